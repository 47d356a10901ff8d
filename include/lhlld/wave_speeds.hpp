// The characteristic speeds of a state, along the face's normal.
#pragma once

#include "math.hpp"
#include "physics.hpp"
#include "states.hpp"

namespace lhlld {
namespace detail {

/// Stands for Bx in hydrodynamics.
struct NoField {};

/// Eq. 8, for a given a². The discriminant is regrouped as a sum of squares, so that it cannot
/// turn negative where the sound and Alfvén speeds meet.
template <class T>
LHLLD_INLINE T magnetosonic_squared(T a_squared, const Primitive<T>& s, T bx) {
  const T volume = reciprocal(s.rho);
  const T tangential = tangential_field_squared(s) * volume;
  const T half_ca_squared = T(0.5) * multiply_add(bx * bx, volume, tangential);
  const T half_difference = multiply_add(T(-0.5), a_squared, half_ca_squared);
  return multiply_add(T(0.5), a_squared, half_ca_squared) +
         math::sqrt(multiply_add(half_difference, half_difference, a_squared * tangential));
}

template <class T>
LHLLD_INLINE T magnetosonic_squared(T a_squared, const HydroPrimitive<T>& /*s*/, NoField /*bx*/) {
  return a_squared;
}

template <class Eos, template <class> class State, class T>
LHLLD_INLINE T sound_squared(const Eos& eos, const State<T>& s) {
  return T(eos.bulk_modulus(s.rho, s.p)) * reciprocal(s.rho);
}

/// Eq. 14, the larger of the two sides: c_u is the fast speed with |u| in place of a.
template <class State, class Field>
LHLLD_INLINE auto max_modified_fast_speed(const State& left, const State& right, Field bx) {
  return math::sqrt(math::maximum(magnetosonic_squared(speed_squared(left), left, bx),
                                  magnetosonic_squared(speed_squared(right), right, bx)));
}

}  // namespace detail

template <class Eos, class State>
LHLLD_INLINE auto sound_speed(const Eos& eos, const State& s) {
  return math::sqrt(detail::sound_squared(eos, s));
}

/// Eq. 8.
template <class Eos, class T>
LHLLD_INLINE T fast_speed(const Eos& eos, const Primitive<T>& s, detail::Same<T> bx) {
  return math::sqrt(detail::magnetosonic_squared(detail::sound_squared(eos, s), s, bx));
}

/// |Bx|/√ρ.
template <class T>
LHLLD_INLINE T alfven_speed(const Primitive<T>& s, detail::Same<T> bx) {
  return math::abs(bx) / math::sqrt(s.rho);
}

/// From c_s c_f = a c_ax, which unlike the quadratic's smaller root does not cancel.
template <class Eos, class T>
LHLLD_INLINE T slow_speed(const Eos& eos, const Primitive<T>& s, detail::Same<T> bx) {
  return alfven_speed(s, bx) * (sound_speed(eos, s) / fast_speed(eos, s, bx));
}

}  // namespace lhlld
