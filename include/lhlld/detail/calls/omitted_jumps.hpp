#pragma once

#include "../../number_traits.hpp"
#include "../../states.hpp"
#include "policy_traits.hpp"

namespace lhlld::detail {

/// What a call that leaves out the jumps passes on.
template <class Solver, class T>
LHLLD_INLINE VelocityJumps<T> omitted_jumps(const T& unread) {
  static_assert(!Solver::needs_jumps,
                "lhlld: this solver has a shock detector (theta), so its call needs VelocityJumps. "
                "Build them with lhlld::velocity_jumps, or use Hlld<> or HlldPhi<>.");
  return {unread, unread};
}

}  // namespace lhlld::detail
