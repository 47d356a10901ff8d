// The C interface's results and error codes.
#include <lhlld/c/lhlld.h>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace short_calls_test {

using namespace support;

TEST_CASE("the C interface refuses a bad solver") {
  lhlld_solver* solver = nullptr;
  CHECK(lhlld_create("roe", 1.4, &solver) == LHLLD_UNKNOWN_SOLVER);
  CHECK(lhlld_create("hlld", 1, &solver) == LHLLD_BAD_GAMMA);
  CHECK(lhlld_create("hlld", std::nan(""), &solver) == LHLLD_BAD_GAMMA);
  CHECK(lhlld_create(nullptr, 1.4, &solver) == LHLLD_NULL_ARGUMENT);
  CHECK(solver == nullptr);
  CHECK(std::string(lhlld_message(LHLLD_BAD_GAMMA)).find("gamma") != std::string::npos);
}

TEST_CASE("the C interface gives fluxes, and reports a bad face without spoiling the rest") {
  lhlld_solver* solver = nullptr;
  REQUIRE(lhlld_create("lhlld", 5.0 / 3.0, &solver) == LHLLD_OK);
  auto faces = draw(mild_face, 20, 1);
  faces[3][kRight + kP] = -1;
  Fluxes<double> fluxes(faces.size());
  Face<lhlld_input> in{};
  Flux<lhlld_output> out{};
  for (int k = 0; k < kInputs; ++k) in[k] = {&faces[0][k], kInputs};
  for (int k = 0; k < 7; ++k) out[k] = {&fluxes[0][k], 7};
  const auto run = [&](std::size_t count, lhlld_input du) {
    return lhlld_batch(solver, count, in.data(), &in[kRight], in[kBx], du, in[kDv], out.data());
  };
  CHECK(run(3, {nullptr, 1}) == LHLLD_NULL_ARGUMENT);
  CHECK(run(3, in[kDu]) == LHLLD_OK);
  CHECK(run(20, in[kDu]) == LHLLD_BAD_STATE);
  for (std::size_t i = 0; i < faces.size(); ++i) {
    const Face<double>& f = faces[i];
    Flux<double> single{};
    const int status =
        lhlld_flux(solver, f.data(), &f[kRight], f[kBx], f[kDu], f[kDv], single.data());
    if (i == 3) {
      CHECK(status == LHLLD_BAD_STATE);
      CHECK(std::string(lhlld_explain(solver, f.data(), &f[kRight], 0, 0, 0)).rfind("right.p", 0) ==
            0);
      continue;
    }
    const auto expected = convert<double>(as_array(by_the_book({true, true, false, true}, f).flux));
    CHECK(relative_error(single, expected) < 1e-13);
    CHECK(relative_error(fluxes[i], expected) < 1e-13);
  }
  lhlld_destroy(solver);
}

TEST_CASE("both short calls take a cold gas, and names in upper case") {
  lhlld_solver* solver = nullptr;
  REQUIRE(lhlld_create("LHLLD-Plus", 2, &solver) == LHLLD_OK);
  const Flux<double> cold{2, 3, 0, 0, 0, 0, 0};
  Flux<double> single{}, batched{};
  Flux<lhlld_input> in{};
  Flux<lhlld_output> out{};
  for (int k = 0; k < 7; ++k) in[k] = {&cold[k], 1}, out[k] = {&batched[k], 1};
  CHECK(lhlld_flux(solver, cold.data(), cold.data(), 0, 0, 0, single.data()) == LHLLD_OK);
  CHECK(lhlld_batch(solver, 1, in.data(), in.data(), in[6], in[6], in[6], out.data()) == LHLLD_OK);
  for (const auto& flux : {single, batched})
    CHECK(relative_error(flux, {6, 18, 0, 0, 0, 0, 27}) < 1e-14);
  lhlld_destroy(solver);
}

TEST_CASE("an output may be an input's own array, but may not overlap one otherwise") {
  lhlld_solver* solver = nullptr;
  REQUIRE(lhlld_create("hlld", 5.0 / 3.0, &solver) == LHLLD_OK);
  const auto faces = draw(mild_face, 41, 2);
  auto work = faces;
  const auto run = [&](int first_face, int first_input) {
    Face<lhlld_input> in{};
    Flux<lhlld_output> out{};
    for (int k = 0; k < kInputs; ++k) in[k] = {&work[0][k], kInputs};
    for (int k = 0; k < 7; ++k) out[k] = {&work[first_face][first_input + k], kInputs};
    return lhlld_batch(solver, 40, in.data(), &in[kRight], in[kBx], {}, {}, out.data());
  };
  CHECK(run(1, 0) == LHLLD_OVERLAP);
  CHECK(work == faces);
  CHECK(run(0, kRight) == LHLLD_OK);
  for (int i = 0; i < 40; ++i) {
    Flux<double> flux{};
    std::copy_n(&work[i][kRight], 7, flux.begin());
    const auto expected = as_array(by_the_book({false, false, false, true}, faces[i]).flux);
    CHECK(relative_error(flux, convert<double>(expected)) < 1e-13);
  }
  lhlld_destroy(solver);
}

}  // namespace short_calls_test
