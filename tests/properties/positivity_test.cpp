// positive_flux on harsh faces, whatever flux it is given.
#include <cfenv>
#include <limits>

#include "support/half_cells.hpp"
#include "support/images.hpp"
#include "support/property.hpp"

namespace positivity_test {

using namespace support;

template <class T>
using Calls = std::vector<Limiting<T>>;

/// Each face has a solver's flux: as it is, or spoilt in one component. Every other reach is the
/// longest that the proof allows, and that a host would take: in a collision the flow outruns the
/// waves.
template <class T>
Calls<T> calls_on(const Faces<T>& faces, const Fluxes<T>& fluxes, bool finite) {
  Random random(faces.size());
  Calls<T> calls;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const auto f = convert<double>(faces[i]);
    const double flow = std::max(std::abs(f[kU]), std::abs(f[kRight + kU]));
    // A cold gas's waves are kept some rounding errors of its speed ahead of it.
    const double lead =
        16 * std::numeric_limits<T>::epsilon() *
        std::sqrt(textbook::speed_squared(side(f, 0)) + textbook::speed_squared(side(f, kRight)));
    const double reach =
        (i % 2 == 0 ? 1 : random.decades(-2, 0)) / (std::max(1 / longest_reach(f), flow) + lead);
    calls.push_back({faces[i], fluxes[i], static_cast<T>(reach), 0});
    T& spoilt = calls.back().flux[i % 7];
    if (random.chance(0.3)) spoilt *= static_cast<T>(random.uniform() * random.decades(-1, 3));
    using Limits = std::numeric_limits<T>;
    const T absurd[] = {Limits::quiet_NaN(), Limits::infinity(), -Limits::max()};
    if (!finite && random.chance(0.1)) spoilt = absurd[i % 3];
  }
  return calls;
}

/// check(calls, batch), with the fluxes of every solver in turn.
template <class T, class Check>
void on_harsh_calls(bool finite, const Check& check) {
  on_harsh_faces<T>([&](const Subjects<T>& solvers, const Faces<T>& faces) {
    const auto calls = calls_on(faces, solvers[1](faces), finite);
    for (const bool batch : {false, true}) check(calls, batch);
  });
}

template <class T, class Holds>
void require_of_each(const Calls<T>& calls, const Holds& holds) {
  std::size_t i = 0;
  while (i < calls.size() && holds(i)) ++i;
  INFO((i < calls.size() ? show(calls[i].face) + " with the flux " + show(calls[i].flux) : ""));
  REQUIRE(i == calls.size());
}

/// What rounding a flux can do to a half cell: a few ulps of the densities, and of the energy that
/// the two cells would have at their own speeds, and at the half cell's.
template <class T>
Content round_off(const Face<T>& face, const Content& half) {
  const auto f = convert<long double>(face);
  const auto l = side(f, 0), r = side(f, kRight);
  const long double rho = l.rho + r.rho, ulps = 32 * std::numeric_limits<T>::epsilon();
  return {
      ulps * rho,
      ulps * (rho * (textbook::speed_squared(l) + textbook::speed_squared(r) + std::abs(half[2])) +
              textbook::total_pressure(l, f[kBx]) + textbook::total_pressure(r, f[kBx]))};
}

TEMPLATE_TEST_CASE("both half cells keep a tenth of what they had, or of what the safe flux leaves",
                   "[long]", double, float) {
  using T = TestType;
  double cells = 0, resolved = 0, at_the_bound = 0;
  on_harsh_calls<T>(false, [&](const Calls<T>& calls, bool batch) {
    const auto faces = changed(calls, [](const auto& call) { return call.face; });
    const auto safe = subject<T>("safe")(faces);
    const auto exact = subject<long double>("safe")(convert<long double>(faces));
    const auto results = limited(calls, batch);
    require_of_each(calls, [&](std::size_t i) {
      const auto& [face, flux, reach, share] = results[i];
      bool good = all_finite(flux) && share >= 0 && share <= 1;
      for (const int first : {0, +kRight}) {
        const Content own = half_cell(face, first, flux, 0),
                      left = half_cell(face, first, flux, reach);
        const Content by_safe = half_cell(face, first, safe[i], reach),
                      error = round_off(face, left);
        // The heat has no meaning where round-off could take the whole density.
        if (std::min(own[0], by_safe[0]) < 100 * error[0]) continue;
        const Content by_theorem = half_cell(face, first, exact[i], reach);
        for (const int k : {0, 1}) {
          const long double least = std::min(own[k], by_safe[k]) / 10;
          good = good && by_theorem[k] > -error[k] / 100 && left[k] > 0.99L * least - error[k];
          resolved += k == 1 && least > 2 * error[k] ? 1 : 0;
          at_the_bound += least > 1e3 * error[k] && left[k] < 1.01L * least ? 1 : 0;
        }
      }
      cells += 2;
      return good;
    });
  });
  // On these the bound is itself above 0, and on some it is reached.
  CHECK(resolved > (sizeof(T) == 8 ? 0.7 : 0.15) * cells);
  CHECK(at_the_bound > 1e-4 * cells);
}

TEMPLATE_TEST_CASE("a flux that needs no limit keeps its bits", "[long]", double, float) {
  using T = TestType;
  int kept = 0;
  on_harsh_calls<T>(false, [&](const Calls<T>& calls, bool batch) {
    const auto results = limited(calls, batch);
    require_of_each(calls, [&](std::size_t i) {
      const auto& [face, flux, reach, share] = calls[i];
      for (const int first : {0, +kRight}) {
        const Content own = half_cell(face, first, flux, 0),
                      left = half_cell(face, first, flux, reach);
        const Content error = round_off(face, left);
        if (!(left[0] > own[0] / 9 + 1e3 * error[0] && left[1] > own[1] / 9 + 1e3 * error[1]))
          return true;
      }
      ++kept;
      return results[i].flux == flux && results[i].share == 1;
    });
  });
  CHECK(kept > (wants_few_faces() ? 500 : 5000));
}

TEMPLATE_TEST_CASE("the limiter is symmetric bit for bit, and raises no flag", "[long]", double,
                   float) {
  using T = TestType;
  on_harsh_calls<T>(true, [](const Calls<T>& calls, bool batch) {
    std::feclearexcept(FE_ALL_EXCEPT);
    const auto results = limited(calls, batch);
    REQUIRE(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
    const auto require = [&](const auto& face_image, const auto& flux_image) {
      const auto image = [&](const Limiting<T>& c) {
        return Limiting<T>{face_image(c.face), flux_image(c.flux), c.reach, 0};
      };
      const auto actual = limited(changed(calls, image), batch);
      require_of_each(calls, [&](std::size_t i) {
        return actual[i].flux == flux_image(results[i].flux) && actual[i].share == results[i].share;
      });
    };
    require(mirrored<T>, mirrored_flux<T>);
    require(reversed_field<T>, reversed_flux<T>);
    require(swapped_axes<T>, swapped_flux<T>);
  });
}

template <class T>
void require_same_shares(const Calls<T>& calls, bool batch, int k, int j) {
  const Gas gas{5.0 / 3.0, std::ldexp(1.0, 2 * k), std::ldexp(1.0, j)};
  const auto in_other_units = [&](Limiting<T> c) {
    for (int n = 0; n < 7; ++n) c.flux[n] = static_cast<T>(c.flux[n] * flux_units(gas)[n]);
    return Limiting<T>{in_units(c.face, gas), c.flux, static_cast<T>(c.reach / gas.speed_unit), 0};
  };
  const auto plain = limited(calls, batch), scaled = limited(changed(calls, in_other_units), batch);
  require_of_each(calls, [&](std::size_t i) { return plain[i].share == scaled[i].share; });
}

TEST_CASE("the limiter has no units") {
  const auto harsh = draw(harsh_face, 2003, 1);
  const auto mild = draw<float>(mild_face, 2003, 2);
  for (const bool batch : {false, true}) {
    for (const int sign : {-1, 1})
      require_same_shares(calls_on(harsh, subject("mlau")(harsh), true), batch, sign * 100,
                          -sign * 60);
    require_same_shares(calls_on(mild, subject<float>("mlau")(mild), true), batch, -40, 20);
  }
}

TEST_CASE("a bad cell or reach gives NaN, and changes no other face") {
  const auto faces = draw(mild_face, 101, 3);
  const auto calls = calls_on(faces, subject("hlld")(faces), true);
  for (const bool batch : {false, true}) {
    const auto before = limited(calls, batch);
    for (int input = 0; input <= kBx + 1; ++input) {
      const bool signed_freely =
          input <= kBx && (input == kBx || (input % 7 != kRho && input % 7 != kP));
      for (const double value : {double{NAN}, HUGE_VAL, signed_freely ? -HUGE_VAL : -1e-3}) {
        auto spoilt = calls;
        for (std::size_t i = 0; i < spoilt.size(); i += 3)
          (input > kBx ? spoilt[i].reach : spoilt[i].face[input]) = value;
        const auto after = limited(spoilt, batch);
        require_of_each(spoilt, [&](std::size_t i) {
          const auto is_nan = [](double x) { return std::isnan(x); };
          if (i % 3 != 0) return after[i].flux == before[i].flux;
          return is_nan(after[i].share) &&
                 std::all_of(after[i].flux.begin(), after[i].flux.end(), is_nan);
        });
      }
    }
  }
}

}  // namespace positivity_test
