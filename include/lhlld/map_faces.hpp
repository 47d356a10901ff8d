// The one way to run over arrays: a per-face function, mapped over structs of arrays on SIMD packs.
#pragma once

#include "detail/arrays/face_loop.hpp"
#include "detail/arrays/kernel.hpp"
#include "strided.hpp"

namespace lhlld {
namespace detail {
inline namespace LHLLD_DETAIL_TARGET {

template <class Number, class Array>
LHLLD_DETAIL_HOT Pitched<Number> as_block(const Array& array) {
  if constexpr (std::is_convertible_v<const Array&, Pitched<Number>>) {
    return array;
  } else {
    static_assert(std::is_convertible_v<const Array&, Strided<Number>>,
                  "lhlld: each array is a pointer, a Strided or a Pitched, all of one precision; "
                  "those of the output are not const");
    const Strided<Number> row = array;
    return {row.data, row.stride, 0};
  }
}

/// Lists where the arrays start, and whether a kernel can run on them as they are. Element is const
/// for an input, which is never written through.
template <class Element, class Number = std::remove_const_t<Element>>
struct ListStarts {
  Number** next;
  bool contiguous = true;

  template <class Leaf>
  LHLLD_DETAIL_HOT void operator()(const Leaf& leaf) {
    if constexpr (std::is_arithmetic_v<Leaf>) {
      contiguous = false;
    } else {
      const Pitched<Element> array = as_block<Element>(leaf);
      *next++ = const_cast<Number*>(array.data);
      contiguous = contiguous && array.data != nullptr && array.stride == 1;
    }
  }
};

/// Lists the arrays whole. An input that is one number keeps it at the start of its buffer.
template <class Element, class Number = std::remove_const_t<Element>>
struct ListChannels {
  Channel<Number>* next;
  Number* buffer;

  template <class Leaf>
  LHLLD_DETAIL_HOT void operator()(const Leaf& leaf) {
    Pitched<const Number> array{buffer, 0, 0};
    if constexpr (std::is_arithmetic_v<Leaf>) {
      static_assert(std::is_const_v<Element>, "lhlld: an output is an array, not a number");
      *buffer = static_cast<Number>(leaf);
    } else if (std::is_const_v<Element> && as_block<Element>(leaf).data == nullptr) {
      *buffer = static_cast<Number>(NAN);
    } else {
      array = as_block<Element>(leaf);
    }
    *next++ = {const_cast<Number*>(array.data), {array.stride, array.row_pitch, array.plane_pitch}};
    buffer += buffered_faces;
  }
};

/// For any layout. It does not depend on the function, so calls share it.
template <class Number, class Output, class... Inputs>
LHLLD_NOINLINE void map_kernel(KernelCall<Number> kernel, const void* function, std::size_t lanes,
                               const Extent& extent, const Output& output,
                               const Inputs&... inputs) {
  constexpr std::size_t input_count = total_leaves(TypeList<Inputs...>{});
  constexpr std::size_t arrays = input_count + leaf_count<Output>();
  Channel<Number> channels[arrays];
  alignas(64) Number buffers[arrays * buffered_faces];
  Number* starts[2 * arrays];
  std::ptrdiff_t steps[2 * arrays];
  Transfer transfers[2 * arrays];
  ListChannels<const Number> in{channels, buffers};
  ListChannels<Number> out{channels + input_count, buffers + input_count * buffered_faces};
  (for_each_leaf(in, inputs), ...);
  for_each_leaf(out, output);
  map_block<Number>({kernel, function, lanes, input_count, arrays, channels, buffers}, extent,
                    {starts, steps, transfers});
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace detail

inline namespace LHLLD_DETAIL_TARGET {

/// output = function(inputs...), for every face of a row or a block.
///
/// Each argument is an array (a pointer, a Strided or a Pitched), or a struct template of them,
/// such as Primitive<double*>; the function gets the same structs, of packs. An input may be one
/// number for all faces. A null input reads as NaN, and a null output is skipped. An output must
/// not overlap an input, unless it is that very array.
template <class Function, class Output, class... Inputs>
void map_faces(const Function& function, const Extent& extent, const Output& output,
               const Inputs&... inputs) {
  using Number = typename detail::Element<Output>::Type;
  using Kernel = detail::Kernel<Number, Function, Output, Inputs...>;
  constexpr std::size_t lanes = Kernel::lanes();
  // One contiguous row is the commonest call, and may be short.
  if (extent.rows * extent.planes == 1 && extent.count >= lanes) {
    Number* starts[Kernel::array_count];
    detail::ListStarts<const Number> in{starts};
    detail::ListStarts<Number> out{starts + Kernel::input_count};
    (for_each_leaf(in, inputs), ...);
    for_each_leaf(out, output);
    if (in.contiguous && out.contiguous)
      return Kernel::run(&function, extent.count, starts, 1, nullptr);
  }
  detail::map_kernel<Number>(Kernel::run, &function, lanes, extent, output, inputs...);
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld
