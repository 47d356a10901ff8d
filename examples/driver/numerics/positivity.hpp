// --positivity: the library's limiter on every face, and a repair of the pressures that
// constrained transport still takes below 0.
#pragma once

#include "cells.hpp"

namespace driver {

/// Limits a row of fluxes in place, in the faces' frame.
void limit_fluxes(lhlld::IdealGas gas, int count, const lhlld::Primitive<double*>& left_cells,
                  const lhlld::Primitive<double*>& right_cells, const double* b_normal,
                  double reach, const lhlld::Conserved<double*>& flux);

/// Gives each flagged cell the pressure that it had `before`, less what it has expanded since. That
/// adds energy. Returns the number of cells, and leaves those that have no density.
int repair_pressures(int nx, lhlld::IdealGas gas, const double* flagged, const CellArrays& before,
                     Row state, const double* by_above);

}  // namespace driver
