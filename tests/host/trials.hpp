// Flows that tell solvers apart inside the host. Each returns its measure, or infinity if the run
// went unphysical.
#pragma once

#include "host.hpp"

namespace host {

/// ρ = 1 and a = 1, with a flow and a field that are oblique to the grid and to each other.
struct Background {
  int dimensions = 1;
  double mach = 0, field = 0;
};

/// The L1 error of the density over the amplitude, 1e-6, after one period of a sound wave along
/// the diagonal of a box of n cells a side. The background has no field.
double sound_wave_error(const std::string& solver, const Scheme& scheme, int n,
                        const Background& background = {});

/// The size of noise of 1e-7 once sound has crossed `cells_crossed`, over its first size.
double noise_growth(const std::string& solver, const Scheme& scheme, const Background& background,
                    double cells_crossed = 2000);

/// The largest speed that noise of 1e-7 leaves at `time`, in a gas at rest in a guide field at
/// β = 1e-3.
double speed_in_guide_field(const std::string& solver, double time);

/// For a pressure of 1 + `jump` beside 1, each of u over that of the exact solution.
struct WeakShock {
  double total_variation, peak;
};
WeakShock weak_shock(const std::string& solver, const Scheme& scheme = {}, double jump = 1e-3);

/// The Mach number of the odd-even mode in an isothermal atmosphere that is not well balanced.
double atmosphere_odd_even(const std::string& solver, const Scheme& scheme = {});

struct Shock {
  double mach, gamma = 1.4;
  bool moving = false;
  double place = 0.9;     ///< how far through the jump its one inner cell starts
  double aspect = 1;      ///< Δy/Δx
  double bx = 0, by = 0;  ///< upstream, where ρ = P = 1; one of the two at most
  int dimensions = 2;
};

/// A plane shock along the grid, with noise of 1e-6 in the density.
Problem shock_problem(const Shock& shock);
double shock_end_time(const Shock& shock);

/// The largest spread of the density across the flow, over its mean there.
double shock_stripes(const std::string& solver, const Shock& shock, const Scheme& scheme = {});

/// The share of its kinetic energy that a vortex keeps after one turn. In 3D, its axis is the
/// diagonal of the box.
double vortex_energy_share(const std::string& solver, int dimensions, int n, double mach,
                           const Scheme& scheme = {}, double gamma = 5.0 / 3.0);

/// The growth rate of the paper's shear layer between walls, from t = 30 to 60.
/// With `as_in_3d`, it is the same flow in a 3D box.
double shear_growth_rate(const std::string& solver, int n, double pressure, bool as_in_3d = false);

}  // namespace host
