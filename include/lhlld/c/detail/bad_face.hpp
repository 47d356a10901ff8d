// What is wrong with a face, in words. It relies on no NaN, so it holds under any flags.
#pragma once

#include "../../detail/calls/input_errors.hpp"
#include "call.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// Names a face's first bad input, or is null. `rest` are as in a solver's call.
template <class... Rest>
const char* input_fault(const Settings& s, const Rest&... rest) {
  return with_gas(s, [&](const auto& gas) { return input_error<true>(gas, rest...); });
}

/// The same, for what a call gave at each place.
LHLLD_NOINLINE inline const char* fault_of_face(const Settings& s, const Call& call,
                                                const double (&x)[kFlux]) {
  const auto at = [&x](auto kind, std::size_t place) {
    auto next = [&] { return x[place++]; };
    return grow<decltype(kind)>(next);
  };
  const auto all_finite = [&x](std::size_t place, std::size_t past) {
    while (place < past && is_finite(x[place])) ++place;
    return place == past;
  };
  const auto fault_with = [&](const auto&... more) {
    return input_fault(
        s, at(PrimitiveWithEos<double>{}, kLeft), at(PrimitiveWithEos<double>{}, kRight),
        x[kBx] + x[normal_places.bx_left] + x[normal_places.bx_right],
        at(BackgroundField<double>{}, kBackground), at(FaceVelocity<double>{}, kFrame), more...);
  };
  const auto speeds = at(SignalSpeeds<double>{}, kSpeeds);
  const auto h = at(CellWidths<double>{}, kWidths);
  const SoundSpeed<double> sound{x[kSound]};
  const char* faults[] = {
      call.sound_speed ? (call.host_speeds ? fault_with(sound, speeds) : fault_with(sound))
                       : (call.host_speeds ? fault_with(speeds) : fault_with()),
      call.given == Given::frozen ? argument_error(at(FrozenFactors<double>{}, kJumps))
                                  : argument_error(at(VelocityJumps<double>{}, kJumps)),
      all_finite(kNormal, kStencil) ? nullptr : "psi is not finite",
      all_finite(kStencil, kWidths) ? nullptr : "a cell's velocity is not finite",
      !call.widths || (all_finite(kWidths, kReach) && h.dx > 0 && h.dy > 0 && h.dz > 0) ? nullptr
                                                                                        : bad_mesh,
      is_at_least(x[kReach], 0) ? nullptr : "reach must be finite and at least 0",
      call.limits && (x[left_places.internal_energy] < 0 || x[right_places.internal_energy] < 0)
          ? "the limiter needs an internal_energy of at least 0, so leave out any heat of formation"
          : nullptr};
  for (const char* fault : faults) {
    if (fault != nullptr) return fault;
  }
  return nullptr;
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
