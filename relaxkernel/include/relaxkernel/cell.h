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

/* Reads `in`, if the operation has an input, and writes `out`. */
RKI_CELL int RKI_F(rki_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                             RKI_REAL *out, long long stride, RKI_REAL T, RKI_REAL P, RKI_REAL dt) {
    const int status = RKI_F(rki_check_call)(table, operation, dt);
    if (status) return status;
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
    return job.counts[RKI_INVALID]    ? RK_BAD_CELL
           : job.counts[RKI_UNSOLVED] ? RK_NOT_CONVERGED
           : job.counts[RKI_CLAMPED]  ? RK_CLAMPED
                                      : RK_OK;
}

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
RKI_CELL int RKI_F(rk_step_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                 RKI_REAL P, RKI_REAL dt, int integrator) {
    return RKI_F(rki_cell)(table, rki_stepping(integrator), x, x, stride, T, P, dt);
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
