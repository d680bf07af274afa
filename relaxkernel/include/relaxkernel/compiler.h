/* Our own compiler options, whatever the host's build says. RKI_HOST_OPTIONS restores the host's.
 *
 * Cores often compile C at -O0, or with fast maths, which would make the kernels slow or wrong.
 * Define RK_PLAIN to keep to the host's level of optimisation and its instruction set.
 */

#if defined(__NVCC__)
#pragma nv_diagnostic push
#pragma nv_diag_suppress 177 /* no host uses every function */
#define RKI_HOST_OPTIONS _Pragma("nv_diagnostic pop")

#elif defined(__clang__) && !defined(__CUDACC__)
#if !defined(__OPTIMIZE__) && !defined(RK_PLAIN)
#pragma message("relaxkernel is some 50 times slower unless Clang compiles it with -O2 or more")
#endif
#pragma float_control(precise, on, push)
#pragma clang fp contract(fast)
#pragma clang diagnostic push
#pragma clang diagnostic ignored "-Wunknown-warning-option"
#pragma clang diagnostic ignored "-Wbitwise-instead-of-logical" /* && would be a branch */
#pragma clang diagnostic ignored "-Wpass-failed"                /* a few rare loops stay scalar */
#define RKI_HOST_OPTIONS _Pragma("clang diagnostic pop") _Pragma("float_control(pop)")
#define RKI_VECTORS _Pragma("clang loop vectorize(assume_safety)")
#define RKI_GNU

#elif defined(__GNUC__) && !defined(__CUDACC__) && !defined(__NVCOMPILER) && !defined(__ICC)
#pragma GCC push_options
#ifndef RK_PLAIN /* jump threading and PRE would turn selections into branches */
#pragma GCC optimize( \
    "O1,tree-loop-vectorize,vect-cost-model=cheap,no-thread-jumps,expensive-optimizations,inline,strict-aliasing,no-predictive-commoning")
#endif
#pragma GCC optimize("no-fast-math,no-trapping-math,no-math-errno,fp-contract=fast")
#define RKI_HOST_OPTIONS _Pragma("GCC pop_options")
#define RKI_VECTORS _Pragma("GCC ivdep")
#define RKI_GNU

#else
#define RKI_HOST_OPTIONS
#endif

/* On x86-64, kernels are also built for newer processors, and picked when they run. */
#if defined(RKI_GNU) && defined(__x86_64__) && !defined(RK_PLAIN)
#define RKI_DISPATCH
#define RKI_HAS(feature) __builtin_cpu_supports(feature)
#define RKI_HAS_AVX2 (RKI_HAS("avx2") && RKI_HAS("fma"))
#define RKI_WITH_AVX2 static __attribute__((noinline, unused, flatten, target("avx2,fma")))
#endif
