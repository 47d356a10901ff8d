// Copies between a host's strided arrays and contiguous buffers.
#pragma once

#include "../compiler/target.hpp"

namespace lhlld::detail {
inline namespace LHLLD_DETAIL_TARGET {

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

/// Gives each target one number of each source, four in all. Interleaved variables are copied so,
/// at half the cost.
template <class Number>
LHLLD_DETAIL_HOT void transpose(Number* const (&source)[4], Number* const (&target)[4]) {
#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 12 && defined(__AVX__))
  if constexpr (LHLLD_DETAIL_PACKS && sizeof(Number) <= 8) {
    typedef Number Run  // NOLINT(modernize-use-using): GCC would ignore the attribute
        __attribute__((vector_size(4 * sizeof(Number)), aligned(sizeof(Number))));
    const Run a = *reinterpret_cast<const Run*>(source[0]);
    const Run b = *reinterpret_cast<const Run*>(source[1]);
    const Run c = *reinterpret_cast<const Run*>(source[2]);
    const Run d = *reinterpret_cast<const Run*>(source[3]);
    const Run ab0 = __builtin_shufflevector(a, b, 0, 4, 2, 6);
    const Run ab1 = __builtin_shufflevector(a, b, 1, 5, 3, 7);
    const Run cd0 = __builtin_shufflevector(c, d, 0, 4, 2, 6);
    const Run cd1 = __builtin_shufflevector(c, d, 1, 5, 3, 7);
    *reinterpret_cast<Run*>(target[0]) = __builtin_shufflevector(ab0, cd0, 0, 1, 4, 5);
    *reinterpret_cast<Run*>(target[1]) = __builtin_shufflevector(ab1, cd1, 0, 1, 4, 5);
    *reinterpret_cast<Run*>(target[2]) = __builtin_shufflevector(ab0, cd0, 2, 3, 6, 7);
    *reinterpret_cast<Run*>(target[3]) = __builtin_shufflevector(ab1, cd1, 2, 3, 6, 7);
    return;
  }
#endif
  for (int n = 0; n < 4; ++n) {
    const Number a = source[0][n], b = source[1][n], c = source[2][n], d = source[3][n];
    target[n][0] = a, target[n][1] = b, target[n][2] = c, target[n][3] = d;
  }
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail
