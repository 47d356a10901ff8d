// A weak loop of field, carried twice across a periodic box.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

inline Problem field_loop() {
  const auto set_up = [](int n, const Values& given) {
    Setup s;
    s.grid = {n, row_count(0.5 * n), 2.0 / n};
    s.t_end = 2;
    s.samples_per_time = 20;
    s.state = [p = given.at("beta") / 2e6](double, double) { return Cell{1, 2, 1, 0, 0, 0, 0, p}; };
    s.potential = [](double x, double y) { return 1e-3 * std::max(0.3 - std::hypot(x, y), 0.0); };
    s.results = [](const std::vector<RowMeasures>&, const History& history) {
      return Values{{"magnetic_energy_share",
                     history.back()[kMagneticEnergy] / history.front()[kMagneticEnergy]},
                    {"energy_added", energy_added(history)}};
    };
    return s;
  };
  return {"field-loop", "Advected field loop",
          128,          {{"beta", 2e6, 1e-6, 1e12, "in the loop; it sets the pressure"}},
          set_up,       "mc"};
}

}  // namespace driver
