/* A column starts in equilibrium, cools by 300 K, and is stepped for a day. */
#include <relaxkernel.h>
#include <stdio.h>
#include <stdlib.h>

enum { LEVELS = 40 };

int main(int argc, char **argv) {
    double T[LEVELS], P[LEVELS];
    for (int k = 0; k < LEVELS; k++) {
        T[k] = 2000.0 - 20.0 * k;
        P[k] = 1e7 * pow(10.0, -0.15 * k);
    }
    const rk_grid grid = rk_contiguous(LEVELS);

    rk_table table;
    int status = rk_load(&table, argc > 1 ? argv[1] : "solar.rkt");
    /* The table says how many tracers there are: 6 to 13, or a hundred with kinetics. */
    double *x = status ? NULL : malloc((size_t)table.species * LEVELS * sizeof *x);
    if (!status && !x) status = RK_NO_MEMORY;
    if (!status) status = rk_equilibrium_f64(&table, &grid, x, T, P, 1, NULL);

    for (int k = 0; k < LEVELS; k++) T[k] -= 300.0;
    for (int step = 0; step < 144 && !status; step++)
        status = rk_step_f64(&table, &grid, x, T, P, 600.0, RK_IMPLICIT, 1, NULL);

    if (status) fprintf(stderr, "%s\n", rk_message(status));
    for (int s = 0; !status && s < table.species; s++)
        printf("%-4s %.6e\n", rk_species_name(&table, s), x[s * LEVELS + 5]);
    free(x);
    rk_free(&table);
    return status;
}
