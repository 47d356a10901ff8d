// The frame of a seeded property test.
#pragma once

#include <cstdlib>

#include "catch.hpp"
#include "subjects.hpp"

namespace support {

/// What LHLLD_FACES asks for, if it is set.
inline double faces_wanted() {
  const char* setting = std::getenv("LHLLD_FACES");
  return setting != nullptr ? std::strtod(setting, nullptr) : 2e5;
}

/// Whether it asks for less than one block, as the sanitizers do. The blocks then shrink.
inline bool wants_few_faces() {
  return faces_wanted() < 2003;
}

/// Calls check(solvers, faces) on blocks of harsh faces. Each block is new, and goes to the scalar
/// and batch forms of the next scheme in turn. LHLLD_FACES sets the number of faces in each
/// precision.
template <class T, class Check>
void on_harsh_faces(const Check& check) {
  const char* only = std::getenv("LHLLD_SCHEME");
  const double total = faces_wanted();
  const int block = wants_few_faces() ? 211 : 2003;  // a prime, so that every batch has a tail
  const auto& all = subjects<T>();
  for (std::size_t seed = 0; 2 * seed < all.size() || static_cast<double>(seed * block) < total;
       ++seed) {
    INFO("seed " << seed);
    const auto first = all.begin() + static_cast<std::ptrdiff_t>(2 * seed % all.size());
    if (only != nullptr && first->scheme != only) continue;
    check(Subjects<T>(first, first + 2),
          draw<T>(harsh_face, block, 2 * seed + (sizeof(T) == 4 ? 1 : 0)));
  }
}

/// Requires holds(i) for each face, and shows the first that fails.
template <class T, class Holds>
void require_on_each(const Subject<T>& solver, const Faces<T>& faces, const Holds& holds) {
  std::size_t i = 0;
  while (i < faces.size() && holds(i)) ++i;
  INFO(solver.name() << (i < faces.size() ? " on " + show(faces[i]) : ""));
  REQUIRE(i == faces.size());
}

/// The face with zeros for the field that a hydrodynamic solver does not see.
template <class T>
Face<T> as_seen_by(const Subject<T>& solver, Face<T> face) {
  if (solver.is_hydro())
    face[kBx] = face[kBy] = face[kBz] = face[kRight + kBy] = face[kRight + kBz] = 0;
  if (solver.is_isothermal()) {
    face[kP] = face[kRho];
    face[kRight + kP] = face[kRight + kRho];
  }
  return face;
}

template <class T>
double error_of(const Subject<T>& solver, const Face<T>& face, const Flux<T>& flux,
                const Flux<long double>& expected) {
  return scaled_error(as_seen_by(solver, face), flux, expected,
                      solver.is({"stiffened"}) ? stiffness : 0);
}

}  // namespace support
