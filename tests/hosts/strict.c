/* strict TABLE: the functions for one cell, under floating-point traps. See test_traps.py. */
#define _GNU_SOURCE
#include <fenv.h>
#include <relaxkernel.h>

int main(int argc, char **argv) {
    rk_table table;
    double x[200], out[200], J[200] = {0};
    if (argc != 2 || rk_load(&table, argv[1])) return 1;
    const int traps = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
    int errors = 0;
    feenableexcept(traps);
    for (double T = 200; T < 6000; T *= 2.3)
        for (double P = 1e-3; P < 1e9; P *= 5e3) {
            errors += rk_equilibrium_cell_f64(&table, x, 1, 1500, 1e6) > 0;
            errors += rk_timescales_cell_f64(&table, out, 1, T, P) > 0;
            errors += rk_tendencies_cell_f64(&table, x, out, 1, T, P) > 0;
            errors += rk_composition_cell_f64(&table, x, 1, T, P, 1, out) > 0;
            errors += rk_properties_cell_f64(&table, x, 1, T, P, 1, out) > 0;
            errors += rk_step_cell_f64(&table, x, 1, T, P, 1800, RK_IMPLICIT) > 0;
            errors += rk_restore_elements_cell_f64(&table, x, 1, 1) > 0;
        }
    printf("%d %d %d\n", errors, fetestexcept(traps), fegetexcept() == traps);

    rk_equilibrium_cell_f64(&table, x, 1, 600, 1e5);
    printf("%d\n", rk_step_cell_f64(&table, x, 1, 2000, 1e5, 1800, RK_IMPLICIT) == RK_INACCURATE);
    printf("%d\n", rk_step_lit_cell_f64(&table, x, 1, 1e3, 1e5, J, 1, 1e30, NULL) == RK_BAD_DT);
    rk_free(&table);
    return 0;
}
