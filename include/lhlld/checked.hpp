// A call that says which input is wrong, for debugging a host.
#pragma once

#include "detail/omitted_jumps.hpp"
#include "eos/isothermal_gas.hpp"
#include "math.hpp"
#include "states.hpp"

namespace lhlld {

template <class Flux>
struct CheckedFlux {
  Flux flux;          ///< all zero if there is an error
  const char* error;  ///< null, or a string literal that names the first bad input
};

namespace detail {

template <class Eos, class T>
LHLLD_INLINE const char* state_error(const Eos& eos, const Primitive<T>& s, bool left) {
  if (!is_finite(s.rho) || s.rho <= T(0)) {
    return left ? "left.rho is not a finite, positive density"
                : "right.rho is not a finite, positive density";
  }
  if (!is_finite(s.u)) return left ? "left.u is not finite" : "right.u is not finite";
  if (!is_finite(s.v)) return left ? "left.v is not finite" : "right.v is not finite";
  if (!is_finite(s.w)) return left ? "left.w is not finite" : "right.w is not finite";
  if (!is_finite(s.by)) return left ? "left.by is not finite" : "right.by is not finite";
  if (!is_finite(s.bz)) return left ? "left.bz is not finite" : "right.bz is not finite";
  if constexpr (!std::is_same_v<Eos, IsothermalGas>) {
    if (!is_finite(s.p)) return left ? "left.p is not finite" : "right.p is not finite";
    const T modulus = T(eos.bulk_modulus(s.rho, s.p));
    if (!is_finite(modulus) || modulus <= T(0)) {
      return left ? "left.p is too low a pressure to have a sound speed"
                  : "right.p is too low a pressure to have a sound speed";
    }
  }
  return nullptr;
}

template <class Solver, class T>
LHLLD_INLINE const char* input_error(const Solver& solver, const Primitive<T>& left,
                                     const Primitive<T>& right, T bx,
                                     const VelocityJumps<T>& jumps) {
  if (const char* error = state_error(solver.eos(), left, true)) return error;
  if (const char* error = state_error(solver.eos(), right, false)) return error;
  if (!is_finite(bx)) return "bx is not finite";
  if (Solver::needs_jumps && !is_finite(jumps.du)) return "jumps.du is not finite";
  if (Solver::needs_jumps && !is_finite(jumps.dv)) return "jumps.dv is not finite";
  return nullptr;
}

template <class Flux, class... T>
LHLLD_INLINE CheckedFlux<Flux> unless_overflowed(const Flux& flux, T... members) {
  if ((is_finite(members) && ...)) return {flux, nullptr};
  return {{}, "the states are outside the range of this precision"};
}

}  // namespace detail

/// The solver's own call, after a check of every input.
template <class Solver, class T>
[[nodiscard]] LHLLD_HOST_DEVICE CheckedFlux<Conserved<T>> checked_flux(
    const Solver& solver, const Primitive<T>& left, const Primitive<T>& right, detail::Same<T> bx,
    const VelocityJumps<T>& jumps = detail::omitted_jumps<Solver>(T(0))) {
  if (const char* error = detail::input_error(solver, left, right, bx, jumps)) return {{}, error};
  const Conserved<T> f = solver(left, right, bx, jumps);
  return detail::unless_overflowed(f, f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e);
}

template <class Solver, class T>
[[nodiscard]] LHLLD_HOST_DEVICE CheckedFlux<HydroConserved<T>> checked_flux(
    const Solver& solver, const HydroPrimitive<T>& left, const HydroPrimitive<T>& right,
    const VelocityJumps<T>& jumps = detail::omitted_jumps<Solver>(T(0))) {
  const Primitive<T> l{left.rho, left.u, left.v, left.w, T(0), T(0), left.p};
  const Primitive<T> r{right.rho, right.u, right.v, right.w, T(0), T(0), right.p};
  if (const char* error = detail::input_error(solver, l, r, T(0), jumps)) return {{}, error};
  const HydroConserved<T> f = solver(left, right, jumps);
  return detail::unless_overflowed(f, f.rho, f.mx, f.my, f.mz, f.e);
}

}  // namespace lhlld
