// What lhlld_solve computes on a tile. An output's stage runs only if it was asked for.
#pragma once

#include "chosen_solver.hpp"
#include "inputs.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

template <bool Wrapped, class Field, class Tile, class Faces, class T = typename Tile::T>
void pose(Tile& tile, Faces faces, Given given) {
  static_assert(place<kDv> == place<kDu> + 1 && place<kFrozenPhi> == place<kFrozenTheta> + 1);
  tile.each([faces, given, mach_number = tile.settings.method.mach_number,
             last = given == Given::frozen ? place<kFrozenTheta> : place<kDu>](auto n, At<T> at) {
    const auto take = [&](const auto&... extras) {
      faces[n].last = {{at[last], at[last + 1]},
                       read<kStrains>(at, 0),
                       read<kStrains>(at, 1),
                       read<kStrains>(at, 2)};
      start(faces[n], mach_number, given, read_side<kLeft>(at), read_side<kRight>(at), extras...);
    };
    const auto with = [&](const auto&... field) {
      if constexpr (Wrapped) {
        take(field..., read<kFrame, FaceVelocity>(at), read<kSpeeds, SignalSpeeds>(at));
      } else {
        take(field...);
      }
    };
    if constexpr (is_split<Field>) {
      with(read<kBNormal>(at), read<kBackground, BackgroundField>(at));
    } else if constexpr (is_magnetised<Field>) {
      with(read<kBNormal>(at));
    } else {
      with();
    }
    return T(0);
  });
}

template <class Field, class Faces>
LHLLD_NOINLINE LHLLD_DETAIL_FLATTEN LHLLD_DETAIL_SCHEDULED void solve_faces(const Settings& s,
                                                                            Faces faces,
                                                                            Given given,
                                                                            bool host_speeds) {
  const ChosenParts<Field> parts{s.method, s.corrections, given, host_speeds};
  run_stages(parts, faces);
  for (auto& f : faces) finish(parts, f);
}

template <Array Which, class T, class State>
LHLLD_DETAIL_HOT T write_state(At<T> at, const State& state) {
  const Primitive<T> q = with_field<Primitive>(state);
  return write<Which>(at, q.rho, q.u, q.v, q.w, read<kBNormal>(at), q.by, q.bz, q.p);
}

/// The outputs that depend on the solver's family.
template <class Waves, class Tile, class Faces, class T = typename Tile::T>
void write_waves(Tile& tile, Faces faces, Form form) {
  const auto when = [&tile](bool wanted, const auto& stage) {
    if (wanted) tile.each(stage);
  };
  const Call& call = tile.call;
  when((call.listed[kWaves] & only(1, 2, 3)) != 0, [faces](auto n, At<T> at) {
    auto s = Waves::speeds(faces[n]);
    return write<kWaves, 1>(at, s.alfven_left, s.contact, s.alfven_right);
  });
  when(has(call, kState), [faces, form](auto n, At<T> at) {
    return write_state<kState>(at, state_of<Waves>(faces[n], form));
  });
  if constexpr (Waves::has_contact) {
    when(has(call, kContactLeft, kContactRight, kContactP), [faces, form](auto n, At<T> at) {
      auto c = contact_of<Waves>(faces[n], form);
      return write_state<kContactLeft>(at, c.left) + write_state<kContactRight>(at, c.right) +
             write<kContactP>(at, c.total_pressure);
    });
  }
  if constexpr (has_uct<Waves>) {
    when(has(call, kUct), [faces, form](auto n, At<T> at) {
      return write<kUct>(at, uct_of<Waves>(faces[n], form));
    });
  }
  if constexpr (has_transport<Waves>) {
    when(has(call, kTransport), [faces, form](auto n, At<T> at) {
      return write<kTransport>(at, transport_of<Waves>(faces[n], form));
    });
  }
}

template <class Field, class Tile, class T = typename Tile::T>
LHLLD_NOINLINE void solve_with(Tile& tile, Form form) {
  const Settings& s = tile.settings;
  const Call& call = tile.call;
  const auto faces = tile.template kept<ChosenFace<T, Field>>();
  const Given given = has(call, kFrozenTheta)                       ? Given::frozen
                      : has(call, kCells) && s.method.reads_stencil ? Given::stencil
                                                                    : Given::jumps;
  // A wrapper's argument of zeros changes no bit.
  has(call, kFrame, kSpeeds) ? pose<true, Field>(tile, faces, given)
                             : pose<false, Field>(tile, faces, given);
  solve_faces<Field>(s, faces, given, has(call, kSpeeds));

  const bool psi_energy = call.psi_energy && form.heated;
  tile.each([faces, form, psi_energy, apart = call.apart](auto n, At<T> at) {
    auto flux = with_field(apart ? flux_apart_of(faces[n], form) : flux_of(faces[n], form));
    if (psi_energy) flux.e = multiply_add(read<kBNormal>(at), read<kBxFlux>(at), flux.e);
    return write_flux(at, flux);
  });
  if (has(call, kMaxSpeed, kPressure, kTheta, kPhi, kShockWeight, kWaves)) {
    tile.each([faces](auto n, At<T> at) {
      const auto& f = faces[n];
      return write<kWaves>(at, f.fan.s_left) + write<kWaves, 4>(at, f.fan.s_right) +
             write<kMaxSpeed>(at, f.fan.max_speed()) + write<kPressure>(at, total_pressure_of(f)) +
             write<kTheta>(at, f.theta) + write<kPhi>(at, f.phi) +
             write<kShockWeight>(at, shock_weight_of(f));
    });
  }
  with_waves<Field>(s.method, [&](auto waves) { write_waves<decltype(waves)>(tile, faces, form); });
}

template <class Tile, class T = typename Tile::T>
void solve_tile(Tile& tile) {
  const Settings& s = tile.settings;
  const Form form{has(tile.call, kFrame), s.gas != GasKind::isothermal, s.method.mixes};
  find_inputs(tile);
  if (has(tile.call, kEigensystem)) {
    tile.each([heated = form.heated](auto, At<T> at) {
      auto q = read_side<kLeft>(at);
      auto b0 = read<kBackground, BackgroundField>(at);
      q.by = q.by + b0.by, q.bz = q.bz + b0.bz;
      return write<kEigensystem>(at,
                                 eigensystem_of(HostEos{}, q, read<kBNormal>(at) + b0.bx, heated));
    });
  }
  if (!s.method.magnetised) return solve_with<NoField<T>>(tile, form);
  has(tile.call, kBackground) ? solve_with<FieldOnBackground<T>>(tile, form)
                              : solve_with<WholeField<T>>(tile, form);
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
