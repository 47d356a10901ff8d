// Small flows, drawn at random, each with an exact or a converged answer. ρ and the sound speed are
// about 1 in all of them.
#pragma once

#include <cstdint>

#include "host.hpp"

namespace host {

struct Flow {
  std::string kind, description;
  /// A solver's error, or infinity if its run went unphysical.
  std::function<double(const std::string& solver)> error;
  double courant = 0;         ///< summed over the axes
  double negligible = 0;      ///< errors below this do not count
  bool pass_or_fail = false;  ///< any error above that is as bad as another

  /// An error over that of a rival. Above 1.25 is a loss.
  [[nodiscard]] double ratio(double own, double rival) const;
};

/// The kinds take turns.
Flow draw_flow(std::uint64_t seed, int index);

}  // namespace host
