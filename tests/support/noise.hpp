// Noise on a uniform periodic flow, under the driver's spatial scheme and a choice of time
// stepping.
#pragma once

#include <cmath>
#include <string>

#include "faces.hpp"
#include "numerics/ghost_rows.hpp"
#include "numerics/sweep.hpp"
#include "problems/problem.hpp"

namespace support {

/// A run that holds the whole grid.
struct Alone : driver::Neighbours {
  void exchange(Edge /*lower*/, Edge /*upper*/, std::size_t /*bytes*/,
                bool /*periodic*/) const override {}
  void maximise(double* /*values*/, int /*count*/) const override {}
};

enum class Integrator { euler, rk2, van_leer, rk3 };

struct NoiseCase {
  std::string flux;
  Integrator integrator;
  driver::Limiter limiter;
  int dimensions;
  double mach, beta;
};

/// The noise's size, over its first size.
struct Growth {
  double largest = 0, last = 0, least = 1;
  double rebound = 0;  ///< the largest size over the least one before it
};

class NoisyFlow {
 public:
  explicit NoisyFlow(const NoiseCase& c)
      : case_(c),
        grid_{c.dimensions == 1 ? 32 : 16, c.dimensions == 1 ? 1 : 16, 1},
        sweep_({grid_, gas_, driver::riemann_solver(c.flux, gas_), c.limiter}),
        predictor_(
            {grid_, gas_, driver::riemann_solver(c.flux, gas_), driver::Limiter::first_order}) {
    // With ρ = 1 and a = 1. The flow and the field are oblique to the grid and to each other.
    const double b = std::sqrt(2 * 0.6 / c.beta);
    uniform_ = {1, 0.8 * c.mach, 0.6 * c.mach, 0, 0.48 * b, -0.64 * b, 0.6 * b, 0.6};
    const auto noise = [this](double x, double y, int variable) {
      const long i = std::lround(std::floor(x) + 4 * grid_.nx) % grid_.nx;
      const long j = std::lround(std::floor(y) + 8 * grid_.ny) % grid_.ny;
      return 1e-7 * Random((i * 64 + j) * 8 + variable).uniform();
    };
    driver::Setup setup;
    setup.grid = grid_;
    setup.potential = [=](double x, double y) { return noise(x, y, 4); };
    setup.state = [=, q = uniform_](double x, double y) {
      return driver::Cell{q.rho + noise(x, y, 0),
                          q.vx + noise(x, y, 1),
                          q.vy + noise(x, y, 2),
                          noise(x, y, 3),
                          q.bx,
                          q.by,
                          q.bz + noise(x, y, 6),
                          q.p + noise(x, y, 7)};
    };
    driver::fill_initial_state(setup, {0, grid_.ny}, u_);
  }

  /// Stops early once the noise is plainly growing.
  Growth growth(double cfl, int steps) {
    const double dt = cfl / driver::fastest_signal(grid_.nx, gas_, u_[0], u_[1][driver::kBy]);
    const double initial = size();
    constexpr double round_off = 1e-6;
    Growth g;
    for (int step = 1; step <= steps && g.largest < 10; ++step) {
      advance(dt);
      if (step % 10 != 0) continue;
      const double now = size() / initial;
      g.last = std::isfinite(now) ? now : HUGE_VAL;
      g.largest = std::max(g.largest, g.last);
      g.least = std::min(g.least, g.last);
      g.rebound = std::max(g.rebound, g.last / std::max(g.least, round_off));
    }
    return g;
  }

 private:
  void stage(driver::Sweep& sweep, const driver::Fields& in, const driver::Fields& out,
             double weight, double dt) {
    sweep.run({u_, in, out, weight, dt, grid_.ny, false, nullptr, failed_}, 0, grid_.ny);
    driver::fill_ghost_rows(grid_, {0, grid_.ny}, Alone{}, out);
  }

  void advance(double dt) {
    const Integrator method = case_.integrator;
    if (method == Integrator::van_leer) {
      // A first-order half step, then a whole one from the start with the half step's fluxes.
      stage(predictor_, u_, a_, 1, dt / 2);
      stage(sweep_, a_, b_, 1, dt);
      const int first = -driver::ghost_rows;
      for (std::ptrdiff_t k = 0; k < (grid_.ny - 2L * first) * u_.row_size(); ++k) {
        u_[first].first[k] += b_[first].first[k] - a_[first].first[k];
      }
      return;
    }
    stage(sweep_, u_, a_, 1, dt);
    if (method != Integrator::euler)
      stage(sweep_, a_, b_, method == Integrator::rk2 ? 1.0 / 2 : 1.0 / 4, dt);
    if (method == Integrator::rk3) stage(sweep_, b_, a_, 2.0 / 3, dt);
    std::swap(u_, method == Integrator::rk2 ? b_ : a_);
  }

  /// The root of the energy that the linearised equations conserve, entropy waves included.
  [[nodiscard]] double size() const {
    double sum = 0;
    for (int j = 0; j < grid_.ny; ++j) {
      for (int i = 0; i < grid_.nx; ++i) {
        const driver::Cell c =
            driver::to_cell(gas_, driver::conserved(u_[j]), u_[j + 1][driver::kBy], i);
        const driver::Cell& q = uniform_;
        for (const double d : {c.rho - q.rho - (c.p - q.p), c.vx - q.vx, c.vy - q.vy, c.vz,
                               c.bx - q.bx, c.by - q.by, c.bz - q.bz, c.p - q.p}) {
          sum += d * d;
        }
      }
    }
    return std::sqrt(sum);
  }

  NoiseCase case_;
  lhlld::IdealGas gas_{5.0 / 3.0};
  driver::Grid grid_;
  driver::Sweep sweep_, predictor_;
  driver::Cell uniform_{};
  driver::Fields u_{grid_.nx, grid_.ny}, a_{grid_.nx, grid_.ny}, b_{grid_.nx, grid_.ny};
  driver::CellFlags failed_{grid_.nx, grid_.ny};
};

constexpr std::array<double, 5> noise_machs{0, 1e-3, 0.01, 0.1, 0.3};
constexpr std::array<double, 5> noise_betas{0.1, 1, 100, 1e4, HUGE_VAL};

}  // namespace support
