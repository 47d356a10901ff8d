// The calls that every solver and wrapper has.
#pragma once

#include "../../face_solution.hpp"
#include "omitted_jumps.hpp"
#include "posed_face.hpp"

namespace lhlld::detail {

// A Question says what a call wants of a posed face.

struct TheFlux {
  template <class Posed>
  LHLLD_INLINE static auto answer(const Posed& posed) {
    return posed.flux(posed.resolve());
  }
};

struct TheSolution {
  template <class Posed, class T = typename Posed::Number>
  LHLLD_INLINE static FaceSolution<T, typename Posed::Flux> answer(const Posed& posed) {
    return answer(posed, posed.resolve());
  }

  template <class Posed, class T>
  LHLLD_INLINE static FaceSolution<T, typename Posed::Flux> answer(const Posed& posed,
                                                                   const Resolved<T>& resolved) {
    const WaveSpeeds<T>& s = resolved.speeds;
    Primitive<T> on_face = posed.state_on_face(resolved);
    auto state = posed.state(on_face);
    return {posed.flux(resolved),
            {s.left, s.alfven_left, s.contact, s.alfven_right, s.right},
            maximum<T>(-s.left, s.right),
            posed.theta,
            posed.phi,
            state.u,
            state.v,
            state.w,
            posed.total_pressure(on_face.p)};
  }
};

// Each of these stands for an argument between the states and the jumps.

struct NormalField {
  template <class T>
  using Of = Same<T>;
};

template <template <class> class Struct>
struct Extra {
  template <class T>
  using Of = Struct<T>;
};

template <class... Tags>
struct Arguments {};

template <class Last>
using IfReplacesJumps = std::enable_if_t<replaces_jumps<Last>>;

template <class Solver, template <class> class State, template <class> class Flux, class Field,
          class Extras>
class Calls;

/// Solver is the class that derives from this.
template <class Solver, template <class> class State, template <class> class Flux, class... Field,
          class... Extras>
class Calls<Solver, State, Flux, Arguments<Field...>, Arguments<Extras...>> {
 public:
  template <class T = double>
  [[nodiscard]] LHLLD_INLINE Flux<T> operator()(
      const State<T>& left, const State<T>& right, const typename Field::template Of<T>&... bx,
      const typename Extras::template Of<T>&... extras,
      const VelocityJumps<T>& jumps = omitted_jumps<Solver>(zero<T>())) const {
    return ask<TheFlux, T, Flux<T>>(left, right, bx..., extras..., jumps);
  }

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T, Flux<T>> solve(
      const State<T>& left, const State<T>& right, const typename Field::template Of<T>&... bx,
      const typename Extras::template Of<T>&... extras,
      const VelocityJumps<T>& jumps = omitted_jumps<Solver>(zero<T>())) const {
    return ask<TheSolution, T, FaceSolution<T, Flux<T>>>(left, right, bx..., extras..., jumps);
  }

  // The same two, for StencilJumps or FrozenFactors.

  template <class T, template <class> class Last, IfReplacesJumps<Last<T>>* = nullptr>
  [[nodiscard]] LHLLD_INLINE Flux<T> operator()(const State<T>& left, const State<T>& right,
                                                const typename Field::template Of<T>&... bx,
                                                const typename Extras::template Of<T>&... extras,
                                                const Last<T>& last) const {
    return ask<TheFlux, T, Flux<T>, Last>(left, right, bx..., extras..., last);
  }

  template <class T, template <class> class Last, IfReplacesJumps<Last<T>>* = nullptr>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T, Flux<T>> solve(
      const State<T>& left, const State<T>& right, const typename Field::template Of<T>&... bx,
      const typename Extras::template Of<T>&... extras, const Last<T>& last) const {
    return ask<TheSolution, T, FaceSolution<T, Flux<T>>, Last>(left, right, bx..., extras..., last);
  }

  // The rest is for the library's own use.

  template <class Question, class T = double, class Fallback = State<T>,
            template <class> class Last = VelocityJumps>
  [[nodiscard]] LHLLD_INLINE auto ask(
      const State<T>& left, const State<T>& right, const typename Field::template Of<T>&... bx,
      const typename Extras::template Of<T>&... extras,
      const Last<T>& last = omitted_jumps<Solver>(zero<T>())) const {
    static_assert(is_number<T>,
                  "lhlld: a number type needs + - * / < >, construction from double, and sqrt and "
                  "abs beside it. A SIMD type also needs where(mask, x) = y, or a NumberTraits.");
    if constexpr (is_number<T>) {
      const auto& solver = static_cast<const Solver&>(*this).core();
      auto posed = pose(solver, left, right, witness_of<std::decay_t<decltype(solver)>>(last),
                        bx..., extras...);
      posed.take_factors(last);
      return Question::answer(posed);
    } else {
      return never<Fallback>();
    }
  }

  /// A wrapper hides this with the solver inside it.
  [[nodiscard]] LHLLD_INLINE const Solver& core() const {
    return static_cast<const Solver&>(*this);
  }

  /// The calls of a wrapper around this, whose own argument comes first.
  template <class Wrapper, template <class> class Struct>
  using WrappedCalls =
      Calls<Wrapper, State, Flux, Arguments<Field...>, Arguments<Extra<Struct>, Extras...>>;

  template <template <class> class Struct>
  static constexpr bool takes = (std::is_same_v<Extra<Struct>, Extras> || ...);
  static constexpr bool magnetised = sizeof...(Field) > 0;

 private:
  // These keep a bad number type to its one error.

  template <class Result>
  LHLLD_INLINE static Result never() {
    for (;;) {
    }
  }

  template <class T>
  LHLLD_INLINE static T zero() {
    if constexpr (is_number<T>) {
      return T(0);
    } else {
      return never<T>();
    }
  }
};

template <class Solver, class Eos>
using MhdCalls = std::conditional_t<
    std::is_same_v<Eos, HostEos>,
    Calls<Solver, PrimitiveWithEos, Conserved, Arguments<NormalField>, Arguments<>>,
    Calls<Solver, Primitive, Conserved, Arguments<NormalField>, Arguments<>>>;

template <class Solver, class Eos>
using HydroCalls = std::conditional_t<
    std::is_same_v<Eos, HostEos>,
    Calls<Solver, HydroPrimitiveWithEos, HydroConserved, Arguments<>, Arguments<>>,
    Calls<Solver, HydroPrimitive, HydroConserved, Arguments<>, Arguments<>>>;

}  // namespace lhlld::detail
