#pragma once

#include "../detail/parameter.hpp"

namespace lhlld {

/// P = ρ a², for IsothermalHlld. There is no energy equation.
class IsothermalGas {
 public:
  static constexpr bool vectorised = true;

  LHLLD_HOST_DEVICE explicit IsothermalGas(double sound_speed)
      : speed_squared_(detail::square(detail::require(
            sound_speed, sound_speed > 0, "the sound speed must be finite and above 0"))) {}

  /// ρ a², which is the pressure too.
  template <class T>
  [[nodiscard]] LHLLD_INLINE T bulk_modulus(T rho, T /*p*/) const {
    return detail::rounded_product(speed_squared_.as<T>(), rho);
  }

 private:
  detail::Parameter speed_squared_;
};

}  // namespace lhlld
