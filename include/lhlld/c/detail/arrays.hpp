// Which of a call's arrays are there, and which are its inputs and its outputs.
#pragma once

#include "../../detail/compiler/target.hpp"
#include "../lhlld.h"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

constexpr int eigensystem_arrays = 105;

inline bool has(const lhlld_array& array) {
  return array.data != nullptr;
}

template <std::size_t Count>
bool has(const lhlld_array (&arrays)[Count]) {
  bool any = false;
  for (const lhlld_array& array : arrays) any = any || has(array);
  return any;
}

inline bool has(const lhlld_state& s) {
  return has(s.rho) || has(s.velocity) || has(s.field) || has(s.p);
}

inline bool wants_contact(const lhlld_faces& f) {
  return has(f.contact_left) || has(f.contact_right) || has(f.contact_pressure);
}

/// The number of a vector's components, up to the last that is there.
inline int components(const lhlld_array (&vector)[3]) {
  return has(vector[2]) ? 3 : has(vector[1]) ? 2 : 1;
}

/// The part of a call that lhlld_positive_flux uses.
inline lhlld_faces limiter_arrays(const lhlld_faces& f) {
  lhlld_faces used{};
  used.axis = f.axis, used.precision = f.precision;
  used.left = f.left, used.right = f.right, used.flux = f.flux;
  used.b_normal = f.b_normal, used.sound_speed = f.sound_speed;
  used.reach = f.reach, used.share = f.share;
  for (int k = 0; k < 3; ++k) {
    used.count[k] = f.count[k];
    used.background[k] = f.background[k];
    used.face_velocity[k] = f.face_velocity[k];
    if (k == f.axis) used.flux.field[k] = {};
  }
  used.flux.psi = {};
  return used;
}

template <class Visit>
void visit_group(const Visit& visit, const lhlld_array& array) {
  if (has(array)) visit(array);
}

template <class Visit, std::size_t Count>
void visit_group(const Visit& visit, const lhlld_array (&arrays)[Count]) {
  for (const lhlld_array& array : arrays) visit_group(visit, array);
}

/// Calls visit(array) for each that is there.
template <class Visit, class... Groups>
void visit_all(const Visit& visit, const Groups&... groups) {
  (visit_group(visit, groups), ...);
}

template <class Visit>
void visit_fluxes(const lhlld_faces& f, const Visit& visit) {
  visit_all(visit, f.flux.rho, f.flux.momentum, f.flux.field, f.flux.e, f.flux.psi);
}

template <class Visit>
void visit_outputs(const lhlld_faces& f, const Visit& visit) {
  visit_fluxes(f, visit);
  visit_all(visit, f.wave_speeds, f.max_speed, f.theta, f.phi, f.total_pressure, f.contact_pressure,
            f.uct, f.shock_weight, f.transport_speeds, f.share);
  const lhlld_state* const states[] = {&f.face, &f.contact_left, &f.contact_right};
  for (const lhlld_state* q : states) visit_all(visit, q->rho, q->velocity, q->field, q->p);
  for (int n = 0; n < eigensystem_arrays && f.eigensystem != nullptr; ++n)
    visit_group(visit, f.eigensystem[n]);
}

template <class Visit>
void visit_inputs(const lhlld_faces& f, bool reads_jumps, const Visit& visit) {
  const lhlld_state* const states[] = {&f.left, &f.right};
  for (const lhlld_state* q : states) {
    visit_all(visit, q->rho, q->velocity, q->field, q->p, q->bulk_modulus, q->internal_energy,
              q->psi);
  }
  visit_all(visit, f.b_normal, f.background, f.face_velocity, f.signal_speeds, f.sound_speed,
            f.frozen_theta, f.frozen_phi, f.reach);
  if (reads_jumps) visit_all(visit, f.du, f.dv, f.cell_velocity);
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
