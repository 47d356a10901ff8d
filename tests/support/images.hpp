// A face and its flux under the symmetries of the equations, and in other units.
#pragma once

#include "subjects.hpp"

namespace support {

template <class T>
Face<T> reversed_field(Face<T> f) {
  for (const int k : {+kBy, +kBz, kRight + kBy, kRight + kBz, +kBx}) f[k] = -f[k];
  return f;
}

template <class T>
Face<T> swapped_axes(Face<T> f) {
  for (const int k : {+kV, +kBy, kRight + kV, kRight + kBy}) std::swap(f[k], f[k + 1]);
  return f;
}

template <class T>
Flux<T> mirrored_flux(const Flux<T>& f) {
  return {-f[0], f[1], -f[2], -f[3], -f[4], -f[5], -f[6]};
}

template <class T>
Flux<T> reversed_flux(const Flux<T>& f) {
  return {f[0], f[1], f[2], f[3], -f[4], -f[5], f[6]};
}

template <class T>
Flux<T> swapped_flux(const Flux<T>& f) {
  return {f[0], f[1], f[3], f[2], f[5], f[4], f[6]};
}

template <class T>
Face<T> in_units(Face<T> f, const Gas& gas) {
  const double field = std::sqrt(gas.density_unit) * gas.speed_unit;
  const double v = gas.speed_unit;
  const Flux<double> state{gas.density_unit, v, v, v, field, field, field * field};
  for (int k = 0; k < kInputs; ++k)
    f[k] = static_cast<T>(f[k] * (k < kBx ? state[k % 7] : k == kBx ? field : v));
  return f;
}

inline Flux<double> flux_units(const Gas& gas) {
  const double v = gas.speed_unit;
  const double stress = gas.density_unit * v * v;
  const double electric = std::sqrt(gas.density_unit) * v * v;
  return {gas.density_unit * v, stress, stress, stress, electric, electric, stress * v};
}

}  // namespace support
