// Parameters of policies: checked once when built, then stored for every precision.
#pragma once

#include "../math.hpp"
#include "config.hpp"

namespace lhlld::detail {

/// Throws std::invalid_argument, or prints and aborts where there are no exceptions.
[[noreturn]] inline void refuse(const char* message) {
#ifdef LHLLD_DETAIL_THROW
  LHLLD_DETAIL_THROW(message);
#else
  std::fprintf(stderr, "%s\n", message);
  std::abort();
#endif
}

/// Returns `value` if it is finite and meets its requirement.
LHLLD_HOST_DEVICE inline double require(double value, bool met, const char* requirement) {
  if (!met || !is_finite(value)) {
#if defined(__CUDA_ARCH__) || defined(__HIP_DEVICE_COMPILE__)
    printf("lhlld: %s, but is %g\n", requirement, value);
#ifdef __CUDA_ARCH__
    __trap();
#else
    __builtin_trap();
#endif
#else
    char message[200];
    std::snprintf(message, sizeof message, "lhlld: %s, but is %g", requirement, value);
    refuse(message);
#endif
  }
  return value;
}

/// Holds a float copy too, so that a float flux never touches a double.
class Parameter {
 public:
  LHLLD_HOST_DEVICE constexpr explicit Parameter(double value)
      : double_(value),
        float_(static_cast<float>(
            value < static_cast<double>(FLT_MAX) ? value : static_cast<double>(FLT_MAX))) {}

  template <class T>
  [[nodiscard]] LHLLD_INLINE T as() const {
    if constexpr (std::is_same_v<NumberOf<T>, float>) {
      return T(float_);
    } else {
      return T(double_);
    }
  }

 private:
  double double_;
  float float_;
};

}  // namespace lhlld::detail
