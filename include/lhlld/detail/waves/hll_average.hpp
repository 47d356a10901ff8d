// HLL: a fan that holds a single state.
#ifndef LHLLD_DETAIL_WAVES_HLL_AVERAGE_HPP
#define LHLLD_DETAIL_WAVES_HLL_AVERAGE_HPP

#include "fan.hpp"

namespace lhlld::detail {

/// F = [S_R F_L - S_L F_R + S_L S_R (U_R - U_L)] / (S_R - S_L): a weighted mean, less a diffusion.
template <class T>
struct HllAverage {
  T left_weight, right_weight, diffusion_speed;

  LHLLD_INLINE explicit HllAverage(const Fan<T>& fan) : HllAverage(fan.s_left, fan.s_right) {}
  LHLLD_INLINE HllAverage(Symbol<T> s_l, Symbol<T> s_r)
      : left_weight(value(s_r / (s_r - s_l))),
        right_weight(value(-s_l / (s_r - s_l))),
        diffusion_speed(value(Symbol<T>(left_weight) * right_weight * (s_r - s_l))) {}

  [[nodiscard]] LHLLD_INLINE T mean(Symbol<T> left, Symbol<T> right) const {
    return value(left_weight * left + right_weight * right);
  }

  [[nodiscard]] LHLLD_INLINE T flux(T flux_left, T flux_right, Symbol<T> left,
                                    Symbol<T> right) const {
    return value(mean(flux_left, flux_right) + diffusion_speed * (left - right));
  }
};

template <class T, class Field>
LHLLD_INLINE Conserved<T> hll_flux(const HllAverage<T>& hll, const Face<T, Field>& f) {
  const Side<T>& l = f.left;
  const Side<T>& r = f.right;
  Symbol<T> rho_l = l.rho, rho_r = r.rho;
  Conserved<T> fl = own_flux(l, f.field);
  Conserved<T> fr = own_flux(r, f.field);
  return {hll.flux(fl.rho, fr.rho, l.rho, r.rho),
          hll.flux(fl.mx, fr.mx, fl.rho, fr.rho),
          hll.flux(fl.my, fr.my, rho_l * l.v, rho_r * r.v),
          hll.flux(fl.mz, fr.mz, rho_l * l.w, rho_r * r.w),
          hll.flux(fl.by, fr.by, l.by, r.by),
          hll.flux(fl.bz, fr.bz, l.bz, r.bz),
          hll.flux(fl.e, fr.e, l.energy, r.energy)};
}

/// The fan has no inner waves, so the face's state is the weighted mean of the two sides.
template <class T, class Field>
LHLLD_INLINE Primitive<T> hll_state(const HllAverage<T>& hll, const Face<T, Field>& f) {
  const Side<T>& l = f.left;
  const Side<T>& r = f.right;
  return {hll.mean(l.rho, r.rho), hll.mean(l.u, r.u),   hll.mean(l.v, r.v), hll.mean(l.w, r.w),
          hll.mean(l.by, r.by),   hll.mean(l.bz, r.bz), f.pressure};
}

/// The weights of ρ_L and ρ_R in the mass flux.
template <class T, class Field>
LHLLD_INLINE TransportSpeeds<T> hll_transport(const HllAverage<T>& hll, const Face<T, Field>& f) {
  Symbol<T> u_l = f.left.u, u_r = f.right.u;
  return {value(hll.left_weight * u_l + hll.diffusion_speed),
          value(hll.right_weight * u_r - hll.diffusion_speed)};
}

/// What a solver tells of its fan, if it knows no more than the outer waves.
struct OuterWaves : Family {
  template <class T, class Field>
  LHLLD_INLINE static Primitive<T> state(const Face<T, Field>& f) {
    return hll_state(HllAverage<T>(f.fan), f);
  }

  template <class T, class Field>
  LHLLD_INLINE static WaveSpeeds<T> speeds(const Face<T, Field>& f) {
    return {f.fan.s_left, f.fan.s_left, state(f).u, f.fan.s_right, f.fan.s_right};
  }
};

}  // namespace lhlld::detail

#endif
