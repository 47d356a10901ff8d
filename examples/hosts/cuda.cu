// Ryu and Jones's shock tube 2a on a GPU, a thread for each face. Prints x and the density.
//   nvcc -std=c++17 -I include examples/hosts/cuda.cu
#include <cstdio>
#include <cstdlib>
#include <lhlld/lhlld.hpp>

constexpr int n = 400, steps = 800, block = 128;
using State = lhlld::Primitive<double>;
using Flux = lhlld::Conserved<double>;

__global__ void find_fluxes(lhlld::Lhlld<> solver, const State* cells, double bx, Flux* flux) {
  const int i = static_cast<int>(blockIdx.x * blockDim.x + threadIdx.x);
  if (i > n) return;
  const auto velocity = [=](int cell) { return cells[cell].u; };
  flux[i] = solver(cells[i], cells[i + 1], bx, lhlld::velocity_jumps(lhlld::AlongX{}, velocity, i));
}

__global__ void update(lhlld::IdealGas gas, const Flux* flux, double bx, double dt_dx,
                       State* cells) {
  const int i = static_cast<int>(blockIdx.x * blockDim.x + threadIdx.x);
  if (i < 1 || i > n) return;
  const Flux u = lhlld::to_conserved(gas, cells[i], bx);
  const auto next = [&](double Flux::*m) { return u.*m - dt_dx * (flux[i].*m - flux[i - 1].*m); };
  cells[i] =
      lhlld::to_primitive(gas,
                          Flux{next(&Flux::rho), next(&Flux::mx), next(&Flux::my), next(&Flux::mz),
                               next(&Flux::by), next(&Flux::bz), next(&Flux::e)},
                          bx);
}

static void check(cudaError_t status) {
  if (status == cudaSuccess) return;
  std::fprintf(stderr, "CUDA: %s\n", cudaGetErrorString(status));
  std::exit(1);
}

int main() {
  if (int devices = 0; cudaGetDeviceCount(&devices) != cudaSuccess || devices == 0) {
    std::fputs("no GPU was found\n", stderr);
    return 77;
  }
  const double bx = lhlld::field_from_gauss(2.0);
  const lhlld::IdealGas gas{5.0 / 3.0};
  State* cells = nullptr;
  Flux* flux = nullptr;
  check(cudaMallocManaged(&cells, (n + 2) * sizeof(State)));
  check(cudaMalloc(&flux, (n + 1) * sizeof(Flux)));
  for (int i = 0; i < n + 2; ++i) {
    cells[i] = i <= n / 2 ? State{1.08, 1.2, 0.01, 0.5, 1.8 * bx, bx, 0.95}
                          : State{1, 0, 0, 0, 2 * bx, bx, 1};
  }
  for (int step = 0; step < steps; ++step) {
    find_fluxes<<<n / block + 1, block>>>(lhlld::Lhlld<>{gas}, cells, bx, flux);
    update<<<n / block + 1, block>>>(gas, flux, bx, 0.2 / steps * n, cells);
  }
  check(cudaGetLastError());
  check(cudaDeviceSynchronize());
  for (int i = 1; i <= n; ++i) std::printf("%g %.12g\n", (i - 0.5) / n, cells[i].rho);
  check(cudaFree(cells));
  check(cudaFree(flux));
}
