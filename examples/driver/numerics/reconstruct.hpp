// MUSCL reconstruction of the primitive variables.
#pragma once

#include <lhlld/math.hpp>

namespace driver {

enum class Limiter { minmod, mc, first_order };

template <class T>
LHLLD_INLINE T minmod(T a, T b) {
  using lhlld::math::maximum;
  using lhlld::math::minimum;
  return maximum(minimum(a, b), minimum(maximum(a, b), T(0)));
}

/// From a cell's centre to its upper face, given the differences below and above it.
template <class T>
LHLLD_INLINE T half_slope(Limiter limiter, T down, T up) {
  const T least = minmod(down, up);
  return limiter == Limiter::mc ? minmod(least, T(0.25) * (down + up))
                                : T(limiter == Limiter::minmod ? 0.5 : 0) * least;
}

/// Each cell's values on its lower and upper face, from its two neighbours along one axis.
inline void reconstruct(Limiter limiter, int count, const double* below, const double* centre,
                        const double* above, double* lower, double* upper) {
#pragma omp simd
  for (int i = 0; i < count; ++i) {
    const double value = centre[i];
    const double rise = half_slope(limiter, value - below[i], above[i] - value);
    lower[i] = value - rise;
    upper[i] = value + rise;
  }
}

/// Moves each face value towards a flatter one, by its cell's weight.
inline void flatten(int count, const double* weight, const double* flat, double* value) {
#pragma omp simd
  for (int i = 0; i < count; ++i) value[i] += weight[i] * (flat[i] - value[i]);
}

}  // namespace driver
