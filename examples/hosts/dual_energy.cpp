// A dual-energy host. In a cold flow, the total energy is almost all kinetic, and its errors swamp
// the pressure. So the host also carries the internal energy, and takes the pressure from that.
//
// Layers of density 8 and 1 drift across the grid, and slide along the faces at Mach 500 to 1500.
// The exact pressure stays 1. It prints the largest error of three ways to find it.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <lhlld/lhlld.hpp>
#include <vector>

namespace {

using State = lhlld::Primitive<double>;
using Conserved = lhlld::Conserved<double>;

enum class Heat { from_total_energy, on_the_mass_flux, on_transport_speeds };

constexpr int cells = 100;
constexpr double adiabatic_index = 5.0 / 3.0;

struct Cell {
  Conserved u;
  double heat;  ///< the internal energy per volume
};

struct Face {
  Conserved flux;
  double heat_flux, velocity;
};

template <class Solver>
Face solve(const Solver& solver, Heat way, const State& left, const State& right) {
  const lhlld::IdealGas& gas = solver.eos();
  const double heat_left = gas.internal_energy(left.rho, left.p);
  const double heat_right = gas.internal_energy(right.rho, right.p);
  const auto face = solver.solve(left, right, 0);
  if (way == Heat::on_the_mass_flux) {
    return {face.flux,
            lhlld::passive_flux(face.flux.rho, heat_left / left.rho, heat_right / right.rho),
            face.u};
  }
  // The speeds' sum is the flux of 1, which is the velocity that does the work.
  const auto a = lhlld::transport_speeds(solver, left, right, 0);
  return {face.flux, a.left * heat_left + a.right * heat_right, a.left + a.right};
}

/// Trusts the total energy, which alone heats a shock rightly, unless the gas is cold.
State primitives(const lhlld::IdealGas& gas, Heat way, Cell& cell) {
  State s = lhlld::to_primitive(gas, cell.u, 0);
  if (way != Heat::from_total_energy && cell.heat < 1e-3 * cell.u.e)
    s.p = gas.pressure(s.rho, cell.heat);
  cell.heat = gas.internal_energy(s.rho, s.p);
  return s;
}

void advance(Cell& cell, double pressure, const Face& below, const Face& above, double dt_dx) {
  for (const auto q : {&Conserved::rho, &Conserved::mx, &Conserved::my, &Conserved::e})
    cell.u.*q -= dt_dx * (above.flux.*q - below.flux.*q);
  cell.heat -=
      dt_dx * (above.heat_flux - below.heat_flux + pressure * (above.velocity - below.velocity));
}

template <class Solver>
double pressure_error(const Solver& solver, Heat way, double drift) {
  const lhlld::IdealGas& gas = solver.eos();
  const double sound = std::sqrt(adiabatic_index);
  std::vector<Cell> grid(cells);
  std::vector<State> states(cells);
  std::vector<Face> faces(cells);
  for (int i = 0; i < cells; ++i) {
    const double slide = 1000 + 500 * std::sin(6.283185307179586 * (i + 0.5) / cells);
    states[i] = lhlld::gas_state(i < cells / 2 ? 8 : 1, drift * sound, slide * sound, 0, 1);
    grid[i] = {lhlld::to_conserved(gas, states[i], 0), gas.internal_energy(states[i].rho, 1.0)};
  }
  double error = 0;
  for (int step = 0; step < 200; ++step) {
    double fastest = 0;
    for (int i = 0; i < cells; ++i) {
      fastest = std::max(fastest, std::abs(states[i].u) + lhlld::sound_speed(gas, states[i]));
      faces[i] = solve(solver, way, states[(i + cells - 1) % cells], states[i]);
    }
    for (int i = 0; i < cells; ++i) {
      advance(grid[i], states[i].p, faces[i], faces[(i + 1) % cells], 0.4 / fastest);
      states[i] = primitives(gas, way, grid[i]);
      error = std::max(error, std::abs(states[i].p - 1));
      if (!(states[i].p > 0)) return error;
    }
  }
  return error;
}

template <class Solver>
void report(const char* name, const Solver& solver) {
  for (const double drift : {0.3, 1000.0}) {
    std::printf("%-6s %10g %14.2e %14.2e %18.2e\n", name, drift,
                pressure_error(solver, Heat::from_total_energy, drift),
                pressure_error(solver, Heat::on_the_mass_flux, drift),
                pressure_error(solver, Heat::on_transport_speeds, drift));
  }
}

}  // namespace

int main() {
  const lhlld::IdealGas gas{adiabatic_index};
  std::printf("solver drift_mach   total_energy   passive_flux   transport_speeds\n");
  report("hlld", lhlld::Hlld<>{gas});
  report("hll", lhlld::Hll<>{gas});
}
