// --positivity: the library's limiter around the cells that would fail, and a repair of the
// pressures that constrained transport still takes below 0.
#pragma once

#include "cells.hpp"

namespace driver {

/// Limits a row of fluxes in place, in the faces' frame. A `reach` of 0 leaves a face alone.
void limit_fluxes(lhlld::IdealGas gas, int count, const lhlld::Primitive<double*>& left_cells,
                  const lhlld::Primitive<double*>& right_cells, const double* b_normal,
                  const double* reach, const lhlld::Conserved<double*>& flux);

/// Writes 1 for each cell that kept under a tenth of the density or the pressure that it had
/// `before`, else 0.
void find_failing(int nx, lhlld::IdealGas gas, const CellArrays& before, Row state,
                  const double* by_above, double* failing);

/// Gives each flagged cell the pressure that it had `before`, less what it has expanded since. That
/// adds energy. Returns the number of cells, and leaves those that have no density.
int repair_pressures(int nx, lhlld::IdealGas gas, const double* flagged, const CellArrays& before,
                     Row state, const double* by_above);

}  // namespace driver
