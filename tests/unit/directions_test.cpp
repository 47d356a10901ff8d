// The lab frame, GLM and passive scalars.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/tube.hpp"

namespace directions_test {

using namespace lhlld;
using namespace support;

using Lab = LabPrimitive<double>;
using Vector = std::array<double, 3>;

const IdealGas gas{5.0 / 3.0};
const Lhlld<> solver{gas};
const VelocityJumps<double> jumps{-0.1, -0.4};
const Lab left{1.3, 0.4, -0.2, 0.1, 0.7, 0.5, -0.6, 0.9};
const Lab right{0.6, -0.1, 0.3, 0.5, 0.2, -0.4, 0.3, 0.4};

double dot(const Vector& a, const Vector& b) {
  return a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
}

/// The flux of ideal MHD through n, from its vector form.
LabConserved<double> flux_through(const Vector& n, const Lab& s) {
  const Vector v{s.vx, s.vy, s.vz}, b{s.bx, s.by, s.bz};
  const double pt = s.p + dot(b, b) / 2;
  const double e = 1.5 * s.p + s.rho * dot(v, v) / 2 + dot(b, b) / 2;
  const auto momentum = [&](int k) {
    return s.rho * v[k] * dot(v, n) + pt * n[k] - b[k] * dot(b, n);
  };
  const auto field = [&](int k) { return b[k] * dot(v, n) - v[k] * dot(b, n); };
  return {
      s.rho * dot(v, n), momentum(0), momentum(1), momentum(2),
      field(0),          field(1),    field(2),    (e + pt) * dot(v, n) - dot(b, n) * dot(v, b)};
}

bool same(const LabConserved<double>& a, const LabConserved<double>& b) {
  return near(a.rho, b.rho) && near(a.mx, b.mx) && near(a.my, b.my) && near(a.mz, b.mz) &&
         near(a.bx, b.bx) && near(a.by, b.by) && near(a.bz, b.bz) && near(a.e, b.e);
}

template <class Direction>
void check_direction(const Direction& direction, const Vector& n) {
  CHECK(same(lab_flux(solver, direction, left, left, normal_field(direction, left), jumps),
             flux_through(n, left)));
  const UnitNormal<double> normal{n[0], n[1], n[2]}, reverse{-n[0], -n[1], -n[2]};
  const auto f = lab_flux(solver, direction, left, right, 0.3, jumps);
  CHECK(same(f, lab_flux(solver, normal, left, right, 0.3, jumps)));
  // NOLINTNEXTLINE(readability-suspicious-call-argument): the same face from its other side
  CHECK(same({-f.rho, -f.mx, -f.my, -f.mz, -f.bx, -f.by, -f.bz, -f.e},
             lab_flux(solver, reverse, right, left, -0.3, jumps)));

  const auto s = to_face(direction, HydroPrimitive<double>{1.3, 0.4, -0.2, 0.1, 0.9});
  const auto h = to_lab(direction, Hllc<>{gas}(s, s));
  CHECK(same({h.rho, h.mx, h.my, h.mz, 0, 0, 0, h.e},
             flux_through(n, {1.3, 0.4, -0.2, 0.1, 0, 0, 0, 0.9})));
}

TEST_CASE("fluxes along each axis") {
  check_direction(AlongX{}, {1, 0, 0});
  check_direction(AlongY{}, {0, 1, 0});
  check_direction(AlongZ{}, {0, 0, 1});
}

TEST_CASE("fluxes along any normal, the poles included") {
  Random random(1);
  for (int trial = 0; trial < 100; ++trial) {
    const double tilt = trial % 2 == 0 ? 1 : random.decades(-20, 0);
    Vector n{tilt * random.uniform(), tilt * random.uniform(), random.uniform()};
    const double length = std::sqrt(dot(n, n));
    for (double& component : n) component /= length;
    check_direction(UnitNormal<double>{n[0], n[1], n[2]}, n);
  }
}

TEST_CASE("GLM keeps each side's outgoing invariant, and hands the solver the face's Bx") {
  const double c = 3, psi_left = 0.2, psi_right = -0.5;
  const Glm glm{solver, c};
  const auto face = glm.face(left.by, right.by, psi_left, psi_right);
  CHECK(near(face.bx_flux + c * face.bx, psi_left + c * left.by));
  CHECK(near(face.bx_flux - c * face.bx, psi_right - c * right.by));
  CHECK(near(face.psi_flux, c * c * face.bx));

  const auto f = glm(AlongY{}, left, right, psi_left, psi_right, jumps);
  auto expected = lab_flux(solver, AlongY{}, left, right, face.bx, jumps);
  expected.by = face.bx_flux;
  CHECK(same(f.flux, expected));
  CHECK(f.psi == face.psi_flux);
}

/// The lowest pressure, over the first, as a ripple in Bx is cleaned away at beta = 0.01.
double pressure_while_cleaning(GlmEnergy energy) {
  const double speed = 1.2, first = 5e-3, per_psi = energy == GlmEnergy::with_psi ? 1 / speed : 0;
  const IdealGas ideal{5.0 / 3.0};
  const Glm glm{Hlld<>{ideal}, speed, energy};
  using Cell = std::array<double, 7>;  // rho, mx, my, bx, by, e, psi
  const auto primitive = [&](const Cell& c) {
    const double e = c[5] - std::pow(per_psi * c[6], 2) / 2;
    const auto s = to_primitive(ideal, Conserved<double>{c[0], c[1], c[2], 0, c[4], 0, e}, c[3]);
    return LabPrimitive<double>{s.rho, s.u, s.v, 0, c[3], s.by, 0, s.p};
  };
  std::vector<Cell> cells(128);
  for (std::size_t i = 0; i < cells.size(); ++i) {
    const double bx = 1 + 0.01 * std::sin(std::acos(-1.0) * static_cast<double>(i) / 64);
    cells[i] = {1, 0, 0, bx, 0.3, 1.5 * first + (bx * bx + 0.09) / 2, 0};
  }
  double lowest = first;
  for (int step = 0; step < 400 && lowest > 0; ++step) {
    advance_tube(cells, 1, 0.4 / speed, true, [&](const Cell& l, const Cell& r) {
      const auto [f, psi] = glm(AlongX{}, primitive(l), primitive(r), l[6], r[6]);
      return Cell{f.rho, f.mx, f.my, f.bx, f.by, f.e, psi};
    });
    for (const Cell& cell : cells) lowest = std::min(lowest, primitive(cell).p);
  }
  return lowest / first;
}

TEST_CASE("cleaning takes the gas's heat, unless psi's energy is in the total") {
  CHECK(pressure_while_cleaning(GlmEnergy::without_psi) < 0);
  CHECK(pressure_while_cleaning(GlmEnergy::with_psi) > 0.97);
  const Glm isothermal{IsothermalHlld<>{IsothermalGas{1}}, 2, GlmEnergy::with_psi};
  CHECK(isothermal(AlongX{}, left, right, 1.0, 2.0).flux.e == 0);
}

TEST_CASE("scalars ride on the mass flux, and fractions keep their sum") {
  CHECK(passive_flux(2.0, 3.0, 5.0) == 6);
  CHECK(passive_flux(-2.0, 3.0, 5.0) == -10);
  const Vector short_of_one{0.2, 0.2, 0.4}, over_one{0.5, 0.75, 0};
  Vector fluxes{};
  mass_fraction_fluxes(4.0, 3, short_of_one, over_one, fluxes);
  CHECK((near(fluxes[0], 1) && near(fluxes[1], 1) && near(fluxes[2], 2)));
  mass_fraction_fluxes(-5.0, 3, short_of_one.data(), over_one, Strided<double>{&fluxes[2], -1});
  CHECK((near(fluxes[2], -2) && near(fluxes[1], -3) && fluxes[0] == 0));
}

}  // namespace directions_test
