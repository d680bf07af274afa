/* Arithmetic and fields for a vector of cells, by the vector types of GCC and Clang. */

typedef RKI_REAL RKI_NUMBER __attribute__((vector_size(RKI_VECTOR_BYTES)));
typedef RKI_WHOLE RKI_FLAG __attribute__((vector_size(RKI_VECTOR_BYTES)));
enum { RKI_F(rki_width) = RKI_VECTOR_BYTES / sizeof(RKI_REAL) };

typedef struct RKI_N(rki_fields) {
    const float *roots; /* a field's values lie RKI_BLOCK apart */
} RKI_N(rki_fields);

RKI_CELL RKI_NUMBER RKI_N(rki_constant)(RKI_REAL value) {
    const RKI_NUMBER zero = {0};
    return value - zero;
}

RKI_CELL RKI_NUMBER RKI_N(rki_load)(const RKI_REAL *values) {
    RKI_NUMBER lanes;
    memcpy(&lanes, values, sizeof lanes);
    return lanes;
}

#if defined(__AVX__)
#define RKI_AVX(name) RKI_F(RKI_##name)
#define RKI_blend_f32 _mm256_blendv_ps
#define RKI_blend_f64 _mm256_blendv_pd
#define RKI_sqrt_f32 _mm256_sqrt_ps
#define RKI_sqrt_f64 _mm256_sqrt_pd
#endif

RKI_CELL RKI_NUMBER RKI_N(rki_where)(RKI_FLAG flag, RKI_NUMBER yes, RKI_NUMBER no) {
#if defined(__AVX__)
    return RKI_AVX(blend)(no, yes, (RKI_NUMBER)flag);
#else
    return (RKI_NUMBER)(((RKI_FLAG)yes & flag) | ((RKI_FLAG)no & ~flag));
#endif
}

RKI_CELL RKI_NUMBER RKI_N(rki_sqrt)(RKI_NUMBER value) {
#if defined(__AVX__)
    return RKI_AVX(sqrt)(value);
#else
    for (int lane = 0; lane < RKI_F(rki_width); lane++) value[lane] = RKI_LIBM(sqrt)(value[lane]);
    return value;
#endif
}

/* e^-z - 1 where z is `small`, else e^-z: a series, scaled by a power of two. */
RKI_CELL RKI_NUMBER RKI_N(rki_decay)(RKI_NUMBER z, RKI_FLAG *small) {
    const int bias = RKI_BITS == 32 ? 127 : 1023, mantissa = RKI_BITS == 32 ? 23 : 52;
    const RKI_REAL log_2 = RKI_LITERAL(0.6931471805599453), rounder = (RKI_REAL)(3ll << (mantissa - 1));
    z = RKI_N(rki_where)((RKI_FLAG)(z < log_2 * (RKI_REAL)bias), z, RKI_N(rki_constant)(log_2 * (RKI_REAL)bias));
    /* The sum leaves the whole number in its lowest bits. Masking them survives -ffast-math. */
    const RKI_FLAG halvings = (RKI_FLAG)(z * (1 / log_2) + rounder) & 0x7ff;
    const RKI_NUMBER rest = __builtin_convertvector(halvings, RKI_NUMBER) * log_2 - z;
    const RKI_NUMBER scale = (RKI_NUMBER)((bias - halvings) << mantissa);
    RKI_NUMBER series = RKI_N(rki_constant)(1);
    RKI_UNROLL
    for (int order = RKI_BITS == 32 ? 6 : 12; order > 1; order--)
        series = 1 + series * (rest * (1 / (RKI_REAL)order));
    *small = (RKI_FLAG)(scale > RKI_LITERAL(0.75));
    return RKI_N(rki_where)(*small, series * rest, scale * (series * rest) + scale);
}

RKI_CELL RKI_NUMBER RKI_N(rki_root)(const RKI_N(rki_fields) *f, int k) {
#if RKI_BITS == 64 && defined(__AVX__)
    return _mm256_cvtps_pd(_mm_loadu_ps(f->roots + k * RKI_BLOCK));
#else
    float roots __attribute__((vector_size(4 * RKI_F(rki_width))));
    memcpy(&roots, f->roots + k * RKI_BLOCK, sizeof roots);
    return __builtin_convertvector(roots, RKI_NUMBER);
#endif
}

RKI_CELL void RKI_N(rki_need)(RKI_N(rki_fields) *f, int first, int count) {
    (void)f, (void)first, (void)count; /* a block has all its fields already */
}
