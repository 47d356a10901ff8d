// The coefficients of upwind constrained transport (Mignone & Del Zanna 2021, J. Comput. Phys. 424,
// 109748), from a solver's own fan: UCT-HLLD for HLLD, and UCT-HLL for HLL.
#pragma once

#include "solver.hpp"

namespace lhlld {

/// The solver's flux of By is a_L F_L + a_R F_R - (d_R By_R - d_L By_L), and that of Bz likewise.
template <class T>
struct UctCoefficients {
  T a_left, a_right, d_left, d_right;
  T v, w;  ///< the tangential velocities with HLL's weights, which carry the field to the edge
};

namespace detail {

template <class Waves, class T, class Field>
LHLLD_INLINE UctCoefficients<T> uct_of(const Face<T, Field>& f, Form form) {
  static_assert(has_uct<Waves>, "lhlld: this solver has no coefficients for UCT");
  auto own = Waves::Uct::weights(f, Waves::speeds(f));
  if (form.mixes) mix_in_hll(f, own);
  Primitive<T> mean = hll_state(HllAverage<T>(f.fan), f);
  return {own.a_left, own.a_right, own.d_left, own.d_right, mean.v, mean.w};
}

}  // namespace detail

/// It takes a solver or a wrapper, and then the arguments of its call. Under MovingFace the
/// coefficients are those of the face's frame.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto uct_coefficients(const Solver& solver,
                                                 const Arguments&... arguments) {
  return detail::uct_of<typename Solver::Waves>(solver.solved(arguments...), Solver::form());
}

}  // namespace lhlld
