#include <benchmark/benchmark.h>

void add_flux_benchmarks();
void add_host_benchmarks();
void add_language_benchmarks();
void add_call_benchmarks();
void add_release_benchmarks();
void add_step_benchmarks();
void run_with_kokkos_benchmarks();

int main(int argc, char** argv) {
  benchmark::Initialize(&argc, argv);
  if (benchmark::ReportUnrecognizedArguments(argc, argv)) return 1;
  add_flux_benchmarks();
  add_host_benchmarks();
  add_language_benchmarks();
  add_call_benchmarks();
  add_release_benchmarks();
  add_step_benchmarks();
#ifdef BENCH_HAS_KOKKOS
  run_with_kokkos_benchmarks();
#else
  benchmark::RunSpecifiedBenchmarks();
#endif
}
