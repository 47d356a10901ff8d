// Round-off, against long double. The HLLD family's reference is the textbook; the other solvers,
// whose formulas reference_test.cpp checks, are compared with their own long double form.
#include <cstdio>
#include <fstream>
#include <limits>
#include <map>

#include "support/property.hpp"
#include "support/textbook_flux.hpp"

namespace accuracy_test {

using namespace support;

template <class T>
Fluxes<long double> reference(const Subject<T>& solver, const Faces<T>& faces) {
  if (solver.is_plus()) {
    return changed(faces, [&](const Face<T>& face) {
      return plus_by_the_book(as_seen_by(solver, face), solver.is({"stencil"}));
    });
  }
  if (!solver.is({"hlld", "theta", "phi", "lhlld", "davis", "hllc", "lhllc"})) {
    return subject<long double>(solver.scheme)(convert<long double>(faces));
  }
  const textbook::Scheme scheme{solver.reads(kDu), solver.is({"phi", "lhlld", "lhllc"}),
                                solver.is({"davis"}), true};
  return changed(faces, [&](const Face<T>& face) {
    return as_array(by_the_book(scheme, as_seen_by(solver, face)).flux);
  });
}

/// At the sound speed that the signal speeds use: the hotter side's, except that the tighter
/// estimates use both.
template <class T>
double mach_number(const Subject<T>& solver, const Face<T>& face) {
  const auto f = convert<double>(as_seen_by(solver, face));
  const auto [cold, hot] = std::minmax({f[kP] / f[kRho], f[kRight + kP] / f[kRight + kRho]});
  const double speed_squared =
      std::max(textbook::speed_squared(side(f, 0)), textbook::speed_squared(side(f, kRight)));
  return std::sqrt(speed_squared / (solver.is({"davis", "einfeldt", "safe"}) ? cold : hot));
}

/// How far the exact flux moves when the inputs move by up to an ulp. It is large where S_M lies
/// within round-off of an Alfvén wave, as in a fast shear across a very weak field.
/// Where the sides fly apart, the rounding of S alone moves ρ (S - u) by M/2 ulps. No ulp of an
/// input does that, so there the densities move as far.
template <class T>
double sensitivity(const Subject<T>& solver, const Face<T>& face) {
  Random random(1);
  const bool apart = face[kU] < 0 && 0 < face[kRight + kU];
  const double ulps = apart ? mach_number(solver, face) / 2 : 0;
  const double shift = std::min(ulps * std::numeric_limits<T>::epsilon(), 0.01);
  Faces<T> nearby(33, face);
  for (std::size_t i = 1; i < nearby.size(); ++i) {
    for (T& value : nearby[i]) value = std::nextafter(value, random.chance(0.5) ? 2 * value : 0);
    for (const int k : {+kRho, kRight + kRho}) nearby[i][k] *= T(1 + shift * random.uniform());
  }
  const auto fluxes = reference(solver, nearby);
  double largest = 0;
  for (const auto& flux : fluxes)
    largest = std::max(largest, error_of(solver, face, convert<T>(flux), fluxes[0]));
  return largest;
}

/// The manual's worst errors for a solver in this precision: below Mach 10, and below Mach 1e4.
template <class T>
std::array<double, 2> stated_errors(const Subject<T>& solver) {
  const std::string row = solver.is({"hlld"})                           ? "| HLLD |"
                          : solver.is({"davis", "einfeldt"})            ? "| HLLD with"
                          : solver.is({"isothermal-hlld"})              ? "| Isothermal HLLD"
                          : solver.is({"mlau"})                         ? "| MLAU"
                          : solver.has_two_waves() || solver.is_hydro() ? "| HLL,"
                                                                        : "| LHLLD";
  std::ifstream manual(LHLLD_TEST_DATA "/../../docs/guarantees.md");
  std::string line;
  while (std::getline(manual, line) && line.rfind(row, 0) != 0) {
  }
  std::array<double, 4> errors{};
  std::istringstream cells(line.substr(line.find('|', 1)));
  char bar = 0;
  for (double& error : errors) cells >> bar >> error;
  REQUIRE(cells);
  return sizeof(T) == 4 ? std::array{errors[2], errors[3]} : std::array{errors[0], errors[1]};
}

struct Worst {
  double below_mach_10 = 0, below_mach_1e4 = 0, share_of_bound = 0;
};

TEMPLATE_TEST_CASE("round-off stays small on harsh faces", "[close][long]", double, float) {
  using T = TestType;
  std::map<std::string, Worst> worst;
  on_harsh_faces<T>([&](const Subjects<T>& solvers, const Faces<T>& faces) {
    const auto expected = reference(solvers[0], faces);
    const auto machs =
        changed(faces, [&](const Face<T>& face) { return mach_number(solvers[0], face); });
    const auto [slow, quick] = stated_errors(solvers[0]);
    Worst& w = worst[solvers[0].scheme];
    for (const auto& solver : solvers) {
      const auto fluxes = solver(faces);
      for (std::size_t i = 0; i < faces.size(); ++i) {
        const double error = error_of(solver, faces[i], fluxes[i], expected[i]);
        // S - u loses digits with the Mach number, as does any pressure recovered from the energy.
        double bound =
            2 * (machs[i] < 10 ? slow : quick * std::max(1.0, machs[i] * machs[i] / 1e8));
        if (error > bound) bound += 10 * sensitivity(solver, faces[i]);
        w.share_of_bound = std::max(w.share_of_bound, error / bound);
        if (machs[i] < 10) w.below_mach_10 = std::max(w.below_mach_10, error);
        if (machs[i] < 1e4) w.below_mach_1e4 = std::max(w.below_mach_1e4, error);
      }
    }
  });
  for (const auto& [scheme, w] : worst) {
    std::printf("%-16s in %-6s worst error %.1e below Mach 10, %.1e below Mach 1e4\n",
                scheme.c_str(), sizeof(T) == 4 ? "float" : "double", w.below_mach_10,
                w.below_mach_1e4);
    INFO(scheme);
    CHECK(w.share_of_bound < 1);
  }
}

}  // namespace accuracy_test
