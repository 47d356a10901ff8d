// Ryu and Jones's shock tube 2a at first order. Prints x and the density.
//   g++ -std=c++17 -I include examples/hosts/plain.cpp
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <lhlld/lhlld.hpp>
#include <vector>

int main() {
  const int n = 400;
  const double dx = 1.0 / n;
  const double bx = lhlld::field_from_gauss(2.0);
  const lhlld::IdealGas gas{5.0 / 3.0};
  const lhlld::Lhlld<> solver{gas};

  // Cells 0 and n + 1 are ghosts, which no wave reaches.
  std::vector<lhlld::Primitive<double>> cells(n + 2, {1, 0, 0, 0, 2 * bx, bx, 1});
  std::fill_n(cells.begin(), n / 2 + 1,
              lhlld::Primitive<double>{1.08, 1.2, 0.01, 0.5, 1.8 * bx, bx, 0.95});
  std::vector<lhlld::Conserved<double>> flux(n + 1);
  const auto velocity = [&](int i) { return cells[i].u; };

  for (double time_left = 0.2; time_left > 0;) {
    double fastest = 0;
    for (int i = 0; i <= n; ++i) {
      const auto jumps = lhlld::velocity_jumps(lhlld::AlongX{}, velocity, i);
      const auto face = solver.solve(cells[i], cells[i + 1], bx, jumps);
      flux[i] = face.flux;
      fastest = std::max(fastest, face.max_speed);
    }
    const double dt = std::min(0.4 * dx / fastest, time_left);
    for (int i = 1; i <= n; ++i) {
      using U = lhlld::Conserved<double>;
      U u = lhlld::to_conserved(gas, cells[i], bx);
      for (const auto member : {&U::rho, &U::mx, &U::my, &U::mz, &U::by, &U::bz, &U::e}) {
        u.*member -= dt / dx * (flux[i].*member - flux[i - 1].*member);
      }
      cells[i] = lhlld::to_primitive(gas, u, bx);
    }
    time_left -= dt;
  }
  for (int i = 1; i <= n; ++i) std::printf("%g %.12g\n", (i - 0.5) * dx, cells[i].rho);
}
