#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace driver {

/// The columns of history.csv. Snapshots store them by position, so add new ones at the end.
enum Column {
  kTime,
  kAmplitude,
  kMass,
  kMomentumX,
  kMomentumY,
  kMomentumZ,
  kKineticEnergy,
  kMagneticEnergy,
  kInternalEnergy,
  kTotalEnergy,
  kMaxDivB,
  kRelativeDivB,
  kFallbackCells,
  kColumns
};

constexpr std::array<const char*, kColumns> column_names{"t",
                                                         "amplitude",
                                                         "mass",
                                                         "momentum_x",
                                                         "momentum_y",
                                                         "momentum_z",
                                                         "kinetic_energy",
                                                         "magnetic_energy",
                                                         "internal_energy",
                                                         "total_energy",
                                                         "max_div_b",
                                                         "relative_div_b",
                                                         "fallback_cells"};

using Sample = std::array<double, kColumns>;
using History = std::vector<Sample>;

/// As a share of the first. In a periodic box, only --positivity adds any.
inline double energy_added(const History& history) {
  return history.back()[kTotalEnergy] / history.front()[kTotalEnergy] - 1;
}

/// How far a run has come.
struct Clock {
  double time = 0;
  std::int64_t steps = 0;
  std::int64_t fallback_cells = 0;
};

}  // namespace driver
