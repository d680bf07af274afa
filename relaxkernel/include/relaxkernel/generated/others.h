/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(read_air_stage_3)(const float *T, const float *P, float *air_a,
    float *air_b, int has_work, int *any_is_rare, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float old_T = T[i];
        const float old_P = P[i];
        air_a[i] = old_T;
        air_b[i] = old_P;
        const int is_inside = (rki_view_f32(old_T) - 1128792065u < 41123839u) &
            (rki_view_f32(old_P) - 981668464u < 334190776u);
        const int is_rare = !(is_inside & has_work);
        found |= is_rare;
    }
    *any_is_rare = found;
}

RKI_STAGE void RKI_NAME(count_negative_stage_7)(RKI_ROWS(float, x), int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const rki_u32 t = (rki_view_f32(x[0/*CH4*/][i]) | rki_view_f32(x[1/*CO*/][i])) |
            rki_view_f32(x[2/*H2O*/][i]);
        const rki_u32 signs = ((t | rki_view_f32(x[3/*CO2*/][i])) | rki_view_f32(x[4/*NH3*/][i])) |
            rki_view_f32(x[5/*N2*/][i]);
        found |= signs >= 2147483648u;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(guarded_stage_11)(RKI_ROWS(float, x), int is_step, float blank,
    float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = rki_where_f32(is_step, x[0/*CH4*/][i], blank);
        kept[1/*CO*/][i] = rki_where_f32(is_step, x[1/*CO*/][i], blank);
        kept[2/*H2O*/][i] = rki_where_f32(is_step, x[2/*H2O*/][i], blank);
        kept[3/*CO2*/][i] = rki_where_f32(is_step, x[3/*CO2*/][i], blank);
        kept[4/*NH3*/][i] = rki_where_f32(is_step, x[4/*NH3*/][i], blank);
        kept[5/*N2*/][i] = rki_where_f32(is_step, x[5/*N2*/][i], blank);
    }
}

RKI_STAGE void RKI_NAME(step_stage_8)(float *root, RKI_ROWS(float, x), float *root_2,
    RKI_ROWS(float, out), float *root_3, float *root_4, float *root_5, float *root_6,
    float *root_7, float *root_8, float *root_9, float *root_10, float *root_11, float *root_12,
    int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const float tau = rki_fourth_power_f32(root[i]);
        const float value = rki_exponential_f32(x[1/*CO*/][i], rki_fourth_power_f32(root_2[i]),
            tau);
        out[1/*CO*/][i] = value;
        const float tau_2 = rki_fourth_power_f32(root_3[i]);
        const float value_2 = rki_exponential_f32(x[2/*H2O*/][i], rki_fourth_power_f32(root_4[i]),
            tau_2);
        out[2/*H2O*/][i] = value_2;
        const float tau_3 = rki_fourth_power_f32(root_5[i]);
        const float value_3 = rki_exponential_f32(x[0/*CH4*/][i], rki_fourth_power_f32(root_6[i]),
            tau_3);
        out[0/*CH4*/][i] = value_3;
        const float tau_4 = rki_fourth_power_f32(root_7[i]);
        const float value_4 = rki_exponential_f32(x[4/*NH3*/][i], rki_fourth_power_f32(root_8[i]),
            tau_4);
        out[4/*NH3*/][i] = value_4;
        const float tau_5 = rki_fourth_power_f32(root_9[i]);
        const float value_5 = rki_exponential_f32(x[5/*N2*/][i], rki_fourth_power_f32(root_10[i]),
            tau_5);
        out[5/*N2*/][i] = value_5;
        const float tau_6 = rki_fourth_power_f32(root_11[i]);
        const float target = rki_fourth_power_f32(root_12[i]);
        const float amount = rki_fourth_power_f32(root_2[i]);
        const float amount_2 = rki_where_f32(given, rki_max_f32(0.0f, value), amount);
        const float target_2 = target * amount_2;
        const float amount_3 = rki_fourth_power_f32(root_4[i]);
        const float amount_4 = rki_where_f32(given_2, rki_max_f32(0.0f, value_2), amount_3);
        const float target_3 = target_2 * amount_4;
        const float value_6 = rki_exponential_f32(x[3/*CO2*/][i], rki_min_f32(1.0f, target_3),
            tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_3)(float nodes[][RKI_LANES], float *root_at, float *root_at_2,
    float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6, float *root_at_7,
    float *root_at_8, float *root_at_9, float *root_at_10, float *root_at_11, float *root_at_12,
    int cells) {
    RKI_EACH_CELL {
        const float tau_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]);
        const float tau_CO = rki_max_f32(nodes[9][i], nodes[13][i]);
        const float tau_H2O = rki_max_f32(nodes[10][i], nodes[14][i]);
        const float tau_CH4_2 = rki_min_f32(tau_CH4, 245.14644f);
        const float tau_CO_2 = rki_min_f32(tau_CO, 245.14644f);
        const float tau_H2O_2 = rki_min_f32(tau_H2O, 245.14644f);
        const float tau_CO2 = rki_min_f32(nodes[11][i], 245.14644f);
        const float tau_NH3 = rki_min_f32(nodes[6][i], 245.14644f);
        const float tau_N2 = rki_min_f32(nodes[7][i], 245.14644f);
        const float root = rki_fourth_power_f32(nodes[0/*CH4*/][i]);
        root_at[i] = root;
        const float root_2 = rki_fourth_power_f32(nodes[1/*CO*/][i]);
        root_at_2[i] = root_2;
        const float root_3 = rki_fourth_power_f32(nodes[2/*H2O*/][i]);
        root_at_3[i] = root_3;
        const float root_4 = rki_fourth_power_f32(nodes[3/*CO2*/][i]);
        root_at_4[i] = root_4;
        const float root_5 = rki_fourth_power_f32(nodes[4/*NH3*/][i]);
        root_at_5[i] = root_5;
        const float root_6 = rki_fourth_power_f32(nodes[5/*N2*/][i]);
        root_at_6[i] = root_6;
        const float root_7 = rki_fourth_power_f32(tau_CH4_2);
        root_at_7[i] = root_7;
        const float root_8 = rki_fourth_power_f32(tau_CO_2);
        root_at_8[i] = root_8;
        const float root_9 = rki_fourth_power_f32(tau_H2O_2);
        root_at_9[i] = root_9;
        const float root_10 = rki_fourth_power_f32(tau_CO2);
        root_at_10[i] = root_10;
        const float root_11 = rki_fourth_power_f32(tau_NH3);
        root_at_11[i] = root_11;
        const float root_12 = rki_fourth_power_f32(tau_N2);
        root_at_12[i] = root_12;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage)(float *root, RKI_ROWS(float, x), float *root_2,
    float *root_3, float *root_4, float *root_5, float *root_6, float *root_7, int given,
    int given_2, float *root_8, float *root_9, float *root_10, float *root_11, float *root_12,
    RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float value = (rki_fourth_power_f32(root[i]) - x[0/*CH4*/][i]) /
            rki_fourth_power_f32(root_2[i]);
        const float value_2 = (rki_fourth_power_f32(root_3[i]) - x[1/*CO*/][i]) /
            rki_fourth_power_f32(root_4[i]);
        const float value_3 = (rki_fourth_power_f32(root_5[i]) - x[2/*H2O*/][i]) /
            rki_fourth_power_f32(root_6[i]);
        const float target = rki_fourth_power_f32(root_7[i]);
        const float amount = rki_fourth_power_f32(root_3[i]);
        const float amount_2 = rki_where_f32(given, rki_max_f32(0.0f, x[1/*CO*/][i]), amount);
        const float target_2 = target * amount_2;
        const float amount_3 = rki_fourth_power_f32(root_5[i]);
        const float amount_4 = rki_where_f32(given_2, rki_max_f32(0.0f, x[2/*H2O*/][i]), amount_3);
        const float target_3 = target_2 * amount_4;
        const float value_4 = (rki_min_f32(1.0f, target_3) - x[3/*CO2*/][i]) /
            rki_fourth_power_f32(root_8[i]);
        const float value_5 = (rki_fourth_power_f32(root_9[i]) - x[4/*NH3*/][i]) /
            rki_fourth_power_f32(root_10[i]);
        const float value_6 = (rki_fourth_power_f32(root_11[i]) - x[5/*N2*/][i]) /
            rki_fourth_power_f32(root_12[i]);
        out[0/*CH4*/][i] = value;
        out[1/*CO*/][i] = value_2;
        out[2/*H2O*/][i] = value_3;
        out[3/*CO2*/][i] = value_4;
        out[4/*NH3*/][i] = value_5;
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_4)(float nodes[][RKI_LANES], float *root_at, float *root_at_2,
    float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6, int cells) {
    RKI_EACH_CELL {
        const float root = rki_fourth_power_f32(nodes[0/*CH4*/][i]);
        root_at[i] = root;
        const float root_2 = rki_fourth_power_f32(nodes[1/*CO*/][i]);
        root_at_2[i] = root_2;
        const float root_3 = rki_fourth_power_f32(nodes[2/*H2O*/][i]);
        root_at_3[i] = root_3;
        const float root_4 = rki_fourth_power_f32(nodes[3/*CO2*/][i]);
        root_at_4[i] = root_4;
        const float root_5 = rki_fourth_power_f32(nodes[4/*NH3*/][i]);
        root_at_5[i] = root_5;
        const float root_6 = rki_fourth_power_f32(nodes[5/*N2*/][i]);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(target_stage)(float *root, RKI_ROWS(float, out), float *root_2,
    float *root_3, float *root_4, float *root_5, float *root_6, int cells) {
    RKI_EACH_CELL {
        const float value = rki_fourth_power_f32(root[i]);
        out[0/*CH4*/][i] = value;
        const float value_2 = rki_fourth_power_f32(root_2[i]);
        out[1/*CO*/][i] = value_2;
        const float value_3 = rki_fourth_power_f32(root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const float target = rki_fourth_power_f32(root_4[i]);
        const float amount = rki_fourth_power_f32(root_2[i]);
        const float target_2 = target * amount;
        const float amount_2 = rki_fourth_power_f32(root_3[i]);
        const float target_3 = target_2 * amount_2;
        const float value_4 = rki_min_f32(1.0f, target_3);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = rki_fourth_power_f32(root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = rki_fourth_power_f32(root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_5)(float nodes[][RKI_LANES], float *root_at, float *root_at_2,
    float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6, int cells) {
    RKI_EACH_CELL {
        const float tau_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]);
        const float tau_CO = rki_max_f32(nodes[9][i], nodes[13][i]);
        const float tau_H2O = rki_max_f32(nodes[10][i], nodes[14][i]);
        const float tau_CH4_2 = rki_min_f32(tau_CH4, 245.14644f);
        const float tau_CO_2 = rki_min_f32(tau_CO, 245.14644f);
        const float tau_H2O_2 = rki_min_f32(tau_H2O, 245.14644f);
        const float tau_CO2 = rki_min_f32(nodes[11][i], 245.14644f);
        const float tau_NH3 = rki_min_f32(nodes[6][i], 245.14644f);
        const float tau_N2 = rki_min_f32(nodes[7][i], 245.14644f);
        const float root = rki_fourth_power_f32(tau_CH4_2);
        root_at[i] = root;
        const float root_2 = rki_fourth_power_f32(tau_CO_2);
        root_at_2[i] = root_2;
        const float root_3 = rki_fourth_power_f32(tau_H2O_2);
        root_at_3[i] = root_3;
        const float root_4 = rki_fourth_power_f32(tau_CO2);
        root_at_4[i] = root_4;
        const float root_5 = rki_fourth_power_f32(tau_NH3);
        root_at_5[i] = root_5;
        const float root_6 = rki_fourth_power_f32(tau_N2);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_12)(float *root, RKI_ROWS(float, out), float *root_2,
    float *root_3, float *root_4, float *root_5, float *root_6, int cells) {
    RKI_EACH_CELL {
        const float value = rki_fourth_power_f32(root[i]);
        out[0/*CH4*/][i] = value;
        const float value_2 = rki_fourth_power_f32(root_2[i]);
        out[1/*CO*/][i] = value_2;
        const float value_3 = rki_fourth_power_f32(root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const float value_4 = rki_fourth_power_f32(root_4[i]);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = rki_fourth_power_f32(root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = rki_fourth_power_f32(root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(read_air_stage_4)(const float *T, const float *P, double *air_a,
    double *air_b, int has_work, int *is_rare_at, int *any_is_rare, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double T_2 = (double)T[i];
        const double P_2 = (double)P[i];
        air_a[i] = T_2;
        air_b[i] = P_2;
        const int is_inside = (rki_view_f64(T_2) - 4641240890982006785ull < 22078193485742079ull) &
            (rki_view_f64(P_2) - 4562254508917369341ull < 179417307449021955ull);
        const int is_rare = !(is_inside & has_work);
        is_rare_at[i] = is_rare;
        found |= is_rare;
    }
    *any_is_rare = found;
}

RKI_STAGE void RKI_NAME(held_stage_5)(const float *T, const float *P, rki_job *job, double *air_a,
    double *air_b, int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float old_T_2 = T[i];
        const float old_P_2 = P[i];
        const float value = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(old_T_2, 200.0f),
            6000.0f), 6000.0f);
        const int is_outside = (old_T_2 < 200.0f) | (old_T_2 > 6000.0f);
        const float value_2 = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(old_P_2, 0.001f),
            1e+09f), 1e+09f);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001f)) | (old_P_2 > 1e+09f);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        air_a[i] = (double)value;
        air_b[i] = (double)value_2;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(roots_stage)(double *air_a, double *x_at, double *air_b, double *log_T_at,
    double *log_P_at, double *inverse_at, int cells) {
    RKI_EACH_CELL {
        const double old_air_a = air_a[i];
        x_at[i] = old_air_a;
        const double log_T = rki_log2_f64(old_air_a) * 0.6931471805599453;
        log_T_at[i] = log_T;
        const double log_P = rki_log2_f64(air_b[i]) * 0.6931471805599453;
        log_P_at[i] = log_P;
        const double inverse = 1.0 / old_air_a;
        inverse_at[i] = inverse;
    }
}

RKI_STAGE void RKI_NAME(roots_stage_2)(double row_1, double row_2, double row_3, double row_4,
    double row_5, double row_6, double row_7, double row_8, double row_9, double *x, double *log_T,
    double *inverse, double row_10, double row_11, double row_12, double row_13, double row_14,
    double row_15, double row_16, double row_17, double row_18, double row_0, double *log_P,
    const double *gas_data, double *n, int cells) {
    RKI_EACH_CELL {
        const double below = rki_gibbs_f64(row_1, row_2, row_3, row_4, row_5, row_6, row_7, row_8,
            row_9, x[i], log_T[i], inverse[i]);
        const double above = rki_gibbs_f64(row_10, row_11, row_12, row_13, row_14, row_15, row_16,
            row_17, row_18, x[i], log_T[i], inverse[i]);
        const double energy = rki_where_f64(row_0 < x[i], above, below);
        n[i] = energy + (log_P[i] - gas_data[3]);
    }
}

RKI_STAGE void RKI_NAME(interpolate_stage_4)(double *log_P, double given, double *log_T,
    double given_2, int strides_1, int *offsets_a, int *offsets_b, double *weights_a,
    double *weights_b, double *weights_c, int cells) {
    RKI_EACH_CELL {
        const double place_0 = (log_P[i] - -6.907755278982137) * given;
        const double place_1 = (log_T[i] - 5.298317366548036) * given_2;
        int offsets_0, offsets_1;
        double weights_0, weights_1, weights_2;
        rki_simplex_f64(place_0, place_1, strides_1, &offsets_0, &offsets_1, &weights_0,
            &weights_1, &weights_2);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
    }
}

RKI_STAGE void RKI_NAME(roots_stage_3)(double *guess_a, double *guess_b, double *guess_c,
    double *guess_d, double *potentials_a, double *potentials_b, double *potentials_c,
    double *potentials_d, int cells) {
    RKI_EACH_CELL {
        const double old_guess_b = guess_b[i];
        const double old_guess_c = guess_c[i];
        const double old_guess_d = guess_d[i];
        potentials_a[i] = guess_a[i];
        potentials_b[i] = old_guess_b;
        potentials_c[i] = old_guess_c;
        potentials_d[i] = old_guess_d;
    }
}

RKI_STAGE void RKI_NAME(solve_stage)(double sums[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        sums[0][i] = 0.0;
        sums[1][i] = 0.0;
        sums[2][i] = 0.0;
        sums[3][i] = 0.0;
        sums[4][i] = 0.0;
        sums[5][i] = 0.0;
        sums[6][i] = 0.0;
        sums[7][i] = 0.0;
        sums[8][i] = 0.0;
        sums[9][i] = 0.0;
        sums[10][i] = 0.0;
        sums[11][i] = 0.0;
        sums[12][i] = 0.0;
        sums[13][i] = 0.0;
        sums[14][i] = 0.0;
        sums[15][i] = 0.0;
        sums[16][i] = 0.0;
        sums[17][i] = 0.0;
        sums[18][i] = 0.0;
        sums[19][i] = 0.0;
        sums[20][i] = 0.0;
        sums[21][i] = 0.0;
        sums[22][i] = 0.0;
        sums[23][i] = 0.0;
        sums[24][i] = 0.0;
        sums[25][i] = 0.0;
        sums[26][i] = 0.0;
        sums[27][i] = 0.0;
        sums[28][i] = 0.0;
        sums[29][i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(solve_stage_2)(double *potentials_a, double *potentials_b,
    double *potentials_c, double *potentials_d, double *n, double given, double given_2,
    double given_3, double given_4, double given_5, double sums[][RKI_LANES], double given_6,
    double given_7, double given_8, double given_9, double given_10, double given_11,
    double given_12, double given_13, double given_14, double given_15, double given_16,
    double given_17, double given_18, double given_19, double given_20, double given_21,
    double given_22, double given_23, double given_24, double given_25, double given_26,
    double given_27, double given_28, double given_29, double given_30, double given_31,
    double given_32, double given_33, double given_34, int cells) {
    RKI_EACH_CELL {
        const double t = given * potentials_a[i] + given_2 * potentials_b[i] +
            given_3 * potentials_c[i];
        const double x = t + given_4 * potentials_d[i] - n[i];
        const double x_2 = rki_exp2_f64(x * 1.4426950408889634);
        const double share = x_2 * given_5;
        sums[0][i] = sums[0][i] + share * given_6;
        sums[1][i] = sums[1][i] + share * given_7;
        sums[2][i] = sums[2][i] + share * given_8;
        sums[3][i] = sums[3][i] + share * given_9;
        sums[4][i] = sums[4][i] + share;
        const double share_2 = x_2 * given_10;
        sums[5][i] = sums[5][i] + share_2 * given_11;
        sums[6][i] = sums[6][i] + share_2 * given_12;
        sums[7][i] = sums[7][i] + share_2 * given_13;
        sums[8][i] = sums[8][i] + share_2 * given_14;
        sums[9][i] = sums[9][i] + share_2;
        const double share_3 = x_2 * given_15;
        sums[10][i] = sums[10][i] + share_3 * given_16;
        sums[11][i] = sums[11][i] + share_3 * given_17;
        sums[12][i] = sums[12][i] + share_3 * given_18;
        sums[13][i] = sums[13][i] + share_3 * given_19;
        sums[14][i] = sums[14][i] + share_3;
        const double share_4 = x_2 * given_20;
        sums[15][i] = sums[15][i] + share_4 * given_21;
        sums[16][i] = sums[16][i] + share_4 * given_22;
        sums[17][i] = sums[17][i] + share_4 * given_23;
        sums[18][i] = sums[18][i] + share_4 * given_24;
        sums[19][i] = sums[19][i] + share_4;
        const double share_5 = x_2 * given_25;
        sums[20][i] = sums[20][i] + share_5 * given_26;
        sums[21][i] = sums[21][i] + share_5 * given_27;
        sums[22][i] = sums[22][i] + share_5 * given_28;
        sums[23][i] = sums[23][i] + share_5 * given_29;
        sums[24][i] = sums[24][i] + share_5;
        const double share_6 = x_2 * given_30;
        sums[25][i] = sums[25][i] + share_6 * given_31;
        sums[26][i] = sums[26][i] + share_6 * given_32;
        sums[27][i] = sums[27][i] + share_6 * given_33;
        sums[28][i] = sums[28][i] + share_6 * given_34;
        sums[29][i] = sums[29][i] + share_6;
    }
}

RKI_STAGE void RKI_NAME(solve_stage_3)(double sums[][RKI_LANES], double *size_at,
    double *potentials_a, double *potentials_at, double *potentials_b, double *potentials_at_2,
    double *potentials_c, double *potentials_at_3, double *potentials_d, double *potentials_at_4,
    int *any_is_far, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double value = sums[4][i];
        const double inverse = 1.0 / value;
        const double logs_0_0 = sums[0][i] * inverse;
        const double logs_0_1 = sums[1][i] * inverse;
        const double logs_0_2 = sums[2][i] * inverse;
        const double logs_0_3 = sums[3][i] * inverse;
        const double logs_0_4 = rki_log2_f64(value) * 0.6931471805599453;
        const double value_2 = sums[9][i];
        const double inverse_2 = 1.0 / value_2;
        const double logs_1_0 = sums[5][i] * inverse_2;
        const double logs_1_1 = sums[6][i] * inverse_2;
        const double logs_1_2 = sums[7][i] * inverse_2;
        const double logs_1_3 = sums[8][i] * inverse_2;
        const double logs_1_4 = rki_log2_f64(value_2) * 0.6931471805599453;
        const double value_3 = sums[14][i];
        const double inverse_3 = 1.0 / value_3;
        const double logs_2_0 = sums[10][i] * inverse_3;
        const double logs_2_1 = sums[11][i] * inverse_3;
        const double logs_2_2 = sums[12][i] * inverse_3;
        const double logs_2_3 = sums[13][i] * inverse_3;
        const double logs_2_4 = rki_log2_f64(value_3) * 0.6931471805599453;
        const double value_4 = sums[19][i];
        const double inverse_4 = 1.0 / value_4;
        const double logs_3_0 = sums[15][i] * inverse_4;
        const double logs_3_1 = sums[16][i] * inverse_4;
        const double logs_3_2 = sums[17][i] * inverse_4;
        const double logs_3_3 = sums[18][i] * inverse_4;
        const double logs_3_4 = rki_log2_f64(value_4) * 0.6931471805599453;
        const double value_5 = sums[24][i];
        const double inverse_5 = 1.0 / value_5;
        const double logs_4_0 = sums[20][i] * inverse_5;
        const double logs_4_1 = sums[21][i] * inverse_5;
        const double logs_4_2 = sums[22][i] * inverse_5;
        const double logs_4_3 = sums[23][i] * inverse_5;
        const double logs_4_4 = rki_log2_f64(value_5) * 0.6931471805599453;
        const double value_6 = sums[29][i];
        const double inverse_6 = 1.0 / value_6;
        const double logs_5_0 = sums[25][i] * inverse_6;
        const double logs_5_1 = sums[26][i] * inverse_6;
        const double logs_5_2 = sums[27][i] * inverse_6;
        const double logs_5_3 = sums[28][i] * inverse_6;
        const double logs_5_4 = rki_log2_f64(value_6) * 0.6931471805599453;
        double step_0, step_1, step_2, step_3;
        rki_eliminate_f64(logs_0_0, logs_0_1, logs_0_2, logs_0_3, logs_0_4, logs_2_0 - logs_1_0,
            logs_2_1 - logs_1_1, logs_2_2 - logs_1_2, logs_2_3 - logs_1_3, logs_2_4 - logs_1_4,
            logs_3_0 - logs_1_0, logs_3_1 - logs_1_1, logs_3_2 - logs_1_2, logs_3_3 - logs_1_3,
            logs_3_4 - logs_1_4, logs_4_0 - logs_5_0, logs_4_1 - logs_5_1, logs_4_2 - logs_5_2,
            logs_4_3 - logs_5_3, logs_4_4 - logs_5_4, &step_0, &step_1, &step_2, &step_3);
        const double t = rki_absolute_f64(step_0) + rki_absolute_f64(step_1) +
            rki_absolute_f64(step_2);
        const double size = t + rki_absolute_f64(step_3);
        size_at[i] = size;
        const double potentials_0 = potentials_a[i] - step_0;
        potentials_at[i] = potentials_0;
        const double potentials_1 = potentials_b[i] - step_1;
        potentials_at_2[i] = potentials_1;
        const double potentials_2 = potentials_c[i] - step_2;
        potentials_at_3[i] = potentials_2;
        const double potentials_3 = potentials_d[i] - step_3;
        potentials_at_4[i] = potentials_3;
        const int is_far = size > 1e-05;
        found |= is_far;
        const double damping = rki_where_f64(is_far, 2.0 / rki_max_f64(size, 2.0), 0.0);
        potentials_a[i] = potentials_a[i] - damping * step_0;
        potentials_b[i] = potentials_b[i] - damping * step_1;
        potentials_c[i] = potentials_c[i] - damping * step_2;
        potentials_d[i] = potentials_d[i] - damping * step_3;
    }
    *any_is_far = found;
}

RKI_STAGE void RKI_NAME(roots_stage_4)(double *size, int *is_solved_at, const double *gas_data,
    double *log_P, double *log_T, double *M_at, double *hydrogen, int cells) {
    RKI_EACH_CELL {
        const int is_solved = size[i] <= 1e-05;
        is_solved_at[i] = is_solved;
        const double M = gas_data[2] + log_P[i] - log_T[i];
        M_at[i] = M;
        hydrogen[i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(log_mixing_ratio_stage)(double *n, double given, double *potentials,
    double given_2, double *potentials_2, double given_3, double *potentials_3, double given_4,
    double *potentials_4, double *log_x_at, double *M, int cells) {
    RKI_EACH_CELL {
        const double t = given * potentials[i] + given_2 * potentials_2[i] +
            given_3 * potentials_3[i];
        const double log_x = t + given_4 * potentials_4[i] - n[i];
        log_x_at[i] = log_x;
        n[i] = log_x + M[i];
    }
}

RKI_STAGE void RKI_NAME(roots_stage_5)(double *hydrogen, double *log_x, double given, int cells) {
    RKI_EACH_CELL {
        hydrogen[i] = hydrogen[i] + given * rki_exp2_f64(log_x[i] * 1.4426950408889634);
    }
}

RKI_STAGE void RKI_NAME(arrhenius_stage)(double given, double *log_T, double given_2,
    double given_3, double *inverse, double *r, int cells) {
    RKI_EACH_CELL {
        r[i] = given_2 + given * log_T[i] - given_3 * inverse[i];
    }
}

RKI_STAGE void RKI_NAME(rates_stage)(double *r, double given, double *log_T, double given_2,
    double given_3, double *inverse, int cells) {
    RKI_EACH_CELL {
        r[i] = rki_add_f64(r[i], given_2 + given * log_T[i] - given_3 * inverse[i]);
    }
}

RKI_STAGE void RKI_NAME(rates_stage_2)(double *r, double *M, double given, double *log_T,
    double given_2, double given_3, double *inverse, int cells) {
    RKI_EACH_CELL {
        const double t = rki_add_f64(-r[i] - M[i], -(given_2 +
            given * log_T[i] - given_3 * inverse[i]));
        r[i] = -t;
    }
}

RKI_STAGE void RKI_NAME(rates_stage_3)(double *r, double *n, int cells) {
    RKI_EACH_CELL {
        r[i] = r[i] + n[i];
    }
}

RKI_STAGE void RKI_NAME(roots_stage_6)(double *hydrogen, double n[][RKI_LANES], double *M,
    const double *gas_data, int by_mass, double roots[][RKI_LANES], double r[][RKI_LANES],
    int is_carbon_rich, int cells) {
    RKI_EACH_CELL {
        const double x = rki_max_f64(hydrogen[i], 0.001);
        const double log_hydrogen = rki_log2_f64(x) * 0.6931471805599453;
        const double t = n[0/*CH4*/][i] - M[i] + rki_where_f64(by_mass, gas_data[4] - log_hydrogen,
            0.0);
        roots[0/*CH4*/][i] = t;
        const double t_2 = n[1/*CO*/][i] - M[i] + rki_where_f64(by_mass,
            gas_data[5] - log_hydrogen, 0.0);
        roots[1/*CO*/][i] = t_2;
        const double t_3 = n[2/*H2O*/][i] - M[i] + rki_where_f64(by_mass,
            gas_data[6] - log_hydrogen, 0.0);
        roots[2/*H2O*/][i] = t_3;
        const double t_4 = n[3/*CO2*/][i] - M[i] + rki_where_f64(by_mass,
            gas_data[7] - log_hydrogen, 0.0);
        roots[3/*CO2*/][i] = t_4;
        const double t_5 = n[4/*NH3*/][i] - M[i] + rki_where_f64(by_mass,
            gas_data[8] - log_hydrogen, 0.0);
        roots[4/*NH3*/][i] = t_5;
        const double t_6 = n[5/*N2*/][i] - M[i] + rki_where_f64(by_mass,
            gas_data[9] - log_hydrogen, 0.0);
        roots[5/*N2*/][i] = t_6;
        roots[3/*CO2*/][i] = t_4 - (t_2 + t_3);
        double times_0, times_1, times_0_2, times_1_2, times_0_3, times_1_3, times_0_4, times_0_5,
            times_0_6;
        rki_appendix_f64(n[0/*CH4*/][i], n[1/*CO*/][i], n[2/*H2O*/][i], n[3/*CO2*/][i],
            n[4/*NH3*/][i], n[5/*N2*/][i], r[0/*R1*/][i], r[1/*R2*/][i], r[2/*R3*/][i],
            r[3/*R4*/][i], r[4/*R5*/][i], r[5/*R6*/][i], r[6/*R8*/][i], r[7/*R9*/][i],
            r[8/*R10*/][i], r[9/*R11*/][i], r[10/*R12*/][i], r[11/*R13*/][i], r[12/*R14*/][i],
            r[13/*R15*/][i], r[14/*H*/][i], r[15/*CO2*/][i], is_carbon_rich, &times_0, &times_1,
            &times_0_2, &times_1_2, &times_0_3, &times_1_3, &times_0_4, &times_0_5, &times_0_6);
        roots[8][i] = times_0;
        roots[12][i] = times_1;
        roots[9][i] = times_0_2;
        roots[13][i] = times_1_2;
        roots[10][i] = times_0_3;
        roots[14][i] = times_1_3;
        roots[11][i] = times_0_4;
        roots[6][i] = times_0_5;
        roots[7][i] = times_0_6;
        roots[15][i] = times_0_4;
    }
}

RKI_STAGE void RKI_NAME(roots_stage_7)(double *roots, int cells) {
    RKI_EACH_CELL {
        const double x = roots[i] * 0.0625;
        roots[i] = rki_exp2_f64(x * 1.4426950408889634);
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_13)(int *is_solved, rki_job *job, int *is_rare,
    int *any_is_rare_2, int cells) {
    int unsolved = 0;
    int found = 0;
    RKI_EACH_CELL {
        unsolved += !is_solved[i];
        const int is_rare_2 = is_rare[i] | (!is_solved[i]);
        found |= is_rare_2;
    }
    job->counts[RKI_UNSOLVED] += unsolved;
    *any_is_rare_2 = found;
}

RKI_STAGE void RKI_NAME(fields_stage_6)(double roots[][RKI_LANES], double given, double given_2,
    double given_3, double given_4, double given_5, double given_6, double *root_at,
    double *root_at_2, double *root_at_3, double *root_at_4, double *root_at_5, double *root_at_6,
    double *root_at_7, double *root_at_8, double *root_at_9, double *root_at_10,
    double *root_at_11, double *root_at_12, int cells) {
    RKI_EACH_CELL {
        const double tau_CH4 = rki_max_f64(roots[8][i], roots[12][i]) * given;
        const double tau_CO = rki_max_f64(roots[9][i], roots[13][i]) * given_2;
        const double tau_H2O = rki_max_f64(roots[10][i], roots[14][i]) * given_3;
        const double tau_CO2 = roots[11][i] * given_4;
        const double tau_NH3 = roots[6][i] * given_5;
        const double tau_N2 = roots[7][i] * given_6;
        const double tau_CH4_2 = rki_min_f64(tau_CH4, 181.01933598375618);
        const double tau_CO_2 = rki_min_f64(tau_CO, 181.01933598375618);
        const double tau_H2O_2 = rki_min_f64(tau_H2O, 181.01933598375618);
        const double tau_CO2_2 = rki_min_f64(tau_CO2, 181.01933598375618);
        const double tau_NH3_2 = rki_min_f64(tau_NH3, 181.01933598375618);
        const double tau_N2_2 = rki_min_f64(tau_N2, 181.01933598375618);
        const double root = rki_fourth_power_f64(roots[0/*CH4*/][i]);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(roots[1/*CO*/][i]);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(roots[2/*H2O*/][i]);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(roots[3/*CO2*/][i]);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(roots[4/*NH3*/][i]);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(roots[5/*N2*/][i]);
        root_at_6[i] = root_6;
        const double root_7 = rki_fourth_power_f64(tau_CH4_2);
        root_at_7[i] = root_7;
        const double root_8 = rki_fourth_power_f64(tau_CO_2);
        root_at_8[i] = root_8;
        const double root_9 = rki_fourth_power_f64(tau_H2O_2);
        root_at_9[i] = root_9;
        const double root_10 = rki_fourth_power_f64(tau_CO2_2);
        root_at_10[i] = root_10;
        const double root_11 = rki_fourth_power_f64(tau_NH3_2);
        root_at_11[i] = root_11;
        const double root_12 = rki_fourth_power_f64(tau_N2_2);
        root_at_12[i] = root_12;
    }
}

RKI_STAGE void RKI_NAME(step_stage_9)(double *root, RKI_ROWS(float, x), double *root_2,
    RKI_ROWS(float, out), double *root_3, double *root_4, double *root_5, double *root_6,
    double *root_7, double *root_8, double *root_9, double *root_10, double *root_11,
    double *root_12, int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const float tau = rki_fourth_power_f32((float)root[i]);
        const float value = rki_implicit_f32(x[1/*CO*/][i], rki_fourth_power_f32((float)root_2[i]),
            tau);
        out[1/*CO*/][i] = value;
        const float tau_2 = rki_fourth_power_f32((float)root_3[i]);
        const float value_2 = rki_implicit_f32(x[2/*H2O*/][i],
            rki_fourth_power_f32((float)root_4[i]), tau_2);
        out[2/*H2O*/][i] = value_2;
        const float tau_3 = rki_fourth_power_f32((float)root_5[i]);
        const float value_3 = rki_implicit_f32(x[0/*CH4*/][i],
            rki_fourth_power_f32((float)root_6[i]), tau_3);
        out[0/*CH4*/][i] = value_3;
        const float tau_4 = rki_fourth_power_f32((float)root_7[i]);
        const float value_4 = rki_implicit_f32(x[4/*NH3*/][i],
            rki_fourth_power_f32((float)root_8[i]), tau_4);
        out[4/*NH3*/][i] = value_4;
        const float tau_5 = rki_fourth_power_f32((float)root_9[i]);
        const float value_5 = rki_implicit_f32(x[5/*N2*/][i],
            rki_fourth_power_f32((float)root_10[i]), tau_5);
        out[5/*N2*/][i] = value_5;
        const float tau_6 = rki_fourth_power_f32((float)root_11[i]);
        const float target = rki_fourth_power_f32((float)root_12[i]);
        const float amount = rki_fourth_power_f32((float)root_2[i]);
        const float amount_2 = rki_where_f32(given, rki_max_f32(0.0f, value), amount);
        const float target_2 = target * amount_2;
        const float amount_3 = rki_fourth_power_f32((float)root_4[i]);
        const float amount_4 = rki_where_f32(given_2, rki_max_f32(0.0f, value_2), amount_3);
        const float target_3 = target_2 * amount_4;
        const float value_6 = rki_implicit_f32(x[3/*CO2*/][i], rki_min_f32(1.0f, target_3), tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(step_stage_10)(double *root, RKI_ROWS(float, x), double *root_2,
    RKI_ROWS(float, out), double *root_3, double *root_4, double *root_5, double *root_6,
    double *root_7, double *root_8, double *root_9, double *root_10, double *root_11,
    double *root_12, int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const float tau = rki_fourth_power_f32((float)root[i]);
        const float value = rki_exponential_f32(x[1/*CO*/][i],
            rki_fourth_power_f32((float)root_2[i]), tau);
        out[1/*CO*/][i] = value;
        const float tau_2 = rki_fourth_power_f32((float)root_3[i]);
        const float value_2 = rki_exponential_f32(x[2/*H2O*/][i],
            rki_fourth_power_f32((float)root_4[i]), tau_2);
        out[2/*H2O*/][i] = value_2;
        const float tau_3 = rki_fourth_power_f32((float)root_5[i]);
        const float value_3 = rki_exponential_f32(x[0/*CH4*/][i],
            rki_fourth_power_f32((float)root_6[i]), tau_3);
        out[0/*CH4*/][i] = value_3;
        const float tau_4 = rki_fourth_power_f32((float)root_7[i]);
        const float value_4 = rki_exponential_f32(x[4/*NH3*/][i],
            rki_fourth_power_f32((float)root_8[i]), tau_4);
        out[4/*NH3*/][i] = value_4;
        const float tau_5 = rki_fourth_power_f32((float)root_9[i]);
        const float value_5 = rki_exponential_f32(x[5/*N2*/][i],
            rki_fourth_power_f32((float)root_10[i]), tau_5);
        out[5/*N2*/][i] = value_5;
        const float tau_6 = rki_fourth_power_f32((float)root_11[i]);
        const float target = rki_fourth_power_f32((float)root_12[i]);
        const float amount = rki_fourth_power_f32((float)root_2[i]);
        const float amount_2 = rki_where_f32(given, rki_max_f32(0.0f, value), amount);
        const float target_2 = target * amount_2;
        const float amount_3 = rki_fourth_power_f32((float)root_4[i]);
        const float amount_4 = rki_where_f32(given_2, rki_max_f32(0.0f, value_2), amount_3);
        const float target_3 = target_2 * amount_4;
        const float value_6 = rki_exponential_f32(x[3/*CO2*/][i], rki_min_f32(1.0f, target_3),
            tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_7)(double roots[][RKI_LANES], double *root_at,
    double *root_at_2, double *root_at_3, double *root_at_4, double *root_at_5, double *root_at_6,
    double *root_at_7, double *root_at_8, double *root_at_9, double *root_at_10,
    double *root_at_11, double *root_at_12, int cells) {
    RKI_EACH_CELL {
        const double tau_CH4 = rki_max_f64(roots[8][i], roots[12][i]);
        const double tau_CO = rki_max_f64(roots[9][i], roots[13][i]);
        const double tau_H2O = rki_max_f64(roots[10][i], roots[14][i]);
        const double tau_CH4_2 = rki_min_f64(tau_CH4, 245.14643985883487);
        const double tau_CO_2 = rki_min_f64(tau_CO, 245.14643985883487);
        const double tau_H2O_2 = rki_min_f64(tau_H2O, 245.14643985883487);
        const double tau_CO2 = rki_min_f64(roots[11][i], 245.14643985883487);
        const double tau_NH3 = rki_min_f64(roots[6][i], 245.14643985883487);
        const double tau_N2 = rki_min_f64(roots[7][i], 245.14643985883487);
        const double root = rki_fourth_power_f64(roots[0/*CH4*/][i]);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(roots[1/*CO*/][i]);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(roots[2/*H2O*/][i]);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(roots[3/*CO2*/][i]);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(roots[4/*NH3*/][i]);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(roots[5/*N2*/][i]);
        root_at_6[i] = root_6;
        const double root_7 = rki_fourth_power_f64(tau_CH4_2);
        root_at_7[i] = root_7;
        const double root_8 = rki_fourth_power_f64(tau_CO_2);
        root_at_8[i] = root_8;
        const double root_9 = rki_fourth_power_f64(tau_H2O_2);
        root_at_9[i] = root_9;
        const double root_10 = rki_fourth_power_f64(tau_CO2);
        root_at_10[i] = root_10;
        const double root_11 = rki_fourth_power_f64(tau_NH3);
        root_at_11[i] = root_11;
        const double root_12 = rki_fourth_power_f64(tau_N2);
        root_at_12[i] = root_12;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_2)(double *root, RKI_ROWS(float, x), double *root_2,
    double *root_3, double *root_4, double *root_5, double *root_6, double *root_7, int given,
    int given_2, double *root_8, double *root_9, double *root_10, double *root_11, double *root_12,
    RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float value = (rki_fourth_power_f32((float)root[i]) - x[0/*CH4*/][i]) /
            rki_fourth_power_f32((float)root_2[i]);
        const float value_2 = (rki_fourth_power_f32((float)root_3[i]) - x[1/*CO*/][i]) /
            rki_fourth_power_f32((float)root_4[i]);
        const float value_3 = (rki_fourth_power_f32((float)root_5[i]) - x[2/*H2O*/][i]) /
            rki_fourth_power_f32((float)root_6[i]);
        const float target = rki_fourth_power_f32((float)root_7[i]);
        const float amount = rki_fourth_power_f32((float)root_3[i]);
        const float amount_2 = rki_where_f32(given, rki_max_f32(0.0f, x[1/*CO*/][i]), amount);
        const float target_2 = target * amount_2;
        const float amount_3 = rki_fourth_power_f32((float)root_5[i]);
        const float amount_4 = rki_where_f32(given_2, rki_max_f32(0.0f, x[2/*H2O*/][i]), amount_3);
        const float target_3 = target_2 * amount_4;
        const float value_4 = (rki_min_f32(1.0f, target_3) - x[3/*CO2*/][i]) /
            rki_fourth_power_f32((float)root_8[i]);
        const float value_5 = (rki_fourth_power_f32((float)root_9[i]) - x[4/*NH3*/][i]) /
            rki_fourth_power_f32((float)root_10[i]);
        const float value_6 = (rki_fourth_power_f32((float)root_11[i]) - x[5/*N2*/][i]) /
            rki_fourth_power_f32((float)root_12[i]);
        out[0/*CH4*/][i] = value;
        out[1/*CO*/][i] = value_2;
        out[2/*H2O*/][i] = value_3;
        out[3/*CO2*/][i] = value_4;
        out[4/*NH3*/][i] = value_5;
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_8)(double roots[][RKI_LANES], double *root_at,
    double *root_at_2, double *root_at_3, double *root_at_4, double *root_at_5, double *root_at_6,
    int cells) {
    RKI_EACH_CELL {
        const double root = rki_fourth_power_f64(roots[0/*CH4*/][i]);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(roots[1/*CO*/][i]);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(roots[2/*H2O*/][i]);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(roots[3/*CO2*/][i]);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(roots[4/*NH3*/][i]);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(roots[5/*N2*/][i]);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(value_stage)(double *root, RKI_ROWS(float, out), double *root_2,
    double *root_3, double *root_4, double *root_5, double *root_6, int cells) {
    RKI_EACH_CELL {
        const float value = rki_fourth_power_f32((float)root[i]);
        out[0/*CH4*/][i] = value;
        const float value_2 = rki_fourth_power_f32((float)root_2[i]);
        out[1/*CO*/][i] = value_2;
        const float value_3 = rki_fourth_power_f32((float)root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const float target = rki_fourth_power_f32((float)root_4[i]);
        const float amount = rki_fourth_power_f32((float)root_2[i]);
        const float target_2 = target * amount;
        const float amount_2 = rki_fourth_power_f32((float)root_3[i]);
        const float target_3 = target_2 * amount_2;
        const float value_4 = rki_min_f32(1.0f, target_3);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = rki_fourth_power_f32((float)root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = rki_fourth_power_f32((float)root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_9)(double roots[][RKI_LANES], double *root_at,
    double *root_at_2, double *root_at_3, double *root_at_4, double *root_at_5, double *root_at_6,
    int cells) {
    RKI_EACH_CELL {
        const double tau_CH4 = rki_max_f64(roots[8][i], roots[12][i]);
        const double tau_CO = rki_max_f64(roots[9][i], roots[13][i]);
        const double tau_H2O = rki_max_f64(roots[10][i], roots[14][i]);
        const double tau_CH4_2 = rki_min_f64(tau_CH4, 245.14643985883487);
        const double tau_CO_2 = rki_min_f64(tau_CO, 245.14643985883487);
        const double tau_H2O_2 = rki_min_f64(tau_H2O, 245.14643985883487);
        const double tau_CO2 = rki_min_f64(roots[11][i], 245.14643985883487);
        const double tau_NH3 = rki_min_f64(roots[6][i], 245.14643985883487);
        const double tau_N2 = rki_min_f64(roots[7][i], 245.14643985883487);
        const double root = rki_fourth_power_f64(tau_CH4_2);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(tau_CO_2);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(tau_H2O_2);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(tau_CO2);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(tau_NH3);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(tau_N2);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(value_stage_2)(double *root, RKI_ROWS(float, out), double *root_2,
    double *root_3, double *root_4, double *root_5, double *root_6, int cells) {
    RKI_EACH_CELL {
        const float value = rki_fourth_power_f32((float)root[i]);
        out[0/*CH4*/][i] = value;
        const float value_2 = rki_fourth_power_f32((float)root_2[i]);
        out[1/*CO*/][i] = value_2;
        const float value_3 = rki_fourth_power_f32((float)root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const float value_4 = rki_fourth_power_f32((float)root_4[i]);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = rki_fourth_power_f32((float)root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = rki_fourth_power_f32((float)root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_14)(const float *T, const float *P, int *is_solved,
    int has_work, RKI_ROWS(float, out), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const int is_new = (t & is_solved[i]) & has_work;
        out[0/*CH4*/][i] = rki_where_f32(is_new, out[0/*CH4*/][i], kept[0/*CH4*/][i]);
        out[1/*CO*/][i] = rki_where_f32(is_new, out[1/*CO*/][i], kept[1/*CO*/][i]);
        out[2/*H2O*/][i] = rki_where_f32(is_new, out[2/*H2O*/][i], kept[2/*H2O*/][i]);
        out[3/*CO2*/][i] = rki_where_f32(is_new, out[3/*CO2*/][i], kept[3/*CO2*/][i]);
        out[4/*NH3*/][i] = rki_where_f32(is_new, out[4/*NH3*/][i], kept[4/*NH3*/][i]);
        out[5/*N2*/][i] = rki_where_f32(is_new, out[5/*N2*/][i], kept[5/*N2*/][i]);
    }
}

RKI_STAGE void RKI_NAME(count_negative_stage_8)(RKI_ROWS(float, x), int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const rki_u32 t = (rki_view_f32(x[0/*CH4*/][i]) | rki_view_f32(x[1/*CO*/][i])) |
            rki_view_f32(x[2/*H2O*/][i]);
        const rki_u32 t_2 = ((t | rki_view_f32(x[3/*CO2*/][i])) | rki_view_f32(x[4/*NH3*/][i])) |
            rki_view_f32(x[5/*N2*/][i]);
        const rki_u32 t_3 = ((t_2 | rki_view_f32(x[6/*HCN*/][i])) | rki_view_f32(x[7/*C2H2*/][i]))
            | rki_view_f32(x[8/*H*/][i]);
        const rki_u32 t_4 = ((t_3 | rki_view_f32(x[9/*NO*/][i])) | rki_view_f32(x[10/*C*/][i])) |
            rki_view_f32(x[11/*N*/][i]);
        const rki_u32 signs = t_4 | rki_view_f32(x[12/*O*/][i]);
        found |= signs >= 2147483648u;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(guarded_stage_15)(RKI_ROWS(float, x), int is_step, float blank,
    float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = rki_where_f32(is_step, x[0/*CH4*/][i], blank);
        kept[1/*CO*/][i] = rki_where_f32(is_step, x[1/*CO*/][i], blank);
        kept[2/*H2O*/][i] = rki_where_f32(is_step, x[2/*H2O*/][i], blank);
        kept[3/*CO2*/][i] = rki_where_f32(is_step, x[3/*CO2*/][i], blank);
        kept[4/*NH3*/][i] = rki_where_f32(is_step, x[4/*NH3*/][i], blank);
        kept[5/*N2*/][i] = rki_where_f32(is_step, x[5/*N2*/][i], blank);
        kept[6/*HCN*/][i] = rki_where_f32(is_step, x[6/*HCN*/][i], blank);
        kept[7/*C2H2*/][i] = rki_where_f32(is_step, x[7/*C2H2*/][i], blank);
        kept[8/*H*/][i] = rki_where_f32(is_step, x[8/*H*/][i], blank);
        kept[9/*NO*/][i] = rki_where_f32(is_step, x[9/*NO*/][i], blank);
        kept[10/*C*/][i] = rki_where_f32(is_step, x[10/*C*/][i], blank);
        kept[11/*N*/][i] = rki_where_f32(is_step, x[11/*N*/][i], blank);
        kept[12/*O*/][i] = rki_where_f32(is_step, x[12/*O*/][i], blank);
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_3)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], float *log_ratio, float *split_CH4_at, float *split_NH3_at,
    float *split_H2O_at, float *split_C2H2_at, float *y_CH4, float *y_C2H2, float *y_C,
    float *others_CH4_at, float *others_C2H2_at, float *y_CH4_at, float *y_H2O, float *others_H2O,
    float *y_H2O_at, float *y_NH3, float *others_NH3, float *y_NH3_at, float *y_C2H2_at,
    float *held_CH4_at, float *held_H2O_at, float *held_NH3_at, float *held_C2H2_at, float *y_HCN,
    float *bound_at, const float *constants32_data, float *y_CO, float *y_CO2, float *y_N2,
    float *y_NO, float *self_log_pool_at, float *self_log_particles_at, float *balance_at,
    float *y_H, float *hydrogen_other_at, float *hydrogen_rate_at, float given, rki_u32 given_2,
    float last, float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    RKI_EACH_CELL {
        const float shift = bath_powers[0][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift, 60.0f));
        split_CH4_at[i] = split_CH4;
        const float shift_2 = bath_powers[1][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_NH3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_2, 60.0f));
        split_NH3_at[i] = split_NH3;
        const float shift_3 = bath_powers[2][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_3, 60.0f));
        split_H2O_at[i] = split_H2O;
        const float shift_4 = bath_powers[3][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_4, 60.0f));
        split_C2H2_at[i] = split_C2H2;
        const float shift_5 = bath_powers[4][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float own = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_5,
            60.0f)) * (1.0f + split_C2H2);
        const float exchange_C2H2 = rki_min_f32(own, 1000.0f);
        const float memory = 1.0f / (exchange_C2H2 + 1e-12f) / 0.001f;
        const float atoms = rki_saturated_part_f32(y_C[i], y_CH4[i] * split_CH4,
            2.0f * y_C2H2[i] * split_C2H2, memory);
        const float others_CH4 = y_C[i] - atoms;
        others_CH4_at[i] = others_CH4;
        const float others_C2H2 = 0.5f * atoms;
        others_C2H2_at[i] = others_C2H2;
        const float y_CH4_2 = y_CH4[i] + others_CH4;
        y_CH4_at[i] = y_CH4_2;
        const float y_H2O_2 = y_H2O[i] + others_H2O[i];
        y_H2O_at[i] = y_H2O_2;
        const float y_NH3_2 = y_NH3[i] + others_NH3[i];
        y_NH3_at[i] = y_NH3_2;
        const float y_C2H2_2 = y_C2H2[i] + others_C2H2;
        y_C2H2_at[i] = y_C2H2_2;
        const float held_CH4 = 4.0f / (1.0f + split_CH4);
        held_CH4_at[i] = held_CH4;
        const float held_H2O = 2.0f / (1.0f + split_H2O);
        held_H2O_at[i] = held_H2O;
        const float held_NH3 = 3.0f / (1.0f + split_NH3);
        held_NH3_at[i] = held_NH3;
        const float held_C2H2 = 2.0f / (1.0f + split_C2H2);
        held_C2H2_at[i] = held_C2H2;
        const float bound = y_CH4_2 * held_CH4 + y_H2O_2 * held_H2O + y_NH3_2 * held_NH3 +
            y_HCN[i] + y_C2H2_2 * held_C2H2;
        bound_at[i] = bound;
        const float pool = rki_max_f32(1.0f - bound, 1e-05f);
        const float t = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const float particles = 0.5f * pool + constants32_data[4] + (t + y_NO[i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        self_log_pool_at[i] = self_log_pool;
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
        self_log_particles_at[i] = self_log_particles;
        const float shift_6 = bath_powers[5][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float found_0 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[21][i] + shift_6, 60.0f));
        const float shift_7 = bath_powers[6][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k = rki_rough_exp2_f32(rki_min_f32(gas_nodes[22][i] + shift_7, 60.0f));
        const float found_1 = k * y_CH4_2;
        const float shift_8 = bath_powers[7][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[23][i] + shift_8, 60.0f));
        const float found_2 = k_2 * y_CO[i];
        const float shift_9 = bath_powers[8][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[24][i] + shift_9, 60.0f));
        const float found_3 = k_3 * y_H2O_2;
        const float shift_10 = bath_powers[9][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[25][i] + shift_10, 60.0f));
        const float found_4 = k_4 * y_HCN[i];
        const float shift_11 = bath_powers[10][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_5 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[26][i] + shift_11, 60.0f));
        const float found_5 = k_5 * y_C2H2_2;
        const float shift_12 = bath_powers[11][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_6 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[27][i] + shift_12, 60.0f));
        const float found_6 = k_6 * y_CH4_2 * y_C2H2_2;
        const float k_7 = found_0 + found_1 + found_2 + found_3 + found_4 + found_5 + found_6;
        const float ratio = rki_fine_exp2_f32(gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool -
            self_log_particles));
        const float balance = pool * ratio / (ratio + 2.0f);
        balance_at[i] = balance;
        const float particles_2 = particles + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles_2);
        const float crowding = particles_2 / (particles + rki_min_f32(y_H[i], pool) * 0.5f);
        const float hydrogen_other = ratio * particles * pool / (2.0f * particles_2 * pull);
        hydrogen_other_at[i] = hydrogen_other;
        const float hydrogen_rate = k_7 * pull * crowding * crowding;
        hydrogen_rate_at[i] = hydrogen_rate;
        const float value = rki_min_f32(rki_max_f32(log_ratio[i], -34.0f), 14.0f);
        const float along = (value - -34.0f) * given;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_2, last,
            along);
        int offsets_0, offsets_1, offsets_2;
        float weights_0, weights_1, weights_2, weights_3;
        rki_simplex_f32_5(place[i], place_3[i], place_2, a, strides_2, &offsets_0, &offsets_1,
            &offsets_2, &weights_0, &weights_1, &weights_2, &weights_3);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        offsets_c[i] = offsets_2;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
        weights_d[i] = weights_3;
    }
}

RKI_STAGE void RKI_NAME(interpolate_stage_5)(float *T, float *P, int temperatures, int pressures,
    int strides_1, int *offsets_a, int *offsets_b, float *weights_a, float *weights_b,
    float *weights_c, int cells) {
    RKI_EACH_CELL {
        float place_0, place_1;
        rki_places_f32(T[i], P[i], temperatures, pressures, &place_0, &place_1);
        int offsets_0, offsets_1;
        float weights_0, weights_1, weights_2;
        rki_simplex_f32_4(place_0, place_1, strides_1, &offsets_0, &offsets_1, &weights_0,
            &weights_1, &weights_2);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_4)(float gas_nodes[][RKI_LANES], float *self_log_pool,
    float *self_log_particles, float *bound, float *held_CH4, float *held_H2O, float *held_NH3,
    float *held_C2H2, float *log_ratio, float rate_powers[][RKI_LANES],
    float rate_nodes[][RKI_LANES], float *y_CH4, float *y_HCN, float *y_H2O, float *y_NO,
    float *y_N2, float *y_CO2, float *y_CO, float *y_C2H2, float *y_NH3, float *balance,
    float *y_H, float *hydrogen_rate, float *hydrogen_other, float *split_NH3, float *bath_powers,
    float *split_C2H2, float *y_CH4_2, float *split_CH4, float *others_CH4, float *y_NH3_3,
    float *others_NH3, float *y_H2O_2, float *split_H2O, float *others_H2O, float *y_C2H2_2,
    float *others_C2H2, float *density, float given, const float *constants32_data, RKI_ROWS(float,
    x), RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float t = gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool[i] - self_log_particles[i]);
        const float here = rki_rough_exp2_f32(gas_nodes[12][i]);
        const float hot = rki_rough_exp2_f32(gas_nodes[14][i]);
        const float span = here - hot;
        const float done = bound[i] - hot;
        const float t_2 = rki_max_f32(done * span / (span * span + 0.0004f * hot * hot + 1e-30f),
            0.0f);
        const float t_3 = 1.0f - rki_min_f32(t_2, 1.0f);
        const float shift = held_CH4[i] * (0.5f * (self_log_pool[i] - self_log_particles[i]));
        const float t_4 = gas_nodes[0/*CH4*/][i] + self_log_particles[i] + shift;
        const float made = gas_nodes[1/*CO*/][i] + self_log_particles[i];
        const float shift_2 = held_H2O[i] * (0.5f * (self_log_pool[i] - self_log_particles[i]));
        const float t_5 = gas_nodes[2/*H2O*/][i] + self_log_particles[i] + shift_2;
        const float made_2 = gas_nodes[3/*CO2*/][i] + self_log_particles[i];
        const float shift_3 = held_NH3[i] * (0.5f * (self_log_pool[i] - self_log_particles[i]));
        const float used = gas_nodes[4/*NH3*/][i] + self_log_particles[i] + shift_3;
        const float made_3 = gas_nodes[5/*N2*/][i] + self_log_particles[i];
        const float shift_4 = 0.5f * (self_log_pool[i] - self_log_particles[i]);
        const float made_4 = gas_nodes[6/*HCN*/][i] + self_log_particles[i] + shift_4;
        const float shift_5 = held_C2H2[i] * (0.5f * (self_log_pool[i] - self_log_particles[i]));
        const float made_5 = gas_nodes[7/*C2H2*/][i] + self_log_particles[i] + shift_5;
        const float made_6 = gas_nodes[9/*NO*/][i] + self_log_particles[i];
        const float made_7 = gas_nodes[11/*N*/][i] + self_log_particles[i];
        const float excess = rki_excess_of_f32(log_ratio[i], t);
        const float plenty = 1.0f / (1.0f + rki_rough_exp2_f32(-20.0f - log_ratio[i]));
        const float tilt_power = rate_powers[1][i];
        const float forward = rate_nodes[0][i] + rate_nodes[1][i] * t_3;
        const float used_2 = t_4 + t_5;
        float k, k_2;
        rki_coefficients_f32_2(forward + rate_powers[0][i] * excess,
            used_2 - made + tilt_power * excess, &k, &k_2);
        const float changes_0 = tilt_power * plenty;
        const float tilt_power_2 = rate_powers[3][i];
        const float forward_2 = rate_nodes[2][i] + rate_nodes[3][i] * t_3;
        const float used_3 = made + t_5;
        float k_3, k_4;
        rki_coefficients_f32_2(forward_2 + rate_powers[2][i] * excess,
            used_3 - made_2 + tilt_power_2 * excess, &k_3, &k_4);
        const float changes_1 = tilt_power_2 * plenty;
        const float tilt_power_3 = rate_powers[5][i];
        const float forward_3 = rate_nodes[4][i] + rate_nodes[5][i] * t_3;
        const float used_4 = used + used;
        float k_5, k_6;
        rki_coefficients_f32_2(forward_3 + rate_powers[4][i] * excess,
            used_4 - made_3 + tilt_power_3 * excess, &k_5, &k_6);
        const float changes_2 = tilt_power_3 * plenty;
        const float tilt_power_4 = rate_powers[7][i];
        const float forward_4 = rate_nodes[6][i] + rate_nodes[7][i] * t_3;
        const float used_5 = t_4 + used;
        float k_7, k_8;
        rki_coefficients_f32_2(forward_4 + rate_powers[6][i] * excess,
            used_5 - made_4 + tilt_power_4 * excess, &k_7, &k_8);
        const float changes_3 = tilt_power_4 * plenty;
        const float tilt_power_5 = rate_powers[9][i];
        const float forward_5 = rate_nodes[8][i] + rate_nodes[9][i] * t_3;
        const float used_6 = made + used;
        const float made_8 = made_4 + t_5;
        float k_9, k_10;
        rki_coefficients_f32_2(forward_5 + rate_powers[8][i] * excess,
            used_6 - made_8 + tilt_power_5 * excess, &k_9, &k_10);
        const float changes_4 = tilt_power_5 * plenty;
        const float forward_6 = rate_nodes[10][i] + rate_nodes[11][i] * t_3;
        const float used_7 = t_4 + t_4;
        float k_11, k_12;
        rki_coefficients_f32_2(forward_6 + rate_powers[10][i] * excess,
            used_7 - made_5 + rate_powers[11][i] * excess, &k_11, &k_12);
        const float tilt_power_6 = rate_powers[13][i];
        const float forward_7 = rate_nodes[12][i] + rate_nodes[13][i] * t_3;
        const float used_8 = t_4 + made;
        const float made_9 = made_5 + t_5;
        float k_13, k_14;
        rki_coefficients_f32_2(forward_7 + rate_powers[12][i] * excess,
            used_8 - made_9 + tilt_power_6 * excess, &k_13, &k_14);
        const float changes_6 = tilt_power_6 * plenty;
        const float tilt_power_7 = rate_powers[15][i];
        const float forward_8 = rate_nodes[14][i] + rate_nodes[15][i] * t_3;
        const float used_9 = made_4 + used;
        const float made_10 = made_3 + t_4;
        float k_15, k_16;
        rki_coefficients_f32_2(forward_8 + rate_powers[14][i] * excess,
            used_9 - made_10 + tilt_power_7 * excess, &k_15, &k_16);
        const float changes_7 = tilt_power_7 * plenty;
        const float tilt_power_8 = rate_powers[17][i];
        const float forward_9 = rate_nodes[16][i] + rate_nodes[17][i] * t_3;
        const float used_10 = used + t_5;
        float k_17, k_18;
        rki_coefficients_f32_2(forward_9 + rate_powers[16][i] * excess,
            used_10 - made_6 + tilt_power_8 * excess, &k_17, &k_18);
        const float changes_8 = tilt_power_8 * plenty;
        const float tilt_power_9 = rate_powers[19][i];
        const float forward_10 = rate_nodes[18][i] + rate_nodes[19][i] * t_3;
        const float used_11 = used + made_6;
        const float made_11 = made_3 + t_5;
        float k_19, k_20;
        rki_coefficients_f32_2(forward_10 + rate_powers[18][i] * excess,
            used_11 - made_11 + tilt_power_9 * excess, &k_19, &k_20);
        const float changes_9 = tilt_power_9 * plenty;
        const float tilt_power_10 = rate_powers[21][i];
        const float forward_11 = rate_nodes[20][i] + rate_nodes[21][i] * t_3;
        const float used_12 = made + made;
        const float made_12 = t_4 + made_2;
        float k_21, k_22;
        rki_coefficients_f32_2(forward_11 + rate_powers[20][i] * excess,
            used_12 - made_12 + tilt_power_10 * excess, &k_21, &k_22);
        const float changes_10 = tilt_power_10 * plenty;
        const float tilt_power_11 = rate_powers[23][i];
        const float forward_12 = rate_nodes[22][i] + rate_nodes[23][i] * t_3;
        float rates_11_forward, rates_11_backward;
        rki_coefficients_f32_2(forward_12 + rate_powers[22][i] * excess,
            used - made_7 + tilt_power_11 * excess, &rates_11_forward, &rates_11_backward);
        const float changes_11 = tilt_power_11 * plenty;
        const float tilt_power_12 = rate_powers[25][i];
        const float forward_13 = rate_nodes[24][i] + rate_nodes[25][i] * t_3;
        const float used_13 = t_4 + made_7;
        float k_23, k_24;
        rki_coefficients_f32_2(forward_13 + rate_powers[24][i] * excess,
            used_13 - made_4 + tilt_power_12 * excess, &k_23, &k_24);
        const float changes_12 = tilt_power_12 * plenty;
        const float tilt_power_13 = rate_powers[27][i];
        const float forward_14 = rate_nodes[26][i] + rate_nodes[27][i] * t_3;
        const float used_14 = t_5 + made_7;
        float k_25, k_26;
        rki_coefficients_f32_2(forward_14 + rate_powers[26][i] * excess,
            used_14 - made_6 + tilt_power_13 * excess, &k_25, &k_26);
        const float changes_13 = tilt_power_13 * plenty;
        const float tilt_power_14 = rate_powers[29][i];
        const float forward_15 = rate_nodes[28][i] + rate_nodes[29][i] * t_3;
        const float used_15 = made_6 + made_7;
        const float made_13 = made_3 + t_5;
        float k_27, k_28;
        rki_coefficients_f32_2(forward_15 + rate_powers[28][i] * excess,
            used_15 - made_13 + tilt_power_14 * excess, &k_27, &k_28);
        const float changes_14 = tilt_power_14 * plenty;
        const float tilt_power_15 = rate_powers[31][i];
        const float forward_16 = rate_nodes[30][i] + rate_nodes[31][i] * t_3;
        const float used_16 = made_2 + made_7;
        const float made_14 = made + made_6;
        float k_29, k_30;
        rki_coefficients_f32_2(forward_16 + rate_powers[30][i] * excess,
            used_16 - made_14 + tilt_power_15 * excess, &k_29, &k_30);
        const float changes_15 = tilt_power_15 * plenty;
        const float tilt_power_16 = rate_powers[33][i];
        const float forward_17 = rate_nodes[32][i] + rate_nodes[33][i] * t_3;
        const float used_17 = made + made_7;
        const float made_15 = made_4 + t_5;
        float k_31, k_32;
        rki_coefficients_f32_2(forward_17 + rate_powers[32][i] * excess,
            used_17 - made_15 + tilt_power_16 * excess, &k_31, &k_32);
        const float changes_16 = tilt_power_16 * plenty;
        const float tilt_power_17 = rate_powers[35][i];
        const float forward_18 = rate_nodes[34][i] + rate_nodes[35][i] * t_3;
        const float used_18 = made_4 + made_7;
        const float made_16 = made_3 + t_4;
        float k_33, k_34;
        rki_coefficients_f32_2(forward_18 + rate_powers[34][i] * excess,
            used_18 - made_16 + tilt_power_17 * excess, &k_33, &k_34);
        const float changes_17 = tilt_power_17 * plenty;
        const float tilt_power_18 = rate_powers[37][i];
        const float forward_19 = rate_nodes[36][i] + rate_nodes[37][i] * t_3;
        const float used_19 = made_5 + made_7;
        const float made_17 = made_4 + t_4;
        float k_35, k_36;
        rki_coefficients_f32_2(forward_19 + rate_powers[36][i] * excess,
            used_19 - made_17 + tilt_power_18 * excess, &k_35, &k_36);
        const float changes_18 = tilt_power_18 * plenty;
        const float tilt_power_19 = rate_powers[39][i];
        const float forward_20 = rate_nodes[38][i] + rate_nodes[39][i] * t_3;
        const float used_20 = made_7 + made_7;
        float k_37, k_38;
        rki_coefficients_f32_2(forward_20 + rate_powers[38][i] * excess,
            used_20 - made_3 + tilt_power_19 * excess, &k_37, &k_38);
        const float changes_19 = tilt_power_19 * plenty;
        const float tilt_power_20 = rate_powers[41][i];
        const float forward_21 = rate_nodes[40][i] + rate_nodes[41][i] * t_3;
        const float used_21 = t_4 + made_6;
        const float made_18 = made_4 + t_5;
        float k_39, k_40;
        rki_coefficients_f32_2(forward_21 + rate_powers[40][i] * excess,
            used_21 - made_18 + tilt_power_20 * excess, &k_39, &k_40);
        const float changes_20 = tilt_power_20 * plenty;
        const float tilt_power_21 = rate_powers[43][i];
        const float forward_22 = rate_nodes[42][i] + rate_nodes[43][i] * t_3;
        const float used_22 = t_4 + made_6;
        const float made_19 = made + used;
        float k_41, k_42;
        rki_coefficients_f32_2(forward_22 + rate_powers[42][i] * excess,
            used_22 - made_19 + tilt_power_21 * excess, &k_41, &k_42);
        const float changes_21 = tilt_power_21 * plenty;
        const float tilt_power_22 = rate_powers[45][i];
        const float forward_23 = rate_nodes[44][i] + rate_nodes[45][i] * t_3;
        const float used_23 = made + made + used;
        const float made_20 = made_4 + made_2;
        float k_43, k_44;
        rki_coefficients_f32_2(forward_23 + rate_powers[44][i] * excess,
            used_23 - made_20 + tilt_power_22 * excess, &k_43, &k_44);
        const float changes_22 = tilt_power_22 * plenty;
        const float lost_0 = k_23 * y_CH4[i];
        const float made_0 = k_24 * y_HCN[i];
        const float lost_1 = k_25 * y_H2O[i];
        const float made_1 = k_26 * y_NO[i];
        const float lost_2 = k_27 * y_NO[i];
        const float made_2_2 = k_28 * y_N2[i] * y_H2O[i];
        const float lost_3 = k_29 * y_CO2[i];
        const float made_3_2 = k_30 * y_CO[i] * y_NO[i];
        const float lost_4 = k_31 * y_CO[i];
        const float made_4_2 = k_32 * y_HCN[i] * y_H2O[i];
        const float lost_5 = k_33 * y_HCN[i];
        const float made_5_2 = k_34 * y_N2[i] * y_CH4[i];
        const float lost_6 = k_35 * y_C2H2[i];
        const float made_6_2 = k_36 * y_HCN[i] * y_CH4[i];
        const float share = (rates_11_backward + 1e-15f) / (rates_11_forward + rates_11_backward +
            1e-15f);
        const float loss = rates_11_backward + 1e-15f + share * (lost_0 + lost_1 + lost_2 +
            lost_3 + lost_4 + lost_5 + lost_6);
        const float gain = share * (made_0 + made_1 + made_2_2 + made_3_2 + made_4_2 + made_5_2 +
            made_6_2);
        const float each = 1.0f / (rates_11_forward + loss);
        const float parts_0 = (loss * y_NH3[i] - gain) * each;
        const float parts_1 = (rates_11_forward * y_NH3[i] + gain) * each;
        const float y_NH3_2 = rki_min_f32(rki_max_f32(parts_0, 0.0f), y_NH3[i]);
        const float y_N = rki_min_f32(rki_max_f32(parts_1, 0.0f), y_NH3[i]);
        const float net_0 = k * y_CH4[i] * y_H2O[i] - k_2 * y_CO[i];
        const float net_1 = k_3 * y_CO[i] * y_H2O[i] - k_4 * y_CO2[i];
        const float net_2 = k_5 * y_NH3_2 * y_NH3_2 - k_6 * y_N2[i];
        const float net_3 = k_7 * y_CH4[i] * y_NH3_2 - k_8 * y_HCN[i];
        const float net_4 = k_9 * y_CO[i] * y_NH3_2 - k_10 * y_HCN[i] * y_H2O[i];
        const float net_5 = k_11 * y_CH4[i] * y_CH4[i] - k_12 * y_C2H2[i];
        const float net_6 = k_13 * y_CH4[i] * y_CO[i] - k_14 * y_C2H2[i] * y_H2O[i];
        const float net_7 = k_15 * y_HCN[i] * y_NH3_2 - k_16 * y_N2[i] * y_CH4[i];
        const float net_8 = k_17 * y_NH3_2 * y_H2O[i] - k_18 * y_NO[i];
        const float net_9 = k_19 * y_NH3_2 * y_NO[i] - k_20 * y_N2[i] * y_H2O[i];
        const float net_10 = k_21 * y_CO[i] * y_CO[i] - k_22 * y_CH4[i] * y_CO2[i];
        const float net_11 = rates_11_forward * y_NH3_2 - rates_11_backward * y_N;
        const float net_12 = k_23 * y_CH4[i] * y_N - k_24 * y_HCN[i];
        const float net_13 = k_25 * y_H2O[i] * y_N - k_26 * y_NO[i];
        const float net_14 = k_27 * y_NO[i] * y_N - k_28 * y_N2[i] * y_H2O[i];
        const float net_15 = k_29 * y_CO2[i] * y_N - k_30 * y_CO[i] * y_NO[i];
        const float net_16 = k_31 * y_CO[i] * y_N - k_32 * y_HCN[i] * y_H2O[i];
        const float net_17 = k_33 * y_HCN[i] * y_N - k_34 * y_N2[i] * y_CH4[i];
        const float net_18 = k_35 * y_C2H2[i] * y_N - k_36 * y_HCN[i] * y_CH4[i];
        const float net_19 = k_37 * y_N * y_N - k_38 * y_N2[i];
        const float net_20 = k_39 * y_CH4[i] * y_NO[i] - k_40 * y_HCN[i] * y_H2O[i];
        const float net_21 = k_41 * y_CH4[i] * y_NO[i] - k_42 * y_CO[i] * y_NH3_2;
        const float net_22 = k_43 * y_CO[i] * y_CO[i] * y_NH3_2 - k_44 * y_HCN[i] * y_CO2[i];
        const float found = 0.0f - net_0;
        const float found_2 = found - net_3;
        const float found_3 = found_2 + net_5 * (-2.0f);
        const float found_4 = found_3 - net_6;
        const float found_5 = found_4 + net_7;
        const float found_6 = found_5 + net_10;
        const float found_7 = found_6 - net_12;
        const float found_8 = found_7 + net_17;
        const float found_9 = found_8 + net_18;
        const float found_10 = found_9 - net_20;
        const float rates_CH4 = found_10 - net_21;
        const float found_11 = net_0 - net_1;
        const float found_12 = found_11 - net_4;
        const float found_13 = found_12 - net_6;
        const float found_14 = found_13 + net_10 * (-2.0f);
        const float found_15 = found_14 + net_15;
        const float found_16 = found_15 - net_16;
        const float found_17 = found_16 + net_21;
        const float changes_CO = found_17 + net_22 * (-2.0f);
        const float found_18 = 0.0f - net_0;
        const float found_19 = found_18 - net_1;
        const float found_20 = found_19 + net_4;
        const float found_21 = found_20 + net_6;
        const float found_22 = found_21 - net_8;
        const float found_23 = found_22 + net_9;
        const float found_24 = found_23 - net_13;
        const float found_25 = found_24 + net_14;
        const float found_26 = found_25 + net_16;
        const float rates_H2O = found_26 + net_20;
        const float found_27 = net_1 + net_10;
        const float found_28 = found_27 - net_15;
        const float changes_CO2 = found_28 + net_22;
        const float found_29 = net_2 * (-2.0f);
        const float found_30 = found_29 - net_3;
        const float found_31 = found_30 - net_4;
        const float found_32 = found_31 - net_7;
        const float found_33 = found_32 - net_8;
        const float found_34 = found_33 - net_9;
        const float found_35 = found_34 - net_12;
        const float found_36 = found_35 - net_13;
        const float found_37 = found_36 - net_14;
        const float found_38 = found_37 - net_15;
        const float found_39 = found_38 - net_16;
        const float found_40 = found_39 - net_17;
        const float found_41 = found_40 - net_18;
        const float found_42 = found_41 + net_19 * (-2.0f);
        const float found_43 = found_42 + net_21;
        const float rates_NH3 = found_43 - net_22;
        const float found_44 = net_2 + net_7;
        const float found_45 = found_44 + net_9;
        const float found_46 = found_45 + net_14;
        const float found_47 = found_46 + net_17;
        const float changes_N2 = found_47 + net_19;
        const float found_48 = net_3 + net_4;
        const float found_49 = found_48 - net_7;
        const float found_50 = found_49 + net_12;
        const float found_51 = found_50 + net_16;
        const float found_52 = found_51 - net_17;
        const float found_53 = found_52 + net_18;
        const float found_54 = found_53 + net_20;
        const float changes_HCN = found_54 + net_22;
        const float found_55 = net_5 + net_6;
        const float rates_C2H2 = found_55 - net_18;
        const float found_56 = net_8 - net_9;
        const float found_57 = found_56 + net_13;
        const float found_58 = found_57 - net_14;
        const float found_59 = found_58 + net_15;
        const float found_60 = found_59 - net_20;
        const float changes_NO = found_60 - net_21;
        const float rates_H = hydrogen_rate[i] * (balance[i] - y_H[i]) * (y_H[i] +
            hydrogen_other[i]);
        const float found_61 = net_0 * changes_0;
        const float found_62 = found_61 + net_1 * changes_1;
        const float found_63 = found_62 + net_2 * changes_2;
        const float found_64 = found_63 + net_3 * changes_3;
        const float found_65 = found_64 + net_4 * changes_4;
        const float found_66 = found_65 + net_5 * rate_powers[46][i];
        const float found_67 = found_66 + net_6 * changes_6;
        const float found_68 = found_67 + net_7 * changes_7;
        const float found_69 = found_68 + net_8 * changes_8;
        const float found_70 = found_69 + net_9 * changes_9;
        const float found_71 = found_70 + net_10 * changes_10;
        const float found_72 = found_71 + net_11 * changes_11;
        const float found_73 = found_72 + net_12 * changes_12;
        const float found_74 = found_73 + net_13 * changes_13;
        const float found_75 = found_74 + net_14 * changes_14;
        const float found_76 = found_75 + net_15 * changes_15;
        const float found_77 = found_76 + net_16 * changes_16;
        const float found_78 = found_77 + net_17 * changes_17;
        const float found_79 = found_78 + net_18 * changes_18;
        const float found_80 = found_79 + net_19 * changes_19;
        const float found_81 = found_80 + net_20 * changes_20;
        const float found_82 = found_81 + net_21 * changes_21;
        const float changes_H = rates_H + (found_82 + net_22 * changes_22);
        const float activity = y_N / (y_NH3_2 + 1e-18f * y_N + 1e-37f);
        const float split_NH3_2 = split_NH3[i] + activity * (1.0f + split_NH3[i]);
        const float shift_6 = bath_powers[i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float own = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_6,
            60.0f)) * (1.0f + split_C2H2[i]);
        const float rate = rki_min_f32(own, 1000.0f);
        const float exchange = (y_CH4_2[i] * split_CH4[i] - others_CH4[i]) * 1000.0f;
        const float share_2 = 1.0f / (1.0f + split_CH4[i]);
        const float changes_CH4 = (rates_CH4 - exchange) * share_2;
        const float parts_CH4_1 = (rates_CH4 * split_CH4[i] + exchange) * share_2;
        const float exchange_2 = (y_NH3_3[i] * split_NH3_2 - others_NH3[i]) * 1000.0f;
        const float share_3 = 1.0f / (1.0f + split_NH3_2);
        const float changes_NH3 = (rates_NH3 - exchange_2) * share_3;
        const float changes_N = (rates_NH3 * split_NH3_2 + exchange_2) * share_3;
        const float exchange_3 = (y_H2O_2[i] * split_H2O[i] - others_H2O[i]) * 1000.0f;
        const float share_4 = 1.0f / (1.0f + split_H2O[i]);
        const float parts_H2O_0 = (rates_H2O - exchange_3) * share_4;
        const float changes_O = (rates_H2O * split_H2O[i] + exchange_3) * share_4;
        const float exchange_4 = (y_C2H2_2[i] * split_C2H2[i] - others_C2H2[i]) * rate;
        const float share_5 = 1.0f / (1.0f + split_C2H2[i]);
        const float parts_C2H2_0 = (rates_C2H2 - exchange_4) * share_5;
        const float parts_C2H2_1 = (rates_C2H2 * split_C2H2[i] + exchange_4) * share_5;
        const float changes_C = parts_CH4_1 + 2.0f * parts_C2H2_1;
        const float t_6 = rki_growth_f32_2(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_NO, changes_H, changes_C, changes_N, changes_O);
        const float swelling = t_6 * density[i] * given;
        const float unit = density[i] * constants32_data[5];
        const float value = changes_CH4 * unit - rki_max_f32(0.0f, x[0/*CH4*/][i]) * swelling;
        const float unit_2 = density[i] * constants32_data[6];
        const float value_2 = changes_CO * unit_2 - rki_max_f32(0.0f, x[1/*CO*/][i]) * swelling;
        const float unit_3 = density[i] * constants32_data[7];
        const float value_3 = parts_H2O_0 * unit_3 - rki_max_f32(0.0f, x[2/*H2O*/][i]) * swelling;
        const float unit_4 = density[i] * constants32_data[8];
        const float value_4 = changes_CO2 * unit_4 - rki_max_f32(0.0f, x[3/*CO2*/][i]) * swelling;
        const float unit_5 = density[i] * constants32_data[9];
        const float value_5 = changes_NH3 * unit_5 - rki_max_f32(0.0f, x[4/*NH3*/][i]) * swelling;
        const float unit_6 = density[i] * constants32_data[10];
        const float value_6 = changes_N2 * unit_6 - rki_max_f32(0.0f, x[5/*N2*/][i]) * swelling;
        const float unit_7 = density[i] * constants32_data[11];
        const float value_7 = changes_HCN * unit_7 - rki_max_f32(0.0f, x[6/*HCN*/][i]) * swelling;
        const float unit_8 = density[i] * constants32_data[12];
        const float value_8 = parts_C2H2_0 * unit_8 - rki_max_f32(0.0f, x[7/*C2H2*/][i]) * swelling;
        const float unit_9 = density[i] * constants32_data[13];
        const float value_9 = changes_H * unit_9 - rki_max_f32(0.0f, x[8/*H*/][i]) * swelling;
        const float unit_10 = density[i] * constants32_data[14];
        const float value_10 = changes_NO * unit_10 - rki_max_f32(0.0f, x[9/*NO*/][i]) * swelling;
        const float unit_11 = density[i] * constants32_data[15];
        const float value_11 = changes_C * unit_11 - rki_max_f32(0.0f, x[10/*C*/][i]) * swelling;
        const float unit_12 = density[i] * constants32_data[16];
        const float value_12 = changes_N * unit_12 - rki_max_f32(0.0f, x[11/*N*/][i]) * swelling;
        const float unit_13 = density[i] * constants32_data[17];
        const float value_13 = changes_O * unit_13 - rki_max_f32(0.0f, x[12/*O*/][i]) * swelling;
        out[0/*CH4*/][i] = value;
        out[1/*CO*/][i] = value_2;
        out[2/*H2O*/][i] = value_3;
        out[3/*CO2*/][i] = value_4;
        out[4/*NH3*/][i] = value_5;
        out[5/*N2*/][i] = value_6;
        out[6/*HCN*/][i] = value_7;
        out[7/*C2H2*/][i] = value_8;
        out[8/*H*/][i] = value_9;
        out[9/*NO*/][i] = value_10;
        out[10/*C*/][i] = value_11;
        out[11/*N*/][i] = value_12;
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_6)(float y[][RKI_LANES], float gas_nodes[][RKI_LANES],
    float *self_held_CH4_at, float *self_held_H2O_at, float *self_held_NH3_at,
    float *self_held_C2H2_at, float *response_at, float shifts[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        y[0/*CH4*/][i] = 0.0f;
        y[1/*CO*/][i] = 0.0f;
        y[2/*H2O*/][i] = 0.0f;
        y[3/*CO2*/][i] = 0.0f;
        y[4/*NH3*/][i] = 0.0f;
        y[5/*N2*/][i] = 0.0f;
        y[6/*HCN*/][i] = 0.0f;
        y[7/*C2H2*/][i] = 0.0f;
        y[9/*NO*/][i] = 0.0f;
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i], 60.0f));
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i], 60.0f));
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i], 60.0f));
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i], 60.0f));
        const float activity = rki_fine_exp2_f32(gas_nodes[11/*N*/][i] - gas_nodes[4/*NH3*/][i]);
        const float split_NH3 = split + activity * (1.0f + split);
        const float self_held_CH4 = 4.0f / (1.0f + split_CH4);
        self_held_CH4_at[i] = self_held_CH4;
        const float self_held_H2O = 2.0f / (1.0f + split_H2O);
        self_held_H2O_at[i] = self_held_H2O;
        const float self_held_NH3 = 3.0f / (1.0f + split_NH3);
        self_held_NH3_at[i] = self_held_NH3;
        const float self_held_C2H2 = 2.0f / (1.0f + split_C2H2);
        self_held_C2H2_at[i] = self_held_C2H2;
        const float response = gas_nodes[15][i];
        response_at[i] = response;
        shifts[0][i] = 0.0f;
        shifts[1][i] = 0.0f;
        shifts[2][i] = 0.0f;
        shifts[3][i] = 0.0f;
        shifts[4][i] = 0.0f;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_7)(float shifts[][RKI_LANES], float *self_held_CH4,
    float gas_nodes[][RKI_LANES], float *self_held_H2O, float *self_held_NH3,
    float *self_held_C2H2, float y[][RKI_LANES], float *response, const float *constants32_data,
    int cells) {
    RKI_EACH_CELL {
        const float self_log_pool = shifts[3][i];
        const float self_log_particles = shifts[4][i];
        const float shift = self_held_CH4[i] * (0.5f * (self_log_pool - self_log_particles));
        const float own_CH4 = rki_fine_exp2_f32(gas_nodes[0/*CH4*/][i] + self_log_particles +
            shift + shifts[0][i]);
        const float gain = shifts[0][i] + shifts[2][i];
        const float own_CO = rki_fine_exp2_f32(gas_nodes[1/*CO*/][i] + self_log_particles + gain);
        const float shift_2 = self_held_H2O[i] * (0.5f * (self_log_pool - self_log_particles));
        const float own_H2O = rki_fine_exp2_f32(gas_nodes[2/*H2O*/][i] + self_log_particles +
            shift_2 + shifts[2][i]);
        const float gain_2 = shifts[0][i] + shifts[2][i] * 2.0f;
        const float own_CO2 = rki_fine_exp2_f32(gas_nodes[3/*CO2*/][i] + self_log_particles +
            gain_2);
        const float shift_3 = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float own_NH3 = rki_fine_exp2_f32(gas_nodes[4/*NH3*/][i] + self_log_particles +
            shift_3 + shifts[1][i]);
        const float gain_3 = shifts[1][i] * 2.0f;
        const float own_N2 = rki_fine_exp2_f32(gas_nodes[5/*N2*/][i] + self_log_particles + gain_3);
        const float gain_4 = shifts[0][i] + shifts[1][i];
        const float shift_4 = 0.5f * (self_log_pool - self_log_particles);
        const float own_HCN = rki_fine_exp2_f32(gas_nodes[6/*HCN*/][i] + self_log_particles +
            shift_4 + gain_4);
        const float gain_5 = shifts[0][i] * 2.0f;
        const float shift_5 = self_held_C2H2[i] * (0.5f * (self_log_pool - self_log_particles));
        const float own_C2H2 = rki_fine_exp2_f32(gas_nodes[7/*C2H2*/][i] + self_log_particles +
            shift_5 + gain_5);
        const float gain_6 = shifts[1][i] + shifts[2][i];
        const float own_NO = rki_fine_exp2_f32(gas_nodes[9/*NO*/][i] + self_log_particles + gain_6);
        const float t = rki_fine_exp2_f32(gas_nodes[11/*N*/][i] + self_log_particles +
            shifts[1][i]);
        const float own_NH3_2 = own_NH3 + t;
        y[0/*CH4*/][i] = own_CH4;
        y[1/*CO*/][i] = own_CO;
        y[2/*H2O*/][i] = own_H2O;
        y[3/*CO2*/][i] = own_CO2;
        y[4/*NH3*/][i] = own_NH3_2;
        y[5/*N2*/][i] = own_N2;
        y[6/*HCN*/][i] = own_HCN;
        y[7/*C2H2*/][i] = own_C2H2;
        y[9/*NO*/][i] = own_NO;
        const float pool = rki_fine_exp2_f32(gas_nodes[10][i] + shifts[3][i]);
        const float atoms_CH4 = own_CH4 * self_held_CH4[i];
        const float atoms_CO = own_CO * 0.0f;
        const float atoms_H2O = own_H2O * self_held_H2O[i];
        const float atoms_CO2 = own_CO2 * 0.0f;
        const float atoms_NH3 = own_NH3_2 * self_held_NH3[i];
        const float atoms_N2 = own_N2 * 0.0f;
        const float atoms_C2H2 = own_C2H2 * self_held_C2H2[i];
        const float atoms_NO = own_NO * 0.0f;
        const float t_2 = atoms_CH4 + atoms_CO + atoms_H2O + atoms_CO2 + atoms_NH3 + atoms_N2 +
            own_HCN;
        const float bound = t_2 + atoms_C2H2 + atoms_NO;
        const float hydrogen_0 = atoms_CH4 + atoms_CO + atoms_CO2 + own_HCN + atoms_C2H2 * 2.0f;
        const float hydrogen_1 = atoms_NH3 + atoms_N2 * 2.0f + own_HCN + atoms_NO;
        const float hydrogen_2 = atoms_CO + atoms_H2O + atoms_CO2 * 2.0f + atoms_NO;
        const float rows_0_0 = own_CH4 + own_CO + own_CO2 + own_HCN + own_C2H2 * 4.0f;
        const float rows_0_2 = own_CO + own_CO2 * 2.0f;
        const float rows_0_3 = 0.5f * response[i] * hydrogen_0;
        const float rows_0_4 = constants32_data[1] - (own_CH4 + own_CO + own_CO2 + own_HCN +
            own_C2H2 * 2.0f);
        const float rows_1_1 = own_NH3_2 + own_N2 * 4.0f + own_HCN + own_NO;
        const float rows_1_3 = 0.5f * response[i] * hydrogen_1;
        const float rows_1_4 = constants32_data[2] - (own_NH3_2 + own_N2 * 2.0f + own_HCN + own_NO);
        const float rows_2_0 = own_CO + own_CO2 * 2.0f;
        const float rows_2_2 = own_CO + own_H2O + own_CO2 * 4.0f + own_NO;
        const float rows_2_3 = 0.5f * response[i] * hydrogen_2;
        const float rows_2_4 = constants32_data[3] - (own_CO + own_H2O + own_CO2 * 2.0f + own_NO);
        const float t_3 = atoms_CH4 * self_held_CH4[i] + atoms_H2O * self_held_H2O[i] +
            atoms_NH3 * self_held_NH3[i];
        const float rows_3_3 = pool + 0.5f * (t_3 + own_HCN + atoms_C2H2 * self_held_C2H2[i]);
        const float rows_3_0 = hydrogen_0 * response[i];
        const float rows_3_1 = hydrogen_1 * response[i];
        const float rows_3_2 = hydrogen_2 * response[i];
        const float rows_3_4 = (1.0f - bound - pool) * response[i];
        const float rows_0_0_2 = rows_0_0 * 1.000001f + 1e-30f;
        const float rows_1_1_2 = rows_1_1 * 1.000001f + 1e-30f;
        const float rows_2_2_2 = rows_2_2 * 1.000001f + 1e-30f;
        const float rows_3_3_2 = rows_3_3 * 1.000001f + 1e-30f;
        const float each = 1.0f / rows_0_0_2;
        const float rows_0_1 = own_HCN * each;
        const float rows_0_2_2 = rows_0_2 * each;
        const float rows_0_3_2 = rows_0_3 * each;
        const float rows_0_4_2 = rows_0_4 * each;
        const float rows_1_1_3 = rows_1_1_2 - own_HCN * rows_0_1;
        const float rows_1_2 = own_NO - own_HCN * rows_0_2_2;
        const float rows_1_3_2 = rows_1_3 - own_HCN * rows_0_3_2;
        const float rows_1_4_2 = rows_1_4 - own_HCN * rows_0_4_2;
        const float rows_2_1 = own_NO - rows_2_0 * rows_0_1;
        const float rows_2_2_3 = rows_2_2_2 - rows_2_0 * rows_0_2_2;
        const float rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_2;
        const float rows_2_4_2 = rows_2_4 - rows_2_0 * rows_0_4_2;
        const float rows_3_1_2 = rows_3_1 - rows_3_0 * rows_0_1;
        const float rows_3_2_2 = rows_3_2 - rows_3_0 * rows_0_2_2;
        const float rows_3_3_3 = rows_3_3_2 - rows_3_0 * rows_0_3_2;
        const float rows_3_4_2 = rows_3_4 - rows_3_0 * rows_0_4_2;
        const float each_2 = 1.0f / rows_1_1_3;
        const float rows_1_2_2 = rows_1_2 * each_2;
        const float rows_1_3_3 = rows_1_3_2 * each_2;
        const float rows_1_4_3 = rows_1_4_2 * each_2;
        const float rows_0_2_3 = rows_0_2_2 - rows_0_1 * rows_1_2_2;
        const float rows_0_3_3 = rows_0_3_2 - rows_0_1 * rows_1_3_3;
        const float rows_0_4_3 = rows_0_4_2 - rows_0_1 * rows_1_4_3;
        const float rows_2_2_4 = rows_2_2_3 - rows_2_1 * rows_1_2_2;
        const float rows_2_3_3 = rows_2_3_2 - rows_2_1 * rows_1_3_3;
        const float rows_2_4_3 = rows_2_4_2 - rows_2_1 * rows_1_4_3;
        const float rows_3_2_3 = rows_3_2_2 - rows_3_1_2 * rows_1_2_2;
        const float rows_3_3_4 = rows_3_3_3 - rows_3_1_2 * rows_1_3_3;
        const float rows_3_4_3 = rows_3_4_2 - rows_3_1_2 * rows_1_4_3;
        const float each_3 = 1.0f / rows_2_2_4;
        const float rows_2_3_4 = rows_2_3_3 * each_3;
        const float rows_2_4_4 = rows_2_4_3 * each_3;
        const float rows_0_3_4 = rows_0_3_3 - rows_0_2_3 * rows_2_3_4;
        const float rows_0_4_4 = rows_0_4_3 - rows_0_2_3 * rows_2_4_4;
        const float rows_1_3_4 = rows_1_3_3 - rows_1_2_2 * rows_2_3_4;
        const float rows_1_4_4 = rows_1_4_3 - rows_1_2_2 * rows_2_4_4;
        const float rows_3_3_5 = rows_3_3_4 - rows_3_2_3 * rows_2_3_4;
        const float rows_3_4_4 = rows_3_4_3 - rows_3_2_3 * rows_2_4_4;
        const float each_4 = 1.0f / rows_3_3_5;
        const float rows_3_4_5 = rows_3_4_4 * each_4;
        const float rows_0_4_5 = rows_0_4_4 - rows_0_3_4 * rows_3_4_5;
        const float rows_1_4_5 = rows_1_4_4 - rows_1_3_4 * rows_3_4_5;
        const float rows_2_4_5 = rows_2_4_4 - rows_2_3_4 * rows_3_4_5;
        const float t_4 = rki_max_f32(rki_max_f32(1.0f, rki_absolute_f32(rows_0_4_5)),
            rki_absolute_f32(rows_1_4_5));
        const float t_5 = rki_max_f32(rki_max_f32(t_4, rki_absolute_f32(rows_2_4_5)),
            rki_absolute_f32(rows_3_4_5));
        const float scale = 1.0f / t_5;
        const float shift_6 = rows_0_4_5 * scale;
        const float shift_7 = rows_1_4_5 * scale;
        const float shift_8 = rows_2_4_5 * scale;
        const float shift_9 = rows_3_4_5 * scale;
        shifts[0][i] = shifts[0][i] + shift_6 * 1.442695f;
        shifts[1][i] = shifts[1][i] + shift_7 * 1.442695f;
        shifts[2][i] = shifts[2][i] + shift_8 * 1.442695f;
        shifts[3][i] = shifts[3][i] + shift_9 * 1.442695f;
        const float t_6 = own_CH4 + own_CO + own_H2O + own_CO2 + own_NH3_2 + own_N2 + own_HCN +
            own_C2H2;
        const float particles = 0.5f * pool + constants32_data[4] + (t_6 + own_NO);
        shifts[4][i] = response[i] * (rki_log2_f32(particles) - gas_nodes[13][i]);
    }
}

RKI_STAGE void RKI_NAME(restore_stage_5)(float y[][RKI_LANES], const float *constants32_data,
    float given, float given_2, float given_3, int *any_found_5, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        float amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f32(y[0/*CH4*/][i], y[1/*CO*/][i], y[2/*H2O*/][i], y[3/*CO2*/][i],
            y[4/*NH3*/][i], y[5/*N2*/][i], y[6/*HCN*/][i], y[7/*C2H2*/][i], y[9/*NO*/][i],
            constants32_data[1], constants32_data[2], constants32_data[3], &amount, &amount_2,
            &amount_3, &amount_4, &amount_5, &amount_6, &amount_7, &amount_8, &amount_9);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        const float t = constants32_data[1] - (amount + amount_2 + amount_4 + amount_7 +
            amount_8 * 2.0f);
        const int a = rki_absolute_f32(t) > given;
        const float t_2 = constants32_data[2] - (amount_5 + amount_6 * 2.0f + amount_7 + amount_9);
        const int b = rki_absolute_f32(t_2) > given_2;
        const int a_2 = a | b;
        const float t_3 = constants32_data[3] - (amount_2 + amount_3 + amount_4 * 2.0f + amount_9);
        const int b_2 = rki_absolute_f32(t_3) > given_3;
        found |= a_2 | b_2;
    }
    *any_found_5 = found;
}

RKI_STAGE void RKI_NAME(restore_stage_6)(float y[][RKI_LANES], const float *constants32_data,
    float given, float given_2, float given_3, int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float t = rki_absolute_f32(constants32_data[1] - (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0f));
        const int a = t > given;
        const float t_2 = rki_absolute_f32(constants32_data[2] - (y_NH3 + y_N2 * 2.0f + y_HCN +
            y_NO));
        const int b = t_2 > given_2;
        const int a_2 = a | b;
        const float t_3 = rki_absolute_f32(constants32_data[3] - (y_CO + y_H2O + y_CO2 * 2.0f +
            y_NO));
        const int b_2 = t_3 > given_3;
        const int is_off = a_2 | b_2;
        float amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f32(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, y_HCN, y_C2H2, y_NO,
            constants32_data[1], constants32_data[2], constants32_data[3], &amount, &amount_2,
            &amount_3, &amount_4, &amount_5, &amount_6, &amount_7, &amount_8, &amount_9);
        y[0/*CH4*/][i] = rki_where_f32(is_off, amount, y_CH4);
        y[1/*CO*/][i] = rki_where_f32(is_off, amount_2, y_CO);
        y[2/*H2O*/][i] = rki_where_f32(is_off, amount_3, y_H2O);
        y[3/*CO2*/][i] = rki_where_f32(is_off, amount_4, y_CO2);
        y[4/*NH3*/][i] = rki_where_f32(is_off, amount_5, y_NH3);
        y[5/*N2*/][i] = rki_where_f32(is_off, amount_6, y_N2);
        y[6/*HCN*/][i] = rki_where_f32(is_off, amount_7, y_HCN);
        y[7/*C2H2*/][i] = rki_where_f32(is_off, amount_8, y_C2H2);
        y[9/*NO*/][i] = rki_where_f32(is_off, amount_9, y_NO);
    }
}

RKI_STAGE void RKI_NAME(fit_stage_5)(float y[][RKI_LANES], const float *constants32_data,
    float given, float given_2, float given_3, int cells) {
    RKI_EACH_CELL {
        const float y_CO = y[1/*CO*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float t = constants32_data[1] - (y[0/*CH4*/][i] + y_CO + y_CO2 + y_HCN +
            y[7/*C2H2*/][i] * 2.0f);
        const int a = rki_absolute_f32(t) > given;
        const float t_2 = constants32_data[2] - (y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0f + y_HCN +
            y_NO);
        const int b = rki_absolute_f32(t_2) > given_2;
        const int a_2 = a | b;
        const float t_3 = rki_absolute_f32(constants32_data[3] - (y_CO + y[2/*H2O*/][i] +
            y_CO2 * 2.0f + y_NO));
        const int b_2 = t_3 > given_3;
        const int is_off = a_2 | b_2;
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO_2 = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2_2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN_2 = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float y_NO_2 = y[9/*NO*/][i];
        const float t_4 = constants32_data[1] / (y_CH4 + y_CO_2 + y_CO2_2 + y_HCN_2 +
            y_C2H2 * 2.0f + 1e-37f);
        const float shares_0 = rki_min_f32(1.0f, t_4);
        const float shares_1 = rki_min_f32(1.0f, constants32_data[2] / (y_NH3 + y_N2 * 2.0f +
            y_HCN_2 + y_NO_2 + 1e-37f));
        const float t_5 = constants32_data[3] / (y_CO_2 + y_H2O + y_CO2_2 * 2.0f + y_NO_2 + 1e-37f);
        const float shares_2 = rki_min_f32(1.0f, t_5);
        const float y_CH4_2 = y_CH4 * shares_0;
        const float y_CO_3 = y_CO_2 * rki_min_f32(shares_0, shares_2);
        const float y_H2O_2 = y_H2O * shares_2;
        const float y_CO2_3 = y_CO2_2 * rki_min_f32(shares_0, shares_2);
        const float y_NH3_2 = y_NH3 * shares_1;
        const float y_N2_2 = y_N2 * shares_1;
        const float y_HCN_3 = y_HCN_2 * rki_min_f32(shares_0, shares_1);
        const float y_C2H2_2 = y_C2H2 * shares_0;
        const float y_NO_3 = y_NO_2 * rki_min_f32(shares_1, shares_2);
        const float t_6 = constants32_data[1] - (y_CH4_2 + y_CO_3 + y_CO2_3 + y_HCN_3 +
            y_C2H2_2 * 2.0f);
        const float fitted_CH4 = y_CH4_2 + rki_max_f32(t_6, 0.0f);
        const float t_7 = rki_max_f32(constants32_data[2] - (y_NH3_2 + y_N2_2 * 2.0f + y_HCN_3 +
            y_NO_3), 0.0f);
        const float fitted_NH3 = y_NH3_2 + t_7;
        const float t_8 = rki_max_f32(constants32_data[3] - (y_CO_3 + y_H2O_2 + y_CO2_3 * 2.0f +
            y_NO_3), 0.0f);
        const float fitted_H2O = y_H2O_2 + t_8;
        y[0/*CH4*/][i] = rki_where_f32(is_off, fitted_CH4, y_CH4);
        y[1/*CO*/][i] = rki_where_f32(is_off, y_CO_3, y_CO_2);
        y[2/*H2O*/][i] = rki_where_f32(is_off, fitted_H2O, y_H2O);
        y[3/*CO2*/][i] = rki_where_f32(is_off, y_CO2_3, y_CO2_2);
        y[4/*NH3*/][i] = rki_where_f32(is_off, fitted_NH3, y_NH3);
        y[5/*N2*/][i] = rki_where_f32(is_off, y_N2_2, y_N2);
        y[6/*HCN*/][i] = rki_where_f32(is_off, y_HCN_3, y_HCN_2);
        y[7/*C2H2*/][i] = rki_where_f32(is_off, y_C2H2_2, y_C2H2);
        y[9/*NO*/][i] = rki_where_f32(is_off, y_NO_3, y_NO_2);
    }
}

RKI_STAGE void RKI_NAME(equilibrium_stage)(float y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2,
    const float *constants32_data, float gas_nodes[][RKI_LANES], float given, int given_2,
    RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float t = y_CH4 * self_held_CH4[i] + y_H2O * self_held_H2O[i] +
            y_NH3 * self_held_NH3[i];
        const float bound = t + y_HCN + y_C2H2 * self_held_C2H2[i];
        const float pool = rki_max_f32(1.0f - bound, 1e-05f);
        const float t_2 = y_CH4 + y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] + y_NH3 + y[5/*N2*/][i] +
            y_HCN;
        const float particles = 0.5f * pool + constants32_data[4] + (t_2 + y_C2H2 + y[9/*NO*/][i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
        const float ratio = rki_fine_exp2_f32(gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool -
            self_log_particles));
        const float balance = pool * ratio / (ratio + 2.0f);
        const float y_CO = y[1/*CO*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN_2 = y[6/*HCN*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i], 60.0f));
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i], 60.0f));
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i], 60.0f));
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i], 60.0f));
        const float shift = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = gas_nodes[11/*N*/][i] + self_log_particles - (gas_nodes[4/*NH3*/][i] +
            self_log_particles + shift);
        const float activity = rki_fine_exp2_f32(t_3);
        const float split_NH3 = split + activity * (1.0f + split);
        float y_CH4_2, parts_CH4_1;
        rki_share_out_f32_2(y[0/*CH4*/][i], split_CH4, &y_CH4_2, &parts_CH4_1);
        float y_NH3_2, y_N;
        rki_share_out_f32_2(y[4/*NH3*/][i], split_NH3, &y_NH3_2, &y_N);
        float y_H2O_2, y_O;
        rki_share_out_f32_2(y[2/*H2O*/][i], split_H2O, &y_H2O_2, &y_O);
        float y_C2H2_2, parts_C2H2_1;
        rki_share_out_f32_2(y[7/*C2H2*/][i], split_C2H2, &y_C2H2_2, &parts_C2H2_1);
        const float y_C = parts_CH4_1 + 2.0f * parts_C2H2_1;
        const float t_4 = rki_growth_f32_2(y_CH4_2, y_CO, y_CO2, y_NH3_2, y_N2, y_HCN_2, y_NO,
            balance, y_C, y_N, y_O);
        const float particles_2 = given + t_4;
        const float density = rki_where_f32(given_2, 1.0f, 1.0f / particles_2);
        const float value = y_CH4_2 * density * constants32_data[5];
        out[0/*CH4*/][i] = value;
        const float value_2 = y_CO * density * constants32_data[6];
        out[1/*CO*/][i] = value_2;
        const float value_3 = y_H2O_2 * density * constants32_data[7];
        out[2/*H2O*/][i] = value_3;
        const float value_4 = y_CO2 * density * constants32_data[8];
        out[3/*CO2*/][i] = value_4;
        const float value_5 = y_NH3_2 * density * constants32_data[9];
        out[4/*NH3*/][i] = value_5;
        const float value_6 = y_N2 * density * constants32_data[10];
        out[5/*N2*/][i] = value_6;
        const float value_7 = y_HCN_2 * density * constants32_data[11];
        out[6/*HCN*/][i] = value_7;
        const float value_8 = y_C2H2_2 * density * constants32_data[12];
        out[7/*C2H2*/][i] = value_8;
        const float value_9 = balance * density * constants32_data[13];
        out[8/*H*/][i] = value_9;
        const float value_10 = y_NO * density * constants32_data[14];
        out[9/*NO*/][i] = value_10;
        const float value_11 = y_C * density * constants32_data[15];
        out[10/*C*/][i] = value_11;
        const float value_12 = y_N * density * constants32_data[16];
        out[11/*N*/][i] = value_12;
        const float value_13 = y_O * density * constants32_data[17];
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_8)(float y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2, float *pool_at,
    const float *constants32_data, float *particles_at, float *gas_nodes_a, float *gas_nodes_b,
    float *self_log_pool_at, float *gas_nodes_c, float *self_log_particles_at, float *gas_nodes_d,
    float *balance_at, float *y_CH4_at, float *y_CO_at, float *y_H2O_at, float *y_HCN_at,
    float *y_C2H2_at, float *T, float *P, int temperatures, int pressures, int strides_1,
    int *offsets_a, int *offsets_b, float *weights_a, float *weights_b, float *weights_c,
    int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float t = y_CH4 * self_held_CH4[i] + y_H2O * self_held_H2O[i] +
            y_NH3 * self_held_NH3[i];
        const float bound = t + y_HCN + y_C2H2 * self_held_C2H2[i];
        const float pool = rki_max_f32(1.0f - bound, 1e-05f);
        pool_at[i] = pool;
        const float t_2 = y_CH4 + y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] + y_NH3 + y[5/*N2*/][i] +
            y_HCN;
        const float particles = 0.5f * pool + constants32_data[4] + (t_2 + y_C2H2 + y[9/*NO*/][i]);
        particles_at[i] = particles;
        const float self_log_pool = gas_nodes_a[i] * (rki_log2_f32(pool) - gas_nodes_b[i]);
        self_log_pool_at[i] = self_log_pool;
        const float self_log_particles = gas_nodes_a[i] * (rki_log2_f32(particles) -
            gas_nodes_c[i]);
        self_log_particles_at[i] = self_log_particles;
        const float ratio = rki_fine_exp2_f32(gas_nodes_d[i] - 0.5f * (self_log_pool -
            self_log_particles));
        const float balance = pool * ratio / (ratio + 2.0f);
        balance_at[i] = balance;
        const float y_CH4_2 = y[0/*CH4*/][i];
        y_CH4_at[i] = y_CH4_2;
        const float y_CO = y[1/*CO*/][i];
        y_CO_at[i] = y_CO;
        const float y_H2O_2 = y[2/*H2O*/][i];
        y_H2O_at[i] = y_H2O_2;
        const float y_HCN_2 = y[6/*HCN*/][i];
        y_HCN_at[i] = y_HCN_2;
        const float y_C2H2_2 = y[7/*C2H2*/][i];
        y_C2H2_at[i] = y_C2H2_2;
        float place_0, place_1;
        rki_places_f32(T[i], P[i], temperatures, pressures, &place_0, &place_1);
        int offsets_0, offsets_1;
        float weights_0, weights_1, weights_2;
        rki_simplex_f32_4(place_0, place_1, strides_1, &offsets_0, &offsets_1, &weights_0,
            &weights_1, &weights_2);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
    }
}

RKI_STAGE void RKI_NAME(timescales_stage)(float gas_nodes[][RKI_LANES], float *y_CH4, float *y_CO,
    float *y_H2O, float *y_HCN, float *y_C2H2, float *self_log_pool, float *self_log_particles,
    float *pool, float *particles, float *balance_2, float rate_nodes[][RKI_LANES], RKI_ROWS(float,
    out), int cells) {
    RKI_EACH_CELL {
        const float found_0 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[21][i], 60.0f));
        const float k = rki_rough_exp2_f32(rki_min_f32(gas_nodes[22][i], 60.0f));
        const float found_1 = k * y_CH4[i];
        const float k_2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[23][i], 60.0f));
        const float found_2 = k_2 * y_CO[i];
        const float k_3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[24][i], 60.0f));
        const float found_3 = k_3 * y_H2O[i];
        const float k_4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[25][i], 60.0f));
        const float found_4 = k_4 * y_HCN[i];
        const float k_5 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[26][i], 60.0f));
        const float found_5 = k_5 * y_C2H2[i];
        const float k_6 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[27][i], 60.0f));
        const float found_6 = k_6 * y_CH4[i] * y_C2H2[i];
        const float k_7 = found_0 + found_1 + found_2 + found_3 + found_4 + found_5 + found_6;
        const float t = gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool[i] - self_log_particles[i]);
        const float ratio = rki_fine_exp2_f32(t);
        const float balance = pool[i] * ratio / (ratio + 2.0f);
        const float particles_2 = particles[i] + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles_2);
        const float crowding = particles_2 / (particles[i] + rki_min_f32(balance_2[i],
            pool[i]) * 0.5f);
        const float hydrogen_other = ratio * particles[i] * pool[i] / (2.0f * particles_2 * pull);
        const float hydrogen_rate = k_7 * pull * crowding * crowding;
        const float rates_H = hydrogen_rate * (balance + hydrogen_other);
        const float sizes_CH4 = gas_nodes[0/*CH4*/][i];
        const float sizes_CO = gas_nodes[1/*CO*/][i];
        const float sizes_H2O = gas_nodes[2/*H2O*/][i];
        const float sizes_CO2 = gas_nodes[3/*CO2*/][i];
        const float sizes_N2 = gas_nodes[5/*N2*/][i];
        const float sizes_HCN = gas_nodes[6/*HCN*/][i];
        const float sizes_C2H2 = gas_nodes[7/*C2H2*/][i];
        const float sizes_NO = gas_nodes[9/*NO*/][i];
        const float sizes_NH3 = rki_max_f32(gas_nodes[4/*NH3*/][i], gas_nodes[11/*N*/][i]);
        const float t_2 = rki_fine_exp2_f32(-rki_absolute_f32(gas_nodes[4/*NH3*/][i] -
            gas_nodes[11/*N*/][i]));
        const float sizes_NH3_2 = sizes_NH3 + rki_log2_f32(1.0f + t_2);
        const float flow = rate_nodes[0][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[2/*H2O*/][i]);
        const float rates_CH4 = rki_fine_exp2_f32(flow - sizes_CH4);
        const float rates_CO = rki_fine_exp2_f32(flow - sizes_CO);
        const float rates_H2O = rki_fine_exp2_f32(flow - sizes_H2O);
        const float flow_2 = rate_nodes[2][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[2/*H2O*/][i]);
        const float own = rki_fine_exp2_f32(flow_2 - sizes_CO);
        const float rates_CO_2 = rates_CO + own;
        const float own_2 = rki_fine_exp2_f32(flow_2 - sizes_H2O);
        const float rates_H2O_2 = rates_H2O + own_2;
        const float rates_CO2 = rki_fine_exp2_f32(flow_2 - sizes_CO2);
        const float flow_3 = rate_nodes[4][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[4/*NH3*/][i]);
        const float own_3 = rki_fine_exp2_f32(flow_3 - sizes_NH3_2);
        const float rates_NH3 = own_3 * 4.0f;
        const float rates_N2 = rki_fine_exp2_f32(flow_3 - sizes_N2);
        const float flow_4 = rate_nodes[6][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[4/*NH3*/][i]);
        const float own_4 = rki_fine_exp2_f32(flow_4 - sizes_CH4);
        const float rates_CH4_2 = rates_CH4 + own_4;
        const float own_5 = rki_fine_exp2_f32(flow_4 - sizes_NH3_2);
        const float rates_NH3_2 = rates_NH3 + own_5;
        const float rates_HCN = rki_fine_exp2_f32(flow_4 - sizes_HCN);
        const float flow_5 = rate_nodes[8][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[4/*NH3*/][i]);
        const float own_6 = rki_fine_exp2_f32(flow_5 - sizes_CO);
        const float rates_CO_3 = rates_CO_2 + own_6;
        const float own_7 = rki_fine_exp2_f32(flow_5 - sizes_H2O);
        const float rates_H2O_3 = rates_H2O_2 + own_7;
        const float own_8 = rki_fine_exp2_f32(flow_5 - sizes_NH3_2);
        const float rates_NH3_3 = rates_NH3_2 + own_8;
        const float own_9 = rki_fine_exp2_f32(flow_5 - sizes_HCN);
        const float rates_HCN_2 = rates_HCN + own_9;
        const float flow_6 = rate_nodes[10][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[0/*CH4*/][i]);
        const float own_10 = rki_fine_exp2_f32(flow_6 - sizes_CH4);
        const float rates_CH4_3 = rates_CH4_2 + own_10 * 4.0f;
        const float rates_C2H2 = rki_fine_exp2_f32(flow_6 - sizes_C2H2);
        const float flow_7 = rate_nodes[12][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[1/*CO*/][i]);
        const float own_11 = rki_fine_exp2_f32(flow_7 - sizes_CH4);
        const float rates_CH4_4 = rates_CH4_3 + own_11;
        const float own_12 = rki_fine_exp2_f32(flow_7 - sizes_CO);
        const float rates_CO_4 = rates_CO_3 + own_12;
        const float own_13 = rki_fine_exp2_f32(flow_7 - sizes_H2O);
        const float rates_H2O_4 = rates_H2O_3 + own_13;
        const float own_14 = rki_fine_exp2_f32(flow_7 - sizes_C2H2);
        const float rates_C2H2_2 = rates_C2H2 + own_14;
        const float flow_8 = rate_nodes[14][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[4/*NH3*/][i]);
        const float own_15 = rki_fine_exp2_f32(flow_8 - sizes_CH4);
        const float rates_CH4_5 = rates_CH4_4 + own_15;
        const float own_16 = rki_fine_exp2_f32(flow_8 - sizes_NH3_2);
        const float rates_NH3_4 = rates_NH3_3 + own_16;
        const float own_17 = rki_fine_exp2_f32(flow_8 - sizes_N2);
        const float rates_N2_2 = rates_N2 + own_17;
        const float own_18 = rki_fine_exp2_f32(flow_8 - sizes_HCN);
        const float rates_HCN_3 = rates_HCN_2 + own_18;
        const float flow_9 = rate_nodes[16][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[2/*H2O*/][i]);
        const float own_19 = rki_fine_exp2_f32(flow_9 - sizes_H2O);
        const float rates_H2O_5 = rates_H2O_4 + own_19;
        const float own_20 = rki_fine_exp2_f32(flow_9 - sizes_NH3_2);
        const float rates_NH3_5 = rates_NH3_4 + own_20;
        const float rates_NO = rki_fine_exp2_f32(flow_9 - sizes_NO);
        const float flow_10 = rate_nodes[18][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[9/*NO*/][i]);
        const float own_21 = rki_fine_exp2_f32(flow_10 - sizes_H2O);
        const float rates_H2O_6 = rates_H2O_5 + own_21;
        const float own_22 = rki_fine_exp2_f32(flow_10 - sizes_NH3_2);
        const float rates_NH3_6 = rates_NH3_5 + own_22;
        const float own_23 = rki_fine_exp2_f32(flow_10 - sizes_N2);
        const float rates_N2_3 = rates_N2_2 + own_23;
        const float own_24 = rki_fine_exp2_f32(flow_10 - sizes_NO);
        const float rates_NO_2 = rates_NO + own_24;
        const float flow_11 = rate_nodes[20][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i]);
        const float own_25 = rki_fine_exp2_f32(flow_11 - sizes_CH4);
        const float rates_CH4_6 = rates_CH4_5 + own_25;
        const float own_26 = rki_fine_exp2_f32(flow_11 - sizes_CO);
        const float rates_CO_5 = rates_CO_4 + own_26 * 4.0f;
        const float own_27 = rki_fine_exp2_f32(flow_11 - sizes_CO2);
        const float rates_CO2_2 = rates_CO2 + own_27;
        const float flow_12 = rate_nodes[24][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[11/*N*/][i]);
        const float own_28 = rki_fine_exp2_f32(flow_12 - sizes_CH4);
        const float rates_CH4_7 = rates_CH4_6 + own_28;
        const float own_29 = rki_fine_exp2_f32(flow_12 - sizes_NH3_2);
        const float rates_NH3_7 = rates_NH3_6 + own_29;
        const float own_30 = rki_fine_exp2_f32(flow_12 - sizes_HCN);
        const float rates_HCN_4 = rates_HCN_3 + own_30;
        const float flow_13 = rate_nodes[26][i] + (gas_nodes[2/*H2O*/][i] + gas_nodes[11/*N*/][i]);
        const float own_31 = rki_fine_exp2_f32(flow_13 - sizes_H2O);
        const float rates_H2O_7 = rates_H2O_6 + own_31;
        const float own_32 = rki_fine_exp2_f32(flow_13 - sizes_NH3_2);
        const float rates_NH3_8 = rates_NH3_7 + own_32;
        const float own_33 = rki_fine_exp2_f32(flow_13 - sizes_NO);
        const float rates_NO_3 = rates_NO_2 + own_33;
        const float flow_14 = rate_nodes[28][i] + (gas_nodes[9/*NO*/][i] + gas_nodes[11/*N*/][i]);
        const float own_34 = rki_fine_exp2_f32(flow_14 - sizes_H2O);
        const float rates_H2O_8 = rates_H2O_7 + own_34;
        const float own_35 = rki_fine_exp2_f32(flow_14 - sizes_NH3_2);
        const float rates_NH3_9 = rates_NH3_8 + own_35;
        const float own_36 = rki_fine_exp2_f32(flow_14 - sizes_N2);
        const float rates_N2_4 = rates_N2_3 + own_36;
        const float own_37 = rki_fine_exp2_f32(flow_14 - sizes_NO);
        const float rates_NO_4 = rates_NO_3 + own_37;
        const float flow_15 = rate_nodes[30][i] + (gas_nodes[3/*CO2*/][i] + gas_nodes[11/*N*/][i]);
        const float own_38 = rki_fine_exp2_f32(flow_15 - sizes_CO);
        const float rates_CO_6 = rates_CO_5 + own_38;
        const float own_39 = rki_fine_exp2_f32(flow_15 - sizes_CO2);
        const float rates_CO2_3 = rates_CO2_2 + own_39;
        const float own_40 = rki_fine_exp2_f32(flow_15 - sizes_NH3_2);
        const float rates_NH3_10 = rates_NH3_9 + own_40;
        const float own_41 = rki_fine_exp2_f32(flow_15 - sizes_NO);
        const float rates_NO_5 = rates_NO_4 + own_41;
        const float flow_16 = rate_nodes[32][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[11/*N*/][i]);
        const float own_42 = rki_fine_exp2_f32(flow_16 - sizes_CO);
        const float rates_CO_7 = rates_CO_6 + own_42;
        const float own_43 = rki_fine_exp2_f32(flow_16 - sizes_H2O);
        const float rates_H2O_9 = rates_H2O_8 + own_43;
        const float own_44 = rki_fine_exp2_f32(flow_16 - sizes_NH3_2);
        const float rates_NH3_11 = rates_NH3_10 + own_44;
        const float own_45 = rki_fine_exp2_f32(flow_16 - sizes_HCN);
        const float rates_HCN_5 = rates_HCN_4 + own_45;
        const float flow_17 = rate_nodes[34][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[11/*N*/][i]);
        const float own_46 = rki_fine_exp2_f32(flow_17 - sizes_CH4);
        const float rates_CH4_8 = rates_CH4_7 + own_46;
        const float own_47 = rki_fine_exp2_f32(flow_17 - sizes_NH3_2);
        const float rates_NH3_12 = rates_NH3_11 + own_47;
        const float own_48 = rki_fine_exp2_f32(flow_17 - sizes_N2);
        const float rates_N2_5 = rates_N2_4 + own_48;
        const float own_49 = rki_fine_exp2_f32(flow_17 - sizes_HCN);
        const float rates_HCN_6 = rates_HCN_5 + own_49;
        const float flow_18 = rate_nodes[36][i] + (gas_nodes[7/*C2H2*/][i] + gas_nodes[11/*N*/][i]);
        const float own_50 = rki_fine_exp2_f32(flow_18 - sizes_CH4);
        const float rates_CH4_9 = rates_CH4_8 + own_50;
        const float own_51 = rki_fine_exp2_f32(flow_18 - sizes_NH3_2);
        const float rates_NH3_13 = rates_NH3_12 + own_51;
        const float own_52 = rki_fine_exp2_f32(flow_18 - sizes_HCN);
        const float rates_HCN_7 = rates_HCN_6 + own_52;
        const float own_53 = rki_fine_exp2_f32(flow_18 - sizes_C2H2);
        const float rates_C2H2_3 = rates_C2H2_2 + own_53;
        const float flow_19 = rate_nodes[38][i] + (gas_nodes[11/*N*/][i] + gas_nodes[11/*N*/][i]);
        const float own_54 = rki_fine_exp2_f32(flow_19 - sizes_NH3_2);
        const float rates_NH3_14 = rates_NH3_13 + own_54 * 4.0f;
        const float own_55 = rki_fine_exp2_f32(flow_19 - sizes_N2);
        const float rates_N2_6 = rates_N2_5 + own_55;
        const float flow_20 = rate_nodes[40][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const float own_56 = rki_fine_exp2_f32(flow_20 - sizes_CH4);
        const float rates_CH4_10 = rates_CH4_9 + own_56;
        const float own_57 = rki_fine_exp2_f32(flow_20 - sizes_H2O);
        const float rates_H2O_10 = rates_H2O_9 + own_57;
        const float own_58 = rki_fine_exp2_f32(flow_20 - sizes_HCN);
        const float rates_HCN_8 = rates_HCN_7 + own_58;
        const float own_59 = rki_fine_exp2_f32(flow_20 - sizes_NO);
        const float rates_NO_6 = rates_NO_5 + own_59;
        const float flow_21 = rate_nodes[42][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const float own_60 = rki_fine_exp2_f32(flow_21 - sizes_CH4);
        const float rates_CH4_11 = rates_CH4_10 + own_60;
        const float own_61 = rki_fine_exp2_f32(flow_21 - sizes_CO);
        const float rates_CO_8 = rates_CO_7 + own_61;
        const float own_62 = rki_fine_exp2_f32(flow_21 - sizes_NH3_2);
        const float rates_NH3_15 = rates_NH3_14 + own_62;
        const float own_63 = rki_fine_exp2_f32(flow_21 - sizes_NO);
        const float rates_NO_7 = rates_NO_6 + own_63;
        const float flow_22 = rate_nodes[44][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i] +
            gas_nodes[4/*NH3*/][i]);
        const float own_64 = rki_fine_exp2_f32(flow_22 - sizes_CO);
        const float rates_CO_9 = rates_CO_8 + own_64 * 4.0f;
        const float own_65 = rki_fine_exp2_f32(flow_22 - sizes_CO2);
        const float rates_CO2_4 = rates_CO2_3 + own_65;
        const float own_66 = rki_fine_exp2_f32(flow_22 - sizes_NH3_2);
        const float rates_NH3_16 = rates_NH3_15 + own_66;
        const float own_67 = rki_fine_exp2_f32(flow_22 - sizes_HCN);
        const float rates_HCN_9 = rates_HCN_8 + own_67;
        const float value = 1.0f / rki_max_f32(rates_CH4_11, 1.1754944e-38f);
        out[0/*CH4*/][i] = value;
        const float value_2 = 1.0f / rki_max_f32(rates_CO_9, 1.1754944e-38f);
        out[1/*CO*/][i] = value_2;
        const float value_3 = 1.0f / rki_max_f32(rates_H2O_10, 1.1754944e-38f);
        out[2/*H2O*/][i] = value_3;
        const float value_4 = 1.0f / rki_max_f32(rates_CO2_4, 1.1754944e-38f);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = 1.0f / rki_max_f32(rates_NH3_16, 1.1754944e-38f);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = 1.0f / rki_max_f32(rates_N2_6, 1.1754944e-38f);
        out[5/*N2*/][i] = value_6;
        const float value_7 = 1.0f / rki_max_f32(rates_HCN_9, 1.1754944e-38f);
        out[6/*HCN*/][i] = value_7;
        const float value_8 = 1.0f / rki_max_f32(rates_C2H2_3, 1.1754944e-38f);
        out[7/*C2H2*/][i] = value_8;
        const float value_9 = 1.0f / rki_max_f32(rates_H, 1.1754944e-38f);
        out[8/*H*/][i] = value_9;
        const float value_10 = 1.0f / rki_max_f32(rates_NO_7, 1.1754944e-38f);
        out[9/*NO*/][i] = value_10;
        const float value_11 = 1.0f / rki_max_f32(rates_CH4_11, 1.1754944e-38f);
        out[10/*C*/][i] = value_11;
        const float value_12 = 1.0f / rki_max_f32(rates_NH3_16, 1.1754944e-38f);
        out[11/*N*/][i] = value_12;
        const float value_13 = 1.0f / rki_max_f32(rates_H2O_10, 1.1754944e-38f);
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(read_air_stage_5)(const double *T, const double *P, float *air_a,
    float *air_b, int has_work, int *any_is_rare, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float T_2 = (float)T[i];
        const float P_2 = (float)P[i];
        air_a[i] = T_2;
        air_b[i] = P_2;
        const int is_inside = (rki_view_f32(T_2) - 1128792065u < 41123839u) & (rki_view_f32(P_2) -
            981668464u < 334190776u);
        const int is_rare = !(is_inside & has_work);
        found |= is_rare;
    }
    *any_is_rare = found;
}

RKI_STAGE void RKI_NAME(count_negative_stage_9)(RKI_ROWS(double, x), int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const rki_u64 t = (rki_view_f64(x[0/*CH4*/][i]) | rki_view_f64(x[1/*CO*/][i])) |
            rki_view_f64(x[2/*H2O*/][i]);
        const rki_u64 signs = ((t | rki_view_f64(x[3/*CO2*/][i])) | rki_view_f64(x[4/*NH3*/][i])) |
            rki_view_f64(x[5/*N2*/][i]);
        found |= signs >= 9223372036854775808ull;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(guarded_stage_16)(RKI_ROWS(double, x), int is_step, double blank,
    double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = rki_where_f64(is_step, x[0/*CH4*/][i], blank);
        kept[1/*CO*/][i] = rki_where_f64(is_step, x[1/*CO*/][i], blank);
        kept[2/*H2O*/][i] = rki_where_f64(is_step, x[2/*H2O*/][i], blank);
        kept[3/*CO2*/][i] = rki_where_f64(is_step, x[3/*CO2*/][i], blank);
        kept[4/*NH3*/][i] = rki_where_f64(is_step, x[4/*NH3*/][i], blank);
        kept[5/*N2*/][i] = rki_where_f64(is_step, x[5/*N2*/][i], blank);
    }
}

RKI_STAGE void RKI_NAME(step_stage_11)(float *root, RKI_ROWS(double, x), float *root_2, double dt,
    RKI_ROWS(double, out), float *root_3, float *root_4, float *root_5, float *root_6,
    float *root_7, float *root_8, float *root_9, float *root_10, float *root_11, float *root_12,
    int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const double tau = rki_fourth_power_f64((double)root[i]);
        const double value = rki_exponential_f64(x[1/*CO*/][i],
            rki_fourth_power_f64((double)root_2[i]), dt, tau);
        out[1/*CO*/][i] = value;
        const double tau_2 = rki_fourth_power_f64((double)root_3[i]);
        const double value_2 = rki_exponential_f64(x[2/*H2O*/][i],
            rki_fourth_power_f64((double)root_4[i]), dt, tau_2);
        out[2/*H2O*/][i] = value_2;
        const double tau_3 = rki_fourth_power_f64((double)root_5[i]);
        const double value_3 = rki_exponential_f64(x[0/*CH4*/][i],
            rki_fourth_power_f64((double)root_6[i]), dt, tau_3);
        out[0/*CH4*/][i] = value_3;
        const double tau_4 = rki_fourth_power_f64((double)root_7[i]);
        const double value_4 = rki_exponential_f64(x[4/*NH3*/][i],
            rki_fourth_power_f64((double)root_8[i]), dt, tau_4);
        out[4/*NH3*/][i] = value_4;
        const double tau_5 = rki_fourth_power_f64((double)root_9[i]);
        const double value_5 = rki_exponential_f64(x[5/*N2*/][i],
            rki_fourth_power_f64((double)root_10[i]), dt, tau_5);
        out[5/*N2*/][i] = value_5;
        const double tau_6 = rki_fourth_power_f64((double)root_11[i]);
        const double target = rki_fourth_power_f64((double)root_12[i]);
        const double amount = rki_fourth_power_f64((double)root_2[i]);
        const double amount_2 = rki_where_f64(given, rki_max_f64(0.0, value), amount);
        const double target_2 = target * amount_2;
        const double amount_3 = rki_fourth_power_f64((double)root_4[i]);
        const double amount_4 = rki_where_f64(given_2, rki_max_f64(0.0, value_2), amount_3);
        const double target_3 = target_2 * amount_4;
        const double value_6 = rki_exponential_f64(x[3/*CO2*/][i], rki_min_f64(1.0, target_3), dt,
            tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_5)(float *root, RKI_ROWS(double, x), float *root_2,
    float *root_3, float *root_4, float *root_5, float *root_6, float *root_7, int given,
    int given_2, float *root_8, float *root_9, float *root_10, float *root_11, float *root_12,
    RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double value = (rki_fourth_power_f64((double)root[i]) - x[0/*CH4*/][i]) /
            rki_fourth_power_f64((double)root_2[i]);
        const double value_2 = (rki_fourth_power_f64((double)root_3[i]) - x[1/*CO*/][i]) /
            rki_fourth_power_f64((double)root_4[i]);
        const double value_3 = (rki_fourth_power_f64((double)root_5[i]) - x[2/*H2O*/][i]) /
            rki_fourth_power_f64((double)root_6[i]);
        const double target = rki_fourth_power_f64((double)root_7[i]);
        const double amount = rki_fourth_power_f64((double)root_3[i]);
        const double amount_2 = rki_where_f64(given, rki_max_f64(0.0, x[1/*CO*/][i]), amount);
        const double target_2 = target * amount_2;
        const double amount_3 = rki_fourth_power_f64((double)root_5[i]);
        const double amount_4 = rki_where_f64(given_2, rki_max_f64(0.0, x[2/*H2O*/][i]), amount_3);
        const double target_3 = target_2 * amount_4;
        const double value_4 = (rki_min_f64(1.0, target_3) - x[3/*CO2*/][i]) /
            rki_fourth_power_f64((double)root_8[i]);
        const double value_5 = (rki_fourth_power_f64((double)root_9[i]) - x[4/*NH3*/][i]) /
            rki_fourth_power_f64((double)root_10[i]);
        const double value_6 = (rki_fourth_power_f64((double)root_11[i]) - x[5/*N2*/][i]) /
            rki_fourth_power_f64((double)root_12[i]);
        out[0/*CH4*/][i] = value;
        out[1/*CO*/][i] = value_2;
        out[2/*H2O*/][i] = value_3;
        out[3/*CO2*/][i] = value_4;
        out[4/*NH3*/][i] = value_5;
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(value_stage_3)(float *root, RKI_ROWS(double, out), float *root_2,
    float *root_3, float *root_4, float *root_5, float *root_6, int cells) {
    RKI_EACH_CELL {
        const double value = rki_fourth_power_f64((double)root[i]);
        out[0/*CH4*/][i] = value;
        const double value_2 = rki_fourth_power_f64((double)root_2[i]);
        out[1/*CO*/][i] = value_2;
        const double value_3 = rki_fourth_power_f64((double)root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const double target = rki_fourth_power_f64((double)root_4[i]);
        const double amount = rki_fourth_power_f64((double)root_2[i]);
        const double target_2 = target * amount;
        const double amount_2 = rki_fourth_power_f64((double)root_3[i]);
        const double target_3 = target_2 * amount_2;
        const double value_4 = rki_min_f64(1.0, target_3);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = rki_fourth_power_f64((double)root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = rki_fourth_power_f64((double)root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_10)(float nodes[][RKI_LANES], float *root_at,
    float *root_at_2, float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6,
    int cells) {
    RKI_EACH_CELL {
        const float tau_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]);
        const float tau_CO = rki_max_f32(nodes[9][i], nodes[13][i]);
        const float tau_H2O = rki_max_f32(nodes[10][i], nodes[14][i]);
        const float root = rki_fourth_power_f32(tau_CH4);
        root_at[i] = root;
        const float root_2 = rki_fourth_power_f32(tau_CO);
        root_at_2[i] = root_2;
        const float root_3 = rki_fourth_power_f32(tau_H2O);
        root_at_3[i] = root_3;
        const float root_4 = rki_fourth_power_f32(nodes[11][i]);
        root_at_4[i] = root_4;
        const float root_5 = rki_fourth_power_f32(nodes[6][i]);
        root_at_5[i] = root_5;
        const float root_6 = rki_fourth_power_f32(nodes[7][i]);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(value_stage_4)(float *root, RKI_ROWS(double, out), float *root_2,
    float *root_3, float *root_4, float *root_5, float *root_6, int cells) {
    RKI_EACH_CELL {
        const double value = rki_fourth_power_f64((double)root[i]);
        out[0/*CH4*/][i] = value;
        const double value_2 = rki_fourth_power_f64((double)root_2[i]);
        out[1/*CO*/][i] = value_2;
        const double value_3 = rki_fourth_power_f64((double)root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const double value_4 = rki_fourth_power_f64((double)root_4[i]);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = rki_fourth_power_f64((double)root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = rki_fourth_power_f64((double)root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(read_air_stage_6)(const double *T, const double *P, double *air_a,
    double *air_b, int has_work, int *is_rare_at, int *any_is_rare, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double old_T = T[i];
        const double old_P = P[i];
        air_a[i] = old_T;
        air_b[i] = old_P;
        const int is_inside = (rki_view_f64(old_T) - 4641240890982006785ull < 22078193485742079ull)
            & (rki_view_f64(old_P) - 4562254508917369341ull < 179417307449021955ull);
        const int is_rare = !(is_inside & has_work);
        is_rare_at[i] = is_rare;
        found |= is_rare;
    }
    *any_is_rare = found;
}

RKI_STAGE void RKI_NAME(held_stage_6)(const double *T, const double *P, rki_job *job,
    double *air_a, double *air_b, int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double old_T_2 = T[i];
        const double old_P_2 = P[i];
        const double t = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(old_T_2, 200.0), 6000.0),
            6000.0);
        const int is_outside = (old_T_2 < 200.0) | (old_T_2 > 6000.0);
        const double t_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(old_P_2, 0.001),
            1000000000.0), 1000000000.0);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001)) | (old_P_2 > 1000000000.0);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        air_a[i] = t;
        air_b[i] = t_2;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(fields_stage_11)(double roots[][RKI_LANES], double *root_at,
    double *root_at_2, double *root_at_3, double *root_at_4, double *root_at_5, double *root_at_6,
    double *root_at_7, double *root_at_8, double *root_at_9, double *root_at_10,
    double *root_at_11, double *root_at_12, int cells) {
    RKI_EACH_CELL {
        const double tau_CH4 = rki_max_f64(roots[8][i], roots[12][i]);
        const double tau_CO = rki_max_f64(roots[9][i], roots[13][i]);
        const double tau_H2O = rki_max_f64(roots[10][i], roots[14][i]);
        const double root = rki_fourth_power_f64(roots[0/*CH4*/][i]);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(roots[1/*CO*/][i]);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(roots[2/*H2O*/][i]);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(roots[3/*CO2*/][i]);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(roots[4/*NH3*/][i]);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(roots[5/*N2*/][i]);
        root_at_6[i] = root_6;
        const double root_7 = rki_fourth_power_f64(tau_CH4);
        root_at_7[i] = root_7;
        const double root_8 = rki_fourth_power_f64(tau_CO);
        root_at_8[i] = root_8;
        const double root_9 = rki_fourth_power_f64(tau_H2O);
        root_at_9[i] = root_9;
        const double root_10 = rki_fourth_power_f64(roots[11][i]);
        root_at_10[i] = root_10;
        const double root_11 = rki_fourth_power_f64(roots[6][i]);
        root_at_11[i] = root_11;
        const double root_12 = rki_fourth_power_f64(roots[7][i]);
        root_at_12[i] = root_12;
    }
}

RKI_STAGE void RKI_NAME(step_stage_12)(double *root, RKI_ROWS(double, x), double *root_2,
    double dt, RKI_ROWS(double, out), double *root_3, double *root_4, double *root_5,
    double *root_6, double *root_7, double *root_8, double *root_9, double *root_10,
    double *root_11, double *root_12, int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const double tau = rki_fourth_power_f64(root[i]);
        const double value = rki_implicit_f64(x[1/*CO*/][i], rki_fourth_power_f64(root_2[i]), dt,
            tau);
        out[1/*CO*/][i] = value;
        const double tau_2 = rki_fourth_power_f64(root_3[i]);
        const double value_2 = rki_implicit_f64(x[2/*H2O*/][i], rki_fourth_power_f64(root_4[i]),
            dt, tau_2);
        out[2/*H2O*/][i] = value_2;
        const double tau_3 = rki_fourth_power_f64(root_5[i]);
        const double value_3 = rki_implicit_f64(x[0/*CH4*/][i], rki_fourth_power_f64(root_6[i]),
            dt, tau_3);
        out[0/*CH4*/][i] = value_3;
        const double tau_4 = rki_fourth_power_f64(root_7[i]);
        const double value_4 = rki_implicit_f64(x[4/*NH3*/][i], rki_fourth_power_f64(root_8[i]),
            dt, tau_4);
        out[4/*NH3*/][i] = value_4;
        const double tau_5 = rki_fourth_power_f64(root_9[i]);
        const double value_5 = rki_implicit_f64(x[5/*N2*/][i], rki_fourth_power_f64(root_10[i]),
            dt, tau_5);
        out[5/*N2*/][i] = value_5;
        const double tau_6 = rki_fourth_power_f64(root_11[i]);
        const double target = rki_fourth_power_f64(root_12[i]);
        const double amount = rki_fourth_power_f64(root_2[i]);
        const double amount_2 = rki_where_f64(given, rki_max_f64(0.0, value), amount);
        const double target_2 = target * amount_2;
        const double amount_3 = rki_fourth_power_f64(root_4[i]);
        const double amount_4 = rki_where_f64(given_2, rki_max_f64(0.0, value_2), amount_3);
        const double target_3 = target_2 * amount_4;
        const double value_6 = rki_implicit_f64(x[3/*CO2*/][i], rki_min_f64(1.0, target_3), dt,
            tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(step_stage_13)(double *root, RKI_ROWS(double, x), double *root_2,
    double dt, RKI_ROWS(double, out), double *root_3, double *root_4, double *root_5,
    double *root_6, double *root_7, double *root_8, double *root_9, double *root_10,
    double *root_11, double *root_12, int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const double tau = rki_fourth_power_f64(root[i]);
        const double value = rki_exponential_f64(x[1/*CO*/][i], rki_fourth_power_f64(root_2[i]),
            dt, tau);
        out[1/*CO*/][i] = value;
        const double tau_2 = rki_fourth_power_f64(root_3[i]);
        const double value_2 = rki_exponential_f64(x[2/*H2O*/][i], rki_fourth_power_f64(root_4[i]),
            dt, tau_2);
        out[2/*H2O*/][i] = value_2;
        const double tau_3 = rki_fourth_power_f64(root_5[i]);
        const double value_3 = rki_exponential_f64(x[0/*CH4*/][i], rki_fourth_power_f64(root_6[i]),
            dt, tau_3);
        out[0/*CH4*/][i] = value_3;
        const double tau_4 = rki_fourth_power_f64(root_7[i]);
        const double value_4 = rki_exponential_f64(x[4/*NH3*/][i], rki_fourth_power_f64(root_8[i]),
            dt, tau_4);
        out[4/*NH3*/][i] = value_4;
        const double tau_5 = rki_fourth_power_f64(root_9[i]);
        const double value_5 = rki_exponential_f64(x[5/*N2*/][i], rki_fourth_power_f64(root_10[i]),
            dt, tau_5);
        out[5/*N2*/][i] = value_5;
        const double tau_6 = rki_fourth_power_f64(root_11[i]);
        const double target = rki_fourth_power_f64(root_12[i]);
        const double amount = rki_fourth_power_f64(root_2[i]);
        const double amount_2 = rki_where_f64(given, rki_max_f64(0.0, value), amount);
        const double target_2 = target * amount_2;
        const double amount_3 = rki_fourth_power_f64(root_4[i]);
        const double amount_4 = rki_where_f64(given_2, rki_max_f64(0.0, value_2), amount_3);
        const double target_3 = target_2 * amount_4;
        const double value_6 = rki_exponential_f64(x[3/*CO2*/][i], rki_min_f64(1.0, target_3), dt,
            tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_6)(double *root, RKI_ROWS(double, x), double *root_2,
    double *root_3, double *root_4, double *root_5, double *root_6, double *root_7, int given,
    int given_2, double *root_8, double *root_9, double *root_10, double *root_11, double *root_12,
    RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double value = (rki_fourth_power_f64(root[i]) - x[0/*CH4*/][i]) /
            rki_fourth_power_f64(root_2[i]);
        const double value_2 = (rki_fourth_power_f64(root_3[i]) - x[1/*CO*/][i]) /
            rki_fourth_power_f64(root_4[i]);
        const double value_3 = (rki_fourth_power_f64(root_5[i]) - x[2/*H2O*/][i]) /
            rki_fourth_power_f64(root_6[i]);
        const double target = rki_fourth_power_f64(root_7[i]);
        const double amount = rki_fourth_power_f64(root_3[i]);
        const double amount_2 = rki_where_f64(given, rki_max_f64(0.0, x[1/*CO*/][i]), amount);
        const double target_2 = target * amount_2;
        const double amount_3 = rki_fourth_power_f64(root_5[i]);
        const double amount_4 = rki_where_f64(given_2, rki_max_f64(0.0, x[2/*H2O*/][i]), amount_3);
        const double target_3 = target_2 * amount_4;
        const double value_4 = (rki_min_f64(1.0, target_3) - x[3/*CO2*/][i]) /
            rki_fourth_power_f64(root_8[i]);
        const double value_5 = (rki_fourth_power_f64(root_9[i]) - x[4/*NH3*/][i]) /
            rki_fourth_power_f64(root_10[i]);
        const double value_6 = (rki_fourth_power_f64(root_11[i]) - x[5/*N2*/][i]) /
            rki_fourth_power_f64(root_12[i]);
        out[0/*CH4*/][i] = value;
        out[1/*CO*/][i] = value_2;
        out[2/*H2O*/][i] = value_3;
        out[3/*CO2*/][i] = value_4;
        out[4/*NH3*/][i] = value_5;
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(target_stage_2)(double *root, RKI_ROWS(double, out), double *root_2,
    double *root_3, double *root_4, double *root_5, double *root_6, int cells) {
    RKI_EACH_CELL {
        const double value = rki_fourth_power_f64(root[i]);
        out[0/*CH4*/][i] = value;
        const double value_2 = rki_fourth_power_f64(root_2[i]);
        out[1/*CO*/][i] = value_2;
        const double value_3 = rki_fourth_power_f64(root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const double target = rki_fourth_power_f64(root_4[i]);
        const double amount = rki_fourth_power_f64(root_2[i]);
        const double target_2 = target * amount;
        const double amount_2 = rki_fourth_power_f64(root_3[i]);
        const double target_3 = target_2 * amount_2;
        const double value_4 = rki_min_f64(1.0, target_3);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = rki_fourth_power_f64(root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = rki_fourth_power_f64(root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(fields_stage_12)(double roots[][RKI_LANES], double *root_at,
    double *root_at_2, double *root_at_3, double *root_at_4, double *root_at_5, double *root_at_6,
    int cells) {
    RKI_EACH_CELL {
        const double tau_CH4 = rki_max_f64(roots[8][i], roots[12][i]);
        const double tau_CO = rki_max_f64(roots[9][i], roots[13][i]);
        const double tau_H2O = rki_max_f64(roots[10][i], roots[14][i]);
        const double root = rki_fourth_power_f64(tau_CH4);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(tau_CO);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(tau_H2O);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(roots[11][i]);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(roots[6][i]);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(roots[7][i]);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_17)(double *root, RKI_ROWS(double, out), double *root_2,
    double *root_3, double *root_4, double *root_5, double *root_6, int cells) {
    RKI_EACH_CELL {
        const double value = rki_fourth_power_f64(root[i]);
        out[0/*CH4*/][i] = value;
        const double value_2 = rki_fourth_power_f64(root_2[i]);
        out[1/*CO*/][i] = value_2;
        const double value_3 = rki_fourth_power_f64(root_3[i]);
        out[2/*H2O*/][i] = value_3;
        const double value_4 = rki_fourth_power_f64(root_4[i]);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = rki_fourth_power_f64(root_5[i]);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = rki_fourth_power_f64(root_6[i]);
        out[5/*N2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_18)(const double *T, const double *P, int *is_solved,
    int has_work, RKI_ROWS(double, out), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) & (rki_view_f64(P[i]) -
            1ull < 9218868437227405311ull);
        const int is_new = (t & is_solved[i]) & has_work;
        out[0/*CH4*/][i] = rki_where_f64(is_new, out[0/*CH4*/][i], kept[0/*CH4*/][i]);
        out[1/*CO*/][i] = rki_where_f64(is_new, out[1/*CO*/][i], kept[1/*CO*/][i]);
        out[2/*H2O*/][i] = rki_where_f64(is_new, out[2/*H2O*/][i], kept[2/*H2O*/][i]);
        out[3/*CO2*/][i] = rki_where_f64(is_new, out[3/*CO2*/][i], kept[3/*CO2*/][i]);
        out[4/*NH3*/][i] = rki_where_f64(is_new, out[4/*NH3*/][i], kept[4/*NH3*/][i]);
        out[5/*N2*/][i] = rki_where_f64(is_new, out[5/*N2*/][i], kept[5/*N2*/][i]);
    }
}

RKI_STAGE void RKI_NAME(count_negative_stage_10)(RKI_ROWS(double, x), int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const rki_u64 t = (rki_view_f64(x[0/*CH4*/][i]) | rki_view_f64(x[1/*CO*/][i])) |
            rki_view_f64(x[2/*H2O*/][i]);
        const rki_u64 t_2 = ((t | rki_view_f64(x[3/*CO2*/][i])) | rki_view_f64(x[4/*NH3*/][i])) |
            rki_view_f64(x[5/*N2*/][i]);
        const rki_u64 t_3 = ((t_2 | rki_view_f64(x[6/*HCN*/][i])) | rki_view_f64(x[7/*C2H2*/][i]))
            | rki_view_f64(x[8/*H*/][i]);
        const rki_u64 t_4 = ((t_3 | rki_view_f64(x[9/*NO*/][i])) | rki_view_f64(x[10/*C*/][i])) |
            rki_view_f64(x[11/*N*/][i]);
        const rki_u64 signs = t_4 | rki_view_f64(x[12/*O*/][i]);
        found |= signs >= 9223372036854775808ull;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(guarded_stage_19)(RKI_ROWS(double, x), int is_step, double blank,
    double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = rki_where_f64(is_step, x[0/*CH4*/][i], blank);
        kept[1/*CO*/][i] = rki_where_f64(is_step, x[1/*CO*/][i], blank);
        kept[2/*H2O*/][i] = rki_where_f64(is_step, x[2/*H2O*/][i], blank);
        kept[3/*CO2*/][i] = rki_where_f64(is_step, x[3/*CO2*/][i], blank);
        kept[4/*NH3*/][i] = rki_where_f64(is_step, x[4/*NH3*/][i], blank);
        kept[5/*N2*/][i] = rki_where_f64(is_step, x[5/*N2*/][i], blank);
        kept[6/*HCN*/][i] = rki_where_f64(is_step, x[6/*HCN*/][i], blank);
        kept[7/*C2H2*/][i] = rki_where_f64(is_step, x[7/*C2H2*/][i], blank);
        kept[8/*H*/][i] = rki_where_f64(is_step, x[8/*H*/][i], blank);
        kept[9/*NO*/][i] = rki_where_f64(is_step, x[9/*NO*/][i], blank);
        kept[10/*C*/][i] = rki_where_f64(is_step, x[10/*C*/][i], blank);
        kept[11/*N*/][i] = rki_where_f64(is_step, x[11/*N*/][i], blank);
        kept[12/*O*/][i] = rki_where_f64(is_step, x[12/*O*/][i], blank);
    }
}

RKI_STAGE void RKI_NAME(start_stage_3)(RKI_ROWS(double, x), const double *constants_data,
    double given, int given_2, double *density_at, double *y_CH4_at, double *y_CO_at,
    double *y_H2O_at, double *y_CO2_at, double *y_NH3_at, double *y_N2_at, double *y_HCN_at,
    double *y_C2H2_at, double *y_H_at, double *y_NO_at, double *y_C_at, double *others_NH3_at,
    double *others_H2O_at, double *log_ratio_at, float given_16, rki_u32 given_17, float last,
    float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    RKI_EACH_CELL {
        const double t = rki_growth_f64(rki_max_f64(0.0, x[0/*CH4*/][i]) * constants_data[18],
            rki_max_f64(0.0, x[1/*CO*/][i]) * constants_data[19], rki_max_f64(0.0,
            x[3/*CO2*/][i]) * constants_data[21], rki_max_f64(0.0,
            x[4/*NH3*/][i]) * constants_data[22], rki_max_f64(0.0,
            x[5/*N2*/][i]) * constants_data[23], rki_max_f64(0.0,
            x[6/*HCN*/][i]) * constants_data[24], rki_max_f64(0.0,
            x[8/*H*/][i]) * constants_data[26], rki_max_f64(0.0,
            x[9/*NO*/][i]) * constants_data[27], rki_max_f64(0.0,
            x[10/*C*/][i]) * constants_data[28], rki_max_f64(0.0,
            x[11/*N*/][i]) * constants_data[29], rki_max_f64(0.0,
            x[12/*O*/][i]) * constants_data[30]);
        const double atoms = (1.0 - t) * given;
        const double density = rki_where_f64(given_2, 1.0, rki_max_f64(atoms, 0.01));
        density_at[i] = density;
        const double particles = 1.0 / density;
        const double given_3 = rki_max_f64(0.0, x[0/*CH4*/][i]) * constants_data[18];
        const double given_4 = rki_max_f64(0.0, x[1/*CO*/][i]) * constants_data[19];
        const double given_5 = rki_max_f64(0.0, x[2/*H2O*/][i]) * constants_data[20];
        const double given_6 = rki_max_f64(0.0, x[3/*CO2*/][i]) * constants_data[21];
        const double given_7 = rki_max_f64(0.0, x[4/*NH3*/][i]) * constants_data[22];
        const double given_8 = rki_max_f64(0.0, x[5/*N2*/][i]) * constants_data[23];
        const double given_9 = rki_max_f64(0.0, x[6/*HCN*/][i]) * constants_data[24];
        const double given_10 = rki_max_f64(0.0, x[7/*C2H2*/][i]) * constants_data[25];
        const double given_11 = rki_max_f64(0.0, x[8/*H*/][i]) * constants_data[26];
        const double given_12 = rki_max_f64(0.0, x[9/*NO*/][i]) * constants_data[27];
        const double given_13 = rki_max_f64(0.0, x[10/*C*/][i]) * constants_data[28];
        const double given_14 = rki_max_f64(0.0, x[11/*N*/][i]) * constants_data[29];
        const double given_15 = rki_max_f64(0.0, x[12/*O*/][i]) * constants_data[30];
        const double y_CH4 = given_3 * particles;
        y_CH4_at[i] = y_CH4;
        const double y_CO = given_4 * particles;
        y_CO_at[i] = y_CO;
        const double y_H2O = given_5 * particles;
        y_H2O_at[i] = y_H2O;
        const double y_CO2 = given_6 * particles;
        y_CO2_at[i] = y_CO2;
        const double y_NH3 = given_7 * particles;
        y_NH3_at[i] = y_NH3;
        const double y_N2 = given_8 * particles;
        y_N2_at[i] = y_N2;
        const double y_HCN = given_9 * particles;
        y_HCN_at[i] = y_HCN;
        const double y_C2H2 = given_10 * particles;
        y_C2H2_at[i] = y_C2H2;
        const double y_H = given_11 * particles;
        y_H_at[i] = y_H;
        const double y_NO = given_12 * particles;
        y_NO_at[i] = y_NO;
        const double y_C = given_13 * particles;
        y_C_at[i] = y_C;
        const double others_NH3 = given_14 * particles;
        others_NH3_at[i] = others_NH3;
        const double others_H2O = given_15 * particles;
        others_H2O_at[i] = others_H2O;
        const double t_2 = rki_max_f64(1.0 - (y_CH4 * 4.0 + y_H2O * 2.0 + y_NH3 * 3.0 + y_HCN +
            y_C2H2 * 2.0), 1e-05);
        const double log_ratio = rki_log_ratio_f64_2(t_2, y_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32((float)log_ratio, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_16;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_17, last,
            along);
        int offsets_0, offsets_1, offsets_2;
        float weights_0, weights_1, weights_2, weights_3;
        rki_simplex_f32_3(place[i], place_3[i], place_2, a, strides_2, &offsets_0, &offsets_1,
            &offsets_2, &weights_0, &weights_1, &weights_2, &weights_3);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        offsets_c[i] = offsets_2;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
        weights_d[i] = weights_3;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_7)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], double *log_ratio, double *split_CH4_at, double *split_NH3_at,
    double *split_H2O_at, double *split_C2H2_at, double *y_CH4, double *y_C2H2, double *y_C,
    double *others_CH4_at, double *others_C2H2_at, double *y_CH4_at, double *y_H2O,
    double *others_H2O, double *y_H2O_at, double *y_NH3, double *others_NH3, double *y_NH3_at,
    double *y_C2H2_at, double *held_CH4_at, double *held_H2O_at, double *held_NH3_at,
    double *held_C2H2_at, double *y_HCN, double *bound_at, const double *constants_data,
    double *y_CO, double *y_CO2, double *y_N2, double *y_NO, double *self_log_pool_at,
    double *self_log_particles_at, double *balance_at, double *y_H, double *hydrogen_other_at,
    double *hydrogen_rate_at, float given, rki_u32 given_2, float last, float *place,
    float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const double shift = (double)bath_powers[0][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_CH4 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[16][i] + shift,
            60.0));
        split_CH4_at[i] = split_CH4;
        const double shift_2 = (double)bath_powers[1][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_NH3 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[17][i] + shift_2,
            60.0));
        split_NH3_at[i] = split_NH3;
        const double shift_3 = (double)bath_powers[2][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_H2O = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[18][i] + shift_3,
            60.0));
        split_H2O_at[i] = split_H2O;
        const double shift_4 = (double)bath_powers[3][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_C2H2 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[19][i] +
            shift_4, 60.0));
        split_C2H2_at[i] = split_C2H2;
        const double shift_5 = (double)bath_powers[4][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double t = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[20][i] + shift_5, 60.0));
        const double own = t * (1.0 + split_C2H2);
        const double exchange_C2H2 = rki_min_f64(own, 1000.0);
        const double memory = 1.0 / (exchange_C2H2 + 1e-12) / 0.001;
        const double atoms = rki_saturated_part_f64_2(y_C[i], y_CH4[i] * split_CH4,
            2.0 * y_C2H2[i] * split_C2H2, memory);
        const double others_CH4 = y_C[i] - atoms;
        others_CH4_at[i] = others_CH4;
        const double others_C2H2 = 0.5 * atoms;
        others_C2H2_at[i] = others_C2H2;
        const double y_CH4_2 = y_CH4[i] + others_CH4;
        y_CH4_at[i] = y_CH4_2;
        const double y_H2O_2 = y_H2O[i] + others_H2O[i];
        y_H2O_at[i] = y_H2O_2;
        const double y_NH3_2 = y_NH3[i] + others_NH3[i];
        y_NH3_at[i] = y_NH3_2;
        const double y_C2H2_2 = y_C2H2[i] + others_C2H2;
        y_C2H2_at[i] = y_C2H2_2;
        const double held_CH4 = 4.0 / (1.0 + split_CH4);
        held_CH4_at[i] = held_CH4;
        const double held_H2O = 2.0 / (1.0 + split_H2O);
        held_H2O_at[i] = held_H2O;
        const double held_NH3 = 3.0 / (1.0 + split_NH3);
        held_NH3_at[i] = held_NH3;
        const double held_C2H2 = 2.0 / (1.0 + split_C2H2);
        held_C2H2_at[i] = held_C2H2;
        const double bound = y_CH4_2 * held_CH4 + y_H2O_2 * held_H2O + y_NH3_2 * held_NH3 +
            y_HCN[i] + y_C2H2_2 * held_C2H2;
        bound_at[i] = bound;
        const double pool = rki_max_f64(1.0 - bound, 1e-05);
        const double t_2 = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const double particles = 0.5 * pool + constants_data[4] + (t_2 + y_NO[i]);
        const double self_log_pool = (double)gas_nodes[15][i] * (rki_log2_f64(pool) -
            (double)gas_nodes[10][i]);
        self_log_pool_at[i] = self_log_pool;
        const double self_log_particles = (double)gas_nodes[15][i] * (rki_log2_f64(particles) -
            (double)gas_nodes[13][i]);
        self_log_particles_at[i] = self_log_particles;
        const double shift_6 = (double)bath_powers[5][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double found_0 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[21][i] + shift_6,
            60.0));
        const double shift_7 = (double)bath_powers[6][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[22][i] + shift_7, 60.0));
        const double found_1 = k * y_CH4_2;
        const double shift_8 = (double)bath_powers[7][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_2 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[23][i] + shift_8,
            60.0));
        const double found_2 = k_2 * y_CO[i];
        const double shift_9 = (double)bath_powers[8][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_3 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[24][i] + shift_9,
            60.0));
        const double found_3 = k_3 * y_H2O_2;
        const double shift_10 = (double)bath_powers[9][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_4 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[25][i] + shift_10,
            60.0));
        const double found_4 = k_4 * y_HCN[i];
        const double shift_11 = (double)bath_powers[10][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_5 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[26][i] + shift_11,
            60.0));
        const double found_5 = k_5 * y_C2H2_2;
        const double shift_12 = (double)bath_powers[11][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_6 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[27][i] + shift_12,
            60.0));
        const double found_6 = k_6 * y_CH4_2 * y_C2H2_2;
        const double k_7 = found_0 + found_1 + found_2 + found_3 + found_4 + found_5 + found_6;
        const double t_3 = (double)gas_nodes[8/*H*/][i] - 0.5 * (self_log_pool -
            self_log_particles);
        const double ratio = rki_fine_exp2_f64(t_3);
        const double balance = pool * ratio / (ratio + 2.0);
        balance_at[i] = balance;
        const double particles_2 = particles + balance * 0.5;
        const double pull = 1.0 + ratio * balance / (4.0 * particles_2);
        const double crowding = particles_2 / (particles + rki_min_f64(y_H[i], pool) * 0.5);
        const double hydrogen_other = ratio * particles * pool / (2.0 * particles_2 * pull);
        hydrogen_other_at[i] = hydrogen_other;
        const double hydrogen_rate = k_7 * pull * crowding * crowding;
        hydrogen_rate_at[i] = hydrogen_rate;
        const float value = rki_min_f32(rki_max_f32((float)log_ratio[i], -34.0f), 14.0f);
        const float along = (value - -34.0f) * given;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_2, last,
            along);
        int offsets_0, offsets_1, offsets_2;
        float weights_0, weights_1, weights_2, weights_3;
        rki_simplex_f32_5(place[i], place_3[i], place_2, a, strides_2, &offsets_0, &offsets_1,
            &offsets_2, &weights_0, &weights_1, &weights_2, &weights_3);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        offsets_c[i] = offsets_2;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
        weights_d[i] = weights_3;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_8)(float gas_nodes[][RKI_LANES], double *self_log_pool,
    double *self_log_particles, double *bound, double *held_CH4, double *held_H2O,
    double *held_NH3, double *held_C2H2, double *log_ratio, float rate_powers[][RKI_LANES],
    float rate_nodes[][RKI_LANES], double *y_CH4, double *y_HCN, double *y_H2O, double *y_NO,
    double *y_N2, double *y_CO2, double *y_CO, double *y_C2H2, double *y_NH3, double *balance,
    double *y_H, double *hydrogen_rate, double *hydrogen_other, double *split_NH3,
    float *bath_powers, double *split_C2H2, double *y_CH4_2, double *split_CH4, double *others_CH4,
    double *y_NH3_3, double *others_NH3, double *y_H2O_2, double *split_H2O, double *others_H2O,
    double *y_C2H2_2, double *others_C2H2, double *density, double given,
    const double *constants_data, RKI_ROWS(double, x), RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double t = (double)gas_nodes[8/*H*/][i] - 0.5 * (self_log_pool[i] -
            self_log_particles[i]);
        const double here = rki_rough_exp2_f64((double)gas_nodes[12][i]);
        const double hot = rki_rough_exp2_f64((double)gas_nodes[14][i]);
        const double span = here - hot;
        const double done = bound[i] - hot;
        const double t_2 = rki_max_f64(done * span / (span * span + 0.0004 * hot * hot + 1e-30),
            0.0);
        const double t_3 = 1.0 - rki_min_f64(t_2, 1.0);
        const double shift = held_CH4[i] * (0.5 * (self_log_pool[i] - self_log_particles[i]));
        const double t_4 = (double)gas_nodes[0/*CH4*/][i] + self_log_particles[i] + shift;
        const double made = (double)gas_nodes[1/*CO*/][i] + self_log_particles[i];
        const double shift_2 = held_H2O[i] * (0.5 * (self_log_pool[i] - self_log_particles[i]));
        const double t_5 = (double)gas_nodes[2/*H2O*/][i] + self_log_particles[i] + shift_2;
        const double made_2 = (double)gas_nodes[3/*CO2*/][i] + self_log_particles[i];
        const double shift_3 = held_NH3[i] * (0.5 * (self_log_pool[i] - self_log_particles[i]));
        const double used = (double)gas_nodes[4/*NH3*/][i] + self_log_particles[i] + shift_3;
        const double made_3 = (double)gas_nodes[5/*N2*/][i] + self_log_particles[i];
        const double shift_4 = 0.5 * (self_log_pool[i] - self_log_particles[i]);
        const double made_4 = (double)gas_nodes[6/*HCN*/][i] + self_log_particles[i] + shift_4;
        const double shift_5 = held_C2H2[i] * (0.5 * (self_log_pool[i] - self_log_particles[i]));
        const double made_5 = (double)gas_nodes[7/*C2H2*/][i] + self_log_particles[i] + shift_5;
        const double made_6 = (double)gas_nodes[9/*NO*/][i] + self_log_particles[i];
        const double made_7 = (double)gas_nodes[11/*N*/][i] + self_log_particles[i];
        const double excess = rki_excess_of_f64(log_ratio[i], t);
        const double plenty = 1.0 / (1.0 + rki_rough_exp2_f64(-20.0 - log_ratio[i]));
        const double power = (double)rate_powers[0][i];
        const double tilt_power = (double)rate_powers[1][i];
        const double forward = (double)rate_nodes[0][i] + (double)rate_nodes[1][i] * t_3;
        const double used_2 = t_4 + t_5;
        double k, k_2;
        rki_coefficients_f64(forward + power * excess, used_2 - made + tilt_power * excess, &k,
            &k_2);
        const double changes_0 = tilt_power * plenty;
        const double power_2 = (double)rate_powers[2][i];
        const double tilt_power_2 = (double)rate_powers[3][i];
        const double forward_2 = (double)rate_nodes[2][i] + (double)rate_nodes[3][i] * t_3;
        const double used_3 = made + t_5;
        double k_3, k_4;
        rki_coefficients_f64(forward_2 + power_2 * excess, used_3 - made_2 + tilt_power_2 * excess,
            &k_3, &k_4);
        const double changes_1 = tilt_power_2 * plenty;
        const double power_3 = (double)rate_powers[4][i];
        const double tilt_power_3 = (double)rate_powers[5][i];
        const double forward_3 = (double)rate_nodes[4][i] + (double)rate_nodes[5][i] * t_3;
        const double used_4 = used + used;
        double k_5, k_6;
        rki_coefficients_f64(forward_3 + power_3 * excess, used_4 - made_3 + tilt_power_3 * excess,
            &k_5, &k_6);
        const double changes_2 = tilt_power_3 * plenty;
        const double power_4 = (double)rate_powers[6][i];
        const double tilt_power_4 = (double)rate_powers[7][i];
        const double forward_4 = (double)rate_nodes[6][i] + (double)rate_nodes[7][i] * t_3;
        const double used_5 = t_4 + used;
        double k_7, k_8;
        rki_coefficients_f64(forward_4 + power_4 * excess, used_5 - made_4 + tilt_power_4 * excess,
            &k_7, &k_8);
        const double changes_3 = tilt_power_4 * plenty;
        const double power_5 = (double)rate_powers[8][i];
        const double tilt_power_5 = (double)rate_powers[9][i];
        const double forward_5 = (double)rate_nodes[8][i] + (double)rate_nodes[9][i] * t_3;
        const double used_6 = made + used;
        const double made_8 = made_4 + t_5;
        double k_9, k_10;
        rki_coefficients_f64(forward_5 + power_5 * excess, used_6 - made_8 + tilt_power_5 * excess,
            &k_9, &k_10);
        const double changes_4 = tilt_power_5 * plenty;
        const double power_6 = (double)rate_powers[10][i];
        const double tilt_power_6 = (double)rate_powers[11][i];
        const double forward_6 = (double)rate_nodes[10][i] + (double)rate_nodes[11][i] * t_3;
        const double used_7 = t_4 + t_4;
        double k_11, k_12;
        rki_coefficients_f64(forward_6 + power_6 * excess, used_7 - made_5 + tilt_power_6 * excess,
            &k_11, &k_12);
        const double changes_5 = (double)rate_powers[46][i];
        const double power_7 = (double)rate_powers[12][i];
        const double tilt_power_7 = (double)rate_powers[13][i];
        const double forward_7 = (double)rate_nodes[12][i] + (double)rate_nodes[13][i] * t_3;
        const double used_8 = t_4 + made;
        const double made_9 = made_5 + t_5;
        double k_13, k_14;
        rki_coefficients_f64(forward_7 + power_7 * excess, used_8 - made_9 + tilt_power_7 * excess,
            &k_13, &k_14);
        const double changes_6 = tilt_power_7 * plenty;
        const double power_8 = (double)rate_powers[14][i];
        const double tilt_power_8 = (double)rate_powers[15][i];
        const double forward_8 = (double)rate_nodes[14][i] + (double)rate_nodes[15][i] * t_3;
        const double used_9 = made_4 + used;
        const double made_10 = made_3 + t_4;
        double k_15, k_16;
        rki_coefficients_f64(forward_8 + power_8 * excess, used_9 - made_10 +
            tilt_power_8 * excess, &k_15, &k_16);
        const double changes_7 = tilt_power_8 * plenty;
        const double power_9 = (double)rate_powers[16][i];
        const double tilt_power_9 = (double)rate_powers[17][i];
        const double forward_9 = (double)rate_nodes[16][i] + (double)rate_nodes[17][i] * t_3;
        const double used_10 = used + t_5;
        double k_17, k_18;
        rki_coefficients_f64(forward_9 + power_9 * excess, used_10 - made_6 +
            tilt_power_9 * excess, &k_17, &k_18);
        const double changes_8 = tilt_power_9 * plenty;
        const double power_10 = (double)rate_powers[18][i];
        const double tilt_power_10 = (double)rate_powers[19][i];
        const double forward_10 = (double)rate_nodes[18][i] + (double)rate_nodes[19][i] * t_3;
        const double used_11 = used + made_6;
        const double made_11 = made_3 + t_5;
        double k_19, k_20;
        rki_coefficients_f64(forward_10 + power_10 * excess, used_11 - made_11 +
            tilt_power_10 * excess, &k_19, &k_20);
        const double changes_9 = tilt_power_10 * plenty;
        const double power_11 = (double)rate_powers[20][i];
        const double tilt_power_11 = (double)rate_powers[21][i];
        const double forward_11 = (double)rate_nodes[20][i] + (double)rate_nodes[21][i] * t_3;
        const double used_12 = made + made;
        const double made_12 = t_4 + made_2;
        double k_21, k_22;
        rki_coefficients_f64(forward_11 + power_11 * excess, used_12 - made_12 +
            tilt_power_11 * excess, &k_21, &k_22);
        const double changes_10 = tilt_power_11 * plenty;
        const double power_12 = (double)rate_powers[22][i];
        const double tilt_power_12 = (double)rate_powers[23][i];
        const double forward_12 = (double)rate_nodes[22][i] + (double)rate_nodes[23][i] * t_3;
        double rates_11_forward, rates_11_backward;
        rki_coefficients_f64(forward_12 + power_12 * excess, used - made_7 +
            tilt_power_12 * excess, &rates_11_forward, &rates_11_backward);
        const double changes_11 = tilt_power_12 * plenty;
        const double power_13 = (double)rate_powers[24][i];
        const double tilt_power_13 = (double)rate_powers[25][i];
        const double forward_13 = (double)rate_nodes[24][i] + (double)rate_nodes[25][i] * t_3;
        const double used_13 = t_4 + made_7;
        double k_23, k_24;
        rki_coefficients_f64(forward_13 + power_13 * excess, used_13 - made_4 +
            tilt_power_13 * excess, &k_23, &k_24);
        const double changes_12 = tilt_power_13 * plenty;
        const double power_14 = (double)rate_powers[26][i];
        const double tilt_power_14 = (double)rate_powers[27][i];
        const double forward_14 = (double)rate_nodes[26][i] + (double)rate_nodes[27][i] * t_3;
        const double used_14 = t_5 + made_7;
        double k_25, k_26;
        rki_coefficients_f64(forward_14 + power_14 * excess, used_14 - made_6 +
            tilt_power_14 * excess, &k_25, &k_26);
        const double changes_13 = tilt_power_14 * plenty;
        const double power_15 = (double)rate_powers[28][i];
        const double tilt_power_15 = (double)rate_powers[29][i];
        const double forward_15 = (double)rate_nodes[28][i] + (double)rate_nodes[29][i] * t_3;
        const double used_15 = made_6 + made_7;
        const double made_13 = made_3 + t_5;
        double k_27, k_28;
        rki_coefficients_f64(forward_15 + power_15 * excess, used_15 - made_13 +
            tilt_power_15 * excess, &k_27, &k_28);
        const double changes_14 = tilt_power_15 * plenty;
        const double power_16 = (double)rate_powers[30][i];
        const double tilt_power_16 = (double)rate_powers[31][i];
        const double forward_16 = (double)rate_nodes[30][i] + (double)rate_nodes[31][i] * t_3;
        const double used_16 = made_2 + made_7;
        const double made_14 = made + made_6;
        double k_29, k_30;
        rki_coefficients_f64(forward_16 + power_16 * excess, used_16 - made_14 +
            tilt_power_16 * excess, &k_29, &k_30);
        const double changes_15 = tilt_power_16 * plenty;
        const double power_17 = (double)rate_powers[32][i];
        const double tilt_power_17 = (double)rate_powers[33][i];
        const double forward_17 = (double)rate_nodes[32][i] + (double)rate_nodes[33][i] * t_3;
        const double used_17 = made + made_7;
        const double made_15 = made_4 + t_5;
        double k_31, k_32;
        rki_coefficients_f64(forward_17 + power_17 * excess, used_17 - made_15 +
            tilt_power_17 * excess, &k_31, &k_32);
        const double changes_16 = tilt_power_17 * plenty;
        const double power_18 = (double)rate_powers[34][i];
        const double tilt_power_18 = (double)rate_powers[35][i];
        const double forward_18 = (double)rate_nodes[34][i] + (double)rate_nodes[35][i] * t_3;
        const double used_18 = made_4 + made_7;
        const double made_16 = made_3 + t_4;
        double k_33, k_34;
        rki_coefficients_f64(forward_18 + power_18 * excess, used_18 - made_16 +
            tilt_power_18 * excess, &k_33, &k_34);
        const double changes_17 = tilt_power_18 * plenty;
        const double power_19 = (double)rate_powers[36][i];
        const double tilt_power_19 = (double)rate_powers[37][i];
        const double forward_19 = (double)rate_nodes[36][i] + (double)rate_nodes[37][i] * t_3;
        const double used_19 = made_5 + made_7;
        const double made_17 = made_4 + t_4;
        double k_35, k_36;
        rki_coefficients_f64(forward_19 + power_19 * excess, used_19 - made_17 +
            tilt_power_19 * excess, &k_35, &k_36);
        const double changes_18 = tilt_power_19 * plenty;
        const double power_20 = (double)rate_powers[38][i];
        const double tilt_power_20 = (double)rate_powers[39][i];
        const double forward_20 = (double)rate_nodes[38][i] + (double)rate_nodes[39][i] * t_3;
        const double used_20 = made_7 + made_7;
        double k_37, k_38;
        rki_coefficients_f64(forward_20 + power_20 * excess, used_20 - made_3 +
            tilt_power_20 * excess, &k_37, &k_38);
        const double changes_19 = tilt_power_20 * plenty;
        const double power_21 = (double)rate_powers[40][i];
        const double tilt_power_21 = (double)rate_powers[41][i];
        const double forward_21 = (double)rate_nodes[40][i] + (double)rate_nodes[41][i] * t_3;
        const double used_21 = t_4 + made_6;
        const double made_18 = made_4 + t_5;
        double k_39, k_40;
        rki_coefficients_f64(forward_21 + power_21 * excess, used_21 - made_18 +
            tilt_power_21 * excess, &k_39, &k_40);
        const double changes_20 = tilt_power_21 * plenty;
        const double power_22 = (double)rate_powers[42][i];
        const double tilt_power_22 = (double)rate_powers[43][i];
        const double forward_22 = (double)rate_nodes[42][i] + (double)rate_nodes[43][i] * t_3;
        const double used_22 = t_4 + made_6;
        const double made_19 = made + used;
        double k_41, k_42;
        rki_coefficients_f64(forward_22 + power_22 * excess, used_22 - made_19 +
            tilt_power_22 * excess, &k_41, &k_42);
        const double changes_21 = tilt_power_22 * plenty;
        const double power_23 = (double)rate_powers[44][i];
        const double tilt_power_23 = (double)rate_powers[45][i];
        const double forward_23 = (double)rate_nodes[44][i] + (double)rate_nodes[45][i] * t_3;
        const double used_23 = made + made + used;
        const double made_20 = made_4 + made_2;
        double k_43, k_44;
        rki_coefficients_f64(forward_23 + power_23 * excess, used_23 - made_20 +
            tilt_power_23 * excess, &k_43, &k_44);
        const double changes_22 = tilt_power_23 * plenty;
        const double lost_0 = k_23 * y_CH4[i];
        const double made_0 = k_24 * y_HCN[i];
        const double lost_1 = k_25 * y_H2O[i];
        const double made_1 = k_26 * y_NO[i];
        const double lost_2 = k_27 * y_NO[i];
        const double made_2_2 = k_28 * y_N2[i] * y_H2O[i];
        const double lost_3 = k_29 * y_CO2[i];
        const double made_3_2 = k_30 * y_CO[i] * y_NO[i];
        const double lost_4 = k_31 * y_CO[i];
        const double made_4_2 = k_32 * y_HCN[i] * y_H2O[i];
        const double lost_5 = k_33 * y_HCN[i];
        const double made_5_2 = k_34 * y_N2[i] * y_CH4[i];
        const double lost_6 = k_35 * y_C2H2[i];
        const double made_6_2 = k_36 * y_HCN[i] * y_CH4[i];
        const double share = (rates_11_backward + 1e-15) / (rates_11_forward + rates_11_backward +
            1e-15);
        const double loss = rates_11_backward + 1e-15 + share * (lost_0 + lost_1 + lost_2 +
            lost_3 + lost_4 + lost_5 + lost_6);
        const double gain = share * (made_0 + made_1 + made_2_2 + made_3_2 + made_4_2 + made_5_2 +
            made_6_2);
        const double each = 1.0 / (rates_11_forward + loss);
        const double parts_0 = (loss * y_NH3[i] - gain) * each;
        const double parts_1 = (rates_11_forward * y_NH3[i] + gain) * each;
        const double y_NH3_2 = rki_min_f64(rki_max_f64(parts_0, 0.0), y_NH3[i]);
        const double y_N = rki_min_f64(rki_max_f64(parts_1, 0.0), y_NH3[i]);
        const double net_0 = k * y_CH4[i] * y_H2O[i] - k_2 * y_CO[i];
        const double net_1 = k_3 * y_CO[i] * y_H2O[i] - k_4 * y_CO2[i];
        const double net_2 = k_5 * y_NH3_2 * y_NH3_2 - k_6 * y_N2[i];
        const double net_3 = k_7 * y_CH4[i] * y_NH3_2 - k_8 * y_HCN[i];
        const double net_4 = k_9 * y_CO[i] * y_NH3_2 - k_10 * y_HCN[i] * y_H2O[i];
        const double net_5 = k_11 * y_CH4[i] * y_CH4[i] - k_12 * y_C2H2[i];
        const double net_6 = k_13 * y_CH4[i] * y_CO[i] - k_14 * y_C2H2[i] * y_H2O[i];
        const double net_7 = k_15 * y_HCN[i] * y_NH3_2 - k_16 * y_N2[i] * y_CH4[i];
        const double net_8 = k_17 * y_NH3_2 * y_H2O[i] - k_18 * y_NO[i];
        const double net_9 = k_19 * y_NH3_2 * y_NO[i] - k_20 * y_N2[i] * y_H2O[i];
        const double net_10 = k_21 * y_CO[i] * y_CO[i] - k_22 * y_CH4[i] * y_CO2[i];
        const double net_11 = rates_11_forward * y_NH3_2 - rates_11_backward * y_N;
        const double net_12 = k_23 * y_CH4[i] * y_N - k_24 * y_HCN[i];
        const double net_13 = k_25 * y_H2O[i] * y_N - k_26 * y_NO[i];
        const double net_14 = k_27 * y_NO[i] * y_N - k_28 * y_N2[i] * y_H2O[i];
        const double net_15 = k_29 * y_CO2[i] * y_N - k_30 * y_CO[i] * y_NO[i];
        const double net_16 = k_31 * y_CO[i] * y_N - k_32 * y_HCN[i] * y_H2O[i];
        const double net_17 = k_33 * y_HCN[i] * y_N - k_34 * y_N2[i] * y_CH4[i];
        const double net_18 = k_35 * y_C2H2[i] * y_N - k_36 * y_HCN[i] * y_CH4[i];
        const double net_19 = k_37 * y_N * y_N - k_38 * y_N2[i];
        const double net_20 = k_39 * y_CH4[i] * y_NO[i] - k_40 * y_HCN[i] * y_H2O[i];
        const double net_21 = k_41 * y_CH4[i] * y_NO[i] - k_42 * y_CO[i] * y_NH3_2;
        const double net_22 = k_43 * y_CO[i] * y_CO[i] * y_NH3_2 - k_44 * y_HCN[i] * y_CO2[i];
        const double found = 0.0 - net_0;
        const double found_2 = found - net_3;
        const double found_3 = found_2 + net_5 * (-2.0);
        const double found_4 = found_3 - net_6;
        const double found_5 = found_4 + net_7;
        const double found_6 = found_5 + net_10;
        const double found_7 = found_6 - net_12;
        const double found_8 = found_7 + net_17;
        const double found_9 = found_8 + net_18;
        const double found_10 = found_9 - net_20;
        const double rates_CH4 = found_10 - net_21;
        const double found_11 = net_0 - net_1;
        const double found_12 = found_11 - net_4;
        const double found_13 = found_12 - net_6;
        const double found_14 = found_13 + net_10 * (-2.0);
        const double found_15 = found_14 + net_15;
        const double found_16 = found_15 - net_16;
        const double found_17 = found_16 + net_21;
        const double changes_CO = found_17 + net_22 * (-2.0);
        const double found_18 = 0.0 - net_0;
        const double found_19 = found_18 - net_1;
        const double found_20 = found_19 + net_4;
        const double found_21 = found_20 + net_6;
        const double found_22 = found_21 - net_8;
        const double found_23 = found_22 + net_9;
        const double found_24 = found_23 - net_13;
        const double found_25 = found_24 + net_14;
        const double found_26 = found_25 + net_16;
        const double rates_H2O = found_26 + net_20;
        const double found_27 = net_1 + net_10;
        const double found_28 = found_27 - net_15;
        const double changes_CO2 = found_28 + net_22;
        const double found_29 = net_2 * (-2.0);
        const double found_30 = found_29 - net_3;
        const double found_31 = found_30 - net_4;
        const double found_32 = found_31 - net_7;
        const double found_33 = found_32 - net_8;
        const double found_34 = found_33 - net_9;
        const double found_35 = found_34 - net_12;
        const double found_36 = found_35 - net_13;
        const double found_37 = found_36 - net_14;
        const double found_38 = found_37 - net_15;
        const double found_39 = found_38 - net_16;
        const double found_40 = found_39 - net_17;
        const double found_41 = found_40 - net_18;
        const double found_42 = found_41 + net_19 * (-2.0);
        const double found_43 = found_42 + net_21;
        const double rates_NH3 = found_43 - net_22;
        const double found_44 = net_2 + net_7;
        const double found_45 = found_44 + net_9;
        const double found_46 = found_45 + net_14;
        const double found_47 = found_46 + net_17;
        const double changes_N2 = found_47 + net_19;
        const double found_48 = net_3 + net_4;
        const double found_49 = found_48 - net_7;
        const double found_50 = found_49 + net_12;
        const double found_51 = found_50 + net_16;
        const double found_52 = found_51 - net_17;
        const double found_53 = found_52 + net_18;
        const double found_54 = found_53 + net_20;
        const double changes_HCN = found_54 + net_22;
        const double found_55 = net_5 + net_6;
        const double rates_C2H2 = found_55 - net_18;
        const double found_56 = net_8 - net_9;
        const double found_57 = found_56 + net_13;
        const double found_58 = found_57 - net_14;
        const double found_59 = found_58 + net_15;
        const double found_60 = found_59 - net_20;
        const double changes_NO = found_60 - net_21;
        const double rates_H = hydrogen_rate[i] * (balance[i] - y_H[i]) * (y_H[i] +
            hydrogen_other[i]);
        const double found_61 = net_0 * changes_0;
        const double found_62 = found_61 + net_1 * changes_1;
        const double found_63 = found_62 + net_2 * changes_2;
        const double found_64 = found_63 + net_3 * changes_3;
        const double found_65 = found_64 + net_4 * changes_4;
        const double found_66 = found_65 + net_5 * changes_5;
        const double found_67 = found_66 + net_6 * changes_6;
        const double found_68 = found_67 + net_7 * changes_7;
        const double found_69 = found_68 + net_8 * changes_8;
        const double found_70 = found_69 + net_9 * changes_9;
        const double found_71 = found_70 + net_10 * changes_10;
        const double found_72 = found_71 + net_11 * changes_11;
        const double found_73 = found_72 + net_12 * changes_12;
        const double found_74 = found_73 + net_13 * changes_13;
        const double found_75 = found_74 + net_14 * changes_14;
        const double found_76 = found_75 + net_15 * changes_15;
        const double found_77 = found_76 + net_16 * changes_16;
        const double found_78 = found_77 + net_17 * changes_17;
        const double found_79 = found_78 + net_18 * changes_18;
        const double found_80 = found_79 + net_19 * changes_19;
        const double found_81 = found_80 + net_20 * changes_20;
        const double found_82 = found_81 + net_21 * changes_21;
        const double changes_H = rates_H + (found_82 + net_22 * changes_22);
        const double activity = y_N / (y_NH3_2 + 1e-18 * y_N + 1e-37);
        const double split_NH3_2 = split_NH3[i] + activity * (1.0 + split_NH3[i]);
        const double shift_6 = (double)bath_powers[i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double t_6 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[20][i] + shift_6,
            60.0));
        const double own = t_6 * (1.0 + split_C2H2[i]);
        const double rate = rki_min_f64(own, 1000.0);
        const double exchange = (y_CH4_2[i] * split_CH4[i] - others_CH4[i]) * 1000.0;
        const double share_2 = 1.0 / (1.0 + split_CH4[i]);
        const double changes_CH4 = (rates_CH4 - exchange) * share_2;
        const double parts_CH4_1 = (rates_CH4 * split_CH4[i] + exchange) * share_2;
        const double exchange_2 = (y_NH3_3[i] * split_NH3_2 - others_NH3[i]) * 1000.0;
        const double share_3 = 1.0 / (1.0 + split_NH3_2);
        const double changes_NH3 = (rates_NH3 - exchange_2) * share_3;
        const double changes_N = (rates_NH3 * split_NH3_2 + exchange_2) * share_3;
        const double exchange_3 = (y_H2O_2[i] * split_H2O[i] - others_H2O[i]) * 1000.0;
        const double share_4 = 1.0 / (1.0 + split_H2O[i]);
        const double parts_H2O_0 = (rates_H2O - exchange_3) * share_4;
        const double changes_O = (rates_H2O * split_H2O[i] + exchange_3) * share_4;
        const double exchange_4 = (y_C2H2_2[i] * split_C2H2[i] - others_C2H2[i]) * rate;
        const double share_5 = 1.0 / (1.0 + split_C2H2[i]);
        const double parts_C2H2_0 = (rates_C2H2 - exchange_4) * share_5;
        const double parts_C2H2_1 = (rates_C2H2 * split_C2H2[i] + exchange_4) * share_5;
        const double changes_C = parts_CH4_1 + 2.0 * parts_C2H2_1;
        const double t_7 = rki_growth_f64_2(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_NO, changes_H, changes_C, changes_N, changes_O);
        const double swelling = t_7 * density[i] * given;
        const double unit = density[i] * constants_data[5];
        const double value = changes_CH4 * unit - rki_max_f64(0.0, x[0/*CH4*/][i]) * swelling;
        const double unit_2 = density[i] * constants_data[6];
        const double value_2 = changes_CO * unit_2 - rki_max_f64(0.0, x[1/*CO*/][i]) * swelling;
        const double unit_3 = density[i] * constants_data[7];
        const double value_3 = parts_H2O_0 * unit_3 - rki_max_f64(0.0, x[2/*H2O*/][i]) * swelling;
        const double unit_4 = density[i] * constants_data[8];
        const double value_4 = changes_CO2 * unit_4 - rki_max_f64(0.0, x[3/*CO2*/][i]) * swelling;
        const double unit_5 = density[i] * constants_data[9];
        const double value_5 = changes_NH3 * unit_5 - rki_max_f64(0.0, x[4/*NH3*/][i]) * swelling;
        const double unit_6 = density[i] * constants_data[10];
        const double value_6 = changes_N2 * unit_6 - rki_max_f64(0.0, x[5/*N2*/][i]) * swelling;
        const double unit_7 = density[i] * constants_data[11];
        const double value_7 = changes_HCN * unit_7 - rki_max_f64(0.0, x[6/*HCN*/][i]) * swelling;
        const double unit_8 = density[i] * constants_data[12];
        const double value_8 = parts_C2H2_0 * unit_8 - rki_max_f64(0.0, x[7/*C2H2*/][i]) * swelling;
        const double unit_9 = density[i] * constants_data[13];
        const double value_9 = changes_H * unit_9 - rki_max_f64(0.0, x[8/*H*/][i]) * swelling;
        const double unit_10 = density[i] * constants_data[14];
        const double value_10 = changes_NO * unit_10 - rki_max_f64(0.0, x[9/*NO*/][i]) * swelling;
        const double unit_11 = density[i] * constants_data[15];
        const double value_11 = changes_C * unit_11 - rki_max_f64(0.0, x[10/*C*/][i]) * swelling;
        const double unit_12 = density[i] * constants_data[16];
        const double value_12 = changes_N * unit_12 - rki_max_f64(0.0, x[11/*N*/][i]) * swelling;
        const double unit_13 = density[i] * constants_data[17];
        const double value_13 = changes_O * unit_13 - rki_max_f64(0.0, x[12/*O*/][i]) * swelling;
        out[0/*CH4*/][i] = value;
        out[1/*CO*/][i] = value_2;
        out[2/*H2O*/][i] = value_3;
        out[3/*CO2*/][i] = value_4;
        out[4/*NH3*/][i] = value_5;
        out[5/*N2*/][i] = value_6;
        out[6/*HCN*/][i] = value_7;
        out[7/*C2H2*/][i] = value_8;
        out[8/*H*/][i] = value_9;
        out[9/*NO*/][i] = value_10;
        out[10/*C*/][i] = value_11;
        out[11/*N*/][i] = value_12;
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_9)(double y[][RKI_LANES], float gas_nodes[][RKI_LANES],
    float *self_held_CH4_at, float *self_held_H2O_at, float *self_held_NH3_at,
    float *self_held_C2H2_at, float *response_at, float shifts[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        y[0/*CH4*/][i] = 0.0;
        y[1/*CO*/][i] = 0.0;
        y[2/*H2O*/][i] = 0.0;
        y[3/*CO2*/][i] = 0.0;
        y[4/*NH3*/][i] = 0.0;
        y[5/*N2*/][i] = 0.0;
        y[6/*HCN*/][i] = 0.0;
        y[7/*C2H2*/][i] = 0.0;
        y[9/*NO*/][i] = 0.0;
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i], 60.0f));
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i], 60.0f));
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i], 60.0f));
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i], 60.0f));
        const float activity = rki_fine_exp2_f32(gas_nodes[11/*N*/][i] - gas_nodes[4/*NH3*/][i]);
        const float split_NH3 = split + activity * (1.0f + split);
        const float self_held_CH4 = 4.0f / (1.0f + split_CH4);
        self_held_CH4_at[i] = self_held_CH4;
        const float self_held_H2O = 2.0f / (1.0f + split_H2O);
        self_held_H2O_at[i] = self_held_H2O;
        const float self_held_NH3 = 3.0f / (1.0f + split_NH3);
        self_held_NH3_at[i] = self_held_NH3;
        const float self_held_C2H2 = 2.0f / (1.0f + split_C2H2);
        self_held_C2H2_at[i] = self_held_C2H2;
        const float response = gas_nodes[15][i];
        response_at[i] = response;
        shifts[0][i] = 0.0f;
        shifts[1][i] = 0.0f;
        shifts[2][i] = 0.0f;
        shifts[3][i] = 0.0f;
        shifts[4][i] = 0.0f;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_10)(float shifts[][RKI_LANES], float *self_held_CH4,
    float gas_nodes[][RKI_LANES], float *self_held_H2O, float *self_held_NH3,
    float *self_held_C2H2, double y[][RKI_LANES], float *response, const double *constants_data,
    int cells) {
    RKI_EACH_CELL {
        const float self_log_pool = shifts[3][i];
        const float self_log_particles = shifts[4][i];
        const float shift = self_held_CH4[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t = rki_fine_exp2_f32(gas_nodes[0/*CH4*/][i] + self_log_particles + shift +
            shifts[0][i]);
        const double own_CH4 = (double)t;
        const float gain = shifts[0][i] + shifts[2][i];
        const double own_CO = (double)rki_fine_exp2_f32(gas_nodes[1/*CO*/][i] +
            self_log_particles + gain);
        const float shift_2 = self_held_H2O[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_2 = rki_fine_exp2_f32(gas_nodes[2/*H2O*/][i] + self_log_particles + shift_2 +
            shifts[2][i]);
        const double own_H2O = (double)t_2;
        const float gain_2 = shifts[0][i] + shifts[2][i] * 2.0f;
        const double own_CO2 = (double)rki_fine_exp2_f32(gas_nodes[3/*CO2*/][i] +
            self_log_particles + gain_2);
        const float shift_3 = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = rki_fine_exp2_f32(gas_nodes[4/*NH3*/][i] + self_log_particles + shift_3 +
            shifts[1][i]);
        const double own_NH3 = (double)t_3;
        const float gain_3 = shifts[1][i] * 2.0f;
        const double own_N2 = (double)rki_fine_exp2_f32(gas_nodes[5/*N2*/][i] +
            self_log_particles + gain_3);
        const float gain_4 = shifts[0][i] + shifts[1][i];
        const float shift_4 = 0.5f * (self_log_pool - self_log_particles);
        const float t_4 = rki_fine_exp2_f32(gas_nodes[6/*HCN*/][i] + self_log_particles + shift_4 +
            gain_4);
        const double own_HCN = (double)t_4;
        const float gain_5 = shifts[0][i] * 2.0f;
        const float shift_5 = self_held_C2H2[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_5 = rki_fine_exp2_f32(gas_nodes[7/*C2H2*/][i] + self_log_particles +
            shift_5 + gain_5);
        const double own_C2H2 = (double)t_5;
        const float gain_6 = shifts[1][i] + shifts[2][i];
        const double own_NO = (double)rki_fine_exp2_f32(gas_nodes[9/*NO*/][i] +
            self_log_particles + gain_6);
        const float t_6 = rki_fine_exp2_f32(gas_nodes[11/*N*/][i] + self_log_particles +
            shifts[1][i]);
        const double own_NH3_2 = own_NH3 + (double)t_6;
        y[0/*CH4*/][i] = own_CH4;
        y[1/*CO*/][i] = own_CO;
        y[2/*H2O*/][i] = own_H2O;
        y[3/*CO2*/][i] = own_CO2;
        y[4/*NH3*/][i] = own_NH3_2;
        y[5/*N2*/][i] = own_N2;
        y[6/*HCN*/][i] = own_HCN;
        y[7/*C2H2*/][i] = own_C2H2;
        y[9/*NO*/][i] = own_NO;
        const double pool = (double)rki_fine_exp2_f32(gas_nodes[10][i] + shifts[3][i]);
        const double atoms_CH4 = own_CH4 * (double)self_held_CH4[i];
        const double atoms_CO = own_CO * 0.0;
        const double atoms_H2O = own_H2O * (double)self_held_H2O[i];
        const double atoms_CO2 = own_CO2 * 0.0;
        const double atoms_NH3 = own_NH3_2 * (double)self_held_NH3[i];
        const double atoms_N2 = own_N2 * 0.0;
        const double atoms_C2H2 = own_C2H2 * (double)self_held_C2H2[i];
        const double atoms_NO = own_NO * 0.0;
        const double t_7 = atoms_CH4 + atoms_CO + atoms_H2O + atoms_CO2 + atoms_NH3 + atoms_N2 +
            own_HCN;
        const double bound = t_7 + atoms_C2H2 + atoms_NO;
        const double hydrogen_0 = atoms_CH4 + atoms_CO + atoms_CO2 + own_HCN + atoms_C2H2 * 2.0;
        const double hydrogen_1 = atoms_NH3 + atoms_N2 * 2.0 + own_HCN + atoms_NO;
        const double hydrogen_2 = atoms_CO + atoms_H2O + atoms_CO2 * 2.0 + atoms_NO;
        const double rows_0_0 = own_CH4 + own_CO + own_CO2 + own_HCN + own_C2H2 * 4.0;
        const double rows_0_2 = own_CO + own_CO2 * 2.0;
        const double rows_0_3 = (double)(0.5f * response[i]) * hydrogen_0;
        const double rows_0_4 = constants_data[1] - (own_CH4 + own_CO + own_CO2 + own_HCN +
            own_C2H2 * 2.0);
        const double rows_1_1 = own_NH3_2 + own_N2 * 4.0 + own_HCN + own_NO;
        const double rows_1_3 = (double)(0.5f * response[i]) * hydrogen_1;
        const double rows_1_4 = constants_data[2] - (own_NH3_2 + own_N2 * 2.0 + own_HCN + own_NO);
        const double rows_2_0 = own_CO + own_CO2 * 2.0;
        const double rows_2_2 = own_CO + own_H2O + own_CO2 * 4.0 + own_NO;
        const double rows_2_3 = (double)(0.5f * response[i]) * hydrogen_2;
        const double rows_2_4 = constants_data[3] - (own_CO + own_H2O + own_CO2 * 2.0 + own_NO);
        const double t_8 = atoms_CH4 * (double)self_held_CH4[i] +
            atoms_H2O * (double)self_held_H2O[i];
        const double t_9 = t_8 + atoms_NH3 * (double)self_held_NH3[i] + own_HCN +
            atoms_C2H2 * (double)self_held_C2H2[i];
        const double rows_3_3 = pool + 0.5 * t_9;
        const double rows_3_0 = hydrogen_0 * (double)response[i];
        const double rows_3_1 = hydrogen_1 * (double)response[i];
        const double rows_3_2 = hydrogen_2 * (double)response[i];
        const double rows_3_4 = (1.0 - bound - pool) * (double)response[i];
        const double rows_0_0_2 = rows_0_0 * 1.00000000000001 + 1e-30;
        const double rows_1_1_2 = rows_1_1 * 1.00000000000001 + 1e-30;
        const double rows_2_2_2 = rows_2_2 * 1.00000000000001 + 1e-30;
        const double rows_3_3_2 = rows_3_3 * 1.00000000000001 + 1e-30;
        const double each = 1.0 / rows_0_0_2;
        const double rows_0_1 = own_HCN * each;
        const double rows_0_2_2 = rows_0_2 * each;
        const double rows_0_3_2 = rows_0_3 * each;
        const double rows_0_4_2 = rows_0_4 * each;
        const double rows_1_1_3 = rows_1_1_2 - own_HCN * rows_0_1;
        const double rows_1_2 = own_NO - own_HCN * rows_0_2_2;
        const double rows_1_3_2 = rows_1_3 - own_HCN * rows_0_3_2;
        const double rows_1_4_2 = rows_1_4 - own_HCN * rows_0_4_2;
        const double rows_2_1 = own_NO - rows_2_0 * rows_0_1;
        const double rows_2_2_3 = rows_2_2_2 - rows_2_0 * rows_0_2_2;
        const double rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_2;
        const double rows_2_4_2 = rows_2_4 - rows_2_0 * rows_0_4_2;
        const double rows_3_1_2 = rows_3_1 - rows_3_0 * rows_0_1;
        const double rows_3_2_2 = rows_3_2 - rows_3_0 * rows_0_2_2;
        const double rows_3_3_3 = rows_3_3_2 - rows_3_0 * rows_0_3_2;
        const double rows_3_4_2 = rows_3_4 - rows_3_0 * rows_0_4_2;
        const double each_2 = 1.0 / rows_1_1_3;
        const double rows_1_2_2 = rows_1_2 * each_2;
        const double rows_1_3_3 = rows_1_3_2 * each_2;
        const double rows_1_4_3 = rows_1_4_2 * each_2;
        const double rows_0_2_3 = rows_0_2_2 - rows_0_1 * rows_1_2_2;
        const double rows_0_3_3 = rows_0_3_2 - rows_0_1 * rows_1_3_3;
        const double rows_0_4_3 = rows_0_4_2 - rows_0_1 * rows_1_4_3;
        const double rows_2_2_4 = rows_2_2_3 - rows_2_1 * rows_1_2_2;
        const double rows_2_3_3 = rows_2_3_2 - rows_2_1 * rows_1_3_3;
        const double rows_2_4_3 = rows_2_4_2 - rows_2_1 * rows_1_4_3;
        const double rows_3_2_3 = rows_3_2_2 - rows_3_1_2 * rows_1_2_2;
        const double rows_3_3_4 = rows_3_3_3 - rows_3_1_2 * rows_1_3_3;
        const double rows_3_4_3 = rows_3_4_2 - rows_3_1_2 * rows_1_4_3;
        const double each_3 = 1.0 / rows_2_2_4;
        const double rows_2_3_4 = rows_2_3_3 * each_3;
        const double rows_2_4_4 = rows_2_4_3 * each_3;
        const double rows_0_3_4 = rows_0_3_3 - rows_0_2_3 * rows_2_3_4;
        const double rows_0_4_4 = rows_0_4_3 - rows_0_2_3 * rows_2_4_4;
        const double rows_1_3_4 = rows_1_3_3 - rows_1_2_2 * rows_2_3_4;
        const double rows_1_4_4 = rows_1_4_3 - rows_1_2_2 * rows_2_4_4;
        const double rows_3_3_5 = rows_3_3_4 - rows_3_2_3 * rows_2_3_4;
        const double rows_3_4_4 = rows_3_4_3 - rows_3_2_3 * rows_2_4_4;
        const double each_4 = 1.0 / rows_3_3_5;
        const double rows_3_4_5 = rows_3_4_4 * each_4;
        const double rows_0_4_5 = rows_0_4_4 - rows_0_3_4 * rows_3_4_5;
        const double rows_1_4_5 = rows_1_4_4 - rows_1_3_4 * rows_3_4_5;
        const double rows_2_4_5 = rows_2_4_4 - rows_2_3_4 * rows_3_4_5;
        const double t_10 = rki_max_f64(rki_max_f64(1.0, rki_absolute_f64(rows_0_4_5)),
            rki_absolute_f64(rows_1_4_5));
        const double t_11 = rki_max_f64(rki_max_f64(t_10, rki_absolute_f64(rows_2_4_5)),
            rki_absolute_f64(rows_3_4_5));
        const double scale = 1.0 / t_11;
        const double shift_6 = rows_0_4_5 * scale;
        const double shift_7 = rows_1_4_5 * scale;
        const double shift_8 = rows_2_4_5 * scale;
        const double shift_9 = rows_3_4_5 * scale;
        shifts[0][i] = shifts[0][i] + (float)shift_6 * 1.442695f;
        shifts[1][i] = shifts[1][i] + (float)shift_7 * 1.442695f;
        shifts[2][i] = shifts[2][i] + (float)shift_8 * 1.442695f;
        shifts[3][i] = shifts[3][i] + (float)shift_9 * 1.442695f;
        const double t_12 = own_CH4 + own_CO + own_H2O + own_CO2 + own_NH3_2 + own_N2 + own_HCN +
            own_C2H2;
        const double particles = 0.5 * pool + constants_data[4] + (t_12 + own_NO);
        shifts[4][i] = response[i] * (rki_log2_f32((float)particles) - gas_nodes[13][i]);
    }
}

RKI_STAGE void RKI_NAME(restore_stage_7)(double y[][RKI_LANES], const double *constants_data,
    double given, double given_2, double given_3, int *any_found_5, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        double amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f64(y[0/*CH4*/][i], y[1/*CO*/][i], y[2/*H2O*/][i], y[3/*CO2*/][i],
            y[4/*NH3*/][i], y[5/*N2*/][i], y[6/*HCN*/][i], y[7/*C2H2*/][i], y[9/*NO*/][i],
            constants_data[1], constants_data[2], constants_data[3], &amount, &amount_2, &amount_3,
            &amount_4, &amount_5, &amount_6, &amount_7, &amount_8, &amount_9);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        const double t = constants_data[1] - (amount + amount_2 + amount_4 + amount_7 +
            amount_8 * 2.0);
        const int a = rki_absolute_f64(t) > given;
        const double t_2 = rki_absolute_f64(constants_data[2] - (amount_5 + amount_6 * 2.0 +
            amount_7 + amount_9));
        const int b = t_2 > given_2;
        const int a_2 = a | b;
        const double t_3 = rki_absolute_f64(constants_data[3] - (amount_2 + amount_3 +
            amount_4 * 2.0 + amount_9));
        const int b_2 = t_3 > given_3;
        found |= a_2 | b_2;
    }
    *any_found_5 = found;
}

RKI_STAGE void RKI_NAME(restore_stage_8)(double y[][RKI_LANES], const double *constants_data,
    double given, double given_2, double given_3, int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double y_NO = y[9/*NO*/][i];
        const double t = rki_absolute_f64(constants_data[1] - (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0));
        const int a = t > given;
        const double t_2 = rki_absolute_f64(constants_data[2] - (y_NH3 + y_N2 * 2.0 + y_HCN +
            y_NO));
        const int b = t_2 > given_2;
        const int a_2 = a | b;
        const double t_3 = rki_absolute_f64(constants_data[3] - (y_CO + y_H2O + y_CO2 * 2.0 +
            y_NO));
        const int b_2 = t_3 > given_3;
        const int is_off = a_2 | b_2;
        double amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f64(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, y_HCN, y_C2H2, y_NO,
            constants_data[1], constants_data[2], constants_data[3], &amount, &amount_2, &amount_3,
            &amount_4, &amount_5, &amount_6, &amount_7, &amount_8, &amount_9);
        y[0/*CH4*/][i] = rki_where_f64(is_off, amount, y_CH4);
        y[1/*CO*/][i] = rki_where_f64(is_off, amount_2, y_CO);
        y[2/*H2O*/][i] = rki_where_f64(is_off, amount_3, y_H2O);
        y[3/*CO2*/][i] = rki_where_f64(is_off, amount_4, y_CO2);
        y[4/*NH3*/][i] = rki_where_f64(is_off, amount_5, y_NH3);
        y[5/*N2*/][i] = rki_where_f64(is_off, amount_6, y_N2);
        y[6/*HCN*/][i] = rki_where_f64(is_off, amount_7, y_HCN);
        y[7/*C2H2*/][i] = rki_where_f64(is_off, amount_8, y_C2H2);
        y[9/*NO*/][i] = rki_where_f64(is_off, amount_9, y_NO);
    }
}

RKI_STAGE void RKI_NAME(fit_stage_6)(double y[][RKI_LANES], const double *constants_data,
    double given, double given_2, double given_3, int cells) {
    RKI_EACH_CELL {
        const double y_CO = y[1/*CO*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_NO = y[9/*NO*/][i];
        const double t = constants_data[1] - (y[0/*CH4*/][i] + y_CO + y_CO2 + y_HCN +
            y[7/*C2H2*/][i] * 2.0);
        const int a = rki_absolute_f64(t) > given;
        const double t_2 = constants_data[2] - (y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0 + y_HCN +
            y_NO);
        const int b = rki_absolute_f64(t_2) > given_2;
        const int a_2 = a | b;
        const double t_3 = rki_absolute_f64(constants_data[3] - (y_CO + y[2/*H2O*/][i] +
            y_CO2 * 2.0 + y_NO));
        const int b_2 = t_3 > given_3;
        const int is_off = a_2 | b_2;
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO_2 = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2_2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN_2 = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double y_NO_2 = y[9/*NO*/][i];
        const double t_4 = constants_data[1] / (y_CH4 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2 * 2.0 +
            1e-37);
        const double shares_0 = rki_min_f64(1.0, t_4);
        const double shares_1 = rki_min_f64(1.0, constants_data[2] / (y_NH3 + y_N2 * 2.0 +
            y_HCN_2 + y_NO_2 + 1e-37));
        const double shares_2 = rki_min_f64(1.0, constants_data[3] / (y_CO_2 + y_H2O +
            y_CO2_2 * 2.0 + y_NO_2 + 1e-37));
        const double y_CH4_2 = y_CH4 * shares_0;
        const double y_CO_3 = y_CO_2 * rki_min_f64(shares_0, shares_2);
        const double y_H2O_2 = y_H2O * shares_2;
        const double y_CO2_3 = y_CO2_2 * rki_min_f64(shares_0, shares_2);
        const double y_NH3_2 = y_NH3 * shares_1;
        const double y_N2_2 = y_N2 * shares_1;
        const double y_HCN_3 = y_HCN_2 * rki_min_f64(shares_0, shares_1);
        const double y_C2H2_2 = y_C2H2 * shares_0;
        const double y_NO_3 = y_NO_2 * rki_min_f64(shares_1, shares_2);
        const double t_5 = constants_data[1] - (y_CH4_2 + y_CO_3 + y_CO2_3 + y_HCN_3 +
            y_C2H2_2 * 2.0);
        const double fitted_CH4 = y_CH4_2 + rki_max_f64(t_5, 0.0);
        const double t_6 = rki_max_f64(constants_data[2] - (y_NH3_2 + y_N2_2 * 2.0 + y_HCN_3 +
            y_NO_3), 0.0);
        const double fitted_NH3 = y_NH3_2 + t_6;
        const double t_7 = rki_max_f64(constants_data[3] - (y_CO_3 + y_H2O_2 + y_CO2_3 * 2.0 +
            y_NO_3), 0.0);
        const double fitted_H2O = y_H2O_2 + t_7;
        y[0/*CH4*/][i] = rki_where_f64(is_off, fitted_CH4, y_CH4);
        y[1/*CO*/][i] = rki_where_f64(is_off, y_CO_3, y_CO_2);
        y[2/*H2O*/][i] = rki_where_f64(is_off, fitted_H2O, y_H2O);
        y[3/*CO2*/][i] = rki_where_f64(is_off, y_CO2_3, y_CO2_2);
        y[4/*NH3*/][i] = rki_where_f64(is_off, fitted_NH3, y_NH3);
        y[5/*N2*/][i] = rki_where_f64(is_off, y_N2_2, y_N2);
        y[6/*HCN*/][i] = rki_where_f64(is_off, y_HCN_3, y_HCN_2);
        y[7/*C2H2*/][i] = rki_where_f64(is_off, y_C2H2_2, y_C2H2);
        y[9/*NO*/][i] = rki_where_f64(is_off, y_NO_3, y_NO_2);
    }
}

RKI_STAGE void RKI_NAME(equilibrium_stage_2)(double y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2,
    const double *constants_data, float gas_nodes[][RKI_LANES], double given, int given_2,
    RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double t = y_CH4 * (double)self_held_CH4[i] + y_H2O * (double)self_held_H2O[i] +
            y_NH3 * (double)self_held_NH3[i];
        const double bound = t + y_HCN + y_C2H2 * (double)self_held_C2H2[i];
        const double pool = rki_max_f64(1.0 - bound, 1e-05);
        const double t_2 = y_CH4 + y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] + y_NH3 + y[5/*N2*/][i] +
            y_HCN;
        const double particles = 0.5 * pool + constants_data[4] + (t_2 + y_C2H2 + y[9/*NO*/][i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32((float)pool) -
            gas_nodes[10][i]);
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32((float)particles) -
            gas_nodes[13][i]);
        const float ratio = rki_fine_exp2_f32(gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool -
            self_log_particles));
        const double balance = pool * (double)ratio / (double)(ratio + 2.0f);
        const double y_CO = y[1/*CO*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN_2 = y[6/*HCN*/][i];
        const double y_NO = y[9/*NO*/][i];
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i], 60.0f));
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i], 60.0f));
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i], 60.0f));
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i], 60.0f));
        const float shift = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = gas_nodes[11/*N*/][i] + self_log_particles - (gas_nodes[4/*NH3*/][i] +
            self_log_particles + shift);
        const float activity = rki_fine_exp2_f32(t_3);
        const float split_NH3 = split + activity * (1.0f + split);
        double y_CH4_2, parts_CH4_1;
        rki_share_out_f64_2(y[0/*CH4*/][i], (double)split_CH4, &y_CH4_2, &parts_CH4_1);
        double y_NH3_2, y_N;
        rki_share_out_f64_2(y[4/*NH3*/][i], (double)split_NH3, &y_NH3_2, &y_N);
        double y_H2O_2, y_O;
        rki_share_out_f64_2(y[2/*H2O*/][i], (double)split_H2O, &y_H2O_2, &y_O);
        double y_C2H2_2, parts_C2H2_1;
        rki_share_out_f64_2(y[7/*C2H2*/][i], (double)split_C2H2, &y_C2H2_2, &parts_C2H2_1);
        const double y_C = parts_CH4_1 + 2.0 * parts_C2H2_1;
        const double t_4 = rki_growth_f64_2(y_CH4_2, y_CO, y_CO2, y_NH3_2, y_N2, y_HCN_2, y_NO,
            balance, y_C, y_N, y_O);
        const double particles_2 = given + t_4;
        const double density = rki_where_f64(given_2, 1.0, 1.0 / particles_2);
        const double value = y_CH4_2 * density * constants_data[5];
        out[0/*CH4*/][i] = value;
        const double value_2 = y_CO * density * constants_data[6];
        out[1/*CO*/][i] = value_2;
        const double value_3 = y_H2O_2 * density * constants_data[7];
        out[2/*H2O*/][i] = value_3;
        const double value_4 = y_CO2 * density * constants_data[8];
        out[3/*CO2*/][i] = value_4;
        const double value_5 = y_NH3_2 * density * constants_data[9];
        out[4/*NH3*/][i] = value_5;
        const double value_6 = y_N2 * density * constants_data[10];
        out[5/*N2*/][i] = value_6;
        const double value_7 = y_HCN_2 * density * constants_data[11];
        out[6/*HCN*/][i] = value_7;
        const double value_8 = y_C2H2_2 * density * constants_data[12];
        out[7/*C2H2*/][i] = value_8;
        const double value_9 = balance * density * constants_data[13];
        out[8/*H*/][i] = value_9;
        const double value_10 = y_NO * density * constants_data[14];
        out[9/*NO*/][i] = value_10;
        const double value_11 = y_C * density * constants_data[15];
        out[10/*C*/][i] = value_11;
        const double value_12 = y_N * density * constants_data[16];
        out[11/*N*/][i] = value_12;
        const double value_13 = y_O * density * constants_data[17];
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_11)(double y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2, double *pool_at,
    const double *constants_data, double *particles_at, float *gas_nodes_a, float *gas_nodes_b,
    float *self_log_pool_at, float *gas_nodes_c, float *self_log_particles_at, float *gas_nodes_d,
    double *balance_at, double *y_CH4_at, double *y_CO_at, double *y_H2O_at, double *y_HCN_at,
    double *y_C2H2_at, float *T, float *P, int temperatures, int pressures, int strides_1,
    int *offsets_a, int *offsets_b, float *weights_a, float *weights_b, float *weights_c,
    int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double t = y_CH4 * (double)self_held_CH4[i] + y_H2O * (double)self_held_H2O[i] +
            y_NH3 * (double)self_held_NH3[i];
        const double bound = t + y_HCN + y_C2H2 * (double)self_held_C2H2[i];
        const double pool = rki_max_f64(1.0 - bound, 1e-05);
        pool_at[i] = pool;
        const double t_2 = y_CH4 + y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] + y_NH3 + y[5/*N2*/][i] +
            y_HCN;
        const double particles = 0.5 * pool + constants_data[4] + (t_2 + y_C2H2 + y[9/*NO*/][i]);
        particles_at[i] = particles;
        const float self_log_pool = gas_nodes_a[i] * (rki_log2_f32((float)pool) - gas_nodes_b[i]);
        self_log_pool_at[i] = self_log_pool;
        const float self_log_particles = gas_nodes_a[i] * (rki_log2_f32((float)particles) -
            gas_nodes_c[i]);
        self_log_particles_at[i] = self_log_particles;
        const float ratio = rki_fine_exp2_f32(gas_nodes_d[i] - 0.5f * (self_log_pool -
            self_log_particles));
        const double balance = pool * (double)ratio / (double)(ratio + 2.0f);
        balance_at[i] = balance;
        const double y_CH4_2 = y[0/*CH4*/][i];
        y_CH4_at[i] = y_CH4_2;
        const double y_CO = y[1/*CO*/][i];
        y_CO_at[i] = y_CO;
        const double y_H2O_2 = y[2/*H2O*/][i];
        y_H2O_at[i] = y_H2O_2;
        const double y_HCN_2 = y[6/*HCN*/][i];
        y_HCN_at[i] = y_HCN_2;
        const double y_C2H2_2 = y[7/*C2H2*/][i];
        y_C2H2_at[i] = y_C2H2_2;
        float place_0, place_1;
        rki_places_f32(T[i], P[i], temperatures, pressures, &place_0, &place_1);
        int offsets_0, offsets_1;
        float weights_0, weights_1, weights_2;
        rki_simplex_f32_4(place_0, place_1, strides_1, &offsets_0, &offsets_1, &weights_0,
            &weights_1, &weights_2);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
    }
}

RKI_STAGE void RKI_NAME(timescales_stage_2)(float gas_nodes[][RKI_LANES], double *y_CH4,
    double *y_CO, double *y_H2O, double *y_HCN, double *y_C2H2, float *self_log_pool,
    float *self_log_particles, double *pool, double *particles, double *balance_2,
    float rate_nodes[][RKI_LANES], RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const float found_0 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[21][i], 60.0f));
        const float k = rki_rough_exp2_f32(rki_min_f32(gas_nodes[22][i], 60.0f));
        const float found_1 = k * (float)y_CH4[i];
        const float k_2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[23][i], 60.0f));
        const float found_2 = k_2 * (float)y_CO[i];
        const float k_3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[24][i], 60.0f));
        const float found_3 = k_3 * (float)y_H2O[i];
        const float k_4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[25][i], 60.0f));
        const float found_4 = k_4 * (float)y_HCN[i];
        const float k_5 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[26][i], 60.0f));
        const float found_5 = k_5 * (float)y_C2H2[i];
        const float k_6 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[27][i], 60.0f));
        const float found_6 = k_6 * (float)y_CH4[i] * (float)y_C2H2[i];
        const float k_7 = found_0 + found_1 + found_2 + found_3 + found_4 + found_5 + found_6;
        const float t = gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool[i] - self_log_particles[i]);
        const float ratio = rki_fine_exp2_f32(t);
        const double balance = pool[i] * (double)ratio / (double)(ratio + 2.0f);
        const double particles_2 = particles[i] + balance * 0.5;
        const double pull = 1.0 + (double)ratio * balance / (4.0 * particles_2);
        const double crowding = particles_2 / (particles[i] + rki_min_f64(balance_2[i],
            pool[i]) * 0.5);
        const double hydrogen_other = (double)ratio * particles[i] * pool[i] / (2.0 * particles_2 *
            pull);
        const double hydrogen_rate = (double)k_7 * pull * crowding * crowding;
        const double rates_H = hydrogen_rate * (balance + hydrogen_other);
        const float sizes_CH4 = gas_nodes[0/*CH4*/][i];
        const float sizes_CO = gas_nodes[1/*CO*/][i];
        const float sizes_H2O = gas_nodes[2/*H2O*/][i];
        const float sizes_CO2 = gas_nodes[3/*CO2*/][i];
        const float sizes_N2 = gas_nodes[5/*N2*/][i];
        const float sizes_HCN = gas_nodes[6/*HCN*/][i];
        const float sizes_C2H2 = gas_nodes[7/*C2H2*/][i];
        const float sizes_NO = gas_nodes[9/*NO*/][i];
        const float sizes_NH3 = rki_max_f32(gas_nodes[4/*NH3*/][i], gas_nodes[11/*N*/][i]);
        const float t_2 = rki_fine_exp2_f32(-rki_absolute_f32(gas_nodes[4/*NH3*/][i] -
            gas_nodes[11/*N*/][i]));
        const float sizes_NH3_2 = sizes_NH3 + rki_log2_f32(1.0f + t_2);
        const float flow = rate_nodes[0][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[2/*H2O*/][i]);
        const double rates_CH4 = rki_fine_exp2_f64((double)(flow - sizes_CH4));
        const double rates_CO = rki_fine_exp2_f64((double)(flow - sizes_CO));
        const double rates_H2O = rki_fine_exp2_f64((double)(flow - sizes_H2O));
        const float flow_2 = rate_nodes[2][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[2/*H2O*/][i]);
        const double own = rki_fine_exp2_f64((double)(flow_2 - sizes_CO));
        const double rates_CO_2 = rates_CO + own;
        const double own_2 = rki_fine_exp2_f64((double)(flow_2 - sizes_H2O));
        const double rates_H2O_2 = rates_H2O + own_2;
        const double rates_CO2 = rki_fine_exp2_f64((double)(flow_2 - sizes_CO2));
        const float flow_3 = rate_nodes[4][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[4/*NH3*/][i]);
        const double own_3 = rki_fine_exp2_f64((double)(flow_3 - sizes_NH3_2));
        const double rates_NH3 = own_3 * 4.0;
        const double rates_N2 = rki_fine_exp2_f64((double)(flow_3 - sizes_N2));
        const float flow_4 = rate_nodes[6][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[4/*NH3*/][i]);
        const double own_4 = rki_fine_exp2_f64((double)(flow_4 - sizes_CH4));
        const double rates_CH4_2 = rates_CH4 + own_4;
        const double own_5 = rki_fine_exp2_f64((double)(flow_4 - sizes_NH3_2));
        const double rates_NH3_2 = rates_NH3 + own_5;
        const double rates_HCN = rki_fine_exp2_f64((double)(flow_4 - sizes_HCN));
        const float flow_5 = rate_nodes[8][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[4/*NH3*/][i]);
        const double own_6 = rki_fine_exp2_f64((double)(flow_5 - sizes_CO));
        const double rates_CO_3 = rates_CO_2 + own_6;
        const double own_7 = rki_fine_exp2_f64((double)(flow_5 - sizes_H2O));
        const double rates_H2O_3 = rates_H2O_2 + own_7;
        const double own_8 = rki_fine_exp2_f64((double)(flow_5 - sizes_NH3_2));
        const double rates_NH3_3 = rates_NH3_2 + own_8;
        const double own_9 = rki_fine_exp2_f64((double)(flow_5 - sizes_HCN));
        const double rates_HCN_2 = rates_HCN + own_9;
        const float flow_6 = rate_nodes[10][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[0/*CH4*/][i]);
        const double own_10 = rki_fine_exp2_f64((double)(flow_6 - sizes_CH4));
        const double rates_CH4_3 = rates_CH4_2 + own_10 * 4.0;
        const double rates_C2H2 = rki_fine_exp2_f64((double)(flow_6 - sizes_C2H2));
        const float flow_7 = rate_nodes[12][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[1/*CO*/][i]);
        const double own_11 = rki_fine_exp2_f64((double)(flow_7 - sizes_CH4));
        const double rates_CH4_4 = rates_CH4_3 + own_11;
        const double own_12 = rki_fine_exp2_f64((double)(flow_7 - sizes_CO));
        const double rates_CO_4 = rates_CO_3 + own_12;
        const double own_13 = rki_fine_exp2_f64((double)(flow_7 - sizes_H2O));
        const double rates_H2O_4 = rates_H2O_3 + own_13;
        const double own_14 = rki_fine_exp2_f64((double)(flow_7 - sizes_C2H2));
        const double rates_C2H2_2 = rates_C2H2 + own_14;
        const float flow_8 = rate_nodes[14][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[4/*NH3*/][i]);
        const double own_15 = rki_fine_exp2_f64((double)(flow_8 - sizes_CH4));
        const double rates_CH4_5 = rates_CH4_4 + own_15;
        const double own_16 = rki_fine_exp2_f64((double)(flow_8 - sizes_NH3_2));
        const double rates_NH3_4 = rates_NH3_3 + own_16;
        const double own_17 = rki_fine_exp2_f64((double)(flow_8 - sizes_N2));
        const double rates_N2_2 = rates_N2 + own_17;
        const double own_18 = rki_fine_exp2_f64((double)(flow_8 - sizes_HCN));
        const double rates_HCN_3 = rates_HCN_2 + own_18;
        const float flow_9 = rate_nodes[16][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[2/*H2O*/][i]);
        const double own_19 = rki_fine_exp2_f64((double)(flow_9 - sizes_H2O));
        const double rates_H2O_5 = rates_H2O_4 + own_19;
        const double own_20 = rki_fine_exp2_f64((double)(flow_9 - sizes_NH3_2));
        const double rates_NH3_5 = rates_NH3_4 + own_20;
        const double rates_NO = rki_fine_exp2_f64((double)(flow_9 - sizes_NO));
        const float flow_10 = rate_nodes[18][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[9/*NO*/][i]);
        const double own_21 = rki_fine_exp2_f64((double)(flow_10 - sizes_H2O));
        const double rates_H2O_6 = rates_H2O_5 + own_21;
        const double own_22 = rki_fine_exp2_f64((double)(flow_10 - sizes_NH3_2));
        const double rates_NH3_6 = rates_NH3_5 + own_22;
        const double own_23 = rki_fine_exp2_f64((double)(flow_10 - sizes_N2));
        const double rates_N2_3 = rates_N2_2 + own_23;
        const double own_24 = rki_fine_exp2_f64((double)(flow_10 - sizes_NO));
        const double rates_NO_2 = rates_NO + own_24;
        const float flow_11 = rate_nodes[20][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i]);
        const double own_25 = rki_fine_exp2_f64((double)(flow_11 - sizes_CH4));
        const double rates_CH4_6 = rates_CH4_5 + own_25;
        const double own_26 = rki_fine_exp2_f64((double)(flow_11 - sizes_CO));
        const double rates_CO_5 = rates_CO_4 + own_26 * 4.0;
        const double own_27 = rki_fine_exp2_f64((double)(flow_11 - sizes_CO2));
        const double rates_CO2_2 = rates_CO2 + own_27;
        const float flow_12 = rate_nodes[24][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[11/*N*/][i]);
        const double own_28 = rki_fine_exp2_f64((double)(flow_12 - sizes_CH4));
        const double rates_CH4_7 = rates_CH4_6 + own_28;
        const double own_29 = rki_fine_exp2_f64((double)(flow_12 - sizes_NH3_2));
        const double rates_NH3_7 = rates_NH3_6 + own_29;
        const double own_30 = rki_fine_exp2_f64((double)(flow_12 - sizes_HCN));
        const double rates_HCN_4 = rates_HCN_3 + own_30;
        const float flow_13 = rate_nodes[26][i] + (gas_nodes[2/*H2O*/][i] + gas_nodes[11/*N*/][i]);
        const double own_31 = rki_fine_exp2_f64((double)(flow_13 - sizes_H2O));
        const double rates_H2O_7 = rates_H2O_6 + own_31;
        const double own_32 = rki_fine_exp2_f64((double)(flow_13 - sizes_NH3_2));
        const double rates_NH3_8 = rates_NH3_7 + own_32;
        const double own_33 = rki_fine_exp2_f64((double)(flow_13 - sizes_NO));
        const double rates_NO_3 = rates_NO_2 + own_33;
        const float flow_14 = rate_nodes[28][i] + (gas_nodes[9/*NO*/][i] + gas_nodes[11/*N*/][i]);
        const double own_34 = rki_fine_exp2_f64((double)(flow_14 - sizes_H2O));
        const double rates_H2O_8 = rates_H2O_7 + own_34;
        const double own_35 = rki_fine_exp2_f64((double)(flow_14 - sizes_NH3_2));
        const double rates_NH3_9 = rates_NH3_8 + own_35;
        const double own_36 = rki_fine_exp2_f64((double)(flow_14 - sizes_N2));
        const double rates_N2_4 = rates_N2_3 + own_36;
        const double own_37 = rki_fine_exp2_f64((double)(flow_14 - sizes_NO));
        const double rates_NO_4 = rates_NO_3 + own_37;
        const float flow_15 = rate_nodes[30][i] + (gas_nodes[3/*CO2*/][i] + gas_nodes[11/*N*/][i]);
        const double own_38 = rki_fine_exp2_f64((double)(flow_15 - sizes_CO));
        const double rates_CO_6 = rates_CO_5 + own_38;
        const double own_39 = rki_fine_exp2_f64((double)(flow_15 - sizes_CO2));
        const double rates_CO2_3 = rates_CO2_2 + own_39;
        const double own_40 = rki_fine_exp2_f64((double)(flow_15 - sizes_NH3_2));
        const double rates_NH3_10 = rates_NH3_9 + own_40;
        const double own_41 = rki_fine_exp2_f64((double)(flow_15 - sizes_NO));
        const double rates_NO_5 = rates_NO_4 + own_41;
        const float flow_16 = rate_nodes[32][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[11/*N*/][i]);
        const double own_42 = rki_fine_exp2_f64((double)(flow_16 - sizes_CO));
        const double rates_CO_7 = rates_CO_6 + own_42;
        const double own_43 = rki_fine_exp2_f64((double)(flow_16 - sizes_H2O));
        const double rates_H2O_9 = rates_H2O_8 + own_43;
        const double own_44 = rki_fine_exp2_f64((double)(flow_16 - sizes_NH3_2));
        const double rates_NH3_11 = rates_NH3_10 + own_44;
        const double own_45 = rki_fine_exp2_f64((double)(flow_16 - sizes_HCN));
        const double rates_HCN_5 = rates_HCN_4 + own_45;
        const float flow_17 = rate_nodes[34][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[11/*N*/][i]);
        const double own_46 = rki_fine_exp2_f64((double)(flow_17 - sizes_CH4));
        const double rates_CH4_8 = rates_CH4_7 + own_46;
        const double own_47 = rki_fine_exp2_f64((double)(flow_17 - sizes_NH3_2));
        const double rates_NH3_12 = rates_NH3_11 + own_47;
        const double own_48 = rki_fine_exp2_f64((double)(flow_17 - sizes_N2));
        const double rates_N2_5 = rates_N2_4 + own_48;
        const double own_49 = rki_fine_exp2_f64((double)(flow_17 - sizes_HCN));
        const double rates_HCN_6 = rates_HCN_5 + own_49;
        const float flow_18 = rate_nodes[36][i] + (gas_nodes[7/*C2H2*/][i] + gas_nodes[11/*N*/][i]);
        const double own_50 = rki_fine_exp2_f64((double)(flow_18 - sizes_CH4));
        const double rates_CH4_9 = rates_CH4_8 + own_50;
        const double own_51 = rki_fine_exp2_f64((double)(flow_18 - sizes_NH3_2));
        const double rates_NH3_13 = rates_NH3_12 + own_51;
        const double own_52 = rki_fine_exp2_f64((double)(flow_18 - sizes_HCN));
        const double rates_HCN_7 = rates_HCN_6 + own_52;
        const double own_53 = rki_fine_exp2_f64((double)(flow_18 - sizes_C2H2));
        const double rates_C2H2_3 = rates_C2H2_2 + own_53;
        const float flow_19 = rate_nodes[38][i] + (gas_nodes[11/*N*/][i] + gas_nodes[11/*N*/][i]);
        const double own_54 = rki_fine_exp2_f64((double)(flow_19 - sizes_NH3_2));
        const double rates_NH3_14 = rates_NH3_13 + own_54 * 4.0;
        const double own_55 = rki_fine_exp2_f64((double)(flow_19 - sizes_N2));
        const double rates_N2_6 = rates_N2_5 + own_55;
        const float flow_20 = rate_nodes[40][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const double own_56 = rki_fine_exp2_f64((double)(flow_20 - sizes_CH4));
        const double rates_CH4_10 = rates_CH4_9 + own_56;
        const double own_57 = rki_fine_exp2_f64((double)(flow_20 - sizes_H2O));
        const double rates_H2O_10 = rates_H2O_9 + own_57;
        const double own_58 = rki_fine_exp2_f64((double)(flow_20 - sizes_HCN));
        const double rates_HCN_8 = rates_HCN_7 + own_58;
        const double own_59 = rki_fine_exp2_f64((double)(flow_20 - sizes_NO));
        const double rates_NO_6 = rates_NO_5 + own_59;
        const float flow_21 = rate_nodes[42][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const double own_60 = rki_fine_exp2_f64((double)(flow_21 - sizes_CH4));
        const double rates_CH4_11 = rates_CH4_10 + own_60;
        const double own_61 = rki_fine_exp2_f64((double)(flow_21 - sizes_CO));
        const double rates_CO_8 = rates_CO_7 + own_61;
        const double own_62 = rki_fine_exp2_f64((double)(flow_21 - sizes_NH3_2));
        const double rates_NH3_15 = rates_NH3_14 + own_62;
        const double own_63 = rki_fine_exp2_f64((double)(flow_21 - sizes_NO));
        const double rates_NO_7 = rates_NO_6 + own_63;
        const float flow_22 = rate_nodes[44][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i] +
            gas_nodes[4/*NH3*/][i]);
        const double own_64 = rki_fine_exp2_f64((double)(flow_22 - sizes_CO));
        const double rates_CO_9 = rates_CO_8 + own_64 * 4.0;
        const double own_65 = rki_fine_exp2_f64((double)(flow_22 - sizes_CO2));
        const double rates_CO2_4 = rates_CO2_3 + own_65;
        const double own_66 = rki_fine_exp2_f64((double)(flow_22 - sizes_NH3_2));
        const double rates_NH3_16 = rates_NH3_15 + own_66;
        const double own_67 = rki_fine_exp2_f64((double)(flow_22 - sizes_HCN));
        const double rates_HCN_9 = rates_HCN_8 + own_67;
        const double value = 1.0 / rki_max_f64(rates_CH4_11, 1e-300);
        out[0/*CH4*/][i] = value;
        const double value_2 = 1.0 / rki_max_f64(rates_CO_9, 1e-300);
        out[1/*CO*/][i] = value_2;
        const double value_3 = 1.0 / rki_max_f64(rates_H2O_10, 1e-300);
        out[2/*H2O*/][i] = value_3;
        const double value_4 = 1.0 / rki_max_f64(rates_CO2_4, 1e-300);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = 1.0 / rki_max_f64(rates_NH3_16, 1e-300);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = 1.0 / rki_max_f64(rates_N2_6, 1e-300);
        out[5/*N2*/][i] = value_6;
        const double value_7 = 1.0 / rki_max_f64(rates_HCN_9, 1e-300);
        out[6/*HCN*/][i] = value_7;
        const double value_8 = 1.0 / rki_max_f64(rates_C2H2_3, 1e-300);
        out[7/*C2H2*/][i] = value_8;
        const double value_9 = 1.0 / rki_max_f64(rates_H, 1e-300);
        out[8/*H*/][i] = value_9;
        const double value_10 = 1.0 / rki_max_f64(rates_NO_7, 1e-300);
        out[9/*NO*/][i] = value_10;
        const double value_11 = 1.0 / rki_max_f64(rates_CH4_11, 1e-300);
        out[10/*C*/][i] = value_11;
        const double value_12 = 1.0 / rki_max_f64(rates_NH3_16, 1e-300);
        out[11/*N*/][i] = value_12;
        const double value_13 = 1.0 / rki_max_f64(rates_H2O_10, 1e-300);
        out[12/*O*/][i] = value_13;
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_table_any_f32)(RKI_PARAMETERS(float, float, float)) {
    const float *const nodes_data = RKI_SECTION(float, 5);
    RKI_ALIGNED float air[2][RKI_LANES], kept[6][RKI_LANES], weights[3][RKI_LANES],
        nodes[16][RKI_LANES], root_2[RKI_LANES], root_3[RKI_LANES], root_4[RKI_LANES],
        root_5[RKI_LANES], root_6[RKI_LANES], root_7[RKI_LANES], root_8[RKI_LANES],
        root_9[RKI_LANES], root_10[RKI_LANES], root_11[RKI_LANES], root_12[RKI_LANES],
        root_13[RKI_LANES], root_15[RKI_LANES], root_16[RKI_LANES], root_17[RKI_LANES],
        root_18[RKI_LANES], root_19[RKI_LANES], root_20[RKI_LANES], root_21[RKI_LANES],
        root_22[RKI_LANES], root_23[RKI_LANES], root_24[RKI_LANES], root_25[RKI_LANES],
        root_26[RKI_LANES], root_27[RKI_LANES], root_28[RKI_LANES], root_29[RKI_LANES],
        root_30[RKI_LANES], root_31[RKI_LANES], root_32[RKI_LANES], root_33[RKI_LANES],
        root_34[RKI_LANES], root_35[RKI_LANES], root_36[RKI_LANES], root_37[RKI_LANES],
        root_38[RKI_LANES], root_39[RKI_LANES], root_40[RKI_LANES], root_41[RKI_LANES],
        root_42[RKI_LANES], root_43[RKI_LANES], root_44[RKI_LANES], root_45[RKI_LANES],
        root_46[RKI_LANES], root_47[RKI_LANES], root_48[RKI_LANES], root_49[RKI_LANES],
        root_50[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30f;
    const int is_step = operation < 2/*TENDENCIES*/;
    const int has_work = (operation >= 2/*TENDENCIES*/) | (dt > 0.0f);
    int any_is_rare;
    RKI_NAME(read_air_stage_3)(T, P, air[0], air[1], has_work, &any_is_rare, cells);
    if (is_step) {
        int any_found;
        RKI_NAME(count_negative_stage_7)(x, &any_found, cells);
        if (any_found) {
            RKI_NAME(count_negative_stage)(x, job, cells);
        }
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_3)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        const float blank = rki_where_f32(operation == 2/*TENDENCIES*/, 0.0f,
            (float)rki_view_u32(0x7fc00000u));
        RKI_NAME(guarded_stage_11)(x, is_step, blank, kept, cells);
    }
    const int pressures = table->rki_sections[5].shape[0];
    const int temperatures = table->rki_sections[5].shape[1];
    const int strides_1 = 16 * temperatures;
    const int far_2 = 16 + strides_1;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, far_2, cells, job);
    if (operation == 0/*IMPLICIT*/) {
        const float v = rki_max_f32(dt, 1e-37f);
        const float v_2 = rki_sqrt_f32(v);
        const float v_3 = rki_sqrt_f32(v_2);
        const float v_4 = rki_sqrt_f32(v_3);
        const float root = rki_sqrt_f32(v_4);
        const float unit = rki_where_f32(t, 0.0f, 1.0f / root);
        RKI_NAME(fields_stage)(nodes, unit, root_2, root_3, root_4, root_5, root_6, root_7, root_8,
            root_9, root_10, root_11, root_12, root_13, cells);
        RKI_NAME(step_stage)(root_9, x, root_3, out, root_10, root_4, root_8, root_2, root_12,
            root_6, root_13, root_7, root_11, root_5, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 1/*EXPONENTIAL*/) {
        const float v_5 = rki_max_f32(dt, 1e-37f);
        const float v_6 = rki_sqrt_f32(v_5);
        const float v_7 = rki_sqrt_f32(v_6);
        const float v_8 = rki_sqrt_f32(v_7);
        const float root_14 = rki_sqrt_f32(v_8);
        const float unit_2 = rki_where_f32(t, 0.0f, 1.0f / root_14);
        RKI_NAME(fields_stage)(nodes, unit_2, root_15, root_16, root_17, root_18, root_19, root_20,
            root_21, root_22, root_23, root_24, root_25, root_26, cells);
        RKI_NAME(step_stage_8)(root_22, x, root_16, out, root_23, root_17, root_21, root_15,
            root_25, root_19, root_26, root_20, root_24, root_18, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        RKI_NAME(fields_stage_3)(nodes, root_27, root_28, root_29, root_30, root_31, root_32,
            root_33, root_34, root_35, root_36, root_37, root_38, cells);
        RKI_NAME(tendencies_stage)(root_27, x, root_33, root_28, root_34, root_29, root_35,
            root_30, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_36, root_31, root_37,
            root_32, root_38, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(fields_stage_4)(nodes, root_39, root_40, root_41, root_42, root_43, root_44,
            cells);
        RKI_NAME(target_stage)(root_39, out, root_40, root_41, root_42, root_43, root_44, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(fields_stage_5)(nodes, root_45, root_46, root_47, root_48, root_49, root_50,
            cells);
        RKI_NAME(guarded_stage_12)(root_45, out, root_46, root_47, root_48, root_49, root_50,
            cells);
    }
    if (any_is_rare) {
        RKI_NAME(guarded_stage_3)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_direct_any_f32)(RKI_PARAMETERS(float, float, float)) {
    const double *const gas_data = RKI_SECTION(double, 0);
    const double *const balance_data = RKI_SECTION(double, 1);
    const double *const thermo_data = RKI_SECTION(double, 2);
    const double *const rates_data = RKI_SECTION(double, 3);
    const double *const guess_data = RKI_SECTION(double, 4);
    RKI_ALIGNED double air[2][RKI_LANES], x_2[RKI_LANES], log_T[RKI_LANES], log_P[RKI_LANES],
        inverse[RKI_LANES], n[40][RKI_LANES], weights[3][RKI_LANES], guess[4][RKI_LANES],
        potentials[4][RKI_LANES], sums[30][RKI_LANES], size[RKI_LANES], potentials_0[RKI_LANES],
        potentials_1[RKI_LANES], potentials_2[RKI_LANES], potentials_3[RKI_LANES], M[RKI_LANES],
        hydrogen[1][RKI_LANES], log_x[RKI_LANES], r[16][RKI_LANES], roots[16][RKI_LANES],
        root_2[RKI_LANES], root_3[RKI_LANES], root_4[RKI_LANES], root_5[RKI_LANES],
        root_6[RKI_LANES], root_7[RKI_LANES], root_8[RKI_LANES], root_9[RKI_LANES],
        root_10[RKI_LANES], root_11[RKI_LANES], root_12[RKI_LANES], root_13[RKI_LANES],
        root_15[RKI_LANES], root_16[RKI_LANES], root_17[RKI_LANES], root_18[RKI_LANES],
        root_19[RKI_LANES], root_20[RKI_LANES], root_21[RKI_LANES], root_22[RKI_LANES],
        root_23[RKI_LANES], root_24[RKI_LANES], root_25[RKI_LANES], root_26[RKI_LANES],
        root_27[RKI_LANES], root_28[RKI_LANES], root_29[RKI_LANES], root_30[RKI_LANES],
        root_31[RKI_LANES], root_32[RKI_LANES], root_33[RKI_LANES], root_34[RKI_LANES],
        root_35[RKI_LANES], root_36[RKI_LANES], root_37[RKI_LANES], root_38[RKI_LANES],
        root_39[RKI_LANES], root_40[RKI_LANES], root_41[RKI_LANES], root_42[RKI_LANES],
        root_43[RKI_LANES], root_44[RKI_LANES], root_45[RKI_LANES], root_46[RKI_LANES],
        root_47[RKI_LANES], root_48[RKI_LANES], root_49[RKI_LANES], root_50[RKI_LANES];
    RKI_ALIGNED int is_rare[RKI_LANES], offsets[2][RKI_LANES], is_solved[RKI_LANES];
    RKI_ALIGNED float kept[6][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30f;
    const int is_step = operation < 2/*TENDENCIES*/;
    const int has_work = (operation >= 2/*TENDENCIES*/) | (dt > 0.0f);
    int any_is_rare;
    RKI_NAME(read_air_stage_4)(T, P, air[0], air[1], has_work, is_rare, &any_is_rare, cells);
    if (is_step) {
        int any_found;
        RKI_NAME(count_negative_stage_7)(x, &any_found, cells);
        if (any_found) {
            RKI_NAME(count_negative_stage)(x, job, cells);
        }
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_5)(T, P, job, air[0], air[1], cells);
    }
    const int t_2 = table->rki_sections[1].shape[1];
    const int t_3 = table->rki_sections[2].shape[0];
    RKI_NAME(roots_stage)(air[0], x_2, air[1], log_T, log_P, inverse, cells);
    RKI_ROLLED for (int s = 0; s < t_3; s++) {
        const double row_0 = thermo_data[s * 19];
        const double row_1 = thermo_data[s * 19 + 1];
        const double row_2 = thermo_data[s * 19 + 2];
        const double row_3 = thermo_data[s * 19 + 3];
        const double row_4 = thermo_data[s * 19 + 4];
        const double row_5 = thermo_data[s * 19 + 5];
        const double row_6 = thermo_data[s * 19 + 6];
        const double row_7 = thermo_data[s * 19 + 7];
        const double row_8 = thermo_data[s * 19 + 8];
        const double row_9 = thermo_data[s * 19 + 9];
        const double row_10 = thermo_data[s * 19 + 10];
        const double row_11 = thermo_data[s * 19 + 11];
        const double row_12 = thermo_data[s * 19 + 12];
        const double row_13 = thermo_data[s * 19 + 13];
        const double row_14 = thermo_data[s * 19 + 14];
        const double row_15 = thermo_data[s * 19 + 15];
        const double row_16 = thermo_data[s * 19 + 16];
        const double row_17 = thermo_data[s * 19 + 17];
        const double row_18 = thermo_data[s * 19 + 18];
        RKI_NAME(roots_stage_2)(row_1, row_2, row_3, row_4, row_5, row_6, row_7, row_8, row_9, x_2,
            log_T, inverse, row_10, row_11, row_12, row_13, row_14, row_15, row_16, row_17, row_18,
            row_0, log_P, gas_data, n[s], cells);
    }
    const int nodes = table->rki_sections[4].shape[0];
    const int nodes_2 = table->rki_sections[4].shape[1];
    const int strides_1 = 4 * nodes_2;
    const int far_2 = 4 + strides_1;
    RKI_NAME(interpolate_stage_4)(log_P, (double)(nodes_2 - 1) * 0.036191170634064164, log_T,
        (double)(nodes - 1) * 0.29401380978110225, strides_1, offsets[0], offsets[1], weights[0],
        weights[1], weights[2], cells);
    RKI_NAME(blend_f64)(guess_data, 3, 4, offsets, weights, guess, far_2, cells, job);
    RKI_NAME(roots_stage_3)(guess[0], guess[1], guess[2], guess[3], potentials[0], potentials[1],
        potentials[2], potentials[3], cells);
    RKI_ROLLED for (int turn = 0; turn < 400; turn++) {
        RKI_NAME(solve_stage)(sums, cells);
        RKI_ROLLED for (int gas = 0; gas < t_2; gas++) {
            RKI_NAME(solve_stage_2)(potentials[0], potentials[1], potentials[2], potentials[3],
                n[gas], balance_data[gas], balance_data[t_2 + gas], balance_data[2 * t_2 + gas],
                balance_data[3 * t_2 + gas], balance_data[4 * t_2 + gas], sums, balance_data[gas],
                balance_data[t_2 + gas], balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[5 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[6 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[7 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[8 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[9 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas], cells);
        }
        int any_is_far;
        RKI_NAME(solve_stage_3)(sums, size, potentials[0], potentials_0, potentials[1],
            potentials_1, potentials[2], potentials_2, potentials[3], potentials_3, &any_is_far,
            cells);
        if (!any_is_far) break;
    }
    RKI_NAME(roots_stage_4)(size, is_solved, gas_data, log_P, log_T, M, hydrogen[0], cells);
    RKI_ROLLED for (int s_2 = 0; s_2 < t_3; s_2++) {
        RKI_NAME(log_mixing_ratio_stage)(n[s_2], balance_data[s_2], potentials_0,
            balance_data[t_2 + s_2], potentials_1, balance_data[2 * t_2 + s_2], potentials_2,
            balance_data[3 * t_2 + s_2], potentials_3, log_x, M, cells);
        if (gas_data[1] > 0.0) {
            RKI_NAME(roots_stage_5)(hydrogen[0], log_x, balance_data[s_2], cells);
        }
    }
    RKI_ROLLED for (int i_2 = 0; i_2 < 16; i_2++) {
        RKI_NAME(arrhenius_stage)(rates_data[i_2 * 12 + 4], log_T, rates_data[i_2 * 12 + 3],
            rates_data[i_2 * 12 + 5], inverse, r[i_2], cells);
        if (rates_data[i_2 * 12 + 2] > 2.0) {
            RKI_NAME(rates_stage)(r[i_2], rates_data[i_2 * 12 + 10], log_T,
                rates_data[i_2 * 12 + 9], rates_data[i_2 * 12 + 11], inverse, cells);
        }
        if (rates_data[i_2 * 12 + 2] > 1.0) {
            RKI_NAME(rates_stage_2)(r[i_2], M, rates_data[i_2 * 12 + 7], log_T,
                rates_data[i_2 * 12 + 6], rates_data[i_2 * 12 + 8], inverse, cells);
        }
        const double reactant = rates_data[i_2 * 12];
        const double reactant_2 = rates_data[i_2 * 12 + 1];
        if (reactant > -1.0) {
            RKI_NAME(rates_stage_3)(r[i_2], n[(int)reactant], cells);
        }
        if (reactant_2 > -1.0) {
            RKI_NAME(rates_stage_3)(r[i_2], n[(int)reactant_2], cells);
        }
    }
    const int by_mass = gas_data[1] > 0.0;
    const int is_carbon_rich = gas_data[0] > 0.0;
    RKI_NAME(roots_stage_6)(hydrogen[0], n, M, gas_data, by_mass, roots, r, is_carbon_rich, cells);
    RKI_ROLLED for (int field = 0; field < 16; field++) {
        RKI_NAME(roots_stage_7)(roots[field], cells);
    }
    int any_is_rare_2;
    RKI_NAME(guarded_stage_13)(is_solved, job, is_rare, &any_is_rare_2, cells);
    if (any_is_rare_2) {
        const float blank = rki_where_f32(operation == 2/*TENDENCIES*/, 0.0f,
            (float)rki_view_u32(0x7fc00000u));
        RKI_NAME(guarded_stage_11)(x, is_step, blank, kept, cells);
    }
    if (operation == 0/*IMPLICIT*/) {
        const float v = rki_max_f32(dt, 1e-37f);
        const float v_2 = rki_sqrt_f32(v);
        const float v_3 = rki_sqrt_f32(v_2);
        const float v_4 = rki_sqrt_f32(v_3);
        const float root = rki_sqrt_f32(v_4);
        const float unit = rki_where_f32(t, 0.0f, 1.0f / root);
        RKI_NAME(fields_stage_6)(roots, (double)unit, (double)unit, (double)unit, (double)unit,
            (double)unit, (double)unit, root_2, root_3, root_4, root_5, root_6, root_7, root_8,
            root_9, root_10, root_11, root_12, root_13, cells);
        RKI_NAME(step_stage_9)(root_9, x, root_3, out, root_10, root_4, root_8, root_2, root_12,
            root_6, root_13, root_7, root_11, root_5, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 1/*EXPONENTIAL*/) {
        const float v_5 = rki_max_f32(dt, 1e-37f);
        const float v_6 = rki_sqrt_f32(v_5);
        const float v_7 = rki_sqrt_f32(v_6);
        const float v_8 = rki_sqrt_f32(v_7);
        const float root_14 = rki_sqrt_f32(v_8);
        const float unit_2 = rki_where_f32(t, 0.0f, 1.0f / root_14);
        RKI_NAME(fields_stage_6)(roots, (double)unit_2, (double)unit_2, (double)unit_2,
            (double)unit_2, (double)unit_2, (double)unit_2, root_15, root_16, root_17, root_18,
            root_19, root_20, root_21, root_22, root_23, root_24, root_25, root_26, cells);
        RKI_NAME(step_stage_10)(root_22, x, root_16, out, root_23, root_17, root_21, root_15,
            root_25, root_19, root_26, root_20, root_24, root_18, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        RKI_NAME(fields_stage_7)(roots, root_27, root_28, root_29, root_30, root_31, root_32,
            root_33, root_34, root_35, root_36, root_37, root_38, cells);
        RKI_NAME(tendencies_stage_2)(root_27, x, root_33, root_28, root_34, root_29, root_35,
            root_30, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_36, root_31, root_37,
            root_32, root_38, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(fields_stage_8)(roots, root_39, root_40, root_41, root_42, root_43, root_44,
            cells);
        RKI_NAME(value_stage)(root_39, out, root_40, root_41, root_42, root_43, root_44, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(fields_stage_9)(roots, root_45, root_46, root_47, root_48, root_49, root_50,
            cells);
        RKI_NAME(value_stage_2)(root_45, out, root_46, root_47, root_48, root_49, root_50, cells);
    }
    if (any_is_rare_2) {
        RKI_NAME(guarded_stage_14)(T, P, is_solved, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_any_f32)(RKI_PARAMETERS(float, float, float)) {
    const float *const constants32_data = RKI_SECTION(float, 1);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const gas_nodes_data = RKI_SECTION(float, 3);
    const float *const rate_nodes_data = RKI_SECTION(float, 4);
    const float *const bath_powers_data = RKI_SECTION(float, 5);
    const float *const rate_powers_data = RKI_SECTION(float, 6);
    RKI_ALIGNED float air[2][RKI_LANES], kept[13][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES],
        place_0[RKI_LANES], place_1[RKI_LANES], weights[3][RKI_LANES], gas_nodes[28][RKI_LANES],
        density[RKI_LANES], y_CH4[RKI_LANES], y_CO[RKI_LANES], y_H2O[RKI_LANES], y_CO2[RKI_LANES],
        y_NH3[RKI_LANES], y_N2[RKI_LANES], y_HCN[RKI_LANES], y_C2H2[RKI_LANES], y_H[RKI_LANES],
        y_NO[RKI_LANES], y_C[RKI_LANES], others_NH3[RKI_LANES], others_H2O[RKI_LANES],
        log_ratio[RKI_LANES], weights_2[4][RKI_LANES], bath_powers[16][RKI_LANES],
        others_CH4[RKI_LANES], others_C2H2[RKI_LANES], totals_0[RKI_LANES], totals_1[RKI_LANES],
        totals_2[RKI_LANES], y[13][RKI_LANES], state[8][RKI_LANES], self_held_CH4[RKI_LANES],
        self_held_H2O[RKI_LANES], self_held_NH3[RKI_LANES], self_held_C2H2[RKI_LANES],
        response[RKI_LANES], shifts[5][RKI_LANES], y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES],
        y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES], y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES],
        y_HCN_2[RKI_LANES], y_C2H2_2[RKI_LANES], y_NO_2[RKI_LANES], start[RKI_LANES],
        left[RKI_LANES], length[RKI_LANES], seconds[RKI_LANES], log_ratio_2[RKI_LANES],
        weights_3[3][RKI_LANES], rate_nodes[48][RKI_LANES], weights_0[RKI_LANES],
        weights_1[RKI_LANES], weights_2_2[RKI_LANES], weights_3_2[RKI_LANES],
        weights_4[4][RKI_LANES], bath_powers_2[16][RKI_LANES], weights_5[4][RKI_LANES],
        rate_powers[48][RKI_LANES], pool[RKI_LANES], hydrogen_balance[RKI_LANES],
        hydrogen_other[RKI_LANES], hydrogen_rate[RKI_LANES], trust[RKI_LANES],
        moved_CO2[RKI_LANES], moved_N2[RKI_LANES], moved_NO[RKI_LANES], moved_C2H2[RKI_LANES],
        moved_HCN[RKI_LANES], moved_N[RKI_LANES], moved_CO[RKI_LANES], moved_H[RKI_LANES],
        moved_CH4[RKI_LANES], moved_NH3[RKI_LANES], moved_H2O[RKI_LANES], rest[RKI_LANES],
        new_CH4[RKI_LANES], new_CO[RKI_LANES], new_H2O[RKI_LANES], new_CO2[RKI_LANES],
        new_NH3[RKI_LANES], new_N2[RKI_LANES], new_HCN[RKI_LANES], new_C2H2[RKI_LANES],
        new_NO[RKI_LANES], new_H[RKI_LANES], log_ratio_3[RKI_LANES], weights_6[4][RKI_LANES],
        bath_powers_3[16][RKI_LANES], bound[RKI_LANES], density_2[RKI_LANES], y_CH4_3[RKI_LANES],
        y_CO_3[RKI_LANES], y_H2O_3[RKI_LANES], y_CO2_3[RKI_LANES], y_NH3_3[RKI_LANES],
        y_N2_3[RKI_LANES], y_HCN_3[RKI_LANES], y_C2H2_3[RKI_LANES], y_H_2[RKI_LANES],
        y_NO_3[RKI_LANES], y_C_2[RKI_LANES], others_NH3_2[RKI_LANES], others_H2O_2[RKI_LANES],
        log_ratio_4[RKI_LANES], weights_7[4][RKI_LANES], bath_powers_4[16][RKI_LANES],
        split_CH4[RKI_LANES], split_NH3[RKI_LANES], split_H2O[RKI_LANES], split_C2H2[RKI_LANES],
        others_CH4_2[RKI_LANES], others_C2H2_2[RKI_LANES], y_CH4_4[RKI_LANES], y_H2O_4[RKI_LANES],
        y_NH3_4[RKI_LANES], y_C2H2_4[RKI_LANES], held_CH4[RKI_LANES], held_H2O[RKI_LANES],
        held_NH3[RKI_LANES], held_C2H2[RKI_LANES], bound_2[RKI_LANES], self_log_pool[RKI_LANES],
        self_log_particles[RKI_LANES], balance[RKI_LANES], hydrogen_other_2[RKI_LANES],
        hydrogen_rate_2[RKI_LANES], weights_8[4][RKI_LANES], rate_powers_2[48][RKI_LANES],
        weights_9[3][RKI_LANES], rate_nodes_2[48][RKI_LANES], y_2[13][RKI_LANES],
        self_held_CH4_2[RKI_LANES], self_held_H2O_2[RKI_LANES], self_held_NH3_2[RKI_LANES],
        self_held_C2H2_2[RKI_LANES], response_2[RKI_LANES], shifts_2[5][RKI_LANES],
        y_3[13][RKI_LANES], self_held_CH4_3[RKI_LANES], self_held_H2O_3[RKI_LANES],
        self_held_NH3_3[RKI_LANES], self_held_C2H2_3[RKI_LANES], response_3[RKI_LANES],
        shifts_3[5][RKI_LANES], pool_2[RKI_LANES], particles[RKI_LANES],
        self_log_pool_2[RKI_LANES], self_log_particles_2[RKI_LANES], balance_2[RKI_LANES],
        y_CH4_5[RKI_LANES], y_CO_4[RKI_LANES], y_H2O_5[RKI_LANES], y_HCN_4[RKI_LANES],
        y_C2H2_5[RKI_LANES], weights_10[3][RKI_LANES], rate_nodes_3[48][RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES], offsets_3[2][RKI_LANES],
        offsets_0[RKI_LANES], offsets_1[RKI_LANES], offsets_2_2[RKI_LANES],
        offsets_4[3][RKI_LANES], offsets_5[3][RKI_LANES], is_off[RKI_LANES], goes_on[1][RKI_LANES],
        offsets_6[3][RKI_LANES], offsets_7[3][RKI_LANES], offsets_8[3][RKI_LANES],
        offsets_9[2][RKI_LANES], offsets_10[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30f;
    const int is_step = operation < 2/*TENDENCIES*/;
    const int has_work = (operation >= 2/*TENDENCIES*/) | (dt > 0.0f);
    int any_is_rare;
    RKI_NAME(read_air_stage_3)(T, P, air[0], air[1], has_work, &any_is_rare, cells);
    if (is_step) {
        int any_found;
        RKI_NAME(count_negative_stage_8)(x, &any_found, cells);
        if (any_found) {
            RKI_NAME(count_negative_stage_3)(x, job, cells);
        }
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_3)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        const float blank = rki_where_f32(operation == 2/*TENDENCIES*/, 0.0f,
            (float)rki_view_u32(0x7fc00000u));
        RKI_NAME(guarded_stage_15)(x, is_step, blank, kept, cells);
    }
    const int sizes_0 = table->rki_sections[5].shape[1];
    const int pressures = table->rki_sections[3].shape[0];
    const int temperatures = table->rki_sections[3].shape[1];
    const int strides_1 = 28 * temperatures;
    const int far_2 = 28 + strides_1;
    RKI_NAME(fields_at_stage)(air[0], T_2, air[1], P_2, sizes_0, cube_data, place_0, place_1,
        temperatures, pressures, strides_1, offsets[0], offsets[1], weights[0], weights[1],
        weights[2], cells);
    RKI_NAME(blend_f32)(gas_nodes_data, 3, 28, offsets, weights, gas_nodes, far_2, cells, job);
    if (operation == 0/*IMPLICIT*/) {
        const float dt_2 = rki_min_f32(dt, 1e+30f);
        const int lengths_0 = table->rki_sections[5].shape[1];
        const float last = (float)(cube_data[0] - 1) * 0.999999f;
        const int a = 16 * lengths_0;
        const int strides_2 = a * cube_data[1];
        const int far_3 = 16 + a + strides_2;
        RKI_NAME(start_stage)(x, constants32_data, 1.0f / (0.5f + constants32_data[4]),
            constants32_data[0] > 0.0f, density, y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, y_HCN,
            y_C2H2, y_H, y_NO, y_C, others_NH3, others_H2O, log_ratio,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, place_0, place_1,
            a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2], weights_2[0], weights_2[1],
            weights_2[2], weights_2[3], cells);
        RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_2, weights_2, bath_powers, far_3,
            cells, job);
        RKI_NAME(begin_stage)(bath_powers, gas_nodes, log_ratio, dt_2, dt_2 + 0.001f, y_CH4,
            y_C2H2, y_C, others_CH4, others_C2H2, y_H2O, others_H2O, y_NH3, others_NH3, y_CO,
            y_CO2, y_HCN, totals_0, y_N2, y_NO, totals_1, totals_2, y, y_H, state,
            constants32_data, cells);
        if (t) {
            RKI_NAME(settle_stage)(gas_nodes, self_held_CH4, self_held_H2O, self_held_NH3,
                self_held_C2H2, response, shifts, cells);
            RKI_ROLLED for (int turn = 0; turn < 12; turn++) {
                RKI_NAME(settle_stage_2)(shifts, self_held_CH4, gas_nodes, self_held_H2O,
                    self_held_NH3, self_held_C2H2, y, response, totals_0, totals_1, totals_2,
                    constants32_data, cells);
            }
            int any_found_2;
            RKI_NAME(restore_stage)(y, totals_0, totals_1, totals_2, &any_found_2, cells);
            if (any_found_2) {
                RKI_ROLLED for (int turn_2 = 0; turn_2 < 3; turn_2++) {
                    RKI_NAME(restore_stage_2)(y, totals_0, totals_1, totals_2, cells);
                }
                RKI_NAME(fit_stage)(y, totals_0, totals_1, totals_2, cells);
            }
            RKI_NAME(settle_stage_3)(y, self_held_CH4, self_held_H2O, self_held_NH3,
                self_held_C2H2, constants32_data, gas_nodes, state[4/*POOL*/],
                state[3/*ACTIVITY*/], cells);
        }
        if (!t) {
            RKI_ORDER(order, cells);
            RKI_ROLLED for (int turn_3 = 0; turn_3 < 48; turn_3++) {
                RKI_NAME(attempt_stage)(y, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2, y_N2_2,
                    y_HCN_2, y_C2H2_2, y_NO_2, start, state[0/*LEFT*/], left, state[1/*NEXT*/],
                    length, dt_2, seconds, cells);
                const int pressures_2 = table->rki_sections[4].shape[0];
                const int temperatures_2 = table->rki_sections[4].shape[1];
                const int strides_1_2 = 48 * temperatures_2;
                const int far_4 = 48 + strides_1_2;
                RKI_NAME(fields_at_stage_2)(state[5/*BALANCE*/], state[6/*OTHER*/],
                    state[7/*RATE*/], state[4/*POOL*/], seconds, start, log_ratio_2, T_2, P_2,
                    temperatures_2, pressures_2, strides_1_2, offsets_3[0], offsets_3[1],
                    weights_3[0], weights_3[1], weights_3[2], cells);
                RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_3, weights_3, rate_nodes,
                    far_4, cells, job);
                const int lengths_0_2 = table->rki_sections[5].shape[1];
                const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
                const int a_2 = 16 * lengths_0_2;
                const int strides_2_2 = a_2 * cube_data[1];
                const int far_5 = 16 + a_2 + strides_2_2;
                RKI_NAME(interpolate_stage_2)(log_ratio_2, (float)(cube_data[0] - 1) *
                    0.020833312f, rki_view_f32(last_2), last_2, place_0, place_1, a_2, strides_2_2,
                    offsets_0, offsets_1, offsets_2_2, weights_0, weights_1, weights_2_2,
                    weights_3_2, offsets_4[0], offsets_4[1], offsets_4[2], weights_4[0],
                    weights_4[1], weights_4[2], weights_4[3], cells);
                RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_4, weights_4, bath_powers_2,
                    far_5, cells, job);
                RKI_NAME(interpolate_stage_3)(offsets_0, offsets_1, offsets_2_2, offsets_5[0],
                    offsets_5[1], offsets_5[2], weights_0, weights_5[0], weights_1, weights_5[1],
                    weights_2_2, weights_5[2], weights_3_2, weights_5[3], cells);
                RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_5, weights_5, rate_powers,
                    far_5 * 3, cells, job);
                RKI_NAME(attempt_stage_2)(bath_powers_2, gas_nodes, log_ratio_2, y_CH4_2, y_H2O_2,
                    y_NH3_2, y_HCN_2, y_C2H2_2, pool, constants32_data, y_CO_2, y_CO2_2, y_N2_2,
                    y_NO_2, seconds, start, rate_powers, rate_nodes, hydrogen_balance,
                    hydrogen_other, hydrogen_rate, length, left, state, trust, moved_CO2, moved_N2,
                    moved_NO, moved_C2H2, moved_HCN, moved_N, moved_CO, moved_H, moved_CH4,
                    moved_NH3, moved_H2O, rest, 1000.0f / rki_max_f32(dt_2, 1.0f), cells);
                int any_is_off;
                RKI_NAME(attempt_stage_3)(y_CH4_2, moved_CH4, y, y_CO_2, moved_CO, y_H2O_2,
                    moved_H2O, y_CO2_2, moved_CO2, moved_NH3, moved_N, y_NH3_2, y_N2_2, moved_N2,
                    y_HCN_2, moved_HCN, y_C2H2_2, moved_C2H2, y_NO_2, moved_NO, trust, seconds,
                    hydrogen_balance, hydrogen_other, hydrogen_rate, start, pool, moved_H, left,
                    totals_0, totals_1, totals_2, is_off, &any_is_off, cells);
                if (any_is_off) {
                    RKI_NAME(fit_stage_2)(y, totals_0, totals_1, totals_2, is_off, cells);
                }
                RKI_NAME(step_stage_2)(rest, goes_on[0], cells);
                if (!RKI_REGROUP(order, goes_on[0], cells)) break;
                RKI_SWAP(order, y[0], 13);
                RKI_SWAP(order, state[0], 8);
                RKI_SWAP(order, gas_nodes[0], 28);
                RKI_SWAP(order, T_2, 1);
                RKI_SWAP(order, P_2, 1);
                RKI_SWAP(order, place_0, 1);
                RKI_SWAP(order, place_1, 1);
                RKI_SWAP(order, totals_0, 1);
                RKI_SWAP(order, totals_1, 1);
                RKI_SWAP(order, totals_2, 1);
            }
            RKI_UNGROUP(order, cells);
            RKI_SWAP(order, y[0], 13);
            RKI_SWAP(order, state[0], 8);
            RKI_SWAP(order, gas_nodes[0], 28);
            RKI_SWAP(order, T_2, 1);
            RKI_SWAP(order, P_2, 1);
            RKI_SWAP(order, place_0, 1);
            RKI_SWAP(order, place_1, 1);
            RKI_SWAP(order, totals_0, 1);
            RKI_SWAP(order, totals_1, 1);
            RKI_SWAP(order, totals_2, 1);
            int any_found_3;
            RKI_NAME(restore_stage)(y, totals_0, totals_1, totals_2, &any_found_3, cells);
            if (any_found_3) {
                RKI_ROLLED for (int turn_4 = 0; turn_4 < 3; turn_4++) {
                    RKI_NAME(restore_stage_2)(y, totals_0, totals_1, totals_2, cells);
                }
                RKI_NAME(fit_stage)(y, totals_0, totals_1, totals_2, cells);
            }
        }
        const int lengths_0_3 = table->rki_sections[5].shape[1];
        const float last_3 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_3 = 16 * lengths_0_3;
        const int strides_2_3 = a_3 * cube_data[1];
        const int far_6 = 16 + a_3 + strides_2_3;
        RKI_NAME(powers_stage)(y, new_CH4, new_CO, new_H2O, new_CO2, new_NH3, new_N2, new_HCN,
            new_C2H2, new_NO, new_H, state[4/*POOL*/], log_ratio_3,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_3), last_3, place_0,
            place_1, a_3, strides_2_3, offsets_6[0], offsets_6[1], offsets_6[2], weights_6[0],
            weights_6[1], weights_6[2], weights_6[3], cells);
        RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_6, weights_6, bath_powers_3, far_6,
            cells, job);
        const float unexchanged = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2(dt_2 * (-1.442695f) *
            1000.0f));
        const float unexchanged_2 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2(dt_2 * (-1.442695f)
            * 1000.0f));
        const float unexchanged_3 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2(dt_2 * (-1.442695f)
            * 1000.0f));
        int any_found_4;
        RKI_NAME(step_stage_3)(bath_powers_3, gas_nodes, log_ratio_3, state[3/*ACTIVITY*/], y_CH4,
            others_CH4, unexchanged, new_CH4, y_NH3, others_NH3, unexchanged_2, new_NH3, y_H2O,
            others_H2O, unexchanged_3, new_H2O, dt_2 * (-1.442695f), t, y_C2H2, others_C2H2,
            new_C2H2, y, new_CO, new_CO2, new_N2, new_HCN, new_NO, new_H, bound, &any_found_4,
            cells);
        if (any_found_4) {
            RKI_NAME(keep_within_hydrogen_stage)(bound, y, cells);
        }
        RKI_NAME(step_stage_4)(y, y_CH4, y_CO, y_CO2, y_NH3, y_N2, y_HCN, y_H, y_NO, y_C,
            others_NH3, others_H2O, density, 1.0f - constants32_data[0], constants32_data, x, out,
            y_H2O, y_C2H2, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        const int lengths_0_4 = table->rki_sections[5].shape[1];
        const float last_4 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_4 = 16 * lengths_0_4;
        const int strides_2_4 = a_4 * cube_data[1];
        const int far_7 = 16 + a_4 + strides_2_4;
        RKI_NAME(start_stage)(x, constants32_data, 1.0f / (0.5f + constants32_data[4]),
            constants32_data[0] > 0.0f, density_2, y_CH4_3, y_CO_3, y_H2O_3, y_CO2_3, y_NH3_3,
            y_N2_3, y_HCN_3, y_C2H2_3, y_H_2, y_NO_3, y_C_2, others_NH3_2, others_H2O_2,
            log_ratio_4, (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_4), last_4,
            place_0, place_1, a_4, strides_2_4, offsets_7[0], offsets_7[1], offsets_7[2],
            weights_7[0], weights_7[1], weights_7[2], weights_7[3], cells);
        RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_7, weights_7, bath_powers_4, far_7,
            cells, job);
        const int lengths_0_5 = table->rki_sections[5].shape[1];
        const float last_5 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_5 = 48 * lengths_0_5;
        const int strides_2_5 = a_5 * cube_data[1];
        const int far_8 = 48 + a_5 + strides_2_5;
        RKI_NAME(tendencies_stage_3)(bath_powers_4, gas_nodes, log_ratio_4, split_CH4, split_NH3,
            split_H2O, split_C2H2, y_CH4_3, y_C2H2_3, y_C_2, others_CH4_2, others_C2H2_2, y_CH4_4,
            y_H2O_3, others_H2O_2, y_H2O_4, y_NH3_3, others_NH3_2, y_NH3_4, y_C2H2_4, held_CH4,
            held_H2O, held_NH3, held_C2H2, y_HCN_3, bound_2, constants32_data, y_CO_3, y_CO2_3,
            y_N2_3, y_NO_3, self_log_pool, self_log_particles, balance, y_H_2, hydrogen_other_2,
            hydrogen_rate_2, (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_5),
            last_5, place_0, place_1, a_5, strides_2_5, offsets_8[0], offsets_8[1], offsets_8[2],
            weights_8[0], weights_8[1], weights_8[2], weights_8[3], cells);
        RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_8, weights_8, rate_powers_2, far_8,
            cells, job);
        const int pressures_3 = table->rki_sections[4].shape[0];
        const int temperatures_3 = table->rki_sections[4].shape[1];
        const int strides_1_3 = 48 * temperatures_3;
        const int far_9 = 48 + strides_1_3;
        RKI_NAME(interpolate_stage_5)(T_2, P_2, temperatures_3, pressures_3, strides_1_3,
            offsets_9[0], offsets_9[1], weights_9[0], weights_9[1], weights_9[2], cells);
        RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_9, weights_9, rate_nodes_2, far_9,
            cells, job);
        RKI_NAME(tendencies_stage_4)(gas_nodes, self_log_pool, self_log_particles, bound_2,
            held_CH4, held_H2O, held_NH3, held_C2H2, log_ratio_4, rate_powers_2, rate_nodes_2,
            y_CH4_4, y_HCN_3, y_H2O_4, y_NO_3, y_N2_3, y_CO2_3, y_CO_3, y_C2H2_4, y_NH3_4, balance,
            y_H_2, hydrogen_rate_2, hydrogen_other_2, split_NH3, bath_powers_4[4], split_C2H2,
            y_CH4_3, split_CH4, others_CH4_2, y_NH3_3, others_NH3_2, y_H2O_3, split_H2O,
            others_H2O_2, y_C2H2_3, others_C2H2_2, density_2, 1.0f - constants32_data[0],
            constants32_data, x, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(settle_stage_6)(y_2, gas_nodes, self_held_CH4_2, self_held_H2O_2, self_held_NH3_2,
            self_held_C2H2_2, response_2, shifts_2, cells);
        RKI_ROLLED for (int turn_5 = 0; turn_5 < 5; turn_5++) {
            RKI_NAME(settle_stage_7)(shifts_2, self_held_CH4_2, gas_nodes, self_held_H2O_2,
                self_held_NH3_2, self_held_C2H2_2, y_2, response_2, constants32_data, cells);
        }
        int any_found_5;
        RKI_NAME(restore_stage_5)(y_2, constants32_data, 1e-06f * constants32_data[1],
            1e-06f * constants32_data[2], 1e-06f * constants32_data[3], &any_found_5, cells);
        if (any_found_5) {
            RKI_ROLLED for (int turn_6 = 0; turn_6 < 3; turn_6++) {
                RKI_NAME(restore_stage_6)(y_2, constants32_data, 1e-06f * constants32_data[1],
                    1e-06f * constants32_data[2], 1e-06f * constants32_data[3], cells);
            }
            RKI_NAME(fit_stage_5)(y_2, constants32_data, 1e-06f * constants32_data[1],
                1e-06f * constants32_data[2], 1e-06f * constants32_data[3], cells);
        }
        RKI_NAME(equilibrium_stage)(y_2, self_held_CH4_2, self_held_H2O_2, self_held_NH3_2,
            self_held_C2H2_2, constants32_data, gas_nodes, 0.5f + constants32_data[4],
            constants32_data[0] > 0.0f, out, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(settle_stage_6)(y_3, gas_nodes, self_held_CH4_3, self_held_H2O_3, self_held_NH3_3,
            self_held_C2H2_3, response_3, shifts_3, cells);
        RKI_ROLLED for (int turn_7 = 0; turn_7 < 5; turn_7++) {
            RKI_NAME(settle_stage_7)(shifts_3, self_held_CH4_3, gas_nodes, self_held_H2O_3,
                self_held_NH3_3, self_held_C2H2_3, y_3, response_3, constants32_data, cells);
        }
        int any_found_6;
        RKI_NAME(restore_stage_5)(y_3, constants32_data, 1e-06f * constants32_data[1],
            1e-06f * constants32_data[2], 1e-06f * constants32_data[3], &any_found_6, cells);
        if (any_found_6) {
            RKI_ROLLED for (int turn_8 = 0; turn_8 < 3; turn_8++) {
                RKI_NAME(restore_stage_6)(y_3, constants32_data, 1e-06f * constants32_data[1],
                    1e-06f * constants32_data[2], 1e-06f * constants32_data[3], cells);
            }
            RKI_NAME(fit_stage_5)(y_3, constants32_data, 1e-06f * constants32_data[1],
                1e-06f * constants32_data[2], 1e-06f * constants32_data[3], cells);
        }
        const int pressures_4 = table->rki_sections[4].shape[0];
        const int temperatures_4 = table->rki_sections[4].shape[1];
        const int strides_1_4 = 48 * temperatures_4;
        const int far_10 = 48 + strides_1_4;
        RKI_NAME(settle_stage_8)(y_3, self_held_CH4_3, self_held_H2O_3, self_held_NH3_3,
            self_held_C2H2_3, pool_2, constants32_data, particles, gas_nodes[15], gas_nodes[10],
            self_log_pool_2, gas_nodes[13], self_log_particles_2, gas_nodes[8/*H*/], balance_2,
            y_CH4_5, y_CO_4, y_H2O_5, y_HCN_4, y_C2H2_5, T_2, P_2, temperatures_4, pressures_4,
            strides_1_4, offsets_10[0], offsets_10[1], weights_10[0], weights_10[1], weights_10[2],
            cells);
        RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_10, weights_10, rate_nodes_3, far_10,
            cells, job);
        RKI_NAME(timescales_stage)(gas_nodes, y_CH4_5, y_CO_4, y_H2O_5, y_HCN_4, y_C2H2_5,
            self_log_pool_2, self_log_particles_2, pool_2, particles, balance_2, rate_nodes_3, out,
            cells);
    }
    if (any_is_rare) {
        RKI_NAME(guarded_stage_5)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(any_f32)(RKI_PARAMETERS(float, float, float)) {
    if (table->scheme == RK_TSAI2018 && table->method == RK_TABLE)
        RKI_NAME(tsai2018_table_any_f32)(table, operation, x, out, T, P, dt, cells, job);
    if (table->scheme == RK_TSAI2018 && table->method == RK_DIRECT)
        RKI_NAME(tsai2018_direct_any_f32)(table, operation, x, out, T, P, dt, cells, job);
    if (table->scheme == RK_COUPLED && table->method == RK_TABLE)
        RKI_NAME(coupled_table_any_f32)(table, operation, x, out, T, P, dt, cells, job);
}

RKI_KERNEL void RKI_NAME(tsai2018_table_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const float *const nodes_data = RKI_SECTION(float, 5);
    RKI_ALIGNED float air[2][RKI_LANES], weights[3][RKI_LANES], nodes[16][RKI_LANES],
        root[RKI_LANES], root_2[RKI_LANES], root_3[RKI_LANES], root_4[RKI_LANES],
        root_5[RKI_LANES], root_6[RKI_LANES], root_7[RKI_LANES], root_8[RKI_LANES],
        root_9[RKI_LANES], root_10[RKI_LANES], root_11[RKI_LANES], root_12[RKI_LANES],
        root_13[RKI_LANES], root_14[RKI_LANES], root_15[RKI_LANES], root_16[RKI_LANES],
        root_17[RKI_LANES], root_18[RKI_LANES], root_19[RKI_LANES], root_20[RKI_LANES],
        root_21[RKI_LANES], root_22[RKI_LANES], root_23[RKI_LANES], root_24[RKI_LANES],
        root_25[RKI_LANES], root_26[RKI_LANES], root_27[RKI_LANES], root_28[RKI_LANES],
        root_29[RKI_LANES], root_30[RKI_LANES], root_31[RKI_LANES], root_32[RKI_LANES],
        root_33[RKI_LANES], root_34[RKI_LANES], root_35[RKI_LANES], root_36[RKI_LANES],
        root_37[RKI_LANES], root_38[RKI_LANES], root_39[RKI_LANES], root_40[RKI_LANES],
        root_41[RKI_LANES], root_42[RKI_LANES], root_43[RKI_LANES], root_44[RKI_LANES],
        root_45[RKI_LANES], root_46[RKI_LANES], root_47[RKI_LANES], root_48[RKI_LANES];
    RKI_ALIGNED double kept[6][RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30;
    const int is_step = operation < 2/*TENDENCIES*/;
    const int has_work = (operation >= 2/*TENDENCIES*/) | (dt > 0.0);
    int any_is_rare;
    RKI_NAME(read_air_stage_5)(T, P, air[0], air[1], has_work, &any_is_rare, cells);
    if (is_step) {
        int any_found;
        RKI_NAME(count_negative_stage_9)(x, &any_found, cells);
        if (any_found) {
            RKI_NAME(count_negative_stage_4)(x, job, cells);
        }
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_4)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        const double blank = rki_where_f64(operation == 2/*TENDENCIES*/, 0.0,
            (double)rki_view_u32(0x7fc00000u));
        RKI_NAME(guarded_stage_16)(x, is_step, blank, kept, cells);
    }
    const int pressures = table->rki_sections[5].shape[0];
    const int temperatures = table->rki_sections[5].shape[1];
    const int strides_1 = 16 * temperatures;
    const int far_2 = 16 + strides_1;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, far_2, cells, job);
    if (operation == 0/*IMPLICIT*/) {
        const double dt_2 = rki_where_f64(t, 1e+200, dt);
        RKI_NAME(fields_stage_2)(nodes, root, root_2, root_3, root_4, root_5, root_6, root_7,
            root_8, root_9, root_10, root_11, root_12, cells);
        RKI_NAME(step_stage_5)(root_8, x, root_2, dt_2, out, root_9, root_3, root_7, root, root_11,
            root_5, root_12, root_6, root_10, root_4, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 1/*EXPONENTIAL*/) {
        const double dt_3 = rki_where_f64(t, 1e+200, dt);
        RKI_NAME(fields_stage_2)(nodes, root_13, root_14, root_15, root_16, root_17, root_18,
            root_19, root_20, root_21, root_22, root_23, root_24, cells);
        RKI_NAME(step_stage_11)(root_20, x, root_14, dt_3, out, root_21, root_15, root_19, root_13,
            root_23, root_17, root_24, root_18, root_22, root_16, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        RKI_NAME(fields_stage_2)(nodes, root_25, root_26, root_27, root_28, root_29, root_30,
            root_31, root_32, root_33, root_34, root_35, root_36, cells);
        RKI_NAME(tendencies_stage_5)(root_25, x, root_31, root_26, root_32, root_27, root_33,
            root_28, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_34, root_29, root_35,
            root_30, root_36, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(fields_stage_4)(nodes, root_37, root_38, root_39, root_40, root_41, root_42,
            cells);
        RKI_NAME(value_stage_3)(root_37, out, root_38, root_39, root_40, root_41, root_42, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(fields_stage_10)(nodes, root_43, root_44, root_45, root_46, root_47, root_48,
            cells);
        RKI_NAME(value_stage_4)(root_43, out, root_44, root_45, root_46, root_47, root_48, cells);
    }
    if (any_is_rare) {
        RKI_NAME(guarded_stage_8)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_direct_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const gas_data = RKI_SECTION(double, 0);
    const double *const balance_data = RKI_SECTION(double, 1);
    const double *const thermo_data = RKI_SECTION(double, 2);
    const double *const rates_data = RKI_SECTION(double, 3);
    const double *const guess_data = RKI_SECTION(double, 4);
    RKI_ALIGNED double air[2][RKI_LANES], x_2[RKI_LANES], log_T[RKI_LANES], log_P[RKI_LANES],
        inverse[RKI_LANES], n[40][RKI_LANES], weights[3][RKI_LANES], guess[4][RKI_LANES],
        potentials[4][RKI_LANES], sums[30][RKI_LANES], size[RKI_LANES], potentials_0[RKI_LANES],
        potentials_1[RKI_LANES], potentials_2[RKI_LANES], potentials_3[RKI_LANES], M[RKI_LANES],
        hydrogen[1][RKI_LANES], log_x[RKI_LANES], r[16][RKI_LANES], roots[16][RKI_LANES],
        kept[6][RKI_LANES], root[RKI_LANES], root_2[RKI_LANES], root_3[RKI_LANES],
        root_4[RKI_LANES], root_5[RKI_LANES], root_6[RKI_LANES], root_7[RKI_LANES],
        root_8[RKI_LANES], root_9[RKI_LANES], root_10[RKI_LANES], root_11[RKI_LANES],
        root_12[RKI_LANES], root_13[RKI_LANES], root_14[RKI_LANES], root_15[RKI_LANES],
        root_16[RKI_LANES], root_17[RKI_LANES], root_18[RKI_LANES], root_19[RKI_LANES],
        root_20[RKI_LANES], root_21[RKI_LANES], root_22[RKI_LANES], root_23[RKI_LANES],
        root_24[RKI_LANES], root_25[RKI_LANES], root_26[RKI_LANES], root_27[RKI_LANES],
        root_28[RKI_LANES], root_29[RKI_LANES], root_30[RKI_LANES], root_31[RKI_LANES],
        root_32[RKI_LANES], root_33[RKI_LANES], root_34[RKI_LANES], root_35[RKI_LANES],
        root_36[RKI_LANES], root_37[RKI_LANES], root_38[RKI_LANES], root_39[RKI_LANES],
        root_40[RKI_LANES], root_41[RKI_LANES], root_42[RKI_LANES], root_43[RKI_LANES],
        root_44[RKI_LANES], root_45[RKI_LANES], root_46[RKI_LANES], root_47[RKI_LANES],
        root_48[RKI_LANES];
    RKI_ALIGNED int is_rare[RKI_LANES], offsets[2][RKI_LANES], is_solved[RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30;
    const int is_step = operation < 2/*TENDENCIES*/;
    const int has_work = (operation >= 2/*TENDENCIES*/) | (dt > 0.0);
    int any_is_rare;
    RKI_NAME(read_air_stage_6)(T, P, air[0], air[1], has_work, is_rare, &any_is_rare, cells);
    if (is_step) {
        int any_found;
        RKI_NAME(count_negative_stage_9)(x, &any_found, cells);
        if (any_found) {
            RKI_NAME(count_negative_stage_4)(x, job, cells);
        }
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_6)(T, P, job, air[0], air[1], cells);
    }
    const int t_2 = table->rki_sections[1].shape[1];
    const int t_3 = table->rki_sections[2].shape[0];
    RKI_NAME(roots_stage)(air[0], x_2, air[1], log_T, log_P, inverse, cells);
    RKI_ROLLED for (int s = 0; s < t_3; s++) {
        const double row_0 = thermo_data[s * 19];
        const double row_1 = thermo_data[s * 19 + 1];
        const double row_2 = thermo_data[s * 19 + 2];
        const double row_3 = thermo_data[s * 19 + 3];
        const double row_4 = thermo_data[s * 19 + 4];
        const double row_5 = thermo_data[s * 19 + 5];
        const double row_6 = thermo_data[s * 19 + 6];
        const double row_7 = thermo_data[s * 19 + 7];
        const double row_8 = thermo_data[s * 19 + 8];
        const double row_9 = thermo_data[s * 19 + 9];
        const double row_10 = thermo_data[s * 19 + 10];
        const double row_11 = thermo_data[s * 19 + 11];
        const double row_12 = thermo_data[s * 19 + 12];
        const double row_13 = thermo_data[s * 19 + 13];
        const double row_14 = thermo_data[s * 19 + 14];
        const double row_15 = thermo_data[s * 19 + 15];
        const double row_16 = thermo_data[s * 19 + 16];
        const double row_17 = thermo_data[s * 19 + 17];
        const double row_18 = thermo_data[s * 19 + 18];
        RKI_NAME(roots_stage_2)(row_1, row_2, row_3, row_4, row_5, row_6, row_7, row_8, row_9, x_2,
            log_T, inverse, row_10, row_11, row_12, row_13, row_14, row_15, row_16, row_17, row_18,
            row_0, log_P, gas_data, n[s], cells);
    }
    const int nodes = table->rki_sections[4].shape[0];
    const int nodes_2 = table->rki_sections[4].shape[1];
    const int strides_1 = 4 * nodes_2;
    const int far_2 = 4 + strides_1;
    RKI_NAME(interpolate_stage_4)(log_P, (double)(nodes_2 - 1) * 0.036191170634064164, log_T,
        (double)(nodes - 1) * 0.29401380978110225, strides_1, offsets[0], offsets[1], weights[0],
        weights[1], weights[2], cells);
    RKI_NAME(blend_f64)(guess_data, 3, 4, offsets, weights, guess, far_2, cells, job);
    RKI_NAME(roots_stage_3)(guess[0], guess[1], guess[2], guess[3], potentials[0], potentials[1],
        potentials[2], potentials[3], cells);
    RKI_ROLLED for (int turn = 0; turn < 400; turn++) {
        RKI_NAME(solve_stage)(sums, cells);
        RKI_ROLLED for (int gas = 0; gas < t_2; gas++) {
            RKI_NAME(solve_stage_2)(potentials[0], potentials[1], potentials[2], potentials[3],
                n[gas], balance_data[gas], balance_data[t_2 + gas], balance_data[2 * t_2 + gas],
                balance_data[3 * t_2 + gas], balance_data[4 * t_2 + gas], sums, balance_data[gas],
                balance_data[t_2 + gas], balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[5 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[6 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[7 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[8 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                balance_data[9 * t_2 + gas], balance_data[gas], balance_data[t_2 + gas],
                balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas], cells);
        }
        int any_is_far;
        RKI_NAME(solve_stage_3)(sums, size, potentials[0], potentials_0, potentials[1],
            potentials_1, potentials[2], potentials_2, potentials[3], potentials_3, &any_is_far,
            cells);
        if (!any_is_far) break;
    }
    RKI_NAME(roots_stage_4)(size, is_solved, gas_data, log_P, log_T, M, hydrogen[0], cells);
    RKI_ROLLED for (int s_2 = 0; s_2 < t_3; s_2++) {
        RKI_NAME(log_mixing_ratio_stage)(n[s_2], balance_data[s_2], potentials_0,
            balance_data[t_2 + s_2], potentials_1, balance_data[2 * t_2 + s_2], potentials_2,
            balance_data[3 * t_2 + s_2], potentials_3, log_x, M, cells);
        if (gas_data[1] > 0.0) {
            RKI_NAME(roots_stage_5)(hydrogen[0], log_x, balance_data[s_2], cells);
        }
    }
    RKI_ROLLED for (int i_2 = 0; i_2 < 16; i_2++) {
        RKI_NAME(arrhenius_stage)(rates_data[i_2 * 12 + 4], log_T, rates_data[i_2 * 12 + 3],
            rates_data[i_2 * 12 + 5], inverse, r[i_2], cells);
        if (rates_data[i_2 * 12 + 2] > 2.0) {
            RKI_NAME(rates_stage)(r[i_2], rates_data[i_2 * 12 + 10], log_T,
                rates_data[i_2 * 12 + 9], rates_data[i_2 * 12 + 11], inverse, cells);
        }
        if (rates_data[i_2 * 12 + 2] > 1.0) {
            RKI_NAME(rates_stage_2)(r[i_2], M, rates_data[i_2 * 12 + 7], log_T,
                rates_data[i_2 * 12 + 6], rates_data[i_2 * 12 + 8], inverse, cells);
        }
        const double reactant = rates_data[i_2 * 12];
        const double reactant_2 = rates_data[i_2 * 12 + 1];
        if (reactant > -1.0) {
            RKI_NAME(rates_stage_3)(r[i_2], n[(int)reactant], cells);
        }
        if (reactant_2 > -1.0) {
            RKI_NAME(rates_stage_3)(r[i_2], n[(int)reactant_2], cells);
        }
    }
    const int by_mass = gas_data[1] > 0.0;
    const int is_carbon_rich = gas_data[0] > 0.0;
    RKI_NAME(roots_stage_6)(hydrogen[0], n, M, gas_data, by_mass, roots, r, is_carbon_rich, cells);
    RKI_ROLLED for (int field = 0; field < 16; field++) {
        RKI_NAME(roots_stage_7)(roots[field], cells);
    }
    int any_is_rare_2;
    RKI_NAME(guarded_stage_13)(is_solved, job, is_rare, &any_is_rare_2, cells);
    if (any_is_rare_2) {
        const double blank = rki_where_f64(operation == 2/*TENDENCIES*/, 0.0,
            (double)rki_view_u32(0x7fc00000u));
        RKI_NAME(guarded_stage_16)(x, is_step, blank, kept, cells);
    }
    if (operation == 0/*IMPLICIT*/) {
        const double dt_2 = rki_where_f64(t, 1e+200, dt);
        RKI_NAME(fields_stage_11)(roots, root, root_2, root_3, root_4, root_5, root_6, root_7,
            root_8, root_9, root_10, root_11, root_12, cells);
        RKI_NAME(step_stage_12)(root_8, x, root_2, dt_2, out, root_9, root_3, root_7, root,
            root_11, root_5, root_12, root_6, root_10, root_4, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 1/*EXPONENTIAL*/) {
        const double dt_3 = rki_where_f64(t, 1e+200, dt);
        RKI_NAME(fields_stage_11)(roots, root_13, root_14, root_15, root_16, root_17, root_18,
            root_19, root_20, root_21, root_22, root_23, root_24, cells);
        RKI_NAME(step_stage_13)(root_20, x, root_14, dt_3, out, root_21, root_15, root_19, root_13,
            root_23, root_17, root_24, root_18, root_22, root_16, table->rki_slot[1] >= 0,
            table->rki_slot[2] >= 0, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        RKI_NAME(fields_stage_11)(roots, root_25, root_26, root_27, root_28, root_29, root_30,
            root_31, root_32, root_33, root_34, root_35, root_36, cells);
        RKI_NAME(tendencies_stage_6)(root_25, x, root_31, root_26, root_32, root_27, root_33,
            root_28, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_34, root_29, root_35,
            root_30, root_36, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(fields_stage_8)(roots, root_37, root_38, root_39, root_40, root_41, root_42,
            cells);
        RKI_NAME(target_stage_2)(root_37, out, root_38, root_39, root_40, root_41, root_42, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(fields_stage_12)(roots, root_43, root_44, root_45, root_46, root_47, root_48,
            cells);
        RKI_NAME(guarded_stage_17)(root_43, out, root_44, root_45, root_46, root_47, root_48,
            cells);
    }
    if (any_is_rare_2) {
        RKI_NAME(guarded_stage_18)(T, P, is_solved, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const constants_data = RKI_SECTION(double, 0);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const gas_nodes_data = RKI_SECTION(float, 3);
    const float *const rate_nodes_data = RKI_SECTION(float, 4);
    const float *const bath_powers_data = RKI_SECTION(float, 5);
    const float *const rate_powers_data = RKI_SECTION(float, 6);
    RKI_ALIGNED float air[2][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES], place_0[RKI_LANES],
        place_1[RKI_LANES], weights[3][RKI_LANES], gas_nodes[28][RKI_LANES], log_ratio[RKI_LANES],
        weights_2[4][RKI_LANES], bath_powers[16][RKI_LANES], state[8][RKI_LANES],
        self_held_CH4[RKI_LANES], self_held_H2O[RKI_LANES], self_held_NH3[RKI_LANES],
        self_held_C2H2[RKI_LANES], response[RKI_LANES], shifts[5][RKI_LANES], left[RKI_LANES],
        length[RKI_LANES], seconds[RKI_LANES], y_CH4_3[RKI_LANES], y_CO_3[RKI_LANES],
        y_H2O_3[RKI_LANES], y_CO2_3[RKI_LANES], y_NH3_3[RKI_LANES], y_N2_3[RKI_LANES],
        y_HCN_3[RKI_LANES], y_C2H2_3[RKI_LANES], y_NO_3[RKI_LANES], start[RKI_LANES],
        log_ratio_2[RKI_LANES], weights_3[3][RKI_LANES], rate_nodes[48][RKI_LANES],
        weights_0[RKI_LANES], weights_1[RKI_LANES], weights_2_2[RKI_LANES], weights_3_2[RKI_LANES],
        weights_4[4][RKI_LANES], bath_powers_2[16][RKI_LANES], weights_5[4][RKI_LANES],
        rate_powers[48][RKI_LANES], pool[RKI_LANES], hydrogen_balance[RKI_LANES],
        hydrogen_other[RKI_LANES], hydrogen_rate[RKI_LANES], trust[RKI_LANES],
        moved_CO2[RKI_LANES], moved_N2[RKI_LANES], moved_NO[RKI_LANES], moved_C2H2[RKI_LANES],
        moved_HCN[RKI_LANES], moved_N[RKI_LANES], moved_CO[RKI_LANES], moved_H[RKI_LANES],
        moved_CH4[RKI_LANES], moved_NH3[RKI_LANES], moved_H2O[RKI_LANES], rest[RKI_LANES],
        log_ratio_3[RKI_LANES], weights_6[4][RKI_LANES], bath_powers_3[16][RKI_LANES],
        weights_7[4][RKI_LANES], bath_powers_4[16][RKI_LANES], weights_8[4][RKI_LANES],
        rate_powers_2[48][RKI_LANES], weights_9[3][RKI_LANES], rate_nodes_2[48][RKI_LANES],
        self_held_CH4_2[RKI_LANES], self_held_H2O_2[RKI_LANES], self_held_NH3_2[RKI_LANES],
        self_held_C2H2_2[RKI_LANES], response_2[RKI_LANES], shifts_2[5][RKI_LANES],
        self_held_CH4_3[RKI_LANES], self_held_H2O_3[RKI_LANES], self_held_NH3_3[RKI_LANES],
        self_held_C2H2_3[RKI_LANES], response_3[RKI_LANES], shifts_3[5][RKI_LANES],
        self_log_pool_2[RKI_LANES], self_log_particles_2[RKI_LANES], weights_10[3][RKI_LANES],
        rate_nodes_3[48][RKI_LANES];
    RKI_ALIGNED double kept[13][RKI_LANES], density[RKI_LANES], y_CH4[RKI_LANES], y_CO[RKI_LANES],
        y_H2O[RKI_LANES], y_CO2[RKI_LANES], y_NH3[RKI_LANES], y_N2[RKI_LANES], y_HCN[RKI_LANES],
        y_C2H2[RKI_LANES], y_H[RKI_LANES], y_NO[RKI_LANES], y_C[RKI_LANES], others_NH3[RKI_LANES],
        others_H2O[RKI_LANES], others_CH4[RKI_LANES], others_C2H2[RKI_LANES], totals_0[RKI_LANES],
        totals_1[RKI_LANES], totals_2[RKI_LANES], y[13][RKI_LANES], y_CH4_2[RKI_LANES],
        y_CO_2[RKI_LANES], y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES], y_NH3_2[RKI_LANES],
        y_N2_2[RKI_LANES], y_HCN_2[RKI_LANES], y_C2H2_2[RKI_LANES], y_NO_2[RKI_LANES],
        y_H_2[RKI_LANES], new_CH4[RKI_LANES], new_CO[RKI_LANES], new_H2O[RKI_LANES],
        new_CO2[RKI_LANES], new_NH3[RKI_LANES], new_N2[RKI_LANES], new_HCN[RKI_LANES],
        new_C2H2[RKI_LANES], new_NO[RKI_LANES], new_H[RKI_LANES], bound[RKI_LANES],
        density_2[RKI_LANES], y_CH4_4[RKI_LANES], y_CO_4[RKI_LANES], y_H2O_4[RKI_LANES],
        y_CO2_4[RKI_LANES], y_NH3_4[RKI_LANES], y_N2_4[RKI_LANES], y_HCN_4[RKI_LANES],
        y_C2H2_4[RKI_LANES], y_H_3[RKI_LANES], y_NO_4[RKI_LANES], y_C_2[RKI_LANES],
        others_NH3_2[RKI_LANES], others_H2O_2[RKI_LANES], log_ratio_4[RKI_LANES],
        split_CH4[RKI_LANES], split_NH3[RKI_LANES], split_H2O[RKI_LANES], split_C2H2[RKI_LANES],
        others_CH4_2[RKI_LANES], others_C2H2_2[RKI_LANES], y_CH4_5[RKI_LANES], y_H2O_5[RKI_LANES],
        y_NH3_5[RKI_LANES], y_C2H2_5[RKI_LANES], held_CH4[RKI_LANES], held_H2O[RKI_LANES],
        held_NH3[RKI_LANES], held_C2H2[RKI_LANES], bound_2[RKI_LANES], self_log_pool[RKI_LANES],
        self_log_particles[RKI_LANES], balance[RKI_LANES], hydrogen_other_2[RKI_LANES],
        hydrogen_rate_2[RKI_LANES], y_2[13][RKI_LANES], y_3[13][RKI_LANES], pool_2[RKI_LANES],
        particles[RKI_LANES], balance_2[RKI_LANES], y_CH4_6[RKI_LANES], y_CO_5[RKI_LANES],
        y_H2O_6[RKI_LANES], y_HCN_5[RKI_LANES], y_C2H2_6[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES], offsets_3[2][RKI_LANES],
        offsets_0[RKI_LANES], offsets_1[RKI_LANES], offsets_2_2[RKI_LANES],
        offsets_4[3][RKI_LANES], offsets_5[3][RKI_LANES], is_off[RKI_LANES], goes_on[1][RKI_LANES],
        offsets_6[3][RKI_LANES], offsets_7[3][RKI_LANES], offsets_8[3][RKI_LANES],
        offsets_9[2][RKI_LANES], offsets_10[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30;
    const int is_step = operation < 2/*TENDENCIES*/;
    const int has_work = (operation >= 2/*TENDENCIES*/) | (dt > 0.0);
    int any_is_rare;
    RKI_NAME(read_air_stage_5)(T, P, air[0], air[1], has_work, &any_is_rare, cells);
    if (is_step) {
        int any_found;
        RKI_NAME(count_negative_stage_10)(x, &any_found, cells);
        if (any_found) {
            RKI_NAME(count_negative_stage_6)(x, job, cells);
        }
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_4)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        const double blank = rki_where_f64(operation == 2/*TENDENCIES*/, 0.0,
            (double)rki_view_u32(0x7fc00000u));
        RKI_NAME(guarded_stage_19)(x, is_step, blank, kept, cells);
    }
    const int sizes_0 = table->rki_sections[5].shape[1];
    const int pressures = table->rki_sections[3].shape[0];
    const int temperatures = table->rki_sections[3].shape[1];
    const int strides_1 = 28 * temperatures;
    const int far_2 = 28 + strides_1;
    RKI_NAME(fields_at_stage)(air[0], T_2, air[1], P_2, sizes_0, cube_data, place_0, place_1,
        temperatures, pressures, strides_1, offsets[0], offsets[1], weights[0], weights[1],
        weights[2], cells);
    RKI_NAME(blend_f32)(gas_nodes_data, 3, 28, offsets, weights, gas_nodes, far_2, cells, job);
    if (operation == 0/*IMPLICIT*/) {
        const double dt_2 = rki_min_f64(dt, 1e+30);
        const float dt_3 = (float)dt_2;
        const int lengths_0 = table->rki_sections[5].shape[1];
        const float last = (float)(cube_data[0] - 1) * 0.999999f;
        const int a = 16 * lengths_0;
        const int strides_2 = a * cube_data[1];
        const int far_3 = 16 + a + strides_2;
        RKI_NAME(start_stage_2)(x, constants_data, 1.0 / (0.5 + constants_data[4]),
            constants_data[0] > 0.0, density, y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, y_HCN,
            y_C2H2, y_H, y_NO, y_C, others_NH3, others_H2O, log_ratio,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, place_0, place_1,
            a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2], weights_2[0], weights_2[1],
            weights_2[2], weights_2[3], cells);
        RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_2, weights_2, bath_powers, far_3,
            cells, job);
        RKI_NAME(begin_stage_2)(bath_powers, gas_nodes, log_ratio, dt_3, dt_3 + 0.001f, y_CH4,
            y_C2H2, y_C, others_CH4, others_C2H2, y_H2O, others_H2O, y_NH3, others_NH3, y_CO,
            y_CO2, y_HCN, totals_0, y_N2, y_NO, totals_1, totals_2, y, y_H, state,
            (float)constants_data[4], cells);
        if (t) {
            RKI_NAME(settle_stage)(gas_nodes, self_held_CH4, self_held_H2O, self_held_NH3,
                self_held_C2H2, response, shifts, cells);
            RKI_ROLLED for (int turn = 0; turn < 12; turn++) {
                RKI_NAME(settle_stage_4)(shifts, self_held_CH4, gas_nodes, self_held_H2O,
                    self_held_NH3, self_held_C2H2, y, response, totals_0, totals_1, totals_2,
                    constants_data, cells);
            }
            int any_found_2;
            RKI_NAME(restore_stage_3)(y, totals_0, totals_1, totals_2, &any_found_2, cells);
            if (any_found_2) {
                RKI_ROLLED for (int turn_2 = 0; turn_2 < 3; turn_2++) {
                    RKI_NAME(restore_stage_4)(y, totals_0, totals_1, totals_2, cells);
                }
                RKI_NAME(fit_stage_3)(y, totals_0, totals_1, totals_2, cells);
            }
            RKI_NAME(settle_stage_5)(y, self_held_CH4, self_held_H2O, self_held_NH3,
                self_held_C2H2, constants_data, gas_nodes, state[4/*POOL*/], state[3/*ACTIVITY*/],
                cells);
        }
        if (!t) {
            RKI_ORDER(order, cells);
            RKI_ROLLED for (int turn_3 = 0; turn_3 < 48; turn_3++) {
                RKI_NAME(attempt_stage_4)(y, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2, y_N2_2,
                    y_HCN_2, y_C2H2_2, y_NO_2, y_H_2, state[0/*LEFT*/], left, state[1/*NEXT*/],
                    length, (float)dt_2, seconds, y_CH4_3, y_CO_3, y_H2O_3, y_CO2_3, y_NH3_3,
                    y_N2_3, y_HCN_3, y_C2H2_3, y_NO_3, start, cells);
                const int pressures_2 = table->rki_sections[4].shape[0];
                const int temperatures_2 = table->rki_sections[4].shape[1];
                const int strides_1_2 = 48 * temperatures_2;
                const int far_4 = 48 + strides_1_2;
                RKI_NAME(fields_at_stage_2)(state[5/*BALANCE*/], state[6/*OTHER*/],
                    state[7/*RATE*/], state[4/*POOL*/], seconds, start, log_ratio_2, T_2, P_2,
                    temperatures_2, pressures_2, strides_1_2, offsets_3[0], offsets_3[1],
                    weights_3[0], weights_3[1], weights_3[2], cells);
                RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_3, weights_3, rate_nodes,
                    far_4, cells, job);
                const int lengths_0_2 = table->rki_sections[5].shape[1];
                const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
                const int a_2 = 16 * lengths_0_2;
                const int strides_2_2 = a_2 * cube_data[1];
                const int far_5 = 16 + a_2 + strides_2_2;
                RKI_NAME(interpolate_stage_2)(log_ratio_2, (float)(cube_data[0] - 1) *
                    0.020833312f, rki_view_f32(last_2), last_2, place_0, place_1, a_2, strides_2_2,
                    offsets_0, offsets_1, offsets_2_2, weights_0, weights_1, weights_2_2,
                    weights_3_2, offsets_4[0], offsets_4[1], offsets_4[2], weights_4[0],
                    weights_4[1], weights_4[2], weights_4[3], cells);
                RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_4, weights_4, bath_powers_2,
                    far_5, cells, job);
                RKI_NAME(interpolate_stage_3)(offsets_0, offsets_1, offsets_2_2, offsets_5[0],
                    offsets_5[1], offsets_5[2], weights_0, weights_5[0], weights_1, weights_5[1],
                    weights_2_2, weights_5[2], weights_3_2, weights_5[3], cells);
                RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_5, weights_5, rate_powers,
                    far_5 * 3, cells, job);
                RKI_NAME(attempt_stage_5)(bath_powers_2, gas_nodes, log_ratio_2, y_CH4_3, y_H2O_3,
                    y_NH3_3, y_HCN_3, y_C2H2_3, pool, (float)constants_data[4], y_CO_3, y_CO2_3,
                    y_N2_3, y_NO_3, seconds, start, rate_powers, rate_nodes, hydrogen_balance,
                    hydrogen_other, hydrogen_rate, length, left, state, trust, moved_CO2, moved_N2,
                    moved_NO, moved_C2H2, moved_HCN, moved_N, moved_CO, moved_H, moved_CH4,
                    moved_NH3, moved_H2O, rest, 1000.0f / rki_max_f32((float)dt_2, 1.0f), cells);
                int any_is_off;
                RKI_NAME(attempt_stage_6)(y_CH4_2, moved_CH4, y, y_CO_2, moved_CO, y_H2O_2,
                    moved_H2O, y_CO2_2, moved_CO2, moved_NH3, moved_N, y_NH3_2, y_N2_2, moved_N2,
                    y_HCN_2, moved_HCN, y_C2H2_2, moved_C2H2, y_NO_2, moved_NO, trust, seconds,
                    hydrogen_balance, hydrogen_other, hydrogen_rate, y_H_2, pool, moved_H, left,
                    totals_0, totals_1, totals_2, is_off, &any_is_off, cells);
                if (any_is_off) {
                    RKI_NAME(fit_stage_4)(y, totals_0, totals_1, totals_2, is_off, cells);
                }
                RKI_NAME(step_stage_2)(rest, goes_on[0], cells);
                if (!RKI_REGROUP(order, goes_on[0], cells)) break;
                RKI_SWAP(order, y[0], 13);
                RKI_SWAP(order, state[0], 8);
                RKI_SWAP(order, gas_nodes[0], 28);
                RKI_SWAP(order, T_2, 1);
                RKI_SWAP(order, P_2, 1);
                RKI_SWAP(order, place_0, 1);
                RKI_SWAP(order, place_1, 1);
                RKI_SWAP(order, totals_0, 1);
                RKI_SWAP(order, totals_1, 1);
                RKI_SWAP(order, totals_2, 1);
            }
            RKI_UNGROUP(order, cells);
            RKI_SWAP(order, y[0], 13);
            RKI_SWAP(order, state[0], 8);
            RKI_SWAP(order, gas_nodes[0], 28);
            RKI_SWAP(order, T_2, 1);
            RKI_SWAP(order, P_2, 1);
            RKI_SWAP(order, place_0, 1);
            RKI_SWAP(order, place_1, 1);
            RKI_SWAP(order, totals_0, 1);
            RKI_SWAP(order, totals_1, 1);
            RKI_SWAP(order, totals_2, 1);
            int any_found_3;
            RKI_NAME(restore_stage_3)(y, totals_0, totals_1, totals_2, &any_found_3, cells);
            if (any_found_3) {
                RKI_ROLLED for (int turn_4 = 0; turn_4 < 3; turn_4++) {
                    RKI_NAME(restore_stage_4)(y, totals_0, totals_1, totals_2, cells);
                }
                RKI_NAME(fit_stage_3)(y, totals_0, totals_1, totals_2, cells);
            }
        }
        const int lengths_0_3 = table->rki_sections[5].shape[1];
        const float last_3 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_3 = 16 * lengths_0_3;
        const int strides_2_3 = a_3 * cube_data[1];
        const int far_6 = 16 + a_3 + strides_2_3;
        RKI_NAME(powers_stage_2)(y, new_CH4, new_CO, new_H2O, new_CO2, new_NH3, new_N2, new_HCN,
            new_C2H2, new_NO, new_H, state[4/*POOL*/], log_ratio_3,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_3), last_3, place_0,
            place_1, a_3, strides_2_3, offsets_6[0], offsets_6[1], offsets_6[2], weights_6[0],
            weights_6[1], weights_6[2], weights_6[3], cells);
        RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_6, weights_6, bath_powers_3, far_6,
            cells, job);
        const float unexchanged = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2((float)dt_2 *
            (-1.442695f) * 1000.0f));
        const float unexchanged_2 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2((float)dt_2 *
            (-1.442695f) * 1000.0f));
        const float unexchanged_3 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2((float)dt_2 *
            (-1.442695f) * 1000.0f));
        int any_found_4;
        RKI_NAME(step_stage_6)(bath_powers_3, gas_nodes, log_ratio_3, state[3/*ACTIVITY*/], y_CH4,
            others_CH4, (double)unexchanged, new_CH4, y_NH3, others_NH3, (double)unexchanged_2,
            new_NH3, y_H2O, others_H2O, (double)unexchanged_3, new_H2O, (float)dt_2 * (-1.442695f),
            t, y_C2H2, others_C2H2, new_C2H2, y, new_CO, new_CO2, new_N2, new_HCN, new_NO, new_H,
            bound, &any_found_4, cells);
        if (any_found_4) {
            RKI_NAME(keep_within_hydrogen_stage_2)(bound, y, cells);
        }
        RKI_NAME(step_stage_7)(y, y_CH4, y_CO, y_CO2, y_NH3, y_N2, y_HCN, y_H, y_NO, y_C,
            others_NH3, others_H2O, density, 1.0 - constants_data[0], constants_data, x, out,
            y_H2O, y_C2H2, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        const int lengths_0_4 = table->rki_sections[5].shape[1];
        const float last_4 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_4 = 16 * lengths_0_4;
        const int strides_2_4 = a_4 * cube_data[1];
        const int far_7 = 16 + a_4 + strides_2_4;
        RKI_NAME(start_stage_3)(x, constants_data, 1.0 / (0.5 + constants_data[4]),
            constants_data[0] > 0.0, density_2, y_CH4_4, y_CO_4, y_H2O_4, y_CO2_4, y_NH3_4, y_N2_4,
            y_HCN_4, y_C2H2_4, y_H_3, y_NO_4, y_C_2, others_NH3_2, others_H2O_2, log_ratio_4,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_4), last_4, place_0,
            place_1, a_4, strides_2_4, offsets_7[0], offsets_7[1], offsets_7[2], weights_7[0],
            weights_7[1], weights_7[2], weights_7[3], cells);
        RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_7, weights_7, bath_powers_4, far_7,
            cells, job);
        const int lengths_0_5 = table->rki_sections[5].shape[1];
        const float last_5 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_5 = 48 * lengths_0_5;
        const int strides_2_5 = a_5 * cube_data[1];
        const int far_8 = 48 + a_5 + strides_2_5;
        RKI_NAME(tendencies_stage_7)(bath_powers_4, gas_nodes, log_ratio_4, split_CH4, split_NH3,
            split_H2O, split_C2H2, y_CH4_4, y_C2H2_4, y_C_2, others_CH4_2, others_C2H2_2, y_CH4_5,
            y_H2O_4, others_H2O_2, y_H2O_5, y_NH3_4, others_NH3_2, y_NH3_5, y_C2H2_5, held_CH4,
            held_H2O, held_NH3, held_C2H2, y_HCN_4, bound_2, constants_data, y_CO_4, y_CO2_4,
            y_N2_4, y_NO_4, self_log_pool, self_log_particles, balance, y_H_3, hydrogen_other_2,
            hydrogen_rate_2, (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_5),
            last_5, place_0, place_1, a_5, strides_2_5, offsets_8[0], offsets_8[1], offsets_8[2],
            weights_8[0], weights_8[1], weights_8[2], weights_8[3], cells);
        RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_8, weights_8, rate_powers_2, far_8,
            cells, job);
        const int pressures_3 = table->rki_sections[4].shape[0];
        const int temperatures_3 = table->rki_sections[4].shape[1];
        const int strides_1_3 = 48 * temperatures_3;
        const int far_9 = 48 + strides_1_3;
        RKI_NAME(interpolate_stage_5)(T_2, P_2, temperatures_3, pressures_3, strides_1_3,
            offsets_9[0], offsets_9[1], weights_9[0], weights_9[1], weights_9[2], cells);
        RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_9, weights_9, rate_nodes_2, far_9,
            cells, job);
        RKI_NAME(tendencies_stage_8)(gas_nodes, self_log_pool, self_log_particles, bound_2,
            held_CH4, held_H2O, held_NH3, held_C2H2, log_ratio_4, rate_powers_2, rate_nodes_2,
            y_CH4_5, y_HCN_4, y_H2O_5, y_NO_4, y_N2_4, y_CO2_4, y_CO_4, y_C2H2_5, y_NH3_5, balance,
            y_H_3, hydrogen_rate_2, hydrogen_other_2, split_NH3, bath_powers_4[4], split_C2H2,
            y_CH4_4, split_CH4, others_CH4_2, y_NH3_4, others_NH3_2, y_H2O_4, split_H2O,
            others_H2O_2, y_C2H2_4, others_C2H2_2, density_2, 1.0 - constants_data[0],
            constants_data, x, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(settle_stage_9)(y_2, gas_nodes, self_held_CH4_2, self_held_H2O_2, self_held_NH3_2,
            self_held_C2H2_2, response_2, shifts_2, cells);
        RKI_ROLLED for (int turn_5 = 0; turn_5 < 5; turn_5++) {
            RKI_NAME(settle_stage_10)(shifts_2, self_held_CH4_2, gas_nodes, self_held_H2O_2,
                self_held_NH3_2, self_held_C2H2_2, y_2, response_2, constants_data, cells);
        }
        int any_found_5;
        RKI_NAME(restore_stage_7)(y_2, constants_data, 4e-15 * constants_data[1],
            4e-15 * constants_data[2], 4e-15 * constants_data[3], &any_found_5, cells);
        if (any_found_5) {
            RKI_ROLLED for (int turn_6 = 0; turn_6 < 3; turn_6++) {
                RKI_NAME(restore_stage_8)(y_2, constants_data, 4e-15 * constants_data[1],
                    4e-15 * constants_data[2], 4e-15 * constants_data[3], cells);
            }
            RKI_NAME(fit_stage_6)(y_2, constants_data, 4e-15 * constants_data[1],
                4e-15 * constants_data[2], 4e-15 * constants_data[3], cells);
        }
        RKI_NAME(equilibrium_stage_2)(y_2, self_held_CH4_2, self_held_H2O_2, self_held_NH3_2,
            self_held_C2H2_2, constants_data, gas_nodes, 0.5 + constants_data[4],
            constants_data[0] > 0.0, out, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(settle_stage_9)(y_3, gas_nodes, self_held_CH4_3, self_held_H2O_3, self_held_NH3_3,
            self_held_C2H2_3, response_3, shifts_3, cells);
        RKI_ROLLED for (int turn_7 = 0; turn_7 < 5; turn_7++) {
            RKI_NAME(settle_stage_10)(shifts_3, self_held_CH4_3, gas_nodes, self_held_H2O_3,
                self_held_NH3_3, self_held_C2H2_3, y_3, response_3, constants_data, cells);
        }
        int any_found_6;
        RKI_NAME(restore_stage_7)(y_3, constants_data, 4e-15 * constants_data[1],
            4e-15 * constants_data[2], 4e-15 * constants_data[3], &any_found_6, cells);
        if (any_found_6) {
            RKI_ROLLED for (int turn_8 = 0; turn_8 < 3; turn_8++) {
                RKI_NAME(restore_stage_8)(y_3, constants_data, 4e-15 * constants_data[1],
                    4e-15 * constants_data[2], 4e-15 * constants_data[3], cells);
            }
            RKI_NAME(fit_stage_6)(y_3, constants_data, 4e-15 * constants_data[1],
                4e-15 * constants_data[2], 4e-15 * constants_data[3], cells);
        }
        const int pressures_4 = table->rki_sections[4].shape[0];
        const int temperatures_4 = table->rki_sections[4].shape[1];
        const int strides_1_4 = 48 * temperatures_4;
        const int far_10 = 48 + strides_1_4;
        RKI_NAME(settle_stage_11)(y_3, self_held_CH4_3, self_held_H2O_3, self_held_NH3_3,
            self_held_C2H2_3, pool_2, constants_data, particles, gas_nodes[15], gas_nodes[10],
            self_log_pool_2, gas_nodes[13], self_log_particles_2, gas_nodes[8/*H*/], balance_2,
            y_CH4_6, y_CO_5, y_H2O_6, y_HCN_5, y_C2H2_6, T_2, P_2, temperatures_4, pressures_4,
            strides_1_4, offsets_10[0], offsets_10[1], weights_10[0], weights_10[1], weights_10[2],
            cells);
        RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_10, weights_10, rate_nodes_3, far_10,
            cells, job);
        RKI_NAME(timescales_stage_2)(gas_nodes, y_CH4_6, y_CO_5, y_H2O_6, y_HCN_5, y_C2H2_6,
            self_log_pool_2, self_log_particles_2, pool_2, particles, balance_2, rate_nodes_3, out,
            cells);
    }
    if (any_is_rare) {
        RKI_NAME(guarded_stage_10)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(any_f64)(RKI_PARAMETERS(double, double, double)) {
    if (table->scheme == RK_TSAI2018 && table->method == RK_TABLE)
        RKI_NAME(tsai2018_table_any_f64)(table, operation, x, out, T, P, dt, cells, job);
    if (table->scheme == RK_TSAI2018 && table->method == RK_DIRECT)
        RKI_NAME(tsai2018_direct_any_f64)(table, operation, x, out, T, P, dt, cells, job);
    if (table->scheme == RK_COUPLED && table->method == RK_TABLE)
        RKI_NAME(coupled_table_any_f64)(table, operation, x, out, T, P, dt, cells, job);
}
