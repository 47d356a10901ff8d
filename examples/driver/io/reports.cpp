#include "reports.hpp"

#include <array>
#include <cmath>
#include <cstdio>
#include <cstdlib>
#include <nlohmann/json.hpp>
#include <sstream>

namespace driver {
namespace {

using Json = nlohmann::ordered_json;

Json to_json(const Physics& p) {
  Json json{{"problem", p.problem},
            {"flux", p.flux},
            {"limiter", p.limiter},
            {"n", p.n},
            {"cfl", p.cfl},
            {"t_end", p.t_end},
            {"reconstruct", p.reconstruct},
            {"emf", p.emf},
            {"positivity", p.positivity}};
  for (const auto& [name, value] : p.parameters) json[name] = value;
  return json;
}

/// The fewest digits that read back as the same number. std::to_chars would need GCC 11.
std::string shortest(double value) {
  std::array<char, 32> text{};
  for (int digits = 15; digits <= 17; ++digits) {
    std::snprintf(text.data(), text.size(), "%.*g", digits, value);
    if (std::strtod(text.data(), nullptr) == value) break;
  }
  return text.data();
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
    // An option that is newer than the snapshot takes its default.
    p.reconstruct = json.value("reconstruct", p.reconstruct);
    p.emf = json.value("emf", p.emf);
    p.positivity = json.value("positivity", p.positivity);
    for (const Parameter& own : find_problem(p.problem).parameters)
      p.parameters[own.name] = json.value(own.name, own.value);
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
    for (const double value : sample) text += shortest(value) + ',';
    text.back() = '\n';
  }
  return text;
}

History history_from_csv(std::istream& text) {
  History history;
  std::string line;
  for (std::getline(text, line); std::getline(text, line);) {
    std::istringstream row(line);
    for (double& value : history.emplace_back()) {
      std::string digits;
      std::getline(row, digits, ',');
      value = std::strtod(digits.c_str(), nullptr);
    }
  }
  return history;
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
