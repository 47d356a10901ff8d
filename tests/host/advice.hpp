// What theory and the manual ask of each time step.
#pragma once

#include <algorithm>
#include <string>

#include "setup.hpp"

namespace host {

/// Of the fastest axis, for sound. Unless a step couples the axes, their Courant numbers add up.
inline double courant_limit(Integrator integrator, const Problem& problem) {
  double sum = 0, most = 0;
  for (int axis = 0; axis < 3; ++axis) {
    if (problem.cells[axis] == 1) continue;
    sum += 1 / problem.spacing[axis];
    most = std::max(most, 1 / problem.spacing[axis]);
  }
  if (integrator == Integrator::sweeps) return 1;
  if (integrator > Integrator::hancock) return problem.cells[2] == 1 ? 1 : 0.5;
  return most / sum;
}

/// The lower bound of φ in docs/replacing-your-hlld.md, for the paper's φ or LHLLD+'s.
inline double advised_bound(const Scheme& scheme, bool plus) {
  const bool ppm = scheme.reconstruction == Reconstruction::ppm;
  const auto times_cfl = [&](double factor) { return std::min(factor * scheme.cfl, 1.0); };
  switch (scheme.integrator) {
    case Integrator::hancock:
      return plus ? 0 : times_cfl(ppm ? 2 : 1.2);
    case Integrator::ctu:
      return times_cfl(ppm ? 2 : 1.2);
    case Integrator::sweeps:
      return ppm ? 1 : times_cfl(2);
    case Integrator::ctu_one_sided:
      return 1;
    default:
      return 0;
  }
}

inline std::string bounded(const std::string& solver, double bound) {
  return solver + ">" + std::to_string(bound);
}

/// The solver with that bound, if it takes one and has none yet.
inline std::string advised(const std::string& solver, const Scheme& scheme) {
  if (solver.rfind("lhll", 0) != 0 || solver.find('>') != std::string::npos) return solver;
  const bool plus = solver.find("plus") != std::string::npos && solver != "lhlld-plus-du-dv";
  return bounded(solver, advised_bound(scheme, plus));
}

}  // namespace host
