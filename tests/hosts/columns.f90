! Steps the same cells as one array and in short rows, and prints T for each way that agrees.
program columns
  use, intrinsic :: iso_fortran_env, only: real32, real64
  use relaxkernel
  implicit none

  integer, parameter :: n = 600, lengths(5) = [3, 8, 40, 75, 200]
  real(real64), parameter :: dt = 1800
  type(rk_table) :: table
  type(rk_outcome) :: outcome
  type(rk_report) :: report
  real(real64), allocatable :: start(:, :), whole(:, :), x(:, :), turned(:, :)
  real(real32), allocatable :: single(:, :), single_whole(:, :)
  real(real64) :: T(n), P(n)
  integer :: i, j, k, status

  call rk_load(table, "table.rkt")
  allocate (start(n, table%species))
  T = [(900 + 2*i, i=1, n)]
  P = [(10**(2 + mod(i, 41)/10.0_real64), i=1, n)]
  call rk_equilibrium(table, start, 1.1*T, P)
  whole = start
  call rk_step(table, whole, T, P, dt)
  single_whole = real(start, real32)
  call rk_step(table, single_whole, real(T, real32), real(P, real32), real(dt, real32))
  print *, any(whole /= start)

  do k = 1, size(lengths)
    x = start
    turned = transpose(start)
    single = real(start, real32)
    do i = 1, n, lengths(k)
      j = i + lengths(k) - 1
      call rk_step(table, x(j:i:-1, :), T(j:i:-1), P(j:i:-1), dt)
      call rk_step(table, turned(:, i:j), T(i:j), P(i:j), dt, species_first=.true., check=.false.)
      call rk_step(table, single(i:j, :), real(T(i:j), real32), real(P(i:j), real32), &
        real(dt, real32))
    end do
    print *, all(x == whole), all(transpose(turned) == whole), all(single == single_whole)
  end do

  x = start
  do i = 1, n
    call rk_step(table, x(i:i, :), T(i:i), P(i:i), dt)
  end do
  print *, all(abs(x - whole) < 5e-4*whole + 1e-10)

  x = start
  x(2, 1) = -x(2, 1)
  T(3) = 100
  call rk_step(table, x(:5, :), T(:5), P(:5), dt, report=report, outcome=outcome, stat=status)
  print *, status == rk_ok, report%clamped == 1, report%negative == 1, outcome%negative == 1

  x = start
  T(70) = -1
  call rk_step(table, x(:72, :), T(:72), P(:72), dt, outcome=outcome, stat=status)
  print *, status == rk_bad_cell, outcome%bad_cell == 70
  call rk_step(table, x(70:70, :), T(70:70), P(70:70), dt, stat=status)
  print *, status == rk_bad_cell, all(x == start)
  call rk_step(table, x(:72, :), T(:72), P(:72), dt, check=.false., outcome=outcome)
  print *, outcome%skipped == 1, all(x(70, :) == start(70, :)), all(x(71, :) == whole(71, :))
end program
