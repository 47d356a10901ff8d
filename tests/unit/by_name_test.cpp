// with_solver's choice of the outer waves.
#include "support/checks.hpp"

namespace by_name_test {

using namespace lhlld;
using namespace support;

struct FixedSpeeds {
  double speed;
  SignalSpeeds<double> operator()(const SideSpeeds<double>& /*sides*/) const {
    return {-speed, 2 * speed};
  }
};

TEST_CASE("with_solver gives its speeds to every solver but MLAU and LLF") {
  const IdealGas gas{5.0 / 3.0};
  const auto f = draw(mild_face, 1, 1)[0];
  const auto fastest = [&](const auto& solver) { return solve(solver, f).max_speed; };
  for (const std::string name : solver_names) {
    const double own = with_solver(name, gas, fastest);
    CHECK(with_solver(name, gas, FixedSpeeds{50}, fastest) ==
          (name == "mlau" || name == "llf" ? own : 100));
  }
  const auto flux = [&](const auto& solver) { return as_array(solve(solver, f).flux); };
  CHECK(with_solver("lhlld", gas, DavisSpeeds{}, flux) == flux(Lhlld<IdealGas, DavisSpeeds>{gas}));
  CHECK(with_solver("lhlld", gas, flux) != flux(Lhlld<IdealGas, DavisSpeeds>{gas}));
}

}  // namespace by_name_test
