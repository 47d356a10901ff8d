// A magnetised vortex in equilibrium, carried once across the box (Balsara 2004, ApJS 151, 149).
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

inline Problem vortex() {
  const auto set_up = [](int n, const Values& given) {
    const double speed = given.at("speed");
    const double field = speed / 10;
    const double drift = speed / std::sqrt(2.0);
    const auto profile = [](double x, double y) { return std::exp((1 - x * x - y * y) / 2); };
    Setup s;
    s.grid = {n, n, 10.0 / n};
    s.t_end = 10 / drift;
    s.samples_per_time = 1;
    s.state = [=](double x, double y) {
      const double f = profile(x, y);
      const double p = 1 + (field * field * (1 - x * x - y * y) - speed * speed) * f * f / 2;
      return Cell{1, drift - speed * y * f, drift + speed * x * f, 0, 0, 0, 0, p};
    };
    s.potential = [=](double x, double y) { return field * profile(x, y); };
    s.measure_row = [=](const CellArrays& q, double, double) {
      double energy = 0;
      for (int i = 0; i < n; ++i) {
        energy += 0.5 * q.rho[i] * (std::pow(q.vx[i] - drift, 2) + std::pow(q.vy[i] - drift, 2));
      }
      return RowMeasures{energy};
    };
    s.results = [=, dx = s.grid.dx](const std::vector<RowMeasures>& rows, const History&) {
      const double initial = 0.5 * speed * speed * pi * std::exp(1.0);
      return Values{{"rotational_energy_share", sum_over_rows(rows, 0) * dx * dx / initial}};
    };
    return s;
  };
  return {"vortex",
          "Magnetised vortex at low Mach number",
          64,
          {{"speed", 0.1, 1e-6, 0.8, "V, of both the rotation and the drift"}},
          set_up};
}

}  // namespace driver
