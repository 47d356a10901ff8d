// What a host's handle points to.
#pragma once

#include "arrays/check.hpp"
#include "arrays/plan.hpp"
#include "edge/arrays.hpp"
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
  template <class List, std::size_t Dimensions>
  Status run(const List& list, std::size_t (&bad_face)[Dimensions]) const {
    using namespace lhlld::detail::c;
    const NoTraps no_traps;
    Call call;
    Status status = apart(list, call);
    if (status.code != LHLLD_OK || call.count[0] == 0) return status;
    for (std::size_t layer = 0; layer < call.layers; ++layer) {
      if (layer > 0) move_a_layer(call, call.inputs), move_a_layer(call, call.outputs);
      BadFace first;
      if (calls.block(settings, call, first) || status.code != LHLLD_OK) continue;
      first.position[3] = layer;
      std::memcpy(bad_face, first.position, sizeof bad_face);
      status = {LHLLD_BAD_STATE, call.find_fault(settings, call, first.inputs)};
    }
    if (status.code == LHLLD_OK || status.error != nullptr) return status;
    return {status.code, has(call, kEigensystem)
                             ? "a result is outside the range of this precision, or a cold gas was "
                               "asked for its eigensystem"
                             : "a result is outside the range of this precision"};
  }

 private:
  template <class Channels>
  static void move_a_layer(const lhlld::detail::c::Call& call, Channels& channels) {
    for (const auto& bundle : channels.bundles()) {
      for (auto& c : bundle)
        c.data = static_cast<char*>(c.data) + bundle.stride[3] * (call.in_float ? 4 : 8);
    }
  }

  /// What the listing needs is then off the stack before the faces are solved.
  template <class List>
  LHLLD_NOINLINE static Status apart(const List& list, lhlld::detail::c::Call& call) {
    return list(call);
  }
};
