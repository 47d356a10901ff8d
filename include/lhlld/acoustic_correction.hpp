// The φ of LHLLD+. It is this project's own, and unpublished.
#pragma once

#include "detail/waves/side.hpp"
#include "pressure_correction.hpp"

namespace lhlld {
namespace detail {

/// An eddy's Mach number. Only the normal field counts as a speed, so a guide field counts as
/// stiffness. A jump that could exhaust the gas pressure counts as fast.
template <class T>
LHLLD_INLINE T eddy_mach_number(const WholeFace<T>& face) {
  const Primitive<T>& l = face.left;
  const Primitive<T>& r = face.right;
  const T bx_squared = face.bx * face.bx;
  const T flow = maximum(multiply_add(bx_squared, reciprocal(l.rho), speed_squared(l)),
                         multiply_add(bx_squared, reciprocal(r.rho), speed_squared(r)));
  const T jump = share<T>(T(4) * squared<T>(r.u - l.u),
                          minimum(face.sound_squared_left, face.sound_squared_right));
  return math::sqrt(maximum<T>(flow * squared(reciprocal(face.fast_max)), jump));
}

/// How much the jump looks like sound. A sound wave in any direction has |ΔP_t| = Z |Δu|, with Z
/// the impedance and Δu the whole vector; in an eddy ΔP_t is smaller by the Mach number.
template <class T>
LHLLD_INLINE T sound_share(const WholeFace<T>& face) {
  const Primitive<T>& l = face.left;
  const Primitive<T>& r = face.right;
  // ΔP_t and Z, both over m_R - m_L, which keeps their squares within the range of a float.
  const T scale = reciprocal<T>(face.m_right - face.m_left);
  const T push = squared<T>(face.pressure_jump * scale);
  const T impedance = squared<T>(T(2) * ((face.m_left * scale) * (face.m_right * scale)));

  // A normal jump belongs to an eddy only if the flow varies along the face too. Where nothing
  // does, it is a plane compression, and the share is 1.
  const T normal = squared<T>(r.u - l.u);
  const T shear = sum_of_squares<T>(r.v - l.v, r.w - l.w);
  const T eddy = shear + minimum<T>(normal, T(100) * squared(face.jumps.dv));
  const T plane = rounded_product<T>(impedance, constant<T>(0.01) * normal);
  return share<T>(multiply_add(T(3), push, plane), multiply_add<T>(impedance, eddy, push) + plane);
}

/// 1 where the gas surely expands. Without divergence, du > 0 needs dv ≤ -du/2, in 3D too; the
/// factor of 10 leaves room for the stencil's error.
template <class T>
LHLLD_INLINE T expansion_share(const WholeFace<T>& face) {
  const T excess = multiply_add(T(10), minimum(face.jumps.dv, T(0)), face.jumps.du);
  return share(maximum(excess, T(0)), math::abs<T>(face.right.u - face.left.u));
}

}  // namespace detail

/// φ is small in an eddy, as in Eq. 16, but sound gets HLLD's damping.
struct AcousticCorrection {
  static constexpr bool vectorised = true;
  static constexpr bool sees_face = true;

  template <class T>
  LHLLD_INLINE T operator()(const WholeFace<T>& face) const {
    const T eddy = math::minimum<T>(math::constant<T>(1.5) * detail::eddy_mach_number(face), T(1));
    const T phi = math::maximum(eddy, detail::squared(detail::sound_share(face)));
    // A standing wave has no ΔP_t twice a period, and in 3D the stencil cannot tell its
    // compressions from an eddy's. So its expansions take the damping of both.
    return detail::multiply_add<T>(T(2) * (T(1) - phi), detail::expansion_share(face), phi);
  }
};

}  // namespace lhlld
