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
  lhlld::StencilJumps<double*> jumps;  ///< as much of them as the solver reads
  lhlld::Conserved<double*> flux;
};

struct RiemannSolver {
  bool needs_jumps = false, reads_stencil = false;
  std::function<void(const FaceRow&)> solve;
  std::function<void(const FaceRow&, const lhlld::UctCoefficients<double*>&)> coefficients;
  /// Of a row of cells' own states. Only LHLLD+ has it, so the published solvers keep their slopes.
  std::function<void(const FaceRow&, double*)> shock_weights;
};

RiemannSolver riemann_solver(const std::string& name, lhlld::IdealGas gas);

}  // namespace driver
