/* What a kernel needs of the processor that runs it, and the way to warn a host's user. */

/* A kernel works out both sides of each choice, so it may divide by zero on good input. So it runs
 * with no traps, and afterward the host gets back its own traps and flags. On x86 it also rounds
 * denormals to zero, since those can take a hundred times longer. */
#if defined(__CUDA_ARCH__) || defined(__CUDACC_RTC__)
typedef int rki_mode;
#define rki_enter_kernel(...) 0
#define rki_leave_kernel(mode, ...) (void)(mode)

#elif defined(__GNUC__) && defined(__SSE2__)
typedef unsigned rki_mode;
/* The addresses keep the compiler from moving arithmetic on what they point to across the change.
 */
static inline rki_mode rki_enter_kernel(const void *input, const void *more) {
    rki_mode old, mode;
    __asm__ __volatile__("stmxcsr %0" : "=m"(old));
    mode = old | 0x9f80u;
    __asm__ __volatile__("ldmxcsr %0" : : "m"(mode), "r"(input), "r"(more) : "memory");
    return old;
}

static inline void rki_leave_kernel(rki_mode mode, const void *output, const void *more) {
    __asm__ __volatile__("ldmxcsr %0" : : "m"(mode), "r"(output), "r"(more) : "memory");
}

#else
#include <fenv.h>
typedef fenv_t rki_mode;
static inline rki_mode rki_enter_kernel(const void *input, const void *more) {
    const void *volatile seen[2] = {input, more};
    rki_mode old;
    (void)seen, feholdexcept(&old);
    return old;
}

static inline void rki_leave_kernel(rki_mode mode, const void *output, const void *more) {
    const void *volatile seen[2] = {output, more};
    (void)seen, fesetenv(&mode);
}
#endif

/* Each warning goes to stderr once. Define RK_QUIET to have none. */
enum { RKI_IN_THE_DARK, RKI_TOO_VIOLENT, RKI_LOW_TOP, RKI_OUT_OF_RANGE, RKI_WARNINGS };

#ifndef __CUDACC_RTC__
static inline int rki_is_first_time(int *said) {
#if defined(__GNUC__)
    return !__atomic_exchange_n(said, 1, __ATOMIC_RELAXED);
#else
    const int before = *said;
    *said = 1;
    return !before;
#endif
}
#endif

#if defined(__CUDA_ARCH__) || defined(__CUDACC_RTC__) || defined(RK_QUIET)
#define rki_warn(which) (void)0
#else
static inline void rki_warn(int which) {
    static const char *const
        messages[RKI_WARNINGS] =
            {"the table was written with a star, but no photolysis rates were given, so the gas is "
             "in " "the dark: pass those of rk_photolysis, or else zeros",
             "in some cells the gas changed too violently for one step, so they may be off by over "
             "a " "factor of 2: take shorter steps. Each step's outcome counts them as inaccurate",
             "the top level lies so deep that photochemistry which belongs higher up happens in "
             "it: " "extend the columns to 1e-5 bar",
             "in some cells T, P or the light lies well outside the range that this reduced table "
             "was " "made for. Each step's outcome counts them as doubtful"};
    static int said[RKI_WARNINGS];
    if (!rki_is_first_time(said + which)) return;
    fprintf(stderr, "relaxkernel: warning: %s. This is said once\n", messages[which]);
}
#endif

/* Adds a kernel's counts to those so far. */
RKI_CELL void rki_merge(long long *totals, const rki_job *job) {
    for (int k = 0; k < RKI_COUNTS; k++) {
        const long long count = job->counts[k];
        totals[k] = k != RKI_DRIFT ? totals[k] + count : count > totals[k] ? count : totals[k];
    }
}

#ifndef __CUDACC_RTC__
static inline void rki_describe(rk_outcome *outcome, const long long *totals) {
    memcpy(outcome, totals, (RKI_UNREPAIRED + 1) * sizeof *totals);
    outcome->inaccurate = totals[RKI_INACCURATE];
    outcome->drift = (double)totals[RKI_DRIFT] * RKI_DRIFT_UNIT;
}

/* Starlight lists the columns that it could not use. Each gets the name of its first cell. */
static inline void rki_name_columns(rk_outcome *outcome, const rk_grid *grid, int level_axis) {
    long long inner = 1;
    for (int a = 0; a < level_axis; a++) inner *= grid->shape[a];
    for (int k = 0; k < outcome->unsolved && k < RK_LISTED; k++) {
        const long long column = outcome->unsolved_cells[k];
        const long long cell = column % inner + column / inner * inner * grid->shape[level_axis];
        outcome->unsolved_cells[k] = cell;
        if (!k || cell < outcome->bad_cell) outcome->bad_cell = cell;
    }
}
#endif
