// The command line.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "problems/problem.hpp"

namespace driver {

/// The options that decide a run's results. Snapshots and summary.json store them.
struct Physics {
  std::string problem;
  int n = 0;
  Values parameters;
  std::string flux = "lhlld";
  std::string limiter;
  std::string reconstruct = "primitive";
  std::string emf = "central-upwind";
  double cfl = 0.4;
  double t_end = 0;
  bool positivity = false;
};

struct Options {
  Physics physics;
  int threads = 1;
  std::string out, restart, plot_with;
  bool changes_scheme =
      false;  ///< whether a restart differs from its snapshot in more than --t-end
  double snapshot_every = 0;
  double checkpoint_seconds = 60;
  bool overwrite = false;
  bool skip_uniform = false;
  bool quiet = false;
};

/// Throws on a bad option. For --help, returns nothing and fills `help`.
std::optional<Options> parse_options(std::vector<std::string> arguments, int default_threads,
                                     std::string& help);

}  // namespace driver
