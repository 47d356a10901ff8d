// What is wrong with a call, in words.
#pragma once

#include "overlap.hpp"
#include "tiles.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

inline bool has_all(const lhlld_array* arrays, int count, int skipped = -1) {
  for (int k = 0; k < count; ++k) {
    if (k != skipped && !has(arrays[k])) return false;
  }
  return true;
}

inline const char* missing_array(const Settings& s, const lhlld_faces& f) {
  for (const lhlld_state* q : {&f.left, &f.right}) {
    if (!has(q->rho) || !has_all(q->velocity, 3)) return "a state lacks its density or a velocity";
    if (s.gas != GasKind::isothermal && !has(q->p)) return "a state lacks its pressure";
    if (s.gas == GasKind::host && !(has(q->bulk_modulus) && has(q->internal_energy)))
      return "the eos host needs each state's bulk_modulus and internal_energy";
    if (!s.method.magnetised) continue;
    if (!has_all(q->field, 3, f.axis)) return "a state lacks a tangential field";
    if (f.cleaning_speed > 0 && !(has(q->psi) && has(q->field[f.axis])))
      return "cleaning needs each state's psi and normal field";
    if (!has(f.b_normal) && !has(q->field[f.axis])) return "the normal field is missing";
  }
  const int dimensions = grid_dimensions(f);
  if (s.method.theta && !(has(f.du) && has(f.dv)) &&
      (has(f.du) || !has_all(f.cell_velocity, dimensions) || f.axis >= dimensions)) {
    return "this solver has a shock detector, so it needs du and dv, or the cells' velocities";
  }
  if (has(f.signal_speeds) && !has_all(f.signal_speeds, 2)) return "a signal speed is missing";
  if (s.gas == GasKind::isothermal && s.sound_speed == 0 && !has(f.sound_speed))
    return "an isothermal gas needs a sound_speed, in the options or in the call";
  return nullptr;
}

inline const char* unsupported_request(const Settings& s, const lhlld_faces& f) {
  const Family family = s.method.family;
  if (wants_contact(f) && family != Family::hlld && family != Family::plus)
    return "only the HLLD and HLLC families have a contact";
  if (!s.method.magnetised && (has(f.uct) || has(f.background) || f.cleaning_speed > 0))
    return "a hydrodynamic solver has no field to transport, split or clean";
  if (has(f.sound_speed) && s.gas != GasKind::isothermal)
    return "a sound_speed for each face is for an isothermal gas";
  if (f.cleaning_speed > 0 && has(f.b_normal))
    return "cleaning finds the normal field itself, so leave that out";
  return nullptr;
}

template <class Visit>
void visit_arrays(const Visit& visit, const lhlld_array& array) {
  visit(array);
}

template <class Visit, std::size_t Count>
void visit_arrays(const Visit& visit, const lhlld_array (&arrays)[Count]) {
  for (const lhlld_array& array : arrays) visit(array);
}

template <class Visit, class... Groups>
void visit_all(const Visit& visit, const Groups&... groups) {
  (visit_arrays(visit, groups), ...);
}

inline bool outputs_overlap_inputs(const Settings& s, const lhlld_faces& f, bool in_place) {
  Overlaps overlaps(f, in_place);
  const auto add = [&](const lhlld_array& array) { overlaps.add_output(array); };
  visit_all(add, f.flux.rho, f.flux.momentum, f.flux.field, f.flux.e, f.flux.psi, f.wave_speeds,
            f.max_speed, f.theta, f.phi, f.total_pressure, f.contact_pressure, f.uct);
  for (const lhlld_state* q : {&f.face, &f.contact_left, &f.contact_right})
    visit_all(add, q->rho, q->velocity, q->field, q->p);
  for (int n = 0; n < 105 && f.eigensystem != nullptr; ++n) add(f.eigensystem[n]);

  bool found = false;
  const auto test = [&](const lhlld_array& array) {
    found = found || (has(array) && overlaps.with_input(array));
  };
  for (const lhlld_state* q : {&f.left, &f.right})
    visit_all(test, q->rho, q->velocity, q->field, q->p, q->bulk_modulus, q->internal_energy,
              q->psi);
  visit_all(test, f.b_normal, f.background, f.face_velocity, f.signal_speeds, f.sound_speed);
  if (s.method.theta) visit_all(test, f.du, f.dv, f.cell_velocity);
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
  if (outputs_overlap_inputs(s, f, in_place)) return {LHLLD_OVERLAP, lhlld_message(LHLLD_OVERLAP)};
  return {LHLLD_OK, nullptr};
}

/// Names a face's first bad input, or is null.
inline const char* input_fault(const Settings& s, const PrimitiveWithEos<double>& left,
                               const PrimitiveWithEos<double>& right, double bx, double du,
                               double dv) {
  const auto with = [&](const auto& eos) {
    return input_error(eos, left, right, bx, VelocityJumps<double>{du, dv}, s.method.theta);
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
  const char* fault = input_fault(s, side(f.left), side(f.right), bx, at(f.du), at(f.dv));
  return fault != nullptr ? fault
                          : "the states are outside the range of this precision, or another of the "
                            "face's inputs is not finite";
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
