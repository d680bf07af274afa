/* Kinetics and starlight on whole device arrays, for a CUDA host. Compile it with nvcc.
 *
 *   rk_device_open, rk_device_close, and these with a _f32 twin each:
 *   rk_device_step_f64, rk_device_equilibrium_f64, rk_device_repair_f64,
 *   rk_device_restore_elements_f64, rk_device_photolysis_f64, rk_device_photolysis_state_f64
 *
 * Grids and states are those of relaxkernel.h, and lie on the host, as does any list of species.
 * The arrays that they point to lie on the device. A call works in the given stream, and returns
 * when that stream has done it. It allocates nothing on the device. As with `check` = 0 on the
 * host, a cell whose T or P is not usable is counted, and a step leaves it as it was.
 */
#ifndef RELAXKERNEL_CUDA_H
#define RELAXKERNEL_CUDA_H

#include <algorithm>
#include <vector>

#include "relaxkernel.h"
#include "relaxkernel/compiler.h"

#ifndef RKI_LAUNCH
/* It returns its own error. cudaGetLastError would also report, and clear, one of the host's. */
#define RKI_LAUNCH rki_launch_kernel
template <typename... Parameters, typename... Arguments>
static inline cudaError_t rki_launch_kernel(void (*kernel)(Parameters...), unsigned blocks,
                                            unsigned threads, size_t shared, cudaStream_t stream,
                                            Arguments... arguments) {
    cudaLaunchConfig_t config = {};
    config.gridDim = blocks, config.blockDim = threads;
    config.dynamicSmemBytes = shared, config.stream = stream;
    return cudaLaunchKernelEx(&config, kernel, arguments...);
}
#endif
#define RKI_GLOBAL static __global__
#include "relaxkernel/report.h"
#include "relaxkernel/device.h"

/* A table on one GPU, with its workspace. It serves one call at a time. */
struct rk_device {
    rk_table table;    /* for the host's own kernels too */
    cudaError_t error; /* after RK_CUDA_ERROR */
    const rk_table *rki_on_host;
    unsigned long long *rki_counts;
    long long *rki_plan;
    double *rki_space;
    long long rki_doubles;
    long long rki_stepped; /* cells, since the last look for species that gather */
    int rki_gpu, rki_processors, rki_block_shared;
};

/* Makes a GPU the current one while it lives, and then the host's again. */
struct rki_visit {
    int before;
    cudaError_t error;
    explicit rki_visit(int gpu) : before(gpu), error(cudaGetDevice(&before)) {
        if (error == cudaSuccess && before != gpu) error = cudaSetDevice(gpu);
        if (before == gpu) before = -1;
    }
    ~rki_visit() {
        if (before >= 0) (void)cudaSetDevice(before);
    }
};

enum { RKI_LINE = RKI_PLAN_AXES + 3 };
#ifndef RKI_BETWEEN_LOOKS
#define RKI_BETWEEN_LOOKS 200000
#endif
#define RKI_CUDA(call) \
    if ((device->error = (call)) != cudaSuccess) return RK_CUDA_ERROR
#define RKI_ON_ITS_GPU                        \
    const rki_visit visit(device->rki_gpu); \
    RKI_CUDA(visit.error)

/* Safe on a device that failed to open or is already closed. */
static inline void rk_device_close(rk_device *device) {
    if (device->table.image) {
        const rki_visit visit(device->rki_gpu);
        cudaFree((void *)device->table.image), cudaFree(device->rki_counts);
        cudaFree(device->rki_plan), cudaFree(device->rki_space);
    }
    *device = rk_device();
}

/* Copies a kinetics table to the current GPU, on which all its calls then work. `table` must outlive
 * `device`. The workspace takes `bytes`; 256 MB keeps most GPUs busy. Call rk_device_close
 * afterward, even if this fails. */
static inline int rk_device_open(rk_device *device, const rk_table *table, size_t bytes) {
    *device = rk_device();
    if (!table || !table->image) return RK_NOT_LOADED;
    if (!rki_is_among(table, RKI_WITH_WORKSPACE)) return RK_BAD_OPTION;
    void *image;
    RKI_CUDA(cudaGetDevice(&device->rki_gpu));
    const int gpu = device->rki_gpu;
    RKI_CUDA(cudaDeviceGetAttribute(&device->rki_processors, cudaDevAttrMultiProcessorCount, gpu));
    RKI_CUDA(cudaDeviceGetAttribute(&device->rki_block_shared,
                                    cudaDevAttrMaxSharedMemoryPerBlockOptin, gpu));
    RKI_CUDA(cudaMalloc(&image, table->bytes));
    device->table = *table, device->table.image = (const unsigned char *)image;
    RKI_CUDA(cudaMemcpy(image, table->image, table->bytes, cudaMemcpyHostToDevice));
    const size_t lines = 2 * (size_t)table->species + (size_t)table->photolysis + 8;
    RKI_CUDA(cudaMalloc(&device->rki_counts, RKI_TALLIES * sizeof *device->rki_counts));
    RKI_CUDA(cudaMalloc(&device->rki_plan, lines * RKI_LINE * sizeof *device->rki_plan));
    RKI_CUDA(cudaMalloc(&device->rki_space, bytes));
    RKI_CUDA(cudaStreamSynchronize(0)); /* other streams may use the table next */
    device->rki_doubles = (long long)(bytes / sizeof(double)), device->rki_on_host = table;
    return RK_OK;
}

/* A line for each item. What has no array is left out, and so stays zero. */
static inline std::vector<long long> rki_plan_of(const rki_queue &q) {
    std::vector<long long> plan;
    const long long size = q.size;
    for (const rki_transfer *s = q.transfer; s < q.transfer + q.transfers; s++)
        for (int item = 0; item < s->items && (s->start || s->each); item++) {
            const void *start = s->each ? ((const void *const *)s->each)[item] : s->start;
            plan.insert(plan.end(),
                        {(long long)(uintptr_t)start + item * s->item_stride * size, size,
                         s->row + item * s->levels, s->levels, s->level_stride * size, s->is_result,
                         s->stride[0] * size, s->stride[1] * size, s->stride[2] * size});
        }
    plan.insert(plan.end(), {0, 0, 0, 0, 0, 0, 1, q.shape[0], q.shape[0] * q.shape[1]});
    plan.insert(plan.end(), {0, 0, 0, 0, 0, 0, q.shape[0], q.shape[1], q.shape[2]});
    return plan;
}

/* Takes as many blocks as are wanted and the workspace holds, with `each` doubles. 0 if none fits.
 */
static inline unsigned rki_blocks(const rk_device *device, long long wanted, long long each) {
    return (unsigned)std::min(wanted, device->rki_doubles / each);
}

static inline int rki_launch_light(rk_device *device, rki_launch launch, cudaStream_t stream) {
    const long long levels = launch.number % RKI_WIDTH_UNIT, columns = launch.cells;
    launch.number = (int)levels + RKI_WIDTH_UNIT * RKI_LIGHT_THREADS;
    launch.rows = rki_light_rows(device->rki_on_host, levels, RKI_LIGHT_THREADS);
    int resident;
    RKI_CUDA(cudaOccupancyMaxActiveBlocksPerMultiprocessor(&resident, rki_columns, RKI_LIGHT_THREADS,
                                                           sizeof(double)));
    const long long most = (long long)device->rki_processors * resident;
    const unsigned blocks = rki_blocks(device, std::min(columns, most), launch.rows);
    if (!blocks) return RK_NO_MEMORY;
    for (launch.cells = 0; launch.cells < columns; launch.blanks += blocks) {
        launch.cells = std::min(launch.cells + (long long)blocks * RKI_LIGHT_TURNS, columns);
        RKI_CUDA(RKI_LAUNCH(rki_columns, blocks, RKI_LIGHT_THREADS, sizeof(double), stream,
                            device->table, launch));
    }
    return RK_OK;
}

static inline int rki_launch_kinetics(rk_device *device, rki_launch launch, cudaStream_t stream) {
    const rk_table *table = device->rki_on_host;
    const int *team =
        RKI_HAS_EXTRA(RKI_TEAMS) ? RKI_EXTRA(int, RKI_TEAMS) + RKI_TEAM_WORDS * launch.number : 0;
    const int shared = team && team[RKI_THREADS] ? 8 * (team[RKI_TEAM_ROWS] + 1) : 0;
    const bool is_team = shared && shared <= device->rki_block_shared;
    launch.kept = rki_kept(table, launch.number);
    long long each = RKI_BLOCK_THREADS * (launch.rows + 1);
    long long wanted =
        std::min((launch.cells - 1) / RKI_BLOCK_THREADS + 1, 2ll * device->rki_processors);
    rki_schedule schedule = {};
    if (is_team) {
        int resident;
        RKI_CUDA(cudaFuncSetAttribute(rki_teams, cudaFuncAttributeMaxDynamicSharedMemorySize,
                                      device->rki_block_shared));
        RKI_CUDA(cudaOccupancyMaxActiveBlocksPerMultiprocessor(&resident, rki_teams,
                                                               team[RKI_THREADS], (size_t)shared));
        wanted = (long long)device->rki_processors * std::max(resident, 1);
        wanted = std::min(wanted, launch.cells), each = launch.kept + 1;
        launch.rows = team[RKI_TEAM_ROWS];
        std::copy(team, team + RKI_PHASES + 1, schedule.starts);
        const int first = team[RKI_FIRST_SLOT];
        table = &device->table;
        schedule.slots = RKI_EXTRA(rki_u64, RKI_SLOTS) + first;
        schedule.constants = RKI_EXTRA(double, RKI_CONSTANTS);
    }
    const unsigned blocks = rki_blocks(device, wanted, each);
    if (!blocks) return RK_NO_MEMORY;
    RKI_CUDA(cudaMemsetAsync(launch.space, 0, blocks * (size_t)each * sizeof(double), stream));
    for (unsigned long long before = 1, unfinished = 0; unfinished != before;) {
        RKI_CUDA(is_team ? RKI_LAUNCH(rki_teams, blocks, (unsigned)team[RKI_THREADS], (size_t)shared,
                                      stream, device->table, launch, schedule)
                         : RKI_LAUNCH(rki_threads, blocks, RKI_BLOCK_THREADS, 0, stream,
                                      device->table, launch));
        before = unfinished;
        RKI_CUDA(cudaMemcpyAsync(&unfinished, launch.counts + RKI_UNFINISHED, sizeof unfinished,
                                 cudaMemcpyDeviceToHost, stream));
        RKI_CUDA(cudaStreamSynchronize(stream));
    }
    return RK_OK;
}

static inline int rki_run_on_device(rk_device *device, const rki_queue &q, cudaStream_t stream,
                                    rk_outcome *outcome) {
    RKI_ON_ITS_GPU;
    const std::vector<long long> plan = rki_plan_of(q);
    unsigned long long counts[RKI_TALLIES];
    rki_launch launch = {};
    launch.plan = device->rki_plan, launch.counts = device->rki_counts,
    launch.space = device->rki_space;
    launch.cells = q.shape[0] * q.shape[1] * q.shape[2], launch.rows = q.rows, launch.dt = q.dt;
    launch.transfers = (int)plan.size() / RKI_LINE - 2, launch.columns = RKI_LINE,
    launch.number = q.number;
    RKI_CUDA(cudaMemcpyAsync(device->rki_plan, plan.data(), plan.size() * sizeof plan[0],
                             cudaMemcpyHostToDevice, stream));
    RKI_CUDA(cudaMemsetAsync(launch.counts, 0, sizeof counts, stream));
    const bool is_light = q.kernel == RKI_KERNEL_LIGHT;
    if (const int status =
            (is_light ? rki_launch_light : rki_launch_kinetics)(device, launch, stream))
        return status;
    RKI_CUDA(cudaMemcpyAsync(counts, launch.counts, sizeof counts, cudaMemcpyDeviceToHost, stream));
    RKI_CUDA(cudaStreamSynchronize(stream));
    if (outcome) {
        rki_describe(outcome, (const long long *)counts);
        std::copy(counts + RKI_COUNTS, counts + RKI_NEXT_CELL, outcome->unsolved_cells);
    }
    if (counts[RKI_DOUBTFUL]) rki_warn(is_light ? RKI_LOW_TOP : RKI_OUT_OF_RANGE);
    return !counts[RKI_UNSOLVED] ? RK_OK : is_light ? RK_BAD_CELL : RK_NOT_CONVERGED;
}

/* Gives kernels a number that is the same in all cells. It lies after the last line of the plan. */
template <typename Real>
static inline int rki_put_number(rk_device *device, const Real *value, const Real **place,
                                 cudaStream_t stream) {
    RKI_ON_ITS_GPU;
    const size_t last = 2 * (size_t)device->table.species + (size_t)device->table.photolysis + 7;
    *place = (const Real *)(device->rki_plan + last * RKI_LINE);
    RKI_CUDA(cudaMemcpyAsync((void *)*place, value, sizeof *value, cudaMemcpyHostToDevice, stream));
    return RK_OK;
}

#define RKI_REAL float
#define RKI_F(name) name##_f32
#include "relaxkernel/device_arrays.h"

#define RKI_REAL double
#define RKI_F(name) name##_f64
#include "relaxkernel/device_arrays.h"

#undef RKI_CUDA
#undef RKI_ON_ITS_GPU
RKI_HOST_OPTIONS
#endif
