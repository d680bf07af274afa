/* One instance of the code that `relaxkernel export --table` wrote, named by RKI_OWN. It works on
 * RKI_OWN_WIDTH cells at a time, in a workspace whose rows have RKI_OWN_PITCH. */

#define RKI_OWN_STAGE static __attribute__((noinline)) RKI_OWN_TARGET
#define RKI_V RKI_OWN(vector)
#define RKI_BITS RKI_OWN(bits)

#if RKI_OWN_WIDTH == 1
typedef double RKI_V;
#define RKI_ALL(number) (number)
#define RKI_SELECT(flag, yes, no) ((flag) ? (yes) : (no))
#define RKI_ABSOLUTE(value) rki_absolute_f64(value)
#else
typedef double RKI_V __attribute__((vector_size(8 * RKI_OWN_WIDTH), may_alias));
typedef long long RKI_BITS __attribute__((vector_size(8 * RKI_OWN_WIDTH)));
#define RKI_ALL(number) ((number) - (RKI_V){0})
#define RKI_SELECT(flag, yes, no) \
    (RKI_V)(((RKI_BITS)(flag) & (RKI_BITS)(yes)) | (~(RKI_BITS)(flag) & (RKI_BITS)(no)))
#define RKI_ABSOLUTE(value) (RKI_V)((RKI_BITS)(value) & 0x7fffffffffffffffll)
#endif

#define RKI_READ(row) *(RKI_V *)(w + (row) * RKI_OWN_PITCH)
#define RKI_WRITE(row, value) RKI_READ(row) = (value)
#define RKI_RUN(stage) \
    for (int lane = 0; lane < RKI_OWN_PITCH; lane += RKI_OWN_WIDTH) RKI_OWN(stage)(w + lane)

#define RKI_IN_EACH_LANE(name)                                                    \
    RKI_OWN_STAGE __attribute__((flatten, unused)) RKI_V RKI_OWN(name)(RKI_V x) { \
        double lanes[RKI_OWN_WIDTH];                                              \
        memcpy(lanes, &x, sizeof x);                                              \
        for (int i = 0; i < RKI_OWN_WIDTH; i++) lanes[i] = rki_##name##_f64(lanes[i]); \
        memcpy(&x, lanes, sizeof x);                                              \
        return x;                                                                 \
    }
RKI_IN_EACH_LANE(exp2)
RKI_IN_EACH_LANE(log2)

#include "own_stages.h"

#undef RKI_OWN
#undef RKI_OWN_WIDTH
#undef RKI_OWN_PITCH
#undef RKI_OWN_TARGET
#undef RKI_OWN_STAGE
#undef RKI_V
#undef RKI_BITS
#undef RKI_ALL
#undef RKI_SELECT
#undef RKI_ABSOLUTE
#undef RKI_READ
#undef RKI_WRITE
#undef RKI_RUN
#undef RKI_IN_EACH_LANE
