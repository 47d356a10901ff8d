// Today's headers beside those of earlier releases, in one process.
#include "faces.hpp"
#include "release.hpp"

namespace {

std::vector<bench::Release>& releases() {
  static std::vector<bench::Release> all;
  return all;
}

}  // namespace

bool bench::enrol(const Release& release) noexcept {
  releases().push_back(release);
  return true;
}

void add_release_benchmarks() {
  using namespace bench;
  for (const Release& release : releases()) {
    // Each row starts on a cache line.
    const auto add_rows = [&](const std::string& name, States states, Row* row, int count) {
      const int step = (count + 7) / 8 * 8, rows = std::min(faces / count, pitch<double> / step);
      const auto solve = [=](Arrays<double>& a) {
        for (int i = 0; i < rows * step; i += step)
          row(5.0 / 3.0, count, a.in[0] + i, a.out[0] + i, pitch<double>);
      };
      add("release/" + name + "/" + release.name, states, solve, rows * count);
    };
    for (const auto& [name, row] :
         {std::pair{"Hlld", release.classic}, {"Lhlld", release.low_dissipation}}) {
      add_rows(std::string("one face of ") + name + ", smooth", States::smooth, row, faces);
      add_rows(std::string("one face of ") + name + ", random", States::random, row, faces);
    }
    for (const int count : {faces, 17, 2}) {
      const std::string rows = ", rows of " + std::to_string(count);
      add_rows("batch Lhlld" + rows, States::random, release.batch, count);
      if (count == 2 || release.batch_plus == nullptr) continue;
      add_rows("batch LhlldPlus, no shock" + rows, States::calm, release.batch_plus, count);
      add_rows("batch LhlldPlus, shocks" + rows, States::random, release.batch_plus, count);
    }
  }
}
