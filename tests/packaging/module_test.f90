! The parts of the Fortran module that the example host leaves out.
program module_test
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use lhlld
  implicit none
  ! A uniform state, and its physical flux for gamma = 2 and Bx = 0.
  real(dp), parameter :: state(7) = [2, 1, 3, 0, 2, 0, 5], expected(7) = [2, 9, 6, 0, 2, 0, 24]
  real(dp) :: q(7, 10), flux(7, 5) = 0, zeros(5) = 0
  type(lhlld_solver) :: solver

  q = spread(state, 2, 10)
  if (lhlld_flux(solver, state, state, 0.0_dp, 0.0_dp, 0.0_dp, flux(:, 1)) /= LHLLD_NULL_ARGUMENT) error stop 1
  if (lhlld_create("roe", 2.0_dp, solver) /= LHLLD_UNKNOWN_SOLVER) error stop 2
  if (lhlld_create("mlau  ", 2.0_dp, solver) /= LHLLD_OK) error stop 3
  if (lhlld_flux(solver, state, state, 0.0_dp, 0.0_dp, 0.0_dp, flux(:, 1)) /= LHLLD_OK) error stop 4
  if (any(abs(flux(:, 1) - expected) > 1e-13_dp)) error stop 5
  if (lhlld_batch(solver, q(:, 1::2), q(:, 2::2), zeros, zeros, zeros, flux) /= LHLLD_SIZE_MISMATCH) error stop 6
  if (lhlld_batch(solver, q(:, 1::2), q(:, 10:2:-2), zeros, zeros, zeros, flux, .true.) /= LHLLD_OK) error stop 7
  if (any(abs(flux - spread(expected, 2, 5)) > 1e-13_dp)) error stop 8
  if (index(lhlld_message(LHLLD_BAD_GAMMA), "gamma") == 0) error stop 9
  q(7, 1) = -1
  print *, lhlld_explain(solver, state, q(:, 1), 0.0_dp, 0.0_dp, 0.0_dp)
  call lhlld_destroy(solver)
end program
