! The Fortran interface, over the C one: see lhlld.h. Link with lhlld.cpp and the C++ runtime.
module lhlld
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: lhlld_create, lhlld_destroy, lhlld_flux, lhlld_batch, lhlld_message, lhlld_explain

  integer, parameter, public :: LHLLD_OK = 0, LHLLD_UNKNOWN_SOLVER = 1, LHLLD_BAD_GAMMA = 2, &
    LHLLD_BAD_STATE = 3, LHLLD_NULL_ARGUMENT = 4, LHLLD_NO_MEMORY = 5, LHLLD_SIZE_MISMATCH = 6

  type, public :: lhlld_solver
    private
    type(c_ptr) :: handle = c_null_ptr
  end type

  type, bind(c) :: strided
    type(c_ptr) :: data
    integer(c_intptr_t) :: stride
  end type

  interface
    integer(c_int) function c_create(name, gamma, solver) bind(c, name="lhlld_create")
      import
      character(kind=c_char), intent(in) :: name(*)
      real(c_double), value :: gamma
      type(c_ptr), intent(out) :: solver
    end function

    subroutine c_destroy(solver) bind(c, name="lhlld_destroy")
      import
      type(c_ptr), value :: solver
    end subroutine

    integer(c_int) function c_flux(solver, left, right, bx, du, dv, flux) bind(c, name="lhlld_flux")
      import
      type(c_ptr), value :: solver
      real(c_double), intent(in) :: left(7), right(7)
      real(c_double), value :: bx, du, dv
      real(c_double), intent(inout) :: flux(7)
    end function

    integer(c_int) function c_batch(solver, count, left, right, bx, du, dv, flux) &
      bind(c, name="lhlld_batch")
      import
      type(c_ptr), value :: solver
      integer(c_size_t), value :: count
      type(strided), intent(in) :: left(7), right(7), flux(7)
      type(strided), value :: bx, du, dv
    end function

    type(c_ptr) function c_message(status) bind(c, name="lhlld_message")
      import
      integer(c_int), value :: status
    end function

    type(c_ptr) function c_explain(solver, left, right, bx, du, dv) bind(c, name="lhlld_explain")
      import
      type(c_ptr), value :: solver
      real(c_double), intent(in) :: left(7), right(7)
      real(c_double), value :: bx, du, dv
    end function

    integer(c_size_t) function c_strlen(text) bind(c, name="strlen")
      import
      type(c_ptr), value :: text
    end function
  end interface

contains

  integer function lhlld_create(name, gamma, solver)
    character(*), intent(in) :: name
    real(c_double), intent(in) :: gamma
    type(lhlld_solver), intent(out) :: solver
    lhlld_create = c_create(trim(name)//c_null_char, gamma, solver%handle)
  end function

  subroutine lhlld_destroy(solver)
    type(lhlld_solver), intent(inout) :: solver
    call c_destroy(solver%handle)
    solver%handle = c_null_ptr
  end subroutine

  integer function lhlld_flux(solver, left, right, bx, du, dv, flux)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in) :: left(7), right(7), bx, du, dv
    real(c_double), intent(inout) :: flux(7)
    lhlld_flux = c_flux(solver%handle, left, right, bx, du, dv, flux)
  end function

  ! The arrays are (face, variable), or with variables_first, (variable, face). Sections of any
  ! stride are used in place.
  integer function lhlld_batch(solver, left, right, bx, du, dv, flux, variables_first)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in), target :: left(:, :), right(:, :), bx(:), du(:), dv(:)
    real(c_double), intent(inout), target :: flux(:, :)
    logical, intent(in), optional :: variables_first
    type(strided) :: l(7), r(7), f(7)
    integer :: k, n, expected(2)
    logical :: transposed

    transposed = .false.
    if (present(variables_first)) transposed = variables_first
    n = size(bx)
    expected = merge([7, n], [n, 7], transposed)
    lhlld_batch = LHLLD_SIZE_MISMATCH
    if (any([shape(left), shape(right), shape(flux)] /= [expected, expected, expected])) return
    if (size(du) /= n .or. size(dv) /= n) return
    do k = 1, 7
      if (transposed) then
        l(k) = view(left(k, :)); r(k) = view(right(k, :)); f(k) = view(flux(k, :))
      else
        l(k) = view(left(:, k)); r(k) = view(right(:, k)); f(k) = view(flux(:, k))
      end if
    end do
    lhlld_batch = c_batch(solver%handle, int(n, c_size_t), l, r, view(bx), view(du), view(dv), f)
  end function

  function lhlld_message(status) result(text)
    integer, intent(in) :: status
    character(:), allocatable :: text
    text = string(c_message(int(status, c_int)))
  end function

  ! Names a face's first bad input, or is empty.
  function lhlld_explain(solver, left, right, bx, du, dv) result(text)
    type(lhlld_solver), intent(in) :: solver
    real(c_double), intent(in) :: left(7), right(7), bx, du, dv
    character(:), allocatable :: text
    text = string(c_explain(solver%handle, left, right, bx, du, dv))
  end function

  type(strided) function view(array)
    real(c_double), intent(in), target :: array(:)
    integer(c_intptr_t), parameter :: address = 0
    view = strided(c_null_ptr, 1)
    if (size(array) > 0) view%data = c_loc(array(1))
    if (size(array) > 1) view%stride = &
      (transfer(c_loc(array(2)), address) - transfer(view%data, address))/c_sizeof(array(1))
  end function

  function string(pointer) result(text)
    type(c_ptr), intent(in) :: pointer
    character(:), allocatable :: text
    character(kind=c_char), pointer :: letters(:)
    text = ""
    if (.not. c_associated(pointer)) return
    call c_f_pointer(pointer, letters, [c_strlen(pointer)])
    text = transfer(letters, repeat(" ", size(letters)))
  end function

end module
