#pragma once

#include "../math.hpp"
#include "fan.hpp"

namespace lhlld::detail {

/// The flux of a fan that holds a single state, one variable at a time.
template <class T>
class HllAverage {
 public:
  LHLLD_INLINE explicit HllAverage(const Fan<T>& fan)
      : left_weight_(fan.s_right * reciprocal(fan.s_right - fan.s_left)),
        right_weight_(-fan.s_left * reciprocal(fan.s_right - fan.s_left)),
        diffusion_speed_(left_weight_ * right_weight_ * (fan.s_right - fan.s_left)) {}

  /// (S_R a_L - S_L a_R) / (S_R - S_L).
  [[nodiscard]] LHLLD_INLINE T mean(T left, T right) const {
    return symmetric_sum(left_weight_, left, right_weight_, right);
  }

  [[nodiscard]] LHLLD_INLINE T flux(T flux_left, T flux_right, T left, T right) const {
    return multiply_add(-diffusion_speed_, right - left, mean(flux_left, flux_right));
  }

 private:
  T left_weight_, right_weight_, diffusion_speed_;
};

}  // namespace lhlld::detail
