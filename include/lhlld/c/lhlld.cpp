// The C interface's one source file.
#define LHLLD_DETAIL_EXPORTING
#include "lhlld.h"

#include <new>

#include "detail/fortran_calls.hpp"
#include "detail/growth.hpp"
#include "detail/solver.hpp"

namespace lhlld::detail::c {

#ifdef LHLLD_C_DISPATCH
Kernels kernels_avx2(const Settings& s);
Kernels kernels_avx512(const Settings& s);
#endif

namespace {

Kernels widest_kernels(const Settings& s) {
#ifdef LHLLD_C_DISPATCH
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq"))
    return kernels_avx512(s);
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return kernels_avx2(s);
#endif
  return kernels_for(s);
}

template <class Array>
lhlld_array row(const Array& array) {
  return {array.data, {array.stride, 0, 0}};
}

lhlld_state row_of_states(const lhlld_input* q) {
  return {
      row(q[0]), {row(q[1]), row(q[2]), row(q[3])}, {{}, row(q[4]), row(q[5])}, row(q[6]), {}, {},
      {}};
}

/// Puts the status of act() into the struct, if there is one to put it in.
template <class Struct, class Act>
int reported(const lhlld_solver* solver, Struct* given, size_t size, const Act& act) {
  if (given == nullptr) return LHLLD_NULL_ARGUMENT;
  if (size < first_size<Struct>) return LHLLD_UNSUPPORTED;
  const Status status =
      solver != nullptr ? act() : Status{LHLLD_NULL_ARGUMENT, lhlld_message(LHLLD_NULL_ARGUMENT)};
  given->error = status.error;
  return status.code;
}

/// Returns use(known), for a struct of this version that says the same as `given`.
template <class Struct, class Use>
Status in_this_version(const Struct& given, size_t size, const Use& use) {
  if (size == sizeof given) return use(given);
  Struct known{};
  if (const char* error = copy_known(given, size, known)) return {LHLLD_UNSUPPORTED, error};
  return use(known);
}

template <class Arrays, class Struct, class Position>
int run(const lhlld_solver* solver, Struct* given, size_t size, Position Struct::*bad) {
  const auto list = [=](Call& call) {
    return in_this_version(*given, size, [&](const Struct& known) -> Status {
      if constexpr (Arrays::operation == kSolve) {
        if (solver->plan != nullptr && solver->plan->list(known, call)) return {LHLLD_OK, nullptr};
      }
      return check<Arrays>(solver->settings, known, call);
    });
  };
  return reported(solver, given, size, [&] { return solver->run(list, given->*bad); });
}

Status make_plan(const lhlld_solver& solver, const lhlld_faces& faces, lhlld_solver*& planned) {
  const NoTraps no_traps;
  Call call;
  const Status status = check<SolveArrays>(solver.settings, faces, call);
  if (status.code != LHLLD_OK) return status;
  const bool plans = call.count[0] > 0 && !has(call, kEigensystem);
  const Plan* plan = plans ? new (std::nothrow) Plan(faces, call) : nullptr;
  if (plan != nullptr || !plans)
    planned = new (std::nothrow) lhlld_solver{solver.settings, solver.calls, plan};
  if (planned != nullptr) return status;
  delete plan;
  return {LHLLD_NO_MEMORY, lhlld_message(LHLLD_NO_MEMORY)};
}

}  // namespace
}  // namespace lhlld::detail::c

using namespace lhlld::detail::c;

const char* lhlld_explain_options_sized(const lhlld_options* options, size_t size) {
  if (options == nullptr) return lhlld_message(LHLLD_NULL_ARGUMENT);
  const NoTraps no_traps;
  lhlld_options known{};
  const char* error = copy_known(*options, size, known);
  return error != nullptr ? error : check(known).error;
}

int lhlld_create_sized(const lhlld_options* options, size_t size, lhlld_solver** solver) {
  if (solver != nullptr) *solver = nullptr;
  if (options == nullptr || solver == nullptr) return LHLLD_NULL_ARGUMENT;
  const NoTraps no_traps;
  lhlld_options known{};
  if (copy_known(*options, size, known) != nullptr) return LHLLD_UNSUPPORTED;
  if (const Status status = check(known); status.code != LHLLD_OK) return status.code;
  const Settings settings = settings_of(known);
  *solver = new (std::nothrow) lhlld_solver{settings, widest_kernels(settings)};
  return *solver != nullptr ? LHLLD_OK : LHLLD_NO_MEMORY;
}

int lhlld_create(const char* name, double adiabatic_index, lhlld_solver** solver) {
  lhlld_options options{};
  options.solver = name;
  options.adiabatic_index = adiabatic_index;
  return lhlld_create_sized(&options, sizeof options, solver);
}

void lhlld_destroy(lhlld_solver* solver) {
  if (solver != nullptr) delete solver->plan;
  delete solver;
}

int lhlld_solve_sized(const lhlld_solver* solver, lhlld_faces* faces, size_t size) {
  return run<SolveArrays>(solver, faces, size, &lhlld_faces::bad_face);
}

int lhlld_plan_sized(const lhlld_solver* solver, lhlld_faces* faces, size_t size,
                     lhlld_solver** planned) {
  if (planned != nullptr) *planned = nullptr;
  return reported(planned != nullptr ? solver : nullptr, faces, size, [&] {
    return in_this_version(*faces, size, [&](const lhlld_faces& known) {
      return make_plan(*solver, known, *planned);
    });
  });
}

int lhlld_positive_flux_sized(const lhlld_solver* solver, lhlld_faces* faces, size_t size) {
  return run<LimitArrays>(solver, faces, size, &lhlld_faces::bad_face);
}

int lhlld_edge_field_sized(const lhlld_solver* solver, lhlld_edges* edges, size_t size) {
  return run<EdgeArrays<kEdge>>(solver, edges, size, &lhlld_edges::bad_edge);
}

int lhlld_uct_edge_field_sized(const lhlld_solver* solver, lhlld_edges* edges, size_t size) {
  return run<EdgeArrays<kUctEdge>>(solver, edges, size, &lhlld_edges::bad_edge);
}

int lhlld_flux(const lhlld_solver* solver, const double left[7], const double right[7], double bx,
               double du, double dv, double flux[7]) {
  if (solver == nullptr || left == nullptr || right == nullptr || flux == nullptr)
    return LHLLD_NULL_ARGUMENT;
  if (!has_short_calls(solver->settings)) return LHLLD_UNSUPPORTED;
  const NoTraps no_traps;
  const bool good =
      solver->calls.one_face(solver->settings, fixed_order, left, right, bx, du, dv, flux);
  return good ? LHLLD_OK : LHLLD_BAD_STATE;
}

int lhlld_batch(const lhlld_solver* solver, size_t count, const lhlld_input left[7],
                const lhlld_input right[7], lhlld_input bx, lhlld_input du, lhlld_input dv,
                const lhlld_output flux[7]) {
  if (solver == nullptr) return LHLLD_NULL_ARGUMENT;
  if (count == 0) return LHLLD_OK;
  if (left == nullptr || right == nullptr || flux == nullptr) return LHLLD_NULL_ARGUMENT;
  if (!has_short_calls(solver->settings)) return LHLLD_UNSUPPORTED;
  const Settings& s = solver->settings;
  for (int k = 0; k < 7; ++k) {
    const bool needed = k < 4 || (k < 6 ? s.method.magnetised : s.gas != GasKind::isothermal);
    if (needed && left[k].data != nullptr && flux[k].data == nullptr) return LHLLD_NULL_ARGUMENT;
  }
  const auto list = [&](Call& call) {
    lhlld_faces faces{};
    faces.count[0] = count;
    faces.left = row_of_states(left);
    faces.right = row_of_states(right);
    faces.b_normal = row(bx);
    faces.du = row(du);
    faces.dv = row(dv);
    faces.flux = {row(flux[0]),
                  {row(flux[1]), row(flux[2]), row(flux[3])},
                  {{}, row(flux[4]), row(flux[5])},
                  row(flux[6]),
                  {}};
    return check<SolveArrays>(s, faces, call, true);
  };
  size_t bad_face[3];
  return solver->run(list, bad_face).code;
}

const char* lhlld_message(int status) {
  switch (status) {
    case LHLLD_OK:
      return "no error";
    case LHLLD_UNKNOWN_SOLVER:
      return "no solver has that name; the names are:" LHLLD_DETAIL_SOLVERS(LHLLD_DETAIL_WORD);
    case LHLLD_BAD_GAMMA:
      return "the adiabatic index gamma must be finite and above 1";
    case LHLLD_BAD_STATE:
      return "a state is unphysical; lhlld_explain says which input";
    case LHLLD_NULL_ARGUMENT:
      return "the solver or a required array is null";
    case LHLLD_NO_MEMORY:
      return "out of memory";
    case LHLLD_SIZE_MISMATCH:
      return "a count is negative, or the arrays do not all hold their variables for the same "
             "faces";
    case LHLLD_BAD_OPTION:
      return "an option is out of range, or does not suit the others";
    case LHLLD_OVERLAP:
      return "an output overlaps an input";
    case LHLLD_UNSUPPORTED:
      return "this solver does not offer that, or not through this call";
    default:
      return "unknown status";
  }
}

const char* lhlld_explain(const lhlld_solver* solver, const double left[7], const double right[7],
                          double bx, double du, double dv) {
  double flux[7];
  const int status = lhlld_flux(solver, left, right, bx, du, dv, flux);
  if (status != LHLLD_BAD_STATE) return status == LHLLD_OK ? nullptr : lhlld_message(status);
  const NoTraps no_traps;
  const char* fault = fault_of_one(solver->settings, state_in(fixed_order, left),
                                   state_in(fixed_order, right), bx, du, dv);
  return fault != nullptr ? fault : lhlld::detail::out_of_range;
}

// For programs that were compiled against version 1.1, whose header gave no sizes.
extern "C" {

LHLLD_DETAIL_EXPORT int lhlld_create_with(const lhlld_options* options, lhlld_solver** solver) {
  return lhlld_create_sized(options, first_size<lhlld_options>, solver);
}

LHLLD_DETAIL_EXPORT const char* lhlld_explain_options(const lhlld_options* options) {
  return lhlld_explain_options_sized(options, first_size<lhlld_options>);
}

LHLLD_DETAIL_EXPORT int lhlld_solve(const lhlld_solver* solver, lhlld_faces* faces) {
  return lhlld_solve_sized(solver, faces, first_size<lhlld_faces>);
}

}  // extern "C"
