/* The calls of relaxkernel_cuda.h, in one precision. `outcome` may be null. */

static inline int RKI_F(rki_device_run)(rk_device *device, int operation, const rk_grid *grid,
                                        const RKI_F(rk_state) *state, RKI_REAL dt,
                                        cudaStream_t stream, rk_outcome *outcome) {
    const rk_table *table = device ? device->rki_on_host : 0;
    long long cells = 0;
    if (outcome) memset(outcome, 0, sizeof *outcome);
    int status = RKI_F(rki_check_call)(table, operation, dt);
    if (!status) status = RKI_F(rki_check_state)(table, grid, state, &cells);
    if (!status) status = RKI_F(rki_check_light)(table, operation, state->photolysis, dt);
    if (status || !cells) return status;
    const rki_queue q = RKI_F(rki_of_cells)(table, operation, grid, state, 0, 0, dt);
    return rki_run_on_device(device, q, stream, outcome);
}

/* Advances the tracers by dt seconds, in the light of state->photolysis if there is any. */
static inline int RKI_F(rk_device_step)(rk_device *device, const rk_grid *grid,
                                        const RKI_F(rk_state) *state, RKI_REAL dt,
                                        cudaStream_t stream, rk_outcome *outcome) {
    return RKI_F(rki_device_run)(device, RK_IMPLICIT, grid, state, dt, stream, outcome);
}

static inline int RKI_F(rk_device_equilibrium)(rk_device *device, const rk_grid *grid,
                                               const RKI_F(rk_state) *state, cudaStream_t stream,
                                               rk_outcome *outcome) {
    const int operation = state && state->density ? -1 : (int)RKI_EQUILIBRIUM;
    return RKI_F(rki_device_run)(device, operation, grid, state, 1, stream, outcome);
}

static inline int RKI_F(rki_device_repair)(rk_device *device, const rk_grid *grid,
                                           const RKI_F(rk_state) *state, RKI_REAL dt,
                                           cudaStream_t stream, rk_outcome *outcome) {
    if (!device || !device->rki_on_host) return RK_NOT_LOADED;
    if (!grid || !state) return RK_BAD_SHAPE;
    const RKI_REAL any = 1000;
    rk_grid cells = *grid;
    RKI_F(rk_state) airless = *state;
    for (int a = 0; a < 3; a++) cells.T_stride[a] = cells.P_stride[a] = 0;
    if (const int status = rki_put_number(device, &any, &airless.T, stream)) return status;
    airless.P = airless.T;
    return RKI_F(rki_device_run)(device, RKI_REPAIR, &cells, &airless, dt, stream, outcome);
}

/* Removes negative tracers, and keeps each cell's atoms. It reads neither T nor P. */
static inline int RKI_F(rk_device_repair)(rk_device *device, const rk_grid *grid,
                                          const RKI_F(rk_state) *state, cudaStream_t stream,
                                          rk_outcome *outcome) {
    return RKI_F(rki_device_repair)(device, grid, state, 1, stream, outcome);
}

/* A repair that also resets each cell to the gas's own C, N, O and S. */
static inline int RKI_F(rk_device_restore_elements)(rk_device *device, const rk_grid *grid,
                                                    const RKI_F(rk_state) *state,
                                                    cudaStream_t stream, rk_outcome *outcome) {
    return RKI_F(rki_device_repair)(device, grid, state, (RKI_REAL)RKI_RESTORING, stream, outcome);
}

/* As rk_photolysis, with cos_zenith and J on the device. */
static inline int RKI_F(rk_device_photolysis)(rk_device *device, const rk_grid *grid,
                                              int level_axis, const RKI_F(rk_state) *state,
                                              const RKI_REAL *cos_zenith,
                                              const long long zenith_stride[3], RKI_REAL gravity,
                                              RKI_REAL *J, const rk_strides *J_strides,
                                              cudaStream_t stream) {
    if (!device || !device->rki_on_host) return RK_NOT_LOADED;
    const RKI_REAL *on_device;
    long long cells = 0;
    rki_queue q;
    int status = rki_put_number(device, &gravity, &on_device, stream);
    if (!status)
        status = RKI_F(rki_of_columns)(&q, device->rki_on_host, grid, level_axis, state, cos_zenith,
                                       zenith_stride, on_device, J, J_strides);
    if (!status) status = RKI_F(rki_check_state)(device->rki_on_host, grid, state, &cells);
    if (status || !cells) return status;
    return cos_zenith && J ? rki_run_on_device(device, q, stream, 0) : RK_BAD_SHAPE;
}

#undef RKI_REAL
#undef RKI_F
