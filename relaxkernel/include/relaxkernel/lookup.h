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

/* Strictly between two positive values. */
RKI_CELL int rki_is_inside(float value, float low, float high) {
    return (unsigned)rki_bits(value) - (unsigned)rki_bits(low) - 1u <
           (unsigned)(rki_bits(high) - rki_bits(low) - 1);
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

RKI_CELL const float *rki_floats(const rk_table *table, unsigned offset) {
    return (const float *)(const void *)(table->image + offset);
}

typedef struct rki_tetrahedron {
    int node[4];
    float weight[4];
} rki_tetrahedron;

/* In the coupled scheme's powers: from the near corner to the far one, along the axes in order of
 * their fractions. */
RKI_CELL rki_tetrahedron rki_locate_cube(int ratios, int pressures, int temperatures, float T,
                                         float P, float log_ratio) {
    const rki_triangle base = rki_locate(temperatures, pressures, T, P);
    const int plane = temperatures * pressures, last = rki_bits((float)(ratios - 1) * 0.999999f);
    const float scale = (float)(ratios - 1) * (0.999999f / (RKI_HIGHEST_RATIO - RKI_LOWEST_RATIO));
    int bits = rki_bits((log_ratio - RKI_LOWEST_RATIO) * scale);
    bits = bits < 0 ? 0 : bits > last ? last : bits;
    float along;
    memcpy(&along, &bits, sizeof along);
    const int k = (int)along;
    const float w = along - (float)k, least = base.weight[2], most = base.weight[1] + least;
    const float first = most > w ? most : w, third = least < w ? least : w;
    const float below = most < w ? most : w, second = least > below ? least : below;
    rki_tetrahedron cell;
    cell.node[0] = k * plane + base.node[0];
    cell.node[1] = k * plane + (w > most ? base.node[0] + plane : base.node[1]);
    cell.node[2] = k * plane + (w > least ? base.node[1] + plane : base.node[2]);
    cell.node[3] = k * plane + base.node[2] + plane;
    cell.weight[0] = 1.0f - first;
    cell.weight[1] = first - second;
    cell.weight[2] = second - third;
    cell.weight[3] = third;
    return cell;
}

/* Field k between `corners` nodes of `size` fields each. */
RKI_CELL float rki_blend(const float *nodes, int size, int corners, const int *node,
                         const float *weight, int k) {
    float sum = weight[0] * nodes[node[0] * size + k];
    RKI_UNROLL
    for (int c = 1; c < corners; c++) sum = RKI_FMA(weight[c], nodes[node[c] * size + k], sum);
    return sum;
}

/* 2^f for |f| <= 1/2: to 1e-4, or if `fine` to 1e-7. As in backends/cpu/elementary.py. */
#define RKI_EXP2_FRACTION(f, fine)                                                   \
    (1 + (f) * ((fine) ? RKI_LITERAL(0.6931469776) +                                 \
                             (f) * (RKI_LITERAL(0.2402224209) +                      \
                                    (f) * (RKI_LITERAL(0.0555073374) +               \
                                           (f) * (RKI_LITERAL(0.0096715126) +        \
                                                  (f) * RKI_LITERAL(0.0013264729)))) \
                       : RKI_LITERAL(0.69328293) +                                   \
                             (f) * (RKI_LITERAL(0.24221096) + (f) * RKI_LITERAL(0.05500893))))

/* A cell's place in both tables. An odd size keeps GPU threads in different memory banks. */
typedef struct rki_site {
    rki_triangle plane;
    rki_tetrahedron cube;
    int padding;
} rki_site;
