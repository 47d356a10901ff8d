// Every member of every output, for every solver under wrappers that are not zero.
#include "support/checks.hpp"
#include "support/textbook_outputs.hpp"

namespace every_output_test {

using namespace lhlld;
using namespace support;

template <class Solver, class... Arguments>
Outputs outputs_of(const Solver& solver, const Arguments&... a) {
  Outputs all{{"flux", members(solver(a...))},
              {"solve", members(solver.solve(a...))},
              {"face_state", members(face_state(solver, a...))},
              {"pressure_apart", members(pressure_apart(solver, a...))},
              {"shock_weight", members(shock_weight(solver, a...))},
              {"transport_speeds", members(transport_speeds(solver, a...))}};
  if constexpr (Solver::magnetised)
    all["uct_coefficients"] = members(uct_coefficients(solver, a...));
  if constexpr (Solver::Waves::has_contact)
    all["contact_state"] = members(contact_state(solver, a...));
  return all;
}

template <class Solver>
Outputs wrapped_outputs(const EveryInput& x) {
  const auto l = plain(x.left), r = plain(x.right);
  const auto jumps = velocity_jumps(x.cells);
  if constexpr (std::is_same_v<typename Solver::Gas, IsothermalGas>) {
    return outputs_of(HostSoundSpeed{SplitField{MovingFace{Solver{IsothermalGas{7}}}}}, l, r, x.bx,
                      x.sound, x.background, x.frame, jumps);
  } else if constexpr (Solver::magnetised) {
    return outputs_of(MovingFace{SplitField{Solver{IdealGas{5.0 / 3.0}}}}, l, r, x.bx, x.frame,
                      x.background, jumps);
  } else {
    return outputs_of(MovingFace{Solver{IdealGas{5.0 / 3.0}}},
                      HydroPrimitive<double>{l.rho, l.u, l.v, l.w, l.p},
                      HydroPrimitive<double>{r.rho, r.u, r.v, r.w, r.p}, x.frame, jumps);
  }
}

TEST_CASE("every member of every output is the textbook's") {
  const auto faces = varied_faces(400, 1);
  detail::for_each_solver([&](const char* name, auto listed) {
    INFO(name);
    std::string difference;
    for (std::size_t i = 0; i < faces.size() && difference.empty(); ++i) {
      difference = first_difference(wrapped_outputs<typename decltype(listed)::Type>(faces[i]),
                                    TextbookOutputs(name, faces[i]).all());
    }
    INFO(difference);
    CHECK(difference.empty());
  });
}

TEST_CASE("those faces reach every branch") {
  int supersonic = 0, star = 0, double_star = 0, mixed = 0, slow = 0;
  for (const EveryInput& x : varied_faces(400, 1)) {
    const auto s = TextbookOutputs("lhlld-plus", x).all().at("solve");
    (s[7] * s[11] == 0 ? supersonic : s[8] * s[10] > 0 ? star : double_star) += 1;
    mixed += s[13] > 0 && s[13] < 1 ? 1 : 0;
    slow += s[14] < 1 ? 1 : 0;
  }
  CHECK(std::min({supersonic, star, double_star, mixed, slow}) >= 15);
}

}  // namespace every_output_test
