// What all solvers share: their policies, and the forms of their call.
#pragma once

#include "../face_solution.hpp"
#include "../pressure_correction.hpp"
#include "../shock_detector.hpp"
#include "../states.hpp"
#include "../wave_speeds.hpp"
#include "fan.hpp"
#include "omitted_jumps.hpp"

namespace lhlld::detail {

/// A policy runs on SIMD packs only if it says so.
template <class Policy, class = void>
inline constexpr bool is_vectorised = false;
template <class Policy>
inline constexpr bool is_vectorised<Policy, std::enable_if_t<Policy::vectorised>> = true;

template <class Eos, class Speeds, class Detector, class Correction>
class Policies {
 public:
  static constexpr bool needs_jumps = !std::is_same_v<Detector, NoShockDetector>;
  static constexpr bool vectorised = is_vectorised<Eos> && is_vectorised<Speeds> &&
                                     is_vectorised<Detector> && is_vectorised<Correction>;

  LHLLD_HOST_DEVICE explicit Policies(const Eos& gas, const Speeds& speeds = {},
                                      const Detector& detector = {},
                                      const Correction& correction = {})
      : eos_(gas), speeds_(speeds), detector_(detector), correction_(correction) {}

  LHLLD_HOST_DEVICE Policies(const Eos& gas, const Correction& correction)
      : Policies(gas, {}, {}, correction) {}

  [[nodiscard]] LHLLD_INLINE const Eos& eos() const { return eos_; }

 protected:
  template <class State, class Field>
  [[nodiscard]] LHLLD_INLINE auto fan_of(const State& left, const State& right, Field bx) const {
    return make_fan(speeds_, eos_, left, right, bx);
  }

  template <class T>
  [[nodiscard]] LHLLD_INLINE T theta_of([[maybe_unused]] const Fan<T>& fan,
                                        [[maybe_unused]] const VelocityJumps<T>& jumps) const {
    if constexpr (needs_jumps) {
      return T(detector_(jumps, fan.fast_max)) + nan_unless_finite(jumps.du + jumps.dv);
    } else {
      return T(1);
    }
  }

  template <class T, class State, class Field>
  [[nodiscard]] LHLLD_INLINE T phi_of([[maybe_unused]] const Fan<T>& fan,
                                      [[maybe_unused]] const State& left,
                                      [[maybe_unused]] const State& right,
                                      [[maybe_unused]] Field bx) const {
    if constexpr (std::is_same_v<Correction, NoPressureCorrection>) {
      return T(1);
    } else {
      return T(correction_(max_modified_fast_speed(left, right, bx) * reciprocal(fan.fast_max)));
    }
  }

 private:
  Eos eos_;
  Speeds speeds_;
  Detector detector_;
  Correction correction_;
};

/// An MHD solver defines solve(left, right, bx, jumps), and gets its other calls from here.
template <class Solver>
class MhdCalls {
 public:
  template <class T = double>
  [[nodiscard]] LHLLD_INLINE Conserved<T> operator()(const Primitive<T>& left,
                                                     const Primitive<T>& right, Same<T> bx,
                                                     const VelocityJumps<T>& jumps) const {
    return static_cast<const Solver&>(*this).solve(left, right, bx, jumps).flux;
  }

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE Conserved<T> operator()(const Primitive<T>& left,
                                                     const Primitive<T>& right, Same<T> bx) const {
    return solve(left, right, bx).flux;
  }

  template <class T = double>
  [[nodiscard]] LHLLD_INLINE FaceSolution<T> solve(const Primitive<T>& left,
                                                   const Primitive<T>& right, Same<T> bx) const {
    return static_cast<const Solver&>(*this).solve(left, right, bx, omitted_jumps<Solver>(T(0)));
  }
};

}  // namespace lhlld::detail
