// The heaviest calls, on a thread with the stack that the manual asks for.
#include <pthread.h>

#include "block.hpp"

#if defined(__OPTIMIZE__) && defined(__x86_64__)
namespace stack_test {

using namespace c_test;

/// A call that needs more stack crashes.
template <class Work>
void on_a_small_stack(Work work) {
  pthread_attr_t attributes;
  pthread_attr_init(&attributes);
  REQUIRE(pthread_attr_setstacksize(&attributes, std::size_t{64} * 1024) == 0);
  REQUIRE(pthread_attr_setguardsize(&attributes, std::size_t{1024} * 1024) == 0);
  pthread_t thread{};
  const auto run = [](void* given) -> void* { return (*static_cast<Work*>(given))(), nullptr; };
  REQUIRE(pthread_create(&thread, &attributes, run, &work) == 0);
  pthread_join(thread, nullptr);
  pthread_attr_destroy(&attributes);
}

TEMPLATE_TEST_CASE("every output fits a stack of 64 kB, on tiles that are then shorter", "", double,
                   float) {
  Block<TestType> few, all;
  lhlld_faces& call = all.call;
  for (lhlld_faces* f : {&few.call, &call}) {
    for (int k = 0; k < 3; ++k)
      f->background[k] = few.in(kV + k), f->face_velocity[k] = few.in(kU + k);
  }
  for (lhlld_state* state : {&call.face, &call.contact_left, &call.contact_right})
    *state = all.out_state();
  for (lhlld_array& array : call.wave_speeds) array = all.out();
  for (lhlld_array& array : call.uct) array = all.out();
  std::vector<lhlld_array> eigensystem(105);
  for (lhlld_array& array : eigensystem) array = all.out();
  call.eigensystem = eigensystem.data();

  const Solver solver = create("lhlld-plus", "radiation");
  std::array<int, 3> statuses{};
  on_a_small_stack([&] {
    statuses = {lhlld_solve(solver.get(), &few.call), lhlld_solve(solver.get(), &call)};
    for (int i = 0; i < count; ++i) statuses[1] += all.flux(i) != few.flux(i) ? 1 : 0;
    few.call.reach = few.in(kP);
    statuses[2] = lhlld_positive_flux(solver.get(), &few.call);
  });
  CHECK(statuses == std::array<int, 3>{LHLLD_OK, LHLLD_OK, LHLLD_OK});
}

TEST_CASE("the array calls of C++ fit it too") {
  const auto faces = draw(mild_face, 100, 1);
  const auto in = columns(faces);
  using In = Strided<const double>;
  std::vector<double> speed(100);
  FaceSolution<double*> wanted{};
  wanted.max_speed = speed.data();
  on_a_small_stack([&] {
    batch(MovingFace{SplitField{LhlldPlus<>{gas}}}, 100, side(in, 0), side(in, kRight), in[kBx],
          FaceVelocity<In>{in[1], in[2], in[3]}, BackgroundField<In>{in[1], in[2], in[3]},
          StencilJumps<In>{{in[kDu], in[kDv]}, in[kP], in[kP], in[kP]}, wanted);
  });
  CHECK(*std::min_element(speed.begin(), speed.end()) > 0);
}

}  // namespace stack_test
#endif
