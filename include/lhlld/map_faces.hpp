// The one way to run over arrays: a per-face function, mapped over structs of arrays on SIMD packs.
#include "version.hpp"

#ifndef LHLLD_DETAIL_PUBLIC_MAP_FACES_HPP
#define LHLLD_DETAIL_PUBLIC_MAP_FACES_HPP

#include "detail/arrays/face_loop.hpp"
#include "detail/arrays/kernel.hpp"
#include "detail/numbers/arithmetic.hpp"
#include "number_traits.hpp"
#include "states.hpp"
#include "strided.hpp"

namespace lhlld {
namespace detail {
inline namespace LHLLD_DETAIL_TARGET {

/// The type of the numbers in a tree's first array.
template <class Tree, class = void>
struct Element : Identity<std::decay_t<decltype(std::declval<const Tree&>()[0])>> {};
template <class T>
struct Element<Pitched<T>> : Identity<std::remove_const_t<T>> {};
template <template <class...> class Struct, class First, class... Rest>
struct Element<Struct<First, Rest...>, std::enable_if_t<is_branch<Struct<First, Rest...>>>>
    : Element<First> {};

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

/// For a contiguous row that is shorter than a register. Spare lanes repeat its last face.
template <std::size_t Inputs, std::size_t Arrays, std::ptrdiff_t Lanes, class Number>
LHLLD_NOINLINE void map_short_row(void (*kernel)(const void*, std::ptrdiff_t, Number* const*),
                                  const void* function, std::ptrdiff_t count,
                                  Number* const* starts) {
  alignas(64) Number buffers[Arrays][Lanes];
  Number* arrays[Arrays];
  for (std::size_t n = 0; n < Arrays; ++n) arrays[n] = buffers[n];
  for (std::size_t n = 0; n < Inputs; ++n) {
    for (std::ptrdiff_t lane = 0; lane < Lanes; ++lane)
      buffers[n][lane] = starts[n][lane < count ? lane : count - 1];
  }
  kernel(function, Lanes, arrays);
  for (std::ptrdiff_t face = 0; face < count; ++face) {
    for (std::size_t n = Inputs; n < Arrays; ++n) starts[n][face] = buffers[n][face];
  }
}

/// For any layout. It does not depend on the function, so calls share it.
template <class Number, class Output, class... Inputs>
LHLLD_NOINLINE void map_kernel(void (*kernel)(const void*, std::ptrdiff_t, Number* const*),
                               const void* function, const Extent& extent, const Output& output,
                               const Inputs&... inputs) {
  constexpr std::size_t count = total_leaves(TypeList<Output, Inputs...>{});
  constexpr std::ptrdiff_t capacity = tile_capacity<Number>;
  alignas(64) Number buffers[count * capacity];
  Number* arrays[count];
  for (std::size_t n = 0; n < count; ++n) arrays[n] = buffers + n * capacity;

  // An input that is one number fills its buffer once, and an output that is skipped stays there.
  Channels<count> read, written;
  std::size_t place = 0;
  const auto fill = [&](Number value) {
    for (std::ptrdiff_t face = 0; face < capacity; ++face) arrays[place][face] = value;
    ++place;
  };
  {
    typename Channels<count>::Adder reads(read), writes(written);
    auto list_input = [&](const auto& leaf) {
      if constexpr (std::is_arithmetic_v<std::decay_t<decltype(leaf)>>) {
        fill(static_cast<Number>(leaf));
      } else {
        const auto a = as_block<const Number>(leaf);
        if (a.data == nullptr) return fill(not_a_number<Number>());
        if ((a.stride | a.row_pitch | a.plane_pitch) == 0) return fill(*a.data);
        reads.add(a.data, {a.stride, a.row_pitch, a.plane_pitch}, place, place);
        ++place;
      }
    };
    auto list_output = [&](const auto& leaf) {
      static_assert(!std::is_arithmetic_v<std::decay_t<decltype(leaf)>>,
                    "lhlld: an output is an array, not a number");
      const auto a = as_block<Number>(leaf);
      if (a.data != nullptr)
        writes.add(a.data, {a.stride, a.row_pitch, a.plane_pitch}, place, place);
      ++place;
    };
    (for_each_leaf(list_input, inputs), ...);
    for_each_leaf(list_output, output);
  }

  FaceLoop<Number> loop({extent.count, extent.rows, extent.planes}, read.bundles(),
                        written.bundles(), buffers, capacity, arrays);
  for (; loop.gather(); loop.scatter()) kernel(function, loop.faces(), arrays);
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
  const auto count = static_cast<std::ptrdiff_t>(extent.count);
  // As in a host's own loop, a negative size gives no faces.
  if (count <= 0 || static_cast<std::ptrdiff_t>(extent.rows) <= 0 ||
      static_cast<std::ptrdiff_t>(extent.planes) <= 0)
    return;
  // One contiguous row is the commonest call, and may be short.
  if (extent.rows * extent.planes == 1) {
    Number* starts[Kernel::array_count];
    detail::ListStarts<const Number> in{starts};
    detail::ListStarts<Number> out{starts + Kernel::input_count};
    (for_each_leaf(in, inputs), ...);
    for_each_leaf(out, output);
    if (in.contiguous && out.contiguous) {
      if (count >= Kernel::lanes()) return Kernel::run(&function, count, starts);
      return detail::map_short_row<Kernel::input_count, Kernel::array_count, Kernel::lanes()>(
          Kernel::run, &function, count, starts);
    }
  }
  detail::map_kernel<Number>(Kernel::run, &function, extent, output, inputs...);
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld

#endif
