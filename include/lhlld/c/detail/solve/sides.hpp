// The two sides of a face, which the solver and the limiter both take.
#pragma once

#include "bad_face.hpp"

namespace lhlld::detail::c {

inline bool has_all(const lhlld_array* arrays, int count) {
  for (int k = 0; k < count; ++k) {
    if (!has(arrays[k])) return false;
  }
  return true;
}

/// A host with fewer than three vector components lacks the last ones, and on both sides.
inline const char* missing_component(const Settings& s, const lhlld_faces& f) {
  const int count = components(f.left.velocity);
  if (!has_all(f.left.velocity, count) || !has_all(f.right.velocity, count) ||
      components(f.right.velocity) != count) {
    return "a state lacks a velocity";
  }
  if (!s.method.magnetised) return nullptr;
  for (int k = 0; k < 3; ++k) {
    const bool left = has(f.left.field[k]), right = has(f.right.field[k]);
    if (k != f.axis && (left != right || (!left && k < count && k < 2)))
      return "a state lacks a tangential field";
    if (k == f.axis && !has(f.b_normal) && (left != right || (!left && k < count)))
      return "the normal field is missing";
  }
  return nullptr;
}

inline const char* missing_array(const Settings& s, const lhlld_faces& f) {
  for (const lhlld_state* q : {&f.left, &f.right}) {
    if (!has(q->rho)) return "a state lacks its density";
    if (s.gas != GasKind::isothermal && !has(q->p)) return "a state lacks its pressure";
    if (s.gas == GasKind::host && !(has(q->bulk_modulus) && has(q->internal_energy)))
      return "the eos host needs each state's bulk_modulus and internal_energy";
    if (f.cleaning_speed > 0 && !(has(q->psi) && has(q->field[f.axis])))
      return "cleaning needs each state's psi and normal field";
  }
  if (const char* error = missing_component(s, f)) return error;
  if (s.gas == GasKind::isothermal && !s.has_sound_speed && !has(f.sound_speed))
    return "an isothermal gas needs a sound_speed, in the options or in the call";
  return nullptr;
}

/// What `check` asks of an operation, as far as it concerns the sides.
struct Sides {
  using Struct = lhlld_faces;
  Sides(const Settings& settings, const Struct& faces) : s(settings), given(faces) {}

  const Settings& s;
  const lhlld_faces& given;

  [[nodiscard]] int first_axis() const { return given.axis; }

  const char* take_options(Request& call) const {
    call.apart = given.pressure_apart != 0;
    call.psi_energy = given.psi_energy != 0;
    call.cleaning_speed = given.cleaning_speed;
    call.find_fault = fault_of_face;
    return is_at_least(given.cleaning_speed, 0) ? nullptr
                                                : "cleaning_speed must be finite and at least 0";
  }

  /// The variables that the flux depends on, and that the limiter needs the flux of.
  [[nodiscard]] LHLLD_DETAIL_HOT Subset evolved() const {
    return only(kRho, kU, kV, kW) | (s.method.magnetised ? only(kBy, kBz) : 0) |
           (s.gas != GasKind::isothermal ? only(kP) : 0);
  }

  [[nodiscard]] LHLLD_DETAIL_HOT Subset wanted(Array row) const {
    if (row == kBNormal) return s.method.magnetised ? all : 0;
    if (row != kLeft && row != kRight) return all;
    return evolved() | (s.method.magnetised && !has(given.b_normal) ? only(kBx) : 0) |
           (s.gas == GasKind::host ? only(kModulus, kEnergy) : 0) |
           (given.cleaning_speed > 0 ? only(kPsi) : 0);
  }

  LHLLD_DETAIL_HOT Status complete(Request& call) const {
    if (!s.method.magnetised && (has(call, kBackground) || call.cleaning_speed > 0))
      return {LHLLD_UNSUPPORTED, "a hydrodynamic solver has no field to split or clean"};
    if (has(call, kSound) && s.gas != GasKind::isothermal)
      return {LHLLD_UNSUPPORTED, "a sound_speed for each face is for an isothermal gas"};
    if (const char* error = missing_array(s, given)) return {LHLLD_NULL_ARGUMENT, error};
    if (s.gas == GasKind::isothermal) make_room<kLeft>(call, kP), make_room<kRight>(call, kP);
    if (s.gas != GasKind::host)
      make_room<kLeft>(call, kModulus, kEnergy), make_room<kRight>(call, kModulus, kEnergy);
    if (averages_bx(call)) make_room<kBNormal>(call, 0);
    return {LHLLD_OK, nullptr};
  }
};

}  // namespace lhlld::detail::c
