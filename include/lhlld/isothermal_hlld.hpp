// Isothermal HLLD (Mignone 2007, J. Comput. Phys. 225, 1427).
#pragma once

#include "detail/calls/solver.hpp"
#include "detail/waves/alfven_waves.hpp"
#include "detail/waves/transport_weights.hpp"
#include "detail/waves/uct_weights.hpp"
#include "eos/isothermal_gas.hpp"
#include "signal_speeds.hpp"
#include "wave_speeds.hpp"

namespace lhlld {

/// Density and normal momentum have HLL's single state, crossed by HLLD's two Alfvén waves. With no
/// contact there is nothing for θ and φ to act on: for those, give the HLLD family an
/// IsothermalGas.
template <class Speeds = MiyoshiKusanoSpeeds>
class IsothermalHlld
    : public detail::Policies<IsothermalGas, Speeds, NoShockDetector, NoPressureCorrection>,
      public detail::MhdCalls<IsothermalHlld<Speeds>, IsothermalGas> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(IsothermalHlld, IsothermalGas, Speeds, NoShockDetector,
                            NoPressureCorrection)
  using Transport = detail::HllTransport;
  using Uct = detail::HlldUct;

  template <class T, class Field>
  LHLLD_INLINE static detail::Resolved<T> resolve(const detail::Face<T, Field>& face,
                                                  const detail::Fan<T>& fan, T /*theta*/,
                                                  T /*phi*/) {
    detail::HllAverage<T> hll(fan.s_left, fan.s_right);
    auto single = detail::single_state(hll, face, fan);

    // HLL's mass flux and density. In terms of m they cannot cancel, whatever the density ratio.
    const T mass = detail::negative(hll.mean(fan.m_left, fan.m_right));
    const T volume = (fan.s_right - fan.s_left) * detail::reciprocal<T>(fan.m_right - fan.m_left);
    auto inner = detail::inner_state<T>(face, fan, detail::rounded_product(mass, volume),
                                        fan.m_left * volume, fan.m_right * volume);
    auto resolved = detail::resolved_as(inner, face.field, mass, single.state.p, T(0));
    resolved.flux.mx = single.flux.mx;
    return resolved;
  }
};

}  // namespace lhlld
