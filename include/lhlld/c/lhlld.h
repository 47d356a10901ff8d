/* The C interface. Compile lhlld.cpp once, as C++17, or link the CMake target lhlld::c.
 * lhlld_solve is the whole solver. lhlld_flux and lhlld_batch are short forms of it, in which a
 * state is (rho, u, v, w, by, bz, p) and a flux is (rho, mx, my, mz, by, bz, e). */
#ifndef LHLLD_C_LHLLD_H
#define LHLLD_C_LHLLD_H

/* NOLINTBEGIN(modernize-*) */
#include <stddef.h>

/* A shared library offers these even under -fvisibility=hidden. */
#if defined(__GNUC__) && !defined(_WIN32)
#define LHLLD_DETAIL_EXPORT __attribute__((visibility("default")))
#else
#define LHLLD_DETAIL_EXPORT
#endif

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
  LHLLD_SIZE_MISMATCH = 6,
  LHLLD_BAD_OPTION = 7,
  LHLLD_OVERLAP = 8,
  LHLLD_UNSUPPORTED = 9
};

/* Immutable, so threads may share one. */
typedef struct lhlld_solver lhlld_solver;

/* Start from {0}: a null or a 0 is the default. Names may be in upper case. */
typedef struct lhlld_options {
  const char* solver; /* such as hlld or lhlld; lhlld_message(LHLLD_UNKNOWN_SOLVER) lists them */
  const char* eos;    /* ideal (the default), stiffened, radiation, isothermal or host */
  const char* speeds; /* miyoshi-kusano (the default), davis, einfeldt, rusanov or positive */
  double adiabatic_index;
  double stiffness;                        /* of a stiffened gas */
  double gas_constant, radiation_constant; /* of a gas with radiation */
  double sound_speed;                      /* of an isothermal gas; 0 if each call gives its own */
  double phi_lower_bound; /* which a Hancock, CTU or split time step needs: see the manual */
} lhlld_options;

/* An ideal gas, with every default. lhlld_create_with, below, takes the options. */
LHLLD_DETAIL_EXPORT int lhlld_create(const char* name, double adiabatic_index,
                                     lhlld_solver** solver);
LHLLD_DETAIL_EXPORT void lhlld_destroy(lhlld_solver* solver);

/* Element (i, j, k) is data[i * stride[0] + j * stride[1] + k * stride[2]]. Strides of 0 give every
 * face the same value. An array with null data is absent. The data of an output must be
 * writable. */
typedef struct lhlld_array {
  const void* data;
  ptrdiff_t stride[3];
} lhlld_array;

/* Vectors have the host's own x, y and z components, whichever way the faces look. A host with
 * fewer leaves out the last, which are then 0. */
typedef struct lhlld_state {
  lhlld_array rho, velocity[3], field[3], p;
  lhlld_array bulk_modulus, internal_energy; /* for the eos "host"; the energy is per volume */
  lhlld_array psi;                           /* for a cleaning_speed */
} lhlld_state;

typedef struct lhlld_fluxes {
  lhlld_array rho, momentum[3], field[3], e, psi;
} lhlld_fluxes;

enum { LHLLD_DOUBLE = 0, LHLLD_FLOAT = 1 };

/* A row or a block of faces. Start from {0}, and fill in what you have and what you want. */
typedef struct lhlld_faces {
  /* Along i, j and k; a 0 for j or k counts as 1. With cell_velocity and no cell_stride, these are
   * the grid's x, y and z, so a row along y is {1, n}, and a bare {n} is a row along x. */
  size_t count[3];
  int axis;      /* of the faces' normal: 0, 1 or 2 */
  int precision; /* of every array */

  lhlld_state left, right;
  /* The normal field. Without it, that is the mean of the two sides' own, or with a cleaning_speed,
   * the result of Dedner's cleaning. */
  lhlld_array b_normal;
  double cleaning_speed;
  /* A solver with a shock detector needs du and dv, or else the cell-centre velocity along each
   * axis of the grid, starting at the cell before the first face. */
  lhlld_array du, dv, cell_velocity[3];
  lhlld_array background[3], face_velocity[3];
  lhlld_array signal_speeds[2]; /* the host's own S_L and S_R */
  lhlld_array sound_speed;      /* of an isothermal gas */
  int pressure_apart;           /* if not 0, the momentum's flux lacks total_pressure */

  /* Outputs. None may overlap an input. */
  lhlld_fluxes flux;
  lhlld_array wave_speeds[5]; /* left, left Alfven, contact, right Alfven, right */
  lhlld_array max_speed, theta, phi, total_pressure;
  lhlld_state face; /* rho, velocity, field and p */
  lhlld_state contact_left, contact_right;
  lhlld_array contact_pressure;
  lhlld_array uct[6]; /* a_left, a_right, d_left, d_right, v and w */
  /* Null, or 105 arrays for the left state, in the face's frame: the 7 speeds from left to right,
   * each wave's left vector (rho, u, v, w, by, bz, p), and each wave's right vector. */
  const lhlld_array* eigensystem;

  /* Set on an error: a string literal that names the cause, and the first bad face. */
  const char* error;
  size_t bad_face[3];

  /* Inputs: the theta and phi of an earlier call. They replace du, dv and cell_velocity. */
  lhlld_array frozen_theta, frozen_phi;
  /* An output: 1 - theta. Given the cells' own states, it says how far to flatten their slopes. */
  lhlld_array shock_weight;
  /* Outputs: the flux of any q that is carried per volume is [0] q_left + [1] q_right. */
  lhlld_array transport_speeds[2];
  /* If not 0, the host's total energy holds psi^2 / (2 cleaning_speed^2), and its flux follows. */
  int psi_energy;
  /* For lhlld_positive_flux alone: its input 2 dimensions dt/dx, and its optional output. */
  lhlld_array reach, share;
  /* Inputs that go with cell_velocity, for lhlld-plus: the cells' length along each of the grid's
   * axes, and what a curved grid adds to the rate of strain along each, such as v_R / R along phi.
   */
  lhlld_array cell_widths[3], geometric_strain[3];
  /* For a call whose indices are not the grid's axes, as when one counts blocks: how many numbers
   * lie from a cell to the next along x, y and z, in each array of cell_velocity. */
  ptrdiff_t cell_stride[3];
} lhlld_faces;

/* A row or a block of edges, for constrained transport. Start from {0}. Around an edge along z, x
 * is to the east and y to the north; for the other axes, turn x, y and z on. Vectors have the
 * host's own components. */
typedef struct lhlld_edges {
  size_t count[3];
  int axis;      /* that the edges run along: 0, 1 or 2 */
  int precision; /* of every array */

  /* The south-west, south-east, north-west and north-east cells, for lhlld_edge_field. */
  lhlld_state cells[4];
  /* The rest are of the south, north, west and east faces. */
  lhlld_fluxes flux[4];  /* for lhlld_edge_field, as lhlld_solve gave them */
  lhlld_array uct[4][4]; /* for lhlld_uct_edge_field: the first four of lhlld_solve's uct */
  lhlld_array
      velocity[4]; /* for lhlld_uct_edge_field: the uct's v or w, reconstructed to the edge */
  lhlld_array b_normal[4];   /* for both; for lhlld_uct_edge_field, reconstructed to the edge */
  lhlld_array background[3]; /* at the edge, if the other fields leave one out */

  lhlld_array e; /* the output: the electric field along the edge */

  /* Set on an error, as in lhlld_faces. */
  const char* error;
  size_t bad_edge[3];
} lhlld_edges;

/* The structs of options, faces and edges grow at their ends alone, by members for which 0 changes
 * nothing. These functions take the size of the caller's struct, so a compiled program works with a
 * later library. Bindings to other languages call them directly. */
LHLLD_DETAIL_EXPORT int lhlld_create_sized(const lhlld_options* options, size_t size,
                                           lhlld_solver** solver);
LHLLD_DETAIL_EXPORT const char* lhlld_explain_options_sized(const lhlld_options* options,
                                                            size_t size);
LHLLD_DETAIL_EXPORT int lhlld_solve_sized(const lhlld_solver* solver, lhlld_faces* faces,
                                          size_t size);
LHLLD_DETAIL_EXPORT int lhlld_positive_flux_sized(const lhlld_solver* solver, lhlld_faces* faces,
                                                  size_t size);
LHLLD_DETAIL_EXPORT int lhlld_plan_sized(const lhlld_solver* solver, lhlld_faces* faces,
                                         size_t size, lhlld_solver** planned);
LHLLD_DETAIL_EXPORT int lhlld_edge_field_sized(const lhlld_solver* solver, lhlld_edges* edges,
                                               size_t size);
LHLLD_DETAIL_EXPORT int lhlld_uct_edge_field_sized(const lhlld_solver* solver, lhlld_edges* edges,
                                                   size_t size);

#ifndef LHLLD_DETAIL_EXPORTING
#if defined(__GNUC__) || defined(_MSC_VER)
#define LHLLD_DETAIL_C_INLINE static __inline /* in C89 too */
#else
#define LHLLD_DETAIL_C_INLINE static inline
#endif

/* On an error, *solver is null, and lhlld_explain_options names the cause. */
LHLLD_DETAIL_C_INLINE int lhlld_create_with(const lhlld_options* options, lhlld_solver** solver) {
  return lhlld_create_sized(options, sizeof *options, solver);
}

LHLLD_DETAIL_C_INLINE const char* lhlld_explain_options(const lhlld_options* options) {
  return lhlld_explain_options_sized(options, sizeof *options);
}

/* On LHLLD_BAD_STATE the bad faces' outputs are NaN, and the rest are good. On any other error
 * nothing is written. No call sets off a floating-point trap. */
LHLLD_DETAIL_C_INLINE int lhlld_solve(const lhlld_solver* solver, lhlld_faces* faces) {
  return lhlld_solve_sized(solver, faces, sizeof *faces);
}

/* Checks a call of lhlld_solve once, and makes a solver of its own that repeats it on other arrays.
 * It does not look at the strides, for arrays that the planned call lacked, or for overlap. A call
 * that differs in any other way is checked as usual. */
LHLLD_DETAIL_C_INLINE int lhlld_plan(const lhlld_solver* solver, lhlld_faces* faces,
                                     lhlld_solver** planned) {
  return lhlld_plan_sized(solver, faces, sizeof *faces, planned);
}

/* Blends just enough of a safe flux into `flux`, in place, to keep density and pressure positive.
 * `left` and `right` are the cells that the Euler step starts from. It also reads reach, b_normal,
 * background, face_velocity and sound_speed, and writes share. It uses only the solver's gas. */
LHLLD_DETAIL_C_INLINE int lhlld_positive_flux(const lhlld_solver* solver, lhlld_faces* faces) {
  return lhlld_positive_flux_sized(solver, faces, sizeof *faces);
}

/* The electric field on edges, by C++'s edge_field and uct_edge_field. Their errors are as
 * lhlld_solve's. Any solver gives the same result. */
LHLLD_DETAIL_C_INLINE int lhlld_edge_field(const lhlld_solver* solver, lhlld_edges* edges) {
  return lhlld_edge_field_sized(solver, edges, sizeof *edges);
}

LHLLD_DETAIL_C_INLINE int lhlld_uct_edge_field(const lhlld_solver* solver, lhlld_edges* edges) {
  return lhlld_uct_edge_field_sized(solver, edges, sizeof *edges);
}
#endif

/* One face. Solvers without theta ignore du and dv. On an error, flux is unchanged. */
LHLLD_DETAIL_EXPORT int lhlld_flux(const lhlld_solver* solver, const double left[7],
                                   const double right[7], double bx, double du, double dv,
                                   double flux[7]);

/* Element i is data[i * stride]. A stride of 0 gives every face the same value. */
typedef struct lhlld_input {
  const double* data;
  ptrdiff_t stride;
} lhlld_input;

typedef struct lhlld_output {
  double* data;
  ptrdiff_t stride;
} lhlld_output;

/* A row of faces. Solvers without theta take null data for du and dv. An output may be the very
 * same array as an input, but must not overlap one in any other way. */
LHLLD_DETAIL_EXPORT int lhlld_batch(const lhlld_solver* solver, size_t count,
                                    const lhlld_input left[7], const lhlld_input right[7],
                                    lhlld_input bx, lhlld_input du, lhlld_input dv,
                                    const lhlld_output flux[7]);

/* Both return string literals. lhlld_explain names a face's first bad input, or returns null. */
LHLLD_DETAIL_EXPORT const char* lhlld_message(int status);
LHLLD_DETAIL_EXPORT const char* lhlld_explain(const lhlld_solver* solver, const double left[7],
                                              const double right[7], double bx, double du,
                                              double dv);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#endif
