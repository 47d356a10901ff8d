// What is wrong with a face, in words. It relies on no NaN, so it holds under any flags.
#pragma once

#include "../../../detail/calls/input_errors.hpp"
#include "../arrays/call.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

template <Array Which, class At>
LHLLD_DETAIL_HOT auto read_side(const At& at) {
  const auto q = [&](Variable variable) { return read<Which>(at, variable); };
  return PrimitiveWithEos<decltype(q(kRho))>{q(kRho), q(kU), q(kV),       q(kW),     q(kBy),
                                             q(kBz),  q(kP), q(kModulus), q(kEnergy)};
}

/// Whether the normal field comes from the sides' own.
inline bool averages_bx(const Request& call) {
  return (call.listed[kLeft] & only(kBx)) != 0;
}

/// Names a face's first bad input, or is null. `rest` are as in a solver's call.
template <class... Rest>
const char* input_fault(const Settings& s, const Rest&... rest) {
  return with_gas(s, [&](const auto& gas) { return input_error<true>(gas, rest...); });
}

/// The same, for what a call gave at each place.
LHLLD_NOINLINE inline const char* fault_of_face(const Settings& s, const Call& call,
                                                const double* x) {
  const auto left = read_side<kLeft>(x), right = read_side<kRight>(x);
  const auto fault_with = [&](const auto&... more) {
    return input_fault(
        s, left, right, read<kBNormal>(x) + read<kLeft>(x, kBx) + read<kRight>(x, kBx),
        read<kBackground, BackgroundField>(x), read<kFrame, FaceVelocity>(x), more...);
  };
  const auto speeds = read<kSpeeds, SignalSpeeds>(x);
  const auto sound = read<kSound, SoundSpeed>(x);
  const char* faults[] = {
      has(call, kSound) ? (has(call, kSpeeds) ? fault_with(sound, speeds) : fault_with(sound))
                        : (has(call, kSpeeds) ? fault_with(speeds) : fault_with()),
      argument_error(FrozenFactors<double>{read<kFrozenTheta>(x), read<kFrozenPhi>(x)}),
      argument_error(VelocityJumps<double>{read<kDu>(x), read<kDv>(x)}),
      are_finite(read<kLeft>(x, kPsi), read<kRight>(x, kPsi)) ? nullptr : "psi is not finite",
      all_finite<kCells>(call, x) ? nullptr : "a cell's velocity is not finite",
      all_finite<kWidths>(call, x, true) && all_finite<kGeometry>(call, x) ? nullptr : bad_mesh,
      is_at_least(read<kReach>(x), 0) ? nullptr : "reach must be finite and at least 0",
      call.operation == kLimit && (left.internal_energy < 0 || right.internal_energy < 0)
          ? "the limiter needs an internal_energy of at least 0, so leave out any heat of formation"
          : nullptr};
  for (const char* fault : faults) {
    if (fault != nullptr) return fault;
  }
  return nullptr;
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
