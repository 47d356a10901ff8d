// Everything that a solver knows about a face.
#pragma once

#include "detail/numbers/arithmetic.hpp"
#include "states.hpp"

namespace lhlld {

/// The five waves of the Riemann fan, from left to right.
template <class T>
struct WaveSpeeds {
  T left, alfven_left, contact, alfven_right, right;
};

/// What `solver.solve` returns. Members that the caller never reads are never computed.
template <class T, class Flux = Conserved<T>>
struct FaceSolution {
  Flux flux;
  WaveSpeeds<T> speeds;
  T max_speed;  ///< the largest signal speed, for the time step
  T theta, phi;
  T u, v, w;  ///< the velocity on the face
  T total_pressure;
};

/// The flux of any q that is carried per volume is left q_L + right q_R, and left ≥ 0 ≥ right.
template <class T>
struct TransportSpeeds {
  T left, right;
};

template <class T>
struct ElectricField {
  T ey, ez;
};

/// E = -u × B at the face, in the face's frame: Ey = +F(Bz) and Ez = -F(By).
template <class T>
LHLLD_INLINE ElectricField<T> electric_field(const Conserved<T>& flux) {
  return {flux.bz, detail::negative(flux.by)};
}

}  // namespace lhlld
