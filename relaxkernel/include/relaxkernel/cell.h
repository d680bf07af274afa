/* One cell, on the host or the device.
 *
 * The tracers of the cell are x[0], x[stride], ... in the table's order. Each function returns
 * RK_OK, RK_CLAMPED, RK_DOUBTFUL, RK_INACCURATE or an error.
 * After an error a step has changed nothing.
 */

/* On the bits, which holds in a host built for fast maths too. */
RKI_CELL int RKI_F(rki_check_call)(const rk_table *table, int operation, RKI_REAL dt) {
    if (!table || !table->image) return RK_NOT_LOADED;
    if (rki_fault_of(table, operation)) return RK_BAD_OPTION;
    const rki_u64 bits = RKI_F(rki_view)(dt), sign = (rki_u64)1 << (8 * sizeof dt - 1);
    return bits == sign || bits < (sizeof dt == 4 ? 0x7f800000u : 0x7ffull << 52) ? RK_OK
                                                                                  : RK_BAD_DT;
}

/* Of a call whose dt is finite. Equilibrium has no light, and a star's table expects some. */
RKI_CELL int RKI_F(rki_check_light)(const rk_table *table, int operation, const RKI_REAL *J,
                                    RKI_REAL dt) {
    const int is_endless = dt >= (RKI_REAL)RK_FOREVER;
    if (operation == RKI_REPAIR && is_endless && !rki_can_restore(table)) return RK_BAD_OPTION;
    if (operation > RKI_TENDENCIES) return RK_OK;
    if (!J && !is_endless && table->has_light) rki_warn(RKI_IN_THE_DARK);
    return J && is_endless ? RK_BAD_DT : RK_OK;
}

RKI_CELL int RKI_F(rki_status_of)(const rki_job *job) {
    return job->counts[RKI_INVALID]      ? RK_BAD_CELL
           : job->counts[RKI_UNSOLVED]   ? RK_NOT_CONVERGED
           : job->counts[RKI_UNREPAIRED] ? RK_UNREPAIRED
           : job->counts[RKI_INACCURATE] ? RK_INACCURATE
           : job->counts[RKI_CLAMPED]    ? RK_CLAMPED
           : job->counts[RKI_DOUBTFUL]   ? RK_DOUBTFUL
                                         : RK_OK;
}

RKI_CELL int RKI_F(rki_is_positive)(RKI_REAL value) { /* and finite */
    const rki_u64 infinite = sizeof value == 4 ? 0x7f800000u : 0x7ffull << 52;
    return (rki_u64)RKI_F(rki_view)(value) - 1 < infinite - 1;
}

/* A density that is not positive and finite counts as such a T would. */
RKI_CELL void RKI_F(rki_screen)(RKI_REAL *T, RKI_REAL *density) {
    if (!RKI_F(rki_is_positive)(*density)) *T = 0, *density = 1;
}

RKI_CELL RKI_F(rk_state)
    RKI_F(rki_state_of)(const RKI_REAL *x, const RKI_REAL *T, const RKI_REAL *P) {
    const RKI_F(rk_state) state = {(RKI_REAL *)(size_t)x, 0, T, P, 0, 0, 0, 0};
    return state;
}

RKI_CELL void RKI_F(rki_add_tracers)(rki_queue *q, const rk_table *table, const rk_grid *grid,
                                     const RKI_F(rk_state) *state, int row, int is_result) {
    rki_add(q, state->x, grid->x_stride, row, table->species, state->x ? grid->species_stride : 0,
            is_result);
    q->transfer[q->transfers - 1].each = state->species;
}

/* The tracers of kinetics are the whole gas, so their unit is of no account, nor is a density. */
RKI_CELL rki_queue RKI_F(rki_of_cells)(const rk_table *table, int operation, const rk_grid *grid,
                                       const RKI_F(rk_state) *state, RKI_REAL *out,
                                       const rk_strides *out_strides, double dt) {
    rki_queue q;
    const int n = table->species, described = rki_described(table, operation);
    const int results = RKI_FIRST + n + table->photolysis;
    const rk_strides none = {{0, 0, 0}, 0},
                     *J = state->photolysis ? state->photolysis_strides : &none;
    q.kernel = RKI_KERNEL_KINETICS, q.size = (int)sizeof *out, q.transfers = 0, q.dt = dt;
    q.number = operation == RK_IMPLICIT && dt >= RK_FOREVER ? (int)RKI_ENDLESS : operation;
    /* A reduced table leaves the elements to its step, which always restores them. */
    if (operation == RKI_REPAIR && table->rki_is_reduced) q.dt = 1;
    q.rows = rki_rows(table, q.number);
    for (int a = 0; a < 3; a++) q.shape[a] = grid->shape[a];
    rki_add(&q, state->T, grid->T_stride, RKI_T, 1, 0, 0);
    rki_add(&q, state->P, grid->P_stride, RKI_P, 1, 0, 0);
    if (rki_reads_tracers(operation)) RKI_F(rki_add_tracers)(&q, table, grid, state, RKI_FIRST, 0);
    /* Other calls may come before the host has any rates. */
    const RKI_REAL *const rates = operation <= RKI_TENDENCIES ? state->photolysis : 0;
    rki_add(&q, rates, J->cell, RKI_FIRST + n, table->photolysis, J->item, 0);
    if (out)
        rki_add(&q, out, out_strides->cell, results, described ? described : n, out_strides->item,
                1);
    if (!out) RKI_F(rki_add_tracers)(&q, table, grid, state, results, 1);
    return q;
}

/* Returns RK_OK if the queue could be made. */
RKI_CELL int RKI_F(rki_of_columns)(rki_queue *q, const rk_table *table, const rk_grid *grid,
                                   int axis, const RKI_F(rk_state) *state,
                                   const RKI_REAL *cos_zenith, const long long *zenith_stride,
                                   const RKI_REAL *gravity, RKI_REAL *J,
                                   const rk_strides *J_strides) {
    if (!table || !table->image) return RK_NOT_LOADED;
    if (!table->has_light) return RK_NO_LIGHT;
    if (!grid || !state || !J_strides || !zenith_stride || axis < 0 || axis > 2 ||
        grid->shape[axis] < 2 || grid->shape[axis] > RK_MAX_LEVELS)
        return RK_BAD_SHAPE;
    const long long none[3] = {0, 0, 0};
    const int levels = (int)grid->shape[axis], n = table->species;
    q->kernel = RKI_KERNEL_LIGHT, q->size = (int)sizeof *J, q->transfers = 0, q->dt = 0;
    q->number = levels + RKI_WIDTH_UNIT * RKI_QUEUE_LANES;
    q->rows = rk_workspace(table, levels);
    for (int a = 0; a < 3; a++) q->shape[a] = a == axis ? 1 : grid->shape[a];
    rki_add(q, cos_zenith, zenith_stride, RKI_T, 1, 0, 0);
    rki_add(q, gravity, none, RKI_P, 1, 0, 0);
    rki_add(q, state->T, grid->T_stride, RKI_FIRST, 1, 0, 0);
    rki_add(q, state->P, grid->P_stride, RKI_FIRST + levels, 1, 0, 0);
    RKI_F(rki_add_tracers)(q, table, grid, state, RKI_FIRST + 2 * levels, 0);
    rki_add(q, J, J_strides->cell, RKI_FIRST + (2 + n) * levels, table->photolysis, J_strides->item,
            1);
    for (int k = 2; k < 6; k++)
        q->transfer[k].levels = levels, q->transfer[k].level_stride = q->transfer[k].stride[axis];
    return RK_OK;
}

/* Whether a tracer exceeds a limit in this cell. */
RKI_CELL int RKI_F(rki_exceeds)(const RKI_REAL *tracer, const long long *stride,
                                const RKI_REAL *density, const long long *density_stride,
                                const long long *at, double limit) {
    const double whole = density ? (double)density[rki_offset(at, density_stride)] : 1;
    return (double)tracer[rki_offset(at, stride)] > limit * whole;
}

#if defined(__CUDA_ARCH__) || defined(__CUDACC_RTC__) || defined(RK_QUIET)
RKI_CELL void RKI_F(rki_watch)(const rk_table *table, const rk_grid *grid,
                               const RKI_F(rk_state) *state) {
    (void)table, (void)grid, (void)state;
}
#else
/* After a step of kinetics, names the species that may rest and have gathered. */
static inline void RKI_F(rki_watch)(const rk_table *table, const rk_grid *grid,
                                    const RKI_F(rk_state) *state) {
    const double *const limits = rki_limits(table);
    const long long *const n = grid->shape;
    const long long *const of_density =
        state->density_strides ? state->density_strides->cell : grid->T_stride;
    const rki_mode mode = rki_enter_kernel(state, limits); /* a NaN must not trap */
    for (int s = 0; limits && s < table->species; s++) {
        if (!(limits[s] > 0)) continue;
        const RKI_REAL *const tracer =
            state->x ? state->x + s * grid->species_stride : state->species[s];
        long long at[3];
        int has_gathered = 0;
        for (at[2] = 0; at[2] < n[2]; at[2]++)
            for (at[1] = 0; at[1] < n[1]; at[1]++)
                for (at[0] = 0; at[0] < n[0]; at[0]++)
                    has_gathered |= RKI_F(rki_exceeds)(tracer, grid->x_stride, state->density,
                                                       of_density, at, limits[s]);
        if (has_gathered) rki_warn_of_gathering(table, s);
    }
    rki_leave_kernel(mode, state, limits);
}
#endif

RKI_APART int RKI_F(rki_kinetics_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                                       long long stride, RKI_REAL *out, long long out_stride,
                                       RKI_REAL T, RKI_REAL P, const RKI_REAL *J,
                                       long long J_stride, RKI_REAL dt, double *workspace) {
    const rk_grid grid = {{1, 1, 1}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}, stride};
    const rk_strides J_strides = {{0, 0, 0}, J_stride}, out_strides = {{0, 0, 0}, out_stride};
    RKI_F(rk_state) state = RKI_F(rki_state_of)(in, &T, &P);
    state.photolysis = J, state.photolysis_strides = &J_strides;
    const rki_queue q = RKI_F(rki_of_cells)(table, operation, &grid, &state, out, &out_strides, dt);
    rki_job job = {{0}, 0, 0, {0}};
    if (rki_run_one(table, &q, workspace, &job)) return RK_NO_MEMORY;
    if (operation == RK_IMPLICIT) RKI_F(rki_watch)(table, &grid, &state);
    return RKI_F(rki_status_of)(&job);
}

#ifdef RKI_DISPATCH
RKI_WITH_AVX2 void RKI_F(rki_step_with_avx2)(const rk_table *table, RKI_REAL (*x)[1],
                                             RKI_REAL (*out)[1], RKI_REAL T, RKI_REAL P,
                                             RKI_REAL dt, rki_job *job) {
    RKI_FOR(step, cell)(table, RK_IMPLICIT, x, out, &T, &P, dt, 1, job);
}
#endif

/* Reads `in`, if the operation has an input, and writes `out`. */
RKI_CELL int RKI_F(rki_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                             long long stride, RKI_REAL *out, long long out_stride, RKI_REAL T,
                             RKI_REAL P, RKI_REAL density, RKI_REAL dt) {
    int status = RKI_F(rki_check_call)(table, operation, dt);
    if (!status) status = RKI_F(rki_check_light)(table, operation, 0, dt);
    if (!status && density != 1 && !rki_takes_density(table)) status = RK_BAD_OPTION;
    if (status) return status;
    RKI_F(rki_screen)(&T, &density);
    if (rki_is_among(table, RKI_WITH_WORKSPACE)) {
        const rk_table copy = *table; /* so that the caller's need not have an address */
        return RKI_F(rki_kinetics_cell)(&copy, operation, in, stride, out, out_stride, T, P, 0, 0,
                                        dt, 0);
    }
    RKI_REAL given[4] = {T, P, density, dt};
    const rki_mode mode = rki_enter_kernel(given, in);
    T = given[0], P = given[1], density = given[2], dt = given[3];
    RKI_REAL x[RK_MAX_SPECIES][1], results[RK_MAX_SPECIES][1] = {{0}};
    rki_job job;
    RKI_UNROLL for (int k = 0; k < RKI_COUNTS; k++) job.counts[k] = 0;
    RKI_UNROLL for (int s = 0; s < RK_MAX_SPECIES; s++) {
        const int slot = table->rki_slot[s];
        x[s][0] = rki_reads_tracers(operation) && slot >= 0 ? in[slot * stride] / density : 0;
    }
#ifdef RKI_DISPATCH
    /* Fused multiply-adds round otherwise. A relaxation, and an endless step, must end at the very
     * equilibrium that the other functions give. */
    if (operation == RK_IMPLICIT && !rki_is_among(table, RKI_WITH_EXPONENTIAL) &&
        dt < (RKI_REAL)RK_FOREVER && RKI_HAS_AVX2)
        RKI_F(rki_step_with_avx2)(table, x, results, T, P, dt, &job);
    else
#endif
        RKI_FOR(any, cell)(table, operation, x, results, &T, &P, dt, 1, &job);
    const int described = rki_described(table, operation);
    RKI_UNROLL for (int s = 0; s < RK_MAX_SPECIES; s++) {
        const int slot = table->rki_slot[s];
        if (s < described) out[s * out_stride] = results[s][0];
        /* With a density, results are in place. What has not changed keeps its bits. */
        if (!described && slot >= 0 && (density == 1 || results[s][0] != x[s][0]))
            out[slot * out_stride] = results[s][0] * density;
    }
    status = RKI_F(rki_status_of)(&job);
    rki_leave_kernel(mode, out, &status);
    return status;
}

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
RKI_CELL int RKI_F(rk_step_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                 RKI_REAL P, RKI_REAL dt, int integrator) {
    return RKI_F(rki_cell)(table, rki_stepping(integrator), x, stride, x, stride, T, P, 1, dt);
}

/* The same, where x holds the density times the mass fractions. */
RKI_CELL int RKI_F(rk_step_density_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                 RKI_REAL P, RKI_REAL density, RKI_REAL dt, int integrator) {
    return RKI_F(rki_cell)(table, rki_stepping(integrator), x, stride, x, stride, T, P, density, dt);
}

/* A step of kinetics, with the photolysis rates J[0], J[J_stride], ...; or in the dark, if J is null.
 * `workspace` has rk_workspace(table, 0) doubles. If it is null, one is allocated for the call, as
 * it is by the other functions here when the table is of kinetics. */
RKI_CELL int RKI_F(rk_step_lit_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                     RKI_REAL P, const RKI_REAL *J, long long J_stride, RKI_REAL dt, double *workspace) {
    const int status = RKI_F(rki_check_call)(table, RK_IMPLICIT, dt);
    if (status || (J && !table->photolysis)) return status ? status : RK_NO_LIGHT;
    if (J && dt >= (RKI_REAL)RK_FOREVER) return RK_BAD_DT;
    if (!rki_is_among(table, RKI_WITH_WORKSPACE)) return RKI_F(rk_step_cell)(table, x, stride, T, P, dt, RK_IMPLICIT);
    return RKI_F(rki_kinetics_cell)(table, RK_IMPLICIT, x, stride, x, stride, T, P, J, J_stride, dt, workspace);
}

/* The photolysis rates of one column, which runs along the first axis of the grid. `workspace` has
 * rk_workspace(table, levels) doubles, or is null. */
RKI_CELL int RKI_F(rk_photolysis_column)(const rk_table *table, const rk_grid *column, const RKI_REAL *x,
                                         const RKI_REAL *T, const RKI_REAL *P, RKI_REAL cos_zenith,
                                         RKI_REAL gravity, RKI_REAL *J, const rk_strides *J_strides, double *workspace) {
    const long long none[3] = {0, 0, 0};
    const RKI_F(rk_state) state = RKI_F(rki_state_of)(x, T, P);
    rki_queue q;
    rki_job job = {{0}, 0, 0, {0}};
    int status = RKI_F(rki_of_columns)(&q, table, column, 0, &state, &cos_zenith, none, &gravity, J, J_strides);
    if (!status) status = q.shape[1] == 1 && q.shape[2] == 1 ? rki_run_one(table, &q, workspace, &job) : RK_BAD_SHAPE;
    if (job.counts[RKI_DOUBTFUL]) rki_warn(RKI_LOW_TOP);
    return status ? status : job.counts[RKI_UNSOLVED] ? RK_BAD_CELL : RK_OK;
}

/* dx/dt; `rates` is laid out like x. */
RKI_CELL int RKI_F(rk_tendencies_cell)(const rk_table *table, const RKI_REAL *x, RKI_REAL *rates,
                                       long long stride, RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_cell)(table, RKI_TENDENCIES, x, stride, rates, stride, T, P, 1, 0);
}

RKI_CELL int RKI_F(rk_equilibrium_cell)(const rk_table *table, RKI_REAL *x, long long stride,
                                        RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_cell)(table, RKI_EQUILIBRIUM, x, stride, x, stride, T, P, 1, 1);
}

RKI_CELL int RKI_F(rk_timescales_cell)(const rk_table *table, RKI_REAL *tau, long long stride,
                                       RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_cell)(table, RKI_TIMESCALES, tau, stride, tau, stride, T, P, 1, 1);
}

/* In the last four, `density` is 1 unless x holds it times the mass fractions. */

/* Fills table->gases volume mixing ratios, side by side. */
RKI_CELL int RKI_F(rk_composition_cell)(const rk_table *table, const RKI_REAL *x, long long stride,
                                       RKI_REAL T, RKI_REAL P, RKI_REAL density, RKI_REAL *ratios) {
    return RKI_F(rki_cell)(table, RKI_COMPOSITION, x, stride, ratios, 1, T, P, density, 1);
}

RKI_CELL int RKI_F(rk_properties_cell)(const rk_table *table, const RKI_REAL *x, long long stride,
                                       RKI_REAL T, RKI_REAL P, RKI_REAL density, RKI_REAL air[RK_PROPERTIES]) {
    return RKI_F(rki_cell)(table, RKI_PROPERTIES, x, stride, air, 1, T, P, density, 1);
}

RKI_CELL int RKI_F(rk_repair_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL density) {
    return RKI_F(rki_cell)(table, RKI_REPAIR, x, stride, x, stride, 1000, 1000, density, 1);
}

/* A repair that also resets the cell to the gas's own C, N, O and S. */
RKI_CELL int RKI_F(rk_restore_elements_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL density) {
    return RKI_F(rki_cell)(table, RKI_REPAIR, x, stride, x, stride, 1000, 1000, density, (RKI_REAL)RKI_RESTORING);
}
