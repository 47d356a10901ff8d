// Which arrays lhlld_solve takes, and what is wrong with a call, in words.
#pragma once

#include "sides.hpp"

namespace lhlld::detail::c {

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

/// No grid has one stride for two axes.
inline const char* unclear_stencil(const lhlld_faces& f) {
  const int dimensions = components(f.cell_velocity);
  for (int a = 0; a < dimensions; ++a) {
    const std::ptrdiff_t* stride = cell_stride(f, a);
    if (stride == f.cell_stride && stride[a] == 0)
      return "cell_stride needs a stride for each axis of the grid";
    for (int b = 0; b < dimensions; ++b) {
      if (a != b && stride[a] == stride[b] && stride[a] != 0)
        return "cell_velocity has one stride for two axes; give the grid's, along x, y and z";
    }
  }
  return nullptr;
}

inline const char* unsupported_request(const Method& method, const lhlld_faces& f,
                                       const Request& call) {
  const bool cleans = call.cleaning_speed > 0;
  if (has(f.reach) || has(f.share))
    return "reach and share are for lhlld_positive_flux, which follows lhlld_solve";
  if (has(call, kContactLeft, kContactRight, kContactP) && !method.contact)
    return "this solver has no contact; the HLLD and HLLC families do";
  if (has(call, kUct) && !method.uct) return "this solver has no coefficients for UCT";
  if (has(call, kTransport) && !method.transport) return "this solver has no transport speeds";
  if (call.psi_energy && !cleans) return "psi_energy needs a cleaning_speed";
  if (cleans && has(f.b_normal)) return "cleaning finds the normal field itself, so leave that out";
  return nullptr;
}

struct SolveArrays : Sides {
  using Sides::Sides;
  static constexpr Operation operation = kSolve;

  [[nodiscard]] LHLLD_DETAIL_HOT Subset wanted(Array row) const {
    const bool jumps = s.method.needs_jumps && !has(given.frozen_theta);
    const bool cells = jumps && !has(given.du), mesh = cells && s.method.reads_stencil;
    switch (row) {
      case kDu:
      case kDv:
        return jumps && !cells ? all : 0;
      case kCells:
        return cells ? all : 0;
      case kWidths:
        return mesh ? grid_axes() : 0;
      case kGeometry:
        return mesh ? all : 0;
      case kFlux:
        return given.cleaning_speed > 0 ? all : ~only(kPsiFlux);
      default:
        return Sides::wanted(row);
    }
  }

  LHLLD_DETAIL_HOT Status complete(Request& call) const {
    if (const char* error = unsupported_request(s.method, given, call))
      return {LHLLD_UNSUPPORTED, error};
    if (const Status status = Sides::complete(call); status.code != LHLLD_OK) return status;
    if (const char* error = missing_for_solver(s, given)) return {LHLLD_NULL_ARGUMENT, error};
    if (call.cleaning_speed > 0) make_room<kBxFlux>(call, 0);
    if (has(call, kCells)) {
      if (const char* error = unclear_stencil(given)) return {LHLLD_SIZE_MISMATCH, error};
      make_room<kDu>(call, 0), make_room<kDv>(call, 0), make_room<kStrains>(call, 0, 1, 2);
    }
    return {LHLLD_OK, nullptr};
  }

 private:
  [[nodiscard]] Subset grid_axes() const {
    const auto along = [&](int k) {
      return has(given.cell_velocity[(given.axis + k) % 3]) ? only(k) : 0;
    };
    return along(0) | along(1) | along(2);
  }
};

}  // namespace lhlld::detail::c
