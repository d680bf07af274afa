/* Arithmetic and fields for a vector of cells, by the vector types of GCC and Clang. */

typedef RKI_REAL RKI_NUMBER __attribute__((vector_size(RKI_VECTOR_BYTES)));
typedef RKI_WHOLE RKI_FLAG __attribute__((vector_size(RKI_VECTOR_BYTES)));
typedef unsigned RKI_WHOLE RKI_F(rki_bit_lanes) __attribute__((vector_size(RKI_VECTOR_BYTES)));
enum { RKI_F(rki_width) = RKI_VECTOR_BYTES / sizeof(RKI_REAL) };

typedef struct RKI_N(rki_fields) {
    const void *constants;
    const float *roots, *powers; /* the values of each field lie RKI_BLOCK apart */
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
#define RKI_max_f32 _mm256_max_ps
#define RKI_max_f64 _mm256_max_pd
#define RKI_min_f32 _mm256_min_ps
#define RKI_min_f64 _mm256_min_pd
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

RKI_CELL RKI_NUMBER RKI_N(rki_divide)(RKI_NUMBER a, RKI_NUMBER b) { return a / b; }

#if defined(__AVX__)
RKI_CELL RKI_NUMBER RKI_N(rki_max)(RKI_NUMBER a, RKI_NUMBER b) { return RKI_AVX(max)(a, b); }
RKI_CELL RKI_NUMBER RKI_N(rki_min)(RKI_NUMBER a, RKI_NUMBER b) { return RKI_AVX(min)(a, b); }
#else
RKI_CELL RKI_NUMBER RKI_N(rki_max)(RKI_NUMBER a, RKI_NUMBER b) {
    return RKI_N(rki_where)((RKI_FLAG)(a > b), a, b);
}
RKI_CELL RKI_NUMBER RKI_N(rki_min)(RKI_NUMBER a, RKI_NUMBER b) {
    return RKI_N(rki_where)((RKI_FLAG)(a < b), a, b);
}
#endif

/* A power of two, or 0 where that would underflow; `power` becomes the fraction that is left. */
RKI_CELL RKI_NUMBER RKI_N(rki_reduce)(RKI_NUMBER *power) {
    const int bias = RKI_BITS == 32 ? 127 : 1023, mantissa = RKI_BITS == 32 ? 23 : 52;
    const RKI_NUMBER limit = RKI_N(rki_constant)((RKI_REAL)bias);
    const RKI_NUMBER rounder = limit + (RKI_REAL)(3ll << (mantissa - 1));
    *power = RKI_N(rki_min)(RKI_N(rki_max)(*power, -limit), limit);
    /* The sum leaves the nearest whole number, biased, in its lowest bits. */
    RKI_NUMBER shifted = *power + rounder, whole;
    RKI_OPAQUE(shifted);
    whole = shifted - rounder;
    RKI_OPAQUE(whole);
    *power -= whole;
    return (RKI_NUMBER)((RKI_F(rki_bit_lanes))shifted << mantissa);
}

RKI_CELL RKI_NUMBER RKI_N(rki_exp2)(RKI_NUMBER power, int fine) {
    const RKI_NUMBER scale = RKI_N(rki_reduce)(&power);
    return scale * RKI_EXP2_FRACTION(power, fine);
}

/* Of positive, normal values, by the series of artanh. */
RKI_CELL RKI_NUMBER RKI_N(rki_log2)(RKI_NUMBER value) {
    const int mantissa = RKI_BITS == 32 ? 23 : 52, bias = RKI_BITS == 32 ? 127 : 1023;
    const RKI_NUMBER one = RKI_N(rki_constant)(1), big = one * (RKI_REAL)(1ll << mantissa);
    const RKI_F(rki_bit_lanes) biased =
        (RKI_F(rki_bit_lanes))(value * RKI_LITERAL(1.4142135623730951)) >> mantissa;
    const RKI_NUMBER rest =
        (RKI_NUMBER)((RKI_FLAG)value - (RKI_FLAG)(biased << mantissa) + (RKI_FLAG)one);
    const RKI_NUMBER t = (rest - 1) / (rest + 1), u = t * t;
    RKI_NUMBER whole = (RKI_NUMBER)((RKI_FLAG)biased | (RKI_FLAG)big) - (big + (RKI_REAL)bias);
    RKI_OPAQUE(whole);
    const RKI_NUMBER series =
        1 + u * (RKI_LITERAL(1.0 / 3) + u * (RKI_LITERAL(0.2) + u * RKI_LITERAL(1.0 / 7)));
    return whole + t * series * RKI_LITERAL(2.8853900817779268);
}

/* e^-z - 1 where z is `small`, else e^-z: a series, scaled by a power of two. */
RKI_CELL RKI_NUMBER RKI_N(rki_decay)(RKI_NUMBER z, RKI_FLAG *small) {
    RKI_NUMBER rest = z * RKI_LITERAL(-1.4426950408889634), series = RKI_N(rki_constant)(1);
    const RKI_NUMBER scale = RKI_N(rki_reduce)(&rest);
    rest *= RKI_LITERAL(0.6931471805599453);
    RKI_UNROLL
    for (int order = RKI_BITS == 32 ? 6 : 12; order > 1; order--)
        series = 1 + series * (rest * (1 / (RKI_REAL)order));
    *small = (RKI_FLAG)(scale > RKI_LITERAL(0.75));
    return RKI_N(rki_where)(*small, series * rest, scale * (series * rest) + scale);
}

RKI_CELL RKI_NUMBER RKI_N(rki_widen)(const float *values) {
#if RKI_BITS == 64 && defined(__AVX__)
    return _mm256_cvtps_pd(_mm_loadu_ps(values));
#else
    float singles __attribute__((vector_size(4 * RKI_F(rki_width))));
    memcpy(&singles, values, sizeof singles);
    return __builtin_convertvector(singles, RKI_NUMBER);
#endif
}

RKI_CELL RKI_NUMBER RKI_N(rki_root)(const RKI_N(rki_fields) *f, int k) {
    return RKI_N(rki_widen)(f->roots + k * RKI_BLOCK);
}

RKI_CELL RKI_NUMBER RKI_N(rki_power)(const RKI_N(rki_fields) *f, int k) {
    return RKI_N(rki_widen)(f->powers + k * RKI_BLOCK);
}

/* The block has fetched the powers already: see block.h. */
RKI_CELL void RKI_N(rki_move_to_ratio)(RKI_N(rki_fields) *f, RKI_NUMBER log_ratio) {
    (void)f, (void)log_ratio;
}

RKI_CELL RKI_NUMBER *RKI_N(rki_workspace)(const RKI_N(rki_fields) *f, RKI_NUMBER *x,
                                          RKI_NUMBER *own) {
    return (void)f, (void)x, own;
}

RKI_CELL RKI_NUMBER RKI_N(rki_given)(const RKI_N(rki_fields) *f, const RKI_NUMBER *x, int s) {
    return (void)f, x[s];
}
