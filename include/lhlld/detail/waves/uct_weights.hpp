// The weights of upwind constrained transport (Mignone & Del Zanna 2021, J. Comput. Phys. 424,
// 109748). A solver names as its `Uct` the ones that reproduce its flux of the field.
#pragma once

#include "hll_average.hpp"

namespace lhlld::detail {

template <class T>
struct UctWeights {
  T a_left, a_right, d_left, d_right;
};

/// For a fan with a single state.
struct HllUct {
  template <class T, class Field>
  LHLLD_INLINE static UctWeights<T> weights(const Face<T, Field>& /*face*/,
                                            const WaveSpeeds<T>& s) {
    HllAverage<T> hll(s.left, s.right);
    return {hll.left_weight, hll.right_weight, hll.diffusion_speed, hll.diffusion_speed};
  }
};

/// For a fan with two Alfvén waves.
struct HlldUct {
  template <class T, class Field>
  LHLLD_INLINE static UctWeights<T> weights(const Face<T, Field>& face, const WaveSpeeds<T>& s) {
    const T direction = select(T(0) < math::abs(face.field.bx),
                               mean_direction(s.alfven_left, s.alfven_right), face.poison);
    return {half<T>(T(1) + direction), half<T>(T(1) - direction),
            diffusion(face.left.u, s.left, s.alfven_left, s.contact, direction),
            diffusion(face.right.u, s.right, s.alfven_right, s.contact, direction)};
  }

 private:
  /// (a + b)/(|a| + |b|): the mean direction of two waves.
  template <class T>
  LHLLD_INLINE static T mean_direction(T a, T b) {
    return rounded_product<T>(a + b,
                              reciprocal(maximum<T>(math::abs(a) + math::abs(b), tiny<T>())));
  }

  /// d on the side with that fast wave and that Alfvén wave.
  template <class T>
  LHLLD_INLINE static T diffusion(T u, T fast, T alfven, T s_m, T inner_direction) {
    const T gap = math::abs<T>(fast - s_m);
    const T chi = (u - s_m) * share<T>(gap, gap + math::abs<T>(alfven - s_m));
    return half(multiply_add<T>(mean_direction(alfven, fast) - inner_direction, chi,
                                multiply_add<T>(-inner_direction, alfven, math::abs(alfven))));
  }
};

}  // namespace lhlld::detail
