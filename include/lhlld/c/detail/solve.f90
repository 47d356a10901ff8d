! lhlld_solve, in the precision wp. Arrays have one to three dimensions of faces, and most have one
! more for their variables. Any section is used in place. No output may overlap an input.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: left(..), right(..) ! in the solver's order
real(wp), intent(inout), target :: flux(..) ! in its flux_order
integer, intent(out) :: status
integer, intent(in), optional :: axis ! of the normal: 1, 2 or 3, and 1 if absent

! These have no variables, and may each be one number.
real(wp), intent(in), target, optional :: bx(..), du(..), dv(..), sound_speed(..)
! In place of du and dv: the cells' own states, one more than the faces along the axis, and one more
! on each side across it.
real(wp), intent(in), target, optional :: cells(..)
real(wp), intent(in), optional :: cleaning_speed
! With x, y and z as their variables, or with the left and the right speed; or just those numbers.
real(wp), intent(in), target, optional :: background(..), face_velocity(..), signal_speeds(..)
logical, intent(in), optional :: pressure_apart

real(wp), intent(inout), target, optional :: max_speed(..), theta(..), phi(..)
real(wp), intent(inout), target, optional :: total_pressure(..), contact_pressure(..)
real(wp), intent(inout), target, optional :: face_state(..), contact_left(..), contact_right(..)
! With 5, 6 and 105 variables, in the order of lhlld.h.
real(wp), intent(inout), target, optional :: wave_speeds(..), uct(..), eigensystem(..)
integer, intent(out), optional :: bad_face(3) ! the first, counted from 1; or 0
character(*), intent(out), optional :: message

type(views) :: given
real(c_double) :: speed
integer :: normal, bad(3)
logical :: apart

given%left = view_of(left)
given%right = view_of(right)
given%flux = view_of(flux)
if (present(bx)) given%bx = view_of(bx)
if (present(du)) given%du = view_of(du)
if (present(dv)) given%dv = view_of(dv)
if (present(cells)) given%cells = view_of(cells)
if (present(background)) given%background = view_of(background)
if (present(face_velocity)) given%face_velocity = view_of(face_velocity)
if (present(signal_speeds)) given%signal_speeds = view_of(signal_speeds)
if (present(sound_speed)) given%sound_speed = view_of(sound_speed)
if (present(wave_speeds)) given%wave_speeds = view_of(wave_speeds)
if (present(max_speed)) given%max_speed = view_of(max_speed)
if (present(theta)) given%theta = view_of(theta)
if (present(phi)) given%phi = view_of(phi)
if (present(total_pressure)) given%total_pressure = view_of(total_pressure)
if (present(face_state)) given%face_state = view_of(face_state)
if (present(contact_left)) given%contact_left = view_of(contact_left)
if (present(contact_right)) given%contact_right = view_of(contact_right)
if (present(contact_pressure)) given%contact_pressure = view_of(contact_pressure)
if (present(uct)) given%uct = view_of(uct)
if (present(eigensystem)) given%eigensystem = view_of(eigensystem)
normal = 1
speed = 0
apart = .false.
if (present(axis)) normal = axis
if (present(cleaning_speed)) speed = cleaning_speed
if (present(pressure_apart)) apart = pressure_apart
call solve_views(solver, given, normal, speed, apart, .false., status, bad, message)
if (present(bad_face)) bad_face = bad
