! The generic procedures for one kind and rank. Included by relaxkernel.F90.
!
! x has one axis more than T and P, for species: the last, or the first with species_first=.true.
! An axis of length 1 in T or P is repeated. Sections are used where they lie, without a copy.

  implicit none
  private
  public :: rk_step, rk_tendencies, rk_equilibrium, rk_timescales

  interface rk_step
    module procedure step
  end interface
  interface rk_tendencies
    module procedure fill_tendencies
  end interface
  interface rk_equilibrium
    module procedure fill_equilibrium
  end interface
  interface rk_timescales
    module procedure fill_timescales
  end interface

contains

  subroutine step(table, x, T, P, dt, integrator, species_first, check, report, stat)
    real(wp), intent(in) :: dt
    integer, intent(in), optional :: integrator
#include "relaxkernel_arguments.inc"
    integer :: operation
    operation = rk_implicit
    if (present(integrator)) operation = merge(integrator, -1, integrator <= rk_exponential)
    call run(table, "rk_step", operation, view_of(x), view_of(T), view_of(P), real(dt, c_double), &
      species_first, check, report, stat)
  end subroutine

  subroutine fill_tendencies(table, x, rates, T, P, species_first, check, report, stat)
#define X_INTENT in
#include "relaxkernel_arguments.inc"
    real(wp), intent(inout), target :: rates(CELL_AXES, :)
    if (any(shape(rates) /= shape(x))) then
      call conclude(int(rk_bad_shape, c_int), "rk_tendencies", stat)
      return
    end if
    rates = x  ! so that the two need not have the same strides
    call run(table, "rk_tendencies", tendencies, view_of(rates), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine fill_equilibrium(table, x, T, P, species_first, check, report, stat)
#include "relaxkernel_arguments.inc"
    call run(table, "rk_equilibrium", equilibrium, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine

  subroutine fill_timescales(table, x, T, P, species_first, check, report, stat)
#include "relaxkernel_arguments.inc"
    call run(table, "rk_timescales", timescales, view_of(x), view_of(T), view_of(P), &
      1.0_c_double, species_first, check, report, stat)
  end subroutine
#undef CELL_AXES
