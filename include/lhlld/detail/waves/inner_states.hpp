// HLLD, part 2 of 3: the states within the fan, and the flux. fan.hpp explains the numbering.
// HLLC, the isothermal HLLD and MLAU each take some of it.
#ifndef LHLLD_DETAIL_WAVES_INNER_STATES_HPP
#define LHLLD_DETAIL_WAVES_INNER_STATES_HPP

#include "fan.hpp"

namespace lhlld::detail {

/// Line 4: S_M of Eq. 9, which at θ = 1 is MK 38.
template <class T, class Field>
LHLLD_INLINE T contact_speed(const Face<T, Field>& f, const Fan<T>& fan) {
  const Side<T>&l = f.left, &r = f.right;
  Symbol<T> m_l = fan.m_left, m_r = fan.m_right, theta = f.contact_theta;
  return value((m_r * r.u - m_l * l.u - theta * (r.pressure - l.pressure)) / (m_r - m_l));
}

/// Line 5: P_t* of Eq. 15, which at φ = 1 is MK 41. Each m is divided first, since m_L m_R
/// underflows a float in cgs units.
template <class T, class Field>
LHLLD_INLINE T contact_pressure(const Face<T, Field>& f, const Fan<T>& fan) {
  const Side<T>&l = f.left, &r = f.right;
  Symbol<T> total = fan.m_right - fan.m_left, phi = f.phi;
  auto m_l = fan.m_left / total, m_r = fan.m_right / total;
  return value(m_r * l.pressure - m_l * r.pressure + phi * (m_l * m_r * total) * (r.u - l.u));
}

/// The left side's value or the right side's, whichever is on the face's side of the contact.
template <class T, class Field>
LHLLD_INLINE T upwind(const Face<T, Field>& f, const T& left, const T& right) {
  return select(T(0) < f.s_m, left, right);
}

/// Line 8, MK 48, gives (S - S_M) e* as this, and a term in Bx.
template <class T, class Field>
LHLLD_INLINE T swept_energy(const Face<T, Field>& f) {
  const Side<T>&l = f.left, &r = f.right;
  Symbol<T> s = upwind(f, f.fan.s_left, f.fan.s_right), u = upwind(f, l.u, r.u);
  Symbol<T> e = upwind(f, l.energy, r.energy), pt = upwind(f, l.pressure, r.pressure);
  Symbol<T> work = pt * u, pt_star = f.pressure;
  return value((s - u) * e - work + pt_star * f.s_m);
}

template <class T, class Field>
LHLLD_INLINE void find_contact(Face<T, Field>& f) {
  f.s_m = contact_speed(f, f.fan);
  f.pressure = contact_pressure(f, f.fan);
  f.swept_energy = swept_energy(f);
}

// Lines 6 and 7 are MK 43 to 47. They divide by D = m (S - S_M) - Bx², which passes through 0 where
// an Alfvén wave meets the fast wave. But D = (q + |Bx|)(q - |Bx|), so in partial fractions
//
//   q = √(m (S - S_M))      n = q/(S - S_M) = ∓√ρ*      k± = (S_M - u)/(q ± |Bx|)
//   v* = v - σ (k₋ - k₊) b/2                            b* = b + n (k₋ + k₊) b/2
//
// Here b is the tangential field, and the upper sign is the left side's. The pole is in k₋ alone.

/// All of that but k₋, on one side. The floor keeps q from underflowing in a cold gas.
template <class T>
LHLLD_INLINE Wake<T> wake_of(Symbol<T> m, Symbol<T> gap, Symbol<T> inverse_gap, T slip, T abs_bx) {
  Symbol<T> q = sqrt(greater(tiny<T>(), m * gap));
  return {value(inverse_gap), value(q), value(q * inverse_gap), quotient(slip, value(q + abs_bx))};
}

/// The gaps are S - S_M.
template <class T, class Field>
LHLLD_INLINE void find_wakes(Face<T, Field>& f, const SignalSpeeds<T>& gaps) {
  // Divisions set the pace, so both gaps share one.
  Symbol<T> gap_l = gaps.left, gap_r = gaps.right;
  auto both = gap_l * gap_r;
  const T abs_bx = math::abs(f.field.bx);
  f.wake_left = wake_of<T>(f.fan.m_left, gap_l, gap_r / both, f.s_m - f.left.u, abs_bx);
  f.wake_right = wake_of<T>(f.fan.m_right, gap_r, gap_l / both, f.s_m - f.right.u, abs_bx);
}

/// k₋, with slip = S_M - u. Within a narrow band around the pole, where |n k₋| would pass 16, 1/d
/// gives way to the straight line through 0. docs/guarantees.md lists this among the departures
/// from the papers.
template <class T>
LHLLD_INLINE auto k_minus_of(Symbol<T> slip, Symbol<T> inverse_gap, Symbol<T> q, Symbol<T> abs_bx) {
  Symbol<T> d = q - abs_bx, band = lesser(0.01 * abs_bx, abs(0.0625 * slip * inverse_gap) * q);
  Symbol<T> size = greater(abs(d) + tiny<T>(), band);
  return (slip / size) * (d / size);
}

/// σ. It is 0 at Bx = 0, where k₋ - k₊ is round-off.
template <class T>
LHLLD_INLINE T sign_of(T bx) {
  return select(bx < T(0), T(-1), select(T(0) < bx, T(1), T(0)));
}

/// Lines 6 and 7, on the upwind side. No other * state reaches the flux.
template <class T, class Field>
LHLLD_INLINE Star<T> star_state(const Face<T, Field>& f) {
  const Side<T>&l = f.left, &r = f.right;
  const Wake<T>&wake_l = f.wake_left, &wake_r = f.wake_right;
  Tangential<T> s{upwind(f, l.v, r.v), upwind(f, l.w, r.w), upwind(f, l.by, r.by),
                  upwind(f, l.bz, r.bz)};
  Symbol<T> inverse_gap = upwind(f, wake_l.inverse_gap, wake_r.inverse_gap);
  Symbol<T> q = upwind(f, wake_l.q, wake_r.q);
  auto n = q * inverse_gap;
  Symbol<T> k_plus = upwind(f, wake_l.k_plus, wake_r.k_plus), sigma = sign_of(f.field.bx);
  auto k_minus = k_minus_of<T>(f.s_m - upwind(f, l.u, r.u), inverse_gap, q, math::abs(f.field.bx));
  auto shear = 0.5 * sigma * (k_minus - k_plus), compression = 0.5 * n * (k_minus + k_plus);
  const T by = whole_by(s, f.field), bz = whole_bz(s, f.field);
  return {value(inverse_gap),
          value(upwind(f, f.fan.m_left, f.fan.m_right) * inverse_gap),
          value(sigma * n),
          {value(s.v - shear * by), value(s.w - shear * bz), value(s.by + compression * by),
           value(s.bz + compression * bz)},
          v_dot_b(s)};
}

/// Line 9 reads a * state only as √ρ* v* ∓ σ b*, which its Alfvén wave carries inwards. There
/// k₋ cancels, so this state stands in for it, and has no pole. At Bx = 0 it is the * state itself.
template <class T, class Field>
LHLLD_INLINE Tangential<T> carried_inwards(const Side<T>& s, const Wake<T>& wake,
                                           const Field& field) {
  auto compression = Symbol<T>(wake.n) * wake.k_plus;
  return {s.v, s.w, value(s.by + compression * whole_by(s, field)),
          value(s.bz + compression * whole_bz(s, field))};
}

/// Line 9: MK 59 to 62.
template <class T, class Field>
LHLLD_INLINE Tangential<T> double_star_state(const Face<T, Field>& f) {
  Tangential<T> l = carried_inwards(f.left, f.wake_left, f.field);
  Tangential<T> r = carried_inwards(f.right, f.wake_right, f.field);
  Symbol<T> r_l = -Symbol<T>(f.wake_left.n), r_r = f.wake_right.n, sigma = sign_of(f.field.bx);
  auto share_l = r_l / (r_l + r_r), share_r = r_r / (r_l + r_r), admittance = sigma / (r_l + r_r);
  auto impedance = r_l * r_r * admittance;
  return {value(share_l * l.v + share_r * r.v + admittance * (r.by - l.by)),
          value(share_l * l.w + share_r * r.w + admittance * (r.bz - l.bz)),
          value(share_l * r.by + share_r * l.by + impedance * (r.v - l.v)),
          value(share_l * r.bz + share_r * l.bz + impedance * (r.w - l.w))};
}

/// The Alfvén waves of line 10, MK 51.
template <class T, class Field>
LHLLD_INLINE WaveSpeeds<T> five_speeds(const Face<T, Field>& f) {
  Symbol<T> abs_bx = math::abs(f.field.bx);
  return {f.fan.s_left, value(f.s_m + abs_bx / f.wake_left.n), f.s_m,
          value(f.s_m + abs_bx / f.wake_right.n), f.fan.s_right};
}

template <class Condition, class T>
LHLLD_INLINE Tangential<T> choose(const Condition& first, const Tangential<T>& a,
                                  const Tangential<T>& b) {
  return {select(first, a.v, b.v), select(first, a.w, b.w), select(first, a.by, b.by),
          select(first, a.bz, b.bz)};
}

/// MK 66: the face holds the ** state if it lies between those waves, and otherwise the * state.
template <class T, class Field>
LHLLD_INLINE void find_face_state(Face<T, Field>& f) {
  const auto between = math::abs<T>(f.s_m * f.star.sigma_n) < math::abs(f.field.bx);
  f.t = choose(between, double_star_state(f), f.star.t);
}

// The energy flux of Eq. 3 on the face is (e + P_t*) S_M - Bx (S_M Bx + v·b), with e from lines 8
// and 10, which are MK 48 and 63. In the reduced e and P_t every Bx² cancels, and those lines are
//
//   e*  = [(S - u) e - P_t u + P_t* S_M + Bx (v·b - v*·b*)] / (S - S_M)
//   e** = e* ∓ σ √ρ* (v*·b* - v**·b**)
//
// With the face's own state for v**·b**, the last term vanishes in a * state, so one formula
// serves both.

/// Its terms in Bx. At S_M = 0 only -Bx v**·b** is left, so that either side gives the same bits.
template <class T, class Field>
LHLLD_INLINE T work_of_tension(const Face<T, Field>& f) {
  const Star<T>& star = f.star;
  Symbol<T> s_m = f.s_m, bx = f.field.bx;
  Symbol<T> outside = star.outside_v_dot_b, in_star = v_dot_b(star.t), on_face = v_dot_b(f.t);
  Symbol<T> across_alfven = s_m * star.sigma_n * (in_star - on_face);
  return value(bx * (s_m * star.inverse_gap * (outside - in_star) - on_face) + across_alfven);
}

/// The flux is that of the state on the face. MK 64 and 65 write it as F + S (U* - U), which is the
/// same only for θ = φ = 1: in that form, φ would never reach the momentum flux.
template <class T, class Field>
LHLLD_INLINE void find_flux_of_face(Face<T, Field>& f) {
  Symbol<T> s_m = f.s_m, swept = f.swept_energy;
  Symbol<T> energy_flux = (swept * f.star.inverse_gap + f.pressure) * s_m;
  if constexpr (is_magnetised<Field>) energy_flux = energy_flux + work_of_tension(f);
  f.mass_flux = value(f.star.rho * s_m);
  f.flux = flux_of_state<T>(f.mass_flux, f.s_m, f.t, f.field, value(energy_flux));
}

/// What a solver with a * state on its face tells of it.
struct InnerWaves : Family {
  template <class T, class Field>
  LHLLD_INLINE static void find_middle(Face<T, Field>& f) {
    find_contact(f);
  }

  /// Its last member is P_t*, from which callers_state finds the gas's pressure.
  template <class T, class Field>
  LHLLD_INLINE static Primitive<T> state(const Face<T, Field>& f) {
    return {f.star.rho, f.s_m, f.t.v, f.t.w, f.t.by, f.t.bz, f.pressure};
  }

  template <class T, class Field>
  LHLLD_INLINE static WaveSpeeds<T> speeds(const Face<T, Field>& f) {
    if constexpr (is_magnetised<Field>) {
      return five_speeds(f);
    } else {
      return {f.fan.s_left, f.s_m, f.s_m, f.s_m, f.fan.s_right};
    }
  }
};

}  // namespace lhlld::detail

#endif
