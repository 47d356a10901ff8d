! A host that keeps (oct, i, j, k, variable), as RAMSES does: its faces, its edges, and one face.
program blocks_test
  use lhlld
  implicit none
  integer, parameter :: dp = kind(1d0), octs = 11
  type(lhlld_order), parameter :: order = lhlld_order(rho=1, vx=2, vy=3, vz=4, p=5, bx=6, by=7, bz=8)
  type(lhlld_solver) :: solver, first
  real(dp) :: q(octs + 2, 0:3, 0:3, 0:3, 8), widths(octs, 3)
  character(200) :: message
  integer :: status, axis

  call expect(lhlld_create(lhlld_options(solver="lhlld-plus", gamma=1.4_dp, order=order), solver))
  call expect(lhlld_create(lhlld_options(solver="lhlld-plus", gamma=1.4_dp, order=order, variables_first=.true.), first))
  call random_number(q)
  call random_number(widths)
  q = 2*q - 1
  q(:, :, :, :, [1, 5]) = q(:, :, :, :, [1, 5]) + 1.5_dp
  do axis = 1, 3
    call faces(merge(1, 0, [1, 2, 3] == axis))
    call edges(merge(1, 0, [1, 2, 3] == 1 + mod(axis, 3)), merge(1, 0, [1, 2, 3] == 1 + mod(axis + 1, 3)))
    call one_face()
  end do
  call in_two_dimensions()
  call refusals()
  call lhlld_destroy(solver)
  call lhlld_destroy(first)
  print *, "good"

contains

  subroutine expect(actual, wanted, words)
    integer, intent(in) :: actual
    integer, intent(in), optional :: wanted
    character(*), intent(in), optional :: words
    if (.not. present(wanted)) then
      if (actual /= LHLLD_OK) error stop lhlld_message(actual)
    else if (actual /= wanted .or. index(message, words) == 0) then
      error stop trim(message)//", in place of: "//words
    end if
  end subroutine

  ! Every oct at once gives the bits of one oct at a time, wherever its index stands.
  subroutine faces(d)
    integer, intent(in) :: d(3)
    real(dp), dimension(octs, 2 + d(1), 2 + d(2), 2 + d(3), 8) :: each, flux, left, right
    real(dp) :: h(octs, 2 + d(1), 2 + d(2), 2 + d(3), 3), turned(8, 2 + d(1), 2 + d(2), 2 + d(3), octs)
    integer :: n, k
    left = q(:octs, 1 - d(1):2, 1 - d(2):2, 1 - d(3):2, :)
    right = q(:octs, 1:2 + d(1), 1:2 + d(2), 1:2 + d(3), :)
    do n = 1, octs
      forall (k=1:3) h(n, :, :, :, k) = 1 + widths(n, k)
      call lhlld_solve(solver, left(n, :, :, :, :), right(n, :, :, :, :), each(n, :, :, :, :), status, axis, &
                       cells=q(n, :, :, :, :), cell_widths=1 + widths(n, :))
      call expect(status)
    end do
    call lhlld_solve(solver, q(:octs, 1 - d(1):2, 1 - d(2):2, 1 - d(3):2, :), right, flux, status, axis, &
                     cells=q(:octs, :, :, :, :), cell_widths=h, block_index=1)
    call expect(status)
    if (any(flux /= each)) error stop "octs first"
    call lhlld_solve(first, swapped(left), swapped(right), turned, status, axis, &
                     cells=swapped(q(:octs, :, :, :, :)), cell_widths=swapped(h), block_index=4)
    call expect(status)
    if (any(turned /= swapped(each))) error stop "octs last"

    call lhlld_positive_flux(solver, left, right, flux, 9.0_dp, status, axis, block_index=1)
    call expect(status)
    if (all(flux == each)) error stop "nothing was limited"
    do n = 1, octs
      call lhlld_positive_flux(solver, left(n, :, :, :, :), right(n, :, :, :, :), each(n, :, :, :, :), 9.0_dp, status, axis)
    end do
    if (any(flux /= each)) error stop "the limiter"
  end subroutine

  function swapped(a)
    real(dp), intent(in) :: a(:, :, :, :, :)
    real(dp) :: swapped(size(a, 5), size(a, 2), size(a, 3), size(a, 4), size(a, 1))
    swapped = reshape(a, shape(swapped), order=[5, 2, 3, 4, 1])
  end function

  ! Both formulas, as the manual writes them. x and y step to the east and to the north.
  subroutine edges(x, y)
    integer, intent(in) :: x(3), y(3)
    real(dp) :: e(octs, 2, 2, 2), uct_e(octs, 2, 2, 2), v(octs, 2, 2, 2, 4), b(octs, 2, 2, 2, 4), b0(3)
    real(dp) :: f(octs, 2 + y(1), 2 + y(2), 2 + y(3), 9), g(octs, 2 + x(1), 2 + x(2), 2 + x(3), 9)
    real(dp) :: c(4, 8), s(9), n(9), w(9), east(9), mean(8), sx, sy, jx, jy, wanted
    integer :: o, i, j, k, ux, uy
    call random_number(f); call random_number(g); call random_number(v); call random_number(b); call random_number(b0)
    call lhlld_edge_field(solver, q(:octs, 1:2 + x(1) + y(1), 1:2 + x(2) + y(2), 1:2 + x(3) + y(3), :), f, g, &
                          f(:, :, :, :, 9), g(:, :, :, :, 9), e, status, axis, background=b0, block_index=1)
    call expect(status)
    call lhlld_uct_edge_field(solver, f, g, v, b, uct_e, status, axis, block_index=1)
    call expect(status)
    ux = 1 + maxloc(x, 1)
    uy = 1 + maxloc(y, 1)
    do k = 1, 2; do j = 1, 2; do i = 1, 2; do o = 1, octs
      c(1, :) = q(o, i, j, k, :)
      c(2, :) = q(o, i + x(1), j + x(2), k + x(3), :)
      c(3, :) = q(o, i + y(1), j + y(2), k + y(3), :)
      c(4, :) = q(o, i + x(1) + y(1), j + x(2) + y(2), k + x(3) + y(3), :)
      s = f(o, i, j, k, :); n = f(o, i + y(1), j + y(2), k + y(3), :)
      w = g(o, i, j, k, :); east = g(o, i + x(1), j + x(2), k + x(3), :)
      mean = sum(c, 1)/4
      sx = max(abs(mean(ux)), abs(s(9) + n(9) + 2*b0(ux - 1))/(2*sqrt(mean(1))))
      sy = max(abs(mean(uy)), abs(w(9) + east(9) + 2*b0(uy - 1))/(2*sqrt(mean(1))))
      jx = (east(9) - (c(2, uy + 4) + c(4, uy + 4))/2) - (w(9) - (c(1, uy + 4) + c(3, uy + 4))/2)
      jy = (n(9) - (c(3, ux + 4) + c(4, ux + 4))/2) - (s(9) - (c(1, ux + 4) + c(2, ux + 4))/2)
      wanted = (w(ux + 4) + east(ux + 4) - s(uy + 4) - n(uy + 4))/2 + (sx*jx - sy*jy)/4 &
               - sum(c(:, uy)*(c(:, ux + 4) + b0(ux - 1)) - c(:, ux)*(c(:, uy + 4) + b0(uy - 1)))/4
      if (abs(e(o, i, j, k) - wanted) > 1e-13_dp) error stop "edge_field"
      wanted = upwind((w + east)/2, v(o, i, j, k, 1:2), b(o, i, j, k, 1:2)) &
               - upwind((s + n)/2, v(o, i, j, k, 3:4), b(o, i, j, k, 3:4))
      if (abs(uct_e(o, i, j, k) - wanted) > 1e-13_dp) error stop "uct_edge_field"
    end do; end do; end do; end do
  end subroutine

  ! Mignone & Del Zanna's Eq. 33, along one axis.
  real(dp) function upwind(a, v, b)
    real(dp), intent(in) :: a(:), v(2), b(2)
    upwind = a(1)*v(1)*b(1) + a(2)*v(2)*b(2) - (a(4)*b(2) - a(3)*b(1))
  end function

  ! In place, on copies and over arrays, every number is the same.
  subroutine one_face()
    real(dp) :: l(8), r(8), f(8), apart(2, 8), wanted(8)
    l = q(1, 0, 1, 2, :)
    r = q(2, 3, 2, 1, :)
    f = -7; apart = -7
    call lhlld_solve(solver, l, r, wanted, status, axis, du=-0.3_dp, dv=-0.6_dp)
    call lhlld_solve_face(solver, l, r, f, status, axis, du=-0.3_dp, dv=-0.6_dp)
    call expect(status)
    call lhlld_solve_face(solver, q(1, 0, 1, 2, :), r, apart(2, 8:1:-1), status, axis, du=-0.3_dp, dv=-0.6_dp)
    call expect(status)
    if (any(abs(f - wanted) > 1e-13_dp) .or. any(abs(apart(2, 8:1:-1) - wanted) > 1e-13_dp)) error stop "one face"
    if (any(apart(1, :) /= -7)) error stop "between a section's numbers"
  end subroutine

  subroutine in_two_dimensions()
    real(dp) :: flux(octs, 2, 3, 8), one(2, 3, 8)
    call lhlld_solve(solver, q(:octs, 1:2, :2, 1, :), q(:octs, 1:2, 1:, 1, :), flux, status, 2, &
                     cells=q(:octs, :, :, 1, :), block_index=1)
    call expect(status)
    call lhlld_solve(solver, q(7, 1:2, :2, 1, :), q(7, 1:2, 1:, 1, :), one, status, 2, cells=q(7, :, :, 1, :))
    if (any(flux(7, :, :, :) /= one)) error stop "two dimensions"
  end subroutine

  subroutine refusals()
    real(dp) :: flux(octs + 2, 3, 2, 2, 8), e(3, 3), z
    integer :: bad(3), bad_block
    flux = -7; z = 0
    associate (l => q(:, :2, 1:2, 1:2, :), r => q(:, 1:, 1:2, 1:2, :))
      call lhlld_solve(solver, l, r, flux, status, cells=q, message=message)
      call expect(status, LHLLD_SIZE_MISMATCH, "four with block_index")
      call lhlld_solve(solver, l, r, flux, status, cells=q, block_index=0, message=message)
      call expect(status, LHLLD_SIZE_MISMATCH, "block_index must")
      call lhlld_solve(solver, l, r, flux, status, cells=q, block_index=4, message=message)
      call expect(status, LHLLD_SIZE_MISMATCH, "cells has the shape (13, 4, 4, 4, 8), but must have the shape (14, 5, 4, 2, 4)")
      ! Only one layer of the flux lies on an input, and on another layer of that.
      call lhlld_solve(solver, l, r, q(:, :2, 1:2, 2:3, :), status, du=z, dv=z, block_index=1, message=message)
      call expect(status, LHLLD_OVERLAP, "overlaps")
      if (any(flux /= -7)) error stop "written"
      q(9, 3, 1, 2, 5) = -1
      q(10, 3, 2, 2, 1) = -1
      call lhlld_solve(solver, l, r, flux, status, cells=q, block_index=1, bad_face=bad, bad_block=bad_block, message=message)
      call expect(status, LHLLD_BAD_STATE, "right.p")
      if (any(bad /= [3, 1, 2]) .or. bad_block /= 9 .or. count(flux /= flux) /= 16) error stop "bad_face"
    end associate
    associate (c => q(10, :, :, 2, :), f => q(1, 1:, :, 0, :), g => q(1, :, 1:, 0, :))
      call lhlld_edge_field(solver, c, g, f, f(:, :, 1), g(:, :, 1), e, status, message=message)
      call expect(status, LHLLD_SIZE_MISMATCH, "first_flux has the shape (4, 3, 8), but must have the shape (3, 4, 8)")
      call lhlld_edge_field(solver, c, f, g, f(:, :, 1), g(:, :, 1), e, status, axis=1, message=message)
      call expect(status, LHLLD_SIZE_MISMATCH, "both axes")
      call lhlld_edge_field(solver, c, f, g, f(:, :, 1), g(:, :, 1), e, status, bad_edge=bad, message=message)
      call expect(status, LHLLD_BAD_STATE, "density is negative")
      if (any(bad /= [3, 2, 1]) .or. count(e /= e) /= 2) error stop "bad_edge"
    end associate
  end subroutine

end program
