// Whether a call's outputs would overwrite its inputs.
#pragma once

#include "call.hpp"

namespace lhlld::detail::c {

class Overlaps {
 public:
  /// `in_place` lets an output be the very same array as an input.
  Overlaps(const Call& call, bool in_place)
      : call_(call), size_(call.in_float ? 4 : 8), in_place_(in_place) {
    for (int axis = 0; axis < 3; ++axis)
      last_[axis] = static_cast<std::ptrdiff_t>(call.count[axis] - 1);
    last_[3] = static_cast<std::ptrdiff_t>(call.layers - 1);
  }

  /// Exact for arrays with the same strides. Of any others it tries the first and last elements.
  [[nodiscard]] bool found() const {
    Span read[input_places], written[places - input_places];
    const Range<Span> outputs = spans_of(call_.outputs.bundles(), written);
    for (const Span& input : spans_of(call_.inputs.bundles(), read)) {
      for (const Span& output : outputs) {
        if (meet(input, output)) return any_is_overwritten();
      }
    }
    return false;
  }

 private:
  /// The addresses of the lowest and the highest element.
  struct Span {
    std::intptr_t low, high;
  };

  static bool meet(Span a, Span b) { return a.low <= b.high && b.low <= a.high; }
  static std::ptrdiff_t magnitude(std::ptrdiff_t x) { return x < 0 ? -x : x; }

  /// The span of an array at address 0.
  [[nodiscard]] Span reach_of(const Bundle& bundle) const {
    Span span{0, 0};
    for (int axis = 0; axis < 4; ++axis) {
      if (last_[axis] == 0) continue;
      const std::ptrdiff_t reach = last_[axis] * bundle.stride[axis] * size_;
      (reach < 0 ? span.low : span.high) += reach;
    }
    return span;
  }

  static std::intptr_t address_of(const Channel& array) {
    return reinterpret_cast<std::intptr_t>(array.data);
  }

  static Span span_of(const Channel& array, Span reach) {
    return {address_of(array) + reach.low, address_of(array) + reach.high};
  }

  /// Arrays that are interleaved share a span.
  LHLLD_DETAIL_HOT Range<Span> spans_of(Range<const Bundle> bundles, Span* first) const {
    Span* past = first;
    for (const Bundle& bundle : bundles) {
      const Span reach = reach_of(bundle);
      const std::intptr_t length = reach.high - reach.low;
      std::intptr_t low = address_of(*bundle.first), high = low;
      for (const Channel& array : bundle) {
        const std::intptr_t address = address_of(array);
        if (address >= high && address - high <= length) {
          high = address;
        } else if (address < low - length || address > high) {
          *past++ = {low + reach.low, high + reach.high};
          low = high = address;
        } else if (address < low) {
          low = address;
        }
      }
      *past++ = {low + reach.low, high + reach.high};
    }
    return {first, past};
  }

  /// Whether `distance` is a sum of the strides, each taken from 0 to `last` times, or if
  /// `both_ways`, from -last. `axes` has a bit for each stride that is left.
  [[nodiscard]] bool reaches(const Bundle& b, std::ptrdiff_t distance, bool both_ways,
                             int axes = 15) const {
    int longest = -1;
    for (int axis = 0; axis < 4; ++axis) {
      if ((axes >> axis & 1) == 0 || last_[axis] == 0 || b.stride[axis] == 0) continue;
      if (longest < 0 || magnitude(b.stride[axis]) > magnitude(b.stride[longest])) longest = axis;
    }
    if (longest < 0) return distance == 0;
    const std::ptrdiff_t step = magnitude(b.stride[longest]) * size_;
    for (std::ptrdiff_t n = distance / step - 1; n <= distance / step + 1; ++n) {
      if (n > last_[longest] || n < (both_ways ? -last_[longest] : 0)) continue;
      if (reaches(b, distance - n * step, both_ways, axes & ~(1 << longest))) return true;
    }
    return false;
  }

  [[nodiscard]] bool share_an_element(Span a, const Bundle& of_a, Span b,
                                      const Bundle& of_b) const {
    for (int axis = 0; axis < 4; ++axis) {
      if (last_[axis] == 0 || of_a.stride[axis] == of_b.stride[axis]) continue;
      return reaches(of_a, b.low - a.low, false) || reaches(of_a, b.high - a.low, false) ||
             reaches(of_b, a.low - b.low, false) || reaches(of_b, a.high - b.low, false);
    }
    return a.low == b.low ? !in_place_ : reaches(of_a, a.low - b.low, true);
  }

  [[nodiscard]] bool overwrites(const Bundle& outputs, const Bundle& inputs) const {
    const Span in = reach_of(inputs), out = reach_of(outputs);
    for (const Channel& input : inputs) {
      if (call_.operation == kLimit && input.place >= place<kGivenFlux>)
        break;  // it works in place
      for (const Channel& output : outputs) {
        const Span read = span_of(input, in), written = span_of(output, out);
        if (meet(read, written) && share_an_element(read, inputs, written, outputs)) return true;
      }
    }
    return false;
  }

  [[nodiscard]] LHLLD_NOINLINE bool any_is_overwritten() const {
    for (const Bundle& inputs : call_.inputs.bundles()) {
      for (const Bundle& outputs : call_.outputs.bundles()) {
        if (overwrites(outputs, inputs)) return true;
      }
    }
    return false;
  }

  const Call& call_;
  std::ptrdiff_t size_, last_[4] = {};
  bool in_place_;
};

}  // namespace lhlld::detail::c
