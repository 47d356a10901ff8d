! lhlld_uct_edge_field, in the precision wp. Its faces are those of lhlld_edge_field.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: first_uct(..), second_uct(..)
real(wp), intent(in), target :: velocity(..), b_normal(..) ! at each edge, from its south, north, west and east faces
real(wp), intent(inout), target :: e(..) ! with a dimension for each axis of the grid
integer, intent(out) :: status
integer, intent(in), optional :: axis, block_index ! the edges run along the axis, or if it is absent, along z
real(wp), intent(in), target, optional :: background(..)
integer, intent(out), optional :: bad_edge(3), bad_block
character(*), intent(out), optional :: message

type(c_call) :: this
type(view) :: views(7)

this = new_call(finds_uct_edges, wp, axis, block_index)
call give(this, views, "e", e)
call give(this, views, "first_uct", first_uct)
call give(this, views, "second_uct", second_uct)
call give(this, views, "velocity", velocity)
call give(this, views, "b_normal", b_normal)
if (present(background)) call give(this, views, "background", background)
call run(solver, this, views, status, bad_edge, bad_block, message)
