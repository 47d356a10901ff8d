// The textbook's results, for a Face.
#pragma once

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
inline std::array<Flux<double>, 2> state_and_flux(const lhlld::Primitive<double>& s, double bx,
                                                  double gamma = 5.0 / 3.0) {
  const double e = textbook::total_energy(s, bx, gamma);
  const double pt = textbook::total_pressure(s, bx);
  return {{{s.rho, s.rho * s.u, s.rho * s.v, s.rho * s.w, s.by, s.bz, e},
           {s.rho * s.u, s.rho * s.u * s.u + pt - bx * bx, s.rho * s.v * s.u - bx * s.by,
            s.rho * s.w * s.u - bx * s.bz, s.by * s.u - bx * s.v, s.bz * s.u - bx * s.w,
            (e + pt) * s.u - bx * (s.u * bx + s.v * s.by + s.w * s.bz)}}};
}

inline Flux<double> flux_of_side(const Face<double>& face, int first) {
  return state_and_flux(side(face, first), face[kBx])[1];
}

}  // namespace support
