// Round-off, against long double. The HLLD family's reference is the textbook; the other solvers,
// whose formulas reference_test.cpp checks, are compared with their own long double form.
#include <cstdio>
#include <map>

#include "support/property.hpp"
#include "support/textbook_flux.hpp"

namespace accuracy_test {

using namespace support;

template <class T>
Fluxes<long double> reference(const Subject<T>& solver, const Faces<T>& faces) {
  if (!solver.is({"hlld", "theta", "phi", "lhlld", "davis", "hllc", "lhllc"})) {
    return subject<long double>(solver.scheme)(convert<long double>(faces));
  }
  const textbook::Scheme scheme{solver.reads(kDu), solver.is({"phi", "lhlld", "lhllc"}),
                                solver.is({"davis"}), true};
  return changed(faces, [&](const Face<T>& face) {
    return as_array(by_the_book(scheme, as_seen_by(solver, face)).flux);
  });
}

/// A harsh face is below Mach 1e4 on its hotter side. These two solvers also depend on S - u at
/// the colder side's own sound speed, or at a fixed one, so the limit applies to that.
template <class T>
bool is_in_range(const Subject<T>& solver, const Face<T>& face) {
  if (!solver.is({"davis", "isothermal"})) return true;
  const Face<T> f = as_seen_by(solver, face);
  const T coldest = std::min(f[kP] / f[kRho], f[kRight + kP] / f[kRight + kRho]);
  return std::max(std::abs(f[kU]), std::abs(f[kRight + kU])) < 1e4 * std::sqrt(coldest);
}

TEMPLATE_TEST_CASE("round-off stays small on harsh faces", "[close][long]", double, float) {
  using T = TestType;
  std::map<std::string, double> worst;
  on_harsh_faces<T>([&](const Subjects<T>& solvers, const Faces<T>& faces) {
    Fluxes<long double> expected;
    for (const auto& solver : solvers) {
      if (!solver.batch) expected = reference(solver, faces);
      const auto fluxes = solver(faces);
      double& record = worst[solver.scheme];
      for (std::size_t i = 0; i < faces.size(); ++i) {
        if (!is_in_range(solver, faces[i])) continue;
        record = std::max(record, error_of(solver, faces[i], fluxes[i], expected[i]));
      }
    }
  });
  for (const auto& [scheme, error] : worst) {
    std::printf("worst error of %-10s in %-6s %.1e\n", scheme.c_str(),
                sizeof(T) == 4 ? "float" : "double", error);
    INFO(scheme);
    CHECK(error < 1e5 * std::numeric_limits<T>::epsilon());
  }
}

}  // namespace accuracy_test
