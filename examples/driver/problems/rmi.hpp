// The paper's Richtmyer-Meshkov instability: a Mach 100 shock meets a corrugated contact.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

namespace rmi_detail {

constexpr double upstream_field = 0.000034641;
enum Measure { kMeanDensity, kMeanSquareStripe, kMaxU, kMaxField };

inline Cell state(double x, double y, double dx) {
  const auto step = [dx](double height) { return 0.5 * (1 + std::tanh(height / (0.5 * dx))); };
  const auto across_shock = [&](double below, double above) {
    return below + (above - below) * step(y);
  };
  const double contact = 1 + 0.1 * std::cos(2 * pi * x);
  const double rho = across_shock(3.9988, 1) + (10 - 1) * step(y - contact);
  const double v = across_shock(-0.250075, -1) + 0.625;  // in the frame of the shocked contact
  return {
      rho, 0, v, 0, across_shock(0.000138523, upstream_field), 0, 0, across_shock(0.75, 0.00006)};
}

inline RowMeasures measure(const CellArrays& q, int nx) {
  RowMeasures m{};
  for (int i = 0; i < nx; ++i) {
    const double stripe = (q.rho[i - 1] - 2 * q.rho[i] + q.rho[i + 1]) / (4 * q.rho[i]);
    m[kMeanDensity] += q.rho[i] / nx;
    m[kMeanSquareStripe] += stripe * stripe / nx;
    m[kMaxU] = std::max(m[kMaxU], std::abs(q.vx[i]));
    m[kMaxField] = std::max(m[kMaxField], std::hypot(q.bx[i], q.by[i], q.bz[i]));
  }
  return m;
}

/// Where the density, seen from above, first rises halfway from 10 to 40. NaN if it never does.
inline double transmitted_shock(const std::vector<RowMeasures>& rows, const Grid& grid) {
  for (int j = grid.ny - 2; j >= 0; --j) {
    const double rho = rows[j][kMeanDensity];
    if (rho > 25) return grid.y(j + 0.5 + (rho - 25) / (rho - rows[j + 1][kMeanDensity]));
  }
  return std::nan("");
}

inline Values results(const std::vector<RowMeasures>& rows, const Grid& grid) {
  const auto between = [&](double low, double high) {
    std::vector<RowMeasures> band;
    for (int j = 0; j < grid.ny; ++j) {
      if (grid.y(j + 0.5) > low && grid.y(j + 0.5) < high) band.push_back(rows[j]);
    }
    return band;
  };
  const auto mean = [](const std::vector<RowMeasures>& band, int measure) {
    return sum_over_rows(band, measure) / static_cast<double>(band.size());
  };
  const double shock = transmitted_shock(rows, grid);
  double max_u = 0;
  double max_field = 0;
  for (const RowMeasures& row : between(-1.5, 1.5)) {
    max_u = std::max(max_u, row[kMaxU]);
    max_field = std::max(max_field, row[kMaxField]);
  }
  return {{"shock_y", shock},
          {"shocked_density", mean(between(shock - 1, shock - 0.2), kMeanDensity)},
          {"stripes", std::sqrt(mean(between(shock - 1, shock + 0.2), kMeanSquareStripe))},
          {"max_u", max_u},
          {"field_amplification", max_field / upstream_field}};
}

}  // namespace rmi_detail

inline Problem rmi() {
  const auto set_up = [](int n, const Values& given) {
    const Grid grid{n,
                    row_count(2 * given.at("half-height") * n),
                    1.0 / n,
                    0.5,
                    XBoundary::periodic,
                    YBoundary::fixed};
    Setup s;
    s.grid = grid;
    s.t_end = 25;
    s.samples_per_time = 2;
    s.state = [grid](double x, double y) { return rmi_detail::state(x, y, grid.dx); };
    s.measure_row = [n](const CellArrays& q, double, double) { return rmi_detail::measure(q, n); };
    s.results = [grid](const auto& rows, const History&) {
      return rmi_detail::results(rows, grid);
    };
    return s;
  };
  return {"rmi",
          "Richtmyer-Meshkov instability at Mach 100; the paper has --n 128 --half-height 40",
          64,
          {{"half-height", 16, 2, 1e6, "the domain is |y| < this"}},
          set_up};
}

}  // namespace driver
