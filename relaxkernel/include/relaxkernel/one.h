/* Arithmetic and fields for one cell. lanes.h has the same for several. */

/* A time step, prepared once for many cells. */
typedef struct RKI_F(rki_interval) {
    RKI_REAL seconds;
    RKI_REAL inverse_root; /* seconds^(-1/16), which turns a table's root of tau into tau / dt */
} RKI_F(rki_interval);

RKI_CELL RKI_F(rki_interval) RKI_F(rki_interval_of)(RKI_REAL dt) {
    RKI_F(rki_interval) interval;
    const int endless = dt >= RKI_LITERAL(RK_FOREVER);
    RKI_REAL root = dt;
    for (int i = 0; i < 4; i++) root = RKI_LIBM(sqrt)(root);
    /* Finite, for hosts built without infinities, yet far beyond any timescale. */
    interval.seconds = endless ? RKI_LITERAL(RKI_BITS == 64 ? 1e300 : RK_FOREVER) : dt;
    interval.inverse_root = endless || dt == 0 ? 0 : 1 / root;
    return interval;
}

typedef struct RKI_N(rki_fields) {
    const float *node[3];
    float weight[3];
    float roots[RKI_MAX_FIELDS];
    const double *logs; /* the direct method's; null for the table */
} RKI_N(rki_fields);

RKI_CELL RKI_REAL RKI_N(rki_constant)(RKI_REAL value) { return value; }

RKI_CELL RKI_REAL RKI_N(rki_where)(int flag, RKI_REAL yes, RKI_REAL no) { return flag ? yes : no; }

RKI_CELL RKI_REAL RKI_N(rki_sqrt)(RKI_REAL value) { return RKI_LIBM(sqrt)(value); }

/* e^-z - 1 where z is `small`, else e^-z. */
RKI_CELL RKI_REAL RKI_N(rki_decay)(RKI_REAL z, int *small) {
    *small = z < RKI_LITERAL(0.5);
    return *small ? RKI_LIBM(expm1)(-z) : RKI_LIBM(exp)(-z);
}

/* The 16th root of a field. */
RKI_CELL RKI_REAL RKI_N(rki_root)(const RKI_N(rki_fields) *f, int k) {
    return f->logs ? (RKI_REAL)exp(f->logs[k] / 16) : (RKI_REAL)f->roots[k];
}

/* Says that these fields are about to be used, so that few are held at a time. */
RKI_CELL void RKI_N(rki_need)(RKI_N(rki_fields) *f, int first, int count) {
    if (!f->logs) rki_interpolate_cell(f->node, f->weight, first, count, f->roots);
}
