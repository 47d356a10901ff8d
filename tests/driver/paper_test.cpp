// The paper's two problems. Expected figures are those of the authors' published code, and of
// linear theory.
#include "support/catch.hpp"
#include "support/simulation.hpp"

using support::set_up;
using support::Simulation;

TEST_CASE("the KHI grows under LHLLD") {
  Simulation khi(set_up("khi", 64), "lhlld");
  CHECK(std::abs(khi.run_to(60).at("growth_rate") - 0.0439) < 0.002);
  CHECK(khi.gains_mass_at(0));
}

TEST_CASE("under LHLLD+ it grows in a strong guide field too") {
  Simulation khi(set_up("khi", 64, {{"pressure", 0.5}, {"guide-field", 31.6}}), "lhlld-plus");
  const double rate = khi.run_to(60).at("growth_rate");
  CHECK((rate > 0.046 && rate < 0.051));
}

TEST_CASE("the RMI's shock is in place, and has stripes under HLLD alone") {
  const auto run = [](const char* flux) {
    return Simulation(set_up("rmi", 32, {{"half-height", 12}}), flux, 1, true).run_to(25);
  };
  const driver::Values hlld = run("hlld"), lhlld = run("lhlld");
  CHECK(std::abs(hlld.at("shock_y") - 4.02) < 0.06);
  CHECK(std::abs(lhlld.at("shock_y") - 4.02) < 0.06);
  CHECK(std::abs(lhlld.at("shocked_density") - 40) < 0.5);
  CHECK(hlld.at("stripes") > 1e-2);
  CHECK(lhlld.at("stripes") < 5e-4);
}
