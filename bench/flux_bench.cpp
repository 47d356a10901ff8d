// The cost of a face, on states that stay in cache.
#include <benchmark/benchmark.h>

#include <lhlld/lhlld.hpp>

#include "support/faces.hpp"
#include "support/textbook.hpp"

namespace {

using namespace lhlld;
using support::kBx;
using support::kDu;
using support::kDv;
using support::kInputs;
using support::kRight;

constexpr int faces = 1024;

template <class T>
struct Arrays {
  /// Random states defeat the branch predictor. Smooth ones are a slow wave along the row.
  explicit Arrays(bool smooth) {
    const auto drawn = support::draw<T>(support::mild_face, faces, 1);
    for (int k = 0; k < kInputs; ++k) {
      for (int i = 0; i < faces; ++i) {
        const int variable = k < kBx ? k % kRight : k;
        const double wave = 1 + 0.3 * std::sin(0.01 * (i + 0.1 * k) + variable);
        in[k][i] = smooth ? drawn[0][variable] * static_cast<T>(wave) : drawn[i][k];
      }
    }
  }

  // The extra cache line keeps the arrays out of each other's cache sets.
  alignas(64) T in[kInputs][faces + 64 / sizeof(T)]{};
  alignas(64) T out[7][faces + 64 / sizeof(T)]{};
};

template <class T, class Row>
void add(const std::string& name, bool smooth, const Row& row) {
  const std::string precision = sizeof(T) == 4 ? "/float" : "/double";
  benchmark::RegisterBenchmark((name + precision).c_str(),
                               [=](benchmark::State& state) {
                                 Arrays<T> arrays(smooth);
                                 benchmark::DoNotOptimize(&arrays);
                                 for ([[maybe_unused]] auto iteration : state) {
                                   row(arrays);
                                   benchmark::ClobberMemory();
                                 }
                                 state.SetItemsProcessed(state.iterations() * faces);
                               })
      ->MinTime(0.004)
      ->Repetitions(50);
}

/// The unit of all ratios: the 8 square roots and 7 divisions of a face, and nothing else.
template <class T>
void floor_row(Arrays<T>& a) {
#pragma omp simd
  for (int i = 0; i < faces; ++i) {
    const T x = a.in[0][i];
    T sum = std::sqrt(x);
#pragma GCC unroll 7
    for (int k = 1; k <= 7; ++k) sum += std::sqrt(x + T(k)) + x / (x + T(k));
    a.out[0][i] = sum;
  }
}

template <class Solver, class T>
LHLLD_ALWAYS_INLINE void one_face(const Solver& solver, Arrays<T>& a, int i) {
  const auto q = [&](int k) { return a.in[k][i]; };
  const VelocityJumps<T> jumps{q(kDu), q(kDv)};
  support::Flux<T> f;
  if constexpr (!Solver::magnetised) {
    f = support::as_array(solver(HydroPrimitive<T>{q(0), q(1), q(2), q(3), q(6)},
                                 HydroPrimitive<T>{q(7), q(8), q(9), q(10), q(13)}, jumps));
  } else {
    f = support::as_array(solver(Primitive<T>{q(0), q(1), q(2), q(3), q(4), q(5), q(6)},
                                 Primitive<T>{q(7), q(8), q(9), q(10), q(11), q(12), q(13)}, q(kBx),
                                 jumps));
  }
#pragma GCC unroll 7
  for (int k = 0; k < 7; ++k) a.out[k][i] = f[k];
}

template <class T, class Solver>
void add_scalar(const std::string& name, const Solver& solver, bool smooth = false) {
  add<T>(name + (smooth ? "/smooth" : "/scalar"), smooth, [solver](Arrays<T>& a) {
    for (int i = 0; i < faces; ++i) {
      one_face(solver, a, i);
      benchmark::ClobberMemory();  // or the compiler might vectorise the loop
    }
  });
}

template <class T, class Solver>
void add_solver(const std::string& name, const Solver& solver) {
  add_scalar<T>(name, solver);
  add<T>(name + "/batch", false, [solver](Arrays<T>& a) {
    auto& q = a.in;
    auto& f = a.out;
    const VelocityJumps<T*> jumps{q[kDu], q[kDv]};
    if constexpr (!Solver::magnetised) {
      batch(solver, faces, HydroPrimitive<T*>{q[0], q[1], q[2], q[3], q[6]},
            HydroPrimitive<T*>{q[7], q[8], q[9], q[10], q[13]}, jumps,
            HydroConserved<T*>{f[0], f[1], f[2], f[3], f[6]});
    } else {
      batch(solver, faces, Primitive<T*>{q[0], q[1], q[2], q[3], q[4], q[5], q[6]},
            Primitive<T*>{q[7], q[8], q[9], q[10], q[11], q[12], q[13]}, q[kBx], jumps,
            Conserved<T*>{f[0], f[1], f[2], f[3], f[4], f[5], f[6]});
    }
  });
}

/// Flattened, so that the baseline is inlined and specialised just as the library is.
template <class T, bool Low>
struct Textbook {
  T gamma;
  [[gnu::flatten]] LHLLD_ALWAYS_INLINE Conserved<T> operator()(const Primitive<T>& l,
                                                               const Primitive<T>& r, T bx,
                                                               VelocityJumps<T> jumps) const {
    return textbook::solve<T>({Low, Low}, gamma, l, r, bx, jumps).flux;
  }
};

template <class T>
void add_all(double gamma) {
  const IdealGas gas{gamma};
  add<T>("floor/batch", false, floor_row<T>);
  for (const bool smooth : {false, true}) {
    add_scalar<T>("textbook-hlld", Textbook<T, false>{T(gamma)}, smooth);
    add_scalar<T>("textbook-lhlld", Textbook<T, true>{T(gamma)}, smooth);
  }
  add_scalar<T>("hlld", Hlld<>{gas}, true);
  add_scalar<T>("lhlld", Lhlld<>{gas}, true);
  add<T>("lhlld/omp-simd", false, [solver = Lhlld<>{gas}](Arrays<T>& a) {
    const Lhlld<> local = solver;
#pragma omp simd
    for (int i = 0; i < faces; ++i) one_face(local, a, i);
  });
  for (const char* name : solver_names)
    with_solver(name, gas, [&](const auto& solver) { add_solver<T>(name, solver); });
  add_solver<T>("hllc", Hllc<>{gas});
  add_solver<T>("lhllc", Lhllc<>{gas});
  add_solver<T>("lhllc-plus", LhllcPlus<>{gas});
  add_solver<T>("isothermal", IsothermalHlld<>{IsothermalGas{gamma}});
}

}  // namespace

void add_flux_benchmarks() {
  add_all<double>(5.0 / 3.0);
  add_all<float>(5.0 / 3.0);
}
