// Hyperbolic divergence cleaning, for hosts that keep B at cell centres
// (Dedner et al. 2002, J. Comput. Phys. 175, 645). Damping ψ is the host's source term.
#pragma once

#include "detail/numbers/parameter.hpp"
#include "lab_frame.hpp"

namespace lhlld {

/// The solution of the linear (Bx, ψ) Riemann problem.
template <class T>
struct GlmFace {
  T bx;  ///< the normal field to give the solver
  T bx_flux, psi_flux;
};

template <class T>
struct GlmFlux {
  LabConserved<T> flux;
  T psi;  ///< its flux
};

namespace detail {

template <class T>
LHLLD_INLINE GlmFace<T> glm_face(T speed, T bx_left, T bx_right, T psi_left, T psi_right) {
  const T bx = half<T>(bx_left + bx_right - (psi_right - psi_left) * reciprocal(speed));
  const T psi = half<T>(psi_left + psi_right - speed * (bx_right - bx_left));
  return {bx, psi, speed * (speed * bx)};
}

}  // namespace detail

/// Wraps any MHD solver.
template <class Solver>
class Glm {
 public:
  template <class Given = double, class = detail::IfReal<Given>>
  LHLLD_INLINE Glm(const Solver& solver, const Given& cleaning_speed)
      : solver_(solver),
        speed_(detail::require(detail::real(cleaning_speed), detail::real(cleaning_speed) > 0,
                               "the cleaning speed must be finite and above 0")) {}

  /// The sub-problem alone, which gives the batch call its array of Bx.
  template <class T>
  [[nodiscard]] LHLLD_INLINE GlmFace<T> face(T bx_left, T bx_right, T psi_left, T psi_right) const {
    return detail::glm_face(speed_.as<T>(), bx_left, bx_right, psi_left, psi_right);
  }

  /// `direction` is an Axis or a UnitNormal.
  template <class Direction, class T>
  [[nodiscard]] LHLLD_INLINE GlmFlux<T> operator()(
      const Direction& direction, const LabPrimitive<T>& left, const LabPrimitive<T>& right,
      detail::Same<T> psi_left, detail::Same<T> psi_right,
      const VelocityJumps<T>& jumps = detail::omitted_jumps<Solver>(T(0))) const {
    return cleaned_flux(direction, left, right, psi_left, psi_right, jumps);
  }

  /// For StencilJumps, FrozenFactors or a wrapper, whose vectors have the host's own axes too.
  template <class Direction, class T, class... Rest, class Inner = Solver,
            detail::IfExtended<Inner, Rest...>* = nullptr>
  [[nodiscard]] LHLLD_INLINE GlmFlux<T> operator()(
      const Direction& direction, const LabPrimitive<T>& left, const LabPrimitive<T>& right,
      detail::Same<T> psi_left, detail::Same<T> psi_right, const Rest&... rest) const {
    return cleaned_flux(direction, left, right, psi_left, psi_right,
                        detail::turned(direction, rest)...);
  }

 private:
  template <class Direction, class T, class... Rest>
  [[nodiscard]] LHLLD_INLINE GlmFlux<T> cleaned_flux(const Direction& direction,
                                                     const LabPrimitive<T>& left,
                                                     const LabPrimitive<T>& right, T psi_left,
                                                     T psi_right, const Rest&... rest) const {
    const GlmFace<T> cleaned =
        face(normal_field(direction, left), normal_field(direction, right), psi_left, psi_right);
    const Conserved<T> flux =
        solver_(to_face(direction, left), to_face(direction, right), cleaned.bx, rest...);
    return {to_lab(direction, flux, cleaned.bx_flux), cleaned.psi_flux};
  }

  Solver solver_;
  detail::Parameter speed_;
};

}  // namespace lhlld
