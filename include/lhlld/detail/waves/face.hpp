// A face's Riemann problem, and the outer waves of its fan, which every solver starts from.
#pragma once

#include "../../face_solution.hpp"
#include "../../signal_speeds.hpp"
#include "side.hpp"

namespace lhlld::detail {

template <class T, class Field>
struct Face {
  Side<T> left, right;
  Field field;
  T sound_squared_left, sound_squared_right;
  SidesWithField<T> speeds;
  T poison;  ///< 0, or NaN if an input is unphysical
};

/// a², but never 0. The floor keeps a cold gas's waves apart from its flow, which matters only at
/// Mach numbers where u ∓ a would round to u; at rest it lies far below the range of T.
template <class T>
LHLLD_INLINE T least_sound_squared(const Side<T>& s) {
  return multiply_add(squared<T>(T(16) * epsilon<T>()), s.speed_squared,
                      by_precision<T>(1e-20F, 1e-100));
}

/// The same along the normal alone, without a root.
template <class T>
LHLLD_INLINE T least_sound_speed(const Side<T>& s) {
  return multiply_add<T>(T(16) * epsilon<T>(), math::abs(s.u), by_precision<T>(1e-10F, 1e-50));
}

/// `witness` is the sum of the face's further inputs.
template <class T, class Field>
LHLLD_INLINE Face<T, Field> make_face(const PrimitiveWithEos<T>& left_state,
                                      const PrimitiveWithEos<T>& right_state, const Field& field,
                                      T witness) {
  Side<T> left = make_side(left_state, field);
  Side<T> right = make_side(right_state, field);
  const T sound_left = maximum<T>(left_state.bulk_modulus * left.volume, least_sound_squared(left));
  const T sound_right =
      maximum<T>(right_state.bulk_modulus * right.volume, least_sound_squared(right));
  const T fast_left = magnetosonic_squared(sound_left, left, field);
  const T fast_right = magnetosonic_squared(sound_right, right, field);

  // Unphysical input gives NaN, never a plausible flux. Every input reaches one of these.
  const T least = minimum(minimum(left.rho, right.rho),
                          minimum(left_state.bulk_modulus, right_state.bulk_modulus));
  const T all = (left.energy + right.energy) + (fast_left + fast_right) + witness;
  const T poison = nan_if_negative(least, nan_unless_finite(all));
  const T fast_max = math::sqrt(maximum(fast_left, fast_right)) + poison;
  return {left,
          right,
          field,
          sound_left,
          sound_right,
          {{{left.u, right.u, fast_left, fast_right, fast_max}, left.rho, right.rho},
           sum_of_squares<T>(right.by - left.by, right.bz - left.bz)},
          poison};
}

template <class T>
struct Fan {
  T s_left, s_right;
  T m_left, m_right;  ///< ρ (S - u), the mass that each wave sweeps up

  [[nodiscard]] LHLLD_INLINE T max_speed() const { return maximum<T>(-s_left, s_right); }
};

template <class T, class Field>
LHLLD_INLINE Fan<T> make_fan(const Face<T, Field>& face, const SignalSpeeds<T>& estimate) {
  const T s_left = estimate.left + face.poison;
  const T s_right = estimate.right + face.poison;
  return {s_left, s_right, rounded_product<T>(face.left.rho, s_left - face.left.u),
          rounded_product<T>(face.right.rho, s_right - face.right.u)};
}

/// S_L ≤ 0 ≤ S_R, as after Eq. 7, so that the face always lies within the fan.
template <class T>
LHLLD_INLINE SignalSpeeds<T> around_the_face(const SignalSpeeds<T>& estimate) {
  return {minimum(estimate.left, T(0)), maximum(estimate.right, T(0))};
}

/// What each solver makes of a face.
template <class T>
struct Resolved {
  Conserved<T> flux;   ///< `mx` has no pressure and no normal field in it
  Primitive<T> state;  ///< on the face; `p` is the reduced total pressure that `mx` lacks
  WaveSpeeds<T> speeds;
};

/// Eq. 14, the larger of the two sides: c_u is the fast speed with |u| in place of a.
template <class T, class Field>
LHLLD_INLINE T max_modified_fast_speed(const Face<T, Field>& face) {
  return math::sqrt(
      maximum(magnetosonic_squared(face.left.speed_squared, face.left, face.field),
              magnetosonic_squared(face.right.speed_squared, face.right, face.field)));
}

}  // namespace lhlld::detail
