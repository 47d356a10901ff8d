// A dual number with only what the library promises to need, and the Jacobians that it gives.
#include "support/any_number.hpp"

namespace minimal_test {

using namespace lhlld;
using namespace support;

/// It has no default constructor, no negation, no <= and no mixed arithmetic.
struct Dual {
  explicit Dual(double x, double dx = 0) : value(x), slope(dx) {}
  double value, slope;

  friend Dual operator+(Dual a, Dual b) { return Dual(a.value + b.value, a.slope + b.slope); }
  friend Dual operator-(Dual a, Dual b) { return Dual(a.value - b.value, a.slope - b.slope); }
  friend Dual operator*(Dual a, Dual b) {
    return Dual(a.value * b.value, a.slope * b.value + a.value * b.slope);
  }
  friend Dual operator/(Dual a, Dual b) {
    return Dual(a.value / b.value, (a.slope * b.value - a.value * b.slope) / (b.value * b.value));
  }
  friend bool operator<(Dual a, Dual b) { return a.value < b.value; }
  friend bool operator>(Dual a, Dual b) { return a.value > b.value; }
  friend Dual sqrt(Dual a) { return Dual(std::sqrt(a.value), a.slope / (2 * std::sqrt(a.value))); }
  friend Dual abs(Dual a) { return a.value < 0 ? Dual(-a.value, -a.slope) : a; }
};

/// SIMD in miniature, with no `where`: it needs the traits.
struct Twins {
  struct Mask {
    bool first, second;
  };
  explicit Twins(double x) : first(x), second(x) {}
  Twins(double a, double b) : first(a), second(b) {}
  double first, second;

  friend Twins operator+(Twins a, Twins b) { return {a.first + b.first, a.second + b.second}; }
  friend Twins operator-(Twins a, Twins b) { return {a.first - b.first, a.second - b.second}; }
  friend Twins operator*(Twins a, Twins b) { return {a.first * b.first, a.second * b.second}; }
  friend Twins operator/(Twins a, Twins b) { return {a.first / b.first, a.second / b.second}; }
  friend Mask operator<(Twins a, Twins b) { return {a.first < b.first, a.second < b.second}; }
  friend Mask operator>(Twins a, Twins b) { return a < b; }  // wrong, as in one Kokkos
  friend Twins sqrt(Twins a) { return {std::sqrt(a.first), std::sqrt(a.second)}; }
  friend Twins abs(Twins a) { return {std::abs(a.first), std::abs(a.second)}; }
};

}  // namespace minimal_test

template <>
struct lhlld::NumberTraits<minimal_test::Twins> : DefaultNumberTraits<minimal_test::Twins> {
  using T = minimal_test::Twins;
  static T select(T::Mask m, T a, T b) {
    return {m.first ? a.first : b.first, m.second ? a.second : b.second};
  }
};

namespace minimal_test {

const IdealGas gas{5.0 / 3.0};

TEST_CASE("a minimal number type needs no adapter, and a SIMD one only its select") {
  check_number_type<Dual>([](Dual x) { return x.value; });
  check_number_type<Twins>([](Twins x) { return x.second; });
}

/// The flux, with its derivative by the conserved variable k, or by k - 7 on the right.
template <class Solver>
Flux<Dual> flux_and_slope(const Solver& solver, const Face<double>& f, int k, double shift = 0) {
  const auto state = [&](int first) {
    const auto u = state_and_flux(side(f, first), f[kBx])[0];
    const auto at = [&](int n) { return first + n == k ? Dual(u[n] + shift, 1) : Dual(u[n]); };
    auto s = to_primitive(gas, Conserved<Dual>{at(0), at(1), at(2), at(3), at(4), at(5), at(6)},
                          Dual(f[kBx]));
    if (shift == 0) s.p.value = f[first + kP];  // which the energy of a harsh state has lost
    return s;
  };
  return as_array(solver(state(0), state(kRight), Dual(f[kBx]), {Dual(f[kDu]), Dual(f[kDv])}));
}

TEST_CASE("the Jacobians match finite differences") {
  for_each_kind(gas, [](const auto& solver) {
    auto faces = draw(mild_face, 50, 2);
    // Within the band around the pole.
    faces.push_back(
        {1, 0.3, 0.01, 0, 0.1, 0.02, 0.01, 1, 0.3001, 0, 0.01, 0.1, 0, 0.031, 1, 0.1, 0.2});
    for (const auto& f : faces) {
      for (int k = 0; k < kBx; ++k) {
        const double h = 1e-7;
        const auto exact = flux_and_slope(solver, f, k);
        const auto up = flux_and_slope(solver, f, k, h), down = flux_and_slope(solver, f, k, -h);
        for (int n = 0; n < 7; ++n)
          CHECK(near(exact[n].slope, (up[n].value - down[n].value) / (2 * h), 1e-6));
      }
    }
  });
}

TEST_CASE("the Jacobians are finite on every valid face") {
  auto faces = draw(harsh_face, 3000, 3);
  for (const auto& f : draw(face_along_the_field, 300, 4)) faces.push_back(f);
  faces.push_back(
      {1, 0.3, 0, 0, 0.1, 0, 0.01, 1, 0.3, 0, 0, 0.1, 0, 0.031080606830549572, 1, 0, 0});
  for (const double p : {0.0, 0.1, 0.6}) {
    for (const double u : {0.0, 1.0, 2.0}) {
      for (const double bx : {0.0, 1.0, 2.0})
        faces.push_back({1, u, 0, 0, 0, 0, p, 1, u, 0, 0, 0, 0, p, bx, 0, 0});
    }
  }
  for_each_kind(gas, [&](const auto& solver) {
    for (const auto& f : faces) {
      bool finite = true;
      for (int k = 0; k < kBx; ++k) {
        for (const Dual& x : flux_and_slope(solver, f, k))
          finite = finite && std::isfinite(x.slope);
      }
      if (!finite) FAIL(show(f));
    }
  });
  SUCCEED();
}

TEST_CASE("at rest and where three wave speeds meet, the Jacobians add up to the physical one") {
  for_each_kind(gas, [](const auto& solver) {
    for (const double bx : {0.0, 1.0}) {
      const Face<double> f{1, 0, 0, 0, 0, 0, 0.6, 1, 0, 0, 0, 0, 0, 0.6, bx, 0, 0};
      // A(n, k), from Eq. 3 at u = 0 and b = 0.
      double a[7][7] = {};
      a[0][1] = 1, a[1][6] = 2.0 / 3, a[6][1] = 1.5;
      a[2][4] = a[3][5] = a[4][2] = a[5][3] = -bx;
      for (int k = 0; k < 7; ++k) {
        const auto left = flux_and_slope(solver, f, k),
                   right = flux_and_slope(solver, f, kRight + k);
        for (int n = 0; n < 7; ++n) CHECK(near(left[n].slope + right[n].slope, a[n][k], 1e-12));
      }
    }
  });
}

}  // namespace minimal_test
