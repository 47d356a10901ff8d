! lhlld.h, as Fortran sees it. A pure function may not write, so the lhlld_detail calls are subroutines.

integer(c_int), parameter :: reads_jumps = 1, reads_field = 2, reads_pressure = 4

type, bind(c) :: c_options
  type(c_ptr) :: solver, eos, speeds
  real(c_double) :: gamma, stiffness, gas_constant, radiation_constant, sound_speed, phi_lower_bound
end type

type, bind(c) :: c_array
  type(c_ptr) :: data = c_null_ptr
  integer(c_intptr_t) :: stride(3) = 0
end type

type, bind(c) :: c_state
  type(c_array) :: rho, velocity(3), field(3), p, bulk_modulus, internal_energy, psi
end type

type, bind(c) :: c_fluxes
  type(c_array) :: rho, momentum(3), field(3), e, psi
end type

type, bind(c) :: c_faces
  integer(c_size_t) :: count(3) = 0
  integer(c_int) :: axis = 0, precision = 0
  type(c_state) :: left, right
  type(c_array) :: b_normal
  real(c_double) :: cleaning_speed = 0
  type(c_array) :: du, dv, cell_velocity(3), background(3), face_velocity(3), signal_speeds(2)
  type(c_array) :: sound_speed
  integer(c_int) :: pressure_apart = 0
  type(c_fluxes) :: flux
  type(c_array) :: wave_speeds(5), max_speed, theta, phi, total_pressure
  type(c_state) :: face, contact_left, contact_right
  type(c_array) :: contact_pressure, uct(6)
  type(c_ptr) :: eigensystem = c_null_ptr, error = c_null_ptr
  integer(c_size_t) :: bad_face(3) = 0
end type

interface
  integer(c_int) function c_create_with(options, solver) bind(c, name="lhlld_create_with")
    import
    type(c_options), intent(in) :: options
    type(c_ptr), intent(out) :: solver
  end function

  type(c_ptr) function c_explain_options(options) bind(c, name="lhlld_explain_options")
    import
    type(c_options), intent(in) :: options
  end function

  subroutine c_destroy(solver) bind(c, name="lhlld_destroy")
    import
    type(c_ptr), value :: solver
  end subroutine

  pure integer(c_int) function c_reads(solver) bind(c, name="lhlld_detail_reads")
    import
    type(c_ptr), value :: solver
  end function

  pure subroutine c_solve(solver, faces, in_place, status) bind(c, name="lhlld_detail_solve")
    import
    type(c_ptr), value :: solver
    type(c_faces), intent(inout) :: faces
    integer(c_int), value :: in_place
    integer(c_int), intent(out) :: status
  end subroutine

  integer(c_int) function c_flux(solver, left, right, bx, du, dv, flux) bind(c, name="lhlld_flux")
    import
    type(c_ptr), value :: solver
    real(c_double), intent(in) :: left(7), right(7)
    real(c_double), value :: bx, du, dv
    real(c_double), intent(inout) :: flux(7)
  end function

  pure subroutine c_face(solver, left, right, bx, du, dv, flux, status) &
    bind(c, name="lhlld_detail_flux")
    import
    type(c_ptr), value :: solver
    real(c_double), intent(in) :: left(7), right(7)
    real(c_double), value :: bx, du, dv
    real(c_double), intent(out) :: flux(7)
    integer(c_int), intent(out) :: status
  end subroutine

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

  ! Copies a C string, or null, into a Fortran one.
  pure subroutine c_copy_text(text, target, length) bind(c, name="lhlld_detail_copy_text")
    import
    type(c_ptr), value :: text
    character(kind=c_char), intent(out) :: target(*)
    integer(c_size_t), value :: length
  end subroutine
end interface
