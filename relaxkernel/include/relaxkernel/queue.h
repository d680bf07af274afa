/* Feeds cells to the kernels that have a workspace: kinetics, and starlight, whose cells are
 * columns. */

/* Values of each cell in a host's array, and the workspace's rows that they go to or come from. */
typedef struct rki_strip {
    const void *start; /* null for zeros */
    int row, is_result, items, levels;
    long long item_stride, level_stride, stride[3];
} rki_strip;

typedef struct rki_queue {
    int kernel, number, size, strips;
    long long rows, shape[3];
    double dt;
    rki_strip strip[6];
} rki_queue;

RKI_CELL void rki_add(rki_queue *q, const void *start, const long long *stride, int row, int items,
                      long long item_stride, int is_result) {
    const rki_strip strip = {start, row,         is_result, items,
                             1,     item_stride, 0,         {stride[0], stride[1], stride[2]}};
    q->strip[q->strips++] = strip;
}

/* The doubles of workspace for one cell's step; or, given its levels, for one column's light. */
RKI_CELL long long rk_workspace(const rk_table *table, int levels) {
    if (table->scheme != RK_KINETICS || (levels && !table->has_light)) return 0;
    const int *programs = RKI_SECTION(int, RKI_KINETICS_PROGRAMS);
    const int *plan = RKI_SECTION(int, RKI_KINETICS_PLAN), *rows = programs + RKI_ROWS_COLUMN;
    if (levels) return plan[3] + (plan[4] + plan[5] * (long long)levels) * levels;
    return rki_max_i32(rows[0], rows[RKI_PROGRAM_WORDS * RKI_ENDLESS]);
}

/* A photolysis of null is darkness. */
RKI_CELL rki_queue rki_of_cells(const rk_table *table, int operation, int size, const rk_grid *grid,
                                const void *in, void *out, const void *T, const void *P,
                                const void *J, const rk_strides *J_strides, double dt) {
    rki_queue q;
    const int n = table->species, reactions = table->photolysis;
    q.kernel = RKI_KERNEL_KINETICS, q.size = size, q.strips = 0, q.dt = dt;
    q.number = operation == RK_IMPLICIT && dt >= RK_FOREVER ? (int)RKI_ENDLESS : operation;
    q.rows =
        RKI_SECTION(int, RKI_KINETICS_PROGRAMS)[RKI_PROGRAM_WORDS * q.number + RKI_ROWS_COLUMN];
    for (int a = 0; a < 3; a++) q.shape[a] = grid->shape[a];
    rki_add(&q, T, grid->T_stride, RKI_T, 1, 0, 0);
    rki_add(&q, P, grid->P_stride, RKI_P, 1, 0, 0);
    if (operation == RKI_CHECK) return q;
    rki_add(&q, operation <= RKI_TENDENCIES ? in : 0, grid->x_stride, RKI_FIRST, n,
            grid->species_stride, 0);
    rki_add(&q, J, J ? J_strides->cell : grid->x_stride, RKI_FIRST + n, reactions,
            J ? J_strides->item : 0, 0);
    rki_add(&q, out, grid->x_stride, RKI_FIRST + n + reactions, n, grid->species_stride, 1);
    return q;
}

/* Returns RK_OK if the queue could be made. */
RKI_CELL int rki_of_columns(rki_queue *q, const rk_table *table, int size, const rk_grid *grid,
                            int axis, const void *x, const void *T, const void *P,
                            const void *cos_zenith, const long long *zenith_stride,
                            const void *gravity, void *J, const rk_strides *J_strides) {
    if (!table || !table->image) return RK_NOT_LOADED;
    if (!table->has_light) return RK_NO_LIGHT;
    if (!grid || !J_strides || !zenith_stride || axis < 0 || axis > 2 || grid->shape[axis] < 2 ||
        grid->shape[axis] > RK_MAX_LEVELS)
        return RK_BAD_SHAPE;
    const long long none[3] = {0, 0, 0};
    const int levels = (int)grid->shape[axis], n = table->species;
    q->kernel = RKI_KERNEL_LIGHT, q->number = levels, q->size = size, q->strips = 0, q->dt = 0;
    q->rows = rk_workspace(table, levels);
    for (int a = 0; a < 3; a++) q->shape[a] = a == axis ? 1 : grid->shape[a];
    rki_add(q, cos_zenith, zenith_stride, RKI_T, 1, 0, 0);
    rki_add(q, gravity, none, RKI_P, 1, 0, 0);
    rki_add(q, T, grid->T_stride, RKI_FIRST, 1, 0, 0);
    rki_add(q, P, grid->P_stride, RKI_FIRST + levels, 1, 0, 0);
    rki_add(q, x, grid->x_stride, RKI_FIRST + 2 * levels, n, grid->species_stride, 0);
    rki_add(q, J, J_strides->cell, RKI_FIRST + (2 + n) * levels, table->photolysis, J_strides->item,
            1);
    for (int k = 2; k < 6; k++)
        q->strip[k].levels = levels, q->strip[k].level_stride = q->strip[k].stride[axis];
    return RK_OK;
}

/* Copies a cell's inputs to a lane of a workspace, or its results from it. */
RKI_CELL void rki_exchange(const rki_queue *q, long long cell, double *lane, int pitch,
                           int is_result) {
    const long long at[3] = {cell % q->shape[0], cell / q->shape[0] % q->shape[1],
                             cell / q->shape[0] / q->shape[1]};
    for (const rki_strip *s = q->strip; s < q->strip + q->strips; s++) {
        const long long first = at[0] * s->stride[0] + at[1] * s->stride[1] + at[2] * s->stride[2];
        double *own = lane + (long long)s->row * pitch, *wide = (double *)(size_t)s->start;
        float *narrow = (float *)(size_t)s->start;
        for (int item = 0; item < s->items && s->is_result == is_result; item++) {
            for (int level = 0; level < s->levels; level++, own += pitch) {
                const long long i = first + item * s->item_stride + level * s->level_stride;
                if (!is_result) *own = !wide ? 0 : q->size == 8 ? wide[i] : (double)narrow[i];
                if (is_result && q->size == 8) wide[i] = *own;
                if (is_result && q->size == 4) narrow[i] = (float)*own;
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
    rki_exchange(q, 0, w, 1, 0);
    const int status = rki_one_lane_cell(table, q->kernel, q->number, (double (*)[1])w, job);
    job->counts[RKI_UNSOLVED] += status == RKI_FAILED;
    rki_exchange(q, 0, w, 1, 1);
    if (!workspace) free(w);
    return RK_OK;
}

#ifndef __CUDACC_RTC__
RKI_ONCE int rki_run_queue(const rk_table *table, const rki_queue *q, long long *totals,
                           rk_unsolved *unsolved);

#ifdef RKI_DEFINITIONS
#define RKI_FOR(name, instance) rki_##name##_##instance
/* Each lane takes a new cell as it comes free. */
static inline int rki_work(const rk_table *table, const rki_queue *q, long long next,
                           long long stop, long long *totals, rk_unsolved *unsolved) {
    void (*const kernel)(const rk_table *, int, int, double (*)[RKI_QUEUE_LANES], rki_job *) =
        RKI_BEST(in_workspace, 1, in_workspace);
    char *const space = (char *)calloc((size_t)q->rows + 1, RKI_QUEUE_LANES * sizeof(double));
    if (!space) return RK_NO_MEMORY;
    double (*const w)[RKI_QUEUE_LANES] =
        (double (*)[RKI_QUEUE_LANES])(void *)(space + -(uintptr_t)space % 64);
    const unsigned flush = rki_swap_flush(1);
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
            totals[RKI_UNSOLVED] += held[i] >= 0 && status == RKI_FAILED;
            if (held[i] >= 0 && status == RKI_FAILED && unsolved) {
                RKI_OMP(omp critical(relaxkernel))
                if (unsolved->count++ < RK_LISTED) unsolved->cells[unsolved->count - 1] = held[i];
            }
            held[i] = next < stop ? next++ : -1;
            if (held[i] >= 0) rki_exchange(q, held[i], w[0] + i, RKI_QUEUE_LANES, 0);
        }
        if (!is_last) kernel(table, q->kernel, first_phase + RKI_BEGIN, w, &job);
    }
    for (int k = 0; k < RKI_COUNTS; k++) totals[k] += job.counts[k];
    rki_swap_flush(flush);
    free(space);
    return RK_OK;
}
#undef RKI_FOR

RKI_ONCE int rki_run_queue(const rk_table *table, const rki_queue *q, long long *totals,
                           rk_unsolved *unsolved) {
    const long long cells = q->shape[0] * q->shape[1] * q->shape[2];
    const long long piece = q->kernel == RKI_KERNEL_LIGHT ? 4 * RKI_QUEUE_LANES : 1024;
    int status = RK_OK;
    RKI_OMP(omp parallel for schedule(dynamic) reduction(+ : totals[:RKI_COUNTS]) reduction(max : status) if (cells > piece))
    for (long long first = 0; first < cells; first += piece)
        status = rki_max_i32(
            status, rki_work(table, q, first, first + piece < cells ? first + piece : cells, totals,
                             unsolved));
    return status;
}
#endif
#endif
