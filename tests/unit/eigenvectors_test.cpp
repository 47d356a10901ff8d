// The eigenvectors, against the linearised equations.
#include <cfenv>
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"

namespace eigenvectors_test {

using namespace lhlld;
using namespace support;

using State = Primitive<double>;

template <class T>
std::array<T, 7> listed(const Waves<T>& w) {
  return {w.fast_left,  w.alfven_left,  w.slow_left, w.entropy,
          w.slow_right, w.alfven_right, w.fast_right};
}

/// A d, where dq/dt + A dq/dx = 0.
Flux<double> linearised(const State& s, double bx, double modulus, const State& d) {
  return {s.u * d.rho + s.rho * d.u,          s.u * d.u + (d.p + s.by * d.by + s.bz * d.bz) / s.rho,
          s.u * d.v - bx * d.by / s.rho,      s.u * d.w - bx * d.bz / s.rho,
          s.u * d.by + s.by * d.u - bx * d.v, s.u * d.bz + s.bz * d.u - bx * d.w,
          s.u * d.p + modulus * d.u};
}

/// Random states, and every way in which wave speeds meet, exactly and nearly.
Faces<double> states() {
  Faces<double> all = draw(mild_face, 200, 1);
  for (const double bx : {0.0, 1e-9, 0.5, -1.0, 1.0, 1 + 1e-15, 1 - 1e-9, 2.0}) {
    for (const double across : {0.0, 1e-200, 1e-16, 1e-8, 1.0})
      all.push_back({1, 0.3, 0, 0, across, -2 * across, 0.6, 0, 0, 0, 0, 0, 0, 0, bx, 0, 0});
  }
  return all;
}

template <class Eos>
void check_eigensystem(const Eos& gas, bool isothermal) {
  for (const auto& f : states()) {
    INFO(show(f));
    const State s = side(f, 0);
    std::feclearexcept(FE_ALL_EXCEPT);
    const auto system = eigensystem(gas, s, f[kBx]);
    const auto speeds = listed(system.speeds);
    const auto right = listed(system.right);
    CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
    CHECK(std::is_sorted(speeds.begin(), speeds.end(),
                         [](double a, double b) { return a < b - 1e-14; }));
    double worst = 0;
    for (int wave = 0; wave < 7; ++wave) {
      const auto moved = linearised(s, f[kBx], gas.bulk_modulus(s.rho, s.p), right[wave]);
      const auto amplitudes = listed(to_waves(system, right[wave]));
      for (int k = 0; k < 7; ++k) {
        const double expected = k == wave && !(isothermal && wave == 3) ? 1 : 0;
        worst = std::max({worst, std::abs(moved[k] - speeds[wave] * as_array(right[wave])[k]),
                          std::abs(amplitudes[k] - expected)});
      }
    }
    CHECK(worst < 1e-13);
    State change{0.3, -0.2, 0.5, 0.7, -1.1, 0.4, 0.9};
    if (isothermal) change.p = change.rho;
    CHECK(relative_error(as_array(from_waves(system, to_waves(system, change))), as_array(change)) <
          1e-13);
  }
}

TEST_CASE("the eigenvectors solve the linearised equations, and are a basis at every degeneracy") {
  check_eigensystem(IdealGas{5.0 / 3.0}, false);
  check_eigensystem(IsothermalGas{1}, true);
}

TEST_CASE("the eigenvectors work in float in interstellar cgs units") {
  const Primitive<float> s{1e-24F, 1e6F, 0, 0, 1e-6F, 2e-6F, 1e-12F};
  const Primitive<float> change{1e-25F, 2e5F, -1e5F, 3e5F, 1e-7F, -2e-7F, 3e-13F};
  const auto system = eigensystem(IdealGas{5.0 / 3.0}, s, 1e-6F);
  const auto back = as_array(from_waves(system, to_waves(system, change)));
  for (int k = 0; k < 7; ++k) CHECK(near(back[k] / as_array(change)[k], 1, 1e-5));
}

TEST_CASE("a planar change of a planar state stays exactly planar, in either plane") {
  const IdealGas gas{5.0 / 3.0};
  for (const auto& drawn : states()) {
    for (const int out : {0, 1}) {
      for (const double in_plane : {0.0, 1.0}) {
        auto f = drawn;
        f[kV + out] = f[kBy + out] = f[kRight + kV + out] = f[kRight + kBy + out] = 0;
        f[kBz - out] *= in_plane;
        const auto system = eigensystem(gas, side(f, 0), f[kBx]);
        const auto back = as_array(from_waves(system, to_waves(system, side(f, kRight))));
        CHECK((back[kV + out] == 0 && back[kBy + out] == 0));
      }
    }
  }
}

}  // namespace eigenvectors_test
