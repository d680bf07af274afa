/* One cell, on the host or the device.
 *
 * The tracers of the cell are x[0], x[stride], ... in the table's order. Each function returns
 * RK_OK, RK_CLAMPED, or an error. After an error a step has changed nothing.
 */

/* On the bits, which holds in a host built for fast maths too. */
RKI_CELL int RKI_F(rki_check_call)(const rk_table *table, int operation, RKI_REAL dt) {
    if (!table || !table->image) return RK_NOT_LOADED;
    if (operation < 0 || (table->method != RK_TABLE && table->method != RK_DIRECT))
        return RK_BAD_OPTION;
    if (table->scheme != RK_TSAI2018 && (table->method == RK_DIRECT || operation == RK_EXPONENTIAL))
        return RK_BAD_OPTION;
    const rki_u64 bits = RKI_F(rki_view)(dt), sign = (rki_u64)1 << (8 * sizeof dt - 1);
    return bits == sign || bits < (sizeof dt == 4 ? 0x7f800000u : 0x7ffull << 52) ? RK_OK
                                                                                  : RK_BAD_DT;
}

RKI_CELL int RKI_F(rki_status_of)(const rki_job *job) {
    return job->counts[RKI_INVALID]    ? RK_BAD_CELL
           : job->counts[RKI_UNSOLVED] ? RK_NOT_CONVERGED
           : job->counts[RKI_CLAMPED]  ? RK_CLAMPED
                                       : RK_OK;
}

RKI_APART int RKI_F(rki_kinetics_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                                       RKI_REAL *out, long long stride, RKI_REAL T, RKI_REAL P,
                                       const RKI_REAL *J, long long J_stride, RKI_REAL dt,
                                       double *workspace) {
    const rk_grid grid = {{1, 1, 1}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}, stride};
    const rk_strides strides = {{0, 0, 0}, J_stride};
    const rki_queue q =
        rki_of_cells(table, operation, sizeof T, &grid, in, out, &T, &P, J, &strides, dt);
    rki_job job = {{0}, 0, 0, {0}};
    return rki_run_one(table, &q, workspace, &job) ? RK_NO_MEMORY : RKI_F(rki_status_of)(&job);
}

/* Reads `in`, if the operation has an input, and writes `out`. */
RKI_CELL int RKI_F(rki_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                             RKI_REAL *out, long long stride, RKI_REAL T, RKI_REAL P, RKI_REAL dt) {
    const int status = RKI_F(rki_check_call)(table, operation, dt);
    if (status) return status;
    if (table->scheme == RK_KINETICS) {
        const rk_table own = *table; /* so that the caller's need not have an address */
        return RKI_F(rki_kinetics_cell)(&own, operation, in, out, stride, T, P, 0, 0, dt, 0);
    }
    RKI_REAL x[RK_MAX_SPECIES][1];
    rki_job job;
    RKI_UNROLL for (int k = 0; k < RKI_COUNTS; k++) job.counts[k] = 0;
    RKI_UNROLL for (int s = 0; s < RK_MAX_SPECIES; s++) {
        const int slot = table->rki_slot[s];
        x[s][0] = operation <= RKI_TENDENCIES && slot >= 0 ? in[slot * stride] : 0;
    }
    RKI_FOR(any, cell)(table, operation, x, x, &T, &P, dt, 1, &job);
    RKI_UNROLL for (int s = 0; s < RK_MAX_SPECIES; s++) {
        if (table->rki_slot[s] >= 0) out[table->rki_slot[s] * stride] = x[s][0];
    }
    return RKI_F(rki_status_of)(&job);
}

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
RKI_CELL int RKI_F(rk_step_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                 RKI_REAL P, RKI_REAL dt, int integrator) {
    return RKI_F(rki_cell)(table, rki_stepping(integrator), x, x, stride, T, P, dt);
}

/* A step of kinetics, with the photolysis rates J[0], J[J_stride], ...; or in the dark, if J is null.
 * `workspace` has rk_workspace(table, 0) doubles. If it is null, one is allocated for the call, as
 * it is by the other functions here when the table is of kinetics. */
RKI_CELL int RKI_F(rk_step_lit_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                     RKI_REAL P, const RKI_REAL *J, long long J_stride, RKI_REAL dt, double *workspace) {
    const int status = RKI_F(rki_check_call)(table, RK_IMPLICIT, dt);
    if (status || (J && !table->photolysis)) return status ? status : RK_NO_LIGHT;
    if (table->scheme != RK_KINETICS) return RKI_F(rk_step_cell)(table, x, stride, T, P, dt, RK_IMPLICIT);
    return RKI_F(rki_kinetics_cell)(table, RK_IMPLICIT, x, x, stride, T, P, J, J_stride, dt, workspace);
}

/* The photolysis rates of one column, which runs along the first axis of the grid. `workspace` has
 * rk_workspace(table, levels) doubles, or is null. */
RKI_CELL int RKI_F(rk_photolysis_column)(const rk_table *table, const rk_grid *column, const RKI_REAL *x,
                                         const RKI_REAL *T, const RKI_REAL *P, RKI_REAL cos_zenith,
                                         RKI_REAL gravity, RKI_REAL *J, const rk_strides *J_strides, double *workspace) {
    const long long none[3] = {0, 0, 0};
    rki_queue q;
    rki_job job = {{0}, 0, 0, {0}};
    int status = rki_of_columns(&q, table, sizeof *x, column, 0, x, T, P, &cos_zenith, none, &gravity, J, J_strides);
    if (!status) status = q.shape[1] == 1 && q.shape[2] == 1 ? rki_run_one(table, &q, workspace, &job) : RK_BAD_SHAPE;
    return status ? status : job.counts[RKI_UNSOLVED] ? RK_BAD_CELL : RK_OK;
}

/* dx/dt; `rates` is laid out like x. */
RKI_CELL int RKI_F(rk_tendencies_cell)(const rk_table *table, const RKI_REAL *x, RKI_REAL *rates,
                                       long long stride, RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_cell)(table, RKI_TENDENCIES, x, rates, stride, T, P, 1);
}

RKI_CELL int RKI_F(rk_equilibrium_cell)(const rk_table *table, RKI_REAL *x, long long stride,
                                        RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_cell)(table, RKI_EQUILIBRIUM, x, x, stride, T, P, 1);
}

RKI_CELL int RKI_F(rk_timescales_cell)(const rk_table *table, RKI_REAL *tau, long long stride,
                                       RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_cell)(table, RKI_TIMESCALES, tau, tau, stride, T, P, 1);
}
