// The limiter, the transport speeds and psi's energy, against C++.
#include "block.hpp"

namespace positivity_test {

using namespace c_test;

/// Limits the block's fluxes, and compares with limit(flux, face), which does so in C++.
template <class T, class Limit>
void require_limited(Block<T>& block, const Solver& solver, const Limit& limit) {
  REQUIRE(lhlld_solve(solver.get(), &block.call) == LHLLD_OK);
  static_cast<T*>(const_cast<void*>(block.call.flux.momentum[0].data))[5] = NAN;
  Fluxes<double> given;
  given.reserve(count);
  for (int i = 0; i < count; ++i) given.push_back(block.flux(i));
  lhlld_faces call = block.call;
  const T reach = 4;
  call.reach.data = &reach, call.share = block.out();
  REQUIRE(lhlld_positive_flux(solver.get(), &call) == LHLLD_OK);
  int limited = 0;
  for (int i = 0; i < count; ++i) {
    const auto [flux, share] = limit(as_conserved(given[i]), convert<double>(block.faces[i]));
    CHECK(relative_error(block.flux(i), as_array(flux)) < (sizeof(T) == 4 ? 1e-3 : 1e-11));
    CHECK(near(block.at(call.share, i), share, sizeof(T) == 4 ? 1e-3 : 1e-11));
    limited += share * (1 - share) > 0 ? 1 : 0;
  }
  CHECK(limited > 0);
}

TEMPLATE_TEST_CASE("the limiter takes every gas, a background and a moving face", "", double,
                   float) {
  const auto with = [](const auto& eos, const auto&... extras) {
    return [=](const Conserved<double>& flux, const Face<double>& f) {
      return positive_flux(eos, flux, side(f, 0), side(f, kRight), f[kBx], 4, extras...);
    };
  };
  Block<TestType> block;
  require_limited(block, create("lhlld"), with(gas));
  require_limited(block, create("mlau", "stiffened"), with(StiffenedGas{5.0 / 3, 0.5}));
  require_limited(block, create("hlld", "isothermal"), with(IsothermalGas{0.8}));
  const TestType half = 0.5;
  block.call.background[2].data = block.call.face_velocity[1].data = &half;
  require_limited(block, create("hlld"),
                  with(gas, BackgroundField<double>{0, 0.5, 0}, FaceVelocity<double>{0.5, 0, 0}));
}

TEST_CASE("the limiter refuses what it cannot limit, and names a bad input") {
  const Solver solver = create("hlld");
  const double reach = 0.1, negative = -1;
  const auto refuses = [&](int status, const char* words, const auto& change) {
    Block<> block;
    block.call.reach.data = &reach;
    change(block.call);
    return lhlld_positive_flux(solver.get(), &block.call) == status &&
           std::string(block.call.error).find(words) != std::string::npos;
  };
  CHECK(refuses(LHLLD_NULL_ARGUMENT, "reach", [](auto& f) { f.reach = {}; }));
  CHECK(refuses(LHLLD_NULL_ARGUMENT, "every variable", [](auto& f) { f.flux.e = {}; }));
  CHECK(refuses(LHLLD_NULL_ARGUMENT, "every variable", [](auto& f) { f.flux.field[0] = {}; }));
  CHECK(refuses(LHLLD_UNSUPPORTED, "total pressure", [](auto& f) { f.pressure_apart = 1; }));
  CHECK(refuses(LHLLD_UNSUPPORTED, "b_normal", [](auto& f) { f.cleaning_speed = 1; }));
  CHECK(refuses(LHLLD_OVERLAP, "overlaps", [](auto& f) { f.share = f.left.p; }));
  CHECK(refuses(LHLLD_BAD_STATE, "reach", [&](auto& f) { f.reach.data = &negative; }));
  CHECK(refuses(LHLLD_BAD_STATE, "right.p", [&](auto& f) { f.right.p = {&negative, {}}; }));
  Block<> block;
  block.call.reach.data = &reach;
  CHECK(lhlld_solve(solver.get(), &block.call) == LHLLD_UNSUPPORTED);
}

TEST_CASE("a negative internal energy is named by the limiter, and taken by the solver") {
  const Solver solver = create("hlld", "host");
  const double modulus = 1.4, good = 2.5, negative = -97.5, reach = 0.1;
  for (const bool on_left : {true, false}) {
    Block<> block;
    lhlld_faces& call = block.call;
    call.left.bulk_modulus.data = call.right.bulk_modulus.data = &modulus;
    call.left.internal_energy.data = on_left ? &negative : &good;
    call.right.internal_energy.data = on_left ? &good : &negative;
    REQUIRE(lhlld_solve(solver.get(), &call) == LHLLD_OK);
    call.reach.data = &reach;
    REQUIRE(lhlld_positive_flux(solver.get(), &call) == LHLLD_BAD_STATE);
    CHECK(std::string(call.error).find("heat of formation") != std::string::npos);
  }
}

TEST_CASE("the safe speeds and the transport speeds are there") {
  Block<> block;
  block.require_flux(create("hll", "", "positive"), flux_of(Hll<IdealGas, PositiveSpeeds>{gas}));
  lhlld_array* a = block.call.transport_speeds;
  a[0] = block.out(), a[1] = block.out();
  const auto same = [&](const Solver& c, const auto& cpp) {
    block.require(
        c,
        [&](int i) {
          return Flux<double>{block.at(a[0], i), block.at(a[1], i), 1};
        },
        [&](const Face<double>& f) {
          const auto speeds =
              transport_speeds(cpp, side(f, 0), side(f, kRight), f[kBx], jumps_of(f));
          return Flux<double>{speeds.left, speeds.right, 1};
        });
  };
  same(create("lhlld-plus"), LhlldPlus<>{gas});
  same(create("isothermal-hlld"), IsothermalHlld<>{IsothermalGas{0.8}});
}

TEST_CASE("psi's energy joins the flux of the energy, under cleaning alone") {
  Block<> block;
  lhlld_faces& call = block.call;
  call.psi_energy = 1;
  CHECK(lhlld_solve(create("hlld").get(), &call) == LHLLD_UNSUPPORTED);
  call.cleaning_speed = 2, call.b_normal = {};
  call.left.field[1] = block.in(kBx), call.right.field[1] = block.in(kDu);
  call.left.psi = block.in(kDv), call.right.psi = block.in(kW);
  block.require_flux(create("hlld"), [](const Face<double>& f) {
    const auto face = Glm{Hlld<>{gas}, 2}.face(f[kBx], f[kDu], f[kDv], f[kW]);
    auto flux = Hlld<>{gas}(side(f, 0), side(f, kRight), face.bx);
    flux.e += face.bx * face.bx_flux;
    return flux;
  });
}

}  // namespace positivity_test
