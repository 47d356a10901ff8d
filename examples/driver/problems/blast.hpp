// A hot disc in a cold gas with a strong diagonal field.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

inline Problem blast() {
  const auto set_up = [](int n, const Values& given) {
    Setup s;
    s.grid = {n, n, 1.0 / n};
    s.gamma = 1.4;
    s.t_end = 0.01;
    s.samples_per_time = 2000;
    s.state = [beta = given.at("beta")](double x, double y) {
      const double ambient = 0.1;
      const double b = std::sqrt(ambient / beta);
      return Cell{1, 0, 0, 0, b, b, 0, std::hypot(x, y) < 0.1 ? 1000 : ambient};
    };
    s.results = [](const std::vector<RowMeasures>&, const History& history) {
      return Values{{"energy_added", energy_added(history)}};
    };
    return s;
  };
  return {"blast",
          "Blast wave at low beta",
          128,
          {{"beta", 1e-3, 1e-8, 1e12, "of the cold gas"}},
          set_up};
}

}  // namespace driver
