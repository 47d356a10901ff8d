// Policies for θ, which stops the carbuncle: ShockDetector, HllAtShocks and NoShockDetector.
#pragma once

#include "detail/waves/factors.hpp"
#include "detail/waves/lhlld_plus.hpp"
