// The paper's Kelvin-Helmholtz instability, in nearly incompressible flow.
#pragma once

#include <cmath>

#include "problem.hpp"

namespace driver {

/// The least-squares slope of ln A, or NaN if the run has under three samples in the window.
inline double growth_rate(const History& history, double from, double to) {
  double count = 0, sum_t = 0, sum_a = 0, sum_tt = 0, sum_ta = 0;
  for (const Sample& sample : history) {
    if (sample[kTime] < from || sample[kTime] > to) continue;
    const double t = sample[kTime] - from;
    const double log_amplitude = std::log(sample[kAmplitude]);
    count += 1;
    sum_t += t;
    sum_a += log_amplitude;
    sum_tt += t * t;
    sum_ta += t * log_amplitude;
  }
  if (count < 3) return std::nan("");
  return (count * sum_ta - sum_t * sum_a) / (count * sum_tt - sum_t * sum_t);
}

/// The angle of the paper's unit field to the flow.
constexpr double khi_tilt = 71.565 * pi / 180;

inline Problem khi() {
  const auto set_up = [](int n, const Values& given) {
    Setup s;
    s.grid = {n, n, 20.0 / n, 10, XBoundary::periodic, YBoundary::wall};
    s.gamma = 2;
    s.t_end = 60;
    s.samples_per_time = 2;
    s.state = [pressure = given.at("pressure"), seed = given.at("seed"),
               bz = given.at("guide-field")](double x, double y) {
      const double v = seed * std::sin(2 * pi * x / 20) * std::exp(-y * y / 4);
      return Cell{1, 0.5 * std::tanh(y), v, 0, std::cos(khi_tilt), 0, bz, pressure};
    };
    s.results = [given](const std::vector<RowMeasures>&, const History& history) {
      return Values{{"growth_rate", growth_rate(history, given.at("fit-from"), given.at("fit-to"))},
                    {"amplitude", history.back()[kAmplitude]}};
    };
    return s;
  };
  return {"khi",
          "Kelvin-Helmholtz instability at low Mach number",
          64,
          {{"pressure", 500, 1e-6, 1e12, "the gas pressure P0"},
           {"seed", 0.01, 0, 1, "the amplitude of the initial v"},
           {"guide-field", std::sin(khi_tilt), -1e6, 1e6, "Bz, across the plane"},
           {"fit-from", 30, 0, 1e9, "the start of the growth rate's window"},
           {"fit-to", 60, 0, 1e9, "the end of that window"}},
          set_up};
}

}  // namespace driver
