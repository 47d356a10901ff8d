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

/// Readers see `shown`, and a restart begins at `resumed`. They differ when the last step was cut
/// short to meet --t-end: a longer run would have taken that step whole.
void write_snapshot(const Team& team, const Path& file, const Physics& physics, const Setup& setup,
                    const Moment& shown, const Moment& resumed, const History& history);

Physics read_physics(const Path& file);

/// Reads one slab's rows, and the rest of what a run needs to continue.
void read_snapshot(const Path& file, const Grid& grid, Slab slab, const Fields& fields,
                   Clock& clock, History& history);

}  // namespace driver
