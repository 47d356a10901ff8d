// Policies for φ, which keeps slow flows from diffusing at the fast speed (Section 2.2).
#pragma once

#include "detail/parameter.hpp"
#include "math.hpp"

namespace lhlld {

/// Eq. 16, with an optional lower bound for hosts whose time stepping needs more damping.
class PressureCorrection {
 public:
  static constexpr bool vectorised = true;

  PressureCorrection() = default;
  LHLLD_HOST_DEVICE explicit PressureCorrection(double lower_bound)
      : lower_bound_(detail::require(lower_bound, lower_bound >= 0 && lower_bound <= 1,
                                     "the lower bound of phi must lie in [0, 1]")) {}

  /// `mach` is max(c_u) / max(c_f), over the two sides.
  template <class T>
  LHLLD_INLINE T operator()(T mach) const {
    const T chi = math::minimum(T(1), mach);
    return math::maximum(chi * (T(2) - chi), lower_bound_.as<T>());
  }

 private:
  detail::Parameter lower_bound_{0};
};

/// φ = 1.
struct NoPressureCorrection {
  static constexpr bool vectorised = true;
};

}  // namespace lhlld
