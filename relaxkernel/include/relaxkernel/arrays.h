/* Whole arrays, on the host. Compile with OpenMP to use its threads.
 *
 * With `check`, a T or P that is not positive and finite gives RK_BAD_CELL before anything is
 * written. Without it, such a cell is counted: a step leaves it as it was, its tendencies are 0,
 * and its equilibrium and timescales are NaN. `report` may be null.
 */

#ifndef __CUDACC_RTC__
RKI_ONCE int RKI_F(rki_run)(const rk_table *table, int operation, const rk_grid *given,
                            const RKI_REAL *in, RKI_REAL *out, const RKI_REAL *T, const RKI_REAL *P,
                            RKI_REAL dt, int check, rk_report *report, const RKI_REAL *J,
                            const rk_strides *J_strides, rk_unsolved *unsolved);

#ifdef RKI_DEFINITIONS
#define RKI_ROWS(real, name) real *const *name
typedef void (*RKI_F(rki_kernel))(RKI_PARAMETERS(RKI_REAL, RKI_REAL, RKI_REAL));
#undef RKI_ROWS

/* Runs a kernel on cells `first` to `stop`. A row's cells are worked on where they lie, as far as
 * they fill vectors. Others wait in a buffer until that is full. `rows` is 0 for a scan. */
static inline void RKI_F(rki_sweep)(RKI_F(rki_kernel) kernel, const rk_table *table, int operation,
                                    int rows, const rk_grid *grid, const RKI_REAL *in,
                                    RKI_REAL *out, const RKI_REAL *T, const RKI_REAL *P,
                                    RKI_REAL dt, long long first, long long stop,
                                    long long *totals) {
    RKI_REAL waiting[2 + RK_MAX_SPECIES][RKI_BLOCK], air[2][RKI_BLOCK],
        absent[2][RKI_BLOCK] = {{0}};
    RKI_REAL *x[RK_MAX_SPECIES], *results[RK_MAX_SPECIES];
    long long home[RKI_BLOCK], offset[RK_MAX_SPECIES];
    const int reads = operation <= RKI_TENDENCIES, in_place = !rows || grid->x_stride[0] == 1;
    const long long T_step = grid->T_stride[0], P_step = grid->P_stride[0];
    rki_job job = {{0}, 0, (int)sizeof(RKI_REAL), {0}};
    int held = 0;
    for (int s = 0; s < rows; s++) offset[s] = table->rki_slot[s] * grid->species_stride;
    for (rki_place at = rki_place_of(grid, first); first < stop || held;) {
        const long long left = stop - first < at.left ? stop - first : at.left;
        const int is_full = held == RKI_BLOCK || !left;
        const int is_direct = !is_full && in_place && left >= RKI_WIDTH;
        const int room = is_direct ? RKI_BLOCK : RKI_BLOCK - held;
        int cells = (int)(left < room ? left : room) & (is_direct ? -RKI_WIDTH : -1);
        job.streams = 0;

        if (is_direct) {
            for (int i = 0; i < cells && T_step != 1; i++) air[0][i] = T[at.T + i * T_step];
            for (int i = 0; i < cells && P_step != 1; i++) air[1][i] = P[at.P + i * P_step];
            rki_look_ahead(&job, T + at.T), rki_look_ahead(&job, P + at.P);
            for (int s = 0; s < rows; s++) {
                const int is_carried = table->rki_slot[s] >= 0;
                x[s] = is_carried ? (RKI_REAL *)(uintptr_t)(in + at.x + offset[s]) : absent[0];
                results[s] = is_carried ? out + at.x + offset[s] : absent[1];
                rki_look_ahead(&job, x[s]);
            }
            kernel(table, operation, x, results, T_step == 1 ? T + at.T : air[0],
                   P_step == 1 ? P + at.P : air[1], dt, cells, &job);
        } else if (!is_full) {
            for (int i = 0; i < cells; i++, held++) {
                waiting[0][held] = T[at.T + i * T_step];
                waiting[1][held] = P[at.P + i * P_step];
                home[held] = at.x + i * grid->x_stride[0];
                for (int s = 0; s < rows; s++)
                    waiting[2 + s][held] =
                        reads && table->rki_slot[s] >= 0 ? in[home[held] + offset[s]] : 0;
            }
        } else {
            const int padded = (held + RKI_WIDTH - 1) & -RKI_WIDTH;
            for (int k = 0; k < 2 + rows; k++) /* with air that no count will notice */
                for (int i = held; i < padded; i++) waiting[k][i] = k < 2 ? 1000 : 0;
            for (int s = 0; s < rows; s++) x[s] = waiting[2 + s];
            kernel(table, operation, x, x, waiting[0], waiting[1], dt, padded, &job);
            for (int s = 0; s < rows; s++)
                for (int i = 0; i < held && table->rki_slot[s] >= 0; i++)
                    out[home[i] + offset[s]] = x[s][i];
            cells = held = 0;
        }
        at = rki_place_after(grid, at, first += cells, cells);
    }
    for (int k = 0; k < RKI_COUNTS; k++) totals[k] += job.counts[k];
}

RKI_ONCE int RKI_F(rki_run)(const rk_table *table, int operation, const rk_grid *given,
                            const RKI_REAL *in, RKI_REAL *out, const RKI_REAL *T, const RKI_REAL *P,
                            RKI_REAL dt, int check, rk_report *report, const RKI_REAL *J,
                            const rk_strides *J_strides, rk_unsolved *unsolved) {
    long long totals[RKI_COUNTS] = {0};
    if (report) memset(report, 0, sizeof *report);
    if (unsolved) unsolved->count = 0;
    int status = RKI_F(rki_check_call)(table, operation, dt);
    if (!status) status = rki_check_grid(given, table->species);
    if (!status && J) status = !table->photolysis ? RK_NO_LIGHT : J_strides ? RK_OK : RK_BAD_SHAPE;
    if (status) return status;
    const rk_grid grid = rki_simplify(given);
    const long long cells = grid.shape[0] * grid.shape[1] * grid.shape[2];
    const long long piece = table->method == RK_TABLE ? 4096 : RKI_BLOCK;
    const int is_usual = operation == RK_IMPLICIT && table->method == RK_TABLE;
    if (cells && !(in && out && T && P)) return RK_BAD_SHAPE;

    for (int is_scan = !!check; is_scan >= 0 && !totals[RKI_INVALID]; is_scan--) {
        const RKI_F(rki_kernel) kernel =
            is_scan ? RKI_BEST(check, 1, check) : RKI_BEST(any, is_usual, step);
        totals[RKI_CLAMPED] = 0;
        if (table->scheme == RK_KINETICS) {
            const rki_queue q = rki_of_cells(table, is_scan ? (int)RKI_CHECK : operation, sizeof dt,
                                             given, in, out, T, P, J, J_strides, dt);
            if (rki_run_queue(table, &q, totals, unsolved)) return RK_NO_MEMORY;
            continue;
        }
        RKI_OMP(omp parallel for reduction(+ : totals[:RKI_COUNTS]) if (cells > piece))
        for (long long first = 0; first < cells; first += piece) {
            const unsigned flush = rki_swap_flush(1);
            RKI_F(rki_sweep)(kernel, table, operation, is_scan ? 0 : table->rki_rows, &grid, in,
                             out, T, P, dt, first, first + piece < cells ? first + piece : cells,
                             totals);
            rki_swap_flush(flush);
        }
    }
    if (report) {
        report->clamped = totals[RKI_CLAMPED];
        report->negative = totals[RKI_NEGATIVE];
        report->skipped = totals[RKI_INVALID];
    }
    return check && totals[RKI_INVALID] ? RK_BAD_CELL
           : totals[RKI_UNSOLVED]       ? RK_NOT_CONVERGED
                                        : RK_OK;
}
#endif

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
static inline int RKI_F(rk_step)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                 const RKI_REAL *T, const RKI_REAL *P, RKI_REAL dt, int integrator,
                                 int check, rk_report *report) {
    return RKI_F(rki_run)(table, rki_stepping(integrator), grid, x, x, T, P, dt, check, report,
                          NULL, NULL, NULL);
}

/* The same, with photolysis rates unless J is null. `unsolved` may be null. */
static inline int RKI_F(rk_step_lit)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                     const RKI_REAL *T, const RKI_REAL *P, const RKI_REAL *J,
                                     const rk_strides *J_strides, RKI_REAL dt, int check,
                                     rk_report *report, rk_unsolved *unsolved) {
    return RKI_F(rki_run)(table, RK_IMPLICIT, grid, x, x, T, P, dt, check, report, J, J_strides,
                          unsolved);
}

/* Photolysis rates in columns that run along `level_axis`. A column that is not usable gets NaN,
 * and the result is then RK_BAD_CELL. */
static inline int RKI_F(rk_photolysis)(const rk_table *table, const rk_grid *grid, int level_axis,
                                       const RKI_REAL *x, const RKI_REAL *T, const RKI_REAL *P,
                                       const RKI_REAL *cos_zenith, const long long zenith_stride[3],
                                       RKI_REAL gravity, RKI_REAL *J, const rk_strides *J_strides) {
    long long totals[RKI_COUNTS] = {0};
    rki_queue q;
    int status = rki_of_columns(&q, table, sizeof *x, grid, level_axis, x, T, P, cos_zenith,
                                zenith_stride, &gravity, J, J_strides);
    if (!status) status = rki_check_grid(grid, table->species);
    if (!status && q.shape[0] && q.shape[1] && q.shape[2])
        status =
            x && T && P && cos_zenith && J ? rki_run_queue(table, &q, totals, NULL) : RK_BAD_SHAPE;
    return status ? status : totals[RKI_UNSOLVED] ? RK_BAD_CELL : RK_OK;
}

/* dx/dt; `rates` is laid out like x. */
static inline int RKI_F(rk_tendencies)(const rk_table *table, const rk_grid *grid,
                                       const RKI_REAL *x, RKI_REAL *rates, const RKI_REAL *T,
                                       const RKI_REAL *P, int check, rk_report *report) {
    return RKI_F(rki_run)(table, RKI_TENDENCIES, grid, x, rates, T, P, 1, check, report, NULL, NULL,
                          NULL);
}

static inline int RKI_F(rk_equilibrium)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                        const RKI_REAL *T, const RKI_REAL *P, int check,
                                        rk_report *report) {
    return RKI_F(rki_run)(table, RKI_EQUILIBRIUM, grid, x, x, T, P, 1, check, report, NULL, NULL,
                          NULL);
}

static inline int RKI_F(rk_timescales)(const rk_table *table, const rk_grid *grid, RKI_REAL *tau,
                                       const RKI_REAL *T, const RKI_REAL *P, int check,
                                       rk_report *report) {
    return RKI_F(rki_run)(table, RKI_TIMESCALES, grid, tau, tau, T, P, 1, check, report, NULL, NULL,
                          NULL);
}
#endif

#undef RKI_REAL
#undef RKI_F
#undef RKI_FOR
