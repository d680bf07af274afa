/* The weighted sum of some rows of a table for each cell, left field by field in `out`.
 *
 * Where RKI_ROW is defined, that many fields are summed as one vector, and then transposed.
 */
/* clang-format off */

#define RKI_CORNER(c, i) ((c) < corners - 1 ? nodes + offsets[c][i] : nodes + last + offsets[0][i])
#define RKI_BLEND(real, name)                                                                  \
    void RKI_NAME(name)(const real *nodes, int corners, int fields, int offsets[][RKI_LANES],  \
                        real weights[][RKI_LANES], real out[][RKI_LANES], int last, int cells, \
                        const rki_job *job)
#define RKI_BLEND_BY_QUADS(real)                                                       \
    typedef RKI_QUAD { real value[4]; } quad;                                          \
    for (int i = ((void)job, 0); i < cells; i++)                                       \
        RKI_UNROLL for (int k = 0; k < fields; k += 4)                                 \
            RKI_UNROLL for (int c = 0; c < corners; c++) {                             \
                const quad node = *(const quad *)(const void *)(RKI_CORNER(c, i) + k); \
                RKI_UNROLL for (int j = 0; j < 4; j++)                                 \
                    out[k + j][i] = c ? out[k + j][i] + weights[c][i] * node.value[j]  \
                                      : weights[c][i] * node.value[j];                 \
            }

RKI_KERNEL RKI_BLEND(double, blend_f64) { RKI_BLEND_BY_QUADS(double) }

#if RKI_LANES == 1 && defined(RKI_GNU) /* one cell's fields lie side by side, as a node's do */
RKI_KERNEL RKI_BLEND(float, blend_f32) {
    typedef float row __attribute__((vector_size(32), aligned(4), may_alias));
    (void)cells, (void)job;
    RKI_UNROLL for (int next = 0; next < fields; next += 8) {
        const int k = next + 8 > fields ? fields - 8 : next;
        row sum = weights[0][0] * *(const row *)(RKI_CORNER(0, 0) + k);
        RKI_UNROLL for (int c = 1; c < corners; c++)
            sum += weights[c][0] * *(const row *)(RKI_CORNER(c, 0) + k);
        *(row *)out[k] = sum;
    }
}
#elif !defined(RKI_ROW)
RKI_KERNEL RKI_BLEND(float, blend_f32) { RKI_BLEND_BY_QUADS(float) }
#else
#if defined(__clang__)
#define RKI_SHUFFLE __builtin_shufflevector
#else
#define RKI_SHUFFLE(a, b, ...) __builtin_shuffle(a, b, __extension__(order){__VA_ARGS__})
#endif
#if RKI_ROW == 4
#define RKI_ZIP(a, b, i) RKI_SHUFFLE(a, b, i, i + 4, i + 1, i + 5)
#elif RKI_ROW == 8 /* within each half, which is cheap on AVX2 */
#define RKI_ZIP(a, b, i) RKI_SHUFFLE(a, b, i, i + 8, i + 1, i + 9, i + 4, i + 12, i + 5, i + 13)
#else
#define RKI_ZIP(a, b, i) RKI_SHUFFLE(a, b, i, i + 16, i + 1, i + 17, i + 2, i + 18, i + 3, i + 19, \
                                     i + 4, i + 20, i + 5, i + 21, i + 6, i + 22, i + 7, i + 23)
#endif

RKI_KERNEL RKI_BLEND(float, blend_rows) {
    typedef float row __attribute__((vector_size(4 * RKI_ROW), aligned(4), may_alias));
#if !defined(__clang__)
    typedef int order __attribute__((vector_size(4 * RKI_ROW)));
#endif
    enum { HALF = RKI_ROW == 16 ? 8 : 2 }; /* of a square that zips transpose */
    for (int first = 0; first < cells; first += RKI_ROW) {
        for (int at = first * job->size; at < (first + RKI_ROW) * job->size && !(at & 63); at += 64)
            for (int s = 0; s < job->streams; s++)
                __builtin_prefetch((const void *)(job->ahead[s] + (size_t)at));
        for (int next = 0; next < fields; next += RKI_ROW) {
            const int k = next + RKI_ROW > fields ? fields - RKI_ROW : next;
            row r[RKI_ROW] = {{0}}, old[RKI_ROW];
            RKI_UNROLL for (int i = 0; i < RKI_ROW; i++)
                RKI_UNROLL for (int c = 0; c < corners; c++) {
                    const row node = *(const row *)(RKI_CORNER(c, first + i) + k);
                    r[i] = c ? r[i] + weights[c][first + i] * node : weights[c][first + i] * node;
                }
#if RKI_ROW == 8
            RKI_UNROLL for (int i = 0; i < 4; i++) {
                const row a = r[i], b = r[i + 4];
                r[i] = RKI_SHUFFLE(a, b, 0, 1, 2, 3, 8, 9, 10, 11);
                r[i + 4] = RKI_SHUFFLE(a, b, 4, 5, 6, 7, 12, 13, 14, 15);
            }
#endif
            RKI_UNROLL for (int turn = HALF; turn; turn /= 2) {
                RKI_UNROLL for (int i = 0; i < RKI_ROW; i++) old[i] = r[i];
                RKI_UNROLL for (int i = 0; i < RKI_ROW; i += 2) {
                    const int a = i - (i % (2 * HALF)) / 2;
                    r[i] = RKI_ZIP(old[a], old[a + HALF], 0);
                    r[i + 1] = RKI_ZIP(old[a], old[a + HALF], HALF);
                }
            }
            RKI_UNROLL for (int i = 0; i < RKI_ROW; i++) *(row *)(out[k + i] + first) = r[i];
        }
    }
}

RKI_STAGE RKI_BLEND(float, blend_f32) { /* tables have two axes or three */
    if (corners == 3) RKI_NAME(blend_rows)(nodes, 3, fields, offsets, weights, out, last, cells, job);
    else RKI_NAME(blend_rows)(nodes, 4, fields, offsets, weights, out, last, cells, job);
}
#undef RKI_ZIP
#undef RKI_ROW
#endif
