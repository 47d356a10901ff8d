// A call's arrays, listed in the face's frame and in the order in which the stages take them.
#pragma once

#include "../../detail/arrays/face_loop.hpp"
#include "../../jump_stencil.hpp"
#include "settings.hpp"

namespace lhlld::detail::c {

constexpr int eigensystem_arrays = 105;

/// Where the arrays of each struct start among those of a tile. The outputs start at kFlux.
enum Place : std::size_t {
  kLeft = 0,           // PrimitiveWithEos
  kRight = kLeft + 9,  // the same
  kBx = kRight + 9,
  kJumps = kBx + 1,  // StencilJumps, or FrozenFactors
  kBackground = kJumps + 5,
  kFrame = kBackground + 3,
  kSpeeds = kFrame + 3,
  kSound = kSpeeds + 2,
  kNormal = kSound + 1,    // Bx and ψ of each side
  kStencil = kNormal + 4,  // JumpStencil
  kWidths = kStencil + 14,
  kGeometry = kWidths + 3,
  kReach = kGeometry + 3,
  kGivenFlux = kReach + 1,   // the limiter's, which is also its output
  kBxFlux = kGivenFlux + 7,  // a copy of that output, for ψ's energy
  kFlux = kBxFlux + 1,
  kNormalFlux = kFlux + 7,   // the fluxes of Bx and ψ, in turn
  kOuter = kNormalFlux + 2,  // Outer
  kInner = kOuter + 7,       // the three inner wave speeds
  kState = kInner + 3,       // Primitive, and Bx
  kContact = kState + 8,     // the same for each side, and the pressure
  kUct = kContact + 17,
  kTransport = kUct + 6,
  kShare = kTransport + 2,
  kMassFlux = kShare + 1,  // a copy, which says whether the face is good
  kEigensystem = kMassFlux + 1,
  kPlaces = kEigensystem + eigensystem_arrays
};

/// What the arrays at kJumps hold.
enum class Given { jumps, stencil, frozen };

struct Call {
  std::size_t count[3] = {};
  bool in_float, limits, apart, psi_energy;
  double cleaning_speed;
  Given given = Given::jumps;
  int stencil_dimensions = 0;  ///< 0 without the cells' velocities
  /// Which structs have any array.
  bool widths{}, sides_bx{}, split{}, moving{}, host_speeds{}, sound_speed{};
  bool normal_flux{}, outer{}, inner{}, state{}, contact{}, uct{}, transport{}, eigensystem{};
  bool overwrites{};  ///< an output is the very same array as an input
  std::size_t channels = 0;
  Channels<kFlux> inputs;
  Channels<kPlaces - kFlux> outputs;
};

/// A call's first bad face, and what the host gave for it at each place.
struct BadFace {
  std::size_t position[3];
  double inputs[kFlux];
};

/// The calls whose code depends on the instruction set. Each returns whether its faces were good.
struct Entry {
  bool (*block)(const Settings& settings, const Call& call, BadFace& first);
  bool (*one_face)(const Settings& settings, const double* left, const double* right, double bx,
                   double du, double dv, double* flux);
};

inline namespace LHLLD_DETAIL_TARGET {

inline bool has(const lhlld_array& array) {
  return array.data != nullptr;
}

/// The number of a vector's components, up to the last that is there.
inline int components(const lhlld_array (&vector)[3]) {
  return has(vector[2]) ? 3 : has(vector[1]) ? 2 : 1;
}

/// Fills in a Call, of the arrays that are there and that the solver reads. The axis is valid.
class Lister {
 public:
  Lister(const Settings& s, const lhlld_faces& f, bool limits, Call& call)
      : s_(s), f_(f), call_(call), x_(f.axis), y_((x_ + 1) % 3), z_((x_ + 2) % 3) {
    for (int k = 0; k < 3; ++k) call.count[k] = f.count[k] > 0 ? f.count[k] : 1;
    call.in_float = f.precision == LHLLD_FLOAT;
    call.limits = limits;
    call.apart = f.pressure_apart != 0;
    call.psi_energy = f.psi_energy != 0;
    call.cleaning_speed = f.cleaning_speed;
    list_inputs();
    limits ? list_for_limiter() : list_for_solver();
  }

 private:
  /// Lists arrays at successive places, and returns whether any is there.
  template <class... Arrays>
  LHLLD_DETAIL_HOT bool list(std::size_t place, const Arrays&... arrays) {
    const auto add = [&place, &buffer = call_.channels, &arrays...](auto& channels) {
      ((has(arrays) ? channels.add(arrays.data, arrays.stride, place++, buffer++) : void(++place)),
       ...);
    };
    if (!(has(arrays) || ...)) return false;
    place < kFlux ? add(call_.inputs) : add(call_.outputs);
    return true;
  }

  LHLLD_DETAIL_HOT bool list_state(std::size_t place, const lhlld_state& q) {
    return list(place, q.rho, q.velocity[x_], q.velocity[y_], q.velocity[z_], q.field[y_],
                q.field[z_], q.p, q.field[x_]);
  }

  LHLLD_DETAIL_HOT void list_flux(std::size_t place, bool field, bool energy) {
    const lhlld_fluxes& q = f_.flux;
    list(place, q.rho, q.momentum[x_], q.momentum[y_], q.momentum[z_]);
    if (field) list(place + 4, q.field[y_], q.field[z_]);
    if (energy) list(place + 6, q.e);
  }

  LHLLD_DETAIL_HOT void list_side(std::size_t place, const lhlld_state& q) {
    list(place, q.rho, q.velocity[x_], q.velocity[y_], q.velocity[z_]);
    if (s_.method.magnetised) list(place + 4, q.field[y_], q.field[z_]);
    if (s_.gas != GasKind::isothermal) list(place + 6, q.p);
    if (s_.gas == GasKind::host) list(place + 7, q.bulk_modulus, q.internal_energy);
  }

  void list_inputs() {
    list_side(kLeft, f_.left);
    list_side(kRight, f_.right);
    if (s_.method.magnetised && !list(kBx, f_.b_normal))
      call_.sides_bx = list(kNormal, f_.left.field[x_], f_.right.field[x_]);
    if (f_.cleaning_speed > 0) list(kNormal + 2, f_.left.psi, f_.right.psi);
    call_.split = list(kBackground, f_.background[x_], f_.background[y_], f_.background[z_]);
    call_.moving = list(kFrame, f_.face_velocity[x_], f_.face_velocity[y_], f_.face_velocity[z_]);
    call_.sound_speed = list(kSound, f_.sound_speed);
  }

  void list_for_limiter() {
    list(kReach, f_.reach);
    list_flux(kGivenFlux, s_.method.magnetised, s_.gas != GasKind::isothermal);
    list_flux(kFlux, true, true);
    list(kShare, f_.share);
  }

  void list_for_solver() {
    call_.host_speeds = list(kSpeeds, f_.signal_speeds[0], f_.signal_speeds[1]);
    if (list(kJumps, f_.frozen_theta, f_.frozen_phi)) {
      call_.given = Given::frozen;
    } else if (s_.method.needs_jumps && has(f_.du)) {
      list(kJumps, f_.du, f_.dv);
    } else if (s_.method.needs_jumps) {
      call_.in_float ? list_stencil<float>() : list_stencil<double>();
    }

    list_flux(kFlux, true, true);
    call_.normal_flux = list(kNormalFlux, f_.flux.field[x_]);
    if (f_.cleaning_speed > 0) list(kNormalFlux + 1, f_.flux.psi);
    const lhlld_array *waves = f_.wave_speeds, *uct = f_.uct;
    call_.outer = list(kOuter, waves[0], waves[4], f_.max_speed, f_.total_pressure, f_.theta,
                       f_.phi, f_.shock_weight);
    call_.inner = list(kInner, waves[1], waves[2], waves[3]);
    call_.state = list_state(kState, f_.face);
    call_.contact = list(kContact + 16, f_.contact_pressure);
    call_.contact |= list_state(kContact, f_.contact_left);
    call_.contact |= list_state(kContact + 8, f_.contact_right);
    call_.uct = list(kUct, uct[0], uct[1], uct[2], uct[3], uct[4], uct[5]);
    call_.transport = list(kTransport, f_.transport_speeds[0], f_.transport_speeds[1]);
    call_.eigensystem = f_.eigensystem != nullptr;
    for (std::size_t n = 0; call_.eigensystem && n < eigensystem_arrays; ++n)
      list(kEigensystem + n, f_.eigensystem[n]);
  }

  /// It leaves out the cells across axes that the grid lacks, and all of them if any is missing.
  template <class Number>
  void list_stencil() {
    const int dimensions = components(f_.cell_velocity);
    Pitched<const Number> velocity[3];
    for (int k = 0; k < dimensions; ++k) {
      const lhlld_array& v = f_.cell_velocity[k];
      if (!has(v) || x_ >= dimensions) return;
      velocity[k] = {static_cast<const Number*>(v.data), v.stride[0], v.stride[1], v.stride[2]};
    }
    int n = 0;
    auto add = [&](const Pitched<const Number>& a) {
      if (n < 6 * dimensions - 4)
        list(kStencil + static_cast<std::size_t>(n),
             lhlld_array{a.data, {a.stride, a.row_pitch, a.plane_pitch}});
      ++n;
    };
    for_each_leaf(add, stencil_of(x_, dimensions, velocity));
    call_.stencil_dimensions = dimensions;
    if (!s_.method.reads_stencil) return;
    call_.given = Given::stencil;
    const lhlld_array *h = f_.cell_widths, *g = f_.geometric_strain;
    const auto mesh =
        mesh_of<double>(x_, dimensions, CellWidths<const lhlld_array*>{h, h + 1, h + 2},
                        GeometricStrain<const lhlld_array*>{g, g + 1, g + 2});
    call_.widths = list(kWidths, *mesh.widths.dx, *mesh.widths.dy, *mesh.widths.dz);
    list(kGeometry, *mesh.geometry.x, *mesh.geometry.y, *mesh.geometry.z);
  }

  const Settings& s_;
  const lhlld_faces& f_;
  Call& call_;
  int x_, y_, z_;  ///< the host's axes that are the face's
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
