// The widest vector register that the compiler's flags allow, and the few operations on it that
// the compiler's vector types lack.
#pragma once

#include "config.hpp"

#if defined(LHLLD_NO_SIMD) || !defined(__GNUC__) || defined(__CUDACC__) || defined(__HIPCC__) || \
    defined(__NVCOMPILER)
#define LHLLD_DETAIL_VECTOR_BYTES 0
#elif defined(__AVX512F__)
#include <immintrin.h>
#define LHLLD_DETAIL_VECTOR_BYTES 64
// The masked forms, since the plain ones draw a false "uninitialized" warning from GCC 12.
#define LHLLD_DETAIL_DOUBLES(name, ...) _mm512_maskz_##name##_pd(0xFF, __VA_ARGS__)
#define LHLLD_DETAIL_FLOATS(name, ...) _mm512_maskz_##name##_ps(0xFFFF, __VA_ARGS__)
#elif defined(__AVX__)
#include <immintrin.h>
#define LHLLD_DETAIL_VECTOR_BYTES 32
#define LHLLD_DETAIL_DOUBLES(name, ...) _mm256_##name##_pd(__VA_ARGS__)
#define LHLLD_DETAIL_FLOATS(name, ...) _mm256_##name##_ps(__VA_ARGS__)
#elif defined(__SSE2__)
#include <emmintrin.h>
#define LHLLD_DETAIL_VECTOR_BYTES 16
#define LHLLD_DETAIL_DOUBLES(name, ...) _mm_##name##_pd(__VA_ARGS__)
#define LHLLD_DETAIL_FLOATS(name, ...) _mm_##name##_ps(__VA_ARGS__)
#elif defined(__aarch64__) && defined(__ARM_NEON)
#include <arm_neon.h>
#define LHLLD_DETAIL_VECTOR_BYTES 16
#define LHLLD_DETAIL_DOUBLES(name, ...) v##name##q_f64(__VA_ARGS__)
#define LHLLD_DETAIL_FLOATS(name, ...) v##name##q_f32(__VA_ARGS__)
#else
#define LHLLD_DETAIL_VECTOR_BYTES 0
#endif

#if LHLLD_DETAIL_VECTOR_BYTES

// Returns the named instruction's result, in this Register's precision.
#define LHLLD_DETAIL_RETURN(name, ...)              \
  if constexpr (std::is_same_v<Real, double>) {     \
    return LHLLD_DETAIL_DOUBLES(name, __VA_ARGS__); \
  } else {                                          \
    return LHLLD_DETAIL_FLOATS(name, __VA_ARGS__);  \
  }

// Instructions called min and max are named below.
#pragma push_macro("min")
#pragma push_macro("max")
#undef min
#undef max

namespace lhlld::detail {

/// Bytes is a parameter so that files built for different CPUs can be linked together.
template <class Real, int Bytes = LHLLD_DETAIL_VECTOR_BYTES>
struct Register {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from an alias
  typedef Real Vector __attribute__((vector_size(Bytes)));
  using Bits = decltype(Vector{} < Vector{});
  static constexpr std::size_t lanes = Bytes / sizeof(Real);

  LHLLD_ALWAYS_INLINE static Vector sqrt(Vector x) { LHLLD_DETAIL_RETURN(sqrt, x) }
  LHLLD_ALWAYS_INLINE static Vector minimum(Vector a, Vector b) { LHLLD_DETAIL_RETURN(min, a, b) }
  LHLLD_ALWAYS_INLINE static Vector maximum(Vector a, Vector b) { LHLLD_DETAIL_RETURN(max, a, b) }

  LHLLD_ALWAYS_INLINE static Vector abs(Vector x) {
    return reinterpret_cast<Vector>(reinterpret_cast<Bits>(x) & ~reinterpret_cast<Bits>(-Vector{}));
  }

  /// a b + c, fused where the CPU can.
  LHLLD_ALWAYS_INLINE static Vector multiply_add(Vector a, Vector b, Vector c) {
#if defined(__FMA__) || defined(__AVX512F__)
    LHLLD_DETAIL_RETURN(fmadd, a, b, c)
#elif defined(__aarch64__)
    LHLLD_DETAIL_RETURN(fma, c, a, b)
#else
    return a * b + c;
#endif
  }

  LHLLD_ALWAYS_INLINE static Vector rounded_product(Vector a, Vector b) {
#if defined(__FMA__) || defined(__AVX512F__) || defined(__aarch64__)
    return multiply_add(a, b, Vector{});
#else
    return a * b;
#endif
  }

  LHLLD_ALWAYS_INLINE static Vector reciprocal(Vector x) {
#if defined(__AVX512F__) && !defined(NORCP)
    // A 14-bit estimate and Newton steps leave the divider free for the square roots.
    Vector y = reciprocal_estimate(x);
    const Vector error = multiply_add(-x, y, Vector{} + 1);
    y = multiply_add(y, error, y);
    if constexpr (std::is_same_v<Real, double>) y = multiply_add(y, error * error, y);
    return y;
#else
    return 1 / x;
#endif
  }

#ifdef __AVX512F__
  LHLLD_ALWAYS_INLINE static Vector reciprocal_estimate(Vector x) { LHLLD_DETAIL_RETURN(rcp14, x) }
#endif
};

}  // namespace lhlld::detail

#pragma pop_macro("max")
#pragma pop_macro("min")
#undef LHLLD_DETAIL_RETURN
#undef LHLLD_DETAIL_FLOATS
#undef LHLLD_DETAIL_DOUBLES

#endif
