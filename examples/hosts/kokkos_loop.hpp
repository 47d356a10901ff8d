// A loop for a Kokkos host. Its views must have i as their fastest index, as in LayoutRight.
#pragma once

#include <Kokkos_Core.hpp>
#include <cstdint>
#include <type_traits>

/// The type of i. With an int, a view's offset is a 32-bit sum that may wrap, and GCC gives up.
using Column = std::int64_t;

template <class Body>
[[gnu::flatten]] void along_row(const Body& body, int k, int j, int first, int end) {
#pragma omp simd
  for (Column i = first; i < end; ++i) body(k, j, i);
}

/// Neighbouring threads get neighbouring i, so that they share cache lines. Under an MDRangePolicy
/// they would get neighbouring k.
template <class Body>
struct FlatRange {
  Body body;
  Kokkos::Array<int, 3> first;
  int rows, columns;

  KOKKOS_INLINE_FUNCTION void operator()(int cell) const {
    const int row = cell / columns;
    body(first[0] + row / rows, first[1] + row % rows, first[2] + cell % columns);
  }
};

/// Calls body(k, j, i) from `first` up to `end`: as a plain kernel on a device, and in vectorised
/// rows on a CPU.
template <class Body>
void for_each_cell(Kokkos::Array<int, 3> first, Kokkos::Array<int, 3> end, const Body& body) {
  const int planes = end[0] - first[0], rows = end[1] - first[1], columns = end[2] - first[2];
  if (planes <= 0 || rows <= 0 || columns <= 0) return;
  if constexpr (std::is_same_v<Kokkos::DefaultExecutionSpace, Kokkos::DefaultHostExecutionSpace>) {
    Kokkos::parallel_for(planes * rows, [=](int row) {
      along_row(body, first[0] + row / rows, first[1] + row % rows, first[2], end[2]);
    });
  } else {
    Kokkos::parallel_for(planes * rows * columns, FlatRange<Body>{body, first, rows, columns});
  }
}
