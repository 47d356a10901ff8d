// Flows that go negative, in a host with the limiter.
#include <algorithm>
#include <cmath>
#include <cstring>
#include <lhlld/by_name.hpp>

#include "host/advice.hpp"
#include "host/box.hpp"
#include "host/geometry.hpp"
#include "host/trials.hpp"
#include "host/turbulence.hpp"
#include "host/waves.hpp"
#include "support/catch.hpp"
#include "support/faces.hpp"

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

TEST_CASE("with the limiter, no warm 1D run stops or needs a repair under any solver or scheme") {
  for (const auto& [name, problem, time] : harsh_tubes()) {
    int stopped_without = 0;
    for (const char* solver : lhlld::solver_names) {
      for (const R method : {R::first_order, R::minmod, R::harmonic, R::mc, R::ppm, R::weno5}) {
        for (const I integrator : {I::euler, I::van_leer, I::rk2, I::rk3}) {
          INFO(name << ", " << solver << ", " << int(method) << ", " << int(integrator));
          for (const Limit limit : {Limit::where_needed, Limit::everywhere}) {
            Host host(problem, {method, integrator, 0.4, false, limit}, solver);
            CHECK((host.advance_to(time) && host.repairs() == 0));
          }
          stopped_without += Host(problem, {method, integrator}, solver).advance_to(time) ? 0 : 1;
        }
      }
    }
    CHECK(stopped_without > 0);
  }
}

TEST_CASE("a step whose later stage outruns it is taken again at half its length") {
  // The first stage turns the layer's shear into heat, and so raises its sound speed.
  const Flow layer = tube("", {1, 0.5, 100, 0, 0, 0, 0, 1}, {1, 0.5, 0, 0, 0, 0, 0, 1}, 0.02);
  for (const char* solver : {"hlld", "lhlld", "lhlld-plus"}) {
    for (const I integrator : {I::rk2, I::rk3}) {
      CHECK(!Host(layer.problem, {R::first_order, integrator}, solver).advance_to(layer.time));
      Host host(layer.problem, {R::first_order, integrator, 0.4, false, Limit::where_needed},
                solver);
      CHECK((host.advance_to(layer.time) && host.repairs() == 0));
    }
  }
}

TEST_CASE("a cold gas needs the repair in 1D too, which adds only round-off") {
  const Flow contact = tube("", {1, 0.7, 0, 0, 0, 0, 0, 0}, {0.3, 0.7, 0, 0, 0, 0, 0, 0}, 0.3);
  for (const char* solver : {"hlld", "lhlld", "lhlld-plus"}) {
    CHECK(!Host(contact.problem, {}, solver).advance_to(contact.time));
    Host host(contact.problem, {R::minmod, I::rk3, 0.4, false, Limit::where_needed}, solver);
    REQUIRE((host.advance_to(contact.time) && host.repairs() > 0));
    host.for_each_cell(
        [](const Point&, const Cell& q) { CHECK((q.p < 1e-12 && std::abs(q.vx - 0.7) < 1e-6)); });
  }
}

TEST_CASE("the limiter leaves smooth waves every bit, and so their order") {
  for (const I integrator : {I::van_leer, I::rk3}) {
    const Scheme plain{R::weno5, integrator},
        limited{R::weno5, integrator, 0.4, false, Limit::where_needed};
    CHECK(slow_wave_error("hlld", limited, 32) == slow_wave_error("hlld", plain, 32));
    CHECK(sound_wave_error("hlld", limited, 16, {2}) == sound_wave_error("hlld", plain, 16, {2}));
  }
}

/// A circular Alfvén wave of amplitude 1 along Bx = 1, after one period.
std::vector<Cell> alfven_wave(int cells, double pressure, Limit limit) {
  Problem problem;
  problem.cells[0] = cells, problem.spacing[0] = 1.0 / cells;
  problem.state = [=](const Point& x) {
    const double y = std::cos(2 * pi * x[0]), z = std::sin(2 * pi * x[0]);
    return Cell{1, 0, y, z, 1, y, z, pressure};
  };
  Host host(problem, {R::weno5, I::rk3, 0.4, false, limit}, "hlld");
  REQUIRE(host.advance_to(1));
  std::vector<Cell> result;
  host.for_each_cell([&](const Point&, const Cell& q) { result.push_back(q); });
  return result;
}

bool same_bits(const std::vector<Cell>& a, const std::vector<Cell>& b) {
  return std::memcmp(a.data(), b.data(), a.size() * sizeof(Cell)) == 0;  // NOLINT(*-comparison)
}

TEST_CASE("at low beta, only limiting every face spoils a smooth wave") {
  const auto error = [](const std::vector<Cell>& cells) {
    double sum = 0;
    for (int i = 0; i < 128; ++i) sum += std::abs(cells[i].by - std::cos(pi * (i + 0.5) / 64));
    return sum / 128;
  };
  const auto fine = alfven_wave(128, 5e-4, Limit::none),
             coarse = alfven_wave(32, 5e-3, Limit::none);
  CHECK(same_bits(alfven_wave(128, 5e-4, Limit::where_needed), fine));
  CHECK(same_bits(alfven_wave(32, 5e-3, Limit::where_needed), coarse));
  CHECK(error(fine) < 1e-6);
  CHECK(error(alfven_wave(128, 5e-4, Limit::everywhere)) > 10 * error(fine));
  CHECK(coarse[0].p < 1.1 * 5e-3);
  CHECK(alfven_wave(32, 5e-3, Limit::everywhere)[0].p > 1.5 * 5e-3);
}

TEST_CASE("and a balanced atmosphere with three scale heights a cell") {
  Problem problem;
  problem.cells[0] = 6, problem.spacing[0] = 3, problem.edges[0] = Edge::wall, problem.gravity = 1;
  problem.state = [](const Point& x) { return cell_of(std::exp(-x[0]), {}, {}, std::exp(-x[0])); };
  problem.atmosphere = [](double x) { return std::array{std::exp(-x), std::exp(-x)}; };
  const auto rests = [&](Limit limit) {
    Host host(problem, {R::minmod, I::rk3, 0.4, false, limit}, "hlld");
    if (!host.advance_to(10, 1000)) return false;
    const auto u = host.values(&Cell::vx);
    return std::all_of(u.begin(), u.end(), [](double x) { return std::abs(x) < 1e-10; });
  };
  CHECK(rests(Limit::where_needed));
  CHECK(!rests(Limit::everywhere));
}

double isothermal_steps(const char* solver, int dimensions, const Scheme& scheme, int seed) {
  Problem problem;
  const int n = dimensions == 2 ? 32 : 16;
  std::fill_n(problem.cells.begin(), dimensions, n);
  problem.spacing.fill(1.0 / n), problem.gamma = 1;
  stir(problem, 5, {0.5, 0, 0}, seed);
  return steps_to_finish(solver, problem, scheme, 0.15);
}

TEST_CASE("isothermal turbulence under PPM needs the limiter, and no floor on the faces",
          "[.long]") {
  const auto finishes = [](double cfl, Limit limit, double floor) {
    return std::isfinite(
        isothermal_steps("hlld", 3, {R::ppm, I::rk3, cfl, false, limit, floor}, 2));
  };
  CHECK(!finishes(0.3, Limit::none, 0));
  CHECK(finishes(0.3, Limit::where_needed, 0));
  CHECK(!finishes(0.15, Limit::where_needed, 1e-20));
}

TEST_CASE("under van Leer's integrator, a thin isothermal cell runs away despite it", "[.long]") {
  const auto steps = [](I integrator) {
    return isothermal_steps("isothermal-hlld", 2,
                            {R::mc, integrator, 0.3, false, Limit::where_needed}, 3);
  };
  CHECK(steps(I::van_leer) > 3 * steps(I::rk2));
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
      CHECK(Host(problem, {R::mc, I::van_leer, cfl, false, Limit::where_needed}, "hlld")
                .advance_to(time));
      CHECK(Host(problem, {R::ppm, I::rk2, cfl, false, Limit::where_needed}, "lhlld-plus")
                .advance_to(time));
      CHECK(Host(problem, {R::weno5, I::rk3, cfl, false, Limit::where_needed}, "lhlld")
                .advance_to(time));
    }
  }
}

/// A ball of one cold or thin gas in another. The field can jump only where div B stays 0.
Problem random_ball(int dimensions, support::Random& random) {
  Problem problem = cube(dimensions, dimensions == 1 ? 64 : dimensions == 2 ? 24 : 10, 1);
  const double speed = random.decades(-1, 1.5), field = random.decades(-1, 1.5);
  const auto v = [&] { return speed * random.uniform(); };
  const auto b = [&] { return field * random.uniform(); };
  const auto draw = [&] {
    return Cell{random.decades(-3, 0), v(), v(), v(), b(), b(), b(), random.decades(-5, 1)};
  };
  Cell inside = draw(), outside = draw();
  for (int axis = 0; axis < dimensions; ++axis)
    inside.*cell_variables[4 + axis] = outside.*cell_variables[4 + axis];
  problem.state = [=](const Point& x) {
    double distance_squared = 0;
    for (int axis = 0; axis < dimensions; ++axis) distance_squared += std::pow(x[axis] - 0.5, 2);
    return distance_squared < 1.0 / 16 ? inside : outside;
  };
  return problem;
}

TEST_CASE("the limiter also carries random flows through Hancock's step and CTU", "[.long]") {
  support::Random random(2027);
  for (const auto& [dimensions, flows] : {std::pair{1, 180}, {2, 18}, {3, 9}}) {
    for (const I integrator : {I::hancock, I::ctu, I::ctu_one_sided}) {
      int stopped_without = 0;
      for (int k = 0; k < flows; ++k) {
        INFO(dimensions << "D, " << int(integrator) << ", flow " << k);
        const Problem problem = random_ball(dimensions, random);
        Scheme scheme{std::array{R::minmod, R::mc, R::ppm}[k % 3], integrator,
                      dimensions == 3 ? 0.27 : 0.4};
        const auto solver = advised(std::array{"hlld", "lhlld", "lhlld-plus"}[k / 3 % 3], scheme);
        stopped_without += Host(problem, scheme, solver).take_steps(60) ? 0 : 1;
        scheme.limit = Limit::where_needed;
        Host host(problem, scheme, solver);
        CHECK((host.take_steps(60) && (dimensions > 1 || host.repairs() == 0)));
      }
      CHECK(stopped_without > 0);
    }
  }
}

}  // namespace positivity_test
