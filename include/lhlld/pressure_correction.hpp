// Policies for φ, which keeps slow flows from diffusing at the fast speed: PressureCorrection and
// NoPressureCorrection.
#pragma once

#include "detail/waves/factors.hpp"
