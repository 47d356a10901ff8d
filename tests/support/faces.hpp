// Faces and fluxes as plain arrays, which tests can index, and ways to make and compare them.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <lhlld/states.hpp>
#include <lhlld/strided.hpp>
#include <sstream>
#include <string>
#include <vector>

namespace support {

/// A face is its left state, its right state, then Bx and the jumps.
enum Input { kRho, kU, kV, kW, kBy, kBz, kP, kRight = 7, kBx = 14, kDu, kDv, kInputs };

template <class T>
using Face = std::array<T, kInputs>;
template <class T>
using Faces = std::vector<Face<T>>;
template <class T>
using Flux = std::array<T, 7>;
template <class T>
using Fluxes = std::vector<Flux<T>>;

template <class T>
lhlld::Primitive<T> side(const Face<T>& f, int first) {
  return {f[first],     f[first + 1], f[first + 2], f[first + 3],
          f[first + 4], f[first + 5], f[first + 6]};
}

template <class T>
Flux<T> as_array(const lhlld::Conserved<T>& f) {
  return {f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e};
}

template <class T>
Flux<T> as_array(const lhlld::Primitive<T>& s) {
  return {s.rho, s.u, s.v, s.w, s.by, s.bz, s.p};
}

template <class T>
Flux<T> as_array(const lhlld::HydroConserved<T>& f) {
  return {f.rho, f.mx, f.my, f.mz, 0, 0, f.e};
}

/// An array for each input, or each flux.
template <class T>
Face<lhlld::Strided<const T>> columns(const Faces<T>& faces) {
  Face<lhlld::Strided<const T>> in;
  for (int k = 0; k < kInputs; ++k) in[k] = {&faces[0][k], kInputs};
  return in;
}

template <class T>
lhlld::Conserved<lhlld::Strided<T>> columns(Fluxes<T>& fluxes) {
  const auto at = [&](int k) { return lhlld::Strided<T>{&fluxes[0][k], 7}; };
  return {at(0), at(1), at(2), at(3), at(4), at(5), at(6)};
}

template <class To, class From, std::size_t N>
std::array<To, N> convert(const std::array<From, N>& from) {
  std::array<To, N> to{};
  for (std::size_t k = 0; k < N; ++k) to[k] = static_cast<To>(from[k]);
  return to;
}

template <class Item, class Change>
auto changed(const std::vector<Item>& items, const Change& change) {
  std::vector<decltype(change(items[0]))> result(items.size());
  std::transform(items.begin(), items.end(), result.begin(), change);
  return result;
}

template <class To, class From>
Faces<To> convert(const Faces<From>& faces) {
  return changed(faces, [](const Face<From>& face) { return convert<To>(face); });
}

/// The face seen in a mirror that lies in it.
template <class T>
Face<T> mirrored(Face<T> f) {
  std::swap_ranges(f.begin(), f.begin() + kRight, f.begin() + kRight);
  for (const int k : {+kU, kRight + kU, +kBx}) f[k] = -f[k];
  return f;
}

template <class T, std::size_t N>
std::string show(const std::array<T, N>& values) {
  std::ostringstream text;
  text.precision(17);
  for (const T value : values) text << value << ", ";
  return text.str();
}

template <class T>
bool all_finite(const Flux<T>& flux) {
  return std::all_of(flux.begin(), flux.end(), [](T x) { return std::isfinite(x); });
}

/// The largest difference, as a share of the expected flux's largest component. NaN counts as huge.
template <class T>
double relative_error(const Flux<T>& flux, const Flux<T>& expected) {
  T error = 0;
  T largest = 0;
  for (int k = 0; k < 7; ++k) {
    error = std::max(error, std::abs(flux[k] - expected[k]));
    largest = std::max(largest, std::abs(expected[k]));
  }
  return all_finite(flux) && all_finite(expected) ? static_cast<double>(error / largest) : HUGE_VAL;
}

/// The largest difference, each component as a share of |F| + S |U|: the size of the terms that
/// any upwind flux sums. Unlike relative_error, it has no units. `pressure_floor` is what the
/// equation of state adds to the pressures' size.
template <class T>
double scaled_error(const Face<T>& f, const Flux<T>& flux, const Flux<long double>& expected,
                    double pressure_floor = 0) {
  const Face<double> face = convert<double>(f);
  double speed = 0, rho = 0, momentum = 0, field = 0, energy = 0;
  for (const int first : {0, +kRight}) {
    const auto s = side(face, first);
    const double u = std::sqrt(s.u * s.u + s.v * s.v + s.w * s.w);
    const double b = std::sqrt(face[kBx] * face[kBx] + s.by * s.by + s.bz * s.bz);
    const double modulus = 2 * (s.p + pressure_floor) + b * b;
    speed = std::max(speed, u + std::sqrt(modulus / s.rho));
    rho = std::max(rho, s.rho);
    momentum = std::max(momentum, s.rho * u + std::sqrt(s.rho * modulus));
    field = std::max(field, b);
    energy = std::max(energy, s.rho * u * u + modulus);
  }
  const Flux<double> size{rho, momentum, momentum, momentum, field, field, energy};
  double error = 0;
  for (int k = 0; k < 7; ++k) {
    const auto difference = static_cast<double>(std::abs(flux[k] - expected[k]));
    if (difference != 0) error = std::max(error, difference / (speed * size[k]));
  }
  return all_finite(flux) && all_finite(expected) ? error : HUGE_VAL;
}

/// SplitMix64, so that a seed gives the same faces with every standard library.
class Random {
 public:
  explicit Random(std::uint64_t seed) : state_(seed) {}

  double uniform(double low = -1, double high = 1) {
    std::uint64_t z = state_ += 0x9E3779B97F4A7C15;
    z = (z ^ (z >> 30)) * 0xBF58476D1CE4E5B9;
    z = (z ^ (z >> 27)) * 0x94D049BB133111EB;
    return low + (high - low) * static_cast<double>((z ^ (z >> 31)) >> 11) * 0x1p-53;
  }
  double decades(double low, double high) { return std::exp(std::log(10.0) * uniform(low, high)); }
  bool chance(double probability) { return uniform(0, 1) < probability; }

 private:
  std::uint64_t state_;
};

/// Every value of order 1.
inline Face<double> mild_face(Random& random) {
  Face<double> f{};
  for (double& value : f) value = random.uniform();
  for (const int k : {+kRho, +kP, kRight + kRho, kRight + kP}) f[k] = random.decades(-0.5, 0.5);
  return f;
}

/// Jumps of 10%, at β from 1e-4 to 0.5, with the field close to the normal: near HLLD's pole.
inline Face<double> face_along_the_field(Random& random) {
  Face<double> f{};
  for (double& value : f) value = 0.1 * random.uniform();
  const double p = random.decades(-4, std::log10(0.5)) / 2;
  for (const int s : {0, +kRight}) f[s + kRho] += 1, f[s + kP] = p * (1 + f[s + kP]);
  f[kBx] = random.chance(0.5) ? 1 : -1;
  return f;
}

/// The same, between two of 64 cells that a wave of each variable spans.
inline Face<double> smooth_face_along_the_field(Random& random) {
  Face<double> f = face_along_the_field(random);
  for (int k = 0; k < kRight; ++k) f[kRight + k] = f[k] + 0.1 * (f[kRight + k] - f[k]);
  return f;
}

/// Mach 1e-6 to 1e4, β 1e-8 to 1e12, ratios of density and of pressure to 1e8, and many exact
/// zeros and near-equal sides.
inline Face<double> harsh_face(Random& random) {
  Face<double> f{};
  for (const int k : {kRho, kP}) {
    f[k] = random.uniform(0.5, 1);
    f[kRight + k] = f[k] * random.decades(random.chance(0.5) ? -8 : -1, 0);
    if (random.chance(0.5)) std::swap(f[k], f[kRight + k]);
  }
  const double sound = std::sqrt(std::max(f[kP] / f[kRho], f[kRight + kP] / f[kRight + kRho]));
  const double speed = sound * random.decades(-6, 4);
  const double field = std::sqrt(2 / random.decades(-8, 12));
  const auto component = [&](double size) {
    if (random.chance(0.1)) return 0.0;
    const double weight = random.chance(0.1) ? random.decades(-6, 0) : 1;
    return size * weight * random.uniform();
  };
  for (const int k : {+kU, +kV, +kW, kRight + kU, kRight + kV, kRight + kW, +kDu, +kDv})
    f[k] = component(speed);
  for (const int k : {+kBy, +kBz, kRight + kBy, kRight + kBz, +kBx}) f[k] = component(field);
  if (random.chance(0.2) && f[kP] / f[kRho] > 0.99 * sound * sound) {
    const double jump = random.decades(-12, -1);
    for (int k = 0; k < kRight; ++k) f[kRight + k] = f[k] * (1 + jump * random.uniform());
  }
  return f;
}

template <class T = double>
Faces<T> draw(Face<double> (*kind)(Random&), std::size_t count, std::uint64_t seed) {
  Random random(seed);
  Faces<T> faces(count);
  for (Face<T>& face : faces) face = convert<T>(kind(random));
  return faces;
}

}  // namespace support
