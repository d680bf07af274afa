/* The CUDA kernels of kinetics and starlight. CuPy and relaxkernel_cuda.h both launch these.
 *
 * A launch of kinetics ends after a fixed number of tries. Whatever cells are then in hand are set
 * aside, and the next launch goes on with them.
 */

#ifndef RKI_SHARED
#define RKI_SHARED(name) extern __shared__ double name[]
#endif

#pragma push_macro("RKI_APART")
#undef RKI_APART /* inlining keeps the table off the stack */
#define RKI_APART static __device__ __forceinline__
#pragma push_macro("RKI_INLINE")
#undef RKI_INLINE
#define RKI_INLINE RKI_APART

#define RKI_NAME(name) rki_##name##_in_team
#define RKI_LANES 1
#define RKI_PITCH 1
#define RKI_FOR_TEAMS
#define RKI_ACROSS(index, count) \
    RKI_ROLLED for (int index = threadIdx.x; index < (count); index += blockDim.x)
#define RKI_BARRIER __syncthreads()
#include "workspace.h"
#undef RKI_NAME

#define RKI_NAME(name) rki_##name##_in_thread
#define RKI_PITCH 32
#include "workspace.h"
#undef RKI_NAME
#undef RKI_LANES
#pragma pop_macro("RKI_INLINE")
#pragma pop_macro("RKI_APART")

/* After the counts come the cells that failed; the next cell; and how many blocks or threads ended
 * their launch with work left. */
enum { RKI_NEXT_CELL = RKI_COUNTS + RK_LISTED, RKI_UNFINISHED, RKI_TALLIES };
enum { RKI_TEAM_TRIES = 1000, RKI_THREAD_TRIES = 50 }; /* in a launch; a new cell counts as one */

/* The plan has a line for each transfer between the host's arrays and a workspace. Two more have
 * the strides of a cell's flat index, and the lengths of the axes. */
struct rki_launch {
    const long long *plan;
    unsigned long long *counts;
    double *space; /* in global memory, and zero before the first launch */
    long long blanks; /* numbers that the blocks of earlier launches drew past their last column */
    long long cells, rows;
    double dt;
    int transfers, columns, number, kept;
};

struct rki_schedule {
    const rki_u64 *slots;
    const double *constants;
    int starts[RKI_PHASES + 1];
};

static __device__ __forceinline__ long long rki_offset(const rki_launch &q, int line,
                                                       long long cell) {
    const long long *lengths = q.plan + (q.transfers + 1) * q.columns;
    long long offset = 0;
    for (int axis = RKI_PLAN_AXES; axis < q.columns; cell /= lengths[axis++])
        offset += cell % lengths[axis] * q.plan[line * q.columns + axis];
    return offset;
}

/* Copies a cell's inputs to a workspace, or its results from it: every `step`th line of them. */
static __device__ __forceinline__ void rki_carry(const rki_launch &q, long long cell, double *w,
                                                 int pitch, int is_result, int first, int step) {
    for (int k = first; k < q.transfers; k += step) {
        const long long *line = q.plan + k * q.columns;
        if (line[RKI_PLAN_IS_RESULT] != is_result) continue;
        const long long address = line[RKI_PLAN_ADDRESS] + rki_offset(q, k, cell);
        const bool is_wide = line[RKI_PLAN_ITEMSIZE] == 8;
        for (int item = 0; item < line[RKI_PLAN_COUNT]; item++) {
            void *place = (void *)(address + item * line[RKI_PLAN_STEP]);
            double &value = w[(line[RKI_PLAN_ROW] + item) * pitch];
            if (!is_result) value = is_wide ? *(double *)place : *(float *)place;
            if (is_result && is_wide) *(double *)place = value;
            if (is_result && !is_wide) *(float *)place = (float)value;
        }
    }
}

static __device__ __forceinline__ void rki_list(const rki_launch &q, long long cell,
                                                double status) {
    if ((int)status != RKI_FAILED) return;
    const unsigned long long place = atomicAdd(q.counts + RKI_UNSOLVED, 1ull);
    if (place < RK_LISTED) q.counts[RKI_COUNTS + place] = rki_offset(q, q.transfers, cell);
}

/* A slot, taken apart, with its constant if it has one. */
struct rki_decoded {
    int op, target, a, b, c;
    double constant;
};

static __device__ __forceinline__ rki_decoded rki_decode(rki_u64 slot, const double *constants) {
    const int op = rki_name_in(slot, 4), c = rki_name_in(slot, 3);
    const double constant = rki_takes_constant(slot) ? constants[c] : 0;
    return {op, rki_name_in(slot, 0), rki_name_in(slot, 1), rki_name_in(slot, 2), c, constant};
}

/* schemes/kinetics/graph.py says what each operator means. A warp takes only one branch. */
static __device__ __forceinline__ void rki_operate(double *w, const rki_decoded &slot) {
    const int op = slot.op;
    if (op == RKI_OP_IDLE) return;
    const double a = w[slot.a], b = w[slot.b];
    double value;
    if (op <= RKI_OP_SUBTRACT) {
        value = a + (op == RKI_OP_ADD ? b : -b) * w[slot.c];
    } else if (op <= RKI_OP_CONSTANT) {
        value = op == RKI_OP_SCALE ? a + b * slot.constant : slot.constant;
    } else if (op == RKI_OP_DIVIDE) {
        value = a / b;
    } else if (op < RKI_OP_EXP2) {
        const double chosen = a > 0 ? b : w[slot.c];
        const double extreme = (op == RKI_OP_LESSER ? a < b : a > b) ? a : b;
        value = op == RKI_OP_LESS       ? a < b
                : op == RKI_OP_CHOOSE   ? chosen
                : op == RKI_OP_ABSOLUTE ? rki_absolute_f64(a)
                                        : extreme;
    } else {
        value = op == RKI_OP_EXP2 ? rki_exp2_f64(a) : rki_log2_f64(a);
    }
    w[slot.target] = value;
}

/* Steps come in groups. While one group is done, the next one's constants and the slots of the one
 * after it are on their way, so that no step waits for global memory. */
static __device__ __forceinline__ void rki_take_steps(double *w, const rki_schedule &schedule,
                                                      int first, int stop) {
    const rki_u64 *slots = schedule.slots + threadIdx.x;
    rki_u64 fetched[RKI_AHEAD] = {};
    rki_decoded now[RKI_AHEAD], next[RKI_AHEAD] = {};
    RKI_ROLLED
    for (int step = first; step <= stop + RKI_AHEAD; step += RKI_AHEAD) {
        RKI_UNROLL
        for (int k = 0; k < RKI_AHEAD; k++) {
            now[k] = next[k];
            next[k] = rki_decode(fetched[k], schedule.constants);
            fetched[k] = step < stop ? slots[(step + k) * blockDim.x] : 0;
        }
        RKI_UNROLL
        for (int k = 0; k < RKI_AHEAD; k++) {
            rki_operate(w, now[k]);
            __syncthreads(); /* ends a step */
        }
    }
}

/* The threads of a block share one cell. Shared memory has q.rows doubles, and one for the cell's
 * number. q.space has room for each block to set aside q.kept rows and that number. */
RKI_GLOBAL void __launch_bounds__(RKI_MOST_THREADS, 1)
    rki_teams(const rk_table table, const rki_launch q, const rki_schedule schedule) {
    RKI_SHARED(w);
    double (*const rows)[1] = (double (*)[1])w, *const aside = q.space + blockIdx.x * (q.kept + 1ll);
    double status[1][1];
    rki_job job = {};
    long long cell = (long long)aside[q.kept] - 1;
    for (int row = threadIdx.x; row < q.kept; row += blockDim.x) w[row] = aside[row];
    __syncthreads();
    for (int tries = RKI_TEAM_TRIES, phase = cell < 0 ? RKI_BEGIN : RKI_TRY;;) {
        if (phase != RKI_FINISH && !tries--) {
            if (!threadIdx.x) atomicAdd(q.counts + RKI_UNFINISHED, 1ull);
            break;
        }
        if (phase == RKI_BEGIN) {
            if (!threadIdx.x) w[q.rows] = (double)atomicAdd(q.counts + RKI_NEXT_CELL, 1ull);
            __syncthreads();
            if (w[q.rows] >= q.cells) break;
            rki_carry(q, cell = (long long)w[q.rows], w, 1, 0, threadIdx.x, blockDim.x);
            if (!threadIdx.x) w[RKI_DT] = q.dt, w[RKI_STATUS] = RKI_NEW;
            __syncthreads();
        }
        const int operation = q.number * RKI_PHASES + phase;
        if (!threadIdx.x)
            rki_admit_in_team(&table, operation, rows, status, w + RKI_T, w + RKI_P, 0, 1, &job);
        __syncthreads();
        const int *const at = schedule.starts; /* a fixed index keeps them in registers */
        rki_take_steps(w, schedule, phase == RKI_BEGIN ? at[0] : phase == RKI_TRY ? at[1] : at[2],
                       phase == RKI_BEGIN ? at[1] : phase == RKI_TRY ? at[2] : at[3]);
        if (!threadIdx.x)
            rki_judge_in_team(&table, operation, rows, status, w + RKI_T, w + RKI_P, 0, 1, &job);
        __syncthreads();
        if (phase == RKI_FINISH) {
            rki_carry(q, cell, w, 1, 1, threadIdx.x, blockDim.x);
            if (!threadIdx.x) rki_list(q, cell, w[RKI_STATUS]);
            cell = -1, phase = RKI_BEGIN;
        } else {
            phase = (int)w[RKI_STATUS] == RKI_RUNNING ? RKI_TRY : RKI_FINISH;
        }
    }
    for (int row = threadIdx.x; row < q.kept && cell >= 0; row += blockDim.x) aside[row] = w[row];
    if (!threadIdx.x) aside[q.kept] = (double)(cell + 1);
    rki_report(job, q.counts);
}

/* For a network that shared memory cannot hold: each thread has a cell, and q.rows + 1 doubles of
 * q.space. Those of a warp are interleaved, so that it reads them as one. */
RKI_GLOBAL void __launch_bounds__(RKI_BLOCK_THREADS, 1)
    rki_threads(const rk_table table, const rki_launch q) {
    const long long thread = (long long)blockIdx.x * blockDim.x + threadIdx.x;
    double (*const w)[32] = (double (*)[32])(q.space + thread / 32 * 32 * (q.rows + 1) + thread % 32);
    rki_job job = {};
    long long cell = (long long)w[q.rows][0] - 1;
    for (int tries = RKI_THREAD_TRIES, phase = cell < 0 ? RKI_BEGIN : RKI_TRY;;) {
        if (phase != RKI_FINISH && !tries--) {
            atomicAdd(q.counts + RKI_UNFINISHED, 1ull);
            break;
        }
        if (phase == RKI_BEGIN) {
            const long long next = (long long)atomicAdd(q.counts + RKI_NEXT_CELL, 1ull);
            if (next >= q.cells) break;
            rki_carry(q, cell = next, w[0], 32, 0, 0, 1);
            w[RKI_DT][0] = q.dt, w[RKI_STATUS][0] = RKI_NEW;
        }
        rki_in_workspace_in_thread(&table, q.number * RKI_PHASES + phase, w, &job);
        if (phase == RKI_FINISH) {
            rki_carry(q, cell, w[0], 32, 1, 0, 1);
            rki_list(q, cell, w[RKI_STATUS][0]);
            cell = -1, phase = RKI_BEGIN;
        } else {
            phase = (int)w[RKI_STATUS][0] == RKI_RUNNING ? RKI_TRY : RKI_FINISH;
        }
    }
    w[q.rows][0] = (double)(cell + 1);
    rki_report(job, q.counts);
}

/* The threads of a block share a column, and q.rows doubles of q.space. Night columns are cheap, so
 * each block draws its next one from a queue. Shared memory has one double, for that number. */
RKI_GLOBAL void __launch_bounds__(RKI_LIGHT_THREADS, 1)
    rki_columns(const rk_table table, const rki_launch q) {
    RKI_SHARED(drawn);
    double *const w = q.space + blockIdx.x * q.rows;
    rki_job job = {};
    for (;;) {
        if (!threadIdx.x) drawn[0] = (double)atomicAdd(q.counts + RKI_NEXT_CELL, 1ull);
        __syncthreads();
        const long long column = (long long)drawn[0] - q.blanks;
        if (column >= q.cells) break;
        rki_carry(q, column, w, 1, 0, threadIdx.x, blockDim.x);
        __syncthreads();
        rki_light_in_team(&table, q.number, w, &job);
        rki_carry(q, column, w, 1, 1, threadIdx.x, blockDim.x);
        if (!threadIdx.x) rki_list(q, column, w[RKI_STATUS]);
    }
    rki_report(job, q.counts);
}
