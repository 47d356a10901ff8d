// From a call's arguments to a face, and from a solver's result back to the caller's terms.
//
// A call's `extras` are Bx, unless it is hydrodynamic, and one struct for each wrapper. Every
// wrapper takes effect here, so they nest in any order.
#pragma once

#include "../waves/face.hpp"
#include "../waves/hll_average.hpp"
#include "../waves/moving_frame.hpp"
#include "../waves/thermodynamics.hpp"
#include "policy_traits.hpp"

namespace lhlld::detail {

template <class Wanted, class... Extras>
inline constexpr bool is_among = (std::is_same_v<Wanted, Extras> || ...);

template <class Wanted, class First, class... Rest>
LHLLD_INLINE const Wanted& pick(const First& first, [[maybe_unused]] const Rest&... rest) {
  if constexpr (std::is_same_v<Wanted, First>) {
    return first;
  } else {
    return pick<Wanted>(rest...);
  }
}

template <class T, class... Extras>
LHLLD_INLINE auto field_among([[maybe_unused]] const Extras&... extras) {
  if constexpr (is_among<BackgroundField<T>, Extras...>) {
    const auto& b0 = pick<BackgroundField<T>>(extras...);
    return FieldOnBackground<T>{
        b0.bx + pick<T>(extras...), pick<T>(extras...), {b0.bx, b0.by, b0.bz}};
  } else if constexpr (is_among<T, Extras...>) {
    return WholeField<T>{pick<T>(extras...)};
  } else {
    return NoField{};
  }
}

template <class Eos, template <class> class State, class T, class... Extras>
LHLLD_INLINE PrimitiveWithEos<T> as_the_face_sees(const Eos& eos, const State<T>& state,
                                                  [[maybe_unused]] const Extras&... extras) {
  PrimitiveWithEos<T> s = evaluated(eos, state);
  if constexpr (is_among<SoundSpeed<T>, Extras...>) {
    s.p = rounded_product(squared(pick<SoundSpeed<T>>(extras...).a), s.rho);
    s.bulk_modulus = s.p;
  }
  if constexpr (is_among<FaceVelocity<T>, Extras...>)
    enter_frame(s, pick<FaceVelocity<T>>(extras...));
  return s;
}

/// The host's estimate, in the face's frame.
template <class T, class... Extras>
LHLLD_INLINE SignalSpeeds<T> speeds_in_frame(const Extras&... extras) {
  const auto& given = pick<SignalSpeeds<T>>(extras...);
  if constexpr (is_among<FaceVelocity<T>, Extras...>) {
    const T& frame = pick<FaceVelocity<T>>(extras...).u;
    return {given.left - frame, given.right - frame};
  } else {
    return {given.left, given.right};
  }
}

/// Negative unless a wave that runs at `lead` into its gas does so at 1e-3 c_f or more. Eq. 9
/// divides by the mass that it sweeps up. Only a cold gas's wave may stand in the flow.
template <class T>
LHLLD_INLINE T spare_lead(const Side<T>& side, T lead, T fast_squared) {
  const T ahead = lead + least_sound_speed(side);
  const T warm = multiply_add(T(-2), least_sound_squared(side), fast_squared);
  return multiply_add<T>(constant<T>(-1e-6), warm, rounded_product(ahead, math::abs(ahead)));
}

/// Negative if a host's speeds cannot be those of this face.
template <class T, class Field>
LHLLD_INLINE T least_lead(const Face<T, Field>& face, const SignalSpeeds<T>& given) {
  SignalSpeeds<T> s = around_the_face(given);
  return minimum<T>(
      given.right - given.left,
      minimum(spare_lead<T>(face.left, face.left.u - s.left, face.speeds.fast_squared_left),
              spare_lead<T>(face.right, s.right - face.right.u, face.speeds.fast_squared_right)));
}

/// A face with its solver, and what the solver's policies say of it.
template <class Solver, class T, class Field, bool Moving>
struct PosedFace {
  using Number = T;
  using Flux = std::conditional_t<is_magnetised<Field>, Conserved<T>, HydroConserved<T>>;
  using State = std::conditional_t<is_magnetised<Field>, Primitive<T>, HydroPrimitive<T>>;

  const Solver& solver;
  Face<T, Field> face;
  SignalSpeeds<T> estimate;
  FaceVelocity<T> frame;
  T theta, phi;

  /// `poison` is 0, or NaN for a bad face. Every flux is built on one of these two.
  LHLLD_INLINE void spoil(const T& poison) {
    face.poison = face.poison + poison;
    face.speeds.fast_max = face.speeds.fast_max + poison;
  }

  /// A cold gas's S = u would sweep up no mass, so the waves are kept off the flow.
  LHLLD_INLINE void take_speeds(const SignalSpeeds<T>& given) {
    spoil(nan_if_negative<T>(least_lead(face, given),
                             nan_unless_finite<T>(given.left + given.right)));
    estimate = {minimum<T>(given.left, face.left.u - least_sound_speed(face.left)),
                maximum<T>(given.right, face.right.u + least_sound_speed(face.right))};
  }

  template <class Jumps>
  LHLLD_INLINE void take_factors(const Jumps& jumps) {
    theta = solver.theta_of(face, jumps);
    phi = solver.phi_of(face, fan(), jumps);
  }

  LHLLD_INLINE void take_factors(const FrozenFactors<T>& frozen) {
    theta = frozen.theta;
    phi = frozen.phi;
    spoil(nan_if_negative(minimum(minimum<T>(theta, T(1) - theta), phi), T(0)));
  }

  [[nodiscard]] LHLLD_INLINE Fan<T> fan() const {
    return make_fan(face, around_the_face(estimate));
  }

  /// The θ of Eq. 9, which a detector that mixes leaves alone.
  [[nodiscard]] LHLLD_INLINE T contact_theta() const {
    if constexpr (Solver::mixes) {
      return T(1);
    } else {
      return theta;
    }
  }

  [[nodiscard]] LHLLD_INLINE Resolved<T> resolve() const {
    Fan<T> waves = fan();
    Resolved<T> resolved = Solver::resolve(face, waves, contact_theta(), phi);
    if constexpr (Solver::mixes) mix_in_hll<T>(resolved, face, waves, T(1) - theta);
    return resolved;
  }

  /// A fan that is cut off at S = 0 has a standing wave there, and the face lies upstream of it.
  [[nodiscard]] LHLLD_INLINE Primitive<T> state_on_face(const Resolved<T>& resolved) const {
    const auto from_left = math::abs(resolved.speeds.left) < tiny<T>();
    const auto from_right = math::abs(resolved.speeds.right) < tiny<T>();
    const Side<T>& l = face.left;
    const Side<T>& r = face.right;
    const Primitive<T>& s = resolved.state;
    return {select(from_left, l.rho, select(from_right, r.rho, s.rho)),
            select(from_left, l.u, select(from_right, r.u, s.u)),
            select(from_left, l.v, select(from_right, r.v, s.v)),
            select(from_left, l.w, select(from_right, r.w, s.w)),
            select(from_left, l.by, select(from_right, r.by, s.by)),
            select(from_left, l.bz, select(from_right, r.bz, s.bz)),
            select(from_left, l.pressure, select(from_right, r.pressure, s.p))};
  }

  [[nodiscard]] LHLLD_INLINE T total_pressure(T reduced) const {
    return reduced + normal_field_pressure<T>(face.field);
  }

  /// The caller's flux. `stress` is added to the normal momentum, and `kept_apart` is not.
  [[nodiscard]] LHLLD_INLINE Flux flux(const Conserved<T>& moved, T stress,
                                       [[maybe_unused]] T kept_apart) const {
    Conserved<T> f{moved.rho, moved.mx + stress, moved.my, moved.mz, moved.by, moved.bz, moved.e};
    if constexpr (Moving) leave_frame(f, kept_apart, frame, face.field);
    if constexpr (!has_energy<typename Solver::Gas>) f.e = T(0);
    if constexpr (is_magnetised<Field>) {
      return f;
    } else {
      return {f.rho, f.mx, f.my, f.mz, f.e};
    }
  }

  [[nodiscard]] LHLLD_INLINE Flux flux(const Resolved<T>& resolved) const {
    return flux(resolved.flux, resolved.state.p - normal_field_pressure<T>(face.field), T(0));
  }

  /// The caller's state. Its gas pressure is what the field leaves of the reduced total one.
  [[nodiscard]] LHLLD_INLINE State state(const Primitive<T>& inner) const {
    Primitive<T> s{inner.rho, inner.u, inner.v, inner.w, inner.by, inner.bz, inner.p};
    if constexpr (Moving) leave_frame(s, frame);
    if constexpr (is_split<Field>)
      s.p = s.p - symmetric_sum(face.field.background.by, s.by, face.field.background.bz, s.bz);
    if constexpr (is_magnetised<Field>) {
      s.p = multiply_add(constant<T>(-0.5), sum_of_squares(s.by, s.bz), s.p);
      return s;
    } else {
      return {s.rho, s.u, s.v, s.w, s.p};
    }
  }
};

/// The sum of what the solver reads of a call's last argument.
template <class Solver, template <class> class Last, class T>
LHLLD_INLINE T witness_of([[maybe_unused]] const Last<T>& last) {
  if constexpr (std::is_same_v<Last<T>, FrozenFactors<T>>) {
    return last.theta + last.phi;
  } else if constexpr (std::is_same_v<Last<T>, StencilJumps<T>> && reads_stencil<Solver>) {
    return (last.du + last.dv) + (last.dv_max + (last.stretch + last.squeeze));
  } else if constexpr (Solver::needs_jumps) {
    return last.du + last.dv;
  } else {
    return T(0);
  }
}

/// Its θ and φ are 1 until it takes its factors. `witness` is the sum of the inputs that reach
/// neither side's energy.
template <class Solver, template <class> class State, class T, class... Extras>
LHLLD_INLINE auto pose(const Solver& solver, const State<T>& left, const State<T>& right, T witness,
                       const Extras&... extras) {
  constexpr bool moving = is_among<FaceVelocity<T>, Extras...>;
  if constexpr (std::is_same_v<typename Solver::Gas, HostEos>)
    witness = witness + (left.p + right.p);
  auto field = field_among<T>(extras...);
  PosedFace<Solver, T, decltype(field), moving> posed{
      solver,
      make_face(as_the_face_sees(solver.eos(), left, extras...),
                as_the_face_sees(solver.eos(), right, extras...), field, witness),
      {T(0), T(0)},
      {T(0), T(0), T(0)},
      T(1),
      T(1)};
  if constexpr (is_among<SignalSpeeds<T>, Extras...>) {
    posed.take_speeds(speeds_in_frame<T>(extras...));
  } else {
    posed.estimate = solver.speeds_of(posed.face);
  }
  if constexpr (moving) posed.frame = pick<FaceVelocity<T>>(extras...);
  return posed;
}

}  // namespace lhlld::detail
