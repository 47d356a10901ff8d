// First-order local Lax-Friedrichs fluxes around cells that would go non-positive. A face keeps a
// single flux and a corner a single field, so conservation and div B = 0 still hold.
#pragma once

#include <cstdint>
#include <lhlld/hll.hpp>
#include <vector>

#include "cells.hpp"
#include "electric_field.hpp"

namespace driver {

/// One flag for each cell of a slab, ghost cells included.
class CellFlags {
 public:
  CellFlags(int nx, int rows)
      : row_size_(nx + 4L), flags_(static_cast<std::size_t>((rows + 2L * ghost_rows) * row_size_)) {}

  std::uint8_t* operator[](int j) { return flags_.data() + (j + ghost_rows) * row_size_ + 2; }
  [[nodiscard]] std::ptrdiff_t row_size() const { return row_size_; }
  void clear() { std::fill(flags_.begin(), flags_.end(), 0); }

 private:
  std::ptrdiff_t row_size_;
  std::vector<std::uint8_t> flags_;
};

/// The cells on one side of a row of faces.
struct FlaggedCells {
  CellArrays cells;
  const std::uint8_t* flags;
};

template <class Axis>
void redo_fluxes(Axis axis, int count, lhlld::IdealGas gas, const FlaggedCells& left,
                 const FlaggedCells& right, const double* b_normal, Row flux) {
  const lhlld::Llf<> safe{gas};
  for (int i = 0; i < count; ++i) {
    if (left.flags[i] + right.flags[i] == 0) continue;
    const auto f = lab_flux(safe, axis, cell_at(left.cells, i), cell_at(right.cells, i), b_normal[i]);
    int variable = 0;
    for (const double value : {f.rho, f.mx, f.my, f.mz, f.bx, f.by, f.bz, f.e}) {
      flux[variable++][i] = value;
    }
  }
}

/// Drops the wide stencil: the mean of the four faces, with its upwinding restored to full strength.
inline void redo_corners(int count, const CornerStencil& s, const std::uint8_t* flags_below,
                         const std::uint8_t* flags_above, double* ez) {
  const auto cell_field = [](const CellArrays& q, int i) { return q.vy[i] * q.bx[i] - q.vx[i] * q.by[i]; };
  for (int i = 0; i < count; ++i) {
    if (flags_below[i - 1] + flags_below[i] + flags_above[i - 1] + flags_above[i] == 0) continue;
    const double faces = (s.g[1][i] + s.g[2][i]) - (s.f[1][i] + s.f[2][i]);
    const double cells = (cell_field(s.below, i - 1) + cell_field(s.below, i)) +
                         (cell_field(s.above, i - 1) + cell_field(s.above, i));
    ez[i] = 0.5 * faces - 0.25 * cells;
  }
}

/// The in-plane field moves with the corners' E_z, not with the face's own flux. At low β that
/// mismatch in the Poynting flux exceeds the gas's energy, so the energy flux follows the corners.
/// `sign` turns E_z into the flux of `b_left` and `b_right`, the tangential field.
inline void match_poynting_flux(int count, const std::uint8_t* flags_left,
                                const std::uint8_t* flags_right, const double* b_left,
                                const double* b_right, const double* ez_start, const double* ez_end,
                                double sign, const double* b_flux, double* energy_flux) {
  for (int i = 0; i < count; ++i) {
    if (flags_left[i] + flags_right[i] == 0) continue;
    const double transported = sign * 0.5 * (ez_start[i] + ez_end[i]);
    energy_flux[i] += 0.5 * (b_left[i] + b_right[i]) * (transported - b_flux[i]);
  }
}

}  // namespace driver
