// The state on the face and at the contact, the pressure kept apart, and UCT's coefficients.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace face_state_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

TEST_CASE("a supersonic face holds the upwind state") {
  const Face<double> f{1, 5, 0, 0, 0, 0, 1, 1, 4, 0.5, 0, 0, 0, 2, 0, 0, 0};
  const auto check = [&](const auto& solver) {
    for (const double sign : {1.0, -1.0}) {
      const auto g = sign > 0 ? f : mirrored(f);
      const auto face = solve(solver, g);
      CHECK((face.u == 5 * sign && face.v == 0 && face.total_pressure == 1));
      CHECK(as_array(face_state(solver, side(g, 0), side(g, kRight), 0, {0, 0})) ==
            Flux<double>{1, 5 * sign, 0, 0, 0, 0, 1});
    }
  };
  for_each_kind(gas, check);
  check(Hlld<>{gas});
  check(IsothermalHlld<>{IsothermalGas{1}});
  const HydroPrimitive<double> left{1, 5, 0, 0, 1}, right{1, 4, 0, 0, 2};
  CHECK(Hllc<>{gas}.solve(left, right).u == 5);
  CHECK(face_state(Hllc<>{gas}, left, right).p == 1);
}

TEST_CASE("the state at the contact is the same in every frame") {
  for (auto f : draw(mild_face, 300, 2)) {
    if (f[kDu] > 0.5) f[kBx] = 0;
    const auto book = by_the_book({false, false, false, true}, f);
    if (book.s_left == 0 || book.s_right == 0) continue;
    for (const int k : {+kU, kRight + kU}) f[k] += 20;
    const auto contact = contact_state(Hlld<>{gas}, side(f, 0), side(f, kRight), f[kBx]);
    CHECK(near(contact.total_pressure, book.pt_star, 1e-12));
    for (const bool left : {true, false}) {
      const auto& s = left ? contact.left : contact.right;
      const auto x = f[kBx] != 0
                         ? textbook::double_star<long double>(book.left, book.right, f[kBx], left)
                     : left ? book.left
                            : book.right;
      CHECK((near(s.u, book.s_m + 20) && near(s.rho, x.rho, 1e-11)));
      CHECK((near(s.v, x.v, 1e-10) && near(s.bz, x.bz, 1e-10)));
    }
  }
}

TEST_CASE("the pressure kept apart adds up to the flux, and leaves a slow flow its digits") {
  for_each_kind(gas, [](const auto& solver) {
    const MovingFace moving{solver};
    const FaceVelocity<double> frame{0.2, 0.1, -0.3};
    for (auto f : draw(mild_face, 200, 3)) {
      for (const int k : {+kU, kRight + kU}) f[k] += 3 * f[kDu];
      const auto l = side(f, 0), r = side(f, kRight);
      const auto whole = moving.solve(l, r, f[kBx], frame, jumps_of(f));
      auto [flux, pressure] = pressure_apart(moving, l, r, f[kBx], frame, jumps_of(f));
      flux.mx += pressure;
      CHECK(relative_error(as_array(flux), as_array(whole.flux)) < 1e-13);
      CHECK(near(pressure, whole.total_pressure));
    }
    const Primitive<double> slow{2, 1e-9, 0, 0, 1, 0, 1};
    const auto apart = pressure_apart(solver, slow, slow, 0, VelocityJumps<double>{0, 0});
    CHECK(near(apart.flux.mx / 2e-18, 1, 1e-12));
    CHECK(near(apart.total_pressure, 1.5));
  });
}

TEST_CASE("UCT's coefficients rebuild the solver's flux of the field") {
  const auto check = [](const auto& solver) {
    for (auto f : draw(mild_face, 500, 4)) {
      if (f[kDv] > 0.8) f[kBx] = 0;
      for (const int k : {+kU, kRight + kU}) f[k] += 3 * f[kDu];
      const auto face = solve(solver, f);
      const auto c = uct_coefficients(solver, side(f, 0), side(f, kRight), f[kBx], jumps_of(f));
      for (const int k : {kBy, kBz}) {
        const double flux = c.a_left * flux_of_side(f, 0)[k] +
                            c.a_right * flux_of_side(f, kRight)[k] -
                            (c.d_right * f[kRight + k] - c.d_left * f[k]);
        CHECK(near(flux, as_array(face.flux)[k], 1e-11));
      }
      const double sl = face.speeds.left, sr = face.speeds.right;
      CHECK(near(c.v, (sr * f[kV] - sl * f[kRight + kV]) / (sr - sl)));
    }
  };
  for_each_kind(gas, check);
  check(IsothermalHlld<>{IsothermalGas{1}});
}

TEST_CASE("along a strong field, UCT's coefficients rebuild the flux too") {
  int rebuilt = 0;
  for (const auto& f : draw(face_along_the_field, 2000, 5)) {
    const auto c = uct_coefficients(Hlld<>{gas}, side(f, 0), side(f, kRight), f[kBx]);
    const double flux = c.a_left * flux_of_side(f, 0)[kBy] +
                        c.a_right * flux_of_side(f, kRight)[kBy] -
                        (c.d_right * f[kRight + kBy] - c.d_left * f[kBy]);
    rebuilt += near(flux, solve(Hlld<>{gas}, f).flux.by) ? 1 : 0;
  }
  CHECK(rebuilt == 2000);
}

TEMPLATE_TEST_CASE("round-off in Bx does not choose UCT's weights", "", double, float) {
  using T = TestType;
  const T noise = std::numeric_limits<T>::epsilon();
  for (const T u : {noise, -noise, T(0.5)}) {
    const Primitive<T> left{1, u, 1, 0, 1, 0, 1}, right{2, u, 0, 0, -1, 0, 1};
    const auto without = uct_coefficients(Hlld<>{gas}, left, right, T(0));
    for (const T bx : {noise / 20, -noise}) {
      const auto c = uct_coefficients(Hlld<>{gas}, left, right, bx);
      CHECK((c.a_left == T(0.5) && c.a_right == T(0.5)));
      CHECK((near(c.d_left, without.d_left, 10 * noise) &&
             near(c.d_right, without.d_right, 10 * noise)));
    }
  }
  // A field well above round-off does: both of its waves run to the right.
  const Primitive<T> s{1, T(0.5), 1, 0, 1, 0, 1};
  CHECK(uct_coefficients(Hlld<>{gas}, s, s, T(1e5) * noise).a_left == 1);
}

}  // namespace face_state_test
