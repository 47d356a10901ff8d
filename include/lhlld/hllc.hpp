// HLLC (Toro, Spruce & Speares 1994, Shock Waves 4, 25) and its low-dissipation form, for
// hydrodynamics. They are HLLD and LHLLD at B = 0.
#pragma once

#include "detail/contact.hpp"
#include "detail/solver_base.hpp"
#include "eos/ideal_gas.hpp"
#include "signal_speeds.hpp"

namespace lhlld {

template <class Eos, class Speeds, class Detector, class Correction>
class BasicHllc : public detail::Policies<Eos, Speeds, Detector, Correction> {
 public:
  using detail::Policies<Eos, Speeds, Detector, Correction>::Policies;

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T, HydroConserved<T>> solve(
      const HydroPrimitive<T>& left, const HydroPrimitive<T>& right,
      const VelocityJumps<T>& jumps = detail::omitted_jumps<BasicHllc>(T(0))) const {
    const auto fan = this->fan_of(left, right, detail::NoField{});
    const T theta = this->theta_of(fan, jumps);
    const T phi = this->phi_of(fan, left, right, detail::NoField{});
    const T s_m = detail::contact_speed(fan, left, right, theta);
    const T p_star = detail::contact_pressure(fan, left, right, phi);

    const auto from_left = s_m > T(0);
    HydroPrimitive<T> upwind = detail::choose(from_left, left, right);
    const T s = math::select(from_left, fan.s_left, fan.s_right);
    const T inverse_gap = detail::reciprocal(s - s_m);
    const T mass = math::select(from_left, fan.m_left, fan.m_right) * inverse_gap * s_m;
    HydroConserved<T> flux{mass, mass * s_m + p_star, mass * upwind.v, mass * upwind.w,
                           detail::enthalpy_flux(this->eos(), upwind, s, inverse_gap, s_m, p_star)};
    WaveSpeeds<T> speeds{fan.s_left, s_m, s_m, s_m, fan.s_right};
    return {flux, speeds, fan.max_speed(), theta, phi, s_m, upwind.v, upwind.w, p_star};
  }

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE HydroConserved<T> operator()(
      const HydroPrimitive<T>& left, const HydroPrimitive<T>& right,
      const VelocityJumps<T>& jumps = detail::omitted_jumps<BasicHllc>(T(0))) const {
    return solve(left, right, jumps).flux;
  }
};

template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
using Hllc = BasicHllc<Eos, Speeds, NoShockDetector, NoPressureCorrection>;

template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds,
          class Detector = ShockDetector<>, class Correction = PressureCorrection>
using Lhllc = BasicHllc<Eos, Speeds, Detector, Correction>;

}  // namespace lhlld
