// The contact wave, which HLLC and HLLD share. θ and φ act here and nowhere else.
#pragma once

#include "../math.hpp"
#include "../physics.hpp"
#include "fan.hpp"

namespace lhlld::detail {

/// S_M, Eq. 9.
template <class T, class State>
LHLLD_INLINE T contact_speed(const Fan<T>& fan, const State& left, const State& right, T theta) {
  const T momentum = rounded_product(fan.m_right, right.u) - rounded_product(fan.m_left, left.u);
  const T pressure_jump = reduced_pressure(right) - reduced_pressure(left);
  return rounded_product(momentum - theta * pressure_jump, reciprocal(fan.m_right - fan.m_left));
}

/// P_t* - Bx²/2, Eq. 15. Each m is divided first, since m_L m_R underflows a float in cgs units.
template <class T, class State>
LHLLD_INLINE T contact_pressure(const Fan<T>& fan, const State& left, const State& right, T phi) {
  const T total = fan.m_right - fan.m_left;
  const T left_weight = fan.m_right * reciprocal(total);
  const T right_weight = -fan.m_left * reciprocal(total);
  return symmetric_sum(left_weight, reduced_pressure(left), right_weight, reduced_pressure(right)) -
         phi * (left_weight * right_weight * total) * (right.u - left.u);
}

/// (e* + P_t*) S_M, less the terms in Bx. `s` is the upwind signal speed, and `inverse_gap` is
/// 1/(S - S_M).
template <class Eos, class State, class T>
LHLLD_INLINE T enthalpy_flux(const Eos& eos, const State& upwind, T s, T inverse_gap, T s_m,
                             T p_star) {
  const T work = p_star * s_m - reduced_pressure(upwind) * upwind.u;
  const T e_star = ((s - upwind.u) * reduced_energy(eos, upwind) + work) * inverse_gap;
  return (e_star + p_star) * s_m;
}

}  // namespace lhlld::detail
