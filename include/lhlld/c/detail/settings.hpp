// A solver's options, checked and ready to use.
#pragma once

#include "../../by_name.hpp"
#include "../../eos/gas_and_radiation.hpp"
#include "../../eos/stiffened_gas.hpp"
#include "../lhlld.h"

namespace lhlld::detail::c {

enum class GasKind { ideal, stiffened, radiation, isothermal, host };
enum class SpeedsKind { miyoshi_kusano, davis, einfeldt, rusanov, positive };

/// The solvers that have a kernel of their own for an ideal gas.
enum class Common { no, hlld, lhlld, plus };

/// What the C interface must know of a solver, all read off its type.
struct Method {
  int row;  ///< in the list of solvers, or -1
  Common common;
  bool needs_jumps, reads_stencil, paper_phi, magnetised, isothermal, own_speeds, rusanov, contact,
      uct, transport;
};

/// The factors that turn three arrays into the pressure, the bulk modulus and the internal energy.
/// An ideal gas gives its pressure for all three, and an isothermal one its density.
struct Factors {
  Parameter p{1.0}, bulk_modulus{1.0}, internal_energy{1.0};
  Parameter energy_flux{1.0};  ///< 0 without an energy equation

  template <template <class> class State, class T>
  [[nodiscard]] LHLLD_INLINE State<T> times(State<T> s) const {
    s.p = rounded_product(s.p, p.as<T>());
    s.bulk_modulus = rounded_product(s.bulk_modulus, bulk_modulus.as<T>());
    s.internal_energy = rounded_product(s.internal_energy, internal_energy.as<T>());
    return s;
  }
};

struct Settings {
  Method method;
  GasKind gas;
  SpeedsKind speeds;
  double sound_speed;
  Factors factors;
  PressureCorrection correction;
  IdealGas ideal;
  StiffenedGas stiffened;
  GasAndRadiation radiation;
};

LHLLD_ALWAYS_INLINE bool reads_jumps(const Settings& s, const lhlld_faces& f) {
  return s.method.needs_jumps && f.frozen_theta.data == nullptr;
}

struct Status {
  int code;
  const char* error;
};

/// The calls whose code depends on the instruction set. Each returns whether its faces were good.
struct Entry {
  bool (*block)(const Settings& settings, lhlld_faces& faces);
  bool (*one_face)(const Settings& settings, const double* left, const double* right, double bx,
                   double du, double dv, double* flux);
};

inline namespace LHLLD_DETAIL_TARGET {

struct AnySpeeds {
  SpeedsKind kind;

  template <class T>
  LHLLD_INLINE SignalSpeeds<T> operator()(const SidesWithField<T>& s) const {
    if (kind == SpeedsKind::miyoshi_kusano) return MiyoshiKusanoSpeeds{}(s);
    if (kind == SpeedsKind::einfeldt) return EinfeldtSpeeds{}(s);
    if (kind == SpeedsKind::positive) return PositiveSpeeds{}(s);
    return kind == SpeedsKind::davis ? DavisSpeeds{}(s) : RusanovSpeeds{}(s);
  }
};

template <class Solver>
constexpr Method method_of(int row) {
  using std::is_same_v;
  return {row,
          is_same_v<Solver, Hlld<HostEos, AnySpeeds>>        ? Common::hlld
          : is_same_v<Solver, Lhlld<HostEos, AnySpeeds>>     ? Common::lhlld
          : is_same_v<Solver, LhlldPlus<HostEos, AnySpeeds>> ? Common::plus
                                                             : Common::no,
          Solver::needs_jumps,
          Solver::reads_stencil,
          is_same_v<typename Solver::Phi, PressureCorrection>,
          Solver::magnetised,
          is_same_v<typename Solver::Gas, IsothermalGas>,
          !is_same_v<typename Solver::Estimate, AnySpeeds>,
          is_same_v<typename Solver::Estimate, RusanovSpeeds>,
          has_contact<Solver>,
          has_uct<Solver>,
          has_transport<Solver>};
}

inline Method find_method(const char* wanted) {
  Method found{};
  found.row = -1;
  int row = 0;
  for_each_solver<HostEos, AnySpeeds>([&](const char* name, auto solver) {
    if (is_named(wanted, name)) found = method_of<typename decltype(solver)::Type>(row);
    ++row;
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

/// It repeats the policies' own checks, since this file may be built without exceptions.
inline Status check(const lhlld_options& o) {
  const auto bad = [](const char* error) { return Status{LHLLD_BAD_OPTION, error}; };
  if (o.solver == nullptr) return {LHLLD_NULL_ARGUMENT, "the options name no solver"};
  const Method method = find_method(o.solver);
  if (method.row < 0) return {LHLLD_UNKNOWN_SOLVER, lhlld_message(LHLLD_UNKNOWN_SOLVER)};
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
  if (find_speeds(o) > 0 && method.own_speeds) return bad("this solver has speeds of its own");
  if (!is_at_least(o.phi_lower_bound, 0) || o.phi_lower_bound > 1)
    return bad("phi_lower_bound must lie in [0, 1]");
  if (o.phi_lower_bound > 0 && !method.paper_phi)
    return bad("phi_lower_bound is for solvers with the paper's phi, such as lhlld");
  return {LHLLD_OK, nullptr};
}

inline Factors factors_of(GasKind gas, const lhlld_options& o) {
  Factors factors;
  if (gas == GasKind::ideal) {
    factors.bulk_modulus = Parameter(o.adiabatic_index);
    factors.internal_energy = Parameter(1 / (o.adiabatic_index - 1));
  } else if (gas == GasKind::isothermal) {
    factors.p = factors.bulk_modulus = Parameter(o.sound_speed * o.sound_speed);
    factors.internal_energy = factors.energy_flux = Parameter(0.0);
  }
  return factors;
}

/// Of options that passed the check. The gases that are not chosen get any valid parameters.
inline Settings settings_of(const lhlld_options& o) {
  const auto gas = static_cast<GasKind>(find_gas(o));
  const Method method = find_method(o.solver);
  return {
      method,
      gas,
      method.rusanov ? SpeedsKind::rusanov : static_cast<SpeedsKind>(find_speeds(o)),
      o.sound_speed,
      factors_of(gas, o),
      PressureCorrection{o.phi_lower_bound},
      IdealGas{gas == GasKind::ideal ? o.adiabatic_index : 2},
      gas == GasKind::stiffened ? StiffenedGas{o.adiabatic_index, o.stiffness} : StiffenedGas{2, 0},
      gas == GasKind::radiation
          ? GasAndRadiation{o.adiabatic_index, o.gas_constant, o.radiation_constant}
          : GasAndRadiation{2, 1, 1}};
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
