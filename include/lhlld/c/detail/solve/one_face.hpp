// One face, in double.
#pragma once

#include "../../../lhlld.hpp"
#include "bad_face.hpp"
#include "chosen_solver.hpp"

namespace lhlld::detail::c {

/// Where (rho, u, v, w, by, bz, p, bx) lie in a state, and their fluxes in a flux, or -1.
struct FaceOrder {
  std::ptrdiff_t state[8], flux[8];
};
inline constexpr FaceOrder fixed_order{{0, 1, 2, 3, 4, 5, 6, -1}, {0, 1, 2, 3, 4, 5, 6, -1}};

inline namespace LHLLD_DETAIL_TARGET {

using State = Primitive<double>;

LHLLD_DETAIL_HOT State state_in(const FaceOrder& order, const double* q) {
  const std::ptrdiff_t* at = order.state;
  return {q[at[0]], q[at[1]], q[at[2]], q[at[3]], q[at[4]], q[at[5]], q[at[6]]};
}

/// A state of the short calls, which have no room for the host's own thermodynamics.
LHLLD_DETAIL_HOT PrimitiveWithEos<double> side_of(const Settings& s, const State& q) {
  const bool field = s.method.magnetised;
  const PrimitiveWithEos<double> given{q.rho, q.u, q.v, q.w, field ? q.by : 0, field ? q.bz : 0,
                                       q.p,   0,   0};
  return with_gas(s, [&](const auto& gas) { return evaluated(gas, given); });
}

LHLLD_NOINLINE inline const char* fault_of_one(const Settings& s, const State& left,
                                               const State& right, double bx, double du,
                                               double dv) {
  const VelocityJumps<double> jumps{du, dv};
  return input_fault(s, side_of(s, left), side_of(s, right), s.method.magnetised ? bx : 0,
                     s.method.needs_jumps ? jumps : decltype(jumps){});
}

template <class... Bx>
LHLLD_NOINLINE LHLLD_DETAIL_FLATTEN Conserved<double> flux_of_one(const Settings& s,
                                                                  const State& left,
                                                                  const State& right, double du,
                                                                  double dv, Bx... bx) {
  using Field = decltype(field_among<double>(bx...));
  auto f = blank<ChosenFace<double, Field>>();
  if (s.method.needs_jumps) f.last.du = du, f.last.dv = dv;
  start(f, s.method.mach_number, Given::jumps, side_of(s, left), side_of(s, right), bx...);
  const ChosenParts<Field> parts{s.method, s.corrections, Given::jumps, false};
  run_stages(parts, Alone<decltype(f)>{f, false});
  finish(parts, f);
  return with_field(flux_of(f, {false, s.gas != GasKind::isothermal, s.method.mixes}));
}

template <class Solver>
LHLLD_DETAIL_HOT bool is(const Settings& s) {
  constexpr Method m = method_of<Solver>();
  return s.gas == GasKind::ideal && s.method.magnetised && s.method.waves == m.waves &&
         s.method.speeds == m.speeds && s.method.detector == m.detector &&
         s.method.correction == m.correction;
}

/// Returns whether the face is good, and only then writes its flux. The Solver is void for one
/// whose parts are chosen as it runs. Unless it is Ordered, it takes the fixed order.
template <class Solver, bool Ordered>
LHLLD_DETAIL_FLATTEN bool solve_one(const Settings& s, const FaceOrder& own, const double* left,
                                    const double* right, double bx, double du, double dv,
                                    double* flux) {
  const FaceOrder& order = Ordered ? own : fixed_order;
  const State l = state_in(order, left), r = state_in(order, right);
  if (!LHLLD_DETAIL_HAS_NAN && fault_of_one(s, l, r, bx, du, dv) != nullptr) return false;
  const Conserved<double> f = [&] {
    if constexpr (std::is_void_v<Solver>) {
      return s.method.magnetised ? flux_of_one(s, l, r, du, dv, bx) : flux_of_one(s, l, r, du, dv);
    } else if constexpr (std::is_same_v<Solver, Hlld<>>) {
      return Solver{s.ideal}(l, r, bx);
    } else {
      return Solver{s.ideal, pick<typename Solver::Phi>(
                                 s.corrections.paper, s.corrections.acoustic)}(l, r, bx, {du, dv});
    }
  }();
  if (!is_finite((f.rho + f.mx) + (f.my + f.mz) + (f.by + f.bz) + f.e)) return false;
  const std::ptrdiff_t* at = order.flux;
  flux[at[0]] = f.rho, flux[at[1]] = f.mx, flux[at[2]] = f.my, flux[at[3]] = f.mz;
  flux[at[4]] = f.by, flux[at[5]] = f.bz, flux[at[6]] = f.e;
  if (at[7] >= 0) flux[at[7]] = 0;
  return true;
}

/// For one face the choice of parts costs a third more, which the commonest solvers are spared.
template <bool Ordered>
auto one_face_for(const Settings& s) {
  if (is<Lhlld<>>(s)) return solve_one<Lhlld<>, Ordered>;
  if (is<LhlldPlus<>>(s)) return solve_one<LhlldPlus<>, Ordered>;
  return is<Hlld<>>(s) ? solve_one<Hlld<>, Ordered> : solve_one<void, Ordered>;
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
