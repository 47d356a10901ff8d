! The Fortran interface, over the C one: see lhlld.h. It is Fortran 2018. Link with lhlld.cpp and the
! C++ runtime, or with the CMake target lhlld::fortran.
module lhlld
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: lhlld_create, lhlld_destroy, lhlld_solve, lhlld_solve_face
  public :: lhlld_flux, lhlld_batch, lhlld_message, lhlld_explain

  integer, parameter, public :: LHLLD_OK = 0, LHLLD_UNKNOWN_SOLVER = 1, LHLLD_BAD_GAMMA = 2, &
    LHLLD_BAD_STATE = 3, LHLLD_NULL_ARGUMENT = 4, LHLLD_NO_MEMORY = 5, LHLLD_SIZE_MISMATCH = 6, &
    LHLLD_BAD_OPTION = 7, LHLLD_OVERLAP = 8, LHLLD_UNSUPPORTED = 9

  ! Where each variable lies in the host's arrays, counted from 1, or 0 if they lack it. In a flux,
  ! the velocities stand for the momenta and p for the energy.
  type, public :: lhlld_order
    integer :: rho = 0, vx = 0, vy = 0, vz = 0, bx = 0, by = 0, bz = 0, p = 0
    integer :: psi = 0, bulk_modulus = 0, internal_energy = 0
  end type

  ! The options of lhlld.h, and the layout of the arrays that lhlld_solve is given.
  type, public :: lhlld_options
    character(32) :: solver = "", eos = "", speeds = ""
    real(c_double) :: gamma = 0, stiffness = 0, gas_constant = 0, radiation_constant = 0
    real(c_double) :: sound_speed = 0, phi_lower_bound = 0
    type(lhlld_order) :: order = lhlld_order(rho=1, vx=2, vy=3, vz=4, by=5, bz=6, p=7)
    type(lhlld_order) :: flux_order = lhlld_order() ! unless it is given, the same as order
    logical :: variables_first = .false. ! (variable, i, j, k) in place of (i, j, k, variable)
  end type

  type, public :: lhlld_solver
    private
    type(c_ptr) :: handle = c_null_ptr
    type(lhlld_order) :: order = lhlld_order(), flux_order = lhlld_order()
    logical :: variables_first = .false.
    ! For one face along each axis: where to find (rho, u, v, w, by, bz, p, bx), and to put the flux.
    integer :: gather(8, 3) = 0, scatter(8, 3) = 0, variables = 0, flux_variables = 0
    logical :: complete(3) = .false., magnetised = .true., needs_jumps = .false.
  end type

  interface lhlld_create
    module procedure lhlld_create, create_with
  end interface

  interface lhlld_solve
    module procedure solve_double, solve_float
  end interface

  interface lhlld_solve_face
    module procedure solve_face_double, solve_face_float
  end interface

  include "detail/bindings.f90"

  ! An argument of any rank: its first element, and each dimension's size and stride in elements.
  type :: view
    type(c_ptr) :: data = c_null_ptr
    integer :: rank = 0, bytes = 0
    integer(c_intptr_t) :: size(4) = 1, stride(4) = 0
  end type

  ! lhlld_solve's arguments, in either precision.
  type :: views
    type(view) :: left, right, flux, bx, du, dv, cells, background, face_velocity, signal_speeds
    type(view) :: sound_speed, wave_speeds, max_speed, theta, phi, total_pressure, face_state
    type(view) :: contact_left, contact_right, contact_pressure, uct, eigensystem
  end type

  interface view_of
    module procedure view_of_double, view_of_float
  end interface

contains

  integer function lhlld_create(name, gamma, solver)
    character(*), intent(in) :: name
    real(c_double), intent(in) :: gamma
    type(lhlld_solver), intent(out) :: solver
    lhlld_create = create_with(lhlld_options(solver=name, gamma=gamma), solver)
  end function

  integer function create_with(options, solver, message) result(status)
    type(lhlld_options), intent(in) :: options
    type(lhlld_solver), intent(out) :: solver
    character(*), intent(out), optional :: message
    character(33, c_char), target :: names(3)
    type(c_options) :: given
    integer :: axis, from(11), to(11)

    solver%order = options%order
    solver%flux_order = options%flux_order
    if (all(places(solver%flux_order) == 0)) then
      solver%flux_order = options%order
      solver%flux_order%bulk_modulus = 0
      solver%flux_order%internal_energy = 0
    end if
    solver%variables_first = options%variables_first
    from = places(solver%order)
    to = places(solver%flux_order)
    if (.not. (distinct(from) .and. distinct(to))) then
      status = LHLLD_BAD_OPTION
      if (present(message)) message = "an order gives two variables one place, or a negative one"
      return
    end if

    names(1) = trim(options%solver)//c_null_char
    names(2) = trim(options%eos)//c_null_char
    names(3) = trim(options%speeds)//c_null_char
    given = c_options(c_loc(names(1)), c_loc(names(2)), c_loc(names(3)), options%gamma, &
                      options%stiffness, options%gas_constant, options%radiation_constant, &
                      options%sound_speed, options%phi_lower_bound)
    status = c_create_with(given, solver%handle)
    if (present(message)) call copy_text(c_explain_options(given), message)
    if (status /= LHLLD_OK) return

    solver%needs_jumps = iand(c_reads(solver%handle), reads_jumps) /= 0
    solver%magnetised = iand(c_reads(solver%handle), reads_field) /= 0
    solver%variables = maxval(from)
    solver%flux_variables = maxval(to)
    do axis = 1, 3
      solver%gather(:, axis) = in_face_frame(from, axis)
      solver%scatter(:, axis) = in_face_frame(to, axis)
      ! A variable that the solver does not read may be absent, and any other then stands in.
      if (.not. solver%magnetised) solver%gather([5, 6, 8], axis) = from(1)
      if (iand(c_reads(solver%handle), reads_pressure) == 0) solver%gather(7, axis) = from(1)
      solver%complete(axis) = all(solver%gather(:7, axis) > 0)
    end do
  end function

  subroutine lhlld_destroy(solver)
    type(lhlld_solver), intent(inout) :: solver
    call c_destroy(solver%handle)
    solver%handle = c_null_ptr
  end subroutine

  pure subroutine solve_double(solver, left, right, flux, status, axis, bx, du, dv, cells, &
      cleaning_speed, background, face_velocity, signal_speeds, sound_speed, pressure_apart, &
      wave_speeds, max_speed, theta, phi, total_pressure, face_state, contact_left, contact_right, &
      contact_pressure, uct, eigensystem, bad_face, message)
    integer, parameter :: wp = c_double
    include "detail/solve.f90"
  end subroutine

  pure subroutine solve_float(solver, left, right, flux, status, axis, bx, du, dv, cells, &
      cleaning_speed, background, face_velocity, signal_speeds, sound_speed, pressure_apart, &
      wave_speeds, max_speed, theta, phi, total_pressure, face_state, contact_left, contact_right, &
      contact_pressure, uct, eigensystem, bad_face, message)
    integer, parameter :: wp = c_float
    include "detail/solve.f90"
  end subroutine

  pure subroutine solve_face_double(solver, left, right, flux, status, axis, bx, du, dv)
    integer, parameter :: wp = c_double
    include "detail/solve_face.f90"
  end subroutine

  pure subroutine solve_face_float(solver, left, right, flux, status, axis, bx, du, dv)
    integer, parameter :: wp = c_float
    include "detail/solve_face.f90"
  end subroutine

  ! The short calls of lhlld.h, in its fixed order of variables. They change an argument, which a
  ! pure function may not: from pure code, call lhlld_solve_face and lhlld_solve.

  integer function lhlld_flux(solver, left, right, bx, du, dv, flux)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in) :: left(7), right(7), bx
    real(c_double), intent(in), optional :: du, dv
    real(c_double), intent(inout) :: flux(7)
    if (present(du) .and. present(dv)) then
      lhlld_flux = c_flux(solver%handle, left, right, bx, du, dv, flux)
    else if (solver%needs_jumps) then
      lhlld_flux = LHLLD_NULL_ARGUMENT
    else
      lhlld_flux = c_flux(solver%handle, left, right, bx, 0.0_c_double, 0.0_c_double, flux)
    end if
  end function

  ! The arrays are (face, variable), or with variables_first, (variable, face). Sections of any
  ! stride are used in place.
  integer function lhlld_batch(solver, left, right, bx, du, dv, flux, variables_first, bad_face)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in), target :: left(:, :), right(:, :), bx(..)
    real(c_double), intent(in), target, optional :: du(:), dv(:)
    real(c_double), intent(inout), target :: flux(:, :)
    logical, intent(in), optional :: variables_first
    integer, intent(out), optional :: bad_face
    type(lhlld_options) :: fixed
    type(lhlld_solver) :: plain
    type(views) :: given
    integer :: bad(3)

    plain = lhlld_solver(solver%handle, fixed%order, fixed%order)
    if (present(variables_first)) plain%variables_first = variables_first
    if (present(bad_face)) bad_face = 0
    lhlld_batch = LHLLD_SIZE_MISMATCH
    if (size(left, merge(1, 2, plain%variables_first)) /= 7) return
    if (any([shape(right), shape(flux)] /= [shape(left), shape(left)])) return
    given = views(view_of(left), view_of(right), view_of(flux), view_of(bx))
    if (present(du)) given%du = view_of(du)
    if (present(dv)) given%dv = view_of(dv)
    call solve_views(plain, given, 1, 0.0_c_double, .false., .true., lhlld_batch, bad)
    if (present(bad_face)) bad_face = bad(1)
  end function

  pure function lhlld_message(status) result(text)
    integer, intent(in) :: status
    character(:), allocatable :: text
    character(200) :: buffer
    call copy_text(c_message(int(status, c_int)), buffer)
    text = trim(buffer)
  end function

  ! Names a face's first bad input, or is empty.
  pure function lhlld_explain(solver, left, right, bx, du, dv) result(text)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in) :: left(7), right(7), bx, du, dv
    character(:), allocatable :: text
    character(200) :: buffer
    call copy_text(c_explain(solver%handle, left, right, bx, du, dv), buffer)
    text = trim(buffer)
  end function

  include "detail/views.f90"

end module
