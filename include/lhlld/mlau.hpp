// MLAU, the multistate low-dissipation advection upstream splitting method
// (Minoshima, Kitamura & Miyoshi 2020, ApJS 248, 12).
#include "version.hpp"

#ifndef LHLLD_DETAIL_PUBLIC_MLAU_HPP
#define LHLLD_DETAIL_PUBLIC_MLAU_HPP

#include "detail/waves/inner_states.hpp"
#include "detail/waves/transport_weights.hpp"
#include "detail/waves/uct_weights.hpp"
#include "eos/ideal_gas.hpp"
#include "solver.hpp"
#include "wave_speeds.hpp"

namespace lhlld {
namespace detail {

// In the splittings `mach` is positive towards the face: u/c on the left, -u/c on the right.

template <class T>
LHLLD_INLINE Symbol<T> subsonic(Symbol<T> mach) {
  return greater(-1, lesser(mach, 1));
}

/// One side's share of the Mach number on the face, less 3/8. That constant cancels between the
/// sides, and would take the digits of a slow flow with it.
template <class T>
LHLLD_INLINE Symbol<T> split_mach(Symbol<T> mach) {
  Symbol<T> m = subsonic(mach);
  return m * (0.5 + 0.125 * m * (m * m)) + (greater(mach, 1) - 1);
}

/// One side's share of the pressure on the face.
template <class T>
LHLLD_INLINE Symbol<T> split_pressure(Symbol<T> mach) {
  Symbol<T> m = subsonic(mach), linear = 0.25 * (2 - m);
  return (m + 1) * (m + 1) * (linear + 0.1875 * m * ((m - 1) * (m - 1)));
}

/// The same less 1/2, with the digits of a slow flow.
template <class T>
LHLLD_INLINE Symbol<T> split_pressure_excess(Symbol<T> mach) {
  Symbol<T> m = subsonic(mach);
  return m * ((0.1875 * (m * m) - 0.625) * (m * m) + 0.9375);
}

/// q, the mass flux over the upwind density.
template <class T, class Field>
LHLLD_INLINE T mlau_velocity(const Face<T, Field>& f) {
  const Side<T>&l = f.left, &r = f.right;
  Symbol<T> c = f.fast_max + f.poison;
  Symbol<T> mach = split_mach<T>(l.u / c) - split_mach<T>(-r.u / c);
  Symbol<T> push = (r.pressure - l.pressure) / (c * (l.rho + r.rho));
  return value(mach * c - greater(1 - abs(mach), 0) * (f.contact_theta * push));
}

/// The reduced pressure on the face. φ is c_u/c.
template <class T, class Field>
LHLLD_INLINE T mlau_pressure(const Face<T, Field>& f) {
  const Side<T>&l = f.left, &r = f.right;
  Symbol<T> c = f.fast_max + f.poison, phi = f.phi, mach_l = l.u / c, mach_r = -r.u / c;
  Symbol<T> share_l = split_pressure(mach_l), share_r = split_pressure(mach_r);
  Symbol<T> pressure = share_l * l.pressure + share_r * r.pressure -
                       0.25 * (share_l * share_r * (l.rho + r.rho) * (phi * c)) * (r.u - l.u) -
                       0.5 * ((1 - phi) * (share_l + share_r - 1)) * (l.pressure + r.pressure);
  if constexpr (is_split<Field>) {
    // The shares do not add up to 1, so the background's own pressure leaves a trace.
    Symbol<T> b0_squared = sum_of_squares(f.field.background.by, f.field.background.bz);
    pressure =
        pressure +
        0.5 * b0_squared * (phi * (split_pressure_excess(mach_l) + split_pressure_excess(mach_r)));
  }
  return value(pressure);
}

/// The S_M with which HLLD would carry the same mass flux. It is 0/0 on a supersonic face, where
/// S = 0 and any value gives the upwind flux, so u stands in until S rises above round-off.
template <class T>
LHLLD_INLINE T mlau_contact_speed(T q, T u, T s) {
  const auto supersonic = math::abs(s) < T(T(256) * epsilon<T>() * math::abs(q));
  return select<T>(supersonic, u, q * quotient(s, select<T>(supersonic, q, q - u + s)));
}

/// c_u/c itself plays the part of φ.
struct MachNumber {
  static constexpr bool vectorised = true;

  LHLLD_INLINE MachNumber(NoPressureCorrection /*unused*/ = {}) {}

  template <class T>
  LHLLD_INLINE T operator()(T mach) const {
    return mach;
  }
};

struct MlauWaves : InnerWaves {
  using Transport = UpwindTransport;
  using Uct = HlldUct;

  template <class Faces>
  LHLLD_INLINE static void find_states(Faces& faces) {
    for (auto& f : faces) {
      find_wakes(f, gaps(f));
      f.star = star_state(f);
    }
  }

  template <class T, class Field>
  LHLLD_INLINE static void find_middle(Face<T, Field>& f) {
    const Side<T>&l = f.left, &r = f.right;
    Symbol<T> q = mlau_velocity(f);
    const auto from_left = T(0) < value(q);
    const T u = select(from_left, l.u, r.u);
    f.s_m = mlau_contact_speed(value(q), u, select(from_left, f.fan.s_left, f.fan.s_right));
    f.pressure = mlau_pressure(f);
    f.mass_flux = value(q * select(from_left, l.rho, r.rho));
    f.flux.mx = value(Symbol<T>(f.mass_flux) * u);
    f.flux.e = value(q * select<T>(from_left, l.energy + l.pressure, r.energy + r.pressure));
  }

  /// The field's terms are HLLD's, for that S_M.
  template <class T, class Field>
  LHLLD_INLINE static void find_flux(Face<T, Field>& f) {
    find_face_state(f);
    const T momentum = f.flux.mx;
    f.flux = flux_of_state<T>(f.mass_flux, f.s_m, f.t, f.field, f.flux.e + work_of_tension(f));
    f.flux.mx = momentum;
  }

  /// Unlike Eq. 9, this S_M can overtake the downwind fast wave, where ρ* would turn negative.
  template <class T, class Field>
  LHLLD_INLINE static SignalSpeeds<T> gaps(const Face<T, Field>& f) {
    const T least = constant<T>(1e-6) * f.fast_max;
    return {minimum<T>(f.fan.s_left - f.s_m, -least), maximum<T>(f.fan.s_right - f.s_m, least)};
  }
};

}  // namespace detail

template <class Eos = IdealGas, class Detector = ShockDetector<>>
class Mlau : public detail::Stages<detail::MlauWaves, Eos, MiyoshiKusanoSpeeds, Detector,
                                   detail::MachNumber>,
             public detail::MhdCalls<Mlau<Eos, Detector>, Eos> {
 public:
  LHLLD_DETAIL_CONSTRUCTORS(Mlau, Eos, MiyoshiKusanoSpeeds, Detector, NoPressureCorrection)
};

}  // namespace lhlld

#endif
