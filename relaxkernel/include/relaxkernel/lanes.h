/* One instance of the kernels, named by RKI_NAME, for RKI_LANES cells at a time at most. */

#if RKI_LANES == 1
#define RKI_ROWS(real, name) real(*name)[1]
#define RKI_EACH_CELL for (int i = ((void)cells, 0); i < 1; i++)
#define RKI_ALIGNED
#define RKI_KERNEL RKI_INLINE
#define RKI_STAGE RKI_INLINE
#elif defined(RKI_GNU)
#define RKI_ROWS(real, name) real *const *name
#define RKI_EACH_CELL RKI_VECTORS for (int i = 0; i < (cells & -RKI_WIDTH); i++)
#define RKI_ALIGNED __attribute__((aligned(64)))
#define RKI_KERNEL RKI_INLINE RKI_TARGET
#define RKI_STAGE                                                                  \
    static __attribute__((noinline, unused)) RKI_TARGET /* which builds far sooner \
                                                         */
#else
#define RKI_ROWS(real, name) real *const *name
#define RKI_EACH_CELL for (int i = 0; i < cells; i++)
#define RKI_ALIGNED
#define RKI_KERNEL static inline
#define RKI_STAGE static inline
#endif

#if RKI_LANES == 1 /* see regroup.h */
#define RKI_ORDER(order, cells) (void)0
#define RKI_REGROUP(order, goes_on, cells) (goes_on)[0]
#define RKI_UNGROUP(order, cells) (void)0
#define RKI_SWAP(order, rows, count) (void)0
#else
#define RKI_ORDER(order, cells) rki_order order = {cells, 0, 0, 0, {{0}}}
#define RKI_REGROUP(order, goes_on, cells) (cells = rki_regroup(&order, goes_on, cells, RKI_WIDTH))
#define RKI_UNGROUP(order, cells) cells = order.cells, order.from = order.count, order.to = 0
#define RKI_SWAP(order, rows, count) rki_swap(&order, rows, count, sizeof *(rows))
#endif

#include "blend.h"
#include "generated/step.h"
#ifndef RKI_STEP_ONLY
#include "generated/others.h"
#endif

#undef RKI_STEP_ONLY
#undef RKI_WIDTH
#undef RKI_KERNEL
#undef RKI_STAGE
#undef RKI_ROWS
#undef RKI_EACH_CELL
#undef RKI_ALIGNED
#undef RKI_ORDER
#undef RKI_REGROUP
#undef RKI_UNGROUP
#undef RKI_SWAP

#ifdef RKI_PITCH
#undef RKI_LANES
#define RKI_LANES RKI_PITCH
#include "workspace.h"
#endif
#undef RKI_NAME
#undef RKI_TARGET
#undef RKI_LANES
