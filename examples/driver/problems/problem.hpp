// What defines a problem. To add one, write its file and give it a line in `catalogue`.
#pragma once

#include <array>
#include <functional>
#include <map>
#include <string>
#include <vector>

#include "../history.hpp"
#include "../numerics/cells.hpp"
#include "../numerics/fields.hpp"

namespace driver {

constexpr double pi = 3.14159265358979323846;

using Values = std::map<std::string, double>;

/// No process holds the whole grid, so a problem's results come from a few numbers for each row.
using RowMeasures = std::array<double, 4>;

struct Setup {
  Grid grid;
  double gamma = 5.0 / 3.0;
  double t_end = 1;
  int samples_per_time = 100;  ///< rows of history.csv in one unit of time

  /// The state at (x, y). Its Bx may vary with y only and its By with x only.
  std::function<Cell(double x, double y)> state;
  /// A_z, for any further in-plane field.
  std::function<double(double x, double y)> potential = [](double, double) { return 0.0; };

  std::function<RowMeasures(const CellArrays& row, double y, double t)> measure_row =
      [](const CellArrays&, double, double) { return RowMeasures{}; };
  std::function<Values(const std::vector<RowMeasures>& rows, const History& history)> results =
      [](const std::vector<RowMeasures>&, const History&) { return Values{}; };
};

/// A problem's own option.
struct Parameter {
  std::string name;
  double value, least, most;
  std::string help;
};

struct Problem {
  std::string name, help;
  int n;  ///< the default number of cells along x
  std::vector<Parameter> parameters;
  std::function<Setup(int n, const Values& parameters)> set_up;
  std::string limiter = "minmod";
};

const std::vector<Problem>& catalogue();
const Problem& find_problem(const std::string& name);

/// A whole number of rows, or an error that names --n.
int row_count(double rows);

/// Writes the initial state into every row of a slab's fields.
void fill_initial_state(const Setup& setup, Slab slab, const Fields& fields);

inline double sum_over_rows(const std::vector<RowMeasures>& rows, int measure) {
  double sum = 0;
  for (const RowMeasures& row : rows) sum += row[measure];
  return sum;
}

}  // namespace driver
