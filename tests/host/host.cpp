#include "host.hpp"

#include <algorithm>
#include <cmath>

#include "layout.hpp"

namespace host {
namespace {

template <class Body>
void for_range(std::ptrdiff_t begin, std::ptrdiff_t end, const Body body) {
#pragma omp simd
  for (std::ptrdiff_t i = begin; i < end; ++i) body(i);
}

template <class Arrays>
std::array<double*, 8> pointers(Arrays& arrays) {
  std::array<double*, 8> result{};
  for (int n = 0; n < 8; ++n) result[n] = arrays[n].data();
  return result;
}

}  // namespace

Host::Host(const Problem& problem, const Scheme& scheme, const std::string& solver)
    : problem_(problem), scheme_(scheme), riemann_(riemann(solver, problem.gamma)) {
  lay_out();
  if (problem.atmosphere) lay_out_atmosphere();
  fill_initial_state();
  find_primitives();
}

std::array<int, 3> Host::place(Index i) const {
  std::array<int, 3> at{};
  for (int axis = 0; axis < 3; ++axis) {
    const int width = problem_.cells[axis] + 2 * ghost_depth_[axis];
    at[axis] = static_cast<int>(i % width) - ghost_depth_[axis];
    i /= width;
  }
  return at;
}

Point Host::centre(Index i) const {
  Point x{};
  for (int axis = 0; axis < 3; ++axis) x[axis] = (place(i)[axis] + 0.5) * problem_.spacing[axis];
  return x;
}

Cell Host::cell(Index i) const {
  const Arrays& q = primitives_;
  return {q[0][i], q[1][i], q[2][i], q[3][i], q[4][i], q[5][i], q[6][i], q[7][i]};
}

int Host::dimensions() const {
  return static_cast<int>(3 - std::count(stride_.begin(), stride_.end(), 0));
}

void Host::lay_out() {
  const auto& cells = problem_.cells;
  for (int axis = 0; axis < 3; ++axis) {
    ghost_depth_[axis] = cells[axis] > 1 ? 4 : 0;
    stride_[axis] = cells[axis] > 1 ? size_ : 0;
    size_ *= cells[axis] + 2 * ghost_depth_[axis];
  }
  for (Index i = 0; i < size_; ++i) {
    bool inside = true;
    for (int axis = 0; axis < 3; ++axis) {
      const int at = place(i)[axis], n = cells[axis];
      if (at >= 0 && at < n) continue;
      inside = false;
      const int mirrored = at < 0 ? -1 - at : 2 * n - 1 - at;
      const int source = problem_.edges[axis] == Edge::wall ? mirrored : (at + 4 * n) % n;
      ghosts_[axis].push_back({i, i + (source - at) * stride_[axis]});
    }
    if (inside) interior_.push_back(i);
  }
  const Index diagonal = stride_[0] + stride_[1] + stride_[2];
  begin_ = interior_.front() - diagonal;
  end_ = interior_.back() + diagonal + 1;
  face_weight_ = cell_weight_ = flat_lower_ = flat_upper_ = Array(size_);
  edge_field_.fill(face_weight_);
  force_ = edge_field_;
  u_.fill(face_weight_);
  flux_.fill(primitives_ = lower_ = upper_ = u_);
}

/// Beyond a wall it is mirrored, as the cells are.
void Host::lay_out_atmosphere() {
  const double top = problem_.cells[0] * problem_.spacing[0];
  const auto profile = [&](double x) {
    return problem_.atmosphere(problem_.edges[0] == Edge::wall ? top - std::abs(top - std::abs(x))
                                                               : x);
  };
  at_rest_.fill(relative_ = Array(size_));
  at_rest_on_face_ = at_rest_;
  for (Index i = 0; i < size_; ++i) {
    for (const int n : {0, 1}) {
      at_rest_[n][i] = profile(centre(i)[0])[n];
      at_rest_on_face_[n][i] = profile(centre(i)[0] - problem_.spacing[0] / 2)[n];
    }
  }
}

/// The potential's normal field on a cell's lower face, with a `side` of -1, or on its upper one.
double Host::face_field(Point centre, int axis, double side) const {
  if (!problem_.potential) return 0;
  if (stride_[axis] != 0) centre[axis] += side * problem_.spacing[axis] / 2;
  const auto slope = [&](int component, int along) {
    Point below = centre, above = centre;
    below[along] -= problem_.spacing[along] / 2;
    above[along] += problem_.spacing[along] / 2;
    return (problem_.potential(above)[component] - problem_.potential(below)[component]) /
           problem_.spacing[along];
  };
  const int y = (axis + 1) % 3, z = (axis + 2) % 3;
  return (stride_[y] != 0 ? slope(z, y) : 0) - (stride_[z] != 0 ? slope(y, z) : 0);
}

void Host::fill_initial_state() {
  const double per_pressure = problem_.gamma > 1 ? 1 / (problem_.gamma - 1) : 0;
  for (Index i = 0; i < size_; ++i) {
    const Point x = centre(i);
    const Cell q = problem_.state(x);
    const Point v{q.vx, q.vy, q.vz}, b{q.bx, q.by, q.bz};
    const Point force = problem_.force ? problem_.force(x) : Point{};
    u_[kRho][i] = q.rho;
    u_[kEnergy][i] = per_pressure * q.p;
    for (int axis = 0; axis < 3; ++axis) {
      const double lower = b[axis] + face_field(x, axis, -1);
      const double centred = (lower + b[axis] + face_field(x, axis, 1)) / 2;
      u_[kMomentum + axis][i] = q.rho * v[axis];
      u_[kField + axis][i] = lower;
      u_[kEnergy][i] += (q.rho * v[axis] * v[axis] + centred * centred) / 2;
      force_[axis][i] = force[axis];
    }
  }
  initial_ = u_;
  fill_ghosts(u_);
}

void Host::fill_ghosts(Arrays& u) const {
  for (int axis = 0; axis < 3; ++axis) {
    const Edge edge = problem_.edges[axis];
    for (int n = 0; n < 8; ++n) {
      const double sign = edge == Edge::wall && n == kMomentum + axis ? -1 : 1;
      for (const auto [target, source] : ghosts_[axis]) {
        if (edge == Edge::wall && n == kField + axis) {
          // It lives on faces, so its mirror image lies one further on, and is 0 on the wall.
          const Index image = source + stride_[axis];
          u[n][target] = image == target ? 0 : -u[n][image];
        } else if (edge != Edge::fixed) {
          u[n][target] = sign * u[n][source];
        } else if (n != kField + axis || place(target)[axis] != problem_.cells[axis]) {
          u[n][target] = initial_[n][target];  // but for the box's last face, which evolves
        }
      }
    }
  }
}

void Host::find_primitives() {
  const auto u = pointers(u_), q = pointers(primitives_);
  for (int axis = 0; axis < 3; ++axis) {
    const double *b = u[kField + axis], *m = u[kMomentum + axis], *rho = u[kRho];
    double *centred = q[kField + axis], *v = q[kVelocity + axis];
    const Index s = stride_[axis];
    for_range(0, size_ - s, [=](Index i) { centred[i] = (b[i] + b[i + s]) / 2; });
    for_range(0, size_, [=](Index i) { v[i] = m[i] / rho[i]; });
  }
  primitives_[kRho] = u_[kRho];
  const double gamma = problem_.gamma;
  for_range(0, size_, [=](Index i) {
    const double kinetic = u[1][i] * q[1][i] + u[2][i] * q[2][i] + u[3][i] * q[3][i];
    const double magnetic = q[4][i] * q[4][i] + q[5][i] * q[5][i] + q[6][i] * q[6][i];
    q[kPressure][i] = (gamma - 1) * (u[kEnergy][i] - (kinetic + magnetic) / 2);
  });
  if (gamma == 1) primitives_[kPressure] = u_[kRho];
}

double Host::time_step() const {
  double rate = 0;
  for (const Index i : interior_) {
    const Cell q = cell(i);
    if (!(q.rho > 0 && q.p > 0)) return NAN;
    const double sound = problem_.gamma * q.p;
    const double sum = sound + q.bx * q.bx + q.by * q.by + q.bz * q.bz;
    for (int axis = 0; axis < 3; ++axis) {
      if (stride_[axis] == 0) continue;
      const double b = primitives_[kField + axis][i];
      const double root = std::sqrt(std::max(sum * sum - 4 * sound * b * b, 0.0));
      const double speed =
          std::abs(primitives_[kVelocity + axis][i]) + std::sqrt((sum + root) / (2 * q.rho));
      rate = std::max(rate, speed / problem_.spacing[axis]);
    }
  }
  return scheme_.cfl / rate;
}

/// For the faces above the cells from `first` on.
Stencil Host::stencil(int axis, Index first) {
  const auto v = [&](int k) {
    return lhlld::Pitched<double>{&primitives_[kVelocity + k][first], 1, stride_[1], stride_[2]};
  };
  const lhlld::CellWidths<double> h{problem_.spacing[0], problem_.spacing[1], problem_.spacing[2]};
  if (stride_[2] != 0 || problem_.as_in_3d) {
    if (axis == 0) return jump_stencil(lhlld::AlongX{}, v(0), v(1), v(2), h);
    if (axis == 1) return jump_stencil(lhlld::AlongY{}, v(0), v(1), v(2), h);
    return jump_stencil(lhlld::AlongZ{}, v(0), v(1), v(2), h);
  }
  if (axis == 1) return jump_stencil(lhlld::AlongY{}, v(0), v(1), h);
  return stride_[1] != 0 ? jump_stencil(lhlld::AlongX{}, v(0), v(1), h)
                         : jump_stencil(lhlld::AlongX{}, v(0), h);
}

/// For the face below each cell.
void Host::find_face_weights(int axis) {
  using Cells = lhlld::Primitive<double*>;
  const Index s = stride_[axis];
  shock_weights({static_cast<std::size_t>(end_ - begin_ + s),
                 in_face_frame<Cells>(primitives_, axis, begin_ - s),
                 in_face_frame<Cells>(primitives_, axis, begin_),
                 &u_[kField + axis][begin_],
                 stencil(axis, begin_ - s),
                 {}},
                problem_.gamma, &face_weight_[begin_]);
}

/// A cell's weight is the largest of its faces'.
void Host::find_cell_weights() {
  using lhlld::math::maximum;
  std::fill(cell_weight_.begin(), cell_weight_.end(), 0);
  double *face = face_weight_.data(), *cell = cell_weight_.data();
  for (int axis = 0; axis < 3; ++axis) {
    const Index s = stride_[axis];
    if (s == 0) continue;
    find_face_weights(axis);
    for_range(begin_, end_,
              [=](Index i) { cell[i] = maximum(maximum(face[i], face[i + s]), cell[i]); });
  }
}

double Host::shocked_faces() {
  double shocked = 0, faces = 0;
  for (int axis = 0; axis < 3; ++axis) {
    if (stride_[axis] == 0) continue;
    find_face_weights(axis);
    for (const Index i : interior_) shocked += face_weight_[i] > 0 ? 1 : 0, faces += 1;
  }
  return shocked / faces;
}

void Host::flatten(int axis, int variable, const double* cells) {
  double *flat_lower = flat_lower_.data(), *flat_upper = flat_upper_.data();
  reconstruct(Reconstruction::minmod, end_ - begin_, stride_[axis], cells + begin_,
              flat_lower + begin_, flat_upper + begin_);
  double *lower = lower_[variable].data(), *upper = upper_[variable].data();
  const double* weight = cell_weight_.data();
  for_range(begin_, end_, [=](Index i) {
    lower[i] += weight[i] * (flat_lower[i] - lower[i]);
    upper[i] += weight[i] * (flat_upper[i] - upper[i]);
  });
}

/// A balanced scheme reconstructs ρ and P over their values at rest.
void Host::find_face_values(int axis, int variable, Reconstruction method) {
  const bool balanced =
      problem_.atmosphere && axis == 0 && (variable == kRho || variable == kPressure);
  const int n = variable == kRho ? 0 : 1;
  const double* cells = primitives_[variable].data();
  double *lower = lower_[variable].data(), *upper = upper_[variable].data();
  if (balanced) {
    for (Index i = 0; i < size_; ++i) relative_[i] = cells[i] / at_rest_[n][i];
    cells = relative_.data();
  }
  reconstruct(method, end_ - begin_, stride_[axis], cells + begin_, lower + begin_, upper + begin_);
  if (scheme_.flatten && method > Reconstruction::minmod) flatten(axis, variable, cells);
  for (Index i = begin_; balanced && i < end_; ++i)
    lower[i] *= at_rest_on_face_[n][i], upper[i] *= at_rest_on_face_[n][i + 1];
}

void Host::find_fluxes(int axis, Reconstruction method) {
  const Index s = stride_[axis];
  if (s == 0) {
    // Nothing varies along this axis, so only the field's physical flux is needed.
    const double *u = primitives_[kVelocity + axis].data(), *bx = primitives_[kField + axis].data();
    for (const int across : {(axis + 1) % 3, (axis + 2) % 3}) {
      const double* v = primitives_[kVelocity + across].data();
      const double* by = primitives_[kField + across].data();
      double* flux = flux_[axis][kField + across].data();
      for_range(begin_, end_, [=](Index i) { flux[i] = u[i] * by[i] - bx[i] * v[i]; });
    }
    return;
  }
  for (int n = 0; n < 8; ++n) {
    if (n != kField + axis) find_face_values(axis, n, method);
  }
  // A face value that is not positive gives way to the cell's own, or to the floor.
  const double least = scheme_.face_floor;
  for (const int n : {kRho, kPressure}) {
    const double* own = primitives_[n].data();
    for (double* q : {lower_[n].data(), upper_[n].data()})
      for_range(begin_, end_, [=](Index i) {
        q[i] = q[i] > least ? q[i] : least > 0 ? least : own[i];
      });
  }
  const Index first = begin_ + s;
  riemann_({static_cast<std::size_t>(end_ - first),
            in_face_frame<lhlld::Primitive<double*>>(upper_, axis, begin_),
            in_face_frame<lhlld::Primitive<double*>>(lower_, axis, first),
            &u_[kField + axis][first],
            stencil(axis, begin_),
            in_face_frame<lhlld::Conserved<double*>>(flux_[axis], axis, first),
            {0, axis == 1 ? problem_.orbit : 0, axis == 0 ? problem_.orbit : 0}});
}

/// The electric field along `axis`, on each cell's lower edge, upwinded by the mass flux
/// (Gardiner & Stone 2005, J. Comput. Phys. 205, 509). The names are those for E_z.
void Host::find_edge_field(int axis) {
  const int x = (axis + 1) % 3, y = (axis + 2) % 3;
  const Index sx = stride_[x], sy = stride_[y];
  const auto q = pointers(primitives_), f = pointers(flux_[x]), g = pointers(flux_[y]);
  const double *u = q[kVelocity + x], *v = q[kVelocity + y], *bx = q[kField + x],
               *by = q[kField + y], *f_by = f[kField + y], *g_bx = g[kField + x];
  const double *f_rho = f[kRho], *g_rho = g[kRho];
  double* ez = edge_field_[axis].data();
  const auto upwind = [](double flow, double below, double above) {
    const double share = flow > 0 ? 1 : flow < 0 ? 0 : 0.5;
    return share * below + (1 - share) * above;
  };
  for_range(interior_.front(), end_, [=](Index i) {
    const auto centred = [&](Index k) { return v[k] * bx[k] - u[k] * by[k]; };
    const auto along_y = [&](Index k) {
      return upwind(f_rho[k], g_bx[i - sx] - centred(k - sx), g_bx[i] - centred(k)) - f_by[k];
    };
    const auto along_x = [&](Index k) {
      return upwind(g_rho[k], -f_by[i - sy] - centred(k - sy), -f_by[i] - centred(k)) + g_bx[k];
    };
    ez[i] = (along_y(i) + along_y(i - sy) + along_x(i) + along_x(i - sx)) / 4;
  });
}

/// u = start_share u(start of the step) + (1 - start_share) u + dt L(u).
void Host::update(double start_share, double dt) {
  for (int axis = 0; axis < 3; ++axis) find_edge_field(axis);
  const auto add_difference = [&](int n, const Array& values, int axis, double sign) {
    const Index s = stride_[axis];
    const double factor = sign * dt / problem_.spacing[axis];
    const double* f = values.data();
    double* u = u_[n].data();
    if (s != 0) for_range(begin_, end_, [=](Index i) { u[i] += factor * (f[i + s] - f[i]); });
  };
  for (int n = 0; n < 8; ++n) {
    const double* start = start_[n].data();
    double* u = u_[n].data();
    for_range(begin_, end_, [=](Index i) { u[i] += start_share * (start[i] - u[i]); });
  }
  for (int axis = 0; axis < 3; ++axis) {
    for (const int n : {kRho, kMomentum, kMomentum + 1, kMomentum + 2, kEnergy})
      add_difference(n, flux_[axis][n], axis, -1);
    add_difference(kField + axis, edge_field_[(axis + 2) % 3], (axis + 1) % 3, -1);
    add_difference(kField + axis, edge_field_[(axis + 1) % 3], (axis + 2) % 3, 1);
  }
  if (problem_.gravity != 0) {
    for (const Index i : interior_) {
      const double impulse = dt * problem_.gravity;
      // A balanced scheme takes the weight from the atmosphere's own pressures on the faces.
      const Array& p = at_rest_on_face_[1];
      u_[kMomentum][i] -=
          primitives_[kRho][i] *
          (problem_.atmosphere ? dt * (p[i] - p[i + 1]) / (problem_.spacing[0] * at_rest_[0][i])
                               : impulse);
      u_[kEnergy][i] -= impulse * (flux_[0][kRho][i] + flux_[0][kRho][i + 1]) / 2;
    }
  }
  for (int axis = 0; axis < 3 && problem_.force; ++axis) {
    const double *force = force_[axis].data(), *v = primitives_[kVelocity + axis].data();
    double *momentum = u_[kMomentum + axis].data(), *energy = u_[kEnergy].data();
    for_range(begin_, end_, [=](Index i) {
      momentum[i] += dt * force[i];
      energy[i] += dt * force[i] * v[i];
    });
  }
  fill_ghosts(u_);
  find_primitives();
}

void Host::stage(Reconstruction method, double start_share, double dt) {
  if (scheme_.flatten && method > Reconstruction::minmod) find_cell_weights();
  for (int axis = 0; axis < 3; ++axis) find_fluxes(axis, method);
  scheme_.limit == Limit::none ? update(start_share, dt) : update_positively(start_share, dt);
}

void Host::step(double dt) {
  const Reconstruction method = scheme_.reconstruction;
  start_ = u_;
  if (scheme_.limit != Limit::none) origin_ = primitives_;
  if (scheme_.integrator == Integrator::van_leer) {
    stage(Reconstruction::first_order, 1, dt / 2);
    stage(method, 1, dt);
    return;
  }
  stage(method, 1, dt);
  if (scheme_.integrator == Integrator::rk2) stage(method, 1.0 / 2, dt / 2);
  if (scheme_.integrator == Integrator::rk3) {
    stage(method, 3.0 / 4, dt / 4);
    stage(method, 1.0 / 3, 2 * dt / 3);
  }
}

bool Host::advance_to(double time, double most_steps) {
  for (double dt = time_step(); dt > 0 && steps_ <= most_steps; dt = time_step()) {
    if (time_ >= time) return true;
    ++steps_;
    step(std::min(dt, time - time_));
    time_ = std::min(time_ + dt, time);
  }
  return false;
}

void Host::for_each_cell(const std::function<void(const Point&, const Cell&)>& visit) const {
  for (const Index i : interior_) visit(centre(i), cell(i));
}

std::vector<double> Host::values(double Cell::*variable) const {
  std::vector<double> result;
  result.reserve(interior_.size());
  for (const Index i : interior_) result.push_back(cell(i).*variable);
  return result;
}

}  // namespace host
