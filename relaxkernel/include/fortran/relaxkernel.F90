! relaxkernel for Fortran 2008 hosts: `use relaxkernel`. Link relaxkernel_bridge.c too.
! Only the last module of this file is the interface. Units are K, Pa and s.

module relaxkernel_core
  use, intrinsic :: iso_c_binding
  use, intrinsic :: iso_fortran_env, only: error_unit
  implicit none

  ! As in relaxkernel/table.h.
  integer, parameter :: rk_implicit = 0, rk_exponential = 1
  integer, parameter :: tendencies = 2, equilibrium = 3, timescales = 4
  integer, parameter :: rk_tsai2018 = 0, rk_coupled = 1
  integer, parameter :: rk_volume = 0, rk_mass = 1
  integer, parameter :: rk_ok = 0, rk_cannot_read = 1, rk_not_a_table = 2, rk_truncated = 3, &
    rk_newer_format = 4, rk_damaged = 5, rk_no_memory = 6, rk_not_loaded = 7, rk_bad_shape = 8, &
    rk_bad_dt = 9, rk_bad_option = 10, rk_bad_cell = 11, rk_not_converged = 12

  type :: rk_table
    type(c_ptr), private :: handle = c_null_ptr
    integer :: species = 0  ! how many tracers the host carries
    integer :: scheme = 0, basis = 0
  end type

  type, bind(c) :: rk_report
    integer(c_long_long) :: clamped = 0, negative = 0, skipped = 0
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
      integer(c_int), intent(out) :: facts(3)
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
    integer(c_int) function c_run(handle, operation, bytes, cells, x, T, P, dt, check, report) &
        bind(c, name="rki_fortran_run")
      import
      type(c_ptr), value :: handle, x, T, P
      integer(c_int), value :: operation, bytes, check
      type(grid), intent(in) :: cells
      real(c_double), value :: dt
      type(rk_report), intent(out) :: report
    end function
  end interface

contains

  subroutine rk_load(table, path, stat)
    type(rk_table), intent(inout) :: table
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    integer(c_int) :: status, facts(3)
    call rk_free(table)
    status = c_load(table%handle, trim(path)//c_null_char)
    if (status == rk_ok) then
      call c_describe(table%handle, facts)
      table = rk_table(table%handle, facts(1), facts(2), facts(3))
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

  ! The name of tracer `position`, counted from 1; empty if there is none.
  function rk_species_name(table, position) result(text)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    character(:), allocatable :: text
    character(16) :: buffer
    call c_name(table%handle, int(position - 1, c_int), buffer, len(buffer, c_int))
    text = buffer(:index(buffer, c_null_char) - 1)
  end function

  ! Like Fortran's own statements: an error stops the program unless `stat` is there to take it.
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

  subroutine run(table, routine, operation, x, T, P, dt, species_first, check, report, stat)
    type(rk_table), intent(in) :: table
    character(*), intent(in) :: routine
    integer, intent(in) :: operation
    type(view), intent(in) :: x, T, P
    real(c_double), intent(in) :: dt
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
    type(grid) :: cells
    type(rk_report) :: counts
    integer :: n, skip, species_axis
    integer(c_int) :: status, checking

    n = T%rank
    skip = 0
    checking = 1
    if (present(species_first)) skip = merge(1, 0, species_first)
    if (present(check)) checking = merge(1, 0, check)
    species_axis = merge(1, n + 1, skip == 1)
    cells%extent(:n) = x%extent(1 + skip:n + skip)
    cells%x_stride(:n) = x%stride(1 + skip:n + skip)
    cells%T_stride = T%stride(:3)
    cells%P_stride = P%stride(:3)
    cells%species_stride = x%stride(species_axis)

    if (.not. c_associated(table%handle)) then
      status = rk_not_loaded
    else if (x%extent(species_axis) /= table%species .or. .not. (fits(T) .and. fits(P))) then
      status = rk_bad_shape
    else
      status = c_run(table%handle, int(operation, c_int), int(x%bytes, c_int), cells, x%first, &
        T%first, P%first, dt, checking, counts)
    end if
    if (present(report)) report = counts
    call conclude(status, routine, stat)
  contains
    pure logical function fits(field)
      type(view), intent(in) :: field
      fits = all(field%extent(:3) == cells%extent .or. field%extent(:3) == 1)
    end function
  end subroutine

  ! `next` are the addresses of the second element along each axis, or of the first if it is alone.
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
end module

module relaxkernel_f32
  use relaxkernel_core
  implicit none
  integer, parameter :: wp = c_float
#include "relaxkernel_views.inc"
end module

module relaxkernel_f32_1
  use relaxkernel_f32
#define CELL_AXES :
#include "relaxkernel_rank.inc"
end module

module relaxkernel_f32_2
  use relaxkernel_f32
#define CELL_AXES :, :
#include "relaxkernel_rank.inc"
end module

module relaxkernel_f32_3
  use relaxkernel_f32
#define CELL_AXES :, :, :
#include "relaxkernel_rank.inc"
end module

module relaxkernel_f64
  use relaxkernel_core
  implicit none
  integer, parameter :: wp = c_double
#include "relaxkernel_views.inc"
end module

module relaxkernel_f64_1
  use relaxkernel_f64
#define CELL_AXES :
#include "relaxkernel_rank.inc"
end module

module relaxkernel_f64_2
  use relaxkernel_f64
#define CELL_AXES :, :
#include "relaxkernel_rank.inc"
end module

module relaxkernel_f64_3
  use relaxkernel_f64
#define CELL_AXES :, :, :
#include "relaxkernel_rank.inc"
end module

module relaxkernel
  use relaxkernel_core, only: rk_table, rk_report, rk_load, rk_free, rk_message, rk_species_name, &
    rk_implicit, rk_exponential, rk_tsai2018, rk_coupled, rk_volume, rk_mass, rk_ok, &
    rk_cannot_read, rk_not_a_table, rk_truncated, rk_newer_format, rk_damaged, rk_no_memory, &
    rk_not_loaded, rk_bad_shape, rk_bad_dt, rk_bad_option, rk_bad_cell, rk_not_converged
  use relaxkernel_f32_1
  use relaxkernel_f32_2
  use relaxkernel_f32_3
  use relaxkernel_f64_1
  use relaxkernel_f64_2
  use relaxkernel_f64_3
  implicit none
end module
