! lhlld_solve, in the precision wp. Arrays have one to four dimensions of faces, and most have one
! more for their variables. Any section is used in place. No output may overlap an input.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: left(..), right(..) ! in the solver's order
real(wp), intent(inout), target, optional :: flux(..) ! in its flux_order
integer, intent(out) :: status
integer, intent(in), optional :: axis ! of the normal: 1, 2 or 3, and 1 if absent
integer, intent(in), optional :: block_index ! a dimension of the faces that counts blocks, and is no axis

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
integer, intent(out), optional :: bad_face(3), bad_block ! the first, counted from 1; or 0
character(*), intent(out), optional :: message

type(c_call) :: this
type(view) :: views(32)

this = new_call(solves, wp, axis, block_index)
this%pressure_apart = flag(pressure_apart)
this%psi_energy = flag(psi_energy)
if (present(cleaning_speed)) this%cleaning_speed = c_loc(cleaning_speed)
call give(this, views, "left", left)
call give(this, views, "right", right)
if (present(bx)) call give(this, views, "bx", bx)
if (present(du)) call give(this, views, "du", du)
if (present(dv)) call give(this, views, "dv", dv)
if (present(frozen_theta)) call give(this, views, "frozen_theta", frozen_theta)
if (present(frozen_phi)) call give(this, views, "frozen_phi", frozen_phi)
if (present(cells)) call give(this, views, "cells", cells)
if (present(cell_widths)) call give(this, views, "cell_widths", cell_widths)
if (present(geometric_strain)) call give(this, views, "geometric_strain", geometric_strain)
if (present(signal_speeds)) call give(this, views, "signal_speeds", signal_speeds)
if (present(background)) call give(this, views, "background", background)
if (present(face_velocity)) call give(this, views, "face_velocity", face_velocity)
if (present(sound_speed)) call give(this, views, "sound_speed", sound_speed)
if (present(flux)) call give(this, views, "flux", flux)
if (present(max_speed)) call give(this, views, "max_speed", max_speed)
if (present(total_pressure)) call give(this, views, "total_pressure", total_pressure)
if (present(theta)) call give(this, views, "theta", theta)
if (present(phi)) call give(this, views, "phi", phi)
if (present(shock_weight)) call give(this, views, "shock_weight", shock_weight)
if (present(wave_speeds)) call give(this, views, "wave_speeds", wave_speeds)
if (present(face_state)) call give(this, views, "face_state", face_state)
if (present(contact_left)) call give(this, views, "contact_left", contact_left)
if (present(contact_right)) call give(this, views, "contact_right", contact_right)
if (present(contact_pressure)) call give(this, views, "contact_pressure", contact_pressure)
if (present(uct)) call give(this, views, "uct", uct)
if (present(transport_speeds)) call give(this, views, "transport_speeds", transport_speeds)
if (present(eigensystem)) call give(this, views, "eigensystem", eigensystem)
call run(solver, this, views, status, bad_face, bad_block, message)
