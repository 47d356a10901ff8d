! view_of, in the precision wp. A stride is the distance to the second element along a dimension.
real(wp), intent(in), target :: array(..)
type(c_ptr) :: next(4)
integer :: n(4), k

next = c_null_ptr
v%rank = rank(array)
v%bytes = storage_size(array)/8
if (v%rank > 4) return
do k = 1, v%rank
  v%size(k) = size(array, k)
end do
if (any(v%size == 0)) return
n = int(min(v%size, 2_c_intptr_t))
select rank (array)
rank (0)
  v%data = c_loc(array)
rank (1)
  v%data = c_loc(array(1))
  next(1) = c_loc(array(n(1)))
rank (2)
  v%data = c_loc(array(1, 1))
  next(1) = c_loc(array(n(1), 1))
  next(2) = c_loc(array(1, n(2)))
rank (3)
  v%data = c_loc(array(1, 1, 1))
  next(1) = c_loc(array(n(1), 1, 1))
  next(2) = c_loc(array(1, n(2), 1))
  next(3) = c_loc(array(1, 1, n(3)))
rank (4)
  v%data = c_loc(array(1, 1, 1, 1))
  next(1) = c_loc(array(n(1), 1, 1, 1))
  next(2) = c_loc(array(1, n(2), 1, 1))
  next(3) = c_loc(array(1, 1, n(3), 1))
  next(4) = c_loc(array(1, 1, 1, n(4)))
end select
do k = 1, v%rank
  v%stride(k) = (address(next(k)) - address(v%data))/(storage_size(array)/8)
end do
