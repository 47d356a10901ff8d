! From Fortran's arrays to the C interface's.

pure type(view) function view_of_double(array) result(v)
  integer, parameter :: wp = c_double
  include "detail/view_of.f90"
end function

pure type(view) function view_of_float(array) result(v)
  integer, parameter :: wp = c_float
  include "detail/view_of.f90"
end function

pure integer(c_intptr_t) function address(pointer)
  type(c_ptr), value :: pointer
  address = transfer(pointer, address)
end function

pure function places(order)
  type(lhlld_order), intent(in) :: order
  integer :: places(11)
  places = [order%rho, order%vx, order%vy, order%vz, order%bx, order%by, order%bz, order%p, &
            order%bulk_modulus, order%internal_energy, order%psi]
end function

pure logical function distinct(place)
  integer, intent(in) :: place(11)
  integer :: k
  distinct = all([(place(k) == 0 .or. (place(k) > 0 .and. count(place == place(k)) == 1), k=1, 11)])
end function

pure function in_face_frame(place, axis)
  integer, intent(in) :: place(11), axis
  integer :: in_face_frame(8), v(3), b(3)
  v = cshift(place(2:4), axis - 1)
  b = cshift(place(5:7), axis - 1)
  in_face_frame = [place(1), v, b(2), b(3), place(8), b(1)]
end function

pure subroutine copy_text(text, target)
  type(c_ptr), value :: text
  character(*), intent(out) :: target
  call c_copy_text(text, target, len(target, c_size_t))
end subroutine

! Gives `arrays` the variables at `place`, and clears `fits` unless the view has them, for `count`
! faces in `dimensions`. A view of just the variables serves every face, if it may be `uniform`.
pure subroutine split(v, variables_first, dimensions, count, n, place, uniform, arrays, fits)
  type(view), intent(in) :: v
  logical, intent(in) :: variables_first, uniform
  integer, intent(in) :: dimensions, n, place(n)
  integer(c_size_t), intent(in) :: count(3)
  type(c_array), intent(inout) :: arrays(n)
  logical, intent(inout) :: fits
  integer(c_intptr_t) :: stride(3)
  integer :: variables, first, k

  if (v%bytes == 0) return
  variables = merge(1, v%rank, variables_first)
  first = merge(1, 0, variables_first)
  stride = 0
  if (v%rank == dimensions + 1) then
    do k = 1, dimensions
      fits = fits .and. v%size(first + k) == count(k)
      stride(k) = v%stride(first + k)
    end do
  else if (.not. (uniform .and. v%rank == 1)) then
    fits = .false.
    return
  end if
  do k = 1, n
    if (place(k) == 0) cycle
    fits = fits .and. place(k) <= v%size(variables)
    arrays(k)%data = transfer(address(v%data) + (place(k) - 1)*v%stride(variables)*v%bytes, v%data)
    arrays(k)%stride = stride
  end do
end subroutine

! The same for a view without variables.
pure subroutine whole(v, dimensions, count, uniform, array, fits)
  type(view), intent(in) :: v
  integer, intent(in) :: dimensions
  integer(c_size_t), intent(in) :: count(3)
  logical, intent(in) :: uniform
  type(c_array), intent(inout) :: array
  logical, intent(inout) :: fits

  if (v%bytes == 0) return
  fits = fits .and. ((uniform .and. v%rank == 0) .or. &
                     (v%rank == dimensions .and. all(v%size(:3) == count)))
  array%data = transfer(address(v%data), v%data)
  array%stride = v%stride(:3)
end subroutine

pure subroutine split_state(v, variables_first, dimensions, count, place, state, fits)
  type(view), intent(in) :: v
  logical, intent(in) :: variables_first
  integer, intent(in) :: dimensions, place(11)
  integer(c_size_t), intent(in) :: count(3)
  type(c_state), intent(inout) :: state
  logical, intent(inout) :: fits
  if (v%bytes == 0) return
  block
    type(c_array) :: q(11)
    call split(v, variables_first, dimensions, count, 11, place, .false., q, fits)
    state = c_state(q(1), q(2:4), q(5:7), q(8), q(9), q(10), q(11))
  end block
end subroutine

pure subroutine solve_views(solver, v, axis, cleaning_speed, apart, in_place, status, bad_face, message)
  type(lhlld_solver), intent(in) :: solver
  type(views), intent(in) :: v
  integer, intent(in) :: axis
  real(c_double), intent(in) :: cleaning_speed
  logical, intent(in) :: apart, in_place
  integer, intent(out) :: status, bad_face(3)
  character(*), intent(out), optional :: message
  integer :: d, k, order(11)
  integer, parameter :: counting(105) = [(k, k=1, 105)]
  type(c_faces) :: f
  type(c_array) :: q(11)
  type(c_array), allocatable, target :: eigensystem(:)
  integer(c_size_t) :: n(3), margin(3)
  logical :: first, fits

  first = solver%variables_first
  order = places(solver%order)
  d = min(max(v%left%rank - 1, 0), 3)
  n = 1
  n(:d) = v%left%size(merge(2, 1, first):merge(d + 1, d, first))
  fits = .true.
  call split_state(v%left, first, d, n, order, f%left, fits)
  call split_state(v%right, first, d, n, order, f%right, fits)
  call split(v%flux, first, d, n, 11, places(solver%flux_order), .false., q, fits)
  f%flux = c_fluxes(q(1), q(2:4), q(5:7), q(8), q(11))
  call whole(v%bx, d, n, .true., f%b_normal, fits)
  call whole(v%du, d, n, .true., f%du, fits)
  call whole(v%dv, d, n, .true., f%dv, fits)
  call whole(v%sound_speed, d, n, .true., f%sound_speed, fits)
  call split(v%background, first, d, n, 3, counting, .true., f%background, fits)
  call split(v%face_velocity, first, d, n, 3, counting, .true., f%face_velocity, fits)
  call split(v%signal_speeds, first, d, n, 2, counting, .true., f%signal_speeds, fits)
  call split(v%wave_speeds, first, d, n, 5, counting, .false., f%wave_speeds, fits)
  call split(v%uct, first, d, n, 6, counting, .false., f%uct, fits)
  call whole(v%max_speed, d, n, .false., f%max_speed, fits)
  call whole(v%theta, d, n, .false., f%theta, fits)
  call whole(v%phi, d, n, .false., f%phi, fits)
  call whole(v%total_pressure, d, n, .false., f%total_pressure, fits)
  call whole(v%contact_pressure, d, n, .false., f%contact_pressure, fits)
  order(9:) = 0
  call split_state(v%face_state, first, d, n, order, f%face, fits)
  call split_state(v%contact_left, first, d, n, order, f%contact_left, fits)
  call split_state(v%contact_right, first, d, n, order, f%contact_right, fits)
  if (v%eigensystem%bytes > 0) then
    allocate (eigensystem(105))
    call split(v%eigensystem, first, d, n, 105, counting, .false., eigensystem, fits)
    f%eigensystem = c_loc(eigensystem)
  end if
  if (v%cells%bytes > 0) then
    margin = [(merge(0, 1, k == axis .or. k > d), k=1, 3)]
    call split(v%cells, first, d, n + 1 + margin, d, order(2:4), .false., f%cell_velocity, fits)
    do k = 1, d
      associate (u => f%cell_velocity(k))
        if (c_associated(u%data)) &
          u%data = transfer(address(u%data) + sum(margin*u%stride)*v%cells%bytes, u%data)
      end associate
    end do
  end if

  if (all(n > 0)) f%count = n
  f%axis = axis - 1
  f%precision = merge(1, 0, v%left%bytes == 4)
  f%cleaning_speed = cleaning_speed
  f%pressure_apart = merge(1, 0, apart)
  if (fits) then
    call c_solve(solver%handle, f, merge(1, 0, in_place), status)
  else
    status = LHLLD_SIZE_MISMATCH
    f%error = c_message(status)
  end if
  bad_face = merge(int(f%bad_face) + 1, 0, status == LHLLD_BAD_STATE)
  if (present(message)) call copy_text(f%error, message)
end subroutine
