// Policies for θ, which stops the carbuncle and odd-even decoupling (Section 2.1).
#pragma once

#include "detail/calls/policy_traits.hpp"
#include "detail/numbers/arithmetic.hpp"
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
    return power<Exponent>(math::minimum<T>(T(1), detail::quotient(normal, transverse)));
  }

 private:
  template <int N, class T>
  LHLLD_INLINE static T power(T x) {
    if constexpr (N <= 1) {
      return x;
    } else if constexpr (N % 2 == 0) {
      return power<N / 2, T>(x * x);
    } else {
      return x * power<N - 1>(x);
    }
  }
};

/// This project's own. At a shock it leaves Eq. 9 alone, and gives the flux over to HLL,
/// which damps the shear and entropy modes too and keeps the gas positive.
/// It returns the share that the solver keeps: exactly 1 in smooth flow.
template <class Detector = ShockDetector<>>
struct HllAtShocks {
  static constexpr bool vectorised = detail::is_vectorised<Detector>;
  static constexpr bool mixes_in_hll = true;
  static constexpr bool reads_stencil = true;
  Detector detector;

  template <class T>
  LHLLD_INLINE T operator()(const StencilJumps<T>& jumps, T fast_max) const {
    return kept_share(jumps, jumps.stretch, fast_max);
  }

  template <class T>
  LHLLD_INLINE T operator()(const VelocityJumps<T>& jumps, T fast_max) const {
    return kept_share(jumps, math::maximum(math::maximum(jumps.du, jumps.dv), T(0)), fast_max);
  }

 private:
  template <class T>
  [[nodiscard]] LHLLD_INLINE T kept_share(const VelocityJumps<T>& jumps, T stretch,
                                          T fast_max) const {
    // A shock squeezes the gas along one axis, and stretches it along none.
    const T du = detail::multiply_add(T(5), stretch, jumps.du);
    const T dv = detail::multiply_add(T(5), stretch, jumps.dv);
    const T across = T(1) - T(detector(VelocityJumps<T>{jumps.du, dv}, fast_max));
    // Faces along the front need it too: a standing shock is otherwise unstable even in 1D.
    const T along = detail::share(math::maximum(detail::negative(du), T(0)), fast_max);
    const T strength = math::maximum<T>(across, T(2) * along * along);
    // From 1 at a strength of 0.1, down to 0 at 0.6.
    const T kept = detail::multiply_add(T(-2), strength, math::constant<T>(1.2));
    return math::minimum(math::maximum(kept, T(0)), T(1));
  }
};

/// θ = 1. The solver needs no VelocityJumps.
struct NoShockDetector {
  static constexpr bool vectorised = true;
};

}  // namespace lhlld
