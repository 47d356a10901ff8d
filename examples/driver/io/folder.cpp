#include "folder.hpp"

#include <fcntl.h>
#include <fnmatch.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <fstream>
#include <random>
#include <stdexcept>
#include <vector>

#include "reports.hpp"

namespace driver {
namespace {

namespace fs = std::filesystem;

/// Those with `suffix` after their name, in order.
std::vector<Path> results_in(const Path& folder, const std::string& suffix = "") {
  std::vector<Path> results;
  for (const auto& entry : fs::directory_iterator(folder)) {
    for (const char* ours : {"history.csv", "summary.json", "flow.png", final_name, checkpoint_name,
                             "snapshot_[0-9]*.vtkhdf"}) {
      if (fnmatch((ours + suffix).c_str(), entry.path().filename().c_str(), 0) == 0)
        results.push_back(entry.path());
    }
  }
  std::sort(results.begin(), results.end());
  return results;
}

/// Creates the folder if need be. Returns false if another run is using it.
bool lock(const Path& folder) {
  std::error_code error;
  fs::create_directories(folder, error);
  if (error) fail_to_write(folder, error.value());
  if (access(folder.c_str(), W_OK) != 0) fail_to_write(folder, errno);
  const int descriptor = open(folder.c_str(), O_RDONLY | O_CLOEXEC);
  // Some cluster file systems have no locks, which is no reason to stop.
  if (flock(descriptor, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK) return true;
  close(descriptor);
  return false;
}

bool is_restart(const Path& file, const Options& options) {
  std::error_code missing;
  return !options.restart.empty() && fs::equivalent(file, options.restart, missing);
}

/// Whether two histories agree wherever both have a sample.
bool agree(const History& a, const History& b) {
  for (std::size_t k = 0; k < std::min(a.size(), b.size()); ++k) {
    if (a[k][kTime] == b[k][kTime] && a[k] != b[k]) return false;
  }
  return true;
}

/// Why the restart would destroy `result`, or nothing if it only carries that result's run on.
std::string conflict(const Path& result, const Options& options, const Stored& restart) {
  const std::string name = result.filename().string();
  Stored other;
  if (result.extension() == ".vtkhdf") {
    try {
      other = read_stored(result);
    } catch (const std::runtime_error&) {
      return name + " cannot be read";
    }
  } else if (name == "history.csv") {
    std::ifstream text(result);
    other.history = history_from_csv(text);
    if (!other.history.empty()) other.shown_time = other.history.back()[kTime];
  }
  const bool same_id = other.run_id == restart.run_id || other.run_id == 0 || restart.run_id == 0;
  if (!same_id || !agree(other.history, restart.history)) return name + " is another run's";
  // A run that was killed can have snapshots beyond its checkpoint, which it will write again.
  const bool repeats = Path(options.restart).filename() == checkpoint_name &&
                       !options.changes_scheme && options.physics.t_end >= other.shown_time;
  return other.shown_time > restart.shown_time && !repeats ? name + " goes further" : "";
}

std::int64_t new_run_id() {
  return 1 + std::int64_t{std::random_device{}()};
}

Folder claim_locked(const Path& folder, const Options& options,
                    const std::optional<Stored>& restart) {
  const std::vector<Path> results = results_in(folder);
  const bool at_home = is_restart(folder / Path(options.restart).filename(), options);
  std::string reason;
  for (auto result = results.begin(); at_home && reason.empty() && result != results.end();
       ++result)
    reason = conflict(*result, options, *restart);
  const bool continues = at_home && reason.empty();
  if (!continues && !results.empty() && !options.overwrite) {
    throw std::runtime_error(folder.string() + " already holds results" +
                             (reason.empty() ? "" : ", and its " + reason) +
                             "; choose another --out, or add --overwrite");
  }
  for (const Path& draft : results_in(folder, ".part")) {
    if (!is_restart(draft, options)) fs::remove(draft);
  }
  for (const Path& result : results) {
    if (!continues && !is_restart(result, options)) fs::remove(result);
  }
  return {folder, at_home && restart->run_id != 0 ? restart->run_id : new_run_id()};
}

}  // namespace

Folder claim_folder(const Options& options, const std::optional<Stored>& restart) {
  if (!options.out.empty()) {
    if (!lock(options.out)) throw std::runtime_error("another run is writing to " + options.out);
    return claim_locked(options.out, options, restart);
  }
  const Path file = options.restart;
  const Path home = file.has_parent_path() ? file.parent_path() : ".";
  if (file.filename() == checkpoint_name && lock(home)) return claim_locked(home, options, restart);
  for (int number = 1;; ++number) {
    const Path folder =
        "runs/" + options.physics.problem + (number > 1 ? "-" + std::to_string(number) : "");
    if (!fs::exists(folder) && lock(folder)) return {folder, new_run_id()};
  }
}

}  // namespace driver
