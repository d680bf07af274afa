/* own TABLE DATA cells: DATA holds T, P and x. After them go the tracers that each call leaves: a
 * step of all cells, the same cell by cell, and a repair. */
#include "relaxkernel.h"

int main(int argc, char **argv) {
    rk_table table;
    int status = argc == 4 ? rk_load(&table, argv[1]) : RK_BAD_OPTION;
    if (status) return puts(rk_message(status)), status;
    const size_t n = strtoul(argv[3], 0, 10), size = n * (size_t)table.species;
    double *T = malloc((2 * n + 2 * size) * sizeof *T), *P = T + n, *start = P + n;
    double *x = start + size;
    FILE *file = fopen(argv[2], "r+b");
    if (fread(T, sizeof *T, 2 * n + size, file) != 2 * n + size || fseek(file, 0, SEEK_END)) return 1;

    const rk_grid grid = rk_contiguous((long long)n);
    const rk_state_f64 state = {.x = x, .T = T, .P = P};
    for (int call = 0; call < 3; call++) {
        memcpy(x, start, size * sizeof *x);
        if (call == 0) status |= rk_step_state_f64(&table, &grid, &state, 1800, 0, 0, NULL);
        for (size_t i = 0; call == 1 && i < n; i++)
            status |= rk_step_cell_f64(&table, x + i, (long long)n, T[i], P[i], 1800, 0);
        if (call == 2) status |= rk_restore_elements_f64(&table, &grid, &state, NULL);
        fwrite(x, sizeof *x, size, file);
    }
    free(T), rk_free(&table);
    return status | fclose(file);
}
