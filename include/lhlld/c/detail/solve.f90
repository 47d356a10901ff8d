! lhlld_solve, in the precision wp. Arrays have one to three dimensions of faces, and most have one
! more for their variables. Any section is used in place. No output may overlap an input.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: left(..), right(..) ! in the solver's order
real(wp), intent(inout), target, optional :: flux(..) ! in its flux_order
integer, intent(out) :: status
integer, intent(in), optional :: axis ! of the normal: 1, 2 or 3, and 1 if absent

! These have no variables, and may each be one number.
real(wp), intent(in), target, optional :: bx(..), du(..), dv(..), sound_speed(..)
! In place of du and dv: the cells' own states, one more than the faces along the axis, and one more
! on each side across it.
real(wp), intent(in), target, optional :: cells(..)
! With the cells, for lhlld-plus. They have x, y and z as their variables, or are just those numbers.
real(wp), intent(in), target, optional :: cell_widths(..), geometric_strain(..)
! Or in place of du, dv and cells: the theta and phi of an earlier call.
real(wp), intent(in), target, optional :: frozen_theta(..), frozen_phi(..)
real(wp), intent(in), target, optional :: cleaning_speed
! With x, y and z as their variables, or with the left and the right speed; or just those numbers.
real(wp), intent(in), target, optional :: background(..), face_velocity(..), signal_speeds(..)
logical, intent(in), optional :: pressure_apart, psi_energy

real(wp), intent(inout), target, optional :: max_speed(..), theta(..), phi(..), shock_weight(..)
real(wp), intent(inout), target, optional :: total_pressure(..), contact_pressure(..)
real(wp), intent(inout), target, optional :: face_state(..), contact_left(..), contact_right(..)
! With 5, 6, 105 and 2 variables, in the order of lhlld.h.
real(wp), intent(inout), target, optional :: wave_speeds(..), uct(..), eigensystem(..), transport_speeds(..)
integer, intent(out), optional :: bad_face(3) ! the first, counted from 1; or 0
character(*), intent(out), optional :: message

type(views) :: given

call view_of(left, given%left)
call view_of(right, given%right)
if (present(flux)) call view_of(flux, given%flux)
if (present(bx)) call view_of(bx, given%bx)
if (present(du)) call view_of(du, given%du)
if (present(dv)) call view_of(dv, given%dv)
if (present(cells)) call view_of(cells, given%cells)
if (present(background)) call view_of(background, given%background)
if (present(face_velocity)) call view_of(face_velocity, given%face_velocity)
if (present(signal_speeds)) call view_of(signal_speeds, given%signal_speeds)
if (present(sound_speed)) call view_of(sound_speed, given%sound_speed)
if (present(cleaning_speed)) call view_of(cleaning_speed, given%cleaning_speed)
if (present(wave_speeds)) call view_of(wave_speeds, given%wave_speeds)
if (present(max_speed)) call view_of(max_speed, given%max_speed)
if (present(theta)) call view_of(theta, given%theta)
if (present(phi)) call view_of(phi, given%phi)
if (present(total_pressure)) call view_of(total_pressure, given%total_pressure)
if (present(face_state)) call view_of(face_state, given%face_state)
if (present(contact_left)) call view_of(contact_left, given%contact_left)
if (present(contact_right)) call view_of(contact_right, given%contact_right)
if (present(contact_pressure)) call view_of(contact_pressure, given%contact_pressure)
if (present(uct)) call view_of(uct, given%uct)
if (present(eigensystem)) call view_of(eigensystem, given%eigensystem)
if (present(frozen_theta)) call view_of(frozen_theta, given%frozen_theta)
if (present(frozen_phi)) call view_of(frozen_phi, given%frozen_phi)
if (present(shock_weight)) call view_of(shock_weight, given%shock_weight)
if (present(transport_speeds)) call view_of(transport_speeds, given%transport_speeds)
if (present(cell_widths)) call view_of(cell_widths, given%cell_widths)
if (present(geometric_strain)) call view_of(geometric_strain, given%geometric_strain)
given%psi_energy = flag(psi_energy)
call solve_views(solver%handle, solver%layout, given, axis, pressure_apart, .false., status, bad_face, message)
