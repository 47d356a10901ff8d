// What every solver is: its policies, as the parts that the stages call.
#include "version.hpp"

#ifndef LHLLD_DETAIL_PUBLIC_SOLVER_HPP
#define LHLLD_DETAIL_PUBLIC_SOLVER_HPP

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

  template <class Posed>
  LHLLD_INLINE SignalSpeeds<typename Posed::Number> outer_speeds(Posed& f) const {
    if constexpr (Posed::HasSpeeds::value) {
      return checked_speeds(f);
    } else {
      return estimated_speeds(f, speeds_);
    }
  }

  template <class Posed>
  LHLLD_INLINE void find_theta(Posed& f) const {
    detail::find_theta(f, detector_, f.last);
  }

  template <class Posed>
  LHLLD_INLINE void find_phi(Posed& f) const {
    f.phi = phi_of(f, correction_, f.last);
  }

  template <class Posed>
  LHLLD_INLINE static void find_middle(Posed& f) {
    Waves::find_middle(f);
  }

  template <class Faces>
  LHLLD_INLINE static void find_states(Faces& faces) {
    Waves::find_states(faces);
  }

  template <class Posed>
  LHLLD_INLINE static void find_flux(Posed& f) {
    Waves::find_flux(f);
  }

  template <class Posed>
  LHLLD_INLINE static void mix([[maybe_unused]] Posed& f) {
    if constexpr (mixes) mix_in_hll(f);
  }

 private:
  Eos eos_;
  Speeds speeds_;
  Detector detector_;
  Correction correction_;
};

}  // namespace lhlld::detail

#endif
