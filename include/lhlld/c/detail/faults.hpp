// What is wrong with a call, in words.
#pragma once

#include "overlap.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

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

/// Of those that the limiter does not read.
inline const char* missing_for_solver(const Settings& s, const lhlld_faces& f) {
  if (has(f.frozen_theta) != has(f.frozen_phi)) return "frozen_theta and frozen_phi go together";
  if (s.method.needs_jumps && !has(f.frozen_theta) && !(has(f.du) && has(f.dv))) {
    const int dimensions = components(f.cell_velocity);
    if (has(f.du) || !has_all(f.cell_velocity, dimensions))
      return "this solver has a shock detector, so it needs du and dv, or the cells' velocities";
    if (f.axis >= dimensions)
      return "the cells need a velocity and a dimension for each axis of the grid, up to the "
             "normal";
  }
  const auto any = [](const lhlld_array(&a)[3]) { return has(a[0]) || has(a[1]) || has(a[2]); };
  if (s.method.reads_stencil && !has(f.frozen_theta) &&
      (any(f.cell_widths) || any(f.geometric_strain))) {
    if (has(f.du))
      return "cell_widths and geometric_strain need the cells' velocities, in place of du and dv";
    if (!has_all(f.cell_widths, components(f.cell_velocity)))
      return "cell_widths needs a width for each axis of the grid";
  }
  if (has(f.signal_speeds[0]) != has(f.signal_speeds[1])) return "a signal speed is missing";
  return nullptr;
}

/// The limiter reads the flux, so it needs the whole of it.
inline const char* missing_for_limiter(const Settings& s, const lhlld_faces& f) {
  if (!has(f.reach)) return "the limiter needs reach";
  bool whole = has(f.flux.rho) && (has(f.flux.e) || s.gas == GasKind::isothermal);
  for (int k = 0; k < 3; ++k) {
    const bool field = s.method.magnetised && k != f.axis && has(f.left.field[k]);
    whole = whole && (has(f.flux.momentum[k]) || !has(f.left.velocity[k])) &&
            (has(f.flux.field[k]) || !field);
  }
  return whole ? nullptr : "the limiter needs the flux of every variable of the cells";
}

inline const char* unsupported_request(const Settings& s, const lhlld_faces& f, const Call& call) {
  const bool cleans = call.cleaning_speed > 0;
  if (call.limits && call.apart)
    return "the limiter needs the total pressure in the momentum's flux";
  if (call.limits && (cleans || call.psi_energy))
    return "the limiter does not clean: give it the face's b_normal, and a flux without psi's "
           "energy";
  if (!call.limits && (has(f.reach) || has(f.share)))
    return "reach and share are for lhlld_positive_flux, which follows lhlld_solve";
  if (call.contact && !s.method.contact)
    return "this solver has no contact; the HLLD and HLLC families do";
  if (!s.method.magnetised && (call.uct || call.split || cleans))
    return "a hydrodynamic solver has no field to transport, split or clean";
  if (call.uct && !s.method.uct) return "this solver has no coefficients for UCT";
  if (call.transport && !s.method.transport) return "this solver has no transport speeds";
  if (call.psi_energy && !cleans) return "psi_energy needs a cleaning_speed";
  if (call.sound_speed && s.gas != GasKind::isothermal)
    return "a sound_speed for each face is for an isothermal gas";
  if (cleans && has(f.b_normal)) return "cleaning finds the normal field itself, so leave that out";
  return nullptr;
}

/// The stencil takes i, j and k for the grid's x, y and z, and no grid has one stride for two.
inline const char* unclear_stencil(const lhlld_faces& f) {
  const int dimensions = components(f.cell_velocity);
  for (int a = 0; a < dimensions; ++a) {
    const std::ptrdiff_t* stride = f.cell_velocity[a].stride;
    for (int b = 0; b < dimensions; ++b) {
      if (a != b && stride[a] == stride[b] && stride[a] != 0)
        return "cell_velocity has one stride for two axes; give the grid's, along x, y and z";
    }
  }
  return nullptr;
}

/// Whether a whole line of faces would be written to one place.
inline bool outputs_stand_still(const Call& call) {
  for (int axis = 0; axis < 3; ++axis) {
    if (call.count[axis] < 2) continue;
    bool stands = false, moves = false;
    for (const Bundle& b : call.outputs.bundles()) (b.stride[axis] == 0 ? stands : moves) = true;
    if (stands && !moves) return true;
  }
  return false;
}

/// Lists the call too, unless it has no faces.
inline Status check(const Settings& s, const lhlld_faces& f, bool limits, bool in_place,
                    Call& call) {
  if (f.axis < 0 || f.axis > 2) return {LHLLD_BAD_OPTION, "the axis is none of the three"};
  if (f.precision != LHLLD_DOUBLE && f.precision != LHLLD_FLOAT)
    return {LHLLD_BAD_OPTION, "precision must be LHLLD_DOUBLE or LHLLD_FLOAT"};
  if (!is_at_least(f.cleaning_speed, 0))
    return {LHLLD_BAD_OPTION, "cleaning_speed must be finite and at least 0"};
  if (static_cast<std::ptrdiff_t>(f.count[0] | f.count[1] | f.count[2]) < 0)
    return {LHLLD_SIZE_MISMATCH, "a count is negative"};
  if (f.count[0] == 0) return {LHLLD_OK, nullptr};
  Lister{s, f, limits, call};
  if (const char* error = unsupported_request(s, f, call)) return {LHLLD_UNSUPPORTED, error};
  if (const char* error = missing_array(s, f)) return {LHLLD_NULL_ARGUMENT, error};
  if (const char* error = limits ? missing_for_limiter(s, f) : missing_for_solver(s, f))
    return {LHLLD_NULL_ARGUMENT, error};
  if (call.stencil_dimensions > 0) {
    if (const char* error = unclear_stencil(f)) return {LHLLD_SIZE_MISMATCH, error};
  }
  if (outputs_stand_still(call))
    return {LHLLD_SIZE_MISMATCH,
            "the outputs have a stride of 0 along an index with several faces"};
  call.overwrites = Overlaps(call, false).found();
  if (call.overwrites && (!in_place || Overlaps(call, true).found()))
    return {LHLLD_OVERLAP, lhlld_message(LHLLD_OVERLAP)};
  return {LHLLD_OK, nullptr};
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
