// The order of the stages. A solver's `parts` are fixed by its type in C++, and chosen at run time
// in C.
#ifndef LHLLD_DETAIL_CALLS_STAGES_HPP
#define LHLLD_DETAIL_CALLS_STAGES_HPP

#include "../waves/fan.hpp"

namespace lhlld::detail {

/// `faces` is one face, or a tile of them. Each loop is short enough to fit the registers, and its
/// faces fill each other's waits for the divider.
template <class Parts, class Faces>
LHLLD_INLINE void run_stages(const Parts& parts, Faces&& faces) {
  for (auto& f : faces) {
    find_poison(f);
    find_fast_speed(f);
    find_fan(f, parts.outer_speeds(f));
    parts.find_theta(f);  // Eq. 10
    parts.find_phi(f);    // Eq. 16
    parts.find_middle(f);
  }
  parts.find_states(faces);
}

/// The stages that find the flux, which an array call runs as it writes its arrays.
template <class Parts, class Posed>
LHLLD_INLINE void finish(const Parts& parts, Posed& f) {
  parts.find_flux(f);
  parts.mix(f);
}

}  // namespace lhlld::detail

#endif
