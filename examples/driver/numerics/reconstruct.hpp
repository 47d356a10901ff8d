// MUSCL reconstruction of the primitive variables.
#pragma once

#include <lhlld/math.hpp>

namespace driver {

enum class Limiter { minmod, mc, first_order };

inline double minmod(double a, double b) {
  using lhlld::math::maximum;
  using lhlld::math::minimum;
  return maximum(minimum(a, b), minimum(maximum(a, b), 0.0));
}

/// Each cell's values on its lower and upper face, from its two neighbours along one axis.
inline void reconstruct(Limiter limiter, int count, const double* below, const double* centre,
                        const double* above, double* lower, double* upper) {
  const bool central = limiter == Limiter::mc;
  const double share = limiter == Limiter::first_order ? 0 : 0.5;
#pragma omp simd
  for (int i = 0; i < count; ++i) {
    const double value = centre[i];
    const double down = value - below[i];
    const double up = above[i] - value;
    const double least = minmod(down, up);
    const double half_slope = central ? minmod(least, 0.25 * (down + up)) : share * least;
    lower[i] = value - half_slope;
    upper[i] = value + half_slope;
  }
}

}  // namespace driver
