/* driver TABLE DATA n0 n1 n2 dt integrator check layout: see test_c.py.
 *
 * DATA holds P (n2 values), T and x in float64. It is replaced by, for float64 and then float32:
 * equilibrium, timescales, tendencies, stepped x, and x stepped a cell at a time.
 */
#include <relaxkernel.h>

#define RUN(real, suffix)                                                                          \
    {                                                                                              \
        /* Allocated exactly, so that the sanitizer sees any stray access. */                      \
        real *T = malloc(n * sizeof(real)), *P = malloc(n2 * sizeof(real));                        \
        real *x = malloc(count * sizeof(real)), *y = malloc(count * sizeof(real));                 \
        for (size_t i = 0; i < n2; i++) P[i] = (real)data[i];                                      \
        for (size_t i = 0; i < n; i++) T[i] = (real)data[n2 + i];                                  \
        for (int what = 0; what < 5; what++) {                                                     \
            rk_report report = {0, 0, 0};                                                          \
            int status = 0;                                                                        \
            for (size_t i = 0; i < count; i++) x[i] = y[i] = (real)data[n2 + n + i];               \
            if (what == 0)                                                                         \
                status = rk_equilibrium##suffix(&table, &grid, y, T, P, check, &report);           \
            if (what == 1) status = rk_timescales##suffix(&table, &grid, y, T, P, check, NULL);    \
            if (what == 2) status = rk_tendencies##suffix(&table, &grid, x, y, T, P, check, NULL); \
            if (what == 3)                                                                         \
                status =                                                                           \
                    rk_step##suffix(&table, &grid, y, T, P, (real)dt, integrator, check, &report); \
            for (size_t i = 0; what == 4 && i < n; i++) {                                          \
                const int code =                                                                    \
                    rk_step_cell##suffix(&table, y + i * step, grid.species_stride, T[i],          \
                                         P[i / (n0 * n1)], (real)dt, integrator);                  \
                report.clamped += code == RK_CLAMPED;                                               \
                report.skipped += code == RK_BAD_CELL;                                              \
            }                                                                                      \
            printf("%d %lld %lld %lld\n", status, report.clamped, report.negative,                 \
                   report.skipped);                                                                \
            for (size_t i = 0; i < count; i++) fwrite(&(double){(double)y[i]}, 8, 1, file);        \
        }                                                                                          \
        free(T), free(P), free(x), free(y);                                                        \
    }

int main(int argc, char **argv) {
    rk_table table;
    const int loaded = rk_load(&table, argv[1]);
    if (loaded || argc < 10) {
        puts(rk_message(loaded));
        rk_free(&table);
        return 0;
    }
    const size_t n0 = strtoul(argv[3], 0, 10), n1 = strtoul(argv[4], 0, 10),
                 n2 = strtoul(argv[5], 0, 10);
    const size_t n = n0 * n1 * n2, count = n * (size_t)table.species;
    const double dt = atof(argv[6]);
    const int integrator = atoi(argv[7]), check = atoi(argv[8]), packed = atoi(argv[9]);
    const size_t step = packed ? (size_t)table.species : 1;
    /* The slowest axis first, as C programmers count. */
    const rk_grid grid = {{n2, n1, n0},
                          {step * n0 * n1, step * n0, step},
                          {n0 * n1, n0, 1},
                          {1, 0, 0},
                          packed ? 1 : n};

    double *data = malloc((n2 + n + count) * sizeof *data);
    FILE *file = fopen(argv[2], "rb");
    if (fread(data, sizeof *data, n2 + n + count, file) != n2 + n + count) return 1;
    file = freopen(argv[2], "wb", file);
    RUN(double, _f64)
    RUN(float, _f32)
    free(data);
    rk_free(&table);
    rk_free(&table);
    return fclose(file);
}
