// The guarantees that depend on a compiler's arithmetic, in a program that any toolchain builds
// quickly. It prints the number of faces that break each.
#include <cstdio>
#include <lhlld/lhlld.hpp>

#include "support/textbook_flux.hpp"

#ifndef CALLER
#define CALLER  // attributes of the function that makes the scalar call
#endif

namespace {

using namespace lhlld;
using namespace support;

int asymmetric = 0, leaking = 0, unspoiled = 0, inaccurate = 0;

template <class Solver, class T>
Fluxes<T> solve_all(const Faces<T>& faces, bool as_batch) {
  const Solver solver{IdealGas{5.0 / 3.0}};
  if (!as_batch) {
    return changed(faces, [&](const Face<T>& f) CALLER {
      return as_array(solver(side(f, 0), side(f, kRight), f[kBx], {f[kDu], f[kDv]}));
    });
  }
  Fluxes<T> fluxes(faces.size());
  const auto in = columns(faces);
  batch(solver, faces.size(), side(in, 0), side(in, kRight), in[kBx], {in[kDu], in[kDv]},
        columns(fluxes));
  return fluxes;
}

template <class Solver, class T, class Reference>
void check(const Reference& reference) {
  auto faces = draw<T>(mild_face, 1001, 1);
  const std::size_t wall = faces.size();
  faces.push_back(
      convert<T>(Face<double>{0.3, 0.7, 0, 0, 0, 0, 1, 0.3, -0.7, 0, 0, 0, 0, 1, 0, -1.4, 0}));
  for (const auto& harsh : draw<T>(harsh_face, 2000, 2)) faces.push_back(harsh);
  Faces<T> bad(faces.begin(), faces.begin() + 100);
  for (std::size_t i = 0; i < bad.size(); ++i)
    bad[i][(i % 2) * kRight + (i % 4 < 2 ? kRho : kP)] = T(-0.01);
  for (const bool as_batch : {false, true}) {
    const auto fluxes = solve_all<Solver>(faces, as_batch);
    const auto images = solve_all<Solver>(changed(faces, mirrored<T>), as_batch);
    leaking += fluxes[wall][0] != 0 ? 1 : 0;
    for (const Flux<T>& flux : solve_all<Solver>(bad, as_batch)) {
      for (const T x : flux) unspoiled += lhlld::detail::is_finite(x) ? 1 : 0;
    }
    for (std::size_t i = 0; i < faces.size(); ++i) {
      const Flux<T>& f = fluxes[i];
      asymmetric += images[i] != Flux<T>{-f[0], f[1], -f[2], -f[3], -f[4], -f[5], -f[6]} ? 1 : 0;
      if (i > wall) continue;
      const double error = scaled_error(faces[i], f, reference(faces[i]));
      inaccurate += error > 1000 * std::numeric_limits<T>::epsilon() ? 1 : 0;
    }
  }
}

}  // namespace

int main() {
  const auto plus = [](const auto& f) { return plus_by_the_book(f); };
  check<LhlldPlus<>, double>(plus);
  check<LhlldPlus<>, float>(plus);
  check<Lhlld<>, double>([](const auto& f) {
    return as_array(by_the_book({true, true, false, true}, f).flux);
  });
  std::printf("asymmetric %d leaking %d unspoiled %d inaccurate %d\n", asymmetric, leaking,
              unspoiled, inaccurate);
}
