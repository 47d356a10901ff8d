#include "meshes.hpp"

#include "geometry.hpp"

namespace host {
namespace {

/// A vortex in the middle of a box of side 10, whose density at rest falls by e over `height`.
Problem vortex(int nx, int ny, double mach, double gamma, double height = HUGE_VAL, double vz = 0) {
  Problem problem;
  problem.cells = {nx, ny, 1};
  problem.spacing = {10.0 / nx, 10.0 / ny, 1};
  problem.gamma = gamma;
  problem.state = [=](const Point& x) {
    const Point r{x[0] - 5, x[1] - 5, 0};
    const double rho = std::exp(-r[0] / height), spin = mach * std::exp((1 - dot(r, r)) / 2);
    const double p = rho / gamma - spin * spin / 2;
    return cell_of(gamma == 1 ? p : rho, spin / rho * cross({0, 0, 1}, r) + Point{0, 0, vz}, {}, p);
  };
  return problem;
}

double energy_kept(const std::string& solver, const Problem& problem, double mach) {
  Host host(problem, {}, solver);
  const auto energy = [&] {
    double sum = 0;
    host.for_each_cell(
        [&](const Point&, const Cell& q) { sum += q.rho * (q.vx * q.vx + q.vy * q.vy); });
    return sum;
  };
  const double first = energy();
  return host.advance_to(2 * pi / mach) ? energy() / first : HUGE_VAL;
}

}  // namespace

double vortex_on_long_cells(const std::string& solver, int ratio) {
  return energy_kept(solver, vortex(16, 16 * ratio, 0.1, 5.0 / 3.0), 0.1);
}

double vortex_in_orbit(const std::string& solver, double orbit) {
  Problem problem = vortex(24, 24, 0.03, 5.0 / 3.0, HUGE_VAL, orbit);
  problem.orbit = orbit;
  return energy_kept(solver, problem, 0.03);
}

double stirring_of_an_atmosphere(const std::string& solver, const Scheme& scheme, bool balanced) {
  Problem problem;
  problem.cells = {30, 4, 1};
  problem.spacing.fill(0.1);
  problem.edges[0] = Edge::wall;
  problem.gravity = 1;
  if (solver == "isothermal-hlld") problem.gamma = 1;
  problem.state = [](const Point& x) { return cell_of(std::exp(-x[0]), {}, {}, std::exp(-x[0])); };
  if (balanced)
    problem.atmosphere = [](double x) { return std::array{std::exp(-x), std::exp(-x)}; };
  Host host(problem, scheme, solver);
  if (!host.advance_to(30)) return HUGE_VAL;
  double largest = 0;
  host.for_each_cell(
      [&](const Point&, const Cell& q) { largest = std::max(largest, length(velocity(q))); });
  return largest / std::sqrt(problem.gamma);
}

double vortex_in_an_atmosphere(const std::string& solver, bool with_gravity) {
  const double height = with_gravity ? 6 : HUGE_VAL;
  Problem problem = vortex(32, 32, 0.01, 1, height);
  problem.edges[0] = Edge::wall;
  problem.gravity = 1 / height;
  problem.atmosphere = [=](double x) {
    return std::array{std::exp((5 - x) / height), std::exp((5 - x) / height)};
  };
  return energy_kept(solver, problem, 0.01);
}

}  // namespace host
