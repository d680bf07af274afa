// A kernel with a workspace. A thread takes one cell after another, so memory does not grow with
// the grid. The rows of a warp's 32 workspaces are interleaved, so that it reads them as one.
// backends/queue.py has the plan's layout, and source.py defines its names and THREADS.

#include "prelude.cuh"

#define RKI_NAME(name) rki_##name
#define RKI_LANES 1
#define RKI_PITCH 32
#undef RKI_APART // there is one call, and inlining keeps the table off the stack
#define RKI_APART RKI_INLINE
#include "relaxkernel/workspace.h"

// Copies a cell's inputs to the workspace, or its results from it. Returns its flat index.
static __device__ long long exchange(const long long *plan, int transfers, int columns, long long cell,
                                     double (*w)[32], int is_result) {
    const long long *lengths = plan + (transfers + 1) * columns;
    long long address = 0;
    for (const long long *line = plan; line < lengths; line += columns) {
        long long rest = cell;
        address = line[ADDRESS];
        for (int axis = AXES; axis < columns; rest /= lengths[axis++])
            address += rest % lengths[axis] * line[axis];
        for (int item = 0; item < line[COUNT] && line[IS_RESULT] == is_result; item++) {
            void *place = (void *)(address + item * line[STEP]);
            double &value = w[line[ROW] + item][0];
            if (!is_result) value = line[ITEMSIZE] == 8 ? *(double *)place : *(float *)place;
            if (is_result && line[ITEMSIZE] == 8) *(double *)place = value;
            if (is_result && line[ITEMSIZE] == 4) *(float *)place = (float)value;
        }
    }
    return address;
}

// Asking for only one block at a time keeps the compiler from spilling to fit more.
extern "C" __global__ void __launch_bounds__(THREADS, 1)
    relaxkernel(const rk_table table, const long long *plan, int transfers, int columns,
                long long cells, int number, double dt, double *space, int rows, int threads,
                unsigned long long *counts) {
    const int thread = blockIdx.x * THREADS + threadIdx.x;
    double (*w)[32] = (double (*)[32])(space + (thread / 32 * 32ll * rows + thread % 32));
    rki_job job = {};
    for (long long cell = thread; cell < cells; cell += threads) {
        exchange(plan, transfers, columns, cell, w, 0);
        w[RKI_DT][0] = dt, w[RKI_STATUS][0] = RKI_NEW;
        const int status = rki_one_lane(&table, 0, number, w, &job);
        const long long index = exchange(plan, transfers, columns, cell, w, 1);
        if (status != RKI_FAILED) continue;
        const unsigned long long place = atomicAdd(counts + RKI_UNSOLVED, 1ull);
        if (place < RK_LISTED) counts[RKI_COUNTS + place] = index;
    }
    report(job, counts);
}
