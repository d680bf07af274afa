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

RKI_STAGE void RKI_NAME(interpolate_stage_3)(double *log_P, double given, double *log_T,
    double given_2, int strides_1, int *offsets_a, int *offsets_b, double *weights_a,
    double *weights_b, double *weights_c, int cells) {
    RKI_EACH_CELL {
        const double place_0 = (log_P[i] - -6.907755278982137) * given;
        const double place_1 = (log_T[i] - 5.298317366548036) * given_2;
        int offset, offset_2;
        double weight, weight_2, weight_3;
        rki_simplex_f64(place_0, place_1, strides_1, &offset, &offset_2, &weight, &weight_2,
            &weight_3);
        offsets_a[i] = offset;
        offsets_b[i] = offset_2;
        weights_a[i] = weight;
        weights_b[i] = weight_2;
        weights_c[i] = weight_3;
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

RKI_STAGE void RKI_NAME(tendencies_stage_3)(RKI_ROWS(float, x), const float *constants32_data,
    float given, int given_2, float *density_at, float *y_CH4_at, float *families_CO_at,
    float *y_H2O_at, float *families_CO2_at, float *y_NH3_at, float *families_N2_at,
    float *families_HCN_at, float *families_C2H2_at, float *families_NO_at, float *y_C_at,
    float *y_N_at, float *y_O_at, float nodes[][RKI_LANES], float *families_CH4_at,
    float *families_H2O_at, float *families_NH3_at, float *changes_H_at, float *excess_at,
    float given_16, rki_u32 given_17, float last, float *T, float *P, int temperatures,
    const int *cube_data, int a, int strides_2, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const float t = rki_growth_f32(rki_max_f32(0.0f, x[0/*CH4*/][i]) * constants32_data[18],
            rki_max_f32(0.0f, x[1/*CO*/][i]) * constants32_data[19], rki_max_f32(0.0f,
            x[3/*CO2*/][i]) * constants32_data[21], rki_max_f32(0.0f,
            x[4/*NH3*/][i]) * constants32_data[22], rki_max_f32(0.0f,
            x[5/*N2*/][i]) * constants32_data[23], rki_max_f32(0.0f,
            x[6/*HCN*/][i]) * constants32_data[24], rki_max_f32(0.0f,
            x[8/*H*/][i]) * constants32_data[26], rki_max_f32(0.0f,
            x[9/*NO*/][i]) * constants32_data[27], rki_max_f32(0.0f,
            x[10/*C*/][i]) * constants32_data[28], rki_max_f32(0.0f,
            x[11/*N*/][i]) * constants32_data[29], rki_max_f32(0.0f,
            x[12/*O*/][i]) * constants32_data[30]);
        const float atoms = (1.0f - t) * given;
        const float density = rki_where_f32(given_2, 1.0f, rki_max_f32(atoms, 0.01f));
        density_at[i] = density;
        const float particles = 1.0f / density;
        const float given_3 = rki_max_f32(0.0f, x[0/*CH4*/][i]) * constants32_data[18];
        const float given_4 = rki_max_f32(0.0f, x[1/*CO*/][i]) * constants32_data[19];
        const float given_5 = rki_max_f32(0.0f, x[2/*H2O*/][i]) * constants32_data[20];
        const float given_6 = rki_max_f32(0.0f, x[3/*CO2*/][i]) * constants32_data[21];
        const float given_7 = rki_max_f32(0.0f, x[4/*NH3*/][i]) * constants32_data[22];
        const float given_8 = rki_max_f32(0.0f, x[5/*N2*/][i]) * constants32_data[23];
        const float given_9 = rki_max_f32(0.0f, x[6/*HCN*/][i]) * constants32_data[24];
        const float given_10 = rki_max_f32(0.0f, x[7/*C2H2*/][i]) * constants32_data[25];
        const float given_11 = rki_max_f32(0.0f, x[8/*H*/][i]) * constants32_data[26];
        const float given_12 = rki_max_f32(0.0f, x[9/*NO*/][i]) * constants32_data[27];
        const float given_13 = rki_max_f32(0.0f, x[10/*C*/][i]) * constants32_data[28];
        const float given_14 = rki_max_f32(0.0f, x[11/*N*/][i]) * constants32_data[29];
        const float given_15 = rki_max_f32(0.0f, x[12/*O*/][i]) * constants32_data[30];
        const float y_CH4 = given_3 * particles;
        y_CH4_at[i] = y_CH4;
        const float families_CO = given_4 * particles;
        families_CO_at[i] = families_CO;
        const float y_H2O = given_5 * particles;
        y_H2O_at[i] = y_H2O;
        const float families_CO2 = given_6 * particles;
        families_CO2_at[i] = families_CO2;
        const float y_NH3 = given_7 * particles;
        y_NH3_at[i] = y_NH3;
        const float families_N2 = given_8 * particles;
        families_N2_at[i] = families_N2;
        const float families_HCN = given_9 * particles;
        families_HCN_at[i] = families_HCN;
        const float families_C2H2 = given_10 * particles;
        families_C2H2_at[i] = families_C2H2;
        const float y_H = given_11 * particles;
        const float families_NO = given_12 * particles;
        families_NO_at[i] = families_NO;
        const float y_C = given_13 * particles;
        y_C_at[i] = y_C;
        const float y_N = given_14 * particles;
        y_N_at[i] = y_N;
        const float y_O = given_15 * particles;
        y_O_at[i] = y_O;
        const float ratio = rki_fine_exp2_f32(nodes[8/*H*/][i]);
        const float families_CH4 = y_CH4 + y_C;
        const float families_H2O = y_H2O + y_O;
        float pool, balance;
        rki_balanced_hydrogen_f32(y_CH4, y_H2O, y_NH3, families_HCN, families_C2H2, ratio, &pool,
            &balance);
        const float rest = pool * 0.5f + constants32_data[4];
        const float particles_2 = rest + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles_2);
        const float crowding = particles_2 / (rest + rki_min_f32(y_H, pool) * 0.5f);
        const float own = rki_rough_exp2_f32(nodes[13][i]);
        const float catalysed_0 = rki_rough_exp2_f32(nodes[14][i]);
        const float catalysed_1 = rki_rough_exp2_f32(nodes[15][i]);
        const float catalysed_2 = rki_rough_exp2_f32(nodes[16][i]);
        const float catalysed_3 = rki_rough_exp2_f32(nodes[17][i]);
        const float catalysed_4 = rki_rough_exp2_f32(nodes[18][i]);
        const float t_2 = catalysed_0 * families_CH4 + catalysed_1 * families_CO +
            catalysed_2 * families_H2O;
        const float recombination = own + (t_2 + catalysed_3 * families_HCN +
            catalysed_4 * families_C2H2);
        const float hydrogen_other = ratio * rest * pool / (2.0f * particles_2 * pull);
        const float hydrogen_rate = recombination * pull * crowding * crowding;
        const float families_CH4_2 = y_CH4 + y_C;
        families_CH4_at[i] = families_CH4_2;
        const float families_H2O_2 = y_H2O + y_O;
        families_H2O_at[i] = families_H2O_2;
        const float families_NH3 = y_NH3 + y_N;
        families_NH3_at[i] = families_NH3;
        const float changes_H = hydrogen_rate * (balance - y_H) * (y_H + hydrogen_other);
        changes_H_at[i] = changes_H;
        const float now = rki_log_ratio_f32(pool, y_H);
        const float excess = rki_excess_of_f32(now, nodes[8/*H*/][i]);
        excess_at[i] = excess;
        const float value = rki_min_f32(rki_max_f32(now, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_16;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_17, last,
            along);
        float place_0, place_1;
        rki_places_f32(T[i], P[i], temperatures, cube_data[1], &place_0, &place_1);
        int offset, offset_2, offset_3;
        float weight, weight_2, weight_3, weight_4;
        rki_simplex_f32_3(place_0, place_1, place_2, a, strides_2, &offset, &offset_2, &offset_3,
            &weight, &weight_2, &weight_3, &weight_4);
        offsets_a[i] = offset;
        offsets_b[i] = offset_2;
        offsets_c[i] = offset_3;
        weights_a[i] = weight;
        weights_b[i] = weight_2;
        weights_c[i] = weight_3;
        weights_d[i] = weight_4;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_4)(float nodes[][RKI_LANES], float powers[][RKI_LANES],
    float *excess, float *families_CH4, float *families_H2O, float *families_CO,
    float *families_CO2, float *families_NH3, float *families_N2, float *families_HCN,
    float *families_C2H2, float *families_NO, float *y_CH4, float *y_C, float *y_NH3, float *y_N,
    float *y_H2O, float *y_O, float *changes_H, float *density, float given,
    const float *constants32_data, RKI_ROWS(float, x), RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float consumed = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made = nodes[1/*CO*/][i] + 768.0f - 768.0f;
        const float forward = nodes[19][i] + powers[0][i] * excess[i];
        const float logs_1 = consumed - made + powers[1][i] * excess[i];
        const float log_2 = forward + logs_1;
        const float onward = rki_fine_exp2_f32(rki_min_f32(forward,
            100.0f)) * families_CH4[i] * families_H2O[i];
        const float back = rki_fine_exp2_f32(rki_min_f32(log_2, 100.0f)) * families_CO[i];
        const float flow = onward - back;
        const float rates_CH4 = flow * (-1.0f);
        const float rates_H2O = flow * (-1.0f);
        const float consumed_2 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made_2 = nodes[3/*CO2*/][i] + 768.0f - 768.0f;
        const float forward_2 = nodes[20][i] + powers[2][i] * excess[i];
        const float logs_1_2 = consumed_2 - made_2 + powers[3][i] * excess[i];
        const float log_3 = forward_2 + logs_1_2;
        const float onward_2 = rki_fine_exp2_f32(rki_min_f32(forward_2,
            100.0f)) * families_CO[i] * families_H2O[i];
        const float back_2 = rki_fine_exp2_f32(rki_min_f32(log_3, 100.0f)) * families_CO2[i];
        const float flow_2 = onward_2 - back_2;
        const float rates_CO = flow + flow_2 * (-1.0f);
        const float rates_H2O_2 = rates_H2O + flow_2 * (-1.0f);
        const float consumed_3 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_3 = nodes[5/*N2*/][i] + 768.0f - 768.0f;
        const float forward_3 = nodes[21][i] + powers[4][i] * excess[i];
        const float logs_1_3 = consumed_3 - made_3 + powers[5][i] * excess[i];
        const float log_4 = forward_3 + logs_1_3;
        const float onward_3 = rki_fine_exp2_f32(rki_min_f32(forward_3,
            100.0f)) * families_NH3[i] * families_NH3[i];
        const float back_3 = rki_fine_exp2_f32(rki_min_f32(log_4, 100.0f)) * families_N2[i];
        const float flow_3 = onward_3 - back_3;
        const float rates_NH3 = flow_3 * (-2.0f);
        const float consumed_4 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_4 = nodes[6/*HCN*/][i] + 768.0f - 768.0f;
        const float forward_4 = nodes[22][i] + powers[6][i] * excess[i];
        const float logs_1_4 = consumed_4 - made_4 + powers[7][i] * excess[i];
        const float log_5 = forward_4 + logs_1_4;
        const float onward_4 = rki_fine_exp2_f32(rki_min_f32(forward_4,
            100.0f)) * families_CH4[i] * families_NH3[i];
        const float back_4 = rki_fine_exp2_f32(rki_min_f32(log_5, 100.0f)) * families_HCN[i];
        const float flow_4 = onward_4 - back_4;
        const float rates_CH4_2 = rates_CH4 + flow_4 * (-1.0f);
        const float rates_NH3_2 = rates_NH3 + flow_4 * (-1.0f);
        const float consumed_5 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_5 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float forward_5 = nodes[23][i] + powers[8][i] * excess[i];
        const float logs_1_5 = consumed_5 - made_5 + powers[9][i] * excess[i];
        const float log_6 = forward_5 + logs_1_5;
        const float onward_5 = rki_fine_exp2_f32(rki_min_f32(forward_5,
            100.0f)) * families_CO[i] * families_NH3[i];
        const float back_5 = rki_fine_exp2_f32(rki_min_f32(log_6,
            100.0f)) * families_HCN[i] * families_H2O[i];
        const float flow_5 = onward_5 - back_5;
        const float rates_CO_2 = rates_CO + flow_5 * (-1.0f);
        const float rates_NH3_3 = rates_NH3_2 + flow_5 * (-1.0f);
        const float rates_HCN = flow_4 + flow_5;
        const float rates_H2O_3 = rates_H2O_2 + flow_5;
        const float consumed_6 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float made_6 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f;
        const float forward_6 = nodes[24][i] + powers[10][i] * excess[i];
        const float logs_1_6 = consumed_6 - made_6 + powers[11][i] * excess[i];
        const float log_7 = forward_6 + logs_1_6;
        const float onward_6 = rki_fine_exp2_f32(rki_min_f32(forward_6,
            100.0f)) * families_CH4[i] * families_CH4[i];
        const float back_6 = rki_fine_exp2_f32(rki_min_f32(log_7, 100.0f)) * families_C2H2[i];
        const float flow_6 = onward_6 - back_6;
        const float rates_CH4_3 = rates_CH4_2 + flow_6 * (-2.0f);
        const float consumed_7 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float made_7 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float forward_7 = nodes[25][i] + powers[12][i] * excess[i];
        const float logs_1_7 = consumed_7 - made_7 + powers[13][i] * excess[i];
        const float log_8 = forward_7 + logs_1_7;
        const float onward_7 = rki_fine_exp2_f32(rki_min_f32(forward_7,
            100.0f)) * families_CH4[i] * families_CO[i];
        const float back_7 = rki_fine_exp2_f32(rki_min_f32(log_8,
            100.0f)) * families_C2H2[i] * families_H2O[i];
        const float flow_7 = onward_7 - back_7;
        const float rates_CH4_4 = rates_CH4_3 + flow_7 * (-1.0f);
        const float rates_CO_3 = rates_CO_2 + flow_7 * (-1.0f);
        const float rates_C2H2 = flow_6 + flow_7;
        const float rates_H2O_4 = rates_H2O_3 + flow_7;
        const float consumed_8 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_8 = nodes[5/*N2*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float forward_8 = nodes[26][i] + powers[14][i] * excess[i];
        const float logs_1_8 = consumed_8 - made_8 + powers[15][i] * excess[i];
        const float log_9 = forward_8 + logs_1_8;
        const float onward_8 = rki_fine_exp2_f32(rki_min_f32(forward_8,
            100.0f)) * families_HCN[i] * families_NH3[i];
        const float back_8 = rki_fine_exp2_f32(rki_min_f32(log_9,
            100.0f)) * families_N2[i] * families_CH4[i];
        const float flow_8 = onward_8 - back_8;
        const float changes_HCN = rates_HCN + flow_8 * (-1.0f);
        const float rates_NH3_4 = rates_NH3_3 + flow_8 * (-1.0f);
        const float rates_N2 = flow_3 + flow_8;
        const float rates_CH4_5 = rates_CH4_4 + flow_8;
        const float consumed_9 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made_9 = nodes[9/*NO*/][i] + 768.0f - 768.0f;
        const float forward_9 = nodes[27][i] + powers[16][i] * excess[i];
        const float logs_1_9 = consumed_9 - made_9 + powers[17][i] * excess[i];
        const float log_10 = forward_9 + logs_1_9;
        const float onward_9 = rki_fine_exp2_f32(rki_min_f32(forward_9,
            100.0f)) * families_NH3[i] * families_H2O[i];
        const float back_9 = rki_fine_exp2_f32(rki_min_f32(log_10, 100.0f)) * families_NO[i];
        const float flow_9 = onward_9 - back_9;
        const float rates_NH3_5 = rates_NH3_4 + flow_9 * (-1.0f);
        const float rates_H2O_5 = rates_H2O_4 + flow_9 * (-1.0f);
        const float consumed_10 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[9/*NO*/][i] +
            768.0f - 768.0f);
        const float made_10 = nodes[5/*N2*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float forward_10 = nodes[28][i] + powers[18][i] * excess[i];
        const float logs_1_10 = consumed_10 - made_10 + powers[19][i] * excess[i];
        const float log_11 = forward_10 + logs_1_10;
        const float onward_10 = rki_fine_exp2_f32(rki_min_f32(forward_10,
            100.0f)) * families_NH3[i] * families_NO[i];
        const float back_10 = rki_fine_exp2_f32(rki_min_f32(log_11,
            100.0f)) * families_N2[i] * families_H2O[i];
        const float flow_10 = onward_10 - back_10;
        const float rates_NH3_6 = rates_NH3_5 + flow_10 * (-1.0f);
        const float changes_NO = flow_9 + flow_10 * (-1.0f);
        const float changes_N2 = rates_N2 + flow_10;
        const float rates_H2O_6 = rates_H2O_5 + flow_10;
        const float consumed_11 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float made_11 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[3/*CO2*/][i] +
            768.0f - 768.0f);
        const float forward_11 = nodes[29][i] + powers[20][i] * excess[i];
        const float logs_1_11 = consumed_11 - made_11 + (powers[3][i] +
            powers[1][i] * (-1.0f)) * excess[i];
        const float log_12 = forward_11 + logs_1_11;
        const float onward_11 = rki_fine_exp2_f32(rki_min_f32(forward_11,
            100.0f)) * families_CO[i] * families_CO[i];
        const float back_11 = rki_fine_exp2_f32(rki_min_f32(log_12,
            100.0f)) * families_CH4[i] * families_CO2[i];
        const float flow_11 = onward_11 - back_11;
        const float changes_CO = rates_CO_3 + flow_11 * (-2.0f);
        const float rates_CH4_6 = rates_CH4_5 + flow_11;
        const float changes_CO2 = flow_2 + flow_11;
        const float shift = powers[21][i] * excess[i];
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes[10][i] + shift, 100.0f));
        const float shift_2 = powers[22][i] * excess[i];
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes[11][i] + shift_2, 100.0f));
        const float shift_3 = powers[23][i] * excess[i];
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes[12][i] + shift_3, 100.0f));
        const float exchange = (y_CH4[i] * split - y_C[i]) * 1000.0f;
        const float share = 1.0f / (1.0f + split);
        const float changes_CH4 = (rates_CH4_6 - exchange) * share;
        const float changes_C = rates_CH4_6 * (split * share) + exchange * share;
        const float exchange_2 = (y_NH3[i] * split_2 - y_N[i]) * 1000.0f;
        const float share_2 = 1.0f / (1.0f + split_2);
        const float changes_NH3 = (rates_NH3_6 - exchange_2) * share_2;
        const float changes_N = rates_NH3_6 * (split_2 * share_2) + exchange_2 * share_2;
        const float exchange_3 = (y_H2O[i] * split_3 - y_O[i]) * 1000.0f;
        const float share_3 = 1.0f / (1.0f + split_3);
        const float rates_H2O_7 = (rates_H2O_6 - exchange_3) * share_3;
        const float changes_O = rates_H2O_6 * (split_3 * share_3) + exchange_3 * share_3;
        const float t = rki_growth_f32_2(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_NO, changes_H[i], changes_C, changes_N, changes_O);
        const float swelling = t * density[i] * given;
        const float unit = density[i] * constants32_data[5];
        const float value = changes_CH4 * unit - rki_max_f32(0.0f, x[0/*CH4*/][i]) * swelling;
        const float unit_2 = density[i] * constants32_data[6];
        const float value_2 = changes_CO * unit_2 - rki_max_f32(0.0f, x[1/*CO*/][i]) * swelling;
        const float unit_3 = density[i] * constants32_data[7];
        const float value_3 = rates_H2O_7 * unit_3 - rki_max_f32(0.0f, x[2/*H2O*/][i]) * swelling;
        const float unit_4 = density[i] * constants32_data[8];
        const float value_4 = changes_CO2 * unit_4 - rki_max_f32(0.0f, x[3/*CO2*/][i]) * swelling;
        const float unit_5 = density[i] * constants32_data[9];
        const float value_5 = changes_NH3 * unit_5 - rki_max_f32(0.0f, x[4/*NH3*/][i]) * swelling;
        const float unit_6 = density[i] * constants32_data[10];
        const float value_6 = changes_N2 * unit_6 - rki_max_f32(0.0f, x[5/*N2*/][i]) * swelling;
        const float unit_7 = density[i] * constants32_data[11];
        const float value_7 = changes_HCN * unit_7 - rki_max_f32(0.0f, x[6/*HCN*/][i]) * swelling;
        const float unit_8 = density[i] * constants32_data[12];
        const float value_8 = rates_C2H2 * unit_8 - rki_max_f32(0.0f, x[7/*C2H2*/][i]) * swelling;
        const float unit_9 = density[i] * constants32_data[13];
        const float value_9 = changes_H[i] * unit_9 - rki_max_f32(0.0f, x[8/*H*/][i]) * swelling;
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

RKI_STAGE void RKI_NAME(value_stage_3)(float nodes[][RKI_LANES], float y[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        y[0/*CH4*/][i] = rki_fine_exp2_f32(nodes[0/*CH4*/][i] + 768.0f - 768.0f);
        y[1/*CO*/][i] = rki_fine_exp2_f32(nodes[1/*CO*/][i] + 768.0f - 768.0f);
        y[2/*H2O*/][i] = rki_fine_exp2_f32(nodes[2/*H2O*/][i] + 768.0f - 768.0f);
        y[3/*CO2*/][i] = rki_fine_exp2_f32(nodes[3/*CO2*/][i] + 768.0f - 768.0f);
        y[4/*NH3*/][i] = rki_fine_exp2_f32(nodes[4/*NH3*/][i] + 768.0f - 768.0f);
        y[5/*N2*/][i] = rki_fine_exp2_f32(nodes[5/*N2*/][i] + 768.0f - 768.0f);
        y[6/*HCN*/][i] = rki_fine_exp2_f32(nodes[6/*HCN*/][i] + 768.0f - 768.0f);
        y[7/*C2H2*/][i] = rki_fine_exp2_f32(nodes[7/*C2H2*/][i] + 768.0f - 768.0f);
        y[9/*NO*/][i] = rki_fine_exp2_f32(nodes[9/*NO*/][i] + 768.0f - 768.0f);
    }
}

RKI_STAGE void RKI_NAME(tabulate_stage_4)(float y[][RKI_LANES], const float *constants32_data,
    int cells) {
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
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_16)(float *nodes_a, float *nodes_b, float *nodes_c,
    float y[][RKI_LANES], float *nodes_d, float given, int given_2, const float *constants32_data,
    RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes_a[i], 100.0f));
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes_b[i], 100.0f));
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes_c[i], 100.0f));
        float y_2, y_3;
        rki_share_out_f32(y[0/*CH4*/][i], split, &y_2, &y_3);
        y[0/*CH4*/][i] = y_2;
        float y_4, y_5;
        rki_share_out_f32(y[4/*NH3*/][i], split_2, &y_4, &y_5);
        y[4/*NH3*/][i] = y_4;
        float y_6, y_7;
        rki_share_out_f32(y[2/*H2O*/][i], split_3, &y_6, &y_7);
        y[2/*H2O*/][i] = y_6;
        float unused, y_8;
        rki_balanced_hydrogen_f32(y_2, y_6, y_4, y[6/*HCN*/][i], y[7/*C2H2*/][i],
            rki_fine_exp2_f32(nodes_d[i]), &unused, &y_8);
        const float y_CO = y[1/*CO*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float t = rki_growth_f32(y_2, y_CO, y_CO2, y_4, y_N2, y_HCN, y_8, y_NO, y_3, y_5,
            y_7);
        const float particles = given + t;
        const float density = rki_where_f32(given_2, 1.0f, 1.0f / particles);
        const float value = y_2 * density * constants32_data[5];
        const float y_C2H2 = y[7/*C2H2*/][i];
        out[0/*CH4*/][i] = value;
        const float value_2 = y_CO * density * constants32_data[6];
        out[1/*CO*/][i] = value_2;
        const float value_3 = y_6 * density * constants32_data[7];
        out[2/*H2O*/][i] = value_3;
        const float value_4 = y_CO2 * density * constants32_data[8];
        out[3/*CO2*/][i] = value_4;
        const float value_5 = y_4 * density * constants32_data[9];
        out[4/*NH3*/][i] = value_5;
        const float value_6 = y_N2 * density * constants32_data[10];
        out[5/*N2*/][i] = value_6;
        const float value_7 = y_HCN * density * constants32_data[11];
        out[6/*HCN*/][i] = value_7;
        const float value_8 = y_C2H2 * density * constants32_data[12];
        out[7/*C2H2*/][i] = value_8;
        const float value_9 = y_8 * density * constants32_data[13];
        out[8/*H*/][i] = value_9;
        const float value_10 = y_NO * density * constants32_data[14];
        out[9/*NO*/][i] = value_10;
        const float value_11 = y_3 * density * constants32_data[15];
        out[10/*C*/][i] = value_11;
        const float value_12 = y_5 * density * constants32_data[16];
        out[11/*N*/][i] = value_12;
        const float value_13 = y_7 * density * constants32_data[17];
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(timescales_stage)(float nodes[][RKI_LANES], float y[][RKI_LANES],
    const float *constants32_data, RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes[10][i], 100.0f));
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes[11][i], 100.0f));
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes[12][i], 100.0f));
        float y_2, y_3;
        rki_share_out_f32(y[0/*CH4*/][i], split, &y_2, &y_3);
        y[0/*CH4*/][i] = y_2;
        float y_4, unused;
        rki_share_out_f32(y[4/*NH3*/][i], split_2, &y_4, &unused);
        y[4/*NH3*/][i] = y_4;
        float y_5, y_6;
        rki_share_out_f32(y[2/*H2O*/][i], split_3, &y_5, &y_6);
        y[2/*H2O*/][i] = y_5;
        float unused_2, y_7;
        rki_balanced_hydrogen_f32(y_2, y_5, y_4, y[6/*HCN*/][i], y[7/*C2H2*/][i],
            rki_fine_exp2_f32(nodes[8/*H*/][i]), &unused_2, &y_7);
        const float families_HCN = y[6/*HCN*/][i];
        const float families_C2H2 = y[7/*C2H2*/][i];
        const float ratio = rki_fine_exp2_f32(nodes[8/*H*/][i]);
        const float families_CH4 = y_2 + y_3;
        const float families_H2O = y_5 + y_6;
        float pool, balance;
        rki_balanced_hydrogen_f32(y_2, y_5, y_4, families_HCN, families_C2H2, ratio, &pool,
            &balance);
        const float rest = pool * 0.5f + constants32_data[4];
        const float particles = rest + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles);
        const float crowding = particles / (rest + rki_min_f32(y_7, pool) * 0.5f);
        const float own = rki_rough_exp2_f32(nodes[13][i]);
        const float catalysed_0 = rki_rough_exp2_f32(nodes[14][i]);
        const float catalysed_1 = rki_rough_exp2_f32(nodes[15][i]);
        const float catalysed_2 = rki_rough_exp2_f32(nodes[16][i]);
        const float catalysed_3 = rki_rough_exp2_f32(nodes[17][i]);
        const float catalysed_4 = rki_rough_exp2_f32(nodes[18][i]);
        const float t = catalysed_0 * families_CH4 + catalysed_1 * y[1/*CO*/][i] +
            catalysed_2 * families_H2O;
        const float recombination = own + (t + catalysed_3 * families_HCN +
            catalysed_4 * families_C2H2);
        const float hydrogen_other = ratio * rest * pool / (2.0f * particles * pull);
        const float hydrogen_rate = recombination * pull * crowding * crowding;
        const float rates_H = hydrogen_rate * (balance + hydrogen_other);
        const float t_2 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float flow = nodes[19][i] + t_2;
        const float rates_CH4 = rki_fine_exp2_f32(flow - (nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        const float rates_H2O = rki_fine_exp2_f32(flow - (nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        const float rates_CO = rki_fine_exp2_f32(flow - (nodes[1/*CO*/][i] + 768.0f - 768.0f));
        const float t_3 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float flow_2 = nodes[20][i] + t_3;
        const float own_2 = rki_fine_exp2_f32(flow_2 - (nodes[1/*CO*/][i] + 768.0f - 768.0f));
        const float rates_CO_2 = rates_CO + own_2;
        const float own_3 = rki_fine_exp2_f32(flow_2 - (nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        const float rates_H2O_2 = rates_H2O + own_3;
        const float rates_CO2 = rki_fine_exp2_f32(flow_2 - (nodes[3/*CO2*/][i] + 768.0f - 768.0f));
        const float t_4 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_3 = nodes[21][i] + t_4;
        const float own_4 = rki_fine_exp2_f32(flow_3 - (nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        const float rates_NH3 = own_4 * 4.0f;
        const float rates_N2 = rki_fine_exp2_f32(flow_3 - (nodes[5/*N2*/][i] + 768.0f - 768.0f));
        const float t_5 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_4 = nodes[22][i] + t_5;
        const float own_5 = rki_fine_exp2_f32(flow_4 - (nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        const float rates_CH4_2 = rates_CH4 + own_5;
        const float own_6 = rki_fine_exp2_f32(flow_4 - (nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        const float rates_NH3_2 = rates_NH3 + own_6;
        const float rates_HCN = rki_fine_exp2_f32(flow_4 - (nodes[6/*HCN*/][i] + 768.0f - 768.0f));
        const float t_6 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_5 = nodes[23][i] + t_6;
        const float own_7 = rki_fine_exp2_f32(flow_5 - (nodes[1/*CO*/][i] + 768.0f - 768.0f));
        const float rates_CO_3 = rates_CO_2 + own_7;
        const float own_8 = rki_fine_exp2_f32(flow_5 - (nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        const float rates_NH3_3 = rates_NH3_2 + own_8;
        const float own_9 = rki_fine_exp2_f32(flow_5 - (nodes[6/*HCN*/][i] + 768.0f - 768.0f));
        const float rates_HCN_2 = rates_HCN + own_9;
        const float own_10 = rki_fine_exp2_f32(flow_5 - (nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        const float rates_H2O_3 = rates_H2O_2 + own_10;
        const float t_7 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float flow_6 = nodes[24][i] + t_7;
        const float own_11 = rki_fine_exp2_f32(flow_6 - (nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        const float rates_CH4_3 = rates_CH4_2 + own_11 * 4.0f;
        const float rates_C2H2 = rki_fine_exp2_f32(flow_6 - (nodes[7/*C2H2*/][i] +
            768.0f - 768.0f));
        const float t_8 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float flow_7 = nodes[25][i] + t_8;
        const float own_12 = rki_fine_exp2_f32(flow_7 - (nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        const float rates_CH4_4 = rates_CH4_3 + own_12;
        const float own_13 = rki_fine_exp2_f32(flow_7 - (nodes[1/*CO*/][i] + 768.0f - 768.0f));
        const float rates_CO_4 = rates_CO_3 + own_13;
        const float own_14 = rki_fine_exp2_f32(flow_7 - (nodes[7/*C2H2*/][i] + 768.0f - 768.0f));
        const float rates_C2H2_2 = rates_C2H2 + own_14;
        const float own_15 = rki_fine_exp2_f32(flow_7 - (nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        const float rates_H2O_4 = rates_H2O_3 + own_15;
        const float t_9 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_8 = nodes[26][i] + t_9;
        const float own_16 = rki_fine_exp2_f32(flow_8 - (nodes[6/*HCN*/][i] + 768.0f - 768.0f));
        const float rates_HCN_3 = rates_HCN_2 + own_16;
        const float own_17 = rki_fine_exp2_f32(flow_8 - (nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        const float rates_NH3_4 = rates_NH3_3 + own_17;
        const float own_18 = rki_fine_exp2_f32(flow_8 - (nodes[5/*N2*/][i] + 768.0f - 768.0f));
        const float rates_N2_2 = rates_N2 + own_18;
        const float own_19 = rki_fine_exp2_f32(flow_8 - (nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        const float rates_CH4_5 = rates_CH4_4 + own_19;
        const float t_10 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float flow_9 = nodes[27][i] + t_10;
        const float own_20 = rki_fine_exp2_f32(flow_9 - (nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        const float rates_NH3_5 = rates_NH3_4 + own_20;
        const float own_21 = rki_fine_exp2_f32(flow_9 - (nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        const float rates_H2O_5 = rates_H2O_4 + own_21;
        const float rates_NO = rki_fine_exp2_f32(flow_9 - (nodes[9/*NO*/][i] + 768.0f - 768.0f));
        const float t_11 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[9/*NO*/][i] +
            768.0f - 768.0f);
        const float flow_10 = nodes[28][i] + t_11;
        const float own_22 = rki_fine_exp2_f32(flow_10 - (nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        const float rates_NH3_6 = rates_NH3_5 + own_22;
        const float own_23 = rki_fine_exp2_f32(flow_10 - (nodes[9/*NO*/][i] + 768.0f - 768.0f));
        const float rates_NO_2 = rates_NO + own_23;
        const float own_24 = rki_fine_exp2_f32(flow_10 - (nodes[5/*N2*/][i] + 768.0f - 768.0f));
        const float rates_N2_3 = rates_N2_2 + own_24;
        const float own_25 = rki_fine_exp2_f32(flow_10 - (nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        const float rates_H2O_6 = rates_H2O_5 + own_25;
        const float t_12 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float flow_11 = nodes[29][i] + t_12;
        const float own_26 = rki_fine_exp2_f32(flow_11 - (nodes[1/*CO*/][i] + 768.0f - 768.0f));
        const float rates_CO_5 = rates_CO_4 + own_26 * 4.0f;
        const float own_27 = rki_fine_exp2_f32(flow_11 - (nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        const float rates_CH4_6 = rates_CH4_5 + own_27;
        const float own_28 = rki_fine_exp2_f32(flow_11 - (nodes[3/*CO2*/][i] + 768.0f - 768.0f));
        const float rates_CO2_2 = rates_CO2 + own_28;
        const float value = 1.0f / rki_max_f32(rates_CH4_6, 1.1754944e-38f);
        out[0/*CH4*/][i] = value;
        const float value_2 = 1.0f / rki_max_f32(rates_CO_5, 1.1754944e-38f);
        out[1/*CO*/][i] = value_2;
        const float value_3 = 1.0f / rki_max_f32(rates_H2O_6, 1.1754944e-38f);
        out[2/*H2O*/][i] = value_3;
        const float value_4 = 1.0f / rki_max_f32(rates_CO2_2, 1.1754944e-38f);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = 1.0f / rki_max_f32(rates_NH3_6, 1.1754944e-38f);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = 1.0f / rki_max_f32(rates_N2_3, 1.1754944e-38f);
        out[5/*N2*/][i] = value_6;
        const float value_7 = 1.0f / rki_max_f32(rates_HCN_3, 1.1754944e-38f);
        out[6/*HCN*/][i] = value_7;
        const float value_8 = 1.0f / rki_max_f32(rates_C2H2_2, 1.1754944e-38f);
        out[7/*C2H2*/][i] = value_8;
        const float value_9 = 1.0f / rki_max_f32(rates_H, 1.1754944e-38f);
        out[8/*H*/][i] = value_9;
        const float value_10 = 1.0f / rki_max_f32(rates_NO_2, 1.1754944e-38f);
        out[9/*NO*/][i] = value_10;
        const float value_11 = 1.0f / rki_max_f32(rates_CH4_6, 1.1754944e-38f);
        out[10/*C*/][i] = value_11;
        const float value_12 = 1.0f / rki_max_f32(rates_NH3_6, 1.1754944e-38f);
        out[11/*N*/][i] = value_12;
        const float value_13 = 1.0f / rki_max_f32(rates_H2O_6, 1.1754944e-38f);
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

RKI_STAGE void RKI_NAME(guarded_stage_17)(RKI_ROWS(double, x), int is_step, double blank,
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

RKI_STAGE void RKI_NAME(value_stage_4)(float *root, RKI_ROWS(double, out), float *root_2,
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

RKI_STAGE void RKI_NAME(value_stage_5)(float *root, RKI_ROWS(double, out), float *root_2,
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

RKI_STAGE void RKI_NAME(guarded_stage_18)(double *root, RKI_ROWS(double, out), double *root_2,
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

RKI_STAGE void RKI_NAME(guarded_stage_19)(const double *T, const double *P, int *is_solved,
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

RKI_STAGE void RKI_NAME(guarded_stage_20)(RKI_ROWS(double, x), int is_step, double blank,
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

RKI_STAGE void RKI_NAME(tendencies_stage_7)(RKI_ROWS(double, x), const double *constants_data,
    double given, int given_2, double *density_at, double *y_CH4_at, double *families_CO_at,
    double *y_H2O_at, double *families_CO2_at, double *y_NH3_at, double *families_N2_at,
    double *families_HCN_at, double *families_C2H2_at, double *families_NO_at, double *y_C_at,
    double *y_N_at, double *y_O_at, float nodes[][RKI_LANES], double *families_CH4_at,
    double *families_H2O_at, double *families_NH3_at, double *changes_H_at, float *excess_at,
    float given_16, rki_u32 given_17, float last, float *T, float *P, int temperatures,
    const int *cube_data, int a, int strides_2, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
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
        const double families_CO = given_4 * particles;
        families_CO_at[i] = families_CO;
        const double y_H2O = given_5 * particles;
        y_H2O_at[i] = y_H2O;
        const double families_CO2 = given_6 * particles;
        families_CO2_at[i] = families_CO2;
        const double y_NH3 = given_7 * particles;
        y_NH3_at[i] = y_NH3;
        const double families_N2 = given_8 * particles;
        families_N2_at[i] = families_N2;
        const double families_HCN = given_9 * particles;
        families_HCN_at[i] = families_HCN;
        const double families_C2H2 = given_10 * particles;
        families_C2H2_at[i] = families_C2H2;
        const double y_H = given_11 * particles;
        const double families_NO = given_12 * particles;
        families_NO_at[i] = families_NO;
        const double y_C = given_13 * particles;
        y_C_at[i] = y_C;
        const double y_N = given_14 * particles;
        y_N_at[i] = y_N;
        const double y_O = given_15 * particles;
        y_O_at[i] = y_O;
        const double ratio = rki_fine_exp2_f64((double)nodes[8/*H*/][i]);
        const double families_CH4 = y_CH4 + y_C;
        const double families_H2O = y_H2O + y_O;
        double pool, balance;
        rki_balanced_hydrogen_f64(y_CH4, y_H2O, y_NH3, families_HCN, families_C2H2, ratio, &pool,
            &balance);
        const double rest = pool * 0.5 + constants_data[4];
        const double particles_2 = rest + balance * 0.5;
        const double pull = 1.0 + ratio * balance / (4.0 * particles_2);
        const double crowding = particles_2 / (rest + rki_min_f64(y_H, pool) * 0.5);
        const float own = rki_rough_exp2_f32(nodes[13][i]);
        const float catalysed_0 = rki_rough_exp2_f32(nodes[14][i]);
        const float catalysed_1 = rki_rough_exp2_f32(nodes[15][i]);
        const float catalysed_2 = rki_rough_exp2_f32(nodes[16][i]);
        const float catalysed_3 = rki_rough_exp2_f32(nodes[17][i]);
        const float catalysed_4 = rki_rough_exp2_f32(nodes[18][i]);
        const float t_2 = catalysed_0 * (float)families_CH4 + catalysed_1 * (float)families_CO +
            catalysed_2 * (float)families_H2O;
        const float t_3 = t_2 + catalysed_3 * (float)families_HCN +
            catalysed_4 * (float)families_C2H2;
        const float recombination = own + t_3;
        const double hydrogen_other = ratio * rest * pool / (2.0 * particles_2 * pull);
        const double hydrogen_rate = (double)recombination * pull * crowding * crowding;
        const double families_CH4_2 = y_CH4 + y_C;
        families_CH4_at[i] = families_CH4_2;
        const double families_H2O_2 = y_H2O + y_O;
        families_H2O_at[i] = families_H2O_2;
        const double families_NH3 = y_NH3 + y_N;
        families_NH3_at[i] = families_NH3;
        const double changes_H = hydrogen_rate * (balance - y_H) * (y_H + hydrogen_other);
        changes_H_at[i] = changes_H;
        const float now = rki_log_ratio_f64(pool, y_H);
        const float excess = rki_excess_of_f32(now, nodes[8/*H*/][i]);
        excess_at[i] = excess;
        const float value = rki_min_f32(rki_max_f32(now, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_16;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_17, last,
            along);
        float place_0, place_1;
        rki_places_f32(T[i], P[i], temperatures, cube_data[1], &place_0, &place_1);
        int offset, offset_2, offset_3;
        float weight, weight_2, weight_3, weight_4;
        rki_simplex_f32_3(place_0, place_1, place_2, a, strides_2, &offset, &offset_2, &offset_3,
            &weight, &weight_2, &weight_3, &weight_4);
        offsets_a[i] = offset;
        offsets_b[i] = offset_2;
        offsets_c[i] = offset_3;
        weights_a[i] = weight;
        weights_b[i] = weight_2;
        weights_c[i] = weight_3;
        weights_d[i] = weight_4;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_8)(float nodes[][RKI_LANES], float powers[][RKI_LANES],
    float *excess, double *families_CH4, double *families_H2O, double *families_CO,
    double *families_CO2, double *families_NH3, double *families_N2, double *families_HCN,
    double *families_C2H2, double *families_NO, double *y_CH4, double *y_C, double *y_NH3,
    double *y_N, double *y_H2O, double *y_O, double *changes_H, double *density, double given,
    const double *constants_data, RKI_ROWS(double, x), RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const float consumed = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made = nodes[1/*CO*/][i] + 768.0f - 768.0f;
        const float logs_0 = nodes[19][i] + powers[0][i] * excess[i];
        const float logs_1 = consumed - made + powers[1][i] * excess[i];
        const double forward = (double)logs_0;
        const double tilt = (double)logs_1;
        const double log_2 = forward + tilt;
        const double onward = rki_fine_exp2_f64(rki_min_f64(forward,
            100.0)) * families_CH4[i] * families_H2O[i];
        const double back = rki_fine_exp2_f64(rki_min_f64(log_2, 100.0)) * families_CO[i];
        const double flow = onward - back;
        const double rates_CH4 = flow * (-1.0);
        const double rates_H2O = flow * (-1.0);
        const float consumed_2 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made_2 = nodes[3/*CO2*/][i] + 768.0f - 768.0f;
        const float logs_0_2 = nodes[20][i] + powers[2][i] * excess[i];
        const float logs_1_2 = consumed_2 - made_2 + powers[3][i] * excess[i];
        const double forward_2 = (double)logs_0_2;
        const double tilt_2 = (double)logs_1_2;
        const double log_3 = forward_2 + tilt_2;
        const double onward_2 = rki_fine_exp2_f64(rki_min_f64(forward_2,
            100.0)) * families_CO[i] * families_H2O[i];
        const double back_2 = rki_fine_exp2_f64(rki_min_f64(log_3, 100.0)) * families_CO2[i];
        const double flow_2 = onward_2 - back_2;
        const double rates_CO = flow + flow_2 * (-1.0);
        const double rates_H2O_2 = rates_H2O + flow_2 * (-1.0);
        const float consumed_3 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_3 = nodes[5/*N2*/][i] + 768.0f - 768.0f;
        const float logs_0_3 = nodes[21][i] + powers[4][i] * excess[i];
        const float logs_1_3 = consumed_3 - made_3 + powers[5][i] * excess[i];
        const double forward_3 = (double)logs_0_3;
        const double tilt_3 = (double)logs_1_3;
        const double log_4 = forward_3 + tilt_3;
        const double onward_3 = rki_fine_exp2_f64(rki_min_f64(forward_3,
            100.0)) * families_NH3[i] * families_NH3[i];
        const double back_3 = rki_fine_exp2_f64(rki_min_f64(log_4, 100.0)) * families_N2[i];
        const double flow_3 = onward_3 - back_3;
        const double rates_NH3 = flow_3 * (-2.0);
        const float consumed_4 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_4 = nodes[6/*HCN*/][i] + 768.0f - 768.0f;
        const float logs_0_4 = nodes[22][i] + powers[6][i] * excess[i];
        const float logs_1_4 = consumed_4 - made_4 + powers[7][i] * excess[i];
        const double forward_4 = (double)logs_0_4;
        const double tilt_4 = (double)logs_1_4;
        const double log_5 = forward_4 + tilt_4;
        const double onward_4 = rki_fine_exp2_f64(rki_min_f64(forward_4,
            100.0)) * families_CH4[i] * families_NH3[i];
        const double back_4 = rki_fine_exp2_f64(rki_min_f64(log_5, 100.0)) * families_HCN[i];
        const double flow_4 = onward_4 - back_4;
        const double rates_CH4_2 = rates_CH4 + flow_4 * (-1.0);
        const double rates_NH3_2 = rates_NH3 + flow_4 * (-1.0);
        const float consumed_5 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_5 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float logs_0_5 = nodes[23][i] + powers[8][i] * excess[i];
        const float logs_1_5 = consumed_5 - made_5 + powers[9][i] * excess[i];
        const double forward_5 = (double)logs_0_5;
        const double tilt_5 = (double)logs_1_5;
        const double log_6 = forward_5 + tilt_5;
        const double onward_5 = rki_fine_exp2_f64(rki_min_f64(forward_5,
            100.0)) * families_CO[i] * families_NH3[i];
        const double back_5 = rki_fine_exp2_f64(rki_min_f64(log_6,
            100.0)) * families_HCN[i] * families_H2O[i];
        const double flow_5 = onward_5 - back_5;
        const double rates_CO_2 = rates_CO + flow_5 * (-1.0);
        const double rates_NH3_3 = rates_NH3_2 + flow_5 * (-1.0);
        const double rates_HCN = flow_4 + flow_5;
        const double rates_H2O_3 = rates_H2O_2 + flow_5;
        const float consumed_6 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float made_6 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f;
        const float logs_0_6 = nodes[24][i] + powers[10][i] * excess[i];
        const float logs_1_6 = consumed_6 - made_6 + powers[11][i] * excess[i];
        const double forward_6 = (double)logs_0_6;
        const double tilt_6 = (double)logs_1_6;
        const double log_7 = forward_6 + tilt_6;
        const double onward_6 = rki_fine_exp2_f64(rki_min_f64(forward_6,
            100.0)) * families_CH4[i] * families_CH4[i];
        const double back_6 = rki_fine_exp2_f64(rki_min_f64(log_7, 100.0)) * families_C2H2[i];
        const double flow_6 = onward_6 - back_6;
        const double rates_CH4_3 = rates_CH4_2 + flow_6 * (-2.0);
        const float consumed_7 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float made_7 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float logs_0_7 = nodes[25][i] + powers[12][i] * excess[i];
        const float logs_1_7 = consumed_7 - made_7 + powers[13][i] * excess[i];
        const double forward_7 = (double)logs_0_7;
        const double tilt_7 = (double)logs_1_7;
        const double log_8 = forward_7 + tilt_7;
        const double onward_7 = rki_fine_exp2_f64(rki_min_f64(forward_7,
            100.0)) * families_CH4[i] * families_CO[i];
        const double back_7 = rki_fine_exp2_f64(rki_min_f64(log_8,
            100.0)) * families_C2H2[i] * families_H2O[i];
        const double flow_7 = onward_7 - back_7;
        const double rates_CH4_4 = rates_CH4_3 + flow_7 * (-1.0);
        const double rates_CO_3 = rates_CO_2 + flow_7 * (-1.0);
        const double rates_C2H2 = flow_6 + flow_7;
        const double rates_H2O_4 = rates_H2O_3 + flow_7;
        const float consumed_8 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_8 = nodes[5/*N2*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float logs_0_8 = nodes[26][i] + powers[14][i] * excess[i];
        const float logs_1_8 = consumed_8 - made_8 + powers[15][i] * excess[i];
        const double forward_8 = (double)logs_0_8;
        const double tilt_8 = (double)logs_1_8;
        const double log_9 = forward_8 + tilt_8;
        const double onward_8 = rki_fine_exp2_f64(rki_min_f64(forward_8,
            100.0)) * families_HCN[i] * families_NH3[i];
        const double back_8 = rki_fine_exp2_f64(rki_min_f64(log_9,
            100.0)) * families_N2[i] * families_CH4[i];
        const double flow_8 = onward_8 - back_8;
        const double changes_HCN = rates_HCN + flow_8 * (-1.0);
        const double rates_NH3_4 = rates_NH3_3 + flow_8 * (-1.0);
        const double rates_N2 = flow_3 + flow_8;
        const double rates_CH4_5 = rates_CH4_4 + flow_8;
        const float consumed_9 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made_9 = nodes[9/*NO*/][i] + 768.0f - 768.0f;
        const float logs_0_9 = nodes[27][i] + powers[16][i] * excess[i];
        const float logs_1_9 = consumed_9 - made_9 + powers[17][i] * excess[i];
        const double forward_9 = (double)logs_0_9;
        const double tilt_9 = (double)logs_1_9;
        const double log_10 = forward_9 + tilt_9;
        const double onward_9 = rki_fine_exp2_f64(rki_min_f64(forward_9,
            100.0)) * families_NH3[i] * families_H2O[i];
        const double back_9 = rki_fine_exp2_f64(rki_min_f64(log_10, 100.0)) * families_NO[i];
        const double flow_9 = onward_9 - back_9;
        const double rates_NH3_5 = rates_NH3_4 + flow_9 * (-1.0);
        const double rates_H2O_5 = rates_H2O_4 + flow_9 * (-1.0);
        const float consumed_10 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[9/*NO*/][i] +
            768.0f - 768.0f);
        const float made_10 = nodes[5/*N2*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float logs_0_10 = nodes[28][i] + powers[18][i] * excess[i];
        const float logs_1_10 = consumed_10 - made_10 + powers[19][i] * excess[i];
        const double forward_10 = (double)logs_0_10;
        const double tilt_10 = (double)logs_1_10;
        const double log_11 = forward_10 + tilt_10;
        const double onward_10 = rki_fine_exp2_f64(rki_min_f64(forward_10,
            100.0)) * families_NH3[i] * families_NO[i];
        const double back_10 = rki_fine_exp2_f64(rki_min_f64(log_11,
            100.0)) * families_N2[i] * families_H2O[i];
        const double flow_10 = onward_10 - back_10;
        const double rates_NH3_6 = rates_NH3_5 + flow_10 * (-1.0);
        const double changes_NO = flow_9 + flow_10 * (-1.0);
        const double changes_N2 = rates_N2 + flow_10;
        const double rates_H2O_6 = rates_H2O_5 + flow_10;
        const float consumed_11 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float made_11 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[3/*CO2*/][i] +
            768.0f - 768.0f);
        const float logs_0_11 = nodes[29][i] + powers[20][i] * excess[i];
        const float logs_1_11 = consumed_11 - made_11 + (powers[3][i] +
            powers[1][i] * (-1.0f)) * excess[i];
        const double forward_11 = (double)logs_0_11;
        const double tilt_11 = (double)logs_1_11;
        const double log_12 = forward_11 + tilt_11;
        const double onward_11 = rki_fine_exp2_f64(rki_min_f64(forward_11,
            100.0)) * families_CO[i] * families_CO[i];
        const double back_11 = rki_fine_exp2_f64(rki_min_f64(log_12,
            100.0)) * families_CH4[i] * families_CO2[i];
        const double flow_11 = onward_11 - back_11;
        const double changes_CO = rates_CO_3 + flow_11 * (-2.0);
        const double rates_CH4_6 = rates_CH4_5 + flow_11;
        const double changes_CO2 = flow_2 + flow_11;
        const float shift = powers[21][i] * excess[i];
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes[10][i] + shift, 100.0f));
        const float shift_2 = powers[22][i] * excess[i];
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes[11][i] + shift_2, 100.0f));
        const float shift_3 = powers[23][i] * excess[i];
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes[12][i] + shift_3, 100.0f));
        const double ratio = (double)split;
        const double exchange = (y_CH4[i] * ratio - y_C[i]) * 1000.0;
        const double share = 1.0 / (1.0 + ratio);
        const double changes_CH4 = (rates_CH4_6 - exchange) * share;
        const double changes_C = rates_CH4_6 * (ratio * share) + exchange * share;
        const double ratio_2 = (double)split_2;
        const double exchange_2 = (y_NH3[i] * ratio_2 - y_N[i]) * 1000.0;
        const double share_2 = 1.0 / (1.0 + ratio_2);
        const double changes_NH3 = (rates_NH3_6 - exchange_2) * share_2;
        const double changes_N = rates_NH3_6 * (ratio_2 * share_2) + exchange_2 * share_2;
        const double ratio_3 = (double)split_3;
        const double exchange_3 = (y_H2O[i] * ratio_3 - y_O[i]) * 1000.0;
        const double share_3 = 1.0 / (1.0 + ratio_3);
        const double rates_H2O_7 = (rates_H2O_6 - exchange_3) * share_3;
        const double changes_O = rates_H2O_6 * (ratio_3 * share_3) + exchange_3 * share_3;
        const double t = rki_growth_f64_2(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_NO, changes_H[i], changes_C, changes_N, changes_O);
        const double swelling = t * density[i] * given;
        const double unit = density[i] * constants_data[5];
        const double value = changes_CH4 * unit - rki_max_f64(0.0, x[0/*CH4*/][i]) * swelling;
        const double unit_2 = density[i] * constants_data[6];
        const double value_2 = changes_CO * unit_2 - rki_max_f64(0.0, x[1/*CO*/][i]) * swelling;
        const double unit_3 = density[i] * constants_data[7];
        const double value_3 = rates_H2O_7 * unit_3 - rki_max_f64(0.0, x[2/*H2O*/][i]) * swelling;
        const double unit_4 = density[i] * constants_data[8];
        const double value_4 = changes_CO2 * unit_4 - rki_max_f64(0.0, x[3/*CO2*/][i]) * swelling;
        const double unit_5 = density[i] * constants_data[9];
        const double value_5 = changes_NH3 * unit_5 - rki_max_f64(0.0, x[4/*NH3*/][i]) * swelling;
        const double unit_6 = density[i] * constants_data[10];
        const double value_6 = changes_N2 * unit_6 - rki_max_f64(0.0, x[5/*N2*/][i]) * swelling;
        const double unit_7 = density[i] * constants_data[11];
        const double value_7 = changes_HCN * unit_7 - rki_max_f64(0.0, x[6/*HCN*/][i]) * swelling;
        const double unit_8 = density[i] * constants_data[12];
        const double value_8 = rates_C2H2 * unit_8 - rki_max_f64(0.0, x[7/*C2H2*/][i]) * swelling;
        const double unit_9 = density[i] * constants_data[13];
        const double value_9 = changes_H[i] * unit_9 - rki_max_f64(0.0, x[8/*H*/][i]) * swelling;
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

RKI_STAGE void RKI_NAME(value_stage_6)(float nodes[][RKI_LANES], double y[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        y[0/*CH4*/][i] = rki_fine_exp2_f64((double)(nodes[0/*CH4*/][i] + 768.0f - 768.0f));
        y[1/*CO*/][i] = rki_fine_exp2_f64((double)(nodes[1/*CO*/][i] + 768.0f - 768.0f));
        y[2/*H2O*/][i] = rki_fine_exp2_f64((double)(nodes[2/*H2O*/][i] + 768.0f - 768.0f));
        y[3/*CO2*/][i] = rki_fine_exp2_f64((double)(nodes[3/*CO2*/][i] + 768.0f - 768.0f));
        y[4/*NH3*/][i] = rki_fine_exp2_f64((double)(nodes[4/*NH3*/][i] + 768.0f - 768.0f));
        y[5/*N2*/][i] = rki_fine_exp2_f64((double)(nodes[5/*N2*/][i] + 768.0f - 768.0f));
        y[6/*HCN*/][i] = rki_fine_exp2_f64((double)(nodes[6/*HCN*/][i] + 768.0f - 768.0f));
        y[7/*C2H2*/][i] = rki_fine_exp2_f64((double)(nodes[7/*C2H2*/][i] + 768.0f - 768.0f));
        y[9/*NO*/][i] = rki_fine_exp2_f64((double)(nodes[9/*NO*/][i] + 768.0f - 768.0f));
    }
}

RKI_STAGE void RKI_NAME(tabulate_stage_5)(double y[][RKI_LANES], const double *constants_data,
    int cells) {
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
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_21)(float *nodes_a, float *nodes_b, float *nodes_c,
    double y[][RKI_LANES], float *nodes_d, double given, int given_2, const double *constants_data,
    RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes_a[i], 100.0f));
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes_b[i], 100.0f));
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes_c[i], 100.0f));
        double y_2, y_3;
        rki_share_out_f64(y[0/*CH4*/][i], (double)split, &y_2, &y_3);
        y[0/*CH4*/][i] = y_2;
        double y_4, y_5;
        rki_share_out_f64(y[4/*NH3*/][i], (double)split_2, &y_4, &y_5);
        y[4/*NH3*/][i] = y_4;
        double y_6, y_7;
        rki_share_out_f64(y[2/*H2O*/][i], (double)split_3, &y_6, &y_7);
        y[2/*H2O*/][i] = y_6;
        double unused, y_8;
        rki_balanced_hydrogen_f64(y_2, y_6, y_4, y[6/*HCN*/][i], y[7/*C2H2*/][i],
            rki_fine_exp2_f64((double)nodes_d[i]), &unused, &y_8);
        const double y_CO = y[1/*CO*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_NO = y[9/*NO*/][i];
        const double t = rki_growth_f64(y_2, y_CO, y_CO2, y_4, y_N2, y_HCN, y_8, y_NO, y_3, y_5,
            y_7);
        const double particles = given + t;
        const double density = rki_where_f64(given_2, 1.0, 1.0 / particles);
        const double value = y_2 * density * constants_data[5];
        const double y_C2H2 = y[7/*C2H2*/][i];
        out[0/*CH4*/][i] = value;
        const double value_2 = y_CO * density * constants_data[6];
        out[1/*CO*/][i] = value_2;
        const double value_3 = y_6 * density * constants_data[7];
        out[2/*H2O*/][i] = value_3;
        const double value_4 = y_CO2 * density * constants_data[8];
        out[3/*CO2*/][i] = value_4;
        const double value_5 = y_4 * density * constants_data[9];
        out[4/*NH3*/][i] = value_5;
        const double value_6 = y_N2 * density * constants_data[10];
        out[5/*N2*/][i] = value_6;
        const double value_7 = y_HCN * density * constants_data[11];
        out[6/*HCN*/][i] = value_7;
        const double value_8 = y_C2H2 * density * constants_data[12];
        out[7/*C2H2*/][i] = value_8;
        const double value_9 = y_8 * density * constants_data[13];
        out[8/*H*/][i] = value_9;
        const double value_10 = y_NO * density * constants_data[14];
        out[9/*NO*/][i] = value_10;
        const double value_11 = y_3 * density * constants_data[15];
        out[10/*C*/][i] = value_11;
        const double value_12 = y_5 * density * constants_data[16];
        out[11/*N*/][i] = value_12;
        const double value_13 = y_7 * density * constants_data[17];
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(timescales_stage_2)(float nodes[][RKI_LANES], double y[][RKI_LANES],
    const double *constants_data, RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes[10][i], 100.0f));
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes[11][i], 100.0f));
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes[12][i], 100.0f));
        double y_2, y_3;
        rki_share_out_f64(y[0/*CH4*/][i], (double)split, &y_2, &y_3);
        y[0/*CH4*/][i] = y_2;
        double y_4, unused;
        rki_share_out_f64(y[4/*NH3*/][i], (double)split_2, &y_4, &unused);
        y[4/*NH3*/][i] = y_4;
        double y_5, y_6;
        rki_share_out_f64(y[2/*H2O*/][i], (double)split_3, &y_5, &y_6);
        y[2/*H2O*/][i] = y_5;
        double unused_2, y_7;
        rki_balanced_hydrogen_f64(y_2, y_5, y_4, y[6/*HCN*/][i], y[7/*C2H2*/][i],
            rki_fine_exp2_f64((double)nodes[8/*H*/][i]), &unused_2, &y_7);
        const double families_HCN = y[6/*HCN*/][i];
        const double families_C2H2 = y[7/*C2H2*/][i];
        const double ratio = rki_fine_exp2_f64((double)nodes[8/*H*/][i]);
        const double families_CH4 = y_2 + y_3;
        const double families_H2O = y_5 + y_6;
        double pool, balance;
        rki_balanced_hydrogen_f64(y_2, y_5, y_4, families_HCN, families_C2H2, ratio, &pool,
            &balance);
        const double rest = pool * 0.5 + constants_data[4];
        const double particles = rest + balance * 0.5;
        const double pull = 1.0 + ratio * balance / (4.0 * particles);
        const double crowding = particles / (rest + rki_min_f64(y_7, pool) * 0.5);
        const float own = rki_rough_exp2_f32(nodes[13][i]);
        const float catalysed_0 = rki_rough_exp2_f32(nodes[14][i]);
        const float catalysed_1 = rki_rough_exp2_f32(nodes[15][i]);
        const float catalysed_2 = rki_rough_exp2_f32(nodes[16][i]);
        const float catalysed_3 = rki_rough_exp2_f32(nodes[17][i]);
        const float catalysed_4 = rki_rough_exp2_f32(nodes[18][i]);
        const float t = catalysed_0 * (float)families_CH4 + catalysed_1 * (float)y[1/*CO*/][i] +
            catalysed_2 * (float)families_H2O;
        const float t_2 = t + catalysed_3 * (float)families_HCN +
            catalysed_4 * (float)families_C2H2;
        const float recombination = own + t_2;
        const double hydrogen_other = ratio * rest * pool / (2.0 * particles * pull);
        const double hydrogen_rate = (double)recombination * pull * crowding * crowding;
        const double rates_H = hydrogen_rate * (balance + hydrogen_other);
        const float t_3 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float flow = nodes[19][i] + t_3;
        const double rates_CH4 = rki_fine_exp2_f64((double)(flow - (nodes[0/*CH4*/][i] +
            768.0f - 768.0f)));
        const double rates_H2O = rki_fine_exp2_f64((double)(flow - (nodes[2/*H2O*/][i] +
            768.0f - 768.0f)));
        const double rates_CO = rki_fine_exp2_f64((double)(flow - (nodes[1/*CO*/][i] +
            768.0f - 768.0f)));
        const float t_4 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float flow_2 = nodes[20][i] + t_4;
        const double own_2 = rki_fine_exp2_f64((double)(flow_2 - (nodes[1/*CO*/][i] +
            768.0f - 768.0f)));
        const double rates_CO_2 = rates_CO + own_2;
        const double own_3 = rki_fine_exp2_f64((double)(flow_2 - (nodes[2/*H2O*/][i] +
            768.0f - 768.0f)));
        const double rates_H2O_2 = rates_H2O + own_3;
        const double rates_CO2 = rki_fine_exp2_f64((double)(flow_2 - (nodes[3/*CO2*/][i] +
            768.0f - 768.0f)));
        const float t_5 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_3 = nodes[21][i] + t_5;
        const double own_4 = rki_fine_exp2_f64((double)(flow_3 - (nodes[4/*NH3*/][i] +
            768.0f - 768.0f)));
        const double rates_NH3 = own_4 * 4.0;
        const double rates_N2 = rki_fine_exp2_f64((double)(flow_3 - (nodes[5/*N2*/][i] +
            768.0f - 768.0f)));
        const float t_6 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_4 = nodes[22][i] + t_6;
        const double own_5 = rki_fine_exp2_f64((double)(flow_4 - (nodes[0/*CH4*/][i] +
            768.0f - 768.0f)));
        const double rates_CH4_2 = rates_CH4 + own_5;
        const double own_6 = rki_fine_exp2_f64((double)(flow_4 - (nodes[4/*NH3*/][i] +
            768.0f - 768.0f)));
        const double rates_NH3_2 = rates_NH3 + own_6;
        const double rates_HCN = rki_fine_exp2_f64((double)(flow_4 - (nodes[6/*HCN*/][i] +
            768.0f - 768.0f)));
        const float t_7 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_5 = nodes[23][i] + t_7;
        const double own_7 = rki_fine_exp2_f64((double)(flow_5 - (nodes[1/*CO*/][i] +
            768.0f - 768.0f)));
        const double rates_CO_3 = rates_CO_2 + own_7;
        const double own_8 = rki_fine_exp2_f64((double)(flow_5 - (nodes[4/*NH3*/][i] +
            768.0f - 768.0f)));
        const double rates_NH3_3 = rates_NH3_2 + own_8;
        const double own_9 = rki_fine_exp2_f64((double)(flow_5 - (nodes[6/*HCN*/][i] +
            768.0f - 768.0f)));
        const double rates_HCN_2 = rates_HCN + own_9;
        const double own_10 = rki_fine_exp2_f64((double)(flow_5 - (nodes[2/*H2O*/][i] +
            768.0f - 768.0f)));
        const double rates_H2O_3 = rates_H2O_2 + own_10;
        const float t_8 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float flow_6 = nodes[24][i] + t_8;
        const double own_11 = rki_fine_exp2_f64((double)(flow_6 - (nodes[0/*CH4*/][i] +
            768.0f - 768.0f)));
        const double rates_CH4_3 = rates_CH4_2 + own_11 * 4.0;
        const double rates_C2H2 = rki_fine_exp2_f64((double)(flow_6 - (nodes[7/*C2H2*/][i] +
            768.0f - 768.0f)));
        const float t_9 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float flow_7 = nodes[25][i] + t_9;
        const double own_12 = rki_fine_exp2_f64((double)(flow_7 - (nodes[0/*CH4*/][i] +
            768.0f - 768.0f)));
        const double rates_CH4_4 = rates_CH4_3 + own_12;
        const double own_13 = rki_fine_exp2_f64((double)(flow_7 - (nodes[1/*CO*/][i] +
            768.0f - 768.0f)));
        const double rates_CO_4 = rates_CO_3 + own_13;
        const double own_14 = rki_fine_exp2_f64((double)(flow_7 - (nodes[7/*C2H2*/][i] +
            768.0f - 768.0f)));
        const double rates_C2H2_2 = rates_C2H2 + own_14;
        const double own_15 = rki_fine_exp2_f64((double)(flow_7 - (nodes[2/*H2O*/][i] +
            768.0f - 768.0f)));
        const double rates_H2O_4 = rates_H2O_3 + own_15;
        const float t_10 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float flow_8 = nodes[26][i] + t_10;
        const double own_16 = rki_fine_exp2_f64((double)(flow_8 - (nodes[6/*HCN*/][i] +
            768.0f - 768.0f)));
        const double rates_HCN_3 = rates_HCN_2 + own_16;
        const double own_17 = rki_fine_exp2_f64((double)(flow_8 - (nodes[4/*NH3*/][i] +
            768.0f - 768.0f)));
        const double rates_NH3_4 = rates_NH3_3 + own_17;
        const double own_18 = rki_fine_exp2_f64((double)(flow_8 - (nodes[5/*N2*/][i] +
            768.0f - 768.0f)));
        const double rates_N2_2 = rates_N2 + own_18;
        const double own_19 = rki_fine_exp2_f64((double)(flow_8 - (nodes[0/*CH4*/][i] +
            768.0f - 768.0f)));
        const double rates_CH4_5 = rates_CH4_4 + own_19;
        const float t_11 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float flow_9 = nodes[27][i] + t_11;
        const double own_20 = rki_fine_exp2_f64((double)(flow_9 - (nodes[4/*NH3*/][i] +
            768.0f - 768.0f)));
        const double rates_NH3_5 = rates_NH3_4 + own_20;
        const double own_21 = rki_fine_exp2_f64((double)(flow_9 - (nodes[2/*H2O*/][i] +
            768.0f - 768.0f)));
        const double rates_H2O_5 = rates_H2O_4 + own_21;
        const double rates_NO = rki_fine_exp2_f64((double)(flow_9 - (nodes[9/*NO*/][i] +
            768.0f - 768.0f)));
        const float t_12 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[9/*NO*/][i] +
            768.0f - 768.0f);
        const float flow_10 = nodes[28][i] + t_12;
        const double own_22 = rki_fine_exp2_f64((double)(flow_10 - (nodes[4/*NH3*/][i] +
            768.0f - 768.0f)));
        const double rates_NH3_6 = rates_NH3_5 + own_22;
        const double own_23 = rki_fine_exp2_f64((double)(flow_10 - (nodes[9/*NO*/][i] +
            768.0f - 768.0f)));
        const double rates_NO_2 = rates_NO + own_23;
        const double own_24 = rki_fine_exp2_f64((double)(flow_10 - (nodes[5/*N2*/][i] +
            768.0f - 768.0f)));
        const double rates_N2_3 = rates_N2_2 + own_24;
        const double own_25 = rki_fine_exp2_f64((double)(flow_10 - (nodes[2/*H2O*/][i] +
            768.0f - 768.0f)));
        const double rates_H2O_6 = rates_H2O_5 + own_25;
        const float t_13 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float flow_11 = nodes[29][i] + t_13;
        const double own_26 = rki_fine_exp2_f64((double)(flow_11 - (nodes[1/*CO*/][i] +
            768.0f - 768.0f)));
        const double rates_CO_5 = rates_CO_4 + own_26 * 4.0;
        const double own_27 = rki_fine_exp2_f64((double)(flow_11 - (nodes[0/*CH4*/][i] +
            768.0f - 768.0f)));
        const double rates_CH4_6 = rates_CH4_5 + own_27;
        const double own_28 = rki_fine_exp2_f64((double)(flow_11 - (nodes[3/*CO2*/][i] +
            768.0f - 768.0f)));
        const double rates_CO2_2 = rates_CO2 + own_28;
        const double value = 1.0 / rki_max_f64(rates_CH4_6, 1e-300);
        out[0/*CH4*/][i] = value;
        const double value_2 = 1.0 / rki_max_f64(rates_CO_5, 1e-300);
        out[1/*CO*/][i] = value_2;
        const double value_3 = 1.0 / rki_max_f64(rates_H2O_6, 1e-300);
        out[2/*H2O*/][i] = value_3;
        const double value_4 = 1.0 / rki_max_f64(rates_CO2_2, 1e-300);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = 1.0 / rki_max_f64(rates_NH3_6, 1e-300);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = 1.0 / rki_max_f64(rates_N2_3, 1e-300);
        out[5/*N2*/][i] = value_6;
        const double value_7 = 1.0 / rki_max_f64(rates_HCN_3, 1e-300);
        out[6/*HCN*/][i] = value_7;
        const double value_8 = 1.0 / rki_max_f64(rates_C2H2_2, 1e-300);
        out[7/*C2H2*/][i] = value_8;
        const double value_9 = 1.0 / rki_max_f64(rates_H, 1e-300);
        out[8/*H*/][i] = value_9;
        const double value_10 = 1.0 / rki_max_f64(rates_NO_2, 1e-300);
        out[9/*NO*/][i] = value_10;
        const double value_11 = 1.0 / rki_max_f64(rates_CH4_6, 1e-300);
        out[10/*C*/][i] = value_11;
        const double value_12 = 1.0 / rki_max_f64(rates_NH3_6, 1e-300);
        out[11/*N*/][i] = value_12;
        const double value_13 = 1.0 / rki_max_f64(rates_H2O_6, 1e-300);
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
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, 16 + strides_1, cells, job);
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
    RKI_NAME(interpolate_stage_3)(log_P, (double)(nodes_2 - 1) * 0.036191170634064164, log_T,
        (double)(nodes - 1) * 0.29401380978110225, strides_1, offsets[0], offsets[1], weights[0],
        weights[1], weights[2], cells);
    RKI_NAME(blend_f64)(guess_data, 3, 4, offsets, weights, guess, 4 + strides_1, cells, job);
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
    const float *const powers_data = RKI_SECTION(float, 3);
    const float *const nodes_data = RKI_SECTION(float, 4);
    RKI_ALIGNED float air[2][RKI_LANES], kept[13][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES],
        weights[3][RKI_LANES], nodes[32][RKI_LANES], density[RKI_LANES], y[13][RKI_LANES],
        totals_0[RKI_LANES], totals_1[RKI_LANES], totals_2[RKI_LANES], excess[RKI_LANES],
        excess_2[RKI_LANES], weights_2[4][RKI_LANES], powers[24][RKI_LANES], split_CH4[RKI_LANES],
        split_NH3[RKI_LANES], split_H2O[RKI_LANES], tilt[RKI_LANES], logs_0_0[RKI_LANES],
        tilt_2[RKI_LANES], logs_1_0[RKI_LANES], tilt_3[RKI_LANES], logs_2_0[RKI_LANES],
        tilt_4[RKI_LANES], logs_3_0[RKI_LANES], tilt_5[RKI_LANES], logs_4_0[RKI_LANES],
        tilt_6[RKI_LANES], logs_5_0[RKI_LANES], tilt_7[RKI_LANES], logs_6_0[RKI_LANES],
        tilt_8[RKI_LANES], logs_7_0[RKI_LANES], tilt_9[RKI_LANES], logs_8_0[RKI_LANES],
        tilt_10[RKI_LANES], logs_9_0[RKI_LANES], tilt_11[RKI_LANES], logs_10_0[RKI_LANES],
        tilt_12[RKI_LANES], logs_11_0[RKI_LANES], k_forward[RKI_LANES], k_backward[RKI_LANES],
        k_pace[RKI_LANES], k_forward_2[RKI_LANES], k_backward_2[RKI_LANES], k_pace_2[RKI_LANES],
        k_forward_3[RKI_LANES], k_backward_3[RKI_LANES], k_pace_3[RKI_LANES],
        k_forward_4[RKI_LANES], k_backward_4[RKI_LANES], k_pace_4[RKI_LANES],
        k_forward_5[RKI_LANES], k_backward_5[RKI_LANES], k_pace_5[RKI_LANES],
        k_forward_6[RKI_LANES], k_backward_6[RKI_LANES], k_pace_6[RKI_LANES],
        k_forward_7[RKI_LANES], k_backward_7[RKI_LANES], k_pace_7[RKI_LANES],
        k_forward_8[RKI_LANES], k_backward_8[RKI_LANES], k_pace_8[RKI_LANES],
        k_forward_9[RKI_LANES], k_backward_9[RKI_LANES], k_pace_9[RKI_LANES],
        k_forward_10[RKI_LANES], k_backward_10[RKI_LANES], k_pace_10[RKI_LANES],
        k_forward_11[RKI_LANES], k_backward_11[RKI_LANES], k_pace_11[RKI_LANES],
        k_forward_12[RKI_LANES], k_backward_12[RKI_LANES], k_pace_12[RKI_LANES],
        density_2[RKI_LANES], y_CH4[RKI_LANES], families_CO[RKI_LANES], y_H2O[RKI_LANES],
        families_CO2[RKI_LANES], y_NH3[RKI_LANES], families_N2[RKI_LANES], families_HCN[RKI_LANES],
        families_C2H2[RKI_LANES], families_NO[RKI_LANES], y_C[RKI_LANES], y_N[RKI_LANES],
        y_O[RKI_LANES], families_CH4[RKI_LANES], families_H2O[RKI_LANES], families_NH3[RKI_LANES],
        changes_H[RKI_LANES], excess_3[RKI_LANES], weights_3[4][RKI_LANES],
        powers_2[24][RKI_LANES], y_2[13][RKI_LANES], y_3[13][RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES], offsets_3[3][RKI_LANES];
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
    const int pressures = table->rki_sections[4].shape[0];
    const int temperatures = table->rki_sections[4].shape[1];
    const int strides_1 = 32 * temperatures;
    RKI_NAME(interpolate_stage_2)(air[0], T_2, air[1], P_2, temperatures, pressures, strides_1,
        offsets[0], offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 32, offsets, weights, nodes, 32 + strides_1, cells, job);
    if (operation == 0/*IMPLICIT*/) {
        const float dt_2 = rki_where_f32(t, 1e+30f, dt);
        const float log_dt = rki_where_f32(t, 2000.0f, rki_log2_f32(rki_max_f32(dt, 1e-37f)));
        RKI_NAME(given_stage)(x, constants32_data, 1.0f / (0.5f + constants32_data[4]),
            constants32_data[0] > 0.0f, density, y, cells);
        if (t) {
            RKI_NAME(settle_stage)(y, totals_0, totals_1, totals_2, nodes, cells);
            RKI_ROLLED for (int turn = 0; turn < 4; turn++) {
                RKI_NAME(tabulate_stage)(y, totals_0, totals_1, totals_2, cells);
            }
            RKI_NAME(settle_stage_2)(y, totals_0, totals_1, totals_2, nodes[10], nodes[11],
                nodes[12], nodes[8/*H*/], cells);
        }
        const int temperatures_2 = table->rki_sections[3].shape[1];
        const float last = (float)(cube_data[0] - 1) * 0.999999f;
        const int a = 24 * temperatures_2;
        const int strides_2 = a * cube_data[1];
        RKI_NAME(step_stage_2)(nodes, y, constants32_data, dt_2, dt_2 * 0.5f, excess, excess_2,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, T_2, P_2,
            temperatures_2, cube_data, a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2],
            weights_2[0], weights_2[1], weights_2[2], weights_2[3], cells);
        RKI_NAME(blend_f32)(powers_data, 4, 24, offsets_2, weights_2, powers, 24 + a + strides_2,
            cells, job);
        const float log_time = log_dt - 1.0f;
        const float log_time_2 = log_dt - 1.5849625f;
        const float log_time_3 = log_dt - 1.0f;
        const float log_time_4 = log_dt - 1.5849625f;
        const float log_time_5 = log_dt - 1.0f;
        const float log_time_6 = log_dt - 1.0f;
        RKI_NAME(log_coefficients_stage)(powers, excess, nodes, split_CH4, split_NH3, split_H2O,
            excess_2, tilt, log_time, logs_0_0, tilt_2, log_dt, logs_1_0, tilt_3, log_time_2,
            logs_2_0, tilt_4, log_time_3, logs_3_0, tilt_5, log_time_4, logs_4_0, tilt_6, logs_5_0,
            tilt_7, logs_6_0, tilt_8, logs_7_0, tilt_9, log_time_5, logs_8_0, tilt_10, log_time_6,
            logs_9_0, tilt_11, logs_10_0, tilt_12, logs_11_0, cells);
        RKI_NAME(step_stage_3)(logs_0_0, tilt, k_forward, k_backward, k_pace, cells);
        RKI_NAME(step_stage_3)(logs_1_0, tilt_2, k_forward_2, k_backward_2, k_pace_2, cells);
        RKI_NAME(step_stage_3)(logs_2_0, tilt_3, k_forward_3, k_backward_3, k_pace_3, cells);
        RKI_NAME(step_stage_3)(logs_3_0, tilt_4, k_forward_4, k_backward_4, k_pace_4, cells);
        RKI_NAME(step_stage_3)(logs_4_0, tilt_5, k_forward_5, k_backward_5, k_pace_5, cells);
        RKI_NAME(step_stage_3)(logs_5_0, tilt_6, k_forward_6, k_backward_6, k_pace_6, cells);
        RKI_NAME(step_stage_3)(logs_6_0, tilt_7, k_forward_7, k_backward_7, k_pace_7, cells);
        RKI_NAME(step_stage_3)(logs_7_0, tilt_8, k_forward_8, k_backward_8, k_pace_8, cells);
        RKI_NAME(step_stage_3)(logs_8_0, tilt_9, k_forward_9, k_backward_9, k_pace_9, cells);
        RKI_NAME(step_stage_3)(logs_9_0, tilt_10, k_forward_10, k_backward_10, k_pace_10, cells);
        RKI_NAME(step_stage_3)(logs_10_0, tilt_11, k_forward_11, k_backward_11, k_pace_11, cells);
        RKI_NAME(step_stage_3)(logs_11_0, tilt_12, k_forward_12, k_backward_12, k_pace_12, cells);
        RKI_NAME(react_stage)(y[6/*HCN*/], y[7/*C2H2*/], y[5/*N2*/], k_forward_12, k_backward_12,
            k_pace_12, cells);
        RKI_NAME(react_stage_2)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward,
            k_pace, cells);
        RKI_NAME(react_stage_2)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
            k_pace_4, cells);
        RKI_NAME(react_stage_3)(y[6/*HCN*/], y[4/*NH3*/], y[5/*N2*/], y[0/*CH4*/], k_forward_8,
            k_backward_8, k_pace_8, cells);
        RKI_NAME(react_stage_4)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3,
            cells);
        RKI_NAME(react_stage_4)(y[0/*CH4*/], y[7/*C2H2*/], k_forward_6, k_backward_6, k_pace_6,
            cells);
        RKI_NAME(react_stage_3)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
            k_backward_5, k_pace_5, cells);
        RKI_NAME(react_stage_2)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
            k_pace_9, cells);
        RKI_NAME(react_stage_3)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
            k_backward_10, k_pace_10, cells);
        RKI_NAME(react_stage_2)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
            k_pace_9, cells);
        RKI_NAME(react_stage_4)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3,
            cells);
        RKI_NAME(react_stage_3)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
            k_backward_5, k_pace_5, cells);
        RKI_NAME(react_stage_3)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
            k_backward_10, k_pace_10, cells);
        RKI_NAME(react_stage_4)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3,
            cells);
        RKI_NAME(react_stage_2)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
            k_pace_4, cells);
        RKI_NAME(react_stage_3)(y[0/*CH4*/], y[1/*CO*/], y[7/*C2H2*/], y[2/*H2O*/], k_forward_7,
            k_backward_7, k_pace_7, cells);
        RKI_NAME(react_stage)(y[1/*CO*/], y[0/*CH4*/], y[3/*CO2*/], k_forward_11, k_backward_11,
            k_pace_11, cells);
        RKI_NAME(react_stage_2)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward,
            k_pace, cells);
        RKI_NAME(react_stage_2)(y[1/*CO*/], y[2/*H2O*/], y[3/*CO2*/], k_forward_2, k_backward_2,
            k_pace_2, cells);
        RKI_NAME(react_stage_3)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
            k_backward_5, k_pace_5, cells);
        const float unexchanged = rki_exp2_f32(dt_2 * (-1442.6951f));
        RKI_NAME(step_stage_4)(density, x, constants32_data, y, split_CH4, unexchanged, split_NH3,
            split_H2O, 1.0f - constants32_data[0], out, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        const int temperatures_3 = table->rki_sections[3].shape[1];
        const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_2 = 24 * temperatures_3;
        const int strides_2_2 = a_2 * cube_data[1];
        RKI_NAME(tendencies_stage_3)(x, constants32_data, 1.0f / (0.5f + constants32_data[4]),
            constants32_data[0] > 0.0f, density_2, y_CH4, families_CO, y_H2O, families_CO2, y_NH3,
            families_N2, families_HCN, families_C2H2, families_NO, y_C, y_N, y_O, nodes,
            families_CH4, families_H2O, families_NH3, changes_H, excess_3,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_2), last_2, T_2, P_2,
            temperatures_3, cube_data, a_2, strides_2_2, offsets_3[0], offsets_3[1], offsets_3[2],
            weights_3[0], weights_3[1], weights_3[2], weights_3[3], cells);
        RKI_NAME(blend_f32)(powers_data, 4, 24, offsets_3, weights_3, powers_2,
            24 + a_2 + strides_2_2, cells, job);
        RKI_NAME(tendencies_stage_4)(nodes, powers_2, excess_3, families_CH4, families_H2O,
            families_CO, families_CO2, families_NH3, families_N2, families_HCN, families_C2H2,
            families_NO, y_CH4, y_C, y_NH3, y_N, y_H2O, y_O, changes_H, density_2,
            1.0f - constants32_data[0], constants32_data, x, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(value_stage_3)(nodes, y_2, cells);
        RKI_ROLLED for (int turn_2 = 0; turn_2 < 3; turn_2++) {
            RKI_NAME(tabulate_stage_4)(y_2, constants32_data, cells);
        }
        RKI_NAME(guarded_stage_16)(nodes[10], nodes[11], nodes[12], y_2, nodes[8/*H*/],
            0.5f + constants32_data[4], constants32_data[0] > 0.0f, constants32_data, out, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(value_stage_3)(nodes, y_3, cells);
        RKI_ROLLED for (int turn_3 = 0; turn_3 < 3; turn_3++) {
            RKI_NAME(tabulate_stage_4)(y_3, constants32_data, cells);
        }
        RKI_NAME(timescales_stage)(nodes, y_3, constants32_data, out, cells);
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
        RKI_NAME(guarded_stage_17)(x, is_step, blank, kept, cells);
    }
    const int pressures = table->rki_sections[5].shape[0];
    const int temperatures = table->rki_sections[5].shape[1];
    const int strides_1 = 16 * temperatures;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, 16 + strides_1, cells, job);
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
        RKI_NAME(value_stage_4)(root_37, out, root_38, root_39, root_40, root_41, root_42, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(fields_stage_10)(nodes, root_43, root_44, root_45, root_46, root_47, root_48,
            cells);
        RKI_NAME(value_stage_5)(root_43, out, root_44, root_45, root_46, root_47, root_48, cells);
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
    RKI_NAME(interpolate_stage_3)(log_P, (double)(nodes_2 - 1) * 0.036191170634064164, log_T,
        (double)(nodes - 1) * 0.29401380978110225, strides_1, offsets[0], offsets[1], weights[0],
        weights[1], weights[2], cells);
    RKI_NAME(blend_f64)(guess_data, 3, 4, offsets, weights, guess, 4 + strides_1, cells, job);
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
        RKI_NAME(guarded_stage_17)(x, is_step, blank, kept, cells);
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
        RKI_NAME(guarded_stage_18)(root_43, out, root_44, root_45, root_46, root_47, root_48,
            cells);
    }
    if (any_is_rare_2) {
        RKI_NAME(guarded_stage_19)(T, P, is_solved, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const constants_data = RKI_SECTION(double, 0);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const powers_data = RKI_SECTION(float, 3);
    const float *const nodes_data = RKI_SECTION(float, 4);
    RKI_ALIGNED float air[2][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES], weights[3][RKI_LANES],
        nodes[32][RKI_LANES], excess[RKI_LANES], excess_2[RKI_LANES], weights_2[4][RKI_LANES],
        powers[24][RKI_LANES], split_CH4[RKI_LANES], split_NH3[RKI_LANES], split_H2O[RKI_LANES],
        tilt[RKI_LANES], logs_0_0[RKI_LANES], tilt_2[RKI_LANES], logs_1_0[RKI_LANES],
        tilt_3[RKI_LANES], logs_2_0[RKI_LANES], tilt_4[RKI_LANES], logs_3_0[RKI_LANES],
        tilt_5[RKI_LANES], logs_4_0[RKI_LANES], tilt_6[RKI_LANES], logs_5_0[RKI_LANES],
        tilt_7[RKI_LANES], logs_6_0[RKI_LANES], tilt_8[RKI_LANES], logs_7_0[RKI_LANES],
        tilt_9[RKI_LANES], logs_8_0[RKI_LANES], tilt_10[RKI_LANES], logs_9_0[RKI_LANES],
        tilt_11[RKI_LANES], logs_10_0[RKI_LANES], tilt_12[RKI_LANES], logs_11_0[RKI_LANES],
        k_forward[RKI_LANES], k_backward[RKI_LANES], k_pace[RKI_LANES], k_forward_2[RKI_LANES],
        k_backward_2[RKI_LANES], k_pace_2[RKI_LANES], k_forward_3[RKI_LANES],
        k_backward_3[RKI_LANES], k_pace_3[RKI_LANES], k_forward_4[RKI_LANES],
        k_backward_4[RKI_LANES], k_pace_4[RKI_LANES], k_forward_5[RKI_LANES],
        k_backward_5[RKI_LANES], k_pace_5[RKI_LANES], k_forward_6[RKI_LANES],
        k_backward_6[RKI_LANES], k_pace_6[RKI_LANES], k_forward_7[RKI_LANES],
        k_backward_7[RKI_LANES], k_pace_7[RKI_LANES], k_forward_8[RKI_LANES],
        k_backward_8[RKI_LANES], k_pace_8[RKI_LANES], k_forward_9[RKI_LANES],
        k_backward_9[RKI_LANES], k_pace_9[RKI_LANES], k_forward_10[RKI_LANES],
        k_backward_10[RKI_LANES], k_pace_10[RKI_LANES], k_forward_11[RKI_LANES],
        k_backward_11[RKI_LANES], k_pace_11[RKI_LANES], k_forward_12[RKI_LANES],
        k_backward_12[RKI_LANES], k_pace_12[RKI_LANES], excess_3[RKI_LANES],
        weights_3[4][RKI_LANES], powers_2[24][RKI_LANES];
    RKI_ALIGNED double kept[13][RKI_LANES], density[RKI_LANES], y[13][RKI_LANES],
        totals_0[RKI_LANES], totals_1[RKI_LANES], totals_2[RKI_LANES], density_2[RKI_LANES],
        y_CH4[RKI_LANES], families_CO[RKI_LANES], y_H2O[RKI_LANES], families_CO2[RKI_LANES],
        y_NH3[RKI_LANES], families_N2[RKI_LANES], families_HCN[RKI_LANES],
        families_C2H2[RKI_LANES], families_NO[RKI_LANES], y_C[RKI_LANES], y_N[RKI_LANES],
        y_O[RKI_LANES], families_CH4[RKI_LANES], families_H2O[RKI_LANES], families_NH3[RKI_LANES],
        changes_H[RKI_LANES], y_2[13][RKI_LANES], y_3[13][RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES], offsets_3[3][RKI_LANES];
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
        RKI_NAME(guarded_stage_20)(x, is_step, blank, kept, cells);
    }
    const int pressures = table->rki_sections[4].shape[0];
    const int temperatures = table->rki_sections[4].shape[1];
    const int strides_1 = 32 * temperatures;
    RKI_NAME(interpolate_stage_2)(air[0], T_2, air[1], P_2, temperatures, pressures, strides_1,
        offsets[0], offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 32, offsets, weights, nodes, 32 + strides_1, cells, job);
    if (operation == 0/*IMPLICIT*/) {
        const double dt_2 = rki_where_f64(t, 1e+200, dt);
        const float log_dt = rki_where_f32(t, 2000.0f, rki_log2_f32(rki_max_f32((float)dt,
            1e-37f)));
        RKI_NAME(given_stage_2)(x, constants_data, 1.0 / (0.5 + constants_data[4]),
            constants_data[0] > 0.0, density, y, cells);
        if (t) {
            RKI_NAME(tabulate_stage_2)(y, totals_0, totals_1, totals_2, nodes, cells);
            RKI_ROLLED for (int turn = 0; turn < 4; turn++) {
                RKI_NAME(tabulate_stage_3)(y, totals_0, totals_1, totals_2, cells);
            }
            RKI_NAME(settle_stage_3)(y, totals_0, totals_1, totals_2, nodes[10], nodes[11],
                nodes[12], nodes[8/*H*/], cells);
        }
        const int temperatures_2 = table->rki_sections[3].shape[1];
        const float last = (float)(cube_data[0] - 1) * 0.999999f;
        const int a = 24 * temperatures_2;
        const int strides_2 = a * cube_data[1];
        RKI_NAME(step_stage_6)(nodes, y, constants_data, dt_2, dt_2 * 0.5, excess, excess_2,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, T_2, P_2,
            temperatures_2, cube_data, a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2],
            weights_2[0], weights_2[1], weights_2[2], weights_2[3], cells);
        RKI_NAME(blend_f32)(powers_data, 4, 24, offsets_2, weights_2, powers, 24 + a + strides_2,
            cells, job);
        const float log_time = log_dt - 1.0f;
        const float log_time_2 = log_dt - 1.5849625f;
        const float log_time_3 = log_dt - 1.0f;
        const float log_time_4 = log_dt - 1.5849625f;
        const float log_time_5 = log_dt - 1.0f;
        const float log_time_6 = log_dt - 1.0f;
        RKI_NAME(log_coefficients_stage)(powers, excess, nodes, split_CH4, split_NH3, split_H2O,
            excess_2, tilt, log_time, logs_0_0, tilt_2, log_dt, logs_1_0, tilt_3, log_time_2,
            logs_2_0, tilt_4, log_time_3, logs_3_0, tilt_5, log_time_4, logs_4_0, tilt_6, logs_5_0,
            tilt_7, logs_6_0, tilt_8, logs_7_0, tilt_9, log_time_5, logs_8_0, tilt_10, log_time_6,
            logs_9_0, tilt_11, logs_10_0, tilt_12, logs_11_0, cells);
        RKI_NAME(step_stage_3)(logs_0_0, tilt, k_forward, k_backward, k_pace, cells);
        RKI_NAME(step_stage_3)(logs_1_0, tilt_2, k_forward_2, k_backward_2, k_pace_2, cells);
        RKI_NAME(step_stage_3)(logs_2_0, tilt_3, k_forward_3, k_backward_3, k_pace_3, cells);
        RKI_NAME(step_stage_3)(logs_3_0, tilt_4, k_forward_4, k_backward_4, k_pace_4, cells);
        RKI_NAME(step_stage_3)(logs_4_0, tilt_5, k_forward_5, k_backward_5, k_pace_5, cells);
        RKI_NAME(step_stage_3)(logs_5_0, tilt_6, k_forward_6, k_backward_6, k_pace_6, cells);
        RKI_NAME(step_stage_3)(logs_6_0, tilt_7, k_forward_7, k_backward_7, k_pace_7, cells);
        RKI_NAME(step_stage_3)(logs_7_0, tilt_8, k_forward_8, k_backward_8, k_pace_8, cells);
        RKI_NAME(step_stage_3)(logs_8_0, tilt_9, k_forward_9, k_backward_9, k_pace_9, cells);
        RKI_NAME(step_stage_3)(logs_9_0, tilt_10, k_forward_10, k_backward_10, k_pace_10, cells);
        RKI_NAME(step_stage_3)(logs_10_0, tilt_11, k_forward_11, k_backward_11, k_pace_11, cells);
        RKI_NAME(step_stage_3)(logs_11_0, tilt_12, k_forward_12, k_backward_12, k_pace_12, cells);
        RKI_NAME(react_stage_5)(y[6/*HCN*/], y[7/*C2H2*/], y[5/*N2*/], k_forward_12, k_backward_12,
            k_pace_12, cells);
        RKI_NAME(react_stage_6)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward,
            k_pace, cells);
        RKI_NAME(react_stage_6)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
            k_pace_4, cells);
        RKI_NAME(react_stage_7)(y[6/*HCN*/], y[4/*NH3*/], y[5/*N2*/], y[0/*CH4*/], k_forward_8,
            k_backward_8, k_pace_8, cells);
        RKI_NAME(react_stage_8)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3,
            cells);
        RKI_NAME(react_stage_8)(y[0/*CH4*/], y[7/*C2H2*/], k_forward_6, k_backward_6, k_pace_6,
            cells);
        RKI_NAME(react_stage_7)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
            k_backward_5, k_pace_5, cells);
        RKI_NAME(react_stage_6)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
            k_pace_9, cells);
        RKI_NAME(react_stage_7)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
            k_backward_10, k_pace_10, cells);
        RKI_NAME(react_stage_6)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
            k_pace_9, cells);
        RKI_NAME(react_stage_8)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3,
            cells);
        RKI_NAME(react_stage_7)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
            k_backward_5, k_pace_5, cells);
        RKI_NAME(react_stage_7)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
            k_backward_10, k_pace_10, cells);
        RKI_NAME(react_stage_8)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3,
            cells);
        RKI_NAME(react_stage_6)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
            k_pace_4, cells);
        RKI_NAME(react_stage_7)(y[0/*CH4*/], y[1/*CO*/], y[7/*C2H2*/], y[2/*H2O*/], k_forward_7,
            k_backward_7, k_pace_7, cells);
        RKI_NAME(react_stage_5)(y[1/*CO*/], y[0/*CH4*/], y[3/*CO2*/], k_forward_11, k_backward_11,
            k_pace_11, cells);
        RKI_NAME(react_stage_6)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward,
            k_pace, cells);
        RKI_NAME(react_stage_6)(y[1/*CO*/], y[2/*H2O*/], y[3/*CO2*/], k_forward_2, k_backward_2,
            k_pace_2, cells);
        RKI_NAME(react_stage_7)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
            k_backward_5, k_pace_5, cells);
        const double unexchanged = rki_exp2_f64(dt_2 * (-1442.6950408889634));
        RKI_NAME(step_stage_7)(density, x, constants_data, y, split_CH4, unexchanged, split_NH3,
            split_H2O, 1.0 - constants_data[0], out, cells);
    }
    if (operation == 2/*TENDENCIES*/) {
        const int temperatures_3 = table->rki_sections[3].shape[1];
        const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
        const int a_2 = 24 * temperatures_3;
        const int strides_2_2 = a_2 * cube_data[1];
        RKI_NAME(tendencies_stage_7)(x, constants_data, 1.0 / (0.5 + constants_data[4]),
            constants_data[0] > 0.0, density_2, y_CH4, families_CO, y_H2O, families_CO2, y_NH3,
            families_N2, families_HCN, families_C2H2, families_NO, y_C, y_N, y_O, nodes,
            families_CH4, families_H2O, families_NH3, changes_H, excess_3,
            (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_2), last_2, T_2, P_2,
            temperatures_3, cube_data, a_2, strides_2_2, offsets_3[0], offsets_3[1], offsets_3[2],
            weights_3[0], weights_3[1], weights_3[2], weights_3[3], cells);
        RKI_NAME(blend_f32)(powers_data, 4, 24, offsets_3, weights_3, powers_2,
            24 + a_2 + strides_2_2, cells, job);
        RKI_NAME(tendencies_stage_8)(nodes, powers_2, excess_3, families_CH4, families_H2O,
            families_CO, families_CO2, families_NH3, families_N2, families_HCN, families_C2H2,
            families_NO, y_CH4, y_C, y_NH3, y_N, y_H2O, y_O, changes_H, density_2,
            1.0 - constants_data[0], constants_data, x, out, cells);
    }
    if (operation == 3/*EQUILIBRIUM*/) {
        RKI_NAME(value_stage_6)(nodes, y_2, cells);
        RKI_ROLLED for (int turn_2 = 0; turn_2 < 3; turn_2++) {
            RKI_NAME(tabulate_stage_5)(y_2, constants_data, cells);
        }
        RKI_NAME(guarded_stage_21)(nodes[10], nodes[11], nodes[12], y_2, nodes[8/*H*/],
            0.5 + constants_data[4], constants_data[0] > 0.0, constants_data, out, cells);
    }
    if (operation == 4/*TIMESCALES*/) {
        RKI_NAME(value_stage_6)(nodes, y_3, cells);
        RKI_ROLLED for (int turn_3 = 0; turn_3 < 3; turn_3++) {
            RKI_NAME(tabulate_stage_5)(y_3, constants_data, cells);
        }
        RKI_NAME(timescales_stage_2)(nodes, y_3, constants_data, out, cells);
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
