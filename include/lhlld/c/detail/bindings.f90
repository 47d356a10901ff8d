! lhlld.h and fortran_calls.hpp, as Fortran sees them. A pure function may not write, so most of the
! lhlld_detail calls are subroutines.

type, bind(c) :: c_options
  type(c_ptr) :: solver, eos, speeds
  real(c_double) :: gamma, stiffness, gas_constant, radiation_constant, sound_speed, phi_lower_bound
end type

type, bind(c) :: view
  character(kind=c_char) :: name(16)
  integer(c_intptr_t) :: data, rank, size(5), stride(5)
end type

type, bind(c) :: c_call
  type(c_ptr) :: cleaning_speed
  integer(c_int) :: operation, precision, axis, block_index, pressure_apart, psi_energy, views, short_layout
end type

type, bind(c) :: c_layout
  integer(c_int) :: state(11), flux(11), variables_first
end type

integer(c_int), parameter :: solves = 1, limits = 2, finds_edges = 4, finds_uct_edges = 8

interface
  integer(c_int) function c_create(options, size, solver) bind(c, name="lhlld_create_sized")
    import
    type(c_options), intent(in) :: options
    integer(c_size_t), value :: size
    type(c_ptr), intent(out) :: solver
  end function

  type(c_ptr) function c_explain_options(options, size) bind(c, name="lhlld_explain_options_sized")
    import
    type(c_options), intent(in) :: options
    integer(c_size_t), value :: size
  end function

  subroutine c_destroy(solver) bind(c, name="lhlld_destroy")
    import
    type(c_ptr), value :: solver
  end subroutine

  integer(c_int) function c_set_layout(solver, layout, face_status) bind(c, name="lhlld_detail_set_layout")
    import
    type(c_ptr), value :: solver
    type(c_layout), intent(in) :: layout
    integer(c_int), intent(out) :: face_status(0:1, 0:1, 3)
  end function

  pure subroutine c_run(solver, this, views, status, bad_face, message, length) bind(c, name="lhlld_detail_run")
    import
    type(c_ptr), value :: solver
    type(c_call), intent(in) :: this
    type(view), intent(in) :: views(*)
    integer(c_int), intent(out) :: status
    integer(c_size_t), intent(out) :: bad_face(4)
    character(kind=c_char), intent(out) :: message(*)
    integer(c_size_t), value :: length
  end subroutine

  ! C does all the arithmetic, since it can turn traps off.
  pure subroutine c_face_in_place(solver, axis, left, right, flux, bx_left, bx_right, du, dv, status) &
    bind(c, name="lhlld_detail_face_in_place")
    import
    type(c_ptr), value :: solver, left, right, flux
    integer(c_int), value :: axis
    real(c_double), value :: bx_left, bx_right, du, dv
    integer(c_int), intent(out) :: status
  end subroutine

  pure subroutine c_face_copies(solver, axis, precision, ends, more, status) bind(c, name="lhlld_detail_face_copies")
    import
    type(c_ptr), value :: solver
    integer(c_int), value :: axis, precision
    type(c_ptr), intent(in) :: ends(6)
    type(*), intent(in) :: more(*)
    integer(c_int), intent(out) :: status
  end subroutine

  integer(c_int) function c_flux(solver, left, right, bx, du, dv, flux) bind(c, name="lhlld_flux")
    import
    type(c_ptr), value :: solver
    real(c_double), intent(in) :: left(7), right(7)
    real(c_double), value :: bx, du, dv
    real(c_double), intent(inout) :: flux(7)
  end function

  pure type(c_ptr) function c_message(status) bind(c, name="lhlld_message")
    import
    integer(c_int), value :: status
  end function

  pure type(c_ptr) function c_explain(solver, left, right, bx, du, dv) bind(c, name="lhlld_explain")
    import
    type(c_ptr), value :: solver
    real(c_double), intent(in) :: left(7), right(7)
    real(c_double), value :: bx, du, dv
  end function

  pure integer(c_int) function c_length(text) bind(c, name="lhlld_detail_length")
    import
    type(c_ptr), value :: text
  end function

  ! Copies a C string, or null, into a Fortran one.
  pure subroutine c_copy_text(text, target, length) bind(c, name="lhlld_detail_copy_text")
    import
    type(c_ptr), value :: text
    character(kind=c_char), intent(out) :: target(*)
    integer(c_size_t), value :: length
  end subroutine
end interface
