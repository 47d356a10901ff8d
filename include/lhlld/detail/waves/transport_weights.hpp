// How a solver's mass flux depends on the two densities. A solver names its own as `Transport`.
#pragma once

#include "hll_average.hpp"

namespace lhlld::detail {

/// For a solver whose mass comes from one side alone.
struct UpwindTransport {
  template <class T, class Field>
  LHLLD_INLINE static TransportSpeeds<T> speeds(const Face<T, Field>& face, const Fan<T>& /*fan*/,
                                                T mass_flux) {
    return {select<T>(mass_flux < T(0), T(0), mass_flux * face.left.volume),
            select<T>(T(0) < mass_flux, T(0), mass_flux * face.right.volume)};
  }
};

/// For a solver with HLL's mass flux.
struct HllTransport {
  template <class T, class Field>
  LHLLD_INLINE static TransportSpeeds<T> speeds(const Face<T, Field>& face,
                                                const HllAverage<T>& hll) {
    return {multiply_add(hll.left_weight, face.left.u, hll.diffusion_speed),
            multiply_add<T>(hll.right_weight, face.right.u, -hll.diffusion_speed)};
  }

  template <class T, class Field>
  LHLLD_INLINE static TransportSpeeds<T> speeds(const Face<T, Field>& face, const Fan<T>& fan,
                                                T /*mass_flux*/) {
    return speeds(face, HllAverage<T>(fan.s_left, fan.s_right));
  }
};

}  // namespace lhlld::detail
