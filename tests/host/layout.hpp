// How the host lays out its arrays.
#pragma once

#include <cstddef>

namespace host {

// Where each variable lies in Arrays. A vector's components follow its first.
constexpr int kRho = 0, kMomentum = 1, kVelocity = 1, kField = 4, kEnergy = 7, kPressure = 7;

/// A Primitive or a Conserved of arrays, in the frame of the faces along `axis`.
template <class State, class Arrays>
State in_face_frame(Arrays& arrays, int axis, std::ptrdiff_t first) {
  const auto at = [&](int vector, int k) { return &arrays[vector + (axis + k) % 3][first]; };
  return {&arrays[kRho][first], at(kVelocity, 0), at(kVelocity, 1),       at(kVelocity, 2),
          at(kField, 1),        at(kField, 2),    &arrays[kEnergy][first]};
}

}  // namespace host
