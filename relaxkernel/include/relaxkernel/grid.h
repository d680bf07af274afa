/* Walks a host's grid in blocks of cells. */

#if defined(__GNUC__) && !defined(__CUDACC__) && !defined(__NVCOMPILER) && defined(__has_builtin)
#if __has_builtin(__builtin_shufflevector) && __has_builtin(__builtin_convertvector)
#if defined(__AVX__)
#include <immintrin.h>
#define RKI_VECTOR_BYTES 32
#else
#define RKI_VECTOR_BYTES 16
#endif
#endif
#endif

#if defined(__SSE2__) && !defined(__CUDA_ARCH__)
#include <xmmintrin.h>
#endif

/* Keeps -ffast-math from cancelling a sum that is there for its rounding. */
#if defined(__SSE2__)
#define RKI_OPAQUE(lanes) __asm__("" : "+x"(lanes))
#else
#define RKI_OPAQUE(lanes) __asm__("" : "+m"(lanes))
#endif

#define RKI_ROLLED _Pragma("GCC unroll 1")

#ifdef _OPENMP
#define RKI_OMP(directive) _Pragma(#directive)
#else
#define RKI_OMP(directive)
#endif

enum { RKI_BLOCK = 128, RKI_BATCH = 32, RKI_THREADED_BLOCKS = 32 };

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

/* Some cells along the fastest axis: how many, and where they start in each array. */
typedef struct rki_block {
    int cells;
    long long x, T, P;
} rki_block;

static inline long long rki_blocks_in_row(const rk_grid *grid) {
    return (grid->shape[0] + RKI_BLOCK - 1) / RKI_BLOCK;
}

static inline rki_block rki_block_at(const rk_grid *grid, long long index) {
    const long long in_row = rki_blocks_in_row(grid), row = index / in_row;
    const long long at[3] = {index % in_row * RKI_BLOCK, row % grid->shape[1],
                             row / grid->shape[1]};
    rki_block block = {RKI_BLOCK, 0, 0, 0};
    if (grid->shape[0] - at[0] < RKI_BLOCK) block.cells = (int)(grid->shape[0] - at[0]);
    for (int a = 0; a < 3; a++) {
        block.x += at[a] * grid->x_stride[a];
        block.T += at[a] * grid->T_stride[a];
        block.P += at[a] * grid->P_stride[a];
    }
    return block;
}

/* Sets whether this thread rounds denormals to zero, and returns the old setting. x86 processors
 * can take a hundred times longer over one. */
static inline unsigned rki_swap_flush(unsigned flush) {
#if defined(__SSE2__) && !defined(__CUDA_ARCH__)
    const unsigned old = _mm_getcsr();
    _mm_setcsr((old & ~0x8000u) | (flush ? 0x8000u : 0u));
    return old & 0x8000u;
#else
    return flush;
#endif
}
