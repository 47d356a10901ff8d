// Ordinary notation, with a fixed rounding. Left to itself, a compiler fuses a product into a sum
// on one side of a face and not on the other, which breaks the flux's symmetries. So in a formula:
//
//   a * b + c      is one fused multiply-add, or never one, as the processor allows;
//   a * b + c * d  rounds both products, so it has the bits of c * d + a * b;
//   a / b          is a times the reciprocal of b, which all the quotients by b then share;
//   a product is rounded when it becomes a Symbol, or by value(), which gives back a T.
//
// One factor of each product must be a Symbol. The other operands may be plain T, or literals.
// Keep a Symbol local and not const, or GCC leaves it in memory and a host's loop does not
// vectorise.
#ifndef LHLLD_DETAIL_NUMBERS_SYMBOL_HPP
#define LHLLD_DETAIL_NUMBERS_SYMBOL_HPP

#include "arithmetic.hpp"

namespace lhlld::detail {

template <class T, class Given>
using IfOperand =
    std::enable_if_t<std::is_arithmetic_v<Given> || std::is_constructible_v<T, const Given&>>;

// These hide a host's own variables and types of the same names, which would hide the friends
// below.
void value(), lesser(), greater(), inverse();

template <class T>
class Symbol {
 public:
  /// A product that has yet to be rounded.
  struct Product {
    T a, b;
  };

  template <class Given, class = IfOperand<T, Given>>
  LHLLD_INLINE Symbol(const Given& x) : x_(as_number(x)) {}
  LHLLD_INLINE Symbol(const Product& p) : x_(rounded_product(p.a, p.b)) {}

  /// An operand of a product or a function, which needs no guard against being fused.
  struct Factor {
    template <class Given, class = IfOperand<T, Given>>
    LHLLD_INLINE Factor(const Given& given) : x(as_number(given)) {}
    LHLLD_INLINE Factor(const Symbol& r) : x(r.x_) {}
    LHLLD_INLINE Factor(const Product& p) : x(p.a * p.b) {}
    T x;
  };

  // clang-format off
  LHLLD_INLINE friend T value(Symbol a) { return a.x_; }

  LHLLD_INLINE friend Product operator*(Factor a, Factor b) { return {a.x, b.x}; }
  LHLLD_INLINE friend Product operator/(Factor a, Factor b) { return {a.x, reciprocal(b.x)}; }

  LHLLD_INLINE friend Symbol operator+(Symbol a, Symbol b) { return T(a.x_ + b.x_); }
  LHLLD_INLINE friend Symbol operator+(Product p, Symbol c) { return multiply_add(p.a, p.b, c.x_); }
  LHLLD_INLINE friend Symbol operator+(Symbol c, Product p) { return p + c; }
  LHLLD_INLINE friend Symbol operator+(Product p, Product q) { return Symbol(p) + Symbol(q); }

  LHLLD_INLINE friend Symbol operator-(Symbol a) { return negative(a.x_); }
  LHLLD_INLINE friend Symbol operator-(Symbol a, Symbol b) { return T(a.x_ - b.x_); }
  LHLLD_INLINE friend Symbol operator-(Product p, Symbol c) { return p + -c; }
  LHLLD_INLINE friend Symbol operator-(Symbol c, Product p) { return c + Product{negative(p.a), p.b}; }
  LHLLD_INLINE friend Symbol operator-(Product p, Product q) { return Symbol(p) - Symbol(q); }

  LHLLD_INLINE friend Symbol lesser(Factor a, Factor b) { return minimum(a.x, b.x); }
  LHLLD_INLINE friend Symbol greater(Factor a, Factor b) { return maximum(a.x, b.x); }
  LHLLD_INLINE friend Symbol abs(Factor a) { return math::abs(a.x); }
  LHLLD_INLINE friend Symbol sqrt(Factor a) { return math::sqrt(a.x); }
  LHLLD_INLINE friend Symbol inverse(Factor a) { return reciprocal(a.x); }
  // clang-format on

 private:
  template <class Given>
  LHLLD_INLINE static T as_number(const Given& x) {
    if constexpr (std::is_arithmetic_v<Given>) {
      return T(static_cast<NumberOf<T>>(x));
    } else {
      return T(x);
    }
  }

  T x_;
};

}  // namespace lhlld::detail

#endif
