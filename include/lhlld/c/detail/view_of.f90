! view_of, in the precision wp. A stride is the distance to the second element along a dimension.
real(wp), intent(in), target :: array(..)
type(view), intent(inout) :: v
type(c_ptr) :: first, next(4)
integer(c_intptr_t) :: a(4), b(4)
integer :: k

v%rank = int(rank(array), c_int)
v%bytes = int(storage_size(array)/8, c_int)
if (v%rank > 4) return
do k = 1, v%rank
  v%size(k) = size(array, k, c_intptr_t)
end do
! Before version 12, gfortran gives an assumed-size array a size, and takes any array whose last
! upper bound is -1 for one.
select rank (array)
rank (*)
  v%size(v%rank) = -1
end select
if (any(v%size <= 0)) return ! empty, or of assumed size

! An array that the compiler built for the call need not start at 1.
b = min(v%size - 1, 1_c_intptr_t)
first = c_null_ptr
next = c_null_ptr
select rank (array)
rank (0)
  first = c_loc(array)
rank (1)
  a(:1) = lbound(array, kind=c_intptr_t)
  first = c_loc(array(a(1)))
  next(1) = c_loc(array(a(1) + b(1)))
rank (2)
  a(:2) = lbound(array, kind=c_intptr_t)
  first = c_loc(array(a(1), a(2)))
  next(1) = c_loc(array(a(1) + b(1), a(2)))
  next(2) = c_loc(array(a(1), a(2) + b(2)))
rank (3)
  a(:3) = lbound(array, kind=c_intptr_t)
  first = c_loc(array(a(1), a(2), a(3)))
  next(1) = c_loc(array(a(1) + b(1), a(2), a(3)))
  next(2) = c_loc(array(a(1), a(2) + b(2), a(3)))
  next(3) = c_loc(array(a(1), a(2), a(3) + b(3)))
rank (4)
  a = lbound(array, kind=c_intptr_t)
  first = c_loc(array(a(1), a(2), a(3), a(4)))
  next(1) = c_loc(array(a(1) + b(1), a(2), a(3), a(4)))
  next(2) = c_loc(array(a(1), a(2) + b(2), a(3), a(4)))
  next(3) = c_loc(array(a(1), a(2), a(3) + b(3), a(4)))
  next(4) = c_loc(array(a(1), a(2), a(3), a(4) + b(4)))
end select
v%data = transfer(first, v%data)
do k = 1, v%rank
  v%stride(k) = transfer(next(k), v%data) - v%data
end do
