! The arguments that all the generic procedures share.
#ifndef X_INTENT
#define X_INTENT inout
#endif
    type(rk_table), intent(in) :: table
    real(wp), intent(X_INTENT), target :: x(CELL_AXES, :)
    real(wp), intent(in), target :: T(CELL_AXES), P(CELL_AXES)
    logical, intent(in), optional :: species_first, check
    type(rk_report), intent(out), optional :: report
    integer, intent(out), optional :: stat
#undef X_INTENT
