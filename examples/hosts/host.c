/* Ryu and Jones's shock tube 2a, through the batch call on interleaved storage.
 * Prints x and the density. */
#include <lhlld/c/lhlld.h>
#include <stdio.h>

enum { N = 400, STEPS = 800, RHO = 0, U = 1, BY = 4, BZ = 5, P = 6 };
static const double heat_ratio = 5.0 / 3.0, bx = 0.5641895835477563;

/* The energy that is not the gas's heat. */
static double other_energy(const double q[7]) {
  return (q[RHO] * (q[1] * q[1] + q[2] * q[2] + q[3] * q[3]) + bx * bx + q[BY] * q[BY] +
          q[BZ] * q[BZ]) /
         2;
}

static void update(double q[7], const double flux_in[7], const double flux_out[7], double dt_dx) {
  double u[7] = {q[RHO],
                 q[RHO] * q[1],
                 q[RHO] * q[2],
                 q[RHO] * q[3],
                 q[BY],
                 q[BZ],
                 q[P] / (heat_ratio - 1) + other_energy(q)};
  for (int k = 0; k < 7; ++k) u[k] += dt_dx * (flux_in[k] - flux_out[k]);
  for (int k = 0; k < 6; ++k) q[k] = k >= 1 && k <= 3 ? u[k] / u[RHO] : u[k];
  q[P] = (heat_ratio - 1) * (u[6] - other_energy(q));
}

int main(void) {
  static double q[N + 2][7], flux[N + 1][7], du[N + 1];
  const double sides[2][7] = {{1.08, 1.2, 0.01, 0.5, 1.8 * bx, bx, 0.95},
                              {1, 0, 0, 0, 2 * bx, bx, 1}};
  const double zero = 0;
  lhlld_input left[7], right[7];
  lhlld_output out[7];
  for (int k = 0; k < 7; ++k) {
    for (int i = 0; i < N + 2; ++i) q[i][k] = sides[i > N / 2][k];
    left[k] = (lhlld_input){&q[0][k], 7};
    right[k] = (lhlld_input){&q[1][k], 7};
    out[k] = (lhlld_output){&flux[0][k], 7};
  }

  lhlld_solver* solver = NULL;
  int status = lhlld_create("lhlld", heat_ratio, &solver);
  for (int step = 0; step < STEPS && status == LHLLD_OK; ++step) {
    for (int i = 0; i <= N; ++i) du[i] = q[i + 1][U] - q[i][U];
    status = lhlld_batch(solver, N + 1, left, right, (lhlld_input){&bx, 0}, (lhlld_input){du, 1},
                         (lhlld_input){&zero, 0}, out);
    for (int i = 1; i <= N; ++i) update(q[i], flux[i - 1], flux[i], 0.2 / STEPS * N);
  }
  lhlld_destroy(solver);
  if (status != LHLLD_OK) {
    fprintf(stderr, "%s\n", lhlld_message(status));
    return 1;
  }
  for (int i = 1; i <= N; ++i) printf("%g %.12g\n", (i - 0.5) / N, q[i][RHO]);
  return 0;
}
