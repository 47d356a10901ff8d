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

/// The same on any cells, with `spacing` in place of 1.
double noise_growth(const std::string& solver, const Scheme& scheme, const Cell& background,
                    const std::array<int, 3>& cells, const Point& spacing, double time);

/// The rms of noise of 1e-7 in the pressure alone at `time`, over its first. The gas is at rest on
/// 12 x 6 cells of 1/12 by 16/12.
double pressure_noise_on_long_cells(const std::string& solver, const Scheme& scheme, double time);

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

/// The largest relative error of the density behind a slowly moving isothermal shock at Mach 10.
double ripple_behind_isothermal_shock(const std::string& solver, const Scheme& scheme);

/// The share of its kinetic energy that a vortex keeps after one turn. In 3D, its axis is the
/// diagonal of the box.
double vortex_energy_share(const std::string& solver, int dimensions, int n, double mach,
                           const Scheme& scheme = {}, double gamma = 5.0 / 3.0);

/// The growth rate of the paper's shear layer between walls, from t = 30 to 60.
/// With `as_in_3d`, it is the same flow in a 3D box.
double shear_growth_rate(const std::string& solver, int n, double pressure, bool as_in_3d = false);

/// A stream at that Mach number and angle to x, on 16 x 12 cells with fixed edges, past a small
/// region where a force of `push` times its square acts.
Problem obstacle(double mach, double angle = 0, double push = 1);

/// The largest |du/dt| after the stream has crossed the box ten times, over the Mach number
/// squared.
double unsteadiness(const std::string& solver, const Problem& problem, const Scheme& scheme,
                    double mach);

/// The L1 error of the density over the amplitude, 1e-6, after one period of a slow wave along x in
/// the field (0.3, 1, 0).
double slow_wave_error(const std::string& solver, const Scheme& scheme, int n);

/// The share of its kinetic energy that a vortex at Mach 0.01 keeps after one turn, on 32² cells in
/// an isothermal atmosphere with 19 cells a scale height, which is not well balanced.
double vortex_under_gravity(const std::string& solver);

/// The largest odd-even ripple that sound gains in a shear 1000 times as strong, over its
/// amplitude.
double ripple_in_shear(const std::string& solver, const Scheme& scheme);

/// The largest share of faces that take some HLL under LHLLD+, as eddies turn over, on n cells a
/// side. The eddies are Taylor and Green's, or with `turbulent`, of many sizes. `mach` is the
/// former's largest speed, and the latter's rms.
double shocked_in_eddies(int dimensions, int n, double mach, bool turbulent);

/// Two states on [0, 1] that meet at `place`.
Problem shock_tube(int cells, const Cell& left, const Cell& right, double gamma, double place);

/// The means of each of a 1D problem's cells at `time`, from HLLD on eight times as many. It is
/// empty if that run fails.
std::vector<Cell> converged_tube(const Problem& problem, double time);

/// The L1 error of the density against that, on 200 cells of [0, 1] that meet at `place`.
double tube_error(const std::string& solver, const Cell& left, const Cell& right, double gamma,
                  double place, double time);

/// The width in cells, as the sum of 4 f (1 - f), of a contact that has passed through a standing
/// Mach 6 shock. f is the share of the jump in the entropy.
double contact_through_shock(const std::string& solver);

/// The magnetic energy of Orszag and Tang's vortex on n² cells, at t = 0.5 and at t = 1.
std::array<double, 2> orszag_tang_energy(const std::string& solver, const Scheme& scheme, int n);

}  // namespace host
