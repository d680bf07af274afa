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

/* The doubles of workspace for one cell's step; or, given its levels, for one column's light. */
RKI_CELL long long rk_workspace(const rk_table *table, int levels) {
    if (!rki_is_among(table, RKI_WITH_WORKSPACE) || (levels && !table->has_light)) return 0;
    const int *programs = RKI_SECTION(int, RKI_KINETICS_PROGRAMS);
    const int *plan = RKI_SECTION(int, RKI_KINETICS_PLAN), *rows = programs + RKI_ROWS_COLUMN;
    if (levels) return plan[3] + (plan[4] + plan[5] * (long long)levels) * levels;
    return rki_max_i32(rows[0], rows[RKI_PROGRAM_WORDS * RKI_ENDLESS]);
}

/* Copies a cell's inputs to a lane of a workspace, or its results from it. */
RKI_CELL void rki_exchange(const rki_queue *q, long long cell, double *lane, int pitch,
                           int is_result) {
    const long long at[3] = {cell % q->shape[0], cell / q->shape[0] % q->shape[1],
                             cell / q->shape[0] / q->shape[1]};
    for (const rki_transfer *s = q->transfer; s < q->transfer + q->transfers; s++) {
        const long long first = at[0] * s->stride[0] + at[1] * s->stride[1] + at[2] * s->stride[2];
        double *row = lane + (long long)s->row * pitch;
        for (int item = 0; item < s->items && s->is_result == is_result; item++) {
            void *start = (void *)(size_t)s->start;
            if (s->each) memcpy(&start, (const char *)s->each + item * sizeof start, sizeof start);
            double *const wide = (double *)start;
            float *const narrow = (float *)start;
            for (int level = 0; level < s->levels; level++, row += pitch) {
                const long long i = first + item * s->item_stride + level * s->level_stride;
                if (!is_result) *row = !wide ? 0 : q->size == 8 ? wide[i] : (double)narrow[i];
                if (is_result && q->size == 8) wide[i] = *row;
                if (is_result && q->size == 4) narrow[i] = (float)*row;
            }
        }
    }
    if (!is_result) lane[RKI_DT * pitch] = q->dt, lane[RKI_STATUS] = RKI_NEW;
}

/* A queue of one cell, on the host or the device. Without a workspace it allocates one. */
RKI_CELL int rki_run_one(const rk_table *table, const rki_queue *q, double *workspace,
                         rki_job *job) {
    double *w = workspace ? workspace : (double *)malloc((size_t)q->rows * sizeof *w);
    if (!w) return RK_NO_MEMORY;
    const rki_mode mode = rki_enter_kernel(q, w);
    rki_exchange(q, 0, w, 1, 0);
    const int status = rki_one_lane_cell(table, q->kernel, q->number, (double (*)[1])w, job);
    job->counts[RKI_UNSOLVED] += status == RKI_FAILED;
    rki_exchange(q, 0, w, 1, 1);
    rki_leave_kernel(mode, q, job);
    if (!workspace) free(w);
    return RK_OK;
}

#ifndef __CUDACC_RTC__
RKI_ONCE int rki_run_queue(const rk_table *table, const rki_queue *q, long long *totals,
                           rk_outcome *outcome);

#ifdef RKI_DEFINITIONS
#define RKI_FOR(name, instance) rki_##name##_##instance
/* Each lane takes a new cell as it comes free. */
static inline int rki_work(const rk_table *table, const rki_queue *q, long long next,
                           long long stop, long long *totals, rk_outcome *outcome) {
    void (*const kernel)(const rk_table *, int, int, double (*)[RKI_QUEUE_LANES], rki_job *) =
        RKI_BEST(in_workspace, 1, in_workspace);
    char *const space = (char *)calloc((size_t)q->rows + 1, RKI_QUEUE_LANES * sizeof(double));
    if (!space) return RK_NO_MEMORY;
    double (*const w)[RKI_QUEUE_LANES] =
        (double (*)[RKI_QUEUE_LANES])(void *)(space + -(uintptr_t)space % 64);
    const rki_mode mode = rki_enter_kernel(q, space);
    const int first_phase = q->number * RKI_PHASES;
    long long held[RKI_QUEUE_LANES];
    rki_job job = {{0}, 0, 0, {0}};
    for (int i = 0; i < RKI_QUEUE_LANES; i++) held[i] = -1, w[RKI_STATUS][i] = RKI_SKIPPED;
    for (int is_first = 1, is_last = 0; !is_last; is_first = 0) {
        int running = 0;
        for (int i = 0; i < RKI_QUEUE_LANES; i++) running += (int)w[RKI_STATUS][i] == RKI_RUNNING;
        if (running && (next == stop || running > RKI_QUEUE_LANES - RKI_REFILL)) {
            kernel(table, q->kernel, first_phase + RKI_TRY, w, &job);
            continue;
        }
        if (!is_first) kernel(table, q->kernel, first_phase + RKI_FINISH, w, &job);
        is_last = next == stop;
        for (int i = 0; i < RKI_QUEUE_LANES; i++) {
            const int status = (int)w[RKI_STATUS][i];
            if (status == RKI_RUNNING) continue;
            if (held[i] >= 0) rki_exchange(q, held[i], w[0] + i, RKI_QUEUE_LANES, 1);
            job.counts[RKI_UNSOLVED] += held[i] >= 0 && status == RKI_FAILED;
            if (held[i] >= 0 && status == RKI_FAILED && outcome) {
                RKI_OMP(omp critical(relaxkernel))
                if (outcome->unsolved++ < RK_LISTED)
                    outcome->unsolved_cells[outcome->unsolved - 1] = held[i];
            }
            held[i] = next < stop ? next++ : -1;
            if (held[i] >= 0) rki_exchange(q, held[i], w[0] + i, RKI_QUEUE_LANES, 0);
        }
        if (!is_last) kernel(table, q->kernel, first_phase + RKI_BEGIN, w, &job);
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
    const long long piece = q->kernel == RKI_KERNEL_LIGHT ? 4 * RKI_QUEUE_LANES : 1024;
    int status = RK_OK;
    RKI_OMP(omp parallel for schedule(dynamic) reduction(max : status) if (cells > piece))
    for (long long first = 0; first < cells; first += piece)
        status = rki_max_i32(
            status, rki_work(table, q, first, first + piece < cells ? first + piece : cells, totals,
                             outcome));
    return status;
}
#endif
#endif
