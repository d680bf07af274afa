/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(before_stage)(double *x, double *status, int cells) {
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

RKI_STAGE void RKI_NAME(less_products_stage)(double *x_a, double *x_b, double *x_c, double *x_d,
    int cells) {
    RKI_EACH_CELL {
        const double first = x_b[i] * x_c[i];
        x_d[i] = x_a[i] - first;
    }
}

RKI_STAGE void RKI_NAME(less_products_stage_2)(RKI_ROWS(double, x), int rows_1, int pairs_0,
    int pairs_1, int pairs_2, int pairs_3, int target, int cells) {
    RKI_EACH_CELL {
        const double first = x[pairs_0][i] * x[pairs_1][i];
        const double rest_0 = x[pairs_2][i] * x[pairs_3][i];
        x[target][i] = x[rows_1][i] - (first + rest_0);
    }
}

RKI_STAGE void RKI_NAME(less_products_stage_3)(RKI_ROWS(double, x), int rows_1, int pairs_0,
    int pairs_1, int pairs_2, int pairs_3, int pairs_4, int pairs_5, int pairs_6, int pairs_7,
    int target, int cells) {
    RKI_EACH_CELL {
        const double first = x[pairs_0][i] * x[pairs_1][i];
        const double rest_0 = x[pairs_2][i] * x[pairs_3][i];
        const double rest_1 = x[pairs_4][i] * x[pairs_5][i];
        const double rest_2 = x[pairs_6][i] * x[pairs_7][i];
        x[target][i] = x[rows_1][i] - (first + rest_0 + rest_1 + rest_2);
    }
}

RKI_STAGE void RKI_NAME(less_products_stage_4)(RKI_ROWS(double, x), int rows_1, int pairs_0,
    int pairs_1, int pairs_2, int pairs_3, int pairs_4, int pairs_5, int pairs_6, int pairs_7,
    int pairs_8, int pairs_9, int pairs_10, int pairs_11, int pairs_12, int pairs_13, int pairs_14,
    int pairs_15, int target, int cells) {
    RKI_EACH_CELL {
        const double first = x[pairs_0][i] * x[pairs_1][i];
        const double rest_0 = x[pairs_2][i] * x[pairs_3][i];
        const double rest_1 = x[pairs_4][i] * x[pairs_5][i];
        const double rest_2 = x[pairs_6][i] * x[pairs_7][i];
        const double rest_3 = x[pairs_8][i] * x[pairs_9][i];
        const double rest_4 = x[pairs_10][i] * x[pairs_11][i];
        const double rest_5 = x[pairs_12][i] * x[pairs_13][i];
        const double rest_6 = x[pairs_14][i] * x[pairs_15][i];
        const double t = x[rows_1][i] - (first + rest_0 + rest_1 + rest_2 + rest_3 + rest_4 +
            rest_5 + rest_6);
        x[target][i] = t;
    }
}

RKI_STAGE void RKI_NAME(execute_stage_11)(RKI_ROWS(double, x), int rows_1, int pairs_0,
    int pairs_1, int rows_2, int target, int cells) {
    RKI_EACH_CELL {
        const double first = x[pairs_0][i] * x[pairs_1][i];
        x[target][i] = (x[rows_1][i] - first) * x[rows_2][i];
    }
}

RKI_STAGE void RKI_NAME(less_products_stage_5)(RKI_ROWS(double, x), int rows_1, int pairs_0,
    int pairs_1, int pairs_2, int pairs_3, int pairs_4, int pairs_5, int pairs_6, int pairs_7,
    int rows_2, int target, int cells) {
    RKI_EACH_CELL {
        const double first = x[pairs_0][i] * x[pairs_1][i];
        const double rest_0 = x[pairs_2][i] * x[pairs_3][i];
        const double rest_1 = x[pairs_4][i] * x[pairs_5][i];
        const double rest_2 = x[pairs_6][i] * x[pairs_7][i];
        x[target][i] = (x[rows_1][i] - (first + rest_0 + rest_1 + rest_2)) * x[rows_2][i];
    }
}

RKI_STAGE void RKI_NAME(execute_stage_12)(RKI_ROWS(double, x), int rows_4, int rows_5, int rows_6,
    int rows_7, int rows_8, int rows_9, int rows_10, int rows_11, int rows_12, int rows_13,
    int rows_14, int rows_15, int target, int rows_1, int rows_2, int rows_3, int cells) {
    RKI_EACH_CELL {
        const double factors_0 = x[rows_8][i];
        const double factors_1 = x[rows_9][i];
        const double factors_2 = x[rows_10][i];
        const double factors_3 = x[rows_11][i];
        const double sums_0 = x[rows_4][i] - factors_0 * factors_2;
        const double sums_1 = x[rows_5][i] - factors_0 * factors_3;
        const double sums_2 = x[rows_6][i] - factors_1 * factors_2;
        const double sums_3 = x[rows_7][i] - factors_1 * factors_3;
        const double factors_0_2 = x[rows_12][i];
        const double factors_1_2 = x[rows_13][i];
        const double factors_2_2 = x[rows_14][i];
        const double factors_3_2 = x[rows_15][i];
        const double sums_0_2 = sums_0 - factors_0_2 * factors_2_2;
        const double sums_1_2 = sums_1 - factors_0_2 * factors_3_2;
        const double sums_2_2 = sums_2 - factors_1_2 * factors_2_2;
        const double sums_3_2 = sums_3 - factors_1_2 * factors_3_2;
        x[target][i] = sums_0_2;
        x[rows_1][i] = sums_1_2;
        x[rows_2][i] = sums_2_2;
        x[rows_3][i] = sums_3_2;
    }
}

RKI_STAGE void RKI_NAME(execute_stage_13)(RKI_ROWS(double, x), int rows_4, int rows_5, int rows_6,
    int rows_7, int rows_8, int rows_9, int rows_10, int rows_11, int rows_12, int rows_13,
    int rows_14, int rows_15, int rows_16, int rows_17, int rows_18, int rows_19, int rows_20,
    int rows_21, int rows_22, int rows_23, int target, int rows_1, int rows_2, int rows_3,
    int cells) {
    RKI_EACH_CELL {
        const double factors_0 = x[rows_8][i];
        const double factors_1 = x[rows_9][i];
        const double factors_2 = x[rows_10][i];
        const double factors_3 = x[rows_11][i];
        const double sums_0 = x[rows_4][i] - factors_0 * factors_2;
        const double sums_1 = x[rows_5][i] - factors_0 * factors_3;
        const double sums_2 = x[rows_6][i] - factors_1 * factors_2;
        const double sums_3 = x[rows_7][i] - factors_1 * factors_3;
        const double factors_0_2 = x[rows_12][i];
        const double factors_1_2 = x[rows_13][i];
        const double factors_2_2 = x[rows_14][i];
        const double factors_3_2 = x[rows_15][i];
        const double sums_0_2 = sums_0 - factors_0_2 * factors_2_2;
        const double sums_1_2 = sums_1 - factors_0_2 * factors_3_2;
        const double sums_2_2 = sums_2 - factors_1_2 * factors_2_2;
        const double sums_3_2 = sums_3 - factors_1_2 * factors_3_2;
        const double factors_0_3 = x[rows_16][i];
        const double factors_1_3 = x[rows_17][i];
        const double factors_2_3 = x[rows_18][i];
        const double factors_3_3 = x[rows_19][i];
        const double sums_0_3 = sums_0_2 - factors_0_3 * factors_2_3;
        const double sums_1_3 = sums_1_2 - factors_0_3 * factors_3_3;
        const double sums_2_3 = sums_2_2 - factors_1_3 * factors_2_3;
        const double sums_3_3 = sums_3_2 - factors_1_3 * factors_3_3;
        const double factors_0_4 = x[rows_20][i];
        const double factors_1_4 = x[rows_21][i];
        const double factors_2_4 = x[rows_22][i];
        const double factors_3_4 = x[rows_23][i];
        const double sums_0_4 = sums_0_3 - factors_0_4 * factors_2_4;
        const double sums_1_4 = sums_1_3 - factors_0_4 * factors_3_4;
        const double sums_2_4 = sums_2_3 - factors_1_4 * factors_2_4;
        const double sums_3_4 = sums_3_3 - factors_1_4 * factors_3_4;
        x[target][i] = sums_0_4;
        x[rows_1][i] = sums_1_4;
        x[rows_2][i] = sums_2_4;
        x[rows_3][i] = sums_3_4;
    }
}

RKI_STAGE void RKI_NAME(execute_stage_14)(RKI_ROWS(double, x), int rows_4, int rows_5, int rows_6,
    int rows_7, int rows_8, int rows_9, int rows_10, int rows_11, int rows_12, int rows_13,
    int rows_14, int rows_15, int rows_16, int rows_17, int rows_18, int rows_19, int rows_20,
    int rows_21, int rows_22, int rows_23, int rows_24, int rows_25, int rows_26, int rows_27,
    int rows_28, int rows_29, int rows_30, int rows_31, int rows_32, int rows_33, int rows_34,
    int rows_35, int rows_36, int rows_37, int rows_38, int rows_39, int target, int rows_1,
    int rows_2, int rows_3, int cells) {
    RKI_EACH_CELL {
        const double factors_0 = x[rows_8][i];
        const double factors_1 = x[rows_9][i];
        const double factors_2 = x[rows_10][i];
        const double factors_3 = x[rows_11][i];
        const double sums_0 = x[rows_4][i] - factors_0 * factors_2;
        const double sums_1 = x[rows_5][i] - factors_0 * factors_3;
        const double sums_2 = x[rows_6][i] - factors_1 * factors_2;
        const double sums_3 = x[rows_7][i] - factors_1 * factors_3;
        const double factors_0_2 = x[rows_12][i];
        const double factors_1_2 = x[rows_13][i];
        const double factors_2_2 = x[rows_14][i];
        const double factors_3_2 = x[rows_15][i];
        const double sums_0_2 = sums_0 - factors_0_2 * factors_2_2;
        const double sums_1_2 = sums_1 - factors_0_2 * factors_3_2;
        const double sums_2_2 = sums_2 - factors_1_2 * factors_2_2;
        const double sums_3_2 = sums_3 - factors_1_2 * factors_3_2;
        const double factors_0_3 = x[rows_16][i];
        const double factors_1_3 = x[rows_17][i];
        const double factors_2_3 = x[rows_18][i];
        const double factors_3_3 = x[rows_19][i];
        const double sums_0_3 = sums_0_2 - factors_0_3 * factors_2_3;
        const double sums_1_3 = sums_1_2 - factors_0_3 * factors_3_3;
        const double sums_2_3 = sums_2_2 - factors_1_3 * factors_2_3;
        const double sums_3_3 = sums_3_2 - factors_1_3 * factors_3_3;
        const double factors_0_4 = x[rows_20][i];
        const double factors_1_4 = x[rows_21][i];
        const double factors_2_4 = x[rows_22][i];
        const double factors_3_4 = x[rows_23][i];
        const double sums_0_4 = sums_0_3 - factors_0_4 * factors_2_4;
        const double sums_1_4 = sums_1_3 - factors_0_4 * factors_3_4;
        const double sums_2_4 = sums_2_3 - factors_1_4 * factors_2_4;
        const double sums_3_4 = sums_3_3 - factors_1_4 * factors_3_4;
        const double factors_0_5 = x[rows_24][i];
        const double factors_1_5 = x[rows_25][i];
        const double factors_2_5 = x[rows_26][i];
        const double factors_3_5 = x[rows_27][i];
        const double sums_0_5 = sums_0_4 - factors_0_5 * factors_2_5;
        const double sums_1_5 = sums_1_4 - factors_0_5 * factors_3_5;
        const double sums_2_5 = sums_2_4 - factors_1_5 * factors_2_5;
        const double sums_3_5 = sums_3_4 - factors_1_5 * factors_3_5;
        const double factors_0_6 = x[rows_28][i];
        const double factors_1_6 = x[rows_29][i];
        const double factors_2_6 = x[rows_30][i];
        const double factors_3_6 = x[rows_31][i];
        const double sums_0_6 = sums_0_5 - factors_0_6 * factors_2_6;
        const double sums_1_6 = sums_1_5 - factors_0_6 * factors_3_6;
        const double sums_2_6 = sums_2_5 - factors_1_6 * factors_2_6;
        const double sums_3_6 = sums_3_5 - factors_1_6 * factors_3_6;
        const double factors_0_7 = x[rows_32][i];
        const double factors_1_7 = x[rows_33][i];
        const double factors_2_7 = x[rows_34][i];
        const double factors_3_7 = x[rows_35][i];
        const double sums_0_7 = sums_0_6 - factors_0_7 * factors_2_7;
        const double sums_1_7 = sums_1_6 - factors_0_7 * factors_3_7;
        const double sums_2_7 = sums_2_6 - factors_1_7 * factors_2_7;
        const double sums_3_7 = sums_3_6 - factors_1_7 * factors_3_7;
        const double factors_0_8 = x[rows_36][i];
        const double factors_1_8 = x[rows_37][i];
        const double factors_2_8 = x[rows_38][i];
        const double factors_3_8 = x[rows_39][i];
        const double sums_0_8 = sums_0_7 - factors_0_8 * factors_2_8;
        const double sums_1_8 = sums_1_7 - factors_0_8 * factors_3_8;
        const double sums_2_8 = sums_2_7 - factors_1_8 * factors_2_8;
        const double sums_3_8 = sums_3_7 - factors_1_8 * factors_3_8;
        x[target][i] = sums_0_8;
        x[rows_1][i] = sums_1_8;
        x[rows_2][i] = sums_2_8;
        x[rows_3][i] = sums_3_8;
    }
}

RKI_STAGE void RKI_NAME(execute_stage_15)(RKI_ROWS(double, x), int rows_2, int rows_3, int rows_4,
    int rows_5, int rows_6, int rows_7, int rows_8, int rows_9, int rows_1, int target, int cells) {
    RKI_EACH_CELL {
        const double gains = x[rows_2][i] + x[rows_3][i] + x[rows_4][i] + x[rows_5][i];
        const double losses = x[rows_6][i] + x[rows_7][i] + x[rows_8][i] + x[rows_9][i];
        x[target][i] = x[rows_1][i] + (gains - losses);
    }
}

RKI_STAGE void RKI_NAME(execute_stage_16)(double *x_a, double *x_b, double *x_c, double *x_d,
    int cells) {
    RKI_EACH_CELL {
        x_d[i] = rki_max_f64(x_a[i], rki_absolute_f64(x_b[i] * x_c[i]));
    }
}

RKI_STAGE void RKI_NAME(after_stage)(double *status, double *x, rki_job *job, int cells) {
    int drift_2 = 0;
    RKI_EACH_CELL {
        const double drift = rki_where_f64(status[i] == 0/*RUNNING*/, rki_max_f64(0.0, -x[i]), 0.0);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1000000.0 + 0.5));
    }
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
}

RKI_STAGE void RKI_NAME(after_stage_2)(double *x_a, double given, double *x_b, double *status,
    rki_job *job, double *x_c, int cells) {
    int unrepaired = 0;
    int doubtful = 0;
    RKI_EACH_CELL {
        const double tries = x_a[i] + given;
        const double old_x_b = x_b[i];
        const double going = rki_where_f64((old_x_b < 0.0) | (tries > 20000.0), 3/*FAILED*/,
            status[i]);
        const double new_2 = rki_where_f64(old_x_b > 0.0, 1/*SOLVED*/, going);
        const int is_running = status[i] == 0/*RUNNING*/;
        unrepaired += is_running & (old_x_b == 2.0);
        doubtful += is_running & (old_x_b == 3.0);
        x_a[i] = rki_where_f64(is_running, tries, x_a[i]);
        x_c[i] = rki_where_f64(is_running, new_2, status[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
    job->counts[RKI_DOUBTFUL] += doubtful;
}

RKI_STAGE void RKI_NAME(after_stage_3)(double *status, int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        found |= status[i] > 1/*SOLVED*/;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(after_stage_4)(double *x_a, int is_in_place, double blank, double *status,
    double *x_b, double *x_c, int cells) {
    RKI_EACH_CELL {
        const double kept = rki_where_f64(is_in_place, x_a[i], blank);
        x_c[i] = rki_where_f64(status[i] > 1/*SOLVED*/, kept, x_b[i]);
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
    const int program_2 = operation / 3;
    const int phase_2 = operation - program_2 * 3;
    RKI_NAME(before_stage)(x[0/*STATUS*/], status[0], cells);
    if (phase_2 == 0/*BEGIN*/) {
        const int is_step = program_2 <= 1/*ENDLESS*/;
        RKI_NAME(held_stage_7)(x[0/*STATUS*/], is_counted, T, P, is_usable, job, x[3/*T*/],
            x[4/*P*/], faults[0], cells);
        if ((program_2 <= 2/*TENDENCIES*/) | (program_2 == 8/*LINEARISE*/)) {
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
                RKI_NAME(before_stage)(x[rows_1_7], x[target_7], cells);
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
        if (listed_kind == 11/*DOT_1*/) {
            RKI_ROLLED for (int turn_12 = 0; turn_12 < count; turn_12++) {
                const int at_12 = start + turn_12 * 4;
                const int word_85 = code_data[at_12];
                const int target_12 = word_85 >> 3;
                const int word_86 = code_data[at_12 + 1];
                const int rows_1_12 = word_86 >> 3;
                const int word_87 = code_data[at_12 + 2];
                const int pairs_0 = word_87 >> 3;
                const int word_88 = code_data[at_12 + 3];
                const int pairs_1 = word_88 >> 3;
                RKI_NAME(less_products_stage)(x[rows_1_12], x[pairs_0], x[pairs_1], x[target_12],
                    cells);
            }
        }
        if (listed_kind == 12/*DOT_2*/) {
            RKI_ROLLED for (int turn_13 = 0; turn_13 < count; turn_13++) {
                const int at_13 = start + turn_13 * 6;
                const int word_89 = code_data[at_13];
                const int target_13 = word_89 >> 3;
                const int word_90 = code_data[at_13 + 1];
                const int rows_1_13 = word_90 >> 3;
                const int word_91 = code_data[at_13 + 2];
                const int pairs_0_2 = word_91 >> 3;
                const int word_92 = code_data[at_13 + 3];
                const int pairs_1_2 = word_92 >> 3;
                const int word_93 = code_data[at_13 + 4];
                const int pairs_2 = word_93 >> 3;
                const int word_94 = code_data[at_13 + 5];
                const int pairs_3 = word_94 >> 3;
                RKI_NAME(less_products_stage_2)(x, rows_1_13, pairs_0_2, pairs_1_2, pairs_2,
                    pairs_3, target_13, cells);
            }
        }
        if (listed_kind == 13/*DOT_4*/) {
            RKI_ROLLED for (int turn_14 = 0; turn_14 < count; turn_14++) {
                const int at_14 = start + turn_14 * 10;
                const int word_95 = code_data[at_14];
                const int target_14 = word_95 >> 3;
                const int word_96 = code_data[at_14 + 1];
                const int rows_1_14 = word_96 >> 3;
                const int word_97 = code_data[at_14 + 2];
                const int pairs_0_3 = word_97 >> 3;
                const int word_98 = code_data[at_14 + 3];
                const int pairs_1_3 = word_98 >> 3;
                const int word_99 = code_data[at_14 + 4];
                const int pairs_2_2 = word_99 >> 3;
                const int word_100 = code_data[at_14 + 5];
                const int pairs_3_2 = word_100 >> 3;
                const int word_101 = code_data[at_14 + 6];
                const int pairs_4 = word_101 >> 3;
                const int word_102 = code_data[at_14 + 7];
                const int pairs_5 = word_102 >> 3;
                const int word_103 = code_data[at_14 + 8];
                const int pairs_6 = word_103 >> 3;
                const int word_104 = code_data[at_14 + 9];
                const int pairs_7 = word_104 >> 3;
                RKI_NAME(less_products_stage_3)(x, rows_1_14, pairs_0_3, pairs_1_3, pairs_2_2,
                    pairs_3_2, pairs_4, pairs_5, pairs_6, pairs_7, target_14, cells);
            }
        }
        if (listed_kind == 14/*DOT_8*/) {
            RKI_ROLLED for (int turn_15 = 0; turn_15 < count; turn_15++) {
                const int at_15 = start + turn_15 * 18;
                const int word_105 = code_data[at_15];
                const int target_15 = word_105 >> 3;
                const int word_106 = code_data[at_15 + 1];
                const int rows_1_15 = word_106 >> 3;
                const int word_107 = code_data[at_15 + 2];
                const int pairs_0_4 = word_107 >> 3;
                const int word_108 = code_data[at_15 + 3];
                const int pairs_1_4 = word_108 >> 3;
                const int word_109 = code_data[at_15 + 4];
                const int pairs_2_3 = word_109 >> 3;
                const int word_110 = code_data[at_15 + 5];
                const int pairs_3_3 = word_110 >> 3;
                const int word_111 = code_data[at_15 + 6];
                const int pairs_4_2 = word_111 >> 3;
                const int word_112 = code_data[at_15 + 7];
                const int pairs_5_2 = word_112 >> 3;
                const int word_113 = code_data[at_15 + 8];
                const int pairs_6_2 = word_113 >> 3;
                const int word_114 = code_data[at_15 + 9];
                const int pairs_7_2 = word_114 >> 3;
                const int word_115 = code_data[at_15 + 10];
                const int pairs_8 = word_115 >> 3;
                const int word_116 = code_data[at_15 + 11];
                const int pairs_9 = word_116 >> 3;
                const int word_117 = code_data[at_15 + 12];
                const int pairs_10 = word_117 >> 3;
                const int word_118 = code_data[at_15 + 13];
                const int pairs_11 = word_118 >> 3;
                const int word_119 = code_data[at_15 + 14];
                const int pairs_12 = word_119 >> 3;
                const int word_120 = code_data[at_15 + 15];
                const int pairs_13 = word_120 >> 3;
                const int word_121 = code_data[at_15 + 16];
                const int pairs_14 = word_121 >> 3;
                const int word_122 = code_data[at_15 + 17];
                const int pairs_15 = word_122 >> 3;
                RKI_NAME(less_products_stage_4)(x, rows_1_15, pairs_0_4, pairs_1_4, pairs_2_3,
                    pairs_3_3, pairs_4_2, pairs_5_2, pairs_6_2, pairs_7_2, pairs_8, pairs_9,
                    pairs_10, pairs_11, pairs_12, pairs_13, pairs_14, pairs_15, target_15, cells);
            }
        }
        if (listed_kind == 15/*SCALED_DOT_1*/) {
            RKI_ROLLED for (int turn_16 = 0; turn_16 < count; turn_16++) {
                const int at_16 = start + turn_16 * 5;
                const int word_123 = code_data[at_16];
                const int target_16 = word_123 >> 3;
                const int word_124 = code_data[at_16 + 1];
                const int rows_1_16 = word_124 >> 3;
                const int word_125 = code_data[at_16 + 2];
                const int rows_2_9 = word_125 >> 3;
                const int word_126 = code_data[at_16 + 3];
                const int pairs_0_5 = word_126 >> 3;
                const int word_127 = code_data[at_16 + 4];
                const int pairs_1_5 = word_127 >> 3;
                RKI_NAME(execute_stage_11)(x, rows_1_16, pairs_0_5, pairs_1_5, rows_2_9, target_16,
                    cells);
            }
        }
        if (listed_kind == 16/*SCALED_DOT_4*/) {
            RKI_ROLLED for (int turn_17 = 0; turn_17 < count; turn_17++) {
                const int at_17 = start + turn_17 * 11;
                const int word_128 = code_data[at_17];
                const int target_17 = word_128 >> 3;
                const int word_129 = code_data[at_17 + 1];
                const int rows_1_17 = word_129 >> 3;
                const int word_130 = code_data[at_17 + 2];
                const int rows_2_10 = word_130 >> 3;
                const int word_131 = code_data[at_17 + 3];
                const int pairs_0_6 = word_131 >> 3;
                const int word_132 = code_data[at_17 + 4];
                const int pairs_1_6 = word_132 >> 3;
                const int word_133 = code_data[at_17 + 5];
                const int pairs_2_4 = word_133 >> 3;
                const int word_134 = code_data[at_17 + 6];
                const int pairs_3_4 = word_134 >> 3;
                const int word_135 = code_data[at_17 + 7];
                const int pairs_4_3 = word_135 >> 3;
                const int word_136 = code_data[at_17 + 8];
                const int pairs_5_3 = word_136 >> 3;
                const int word_137 = code_data[at_17 + 9];
                const int pairs_6_3 = word_137 >> 3;
                const int word_138 = code_data[at_17 + 10];
                const int pairs_7_3 = word_138 >> 3;
                RKI_NAME(less_products_stage_5)(x, rows_1_17, pairs_0_6, pairs_1_6, pairs_2_4,
                    pairs_3_4, pairs_4_3, pairs_5_3, pairs_6_3, pairs_7_3, rows_2_10, target_17,
                    cells);
            }
        }
        if (listed_kind == 17/*BLOCK_2*/) {
            RKI_ROLLED for (int turn_18 = 0; turn_18 < count; turn_18++) {
                const int at_18 = start + turn_18 * 16;
                const int word_139 = code_data[at_18];
                const int target_18 = word_139 >> 3;
                const int word_140 = code_data[at_18 + 1];
                const int rows_1_18 = word_140 >> 3;
                const int word_141 = code_data[at_18 + 2];
                const int rows_2_11 = word_141 >> 3;
                const int word_142 = code_data[at_18 + 3];
                const int rows_3_5 = word_142 >> 3;
                const int word_143 = code_data[at_18 + 4];
                const int rows_4_5 = word_143 >> 3;
                const int word_144 = code_data[at_18 + 5];
                const int rows_5_4 = word_144 >> 3;
                const int word_145 = code_data[at_18 + 6];
                const int rows_6_3 = word_145 >> 3;
                const int word_146 = code_data[at_18 + 7];
                const int rows_7_2 = word_146 >> 3;
                const int word_147 = code_data[at_18 + 8];
                const int rows_8_2 = word_147 >> 3;
                const int word_148 = code_data[at_18 + 9];
                const int rows_9_2 = word_148 >> 3;
                const int word_149 = code_data[at_18 + 10];
                const int rows_10_2 = word_149 >> 3;
                const int word_150 = code_data[at_18 + 11];
                const int rows_11_2 = word_150 >> 3;
                const int word_151 = code_data[at_18 + 12];
                const int rows_12_2 = word_151 >> 3;
                const int word_152 = code_data[at_18 + 13];
                const int rows_13_2 = word_152 >> 3;
                const int word_153 = code_data[at_18 + 14];
                const int rows_14_2 = word_153 >> 3;
                const int word_154 = code_data[at_18 + 15];
                const int rows_15_2 = word_154 >> 3;
                RKI_NAME(execute_stage_12)(x, rows_4_5, rows_5_4, rows_6_3, rows_7_2, rows_8_2,
                    rows_9_2, rows_10_2, rows_11_2, rows_12_2, rows_13_2, rows_14_2, rows_15_2,
                    target_18, rows_1_18, rows_2_11, rows_3_5, cells);
            }
        }
        if (listed_kind == 18/*BLOCK_4*/) {
            RKI_ROLLED for (int turn_19 = 0; turn_19 < count; turn_19++) {
                const int at_19 = start + turn_19 * 24;
                const int word_155 = code_data[at_19];
                const int target_19 = word_155 >> 3;
                const int word_156 = code_data[at_19 + 1];
                const int rows_1_19 = word_156 >> 3;
                const int word_157 = code_data[at_19 + 2];
                const int rows_2_12 = word_157 >> 3;
                const int word_158 = code_data[at_19 + 3];
                const int rows_3_6 = word_158 >> 3;
                const int word_159 = code_data[at_19 + 4];
                const int rows_4_6 = word_159 >> 3;
                const int word_160 = code_data[at_19 + 5];
                const int rows_5_5 = word_160 >> 3;
                const int word_161 = code_data[at_19 + 6];
                const int rows_6_4 = word_161 >> 3;
                const int word_162 = code_data[at_19 + 7];
                const int rows_7_3 = word_162 >> 3;
                const int word_163 = code_data[at_19 + 8];
                const int rows_8_3 = word_163 >> 3;
                const int word_164 = code_data[at_19 + 9];
                const int rows_9_3 = word_164 >> 3;
                const int word_165 = code_data[at_19 + 10];
                const int rows_10_3 = word_165 >> 3;
                const int word_166 = code_data[at_19 + 11];
                const int rows_11_3 = word_166 >> 3;
                const int word_167 = code_data[at_19 + 12];
                const int rows_12_3 = word_167 >> 3;
                const int word_168 = code_data[at_19 + 13];
                const int rows_13_3 = word_168 >> 3;
                const int word_169 = code_data[at_19 + 14];
                const int rows_14_3 = word_169 >> 3;
                const int word_170 = code_data[at_19 + 15];
                const int rows_15_3 = word_170 >> 3;
                const int word_171 = code_data[at_19 + 16];
                const int rows_16_2 = word_171 >> 3;
                const int word_172 = code_data[at_19 + 17];
                const int rows_17_2 = word_172 >> 3;
                const int word_173 = code_data[at_19 + 18];
                const int rows_18_2 = word_173 >> 3;
                const int word_174 = code_data[at_19 + 19];
                const int rows_19_2 = word_174 >> 3;
                const int word_175 = code_data[at_19 + 20];
                const int rows_20_2 = word_175 >> 3;
                const int word_176 = code_data[at_19 + 21];
                const int rows_21_2 = word_176 >> 3;
                const int word_177 = code_data[at_19 + 22];
                const int rows_22_2 = word_177 >> 3;
                const int word_178 = code_data[at_19 + 23];
                const int rows_23_2 = word_178 >> 3;
                RKI_NAME(execute_stage_13)(x, rows_4_6, rows_5_5, rows_6_4, rows_7_3, rows_8_3,
                    rows_9_3, rows_10_3, rows_11_3, rows_12_3, rows_13_3, rows_14_3, rows_15_3,
                    rows_16_2, rows_17_2, rows_18_2, rows_19_2, rows_20_2, rows_21_2, rows_22_2,
                    rows_23_2, target_19, rows_1_19, rows_2_12, rows_3_6, cells);
            }
        }
        if (listed_kind == 19/*BLOCK_8*/) {
            RKI_ROLLED for (int turn_20 = 0; turn_20 < count; turn_20++) {
                const int at_20 = start + turn_20 * 40;
                const int word_179 = code_data[at_20];
                const int target_20 = word_179 >> 3;
                const int word_180 = code_data[at_20 + 1];
                const int rows_1_20 = word_180 >> 3;
                const int word_181 = code_data[at_20 + 2];
                const int rows_2_13 = word_181 >> 3;
                const int word_182 = code_data[at_20 + 3];
                const int rows_3_7 = word_182 >> 3;
                const int word_183 = code_data[at_20 + 4];
                const int rows_4_7 = word_183 >> 3;
                const int word_184 = code_data[at_20 + 5];
                const int rows_5_6 = word_184 >> 3;
                const int word_185 = code_data[at_20 + 6];
                const int rows_6_5 = word_185 >> 3;
                const int word_186 = code_data[at_20 + 7];
                const int rows_7_4 = word_186 >> 3;
                const int word_187 = code_data[at_20 + 8];
                const int rows_8_4 = word_187 >> 3;
                const int word_188 = code_data[at_20 + 9];
                const int rows_9_4 = word_188 >> 3;
                const int word_189 = code_data[at_20 + 10];
                const int rows_10_4 = word_189 >> 3;
                const int word_190 = code_data[at_20 + 11];
                const int rows_11_4 = word_190 >> 3;
                const int word_191 = code_data[at_20 + 12];
                const int rows_12_4 = word_191 >> 3;
                const int word_192 = code_data[at_20 + 13];
                const int rows_13_4 = word_192 >> 3;
                const int word_193 = code_data[at_20 + 14];
                const int rows_14_4 = word_193 >> 3;
                const int word_194 = code_data[at_20 + 15];
                const int rows_15_4 = word_194 >> 3;
                const int word_195 = code_data[at_20 + 16];
                const int rows_16_3 = word_195 >> 3;
                const int word_196 = code_data[at_20 + 17];
                const int rows_17_3 = word_196 >> 3;
                const int word_197 = code_data[at_20 + 18];
                const int rows_18_3 = word_197 >> 3;
                const int word_198 = code_data[at_20 + 19];
                const int rows_19_3 = word_198 >> 3;
                const int word_199 = code_data[at_20 + 20];
                const int rows_20_3 = word_199 >> 3;
                const int word_200 = code_data[at_20 + 21];
                const int rows_21_3 = word_200 >> 3;
                const int word_201 = code_data[at_20 + 22];
                const int rows_22_3 = word_201 >> 3;
                const int word_202 = code_data[at_20 + 23];
                const int rows_23_3 = word_202 >> 3;
                const int word_203 = code_data[at_20 + 24];
                const int rows_24_2 = word_203 >> 3;
                const int word_204 = code_data[at_20 + 25];
                const int rows_25_2 = word_204 >> 3;
                const int word_205 = code_data[at_20 + 26];
                const int rows_26_2 = word_205 >> 3;
                const int word_206 = code_data[at_20 + 27];
                const int rows_27_2 = word_206 >> 3;
                const int word_207 = code_data[at_20 + 28];
                const int rows_28_2 = word_207 >> 3;
                const int word_208 = code_data[at_20 + 29];
                const int rows_29_2 = word_208 >> 3;
                const int word_209 = code_data[at_20 + 30];
                const int rows_30_2 = word_209 >> 3;
                const int word_210 = code_data[at_20 + 31];
                const int rows_31_2 = word_210 >> 3;
                const int word_211 = code_data[at_20 + 32];
                const int rows_32_2 = word_211 >> 3;
                const int word_212 = code_data[at_20 + 33];
                const int rows_33_2 = word_212 >> 3;
                const int word_213 = code_data[at_20 + 34];
                const int rows_34_2 = word_213 >> 3;
                const int word_214 = code_data[at_20 + 35];
                const int rows_35_2 = word_214 >> 3;
                const int word_215 = code_data[at_20 + 36];
                const int rows_36_2 = word_215 >> 3;
                const int word_216 = code_data[at_20 + 37];
                const int rows_37_2 = word_216 >> 3;
                const int word_217 = code_data[at_20 + 38];
                const int rows_38_2 = word_217 >> 3;
                const int word_218 = code_data[at_20 + 39];
                const int rows_39_2 = word_218 >> 3;
                RKI_NAME(execute_stage_14)(x, rows_4_7, rows_5_6, rows_6_5, rows_7_4, rows_8_4,
                    rows_9_4, rows_10_4, rows_11_4, rows_12_4, rows_13_4, rows_14_4, rows_15_4,
                    rows_16_3, rows_17_3, rows_18_3, rows_19_3, rows_20_3, rows_21_3, rows_22_3,
                    rows_23_3, rows_24_2, rows_25_2, rows_26_2, rows_27_2, rows_28_2, rows_29_2,
                    rows_30_2, rows_31_2, rows_32_2, rows_33_2, rows_34_2, rows_35_2, rows_36_2,
                    rows_37_2, rows_38_2, rows_39_2, target_20, rows_1_20, rows_2_13, rows_3_7,
                    cells);
            }
        }
        if (listed_kind == 20/*BALANCE*/) {
            RKI_ROLLED for (int turn_21 = 0; turn_21 < count; turn_21++) {
                const int at_21 = start + turn_21 * 10;
                const int word_219 = code_data[at_21];
                const int target_21 = word_219 >> 3;
                const int word_220 = code_data[at_21 + 1];
                const int rows_1_21 = word_220 >> 3;
                const int word_221 = code_data[at_21 + 2];
                const int rows_2_14 = word_221 >> 3;
                const int word_222 = code_data[at_21 + 3];
                const int rows_3_8 = word_222 >> 3;
                const int word_223 = code_data[at_21 + 4];
                const int rows_4_8 = word_223 >> 3;
                const int word_224 = code_data[at_21 + 5];
                const int rows_5_7 = word_224 >> 3;
                const int word_225 = code_data[at_21 + 6];
                const int rows_6_6 = word_225 >> 3;
                const int word_226 = code_data[at_21 + 7];
                const int rows_7_5 = word_226 >> 3;
                const int word_227 = code_data[at_21 + 8];
                const int rows_8_5 = word_227 >> 3;
                const int word_228 = code_data[at_21 + 9];
                const int rows_9_5 = word_228 >> 3;
                RKI_NAME(execute_stage_15)(x, rows_2_14, rows_3_8, rows_4_8, rows_5_7, rows_6_6,
                    rows_7_5, rows_8_5, rows_9_5, rows_1_21, target_21, cells);
            }
        }
        if (listed_kind == 21/*LARGEST*/) {
            RKI_ROLLED for (int turn_22 = 0; turn_22 < count; turn_22++) {
                const int at_22 = start + turn_22 * 4;
                const int word_229 = code_data[at_22];
                const int target_22 = word_229 >> 3;
                const int word_230 = code_data[at_22 + 1];
                const int rows_1_22 = word_230 >> 3;
                const int word_231 = code_data[at_22 + 2];
                const int rows_2_15 = word_231 >> 3;
                const int word_232 = code_data[at_22 + 3];
                const int rows_3_9 = word_232 >> 3;
                RKI_NAME(execute_stage_16)(x[rows_1_22], x[rows_2_15], x[rows_3_9], x[target_22],
                    cells);
            }
        }
    }
    const int program_3 = operation / 3;
    const int phase_3 = operation - program_3 * 3;
    if (operation == 21) {
        RKI_NAME(after_stage)(status[0], x[4/*P*/], job, cells);
    }
    if (phase_3 < 2/*FINISH*/) {
        RKI_NAME(after_stage_2)(x[1/*TRIES*/], (double)phase_3, x[2/*VERDICT*/], status[0], job,
            x[0/*STATUS*/], cells);
    }
    if ((phase_3 == 2/*FINISH*/) & (program_3 < 8/*LINEARISE*/)) {
        const int results = 6/*FIRST*/ + sizes_data[0] + sizes_data[1];
        int any_found;
        RKI_NAME(after_stage_3)(status[0], &any_found, cells);
        if (any_found) {
            const int is_in_place = (program_3 <= 1/*ENDLESS*/) | (program_3 == 7/*REPAIR*/);
            RKI_ROLLED for (int s_2 = 0; s_2 < programs_data[program_3 * 6 + 4]; s_2++) {
                const double blank = rki_where_f64(program_3 == 2/*TENDENCIES*/, 0.0,
                    (double)rki_view_u32(0x7fc00000u));
                RKI_NAME(after_stage_4)(x[6/*FIRST*/ + s_2], is_in_place, blank, status[0],
                    x[results + s_2], x[results + s_2], cells);
            }
        }
    }
}
