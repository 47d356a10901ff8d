// A fan that holds a single state, and the mixing of its flux into another's.
#pragma once

#include "face.hpp"

namespace lhlld::detail {

/// The flux is the weighted mean of the two sides' fluxes, less a diffusion.
template <class T>
struct HllAverage {
  T left_weight, right_weight, diffusion_speed;

  LHLLD_INLINE HllAverage(const T& s_left, const T& s_right)
      : left_weight(s_right * reciprocal<T>(s_right - s_left)),
        right_weight(-s_left * reciprocal<T>(s_right - s_left)),
        diffusion_speed(left_weight * right_weight * (s_right - s_left)) {}

  /// (S_R a_L - S_L a_R) / (S_R - S_L).
  [[nodiscard]] LHLLD_INLINE T mean(T left, T right) const {
    return symmetric_sum(left_weight, left, right_weight, right);
  }

  [[nodiscard]] LHLLD_INLINE T flux(T flux_left, T flux_right, T left, T right) const {
    return multiply_add<T>(diffusion_speed, left - right, mean(flux_left, flux_right));
  }
};

/// The HLL that LHLLD+ mixes in. A standing shock has S_L or S_R near 0, and is then unstable even
/// under HLL. So the slower wave gets three times its speed, up to half the faster one's; a
/// supersonic face stays upwind.
template <class T>
LHLLD_INLINE HllAverage<T> widened_average(const Fan<T>& fan) {
  const T most = half(fan.max_speed());
  return {minimum(fan.s_left, maximum<T>(T(3) * fan.s_left, -most)),
          maximum(fan.s_right, minimum<T>(T(3) * fan.s_right, most))};
}

template <class T, class Field>
LHLLD_INLINE Resolved<T> single_state(const HllAverage<T>& average, const Face<T, Field>& face,
                                      const Fan<T>& fan) {
  const Side<T>& l = face.left;
  const Side<T>& r = face.right;
  Conserved<T> fl = own_flux(l, face.field);
  Conserved<T> fr = own_flux(r, face.field);
  const T u = average.mean(l.u, r.u);
  // The fan has no inner waves, so the face's state is the weighted mean of the two sides.
  return {
      {average.flux(fl.rho, fr.rho, l.rho, r.rho), average.flux(fl.mx, fr.mx, fl.rho, fr.rho),
       average.flux(fl.my, fr.my, rounded_product(l.rho, l.v), rounded_product(r.rho, r.v)),
       average.flux(fl.mz, fr.mz, rounded_product(l.rho, l.w), rounded_product(r.rho, r.w)),
       average.flux(fl.by, fr.by, l.by, r.by), average.flux(fl.bz, fr.bz, l.bz, r.bz),
       average.flux(fl.e, fr.e, l.energy, r.energy)},
      {average.mean(l.rho, r.rho), u, average.mean(l.v, r.v), average.mean(l.w, r.w),
       average.mean(l.by, r.by), average.mean(l.bz, r.bz), average.mean(l.pressure, r.pressure)},
      {fan.s_left, fan.s_left, u, fan.s_right, fan.s_right}};
}

/// A weight of 0 leaves every bit, so a face does not notice whether its pack skipped the mixing.
template <class T>
LHLLD_INLINE void mix(T& own, const T& other, const T& weight) {
  own = select(T(0) < weight, towards(own, other, weight), own);
}

/// Gives HLL that share of the flux, and of the state on the face.
template <class T, class Field>
LHLLD_INLINE void mix_in_hll(Resolved<T>& own, const Face<T, Field>& face, const Fan<T>& fan,
                             const T& weight) {
  if (!NumberTraits<T>::any(T(0) < weight)) return;
  Resolved<T> hll = single_state(widened_average(fan), face, fan);
  mix(own.flux.rho, hll.flux.rho, weight);
  mix(own.flux.mx, hll.flux.mx, weight);
  mix(own.flux.my, hll.flux.my, weight);
  mix(own.flux.mz, hll.flux.mz, weight);
  mix(own.flux.by, hll.flux.by, weight);
  mix(own.flux.bz, hll.flux.bz, weight);
  mix(own.flux.e, hll.flux.e, weight);
  mix(own.state.rho, hll.state.rho, weight);
  mix(own.state.u, hll.state.u, weight);
  mix(own.state.v, hll.state.v, weight);
  mix(own.state.w, hll.state.w, weight);
  mix(own.state.by, hll.state.by, weight);
  mix(own.state.bz, hll.state.bz, weight);
  mix(own.state.p, hll.state.p, weight);
}

}  // namespace lhlld::detail
