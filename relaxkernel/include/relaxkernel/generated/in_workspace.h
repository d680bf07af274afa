/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(kernel_stage)(double *x, double *status, int cells) {
    RKI_EACH_CELL {
        status[i] = x[i];
    }
}

RKI_STAGE void RKI_NAME(held_stage_7)(double *x_a, int *is_counted_at, const double *T,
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

RKI_STAGE void RKI_NAME(admit_stage)(double *x, int *is_counted, int is_step, int given,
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

RKI_STAGE void RKI_NAME(admit_stage_2)(double *x_a, int given, int *is_usable, int *faults,
    double *x_b, int *is_counted, double *x_c, double *status, int cells) {
    RKI_EACH_CELL {
        const int has_work = is_usable[i] & (given | (x_a[i] > 0.0));
        const double fresh = rki_where_f64(faults[i] > 0, 3/*FAILED*/, 0.0);
        x_b[i] = rki_where_f64(is_counted[i], 0.0, x_b[i]);
        const double t = rki_where_f64(is_counted[i], rki_where_f64(has_work, fresh, 2/*SKIPPED*/),
            x_c[i]);
        status[i] = t;
    }
}

RKI_STAGE void RKI_NAME(execute_stage)(double *x_a, double *x_b, double *x_c, int cells) {
    RKI_EACH_CELL {
        x_a[i] = x_a[i] - x_b[i] * x_c[i];
    }
}

RKI_STAGE void RKI_NAME(execute_stage_2)(double *x_a, double *x_b, double *x_c, int cells) {
    RKI_EACH_CELL {
        x_c[i] = x_a[i] * x_b[i];
    }
}

RKI_STAGE void RKI_NAME(execute_stage_3)(double *x_a, double k_0, double *x_b, double k_1,
    double k_2, double *x_c, int cells) {
    RKI_EACH_CELL {
        x_c[i] = k_0 * x_a[i] + (k_1 * x_b[i] + k_2);
    }
}

RKI_STAGE void RKI_NAME(execute_stage_4)(RKI_ROWS(double, x), int rows_4, int rows_5, int target,
    int rows_1, int rows_2, int rows_3, int cells) {
    RKI_EACH_CELL {
        const double flow = x[rows_4][i] * x[rows_5][i];
        x[target][i] = x[target][i] - flow;
        x[rows_1][i] = x[rows_1][i] - flow;
        x[rows_2][i] = x[rows_2][i] + flow;
        x[rows_3][i] = x[rows_3][i] + flow;
    }
}

RKI_STAGE void RKI_NAME(execute_stage_5)(RKI_ROWS(double, x), int rows_1, int rows_2, int rows_3,
    int rows_4, int rows_5, int rows_6, int target, int cells) {
    RKI_EACH_CELL {
        const double t = x[rows_1][i] * x[rows_2][i] * x[rows_3][i] - x[rows_4][i] * x[rows_5][i] *
            x[rows_6][i];
        x[target][i] = t;
    }
}

RKI_STAGE void RKI_NAME(execute_stage_6)(RKI_ROWS(double, x), int rows_1, int rows_2, int rows_3,
    int rows_4, int target, int cells) {
    RKI_EACH_CELL {
        x[target][i] = rki_where_f64(x[rows_1][i] < x[rows_2][i], x[rows_3][i], x[rows_4][i]);
    }
}

RKI_STAGE void RKI_NAME(execute_stage_7)(double *x_a, double *x_b, double *x_c, int cells) {
    RKI_EACH_CELL {
        x_c[i] = x_a[i] / x_b[i];
    }
}

RKI_STAGE void RKI_NAME(execute_stage_8)(double *x_a, double *x_b, int cells) {
    RKI_EACH_CELL {
        x_b[i] = rki_exp2_f64(x_a[i]);
    }
}

RKI_STAGE void RKI_NAME(execute_stage_9)(double *x_a, double *x_b, int cells) {
    RKI_EACH_CELL {
        x_b[i] = rki_log2_f64(x_a[i]);
    }
}

RKI_STAGE void RKI_NAME(execute_stage_10)(RKI_ROWS(double, x), int rows_32, int rows_33,
    int rows_34, int rows_35, int rows_36, int rows_37, int rows_38, int rows_39, int rows_40,
    int rows_41, int rows_42, int rows_43, int rows_44, int rows_45, int rows_46, int rows_47,
    int rows_16, int rows_17, int rows_18, int rows_19, int target, int rows_1, int rows_2,
    int rows_3, int rows_20, int rows_21, int rows_22, int rows_23, int rows_4, int rows_5,
    int rows_6, int rows_7, int rows_24, int rows_25, int rows_26, int rows_27, int rows_8,
    int rows_9, int rows_10, int rows_11, int rows_28, int rows_29, int rows_30, int rows_31,
    int rows_12, int rows_13, int rows_14, int rows_15, int cells) {
    RKI_EACH_CELL {
        const double factors_0_0 = x[rows_32][i];
        const double factors_0_1 = x[rows_33][i];
        const double factors_0_2 = x[rows_34][i];
        const double factors_0_3 = x[rows_35][i];
        const double factors_1_0 = x[rows_36][i];
        const double factors_1_1 = x[rows_37][i];
        const double factors_1_2 = x[rows_38][i];
        const double factors_1_3 = x[rows_39][i];
        const double factors_2_0 = x[rows_40][i];
        const double factors_2_1 = x[rows_41][i];
        const double factors_2_2 = x[rows_42][i];
        const double factors_2_3 = x[rows_43][i];
        const double factors_3_0 = x[rows_44][i];
        const double factors_3_1 = x[rows_45][i];
        const double factors_3_2 = x[rows_46][i];
        const double factors_3_3 = x[rows_47][i];
        const double shares_0 = x[rows_16][i];
        const double shares_1 = x[rows_17][i];
        const double shares_2 = x[rows_18][i];
        const double shares_3 = x[rows_19][i];
        const double sums_0 = x[target][i] - shares_0 * factors_0_0;
        const double sums_1 = x[rows_1][i] - shares_0 * factors_0_1;
        const double sums_2 = x[rows_2][i] - shares_0 * factors_0_2;
        const double sums_3 = x[rows_3][i] - shares_0 * factors_0_3;
        const double sums_0_2 = sums_0 - shares_1 * factors_1_0;
        const double sums_1_2 = sums_1 - shares_1 * factors_1_1;
        const double sums_2_2 = sums_2 - shares_1 * factors_1_2;
        const double sums_3_2 = sums_3 - shares_1 * factors_1_3;
        const double sums_0_3 = sums_0_2 - shares_2 * factors_2_0;
        const double sums_1_3 = sums_1_2 - shares_2 * factors_2_1;
        const double sums_2_3 = sums_2_2 - shares_2 * factors_2_2;
        const double sums_3_3 = sums_3_2 - shares_2 * factors_2_3;
        const double sums_0_4 = sums_0_3 - shares_3 * factors_3_0;
        const double sums_1_4 = sums_1_3 - shares_3 * factors_3_1;
        const double sums_2_4 = sums_2_3 - shares_3 * factors_3_2;
        const double sums_3_4 = sums_3_3 - shares_3 * factors_3_3;
        x[target][i] = sums_0_4;
        x[rows_1][i] = sums_1_4;
        x[rows_2][i] = sums_2_4;
        x[rows_3][i] = sums_3_4;
        const double shares_0_2 = x[rows_20][i];
        const double shares_1_2 = x[rows_21][i];
        const double shares_2_2 = x[rows_22][i];
        const double shares_3_2 = x[rows_23][i];
        const double sums_0_5 = x[rows_4][i] - shares_0_2 * factors_0_0;
        const double sums_1_5 = x[rows_5][i] - shares_0_2 * factors_0_1;
        const double sums_2_5 = x[rows_6][i] - shares_0_2 * factors_0_2;
        const double sums_3_5 = x[rows_7][i] - shares_0_2 * factors_0_3;
        const double sums_0_6 = sums_0_5 - shares_1_2 * factors_1_0;
        const double sums_1_6 = sums_1_5 - shares_1_2 * factors_1_1;
        const double sums_2_6 = sums_2_5 - shares_1_2 * factors_1_2;
        const double sums_3_6 = sums_3_5 - shares_1_2 * factors_1_3;
        const double sums_0_7 = sums_0_6 - shares_2_2 * factors_2_0;
        const double sums_1_7 = sums_1_6 - shares_2_2 * factors_2_1;
        const double sums_2_7 = sums_2_6 - shares_2_2 * factors_2_2;
        const double sums_3_7 = sums_3_6 - shares_2_2 * factors_2_3;
        const double sums_0_8 = sums_0_7 - shares_3_2 * factors_3_0;
        const double sums_1_8 = sums_1_7 - shares_3_2 * factors_3_1;
        const double sums_2_8 = sums_2_7 - shares_3_2 * factors_3_2;
        const double sums_3_8 = sums_3_7 - shares_3_2 * factors_3_3;
        x[rows_4][i] = sums_0_8;
        x[rows_5][i] = sums_1_8;
        x[rows_6][i] = sums_2_8;
        x[rows_7][i] = sums_3_8;
        const double shares_0_3 = x[rows_24][i];
        const double shares_1_3 = x[rows_25][i];
        const double shares_2_3 = x[rows_26][i];
        const double shares_3_3 = x[rows_27][i];
        const double sums_0_9 = x[rows_8][i] - shares_0_3 * factors_0_0;
        const double sums_1_9 = x[rows_9][i] - shares_0_3 * factors_0_1;
        const double sums_2_9 = x[rows_10][i] - shares_0_3 * factors_0_2;
        const double sums_3_9 = x[rows_11][i] - shares_0_3 * factors_0_3;
        const double sums_0_10 = sums_0_9 - shares_1_3 * factors_1_0;
        const double sums_1_10 = sums_1_9 - shares_1_3 * factors_1_1;
        const double sums_2_10 = sums_2_9 - shares_1_3 * factors_1_2;
        const double sums_3_10 = sums_3_9 - shares_1_3 * factors_1_3;
        const double sums_0_11 = sums_0_10 - shares_2_3 * factors_2_0;
        const double sums_1_11 = sums_1_10 - shares_2_3 * factors_2_1;
        const double sums_2_11 = sums_2_10 - shares_2_3 * factors_2_2;
        const double sums_3_11 = sums_3_10 - shares_2_3 * factors_2_3;
        const double sums_0_12 = sums_0_11 - shares_3_3 * factors_3_0;
        const double sums_1_12 = sums_1_11 - shares_3_3 * factors_3_1;
        const double sums_2_12 = sums_2_11 - shares_3_3 * factors_3_2;
        const double sums_3_12 = sums_3_11 - shares_3_3 * factors_3_3;
        x[rows_8][i] = sums_0_12;
        x[rows_9][i] = sums_1_12;
        x[rows_10][i] = sums_2_12;
        x[rows_11][i] = sums_3_12;
        const double shares_0_4 = x[rows_28][i];
        const double shares_1_4 = x[rows_29][i];
        const double shares_2_4 = x[rows_30][i];
        const double shares_3_4 = x[rows_31][i];
        const double sums_0_13 = x[rows_12][i] - shares_0_4 * factors_0_0;
        const double sums_1_13 = x[rows_13][i] - shares_0_4 * factors_0_1;
        const double sums_2_13 = x[rows_14][i] - shares_0_4 * factors_0_2;
        const double sums_3_13 = x[rows_15][i] - shares_0_4 * factors_0_3;
        const double sums_0_14 = sums_0_13 - shares_1_4 * factors_1_0;
        const double sums_1_14 = sums_1_13 - shares_1_4 * factors_1_1;
        const double sums_2_14 = sums_2_13 - shares_1_4 * factors_1_2;
        const double sums_3_14 = sums_3_13 - shares_1_4 * factors_1_3;
        const double sums_0_15 = sums_0_14 - shares_2_4 * factors_2_0;
        const double sums_1_15 = sums_1_14 - shares_2_4 * factors_2_1;
        const double sums_2_15 = sums_2_14 - shares_2_4 * factors_2_2;
        const double sums_3_15 = sums_3_14 - shares_2_4 * factors_2_3;
        const double sums_0_16 = sums_0_15 - shares_3_4 * factors_3_0;
        const double sums_1_16 = sums_1_15 - shares_3_4 * factors_3_1;
        const double sums_2_16 = sums_2_15 - shares_3_4 * factors_3_2;
        const double sums_3_16 = sums_3_15 - shares_3_4 * factors_3_3;
        x[rows_12][i] = sums_0_16;
        x[rows_13][i] = sums_1_16;
        x[rows_14][i] = sums_2_16;
        x[rows_15][i] = sums_3_16;
    }
}

RKI_STAGE void RKI_NAME(kernel_stage_2)(double *status, double *x, rki_job *job, int cells) {
    int drift_2 = 0;
    RKI_EACH_CELL {
        const double drift = rki_where_f64(status[i] == 0/*RUNNING*/, rki_max_f64(0.0, -x[i]), 0.0);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1000000.0 + 0.5));
    }
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
}

RKI_STAGE void RKI_NAME(kernel_stage_3)(double *x_a, double given, double *x_b, double *status,
    rki_job *job, double *x_c, int cells) {
    int unrepaired = 0;
    RKI_EACH_CELL {
        const double tries = x_a[i] + given;
        const double old_x_b = x_b[i];
        const double going = rki_where_f64((old_x_b < 0.0) | (tries > 20000.0), 3/*FAILED*/,
            status[i]);
        const double new_2 = rki_where_f64(old_x_b > 0.0, 1/*SOLVED*/, going);
        const int is_running = status[i] == 0/*RUNNING*/;
        unrepaired += is_running & (old_x_b == 2.0);
        x_a[i] = rki_where_f64(is_running, tries, x_a[i]);
        x_c[i] = rki_where_f64(is_running, new_2, status[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
}

RKI_STAGE void RKI_NAME(kernel_stage_4)(double *status, int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        found |= status[i] > 1/*SOLVED*/;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(kernel_stage_5)(double *x_a, int is_in_place, double blank, double *status,
    double *x_b, double *x_c, int cells) {
    RKI_EACH_CELL {
        const double kept = rki_where_f64(is_in_place, x_a[i], blank);
        x_c[i] = rki_where_f64(status[i] > 1/*SOLVED*/, kept, x_b[i]);
    }
}

RKI_STAGE void RKI_NAME(kernel_stage_6)(double *x_a, int *is_new_at, double *x_b,
    const double *beam_data, double *x_c, int cells) {
    RKI_EACH_CELL {
        const int is_new = x_a[i] < 0.0;
        is_new_at[i] = is_new;
        const int is_aimed = rki_absolute_f64(x_b[i]) <= 1.000001;
        x_a[i] = rki_where_f64(is_aimed, 1/*SOLVED*/, 3.0);
        x_c[i] = beam_data[0];
    }
}

RKI_STAGE void RKI_NAME(given_stage)(RKI_ROWS(double, x), int start, int given, int given_2,
    int given_3, double *value_at, int given_4, int given_5, int given_6, double *P_at,
    int given_7, int given_8, int given_9, int given_10, int given_11, int given_12, int given_13,
    double *top_at, int given_14, double *bottom_at, double *sums_a, double *sums_b, int cells) {
    RKI_EACH_CELL {
        const double value = rki_where_f64(x[start][i] > x[given][i], x[given_2][i], x[given_3][i]);
        value_at[i] = value;
        const double P = rki_where_f64(x[start][i] > x[given_4][i], x[given_5][i], x[given_6][i]);
        P_at[i] = P;
        const double t = rki_where_f64(x[start][i] > x[given_7][i], x[given_8][i], x[given_9][i]);
        const double above = t / P;
        const double t_2 = rki_where_f64(x[start][i] > x[given_10][i], x[given_11][i],
            x[given_12][i]);
        const double below = t_2 / P;
        const double top = rki_sqrt_f64(rki_where_f64(given_13, above, 1.0 / below));
        top_at[i] = top;
        const double bottom = rki_sqrt_f64(rki_where_f64(given_14, below, 1.0 / above));
        bottom_at[i] = bottom;
        sums_a[i] = 0.0;
        sums_b[i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage)(double *x_a, double *x_b, double *x_c, double *x_d,
    double given, double *sums_a, double *sums_b, double given_2, int cells) {
    RKI_EACH_CELL {
        const double amount = rki_max_f64(0.0, rki_where_f64(x_a[i] > x_b[i], x_c[i],
            x_d[i])) * given;
        const double t = sums_b[i] + amount * given_2;
        sums_a[i] = sums_a[i] + amount;
        sums_b[i] = t;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_2)(double *top, double *bottom, double *sums_a, double *x_a,
    double *value, double *P, double *x_b, double *sums_b, double *x_c, double *x_d, int cells) {
    RKI_EACH_CELL {
        const int is_good = (top[i] < 1.0) & (bottom[i] > 1.0);
        const int is_good_2 = is_good & (rki_view_f64(value[i]) - 1ull < 9218868437227405311ull);
        const int is_good_3 = is_good_2 & (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const int is_good_4 = is_good_3 & (rki_view_f64(sums_a[i]) - 1ull < 9218868437227405311ull);
        const int is_good_5 = is_good_4 & (rki_view_f64(x_a[i]) - 1ull < 9218868437227405311ull);
        x_b[i] = rki_where_f64(is_good_5, x_b[i], 3/*FAILED*/);
        const double weight = sums_a[i] * x_a[i];
        const double x = bottom[i] / top[i];
        const double thickness = 8.31446261815324 * value[i] * sums_b[i] / weight *
            (rki_log2_f64(x) * 0.6931471805599453);
        x_d[i] = x_c[i] + thickness;
        sums_b[i] = 6.02214076e+23 * P[i] * (bottom[i] - top[i]) / weight;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_3)(RKI_ROWS(double, x), int start, int given, int given_2,
    int given_3, double given_4, double *sums, int given_5, int cells) {
    RKI_EACH_CELL {
        const double t = rki_max_f64(0.0, rki_where_f64(x[start][i] > x[given][i], x[given_2][i],
            x[given_3][i]));
        const double amount = t * given_4;
        x[given_5][i] = amount * sums[i];
    }
}

RKI_STAGE void RKI_NAME(kernel_stage_7)(double *x, int cells) {
    RKI_EACH_CELL {
        x[i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(kernel_stage_8)(RKI_ROWS(double, x), int start, int given, int given_2,
    int *is_new, rki_job *job, int rows_radii, double given_3, int given_4, int *any_found,
    int cells) {
    int doubtful = 0;
    int found = 0;
    RKI_EACH_CELL {
        const int is_low = rki_where_f64(x[start][i] > x[given][i], x[given_2][i],
            x[start][i]) > 3.0;
        doubtful += (is_new[i] & is_low) & (x[0/*STATUS*/][i] == 1/*SOLVED*/);
        const double top = x[rows_radii][i];
        const int is_twilight = top * top * (1.0 - x[3/*T*/][i] * x[3/*T*/][i]) > given_3;
        found |= (x[3/*T*/][i] > 0.0) | (is_twilight & given_4);
    }
    job->counts[RKI_DOUBTFUL] += doubtful;
    *any_found = found;
}

RKI_STAGE void RKI_NAME(aim_stage)(RKI_ROWS(double, x), int given, int given_2, int given_3,
    int given_4, double given_5, int given_6, int cells) {
    RKI_EACH_CELL {
        const double cosine = x[3/*T*/][i];
        const double edge_radius = x[given][i];
        const double outer = x[given_2][i];
        const double inner = x[given_3][i];
        const double nearest = edge_radius * edge_radius * (1.0 - cosine * cosine);
        const double chord = rki_sqrt_f64(rki_max_f64(outer * outer - nearest,
            0.0)) - rki_sqrt_f64(rki_max_f64(inner * inner - nearest, 0.0));
        const double t = rki_where_f64(given_4, chord, rki_where_f64(cosine < 0.0, 2.0 * chord,
            0.0));
        const double path = t / (outer - inner);
        const int is_shaded = (cosine < 0.0) & (nearest < given_5);
        x[given_6][i] = rki_where_f64(is_shaded, 1e+100, path);
    }
}

RKI_STAGE void RKI_NAME(depths_stage)(double *x, int cells) {
    RKI_EACH_CELL {
        x[i] = 1e-30;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_2)(double *x_a, double *molecules_at, double *x_b,
    double *molecules_at_2, double *x_c, double *molecules_at_3, double *x_d,
    double *molecules_at_4, int cells) {
    RKI_EACH_CELL {
        const double old_x_a = x_a[i];
        molecules_at[i] = old_x_a;
        const double old_x_b = x_b[i];
        molecules_at_2[i] = old_x_b;
        const double old_x_c = x_c[i];
        molecules_at_3[i] = old_x_c;
        const double old_x_d = x_d[i];
        molecules_at_4[i] = old_x_d;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_3)(double *x, double given, double *molecules, double given_2,
    double *molecules_2, double given_3, double *molecules_3, double given_4, double *molecules_4,
    int cells) {
    RKI_EACH_CELL {
        const double t = given * molecules[i] + given_2 * molecules_2[i] + given_3 * molecules_3[i];
        x[i] = x[i] + (t + given_4 * molecules_4[i]);
    }
}

RKI_STAGE void RKI_NAME(depths_stage_4)(double *x, double *secant_at, int cells) {
    RKI_EACH_CELL {
        const double secant = rki_where_f64(x[i] > 0.0, 1.0 / x[i], 1e+100);
        secant_at[i] = secant;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_5)(double *x_a, double *x_b, double *secant, double *x_c,
    int cells) {
    RKI_EACH_CELL {
        x_c[i] = x_a[i] + x_b[i] * secant[i];
    }
}

RKI_STAGE void RKI_NAME(depths_stage_6)(double *x, double *path_at, int *any_found_2, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double old_x = x[i];
        path_at[i] = old_x;
        found |= old_x > 0.0;
    }
    *any_found_2 = found;
}

RKI_STAGE void RKI_NAME(depths_stage_7)(double *x_a, double *x_b, double *path, int cells) {
    RKI_EACH_CELL {
        x_a[i] = x_a[i] + path[i] * x_b[i];
    }
}

RKI_STAGE void RKI_NAME(scatter_down_stage)(RKI_ROWS(double, x), int given, int given_2,
    int given_3, int given_4, int given_5, int cells) {
    RKI_EACH_CELL {
        double x_2, unused;
        rki_fading_f64(x[given][i] + 1e-30, &x_2, &unused);
        x[given_2][i] = x_2;
        x[given_3][i] = 0.0;
        x[given_4][i] = 0.0;
        x[given_5][i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(scatter_down_stage_2)(RKI_ROWS(double, x), int given, int given_2,
    int given_3, int given_4, int given_5, int given_6, int given_7, double given_8, int given_9,
    double given_10, double excess, int given_11, int given_12, int given_13, int given_14,
    int given_15, int given_16, int given_17, int cells) {
    RKI_EACH_CELL {
        const double depth = x[given][i];
        const double top = x[given_2][i];
        const double echo = x[given_3][i];
        const double down = x[given_4][i];
        const double gain = x[given_5][i] - x[given_6][i];
        const double slant = rki_min_f64(rki_max_f64(gain, 0.001 * depth),
            700.0 + 1000000.0 * depth);
        const double thinness = 1.0 / depth;
        const double scattered = given_8 * x[given_7][i] + given_10 * x[given_9][i];
        const double albedo = rki_min_f64(scattered * thinness, 0.99999999);
        const double k = 2.0 * rki_sqrt_f64(1.0 - albedo);
        const double slant_2 = rki_where_f64(rki_absolute_f64(slant * thinness - k) < 1e-06 * k,
            k * depth * 1.000002, slant);
        double left, mean;
        rki_fading_f64(slant_2, &left, &mean);
        double e, e_mean;
        rki_fading_f64(k * depth, &e, &e_mean);
        const double bottom = top * left;
        const double secant = slant_2 * thinness;
        const double forced = 0.5 * albedo / (k * k - secant * secant);
        const double falling = forced * (2.0 + secant);
        const double rising = forced * (2.0 - secant);
        const double thick = albedo / (2.0 - albedo + k);
        const double bounce = 1.0 / (1.0 - thick * thick * e * e);
        const double R = thick * (1.0 - e * e) * bounce;
        const double T = e * (1.0 - thick * thick) * bounce;
        const double sent_up = rising * (top - T * bottom) - R * falling * top;
        const double sent_down = falling * (bottom - T * top) - R * rising * bottom;
        const double again = 1.0 / (1.0 - R * echo);
        const double passed = T * again;
        const double risen = (sent_up + R * down) * again;
        const double shape = 2.0 * e_mean / (1.0 + e);
        const double beam = rki_min_f64(0.5 * (top + bottom), excess * top * mean);
        x[given_11][i] = bottom;
        x[given_12][i] = R + T * echo * passed;
        x[given_13][i] = sent_down + T * (down + echo * risen);
        x[given_14][i] = passed;
        x[given_15][i] = risen;
        x[given_16][i] = beam + 4.0 * forced * (2.0 * top * mean - shape * (top + bottom));
        x[given_17][i] = shape;
    }
}

RKI_STAGE void RKI_NAME(gather_up_stage)(RKI_ROWS(double, x), int given, int given_2, int given_3,
    int given_4, int given_5, int given_6, int given_7, int given_8, int given_9, int given_10,
    int given_11, int cells) {
    RKI_EACH_CELL {
        const double below = x[given][i];
        const double above = x[given_2][i] + x[given_3][i] * below;
        x[given_4][i] = above;
        const double fluxes = x[given_5][i] + above * (1.0 + x[given_6][i]) + (x[given_7][i] +
            below * (1.0 + x[given_8][i]));
        x[given_11][i] = rki_max_f64(x[given_9][i] + x[given_10][i] * fluxes, 0.0);
    }
}

RKI_STAGE void RKI_NAME(gather_up_stage_2)(RKI_ROWS(double, x), int given, double *intensity_at,
    int given_2, double *intensity_at_2, int given_3, double *intensity_at_3, int given_4,
    double *intensity_at_4, int given_5, double *intensity_at_5, int given_6,
    double *intensity_at_6, int given_7, double *intensity_at_7, int given_8,
    double *intensity_at_8, int cells) {
    RKI_EACH_CELL {
        const double intensity = x[given][i];
        intensity_at[i] = intensity;
        const double intensity_2 = x[given_2][i];
        intensity_at_2[i] = intensity_2;
        const double intensity_3 = x[given_3][i];
        intensity_at_3[i] = intensity_3;
        const double intensity_4 = x[given_4][i];
        intensity_at_4[i] = intensity_4;
        const double intensity_5 = x[given_5][i];
        intensity_at_5[i] = intensity_5;
        const double intensity_6 = x[given_6][i];
        intensity_at_6[i] = intensity_6;
        const double intensity_7 = x[given_7][i];
        intensity_at_7[i] = intensity_7;
        const double intensity_8 = x[given_8][i];
        intensity_at_8[i] = intensity_8;
    }
}

RKI_STAGE void RKI_NAME(gather_up_stage_3)(double given, double *intensity, double given_2,
    double *intensity_2, double given_3, double *intensity_3, double given_4, double *intensity_4,
    double given_5, double *intensity_5, double given_6, double *intensity_6, double given_7,
    double *intensity_7, double given_8, double *intensity_8, double *x, int cells) {
    RKI_EACH_CELL {
        const double t = given * intensity[i] + given_2 * intensity_2[i] + given_3 * intensity_3[i];
        const double t_2 = t + given_4 * intensity_4[i] + given_5 * intensity_5[i] +
            given_6 * intensity_6[i];
        const double rate = t_2 + given_7 * intensity_7[i] + given_8 * intensity_8[i];
        x[i] = x[i] + rate;
    }
}

RKI_STAGE void RKI_NAME(kernel_stage_9)(RKI_ROWS(double, x), int given, int ends_0, int ends_1,
    int start, int given_2, int given_3, int cells) {
    RKI_EACH_CELL {
        const int is_lit = (x[3/*T*/][i] > 0.0) | given;
        const double values_0 = rki_where_f64(is_lit, x[ends_0][i], 0.0);
        const double values_1 = rki_where_f64(is_lit, x[ends_1][i], 0.0);
        const double t = rki_where_f64(x[0/*STATUS*/][i] > 1/*SOLVED*/,
            (double)rki_view_u32(0x7fc00000u), rki_where_f64(x[start][i] > x[given_2][i], values_1,
            values_0));
        x[ends_0][i] = t;
        const double t_2 = rki_where_f64(x[0/*STATUS*/][i] > 1/*SOLVED*/,
            (double)rki_view_u32(0x7fc00000u), rki_where_f64(x[start][i] > x[given_3][i], values_0,
            values_1));
        x[ends_1][i] = t_2;
    }
}

RKI_KERNEL void RKI_NAME(kinetics)(RKI_PARAMETERS(double, double, double)) {
    const int *const sizes_data = RKI_SECTION(int, 0);
    const int *const programs_data = RKI_SECTION(int, 1);
    const int *const runs_data = RKI_SECTION(int, 2);
    const int *const code_data = RKI_SECTION(int, 3);
    const double *const numbers_data = RKI_SECTION(double, 4);
    RKI_ALIGNED double status[1][RKI_LANES];
    RKI_ALIGNED int is_counted[RKI_LANES], is_usable[RKI_LANES], faults[1][RKI_LANES];
    RKI_ANY_UNUSED;
    const int program = operation / 3;
    const int phase = operation - program * 3;
    RKI_NAME(kernel_stage)(x[0/*STATUS*/], status[0], cells);
    if (phase == 0/*BEGIN*/) {
        const int is_step = program <= 1/*ENDLESS*/;
        RKI_NAME(held_stage_7)(x[0/*STATUS*/], is_counted, T, P, is_usable, job, x[3/*T*/],
            x[4/*P*/], faults[0], cells);
        if ((program <= 2/*TENDENCIES*/) | (program == 8/*LINEARISE*/)) {
            RKI_ROLLED for (int s = 0; s < sizes_data[0] + sizes_data[1]; s++) {
                RKI_NAME(admit_stage)(x[6/*FIRST*/ + s], is_counted, is_step, s < sizes_data[0],
                    job, s >= sizes_data[0], faults[0], cells);
            }
        }
        RKI_NAME(admit_stage_2)(x[5/*DT*/], !is_step, is_usable, faults[0], x[1/*TRIES*/],
            is_counted, x[0/*STATUS*/], status[0], cells);
    }
    const int first = programs_data[program * 6 + phase];
    const int stop = programs_data[program * 6 + (phase + 1)];
    RKI_ROLLED for (int index_2 = 0; index_2 < stop - first; index_2++) {
        const int listed_kind = runs_data[(first + index_2) * 4];
        const int count = runs_data[(first + index_2) * 4 + 1];
        const int start = runs_data[(first + index_2) * 4 + 2];
        const int constants = runs_data[(first + index_2) * 4 + 3];
        if (listed_kind == 0/*SUBTRACT_PRODUCT*/) {
            RKI_ROLLED for (int turn = 0; turn < count; turn++) {
                const int at = start + turn * 3;
                const int word = code_data[at];
                const int target = word >> 3;
                const int word_2 = code_data[at + 1];
                const int rows_1 = word_2 >> 3;
                const int word_3 = code_data[at + 2];
                const int rows_2 = word_3 >> 3;
                RKI_NAME(execute_stage)(x[target], x[rows_1], x[rows_2], cells);
            }
        }
        if (listed_kind == 1/*MULTIPLY*/) {
            RKI_ROLLED for (int turn_2 = 0; turn_2 < count; turn_2++) {
                const int at_2 = start + turn_2 * 3;
                const int word_4 = code_data[at_2];
                const int target_2 = word_4 >> 3;
                const int word_5 = code_data[at_2 + 1];
                const int rows_1_2 = word_5 >> 3;
                const int word_6 = code_data[at_2 + 2];
                const int rows_2_2 = word_6 >> 3;
                RKI_NAME(execute_stage_2)(x[rows_1_2], x[rows_2_2], x[target_2], cells);
            }
        }
        if (listed_kind == 2/*LINEAR*/) {
            RKI_ROLLED for (int turn_3 = 0; turn_3 < count; turn_3++) {
                const int at_3 = start + turn_3 * 3;
                const int k = constants + turn_3 * 3;
                const int word_7 = code_data[at_3];
                const int target_3 = word_7 >> 3;
                const int word_8 = code_data[at_3 + 1];
                const int rows_1_3 = word_8 >> 3;
                const int word_9 = code_data[at_3 + 2];
                const int rows_2_3 = word_9 >> 3;
                const double k_0 = numbers_data[k];
                const double k_1 = numbers_data[k + 1];
                const double k_2 = numbers_data[k + 2];
                RKI_NAME(execute_stage_3)(x[rows_1_3], k_0, x[rows_2_3], k_1, k_2, x[target_3],
                    cells);
            }
        }
        if (listed_kind == 3/*SPREAD*/) {
            RKI_ROLLED for (int turn_4 = 0; turn_4 < count; turn_4++) {
                const int at_4 = start + turn_4 * 6;
                const int word_10 = code_data[at_4];
                const int target_4 = word_10 >> 3;
                const int word_11 = code_data[at_4 + 1];
                const int rows_1_4 = word_11 >> 3;
                const int word_12 = code_data[at_4 + 2];
                const int rows_2_4 = word_12 >> 3;
                const int word_13 = code_data[at_4 + 3];
                const int rows_3 = word_13 >> 3;
                const int word_14 = code_data[at_4 + 4];
                const int rows_4 = word_14 >> 3;
                const int word_15 = code_data[at_4 + 5];
                const int rows_5 = word_15 >> 3;
                RKI_NAME(execute_stage_4)(x, rows_4, rows_5, target_4, rows_1_4, rows_2_4, rows_3,
                    cells);
            }
        }
        if (listed_kind == 4/*NET_RATE*/) {
            RKI_ROLLED for (int turn_5 = 0; turn_5 < count; turn_5++) {
                const int at_5 = start + turn_5 * 7;
                const int word_16 = code_data[at_5];
                const int target_5 = word_16 >> 3;
                const int word_17 = code_data[at_5 + 1];
                const int rows_1_5 = word_17 >> 3;
                const int word_18 = code_data[at_5 + 2];
                const int rows_2_5 = word_18 >> 3;
                const int word_19 = code_data[at_5 + 3];
                const int rows_3_2 = word_19 >> 3;
                const int word_20 = code_data[at_5 + 4];
                const int rows_4_2 = word_20 >> 3;
                const int word_21 = code_data[at_5 + 5];
                const int rows_5_2 = word_21 >> 3;
                const int word_22 = code_data[at_5 + 6];
                const int rows_6 = word_22 >> 3;
                RKI_NAME(execute_stage_5)(x, rows_1_5, rows_2_5, rows_3_2, rows_4_2, rows_5_2,
                    rows_6, target_5, cells);
            }
        }
        if (listed_kind == 5/*SELECT*/) {
            RKI_ROLLED for (int turn_6 = 0; turn_6 < count; turn_6++) {
                const int at_6 = start + turn_6 * 5;
                const int word_23 = code_data[at_6];
                const int target_6 = word_23 >> 3;
                const int word_24 = code_data[at_6 + 1];
                const int rows_1_6 = word_24 >> 3;
                const int word_25 = code_data[at_6 + 2];
                const int rows_2_6 = word_25 >> 3;
                const int word_26 = code_data[at_6 + 3];
                const int rows_3_3 = word_26 >> 3;
                const int word_27 = code_data[at_6 + 4];
                const int rows_4_3 = word_27 >> 3;
                RKI_NAME(execute_stage_6)(x, rows_1_6, rows_2_6, rows_3_3, rows_4_3, target_6,
                    cells);
            }
        }
        if (listed_kind == 6/*COPY*/) {
            RKI_ROLLED for (int turn_7 = 0; turn_7 < count; turn_7++) {
                const int at_7 = start + turn_7 * 2;
                const int word_28 = code_data[at_7];
                const int target_7 = word_28 >> 3;
                const int word_29 = code_data[at_7 + 1];
                const int rows_1_7 = word_29 >> 3;
                RKI_NAME(kernel_stage)(x[rows_1_7], x[target_7], cells);
            }
        }
        if (listed_kind == 7/*DIVIDE*/) {
            RKI_ROLLED for (int turn_8 = 0; turn_8 < count; turn_8++) {
                const int at_8 = start + turn_8 * 3;
                const int word_30 = code_data[at_8];
                const int target_8 = word_30 >> 3;
                const int word_31 = code_data[at_8 + 1];
                const int rows_1_8 = word_31 >> 3;
                const int word_32 = code_data[at_8 + 2];
                const int rows_2_7 = word_32 >> 3;
                RKI_NAME(execute_stage_7)(x[rows_1_8], x[rows_2_7], x[target_8], cells);
            }
        }
        if (listed_kind == 8/*EXP2*/) {
            RKI_ROLLED for (int turn_9 = 0; turn_9 < count; turn_9++) {
                const int at_9 = start + turn_9 * 2;
                const int word_33 = code_data[at_9];
                const int target_9 = word_33 >> 3;
                const int word_34 = code_data[at_9 + 1];
                const int rows_1_9 = word_34 >> 3;
                RKI_NAME(execute_stage_8)(x[rows_1_9], x[target_9], cells);
            }
        }
        if (listed_kind == 9/*LOG2*/) {
            RKI_ROLLED for (int turn_10 = 0; turn_10 < count; turn_10++) {
                const int at_10 = start + turn_10 * 2;
                const int word_35 = code_data[at_10];
                const int target_10 = word_35 >> 3;
                const int word_36 = code_data[at_10 + 1];
                const int rows_1_10 = word_36 >> 3;
                RKI_NAME(execute_stage_9)(x[rows_1_10], x[target_10], cells);
            }
        }
        if (listed_kind == 10/*SUBTRACT_PRODUCTS*/) {
            RKI_ROLLED for (int turn_11 = 0; turn_11 < count; turn_11++) {
                const int at_11 = start + turn_11 * 48;
                const int word_37 = code_data[at_11];
                const int target_11 = word_37 >> 3;
                const int word_38 = code_data[at_11 + 1];
                const int rows_1_11 = word_38 >> 3;
                const int word_39 = code_data[at_11 + 2];
                const int rows_2_8 = word_39 >> 3;
                const int word_40 = code_data[at_11 + 3];
                const int rows_3_4 = word_40 >> 3;
                const int word_41 = code_data[at_11 + 4];
                const int rows_4_4 = word_41 >> 3;
                const int word_42 = code_data[at_11 + 5];
                const int rows_5_3 = word_42 >> 3;
                const int word_43 = code_data[at_11 + 6];
                const int rows_6_2 = word_43 >> 3;
                const int word_44 = code_data[at_11 + 7];
                const int rows_7 = word_44 >> 3;
                const int word_45 = code_data[at_11 + 8];
                const int rows_8 = word_45 >> 3;
                const int word_46 = code_data[at_11 + 9];
                const int rows_9 = word_46 >> 3;
                const int word_47 = code_data[at_11 + 10];
                const int rows_10 = word_47 >> 3;
                const int word_48 = code_data[at_11 + 11];
                const int rows_11 = word_48 >> 3;
                const int word_49 = code_data[at_11 + 12];
                const int rows_12 = word_49 >> 3;
                const int word_50 = code_data[at_11 + 13];
                const int rows_13 = word_50 >> 3;
                const int word_51 = code_data[at_11 + 14];
                const int rows_14 = word_51 >> 3;
                const int word_52 = code_data[at_11 + 15];
                const int rows_15 = word_52 >> 3;
                const int word_53 = code_data[at_11 + 16];
                const int rows_16 = word_53 >> 3;
                const int word_54 = code_data[at_11 + 17];
                const int rows_17 = word_54 >> 3;
                const int word_55 = code_data[at_11 + 18];
                const int rows_18 = word_55 >> 3;
                const int word_56 = code_data[at_11 + 19];
                const int rows_19 = word_56 >> 3;
                const int word_57 = code_data[at_11 + 20];
                const int rows_20 = word_57 >> 3;
                const int word_58 = code_data[at_11 + 21];
                const int rows_21 = word_58 >> 3;
                const int word_59 = code_data[at_11 + 22];
                const int rows_22 = word_59 >> 3;
                const int word_60 = code_data[at_11 + 23];
                const int rows_23 = word_60 >> 3;
                const int word_61 = code_data[at_11 + 24];
                const int rows_24 = word_61 >> 3;
                const int word_62 = code_data[at_11 + 25];
                const int rows_25 = word_62 >> 3;
                const int word_63 = code_data[at_11 + 26];
                const int rows_26 = word_63 >> 3;
                const int word_64 = code_data[at_11 + 27];
                const int rows_27 = word_64 >> 3;
                const int word_65 = code_data[at_11 + 28];
                const int rows_28 = word_65 >> 3;
                const int word_66 = code_data[at_11 + 29];
                const int rows_29 = word_66 >> 3;
                const int word_67 = code_data[at_11 + 30];
                const int rows_30 = word_67 >> 3;
                const int word_68 = code_data[at_11 + 31];
                const int rows_31 = word_68 >> 3;
                const int word_69 = code_data[at_11 + 32];
                const int rows_32 = word_69 >> 3;
                const int word_70 = code_data[at_11 + 33];
                const int rows_33 = word_70 >> 3;
                const int word_71 = code_data[at_11 + 34];
                const int rows_34 = word_71 >> 3;
                const int word_72 = code_data[at_11 + 35];
                const int rows_35 = word_72 >> 3;
                const int word_73 = code_data[at_11 + 36];
                const int rows_36 = word_73 >> 3;
                const int word_74 = code_data[at_11 + 37];
                const int rows_37 = word_74 >> 3;
                const int word_75 = code_data[at_11 + 38];
                const int rows_38 = word_75 >> 3;
                const int word_76 = code_data[at_11 + 39];
                const int rows_39 = word_76 >> 3;
                const int word_77 = code_data[at_11 + 40];
                const int rows_40 = word_77 >> 3;
                const int word_78 = code_data[at_11 + 41];
                const int rows_41 = word_78 >> 3;
                const int word_79 = code_data[at_11 + 42];
                const int rows_42 = word_79 >> 3;
                const int word_80 = code_data[at_11 + 43];
                const int rows_43 = word_80 >> 3;
                const int word_81 = code_data[at_11 + 44];
                const int rows_44 = word_81 >> 3;
                const int word_82 = code_data[at_11 + 45];
                const int rows_45 = word_82 >> 3;
                const int word_83 = code_data[at_11 + 46];
                const int rows_46 = word_83 >> 3;
                const int word_84 = code_data[at_11 + 47];
                const int rows_47 = word_84 >> 3;
                RKI_NAME(execute_stage_10)(x, rows_32, rows_33, rows_34, rows_35, rows_36, rows_37,
                    rows_38, rows_39, rows_40, rows_41, rows_42, rows_43, rows_44, rows_45,
                    rows_46, rows_47, rows_16, rows_17, rows_18, rows_19, target_11, rows_1_11,
                    rows_2_8, rows_3_4, rows_20, rows_21, rows_22, rows_23, rows_4_4, rows_5_3,
                    rows_6_2, rows_7, rows_24, rows_25, rows_26, rows_27, rows_8, rows_9, rows_10,
                    rows_11, rows_28, rows_29, rows_30, rows_31, rows_12, rows_13, rows_14,
                    rows_15, cells);
            }
        }
    }
    if (operation == 21) {
        RKI_NAME(kernel_stage_2)(status[0], x[4/*P*/], job, cells);
    }
    if (phase < 2/*FINISH*/) {
        RKI_NAME(kernel_stage_3)(x[1/*TRIES*/], (double)phase, x[2/*VERDICT*/], status[0], job,
            x[0/*STATUS*/], cells);
    }
    if ((phase == 2/*FINISH*/) & (program < 8/*LINEARISE*/)) {
        const int results = 6/*FIRST*/ + sizes_data[0] + sizes_data[1];
        int any_found;
        RKI_NAME(kernel_stage_4)(status[0], &any_found, cells);
        if (any_found) {
            const int is_in_place = (program <= 1/*ENDLESS*/) | (program == 7/*REPAIR*/);
            RKI_ROLLED for (int s_2 = 0; s_2 < programs_data[program * 6 + 4]; s_2++) {
                const double blank = rki_where_f64(program == 2/*TENDENCIES*/, 0.0,
                    (double)rki_view_u32(0x7fc00000u));
                RKI_NAME(kernel_stage_5)(x[6/*FIRST*/ + s_2], is_in_place, blank, status[0],
                    x[results + s_2], x[results + s_2], cells);
            }
        }
    }
}

RKI_KERNEL void RKI_NAME(light)(RKI_PARAMETERS(double, double, double)) {
    const int *const plan_data = RKI_SECTION(int, 6);
    const int *const absorbers_data = RKI_SECTION(int, 7);
    const double *const molecules_data = RKI_SECTION(double, 8);
    const double *const beam_data = RKI_SECTION(double, 9);
    const double *const extinction_data = RKI_SECTION(double, 10);
    const double *const scattering_data = RKI_SECTION(double, 11);
    const double *const unshielded_data = RKI_SECTION(double, 12);
    RKI_ALIGNED int is_new[RKI_LANES];
    RKI_ALIGNED double value[RKI_LANES], P_2[RKI_LANES], top[RKI_LANES], bottom[RKI_LANES],
        sums[2][RKI_LANES], molecules_0[RKI_LANES], molecules_1[RKI_LANES], molecules_2[RKI_LANES],
        molecules_3[RKI_LANES], secant[RKI_LANES], path[RKI_LANES], intensity[RKI_LANES],
        intensity_2[RKI_LANES], intensity_3[RKI_LANES], intensity_4[RKI_LANES],
        intensity_5[RKI_LANES], intensity_6[RKI_LANES], intensity_7[RKI_LANES],
        intensity_8[RKI_LANES];
    RKI_ANY_UNUSED;
    const int levels = operation / 3;
    if (operation == levels * 3) {
        const int absorbers = table->rki_sections[7].shape[0];
        const int sizes_2 = levels * plan_data[0];
        const int sizes_3 = levels * plan_data[1];
        const int sizes_4 = levels * absorbers;
        const int sizes_5 = levels + 1;
        const int sizes_6 = (levels + 1) * 176;
        const int start = 6 + levels;
        const int rows_x = 6 + levels + levels;
        const int J = 6 + levels + levels + sizes_2;
        const int rows_molecules = 6 + levels + levels + sizes_2 + sizes_3;
        const int rows_radii = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4;
        const int t = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5;
        const int rows_paths = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5 +
            sizes_6;
        RKI_NAME(kernel_stage_6)(x[0/*STATUS*/], is_new, x[3/*T*/], beam_data,
            x[rows_radii + levels], cells);
        RKI_ROLLED for (int height = 0; height < levels; height++) {
            const int layer = levels - 1 - height;
            const int layer_2 = rki_max_i32(layer - 1, 0);
            const int layer_3 = rki_min_i32(layer + 1, levels - 1);
            RKI_NAME(given_stage)(x, start, start + 1, 6 + levels - 1 - layer, 6 + layer, value,
                start + 1, start + levels - 1 - layer, start + layer, P_2, start + 1,
                start + levels - 1 - layer_2, start + layer_2, start + 1,
                start + levels - 1 - layer_3, start + layer_3, layer > 0, top, height > 0, bottom,
                sums[0], sums[1], cells);
            RKI_ROLLED for (int s = 0; s < plan_data[0]; s++) {
                const int start_2 = rows_x + s * levels;
                RKI_NAME(weigh_stage)(x[start], x[start + 1], x[start_2 + levels - 1 - layer],
                    x[start_2 + layer], molecules_data[s * 2], sums[0], sums[1],
                    molecules_data[s * 2 + 1], cells);
            }
            RKI_NAME(weigh_stage_2)(top, bottom, sums[1], x[4/*P*/], value, P_2, x[0/*STATUS*/],
                sums[0], x[rows_radii + layer + 1], x[rows_radii + layer], cells);
            RKI_ROLLED for (int a = 0; a < absorbers; a++) {
                const int s_2 = absorbers_data[a];
                const int start_3 = rows_x + s_2 * levels;
                RKI_NAME(weigh_stage_3)(x, start, start + 1, start_3 + levels - 1 - layer,
                    start_3 + layer, molecules_data[s_2 * 2], sums[0],
                    rows_molecules + a * levels + layer, cells);
            }
        }
        RKI_ROLLED for (int row = 0; row < plan_data[1] * levels; row++) {
            RKI_NAME(kernel_stage_7)(x[J + row], cells);
        }
        int any_found;
        RKI_NAME(kernel_stage_8)(x, start, start + 1, start + levels - 1, is_new, job, rows_radii,
            beam_data[0] * beam_data[0], beam_data[0] > 0.0, &any_found, cells);
        if (any_found) {
            if (beam_data[0] > 0.0) {
                RKI_ROLLED for (int edge = 0; edge < levels + 1; edge++) {
                    RKI_ROLLED for (int layer_4 = 0; layer_4 < levels; layer_4++) {
                        RKI_NAME(aim_stage)(x, rows_radii + edge, rows_radii + layer_4,
                            rows_radii + layer_4 + 1, layer_4 < edge, beam_data[0] * beam_data[0],
                            rows_paths + edge * levels + layer_4, cells);
                    }
                }
            }
            RKI_ROLLED for (int chunk = 0; chunk < plan_data[2] / 16; chunk++) {
                const int first = chunk * 16;
                const int t_2 = table->rki_sections[10].shape[1];
                RKI_ROLLED for (int band = 0; band < 16; band++) {
                    RKI_NAME(kernel_stage_7)(x[t + 16 + band], cells);
                }
                RKI_ROLLED for (int edge_2 = 0; edge_2 < levels; edge_2++) {
                    RKI_ROLLED for (int band_2 = 0; band_2 < 16; band_2++) {
                        RKI_NAME(depths_stage)(x[t + edge_2 * 11 * 16 + band_2], cells);
                    }
                    RKI_ROLLED for (int batch = 0; batch < absorbers / 4; batch++) {
                        const int members_0 = batch * 4;
                        const int members_1 = batch * 4 + 1;
                        const int members_2 = batch * 4 + 2;
                        const int members_3 = batch * 4 + 3;
                        RKI_NAME(depths_stage_2)(x[rows_molecules + members_0 * levels + edge_2],
                            molecules_0, x[rows_molecules + members_1 * levels + edge_2],
                            molecules_1, x[rows_molecules + members_2 * levels + edge_2],
                            molecules_2, x[rows_molecules + members_3 * levels + edge_2],
                            molecules_3, cells);
                        RKI_ROLLED for (int band_3 = 0; band_3 < 16; band_3++) {
                            const int t_3 = t + edge_2 * 11 * 16 + band_3;
                            RKI_NAME(depths_stage_3)(x[t_3], extinction_data[(first +
                                band_3) * t_2 + members_0], molecules_0,
                                extinction_data[(first + band_3) * t_2 + members_1], molecules_1,
                                extinction_data[(first + band_3) * t_2 + members_2], molecules_2,
                                extinction_data[(first + band_3) * t_2 + members_3], molecules_3,
                                cells);
                        }
                    }
                    RKI_NAME(depths_stage_4)(x[3/*T*/], secant, cells);
                    RKI_ROLLED for (int band_4 = 0; band_4 < 16; band_4++) {
                        const int edge_3 = edge_2 + 1;
                        RKI_NAME(depths_stage_5)(x[t + (edge_2 * 11 + 1) * 16 + band_4],
                            x[t + edge_2 * 11 * 16 + band_4], secant,
                            x[t + (edge_3 * 11 + 1) * 16 + band_4], cells);
                    }
                }
                if (beam_data[0] > 0.0) {
                    RKI_ROLLED for (int edge_4 = 0; edge_4 < levels + 1; edge_4++) {
                        RKI_ROLLED for (int band_5 = 0; band_5 < 16; band_5++) {
                            RKI_NAME(kernel_stage_7)(x[t + (edge_4 * 11 + 1) * 16 + band_5], cells);
                        }
                        RKI_ROLLED for (int layer_5 = 0; layer_5 < levels; layer_5++) {
                            int any_found_2;
                            RKI_NAME(depths_stage_6)(x[rows_paths + edge_4 * levels + layer_5],
                                path, &any_found_2, cells);
                            if (any_found_2) {
                                RKI_ROLLED for (int band_6 = 0; band_6 < 16; band_6++) {
                                    const int t_4 = t + (edge_4 * 11 + 1) * 16 + band_6;
                                    RKI_NAME(depths_stage_7)(x[t_4],
                                        x[t + layer_5 * 11 * 16 + band_6], path, cells);
                                }
                            }
                        }
                    }
                }
                const int first_2 = chunk * 16;
                RKI_ROLLED for (int band_7 = 0; band_7 < 16; band_7++) {
                    RKI_NAME(scatter_down_stage)(x, t + 16 + band_7, t + 32 + band_7,
                        t + 48 + band_7, t + 64 + band_7, t + (levels * 11 + 5) * 16 + band_7,
                        cells);
                }
                RKI_ROLLED for (int edge_5 = 0; edge_5 < levels; edge_5++) {
                    RKI_ROLLED for (int band_8 = 0; band_8 < 16; band_8++) {
                        const int edge_6 = edge_5 + 1;
                        const double excess = rki_where_f64(edge_5 > 0, beam_data[1], 1.0);
                        const int edge_7 = edge_5 + 1;
                        const int edge_8 = edge_5 + 1;
                        const int edge_9 = edge_5 + 1;
                        RKI_NAME(scatter_down_stage_2)(x, t + edge_5 * 11 * 16 + band_8,
                            t + (edge_5 * 11 + 2) * 16 + band_8,
                            t + (edge_5 * 11 + 3) * 16 + band_8,
                            t + (edge_5 * 11 + 4) * 16 + band_8,
                            t + (edge_6 * 11 + 1) * 16 + band_8,
                            t + (edge_5 * 11 + 1) * 16 + band_8,
                            rows_molecules + 0 * levels + edge_5,
                            scattering_data[(first_2 + band_8) * 2],
                            rows_molecules + levels + edge_5,
                            scattering_data[(first_2 + band_8) * 2 + 1], excess,
                            t + (edge_7 * 11 + 2) * 16 + band_8,
                            t + (edge_8 * 11 + 3) * 16 + band_8,
                            t + (edge_9 * 11 + 4) * 16 + band_8,
                            t + (edge_5 * 11 + 6) * 16 + band_8,
                            t + (edge_5 * 11 + 7) * 16 + band_8,
                            t + (edge_5 * 11 + 8) * 16 + band_8,
                            t + (edge_5 * 11 + 9) * 16 + band_8, cells);
                    }
                }
                const int first_3 = chunk * 16;
                const int t_5 = table->rki_sections[12].shape[1];
                RKI_ROLLED for (int height_2 = 0; height_2 < levels; height_2++) {
                    const int layer_6 = levels - 1 - height_2;
                    RKI_ROLLED for (int band_9 = 0; band_9 < 16; band_9++) {
                        const int edge_10 = layer_6 + 1;
                        const int edge_11 = layer_6 + 1;
                        RKI_NAME(gather_up_stage)(x, t + (edge_10 * 11 + 5) * 16 + band_9,
                            t + (layer_6 * 11 + 7) * 16 + band_9,
                            t + (layer_6 * 11 + 6) * 16 + band_9,
                            t + (layer_6 * 11 + 5) * 16 + band_9,
                            t + (layer_6 * 11 + 4) * 16 + band_9,
                            t + (layer_6 * 11 + 3) * 16 + band_9,
                            t + (edge_11 * 11 + 4) * 16 + band_9,
                            t + (edge_11 * 11 + 3) * 16 + band_9,
                            t + (layer_6 * 11 + 8) * 16 + band_9,
                            t + (layer_6 * 11 + 9) * 16 + band_9, t + 160 + band_9, cells);
                    }
                    RKI_ROLLED for (int batch_2 = 0; batch_2 < 2; batch_2++) {
                        const int band_10 = batch_2 * 8;
                        const int band_11 = batch_2 * 8 + 1;
                        const int band_12 = batch_2 * 8 + 2;
                        const int band_13 = batch_2 * 8 + 3;
                        const int band_14 = batch_2 * 8 + 4;
                        const int band_15 = batch_2 * 8 + 5;
                        const int band_16 = batch_2 * 8 + 6;
                        const int band_17 = batch_2 * 8 + 7;
                        RKI_NAME(gather_up_stage_2)(x, t + 160 + band_10, intensity,
                            t + 160 + band_11, intensity_2, t + 160 + band_12, intensity_3,
                            t + 160 + band_13, intensity_4, t + 160 + band_14, intensity_5,
                            t + 160 + band_15, intensity_6, t + 160 + band_16, intensity_7,
                            t + 160 + band_17, intensity_8, cells);
                        RKI_ROLLED for (int reaction = 0; reaction < plan_data[1]; reaction++) {
                            const int t_6 = J + reaction * levels + layer_6;
                            RKI_NAME(gather_up_stage_3)(unshielded_data[reaction * t_5 + (first_3 +
                                band_10)], intensity, unshielded_data[reaction * t_5 + (first_3 +
                                band_11)], intensity_2, unshielded_data[reaction * t_5 + (first_3 +
                                band_12)], intensity_3, unshielded_data[reaction * t_5 + (first_3 +
                                band_13)], intensity_4, unshielded_data[reaction * t_5 + (first_3 +
                                band_14)], intensity_5, unshielded_data[reaction * t_5 + (first_3 +
                                band_15)], intensity_6, unshielded_data[reaction * t_5 + (first_3 +
                                band_16)], intensity_7, unshielded_data[reaction * t_5 + (first_3 +
                                band_17)], intensity_8, x[t_6], cells);
                        }
                    }
                }
            }
        }
        RKI_ROLLED for (int reaction_2 = 0; reaction_2 < plan_data[1]; reaction_2++) {
            RKI_ROLLED for (int layer_7 = 0; layer_7 < (levels + 1) / 2; layer_7++) {
                const int k = levels - 1 - layer_7;
                const int ends_0 = J + reaction_2 * levels + layer_7;
                const int ends_1 = J + reaction_2 * levels + k;
                RKI_NAME(kernel_stage_9)(x, beam_data[0] > 0.0, ends_0, ends_1, start, start + 1,
                    start + 1, cells);
            }
        }
    }
}

RKI_KERNEL void RKI_NAME(in_workspace)(const rk_table *table, int kernel, int operation,
    RKI_ROWS(double, w), rki_job *job) {
    if (kernel == 0) RKI_NAME(kinetics)(table, operation, w, w, w[RKI_T], w[RKI_P], 0, RKI_LANES,
        job);
    if (kernel == 1) RKI_NAME(light)(table, operation, w, w, w[RKI_T], w[RKI_P], 0, RKI_LANES, job);
}
