// The half cells of the positivity limiter, straight from their definition and in long double.
#pragma once

#include "textbook_flux.hpp"

namespace support {

/// A density, an internal energy per volume, and the square of a speed.
using Content = std::array<long double, 3>;

/// U - reach (F - F(U)) for the left cell, and with + for the right one.
template <class T, class U>
Content half_cell(const Face<T>& face, int first, const Flux<U>& flux, long double reach) {
  const auto f = convert<long double>(face);
  auto [u, own] = state_and_flux(side(f, first), f[kBx]);
  for (int k = 0; k < 7; ++k) u[k] += (first == 0 ? -reach : reach) * (flux[k] - own[k]);
  const long double kinetic = (u[1] * u[1] + u[2] * u[2] + u[3] * u[3]) / u[0];
  return {u[0], u[6] - (kinetic + f[kBx] * f[kBx] + u[4] * u[4] + u[5] * u[5]) / 2, kinetic / u[0]};
}

/// The longest reach that the proof allows, from Wu and Shu's speeds.
template <class T>
double longest_reach(const Face<T>& face) {
  const auto f = convert<long double>(face);
  const auto l = side(f, 0), r = side(f, kRight);
  const long double roots = std::sqrt(l.rho) + std::sqrt(r.rho);
  const long double u = (std::sqrt(l.rho) * l.u + std::sqrt(r.rho) * r.u) / roots;
  const long double jump = std::hypot(r.by - l.by, r.bz - l.bz) / roots;
  const auto fast = [&](const lhlld::Primitive<long double>& s) {
    const long double sound = 5 * s.p / 3, normal = f[kBx] * f[kBx];
    const long double sum = sound + normal + s.by * s.by + s.bz * s.bz;
    return std::sqrt((sum + std::sqrt(std::max(sum * sum - 4 * sound * normal, 0.0L))) /
                     (2 * s.rho));
  };
  return static_cast<double>(
      1 / (jump + std::max(fast(l) - std::min(l.u, u), std::max(r.u, u) + fast(r))));
}

}  // namespace support
