// Small helpers for the unit tests.
#pragma once

#include <lhlld/lhlld.hpp>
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

inline lhlld::VelocityJumps<double> jumps_of(const Face<double>& f) {
  return {f[kDu], f[kDv]};
}

inline lhlld::Conserved<double> as_conserved(const Flux<double>& u) {
  return {u[0], u[1], u[2], u[3], u[4], u[5], u[6]};
}

/// check(solver) for one of each kind of MHD solver that has an energy equation.
template <class Eos, class Check>
void for_each_kind(const Eos& gas, const Check& check) {
  check(lhlld::Lhlld<Eos>{gas});
  check(lhlld::LhlldPlus<Eos>{gas});
  check(lhlld::Mlau<Eos>{gas});
  check(lhlld::Hll<Eos>{gas});
}

}  // namespace support
