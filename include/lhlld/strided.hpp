#pragma once

#include "detail/config.hpp"

namespace lhlld {

/// An array whose element i is data[i * stride]. The stride may be negative, or 0 for a constant.
template <class T>
struct Strided {
  T* data = nullptr;
  std::ptrdiff_t stride = 1;

  Strided() = default;
  LHLLD_INLINE constexpr Strided(T* first, std::ptrdiff_t step = 1) : data(first), stride(step) {}
  template <class U, class = std::enable_if_t<std::is_same_v<const U, T>>>
  LHLLD_INLINE constexpr Strided(const Strided<U>& other)
      : data(other.data), stride(other.stride) {}

  LHLLD_INLINE constexpr T& operator[](std::size_t i) const {
    return data[static_cast<std::ptrdiff_t>(i) * stride];
  }
};

}  // namespace lhlld
