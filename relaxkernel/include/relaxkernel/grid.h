/* Walks a host's grid in blocks of cells, with the widest vectors that the processor has. */

/* An export compiles the kernels once, in its own C file. Otherwise each file that uses them does.
 */
#if !defined(RKI_EXPORTED)
#define RKI_ONCE static inline
#define RKI_DEFINITIONS
#elif defined(__cplusplus)
#define RKI_ONCE extern "C"
#else
#define RKI_ONCE
#endif

#ifdef _OPENMP
#define RKI_OMP(directive) _Pragma(#directive)
#else
#define RKI_OMP(directive)
#endif

#define RKI_BLOCK 64
enum { RKI_WIDEST = 16, RKI_LONGEST_COLUMN = 256 }; /* in cells: of a vector, and for column.h */

#ifdef RKI_DEFINITIONS
#include "regroup.h"

#define RKI_NAME(name) rki_##name##_plain
#if defined(RKI_DISPATCH) && !defined(__clang__) /* only for old processors, so cheap to build */
#define RKI_TARGET __attribute__((optimize("Og,no-inline,no-fast-math,no-tree-loop-vectorize")))
#elif defined(RKI_GNU)
#define RKI_TARGET __attribute__((flatten))
#else
#define RKI_TARGET
#endif
#define RKI_LANES RKI_BLOCK
#define RKI_WIDTH 8 /* an instance takes a multiple of this many cells */
#define RKI_PITCH RKI_QUEUE_LANES
#ifdef RKI_GNU
#define RKI_ROW 4
#endif
#include "lanes.h"

#ifdef RKI_DISPATCH
#define RKI_NAME(name) rki_##name##_avx2
#define RKI_TARGET __attribute__((flatten, target("avx2,fma")))
#define RKI_LANES RKI_BLOCK
#define RKI_WIDTH 8
#define RKI_PITCH RKI_QUEUE_LANES
#define RKI_ROW 8
#include "lanes.h"

#define RKI_NAME(name) rki_##name##_avx512
#define RKI_STEP_ONLY
#if defined(__clang__)
#define RKI_TARGET \
    __attribute__((flatten, target("avx2,fma,avx512dq,avx512vl"), min_vector_width(512)))
#else
#define RKI_TARGET \
    __attribute__((flatten, target("avx2,fma,avx512dq,avx512vl,prefer-vector-width=512")))
#endif
#define RKI_LANES RKI_BLOCK
#define RKI_WIDTH 16
#define RKI_PITCH RKI_QUEUE_LANES
#define RKI_ROW 16
#include "lanes.h"

/* Only the usual step has an instance for AVX-512, since each takes seconds to build. */
#define RKI_IS_WIDE(is_usual) ((is_usual) && RKI_HAS("avx512dq") && RKI_HAS("avx512vl"))
#define RKI_BEST(name, is_usual, usual)             \
    (RKI_IS_WIDE(is_usual) ? RKI_FOR(usual, avx512) \
     : RKI_HAS_AVX2        ? RKI_FOR(name, avx2)    \
                           : RKI_FOR(name, plain))
#else
#define RKI_IS_WIDE(is_usual) ((void)(is_usual), 0)
#define RKI_BEST(name, is_usual, usual) ((void)(is_usual), RKI_FOR(name, plain))
#endif
#define RKI_BEST_WIDTH(is_usual) (RKI_IS_WIDE(is_usual) ? (int)RKI_WIDEST : 8)
#endif

/* n cells side by side, one species after another. */
static inline rk_grid rk_contiguous(long long n) {
    const rk_grid grid = {{n, 1, 1}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, n};
    return grid;
}

/* The cells of a call, with the strides of each of its arrays. */
enum { RKI_OF_X, RKI_OF_OUT, RKI_OF_T, RKI_OF_P, RKI_OF_DENSITY, RKI_ARRAYS };
typedef struct rki_nest {
    long long shape[3], stride[RKI_ARRAYS][3];
} rki_nest;

/* With x's fastest axis first, and axes merged where all the arrays allow. */
static inline rki_nest rki_simplify(const rk_grid *grid, const long long *out,
                                    const long long *density) {
    const long long *const given[RKI_ARRAYS] = {grid->x_stride, out, grid->T_stride, grid->P_stride,
                                                density};
    rki_nest nest = {{1, 1, 1}, {{0}}};
    int used[3] = {0, 0, 0}, axes = 0;
    for (int turn = 0; turn < 3; turn++) {
        int next = -1, merges = axes > 0;
        for (int a = 0; a < 3; a++)
            if (!used[a] && (next < 0 || llabs(grid->x_stride[a]) < llabs(grid->x_stride[next])))
                next = a;
        used[next] = 1;
        if (grid->shape[next] == 1) continue;
        for (int k = 0; k < RKI_ARRAYS && merges; k++)
            merges = given[k][next] == nest.stride[k][axes - 1] * nest.shape[axes - 1];
        for (int k = 0; k < RKI_ARRAYS && !merges; k++) nest.stride[k][axes] = given[k][next];
        axes += !merges;
        nest.shape[axes - 1] *= grid->shape[next];
    }
    return nest;
}

/* Whether each cell of an array, and each of its items, has memory of its own. */
static inline int rki_is_apart(const rk_grid *grid, const long long *stride, long long item,
                               int items) {
    for (int a = 0; a < 3; a++)
        if (grid->shape[a] > 1 && !stride[a]) return 0;
    return items < 2 || item;
}

/* A cell: where it lies in each array, and how many cells are left in its row. */
typedef struct rki_place {
    long long in[RKI_ARRAYS], left;
} rki_place;

static inline rki_place rki_place_of(const rki_nest *nest, long long cell) {
    rki_place at = {{0}, nest->shape[0] - cell % nest->shape[0]};
    for (int a = 0; a < 3; cell /= nest->shape[a++]) {
        const long long index = cell % nest->shape[a];
        for (int k = 0; k < RKI_ARRAYS; k++) at.in[k] += index * nest->stride[k][a];
    }
    return at;
}

/* Moves on by `cells`, to `cell`. */
RKI_INLINE void rki_move(const rki_nest *nest, rki_place *at, long long cell, int cells) {
    RKI_UNROLL for (int k = 0; k < RKI_ARRAYS; k++) at->in[k] += cells * nest->stride[k][0];
    if (!(at->left -= cells)) *at = rki_place_of(nest, cell);
}

/* An address, not a pointer: it may lie past the array. */
RKI_INLINE void rki_look_ahead(rki_job *job, const void *values) {
    job->ahead[job->streams++] = (uintptr_t)values + (size_t)(2 * RKI_BLOCK * job->size);
}
