! Adds an argument to a call's views, in the precision wp. They go in the order of table.hpp.
! A stride is the distance to the second element along a dimension.
type(c_call), intent(inout) :: this
type(view), intent(inout) :: views(*)
character(*), intent(in) :: name
real(wp), intent(in), target :: array(..)
integer, parameter :: ip = c_intptr_t
integer(ip) :: i, j, k, l, m ! an array that the compiler built for the call need not start at 1
integer :: n

this%views = this%views + 1_c_int
associate (v => views(this%views))
v%data = 0
v%rank = rank(array)
v%stride = 0
v%name = c_null_char
do n = 1, len(name)
  v%name(n) = name(n:n)
end do
! An array that is empty, or of assumed size, gets no address. Before version 12, gfortran gives the
! latter a size, and takes any array whose last upper bound is -1 for one.
select rank (array)
rank (0)
  v%data = transfer(c_loc(array), i)
rank (1)
  v%size(1) = size(array, 1, ip)
  if (v%size(1) <= 0) return
  i = lbound(array, 1, ip)
  v%data = transfer(c_loc(array(i)), i)
  if (v%size(1) > 1) v%stride(1) = transfer(c_loc(array(i + 1)), i) - v%data
rank (2)
  v%size(1) = size(array, 1, ip)
  v%size(2) = size(array, 2, ip)
  if (min(v%size(1), v%size(2)) <= 0) return
  i = lbound(array, 1, ip)
  j = lbound(array, 2, ip)
  v%data = transfer(c_loc(array(i, j)), i)
  if (v%size(1) > 1) v%stride(1) = transfer(c_loc(array(i + 1, j)), i) - v%data
  if (v%size(2) > 1) v%stride(2) = transfer(c_loc(array(i, j + 1)), i) - v%data
rank (3)
  v%size(1) = size(array, 1, ip)
  v%size(2) = size(array, 2, ip)
  v%size(3) = size(array, 3, ip)
  if (min(v%size(1), v%size(2), v%size(3)) <= 0) return
  i = lbound(array, 1, ip)
  j = lbound(array, 2, ip)
  k = lbound(array, 3, ip)
  v%data = transfer(c_loc(array(i, j, k)), i)
  if (v%size(1) > 1) v%stride(1) = transfer(c_loc(array(i + 1, j, k)), i) - v%data
  if (v%size(2) > 1) v%stride(2) = transfer(c_loc(array(i, j + 1, k)), i) - v%data
  if (v%size(3) > 1) v%stride(3) = transfer(c_loc(array(i, j, k + 1)), i) - v%data
rank (4)
  v%size(1) = size(array, 1, ip)
  v%size(2) = size(array, 2, ip)
  v%size(3) = size(array, 3, ip)
  v%size(4) = size(array, 4, ip)
  if (min(v%size(1), v%size(2), v%size(3), v%size(4)) <= 0) return
  i = lbound(array, 1, ip)
  j = lbound(array, 2, ip)
  k = lbound(array, 3, ip)
  l = lbound(array, 4, ip)
  v%data = transfer(c_loc(array(i, j, k, l)), i)
  if (v%size(1) > 1) v%stride(1) = transfer(c_loc(array(i + 1, j, k, l)), i) - v%data
  if (v%size(2) > 1) v%stride(2) = transfer(c_loc(array(i, j + 1, k, l)), i) - v%data
  if (v%size(3) > 1) v%stride(3) = transfer(c_loc(array(i, j, k + 1, l)), i) - v%data
  if (v%size(4) > 1) v%stride(4) = transfer(c_loc(array(i, j, k, l + 1)), i) - v%data
rank (5)
  v%size(1) = size(array, 1, ip)
  v%size(2) = size(array, 2, ip)
  v%size(3) = size(array, 3, ip)
  v%size(4) = size(array, 4, ip)
  v%size(5) = size(array, 5, ip)
  if (minval(v%size) <= 0) return
  i = lbound(array, 1, ip)
  j = lbound(array, 2, ip)
  k = lbound(array, 3, ip)
  l = lbound(array, 4, ip)
  m = lbound(array, 5, ip)
  v%data = transfer(c_loc(array(i, j, k, l, m)), i)
  if (v%size(1) > 1) v%stride(1) = transfer(c_loc(array(i + 1, j, k, l, m)), i) - v%data
  if (v%size(2) > 1) v%stride(2) = transfer(c_loc(array(i, j + 1, k, l, m)), i) - v%data
  if (v%size(3) > 1) v%stride(3) = transfer(c_loc(array(i, j, k + 1, l, m)), i) - v%data
  if (v%size(4) > 1) v%stride(4) = transfer(c_loc(array(i, j, k, l + 1, m)), i) - v%data
  if (v%size(5) > 1) v%stride(5) = transfer(c_loc(array(i, j, k, l, m + 1)), i) - v%data
rank (*)
  if (v%rank <= 5) v%size(v%rank) = -1
end select
end associate
