// Faces a second on a device, beside the textbook and a plain copy of the same bytes.
#define ON_DEVICE_TOO LHLLD_HOST_DEVICE

#include <chrono>
#include <lhlld/lhlld.hpp>

#include "gpu/device.hpp"
#include "support/faces.hpp"
#include "support/textbook.hpp"

namespace {

using namespace lhlld;
using support::kInputs;

/// It reads every input and writes every output, so no solver can be faster.
struct Copy {
  template <class T>
  LHLLD_INLINE void operator()(const T* x, T* y) const {
    for (int k = 0; k < 7; ++k) y[k] = x[k] + x[k + 7] + x[14 + k % 3];
  }
};

template <class T>
void time_all(int count) {
  gpu::Buffer<T> in{gpu::by_variable(support::draw<T>(support::mild_face, count, 1))};
  gpu::Buffer<T> out{std::vector<T>(7 * static_cast<std::size_t>(count))};
  const auto rate = [&](const auto& function) {
    constexpr int launches = 10;
    double best = 0;
    for (int trial = 0; trial < 5; ++trial) {
      const auto start = std::chrono::steady_clock::now();
      gpu::launch<kInputs, 7>(function, count, in, out, launches);
      const std::chrono::duration<double> taken = std::chrono::steady_clock::now() - start;
      best = std::max(best, launches * static_cast<double>(count) / taken.count());
    }
    return best;
  };
  const double copy = rate(Copy{});
  const auto print = [&](const char* name, double faces) {
    std::printf("%-16s %-7s %14.3g %14.2f\n", name, sizeof(T) == 4 ? "float" : "double", faces,
                faces / copy);
  };
  const auto time = [&](const char* name, auto solver) {
    print(name, rate(gpu::FluxOf<decltype(solver)>{solver}));
  };
  const IdealGas gas{5.0 / 3.0};
  print("a plain copy", copy);
  time("textbook HLLD", textbook::Solver<T, false>{T(5.0 / 3.0)});
  time("Hlld", Hlld<>{gas});
  time("textbook LHLLD", textbook::Solver<T, true>{T(5.0 / 3.0)});
  time("Lhlld", Lhlld<>{gas});
  time("LhlldPlus", LhlldPlus<>{gas});
}

}  // namespace

/// The default number of faces is far more than a GPU's cache holds.
int main(int argc, char** argv) {
  const long count = argc > 1 ? std::strtol(argv[1], nullptr, 10) : 1 << 22;
  if (count < 1 || count > 1 << 26)
    return std::fputs("error: give from 1 to 67108864 faces\n", stderr), 1;
  std::printf("On %s, with %ld random faces:\n%39s %14s\n", gpu::device_name().c_str(), count,
              "faces a second", "over the copy");
  time_all<double>(static_cast<int>(count));
  time_all<float>(static_cast<int>(count));
}
