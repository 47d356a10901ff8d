// An implicit solver in 1D: backward Euler, with Newton's method on the flux's exact Jacobians.
// It carries a contact and a weak-field Alfvén wave at Mach 1e-3, with 100 times the explicit step.
//   g++ -std=c++17 -O2 -I include -I /usr/include/eigen3 examples/hosts/implicit.cpp
#include <Eigen/SparseLU>
#include <cstdio>
#include <lhlld/lhlld.hpp>
#include <unsupported/Eigen/AutoDiff>
#include <vector>

constexpr int n = 200, steps = 200;
constexpr double flow = 1e-3, bx = 1e-3;  // the sound speed is 1
const lhlld::IdealGas gas{5.0 / 3.0};
const lhlld::HlldPhi<> solver{gas};

using Cells = Eigen::Matrix<double, 7, Eigen::Dynamic>;
/// A number with its derivatives by the 14 conserved variables beside a face.
using Dual = Eigen::AutoDiffScalar<Eigen::Matrix<double, 14, 1>>;

lhlld::Primitive<Dual> side(const Cells& u, int cell, int first_derivative) {
  const auto at = [&](int k) { return Dual(u(k, cell), 14, first_derivative + k); };
  return lhlld::to_primitive(
      gas, lhlld::Conserved<Dual>{at(0), at(1), at(2), at(3), at(4), at(5), at(6)}, bx);
}

/// Moves u towards the root of u - start + dt/dx (F(i + 1/2) - F(i - 1/2)), and returns the change.
Cells newton_step(Cells& u, const Cells& start, double dt_dx) {
  Cells residual = u - start;
  std::vector<Eigen::Triplet<double>> entries;
  for (int left = 0; left < n; ++left) {
    const int right = (left + 1) % n;
    const auto f = solver(side(u, left, 0), side(u, right, 7), bx);
    int k = 0;
    for (const Dual& flux : {f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e}) {
      residual(k, left) += dt_dx * flux.value();
      residual(k, right) -= dt_dx * flux.value();
      entries.emplace_back(7 * left + k, 7 * left + k, 1);
      for (int by = 0; by < 14; ++by) {
        const int column = 7 * (by < 7 ? left : right) + by % 7;
        entries.emplace_back(7 * left + k, column, dt_dx * flux.derivatives()[by]);
        entries.emplace_back(7 * right + k, column, -dt_dx * flux.derivatives()[by]);
      }
      ++k;
    }
  }
  Eigen::SparseMatrix<double> jacobian(u.size(), u.size());
  jacobian.setFromTriplets(entries.begin(), entries.end());
  const Eigen::SparseLU<Eigen::SparseMatrix<double>> lu(jacobian);
  const Eigen::VectorXd change = lu.solve(-residual.reshaped().eval());
  u += change.reshaped(7, n);
  return change.reshaped(7, n);
}

/// In cells, of a positive quantity.
double centroid(const Eigen::RowVectorXd& q) {
  return q.dot(Eigen::RowVectorXd::LinSpaced(n, 0, n - 1)) / q.sum();
}

int main() {
  Cells u(7, n);
  for (int i = 0; i < n; ++i) {
    const double by = 2 * bx * std::exp(-std::pow((i - 100) / 5.0, 2));
    const lhlld::Primitive<double> q{
        i > 20 && i < 40 ? 3.0 : 1.0, flow, -by, 0, by, 0, 0.6 - by * by / 2};
    const auto c = lhlld::to_conserved(gas, q, bx);
    u.col(i) << c.rho, c.mx, c.my, c.mz, c.by, c.bz, c.e;
  }
  const Cells first = u;
  const double dt_dx = 100 / (1 + flow);
  // The size of each variable's changes.
  const Eigen::Array<double, 7, 1> unit{1, flow, flow, flow, bx, bx, flow};
  for (int step = 0; step < steps; ++step) {
    const Cells start = u;
    // A poor first guess, once, to show how fast the method converges.
    if (step == 0)
      u.row(1) += 20 * flow * Eigen::RowVectorXd::LinSpaced(n, 0, 6.25).array().sin().matrix();
    double change = 1;
    for (int iteration = 0; change > 1e-9; ++iteration) {
      change = (newton_step(u, start, dt_dx).array().colwise() / unit).abs().maxCoeff();
      if (step == 0) std::printf("newton_change = %.3g\n", change);
      if (iteration == 8 || !std::isfinite(change)) {
        std::fprintf(stderr, "Newton's method failed in step %d\n", step);
        return 1;
      }
    }
  }
  const double time = steps * dt_dx;
  const auto speed = [&](int k, double ambient) {
    return (centroid(u.row(k).array() - ambient) - centroid(first.row(k).array() - ambient)) / time;
  };
  std::printf("contact_speed = %.4g\nalfven_wave_speed = %.4g\n", speed(0, 1), speed(4, 0));
}
