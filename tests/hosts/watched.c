/* watched TABLE share by_cell: steps gas in which one cell has CH3OH. See test_recipe.py. */
#include <relaxkernel.h>

int main(int argc, char **argv) {
    enum { CELLS = 5 };
    rk_table table;
    if (argc != 4 || rk_load(&table, argv[1])) return 1;
    const rk_grid grid = rk_contiguous(CELLS);
    const double T[CELLS] = {500, 500, 500, 500, 500}, P[CELLS] = {1e4, 1e4, 1e4, 1e4, 1e4};
    double *x = malloc(sizeof *x * CELLS * (size_t)table.species), *methane = x, *methanol = x;
    int status = rk_equilibrium_f64(&table, &grid, x, T, P, 1, NULL);
    for (int s = 0; s < table.species; s++) {
        if (!strcmp(rk_species_name(&table, s), "CH4")) methane = x + s * CELLS;
        if (!strcmp(rk_species_name(&table, s), "CH3OH")) methanol = x + s * CELLS;
    }
    methanol[3] = atof(argv[2]) * methane[3];
    for (int step = 0; step < 2; step++)
        status |= atoi(argv[3]) ? rk_step_cell_f64(&table, x + 3, CELLS, 500, 1e4, 1, RK_IMPLICIT)
                                : rk_step_f64(&table, &grid, x, T, P, 1, RK_IMPLICIT, 1, NULL);
    puts(rk_refusal(&table, RK_IMPLICIT, 1, 0));
    puts(rk_refusal(&table, RK_EXPONENTIAL, 0, 0));
    status |= rk_refusal(&table, RK_IMPLICIT, 0, 1) || rk_is_reduced(&table);
    free(x), rk_free(&table);
    return status;
}
