#pragma once

#include <unistd.h>

#include <algorithm>
#include <fstream>
#include <sstream>
#include <stdexcept>

namespace driver {

/// Linux grants more memory than it has and kills the process later, so ask first.
inline void require_memory(double bytes) {
  double limit =
      static_cast<double>(sysconf(_SC_PHYS_PAGES)) * static_cast<double>(sysconf(_SC_PAGESIZE));
  for (const char* file :
       {"/sys/fs/cgroup/memory.max", "/sys/fs/cgroup/memory/memory.limit_in_bytes"}) {
    if (double container = 0; std::ifstream(file) >> container) limit = std::min(limit, container);
  }
  if (bytes <= limit) return;
  std::ostringstream text;
  text.precision(3);
  text << "the grid needs " << bytes / 1e9 << " GB of memory and this machine has " << limit / 1e9
       << " GB; lower --n";
  throw std::runtime_error(text.str());
}

}  // namespace driver
