#include "files.hpp"

#include <fcntl.h>
#include <fnmatch.h>
#include <sys/file.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>
#include <stdexcept>
#include <vector>

namespace driver {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void fail_to_write(const Path& file, int error) {
  throw std::runtime_error("cannot write " + file.string() + ": " + std::strerror(error));
}

std::vector<Path> results_in(const Path& folder) {
  std::vector<Path> results;
  for (const auto& entry : fs::directory_iterator(folder)) {
    for (const char* ours : {"history.csv", "summary.json", "flow.png", final_name, checkpoint_name,
                             "snapshot_[0-9]*.vtkhdf"}) {
      if (fnmatch(ours, entry.path().filename().c_str(), 0) == 0) results.push_back(entry.path());
    }
  }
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

bool is_in(const Path& folder, const Path& file) {
  std::error_code missing;
  return fs::equivalent(folder / file.filename(), file, missing);
}

/// Whether the restart takes up the run in `folder` without undoing any of it.
bool continues(const Path& folder, const Path& restart) {
  const bool finished = fs::exists(folder / final_name) && !fs::exists(folder / checkpoint_name);
  return !restart.empty() && is_in(folder, restart) &&
         (!finished || restart.filename() == final_name);
}

Path default_folder(const Options& options) {
  const Path restart = options.restart;
  Path home = restart.has_parent_path() ? restart.parent_path() : ".";
  if (restart.filename() == checkpoint_name && lock(home)) return home;
  for (int number = 1;; ++number) {
    Path folder =
        "runs/" + options.physics.problem + (number > 1 ? "-" + std::to_string(number) : "");
    if (!fs::exists(folder) && lock(folder)) return folder;
  }
}

}  // namespace

Draft::~Draft() {
  std::error_code ignored;
  fs::remove(path_, ignored);
}

void Draft::commit() const {
  // Without the sync, a power cut could leave the new name on an empty file.
  const int descriptor = open(path_.c_str(), O_RDWR);
  const int error = fsync(descriptor) == 0 ? 0 : errno;
  close(descriptor);
  if (error != 0) fail_to_write(target_, error);
  fs::rename(path_, target_);
}

void write_text(const Path& file, const std::string& text) {
  const Draft draft(file);
  std::ofstream stream(draft.path());
  stream << text;
  stream.close();
  if (!stream) fail_to_write(file, errno);
  draft.commit();
}

Path claim_folder(const Options& options) {
  if (options.out.empty()) return default_folder(options);
  Path folder = options.out;
  if (!lock(folder)) throw std::runtime_error("another run is writing to " + options.out);
  if (continues(folder, options.restart)) return folder;
  for (const Path& result : results_in(folder)) {
    if (!options.overwrite) {
      throw std::runtime_error(options.out +
                               " already holds results; choose another --out, or add --overwrite");
    }
    if (!is_in(folder, options.restart) || options.restart.empty()) fs::remove(result);
  }
  return folder;
}

}  // namespace driver
