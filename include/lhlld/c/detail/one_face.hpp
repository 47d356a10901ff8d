// One face, in double.
#pragma once

#include "kernels.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// A state of the short calls.
inline PrimitiveWithEos<double> side_of(const Settings& s, const double* q) {
  const double p = s.gas == GasKind::isothermal ? q[0] : q[6];
  const bool magnetised = s.method.magnetised;
  Heat<double> heat{p, p};
  if (s.gas == GasKind::stiffened || s.gas == GasKind::radiation) heat = EvaluateGas{s}(q[0], p);
  return {q[0],
          q[1],
          q[2],
          q[3],
          magnetised ? q[4] : 0,
          magnetised ? q[5] : 0,
          p,
          heat.bulk_modulus,
          heat.internal_energy};
}

LHLLD_DETAIL_HOT bool keep_if_good(const Conserved<double>& f, double* flux) {
  if (!is_finite((f.rho + f.mx) + (f.my + f.mz) + (f.by + f.bz) + f.e)) return false;
  flux[0] = f.rho, flux[1] = f.mx, flux[2] = f.my, flux[3] = f.mz;
  flux[4] = f.by, flux[5] = f.bz, flux[6] = f.e;
  return true;
}

/// Returns whether the face is good, and only then writes its flux.
LHLLD_DETAIL_FLATTEN inline bool solve_one(const Settings& s, const double* l, const double* r,
                                           double bx, double du, double dv, double* flux) {
  if (is_common(s)) {
    return with_common_solver(s, [&](const auto& solver) {
      return keep_if_good(solver({l[0], l[1], l[2], l[3], l[4], l[5], l[6]},
                                 {r[0], r[1], r[2], r[3], r[4], r[5], r[6]}, bx, {du, dv}),
                          flux);
    });
  }
  StencilJumps<double> jumps{};
  if (s.method.needs_jumps) jumps.du = du, jumps.dv = dv;
  bool good = false;
  with_chosen_solver<MhdTwin>(s, [&](auto solver) {
    const FluxAlone<decltype(solver)> solve{solver, s.factors, Given::jumps};
    good = keep_if_good(solve(side_of(s, l), side_of(s, r), jumps, s.method.magnetised ? bx : 0),
                        flux);
  });
  return good;
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
