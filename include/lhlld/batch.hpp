// The batch call: a solver's one kernel, on SIMD packs, over a host's own arrays.
#pragma once

#include "detail/face_loop.hpp"
#include "detail/omitted_jumps.hpp"
#include "face_solution.hpp"
#include "states.hpp"
#include "strided.hpp"

namespace lhlld {
namespace detail {

template <class Array>
using ElementOf = std::remove_cv_t<std::remove_reference_t<decltype(std::declval<Array>()[0])>>;

template <class Array>
using InputOf = Strided<const ElementOf<Array>>;

/// Calls `use` with the members of a flux or a solution, be they numbers or arrays.
template <class Use, class T, class... More>
LHLLD_ALWAYS_INLINE void spread(const Use& use, const Conserved<T>& f, const More&... more) {
  use(f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e, more...);
}

template <class Use, class T, class... More>
LHLLD_ALWAYS_INLINE void spread(const Use& use, const HydroConserved<T>& f, const More&... more) {
  use(f.rho, f.mx, f.my, f.mz, f.e, more...);
}

template <class Use, class T, class Flux>
LHLLD_ALWAYS_INLINE void spread(const Use& use, const FaceSolution<T, Flux>& s) {
  spread(use, s.flux, s.speeds.left, s.speeds.alfven_left, s.speeds.contact, s.speeds.alfven_right,
         s.speeds.right, s.max_speed, s.theta, s.phi, s.u, s.v, s.w, s.total_pressure);
}

template <class Output>
inline constexpr bool is_solution = false;
template <class T, class Flux>
inline constexpr bool is_solution<FaceSolution<T, Flux>> = true;

template <class Solver, bool Magnetised, bool WholeSolution>
struct SolverKernel {
  Solver solver;

  template <class T>
  struct Store {
    const Cursor<T>& at;
    template <class... Values>
    LHLLD_ALWAYS_INLINE void operator()(const Values&... values) const {
      at.store(values...);
    }
  };

  template <class T>
  [[nodiscard]] LHLLD_ALWAYS_INLINE auto solve(const Cursor<T>& at) const {
    const VelocityJumps<T> jumps{at[0], at[1]};
    if constexpr (Magnetised) {
      return solver.solve(Primitive<T>{at[2], at[3], at[4], at[5], at[6], at[7], at[8]},
                          Primitive<T>{at[9], at[10], at[11], at[12], at[13], at[14], at[15]},
                          at[16], jumps);
    } else {
      return solver.solve(HydroPrimitive<T>{at[2], at[3], at[4], at[5], at[6]},
                          HydroPrimitive<T>{at[7], at[8], at[9], at[10], at[11]}, jumps);
    }
  }

  template <class T>
  LHLLD_ALWAYS_INLINE void operator()(const Cursor<T>& at) const {
    if constexpr (WholeSolution) {
      spread(Store<T>{at}, solve(at));
    } else {
      spread(Store<T>{at}, solve(at).flux);
    }
  }
};

/// `states` are the arrays that SolverKernel::solve reads after the jumps.
template <bool Magnetised, class Number, class Solver, class Jumps, class Output, class... Arrays>
void run_solver(const Solver& solver, std::size_t count, const VelocityJumps<Jumps>& jumps,
                const Output& output, Strided<const Number> first, const Arrays&... states) {
  using T = std::conditional_t<Solver::vectorised, Widest<Number>, Number>;
  // A solver without θ must not read the jumps, which may be null: any real array stands in.
  const Strided<const Number> inputs[] = {
      Solver::needs_jumps ? Strided<const Number>(jumps.du) : first,
      Solver::needs_jumps ? Strided<const Number>(jumps.dv) : first, first, states...};
  spread(
      [&](const auto&... arrays) {
        const Strided<Number> outputs[] = {arrays...};
        for_each_face<T>(SolverKernel<Solver, Magnetised, is_solution<Output>>{solver}, count,
                         inputs, outputs);
      },
      output);
}

}  // namespace detail

/// Solves `count` faces. Each member of the arguments is an array: a pointer or a Strided.
/// `bx` may also be one number.
/// `output` is a Conserved for the fluxes, or a FaceSolution for more; its null arrays are skipped.
template <class Solver, class Left, class Right, class Field, class Jumps = detail::InputOf<Left>,
          class Output>
void batch(const Solver& solver, std::size_t count, const Primitive<Left>& left,
           const Primitive<Right>& right, const Field& bx, const VelocityJumps<Jumps>& jumps,
           const Output& output) {
  using Number = detail::ElementOf<Left>;
  if constexpr (std::is_arithmetic_v<Field>) {
    const auto everywhere = static_cast<Number>(bx);
    batch(solver, count, left, right, Strided<const Number>{&everywhere, 0}, jumps, output);
  } else {
    detail::run_solver<true, Number>(solver, count, jumps, output, left.rho, left.u, left.v, left.w,
                                     left.by, left.bz, left.p, right.rho, right.u, right.v, right.w,
                                     right.by, right.bz, right.p, bx);
  }
}

/// For solvers without θ.
template <class Solver, class Left, class Right, class Field, class Output>
void batch(const Solver& solver, std::size_t count, const Primitive<Left>& left,
           const Primitive<Right>& right, const Field& bx, const Output& output) {
  batch(solver, count, left, right, bx, detail::omitted_jumps<Solver>(left.rho), output);
}

/// For HLLC and LHLLC.
template <class Solver, class Left, class Right, class Jumps = detail::InputOf<Left>, class Output>
void batch(const Solver& solver, std::size_t count, const HydroPrimitive<Left>& left,
           const HydroPrimitive<Right>& right, const VelocityJumps<Jumps>& jumps,
           const Output& output) {
  detail::run_solver<false, detail::ElementOf<Left>>(solver, count, jumps, output, left.rho, left.u,
                                                     left.v, left.w, left.p, right.rho, right.u,
                                                     right.v, right.w, right.p);
}

template <class Solver, class Left, class Right, class Output>
void batch(const Solver& solver, std::size_t count, const HydroPrimitive<Left>& left,
           const HydroPrimitive<Right>& right, const Output& output) {
  batch(solver, count, left, right, detail::omitted_jumps<Solver>(left.rho), output);
}

}  // namespace lhlld
