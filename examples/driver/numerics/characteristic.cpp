#include "characteristic.hpp"

#include <lhlld/eigenvectors.hpp>
#include <lhlld/map_faces.hpp>

namespace driver {
namespace {

using lhlld::Primitive;
using lhlld::Waves;
namespace math = lhlld::math;

template <class T>
struct Neighbour {
  Primitive<T> q;
  T bx;
};

template <class T>
struct FaceStates {
  Primitive<T> lower, upper;
};

/// change(a's, b's), for each variable.
template <class T, class Change>
LHLLD_INLINE Primitive<T> each(const Primitive<T>& a, const Primitive<T>& b, const Change& change) {
  return {change(a.rho, b.rho), change(a.u, b.u),   change(a.v, b.v), change(a.w, b.w),
          change(a.by, b.by),   change(a.bz, b.bz), change(a.p, b.p)};
}

struct Reconstruct {
  static constexpr bool vectorised = true;
  lhlld::IdealGas gas;
  Limiter limiter;

  /// Limits all seven characteristic variables.
  template <class T>
  [[nodiscard]] LHLLD_INLINE Primitive<T> by_waves(const Neighbour<T>& cell,
                                                   const Primitive<T>& down,
                                                   const Primitive<T>& up) const {
    const auto system = eigensystem(gas, cell.q, cell.bx);
    const Waves<T> a = to_waves(system, down), b = to_waves(system, up);
    const auto limit = [&](T Waves<T>::*wave) { return half_slope(limiter, a.*wave, b.*wave); };
    using W = Waves<T>;
    return from_waves(system, W{limit(&W::fast_left), limit(&W::alfven_left), limit(&W::slow_left),
                                limit(&W::entropy), limit(&W::slow_right), limit(&W::alfven_right),
                                limit(&W::fast_right)});
  }

  /// Limits u, P_t, c_f² ρ - P_t and √ρ v ± b. The fast waves would mix u with the pressure, which
  /// in a slow flow makes it oscillate.
  template <class T>
  [[nodiscard]] LHLLD_INLINE Primitive<T> for_slow_flow(const Primitive<T>& q, T fast_squared,
                                                        const Primitive<T>& down,
                                                        const Primitive<T>& up) const {
    const T root_rho = math::sqrt(q.rho);
    const auto limit = [&](const auto& of) { return half_slope<T>(limiter, of(down), of(up)); };
    const auto total = [&](const Primitive<T>& d) { return d.p + (q.by * d.by + q.bz * d.bz); };
    const T pressure = limit(total);
    const T entropy = limit([&](const auto& d) { return fast_squared * d.rho - total(d); });
    const T y_plus = limit([&](const auto& d) { return root_rho * d.v + d.by; });
    const T y_minus = limit([&](const auto& d) { return root_rho * d.v - d.by; });
    const T z_plus = limit([&](const auto& d) { return root_rho * d.w + d.bz; });
    const T z_minus = limit([&](const auto& d) { return root_rho * d.w - d.bz; });
    const T by = T(0.5) * (y_plus - y_minus), bz = T(0.5) * (z_plus - z_minus);
    const T per_root = T(0.5) / root_rho;
    return {(entropy + pressure) / fast_squared,
            half_slope(limiter, down.u, up.u),
            (y_plus + y_minus) * per_root,
            (z_plus + z_minus) * per_root,
            by,
            bz,
            pressure - (q.by * by + q.bz * bz)};
  }

  template <class T>
  LHLLD_INLINE FaceStates<T> operator()(const Neighbour<T>& below, const Neighbour<T>& cell,
                                        const Neighbour<T>& above) const {
    const auto minus = [](const T& a, const T& b) { return a - b; };
    const auto fast_squared = [&](const Neighbour<T>& c) {
      const T fast = fast_speed(gas, c.q, c.bx);
      return fast * fast;
    };
    const auto excess = [&](const Neighbour<T>& c) {
      return c.q.u * c.q.u + (c.q.v * c.q.v + c.q.w * c.q.w) - fast_squared(c);
    };
    const Primitive<T> down = each(cell.q, below.q, minus), up = each(above.q, cell.q, minus);
    Primitive<T> rise = for_slow_flow(cell.q, fast_squared(cell), down, up);
    const auto supersonic =
        math::maximum(excess(cell), math::maximum(excess(below), excess(above))) > T(0);
    if (lhlld::NumberTraits<T>::any(supersonic)) {
      rise = each(by_waves(cell, down, up), rise,
                  [&](const T& a, const T& b) { return math::select(supersonic, a, b); });
    }
    // Limiting other variables does not keep these two positive. A cell that fails stays flat.
    const auto positive =
        math::minimum(cell.q.rho - math::abs(rise.rho), cell.q.p - math::abs(rise.p)) > T(0);
    return {each(cell.q, rise,
                 [&](const T& q, const T& d) { return math::select(positive, q - d, q); }),
            each(cell.q, rise,
                 [&](const T& q, const T& d) { return math::select(positive, q + d, q); })};
  }
};

}  // namespace

template <class Axis>
void reconstruct_waves(Axis axis, const lhlld::IdealGas& gas, Limiter limiter, int count,
                       const CellArrays& below, const CellArrays& centre, const CellArrays& above,
                       const CellArrays& lower, const CellArrays& upper) {
  const auto turned = [axis](const CellArrays& q) {
    return Neighbour<double*>{to_face(axis, q), normal_field(axis, q)};
  };
  lhlld::map_faces(Reconstruct{gas, limiter}, count,
                   FaceStates<double*>{to_face(axis, lower), to_face(axis, upper)}, turned(below),
                   turned(centre), turned(above));
}

template void reconstruct_waves(lhlld::AlongX, const lhlld::IdealGas&, Limiter, int,
                                const CellArrays&, const CellArrays&, const CellArrays&,
                                const CellArrays&, const CellArrays&);
template void reconstruct_waves(lhlld::AlongY, const lhlld::IdealGas&, Limiter, int,
                                const CellArrays&, const CellArrays&, const CellArrays&,
                                const CellArrays&, const CellArrays&);

}  // namespace driver
