/* Whole arrays, on the host. Compile with OpenMP to use its threads.
 *
 * With `check`, a T, P or density that is not positive and finite gives RK_BAD_CELL before anything
 * is written. Without it, such a cell is counted: a step leaves it as it was, its tendencies are 0,
 * and other results are NaN. `report` and `outcome` may be null.
 */

#ifndef __CUDACC_RTC__
/* For one array of tracers. `rates`, if any, is laid out like it. */
static inline int RKI_F(rki_run_plain)(const rk_table *table, int operation, const rk_grid *grid,
                                       const RKI_REAL *x, RKI_REAL *rates, const RKI_REAL *T,
                                       const RKI_REAL *P, RKI_REAL dt, int check,
                                       rk_report *report) {
    const RKI_F(rk_state) state = RKI_F(rki_state_of)(x, T, P);
    rk_strides strides = {{0, 0, 0}, grid ? grid->species_stride : 0};
    rk_outcome outcome;
    if (grid) memcpy(strides.cell, grid->x_stride, sizeof strides.cell);
    const int status =
        RKI_F(rki_run)(table, operation, grid, &state, rates, &strides, dt, check, &outcome);
    if (report) memcpy(report, &outcome, sizeof *report);
    return status;
}

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
static inline int RKI_F(rk_step)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                 const RKI_REAL *T, const RKI_REAL *P, RKI_REAL dt, int integrator,
                                 int check, rk_report *report) {
    return RKI_F(rki_run_plain)(table, rki_stepping(integrator), grid, x, NULL, T, P, dt, check,
                                report);
}

/* dx/dt; `rates` is laid out like x. */
static inline int RKI_F(rk_tendencies)(const rk_table *table, const rk_grid *grid,
                                       const RKI_REAL *x, RKI_REAL *rates, const RKI_REAL *T,
                                       const RKI_REAL *P, int check, rk_report *report) {
    return RKI_F(rki_run_plain)(table, RKI_TENDENCIES, grid, rates ? x : NULL, rates, T, P, 0,
                                check, report);
}

static inline int RKI_F(rk_equilibrium)(const rk_table *table, const rk_grid *grid, RKI_REAL *x,
                                        const RKI_REAL *T, const RKI_REAL *P, int check,
                                        rk_report *report) {
    return RKI_F(rki_run_plain)(table, RKI_EQUILIBRIUM, grid, x, NULL, T, P, 1, check, report);
}

static inline int RKI_F(rk_timescales)(const rk_table *table, const rk_grid *grid, RKI_REAL *tau,
                                       const RKI_REAL *T, const RKI_REAL *P, int check,
                                       rk_report *report) {
    return RKI_F(rki_run_plain)(table, RKI_TIMESCALES, grid, tau, NULL, T, P, 1, check, report);
}

/* The rest take a state, which may have an array for each species, a density, and photolysis. */

static inline int RKI_F(rk_step_state)(const rk_table *table, const rk_grid *grid,
                                       const RKI_F(rk_state) *state, RKI_REAL dt, int integrator,
                                       int check, rk_outcome *outcome) {
    return RKI_F(rki_run)(table, rki_stepping(integrator), grid, state, NULL, NULL, dt, check,
                          outcome);
}

static inline int RKI_F(rk_tendencies_state)(const rk_table *table, const rk_grid *grid,
                                             const RKI_F(rk_state) *state, RKI_REAL *rates,
                                             const rk_strides *strides, int check,
                                             rk_outcome *outcome) {
    return RKI_F(rki_run)(table, RKI_TENDENCIES, grid, rates ? state : NULL, rates, strides, 0,
                          check, outcome);
}

/* Fills the tracers with mixing ratios or mass fractions. It takes no density. */
static inline int RKI_F(rk_equilibrium_state)(const rk_table *table, const rk_grid *grid,
                                              const RKI_F(rk_state) *state, int check,
                                              rk_outcome *outcome) {
    const int operation = state && state->density ? -1 : (int)RKI_EQUILIBRIUM;
    return RKI_F(rki_run)(table, operation, grid, state, NULL, NULL, 1, check, outcome);
}

/* The volume mixing ratios of table->gases species, which rk_gas_name names. */
static inline int RKI_F(rk_composition)(const rk_table *table, const rk_grid *grid,
                                        const RKI_F(rk_state) *state, RKI_REAL *ratios,
                                        const rk_strides *strides, int check, rk_outcome *outcome) {
    return RKI_F(rki_run)(table, RKI_COMPOSITION, grid, state, ratios, strides, 1, check, outcome);
}

/* The items RK_MOLAR_MASS (kg/mol), RK_HEAT_CAPACITY (J/kg/K) and RK_ENTHALPY (J/kg). */
static inline int RKI_F(rk_properties)(const rk_table *table, const rk_grid *grid,
                                       const RKI_F(rk_state) *state, RKI_REAL *air,
                                       const rk_strides *strides, int check, rk_outcome *outcome) {
    return RKI_F(rki_run)(table, RKI_PROPERTIES, grid, state, air, strides, 1, check, outcome);
}

static inline int RKI_F(rki_repair)(const rk_table *table, const rk_grid *grid,
                                    const RKI_F(rk_state) *state, RKI_REAL dt,
                                    rk_outcome *outcome) {
    if (!grid || !state) return RK_BAD_SHAPE;
    const RKI_REAL any = 1000;
    rk_grid cells = *grid;
    rk_strides like_T = {{0, 0, 0}, 0};
    RKI_F(rk_state) airless = *state;
    for (int a = 0; a < 3; a++)
        like_T.cell[a] = grid->T_stride[a], cells.T_stride[a] = cells.P_stride[a] = 0;
    airless.T = airless.P = &any,
    airless.density_strides = state->density_strides ? state->density_strides : &like_T;
    return RKI_F(rki_run)(table, RKI_REPAIR, &cells, &airless, NULL, NULL, dt, !!state->density,
                          outcome);
}

/* Removes negative tracers, and keeps each cell's atoms. It reads neither T nor P. */
static inline int RKI_F(rk_repair)(const rk_table *table, const rk_grid *grid,
                                   const RKI_F(rk_state) *state, rk_outcome *outcome) {
    return RKI_F(rki_repair)(table, grid, state, 1, outcome);
}

/* A repair that also resets each cell to the gas's own C, N, O and S. */
static inline int RKI_F(rk_restore_elements)(const rk_table *table, const rk_grid *grid,
                                             const RKI_F(rk_state) *state, rk_outcome *outcome) {
    return RKI_F(rki_repair)(table, grid, state, (RKI_REAL)RKI_RESTORING, outcome);
}

/* Photolysis rates in columns that run along `level_axis`. A column that is not usable gets NaN,
 * and the result is then RK_BAD_CELL. The outcome counts such columns as unsolved. Its bad_cell is
 * a cell whose T or P is at fault, or else the first cell of such a column. */
static inline int RKI_F(rk_photolysis_state)(const rk_table *table, const rk_grid *grid,
                                             int level_axis, const RKI_F(rk_state) *state,
                                             const RKI_REAL *cos_zenith,
                                             const long long zenith_stride[3], RKI_REAL gravity,
                                             RKI_REAL *J, const rk_strides *J_strides,
                                             rk_outcome *outcome) {
    long long totals[RKI_COUNTS] = {0}, cells = 0;
    rki_queue q;
    if (outcome) memset(outcome, 0, sizeof *outcome);
    int status = RKI_F(rki_of_columns)(&q, table, grid, level_axis, state, cos_zenith,
                                       zenith_stride, &gravity, J, J_strides);
    if (!status) status = RKI_F(rki_check_state)(table, grid, state, &cells);
    if (!status && cells)
        status = cos_zenith && J ? rki_run_queue(table, &q, totals, outcome) : RK_BAD_SHAPE;
    if (status) return status;
    if (totals[RKI_DOUBTFUL]) rki_warn(RKI_LOW_TOP);
    if (outcome) rki_describe(outcome, totals);
    if (outcome && outcome->unsolved) {
        const long long bad = RKI_F(rki_first_bad)(grid, state);
        rki_name_columns(outcome, grid, level_axis);
        if (bad >= 0) outcome->bad_cell = bad;
    }
    return totals[RKI_UNSOLVED] ? RK_BAD_CELL : RK_OK;
}

/* The same, with no outcome. */
static inline int RKI_F(rk_photolysis)(const rk_table *table, const rk_grid *grid, int level_axis,
                                       const RKI_F(rk_state) *state, const RKI_REAL *cos_zenith,
                                       const long long zenith_stride[3], RKI_REAL gravity,
                                       RKI_REAL *J, const rk_strides *J_strides) {
    return RKI_F(rk_photolysis_state)(table, grid, level_axis, state, cos_zenith, zenith_stride,
                                      gravity, J, J_strides, NULL);
}
#endif

#undef RKI_REAL
#undef RKI_F
#undef RKI_FOR
