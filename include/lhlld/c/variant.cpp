// The C interface's kernels once more, for a wider instruction set. CMake builds it with that set's
// flags, and lhlld.cpp chooses at run time. A build by hand does not need it.
#include "detail/one_face.hpp"
#include "detail/tiles.hpp"

#ifdef LHLLD_C_VARIANT
namespace lhlld::detail::c {

extern const Entry LHLLD_C_VARIANT;
const Entry LHLLD_C_VARIANT{solve_block, solve_one};

}  // namespace lhlld::detail::c
#endif
