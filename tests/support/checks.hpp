// Small helpers for the unit tests.
#pragma once

#include <stdexcept>

#include "catch.hpp"
#include "faces.hpp"

namespace support {

inline bool near(long double actual, long double expected, double tolerance = 1e-13) {
  return std::abs(actual - expected) <= tolerance * std::max(1.0L, std::abs(expected));
}

/// Whether `build` throws std::invalid_argument with `words` in its message.
template <class Build>
bool refuses(const char* words, const Build& build) {
  try {
    build();
  } catch (const std::invalid_argument& error) {
    return std::string(error.what()).find(words) != std::string::npos;
  }
  return false;
}

template <class Solver>
auto solve(const Solver& solver, const Face<double>& f) {
  return solver.solve(side(f, 0), side(f, kRight), f[kBx], {f[kDu], f[kDv]});
}

}  // namespace support
