// A uniform flow is exactly steady, so rows that no wave can reach in a step need no work.
#pragma once

#include <algorithm>
#include <numeric>
#include <vector>

#include "fields.hpp"

namespace driver {

/// The rows of a slab that the next step must sweep: at first, all of them.
class ActiveRows {
 public:
  explicit ActiveRows(int rows) : list_(rows), steps_left_(rows, 1) {
    std::iota(list_.begin(), list_.end(), 0);
  }

  /// In rising order.
  [[nodiscard]] const std::vector<int>& list() const { return list_; }

  /// Call it after each step.
  void narrow(int nx, const Fields& state) {
    for (const int j : list_) --steps_left_[j];
    // Waves can enter through the slab's ends.
    wake_around(0);
    wake_around(static_cast<int>(steps_left_.size()));
    for (const int j : list_) {
      if (!is_quiet(nx, state, j)) wake_around(j);
    }
    list_.clear();
    for (int j = 0; j < static_cast<int>(steps_left_.size()); ++j) {
      if (steps_left_[j] > 0) list_.push_back(j);
    }
  }

 private:
  /// Whether row j is uniform, and equal to the row below.
  static bool is_quiet(int nx, const Fields& state, int j) {
    for (int n = 0; n < kVariables; ++n) {
      const auto same = [value = state[j - 1][n][0]](double x) { return x == value; };
      if (!std::all_of(state[j][n], state[j][n] + nx, same)) return false;
    }
    return true;
  }

  /// The reach is three stages', and a quiet row more, which speaks for the rest in the time step.
  /// A row stays active for a second step, which leaves it equal in every stage's storage.
  void wake_around(int j) {
    constexpr int reach = 3 * ghost_rows + 2;
    const int rows = static_cast<int>(steps_left_.size());
    std::fill(steps_left_.begin() + std::max(j - reach, 0),
              steps_left_.begin() + std::min(j + reach, rows), 2);
  }

  std::vector<int> list_, steps_left_;
};

}  // namespace driver
