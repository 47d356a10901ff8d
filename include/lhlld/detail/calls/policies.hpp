// The policies that every solver holds, and how each is asked.
#pragma once

#include "../../pressure_correction.hpp"
#include "../../shock_detector.hpp"
#include "../waves/face.hpp"
#include "policy_traits.hpp"

namespace lhlld::detail {

template <class T>
LHLLD_INLINE Primitive<T> whole_state(const Side<T>& s) {
  return {s.rho, s.u, s.v, s.w, s.whole_by, s.whole_bz, s.p};
}

template <class Eos, class Speeds, class Detector, class Correction>
class Policies {
 public:
  static constexpr bool needs_jumps =
      !std::is_same_v<Detector, NoShockDetector> || sees_face<Correction>;
  static constexpr bool vectorised = is_vectorised<Eos> && is_vectorised<Speeds> &&
                                     is_vectorised<Detector> && is_vectorised<Correction>;

  LHLLD_INLINE explicit Policies(const Eos& equation_of_state, const Speeds& speeds = {},
                                 const Detector& detector = {}, const Correction& correction = {})
      : eos_(equation_of_state), speeds_(speeds), detector_(detector), correction_(correction) {}

  [[nodiscard]] LHLLD_INLINE const Eos& eos() const { return eos_; }

  // The rest is for the library's own use.

  static constexpr bool reads_stencil =
      detail::reads_stencil<Detector> || detail::reads_stencil<Correction>;
  using Gas = Eos;
  using Estimate = Speeds;
  using Phi = Correction;
  static constexpr bool mixes = mixes_in_hll<Detector>;

  template <class T, class Field>
  [[nodiscard]] LHLLD_INLINE SignalSpeeds<T> speeds_of(const Face<T, Field>& face) const {
    return speeds_(face.speeds);
  }

  template <class T, class Field, class Jumps>
  [[nodiscard]] LHLLD_INLINE T theta_of([[maybe_unused]] const Face<T, Field>& face,
                                        [[maybe_unused]] const Jumps& jumps) const {
    if constexpr (std::is_same_v<Detector, NoShockDetector>) {
      return T(1);
    } else if constexpr (detail::reads_stencil<Detector>) {
      return T(detector_(jumps, face.speeds.fast_max));
    } else {
      return T(detector_(static_cast<const VelocityJumps<T>&>(jumps), face.speeds.fast_max));
    }
  }

  template <class T, class Field, class Jumps>
  [[nodiscard]] LHLLD_INLINE T phi_of([[maybe_unused]] const Face<T, Field>& face,
                                      [[maybe_unused]] const Fan<T>& fan,
                                      [[maybe_unused]] const Jumps& jumps) const {
    if constexpr (std::is_same_v<Correction, NoPressureCorrection>) {
      return T(1);
    } else if constexpr (sees_face<Correction>) {
      WholeFace<T> whole{whole_state(face.left),
                         whole_state(face.right),
                         T(0),
                         {jumps.du, jumps.dv},
                         face.sound_squared_left,
                         face.sound_squared_right,
                         face.speeds.fast_max,
                         fan.m_left,
                         fan.m_right,
                         face.right.pressure - face.left.pressure};
      if constexpr (is_magnetised<Field>) whole.bx = face.field.bx;
      if constexpr (detail::reads_stencil<Correction> && std::is_same_v<Jumps, StencilJumps<T>>) {
        return T(correction_(whole, jumps));
      } else {
        return T(correction_(whole));
      }
    } else {
      return T(correction_(T(max_modified_fast_speed(face) * reciprocal(face.speeds.fast_max))));
    }
  }

 private:
  Eos eos_;
  Speeds speeds_;
  Detector detector_;
  Correction correction_;
};

}  // namespace lhlld::detail
