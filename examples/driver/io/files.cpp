#include "files.hpp"

#include <fcntl.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <fstream>
#include <stdexcept>

namespace driver {
namespace {

namespace fs = std::filesystem;

/// Returns errno, or 0. Some network and FUSE file systems cannot sync, and then nothing has
/// failed.
int sync(const Path& path, int mode) {
  const int descriptor = open(path.c_str(), mode | O_CLOEXEC);
  if (descriptor < 0) return errno;
  int error = EINTR;
  while (error == EINTR) error = fsync(descriptor) == 0 ? 0 : errno;
  close(descriptor);
  return error == EINVAL || error == ENOTSUP || error == ENOSYS ? 0 : error;
}

}  // namespace

void fail_to_write(const Path& file, int error) {
  throw std::runtime_error("cannot write " + file.string() + ": " + std::strerror(error));
}

Draft::~Draft() {
  std::error_code ignored;
  fs::remove(path_, ignored);
}

void Draft::commit() const {
  // Without the sync, a power cut could leave the new name on an empty file.
  if (const int error = sync(path_, O_RDWR); error != 0) fail_to_write(target_, error);
  fs::rename(path_, target_);
  // Nor may the name be lost once an older file has been removed. Not every file system can do
  // this.
  const int error = sync(target_.has_parent_path() ? target_.parent_path() : ".", O_RDONLY);
  if (error == EIO || error == ENOSPC) fail_to_write(target_, error);
}

void write_text(const Path& file, const std::string& text) {
  const Draft draft(file);
  std::ofstream stream(draft.path());
  stream << text;
  stream.close();
  if (!stream) fail_to_write(file, errno);
  draft.commit();
}

}  // namespace driver
