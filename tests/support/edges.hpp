// The cells and faces around an edge as a plain array, which tests can index.
#pragma once

#include <lhlld/edge_field.hpp>

#include "faces.hpp"

namespace support {

/// The cells SW, SE, NW and NE, of five numbers each, and then the faces S, N, W and E, of two.
constexpr int kEdgeInputs = 28, kFirstFace = 20;
template <class T>
using Edge = std::array<T, kEdgeInputs>;

template <class T>
lhlld::EdgeCell<T> cell_of(const Edge<T>& x, int n) {
  return {x[5 * n], x[5 * n + 1], x[5 * n + 2], x[5 * n + 3], x[5 * n + 4]};
}

template <class T>
lhlld::EdgeFace<T> face_of(const Edge<T>& x, int n) {
  return {x[kFirstFace + 2 * n], x[kFirstFace + 2 * n + 1]};
}

template <class T>
T field_on(const Edge<T>& x) {
  return edge_field(cell_of(x, 0), cell_of(x, 1), cell_of(x, 2), cell_of(x, 3), face_of(x, 0),
                    face_of(x, 1), face_of(x, 2), face_of(x, 3));
}

/// The formula as docs/constrained-transport.md writes it.
inline long double field_by_the_manual(const Edge<double>& given) {
  const auto x = convert<long double>(given);
  const auto sw = cell_of(x, 0), se = cell_of(x, 1), nw = cell_of(x, 2), ne = cell_of(x, 3);
  const auto s = face_of(x, 0), n = face_of(x, 1), w = face_of(x, 2), e = face_of(x, 3);
  long double rho = 0, u = 0, v = 0, own = 0;
  for (const auto& c : {sw, se, nw, ne})
    rho += c.rho / 4, u += c.u / 4, v += c.v / 4, own += (c.v * c.bx - c.u * c.by) / 4;
  const auto s_x = std::max(std::abs(u), std::abs(s.b_normal + n.b_normal) / (2 * std::sqrt(rho)));
  const auto s_y = std::max(std::abs(v), std::abs(w.b_normal + e.b_normal) / (2 * std::sqrt(rho)));
  const auto j_x = (e.b_normal - (se.by + ne.by) / 2) - (w.b_normal - (sw.by + nw.by) / 2);
  const auto j_y = (n.b_normal - (nw.bx + ne.bx) / 2) - (s.b_normal - (sw.bx + se.bx) / 2);
  return (s.e + n.e + w.e + e.e) / 2 - own + (s_x * j_x - s_y * j_y) / 4;
}

/// The flow outruns the Alfvén speed on about half of them.
template <class T = double>
std::vector<Edge<T>> random_edges(int count) {
  Random random(34);
  std::vector<Edge<T>> edges(count);
  for (Edge<T>& x : edges) {
    for (T& number : x) number = T(random.uniform());
    for (int n = 0; n < 4; ++n) x[5 * n] = T(std::pow(10, random.uniform()));
  }
  return edges;
}

}  // namespace support
