// A solver's options, checked and ready to use.
#pragma once

#include "../../by_name.hpp"
#include "../../detail/arrays/members.hpp"
#include "../../eos/gas_and_radiation.hpp"
#include "../../eos/stiffened_gas.hpp"
#include "../lhlld.h"

namespace lhlld::detail::c {

enum class GasKind { ideal, stiffened, radiation, isothermal, host };

/// What the C interface must know of a solver, all read off its type.
struct Method {
  int waves, detector, correction;  ///< their places in the lists below
  int speeds;                       ///< the same, or -1 while the options have yet to choose
  bool needs_jumps, reads_stencil, mixes, mach_number, takes_bound, magnetised, isothermal, contact,
      uct, transport;
};

/// Each with the options' lower bound.
struct BoundedCorrections {
  PressureCorrection paper;
  AcousticCorrection acoustic;
};

struct Settings {
  Method method;
  GasKind gas;
  bool has_sound_speed;  ///< false if each call must give an isothermal gas its own
  BoundedCorrections corrections;
  IdealGas ideal;
  StiffenedGas stiffened;
  GasAndRadiation radiation;
  IsothermalGas isothermal;
};

struct Status {
  int code;
  const char* error;
};

inline namespace LHLLD_DETAIL_TARGET {

// The parts that the solvers are made of. Each is compiled once, and a call chooses among them.
template <bool Magnetised>
using Families =
    std::conditional_t<Magnetised, TypeList<HlldWaves, MlauWaves, HllWaves, IsothermalWaves>,
                       TypeList<HllcWaves>>;
using Detectors = TypeList<NoShockDetector, ShockDetector<>, HllAtShocks<>>;
using Corrections =
    TypeList<NoPressureCorrection, PressureCorrection, AcousticCorrection, MachNumber>;
using Estimates =
    TypeList<MiyoshiKusanoSpeeds, DavisSpeeds, EinfeldtSpeeds, RusanovSpeeds, PositiveSpeeds>;

/// Stands for the options' estimate.
struct ChosenSpeeds {};

template <class Part, class... Parts>
constexpr int place_in(TypeList<Parts...> /*list*/) {
  static_assert(is_among<Part, ChosenSpeeds, Parts...>, "lhlld: add this part to its list above");
  int place = 0;
  return ((std::is_same_v<Part, Parts> || ++place < 0) || ...) ? place : -1;
}

/// Calls use(part), for the part at that place.
template <class... Parts, class Use>
LHLLD_DETAIL_HOT void with_part(TypeList<Parts...> list, int place, const Use& use) {
  (void)((place == place_in<Parts>(list) && (use(Parts{}), true)) || ...);
}

template <class Use>
LHLLD_DETAIL_HOT auto with_gas(const Settings& s, const Use& use) {
  if (s.gas == GasKind::ideal) return use(s.ideal);
  if (s.gas == GasKind::stiffened) return use(s.stiffened);
  if (s.gas == GasKind::radiation) return use(s.radiation);
  return s.gas == GasKind::isothermal ? use(s.isothermal) : use(HostEos{});
}

/// The short calls have no room for the host's own thermodynamics or sound speeds.
inline bool has_short_calls(const Settings& s) {
  return s.gas != GasKind::host && (s.gas != GasKind::isothermal || s.has_sound_speed);
}

template <class Solver, class Waves = typename Solver::Waves, class Phi = typename Solver::Phi>
constexpr Method method_of() {
  return {place_in<Waves>(Families<Solver::magnetised>{}),
          place_in<typename Solver::Theta>(Detectors{}),
          place_in<Phi>(Corrections{}),
          place_in<typename Solver::Estimate>(Estimates{}),
          Solver::needs_jumps,
          Solver::reads_stencil,
          Solver::mixes,
          takes_mach_number<Phi>,
          takes_bound<Phi>,
          Solver::magnetised,
          std::is_same_v<typename Solver::Gas, IsothermalGas>,
          Waves::has_contact,
          has_uct<Waves>,
          has_transport<Waves>};
}

/// Its `waves` are -1 if no solver has that name.
inline Method find_method(const char* wanted) {
  Method found{};
  found.waves = -1;
  for_each_solver<HostEos, ChosenSpeeds>([&](const char* name, auto solver) {
    if (is_named(wanted, name)) found = method_of<typename decltype(solver)::Type>();
  });
  return found;
}

/// The place of `name` among `names`, 0 if it is null or empty, or -1.
template <std::size_t Count>
int find_name(const char* name, const char* const (&names)[Count]) {
  for (std::size_t k = 0; k < Count; ++k) {
    if (name == nullptr || *name == '\0' || is_named(name, names[k])) return static_cast<int>(k);
  }
  return -1;
}

inline int find_gas(const lhlld_options& o) {
  const bool implied = (o.eos == nullptr || *o.eos == '\0') && find_method(o.solver).isothermal;
  return find_name(implied ? "isothermal" : o.eos,
                   {"ideal", "stiffened", "radiation", "isothermal", "host"});
}

inline int find_speeds(const lhlld_options& o) {
  return find_name(o.speeds, {"miyoshi-kusano", "davis", "einfeldt", "rusanov", "positive"});
}

inline bool is_above(double value, double least) {
  return is_finite(value) && value > least;
}

inline bool is_at_least(double value, double least) {
  return is_finite(value) && value >= least;
}

/// The policies would throw, which this file may be built without, and would not name C's members.
inline Status check(const lhlld_options& o) {
  const auto bad = [](const char* error) { return Status{LHLLD_BAD_OPTION, error}; };
  if (o.solver == nullptr) return {LHLLD_NULL_ARGUMENT, "the options name no solver"};
  const Method method = find_method(o.solver);
  if (method.waves < 0) return {LHLLD_UNKNOWN_SOLVER, lhlld_message(LHLLD_UNKNOWN_SOLVER)};
  if (find_gas(o) < 0) return bad("eos must be ideal, stiffened, radiation, isothermal or host");
  if (find_speeds(o) < 0)
    return bad("speeds must be miyoshi-kusano, davis, einfeldt, rusanov or positive");
  const auto gas = static_cast<GasKind>(find_gas(o));
  if (gas != GasKind::isothermal && gas != GasKind::host && !is_above(o.adiabatic_index, 1))
    return {LHLLD_BAD_GAMMA, lhlld_message(LHLLD_BAD_GAMMA)};
  if (gas == GasKind::stiffened && !is_at_least(o.stiffness, 0))
    return bad("stiffness must be finite and at least 0");
  if (gas == GasKind::radiation &&
      !(is_above(o.gas_constant, 0) && is_above(o.radiation_constant, 0)))
    return bad("gas_constant and radiation_constant must be finite and above 0");
  if (gas == GasKind::isothermal && !(o.sound_speed >= 0 && is_finite(squared(o.sound_speed))))
    return bad("sound_speed must be at least 0, and its square finite");
  if (method.isothermal && gas != GasKind::isothermal)
    return bad("this solver needs the eos isothermal");
  if (find_speeds(o) > 0 && method.speeds >= 0) return bad("this solver has speeds of its own");
  if (!is_at_least(o.phi_lower_bound, 0) || o.phi_lower_bound > 1)
    return bad("phi_lower_bound must lie in [0, 1]");
  if (o.phi_lower_bound > 0 && !method.takes_bound)
    return bad("phi_lower_bound is only for phi, lhlld, lhlld-plus, lhllc and lhllc-plus");
  return {LHLLD_OK, nullptr};
}

/// Of options that passed the check. The gases that are not chosen get any valid parameters.
inline Settings settings_of(const lhlld_options& o) {
  const auto gas = static_cast<GasKind>(find_gas(o));
  Method method = find_method(o.solver);
  if (method.speeds < 0) method.speeds = find_speeds(o);
  const bool has_sound_speed = gas == GasKind::isothermal && o.sound_speed > 0;
  return {
      method,
      gas,
      has_sound_speed,
      {PressureCorrection{o.phi_lower_bound}, AcousticCorrection{o.phi_lower_bound}},
      IdealGas{gas == GasKind::ideal ? o.adiabatic_index : 2},
      gas == GasKind::stiffened ? StiffenedGas{o.adiabatic_index, o.stiffness} : StiffenedGas{2, 0},
      gas == GasKind::radiation
          ? GasAndRadiation{o.adiabatic_index, o.gas_constant, o.radiation_constant}
          : GasAndRadiation{2, 1, 1},
      IsothermalGas{has_sound_speed ? o.sound_speed : 1}};
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
