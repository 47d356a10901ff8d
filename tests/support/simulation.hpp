// One of the driver's problems, run in memory: no files, no options and no MPI.
#pragma once

#include <cmath>
#include <complex>

#include "noise.hpp"
#include "numerics/stepper.hpp"
#include "problems/problem.hpp"

namespace support {

/// Parameters that are not given take their defaults.
inline driver::Setup set_up(const std::string& name, int n, driver::Values given = {}) {
  const driver::Problem& problem = driver::find_problem(name);
  for (const driver::Parameter& own : problem.parameters) given.emplace(own.name, own.value);
  return problem.set_up(n, given);
}

class Simulation {
 public:
  Simulation(const driver::Setup& setup, const std::string& flux, int threads = 1,
             bool skip_uniform = false)
      : setup_(setup),
        stepper_({setup.grid, gas_, driver::riemann_solver(flux, gas_), driver::Limiter::minmod,
                  skip_uniform},
                 {0, setup.grid.ny}, alone_, threads, [&](const driver::Fields& fields) {
                   fill_initial_state(setup, {0, setup.grid.ny}, fields);
                 }) {
    stepper_.prepare();
    initial_mass_ = sum([](double rho) { return rho; });
  }

  void step(double until = HUGE_VAL) {
    const double end = std::min(time_ + stepper_.time_step(0.4), until);
    const driver::StepResult result = stepper_.step(end - time_);
    healthy_ = healthy_ && result.succeeded && result.redone_cells == 0;
    time_ = end;
  }

  /// Samples the amplitude of v on the way, and returns the problem's results.
  driver::Values run_to(double end) {
    driver::History history;
    for (int sample = 1; time_ < end; ++sample) {
      const double next = static_cast<double>(sample) / setup_.samples_per_time;
      while (time_ < next) step(next);
      history.push_back({time_, amplitude()});
    }
    std::vector<driver::RowMeasures> rows(setup_.grid.ny);
    for (int j = 0; j < setup_.grid.ny; ++j)
      rows[j] = setup_.measure_row(row(j), setup_.grid.y(j + 0.5), time_);
    return setup_.results(rows, history);
  }

  /// Its primitives, which last until the next call.
  [[nodiscard]] driver::CellArrays row(int j) const {
    const driver::Row cells{lines_[0], lines_.pitch()};
    to_primitives(setup_.grid, gas_, stepper_.state()[j], stepper_.state()[j + 1][driver::kBy],
                  cells);
    return primitives(cells);
  }

  /// Of a function of the density, over the domain.
  template <class Function>
  [[nodiscard]] double sum(const Function& function) const {
    const driver::Grid& grid = setup_.grid;
    long double total = 0;
    for (int j = 0; j < grid.ny; ++j) {
      for (int i = 0; i < grid.nx; ++i) total += function(stepper_.state()[j][driver::kRho][i]);
    }
    return static_cast<double>(total) * grid.dx * grid.dx;
  }

  /// Also false if any cell needed the fallback.
  [[nodiscard]] bool gains_mass_at(double rate) const {
    const double mass = sum([](double rho) { return rho; });
    return healthy_ && std::abs((mass - rate * time_) / initial_mass_ - 1) < 1e-12;
  }
  [[nodiscard]] double time() const { return time_; }
  [[nodiscard]] long cells() const { return static_cast<long>(setup_.grid.nx) * setup_.grid.ny; }

 private:
  [[nodiscard]] double amplitude() const {
    const int nx = setup_.grid.nx;
    std::complex<double> mode;
    for (int j = 0; j < setup_.grid.ny; ++j) {
      const driver::CellArrays q = row(j);
      for (int i = 0; i < nx; ++i) mode += q.vy[i] * std::polar(1.0, -2 * driver::pi * i / nx);
    }
    return 2 * std::abs(mode) / static_cast<double>(cells());
  }

  driver::Setup setup_;
  lhlld::IdealGas gas_{setup_.gamma};
  driver::Lines lines_{driver::kVariables, setup_.grid.nx};
  Alone alone_;
  driver::Stepper stepper_;
  double time_ = 0, initial_mass_ = 0;
  bool healthy_ = true;
};

}  // namespace support
