// Symmetries, bit for bit.
#include "support/images.hpp"
#include "support/property.hpp"

namespace symmetry_test {

using namespace support;

/// The right state is the left one's mirror image.
template <class T>
Face<T> wall(Face<T> f, T tangential_field_sign) {
  std::copy_n(f.begin(), kRight, f.begin() + kRight);
  f[kRight + kU] = -f[kU];
  f[kRight + kBy] *= tangential_field_sign;
  f[kRight + kBz] *= tangential_field_sign;
  return f;
}

TEMPLATE_TEST_CASE("mirroring, reversing B and swapping y with z carry over to the flux", "[long]",
                   double, float) {
  using T = TestType;
  on_harsh_faces<T>([](const Subjects<T>& solvers, Faces<T> faces) {
    // At S_M = 0 both of a mirrored pair take the same side as upwind.
    for (std::size_t i = 0; i < faces.size(); i += 10) faces[i] = wall(faces[i], T(-1));
    for (std::size_t i = 0; i < faces.size(); i += 20) faces[i][kRight + kV] = faces[i][kDv];
    const auto mirror_images = changed(faces, mirrored<T>);
    const auto reversed = changed(faces, reversed_field<T>);
    const auto swapped = changed(faces, swapped_axes<T>);
    for (const auto& solver : solvers) {
      const auto fluxes = solver(faces);
      const auto require = [&](const char* symmetry, const Faces<T>& images, const auto& image_of) {
        INFO(symmetry);
        const auto actual = solver(images);
        require_on_each(solver, faces,
                        [&](std::size_t i) { return actual[i] == image_of(fluxes[i]); });
      };
      require("mirror", mirror_images, mirrored_flux<T>);
      require("B to -B", reversed, reversed_flux<T>);
      require("y and z", swapped, swapped_flux<T>);
    }
  });
}

TEMPLATE_TEST_CASE("a reflecting wall passes no mass at all", "[long]", double, float) {
  using T = TestType;
  on_harsh_faces<T>([](const Subjects<T>& solvers, Faces<T> faces) {
    for (std::size_t i = 0; i < faces.size(); ++i)
      faces[i] = wall(faces[i], i % 2 == 0 ? T(1) : T(-1));
    for (const auto& solver : solvers) {
      const auto fluxes = solver(faces);
      require_on_each(solver, faces, [&](std::size_t i) { return fluxes[i][0] == 0; });
    }
  });
}

}  // namespace symmetry_test
