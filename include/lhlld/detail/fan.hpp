// The outer waves of the Riemann fan, which every solver starts from.
#pragma once

#include "../math.hpp"
#include "../signal_speeds.hpp"
#include "../states.hpp"
#include "../wave_speeds.hpp"

namespace lhlld::detail {

template <class T>
struct Fan {
  T s_left, s_right;
  T m_left, m_right;  ///< ρ (S - u), the mass that each wave sweeps up
  T fast_max;

  [[nodiscard]] LHLLD_INLINE T max_speed() const { return math::maximum(-s_left, s_right); }
};

/// 0, or NaN if `witness` is not finite. Added to a result, it carries on a NaN that a minimum or
/// an upwind choice would drop.
template <class T>
LHLLD_INLINE T nan_unless_finite(T witness) {
  return witness - witness;  // NOLINT(misc-redundant-expression)
}

template <class T>
LHLLD_INLINE T nan_if_negative([[maybe_unused]] T witness, T otherwise) {
#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__
  return otherwise;
#else
  return math::select(witness < T(0), T(NAN), otherwise);
#endif
}

template <class Speeds, class Eos, template <class> class State, class T, class Field>
LHLLD_INLINE Fan<T> make_fan(const Speeds& estimate, const Eos& eos, const State<T>& left,
                             const State<T>& right, Field bx) {
  const T sound_left = sound_squared(eos, left);
  const T sound_right = sound_squared(eos, right);
  const T fast_left = magnetosonic_squared(sound_left, left, bx);
  const T fast_right = magnetosonic_squared(sound_right, right, bx);
  const T fast_max = math::sqrt(math::maximum(fast_left, fast_right));
  const SignalSpeeds<T> s =
      estimate(SideSpeeds<T>{left.u, right.u, fast_left, fast_right, fast_max});

  // Unphysical input gives NaN, never a plausible flux. Every input reaches one of these sums.
  const T least =
      math::minimum(math::minimum(left.rho, right.rho), math::minimum(sound_left, sound_right));
  const T motion = left.rho * speed_squared(left) + right.rho * speed_squared(right);
  const T poison = nan_if_negative(least, nan_unless_finite(motion + fast_left + fast_right));

  // A few ulps keep S apart from u and S_M at Mach numbers where u ∓ c_f rounds to u.
  const T widening = T(1) + T(4) * epsilon<T>();
  const T s_left = math::minimum(s.left, T(0)) * widening + poison;
  const T s_right = math::maximum(s.right, T(0)) * widening + poison;
  return {s_left, s_right, rounded_product(left.rho, s_left - left.u),
          rounded_product(right.rho, s_right - right.u), fast_max + poison};
}

template <class Condition, class T>
LHLLD_INLINE Primitive<T> choose(const Condition& first, const Primitive<T>& a,
                                 const Primitive<T>& b) {
  using math::select;
  return {select(first, a.rho, b.rho), select(first, a.u, b.u),   select(first, a.v, b.v),
          select(first, a.w, b.w),     select(first, a.by, b.by), select(first, a.bz, b.bz),
          select(first, a.p, b.p)};
}

template <class Condition, class T>
LHLLD_INLINE HydroPrimitive<T> choose(const Condition& first, const HydroPrimitive<T>& a,
                                      const HydroPrimitive<T>& b) {
  using math::select;
  return {select(first, a.rho, b.rho), select(first, a.u, b.u), select(first, a.v, b.v),
          select(first, a.w, b.w), select(first, a.p, b.p)};
}

}  // namespace lhlld::detail
