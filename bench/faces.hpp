// The faces that the benchmarks solve, which stay in cache.
#pragma once

#include <benchmark/benchmark.h>

#include <lhlld/lhlld.hpp>
#include <memory>

#include "support/faces.hpp"

namespace bench {

using namespace lhlld;
using support::kBx;
using support::kDu;
using support::kDv;
using support::kInputs;
using support::kRight;

constexpr int faces = 1024;
/// Leaves space for padded rows. The extra cache line keeps the arrays out of each other's sets.
template <class T>
constexpr int pitch = 2 * faces + 64 / sizeof(T);

/// Random states defeat the branch predictor, and their jumps show a shock in every pack. Calm
/// ones are the same with jumps that show none. Smooth ones are a slow wave along the row.
enum class States { random, calm, smooth };

template <class T>
struct Arrays {
  explicit Arrays(States states) {
    const auto drawn = support::draw<T>(support::mild_face, pitch<T>, 1);
    for (int k = 0; k < kInputs; ++k) {
      for (int i = 0; i < pitch<T>; ++i) {
        const int variable = k < kBx ? k % kRight : k;
        const double wave = 1 + 0.3 * std::sin(0.01 * (i + 0.1 * k) + variable);
        in[k][i] =
            states == States::smooth ? drawn[0][variable] * static_cast<T>(wave) : drawn[i][k];
        if (states == States::calm && k >= kDu) in[k][i] /= 100;
      }
    }
  }

  [[nodiscard]] Primitive<T*> side(int first, int i = 0) {
    const auto q = [&](int k) { return in[first + k] + i; };
    return {q(0), q(1), q(2), q(3), q(4), q(5), q(6)};
  }
  [[nodiscard]] VelocityJumps<T*> jumps(int i = 0) { return {in[kDu] + i, in[kDv] + i}; }
  [[nodiscard]] Conserved<T*> flux(int i = 0) {
    return {out[0] + i, out[1] + i, out[2] + i, out[3] + i, out[4] + i, out[5] + i, out[6] + i};
  }

  alignas(64) T in[kInputs][pitch<T>]{};
  alignas(64) T out[7][pitch<T>]{};
};

/// The same random faces, with each one's variables side by side.
struct Interleaved {
  Interleaved() {
    const auto drawn = support::draw<double>(support::mild_face, faces, 1);
    for (int n = 0; n < 7 * faces; ++n) {
      left[n] = drawn[n / 7][n % 7];
      right[n] = drawn[n / 7][kRight + n % 7];
    }
  }

  double left[7 * faces]{}, right[7 * faces]{}, flux[7 * faces]{};
};

/// Times row(arrays), which solves `count` faces.
template <class T = double, class Row>
void add(const std::string& name, States states, const Row& row, int count = faces) {
  const std::string precision = sizeof(T) == 4 ? "/float" : "/double";
  const auto run = [=, arrays = std::make_shared<Arrays<T>>(states)](benchmark::State& state) {
    for ([[maybe_unused]] auto iteration : state) {
      row(*arrays);
      benchmark::ClobberMemory();
    }
    state.SetItemsProcessed(state.iterations() * count);
  };
  benchmark::RegisterBenchmark((name + precision).c_str(), run)->MinTime(0.001)->Repetitions(200);
}

}  // namespace bench
