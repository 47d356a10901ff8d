// What the two edge calls compute on a tile.
#pragma once

#include "../../../edge_field.hpp"
#include "../../../uct.hpp"
#include "../arrays/tiles.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

template <Array Which, class T>
LHLLD_DETAIL_HOT EdgeCell<T> read_cell(At<T> at, const BackgroundField<T>& b0) {
  return {read<Which>(at, kRho), read<Which>(at, kU), read<Which>(at, kV),
          read<Which>(at, kBx) + b0.bx, read<Which>(at, kBy) + b0.by};
}

/// `face` counts the south, north, west and east faces.
template <Array Which, class T>
LHLLD_DETAIL_HOT UctFace<T> read_uct_face(At<T> at, std::size_t face, const T& background) {
  return {
      {read<Which>(at, 0), read<Which>(at, 1), read<Which>(at, 2), read<Which>(at, 3), T(0), T(0)},
      read<kUctVelocity>(at, face),
      read<kUctB>(at, face) + background};
}

template <class Tile, class T = typename Tile::T>
void edge_tile(Tile& tile) {
  const auto each = [&tile](auto formula) {
    tile.each([formula](auto, At<T> at) {
      const T e = formula(at, read<kEdgeB0, BackgroundField>(at));
      write<kWitness>(at, e);
      return write<kE>(at, e);
    });
  };
  if (tile.call.operation == kUctEdge) {
    return each([](At<T> at, const BackgroundField<T>& b0) {
      return uct_edge_field(
          read_uct_face<kSouthUct>(at, 0, b0.bx), read_uct_face<kNorthUct>(at, 1, b0.bx),
          read_uct_face<kWestUct>(at, 2, b0.by), read_uct_face<kEastUct>(at, 3, b0.by));
    });
  }
  each([](At<T> at, const BackgroundField<T>& b0) {
    return edge_field<T>(read_cell<kSw>(at, b0), read_cell<kSe>(at, b0), read_cell<kNw>(at, b0),
                         read_cell<kNe>(at, b0),
                         {negative(read<kSouthFlux>(at, kBy)), read<kSouthB>(at) + b0.bx},
                         {negative(read<kNorthFlux>(at, kBy)), read<kNorthB>(at) + b0.bx},
                         {read<kWestFlux>(at, kBx), read<kWestB>(at) + b0.by},
                         {read<kEastFlux>(at, kBx), read<kEastB>(at) + b0.by});
  });
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
