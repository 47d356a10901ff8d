// Conversions between states, and the physical flux (Eqs. 2-4).
#pragma once

#include "math.hpp"
#include "states.hpp"

namespace lhlld {
namespace detail {

template <class State>
LHLLD_INLINE auto speed_squared(const State& s) {
  return multiply_add(s.u, s.u, symmetric_sum(s.v, s.v, s.w, s.w));
}

template <class State>
LHLLD_INLINE auto tangential_field_squared(const State& s) {
  return symmetric_sum(s.by, s.by, s.bz, s.bz);
}

/// v·b, of the tangential components.
template <class State>
LHLLD_INLINE auto v_dot_b(const State& s) {
  return symmetric_sum(s.v, s.by, s.w, s.bz);
}

// Bx²/2 is the same in every state of a face and cancels from the jump conditions. The "reduced"
// pressure and energy leave it out, which at low β saves the digits of the gas pressure.

template <class T>
LHLLD_INLINE T reduced_pressure(const Primitive<T>& s) {
  return s.p + T(0.5) * tangential_field_squared(s);
}

template <class T>
LHLLD_INLINE T reduced_pressure(const HydroPrimitive<T>& s) {
  return s.p;
}

template <class Eos, class T>
LHLLD_INLINE T reduced_energy(const Eos& eos, const Primitive<T>& s) {
  return T(eos.internal_energy(s.rho, s.p)) +
         T(0.5) * (s.rho * speed_squared(s) + tangential_field_squared(s));
}

template <class Eos, class T>
LHLLD_INLINE T reduced_energy(const Eos& eos, const HydroPrimitive<T>& s) {
  return T(eos.internal_energy(s.rho, s.p)) + T(0.5) * (s.rho * speed_squared(s));
}

/// The flux of normal momentum in Eq. 3.
template <class T>
LHLLD_INLINE T normal_stress(T mass_flux, T u, T pressure_reduced, T bx) {
  return mass_flux * u + (pressure_reduced - T(0.5) * bx * bx);
}

}  // namespace detail

template <class Eos, class T>
LHLLD_INLINE Conserved<T> to_conserved(const Eos& eos, const Primitive<T>& s, detail::Same<T> bx) {
  return {s.rho,
          detail::rounded_product(s.rho, s.u),
          detail::rounded_product(s.rho, s.v),
          detail::rounded_product(s.rho, s.w),
          s.by,
          s.bz,
          detail::reduced_energy(eos, s) + T(0.5) * bx * bx};
}

template <class Eos, class T>
LHLLD_INLINE Primitive<T> to_primitive(const Eos& eos, const Conserved<T>& c, detail::Same<T> bx) {
  const T volume = T(1) / c.rho;
  Primitive<T> s{c.rho, c.mx * volume, c.my * volume, c.mz * volume, c.by, c.bz, T(0)};
  const T field_squared = bx * bx + detail::tangential_field_squared(c);
  s.p = T(eos.pressure(c.rho, c.e - T(0.5) * (c.rho * detail::speed_squared(s) + field_squared)));
  return s;
}

/// Eq. 3.
template <class Eos, class T>
LHLLD_INLINE Conserved<T> physical_flux(const Eos& eos, const Primitive<T>& s, detail::Same<T> bx) {
  const T mass_flux = s.rho * s.u;
  const T pressure = detail::reduced_pressure(s);
  return {mass_flux,
          detail::normal_stress(mass_flux, s.u, pressure, bx),
          detail::symmetric_sum(mass_flux, s.v, -bx, s.by),
          detail::symmetric_sum(mass_flux, s.w, -bx, s.bz),
          detail::symmetric_sum(s.u, s.by, -bx, s.v),
          detail::symmetric_sum(s.u, s.bz, -bx, s.w),
          (detail::reduced_energy(eos, s) + pressure) * s.u - bx * detail::v_dot_b(s)};
}

template <class Eos, class T>
LHLLD_INLINE HydroConserved<T> to_conserved(const Eos& eos, const HydroPrimitive<T>& s) {
  return {s.rho, s.rho * s.u, s.rho * s.v, s.rho * s.w, detail::reduced_energy(eos, s)};
}

template <class Eos, class T>
LHLLD_INLINE HydroPrimitive<T> to_primitive(const Eos& eos, const HydroConserved<T>& c) {
  const auto s = to_primitive(eos, Conserved<T>{c.rho, c.mx, c.my, c.mz, T(0), T(0), c.e}, T(0));
  return {s.rho, s.u, s.v, s.w, s.p};
}

template <class Eos, class T>
LHLLD_INLINE HydroConserved<T> physical_flux(const Eos& eos, const HydroPrimitive<T>& s) {
  const auto f = physical_flux(eos, Primitive<T>{s.rho, s.u, s.v, s.w, T(0), T(0), s.p}, T(0));
  return {f.rho, f.mx, f.my, f.mz, f.e};
}

}  // namespace lhlld
