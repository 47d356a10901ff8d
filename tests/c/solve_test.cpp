// The C interface's general entry, against the C++ calls that the other tests check.
#include <lhlld/c/lhlld.h>

#include <cfenv>
#include <deque>
#include <lhlld/lhlld.hpp>
#include <memory>

#include "support/checks.hpp"

namespace solve_test {

using namespace lhlld;
using namespace support;

const IdealGas gas{5.0 / 3.0};
constexpr int nx = 19, ny = 30, count = nx * ny;  // more than a tile

using Solver = std::unique_ptr<lhlld_solver, void (*)(lhlld_solver*)>;

Solver create(const char* name, const char* eos = nullptr, const char* speeds = nullptr,
              double phi_lower_bound = 0) {
  const lhlld_options options{name, eos, speeds, 5.0 / 3.0, 0.5, 1, 2, 0.8, phi_lower_bound};
  lhlld_solver* solver = nullptr;
  REQUIRE(lhlld_create_with(&options, &solver) == LHLLD_OK);
  return {solver, lhlld_destroy};
}

/// A block of random faces along y, in a host's interleaved arrays.
template <class T = double>
struct Block {
  Block() : faces(draw<T>(mild_face, count, 1)) {
    call.count[0] = nx;
    call.count[1] = ny;
    call.axis = 1;
    call.precision = sizeof(T) == 4 ? LHLLD_FLOAT : LHLLD_DOUBLE;
    const auto state = [&](int s) {
      return lhlld_state{in(s + kRho),
                         {in(s + kW), in(s + kU), in(s + kV)},
                         {in(s + kBz), {}, in(s + kBy)},
                         in(s + kP),
                         {},
                         {},
                         {}};
    };
    call.left = state(0);
    call.right = state(kRight);
    call.b_normal = in(kBx);
    call.du = in(kDu);
    call.dv = in(kDv);
    call.flux = {out(), {out(), out(), out()}, {out(), out(), out()}, out(), {}};
  }

  lhlld_array in(int k) { return {&faces[0][k], {kInputs, std::ptrdiff_t{kInputs} * nx, 0}}; }
  lhlld_array out() { return {outputs.emplace_back(count, T(-7)).data(), {1, nx, 0}}; }
  lhlld_state out_state() {
    return {out(), {out(), out(), out()}, {out(), out(), out()}, out(), {}, {}, {}};
  }
  static double at(const lhlld_array& a, int i) { return static_cast<const T*>(a.data)[i]; }

  [[nodiscard]] Flux<double> flux(int i) const {
    const lhlld_fluxes& f = call.flux;
    return {at(f.rho, i),
            at(f.momentum[1], i),
            at(f.momentum[2], i),
            at(f.momentum[0], i),
            at(f.field[2], i),
            at(f.field[0], i),
            at(f.e, i)};
  }
  static Flux<double> state(const lhlld_state& s, int i) {
    return {at(s.rho, i),
            at(s.velocity[1], i),
            at(s.velocity[2], i),
            at(s.velocity[0], i),
            at(s.field[2], i),
            at(s.field[0], i),
            at(s.p, i)};
  }

  /// Solves, and compares actual(i) with expected(face i).
  template <class Actual, class Expected>
  void require(const Solver& solver, const Actual& actual, const Expected& expected) {
    REQUIRE(lhlld_solve(solver.get(), &call) == LHLLD_OK);
    double worst = 0;
    for (int i = 0; i < count; ++i)
      worst =
          std::max(worst, relative_error<double>(actual(i), expected(convert<double>(faces[i]))));
    CHECK(worst < (sizeof(T) == 4 ? 1e-4 : 1e-12));
  }
  template <class Expected>
  void require_flux(const Solver& solver, const Expected& expected) {
    require(
        solver, [&](int i) { return flux(i); },
        [&](const auto& f) { return as_array(expected(f)); });
  }

  Faces<T> faces;
  std::deque<std::vector<T>> outputs;
  lhlld_faces call{};
};

template <class Cpp>
auto flux_of(const Cpp& solver) {
  return [solver](const Face<double>& f) {
    if constexpr (Cpp::magnetised) {
      return solve(solver, f).flux;
    } else {
      const auto l = side(f, 0), r = side(f, kRight);
      return solver({l.rho, l.u, l.v, l.w, l.p}, {r.rho, r.u, r.v, r.w, r.p}, jumps_of(f));
    }
  };
}

TEMPLATE_TEST_CASE("every solver, gas and estimate is there, in the host's own axes", "", double,
                   float) {
  for (const bool more_outputs : {false, true}) {
    Block<TestType> block;
    if (more_outputs) block.call.max_speed = block.out();
    const auto same = [&](const Solver& c, const auto& cpp) {
      block.require_flux(c, flux_of(cpp));
    };
    for (const char* name : solver_names)
      with_solver(name, gas, [&](const auto& solver) { same(create(name), solver); });
    same(create("hllc"), Hllc<>{gas});
    same(create("lhllc"), Lhllc<>{gas});
    same(create("lhllc-plus"), LhllcPlus<>{gas});
    same(create("isothermal-hlld"), IsothermalHlld<>{IsothermalGas{0.8}});
    same(create("llf", "isothermal"), Llf<IsothermalGas>{IsothermalGas{0.8}});
    same(create("lhlld", "stiffened"), Lhlld<StiffenedGas>{StiffenedGas{5.0 / 3, 0.5}});
    same(create("hlld", "radiation"), Hlld<GasAndRadiation>{GasAndRadiation{5.0 / 3, 1, 2}});
    same(create("hlld", "ideal", "Einfeldt"), Hlld<IdealGas, EinfeldtSpeeds>{gas});
    same(create("hlld", "", "davis"), Hlld<IdealGas, DavisSpeeds>{gas});
    same(create("lhlld", "", "", 0.9), Lhlld<>{gas, PressureCorrection{0.9}});
  }
}

TEST_CASE("the host's thermodynamics, sound speeds and signal speeds reach the solver") {
  Block<> block;
  for (lhlld_state* s : {&block.call.left, &block.call.right})
    s->bulk_modulus = block.in(kRho), s->internal_energy = block.in(kRight + kP);
  block.require_flux(create("lhlld", "host"), [](const Face<double>& f) {
    const auto given = [&](int s) { return with_eos(side(f, s), f[kRho], f[kRight + kP]); };
    return Lhlld<HostEos>{HostEos{}}(given(0), given(kRight), f[kBx], jumps_of(f));
  });
  block.call.sound_speed = block.in(kP);
  block.call.left.p = block.call.right.p = {};
  const double left = -7, right = 6;
  block.call.signal_speeds[0].data = &left;
  block.call.signal_speeds[1].data = &right;
  block.require_flux(create("isothermal-hlld"), [&](const Face<double>& f) {
    return HostSpeeds{HostSoundSpeed{IsothermalHlld<>{IsothermalGas{1}}}}(
        side(f, 0), side(f, kRight), f[kBx], {left, right}, {f[kP]});
  });
}

TEST_CASE("a split field on a moving face gives every output") {
  Block<> block;
  lhlld_faces& call = block.call;
  const double b0[3] = {0.5, 0.7, -0.4}, w[3] = {0.1, -0.2, 0.3};
  for (int k = 0; k < 3; ++k) call.background[k].data = &b0[k], call.face_velocity[k].data = &w[k];
  call.pressure_apart = 1;
  call.face = block.out_state();
  call.contact_right = block.out_state();
  for (lhlld_array* a : {&call.max_speed, &call.theta, &call.phi, &call.total_pressure,
                         &call.contact_pressure, &call.wave_speeds[1], &call.uct[3]}) {
    *a = block.out();
  }
  std::vector<lhlld_array> eigensystem_arrays(105);
  for (int k = 0; k < 7; ++k) eigensystem_arrays[7 + 2 * 7 + k] = block.out();
  call.eigensystem = eigensystem_arrays.data();

  const Solver c = create("lhlld-plus");
  const MovingFace solver{SplitField{LhlldPlus<>{gas}}};
  const auto ask = [&](const auto& question) {
    return [&, question](const Face<double>& f) {
      return question(side(f, 0), side(f, kRight), f[kBx], FaceVelocity<double>{w[1], w[2], w[0]},
                      BackgroundField<double>{b0[1], b0[2], b0[0]}, jumps_of(f));
    };
  };
  block.require_flux(c, ask([&](auto... a) { return pressure_apart(solver, a...).flux; }));
  block.require(
      c, [&](int i) { return Block<>::state(call.face, i); },
      ask([&](auto... a) { return as_array(face_state(solver, a...)); }));
  block.require(
      c, [&](int i) { return Block<>::state(call.contact_right, i); },
      ask([&](auto... a) { return as_array(contact_state(solver, a...).right); }));
  const auto at = Block<>::at;
  block.require(
      c,
      [&](int i) {
        return Flux<double>{at(call.max_speed, i),
                            at(call.theta, i),
                            at(call.phi, i),
                            at(call.total_pressure, i),
                            at(call.contact_pressure, i),
                            at(call.wave_speeds[1], i),
                            at(call.uct[3], i)};
      },
      ask([&](auto... a) {
        const auto s = solver.solve(a...);
        return Flux<double>{s.max_speed,
                            s.theta,
                            s.phi,
                            s.total_pressure,
                            contact_state(solver, a...).total_pressure,
                            s.speeds.alfven_left,
                            uct_coefficients(solver, a...).d_right};
      }));
  block.require(
      c,
      [&](int i) {
        Flux<double> slow{};
        for (int k = 0; k < 7; ++k) slow[k] = at(eigensystem_arrays[7 + 2 * 7 + k], i);
        return slow;
      },
      [&](Face<double> f) {
        f[kBy] += b0[2], f[kBz] += b0[0];
        return as_array(eigensystem(gas, side(f, 0), f[kBx] + b0[1]).left.slow_left);
      });
}

TEST_CASE("cleaning gives Glm's fluxes") {
  Block<> block;
  lhlld_faces& call = block.call;
  call.left.field[1] = std::exchange(call.b_normal, {});
  call.right.field[1] = block.in(kV);
  call.left.psi = block.in(kW);
  call.right.psi = block.in(kU);
  call.flux.psi = block.out();
  call.cleaning_speed = 2;
  const Glm glm{Lhlld<>{gas}, 2};
  const auto cleaned = [&](const Face<double>& f) { return glm.face(f[kBx], f[kV], f[kW], f[kU]); };
  block.require_flux(create("lhlld"), [&](const Face<double>& f) {
    return Lhlld<>{gas}(side(f, 0), side(f, kRight), cleaned(f).bx, jumps_of(f));
  });
  block.require(
      create("lhlld"),
      [&](int i) {
        return Flux<double>{Block<>::at(call.flux.field[1], i), Block<>::at(call.flux.psi, i)};
      },
      [&](const auto& f) {
        return Flux<double>{cleaned(f).bx_flux, cleaned(f).psi_flux};
      });
}

TEST_CASE("the cells' velocities stand in for the jumps") {
  Block<> block;
  static double v[2][ny + 1][nx + 2];
  Random random(2);
  for (auto& component : v) {
    for (auto& row : component) std::generate_n(row, nx + 2, [&] { return random.uniform(); });
  }
  for (int i = 0; i < count; ++i) {
    const auto jumps = velocity_jumps(AlongY{}, kji(v[0]), kji(v[1]), i % nx + 1, i / nx);
    block.faces[i][kDu] = jumps.du, block.faces[i][kDv] = jumps.dv;
  }
  block.call.du = block.call.dv = {};
  for (int k = 0; k < 2; ++k) block.call.cell_velocity[k] = {&v[k][0][1], {1, nx + 2, 0}};
  block.require_flux(create("lhlld"), flux_of(Lhlld<>{gas}));
}

TEST_CASE("bad options are refused by name") {
  const auto refusal = [](lhlld_options options) {
    lhlld_solver* solver = nullptr;
    CHECK((lhlld_create_with(&options, &solver) != LHLLD_OK && solver == nullptr));
    return std::string(lhlld_explain_options(&options));
  };
  for (const auto& [options, word] : std::vector<std::pair<lhlld_options, const char*>>{
           {{"roe", "", "", 2, 0, 0, 0, 0, 0}, "no solver"},
           {{"hlld", "water", "", 2, 0, 0, 0, 0, 0}, "eos"},
           {{"hlld", "", "roe", 2, 0, 0, 0, 0, 0}, "speeds"},
           {{"mlau", "", "davis", 2, 0, 0, 0, 0, 0}, "speeds"},
           {{"hlld", "stiffened", "", 2, -1, 0, 0, 0, 0}, "stiffness"},
           {{"hlld", "radiation", "", 2, 0, 1, 0, 0, 0}, "radiation_constant"},
           {{"hlld", "isothermal", "", 0, 0, 0, 0, -1, 0}, "sound_speed"},
           {{"isothermal-hlld", "ideal", "", 2, 0, 0, 0, 0, 0}, "isothermal"},
           {{"lhlld", "", "", 2, 0, 0, 0, 0, 2}, "phi_lower_bound"},
           {{"hlld", "", "", 2, 0, 0, 0, 0, 0.3}, "phi_lower_bound"}}) {
    CHECK(refusal(options).find(word) != std::string::npos);
  }
}

TEST_CASE("a bad call is refused by name, before anything is written") {
  const auto refused = [](const char* name, int status, const char* word, const auto& spoil) {
    Block<> block;
    spoil(block, block.call);
    CHECK(lhlld_solve(create(name).get(), &block.call) == status);
    CHECK(std::string(block.call.error).find(word) != std::string::npos);
    CHECK(block.outputs[1][0] == -7);
  };
  using B = Block<>&;
  using F = lhlld_faces&;
  refused("hlld", LHLLD_BAD_OPTION, "axis", [](B, F f) { f.axis = 3; });
  refused("hlld", LHLLD_NULL_ARGUMENT, "pressure", [](B, F f) { f.right.p = {}; });
  refused("hlld", LHLLD_NULL_ARGUMENT, "normal field", [](B, F f) { f.b_normal = {}; });
  refused("lhlld", LHLLD_NULL_ARGUMENT, "du and dv", [](B, F f) { f.dv = {}; });
  refused("hll", LHLLD_UNSUPPORTED, "contact", [](B b, F f) { f.contact_pressure = b.out(); });
  refused("hlld", LHLLD_OVERLAP, "overlaps", [](B b, F f) { f.theta = b.in(kP); });
  refused("hlld", LHLLD_OVERLAP, "overlaps", [](B b, F f) {
    f.theta = {&b.faces[0][kP], {1, nx, 0}};
  });
  refused("hlld", LHLLD_OVERLAP, "overlaps", [](B b, F f) {
    f.count[1] = ny - 1;
    f.theta = b.in(kP);
    f.theta.data = &b.faces[nx + 1][kP];
  });

  // Interleaved with the inputs, but on none of them.
  Block<> block;
  block.call.theta = block.in(kDu);
  CHECK(lhlld_solve(create("hlld").get(), &block.call) == LHLLD_OK);
}

TEST_CASE("the first bad face is named, even in a host that traps") {
  for (const bool more_outputs : {false, true}) {
    Block<> block;
    if (more_outputs) block.call.theta = block.out();
    block.faces[28 * nx + 5][kRight + kP] = block.faces[29 * nx][kRho] = -1;
    const Solver solver = create("lhlld");
#ifdef __GLIBC__
    std::feclearexcept(FE_ALL_EXCEPT);
    feenableexcept(FE_INVALID);
#endif
    const int status = lhlld_solve(solver.get(), &block.call);
#ifdef __GLIBC__
    fedisableexcept(FE_INVALID);
#endif
    CHECK(status == LHLLD_BAD_STATE);
    CHECK((block.call.bad_face[0] == 5 && block.call.bad_face[1] == 28));
    CHECK(std::string(block.call.error).rfind("right.p", 0) == 0);
    CHECK((std::isnan(block.flux(28 * nx + 5)[0]) && all_finite(block.flux(count - 1))));
  }
}

}  // namespace solve_test
