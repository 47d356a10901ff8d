! lhlld_solve_face, in the precision wp: the flux alone, for one face. It works in double.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in) :: left(:), right(:) ! in the solver's order
real(wp), intent(inout) :: flux(:) ! in its flux_order; unchanged on an error
integer, intent(out) :: status
integer, intent(in), optional :: axis
real(wp), intent(in), optional :: bx, du, dv ! without bx, the mean of the two sides' own
character(*), intent(out), optional :: message

real(wp) :: l(8), r(8), f(7), jumps(2)
integer(c_int) :: code
integer :: normal, k
logical :: has_jumps

normal = 1
if (present(axis)) normal = axis
has_jumps = present(du) .and. present(dv)
if (normal < 1 .or. normal > 3) then
  status = LHLLD_BAD_OPTION
else if (min(size(left), size(right)) < solver%variables .or. size(flux) < solver%flux_variables) then
  status = LHLLD_SIZE_MISMATCH
else
  status = solver%face_status(merge(1, 0, present(bx)), merge(1, 0, has_jumps), normal)
end if

if (status == LHLLD_OK) then
  do k = 1, 8
    if (solver%gather(k, normal) > 0) then
      l(k) = left(solver%gather(k, normal))
      r(k) = right(solver%gather(k, normal))
    else
      l(k) = 0
      r(k) = 0
    end if
  end do
  if (present(bx)) l(8) = bx
  if (present(bx)) r(8) = bx
  jumps = 0
  if (has_jumps) jumps = [du, dv]
  call c_face(solver%handle, l, r, jumps, f, code)
  status = code
end if

if (status == LHLLD_OK) then
  do k = 1, 7
    if (solver%scatter(k, normal) > 0) flux(solver%scatter(k, normal)) = f(k)
  end do
  if (solver%scatter(8, normal) > 0) flux(solver%scatter(8, normal)) = 0
  if (present(message)) message = ""
else if (present(message)) then
  block ! the call over arrays has the words
    real(wp), allocatable :: unwanted(:)
    allocate (unwanted(size(flux)))
    call lhlld_solve(solver, left, right, unwanted, k, normal, bx, du, dv, message=message)
    if (k /= status) message = lhlld_message(status)
  end block
end if
