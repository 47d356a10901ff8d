// Whether a call's outputs would overwrite its inputs.
#pragma once

#include <cstddef>
#include <cstdint>

#include "arrays.hpp"

namespace lhlld::detail::c {

class Overlaps {
 public:
  /// `in_place` lets an output be the very same array as an input.
  Overlaps(const lhlld_faces& faces, bool in_place)
      : size_(faces.precision == LHLLD_FLOAT ? 4 : 8), in_place_(in_place) {
    for (int axis = 0; axis < 3; ++axis)
      last_[axis] = faces.count[axis] > 0 ? static_cast<std::ptrdiff_t>(faces.count[axis] - 1) : 0;
  }

  void add_output(const lhlld_array& array) {
    const Span span = span_of(array);
    outputs_[output_count_++] = &array;
    if (span.low < hull_.low) hull_.low = span.low;
    if (span.high > hull_.high) hull_.high = span.high;
  }

  /// Exact for arrays with the same strides. Of any others it tries the first and last elements.
  [[nodiscard]] bool with_input(const lhlld_array& input) const {
    const Span span = span_of(input);
    if (!meet(span, hull_)) return false;
    for (std::size_t n = 0; n < output_count_; ++n) {
      const lhlld_array& output = *outputs_[n];
      if (meet(span, span_of(output)) && share_an_element(input, output)) return true;
    }
    return false;
  }

 private:
  /// The addresses of the lowest and the highest element.
  struct Span {
    std::intptr_t low, high;
  };

  static std::intptr_t address(const lhlld_array& array) {
    return reinterpret_cast<std::intptr_t>(array.data);
  }
  static bool meet(Span a, Span b) { return a.low <= b.high && b.low <= a.high; }
  static std::ptrdiff_t magnitude(std::ptrdiff_t x) { return x < 0 ? -x : x; }

  [[nodiscard]] Span span_of(const lhlld_array& array) const {
    Span span{address(array), address(array)};
    for (int axis = 0; axis < 3; ++axis) {
      const std::ptrdiff_t reach = last_[axis] * array.stride[axis] * size_;
      (reach < 0 ? span.low : span.high) += reach;
    }
    return span;
  }

  /// Whether `distance` is a sum of the array's strides, each taken from 0 to `last` times, or if
  /// `both_ways`, from -last. `axes` has a bit for each stride that is left.
  [[nodiscard]] bool reaches(const lhlld_array& array, std::ptrdiff_t distance, bool both_ways,
                             int axes = 7) const {
    int longest = -1;
    for (int axis = 0; axis < 3; ++axis) {
      if ((axes >> axis & 1) == 0 || last_[axis] == 0 || array.stride[axis] == 0) continue;
      if (longest < 0 || magnitude(array.stride[axis]) > magnitude(array.stride[longest]))
        longest = axis;
    }
    if (longest < 0) return distance == 0;
    const std::ptrdiff_t step = magnitude(array.stride[longest]) * size_;
    for (std::ptrdiff_t n = distance / step - 1; n <= distance / step + 1; ++n) {
      if (n > last_[longest] || n < (both_ways ? -last_[longest] : 0)) continue;
      if (reaches(array, distance - n * step, both_ways, axes & ~(1 << longest))) return true;
    }
    return false;
  }

  [[nodiscard]] bool holds_an_end_of(const lhlld_array& array, const lhlld_array& other) const {
    const std::intptr_t low = span_of(array).low;
    return reaches(array, span_of(other).low - low, false) ||
           reaches(array, span_of(other).high - low, false);
  }

  [[nodiscard]] bool share_an_element(const lhlld_array& a, const lhlld_array& b) const {
    for (int axis = 0; axis < 3; ++axis) {
      if (last_[axis] > 0 && a.stride[axis] != b.stride[axis])
        return holds_an_end_of(a, b) || holds_an_end_of(b, a);
    }
    return a.data == b.data ? !in_place_ : reaches(a, address(a) - address(b), true);
  }

  std::ptrdiff_t size_, last_[3] = {};
  bool in_place_;
  Span hull_{INTPTR_MAX, INTPTR_MIN};
  // NOLINTNEXTLINE(bugprone-sizeof-expression): a bound on its arrays, with the eigensystem's
  const lhlld_array* outputs_[sizeof(lhlld_faces) / sizeof(lhlld_array) + eigensystem_arrays];
  std::size_t output_count_ = 0;
};

}  // namespace lhlld::detail::c
