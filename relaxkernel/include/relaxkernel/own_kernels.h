/* The kernels of an export that holds one table's programs as code. rk_load refuses any other table of
 * kinetics. Where there is no instance for the compiler or the processor, they are the general ones.
 */

RKI_ONCE void rki_own_cell(const rk_table *table, int operation, double (*w)[1], rki_job *job);

#ifdef RKI_DEFINITIONS
/* Each takes the place of the instructions, between the kernel's first part and its last. */
#define RKI_AROUND(instance, lanes, own)                                                      \
    do {                                                                                      \
        double status[1][lanes];                                                              \
        rki_admit_##instance(table, operation, w, status, w[RKI_T], w[RKI_P], 0, lanes, job); \
        own(operation, w[0]);                                                                 \
        rki_judge_##instance(table, operation, w, status, w[RKI_T], w[RKI_P], 0, lanes, job); \
    } while (0)

#if defined(RKI_DISPATCH)
#define RKI_HAS_OWN RKI_HAS_AVX2
#define RKI_USUAL __attribute__((target("avx2,fma")))
#define RKI_NARROWER 4
#elif defined(RKI_GNU)
#define RKI_HAS_OWN 1
#define RKI_USUAL
#define RKI_NARROWER 2
#endif

#ifdef RKI_HAS_OWN
#define RKI_OWN(name) rki_own_##name##_cell
#define RKI_OWN_WIDTH 1
#define RKI_OWN_PITCH 1
#define RKI_OWN_TARGET RKI_USUAL
#include "own_code.h"

#define RKI_OWN(name) rki_own_##name##_narrow
#define RKI_OWN_WIDTH RKI_NARROWER
#define RKI_OWN_PITCH RKI_QUEUE_LANES
#define RKI_OWN_TARGET RKI_USUAL
#include "own_code.h"
#endif

#ifdef RKI_DISPATCH
#define RKI_OWN(name) rki_own_##name##_wide
#define RKI_OWN_WIDTH RKI_QUEUE_LANES
#define RKI_OWN_PITCH RKI_QUEUE_LANES
#define RKI_OWN_TARGET __attribute__((target("avx2,fma,avx512dq,avx512vl")))
#include "own_code.h"
#endif

RKI_ONCE void rki_own_cell(const rk_table *table, int operation, double (*w)[1], rki_job *job) {
#ifdef RKI_HAS_OWN
    if (RKI_HAS_OWN) {
        RKI_AROUND(cell, 1, rki_own_phase_cell);
        return;
    }
#endif
    rki_in_workspace_cell(table, operation, w, job);
}

static void rki_own_lanes(const rk_table *table, int operation, double (*w)[RKI_QUEUE_LANES],
                          rki_job *job) {
#if defined(RKI_DISPATCH)
    if (RKI_IS_WIDE(1))
        RKI_AROUND(avx2, RKI_QUEUE_LANES, rki_own_phase_wide);
    else if (RKI_HAS_AVX2)
        RKI_AROUND(avx2, RKI_QUEUE_LANES, rki_own_phase_narrow);
    else
        rki_in_workspace_plain(table, operation, w, job);
#elif defined(RKI_HAS_OWN)
    RKI_AROUND(plain, RKI_QUEUE_LANES, rki_own_phase_narrow);
#else
    rki_in_workspace_plain(table, operation, w, job);
#endif
}
#endif
