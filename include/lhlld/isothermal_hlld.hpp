// Isothermal HLLD (Mignone 2007, J. Comput. Phys. 225, 1427).
#include "version.hpp"

#ifndef LHLLD_DETAIL_PUBLIC_ISOTHERMAL_HLLD_HPP
#define LHLLD_DETAIL_PUBLIC_ISOTHERMAL_HLLD_HPP

#include "detail/waves/inner_states.hpp"
#include "detail/waves/transport_weights.hpp"
#include "detail/waves/uct_weights.hpp"
#include "eos/isothermal_gas.hpp"
#include "solver.hpp"
#include "wave_speeds.hpp"

namespace lhlld {
namespace detail {

struct IsothermalWaves : InnerWaves {
  using Transport = HllTransport;
  using Uct = HlldUct;

  template <class Faces>
  LHLLD_INLINE static void find_states(Faces& faces) {
    for (auto& f : faces) f.star = star_state(f);
  }

  /// HLL's mass flux and density. In terms of m they cannot cancel, whatever the density ratio.
  template <class T, class Field>
  LHLLD_INLINE static void find_middle(Face<T, Field>& f) {
    const Fan<T>& fan = f.fan;
    Symbol<T> volume = Symbol<T>(fan.s_right - fan.s_left) / (fan.m_right - fan.m_left);
    HllAverage<T> hll(fan);
    f.mass_flux = -hll.mean(fan.m_left, fan.m_right);
    f.flux.mx = hll_flux(hll, f).mx;
    f.pressure = hll.mean(f.left.pressure, f.right.pressure);
    f.s_m = value(f.mass_flux * volume);
    find_wakes(f, {value(fan.m_left * volume), value(fan.m_right * volume)});
  }

  template <class T, class Field>
  LHLLD_INLINE static void find_flux(Face<T, Field>& f) {
    find_face_state(f);
    const T momentum = f.flux.mx;
    f.flux = flux_of_state(f.mass_flux, f.s_m, f.t, f.field, T(0));
    f.flux.mx = momentum;
  }
};

}  // namespace detail

/// Density and normal momentum have HLL's single state, crossed by HLLD's two Alfvén waves. With no
/// contact there is nothing for θ and φ to act on: for those, give the HLLD family an
/// IsothermalGas.
template <class Speeds = MiyoshiKusanoSpeeds>
class IsothermalHlld : public detail::Stages<detail::IsothermalWaves, IsothermalGas, Speeds,
                                             NoShockDetector, NoPressureCorrection>,
                       public detail::MhdCalls<IsothermalHlld<Speeds>, IsothermalGas> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(IsothermalHlld, IsothermalGas, Speeds, NoShockDetector,
                            NoPressureCorrection)
};

}  // namespace lhlld

#endif
