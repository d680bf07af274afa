/* The chemistry, on one cell or on a vector of them. Tracers are in the scheme's own order. */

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
#include "coupled.h"

/* Replaces the carried `x` by the result of the operation. */
RKI_CELL void RKI_N(rki_apply)(int scheme, int operation, RKI_N(rki_fields) *f, unsigned carried,
                               RKI_F(rki_interval) dt, RKI_NUMBER *x) {
    if (scheme == RK_TSAI2018)
        RKI_N(rki_tsai2018)(operation, f, carried, dt, x);
    else if (operation == RKI_EQUILIBRIUM)
        RKI_N(rki_coupled_equilibrium)(f, x);
    else if (operation == RKI_TIMESCALES)
        RKI_N(rki_coupled_timescales)(f, x);
    else if (operation == RKI_TENDENCIES)
        RKI_N(rki_coupled_tendencies)(f, x);
    else
        RKI_N(rki_coupled_step)(f, dt, x);
}
