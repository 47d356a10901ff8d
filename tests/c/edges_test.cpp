// The two edge calls, beside C++'s on random numbers.
#include "block.hpp"

namespace edges_test {

using namespace c_test;

/// A block of edges, each of whose inputs is an array of its own.
template <class T = double>
struct Edges {
  explicit Edges(int axis) : x((axis + 1) % 3), y((axis + 2) % 3) {
    call.count[0] = nx, call.count[1] = ny, call.axis = axis;
    call.precision = sizeof(T) == 4 ? LHLLD_FLOAT : LHLLD_DOUBLE;
    for (int n = 0; n < 4; ++n) {
      call.cells[n].rho = drawn(2), call.b_normal[n] = drawn(), call.velocity[n] = drawn();
      for (lhlld_array& coefficient : call.uct[n]) coefficient = drawn();
      for (int k = 0; k < 3; ++k) {
        call.cells[n].velocity[k] = drawn(), call.cells[n].field[k] = drawn();
        call.flux[n].field[k] = drawn(), call.background[k] = drawn();
      }
    }
    call.e = {e.data(), {1, nx, 0}};
  }

  lhlld_array drawn(double middle = 0) {
    auto& numbers = arrays.emplace_back(count);
    for (T& number : numbers) number = static_cast<T>(middle + random.uniform());
    return {numbers.data(), {1, nx, 0}};
  }

  [[nodiscard]] double expected(bool uct, int i) const {
    const auto at = [i](const lhlld_array& a) { return a.data ? Block<T>::at(a, i) : 0; };
    const auto b = [&](int n) { return at(call.b_normal[n]) + at(call.background[n < 2 ? x : y]); };
    const auto uct_face = [&](int n) {
      const lhlld_array* c = call.uct[n];
      return UctFace<double>{
          {at(c[0]), at(c[1]), at(c[2]), at(c[3]), 0, 0}, at(call.velocity[n]), b(n)};
    };
    const auto cell = [&](int n) {
      const lhlld_state& q = call.cells[n];
      return EdgeCell<double>{at(q.rho), at(q.velocity[x]), at(q.velocity[y]),
                              at(q.field[x]) + at(call.background[x]),
                              at(q.field[y]) + at(call.background[y])};
    };
    const auto face = [&](int n) {
      return EdgeFace<double>{n < 2 ? -at(call.flux[n].field[y]) : at(call.flux[n].field[x]), b(n)};
    };
    return uct ? uct_edge_field(uct_face(0), uct_face(1), uct_face(2), uct_face(3))
               : edge_field(cell(0), cell(1), cell(2), cell(3), face(0), face(1), face(2), face(3));
  }

  int run(bool uct) {
    return (uct ? lhlld_uct_edge_field : lhlld_edge_field)(create("hll").get(), &call);
  }

  int x, y;
  Random random{7};
  std::deque<std::vector<T>> arrays;
  std::vector<T> e = std::vector<T>(count, -7);
  lhlld_edges call{};
};

TEMPLATE_TEST_CASE("both edge calls give C++'s field along each axis", "", double, float) {
  for (int n = 0; n < 12; ++n) {
    const bool uct = n % 2 == 0;
    Edges<TestType> edges(n % 3);
    for (lhlld_array& b0 : edges.call.background) b0 = n < 6 ? b0 : lhlld_array{};
    REQUIRE(edges.run(uct) == LHLLD_OK);
    for (int i = 0; i < count; ++i)
      REQUIRE(std::abs(edges.e[i] - edges.expected(uct, i)) <
              (sizeof(TestType) == 4 ? 1e-5 : 1e-14));
  }
}

TEST_CASE("a bad call for edges is refused by name, before anything is written") {
  using E = lhlld_edges&;
  const auto refused = [](bool uct, int status, const char* word, void (*spoil)(E)) {
    Edges<> edges(2);
    spoil(edges.call);
    CHECK(edges.run(uct) == status);
    CHECK(std::string(edges.call.error).find(word) != std::string::npos);
    CHECK(edges.e[0] == -7);
  };
  for (const bool uct : {false, true}) {
    refused(uct, LHLLD_BAD_OPTION, "axis", [](E f) { f.axis = -1; });
    refused(uct, LHLLD_SIZE_MISMATCH, "stride of 0", [](E f) { f.e.stride[1] = 0; });
    refused(uct, LHLLD_NULL_ARGUMENT, "output", [](E f) { f.e = {}; });
    refused(uct, LHLLD_NULL_ARGUMENT, "normal field", [](E f) { f.b_normal[3] = {}; });
    refused(uct, LHLLD_OVERLAP, "overlaps", [](E f) { f.background[1] = f.e; });
  }
  refused(false, LHLLD_NULL_ARGUMENT, "cell", [](E f) { f.cells[2].field[0] = {}; });
  refused(false, LHLLD_NULL_ARGUMENT, "flux", [](E f) { f.flux[1].field[1] = {}; });
  refused(true, LHLLD_NULL_ARGUMENT, "coefficients", [](E f) { f.uct[2][3] = {}; });
  refused(true, LHLLD_NULL_ARGUMENT, "velocity", [](E f) { f.velocity[0] = {}; });
}

TEST_CASE("an array that an edge reads makes it bad with a NaN, and no other array does") {
  for (const bool uct : {false, true}) {
    Edges<> edges(1);
    int named = 0;
    for (std::vector<double>& array : edges.arrays) {
      const double kept = std::exchange(array[3 * nx + 2], std::nan(""));
      const bool bad = std::isnan(edges.expected(uct, 3 * nx + 2));
      REQUIRE(edges.run(uct) == (bad ? LHLLD_BAD_STATE : LHLLD_OK));
      CHECK((std::isnan(edges.e[3 * nx + 2]) == bad && std::isfinite(edges.e[3 * nx + 3])));
      array[3 * nx + 2] = kept;
      if (!bad) continue;
      CHECK((edges.call.bad_edge[0] == 2 && edges.call.bad_edge[1] == 3));
      named += std::strstr(edges.call.error, "not finite") != nullptr ? 1 : 0;
    }
    CHECK(named == (uct ? 4 * 6 + 2 : 4 * 5 + 4 * 2 + 2));
  }
  Edges<> edges(0);
  edges.call.cells[3].rho = edges.drawn(-2);
  CHECK(edges.run(false) == LHLLD_BAD_STATE);
  CHECK(std::string(edges.call.error) == "a cell's density is negative");
}

}  // namespace edges_test
