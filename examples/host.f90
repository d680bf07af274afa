! A column starts in equilibrium, cools by 300 K, and is stepped for a day.
program host
  use, intrinsic :: iso_fortran_env, only: real64
  use relaxkernel
  implicit none

  integer, parameter :: levels = 40
  type(rk_table) :: table
  real(real64) :: T(levels), P(levels)
  real(real64), allocatable :: x(:, :)
  character(1024) :: path = "solar.rkt"
  integer :: k, step, s

  T = [(2000 - 20*k, k=0, levels - 1)]
  P = [(1e7_real64*10**(-0.15_real64*k), k=0, levels - 1)]

  if (command_argument_count() > 0) call get_command_argument(1, path)
  call rk_load(table, path)
  allocate (x(levels, table%species))
  call rk_equilibrium(table, x, T, P)

  T = T - 300
  do step = 1, 144
    call rk_step(table, x, T, P, 600.0_real64)
  end do

  do s = 1, table%species
    print "(a, t6, es13.6)", rk_species_name(table, s), x(6, s)
  end do
  call rk_free(table)
end program
