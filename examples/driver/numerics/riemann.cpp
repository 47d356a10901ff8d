#include "riemann.hpp"

#include <lhlld/batch.hpp>
#include <lhlld/by_name.hpp>

namespace driver {

RiemannSolver riemann_solver(const std::string& name, lhlld::IdealGas gas) {
  return lhlld::with_solver(name, gas, [](auto solver) {
    const auto fluxes = [solver](const FaceRow& row) {
      lhlld::batch(solver, row.count, row.left, row.right, row.b_normal, row.jumps, row.flux);
    };
    const auto coefficients = [solver](const FaceRow& row, const auto& output) {
      lhlld::map_faces([solver](const auto&... face) { return uct_coefficients(solver, face...); },
                       row.count, output, row.left, row.right, row.b_normal, row.jumps);
    };
    return RiemannSolver{decltype(solver)::needs_jumps, fluxes, coefficients};
  });
}

}  // namespace driver
