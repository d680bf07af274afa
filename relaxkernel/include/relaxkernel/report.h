/* Adds a thread's counts to those of its launch. */
static __device__ __forceinline__ void rki_report(const rki_job &job, unsigned long long *counts) {
    RKI_UNROLL
    for (int k = 0; k < RKI_COUNTS; k++) {
        const unsigned long long count = job.counts[k];
        if (count) k == RKI_DRIFT ? atomicMax(counts + k, count) : atomicAdd(counts + k, count);
    }
}
