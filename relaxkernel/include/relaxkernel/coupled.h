/* The coupled scheme. docs/coupled.md derives it; it mirrors backends/cpu/coupled.py.
 *
 * Amounts `y` are molecules per H atom. While reactions run, a parent (CH4, NH3, H2O) holds the
 * total of its family. Fields are base-2 logarithms.
 */

#define RKI_LOG(k) RKI_N(rki_root)(f, k)
#define RKI_POWER(k) RKI_N(rki_power)(f, k)
#define RKI_FIXED(k) (((const RKI_REAL *)f->constants)[k])
#define RKI_ALL(value) RKI_N(rki_constant)(RKI_LITERAL(value))
#define RKI_IF(test, yes, no) RKI_N(rki_where)((RKI_FLAG)(test), yes, no)
#define RKI_AT_MOST(a, value) RKI_N(rki_min)(a, RKI_ALL(value))
#define RKI_AT_LEAST(a, value) RKI_N(rki_max)(a, RKI_ALL(value))
#define RKI_POSITIVE(a) RKI_N(rki_max)(RKI_ALL(0), a) /* a NaN passes through */
#define RKI_HALF RKI_LITERAL(0.5)
#define RKI_EACH(s) \
    RKI_IN_TURN     \
    for (int s = 0; s < RKI_COUPLED_SPECIES; s++)
#define RKI_EACH_HEAVY(s)             \
    RKI_UNROLL                        \
    for (int s = 0; s <= RKI_NO; s++) \
        if (s != RKI_H)

/* The share of hydrogen that is in H and H2. */
RKI_CELL RKI_NUMBER RKI_N(rki_pool)(const RKI_NUMBER *y) {
    RKI_NUMBER pool = RKI_ALL(1);
    RKI_EACH_HEAVY(s)
        if (rki_atoms(s, 0)) pool -= y[s] * (RKI_REAL)rki_atoms(s, 0);
    return RKI_AT_LEAST(pool, 1e-3);
}

/* How many particles a unit amount adds to a gas of H2 and He. */
RKI_CELL RKI_REAL RKI_N(rki_growth)(int s) { return 1 - RKI_HALF * (RKI_REAL)rki_atoms(s, 0); }

/* A negative part of x takes no part. */
RKI_CELL RKI_NUMBER RKI_N(rki_amount)(const RKI_N(rki_fields) *f, const RKI_NUMBER *x, int s) {
    return RKI_POSITIVE(RKI_N(rki_given)(f, x, s)) * RKI_FIXED(RKI_INVERSE_WEIGHTS + s);
}

/* Fills y, and returns the H atoms per particle by volume, or 1 by mass. */
RKI_CELL RKI_NUMBER RKI_N(rki_amounts)(const RKI_N(rki_fields) *f, const RKI_NUMBER *x,
                                       RKI_NUMBER *y) {
    RKI_NUMBER density = RKI_ALL(1);
    RKI_EACH(s) y[s] = RKI_N(rki_amount)(f, x, s);
    if (RKI_FIXED(RKI_BY_MASS) == 0) {
        RKI_EACH(s)
            if (rki_atoms(s, 0) != 2) density -= y[s] * RKI_N(rki_growth)(s);
        density = RKI_AT_LEAST(
            RKI_N(rki_divide)(density, RKI_HALF + RKI_N(rki_constant)(RKI_FIXED(RKI_HELIUM))),
            0.01);
        const RKI_NUMBER particles = RKI_N(rki_divide)(RKI_ALL(1), density);
        RKI_EACH(s) y[s] *= particles;
    }
    return density;
}

/* dH/dt = -rate (H - balance)(H + other), which is H2 = 2 H with its dilution of the gas. */
typedef struct RKI_N(rki_hydrogen) {
    RKI_NUMBER pool, balance, other, rate;
} RKI_N(rki_hydrogen);

/* Also merges the families of y. */
RKI_CELL RKI_N(rki_hydrogen) RKI_N(rki_hydrogen_of)(const RKI_N(rki_fields) *f, RKI_NUMBER *y) {
    RKI_N(rki_hydrogen) h;
    h.pool = RKI_N(rki_pool)(y);
    RKI_NUMBER rate = RKI_N(rki_exp2)(RKI_LOG(RKI_RECOMBINATION), 0);
    RKI_UNROLL
    for (int i = 0; i < 3; i++) y[rki_parent(i)] += y[RKI_C + i];
    RKI_IN_TURN
    for (int i = 0; i < RKI_FORWARD - RKI_RECOMBINATION - 1; i++)
        rate += RKI_N(rki_exp2)(RKI_LOG(RKI_RECOMBINATION + 1 + i), 0) * y[rki_catalyst(i)];
    RKI_FENCE();
    const RKI_NUMBER ratio = RKI_N(rki_exp2)(RKI_LOG(RKI_H), 1);
    h.balance = RKI_N(rki_divide)(h.pool * ratio, ratio + 2);
    const RKI_NUMBER rest = h.pool * RKI_HALF + RKI_FIXED(RKI_HELIUM);
    const RKI_NUMBER particles = rest + h.balance * RKI_HALF;
    const RKI_NUMBER pull = 1 + RKI_N(rki_divide)(ratio * h.balance, 4 * particles);
    const RKI_NUMBER crowding =
        RKI_N(rki_divide)(particles, rest + RKI_N(rki_min)(y[RKI_H], h.pool) * RKI_HALF);
    h.other = RKI_N(rki_divide)(ratio * rest * h.pool, 2 * particles * pull);
    h.rate = rate * pull * crowding * crowding;
    return h;
}

/* The exact solution, with a cubic for its exponential. */
RKI_CELL RKI_NUMBER RKI_N(rki_hydrogen_after)(RKI_N(rki_hydrogen) h, RKI_NUMBER start,
                                              RKI_REAL seconds) {
    const RKI_NUMBER exposure = RKI_AT_MOST(h.rate * seconds, RKI_BITS == 32 ? 1e28 : 1e200);
    const RKI_NUMBER z = RKI_AT_MOST(exposure * (h.balance + h.other), RKI_BITS == 32 ? 1e3 : 1e30);
    const RKI_NUMBER weight =
        RKI_AT_MOST(exposure * (start + h.other), RKI_BITS == 32 ? 1e30 : 1e200) *
        (1 + z * (RKI_HALF + z * RKI_LITERAL(1.0 / 6)));
    const RKI_NUMBER share = RKI_N(rki_divide)(RKI_IF(weight < 1, -weight, RKI_ALL(1)), 1 + weight);
    return RKI_IF(weight < 1, start, h.balance) + share * (start - h.balance);
}

RKI_CELL RKI_NUMBER RKI_N(rki_log_ratio)(RKI_NUMBER pool, RKI_NUMBER atoms) {
    const RKI_NUMBER ratio = RKI_N(rki_divide)(2 * atoms, RKI_AT_LEAST(pool - atoms, 1e-20));
    return RKI_N(rki_log2)(RKI_AT_MOST(RKI_AT_LEAST(ratio, 7.888609052210118e-31), 16384));
}

/* log2 of H / H2 over its equilibrium value; exactly 0 within rounding of that. */
RKI_CELL RKI_NUMBER RKI_N(rki_excess)(const RKI_N(rki_fields) *f, RKI_NUMBER log_ratio) {
    const RKI_NUMBER gap = log_ratio - RKI_AT_MOST(RKI_AT_LEAST(RKI_LOG(RKI_H), -100), 14);
    return gap - RKI_AT_MOST(RKI_AT_LEAST(gap, -1.0 / 16384), 1.0 / 16384);
}

/* The sum of the logarithms of one side of reaction j at equilibrium. */
RKI_CELL RKI_NUMBER RKI_N(rki_side)(const RKI_N(rki_fields) *f, int j, int first) {
    const RKI_NUMBER one = RKI_LOG(rki_member(j, first));
    return rki_member(j, first + 1) == RKI_NONE ? one : one + RKI_LOG(rki_member(j, first + 1));
}

/* The forward coefficient of reaction j; `tilt` is backward over forward. */
RKI_CELL RKI_NUMBER RKI_N(rki_forward)(const RKI_N(rki_fields) *f, int j, RKI_NUMBER excess,
                                       RKI_NUMBER *tilt) {
    *tilt = RKI_N(rki_side)(f, j, 0) - RKI_N(rki_side)(f, j, 2);
    RKI_FENCE();
    /* The last two are sums of others: 1 - 0, and 7 - 3 + 5. */
    *tilt += RKI_POWER(2 * (j < RKI_TWO_CO ? j : j == RKI_TWO_CO ? 1 : 7) + 1) * excess;
    RKI_FENCE();
    if (j >= RKI_TWO_CO) *tilt -= RKI_POWER(2 * (j == RKI_TWO_CO ? 0 : 3) + 1) * excess;
    RKI_FENCE();
    if (j == RKI_SHORT_CUT) {
        *tilt += RKI_POWER(2 * 5 + 1) * excess;
        return RKI_LOG(RKI_FORWARD + j);
    }
    return RKI_LOG(RKI_FORWARD + j) + RKI_POWER(2 * j) * excess;
}

/* A reaction's coefficients and (2 / time)^2, in a unit of time that keeps all three in range. */
typedef struct RKI_N(rki_scaled) {
    RKI_NUMBER forward, backward, pace;
} RKI_N(rki_scaled);

RKI_CELL RKI_N(rki_scaled)
    RKI_N(rki_scale)(const RKI_N(rki_fields) *f, int j, RKI_NUMBER excess, RKI_REAL log_dt) {
    const RKI_NUMBER headroom = RKI_ALL(1099511627776.0); /* 2^40 centres squares in float32 */
    RKI_FENCE();
    const int turns = rki_turns(j);
    RKI_NUMBER tilt, speed = RKI_N(rki_forward)(f, j, excess, &tilt);
    speed += RKI_AT_LEAST(tilt, 0) +
             (log_dt - (turns == 3 ? RKI_LITERAL(1.584962500721156) : (RKI_REAL)(turns - 1)));
    RKI_FENCE();
    if (j == RKI_SHORT_CUT) speed += RKI_AT_MOST(RKI_LOG(RKI_TURNOVER) + log_dt, 0);
    const RKI_NUMBER lesser = RKI_N(rki_exp2)(RKI_N(rki_min)(speed, -speed), 0) * headroom;
    const RKI_NUMBER larger = RKI_IF(speed > 0, headroom, lesser);
    const RKI_NUMBER smaller = larger * RKI_N(rki_exp2)(RKI_N(rki_min)(tilt, -tilt), 1);
    const RKI_NUMBER pace = 2 * RKI_IF(speed > 0, lesser, headroom);
    RKI_N(rki_scaled) k;
    k.forward = RKI_IF(tilt > 0, smaller, larger);
    k.backward = RKI_IF(tilt > 0, larger, smaller);
    k.pace = pace * pace + RKI_LITERAL(RKI_BITS == 32 ? 1e-36 : 1e-300); /* never 0 / 0 */
    return k;
}

/* Runs reaction j by the solution of its Riccati equation, with no cancellation. */
RKI_CELL void RKI_N(rki_react)(RKI_NUMBER *y, int j, RKI_N(rki_scaled) k) {
    RKI_FENCE();
    const int first = rki_member(j, 0), second = rki_member(j, 1), last = rki_member(j, 3);
    const RKI_NUMBER a = first == second ? y[first] * RKI_HALF : y[first];
    const RKI_NUMBER b = first == second ? a : y[second], c = y[rki_member(j, 2)];
    const RKI_NUMBER forward = first == second ? 4 * k.forward : k.forward, both = a + b;
    RKI_NUMBER drive = forward * a * b, slope = forward * both, spread = k.pace, least = c;
    if (last == RKI_NONE) {
        drive -= k.backward * c;
        slope += k.backward;
        spread += k.backward * (k.backward + 2 * forward * (both + c + c));
    } else {
        const RKI_NUMBER d = y[last], gap = k.backward * (c - d);
        drive -= k.backward * c * d;
        slope += k.backward * (c + d);
        spread += gap * gap + 2 * forward * k.backward * (both * (c + d) + 2 * (a * b + c * d));
        least = RKI_N(rki_min)(c, d);
    }
    if (first != second) spread += (forward * (a - b)) * (forward * (a - b));
    RKI_NUMBER extent = RKI_N(rki_divide)(drive + drive, slope + RKI_N(rki_sqrt)(spread));
    extent = RKI_N(rki_min)(RKI_N(rki_min)(a, b), RKI_N(rki_max)(-least, extent));
    y[first] -= extent;
    y[second] -= extent;
    y[rki_member(j, 2)] += extent;
    if (last != RKI_NONE) y[last] += extent;
}

/* Reservoir over parent, for family i. */
RKI_CELL RKI_NUMBER RKI_N(rki_split)(const RKI_N(rki_fields) *f, int i, const RKI_NUMBER *excess) {
    const RKI_NUMBER log = RKI_LOG(RKI_SPLITS + i);
    return RKI_N(rki_exp2)(
        RKI_AT_MOST(excess ? log + RKI_POWER(RKI_SPLIT_POWERS + i) * *excess : log, 100), 0);
}

/* Shares family i between its parent and its reservoir. The lesser is never found as a rest. */
RKI_CELL void RKI_N(rki_share_out)(RKI_NUMBER *y, int i, RKI_NUMBER split, RKI_NUMBER lag) {
    const RKI_NUMBER total = y[rki_parent(i)], parent = RKI_N(rki_divide)(total, 1 + split);
    const RKI_NUMBER lesser =
        RKI_N(rki_min)(total, RKI_POSITIVE(RKI_IF(split < 1, parent * split + lag, parent - lag)));
    y[rki_parent(i)] = RKI_IF(split < 1, total - lesser, lesser);
    y[RKI_C + i] = RKI_IF(split < 1, lesser, total - lesser);
}

/* One Newton step on the potentials of C, N and O, toward these totals.
 * Interpolation misses them slightly. Shifting potentials leaves every reaction in balance. */
RKI_CELL void RKI_N(rki_conserve)(RKI_NUMBER *y, const RKI_NUMBER *totals) {
    RKI_NUMBER m[3][4];
    RKI_FENCE();
    RKI_UNROLL
    for (int i = 0; i < 3; i++) {
        RKI_UNROLL
        for (int j = i; j < 4; j++) {
            RKI_NUMBER sum = RKI_ALL(0);
            RKI_EACH_HEAVY(s) {
                const int count = rki_atoms(s, 1 + i) * (j < 3 ? rki_atoms(s, 1 + j) : 1);
                if (count) sum += y[s] * (RKI_REAL)count;
            }
            /* At C/O = 1 the system is all but singular. */
            if (j == i) sum *= RKI_LITERAL(1 + (RKI_BITS == 32 ? 1e-5 : 1e-12));
            m[i][j] = j < 3 ? sum : totals[i] - sum;
        }
    }
    RKI_FENCE();
    RKI_UNROLL
    for (int pivot = 0; pivot < 2; pivot++) {
        RKI_UNROLL
        for (int i = pivot + 1; i < 3; i++) {
            const RKI_NUMBER factor = RKI_N(rki_divide)(m[pivot][i], m[pivot][pivot]);
            RKI_UNROLL
            for (int j = i; j < 4; j++) m[i][j] -= factor * m[pivot][j];
        }
    }
    RKI_UNROLL
    for (int i = 2; i >= 0; i--) {
        const RKI_NUMBER shift = RKI_N(rki_divide)(m[i][3], m[i][i]);
        const RKI_NUMBER factor = 1 + RKI_AT_MOST(RKI_AT_LEAST(shift, -0.3), 0.3);
        RKI_FENCE();
        RKI_UNROLL
        for (int above = 0; above < i; above++) m[above][3] -= m[above][i] * shift;
        RKI_EACH_HEAVY(s)
            if (rki_atoms(s, 1 + i)) y[s] *= rki_atoms(s, 1 + i) == 2 ? factor * factor : factor;
    }
}

/* The atoms of C, N or O in the heavy amounts. */
RKI_CELL RKI_NUMBER RKI_N(rki_total)(const RKI_NUMBER *y, int element) {
    RKI_NUMBER sum = RKI_ALL(0);
    RKI_EACH_HEAVY(s)
        if (rki_atoms(s, 1 + element)) sum += y[s] * (RKI_REAL)rki_atoms(s, 1 + element);
    return sum;
}

/* Equilibrium with the cell's own atoms. Those that it has no room for go to the families.
 * An endless step starts here, since reactions in turn pass atoms only slowly through a trace. */
RKI_CELL void RKI_N(rki_settle)(const RKI_N(rki_fields) *f, RKI_NUMBER *y) {
    RKI_NUMBER *totals = y + RKI_LAST_SPLITS, fit = RKI_ALL(1e30);
    for (int i = 0; i < 3; i++) y[rki_parent(i)] += y[RKI_C + i];
    for (int i = 0; i < 3; i++) totals[i] = RKI_N(rki_total)(y, i);
    RKI_EACH(s)
        if (s <= RKI_NO && s != RKI_H) y[s] = RKI_N(rki_exp2)(RKI_LOG(s), 1);
    RKI_IN_TURN
    for (int pass = 0; pass < 4; pass++) RKI_N(rki_conserve)(y, totals);
    RKI_FENCE();
    for (int i = 0; i < 3; i++)
        fit = RKI_N(rki_min)(RKI_N(rki_divide)(totals[i], RKI_N(rki_total)(y, i)), fit);
    RKI_EACH(s)
        if (s <= RKI_NO && s != RKI_H) y[s] *= fit;
    RKI_IN_TURN
    for (int i = 0; i < 3; i++) {
        const RKI_NUMBER rest = totals[i] - RKI_N(rki_total)(y, i);
        const RKI_NUMBER rounding = totals[i] * RKI_LITERAL(RKI_BITS == 32 ? 1e-6 : 4e-15);
        y[rki_parent(i)] += RKI_IF(rest > rounding, rest, RKI_ALL(0));
        RKI_N(rki_share_out)(y, i, RKI_N(rki_split)(f, i, 0), RKI_ALL(0));
    }
}

/* A step's first part: hydrogen. Returns log2(H / H2) halfway, at which the reactions run. */
RKI_CELL RKI_NUMBER RKI_N(rki_begin_step)(const RKI_N(rki_fields) *f, RKI_F(rki_interval) dt,
                                          const RKI_NUMBER *x, RKI_NUMBER *y) {
    y[RKI_DENSITY] = RKI_N(rki_amounts)(f, x, y);
    if (dt.log2 > 1000) RKI_N(rki_settle)(f, y);
    RKI_FENCE();
    const RKI_N(rki_hydrogen) h = RKI_N(rki_hydrogen_of)(f, y);
    if (dt.log2 > 1000) y[RKI_H] = h.balance;
    const RKI_NUMBER halfway = RKI_N(rki_hydrogen_after)(h, y[RKI_H], dt.seconds * RKI_HALF);
    y[RKI_H] = RKI_N(rki_hydrogen_after)(h, y[RKI_H], dt.seconds);
    RKI_FENCE();
    y[RKI_LAST_EXCESS] = RKI_N(rki_excess)(f, RKI_N(rki_log_ratio)(h.pool, y[RKI_H]));
    return RKI_N(rki_log_ratio)(h.pool, halfway);
}

/* Its last part: the families are shared out, and amounts become tracers again. */
RKI_CELL void RKI_N(rki_end_step)(const RKI_N(rki_fields) *f, RKI_F(rki_interval) dt, RKI_NUMBER *x,
                                  RKI_NUMBER *y) {
    RKI_FENCE();
    RKI_IN_TURN
    for (int i = 0; i < 3; i++)
        y[RKI_LAST_SPLITS + i] = RKI_N(rki_split)(f, i, y + RKI_LAST_EXCESS);
    RKI_FENCE();
    const RKI_NUMBER density = y[RKI_DENSITY];
    const RKI_NUMBER particles = RKI_N(rki_divide)(RKI_ALL(1), density);
    RKI_IN_TURN
    for (int i = 0; i < 3; i++) {
        const RKI_NUMBER split = y[RKI_LAST_SPLITS + i];
        const RKI_NUMBER gap =
            RKI_N(rki_amount)(f, x, RKI_C + i) - RKI_N(rki_amount)(f, x, rki_parent(i)) * split;
        RKI_N(rki_share_out)(y, i, split,
                             RKI_N(rki_divide)(gap, 1 + split) * (particles * dt.unexchanged));
    }
    RKI_NUMBER dilution = RKI_ALL(0);
    RKI_EACH(s) {
        /* Adding the change, rather than converting back, leaves a quiet tracer as it was. */
        const RKI_NUMBER old = RKI_N(rki_amount)(f, x, s) * particles, change = y[s] - old;
        const RKI_NUMBER unit = density * RKI_FIXED(RKI_WEIGHTS + s);
        dilution += change * RKI_N(rki_growth)(s);
        y[s] = RKI_IF(y[s] + y[s] > old, RKI_POSITIVE(RKI_N(rki_given)(f, x, s)) + change * unit,
                      y[s] * unit);
    }
    const RKI_NUMBER shrink =
        RKI_N(rki_divide)(RKI_ALL(1), 1 + dilution * density * (1 - RKI_FIXED(RKI_BY_MASS)));
    RKI_EACH(s) {
        x[s] = y[s] * shrink + RKI_AT_MOST(RKI_N(rki_given)(f, x, s), 0);
    }
}

RKI_CELL void RKI_N(rki_coupled_step)(RKI_N(rki_fields) *f, RKI_F(rki_interval) dt, RKI_NUMBER *x) {
    RKI_NUMBER own[RKI_PLACES], *y = RKI_N(rki_workspace)(f, x, own);
    const RKI_NUMBER halfway = RKI_N(rki_begin_step)(f, dt, x, y);
    y[RKI_EXCESS] = RKI_N(rki_excess)(f, halfway);
    RKI_N(rki_move_to_ratio)(f, halfway);
    RKI_FENCE();
    RKI_IN_TURN
    for (int turn = 0; turn < RKI_TURNS; turn++)
        RKI_N(rki_react)(y, rki_sweep(turn),
                         RKI_N(rki_scale)(f, rki_sweep(turn), y[RKI_EXCESS], dt.log2));
    RKI_N(rki_end_step)(f, dt, x, y);
}

RKI_CELL void RKI_N(rki_coupled_tendencies)(RKI_N(rki_fields) *f, RKI_NUMBER *x) {
    RKI_NUMBER own[RKI_COUPLED_SPECIES], *y = RKI_N(rki_workspace)(f, x, own),
                                         dilution = RKI_ALL(0);
    const RKI_NUMBER density = RKI_N(rki_amounts)(f, x, y);
    const RKI_N(rki_hydrogen) h = RKI_N(rki_hydrogen_of)(f, y);
    const RKI_NUMBER now = RKI_N(rki_log_ratio)(h.pool, y[RKI_H]),
                     excess = RKI_N(rki_excess)(f, now);
    RKI_NUMBER more[RKI_COUPLED_SPECIES],
        *rates = RKI_N(rki_workspace)(f, x + RKI_COUPLED_SPECIES, more);
    RKI_EACH(s) rates[s] = s == RKI_H ? h.rate * (h.balance - y[s]) * (y[s] + h.other) : RKI_ALL(0);
    RKI_N(rki_move_to_ratio)(f, now);

    RKI_IN_TURN
    for (int j = 0; j < RKI_SHORT_CUT; j++) {
        RKI_NUMBER tilt;
        const RKI_NUMBER forward = RKI_N(rki_forward)(f, j, excess, &tilt);
        RKI_NUMBER back =
            RKI_N(rki_exp2)(RKI_AT_MOST(forward + tilt, 100), 1) * y[rki_member(j, 2)];
        if (rki_member(j, 3) != RKI_NONE) back *= y[rki_member(j, 3)];
        const RKI_NUMBER flow = RKI_N(rki_exp2)(RKI_AT_MOST(forward, 100), 1) *
                                    y[rki_member(j, 0)] * y[rki_member(j, 1)] -
                                back;
        RKI_UNROLL
        for (int place = 0; place < 4; place++)
            if (rki_member(j, place) != RKI_NONE)
                rates[rki_member(j, place)] += place < 2 ? -flow : flow;
    }

    RKI_IN_TURN
    for (int i = 0; i < 3; i++) {
        const RKI_NUMBER split = RKI_N(rki_split)(f, i, &excess), total = rates[rki_parent(i)];
        const RKI_NUMBER gap =
            RKI_N(rki_amount)(f, x, rki_parent(i)) * split - RKI_N(rki_amount)(f, x, RKI_C + i);
        const RKI_NUMBER exchange =
            RKI_N(rki_divide)(gap, density * RKI_LITERAL(RKI_EXCHANGE_TIME));
        const RKI_NUMBER share = RKI_N(rki_divide)(RKI_ALL(1), 1 + split);
        rates[rki_parent(i)] = (total - exchange) * share;
        rates[RKI_C + i] = total * (split * share) + exchange * share;
    }
    RKI_EACH(s) dilution += rates[s] * RKI_N(rki_growth)(s);
    dilution *= 1 - RKI_FIXED(RKI_BY_MASS);
    RKI_EACH(s) {
        const RKI_NUMBER diluted = RKI_POSITIVE(RKI_N(rki_given)(f, x, s)) * dilution;
        x[s] = (rates[s] * RKI_FIXED(RKI_WEIGHTS + s) - diluted) * density;
    }
}

RKI_CELL void RKI_N(rki_balanced)(RKI_N(rki_fields) *f, RKI_NUMBER *y) {
    RKI_EACH_HEAVY(s) y[s] = RKI_N(rki_exp2)(RKI_LOG(s), 1);
    RKI_NUMBER totals[3];
    for (int i = 0; i < 3; i++) totals[i] = RKI_N(rki_constant)(RKI_FIXED(RKI_TOTALS + i));
    for (int pass = 0; pass < 3; pass++) RKI_N(rki_conserve)(y, totals);
    RKI_UNROLL
    for (int i = 0; i < 3; i++) RKI_N(rki_share_out)(y, i, RKI_N(rki_split)(f, i, 0), RKI_ALL(0));
    const RKI_NUMBER ratio = RKI_N(rki_exp2)(RKI_LOG(RKI_H), 1);
    y[RKI_H] = RKI_N(rki_divide)(RKI_N(rki_pool)(y) * ratio, ratio + 2);
}

RKI_CELL void RKI_N(rki_coupled_equilibrium)(RKI_N(rki_fields) *f, RKI_NUMBER *x) {
    RKI_NUMBER particles = RKI_N(rki_constant)(RKI_HALF + RKI_FIXED(RKI_HELIUM));
    RKI_N(rki_balanced)(f, x);
    RKI_EACH(s) particles += x[s] * RKI_N(rki_growth)(s);
    const RKI_NUMBER density =
        RKI_FIXED(RKI_BY_MASS) == 0 ? RKI_N(rki_divide)(RKI_ALL(1), particles) : RKI_ALL(1);
    RKI_EACH(s) x[s] *= density * RKI_FIXED(RKI_WEIGHTS + s);
}

/* How fast a tracer returns to equilibrium by itself; a reservoir has its family's. */
RKI_CELL void RKI_N(rki_coupled_timescales)(RKI_N(rki_fields) *f, RKI_NUMBER *x) {
    RKI_N(rki_balanced)(f, x);
    RKI_FENCE();
    const RKI_N(rki_hydrogen) h = RKI_N(rki_hydrogen_of)(f, x);
    RKI_EACH(s) x[s] = s == RKI_H ? h.rate * (h.balance + h.other) : RKI_ALL(0);
    RKI_IN_TURN
    for (int j = 0; j < RKI_SHORT_CUT; j++) {
        const RKI_NUMBER flow = RKI_LOG(RKI_FORWARD + j) + RKI_N(rki_side)(f, j, 0);
        const int twice = rki_member(j, 0) == rki_member(j, 1);
        RKI_UNROLL
        for (int place = 0; place < 4; place++) {
            const int s = rki_member(j, place);
            if (s != RKI_NONE)
                x[s] +=
                    RKI_N(rki_exp2)(flow - RKI_LOG(s), 1) * RKI_LITERAL(twice && place < 2 ? 2 : 1);
        }
    }
    RKI_UNROLL
    for (int s = 0; s <= RKI_NO; s++)
        x[s] = RKI_N(rki_divide)(
            RKI_ALL(1), RKI_AT_LEAST(x[s], RKI_BITS == 32 ? 1.1754943508222875e-38 : 1e-300));
    RKI_UNROLL
    for (int i = 0; i < 3; i++) x[RKI_C + i] = x[rki_parent(i)];
}

#undef RKI_LOG
#undef RKI_POWER
#undef RKI_FIXED
#undef RKI_ALL
#undef RKI_IF
#undef RKI_AT_MOST
#undef RKI_AT_LEAST
#undef RKI_POSITIVE
#undef RKI_HALF
#undef RKI_EACH
#undef RKI_EACH_HEAVY
