// The C interface's one source file.
#include "lhlld.h"

#include <new>

#include "detail/faults.hpp"
#include "detail/no_traps.hpp"
#include "detail/one_face.hpp"

namespace lhlld::detail::c {

#ifdef LHLLD_C_DISPATCH
extern const Entry entry_avx2, entry_avx512;
#endif

namespace {

Entry widest_entry() {
#ifdef LHLLD_C_DISPATCH
  __builtin_cpu_init();
  if (__builtin_cpu_supports("avx512vl") && __builtin_cpu_supports("avx512dq")) return entry_avx512;
  if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return entry_avx2;
#endif
  return {solve_block, solve_one};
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

}  // namespace
}  // namespace lhlld::detail::c

using namespace lhlld::detail::c;

struct lhlld_solver {
  Settings settings;
  Entry calls;

  /// The short calls have no room for the host's own thermodynamics or sound speeds.
  [[nodiscard]] bool has_short_calls() const {
    return settings.gas != GasKind::host &&
           (settings.gas != GasKind::isothermal || settings.sound_speed > 0);
  }

  int solve(lhlld_faces& faces, bool in_place) const {
    const NoTraps no_traps;
    const Status status = check(settings, faces, in_place);
    faces.error = status.error;
    if (status.code != LHLLD_OK || faces.count[0] == 0) return status.code;
    if (calls.block(settings, faces)) return LHLLD_OK;
    faces.error = fault_of_bad_face(settings, faces);
    return LHLLD_BAD_STATE;
  }
};

const char* lhlld_explain_options(const lhlld_options* options) {
  return options == nullptr ? lhlld_message(LHLLD_NULL_ARGUMENT) : check(*options).error;
}

int lhlld_create_with(const lhlld_options* options, lhlld_solver** solver) {
  if (solver != nullptr) *solver = nullptr;
  if (options == nullptr || solver == nullptr) return LHLLD_NULL_ARGUMENT;
  if (const Status status = check(*options); status.code != LHLLD_OK) return status.code;
  *solver = new (std::nothrow) lhlld_solver{settings_of(*options), widest_entry()};
  return *solver != nullptr ? LHLLD_OK : LHLLD_NO_MEMORY;
}

int lhlld_create(const char* name, double adiabatic_index, lhlld_solver** solver) {
  lhlld_options options{};
  options.solver = name;
  options.adiabatic_index = adiabatic_index;
  return lhlld_create_with(&options, solver);
}

void lhlld_destroy(lhlld_solver* solver) {
  delete solver;
}

int lhlld_solve(const lhlld_solver* solver, lhlld_faces* faces) {
  if (faces == nullptr) return LHLLD_NULL_ARGUMENT;
  faces->error = lhlld_message(LHLLD_NULL_ARGUMENT);
  return solver == nullptr ? LHLLD_NULL_ARGUMENT : solver->solve(*faces, false);
}

int lhlld_flux(const lhlld_solver* solver, const double left[7], const double right[7], double bx,
               double du, double dv, double flux[7]) {
  if (solver == nullptr || left == nullptr || right == nullptr || flux == nullptr)
    return LHLLD_NULL_ARGUMENT;
  if (!solver->has_short_calls()) return LHLLD_UNSUPPORTED;
  const NoTraps no_traps;
  const bool good = solver->calls.one_face(solver->settings, left, right, bx, du, dv, flux);
  return good ? LHLLD_OK : LHLLD_BAD_STATE;
}

int lhlld_batch(const lhlld_solver* solver, size_t count, const lhlld_input left[7],
                const lhlld_input right[7], lhlld_input bx, lhlld_input du, lhlld_input dv,
                const lhlld_output flux[7]) {
  if (solver == nullptr) return LHLLD_NULL_ARGUMENT;
  if (count == 0) return LHLLD_OK;
  if (left == nullptr || right == nullptr || flux == nullptr) return LHLLD_NULL_ARGUMENT;
  if (!solver->has_short_calls()) return LHLLD_UNSUPPORTED;
  const Settings& s = solver->settings;
  for (int k = 0; k < 7; ++k) {
    const bool needed = k < 4 || (k < 6 ? s.method.magnetised : s.gas != GasKind::isothermal);
    if (needed && flux[k].data == nullptr) return LHLLD_NULL_ARGUMENT;
  }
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
  return solver->solve(faces, true);
}

const char* lhlld_message(int status) {
  switch (status) {
    case LHLLD_OK:
      return "no error";
    case LHLLD_UNKNOWN_SOLVER:
      return "no solver has that name; choose hlld, theta, phi, lhlld, lhlld-plus, mlau, hll, llf, "
             "isothermal-hlld, hllc, lhllc or lhllc-plus";
    case LHLLD_BAD_GAMMA:
      return "the adiabatic index gamma must be finite and above 1";
    case LHLLD_BAD_STATE:
      return "a state is unphysical; lhlld_explain says which input";
    case LHLLD_NULL_ARGUMENT:
      return "the solver or a required array is null";
    case LHLLD_NO_MEMORY:
      return "out of memory";
    case LHLLD_SIZE_MISMATCH:
      return "the arrays do not all hold their variables for the same faces";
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
  const Settings& s = solver->settings;
  const char* fault =
      input_fault(s, side_of(s, left), side_of(s, right), s.method.magnetised ? bx : 0, du, dv);
  return fault != nullptr ? fault : lhlld::detail::out_of_range;
}

// For the Fortran module alone.
extern "C" {

/// A bit each for the jumps, the field and the pressure.
int lhlld_detail_reads(const lhlld_solver* solver) {
  const Settings& s = solver->settings;
  return (s.method.theta ? 1 : 0) + (s.method.magnetised ? 2 : 0) +
         (s.gas != GasKind::isothermal ? 4 : 0);
}

void lhlld_detail_solve(const lhlld_solver* solver, lhlld_faces* faces, int in_place, int* status) {
  *status = solver == nullptr ? lhlld_solve(solver, faces) : solver->solve(*faces, in_place != 0);
}

void lhlld_detail_flux(const lhlld_solver* solver, const double* left, const double* right,
                       double bx, double du, double dv, double* flux, int* status) {
  *status = lhlld_flux(solver, left, right, bx, du, dv, flux);
}

void lhlld_detail_copy_text(const char* text, char* target, size_t length) {
  for (size_t i = 0; i < length; ++i) target[i] = text != nullptr && *text != '\0' ? *text++ : ' ';
}

}  // extern "C"
