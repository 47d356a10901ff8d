// HLL (Harten, Lax & van Leer 1983) and local Lax-Friedrichs: diffusive, and safe to fall back on.
#pragma once

#include "detail/hll_average.hpp"
#include "detail/solver_base.hpp"
#include "eos/ideal_gas.hpp"
#include "physics.hpp"
#include "signal_speeds.hpp"

namespace lhlld {

template <class Eos = IdealGas, class Speeds = MiyoshiKusanoSpeeds>
class Hll : public detail::Policies<Eos, Speeds, NoShockDetector, NoPressureCorrection>,
            public detail::MhdCalls<Hll<Eos, Speeds>> {
 public:
  using detail::Policies<Eos, Speeds, NoShockDetector, NoPressureCorrection>::Policies;
  using detail::MhdCalls<Hll>::solve;

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T> solve(const Primitive<T>& left,
                                                   const Primitive<T>& right, detail::Same<T> bx,
                                                   const VelocityJumps<T>& /*jumps*/) const {
    const auto fan = this->fan_of(left, right, bx);
    const detail::HllAverage<T> hll(fan);
    Conserved<T> fl = physical_flux(this->eos(), left, bx);
    Conserved<T> fr = physical_flux(this->eos(), right, bx);
    // Only differences of these enter, so Bx²/2 is left out of the energy.
    Conserved<T> ul = to_conserved(this->eos(), left, T(0));
    Conserved<T> ur = to_conserved(this->eos(), right, T(0));
    Conserved<T> flux{
        hll.flux(fl.rho, fr.rho, ul.rho, ur.rho), hll.flux(fl.mx, fr.mx, ul.mx, ur.mx),
        hll.flux(fl.my, fr.my, ul.my, ur.my),     hll.flux(fl.mz, fr.mz, ul.mz, ur.mz),
        hll.flux(fl.by, fr.by, ul.by, ur.by),     hll.flux(fl.bz, fr.bz, ul.bz, ur.bz),
        hll.flux(fl.e, fr.e, ul.e, ur.e)};

    // The fan has no inner waves, so the face's state is the weighted mean of the two sides.
    const T u = hll.mean(left.u, right.u);
    const T pressure = hll.mean(detail::reduced_pressure(left), detail::reduced_pressure(right));
    return {flux,
            {fan.s_left, fan.s_left, u, fan.s_right, fan.s_right},
            fan.max_speed(),
            T(1),
            T(1),
            u,
            hll.mean(left.v, right.v),
            hll.mean(left.w, right.w),
            pressure + T(0.5) * bx * bx};
  }
};

/// Local Lax-Friedrichs, or Rusanov's flux.
template <class Eos = IdealGas>
using Llf = Hll<Eos, RusanovSpeeds>;

}  // namespace lhlld
