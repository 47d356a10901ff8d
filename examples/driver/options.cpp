#include "options.hpp"

#include <CLI/CLI.hpp>
#include <cmath>
#include <lhlld/by_name.hpp>
#include <map>

#include "io/snapshot.hpp"

namespace driver {
namespace {

/// Unlike CLI::Range, it refuses NaN.
CLI::Validator within(double least, double most) {
  std::ostringstream range;
  range << "[" << least << ", " << most << "]";
  const auto check = [=, range = range.str()](const std::string& text) {
    char* end = nullptr;
    const double value = std::strtod(text.c_str(), &end);
    const bool good = !text.empty() && *end == '\0' && value >= least && value <= most;
    return good ? "" : "'" + text + "' is not a number in " + range;
  };
  return {check, "in " + range.str()};
}

Physics default_physics(const Problem& problem) {
  Physics physics;
  physics.problem = problem.name;
  physics.n = problem.n;
  physics.limiter = problem.limiter;
  for (const Parameter& parameter : problem.parameters)
    physics.parameters[parameter.name] = parameter.value;
  physics.t_end = problem.set_up(problem.n, physics.parameters).t_end;
  return physics;
}

void declare(CLI::App& app, const Problem& problem, Options& o) {
  const std::vector<std::string> fluxes(std::begin(lhlld::solver_names),
                                        std::end(lhlld::solver_names));
  Physics& p = o.physics;
  app.option_defaults()->always_capture_default()->multi_option_policy(
      CLI::MultiOptionPolicy::TakeLast);
  app.add_option("--flux", p.flux, "the Riemann solver")->check(CLI::IsMember(fluxes));
  app.add_option("--n", p.n, "cells along x")->check(within(4, 1e9));
  app.add_option("--t-end", p.t_end, "the time to stop at")->check(within(0, 1e9));
  app.add_option("--cfl", p.cfl, "the Courant number")->check(within(1e-6, 100));
  app.add_option("--limiter", p.limiter, "the slope limiter")
      ->check(CLI::IsMember({"minmod", "mc", "first-order"}));
  for (const Parameter& own : problem.parameters) {
    app.add_option("--" + own.name, p.parameters[own.name], own.help)
        ->check(within(own.least, own.most));
  }
  app.add_option("--threads", o.threads, "OpenMP threads in each process")->check(within(1, 1024));
  app.add_flag("--skip-uniform", o.skip_uniform,
               "skip rows of uniform flow: faster on rmi, with the same results");
  app.add_option("--out", o.out, "the folder for results (default: a new one under runs/)");
  app.add_flag("--overwrite", o.overwrite, "replace the results already in --out");
  app.add_option("--restart", o.restart,
                 "continue from this snapshot, with its options as defaults");
  app.add_option("--snapshot-every", o.snapshot_every,
                 "time between numbered snapshots, or 0 for none")
      ->check(within(0, 1e9));
  app.add_option("--checkpoint-seconds", o.checkpoint_seconds, "seconds between checkpoints")
      ->check(within(0, 1e9));
  app.add_flag("--quiet", o.quiet, "show no progress bar");
  app.add_option("--plot-with", o.plot_with, "a program to run on the folder at the end");
}

std::string list_of_problems() {
  std::ostringstream text;
  text << "Usage: lhlld-driver PROBLEM [OPTIONS], or lhlld-driver --restart FILE [OPTIONS]\n\n"
       << "Problems (PROBLEM --help gives its own options and defaults):\n";
  for (const Problem& problem : catalogue())
    text << "  " << std::left << std::setw(20) << problem.name << problem.help << "\n";
  return text.str() + "\n";
}

/// The file after --restart, which is needed before the rest can be parsed.
std::string restart_file(const std::vector<std::string>& arguments) {
  std::string file;
  for (std::size_t k = 0; k < arguments.size(); ++k) {
    if (arguments[k].rfind("--restart=", 0) == 0)
      file = arguments[k].substr(arguments[k].find('=') + 1);
    if (arguments[k] != "--restart") continue;
    if (k + 1 == arguments.size() || arguments[k + 1].empty())
      throw std::runtime_error("--restart needs a file");
    file = arguments[k + 1];
  }
  return file;
}

/// The grid and the problem are part of the stored state; the scheme and the end are not.
void check_restart(const Physics& stored, const Physics& given) {
  const auto require_same = [](const std::string& name, double before, double now) {
    if (before == now) return;
    std::ostringstream text;
    text << "--" << name << " cannot change on a restart: the snapshot has " << before;
    throw std::runtime_error(text.str());
  };
  require_same("n", stored.n, given.n);
  for (const auto& [name, value] : stored.parameters)
    require_same(name, value, given.parameters.at(name));
}

}  // namespace

std::optional<Options> parse_options(std::vector<std::string> arguments, int default_threads,
                                     std::string& help) {
  std::string name;
  if (!arguments.empty() && arguments[0].rfind('-', 0) != 0) {
    name = arguments[0];
    arguments.erase(arguments.begin());
  }
  std::optional<Physics> stored;
  if (const std::string file = restart_file(arguments); !file.empty()) {
    stored = read_physics(file);
    if (name.empty()) name = stored->problem;
    if (name != stored->problem)
      throw std::runtime_error(file + " is a snapshot of " + stored->problem + ", not of " + name);
  }

  const Problem& problem = name.empty() ? catalogue().front() : find_problem(name);
  Options options;
  options.physics = stored.value_or(default_physics(problem));
  options.threads = default_threads;
  CLI::App app(problem.help, "lhlld-driver " + problem.name);
  declare(app, problem, options);
  try {
    app.parse(std::vector<std::string>(arguments.rbegin(), arguments.rend()));
  } catch (const CLI::CallForHelp&) {
    help = (name.empty() ? list_of_problems() : "") + app.help();
    return std::nullopt;
  } catch (const CLI::ParseError&) {
    if (!name.empty()) throw;
  }
  if (name.empty())
    throw std::runtime_error("name a problem first, such as khi; --help lists them");

  Physics& physics = options.physics;
  if (stored) {
    check_restart(*stored, physics);
  } else if (app.count("--t-end") == 0) {
    physics.t_end = problem.set_up(physics.n, physics.parameters).t_end;
  }
  return options;
}

}  // namespace driver
