! LHLLD as a Fortran host calls it, on faces along y, with the variables in an order of its own.
module from_fortran
  use, intrinsic :: iso_c_binding
  use lhlld
  implicit none
  type(lhlld_solver) :: separate, interleaved, sweeper, plus
contains

  subroutine fortran_create() bind(c)
    type(lhlld_options) :: options
    options = lhlld_options(solver="lhlld", gamma=5d0/3, &
                            order=lhlld_order(rho=1, vy=2, vz=3, vx=4, bz=5, bx=6, p=7))
    if (lhlld_create(options, separate) /= LHLLD_OK) error stop
    options%variables_first = .true.
    if (lhlld_create(options, interleaved) /= LHLLD_OK) error stop
    options%order = lhlld_order(rho=1, vx=2, vy=3, vz=4, bx=5, by=6, bz=7, p=8)
    if (lhlld_create(options, sweeper) /= LHLLD_OK) error stop
    if (lhlld_create(lhlld_options(solver="lhlld-plus", gamma=5d0/3, order=options%order), plus) /= LHLLD_OK) error stop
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

  ! LHLLD+ on the 12 x-faces of each of 32 octs, as RAMSES keeps them: at once, or an oct at a time.
  subroutine fortran_octs(at_once, q, flux) bind(c)
    integer(c_int), value :: at_once
    real(c_double) :: q(32, 0:3, 0:3, 0:3, 8), flux(32, 3, 2, 2, 8)
    integer :: n, status
    if (at_once /= 0) call lhlld_solve(plus, q(:, :2, 1:2, 1:2, :), q(:, 1:, 1:2, 1:2, :), flux, status, cells=q, block_index=1)
    do n = 1, merge(0, 32, at_once /= 0)
      call lhlld_solve(plus, q(n, :2, 1:2, 1:2, :), q(n, 1:, 1:2, 1:2, :), flux(n, :, :, :, :), status, cells=q(n, :, :, :, :))
    end do
    if (status /= LHLLD_OK) error stop
  end subroutine

  ! Their 18 edges along z. Any numbers will do for the faces'.
  subroutine fortran_edges(q, e) bind(c)
    real(c_double) :: q(32, 0:3, 0:3, 0:3, 8), e(32, 3, 3, 2)
    integer :: status
    call lhlld_edge_field(plus, q(:, :, :, 1:2, :), q(:, 1:, :, :1, :), q(:, :, 1:, 2:, :), &
                          q(:, 1:, :, :1, 5), q(:, :, 1:, 2:, 6), e, status, block_index=1)
    if (status /= LHLLD_OK) error stop
  end subroutine

  ! As call_bench.cpp does in C, on 1024 faces in rows of n.
  subroutine fortran_sweep(kind, n, left, right, more, cells, flux, results) bind(c)
    integer(c_int), value :: kind, n
    real(c_double) :: left(8, 1, 1, n, 1024/n), right(8, 1, 1, n, 1024/n), flux(8, 1, 1, n, 1024/n)
    real(c_double) :: more(n, 1024/n, 5), cells(4, 0:17, 0:17, n + 1), results(1, 1, n, 1024/n, 7)
    real(c_double) :: waves(5, 1, 1, n)
    real(c_double), save :: background(3, 64) = 0.1d0
    integer :: i, j, status
    do j = 1, 1024/n
      associate (l => left(:, 1, 1, :, j), r => right(:, 1, 1, :, j), f => flux(:, 1, 1, :, j), &
                 pt => results(1, 1, :, j, 1), fastest => results(1, 1, :, j, 2), s => waves(:, 1, 1, :))
        if (kind == 0) then
          call lhlld_solve(sweeper, l, r, f, status, du=more(:, j, 1), dv=more(:, j, 2), &
                           pressure_apart=.true., total_pressure=pt, max_speed=fastest, wave_speeds=s)
        else if (kind == 1) then
          call lhlld_solve(sweeper, l, r, f, status, du=more(:, j, 1), dv=more(:, j, 2), &
                           background=background(:, :n), pressure_apart=.true., total_pressure=pt, &
                           max_speed=fastest, wave_speeds=s)
        else
          i = 1 + mod(j - 1, 16)
          call lhlld_solve(sweeper, left(:, :, :, :, j), right(:, :, :, :, j), flux(:, :, :, :, j), status, &
                           axis=3, cells=cells(:, i - 1:i + 1, 0:2, :), pressure_apart=.true., wave_speeds=waves, &
                           total_pressure=results(:, :, :, j, 1), max_speed=results(:, :, :, j, 2))
        end if
      end associate
      if (status /= LHLLD_OK) error stop
    end do
  end subroutine

end module
