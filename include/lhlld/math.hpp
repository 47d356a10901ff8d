// Arithmetic without branches, on float, double, long double and SIMD packs alike.
#pragma once

#include "detail/config.hpp"

namespace lhlld {

/// What a policy needs beyond + - * / < > to run on packs.
namespace math {

template <class Condition, class T>
LHLLD_INLINE T select(const Condition& condition, T if_true, T if_false) {
  if constexpr (std::is_floating_point_v<T>) {
    return condition ? if_true : if_false;
  } else {
    return T::select(condition, if_true, if_false);
  }
}

template <class T>
LHLLD_INLINE T minimum(T a, T b) {
  if constexpr (std::is_floating_point_v<T>) {
    return a < b ? a : b;
  } else {
    return T::minimum(a, b);
  }
}

template <class T>
LHLLD_INLINE T maximum(T a, T b) {
  if constexpr (std::is_floating_point_v<T>) {
    return a > b ? a : b;
  } else {
    return T::maximum(a, b);
  }
}

template <class T>
LHLLD_INLINE T abs(T x) {
  if constexpr (std::is_floating_point_v<T>) {
    return std::fabs(x);
  } else {
    return T::abs(x);
  }
}

template <class T>
LHLLD_INLINE T sqrt(T x) {
  if constexpr (std::is_floating_point_v<T>) {
    return std::sqrt(x);
  } else {
    return T::sqrt(x);
  }
}

}  // namespace math

namespace detail {

template <class T, class = void>
struct NumberTrait : Identity<T> {};
template <class T>
struct NumberTrait<T, std::void_t<typename T::Number>> : Identity<typename T::Number> {};

/// The type of one lane of T.
template <class T>
using NumberOf = typename NumberTrait<T>::Type;

template <class T>
LHLLD_INLINE T epsilon() {
  if constexpr (std::is_same_v<NumberOf<T>, float>) {
    return T(FLT_EPSILON);
  } else if constexpr (std::is_same_v<NumberOf<T>, double>) {
    return T(DBL_EPSILON);
  } else {
    return T(LDBL_EPSILON);
  }
}

template <class T>
LHLLD_INLINE T square(T x) {
  return x * x;
}

template <class T>
LHLLD_INLINE T reciprocal(T x) {
  if constexpr (std::is_floating_point_v<T>) {
    return T(1) / x;
  } else {
    return T::reciprocal(x);
  }
}

// Left to itself, a compiler fuses a multiplication and an addition in one term of a left-right or
// y-z pair and not in the other, which breaks the flux's symmetries. These leave it no choice.

/// a b + c, fused if and only if the CPU can.
template <class T>
LHLLD_INLINE T multiply_add(T a, T b, T c) {
  if constexpr (!std::is_floating_point_v<T>) {
    return T::multiply_add(a, b, c);
  } else if constexpr (cpu_fuses && sizeof(T) <= sizeof(double)) {
    return std::fma(a, b, c);
  } else {
    return a * b + c;
  }
}

/// a b, never fused into a later sum.
template <class T>
LHLLD_INLINE T rounded_product(T a, T b) {
  if constexpr (!std::is_floating_point_v<T>) {
    return T::rounded_product(a, b);
  } else if constexpr (cpu_fuses) {
    return multiply_add(a, b, T(0));
  } else {
    return a * b;
  }
}

/// a b + c d, with the same bits as c d + a b.
template <class T>
LHLLD_INLINE T symmetric_sum(T a, T b, T c, T d) {
  return rounded_product(a, b) + rounded_product(c, d);
}

/// Reads the exponent's bits, since -ffast-math turns std::isfinite into `true`.
template <class Number>
LHLLD_INLINE bool is_finite(Number x) {
  if constexpr (sizeof(Number) > sizeof(double)) {
    return std::isfinite(x);
  } else {
    using Bits = std::conditional_t<sizeof(Number) == 4, std::uint32_t, std::uint64_t>;
    constexpr auto exponent =
        static_cast<Bits>(sizeof(Number) == 4 ? 0xFFULL << 23 : 0x7FFULL << 52);
    Bits bits = 0;
    std::memcpy(&bits, &x, sizeof bits);
    const volatile Bits opaque = bits;
    return (opaque & exponent) != exponent;
  }
}

}  // namespace detail
}  // namespace lhlld
