// A number type that holds many faces at once.
#pragma once

#include "config.hpp"
#include "registers.hpp"

namespace lhlld::detail {

#if LHLLD_DETAIL_VECTOR_BYTES

/// One register for each index I. A flux is a long chain of dependent operations, and working on
/// several registers in step fills the waits.
template <class Lane, class Ops, std::size_t... I>
struct Pack {
  using Number = Lane;
  using Vector = typename Ops::Vector;
  static constexpr std::size_t lanes = Ops::lanes * sizeof...(I);

  struct Mask {
    typename Ops::Bits part[sizeof...(I)];
  };

  Vector part[sizeof...(I)];

  // Written out, since GCC copies a trivial struct of packs through memory, in halves.
  LHLLD_ALWAYS_INLINE Pack(const Pack& other) : part{other.part[I]...} {}
  LHLLD_ALWAYS_INLINE Pack& operator=(const Pack& other) {  // NOLINT(*-self-assignment)
    ((part[I] = other.part[I]), ...);
    return *this;
  }
  LHLLD_ALWAYS_INLINE explicit Pack(decltype(void(I), Vector{})... parts) : part{parts...} {}
  template <class Value, class = std::enable_if_t<std::is_arithmetic_v<Value>>>
  LHLLD_ALWAYS_INLINE explicit Pack(Value x)
      : part{(void(I), static_cast<Number>(x) - Vector{})...} {}

  LHLLD_ALWAYS_INLINE static Pack load(const Number* source) {
    return Pack(Ops::load(source + I * Ops::lanes)...);
  }
  LHLLD_ALWAYS_INLINE void store(Number* target) const {
    (Ops::store(part[I], target + I * Ops::lanes), ...);
  }

  // clang-format off
  LHLLD_ALWAYS_INLINE friend Pack operator-(const Pack& a) { return Pack(-a.part[I]...); }
  LHLLD_ALWAYS_INLINE friend Pack operator+(const Pack& a, const Pack& b) { return Pack(a.part[I] + b.part[I]...); }
  LHLLD_ALWAYS_INLINE friend Pack operator-(const Pack& a, const Pack& b) { return Pack(a.part[I] - b.part[I]...); }
  LHLLD_ALWAYS_INLINE friend Pack operator*(const Pack& a, const Pack& b) { return Pack(a.part[I] * b.part[I]...); }
  LHLLD_ALWAYS_INLINE friend Pack operator/(const Pack& a, const Pack& b) { return Pack(a.part[I] / b.part[I]...); }
  LHLLD_ALWAYS_INLINE friend Mask operator<(const Pack& a, const Pack& b) { return {{(a.part[I] < b.part[I])...}}; }
  LHLLD_ALWAYS_INLINE friend Mask operator>(const Pack& a, const Pack& b) { return b < a; }

  LHLLD_ALWAYS_INLINE static Pack abs(const Pack& a) { return Pack(Ops::abs(a.part[I])...); }
  LHLLD_ALWAYS_INLINE static Pack sqrt(const Pack& a) { return Pack(Ops::sqrt(a.part[I])...); }
  LHLLD_ALWAYS_INLINE static Pack reciprocal(const Pack& a) { return Pack(Ops::reciprocal(a.part[I])...); }
  // clang-format on

  LHLLD_ALWAYS_INLINE static Pack minimum(const Pack& a, const Pack& b) {
    return Pack(Ops::minimum(a.part[I], b.part[I])...);
  }
  LHLLD_ALWAYS_INLINE static Pack maximum(const Pack& a, const Pack& b) {
    return Pack(Ops::maximum(a.part[I], b.part[I])...);
  }
  LHLLD_ALWAYS_INLINE static Pack multiply_add(const Pack& a, const Pack& b, const Pack& c) {
    return Pack(Ops::multiply_add(a.part[I], b.part[I], c.part[I])...);
  }
  LHLLD_ALWAYS_INLINE static Pack rounded_product(const Pack& a, const Pack& b) {
    return Pack(Ops::rounded_product(a.part[I], b.part[I])...);
  }
  LHLLD_ALWAYS_INLINE static Pack select(const Mask& mask, const Pack& a, const Pack& b) {
    return Pack((mask.part[I] ? a.part[I] : b.part[I])...);
  }
};

/// The fastest number type for many values of Number.
template <class Number>
using Widest = std::conditional_t<std::is_same_v<Number, long double>, Number,
                                  Pack<Number, Register<Number>, 0, 1>>;

#else

template <class Number>
using Widest = Number;

#endif

template <class T>
constexpr std::size_t lane_count() {
  if constexpr (std::is_floating_point_v<T>) {
    return 1;
  } else {
    return T::lanes;
  }
}

}  // namespace lhlld::detail
