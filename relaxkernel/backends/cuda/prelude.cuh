// What every kernel needs of the C header.
#include "relaxkernel/generated/layout.h"
#include "relaxkernel/numbers.h"

struct rk_table { // as much of it as a kernel reads
    const unsigned char *image;
    rki_section rki_sections[RKI_MAX_SECTIONS];
};

#include "relaxkernel/generated/formulas.h"

static __device__ __forceinline__ void report(const rki_job &job, unsigned long long *counts) {
    RKI_UNROLL
    for (int k = 0; k < RKI_COUNTS; k++) {
        const unsigned long long count = job.counts[k];
        if (count) k == RKI_DRIFT ? atomicMax(counts + k, count) : atomicAdd(counts + k, count);
    }
}
