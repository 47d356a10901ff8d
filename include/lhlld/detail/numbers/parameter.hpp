// Parameters of policies: checked once when built, then stored for every precision.
#pragma once

#include "../compiler/refuse.hpp"
#include "arithmetic.hpp"

namespace lhlld::detail {

/// A parameter that comes as a float is checked as one, so that a float kernel can build a policy
/// without a double instruction.
template <class Given>
using RealFor = std::conditional_t<std::is_same_v<Given, float>, float, double>;

template <class... Given>
using IfReal = std::enable_if_t<(std::is_convertible_v<const Given&, double> && ...)>;

template <class Given>
LHLLD_INLINE RealFor<Given> real(const Given& value) {
  return static_cast<RealFor<Given>>(value);
}

/// Returns `value` if it is finite and meets its requirement.
template <class Given>
LHLLD_INLINE Given require(Given value, bool met, const char* requirement) {
  if (!met || !is_finite(value)) refuse_value(requirement, value);
  return value;
}

/// Holds a float copy too, so that a float flux never touches a double.
class Parameter {
 public:
  template <class Given>
  LHLLD_INLINE constexpr explicit Parameter(Given value)
      : Parameter(static_cast<double>(value), value) {}

  /// For a derived value, worked out once in double and once in the precision that was given.
  template <class Given>
  LHLLD_INLINE constexpr Parameter(double value, Given as_given)
      : double_(value),
        float_(static_cast<float>(
            as_given < static_cast<Given>(FLT_MAX) ? as_given : static_cast<Given>(FLT_MAX))) {}

  template <class T>
  [[nodiscard]] LHLLD_INLINE T as() const {
    return by_precision<T>(float_, double_);
  }

 private:
  double double_;
  float float_;
};

}  // namespace lhlld::detail
