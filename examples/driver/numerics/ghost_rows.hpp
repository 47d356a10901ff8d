// The rows beyond a slab: a neighbour's, or the boundary condition's.
#pragma once

#include <algorithm>

#include "fields.hpp"
#include "neighbours.hpp"

namespace driver {

/// Fills the ghost rows that are copies of other rows. `first` points at row 0.
template <class T>
void copy_ghost_rows(const Grid& grid, Slab slab, const Neighbours& neighbours, T* first,
                     std::ptrdiff_t row_size) {
  const auto row = [&](int j) { return first + j * row_size; };
  const bool periodic = grid.y_boundary == YBoundary::periodic;
  if (slab.rows < grid.ny) {
    neighbours.exchange({row(0), row(-ghost_rows)}, {row(slab.rows - ghost_rows), row(slab.rows)},
                        ghost_rows * row_size * sizeof(T), periodic);
  } else if (periodic) {
    // One row at a time, since the grid may be thinner than its ghost layer.
    for (int k = 0; k < ghost_rows; ++k) {
      std::copy_n(row(slab.rows - 1 - k), row_size, row(-1 - k));
      std::copy_n(row(k), row_size, row(slab.rows + k));
    }
  }
}

/// Mirrors the rows about the face `wall`, towards `outward` = ±1. v and By are odd.
inline void reflect(const Grid& grid, const Fields& fields, int wall, int outward) {
  for (int k = 0; k < ghost_rows; ++k) {
    const int ghost = outward > 0 ? wall + k : wall - 1 - k;
    for (int variable = 0; variable < kVariables; ++variable) {
      if (variable == kBy && ghost == wall) continue;  // the wall itself
      const double* source = fields[2 * wall - ghost - (variable == kBy ? 0 : 1)][variable];
      double* target = fields[ghost][variable];
      const double sign = variable == kMy || variable == kBy ? -1 : 1;
      for (int i = 0; i <= grid.nx; ++i) target[i] = sign * source[i];
    }
  }
}

/// A fixed boundary's ghost rows keep their initial values, so it needs nothing here.
inline void fill_ghost_rows(const Grid& grid, Slab slab, const Neighbours& neighbours,
                            const Fields& fields) {
  copy_ghost_rows(grid, slab, neighbours, fields[0].first, fields.row_size());
  if (grid.y_boundary != YBoundary::wall) return;
  if (slab.first == 0) reflect(grid, fields, 0, -1);
  if (slab.first + slab.rows == grid.ny) reflect(grid, fields, slab.rows, +1);
}

}  // namespace driver
