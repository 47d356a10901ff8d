// The stages that find what the host left to the library: the thermodynamics, the jumps and the
// normal field.
#pragma once

#include "../../../lhlld.hpp"
#include "../arrays/tiles.hpp"
#include "bad_face.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

template <template <class> class... Sound, class Tile, class Gas, class T = typename Tile::T>
void find_heat(Tile& tile, const Gas& gas) {
  tile.each([gas](auto, At<T> at) {
    const auto left = as_the_face_sees(gas, read_side<kLeft>(at), read<kSound, Sound>(at)...);
    const auto right = as_the_face_sees(gas, read_side<kRight>(at), read<kSound, Sound>(at)...);
    if constexpr (!has_energy<Gas>) write<kLeft, kP>(at, left.p), write<kRight, kP>(at, right.p);
    write<kLeft, kModulus>(at, left.bulk_modulus, left.internal_energy);
    write<kRight, kModulus>(at, right.bulk_modulus, right.internal_energy);
    return T(0);
  });
}

template <class Tile, class T = typename Tile::T>
void find_jumps(Tile& tile) {
  constexpr std::size_t first_v = 2, first_w = 8;
  const bool has_v = (tile.call.listed[kCells] & only(first_v)) != 0,
             has_w = (tile.call.listed[kCells] & only(first_w)) != 0;
  // In 2D, the tangent that the grid has stands in for the other.
  const std::size_t v = has_v ? first_v : first_w, w = has_w ? first_w : first_v;
  tile.each([has_v, has_w, v, w, widths = has(tile.call, kWidths)](auto, At<T> at) {
    JumpStencil<T> cells{read<kCells>(at, 0), read<kCells>(at, 1), read<kCells, CellsAcross>(at, v),
                         read<kCells, CellsAcross>(at, w)};
    const auto store = [at](const StencilJumps<T>& j) {
      return write<kDu>(at, j.du) + write<kDv>(at, j.dv) +
             write<kStrains>(at, j.dv_max, j.stretch, j.squeeze);
    };
    if (!widths) return store(velocity_jumps(cells));
    // Only the solvers that read the strains alone are given widths.
    auto h = read<kWidths, CellWidths>(at);
    Mesh<T, T, T> mesh{{h.dx, has_v ? h.dy : h.dx, has_w ? h.dz : h.dx},
                       read<kGeometry, GeometricStrain>(at),
                       T(has_v ? 1 : 0),
                       T(has_w ? 1 : 0)};
    return store(whole_stencil(cells, mesh).strain);
  });
}

template <class Tile, class T = typename Tile::T>
void find_normal_field(Tile& tile) {
  const Call& call = tile.call;
  if (call.cleaning_speed > 0) {
    tile.each([speed = Parameter(call.cleaning_speed)](auto, At<T> at) {
      auto face = glm_face(speed.as<T>(), read<kLeft>(at, kBx), read<kRight>(at, kBx),
                           read<kLeft>(at, kPsi), read<kRight>(at, kPsi));
      return write<kBNormal>(at, face.bx) + write<kBxFlux>(at, face.bx_flux) +
             write<kFlux, kBx>(at, face.bx_flux) + write<kFlux, kPsiFlux>(at, face.psi_flux);
    });
  } else if (averages_bx(call) || (call.listed[kFlux] & only(kBx)) != 0) {
    tile.each([averages = averages_bx(call)](auto, At<T> at) {
      const T bx = half(read<kLeft>(at, kBx) + read<kRight>(at, kBx));
      write<kFlux, kBx>(at, T(0));
      return averages ? write<kBNormal>(at, bx) : T(0);
    });
  }
}

template <class Tile>
LHLLD_NOINLINE void find_inputs(Tile& tile) {
  const Settings& s = tile.settings;
  if (has(tile.call, kSound)) {
    find_heat<SoundSpeed>(tile, s.isothermal);
  } else if (s.gas != GasKind::host) {
    with_gas(s, [&](const auto& gas) { find_heat<>(tile, gas); });
  }
  if (has(tile.call, kCells)) find_jumps(tile);
  find_normal_field(tile);
}

/// The mass flux is the face's witness.
template <class T>
LHLLD_DETAIL_HOT T write_flux(At<T> at, const Conserved<T>& f) {
  write<kWitness>(at, f.rho);
  return write<kFlux>(at, f.rho, f.mx, f.my, f.mz) + write<kFlux, kBy>(at, f.by, f.bz, f.e);
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
