! Prints the seconds to step the same cells as one array, column by column, and cell by cell.
program small_calls
  use, intrinsic :: iso_fortran_env, only: int64, real64
  use relaxkernel
  implicit none

  type(rk_table) :: table
  real(real64), allocatable :: start(:, :), x(:, :), T(:), P(:)
  real(real64) :: best(3) = huge(1.0_real64)
  integer(int64) :: began, ended, rate
  integer :: cells, levels, rounds, round, way, lengths(3), i, j, file

  read (*, *) cells, levels, rounds
  call rk_load(table, "table")
  allocate (start(cells, table%species), T(cells), P(cells))
  open (newunit=file, file="states", access="stream")
  read (file) start, T, P
  lengths = [cells, levels, 1]
  do round = 1, rounds
    do way = 1, 3
      x = start
      call system_clock(began, rate)
      do i = 1, cells, lengths(way)
        j = i + lengths(way) - 1
        call rk_step(table, x(i:j, :), T(i:j), P(i:j), 1800.0_real64)
      end do
      call system_clock(ended)
      best(way) = min(best(way), real(ended - began, real64)/rate)
    end do
  end do
  print *, best
end program
