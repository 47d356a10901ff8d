// Where each of a call's arrays lies among those of a tile. Every offset follows from a struct.
#pragma once

#include "../../detail/arrays/leaves.hpp"
#include "../../eigenvectors.hpp"
#include "../../glm.hpp"
#include "../../jump_stencil.hpp"
#include "../../uct.hpp"

namespace lhlld::detail::c {

/// Each side's normal field, and its ψ.
template <class T>
struct NormalSides {
  T bx_left, bx_right, psi_left, psi_right;
};

template <class T>
struct NormalFlux {
  T bx, psi;
};

/// What is known of a face before its inner waves.
template <class T>
struct Outer {
  T s_left, s_right, max_speed, total_pressure, theta, phi, shock_weight;
};

template <class T>
struct InnerSpeeds {
  T alfven_left, contact, alfven_right;
};

template <class T>
struct WholeState {
  Primitive<T> state;
  T bx;
};

template <class T>
struct WholeContact {
  WholeState<T> left, right;
  T total_pressure;
};

template <template <class> class Struct>
constexpr std::size_t size_of = leaf_count<Struct<double>>();

/// A Struct that starts at `first`, with the place of each member.
template <template <class> class Struct>
LHLLD_ALWAYS_INLINE constexpr Struct<std::size_t> places(std::size_t first) {
  auto next = [&first] { return first++; };
  return grow<Struct<double>>(next);
}

constexpr int eigensystem_arrays = size_of<Eigensystem>;

/// Where each struct starts. The outputs start at kFlux.
enum Place : std::size_t {
  kLeft = 0,
  kRight = kLeft + size_of<PrimitiveWithEos>,
  kBx = kRight + size_of<PrimitiveWithEos>,
  kJumps,  // or FrozenFactors
  kBackground = kJumps + size_of<StencilJumps>,
  kFrame = kBackground + size_of<BackgroundField>,
  kSpeeds = kFrame + size_of<FaceVelocity>,
  kSound = kSpeeds + size_of<SignalSpeeds>,
  kNormal = kSound + size_of<SoundSpeed>,
  kStencil = kNormal + size_of<NormalSides>,
  kWidths = kStencil + size_of<JumpStencil>,
  kGeometry = kWidths + size_of<CellWidths>,
  kReach = kGeometry + size_of<GeometricStrain>,
  kGivenFlux,                                 // the limiter's, which is also its output
  kBxFlux = kGivenFlux + size_of<Conserved>,  // a copy of that output, for ψ's energy
  kFlux,
  kNormalFlux = kFlux + size_of<Conserved>,
  kOuter = kNormalFlux + size_of<NormalFlux>,
  kInner = kOuter + size_of<Outer>,
  kState = kInner + size_of<InnerSpeeds>,
  kContact = kState + size_of<WholeState>,
  kUct = kContact + size_of<WholeContact>,
  kTransport = kUct + size_of<UctCoefficients>,
  kShare = kTransport + size_of<TransportSpeeds>,
  kMassFlux,  // a copy, which says whether the face is good
  kEigensystem,
  kPlaces = kEigensystem + size_of<Eigensystem>
};

inline constexpr auto left_places = places<PrimitiveWithEos>(kLeft);
inline constexpr auto right_places = places<PrimitiveWithEos>(kRight);
inline constexpr auto normal_places = places<NormalSides>(kNormal);

}  // namespace lhlld::detail::c
