// The states on the two sides of the contact. A solver that has them names its `Contact`.
#pragma once

#include "alfven_waves.hpp"
#include "contact.hpp"

namespace lhlld::detail {

/// Their `p` is the reduced total pressure.
template <class T>
struct BesideContact {
  Primitive<T> left, right;
};

/// The contact of Eqs. 9 and 15, with a field or without.
struct HlldContact {
  template <class T, class Field>
  LHLLD_INLINE static BesideContact<T> states(const Face<T, Field>& face, const Fan<T>& fan,
                                              T theta, T phi) {
    const T s_m = contact_speed(face, fan, theta);
    const T p_star = contact_pressure(face, fan, phi);
    T bx = T(0);
    if constexpr (is_magnetised<Field>) bx = face.field.bx;
    auto gaps = gaps_to_contact(face, fan, s_m);
    Star<T> left = star_state(face.left, bx, fan.m_left, gaps.left, s_m);
    Star<T> right = star_state(face.right, bx, fan.m_right, gaps.right, s_m);
    // Without a normal field, the tangential components jump at the contact.
    const auto joined = T(0) < math::abs(bx);
    Tangential<T> both = double_star_state(left, right, bx);
    Tangential<T> l = choose(joined, both, left.t);
    Tangential<T> r = choose(joined, both, right.t);
    return {{left.rho, s_m, l.v, l.w, l.by, l.bz, p_star},
            {right.rho, s_m, r.v, r.w, r.by, r.bz, p_star}};
  }
};

}  // namespace lhlld::detail
