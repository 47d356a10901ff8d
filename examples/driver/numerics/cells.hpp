// Cell-centre primitives, and what follows from them alone.
#pragma once

#include <lhlld/eos/ideal_gas.hpp>
#include <lhlld/lab_frame.hpp>
#include <lhlld/physics.hpp>

#include "fields.hpp"

namespace driver {

using Cell = lhlld::LabPrimitive<double>;
using CellArrays = lhlld::LabPrimitive<double*>;
using FluxArrays = lhlld::LabConserved<double*>;

/// Names the arrays of a row of primitives, from element `offset` on.
inline CellArrays primitives(Row row, int offset = 0) {
  row.first += offset;
  return {row[0], row[1], row[2], row[3], row[4], row[5], row[6], row[7]};
}

/// Names the arrays of a row of conserved variables or of fluxes.
inline FluxArrays conserved(Row row) {
  return {row[kRho], row[kMx], row[kMy], row[kMz], row[kBx], row[kBy], row[kBz], row[kEnergy]};
}

inline Cell cell_at(const CellArrays& q, int i) {
  return {q.rho[i], q.vx[i], q.vy[i], q.vz[i], q.bx[i], q.by[i], q.bz[i], q.p[i]};
}

/// The primitives of cell i. Its Bx and By are the means of two faces.
LHLLD_INLINE Cell to_cell(const lhlld::IdealGas& gas, const FluxArrays& u, const double* by_above,
                          int i) {
  const double bx = 0.5 * (u.bx[i] + u.bx[i + 1]);
  const double by = 0.5 * (u.by[i] + by_above[i]);
  const lhlld::Conserved<double> c{u.rho[i], u.mx[i], u.my[i], u.mz[i], by, u.bz[i], u.e[i]};
  const auto s = lhlld::to_primitive(gas, c, bx);
  return {s.rho, s.u, s.v, s.w, bx, by, s.bz, s.p};
}

/// Converts a row, and fills its ghost cells.
void to_primitives(const Grid& grid, lhlld::IdealGas gas, Row state, const double* by_above,
                   Row out);

/// The largest |u| + c_f along either axis.
double fastest_signal(int nx, lhlld::IdealGas gas, Row state, const double* by_above);

/// The share of its energy that keeps a cell's pressure positive, however that is rounded.
constexpr double least_heat = 1e-14;

/// Writes 1 for each cell without a safely positive density and pressure, else 0. Returns the sum.
int find_unphysical(int nx, Row state, const double* by_above, double* unphysical);

}  // namespace driver
