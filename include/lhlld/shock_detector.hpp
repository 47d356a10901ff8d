// Policies for θ, which stops the carbuncle and odd-even decoupling (Section 2.1).
#pragma once

#include "math.hpp"
#include "states.hpp"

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
    return power<Exponent>(math::minimum(T(1), normal / transverse));
  }

 private:
  template <int N, class T>
  LHLLD_INLINE static T power(T x) {
    if constexpr (N <= 1) {
      return x;
    } else if constexpr (N % 2 == 0) {
      return power<N / 2>(x * x);
    } else {
      return x * power<N - 1>(x);
    }
  }
};

/// θ = 1. The solver needs no VelocityJumps.
struct NoShockDetector {
  static constexpr bool vectorised = true;
};

}  // namespace lhlld
