// Conversions, wave speeds, units, and what a solver reports besides its flux.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace physics_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

TEST_CASE("conversions and the physical flux are Eqs. 2 to 4") {
  for (const auto& f : draw(mild_face, 100, 1)) {
    const auto s = side(f, 0);
    const auto [state, flux] = state_and_flux(s, f[kBx]);
    const auto conserved = to_conserved(gas, s, f[kBx]);
    CHECK(relative_error(as_array(conserved), state) < 1e-15);
    CHECK(relative_error(as_array(physical_flux(gas, s, f[kBx])), flux) < 1e-14);
    const auto back = to_primitive(gas, conserved, f[kBx]);
    CHECK(relative_error<double>({back.rho, back.u, back.v, back.w, back.by, back.bz, back.p},
                                 {s.rho, s.u, s.v, s.w, s.by, s.bz, s.p}) < 1e-14);
  }
}

TEST_CASE("the hydrodynamic states convert likewise") {
  const HydroPrimitive<double> s{2, 1, -2, 3, 4};
  CHECK(relative_error(as_array(to_conserved(gas, s)), {2, 2, -4, 6, 0, 0, 20}) < 1e-15);
  CHECK(relative_error(as_array(physical_flux(gas, s)), {2, 6, -4, 6, 0, 0, 24}) < 1e-15);
  CHECK(near(to_primitive(gas, HydroConserved<double>{2, 2, -4, 6, 20}).p, 4));
}

TEST_CASE("the characteristic speeds of a state built to have 1/2, 1 and 2") {
  const Primitive<double> s{4, 9, 9, 9, 2 * std::sqrt(2.0), 1, 2.4};
  CHECK(near(slow_speed(gas, s, -2), 0.5));
  CHECK(near(alfven_speed(s, -2), 1));
  CHECK(near(sound_speed(gas, s), 1));
  CHECK(near(fast_speed(gas, s, -2), 2));
  CHECK(near(slow_speed(gas, Primitive<double>{1, 0, 0, 0, 0, 0, 1}, 1e-12) * 1e12, 1));
}

TEST_CASE("solve reports the waves, theta, phi and the state on the face") {
  for (const auto& f : draw(mild_face, 200, 2)) {
    const auto face = solve(Lhlld<>{gas}, f);
    const auto book = by_the_book({true, true, false, true}, f);
    // A supersonic face lies outside the fan.
    const bool supersonic = book.s_left == 0 || book.s_right == 0;
    const auto upwind = side(f, book.s_left == 0 ? 0 : kRight);
    const std::vector<std::pair<double, long double>> pairs{
        {face.speeds.left, book.s_left},
        {face.speeds.alfven_left, book.s_m - std::abs(f[kBx]) / std::sqrt(book.left.rho)},
        {face.speeds.contact, book.s_m},
        {face.speeds.alfven_right, book.s_m + std::abs(f[kBx]) / std::sqrt(book.right.rho)},
        {face.speeds.right, book.s_right},
        {face.max_speed, std::max(-book.s_left, book.s_right)},
        {face.theta, book.theta},
        {face.phi, book.phi},
        {face.u, supersonic ? upwind.u : book.s_m},
        {face.v, supersonic ? upwind.v : book.face.v},
        {face.w, supersonic ? upwind.w : book.face.w},
        {face.total_pressure,
         supersonic ? textbook::total_pressure(upwind, f[kBx]) : book.pt_star}};
    for (const auto& [actual, expected] : pairs) CHECK(near(actual, expected, 1e-12));
  }
}

TEST_CASE("in a uniform flow every solver reports that flow, and E = -u x B") {
  const Face<double> f{4, 0.25, 2, 3, 2 * std::sqrt(2.0), 1, 2.4,
                       4, 0.25, 2, 3, 2 * std::sqrt(2.0), 1, 2.4,
                       2, 0,    0};
  for (const char* name : solver_names) {
    INFO(name);
    const auto face = with_solver(name, gas, [&](const auto& solver) { return solve(solver, f); });
    CHECK((near(face.u, 0.25) && near(face.v, 2) && near(face.w, 3)));
    CHECK(near(face.total_pressure, 2.4 + 13.0 / 2));
    CHECK(near(face.max_speed, 2.25));
    CHECK(near(electric_field(face.flux).ey, -(f[kW] * f[kBx] - f[kU] * f[kBz])));
    CHECK(near(electric_field(face.flux).ez, -(f[kU] * f[kBy] - f[kV] * f[kBx])));
  }
}

TEST_CASE("converted fields have the right magnetic pressure") {
  const double pi = std::acos(-1.0);
  CHECK(near(std::pow(field_from_gauss(3.0), 2) / 2, 9 / (8 * pi)));
  CHECK(near(std::pow(field_from_tesla(3.0), 2) / 2, 9 / (2 * 4e-7 * pi), 1e-9));
  CHECK(near(field_to_gauss(field_from_gauss(3.0)), 3));
  CHECK(near(field_to_tesla(field_from_tesla(3.0)), 3));
}

}  // namespace physics_test
