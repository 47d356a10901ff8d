// Riemann problems in 1D, on [0, 1] with the jump in the middle.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

inline Problem shock_tube(const char* name, const char* help, double gamma, double t_end, Cell left,
                          Cell right) {
  const auto set_up = [=](int n, const Values&) {
    Setup s;
    s.grid = {n, 1, 1.0 / n, 0.5, XBoundary::outflow, YBoundary::periodic};
    s.gamma = gamma;
    s.t_end = t_end;
    s.state = [=](double x, double) { return x < 0.5 ? left : right; };
    return s;
  };
  return {name, help, 512, {}, set_up};
}

inline Problem brio_wu() {
  return shock_tube("brio-wu", "Brio and Wu's shock tube", 2, 0.1, {1, 0, 0, 0, 0.75, 1, 0, 1},
                    {0.125, 0, 0, 0, 0.75, -1, 0, 0.1});
}

inline Problem ryu_jones() {
  const double b = 1 / std::sqrt(4 * pi);
  return shock_tube("ryu-jones", "Ryu and Jones's shock tube 2a, with all seven waves", 5.0 / 3,
                    0.2, {1.08, 1.2, 0.01, 0.5, 2 * b, 3.6 * b, 2 * b, 0.95},
                    {1, 0, 0, 0, 2 * b, 4 * b, 2 * b, 1});
}

inline Problem sod() {
  return shock_tube("sod", "Sod's shock tube", 1.4, 0.2, {1, 0, 0, 0, 0, 0, 0, 1},
                    {0.125, 0, 0, 0, 0, 0, 0, 0.1});
}

inline Problem double_rarefaction() {
  return shock_tube("double-rarefaction", "Two rarefactions that leave a near vacuum", 5.0 / 3, 0.1,
                    {1, -3, 0, 0, 0, 0.5, 0, 0.45}, {1, 3, 0, 0, 0, 0.5, 0, 0.45});
}

inline Problem harsh_collision() {
  return shock_tube("harsh-collision", "A collision on which LHLLD needs the fallback flux",
                    5.0 / 3, 0.02, {0.09, 7.4, -3.7, 3.5, 0, 0, 0, 25},
                    {450, -8.2, -8.9, -2.4, 0, 0, 0, 0.008});
}

}  // namespace driver
