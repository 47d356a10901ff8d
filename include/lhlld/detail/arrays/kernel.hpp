// A per-face function, compiled into a loop over contiguous arrays.
#pragma once

#include "../simd/pack.hpp"
#include "leaves.hpp"

namespace lhlld::detail {
inline namespace LHLLD_DETAIL_TARGET {

/// Where a kernel reads and writes: `count` elements of each array, from `face` on.
template <class T>
struct Cursor {
  using Number = NumberOf<T>;

  const Number* const* input;
  Number* const* output;
  std::size_t face, count;

  LHLLD_DETAIL_HOT T operator()() {
    const Number* source = *input++ + face;
    if constexpr (std::is_floating_point_v<T>) {
      return *source;
    } else {
      return T::load(source, count - T::Ops::lanes);
    }
  }

  template <class Value>
  LHLLD_DETAIL_HOT void operator()(const Value& value) {
    Number* target = *output++ + face;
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

/// A function that is rarely hot says so, and is compiled once instead of twice.
template <class Function, class = void>
inline constexpr bool is_cold = false;
template <class Function>
inline constexpr bool is_cold<Function, std::enable_if_t<Function::cold>> = true;

template <class Number, class Function, class Output, class... Inputs>
struct Kernel {
  using Pair = Pack<Number, 0, 1>;
  using Triple = Pack<Number, 0, 1, 2>;

  /// The faces in one register. `run` needs at least so many.
  static constexpr std::size_t lanes() {
    if constexpr (Register<Number>::lanes == 1) {
      return 1;
    } else if constexpr (Vectorised<Function>::template value<
                             typename WithLeaves<Inputs, Pair>::Type...>) {
      return Register<Number>::lanes;
    } else {
      return 1;
    }
  }

  LHLLD_NOINLINE LHLLD_DETAIL_FLATTEN static void run(const void* erased, std::size_t count,
                                                      const Number* const* inputs,
                                                      Number* const* outputs) {
    // A copy shows the compiler that no store can change it.
    using Held = std::conditional_t<std::is_trivially_copy_constructible_v<Function> &&
                                        sizeof(Function) <= 256,
                                    const Function, const Function&>;
    Held function = *static_cast<const Function*>(erased);
    constexpr std::size_t one = lanes();
    if constexpr (one == 1) {
      for (std::size_t face = 0; face < count; ++face)
        solve(function, Cursor<Number>{inputs, outputs, face, 1});
    } else {
      // One register alone takes nearly as long as two, so a row's end joins the pair before it.
      for (std::size_t face = 0; face < count;) {
        const std::size_t left = count - face;
        std::size_t taken = left < 2 * one ? left : 2 * one;
        if (left > 2 * one && left <= 3 * one) {
          if constexpr (is_cold<Function>) {
            taken = left - one;
          } else {
            return solve(function, Cursor<Triple>{inputs, outputs, face, left});
          }
        }
        solve(function, Cursor<Pair>{inputs, outputs, face, taken});
        face += taken;
      }
    }
  }

 private:
  template <class At>
  LHLLD_DETAIL_HOT static void solve(const Function& function, At at) {
    solve(function, at, std::index_sequence_for<Inputs...>{});
  }

  template <class At, std::size_t... I>
  LHLLD_DETAIL_HOT static void solve(const Function& function, At& at,
                                     std::index_sequence<I...> /*inputs*/) {
    auto result = function(read<Inputs, I>(at)...);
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
