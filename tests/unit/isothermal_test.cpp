// Isothermal HLLD in a small 1D host. The property tests cover its consistency.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"

namespace isothermal_test {

using namespace lhlld;
using namespace support;

using State = std::array<double, 6>;  // rho, u, v, w, by, bz, or their conserved forms
using Line = std::vector<State>;
constexpr double bx = 1;

double monotonised_central(double down, double up) {
  if (down * up <= 0) return 0;
  return std::copysign(std::min({2 * std::abs(down), 2 * std::abs(up), std::abs(down + up) / 2}),
                       up);
}

/// One forward Euler step of MUSCL on a periodic line.
Line euler_step(Line u, double dt_dx) {
  const int n = static_cast<int>(u.size());
  const Line q = changed(u, [](const State& c) {
    return State{c[0], c[1] / c[0], c[2] / c[0], c[3] / c[0], c[4], c[5]};
  });
  const auto edge = [&](int i, double half) {
    State s = q[i];
    for (int k = 0; k < 6; ++k)
      s[k] +=
          half * monotonised_central(q[i][k] - q[(i + n - 1) % n][k], q[(i + 1) % n][k] - q[i][k]);
    return Primitive<double>{s[0], s[1], s[2], s[3], s[4], s[5], 0};
  };
  for (int i = 0; i < n; ++i) {
    const auto flux =
        as_array(IsothermalHlld<>{IsothermalGas{1}}(edge(i, 0.5), edge((i + 1) % n, -0.5), bx));
    for (int k = 0; k < 6; ++k) {
      u[i][k] -= dt_dx * flux[k];
      u[(i + 1) % n][k] += dt_dx * flux[k];
    }
  }
  return u;
}

/// The L1 error after one period, over the amplitude.
double wave_error(int n, double speed, const State& eigenvector) {
  const double amplitude = 1e-6;
  Line start(n, {1, 0, 0, 0, std::sqrt(2.0), 0.5});
  for (int i = 0; i < n; ++i) {
    for (int k = 0; k < 6; ++k)
      start[i][k] += amplitude * eigenvector[k] * std::sin(2 * std::acos(-1.0) * i / n);
  }
  Line u = start;
  const double dt_dx = 0.2;
  for (long step = 0; step < std::lround(n / speed / dt_dx); ++step) {
    const Line twice = euler_step(euler_step(u, dt_dx), dt_dx);
    for (int i = 0; i < 6 * n; ++i) u[i / 6][i % 6] = (u[i / 6][i % 6] + twice[i / 6][i % 6]) / 2;
  }
  double error = 0;
  for (int i = 0; i < 6 * n; ++i) error += std::abs(u[i / 6][i % 6] - start[i / 6][i % 6]);
  return error / n / amplitude;
}

TEST_CASE("isothermal slow, Alfven and fast waves converge at second order") {
  const double by = std::sqrt(2.0), bz = 0.5;
  for (const double c : {0.5, 1.0, 2.0}) {
    State wave{0, 0, bz, -by, -bz, by};
    if (c != 1) {
      const double k = c / (c * c - 1);
      wave = {1, c, -k * by, -k * bz, c * k * by, c * k * bz};
    }
    INFO("speed " << c);
    CHECK(std::log2(wave_error(64, c, wave) / wave_error(128, c, wave)) > 1.8);
  }
}

TEST_CASE("the isothermal flux obeys the jump condition across the outer wave") {
  // Mignone's own form, F* = F_L + S_L (U* - U_L), on faces that hold the left * state.
  int compared = 0;
  for (const auto& f : draw(mild_face, 500, 1)) {
    const auto face = solve(IsothermalHlld<>{IsothermalGas{1}}, f);
    const auto l = side(f, 0), r = side(f, kRight);
    const double sl = face.speeds.left, sr = face.speeds.right, b = f[kBx];
    const double rho = (sr * r.rho - sl * l.rho - r.rho * r.u + l.rho * l.u) / (sr - sl);
    const double u =
        (sr * l.rho * l.u - sl * r.rho * r.u + sl * sr * (r.rho - l.rho)) / (sr - sl) / rho;
    const double alfven = std::abs(b) / std::sqrt(rho);
    const double denominator = (sl - u + alfven) * (sl - u - alfven);
    if (u < alfven || rho * denominator < 0) continue;
    const double my = rho * l.v - b * l.by * (u - l.u) / denominator;
    const double by = l.by / rho * (l.rho * (sl - l.u) * (sl - l.u) - b * b) / denominator;
    CHECK(near(face.flux.rho, rho * u));
    CHECK(near(face.flux.my, l.rho * l.u * l.v - b * l.by + sl * (my - l.rho * l.v)));
    CHECK(near(face.flux.by, l.by * l.u - b * l.v + sl * (by - l.by)));
    ++compared;
  }
  CHECK(compared > 50);
}

}  // namespace isothermal_test
