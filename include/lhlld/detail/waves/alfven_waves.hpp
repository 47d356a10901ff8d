// The tangential velocity and field inside the fan, for a given S_M (Miyoshi & Kusano 2005,
// J. Comput. Phys. 208, 315). HLLD, its isothermal form and MLAU share them.
#pragma once

#include "face.hpp"

namespace lhlld::detail {

template <class Condition, class T>
LHLLD_INLINE Tangential<T> choose(const Condition& first, const Tangential<T>& a,
                                  const Tangential<T>& b) {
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
  return {select(first, a.inverse_gap, b.inverse_gap), select(first, a.rho, b.rho),
          select(first, a.root_rho, b.root_rho), choose(first, a.t, b.t)};
}

/// 1/D, which has a pole where an Alfvén wave meets the fast wave. Within |D| < 0.02 Bx² it is
/// replaced by the straight line through zero, so the flux stays finite and continuous.
template <class T>
LHLLD_INLINE T inverse_without_pole(T d, T bx) {
  const T band = maximum<T>(constant<T>(0.02) * (bx * bx), tiny<T>());
  const T inverse = reciprocal(maximum(math::abs(d), band));
  return d * inverse * inverse;  // in this order, since D² can leave the range of a float
}

/// The jump conditions across a fast wave. m is ρ (S - u), and `gap` is S - S_M.
template <class T>
LHLLD_INLINE Star<T> star_state(const Side<T>& side, T bx, T m, T gap, T s_m) {
  const T inverse_gap = reciprocal(gap);
  const T rho = m * inverse_gap;
  const T k = (s_m - side.u) *
              inverse_without_pole(multiply_add<T>(m, gap, rounded_product<T>(-bx, bx)), bx);
  const T shear = -bx * k;
  const T compression = m * k;
  return {inverse_gap,
          rho,
          math::sqrt(rho),
          {multiply_add(shear, side.whole_by, side.v), multiply_add(shear, side.whole_bz, side.w),
           multiply_add(compression, side.whole_by, side.by),
           multiply_add(compression, side.whole_bz, side.bz)}};
}

template <class T>
LHLLD_INLINE T sign_of(T bx) {
  return select(bx < T(0), T(-1), T(1));
}

/// The ** state, between the two Alfvén waves.
template <class T>
LHLLD_INLINE Tangential<T> double_star_state(const Star<T>& left, const Star<T>& right, T bx) {
  const T inverse_sum = reciprocal<T>(left.root_rho + right.root_rho);
  const T left_weight = left.root_rho * inverse_sum;
  const T right_weight = right.root_rho * inverse_sum;
  const T admittance = sign_of(bx) * inverse_sum;
  const T impedance = left.root_rho * right.root_rho * admittance;
  const Tangential<T>& l = left.t;
  const Tangential<T>& r = right.t;
  return {
      multiply_add<T>(admittance, r.by - l.by, symmetric_sum(left_weight, l.v, right_weight, r.v)),
      multiply_add<T>(admittance, r.bz - l.bz, symmetric_sum(left_weight, l.w, right_weight, r.w)),
      multiply_add<T>(impedance, r.v - l.v, symmetric_sum(left_weight, r.by, right_weight, l.by)),
      multiply_add<T>(impedance, r.w - l.w, symmetric_sum(left_weight, r.bz, right_weight, l.bz))};
}

/// The state that lies on the face.
template <class T>
struct InnerState {
  Star<T> star;     ///< the * state on the face's side of the contact
  Tangential<T> t;  ///< the face's own: the * or the ** state
  T tension_power;  ///< the terms of the energy flux that contain Bx
  WaveSpeeds<T> speeds;
};

/// The gaps are S - S_M on each side.
template <class T, class Field>
LHLLD_INLINE InnerState<T> inner_state(const Face<T, Field>& face, const Fan<T>& fan, T s_m,
                                       T gap_left, T gap_right) {
  // Structs that get copied are not const: GCC would keep them in memory and not vectorise.
  const T bx = face.field.bx;
  Star<T> star_left = star_state(face.left, bx, fan.m_left, gap_left, s_m);
  Star<T> star_right = star_state(face.right, bx, fan.m_right, gap_right, s_m);

  const auto from_left = T(0) < s_m;
  Side<T> upwind = choose(from_left, face.left, face.right);
  Star<T> star = choose(from_left, star_left, star_right);
  const T flow = math::abs(s_m) * star.root_rho;
  Tangential<T> t =
      choose(flow < math::abs(bx), double_star_state(star_left, star_right, bx), star.t);

  // The Bx terms of S_M e*, of S_M (e** - e*) and of the flux itself. Only the last is left at
  // S_M = 0, where both sides must give the same bits.
  const T on_face = v_dot_b(t);
  const T in_star = v_dot_b(star.t);
  const T across_fast_wave =
      multiply_add<T>(s_m * star.inverse_gap, upwind.v_dot_b - in_star, -on_face);
  const T power =
      multiply_add<T>(sign_of(bx) * flow, on_face - in_star, rounded_product(bx, across_fast_wave));
  return {star,
          t,
          power,
          {fan.s_left, s_m - quotient(math::abs(bx), star_left.root_rho), s_m,
           s_m + quotient(math::abs(bx), star_right.root_rho), fan.s_right}};
}

/// The flux is the physical flux of the state on the face. The textbook F + S (U* - U) is the same
/// only for θ = φ = 1: with it, φ would never reach the momentum flux.
template <class T, class Field>
LHLLD_INLINE Resolved<T> resolved_as(const InnerState<T>& inner, const Field& field, T mass_flux,
                                     T pressure, T energy_flux) {
  const T s_m = inner.speeds.contact;
  const Tangential<T>& t = inner.t;
  return {transport(mass_flux, s_m, t, field, energy_flux),
          {inner.star.rho, s_m, t.v, t.w, t.by, t.bz, pressure},
          inner.speeds};
}

}  // namespace lhlld::detail
