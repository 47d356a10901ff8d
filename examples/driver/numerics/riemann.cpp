#include "riemann.hpp"

#include <lhlld/batch.hpp>
#include <lhlld/by_name.hpp>

namespace driver {

RiemannSolver riemann_solver(const std::string& name, lhlld::IdealGas gas) {
  return lhlld::with_solver(name, gas, [](auto solver) {
    return RiemannSolver{decltype(solver)::needs_jumps, [solver](const FaceRow& row) {
                           lhlld::batch(solver, row.count, row.left, row.right, row.b_normal,
                                        row.jumps, row.flux);
                         }};
  });
}

}  // namespace driver
