// One run, from its options to its files.
#pragma once

#include <memory>

#include "history.hpp"
#include "io/folder.hpp"
#include "numerics/stepper.hpp"
#include "options.hpp"
#include "problems/problem.hpp"
#include "team.hpp"

namespace driver {

class Run {
 public:
  /// Checks everything that can be checked before it touches the output folder.
  Run(const Team& team, Options options, Setup setup);

  /// Returns 0 at --t-end, or the number of the signal that stopped the run.
  int advance();

  /// Known to the root only.
  [[nodiscard]] const Path& folder() const { return folder_.path; }

 private:
  void step();
  [[noreturn]] void stop_unphysical(const StepResult& result);
  void save(const std::string& name) const;
  void save_ahead(const std::string& name, double time);
  void write(const std::string& name, const Moment& shown, const Moment& resumed) const;
  void finish();

  const Team& team_;
  Options options_;
  Setup setup_;
  std::unique_ptr<Stepper> stepper_;
  Folder folder_;
  Clock clock_, previous_clock_;
  bool cut_short_ = false;  ///< whether --t-end shortened the last step
  History history_;
  double timed_steps_ = 0, timed_seconds_ = 0;
};

}  // namespace driver
