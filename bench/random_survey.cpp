#include "random_survey.hpp"

#include <algorithm>
#include <atomic>
#include <cmath>
#include <cstdio>
#include <future>
#include <map>
#include <thread>

#include "host/random_flows.hpp"

namespace {

constexpr int flow_count = 420;
constexpr double tolerance = 1.25;

struct Outcome {
  host::Flow flow;
  double hlld = 0, lhlld = 0, own = 0;

  [[nodiscard]] double over(double rival) const { return flow.ratio(own, rival); }
  [[nodiscard]] double over_better() const { return over(std::min(hlld, lhlld)); }
};

std::vector<Outcome> run_flows(std::uint64_t seed, const std::string& solver) {
  std::vector<Outcome> outcomes(flow_count);
  std::atomic<int> next{0};
  const auto work = [&] {
    for (int index = next++; index < flow_count; index = next++) {
      const host::Flow flow = host::draw_flow(seed, index);
      outcomes[index] = {flow, flow.error("hlld"), flow.error("lhlld"), flow.error(solver)};
      std::fprintf(stderr, "\rflow %d of %d", std::min(next.load(), flow_count), flow_count);
    }
  };
  std::vector<std::future<void>> workers(std::max(std::thread::hardware_concurrency(), 1U));
  for (auto& worker : workers) worker = std::async(std::launch::async, work);
  for (auto& worker : workers) worker.get();
  std::fputs("\n", stderr);
  return outcomes;
}

void print_counts(const std::vector<Outcome>& outcomes) {
  std::map<std::string, std::array<int, 7>> rows;
  for (const Outcome& o : outcomes) {
    const bool marks[] = {true,
                          o.over_better() > tolerance,
                          o.over(o.hlld) > tolerance,
                          o.over(o.lhlld) > tolerance,
                          o.over(std::max(o.hlld, o.lhlld)) > tolerance,
                          o.flow.ratio(o.hlld, o.own) > tolerance,
                          o.flow.ratio(o.lhlld, o.own) > tolerance};
    for (const std::string& kind : {o.flow.kind, std::string("All")}) {
      for (int k = 0; k < 7; ++k) rows[kind][k] += marks[k] ? 1 : 0;
    }
  }
  std::puts(
      "| Kind | Flows | Loses to the better | to HLLD | to LHLLD | to both | Beats HLLD | LHLLD |");
  std::puts("| --- | --- | --- | --- | --- | --- | --- | --- |");
  for (const auto& [kind, counts] : rows) {
    std::printf("| %s |", kind.c_str());
    for (const int count : counts) std::printf(" %d |", count);
    std::puts("");
  }
}

}  // namespace

void random_survey(std::uint64_t seed, const std::string& solver) {
  std::vector<Outcome> outcomes = run_flows(seed, solver);
  std::printf("%s loses where its error is over %g times a rival's.\n\n", solver.c_str(),
              tolerance);
  print_counts(outcomes);
  std::stable_sort(outcomes.begin(), outcomes.end(), [](const Outcome& a, const Outcome& b) {
    return a.over_better() > b.over_better();
  });
  std::puts("\n| Over the better | HLLD's error | LHLLD's | Its own | Flow |");
  std::puts("| --- | --- | --- | --- | --- |");
  for (const Outcome& o : outcomes) {
    if (o.over_better() <= tolerance) break;
    std::printf("| %.3g | %.2e | %.2e | %.2e | %s: %s |\n", o.over_better(), o.hlld, o.lhlld, o.own,
                o.flow.kind.c_str(), o.flow.description.c_str());
  }
}
