! lhlld_solve_face, in the precision wp: the flux alone, for one face. It works in double.
type(lhlld_solver), intent(in) :: solver
real(wp), intent(in) :: left(:), right(:) ! in the solver's order
real(wp), intent(inout) :: flux(:) ! in its flux_order; unchanged on an error
integer, intent(out) :: status
integer, intent(in), optional :: axis
real(wp), intent(in), optional :: bx, du, dv ! without bx, the mean of the two sides' own

real(c_double) :: l(7), r(7), f(7), b_normal, jumps(2)
integer :: normal, k

normal = 1
if (present(axis)) normal = axis
status = LHLLD_BAD_OPTION
if (normal < 1 .or. normal > 3) return
status = LHLLD_SIZE_MISMATCH
if (min(size(left), size(right)) < solver%variables .or. size(flux) < solver%flux_variables) return
status = LHLLD_NULL_ARGUMENT
if (.not. solver%complete(normal)) return
jumps = 0
if (present(du) .and. present(dv)) then
  jumps = [du, dv]
else if (solver%needs_jumps) then
  return
end if
if (present(bx)) then
  b_normal = bx
else if (solver%gather(8, normal) > 0) then
  b_normal = (left(solver%gather(8, normal)) + right(solver%gather(8, normal)))/2
else
  return
end if

do k = 1, 7
  l(k) = left(solver%gather(k, normal))
  r(k) = right(solver%gather(k, normal))
end do
call c_face(solver%handle, l, r, b_normal, jumps(1), jumps(2), f, status)
if (status /= LHLLD_OK) return
do k = 1, 7
  if (solver%scatter(k, normal) > 0) flux(solver%scatter(k, normal)) = real(f(k), wp)
end do
if (solver%scatter(8, normal) > 0) flux(solver%scatter(8, normal)) = 0
