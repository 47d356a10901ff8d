// The Orszag-Tang vortex, on a box centred on its point of 180° symmetry.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

inline Problem orszag_tang() {
  const auto set_up = [](int n, const Values&) {
    Setup s;
    s.grid = {n, n, 1.0 / n};
    s.t_end = 0.5;
    s.state = [](double x, double y) {
      return Cell{25 / (36 * pi), std::sin(2 * pi * y), -std::sin(2 * pi * x), 0, 0, 0, 0,
                  5 / (12 * pi)};
    };
    s.potential = [](double x, double y) {
      return (std::cos(4 * pi * x) / 2 - std::cos(2 * pi * y)) / (2 * pi * std::sqrt(4 * pi));
    };
    return s;
  };
  return {"orszag-tang", "Orszag-Tang vortex", 128, {}, set_up};
}

}  // namespace driver
