// HLLD (Miyoshi & Kusano 2005, J. Comput. Phys. 208, 315) and the low-dissipation LHLLD
// (Minoshima & Miyoshi 2021, J. Comput. Phys. 446, 110639). Their formulas are in detail/waves:
// fan.hpp, inner_states.hpp and factors.hpp, in that order.
#include "version.hpp"

#ifndef LHLLD_DETAIL_PUBLIC_HLLD_HPP
#define LHLLD_DETAIL_PUBLIC_HLLD_HPP

#include "acoustic_correction.hpp"
#include "detail/waves/inner_states.hpp"
#include "detail/waves/transport_weights.hpp"
#include "detail/waves/uct_weights.hpp"
#include "eos/ideal_gas.hpp"
#include "solver.hpp"
#include "wave_speeds.hpp"

namespace lhlld {
namespace detail {

struct HlldWaves : InnerWaves {
  static constexpr bool has_contact = true;
  using Transport = UpwindTransport;
  using Uct = HlldUct;

  template <class Faces>
  LHLLD_INLINE static void find_states(Faces& faces) {
    for (auto& f : faces) {
      find_wakes(f, gaps_to_contact(f, f.fan, f.s_m));
      f.star = star_state(f);
    }
  }

  template <class T, class Field>
  LHLLD_INLINE static void find_flux(Face<T, Field>& f) {
    find_face_state(f);
    find_flux_of_face(f);
  }
};

}  // namespace detail

/// The five-wave solver, with policies for the equation of state, the signal speeds, θ and φ.
template <class Eos, class Speeds, class Detector, class Correction>
class BasicHlld : public detail::Stages<detail::HlldWaves, Eos, Speeds, Detector, Correction>,
                  public detail::MhdCalls<BasicHlld<Eos, Speeds, Detector, Correction>, Eos> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(BasicHlld, Eos, Speeds, Detector, Correction)
};

/// θ = φ = 1.
template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
using Hlld = BasicHlld<Eos, Speeds, NoShockDetector, NoPressureCorrection>;

/// Both θ and φ. Under Hancock's predictor, corner transport or sweeps, slow flow blows up unless
/// φ has a lower bound; see docs/replacing-your-hlld.md.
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

#endif
