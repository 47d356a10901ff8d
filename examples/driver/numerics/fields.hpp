// The grid, and the state stored on it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <memory>
#include <vector>

namespace driver {

enum class XBoundary { periodic, outflow };
enum class YBoundary { periodic, wall, fixed };

/// Square cells, centred on (x_centre, 0), so that mirrored cells have exactly opposite offsets.
struct Grid {
  int nx = 0, ny = 0;
  double dx = 0;
  double x_centre = 0;
  XBoundary x_boundary = XBoundary::periodic;
  YBoundary y_boundary = YBoundary::periodic;

  /// Faces have whole indices, and cell centres halves.
  [[nodiscard]] double x(double i) const { return x_centre + (i - 0.5 * nx) * dx; }
  [[nodiscard]] double y(double j) const { return (j - 0.5 * ny) * dx; }

  /// The distinct x-faces of a row.
  [[nodiscard]] int x_faces() const { return x_boundary == XBoundary::periodic ? nx : nx + 1; }
};

/// The rows [first, first + rows) of the grid, which one process holds.
struct Slab {
  int first = 0, rows = 0;
};

/// The reach of one Runge-Kutta stage, in rows.
constexpr int ghost_rows = 4;

/// Bx lives on a cell's left face and By on its lower one. The rest are cell means.
enum Variable { kRho, kMx, kMy, kMz, kBx, kBy, kBz, kEnergy, kVariables };

/// Equally long arrays, each starting on a cache line, with spare elements at both ends.
class Lines {
 public:
  static constexpr int margin = 8;

  Lines(std::ptrdiff_t count, int length)
      : pitch_(pitch_for(length)),
        storage_(static_cast<std::size_t>(count * pitch_ + 2L * margin)) {
    void* start = storage_.data() + margin;
    std::size_t space = margin * sizeof(double);
    first_ = static_cast<double*>(std::align(64, 1, start, space));
  }
  Lines(const Lines&) = delete;
  Lines(Lines&&) = default;
  Lines& operator=(const Lines&) = delete;
  Lines& operator=(Lines&&) = default;
  ~Lines() = default;

  /// An odd number of cache lines, so that the arrays do not compete for the same cache sets.
  static std::ptrdiff_t pitch_for(int length) {
    return ((length + 2L * margin - 1) / margin | 1) * margin;
  }

  [[nodiscard]] double* operator[](std::ptrdiff_t line) const { return first_ + line * pitch_; }
  [[nodiscard]] std::ptrdiff_t pitch() const { return pitch_; }

 private:
  std::ptrdiff_t pitch_;
  std::vector<double> storage_;
  double* first_;
};

/// The variables of one row of cells or faces.
struct Row {
  double* first;
  std::ptrdiff_t pitch;

  [[nodiscard]] double* operator[](int variable) const { return first + variable * pitch; }
};

/// A slab's conserved variables, row after row, ghost rows included.
class Fields {
 public:
  Fields(int nx, int rows) : lines_((rows + 2L * ghost_rows) * kVariables, nx) {}

  /// j counts from the slab's first row.
  [[nodiscard]] Row operator[](int j) const {
    return {lines_[(j + std::ptrdiff_t{ghost_rows}) * kVariables], lines_.pitch()};
  }
  [[nodiscard]] std::ptrdiff_t row_size() const { return kVariables * lines_.pitch(); }

 private:
  Lines lines_;
};

/// Fills the two values beyond each end of a row of cell values.
template <class T>
void fill_x_ghosts(const Grid& grid, T* row) {
  const int nx = grid.nx;
  const bool periodic = grid.x_boundary == XBoundary::periodic;
  for (int k = 0; k < 2; ++k) {
    row[-1 - k] = row[periodic ? nx - 1 - k : 0];
    row[nx + k] = row[periodic ? k : nx - 1];
  }
}

}  // namespace driver
