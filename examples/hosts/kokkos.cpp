// Ryu and Jones's shock tube 2a in a 3D box, along the axis given as x, y or z. The field is
// cell-centred, with GLM cleaning, and θ has its full stencil. Prints x and the density.
#include <Kokkos_Core.hpp>
#include <cstdio>
#include <lhlld/lhlld.hpp>
#include <string>

namespace {

constexpr int n = 400, width = 3, steps = 800;
constexpr double dt_dx = 0.2 / steps * n;
enum { kRho, kX, kY, kZ, kBx, kBy, kBz, kLast, kPsi, kVariables };  // kLast is p, or e

using Field = Kokkos::View<double*** [kVariables]>;
using Range = Kokkos::MDRangePolicy<Kokkos::Rank<3>>;
using Solver = lhlld::Glm<lhlld::Lhlld<>>;

template <class State>
KOKKOS_INLINE_FUNCTION State load(const Field& f, int i, int j, int k) {
  const auto at = [&](int variable) { return f(i, j, k, variable); };
  return {at(kRho), at(kX), at(kY), at(kZ), at(kBx), at(kBy), at(kBz), at(kLast)};
}

KOKKOS_INLINE_FUNCTION void store(const Field& f, int i, int j, int k,
                                  const lhlld::LabConserved<double>& u, double psi) {
  const double values[] = {u.rho, u.mx, u.my, u.mz, u.bx, u.by, u.bz, u.e, psi};
  for (int variable = 0; variable < kVariables; ++variable) f(i, j, k, variable) = values[variable];
}

/// The cells inside one layer of ghosts, and with `low` = 0 the lower ghosts too.
Range cells(const Field& f, int low_x = 1, int low_y = 1, int low_z = 1) {
  return {{low_x, low_y, low_z}, {f.extent_int(0) - 1, f.extent_int(1) - 1, f.extent_int(2) - 1}};
}

/// Ghost cells copy their nearest neighbour.
void to_primitives(const lhlld::IdealGas gas, const Field& u, const Field& q) {
  const Range everywhere({0, 0, 0}, {u.extent_int(0), u.extent_int(1), u.extent_int(2)});
  Kokkos::parallel_for(
      everywhere, KOKKOS_LAMBDA(int i, int j, int k) {
        const auto inside = [&](int index, int axis) {
          return index == 0 ? 1 : index == u.extent_int(axis) - 1 ? index - 1 : index;
        };
        const auto c =
            load<lhlld::LabConserved<double>>(u, inside(i, 0), inside(j, 1), inside(k, 2));
        const auto s = lhlld::to_primitive(gas, lhlld::to_face(lhlld::AlongX{}, c), c.bx);
        store(q, i, j, k, {s.rho, s.u, s.v, s.w, c.bx, s.by, s.bz, s.p},
              u(inside(i, 0), inside(j, 1), inside(k, 2), kPsi));
      });
}

template <int A>
void add_fluxes(lhlld::Axis<A> axis, const Solver solver, const Field& q, const Field& flux,
                const Field& u) {
  constexpr int di = A == 0 ? 1 : 0, dj = A == 1 ? 1 : 0, dk = A == 2 ? 1 : 0;
  const auto velocity = [&](int component) {
    return Kokkos::subview(q, Kokkos::ALL, Kokkos::ALL, Kokkos::ALL, component);
  };
  const auto vx = velocity(kX), vy = velocity(kY), vz = velocity(kZ);
  Kokkos::parallel_for(
      cells(q, 1 - di, 1 - dj, 1 - dk), KOKKOS_LAMBDA(int i, int j, int k) {
        const auto f = solver(axis, load<lhlld::LabPrimitive<double>>(q, i, j, k),
                              load<lhlld::LabPrimitive<double>>(q, i + di, j + dj, k + dk),
                              q(i, j, k, kPsi), q(i + di, j + dj, k + dk, kPsi),
                              lhlld::velocity_jumps(axis, vx, vy, vz, i, j, k));
        store(flux, i, j, k, f.flux, f.psi);
      });
  Kokkos::parallel_for(
      cells(q), KOKKOS_LAMBDA(int i, int j, int k) {
        for (int v = 0; v < kVariables; ++v)
          u(i, j, k, v) -= dt_dx * (flux(i, j, k, v) - flux(i - di, j - dj, k - dk, v));
      });
}

template <int A>
void shock_tube(lhlld::Axis<A> axis) {
  const lhlld::IdealGas gas{5.0 / 3.0};
  const Solver solver{lhlld::Lhlld<>{gas}, 3.0};
  const auto field = [](const std::string& name) {
    return Field(name, (A == 0 ? n : width) + 2, (A == 1 ? n : width) + 2,
                 (A == 2 ? n : width) + 2);
  };
  const Field u = field("conserved"), q = field("primitive"), flux = field("flux");
  Kokkos::parallel_for(
      cells(u), KOKKOS_LAMBDA(int i, int j, int k) {
        const double b = lhlld::field_from_gauss(2.0);
        const lhlld::Primitive<double> left{1.08, 1.2, 0.01, 0.5, 1.8 * b, b, 0.95},
            right{1, 0, 0, 0, 2 * b, b, 1};
        const int along = A == 0 ? i : A == 1 ? j : k;
        store(u, i, j, k,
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
                result(A == 0 ? i : 1, A == 1 ? i : 1, A == 2 ? i : 1, kRho));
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
