// Files that appear whole or not at all, in a folder that belongs to one run.
#pragma once

#include <filesystem>
#include <string>

#include "../options.hpp"

namespace driver {

using Path = std::filesystem::path;

constexpr const char* final_name = "final.vtkhdf";
constexpr const char* checkpoint_name = "checkpoint.vtkhdf";

/// A file under construction. It replaces `target` on commit, and is removed otherwise.
class Draft {
 public:
  explicit Draft(const Path& target) : target_(target), path_(target.string() + ".part") {}
  Draft(const Draft&) = delete;
  Draft& operator=(const Draft&) = delete;
  ~Draft();

  [[nodiscard]] const Path& path() const { return path_; }
  void commit() const;

 private:
  Path target_, path_;
};

void write_text(const Path& file, const std::string& text);

/// Chooses and creates the run's folder, and locks it until the process ends.
Path claim_folder(const Options& options);

}  // namespace driver
