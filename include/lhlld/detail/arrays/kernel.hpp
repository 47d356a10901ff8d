// A per-face function, compiled into a loop over contiguous arrays.
#pragma once

#include "../simd/pack.hpp"
#include "leaves.hpp"

namespace lhlld::detail {
inline namespace LHLLD_DETAIL_TARGET {

/// Where a kernel reads and writes: `count` elements of each array, starting at `from` and at `to`.
template <class T>
struct Cursor {
  using Number = NumberOf<T>;

  const Number* const* input;
  Number* const* output;
  std::size_t from, to, count;

  LHLLD_DETAIL_HOT T operator()() {
    const Number* source = *input++ + from;
    if constexpr (std::is_floating_point_v<T>) {
      return *source;
    } else {
      return T::load(source, count - T::Ops::lanes);
    }
  }

  template <class Value>
  LHLLD_DETAIL_HOT void operator()(const Value& value) {
    Number* target = *output++ + to;
    if constexpr (std::is_floating_point_v<T>) {
      *target = static_cast<Number>(value);
    } else {
      T(value).store(target, count - T::Ops::lanes);
    }
  }
};

/// A function runs on packs if it says that it is vectorised or, where it is silent, if it takes
/// them.
template <class Function, class = void>
struct Vectorised {
  template <class... Arguments>
  static constexpr bool value = std::is_invocable_v<const Function&, Arguments...>;
};
template <class Function>
struct Vectorised<Function, std::void_t<decltype(Function::vectorised)>> {
  template <class... Arguments>
  static constexpr bool value = Function::vectorised;
};

/// A function that is rarely hot says so, and is compiled for one register alone, in a third of the
/// time.
template <class Function, class = void>
inline constexpr bool is_cold = false;
template <class Function>
inline constexpr bool is_cold<Function, std::enable_if_t<Function::cold>> = true;

template <class Result, class Output>
LHLLD_DETAIL_HOT Result as_wanted(const Result& result, Output /*output*/) {
  return result;
}

/// Arrays for du and dv alone may take what velocity_jumps returns.
template <class T, class Array>
LHLLD_DETAIL_HOT VelocityJumps<T> as_wanted(const StencilJumps<T>& result,
                                            Identity<VelocityJumps<Array>> /*output*/) {
  return {result.du, result.dv};
}

template <class Number, class Function, class Output, class... Inputs>
struct Kernel {
  using Single = Pack<Number, 0>;
  using Pair = Pack<Number, 0, 1>;

  /// The faces in one register. `run` needs at least so many.
  static constexpr std::size_t lanes() {
    if constexpr (Register<Number>::lanes > 1) {
      if constexpr (Vectorised<Function>::template value<
                        typename WithLeaves<Inputs, Pair>::Type...>)
        return Register<Number>::lanes;
    }
    return 1;
  }

  static constexpr std::size_t input_count = total_leaves(TypeList<Inputs...>{});
  static constexpr std::size_t array_count = input_count + leaf_count<Output>();

  /// A KernelCall. Without `steps`, it solves one line.
  LHLLD_NOINLINE LHLLD_DETAIL_FLATTEN LHLLD_DETAIL_SCHEDULED static void run(
      const void* erased, std::size_t count, Number** arrays, std::size_t lines,
      const std::ptrdiff_t* __restrict steps) {
    // A copy shows the compiler that no store can change it.
    using Held = std::conditional_t<std::is_trivially_copy_constructible_v<Function> &&
                                        sizeof(Function) <= 256,
                                    const Function, const Function&>;
    Held function = *static_cast<const Function*>(erased);
    for (; lines > 0; --lines) {
      solve_line(function, count, arrays, arrays + input_count);
      if (steps == nullptr) return;
      for (std::size_t n = 0; n < array_count; ++n) arrays[n] += steps[n];
    }
  }

 private:
  LHLLD_DETAIL_HOT static void solve_line(const Function& function, std::size_t count,
                                          const Number* const* inputs, Number* const* outputs) {
    constexpr std::size_t one = lanes();
    constexpr std::index_sequence_for<Inputs...> each;
    if constexpr (one == 1) {
      for (std::size_t face = 0; face < count; ++face)
        solve(function, Cursor<Number>{inputs, outputs, face, face, 1}, each);
    } else if constexpr (is_cold<Function>) {
      // The row's end overlaps the register before it, which may be solved in place. So the end
      // goes first, and waits aside.
      constexpr std::size_t results = array_count - input_count;
      const std::size_t last = count - one;
      Number end[results][one];
      Number* aside[results];
      for (std::size_t n = 0; n < results; ++n) aside[n] = end[n];
      for (std::size_t next = 0; next < count; next += one) {
        const Cursor<Single> at =
            next == 0 ? Cursor<Single>{inputs, aside, last, 0, one}
                      : Cursor<Single>{inputs, outputs, next - one, next - one, one};
        solve(function, at, each);
      }
      for (std::size_t n = 0; n < results; ++n)
        std::memcpy(outputs[n] + last, end[n], sizeof end[n]);
    } else {
      // An odd register goes first, so that the row's end can overlap the rest of its own pair.
      std::size_t face = (count + one - 1) / one % 2 * one;
      if (face > 0) solve(function, Cursor<Single>{inputs, outputs, 0, 0, one}, each);
      for (; face < count; face += 2 * one) {
        const std::size_t taken = count - face < 2 * one ? count - face : 2 * one;
        solve(function, Cursor<Pair>{inputs, outputs, face, face, taken}, each);
      }
    }
  }

  template <class At, std::size_t... I>
  LHLLD_DETAIL_HOT static void solve(const Function& function, At at,
                                     std::index_sequence<I...> /*inputs*/) {
    auto result = as_wanted(function(read<Inputs, I>(at)...), Identity<Output>{});
    static_assert(leaf_count<decltype(result)>() == leaf_count<Output>(),
                  "lhlld: the output needs one array for each number that the function returns");
    for_each_leaf(at, result);
  }

  /// Arguments are evaluated in any order, so each skips the arrays of those before it.
  template <class Input, std::size_t Position, class At>
  LHLLD_DETAIL_HOT static auto read(At at) {
    constexpr std::size_t skipped = arrays_before(Position);
    at.input += skipped;
    return grow<Input>(at);
  }

  static constexpr std::size_t arrays_before(std::size_t position) {
    const std::size_t counts[] = {leaf_count<Inputs>()...};
    std::size_t sum = 0;
    for (std::size_t k = 0; k < position; ++k) sum += counts[k];
    return sum;
  }
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail
