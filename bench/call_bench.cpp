// LHLLD as a host in C or Fortran calls it: a short row at a time, interleaved, with more outputs.
#include <lhlld/c/lhlld.h>

#include <functional>

#include "faces.hpp"

extern "C" void fortran_sweep(int kind, int row, double* left, double* right, double* more,
                              double* cells, double* flux, double* results);

namespace {

using namespace bench;

enum Kind { kPlain, kBackground, kAlongZ };
constexpr int longest_row = 64, shortest_row = 16;

/// States are (rho, vx, vy, vz, bx, by, bz, p). The rows along z lie side by side in a grid.
struct Sweep {
  Sweep() {
    const auto drawn = support::draw<double>(support::mild_face, faces, 1);
    for (int i = 0; i < faces; ++i) {
      for (int k = 0; k < 8; ++k) {
        left[i][k] = k == 4 ? drawn[i][kBx] : drawn[i][k < 4 ? k : k - 1];
        right[i][k] = k == 4 ? drawn[i][kBx] : drawn[i][kRight + (k < 4 ? k : k - 1)];
      }
      more[0][i] = drawn[i][kDu], more[1][i] = drawn[i][kDv];
      more[2][i] = more[3][i] = more[4][i] = 0.1;
    }
    support::Random random(1);
    std::generate_n(cells[0][0][0], sizeof cells / sizeof(double),
                    [&] { return random.uniform(); });
  }

  /// Calls set(array, data, stride) for each of a row's arrays but the cells. Fortran's wave speeds
  /// are always `all_waves`, side by side.
  template <class Set>
  void point(lhlld_faces& f, Kind kind, int first, bool all_waves, const Set& set) {
    const auto set_three = [&](lhlld_array(&vector)[3], const double* data, std::ptrdiff_t stride) {
      for (int k = 0; k < 3; ++k) set(vector[k], data + k, stride);
    };
    for (const auto& [state, q] : {std::pair{&f.left, left[first]}, {&f.right, right[first]}}) {
      set(state->rho, q, 8), set(state->p, q + 7, 8);
      set_three(state->velocity, q + 1, 8), set_three(state->field, q + 4, 8);
    }
    set(f.flux.rho, flux[first], 8), set(f.flux.e, flux[first] + 7, 8);
    set_three(f.flux.momentum, flux[first] + 1, 8), set_three(f.flux.field, flux[first] + 4, 8);
    set(f.total_pressure, results[0] + first, 1), set(f.max_speed, results[1] + first, 1);
    if (all_waves) {
      for (int k = 0; k < 5; ++k) set(f.wave_speeds[k], results[2] + k, 5);
    } else {
      set(f.wave_speeds[0], results[2] + first, 1), set(f.wave_speeds[4], results[3] + first, 1);
    }
    if (kind == kBackground) set_three(f.background, more[2] + 3 * first, 3);
    if (kind != kAlongZ) return set(f.du, more[0] + first, 1), set(f.dv, more[1] + first, 1);
    for (int k = 0; k < 3; ++k)
      f.cell_velocity[k] = {&cells[0][1][1 + first / f.count[2] % 16][1 + k],
                            {4, 4 * side, 4 * side * side}};
  }

  lhlld_faces describe(Kind kind, int first, int count, bool all_waves) {
    lhlld_faces f{};
    f.axis = kind == kAlongZ ? 2 : 0;
    f.count[0] = f.count[1] = 1;
    f.count[f.axis] = count;
    f.pressure_apart = 1;
    point(f, kind, first, all_waves,
          [axis = f.axis](lhlld_array& a, const double* data, std::ptrdiff_t stride) {
            a = {data, {axis == 0 ? stride : 0, 0, axis == 2 ? stride : 0}};
          });
    return f;
  }

  /// The host fills in the struct for each row.
  void solve(const lhlld_solver* solver, Kind kind, int row, bool all_waves) {
    for (int first = 0; first < faces; first += row) {
      lhlld_faces f = describe(kind, first, row, all_waves);
      if (lhlld_solve(solver, &f) != LHLLD_OK) throw std::runtime_error(f.error);
    }
  }

  /// It has a plan, and changes only the addresses.
  std::function<void()> planned(const lhlld_solver* solver, Kind kind, int row) {
    lhlld_faces f = describe(kind, 0, row, false);
    lhlld_solver* plan = nullptr;
    if (lhlld_plan(solver, &f, &plan) != LHLLD_OK) throw std::runtime_error(f.error);
    return [=]() mutable {
      for (int first = 0; first < faces; first += row) {
        point(f, kind, first, false,
              [](lhlld_array& a, const double* data, std::ptrdiff_t) { a.data = data; });
        if (lhlld_solve(plan, &f) != LHLLD_OK) throw std::runtime_error(f.error);
      }
    };
  }

  static constexpr std::ptrdiff_t side = 16 + 2;
  double left[faces][8]{}, right[faces][8]{}, flux[faces][8]{};
  double more[5][faces]{}, results[7][faces]{};
  double cells[longest_row + 1][side][side][4]{};  ///< rho and the velocity
};

}  // namespace

void add_call_benchmarks() {
  lhlld_solver* solver = nullptr;
  if (lhlld_create("lhlld", 5.0 / 3.0, &solver) != LHLLD_OK) throw std::runtime_error("no solver");
  const auto own = std::make_shared<Sweep>();
  for (const auto& [name, kind] : {std::pair{"", kPlain},
                                   {" with a background", kBackground},
                                   {" along z, with the cells", kAlongZ}}) {
    for (const int row : {longest_row, shortest_row}) {
      const auto add_sweep = [&, name = name](const std::string& language, const auto& sweep) {
        add("call/rows of " + std::to_string(row) + name + "/" + language, States::random,
            [=](Arrays<double>& /*unused*/) { sweep(); });
      };
      add_sweep("C, planned", own->planned(solver, kind, row));
      add_sweep("C", [=, kind = kind] { own->solve(solver, kind, row, false); });
      add_sweep("C, five waves", [=, kind = kind] { own->solve(solver, kind, row, true); });
#ifdef BENCH_HAS_FORTRAN
      add_sweep("Fortran", [=, kind = kind] {
        fortran_sweep(kind, row, own->left[0], own->right[0], own->more[0], own->cells[0][0][0],
                      own->flux[0], own->results[0]);
      });
#endif
    }
  }
}
