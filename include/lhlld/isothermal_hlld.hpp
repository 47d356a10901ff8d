// Isothermal HLLD (Mignone 2007, J. Comput. Phys. 225, 1427).
#pragma once

#include "detail/alfven_waves.hpp"
#include "detail/hll_average.hpp"
#include "detail/solver_base.hpp"
#include "eos/isothermal_gas.hpp"
#include "signal_speeds.hpp"

namespace lhlld {

/// Density and normal momentum have HLL's single state, crossed by HLLD's two Alfvén waves.
/// The states' `p` is ignored, and the flux's `e` is 0.
template <class Speeds = MiyoshiKusanoSpeeds>
class IsothermalHlld
    : public detail::Policies<IsothermalGas, Speeds, NoShockDetector, NoPressureCorrection>,
      public detail::MhdCalls<IsothermalHlld<Speeds>> {
 public:
  using detail::Policies<IsothermalGas, Speeds, NoShockDetector, NoPressureCorrection>::Policies;
  using detail::MhdCalls<IsothermalHlld>::solve;

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T> solve(const Primitive<T>& left,
                                                   const Primitive<T>& right, detail::Same<T> bx,
                                                   const VelocityJumps<T>& /*jumps*/) const {
    const auto fan = this->fan_of(left, right, bx);
    const detail::HllAverage<T> hll(fan);
    const T mx_left = detail::rounded_product(left.rho, left.u);
    const T mx_right = detail::rounded_product(right.rho, right.u);
    const T p_left = pressure_of(left);
    const T p_right = pressure_of(right);
    const T momentum =
        hll.flux(detail::normal_stress(mx_left, left.u, p_left, bx),
                 detail::normal_stress(mx_right, right.u, p_right, bx), mx_left, mx_right);

    // HLL's mass flux and density. In terms of m they cannot cancel, whatever the density ratio.
    const T mass = hll.mean(-fan.m_left, -fan.m_right);
    const T volume = (fan.s_right - fan.s_left) * detail::reciprocal(fan.m_right - fan.m_left);
    auto face = detail::inner_state(fan, left, right, bx, detail::rounded_product(mass, volume),
                                    fan.m_left * volume, fan.m_right * volume);
    return detail::face_solution(fan, face, bx, {mass, momentum, T(0), hll.mean(p_left, p_right)},
                                 T(1), T(1));
  }

 private:
  template <class T>
  [[nodiscard]] LHLLD_INLINE T pressure_of(const Primitive<T>& s) const {
    return this->eos().bulk_modulus(s.rho, s.p) + T(0.5) * detail::tangential_field_squared(s);
  }
};

}  // namespace lhlld
