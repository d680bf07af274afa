! fields TABLE DATA n: an array for each of six species, with a density. See test_fortran.py.
program fields
  use relaxkernel
  implicit none
  type(rk_table) :: table
  type(rk_outcome) :: outcome
  type(rk_field) :: x(6)
  character(1024) :: word
  integer :: n, unit, stat
  real(8), allocatable, target, dimension(:, :) :: a, b, c, d, e, f, T, P, rho
  real(8), allocatable :: ratios(:, :, :), air(:, :, :), whole(:, :, :)

  call get_command_argument(3, word)
  read (word, *) n
  call get_command_argument(1, word)
  call rk_load(table, word)
  allocate (T(n, 2), P(1, 2), rho(n, 2), ratios(n, 2, table%gases), air(n, 2, 3), whole(6, n, 2))
  allocate (a(0:n + 1, 2), source=-7d0)
  allocate (b, c, d, e, f, source=a)
  call get_command_argument(2, word)
  open (newunit=unit, file=word, access="stream")
  read (unit) T, P, rho, whole
  rewind (unit)
  a(1:n, :) = whole(1, :, :); b(1:n, :) = whole(2, :, :); c(1:n, :) = whole(3, :, :)
  d(1:n, :) = whole(4, :, :); e(1:n, :) = whole(5, :, :); f(1:n, :) = whole(6, :, :)
  x = [rk_field(a(1:n, :)), rk_field(b(1:n, :)), rk_field(c(1:n, :)), rk_field(d(1:n, :)), &
    rk_field(e(1:n, :)), rk_field(f(1:n, :))]

  call rk_repair(table, x, density=rk_field(rho))
  call rk_step(table, x, T, P, 100d0, density=rho, outcome=outcome)
  call rk_composition(table, x, T, P, ratios, density=rho)
  call rk_repair(table, whole, species_first=.true., density=rho)
  call rk_properties(table, whole, T, P, air, species_first=.true., density=rho)
  write (unit) a(1:n, :), ratios, air(:, :, rk_enthalpy)
  print *, outcome%doubtful, all(a(0, :) < -6), rk_gas_name(table, 14)
  print *, nint(1e6*rk_species_mass(table, 2)), nint(rk_species_atoms(table, 2, "O"))

  x(2) = rk_field(T)  ! which has other strides
  call rk_step(table, x, T, P, 1d0, stat=stat)
  print *, stat == rk_bad_shape
  x(2) = x(1)
  call rk_step(table, x, T, P, 1d0, stat=stat)
  print *, stat == rk_bad_shape
  call rk_free(table)
end program
