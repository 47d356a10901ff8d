// The guarantees, on a device. It needs nothing but the compiler.
#include <lhlld/lhlld.hpp>
#include <limits>

#include "device.hpp"
#include "support/edges.hpp"
#include "support/images.hpp"
#include "support/reference_fluxes.hpp"
#include "support/textbook_flux.hpp"

namespace {

using namespace lhlld;
using namespace support;

bool passed = true;

/// is_good(i) is asked of `count` cases. None at all is a failure too.
template <class T, class IsGood>
void report(const std::string& subject, const char* check, std::size_t count,
            const IsGood& is_good) {
  std::size_t failures = 0;
  for (std::size_t i = 0; i < count; ++i) failures += is_good(i) ? 0 : 1;
  std::printf("%-11s %-7s %-22s %zu of %zu failed\n", subject.c_str(),
              sizeof(T) == 4 ? "float" : "double", check, failures, count);
  passed = passed && failures == 0 && count > 0;
}

template <class Solver, class T>
Fluxes<T> solved(const Faces<T>& faces, double gamma = 5.0 / 3.0) {
  return gpu::on_device<7>(gpu::FluxOf<Solver>{Solver{IdealGas{gamma}}}, faces);
}

template <class Solver, class T>
void check_reference(const std::string& name) {
  auto rows = reference_fluxes(LHLLD_TEST_DATA "/fluxes.csv");
  rows.erase(std::remove_if(rows.begin(), rows.end(),
                            [&](const ReferenceFlux& row) { return row.scheme != name; }),
             rows.end());
  report<T>(name, "reference fluxes", rows.size(), [&](std::size_t i) {
    const ReferenceFlux& row = rows[i];
    const auto flux = convert<double>(solved<Solver>(Faces<T>{convert<T>(row.face)}, row.gamma)[0]);
    // A float is held to the size of the terms that the flux sums.
    return sizeof(T) == 8 ? relative_error(flux, row.flux) < 1e-12
                          : scaled_error(row.face, flux, convert<long double>(row.flux)) < 1e-5;
  });
}

template <class T>
void check_plus() {
  const auto faces = draw<T>(mild_face, 1000, 1);
  const auto fluxes = solved<LhlldPlus<>>(faces);
  report<T>("lhlld-plus", "the manual's formulas", faces.size(), [&](std::size_t i) {
    return scaled_error(faces[i], fluxes[i], plus_by_the_book(faces[i])) <
           1000 * std::numeric_limits<T>::epsilon();
  });
}

template <class Solver, class T>
void check_symmetries(const std::string& name) {
  auto faces = draw<T>(harsh_face, 20000, 2);
  for (const auto& face : draw<T>(mild_face, 20000, 3)) faces.push_back(face);
  const auto fluxes = solved<Solver>(faces);
  const auto check = [&](const char* symmetry, Face<T> (*of_face)(Face<T>),
                         Flux<T> (*of_flux)(const Flux<T>&)) {
    const auto images = solved<Solver>(changed(faces, of_face));
    report<T>(name, symmetry, faces.size(),
              [&](std::size_t i) { return images[i] == of_flux(fluxes[i]); });
  };
  check("exact under a mirror", mirrored<T>, mirrored_flux<T>);
  check("exact under B to -B", reversed_field<T>, reversed_flux<T>);
  check("exact under y with z", swapped_axes<T>, swapped_flux<T>);
}

template <class Solver, class T>
void check_bad_input(const std::string& name) {
  Faces<T> bad;
  for (const auto& face : draw<T>(mild_face, 20, 4)) {
    const auto spoil = [&](int k, double value) {
      bad.emplace_back(face)[k] = static_cast<T>(value);
    };
    for (int k = 0; k < (Solver::needs_jumps ? kInputs : kDu); ++k)
      spoil(k, std::nan("")), spoil(k, HUGE_VAL), spoil(k, -HUGE_VAL);
    for (const int k : {+kRho, +kP, kRight + kRho, kRight + kP}) spoil(k, -0.01);
  }
  const auto fluxes = solved<Solver>(bad);
  report<T>(name, "NaN for bad input", bad.size(), [&](std::size_t i) {
    return std::all_of(fluxes[i].begin(), fluxes[i].end(), [](T x) { return std::isnan(x); });
  });
}

struct FieldOfEdge {
  template <class T>
  LHLLD_INLINE void operator()(const T* x, T* e) const {
    *e = edge_field<T>({x[0], x[1], x[2], x[3], x[4]}, {x[5], x[6], x[7], x[8], x[9]},
                       {x[10], x[11], x[12], x[13], x[14]}, {x[15], x[16], x[17], x[18], x[19]},
                       {x[20], x[21]}, {x[22], x[23]}, {x[24], x[25]}, {x[26], x[27]});
  }
};

template <class T>
void check_edges() {
  auto edges = random_edges<T>(10000);
  const auto e = gpu::on_device<1>(FieldOfEdge{}, edges);
  report<T>("edge_field", "the manual's formula", edges.size(), [&](std::size_t i) {
    return std::abs(e[i][0] - field_by_the_manual(convert<double>(edges[i]))) <
           100 * std::numeric_limits<T>::epsilon();
  });
  for (std::size_t i = 0; i < edges.size(); ++i)
    edges[i][i % kEdgeInputs] = std::numeric_limits<T>::quiet_NaN();
  const auto spoiled = gpu::on_device<1>(FieldOfEdge{}, edges);
  report<T>("edge_field", "NaN for bad input", edges.size(),
            [&](std::size_t i) { return std::isnan(spoiled[i][0]); });
}

template <class Solver, class T>
void check_guarantees(const std::string& name) {
  if (name != "lhlld-plus") check_reference<Solver, T>(name);
  check_symmetries<Solver, T>(name);
  check_bad_input<Solver, T>(name);
}

template <class T>
void check_all() {
  check_guarantees<Hlld<>, T>("hlld");
  check_guarantees<HlldTheta<>, T>("theta");
  check_guarantees<HlldPhi<>, T>("phi");
  check_guarantees<Lhlld<>, T>("lhlld");
  check_guarantees<Mlau<>, T>("mlau");
  check_guarantees<LhlldPlus<>, T>("lhlld-plus");
  check_plus<T>();
  check_edges<T>();
}

}  // namespace

int main() {
  const std::string device = gpu::device_name();
  check_all<double>();
  check_all<float>();
  std::printf("%s on %s.\n", passed ? "Every check passed" : "A check FAILED", device.c_str());
  return passed ? 0 : 1;
}
