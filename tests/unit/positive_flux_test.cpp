// The safe speeds, and the limiter with every gas and wrapper.
#include "support/checks.hpp"
#include "support/half_cells.hpp"

namespace positive_flux_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};
const Hll<IdealGas, PositiveSpeeds> safe{gas};

TEST_CASE("Lax-Friedrichs goes negative at low beta, and HLL with the safe speeds does not") {
  const Face<double> f{1.1,   0.4, 0.2,   0, -0.7, 0,   1e-5, 0.22, 0.1,
                       -0.32, 0,   -0.26, 0, 1e-5, 0.6, 0,    0};
  const auto pressure = [&](const FaceSolution<double>& face) {
    const auto heat = [&](int first) {
      return half_cell(f, first, as_array(face.flux), 0.4 / face.max_speed)[1];
    };
    return std::min(heat(0), heat(kRight)) / 1.5;
  };
  CHECK(pressure(solve(Llf<>{gas}, f)) < -9e-4);
  CHECK(pressure(solve(safe, f)) > 0);
}

TEST_CASE("the safe speeds are Wu and Shu's") {
  for (const auto& f : draw(mild_face, 200, 1))
    CHECK(near(solve(safe, f).max_speed * longest_reach(f), 1));
}

/// Cold enough that the limiter acts on many.
Faces<double> cold_faces() {
  return changed(draw(mild_face, 300, 2), [](Face<double> f) {
    f[kP] *= 1e-3, f[kRight + kP] *= 1e-3;
    return f;
  });
}

/// share(face, reach) must be the plain limiter's share of MLAU's flux.
template <class Share>
void require_plain_share(const Faces<double>& faces, const Share& share) {
  int limited = 0;
  for (const auto& f : faces) {
    const double reach = longest_reach(f);
    const double plain =
        positive_flux(gas, solve(Mlau<>{gas}, f).flux, side(f, 0), side(f, kRight), f[kBx], reach)
            .share;
    CHECK(near(share(f, reach), plain, 1e-9));
    limited += plain < 1 ? 1 : 0;
  }
  CHECK(limited > 30);
}

TEST_CASE("a split field on a moving face is limited as the whole field is at rest") {
  const BackgroundField<double> b0{0.5, -0.7, 0.3};
  const FaceVelocity<double> w{0.4, -0.2, 0.6};
  require_plain_share(cold_faces(), [&](const Face<double>& f, double reach) {
    const auto seen = [&](int first) {
      const auto s = side(f, first);
      return Primitive<double>{s.rho,        s.u + w.u,    s.v + w.v, s.w + w.w,
                               s.by - b0.by, s.bz - b0.bz, s.p};
    };
    const double bx = f[kBx] - b0.bx;
    const auto flux =
        MovingFace{SplitField{Mlau<>{gas}}}(seen(0), seen(kRight), bx, w, b0, jumps_of(f));
    return positive_flux(gas, flux, seen(0), seen(kRight), bx, reach, b0, w).share;
  });
}

TEST_CASE("a stiffened gas is limited in P + P_inf, and a host's own in its internal energy") {
  require_plain_share(cold_faces(), [](Face<double> f, double reach) {
    auto flux = solve(Mlau<>{gas}, f).flux;
    flux.mx -= 2, f[kP] -= 2, f[kRight + kP] -= 2;
    return positive_flux(StiffenedGas{5.0 / 3.0, 2}, flux, side(f, 0), side(f, kRight), f[kBx],
                         reach)
        .share;
  });
  require_plain_share(cold_faces(), [](const Face<double>& f, double reach) {
    const auto cell = [&](int s) {
      return with_eos(side(f, s), f[s + kP] * 5 / 3, 1.5 * f[s + kP]);
    };
    return positive_flux(HostEos{}, solve(Mlau<>{gas}, f).flux, cell(0), cell(kRight), f[kBx],
                         reach)
        .share;
  });
}

TEST_CASE("a flux without a field is limited as one with a field of 0") {
  const auto faces = changed(cold_faces(), [](Face<double> f) {
    f[kBx] = f[kBy] = f[kBz] = f[kRight + kBy] = f[kRight + kBz] = 0;
    return f;
  });
  require_plain_share(faces, [](const Face<double>& f, double reach) {
    const auto cell = [&](int s) {
      return HydroPrimitive<double>{f[s], f[s + kU], f[s + kV], f[s + kW], f[s + kP]};
    };
    const auto g = solve(Mlau<>{gas}, f).flux;
    return positive_flux(gas, HydroConserved<double>{g.rho, g.mx, g.my, g.mz, g.e}, cell(0),
                         cell(kRight), reach)
        .share;
  });
}

TEST_CASE("gas with radiation keeps its internal energy, whatever the flux") {
  const GasAndRadiation mixture{5.0 / 3.0, 1, 1};
  for (const auto& f : cold_faces()) {
    const double reach = 1 / solve(Hll<GasAndRadiation, PositiveSpeeds>{mixture}, f).max_speed;
    const auto flux = positive_flux(mixture, Conserved<double>{1, 2, 3, -1, 2, 1, -4}, side(f, 0),
                                    side(f, kRight), f[kBx], reach)
                          .flux;
    for (const int first : {0, +kRight}) {
      auto u = as_array(to_conserved(mixture, side(f, first), f[kBx]));
      const auto own = as_array(physical_flux(mixture, side(f, first), f[kBx]));
      for (int k = 0; k < 7; ++k)
        u[k] += (first == 0 ? -reach : reach) * (as_array(flux)[k] - own[k]);
      CHECK((u[0] > 0 && to_primitive(gas, as_conserved(u), f[kBx]).p > 0));
    }
  }
}

TEST_CASE("an isothermal gas is limited in its density alone") {
  const IsothermalGas isothermal{1};
  const Primitive<double> cell{1, 0, 0, 0, 0, 0, 0};
  const auto limit = [&](double mass, double momentum) {
    return positive_flux(isothermal, Conserved<double>{mass, momentum, 0, 0, 0, 0, 0}, cell, cell,
                         0, 0.25, SoundSpeed<double>{2});
  };
  CHECK(limit(3, 1e3).share == 1);
  CHECK((near(limit(7.2, 6).share, 0.5) && near(limit(7.2, 6).flux.mx, 5)));
  CHECK(as_array(limit(0, NAN).flux) == Flux<double>{0, 4, 0, 0, 0, 0, 0});
}

}  // namespace positive_flux_test
