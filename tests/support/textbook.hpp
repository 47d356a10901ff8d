// The HLLD family, transcribed plainly from its equations, with branches. It shares no code with
// the library: the tests use it as their reference, and the benchmarks as their baseline.
#pragma once

#include <algorithm>
#include <cmath>
#include <lhlld/states.hpp>

#ifndef ON_DEVICE_TOO
#define ON_DEVICE_TOO  // the benchmark for GPUs defines it
#endif

namespace textbook {

using lhlld::Conserved;
using lhlld::Primitive;
using lhlld::VelocityJumps;

struct Scheme {
  bool theta, phi;
  bool davis = false;
  bool without_pole = false;  ///< the published formulas have one at D = 0
  long double given_phi = 1;  ///< if not `phi`
};

template <class T>
ON_DEVICE_TOO T field_squared(const Primitive<T>& s, T bx) {
  return bx * bx + s.by * s.by + s.bz * s.bz;
}

template <class T>
ON_DEVICE_TOO T speed_squared(const Primitive<T>& s) {
  return s.u * s.u + s.v * s.v + s.w * s.w;
}

template <class T>
ON_DEVICE_TOO T total_pressure(const Primitive<T>& s, T bx) {
  return s.p + field_squared(s, bx) / 2;
}

template <class T>
ON_DEVICE_TOO T total_energy(const Primitive<T>& s, T bx, T gamma) {
  return s.p / (gamma - 1) + s.rho * speed_squared(s) / 2 + field_squared(s, bx) / 2;
}

/// Eq. 8, or with |u|² for a², Eq. 14.
template <class T>
ON_DEVICE_TOO T fast_speed(T a2, const Primitive<T>& s, T bx) {
  const T sum = field_squared(s, bx) / s.rho + a2;
  return std::sqrt((sum + std::sqrt(std::max(T(0), sum * sum - 4 * a2 * bx * bx / s.rho))) / 2);
}

/// A state inside the fan.
template <class T>
struct Inner {
  T rho, v, w, by, bz, e;
  bool near_pole;  ///< within the band that the manual describes
};

template <class T>
ON_DEVICE_TOO Inner<T> star(Scheme scheme, const Primitive<T>& q, T bx, T gamma, T s, T sm,
                            T pt_star) {
  const T m = q.rho * (s - q.u);
  const T d = m * (s - sm) - bx * bx;
  const T k = d == 0 ? T(0) : (sm - q.u) / d;
  T shear = -bx * k, compression = m * k;
  bool near_pole = false;
  if (scheme.without_pole) {
    const T r = std::sqrt(m / (s - sm)), root = r * std::abs(s - sm), b = std::abs(bx);
    const T x = r * (std::abs(s - q.u) - std::abs(s - sm));
    const T band = std::min(b / 100, std::abs(x) / 16);
    near_pole = std::abs(root - b) < band;
    if (near_pole) {
      const T plus = x / (root + b), minus = x * (root - b) / (band * band);
      shear = (m * bx < 0 ? 1 : -1) * (minus - plus) / (2 * r);
      compression = (plus + minus) / 2;
    }
  }
  Inner<T> x{m / (s - sm),
             q.v + shear * q.by,
             q.w + shear * q.bz,
             (1 + compression) * q.by,
             (1 + compression) * q.bz,
             0,
             near_pole};
  x.e = ((s - q.u) * total_energy(q, bx, gamma) - total_pressure(q, bx) * q.u + pt_star * sm +
         bx * (bx * (q.u - sm) + q.v * q.by + q.w * q.bz - x.v * x.by - x.w * x.bz)) /
        (s - sm);
  return x;
}

template <class T>
ON_DEVICE_TOO Inner<T> double_star(const Inner<T>& l, const Inner<T>& r, T bx, bool from_left) {
  const T rl = std::sqrt(l.rho);
  const T rr = std::sqrt(r.rho);
  const T sign = bx > 0 ? 1 : -1;
  Inner<T> x = from_left ? l : r;
  const T vb_star = x.v * x.by + x.w * x.bz;
  x.v = (rl * l.v + rr * r.v + sign * (r.by - l.by)) / (rl + rr);
  x.w = (rl * l.w + rr * r.w + sign * (r.bz - l.bz)) / (rl + rr);
  x.by = (rl * r.by + rr * l.by + sign * rl * rr * (r.v - l.v)) / (rl + rr);
  x.bz = (rl * r.bz + rr * l.bz + sign * rl * rr * (r.w - l.w)) / (rl + rr);
  x.e += (from_left ? -rl : rr) * sign * (vb_star - x.v * x.by - x.w * x.bz);
  return x;
}

template <class T>
struct Result {
  Conserved<T> flux;
  T s_left, s_m, s_right, theta, phi, pt_star;
  Inner<T> left, right, face;
};

template <class T>
ON_DEVICE_TOO inline Result<T> solve(Scheme scheme, T gamma, const Primitive<T>& l,
                                     const Primitive<T>& r, T bx, const VelocityJumps<T>& jumps) {
  const T cl = fast_speed(gamma * l.p / l.rho, l, bx);
  const T cr = fast_speed(gamma * r.p / r.rho, r, bx);
  const T c = std::max(cl, cr);
  const T sl = std::min(T(0), scheme.davis ? std::min(l.u - cl, r.u - cr) : std::min(l.u, r.u) - c);
  const T sr = std::max(T(0), scheme.davis ? std::max(l.u + cl, r.u + cr) : std::max(l.u, r.u) + c);
  T theta = 1;
  if (scheme.theta) {
    const T x = std::min(T(1), (c - std::min(jumps.du, T(0))) / (c - std::min(jumps.dv, T(0))));
    theta = x * x * x * x;
  }
  auto phi = static_cast<T>(scheme.given_phi);
  if (scheme.phi) {
    const T cu = std::max(fast_speed(speed_squared(l), l, bx), fast_speed(speed_squared(r), r, bx));
    const T chi = std::min(T(1), cu / c);
    phi = chi * (2 - chi);
  }
  const T ml = l.rho * (sl - l.u);
  const T mr = r.rho * (sr - r.u);
  const T ptl = total_pressure(l, bx);
  const T ptr = total_pressure(r, bx);
  const T sm = (mr * r.u - ml * l.u - theta * (ptr - ptl)) / (mr - ml);
  const T pt = (mr * ptl - ml * ptr + phi * ml * mr * (r.u - l.u)) / (mr - ml);

  const Inner<T> star_l = star(scheme, l, bx, gamma, sl, sm, pt);
  const Inner<T> star_r = star(scheme, r, bx, gamma, sr, sm, pt);
  Inner<T> x = sm > 0 ? star_l : star_r;
  if (std::abs(sm) * std::sqrt(x.rho) < std::abs(bx)) x = double_star(star_l, star_r, bx, sm > 0);
  const Conserved<T> flux{x.rho * sm,
                          x.rho * sm * sm + pt - bx * bx,
                          x.rho * sm * x.v - bx * x.by,
                          x.rho * sm * x.w - bx * x.bz,
                          sm * x.by - bx * x.v,
                          sm * x.bz - bx * x.w,
                          (x.e + pt) * sm - bx * (sm * bx + x.v * x.by + x.w * x.bz)};
  return {flux, sl, sm, sr, theta, phi, pt, star_l, star_r, x};
}

/// HLLD, or if `Low` LHLLD, with the library's call. It is flattened, so that as a baseline it is
/// inlined and specialised just as the library is.
template <class T, bool Low>
struct Solver {
  static constexpr bool magnetised = true;
  T gamma;

  [[gnu::flatten]] LHLLD_INLINE Conserved<T> operator()(const Primitive<T>& l,
                                                        const Primitive<T>& r, T bx,
                                                        VelocityJumps<T> jumps) const {
    return solve<T>({Low, Low}, gamma, l, r, bx, jumps).flux;
  }
};

}  // namespace textbook
