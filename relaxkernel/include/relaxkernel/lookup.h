/* Finds a cell's triangle in the table. All in float32, whatever the tracers' precision. */

/* Spelt out where the hardware has it, so that every kernel rounds a look-up alike. */
#if defined(__CUDA_ARCH__) || defined(FP_FAST_FMAF)
#define RKI_FMA(a, b, c) fmaf(a, b, c)
#else
#define RKI_FMA(a, b, c) ((a) * (b) + (c))
#endif

RKI_CELL int rki_bits(float value) {
    int bits;
    memcpy(&bits, &value, sizeof bits);
    return bits;
}

/* Tests on the bits hold even in a host built with -ffast-math. */
RKI_CELL int rki_usable_f32(float value) { return (unsigned)rki_bits(value) - 1u < 0x7f7fffffu; }

RKI_CELL int rki_usable_f64(double value) {
    unsigned long long bits;
    memcpy(&bits, &value, sizeof bits);
    return bits - 1u < 0x7fefffffffffffffull;
}

/* e + m (4 - m) / 3 for a value 2^e (1 + m), with e counted from the binade of `origin`. */
RKI_CELL float rki_octaves(int bits, int origin) {
    const float unit = 1.0f / 8388608.0f;
    const float m = (float)(bits & 0x7fffff) * unit;
    const float linear = (float)(bits - (origin & 0x7f800000)) * unit;
    return RKI_FMA(m, RKI_FMA(m, -1.0f / 3.0f, 1.0f / 3.0f), linear);
}

/* The position along an axis. Any value, NaN too, lands short of the last node. */
RKI_CELL float rki_place(float value, float low, float high, int nodes) {
    const int first = rki_bits(low), last = rki_bits(high);
    const float start = rki_octaves(first, first), end = rki_octaves(last, first);
    int bits = rki_bits(value);
    bits = bits < first ? first : bits;
    bits = bits > last ? last : bits;
    return (rki_octaves(bits, first) - start) * ((float)(nodes - 1) * (0.999999f / (end - start)));
}

typedef struct rki_triangle {
    int node[3];
    float weight[3];
} rki_triangle;

RKI_CELL rki_triangle rki_locate(int temperatures, int pressures, float T, float P) {
    const float along_T = rki_place(T, (float)RK_T_MIN, (float)RK_T_MAX, temperatures);
    const float along_P = rki_place(P, (float)RK_P_MIN, (float)RK_P_MAX, pressures);
    const int i = (int)along_T, j = (int)along_P;
    const float u = along_T - (float)i, v = along_P - (float)j;
    const float most = u > v ? u : v, least = v < u ? v : u;
    rki_triangle triangle;
    triangle.node[0] = j * temperatures + i;
    triangle.node[1] = triangle.node[0] + (v > u ? temperatures : 1);
    triangle.node[2] = triangle.node[0] + temperatures + 1;
    triangle.weight[0] = 1.0f - most;
    triangle.weight[1] = most - least;
    triangle.weight[2] = least;
    return triangle;
}

RKI_CELL const float *rki_node(const rk_table *table, int node, int fields) {
    return (const float *)(const void *)(table->image + table->rki_nodes) + node * fields;
}

/* Four of a node's fields, from a multiple of four on. */
RKI_CELL void rki_fetch(const float *node, float *values) {
#if defined(__CUDA_ARCH__)
    const float4 quad = __ldg((const float4 *)node);
    values[0] = quad.x, values[1] = quad.y, values[2] = quad.z, values[3] = quad.w;
#else
    memcpy(values, node, 4 * sizeof *values);
#endif
}

/* The roots of `count` fields from `first` on; both are multiples of four. */
RKI_CELL void rki_interpolate_cell(const float *const *node, const float *weight, int first,
                                   int count, float *roots) {
    RKI_UNROLL
    for (int quad = first; quad < first + count; quad += 4) {
        float a[4], b[4], c[4];
        rki_fetch(node[0] + quad, a);
        rki_fetch(node[1] + quad, b);
        rki_fetch(node[2] + quad, c);
        RKI_UNROLL
        for (int k = 0; k < 4; k++) {
            roots[quad + k] = RKI_FMA(weight[2], c[k], RKI_FMA(weight[1], b[k], weight[0] * a[k]));
#if defined(__CUDA_ARCH__)
            /* Left to itself, the compiler puts this off, and holds three registers, not one. */
            asm volatile("" : "+f"(roots[quad + k]));
#endif
        }
    }
}
