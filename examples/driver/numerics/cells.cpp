#include "cells.hpp"

#include <cstdint>
#include <cstring>
#include <lhlld/wave_speeds.hpp>

namespace driver {
namespace {

using lhlld::math::abs;
using lhlld::math::maximum;
using lhlld::math::minimum;

template <class To, class From>
LHLLD_INLINE To same_bits(From from) {
  To to;
  std::memcpy(&to, &from, sizeof to);
  return to;
}

LHLLD_INLINE void convert(const lhlld::IdealGas& gas, const FluxArrays& u, const double* by_above,
                          const CellArrays& q, int i) {
  const Cell c = to_cell(gas, u, by_above, i);
  q.rho[i] = c.rho;
  q.vx[i] = c.vx;
  q.vy[i] = c.vy;
  q.vz[i] = c.vz;
  q.bx[i] = c.bx;
  q.by[i] = c.by;
  q.bz[i] = c.bz;
  q.p[i] = c.p;
}

LHLLD_INLINE double signal(const lhlld::IdealGas& gas, const FluxArrays& u, const double* by_above,
                           int i) {
  const Cell c = to_cell(gas, u, by_above, i);
  // The fast wave is fastest along the axis with the weaker field.
  const double weaker = minimum(abs(c.bx), abs(c.by));
  const double stronger = maximum(abs(c.bx), abs(c.by));
  const lhlld::Primitive<double> s{c.rho, 0, 0, 0, stronger, c.bz, c.p};
  return maximum(abs(c.vx), abs(c.vy)) + lhlld::fast_speed(gas, s, weaker);
}

}  // namespace

void to_primitives(const Grid& grid, lhlld::IdealGas gas, Row state, const double* by_above,
                   Row out) {
  const FluxArrays u = conserved(state);
  const CellArrays q = primitives(out);
  const int nx = grid.nx;
#pragma omp simd
  for (int i = 0; i < nx; ++i) convert(gas, u, by_above, q, i);
  for (int variable = 0; variable < kVariables; ++variable) fill_x_ghosts(grid, out[variable]);
}

double fastest_signal(int nx, lhlld::IdealGas gas, Row state, const double* by_above) {
  const FluxArrays u = conserved(state);
  // Positive doubles sort as their bits do, and Clang vectorises only a maximum of integers.
  std::int64_t largest = 0;
#pragma omp simd reduction(max : largest)
  for (int i = 0; i < nx; ++i) {
    const std::int64_t bits = same_bits<std::int64_t>(signal(gas, u, by_above, i));
    largest = bits > largest ? bits : largest;
  }
  return same_bits<double>(largest);
}

int find_unphysical(int nx, Row state, const double* by_above, double* unphysical) {
  const FluxArrays u = conserved(state);
  int count = 0;
#pragma omp simd reduction(+ : count)
  for (int i = 0; i < nx; ++i) {
    const double bx = 0.5 * (u.bx[i] + u.bx[i + 1]);
    const double by = 0.5 * (u.by[i] + by_above[i]);
    const double energy = (1 - least_heat) * u.e[i] - 0.5 * (bx * bx + by * by + u.bz[i] * u.bz[i]);
    const double momentum = u.mx[i] * u.mx[i] + u.my[i] * u.my[i] + u.mz[i] * u.mz[i];
    const bool physical = minimum(u.rho[i], u.rho[i] * energy - 0.5 * momentum) > 0;
    unphysical[i] = physical ? 0 : 1;
    count += physical ? 0 : 1;
  }
  return count;
}

}  // namespace driver
