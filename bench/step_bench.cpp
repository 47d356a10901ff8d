// The cost of a cell in a whole RK3 step of the driver. No time is reported for a wrong result.
#include <benchmark/benchmark.h>

#include <cmath>
#include <memory>

#include "numerics/stepper.hpp"
#include "problems/problem.hpp"
#include "support/noise.hpp"

namespace {

using namespace driver;

class Simulation {
 public:
  Simulation(const Setup& setup, const std::string& flux, int threads)
      : grid_(setup.grid),
        stepper_({grid_, lhlld::IdealGas{setup.gamma},
                  riemann_solver(flux, lhlld::IdealGas{setup.gamma}), Limiter::minmod},
                 {0, grid_.ny}, alone_, threads, [&](const Fields& fields) {
                   fill_initial_state(setup, {0, grid_.ny}, fields);
                 }) {
    stepper_.prepare();
    initial_mass_ = sum([](double rho) { return rho; });
  }

  void step() {
    const double dt = stepper_.time_step(0.4);
    const StepResult result = stepper_.step(dt);
    healthy_ = healthy_ && result.succeeded && result.redone_cells == 0;
    time_ += dt;
  }

  /// Of a function of the density, over the domain.
  template <class Function>
  [[nodiscard]] double sum(const Function& function) const {
    long double total = 0;
    for (int j = 0; j < grid_.ny; ++j) {
      for (int i = 0; i < grid_.nx; ++i) total += function(stepper_.state()[j][kRho][i]);
    }
    return static_cast<double>(total) * grid_.dx * grid_.dx;
  }

  [[nodiscard]] bool gains_mass_at(double rate) const {
    return healthy_ &&
           std::abs((sum([](double rho) { return rho; }) - rate * time_) / initial_mass_ - 1) <
               1e-12;
  }
  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] long cells() const { return static_cast<long>(grid_.nx) * grid_.ny; }

 private:
  Grid grid_;
  support::Alone alone_;
  Stepper stepper_;
  double time_ = 0, initial_mass_ = 0;
  bool healthy_ = true;
};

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
      Values parameters{{"half-height", 40}};
      for (const Parameter& own : find_problem(problem).parameters)
        parameters.emplace(own.name, own.value);
      simulation =
          std::make_shared<Simulation>(find_problem(problem).set_up(n, parameters), flux, threads);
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
