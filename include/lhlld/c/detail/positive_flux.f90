! lhlld_positive_flux, in the precision wp. Its arrays are laid out as lhlld_solve's.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: left(..), right(..) ! the cells that the Euler step starts from
real(wp), intent(inout), target :: flux(..) ! limited in place
real(wp), intent(in), target :: reach(..) ! 2 dimensions dt/dx
integer, intent(out) :: status
integer, intent(in), optional :: axis
real(wp), intent(in), target, optional :: bx(..), background(..), face_velocity(..), sound_speed(..)
real(wp), intent(inout), target, optional :: share(..)
integer, intent(out), optional :: bad_face(3)
character(*), intent(out), optional :: message

type(views) :: given

call view_of(left, given%left)
call view_of(right, given%right)
call view_of(flux, given%flux)
call view_of(reach, given%reach)
if (present(bx)) call view_of(bx, given%bx)
if (present(background)) call view_of(background, given%background)
if (present(face_velocity)) call view_of(face_velocity, given%face_velocity)
if (present(sound_speed)) call view_of(sound_speed, given%sound_speed)
if (present(share)) call view_of(share, given%share)
call solve_views(solver%handle, solver%layout, given, axis, .false., .false., status, bad_face, message)
