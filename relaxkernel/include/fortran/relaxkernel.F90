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
  public :: rk_field, rk_outcome, rk_composition, rk_properties, rk_repair, rk_photolysis
  public :: rk_gas_name, rk_species_mass, rk_species_atoms, rk_is_long_lived, rk_reaction_name
  public :: rk_cell_indices, rk_is_reduced

  ! As in relaxkernel/table.h.
  integer, parameter, public :: rk_implicit = 0, rk_exponential = 1
  integer, parameter :: tendencies = 2, equilibrium = 3, timescales = 4, composition = 5, &
    properties = 6, repair = 7
  integer, parameter, public :: rk_molar_mass = 1, rk_heat_capacity = 2, rk_enthalpy = 3
  integer, parameter, public :: rk_tsai2018 = 0, rk_coupled = 1, rk_kinetics = 2
  integer, parameter, public :: rk_volume = 0, rk_mass = 1
  integer, parameter, public :: rk_ok = 0, rk_cannot_read = 1, rk_not_a_table = 2, &
    rk_truncated = 3, rk_newer_format = 4, rk_damaged = 5, rk_no_memory = 6, rk_not_loaded = 7, &
    rk_bad_shape = 8, rk_bad_dt = 9, rk_bad_option = 10, rk_bad_cell = 11, rk_not_converged = 12, &
    rk_no_light = 13, rk_other_table = 16

  type :: rk_table
    type(c_ptr), private :: handle = c_null_ptr
    integer :: species = 0  ! how many tracers the host carries
    integer :: scheme = 0, basis = 0
    integer :: photolysis = 0  ! how many such reactions a kinetics table has
    integer :: gases = 0  ! how many species a composition has
  end type

  type, bind(c) :: rk_report
    integer(c_long_long) :: clamped = 0, negative = 0, skipped = 0
  end type

  ! As in relaxkernel/table.h. A cell is named by its position in a tracer's array, counted from 1
  ! in the order of memory; rk_cell_indices turns that into indices. Unused names are 0.
  type, bind(c) :: rk_outcome
    integer(c_long_long) :: clamped = 0, negative = 0, skipped = 0, unsolved = 0, doubtful = 0
    integer(c_long_long) :: unrepaired = 0, unsolved_cells(100) = 0
    integer(c_long_long) :: inaccurate = 0, bad_cell = 0
    real(c_double) :: drift = 0
  end type

  type, bind(c) :: grid
    integer(c_long_long), dimension(3) :: extent = 1, x_stride = 0, T_stride = 0, P_stride = 0
    integer(c_long_long) :: species_stride = 0
  end type

  type, bind(c) :: state
    type(c_ptr) :: x = c_null_ptr, species = c_null_ptr, T = c_null_ptr, P = c_null_ptr
    type(c_ptr) :: density = c_null_ptr, photolysis = c_null_ptr
    type(c_ptr) :: density_strides = c_null_ptr, photolysis_strides = c_null_ptr
  end type

  ! Where an array lies in memory, as rk_field(a) gives; strides count elements.
  ! It holds for as long as the array stays where it is, if that has the attribute target.
  type :: rk_field
    private
    type(c_ptr) :: first = c_null_ptr
    integer :: rank = 0, bytes = 0
    integer(c_long_long) :: extent(4) = 1, stride(4) = 0
  end type

  ! A call's arrays as C takes them, with what they point to.
  type :: laid_out
    type(grid) :: cells
    type(state) :: arrays
    type(c_ptr), allocatable :: species(:)
    integer(c_long_long) :: density_strides(4) = 0, photolysis_strides(4) = 0
    integer :: rank = 0, bytes = 0
    integer(c_int) :: status = rk_ok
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
      integer(c_int), intent(out) :: facts(5)
    end subroutine
    subroutine c_message(status, text, length) bind(c, name="rki_fortran_message")
      import
      integer(c_int), value :: status, length
      character(kind=c_char), intent(out) :: text(*)
    end subroutine
    subroutine c_name(handle, position, kind_of_name, text, length) bind(c, name="rki_fortran_name")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: position, kind_of_name, length
      character(kind=c_char), intent(out) :: text(*)
    end subroutine
    integer(c_int) function c_run(handle, operation, bytes, cells, arrays, out, strides, dt, &
        check, outcome) bind(c, name="rki_fortran_run")
      import
      type(c_ptr), value :: handle, out
      integer(c_int), value :: operation, bytes, check
      type(grid), intent(in) :: cells
      type(state), intent(in) :: arrays
      integer(c_long_long), intent(in) :: strides(4)
      real(c_double), value :: dt
      type(rk_outcome), intent(inout) :: outcome
    end function
    integer(c_int) function c_step_column(handle, operation, bytes, cells, places, dt, check, &
        report, outcome) bind(c, name="rki_fortran_step_column")
      import
      type(c_ptr), value :: handle, report, outcome
      integer(c_int), value :: operation, bytes, cells, check
      type(c_ptr), intent(in) :: places(7)
      real(c_double), value :: dt
    end function
    integer(c_int) function c_light(handle, bytes, cells, axis, arrays, cos_zenith, &
        zenith_stride, gravity, J, J_strides, outcome) bind(c, name="rki_fortran_light")
      import
      type(c_ptr), value :: handle, cos_zenith, J
      integer(c_int), value :: bytes, axis
      type(grid), intent(in) :: cells
      type(state), intent(in) :: arrays
      integer(c_long_long), intent(in) :: zenith_stride(3), J_strides(4)
      real(c_double), value :: gravity
      type(rk_outcome), intent(inout) :: outcome
    end function
    integer(c_int) function c_is_reduced(handle) bind(c, name="rki_fortran_is_reduced")
      import
      type(c_ptr), value :: handle
    end function
    subroutine c_refusal(handle, integrator, has_density, restores, text, length) &
        bind(c, name="rki_fortran_refusal")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: integrator, has_density, restores, length
      character(kind=c_char), intent(out) :: text(*)
    end subroutine
    real(c_double) function c_mass(handle, position) bind(c, name="rki_fortran_mass")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: position
    end function
    real(c_double) function c_atoms(handle, position, element) bind(c, name="rki_fortran_atoms")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: position
      character(kind=c_char), intent(in) :: element(*)
    end function
    integer(c_int) function c_lasts(handle, position) bind(c, name="rki_fortran_is_long_lived")
      import
      type(c_ptr), value :: handle
      integer(c_int), value :: position
    end function
  end interface

  ! x has one axis more than T and P, for species: the last, or the first with species_first=.true.
  ! Or it is a list of rk_field, one for each species, all laid out alike.
  ! An axis of length 1 in T or P is repeated. Sections are used where they lie, without a copy.
  interface rk_repair
    procedure :: rk_repair_fields
    procedure :: rk_repair_f32_1
    procedure :: rk_repair_f32_2
    procedure :: rk_repair_f32_3
    procedure :: rk_repair_f64_1
    procedure :: rk_repair_f64_2
    procedure :: rk_repair_f64_3
  end interface
  interface rk_field
    procedure :: rk_field_f32_1
    procedure :: rk_field_f32_2
    procedure :: rk_field_f32_3
    procedure :: rk_field_f32_4
    procedure :: rk_field_f64_1
    procedure :: rk_field_f64_2
    procedure :: rk_field_f64_3
    procedure :: rk_field_f64_4
  end interface
  interface rk_step
    procedure :: rk_step_f32_1
    procedure :: rk_step_f32_1_fields
    procedure :: rk_step_f32_2
    procedure :: rk_step_f32_2_fields
    procedure :: rk_step_f32_3
    procedure :: rk_step_f32_3_fields
    procedure :: rk_step_f64_1
    procedure :: rk_step_f64_1_fields
    procedure :: rk_step_f64_2
    procedure :: rk_step_f64_2_fields
    procedure :: rk_step_f64_3
    procedure :: rk_step_f64_3_fields
  end interface
  interface rk_tendencies
    procedure :: rk_tendencies_f32_1
    procedure :: rk_tendencies_f32_1_fields
    procedure :: rk_tendencies_f32_2
    procedure :: rk_tendencies_f32_2_fields
    procedure :: rk_tendencies_f32_3
    procedure :: rk_tendencies_f32_3_fields
    procedure :: rk_tendencies_f64_1
    procedure :: rk_tendencies_f64_1_fields
    procedure :: rk_tendencies_f64_2
    procedure :: rk_tendencies_f64_2_fields
    procedure :: rk_tendencies_f64_3
    procedure :: rk_tendencies_f64_3_fields
  end interface
  interface rk_equilibrium
    procedure :: rk_equilibrium_f32_1
    procedure :: rk_equilibrium_f32_1_fields
    procedure :: rk_equilibrium_f32_2
    procedure :: rk_equilibrium_f32_2_fields
    procedure :: rk_equilibrium_f32_3
    procedure :: rk_equilibrium_f32_3_fields
    procedure :: rk_equilibrium_f64_1
    procedure :: rk_equilibrium_f64_1_fields
    procedure :: rk_equilibrium_f64_2
    procedure :: rk_equilibrium_f64_2_fields
    procedure :: rk_equilibrium_f64_3
    procedure :: rk_equilibrium_f64_3_fields
  end interface
  interface rk_timescales
    procedure :: rk_timescales_f32_1
    procedure :: rk_timescales_f32_1_fields
    procedure :: rk_timescales_f32_2
    procedure :: rk_timescales_f32_2_fields
    procedure :: rk_timescales_f32_3
    procedure :: rk_timescales_f32_3_fields
    procedure :: rk_timescales_f64_1
    procedure :: rk_timescales_f64_1_fields
    procedure :: rk_timescales_f64_2
    procedure :: rk_timescales_f64_2_fields
    procedure :: rk_timescales_f64_3
    procedure :: rk_timescales_f64_3_fields
  end interface
  interface rk_composition
    procedure :: rk_composition_f32_1
    procedure :: rk_composition_f32_1_fields
    procedure :: rk_composition_f32_2
    procedure :: rk_composition_f32_2_fields
    procedure :: rk_composition_f32_3
    procedure :: rk_composition_f32_3_fields
    procedure :: rk_composition_f64_1
    procedure :: rk_composition_f64_1_fields
    procedure :: rk_composition_f64_2
    procedure :: rk_composition_f64_2_fields
    procedure :: rk_composition_f64_3
    procedure :: rk_composition_f64_3_fields
  end interface
  interface rk_properties
    procedure :: rk_properties_f32_1
    procedure :: rk_properties_f32_1_fields
    procedure :: rk_properties_f32_2
    procedure :: rk_properties_f32_2_fields
    procedure :: rk_properties_f32_3
    procedure :: rk_properties_f32_3_fields
    procedure :: rk_properties_f64_1
    procedure :: rk_properties_f64_1_fields
    procedure :: rk_properties_f64_2
    procedure :: rk_properties_f64_2_fields
    procedure :: rk_properties_f64_3
    procedure :: rk_properties_f64_3_fields
  end interface
  interface rk_photolysis
    procedure :: rk_photolysis_f32_1
    procedure :: rk_photolysis_f32_1_fields
    procedure :: rk_photolysis_f32_2
    procedure :: rk_photolysis_f32_2_fields
    procedure :: rk_photolysis_f32_3
    procedure :: rk_photolysis_f32_3_fields
    procedure :: rk_photolysis_f64_1
    procedure :: rk_photolysis_f64_1_fields
    procedure :: rk_photolysis_f64_2
    procedure :: rk_photolysis_f64_2_fields
    procedure :: rk_photolysis_f64_3
    procedure :: rk_photolysis_f64_3_fields
  end interface

contains

  subroutine rk_load(table, path, stat)
    type(rk_table), intent(inout) :: table
    character(*), intent(in) :: path
    integer, intent(out), optional :: stat
    integer(c_int) :: status, facts(5)
    call rk_free(table)
    status = c_load(table%handle, trim(path)//c_null_char)
    if (status == rk_ok) then
      call c_describe(table%handle, facts)
      table = rk_table(table%handle, facts(1), facts(2), facts(3), facts(4), facts(5))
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
    character(256) :: buffer
    call c_message(int(status, c_int), buffer, len(buffer, c_int))
    text = buffer(:index(buffer, c_null_char) - 1)
  end function

  function name_of(table, position, kind_of_name) result(text)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position, kind_of_name
    character(:), allocatable :: text
    character(256) :: buffer
    call c_name(table%handle, int(position - 1, c_int), int(kind_of_name, c_int), buffer, &
      len(buffer, c_int))
    text = buffer(:index(buffer, c_null_char) - 1)
  end function

  ! The name of tracer position, counted from 1; empty if there is none.
  function rk_species_name(table, position) result(text)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    character(:), allocatable :: text
    text = name_of(table, position, 0)
  end function

  ! Likewise, of a species of the composition.
  function rk_gas_name(table, position) result(text)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    character(:), allocatable :: text
    text = name_of(table, position, 1)
  end function

  ! Likewise, of a photolysis reaction, such as "H2O -> H + OH", in the order of the rates.
  function rk_reaction_name(table, position) result(text)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    character(:), allocatable :: text
    text = name_of(table, position, 2)
  end function

  ! The indices, from 1, of a cell that an outcome names, in arrays of cells of this shape.
  pure function rk_cell_indices(cell, extent) result(indices)
    integer(c_long_long), intent(in) :: cell
    integer, intent(in) :: extent(:)
    integer :: indices(size(extent)), axis
    integer(c_long_long) :: rest
    rest = cell - 1
    do axis = 1, size(extent)
      indices(axis) = int(mod(rest, int(extent(axis), c_long_long))) + 1
      rest = rest/extent(axis)
    end do
  end function

  ! kg/mol
  real(c_double) function rk_species_mass(table, position)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    rk_species_mass = c_mass(table%handle, int(position - 1, c_int))
  end function

  real(c_double) function rk_species_atoms(table, position, element)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    character(*), intent(in) :: element
    rk_species_atoms = c_atoms(table%handle, int(position - 1, c_int), trim(element)//c_null_char)
  end function

  logical function rk_is_long_lived(table, position)
    type(rk_table), intent(in) :: table
    integer, intent(in) :: position
    rk_is_long_lived = c_lasts(table%handle, int(position - 1, c_int)) /= 0
  end function

  ! Whether `relaxkernel reduce` made the table, for one planet.
  logical function rk_is_reduced(table)
    type(rk_table), intent(in) :: table
    rk_is_reduced = c_is_reduced(table%handle) /= 0
  end function

  ! Stops the program with the one cause of an rk_bad_option.
  subroutine refuse(table, routine, operation, has_density, dt)
    type(rk_table), intent(in) :: table
    character(*), intent(in) :: routine
    integer, intent(in) :: operation
    logical, intent(in) :: has_density
    real(c_double), intent(in) :: dt
    character(256) :: buffer
    call c_refusal(table%handle, int(merge(operation, rk_implicit, operation < tendencies), c_int), &
      merge(1_c_int, 0_c_int, has_density), merge(1_c_int, 0_c_int, operation == repair .and. dt > 1), &
      buffer, len(buffer, c_int))
    write (error_unit, "(a, ': ', a)") routine, buffer(:index(buffer, c_null_char) - 1)
    error stop 1
  end subroutine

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

  ! The same array, with its axis of species last.
  type(rk_field) function items_last(x, species_first) result(field)
    type(rk_field), intent(in) :: x
    logical, intent(in), optional :: species_first
    field = x
    if (.not. present(species_first)) return
    field%extent(:x%rank) = cshift(x%extent(:x%rank), merge(1, 0, species_first))
    field%stride(:x%rank) = cshift(x%stride(:x%rank), merge(1, 0, species_first))
  end function

  ! The tracers of an array with an axis of species, each by itself.
  function separated(x, species_first) result(each)
    type(rk_field), intent(in) :: x
    logical, intent(in), optional :: species_first
    type(rk_field), allocatable :: each(:)
    type(rk_field) :: whole
    integer :: s
    whole = items_last(x, species_first)
    allocate (each(whole%extent(x%rank)), source=whole)
    do s = 1, size(each)
      each(s)%first = transfer(transfer(x%first, 0_c_intptr_t) + &
        int((s - 1)*whole%stride(x%rank)*x%bytes, c_intptr_t), x%first)
      each(s)%rank = x%rank - 1
      each(s)%extent(x%rank) = 1
      each(s)%stride(x%rank) = 0
    end do
  end function

  ! The status says whether the arrays fit each other and the table. One of rank 0 is absent.
  subroutine lay_out(table, x, T, P, density, J, laid)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:), T, P, density, J
    type(laid_out), intent(out), target :: laid
    integer :: s

    laid%status = merge(rk_bad_shape, rk_not_loaded, c_associated(table%handle))
    if (size(x) /= table%species .or. size(x) == 0) return
    laid%rank = x(1)%rank
    laid%bytes = x(1)%bytes
    laid%cells = grid(x(1)%extent(:3), x(1)%stride(:3), T%stride(:3), P%stride(:3), 0)
    if (laid%rank < 1 .or. laid%rank > 3) return
    do s = 2, size(x)
      if (.not. fits(x(s), laid) .or. x(s)%rank == 0) return
      if (any(x(s)%stride /= x(1)%stride)) return
    end do
    if (.not. (fits(T, laid) .and. fits(P, laid) .and. fits(density, laid))) return
    if (J%rank > 0 .and. table%photolysis == 0) laid%status = rk_no_light
    if (.not. has_items(J, table%photolysis, laid)) return

    laid%species = x%first
    laid%density_strides = density%stride
    laid%photolysis_strides = strides_of(J)
    laid%arrays = state(c_null_ptr, c_loc(laid%species), T%first, P%first, density%first, J%first, &
      c_loc(laid%density_strides), c_loc(laid%photolysis_strides))
    laid%status = rk_ok
  end subroutine

  pure logical function fits(field, laid)
    type(rk_field), intent(in) :: field
    type(laid_out), intent(in) :: laid
    fits = field%rank == 0 .or. (field%rank == laid%rank .and. field%bytes == laid%bytes .and. &
      all(field%extent(:3) == laid%cells%extent .or. field%extent(:3) == 1))
  end function

  ! Whether it has this many values for each cell, along its last axis.
  pure logical function has_items(field, items, laid)
    type(rk_field), intent(in) :: field
    integer, intent(in) :: items
    type(laid_out), intent(in) :: laid
    has_items = field%rank == 0 .or. (field%extent(laid%rank + 1) == items .and. &
      all(field%extent(:laid%rank) == laid%cells%extent(:laid%rank)))
  end function

  pure function strides_of(field) result(strides)
    type(rk_field), intent(in) :: field
    integer(c_long_long) :: strides(4)
    strides = [field%stride(:3), field%stride(max(field%rank, 1))]
  end function

  ! Results go to out; or if that is absent, to x.
  subroutine run(table, routine, operation, x, T, P, density, J, out, dt, check, report, outcome, &
      stat)
    type(rk_table), intent(in) :: table
    character(*), intent(in) :: routine
    integer, intent(in) :: operation
    type(rk_field), intent(in) :: x(:), T, P, density, J, out
    real(c_double), intent(in) :: dt
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional :: report
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    type(laid_out), target :: laid
    type(rk_outcome) :: counts
    integer(c_int) :: checking
    integer :: items

    checking = 1
    if (present(check)) checking = merge(1, 0, check)
    items = merge(table%gases, table%species, operation == composition)
    if (operation == properties) items = rk_enthalpy
    call lay_out(table, x, T, P, density, J, laid)
    if (laid%status == rk_ok) then
      if (.not. has_items(out, items, laid)) laid%status = rk_bad_shape
    end if
    if (laid%status == rk_ok) laid%status = c_run(table%handle, int(operation, c_int), &
      int(laid%bytes, c_int), laid%cells, laid%arrays, out%first, strides_of(out), dt, checking, &
      counts)
    if (laid%status == rk_bad_option .and. .not. present(stat)) &
      call refuse(table, routine, operation, density%rank > 0, dt)
    if (present(report)) report = rk_report(counts%clamped, counts%negative, counts%skipped)
    call hand_back(table, routine, laid, counts, outcome, stat)
  end subroutine

  ! C counts cells from 0. An error's message names its cell, if it has one.
  subroutine hand_back(table, routine, laid, counts, outcome, stat)
    type(rk_table), intent(in) :: table
    character(*), intent(in) :: routine
    type(laid_out), intent(in) :: laid
    type(rk_outcome), intent(inout) :: counts
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    integer(c_long_long) :: listed, cell
    character(80) :: place

    listed = min(counts%unsolved, size(counts%unsolved_cells, kind=c_long_long))
    if (table%scheme /= rk_kinetics) listed = 0
    counts%unsolved_cells(:listed) = counts%unsolved_cells(:listed) + 1
    if (laid%status == rk_bad_cell) counts%bad_cell = counts%bad_cell + 1
    cell = merge(counts%bad_cell, counts%unsolved_cells(1), counts%bad_cell > 0)
    if (present(outcome)) outcome = counts
    if (cell > 0) then
      write (place, "(', in cell (', *(i0, :, ', '))") &
        rk_cell_indices(cell, int(laid%cells%extent(:laid%rank)))
      call conclude(laid%status, routine//trim(place)//")", stat)
    else
      call conclude(laid%status, routine, stat)
    end if
  end subroutine

  subroutine shine(table, x, T, P, cos_zenith, gravity, axis, J, outcome, stat)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:), T, P, cos_zenith, J
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: axis
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    type(laid_out), target :: laid
    type(rk_outcome) :: counts

    call lay_out(table, x, T, P, rk_field(), J, laid)
    if (laid%status == rk_ok .and. (axis < 1 .or. axis > T%rank)) laid%status = rk_bad_shape
    if (laid%status == rk_ok) then
      if (cos_zenith%extent(axis) /= 1 .or. .not. fits(cos_zenith, laid)) laid%status = rk_bad_shape
    end if
    if (laid%status == rk_ok) laid%status = c_light(table%handle, int(laid%bytes, c_int), laid%cells, &
      int(axis - 1, c_int), laid%arrays, cos_zenith%first, cos_zenith%stride(:3), gravity, J%first, &
      laid%photolysis_strides, counts)
    call hand_back(table, "rk_photolysis", laid, counts, outcome, stat)
  end subroutine

  subroutine rk_repair_fields(table, x, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    type(rk_field), intent(in), optional :: density
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    type(rk_field) :: none, rho
    real(c_double) :: dt
    dt = 1
    if (present(restore_elements)) dt = merge(1e+30_c_double, dt, restore_elements)
    if (present(density)) rho = density
    call run(table, "rk_repair", repair, x, none, none, rho, none, none, dt, &
      outcome=outcome, stat=stat)
  end subroutine

  ! These are the addresses of the second element along each axis, or of the first if it is alone.
  type(rk_field) function field_from(first, next, extent, bits) result(field)
    type(c_ptr), intent(in) :: first, next(:)
    integer(c_long_long), intent(in) :: extent(:)
    integer, intent(in) :: bits
    integer :: axis
    field = rk_field(first, size(extent), bits/8)
    field%extent(:size(extent)) = extent
    do axis = 1, size(next)
      field%stride(axis) = &
        (transfer(next(axis), 0_c_intptr_t) - transfer(first, 0_c_intptr_t))/(bits/8)
    end do
  end function

  type(rk_field) function rk_field_f32_1(a) result(field)
    real(c_float), intent(in), target :: a(:)
    integer :: n(1)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1)), [ &
      c_loc(a(n(1)))], field%extent(:1), storage_size(a))
  end function

  type(rk_field) function if_given_f32_1(a) result(field)
    real(c_float), intent(in), target, optional :: a(:)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  subroutine rk_repair_f32_1(table, x, species_first, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target, optional :: density(:)
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    call rk_repair_fields(table, separated(rk_field(x), species_first), if_given_f32_1(density), &
      outcome, stat, restore_elements)
  end subroutine

  subroutine rk_step_f32_1(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_float), intent(in), target, optional :: photolysis(:, :), density(:)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    ! One column of a cheap scheme takes less time than laying out its arrays would. After an error
    ! nothing has changed, and the usual way finds the message.
    column: block
      type(c_ptr) :: places(7), counts(2)
      integer :: axis, n, checking
      axis = 1
      if (present(species_first)) axis = merge(2, 1, species_first)
      n = size(x, axis)
      if (table%scheme == rk_kinetics .or. present(density) .or. present(photolysis)) exit column
      if (size(x, 3 - axis) /= table%species .or. size(x) == 0) exit column
      if (size(T) /= n .or. size(P) /= n .or. n > 256) exit column
      places(1) = c_loc(x(1, 1))
      places(1 + axis) = c_loc(x(min(2, size(x, 1)), 1))
      places(4 - axis) = c_loc(x(1, min(2, size(x, 2))))
      places(4:) = [c_loc(T(1)), c_loc(T(min(2, n))), c_loc(P(1)), c_loc(P(min(2, n)))]
      counts = c_null_ptr
      if (present(report)) counts(1) = c_loc(report)
      if (present(outcome)) counts(2) = c_loc(outcome)
      checking = 1
      if (present(check)) checking = merge(1, 0, check)
      if (c_step_column(table%handle, operation, storage_size(x)/8, n, places, &
        real(dt, c_double), checking, counts(1), counts(2)) /= rk_ok) exit column
      if (present(stat)) stat = rk_ok
      return
    end block column
    call run(table, "rk_step", operation, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_1(density), if_given_f32_2(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_1(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:), cos_zenith(:)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f32_1(table, x, rates, T, P, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: rates(:, :)
    real(c_float), intent(in), target, optional :: photolysis(:, :), density(:)
    call run(table, "rk_tendencies", tendencies, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_1(density), if_given_f32_2(photolysis), &
      items_last(rk_field(rates), species_first), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f32_1(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f32_1(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f32_1(table, x, T, P, ratios, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: ratios(:, :)
    real(c_float), intent(in), target, optional :: density(:)
    call run(table, "rk_composition", composition, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_1(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f32_1(table, x, T, P, air, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: air(:, :)
    real(c_float), intent(in), target, optional :: density(:)
    call run(table, "rk_properties", properties, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_1(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  subroutine rk_step_f32_1_fields(table, x, T, P, dt, integrator, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_float), intent(in), target, optional :: photolysis(:, :), density(:)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_1(density), if_given_f32_2(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_1_fields(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:), cos_zenith(:)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      x, rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f32_1_fields(table, x, rates, T, P, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: rates(:, :)
    real(c_float), intent(in), target, optional :: photolysis(:, :), density(:)
    call run(table, "rk_tendencies", tendencies, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_1(density), if_given_f32_2(photolysis), &
      items_last(rk_field(rates)), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f32_1_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f32_1_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f32_1_fields(table, x, T, P, ratios, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: ratios(:, :)
    real(c_float), intent(in), target, optional :: density(:)
    call run(table, "rk_composition", composition, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_1(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f32_1_fields(table, x, T, P, air, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: air(:, :)
    real(c_float), intent(in), target, optional :: density(:)
    call run(table, "rk_properties", properties, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_1(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  type(rk_field) function rk_field_f32_2(a) result(field)
    real(c_float), intent(in), target :: a(:, :)
    integer :: n(2)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1, 1)), [ &
      c_loc(a(n(1), 1)), &
      c_loc(a(1, n(2)))], field%extent(:2), storage_size(a))
  end function

  type(rk_field) function if_given_f32_2(a) result(field)
    real(c_float), intent(in), target, optional :: a(:, :)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  subroutine rk_repair_f32_2(table, x, species_first, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target, optional :: density(:, :)
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    call rk_repair_fields(table, separated(rk_field(x), species_first), if_given_f32_2(density), &
      outcome, stat, restore_elements)
  end subroutine

  subroutine rk_step_f32_2(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_float), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_2(density), if_given_f32_3(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_2(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :), cos_zenith(:, :)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f32_2(table, x, rates, T, P, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: rates(:, :, :)
    real(c_float), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    call run(table, "rk_tendencies", tendencies, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_2(density), if_given_f32_3(photolysis), &
      items_last(rk_field(rates), species_first), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f32_2(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f32_2(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f32_2(table, x, T, P, ratios, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: ratios(:, :, :)
    real(c_float), intent(in), target, optional :: density(:, :)
    call run(table, "rk_composition", composition, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_2(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f32_2(table, x, T, P, air, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: air(:, :, :)
    real(c_float), intent(in), target, optional :: density(:, :)
    call run(table, "rk_properties", properties, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_2(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  subroutine rk_step_f32_2_fields(table, x, T, P, dt, integrator, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_float), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_2(density), if_given_f32_3(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_2_fields(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :), cos_zenith(:, :)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      x, rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f32_2_fields(table, x, rates, T, P, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: rates(:, :, :)
    real(c_float), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    call run(table, "rk_tendencies", tendencies, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_2(density), if_given_f32_3(photolysis), &
      items_last(rk_field(rates)), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f32_2_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f32_2_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f32_2_fields(table, x, T, P, ratios, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: ratios(:, :, :)
    real(c_float), intent(in), target, optional :: density(:, :)
    call run(table, "rk_composition", composition, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_2(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f32_2_fields(table, x, T, P, air, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: air(:, :, :)
    real(c_float), intent(in), target, optional :: density(:, :)
    call run(table, "rk_properties", properties, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_2(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  type(rk_field) function rk_field_f32_3(a) result(field)
    real(c_float), intent(in), target :: a(:, :, :)
    integer :: n(3)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1)), &
      c_loc(a(1, n(2), 1)), &
      c_loc(a(1, 1, n(3)))], field%extent(:3), storage_size(a))
  end function

  type(rk_field) function if_given_f32_3(a) result(field)
    real(c_float), intent(in), target, optional :: a(:, :, :)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  subroutine rk_repair_f32_3(table, x, species_first, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target, optional :: density(:, :, :)
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    call rk_repair_fields(table, separated(rk_field(x), species_first), if_given_f32_3(density), &
      outcome, stat, restore_elements)
  end subroutine

  subroutine rk_step_f32_3(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_float), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_3(density), if_given_f32_4(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_3(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :), cos_zenith(:, :, :)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f32_3(table, x, rates, T, P, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: rates(:, :, :, :)
    real(c_float), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    call run(table, "rk_tendencies", tendencies, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_3(density), if_given_f32_4(photolysis), &
      items_last(rk_field(rates), species_first), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f32_3(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f32_3(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f32_3(table, x, T, P, ratios, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: ratios(:, :, :, :)
    real(c_float), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_composition", composition, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_3(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f32_3(table, x, T, P, air, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_float), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: air(:, :, :, :)
    real(c_float), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_properties", properties, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f32_3(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  subroutine rk_step_f32_3_fields(table, x, T, P, dt, integrator, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_float), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_3(density), if_given_f32_4(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f32_3_fields(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :), cos_zenith(:, :, :)
    real(c_float), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_float), intent(inout), target :: J(:, :, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      x, rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f32_3_fields(table, x, rates, T, P, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: rates(:, :, :, :)
    real(c_float), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    call run(table, "rk_tendencies", tendencies, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_3(density), if_given_f32_4(photolysis), &
      items_last(rk_field(rates)), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f32_3_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f32_3_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f32_3_fields(table, x, T, P, ratios, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: ratios(:, :, :, :)
    real(c_float), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_composition", composition, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_3(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f32_3_fields(table, x, T, P, air, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_float), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_float), intent(inout), target :: air(:, :, :, :)
    real(c_float), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_properties", properties, &
      x, rk_field(T), rk_field(P), &
      if_given_f32_3(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  type(rk_field) function rk_field_f32_4(a) result(field)
    real(c_float), intent(in), target :: a(:, :, :, :)
    integer :: n(4)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1, 1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1, 1)), &
      c_loc(a(1, n(2), 1, 1)), &
      c_loc(a(1, 1, n(3), 1)), &
      c_loc(a(1, 1, 1, n(4)))], field%extent(:4), storage_size(a))
  end function

  type(rk_field) function if_given_f32_4(a) result(field)
    real(c_float), intent(in), target, optional :: a(:, :, :, :)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  type(rk_field) function rk_field_f64_1(a) result(field)
    real(c_double), intent(in), target :: a(:)
    integer :: n(1)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1)), [ &
      c_loc(a(n(1)))], field%extent(:1), storage_size(a))
  end function

  type(rk_field) function if_given_f64_1(a) result(field)
    real(c_double), intent(in), target, optional :: a(:)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  subroutine rk_repair_f64_1(table, x, species_first, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target, optional :: density(:)
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    call rk_repair_fields(table, separated(rk_field(x), species_first), if_given_f64_1(density), &
      outcome, stat, restore_elements)
  end subroutine

  subroutine rk_step_f64_1(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_double), intent(in), target, optional :: photolysis(:, :), density(:)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    ! One column of a cheap scheme takes less time than laying out its arrays would. After an error
    ! nothing has changed, and the usual way finds the message.
    column: block
      type(c_ptr) :: places(7), counts(2)
      integer :: axis, n, checking
      axis = 1
      if (present(species_first)) axis = merge(2, 1, species_first)
      n = size(x, axis)
      if (table%scheme == rk_kinetics .or. present(density) .or. present(photolysis)) exit column
      if (size(x, 3 - axis) /= table%species .or. size(x) == 0) exit column
      if (size(T) /= n .or. size(P) /= n .or. n > 256) exit column
      places(1) = c_loc(x(1, 1))
      places(1 + axis) = c_loc(x(min(2, size(x, 1)), 1))
      places(4 - axis) = c_loc(x(1, min(2, size(x, 2))))
      places(4:) = [c_loc(T(1)), c_loc(T(min(2, n))), c_loc(P(1)), c_loc(P(min(2, n)))]
      counts = c_null_ptr
      if (present(report)) counts(1) = c_loc(report)
      if (present(outcome)) counts(2) = c_loc(outcome)
      checking = 1
      if (present(check)) checking = merge(1, 0, check)
      if (c_step_column(table%handle, operation, storage_size(x)/8, n, places, &
        real(dt, c_double), checking, counts(1), counts(2)) /= rk_ok) exit column
      if (present(stat)) stat = rk_ok
      return
    end block column
    call run(table, "rk_step", operation, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_1(density), if_given_f64_2(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_1(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:), cos_zenith(:)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f64_1(table, x, rates, T, P, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: rates(:, :)
    real(c_double), intent(in), target, optional :: photolysis(:, :), density(:)
    call run(table, "rk_tendencies", tendencies, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_1(density), if_given_f64_2(photolysis), &
      items_last(rk_field(rates), species_first), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f64_1(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f64_1(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f64_1(table, x, T, P, ratios, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: ratios(:, :)
    real(c_double), intent(in), target, optional :: density(:)
    call run(table, "rk_composition", composition, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_1(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f64_1(table, x, T, P, air, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: air(:, :)
    real(c_double), intent(in), target, optional :: density(:)
    call run(table, "rk_properties", properties, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_1(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  subroutine rk_step_f64_1_fields(table, x, T, P, dt, integrator, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_double), intent(in), target, optional :: photolysis(:, :), density(:)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_1(density), if_given_f64_2(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_1_fields(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:), cos_zenith(:)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      x, rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f64_1_fields(table, x, rates, T, P, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: rates(:, :)
    real(c_double), intent(in), target, optional :: photolysis(:, :), density(:)
    call run(table, "rk_tendencies", tendencies, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_1(density), if_given_f64_2(photolysis), &
      items_last(rk_field(rates)), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f64_1_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f64_1_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f64_1_fields(table, x, T, P, ratios, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: ratios(:, :)
    real(c_double), intent(in), target, optional :: density(:)
    call run(table, "rk_composition", composition, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_1(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f64_1_fields(table, x, T, P, air, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:), P(:)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: air(:, :)
    real(c_double), intent(in), target, optional :: density(:)
    call run(table, "rk_properties", properties, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_1(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  type(rk_field) function rk_field_f64_2(a) result(field)
    real(c_double), intent(in), target :: a(:, :)
    integer :: n(2)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1, 1)), [ &
      c_loc(a(n(1), 1)), &
      c_loc(a(1, n(2)))], field%extent(:2), storage_size(a))
  end function

  type(rk_field) function if_given_f64_2(a) result(field)
    real(c_double), intent(in), target, optional :: a(:, :)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  subroutine rk_repair_f64_2(table, x, species_first, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target, optional :: density(:, :)
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    call rk_repair_fields(table, separated(rk_field(x), species_first), if_given_f64_2(density), &
      outcome, stat, restore_elements)
  end subroutine

  subroutine rk_step_f64_2(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_double), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_2(density), if_given_f64_3(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_2(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :), cos_zenith(:, :)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f64_2(table, x, rates, T, P, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: rates(:, :, :)
    real(c_double), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    call run(table, "rk_tendencies", tendencies, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_2(density), if_given_f64_3(photolysis), &
      items_last(rk_field(rates), species_first), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f64_2(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f64_2(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f64_2(table, x, T, P, ratios, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: ratios(:, :, :)
    real(c_double), intent(in), target, optional :: density(:, :)
    call run(table, "rk_composition", composition, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_2(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f64_2(table, x, T, P, air, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: air(:, :, :)
    real(c_double), intent(in), target, optional :: density(:, :)
    call run(table, "rk_properties", properties, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_2(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  subroutine rk_step_f64_2_fields(table, x, T, P, dt, integrator, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_double), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_2(density), if_given_f64_3(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_2_fields(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :), cos_zenith(:, :)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      x, rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f64_2_fields(table, x, rates, T, P, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: rates(:, :, :)
    real(c_double), intent(in), target, optional :: photolysis(:, :, :), density(:, :)
    call run(table, "rk_tendencies", tendencies, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_2(density), if_given_f64_3(photolysis), &
      items_last(rk_field(rates)), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f64_2_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f64_2_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f64_2_fields(table, x, T, P, ratios, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: ratios(:, :, :)
    real(c_double), intent(in), target, optional :: density(:, :)
    call run(table, "rk_composition", composition, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_2(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f64_2_fields(table, x, T, P, air, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :), P(:, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: air(:, :, :)
    real(c_double), intent(in), target, optional :: density(:, :)
    call run(table, "rk_properties", properties, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_2(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  type(rk_field) function rk_field_f64_3(a) result(field)
    real(c_double), intent(in), target :: a(:, :, :)
    integer :: n(3)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1)), &
      c_loc(a(1, n(2), 1)), &
      c_loc(a(1, 1, n(3)))], field%extent(:3), storage_size(a))
  end function

  type(rk_field) function if_given_f64_3(a) result(field)
    real(c_double), intent(in), target, optional :: a(:, :, :)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function

  subroutine rk_repair_f64_3(table, x, species_first, density, outcome, stat, restore_elements)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target, optional :: density(:, :, :)
    type(rk_outcome), intent(out), optional :: outcome
    integer, intent(out), optional :: stat
    logical, intent(in), optional :: restore_elements
    call rk_repair_fields(table, separated(rk_field(x), species_first), if_given_f64_3(density), &
      outcome, stat, restore_elements)
  end subroutine

  subroutine rk_step_f64_3(table, x, T, P, dt, integrator, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_double), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_3(density), if_given_f64_4(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_3(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      species_first, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :), cos_zenith(:, :, :)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f64_3(table, x, rates, T, P, species_first, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: rates(:, :, :, :)
    real(c_double), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    call run(table, "rk_tendencies", tendencies, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_3(density), if_given_f64_4(photolysis), &
      items_last(rk_field(rates), species_first), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f64_3(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f64_3(table, x, T, P, species_first, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(inout), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f64_3(table, x, T, P, ratios, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: ratios(:, :, :, :)
    real(c_double), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_composition", composition, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_3(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f64_3(table, x, T, P, air, species_first, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    real(c_double), intent(in), target :: x(:, :, :, :)
    logical, intent(in), optional :: species_first
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: air(:, :, :, :)
    real(c_double), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_properties", properties, &
      separated(rk_field(x), species_first), rk_field(T), rk_field(P), &
      if_given_f64_3(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  subroutine rk_step_f64_3_fields(table, x, T, P, dt, integrator, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(in) :: dt
    integer, intent(in), optional :: integrator
    real(c_double), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_3(density), if_given_f64_4(photolysis), rk_field(), real(dt, c_double), &
      check, report, outcome, stat)
  end subroutine

  ! cos_zenith has the length 1 along level_axis. J has the reactions along its last axis.
  subroutine rk_photolysis_f64_3_fields(table, x, T, P, cos_zenith, gravity, level_axis, J, &
      stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :), cos_zenith(:, :, :)
    real(c_double), intent(in) :: gravity
    integer, intent(in) :: level_axis
    real(c_double), intent(inout), target :: J(:, :, :, :)
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional :: outcome
    call shine(table, &
      x, rk_field(T), rk_field(P), &
      rk_field(cos_zenith), real(gravity, c_double), level_axis, rk_field(J), outcome, stat)
  end subroutine

  ! rates has its species where x has, or else along its last axis.
  subroutine rk_tendencies_f64_3_fields(table, x, rates, T, P, check, report, stat, &
      photolysis, density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: rates(:, :, :, :)
    real(c_double), intent(in), target, optional :: photolysis(:, :, :, :), density(:, :, :)
    call run(table, "rk_tendencies", tendencies, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_3(density), if_given_f64_4(photolysis), &
      items_last(rk_field(rates)), 0.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_equilibrium_f64_3_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_equilibrium", equilibrium, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  subroutine rk_timescales_f64_3_fields(table, x, T, P, check, report, stat, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    call run(table, "rk_timescales", timescales, &
      x, rk_field(T), rk_field(P), &
      rk_field(), rk_field(), rk_field(), 1.0_c_double, check, report, outcome, stat)
  end subroutine

  ! ratios has table%gases volume mixing ratios along its last axis.
  subroutine rk_composition_f64_3_fields(table, x, T, P, ratios, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: ratios(:, :, :, :)
    real(c_double), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_composition", composition, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_3(density), rk_field(), rk_field(ratios), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  ! air has rk_molar_mass, rk_heat_capacity and rk_enthalpy along its last axis.
  subroutine rk_properties_f64_3_fields(table, x, T, P, air, check, report, stat, &
      density, outcome)
    type(rk_table), intent(in) :: table
    type(rk_field), intent(in) :: x(:)
    real(c_double), intent(in), target :: T(:, :, :), P(:, :, :)
    logical, intent(in), optional :: check
    type(rk_report), intent(out), optional, target :: report
    integer, intent(out), optional :: stat
    type(rk_outcome), intent(out), optional, target :: outcome
    real(c_double), intent(inout), target :: air(:, :, :, :)
    real(c_double), intent(in), target, optional :: density(:, :, :)
    call run(table, "rk_properties", properties, &
      x, rk_field(T), rk_field(P), &
      if_given_f64_3(density), rk_field(), rk_field(air), 1.0_c_double, check, report, &
      outcome, stat)
  end subroutine

  type(rk_field) function rk_field_f64_4(a) result(field)
    real(c_double), intent(in), target :: a(:, :, :, :)
    integer :: n(4)
    n = merge(2, 1, shape(a, c_long_long) > 1)
    field = field_from(c_null_ptr, [c_null_ptr], shape(a, c_long_long), storage_size(a))
    if (all(field%extent > 0)) field = field_from(c_loc(a(1, 1, 1, 1)), [ &
      c_loc(a(n(1), 1, 1, 1)), &
      c_loc(a(1, n(2), 1, 1)), &
      c_loc(a(1, 1, n(3), 1)), &
      c_loc(a(1, 1, 1, n(4)))], field%extent(:4), storage_size(a))
  end function

  type(rk_field) function if_given_f64_4(a) result(field)
    real(c_double), intent(in), target, optional :: a(:, :, :, :)
    field = rk_field()
    if (present(a)) field = rk_field(a)
  end function
end module
