! strict TABLE: every kernel on valid gas, for a build with floating-point traps. See test_traps.py.
program strict
  use, intrinsic :: ieee_exceptions
  use relaxkernel
  implicit none
  integer, parameter :: columns = 9, levels = 12
  type(rk_table) :: table
  type(rk_outcome) :: outcome
  character(1024) :: word
  integer :: i, k
  logical :: raised(3), halting(3)
  real(8) :: T(columns, levels), P(1, levels), sun(columns, 1), air(columns, levels, 3)
  real(8), allocatable, dimension(:, :, :) :: x, rates, gas, J
  real(4), allocatable :: single(:, :, :)

  call get_command_argument(1, word)
  call rk_load(table, word)
  allocate (x(columns, levels, table%species), gas(columns, levels, table%gases))
  allocate (J(columns, levels, table%photolysis))
  rates = x
  P(1, :) = [(10d0**(9 - k), k=1, levels)]
  sun(:, 1) = [(0.25d0*(i - 5), i=1, columns)]
  T = reshape([((200 + 35*i*i + 20*k, i=1, columns), k=1, levels)], shape(T))

  call rk_timescales(table, rates, T, P)
  call rk_equilibrium(table, x, T(columns:1:-1, :), P)
  single = real(x, 4)
  call rk_tendencies(table, x, rates, T, P)
  call rk_composition(table, x, T, P, gas)
  call rk_properties(table, x, T, P, air)
  if (table%photolysis > 0) then
    call rk_photolysis(table, x, T, P, sun, 10d0, 2, J)
    call rk_step(table, x, T, P, 1800d0, photolysis=J)
  end if
  call rk_step(table, x, T, P, 1800d0)
  call rk_step(table, single, real(T, 4), real(P, 4), 1800.0)
  call rk_step(table, x, T, P, 1d30)
  x(5, 1, 1) = -1d-9*x(5, 1, 1)
  call rk_repair(table, x)
  call ieee_get_flag(ieee_usual, raised)
  call ieee_get_halting_mode(ieee_usual, halting)
  print *, any(raised), all(halting)

  do k = 1, table%species
    if (rk_species_atoms(table, k, "N") > 0) x(3, 2, k) = 1.25d0*x(3, 2, k)
  end do
  call rk_repair(table, x, outcome=outcome, restore_elements=.true.)
  print *, nint(100*outcome%drift)
  call rk_repair(table, x, outcome=outcome)
  print *, nint(1000*outcome%drift), outcome%unsolved_cells(1)

  call rk_equilibrium(table, x, 600 + 0*T, P)
  T = 600
  T(2, 4) = 2000
  call rk_step(table, x, T, P, 1800d0, outcome=outcome)
  print *, outcome%inaccurate
  if (table%photolysis > 0) print *, rk_reaction_name(table, 1)

  T(7, 3) = -1
  call rk_step(table, x, T, P, 1d0, stat=i, outcome=outcome)
  print *, rk_cell_indices(outcome%bad_cell, shape(T))
  call rk_step(table, x, T, P, 1d0)
end program
