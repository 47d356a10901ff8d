// The batch call on every kind of storage.
#include <lhlld/lhlld.hpp>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace batch_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

/// Separate arrays that start `offset` elements into their allocations and end with them.
template <class T>
struct Arrays {
  Arrays(const Faces<double>& faces, std::size_t offset) : count(faces.size()) {
    for (int k = 0; k < kInputs + 7; ++k) {
      storage[k].assign(offset + count + (k < kInputs ? 0 : 1), T(-7));
      (k < kInputs ? in[k] : out[k - kInputs]) = storage[k].data() + offset;
      for (std::size_t i = 0; i < count && k < kInputs; ++i) in[k][i] = static_cast<T>(faces[i][k]);
    }
  }

  [[nodiscard]] Conserved<T*> fluxes() const {
    return {out[0], out[1], out[2], out[3], out[4], out[5], out[6]};
  }
  [[nodiscard]] Flux<T> flux(std::size_t i) const {
    return {out[0][i], out[1][i], out[2][i], out[3][i], out[4][i], out[5][i], out[6][i]};
  }

  template <class Solver, class Output>
  void run(const Solver& solver, const Output& output) const {
    batch(solver, count, side(in, 0), side(in, kRight), in[kBx],
          VelocityJumps<T*>{in[kDu], in[kDv]}, output);
  }

  std::size_t count;
  std::array<std::vector<T>, kInputs + 7> storage;
  Face<T*> in{};
  Flux<T*> out{};
};

template <class T>
void check_against_textbook(const Arrays<T>& arrays, const Faces<double>& faces,
                            textbook::Scheme scheme) {
  double worst = 0;
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const auto face = convert<T>(faces[i]);
    worst = std::max(worst,
                     scaled_error(face, arrays.flux(i), as_array(by_the_book(scheme, face).flux)));
  }
  CHECK(worst < 100 * std::numeric_limits<T>::epsilon());
}

/// Takes doubles only, and branches.
struct ScalarGas {
  static double bulk_modulus(double /*rho*/, double p) { return p > 0 ? 5.0 / 3.0 * p : 0; }
  static double internal_energy(double /*rho*/, double p) { return 1.5 * p; }
};

constexpr textbook::Scheme lhlld_scheme{true, true, false, true};

TEMPLATE_TEST_CASE("any length and alignment gives the same bits, and writes nothing more", "",
                   double, float, long double) {
  using T = TestType;
  const auto faces = draw(mild_face, 200, 1);
  const Arrays<T> whole(faces, 0);
  whole.run(Lhlld<>{gas}, whole.fluxes());
  check_against_textbook(whole, faces, lhlld_scheme);
  for (std::size_t count = 0; count < 135; ++count) {
    const std::size_t skip = count % 5;
    const Arrays<T> part({&faces[skip], &faces[skip + count]}, 1 + count % 16);
    part.run(Lhlld<>{gas}, part.fluxes());
    bool same = true;
    for (std::size_t i = 0; i < count; ++i) same = same && part.flux(i) == whole.flux(skip + i);
    INFO(count << " faces");
    CHECK(same);
    CHECK((part.out[0][-1] == -7 && part.out[6][count] == -7));
  }
}

TEST_CASE("strides may be negative or zero, and Bx one number") {
  auto faces = draw(mild_face, 150, 2);
  for (auto& f : faces) f[kBx] = 0.7, f[kRight + kP] = faces[0][kRight + kP];
  const Arrays<double> arrays(faces, 0);
  Face<Strided<double>> backwards;
  for (int k = 0; k < kInputs; ++k) backwards[k] = {&faces.back()[k], -kInputs};
  backwards[kRight + kP].stride = 0;
  const auto out = [&](int k) { return Strided<double>{arrays.out[k] + 149, -1}; };
  batch(Hlld<>{gas}, 150, side(backwards, 0), side(backwards, kRight), 0.7,
        Conserved<Strided<double>>{out(0), out(1), out(2), out(3), out(4), out(5), out(6)});
  check_against_textbook(arrays, faces, {false, false, false, true});
}

TEST_CASE("a FaceSolution gets the arrays that it has, and no others") {
  const auto faces = draw(mild_face, 77, 3);
  const Arrays<double> arrays(faces, 0);
  FaceSolution<double*> wanted{};
  wanted.flux.e = arrays.out[0];
  wanted.speeds.alfven_right = arrays.out[1];
  wanted.max_speed = arrays.out[2];
  wanted.theta = arrays.out[3];
  wanted.phi = arrays.out[4];
  wanted.w = arrays.out[5];
  wanted.total_pressure = arrays.out[6];
  arrays.run(Lhlld<>{gas}, wanted);
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const auto s = solve(Lhlld<>{gas}, faces[i]);
    CHECK(relative_error(arrays.flux(i), {s.flux.e, s.speeds.alfven_right, s.max_speed, s.theta,
                                          s.phi, s.w, s.total_pressure}) < 1e-13);
  }
}

TEMPLATE_TEST_CASE("a policy that only takes scalars works too", "", double, float) {
  static_assert(!Lhlld<ScalarGas>::vectorised);
  const auto faces = draw(mild_face, 77, 4);
  const Arrays<TestType> arrays(faces, 0);
  arrays.run(Lhlld<ScalarGas>{ScalarGas{}}, arrays.fluxes());
  check_against_textbook(arrays, faces, lhlld_scheme);
}

}  // namespace batch_test
