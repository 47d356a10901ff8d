// The C interface's kernels once more, for a wider instruction set. CMake builds it with that set's
// flags, and lhlld.cpp chooses at run time. A build by hand does not need it.
#include "detail/kernels.hpp"

#ifdef LHLLD_C_VARIANT
namespace lhlld::detail::c {

Kernels LHLLD_C_VARIANT(const Settings& settings) {
  return kernels_for(settings);
}

}  // namespace lhlld::detail::c
#endif
