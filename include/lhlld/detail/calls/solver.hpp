// What a solver derives from. It defines resolve(face, fan, theta, phi), and gets the rest here.
#pragma once

#include "calls.hpp"
#include "policies.hpp"

/// Those of Policies. Inherited ones would not be inlined, and files with different flags would
/// share them.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types
#define LHLLD_DETAIL_CONSTRUCTORS(Solver, Eos, Speeds, Detector, Correction)                     \
  LHLLD_INLINE explicit Solver(const Eos& equation_of_state, const Speeds& speeds = {},          \
                               const Detector& detector = {}, const Correction& correction = {}) \
      : detail::Policies<Eos, Speeds, Detector, Correction>(equation_of_state, speeds, detector, \
                                                            correction) {}                       \
  LHLLD_INLINE Solver(const Eos& equation_of_state, const Correction& correction)                \
      : Solver(equation_of_state, {}, {}, correction) {}
// NOLINTEND(bugprone-macro-parentheses)

namespace lhlld::detail {

/// Which waves a solver's fan has, between S_L and S_R.
enum class InnerWaves { none, alfven, contact };

}  // namespace lhlld::detail
