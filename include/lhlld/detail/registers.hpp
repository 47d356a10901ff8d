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
  if constexpr (std::is_same_v<Number, double>) {   \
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
template <class Number, int Bytes = LHLLD_DETAIL_VECTOR_BYTES>
struct Register {
  // NOLINTNEXTLINE(modernize-use-using): GCC drops the attribute from an alias
  typedef Number Vector __attribute__((vector_size(Bytes)));
  using Bits = decltype(Vector{} < Vector{});
  static constexpr std::size_t lanes = Bytes / sizeof(Number);

  LHLLD_ALWAYS_INLINE static Vector load(const Number* source) {
    Vector x;
    std::memcpy(&x, source, Bytes);
    return x;
  }
  LHLLD_ALWAYS_INLINE static void store(Vector x, Number* target) {
    std::memcpy(target, &x, Bytes);
  }

  LHLLD_ALWAYS_INLINE static Vector minimum(Vector a, Vector b){
      LHLLD_DETAIL_RETURN(min, a, b)} LHLLD_ALWAYS_INLINE static Vector
      maximum(Vector a, Vector b){LHLLD_DETAIL_RETURN(max, a, b)}

  LHLLD_ALWAYS_INLINE static Vector abs(Vector x) {
    return reinterpret_cast<Vector>(reinterpret_cast<Bits>(x) & ~reinterpret_cast<Bits>(-Vector{}));
  }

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
    Vector product = a * b;
    // The empty statement hides the product from the optimiser, and emits nothing.
#if defined(__FMA__) || defined(__AVX512F__)
    __asm__("" : "+v"(product));
#elif defined(__aarch64__)
    __asm__("" : "+w"(product));
#endif
    return product;
  }

#ifdef __AVX512F__
  // The divider is the bottleneck, so these refine 14-bit estimates instead, to about one ulp.

  LHLLD_ALWAYS_INLINE static Vector reciprocal(Vector x) {
    Vector y = reciprocal_estimate(x);
    const Vector error = multiply_add(-x, y, Vector{} + 1);
    y = multiply_add(y, error, y);
    if constexpr (std::is_same_v<Number, double>) y = multiply_add(y, error * error, y);
    return y;
  }

  LHLLD_ALWAYS_INLINE static Vector sqrt(Vector x) {
    if constexpr (std::is_same_v<Number, double> && slow_double_root) {
      const Vector y = _mm512_maskz_rsqrt14_pd(_mm512_cmp_pd_mask(x, Vector{}, _CMP_NEQ_UQ), x);
      const Vector root = x * y;
      const Vector error = multiply_add(-root, y, Vector{} + 1);
      // The series of 1/√(1 - error).
      const Vector tail = multiply_add(error, Vector{} + 5.0 / 16, Vector{} + 3.0 / 8);
      return multiply_add(root * error, multiply_add(error, tail, Vector{} + 0.5), root);
    } else {
      LHLLD_DETAIL_RETURN(sqrt, x)
    }
  }

 private:
#if defined(__znver3__) || defined(__znver4__) || defined(__znver5__)
  static constexpr bool slow_double_root = false;
#else
  static constexpr bool slow_double_root = true;
#endif

  LHLLD_ALWAYS_INLINE static Vector reciprocal_estimate(Vector x){LHLLD_DETAIL_RETURN(rcp14, x)}
#else
  LHLLD_ALWAYS_INLINE static Vector reciprocal(Vector x) {
    return 1 / x;
  }
  LHLLD_ALWAYS_INLINE static Vector sqrt(Vector x) {
    LHLLD_DETAIL_RETURN(sqrt, x)
  }
#endif
};

}  // namespace lhlld::detail

#pragma pop_macro("max")
#pragma pop_macro("min")
#undef LHLLD_DETAIL_RETURN
#undef LHLLD_DETAIL_FLOATS
#undef LHLLD_DETAIL_DOUBLES

#endif
