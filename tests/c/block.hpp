// A call of the C interface on random faces, and its comparison with C++.
#pragma once

#include <lhlld/c/lhlld.h>

#include <deque>
#include <lhlld/lhlld.hpp>
#include <memory>

#include "support/checks.hpp"

namespace c_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};
constexpr int nx = 19, ny = 30, count = nx * ny;  // more than a tile

using Solver = std::unique_ptr<lhlld_solver, void (*)(lhlld_solver*)>;

inline Solver create(const char* name, const char* eos = nullptr, const char* speeds = nullptr,
                     double phi_lower_bound = 0) {
  const lhlld_options options{name, eos, speeds, 5.0 / 3.0, 0.5, 1, 2, 0.8, phi_lower_bound};
  lhlld_solver* solver = nullptr;
  REQUIRE(lhlld_create_with(&options, &solver) == LHLLD_OK);
  return {solver, lhlld_destroy};
}

/// A block of random faces along y, in a host's interleaved arrays.
template <class T = double>
struct Block {
  Block() : faces(draw<T>(mild_face, count, 1)) {
    call.count[0] = nx;
    call.count[1] = ny;
    call.axis = 1;
    call.precision = sizeof(T) == 4 ? LHLLD_FLOAT : LHLLD_DOUBLE;
    const auto state = [&](int s) {
      return lhlld_state{in(s + kRho),
                         {in(s + kW), in(s + kU), in(s + kV)},
                         {in(s + kBz), {}, in(s + kBy)},
                         in(s + kP),
                         {},
                         {},
                         {}};
    };
    call.left = state(0);
    call.right = state(kRight);
    call.b_normal = in(kBx);
    call.du = in(kDu);
    call.dv = in(kDv);
    call.flux = {out(), {out(), out(), out()}, {out(), out(), out()}, out(), {}};
  }

  lhlld_array in(int k) { return {&faces[0][k], {kInputs, std::ptrdiff_t{kInputs} * nx, 0}}; }
  lhlld_array out() { return {outputs.emplace_back(count, T(-7)).data(), {1, nx, 0}}; }
  lhlld_state out_state() {
    return {out(), {out(), out(), out()}, {out(), out(), out()}, out(), {}, {}, {}};
  }
  static double at(const lhlld_array& a, int i) { return static_cast<const T*>(a.data)[i]; }

  [[nodiscard]] Flux<double> flux(int i) const {
    const lhlld_fluxes& f = call.flux;
    return {at(f.rho, i),
            at(f.momentum[1], i),
            at(f.momentum[2], i),
            at(f.momentum[0], i),
            at(f.field[2], i),
            at(f.field[0], i),
            at(f.e, i)};
  }

  /// Solves, and compares actual(i) with expected(face i).
  template <class Actual, class Expected>
  void require(const Solver& solver, const Actual& actual, const Expected& expected) {
    REQUIRE(lhlld_solve(solver.get(), &call) == LHLLD_OK);
    double worst = 0;
    for (int i = 0; i < count; ++i)
      worst =
          std::max(worst, relative_error<double>(actual(i), expected(convert<double>(faces[i]))));
    CHECK(worst < (sizeof(T) == 4 ? 1e-4 : 1e-12));
  }
  template <class Expected>
  void require_flux(const Solver& solver, const Expected& expected) {
    require(
        solver, [&](int i) { return flux(i); },
        [&](const auto& f) { return as_array(expected(f)); });
  }

  Faces<T> faces;
  std::deque<std::vector<T>> outputs;
  lhlld_faces call{};
};

template <class Cpp>
auto flux_of(const Cpp& solver) {
  return [solver](const Face<double>& f) {
    if constexpr (Cpp::magnetised) {
      return solve(solver, f).flux;
    } else {
      const auto l = side(f, 0), r = side(f, kRight);
      return solver({l.rho, l.u, l.v, l.w, l.p}, {r.rho, r.u, r.v, r.w, r.p}, jumps_of(f));
    }
  };
}

}  // namespace c_test
