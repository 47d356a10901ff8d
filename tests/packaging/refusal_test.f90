! What the Fortran module refuses, and what it takes from small hosts and from threads.
program refusal_test
  use, intrinsic :: iso_c_binding, only: dp => c_double, sp => c_float, c_int32_t, c_int64_t
  use, intrinsic :: iso_fortran_env, only: compiler_version
  use lhlld
  implicit none
  logical, parameter :: refuses_sections = index(compiler_version(), "GCC version 10.") > 0
  ! A uniform state, and its physical flux for gamma = 2 and Bx = 0.
  real(dp), parameter :: state(7) = [2, 1, 3, 0, 2, 0, 5], expected(7) = [2, 9, 6, 0, 2, 0, 24]
  real(dp) :: q(7, 10), flux(7, 10)
  type(lhlld_solver) :: solver
  character(256) :: message
  integer :: status

  q = spread(state, 2, 10)
  status = lhlld_create(lhlld_options(solver="lhlld", gamma=2.0_dp, variables_first=.true.), solver)
  call expect(LHLLD_OK, "")
  call shapes()
  call assumed_size(q, flux)
  call last_bound_of_minus_one()
  call in_place()
  call no_traps()
  call two_components()
  call own_gas()
  call threads()
  call lhlld_destroy(solver)
  call lhlld_solve(solver, q, q, flux, status, message=message)
  call expect(LHLLD_NULL_ARGUMENT, "not been created")
  print *, "good"

contains

  subroutine expect(wanted, words)
    integer, intent(in) :: wanted
    character(*), intent(in) :: words
    if (status /= wanted) error stop lhlld_message(status)//", in place of: "//words
    if (len(words) > 0 .and. index(message, words) == 0) error stop trim(message)//", in place of: "//words
  end subroutine

  subroutine shapes()
    real(dp) :: deep(1, 1, 1, 1, 7)
    real(dp), allocatable :: absent(:), none(:, :)
    flux = -7
    call lhlld_solve(solver, q, q(:, :9), flux, status, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "right has the shape (7, 9), but must have the shape (7, 10)")
    call lhlld_solve(solver, q, q, flux(:6, :), status, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "flux has the shape (6, 10), but must have the shape (7, 10)")
    call lhlld_solve(solver, q, q, flux, status, bx=q(1, :0), message=message)
    call expect(LHLLD_SIZE_MISMATCH, "bx has the shape (0), but must have the shape (10)")
    call lhlld_solve(solver, q, q, flux, status, bx=0.0_dp, cells=q, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "cells has the shape (7, 10), but must have the shape (2, 11)")
    call lhlld_solve(solver, state(1), state(1), flux(1, 1), status, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "left must have")
    call lhlld_solve(solver, q, q, deep, status, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "flux has over four")
    call lhlld_solve(solver, q, q, flux, status, bx=absent, du=0.0_dp, dv=0.0_dp, message=message)
    call expect(LHLLD_NULL_ARGUMENT, "normal field")
    status = lhlld_batch(solver, q, q, q(1, :3), flux=flux, variables_first=.true., message=message)
    call expect(LHLLD_SIZE_MISMATCH, "bx has the shape (3)")
    call lhlld_solve_face(solver, state, state(:6), flux(:, 1), status, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "right has the shape (6), but must have the shape (7)")
    ! A row along y has no neighbours for the stencil, unless it is given as a block of (1, n).
    call lhlld_solve(solver, q(:, :8), q(:, :8), flux(:, :8), status, 2, 0.0_dp, cells=q(:, :9), message=message)
    if (status == LHLLD_OK) error stop "a row without its neighbours"

    allocate (none(7, 5:1))
    call lhlld_solve(solver, none, q(:, 4:3), flux(:, 9:2), status, bx=q(1, :0), du=0.0_dp, dv=0.0_dp)
    call expect(LHLLD_OK, "")
    if (any(flux /= -7)) error stop "a refused or empty call wrote"
  end subroutine

  subroutine assumed_size(a, f)
    real(dp) :: a(7, *), f(7, *)
    call lhlld_solve(solver, a, a, f, status, bx=0.0_dp, du=0.0_dp, dv=0.0_dp, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "left is an assumed-size array")
    call lhlld_solve(solver, q, q, f, status, bx=0.0_dp, du=0.0_dp, dv=0.0_dp, message=message)
    call expect(LHLLD_SIZE_MISMATCH, "flux is an assumed-size array")
    call lhlld_solve(solver, a(:, :10), a(:, :10), f(:, :10), status, bx=0.0_dp, du=0.0_dp, dv=0.0_dp)
    if (refuses_sections .and. status == LHLLD_SIZE_MISMATCH) return
    if (any(abs(f(:, 10) - expected) > 1e-13_dp)) error stop "a section of an assumed-size array"
  end subroutine

  ! Before version 12, gfortran cannot tell these from arrays of assumed size.
  subroutine last_bound_of_minus_one()
    real(dp) :: b0(3, -10:-1), plain(3, 10), wanted(7, 10)
    b0 = 0.5_dp
    plain = b0
    call lhlld_solve(solver, q, q, wanted, status, bx=0.0_dp, du=0.0_dp, dv=0.0_dp, background=plain)
    call lhlld_solve(solver, q, q, flux, status, bx=0.0_dp, du=0.0_dp, dv=0.0_dp, background=b0, message=message)
    if (refuses_sections .or. index(compiler_version(), "GCC version 11.") > 0) then
      call expect(LHLLD_SIZE_MISMATCH, "background is an assumed-size array, or before gfortran 12")
      if (refuses_sections) return
      call lhlld_solve(solver, q, q, flux, status, bx=0.0_dp, du=0.0_dp, dv=0.0_dp, background=b0(:, -10:-1))
    end if
    call expect(LHLLD_OK, "")
    if (any(flux /= wanted)) error stop "a last bound of -1"
  end subroutine

  subroutine in_place()
    real(dp) :: left(10, 7), right(10, 7), zeros(10)
    integer :: bad
    left = transpose(q)
    right = left
    zeros = 0
    right(4, 7) = -1
    status = lhlld_batch(solver, left, right, zeros, zeros, zeros, left, bad_face=bad, message=message)
    call expect(LHLLD_BAD_STATE, "right.p")
    if (bad /= 4 .or. any(abs(left(10, :) - expected) > 1e-13_dp)) error stop "in place"
  end subroutine

  ! The tests build this with -ffpe-trap.
  subroutine no_traps()
    real(sp), volatile :: s(7), f(7)
    real(dp), volatile :: signalling
    type(lhlld_solver) :: other
    f = -7
    s = [1e10_sp, 1e12_sp, 0.0_sp, 0.0_sp, 0.0_sp, 0.0_sp, 1.0_sp] ! its energy flux overflows
    call lhlld_solve_face(solver, s, s, f, status, 1, 0.0_sp, 0.0_sp, 0.0_sp, message)
    call expect(LHLLD_BAD_STATE, "range")
    s(2) = transfer(int(z'7FA00000', c_int32_t), 1.0_sp) ! as -finit-real=snan leaves it
    call lhlld_solve_face(solver, s, s, f, status, 1, 0.0_sp, 0.0_sp, 0.0_sp, message)
    call expect(LHLLD_BAD_STATE, "left.u")
    if (any(f /= -7)) error stop "a bad face wrote"
    status = lhlld_create(lhlld_options(solver="hll", eos="isothermal", sound_speed=1e200_dp), other, message)
    call expect(LHLLD_BAD_OPTION, "sound_speed")
    signalling = transfer(int(z'7FF4000000000000', c_int64_t), 1.0_dp)
    status = lhlld_create(lhlld_options(solver="hll", gamma=signalling), other, message)
    call expect(LHLLD_BAD_GAMMA, "gamma")
  end subroutine

  subroutine own_gas()
    type(lhlld_solver) :: host
    real(dp) :: s(1, 10), f(1, 10)
    status = lhlld_create(lhlld_options(solver="hlld", eos="host", order=lhlld_order( &
                                        rho=1, vx=2, vy=3, vz=4, bx=8, by=5, bz=6, p=7, bulk_modulus=9, internal_energy=10)), host)
    s(1, :) = [state, 0.0_dp, 10.0_dp, 5.0_dp]
    call lhlld_solve(host, s, s, f, status)
    call expect(LHLLD_OK, "")
    if (any(abs(f(1, :7) - expected) > 1e-13_dp)) error stop "the host's own gas"
    s(1, 10) = -95
    call lhlld_solve(host, s, s, f, status)
    call expect(LHLLD_OK, "")
    call lhlld_positive_flux(host, s, s, f, 0.1_dp, status, message=message)
    call expect(LHLLD_BAD_STATE, "heat of formation")
    call lhlld_destroy(host)
  end subroutine

  subroutine two_components()
    type(lhlld_solver) :: planar
    real(dp) :: s(1, 6), f(1, 6)
    status = lhlld_create(lhlld_options(solver="hlld", gamma=2.0_dp, &
                                        order=lhlld_order(rho=1, vx=2, vy=3, bx=4, by=5, p=6)), planar)
    s(1, :) = [2, 3, 1, 2, 0, 5] ! the same state, along y
    call lhlld_solve(planar, s, s, f, status, 2, face_velocity=[0.0_dp, 0.0_dp])
    call expect(LHLLD_OK, "")
    if (any(abs(f(1, :) - expected([1, 3, 2, 5, 6, 7])) > 1e-13_dp)) error stop "two components"
    f = 0
    call lhlld_solve_face(planar, s(1, :), s(1, :), f(1, :), status, 2)
    if (any(abs(f(1, :) - expected([1, 3, 2, 5, 6, 7])) > 1e-13_dp)) error stop "two components, one face"
    call lhlld_destroy(planar)
  end subroutine

  ! The tests give each thread 64 kB of stack.
  subroutine threads()
    integer :: n, failures
    failures = 0
    !$omp parallel do num_threads(4) reduction(+:failures)
    do n = 1, 4000
      if (.not. is_right(real(n, dp))) failures = failures + 1
    end do
    if (failures > 0) error stop "threads"
  end subroutine

  recursive logical function is_right(rho)
    real(dp), intent(in) :: rho
    real(dp) :: s(7, 3), f(7, 4)
    integer :: codes(4)
    s = spread(state, 2, 3)
    s(1, :) = rho
    call lhlld_solve(solver, s(:, 1:1), s(:, 1:1), f(:, 1:1), codes(1), bx=0.0_dp, du=0.0_dp, dv=0.0_dp)
    call lhlld_solve_face(solver, s(:, 1), s(:, 1), f(:, 2), codes(2), 1, 0.0_dp, 0.0_dp, 0.0_dp)
    codes(3) = lhlld_flux(solver, s(:, 1), s(:, 1), 0.0_dp, 0.0_dp, 0.0_dp, f(:, 3))
    codes(4) = lhlld_batch(solver, s(:, 1:1), s(:, 1:1), 0.0_dp, s(4, 1:1), s(4, 1:1), f(:, 4:4), .true.)
    is_right = all(codes == LHLLD_OK) .and. all(abs(f(1, :) - rho) < 1e-9_dp)
  end function

end program
