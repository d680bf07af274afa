/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(before_stage_2)(double *x, double *out, int cells) {
    RKI_EACH_CELL {
        out[i] = x[i];
    }
}

RKI_STAGE void RKI_NAME(held_stage_8)(double *x_a, int *is_counted_at, const double *T,
    const double *P, int *is_usable_at, rki_job *job, double *x_b, double *x_c, int *faults,
    int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_counted = x_a[i] < 0.0;
        is_counted_at[i] = is_counted;
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        is_usable_at[i] = is_usable;
        const double t = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(T[i], 200.0), 6000.0),
            6000.0);
        const double t_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(P[i], 0.001),
            1000000000.0), 1000000000.0);
        const double old_T_3 = T[i];
        const double old_P_3 = P[i];
        const int is_outside = (old_T_3 < 200.0) | (old_T_3 > 6000.0);
        const int is_outside_2 = (is_outside | (old_P_3 < 0.001)) | (old_P_3 > 1000000000.0);
        clamped += (is_usable & is_outside_2) & is_counted;
        invalid += (!is_usable) & is_counted;
        x_b[i] = t;
        x_c[i] = t_2;
        faults[i] = 0;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(before_stage_3)(double *x, int *is_counted, int is_step, int given,
    rki_job *job, int given_2, int *faults, int cells) {
    int negative = 0;
    RKI_EACH_CELL {
        const double old_x = x[i];
        const int is_negative = old_x < 0.0;
        negative += ((is_counted[i] & is_negative) & is_step) & given;
        const int is_bad = (rki_view_f64(rki_absolute_f64(old_x)) >= 9218868437227405312ull) |
            (is_negative & given_2);
        faults[i] = rki_where_i32(is_bad, 1, faults[i]);
    }
    job->counts[RKI_NEGATIVE] += negative;
}

RKI_STAGE void RKI_NAME(before_stage_4)(double *x_a, int given, int *is_usable, int *faults,
    double *x_b, int *is_counted, double *x_c, double *out, int cells) {
    RKI_EACH_CELL {
        const int has_work = is_usable[i] & (given | (x_a[i] > 0.0));
        const double fresh = rki_where_f64(faults[i] > 0, 3/*FAILED*/, 0.0);
        x_b[i] = rki_where_f64(is_counted[i], 0.0, x_b[i]);
        const double t = rki_where_f64(is_counted[i], rki_where_f64(has_work, fresh, 2/*SKIPPED*/),
            x_c[i]);
        out[i] = t;
    }
}

RKI_STAGE void RKI_NAME(after_stage_5)(double *out, double *x, rki_job *job, int cells) {
    int drift_2 = 0;
    RKI_EACH_CELL {
        const double drift = rki_where_f64(out[i] == 0/*RUNNING*/, rki_max_f64(0.0, -x[i]), 0.0);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1000000.0 + 0.5));
    }
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
}

RKI_STAGE void RKI_NAME(after_stage_6)(double *x_a, double given, double *x_b, double *out,
    rki_job *job, double *x_c, int cells) {
    int unrepaired = 0;
    int doubtful = 0;
    RKI_EACH_CELL {
        const double tries = x_a[i] + given;
        const double old_x_b = x_b[i];
        const double going = rki_where_f64((old_x_b < 0.0) | (tries > 20000.0), 3/*FAILED*/,
            out[i]);
        const double new_2 = rki_where_f64(old_x_b > 0.0, 1/*SOLVED*/, going);
        const int is_running = out[i] == 0/*RUNNING*/;
        unrepaired += is_running & (old_x_b == 2.0);
        doubtful += is_running & (old_x_b == 3.0);
        x_a[i] = rki_where_f64(is_running, tries, x_a[i]);
        x_c[i] = rki_where_f64(is_running, new_2, out[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
    job->counts[RKI_DOUBTFUL] += doubtful;
}

RKI_STAGE void RKI_NAME(after_stage_7)(double *out, int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        found |= out[i] > 1/*SOLVED*/;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(after_stage_8)(double *x_a, int is_in_place, double blank, double *out,
    double *x_b, double *x_c, int cells) {
    RKI_EACH_CELL {
        const double kept = rki_where_f64(is_in_place, x_a[i], blank);
        x_c[i] = rki_where_f64(out[i] > 1/*SOLVED*/, kept, x_b[i]);
    }
}

RKI_KERNEL void RKI_NAME(admit)(RKI_PARAMETERS(double, double, double)) {
    const int *const sizes_data = RKI_SECTION(int, 0);
    RKI_ALIGNED int is_counted[RKI_LANES], is_usable[RKI_LANES], faults[1][RKI_LANES];
    RKI_ANY_UNUSED;
    const int program = operation / 3;
    const int phase = operation - program * 3;
    RKI_NAME(before_stage_2)(x[0/*STATUS*/], out[0], cells);
    if (phase == 0/*BEGIN*/) {
        const int is_step = program <= 1/*ENDLESS*/;
        RKI_NAME(held_stage_8)(x[0/*STATUS*/], is_counted, T, P, is_usable, job, x[3/*T*/],
            x[4/*P*/], faults[0], cells);
        if ((program <= 2/*TENDENCIES*/) | (program == 8/*LINEARISE*/)) {
            RKI_ROLLED for (int s = 0; s < sizes_data[0] + sizes_data[1]; s++) {
                RKI_NAME(before_stage_3)(x[6/*FIRST*/ + s], is_counted, is_step, s < sizes_data[0],
                    job, s >= sizes_data[0], faults[0], cells);
            }
        }
        RKI_NAME(before_stage_4)(x[5/*DT*/], !is_step, is_usable, faults[0], x[1/*TRIES*/],
            is_counted, x[0/*STATUS*/], out[0], cells);
    }
}

RKI_KERNEL void RKI_NAME(judge)(RKI_PARAMETERS(double, double, double)) {
    const int *const sizes_data = RKI_SECTION(int, 0);
    const int *const programs_data = RKI_SECTION(int, 1);
    RKI_ANY_UNUSED;
    const int program = operation / 3;
    const int phase = operation - program * 3;
    if (operation == 21) {
        RKI_NAME(after_stage_5)(out[0], x[4/*P*/], job, cells);
    }
    if (phase < 2/*FINISH*/) {
        RKI_NAME(after_stage_6)(x[1/*TRIES*/], (double)phase, x[2/*VERDICT*/], out[0], job,
            x[0/*STATUS*/], cells);
    }
    if ((phase == 2/*FINISH*/) & (program < 8/*LINEARISE*/)) {
        const int results = 6/*FIRST*/ + sizes_data[0] + sizes_data[1];
        int any_found;
        RKI_NAME(after_stage_7)(out[0], &any_found, cells);
        if (any_found) {
            const int is_in_place = (program <= 1/*ENDLESS*/) | (program == 7/*REPAIR*/);
            RKI_ROLLED for (int s = 0; s < programs_data[program * 6 + 4]; s++) {
                const double blank = rki_where_f64(program == 2/*TENDENCIES*/, 0.0,
                    (double)rki_view_u32(0x7fc00000u));
                RKI_NAME(after_stage_8)(x[6/*FIRST*/ + s], is_in_place, blank, out[0],
                    x[results + s], x[results + s], cells);
            }
        }
    }
}
