// A face, which the stages fill in.
#ifndef LHLLD_DETAIL_WAVES_FACE_HPP
#define LHLLD_DETAIL_WAVES_FACE_HPP

#include "../numbers/symbol.hpp"
#include "../types/results.hpp"

namespace lhlld::detail {

// The three kinds of field that a face can have.

/// Hydrodynamics.
template <class T>
struct NoField {
  T bx;  ///< 0
};

template <class T>
struct WholeField {
  T bx;
};

/// B = B0 + b (Miyoshi, Terada et al. 2010). The states hold b alone.
template <class T>
struct FieldOnBackground {
  T bx;      ///< the whole normal field
  T own_bx;  ///< b's part of it
  BackgroundField<T> background;
};

template <class Field>
inline constexpr bool is_magnetised = true;
template <class T>
inline constexpr bool is_magnetised<NoField<T>> = false;
template <class Field>
inline constexpr bool is_split = false;
template <class T>
inline constexpr bool is_split<FieldOnBackground<T>> = true;

/// Bx²/2 is the same in every state of a face and cancels from the jump conditions. The "reduced"
/// pressure and energy leave it out, which at low β saves the digits of the gas pressure. They
/// leave out a background's own pressure and energy likewise.
template <class T>
struct Side {
  T rho, u, v, w, by, bz, p;  ///< p is the gas's pressure
  T pressure, energy;         ///< total and reduced
  T volume;                   ///< 1/rho
};

template <class T>
struct SideAndSpeeds : Side<T> {
  T sound_squared, fast_squared;
  T modified_squared;  ///< c_u², which only φ needs
};

template <class State, class T = decltype(State::u)>
LHLLD_INLINE T speed_squared(const State& s) {
  Symbol<T> u = s.u;
  return value(u * u + sum_of_squares(s.v, s.w));
}

/// The outer waves.
template <class T>
struct Fan {
  T s_left, s_right;
  T m_left, m_right;  ///< ρ (S - u), the mass that each wave sweeps up

  [[nodiscard]] LHLLD_INLINE T max_speed() const { return maximum<T>(-s_left, s_right); }
};

/// The tangential velocity and field.
template <class T>
struct Tangential {
  T v, w, by, bz;
};

/// What one side's fast wave leaves behind it, in the letters of inner_states.hpp.
template <class T>
struct Wake {
  T inverse_gap;  ///< 1/(S - S_M)
  T q;
  T n;  ///< -√ρ* on the left, and √ρ* on the right
  T k_plus;
};

/// The * state on the face's side of the contact, between a fast wave and its Alfvén wave.
template <class T>
struct Star {
  T inverse_gap;
  T rho;
  T sigma_n;
  Tangential<T> t;
  T outside_v_dot_b;  ///< ahead of that fast wave
};

/// Each stage reads some of these and writes others, in this order. One face lives in registers. An
/// array call keeps a tile of them in the cache, with a pack of faces for T.
template <class T, class Field>
struct Face {
  using Number = T;

  Field field;
  FaceVelocity<T> frame;
  SideAndSpeeds<T> left, right;

  T poison;  ///< at first a witness; then 0, or NaN for a bad face, which reaches every result
  T fast_max;
  SignalSpeeds<T> estimate;
  Fan<T> fan;

  T theta, phi;
  T contact_theta;  ///< the θ of Eq. 9, which a detector that mixes in HLL leaves at 1

  T s_m;
  T pressure;      ///< on the face: total and reduced
  T swept_energy;  ///< by the upwind fast wave
  T mass_flux;     ///< before any HLL is mixed in
  Wake<T> wake_left, wake_right;
  Star<T> star;

  Tangential<T> t;    ///< on the face
  Conserved<T> flux;  ///< `mx` has no pressure and no normal field in it
};

/// The base of a solver's own stages. It hides each of these that it offers.
struct Family {
  static constexpr bool has_contact = false;
  using Transport = void;
  using Uct = void;

  /// The speed and the pressure in the middle of the fan.
  template <class Posed>
  LHLLD_INLINE static void find_middle(Posed& /*face*/) {}

  /// The states on either side of that.
  template <class Faces>
  LHLLD_INLINE static void find_states(Faces& /*faces*/) {}
};

template <class Waves>
inline constexpr bool has_transport = !std::is_void_v<typename Waves::Transport>;
template <class Waves>
inline constexpr bool has_uct = !std::is_void_v<typename Waves::Uct>;

}  // namespace lhlld::detail

#endif
