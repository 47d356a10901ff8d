// What a solver derives from. It defines resolve(face, fan, theta, phi), and gets the rest here.
#pragma once

#include "calls.hpp"
#include "policies.hpp"

namespace lhlld::detail {

/// Which waves a solver's fan has, between S_L and S_R.
enum class InnerWaves { none, alfven, contact };

}  // namespace lhlld::detail
