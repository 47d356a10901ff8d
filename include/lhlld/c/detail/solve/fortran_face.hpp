// One face from Fortran, in the host's own order.
#pragma once

#include "../arrays/fortran_views.hpp"
#include "../kernels.hpp"
#include "arrays.hpp"

namespace lhlld::detail::c {

inline FaceOrder face_order(const Layout& layout, int axis) {
  const int y = (axis + 1) % 3, z = (axis + 2) % 3;
  const int in_frame[] = {kRho, kU + axis, kU + y, kU + z, kBx + y, kBx + z, kP, kBx + axis};
  FaceOrder order{};
  for (int k = 0; k < 8; ++k)
    order.state[k] = layout.state[in_frame[k]] - 1, order.flux[k] = layout.flux[in_frame[k]] - 1;
  return order;
}

/// The status of a face in this layout, before its numbers are read.
inline int face_status(const Settings& s, const Layout& layout, int axis, bool bx, bool jumps) {
  if (!has_short_calls(s)) return LHLLD_UNSUPPORTED;
  lhlld_faces f{};
  for (int k = 0; k <= kP; ++k)
    reinterpret_cast<lhlld_array*>(&f.left)[k].data = layout.state[k] > 0 ? &f : nullptr;
  f.axis = axis, f.right = f.left;
  f.b_normal.data = bx ? &f : nullptr;
  f.du.data = f.dv.data = jumps ? &f : nullptr;
  return missing_array(s, f) == nullptr && missing_for_solver(s, f) == nullptr
             ? LHLLD_OK
             : LHLLD_NULL_ARGUMENT;
}

/// For a face that cannot be solved in place. `ends` are the addresses of the first two numbers of
/// left, of right and of flux, and `more` is each side's bx, du and dv.
template <class Number>
int solve_copies(const Settings& s, const Kernels& calls, const FaceOrder& order, char* const* ends,
                 const Number* more) {
  const auto at = [ends](int array, std::ptrdiff_t n) -> Number& {
    return *reinterpret_cast<Number*>(ends[2 * array] +
                                      n * (ends[2 * array + 1] - ends[2 * array]));
  };
  const auto wide = [](Number x) { return static_cast<double>(x); };
  double left[7] = {}, right[7] = {}, flux[8] = {};
  for (int k = 0; k < 7; ++k) {
    if (const auto n = order.state[k]; n >= 0) left[k] = wide(at(0, n)), right[k] = wide(at(1, n));
  }
  bool good = calls.one_face(s, fixed_order, left, right, (wide(more[0]) + wide(more[1])) / 2,
                             wide(more[2]), wide(more[3]), flux);
  for (int k = 0; k < 7 && sizeof(Number) < 8; ++k)
    good = good && is_finite(static_cast<Number>(flux[k]));
  for (int k = 0; k < 8 && good; ++k) {
    if (order.flux[k] >= 0) at(2, order.flux[k]) = static_cast<Number>(flux[k]);
  }
  return good ? LHLLD_OK : LHLLD_BAD_STATE;
}

}  // namespace lhlld::detail::c
