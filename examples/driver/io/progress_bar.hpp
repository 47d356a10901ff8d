#pragma once

#include <unistd.h>

#include <chrono>
#include <cstdio>
#include <string>

namespace driver {

class Stopwatch {
 public:
  [[nodiscard]] double seconds() const {
    return std::chrono::duration<double>(now() - start_).count();
  }

 private:
  static std::chrono::steady_clock::time_point now() { return std::chrono::steady_clock::now(); }
  std::chrono::steady_clock::time_point start_ = now();
};

/// Redraws one line on a terminal, and elsewhere adds a line at each tenth of the way.
class ProgressBar {
 public:
  ProgressBar(double start, double end, bool shown) : start_(start), end_(end), shown_(shown) {}
  ~ProgressBar() {
    if (terminal_ && last_drawn_ > 0) std::fputc('\n', stderr);
  }

  void update(double time) {
    if (!shown_) return;
    const double done = (time - start_) / (end_ - start_);
    const double elapsed = watch_.seconds();
    const double mark = terminal_ ? elapsed : done;
    if (static_cast<long>(mark * 10) == static_cast<long>(last_drawn_ * 10) && done < 1) return;
    last_drawn_ = mark;
    const auto left = static_cast<long>(elapsed * (1 - done) / done);
    const std::string bar(static_cast<std::size_t>(30 * done), '#');
    std::fprintf(stderr, "%s[%-30s] %3.0f%%  t = %-9.4g %ld:%02ld left %s", terminal_ ? "\r" : "",
                 bar.c_str(), 100 * done, time, left / 60, left % 60, terminal_ ? " " : "\n");
  }

 private:
  double start_, end_;
  bool shown_;
  bool terminal_ = isatty(STDERR_FILENO) != 0;
  double last_drawn_ = 0;
  Stopwatch watch_;
};

}  // namespace driver
