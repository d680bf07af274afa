! lit TABLE DATA levels columns: DATA holds P, cos_zenith, T and x. See test_light.py.
program lit
  use relaxkernel
  implicit none
  type(rk_table) :: table
  type(rk_outcome) :: outcome
  character(1024) :: word
  integer :: n(2), i, unit, stat
  real(8), allocatable :: P(:, :), sun(:, :), T(:, :), x(:, :, :), J(:, :, :)

  do i = 1, 2
    call get_command_argument(2 + i, word)
    read (word, *) n(3 - i)
  end do
  call get_command_argument(1, word)
  call rk_load(table, word)
  allocate (P(1, n(2)), sun(n(1), 1), T(n(1), n(2)))
  allocate (x(n(1), n(2), table%species), J(n(1), n(2), table%photolysis))
  call get_command_argument(2, word)
  open (newunit=unit, file=word, access="stream")
  read (unit) P, sun, T, x
  rewind (unit)

  call rk_photolysis(table, x, T, P, sun, 10d0, 2, J)
  call rk_step(table, x, T, P, 100d0, photolysis=J)
  write (unit) J, x
  print *, count([(rk_is_long_lived(table, i), i=1, table%species)])

  J(2, 3, 1) = -1
  call rk_step(table, x, T, P, 1d0, photolysis=J, stat=stat, outcome=outcome)
  print *, stat == rk_not_converged, outcome%unsolved, outcome%unsolved_cells(1)
  call rk_step(table, x, T, P, 1d0, photolysis=J(:, :, 2:), stat=stat)
  print *, stat == rk_bad_shape
  call rk_photolysis(table, x, T, P, sun, 10d0, 1, J, stat=stat)
  print *, stat == rk_bad_shape
  call rk_free(table)
end program
