/* lit TABLE DATA levels columns: as lit.f90, but a column and a cell at a time. */
#include <relaxkernel.h>

int main(int argc, char **argv) {
    rk_table table;
    if (argc != 5 || rk_load(&table, argv[1])) return 1;
    const size_t levels = strtoul(argv[3], 0, 10), columns = strtoul(argv[4], 0, 10);
    const size_t n = levels * columns, given = levels + columns + n * (1 + (size_t)table.species);
    double *P = malloc(given * sizeof *P), *sun = P + levels, *T = sun + columns, *x = T + n;
    double *J = malloc(n * table.photolysis * sizeof *J);
    double *workspace = malloc(rk_workspace(&table, 0) * sizeof *workspace);
    FILE *file = fopen(argv[2], "rb");
    if (fread(P, sizeof *P, given, file) != given) return 1;

    const rk_grid column = {{levels, 1, 1}, {columns}, {columns}, {1}, n};
    const rk_strides strides = {{columns}, n};
    int status = 0;
    for (size_t i = 0; i < columns; i++)
        status |= rk_photolysis_column_f64(&table, &column, x + i, T + i, P, sun[i], 10, J + i,
                                           &strides, NULL);
    for (size_t i = 0; i < n; i++)
        status |=
            rk_step_lit_cell_f64(&table, x + i, n, T[i], P[i / columns], J + i, n, 100, workspace);
    file = freopen(argv[2], "wb", file);
    fwrite(J, sizeof *J, n * table.photolysis, file);
    fwrite(x, sizeof *x, n * table.species, file);
    free(P), free(J), free(workspace), rk_free(&table);
    return status | fclose(file);
}
