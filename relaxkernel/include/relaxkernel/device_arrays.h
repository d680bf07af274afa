/* The calls of relaxkernel_cuda.h, in one precision. `outcome` may be null. */

#ifndef RK_QUIET
RKI_GLOBAL void RKI_F(rki_find_excess)(const RKI_REAL *tracer, rk_grid grid,
                                       const RKI_REAL *density, rk_strides of_density, double limit,
                                       long long *has_gathered) {
    const long long *const n = grid.shape;
    for (long long cell = (long long)blockIdx.x * blockDim.x + threadIdx.x;
         cell < n[0] * n[1] * n[2]; cell += (long long)gridDim.x * blockDim.x) {
        const long long at[3] = {cell % n[0], cell / n[0] % n[1], cell / n[0] / n[1]};
        if (RKI_F(rki_exceeds)(tracer, grid.x_stride, density, of_density.cell, at, limit))
            *has_gathered = 1;
    }
}

/* As rki_watch. It takes a launch for each species, so it looks only now and then. */
static inline int RKI_F(rki_device_watch)(rk_device *device, const rk_grid *grid,
                                          const RKI_F(rk_state) *state, long long cells,
                                          cudaStream_t stream) {
    const rk_table *table = device->rki_on_host;
    if ((device->rki_stepped += cells) < RKI_BETWEEN_LOOKS) return RK_OK;
    device->rki_stepped = 0;
    const double *const limits = rki_limits(table);
    if (!limits) return RK_OK;
    RKI_ON_ITS_GPU;
    rk_strides of_density = {{grid->T_stride[0], grid->T_stride[1], grid->T_stride[2]}, 0};
    if (state->density_strides) of_density = *state->density_strides;
    std::vector<long long> flags((size_t)table->species);
    const size_t bytes = flags.size() * sizeof flags[0];
    RKI_CUDA(cudaMemsetAsync(device->rki_plan, 0, bytes, stream)); /* the step is done with it */
    for (int s = 0; s < table->species; s++) {
        if (!(limits[s] > 0)) continue;
        const RKI_REAL *tracer = state->x ? state->x + s * grid->species_stride : state->species[s];
        RKI_CUDA(RKI_LAUNCH(RKI_F(rki_find_excess), (unsigned)device->rki_processors,
                            RKI_BLOCK_THREADS, 0, stream, tracer, *grid, state->density, of_density,
                            limits[s], device->rki_plan + s));
    }
    RKI_CUDA(
        cudaMemcpyAsync(flags.data(), device->rki_plan, bytes, cudaMemcpyDeviceToHost, stream));
    RKI_CUDA(cudaStreamSynchronize(stream));
    for (int s = 0; s < table->species; s++)
        if (flags[(size_t)s]) rki_warn_of_gathering(table, s);
    return RK_OK;
}
#endif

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
    status = rki_run_on_device(device, q, stream, outcome);
#ifndef RK_QUIET
    if (!status && operation == RK_IMPLICIT)
        status = RKI_F(rki_device_watch)(device, grid, state, cells, stream);
#endif
    return status;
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

/* As rk_photolysis_state, with cos_zenith and J on the device. The bad_cell is the first of its
 * column. */
static inline int RKI_F(rk_device_photolysis_state)(
    rk_device *device, const rk_grid *grid, int level_axis, const RKI_F(rk_state) *state,
    const RKI_REAL *cos_zenith, const long long zenith_stride[3], RKI_REAL gravity, RKI_REAL *J,
    const rk_strides *J_strides, cudaStream_t stream, rk_outcome *outcome) {
    if (outcome) memset(outcome, 0, sizeof *outcome);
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
    if (!cos_zenith || !J) return RK_BAD_SHAPE;
    status = rki_run_on_device(device, q, stream, outcome);
    if (outcome) rki_name_columns(outcome, grid, level_axis);
    return status;
}

/* The same, with no outcome. */
static inline int RKI_F(rk_device_photolysis)(rk_device *device, const rk_grid *grid,
                                              int level_axis, const RKI_F(rk_state) *state,
                                              const RKI_REAL *cos_zenith,
                                              const long long zenith_stride[3], RKI_REAL gravity,
                                              RKI_REAL *J, const rk_strides *J_strides,
                                              cudaStream_t stream) {
    return RKI_F(rk_device_photolysis_state)(device, grid, level_axis, state, cos_zenith,
                                             zenith_stride, gravity, J, J_strides, stream, 0);
}

#undef RKI_REAL
#undef RKI_F
