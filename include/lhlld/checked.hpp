// A call that says which input is wrong, for debugging a host.
#pragma once

#include "detail/calls/omitted_jumps.hpp"
#include "detail/waves/thermodynamics.hpp"
#include "states.hpp"

namespace lhlld {

template <class Flux>
struct CheckedFlux {
  Flux flux;          ///< all zero if there is an error
  const char* error;  ///< null, or a string literal that names the first bad input
};

namespace detail {

template <class Eos, template <class> class State, class T>
LHLLD_INLINE const char* state_error(const Eos& eos, const State<T>& s, bool left) {
  if (!is_finite(s.rho) || !(s.rho > T(0))) {
    return left ? "left.rho is not a finite, positive density"
                : "right.rho is not a finite, positive density";
  }
  if (!is_finite(s.u)) return left ? "left.u is not finite" : "right.u is not finite";
  if (!is_finite(s.v)) return left ? "left.v is not finite" : "right.v is not finite";
  if (!is_finite(s.w)) return left ? "left.w is not finite" : "right.w is not finite";
  if constexpr (has_field<State<T>>) {
    if (!is_finite(s.by)) return left ? "left.by is not finite" : "right.by is not finite";
    if (!is_finite(s.bz)) return left ? "left.bz is not finite" : "right.bz is not finite";
  }
  if constexpr (has_energy<Eos>) {
    if (!is_finite(s.p)) return left ? "left.p is not finite" : "right.p is not finite";
    const T modulus = bulk_modulus(eos, s);
    const bool has_sound = is_finite(modulus) && !(modulus < T(0));
    if constexpr (std::is_same_v<Eos, HostEos>) {
      if (!has_sound) {
        return left ? "left.bulk_modulus is negative or not finite"
                    : "right.bulk_modulus is negative or not finite";
      }
      if (!is_finite(s.internal_energy))
        return left ? "left.internal_energy is not finite" : "right.internal_energy is not finite";
    } else if (!has_sound) {
      return left ? "left.p is too low a pressure to have a sound speed"
                  : "right.p is too low a pressure to have a sound speed";
    }
  }
  return nullptr;
}

template <class Eos, class State, class T>
LHLLD_INLINE const char* input_error(const Eos& eos, const State& left, const State& right, T bx,
                                     const VelocityJumps<T>& jumps, bool needs_jumps) {
  if (const char* error = state_error(eos, left, true)) return error;
  if (const char* error = state_error(eos, right, false)) return error;
  if (!is_finite(bx)) return "bx is not finite";
  if (needs_jumps && !is_finite(jumps.du)) return "jumps.du is not finite";
  if (needs_jumps && !is_finite(jumps.dv)) return "jumps.dv is not finite";
  return nullptr;
}

inline constexpr const char* out_of_range = "the states are outside the range of this precision";

template <class Flux, class... T>
LHLLD_INLINE CheckedFlux<Flux> unless_overflowed(const Flux& flux, T... members) {
  if ((is_finite(members) && ...)) return {flux, nullptr};
  return {{}, out_of_range};
}

}  // namespace detail

/// The solver's own call, after a check of every input.
template <class Solver, class T, template <class> class State = Primitive,
          std::enable_if_t<detail::has_field<State<T>>>* = nullptr>
[[nodiscard]] LHLLD_INLINE CheckedFlux<Conserved<T>> checked_flux(
    const Solver& solver, const State<T>& left, const State<T>& right, detail::Same<T> bx,
    const VelocityJumps<T>& jumps = detail::omitted_jumps<Solver>(T(0))) {
  if (const char* error =
          detail::input_error(solver.eos(), left, right, bx, jumps, Solver::needs_jumps)) {
    return {{}, error};
  }
  const Conserved<T> f = solver(left, right, bx, jumps);
  return detail::unless_overflowed(f, f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e);
}

template <class Solver, class T, template <class> class State = HydroPrimitive,
          std::enable_if_t<!detail::has_field<State<T>>>* = nullptr>
[[nodiscard]] LHLLD_INLINE CheckedFlux<HydroConserved<T>> checked_flux(
    const Solver& solver, const State<T>& left, const State<T>& right,
    const VelocityJumps<T>& jumps = detail::omitted_jumps<Solver>(T(0))) {
  if (const char* error =
          detail::input_error(solver.eos(), left, right, T(0), jumps, Solver::needs_jumps)) {
    return {{}, error};
  }
  const HydroConserved<T> f = solver(left, right, jumps);
  return detail::unless_overflowed(f, f.rho, f.mx, f.my, f.mz, f.e);
}

}  // namespace lhlld
