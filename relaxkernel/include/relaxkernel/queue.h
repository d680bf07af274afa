/* Feeds cells to the kernels that have a workspace: kinetics, and starlight, whose cells are
 * columns. */

/* Values of each cell in a host's array, and the workspace's rows that they go to or come from. */
typedef struct rki_transfer {
    const void *start; /* null for zeros */
    const void *each;  /* or else a list of pointers, one for each item */
    int row, is_result, items, levels;
    long long item_stride, level_stride, stride[3];
} rki_transfer;

typedef struct rki_queue {
    int kernel, number, size, transfers;
    long long rows, shape[3];
    double dt;
    rki_transfer transfer[6];
} rki_queue;

RKI_CELL void rki_add(rki_queue *q, const void *start, const long long *stride, int row, int items,
                      long long item_stride, int is_result) {
    const rki_transfer transfer = {
        start, 0, row, is_result, items, 1, item_stride, 0, {stride[0], stride[1], stride[2]}};
    q->transfer[q->transfers++] = transfer;
}

/* The doubles of workspace for one column's light, with this many bands in hand. */
RKI_CELL long long rki_light_rows(const rk_table *table, long long levels, int width) {
    return RKI_LIGHT_ROWS(levels, table->species, table->photolysis,
                          table->rki_sections[RKI_KINETICS_ABSORBERS].shape[0], width);
}

#ifdef RKI_OWN_ROWS
#define RKI_HAS_CODE(program) (RKI_OWN_PROGRAMS >> (program) & 1)
#endif

RKI_CELL int rki_rows(const rk_table *table, int program) {
    const int *const listed = RKI_SECTION(int, RKI_KINETICS_PROGRAMS) + RKI_PROGRAM_WORDS * program;
#ifdef RKI_OWN_ROWS
    if (RKI_HAS_CODE(program)) return rki_max_i32(RKI_OWN_ROWS, listed[RKI_ROWS_COLUMN]);
#endif
    return listed[RKI_ROWS_COLUMN];
}

/* How many of those rows last from phase to phase. */
RKI_CELL int rki_kept(const rk_table *table, int program) {
    return RKI_HAS_EXTRA(RKI_KEPT) ? RKI_EXTRA(int, RKI_KEPT)[program] : rki_rows(table, program);
}

/* The doubles of workspace for one cell's step; or, given its levels, for one column's light. */
RKI_CELL long long rk_workspace(const rk_table *table, int levels) {
    if (!rki_is_among(table, RKI_WITH_WORKSPACE) || (levels && !table->has_light)) return 0;
    if (levels) return rki_light_rows(table, levels, RKI_QUEUE_LANES);
    return rki_max_i32(rki_rows(table, RK_IMPLICIT), rki_rows(table, RKI_ENDLESS));
}

/* Copies a cell's inputs to a lane of a workspace, or its results from it; and likewise for the
 * cells that follow it along the first axis, if there are more `lanes`. */
RKI_CELL void rki_exchange(const rki_queue *q, long long cell, double *lane, int pitch, int lanes,
                           int is_result) {
    const long long at[3] = {cell % q->shape[0], cell / q->shape[0] % q->shape[1],
                             cell / q->shape[0] / q->shape[1]};
    for (const rki_transfer *s = q->transfer; s < q->transfer + q->transfers; s++) {
        const long long first = rki_offset(at, s->stride);
        double *row = lane + (long long)s->row * pitch;
        for (int item = 0; item < s->items && s->is_result == is_result; item++) {
            void *start = (void *)(size_t)s->start;
            if (s->each) memcpy(&start, (const char *)s->each + item * sizeof start, sizeof start);
            double *const wide = (double *)start;
            float *const narrow = (float *)start;
            const int is_vector = lanes > 1 && wide && q->size == 8 && s->stride[0] == 1;
            for (int level = 0; level < s->levels; level++, row += pitch) {
                long long i = first + item * s->item_stride + level * s->level_stride;
                if (is_vector && is_result) memcpy(wide + i, row, (size_t)lanes * sizeof *row);
                if (is_vector && !is_result) memcpy(row, wide + i, (size_t)lanes * sizeof *row);
                for (int k = 0; k < lanes && !is_vector; k++, i += s->stride[0]) {
                    if (!is_result) row[k] = !wide ? 0 : q->size == 8 ? wide[i] : (double)narrow[i];
                    if (is_result && q->size == 8) wide[i] = row[k];
                    if (is_result && q->size == 4) narrow[i] = (float)row[k];
                }
            }
        }
    }
    for (int k = 0; k < lanes && !is_result; k++)
        lane[RKI_DT * pitch + k] = q->dt, lane[RKI_STATUS + k] = RKI_NEW;
}

#ifdef RKI_DISPATCH
RKI_WITH_AVX2 void rki_phase_with_avx2(const rk_table *table, int operation, double (*w)[1],
                                       rki_job *job) {
    rki_kinetics_cell(table, operation, w, w, w[RKI_T], w[RKI_P], 0, 1, job);
}
#endif

#ifdef RKI_OWN_ROWS
#include "own_kernels.h"
#endif

/* A queue of one cell, on the host or the device. Without a workspace it allocates one. */
RKI_CELL int rki_run_one(const rk_table *table, const rki_queue *q, double *workspace,
                         rki_job *job) {
    double *w = workspace ? workspace : (double *)malloc((size_t)q->rows * sizeof *w);
    if (!w) return RK_NO_MEMORY;
    const rki_mode mode = rki_enter_kernel(q, w);
    rki_exchange(q, 0, w, 1, 1, 0);
    if (q->kernel == RKI_KERNEL_LIGHT) rki_light_cell(table, q->number, w, job);
    for (int phase = RKI_BEGIN; q->kernel == RKI_KERNEL_KINETICS;) {
        const int operation = q->number * RKI_PHASES + phase;
#if defined(RKI_OWN_ROWS) && !defined(__CUDA_ARCH__)
        if (RKI_HAS_CODE(q->number))
            rki_own_cell(table, operation, (double (*)[1])w, job);
        else
#endif
#ifdef RKI_DISPATCH
        if (RKI_HAS_AVX2)
            rki_phase_with_avx2(table, operation, (double (*)[1])w, job);
        else
#endif
            rki_in_workspace_cell(table, operation, (double (*)[1])w, job);
        if (phase == RKI_FINISH) break;
        phase = (int)w[RKI_STATUS] == RKI_RUNNING ? RKI_TRY : RKI_FINISH;
    }
    job->counts[RKI_UNSOLVED] += (int)w[RKI_STATUS] == RKI_FAILED;
    rki_exchange(q, 0, w, 1, 1, 1);
    rki_leave_kernel(mode, q, job);
    if (!workspace) free(w);
    return RK_OK;
}

#ifndef __CUDACC_RTC__
RKI_ONCE int rki_run_queue(const rk_table *table, const rki_queue *q, long long *totals,
                           rk_outcome *outcome);

#ifdef RKI_DEFINITIONS
#define RKI_FOR(name, instance) rki_##name##_##instance
static inline void rki_list_if_failed(double status, long long cell, rki_job *job,
                                      rk_outcome *outcome) {
    if ((int)status != RKI_FAILED) return;
    job->counts[RKI_UNSOLVED]++;
    RKI_OMP(omp critical(relaxkernel))
    if (outcome && outcome->unsolved++ < RK_LISTED)
        outcome->unsolved_cells[outcome->unsolved - 1] = cell;
}

static inline void rki_move_rows(double *to, int to_pitch, const double *from, int pitch,
                                 int rows) {
    for (int row = 0; row < rows; row++) to[row * to_pitch] = from[row * pitch];
}

/* For the lanes whose bits are `chosen`. All go at once, if their cells lie side by side. */
static inline void rki_exchange_lanes(const rki_queue *q, const long long *held, int chosen,
                                      double *w, int is_result) {
    enum { LANES = RKI_QUEUE_LANES };
    int is_run = chosen == (1 << LANES) - 1 && held[0] % q->shape[0] + LANES <= q->shape[0];
    for (int i = 0; i < LANES; i++) is_run &= held[i] == held[0] + i;
    if (is_run) rki_exchange(q, held[0], w, LANES, LANES, is_result);
    for (int i = 0; i < LANES && !is_run; i++)
        if (chosen >> i & 1) rki_exchange(q, held[i], w + i, LANES, 1, is_result);
}

/* schemes/workspace.py has the order of work. */
static inline void rki_work_on_cells(const rk_table *table, const rki_queue *q, long long next,
                                     long long stop, double *space, rki_job *job,
                                     rk_outcome *outcome) {
    enum { LANES = RKI_QUEUE_LANES };
    void (*const kernel)(const rk_table *, int, double (*)[LANES], rki_job *) =
#ifdef RKI_OWN_ROWS
        RKI_HAS_CODE(q->number) ? rki_own_lanes :
#endif
                                 RKI_BEST(in_workspace, 1, in_workspace);
    double (*const w)[LANES] = (double (*)[LANES])(void *)space, *const siding = w[q->rows];
    const int first = q->number * RKI_PHASES, kept = rki_kept(table, q->number);
    long long held[LANES], waiting[RKI_SIDING];
    int waits = 0, is_catching_up = 0;
    memset(space, 0, (size_t)kept * sizeof *w);
    for (int i = 0; i < LANES; i++) held[i] = -1;
    for (;;) {
        int running = 0, is_over = 0, fresh = 0, ended = 0;
        for (int i = 0; i < LANES; i++) running += held[i] >= 0;
        is_catching_up =
            next >= stop || waits + running >= (is_catching_up ? LANES : RKI_SIDING - LANES);
        if (is_catching_up && !running && !waits) return;
        for (int i = 0; i < LANES; i++) {
            if (is_catching_up && held[i] < 0 && waits) {
                held[i] = waiting[--waits];
                rki_move_rows(w[0] + i, LANES, siding + (size_t)kept * (size_t)waits, 1, kept);
            } else if (!is_catching_up && next + i < stop) {
                if (held[i] >= 0) {
                    rki_move_rows(siding + (size_t)kept * (size_t)waits, 1, w[0] + i, LANES, kept);
                    waiting[waits++] = held[i];
                }
                held[i] = next + i, fresh |= 1 << i;
            }
            if (held[i] < 0) w[RKI_STATUS][i] = RKI_SKIPPED;
        }
        rki_exchange_lanes(q, held, fresh, w[0], 0);
        if (!is_catching_up) next += LANES, kernel(table, first + RKI_BEGIN, w, job);
        for (int has_tried = 0;; has_tried = 1) {
            running = 0;
            for (int i = 0; i < LANES; i++) {
                running += (int)w[RKI_STATUS][i] == RKI_RUNNING;
                is_over |= held[i] >= 0 && (int)w[RKI_STATUS][i] != RKI_RUNNING;
            }
            if (!running || (has_tried && running < RKI_BUSY && (is_over || !is_catching_up))) break;
            kernel(table, first + RKI_TRY, w, job);
        }
        if (is_over) kernel(table, first + RKI_FINISH, w, job);
        for (int i = 0; i < LANES; i++)
            ended |= (held[i] >= 0 && (int)w[RKI_STATUS][i] != RKI_RUNNING) << i;
        rki_exchange_lanes(q, held, ended, w[0], 1);
        for (int i = 0; i < LANES; i++) {
            if (!(ended >> i & 1)) continue;
            rki_list_if_failed(w[RKI_STATUS][i], held[i], job, outcome);
            held[i] = -1;
        }
    }
}

static inline int rki_work(const rk_table *table, const rki_queue *q, long long next,
                           long long stop, long long *totals, rk_outcome *outcome) {
    const int is_light = q->kernel == RKI_KERNEL_LIGHT;
    const long long doubles =
        is_light ? q->rows
                 : q->rows * RKI_QUEUE_LANES + RKI_SIDING * (long long)rki_kept(table, q->number);
    char *const space = (char *)malloc((size_t)doubles * sizeof(double) + 64);
    if (!space) return RK_NO_MEMORY;
    double *const w = (double *)(void *)(space + -(uintptr_t)space % 64);
    const rki_mode mode = rki_enter_kernel(q, space);
    rki_job job = {{0}, 0, 0, {0}};
    if (!is_light) rki_work_on_cells(table, q, next, stop, w, &job, outcome);
    for (; is_light && next < stop; next++) {
        rki_exchange(q, next, w, 1, 1, 0);
        RKI_BEST(light, 1, light)(table, q->number, w, &job);
        rki_exchange(q, next, w, 1, 1, 1);
        rki_list_if_failed(w[RKI_STATUS], next, &job, outcome);
    }
    rki_leave_kernel(mode, q, &job);
    RKI_OMP(omp critical(relaxkernel))
    rki_merge(totals, &job);
    free(space);
    return RK_OK;
}
#undef RKI_FOR

RKI_ONCE int rki_run_queue(const rk_table *table, const rki_queue *q, long long *totals,
                           rk_outcome *outcome) {
    const long long cells = q->shape[0] * q->shape[1] * q->shape[2];
    const long long piece = q->kernel == RKI_KERNEL_LIGHT ? 8 : 1024;
    int status = RK_OK;
    if (cells == 1 && q->kernel == RKI_KERNEL_KINETICS) { /* which would leave most lanes idle */
        rki_job job = {{0}, 0, 0, {0}};
        status = rki_run_one(table, q, NULL, &job);
        rki_merge(totals, &job);
        return status;
    }
    RKI_OMP(omp parallel for schedule(dynamic) reduction(max : status) if (cells > piece))
    for (long long first = 0; first < cells; first += piece)
        status = rki_max_i32(
            status, rki_work(table, q, first, first + piece < cells ? first + piece : cells, totals,
                             outcome));
    return status;
}
#endif
#endif
