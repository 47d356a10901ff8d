// The functions that the Fortran module alone calls. Only lhlld.cpp includes this.
#pragma once

#include "solver.hpp"

// NOLINTBEGIN(misc-definitions-in-headers)
namespace lhlld::detail::c {

template <class Arrays>
Status check_views(const lhlld_solver& solver, const FortranCall& c, const View* views, Call& call,
                   Message& mismatch) {
  static constexpr Layout short_layouts[] = {
      {{1, 2, 3, 4, 0, 5, 6, 7}, {1, 2, 3, 4, 0, 5, 6, 7}, 0},
      {{1, 2, 3, 4, 0, 5, 6, 7}, {1, 2, 3, 4, 0, 5, 6, 7}, 1}};
  typename Arrays::Struct given{};
  given.axis = c.axis - 1, given.precision = c.precision;
  if constexpr ((Arrays::operation & kFaces) != 0) {
    given.pressure_apart = c.pressure_apart, given.psi_energy = c.psi_energy;
    if (const void* speed = c.cleaning_speed; speed != nullptr) {
      given.cleaning_speed = c.precision == LHLLD_DOUBLE
                                 ? *static_cast<const double*>(speed)
                                 : static_cast<double>(*static_cast<const float*>(speed));
    }
  }
  const Layout& layout = c.short_layout > 0 ? short_layouts[c.short_layout - 1] : solver.layout;
  Views taken(layout, c, call, mismatch);
  taken.fill_in<Arrays::operation>(given, {views, views + c.views});
  if (mismatch.length > 0) return {LHLLD_SIZE_MISMATCH, mismatch.text};
  return check<Arrays>(solver.settings, given, call, c.short_layout > 0);
}

extern "C" {

LHLLD_DETAIL_EXPORT int lhlld_detail_length(const char* text) {
  return text == nullptr ? 0 : static_cast<int>(std::strlen(text));
}

LHLLD_DETAIL_EXPORT void lhlld_detail_copy_text(const char* text, char* target, size_t length) {
  for (size_t i = 0; i < length; ++i) target[i] = text != nullptr && *text != '\0' ? *text++ : ' ';
}

// The modules of versions 1.1 to 1.4 call these. They share a name for three layouts of the
// arguments, which cannot be told apart. A status would not do: the oldest module has no place for
// one, and a host may not print it.
#define LHLLD_DETAIL_RETIRED(name)                       \
  LHLLD_DETAIL_EXPORT void lhlld_detail_##name() {       \
    std::fprintf(stderr, "lhlld: %s\n", another_module); \
    std::_Exit(1);                                       \
  }
LHLLD_DETAIL_RETIRED(solve)
LHLLD_DETAIL_RETIRED(reads)
LHLLD_DETAIL_RETIRED(flux)
LHLLD_DETAIL_RETIRED(face_status)
LHLLD_DETAIL_RETIRED(face_double)
LHLLD_DETAIL_RETIRED(face_float)

// If the arguments of one of these change, retire its name.

/// Fills in the module's table of a face's status, and returns whether the solver needs du and dv.
LHLLD_DETAIL_EXPORT int lhlld_detail_set_layout(lhlld_solver* solver, const Layout* layout,
                                                int* status) {
  const Settings& s = solver->settings;
  solver->layout = *layout;
  solver->layout.flux[kPsiFlux] = layout->flux[kPsi];
  for (int axis = 0; axis < 3; ++axis) solver->order_along[axis] = face_order(*layout, axis);
  for (int n = 0; n < 12; ++n) status[n] = face_status(s, *layout, n / 4, n % 2 == 1, n % 4 > 1);
  return s.method.needs_jumps && has_short_calls(s) ? 1 : 0;
}

LHLLD_DETAIL_EXPORT void lhlld_detail_run(const lhlld_solver* solver, const FortranCall* c,
                                          const View* views, int* status, size_t* bad_face,
                                          char* message, size_t length) {
  Message mismatch;
  const auto check = c->operation == kSolve   ? check_views<SolveArrays>
                     : c->operation == kLimit ? check_views<LimitArrays>
                     : c->operation == kEdge  ? check_views<EdgeArrays<kEdge>>
                                              : check_views<EdgeArrays<kUctEdge>>;
  const auto list = [&](Call& call) { return check(*solver, *c, views, call, mismatch); };
  size_t bad[4] = {};
  const Status outcome = solver != nullptr
                             ? solver->run(list, bad)
                             : Status{LHLLD_NULL_ARGUMENT, "the solver has not been created"};
  // The block comes last.
  const int block = c->block_index > 0 && c->block_index < 4 ? c->block_index - 1 : 3;
  for (int k = 0; k < 4; ++k) bad_face[k] = bad[k == 3 ? block : k < block ? k : k + 1];
  *status = outcome.code;
  lhlld_detail_copy_text(outcome.error, message, length);
}

LHLLD_DETAIL_EXPORT void lhlld_detail_face_in_place(const lhlld_solver* solver, int axis,
                                                    const double* left, const double* right,
                                                    double* flux, double bx_left, double bx_right,
                                                    double du, double dv, int* status) {
  const NoTraps no_traps;
  const FaceOrder& order = solver->order_along[axis - 1];
  const bool good = solver->calls.ordered_face(solver->settings, order, left, right,
                                               (bx_left + bx_right) / 2, du, dv, flux);
  *status = good ? LHLLD_OK : LHLLD_BAD_STATE;
}

LHLLD_DETAIL_EXPORT void lhlld_detail_face_copies(const lhlld_solver* solver, int axis,
                                                  int precision, char* const* ends,
                                                  const void* more, int* status) {
  const NoTraps no_traps;
  const FaceOrder& order = solver->order_along[axis - 1];
  *status = precision == LHLLD_FLOAT ? solve_copies(solver->settings, solver->calls, order, ends,
                                                    static_cast<const float*>(more))
                                     : solve_copies(solver->settings, solver->calls, order, ends,
                                                    static_cast<const double*>(more));
}

}  // extern "C"
}  // namespace lhlld::detail::c
// NOLINTEND(misc-definitions-in-headers)
