// A Mach 20 shock at rest on the grid, with its field along the flow, and noise in the density.
#pragma once

#include <cmath>
#include <random>

#include "problem.hpp"

namespace driver {

inline Problem standing_shock() {
  const auto set_up = [](int n, const Values& given) {
    const double gamma = 1.4, mach_squared = 400, bx = given.at("field");
    const double speed = std::sqrt(gamma * mach_squared);
    const double compression = (gamma + 1) * mach_squared / ((gamma - 1) * mach_squared + 2);
    const double pressure = (2 * gamma * mach_squared - (gamma - 1)) / (gamma + 1);
    const int rows = row_count(n / 4.0);
    const int front = n / 4;
    Setup s;
    s.grid = {n, rows, 1.0 / n, 0.5, XBoundary::outflow, YBoundary::periodic};
    s.gamma = gamma;
    s.state = [=, place = given.at("place")](double x, double y) {
      const long i = std::lround(std::floor(x * n));
      const long j = std::lround(std::floor(y * n + 0.5 * rows + 0.25) + 8.0 * rows) % rows;
      const double share = i < front ? 0 : i > front ? 1 : place;
      const auto across = [share](double before, double behind) {
        return before + share * (behind - before);
      };
      // This engine gives the same numbers everywhere. Its first few follow the seed too closely.
      std::minstd_rand random(static_cast<unsigned>(1 + i + j * n));
      random.discard(3);
      const double noise = 2e-6 * static_cast<double>(random()) / std::minstd_rand::max() - 1e-6;
      return Cell{across(1, compression) * (1 + noise),
                  across(speed, speed / compression),
                  0,
                  0,
                  bx,
                  0,
                  0,
                  across(1, pressure)};
    };
    s.measure_row = [=](const CellArrays& q, double, double) {
      double ripple = 0;
      for (int i = 0; i < front / 2; ++i) ripple = std::max(ripple, std::abs(q.bx[i] - bx));
      return RowMeasures{ripple, q.rho[std::min(2 * front, n - 1)]};
    };
    s.results = [](const std::vector<RowMeasures>& all, const History&) {
      double ripple = 0, low = HUGE_VAL, high = 0;
      for (const RowMeasures& row : all) {
        ripple = std::max(ripple, row[0]);
        low = std::min(low, row[1]);
        high = std::max(high, row[1]);
      }
      return Values{{"upstream_ripple", ripple}, {"stripes", 2 * (high - low) / (high + low)}};
    };
    return s;
  };
  return {"standing-shock",
          "Mach 20 shock at rest on the grid",
          64,
          {{"field", 0.1, -1, 1, "Bx"},
           {"place", 0.7, 0, 1, "how far through the jump its inner cell starts"}},
          set_up};
}

}  // namespace driver
