// AcousticCorrection, the φ of LHLLD+.
#pragma once

#include "detail/waves/lhlld_plus.hpp"
