// Policies, the choice of solver, and the checked call.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace policies_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

template <class... Solver>
constexpr bool are_small_values =
    ((std::is_trivially_copyable_v<Solver> && sizeof(Solver) <= 128) && ...);

static_assert(
    are_small_values<Hlld<>, Lhlld<>, Mlau<>, Hll<>, Llf<>, Hllc<>, Lhllc<>, IsothermalHlld<>,
                     Lhlld<StiffenedGas>, Lhlld<GasAndRadiation>, Glm<Lhlld<>>>);
static_assert(Lhlld<>::needs_jumps && Mlau<>::needs_jumps && !HlldPhi<>::needs_jumps);
static_assert(Lhlld<>::vectorised && Hlld<GasAndRadiation, DavisSpeeds>::vectorised);

struct HalfTheta {
  template <class T>
  T operator()(const VelocityJumps<T>& /*jumps*/, T /*fast_max*/) const {
    return T(0.5);
  }
};

TEST_CASE("theta's exponent is a parameter") {
  const VelocityJumps<double> jumps{-1, -5};  // with c_f = 3, the ratio of Eq. 10 is 1/2
  CHECK(ShockDetector<>{}(jumps, 3.0) == 1.0 / 16);
  CHECK(ShockDetector<1>{}(jumps, 3.0) == 1.0 / 2);
  CHECK(ShockDetector<7>{}(jumps, 3.0) == 1.0 / 128);
  CHECK(ShockDetector<>{}(VelocityJumps<double>{-5, -1}, 3.0) == 1);
}

TEST_CASE("phi takes a lower bound, and at 1 it is off") {
  const Face<double> slow{1, 0.01, 0, 0, 0, 0, 0.6, 1, -0.01, 0, 0, 0, 0, 0.6, 0, 0, 0};
  CHECK(near(solve(Lhlld<>{gas}, slow).phi, 0.01 * 1.99));
  CHECK(solve(Lhlld<>{gas, PressureCorrection{0.25}}, slow).phi == 0.25);
  CHECK(near(solve(Lhlld<>{gas, PressureCorrection{1}}, slow).flux.mx,
             by_the_book({false, false}, slow).flux.mx));
}

TEST_CASE("a user's detector reaches Eq. 9") {
  const Face<double> push{1, 0, 0, 0, 0, 0, 0.6, 1, 0, 0, 0, 0, 0, 0.2, 0, 0, 0};
  CHECK(near(solve(Lhlld<IdealGas, MiyoshiKusanoSpeeds, HalfTheta>{gas}, push).u, 0.5 * 0.4 / 2));
}

TEST_CASE("each name gives its solver") {
  const auto gives = [](const std::string& name, const auto& expected) {
    return with_solver(name, gas, [&](const auto& solver) {
      return std::is_same_v<decltype(solver), decltype(expected)>;
    });
  };
  CHECK((gives("hlld", Hlld<>{gas}) && gives("theta", HlldTheta<>{gas}) &&
         gives("phi", HlldPhi<>{gas})));
  CHECK((gives("lhlld", Lhlld<>{gas}) && gives("mlau", Mlau<>{gas})));
  CHECK((gives("hll", Hll<>{gas}) && gives("llf", Llf<>{gas})));
  CHECK(refuses("'roe'", [&] { return gives("roe", gas); }));
}

TEST_CASE("the checked call names the bad input") {
  const Face<double> good = draw(mild_face, 1, 3)[0];
  const auto check = [](const Face<double>& f) {
    return checked_flux(Lhlld<>{gas}, side(f, 0), side(f, kRight), f[kBx],
                        VelocityJumps<double>{f[kDu], f[kDv]});
  };
  CHECK(check(good).error == nullptr);
  CHECK(relative_error(as_array(check(good).flux),
                       convert<double>(as_array(by_the_book({true, true}, good).flux))) < 1e-13);

  const Face<const char*> names{"left.rho", "left.u",   "left.v",    "left.w",  "left.by",
                                "left.bz",  "left.p",   "right.rho", "right.u", "right.v",
                                "right.w",  "right.by", "right.bz",  "right.p", "bx",
                                "jumps.du", "jumps.dv"};
  for (int k = 0; k < kInputs; ++k) {
    const bool positive = k < kBx && (k % kRight == kRho || k % kRight == kP);
    for (const double bad :
         {std::nan(""), HUGE_VAL, positive ? 0 : -HUGE_VAL, positive ? -1 : -HUGE_VAL}) {
      Face<double> f = good;
      f[k] = bad;
      const char* error = check(f).error;
      REQUIRE(error != nullptr);
      CHECK(std::string(error).rfind(std::string(names[k]) + " ", 0) == 0);
    }
  }
  Face<double> huge = good;
  huge[kU] = 1e200;
  CHECK(std::string(check(huge).error).find("range") != std::string::npos);
}

TEST_CASE("the checked call knows each equation of state's limits") {
  const HydroPrimitive<double> stretched{1, 0, 0, 0, -1};
  CHECK(checked_flux(Hllc<StiffenedGas>{StiffenedGas{2, 3}}, stretched, stretched).error ==
        nullptr);
  CHECK(checked_flux(Hllc<>{gas}, stretched, stretched).error != nullptr);
  const Primitive<double> no_pressure{1, 0, 0, 0, 0, 0, 0};
  CHECK(checked_flux(IsothermalHlld<>{IsothermalGas{2}}, no_pressure, no_pressure, 0).flux.mx == 4);
}

TEST_CASE("HLL and Lax-Friedrichs keep a first-order step positive, where LHLLD can fail") {
  const auto lowest_pressure = [](const auto& solver, const Face<double>& f) {
    const auto face = solve(solver, f);
    double lowest = HUGE_VAL;
    for (const int first : {0, +kRight}) {
      auto [u, own_flux] = state_and_flux(side(f, first), f[kBx]);
      const double outward = first == 0 ? 1 : -1;
      for (int k = 0; k < 7; ++k)
        u[k] -= outward * 0.4 / face.max_speed * (as_array(face.flux)[k] - own_flux[k]);
      const auto next =
          to_primitive(gas, Conserved<double>{u[0], u[1], u[2], u[3], u[4], u[5], u[6]}, f[kBx]);
      lowest = std::min({lowest, next.p, next.rho});
    }
    return lowest;
  };
  const Face<double> example{0.09, 7.4,  -3.7, 3.5, 0,     0, 25, 450, -8.2,
                             -8.9, -2.4, 0,    0,   0.008, 0, 0,  0};
  CHECK(near(lowest_pressure(Hlld<>{gas}, example), 0.010, 1e-3));
  CHECK(near(lowest_pressure(Lhlld<>{gas}, example), -0.144, 1e-3));

  Random random(4);
  int failures = 0;
  for (auto f : draw(mild_face, 20000, 5)) {
    for (int k = 0; k <= kBx; ++k)
      f[k] *= k < kBx && (k % 7 == kRho || k % 7 == kP) ? random.decades(-3, 3) : 10;
    if (!(lowest_pressure(Hll<>{gas}, f) > 0 && lowest_pressure(Llf<>{gas}, f) > 0)) ++failures;
  }
  CHECK(failures == 0);
}

}  // namespace policies_test
