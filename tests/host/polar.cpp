// A hydrodynamic host in polar coordinates (R, φ), with minmod and SSP-RK3, as docs/meshes.md says
// to write one. Its ring is periodic in φ, and a uniform stream is held beyond its two rims.
#include <lhlld/lhlld.hpp>

#include "geometry.hpp"
#include "meshes.hpp"

namespace host {
namespace {

using State = lhlld::HydroPrimitive<double>;
using Variables = std::array<double, 4>;  ///< ρ, v_R, v_φ and P; or their conserved forms

constexpr int nr = 20, nphi = 80, ghosts = 2;
constexpr double inner = 1.5, dr = 0.4, stream = 0.05, spin = 0.01, adiabatic_index = 5.0 / 3.0;
const double dphi = 2 * pi / nphi;

struct Ring {
  Variables& operator()(int i, int j) { return cells[i + ghosts][(j + nphi) % nphi]; }
  std::array<std::array<Variables, nphi>, nr + 2 * ghosts> cells{};
};

double radius(double i) {
  return inner + (i + 0.5) * dr;
}

/// The stream runs along x, and the vortex starts at (-1.5, 5.5).
Variables at_first(int i, int j, double strength) {
  const Point along{std::cos(j * dphi), std::sin(j * dphi), 0},
      r = radius(i) * along - Point{-1.5, 5.5, 0};
  const double turn = strength * std::exp((1 - dot(r, r)) / 2);
  const Point v = Point{stream, 0, 0} + turn * cross({0, 0, 1}, r);
  return {1, dot(v, along), cross(along, v)[2], (1 / adiabatic_index - turn * turn / 2)};
}

Variables conserved(const Variables& q) {
  return {q[0], q[0] * q[1], q[0] * q[2],
          q[3] / (adiabatic_index - 1) + q[0] * (q[1] * q[1] + q[2] * q[2]) / 2};
}

Variables primitive(const Variables& u) {
  return {u[0], u[1] / u[0], u[2] / u[0],
          (adiabatic_index - 1) * (u[3] - (u[1] * u[1] + u[2] * u[2]) / (2 * u[0]))};
}

/// The flux through the face after the cell (i, j), without the pressure, and then that pressure.
template <int Normal, class Solver>
std::array<double, 5> face_flux(const Solver& solver, Ring& q, int i, int j, bool curved) {
  const auto cell = [&](int n) { return Normal == 0 ? q(i + n, j) : q(i, j + n); };
  const auto side = [&](int n, double towards) {
    Variables s = cell(n);
    for (int k = 0; k < 4; ++k) {
      const double a = cell(n)[k] - cell(n - 1)[k], b = cell(n + 1)[k] - cell(n)[k];
      s[k] += towards * std::max(std::min(a, b), std::min(std::max(a, b), 0.0));
    }
    return State{s[0], s[1 + Normal], s[2 - Normal], 0, s[3]};
  };
  const auto velocity = [&](int k) { return [&q, k](int a, int b) { return q(a, b)[k]; }; };
  const double r = radius(Normal == 0 ? i + 0.5 : i), v_r = (cell(0)[1] + cell(1)[1]) / 2;
  const auto jumps =
      velocity_jumps(lhlld::Axis<Normal>{}, velocity(1), velocity(2), i, j,
                     lhlld::CellWidths<double>{dr, r * dphi, 0}, {0, curved ? v_r / r : 0, 0});
  const auto [f, pressure] = pressure_apart(solver, side(0, 0.5), side(1, -0.5), jumps);
  return {f.rho, Normal == 0 ? f.mx : f.my, Normal == 0 ? f.my : f.mx, f.e, pressure};
}

template <class Solver>
void euler_step(const Solver& solver, Ring& u, double dt, bool curved) {
  Ring q;
  for (int i = -ghosts; i < nr + ghosts; ++i) {
    for (int j = 0; j < nphi; ++j)
      q(i, j) = i >= 0 && i < nr ? primitive(u(i, j)) : at_first(i, j, 0);
  }
  for (int i = -1; i < nr; ++i) {
    for (int j = 0; j < nphi; ++j) {
      const auto f = face_flux<0>(solver, q, i, j, curved);
      for (const auto& [n, sign] : {std::pair{i, -1}, {i + 1, 1}}) {
        for (int k = 0; k < 4; ++k)
          u(n, j)[k] += sign * dt / dr * radius(i + 0.5) / radius(n) * f[k];
        u(n, j)[1] += sign * dt / dr * f[4];
      }
      if (i < 0) continue;
      const auto g = face_flux<1>(solver, q, i, j, curved);
      for (const auto& [n, sign] : {std::pair{j, -1}, {j + 1, 1}}) {
        for (int k = 0; k < 4; ++k)
          u(i, n)[k] += sign * dt / (radius(i) * dphi) * (g[k] + (k == 2 ? g[4] : 0));
      }
      const auto [rho, v_r, v_phi, p] = q(i, j);
      u(i, j)[1] += dt * rho * v_phi * v_phi / radius(i);
      u(i, j)[2] -= dt * rho * v_r * v_phi / radius(i);
    }
  }
}

/// The kinetic energy that it has about the stream, within 3 of where the stream has carried it.
template <class Solver>
double energy_kept(const Solver& solver, bool curved) {
  Ring u;
  for (int i = 0; i < nr; ++i) {
    for (int j = 0; j < nphi; ++j) u(i, j) = conserved(at_first(i, j, spin));
  }
  const auto energy = [&](double x) {
    double sum = 0;
    for (int i = 0; i < nr; ++i) {
      for (int j = 0; j < nphi; ++j) {
        const Variables q = primitive(u(i, j)), calm = at_first(i, j, 0);
        if (std::hypot(radius(i) * std::cos(j * dphi) - x, radius(i) * std::sin(j * dphi) - 5.5) <
            3)
          sum += radius(i) * (std::pow(q[1] - calm[1], 2) + std::pow(q[2] - calm[2], 2));
      }
    }
    return sum;
  };
  const double first = energy(-1.5);
  const int steps = 1000;
  for (int step = 0; step < steps; ++step) {
    const Ring start = u;
    for (const double share : {0.0, 3.0 / 4, 1.0 / 3}) {
      euler_step(solver, u, 3 / stream / steps, curved);
      for (int n = 0; n < (nr + 2 * ghosts) * nphi * 4; ++n) {
        double& x = u.cells[n / 4 / nphi][n / 4 % nphi][n % 4];
        x += share * (start.cells[n / 4 / nphi][n / 4 % nphi][n % 4] - x);
      }
    }
  }
  return energy(1.5) / first;
}

}  // namespace

double vortex_on_a_polar_grid(const std::string& solver, bool curved) {
  const lhlld::IdealGas gas{adiabatic_index};
  if (solver == "hllc") return energy_kept(lhlld::Hllc<>{gas}, curved);
  return solver == "lhllc" ? energy_kept(lhlld::Lhllc<>{gas}, curved)
                           : energy_kept(lhlld::LhllcPlus<>{gas}, curved);
}

}  // namespace host
