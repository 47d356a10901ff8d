#include "riemann.hpp"

#include <lhlld/batch.hpp>
#include <lhlld/by_name.hpp>
#include <lhlld/face_state.hpp>

namespace driver {

RiemannSolver riemann_solver(const std::string& name, lhlld::IdealGas gas) {
  return lhlld::with_solver(name, gas, [](auto solver) {
    using Solver = decltype(solver);
    using Jumps = std::conditional_t<Solver::reads_stencil, lhlld::StencilJumps<double*>,
                                     lhlld::VelocityJumps<double*>>;
    const auto over_row = [solver](auto ask) {
      return [solver, ask](const FaceRow& row, const auto& output) {
        lhlld::map_faces([=](const auto&... face) { return ask(solver, face...); }, row.count,
                         output, row.left, row.right, row.b_normal, Jumps(row.jumps));
      };
    };
    RiemannSolver chosen{Solver::needs_jumps, Solver::reads_stencil, {}, {}, {}};
    chosen.solve = [solver](const FaceRow& row) {
      lhlld::batch(solver, row.count, row.left, row.right, row.b_normal, Jumps(row.jumps),
                   row.flux);
    };
    chosen.coefficients = over_row([](const auto&... call) { return uct_coefficients(call...); });
    if constexpr (Solver::reads_stencil)
      chosen.shock_weights = over_row([](const auto&... call) { return shock_weight(call...); });
    return chosen;
  });
}

}  // namespace driver
