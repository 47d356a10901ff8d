#include "problem.hpp"

#include <cmath>
#include <lhlld/physics.hpp>
#include <stdexcept>

#include "blast.hpp"
#include "field_loop.hpp"
#include "khi.hpp"
#include "orszag_tang.hpp"
#include "quirk.hpp"
#include "rmi.hpp"
#include "shock_tubes.hpp"
#include "standing_shock.hpp"
#include "vortex.hpp"
#include "waves.hpp"

namespace driver {

const std::vector<Problem>& catalogue() {
  static const std::vector<Problem> problems{
      khi(),
      rmi(),
      brio_wu(),
      ryu_jones(),
      sod(),
      double_rarefaction(),
      harsh_collision(),
      circular_wave(),
      fast_wave(),
      alfven_wave(),
      slow_wave(),
      orszag_tang(),
      field_loop(),
      blast(),
      quirk(),
      standing_shock(),
      vortex(),
  };
  return problems;
}

const Problem& find_problem(const std::string& name) {
  std::string names;
  for (const Problem& problem : catalogue()) {
    if (problem.name == name) return problem;
    names += (names.empty() ? "" : ", ") + problem.name;
  }
  throw std::runtime_error("no problem is named '" + name + "'; choose " + names);
}

int row_count(double rows) {
  if (rows > 1e9) throw std::runtime_error("the grid is too large for memory; lower --n");
  if (rows < 1 || std::abs(rows - std::round(rows)) > 1e-9) {
    throw std::runtime_error("--n gives this problem " + std::to_string(rows) +
                             " rows of square cells, which is not a whole number");
  }
  return static_cast<int>(std::round(rows));
}

void fill_initial_state(const Setup& setup, Slab slab, const Fields& fields) {
  const Grid& grid = setup.grid;
  const auto potential = [&](int i, int j) { return setup.potential(grid.x(i), grid.y(j)); };
  const auto bx = [&](int i, int j) {
    if (grid.x_boundary == XBoundary::periodic) i %= grid.nx;
    return setup.state(grid.x(i), grid.y(j + 0.5)).bx +
           (potential(i, j + 1) - potential(i, j)) / grid.dx;
  };
  const auto by = [&](int i, int j) {
    return setup.state(grid.x(i + 0.5), grid.y(j)).by -
           (potential(i + 1, j) - potential(i, j)) / grid.dx;
  };
  const lhlld::IdealGas gas{setup.gamma};
  for (int row = -ghost_rows; row < slab.rows + ghost_rows; ++row) {
    const int j = slab.first + row;
    const FluxArrays out = conserved(fields[row]);
    for (int i = 0; i <= grid.nx; ++i) out.bx[i] = bx(i, j);
    for (int i = 0; i < grid.nx; ++i) {
      out.by[i] = by(i, j);
      Cell cell = setup.state(grid.x(i + 0.5), grid.y(j + 0.5));
      cell.by = 0.5 * (out.by[i] + by(i, j + 1));
      const auto u =
          to_conserved(gas, to_face(lhlld::AlongX{}, cell), 0.5 * (out.bx[i] + out.bx[i + 1]));
      out.rho[i] = u.rho;
      out.mx[i] = u.mx;
      out.my[i] = u.my;
      out.mz[i] = u.mz;
      out.bz[i] = u.bz;
      out.e[i] = u.e;
    }
  }
}

}  // namespace driver
