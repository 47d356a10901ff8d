// States in the frame of a face: x is its normal, and the magnetic pressure is B²/2.
// T is a number, or for the batch call a pointer or a Strided array.
#pragma once

namespace lhlld {

/// Density, velocity, tangential field and gas pressure. Bx belongs to the face.
template <class T>
struct Primitive {
  T rho, u, v, w, by, bz, p;
};

/// Conserved variables or their fluxes (Eq. 2). e is the total energy, Bx²/2 included.
template <class T>
struct Conserved {
  T rho, mx, my, mz, by, bz, e;
};

template <class T>
struct HydroPrimitive {
  T rho, u, v, w, p;
};

template <class T>
struct HydroConserved {
  T rho, mx, my, mz, e;
};

/// The shock detector's input, from cell centres: du is Eq. 11, dv the lesser of Eqs. 12 and 13.
template <class T>
struct VelocityJumps {
  T du, dv;
};

}  // namespace lhlld
