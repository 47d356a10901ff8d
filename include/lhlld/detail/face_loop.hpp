// Runs a kernel over arrays of any length, alignment and stride.
#pragma once

#include "../math.hpp"
#include "../strided.hpp"
#include "pack.hpp"

namespace lhlld::detail {

/// A kernel's view of the arrays, at one pack of faces.
template <class T>
struct Cursor {
  const NumberOf<T>* const* inputs;
  NumberOf<T>* const* outputs;
  std::size_t face;

  [[nodiscard]] LHLLD_ALWAYS_INLINE T operator[](std::size_t input) const {
    if constexpr (std::is_floating_point_v<T>) {
      return inputs[input][face];
    } else {
      return T::load(inputs[input] + face);
    }
  }

  template <class... Values>
  LHLLD_ALWAYS_INLINE void store(const Values&... values) const {
    NumberOf<T>* const* output = outputs;
    if constexpr (std::is_floating_point_v<T>) {
      (((*output++)[face] = values), ...);
    } else {
      (values.store(*output++ + face), ...);
    }
  }
};

/// The only compiled copy of the kernel, so a face's bits do not depend on its place or layout.
/// The kernel comes by value, which shows the compiler that no store can change it.
template <class T, class Kernel>
LHLLD_NOINLINE void run_whole_packs(const Kernel kernel, std::size_t count,
                                    const NumberOf<T>* const* inputs, NumberOf<T>* const* outputs) {
  for (std::size_t face = 0; face < count; face += lane_count<T>()) {
    kernel(Cursor<T>{inputs, outputs, face});
  }
}

/// Runs up to one block of faces, passing through a buffer any array that cannot be used in place.
template <class T, std::size_t Block, class Kernel, class Number, std::size_t In, std::size_t Out>
void run_block(const Kernel& kernel, std::size_t first, std::size_t count,
               const Strided<const Number> (&inputs)[In], const Strided<Number> (&outputs)[Out]) {
  const std::size_t padded = (count + lane_count<T>() - 1) / lane_count<T>() * lane_count<T>();
  alignas(64) Number buffers[In + Out][Block];
  const Number* sources[In];
  Number* targets[Out];
  for (std::size_t k = 0; k < In; ++k) {
    const Strided<const Number> input{&inputs[k][first], inputs[k].stride};
    sources[k] = input.data;
    if (input.stride == 1 && padded == count) continue;
    for (std::size_t i = 0; i < count; ++i) buffers[k][i] = input[i];
    // Spare lanes repeat a real face, so they raise no floating-point flag of their own.
    for (std::size_t i = count; i < padded; ++i) buffers[k][i] = input[count - 1];
    sources[k] = buffers[k];
  }
  for (std::size_t k = 0; k < Out; ++k) {
    const bool in_place = outputs[k].data != nullptr && outputs[k].stride == 1 && padded == count;
    targets[k] = in_place ? &outputs[k][first] : buffers[In + k];
  }
  run_whole_packs<T>(kernel, padded, sources, targets);
  for (std::size_t k = 0; k < Out; ++k) {
    if (outputs[k].data == nullptr || targets[k] != buffers[In + k]) continue;
    for (std::size_t i = 0; i < count; ++i) outputs[k][first + i] = targets[k][i];
  }
}

/// Null outputs are skipped.
template <class T, class Kernel, class Number, std::size_t In, std::size_t Out>
void for_each_face(const Kernel& kernel, std::size_t count,
                   const Strided<const Number> (&inputs)[In],
                   const Strided<Number> (&outputs)[Out]) {
  constexpr std::size_t block = 64;
  static_assert(block % lane_count<T>() == 0);
  const Number* sources[In];
  Number* targets[Out];
  bool contiguous = true;
  for (std::size_t k = 0; k < In; ++k) {
    sources[k] = inputs[k].data;
    contiguous = contiguous && inputs[k].stride == 1;
  }
  for (std::size_t k = 0; k < Out; ++k) {
    targets[k] = outputs[k].data;
    contiguous = contiguous && outputs[k].stride == 1 && outputs[k].data != nullptr;
  }
  const std::size_t in_place = contiguous ? count - count % lane_count<T>() : 0;
  run_whole_packs<T>(kernel, in_place, sources, targets);
  for (std::size_t first = in_place; first < count; first += block) {
    run_block<T, block>(kernel, first, count - first < block ? count - first : block, inputs,
                        outputs);
  }
}

}  // namespace lhlld::detail
