// A small MHD code in 1D, 2D and 3D that stands in for other people's. It shares nothing with the
// driver, and has no floor or fallback unless asked, so a solver's faults show.
#pragma once

#include <array>
#include <cmath>
#include <functional>
#include <lhlld/jump_stencil.hpp>
#include <lhlld/lab_frame.hpp>
#include <string>
#include <vector>

#include "reconstruction.hpp"

namespace host {

using Cell = lhlld::LabPrimitive<double>;
using Point = std::array<double, 3>;

/// van Leer's is a first-order half step, then a whole one with the half step's fluxes.
enum class Integrator { euler, van_leer, rk2, rk3 };

inline constexpr const char* integrator_names[] = {"Euler", "van Leer", "SSP-RK2", "SSP-RK3"};

/// Beyond a fixed edge the cells keep their first values. A wall suits a field that lies along it.
enum class Edge { periodic, fixed, wall };

/// Which faces positive_flux limits. Beyond 1D, either way repairs pressures too, as in the manual.
enum class Limit { none, where_needed, everywhere };

struct Scheme {
  Reconstruction reconstruction = Reconstruction::minmod;
  Integrator integrator = Integrator::rk3;
  double cfl = 0.4;      ///< of the fastest axis, not the sum of all
  bool flatten = false;  ///< towards minmod, by the library's shock weight
  Limit limit = Limit::none;
  double face_floor = 0;  ///< if above 0, it replaces a lower ρ or P on a face, as in Athena++
};

struct Problem {
  std::array<int, 3> cells{1, 1, 1};
  Point spacing{1, 1, 1};
  std::array<Edge, 3> edges{};
  double gamma = 5.0 / 3.0;  ///< 1 is an isothermal gas with a sound speed of 1
  double gravity = 0;        ///< towards -x
  /// Optional: ρ and P at rest under that gravity, at a height x. The scheme is then well balanced.
  std::function<std::array<double, 2>(double x)> atmosphere;
  /// The speed along z of the frame in which MovingFace solves every face. The grid is 2D.
  double orbit = 0;
  /// An axis of one cell gives dv its jump of 0, as it would in a 3D box, but at no cost.
  bool as_in_3d = false;
  /// The state at a point. No component of its field may vary along its own axis.
  std::function<Cell(const Point&)> state;
  /// Optional: a vector potential, whose curl is added to that field; and a steady force per
  /// volume.
  std::function<Point(const Point&)> potential, force;
};

using Stencil =
    decltype(jump_stencil(lhlld::AlongX{}, lhlld::Pitched<double>{}, lhlld::CellWidths<double>{}));

/// A row of faces, in their own frame.
struct Faces {
  std::size_t count;
  lhlld::Primitive<double*> left, right;
  const double* bx;
  Stencil stencil;
  lhlld::Conserved<double*> flux;
  lhlld::FaceVelocity<double> frame{};
};

using Riemann = std::function<void(const Faces&)>;

/// A solver's name; "lhlld>0.3" for LHLLD with that lower bound on phi; or "lhlld-plus-du-dv"
/// for LHLLD+ in a host that gives it no more of the stencil than those two. "moving-lhlld" and
/// "moving-lhlld-plus" solve each face in the frame of the problem's orbit.
Riemann riemann(const std::string& name, double gamma);

/// Gives each face the shock weight of its two cells, which are `left` and `right`.
void shock_weights(const Faces& faces, double gamma, double* weights);

/// Limits the flux in place. `left` and `right` are the cells.
void keep_positive(const Faces& faces, double gamma, const double* reach);

class Host {
 public:
  Host(const Problem& problem, const Scheme& scheme, const std::string& solver);

  /// Returns false, and stops, once a density or a pressure is not positive, or the run has taken
  /// that many steps.
  bool advance_to(double time, double most_steps = HUGE_VAL);

  [[nodiscard]] int steps() const { return steps_; }

  /// NaN if a cell is unphysical.
  [[nodiscard]] double time_step() const;

  /// Calls visit(centre, cell) for every cell, with x running fastest.
  void for_each_cell(const std::function<void(const Point&, const Cell&)>& visit) const;

  /// The share of the faces whose shock weight is above 0.
  double shocked_faces();

  /// One variable of every cell, in that order.
  [[nodiscard]] std::vector<double> values(double Cell::*variable) const;

 private:
  using Index = std::ptrdiff_t;
  using Array = std::vector<double>;
  /// Conserved variables, with the field on each cell's lower faces; or primitives; or fluxes.
  using Arrays = std::array<Array, 8>;

  struct Ghost {
    Index target, source;
  };

  [[nodiscard]] std::array<int, 3> place(Index i) const;
  [[nodiscard]] Point centre(Index i) const;
  [[nodiscard]] Cell cell(Index i) const;
  [[nodiscard]] int dimensions() const;
  void lay_out();
  void fill_initial_state();
  void fill_ghosts(Arrays& u) const;
  void find_primitives();
  [[nodiscard]] double face_field(Point centre, int axis, double side) const;
  [[nodiscard]] Stencil stencil(int axis, Index first);
  void find_face_weights(int axis);
  void find_cell_weights();
  void flatten(int axis, int variable, const double* cells);
  void lay_out_atmosphere();
  void find_face_values(int axis, int variable, Reconstruction method);
  void find_fluxes(int axis, Reconstruction method);
  void limit_fluxes(int axis, double dt);
  bool flag_failing_cells();
  void repair_pressures();
  void update_positively(double start_share, double dt);
  void update(double start_share, double dt);
  void find_edge_field(int axis);
  void stage(Reconstruction method, double start_share, double dt);
  void step(double dt);

  Problem problem_;
  Scheme scheme_;
  Riemann riemann_;
  double time_ = 0;
  int steps_ = 0;

  // Every array is flat, ghost cells included, and loops run straight through the ghosts. An axis
  // of one cell has stride 0, so differences along it vanish.
  std::array<int, 3> ghost_depth_{};
  std::array<Index, 3> stride_{};
  Index size_ = 1, begin_ = 0, end_ = 0;
  std::vector<Index> interior_;
  std::array<std::vector<Ghost>, 3> ghosts_;
  Arrays initial_, start_, u_, primitives_, origin_, lower_, upper_;
  std::array<Arrays, 3> flux_;
  std::array<Array, 3> edge_field_, force_;
  Array face_weight_, cell_weight_, flat_lower_, flat_upper_, relative_, flagged_;
  std::array<Array, 2> at_rest_, at_rest_on_face_;  ///< the atmosphere, and on each lower x-face
};

}  // namespace host
