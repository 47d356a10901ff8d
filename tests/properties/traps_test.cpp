// Good input raises no floating-point flag, and bad input stays visible and stays put.
#include <cfenv>
#include <limits>

#include "support/property.hpp"

namespace traps_test {

using namespace support;

template <class T>
bool is_clean(const Subject<T>& solver, const Faces<T>& faces) {
  std::feclearexcept(FE_ALL_EXCEPT);
  const auto fluxes = solver(faces);
  const bool raised = std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) != 0;
  return !raised && std::all_of(fluxes.begin(), fluxes.end(), all_finite<T>);
}

template <class T>
void require_clean(const Subjects<T>& solvers, const Faces<T>& faces) {
  for (const auto& solver : solvers) {
    const bool clean = is_clean(solver, faces);
    require_on_each(solver, faces,
                    [&](std::size_t i) { return clean || is_clean(solver, {faces[i]}); });
    REQUIRE(clean);
  }
}

/// Spoils one input of one face in three: those must come out as NaN, and the rest unchanged.
template <class T>
void require_contained(const Faces<T>& faces, int input, T bad_value) {
  Faces<T> spoiled = faces;
  for (std::size_t i = 0; i < faces.size(); i += 3) spoiled[i][input] = bad_value;
  for (const auto& solver : subjects<T>()) {
    INFO("input " << input << " = " << bad_value);
    const auto before = solver(faces);
    const auto after = solver(spoiled);
    require_on_each(solver, spoiled, [&](std::size_t i) {
      if (i % 3 != 0 || !solver.reads(input)) return after[i] == before[i];
      const auto absent = [&](int k) {
        return k == 6 ? solver.is_isothermal() : k > 3 && solver.is_hydro();
      };
      for (int k = 0; k < 7; ++k) {
        if (!absent(k) && !std::isnan(after[i][k])) return false;
      }
      return true;
    });
  }
}

TEMPLATE_TEST_CASE("valid states give finite fluxes and raise no flag", "[long]", double, float) {
  on_harsh_faces<TestType>(require_clean<TestType>);
}

TEMPLATE_TEST_CASE("degenerate states raise no flag, in a batch's spare lanes either", "", double,
                   float) {
  const std::vector<Face<double>> degenerate{
      {1, 0, 0, 0, 0, 0, 1, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0},        // at rest, no field
      {1, 0, 0, 0, 0, 0, 0.6, 1, 0, 0, 0, 0, 0, 0.6, 1, 0, 0},    // all three speeds meet
      {1, 0, 0, 0, 0, 0, 0.1, 1, 0, 0, 0, 0, 0, 0.1, 2, 0, 0},    // D = 0
      {1, 1, 0, 0, 0, 0, 0.6, 1, 1, 0, 0, 0, 0, 0.6, 0, 0, 0},    // sonic
      {1, 2, 0, 0, 0, 0, 0.1, 1, 2, 0, 0, 0, 0, 0.1, 2, 0, 0},    // at the Alfvén speed
      {1, -50, 0, 0, 1, 0, 1, 1, 50, 0, 0, 1, 0, 1, 1, 100, 0},   // opening a vacuum
      {1, 0, 0, 0, 1, 0, 1, 1e-6, 0, 0, 0, 0, 0, 1e-9, 1, 0, 0},  // into a vacuum
  };
  for (const auto& face : degenerate) {
    for (const std::size_t count : {1, 7, 33})
      require_clean(subjects<TestType>(), Faces<TestType>(count, convert<TestType>(face)));
  }
}

TEMPLATE_TEST_CASE("cold gas raises no flag, beside any other", "[long]", double, float) {
  using T = TestType;
  on_harsh_faces<T>([](const Subjects<T>& solvers, Faces<T> faces) {
    Random random(faces.size());
    for (Face<T>& f : faces) {
      for (const auto& group : {std::vector<int>{kP},
                                {kRight + kP},
                                {kU, kRight + kU},
                                {kV, kW, kRight + kV, kRight + kW},
                                {kDu, kDv},
                                {kBx},
                                {kBy, kBz, kRight + kBy, kRight + kBz}}) {
        if (random.chance(0.3)) continue;
        for (const int k : group) f[k] = 0;
      }
    }
    require_clean(solvers, faces);
  });
}

TEMPLATE_TEST_CASE("a bad input gives NaN in its own face and changes no other", "", double,
                   float) {
  using T = TestType;
  const auto faces = draw<T>(harsh_face, 301, 12);
  for (int input = 0; input < kInputs; ++input) {
    require_contained(faces, input, std::numeric_limits<T>::quiet_NaN());
    require_contained(faces, input, std::numeric_limits<T>::infinity());
    if (input < kBx && (input % kRight == kRho || input % kRight == kP))
      require_contained(faces, input, T(-1));
  }
}

}  // namespace traps_test
