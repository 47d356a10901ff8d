// HLLC (Toro, Spruce & Speares 1994, Shock Waves 4, 25) and its low-dissipation forms, for
// hydrodynamics. They are the HLLD family at B = 0.
#pragma once

#include "acoustic_correction.hpp"
#include "detail/calls/solver.hpp"
#include "detail/waves/contact_states.hpp"
#include "detail/waves/transport_weights.hpp"
#include "eos/ideal_gas.hpp"
#include "signal_speeds.hpp"
#include "wave_speeds.hpp"

namespace lhlld {

template <class Eos, class Speeds, class Detector, class Correction>
class BasicHllc : public detail::Policies<Eos, Speeds, Detector, Correction>,
                  public detail::HydroCalls<BasicHllc<Eos, Speeds, Detector, Correction>, Eos> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(BasicHllc, Eos, Speeds, Detector, Correction)
  using Contact = detail::HlldContact;
  using Transport = detail::UpwindTransport;

  template <class T>
  LHLLD_INLINE static detail::Resolved<T> resolve(const detail::Face<T, detail::NoField>& face,
                                                  const detail::Fan<T>& fan, T theta, T phi) {
    const T s_m = detail::contact_speed(face, fan, theta);
    const T p_star = detail::contact_pressure(face, fan, phi);

    const auto from_left = T(0) < s_m;
    detail::Side<T> upwind = detail::choose(from_left, face.left, face.right);
    const T s = detail::select(from_left, fan.s_left, fan.s_right);
    const T inverse_gap = detail::reciprocal<T>(s - s_m);
    const T rho = detail::select(from_left, fan.m_left, fan.m_right) * inverse_gap;
    const T energy_flux = detail::enthalpy_flux(face, fan, inverse_gap, s_m, p_star);
    return {detail::transport<T>(rho * s_m, s_m, upwind, face.field, energy_flux),
            {rho, s_m, upwind.v, upwind.w, T(0), T(0), p_star},
            {fan.s_left, s_m, s_m, s_m, fan.s_right}};
  }
};

template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
using Hllc = BasicHllc<Eos, Speeds, NoShockDetector, NoPressureCorrection>;

template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds,
          class Detector = ShockDetector<>, class Correction = PressureCorrection>
using Lhllc = BasicHllc<Eos, Speeds, Detector, Correction>;

/// LHLLD+ without a field. It is this project's own, and unpublished.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds, class Detector = HllAtShocks<>,
          class Correction = AcousticCorrection>
using LhllcPlus = BasicHllc<Eos, Speeds, Detector, Correction>;

}  // namespace lhlld
