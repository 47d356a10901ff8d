// LHLLD's batch call, in the words of the first release. It is built with an earlier commit's
// headers.
#include <lhlld/lhlld.hpp>

void earlier_batch(double gamma, int count, double* in, double* out, int pitch) {
  using namespace lhlld;
  const auto q = [=](int k) { return in + k * pitch; };
  const auto f = [=](int k) { return out + k * pitch; };
  batch(Lhlld<>{IdealGas{gamma}}, count,
        Primitive<double*>{q(0), q(1), q(2), q(3), q(4), q(5), q(6)},
        Primitive<double*>{q(7), q(8), q(9), q(10), q(11), q(12), q(13)}, q(14),
        VelocityJumps<double*>{q(15), q(16)},
        Conserved<double*>{f(0), f(1), f(2), f(3), f(4), f(5), f(6)});
}
