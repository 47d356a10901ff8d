// What is wrong with a call, in words.
#pragma once

#include "../../detail/calls/input_errors.hpp"
#include "arrays.hpp"
#include "overlap.hpp"
#include "settings.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

inline bool has_all(const lhlld_array* arrays, int count, int skipped = -1) {
  for (int k = 0; k < count; ++k) {
    if (k != skipped && !has(arrays[k])) return false;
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
  const int dimensions = components(f.cell_velocity);
  if (has(f.frozen_theta) != has(f.frozen_phi)) return "frozen_theta and frozen_phi go together";
  if (reads_jumps(s, f) && !(has(f.du) && has(f.dv))) {
    if (has(f.du) || !has_all(f.cell_velocity, dimensions))
      return "this solver has a shock detector, so it needs du and dv, or the cells' velocities";
    if (f.axis >= dimensions)
      return "the cells need a velocity and a dimension for each axis of the grid, up to the "
             "normal";
  }
  if (has(f.signal_speeds) && !has_all(f.signal_speeds, 2)) return "a signal speed is missing";
  if (s.gas == GasKind::isothermal && s.sound_speed == 0 && !has(f.sound_speed))
    return "an isothermal gas needs a sound_speed, in the options or in the call";
  return nullptr;
}

inline const char* unsupported_request(const Settings& s, const lhlld_faces& f) {
  if (wants_contact(f) && !s.method.contact)
    return "this solver has no contact; the HLLD and HLLC families do";
  if (!s.method.magnetised && (has(f.uct) || has(f.background) || f.cleaning_speed > 0))
    return "a hydrodynamic solver has no field to transport, split or clean";
  if (has(f.uct) && !s.method.uct) return "this solver has no coefficients for UCT";
  if (has(f.transport_speeds) && !s.method.transport) return "this solver has no transport speeds";
  if (f.psi_energy != 0 && !(f.cleaning_speed > 0)) return "psi_energy needs a cleaning_speed";
  if (has(f.sound_speed) && s.gas != GasKind::isothermal)
    return "a sound_speed for each face is for an isothermal gas";
  if (f.cleaning_speed > 0 && has(f.b_normal))
    return "cleaning finds the normal field itself, so leave that out";
  return nullptr;
}

/// The stencil takes i, j and k for the grid's x, y and z. A host that sweeps along y or z may
/// mean its row's own direction by i, which would give it the wrong cells.
inline const char* unclear_stencil(const lhlld_faces& f) {
  const std::ptrdiff_t* cells = f.cell_velocity[f.axis].stride;
  const bool bare_row = f.axis > 0 && f.count[0] > 1 && f.count[1] == 0 && f.count[2] == 0;
  const bool on_the_grid =
      f.left.rho.stride[f.axis] != 0 && std::abs(cells[0]) <= std::abs(cells[f.axis]);
  if (bare_row && !on_the_grid) {
    return "with cell_velocity, count must say which way the row runs: {n, 1} along x, {1, n} "
           "along y or {1, 1, n} along z, with each array's strides to match";
  }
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
inline bool outputs_stand_still(const lhlld_faces& f) {
  for (int axis = 0; axis < 3; ++axis) {
    if (f.count[axis] < 2 || f.flux.rho.stride[axis] != 0) continue;
    bool any = false, moves = false;
    visit_outputs(f,
                  [&](const lhlld_array& a) { any = true, moves = moves || a.stride[axis] != 0; });
    if (any && !moves) return true;
  }
  return false;
}

inline bool outputs_overlap_inputs(const Settings& s, const lhlld_faces& f, bool in_place) {
  Overlaps overlaps(f, in_place);
  visit_outputs(f, [&](const lhlld_array& array) { overlaps.add_output(array); });
  bool found = false;
  visit_inputs(f, reads_jumps(s, f),
               [&](const lhlld_array& array) { found = found || overlaps.with_input(array); });
  return found;
}

inline Status check(const Settings& s, const lhlld_faces& f, bool in_place) {
  if (f.axis < 0 || f.axis > 2) return {LHLLD_BAD_OPTION, "the axis is none of the three"};
  if (f.precision != LHLLD_DOUBLE && f.precision != LHLLD_FLOAT)
    return {LHLLD_BAD_OPTION, "precision must be LHLLD_DOUBLE or LHLLD_FLOAT"};
  if (!is_at_least(f.cleaning_speed, 0))
    return {LHLLD_BAD_OPTION, "cleaning_speed must be finite and at least 0"};
  if (f.count[0] == 0) return {LHLLD_OK, nullptr};
  if (const char* error = unsupported_request(s, f)) return {LHLLD_UNSUPPORTED, error};
  if (const char* error = missing_array(s, f)) return {LHLLD_NULL_ARGUMENT, error};
  if (reads_jumps(s, f) && !has(f.du)) {
    if (const char* error = unclear_stencil(f)) return {LHLLD_SIZE_MISMATCH, error};
  }
  if (outputs_stand_still(f))
    return {LHLLD_SIZE_MISMATCH,
            "the outputs have a stride of 0 along an index with several faces"};
  if (outputs_overlap_inputs(s, f, in_place)) return {LHLLD_OVERLAP, lhlld_message(LHLLD_OVERLAP)};
  return {LHLLD_OK, nullptr};
}

/// The limiter reads the flux, so it needs the whole of it.
inline Status check_for_limiter(const Settings& s, const lhlld_faces& f) {
  if (f.pressure_apart != 0)
    return {LHLLD_UNSUPPORTED, "the limiter needs the total pressure in the momentum's flux"};
  if (f.cleaning_speed > 0 || f.psi_energy != 0) {
    return {
        LHLLD_UNSUPPORTED,
        "the limiter does not clean: give it the face's b_normal, and a flux without psi's energy"};
  }
  if (f.count[0] == 0) return {LHLLD_OK, nullptr};
  if (!has(f.reach)) return {LHLLD_NULL_ARGUMENT, "the limiter needs reach"};
  bool whole = has(f.flux.rho) && (has(f.flux.e) || s.gas == GasKind::isothermal);
  for (int k = 0; k < 3; ++k) {
    const bool field = s.method.magnetised && k != f.axis && has(f.left.field[k]);
    whole = whole && (has(f.flux.momentum[k]) || !has(f.left.velocity[k])) &&
            (has(f.flux.field[k]) || !field);
  }
  if (!whole)
    return {LHLLD_NULL_ARGUMENT, "the limiter needs the flux of every variable of the cells"};
  return {LHLLD_OK, nullptr};
}

/// Names a face's first bad input, or is null. `rest` are as in a solver's call.
template <class... Rest>
const char* input_fault(const Settings& s, const PrimitiveWithEos<double>& left,
                        const PrimitiveWithEos<double>& right, VelocityJumps<double> jumps,
                        const Rest&... rest) {
  if (!s.method.needs_jumps) jumps = {0, 0};
  const auto with = [&](const auto& eos) {
    return input_error<true>(eos, left, right, rest..., jumps);
  };
  if (s.gas == GasKind::host) return with(HostEos{});
  if (s.gas == GasKind::isothermal) return with(IsothermalGas{1});
  return with(s.stiffened);  // which in any other gas, too, refuses just a negative pressure
}

inline const char* fault_of_bad_face(const Settings& s, const lhlld_faces& f) {
  const auto at = [&](const lhlld_array& array) -> double {
    if (!has(array)) return 0;
    std::ptrdiff_t offset = 0;
    for (int axis = 0; axis < 3; ++axis)
      offset += static_cast<std::ptrdiff_t>(f.bad_face[axis]) * array.stride[axis];
    if (f.precision == LHLLD_DOUBLE) return static_cast<const double*>(array.data)[offset];
    return static_cast<double>(static_cast<const float*>(array.data)[offset]);
  };
  const auto field = [&](const lhlld_array& array) { return s.method.magnetised ? at(array) : 0; };
  const int x = f.axis, y = (x + 1) % 3, z = (x + 2) % 3;
  const auto side = [&](const lhlld_state& q) {
    return PrimitiveWithEos<double>{at(q.rho),         at(q.velocity[x]),  at(q.velocity[y]),
                                    at(q.velocity[z]), field(q.field[y]),  field(q.field[z]),
                                    at(q.p),           at(q.bulk_modulus), at(q.internal_energy)};
  };
  const double bx =
      has(f.b_normal) ? field(f.b_normal) : field(f.left.field[x]) + field(f.right.field[x]);
  const auto fault_with = [&](const auto&... more) {
    return input_fault(
        s, side(f.left), side(f.right), {at(f.du), at(f.dv)}, bx,
        BackgroundField<double>{at(f.background[x]), at(f.background[y]), at(f.background[z])},
        FaceVelocity<double>{at(f.face_velocity[x]), at(f.face_velocity[y]),
                             at(f.face_velocity[z])},
        more...);
  };
  const char* fault =
      has(f.signal_speeds)
          ? fault_with(SignalSpeeds<double>{at(f.signal_speeds[0]), at(f.signal_speeds[1])})
          : fault_with();
  if (fault == nullptr)
    fault = argument_error(FrozenFactors<double>{at(f.frozen_theta), at(f.frozen_phi)});
  if (fault == nullptr) fault = argument_error(SoundSpeed<double>{at(f.sound_speed)});
  if (fault == nullptr && !is_at_least(at(f.reach), 0))
    fault = "reach must be finite and at least 0";
  return fault != nullptr ? fault
                          : "a result is outside the range of this precision, a cell's velocity or "
                            "psi is not finite, or a cold gas was asked for its eigensystem";
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
