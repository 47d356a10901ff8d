#include "signals.hpp"

#include <csignal>
#include <initializer_list>

namespace driver {
namespace {

volatile std::sig_atomic_t caught = 0;

void note(int number) {
  caught = number;
}

}  // namespace

void catch_signals() {
  for (const int number : {SIGINT, SIGTERM, SIGUSR1, SIGUSR2, SIGXCPU}) std::signal(number, note);
  if (std::signal(SIGHUP, SIG_IGN) != SIG_IGN) std::signal(SIGHUP, note);  // unless under nohup
  std::signal(SIGXFSZ, SIG_IGN);  // so that a limit on file size is an error like a full disk
  std::signal(SIGPIPE, SIG_IGN);  // the reader of the progress bar may get the same signal first
}

int stop_signal() {
  return caught;
}

void pass_on_interrupt() {
  if (caught != SIGINT) return;
  std::signal(SIGINT, SIG_DFL);
  std::raise(SIGINT);
}

}  // namespace driver
