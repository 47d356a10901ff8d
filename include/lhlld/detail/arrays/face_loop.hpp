// Feeds a kernel from arrays of any length, alignment, stride and pitch.
#pragma once

#include "../../strided.hpp"
#include "copies.hpp"

namespace lhlld::detail {
inline namespace LHLLD_DETAIL_TARGET {

/// An array that cannot be used in place passes through a buffer of this many faces.
constexpr std::size_t buffered_faces = 64;

/// One of a call's arrays. The data of an output that is skipped are null.
template <class Number>
struct Channel {
  Number* data;
  std::ptrdiff_t stride[3];

  [[nodiscard]] bool is_uniform() const { return (stride[0] | stride[1] | stride[2]) == 0; }
  [[nodiscard]] std::uintptr_t address() const { return reinterpret_cast<std::uintptr_t>(data); }

  /// Whether `other` is the same array, `distance` elements further on.
  [[nodiscard]] bool lies_before(const Channel& other, int distance) const {
    return data + distance == other.data && stride[0] == other.stride[0] &&
           stride[1] == other.stride[1] && stride[2] == other.stride[2];
  }
};

/// An array that is copied. In the order of their addresses, the last of four that lie side by side
/// copies them all, and the rest of them nothing.
struct Transfer {
  unsigned array, width;
};

/// It solves `lines` lines of `count` faces, and after each adds `steps` to the `arrays`: the
/// inputs, and then the outputs.
template <class Number>
using KernelCall = void (*)(const void* function, std::size_t count, Number** arrays,
                            std::size_t lines, const std::ptrdiff_t* steps);

/// A call, without the types of its function and structs.
template <class Number>
struct ArrayCall {
  KernelCall<Number> kernel;
  const void* function;
  std::size_t lanes;  ///< the fewest faces that the kernel takes
  std::size_t inputs, arrays;
  const Channel<Number>* channels;
  Number* buffers;  ///< one for each array

  [[nodiscard]] Number* buffer(std::size_t n) const { return buffers + n * buffered_faces; }
};

/// The room that a FaceLoop needs, with one element for each array.
template <class Number>
struct Tables {
  Number** starts;
  std::ptrdiff_t* steps;
  Transfer* transfers;
};

/// `lines` lines of `length` faces along i or j, the first of which starts at (i, 0) in its plane.
template <class Number>
class FaceLoop : ArrayCall<Number>, Tables<Number> {
  using Index = std::ptrdiff_t;
  using Call = ArrayCall<Number>;
  using Call::lanes, Call::inputs, Call::arrays, Call::channels, Call::buffer;
  using Tables<Number>::starts, Tables<Number>::steps, Tables<Number>::transfers;

 public:
  LHLLD_NOINLINE FaceLoop(const Call& call, const Tables<Number>& tables, int along, std::size_t i,
                          std::size_t length, std::size_t lines)
      : Call(call),
        Tables<Number>(tables),
        along_(along),
        i_(static_cast<Index>(i)),
        length_(lines > 0 ? length : 0),
        lines_(lines) {
    for (std::size_t n = 0; n < arrays && length_ > 0; ++n) {
      const Channel<Number>& c = channels[n];
      const bool direct = in_place(c);
      starts[n] = direct ? c.data + i_ * c.stride[0] : buffer(n);
      steps[n] = direct ? c.stride[1 - along] : 0;
      in_place_ += direct ? 1 : 0;
      if (!direct && (n < inputs ? !c.is_uniform() : c.data != nullptr)) list(n);
      if (n < inputs) reads_ = copies_;
    }
    group(0, reads_);
    group(reads_, copies_);
  }

  LHLLD_NOINLINE void solve_plane(Index k) const {
    // Pieces end on whole buffers, but leave the last one enough to fill a register.
    for (std::size_t first = 0, count = 0; first < length_; first += count) {
      count = length_ - first;
      if (in_place_ < arrays && count > buffered_faces)
        count = count < buffered_faces + lanes ? buffered_faces / 2 : buffered_faces;
      if (in_place_ > 0 && (first > 0 || k > 0)) move_to(static_cast<Index>(first), k);
      const std::size_t padded = count < lanes ? lanes : count;
      if (copies_ == 0) this->kernel(this->function, padded, starts, lines_, steps);
      for (std::size_t line = 0; line < lines_ && copies_ > 0; ++line) {
        Index at[3] = {i_, 0, k};
        at[along_] += static_cast<Index>(first);
        at[1 - along_] += static_cast<Index>(line);
        for (std::size_t n = 0; n < reads_; ++n) copy<true>(n, at, count);
        if (count < lanes) fill_spare_lanes(count);
        this->kernel(this->function, padded, starts, 1, steps);
        for (std::size_t n = reads_; n < copies_; ++n) copy<false>(n, at, count);
      }
    }
  }

 private:
  void move_to(Index first, Index k) const {
    for (std::size_t n = 0; n < arrays; ++n) {
      const Channel<Number>& c = channels[n];
      if (in_place(c)) starts[n] = c.data + first + i_ * c.stride[0] + k * c.stride[2];
    }
  }

  [[nodiscard]] bool in_place(const Channel<Number>& c) const {
    return c.data != nullptr && c.stride[along_] == 1 && length_ >= lanes;
  }

  [[nodiscard]] const Channel<Number>& listed(std::size_t t) const {
    return channels[transfers[t].array];
  }

  /// Adds array n to the transfers, unless it is an input that is among them already.
  void list(std::size_t n) {
    const Channel<Number>& c = channels[n];
    std::size_t place = copies_;
    while (place > (n < inputs ? 0 : reads_) && c.address() < listed(place - 1).address()) --place;
    if (n < inputs && place > 0 && listed(place - 1).lies_before(c, 0)) {
      starts[n] = buffer(transfers[place - 1].array);
      return;
    }
    for (std::size_t t = copies_++; t > place; --t) transfers[t] = transfers[t - 1];
    transfers[place] = {static_cast<unsigned>(n), 1};
  }

  /// The last four of a run may repeat some of the four before, which is cheaper than two alone.
  void group(std::size_t begin, std::size_t end) const {
    for (std::size_t t = begin, run = 1; t < end; ++t, ++run) {
      const bool ends = t + 1 == end || !listed(t).lies_before(listed(t + 1), 1);
      if (run % 4 == 0 || (ends && run > 4 && run % 4 > 1)) {
        for (std::size_t k = 1; k <= (run - 1) % 4; ++k) transfers[t - k].width = 0;
        transfers[t].width = 4;
      }
      if (ends) run = 0;
    }
  }

  /// Transfer t, into its buffers or out of them.
  template <bool In>
  LHLLD_DETAIL_HOT void copy(std::size_t t, const Index (&at)[3], std::size_t count) const {
    const std::size_t width = transfers[t].width;
    if (width == 0) return;
    const Transfer* const first = transfers + t + 1 - width;
    const Channel<Number>& c = channels[first->array];
    const Index stride = c.stride[along_];
    Number* host = c.data + at[0] * c.stride[0] + at[1] * c.stride[1] + at[2] * c.stride[2];
    std::size_t done = 0;
    if (width == 4) {
      Number* const own[] = {buffer(first[0].array), buffer(first[1].array), buffer(first[2].array),
                             buffer(first[3].array)};
      for (; done + 4 <= count; done += 4, host += 4 * stride) {
        Number* const faces[] = {host, host + stride, host + 2 * stride, host + 3 * stride};
        Number* const variables[] = {own[0] + done, own[1] + done, own[2] + done, own[3] + done};
        In ? transpose(faces, variables) : transpose(variables, faces);
      }
    }
    for (std::size_t n = 0; n < width && done < count; ++n) {
      Number* const own = buffer(first[n].array) + done;
      In ? copy_strided(host + n, stride, own, 1, count - done)
         : copy_strided(own, 1, host + n, stride, count - done);
    }
  }

  /// They repeat a real face, so they raise no floating-point flag of their own.
  void fill_spare_lanes(std::size_t count) const {
    for (std::size_t n = 0; n < inputs; ++n) {
      for (std::size_t lane = count; lane < lanes; ++lane) starts[n][lane] = starts[n][0];
    }
  }

  int along_;
  Index i_;
  std::size_t length_, lines_;
  std::size_t in_place_ = 0;            ///< the arrays that need no buffer
  std::size_t reads_ = 0, copies_ = 0;  ///< the transfers of inputs, and of all arrays
};

/// It is compiled once for each precision. `room` is for two FaceLoops.
template <class Number>
LHLLD_NOINLINE void map_block(const ArrayCall<Number>& call, const Extent& extent,
                              const Tables<Number>& room) {
  for (std::size_t n = 0; n < call.inputs && extent.count > 0; ++n) {
    if (!call.channels[n].is_uniform()) continue;
    const Number value = *call.channels[n].data;
    Number* const buffer = call.buffer(n);
    for (std::size_t face = 0; face < buffered_faces; ++face) buffer[face] = value;
  }
  // A few faces at the end of every row are better solved as columns, which waste no lanes.
  std::size_t spare = extent.count % call.lanes;
  if (extent.rows < call.lanes || 2 * spare > call.lanes) spare = 0;
  const Tables<Number> more{room.starts + call.arrays, room.steps + call.arrays,
                            room.transfers + call.arrays};
  const FaceLoop<Number> rows(call, room, 0, 0, extent.count - spare, extent.rows);
  const FaceLoop<Number> columns(call, more, 1, extent.count - spare, extent.rows, spare);
  for (std::size_t k = 0; k < extent.planes; ++k) {
    rows.solve_plane(static_cast<std::ptrdiff_t>(k));
    columns.solve_plane(static_cast<std::ptrdiff_t>(k));
  }
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail
