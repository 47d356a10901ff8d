// Policies for φ, which keeps slow flows from diffusing at the fast speed (Section 2.2).
#pragma once

#include "detail/numbers/parameter.hpp"
#include "states.hpp"

namespace lhlld {

/// Eq. 16, with an optional lower bound for hosts whose time stepping needs more damping.
class PressureCorrection {
 public:
  static constexpr bool vectorised = true;

  LHLLD_INLINE constexpr PressureCorrection() : lower_bound_() {}

  template <class Given = double, class = detail::IfReal<Given>>
  LHLLD_INLINE explicit PressureCorrection(const Given& lower_bound)
      : lower_bound_(
            detail::require(detail::real(lower_bound),
                            detail::real(lower_bound) >= 0 && detail::real(lower_bound) <= 1,
                            "the lower bound of phi must lie in [0, 1]")) {}

  /// `mach` is max(c_u) / max(c_f), over the two sides.
  template <class T>
  LHLLD_INLINE T operator()(T mach) const {
    const T chi = math::minimum(T(1), mach);
    return math::maximum<T>(chi * (T(2) - chi), lower_bound_.as<T>());
  }

 private:
  detail::Parameter lower_bound_;
};

/// φ = 1.
struct NoPressureCorrection {
  static constexpr bool vectorised = true;
};

/// What a φ policy is called with, in place of a Mach number, if it declares `sees_face`.
/// Velocities are relative to the face, and fields include any background.
template <class T>
struct WholeFace {
  Primitive<T> left, right;
  T bx;
  VelocityJumps<T> jumps;
  T sound_squared_left, sound_squared_right, fast_max;
  T m_left, m_right;  ///< ρ (S - u)
  T pressure_jump;    ///< of the total pressure, right less left
};

}  // namespace lhlld
