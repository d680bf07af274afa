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

RKI_KERNEL void RKI_NAME(in_workspace)(const rk_table *table, int operation, RKI_ROWS(double, w),
                                       rki_job *job) {
    RKI_NAME(kinetics)(table, operation, w, w, w[RKI_T], w[RKI_P], 0, RKI_LANES, job);
}

/* Light's lanes share one column. */
#ifndef RKI_ACROSS
#define RKI_ACROSS(index, count) RKI_ROLLED for (int index = 0; index < (count); index += RKI_LANES)
#define RKI_BARRIER (void)0
#endif
#include "generated/light.h"

#if defined(RKI_FOR_TEAMS) || (defined(RKI_OWN_ROWS) && defined(RKI_DEFINITIONS))
#include "generated/around_team.h"
#endif

#undef RKI_FOR_TEAMS
#undef RKI_ACROSS
#undef RKI_BARRIER
#undef RKI_PITCH
#undef RKI_ROWS
#undef RKI_EACH_CELL
#undef RKI_STAGE
#undef RKI_KERNEL
#undef RKI_ALIGNED
