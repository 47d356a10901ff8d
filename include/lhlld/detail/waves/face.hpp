// A face, which the stages fill in, and the first stages, which every solver shares.
#pragma once

#include "../types/results.hpp"
#include "side.hpp"

namespace lhlld::detail {

template <class T>
struct SideAndSpeeds : Side<T> {
  T sound_squared, fast_squared;
  T modified_squared;  ///< c_u², which only φ needs
};

/// The outer waves.
template <class T>
struct Fan {
  T s_left, s_right;
  T m_left, m_right;  ///< ρ (S - u), the mass that each wave sweeps up

  [[nodiscard]] LHLLD_INLINE T max_speed() const { return maximum<T>(-s_left, s_right); }
};

/// The * state, between a fast wave and its Alfvén wave.
template <class T>
struct Star {
  T inverse_gap;  ///< 1/(S - S_M)
  T rho, root_rho;
  Tangential<T> t;
};

/// Each stage reads some of these and writes others, in this order. One face lives in registers. An
/// array call keeps a tile of them in the cache, with a pack of faces for T.
template <class T, class Field>
struct Face {
  using Number = T;

  Field field;
  FaceVelocity<T> frame;
  SideAndSpeeds<T> left, right;
  T witness;  ///< not finite if an input is unphysical

  T poison;  ///< 0, or NaN for a bad face. It or fast_max reaches every result
  T fast_max;
  SignalSpeeds<T> estimate;
  Fan<T> fan;

  T theta, phi;
  T contact_theta;  ///< the θ of Eq. 9, which a detector that mixes in HLL leaves at 1

  T s_m;
  T pressure;                                 ///< on the face: total and reduced
  T mass_flux, momentum_flux, enthalpy_flux;  ///< what the flow carries, before any HLL is mixed in
  Star<T> star_left, star_right;
  T outside_v_dot_b;  ///< of the side upwind of the contact

  Tangential<T> t;    ///< on the face
  Conserved<T> flux;  ///< `mx` has no pressure and no normal field in it
};

/// The base of a solver's own stages. It hides each of these that it offers.
struct Family {
  static constexpr bool has_contact = false;
  using Transport = void;
  using Uct = void;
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

/// Returns the lesser of the two numbers that must not be negative.
template <class T, class Field>
LHLLD_INLINE T find_side(SideAndSpeeds<T>& side, const PrimitiveWithEos<T>& s, const Field& field,
                         bool modified) {
  static_cast<Side<T>&>(side) = make_side(s, field);
  side.sound_squared = maximum<T>(least_sound_squared(side), s.bulk_modulus * side.volume);
  side.fast_squared = magnetosonic_squared(side.sound_squared, side, field);  // Eq. 8
  if (modified)
    side.modified_squared = magnetosonic_squared(side.speed_squared, side, field);  // Eq. 14
  return minimum(s.rho, s.bulk_modulus);
}

/// Unphysical input gives NaN, never a plausible flux.
template <class T, class Field>
LHLLD_INLINE void find_fast_speed(Face<T, Field>& f) {
  f.poison = nan_unless_finite<T>(f.witness + (f.left.fast_squared + f.right.fast_squared));
  f.fast_max = math::sqrt(maximum(f.left.fast_squared, f.right.fast_squared)) + f.poison;
}

template <class T, class Field>
LHLLD_INLINE Fan<T> make_fan(const Face<T, Field>& f, const SignalSpeeds<T>& estimate) {
  const T s_left = estimate.left + f.poison;
  const T s_right = estimate.right + f.poison;
  return {s_left, s_right, rounded_product<T>(f.left.rho, s_left - f.left.u),
          rounded_product<T>(f.right.rho, s_right - f.right.u)};
}

/// S_L ≤ 0 ≤ S_R, as after Eq. 7, so that the face always lies within the fan.
template <class T>
LHLLD_INLINE SignalSpeeds<T> around_the_face(const SignalSpeeds<T>& estimate) {
  return {minimum(T(0), estimate.left), maximum(T(0), estimate.right)};
}

template <class T, class Field>
LHLLD_INLINE void find_fan(Face<T, Field>& f, const SignalSpeeds<T>& estimate) {
  f.estimate = estimate;
  f.fan = make_fan(f, around_the_face(estimate));
}

/// Negative unless a wave that runs at `lead` into its gas does so at 1e-3 c_f or more. Eq. 9
/// divides by the mass that it sweeps up. Only a cold gas's wave may stand in the flow.
template <class T>
LHLLD_INLINE T spare_lead(const SideAndSpeeds<T>& side, T lead) {
  const T ahead = lead + least_sound_speed(side);
  const T warm = multiply_add(T(-2), least_sound_squared(side), side.fast_squared);
  return multiply_add<T>(constant<T>(-1e-6), warm, rounded_product(ahead, math::abs(ahead)));
}

/// Negative if the host's speeds, which lie in `estimate`, cannot be those of this face.
template <class T, class Field>
LHLLD_INLINE T least_lead(const Face<T, Field>& f) {
  SignalSpeeds<T> s = around_the_face(f.estimate);
  return minimum<T>(f.estimate.right - f.estimate.left,
                    minimum(spare_lead<T>(f.left, f.left.u - s.left),
                            spare_lead<T>(f.right, s.right - f.right.u)));
}

/// A cold gas's S = u would sweep up no mass, so the host's waves are kept off the flow.
template <class T, class Field>
LHLLD_INLINE void find_fan_of_host(Face<T, Field>& f) {
  f.poison = nan_if_negative<T>(
      least_lead(f), f.poison + nan_unless_finite<T>(f.estimate.left + f.estimate.right));
  f.fast_max = f.fast_max + f.poison;
  find_fan(f, {minimum<T>(f.estimate.left, f.left.u - least_sound_speed(f.left)),
               maximum<T>(f.estimate.right, f.right.u + least_sound_speed(f.right))});
}

}  // namespace lhlld::detail
