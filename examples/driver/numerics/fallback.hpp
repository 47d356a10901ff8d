// First-order local Lax-Friedrichs fluxes around cells that would go non-positive. A face keeps a
// single flux and a corner a single field, so conservation and div B = 0 still hold.
#pragma once

#include <cstdint>
#include <lhlld/hll.hpp>
#include <vector>

#include "cells.hpp"
#include "electric_field.hpp"

namespace driver {

/// What a cell's faces take in place of the solver's flux, as bits.
enum Remedy : std::uint8_t { kLimited = 1, kRedone = 2 };

/// The remedies of each cell of a slab, ghost cells included.
class CellFlags {
 public:
  static constexpr int ghost_columns = 2;

  CellFlags(int nx, int rows)
      : row_size_(nx + 2L * ghost_columns),
        flags_(static_cast<std::size_t>((rows + 2L * ghost_rows) * row_size_)) {}

  std::uint8_t* operator[](int j) { return flags_.data() + offset(j); }
  const std::uint8_t* operator[](int j) const { return flags_.data() + offset(j); }
  [[nodiscard]] std::ptrdiff_t row_size() const { return row_size_; }
  void clear() { std::fill(flags_.begin(), flags_.end(), 0); }

  [[nodiscard]] bool at_corner(int i, int j) const {
    const std::uint8_t *above = (*this)[j] + i, *below = (*this)[j - 1] + i;
    return ((below[-1] | below[0] | above[-1] | above[0]) & kRedone) != 0;
  }

  /// A cell's field depends on every face that ends at one of its corners.
  [[nodiscard]] bool at_face(lhlld::AlongX /*axis*/, int i, int j) const {
    return at_corner(i, j) || at_corner(i, j + 1);
  }
  [[nodiscard]] bool at_face(lhlld::AlongY /*axis*/, int i, int j) const {
    return at_corner(i, j) || at_corner(i + 1, j);
  }

 private:
  [[nodiscard]] std::ptrdiff_t offset(int j) const {
    return (j + ghost_rows) * row_size_ + ghost_columns;
  }

  std::ptrdiff_t row_size_;
  std::vector<std::uint8_t> flags_;
};

/// A row of faces, and the cells on its two sides.
template <class Axis>
struct Faces {
  Axis axis;
  int count, j;
  CellArrays left, right;
  Row flux;
};

template <class Axis>
void redo_fluxes(const CellFlags& flags, const Faces<Axis>& faces, lhlld::IdealGas gas,
                 const double* b_normal) {
  const lhlld::Llf<> safe{gas};
  for (int i = 0; i < faces.count; ++i) {
    if (!flags.at_face(faces.axis, i, faces.j)) continue;
    const auto f =
        lab_flux(safe, faces.axis, cell_at(faces.left, i), cell_at(faces.right, i), b_normal[i]);
    int variable = 0;
    for (const double value : {f.rho, f.mx, f.my, f.mz, f.bx, f.by, f.bz, f.e})
      faces.flux[variable++][i] = value;
  }
}

/// Drops the wide stencil: the mean of the four faces, with its upwinding restored to full
/// strength.
inline void redo_corners(const CellFlags& flags, int count, int j, const CornerStencil& s,
                         double* ez) {
  const auto cell_field = [](const CellArrays& q, int i) {
    return q.vy[i] * q.bx[i] - q.vx[i] * q.by[i];
  };
  for (int i = 0; i < count; ++i) {
    if (!flags.at_corner(i, j)) continue;
    const double faces = (s.g[1][i] + s.g[2][i]) - (s.f[1][i] + s.f[2][i]);
    const double cells = (cell_field(s.below, i - 1) + cell_field(s.below, i)) +
                         (cell_field(s.above, i - 1) + cell_field(s.above, i));
    ez[i] = 0.5 * faces - 0.25 * cells;
  }
}

/// The in-plane field moves with E_z at the faces' two ends, not with their own flux. At low β that
/// mismatch in the Poynting flux exceeds the gas's energy, so the energy flux follows the corners.
template <class Axis>
void match_poynting_flux(const CellFlags& flags, const Faces<Axis>& faces, const double* ez_start,
                         const double* ez_end) {
  constexpr bool along_x = std::is_same_v<Axis, lhlld::AlongX>;
  const double* b_left = along_x ? faces.left.by : faces.left.bx;
  const double* b_right = along_x ? faces.right.by : faces.right.bx;
  const double* b_flux = faces.flux[along_x ? kBy : kBx];
  for (int i = 0; i < faces.count; ++i) {
    if (!flags.at_face(faces.axis, i, faces.j)) continue;
    const double transported = (along_x ? -0.5 : 0.5) * (ez_start[i] + ez_end[i]);
    faces.flux[kEnergy][i] += 0.5 * (b_left[i] + b_right[i]) * (transported - b_flux[i]);
  }
}

}  // namespace driver
