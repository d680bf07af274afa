/* The chemistry, on one cell or on a vector of them. Tracers are in the scheme's own order. */

RKI_CELL RKI_NUMBER RKI_N(rki_max)(RKI_NUMBER a, RKI_NUMBER b) { /* b if either is NaN */
    return RKI_N(rki_where)((RKI_FLAG)(a > b), a, b);
}

RKI_CELL RKI_NUMBER RKI_N(rki_min)(RKI_NUMBER a, RKI_NUMBER b) { /* b if either is NaN */
    return RKI_N(rki_where)((RKI_FLAG)(a < b), a, b);
}

RKI_CELL RKI_NUMBER RKI_N(rki_unroot)(RKI_NUMBER root) {
    root *= root;
    root *= root;
    root *= root;
    return root * root;
}

RKI_CELL RKI_NUMBER RKI_N(rki_value)(const RKI_N(rki_fields) *f, int k) {
    return RKI_N(rki_unroot)(RKI_N(rki_root)(f, k));
}

/* A time from its root. float32 saturates at 1.7e38. */
RKI_CELL RKI_NUMBER RKI_N(rki_time)(RKI_NUMBER root) {
    if (RKI_BITS == 32) root = RKI_N(rki_min)(root, RKI_N(rki_constant)(RKI_LITERAL(245.146)));
    return RKI_N(rki_unroot)(root);
}

#include "tsai2018.h"

/* Replaces the carried `x` by the result of the operation. */
RKI_CELL void RKI_N(rki_apply)(int scheme, int operation, RKI_N(rki_fields) *f,
                               unsigned carried, RKI_F(rki_interval) dt, RKI_NUMBER *x) {
    (void)scheme;
    RKI_N(rki_tsai2018)(operation, f, carried, dt, x);
}
