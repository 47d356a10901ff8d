// What a solver derives from. It defines resolve(face, fan, theta, phi), and gets the rest here.
#pragma once

#include "calls.hpp"
#include "policies.hpp"

/// Those of Policies. Inherited ones would not be inlined, and files with different flags would
/// share them.
// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types
#define LHLLD_DETAIL_CONSTRUCTORS(Solver, Eos, Speeds, Detector, Correction)                     \
  LHLLD_INLINE explicit Solver(const Eos& equation_of_state, const Speeds& speeds = {},          \
                               const Detector& detector = {}, const Correction& correction = {}) \
      : detail::Policies<Eos, Speeds, Detector, Correction>(equation_of_state, speeds, detector, \
                                                            correction) {}                       \
  LHLLD_INLINE Solver(const Eos& equation_of_state, const Correction& correction)                \
      : Solver(equation_of_state, {}, {}, correction) {}
// NOLINTEND(bugprone-macro-parentheses)

namespace lhlld::detail {

// What a solver offers besides its flux, it names. Nothing is assumed of one that is silent.

template <class Solver, class = void>
inline constexpr bool has_contact = false;
template <class Solver>
inline constexpr bool has_contact<Solver, std::void_t<typename Solver::Contact>> = true;

template <class Solver, class = void>
inline constexpr bool has_transport = false;
template <class Solver>
inline constexpr bool has_transport<Solver, std::void_t<typename Solver::Transport>> = true;

template <class Solver, class = void>
inline constexpr bool has_uct = false;
template <class Solver>
inline constexpr bool has_uct<Solver, std::void_t<typename Solver::Uct>> = true;

}  // namespace lhlld::detail
