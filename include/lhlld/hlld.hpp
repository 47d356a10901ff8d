// HLLD (Miyoshi & Kusano 2005, J. Comput. Phys. 208, 315) and the low-dissipation LHLLD
// (Minoshima & Miyoshi 2021, J. Comput. Phys. 446, 110639). "Eq. N" in these headers is the
// latter's.
#pragma once

#include "acoustic_correction.hpp"
#include "detail/calls/solver.hpp"
#include "detail/waves/contact_states.hpp"
#include "detail/waves/transport_weights.hpp"
#include "detail/waves/uct_weights.hpp"
#include "eos/ideal_gas.hpp"
#include "signal_speeds.hpp"
#include "wave_speeds.hpp"

namespace lhlld {

/// The five-wave solver, with policies for the equation of state, the signal speeds, θ and φ.
template <class Eos, class Speeds, class Detector, class Correction>
class BasicHlld : public detail::Policies<Eos, Speeds, Detector, Correction>,
                  public detail::MhdCalls<BasicHlld<Eos, Speeds, Detector, Correction>, Eos> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(BasicHlld, Eos, Speeds, Detector, Correction)
  using Contact = detail::HlldContact;
  using Transport = detail::UpwindTransport;
  using Uct = detail::HlldUct;

  /// θ is Eq. 10, in shock_detector.hpp, and φ is Eq. 16, in pressure_correction.hpp.
  template <class T, class Field>
  LHLLD_INLINE static detail::Resolved<T> resolve(const detail::Face<T, Field>& face,
                                                  const detail::Fan<T>& fan, T theta, T phi) {
    const T s_m = detail::contact_speed(face, fan, theta);      // Eq. 9
    const T p_star = detail::contact_pressure(face, fan, phi);  // Eq. 15
    auto gaps = detail::gaps_to_contact(face, fan, s_m);
    auto inner = detail::inner_state(face, fan, s_m, gaps.left, gaps.right);
    const T energy_flux =
        detail::enthalpy_flux(face, fan, inner.star.inverse_gap, s_m, p_star) + inner.tension_power;
    return detail::resolved_as<T>(inner, face.field, inner.star.rho * s_m, p_star, energy_flux);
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

/// LHLLD+, which is this project's own and unpublished: LHLLD's call, with a θ and a φ that mend
/// where the paper's fail.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds, class Detector = HllAtShocks<>,
          class Correction = AcousticCorrection>
using LhlldPlus = BasicHlld<Eos, Speeds, Detector, Correction>;

}  // namespace lhlld
