// The per-face functions of the C interface. Most options are branches that all lanes take alike,
// so a few compiled kernels serve every combination.
#pragma once

#include "../../lhlld.hpp"
#include "settings.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

struct AnySpeeds {
  SpeedsKind kind;

  template <class T>
  LHLLD_INLINE SignalSpeeds<T> operator()(const SidesWithDensity<T>& s) const {
    if (kind == SpeedsKind::miyoshi_kusano) return MiyoshiKusanoSpeeds{}(s);
    if (kind == SpeedsKind::einfeldt) return EinfeldtSpeeds{}(s);
    return kind == SpeedsKind::davis ? DavisSpeeds{}(s) : RusanovSpeeds{}(s);
  }
};

/// The paper's solver, whose θ and φ can each be off.
template <template <class...> class Basic>
struct Switched : Basic<HostEos, AnySpeeds, ShockDetector<>, PressureCorrection> {
  using Base = Basic<HostEos, AnySpeeds, ShockDetector<>, PressureCorrection>;
  bool theta, phi;

  explicit Switched(const Settings& s)
      : Base({}, {s.speeds}, {}, s.correction), theta(s.method.theta), phi(s.method.phi) {}

  template <class T, class Field>
  [[nodiscard]] LHLLD_INLINE T theta_of(const Face<T, Field>& face,
                                        const VelocityJumps<T>& jumps) const {
    return theta ? Base::theta_of(face, jumps) : T(1);
  }

  template <class T, class Field>
  [[nodiscard]] LHLLD_INLINE T phi_of(const Face<T, Field>& face, const Fan<T>& fan,
                                      const VelocityJumps<T>& jumps) const {
    return phi ? Base::phi_of(face, fan, jumps) : T(1);
  }
};

/// Mignone's solver, on states that hold their pressure.
struct GivenIsothermal : Policies<HostEos, AnySpeeds, NoShockDetector, NoPressureCorrection> {
  static constexpr bool magnetised = true;
  static constexpr auto inner_waves = IsothermalHlld<>::inner_waves;

  explicit GivenIsothermal(const Settings& s) : Policies({}, AnySpeeds{s.speeds}) {}

  template <class... Arguments>
  LHLLD_INLINE static auto resolve(const Arguments&... arguments) {
    return IsothermalHlld<>::resolve(arguments...);
  }
};

/// Returns use(solver). A hydrodynamic method gets its MHD twin.
template <class Use>
LHLLD_DETAIL_HOT auto with_family(const Settings& s, const Use& use) {
  const AnySpeeds speeds{s.speeds};
  if (s.method.family == Family::hlld) return use(Switched<BasicHlld>(s));
  if (s.method.family == Family::plus) return use(LhlldPlus<HostEos, AnySpeeds>({}, speeds));
  if (s.method.family == Family::mlau) return use(Mlau<HostEos>(HostEos{}));
  if (s.method.family == Family::hll) return use(Hll<HostEos, AnySpeeds>({}, speeds));
  return use(GivenIsothermal(s));
}

/// The commonest choices have kernels without branches, which are a fifth faster.
inline bool is_common(const Settings& s) {
  const Method& m = s.method;
  return s.gas == GasKind::ideal && s.speeds == SpeedsKind::miyoshi_kusano && m.magnetised &&
         (m.family == Family::plus || (m.family == Family::hlld && m.theta == m.phi));
}

template <class Use>
LHLLD_DETAIL_HOT auto with_common_solver(const Settings& s, const Use& use) {
  if (s.method.family == Family::plus) return use(LhlldPlus<>{s.ideal});
  return s.method.theta ? use(Lhlld<>{s.ideal, s.correction}) : use(Hlld<>{s.ideal});
}

template <class Flux>
LHLLD_DETAIL_HOT Flux watched(Flux flux, bool* suspect) {
  using T = decltype(flux.rho);
  const T bad = select(nan_unless_finite<T>(flux.rho + flux.e) < T(1), T(0), T(1));
  if (NumberTraits<T>::any(bad > T(0))) *suspect = true;
  return flux;
}

template <class Solver>
struct CommonFlux {
  static constexpr bool vectorised = true;
  Solver solver;
  bool* suspect;  ///< set if a flux is not finite

  template <class... Arguments>
  LHLLD_DETAIL_HOT auto operator()(const Arguments&... arguments) const {
    return watched(solver(arguments...), suspect);
  }
};

template <class T>
struct Heat {
  T bulk_modulus, internal_energy;
};

/// For the gases that are more than a factor.
struct EvaluateGas {
  static constexpr bool vectorised = true, cold = true;
  const Settings& settings;

  template <class T>
  LHLLD_DETAIL_HOT Heat<T> operator()(const T& rho, const T& p) const {
    if (settings.gas == GasKind::stiffened)
      return {settings.stiffened.bulk_modulus(rho, p), settings.stiffened.internal_energy(rho, p)};
    return {settings.radiation.bulk_modulus(rho, p), settings.radiation.internal_energy(rho, p)};
  }
};

template <class Solver>
struct FluxAlone {
  static constexpr bool vectorised = true, cold = true;
  Solver solver;
  Factors factors;
  bool* suspect;

  /// `bx` is absent for a hydrodynamic solver.
  template <class State, class T, class... Field>
  LHLLD_DETAIL_HOT auto operator()(const State& left, const State& right,
                                   const VelocityJumps<T>& jumps, const Field&... bx) const {
    auto posed = pose(solver, factors.times(left), factors.times(right), jumps, bx...);
    auto flux = TheFlux::answer(posed);
    flux.e = flux.e * factors.energy_flux.as<T>();
    return watched(flux, suspect);
  }
};

template <class T>
struct Everything {
  FaceSolution<T> solution;
  Primitive<T> face;
  ContactState<T> contact;
  UctCoefficients<T> uct;
  T witness;  ///< not finite on a bad face
};

/// With every wrapper at once. A background or a face velocity that is absent is 0.
template <class Solver>
struct EveryOutput {
  static constexpr bool vectorised = true, cold = true;
  Solver solver;
  Factors factors;
  bool host_speeds, apart, wants_contact;

  template <class T>
  LHLLD_DETAIL_HOT Everything<T> operator()(const PrimitiveWithEos<T>& left,
                                            const PrimitiveWithEos<T>& right,
                                            const VelocityJumps<T>& jumps, const T& bx,
                                            const BackgroundField<T>& background,
                                            const FaceVelocity<T>& frame,
                                            const SignalSpeeds<T>& speeds) const {
    auto posed =
        pose(solver, factors.times(left), factors.times(right), jumps, bx, background, frame);
    if (host_speeds) {
      posed.face.poison = posed.face.poison + nan_unless_finite(speeds.left + speeds.right);
      posed.estimate = given_speeds(posed.face, speeds, frame);
    }
    Fan<T> fan = posed.fan();
    const T phi = solver.phi_of(posed.face, fan, jumps);
    Resolved<T> resolved = posed.resolve(fan, phi);
    Primitive<T> state = posed.state(posed.state_on_face(resolved));
    Everything<T> all{TheSolution::answer(posed, resolved, phi),
                      state,
                      {state, state, T(0)},
                      TheUctCoefficients::answer(posed, resolved.speeds),
                      resolved.flux.rho + resolved.flux.e};
    if (apart) all.solution.flux = ThePressureApart::answer(posed, resolved).flux;
    all.solution.flux.e = all.solution.flux.e * factors.energy_flux.as<T>();
    if constexpr (Solver::inner_waves == InnerWaves::contact) {
      if (wants_contact) all.contact = TheContactState::answer(posed);
    }
    return all;
  }
};

struct EigensystemOfSide {
  static constexpr bool vectorised = true, cold = true;
  Factors factors;
  bool isothermal;

  template <class T>
  LHLLD_DETAIL_HOT Eigensystem<T> operator()(const PrimitiveWithEos<T>& side, const T& bx,
                                             const BackgroundField<T>& background) const {
    PrimitiveWithEos<T> s = factors.times(side);
    s.by = s.by + background.by;
    s.bz = s.bz + background.bz;
    return eigensystem_of(HostEos{}, s, bx + background.bx, !isothermal);
  }
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
