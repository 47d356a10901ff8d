// From the Fortran module's arrays to lhlld_faces. bindings.f90 declares the same structs.
#pragma once

#include "call.hpp"

namespace lhlld::detail::c {
inline namespace LHLLD_DETAIL_TARGET {

/// An argument of any rank: its first element, and each dimension's size and stride in bytes.
struct View {
  const char* data;
  int rank, bytes;  ///< `bytes`, of one number, is 0 if the argument is absent
  std::ptrdiff_t size[4], stride[4];
};

struct Views {
  View left, right, flux, bx, du, dv, cells, background, face_velocity, signal_speeds, sound_speed;
  View cleaning_speed, wave_speeds, max_speed, theta, phi, total_pressure, face_state;
  View contact_left, contact_right, contact_pressure, uct, eigensystem;
  View frozen_theta, frozen_phi, shock_weight, transport_speeds, reach, share;
  View cell_widths, geometric_strain;
  int psi_energy;
};

/// Where each variable lies, counted from 1, or 0 if it is absent.
struct Order {
  int rho, velocity[3], field[3], p, psi, bulk_modulus, internal_energy;

  [[nodiscard]] int variables() const {
    int last = 0;
    for (const int place : {rho, velocity[0], velocity[1], velocity[2], field[0], field[1],
                            field[2], p, psi, bulk_modulus, internal_energy}) {
      last = place > last ? place : last;
    }
    return last;
  }
};

struct Layout {
  Order order, flux_order;
  int variables_first;
};

class FortranCall {
 public:
  static constexpr std::size_t longest_message = 256;

  FortranCall(const Layout& layout, const Views& v, int axis)
      : first_(layout.variables_first != 0) {
    faces.axis = axis;
    faces.psi_energy = v.psi_energy;
    faces.precision = v.left.bytes == 4 ? LHLLD_FLOAT : LHLLD_DOUBLE;
    if (!take_shape(v.left)) return;
    take_inputs(layout.order, v);
    take_outputs(layout, v);
    if (count_[0] > 0 && count_[1] > 0 && count_[2] > 0) {
      for (int k = 0; k < 3; ++k) faces.count[k] = static_cast<std::size_t>(count_[k]);
    }
  }

  /// Names the first array of the wrong shape, or is null.
  [[nodiscard]] const char* mismatch() const { return length_ > 0 ? message_ : nullptr; }

  lhlld_faces faces{};

 private:
  using Index = std::ptrdiff_t;
  /// Whether an input may also be given once, for all faces.
  enum class Given { per_face, or_once };

  bool take_shape(const View& left) {
    if (left.rank < 1 || left.rank > 4) {
      say("left must have one dimension for its variables, and up to three for its faces");
      return false;
    }
    dimensions_ = left.rank - 1;
    for (int k = 0; k < dimensions_; ++k) count_[k] = left.size[k + (first_ ? 1 : 0)];
    return true;
  }

  void take_inputs(const Order& order, const Views& v) {
    take_state("left", v.left, order, faces.left);
    take_state("right", v.right, order, faces.right);
    take("bx", v.bx, Given::or_once, faces.b_normal);
    take("du", v.du, Given::or_once, faces.du);
    take("dv", v.dv, Given::or_once, faces.dv);
    take("frozen_theta", v.frozen_theta, Given::or_once, faces.frozen_theta);
    take("frozen_phi", v.frozen_phi, Given::or_once, faces.frozen_phi);
    take("reach", v.reach, Given::or_once, faces.reach);
    take("sound_speed", v.sound_speed, Given::or_once, faces.sound_speed);
    const int components = order.velocity[2] > 0 ? 3 : order.velocity[1] > 0 ? 2 : 1;
    take("background", v.background, Given::or_once, components, 3, faces.background);
    take("face_velocity", v.face_velocity, Given::or_once, components, 3, faces.face_velocity);
    take("signal_speeds", v.signal_speeds, Given::or_once, 2, 2, faces.signal_speeds);
    if (v.cleaning_speed.bytes > 0) {
      const void* speed = v.cleaning_speed.data;
      faces.cleaning_speed = faces.precision == LHLLD_DOUBLE
                                 ? *static_cast<const double*>(speed)
                                 : static_cast<double>(*static_cast<const float*>(speed));
    }
    const int axes = dimensions_ > 0 ? dimensions_ : 1;
    take("cell_widths", v.cell_widths, Given::or_once, axes, 3, faces.cell_widths);
    take("geometric_strain", v.geometric_strain, Given::or_once, axes, 3, faces.geometric_strain);
    take_cells(v.cells, order);
  }

  void take_outputs(const Layout& layout, const Views& v) {
    lhlld_state f{};
    take_state("flux", v.flux, layout.flux_order, f);
    faces.flux = {f.rho,
                  {f.velocity[0], f.velocity[1], f.velocity[2]},
                  {f.field[0], f.field[1], f.field[2]},
                  f.p,
                  f.psi};
    take("max_speed", v.max_speed, Given::per_face, faces.max_speed);
    take("theta", v.theta, Given::per_face, faces.theta);
    take("shock_weight", v.shock_weight, Given::per_face, faces.shock_weight);
    take("phi", v.phi, Given::per_face, faces.phi);
    take("total_pressure", v.total_pressure, Given::per_face, faces.total_pressure);
    take("contact_pressure", v.contact_pressure, Given::per_face, faces.contact_pressure);
    take("wave_speeds", v.wave_speeds, Given::per_face, 5, 5, faces.wave_speeds);
    take("transport_speeds", v.transport_speeds, Given::per_face, 2, 2, faces.transport_speeds);
    take("share", v.share, Given::per_face, faces.share);
    take("uct", v.uct, Given::per_face, 6, 6, faces.uct);
    Order plain = layout.order;
    plain.psi = plain.bulk_modulus = plain.internal_energy = 0;
    take_state("face_state", v.face_state, plain, faces.face);
    take_state("contact_left", v.contact_left, plain, faces.contact_left);
    take_state("contact_right", v.contact_right, plain, faces.contact_right);
    take("eigensystem", v.eigensystem, Given::per_face, eigensystem_arrays, eigensystem_arrays,
         eigensystem_);
    if (v.eigensystem.bytes > 0 && mismatch() == nullptr) faces.eigensystem = eigensystem_;
  }

  /// An array without variables.
  LHLLD_DETAIL_HOT void take(const char* name, const View& v, Given given, lhlld_array& array) {
    if (v.bytes > 0 && fits(name, v, count_, 0, given)) array = array_of(v, 0);
  }

  /// An array of at least `least` variables, of which `most` are used.
  LHLLD_DETAIL_HOT void take(const char* name, const View& v, Given given, int least, int most,
                             lhlld_array* arrays) {
    if (v.bytes == 0 || !fits(name, v, count_, least, given)) return;
    for (int n = 0; n < most && n < v.size[variable_dimension(v)]; ++n)
      arrays[n] = array_of(v, n + 1);
  }

  void take_state(const char* name, const View& view, const Order& order, lhlld_state& q) {
    if (view.bytes == 0 || !fits(name, view, count_, order.variables(), Given::per_face)) return;
    const lhlld_array first = array_of(view, 1);
    const Index step = view.stride[variable_dimension(view)];
    const auto at = [=, data = view.data](int place, lhlld_array& array) {
      if (place > 0 && data != nullptr)
        array = {data + (place - 1) * step, {first.stride[0], first.stride[1], first.stride[2]}};
    };
    for (int k = 0; k < 3; ++k)
      at(order.velocity[k], q.velocity[k]), at(order.field[k], q.field[k]);
    at(order.rho, q.rho), at(order.p, q.p), at(order.psi, q.psi);
    at(order.bulk_modulus, q.bulk_modulus), at(order.internal_energy, q.internal_energy);
  }

  /// The cells reach one further than the faces along the axis, and one on each side across it.
  void take_cells(const View& v, const Order& order) {
    if (v.bytes == 0) return;
    Index count[3] = {}, margin = 0;
    int variables = 1;
    for (int k = 0; k < dimensions_; ++k) {
      count[k] = count_[k] + (k == faces.axis ? 1 : 2);
      if (k != faces.axis) margin += v.stride[k + (first_ ? 1 : 0)];
      if (order.velocity[k] > variables) variables = order.velocity[k];
    }
    if (!fits("cells", v, count, variables, Given::per_face)) return;
    for (int k = 0; k < dimensions_ && v.data != nullptr; ++k) {
      static constexpr double zero = 0;  // in either precision
      faces.cell_velocity[k] =
          order.velocity[k] > 0 ? array_of(v, order.velocity[k], margin) : lhlld_array{&zero, {}};
    }
  }

  [[nodiscard]] int variable_dimension(const View& v) const { return first_ ? 0 : v.rank - 1; }

  /// The variable at `place`, or with 0, an array that has none.
  [[nodiscard]] LHLLD_DETAIL_HOT lhlld_array array_of(const View& v, int place,
                                                      Index bytes_further = 0) const {
    if (v.data == nullptr) return {};
    if (place > 0) bytes_further += (place - 1) * v.stride[variable_dimension(v)];
    const auto stride = [&](int k) {
      const Index bytes = k < v.rank - (place > 0) ? v.stride[k + (place > 0 && first_)] : 0;
      return v.bytes == 4 ? bytes / 4 : bytes / 8;
    };
    return {v.data + bytes_further, {stride(0), stride(1), stride(2)}};
  }

  /// Whether an array that is there has `count` faces, and at least so many variables.
  bool fits(const char* name, const View& v, const Index (&count)[3], int variables, Given given) {
    if (length_ > 0) return false;
    const int more = variables > 0 ? 1 : 0;
    const bool once = given == Given::or_once && v.rank == more;
    bool good = once || v.rank == dimensions_ + more;
    for (int k = 0; k < dimensions_ && good && !once; ++k)
      good = v.size[k + (first_ ? more : 0)] == count[k];
    if (good && more > 0) good = v.size[variable_dimension(v)] >= variables;
    if (v.rank > 0 && v.rank <= 4 && v.size[v.rank - 1] < 0) {
      say(name, " is an assumed-size array, or before gfortran 12, has a last upper bound of -1; ",
          "give a section of it, as in q(:, lo:hi)");
    } else if (!good) {
      explain(name, v, count, variables, given);
    } else if (((v.stride[0] | v.stride[1] | v.stride[2] | v.stride[3]) & (v.bytes - 1)) != 0) {
      say(name, " does not lie on whole numbers' boundaries; give a copy of it");
    }
    return length_ == 0;
  }

  LHLLD_NOINLINE void explain(const char* name, const View& v, const Index (&count)[3],
                              int variables, Given given) {
    say(name, v.rank == 0 ? " is one number" : v.rank > 4 ? " has over four dimensions" : " has ");
    if (v.rank > 0 && v.rank <= 4) say_shape(v.size, v.rank);
    Index wanted[4] = {variables, variables, variables, variables};
    const int more = variables > 0 ? 1 : 0;
    for (int k = 0; k < dimensions_; ++k) wanted[k + (first_ ? more : 0)] = count[k];
    say(", but must have ");
    say_shape(wanted, dimensions_ + more);
    if (more > 0) say(", with the variables ", first_ ? "first" : "last");
    if (given == Given::or_once) say(", or be given once for all faces");
  }

  void say_shape(const Index* sizes, int rank) {
    say("the shape (");
    for (int k = 0; k < rank; ++k) {
      char number[24];
      std::snprintf(number, sizeof number, "%td", sizes[k]);
      say(k > 0 ? ", " : "", number);
    }
    say(")");
  }

  LHLLD_NOINLINE void say(const char* first, const char* second = "", const char* third = "") {
    for (const char* text : {first, second, third}) {
      while (*text != '\0' && length_ + 1 < sizeof message_) message_[length_++] = *text++;
    }
    message_[length_] = '\0';
  }

  bool first_;
  int dimensions_ = 0;
  Index count_[3] = {1, 1, 1};
  lhlld_array eigensystem_[eigensystem_arrays];
  std::size_t length_ = 0;
  char message_[longest_message];
};

}  // namespace LHLLD_DETAIL_TARGET
}  // namespace lhlld::detail::c
