// What every solver is: its policies, and the order of its stages.
#pragma once

#include "detail/calls/calls.hpp"
#include "detail/calls/policies.hpp"
#include "eos/host_eos.hpp"
#include "eos/isothermal_gas.hpp"
#include "face_solution.hpp"
#include "pressure_correction.hpp"
#include "shock_detector.hpp"
#include "signal_speeds.hpp"

/// Those of Stages. Inherited ones would not be inlined, and files with different flags would
/// share them.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types
#define LHLLD_DETAIL_CONSTRUCTORS(Solver, Eos, Speeds, Detector, Correction)                     \
  LHLLD_INLINE explicit Solver(const Eos& equation_of_state, const Speeds& speeds = {},          \
                               const Detector& detector = {}, const Correction& correction = {}) \
      : Solver::Stages(equation_of_state, speeds, detector, correction) {}                       \
  LHLLD_INLINE Solver(const Eos& equation_of_state, const Correction& correction)                \
      : Solver(equation_of_state, {}, {}, correction) {}
// NOLINTEND(bugprone-macro-parentheses)

namespace lhlld::detail {

/// `Own` is the Family with the stages that follow the fan and the two factors.
template <class Own, class Eos, class Speeds, class Detector, class Correction>
class Stages {
 public:
  static constexpr bool needs_jumps =
      !std::is_same_v<Detector, NoShockDetector> || sees_face<Correction>;
  static constexpr bool vectorised = is_vectorised<Eos> && is_vectorised<Speeds> &&
                                     is_vectorised<Detector> && is_vectorised<Correction>;

  LHLLD_INLINE Stages(const Eos& equation_of_state, const Speeds& speeds, const Detector& detector,
                      const Correction& correction)
      : eos_(equation_of_state), speeds_(speeds), detector_(detector), correction_(correction) {}

  [[nodiscard]] LHLLD_INLINE const Eos& eos() const { return eos_; }

  // The rest is for the library's own use.

  using Waves = Own;
  using Gas = Eos;
  using Estimate = Speeds;
  using Theta = Detector;
  using Phi = Correction;
  static constexpr bool mixes = mixes_in_hll<Detector>;
  static constexpr bool reads_stencil =
      detail::reads_stencil<Detector> || detail::reads_stencil<Correction>;

  /// The first stage, with which an array call reads its arrays.
  template <class Posed, class State, class Last, class... Extras>
  LHLLD_INLINE void start(Posed& f, const State& left, const State& right, const Last& last,
                          const Extras&... extras) const {
    if constexpr (needs_jumps || replaces_jumps<Last>) f.last = copy_of(last);
    take_arguments(f, eos_, left, right, witness_of<needs_jumps, reads_stencil>(f.last),
                   takes_mach_number<Correction>, extras...);
  }

  /// `faces` is one face, or a tile of them. Each loop is short enough to fit the registers, and
  /// its faces fill each other's waits for the divider.
  template <class Faces>
  LHLLD_INLINE void run_stages(Faces&& faces) const {
    for (auto& f : faces) {
      find_poison(f);
      find_fast_speed(f);
      if constexpr (std::decay_t<decltype(f)>::HasSpeeds::value) {
        find_fan(f, checked_speeds(f));
      } else {
        find_fan(f, estimated_speeds(f, speeds_));
      }
      find_theta(f, detector_, f.last);        // Eq. 10
      f.phi = phi_of(f, correction_, f.last);  // Eq. 16
    }
    Waves::find_states(faces);
    if constexpr (mixes) {
      for (auto& f : faces) Waves::find_flux(f);
      for (auto& f : faces) mix_in_hll(f);
    }
  }

  /// The last stage, with which an array call writes its arrays.
  template <class Posed>
  LHLLD_INLINE static void finish([[maybe_unused]] Posed& f) {
    if constexpr (!mixes) Waves::find_flux(f);
  }

 private:
  Eos eos_;
  Speeds speeds_;
  Detector detector_;
  Correction correction_;
};

}  // namespace lhlld::detail
