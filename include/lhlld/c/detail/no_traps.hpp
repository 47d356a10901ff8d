#pragma once

#include <atomic>
#if defined(__SSE2__) || defined(_M_X64)
#include <xmmintrin.h>
#else
#include <cfenv>
#endif

namespace lhlld::detail::c {

/// While it lives, a bad face gives NaN and a status, even in a host that traps on NaN. Its fences
/// keep arithmetic on what lies in memory from being moved out of that time.
class NoTraps {
#if defined(__SSE2__) || defined(_M_X64)
 public:
  // <cfenv> would also save the x87 unit, which takes longer than a face.
  NoTraps() {
    if (traps()) _mm_setcsr(saved_ | masks);
    fence();
  }
  ~NoTraps() {
    fence();
    if (traps()) _mm_setcsr(saved_);
  }

 private:
  static constexpr unsigned masks = 0x1F80;
  [[nodiscard]] bool traps() const {
    return (saved_ & masks) != masks;
  }
  unsigned saved_ = _mm_getcsr();
#else
 public:
  NoTraps() {
    std::feholdexcept(&saved_);
    fence();
  }
  ~NoTraps() {
    fence();
    std::fesetenv(&saved_);
  }

 private:
  std::fenv_t saved_{};
#endif
  static void fence() {
    std::atomic_signal_fence(std::memory_order_seq_cst);
  }
};

}  // namespace lhlld::detail::c
