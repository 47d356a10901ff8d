// Which arrays the two edge calls take, and what is wrong with a call or an edge, in words.
#pragma once

#include "../arrays/call.hpp"

namespace lhlld::detail::c {

template <Array... Rows>
bool rows_are_finite(const Call& call, const double* x) {
  return (all_finite<Rows>(call, x) && ...);
}

inline const char* fault_of_edge(const Settings& /*settings*/, const Call& call, const double* x) {
  if (!rows_are_finite<kSw, kSe, kNw, kNe>(call, x))
    return "a cell's density, velocity or field is not finite";
  if (call.operation == kEdge &&
      (read<kSw>(x) < 0 || read<kSe>(x) < 0 || read<kNw>(x) < 0 || read<kNe>(x) < 0))
    return "a cell's density is negative";
  if (!rows_are_finite<kSouthFlux, kNorthFlux, kWestFlux, kEastFlux>(call, x))
    return "a face's flux is not finite";
  if (!rows_are_finite<kSouthB, kNorthB, kWestB, kEastB, kUctB>(call, x))
    return "a face's normal field is not finite";
  if (!rows_are_finite<kSouthUct, kNorthUct, kWestUct, kEastUct, kUctVelocity>(call, x))
    return "a face's coefficient or velocity is not finite";
  return rows_are_finite<kEdgeB0>(call, x) ? nullptr : "the background field is not finite";
}

/// In the edge's frame, x is to the east and y to the north.
template <Operation Which>
struct EdgeArrays {
  using Struct = lhlld_edges;
  static constexpr Operation operation = Which;
  EdgeArrays(const Settings& /*settings*/, const Struct& edges) : given(edges) {}

  const lhlld_edges& given;

  [[nodiscard]] int first_axis() const { return given.axis + 1; }

  static const char* take_options(Request& call) {
    call.find_fault = fault_of_edge;
    return nullptr;
  }

  static constexpr Subset wanted(Array row) {
    if (table[row].holds == Holds::state) return only(kRho, kU, kV, kBx, kBy);
    if (table[row].holds == Holds::fluxes)
      return only(row == kSouthFlux || row == kNorthFlux ? kBy : kBx);
    return row == kEdgeB0 ? only(0, 1) : only(table[row].count) - 1;
  }

  static Status complete(const Request& call) {
    const auto lacks = [&call](auto... rows) {
      return (((table[rows].operations & Which) != 0 && call.listed[rows] != wanted(rows)) || ...);
    };
    const char* error = nullptr;
    if (lacks(kE)) error = "the call needs its output, e";
    if (lacks(kSouthB, kNorthB, kWestB, kEastB, kUctB)) error = "a face lacks its normal field";
    if (lacks(kSouthUct, kNorthUct, kWestUct, kEastUct, kUctVelocity))
      error = "a face lacks its velocity, or one of its four coefficients";
    if (lacks(kSouthFlux, kNorthFlux, kWestFlux, kEastFlux))
      error = "a face lacks the flux of the other faces' normal field";
    if (lacks(kSw, kSe, kNw, kNe))
      error = "a cell lacks its density, or a velocity or a field across the edge";
    return {error != nullptr ? LHLLD_NULL_ARGUMENT : LHLLD_OK, error};
  }
};

}  // namespace lhlld::detail::c
