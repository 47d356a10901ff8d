// A call's arrays, listed in the face's frame and in the order in which the stages take them.
#pragma once

#include "../../detail/arrays/face_loop.hpp"
#include "places.hpp"
#include "settings.hpp"

namespace lhlld::detail::c {

/// What the arrays at kJumps hold.
enum class Given { jumps, stencil, frozen };

/// What a call asks for.
struct Request {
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
};

struct Call : Request {
  Channels<kFlux> inputs;
  Channels<kPlaces - kFlux> outputs;
  const lhlld_array* sources[kPlaces];  ///< by buffer, for a plan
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
  LHLLD_DETAIL_HOT Lister(const Settings& s, const lhlld_faces& f, bool limits, Call& call)
      : s_(s), f_(f), call_(call), x_(f.axis), y_(x_ == 2 ? 0 : x_ + 1), z_(3 - x_ - y_) {
    for (int k = 0; k < 3; ++k) call.count[k] = f.count[k] > 0 ? f.count[k] : 1;
    call.in_float = f.precision == LHLLD_FLOAT;
    call.limits = limits;
    call.apart = f.pressure_apart != 0;
    call.psi_energy = f.psi_energy != 0;
    call.cleaning_speed = f.cleaning_speed;
    list_inputs();
    limits ? list_for_limiter() : list_for_solver();
    call.channels = buffers_;
  }

 private:
  template <class List>
  LHLLD_DETAIL_HOT bool add(List& channels, std::size_t place, const lhlld_array& array,
                            std::ptrdiff_t bytes_further = 0) {
    if (!has(array)) return false;
    call_.sources[buffers_] = &array;
    channels.add(static_cast<const char*>(array.data) + bytes_further, array.stride, place,
                 buffers_++);
    return true;
  }

  /// Lists arrays at successive places, and returns whether any is there.
  template <class... Arrays>
  LHLLD_DETAIL_HOT bool list(std::size_t place, const Arrays&... arrays) {
    bool any = false;
    if (place < kFlux) {
      ((any |= add(call_.inputs, place++, arrays)), ...);
    } else {
      ((any |= add(call_.outputs, place++, arrays)), ...);
    }
    return any;
  }

  /// For outputs that few calls have.
  template <std::size_t Count>
  LHLLD_DETAIL_HOT bool list_each(std::size_t place, const lhlld_array* arrays) {
    bool any = false;
    for (std::size_t n = 0; n < Count; ++n) any |= add(call_.outputs, place + n, arrays[n]);
    return any;
  }

  LHLLD_DETAIL_HOT bool list_state(std::size_t place, const lhlld_state& q) {
    return list(place, q.rho, q.velocity[x_], q.velocity[y_], q.velocity[z_], q.field[y_],
                q.field[z_], q.p, q.field[x_]);
  }

  LHLLD_DETAIL_HOT void list_flux(const Conserved<std::size_t>& at, bool field, bool energy) {
    const lhlld_fluxes& q = f_.flux;
    list(at.rho, q.rho, q.momentum[x_], q.momentum[y_], q.momentum[z_]);
    if (field) list(at.by, q.field[y_], q.field[z_]);
    if (energy) list(at.e, q.e);
  }

  LHLLD_DETAIL_HOT void list_side(const PrimitiveWithEos<std::size_t>& at, const lhlld_state& q) {
    list(at.rho, q.rho, q.velocity[x_], q.velocity[y_], q.velocity[z_]);
    if (s_.method.magnetised) list(at.by, q.field[y_], q.field[z_]);
    if (s_.gas != GasKind::isothermal) list(at.p, q.p);
    if (s_.gas == GasKind::host) list(at.bulk_modulus, q.bulk_modulus, q.internal_energy);
  }

  LHLLD_DETAIL_HOT void list_inputs() {
    list_side(left_places, f_.left);
    list_side(right_places, f_.right);
    if (s_.method.magnetised && !list(kBx, f_.b_normal))
      call_.sides_bx = list(kNormal, f_.left.field[x_], f_.right.field[x_]);
    if (f_.cleaning_speed > 0) list(normal_places.psi_left, f_.left.psi, f_.right.psi);
    call_.split = list(kBackground, f_.background[x_], f_.background[y_], f_.background[z_]);
    call_.moving = list(kFrame, f_.face_velocity[x_], f_.face_velocity[y_], f_.face_velocity[z_]);
    call_.sound_speed = list(kSound, f_.sound_speed);
  }

  LHLLD_DETAIL_HOT void list_for_limiter() {
    list(kReach, f_.reach);
    list_flux(places<Conserved>(kGivenFlux), s_.method.magnetised, s_.gas != GasKind::isothermal);
    list_flux(places<Conserved>(kFlux), true, true);
    list(kShare, f_.share);
  }

  LHLLD_DETAIL_HOT void list_for_solver() {
    call_.host_speeds = list(kSpeeds, f_.signal_speeds[0], f_.signal_speeds[1]);
    if (list(kJumps, f_.frozen_theta, f_.frozen_phi)) {
      call_.given = Given::frozen;
    } else if (s_.method.needs_jumps && has(f_.du)) {
      list(kJumps, f_.du, f_.dv);
    } else if (s_.method.needs_jumps) {
      list_stencil();
    }

    list_flux(places<Conserved>(kFlux), true, true);
    call_.normal_flux = list(kNormalFlux, f_.flux.field[x_]);
    if (f_.cleaning_speed > 0) list(places<NormalFlux>(kNormalFlux).psi, f_.flux.psi);
    const lhlld_array* waves = f_.wave_speeds;
    call_.outer = list(kOuter, waves[0], waves[4], f_.max_speed, f_.total_pressure, f_.theta,
                       f_.phi, f_.shock_weight);
    call_.inner = list(kInner, waves[1], waves[2], waves[3]);
    call_.state = list_state(kState, f_.face);
    constexpr auto contact = places<WholeContact>(kContact);
    call_.contact = list(contact.total_pressure, f_.contact_pressure);
    call_.contact |= list_state(contact.left.state.rho, f_.contact_left);
    call_.contact |= list_state(contact.right.state.rho, f_.contact_right);
    call_.uct = list_each<size_of<UctCoefficients>>(kUct, f_.uct);
    call_.transport = list(kTransport, f_.transport_speeds[0], f_.transport_speeds[1]);
    call_.eigensystem = f_.eigensystem != nullptr;
    if (call_.eigensystem) list_each<size_of<Eigensystem>>(kEigensystem, f_.eigensystem);
  }

  /// In the order of a JumpStencil. It leaves out the cells across axes that the grid lacks, and
  /// all of them if any is missing.
  LHLLD_DETAIL_HOT void list_stencil() {
    const int dimensions = components(f_.cell_velocity);
    const lhlld_array* v = f_.cell_velocity;
    if (x_ >= dimensions || !has(v[0]) || (dimensions > 1 && !has(v[1]))) return;
    const std::ptrdiff_t size = call_.in_float ? sizeof(float) : sizeof(double);
    std::size_t place = kStencil;
    for (int tangent = 0; tangent < dimensions; ++tangent) {
      const int first = first_tangent(x_, dimensions);
      const int axis = tangent == 0 ? x_ : tangent == 1 ? first : 3 - x_ - first;
      const std::ptrdiff_t* stride = v[axis].stride;
      const std::ptrdiff_t reach = tangent == 0 ? 0 : 1;
      for (const std::ptrdiff_t ahead : {0, 1}) {
        for (std::ptrdiff_t aside = -reach; aside <= reach; ++aside) {
          add(call_.inputs, place++, v[axis], (ahead * stride[x_] + aside * stride[axis]) * size);
        }
      }
    }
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
  std::size_t buffers_ = 0;
  int x_, y_, z_;  ///< the host's axes that are the face's
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
