// The flux has no jump and no pole along paths through the awkward states.
#include <functional>

#include "support/property.hpp"

namespace continuity_test {

using namespace support;

using Curve = std::function<Fluxes<double>(const std::vector<double>&)>;

/// Zooms in on the sharpest bend of [low, high], and returns the step that is left there.
double jump_within(const Curve& curve, double low, double high) {
  double step = 0;
  for (int zoom = 0; zoom < 14; ++zoom) {
    std::vector<double> points(16);
    for (int i = 0; i < 16; ++i) points[i] = low + (high - low) * i / 15;
    const auto f = curve(points);
    if (!std::all_of(f.begin(), f.end(), all_finite<double>)) return HUGE_VAL;
    double sharpest = -1;
    for (int i = 1; i < 15; ++i) {
      for (int k = 0; k < 7; ++k) {
        const double bend = std::abs(f[i - 1][k] - 2 * f[i][k] + f[i + 1][k]);
        if (bend <= sharpest) continue;
        sharpest = bend;
        low = points[i - 1];
        high = points[i + 1];
        step = std::abs(f[i + 1][k] - f[i - 1][k]);
      }
    }
  }
  return step;
}

/// Over [-1, 1], in pieces, so that a kink cannot hide a small jump elsewhere.
double largest_jump(const Curve& curve) {
  double largest = 0;
  for (int piece = 0; piece < 9; ++piece) {
    largest = std::max(largest, jump_within(curve, (piece - 4.6) / 4.6, (piece - 3.4) / 4.6));
  }
  return largest;
}

/// path(face, s) for s in [-1, 1].
template <class Path>
void require_continuous(const Path& path) {
  const auto faces = draw(mild_face, wants_few_faces() ? 1 : 12, 11);
  for (const auto& solver : subjects<double>()) {
    require_on_each(solver, faces, [&](std::size_t i) {
      return largest_jump([&](const std::vector<double>& points) {
               return solver(changed(points, [&](double s) { return path(faces[i], s); }));
             }) < 1e-8;
    });
  }
}

constexpr double pole = 0.021080606830549572;

Face<double> near_pole(double delta, double bx, bool right_wave) {
  const Face<double> f{1, 0.3, 0, 0, 0.1, 0, 0.01, 1, 0.3, 0, 0, 0.1, 0, 0.01 + delta, bx, 0, 0};
  return right_wave ? mirrored(f) : f;
}

TEST_CASE("the search for jumps finds a small one") {
  const auto stepped = [](double s) {
    return Flux<double>{std::sin(3 * s) + std::abs(s) + (s > 0.37 ? 1e-3 : 0)};
  };
  CHECK(largest_jump([&](const std::vector<double>& points) { return changed(points, stepped); }) >
        0.9e-3);
}

TEST_CASE("there is no pole where an Alfven wave meets the fast wave") {
  std::vector<double> offsets{0};
  for (int k = 0; k <= 130; ++k)
    offsets.insert(offsets.end(), {std::pow(10, -1 - k / 10.0), -std::pow(10, -1 - k / 10.0)});
  for (const auto& solver : subjects<double>()) {
    for (const double bx : {1.0, -1.0}) {
      for (const bool right_wave : {false, true}) {
        const auto faces = changed(
            offsets, [&](double offset) { return near_pole(pole * (1 + offset), bx, right_wave); });
        const auto fluxes = solver(faces);
        const bool has_this_pole = solver.is({"hlld", "theta", "phi", "lhlld"});
        require_on_each(solver, faces, [&](std::size_t i) {
          const double energy_flux = right_wave ? -fluxes[i][6] : fluxes[i][6];
          if (has_this_pole && (energy_flux < 0.025 || energy_flux > 0.0262)) return false;
          return relative_error(fluxes[i], fluxes[0]) <= std::abs(offsets[i]) + 1e-14;
        });
      }
    }
  }
}

TEST_CASE("the flux is continuous across the edges of the band around that pole") {
  require_continuous([](const Face<double>& drawn, double s) {
    Face<double> f = near_pole(pole * (1 + s), 1, drawn[kDu] > 0);
    for (const int k : {+kV, +kW, +kBz, kRight + kV}) f[k] = 0.01 * drawn[k];
    return f;
  });
}

TEMPLATE_TEST_CASE("the flux at the pole is the manual's, in any precision", "", double, float) {
  // The energy fluxes of a transcription in long double, to three digits.
  for (const auto& [share, flux] : {std::pair{0.9, 0.0254}, {1.0, 0.0256}, {1.1, 0.0258}}) {
    for (const auto& solver : subjects<TestType>()) {
      if (solver.is({"hlld"}))
        CHECK(std::abs(solver.one(convert<TestType>(near_pole(share * pole, 1, false)))[6] - flux) <
              5e-5);
    }
  }
}

TEST_CASE("the flux is continuous as Bx passes through zero") {
  require_continuous([](Face<double> f, double s) {
    f[kBx] = s * std::abs(s);
    return f;
  });
}

TEST_CASE("at rest, a vanishing Bx of either sign gives the flux of Bx = 0") {
  for (const auto& solver : subjects<double>()) {
    const auto faces = changed(
        std::vector<double>{0, -0.0, 1e-14, -1e-14, 1e-200, -1e-200, 5e-324}, [](double bx) {
          return Face<double>{1, 0, 0.5, 0, 0.3, 0.4, 1, 1, 0, -0.5, 0.2, -0.4, 0.3, 1, bx, 0, 0};
        });
    const auto fluxes = solver(faces);
    require_on_each(solver, faces,
                    [&](std::size_t i) { return relative_error(fluxes[i], fluxes[0]) < 1e-13; });
  }
}

TEST_CASE("the flux is continuous as the tangential field passes through zero") {
  require_continuous([](Face<double> f, double s) {
    for (const int k : {+kBy, +kBz, kRight + kBy, kRight + kBz}) f[k] *= s;
    f[kBx] *= 4;
    return f;
  });
}

TEST_CASE("the flux is continuous where the sound and Alfven speeds meet") {
  require_continuous([](const Face<double>& drawn, double s) {
    Face<double> f{1, drawn[kU], 0, 0, 0, 0, 0.6, 1, drawn[kU], 0, 0, 0, 0, 0.6, 1, 0, 0};
    for (int k = 0; k < kInputs; ++k) f[k] += 0.1 * s * drawn[k];
    return f;
  });
}

TEST_CASE("the flux is continuous as each wave's speed passes through zero") {
  require_continuous([](Face<double> f, double s) {
    for (const int k : {+kU, kRight + kU}) f[k] += 5 * s;
    return f;
  });
}

TEST_CASE("the flux is continuous as the cell-centre jumps pass through zero") {
  for (const double across : {0.0, 1.0}) {
    require_continuous([=](Face<double> f, double s) {
      f[kRight + kU] = f[kU] + 0.01 * f[kRight + kU];
      f[kDu] *= 2 * s;
      f[kDv] *= 2 * s * across;
      return f;
    });
  }
}

TEST_CASE("the flux is continuous as a slow collision loses every other jump") {
  require_continuous([](const Face<double>& drawn, double s) {
    Face<double> f{1, 0.01, 0, 0, 0, 0, 0.6, 1, -0.01, 0, 0, 0, 0, 0.6, 0, -0.02, 0};
    for (const int k : {+kV, +kW, +kP, +kDv}) f[k] += 0.01 * s * drawn[k];
    return f;
  });
}

}  // namespace continuity_test
