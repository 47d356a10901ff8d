! lhlld_edge_field, in the precision wp. The first and the second axis are those that follow the
! edges' own, so x and y for edges along z.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: cells(..) ! one more than the edges along both
real(wp), intent(in), target :: first_flux(..), first_b(..) ! of the faces along the first: one more along the second
real(wp), intent(in), target :: second_flux(..), second_b(..) ! likewise
real(wp), intent(inout), target :: e(..) ! with a dimension for each axis of the grid
integer, intent(out) :: status
integer, intent(in), optional :: axis, block_index ! the edges run along the axis, or if it is absent, along z
real(wp), intent(in), target, optional :: background(..)
integer, intent(out), optional :: bad_edge(3), bad_block
character(*), intent(out), optional :: message

type(c_call) :: this
type(view) :: views(7)

this = new_call(finds_edges, wp, axis, block_index)
call give(this, views, "e", e)
call give(this, views, "cells", cells)
call give(this, views, "first_flux", first_flux)
call give(this, views, "second_flux", second_flux)
call give(this, views, "first_b", first_b)
call give(this, views, "second_b", second_b)
if (present(background)) call give(this, views, "background", background)
call run(solver, this, views, status, bad_edge, bad_block, message)
