// MLAU, the multistate low-dissipation advection upstream splitting method
// (Minoshima, Kitamura & Miyoshi 2020, ApJS 248, 12).
#pragma once

#include "detail/alfven_waves.hpp"
#include "detail/solver_base.hpp"
#include "eos/ideal_gas.hpp"
#include "signal_speeds.hpp"

namespace lhlld {
namespace detail {

// In both splittings `mach` is positive towards the face: u/c on the left, -u/c on the right.

/// One side's share of the Mach number on the face, less 3/8. That constant cancels between the
/// sides, and would take the digits of a slow flow with it.
template <class T>
LHLLD_INLINE T split_mach(T mach) {
  const T m = math::maximum(T(-1), math::minimum(mach, T(1)));
  const T supersonic = math::maximum(mach, T(1)) - T(1);
  return multiply_add(m, multiply_add(T(0.125) * m, m * m, T(0.5)), supersonic);
}

/// One side's share of the pressure on the face.
template <class T>
LHLLD_INLINE T split_pressure(T mach) {
  const T m = math::maximum(T(-1), math::minimum(mach, T(1)));
  return rounded_product(square(m + T(1)), T(0.25) * (T(2) - m) + T(0.1875) * m * square(m - T(1)));
}

/// q, the mass flux over the upwind density.
template <class T>
LHLLD_INLINE T mlau_velocity(const Primitive<T>& left, const Primitive<T>& right, T c, T theta) {
  const T mach = split_mach(left.u * reciprocal(c)) - split_mach(-right.u * reciprocal(c));
  const T push =
      (reduced_pressure(right) - reduced_pressure(left)) * reciprocal(c * (left.rho + right.rho));
  return symmetric_sum(mach, c, -math::maximum(T(1) - math::abs(mach), T(0)), theta * push);
}

/// The reduced pressure on the face.
template <class T>
LHLLD_INLINE T mlau_pressure(const Primitive<T>& left, const Primitive<T>& right, T c, T c_u) {
  const T share_left = split_pressure(left.u * reciprocal(c));
  const T share_right = split_pressure(-right.u * reciprocal(c));
  const T p_left = reduced_pressure(left);
  const T p_right = reduced_pressure(right);
  const T viscous = share_left * share_right * (left.rho + right.rho) * c_u * (right.u - left.u);
  const T acoustic =
      (T(1) - c_u * reciprocal(c)) * (share_left + share_right - T(1)) * (p_left + p_right);
  return symmetric_sum(share_left, p_left, share_right, p_right) - T(0.25) * viscous -
         T(0.5) * acoustic;
}

/// The S_M with which HLLD would carry the same mass flux. It is 0/0 on a supersonic face, where
/// S = 0 and any value gives the upwind flux, so u stands in until S rises above round-off.
template <class T>
LHLLD_INLINE T mlau_contact_speed(T q, T u, T s) {
  const auto supersonic = math::abs(s) < T(256) * epsilon<T>() * math::abs(q);
  return math::select(supersonic, u, q * (s / math::select(supersonic, q, q - u + s)));
}

}  // namespace detail

template <class Eos = IdealGas, class Detector = ShockDetector<>>
class Mlau : public detail::Policies<Eos, MiyoshiKusanoSpeeds, Detector, NoPressureCorrection>,
             public detail::MhdCalls<Mlau<Eos, Detector>> {
 public:
  using detail::Policies<Eos, MiyoshiKusanoSpeeds, Detector, NoPressureCorrection>::Policies;
  using detail::MhdCalls<Mlau>::solve;

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T> solve(const Primitive<T>& left,
                                                   const Primitive<T>& right, detail::Same<T> bx,
                                                   const VelocityJumps<T>& jumps) const {
    const auto fan = this->fan_of(left, right, bx);
    const T c = fan.fast_max;
    const T c_u = detail::max_modified_fast_speed(left, right, bx);
    const T theta = this->theta_of(fan, jumps);
    const T q = detail::mlau_velocity(left, right, c, theta);
    const T pressure = detail::mlau_pressure(left, right, c, c_u);

    const auto from_left = q > T(0);
    Primitive<T> upwind = detail::choose(from_left, left, right);
    const T s_m =
        detail::mlau_contact_speed(q, upwind.u, math::select(from_left, fan.s_left, fan.s_right));
    // Unlike Eq. 9, this S_M can overtake the downwind fast wave, where ρ* would turn negative.
    const T least_gap = T(1e-6) * c;
    auto face =
        detail::inner_state(fan, left, right, bx, s_m, math::minimum(fan.s_left - s_m, -least_gap),
                            math::maximum(fan.s_right - s_m, least_gap));

    const T mass = q * upwind.rho;
    const T momentum = detail::normal_stress(mass, upwind.u, pressure, bx);
    const T enthalpy =
        detail::reduced_energy(this->eos(), upwind) + detail::reduced_pressure(upwind);
    return detail::face_solution(fan, face, bx,
                                 {mass, momentum, q * enthalpy + face.tension_power, pressure},
                                 theta, c_u / c);
  }
};

}  // namespace lhlld
