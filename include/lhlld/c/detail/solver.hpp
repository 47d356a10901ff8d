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
    if (!has(faces.reach) && !has(faces.share)) return run(settings, faces, in_place);
    faces.error = "reach and share are for lhlld_positive_flux, which follows lhlld_solve";
    return LHLLD_UNSUPPORTED;
  }

  /// The limiter runs as a call with a reach, from which all that it does not use is taken out.
  int limit(lhlld_faces& f) const {
    using namespace lhlld::detail::c;
    const NoTraps no_traps;
    Settings gas_alone = settings;
    gas_alone.method.needs_jumps = false;
    const Status status = check_for_limiter(gas_alone, f);
    f.error = status.error;
    if (status.code != LHLLD_OK) return status.code;
    lhlld_faces used = limiter_arrays(f);
    const int code = run(gas_alone, used, false);
    f.error = used.error;
    std::memcpy(f.bad_face, used.bad_face, sizeof f.bad_face);
    return code;
  }

 private:
  int run(const lhlld::detail::c::Settings& s, lhlld_faces& faces, bool in_place) const {
    using namespace lhlld::detail::c;
    const NoTraps no_traps;
    const Status status = check(s, faces, in_place);
    faces.error = status.error;
    if (status.code != LHLLD_OK || faces.count[0] == 0) return status.code;
    if (calls.block(s, faces)) return LHLLD_OK;
    faces.error = fault_of_bad_face(s, faces);
    return LHLLD_BAD_STATE;
  }
};
