/* Spoils each input of each C call in turn, and prints how many calls did not say so. It is plain
 * C, so that it can be linked with a library that any compiler has built, under any flags. */
#include <lhlld/c/lhlld.h>
#include <math.h>
#include <stdio.h>
#include <string.h>

enum { FACES = 11, BAD = 5 };
/* A side's variables, and then those of the face. */
enum { RHO, VX, VY, VZ, BY, BZ, P, MODULUS, HEAT, BX, PSI, RIGHT };
enum {
  NORMAL = 2 * RIGHT,
  DU,
  DV,
  B0,
  FRAME = B0 + 3,
  SLOW = FRAME + 3,
  FAST,
  SOUND,
  REACH,
  THETA,
  PHI,
  INPUTS
};

static double in[INPUTS][FACES], cells[3][3][3][FACES + 1], out[7][FACES];
static int missed = 0, calls = 0;

static lhlld_array row(const double* data) {
  return (lhlld_array){data, {1, 0, 0}};
}

static lhlld_state state(int s) {
  return (lhlld_state){row(in[s + RHO]),
                       {row(in[s + VX]), row(in[s + VY]), row(in[s + VZ])},
                       {row(in[s + BX]), row(in[s + BY]), row(in[s + BZ])},
                       row(in[s + P]),
                       row(in[s + MODULUS]),
                       row(in[s + HEAT]),
                       row(in[s + PSI])};
}

static lhlld_faces plain_call(void) {
  lhlld_faces f = {.count = {FACES}, .left = state(0), .right = state(RIGHT)};
  f.flux = (lhlld_fluxes){.rho = row(out[0]),
                          .momentum = {row(out[1]), row(out[2]), row(out[3])},
                          .field = {{0}, row(out[4]), row(out[5])},
                          .e = row(out[6])};
  for (int k = 0; k < 3; ++k)
    f.background[k] = row(in[B0 + k]), f.face_velocity[k] = row(in[FRAME + k]);
  return f;
}

/* Each of these returns whether the call found the face BAD, and no other. */
typedef int (*Call)(const lhlld_solver* solver, lhlld_faces faces);

static int only_that_face(int status) {
  return status == LHLLD_BAD_STATE && isnan(out[0][BAD]) && isnan(out[3][BAD]) &&
         isfinite(out[0][BAD - 1]);
}

static int solve(const lhlld_solver* solver, lhlld_faces f) {
  return only_that_face(lhlld_solve(solver, &f)) && f.bad_face[0] == BAD &&
         !strstr(f.error, "range");
}

static int limit(const lhlld_solver* solver, lhlld_faces f) {
  memset(out, 0, sizeof out);
  return only_that_face(lhlld_positive_flux(solver, &f)) && f.bad_face[0] == BAD;
}

static int short_calls(const lhlld_solver* solver, lhlld_faces unused) {
  lhlld_input left[7], right[7];
  lhlld_output flux[7];
  double l[7], r[7], f[7];
  (void)unused;
  for (int k = 0; k < 7; ++k) {
    left[k] = (lhlld_input){in[k], 1}, right[k] = (lhlld_input){in[RIGHT + k], 1};
    flux[k] = (lhlld_output){out[k], 1};
    l[k] = in[k][BAD], r[k] = in[RIGHT + k][BAD];
  }
  const lhlld_input bx = {in[NORMAL], 1}, du = {in[DU], 1}, dv = {in[DV], 1};
  return only_that_face(lhlld_batch(solver, FACES, left, right, bx, du, dv, flux)) &&
         lhlld_flux(solver, l, r, bx.data[BAD], du.data[BAD], dv.data[BAD], f) == LHLLD_BAD_STATE &&
         lhlld_explain(solver, l, r, bx.data[BAD], du.data[BAD], dv.data[BAD]) != NULL;
}

static const lhlld_solver* current;

static void spoil(Call call, lhlld_faces faces, double* input, int must_be_positive) {
  const double good = *input, values[] = {NAN, INFINITY, -INFINITY, -0.01};
  missed += call(current, faces); /* a false alarm */
  for (int n = 0; n < 3 + must_be_positive; ++n) {
    *input = values[n];
    ++calls;
    if (call(current, faces)) continue;
    ++missed;
    printf("call %d passed %g\n", calls, values[n]);
  }
  *input = good;
}

static void spoil_range(Call call, lhlld_faces faces, int first, int last) {
  for (int k = first; k <= last; ++k)
    spoil(call, faces, &in[k][BAD], k == REACH || k == THETA || k == PHI);
}

/* The variables up to `last` of both sides. Under the eos host, a pressure may be negative. */
static void spoil_sides(Call call, lhlld_faces faces, int last) {
  for (int s = 0; s <= RIGHT; s += RIGHT) {
    for (int k = 0; k <= last; ++k)
      spoil(call, faces, &in[s + k][BAD], k == RHO || k == (last == P ? P : MODULUS));
  }
}

static void with(const char* name, const char* eos, void (*test)(void)) {
  const lhlld_options options = {.solver = name, .eos = eos, .adiabatic_index = 1.4};
  lhlld_solver* solver;
  missed += lhlld_create_with(&options, &solver) != LHLLD_OK;
  current = solver;
  test();
  lhlld_destroy(solver);
}

static void of_an_ideal_gas(void) {
  spoil_sides(short_calls, plain_call(), P);
  spoil_range(short_calls, plain_call(), NORMAL, DV);
}

static void of_the_hosts_gas(void) {
  lhlld_faces f = plain_call();
  f.cleaning_speed = 2;
  f.du = row(in[DU]), f.dv = row(in[DV]);
  f.signal_speeds[0] = row(in[SLOW]), f.signal_speeds[1] = row(in[FAST]);
  spoil_sides(solve, f, PSI);
  spoil_range(solve, f, DU, FAST);

  f = plain_call();
  for (int k = 0; k < 3; ++k)
    f.cell_velocity[k] = (lhlld_array){cells[k][1][1], {1, FACES + 1, (ptrdiff_t)3 * (FACES + 1)}};
  for (int n = 0; n < 3; ++n) { /* the first face that reads them is BAD */
    spoil(solve, f, &cells[1][1][n][BAD + 1], 0);
    spoil(solve, f, &cells[2][n][1][BAD + 1], 0);
  }
  spoil(solve, f, &cells[0][1][1][BAD + 1], 0);
  f.frozen_theta = row(in[THETA]), f.frozen_phi = row(in[PHI]);
  spoil_range(solve, f, THETA, PHI);

  f = plain_call();
  f.reach = row(in[REACH]);
  spoil_sides(limit, f, BX);
  spoil_range(limit, f, B0, FRAME + 2);
  spoil_range(limit, f, REACH, REACH);
}

static void of_an_isothermal_gas(void) {
  lhlld_faces f = plain_call();
  f.sound_speed = row(in[SOUND]);
  spoil_sides(solve, f, BZ);
  spoil_range(solve, f, SOUND, SOUND);
  f.reach = row(in[REACH]);
  spoil_range(limit, f, SOUND, SOUND);
}

int main(void) {
  for (int k = 0; k < INPUTS; ++k) {
    for (int i = 0; i < FACES; ++i)
      in[k][i] = k == SLOW ? -9 : k == FAST ? 9 : k == REACH ? 0.01 : 0.6 + 0.3 * sin(k + 7.0 * i);
  }
  const char* names[] = {"lhlld", "lhlld-plus", "mlau"};
  for (int n = 0; n < 3; ++n)
    with(names[n], "ideal", of_an_ideal_gas), with(names[n], "host", of_the_hosts_gas);
  with("isothermal-hlld", "isothermal", of_an_isothermal_gas);
  with("hll", "isothermal", of_an_isothermal_gas);
  printf("missed %d of %d\n", missed, calls);
  return missed > 0;
}
