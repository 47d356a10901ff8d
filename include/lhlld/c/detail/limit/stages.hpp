// What lhlld_positive_flux computes on a tile.
#pragma once

#include "../solve/inputs.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// It works in place, and packs may overlap, so all are read before any is written.
template <class Tile, class T = typename Tile::T>
void limit_tile(Tile& tile) {
  const Settings& s = tile.settings;
  find_inputs(tile);
  const auto results = tile.template kept<PositiveFlux<T>>();
  const auto limit = [results, heated = s.gas != GasKind::isothermal,
                      least = least_energy(s.stiffened, T(0))](auto n, At<T> at,
                                                               const auto&... extras) {
    const auto f = [&](Variable variable) { return read<kGivenFlux>(at, variable); };
    results[n] = limited(HostEos{}, heated, least,
                         Conserved<T>{f(kRho), f(kU), f(kV), f(kW), f(kBy), f(kBz), f(kP)},
                         read_side<kLeft>(at), read_side<kRight>(at), read<kReach>(at),
                         read<kBNormal>(at), extras...);
    return T(0);
  };
  if (has(tile.call, kBackground, kFrame)) {
    tile.each([limit](auto n, At<T> at) {
      return limit(n, at, read<kBackground, BackgroundField>(at), read<kFrame, FaceVelocity>(at));
    });
  } else {
    tile.each(limit);
  }
  tile.each([results](auto n, At<T> at) {
    return write_flux(at, results[n].flux) + write<kShare>(at, results[n].share);
  });
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
