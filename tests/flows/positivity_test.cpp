// Flows that go negative, in a host with the limiter.
#include <cmath>
#include <lhlld/by_name.hpp>

#include "host/geometry.hpp"
#include "host/trials.hpp"
#include "support/catch.hpp"

namespace positivity_test {

using namespace host;
using R = Reconstruction;
using I = Integrator;

struct Flow {
  const char* name;
  Problem problem;
  double time;
};

Flow tube(const char* name, const Cell& left, const Cell& right, double time) {
  Problem problem;
  problem.cells[0] = 100;
  problem.spacing[0] = 0.01;
  problem.edges[0] = Edge::fixed;
  problem.state = [=](const Point& x) { return x[0] < 0.5 ? left : right; };
  return {name, problem, time};
}

std::vector<Flow> harsh_tubes() {
  Flow rotating = tube("a rotating field at beta = 1e-6", {}, {}, 0.25);
  rotating.problem.edges[0] = Edge::periodic;
  rotating.problem.state = [](const Point& x) {
    const double y = std::cos(4 * pi * x[0]), z = std::sin(4 * pi * x[0]);
    return Cell{1, 0.5, y, z, 1, y, z, 1e-6};
  };
  return {
      tube("a double rarefaction", {1, -10, 0, 0, 0, 1, 0, 0.6}, {1, 10, 0, 0, 0, 1, 0, 0.6}, 0.03),
      tube("Leblanc's tube", {2, 0, 0, 0, 0, 5e3, 5e3, 1e9}, {1e-3, 0, 0, 0, 0, 5e3, 5e3, 1},
           1.5e-6),
      tube("a face that Llf fails", {1.1, 0.4, 0.2, 0, 0.6, -0.7, 0, 1e-5},
           {0.22, 0.1, -0.32, 0, 0.6, -0.26, 0, 1e-5}, 0.15),
      rotating};
}

TEST_CASE("with the limiter, no 1D run stops under any solver or scheme") {
  for (const auto& [name, problem, time] : harsh_tubes()) {
    int stopped_without = 0;
    for (const char* solver : lhlld::solver_names) {
      for (const R method : {R::first_order, R::minmod, R::harmonic, R::mc, R::ppm, R::weno5}) {
        for (const I integrator : {I::euler, I::van_leer, I::rk2, I::rk3}) {
          INFO(name << ", " << solver << ", " << int(method) << ", " << int(integrator));
          CHECK(Host(problem, {method, integrator, 0.4, false, true}, solver).advance_to(time));
          stopped_without += Host(problem, {method, integrator}, solver).advance_to(time) ? 0 : 1;
        }
      }
    }
    CHECK(stopped_without > 0);
  }
}

TEST_CASE("the limiter leaves smooth waves every bit, and so their order") {
  for (const I integrator : {I::van_leer, I::rk3}) {
    const Scheme plain{R::weno5, integrator}, limited{R::weno5, integrator, 0.4, false, true};
    CHECK(slow_wave_error("hlld", limited, 32) == slow_wave_error("hlld", plain, 32));
    CHECK(sound_wave_error("hlld", limited, 16, {2}) == sound_wave_error("hlld", plain, 16, {2}));
  }
}

/// A hot ball in a diagonal field, and a moving loop whose own pressure blows it apart.
std::vector<Flow> strong_fields(int dimensions, double beta) {
  const int n = dimensions == 2 ? 32 : 12;
  Problem blast;
  std::fill_n(blast.cells.begin(), dimensions, n);
  blast.spacing.fill(1.0 / n);
  Problem loop = blast;
  const auto radius = [=](const Point& x) {
    return std::hypot(x[0] - 0.5, x[1] - 0.5, dimensions == 3 ? x[2] - 0.5 : 0);
  };
  const double b = std::sqrt(0.1 / beta);
  blast.state = [=](const Point& x) {
    return Cell{1, 0, 0, 0, b, b, 0, radius(x) < 0.15 ? 1e3 : 0.1};
  };
  loop.state = [=](const Point&) { return Cell{1, 2, 1, 0.5, 0, 0, 0, beta / 2}; };
  loop.potential = [=](const Point& x) { return Point{0, 0, std::max(0.3 - radius(x), 0.0)}; };
  return {{"a blast", blast, 0.5 / b}, {"a loop", loop, 0.25}};
}

TEST_CASE("under constrained transport, the limiter and the repair carry a strong field") {
  for (const int dimensions : {2, 3}) {
    for (const auto& [name, problem, time] : strong_fields(dimensions, 1e-6)) {
      INFO(name << " in " << dimensions << "D");
      const double cfl = 0.8 / dimensions;
      CHECK(!Host(problem, {R::mc, I::van_leer, cfl}, "hlld").advance_to(time));
      CHECK(Host(problem, {R::mc, I::van_leer, cfl, false, true}, "hlld").advance_to(time));
      CHECK(Host(problem, {R::ppm, I::rk2, cfl, false, true}, "lhlld-plus").advance_to(time));
      CHECK(Host(problem, {R::weno5, I::rk3, cfl, false, true}, "lhlld").advance_to(time));
    }
  }
}

}  // namespace positivity_test
