// Sums over the grid. Rows are added in order, so the bits do not depend on the number of ranks.
#pragma once

#include "history.hpp"
#include "problems/problem.hpp"
#include "team.hpp"

namespace driver {

/// A row of history.csv.
Sample take_sample(const Team& team, const Setup& setup, const Fields& fields, const Clock& clock);

/// The problem's own results.
Values measure_results(const Team& team, const Setup& setup, const Fields& fields,
                       const History& history);

}  // namespace driver
