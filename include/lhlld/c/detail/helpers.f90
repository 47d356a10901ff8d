! The module's private procedures.

recursive pure type(c_call) function new_call(operation, wp, axis, block_index)
  integer(c_int), intent(in) :: operation
  integer, intent(in) :: wp
  integer, intent(in), optional :: axis, block_index
  new_call = c_call(c_null_ptr, operation, flag(wp == c_float), merge(3, 1, operation >= finds_edges), 0, 0, 0, 0, 0)
  if (present(axis)) new_call%axis = int(max(0, min(axis, 4)), c_int)
  if (present(block_index)) new_call%block_index = int(merge(min(block_index, 5), -1, block_index > 0), c_int)
end function

recursive pure subroutine run(solver, this, views, status, bad_face, bad_block, message)
  type(lhlld_solver), intent(in) :: solver
  type(c_call), intent(in) :: this
  type(view), intent(in) :: views(*)
  integer, intent(out) :: status
  integer, intent(out), optional :: bad_face(3), bad_block
  character(*), intent(out), optional :: message
  integer(c_int) :: code
  integer(c_size_t) :: bad(4)
  character(256) :: text

  call c_run(solver%handle, this, views, code, bad, text, merge(len(text, c_size_t), 0_c_size_t, present(message)))
  status = code
  if (present(bad_face)) bad_face = merge(int(bad(:3)) + 1, 0, status == LHLLD_BAD_STATE)
  if (present(bad_block)) bad_block = merge(int(bad(4)) + 1, 0, status == LHLLD_BAD_STATE)
  if (present(message)) message = text
end subroutine

recursive pure integer(c_int) function flag(condition)
  logical, intent(in), optional :: condition
  flag = 0
  if (present(condition)) flag = merge(1_c_int, 0_c_int, condition)
end function

recursive pure function places(order)
  type(lhlld_order), intent(in) :: order
  integer(c_int) :: places(11)
  places = int([order%rho, order%vx, order%vy, order%vz, order%bx, order%by, order%bz, order%p, &
                order%bulk_modulus, order%internal_energy, order%psi], c_int)
end function

recursive pure logical function distinct(place)
  integer(c_int), intent(in) :: place(11)
  integer :: k
  distinct = all([(place(k) == 0 .or. (place(k) > 0 .and. count(place == place(k)) == 1), k=1, 11)])
end function

recursive pure subroutine copy_text(text, target)
  type(c_ptr), value :: text
  character(*), intent(out) :: target
  call c_copy_text(text, target, len(target, c_size_t))
end subroutine
