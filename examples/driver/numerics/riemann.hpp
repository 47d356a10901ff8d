// The chosen Riemann solver, over one row of faces.
#pragma once

#include <functional>
#include <lhlld/eos/ideal_gas.hpp>
#include <lhlld/states.hpp>
#include <lhlld/uct.hpp>
#include <string>

namespace driver {

struct FaceRow {
  int count;
  lhlld::Primitive<double*> left, right;
  const double* b_normal;
  lhlld::VelocityJumps<double*> jumps;
  lhlld::Conserved<double*> flux;
};

struct RiemannSolver {
  bool needs_jumps = false;
  std::function<void(const FaceRow&)> solve;
  std::function<void(const FaceRow&, const lhlld::UctCoefficients<double*>&)> coefficients;
};

RiemannSolver riemann_solver(const std::string& name, lhlld::IdealGas gas);

}  // namespace driver
