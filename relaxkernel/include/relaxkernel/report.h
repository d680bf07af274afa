/* Adds a thread's counts to those of its launch. Where a warp can sum its own, one lane adds them,
 * since atomics on one address take turns. */
static __device__ __forceinline__ void rki_report(const rki_job &job, unsigned long long *counts) {
    RKI_UNROLL
    for (int k = 0; k < RKI_COUNTS; k++) {
        unsigned long long count = job.counts[k];
        if (!count) continue;
#if defined(__CUDA_ARCH__) && __CUDA_ARCH__ >= 800
        if (count < 1u << 27) { /* so that 32 of them fit a word */
            const unsigned lanes = __activemask();
            count = k == RKI_DRIFT ? __reduce_max_sync(lanes, (unsigned)count)
                                   : __reduce_add_sync(lanes, (unsigned)count);
            if (threadIdx.x % 32 + 1 != __ffs(lanes)) continue;
        }
#endif
        k == RKI_DRIFT ? atomicMax(counts + k, count) : atomicAdd(counts + k, count);
    }
}
