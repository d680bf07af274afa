/* Runs any operation on whole arrays. Results go to `out`; or if that is null, to the tracers. */

#ifndef __CUDACC_RTC__
RKI_ONCE int RKI_F(rki_run)(const rk_table *table, int operation, const rk_grid *grid,
                            const RKI_F(rk_state) *state, RKI_REAL *out,
                            const rk_strides *out_strides, RKI_REAL dt, int check,
                            rk_outcome *outcome);

/* Returns RK_OK if the grid and the tracers fit the table. `cells` is then their number. */
static inline int RKI_F(rki_check_state)(const rk_table *table, const rk_grid *grid,
                                         const RKI_F(rk_state) *state, long long *cells) {
    if (!grid || !state || grid->shape[0] < 0 || grid->shape[1] < 0 || grid->shape[2] < 0)
        return RK_BAD_SHAPE;
    if (state->density && !rki_takes_density(table)) return RK_BAD_OPTION;
    if (state->photolysis && !table->photolysis) return RK_NO_LIGHT;
    if (!(*cells = grid->shape[0] * grid->shape[1] * grid->shape[2])) return RK_OK;
    int fits =
        !state->x != !state->species && state->T && state->P &&
        (!state->photolysis || state->photolysis_strides) &&
        rki_is_apart(grid, grid->x_stride, grid->species_stride, state->x ? table->species : 1);
    for (int s = 0; state->species && s < table->species; s++)
        for (int other = -1; other < s; other++)
            fits &= state->species[s] != (other < 0 ? NULL : state->species[other]);
    return fits ? RK_OK : RK_BAD_SHAPE;
}

/* The first cell whose T, P or density is not positive and finite; -1 if there is none. */
static inline long long RKI_F(rki_first_bad)(const rk_grid *grid, const RKI_F(rk_state) *state) {
    const RKI_REAL *const fields[3] = {state->T, state->P, state->density};
    const long long *const strides[3] = {
        grid->T_stride, grid->P_stride,
        state->density_strides ? state->density_strides->cell : grid->T_stride};
    const long long *const n = grid->shape;
    for (long long cell = 0; cell < n[0] * n[1] * n[2]; cell++)
        for (int k = 0; k < 3; k++) {
            const long long *const s = strides[k], rest = cell / n[0];
            const long long at = cell % n[0] * s[0] + rest % n[1] * s[1] + rest / n[1] * s[2];
            if (fields[k] && !RKI_F(rki_is_positive)(fields[k][at])) return cell;
        }
    return -1;
}

#ifdef RKI_DEFINITIONS
#define RKI_ROWS(real, name) real *const *name
typedef void (*RKI_F(rki_kernel))(RKI_PARAMETERS(RKI_REAL, RKI_REAL, RKI_REAL));
#undef RKI_ROWS

/* What a sweep works on. A row that the host lacks is null. */
typedef struct RKI_F(rki_sweep) {
    RKI_F(rki_kernel) kernel;
    const rk_table *table;
    int width, operation, rows, results;
    rki_nest nest;
    RKI_REAL *x[RK_MAX_SPECIES], *out[RK_MAX_SPECIES], dt;
    const RKI_REAL *T, *P, *density;
} RKI_F(rki_sweep);

/* Cells that wait to fill a block, with the places of their results. */
typedef struct RKI_F(rki_buffer) {
    RKI_REAL T[RKI_BLOCK], P[RKI_BLOCK], density[RKI_BLOCK];
    RKI_REAL x[RK_MAX_SPECIES][RKI_BLOCK], out[RK_MAX_SPECIES][RKI_BLOCK];
    long long home[RKI_BLOCK];
    int held;
} RKI_F(rki_buffer);

RKI_INLINE RKI_REAL *RKI_F(rki_tracer)(const rk_grid *grid, const RKI_F(rk_state) *state,
                                       int slot) {
    if (slot < 0) return NULL;
    return state->x ? state->x + slot * grid->species_stride : state->species[slot];
}

RKI_INLINE void RKI_F(rki_gather)(RKI_REAL *to, const RKI_REAL *from, long long step, int cells) {
    for (int i = 0; i < cells; i++) to[i] = from[i * step];
}

static inline void RKI_F(rki_hold)(const RKI_F(rki_sweep) *w, RKI_F(rki_buffer) *b,
                                   const rki_place *at, int cells) {
    const long long (*const stride)[3] = w->nest.stride, *const in = at->in;
    const int held = b->held;
    RKI_F(rki_gather)(b->T + held, w->T + in[RKI_OF_T], stride[RKI_OF_T][0], cells);
    RKI_F(rki_gather)(b->P + held, w->P + in[RKI_OF_P], stride[RKI_OF_P][0], cells);
    if (w->density)
        RKI_F(rki_gather)(b->density + held, w->density + in[RKI_OF_DENSITY],
                          stride[RKI_OF_DENSITY][0], cells);
    for (int s = 0; s < w->rows; s++)
        if (w->x[s])
            RKI_F(rki_gather)(b->x[s] + held, w->x[s] + in[RKI_OF_X], stride[RKI_OF_X][0], cells);
    for (int i = 0; i < cells; i++) b->home[held + i] = in[RKI_OF_OUT] + i * stride[RKI_OF_OUT][0];
    b->held += cells;
}

static inline void RKI_F(rki_release)(const RKI_F(rki_sweep) *w, RKI_F(rki_buffer) *b,
                                      rki_job *job) {
    const int held = b->held, padded = (held + w->width - 1) & -w->width;
    RKI_REAL *x[RK_MAX_SPECIES], *out[RK_MAX_SPECIES];
    for (int i = held; i < padded; i++) b->T[i] = b->P[i] = 1000; /* no count will notice these */
    for (int i = 0; w->density && i < held; i++) RKI_F(rki_screen)(b->T + i, b->density + i);
    for (int s = 0; s < RK_MAX_SPECIES; s++) {
        x[s] = b->x[s], out[s] = b->out[s];
        if (s >= w->rows || !w->x[s]) continue;
        for (int i = 0; w->density && i < held; i++) x[s][i] /= b->density[i];
        for (int i = held; i < padded; i++) x[s][i] = 0;
    }
    w->kernel(w->table, w->operation, x, out, b->T, b->P, w->dt, padded, job);
    const int is_scaled = w->density && !rki_described(w->table, w->operation);
    for (int s = 0; s < w->results; s++) {
        RKI_REAL *const to = w->out[s];
        const int is_in_place = w->operation != RKI_TENDENCIES && to == w->x[s];
        for (int i = 0; to && !is_scaled && i < held; i++) to[b->home[i]] = out[s][i];
        for (int i = 0; to && is_scaled && i < held; i++) /* what has not changed keeps its bits */
            if (!is_in_place || out[s][i] != x[s][i]) to[b->home[i]] = out[s][i] * b->density[i];
    }
    b->held = 0;
}

/* Runs cells `first` to `stop`. A row's cells are worked on where they lie, as far as they fill
 * vectors. Others wait in the buffer. */
static inline void RKI_F(rki_run_piece)(const RKI_F(rki_sweep) *w, long long first, long long stop,
                                        long long *totals) {
    RKI_F(rki_buffer) b;
    RKI_REAL air[2][RKI_BLOCK], *x[RK_MAX_SPECIES], *out[RK_MAX_SPECIES];
    const long long (*const stride)[3] = w->nest.stride;
    const long long T_step = stride[RKI_OF_T][0], P_step = stride[RKI_OF_P][0];
    const int is_dense =
        !w->density && (!w->results || (stride[RKI_OF_X][0] == 1 && stride[RKI_OF_OUT][0] == 1));
    rki_job job = {{0}, 0, (int)sizeof(RKI_REAL), {0}};
    b.held = 0;
    for (int s = 0; s < RK_MAX_SPECIES; s++) {
        x[s] = b.x[s], out[s] = b.out[s];
        if (s < w->rows && !w->x[s]) memset(b.x[s], 0, sizeof b.x[s]);
    }
    for (rki_place at = rki_place_of(&w->nest, first); first < stop;) {
        const long long left = stop - first < at.left ? stop - first : at.left;
        const int is_direct = is_dense && left >= w->width, room = RKI_BLOCK - b.held * !is_direct;
        const int cells = (int)(left < room ? left : room) & (is_direct ? -w->width : -1);
        if (is_direct) {
            const RKI_REAL *const T = w->T + at.in[RKI_OF_T], *const P = w->P + at.in[RKI_OF_P];
            if (T_step != 1) RKI_F(rki_gather)(air[0], T, T_step, cells);
            if (P_step != 1) RKI_F(rki_gather)(air[1], P, P_step, cells);
            rki_look_ahead(&job, T), rki_look_ahead(&job, P);
            for (int s = 0; s < w->rows; s++)
                if (w->x[s]) rki_look_ahead(&job, x[s] = w->x[s] + at.in[RKI_OF_X]);
            for (int s = 0; s < w->results; s++)
                if (w->out[s]) out[s] = w->out[s] + at.in[RKI_OF_OUT];
            w->kernel(w->table, w->operation, x, out, T_step == 1 ? T : air[0],
                      P_step == 1 ? P : air[1], w->dt, cells, &job);
            job.streams = 0;
        } else {
            RKI_F(rki_hold)(w, &b, &at, cells);
        }
        rki_move(&w->nest, &at, first += cells, cells);
        if (b.held == RKI_BLOCK || (b.held && first == stop)) RKI_F(rki_release)(w, &b, &job);
    }
    RKI_OMP(omp critical(relaxkernel))
    rki_merge(totals, &job);
}

static inline void RKI_F(rki_run_sweep)(const rk_table *table, int operation, const rk_grid *grid,
                                        const RKI_F(rk_state) *state, RKI_REAL *out,
                                        const rk_strides *out_strides, RKI_REAL dt, int is_scan,
                                        long long *totals) {
    const int is_usual = operation == RK_IMPLICIT && table->method == RK_TABLE;
    const int described = rki_described(table, operation);
    RKI_F(rki_sweep) w;
    w.kernel = is_scan ? RKI_BEST(check, 1, check) : RKI_BEST(any, is_usual, step);
    w.width = RKI_BEST_WIDTH(is_scan || is_usual);
    w.table = table, w.operation = operation, w.dt = dt;
    w.T = state->T, w.P = state->P, w.density = state->density;
    w.rows = is_scan ? 0 : table->rki_rows, w.results = described && !is_scan ? described : w.rows;
    w.nest = rki_simplify(grid, out ? out_strides->cell : grid->x_stride,
                          state->density_strides ? state->density_strides->cell : grid->T_stride);
    for (int s = 0; s < RK_MAX_SPECIES; s++) {
        const int slot = table->rki_slot[s], item = described ? s : slot;
        RKI_REAL *const tracer = RKI_F(rki_tracer)(grid, state, slot);
        w.x[s] = rki_reads_tracers(operation) ? tracer : NULL;
        w.out[s] = !out                         ? tracer
                   : item < 0 || s >= w.results ? NULL
                                                : out + item * out_strides->item;
    }
    const long long cells = grid->shape[0] * grid->shape[1] * grid->shape[2];
    const long long piece = table->method == RK_TABLE ? 4096 : RKI_BLOCK;
    RKI_OMP(omp parallel for if (cells > piece))
    for (long long first = 0; first < cells; first += piece) {
        const rki_mode mode = rki_enter_kernel(&w, NULL);
        RKI_F(rki_run_piece)(&w, first, first + piece < cells ? first + piece : cells, totals);
        rki_leave_kernel(mode, totals, NULL);
    }
}

#include "column.h"

RKI_ONCE int RKI_F(rki_run)(const rk_table *table, int operation, const rk_grid *grid,
                            const RKI_F(rk_state) *state, RKI_REAL *out,
                            const rk_strides *out_strides, RKI_REAL dt, int check,
                            rk_outcome *outcome) {
    long long totals[RKI_COUNTS] = {0}, cells = 0;
    if (outcome) memset(outcome, 0, sizeof *outcome);
    int status = RKI_F(rki_check_call)(table, operation, dt);
    if (!status) status = RKI_F(rki_check_state)(table, grid, state, &cells);
    if (!status) status = RKI_F(rki_check_light)(table, operation, state->photolysis, dt);
    if (status || !cells) return status;
    const int described = rki_described(table, operation),
              items = described ? described : table->species;
    if (out ? !out_strides || !rki_is_apart(grid, out_strides->cell, out_strides->item, items)
            : described)
        return RK_BAD_SHAPE;

    const int axis = grid->shape[0] == cells ? 0 : grid->shape[1] == cells ? 1 : 2;
    const int has_workspace = rki_is_among(table, RKI_WITH_WORKSPACE);
    if (operation < RKI_TENDENCIES && grid->shape[axis] == cells && cells <= RKI_LONGEST_COLUMN &&
        table->method == RK_TABLE && !has_workspace && !state->density) {
        RKI_F(rki_step_column)(table, operation, grid, axis, state, dt, check, totals);
    } else {
        if (check)
            RKI_F(rki_run_sweep)(table, operation, grid, state, out, out_strides, dt, 1, totals);
        if (!totals[RKI_INVALID]) totals[RKI_CLAMPED] = 0;
        if (!totals[RKI_INVALID] && !has_workspace) {
            RKI_F(rki_run_sweep)(table, operation, grid, state, out, out_strides, dt, 0, totals);
        } else if (!totals[RKI_INVALID]) {
            const rki_queue q =
                RKI_F(rki_of_cells)(table, operation, grid, state, out, out_strides, dt);
            if (rki_run_queue(table, &q, totals, outcome)) return RK_NO_MEMORY;
            if (operation == RK_IMPLICIT) RKI_F(rki_watch)(table, grid, state);
        }
    }
    if (totals[RKI_INACCURATE]) rki_warn(RKI_TOO_VIOLENT);
    if (totals[RKI_DOUBTFUL] && table->rki_is_reduced) rki_warn(RKI_OUT_OF_RANGE);
    if (outcome) {
        rki_describe(outcome, totals);
        if (check && totals[RKI_INVALID]) outcome->bad_cell = RKI_F(rki_first_bad)(grid, state);
    }
    return check && totals[RKI_INVALID] ? RK_BAD_CELL
           : totals[RKI_UNSOLVED]       ? RK_NOT_CONVERGED
                                        : RK_OK;
}
#endif
#endif
