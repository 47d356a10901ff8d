// What may end a call in place of du and dv: the whole stencil's jumps, or an earlier θ and φ.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace stencil_and_frozen_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};
const LhlldPlus<> plus{gas};

TEST_CASE("the stencil gives the greatest difference, the stretch and the squeeze") {
  const auto u = [](int i, int, int) { return 3.0 * i; };
  const auto v = [](int i, int j, int) { return -(5.0 + i) * j + j * j; };  // -6, -4, -5 and -7
  const auto w = [](int, int, int k) { return 4.0 * k; };
  const StencilJumps<double> j = velocity_jumps(AlongX{}, u, v, w, 0, 0, 0);
  CHECK(Flux<double>{j.du, j.dv, j.dv_max, j.stretch, j.squeeze} == Flux<double>{3, -7, 4, 4, 5.5});
  auto [du, dv] = j;
  dv += 1;
  CHECK((du == 3 && dv == -6));
}

TEST_CASE("phi is small in an eddy on cells of up to 2 to 1, and 1 in sound in any direction") {
  const auto s = gas_state(1, 1e-3, 0, 0, 0.6);
  const auto phi = [&](double strain) {
    const auto u = [](int i, int j) { return 1e-4 * i + 0.1 * j; };
    const auto v = [&](int, int j) { return 1e-4 * strain * j; };
    return plus.solve(s, s, 0, velocity_jumps(AlongX{}, u, v, 0, 0)).phi;
  };
  for (const double eddy : {-0.5, -1.0, -2.0}) CHECK(near(phi(eddy), 1.5e-3));
  for (const double sound : {0.0, 0.1, 1.0, 10.0}) CHECK(phi(sound) == 1);
}

/// Every call must give `expected` when `last` ends it.
template <template <class> class Last>
void check_every_call(const Face<double>& f, const Last<double>& last,
                      const Flux<double>& expected) {
  const auto l = side(f, 0), r = side(f, kRight);
  const double bx = f[kBx];
  const LabPrimitive<double> a{l.rho, l.u, l.v, l.w, bx, l.by, l.bz, l.p};
  const LabPrimitive<double> b{r.rho, r.u, r.v, r.w, bx, r.by, r.bz, r.p};
  auto apart = pressure_apart(plus, l, r, bx, last);
  apart.flux.mx += apart.total_pressure;
  Fluxes<double> row(1);
  batch(plus, 1, l, r, bx, last, columns(row));
  for (const auto& flux : {plus(l, r, bx, last), plus.solve(l, r, bx, last).flux, apart.flux,
                           checked_flux(plus, l, r, bx, last).flux, as_conserved(row[0]),
                           SplitField{plus}(l, r, bx, {0, 0, 0}, last),
                           to_face(AlongX{}, lab_flux(plus, AlongX{}, a, b, bx, last)),
                           to_face(AlongX{}, Glm{plus, 1}(AlongX{}, a, b, 0, 0, last).flux)}) {
    CHECK(relative_error(as_array(flux), expected) < 1e-12);
  }
}

TEST_CASE("every call passes on the whole stencil, or frozen factors") {
  int differ = 0;
  for (auto f : draw(mild_face, 200, 1)) {
    for (const int k : {+kU, +kV, +kW, kRight + kU, kRight + kV, kRight + kW, +kBx}) f[k] *= 0.1;
    const auto jumps = on_a_stencil(f[kDu], f[kDv]);
    const auto expected = convert<double>(plus_by_the_book(f, true));
    differ += relative_error(convert<double>(plus_by_the_book(f)), expected) > 1e-3 ? 1 : 0;
    check_every_call(f, jumps, expected);
    const auto earlier = plus.solve(side(f, 0), side(f, kRight), f[kBx], jumps);
    check_every_call(f, FrozenFactors<double>{earlier.theta, earlier.phi}, expected);
  }
  CHECK(differ > 50);
}

TEST_CASE("frozen factors give any solver's flux back, and are checked") {
  for_each_kind(gas, [](const auto& solver) {
    for (const auto& f : draw(mild_face, 50, 2)) {
      const auto l = side(f, 0), r = side(f, kRight);
      const auto earlier = solve(solver, f);
      CHECK(as_array(solver(l, r, f[kBx], FrozenFactors<double>{earlier.theta, earlier.phi})) ==
            as_array(earlier.flux));
      for (const auto& bad : {FrozenFactors<double>{2, 1}, {1, -1}, {std::nan(""), 1}}) {
        CHECK(std::isnan(solver(l, r, f[kBx], bad).rho));
        CHECK(std::string(checked_flux(solver, l, r, f[kBx], bad).error).find("frozen") == 2);
      }
    }
  });
}

TEST_CASE("the shock weight is 0 in a strain, and 1 across a strong shock or along it") {
  const auto s = gas_state(1, 0, 0, 0, 0.6);
  const auto weight = [&](double du, double dv) {
    const auto u = [&](int i, int) { return du * i; };
    const auto v = [&](int, int j) { return dv * j; };
    return shock_weight(plus, s, s, 0.0, velocity_jumps(AlongX{}, u, v, 0, 0));
  };
  CHECK((weight(0.5, -0.5) == 0 && weight(-1, 1) == 0 && weight(0, 0) == 0));
  CHECK((weight(-1, 0) == 1 && weight(0, -1) == 1));
  CHECK(near(weight(-0.5, 0), (0.5 - 0.1) / 0.5));
}

}  // namespace stencil_and_frozen_test
