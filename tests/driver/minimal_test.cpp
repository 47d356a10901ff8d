// examples/minimal.cpp and the full driver are the same scheme.
#include "support/catch.hpp"
#include "support/simulation.hpp"

#define main minimal_main
#include "../../examples/minimal.cpp"
#undef main

/// The largest difference of any field, over that field's largest value.
static double difference(const Problem& problem, const driver::Setup& setup, double end) {
  Simulation minimal(problem);
  for (int sample = 1; sample <= 2 * end; ++sample)
    minimal.advance_to(sample / 2.0, lhlld::Lhlld<>{lhlld::IdealGas{problem.gamma}});
  support::Simulation full(setup, "lhlld");
  full.run_to(end);

  std::array<double, 8> gap{}, size{};
  minimal.q.each(0, [&](int i, int j) {
    const State& s = minimal.q(i, j);
    const driver::CellArrays q = full.row(j);
    const double own[] = {s.rho, s.vx, s.vy, s.vz, s.bx, s.by, s.bz, s.p};
    const double* theirs[] = {q.rho, q.vx, q.vy, q.vz, q.bx, q.by, q.bz, q.p};
    for (int k = 0; k < 8; ++k) {
      REQUIRE(std::isfinite(own[k]));
      gap[k] = std::max(gap[k], std::abs(own[k] - theirs[k][i]));
      size[k] = std::max(size[k], std::abs(theirs[k][i]));
    }
  });
  double worst = 0;
  for (int k = 0; k < 8; ++k) worst = std::max(worst, gap[k] / (size[k] + 1e-300));
  return worst;
}

TEST_CASE("the minimal driver gives the full driver's fields") {
  CHECK(difference(khi(16), support::set_up("khi", 16), 10) < 1e-8);
  CHECK(difference(rmi(8), support::set_up("rmi", 8, {{"half-height", 12}}), 4) < 1e-8);
}
