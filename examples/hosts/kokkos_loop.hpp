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

/// Calls body(k, j, i) from `first` up to `end`: as a plain kernel on a device, and in vectorised
/// rows on a CPU.
template <class Body>
void for_each_cell(Kokkos::Array<int, 3> first, Kokkos::Array<int, 3> end, const Body& body) {
  if constexpr (std::is_same_v<Kokkos::DefaultExecutionSpace, Kokkos::DefaultHostExecutionSpace>) {
    const int rows = end[1] - first[1];
    Kokkos::parallel_for(rows * (end[0] - first[0]), [=](int row) {
      along_row(body, first[0] + row / rows, first[1] + row % rows, first[2], end[2]);
    });
  } else {
    using Order = Kokkos::Rank<3, Kokkos::Iterate::Right, Kokkos::Iterate::Right>;
    Kokkos::parallel_for(Kokkos::MDRangePolicy<Order>(first, end), body);
  }
}
