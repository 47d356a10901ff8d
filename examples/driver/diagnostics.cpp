#include "diagnostics.hpp"

#include <cmath>
#include <complex>

namespace driver {
namespace {

/// Everyone's measure(primitives, j) of every row, with j counted from the slab's first row.
template <class Measure>
auto measure_rows(const Team& team, const Setup& setup, const Fields& fields,
                  const Measure& measure) {
  const Lines lines(kVariables, setup.grid.nx);
  const Row cells{lines[0], lines.pitch()};
  std::vector<decltype(measure(primitives(cells), 0))> rows(setup.grid.ny);
  for (int j = 0; j < team.slab().rows; ++j) {
    to_primitives(setup.grid, lhlld::IdealGas{setup.gamma}, fields[j], fields[j + 1][kBy], cells);
    rows[team.slab().first + j] = measure(primitives(cells), j);
  }
  for (int rank = 0; rank < team.size(); ++rank) {
    const Slab slab = team.slab_of(rank);
    team.share(rank, &rows[slab.first], slab.rows * sizeof rows[0]);
  }
  return rows;
}

struct RowSums {
  Sample sums{};
  std::complex<double> mode;  ///< of v, at the longest wavelength along x
  double max_div_b = 0, max_field_squared = 0;
};

}  // namespace

Sample take_sample(const Team& team, const Setup& setup, const Fields& fields, const Clock& clock) {
  const Grid& grid = setup.grid;
  std::vector<std::complex<double>> wave(grid.nx);
  for (int i = 0; i < grid.nx; ++i) wave[i] = std::polar(1.0, -2 * pi * (i + 0.5) / grid.nx);

  const auto rows = measure_rows(team, setup, fields, [&](const CellArrays& q, int j) {
    const FluxArrays u = conserved(fields[j]);
    const double* by_above = fields[j + 1][kBy];
    RowSums row;
    for (int i = 0; i < grid.nx; ++i) {
      const double field_squared = q.bx[i] * q.bx[i] + q.by[i] * q.by[i] + q.bz[i] * q.bz[i];
      const double div_b = (u.bx[i + 1] - u.bx[i] + (by_above[i] - u.by[i])) / grid.dx;
      row.sums[kMass] += u.rho[i];
      row.sums[kMomentumX] += u.mx[i];
      row.sums[kMomentumY] += u.my[i];
      row.sums[kMomentumZ] += u.mz[i];
      row.sums[kKineticEnergy] += 0.5 * (u.mx[i] * q.vx[i] + u.my[i] * q.vy[i] + u.mz[i] * q.vz[i]);
      row.sums[kMagneticEnergy] += 0.5 * field_squared;
      row.sums[kInternalEnergy] += q.p[i] / (setup.gamma - 1);
      row.sums[kTotalEnergy] += u.e[i];
      row.mode += q.vy[i] * wave[i];
      row.max_div_b = std::max(row.max_div_b, std::abs(div_b));
      row.max_field_squared = std::max(row.max_field_squared, field_squared);
    }
    return row;
  });

  Sample sample{};
  std::complex<double> mode;
  double max_field_squared = 0;
  for (const RowSums& row : rows) {
    for (int column = kMass; column <= kTotalEnergy; ++column)
      sample[column] += row.sums[column] * grid.dx * grid.dx;
    mode += row.mode;
    sample[kMaxDivB] = std::max(sample[kMaxDivB], row.max_div_b);
    max_field_squared = std::max(max_field_squared, row.max_field_squared);
  }
  sample[kTime] = clock.time;
  sample[kAmplitude] = 2 * std::abs(mode) / grid.nx / grid.ny;
  if (max_field_squared > 0)
    sample[kRelativeDivB] = sample[kMaxDivB] * grid.dx / std::sqrt(max_field_squared);
  sample[kFallbackCells] = static_cast<double>(clock.fallback_cells);
  return sample;
}

Values measure_results(const Team& team, const Setup& setup, const Fields& fields,
                       const History& history) {
  const auto rows = measure_rows(team, setup, fields, [&](const CellArrays& q, int j) {
    return setup.measure_row(q, setup.grid.y(team.slab().first + j + 0.5), history.back()[kTime]);
  });
  return setup.results(rows, history);
}

}  // namespace driver
