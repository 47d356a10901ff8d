// Other libraries' number types, as far as their headers are here.
#include <cstddef>  // which says whose standard library this is

#if __has_include(<experimental/simd>) && defined(__GLIBCXX__)
#include <experimental/simd>
#define HAS_STD_SIMD
#endif
#if __has_include(<boost/multiprecision/cpp_dec_float.hpp>)
#include <boost/multiprecision/cpp_dec_float.hpp>
#define HAS_BOOST
#endif
#if __has_include(<unsupported/Eigen/AutoDiff>)
#include <Eigen/Core>
#include <unsupported/Eigen/AutoDiff>
#define HAS_EIGEN
#endif
#if __has_include(<Kokkos_SIMD.hpp>)
#include <Kokkos_SIMD.hpp>
#define HAS_KOKKOS_SIMD
#endif

#include "support/any_number.hpp"

namespace libraries_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

#ifdef HAS_STD_SIMD
TEST_CASE("std::experimental::simd") {
  using Doubles = std::experimental::native_simd<double>;
  check_number_type<Doubles>([](const Doubles& x) { return x[0]; });

  // Each lane is its own face, here in float.
  using Floats = std::experimental::native_simd<float>;
  const auto faces = draw<float>(mild_face, Floats::size(), 2);
  Face<Floats> f;
  for (int k = 0; k < kInputs; ++k) f[k] = Floats([&](auto lane) { return faces[lane][k]; });
  const auto flux = LhlldPlus<>{gas}(side(f, 0), side(f, kRight), f[kBx], {f[kDu], f[kDv]});
  for (std::size_t lane = 0; lane < faces.size(); ++lane)
    CHECK(near(flux.e[lane], plus_by_the_book(faces[lane])[6], 1e-5));
}
#endif

#ifdef HAS_BOOST
TEST_CASE("Boost's multiprecision, with expression templates") {
  using Wide = boost::multiprecision::cpp_dec_float_50;
  check_number_type<Wide>([](const Wide& x) { return static_cast<double>(x); });

  // A contact is exact, to all of its digits.
  const Wide third = Wide(1) / 3;
  const Primitive<Wide> left{1, third, 0, 0, 0, 0, third}, right{7, third, 0, 0, 0, 0, third};
  const Wide energy_flux = Lhlld<>{IdealGas{4}}(left, right, 0, {0, 0}).e;
  CHECK(static_cast<double>(Wide(abs(energy_flux - Wide(1) / 6))) < 1e-48);
}
#endif

#ifdef HAS_EIGEN
TEST_CASE("Eigen's AutoDiffScalar") {
  using Dual = Eigen::AutoDiffScalar<Eigen::Vector2d>;
  check_number_type<Dual>([](const Dual& x) { return x.value(); });

  // At rest with a = 1, HLLD's mass flux is (P_L - P_R)/2.
  const Primitive<Dual> left{1, 0, 0, 0, 0, 0, {0.6, 2, 0}}, right{1, 0, 0, 0, 0, 0, {0.6, 2, 1}};
  const Eigen::Vector2d slopes = Hlld<>{gas}(left, right, 1).rho.derivatives();
  CHECK((near(slopes[0], 0.5) && near(slopes[1], -0.5)));
}
#endif

#ifdef HAS_KOKKOS_SIMD
TEST_CASE("Kokkos::Experimental::simd") {
#if KOKKOS_VERSION >= 40600
  using Doubles = Kokkos::Experimental::simd<double>;
#else
  using Doubles = Kokkos::Experimental::native_simd<double>;
#endif
  check_number_type<Doubles>([](const Doubles& x) { return x[0]; });
}
#endif

}  // namespace libraries_test
