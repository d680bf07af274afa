! Describes arrays of the kind wp. Included by relaxkernel.F90.

  interface view_of
    module procedure view_1, view_2, view_3, view_4
  end interface
contains
  type(view) function view_1(a) result(v)
    real(wp), intent(in), target :: a(:)
    integer :: n(1)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1)), &
      [c_loc(a(n(1)))], v%extent(:1), storage_size(a))
  end function

  type(view) function view_2(a) result(v)
    real(wp), intent(in), target :: a(:, :)
    integer :: n(2)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1)), &
      [c_loc(a(n(1), 1)), c_loc(a(1, n(2)))], v%extent(:2), storage_size(a))
  end function

  type(view) function view_3(a) result(v)
    real(wp), intent(in), target :: a(:, :, :)
    integer :: n(3)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1, 1)), &
      [c_loc(a(n(1), 1, 1)), c_loc(a(1, n(2), 1)), c_loc(a(1, 1, n(3)))], v%extent(:3), storage_size(a))
  end function

  type(view) function view_4(a) result(v)
    real(wp), intent(in), target :: a(:, :, :, :)
    integer :: n(4)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1, 1, 1)), &
      [c_loc(a(n(1), 1, 1, 1)), c_loc(a(1, n(2), 1, 1)), &
      c_loc(a(1, 1, n(3), 1)), c_loc(a(1, 1, 1, n(4)))], v%extent(:4), storage_size(a))
  end function
