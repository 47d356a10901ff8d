// What docs/constrained-transport.md says of each formula for an edge's electric field.
#include "host/advice.hpp"
#include "host/edge_trials.hpp"
#include "host/geometry.hpp"
#include "host/noise.hpp"
#include "host/waves.hpp"
#include "support/catch.hpp"

namespace edges_test {

using namespace host;
using E = EdgeFormula;

TEST_CASE("under each edge formula, an oblique Alfvén wave converges at second order") {
  for (const E formula : {E::mean, E::central_upwind, E::uct_hll, E::uct_hlld, E::library}) {
    const auto error = [&](int n) {
      return wave_error("hlld", scheme_with(formula), n, 1, {2, 0.3, 1});
    };
    INFO(static_cast<int>(formula));
    CHECK(std::log2(error(16) / error(32)) > 1.6);
  }
}

TEST_CASE("edge_field is of second order on every edge of a 3D grid", "[.long]") {
  const auto error = [&](int n) {
    return wave_error("hlld", scheme_with(E::library, 0.3), n, 1, {3, 0.3, 1});
  };
  CHECK(std::log2(error(12) / error(24)) > 1.6);
}

const Cell strong_field{1, 0.002, 0.001, 0, 4, 3, 0, 0.6};

TEST_CASE("in a strong field, the mean of four faces is unstable in 2D too") {
  CHECK(noise_rebound("hlld", scheme_with(E::mean), strong_field, {8, 8, 1}, {1, 1, 1}, 20000) >
        most_rebound);
}

TEST_CASE("on the half step's cells, edge_field suits every single step", "[.long]") {
  using I = Integrator;
  int seed = 200;
  for (const I integrator : {I::hancock, I::ctu, I::ctu_one_sided, I::sweeps}) {
    INFO(static_cast<int>(integrator));
    Scheme scheme = scheme_with(E::library);
    scheme.integrator = integrator;
    const std::string solver = advised("lhlld", scheme);
    const auto error = [&](int n) { return wave_error(solver, scheme, n, 1, {2, 0.3, 1}); };
    CHECK(std::log2(error(16) / error(32)) > 1.8);

    const auto is_stable = [&](const Cell& state, const std::array<int, 3>& cells) {
      return noise_rebound(solver, scheme, state, cells, {1, 1, 1}, 20000) < most_rebound;
    };
    CHECK(is_stable(random_uniform_state(++seed), {8, 8, 1}));
    CHECK(is_stable(strong_field, {8, 8, 1}));
    scheme.cfl = 0.3;
    CHECK(is_stable(random_uniform_state(++seed), {4, 4, 4}));
  }
}

TEST_CASE("edge_field leaves a 1D flow alone, and UCT does not") {
  CHECK(tube_departure_from_1d(E::library) < 1e-13);
  CHECK(tube_departure_from_1d(E::uct_hlld) > 1e-3);

  // The flow stops the Alfvén wave, so HLLD keeps this rotational discontinuity exactly.
  Problem rotation = cube(1, 16, 1);
  rotation.edges[0] = Edge::fixed;
  rotation.state = [](const Point& x) {
    const Point b = x[0] < 0.5 ? Point{1, 1, 0} : Point{1, 0, 1};
    return cell_of(1, b, b, 1);
  };
  CHECK(departure_from_1d(E::library, rotation, 0.5) < 1e-13);
  CHECK(departure_from_1d(E::uct_hlld, rotation, 0.5) > 1e-2);
}

TEST_CASE("edge_field amplifies no round-off, and contact upwinding does") {
  CHECK(amplified_round_off(E::library) < 1e-12);
  CHECK(amplified_round_off(E::contact) > 1e-4);
}

TEST_CASE("UCT-HLL erases a slow loop of field under every solver", "[.long]") {
  for (const char* solver : {"hlld", "lhlld", "lhlld-plus"}) {
    CHECK(loop_energy_share(E::uct_hll, solver) < 0.2);
    CHECK(loop_energy_share(E::library, solver) > 0.65);
  }
}

TEST_CASE("in 3D edge_field is stable, and the paper's formula is not", "[.long]") {
  const Cell state{1, -0.3, 2.2, -0.3, -1.9, 1.8, -0.5, 1};
  CHECK(growth_in_3d(E::central_upwind, state) > 1e3);
  CHECK(growth_in_3d(E::library, state) < 1);
  for (const int seed : {101, 102, 103})
    CHECK(growth_in_3d(E::library, random_uniform_state(seed)) < 1);
}

TEST_CASE("the limiter carries the current sheets that edge_field loses") {
  int lost = 0;
  for (int seed = 1; seed <= 6; ++seed) {
    if (carries_current_sheets(E::library, seed)) continue;
    ++lost;
    CHECK(carries_current_sheets(E::library, seed, Limit::where_needed));
  }
  CHECK(lost > 0);
}

}  // namespace edges_test
