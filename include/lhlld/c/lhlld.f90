! The Fortran interface, over the C one: see lhlld.h. It is Fortran 2018. Link with lhlld.cpp and the
! C++ runtime, or with the CMake target lhlld::fortran.
module lhlld
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: lhlld_create, lhlld_destroy, lhlld_solve, lhlld_solve_face, lhlld_positive_flux
  public :: lhlld_edge_field, lhlld_uct_edge_field, lhlld_flux, lhlld_batch, lhlld_message, lhlld_explain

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

  include "detail/bindings.f90"

  type, public :: lhlld_solver
    private
    type(c_ptr) :: handle = c_null_ptr
    ! For one face along each axis: its status without and with bx, and without and with the jumps;
    ! the place of its normal field; and whether the arrays have all its other variables.
    integer(c_int) :: face_status(0:1, 0:1, 3) = LHLLD_NULL_ARGUMENT
    integer :: field(3) = 0, variables = 2, flux_variables = 2
    logical :: whole(3) = .false., needs_jumps = .false.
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

  interface lhlld_positive_flux
    module procedure positive_flux_double, positive_flux_float
  end interface

  interface lhlld_edge_field
    module procedure edge_field_double, edge_field_float
  end interface

  interface lhlld_uct_edge_field
    module procedure uct_edge_field_double, uct_edge_field_float
  end interface

  interface give
    module procedure give_double, give_float
  end interface

contains

  ! Every procedure is recursive. That keeps its variables on the stack under any flags, so that
  ! threads may share it.

  recursive integer function lhlld_create(name, gamma, solver)
    character(*), intent(in) :: name
    real(c_double), intent(in) :: gamma
    type(lhlld_solver), intent(out) :: solver
    lhlld_create = create_with(lhlld_options(solver=name, gamma=gamma), solver)
  end function

  recursive integer function create_with(options, solver, message) result(status)
    type(lhlld_options), intent(in) :: options
    type(lhlld_solver), intent(out) :: solver
    character(*), intent(out), optional :: message
    character(33, c_char), target :: names(3)
    type(c_options) :: given
    integer(c_int) :: axis, from(11), to(11)

    from = places(options%order)
    to = places(options%flux_order)
    if (all(to == 0)) to = [from(:8), 0_c_int, 0_c_int, from(11)]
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
    status = c_create(given, c_sizeof(given), solver%handle)
    if (present(message)) call copy_text(c_explain_options(given, c_sizeof(given)), message)
    if (status /= LHLLD_OK) return

    solver%variables = max(2, int(maxval(from)))
    solver%flux_variables = max(2, int(maxval(to)))
    solver%needs_jumps = c_set_layout(solver%handle, c_layout(from, to, flag(options%variables_first)), solver%face_status) /= 0
    solver%field = from(5:7)
    solver%whole = [(count(min(from(:8), to(:8)) == 0) == merge(1, 0, min(from(4 + axis), to(4 + axis)) == 0), axis=1, 3)]
  end function

  recursive subroutine lhlld_destroy(solver)
    type(lhlld_solver), intent(inout) :: solver
    call c_destroy(solver%handle)
    solver = lhlld_solver()
  end subroutine

  recursive pure subroutine solve_double(solver, left, right, flux, status, axis, bx, du, dv, cells, &
      cleaning_speed, background, face_velocity, signal_speeds, sound_speed, pressure_apart, &
      wave_speeds, max_speed, theta, phi, total_pressure, face_state, contact_left, contact_right, &
      contact_pressure, uct, eigensystem, bad_face, message, frozen_theta, frozen_phi, shock_weight, &
      transport_speeds, psi_energy, cell_widths, geometric_strain, block_index, bad_block)
    integer, parameter :: wp = c_double
    include "detail/solve/solve.f90"
  end subroutine

  recursive pure subroutine solve_float(solver, left, right, flux, status, axis, bx, du, dv, cells, &
      cleaning_speed, background, face_velocity, signal_speeds, sound_speed, pressure_apart, &
      wave_speeds, max_speed, theta, phi, total_pressure, face_state, contact_left, contact_right, &
      contact_pressure, uct, eigensystem, bad_face, message, frozen_theta, frozen_phi, shock_weight, &
      transport_speeds, psi_energy, cell_widths, geometric_strain, block_index, bad_block)
    integer, parameter :: wp = c_float
    include "detail/solve/solve.f90"
  end subroutine

  recursive pure subroutine solve_face_double(solver, left, right, flux, status, axis, bx, du, dv, message)
    integer, parameter :: wp = c_double
    include "detail/solve/solve_face.f90"
  end subroutine

  recursive pure subroutine solve_face_float(solver, left, right, flux, status, axis, bx, du, dv, message)
    integer, parameter :: wp = c_float
    include "detail/solve/solve_face.f90"
  end subroutine

  recursive pure subroutine positive_flux_double(solver, left, right, flux, reach, status, axis, bx, &
      background, face_velocity, sound_speed, share, bad_face, message, block_index, bad_block)
    integer, parameter :: wp = c_double
    include "detail/limit/positive_flux.f90"
  end subroutine

  recursive pure subroutine positive_flux_float(solver, left, right, flux, reach, status, axis, bx, &
      background, face_velocity, sound_speed, share, bad_face, message, block_index, bad_block)
    integer, parameter :: wp = c_float
    include "detail/limit/positive_flux.f90"
  end subroutine

  recursive pure subroutine edge_field_double(solver, cells, first_flux, second_flux, first_b, second_b, e, status, &
      axis, background, block_index, bad_edge, bad_block, message)
    integer, parameter :: wp = c_double
    include "detail/edge/edge_field.f90"
  end subroutine

  recursive pure subroutine edge_field_float(solver, cells, first_flux, second_flux, first_b, second_b, e, status, &
      axis, background, block_index, bad_edge, bad_block, message)
    integer, parameter :: wp = c_float
    include "detail/edge/edge_field.f90"
  end subroutine

  recursive pure subroutine uct_edge_field_double(solver, first_uct, second_uct, velocity, b_normal, e, status, &
      axis, background, block_index, bad_edge, bad_block, message)
    integer, parameter :: wp = c_double
    include "detail/edge/uct_edge_field.f90"
  end subroutine

  recursive pure subroutine uct_edge_field_float(solver, first_uct, second_uct, velocity, b_normal, e, status, &
      axis, background, block_index, bad_edge, bad_block, message)
    integer, parameter :: wp = c_float
    include "detail/edge/uct_edge_field.f90"
  end subroutine

  ! The short calls of lhlld.h, in its fixed order of variables. They change an argument, which a
  ! pure function may not: from pure code, call lhlld_solve_face and lhlld_solve.

  recursive integer function lhlld_flux(solver, left, right, bx, du, dv, flux)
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
  recursive integer function lhlld_batch(solver, left, right, bx, du, dv, flux, variables_first, bad_face, message)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in), target :: left(:, :), right(:, :), bx(..)
    real(c_double), intent(in), target, optional :: du(:), dv(:)
    real(c_double), intent(inout), target :: flux(:, :)
    logical, intent(in), optional :: variables_first
    integer, intent(out), optional :: bad_face
    character(*), intent(out), optional :: message
    type(c_call) :: this
    type(view) :: views(6)
    integer :: bad(3), variables

    this = new_call(solves, c_double)
    this%short_layout = 1_c_int + flag(variables_first)
    variables = 2 - flag(variables_first)
    if (any([size(left, variables), size(right, variables), size(flux, variables)] > 7)) then
      lhlld_batch = LHLLD_SIZE_MISMATCH
      if (present(bad_face)) bad_face = 0
      if (present(message)) message = "left, right and flux must each have the shape "// &
                                      merge("(7, faces)", "(faces, 7)", variables == 1)
      return
    end if
    call give(this, views, "left", left)
    call give(this, views, "right", right)
    call give(this, views, "bx", bx)
    if (present(du)) call give(this, views, "du", du)
    if (present(dv)) call give(this, views, "dv", dv)
    call give(this, views, "flux", flux)
    call run(solver, this, views, lhlld_batch, bad, message=message)
    if (present(bad_face)) bad_face = bad(1)
  end function

  ! These results are not allocatable, which gfortran gets wrong in threads and under -fno-automatic.

  recursive pure function lhlld_message(status) result(text)
    integer, intent(in) :: status
    character(c_length(c_message(int(status, c_int)))) :: text
    call copy_text(c_message(int(status, c_int)), text)
  end function

  ! Names a face's first bad input, or is empty.
  recursive pure function lhlld_explain(solver, left, right, bx, du, dv) result(text)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in) :: left(7), right(7), bx, du, dv
    character(c_length(c_explain(solver%handle, left, right, bx, du, dv))) :: text
    call copy_text(c_explain(solver%handle, left, right, bx, du, dv), text)
  end function

  recursive pure subroutine give_double(this, views, name, array)
    integer, parameter :: wp = c_double
    include "detail/arrays/give.f90"
  end subroutine

  recursive pure subroutine give_float(this, views, name, array)
    integer, parameter :: wp = c_float
    include "detail/arrays/give.f90"
  end subroutine

  include "detail/helpers.f90"

end module
