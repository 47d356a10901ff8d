// HLLD, part 1 of 3: the two sides of a face, and the outer waves. Part 2 is inner_states.hpp, and
// part 3, factors.hpp, has LHLLD's θ and φ.
//
// "Line N" is that of docs/theory.md, "Eq. N" that of Minoshima & Miyoshi (2021), and "MK N" that
// of Miyoshi & Kusano (2005). numbers/symbol.hpp says how a formula is rounded.
#ifndef LHLLD_DETAIL_WAVES_FAN_HPP
#define LHLLD_DETAIL_WAVES_FAN_HPP

#include "guards.hpp"

namespace lhlld {
namespace detail {

/// v·b, of the tangential components.
template <class State, class T = decltype(State::v)>
LHLLD_INLINE T v_dot_b(const State& s) {
  Symbol<T> v = s.v, w = s.w;
  return value(v * s.by + w * s.bz);
}

// The tangential field, with any background.

template <class State, class Field, class T = decltype(State::by)>
LHLLD_INLINE T whole_by(const State& s, [[maybe_unused]] const Field& field) {
  if constexpr (is_split<Field>) return field.background.by + s.by;
  return s.by;
}

template <class State, class Field, class T = decltype(State::bz)>
LHLLD_INLINE T whole_bz(const State& s, [[maybe_unused]] const Field& field) {
  if constexpr (is_split<Field>) return field.background.bz + s.bz;
  return s.bz;
}

/// P_t = P + B²/2, and the e of Eq. 4. Both are reduced: they leave out Bx²/2.
template <class T, class Field>
LHLLD_INLINE Side<T> make_side(const PrimitiveWithEos<T>& s, [[maybe_unused]] const Field& field) {
  Symbol<T> rho = s.rho, pressure = s.p, twice_mechanical = rho * speed_squared(s);
  if constexpr (is_magnetised<Field>) {
    Symbol<T> b_squared = sum_of_squares(s.by, s.bz);
    pressure = s.p + 0.5 * b_squared;
    twice_mechanical = rho * speed_squared(s) + b_squared;
  }
  if constexpr (is_split<Field>) {
    Symbol<T> by0 = field.background.by, bz0 = field.background.bz;
    pressure = pressure + (by0 * s.by + bz0 * s.bz);
  }
  return {s.rho,
          s.u,
          s.v,
          s.w,
          s.by,
          s.bz,
          s.p,
          value(pressure),
          value(s.internal_energy + 0.5 * twice_mechanical),
          reciprocal(s.rho)};
}

/// The Bx²/2 that a reduced pressure lacks, less any background's own.
template <class T, class Field>
LHLLD_INLINE T normal_field_pressure([[maybe_unused]] const Field& field) {
  if constexpr (is_split<Field>) {
    Symbol<T> bx = field.own_bx;
    return value(bx * (0.5 * bx + field.background.bx));
  } else if constexpr (is_magnetised<Field>) {
    Symbol<T> bx = field.bx;
    return value(0.5 * bx * bx);
  } else {
    return T(0);
  }
}

/// Eq. 3, for a state that moves at u. The normal momentum's flux gets its P_t - Bx² last, in
/// outputs.hpp, since a host may want that apart.
template <class T, class State, class Field>
LHLLD_INLINE Conserved<T> flux_of_state(T mass_flux, T normal_speed, const State& s,
                                        [[maybe_unused]] const Field& field, T energy_flux) {
  Symbol<T> mass = mass_flux, u = normal_speed;
  if constexpr (is_magnetised<Field>) {
    Symbol<T> bx = field.bx;
    Symbol<T> my = mass * s.v - Symbol<T>(bx * s.by), mz = mass * s.w - Symbol<T>(bx * s.bz);
    Symbol<T> by = u * s.by - Symbol<T>(bx * s.v), bz = u * s.bz - Symbol<T>(bx * s.w);
    if constexpr (is_split<Field>) {
      Symbol<T> by0 = field.background.by, bz0 = field.background.bz;
      my = my - field.own_bx * by0, mz = mz - field.own_bx * bz0;
      by = by + u * by0, bz = bz + u * bz0;
    }
    return {mass_flux, value(mass * u), value(my), value(mz), value(by), value(bz), energy_flux};
  } else {
    return {mass_flux, value(mass * u), value(mass * s.v), value(mass * s.w), T(0),
            T(0),      energy_flux};
  }
}

/// Eq. 3 for a side itself.
template <class T, class Field>
LHLLD_INLINE Conserved<T> own_flux(const Side<T>& s, const Field& field) {
  Symbol<T> u = s.u;
  Symbol<T> energy_flux = (s.energy + s.pressure) * u;
  if constexpr (is_magnetised<Field>) energy_flux = energy_flux - field.bx * Symbol<T>(v_dot_b(s));
  return flux_of_state(value(s.rho * u), s.u, s, field, value(energy_flux));
}

/// c_f² of Eq. 8, for a given a². The discriminant (c_a² + a²)² - 4 a² Bx²/ρ is regrouped as
/// (c_a² - a²)² + 4 a² b²/ρ, which cannot turn negative where the sound and Alfvén speeds meet.
template <class T, class Field>
LHLLD_INLINE T magnetosonic_squared(T sound_squared, [[maybe_unused]] const Side<T>& s,
                                    [[maybe_unused]] const Field& field) {
  if constexpr (is_magnetised<Field>) {
    Symbol<T> a2 = sound_squared, bx = field.bx;
    Symbol<T> b_squared = sum_of_squares(whole_by(s, field), whole_bz(s, field));
    Symbol<T> half_ca2 = (0.5 * b_squared + Symbol<T>(0.5 * bx * bx)) * s.volume;
    Symbol<T> half_difference = half_ca2 - 0.5 * a2, across = a2 * (b_squared * s.volume);
    return value(half_ca2 + 0.5 * a2 + sqrt(half_difference * half_difference + across));
  } else {
    return sound_squared;
  }
}

template <class T, class Field>
LHLLD_INLINE void find_side(SideAndSpeeds<T>& side, const PrimitiveWithEos<T>& s,
                            const Field& field) {
  static_cast<Side<T>&>(side) = make_side(s, field);
  side.sound_squared =
      maximum<T>(least_sound_squared(speed_squared(s)), s.bulk_modulus * side.volume);
  side.fast_squared = magnetosonic_squared(side.sound_squared, side, field);
}

/// c_max, the larger of the two sides' c_f.
template <class T, class Field>
LHLLD_INLINE void find_fast_speed(Face<T, Field>& f) {
  f.fast_max = math::sqrt(maximum(f.left.fast_squared, f.right.fast_squared));
}

}  // namespace detail

/// The input of a policy for the outer waves: each side's normal velocity and c_f², and c_max.
template <class T>
struct SideSpeeds {
  T u_left, u_right, fast_squared_left, fast_squared_right, fast_max;
};

/// Lines 1 and 2, before they are cut off at 0: MK 67.
struct MiyoshiKusanoSpeeds {
  static constexpr bool vectorised = true;

  template <class T>
  LHLLD_INLINE SignalSpeeds<T> operator()(const SideSpeeds<T>& s) const {
    return {math::minimum(s.u_left, s.u_right) - s.fast_max,
            math::maximum(s.u_left, s.u_right) + s.fast_max};
  }
};

namespace detail {

/// Line 3: m = ρ (S - u). Each takes the poison itself, so that m need not wait for that of S.
template <class T, class Field>
LHLLD_INLINE Fan<T> make_fan(const Face<T, Field>& f, const SignalSpeeds<T>& speeds) {
  Symbol<T> s_l = speeds.left, s_r = speeds.right, poison = f.poison;
  return {value(s_l + poison), value(s_r + poison), value(f.left.rho * (s_l - (f.left.u + poison))),
          value(f.right.rho * (s_r - (f.right.u + poison)))};
}

/// The cut of lines 1 and 2, as after Eq. 7. With S_L ≤ 0 ≤ S_R, the face lies within the fan.
template <class T, class Field>
LHLLD_INLINE void find_fan(Face<T, Field>& f, const SignalSpeeds<T>& estimate) {
  const T zero = f.poison;  // against a literal 0, GCC would compare and blend
  f.estimate = {estimate.left, estimate.right};
  f.fan = make_fan(f, {minimum(zero, estimate.left), maximum(zero, estimate.right)});
}

}  // namespace detail
}  // namespace lhlld

#endif
