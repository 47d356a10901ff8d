// The first stage: from a call's arguments to a face.
//
// A call's `extras` are Bx, unless it is hydrodynamic, and one struct for each wrapper. Every
// wrapper takes effect here, so they nest in any order.
#ifndef LHLLD_DETAIL_CALLS_ARGUMENTS_HPP
#define LHLLD_DETAIL_CALLS_ARGUMENTS_HPP

#include "../types/policy_traits.hpp"
#include "../waves/factors.hpp"
#include "../waves/moving_frame.hpp"
#include "../waves/thermodynamics.hpp"

namespace lhlld::detail {

template <class Wanted, class... Extras>
inline constexpr bool is_among = (std::is_same_v<Wanted, Extras> || ...);

template <class Wanted, class First, class... Rest>
LHLLD_INLINE const Wanted& pick(const First& first, [[maybe_unused]] const Rest&... rest) {
  if constexpr (std::is_same_v<Wanted, First>) {
    return first;
  } else {
    return pick<Wanted>(rest...);
  }
}

template <class T, class... Extras>
LHLLD_INLINE auto field_among([[maybe_unused]] const Extras&... extras) {
  if constexpr (is_among<BackgroundField<T>, Extras...>) {
    const auto& b0 = pick<BackgroundField<T>>(extras...);
    return FieldOnBackground<T>{
        b0.bx + pick<T>(extras...), pick<T>(extras...), {b0.bx, b0.by, b0.bz}};
  } else if constexpr (is_among<T, Extras...>) {
    return WholeField<T>{pick<T>(extras...)};
  } else {
    return NoField<T>{T(0)};
  }
}

template <class Eos, template <class> class State, class T, class... Extras>
LHLLD_INLINE PrimitiveWithEos<T> as_the_face_sees(const Eos& eos, const State<T>& state,
                                                  [[maybe_unused]] const Extras&... extras) {
  PrimitiveWithEos<T> s = evaluated(eos, state);
  if constexpr (is_among<SoundSpeed<T>, Extras...>) {
    s.p = rounded_product(squared(pick<SoundSpeed<T>>(extras...).a), s.rho);
    s.bulk_modulus = s.p;
  }
  if constexpr (is_among<FaceVelocity<T>, Extras...>)
    enter_frame(s, pick<FaceVelocity<T>>(extras...));
  return s;
}

/// Member by member. GCC would keep a const struct that is copied whole in memory, and a host's
/// loop would not vectorise.
template <template <class> class Struct, class T>
LHLLD_INLINE Struct<T> copy_of(const Struct<T>& s) {
  if constexpr (std::is_same_v<Struct<T>, StencilJumps<T>>) {
    return {{s.du, s.dv}, s.dv_max, s.stretch, s.squeeze};
  } else if constexpr (std::is_same_v<Struct<T>, StrainJumps<T>>) {
    // A reference to `strain` would keep it there too.
    return {{s.du, s.dv},
            {{s.strain.du, s.strain.dv}, s.strain.dv_max, s.strain.stretch, s.strain.squeeze}};
  } else if constexpr (std::is_same_v<Struct<T>, FaceVelocity<T>>) {
    return {s.u, s.v, s.w};
  } else {
    const auto& [first, second] = s;
    return {first, second};
  }
}

/// A face, with the call's last argument: its jumps, or its frozen factors.
template <class T, class Last, class... Extras>
struct PosedFace : Face<T, decltype(field_among<T>(std::declval<Extras>()...))> {
  // A type, since GCC cannot offload a struct that has a static member.
  using HasSpeeds = std::bool_constant<is_among<SignalSpeeds<T>, Extras...>>;
  Last last;
};

template <class T, class Field>
LHLLD_INLINE T take_side(SideAndSpeeds<T>& side, const PrimitiveWithEos<T>& s, const Field& field) {
  find_side(side, s, field);
  return least_of(s);
}

/// `witness` is the sum of the inputs that reach neither side's energy. `modified` asks for c_u.
template <class T, class Field, class Eos, class State, class... Extras>
LHLLD_INLINE void take_arguments(Face<T, Field>& f, const Eos& eos, const State& left,
                                 const State& right, T witness, bool modified,
                                 const Extras&... extras) {
  f.field = field_among<T>(extras...);
  if constexpr (is_among<FaceVelocity<T>, Extras...>)
    f.frame = copy_of(pick<FaceVelocity<T>>(extras...));
  if constexpr (is_among<SignalSpeeds<T>, Extras...>) {
    f.estimate = copy_of(pick<SignalSpeeds<T>>(extras...));
    if constexpr (is_among<FaceVelocity<T>, Extras...>) enter_frame(f.estimate, f.frame);
  }
  if constexpr (std::is_same_v<Eos, HostEos>) witness = witness + (left.p + right.p);
  const T l = take_side(f.left, as_the_face_sees(eos, left, extras...), f.field);
  const T r = take_side(f.right, as_the_face_sees(eos, right, extras...), f.field);
  if (modified) {
    f.left.modified_squared = modified_speed_squared<T>(f.left, f.field);
    f.right.modified_squared = modified_speed_squared<T>(f.right, f.field);
  }
  find_witness(f, minimum(l, r), witness);
}

#ifdef __GNUC__
#pragma GCC diagnostic push
#pragma GCC diagnostic ignored "-Wmissing-braces"
#endif
/// A face of zeros, since a number type need not have a default constructor.
template <class Posed, class T = typename Posed::Number, std::size_t... Member>
LHLLD_INLINE Posed blank(std::index_sequence<Member...> /*members*/ = {}) {
  if constexpr (sizeof...(Member) == 0) {
    return blank<Posed>(std::make_index_sequence<sizeof(Posed) / sizeof(T)>{});
  } else {
    return Posed{T(static_cast<int>(0 * Member))...};
  }
}
#ifdef __GNUC__
#pragma GCC diagnostic pop
#endif

/// One face, as a range that the stages loop over. Unlike a loop over an array of one, it leaves
/// the face in registers.
template <class Posed>
struct Alone {
  Posed& face;
  bool done;

  [[nodiscard]] LHLLD_INLINE Alone begin() const { return {face, false}; }
  [[nodiscard]] LHLLD_INLINE Alone end() const { return {face, true}; }
  LHLLD_INLINE bool operator!=(const Alone& /*end*/) const { return !done; }
  LHLLD_INLINE void operator++() { done = true; }
  LHLLD_INLINE Posed& operator*() const { return face; }
};

}  // namespace lhlld::detail

#endif
