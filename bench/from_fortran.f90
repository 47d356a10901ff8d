! LHLLD as a Fortran host calls it, on faces along y, with the variables in an order of its own.
module from_fortran
  use, intrinsic :: iso_c_binding
  use lhlld
  implicit none
  type(lhlld_solver) :: separate, interleaved
contains

  subroutine fortran_create() bind(c)
    type(lhlld_options) :: options
    options = lhlld_options(solver="lhlld", gamma=5d0/3, &
                            order=lhlld_order(rho=1, vy=2, vz=3, vx=4, bz=5, bx=6, p=7))
    if (lhlld_create(options, separate) /= LHLLD_OK) error stop
    options%variables_first = .true.
    if (lhlld_create(options, interleaved) /= LHLLD_OK) error stop
  end subroutine

  subroutine fortran_separate(n, pitch, q, flux) bind(c)
    integer(c_int), value :: n, pitch
    real(c_double) :: q(pitch, 17), flux(pitch, 7)
    integer :: status
    call lhlld_solve(separate, q(:n, 1:7), q(:n, 8:14), flux(:n, :), status, axis=2, &
                     bx=q(:n, 15), du=q(:n, 16), dv=q(:n, 17))
    if (status /= LHLLD_OK) error stop
  end subroutine

  subroutine fortran_interleaved(n, left, right, bx, du, dv, flux) bind(c)
    integer(c_int), value :: n
    real(c_double) :: left(7, n), right(7, n), bx(n), du(n), dv(n), flux(7, n)
    integer :: status
    call lhlld_solve(interleaved, left, right, flux, status, axis=2, bx=bx, du=du, dv=dv)
    if (status /= LHLLD_OK) error stop
  end subroutine

  subroutine fortran_each_face(n, left, right, bx, du, dv, flux) bind(c)
    integer(c_int), value :: n
    real(c_double) :: left(7, n), right(7, n), bx(n), du(n), dv(n), flux(7, n)
    integer :: i, status
    do i = 1, n
      call lhlld_solve_face(separate, left(:, i), right(:, i), flux(:, i), status, 2, bx(i), du(i), dv(i))
      if (status /= LHLLD_OK) error stop
    end do
  end subroutine

end module
