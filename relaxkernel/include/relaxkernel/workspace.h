/* One instance of the kernels that work on a workspace, whose rows have RKI_LANES cells each and
 * lie RKI_PITCH apart. Their loops are short and many, so each is written out where it is used. */

#define RKI_ROWS(real, name) real(*name)[RKI_PITCH]
#if RKI_LANES > 1 && defined(RKI_GNU)
#define RKI_EACH_CELL RKI_VECTORS for (int i = ((void)cells, 0); i < RKI_LANES; i++)
#define RKI_STAGE RKI_INLINE RKI_TARGET
#define RKI_KERNEL static __attribute__((unused)) RKI_TARGET
#else
#define RKI_EACH_CELL for (int i = ((void)cells, 0); i < RKI_LANES; i++)
#define RKI_STAGE RKI_INLINE
#define RKI_KERNEL RKI_APART
#endif
#define RKI_ALIGNED

#include "generated/in_workspace.h"

#if RKI_LANES == 1
/* All phases for a new cell. Returns its status. */
RKI_INLINE int RKI_NAME(one_lane)(const rk_table *table, int kernel, int number,
                                  RKI_ROWS(double, w), rki_job *job) {
    for (int phase = RKI_BEGIN;;) {
        RKI_NAME(in_workspace)(table, kernel, number * RKI_PHASES + phase, w, job);
        if (phase == RKI_FINISH) return (int)w[RKI_STATUS][0];
        phase = (int)w[RKI_STATUS][0] == RKI_RUNNING ? RKI_TRY : RKI_FINISH;
    }
}
#endif

#undef RKI_PITCH
#undef RKI_ROWS
#undef RKI_EACH_CELL
#undef RKI_STAGE
#undef RKI_KERNEL
#undef RKI_ALIGNED
