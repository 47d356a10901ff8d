#pragma once

#include "../detail/parameter.hpp"

namespace lhlld {

/// P = (γ - 1) ε (Eq. 4), with ε the internal energy per volume.
class IdealGas {
 public:
  static constexpr bool vectorised = true;

  LHLLD_HOST_DEVICE explicit IdealGas(double adiabatic_index)
      : index_(detail::require(adiabatic_index, adiabatic_index > 1,
                               "the adiabatic index gamma must be finite and above 1")),
        pressure_per_energy_(adiabatic_index - 1),
        energy_per_pressure_(1 / (adiabatic_index - 1)) {}

  /// ρ a², with a the adiabatic sound speed.
  template <class T>
  [[nodiscard]] LHLLD_INLINE T bulk_modulus(T /*rho*/, T p) const {
    return index_.as<T>() * p;
  }

  template <class T>
  [[nodiscard]] LHLLD_INLINE T internal_energy(T /*rho*/, T p) const {
    if constexpr (sizeof(detail::NumberOf<T>) > sizeof(double)) {
      return p / pressure_per_energy_.as<T>();  // the stored reciprocal is only a double
    } else {
      return energy_per_pressure_.as<T>() * p;
    }
  }

  template <class T>
  [[nodiscard]] LHLLD_INLINE T pressure(T /*rho*/, T energy) const {
    return pressure_per_energy_.as<T>() * energy;
  }

 private:
  detail::Parameter index_, pressure_per_energy_, energy_per_pressure_;
};

}  // namespace lhlld
