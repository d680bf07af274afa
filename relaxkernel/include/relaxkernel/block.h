/* The table method on a block of cells, with vector instructions. */

#if RKI_BITS == 32
typedef float rki_row __attribute__((vector_size(RKI_VECTOR_BYTES)));
enum { RKI_ROW = RKI_VECTOR_BYTES / 4 };

#if RKI_VECTOR_BYTES == 32
#define RKI_MIX(a, b, i, j, k, l) \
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

/* The roots of the first `cells` of a block, field by field. */
RKI_CELL void rki_interpolate(const rk_table *table, int fields, const float *T, const float *P,
                              int cells, float *roots) {
    const int temperatures = table->rki_temperatures, pressures = table->rki_pressures;
    int node[3][RKI_BLOCK];
    float weight[3][RKI_BLOCK];
    for (int i = 0; i < RKI_BLOCK; i++) {
        const rki_triangle triangle = rki_locate(temperatures, pressures, T[i], P[i]);
        RKI_UNROLL
        for (int corner = 0; corner < 3; corner++) {
            node[corner][i] = triangle.node[corner] * fields;
            weight[corner][i] = triangle.weight[corner];
        }
    }
    const float *nodes = rki_node(table, 0, fields);
    for (int first = 0; first < cells; first += RKI_ROW)
        for (int part = 0; part < fields; part += RKI_ROW) {
            rki_row rows[RKI_ROW], a, b, c;
            RKI_UNROLL
            for (int lane = 0; lane < RKI_ROW; lane++) {
                const int i = first + lane;
                memcpy(&a, nodes + part + node[0][i], sizeof a);
                memcpy(&b, nodes + part + node[1][i], sizeof b);
                memcpy(&c, nodes + part + node[2][i], sizeof c);
                rows[lane] = weight[0][i] * a + weight[1][i] * b + weight[2][i] * c;
            }
            rki_transpose(rows);
            RKI_UNROLL
            for (int k = 0; k < RKI_ROW; k++)
                memcpy(roots + (part + k) * RKI_BLOCK + first, rows + k, sizeof a);
        }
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

/* Returns 0, having done nothing, if some cell needs the care of the one-cell path. */
RKI_CELL int RKI_F(rki_block_for)(const rk_table *table, int scheme, int operation,
                                  const rk_grid *grid, int cells, const RKI_REAL *in, RKI_REAL *out,
                                  const RKI_REAL *T, const RKI_REAL *P, RKI_F(rki_interval) dt,
                                  rk_report *counts) {
    RKI_REAL air[2][RKI_BLOCK], buffer[RK_MAX_SPECIES][RKI_BLOCK];
    float single[2][RKI_BLOCK], roots[RKI_MAX_FIELDS * RKI_BLOCK];
    T = RKI_F(rki_gather)(T, grid->T_stride[0], cells, 1000, air[0]);
    P = RKI_F(rki_gather)(P, grid->P_stride[0], cells, 1000, air[1]);
    RKI_FLAG outside = {0}, negative = {0};
    for (int i = 0; i < RKI_BLOCK; i += RKI_F(rki_width)) {
        const RKI_NUMBER t = RKI_N(rki_load)(T + i), p = RKI_N(rki_load)(P + i);
        outside -= (RKI_FLAG)((t < RKI_LITERAL(RK_T_MIN)) | (t > RKI_LITERAL(RK_T_MAX)) |
                              (p < RKI_LITERAL(RK_P_MIN)) | (p > RKI_LITERAL(RK_P_MAX)));
    }
    int usable = 1;
    for (int i = 0; i < RKI_BLOCK; i++) {
        single[0][i] = (float)T[i];
        single[1][i] = (float)P[i];
        usable &= rki_usable_f32(single[0][i]) & rki_usable_f32(single[1][i]);
    }
    if (!usable) return 0;
    rki_interpolate(table, rki_fields_of(scheme), single[0], single[1], cells, roots);

    const int species = rki_species_of(scheme);
    const int in_place = grid->x_stride[0] == 1 && cells == RKI_BLOCK;
    const unsigned carried = rki_carried(table);
    const RKI_REAL *source[RK_MAX_SPECIES] = {0};
    RKI_REAL *target[RK_MAX_SPECIES] = {0};
    for (int s = 0; s < species; s++) {
        const long long at = table->rki_slot[s] * grid->species_stride;
        if (!(carried >> s & 1)) continue;
        if (operation <= RKI_TENDENCIES)
            source[s] = RKI_F(rki_gather)(in + at, grid->x_stride[0], cells, 0, buffer[s]);
        target[s] = in_place ? out + at : buffer[s];
    }

    for (int i = 0; i < cells; i += RKI_F(rki_width)) {
        RKI_N(rki_fields) fields = {roots + i};
        RKI_NUMBER x[RK_MAX_SPECIES];
        RKI_F(rki_prefetch)(T + i);
        RKI_F(rki_prefetch)(P + i);
        RKI_UNROLL
        for (int s = 0; s < RK_MAX_SPECIES; s++) {
            x[s] = RKI_N(rki_constant)(0);
            if (s >= species || !(carried >> s & 1)) continue;
            RKI_F(rki_prefetch)(target[s] + i);
            if (operation <= RKI_TENDENCIES) x[s] = RKI_N(rki_load)(source[s] + i);
            if (operation < RKI_TENDENCIES) negative -= (RKI_FLAG)(x[s] < 0);
        }
        RKI_N(rki_apply)(scheme, operation, &fields, carried, dt, x);
        RKI_UNROLL
        for (int s = 0; s < RK_MAX_SPECIES; s++)
            if (s < species && carried >> s & 1) memcpy(target[s] + i, x + s, sizeof *x);
    }

    for (int s = 0; s < species && !in_place; s++)
        for (int i = 0; i < cells && carried >> s & 1; i++)
            out[table->rki_slot[s] * grid->species_stride + i * grid->x_stride[0]] = buffer[s][i];
    for (int lane = 0; lane < RKI_F(rki_width); lane++) {
        counts->clamped += outside[lane];
        counts->negative += negative[lane];
    }
    return 1;
}
