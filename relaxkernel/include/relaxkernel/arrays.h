/* Whole arrays, on the host. Compile with OpenMP to use its threads.
 *
 * With `check`, a T or P that is not positive and finite gives RK_BAD_CELL before anything is
 * written. Without it, such a cell is counted: a step leaves it as it was, its tendencies are 0,
 * and its equilibrium and timescales are NaN. `report` may be null.
 */

static inline int RKI_F(rki_count_unusable)(const rk_grid *grid, int cells, const RKI_REAL *T,
                                            const RKI_REAL *P) {
    int count = 0;
    if (cells == RKI_BLOCK && grid->T_stride[0] == 1 && grid->P_stride[0] == 1) {
        int usable = 1; /* what is usable in float32 is in float64, and this loop vectorises */
        for (int i = 0; i < RKI_BLOCK; i++)
            usable &= rki_usable_f32((float)T[i]) & rki_usable_f32((float)P[i]);
        if (usable) return 0;
    }
    for (int i = 0; i < cells; i++)
        count += !(RKI_F(rki_usable)(T[i * grid->T_stride[0]]) &&
                   RKI_F(rki_usable)(P[i * grid->P_stride[0]]));
    return count;
}

/* Returns how many cells did not converge. */
static inline int RKI_F(rki_run_block)(const rk_table *table, int operation, const rk_grid *grid,
                                       int cells, const RKI_REAL *in, RKI_REAL *out,
                                       const RKI_REAL *T, const RKI_REAL *P, RKI_F(rki_interval) dt,
                                       rk_report *counts) {
#ifdef RKI_VECTOR_BYTES
    /* Each call compiles to a kernel for its constant arguments. The usual step has the most. */
#define RKI_TRY(scheme, operation, carried) \
    RKI_F(rki_block_for)(table, scheme, operation, carried, grid, cells, in, out, T, P, dt, counts)
    const unsigned carried = rki_carried(table), every = (1u << RKI_TSAI_SPECIES) - 1;
    if (table->method == RK_TABLE && dt.seconds > 0 &&
        (table->scheme == RK_COUPLED                    ? RKI_TRY(RK_COUPLED, operation, ~0u)
         : operation == RK_IMPLICIT && carried == every ? RKI_TRY(RK_TSAI2018, RK_IMPLICIT, every)
         : operation == RKI_TENDENCIES ? RKI_TRY(RK_TSAI2018, RKI_TENDENCIES, carried)
                                       : RKI_TRY(RK_TSAI2018, operation, carried)))
        return 0;
#undef RKI_TRY
#endif
    int unsolved = 0;
    for (int i = 0; i < cells; i++) {
        const long long at = i * grid->x_stride[0];
        for (int s = 0; s < table->species && operation < RKI_TENDENCIES; s++)
            counts->negative += in[at + s * grid->species_stride] < 0;
        const int status =
            RKI_F(rki_cell)(table, operation, in + at, out + at, grid->species_stride,
                            T[i * grid->T_stride[0]], P[i * grid->P_stride[0]], dt);
        counts->clamped += status == RK_CLAMPED;
        counts->skipped += status == RK_BAD_CELL;
        unsolved += status == RK_NOT_CONVERGED;
    }
    return unsolved;
}

static inline int RKI_F(rki_run)(const rk_table *table, int operation, const rk_grid *given,
                                 const RKI_REAL *in, RKI_REAL *out, const RKI_REAL *T,
                                 const RKI_REAL *P, RKI_REAL dt, int check, rk_report *report) {
    long long clamped = 0, negative = 0, skipped = 0, unsolved = 0;
    if (report) memset(report, 0, sizeof *report);
    int status = rki_check_call(table, operation);
    if (!status) status = rki_check_grid(given, table->species);
    if (!status && !RKI_F(rki_is_duration)(dt)) status = RK_BAD_DT;
    if (status) return status;
    const rk_grid grid = rki_simplify(given);
    const long long blocks = rki_blocks_in_row(&grid) * grid.shape[1] * grid.shape[2];
    const RKI_F(rki_interval) interval = RKI_F(rki_interval_of)(dt);
    if (blocks && !(in && out && T && P)) return RK_BAD_SHAPE;

    if (check) {
        RKI_OMP(omp parallel for reduction(+ : skipped) if (blocks > RKI_THREADED_BLOCKS))
        for (long long index = 0; index < blocks; index++) {
            const rki_block b = rki_block_at(&grid, index);
            skipped += RKI_F(rki_count_unusable)(&grid, b.cells, T + b.T, P + b.P);
        }
        if (report) report->skipped = skipped;
        if (skipped) return RK_BAD_CELL;
    }

    RKI_OMP(omp parallel reduction(
        + : clamped, negative, skipped,
        unsolved) if (blocks > (table->method == RK_TABLE ? RKI_THREADED_BLOCKS : 1)))
    {
        rk_report counts = {0, 0, 0};
        const unsigned flush = rki_swap_flush(1);
        RKI_OMP(omp for schedule(static))
        for (long long index = 0; index < blocks; index++) {
            const rki_block b = rki_block_at(&grid, index);
            unsolved += RKI_F(rki_run_block)(table, operation, &grid, b.cells, in + b.x, out + b.x,
                                             T + b.T, P + b.P, interval, &counts);
        }
        rki_swap_flush(flush);
        clamped += counts.clamped;
        negative += counts.negative;
        skipped += counts.skipped;
    }
    if (report) {
        report->clamped = clamped;
        report->negative = negative;
        report->skipped = skipped;
    }
    return unsolved ? RK_NOT_CONVERGED : RK_OK;
}

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
static inline int RKI_F(rk_step)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                 const RKI_REAL *T, const RKI_REAL *P, RKI_REAL dt, int integrator,
                                 int check, rk_report *report) {
    return RKI_F(rki_run)(table, rki_stepping(integrator), grid, x, x, T, P, dt, check, report);
}

/* dx/dt; `rates` is laid out like x. */
static inline int RKI_F(rk_tendencies)(const rk_table *table, const rk_grid *grid,
                                       const RKI_REAL *x, RKI_REAL *rates, const RKI_REAL *T,
                                       const RKI_REAL *P, int check, rk_report *report) {
    return RKI_F(rki_run)(table, RKI_TENDENCIES, grid, x, rates, T, P, 1, check, report);
}

static inline int RKI_F(rk_equilibrium)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                        const RKI_REAL *T, const RKI_REAL *P, int check,
                                        rk_report *report) {
    return RKI_F(rki_run)(table, RKI_EQUILIBRIUM, grid, x, x, T, P, 1, check, report);
}

static inline int RKI_F(rk_timescales)(const rk_table *table, const rk_grid *grid, RKI_REAL *tau,
                                       const RKI_REAL *T, const RKI_REAL *P, int check,
                                       rk_report *report) {
    return RKI_F(rki_run)(table, RKI_TIMESCALES, grid, tau, tau, T, P, 1, check, report);
}
