// Ryu and Jones's shock tube 2a in a 3D box, along the axis given as x, y or z. The field is
// cell-centred, with GLM cleaning, and θ has its full stencil. Prints x and the density.
#include <Kokkos_Core.hpp>
#include <cstdio>
#include <lhlld/lhlld.hpp>
#include <string>

#include "kokkos_loop.hpp"

namespace {

constexpr int n = 400, width = 3, steps = 800;
constexpr double dt_dx = 0.2 / steps * n;
enum { kRho, kX, kY, kZ, kBx, kBy, kBz, kLast, kPsi, kVariables };  // kLast is p, or e

using Field = Kokkos::View<double****, Kokkos::LayoutRight>;  // (variable, k, j, i)
using Solver = lhlld::Glm<lhlld::Lhlld<>>;

template <class State>
KOKKOS_INLINE_FUNCTION State load(const Field& f, int k, int j, Column i) {
  const auto at = [&](int variable) { return f(variable, k, j, i); };
  return {at(kRho), at(kX), at(kY), at(kZ), at(kBx), at(kBy), at(kBz), at(kLast)};
}

KOKKOS_INLINE_FUNCTION void store(const Field& f, int k, int j, Column i,
                                  const lhlld::LabConserved<double>& u, double psi) {
  const auto at = [&](int variable) -> double& { return f(variable, k, j, i); };
  at(kRho) = u.rho, at(kX) = u.mx, at(kY) = u.my, at(kZ) = u.mz;
  at(kBx) = u.bx, at(kBy) = u.by, at(kBz) = u.bz, at(kLast) = u.e, at(kPsi) = psi;
}

/// Where the cells end, less that many layers of ghosts.
Kokkos::Array<int, 3> end_of(const Field& f, int ghosts = 1) {
  return {f.extent_int(1) - ghosts, f.extent_int(2) - ghosts, f.extent_int(3) - ghosts};
}

/// Ghost cells copy their nearest neighbour.
void to_primitives(const lhlld::IdealGas gas, const Field& u, const Field& q) {
  for_each_cell(
      {0, 0, 0}, end_of(u, 0), KOKKOS_LAMBDA(int k, int j, Column i) {
        const auto inside = [&](auto index, int dimension) {
          return index == 0 ? 1 : index == u.extent_int(dimension) - 1 ? index - 1 : index;
        };
        const int z = inside(k, 1), y = inside(j, 2);
        const Column x = inside(i, 3);
        const auto c = load<lhlld::LabConserved<double>>(u, z, y, x);
        const auto s = lhlld::to_primitive(gas, lhlld::to_face(lhlld::AlongX{}, c), c.bx);
        store(q, k, j, i, {s.rho, s.u, s.v, s.w, c.bx, s.by, s.bz, s.p}, u(kPsi, z, y, x));
      });
}

template <int A>
void add_fluxes(lhlld::Axis<A> axis, const Solver solver, const Field& q, const Field& flux,
                const Field& u) {
  using lhlld::kji;
  constexpr int di = A == 0 ? 1 : 0, dj = A == 1 ? 1 : 0, dk = A == 2 ? 1 : 0;
  for_each_cell(
      {1 - dk, 1 - dj, 1 - di}, end_of(q), KOKKOS_LAMBDA(int k, int j, Column i) {
        const auto jumps = lhlld::velocity_jumps(axis, kji(q, kX), kji(q, kY), kji(q, kZ), i, j, k);
        const auto f = solver(axis, load<lhlld::LabPrimitive<double>>(q, k, j, i),
                              load<lhlld::LabPrimitive<double>>(q, k + dk, j + dj, i + di),
                              q(kPsi, k, j, i), q(kPsi, k + dk, j + dj, i + di), jumps);
        store(flux, k, j, i, f.flux, f.psi);
      });
  for (int v = 0; v < kVariables; ++v) {
    for_each_cell(
        {1, 1, 1}, end_of(q), KOKKOS_LAMBDA(int k, int j, Column i) {
          u(v, k, j, i) -= dt_dx * (flux(v, k, j, i) - flux(v, k - dk, j - dj, i - di));
        });
  }
}

template <int A>
void shock_tube(lhlld::Axis<A> axis) {
  const lhlld::IdealGas gas{5.0 / 3.0};
  const Solver solver{lhlld::Lhlld<>{gas}, 3.0};
  const auto field = [](const std::string& name) {
    return Field(name, kVariables, (A == 2 ? n : width) + 2, (A == 1 ? n : width) + 2,
                 (A == 0 ? n : width) + 2);
  };
  const Field u = field("conserved"), q = field("primitive"), flux = field("flux");
  for_each_cell(
      {1, 1, 1}, end_of(u), KOKKOS_LAMBDA(int k, int j, Column i) {
        const double b = lhlld::field_from_gauss(2.0);
        const lhlld::Primitive<double> left{1.08, 1.2, 0.01, 0.5, 1.8 * b, b, 0.95},
            right{1, 0, 0, 0, 2 * b, b, 1};
        const Column along = A == 0 ? i : A == 1 ? j : k;
        store(u, k, j, i,
              lhlld::to_lab(axis, lhlld::to_conserved(gas, along <= n / 2 ? left : right, b), b),
              0);
      });
  for (int step = 0; step < steps; ++step) {
    to_primitives(gas, u, q);
    add_fluxes(lhlld::AlongX{}, solver, q, flux, u);
    add_fluxes(lhlld::AlongY{}, solver, q, flux, u);
    add_fluxes(lhlld::AlongZ{}, solver, q, flux, u);
  }
  const auto result = Kokkos::create_mirror_view_and_copy(Kokkos::HostSpace{}, u);
  for (int i = 1; i <= n; ++i) {
    std::printf("%g %.12g\n", (i - 0.5) / n,
                result(kRho, A == 2 ? i : 1, A == 1 ? i : 1, A == 0 ? i : 1));
  }
}

}  // namespace

int main(int argc, char** argv) {
  const Kokkos::ScopeGuard kokkos(argc, argv);
  const std::string axis = argc == 2 ? argv[1] : "";
  if (axis == "x") {
    shock_tube(lhlld::AlongX{});
  } else if (axis == "y") {
    shock_tube(lhlld::AlongY{});
  } else if (axis == "z") {
    shock_tube(lhlld::AlongZ{});
  } else {
    std::fputs("error: give the tube's axis: x, y or z\n", stderr);
    return 1;
  }
}
