// The stencil of the shock detector over whole arrays, as an input for map_faces.
#pragma once

#include "axis.hpp"
#include "detail/waves/lhlld_plus.hpp"
#include "math.hpp"
#include "states.hpp"
#include "strided.hpp"

namespace lhlld {

/// A tangential velocity in the two cells beside a face, and in their neighbours along its own
/// axis.
template <class T>
struct CellsAcross {
  T left_below, left, left_above, right_below, right, right_above;
};

/// The cell-centre velocities that Eqs. 11 to 13 read.
template <class T>
struct JumpStencil {
  T u_left, u_right;
  CellsAcross<T> v, w;
};

namespace detail {

template <class T>
LHLLD_INLINE Pitched<T> shifted(const Pitched<T>& field, int axis, int cells) {
  return field.from(axis == 0 ? cells : 0, axis == 1 ? cells : 0, axis == 2 ? cells : 0);
}

template <class T>
LHLLD_INLINE CellsAcross<Pitched<T>> cells_across(const Pitched<T>& left, int normal, int across) {
  const Pitched<T> right = shifted(left, normal, 1);
  return {shifted(left, across, -1),  left,  shifted(left, across, 1),
          shifted(right, across, -1), right, shifted(right, across, 1)};
}

/// `velocity` has a block for each of the grid's dimensions.
template <class T>
LHLLD_INLINE JumpStencil<Pitched<T>> stencil_of(int normal, int dimensions,
                                                const Pitched<T>* velocity) {
  const Pitched<T>& u = velocity[normal];
  if (dimensions == 1) return {u, shifted(u, 0, 1), {u, u, u, u, u, u}, {u, u, u, u, u, u}};
  const int first = (normal + 1) % dimensions, second = (normal + dimensions - 1) % dimensions;
  return {u, shifted(u, normal, 1), cells_across(velocity[first], normal, first),
          cells_across(velocity[second], normal, second)};
}

/// A grid's widths and geometric strain in the frame of a face, in the order of stencil_of's cells.
template <class Number, class Cells, class Width, class Rate>
LHLLD_INLINE MeshStencil<Cells, Width, Rate, Number> on_mesh(
    int normal, int dimensions, const Cells& cells, const CellWidths<Width>& widths,
    const GeometricStrain<Rate>& geometry) {
  const int first = dimensions == 2 ? 1 - normal : (normal + 1) % 3, second = 3 - normal - first;
  const int along_v = first < dimensions ? first : normal,
            along_w = second < dimensions ? second : normal;
  const Width h[] = {widths.dx, widths.dy, widths.dz};
  const Rate g[] = {geometry.x, geometry.y, geometry.z};
  return {cells,
          {h[normal], h[along_v], h[along_w]},
          {g[normal], g[first], g[second]},
          Number(first < dimensions ? 1 : 0),
          Number(second < dimensions ? 1 : 0)};
}

}  // namespace detail

/// The stencil's arrays, from blocks of the lab's velocities: one in 1D, two in 2D, three in 3D.
/// Each block starts at the cell before the first face.
template <int Normal, class T, class... More,
          std::enable_if_t<(std::is_convertible_v<More, Pitched<T>> && ...)>* = nullptr>
LHLLD_INLINE JumpStencil<Pitched<T>> jump_stencil(Axis<Normal> /*axis*/, const Pitched<T>& vx,
                                                  const More&... vy_and_vz) {
  constexpr int dimensions = 1 + sizeof...(More);
  static_assert(Normal < dimensions && dimensions <= 3,
                "lhlld: give a velocity for each of the grid's axes, the normal included");
  const Pitched<T> velocity[] = {vx, vy_and_vz...};
  return detail::stencil_of(Normal, dimensions, velocity);
}

// The same with the cells' widths, and on a curved grid its geometric strain. Each is a number, or
// an array with an element for each face.

template <int Normal, class T, class Width, class Rate = double>
LHLLD_INLINE auto jump_stencil(Axis<Normal> axis, const Pitched<T>& vx,
                               const CellWidths<Width>& widths,
                               const GeometricStrain<Rate>& geometry = {}) {
  return detail::on_mesh<double>(Normal, 1, jump_stencil(axis, vx), widths, geometry);
}

template <int Normal, class T, class Width, class Rate = double>
LHLLD_INLINE auto jump_stencil(Axis<Normal> axis, const Pitched<T>& vx,
                               const detail::Same<Pitched<T>>& vy, const CellWidths<Width>& widths,
                               const GeometricStrain<Rate>& geometry = {}) {
  return detail::on_mesh<double>(Normal, 2, jump_stencil(axis, vx, vy), widths, geometry);
}

template <int Normal, class T, class Width, class Rate = double>
LHLLD_INLINE auto jump_stencil(Axis<Normal> axis, const Pitched<T>& vx,
                               const detail::Same<Pitched<T>>& vy,
                               const detail::Same<Pitched<T>>& vz, const CellWidths<Width>& widths,
                               const GeometricStrain<Rate>& geometry = {}) {
  return detail::on_mesh<double>(Normal, 3, jump_stencil(axis, vx, vy, vz), widths, geometry);
}

template <class T>
LHLLD_INLINE StencilJumps<T> velocity_jumps(const JumpStencil<T>& s) {
  return detail::whole_stencil(s);
}

template <class T>
LHLLD_INLINE StrainJumps<T> velocity_jumps(const detail::MeshStencil<JumpStencil<T>, T, T, T>& s) {
  return detail::whole_stencil(s);
}

}  // namespace lhlld
