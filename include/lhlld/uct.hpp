// The coefficients of upwind constrained transport (Mignone & Del Zanna 2021, J. Comput. Phys. 424,
// 109748), from a solver's own fan: UCT-HLLD for HLLD, and UCT-HLL for HLL.
#pragma once

#include "detail/calls/solver.hpp"

namespace lhlld {

/// The solver's flux of By is a_L F_L + a_R F_R - (d_R By_R - d_L By_L), and that of Bz likewise.
template <class T>
struct UctCoefficients {
  T a_left, a_right, d_left, d_right;
  T v, w;  ///< the tangential velocities with HLL's weights, which carry the field to the edge
};

namespace detail {

/// (a + b)/(|a| + |b|): the mean direction of two waves.
template <class T>
LHLLD_INLINE T mean_direction(T a, T b) {
  return rounded_product<T>(a + b, reciprocal(maximum<T>(math::abs(a) + math::abs(b), tiny<T>())));
}

/// d on the side with that fast wave and that Alfvén wave.
template <class T>
LHLLD_INLINE T uct_diffusion(T u, T fast, T alfven, T s_m, T inner_direction) {
  const T gap = math::abs<T>(fast - s_m);
  const T chi = (u - s_m) * share<T>(gap, gap + math::abs<T>(alfven - s_m));
  return half(multiply_add<T>(mean_direction(alfven, fast) - inner_direction, chi,
                              multiply_add<T>(-inner_direction, alfven, math::abs(alfven))));
}

struct TheUctCoefficients {
  template <class Posed>
  LHLLD_INLINE static auto answer(const Posed& posed) {
    return answer(posed, posed.resolve().speeds);
  }

  template <class Posed, class T>
  LHLLD_INLINE static UctCoefficients<T> answer(const Posed& posed,
                                                [[maybe_unused]] const WaveSpeeds<T>& s) {
    using Solver = std::decay_t<decltype(posed.solver)>;
    static_assert(Solver::magnetised, "lhlld: a hydrodynamic solver has no field to transport");
    const Side<T>& left = posed.face.left;
    const Side<T>& right = posed.face.right;
    Fan<T> fan = posed.fan();
    HllAverage<T> hll(fan.s_left, fan.s_right);
    UctCoefficients<T> c{hll.left_weight,     hll.right_weight,          hll.diffusion_speed,
                         hll.diffusion_speed, hll.mean(left.v, right.v), hll.mean(left.w, right.w)};
    if constexpr (Solver::inner_waves != InnerWaves::none) {
      const T direction = select(T(0) < math::abs(posed.face.field.bx),
                                 mean_direction(s.alfven_left, s.alfven_right), T(0));
      c.a_left = half<T>(T(1) + direction);
      c.a_right = half<T>(T(1) - direction);
      c.d_left = uct_diffusion(left.u, s.left, s.alfven_left, s.contact, direction);
      c.d_right = uct_diffusion(right.u, s.right, s.alfven_right, s.contact, direction);
    }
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
