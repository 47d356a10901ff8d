// A Kokkos host that follows the manual, on the CPU.
#include "faces.hpp"
#include "kokkos_loop.hpp"

namespace {

using namespace bench;
using View = Kokkos::View<double****, Kokkos::LayoutRight, Kokkos::HostSpace>;

/// The batch call's faces, as a block with rows of 64.
template <class Solver>
void add_kokkos(const std::string& name, const Solver& solver) {
  constexpr int row = 64, rows = faces / row;
  // A spare row keeps the variables out of each other's sets in the cache.
  const View q("faces", kInputs, 1, rows + 1, row), flux("fluxes", 7, 1, rows + 1, row);
  const auto given = std::make_unique<Arrays<double>>(States::random);
  for (int n = 0; n < kInputs; ++n) std::copy_n(given->in[n], faces, &q(n, 0, 0, 0));
  add(name + "/kokkos", States::random, [=](Arrays<double>& /*unused*/) {
    for_each_cell(
        {0, 0, 0}, {1, rows, row}, KOKKOS_LAMBDA(int k, int j, Column i) {
          const auto at = [&](int n) { return q(n, k, j, i); };
          const auto side = [&](int n) {
            return Primitive<double>{at(n),     at(n + 1), at(n + 2), at(n + 3),
                                     at(n + 4), at(n + 5), at(n + 6)};
          };
          const auto f = solver(side(0), side(kRight), at(kBx), {at(kDu), at(kDv)});
          const auto out = [&](int n) -> double& { return flux(n, k, j, i); };
          out(0) = f.rho, out(1) = f.mx, out(2) = f.my, out(3) = f.mz;
          out(4) = f.by, out(5) = f.bz, out(6) = f.e;
        });
  });
}

}  // namespace

/// Runs every benchmark, since Kokkos must outlive its views.
void run_with_kokkos_benchmarks() {
  const Kokkos::ScopeGuard kokkos;
  add_kokkos("hlld", Hlld<>{IdealGas{5.0 / 3.0}});
  add_kokkos("lhlld", Lhlld<>{IdealGas{5.0 / 3.0}});
  benchmark::RunSpecifiedBenchmarks();
  benchmark::ClearRegisteredBenchmarks();
}
