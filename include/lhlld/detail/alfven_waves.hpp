// The tangential velocity and field inside the fan, for a given S_M (Miyoshi & Kusano 2005,
// J. Comput. Phys. 208, 315). HLLD, its isothermal form and MLAU share them.
#pragma once

#include "../face_solution.hpp"
#include "../math.hpp"
#include "../physics.hpp"
#include "../states.hpp"
#include "fan.hpp"

namespace lhlld::detail {

template <class T>
struct Tangential {
  T v, w, by, bz;
};

template <class Condition, class T>
LHLLD_INLINE Tangential<T> choose(const Condition& first, const Tangential<T>& a,
                                  const Tangential<T>& b) {
  using math::select;
  return {select(first, a.v, b.v), select(first, a.w, b.w), select(first, a.by, b.by),
          select(first, a.bz, b.bz)};
}

/// The * state, between a fast wave and its Alfvén wave.
template <class T>
struct Star {
  T inverse_gap;  ///< 1/(S - S_M)
  T rho, root_rho;
  Tangential<T> t;
};

template <class Condition, class T>
LHLLD_INLINE Star<T> choose(const Condition& first, const Star<T>& a, const Star<T>& b) {
  using math::select;
  return {select(first, a.inverse_gap, b.inverse_gap), select(first, a.rho, b.rho),
          select(first, a.root_rho, b.root_rho), choose(first, a.t, b.t)};
}

/// 1/D, which has a pole where an Alfvén wave meets the fast wave. Within |D| < 0.02 Bx² it is
/// replaced by the straight line through zero, so the flux stays finite and continuous.
template <class T>
LHLLD_INLINE T inverse_without_pole(T d, T bx) {
  const T inverse = reciprocal(math::maximum(math::abs(d), T(0.02) * (bx * bx)));
  return d * inverse * inverse;  // in this order, since D² can leave the range of a float
}

/// The jump conditions across a fast wave. m is ρ (S - u), and `gap` is S - S_M.
template <class T>
LHLLD_INLINE Star<T> star_state(const Primitive<T>& side, T bx, T m, T gap, T s_m) {
  const T inverse_gap = reciprocal(gap);
  const T rho = m * inverse_gap;
  const T k = (s_m - side.u) * inverse_without_pole(multiply_add(m, gap, -(bx * bx)), bx);
  const T shear = bx * k;
  const T compression = m * k;
  return {
      inverse_gap,
      rho,
      math::sqrt(rho),
      {multiply_add(-shear, side.by, side.v), multiply_add(-shear, side.bz, side.w),
       multiply_add(compression, side.by, side.by), multiply_add(compression, side.bz, side.bz)}};
}

/// The ** state, between the two Alfvén waves. `sign` is that of Bx.
template <class T>
LHLLD_INLINE Tangential<T> double_star_state(const Star<T>& left, const Star<T>& right, T sign) {
  const T inverse_sum = reciprocal(left.root_rho + right.root_rho);
  const T left_weight = left.root_rho * inverse_sum;
  const T right_weight = right.root_rho * inverse_sum;
  const T admittance = sign * inverse_sum;
  const T impedance = left.root_rho * right.root_rho * admittance;
  const Tangential<T>& l = left.t;
  const Tangential<T>& r = right.t;
  return {multiply_add(admittance, r.by - l.by, symmetric_sum(left_weight, l.v, right_weight, r.v)),
          multiply_add(admittance, r.bz - l.bz, symmetric_sum(left_weight, l.w, right_weight, r.w)),
          multiply_add(impedance, r.v - l.v, symmetric_sum(left_weight, r.by, right_weight, l.by)),
          multiply_add(impedance, r.w - l.w, symmetric_sum(left_weight, r.bz, right_weight, l.bz))};
}

/// The state that lies on the face.
template <class T>
struct InnerState {
  Primitive<T> upwind;  ///< the outer state on the same side of the contact
  Star<T> star;         ///< that side's * state
  Tangential<T> t;      ///< the face's own: the * or the ** state
  T tension_power;      ///< the terms of the energy flux that contain Bx
  WaveSpeeds<T> speeds;
};

/// The gaps are S - S_M on each side.
template <class T>
LHLLD_INLINE InnerState<T> inner_state(const Fan<T>& fan, const Primitive<T>& left,
                                       const Primitive<T>& right, T bx, T s_m, T gap_left,
                                       T gap_right) {
  // Structs that get copied are not const: GCC would keep them in memory and not vectorise.
  Star<T> star_left = star_state(left, bx, fan.m_left, gap_left, s_m);
  Star<T> star_right = star_state(right, bx, fan.m_right, gap_right, s_m);
  const T sign = math::select(bx < T(0), T(-1), T(1));

  const auto from_left = s_m > T(0);
  Primitive<T> upwind = choose(from_left, left, right);
  Star<T> star = choose(from_left, star_left, star_right);
  const T flow = math::abs(s_m) * star.root_rho;
  Tangential<T> t =
      choose(flow < math::abs(bx), double_star_state(star_left, star_right, sign), star.t);

  // The Bx terms of S_M e*, of S_M (e** - e*) and of the flux itself. Only the last is left at
  // S_M = 0, where both sides must give the same bits.
  const T across_fast_wave = bx * (s_m * star.inverse_gap) * (v_dot_b(upwind) - v_dot_b(star.t));
  const T across_alfven_wave = sign * flow * (v_dot_b(t) - v_dot_b(star.t));
  return {upwind,
          star,
          t,
          across_fast_wave + across_alfven_wave - bx * v_dot_b(t),
          {fan.s_left, s_m - math::abs(bx) / star_left.root_rho, s_m,
           s_m + math::abs(bx) / star_right.root_rho, fan.s_right}};
}

/// What a solver adds to the inner state: three fluxes, and the reduced pressure on the face.
template <class T>
struct NormalFluxes {
  T mass, momentum, energy, pressure;
};

/// Adds the tangential fluxes: those of Eq. 3, for the state on the face.
template <class T>
LHLLD_INLINE FaceSolution<T> face_solution(const Fan<T>& fan, const InnerState<T>& face, T bx,
                                           const NormalFluxes<T>& normal, T theta, T phi) {
  const T s_m = face.speeds.contact;
  const Tangential<T>& t = face.t;
  Conserved<T> flux{normal.mass,
                    normal.momentum,
                    multiply_add(normal.mass, t.v, -rounded_product(bx, t.by)),
                    multiply_add(normal.mass, t.w, -rounded_product(bx, t.bz)),
                    multiply_add(s_m, t.by, -rounded_product(bx, t.v)),
                    multiply_add(s_m, t.bz, -rounded_product(bx, t.w)),
                    normal.energy};
  const T total_pressure = normal.pressure + T(0.5) * bx * bx;
  return {flux, face.speeds, fan.max_speed(), theta, phi, s_m, t.v, t.w, total_pressure};
}

}  // namespace lhlld::detail
