// The per-face functions of the C interface. Most options are branches that all lanes take alike,
// so a few compiled kernels serve every combination.
#pragma once

#include "../../lhlld.hpp"
#include "settings.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// The paper's solver, whose θ and φ can each be off.
template <template <class...> class Basic>
struct Switched : Basic<HostEos, AnySpeeds, ShockDetector<>, PressureCorrection> {
  using Base = Basic<HostEos, AnySpeeds, ShockDetector<>, PressureCorrection>;
  bool theta, phi;

  explicit Switched(const Settings& s)
      : Base({}, {s.speeds}, {}, s.correction),
        theta(s.method.needs_jumps),
        phi(s.method.paper_phi) {}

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
  using Transport = IsothermalHlld<>::Transport;
  using Uct = IsothermalHlld<>::Uct;

  explicit GivenIsothermal(const Settings& s) : Policies({}, AnySpeeds{s.speeds}) {}

  template <class... Arguments>
  LHLLD_INLINE static auto resolve(const Arguments&... arguments) {
    return IsothermalHlld<>::resolve(arguments...);
  }
};

/// The solver that runs for one of the list: itself, unless several can share a kernel.
template <class Solver>
struct Shared : Identity<Solver> {};
template <template <class...> class Basic, class Detector, class Correction>
struct SharedIfSwitched
    : std::conditional_t<is_among<Detector, NoShockDetector, ShockDetector<>> &&
                             is_among<Correction, NoPressureCorrection, PressureCorrection>,
                         Identity<Switched<Basic>>,
                         Identity<Basic<HostEos, AnySpeeds, Detector, Correction>>> {};
template <class... Policy>
struct Shared<BasicHlld<HostEos, AnySpeeds, Policy...>> : SharedIfSwitched<BasicHlld, Policy...> {};
template <class... Policy>
struct Shared<BasicHllc<HostEos, AnySpeeds, Policy...>> : SharedIfSwitched<BasicHllc, Policy...> {};
template <>
struct Shared<Llf<HostEos>> : Identity<Hll<HostEos, AnySpeeds>> {};
template <>
struct Shared<IsothermalHlld<AnySpeeds>> : Identity<GivenIsothermal> {};

/// Beyond its flux over arrays, a hydrodynamic solver runs as its MHD twin, with a field of 0.
template <class Solver>
struct MhdTwin : Identity<Solver> {
  static_assert(Solver::magnetised, "lhlld: the C interface needs this solver's MHD twin");
};
template <class... Policy>
struct MhdTwin<BasicHllc<Policy...>> : Identity<BasicHlld<Policy...>> {};

template <class Solver, class Use>
LHLLD_NOINLINE void use_built(const Settings& s, const Use& use) {
  if constexpr (std::is_constructible_v<Solver, const Settings&>) {
    use(Solver(s));
  } else {
    typename Solver::Estimate speeds{};
    typename Solver::Phi correction{};
    if constexpr (std::is_same_v<decltype(speeds), AnySpeeds>) speeds = {s.speeds};
    if constexpr (std::is_same_v<decltype(correction), PressureCorrection>)
      correction = s.correction;
    use(Solver(HostEos{}, speeds, {}, correction));
  }
}

/// Calls use(solver), for the chosen one, or for what As makes of it.
template <template <class> class As, class Use>
void with_chosen_solver(const Settings& s, const Use& use) {
  int row = 0;
  for_each_solver<HostEos, AnySpeeds>([&](const char* /*name*/, auto listed) {
    using Solver = typename As<typename decltype(listed)::Type>::Type;
    if (row++ == s.method.row) use_built<typename Shared<Solver>::Type>(s, use);
  });
}

/// The commonest choices have kernels without branches, which are a fifth faster.
inline bool is_common(const Settings& s) {
  return s.method.common != Common::no && s.gas == GasKind::ideal &&
         s.speeds == SpeedsKind::miyoshi_kusano;
}

template <class Use>
LHLLD_DETAIL_HOT auto with_common_solver(const Settings& s, const Use& use) {
  if (s.method.common == Common::plus) return use(LhlldPlus<>{s.ideal});
  if (s.method.common == Common::lhlld) return use(Lhlld<>{s.ideal, s.correction});
  return use(Hlld<>{s.ideal});
}

template <class Tree, bool = is_branch<Tree>>
struct FirstLeaf : Identity<Tree> {};
template <template <class...> class Struct, class First, class... Rest>
struct FirstLeaf<Struct<First, Rest...>, true> : FirstLeaf<First> {};

template <class T>
struct Sum {
  T total;
  LHLLD_DETAIL_HOT void operator()(const T& x) { total = total + x; }
};

/// A per-face function that sets `suspect` if any of its results may not be finite.
template <class Function>
struct Watched {
  static constexpr bool vectorised = true, cold = is_cold<Function>;
  Function function;
  bool* suspect;

  template <class... Arguments>
  LHLLD_DETAIL_HOT auto operator()(const Arguments&... arguments) const {
    auto result = function(arguments...);
    using T = typename FirstLeaf<decltype(result)>::Type;
    Sum<T> sum{T(0)};
    for_each_leaf(sum, result);
    const T bad = select(nan_unless_finite(sum.total) < T(1), T(0), T(1));
    if (NumberTraits<T>::any(T(0) < bad)) *suspect = true;
    return result;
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

/// What the arrays of a kernel's StencilJumps hold. Frozen factors lie in du and dv.
enum class Given { jumps, stencil, frozen };

template <class Posed, class T>
LHLLD_DETAIL_HOT void take_factors(Posed& posed, Given given, const StencilJumps<T>& jumps) {
  if (given == Given::frozen) return posed.take_factors(FrozenFactors<T>{jumps.du, jumps.dv});
  if constexpr (reads_stencil<std::decay_t<decltype(posed.solver)>>) {
    if (given == Given::stencil) return posed.take_factors(jumps);
  }
  posed.take_factors(VelocityJumps<T>{jumps.du, jumps.dv});
}

template <class Solver>
struct FluxAlone {
  static constexpr bool vectorised = true, cold = true;
  Solver solver;
  Factors factors;
  Given given;

  /// `bx` is absent for a hydrodynamic solver.
  template <class State, class T, class... Field>
  LHLLD_DETAIL_HOT auto operator()(const State& left, const State& right,
                                   const StencilJumps<T>& jumps, const Field&... bx) const {
    auto posed =
        pose(solver, factors.times(left), factors.times(right), jumps.du + jumps.dv, bx...);
    take_factors(posed, given, jumps);
    auto flux = TheFlux::answer(posed);
    flux.e = flux.e * factors.energy_flux.as<T>();
    return flux;
  }
};

template <class T>
struct Everything {
  FaceSolution<T> solution;
  Primitive<T> face;
  ContactState<T> contact;
  UctCoefficients<T> uct;
  TransportSpeeds<T> transport;
  T shock_weight;
  T witness;  ///< not finite on a bad face
};

/// With every wrapper at once. A background or a face velocity that is absent is 0.
template <class Solver>
struct EveryOutput {
  static constexpr bool vectorised = true, cold = true;
  Solver solver;
  Factors factors;
  Given given;
  bool host_speeds, apart, wants_contact, wants_transport;

  template <class T>
  LHLLD_DETAIL_HOT Everything<T> operator()(const PrimitiveWithEos<T>& left,
                                            const PrimitiveWithEos<T>& right,
                                            const StencilJumps<T>& jumps, const T& bx,
                                            const BackgroundField<T>& background,
                                            const FaceVelocity<T>& frame,
                                            const SignalSpeeds<T>& speeds) const {
    auto posed = pose(solver, factors.times(left), factors.times(right), jumps.du + jumps.dv, bx,
                      background, frame);
    if (host_speeds) posed.take_speeds(speeds_in_frame<T>(speeds, frame));
    take_factors(posed, given, jumps);
    Resolved<T> resolved = posed.resolve();
    Primitive<T> state = posed.state(posed.state_on_face(resolved));
    Everything<T> all{
        TheSolution::answer(posed, resolved), state,        {state, state, T(0)},
        {T(0), T(0), T(0), T(0), T(0), T(0)}, {T(0), T(0)}, TheShockWeight::answer(posed),
        resolved.flux.rho + resolved.flux.e};
    if (apart) all.solution.flux = ThePressureApart::answer(posed, resolved).flux;
    all.solution.flux.e = all.solution.flux.e * factors.energy_flux.as<T>();
    if constexpr (has_uct<Solver>) all.uct = TheUctCoefficients::answer(posed, resolved.speeds);
    if constexpr (has_contact<Solver>) {
      if (wants_contact) all.contact = TheContactState::answer(posed);
    }
    if constexpr (has_transport<Solver>) {
      if (wants_transport) all.transport = TheTransportSpeeds::answer(posed);
    }
    return all;
  }
};

/// `extras` are Bx, and perhaps a background and a face velocity.
struct Limiter {
  static constexpr bool vectorised = true, cold = true;
  const Settings& settings;
  Factors factors;

  template <class T, class... Extras>
  LHLLD_DETAIL_HOT PositiveFlux<T> operator()(const Conserved<T>& flux,
                                              const PrimitiveWithEos<T>& left,
                                              const PrimitiveWithEos<T>& right, const T& reach,
                                              const Extras&... extras) const {
    return limited(HostEos{}, settings.gas != GasKind::isothermal,
                   least_energy(settings.stiffened, T(0)), flux, factors.times(left),
                   factors.times(right), reach, extras...);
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
