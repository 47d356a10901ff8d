// No constant in a solver has a dimension.
#include "support/images.hpp"
#include "support/property.hpp"

namespace units_test {

using namespace support;

/// Density by 4^k and velocity by 2^j. k + j must be even for radiation, which takes P^(1/4).
template <class T>
void require_exact_scaling(const Subjects<T>& solvers, const Faces<T>& faces,
                           std::initializer_list<std::array<int, 2>> exponents) {
  for (const auto& solver : solvers) {
    const auto fluxes = solver(faces);
    for (const auto& [k, j] : exponents) {
      const Gas gas{5.0 / 3.0, std::ldexp(1.0, 2 * k), std::ldexp(1.0, j)};
      if (solver.is({"radiation"}) && (k + j) % 2 != 0) continue;
      INFO("k = " << k << ", j = " << j);
      const auto scaled =
          solver(changed(faces, [&](const Face<T>& f) { return in_units(f, gas); }), gas);
      const auto units = flux_units(gas);
      require_on_each(solver, faces, [&](std::size_t i) {
        Flux<T> expected{};
        for (int n = 0; n < 7; ++n) expected[n] = static_cast<T>(fluxes[i][n] * units[n]);
        return scaled[i] == expected;
      });
    }
  }
}

TEST_CASE("scaling by powers of two is exact in double, over 1e60 in density either way",
          "[long]") {
  on_harsh_faces<double>([](const auto& solvers, const auto& faces) {
    require_exact_scaling(solvers, faces, {{100, -60}, {-100, 60}});
  });
}

TEST_CASE("scaling is exact at the corners of the supported range") {
  require_exact_scaling(subjects<double>(), draw(harsh_face, 2000, 8),
                        {{100, 100}, {-100, -100}, {1, 0}, {0, -1}, {-37, 20}});
  require_exact_scaling(subjects<float>(), draw<float>(mild_face, 2000, 9),
                        {{-40, 20}, {-45, 29}, {45, -19}, {8, 26}, {-10, -18}, {3, 0}});
}

TEST_CASE("float works in interstellar cgs units", "[close]") {
  const Gas gas{5.0 / 3.0, 1e-24, 1e6};
  const auto faces = changed(draw<float>(mild_face, 5000, 10),
                             [&](const Face<float>& f) { return in_units(f, gas); });
  for (const auto& solver : subjects<float>()) {
    const auto fluxes = solver(faces, gas);
    const auto expected = subject<long double>(solver.scheme)(convert<long double>(faces), gas);
    require_on_each(solver, faces, [&](std::size_t i) {
      return scaled_error(faces[i], fluxes[i], expected[i]) < 1e-4;
    });
  }
}

}  // namespace units_test
