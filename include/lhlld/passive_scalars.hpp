// Quantities that ride on the mass flux. Their left and right values are per unit mass. For one
// that is given per volume, see transport_speeds.hpp.
#pragma once

#include "detail/numbers/arithmetic.hpp"
#include "math.hpp"

namespace lhlld {
namespace detail {

/// It is NaN if any input is bad.
template <class T>
LHLLD_INLINE T upwind_value(T mass_flux, T left, T right) {
  return select(T(0) < mass_flux, left, right) + nan_unless_finite<T>(mass_flux + left + right);
}

}  // namespace detail

/// The flux of ρ s.
template <class T>
LHLLD_INLINE T passive_flux(T mass_flux, T left, T right) {
  return mass_flux * detail::upwind_value(mass_flux, left, right);
}

/// The fluxes of one face's `count` species, from indexable `left` and `right` into `fluxes`.
/// They add up to the mass flux even where the reconstructed fractions do not add up to 1
/// (Plewa & Müller 1999, A&A 342, 179). The upwind fractions must not all be 0.
template <class T, class Left, class Right, class Fluxes>
LHLLD_INLINE void mass_fraction_fluxes(T mass_flux, std::size_t count, const Left& left,
                                       const Right& right, Fluxes&& fluxes) {
  T sum = T(0);
  for (std::size_t k = 0; k < count; ++k)
    sum = sum + detail::upwind_value<T>(mass_flux, left[k], right[k]);
  for (std::size_t k = 0; k < count; ++k) {
    fluxes[k] = passive_flux<T>(detail::quotient(mass_flux, sum), left[k], right[k]);
  }
}

}  // namespace lhlld
