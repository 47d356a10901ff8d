// Files that appear whole or not at all.
#pragma once

#include <filesystem>
#include <string>

namespace driver {

using Path = std::filesystem::path;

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

[[noreturn]] void fail_to_write(const Path& file, int error);

}  // namespace driver
