// The order of the stages. A solver's `parts` are fixed by its type in C++, and chosen at run time
// in C.
#pragma once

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
  }
  parts.find_states(faces);
  if constexpr (Parts::stores_flux) {
    for (auto& f : faces) parts.find_flux(f);
    for (auto& f : faces) parts.mix(f);
  }
}

/// A flux that no later stage reads is found last, as an array call writes its arrays.
template <class Parts, class Posed>
LHLLD_INLINE void finish([[maybe_unused]] const Parts& parts, [[maybe_unused]] Posed& f) {
  if constexpr (!Parts::stores_flux) parts.find_flux(f);
}

}  // namespace lhlld::detail
