! Generated from relaxkernel/backends/c by python -m tools.generate. Do not edit.
! relaxkernel for Fortran 2008 hosts: use relaxkernel. Link relaxkernel_bridge.c too.
! Units are K, Pa and s.

module relaxkernel
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none
  private
  public :: rk_table, rk_report, rk_load, rk_free, rk_message, rk_species_name
  public :: rk_step, rk_tendencies, rk_equilibrium, rk_timescales
  public :: rk_unsolved, rk_photolysis, rk_is_long_lived

  ! As in relaxkernel/table.h.
  integer, parameter, public :: rk_implicit = 0, rk_exponential = 1
  integer, parameter :: tendencies = 2, equilibrium = 3, timescales = 4
  integer, parameter, public :: rk_tsai2018 = 0, rk_coupled = 1, rk_kinetics = 2
  integer, parameter, public :: rk_volume = 0, rk_mass = 1
  integer, parameter, public :: rk_ok = 0, rk_cannot_read = 1, rk_not_a_table = 2, &
    rk_truncated = 3, rk_newer_format = 4, rk_damaged = 5, rk_no_memory = 6, rk_not_loaded = 7, &
    rk_bad_shape = 8, rk_bad_dt = 9, rk_bad_option = 10, rk_bad_cell = 11, rk_not_converged = 12, &
    rk_no_light = 13

  type :: rk_table
    type(c_ptr), private :: handle = c_null_ptr
    integer :: species = 0  ! how many tracers the host carries
    integer :: scheme = 0, basis = 0
    integer :: photolysis = 0  ! how many such reactions a kinetics table has
  end type

  type, bind(c) :: rk_report
    integer(c_long_long) :: clamped = 0, negative = 0, skipped = 0
  end type

  ! The first of the cells are those that kinetics could not solve, as positions in T from 1.
  type, bind(c) :: rk_unsolved
    integer(c_long_long) :: count = 0, cells(100) = 0
  end type

  type, bind(c) :: grid
    integer(c_long_long), dimension(3) :: extent = 1, x_stride = 0, T_stride = 0, P_stride = 0
    integer(c_long_long) :: species_stride = 0
  end type

  ! Where an array lies in memory; strides count elements.
  type :: view
    type(c_ptr) :: first = c_null_ptr
    integer :: rank = 0, bytes = 0
    integer(c_long_long) :: extent(4) = 1, stride(4) = 0
  end type

  interface
    integer(c_int) function c_load(handle, path) bind(c, name="rki_fortran_load")
      import
      type(c_ptr), intent(out) :: handle
      character(kind=c_char), intent(in) :: path(*)
    end function
    subroutine c_free(handle) bind(c, name="rki_fortran_free")
      import
      type(c_ptr), value :: handle
    end subroutine
    subroutine c_describe(handle, facts) bind(c, name="rki_fortran_describe")
      import
      type(c_ptr), value :: handle
      integer(c_int), intent(out) :: facts(4)
    end subroutine
    subroutine c_message(status, text, length) bind(c, name="rki_fortran_message")
      import
      integer(c_int), value :: status, length
      character(kind=c_char), intent(out) :: text(*)
    end subroutine
    subroutine c_name(handle, position, text, length) bind(c, name="rki_fortran_name")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: position, length
      character(kind=c_char), intent(out) :: text(*)
    end subroutine
    integer(c_int) function c_run(handle, operation, bytes, cells, x, T, P, dt, check, report, &
        J, J_strides, unsolved) bind(c, name="rki_fortran_run")
      import
      type(c_ptr), value :: handle, x, T, P, J
      integer(c_long_long), intent(in) :: J_strides(4)
      type(rk_unsolved), intent(inout) :: unsolved
      integer(c_int), value :: operation, bytes, check
      type(grid), intent(in) :: cells
      real(c_double), value :: dt
      type(rk_report), intent(out) :: report
    end function
    integer(c_int) function c_light(handle, bytes, cells, axis, x, T, P, cos_zenith, &
        zenith_stride, gravity, J, J_strides) bind(c, name="rki_fortran_light")
      import
      type(c_ptr), value :: handle, x, T, P, cos_zenith, J
      integer(c_int), value :: bytes, axis
      type(grid), intent(in) :: cells
      integer(c_long_long), intent(in) :: zenith_stride(3), J_strides(4)
      real(c_double), value :: gravity
    end function
    integer(c_int) function c_lasts(handle, position) bind(c, name="rki_fortran_is_long_lived")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: position
    end function
  end interface

  ! x has one axis more than T and P, for species: the last, or the first with species_first=.true.
  ! An axis of length 1 in T or P is repeated. Sections are used where they lie, without a copy.
  interface rk_step
    procedure :: rk_step_f32_1
    procedure :: rk_step_f32_2
    procedure :: rk_step_f32_3
    procedure :: rk_step_f64_1
    procedure :: rk_step_f64_2
    procedure :: rk_step_f64_3
  end interface
  interface rk_tendencies
    procedure :: rk_tendencies_f32_1
    procedure :: rk_tendencies_f32_2
    procedure :: rk_tendencies_f32_3
    procedure :: rk_tendencies_f64_1
    procedure :: rk_tendencies_f64_2
    procedure :: rk_tendencies_f64_3
  end interface
  interface rk_equilibrium
    procedure :: rk_equilibrium_f32_1
    procedure :: rk_equilibrium_f32_2
    procedure :: rk_equilibrium_f32_3
    procedure :: rk_equilibrium_f64_1
    procedure :: rk_equilibrium_f64_2
    procedure :: rk_equilibrium_f64_3
  end interface
  interface rk_timescales
    procedure :: rk_timescales_f32_1
    procedure :: rk_timescales_f32_2
    procedure :: rk_timescales_f32_3
    procedure :: rk_timescales_f64_1
    procedure :: rk_timescales_f64_2
    procedure :: rk_timescales_f64_3
  end interface
  interface rk_photolysis
    procedure :: rk_photolysis_f32_1
    procedure :: rk_photolysis_f32_2
    procedure :: rk_photolysis_f32_3
    procedure :: rk_photolysis_f64_1
    procedure :: rk_photolysis_f64_2
    procedure :: rk_photolysis_f64_3
  end interface
  interface view_of
    procedure :: view_of_f32_1
    procedure :: view_of_f32_2
    procedure :: view_of_f32_3
    procedure :: view_of_f32_4
    procedure :: view_of_f64_1
    procedure :: view_of_f64_2
    procedure :: view_of_f64_3
    procedure :: view_of_f64_4
  end interface

contains

  subroutine rk_load(table, path, stat)
    type(rk_table), intent(inout) :: table
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    integer(c_int) :: status, facts(4)
    call rk_free(table)
    status = c_load(table%handle, trim(path)//c_null_char)
    if (status == rk_ok) then
      call c_describe(table%handle, facts)
      table = rk_table(table%handle, facts(1), facts(2), facts(3), facts(4))
    end if
    call conclude(status, "rk_load: "//trim(path), stat)
  end subroutine

  subroutine rk_free(table)
    type(rk_table), intent(inout) :: table
    call c_free(table%handle)
    table = rk_table()
  end subroutine

  function rk_message(status) result(text)
    integer, intent(in) :: status
    character(:), allocatable :: text
    character(128) :: buffer
    call c_message(int(status, c_int), buffer, len(buffer, c_int))
    text = buffer(:index(buffer, c_null_char) - 1)
  end function

  ! The name of tracer position, counted from 1; empty if there is none.
  function rk_species_name(table, position) result(text)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    character(:), allocatable :: text
    character(256) :: buffer
    call c_name(table%handle, int(position - 1, c_int), buffer, len(buffer, c_int))
    text = buffer(:index(buffer, c_null_char) - 1)
  end function

  logical function rk_is_long_lived(table, position)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    rk_is_long_lived = c_lasts(table%handle, int(position - 1, c_int)) /= 0
  end function

  ! Like the statements of Fortran: an error stops the program unless stat is there to take it.
  subroutine conclude(status, routine, stat)
    integer(c_int), intent(in) :: status
    character(*), intent(in) :: routine
    integer, intent(out), optional :: stat
    character(:), allocatable :: text
    if (present(stat)) then
      stat = status
    else if (status /= rk_ok) then
      text = rk_message(int(status))
      write (error_unit, "(a, ': ', a)") routine, text
      error stop 1
    end if
  end subroutine

  ! The grid of these arrays, and a status that says whether they fit it and the table.
  subroutine lay_out(table, x, T, P, J, species_first, cells, J_strides, status)
    type(rk_table), intent(in) :: table
    type(view), intent(in) :: x, T, P, J
    logical, intent(in), optional :: species_first
    type(grid), intent(out) :: cells
    integer(c_long_long), intent(out) :: J_strides(4)
    integer(c_int), intent(out) :: status
    integer :: n, skip, species_axis

    n = T%rank
    skip = 0
    if (present(species_first)) skip = merge(1, 0, species_first)
    species_axis = merge(1, n + 1, skip == 1)
    cells%extent(:n) = x%extent(1 + skip:n + skip)
    cells%x_stride(:n) = x%stride(1 + skip:n + skip)
    cells%T_stride = T%stride(:3)
    cells%P_stride = P%stride(:3)
    cells%species_stride = x%stride(species_axis)
    J_strides = [J%stride(:3), J%stride(n + 1)]

    status = rk_ok
    if (x%extent(species_axis) /= table%species) status = rk_bad_shape
    if (.not. (fits(T, cells) .and. fits(P, cells))) status = rk_bad_shape
    if (J%rank > 0) then
      if (any(J%extent(:n) /= cells%extent(:n))) status = rk_bad_shape
      if (J%extent(n + 1) /= table%photolysis) status = rk_bad_shape
      if (table%photolysis == 0) status = rk_no_light
    end if
    if (.not. c_associated(table%handle)) status = rk_not_loaded
  end subroutine

  pure logical function fits(field, cells)
    type(view), intent(in) :: field
    type(grid), intent(in) :: cells
    fits = all(field%extent(:3) == cells%extent .or. field%extent(:3) == 1)
  end function

  subroutine run(table, routine, operation, x, T, P, dt, species_first, check, report, stat, &
      photolysis, unsolved)
    type(rk_table), intent(in) :: table
    character(*), intent(in) :: routine
    integer, intent(in) :: operation
    type(view), intent(in) :: x, T, P
    real(c_double), intent(in) :: dt
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    type(view), intent(in), optional :: photolysis
    type(rk_unsolved), intent(out), optional :: unsolved
    type(grid) :: cells
    type(view) :: J
    type(rk_report) :: counts
    type(rk_unsolved) :: failed
    integer(c_long_long) :: J_strides(4)
    integer(c_int) :: status, checking

    checking = 1
    if (present(check)) checking = merge(1, 0, check)
    if (present(photolysis)) J = photolysis
    call lay_out(table, x, T, P, J, species_first, cells, J_strides, status)
    if (status == rk_ok) status = c_run(table%handle, int(operation, c_int), int(x%bytes, c_int), &
      cells, x%first, T%first, P%first, dt, checking, counts, J%first, J_strides, failed)
    if (present(report)) report = counts
    if (present(unsolved)) unsolved = rk_unsolved(failed%count, failed%cells + 1)
    call conclude(status, routine, stat)
  end subroutine

  subroutine shine(table, x, T, P, cos_zenith, gravity, axis, J, species_first, stat)
    type(rk_table), intent(in) :: table
    type(view), intent(in) :: x, T, P, cos_zenith, J
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: axis
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    type(grid) :: cells
    integer(c_long_long) :: J_strides(4)
    integer(c_int) :: status

    call lay_out(table, x, T, P, J, species_first, cells, J_strides, status)
    if (status == rk_ok .and. (axis < 1 .or. axis > T%rank)) status = rk_bad_shape
    if (status == rk_ok) then
      if (cos_zenith%extent(axis) /= 1 .or. .not. fits(cos_zenith, cells)) status = rk_bad_shape
    end if
    if (status == rk_ok) status = c_light(table%handle, int(x%bytes, c_int), cells, &
      int(axis - 1, c_int), x%first, T%first, P%first, cos_zenith%first, cos_zenith%stride(:3), &
      gravity, J%first, J_strides)
    call conclude(status, "rk_photolysis", stat)
  end subroutine

  ! These are the addresses of the second element along each axis, or of the first if it is alone.
  type(view) function view_from(first, next, extent, bits)
    type(c_ptr), intent(in) :: first, next(:)
    integer(c_long_long), intent(in) :: extent(:)
    integer, intent(in) :: bits
    integer :: axis
    view_from = view(first, size(extent), bits/8)
    view_from%extent(:size(extent)) = extent
    do axis = 1, size(next)
      view_from%stride(axis) = &
        (transfer(next(axis), 0_c_intptr_t) - transfer(first, 0_c_intptr_t))/(bits/8)
    end do
  end function

  type(view) function view_of_f32_1(a) result(v)
    real(c_float), intent(in), target :: a(:)
    integer :: n(1)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1)), [ &
      c_loc(a(n(1)))], v%extent(:1), storage_size(a))
  end function

  subroutine rk_step_f32_1(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, unsolved)
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_float), intent(in), target, optional :: photolysis(:, :)
    type(rk_unsolved), intent(out), optional :: unsolved
    type(view) :: J
    integer :: operation
    if (present(photolysis)) J = view_of(photolysis)
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat, J, unsolved)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_1(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :), T(:), P(:), cos_zenith(:)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :)
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    call shine(table, view_of(x), view_of(T), view_of(P), view_of(cos_zenith), &
      real(gravity, c_double), level_axis, view_of(J), species_first, stat)
  end subroutine

  subroutine rk_tendencies_f32_1(table, x, rates, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_float), intent(inout), target :: rates(:, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_equilibrium_f32_1(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_timescales_f32_1(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine


  type(view) function view_of_f32_2(a) result(v)
    real(c_float), intent(in), target :: a(:, :)
    integer :: n(2)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1)), [ &
      c_loc(a(n(1), 1)), &
      c_loc(a(1, n(2)))], v%extent(:2), storage_size(a))
  end function

  subroutine rk_step_f32_2(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, unsolved)
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_float), intent(in), target, optional :: photolysis(:, :, :)
    type(rk_unsolved), intent(out), optional :: unsolved
    type(view) :: J
    integer :: operation
    if (present(photolysis)) J = view_of(photolysis)
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat, J, unsolved)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_2(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :), T(:, :), P(:, :), cos_zenith(:, :)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :, :)
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    call shine(table, view_of(x), view_of(T), view_of(P), view_of(cos_zenith), &
      real(gravity, c_double), level_axis, view_of(J), species_first, stat)
  end subroutine

  subroutine rk_tendencies_f32_2(table, x, rates, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_float), intent(inout), target :: rates(:, :, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_equilibrium_f32_2(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_timescales_f32_2(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine


  type(view) function view_of_f32_3(a) result(v)
    real(c_float), intent(in), target :: a(:, :, :)
    integer :: n(3)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1)), &
      c_loc(a(1, n(2), 1)), &
      c_loc(a(1, 1, n(3)))], v%extent(:3), storage_size(a))
  end function

  subroutine rk_step_f32_3(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, unsolved)
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_float), intent(in), target, optional :: photolysis(:, :, :, :)
    type(rk_unsolved), intent(out), optional :: unsolved
    type(view) :: J
    integer :: operation
    if (present(photolysis)) J = view_of(photolysis)
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat, J, unsolved)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_3(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :, :), T(:, :, :), P(:, :, :), cos_zenith(:, :, :)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :, :, :)
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    call shine(table, view_of(x), view_of(T), view_of(P), view_of(cos_zenith), &
      real(gravity, c_double), level_axis, view_of(J), species_first, stat)
  end subroutine

  subroutine rk_tendencies_f32_3(table, x, rates, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :, :)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_float), intent(inout), target :: rates(:, :, :, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_equilibrium_f32_3(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_timescales_f32_3(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine


  type(view) function view_of_f32_4(a) result(v)
    real(c_float), intent(in), target :: a(:, :, :, :)
    integer :: n(4)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1, 1)), &
      c_loc(a(1, n(2), 1, 1)), &
      c_loc(a(1, 1, n(3), 1)), &
      c_loc(a(1, 1, 1, n(4)))], v%extent(:4), storage_size(a))
  end function

  type(view) function view_of_f64_1(a) result(v)
    real(c_double), intent(in), target :: a(:)
    integer :: n(1)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1)), [ &
      c_loc(a(n(1)))], v%extent(:1), storage_size(a))
  end function

  subroutine rk_step_f64_1(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, unsolved)
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_double), intent(in), target, optional :: photolysis(:, :)
    type(rk_unsolved), intent(out), optional :: unsolved
    type(view) :: J
    integer :: operation
    if (present(photolysis)) J = view_of(photolysis)
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat, J, unsolved)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_1(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :), T(:), P(:), cos_zenith(:)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :)
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    call shine(table, view_of(x), view_of(T), view_of(P), view_of(cos_zenith), &
      real(gravity, c_double), level_axis, view_of(J), species_first, stat)
  end subroutine

  subroutine rk_tendencies_f64_1(table, x, rates, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_double), intent(inout), target :: rates(:, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_equilibrium_f64_1(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_timescales_f64_1(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine


  type(view) function view_of_f64_2(a) result(v)
    real(c_double), intent(in), target :: a(:, :)
    integer :: n(2)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1)), [ &
      c_loc(a(n(1), 1)), &
      c_loc(a(1, n(2)))], v%extent(:2), storage_size(a))
  end function

  subroutine rk_step_f64_2(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, unsolved)
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_double), intent(in), target, optional :: photolysis(:, :, :)
    type(rk_unsolved), intent(out), optional :: unsolved
    type(view) :: J
    integer :: operation
    if (present(photolysis)) J = view_of(photolysis)
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat, J, unsolved)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_2(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :), T(:, :), P(:, :), cos_zenith(:, :)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :, :)
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    call shine(table, view_of(x), view_of(T), view_of(P), view_of(cos_zenith), &
      real(gravity, c_double), level_axis, view_of(J), species_first, stat)
  end subroutine

  subroutine rk_tendencies_f64_2(table, x, rates, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_double), intent(inout), target :: rates(:, :, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_equilibrium_f64_2(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_timescales_f64_2(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine


  type(view) function view_of_f64_3(a) result(v)
    real(c_double), intent(in), target :: a(:, :, :)
    integer :: n(3)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1)), &
      c_loc(a(1, n(2), 1)), &
      c_loc(a(1, 1, n(3)))], v%extent(:3), storage_size(a))
  end function

  subroutine rk_step_f64_3(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, unsolved)
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_double), intent(in), target, optional :: photolysis(:, :, :, :)
    type(rk_unsolved), intent(out), optional :: unsolved
    type(view) :: J
    integer :: operation
    if (present(photolysis)) J = view_of(photolysis)
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat, J, unsolved)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_3(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :, :), T(:, :, :), P(:, :, :), cos_zenith(:, :, :)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :, :, :)
    logical, intent(in), optional :: species_first
    integer, intent(out), optional :: stat
    call shine(table, view_of(x), view_of(T), view_of(P), view_of(cos_zenith), &
      real(gravity, c_double), level_axis, view_of(J), species_first, stat)
  end subroutine

  subroutine rk_tendencies_f64_3(table, x, rates, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :, :)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    real(c_double), intent(inout), target :: rates(:, :, :, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_equilibrium_f64_3(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine rk_timescales_f64_3(table, x, T, P, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine


  type(view) function view_of_f64_4(a) result(v)
    real(c_double), intent(in), target :: a(:, :, :, :)
    integer :: n(4)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    v = view_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(v%extent > 0)) v = view_from(c_loc(a(1, 1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1, 1)), &
      c_loc(a(1, n(2), 1, 1)), &
      c_loc(a(1, 1, n(3), 1)), &
      c_loc(a(1, 1, 1, n(4)))], v%extent(:4), storage_size(a))
  end function
end module
