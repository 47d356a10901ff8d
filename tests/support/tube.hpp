// A first-order host in 1D, for a flux that the larger host's call does not fit.
#pragma once

#include <array>
#include <vector>

namespace support {

/// Advances `cells` by forward Euler steps. flux(left, right) takes two cells. A periodic line
/// wraps round; any other keeps its two end cells.
template <std::size_t N, class FluxOf>
void advance_tube(std::vector<std::array<double, N>>& cells, int steps, double dt_dx, bool periodic,
                  const FluxOf& flux) {
  const std::size_t n = cells.size();
  std::vector<std::array<double, N>> after(n);
  for (int step = 0; step < steps; ++step) {
    for (std::size_t i = 0; i < n; ++i) after[i] = flux(cells[i], cells[(i + 1) % n]);
    for (std::size_t i = periodic ? 0 : 1; i < (periodic ? n : n - 1); ++i) {
      for (std::size_t k = 0; k < N; ++k)
        cells[i][k] -= dt_dx * (after[i][k] - after[(i + n - 1) % n][k]);
    }
  }
}

}  // namespace support
