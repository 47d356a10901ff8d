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

/// How much the flow looks like sound: 1 in a plane flow, and 0 in an eddy, which stretches the gas
/// along one axis as it squeezes it along another. The two need only match within a factor of 2, so
/// the cells need not be square. The trace of Δu keeps it continuous where the cells are all equal.
template <class T>
LHLLD_INLINE T sound_share(const StencilJumps<T>& j, T normal_jump) {
  const T larger = maximum(j.stretch, j.squeeze);
  const T unmatched = maximum(multiply_add(T(-2), minimum(j.stretch, j.squeeze), larger), T(0));
  const T sound = multiply_add(constant<T>(0.005), math::abs(normal_jump), unmatched);
  const T whole = sum_of_squares<T>(larger, maximum<T>(-j.dv, j.dv_max));
  return T(1) - share(maximum(multiply_add(T(-4), squared(sound), whole), T(0)), whole);
}

/// The same from du and dv, which cannot show a stretch across the face. So it asks the pressure:
/// sound has |ΔP_t| = Z |Δu|, with Z the impedance, and an eddy less by its Mach number.
template <class T>
LHLLD_INLINE T sound_share(const WholeFace<T>& face) {
  const Primitive<T>& l = face.left;
  const Primitive<T>& r = face.right;
  // ΔP_t and Z, both over m_R - m_L, which keeps their squares within the range of a float.
  const T scale = reciprocal<T>(face.m_right - face.m_left);
  const T push = squared<T>(face.pressure_jump * scale);
  const T impedance = squared<T>(T(2) * ((face.m_left * scale) * (face.m_right * scale)));
  // A jump belongs to an eddy only as far as the flow varies along the face too.
  const T normal = r.u - l.u;
  const T eddy = minimum<T>(multiply_add(normal, normal, sum_of_squares<T>(r.v - l.v, r.w - l.w)),
                            T(100) * squared(face.jumps.dv));
  const T plane = rounded_product<T>(impedance, constant<T>(0.01) * squared(normal));
  return share<T>(multiply_add(T(3), push, plane), multiply_add<T>(impedance, eddy, push) + plane);
}

}  // namespace detail

/// φ is small in an eddy, as in Eq. 16, but sound gets HLLD's damping.
struct AcousticCorrection {
  static constexpr bool vectorised = true;
  static constexpr bool sees_face = true;
  static constexpr bool reads_stencil = true;

  template <class T>
  LHLLD_INLINE T operator()(const WholeFace<T>& face, const StencilJumps<T>& jumps) const {
    return phi(face, detail::sound_share<T>(jumps, face.right.u - face.left.u));
  }

  template <class T>
  LHLLD_INLINE T operator()(const WholeFace<T>& face) const {
    return phi(face, detail::sound_share(face));
  }

 private:
  template <class T>
  LHLLD_INLINE static T phi(const WholeFace<T>& face, T sound) {
    const T eddy = math::constant<T>(1.5) * detail::eddy_mach_number(face);
    return math::maximum(math::minimum(eddy, T(1)), detail::squared(sound));
  }
};

}  // namespace lhlld
