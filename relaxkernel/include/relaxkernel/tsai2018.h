/* The paper's scheme: each tracer relaxes toward its own target. */

/* Equilibrium; for CO2, its pseudo-equilibrium with whichever of CO and H2O are `known`. */
RKI_CELL RKI_NUMBER RKI_N(rki_target)(const RKI_N(rki_fields) *f, int s, unsigned known,
                                      const RKI_NUMBER *x) {
    RKI_NUMBER value = RKI_N(rki_value)(f, s);
    if (s != RKI_CO2) return value;
    RKI_UNROLL
    for (int parent = RKI_CO; parent <= RKI_H2O; parent++)
        value *= known >> parent & 1 ? RKI_N(rki_max)(RKI_N(rki_constant)(0), x[parent])
                                     : RKI_N(rki_value)(f, parent);
    return RKI_N(rki_min)(RKI_N(rki_constant)(1), value);
}

RKI_CELL RKI_NUMBER RKI_N(rki_tau_root)(const RKI_N(rki_fields) *f, int s) {
    const RKI_NUMBER root = RKI_N(rki_root)(f, RKI_TAU(s));
    return s <= RKI_H2O ? RKI_N(rki_max)(root, RKI_N(rki_root)(f, RKI_TAU(s) + RKI_TWIN)) : root;
}

/* Measuring from the nearer end keeps both slow change and a tiny target from rounding away. */
RKI_CELL RKI_NUMBER RKI_N(rki_relax)(int integrator, RKI_NUMBER x, RKI_NUMBER target,
                                     RKI_NUMBER tau_root, RKI_F(rki_interval) interval) {
    /* float32 cannot hold every timescale, so it counts time in steps. */
    const RKI_NUMBER dt = RKI_N(rki_constant)(RKI_BITS == 32 ? 1 : interval.seconds);
    const RKI_NUMBER tau =
        RKI_N(rki_time)(RKI_BITS == 32 ? tau_root * interval.inverse_root : tau_root);
    RKI_FLAG slow = (RKI_FLAG)(dt < tau);
    const RKI_NUMBER share = integrator == RK_IMPLICIT
                                 ? RKI_N(rki_where)(slow, -dt, tau) / (dt + tau)
                                 : RKI_N(rki_decay)(dt / tau, &slow);
    return RKI_N(rki_where)(slow, x, target) + share * (x - target);
}

RKI_CELL void RKI_N(rki_tsai2018)(int operation, RKI_N(rki_fields) *f, unsigned carried,
                                  RKI_F(rki_interval) dt, RKI_NUMBER *x) {
    RKI_UNROLL
    for (int turn = 0; turn < RKI_TSAI_SPECIES; turn++) {
        /* CO2 follows CO and H2O: after their step, but before they become tendencies. */
        const int s = operation == RKI_TENDENCIES ? RKI_TSAI_SPECIES - 1 - turn : turn;
        if (!(carried >> s & 1)) continue;
        const RKI_NUMBER tau_root = RKI_N(rki_tau_root)(f, s);
        const RKI_NUMBER target =
            RKI_N(rki_target)(f, s, operation <= RKI_TENDENCIES ? carried : 0, x);
        if (operation == RKI_EQUILIBRIUM)
            x[s] = target;
        else if (operation == RKI_TIMESCALES)
            x[s] = RKI_N(rki_time)(tau_root);
        else if (operation == RKI_TENDENCIES)
            x[s] = (target - x[s]) / RKI_N(rki_time)(tau_root);
        else
            x[s] = RKI_N(rki_relax)(operation, x[s], target, tau_root, dt);
    }
}
