! meshes_test.cpp's call, from Fortran: one face along z. `once` gives the widths as three numbers.
subroutine solve_on_mesh(gamma, left, right, bx, cells, widths, geometry, once, flux, status) bind(c)
  use, intrinsic :: iso_c_binding
  use lhlld
  implicit none
  real(c_double), value :: gamma, bx
  real(c_double), intent(in) :: left(1, 1, 1, 8), right(1, 1, 1, 8), cells(3, 3, 3, 3), widths(3), geometry(3)
  integer(c_int), value :: once
  real(c_double), intent(out) :: flux(1, 1, 1, 8)
  integer(c_int), intent(out) :: status
  real(c_double) :: q(3, 3, 2, 8)
  type(lhlld_solver) :: solver

  q = 1
  q(:, :, :, 2:4) = cells(:, :, 2:3, :)
  status = lhlld_create(lhlld_options(solver="lhlld-plus", gamma=gamma, &
                                      order=lhlld_order(rho=1, vx=2, vy=3, vz=4, bx=5, by=6, bz=7, p=8)), solver)
  if (once /= 0) then
    call lhlld_solve(solver, left, right, flux, status, axis=3, bx=bx, cells=q, cell_widths=widths, &
                     geometric_strain=geometry)
  else
    call lhlld_solve(solver, left, right, flux, status, axis=3, bx=bx, cells=q, &
                     cell_widths=reshape(widths, [1, 1, 1, 3]), geometric_strain=reshape(geometry, [1, 1, 1, 3]))
  end if
  call lhlld_destroy(solver)
end subroutine
