// A 2D MHD code on lhlld's batch call: MUSCL, SSP-RK3 and constrained transport.
#include <unistd.h>

#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <iostream>
#ifdef _OPENMP
#include <omp.h>
#endif

#include "options.hpp"
#include "run.hpp"
#include "signals.hpp"
#include "team.hpp"

namespace {

int default_threads([[maybe_unused]] const driver::Team& team) {
#ifdef _OPENMP
  if (team.size() == 1 && team.allows_threads()) return omp_get_max_threads();
#endif
  return 1;
}

/// By default a waiting OpenMP thread spins for milliseconds, on the core that the awaited thread
/// needs if the machine is busy. The runtime reads its settings as it loads, so this starts the
/// program again with better ones. Bound threads are left alone: this one is bound already, and all
/// would inherit its core.
void wait_without_spinning([[maybe_unused]] char** argv) {
#if defined(_OPENMP) && defined(__linux__)
  if (std::getenv("OMP_WAIT_POLICY") != nullptr || omp_get_proc_bind() != omp_proc_bind_false)
    return;
  std::error_code error;
  const auto program = std::filesystem::read_symlink("/proc/self/exe", error);
  if (error || setenv("OMP_WAIT_POLICY", "passive", 1) != 0) return;
  setenv("GOMP_SPINCOUNT", "1000", 0);
  execv(program.c_str(), argv);
#endif
}

int report(const char* error) {
  std::cerr << "error: " << error << "\n";
  return 1;
}

/// Returns the exit status, and fills `plot` with the command to end on, if any.
int run_team(const std::vector<std::string>& arguments, std::vector<std::string>& plot) {
  driver::Team team;
  try {
    std::string help;
    std::optional<driver::Options> options;
    driver::Setup setup;
    team.together([&] {
      options = driver::parse_options(arguments, default_threads(team), help);
      if (!options) return;
      if (options->threads > 1 && !team.allows_threads())
        throw std::runtime_error("this MPI library does not allow threads; use --threads 1");
      const driver::Physics& physics = options->physics;
      setup = driver::find_problem(physics.problem).set_up(physics.n, physics.parameters);
    });
    if (!options) {
      if (team.is_root()) std::cout << help;
      return 0;
    }
    if (!team.divide(setup.grid.ny)) return 0;
    driver::Run run(team, *options, setup);
    if (const int signal = run.advance(); signal != 0) return 128 + signal;
    if (team.is_root() && !options->plot_with.empty()) plot = {options->plot_with, run.folder()};
    return 0;
  } catch (const driver::SharedError& error) {
    return team.is_root() ? report(error.what()) : 1;
  } catch (const std::exception& error) {
    const std::string where =
        team.size() > 1 ? "on rank " + std::to_string(team.rank()) + ": " : "";
    report((where + error.what()).c_str());
    team.abort();
    return 1;
  }
}

}  // namespace

int main(int argc, char** argv) {
  try {
    wait_without_spinning(argv);
    std::vector<std::string> plot;
    const int status = run_team({argv + 1, argv + argc}, plot);
    driver::pass_on_interrupt();
    if (plot.empty()) return status;
    execlp(plot[0].c_str(), plot[0].c_str(), plot[1].c_str(), nullptr);
    return report(("cannot run " + plot[0] + ": " + std::strerror(errno)).c_str());
  } catch (const std::exception& error) {
    return report(error.what());
  }
}
