// Each input of each call is made NaN and infinite in turn.
#include <functional>

#include "support/checks.hpp"
#include "support/every_input.hpp"
#include "support/own_solver.hpp"

namespace bad_input_test {

using namespace lhlld;
using namespace support;
using X = const EveryInput&;
using Call = std::function<std::vector<double>(X)>;

/// A call reads an input if changing it ever changes the result. A bad value there must then make
/// NaN of every result that is not a constant, on every face. `inputs` is how many it reads.
void require_spoiled(const char* name, int inputs, const Call& call) {
  INFO(name);
  Random random(1);
  std::vector<std::vector<double>> faces(200);
  for (auto& face : faces) face = members(every_input(random));
  const auto results = changed(faces, [&](const auto& face) { return call(from_members(face)); });
  std::vector<bool> varies(results[0].size());
  for (const auto& result : results) {
    for (std::size_t m = 0; m < varies.size(); ++m) {
      REQUIRE(std::isfinite(result[m]));
      varies[m] = varies[m] || result[m] != results[0][m];
    }
  }

  int read = 0;
  for (std::size_t k = 0; k < faces[0].size(); ++k) {
    const auto with = [&](std::vector<double> face, double value) {
      face[k] = value;
      return call(from_members(face));
    };
    bool reads = false;
    for (std::size_t i = 0; i < faces.size(); ++i)
      reads = reads || with(faces[i], 0.9 * faces[i][k]) != results[i];
    if (!reads) continue;
    ++read;
    int unspoiled = -1;
    for (const double bad : {std::nan(""), HUGE_VAL, -HUGE_VAL}) {
      for (const auto& face : faces) {
        const auto result = with(face, bad);
        for (std::size_t m = 0; m < varies.size(); ++m) {
          if (varies[m] && !std::isnan(result[m])) unspoiled = static_cast<int>(m);
        }
      }
    }
    INFO("input " << k << " leaves result " << unspoiled);
    CHECK(unspoiled < 0);
  }
  CHECK(read >= inputs);
}

/// with(x, ask) returns ask(solver, arguments...). The flux reads `inputs` of them.
template <class Solver, class With>
void require_every_call(const char* name, int inputs, const With& with) {
  INFO(name);
  const auto require = [&](const char* call, int least, const auto& ask) {
    require_spoiled(call, least, [&](X x) { return members(with(x, ask)); });
  };
  using Waves = typename Solver::Waves;
  require("flux", inputs, [](const auto& s, const auto&... a) { return s(a...); });
  require("solve", inputs, [](const auto& s, const auto&... a) { return s.solve(a...); });
  require("pressure_apart", inputs, [](const auto&... a) { return pressure_apart(a...); });
  require("face_state", 10, [](const auto&... a) { return face_state(a...); });
  if constexpr (Solver::needs_jumps)
    require("shock_weight", 1, [](const auto&... a) { return shock_weight(a...); });
  if constexpr (Waves::has_contact)
    require("contact_state", 10, [](const auto&... a) { return contact_state(a...); });
  if constexpr (detail::has_uct<Waves>)
    require("uct_coefficients", 6, [](const auto&... a) { return uct_coefficients(a...); });
  if constexpr (detail::has_transport<Waves>)
    require("transport_speeds", 4, [](const auto&... a) { return transport_speeds(a...); });
}

template <class Solver>
void require_wrapped(const char* name, int inputs) {
  require_every_call<Solver>(name, inputs, [](X x, const auto& ask) {
    return ask(MovingFace{SplitField{Solver{HostEos{}}}}, x.left, x.right, x.bx, x.frame,
               x.background, velocity_jumps(x.cells));
  });
}

TEST_CASE("a bad input spoils every result of every family, under every wrapper") {
  constexpr int sides = 18, wrappers = 6, cells = 14;
  require_wrapped<Lhlld<HostEos>>("lhlld", sides + 1 + wrappers + cells);
  require_wrapped<LhlldPlus<HostEos, DavisSpeeds>>("lhlld-plus", sides + 1 + wrappers + cells);
  require_wrapped<Mlau<HostEos>>("mlau", sides + 1 + wrappers + cells);
  require_wrapped<Hll<HostEos, PositiveSpeeds>>("hll", sides + 1 + wrappers);
  require_wrapped<OwnSolver<HostEos>>("own", sides + 1 + wrappers);
  require_every_call<LhllcPlus<>>("lhllc-plus", 14 + cells, [](X x, const auto& ask) {
    return ask(LhllcPlus<HostEos, EinfeldtSpeeds>{HostEos{}}, hydro(x.left), hydro(x.right),
               velocity_jumps(x.cells));
  });
  require_every_call<Hllc<>>("hllc", 14, [](X x, const auto& ask) {
    return ask(Hllc<HostEos>{HostEos{}}, hydro(x.left), hydro(x.right));
  });
  require_every_call<IsothermalHlld<>>("isothermal", 12 + 1 + 3, [](X x, const auto& ask) {
    return ask(HostSpeeds{HostSoundSpeed{IsothermalHlld<>{IsothermalGas{1}}}}, plain(x.left),
               plain(x.right), x.bx, x.speeds, x.sound);
  });
  require_every_call<Lhlld<>>("frozen", 14 + 1 + 2, [](X x, const auto& ask) {
    return ask(Lhlld<>{IdealGas{1.4}}, plain(x.left), plain(x.right), x.bx, x.frozen);
  });
}

TEST_CASE("a bad input spoils the limiter, cleaning and the scalars") {
  const Conserved<double> flux{0.3, 1, -0.2, 0.4, 0.1, -0.5, 0.7};
  require_spoiled("positive_flux", 18 + 2 + 6, [&](X x) {
    return members(
        positive_flux(HostEos{}, flux, x.left, x.right, x.bx, x.reach, x.frame, x.background));
  });
  require_spoiled("positive_flux, isothermal", 12 + 2 + 1, [&](X x) {
    auto limited = positive_flux(IsothermalGas{1}, flux, plain(x.left), plain(x.right), x.bx,
                                 x.reach, x.sound);
    limited.flux.e = 0;  // it has none
    return members(limited);
  });
  require_spoiled("Glm", 16 + 2 + 3, [](X x) {
    const auto lab = [](const auto& s, double bx) {
      return LabPrimitive<double>{s.rho, s.u, s.v, s.w, bx, s.by, s.bz, s.p};
    };
    const Glm glm{Hlld<>{IdealGas{1.4}}, 2, GlmEnergy::with_psi};
    const UnitNormal<double> normal{x.frame.u, x.frame.v, x.frame.w};
    return members(
        glm(normal, lab(x.left, x.bx), lab(x.right, x.reach), x.cells.u_left, x.cells.u_right)
            .flux);
  });
  require_spoiled("mass_fraction_fluxes", 5, [](X x) {
    const double left[] = {x.left.rho, x.left.p}, right[] = {x.right.rho, x.right.p};
    std::vector<double> fluxes(2);
    mass_fraction_fluxes(x.bx, 2, left, right, fluxes);
    return fluxes;
  });
  require_spoiled("positive_fraction_fluxes", 10, [](X x) {
    const double left[] = {x.left.p, x.left.bulk_modulus},
                 right[] = {x.right.p, x.right.bulk_modulus};
    std::vector<double> fluxes{x.left.by, x.right.by};
    positive_fraction_fluxes(x.bx, 2, left, right, fluxes, x.left, x.right, x.reach);
    return fluxes;
  });
}

TEST_CASE("a negative bulk modulus is as bad to the limiter as to a solver") {
  const auto cell = with_eos(gas_state(1, 0, 0, 0, 1), -1.0, 2.5);
  CHECK(std::isnan(
      positive_flux(HostEos{}, Conserved<double>{0, 1, 0, 0, 0, 0, 0}, cell, cell, 0, 0.1)
          .flux.rho));
}

TEST_CASE("a negative size gives no faces") {
  const Primitive<double> s = gas_state(1, 1, 0, 0, 1);
  for (const Extent& extent :
       {Extent{-3}, Extent{std::size_t{2} - 5}, Extent{8, -1}, Extent{8, -1, -1}}) {
    std::vector<double> mass(8, -7);
    Conserved<double*> flux{};
    flux.rho = mass.data();
    batch(Hlld<>{IdealGas{1.4}}, extent, s, s, 0.5, flux);
    CHECK(mass == std::vector<double>(8, -7));
  }
}

}  // namespace bad_input_test
