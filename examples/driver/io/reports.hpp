// What a run says in text: history.csv, summary.json and its closing lines.
#pragma once

#include <iosfwd>
#include <optional>
#include <string>

#include "../history.hpp"
#include "../options.hpp"

namespace driver {

struct Summary {
  Options options;
  Grid grid;
  int ranks;
  Clock clock;
  Values results;
  double cell_steps_per_second;  ///< of the steps alone, in this process's part of the run
};

std::string physics_to_json(const Physics& physics);
std::optional<Physics> physics_from_json(const std::string& text);

std::string history_csv(const History& history);
History history_from_csv(std::istream& text);
std::string summary_json(const Summary& summary);
std::string summary_lines(const Summary& summary);

}  // namespace driver
