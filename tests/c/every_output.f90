! every_output_test.cpp's call, from Fortran. That file gives the layout of the arrays.
subroutine solve_in_fortran(name, length, n, in, cells, has_contact, has_field, apart, out, status) bind(c)
  use, intrinsic :: iso_c_binding
  use lhlld
  implicit none
  integer(c_int), value :: length, n, has_contact, has_field, apart
  character(kind=c_char), intent(in) :: name(length)
  real(c_double), intent(in), target :: in(n, 1, 1, 24), cells(n + 2, 2, 3, 8)
  real(c_double), intent(inout), target :: out(n, 1, 1, 156)
  integer(c_int), intent(out) :: status
  real(c_double), pointer :: background(:, :, :, :), sound(:, :, :), uct(:, :, :, :)
  real(c_double), pointer :: left(:, :, :, :), right(:, :, :, :), pressure(:, :, :)
  type(lhlld_solver) :: solver
  character(length) :: text

  text = transfer(name, text)
  status = lhlld_create(lhlld_options(solver=text, gamma=5.0_c_double/3, &
                                      order=lhlld_order(rho=1, vx=2, vy=3, vz=4, bx=5, by=6, bz=7, p=8)), solver)
  nullify (background, sound, uct, left, right, pressure) ! and so absent
  if (has_field /= 0) background => in(:, :, :, 18:20)
  if (has_field /= 0) uct => out(:, :, :, 43:48)
  if (text == "isothermal-hlld") sound => in(:, :, :, 24)
  if (has_contact /= 0) then
    left => out(:, :, :, 26:33)
    right => out(:, :, :, 34:41)
    pressure => out(:, :, :, 42)
  end if
  call lhlld_solve(solver, in(:, :, :, 1:8), in(:, :, :, 9:16), out(:, :, :, 1:8), status, axis=2, &
                   bx=in(:, :, :, 17), cells=cells, background=background, face_velocity=in(:, :, :, 21:23), &
                   sound_speed=sound, pressure_apart=apart /= 0, wave_speeds=out(:, :, :, 9:13), &
                   max_speed=out(:, :, :, 14), theta=out(:, :, :, 15), phi=out(:, :, :, 16), &
                   total_pressure=out(:, :, :, 17), face_state=out(:, :, :, 18:25), contact_left=left, &
                   contact_right=right, contact_pressure=pressure, uct=uct, shock_weight=out(:, :, :, 49), &
                   transport_speeds=out(:, :, :, 50:51), eigensystem=out(:, :, :, 52:156))
  call lhlld_destroy(solver)
end subroutine
