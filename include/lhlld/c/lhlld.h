/* The C interface: an ideal gas, in double precision. Compile lhlld.cpp once, as C++17.
 * A state is (rho, u, v, w, by, bz, p) and a flux is (rho, mx, my, mz, by, bz, e). */
#ifndef LHLLD_C_LHLLD_H
#define LHLLD_C_LHLLD_H

/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>

#ifdef __cplusplus
extern "C" {
#endif

enum {
  LHLLD_OK = 0,
  LHLLD_UNKNOWN_SOLVER = 1,
  LHLLD_BAD_GAMMA = 2,
  LHLLD_BAD_STATE = 3,
  LHLLD_NULL_ARGUMENT = 4,
  LHLLD_NO_MEMORY = 5,
  LHLLD_SIZE_MISMATCH = 6 /* from the Fortran module only */
};

/* Immutable, so threads may share one. */
typedef struct lhlld_solver lhlld_solver;

/* Element i is data[i * stride]. A stride of 0 gives every face the same value. */
typedef struct lhlld_input {
  const double* data;
  ptrdiff_t stride;
} lhlld_input;

typedef struct lhlld_output {
  double* data;
  ptrdiff_t stride;
} lhlld_output;

/* `name` is hlld, theta, phi, lhlld, mlau, hll or llf. On an error, *solver is null. */
int lhlld_create(const char* name, double adiabatic_index, lhlld_solver** solver);
void lhlld_destroy(lhlld_solver* solver);

/* One face, checked. Solvers without theta ignore du and dv. On an error, flux is unchanged. */
int lhlld_flux(const lhlld_solver* solver, const double left[7], const double right[7], double bx,
               double du, double dv, double flux[7]);

/* Many faces. Solvers without theta take null data for du and dv. On LHLLD_BAD_STATE the bad
 * faces' fluxes are NaN, and the rest are good. */
int lhlld_batch(const lhlld_solver* solver, size_t count, const lhlld_input left[7],
                const lhlld_input right[7], lhlld_input bx, lhlld_input du, lhlld_input dv,
                const lhlld_output flux[7]);

/* Both return string literals. lhlld_explain names a face's first bad input, or returns null. */
const char* lhlld_message(int status);
const char* lhlld_explain(const lhlld_solver* solver, const double left[7], const double right[7],
                          double bx, double du, double dv);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
