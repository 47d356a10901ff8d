// An implicit solver in 2D: backward Euler, with Newton's method on the flux's exact Jacobians.
// θ and φ are frozen over each step, since their kinks would stall Newton's method.
//   g++ -std=c++17 -O2 -I include -I /usr/include/eigen3 examples/hosts/implicit.cpp
#include <Eigen/SparseLU>
#include <array>
#include <cstdio>
#include <lhlld/lhlld.hpp>
#include <unsupported/Eigen/AutoDiff>
#include <vector>

const lhlld::IdealGas gas{5.0 / 3.0};
const lhlld::LhlldPlus<> solver{gas};

/// A column of (rho, mx, my, mz, by, bz, e) for each cell.
using Cells = Eigen::Matrix<double, 7, Eigen::Dynamic>;
/// A number with its derivatives by the 14 conserved variables beside a face.
using Dual = Eigen::AutoDiffScalar<Eigen::Matrix<double, 14, 1>>;

/// Periodic, with square cells. Only a single row may have a field.
struct Grid {
  int nx, ny;
  double bx;
  [[nodiscard]] int cell(int i, int j) const { return (i + nx) % nx + nx * ((j + ny) % ny); }
};

struct Face {
  int left, right;
  std::array<int, 7> row;  ///< of Cells, for each variable in the face's frame
  lhlld::FrozenFactors<double> frozen;
};

template <class Value>
auto state(const Grid& grid, const Value& at) {
  using T = decltype(at(0));
  return lhlld::to_primitive(
      gas, lhlld::Conserved<T>{at(0), at(1), at(2), at(3), at(4), at(5), at(6)}, grid.bx);
}

/// Every face, with the θ and φ of the step's start.
std::vector<Face> freeze(const Grid& grid, const Cells& u) {
  const auto vx = [&](int i, int j) { return u(1, grid.cell(i, j)) / u(0, grid.cell(i, j)); };
  const auto vy = [&](int i, int j) { return u(2, grid.cell(i, j)) / u(0, grid.cell(i, j)); };
  std::vector<Face> faces;
  const auto add = [&](int left, int right, const std::array<int, 7>& row, const auto& jumps) {
    const auto side = [&](int cell) { return state(grid, [&](int k) { return u(row[k], cell); }); };
    const auto solution = solver.solve(side(left), side(right), grid.bx, jumps);
    faces.push_back({left, right, row, {solution.theta, solution.phi}});
  };
  for (int j = 0; j < grid.ny; ++j) {
    for (int i = 0; i < grid.nx; ++i) {
      add(grid.cell(i, j), grid.cell(i + 1, j), {0, 1, 2, 3, 4, 5, 6},
          velocity_jumps(lhlld::AlongX{}, vx, vy, i, j));
      if (grid.ny == 1) continue;
      add(grid.cell(i, j), grid.cell(i, j + 1), {0, 2, 3, 1, 4, 5, 6},
          velocity_jumps(lhlld::AlongY{}, vx, vy, i, j));
    }
  }
  return faces;
}

/// The change that moves u towards the root of u - start + dt/dx (what flows out of each cell).
Cells newton_change(const Grid& grid, const std::vector<Face>& faces, const Cells& u,
                    const Cells& start, double dt_dx) {
  Cells residual = u - start;
  std::vector<Eigen::Triplet<double>> entries;
  entries.reserve(u.size() + faces.size() * 7 * 28);
  for (int k = 0; k < u.size(); ++k) entries.emplace_back(k, k, 1);
  for (const Face& face : faces) {
    const auto side = [&](int cell, int first) {
      return state(grid, [&](int k) { return Dual(u(face.row[k], cell), 14, first + k); });
    };
    const auto f = solver(side(face.left, 0), side(face.right, 7), grid.bx,
                          lhlld::FrozenFactors<Dual>{face.frozen.theta, face.frozen.phi});
    int k = 0;
    for (const Dual& flux : {f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e}) {
      const int row = face.row[k++];
      residual(row, face.left) += dt_dx * flux.value();
      residual(row, face.right) -= dt_dx * flux.value();
      for (int by = 0; by < 14; ++by) {
        const int column = 7 * (by < 7 ? face.left : face.right) + face.row[by % 7];
        entries.emplace_back(7 * face.left + row, column, dt_dx * flux.derivatives()[by]);
        entries.emplace_back(7 * face.right + row, column, -dt_dx * flux.derivatives()[by]);
      }
    }
  }
  Eigen::SparseMatrix<double> jacobian(u.size(), u.size());
  jacobian.setFromTriplets(entries.begin(), entries.end());
  const Eigen::SparseLU<Eigen::SparseMatrix<double>> lu(jacobian);
  return lu.solve(-residual.reshaped().eval()).eval().reshaped(7, u.cols());
}

/// One step from `start`, with `u` as its first guess. Returns the size of each of Newton's
/// changes, over `flow`, the size of the changes in momentum.
std::vector<double> step(const Grid& grid, const Cells& start, Cells& u, double dt_dx,
                         double flow) {
  const std::vector<Face> faces = freeze(grid, start);
  const Eigen::Array<double, 7, 1> unit{1, flow, flow, flow, flow, flow, flow};
  std::vector<double> sizes;
  while (sizes.empty() || !(sizes.back() < 1e-9)) {
    if (sizes.size() == 9) throw std::runtime_error("Newton's method failed");
    const Cells change = newton_change(grid, faces, u, start, dt_dx);
    u += change;
    sizes.push_back((change.array().colwise() / unit).abs().maxCoeff());
  }
  return sizes;
}

void set(Cells& u, int cell, const lhlld::Primitive<double>& q, double bx) {
  const auto c = lhlld::to_conserved(gas, q, bx);
  u.col(cell) << c.rho, c.mx, c.my, c.mz, c.by, c.bz, c.e;
}

/// A contact and a weak-field Alfvén wave at Mach 1e-3, with 100 times the explicit step.
void carry_two_waves() {
  constexpr int n = 200, steps = 200;
  constexpr double flow = 1e-3, bx = 1e-3, dt_dx = 100 / (1 + flow);  // the sound speed is 1
  Cells u(7, n);
  for (int i = 0; i < n; ++i) {
    const double by = 2 * bx * std::exp(-std::pow((i - 100) / 5.0, 2));
    set(u, i, {i > 20 && i < 40 ? 3.0 : 1.0, flow, -by, 0, by, 0, 0.6 - by * by / 2}, bx);
  }
  const Cells first = u;
  // A poor first guess, once, to show how fast the method converges.
  u.row(1) += 20 * flow * Eigen::RowVectorXd::LinSpaced(n, 0, 6.25).array().sin().matrix();
  for (const double size : step({n, 1, bx}, first, u, dt_dx, flow))
    std::printf("newton_change = %.3g\n", size);
  for (int k = 1; k < steps; ++k) step({n, 1, bx}, Cells(u), u, dt_dx, flow);

  const auto speed = [&](int k, double ambient) {
    const auto centroid = [&](const Cells& cells) {
      const Eigen::RowVectorXd q = cells.row(k).array() - ambient;
      return q.dot(Eigen::RowVectorXd::LinSpaced(n, 0, n - 1)) / q.sum();
    };
    return (centroid(u) - centroid(first)) / (steps * dt_dx);
  };
  std::printf("contact_speed = %.4g\nalfven_wave_speed = %.4g\n", speed(0, 1), speed(4, 0));
}

/// Gresho's vortex at Mach 0.1, in steps that carry the gas across a whole cell.
void turn_a_vortex() {
  constexpr int n = 10;
  constexpr double mach = 0.1;
  const Grid grid{n, n, 0};
  Cells u(7, n * n);
  for (int cell = 0; cell < n * n; ++cell) {
    const int i = cell % n, j = cell / n;
    const double x = (i + 0.5) / n - 0.5, y = (j + 0.5) / n - 0.5,
                 r = std::min(std::hypot(x, y), 0.4);
    const double spin = mach * std::min(5.0, 2 / r - 5);
    const double rise = 12.5 * r * r + (r < 0.2 ? 0 : 4 - 20 * r + 4 * std::log(5 * r));
    set(u, cell, lhlld::gas_state(1, -spin * y, spin * x, 0, 0.6 + mach * mach * rise), 0);
  }
  std::size_t most = 0;
  for (int k = 0; k < 5; ++k) most = std::max(most, step(grid, Cells(u), u, 1 / mach, mach).size());
  std::printf("vortex_iterations = %zu\n", most);
}

int main() try {
  carry_two_waves();
  turn_a_vortex();
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
