// The cost of a face, for each solver.
#include "faces.hpp"
#include "support/textbook.hpp"

namespace {

using namespace bench;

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
    const Primitive<T> l{q(0), q(1), q(2), q(3), q(4), q(5), q(6)};
    const Primitive<T> r{q(7), q(8), q(9), q(10), q(11), q(12), q(13)};
    if constexpr (std::is_same_v<Solver, Hlld<>>) {
      f = support::as_array(solver(l, r, q(kBx)));
    } else {
      f = support::as_array(solver(l, r, q(kBx), jumps));
    }
  }
#pragma GCC unroll 7
  for (int k = 0; k < 7; ++k) a.out[k][i] = f[k];
}

template <class T, class Solver>
void add_scalar(const std::string& name, const Solver& solver, States states = States::random) {
  add<T>(name + (states == States::smooth ? "/smooth" : "/scalar"), states, [solver](Arrays<T>& a) {
    for (int i = 0; i < faces; ++i) {
      one_face(solver, a, i);
      benchmark::ClobberMemory();  // or the compiler might vectorise the loop
    }
  });
}

template <class T, class Solver>
void add_own_loop(const std::string& name, const Solver& solver) {
  add<T>(name + "/omp-simd", States::random, [solver](Arrays<T>& a) {
    const Solver local = solver;
#pragma omp simd
    for (int i = 0; i < faces; ++i) one_face(local, a, i);
  });
}

template <class T, class Solver>
void add_solver(const std::string& name, const Solver& solver) {
  add_scalar<T>(name, solver);
  add<T>(name + "/batch", States::random, [solver](Arrays<T>& a) {
    auto& q = a.in;
    auto& f = a.out;
    if constexpr (!Solver::magnetised) {
      batch(solver, faces, HydroPrimitive<T*>{q[0], q[1], q[2], q[3], q[6]},
            HydroPrimitive<T*>{q[7], q[8], q[9], q[10], q[13]}, a.jumps(),
            HydroConserved<T*>{f[0], f[1], f[2], f[3], f[6]});
    } else {
      batch(solver, faces, a.side(0), a.side(kRight), q[kBx], a.jumps(), a.flux());
    }
  });
}

template <class T>
void add_all(double gamma) {
  const IdealGas gas{gamma};
  add<T>("floor/batch", States::random, floor_row<T>);
  for (const States states : {States::random, States::smooth}) {
    add_scalar<T>("textbook-hlld", textbook::Solver<T, false>{T(gamma)}, states);
    add_scalar<T>("textbook-lhlld", textbook::Solver<T, true>{T(gamma)}, states);
  }
  add_scalar<T>("hlld", Hlld<>{gas}, States::smooth);
  add_scalar<T>("lhlld", Lhlld<>{gas}, States::smooth);
  add_own_loop<T>("hlld", Hlld<>{gas});
  add_own_loop<T>("lhlld", Lhlld<>{gas});
  detail::for_each_solver([&](const char* name, auto listed) {
    using Solver = typename decltype(listed)::Type;
    add_solver<T>(name, Solver{typename Solver::Gas{gamma}});
  });
}

}  // namespace

void add_flux_benchmarks() {
  add_all<double>(5.0 / 3.0);
  add_all<float>(5.0 / 3.0);
}
