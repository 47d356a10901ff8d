// Decaying turbulence in a periodic box of side 1, with ρ = 1 and a sound speed of 1.
#pragma once

#include <cstdint>

#include "host.hpp"

namespace host {

/// Fills a box with solenoidal waves of |k| ≤ 2, at that rms Mach number, in a uniform field.
void stir(Problem& problem, double mach, const Point& field, std::uint64_t seed);

/// The steps that a run takes, or infinity if it goes unphysical or takes ten times as many as its
/// first step foretells.
double steps_to_finish(const std::string& solver, const Problem& problem, const Scheme& scheme,
                       double time);

/// The same for isothermal turbulence at Mach 5 with B = 0.5, on 16³ cells, under van Leer's
/// integrator at CFL 0.3, to t = 0.15.
double steps_in_supersonic_turbulence(const std::string& solver, std::uint64_t seed);

/// The share of the pressure's variance that lies above half the grid's highest wave number, after
/// a turn of 2D turbulence at Mach 0.05 on 32² cells.
double checkerboard(const std::string& solver, const Scheme& scheme);

}  // namespace host
