// One face with every argument that a call can take, none of them 0, and a result as a list.
#pragma once

#include <lhlld/lhlld.hpp>

#include "faces.hpp"

namespace support {

struct EveryInput {
  lhlld::PrimitiveWithEos<double> left, right;
  double bx;
  lhlld::JumpStencil<double> cells;
  lhlld::FrozenFactors<double> frozen;
  lhlld::BackgroundField<double> background;
  lhlld::FaceVelocity<double> frame;
  lhlld::SignalSpeeds<double> speeds;
  lhlld::SoundSpeed<double> sound;
  double reach;
};

/// Every number of a struct, in order.
template <class Struct>
std::vector<double> members(const Struct& s) {
  std::vector<double> all;
  auto add = [&](auto x) { all.push_back(static_cast<double>(x)); };
  lhlld::detail::for_each_leaf(add, s);
  return all;
}

inline EveryInput from_members(const std::vector<double>& all) {
  EveryInput x{};
  std::memcpy(&x, all.data(), sizeof x);
  return x;
}

/// One face in four is supersonic.
inline EveryInput every_input(Random& random) {
  auto all = members(EveryInput{});
  for (double& value : all) value = random.uniform();
  EveryInput x = from_members(all);
  const double stream = random.chance(0.25) ? 6 * random.uniform() : 0;
  for (auto* s : {&x.left, &x.right}) {
    for (double* positive : {&s->rho, &s->p, &s->bulk_modulus, &s->internal_energy})
      *positive = random.decades(-0.5, 0.5);
    s->u += stream;
  }
  x.frozen = {random.uniform(0.1, 0.9), random.uniform(0.1, 0.9)};
  x.speeds = {stream - random.uniform(5, 7), stream + random.uniform(5, 7)};
  x.sound.a = random.uniform(0.5, 1.5);
  x.reach = random.decades(-2, 0);
  return x;
}

inline lhlld::Primitive<double> plain(const lhlld::PrimitiveWithEos<double>& s) {
  return {s.rho, s.u, s.v, s.w, s.by, s.bz, s.p};
}

inline lhlld::HydroPrimitiveWithEos<double> hydro(const lhlld::PrimitiveWithEos<double>& s) {
  return {s.rho, s.u, s.v, s.w, s.p, s.bulk_modulus, s.internal_energy};
}

}  // namespace support
