// The textbook's results, for a Face.
#pragma once

#include <lhlld/jump_stencil.hpp>

#include "faces.hpp"
#include "textbook.hpp"

namespace support {

template <class T>
textbook::Result<long double> by_the_book(textbook::Scheme scheme, const Face<T>& face,
                                          double gamma = 5.0 / 3.0) {
  const auto f = convert<long double>(face);
  return textbook::solve<long double>(scheme, gamma, side(f, 0), side(f, kRight), f[kBx],
                                      {f[kDu], f[kDv]});
}

/// Eqs. 2 and 3.
template <class T>
std::array<Flux<T>, 2> state_and_flux(const lhlld::Primitive<T>& s, T bx,
                                      double gamma = 5.0 / 3.0) {
  const T e = textbook::total_energy<T>(s, bx, gamma);
  const T pt = textbook::total_pressure(s, bx);
  return {{{s.rho, s.rho * s.u, s.rho * s.v, s.rho * s.w, s.by, s.bz, e},
           {s.rho * s.u, s.rho * s.u * s.u + pt - bx * bx, s.rho * s.v * s.u - bx * s.by,
            s.rho * s.w * s.u - bx * s.bz, s.by * s.u - bx * s.v, s.bz * s.u - bx * s.w,
            (e + pt) * s.u - bx * (s.u * bx + s.v * s.by + s.w * s.bz)}}};
}

inline Flux<double> flux_of_side(const Face<double>& face, int first) {
  return state_and_flux(side(face, first), face[kBx])[1];
}

/// The jumps of a 2D stencil in which v's differences are dv and dv + |du| in each cell.
template <class T>
LHLLD_INLINE lhlld::StencilJumps<T> on_a_stencil(const T& du, const T& dv) {
  const T greatest = dv + lhlld::math::abs(du);
  lhlld::CellsAcross<T> v{T(0) - dv, T(0), greatest, T(0) - dv, T(0), greatest};
  return velocity_jumps(lhlld::JumpStencil<T>{T(0), du, v, v});
}

/// φ and HLL's share w.
struct PlusFactors {
  long double phi, w;
};

/// Those of LHLLD+, transcribed from docs/lhlld-plus.md. `stencil` is null where the host
/// gives du and dv alone.
inline PlusFactors plus_factors(const Face<long double>& f, long double gamma, long double sl,
                                long double sr, const lhlld::StencilJumps<long double>* stencil) {
  using Real = long double;
  const auto l = side(f, 0), r = side(f, kRight);
  const Real bx = f[kBx], du = f[kDu], dv = f[kDv];
  const auto square = [](Real x) { return x * x; };
  const auto share = [](Real part, Real whole) {
    return part <= 0 ? 0 : part >= whole ? 1 : part / whole;
  };
  const Real a2_left = gamma * l.p / l.rho, a2_right = gamma * r.p / r.rho;
  const Real c =
      std::max(textbook::fast_speed(a2_left, l, bx), textbook::fast_speed(a2_right, r, bx));
  const Real ml = l.rho * (sl - l.u), mr = r.rho * (sr - r.u);

  const Real jump = r.u - l.u;
  const Real chi = std::max({std::sqrt(textbook::speed_squared(l) + bx * bx / l.rho) / c,
                             std::sqrt(textbook::speed_squared(r) + bx * bx / r.rho) / c,
                             2 * std::abs(jump) / std::sqrt(std::min(a2_left, a2_right))});
  const Real pressure_jump =
      r.p - l.p + (r.by * r.by + r.bz * r.bz - l.by * l.by - l.bz * l.bz) / 2;
  const Real p = pressure_jump * (ml - mr) / (2 * ml * mr);
  const Real eddy = std::min(square(jump) + square(r.v - l.v) + square(r.w - l.w), square(10 * dv));
  Real s = share(3 * p * p + square(jump / 10), p * p + square(jump / 10) + eddy);
  const Real stretch = stencil != nullptr ? stencil->stretch : std::max({0.0L, du, dv});
  if (stencil != nullptr) {
    const auto [lesser, larger] = std::minmax(stretch, stencil->squeeze);
    const Real d = std::max(larger - 2 * lesser, 0.0L) + std::abs(jump) / 200;
    s = share(4 * d * d, square(larger) + std::max(square(dv), square(stencil->dv_max)));
  }
  const Real theta = std::pow(
      std::min(1.0L, (c - std::min(du, 0.0L)) / (c - std::min(dv + 5 * stretch, 0.0L))), 4);
  const Real w =
      share(std::max(1 - theta, 2 * square(std::min(du + 5 * stretch, 0.0L) / c)) - 0.1L, 0.5L);
  return {std::max(std::min(1.0L, 1.5L * chi), s * s),
          std::min(w, share(2 * std::min(l.rho, r.rho), std::abs(r.rho - l.rho)))};
}

/// The outer waves of the HLL that LHLLD+ mixes in.
inline std::pair<long double, long double> widened(long double sl, long double sr) {
  const long double fastest = std::max(-sl, sr);
  return {std::min(sl, std::max(3 * sl, -fastest / 2)),
          std::max(sr, std::min(3 * sr, fastest / 2))};
}

inline Flux<long double> hll_by_the_book(const Face<long double>& f, long double sl, long double sr,
                                         double gamma = 5.0 / 3.0) {
  const auto [ul, fl] = state_and_flux(side(f, 0), f[kBx], gamma);
  const auto [ur, fr] = state_and_flux(side(f, kRight), f[kBx], gamma);
  Flux<long double> flux{};
  for (int k = 0; k < 7; ++k)
    flux[k] = (sr * fl[k] - sl * fr[k] + sl * sr * (ur[k] - ul[k])) / (sr - sl);
  return flux;
}

/// LHLLD+: with du and dv alone, or on that stencil.
template <class T>
Flux<long double> plus_by_the_book(const Face<T>& face, bool whole_stencil = false) {
  const auto f = convert<long double>(face);
  const long double du = f[kDu], dv = f[kDv], mean = dv + std::abs(du) / 2;
  const lhlld::StencilJumps<long double> stencil{
      {du, dv}, dv + std::abs(du), std::max({0.0L, du, mean}), std::max({0.0L, -du, -mean})};
  const auto book = by_the_book({false, false}, face);
  const auto [phi, w] =
      plus_factors(f, 5.0 / 3.0, book.s_left, book.s_right, whole_stencil ? &stencil : nullptr);
  auto flux = as_array(by_the_book({false, false, false, true, phi}, face).flux);
  const auto [sl, sr] = widened(book.s_left, book.s_right);
  const auto hll = hll_by_the_book(f, sl, sr);
  for (int k = 0; k < 7; ++k) flux[k] += w * (hll[k] - flux[k]);
  return flux;
}

}  // namespace support
