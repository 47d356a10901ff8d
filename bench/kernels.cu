// One face for each thread, for counting registers and instructions.
#include <lhlld/hlld.hpp>

template <class Solver>
__device__ void solve_face(const Solver& solver, int pitch, const double* in, double* out) {
  const int i = blockIdx.x * blockDim.x + threadIdx.x;
  const auto q = [=](int k) { return in[i + k * pitch]; };
  const lhlld::Conserved<double> f =
      solver({q(0), q(1), q(2), q(3), q(4), q(5), q(6)},
             {q(7), q(8), q(9), q(10), q(11), q(12), q(13)}, q(14), {q(15), q(16)});
  const double flux[] = {f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e};
  for (int k = 0; k < 7; ++k) out[i + k * pitch] = flux[k];
}

extern "C" __global__ void Hlld(lhlld::Hlld<> solver, int pitch, const double* in, double* out) {
  solve_face(solver, pitch, in, out);
}

extern "C" __global__ void Lhlld(lhlld::Lhlld<> solver, int pitch, const double* in, double* out) {
  solve_face(solver, pitch, in, out);
}

extern "C" __global__ void LhlldPlus(lhlld::LhlldPlus<> solver, int pitch, const double* in,
                                     double* out) {
  solve_face(solver, pitch, in, out);
}
