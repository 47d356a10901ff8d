// What a solver knows besides its flux. Each of these takes a solver or a wrapper, and then the
// arguments of its call.
#pragma once

#include "detail/calls/solver.hpp"

namespace lhlld {

/// The two states beside the contact. They share its speed `u`, and the total pressure.
template <class T, class State = Primitive<T>>
struct ContactState {
  State left, right;
  T total_pressure;
};

/// A flux whose `mx` lacks the total pressure, for a host that takes its gradient apart.
template <class T, class Flux = Conserved<T>>
struct PressureApart {
  Flux flux;
  T total_pressure;
};

namespace detail {

struct TheFaceState {
  template <class Posed>
  LHLLD_INLINE static auto answer(const Posed& posed) {
    return posed.state(posed.state_on_face(posed.resolve()));
  }
};

struct TheShockWeight {
  template <class Posed, class T = typename Posed::Number>
  LHLLD_INLINE static T answer(const Posed& posed) {
    return (T(1) - posed.theta) + posed.face.poison;
  }
};

struct ThePressureApart {
  template <class Posed>
  LHLLD_INLINE static auto answer(const Posed& posed) {
    return answer(posed, posed.resolve());
  }

  template <class Posed, class T>
  LHLLD_INLINE static PressureApart<T, typename Posed::Flux> answer(const Posed& posed,
                                                                    const Resolved<T>& resolved) {
    const T pressure = posed.state_on_face(resolved).p;
    // The two pressures differ only on a supersonic face.
    const T stress =
        (resolved.state.p - pressure) - T(2) * normal_field_pressure<T>(posed.face.field);
    const T total = posed.total_pressure(pressure);
    return {posed.flux(resolved.flux, stress, total), total};
  }
};

struct TheContactState {
  template <class Posed, class T = typename Posed::Number>
  LHLLD_INLINE static ContactState<T, typename Posed::State> answer(const Posed& posed) {
    using Solver = std::decay_t<decltype(posed.solver)>;
    static_assert(has_contact<Solver>,
                  "lhlld: this solver has no contact; the HLLD and HLLC families do");
    // The fan is not cut off at the face, since the contact need not lie near it.
    Fan<T> fan = make_fan(posed.face, posed.estimate);
    auto beside = Solver::Contact::states(posed.face, fan, posed.contact_theta(), posed.phi);
    return {posed.state(beside.left), posed.state(beside.right),
            posed.total_pressure(beside.left.p)};
  }
};

}  // namespace detail

/// The state on the face: a Primitive, or a HydroPrimitive. Its `p` is what the field leaves of the
/// total pressure, so at very low β it can be negative.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto face_state(const Solver& solver, const Arguments&... arguments) {
  return solver.template ask<detail::TheFaceState>(arguments...);
}

/// For jumps in braces.
template <class Solver, template <class> class State, class T>
[[nodiscard]] LHLLD_INLINE Primitive<T> face_state(const Solver& solver, const State<T>& left,
                                                   const State<T>& right, detail::Same<T> bx,
                                                   const detail::Same<T> (&jumps)[2]) {
  return face_state(solver, left, right, bx, VelocityJumps<T>{jumps[0], jumps[1]});
}

/// A ContactState, for hosts whose faces follow the contact.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto contact_state(const Solver& solver, const Arguments&... arguments) {
  return solver.template ask<detail::TheContactState>(arguments...);
}

/// 1 - θ: 0 in smooth flow, and up to 1 at a shock. Given two cells' own states, before the host
/// reconstructs, it says how far to flatten their slopes. It solves no Riemann problem.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto shock_weight(const Solver& solver, const Arguments&... arguments) {
  return solver.template ask<detail::TheShockWeight>(arguments...);
}

/// A PressureApart, for curvilinear grids. The flux keeps the digits that a subtraction would lose.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto pressure_apart(const Solver& solver,
                                               const Arguments&... arguments) {
  return solver.template ask<detail::ThePressureApart>(arguments...);
}

}  // namespace lhlld
