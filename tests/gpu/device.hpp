// Runs a function of one item on a GPU under nvcc, and on the CPU under any other compiler.
#pragma once

#include <array>
#include <cstdio>
#include <cstdlib>
#include <lhlld/states.hpp>
#include <string>
#include <vector>

namespace gpu {

constexpr int no_gpu = 77;  // the status of a program that found none

/// Variable k of item i lies at k * count + i, so that neighbouring threads read neighbours.
template <int Inputs, int Outputs, class Function, class T>
LHLLD_INLINE void run_item(const Function& function, int count, const T* in, T* out, int i) {
  T x[Inputs], y[Outputs];
  for (int k = 0; k < Inputs; ++k) x[k] = in[k * count + i];
  function(x, y);
  for (int k = 0; k < Outputs; ++k) out[k * count + i] = y[k];
}

#ifdef __CUDACC__

inline void require(cudaError_t status) {
  if (status == cudaSuccess) return;
  std::fprintf(stderr, "CUDA: %s\n", cudaGetErrorString(status));
  std::exit(1);
}

/// Stops the program if there is none.
inline std::string device_name() {
  cudaDeviceProp device{};
  if (const cudaError_t status = cudaGetDeviceProperties(&device, 0); status != cudaSuccess) {
    std::fprintf(stderr, "Compiled, not run: no GPU was found (%s).\n", cudaGetErrorString(status));
    std::exit(no_gpu);
  }
  return device.name;
}

template <class T>
class Buffer {
 public:
  explicit Buffer(const std::vector<T>& numbers) : size_(numbers.size()) {
    require(cudaMalloc(&data_, size_ * sizeof(T)));
    require(cudaMemcpy(data_, numbers.data(), size_ * sizeof(T), cudaMemcpyHostToDevice));
  }
  Buffer(const Buffer&) = delete;
  ~Buffer() { cudaFree(data_); }

  T* data() { return data_; }
  std::vector<T> fetched() const {
    std::vector<T> numbers(size_);
    require(cudaMemcpy(numbers.data(), data_, size_ * sizeof(T), cudaMemcpyDeviceToHost));
    return numbers;
  }

 private:
  std::size_t size_;
  T* data_ = nullptr;
};

template <int Inputs, int Outputs, class Function, class T>
__global__ void kernel(Function function, int count, const T* in, T* out) {
  const int i = static_cast<int>(blockIdx.x * blockDim.x + threadIdx.x);
  if (i < count) run_item<Inputs, Outputs>(function, count, in, out, i);
}

/// Returns when the device has finished.
template <int Inputs, int Outputs, class Function, class T>
void launch(const Function& function, int count, Buffer<T>& in, Buffer<T>& out, int times = 1) {
  constexpr int block = 128;
  for (int n = 0; n < times; ++n)
    kernel<Inputs, Outputs>
        <<<(count + block - 1) / block, block>>>(function, count, in.data(), out.data());
  require(cudaGetLastError());
  require(cudaDeviceSynchronize());
}

#else

inline std::string device_name() {
  return "the CPU, in place of a GPU";
}

template <class T>
struct Buffer {
  std::vector<T> numbers;

  [[nodiscard]] std::vector<T> fetched() const { return numbers; }
};

template <int Inputs, int Outputs, class Function, class T>
void launch(const Function& function, int count, Buffer<T>& in, Buffer<T>& out, int times = 1) {
  for (int n = 0; n < times * count; ++n)
    run_item<Inputs, Outputs>(function, count, in.numbers.data(), out.numbers.data(), n % count);
}

#endif

template <class T, std::size_t Count>
std::vector<T> by_variable(const std::vector<std::array<T, Count>>& items) {
  std::vector<T> numbers;
  for (std::size_t k = 0; k < Count; ++k) {
    for (const auto& item : items) numbers.push_back(item[k]);
  }
  return numbers;
}

/// Each item's Outputs numbers.
template <int Outputs, class Function, class T, std::size_t Inputs>
std::vector<std::array<T, Outputs>> on_device(const Function& function,
                                              const std::vector<std::array<T, Inputs>>& items) {
  Buffer<T> in{by_variable(items)}, out{std::vector<T>(Outputs * items.size())};
  launch<Inputs, Outputs>(function, static_cast<int>(items.size()), in, out);
  const std::vector<T> numbers = out.fetched();
  std::vector<std::array<T, Outputs>> results(items.size());
  for (std::size_t n = 0; n < numbers.size(); ++n)
    results[n % items.size()][n / items.size()] = numbers[n];
  return results;
}

/// The flux of a support::Face.
template <class Solver>
struct FluxOf {
  Solver solver;

  template <class T>
  LHLLD_INLINE void operator()(const T* x, T* y) const {
    using State = lhlld::Primitive<T>;
    const lhlld::Conserved<T> f = solver(State{x[0], x[1], x[2], x[3], x[4], x[5], x[6]},
                                         State{x[7], x[8], x[9], x[10], x[11], x[12], x[13]}, x[14],
                                         lhlld::VelocityJumps<T>{x[15], x[16]});
    y[0] = f.rho, y[1] = f.mx, y[2] = f.my, y[3] = f.mz, y[4] = f.by, y[5] = f.bz, y[6] = f.e;
  }
};

}  // namespace gpu
