// Upwind constrained transport, on the library's coefficients (Mignone & Del Zanna 2021,
// J. Comput. Phys. 424, 109748, Eq. 33).
#pragma once

#include <lhlld/uct.hpp>

#include "electric_field.hpp"
#include "reconstruct.hpp"

namespace driver {

/// What one axis brings to a row of corners.
struct UpwindStencil {
  /// On the two faces along this axis that meet at the corner.
  lhlld::UctCoefficients<double*> first, second;
  /// On four faces of the other axis, in a line along this one: the velocity along this axis, and
  /// their own field.
  Four velocity, field;
};

/// The flux of that field along this axis, at corner i, without its tension.
LHLLD_INLINE double upwind_flux(Limiter limiter, const UpwindStencil& s, int i) {
  const auto before = [&](const Four& q) {
    return q[1][i] + half_slope(limiter, q[1][i] - q[0][i], q[2][i] - q[1][i]);
  };
  const auto after = [&](const Four& q) {
    return q[2][i] - half_slope(limiter, q[2][i] - q[1][i], q[3][i] - q[2][i]);
  };
  const auto sum = [i](const double* a, const double* b) { return a[i] + b[i]; };
  const double left = sum(s.first.a_left, s.second.a_left) * before(s.velocity) +
                      sum(s.first.d_left, s.second.d_left);
  const double right = sum(s.first.a_right, s.second.a_right) * after(s.velocity) -
                       sum(s.first.d_right, s.second.d_right);
  // (left B_L + right B_R)/2, in terms that keep a mirror exact whichever product is fused.
  const double b_left = before(s.field), b_right = after(s.field);
  return 0.25 * ((left + right) * (b_left + b_right) + (left - right) * (b_left - b_right));
}

inline void upwind_corner_field(Limiter limiter, int count, const UpwindStencil x,
                                const UpwindStencil y, double* ez) {
#pragma omp simd
  for (int i = 0; i < count; ++i) ez[i] = upwind_flux(limiter, y, i) - upwind_flux(limiter, x, i);
}

}  // namespace driver
