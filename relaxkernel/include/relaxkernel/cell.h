/* One cell, on the host or the device.
 *
 * The tracers of the cell are x[0], x[stride], ... in the table's order. Each function returns
 * RK_OK, RK_CLAMPED, or an error. After an error a step has changed nothing.
 */

RKI_CELL int RKI_F(rki_is_outside)(RKI_REAL T, RKI_REAL P) {
    return (T < RKI_LITERAL(RK_T_MIN)) | (T > RKI_LITERAL(RK_T_MAX)) | (P < RKI_LITERAL(RK_P_MIN)) |
           (P > RKI_LITERAL(RK_P_MAX));
}

RKI_CELL int RKI_F(rki_is_duration)(RKI_REAL dt) {
    return RKI_F(rki_usable)(dt) || (dt == 0 && RKI_F(rki_usable)(dt + 1));
}

/* What an operation other than a step gives for a cell that it cannot work on. */
RKI_CELL RKI_REAL RKI_F(rki_blank)(int operation) {
    const int quiet_nan = 0x7fc00000;
    float blank = 0;
    if (operation != RKI_TENDENCIES) memcpy(&blank, &quiet_nan, sizeof blank);
    return (RKI_REAL)blank;
}

RKI_CELL void RKI_F(rki_by_table)(const rk_table *table, int scheme, int operation,
                                  unsigned carried, float T, float P, RKI_F(rki_interval) dt,
                                  RKI_REAL *x, const RKI_F(rki_origin) *origin) {
    RKI_F(rki_fields_one) fields;
    memset(&fields, 0, sizeof fields);
    fields.table = table;
    fields.nodes = rki_floats(table, table->rki_nodes);
    fields.powers = rki_floats(table, table->rki_powers);
    fields.constants = table->image + table->RKI_F(rki_constants);
    fields.origin = origin;
    rki_site own;
    fields.corners = scheme == RK_COUPLED && origin ? origin->corners : &own;
    fields.size = rki_fields_of(scheme);
    fields.T = T;
    fields.P = P;
    fields.corners->plane = rki_locate(table->rki_temperatures, table->rki_pressures, T, P);
    RKI_F(rki_apply_one)(scheme, operation, &fields, carried, dt, x);
}

RKI_CELL int RKI_F(rki_by_direct)(const rk_table *table, int operation, unsigned carried, double T,
                                  double P, RKI_F(rki_interval) dt, RKI_REAL *x) {
    double logs[RKI_TSAI_FIELDS];
    RKI_F(rki_fields_one) fields;
    memset(&fields, 0, sizeof fields);
    fields.logs = logs;
    if (!rki_direct(table, T, P, logs)) return RK_NOT_CONVERGED;
    RKI_F(rki_apply_one)(RK_TSAI2018, operation, &fields, carried, dt, x);
    return RK_OK;
}

/* Reads `in`, if the operation has an input, and writes `out`. */
RKI_DIRECT int RKI_F(rki_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                               RKI_REAL *out, long long stride, RKI_REAL T, RKI_REAL P,
                               RKI_F(rki_interval) dt) {
    const unsigned carried = rki_carried(table);
    const int is_step = operation < RKI_TENDENCIES;
    RKI_REAL x[RK_MAX_SPECIES];
    int status = RKI_F(rki_usable)(T) && RKI_F(rki_usable)(P) ? RK_OK : RK_BAD_CELL;
    RKI_UNROLL
    for (int s = 0; s < RK_MAX_SPECIES; s++)
        x[s] =
            operation <= RKI_TENDENCIES && carried >> s & 1 ? in[table->rki_slot[s] * stride] : 0;

    if (status == RK_OK && table->method == RK_DIRECT)
        status = RKI_F(rki_by_direct)(table, operation, carried, (double)T, (double)P, dt, x);
    else if (status == RK_OK && table->scheme == RK_COUPLED)
        RKI_F(rki_by_table)(table, RK_COUPLED, operation, carried, (float)T, (float)P, dt, x, 0);
    else if (status == RK_OK)
        RKI_F(rki_by_table)(table, RK_TSAI2018, operation, carried, (float)T, (float)P, dt, x, 0);

    if (!is_step || (status == RK_OK && dt.seconds > 0)) {
        RKI_UNROLL
        for (int s = 0; s < RK_MAX_SPECIES; s++)
            if (carried >> s & 1)
                out[table->rki_slot[s] * stride] = status ? RKI_F(rki_blank)(operation) : x[s];
    }
    return status ? status : RKI_F(rki_is_outside)(T, P) ? RK_CLAMPED : RK_OK;
}

RKI_CELL int RKI_F(rki_checked_cell)(const rk_table *table, int operation, const RKI_REAL *in,
                                     RKI_REAL *out, long long stride, RKI_REAL T, RKI_REAL P,
                                     RKI_REAL dt) {
    const int status = rki_check_call(table, operation);
    if (status) return status;
    if (!RKI_F(rki_is_duration)(dt)) return RK_BAD_DT;
    return RKI_F(rki_cell)(table, operation, in, out, stride, T, P, RKI_F(rki_interval_of)(dt));
}

/* Advances x by dt seconds, with RK_IMPLICIT or RK_EXPONENTIAL. */
RKI_DIRECT int RKI_F(rk_step_cell)(const rk_table *table, RKI_REAL *x, long long stride, RKI_REAL T,
                                   RKI_REAL P, RKI_REAL dt, int integrator) {
    return RKI_F(rki_checked_cell)(table, rki_stepping(integrator), x, x, stride, T, P, dt);
}

/* dx/dt; `rates` is laid out like x. */
RKI_DIRECT int RKI_F(rk_tendencies_cell)(const rk_table *table, const RKI_REAL *x, RKI_REAL *rates,
                                         long long stride, RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_checked_cell)(table, RKI_TENDENCIES, x, rates, stride, T, P, 1);
}

RKI_DIRECT int RKI_F(rk_equilibrium_cell)(const rk_table *table, RKI_REAL *x, long long stride,
                                          RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_checked_cell)(table, RKI_EQUILIBRIUM, x, x, stride, T, P, 1);
}

RKI_DIRECT int RKI_F(rk_timescales_cell)(const rk_table *table, RKI_REAL *tau, long long stride,
                                         RKI_REAL T, RKI_REAL P) {
    return RKI_F(rki_checked_cell)(table, RKI_TIMESCALES, tau, tau, stride, T, P, 1);
}
