! Ryu and Jones's shock tube 2a, through the Fortran module. Prints x and the density.
program host
  use, intrinsic :: iso_c_binding, only: dp => c_double
  use lhlld
  implicit none
  integer, parameter :: n = 400, steps = 800
  real(dp), parameter :: gamma = 5.0_dp/3, b = 0.5641895835477563_dp
  real(dp) :: q(0:n + 1, 7), u(n, 7), flux(0:n, 7), bx(0:n) = b, dv(0:n) = 0
  type(lhlld_solver) :: solver
  integer :: i, step

  q(:n/2, :) = spread([1.08_dp, 1.2_dp, 0.01_dp, 0.5_dp, 1.8_dp*b, b, 0.95_dp], 1, n/2 + 1)
  q(n/2 + 1:, :) = spread([1.0_dp, 0.0_dp, 0.0_dp, 0.0_dp, 2*b, b, 1.0_dp], 1, n/2 + 1)
  u = q(1:n, :)
  u(:, 2:4) = u(:, 2:4)*spread(u(:, 1), 2, 3)
  u(:, 7) = q(1:n, 7)/(gamma - 1) + other_energy()

  call check(lhlld_create("lhlld", gamma, solver))
  do step = 1, steps
    call check(lhlld_batch(solver, q(0:n, :), q(1:, :), bx, q(1:, 2) - q(0:n, 2), dv, flux))
    u = u - 0.2_dp/steps*n*(flux(1:, :) - flux(:n - 1, :))
    q(1:n, :) = u
    q(1:n, 2:4) = u(:, 2:4)/spread(u(:, 1), 2, 3)
    q(1:n, 7) = (gamma - 1)*(u(:, 7) - other_energy())
  end do
  call lhlld_destroy(solver)
  print "(f8.5, f16.12)", ((i - 0.5_dp)/n, q(i, 1), i=1, n)

contains

  ! The energy that is not the gas's heat.
  function other_energy()
    real(dp) :: other_energy(n)
    other_energy = (q(1:n, 1)*sum(q(1:n, 2:4)**2, 2) + b**2 + sum(q(1:n, 5:6)**2, 2))/2
  end function

  subroutine check(status)
    integer, intent(in) :: status
    if (status /= LHLLD_OK) error stop lhlld_message(status)
  end subroutine

end program
