// Odd-even decoupling of a grid-aligned shock (Quirk 1994, Int. J. Numer. Meth. Fluids 18, 555).
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

inline Problem quirk() {
  const auto set_up = [](int n, const Values&) {
    const Grid grid{n,   2 * row_count(n / 16.0), 1.0 / n,
                    0.5, XBoundary::outflow,      YBoundary::periodic};
    const int column = static_cast<int>(std::ceil(0.4 * n - 0.5)) - 1;  // the last left of x = 0.4
    Setup s;
    s.grid = grid;
    s.t_end = 0.4;
    s.state = [=](double x, double y) {
      if (x >= 0.4) return Cell{1, -5, 0, 0, 0, 0, 0, 0.6};
      const bool odd_row = std::lround(std::floor(y * n)) % 2 != 0;
      if (odd_row && x > grid.x(column)) return Cell{3.557, -0.406, 0, 0, 0, 0, 0, 25.54};
      return Cell{3.692, -0.625, 0, 0, 0, 0, 0, 26.85};
    };
    s.measure_row = [=, gamma = s.gamma](const CellArrays& q, double, double) {
      return RowMeasures{q.p[column] / std::pow(q.rho[column], gamma)};
    };
    s.results = [](const std::vector<RowMeasures>& entropy, const History&) {
      double largest = 0;
      for (std::size_t j = 1; j < entropy.size(); ++j) {
        largest = std::max(largest, std::abs(entropy[j][0] - entropy[j - 1][0]));
      }
      return Values{{"odd_even", largest}};
    };
    return s;
  };
  return {"quirk", "Quirk's odd-even test", 128, {}, set_up};
}

}  // namespace driver
