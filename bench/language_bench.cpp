// LHLLD from C and from Fortran, every check included.
#include <dlfcn.h>
#include <lhlld/c/lhlld.h>

#include "faces.hpp"

using FortranCall = void(int count, double* left, double* right, double* bx, double* du, double* dv,
                         double* flux);
extern "C" {
void fortran_create();
void fortran_separate(int count, int pitch, double* in, double* flux);
void fortran_octs(int at_once, double* q, double* flux);
void fortran_edges(double* q, double* e);
FortranCall fortran_interleaved, fortran_each_face;
}

namespace {

using namespace bench;
using Doubles = Arrays<double>;

void require(bool good) {
  if (!good) throw std::runtime_error("a call of the C interface failed");
}

lhlld_solver* lhlld_from(decltype(&lhlld_create) create) {
  lhlld_solver* solver = nullptr;
  require(create("lhlld", 5.0 / 3.0, &solver) == LHLLD_OK);
  return solver;
}

void add_row(const std::string& name, const lhlld_solver* solver, decltype(&lhlld_batch) solve) {
  add(name, States::random, [=](Doubles& a) {
    lhlld_input q[kInputs];
    lhlld_output flux[7];
    for (int k = 0; k < kInputs; ++k) q[k] = {a.in[k], 1};
    for (int k = 0; k < 7; ++k) flux[k] = {a.out[k], 1};
    require(solve(solver, faces, q, q + kRight, q[kBx], q[kDu], q[kDv], flux) == LHLLD_OK);
  });
}

template <class Call>
void add_interleaved(const std::string& name, Call call) {
  add(name, States::random, [call, own = std::make_shared<Interleaved>()](Doubles& a) {
    call(faces, own->left, own->right, a.in[kBx], a.in[kDu], a.in[kDv], own->flux);
  });
}

}  // namespace

void add_language_benchmarks() {
  const lhlld_solver* solver = lhlld_from(lhlld_create);
  add_row("language/c", solver, lhlld_batch);
  add_interleaved("language/c-face", [solver](int count, double* l, double* r, double* bx,
                                              double* du, double* dv, double* f) {
    for (int i = 0; i < count; ++i)
      require(lhlld_flux(solver, l + 7 * i, r + 7 * i, bx[i], du[i], dv[i], f + 7 * i) == LHLLD_OK);
  });
  // bench/run builds the library once more, as a host's CMake would.
  if (const char* path = std::getenv("LHLLD_BENCH_LIBRARY")) {
    void* library = dlopen(path, RTLD_NOW | RTLD_LOCAL);
    require(library != nullptr);
    add_row("language/dispatched",
            lhlld_from(reinterpret_cast<decltype(&lhlld_create)>(dlsym(library, "lhlld_create"))),
            reinterpret_cast<decltype(&lhlld_batch)>(dlsym(library, "lhlld_batch")));
  }
#ifdef BENCH_HAS_FORTRAN
  fortran_create();
  add("language/separate", States::random,
      [](Doubles& a) { fortran_separate(faces, pitch<double>, a.in[0], a.out[0]); });
  add_interleaved("language/interleaved", fortran_interleaved);
  add_interleaved("language/face", fortran_each_face);
  constexpr int octs = 32;
  const auto q = std::make_shared<std::vector<double>>(octs * 64 * 8);
  support::Random random(1);
  for (double& x : *q) x = 1 + 0.01 * random.uniform();
  add(
      "language/each-oct", States::calm, [q](Doubles& a) { fortran_octs(0, q->data(), a.out[0]); },
      octs * 12);
  add(
      "language/octs", States::calm, [q](Doubles& a) { fortran_octs(1, q->data(), a.out[0]); },
      octs * 12);
  add(
      "language/edges", States::calm, [q](Doubles& a) { fortran_edges(q->data(), a.out[0]); },
      octs * 18);
#endif
}
