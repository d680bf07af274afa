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

enum { RKI_WIDTH = 16 }; /* a kernel takes a multiple of this many cells */
#define RKI_BLOCK 64

#ifdef RKI_DEFINITIONS
#include "regroup.h"

#if defined(RKI_GNU) && defined(__x86_64__) && !defined(RK_PLAIN)
#define RKI_DISPATCH
#endif

#define RKI_NAME(name) rki_##name##_plain
#if defined(RKI_DISPATCH) && !defined(__clang__) /* only for old processors, so cheap to build */
#define RKI_TARGET __attribute__((optimize("Og,no-inline,no-fast-math,no-tree-loop-vectorize")))
#elif defined(RKI_GNU)
#define RKI_TARGET __attribute__((flatten))
#else
#define RKI_TARGET
#endif
#define RKI_LANES RKI_BLOCK
#define RKI_PITCH RKI_QUEUE_LANES
#ifdef RKI_GNU
#define RKI_ROW 4
#endif
#include "lanes.h"

#ifdef RKI_DISPATCH
#define RKI_NAME(name) rki_##name##_avx2
#define RKI_TARGET __attribute__((flatten, target("avx2,fma")))
#define RKI_LANES RKI_BLOCK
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
#define RKI_PITCH RKI_QUEUE_LANES
#define RKI_ROW 16
#include "lanes.h"

#define RKI_HAS(feature) __builtin_cpu_supports(feature)
/* Only the usual step has an instance for AVX-512, since each takes seconds to build. */
#define RKI_BEST(name, is_usual, usual)                                              \
    (is_usual && RKI_HAS("avx512dq") && RKI_HAS("avx512vl") ? RKI_FOR(usual, avx512) \
     : RKI_HAS("avx2") && RKI_HAS("fma")                    ? RKI_FOR(name, avx2)    \
                                                            : RKI_FOR(name, plain))
#else
#define RKI_BEST(name, is_usual, usual) ((void)(is_usual), RKI_FOR(name, plain))
#endif
#endif

/* n cells side by side, one species after another. */
static inline rk_grid rk_contiguous(long long n) {
    const rk_grid grid = {{n, 1, 1}, {1, 0, 0}, {1, 0, 0}, {1, 0, 0}, n};
    return grid;
}

static inline void rki_move_axis(rk_grid *to, int a, const rk_grid *from, int b) {
    to->shape[a] = from->shape[b];
    to->x_stride[a] = from->x_stride[b];
    to->T_stride[a] = from->T_stride[b];
    to->P_stride[a] = from->P_stride[b];
}

/* The same cells with x's fastest axis first, and axes merged where all three arrays allow. */
static inline rk_grid rki_simplify(const rk_grid *grid) {
    rk_grid out = {{1, 1, 1}, {0, 0, 0}, {0, 0, 0}, {0, 0, 0}, grid->species_stride};
    int used[3] = {0, 0, 0}, axes = 0;
    for (int turn = 0; turn < 3; turn++) {
        int next = -1;
        for (int a = 0; a < 3; a++)
            if (!used[a] && (next < 0 || llabs(grid->x_stride[a]) < llabs(grid->x_stride[next])))
                next = a;
        used[next] = 1;
        const int last = axes - 1;
        if (grid->shape[next] == 1) continue;
        if (axes && grid->x_stride[next] == out.x_stride[last] * out.shape[last] &&
            grid->T_stride[next] == out.T_stride[last] * out.shape[last] &&
            grid->P_stride[next] == out.P_stride[last] * out.shape[last])
            out.shape[last] *= grid->shape[next];
        else
            rki_move_axis(&out, axes++, grid, next);
    }
    return out;
}

static inline int rki_check_grid(const rk_grid *grid, int species) {
    if (!grid || grid->shape[0] < 0 || grid->shape[1] < 0 || grid->shape[2] < 0)
        return RK_BAD_SHAPE;
    if (!grid->shape[0] || !grid->shape[1] || !grid->shape[2]) return RK_OK;
    for (int a = 0; a < 3; a++)
        if (grid->shape[a] > 1 && !grid->x_stride[a]) return RK_BAD_SHAPE;
    return species > 1 && !grid->species_stride ? RK_BAD_SHAPE : RK_OK;
}

/* A cell: where it lies in each array, and how many cells are left in its row. */
typedef struct rki_place {
    long long x, T, P, left;
} rki_place;

static inline rki_place rki_place_of(const rk_grid *grid, long long cell) {
    rki_place at = {0, 0, 0, grid->shape[0] - cell % grid->shape[0]};
    for (int a = 0; a < 3; cell /= grid->shape[a++]) {
        at.x += cell % grid->shape[a] * grid->x_stride[a];
        at.T += cell % grid->shape[a] * grid->T_stride[a];
        at.P += cell % grid->shape[a] * grid->P_stride[a];
    }
    return at;
}

/* The place of `cell`, which lies `cells` after `at`. */
RKI_INLINE rki_place rki_place_after(const rk_grid *grid, rki_place at, long long cell, int cells) {
    const rki_place next = {at.x + cells * grid->x_stride[0], at.T + cells * grid->T_stride[0],
                            at.P + cells * grid->P_stride[0], at.left - cells};
    return next.left ? next : rki_place_of(grid, cell);
}

/* An address, not a pointer: it may lie past the array. */
RKI_INLINE void rki_look_ahead(rki_job *job, const void *values) {
    job->ahead[job->streams++] = (uintptr_t)values + (size_t)(2 * RKI_BLOCK * job->size);
}

/* Sets whether this thread rounds denormals to zero, and returns the old setting. x86 processors
 * can take a hundred times longer over one. */
static inline unsigned rki_swap_flush(unsigned flush) {
#if defined(__GNUC__) && defined(__SSE2__) && !defined(__CUDA_ARCH__)
    unsigned old, mode;
    __asm__ __volatile__("stmxcsr %0" : "=m"(old));
    mode = (old & ~0x8000u) | (flush ? 0x8000u : 0u);
    __asm__ __volatile__("ldmxcsr %0" : : "m"(mode) : "memory");
    return old & 0x8000u;
#else
    return flush;
#endif
}
