/* Steps one short row of cells, such as a column. Setting up a sweep would take longer than that.
 * But for a lone cell, it runs the same kernels as a sweep does, and so gives the same bits. */

/* Where a kernel can read these cells: in place, or else in `spare`, with padding after them. */
RKI_INLINE RKI_REAL *RKI_F(rki_side_by_side)(const RKI_REAL *values, long long step, int cells,
                                             int padded, RKI_REAL *spare, RKI_REAL padding) {
    if (step == 1 && cells == padded) return (RKI_REAL *)(size_t)values;
    for (int i = padded - RKI_WIDEST; i < padded; i++) spare[i] = padding;
    if (step == 1) memcpy(spare, values, (size_t)cells * sizeof *spare);
    if (step != 1) RKI_F(rki_gather)(spare, values, step, cells);
    return spare;
}

#ifdef RKI_DISPATCH
/* A cell that cannot be stepped comes back as it was, so it needs no scan. */
static inline void RKI_F(rki_step_lone_cell)(const rk_table *table, const rk_grid *grid,
                                             const RKI_F(rk_state) *state, RKI_REAL dt,
                                             rki_job *job) {
    RKI_REAL x[RK_MAX_SPECIES][1], *home[RK_MAX_SPECIES];
    for (int s = 0; s < table->rki_rows; s++) {
        home[s] = RKI_F(rki_tracer)(grid, state, table->rki_slot[s]);
        x[s][0] = home[s] ? *home[s] : 0;
    }
    RKI_F(rki_step_with_avx2)(table, x, x, *state->T, *state->P, dt, job);
    for (int s = 0; s < table->rki_rows; s++)
        if (home[s]) *home[s] = x[s][0];
}
#endif

static inline void RKI_F(rki_step_in_vectors)(const rk_table *table, int operation,
                                              const rk_grid *grid, int axis,
                                              const RKI_F(rk_state) *state, RKI_REAL dt, int check,
                                              rki_job *job) {
    const int is_usual = operation == RK_IMPLICIT, length = (int)grid->shape[axis];
    const int width = RKI_BEST_WIDTH(is_usual), rows = table->rki_rows;
    const long long step = grid->x_stride[axis], T_step = grid->T_stride[axis],
                    P_step = grid->P_stride[axis];
    /* Each row has room before it, so that padding of a fixed length can be written. */
    RKI_REAL space[2 + RK_MAX_SPECIES][RKI_WIDEST + RKI_BLOCK];
    RKI_REAL *x[RK_MAX_SPECIES], *home[RK_MAX_SPECIES];
    for (int s = rows; s < RK_MAX_SPECIES; s++) x[s] = space[2 + s]; /* a kernel may touch all */
    for (int is_scan = !!check; is_scan >= 0 && !job->counts[RKI_INVALID]; is_scan--) {
        job->counts[RKI_CLAMPED] = 0;
        for (int first = 0; first < length; first += RKI_BLOCK) {
            const int cells = rki_min_i32(length - first, RKI_BLOCK);
            const int padded = (cells + width - 1) & -width;
            const RKI_REAL *const T = RKI_F(rki_side_by_side)(
                state->T + first * T_step, T_step, cells, padded, space[0] + RKI_WIDEST, 1000);
            const RKI_REAL *const P = RKI_F(rki_side_by_side)(
                state->P + first * P_step, P_step, cells, padded, space[1] + RKI_WIDEST, 1000);
            if (is_scan) {
                RKI_BEST(check, is_usual, check)(table, operation, x, x, T, P, dt, padded, job);
                continue;
            }
            for (int s = 0; s < rows; s++) {
                const int slot = table->rki_slot[s];
                RKI_REAL *const spare = space[2 + s] + RKI_WIDEST;
                if (slot < 0) {
                    x[s] = home[s] = (RKI_REAL *)memset(spare, 0, (size_t)padded * sizeof *spare);
                    continue;
                }
                home[s] = RKI_F(rki_tracer)(grid, state, slot) + first * step;
                x[s] = RKI_F(rki_side_by_side)(home[s], step, cells, padded, spare, 0);
            }
            RKI_BEST(any, is_usual, step)(table, operation, x, x, T, P, dt, padded, job);
            for (int s = 0; s < rows && (step != 1 || cells < padded); s++) {
                if (x[s] == home[s]) continue;
                if (step == 1) memcpy(home[s], x[s], (size_t)cells * sizeof dt);
                for (int i = 0; step != 1 && i < cells; i++) home[s][i * step] = x[s][i];
            }
        }
    }
}

static inline void RKI_F(rki_step_column)(const rk_table *table, int operation, const rk_grid *grid,
                                          int axis, const RKI_F(rk_state) *state, RKI_REAL dt,
                                          int check, long long *totals) {
    rki_job job;
    RKI_UNROLL for (int k = 0; k < RKI_COUNTS; k++) job.counts[k] = 0;
    job.streams = 0, job.size = (int)sizeof dt;
    const rki_mode mode = rki_enter_kernel(state, &dt);
#ifdef RKI_DISPATCH
    if (grid->shape[axis] == 1 && operation == RK_IMPLICIT && RKI_HAS_AVX2)
        RKI_F(rki_step_lone_cell)(table, grid, state, dt, &job);
    else
#endif
        RKI_F(rki_step_in_vectors)(table, operation, grid, axis, state, dt, check, &job);
    RKI_UNROLL for (int k = 0; k < RKI_COUNTS; k++) totals[k] = job.counts[k];
    rki_leave_kernel(mode, totals, state);
}
