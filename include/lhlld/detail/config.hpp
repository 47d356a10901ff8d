// The standard headers that the library uses, and its function attributes.
#pragma once

// A host's macros of these names would break the standard headers.
#pragma push_macro("min")
#pragma push_macro("max")
#pragma push_macro("gamma")
#undef min
#undef max
#undef gamma
#include <cfloat>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <type_traits>
#include <utility>
#if defined(__cpp_exceptions) || defined(_CPPUNWIND)
// <stdexcept> would nearly double the time to compile these headers. libstdc++ can throw without
// it.
#if defined(_GLIBCXX_RELEASE) && _GLIBCXX_RELEASE <= 14
#include <bits/functexcept.h>
#define LHLLD_DETAIL_THROW(message) std::__throw_invalid_argument(message)
#else
#include <stdexcept>
#define LHLLD_DETAIL_THROW(message) throw std::invalid_argument(message)
#endif
#endif
#pragma pop_macro("gamma")
#pragma pop_macro("max")
#pragma pop_macro("min")

#if defined(__CUDACC__) || defined(__HIPCC__)
#define LHLLD_HOST_DEVICE __host__ __device__
#else
#define LHLLD_HOST_DEVICE
#endif

// A loop vectorises, and unused outputs vanish, only if the whole kernel is inlined.
#if defined(__GNUC__) && defined(__OPTIMIZE__)
#define LHLLD_ALWAYS_INLINE __attribute__((always_inline)) inline
#define LHLLD_NOINLINE __attribute__((noinline))
#else
#define LHLLD_ALWAYS_INLINE inline
#define LHLLD_NOINLINE
#endif

/// Marks a per-face function: inlined, and callable on a GPU.
#define LHLLD_INLINE LHLLD_HOST_DEVICE LHLLD_ALWAYS_INLINE

namespace lhlld::detail {

#if defined(__FMA__) || defined(__AVX512F__) || defined(__FP_FAST_FMA) || \
    defined(__ARM_FEATURE_FMA) || defined(__CUDA_ARCH__)
constexpr bool cpu_fuses = true;
#else
constexpr bool cpu_fuses = false;
#endif

template <class T>
struct Identity {
  using Type = T;
};

/// T, left out of deduction, so that a literal 0 can stand for it.
template <class T>
using Same = typename Identity<T>::Type;

}  // namespace lhlld::detail
