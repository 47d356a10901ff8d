// Feeds a kernel from arrays of any length, alignment, stride and pitch.
#pragma once

#include "../../strided.hpp"
#include "../compiler/target.hpp"

namespace lhlld::detail {
inline namespace LHLLD_DETAIL_TARGET {

/// An array that cannot be used in place passes through a buffer of this many faces.
constexpr std::size_t buffered_faces = 64;

/// One of a call's arrays, with its buffer. The data of an output that is skipped are null.
template <class Number>
struct Channel {
  alignas(64) Number buffer[buffered_faces];
  Number* data;
  std::ptrdiff_t stride[3];

  [[nodiscard]] bool is_uniform() const {
    return stride[0] == 0 && stride[1] == 0 && stride[2] == 0;
  }
};

template <class Number>
LHLLD_DETAIL_HOT void copy_strided(const Number* source, std::ptrdiff_t source_stride,
                                   Number* target, std::ptrdiff_t target_stride,
                                   std::size_t count) {
  for (; count >= 4; count -= 4, source += 4 * source_stride, target += 4 * target_stride) {
    const Number a = source[0], b = source[source_stride];
    const Number c = source[2 * source_stride], d = source[3 * source_stride];
    target[0] = a, target[target_stride] = b;
    target[2 * target_stride] = c, target[3 * target_stride] = d;
  }
  for (; count > 0; --count, source += source_stride, target += target_stride) *target = *source;
}

template <class Number>
using KernelCall = void (*)(const void* function, std::size_t count, const Number* const* sources,
                            Number* const* targets);

/// It knows nothing of the kernel's type, so it is compiled once for each precision.
template <class Number>
struct FaceLoop {
  using Index = std::ptrdiff_t;

  KernelCall<Number> kernel;
  const void* function;
  std::size_t lanes;  ///< the fewest faces that the kernel takes
  std::size_t inputs, arrays;
  Channel<Number>* channels;  ///< the inputs, and then the outputs
  Number** starts;            ///< where the kernel finds each
  Index* steps;

  LHLLD_NOINLINE void run(const Extent& extent) const {
    if (extent.count == 0) return;
    for (std::size_t n = 0; n < inputs; ++n) {
      if (!channels[n].is_uniform()) continue;
      const Number value = *channels[n].data;
      for (Number& lane : channels[n].buffer) lane = value;
    }
    // A few faces at the end of every row are better solved as columns, which waste no lanes.
    const std::size_t spare = extent.count % (2 * lanes);
    const bool columns = lanes > 1 && extent.rows >= 2 * lanes && 2 * spare <= lanes;
    const std::size_t in_rows = extent.count - (columns ? spare : 0);
    for (Index k = 0; k < static_cast<Index>(extent.planes); ++k) {
      solve_lines(0, 0, k, in_rows, extent.rows);
      solve_lines(1, static_cast<Index>(in_rows), k, extent.rows, extent.count - in_rows);
    }
  }

 private:
  [[nodiscard]] bool in_place(std::size_t n, int along, std::size_t length) const {
    return channels[n].data != nullptr && channels[n].stride[along] == 1 && length >= lanes;
  }

  /// `lines` lines of `length` faces along i or j, the first of which starts at (i, 0, k).
  void solve_lines(int along, Index i, Index k, std::size_t length, std::size_t lines) const {
    if (length == 0 || lines == 0) return;
    const int across = 1 - along;
    bool copies = length < lanes, buffers = false;
    for (std::size_t n = 0; n < arrays; ++n) {
      const Channel<Number>& c = channels[n];
      if (in_place(n, along, length)) continue;
      buffers = true;
      copies = copies || (n < inputs ? !c.is_uniform() : c.data != nullptr);
    }
    // Pieces end on whole buffers, but leave the last one enough to fill a register.
    for (std::size_t first = 0, count = 0; first < length; first += count) {
      count = length - first;
      if (buffers && count > buffered_faces)
        count = count < buffered_faces + lanes ? buffered_faces / 2 : buffered_faces;
      const auto start_of = [&](const Channel<Number>& c, std::size_t line) {
        return c.data + i * c.stride[0] + k * c.stride[2] +
               static_cast<Index>(first) * c.stride[along] +
               static_cast<Index>(line) * c.stride[across];
      };
      for (std::size_t n = 0; n < arrays; ++n) {
        const bool direct = in_place(n, along, length);
        starts[n] = direct ? start_of(channels[n], 0) : channels[n].buffer;
        steps[n] = direct ? channels[n].stride[across] : 0;
      }
      for (std::size_t line = 0; line < lines; ++line) {
        if (line > 0) advance(arrays, starts, steps);
        for (std::size_t n = 0; n < inputs && copies; ++n) {
          Channel<Number>& c = channels[n];
          if (starts[n] != c.buffer || c.is_uniform()) continue;
          copy_strided(start_of(c, line), c.stride[along], c.buffer, 1, count);
          // Spare lanes repeat a real face, so they raise no floating-point flag of their own.
          for (std::size_t lane = count; lane < lanes; ++lane) c.buffer[lane] = c.buffer[0];
        }
        kernel(function, count < lanes ? lanes : count, starts, starts + inputs);
        for (std::size_t n = inputs; n < arrays && copies; ++n) {
          const Channel<Number>& c = channels[n];
          if (starts[n] != c.buffer || c.data == nullptr) continue;
          copy_strided(c.buffer, 1, start_of(c, line), c.stride[along], count);
        }
      }
    }
  }

  static void advance(std::size_t count, Number** __restrict pointers, const Index* __restrict by) {
    for (std::size_t n = 0; n < count; ++n) pointers[n] += by[n];
  }
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail
