// A limiter that keeps density and pressure positive, after Hu, Adams & Shu (2013). It blends a
// flux with the safe one, HLL under PositiveSpeeds, for which there is a proof.
#pragma once

#include "detail/waves/half_cell.hpp"
#include "hll.hpp"

namespace lhlld {

template <class T, class Flux = Conserved<T>>
struct PositiveFlux {
  Flux flux;
  T share;  ///< of the given flux in it; the rest is the safe one
};

namespace detail {

/// The internal energy at which a gas has no pressure left. StiffenedGas has its own.
template <class Eos, class T>
LHLLD_INLINE T least_energy(const Eos& /*eos*/, const T& zero) {
  return zero;
}

/// The largest share of the way from `safe` to `wanted` that keeps a tenth of the lesser of `own`
/// and `safe`, along a straight line. It is 0 unless `wanted` is finite, and in place of a share
/// so small that it could underflow.
template <class T>
LHLLD_INLINE T allowed_share(T own, T safe, T wanted) {
  const T least = rounded_product(constant<T>(0.1), maximum(minimum(own, safe), T(0)));
  const T spare = maximum<T>(safe - least, T(0));
  const T allowed = select(least < wanted, T(1), share<T>(spare, math::abs<T>(safe - wanted)));
  return select(T(nan_unless_finite(wanted) + epsilon<T>()) < allowed, allowed, T(0));
}

/// A share of 1 or 0 leaves every bit of one of the two, whatever the other holds.
template <class T>
LHLLD_INLINE T blend(const T& safe, const T& given, const T& part) {
  return select(part < T(1), select(T(0) < part, towards(safe, given, part), safe), given);
}

template <class T>
LHLLD_INLINE Conserved<T> blend(const Conserved<T>& safe, const Conserved<T>& f, const T& part) {
  return {blend(safe.rho, f.rho, part), blend(safe.mx, f.mx, part), blend(safe.my, f.my, part),
          blend(safe.mz, f.mz, part),   blend(safe.by, f.by, part), blend(safe.bz, f.bz, part),
          blend(safe.e, f.e, part)};
}

template <class T>
LHLLD_INLINE Conserved<T> with_field(const Conserved<T>& f) {
  return {f.rho, f.mx, f.my, f.mz, f.by, f.bz, f.e};
}

template <class T>
LHLLD_INLINE Conserved<T> with_field(const HydroConserved<T>& f) {
  return {f.rho, f.mx, f.my, f.mz, T(0), T(0), f.e};
}

/// What a flux leaves of one cell, in the face's frame.
template <class T, class... Extras>
LHLLD_INLINE Content<T> left_by(const Conserved<T>& flux, const PrimitiveWithEos<T>& cell,
                                const Content<T>& least, const T& reach, const Extras&... extras) {
  Conserved<T> f = with_field(flux);
  auto field = field_among<T>(extras...);
  if constexpr (is_among<FaceVelocity<T>, Extras...>) {
    const auto& w = pick<FaceVelocity<T>>(extras...);
    leave_frame(f, T(0), FaceVelocity<T>{-w.u, -w.v, -w.w}, field);
  }
  return half_cell(cell, least, field, f, reach);
}

// `heated` is false for a gas without an energy equation, where the density alone matters.

/// Above 0 if the flux leaves the cell a tenth of what it had, and so needs no limit on its side.
template <class T, class... Extras>
LHLLD_INLINE T margin(bool heated, const T& least, const Conserved<T>& f,
                      const PrimitiveWithEos<T>& cell, const T& reach, const Extras&... extras) {
  const T tenth = constant<T>(0.1), heat = cell.internal_energy - least;
  const T least_rho = rounded_product(tenth, cell.rho);
  Content<T> left = left_by(f, cell, Content<T>{least_rho, least}, reach, extras...);
  T spare = minimum<T>(cell.rho, left.rho - least_rho);
  if (heated) spare = minimum(spare, minimum(heat, multiply_add<T>(-tenth, heat, left.heat)));
  return spare + nan_unless_finite<T>(left.rho + left.heat);
}

/// The limiter itself, for the faces where `needed` is 1.
template <class Eos, template <class> class State, class T, class... Extras>
LHLLD_INLINE PositiveFlux<T> blended(const T& needed, const Eos& eos, bool heated, const T& least,
                                     const Conserved<T>& f, const State<T>& left,
                                     const State<T>& right, const T& reach,
                                     const Extras&... extras) {
  const Hll<Eos, PositiveSpeeds> solver{eos};
  auto posed = pose(solver, left, right, reach, extras...);
  posed.spoil(nan_if_negative(reach, T(0)));
  Conserved<T> safe = with_field(TheFlux::answer(posed));
  if (!heated) safe.e = T(0);

  PrimitiveWithEos<T> l = as_the_face_sees(eos, left, extras...);
  PrimitiveWithEos<T> r = as_the_face_sees(eos, right, extras...);
  Content<T> least_l{epsilon<T>() * l.rho, least}, least_r{epsilon<T>() * r.rho, least};
  const T back = -reach;
  Content<T> safe_l = left_by(safe, l, least_l, back, extras...);
  Content<T> safe_r = left_by(safe, r, least_r, reach, extras...);

  T part = minimum(allowed_share(l.rho, safe_l.rho, left_by(f, l, least_l, back, extras...).rho),
                   allowed_share(r.rho, safe_r.rho, left_by(f, r, least_r, reach, extras...).rho));
  const T all = (f.mx + f.e) + ((f.my + f.mz) + (f.by + f.bz)) + posed.face.poison;
  part = select(nan_unless_finite(all) < T(1), part, T(0));
  if (heated) {
    // Heat is concave in U, so it lies above the straight line.
    Conserved<T> dense = blend(safe, f, part);
    const T wanted_l = left_by(dense, l, least_l, back, extras...).heat;
    const T wanted_r = left_by(dense, r, least_r, reach, extras...).heat;
    part = rounded_product(
        part, minimum(allowed_share<T>(l.internal_energy - least, safe_l.heat, wanted_l),
                      allowed_share<T>(r.internal_energy - least, safe_r.heat, wanted_r)));
  }
  return {blend(safe, f, select(T(0) < needed, part, T(1))),
          select<T>(T(0) < needed, part + posed.face.poison, T(1))};
}

/// Inlined into a loop over packs, it would take the registers of the faces that skip it.
template <class... Arguments>
LHLLD_HOST_DEVICE LHLLD_NOINLINE auto blended_apart(Arguments... arguments) {
  return blended(arguments...);
}

template <class Eos, template <class> class State, class T, class... Extras>
LHLLD_INLINE PositiveFlux<T> limited(const Eos& eos, bool heated, const T& least,
                                     const Conserved<T>& f, const State<T>& left,
                                     const State<T>& right, const T& reach,
                                     const Extras&... extras) {
  static_assert((is_among<Extras, T, BackgroundField<T>, FaceVelocity<T>, SoundSpeed<T>> && ...),
                "lhlld: only a BackgroundField, a FaceVelocity or a SoundSpeed may follow reach");
  const T l =
      margin<T>(heated, least, f, as_the_face_sees(eos, left, extras...), -reach, extras...);
  const T r =
      margin<T>(heated, least, f, as_the_face_sees(eos, right, extras...), reach, extras...);
  // A NaN fails its comparison.
  const T needed = select(T(0) < l, select(T(0) < r, select(T(0) < reach, T(0), T(1)), T(1)), T(1));
  if (!NumberTraits<T>::any(T(0) < needed)) return {with_field(f), T(1)};
  if constexpr (is_one_number<T>) {
    return blended(needed, eos, heated, least, f, left, right, reach, extras...);
  } else {
    return blended_apart(needed, eos, heated, least, f, left, right, reach, extras...);
  }
}

}  // namespace detail

/// `flux`, with just enough of the safe flux to keep both half cells positive. The cells are those
/// that the Euler step starts from, and `reach` is 2 × dimensions × Δt/Δx. A wrapper's
/// BackgroundField, FaceVelocity or SoundSpeed follows, in any order.
template <class Eos, class T, template <class> class State = Primitive, class... Extras>
[[nodiscard]] LHLLD_INLINE PositiveFlux<T> positive_flux(const Eos& eos, const Conserved<T>& flux,
                                                         const State<T>& left,
                                                         const State<T>& right, detail::Same<T> bx,
                                                         detail::Same<T> reach,
                                                         const Extras&... extras) {
  static_assert(detail::has_field<State<T>>, "lhlld: a flux with a field needs cells with a field");
  static_assert(!detail::is_among<T, Extras...>, "lhlld: reach is the last plain number");
  using detail::least_energy;
  return detail::limited(eos, detail::has_energy<Eos>, least_energy(eos, T(0)), flux, left, right,
                         reach, bx, extras...);
}

/// The same without a field.
template <class Eos, class T, template <class> class State = HydroPrimitive, class... Extras>
[[nodiscard]] LHLLD_INLINE PositiveFlux<T, HydroConserved<T>> positive_flux(
    const Eos& eos, const HydroConserved<T>& flux, const State<T>& left, const State<T>& right,
    detail::Same<T> reach, const Extras&... extras) {
  static_assert(!detail::has_field<State<T>> && !detail::is_among<T, Extras...>,
                "lhlld: a flux without a field takes cells without one, and no bx");
  using detail::least_energy;
  auto all = detail::limited(eos, detail::has_energy<Eos>, least_energy(eos, T(0)),
                             detail::with_field(flux), left, right, reach, extras...);
  return {{all.flux.rho, all.flux.mx, all.flux.my, all.flux.mz, all.flux.e}, all.share};
}

}  // namespace lhlld
