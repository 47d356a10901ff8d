// A solver's parts, chosen at run time. Every face of a call takes the same branches, so they cost
// next to nothing.
#pragma once

#include "../settings.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// What a face's last argument is.
enum class Given { jumps, stencil, frozen };

template <class T, class Field>
struct ChosenFace : Face<T, Field> {
  StencilJumps<T> last;  ///< frozen factors lie in du and dv
};

template <class Field, class Use>
LHLLD_DETAIL_HOT void with_waves(const Method& method, const Use& use) {
  with_part(Families<is_magnetised<Field>>{}, method.waves, use);
}

/// Calls use(last), with what the face's last argument really is.
template <class Policy, class T, class Use>
LHLLD_DETAIL_HOT void with_last(const StencilJumps<T>& last, Given given, const Use& use) {
  if (given == Given::frozen) return use(FrozenFactors<T>{last.du, last.dv});
  if constexpr (reads_stencil<Policy>) {
    if (given == Given::stencil) return use(last);
  }
  use(VelocityJumps<T>{last.du, last.dv});
}

/// It takes the face's `last`, which holds zeros where the solver reads none of it.
template <class T, class Field, class... Extras>
LHLLD_DETAIL_HOT void start(ChosenFace<T, Field>& f, bool mach_number, Given given,
                            const PrimitiveWithEos<T>& left, const PrimitiveWithEos<T>& right,
                            const Extras&... extras) {
  T witness = T(0);
  with_last<HllAtShocks<>>(f.last, given,
                           [&](const auto& last) { witness = witness_of<true, true>(last); });
  take_arguments(f, HostEos{}, left, right, witness, mach_number, extras...);
}

template <class Field>
struct ChosenParts {
  Method method;
  BoundedCorrections bounded;
  Given given;
  bool host_speeds;

  template <class T>
  LHLLD_DETAIL_HOT SignalSpeeds<T> outer_speeds(ChosenFace<T, Field>& f) const {
    if (host_speeds) return checked_speeds(f);
    SignalSpeeds<T> found{T(0), T(0)};
    with_part(Estimates{}, method.speeds,
              [&](auto speeds) { found = estimated_speeds(f, speeds); });
    return found;
  }

  template <class T>
  LHLLD_DETAIL_HOT void find_theta(ChosenFace<T, Field>& f) const {
    with_part(Detectors{}, method.detector, [&](auto detector) {
      with_last<decltype(detector)>(
          f.last, given, [&](const auto& last) { detail::find_theta(f, detector, last); });
    });
  }

  template <class T>
  LHLLD_DETAIL_HOT void find_phi(ChosenFace<T, Field>& f) const {
    with_part(Corrections{}, method.correction, [&](auto correction) {
      if constexpr (std::is_same_v<decltype(correction), PressureCorrection>)
        correction = bounded.paper;
      if constexpr (std::is_same_v<decltype(correction), AcousticCorrection>)
        correction = bounded.acoustic;
      with_last<decltype(correction)>(
          f.last, given, [&](const auto& last) { f.phi = phi_of(f, correction, last); });
    });
  }

  template <class T>
  LHLLD_DETAIL_HOT void find_middle(ChosenFace<T, Field>& f) const {
    with_waves<Field>(method, [&](auto waves) { waves.find_middle(f); });
  }

  template <class Faces>
  LHLLD_DETAIL_HOT void find_states(Faces& faces) const {
    with_waves<Field>(method, [&](auto waves) { waves.find_states(faces); });
  }

  template <class T>
  LHLLD_DETAIL_HOT void find_flux(ChosenFace<T, Field>& f) const {
    with_waves<Field>(method, [&](auto waves) { waves.find_flux(f); });
  }

  template <class T>
  LHLLD_DETAIL_HOT void mix(ChosenFace<T, Field>& f) const {
    if (method.mixes) mix_in_hll(f);
  }
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
