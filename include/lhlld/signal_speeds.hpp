// Policies that estimate the outer waves S_L and S_R.
#pragma once

#include "math.hpp"

namespace lhlld {

/// A policy's input: each side's normal velocity and c_f², and the larger c_f.
template <class T>
struct SideSpeeds {
  T u_left, u_right, fast_squared_left, fast_squared_right, fast_max;
};

/// A policy's result. The solver then widens it to S_L ≤ 0 ≤ S_R.
template <class T>
struct SignalSpeeds {
  T left, right;
};

/// The paper's estimate, after Eq. 7: Eq. 67 of Miyoshi & Kusano (2005).
struct MiyoshiKusanoSpeeds {
  static constexpr bool vectorised = true;

  template <class T>
  LHLLD_INLINE SignalSpeeds<T> operator()(const SideSpeeds<T>& s) const {
    return {math::minimum(s.u_left, s.u_right) - s.fast_max,
            math::maximum(s.u_left, s.u_right) + s.fast_max};
  }
};

/// The extremes of each side's own u ∓ c_f (Davis 1988).
struct DavisSpeeds {
  static constexpr bool vectorised = true;

  template <class T>
  LHLLD_INLINE SignalSpeeds<T> operator()(const SideSpeeds<T>& s) const {
    const T fast_left = math::sqrt(s.fast_squared_left);
    const T fast_right = math::sqrt(s.fast_squared_right);
    return {math::minimum(s.u_left - fast_left, s.u_right - fast_right),
            math::maximum(s.u_left + fast_left, s.u_right + fast_right)};
  }
};

/// ∓ the larger |u| + c_f, which turns HLL into local Lax-Friedrichs.
struct RusanovSpeeds {
  static constexpr bool vectorised = true;

  template <class T>
  LHLLD_INLINE SignalSpeeds<T> operator()(const SideSpeeds<T>& s) const {
    const SignalSpeeds<T> davis = DavisSpeeds{}(s);
    const T fastest = math::maximum(-davis.left, davis.right);
    return {-fastest, fastest};
  }
};

}  // namespace lhlld
