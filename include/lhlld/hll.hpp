// HLL (Harten, Lax & van Leer 1983) and local Lax-Friedrichs: the most diffusive solvers.
#pragma once

#include "detail/calls/solver.hpp"
#include "detail/waves/transport_weights.hpp"
#include "detail/waves/uct_weights.hpp"
#include "eos/ideal_gas.hpp"
#include "signal_speeds.hpp"
#include "wave_speeds.hpp"

namespace lhlld {

template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
class Hll : public detail::Policies<Eos, Speeds, NoShockDetector, NoPressureCorrection>,
            public detail::MhdCalls<Hll<Eos, Speeds>, Eos> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(Hll, Eos, Speeds, NoShockDetector, NoPressureCorrection)
  using Transport = detail::HllTransport;
  using Uct = detail::HllUct;

  template <class T, class Field>
  LHLLD_INLINE static detail::Resolved<T> resolve(const detail::Face<T, Field>& face,
                                                  const detail::Fan<T>& fan, T /*theta*/,
                                                  T /*phi*/) {
    return detail::single_state(detail::HllAverage<T>(fan.s_left, fan.s_right), face, fan);
  }
};

/// Local Lax-Friedrichs, or Rusanov's flux.
template <class Eos = IdealGas>
using Llf = Hll<Eos, RusanovSpeeds>;

}  // namespace lhlld
