// The cost of a cell in a whole RK3 step of the driver. No time is reported for a wrong result.
#include <benchmark/benchmark.h>

#include <cmath>
#include <memory>

#include "support/simulation.hpp"

namespace {

using namespace driver;

using support::Simulation;

/// At first the seed compresses the gas: δρ = -t ∂v/∂y, whose square integrates to this.
bool follows_theory_at_first(const Simulation& khi) {
  const double expected = std::pow(0.01 * khi.time(), 2) * 10 * std::sqrt(2 * pi) / 4;
  return std::abs(khi.sum([](double rho) { return (rho - 1) * (rho - 1); }) / expected - 1) < 0.03;
}

void add(const std::string& problem, int n, const std::string& flux, int threads) {
  const std::string name = "step/" + problem + "/" + flux + "/threads:" + std::to_string(threads);
  const bool khi = problem == "khi";
  // What the RMI's two fixed boundaries let in.
  const double inflow = khi ? 0 : 3.9988 * (0.625 - 0.250075) + 10 * (1 - 0.625);
  const auto run = [=, simulation = std::shared_ptr<Simulation>(),
                    correct = true](benchmark::State& state) mutable {
    if (!simulation) {
      simulation = std::make_shared<Simulation>(support::set_up(problem, n, {{"half-height", 40}}),
                                                flux, threads);
      simulation->step();
      correct = !khi || follows_theory_at_first(*simulation);
    }
    for ([[maybe_unused]] auto iteration : state) simulation->step();
    state.SetItemsProcessed(state.iterations() * simulation->cells());
    if (!correct || !simulation->gains_mass_at(inflow))
      state.SkipWithError("the step's result is wrong");
  };
  benchmark::RegisterBenchmark(name.c_str(), run)
      ->Iterations(1)
      ->Repetitions(khi ? 100 : 10)
      ->UseRealTime();
}

}  // namespace

void add_step_benchmarks() {
  for (const char* flux : {"hlld", "lhlld", "lhlld-plus", "mlau"}) add("khi", 256, flux, 1);
  for (const int threads : {1, 2}) add("rmi", 128, "lhlld", threads);
}
