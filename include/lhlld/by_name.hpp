// Choosing a solver at run time, once, outside the flux loop.
#pragma once

#include "detail/parameter.hpp"
#include "hll.hpp"
#include "hlld.hpp"
#include "mlau.hpp"

namespace lhlld {

inline constexpr const char* solver_names[] = {"hlld", "theta", "phi", "lhlld",
                                               "mlau", "hll",   "llf"};

/// Returns use(solver), for the solver of that name. Put the whole loop inside `use`, a generic
/// lambda, so that it is compiled for each solver. An unknown name is refused.
template <class Eos, class Use>
auto with_solver(const char* name, const Eos& eos, Use&& use) {
  if (name == nullptr) name = "";
  if (std::strcmp(name, "hlld") == 0) return use(Hlld<Eos>{eos});
  if (std::strcmp(name, "theta") == 0) return use(HlldTheta<Eos>{eos});
  if (std::strcmp(name, "phi") == 0) return use(HlldPhi<Eos>{eos});
  if (std::strcmp(name, "lhlld") == 0) return use(Lhlld<Eos>{eos});
  if (std::strcmp(name, "mlau") == 0) return use(Mlau<Eos>{eos});
  if (std::strcmp(name, "hll") == 0) return use(Hll<Eos>{eos});
  if (std::strcmp(name, "llf") == 0) return use(Llf<Eos>{eos});
  char message[200];
  std::snprintf(
      message, sizeof message,
      "lhlld: no solver is named '%.60s'; choose hlld, theta, phi, lhlld, mlau, hll or llf", name);
  detail::refuse(message);
}

/// For a std::string.
template <class String, class Eos, class Use, class = decltype(std::declval<String>().c_str())>
auto with_solver(const String& name, const Eos& eos, Use&& use) {
  return with_solver(name.c_str(), eos, std::forward<Use>(use));
}

}  // namespace lhlld
