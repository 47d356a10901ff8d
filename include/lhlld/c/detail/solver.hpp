// What a host's handle points to.
#pragma once

#include "arrays/check.hpp"
#include "arrays/plan.hpp"
#include "kernels.hpp"
#include "limit/arrays.hpp"
#include "no_traps.hpp"
#include "solve/fortran_face.hpp"

struct lhlld_solver {
  using Status = lhlld::detail::c::Status;

  lhlld::detail::c::Settings settings;
  lhlld::detail::c::Kernels calls;
  const lhlld::detail::c::Plan* plan = nullptr;  ///< its own, if lhlld_plan made it
  lhlld::detail::c::Layout layout{};             ///< these two are the Fortran module's
  lhlld::detail::c::FaceOrder order_along[3]{};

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
    const char* fault = call.find_fault(settings, call, first.inputs);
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
