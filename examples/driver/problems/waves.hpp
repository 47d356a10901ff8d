// Smooth waves that cross a periodic 2:1 box obliquely, for one period. Their wavelength is 1.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

/// In the wave's own frame: x along the wave vector, y across it in the plane.
struct Wave {
  double speed;
  Cell background;
  Cell sine, cosine;  ///< the parts of the wave at unit amplitude; `cosine` has no By
};

inline std::array<double, 8> as_array(const Cell& c) {
  return {c.rho, c.vx, c.vy, c.vz, c.bx, c.by, c.bz, c.p};
}

inline Setup wave_setup(const Wave& wave, int n, double amplitude) {
  const double cos_angle = 1 / std::sqrt(5.0);
  const double sin_angle = 2 * cos_angle;
  const auto phase = [=](double x, double y, double t) {
    return 2 * pi * (x * cos_angle + y * sin_angle - wave.speed * t);
  };
  const auto exact = [=](double angle, bool with_wave_by) {
    auto q = as_array(wave.background);
    for (int k = 0; k < 8; ++k) {
      if (k == kBy && !with_wave_by) continue;
      q[k] += amplitude * (as_array(wave.sine)[k] * std::sin(angle) +
                           as_array(wave.cosine)[k] * std::cos(angle));
    }
    return Cell{q[0],
                q[1] * cos_angle - q[2] * sin_angle,
                q[1] * sin_angle + q[2] * cos_angle,
                q[3],
                q[4] * cos_angle - q[5] * sin_angle,
                q[4] * sin_angle + q[5] * cos_angle,
                q[6],
                q[7]};
  };
  const Grid grid{n, row_count(0.5 * n), std::sqrt(5.0) / n};
  Setup s;
  s.grid = grid;
  s.t_end = 1 / wave.speed;
  s.samples_per_time = 10;
  s.state = [=](double x, double y) { return exact(phase(x, y, 0), false); };
  s.potential = [=](double x, double y) {
    return amplitude * wave.sine.by * std::cos(phase(x, y, 0)) / (2 * pi);
  };
  s.measure_row = [=](const CellArrays& q, double y, double t) {
    double error = 0;
    for (int i = 0; i < n; ++i) {
      const auto expected = as_array(exact(phase(grid.x(i + 0.5), y, t), true));
      for (int k = 0; k < 8; ++k) error += std::abs(as_array(cell_at(q, i))[k] - expected[k]);
    }
    return RowMeasures{error};
  };
  s.results = [=](const std::vector<RowMeasures>& rows, const History&) {
    return Values{{"relative_error", sum_over_rows(rows, 0) / n / grid.ny / amplitude}};
  };
  return s;
}

inline Problem wave_problem(const char* name, const char* help, double amplitude,
                            const Wave& wave) {
  const auto set_up = [wave](int n, const Values& given) {
    return wave_setup(wave, n, given.at("amplitude"));
  };
  return {name, help, 64, {{"amplitude", amplitude, 1e-14, 0.2, "of the wave"}}, set_up, "mc"};
}

inline Problem circular_wave() {
  return wave_problem(
      "circular-wave", "Circularly polarised Alfven wave, exact at any amplitude", 0.1,
      {1, {1, 0, 0, 0, 1, 0, 0, 0.1}, {0, 0, -1, 0, 0, 1, 0, 0}, {0, 0, 0, -1, 0, 0, 1, 0}});
}

/// A gas at rest with a = 1, whose slow, Alfvén and fast speeds are 1/2, 1 and 2.
inline Cell linear_background() {
  return {1, 0, 0, 0, 1, std::sqrt(2.0), 0.5, 0.6};
}

inline Wave magnetosonic_wave(double c) {
  const Cell q = linear_background();
  const double k = c / (c * c - 1);
  return {c, q, {1, c, -k * q.by, -k * q.bz, 0, c * k * q.by, c * k * q.bz, 1}, {}};
}

inline Problem fast_wave() {
  return wave_problem("fast-wave", "Linear fast wave", 1e-6, magnetosonic_wave(2));
}

inline Problem slow_wave() {
  return wave_problem("slow-wave", "Linear slow wave", 1e-6, magnetosonic_wave(0.5));
}

inline Problem alfven_wave() {
  const Cell q = linear_background();
  return wave_problem("alfven-wave", "Linear Alfven wave", 1e-6,
                      {1, q, {0, 0, q.bz, -q.by, 0, -q.bz, q.by, 0}, {}});
}

}  // namespace driver
