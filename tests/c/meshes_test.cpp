// The cells' layout, widths and geometric strain in C and Fortran.
#include "block.hpp"
#include "support/plus_table.hpp"

extern "C" void solve_on_mesh(double gamma, const double* left, const double* right, double bx,
                              const double* cells, const double* widths, const double* geometry,
                              int once, double* flux, int* status);

namespace meshes_test {

using namespace c_test;

/// One face along `normal`, whose states and flux are in the order (rho, v, B, p).
struct OnMesh {
  OnMesh(const PinnedFace& f, int normal) : block(f, normal), gamma(f.gamma), bx(f.bx) {
    const auto one = [](const double& x) { return lhlld_array{&x, {}}; };
    const int u = 1 + normal, v = 1 + (normal + 1) % 3, w = 1 + (normal + 2) % 3;
    order = {0, u, v, w, v + 3, w + 3, 7};
    const auto state = [&](double* q, const Primitive<double>& s) {
      const Flux<double> values{s.rho, s.u, s.v, s.w, s.by, s.bz, s.p};
      for (int k = 0; k < 7; ++k) q[order[k]] = values[k];
      return lhlld_state{one(q[0]),
                         {one(q[1]), one(q[2]), one(q[3])},
                         {one(q[4]), one(q[5]), one(q[6])},
                         one(q[7]),
                         {},
                         {},
                         {}};
    };
    call.count[0] = 1, call.axis = normal, call.b_normal = one(bx);
    call.left = state(left, f.left), call.right = state(right, f.right);
    call.flux.rho = one(out[0]), call.flux.e = one(out[7]);
    for (int k = 0; k < 3; ++k) {
      call.flux.momentum[k] = one(out[1 + k]), call.flux.field[k] = one(out[4 + k]);
      call.cell_velocity[k] = {&block.velocity[k][1][1][1], {1, 3, 9}};
      call.cell_widths[k] = one(block.widths[k]), call.geometric_strain[k] = one(block.geometry[k]);
    }
  }

  int solve() {
    lhlld_options options{};
    options.solver = "lhlld-plus", options.adiabatic_index = gamma;
    lhlld_solver* made = nullptr;
    REQUIRE(lhlld_create_with(&options, &made) == LHLLD_OK);
    return lhlld_solve(Solver{made, lhlld_destroy}.get(), &call);
  }

  /// Also clears the flux, for the next call.
  double error_from(const Flux<double>& expected) {
    Flux<double> flux{};
    for (int k = 0; k < 7; ++k) flux[k] = std::exchange(out[order[k]], 0);
    return relative_error(flux, expected);
  }

  PinnedBlock block;
  double gamma, bx, left[8]{}, right[8]{}, out[8]{};
  std::array<int, 7> order{};
  lhlld_faces call{};
};

TEST_CASE("C and Fortran give the table's fluxes on a mesh") {
  for (const PinnedFace& f : pinned_faces()) {
    for (const int normal : {0, 1, 2}) {
      OnMesh face(f, normal);
      CHECK(face.solve() == LHLLD_OK);
      CHECK(face.error_from(f.on_mesh) < 1e-12);
    }
#ifdef TESTS_HAVE_FORTRAN
    for (const int once : {0, 1}) {
      OnMesh face(f, 2);
      int status = -1;
      solve_on_mesh(f.gamma, face.left, face.right, f.bx, face.block.velocity[0][0][0],
                    face.block.widths, face.block.geometry, once, face.out, &status);
      CHECK(status == LHLLD_OK);
      CHECK(face.error_from(f.on_mesh) < 1e-12);
    }
#endif
  }
}

TEST_CASE("a 2D grid's widths go with its own axes") {
  for (const PinnedFace& f : pinned_faces()) {
    const auto check = [&](auto axis, int normal) {
      OnMesh face(f, normal);
      const auto& [v, h, g] = face.block;
      face.call.cell_velocity[2] = face.call.cell_widths[2] = {};
      CHECK(face.solve() == LHLLD_OK);
      const auto jumps = velocity_jumps(axis, kji(v[0][1]), kji(v[1][1]), 1, 1,
                                        CellWidths<double>{h[0], h[1], 0}, {g[0], g[1], g[2]});
      CHECK(face.error_from(
                as_array(LhlldPlus<>{IdealGas{f.gamma}}(f.left, f.right, f.bx, jumps))) < 1e-12);
    };
    check(AlongX{}, 0), check(AlongY{}, 1);
  }
}

TEST_CASE("with cell_stride, a call's indices need not be the grid's axes") {
  // Each face has 3 × 3 × 3 cells of its own, and the faces' index is the fastest.
  constexpr std::ptrdiff_t step[] = {count, std::ptrdiff_t{3} * count, std::ptrdiff_t{9} * count};
  std::vector<double> cells(81 * std::size_t{count});
  Random random(3);
  for (double& v : cells) v = random.uniform();
  const auto cell = [&](int component, int face, int i, int j, int k) {
    return &cells[face + i * step[0] + j * step[1] + (k + 3 * component) * step[2]];
  };
  Block<> block;
  block.call.du = block.call.dv = {};
  for (int k = 0; k < 3; ++k) block.call.cell_velocity[k] = {cell(k, 0, 1, 1, 1), {1, nx, 0}};
  const Solver solver = create("lhlld-plus");
  lhlld_solver* made = nullptr;
  REQUIRE(lhlld_plan(solver.get(), &block.call, &made) == LHLLD_OK);
  const Solver plan{made, lhlld_destroy};  // which must notice the new strides
  std::copy(step, step + 3, block.call.cell_stride);

  for (const Solver* each : {&solver, &plan}) {
    REQUIRE(lhlld_solve(each->get(), &block.call) == LHLLD_OK);
    for (int n = 0; n < count; ++n) {
      const auto v = [&](int c) {
        return [&, c](int i, int j, int k) { return *cell(c, n, i, j, k); };
      };
      const auto& f = block.faces[n];
      const auto jumps = velocity_jumps(AlongY{}, v(0), v(1), v(2), 1, 1, 1);
      REQUIRE(relative_error(block.flux(n), as_array(LhlldPlus<>{gas}(side(f, 0), side(f, kRight),
                                                                      f[kBx], jumps))) < 1e-12);
    }
  }
  block.call.cell_stride[2] = 0;
  CHECK(lhlld_solve(solver.get(), &block.call) == LHLLD_SIZE_MISMATCH);
  CHECK(std::string(block.call.error).find("cell_stride") == 0);
}

TEST_CASE("a missing or bad width is named") {
  const auto refuses = [](const auto& spoil) {
    OnMesh face(pinned_faces()[0], 1);
    spoil(face);
    return face.solve() != LHLLD_OK &&
           std::string(face.call.error).find("width") != std::string::npos;
  };
  CHECK(refuses([](OnMesh& face) { face.call.cell_widths[2] = {}; }));
  CHECK(refuses([](OnMesh& face) { face.block.widths[0] = 0; }));
  CHECK(refuses([](OnMesh& face) { face.block.geometry[1] = std::nan(""); }));
}

}  // namespace meshes_test
