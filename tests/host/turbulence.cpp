#include "turbulence.hpp"

#include <complex>

#include "geometry.hpp"
#include "support/faces.hpp"

namespace host {

void stir(Problem& problem, double mach, const Point& field, std::uint64_t seed) {
  struct Wave {
    Point k, velocity;
    double phase;
  };
  support::Random random(seed);
  const bool in_3d = problem.cells[2] > 1;
  std::vector<Wave> waves;
  double energy = 0;
  for (int n = 0; n < 62; ++n) {  // one of each pair ±k
    const std::array<int, 3> whole{n % 5 - 2, n / 5 % 5 - 2, n / 25 - 2};
    const Point k{1.0 * whole[0], 1.0 * whole[1], 1.0 * whole[2]};
    if (dot(k, k) > 4 || (!in_3d && k[2] != 0)) continue;
    const Point axis = in_3d ? Point{random.uniform(), random.uniform(), random.uniform()}
                             : Point{0, 0, random.uniform()};
    waves.push_back({2 * pi * k, cross(axis, unit(k)), random.uniform(0, 2 * pi)});
    energy += dot(waves.back().velocity, waves.back().velocity) / 2;
  }
  problem.state = [=, p = 1 / problem.gamma](const Point& x) {
    Point v{};
    for (const Wave& wave : waves) v = v + std::sin(dot(wave.k, x) + wave.phase) * wave.velocity;
    return cell_of(1, mach / std::sqrt(energy) * v, field, p);
  };
}

double steps_to_finish(const std::string& solver, const Problem& problem, const Scheme& scheme,
                       double time) {
  Host host(problem, scheme, solver);
  return host.advance_to(time, 10 * time / host.time_step()) ? host.steps() : HUGE_VAL;
}

double steps_in_supersonic_turbulence(const std::string& solver, std::uint64_t seed) {
  Problem problem;
  problem.cells.fill(16), problem.spacing.fill(1.0 / 16);
  problem.gamma = 1;
  stir(problem, 5, {0.5, 0, 0}, seed);
  return steps_to_finish(solver, problem, {Reconstruction::harmonic, Integrator::van_leer, 0.3},
                         0.15);
}

double checkerboard(const std::string& solver, const Scheme& scheme) {
  constexpr int n = 32;
  Problem problem;
  problem.cells = {n, n, 1}, problem.spacing.fill(1.0 / n);
  stir(problem, 0.05, {}, 1);
  Host host(problem, scheme, solver);
  if (!host.advance_to(10)) return HUGE_VAL;
  const auto p = host.values(&Cell::p);
  double high = 0, all = 0;
  for (int mode = 1; mode < n * n; ++mode) {
    const int kx = mode % n, ky = mode / n;
    std::complex<double> sum;
    for (int i = 0; i < n * n; ++i) {
      const int phase = kx * (i % n) + ky * (i / n);
      sum += std::polar(1.0, 2 * pi * phase / n) * p[i];
    }
    all += std::norm(sum);
    if (std::max(std::min(kx, n - kx), std::min(ky, n - ky)) > n / 4) high += std::norm(sum);
  }
  return high / all;
}

}  // namespace host
