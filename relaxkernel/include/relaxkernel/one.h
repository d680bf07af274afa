/* Arithmetic and fields for one cell. lanes.h has the same for several. */

/* A time step, prepared once for many cells. */
typedef struct RKI_F(rki_interval) {
    RKI_REAL seconds;
    RKI_REAL inverse_root; /* seconds^(-1/16), which turns a table's root of tau into tau / dt */
    RKI_REAL log2;
    RKI_REAL unexchanged; /* what is left of a family's distance from its balance */
} RKI_F(rki_interval);

RKI_CELL RKI_F(rki_interval) RKI_F(rki_interval_of)(RKI_REAL dt) {
    RKI_F(rki_interval) interval;
    const int endless = dt >= RKI_LITERAL(RK_FOREVER);
    RKI_REAL root = dt;
    for (int i = 0; i < 4; i++) root = RKI_LIBM(sqrt)(root);
    /* Finite, for hosts built without infinities, yet far beyond any timescale. */
    interval.seconds = endless ? RKI_LITERAL(RKI_BITS == 64 ? 1e200 : RK_FOREVER) : dt;
    interval.inverse_root = endless || dt == 0 ? 0 : 1 / root;
    interval.log2 = endless ? 2000 : dt == 0 ? -2000 : RKI_LIBM(log2)(dt);
    interval.unexchanged = dt > 1 ? 0 : RKI_LIBM(exp)(dt / RKI_LITERAL(-RKI_EXCHANGE_TIME));
    return interval;
}

/* To spare registers, a GPU kernel keeps the coupled scheme's tracers in shared memory, where they
 * react in place. This is the way to read them again as they were given. */
typedef struct RKI_F(rki_origin) {
    const unsigned long long *start; /* an address for each species */
    const long long *stride, *at;    /* in bytes, and the cell's index, along each axis */
    int axes, next;                  /* each species' strides are `next` after the last's */
    rki_site *corners;               /* room for them, also in shared memory */
} RKI_F(rki_origin);

typedef struct RKI_N(rki_fields) {
    const rk_table *table;
    const float *nodes, *powers;
    const void *constants;
    const double *logs; /* the direct method's; null for the table */
    const RKI_F(rki_origin) *origin;
    int size;
    float T, P;
    rki_site *corners;
} RKI_N(rki_fields);

RKI_CELL RKI_REAL RKI_N(rki_constant)(RKI_REAL value) { return value; }

RKI_CELL RKI_REAL RKI_N(rki_where)(int flag, RKI_REAL yes, RKI_REAL no) { return flag ? yes : no; }

/* Both give b if either is NaN. */
RKI_CELL RKI_REAL RKI_N(rki_max)(RKI_REAL a, RKI_REAL b) { return a > b ? a : b; }
RKI_CELL RKI_REAL RKI_N(rki_min)(RKI_REAL a, RKI_REAL b) { return a < b ? a : b; }

/* On a GPU, IEEE division and square roots call routines for denormals and infinities, and so
 * claim many registers. These take normal numbers, and are as good to the last bit or two. */
#if defined(__CUDA_ARCH__) && RKI_BITS == 64
RKI_CELL double rki_divide_one_f64(double a, double b) {
    double inverse;
    asm("rcp.approx.ftz.f64 %0, %1;" : "=d"(inverse) : "d"(b));
    for (int i = 0; i < 2; i++) inverse = fma(inverse, fma(-b, inverse, 1.0), inverse);
    return fma(inverse, fma(-b, a * inverse, a), a * inverse);
}

RKI_CELL double rki_sqrt_one_f64(double value) {
    double inverse;
    asm("rsqrt.approx.ftz.f64 %0, %1;" : "=d"(inverse) : "d"(value));
    for (int i = 0; i < 2; i++)
        inverse = fma(0.5 * inverse, fma(-value * inverse, inverse, 1.0), inverse);
    return value * inverse;
}
#else
RKI_CELL RKI_REAL RKI_N(rki_divide)(RKI_REAL a, RKI_REAL b) { return a / b; }

RKI_CELL RKI_REAL RKI_N(rki_sqrt)(RKI_REAL value) { return RKI_LIBM(sqrt)(value); }
#endif

RKI_CELL RKI_REAL RKI_N(rki_log2)(RKI_REAL value) { return (RKI_REAL)log2f((float)value); }

RKI_CELL RKI_REAL RKI_N(rki_exp2)(RKI_REAL power, int fine) {
    const int bias = RKI_BITS == 32 ? 127 : 1023;
    power = RKI_LIBM(fmin)(RKI_LIBM(fmax)(power, (RKI_REAL)-bias), (RKI_REAL)bias);
    const int whole = (int)(power + (RKI_REAL)bias + RKI_LITERAL(0.5));
    const RKI_WHOLE bits = (RKI_WHOLE)whole << (RKI_BITS == 32 ? 23 : 52);
    const RKI_REAL fraction = power - (RKI_REAL)(whole - bias);
    RKI_REAL scale;
    memcpy(&scale, &bits, sizeof scale);
    return scale * RKI_EXP2_FRACTION(fraction, fine);
}

/* e^-z - 1 where z is `small`, else e^-z. */
RKI_CELL RKI_REAL RKI_N(rki_decay)(RKI_REAL z, int *small) {
    *small = z < RKI_LITERAL(0.5);
    return *small ? RKI_LIBM(expm1)(-z) : RKI_LIBM(exp)(-z);
}

/* A field as the table stores it: for tsai2018, its 16th root. */
RKI_CELL RKI_REAL RKI_N(rki_root)(const RKI_N(rki_fields) *f, int k) {
    if (f->logs) return (RKI_REAL)exp(f->logs[k] / 16);
    return (RKI_REAL)rki_blend(f->nodes, f->size, 3, f->corners->plane.node,
                               f->corners->plane.weight, k);
}

RKI_CELL void RKI_N(rki_move_to_ratio)(RKI_N(rki_fields) *f, RKI_REAL log_ratio) {
    const int *cube = f->table->rki_cube;
    f->corners->cube = rki_locate_cube(cube[0], cube[1], cube[2], f->T, f->P, (float)log_ratio);
}

RKI_CELL RKI_REAL RKI_N(rki_power)(const RKI_N(rki_fields) *f, int k) {
    const rki_tetrahedron *corners = &f->corners->cube;
    return (RKI_REAL)rki_blend(f->powers, RKI_POWERS, 4, corners->node, corners->weight, k);
}

RKI_CELL RKI_REAL *RKI_N(rki_workspace)(const RKI_N(rki_fields) *f, RKI_REAL *x, RKI_REAL *own) {
    return f->origin ? x : own;
}

/* Tracer s as it was given. */
RKI_CELL RKI_REAL RKI_N(rki_given)(const RKI_N(rki_fields) *f, const RKI_REAL *x, int s) {
    if (!f->origin) return x[s];
    unsigned long long address = f->origin->start[s];
    RKI_UNROLL
    for (int axis = 0; axis < f->origin->axes; axis++)
        address += (unsigned long long)(f->origin->at[axis] *
                                        f->origin->stride[s * f->origin->next + axis]);
    return *(const RKI_REAL *)(size_t)address;
}
