// A folder belongs to one run, and loses no result unless --overwrite says so.
#pragma once

#include <optional>

#include "../options.hpp"
#include "files.hpp"
#include "snapshot.hpp"

namespace driver {

constexpr const char* final_name = "final.vtkhdf";
constexpr const char* checkpoint_name = "checkpoint.vtkhdf";

struct Folder {
  Path path;
  std::int64_t run_id = 0;
};

/// Chooses and creates the run's folder, and locks it until the process ends. `restart` is what the
/// file of --restart holds.
Folder claim_folder(const Options& options, const std::optional<Stored>& restart);

}  // namespace driver
