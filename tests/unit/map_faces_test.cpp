// A per-face function over rows and blocks: a wrapper, the stencil, and a host's own lambda.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace map_faces_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

template <class T>
struct FluxAndWeight {
  Conserved<T> flux;
  T weight;
};

TEST_CASE("a host's lambda runs on packs, with its own struct and a wrapped solver") {
  const auto faces = draw(mild_face, 101, 1);
  const auto in = columns(faces);
  Fluxes<double> fluxes(faces.size());
  std::vector<double> weights(faces.size());
  const MovingFace solver{Hlld<>{gas}};
  const FaceVelocity<double> frame{0.1, 0.2, 0.3};
  std::size_t widest = 0;
  const auto function = [&](const auto& left, const auto& right, const auto& bx, const auto& w) {
    using T = std::decay_t<decltype(bx)>;
    widest = std::max(widest, sizeof(T));
    auto flux = solver(left, right, bx, w);
    flux.by = -flux.by;
    return FluxAndWeight<T>{flux, math::select(flux.rho > T(0), T(1), T(0))};
  };
  map_faces(function, faces.size(), FluxAndWeight<Strided<double>>{columns(fluxes), weights.data()},
            side(in, 0), side(in, kRight), in[kBx], frame);
#if defined(__SSE2__) || defined(__aarch64__)
  CHECK(widest > sizeof(double));
#endif
  for (std::size_t i = 0; i < faces.size(); ++i) {
    auto expected = solver(side(faces[i], 0), side(faces[i], kRight), faces[i][kBx], frame);
    expected.by = -expected.by;
    CHECK(relative_error(fluxes[i], as_array(expected)) < 1e-13);
    CHECK(weights[i] == (expected.rho > 0 ? 1 : 0));
  }
}

TEST_CASE("a lambda that names its number type gets a plain loop") {
  const std::vector<double> x{1, 2, 3};
  std::vector<double> y(3);
  map_faces([](double a, double b) { return std::pow(a, b); }, 3, y.data(), x.data(), 2);
  CHECK(y == std::vector<double>{1, 4, 9});
}

TEMPLATE_TEST_CASE("a block of any shape and pitch reaches each face once, and nothing else", "",
                   double, float) {
  using T = TestType;
  for (const int count : {0, 1, 3, 8, 9, 17, 25, 33, 65, 70, 131}) {
    for (const int rows : {1, 2, 37, 70}) {
      for (const int stride : {1, 2}) {
        const int pitch = stride * count + 3, plane = pitch * rows + 5;
        std::vector<T> in(2 * plane), out(2 * plane, -1);
        for (int n = 0; n < 2 * plane; ++n) in[n] = static_cast<T>(n);
        auto expected = out;
        for (int n = 0; n < 2 * rows * count; ++n) {
          const int i = n % count, j = n / count % rows, k = n / count / rows;
          expected[i + j * pitch + k * plane] += in[i * stride + j * pitch + k * plane] + in[j] + 7;
        }
        const Pitched<T> sum{out.data(), 1, pitch, plane};
        map_faces([](auto a, auto b, auto c, auto d) { return a + b + c + d; }, {count, rows, 2},
                  sum, sum, Pitched<const T>{in.data(), stride, pitch, plane},
                  Pitched<T>{in.data(), 0, 1}, 7);
        INFO(count << " x " << rows << ", stride " << stride);
        CHECK(out == expected);
      }
    }
  }
}

TEMPLATE_TEST_CASE("interleaved variables reach their own places, with gaps or without", "", double,
                   float) {
  using T = TestType;
  for (const int count : {1, 5, 17, 71, 131}) {  // each also gives an order of the variables
    for (const int gap : {0, 1, 4, 6, 7}) {      // the first variable that lies one further on
      const int rows = 19, stride = gap == 7 ? 7 : 8, pitch = stride * count + 2;
      std::vector<T> in(rows * pitch), out(in.size(), -1);
      for (std::size_t n = 0; n < in.size(); ++n) in[n] = static_cast<T>(n);
      const auto place = [&](int k) { return (k * count) % 7 + (k * count % 7 < gap ? 0 : 1); };
      const auto arrays = [&](std::vector<T>& data) {
        const auto q = [&](int k) { return Pitched<T>{&data[place(k)], stride, pitch}; };
        return Primitive<Pitched<T>>{q(0), q(1), q(2), q(3), q(4), q(5), q(6)};
      };
      auto expected = out;
      for (int n = 0; n < rows * count * 7; ++n) {
        const int face = n / 7 % count * stride + n / 7 / count * pitch;
        expected[face + place(n % 7)] = in[face + place((n + 1) % 7)];
      }
      const auto turn = [](const auto& s) {
        return std::decay_t<decltype(s)>{s.u, s.v, s.w, s.by, s.bz, s.p, s.rho};
      };
      map_faces(turn, {count, rows}, arrays(out), arrays(in));
      INFO(count << " faces, gap " << gap);
      CHECK(out == expected);
    }
  }
}

TEST_CASE("a null array is NaN to a solver that reads it, and harmless to one that does not") {
  const auto faces = draw(mild_face, 40, 2);
  auto in = columns(faces);
  in[kP] = in[kRight + kP] = {};
  Fluxes<double> fluxes(faces.size());
  const IsothermalHlld<> isothermal{IsothermalGas{1}};
  batch(isothermal, 40, side(in, 0), side(in, kRight), in[kBx], columns(fluxes));
  for (int i = 0; i < 40; ++i)
    CHECK(relative_error(fluxes[i], as_array(solve(isothermal, faces[i]).flux)) < 1e-13);
  batch(Hlld<>{gas}, 40, side(in, 0), side(in, kRight), in[kBx], columns(fluxes));
  CHECK(std::isnan(fluxes[39][0]));
}

TEST_CASE("the stencil over arrays, and on (k, j, i) views, is the stencil of one face") {
  constexpr int n = 11;
  static double v[3][n][n][n];
  Random random(3);
  for (int k = 0; k < 3 * n * n * n; ++k)
    v[k / n / n / n][k / n / n % n][k / n % n][k % n] = random.uniform();
  const auto by_hand = [](int c) { return [c](int i, int j, int k = 1) { return v[c][k][j][i]; }; };
  const auto view = [](int c, int k, int j, int i) { return v[c][k][j][i]; };
  const auto block = [](int c) { return Pitched<const double>{&v[c][1][1][1], 1, n, n * n}; };
  const auto check = [&](auto axis, const auto& stencil, int planes, const auto& expected) {
    constexpr int m = n - 2;
    static double du[m][m][m], dv[m][m][m];
    map_faces([](const auto& cells) { return velocity_jumps(cells); }, {m, m, planes},
              VelocityJumps<Pitched<double>>{{du[0][0], 1, m, m * m}, {dv[0][0], 1, m, m * m}},
              stencil);
    bool same = true;
    for (int f = 0; f < m * m * planes; ++f) {
      const int i = f % m, j = f / m % m, k = f / m / m;
      const auto jumps = expected(axis, i + 1, j + 1, k + 1);
      same = same && du[k][j][i] == jumps.du && dv[k][j][i] == jumps.dv;
    }
    CHECK(same);
  };
  const auto in_3d = [&](auto axis) {
    const auto stencil = jump_stencil(axis, block(0), block(1), block(2));
    check(axis, stencil, n - 2, [&](auto a, int i, int j, int k) {
      return velocity_jumps(a, by_hand(0), by_hand(1), by_hand(2), i, j, k);
    });
    check(axis, stencil, n - 2, [&](auto a, int i, int j, int k) {
      return velocity_jumps(a, kji(view, 0), kji(v, 1), kji(v[2]), i, j, k);
    });
  };
  in_3d(AlongX{});
  in_3d(AlongY{});
  in_3d(AlongZ{});
  check(AlongY{}, jump_stencil(AlongY{}, block(0), block(1)), 1, [&](auto a, int i, int j, int) {
    return velocity_jumps(a, by_hand(0), kji(view, 1, 1), i, j);
  });
  check(AlongX{}, jump_stencil(AlongX{}, block(0)), 1,
        [&](auto a, int i, int j, int) { return velocity_jumps(a, v[0][1][j], i); });
}

}  // namespace map_faces_test
