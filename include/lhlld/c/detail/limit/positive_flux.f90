! lhlld_positive_flux, in the precision wp. Its arrays are laid out as lhlld_solve's.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: left(..), right(..) ! the cells that the Euler step starts from
real(wp), intent(inout), target :: flux(..) ! limited in place
real(wp), intent(in), target :: reach(..) ! 2 dimensions dt/dx
integer, intent(out) :: status
integer, intent(in), optional :: axis, block_index
real(wp), intent(in), target, optional :: bx(..), background(..), face_velocity(..), sound_speed(..)
real(wp), intent(inout), target, optional :: share(..)
integer, intent(out), optional :: bad_face(3), bad_block
character(*), intent(out), optional :: message

type(c_call) :: this
type(view) :: views(9)

this = new_call(limits, wp, axis, block_index)
call give(this, views, "left", left)
call give(this, views, "right", right)
if (present(bx)) call give(this, views, "bx", bx)
if (present(background)) call give(this, views, "background", background)
if (present(face_velocity)) call give(this, views, "face_velocity", face_velocity)
if (present(sound_speed)) call give(this, views, "sound_speed", sound_speed)
call give(this, views, "reach", reach)
call give(this, views, "flux", flux)
if (present(share)) call give(this, views, "share", share)
call run(solver, this, views, status, bad_face, bad_block, message)
