// HLLC (Toro, Spruce & Speares 1994, Shock Waves 4, 25) and its low-dissipation forms, for
// hydrodynamics. They are the HLLD family at B = 0.
#include "version.hpp"

#ifndef LHLLD_DETAIL_PUBLIC_HLLC_HPP
#define LHLLD_DETAIL_PUBLIC_HLLC_HPP

#include "acoustic_correction.hpp"
#include "detail/waves/inner_states.hpp"
#include "detail/waves/transport_weights.hpp"
#include "eos/ideal_gas.hpp"
#include "solver.hpp"
#include "wave_speeds.hpp"

namespace lhlld {
namespace detail {

struct HllcWaves : InnerWaves {
  static constexpr bool has_contact = true;
  using Transport = UpwindTransport;

  template <class T>
  LHLLD_INLINE static void find_flux(Face<T, NoField<T>>& f) {
    f.t = {upwind(f, f.left.v, f.right.v), upwind(f, f.left.w, f.right.w), T(0), T(0)};
    f.star.inverse_gap = reciprocal<T>(upwind(f, f.fan.s_left, f.fan.s_right) - f.s_m);
    f.star.rho = upwind(f, f.fan.m_left, f.fan.m_right) * f.star.inverse_gap;
    find_flux_of_face(f);
  }
};

}  // namespace detail

template <class Eos, class Speeds, class Detector, class Correction>
class BasicHllc : public detail::Stages<detail::HllcWaves, Eos, Speeds, Detector, Correction>,
                  public detail::HydroCalls<BasicHllc<Eos, Speeds, Detector, Correction>, Eos> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(BasicHllc, Eos, Speeds, Detector, Correction)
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

#endif
