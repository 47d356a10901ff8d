// LHLLD, part 3 of 3: the shock detector θ of Eq. 9, and the pressure correction φ of Eq. 15.
// fan.hpp explains the numbering.
#ifndef LHLLD_DETAIL_WAVES_FACTORS_HPP
#define LHLLD_DETAIL_WAVES_FACTORS_HPP

#include "../numbers/parameter.hpp"
#include "fan.hpp"

namespace lhlld {

/// Eq. 10. θ falls towards 0 on faces that lie across a shock front. The paper finds an exponent
/// of 1 too weak and any from 2 up adequate.
template <int Exponent = 4>
struct ShockDetector {
  static_assert(Exponent >= 1, "lhlld: the exponent of the shock detector must be at least 1");
  static constexpr bool vectorised = true;

  template <class T>
  LHLLD_INLINE T operator()(const VelocityJumps<T>& jumps, T fast_max) const {
    const T normal = fast_max - math::minimum(jumps.du, T(0));
    const T transverse = fast_max - math::minimum(jumps.dv, T(0));
    // A true quotient, so that θ is exactly 1 where the two are equal.
    return detail::power<Exponent>(math::minimum<T>(T(1), detail::quotient(normal, transverse)));
  }
};

/// θ = 1. The solver needs no VelocityJumps.
struct NoShockDetector {
  static constexpr bool vectorised = true;
};

namespace detail {

/// Eq. 12 or 13, of the cells in a CellsAcross.
template <template <class> class Cells, class T>
LHLLD_INLINE T least_difference(const Cells<T>& v) {
  return minimum(minimum<T>(v.left - v.left_below, v.left_above - v.left),
                 minimum<T>(v.right - v.right_below, v.right_above - v.right));
}

/// Δu of Eq. 11, and the lesser of Δv and Δw, of the cells in a JumpStencil.
template <template <class> class Stencil, class T>
LHLLD_INLINE VelocityJumps<T> jumps_of_stencil(const Stencil<T>& s) {
  return {s.u_right - s.u_left, minimum(least_difference(s.v), least_difference(s.w))};
}

/// c_u² of Eq. 14: Eq. 8, with the flow's whole speed for the sound speed.
template <class T, class Field>
LHLLD_INLINE T modified_speed_squared(const Side<T>& s, const Field& field) {
  return magnetosonic_squared(speed_squared(s), s, field);
}

/// The quotient in χ of Eq. 16: max(c_u)/c_max.
template <class T, class Field>
LHLLD_INLINE T mach_number(const Face<T, Field>& f) {
  return quotient(math::sqrt(maximum(f.left.modified_squared, f.right.modified_squared)),
                  f.fast_max);
}

/// The least φ that a host's time step can bear. It is no part of the paper's method.
class PhiBound {
 public:
  /// 0, which leaves every φ as it is.
  LHLLD_INLINE constexpr PhiBound() : least_() {}

  template <class Given>
  LHLLD_INLINE explicit PhiBound(Given least)
      : least_(require(least, least >= 0 && least <= 1,
                       "the lower bound of phi must lie in [0, 1]")) {}

  template <class T>
  [[nodiscard]] LHLLD_INLINE T applied_to(Symbol<T> phi) const {
    return value(greater(phi, least_.as<T>()));
  }

 private:
  Parameter least_;
};

}  // namespace detail

/// Eq. 16. A host that takes a whole time step at once must give φ a lower bound, or slow flow
/// blows up: see docs/replacing-your-hlld.md.
class PressureCorrection {
 public:
  static constexpr bool vectorised = true;

  LHLLD_INLINE constexpr PressureCorrection() : bound_() {}

  template <class Given = double, class = detail::IfReal<Given>>
  LHLLD_INLINE explicit PressureCorrection(const Given& lower_bound)
      : bound_(detail::as_real(lower_bound)) {}

  /// `mach` is the quotient above.
  template <class T>
  LHLLD_INLINE T operator()(T mach) const {
    detail::Symbol<T> chi = math::minimum(T(1), mach);
    return bound_.applied_to<T>(chi * (2 - chi));
  }

 private:
  detail::PhiBound bound_;
};

/// φ = 1.
struct NoPressureCorrection {
  static constexpr bool vectorised = true;
};

}  // namespace lhlld

#endif
