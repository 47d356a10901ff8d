#include <cfenv>

#include "support/checks.hpp"
#include "support/edges.hpp"

namespace edge_field_test {

using namespace lhlld;
using namespace support;
using Cell = LabPrimitive<double>;

const IdealGas gas{5.0 / 3.0};

/// Cell n takes cell cells[n]'s numbers through of_cell, and likewise each face.
template <class T, class OfCell, class OfFace>
Edge<T> image(const Edge<T>& x, const std::array<int, 4>& cells, const std::array<int, 4>& faces,
              const OfCell& of_cell, const OfFace& of_face) {
  Edge<T> y;
  for (int n = 0; n < 4; ++n) {
    const EdgeCell<T> c = of_cell(cell_of(x, cells[n]));
    const EdgeFace<T> f = of_face(face_of(x, faces[n]), /*is_x_face=*/n < 2);
    const T numbers[] = {c.rho, c.u, c.v, c.bx, c.by};
    std::copy_n(numbers, 5, &y[5 * n]);
    y[kFirstFace + 2 * n] = f.e, y[kFirstFace + 2 * n + 1] = f.b_normal;
  }
  return y;
}

struct Widths {
  double west = 1, east = 1, south = 1, north = 1;
};

/// The edge along z at the origin, in cells of those widths that hold flow(x, y). With `slopes`, a
/// face's two states are the flow's own there, and otherwise they are its cells'.
/// e_of(axis, left, right, b_normal, x, y) is the field on the face at (x, y).
template <class Flow, class OnFace>
Edge<double> sampled(const Flow& flow, const Widths& h, bool slopes, const OnFace& e_of) {
  const double x[] = {-h.west / 2, h.east / 2}, y[] = {-h.south / 2, h.north / 2};
  Edge<double> edge;
  for (int n = 0; n < 4; ++n) {
    const Cell q = flow(x[n % 2], y[n / 2]);
    const double numbers[] = {q.rho, q.vx, q.vy, q.bx, q.by};
    std::copy_n(numbers, 5, &edge[5 * n]);
  }
  const auto side = [&](double centre) { return slopes ? 0 : centre; };
  for (int n = 0; n < 2; ++n) {
    const double bx = flow(0, y[n]).bx, by = flow(x[n], 0).by;
    double* face = &edge[kFirstFace + 2 * n];
    face[0] = e_of(AlongX{}, flow(side(x[0]), y[n]), flow(side(x[1]), y[n]), bx, 0, y[n]);
    face[4] = e_of(AlongY{}, flow(x[n], side(y[0])), flow(x[n], side(y[1])), by, x[n], 0);
    face[1] = bx, face[5] = by;
  }
  return edge;
}

template <int Normal>
double e_from(Axis<Normal> /*axis*/, const LabConserved<double>& flux) {
  return Normal == 0 ? -flux.by : flux.bx;
}

const auto under_hlld = [](auto axis, const Cell& l, const Cell& r, double b, auto... /*place*/) {
  return e_from(axis, lab_flux(Hlld<>{gas}, axis, l, r, b));
};

Cell smooth(double x, double y) {
  const auto wave = [&](double phase) { return std::sin(phase * (1 + x) - (3 - phase) * y); };
  return {2 + wave(1), wave(2), wave(4), wave(5), wave(6), wave(7), wave(8), 2 + wave(9)};
}

/// Of error(h), as h falls from 0.01.
template <class Error>
double order_of(const Error& error) {
  return std::log2(std::abs(error(0.01) / error(0.005)));
}

TEMPLATE_TEST_CASE("edge_field is the manual's formula, alone and over arrays", "", double, float) {
  using T = TestType;
  const auto edges = random_edges<T>(1001);
  Edge<Strided<const T>> in;
  for (int k = 0; k < kEdgeInputs; ++k) in[k] = {&edges[0][k], kEdgeInputs};
  std::vector<T> out(edges.size());
  map_faces([](const auto&... parts) { return edge_field(parts...); }, out.size(), out.data(),
            cell_of(in, 0), cell_of(in, 1), cell_of(in, 2), cell_of(in, 3), face_of(in, 0),
            face_of(in, 1), face_of(in, 2), face_of(in, 3));
  const double tolerance = 20 * std::numeric_limits<T>::epsilon();
  for (std::size_t n = 0; n < edges.size(); ++n) {
    const auto x = convert<double>(edges[n]);
    CHECK(near(field_on(edges[n]), field_by_the_manual(x), tolerance));
    CHECK(near(out[n], field_by_the_manual(x), tolerance));
  }
}

TEMPLATE_TEST_CASE("edge_field is exactly symmetric, and free of units", "", double, float) {
  using T = TestType;
  using C = EdgeCell<T>;
  using F = EdgeFace<T>;
  const std::array same{0, 1, 2, 3};
  for (const Edge<T>& x : random_edges<T>(1000)) {
    const T e = field_on(x);
    const auto mirrored = image(
        x, {1, 0, 3, 2}, {0, 1, 3, 2},
        [](C c) {
          return C{c.rho, -c.u, c.v, -c.bx, c.by};
        },
        [](F f, bool is_x_face) {
          return F{-f.e, is_x_face ? -f.b_normal : f.b_normal};
        });
    const auto transposed = image(
        x, {0, 2, 1, 3}, {2, 3, 0, 1},
        [](C c) {
          return C{c.rho, c.v, c.u, c.by, c.bx};
        },
        [](F f, bool) {
          return F{-f.e, f.b_normal};
        });
    // This reverses the field too.
    const T speed = 0x1p-10, field = -0x1p20F * speed;
    const auto scaled = image(
        x, same, same,
        [&](C c) {
          return C{0x1p40F * c.rho, speed * c.u, speed * c.v, field * c.bx, field * c.by};
        },
        [&](F f, bool) {
          return F{speed * field * f.e, field * f.b_normal};
        });
    CHECK(field_on(mirrored) == -e);
    CHECK(field_on(transposed) == -e);
    CHECK(field_on(scaled) == speed * field * e);
  }
}

TEST_CASE("edge_field is continuous, and raises no flag, where a speed or a field vanishes") {
  Random random(1);
  for (Edge<double> x : random_edges(300)) {
    // The four cells' speeds cancel, and so do the faces' fields, but the currents remain.
    for (const int k : {1, 2}) x[5 + k] = -x[k], x[15 + k] = -x[10 + k];
    for (const int k : {1, 5}) x[kFirstFace + k + 2] = -x[kFirstFace + k];
    std::feclearexcept(FE_ALL_EXCEPT);
    const volatile double e = field_on(x);
    CHECK(std::fetestexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW) == 0);
    for (double& number : x) number += 1e-12 * random.uniform();
    CHECK(near(field_on(x), e, 2e-11));
  }
}

TEST_CASE("each bad input makes edge_field NaN") {
  for (const Edge<double>& good : random_edges(10)) {
    for (int k = 0; k < kEdgeInputs; ++k) {
      const bool is_density = k < kFirstFace && k % 5 == 0;
      for (const double bad : {double(NAN), HUGE_VAL, is_density ? -1e-9 : -HUGE_VAL}) {
        Edge<double> x = good;
        x[k] = bad;
        CHECK(std::isnan(field_on(x)));
      }
    }
  }
}

TEST_CASE("in a 1D flow, edge_field is the face's own field") {
  for (const auto& f : draw(mild_face, 300, 7)) {
    const auto lab = [&](int first) {
      const auto s = side(f, first);
      return Cell{s.rho, s.u, s.v, s.w, f[kBx], s.by, s.bz, s.p};
    };
    const auto edge =
        sampled([&](double x, double) { return lab(x < 0 ? 0 : kRight); }, {}, false, under_hlld);
    CHECK(near(field_on(edge), electric_field(solve(Hlld<>{gas}, f).flux).ez));
  }
}

TEST_CASE("edge_field is of second order on long cells whose widths vary smoothly") {
  const auto error = [](double h) {
    const Widths widths{h * (1 - 3 * h), h * (1 + 3 * h), 4 * h * (1 + h), 4 * h * (1 - h)};
    const Cell q = smooth(0, 0);
    return field_on(sampled(smooth, widths, true, under_hlld)) - (q.vy * q.bx - q.vx * q.by);
  };
  CHECK(order_of(error) > 1.9);
}

TEST_CASE("under SplitField, edge_field takes the edge's own background in every cell and face") {
  const auto background = [](double x, double y) {  // free of curl and of divergence
    return BackgroundField<double>{30 * std::exp(x) * std::cos(y + 1),
                                   -30 * std::exp(x) * std::sin(y + 1), 7};
  };
  const auto on_face = [&](auto axis, const Cell& l, const Cell& r, double b, double x, double y) {
    return e_from(axis, lab_flux(SplitField{Hlld<>{gas}}, axis, l, r, b, background(x, y)));
  };
  const auto b0 = background(0, 0);
  const auto by_the_recipe = [&](const auto& flow, double h) {
    return field_on(image(
        sampled(flow, {h, h, h, h}, true, on_face), {0, 1, 2, 3}, {0, 1, 2, 3},
        [&](EdgeCell<double> c) { return c.bx += b0.bx, c.by += b0.by, c; },
        [&](EdgeFace<double> f, bool is_x_face) {
          return f.b_normal += is_x_face ? b0.bx : b0.by, f;
        }));
  };
  const Cell q = smooth(0, 0);
  const double exact = q.vy * (q.bx + b0.bx) - q.vx * (q.by + b0.by);
  CHECK(order_of([&](double h) { return by_the_recipe(smooth, h) - exact; }) > 1.9);
  const auto at_rest = [](double, double) { return Cell{1, 0, 0, 0, 0, 0, 0, 1}; };
  CHECK(by_the_recipe(at_rest, 0.5) == 0);
}

TEST_CASE("under MovingFace, the manual's two recipes give the field in the grid's frame") {
  const FaceVelocity<double> motion{3, -2, 1};
  const auto seen_from_the_mesh = [&](double x, double y) {
    Cell q = smooth(x, y);
    q.vx -= motion.u, q.vy -= motion.v, q.vz -= motion.w;
    return q;
  };
  const auto moving = [&](auto axis, const Cell& l, const Cell& r, double b, auto...) {
    const FaceVelocity<double> frame = to_face(axis, motion);
    auto flux = MovingFace{Hlld<>{gas}}(to_face(axis, l), to_face(axis, r), b, frame);
    flux.by += b * frame.v, flux.bz += b * frame.w;
    return e_from(axis, to_lab(axis, flux));
  };
  Edge<double> edge = sampled(smooth, {}, false, moving);
  for (int n = 0; n < 4; ++n) edge[5 * n + 1] -= motion.u, edge[5 * n + 2] -= motion.v;
  CHECK(near(field_on(edge), field_on(sampled(seen_from_the_mesh, {}, false, under_hlld))));

  const auto sliding = [&](auto axis, const Cell& l, const Cell& r, double b, auto...) {
    FaceVelocity<double> frame = to_face(axis, motion);
    frame.u = 0;
    return e_from(
        axis, to_lab(axis, MovingFace{Hlld<>{gas}}(to_face(axis, l), to_face(axis, r), b, frame)));
  };
  CHECK(near(field_on(sampled(smooth, {}, false, sliding)),
             field_on(sampled(smooth, {}, false, under_hlld))));
}

TEST_CASE("edge_stencil gives each component of E = B x v, from numbers and from blocks") {
  // Every field is linear and v is uniform, so the formula is exact, and any misplaced cell shows.
  constexpr int n = 6;
  const double v[] = {0.3, -0.7, 1.1};
  const auto b = [](int axis, double x, double y, double z) {
    return 1 + axis + (axis + 1) * x + (5 - axis * axis) * y - (2 + 3 * axis) * z;
  };
  const auto on_face = [&](int component, int normal, int i, int j, int k) {
    return b(component, i + 0.5 * (normal != 0), j + 0.5 * (normal != 1), k + 0.5 * (normal != 2));
  };
  Cell cells[n][n][n];
  LabConserved<double> fluxes[3][n][n][n];
  double fields[3][n][n][n];
  for (int index = 0; index < 3 * n * n * n; ++index) {
    const int i = index % n, j = index / n % n, k = index / (n * n) % n, a = index / (n * n * n);
    const auto centred = [&](int c) { return on_face(c, -1, i, j, k); };
    const auto flux = [&](int c) {
      return v[a] * on_face(c, a, i, j, k) - v[c] * on_face(a, a, i, j, k);
    };
    cells[i][j][k] = {2, v[0], v[1], v[2], centred(0), centred(1), centred(2), NAN};
    fluxes[a][i][j][k] = {NAN, NAN, NAN, NAN, flux(0), flux(1), flux(2), NAN};
    fields[a][i][j][k] = on_face(a, a, i, j, k);
  }
  const auto block = [](const double& first, std::ptrdiff_t size) {
    return Pitched<const double>{&first, size * n * n, size * n, size};
  };
  const auto cell_blocks = [&](int i, int j, int k) {
    const Cell& q = cells[i][j][k];
    return LabPrimitive<Pitched<const double>>{
        block(q.rho, 8), block(q.vx, 8), block(q.vy, 8), block(q.vz, 8),
        block(q.bx, 8),  block(q.by, 8), block(q.bz, 8), {}};
  };
  const auto flux_blocks = [&](int a, int i, int j, int k) {
    const auto& f = fluxes[a][i][j][k];
    return LabConserved<Pitched<const double>>{
        {}, {}, {}, {}, block(f.bx, 8), block(f.by, 8), block(f.bz, 8), {}};
  };
  const auto field_blocks = [&](int a, int i, int j, int k) {
    return block(fields[a][i][j][k], 1);
  };

  const auto check = [&](auto axis, int a) {
    double out[n][n][n];
    map_faces([](const auto& stencil) { return edge_field(stencil); }, {n - 1, n - 1, n - 1},
              Pitched<double>{&out[1][1][1], 1L * n * n, n, 1},
              edge_stencil(axis, cell_blocks, flux_blocks, field_blocks, 1, 1, 1));
    for (std::size_t index = 0; index < 125; ++index) {
      const std::size_t i = 1 + index % 5, j = 1 + index / 5 % 5, k = 1 + index / 25;
      const auto on_edge = [&](int c) {
        return b(c, double(i) + 0.5 * (a == 0), double(j) + 0.5 * (a == 1),
                 double(k) + 0.5 * (a == 2));
      };
      const int x = (a + 1) % 3, y = (a + 2) % 3;
      const double exact = on_edge(x) * v[y] - on_edge(y) * v[x];
      CHECK(near(edge_field(edge_stencil(axis, cells, fluxes, fields, i, j, k)), exact, 1e-12));
      CHECK(near(out[i][j][k], exact, 1e-12));
    }
  };
  check(AlongX{}, 0);
  check(AlongY{}, 1);
  check(AlongZ{}, 2);
}

TEST_CASE("edge_stencil puts each number in its place, along each axis") {
  for (const Edge<double>& x : random_edges(20)) {
    const auto check = [&](auto axis, int along) {
      // The edge's own x and y follow its axis, and it lies at the corner of the cell (1, 1, 1).
      const int first = (along + 1) % 3, second = (along + 2) % 3;
      const auto cell = [&](auto... index) {
        const int at[] = {index...};
        const auto c = cell_of(x, at[first] + 2 * at[second]);
        double v[3] = {}, b[3] = {};
        v[first] = c.u, v[second] = c.v, b[first] = c.bx, b[second] = c.by;
        return Cell{c.rho, v[0], v[1], v[2], b[0], b[1], b[2], 0};
      };
      const auto face = [&](int normal, auto... index) {
        const int at[] = {index...};
        return face_of(x, normal == first ? at[second] : 2 + at[first]);
      };
      const auto flux = [&](int normal, auto... index) {
        double b[3] = {};
        b[normal == first ? second : first] = (normal == first ? -1 : 1) * face(normal, index...).e;
        return LabConserved<double>{0, 0, 0, 0, b[0], b[1], b[2], 0};
      };
      const auto b_normal = [&](auto... place) { return face(place...).b_normal; };
      CHECK(edge_field(edge_stencil(axis, cell, flux, b_normal, 1, 1, 1)) == field_on(x));
    };
    check(AlongX{}, 0);
    check(AlongY{}, 1);
    check(AlongZ{}, 2);
  }
}

}  // namespace edge_field_test
