// What is carried per volume moves as the density does.
#include "support/checks.hpp"

namespace transport_speeds_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};

template <class Solver, class State, class... Rest>
void check_mass_flux(const Solver& solver, const State& left, const State& right,
                     const Rest&... rest) {
  const auto a = transport_speeds(solver, left, right, rest...);
  CHECK((a.left > -1e-15 && a.right < 1e-15));
  CHECK(near(a.left * left.rho + a.right * right.rho, solver(left, right, rest...).rho));
}

TEST_CASE("the transport speeds give every solver's and wrapper's mass flux, from upwind") {
  for (auto f : draw(mild_face, 100, 1)) {
    for (const int k : {+kU, kRight + kU}) f[k] += 3 * f[kV];
    const auto l = side(f, 0), r = side(f, kRight);
    detail::for_each_solver([&](const char* /*name*/, auto listed) {
      using Solver = typename decltype(listed)::Type;
      const Solver solver{typename Solver::Gas{5.0 / 3.0}};
      if constexpr (Solver::magnetised) {
        check_mass_flux(solver, l, r, f[kBx], jumps_of(f));
      } else {
        using Gas = HydroPrimitive<double>;
        check_mass_flux(solver, Gas{l.rho, l.u, l.v, l.w, l.p}, Gas{r.rho, r.u, r.v, r.w, r.p},
                        jumps_of(f));
      }
    });
    check_mass_flux(MovingFace{SplitField{HostSpeeds{LhlldPlus<>{gas}}}}, l, r, f[kBx],
                    FaceVelocity<double>{0.5, 0, 1}, BackgroundField<double>{1, 2, 3},
                    SignalSpeeds<double>{-20, 25}, jumps_of(f));
    check_mass_flux(HostSoundSpeed{IsothermalHlld<>{IsothermalGas{1}}}, l, r, f[kBx],
                    SoundSpeed<double>{2});
  }
}

TEST_CASE("a uniform quantity rides on a uniform flow, even where the density diffuses") {
  const auto left = gas_state(8, 0.3, 0, 0, 1), right = gas_state(1, 0.3, 0, 0, 1);
  const auto check = [&](const auto& solver) {
    const auto a = transport_speeds(solver, left, right, 0, VelocityJumps<double>{0, -0.1});
    CHECK(near(a.left + a.right, 0.3));
  };
  check(Lhlld<>{gas}), check(LhlldPlus<>{gas}), check(Hll<>{gas}), check(Llf<>{gas});
  CHECK(transport_speeds(LhlldPlus<>{gas}, left, right, 0, VelocityJumps<double>{0, -0.1}).right <
        -0.01);
  CHECK(std::isnan(transport_speeds(Hlld<>{gas}, left, gas_state(1, 0, 0, 0, -1), 0).right));
}

TEST_CASE("through positive_flux, the safe flux's speeds take the rest of the share") {
  const auto left = gas_state(1, -3, 0, 0, 0.1), right = gas_state(0.01, 2, 1, 0, 1e-4);
  const auto steep = gas_state(3, 1, 0, 0, 1);
  const Hlld<> solver{gas};
  const auto [flux, share] = positive_flux(gas, solver(steep, right, 0), left, right, 0, 0.2);
  const auto a = transport_speeds(solver, steep, right, 0);
  const auto b = transport_speeds(Hll<IdealGas, PositiveSpeeds>{gas}, left, right, 0);
  CHECK((share > 0 && share < 0.9));
  CHECK(near(flux.rho, share * (a.left * steep.rho + a.right * right.rho) +
                           (1 - share) * (b.left * left.rho + b.right * right.rho)));
}

enum class Carried { by_mass_flux, by_transport_speeds };

/// The lowest gas pressure, at first order, as layers of density 8 and 1 meet at that speed. The
/// gas starts at a pressure of 1, and the cosmic rays at 10.
template <class Solver>
double lowest_gas_pressure(const Solver& solver, double speed, Carried carried) {
  struct Cell {
    double rho, momentum, energy, cosmic;
  };
  const auto gas_pressure = [](const Cell& c) {
    return (c.energy - c.momentum * c.momentum / (2 * c.rho) - c.cosmic) / 1.5;
  };
  const auto state = [&](const Cell& c) {
    const double p = gas_pressure(c);
    return with_eos(gas_state(c.rho, c.momentum / c.rho, 0, 0, p + c.cosmic / 3),
                    (5 * p + 4 * c.cosmic / 3) / 3, 1.5 * p + c.cosmic);
  };
  const auto layer = [](double rho, double u) {
    return Cell{rho, rho * u, 31.5 + rho * u * u / 2, 30};
  };
  std::vector<Cell> cells(40, layer(1, -speed));
  std::fill_n(cells.begin(), 20, layer(8, speed));
  const double dt_dx = 0.4 / (4 + speed);
  double lowest = 1;
  for (int step = 0; step < 30; ++step) {
    const auto old = cells;
    for (std::size_t i = 0; i <= old.size(); ++i) {
      const Cell &l = old[i > 0 ? i - 1 : 0], &r = old[std::min(i, old.size() - 1)];
      const VelocityJumps<double> jumps{state(r).u - state(l).u, 0};
      const auto flux = solver(state(l), state(r), 0, jumps);
      const auto a = transport_speeds(solver, state(l), state(r), 0, jumps);
      const double cosmic = carried == Carried::by_mass_flux
                                ? passive_flux(flux.rho, l.cosmic / l.rho, r.cosmic / r.rho)
                                : a.left * l.cosmic + a.right * r.cosmic;
      for (const std::size_t k : {i - 1, i}) {
        if (k >= old.size()) continue;
        const double gain = k == i ? dt_dx : -dt_dx;
        cells[k].rho += gain * flux.rho, cells[k].momentum += gain * flux.mx;
        cells[k].energy += gain * flux.e;
        cells[k].cosmic += gain * (cosmic + old[k].cosmic / 3 * (a.left + a.right));
      }
    }
    for (const Cell& cell : cells) lowest = std::min(lowest, gas_pressure(cell));
  }
  return lowest;
}

TEST_CASE("cosmic rays between layers leave the gas its pressure") {
  const Hll<HostEos> hll{HostEos{}};
  CHECK(lowest_gas_pressure(hll, 0, Carried::by_mass_flux) < 0);
  CHECK(near(lowest_gas_pressure(hll, 0, Carried::by_transport_speeds), 1));

  const LhlldPlus<HostEos> plus{HostEos{}};
  const double speed = 0.3 * std::sqrt(15.0);
  const double hlld = lowest_gas_pressure(Hlld<HostEos>{HostEos{}}, speed, Carried::by_mass_flux);
  CHECK(lowest_gas_pressure(plus, speed, Carried::by_mass_flux) < hlld - 0.1);
  CHECK(lowest_gas_pressure(plus, speed, Carried::by_transport_speeds) > hlld - 0.01);
}

}  // namespace transport_speeds_test
