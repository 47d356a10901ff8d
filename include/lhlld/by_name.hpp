// Choosing a solver at run time, once, outside the flux loop.
#pragma once

#include "detail/compiler/refuse.hpp"
#include "hll.hpp"
#include "hlld.hpp"
#include "mlau.hpp"

namespace lhlld {

inline constexpr const char* solver_names[] = {"hlld", "theta", "phi", "lhlld",
                                               "mlau", "hll",   "llf", "lhlld-plus"};

namespace detail {

/// Whether `given` is `name`, in upper or lower case, whatever the locale.
LHLLD_ALWAYS_INLINE bool is_named(const char* given, const char* name) {
  for (; *name != '\0'; ++given, ++name) {
    if ((*given >= 'A' && *given <= 'Z' ? *given - 'A' + 'a' : *given) != *name) return false;
  }
  return *given == '\0';
}

}  // namespace detail

inline namespace LHLLD_DETAIL_TARGET {

/// Returns use(solver), for the solver of that name, in upper or lower case. Put the whole loop
/// inside `use`, so that it is compiled for each solver. An unknown name is refused.
template <class Eos, class Use>
auto with_solver(const char* name, const Eos& eos, Use&& use) {
  if (name == nullptr) name = "";
  if (detail::is_named(name, "hlld")) return use(Hlld<Eos>{eos});
  if (detail::is_named(name, "theta")) return use(HlldTheta<Eos>{eos});
  if (detail::is_named(name, "phi")) return use(HlldPhi<Eos>{eos});
  if (detail::is_named(name, "lhlld")) return use(Lhlld<Eos>{eos});
  if (detail::is_named(name, "lhlld-plus")) return use(LhlldPlus<Eos>{eos});
  if (detail::is_named(name, "mlau")) return use(Mlau<Eos>{eos});
  if (detail::is_named(name, "hll")) return use(Hll<Eos>{eos});
  if (detail::is_named(name, "llf")) return use(Llf<Eos>{eos});
  char message[200];
  std::snprintf(message, sizeof message,
                "lhlld: no solver is named '%.60s'; choose hlld, theta, phi, lhlld, lhlld-plus, "
                "mlau, hll or llf",
                name);
  detail::refuse(message);
}

/// For a std::string.
template <class String, class Eos, class Use, class = decltype(std::declval<String>().c_str())>
auto with_solver(const String& name, const Eos& eos, Use&& use) {
  return with_solver(name.c_str(), eos, std::forward<Use>(use));
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld
