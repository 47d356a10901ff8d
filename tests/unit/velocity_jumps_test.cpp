// The stencil of θ, against Eqs. 10-13 written out for each axis.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"

namespace velocity_jumps_test {

using namespace lhlld;
using namespace support;

using Cube = std::array<std::array<std::array<double, 4>, 4>, 4>;

Cube random_cube(Random& random) {
  Cube cube{};
  for (auto& plane : cube) {
    for (auto& row : plane) std::generate(row.begin(), row.end(), [&] { return random.uniform(); });
  }
  return cube;
}

double least(double a, double b, double c, double d) {
  return std::min({a, b, c, d});
}

bool equal(VelocityJumps<double> jumps, double du, double dv) {
  return jumps.du == du && jumps.dv == dv;
}

TEST_CASE("jumps in 3D, on each axis") {
  Random random(1);
  for (int trial = 0; trial < 200; ++trial) {
    const Cube u = random_cube(random), v = random_cube(random), w = random_cube(random);
    CHECK(equal(velocity_jumps(AlongX{}, u, v, w, 1, 2, 1), u[2][2][1] - u[1][2][1],
                std::min(least(v[1][2][1] - v[1][1][1], v[1][3][1] - v[1][2][1],
                               v[2][2][1] - v[2][1][1], v[2][3][1] - v[2][2][1]),
                         least(w[1][2][1] - w[1][2][0], w[1][2][2] - w[1][2][1],
                               w[2][2][1] - w[2][2][0], w[2][2][2] - w[2][2][1]))));
    CHECK(equal(velocity_jumps(AlongY{}, u, v, w, 1, 2, 1), v[1][3][1] - v[1][2][1],
                std::min(least(u[1][2][1] - u[0][2][1], u[2][2][1] - u[1][2][1],
                               u[1][3][1] - u[0][3][1], u[2][3][1] - u[1][3][1]),
                         least(w[1][2][1] - w[1][2][0], w[1][2][2] - w[1][2][1],
                               w[1][3][1] - w[1][3][0], w[1][3][2] - w[1][3][1]))));
    CHECK(equal(velocity_jumps(AlongZ{}, u, v, w, 1, 2, 1), w[1][2][2] - w[1][2][1],
                std::min(least(u[1][2][1] - u[0][2][1], u[2][2][1] - u[1][2][1],
                               u[1][2][2] - u[0][2][2], u[2][2][2] - u[1][2][2]),
                         least(v[1][2][1] - v[1][1][1], v[1][3][1] - v[1][2][1],
                               v[1][2][2] - v[1][1][2], v[1][3][2] - v[1][2][2]))));
  }
}

TEST_CASE("jumps in 2D and 1D, from callables and with unsigned indices") {
  Random random(2);
  for (int trial = 0; trial < 100; ++trial) {
    const auto u = random_cube(random)[0], v = random_cube(random)[0];
    const auto call_v = [&](std::size_t i, std::size_t j) { return v.at(i).at(j); };
    const std::size_t i = 1, j = 2;
    CHECK(equal(velocity_jumps(AlongX{}, u, call_v, i, j), u[2][2] - u[1][2],
                least(v[1][2] - v[1][1], v[1][3] - v[1][2], v[2][2] - v[2][1], v[2][3] - v[2][2])));
    CHECK(equal(velocity_jumps(AlongY{}, u, call_v, i, j), v[1][3] - v[1][2],
                least(u[1][2] - u[0][2], u[2][2] - u[1][2], u[1][3] - u[0][3], u[2][3] - u[1][3])));
    CHECK(equal(velocity_jumps(AlongX{}, u[0].data(), 1), u[0][2] - u[0][1], 0));
  }
}

TEST_CASE("theta in a flow that converges at rates 1, 3 and 7") {
  const auto u = [](int i, int, int) { return -1.0 * i; };
  const auto v = [](int, int j, int) { return -3.0 * j; };
  const auto w = [](int, int, int k) { return -7.0 * k; };
  const Primitive<double> s{1, 0, 0, 0, 0, 0, 0.5};  // c_f = 1
  const auto theta = [&](auto axis) {
    return Lhlld<>{IdealGas{2}}.solve(s, s, 0, velocity_jumps(axis, u, v, w, 5, 5, 5)).theta;
  };
  CHECK(near(theta(AlongX{}), std::pow(2.0 / 8, 4)));
  CHECK(near(theta(AlongY{}), std::pow(4.0 / 8, 4)));
  CHECK(theta(AlongZ{}) == 1);
}

TEST_CASE("kji keeps two fixed indices in their order") {
  const auto view = [](int block, int n, int i) { return (10.0 * block + n) * i; };
  CHECK(lhlld::velocity_jumps(lhlld::AlongX{}, lhlld::kji(view, 2, 3), 0).du == 23);
}

TEST_CASE("the 3D call on velocities that ignore an index gives the flux of the 2D or 1D call") {
  const LhlldPlus<> solver{IdealGas{1.4}};
  Random random(7);
  for (const auto& f : draw(mild_face, 500, 7)) {
    double cells[3][3][3];
    for (auto& component : cells) {
      for (auto& row : component) {
        for (double& v : row) v = random.uniform() * (f[kDu] > 0 ? 3 : 0.1);
      }
    }
    const auto flux = [&](const auto& jumps) {
      return as_array(solver(side(f, 0), side(f, kRight), f[kBx], jumps));
    };
    const auto plane = [&](int n) {
      return [&, n](int i, int j, auto...) { return cells[n][i][j]; };
    };
    const auto line = [&](int n) { return [&, n](int i, auto...) { return cells[n][i][0]; }; };
    CHECK(flux(velocity_jumps(AlongY{}, plane(0), plane(1), plane(2), 1, 0, 0)) ==
          flux(velocity_jumps(AlongY{}, plane(0), plane(1), 1, 0)));
    CHECK(flux(velocity_jumps(AlongX{}, line(0), line(1), line(2), 0, 0, 0)) ==
          flux(velocity_jumps(AlongX{}, line(0), 0)));
  }
}

}  // namespace velocity_jumps_test
