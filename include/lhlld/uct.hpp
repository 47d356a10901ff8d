// The coefficients of upwind constrained transport (Mignone & Del Zanna 2021, J. Comput. Phys. 424,
// 109748), from a solver's own fan: UCT-HLLD for HLLD, and UCT-HLL for HLL.
#pragma once

#include "detail/calls/solver.hpp"

namespace lhlld {

/// The solver's flux of By is a_L F_L + a_R F_R - (d_R By_R - d_L By_L), and that of Bz likewise.
/// Where an Alfvén wave meets a fast one, |D| < 0.02 Bx², they give the textbook HLLD's instead.
template <class T>
struct UctCoefficients {
  T a_left, a_right, d_left, d_right;
  T v, w;  ///< the tangential velocities with HLL's weights, which carry the field to the edge
};

namespace detail {

struct TheUctCoefficients {
  template <class Posed>
  LHLLD_INLINE static auto answer(const Posed& posed) {
    return answer(posed, posed.resolve().speeds);
  }

  template <class Posed, class T>
  LHLLD_INLINE static UctCoefficients<T> answer(const Posed& posed, const WaveSpeeds<T>& speeds) {
    using Solver = std::decay_t<decltype(posed.solver)>;
    static_assert(has_uct<Solver>, "lhlld: this solver has no coefficients for UCT");
    const Side<T>& left = posed.face.left;
    const Side<T>& right = posed.face.right;
    Fan<T> fan = posed.fan();
    HllAverage<T> hll(fan.s_left, fan.s_right);
    auto own = Solver::Uct::weights(posed.face, speeds);
    UctCoefficients<T> c{own.a_left,
                         own.a_right,
                         own.d_left,
                         own.d_right,
                         hll.mean(left.v, right.v),
                         hll.mean(left.w, right.w)};
    if constexpr (Solver::mixes) {
      const T weight = T(1) - posed.theta;
      HllAverage<T> wide = widened_average(fan);
      mix(c.a_left, wide.left_weight, weight);
      mix(c.a_right, wide.right_weight, weight);
      mix(c.d_left, wide.diffusion_speed, weight);
      mix(c.d_right, wide.diffusion_speed, weight);
    }
    return c;
  }
};

}  // namespace detail

/// It takes a solver or a wrapper, and then the arguments of its call. Under MovingFace the
/// coefficients are those of the face's frame.
template <class Solver, class... Arguments>
[[nodiscard]] LHLLD_INLINE auto uct_coefficients(const Solver& solver,
                                                 const Arguments&... arguments) {
  return solver.template ask<detail::TheUctCoefficients>(arguments...);
}

}  // namespace lhlld
