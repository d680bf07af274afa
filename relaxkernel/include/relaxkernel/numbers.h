/* What generated code is made of, besides C's operators. */

#if defined(__CUDACC__)
#define RKI_INLINE static __host__ __device__ __forceinline__
#define RKI_CELL RKI_INLINE
#define RKI_APART static __host__ __device__ __noinline__
#define RKI_QUAD struct __align__(16) /* so that four values are one load */
#else
#define RKI_CELL static inline
#define RKI_APART static inline
#define RKI_QUAD struct
#if defined(__GNUC__)
#define RKI_INLINE static inline __attribute__((always_inline))
#else
#define RKI_INLINE static inline
#endif
#endif
#if defined(__clang__) /* whose `flatten` goes one level deep */
#define RKI_FORMULA RKI_INLINE
#else
#define RKI_FORMULA RKI_CELL
#endif

#if defined(__CUDA_ARCH__) /* so that each species stays in a register, and each pass is short */
#define RKI_UNROLL _Pragma("unroll")
#define RKI_ROLLED _Pragma("unroll 1")
#elif defined(RKI_GNU)
#define RKI_UNROLL _Pragma("GCC unroll 16")
#define RKI_ROLLED
#else
#define RKI_UNROLL
#define RKI_ROLLED
#endif

#if defined(RKI_GNU) /* A square root that may set errno keeps a loop from being vectorised. */
#if defined(__clang__)
#define RKI_BUILTIN(name) name
#else
#define RKI_BUILTIN(name) __builtin_##name
#endif
#if defined(__cplusplus)
#define RKI_PURE(type, name) extern "C" type RKI_BUILTIN(name)(type) throw() __attribute__((const))
#else
#define RKI_PURE(type, name) extern type RKI_BUILTIN(name)(type) __attribute__((const))
#endif
RKI_PURE(float, sqrtf);
RKI_PURE(double, sqrt);
#else
#define RKI_BUILTIN(name) name
#endif

typedef unsigned rki_u32;
typedef unsigned long long rki_u64;

/* clang-format off */
/* max and min give b if either is NaN. A view has the same bits in another type. */
#define RKI_NUMBERS(real, F, whole, U, f)                                                      \
    RKI_INLINE real rki_where_##F(int flag, real a, real b) { return flag ? a : b; }          \
    RKI_INLINE real rki_max_##F(real a, real b) { return a > b ? a : b; }                     \
    RKI_INLINE real rki_min_##F(real a, real b) { return a < b ? a : b; }                     \
    RKI_INLINE real rki_absolute_##F(real a) { return RKI_BUILTIN(fabs##f)(a); }              \
    RKI_INLINE real rki_sqrt_##F(real a) { return RKI_BUILTIN(sqrt##f)(a); }                  \
    RKI_INLINE real rki_rint_##F(real a) { return RKI_BUILTIN(rint##f)(a); }                  \
    RKI_INLINE real rki_trunc_##F(real a) { return RKI_BUILTIN(trunc##f)(a); }                \
    typedef union { real number; whole bits; } rki_both_##F;                                   \
    RKI_INLINE whole rki_view_##F(real a) { rki_both_##F b; b.number = a; return b.bits; }    \
    RKI_INLINE real rki_view_##U(whole a) { rki_both_##F b; b.bits = a; return b.number; }

RKI_NUMBERS(float, f32, rki_u32, u32, f)
RKI_NUMBERS(double, f64, rki_u64, u64, )
RKI_INLINE int rki_where_i32(int flag, int a, int b) { return flag ? a : b; }
RKI_INLINE int rki_max_i32(int a, int b) { return a > b ? a : b; }
RKI_INLINE int rki_min_i32(int a, int b) { return a < b ? a : b; }
/* clang-format on */

/* An array of a table file, as an offset into its image. */
typedef struct rki_section {
    unsigned offset;
    int shape[3];
} rki_section;

#define RKI_SECTION(type, slot) \
    ((const type *)(const void *)(table->image + table->rki_sections[slot].offset))

/* A slot of a team's schedule has a target, three operands and an operator. */
RKI_INLINE int rki_name_in(rki_u64 slot, int field) {
    return (int)(slot >> RKI_NAME_BITS * field) & ((1 << RKI_NAME_BITS) - 1);
}

RKI_INLINE int rki_takes_constant(rki_u64 slot) {
    return rki_name_in(slot, 4) == RKI_OP_SCALE || rki_name_in(slot, 4) == RKI_OP_CONSTANT;
}

/* A kernel's counts; and the arrays whose next cells it should start to fetch. */
typedef struct rki_job {
    int counts[RKI_COUNTS];
    int streams, size;
    size_t ahead[2 + RK_MAX_SPECIES];
} rki_job;

#define RKI_PARAMETERS(real, T_real, P_real)                                                       \
    const rk_table *table, int operation, RKI_ROWS(real, x), RKI_ROWS(real, out), const T_real *T, \
        const P_real *P, real dt, int cells, rki_job *job
#define RKI_ANY_UNUSED                                                                         \
    (void)table, (void)operation, (void)x, (void)out, (void)T, (void)P, (void)dt, (void)cells, \
        (void)job
