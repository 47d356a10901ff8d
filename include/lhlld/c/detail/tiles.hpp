// Solves a block of faces a tile at a time, so that what one stage hands the next stays in cache.
#pragma once

#include "arrays.hpp"
#include "kernels.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

template <class Number>
class Tiles {
 public:
  Tiles(const Settings& settings, lhlld_faces& faces)
      : s_(settings), f_(faces), factors_(settings.factors) {
    if (has(f_.sound_speed)) factors_.p = factors_.bulk_modulus = Parameter(1.0);
    flux_alone_ = has(f_.flux.rho) && f_.pressure_apart == 0 && !has(f_.background) &&
                  !has(f_.face_velocity) && !has(f_.signal_speeds) && !has(f_.wave_speeds) &&
                  !has(f_.max_speed) && !has(f_.theta) && !has(f_.phi) && !has(f_.total_pressure) &&
                  !has(f_.face) && !has(f_.uct) && !wants_contact(f_) && !has(f_.shock_weight) &&
                  !has(f_.transport_speeds);
    flux_alone_ = flux_alone_ || has(f_.reach);
    if (s_.method.reads_stencil && !has(f_.du)) given_ = Given::stencil;
    if (has(f_.frozen_theta)) given_ = Given::frozen;
  }

  /// Returns whether every face was good, and otherwise sets `bad_face`.
  bool solve() {
    const std::size_t count = f_.count[0], rows = at_least_one(f_.count[1]);
    const std::size_t width = least(count, tile_faces), height = tile_faces / width;
    for (k_ = 0; k_ < at_least_one(f_.count[2]); ++k_) {
      for (j_ = 0; j_ < rows; j_ += height) {
        for (i_ = 0; i_ < count; i_ += width) {
          extent_ = {least(count - i_, width), least(rows - j_, height)};
          suspect_ = !LHLLD_DETAIL_HAS_NAN;
          solve_tile();
          if (f_.psi_energy != 0) add_psi_energy();
          if (suspect_) mark_bad_faces();
        }
      }
    }
    return good_;
  }

 private:
  using In = Pitched<const Number>;
  using Out = Pitched<Number>;
  static constexpr std::size_t tile_faces = 512;
  static constexpr Number zero = 0;
  enum Scratch {
    kJumps,
    kBx = kJumps + 5,
    kPsi,
    kWitness,
    kLeft,
    kRight = kLeft + 2,
    kScratch = kRight + 2
  };

  static std::size_t least(std::size_t a, std::size_t b) { return a < b ? a : b; }
  static std::size_t at_least_one(std::size_t count) { return count > 0 ? count : 1; }

  template <class Function>
  Watched<Function> watched(const Function& function) {
    return {function, &suspect_};
  }

  [[nodiscard]] Out out(const lhlld_array& array) const {
    if (!has(array)) return {};
    const auto index = [](std::size_t n) { return static_cast<std::ptrdiff_t>(n); };
    // NOLINTNEXTLINE(*-const-cast): one type serves inputs and outputs
    return Out{static_cast<Number*>(const_cast<void*>(array.data)), array.stride[0],
               array.stride[1], array.stride[2]}
        .from(index(i_), index(j_), index(k_));
  }
  [[nodiscard]] In in(const lhlld_array& array) const {
    return has(array) ? In(out(array)) : In{&zero, 0, 0};
  }
  Out scratch(int which) {
    return {scratch_[which], 1, static_cast<std::ptrdiff_t>(extent_.count)};
  }

  /// Component k of a vector, in the face's frame.
  [[nodiscard]] const lhlld_array& turned(const lhlld_array (&vector)[3], int k) const {
    return vector[(f_.axis + k) % 3];
  }
  [[nodiscard]] In field(const lhlld_array (&vector)[3], int k) const {
    return s_.method.magnetised ? in(turned(vector, k)) : In{&zero, 0, 0};
  }

  PrimitiveWithEos<In> side(const lhlld_state& q, int first_scratch) {
    const In rho = in(q.rho);
    In p = s_.gas == GasKind::isothermal ? rho : in(q.p);
    Heat<In> heat{p, p};
    const Heat<Out> found{scratch(first_scratch), scratch(first_scratch + 1)};
    if (s_.gas == GasKind::host) {
      heat = {in(q.bulk_modulus), in(q.internal_energy)};
    } else if (s_.gas == GasKind::stiffened || s_.gas == GasKind::radiation) {
      map_faces(EvaluateGas{s_}, extent_, found, rho, p);
      heat = {found.bulk_modulus, found.internal_energy};
    } else if (has(f_.sound_speed)) {
      map_faces([](const auto& density, const auto& a) { return a * a * density; }, extent_,
                found.bulk_modulus, rho, in(f_.sound_speed));
      p = heat.bulk_modulus = found.bulk_modulus;
    }
    return {rho,
            in(turned(q.velocity, 0)),
            in(turned(q.velocity, 1)),
            in(turned(q.velocity, 2)),
            field(q.field, 1),
            field(q.field, 2),
            p,
            heat.bulk_modulus,
            heat.internal_energy};
  }

  /// An array that is there anyway stands in for those that are not read.
  StencilJumps<In> jumps() {
    const In unread = in(f_.left.rho);
    if (given_ == Given::frozen)
      return {{in(f_.frozen_theta), in(f_.frozen_phi)}, unread, unread, unread};
    if (!s_.method.needs_jumps) return {{unread, unread}, unread, unread, unread};
    if (has(f_.du)) return {{in(f_.du), in(f_.dv)}, unread, unread, unread};
    const In velocity[] = {in(f_.cell_velocity[0]), in(f_.cell_velocity[1]),
                           in(f_.cell_velocity[2])};
    const StencilJumps<Out> found{{scratch(kJumps), scratch(kJumps + 1)},
                                  scratch(kJumps + 2),
                                  scratch(kJumps + 3),
                                  scratch(kJumps + 4)};
    map_faces([](const auto& cells) { return velocity_jumps(cells); }, extent_, found,
              stencil_of(f_.axis, components(f_.cell_velocity), velocity));
    return {{found.du, found.dv}, found.dv_max, found.stretch, found.squeeze};
  }

  void copy(const In& source, const lhlld_array& target) const {
    if (has(target)) map_faces([](const auto& x) { return x; }, extent_, out(target), source);
  }

  /// It writes the fluxes of the normal field and of ψ too.
  In normal_field() {
    const In left = field(f_.left.field, 0), right = field(f_.right.field, 0);
    if (f_.cleaning_speed > 0) {
      const auto clean = [speed = Parameter(f_.cleaning_speed)](const auto& bx,
                                                                const auto&... more) {
        return glm_face(speed.as<std::decay_t<decltype(bx)>>(), bx, more...);
      };
      map_faces(watched(clean), extent_,
                GlmFace<Out>{scratch(kBx), scratch(kPsi), out(f_.flux.psi)}, left, right,
                in(f_.left.psi), in(f_.right.psi));
      copy(scratch(kPsi), turned(f_.flux.field, 0));
      return scratch(kBx);
    }
    copy({&zero, 0, 0}, turned(f_.flux.field, 0));
    if (!s_.method.magnetised) return {&zero, 0, 0};
    if (has(f_.b_normal)) return in(f_.b_normal);
    map_faces([](const auto& a, const auto& b) { return half(a + b); }, extent_, scratch(kBx), left,
              right);
    return scratch(kBx);
  }

  void add_psi_energy() {
    if (!has(f_.flux.e) || s_.gas == GasKind::isothermal) return;
    map_faces(watched([](const auto&... term) { return multiply_add(term...); }), extent_,
              out(f_.flux.e), In(scratch(kBx)), In(scratch(kPsi)), in(f_.flux.e));
  }

  /// Also writes the normal field, which no kernel returns.
  Primitive<Out> state_output(const lhlld_state& q, const In& bx) const {
    copy(bx, turned(q.field, 0));
    return {out(q.rho),
            out(turned(q.velocity, 0)),
            out(turned(q.velocity, 1)),
            out(turned(q.velocity, 2)),
            out(turned(q.field, 1)),
            out(turned(q.field, 2)),
            out(q.p)};
  }

  template <class Solver>
  void solve_for_flux(const Solver& solver, const PrimitiveWithEos<In>& left,
                      const PrimitiveWithEos<In>& right, const StencilJumps<In>& last,
                      [[maybe_unused]] const In& bx, const Conserved<Out>& flux) {
    const auto solve = watched(FluxAlone<Solver>{solver, factors_, given_});
    if constexpr (Solver::magnetised) {
      map_faces(solve, extent_, flux, left, right, last, bx);
    } else {
      const auto gas = [](const PrimitiveWithEos<In>& q) {
        return HydroPrimitiveWithEos<In>{
            q.rho, q.u, q.v, q.w, q.p, q.bulk_modulus, q.internal_energy};
      };
      map_faces(solve, extent_, HydroConserved<Out>{flux.rho, flux.mx, flux.my, flux.mz, flux.e},
                gas(left), gas(right), last);
      for (const int k : {1, 2}) copy({&zero, 0, 0}, turned(f_.flux.field, k));
    }
  }

  void solve_tile() {
    const PrimitiveWithEos<In> left = side(f_.left, kLeft), right = side(f_.right, kRight);
    const StencilJumps<In> last = jumps();
    const In bx = normal_field();
    const lhlld_fluxes& to = f_.flux;
    const Conserved<Out> flux{out(to.rho),
                              out(turned(to.momentum, 0)),
                              out(turned(to.momentum, 1)),
                              out(turned(to.momentum, 2)),
                              out(turned(to.field, 1)),
                              out(turned(to.field, 2)),
                              out(to.e)};
    if (has(f_.reach)) return limit(left, right, bx, flux);
    if (f_.eigensystem != nullptr) {
      auto next = [this, array = f_.eigensystem]() mutable { return out(*array++); };
      map_faces(watched(EigensystemOfSide{factors_, s_.gas == GasKind::isothermal}), extent_,
                grow<Eigensystem<Out>>(next), left, bx, background());
    }
    if (!flux_alone_) return solve_for_all(left, right, last, bx, flux);
    if (is_common(s_) && given_ != Given::frozen) {
      const auto plain = [](const PrimitiveWithEos<In>& q) {
        return Primitive<In>{q.rho, q.u, q.v, q.w, q.by, q.bz, q.p};
      };
      const auto run = [&](const auto& solver, const auto& given) {
        map_faces(watched(solver), extent_, flux, plain(left), plain(right), bx, given);
      };
      if (given_ == Given::stencil) return run(LhlldPlus<>{s_.ideal}, last);
      with_common_solver(s_, [&](auto solver) {
        run(solver, VelocityJumps<In>{last.du, last.dv});
      });
    } else {
      with_chosen_solver<Identity>(
          s_, [&](const auto& solver) { solve_for_flux(solver, left, right, last, bx, flux); });
    }
  }

  [[nodiscard]] BackgroundField<In> background() const {
    return {field(f_.background, 0), field(f_.background, 1), field(f_.background, 2)};
  }

  [[nodiscard]] FaceVelocity<In> face_velocity() const {
    const auto& w = f_.face_velocity;
    return {in(turned(w, 0)), in(turned(w, 1)), in(turned(w, 2))};
  }

  void limit(const PrimitiveWithEos<In>& left, const PrimitiveWithEos<In>& right, const In& bx,
             const Conserved<Out>& flux) {
    const lhlld_fluxes& from = f_.flux;
    const Conserved<In> given{in(from.rho),
                              in(turned(from.momentum, 0)),
                              in(turned(from.momentum, 1)),
                              in(turned(from.momentum, 2)),
                              field(from.field, 1),
                              field(from.field, 2),
                              s_.gas == GasKind::isothermal ? in({}) : in(from.e)};
    const auto run = [&](const auto&... extras) {
      map_faces(watched(Limiter{s_, factors_}), extent_, PositiveFlux<Out>{flux, out(f_.share)},
                given, left, right, in(f_.reach), bx, extras...);
    };
    if (!has(f_.background) && !has(f_.face_velocity)) return run();
    run(background(), face_velocity());
  }

  void solve_for_all(const PrimitiveWithEos<In>& left, const PrimitiveWithEos<In>& right,
                     const StencilJumps<In>& last, const In& bx, const Conserved<Out>& flux) {
    const lhlld_array *waves = f_.wave_speeds, *uct = f_.uct;
    const Everything<Out> all{
        {flux,
         {out(waves[0]), out(waves[1]), out(waves[2]), out(waves[3]), out(waves[4])},
         out(f_.max_speed),
         out(f_.theta),
         out(f_.phi),
         {},
         {},
         {},
         out(f_.total_pressure)},
        state_output(f_.face, bx),
        {state_output(f_.contact_left, bx), state_output(f_.contact_right, bx),
         out(f_.contact_pressure)},
        {out(uct[0]), out(uct[1]), out(uct[2]), out(uct[3]), out(uct[4]), out(uct[5])},
        {out(f_.transport_speeds[0]), out(f_.transport_speeds[1])},
        out(f_.shock_weight),
        scratch(kWitness)};
    with_chosen_solver<MhdTwin>(s_, [&](auto solver) {
      map_faces(watched(EveryOutput<decltype(solver)>{solver, factors_, given_,
                                                      has(f_.signal_speeds), f_.pressure_apart != 0,
                                                      wants_contact(f_), has(f_.transport_speeds)}),
                extent_, all, left, right, last, bx, background(), face_velocity(),
                SignalSpeeds<In>{in(f_.signal_speeds[0]), in(f_.signal_speeds[1])});
    });
  }

  /// A face is bad if its input is, or if any output that was asked for is not finite.
  LHLLD_NOINLINE void mark_bad_faces() {
    for (std::size_t j = 0; j < extent_.rows; ++j) {
      for (std::size_t i = 0; i < extent_.count; ++i) {
        const auto at = [&](const Out& array) -> Number& {
          return *array.from(static_cast<std::ptrdiff_t>(i), static_cast<std::ptrdiff_t>(j)).data;
        };
        bool finite = flux_alone_ || is_finite(at(scratch(kWitness)));
        visit_outputs(f_, [&](const lhlld_array& a) { finite = finite && is_finite(at(out(a))); });
        if (finite) continue;
        visit_fluxes(f_, [&](const lhlld_array& a) { at(out(a)) = static_cast<Number>(NAN); });
        if (!std::exchange(good_, false)) continue;
        f_.bad_face[0] = i_ + i;
        f_.bad_face[1] = j_ + j;
        f_.bad_face[2] = k_;
      }
    }
  }

  const Settings& s_;
  lhlld_faces& f_;
  Factors factors_;
  Given given_ = Given::jumps;
  bool flux_alone_;
  bool good_ = true;
  bool suspect_ = false;               ///< the tile may hold a bad face
  std::size_t i_ = 0, j_ = 0, k_ = 0;  ///< the tile's first face
  Extent extent_{0};
  alignas(64) Number scratch_[kScratch][tile_faces + 64 / sizeof(Number)];
};

inline bool solve_block(const Settings& settings, lhlld_faces& faces) {
  return faces.precision == LHLLD_FLOAT ? Tiles<float>(settings, faces).solve()
                                        : Tiles<double>(settings, faces).solve();
}

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
