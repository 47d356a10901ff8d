#pragma once

#include <cstddef>

namespace driver {

/// What the numerics need from the holders of the other slabs.
class Neighbours {
 public:
  struct Edge {
    const void* own_rows;
    void* ghost_rows;
  };

  virtual ~Neighbours() = default;

  /// Swaps edge rows with the slabs below and above. Unless `periodic`, the grid's ends are left
  /// alone.
  virtual void exchange(Edge lower, Edge upper, std::size_t bytes, bool periodic) const = 0;

  /// Replaces each value by its maximum over all slabs.
  virtual void maximise(double* values, int count) const = 0;
};

}  // namespace driver
