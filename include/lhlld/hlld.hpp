// HLLD (Miyoshi & Kusano 2005, J. Comput. Phys. 208, 315) and the low-dissipation LHLLD
// (Minoshima & Miyoshi 2021, J. Comput. Phys. 446, 110639). "Eq. N" in these headers is the
// latter's.
#pragma once

#include "detail/alfven_waves.hpp"
#include "detail/contact.hpp"
#include "detail/solver_base.hpp"
#include "eos/ideal_gas.hpp"
#include "signal_speeds.hpp"

namespace lhlld {

/// The five-wave solver, with policies for the equation of state, the signal speeds, θ and φ.
template <class Eos, class Speeds, class Detector, class Correction>
class BasicHlld : public detail::Policies<Eos, Speeds, Detector, Correction>,
                  public detail::MhdCalls<BasicHlld<Eos, Speeds, Detector, Correction>> {
 public:
  using detail::Policies<Eos, Speeds, Detector, Correction>::Policies;
  using detail::MhdCalls<BasicHlld>::solve;

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T> solve(const Primitive<T>& left,
                                                   const Primitive<T>& right, detail::Same<T> bx,
                                                   const VelocityJumps<T>& jumps) const {
    const auto fan = this->fan_of(left, right, bx);
    const T theta = this->theta_of(fan, jumps);                        // Eq. 10
    const T phi = this->phi_of(fan, left, right, bx);                  // Eq. 16
    const T s_m = detail::contact_speed(fan, left, right, theta);      // Eq. 9
    const T p_star = detail::contact_pressure(fan, left, right, phi);  // Eq. 15
    auto face = detail::inner_state(fan, left, right, bx, s_m, fan.s_left - s_m, fan.s_right - s_m);

    // The flux is the physical flux of the state on the face. The textbook F + S (U* - U) is the
    // same only for θ = φ = 1: with it, φ would never reach the momentum flux.
    const T s = math::select(s_m > T(0), fan.s_left, fan.s_right);
    const T mass = face.star.rho * s_m;
    const T momentum = detail::normal_stress(mass, s_m, p_star, bx);
    const T energy =
        detail::enthalpy_flux(this->eos(), face.upwind, s, face.star.inverse_gap, s_m, p_star) +
        face.tension_power;
    return detail::face_solution(fan, face, bx, {mass, momentum, energy, p_star}, theta, phi);
  }
};

/// θ = φ = 1.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
using Hlld = BasicHlld<Eos, Speeds, NoShockDetector, NoPressureCorrection>;

/// Both θ and φ.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds,
          class Detector = ShockDetector<>, class Correction = PressureCorrection>
using Lhlld = BasicHlld<Eos, Speeds, Detector, Correction>;

/// θ alone.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
using HlldTheta = BasicHlld<Eos, Speeds, ShockDetector<>, NoPressureCorrection>;

/// φ alone.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
using HlldPhi = BasicHlld<Eos, Speeds, NoShockDetector, PressureCorrection>;

}  // namespace lhlld
