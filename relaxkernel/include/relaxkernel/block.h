/* The table method on a block of cells, with vector instructions. */

#if RKI_BITS == 32
typedef float rki_row __attribute__((vector_size(RKI_VECTOR_BYTES)));
enum { RKI_ROW = RKI_VECTOR_BYTES / 4 };

#if RKI_VECTOR_BYTES == 32
#define RKI_MIX(a, b, i, j, k, l)                                                     \
    __builtin_shufflevector(a, b, i + (i & 4), j + (j & 4), k + (k & 4), l + (l & 4), \
                            i + (i & 4) + 4, j + (j & 4) + 4, k + (k & 4) + 4, l + (l & 4) + 4)
#else
#define RKI_MIX __builtin_shufflevector
#endif

RKI_CELL void rki_transpose(rki_row *rows) {
#if RKI_VECTOR_BYTES == 32
    RKI_UNROLL
    for (int i = 0; i < 4; i++) {
        const rki_row a = rows[i], b = rows[i + 4];
        rows[i] = __builtin_shufflevector(a, b, 0, 1, 2, 3, 8, 9, 10, 11);
        rows[i + 4] = __builtin_shufflevector(a, b, 4, 5, 6, 7, 12, 13, 14, 15);
    }
#endif
    RKI_UNROLL
    for (int i = 0; i < RKI_ROW; i += 4) {
        rki_row *r = rows + i;
        const rki_row a = RKI_MIX(r[0], r[1], 0, 4, 1, 5), b = RKI_MIX(r[2], r[3], 0, 4, 1, 5);
        const rki_row c = RKI_MIX(r[0], r[1], 2, 6, 3, 7), d = RKI_MIX(r[2], r[3], 2, 6, 3, 7);
        r[0] = RKI_MIX(a, b, 0, 1, 4, 5);
        r[1] = RKI_MIX(a, b, 2, 3, 6, 7);
        r[2] = RKI_MIX(c, d, 0, 1, 4, 5);
        r[3] = RKI_MIX(c, d, 2, 3, 6, 7);
    }
}

/* Some cells' corners in a table, as offsets in floats, and their weights. */
typedef struct rki_corners {
    int offset[4][RKI_BLOCK];
    float weight[4][RKI_BLOCK];
} rki_corners;

/* Interpolates cells `first` to `last` of a block, and leaves them field by field in `out`. */
RKI_CELL void rki_interpolate(const float *nodes, int fields, int corners, const rki_corners *at,
                              int first, int last, float *out) {
    for (; first < last; first += RKI_ROW)
        for (int part = 0; part < fields; part += RKI_ROW) {
            rki_row rows[RKI_ROW], node;
            RKI_UNROLL
            for (int lane = 0; lane < RKI_ROW; lane++) {
                RKI_UNROLL
                for (int c = 0; c < corners; c++) {
                    memcpy(&node, nodes + part + at->offset[c][first + lane], sizeof node);
                    node *= at->weight[c][first + lane];
                    rows[lane] = c ? rows[lane] + node : node;
                }
            }
            rki_transpose(rows);
            RKI_UNROLL
            for (int k = 0; k < RKI_ROW; k++)
                memcpy(out + (part + k) * RKI_BLOCK + first, rows + k, sizeof node);
        }
}

RKI_CELL void rki_block_fields(const rk_table *table, int fields, const float *T, const float *P,
                               int cells, float *out) {
    const int temperatures = table->rki_temperatures, pressures = table->rki_pressures;
    rki_corners at;
    for (int i = 0; i < RKI_BLOCK; i++) {
        const rki_triangle triangle = rki_locate(temperatures, pressures, T[i], P[i]);
        RKI_UNROLL
        for (int c = 0; c < 3; c++) {
            at.offset[c][i] = triangle.node[c] * fields;
            at.weight[c][i] = triangle.weight[c];
        }
    }
    rki_interpolate(rki_floats(table, table->rki_nodes), fields, 3, &at, 0, cells, out);
}

/* The coupled scheme's powers for a batch of cells. */
static inline void rki_batch_powers(const rk_table *table, const float *T, const float *P,
                                    const float *log_ratio, float *out) {
    const int ratios = table->rki_cube[0], pressures = table->rki_cube[1],
              temperatures = table->rki_cube[2];
    rki_corners at;
    for (int i = 0; i < RKI_BATCH; i++) {
        const rki_tetrahedron cell =
            rki_locate_cube(ratios, pressures, temperatures, T[i], P[i], log_ratio[i]);
        RKI_UNROLL
        for (int c = 0; c < 4; c++) {
            at.offset[c][i] = cell.node[c] * RKI_POWERS;
            at.weight[c][i] = cell.weight[c];
        }
    }
    rki_interpolate(rki_floats(table, table->rki_powers), RKI_POWERS, 4, &at, 0, RKI_BATCH, out);
}
#endif

/* A whole block of values: the array itself if it has them side by side, else a padded copy. */
RKI_CELL const RKI_REAL *RKI_F(rki_gather)(const RKI_REAL *values, long long stride, int cells,
                                           RKI_REAL padding, RKI_REAL *buffer) {
    if (stride == 1 && cells == RKI_BLOCK) return values;
    for (int i = 0; i < cells; i++) buffer[i] = values[i * stride];
    for (int i = cells; i < RKI_BLOCK; i++) buffer[i] = padding;
    return buffer;
}

RKI_CELL void RKI_F(rki_prefetch)(const RKI_REAL *values) {
    /* An address, not a pointer: it may lie past the array. */
    __builtin_prefetch((const void *)((uintptr_t)values + 2 * RKI_BLOCK * sizeof *values));
}

/* The coupled scheme on a batch of cells. Its reactions form one long chain of arithmetic, so each
 * is run on all the batch's vectors before the next, and their chains overlap. */
static inline void RKI_F(rki_coupled_batch)(const rk_table *table, int operation,
                                            const float *roots, const float *T, const float *P,
                                            RKI_F(rki_interval) dt,
                                            RKI_NUMBER x[][RK_MAX_SPECIES]) {
    enum { WIDTH = RKI_F(rki_width), VECTORS = RKI_BATCH / WIDTH };
    RKI_NUMBER y[VECTORS][RKI_PLACES], excess[VECTORS];
    RKI_N(rki_scaled) k[RKI_SHORT_CUT + 1][VECTORS];
    RKI_N(rki_fields) f[VECTORS];
    float log_ratio[RKI_BATCH], powers[RKI_POWERS * RKI_BLOCK];
    if (operation == RKI_TENDENCIES) dt.seconds = 0;
    for (int v = 0; v < VECTORS; v++) {
        f[v].constants = table->image + table->RKI_F(rki_constants);
        f[v].roots = roots + v * WIDTH;
        f[v].powers = powers + v * WIDTH;
        if (operation == RKI_EQUILIBRIUM) RKI_N(rki_coupled_equilibrium)(f + v, x[v]);
        if (operation == RKI_TIMESCALES) RKI_N(rki_coupled_timescales)(f + v, x[v]);
        if (operation > RKI_TENDENCIES) continue;
        const RKI_NUMBER halfway = RKI_N(rki_begin_step)(f + v, dt, x[v], y[v]);
        excess[v] = RKI_N(rki_excess)(f + v, halfway);
        for (int lane = 0; lane < WIDTH; lane++) log_ratio[v * WIDTH + lane] = (float)halfway[lane];
    }
    if (operation > RKI_TENDENCIES) return;
    rki_batch_powers(table, T, P, log_ratio, powers);
    if (operation == RKI_TENDENCIES) {
        for (int v = 0; v < VECTORS; v++) RKI_N(rki_coupled_tendencies)(f + v, x[v]);
        return;
    }
    for (int v = 0; v < VECTORS; v++) {
        RKI_UNROLL
        for (int j = 0; j <= RKI_SHORT_CUT; j++)
            k[j][v] = RKI_N(rki_scale)(f + v, j, excess[v], dt.log2);
    }
    RKI_UNROLL
    for (int turn = 0; turn < RKI_TURNS; turn++) {
        RKI_ROLLED
        for (int v = 0; v < VECTORS; v++)
            RKI_N(rki_react)(y[v], rki_sweep(turn), k[rki_sweep(turn)][v]);
    }
    for (int v = 0; v < VECTORS; v++) RKI_N(rki_end_step)(f + v, dt, x[v], y[v]);
}

/* Returns 0, having done nothing, if some cell needs the care of the one-cell path. */
RKI_CELL int RKI_F(rki_block_for)(const rk_table *table, int scheme, int operation,
                                  unsigned carried, const rk_grid *grid, int cells,
                                  const RKI_REAL *in, RKI_REAL *out, const RKI_REAL *T,
                                  const RKI_REAL *P, RKI_F(rki_interval) dt, rk_report *counts) {
    enum { WIDTH = RKI_F(rki_width) };
    RKI_REAL air[2][RKI_BLOCK], buffer[RK_MAX_SPECIES][RKI_BLOCK];
    float single[2][RKI_BLOCK], roots[RKI_MAX_FIELDS * RKI_BLOCK];
    T = RKI_F(rki_gather)(T, grid->T_stride[0], cells, 1000, air[0]);
    P = RKI_F(rki_gather)(P, grid->P_stride[0], cells, 1000, air[1]);
    int inside = 1;
    for (int i = 0; i < RKI_BLOCK; i++) {
        single[0][i] = (float)T[i];
        single[1][i] = (float)P[i];
        inside &= rki_is_inside(single[0][i], (float)RK_T_MIN, (float)RK_T_MAX) &
                  rki_is_inside(single[1][i], (float)RK_P_MIN, (float)RK_P_MAX);
    }
    if (!inside) {
        int usable = 1, outside = 0;
        for (int i = 0; i < RKI_BLOCK; i++) {
            usable &= rki_usable_f32(single[0][i]) & rki_usable_f32(single[1][i]);
            outside += RKI_F(rki_is_outside)(T[i], P[i]);
        }
        if (!usable) return 0;
        counts->clamped += outside;
    }
    const int stride = scheme == RK_COUPLED ? (int)RKI_BATCH : (int)WIDTH;
    rki_block_fields(table, rki_fields_of(scheme), single[0], single[1],
                     (cells + stride - 1) / stride * stride, roots);

    const int species = rki_species_of(scheme);
    const int in_place = grid->x_stride[0] == 1 && cells == RKI_BLOCK;
    const RKI_REAL *source[RK_MAX_SPECIES] = {0};
    RKI_REAL *target[RK_MAX_SPECIES] = {0};
    for (int s = 0; s < species; s++) {
        const long long at = table->rki_slot[s] * grid->species_stride;
        if (!(carried >> s & 1)) continue;
        if (operation <= RKI_TENDENCIES)
            source[s] = RKI_F(rki_gather)(in + at, grid->x_stride[0], cells, 0, buffer[s]);
        target[s] = in_place ? out + at : buffer[s];
    }

    RKI_FLAG negative = {0};
    for (int first = 0; first < cells; first += stride) {
        RKI_NUMBER x[RKI_BATCH / WIDTH][RK_MAX_SPECIES];
        for (int v = 0, i = first; v < stride / WIDTH; v++, i += WIDTH) {
            RKI_F(rki_prefetch)(T + i);
            RKI_F(rki_prefetch)(P + i);
            RKI_UNROLL
            for (int s = 0; s < species; s++) {
                x[v][s] = RKI_N(rki_constant)(0);
                if (!(carried >> s & 1)) continue;
                RKI_F(rki_prefetch)(target[s] + i);
                if (operation <= RKI_TENDENCIES) x[v][s] = RKI_N(rki_load)(source[s] + i);
                if (operation < RKI_TENDENCIES) negative -= (RKI_FLAG)(x[v][s] < 0);
            }
        }
        if (scheme == RK_COUPLED) {
            RKI_F(rki_coupled_batch)(table, operation, roots + first, single[0] + first,
                                     single[1] + first, dt, x);
        } else {
            RKI_N(rki_fields) fields = {0, roots + first, 0};
            RKI_N(rki_apply)(RK_TSAI2018, operation, &fields, carried, dt, x[0]);
        }
        for (int v = 0, i = first; v < stride / WIDTH; v++, i += WIDTH) {
            RKI_UNROLL
            for (int s = 0; s < species; s++)
                if (carried >> s & 1) memcpy(target[s] + i, &x[v][s], sizeof(RKI_NUMBER));
        }
    }

    for (int s = 0; s < species && !in_place; s++)
        for (int i = 0; i < cells && carried >> s & 1; i++)
            out[table->rki_slot[s] * grid->species_stride + i * grid->x_stride[0]] = buffer[s][i];
    for (int lane = 0; lane < WIDTH; lane++) counts->negative += negative[lane];
    return 1;
}
