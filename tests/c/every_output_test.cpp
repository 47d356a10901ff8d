// Every array that C and Fortran can fill, for every solver, against the textbook.
#include "block.hpp"
#include "support/textbook_outputs.hpp"

extern "C" void solve_in_fortran(const char* name, int length, int n, const double* in,
                                 const double* cells, int has_contact, int has_field, int apart,
                                 double* out, int* status);

namespace every_output_test {

using namespace c_test;

constexpr int n = 150;
// A state is (rho, vx, vy, vz, bx, by, bz, p). The faces look along y, and their row runs along x.
enum In {
  kLeftState = 0,
  kRightState = 8,
  kNormal = 16,
  kBackground,
  kFrame = 20,
  kSound = 23,
  kIns
};
enum Out {
  kFlux = 0,
  kSpeeds = 8,
  kMax = 13,
  kTheta,
  kPhi,
  kPressure,
  kFace,
  kContactLeft = 25,
  kContactRight = 33,
  kContactPressure = 41,
  kUct,
  kWeight = 48,
  kTransport,
  kEigensystem = 51,
  kOuts = 156
};

struct Kind {
  std::string name;
  bool contact, field;
};

struct Row {
  Row() : faces(varied_faces(n, 2)) {
    Random random(1);
    for (auto& variable : cells) {
      for (auto& plane : variable) {
        for (auto& row : plane) std::generate_n(row, n + 2, [&] { return random.uniform(); });
      }
    }
    for (int i = 0; i < n; ++i) {
      EveryInput& x = faces[i];
      if (i % 2 == 0) {  // a shock across z
        for (int j = 0; j < 2; ++j) cells[3][2][j][i + 1] -= random.uniform(0, 9);
      }
      const auto set = [&](int first, std::initializer_list<double> values) {
        for (const double value : values) in[first++][i] = value;
      };
      for (const auto& [first, s] : {std::pair{kLeftState, x.left}, {kRightState, x.right}})
        set(first, {s.rho, s.w, s.u, s.v, s.bz, 99, s.by, s.p});
      set(kNormal, {x.bx, x.background.bz, x.background.bx, x.background.by, x.frame.w, x.frame.u,
                    x.frame.v, x.sound.a});
      const auto vz = [&](int j, int k) { return cells[3][k][j][i + 1]; };
      const auto vx = [&](int j, int k) { return cells[1][1][j][i + k]; };
      x.cells = {cells[2][1][0][i + 1],
                 cells[2][1][1][i + 1],
                 {vz(0, 0), vz(0, 1), vz(0, 2), vz(1, 0), vz(1, 1), vz(1, 2)},
                 {vx(0, 0), vx(0, 1), vx(0, 2), vx(1, 0), vx(1, 1), vx(1, 2)}};
    }
  }

  int in_c(const Kind& kind, int apart) {
    const auto row = [](const double* data) { return lhlld_array{data, {1, 0, 0}}; };
    const auto state = [&](const double(*q)[n]) {
      return lhlld_state{row(q[0]),
                         {row(q[1]), row(q[2]), row(q[3])},
                         {row(q[4]), row(q[5]), row(q[6])},
                         row(q[7]),
                         {},
                         {},
                         {}};
    };
    const auto fill = [&](auto& arrays, const double(*q)[n]) {
      for (lhlld_array& array : arrays) array = row(*q++);
    };
    lhlld_faces f{};
    f.count[0] = n, f.axis = 1, f.pressure_apart = apart;
    f.left = state(in + kLeftState), f.right = state(in + kRightState),
    f.b_normal = row(in[kNormal]);
    for (int k = 0; k < 3; ++k)
      f.cell_velocity[k] = {&cells[k + 1][1][0][1], {1, n + 2, std::ptrdiff_t{2} * (n + 2)}};
    fill(f.face_velocity, in + kFrame);
    if (kind.name == "isothermal-hlld") f.sound_speed = row(in[kSound]);
    if (kind.field) fill(f.background, in + kBackground), fill(f.uct, out + kUct);

    f.flux.rho = row(out[kFlux]), f.flux.e = row(out[kFlux + 7]);
    fill(f.flux.momentum, out + kFlux + 1), fill(f.flux.field, out + kFlux + 4);
    fill(f.wave_speeds, out + kSpeeds), fill(f.transport_speeds, out + kTransport);
    f.max_speed = row(out[kMax]), f.theta = row(out[kTheta]), f.phi = row(out[kPhi]);
    f.total_pressure = row(out[kPressure]), f.shock_weight = row(out[kWeight]),
    f.face = state(out + kFace);
    if (kind.contact) {
      f.contact_left = state(out + kContactLeft), f.contact_right = state(out + kContactRight);
      f.contact_pressure = row(out[kContactPressure]);
    }
    lhlld_array eigensystem[105];
    fill(eigensystem, out + kEigensystem);
    f.eigensystem = eigensystem;
    return lhlld_solve(create(kind.name.c_str()).get(), &f);
  }

  int in_fortran([[maybe_unused]] const Kind& kind, [[maybe_unused]] int apart) {
    int status = LHLLD_UNSUPPORTED;
#ifdef TESTS_HAVE_FORTRAN
    solve_in_fortran(kind.name.data(), static_cast<int>(kind.name.size()), n, in[0], cells[0][0][0],
                     kind.contact ? 1 : 0, kind.field ? 1 : 0, apart, out[0], &status);
#endif
    return status;
  }

  /// What the arrays hold for one face, and what they should.
  [[nodiscard]] std::string difference(const Kind& kind, bool apart, int i) const {
    const auto range = [&](int first, int size) {
      std::vector<double> values(size);
      for (double& value : values) value = out[first++][i];
      return values;
    };
    const auto state = [&](int first) {
      const auto q = range(first, 8);
      return kind.field ? std::vector{q[0], q[2], q[3], q[1], q[6], q[4], q[7]}
                        : std::vector{q[0], q[2], q[3], q[1], q[7]};
    };
    const auto joined = [](std::initializer_list<std::vector<double>> parts) {
      std::vector<double> all;
      for (const auto& part : parts) all.insert(all.end(), part.begin(), part.end());
      return all;
    };
    const EveryInput& x = faces[i];
    Outputs expected = TextbookOutputs(kind.name, x).all(), found;
    const auto face = state(kFace), pressure = range(kPressure, 1);
    if (apart) {
      found = {{"pressure_apart", joined({state(kFlux), pressure})}};
      return first_difference(found, {{"pressure_apart", expected["pressure_apart"]}});
    }
    expected.erase("pressure_apart");
    found = {
        {"flux", state(kFlux)},
        {"solve", joined({state(kFlux), range(kSpeeds, 8), {face[1], face[2], face[3]}, pressure})},
        {"face_state", face},
        {"shock_weight", range(kWeight, 1)},
        {"transport_speeds", range(kTransport, 2)},
        {"normal field", {out[kFlux + 5][i], out[kFace + 5][i]}},
        {"eigensystem", range(kEigensystem, 105)}};
    if (kind.field) found["uct_coefficients"] = range(kUct, 6);
    const double bx = kind.field ? x.bx : 0;
    expected["normal field"] = {0, bx};
    if (kind.contact) {
      found["contact_state"] =
          joined({state(kContactLeft), state(kContactRight), range(kContactPressure, 1)});
      for (const int first : {kContactLeft, kContactRight})
        found["normal field"].push_back(out[first + 5][i]), expected["normal field"].push_back(bx);
    }
    // The unit tests check this one against the equations' own Jacobian.
    Primitive<double> s = plain(x.left);
    s.by = kind.field ? s.by + x.background.by : 0, s.bz = kind.field ? s.bz + x.background.bz : 0;
    const double whole = kind.field ? bx + x.background.bx : 0;
    expected["eigensystem"] =
        members(kind.name == "isothermal-hlld" ? eigensystem(IsothermalGas{x.sound.a}, s, whole)
                                               : eigensystem(gas, s, whole));
    return first_difference(found, expected);
  }

  std::vector<EveryInput> faces;
  double in[kIns][n]{}, cells[8][3][2][n + 2]{}, out[kOuts][n]{};
};

void check_language(int (Row::*solve)(const Kind&, int)) {
  detail::for_each_solver([&](const char* name, auto listed) {
    using Listed = typename decltype(listed)::Type;
    const Kind kind{name, Listed::Waves::has_contact, Listed::magnetised};
    for (const int apart : {0, 1}) {
      const auto row = std::make_unique<Row>();
      REQUIRE(((*row).*solve)(kind, apart) == LHLLD_OK);
      std::string difference;
      for (int i = 0; i < n && difference.empty(); ++i)
        difference = row->difference(kind, apart != 0, i);
      INFO(name << ": " << difference);
      CHECK(difference.empty());
    }
  });
}

TEST_CASE("every array of C holds the textbook's answer") {
  check_language(&Row::in_c);
}

#ifdef TESTS_HAVE_FORTRAN
TEST_CASE("every array of Fortran holds the textbook's answer") {
  check_language(&Row::in_fortran);
}
#endif

}  // namespace every_output_test
