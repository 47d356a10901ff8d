// What a host's handle points to.
#pragma once

#include "faults.hpp"
#include "no_traps.hpp"

struct lhlld_solver {
  lhlld::detail::c::Settings settings;
  lhlld::detail::c::Entry calls;

  /// The short calls have no room for the host's own thermodynamics or sound speeds.
  [[nodiscard]] bool has_short_calls() const {
    using lhlld::detail::c::GasKind;
    return settings.gas != GasKind::host &&
           (settings.gas != GasKind::isothermal || settings.sound_speed > 0);
  }

  int solve(lhlld_faces& faces, bool in_place) const {
    using namespace lhlld::detail::c;
    const NoTraps no_traps;
    const Status status = check(settings, faces, in_place);
    faces.error = status.error;
    if (status.code != LHLLD_OK || faces.count[0] == 0) return status.code;
    if (calls.block(settings, faces)) return LHLLD_OK;
    faces.error = fault_of_bad_face(settings, faces);
    return LHLLD_BAD_STATE;
  }
};
