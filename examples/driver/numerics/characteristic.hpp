// MUSCL reconstruction of the variables that the paper's authors limit.
#pragma once

#include <lhlld/axis.hpp>

#include "cells.hpp"
#include "reconstruct.hpp"

namespace driver {

/// Each cell's states on its lower and upper face along the axis, from its two neighbours.
template <class Axis>
void reconstruct_waves(Axis axis, const lhlld::IdealGas& gas, Limiter limiter, int count,
                       const CellArrays& below, const CellArrays& centre, const CellArrays& above,
                       const CellArrays& lower, const CellArrays& upper);

}  // namespace driver
