// What a host's handle points to.
#pragma once

#include "bad_face.hpp"
#include "faults.hpp"
#include "no_traps.hpp"
#include "plan.hpp"

struct lhlld_solver {
  using Status = lhlld::detail::c::Status;

  lhlld::detail::c::Settings settings;
  lhlld::detail::c::Entry calls;
  const lhlld::detail::c::Plan* plan = nullptr;  ///< its own, if lhlld_plan made it

  /// The short calls have no room for the host's own thermodynamics or sound speeds.
  [[nodiscard]] bool has_short_calls() const {
    using lhlld::detail::c::GasKind;
    return settings.gas != GasKind::host &&
           (settings.gas != GasKind::isothermal || settings.has_sound_speed);
  }

  /// Runs the call that `list` checks and fills in, and gives the position of its first bad face.
  template <class List>
  Status run(const List& list, std::size_t* bad_face) const {
    using namespace lhlld::detail::c;
    const NoTraps no_traps;
    Call call;
    const Status status = apart(list, call);
    BadFace first;
    if (status.code != LHLLD_OK || call.count[0] == 0 || calls.block(settings, call, first))
      return status;
    std::memcpy(bad_face, first.position, sizeof first.position);
    const char* fault = fault_of_face(settings, call, first.inputs);
    return {LHLLD_BAD_STATE, fault != nullptr ? fault
                                              : "a result is outside the range of this precision, "
                                                "or a cold gas was asked for its eigensystem"};
  }

 private:
  /// What the listing needs is then off the stack before the faces are solved.
  template <class List>
  LHLLD_NOINLINE static Status apart(const List& list, lhlld::detail::c::Call& call) {
    return list(call);
  }
};
