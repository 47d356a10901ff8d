#include "reports.hpp"

#include <array>
#include <charconv>
#include <cmath>
#include <nlohmann/json.hpp>
#include <sstream>

namespace driver {
namespace {

using Json = nlohmann::ordered_json;

Json to_json(const Physics& p) {
  Json json{{"problem", p.problem}, {"flux", p.flux},  {"limiter", p.limiter}, {"n", p.n},
            {"cfl", p.cfl},         {"t_end", p.t_end}};
  for (const auto& [name, value] : p.parameters) json[name] = value;
  return json;
}

}  // namespace

std::string physics_to_json(const Physics& physics) {
  return to_json(physics).dump();
}

std::optional<Physics> physics_from_json(const std::string& text) {
  try {
    const Json json = Json::parse(text);
    Physics p;
    json.at("problem").get_to(p.problem);
    json.at("flux").get_to(p.flux);
    json.at("limiter").get_to(p.limiter);
    json.at("n").get_to(p.n);
    json.at("cfl").get_to(p.cfl);
    json.at("t_end").get_to(p.t_end);
    // A parameter that is newer than the snapshot takes its default.
    for (const Parameter& own : find_problem(p.problem).parameters)
      p.parameters[own.name] = json.value(own.name, own.value);
    if (p.n < 4 || p.cfl <= 0) return std::nullopt;
    return p;
  } catch (const Json::exception&) {
    return std::nullopt;
  }
}

std::string history_csv(const History& history) {
  std::string text;
  for (const char* name : column_names) text += std::string(name) + ",";
  text.back() = '\n';
  for (const Sample& sample : history) {
    for (const double value : sample) {
      std::array<char, 32> digits{};
      text.append(digits.data(),
                  std::to_chars(digits.data(), digits.data() + digits.size(), value).ptr) += ',';
    }
    text.back() = '\n';
  }
  return text;
}

std::string summary_json(const Summary& s) {
  Json options = to_json(s.options.physics);
  options["threads"] = s.options.threads;
  const Json json{{"options", options},
                  {"ranks", s.ranks},
                  {"nx", s.grid.nx},
                  {"ny", s.grid.ny},
                  {"time", s.clock.time},
                  {"steps", s.clock.steps},
                  {"fallback_cells", s.clock.fallback_cells},
                  {"results", s.results},
                  {"cell_steps_per_second", s.cell_steps_per_second}};
  return json.dump(2) + "\n";
}

std::string summary_lines(const Summary& s) {
  std::ostringstream text;
  text.precision(4);
  text << s.options.physics.problem << " with " << s.options.physics.flux << " on " << s.grid.nx
       << " x " << s.grid.ny << " cells: t = " << s.clock.time << " after " << s.clock.steps
       << " steps, at " << s.cell_steps_per_second / 1e6 << " million cell-steps a second\n";
  text << "  fallback_cells = " << s.clock.fallback_cells << "\n";
  for (const auto& [name, value] : s.results) {
    if (std::isfinite(value)) {
      text << "  " << name << " = " << value << "\n";
    } else {
      text << "  " << name << " cannot be measured on this run\n";
    }
  }
  return text.str();
}

}  // namespace driver
