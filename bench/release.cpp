// It is built once for each commit and each set of flags, with a namespace of its own for lhlld.
#include "release.hpp"

#include <lhlld/lhlld.hpp>

namespace {

using namespace lhlld;

template <class Solver>
void each_face(double gamma, int count, const double* in, double* out, int pitch) {
  const Solver solver{IdealGas{gamma}};
  for (int i = 0; i < count; ++i) {
    const auto q = [=](int k) { return in[k * pitch + i]; };
    const Conserved<double> f =
        solver({q(0), q(1), q(2), q(3), q(4), q(5), q(6)},
               {q(7), q(8), q(9), q(10), q(11), q(12), q(13)}, q(14), {q(15), q(16)});
    const auto to = [=](int k) -> double& { return out[k * pitch + i]; };
    to(0) = f.rho, to(1) = f.mx, to(2) = f.my, to(3) = f.mz, to(4) = f.by, to(5) = f.bz,
    to(6) = f.e;
    __asm__ volatile("" ::: "memory");  // or the compiler might vectorise the loop
  }
}

template <class Solver>
void whole_row(double gamma, int count, const double* in, double* out, int pitch) {
  using In = const double*;
  const auto q = [=](int k) { return in + k * pitch; };
  const auto f = [=](int k) { return out + k * pitch; };
  static const Solver solver{IdealGas{gamma}};
  batch(solver, count, Primitive<In>{q(0), q(1), q(2), q(3), q(4), q(5), q(6)},
        Primitive<In>{q(7), q(8), q(9), q(10), q(11), q(12), q(13)}, q(14),
        VelocityJumps<In>{q(15), q(16)},
        Conserved<double*>{f(0), f(1), f(2), f(3), f(4), f(5), f(6)});
}

#if LHLLD_VERSION >= 10100
constexpr bench::Row* batch_plus = whole_row<LhlldPlus<>>;
#else
constexpr bench::Row* batch_plus = nullptr;
#endif

const bool enrolled = bench::enrol(
    {BENCH_RELEASE, each_face<Hlld<>>, each_face<Lhlld<>>, whole_row<Lhlld<>>, batch_plus});

}  // namespace
