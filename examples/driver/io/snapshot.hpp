// Snapshots: VTKHDF images, with a group of our own for restarts. docs/driver.md gives the format.
#pragma once

#include "../history.hpp"
#include "../options.hpp"
#include "../team.hpp"
#include "files.hpp"

namespace driver {

/// The state of a run at one time.
struct Moment {
  const Fields& fields;
  Clock clock;
};

/// What a snapshot says of its run, besides the fields.
struct Stored {
  Physics physics;
  double snapshot_every = 0;
  std::int64_t run_id = 0;  ///< shared by the snapshots of one folder; 0 if the snapshot has none
  double shown_time = 0;
  Clock clock;
  History history;
};

/// Readers see `shown`, and a restart begins at `resumed`. They differ when the last step was cut
/// short to meet --t-end or --snapshot-every: a run without them would have taken that step whole.
void write_snapshot(const Team& team, const Path& file, const Options& options, std::int64_t run_id,
                    const Setup& setup, const Moment& shown, const Moment& resumed,
                    const History& history);

Stored read_stored(const Path& file);

/// Reads one slab's rows.
void read_fields(const Path& file, const Grid& grid, Slab slab, const Fields& fields);

}  // namespace driver
