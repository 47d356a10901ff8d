! lhlld_solve_face, in the precision wp: the flux alone, for one face. It works in double.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in), target :: left(:), right(:) ! in the solver's order
real(wp), intent(inout), target :: flux(:) ! in its flux_order; unchanged on an error
integer, intent(out) :: status
integer, intent(in), optional :: axis
real(wp), intent(in), optional :: bx, du, dv ! without bx, the mean of the two sides' own
character(*), intent(out), optional :: message

real(wp) :: bx_left, bx_right, u, v
integer(c_int) :: code
integer :: normal
logical :: has_jumps

normal = 1
if (present(axis)) normal = axis
has_jumps = present(du) .and. present(dv)
if (normal < 1 .or. normal > 3) then
  code = LHLLD_BAD_OPTION
else if (size(left) < solver%variables .or. size(right) < solver%variables .or. size(flux) < solver%flux_variables) then
  code = LHLLD_SIZE_MISMATCH
else
  code = solver%face_status(merge(1, 0, present(bx)), merge(1, 0, has_jumps), normal)
end if

if (code == LHLLD_OK) then
  bx_left = 0; bx_right = 0; u = 0; v = 0
  if (present(bx)) then
    bx_left = bx; bx_right = bx
  else if (solver%field(normal) > 0) then
    bx_left = left(solver%field(normal)); bx_right = right(solver%field(normal))
  end if
  if (has_jumps) u = du
  if (has_jumps) v = dv
  if (wp == c_double .and. solver%whole(normal) .and. is_contiguous(left) .and. is_contiguous(right) .and. is_contiguous(flux)) then
    call c_face_in_place(solver%handle, int(normal, c_int), c_loc(left(1)), c_loc(right(1)), c_loc(flux(1)), &
                         real(bx_left, c_double), real(bx_right, c_double), real(u, c_double), real(v, c_double), code)
  else
    call c_face_copies(solver%handle, int(normal, c_int), flag(wp == c_float), [c_loc(left(1)), c_loc(left(2)), &
                       c_loc(right(1)), c_loc(right(2)), c_loc(flux(1)), c_loc(flux(2))], [bx_left, bx_right, u, v], code)
  end if
end if

status = code
if (.not. present(message)) return
message = ""
if (status /= LHLLD_OK) then
  block ! the call over arrays has the words
    real(wp), allocatable :: unwanted(:)
    integer :: same
    allocate (unwanted(size(flux)))
    call lhlld_solve(solver, left, right, unwanted, same, normal, bx, du, dv, message=message)
    if (same /= status) message = lhlld_message(status)
  end block
end if
