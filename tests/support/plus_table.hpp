// The table that pins LHLLD+'s fluxes. plus_table.py gives its layout.
#pragma once

#include <fstream>
#include <iterator>

#include "checks.hpp"

namespace support {

struct PinnedFace {
  lhlld::Primitive<double> left, right;
  double bx, gamma;
  std::array<double, 14> cells;
  std::array<double, 3> widths, geometry;
  Flux<double> with_du_and_dv, with_stencil, on_mesh;

  /// The velocity along the face's nth axis, in the cell that many steps along each of those axes.
  [[nodiscard]] double velocity(int n, const std::array<int, 3>& step) const {
    return n == 0 ? cells[step[0]] : cells[6 * n - 3 + 3 * step[0] + step[n]];
  }
};

inline std::vector<PinnedFace> pinned_faces() {
  std::ifstream file(LHLLD_TEST_DATA "/lhlld-plus.csv");
  std::vector<PinnedFace> faces;
  for (std::string line; std::getline(file, line);) {
    std::replace(line.begin(), line.end(), ',', ' ');
    std::istringstream text(line);
    PinnedFace& f = faces.emplace_back();
    for (auto* s : {&f.left, &f.right})
      text >> s->rho >> s->u >> s->v >> s->w >> s->by >> s->bz >> s->p;
    text >> f.bx >> f.gamma;
    const auto read = [&](auto&... arrays) {
      (std::generate(arrays.begin(), arrays.end(),
                     [&] { return *std::istream_iterator<double>(text); }),
       ...);
    };
    read(f.cells, f.widths, f.geometry, f.with_du_and_dv, f.with_stencil, f.on_mesh);
    REQUIRE_FALSE(text.fail());
  }
  REQUIRE(faces.size() == 80);
  return faces;
}

/// A face along `normal`, after the cell (1, 1, 1) of a block that is read as [n][k][j][i].
struct PinnedBlock {
  PinnedBlock(const PinnedFace& f, int normal) {
    for (int n = 0; n < 3; ++n) {
      const int axis = (normal + n) % 3;
      widths[axis] = f.widths[n], geometry[axis] = f.geometry[n];
      for (int cell = 0; cell < 27; ++cell) {
        const std::array<int, 3> at{cell % 3, cell / 3 % 3, cell / 9};
        velocity[axis][at[2]][at[1]][at[0]] =
            at[normal] == 0 ? 99
                            : f.velocity(n, {at[normal] - 1, at[(normal + 1) % 3] - 1,
                                             at[(normal + 2) % 3] - 1});
      }
    }
  }

  double velocity[3][3][3][3]{}, widths[3]{}, geometry[3]{};
};

}  // namespace support
