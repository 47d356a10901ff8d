// φ removes damping. Noise on a slow uniform flow must still not grow.
#include "support/noise.hpp"

#include "support/catch.hpp"

using namespace support;
using driver::Limiter;

TEST_CASE("noise does not grow under the driver's scheme") {
  for (const Limiter limiter : {Limiter::minmod, Limiter::mc}) {
    for (const int dimensions : {1, 2}) {
      for (const double mach : noise_machs) {
        for (const double beta : noise_betas) {
          INFO(dimensions << "D, limiter " << static_cast<int>(limiter) << ", Mach " << mach
                          << ", beta " << beta);
          CHECK(NoisyFlow({"lhlld", Integrator::rk3, limiter, dimensions, mach, beta})
                    .growth(0.4, 1000)
                    .largest < 1);
        }
      }
    }
  }
}

TEST_CASE("the limits of first-order Euler steps are those of von Neumann analysis") {
  // At rest φ = 0 leaves only the pressure diffusing: |g|² = 1 - ν (1 - cos k) + ν² sin² k.
  const auto growth = [](const char* flux, double cfl) {
    return NoisyFlow({flux, Integrator::euler, Limiter::first_order, 1, 0, HUGE_VAL})
        .growth(cfl, 3000)
        .last;
  };
  CHECK(growth("hlld", 0.98) < 1);
  CHECK(growth("hlld", 1.02) > 2);
  CHECK(growth("lhlld", 0.49) < 1);
  CHECK(growth("lhlld", 0.55) > 2);
}
