! driver TABLE DATA n1 n2 n3: DATA holds P (n3 values), T and x. See test_fortran.py.
program driver
  use relaxkernel
  implicit none
  type(rk_table) :: table
  type(rk_report) :: report
  character(1024) :: word
  integer :: n(3), i, k, unit, stat
  real(8), allocatable :: P(:, :, :), T(:, :, :), x(:, :, :, :), y(:, :, :, :), z(:, :, :, :)
  real(4), allocatable :: single(:, :, :, :)

  do i = 1, 3
    call get_command_argument(2 + i, word)
    read (word, *) n(i)
  end do
  call get_command_argument(1, word)
  call rk_load(table, word)
  allocate (P(1, 1, n(3)), T(n(1), n(2), n(3)), x(n(1), n(2), n(3), table%species))
  call get_command_argument(2, word)
  open (newunit=unit, file=word, access="stream")
  read (unit) P, T, x
  rewind (unit)

  y = x
  call rk_equilibrium(table, y, T, P)
  write (unit) y
  call rk_timescales(table, y, T, P)
  write (unit) y
  call rk_tendencies(table, x, y, T, P)
  write (unit) y

  ! The interior of an array with halos.
  allocate (z(0:n(1) + 1, 0:n(2) + 1, n(3), table%species), source=-1d0)
  z(1:n(1), 1:n(2), :, :) = x
  call rk_step(table, z(1:n(1), 1:n(2), :, :), T, P, 1d3, report=report)
  write (unit) z(1:n(1), 1:n(2), :, :)
  print *, report%clamped, count(z < 0) - (size(z) - size(x))

  ! Rank 2 in single precision, and rank 1 backwards with species first.
  single = real(x)
  do k = 1, n(3)
    call rk_step(table, single(:, :, k, :), real(T(:, :, k)), real(P(:, :, k)), 1e3)
  end do
  write (unit) dble(single)
  z = reshape(x, [table%species, n], order=[2, 3, 4, 1])
  do k = 1, n(2)
    do i = 1, n(1)
      call rk_step(table, z(:, i, k, n(3):1:-1), T(i, k, n(3):1:-1), P(1, 1, n(3):1:-1), 1d3, &
        species_first=.true., integrator=rk_implicit, check=.false.)
    end do
  end do
  write (unit) reshape(z, shape(x), order=[4, 1, 2, 3])

  call rk_step(table, y(:, :, :, 2:), T, P, 1d0, stat=stat)
  print *, stat == rk_bad_shape
  call rk_step(table, y, T(2:, :, :), P, 1d0, stat=stat)
  print *, stat == rk_bad_shape
  call rk_step(table, y(1:0, :, :, :), T(1:0, :, :), P, 1d0, stat=stat)
  print *, stat == rk_ok
  call rk_step(table, y, -T, P, 1d0, stat=stat)
  print *, stat == rk_bad_cell
  call rk_step(table, y, T, P, -1d0, stat=stat)
  print *, stat == rk_bad_dt
  call rk_step(table, y, T, P, 1d0, integrator=3, stat=stat)
  print *, stat == rk_bad_option
  print *, rk_species_name(table, 1)
  call rk_load(table, word, stat)
  print *, stat == rk_not_a_table
  call rk_step(table, y, T, P, 1d0, stat=stat)
  print *, stat == rk_not_loaded
  call rk_free(table)
end program
