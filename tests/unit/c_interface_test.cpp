// The C interface's results and error codes.
#include <lhlld/c/lhlld.h>

#include "support/checks.hpp"
#include "support/textbook_flux.hpp"

namespace c_interface_test {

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

}  // namespace c_interface_test
