/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(read_air_stage)(const float *T, const float *P, int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const int is_inside = (rki_view_f32(T[i]) - 1128792065u < 41123839u) & (rki_view_f32(P[i])
            - 981668464u < 334190776u);
        found |= !is_inside;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(held_stage)(const float *T, const float *P, rki_job *job, int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float old_T_2 = T[i];
        const float old_P_2 = P[i];
        const int is_outside = (old_T_2 < 200.0f) | (old_T_2 > 6000.0f);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001f)) | (old_P_2 > 1e+09f);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(read_air_stage_2)(const double *T, const double *P, int *any_found,
    int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float T_2 = (float)T[i];
        const float P_2 = (float)P[i];
        const int is_inside = (rki_view_f32(T_2) - 1128792065u < 41123839u) & (rki_view_f32(P_2) -
            981668464u < 334190776u);
        found |= !is_inside;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(held_stage_2)(const double *T, const double *P, rki_job *job, int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double old_T_2 = T[i];
        const double old_P_2 = P[i];
        const int is_outside = (old_T_2 < 200.0) | (old_T_2 > 6000.0);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001)) | (old_P_2 > 1000000000.0);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_KERNEL void RKI_NAME(scan_check_f32)(RKI_PARAMETERS(float, float, float)) {
    RKI_ANY_UNUSED;
    int any_found;
    RKI_NAME(read_air_stage)(T, P, &any_found, cells);
    if (any_found) {
        RKI_NAME(held_stage)(T, P, job, cells);
    }
}

RKI_KERNEL void RKI_NAME(check_f32)(RKI_PARAMETERS(float, float, float)) {
    RKI_NAME(scan_check_f32)(table, operation, x, out, T, P, dt, cells, job);
}

RKI_KERNEL void RKI_NAME(scan_check_f64)(RKI_PARAMETERS(double, double, double)) {
    RKI_ANY_UNUSED;
    int any_found;
    RKI_NAME(read_air_stage_2)(T, P, &any_found, cells);
    if (any_found) {
        RKI_NAME(held_stage_2)(T, P, job, cells);
    }
}

RKI_KERNEL void RKI_NAME(check_f64)(RKI_PARAMETERS(double, double, double)) {
    RKI_NAME(scan_check_f64)(table, operation, x, out, T, P, dt, cells, job);
}

RKI_STAGE void RKI_NAME(in_air_stage)(const float *T, const float *P, float *air_a, float *air_b,
    int has_work, int *any_is_rare, RKI_ROWS(float, x), int *any_found, int cells) {
    int found = 0;
    int found_2 = 0;
    RKI_EACH_CELL {
        const float old_T = T[i];
        const float old_P = P[i];
        air_a[i] = old_T;
        air_b[i] = old_P;
        const int is_inside = (rki_view_f32(old_T) - 1128792065u < 41123839u) &
            (rki_view_f32(old_P) - 981668464u < 334190776u);
        const int is_rare = !(is_inside & has_work);
        found |= is_rare;
        const rki_u32 t = (rki_view_f32(x[0/*CH4*/][i]) | rki_view_f32(x[1/*CO*/][i])) |
            rki_view_f32(x[2/*H2O*/][i]);
        const rki_u32 signs = ((t | rki_view_f32(x[3/*CO2*/][i])) | rki_view_f32(x[4/*NH3*/][i])) |
            rki_view_f32(x[5/*N2*/][i]);
        found_2 |= signs >= 2147483648u;
    }
    *any_is_rare = found;
    *any_found = found_2;
}

RKI_STAGE void RKI_NAME(count_negative_stage)(RKI_ROWS(float, x), rki_job *job, int cells) {
    int negative = 0;
    RKI_EACH_CELL {
        negative += x[0/*CH4*/][i] < 0.0f;
        negative += x[1/*CO*/][i] < 0.0f;
        negative += x[2/*H2O*/][i] < 0.0f;
        negative += x[3/*CO2*/][i] < 0.0f;
        negative += x[4/*NH3*/][i] < 0.0f;
        negative += x[5/*N2*/][i] < 0.0f;
    }
    job->counts[RKI_NEGATIVE] += negative;
}

RKI_STAGE void RKI_NAME(held_stage_3)(const float *T, const float *P, rki_job *job, float *air_a,
    float *air_b, int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float t = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(T[i], 200.0f), 6000.0f),
            6000.0f);
        const float t_2 = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(P[i], 0.001f), 1e+09f),
            1e+09f);
        const float old_T_3 = T[i];
        const float old_P_3 = P[i];
        const int is_outside = (old_T_3 < 200.0f) | (old_T_3 > 6000.0f);
        const int is_outside_2 = (is_outside | (old_P_3 < 0.001f)) | (old_P_3 > 1e+09f);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        air_a[i] = t;
        air_b[i] = t_2;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(in_air_stage_2)(RKI_ROWS(float, x), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = x[0][i];
        kept[1][i] = x[1][i];
        kept[2][i] = x[2][i];
        kept[3][i] = x[3][i];
        kept[4][i] = x[4][i];
        kept[5][i] = x[5][i];
    }
}

RKI_STAGE void RKI_NAME(interpolate_stage)(float *air_a, float *air_b, int temperatures,
    int pressures, int strides_1, int *offsets_a, int *offsets_b, float *weights_a,
    float *weights_b, float *weights_c, int cells) {
    RKI_EACH_CELL {
        float place_0, place_1;
        rki_places_f32(air_a[i], air_b[i], temperatures, pressures, &place_0, &place_1);
        int offsets_0, offsets_1;
        float weights_0, weights_1, weights_2;
        rki_simplex_f32(place_0, place_1, strides_1, &offsets_0, &offsets_1, &weights_0,
            &weights_1, &weights_2);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
    }
}

RKI_STAGE void RKI_NAME(fields_stage)(float nodes[][RKI_LANES], float unit, float *root_at,
    float *root_at_2, float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6,
    float *root_at_7, float *root_at_8, float *root_at_9, float *root_at_10, float *root_at_11,
    float *root_at_12, int cells) {
    RKI_EACH_CELL {
        const float tau_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]) * unit;
        const float tau_CO = rki_max_f32(nodes[9][i], nodes[13][i]) * unit;
        const float tau_H2O = rki_max_f32(nodes[10][i], nodes[14][i]) * unit;
        const float tau_CO2 = nodes[11][i] * unit;
        const float tau_NH3 = nodes[6][i] * unit;
        const float tau_N2 = nodes[7][i] * unit;
        const float stored_CH4 = rki_min_f32(tau_CH4, 181.01933f);
        const float stored_CO = rki_min_f32(tau_CO, 181.01933f);
        const float stored_H2O = rki_min_f32(tau_H2O, 181.01933f);
        const float stored_CO2 = rki_min_f32(tau_CO2, 181.01933f);
        const float stored_NH3 = rki_min_f32(tau_NH3, 181.01933f);
        const float stored_N2 = rki_min_f32(tau_N2, 181.01933f);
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
        const float root_7 = rki_fourth_power_f32(stored_CH4);
        root_at_7[i] = root_7;
        const float root_8 = rki_fourth_power_f32(stored_CO);
        root_at_8[i] = root_8;
        const float root_9 = rki_fourth_power_f32(stored_H2O);
        root_at_9[i] = root_9;
        const float root_10 = rki_fourth_power_f32(stored_CO2);
        root_at_10[i] = root_10;
        const float root_11 = rki_fourth_power_f32(stored_NH3);
        root_at_11[i] = root_11;
        const float root_12 = rki_fourth_power_f32(stored_N2);
        root_at_12[i] = root_12;
    }
}

RKI_STAGE void RKI_NAME(step_stage)(float *root, RKI_ROWS(float, x), float *root_2, RKI_ROWS(float,
    out), float *root_3, float *root_4, float *root_5, float *root_6, float *root_7, float *root_8,
    float *root_9, float *root_10, float *root_11, float *root_12, int given, int given_2,
    int cells) {
    RKI_EACH_CELL {
        const float tau = rki_fourth_power_f32(root[i]);
        const float value = rki_implicit_f32(x[1/*CO*/][i], rki_fourth_power_f32(root_2[i]), tau);
        out[1/*CO*/][i] = value;
        const float tau_2 = rki_fourth_power_f32(root_3[i]);
        const float value_2 = rki_implicit_f32(x[2/*H2O*/][i], rki_fourth_power_f32(root_4[i]),
            tau_2);
        out[2/*H2O*/][i] = value_2;
        const float tau_3 = rki_fourth_power_f32(root_5[i]);
        const float value_3 = rki_implicit_f32(x[0/*CH4*/][i], rki_fourth_power_f32(root_6[i]),
            tau_3);
        out[0/*CH4*/][i] = value_3;
        const float tau_4 = rki_fourth_power_f32(root_7[i]);
        const float value_4 = rki_implicit_f32(x[4/*NH3*/][i], rki_fourth_power_f32(root_8[i]),
            tau_4);
        out[4/*NH3*/][i] = value_4;
        const float tau_5 = rki_fourth_power_f32(root_9[i]);
        const float value_5 = rki_implicit_f32(x[5/*N2*/][i], rki_fourth_power_f32(root_10[i]),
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
        const float value_6 = rki_implicit_f32(x[3/*CO2*/][i], rki_min_f32(1.0f, target_3), tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_3)(const float *T, const float *P, int has_work,
    RKI_ROWS(float, out), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const int is_new = t & has_work;
        out[0][i] = rki_where_f32(is_new, out[0][i], kept[0][i]);
        out[1][i] = rki_where_f32(is_new, out[1][i], kept[1][i]);
        out[2][i] = rki_where_f32(is_new, out[2][i], kept[2][i]);
        out[3][i] = rki_where_f32(is_new, out[3][i], kept[3][i]);
        out[4][i] = rki_where_f32(is_new, out[4][i], kept[4][i]);
        out[5][i] = rki_where_f32(is_new, out[5][i], kept[5][i]);
    }
}

RKI_STAGE void RKI_NAME(count_negative_stage_2)(const float *T, const float *P, float *air_a,
    float *air_b, int has_work, int *any_is_rare, RKI_ROWS(float, x), int *any_found, int cells) {
    int found = 0;
    int found_2 = 0;
    RKI_EACH_CELL {
        const float old_T = T[i];
        const float old_P = P[i];
        air_a[i] = old_T;
        air_b[i] = old_P;
        const int is_inside = (rki_view_f32(old_T) - 1128792065u < 41123839u) &
            (rki_view_f32(old_P) - 981668464u < 334190776u);
        const int is_rare = !(is_inside & has_work);
        found |= is_rare;
        const rki_u32 t = (rki_view_f32(x[0/*CH4*/][i]) | rki_view_f32(x[1/*CO*/][i])) |
            rki_view_f32(x[2/*H2O*/][i]);
        const rki_u32 t_2 = ((t | rki_view_f32(x[3/*CO2*/][i])) | rki_view_f32(x[4/*NH3*/][i])) |
            rki_view_f32(x[5/*N2*/][i]);
        const rki_u32 t_3 = ((t_2 | rki_view_f32(x[6/*HCN*/][i])) | rki_view_f32(x[7/*C2H2*/][i]))
            | rki_view_f32(x[8/*H*/][i]);
        const rki_u32 t_4 = ((t_3 | rki_view_f32(x[9/*NO*/][i])) | rki_view_f32(x[10/*C*/][i])) |
            rki_view_f32(x[11/*N*/][i]);
        const rki_u32 signs = t_4 | rki_view_f32(x[12/*O*/][i]);
        found_2 |= signs >= 2147483648u;
    }
    *any_is_rare = found;
    *any_found = found_2;
}

RKI_STAGE void RKI_NAME(count_negative_stage_3)(RKI_ROWS(float, x), rki_job *job, int cells) {
    int negative = 0;
    RKI_EACH_CELL {
        negative += x[0/*CH4*/][i] < 0.0f;
        negative += x[1/*CO*/][i] < 0.0f;
        negative += x[2/*H2O*/][i] < 0.0f;
        negative += x[3/*CO2*/][i] < 0.0f;
        negative += x[4/*NH3*/][i] < 0.0f;
        negative += x[5/*N2*/][i] < 0.0f;
        negative += x[6/*HCN*/][i] < 0.0f;
        negative += x[7/*C2H2*/][i] < 0.0f;
        negative += x[8/*H*/][i] < 0.0f;
        negative += x[9/*NO*/][i] < 0.0f;
        negative += x[10/*C*/][i] < 0.0f;
        negative += x[11/*N*/][i] < 0.0f;
        negative += x[12/*O*/][i] < 0.0f;
    }
    job->counts[RKI_NEGATIVE] += negative;
}

RKI_STAGE void RKI_NAME(in_air_stage_4)(RKI_ROWS(float, x), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = x[0][i];
        kept[1][i] = x[1][i];
        kept[2][i] = x[2][i];
        kept[3][i] = x[3][i];
        kept[4][i] = x[4][i];
        kept[5][i] = x[5][i];
        kept[6][i] = x[6][i];
        kept[7][i] = x[7][i];
        kept[8][i] = x[8][i];
        kept[9][i] = x[9][i];
        kept[10][i] = x[10][i];
        kept[11][i] = x[11][i];
        kept[12][i] = x[12][i];
    }
}

RKI_STAGE void RKI_NAME(fields_at_stage)(float *air_a, float *T_at, float *air_b, float *P_at,
    int sizes_0, const int *cube_data, float *place_at, float *place_at_2, int temperatures,
    int pressures, int strides_1, int *offsets_a, int *offsets_b, float *weights_a,
    float *weights_b, float *weights_c, int cells) {
    RKI_EACH_CELL {
        const float old_air_a = air_a[i];
        T_at[i] = old_air_a;
        const float old_air_b = air_b[i];
        P_at[i] = old_air_b;
        float place_0, place_1;
        rki_places_f32(old_air_a, old_air_b, sizes_0, cube_data[1], &place_0, &place_1);
        place_at[i] = place_0;
        place_at_2[i] = place_1;
        float place_0_2, place_1_2;
        rki_places_f32(old_air_a, old_air_b, temperatures, pressures, &place_0_2, &place_1_2);
        int offsets_0, offsets_1;
        float weights_0, weights_1, weights_2;
        rki_simplex_f32_2(place_0_2, place_1_2, strides_1, &offsets_0, &offsets_1, &weights_0,
            &weights_1, &weights_2);
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
    }
}

RKI_STAGE void RKI_NAME(amounts_stage)(RKI_ROWS(float, x), const float *constants32_data,
    const float *closure_data, int given, int given_2, int given_3, int given_4, int given_5,
    int given_6, int given_7, int given_8, float given_9, int given_10, float *density_at,
    float *y_H_at, float *y_NO_at, float *y_C_at, float *others_NH3_at, float *others_H2O_at,
    float whole_CH4, float *y_CH4_at, float whole_CO, float *y_CO_at, float whole_H2O,
    float *y_H2O_at, float whole_CO2, float *y_CO2_at, float whole_NH3, float *y_NH3_at,
    float whole_N2, float *y_N2_at, float whole_HCN, float *y_HCN_at, float whole_C2H2,
    float *y_C2H2_at, float *log_ratio_at, float given_11, rki_u32 given_12, float last,
    float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = rki_max_f32(0.0f, x[0/*CH4*/][i]) * constants32_data[18];
        const float y_CO = rki_max_f32(0.0f, x[1/*CO*/][i]) * constants32_data[19];
        const float y_H2O = rki_max_f32(0.0f, x[2/*H2O*/][i]) * constants32_data[20];
        const float y_CO2 = rki_max_f32(0.0f, x[3/*CO2*/][i]) * constants32_data[21];
        const float y_NH3 = rki_max_f32(0.0f, x[4/*NH3*/][i]) * constants32_data[22];
        const float y_N2 = rki_max_f32(0.0f, x[5/*N2*/][i]) * constants32_data[23];
        const float y_HCN = rki_max_f32(0.0f, x[6/*HCN*/][i]) * constants32_data[24];
        const float y_C2H2 = rki_max_f32(0.0f, x[7/*C2H2*/][i]) * constants32_data[25];
        const float given_H = rki_max_f32(0.0f, x[8/*H*/][i]) * constants32_data[26];
        const float y_NO = rki_max_f32(0.0f, x[9/*NO*/][i]) * constants32_data[27];
        const float y_C = rki_max_f32(0.0f, x[10/*C*/][i]) * constants32_data[28];
        const float y_N = rki_max_f32(0.0f, x[11/*N*/][i]) * constants32_data[29];
        const float y_O = rki_max_f32(0.0f, x[12/*O*/][i]) * constants32_data[30];
        const float atoms_0 = y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0f + y_C;
        const float atoms_1 = y_NH3 + y_N2 * 2.0f + y_HCN + y_NO + y_N;
        const float atoms_2 = y_CO + y_H2O + y_CO2 * 2.0f + y_NO + y_O;
        const float amount = closure_data[0] * atoms_0 + closure_data[1] * atoms_1 +
            closure_data[2] * atoms_2;
        const float taken_CH4 = rki_where_f32(given, 0.0f, amount);
        const float amount_2 = closure_data[3] * atoms_0 + closure_data[4] * atoms_1 +
            closure_data[5] * atoms_2;
        const float taken_CO = rki_where_f32(given_2, 0.0f, amount_2);
        const float amount_3 = closure_data[6] * atoms_0 + closure_data[7] * atoms_1 +
            closure_data[8] * atoms_2;
        const float taken_H2O = rki_where_f32(given_3, 0.0f, amount_3);
        const float amount_4 = closure_data[9] * atoms_0 + closure_data[10] * atoms_1 +
            closure_data[11] * atoms_2;
        const float taken_CO2 = rki_where_f32(given_4, 0.0f, amount_4);
        const float amount_5 = closure_data[12] * atoms_0 + closure_data[13] * atoms_1 +
            closure_data[14] * atoms_2;
        const float taken_NH3 = rki_where_f32(given_5, 0.0f, amount_5);
        const float amount_6 = closure_data[15] * atoms_0 + closure_data[16] * atoms_1 +
            closure_data[17] * atoms_2;
        const float taken_N2 = rki_where_f32(given_6, 0.0f, amount_6);
        const float amount_7 = closure_data[18] * atoms_0 + closure_data[19] * atoms_1 +
            closure_data[20] * atoms_2;
        const float taken_HCN = rki_where_f32(given_7, 0.0f, amount_7);
        const float amount_8 = closure_data[21] * atoms_0 + closure_data[22] * atoms_1 +
            closure_data[23] * atoms_2;
        const float taken_C2H2 = rki_where_f32(given_8, 0.0f, amount_8);
        const float t = rki_growth_f32_2(y_CH4, y_CO, y_CO2, y_NH3, y_N2, y_HCN, given_H, y_NO,
            y_C, y_N, y_O);
        const float room = 1.0f - t;
        const float t_2 = rki_growth_f32(taken_CH4, taken_CO, taken_CO2, taken_NH3, taken_N2,
            taken_HCN);
        const float room_2 = room + t_2;
        const float density = rki_where_f32(given_10, 1.0f, rki_max_f32(room_2 * given_9, 0.01f));
        density_at[i] = density;
        const float each = 1.0f / density;
        const float y_CH4_2 = y_CH4 * each;
        const float y_CO_2 = y_CO * each;
        const float y_H2O_2 = y_H2O * each;
        const float y_CO2_2 = y_CO2 * each;
        const float y_NH3_2 = y_NH3 * each;
        const float y_N2_2 = y_N2 * each;
        const float y_HCN_2 = y_HCN * each;
        const float y_C2H2_2 = y_C2H2 * each;
        const float y_H = given_H * each;
        y_H_at[i] = y_H;
        const float y_NO_2 = y_NO * each;
        y_NO_at[i] = y_NO_2;
        const float y_C_2 = y_C * each;
        y_C_at[i] = y_C_2;
        const float others_NH3 = y_N * each;
        others_NH3_at[i] = others_NH3;
        const float others_H2O = y_O * each;
        others_H2O_at[i] = others_H2O;
        const float y_CH4_3 = rki_max_f32(0.0f, y_CH4_2 + whole_CH4 - taken_CH4 * each);
        y_CH4_at[i] = y_CH4_3;
        const float y_CO_3 = rki_max_f32(0.0f, y_CO_2 + whole_CO - taken_CO * each);
        y_CO_at[i] = y_CO_3;
        const float y_H2O_3 = rki_max_f32(0.0f, y_H2O_2 + whole_H2O - taken_H2O * each);
        y_H2O_at[i] = y_H2O_3;
        const float y_CO2_3 = rki_max_f32(0.0f, y_CO2_2 + whole_CO2 - taken_CO2 * each);
        y_CO2_at[i] = y_CO2_3;
        const float y_NH3_3 = rki_max_f32(0.0f, y_NH3_2 + whole_NH3 - taken_NH3 * each);
        y_NH3_at[i] = y_NH3_3;
        const float y_N2_3 = rki_max_f32(0.0f, y_N2_2 + whole_N2 - taken_N2 * each);
        y_N2_at[i] = y_N2_3;
        const float y_HCN_3 = rki_max_f32(0.0f, y_HCN_2 + whole_HCN - taken_HCN * each);
        y_HCN_at[i] = y_HCN_3;
        const float y_C2H2_3 = rki_max_f32(0.0f, y_C2H2_2 + whole_C2H2 - taken_C2H2 * each);
        y_C2H2_at[i] = y_C2H2_3;
        const float t_3 = y_CH4_3 * 4.0f + y_H2O_3 * 2.0f + y_NH3_3 * 3.0f + y_HCN_3 +
            y_C2H2_3 * 2.0f;
        const float log_ratio = rki_log_ratio_f32(rki_max_f32(1.0f - t_3, 1e-05f), y_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32(log_ratio, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_11;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_12, last,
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

RKI_STAGE void RKI_NAME(begin_stage)(float bath_powers[][RKI_LANES], float gas_nodes[][RKI_LANES],
    float *log_ratio, float dt, float given, float *y_CH4, float *y_C2H2, float *y_C,
    float *others_CH4_at, float *others_C2H2_at, float *y_H2O, float *others_H2O, float *y_NH3,
    float *others_NH3, float *y_CO, float *y_CO2, float *y_HCN, float *totals_at, float *y_N2,
    float *y_NO, float *totals_at_2, float *totals_at_3, float y[][RKI_LANES], float *y_H,
    const float *constants32_data, float state[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const float shift = bath_powers[0][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift, 60.0f));
        const float shift_2 = bath_powers[1][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_NH3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_2, 60.0f));
        const float shift_3 = bath_powers[2][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_3, 60.0f));
        const float shift_4 = bath_powers[3][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_4, 60.0f));
        const float shift_5 = bath_powers[4][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float saturation = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_5,
            60.0f)) * (1.0f + split_C2H2);
        const float exchange_C2H2 = rki_min_f32(saturation, 1000.0f);
        const float memory = (dt + 1.0f / (exchange_C2H2 + 1e-12f)) / given;
        float others_CH4, atoms;
        rki_carbon_parts_f32(y_C[i], y_CH4[i] * split_CH4, 2.0f * y_C2H2[i] * split_C2H2, memory,
            &others_CH4, &atoms);
        others_CH4_at[i] = others_CH4;
        const float others_C2H2 = 0.5f * atoms;
        others_C2H2_at[i] = others_C2H2;
        const float y_CH4_2 = y_CH4[i] + others_CH4;
        const float y_H2O_2 = y_H2O[i] + others_H2O[i];
        const float y_NH3_2 = y_NH3[i] + others_NH3[i];
        const float y_C2H2_2 = y_C2H2[i] + others_C2H2;
        const float totals_0 = y_CH4_2 + y_CO[i] + y_CO2[i] + y_HCN[i] + y_C2H2_2 * 2.0f;
        totals_at[i] = totals_0;
        const float totals_1 = y_NH3_2 + y_N2[i] * 2.0f + y_HCN[i] + y_NO[i];
        totals_at_2[i] = totals_1;
        const float totals_2 = y_CO[i] + y_H2O_2 + y_CO2[i] * 2.0f + y_NO[i];
        totals_at_3[i] = totals_2;
        y[0/*CH4*/][i] = y_CH4_2;
        y[1/*CO*/][i] = y_CO[i];
        y[2/*H2O*/][i] = y_H2O_2;
        y[3/*CO2*/][i] = y_CO2[i];
        y[4/*NH3*/][i] = y_NH3_2;
        y[5/*N2*/][i] = y_N2[i];
        y[6/*HCN*/][i] = y_HCN[i];
        y[7/*C2H2*/][i] = y_C2H2_2;
        y[9/*NO*/][i] = y_NO[i];
        y[8/*H*/][i] = y_H[i];
        const float held_CH4 = 4.0f / (1.0f + split_CH4);
        const float held_H2O = 2.0f / (1.0f + split_H2O);
        const float held_NH3 = 3.0f / (1.0f + split_NH3);
        const float held_C2H2 = 2.0f / (1.0f + split_C2H2);
        const float bound = y_CH4_2 * held_CH4 + y_H2O_2 * held_H2O + y_NH3_2 * held_NH3 +
            y_HCN[i] + y_C2H2_2 * held_C2H2;
        const float pool = rki_max_f32(1.0f - bound, 1e-05f);
        const float t = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const float particles = 0.5f * pool + constants32_data[4] + (t + y_NO[i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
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
        const float particles_2 = particles + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles_2);
        const float crowding = particles_2 / (particles + rki_min_f32(y_H[i], pool) * 0.5f);
        const float hydrogen_other = ratio * particles * pool / (2.0f * particles_2 * pull);
        const float hydrogen_rate = k_7 * pull * crowding * crowding;
        state[4][i] = 0.0f;
        state[5][i] = pool;
        state[6][i] = balance;
        state[7][i] = hydrogen_other;
        state[8][i] = hydrogen_rate;
        state[0/*LEFT*/][i] = 1.0f;
        state[1/*NEXT*/][i] = 1.0f;
        state[2/*URGENCY*/][i] = 8.808039e-30f;
        state[3/*FORCED*/][i] = 0.0f;
    }
}

RKI_STAGE void RKI_NAME(settle_stage)(float gas_nodes[][RKI_LANES], float *self_held_CH4_at,
    float *self_held_H2O_at, float *self_held_NH3_at, float *self_held_C2H2_at, float *response_at,
    float shifts[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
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

RKI_STAGE void RKI_NAME(settle_stage_2)(float shifts[][RKI_LANES], float *self_held_CH4,
    float gas_nodes[][RKI_LANES], float *self_held_H2O, float *self_held_NH3,
    float *self_held_C2H2, float y[][RKI_LANES], float *response, float *totals, float *totals_2,
    float *totals_3, const float *constants32_data, int cells) {
    RKI_EACH_CELL {
        const float self_log_pool = shifts[3][i];
        const float self_log_particles = shifts[4][i];
        const float shift = self_held_CH4[i] * (0.5f * (self_log_pool - self_log_particles));
        const float heavy_CH4 = rki_fine_exp2_f32(gas_nodes[0/*CH4*/][i] + self_log_particles +
            shift + shifts[0][i]);
        const float gain = shifts[0][i] + shifts[2][i];
        const float heavy_CO = rki_fine_exp2_f32(gas_nodes[1/*CO*/][i] + self_log_particles + gain);
        const float shift_2 = self_held_H2O[i] * (0.5f * (self_log_pool - self_log_particles));
        const float heavy_H2O = rki_fine_exp2_f32(gas_nodes[2/*H2O*/][i] + self_log_particles +
            shift_2 + shifts[2][i]);
        const float gain_2 = shifts[0][i] + shifts[2][i] * 2.0f;
        const float heavy_CO2 = rki_fine_exp2_f32(gas_nodes[3/*CO2*/][i] + self_log_particles +
            gain_2);
        const float shift_3 = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float heavy_NH3 = rki_fine_exp2_f32(gas_nodes[4/*NH3*/][i] + self_log_particles +
            shift_3 + shifts[1][i]);
        const float gain_3 = shifts[1][i] * 2.0f;
        const float heavy_N2 = rki_fine_exp2_f32(gas_nodes[5/*N2*/][i] + self_log_particles +
            gain_3);
        const float gain_4 = shifts[0][i] + shifts[1][i];
        const float shift_4 = 0.5f * (self_log_pool - self_log_particles);
        const float heavy_HCN = rki_fine_exp2_f32(gas_nodes[6/*HCN*/][i] + self_log_particles +
            shift_4 + gain_4);
        const float gain_5 = shifts[0][i] * 2.0f;
        const float shift_5 = self_held_C2H2[i] * (0.5f * (self_log_pool - self_log_particles));
        const float heavy_C2H2 = rki_fine_exp2_f32(gas_nodes[7/*C2H2*/][i] + self_log_particles +
            shift_5 + gain_5);
        const float gain_6 = shifts[1][i] + shifts[2][i];
        const float heavy_NO = rki_fine_exp2_f32(gas_nodes[9/*NO*/][i] + self_log_particles +
            gain_6);
        const float t = rki_fine_exp2_f32(gas_nodes[11/*N*/][i] + self_log_particles +
            shifts[1][i]);
        const float heavy_NH3_2 = heavy_NH3 + t;
        y[0/*CH4*/][i] = heavy_CH4;
        y[1/*CO*/][i] = heavy_CO;
        y[2/*H2O*/][i] = heavy_H2O;
        y[3/*CO2*/][i] = heavy_CO2;
        y[4/*NH3*/][i] = heavy_NH3_2;
        y[5/*N2*/][i] = heavy_N2;
        y[6/*HCN*/][i] = heavy_HCN;
        y[7/*C2H2*/][i] = heavy_C2H2;
        y[9/*NO*/][i] = heavy_NO;
        const float pool = rki_fine_exp2_f32(gas_nodes[10][i] + shifts[3][i]);
        const float atoms_CH4 = heavy_CH4 * self_held_CH4[i];
        const float atoms_CO = heavy_CO * 0.0f;
        const float atoms_H2O = heavy_H2O * self_held_H2O[i];
        const float atoms_CO2 = heavy_CO2 * 0.0f;
        const float atoms_NH3 = heavy_NH3_2 * self_held_NH3[i];
        const float atoms_N2 = heavy_N2 * 0.0f;
        const float atoms_C2H2 = heavy_C2H2 * self_held_C2H2[i];
        const float atoms_NO = heavy_NO * 0.0f;
        const float t_2 = atoms_CH4 + atoms_CO + atoms_H2O + atoms_CO2 + atoms_NH3 + atoms_N2 +
            heavy_HCN;
        const float bound = t_2 + atoms_C2H2 + atoms_NO;
        const float hydrogen_0 = atoms_CH4 + atoms_CO + atoms_CO2 + heavy_HCN + atoms_C2H2 * 2.0f;
        const float hydrogen_1 = atoms_NH3 + atoms_N2 * 2.0f + heavy_HCN + atoms_NO;
        const float hydrogen_2 = atoms_CO + atoms_H2O + atoms_CO2 * 2.0f + atoms_NO;
        const float rows_0_0 = heavy_CH4 + heavy_CO + heavy_CO2 + heavy_HCN + heavy_C2H2 * 4.0f;
        const float rows_0_2 = heavy_CO + heavy_CO2 * 2.0f;
        const float rows_0_3 = 0.5f * response[i] * hydrogen_0;
        const float rows_0_4 = totals[i] - (heavy_CH4 + heavy_CO + heavy_CO2 + heavy_HCN +
            heavy_C2H2 * 2.0f);
        const float rows_1_1 = heavy_NH3_2 + heavy_N2 * 4.0f + heavy_HCN + heavy_NO;
        const float rows_1_3 = 0.5f * response[i] * hydrogen_1;
        const float rows_1_4 = totals_2[i] - (heavy_NH3_2 + heavy_N2 * 2.0f + heavy_HCN + heavy_NO);
        const float rows_2_0 = heavy_CO + heavy_CO2 * 2.0f;
        const float rows_2_2 = heavy_CO + heavy_H2O + heavy_CO2 * 4.0f + heavy_NO;
        const float rows_2_3 = 0.5f * response[i] * hydrogen_2;
        const float rows_2_4 = totals_3[i] - (heavy_CO + heavy_H2O + heavy_CO2 * 2.0f + heavy_NO);
        const float t_3 = atoms_CH4 * self_held_CH4[i] + atoms_H2O * self_held_H2O[i] +
            atoms_NH3 * self_held_NH3[i];
        const float rows_3_3 = pool + 0.5f * (t_3 + heavy_HCN + atoms_C2H2 * self_held_C2H2[i]);
        const float rows_3_0 = hydrogen_0 * response[i];
        const float rows_3_1 = hydrogen_1 * response[i];
        const float rows_3_2 = hydrogen_2 * response[i];
        const float rows_3_4 = (1.0f - bound - pool) * response[i];
        const float rows_0_0_2 = rows_0_0 * 1.000001f + 1e-24f;
        const float rows_1_1_2 = rows_1_1 * 1.000001f + 1e-24f;
        const float rows_2_2_2 = rows_2_2 * 1.000001f + 1e-24f;
        const float rows_3_3_2 = rows_3_3 * 1.000001f + 1e-24f;
        const float each = 1.0f / rows_0_0_2;
        const float rows_0_1 = heavy_HCN * each;
        const float rows_0_2_2 = rows_0_2 * each;
        const float rows_0_3_2 = rows_0_3 * each;
        const float rows_0_4_2 = rows_0_4 * each;
        const float rows_1_1_3 = rows_1_1_2 - heavy_HCN * rows_0_1;
        const float rows_1_2 = heavy_NO - heavy_HCN * rows_0_2_2;
        const float rows_1_3_2 = rows_1_3 - heavy_HCN * rows_0_3_2;
        const float rows_1_4_2 = rows_1_4 - heavy_HCN * rows_0_4_2;
        const float rows_2_1 = heavy_NO - rows_2_0 * rows_0_1;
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
        const float t_6 = heavy_CH4 + heavy_CO + heavy_H2O + heavy_CO2 + heavy_NH3_2 + heavy_N2 +
            heavy_HCN;
        const float particles = 0.5f * pool + constants32_data[4] + (t_6 + heavy_C2H2 + heavy_NO);
        shifts[4][i] = response[i] * (rki_log2_f32(particles) - gas_nodes[13][i]);
    }
}

RKI_STAGE void RKI_NAME(restore_stage)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, int *any_found_2, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        float amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f32(y[0/*CH4*/][i], y[1/*CO*/][i], y[2/*H2O*/][i], y[3/*CO2*/][i],
            y[4/*NH3*/][i], y[5/*N2*/][i], y[6/*HCN*/][i], y[7/*C2H2*/][i], y[9/*NO*/][i],
            totals[i], totals_2[i], totals_3[i], &amount, &amount_2, &amount_3, &amount_4,
            &amount_5, &amount_6, &amount_7, &amount_8, &amount_9);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        const float t = rki_absolute_f32(totals[i] - (amount + amount_2 + amount_4 + amount_7 +
            amount_8 * 2.0f));
        const float t_2 = rki_absolute_f32(totals_2[i] - (amount_5 + amount_6 * 2.0f + amount_7 +
            amount_9));
        const float t_3 = rki_max_f32(t - 1e-06f * rki_absolute_f32(totals[i]),
            t_2 - 1e-06f * rki_absolute_f32(totals_2[i]));
        const float t_4 = rki_absolute_f32(totals_3[i] - (amount_2 + amount_3 + amount_4 * 2.0f +
            amount_9));
        found |= rki_max_f32(t_3, t_4 - 1e-06f * rki_absolute_f32(totals_3[i])) > 0.0f;
    }
    *any_found_2 = found;
}

RKI_STAGE void RKI_NAME(restore_stage_2)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, int cells) {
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
        const float t = rki_absolute_f32(totals[i] - (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0f));
        const float t_2 = rki_absolute_f32(totals_2[i] - (y_NH3 + y_N2 * 2.0f + y_HCN +
            y_NO)) - 1e-06f * rki_absolute_f32(totals_2[i]);
        const float t_3 = rki_absolute_f32(totals_3[i] - (y_CO + y_H2O + y_CO2 * 2.0f +
            y_NO)) - 1e-06f * rki_absolute_f32(totals_3[i]);
        const float t_4 = rki_max_f32(rki_max_f32(t - 1e-06f * rki_absolute_f32(totals[i]), t_2),
            t_3);
        const int is_off = t_4 > 0.0f;
        float amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f32(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, y_HCN, y_C2H2, y_NO, totals[i],
            totals_2[i], totals_3[i], &amount, &amount_2, &amount_3, &amount_4, &amount_5,
            &amount_6, &amount_7, &amount_8, &amount_9);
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

RKI_STAGE void RKI_NAME(fit_stage)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, int cells) {
    RKI_EACH_CELL {
        const float y_CO = y[1/*CO*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float t = totals[i] - (y[0/*CH4*/][i] + y_CO + y_CO2 + y_HCN +
            y[7/*C2H2*/][i] * 2.0f);
        const float t_2 = rki_absolute_f32(totals_2[i] - (y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0f +
            y_HCN + y_NO));
        const float t_3 = rki_max_f32(rki_absolute_f32(t) - 1e-06f * rki_absolute_f32(totals[i]),
            t_2 - 1e-06f * rki_absolute_f32(totals_2[i]));
        const float t_4 = rki_absolute_f32(totals_3[i] - (y_CO + y[2/*H2O*/][i] + y_CO2 * 2.0f +
            y_NO));
        const int is_off = rki_max_f32(t_3, t_4 - 1e-06f * rki_absolute_f32(totals_3[i])) > 0.0f;
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO_2 = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2_2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN_2 = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float y_NO_2 = y[9/*NO*/][i];
        const float t_5 = totals[i] / (y_CH4 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2 * 2.0f + 1e-37f);
        const float shares_0 = rki_min_f32(1.0f, t_5);
        const float shares_1 = rki_min_f32(1.0f, totals_2[i] / (y_NH3 + y_N2 * 2.0f + y_HCN_2 +
            y_NO_2 + 1e-37f));
        const float shares_2 = rki_min_f32(1.0f, totals_3[i] / (y_CO_2 + y_H2O + y_CO2_2 * 2.0f +
            y_NO_2 + 1e-37f));
        const float y_CH4_2 = y_CH4 * shares_0;
        const float y_CO_3 = y_CO_2 * rki_min_f32(shares_0, shares_2);
        const float y_H2O_2 = y_H2O * shares_2;
        const float y_CO2_3 = y_CO2_2 * rki_min_f32(shares_0, shares_2);
        const float y_NH3_2 = y_NH3 * shares_1;
        const float y_N2_2 = y_N2 * shares_1;
        const float y_HCN_3 = y_HCN_2 * rki_min_f32(shares_0, shares_1);
        const float y_C2H2_2 = y_C2H2 * shares_0;
        const float y_NO_3 = y_NO_2 * rki_min_f32(shares_1, shares_2);
        const float left = totals[i] - (y_CH4_2 + y_CO_3 + y_CO2_3 + y_HCN_3 + y_C2H2_2 * 2.0f);
        const float amount = rki_max_f32(y_CH4_2 + left, 0.0f);
        const float left_2 = totals_2[i] - (y_NH3_2 + y_N2_2 * 2.0f + y_HCN_3 + y_NO_3);
        const float amount_2 = rki_max_f32(y_NH3_2 + left_2, 0.0f);
        const float left_3 = totals_3[i] - (y_CO_3 + y_H2O_2 + y_CO2_3 * 2.0f + y_NO_3);
        const float amount_3 = rki_max_f32(y_H2O_2 + left_3, 0.0f);
        y[0/*CH4*/][i] = rki_where_f32(is_off, amount, y_CH4);
        y[1/*CO*/][i] = rki_where_f32(is_off, y_CO_3, y_CO_2);
        y[2/*H2O*/][i] = rki_where_f32(is_off, amount_3, y_H2O);
        y[3/*CO2*/][i] = rki_where_f32(is_off, y_CO2_3, y_CO2_2);
        y[4/*NH3*/][i] = rki_where_f32(is_off, amount_2, y_NH3);
        y[5/*N2*/][i] = rki_where_f32(is_off, y_N2_2, y_N2);
        y[6/*HCN*/][i] = rki_where_f32(is_off, y_HCN_3, y_HCN_2);
        y[7/*C2H2*/][i] = rki_where_f32(is_off, y_C2H2_2, y_C2H2);
        y[9/*NO*/][i] = rki_where_f32(is_off, y_NO_3, y_NO_2);
    }
}

RKI_STAGE void RKI_NAME(settle_stage_3)(float y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2,
    const float *constants32_data, float gas_nodes[][RKI_LANES], float *state_a, float *state_b,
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
        const float t_2 = y_CH4 + y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] + y_NH3 + y[5/*N2*/][i] +
            y_HCN;
        const float particles = 0.5f * pool + constants32_data[4] + (t_2 + y_C2H2 + y[9/*NO*/][i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
        const float ratio = rki_fine_exp2_f32(gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool -
            self_log_particles));
        const float balance = pool * ratio / (ratio + 2.0f);
        y[8/*H*/][i] = balance;
        const float shift = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = gas_nodes[11/*N*/][i] + self_log_particles - (gas_nodes[4/*NH3*/][i] +
            self_log_particles + shift);
        state_a[i] = pool;
        state_b[i] = rki_fine_exp2_f32(t_3);
    }
}

RKI_STAGE void RKI_NAME(resolve_any_burst_stage)(float *y, float *atoms_at, float *state_a,
    float *hydrogen_balance_at, float *state_b, float *hydrogen_other_at, float *state_c,
    float *hydrogen_rate_at, float *decay_at, float dt, int *any_found_3, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float old_y = y[i];
        atoms_at[i] = old_y;
        const float old_state_a = state_a[i];
        hydrogen_balance_at[i] = old_state_a;
        const float old_state_b = state_b[i];
        hydrogen_other_at[i] = old_state_b;
        const float old_state_c = state_c[i];
        hydrogen_rate_at[i] = old_state_c;
        const float decay = old_state_c * (old_y + old_state_b);
        decay_at[i] = decay;
        const int is_steep = (old_y > 16.0f * old_state_a) & (decay * dt > 2.0f);
        found |= is_steep & (old_y > 1e-11f);
    }
    *any_found_3 = found;
}

RKI_STAGE void RKI_NAME(first_length_stage)(float *hydrogen_balance, float *hydrogen_other,
    float *hydrogen_rate, float *atoms, float dt, float *decay, float dt_2, float *state,
    int cells) {
    RKI_EACH_CELL {
        const float at_end = rki_hydrogen_after_f32(hydrogen_balance[i], hydrogen_other[i],
            hydrogen_rate[i], atoms[i], dt);
        const float lifetime = 1.0f / (decay[i] + 1e-30f);
        const float t = rki_max_f32(rki_log2_f32(atoms[i] / (at_end + 1e-30f) +
            1e-30f) / 4.0f - 1.0f, 0.0f);
        const float fall = rki_min_f32(t, 1.0f);
        const float plenty = rki_min_f32(rki_max_f32(atoms[i] / 1e-11f - 1.0f, 0.0f), 1.0f);
        const float t_2 = fall * plenty * rki_min_f32(rki_log2_f32(lifetime / dt_2 + 1e-30f), 0.0f);
        const float length = rki_rough_exp2_f32_2(t_2);
        state[i] = length;
    }
}

RKI_STAGE void RKI_NAME(attempt_stage)(float y[][RKI_LANES], float *y_CH4_at, float *y_CO_at,
    float *y_H2O_at, float *y_CO2_at, float *y_NH3_at, float *y_N2_at, float *y_HCN_at,
    float *y_C2H2_at, float *y_NO_at, float *narrow_H_at, float *state_a, float *left_at,
    float *state_b, float *length_at, float dt, float *seconds_at, int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        y_CH4_at[i] = y_CH4;
        const float y_CO = y[1/*CO*/][i];
        y_CO_at[i] = y_CO;
        const float y_H2O = y[2/*H2O*/][i];
        y_H2O_at[i] = y_H2O;
        const float y_CO2 = y[3/*CO2*/][i];
        y_CO2_at[i] = y_CO2;
        const float y_NH3 = y[4/*NH3*/][i];
        y_NH3_at[i] = y_NH3;
        const float y_N2 = y[5/*N2*/][i];
        y_N2_at[i] = y_N2;
        const float y_HCN = y[6/*HCN*/][i];
        y_HCN_at[i] = y_HCN;
        const float y_C2H2 = y[7/*C2H2*/][i];
        y_C2H2_at[i] = y_C2H2;
        const float y_NO = y[9/*NO*/][i];
        y_NO_at[i] = y_NO;
        const float narrow_H = y[8/*H*/][i];
        narrow_H_at[i] = narrow_H;
        const float old_state_a = state_a[i];
        left_at[i] = old_state_a;
        const float old_state_b = state_b[i];
        length_at[i] = old_state_b;
        const float seconds = old_state_b * dt;
        seconds_at[i] = seconds;
    }
}

RKI_STAGE void RKI_NAME(fields_at_stage_2)(float *state_a, float *state_b, float *state_c,
    float *state_d, float *seconds, float *narrow_H, float *log_ratio_at, float *T, float *P,
    int temperatures, int pressures, int strides_1, int *offsets_a, int *offsets_b,
    float *weights_a, float *weights_b, float *weights_c, int cells) {
    RKI_EACH_CELL {
        const float t = rki_hydrogen_after_f32(state_a[i], state_b[i], state_c[i], narrow_H[i],
            0.5f * seconds[i]);
        const float log_ratio = rki_log_ratio_f32(state_d[i], t);
        log_ratio_at[i] = log_ratio;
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

RKI_STAGE void RKI_NAME(interpolate_stage_2)(float *log_ratio, float given, rki_u32 given_2,
    float last, float *place, float *place_3, int a, int strides_2, int *offsets_at,
    int *offsets_at_2, int *offsets_at_3, float *weights_at, float *weights_at_2,
    float *weights_at_3, float *weights_at_4, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const float value = rki_min_f32(rki_max_f32(log_ratio[i], -34.0f), 14.0f);
        const float along = (value - -34.0f) * given;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_2, last,
            along);
        int offsets_0, offsets_1, offsets_2;
        float weights_0, weights_1, weights_2, weights_3;
        rki_simplex_f32_3(place[i], place_3[i], place_2, a, strides_2, &offsets_0, &offsets_1,
            &offsets_2, &weights_0, &weights_1, &weights_2, &weights_3);
        offsets_at[i] = offsets_0;
        offsets_at_2[i] = offsets_1;
        offsets_at_3[i] = offsets_2;
        weights_at[i] = weights_0;
        weights_at_2[i] = weights_1;
        weights_at_3[i] = weights_2;
        weights_at_4[i] = weights_3;
        offsets_a[i] = offsets_0;
        offsets_b[i] = offsets_1;
        offsets_c[i] = offsets_2;
        weights_a[i] = weights_0;
        weights_b[i] = weights_1;
        weights_c[i] = weights_2;
        weights_d[i] = weights_3;
    }
}

RKI_STAGE void RKI_NAME(interpolate_stage_3)(int *offsets, int *offsets_2, int *offsets_3,
    int *offsets_a, int *offsets_b, int *offsets_c, float *weights, float *weights_a,
    float *weights_2, float *weights_b, float *weights_3, float *weights_c, float *weights_4,
    float *weights_d, int cells) {
    RKI_EACH_CELL {
        const int t = offsets_2[i] * 3;
        const int t_2 = offsets_3[i] * 3;
        offsets_a[i] = offsets[i] * 3;
        offsets_b[i] = t;
        offsets_c[i] = t_2;
        weights_a[i] = weights[i];
        weights_b[i] = weights_2[i];
        weights_c[i] = weights_3[i];
        weights_d[i] = weights_4[i];
    }
}

RKI_STAGE void RKI_NAME(attempt_stage_2)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], float *log_ratio, float *y_CH4, float *y_H2O, float *y_NH3,
    float *y_HCN, float *y_C2H2, float *pool_at, const float *constants32_data, float *y_CO,
    float *y_CO2, float *y_N2, float *y_NO, float *seconds, float *narrow_H,
    float rate_powers[][RKI_LANES], float rate_nodes[][RKI_LANES], float *hydrogen_balance_at,
    float *hydrogen_other_at, float *hydrogen_rate_at, float *left, float *length,
    float state[][RKI_LANES], float *trust_at, float *moved_CO2_at, float *moved_N2_at,
    float *moved_NO_at, float *moved_C2H2_at, float *moved_HCN_at, float *moved_N_at,
    float *moved_CO_at, float *moved_H_at, float *moved_CH4_at, float *moved_NH3_at,
    float *moved_H2O_at, float *rest_at, float given, int cells) {
    RKI_EACH_CELL {
        const float shift = bath_powers[0][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift, 60.0f));
        const float shift_2 = bath_powers[1][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_NH3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_2, 60.0f));
        const float shift_3 = bath_powers[2][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_3, 60.0f));
        const float shift_4 = bath_powers[3][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_4, 60.0f));
        const float held_CH4 = 4.0f / (1.0f + split_CH4);
        const float held_H2O = 2.0f / (1.0f + split_H2O);
        const float held_NH3 = 3.0f / (1.0f + split_NH3);
        const float held_C2H2 = 2.0f / (1.0f + split_C2H2);
        const float t = y_CH4[i] * held_CH4 + y_H2O[i] * held_H2O + y_NH3[i] * held_NH3 + y_HCN[i];
        const float bound = t + y_C2H2[i] * held_C2H2;
        const float pool = rki_max_f32(1.0f - bound, 1e-05f);
        pool_at[i] = pool;
        const float t_2 = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i] + y_HCN[i];
        const float particles = 0.5f * pool + constants32_data[4] + (t_2 + y_C2H2[i] + y_NO[i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
        const float time = rki_max_f32(seconds[i], 1e-30f);
        const float t_3 = rki_log2_f32(0.22f * time);
        const float t_4 = gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool - self_log_particles);
        const float here = rki_rough_exp2_f32(gas_nodes[12][i]);
        const float hot = rki_rough_exp2_f32(gas_nodes[14][i]);
        const float span = here - hot;
        const float done = bound - hot;
        const float t_5 = rki_max_f32(done * span / (span * span + 0.0004f * hot * hot + 1e-30f),
            0.0f);
        const float t_6 = 1.0f - rki_min_f32(t_5, 1.0f);
        const float shift_5 = held_CH4 * (0.5f * (self_log_pool - self_log_particles));
        const float t_7 = gas_nodes[0/*CH4*/][i] + self_log_particles + shift_5;
        const float made = gas_nodes[1/*CO*/][i] + self_log_particles;
        const float shift_6 = held_H2O * (0.5f * (self_log_pool - self_log_particles));
        const float t_8 = gas_nodes[2/*H2O*/][i] + self_log_particles + shift_6;
        const float made_2 = gas_nodes[3/*CO2*/][i] + self_log_particles;
        const float shift_7 = held_NH3 * (0.5f * (self_log_pool - self_log_particles));
        const float used = gas_nodes[4/*NH3*/][i] + self_log_particles + shift_7;
        const float made_3 = gas_nodes[5/*N2*/][i] + self_log_particles;
        const float shift_8 = 0.5f * (self_log_pool - self_log_particles);
        const float made_4 = gas_nodes[6/*HCN*/][i] + self_log_particles + shift_8;
        const float shift_9 = held_C2H2 * (0.5f * (self_log_pool - self_log_particles));
        const float made_5 = gas_nodes[7/*C2H2*/][i] + self_log_particles + shift_9;
        const float made_6 = gas_nodes[9/*NO*/][i] + self_log_particles;
        const float made_7 = gas_nodes[11/*N*/][i] + self_log_particles;
        const float log_ratio_2 = rki_log_ratio_f32(pool, narrow_H[i]);
        const float excess = rki_excess_of_f32(log_ratio_2, t_4);
        const float forward = rate_nodes[10][i] + t_3 + rate_nodes[11][i] * t_6;
        const float used_2 = t_7 + t_7;
        float k_forward, k_backward;
        rki_coefficients_f32(forward + rate_powers[10][i] * excess,
            used_2 - made_5 + rate_powers[11][i] * excess, &k_forward, &k_backward);
        const float onward = k_forward * y_CH4[i];
        const float extent = (onward * y_CH4[i] - k_backward * y_C2H2[i]) / (0.22f + k_backward +
            4.0f * onward);
        const float freed = rate_powers[46][i] * extent / time;
        const float gain = rki_max_f32(0.0f, freed);
        const float loss = rki_min_f32(rki_max_f32(0.0f, -freed) / (narrow_H[i] + 1e-30f), 1e+10f);
        const float shift_10 = bath_powers[5][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float found_0 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[21][i] + shift_10, 60.0f));
        const float shift_11 = bath_powers[6][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k = rki_rough_exp2_f32(rki_min_f32(gas_nodes[22][i] + shift_11, 60.0f));
        const float found_1 = k * y_CH4[i];
        const float shift_12 = bath_powers[7][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[23][i] + shift_12, 60.0f));
        const float found_2 = k_2 * y_CO[i];
        const float shift_13 = bath_powers[8][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[24][i] + shift_13, 60.0f));
        const float found_3 = k_3 * y_H2O[i];
        const float shift_14 = bath_powers[9][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[25][i] + shift_14, 60.0f));
        const float found_4 = k_4 * y_HCN[i];
        const float shift_15 = bath_powers[10][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_5 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[26][i] + shift_15, 60.0f));
        const float found_5 = k_5 * y_C2H2[i];
        const float shift_16 = bath_powers[11][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_6 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[27][i] + shift_16, 60.0f));
        const float found_6 = k_6 * y_CH4[i] * y_C2H2[i];
        const float k_7 = found_0 + found_1 + found_2 + found_3 + found_4 + found_5 + found_6;
        const float ratio = rki_fine_exp2_f32(gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool -
            self_log_particles));
        const float balance = pool * ratio / (ratio + 2.0f);
        const float particles_2 = particles + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles_2);
        const float crowding = particles_2 / (particles + rki_min_f32(narrow_H[i], pool) * 0.5f);
        const float alone_other = ratio * particles * pool / (2.0f * particles_2 * pull);
        const float alone_rate = k_7 * pull * crowding * crowding;
        float hydrogen_balance, hydrogen_other, hydrogen_rate;
        rki_fed_f32(balance, alone_other, alone_rate, gain, loss, &hydrogen_balance,
            &hydrogen_other, &hydrogen_rate);
        hydrogen_balance_at[i] = hydrogen_balance;
        hydrogen_other_at[i] = hydrogen_other;
        hydrogen_rate_at[i] = hydrogen_rate;
        const float halfway = rki_hydrogen_after_f32(hydrogen_balance, hydrogen_other,
            hydrogen_rate, narrow_H[i], 0.5f * seconds[i]);
        const float atoms = rki_hydrogen_after_f32(hydrogen_balance, hydrogen_other, hydrogen_rate,
            narrow_H[i], seconds[i]);
        const float middle = rki_log_ratio_f32(pool, halfway);
        const float last = rki_log_ratio_f32(pool, atoms);
        const float restoring = alone_rate * seconds[i] * (2.0f * halfway + alone_other - balance);
        const float restoring_2 = rki_min_f32(rki_max_f32(restoring, 0.0f), 1e+15f);
        const float settling = restoring_2 + rki_min_f32(loss * time, 1e+15f);
        const float t_9 = (log_ratio_2 + last - 2.0f * middle) / rki_sqrt_f32(36.0f +
            settling * settling);
        const float log_ratio_3 = middle + t_9;
        const float atoms_2 = rki_min_f32(halfway, pool * 0.9999f);
        const float share = gas_nodes[15][i] / pool;
        const float hydrogen_demand_CH4 = held_CH4 * share;
        const float hydrogen_demand_H2O = held_H2O * share;
        const float hydrogen_demand_NH3 = held_NH3 * share;
        const float hydrogen_demand_C2H2 = held_C2H2 * share;
        const float excess_2 = rki_excess_of_f32(log_ratio_3, t_4);
        const float plenty = 1.0f / (1.0f + rki_rough_exp2_f32(-20.0f - log_ratio_3));
        const float power = rate_powers[0][i];
        const float tilt_power = rate_powers[1][i];
        const float forward_2 = rate_nodes[0][i] + t_3 + rate_nodes[1][i] * t_6;
        const float used_3 = t_7 + t_8;
        float k_8, k_9;
        rki_coefficients_f32(forward_2 + power * excess_2, used_3 - made + tilt_power * excess_2,
            &k_8, &k_9);
        const float changes_0 = tilt_power * plenty;
        const float power_2 = rate_powers[2][i];
        const float tilt_power_2 = rate_powers[3][i];
        const float forward_3 = rate_nodes[2][i] + t_3 + rate_nodes[3][i] * t_6;
        const float used_4 = made + t_8;
        float k_10, k_11;
        rki_coefficients_f32(forward_3 + power_2 * excess_2, used_4 - made_2 +
            tilt_power_2 * excess_2, &k_10, &k_11);
        const float changes_1 = tilt_power_2 * plenty;
        const float power_3 = rate_powers[4][i];
        const float tilt_power_3 = rate_powers[5][i];
        const float forward_4 = rate_nodes[4][i] + t_3 + rate_nodes[5][i] * t_6;
        const float used_5 = used + used;
        float k_12, k_13;
        rki_coefficients_f32(forward_4 + power_3 * excess_2, used_5 - made_3 +
            tilt_power_3 * excess_2, &k_12, &k_13);
        const float changes_2 = tilt_power_3 * plenty;
        const float power_4 = rate_powers[6][i];
        const float tilt_power_4 = rate_powers[7][i];
        const float forward_5 = rate_nodes[6][i] + t_3 + rate_nodes[7][i] * t_6;
        const float used_6 = t_7 + used;
        float k_14, k_15;
        rki_coefficients_f32(forward_5 + power_4 * excess_2, used_6 - made_4 +
            tilt_power_4 * excess_2, &k_14, &k_15);
        const float changes_3 = tilt_power_4 * plenty;
        const float power_5 = rate_powers[8][i];
        const float tilt_power_5 = rate_powers[9][i];
        const float forward_6 = rate_nodes[8][i] + t_3 + rate_nodes[9][i] * t_6;
        const float used_7 = made + used;
        const float made_8 = made_4 + t_8;
        float k_16, k_17;
        rki_coefficients_f32(forward_6 + power_5 * excess_2, used_7 - made_8 +
            tilt_power_5 * excess_2, &k_16, &k_17);
        const float changes_4 = tilt_power_5 * plenty;
        const float power_6 = rate_powers[10][i];
        const float tilt_power_6 = rate_powers[11][i];
        const float forward_7 = rate_nodes[10][i] + t_3 + rate_nodes[11][i] * t_6;
        const float used_8 = t_7 + t_7;
        float k_18, k_19;
        rki_coefficients_f32(forward_7 + power_6 * excess_2, used_8 - made_5 +
            tilt_power_6 * excess_2, &k_18, &k_19);
        const float changes_5 = rate_powers[46][i];
        const float power_7 = rate_powers[12][i];
        const float tilt_power_7 = rate_powers[13][i];
        const float forward_8 = rate_nodes[12][i] + t_3 + rate_nodes[13][i] * t_6;
        const float used_9 = t_7 + made;
        const float made_9 = made_5 + t_8;
        float k_20, k_21;
        rki_coefficients_f32(forward_8 + power_7 * excess_2, used_9 - made_9 +
            tilt_power_7 * excess_2, &k_20, &k_21);
        const float changes_6 = tilt_power_7 * plenty;
        const float power_8 = rate_powers[14][i];
        const float tilt_power_8 = rate_powers[15][i];
        const float forward_9 = rate_nodes[14][i] + t_3 + rate_nodes[15][i] * t_6;
        const float used_10 = made_4 + used;
        const float made_10 = made_3 + t_7;
        float k_22, k_23;
        rki_coefficients_f32(forward_9 + power_8 * excess_2, used_10 - made_10 +
            tilt_power_8 * excess_2, &k_22, &k_23);
        const float changes_7 = tilt_power_8 * plenty;
        const float power_9 = rate_powers[16][i];
        const float tilt_power_9 = rate_powers[17][i];
        const float forward_10 = rate_nodes[16][i] + t_3 + rate_nodes[17][i] * t_6;
        const float used_11 = used + t_8;
        float k_24, k_25;
        rki_coefficients_f32(forward_10 + power_9 * excess_2,
            used_11 - made_6 + tilt_power_9 * excess_2, &k_24, &k_25);
        const float changes_8 = tilt_power_9 * plenty;
        const float power_10 = rate_powers[18][i];
        const float tilt_power_10 = rate_powers[19][i];
        const float forward_11 = rate_nodes[18][i] + t_3 + rate_nodes[19][i] * t_6;
        const float used_12 = used + made_6;
        const float made_11 = made_3 + t_8;
        float k_26, k_27;
        rki_coefficients_f32(forward_11 + power_10 * excess_2,
            used_12 - made_11 + tilt_power_10 * excess_2, &k_26, &k_27);
        const float changes_9 = tilt_power_10 * plenty;
        const float power_11 = rate_powers[20][i];
        const float tilt_power_11 = rate_powers[21][i];
        const float forward_12 = rate_nodes[20][i] + t_3 + rate_nodes[21][i] * t_6;
        const float used_13 = made + made;
        const float made_12 = t_7 + made_2;
        float k_28, k_29;
        rki_coefficients_f32(forward_12 + power_11 * excess_2,
            used_13 - made_12 + tilt_power_11 * excess_2, &k_28, &k_29);
        const float changes_10 = tilt_power_11 * plenty;
        const float power_12 = rate_powers[22][i];
        const float tilt_power_12 = rate_powers[23][i];
        const float forward_13 = rate_nodes[22][i] + t_3 + rate_nodes[23][i] * t_6;
        float rates_11_forward, rates_11_backward;
        rki_coefficients_f32(forward_13 + power_12 * excess_2,
            used - made_7 + tilt_power_12 * excess_2, &rates_11_forward, &rates_11_backward);
        const float changes_11 = tilt_power_12 * plenty;
        const float power_13 = rate_powers[24][i];
        const float tilt_power_13 = rate_powers[25][i];
        const float forward_14 = rate_nodes[24][i] + t_3 + rate_nodes[25][i] * t_6;
        const float used_14 = t_7 + made_7;
        float k_30, k_31;
        rki_coefficients_f32(forward_14 + power_13 * excess_2,
            used_14 - made_4 + tilt_power_13 * excess_2, &k_30, &k_31);
        const float changes_12 = tilt_power_13 * plenty;
        const float power_14 = rate_powers[26][i];
        const float tilt_power_14 = rate_powers[27][i];
        const float forward_15 = rate_nodes[26][i] + t_3 + rate_nodes[27][i] * t_6;
        const float used_15 = t_8 + made_7;
        float k_32, k_33;
        rki_coefficients_f32(forward_15 + power_14 * excess_2,
            used_15 - made_6 + tilt_power_14 * excess_2, &k_32, &k_33);
        const float changes_13 = tilt_power_14 * plenty;
        const float power_15 = rate_powers[28][i];
        const float tilt_power_15 = rate_powers[29][i];
        const float forward_16 = rate_nodes[28][i] + t_3 + rate_nodes[29][i] * t_6;
        const float used_16 = made_6 + made_7;
        const float made_13 = made_3 + t_8;
        float k_34, k_35;
        rki_coefficients_f32(forward_16 + power_15 * excess_2,
            used_16 - made_13 + tilt_power_15 * excess_2, &k_34, &k_35);
        const float changes_14 = tilt_power_15 * plenty;
        const float power_16 = rate_powers[30][i];
        const float tilt_power_16 = rate_powers[31][i];
        const float forward_17 = rate_nodes[30][i] + t_3 + rate_nodes[31][i] * t_6;
        const float used_17 = made_2 + made_7;
        const float made_14 = made + made_6;
        float k_36, k_37;
        rki_coefficients_f32(forward_17 + power_16 * excess_2,
            used_17 - made_14 + tilt_power_16 * excess_2, &k_36, &k_37);
        const float changes_15 = tilt_power_16 * plenty;
        const float power_17 = rate_powers[32][i];
        const float tilt_power_17 = rate_powers[33][i];
        const float forward_18 = rate_nodes[32][i] + t_3 + rate_nodes[33][i] * t_6;
        const float used_18 = made + made_7;
        const float made_15 = made_4 + t_8;
        float k_38, k_39;
        rki_coefficients_f32(forward_18 + power_17 * excess_2,
            used_18 - made_15 + tilt_power_17 * excess_2, &k_38, &k_39);
        const float changes_16 = tilt_power_17 * plenty;
        const float power_18 = rate_powers[34][i];
        const float tilt_power_18 = rate_powers[35][i];
        const float forward_19 = rate_nodes[34][i] + t_3 + rate_nodes[35][i] * t_6;
        const float used_19 = made_4 + made_7;
        const float made_16 = made_3 + t_7;
        float k_40, k_41;
        rki_coefficients_f32(forward_19 + power_18 * excess_2,
            used_19 - made_16 + tilt_power_18 * excess_2, &k_40, &k_41);
        const float changes_17 = tilt_power_18 * plenty;
        const float power_19 = rate_powers[36][i];
        const float tilt_power_19 = rate_powers[37][i];
        const float forward_20 = rate_nodes[36][i] + t_3 + rate_nodes[37][i] * t_6;
        const float used_20 = made_5 + made_7;
        const float made_17 = made_4 + t_7;
        float k_42, k_43;
        rki_coefficients_f32(forward_20 + power_19 * excess_2,
            used_20 - made_17 + tilt_power_19 * excess_2, &k_42, &k_43);
        const float changes_18 = tilt_power_19 * plenty;
        const float power_20 = rate_powers[38][i];
        const float tilt_power_20 = rate_powers[39][i];
        const float forward_21 = rate_nodes[38][i] + t_3 + rate_nodes[39][i] * t_6;
        const float used_21 = made_7 + made_7;
        float k_44, k_45;
        rki_coefficients_f32(forward_21 + power_20 * excess_2,
            used_21 - made_3 + tilt_power_20 * excess_2, &k_44, &k_45);
        const float changes_19 = tilt_power_20 * plenty;
        const float power_21 = rate_powers[40][i];
        const float tilt_power_21 = rate_powers[41][i];
        const float forward_22 = rate_nodes[40][i] + t_3 + rate_nodes[41][i] * t_6;
        const float used_22 = t_7 + made_6;
        const float made_18 = made_4 + t_8;
        float k_46, k_47;
        rki_coefficients_f32(forward_22 + power_21 * excess_2,
            used_22 - made_18 + tilt_power_21 * excess_2, &k_46, &k_47);
        const float changes_20 = tilt_power_21 * plenty;
        const float power_22 = rate_powers[42][i];
        const float tilt_power_22 = rate_powers[43][i];
        const float forward_23 = rate_nodes[42][i] + t_3 + rate_nodes[43][i] * t_6;
        const float used_23 = t_7 + made_6;
        const float made_19 = made + used;
        float k_48, k_49;
        rki_coefficients_f32(forward_23 + power_22 * excess_2,
            used_23 - made_19 + tilt_power_22 * excess_2, &k_48, &k_49);
        const float changes_21 = tilt_power_22 * plenty;
        const float power_23 = rate_powers[44][i];
        const float tilt_power_23 = rate_powers[45][i];
        const float forward_24 = rate_nodes[44][i] + t_3 + rate_nodes[45][i] * t_6;
        const float used_24 = made + made + used;
        const float made_20 = made_4 + made_2;
        float k_50, k_51;
        rki_coefficients_f32(forward_24 + power_23 * excess_2,
            used_24 - made_20 + tilt_power_23 * excess_2, &k_50, &k_51);
        const float changes_22 = tilt_power_23 * plenty;
        const float course_rise = 0.6931472f * (last - log_ratio_3);
        const float capacity = rki_max_f32(atoms_2 - atoms_2 * atoms_2 / pool, 1e-18f);
        const float restoring_3 = 0.22f * restoring_2;
        const float course_included = (gain - loss * atoms) * (0.22f * time);
        const float values_0 = rki_absolute_f32(middle - log_ratio[i]);
        const float course_straying = rki_absolute_f32(last - middle) +
            3.0f * rki_absolute_f32(log_ratio_3 - middle);
        const float lost_0 = k_30 * y_CH4[i];
        const float made_0 = k_31 * y_HCN[i];
        const float lost_1 = k_32 * y_H2O[i];
        const float made_1 = k_33 * y_NO[i];
        const float lost_2 = k_34 * y_NO[i];
        const float made_2_2 = k_35 * y_N2[i] * y_H2O[i];
        const float lost_3 = k_36 * y_CO2[i];
        const float made_3_2 = k_37 * y_CO[i] * y_NO[i];
        const float lost_4 = k_38 * y_CO[i];
        const float made_4_2 = k_39 * y_HCN[i] * y_H2O[i];
        const float lost_5 = k_40 * y_HCN[i];
        const float made_5_2 = k_41 * y_N2[i] * y_CH4[i];
        const float lost_6 = k_42 * y_C2H2[i];
        const float made_6_2 = k_43 * y_HCN[i] * y_CH4[i];
        const float share_2 = (rates_11_backward + 1e-15f) / (rates_11_forward +
            rates_11_backward + 1e-15f);
        const float t_10 = share_2 * (lost_0 + lost_1 + lost_2 + lost_3 + lost_4 + lost_5 + lost_6);
        const float loss_2 = rates_11_backward + 1e-15f + t_10;
        const float gain_2 = share_2 * (made_0 + made_1 + made_2_2 + made_3_2 + made_4_2 +
            made_5_2 + made_6_2);
        const float each = 1.0f / (rates_11_forward + loss_2);
        const float parts_0 = (loss_2 * y_NH3[i] - gain_2) * each;
        const float parts_1 = (rates_11_forward * y_NH3[i] + gain_2) * each;
        const float y_NH3_2 = rki_min_f32(rki_max_f32(parts_0, 0.0f), y_NH3[i]);
        const float y_N = rki_min_f32(rki_max_f32(parts_1, 0.0f), y_NH3[i]);
        const float backward_0 = k_9 * y_CO[i];
        const float backward_1 = k_11 * y_CO2[i];
        const float backward_2 = k_13 * y_N2[i];
        const float backward_3 = k_15 * y_HCN[i];
        const float backward_4 = k_17 * y_HCN[i] * y_H2O[i];
        const float backward_5 = k_19 * y_C2H2[i];
        const float backward_6 = k_21 * y_C2H2[i] * y_H2O[i];
        const float backward_7 = k_23 * y_N2[i] * y_CH4[i];
        const float backward_8 = k_25 * y_NO[i];
        const float backward_9 = k_27 * y_N2[i] * y_H2O[i];
        const float backward_10 = k_29 * y_CH4[i] * y_CO2[i];
        const float backward_11 = rates_11_backward * y_N;
        const float backward_12 = k_31 * y_HCN[i];
        const float backward_13 = k_33 * y_NO[i];
        const float backward_14 = k_35 * y_N2[i] * y_H2O[i];
        const float backward_15 = k_37 * y_CO[i] * y_NO[i];
        const float backward_16 = k_39 * y_HCN[i] * y_H2O[i];
        const float backward_17 = k_41 * y_N2[i] * y_CH4[i];
        const float backward_18 = k_43 * y_HCN[i] * y_CH4[i];
        const float backward_19 = k_45 * y_N2[i];
        const float backward_20 = k_47 * y_HCN[i] * y_H2O[i];
        const float backward_21 = k_49 * y_CO[i] * y_NH3_2;
        const float backward_22 = k_51 * y_HCN[i] * y_CO2[i];
        const float net_0 = k_8 * y_CH4[i] * y_H2O[i] - backward_0;
        const float net_1 = k_10 * y_CO[i] * y_H2O[i] - backward_1;
        const float net_2 = k_12 * y_NH3_2 * y_NH3_2 - backward_2;
        const float net_3 = k_14 * y_CH4[i] * y_NH3_2 - backward_3;
        const float net_4 = k_16 * y_CO[i] * y_NH3_2 - backward_4;
        const float net_5 = k_18 * y_CH4[i] * y_CH4[i] - backward_5;
        const float net_6 = k_20 * y_CH4[i] * y_CO[i] - backward_6;
        const float net_7 = k_22 * y_HCN[i] * y_NH3_2 - backward_7;
        const float net_8 = k_24 * y_NH3_2 * y_H2O[i] - backward_8;
        const float net_9 = k_26 * y_NH3_2 * y_NO[i] - backward_9;
        const float net_10 = k_28 * y_CO[i] * y_CO[i] - backward_10;
        const float net_11 = rates_11_forward * y_NH3_2 - backward_11;
        const float net_12 = k_30 * y_CH4[i] * y_N - backward_12;
        const float net_13 = k_32 * y_H2O[i] * y_N - backward_13;
        const float net_14 = k_34 * y_NO[i] * y_N - backward_14;
        const float net_15 = k_36 * y_CO2[i] * y_N - backward_15;
        const float net_16 = k_38 * y_CO[i] * y_N - backward_16;
        const float net_17 = k_40 * y_HCN[i] * y_N - backward_17;
        const float net_18 = k_42 * y_C2H2[i] * y_N - backward_18;
        const float net_19 = k_44 * y_N * y_N - backward_19;
        const float net_20 = k_46 * y_CH4[i] * y_NO[i] - backward_20;
        const float net_21 = k_48 * y_CH4[i] * y_NO[i] - backward_21;
        const float net_22 = k_50 * y_CO[i] * y_CO[i] * y_NH3_2 - backward_22;
        const float found = net_1 + net_10;
        const float found_7 = found - net_15;
        const float source = found_7 + net_22;
        const float found_8 = net_2 + net_7;
        const float found_9 = found_8 + net_9;
        const float found_10 = found_9 + net_14;
        const float found_11 = found_10 + net_17;
        const float source_2 = found_11 + net_19;
        const float found_12 = net_8 - net_9;
        const float found_13 = found_12 + net_13;
        const float found_14 = found_13 - net_14;
        const float found_15 = found_14 + net_15;
        const float found_16 = found_15 - net_20;
        const float source_3 = found_16 - net_21;
        const float found_17 = net_5 + net_6;
        const float source_4 = found_17 - net_18;
        const float found_18 = net_3 + net_4;
        const float found_19 = found_18 - net_7;
        const float found_20 = found_19 + net_12;
        const float found_21 = found_20 + net_16;
        const float found_22 = found_21 - net_17;
        const float found_23 = found_22 + net_18;
        const float found_24 = found_23 + net_20;
        const float source_5 = found_24 + net_22;
        const float found_25 = net_11 - net_12;
        const float found_26 = found_25 - net_13;
        const float found_27 = found_26 - net_14;
        const float found_28 = found_27 - net_15;
        const float found_29 = found_28 - net_16;
        const float found_30 = found_29 - net_17;
        const float found_31 = found_30 - net_18;
        const float source_6 = found_31 + net_19 * (-2.0f);
        const float found_32 = net_0 - net_4;
        const float found_33 = found_32 - net_6;
        const float found_34 = found_33 - net_10;
        const float found_35 = found_34 - net_16;
        const float found_36 = found_35 + net_21;
        const float source_7 = found_36 - net_22;
        const float found_37 = net_0 * changes_0;
        const float found_38 = found_37 + net_1 * changes_1;
        const float found_39 = found_38 + net_2 * changes_2;
        const float found_40 = found_39 + net_3 * changes_3;
        const float found_41 = found_40 + net_4 * changes_4;
        const float found_42 = found_41 + net_5 * changes_5;
        const float found_43 = found_42 + net_6 * changes_6;
        const float found_44 = found_43 + net_7 * changes_7;
        const float found_45 = found_44 + net_8 * changes_8;
        const float found_46 = found_45 + net_9 * changes_9;
        const float found_47 = found_46 + net_10 * changes_10;
        const float found_48 = found_47 + net_11 * changes_11;
        const float found_49 = found_48 + net_12 * changes_12;
        const float found_50 = found_49 + net_13 * changes_13;
        const float found_51 = found_50 + net_14 * changes_14;
        const float found_52 = found_51 + net_15 * changes_15;
        const float found_53 = found_52 + net_16 * changes_16;
        const float found_54 = found_53 + net_17 * changes_17;
        const float found_55 = found_54 + net_18 * changes_18;
        const float found_56 = found_55 + net_19 * changes_19;
        const float found_57 = found_56 + net_20 * changes_20;
        const float found_58 = found_57 + net_21 * changes_21;
        const float source_8 = found_58 + net_22 * changes_22;
        const float net_0_2 = k_8 * y_H2O[i] * (-1.0f);
        const float net_3_2 = k_14 * y_NH3_2 * (-1.0f);
        const float net_5_2 = k_18 * y_CH4[i] * (-2.0f);
        const float net_6_2 = k_20 * y_CO[i] * (-1.0f);
        const float net_7_2 = k_23 * y_N2[i];
        const float net_10_2 = k_29 * y_CO2[i];
        const float net_12_2 = k_30 * y_N * (-1.0f);
        const float net_17_2 = k_41 * y_N2[i];
        const float net_18_2 = k_43 * y_HCN[i];
        const float net_20_2 = k_46 * y_NO[i] * (-1.0f);
        const float net_21_2 = k_48 * y_NO[i] * (-1.0f);
        const float net_1_2 = k_10 * y_H2O[i] * (-1.0f);
        const float net_4_2 = k_16 * y_NH3_2 * (-1.0f);
        const float net_6_3 = k_20 * y_CH4[i] * (-1.0f);
        const float net_10_3 = k_28 * y_CO[i] * (-2.0f);
        const float net_15_2 = k_37 * y_NO[i];
        const float net_16_2 = k_38 * y_N * (-1.0f);
        const float net_21_3 = k_49 * y_NH3_2;
        const float net_22_2 = k_50 * y_CO[i] * y_NH3_2 * (-2.0f);
        const float net_0_3 = k_8 * y_CH4[i] * (-1.0f);
        const float net_1_3 = k_10 * y_CO[i] * (-1.0f);
        const float net_4_3 = k_17 * y_HCN[i];
        const float net_6_4 = k_21 * y_C2H2[i];
        const float net_8_2 = k_24 * y_NH3_2 * (-1.0f);
        const float net_9_2 = k_27 * y_N2[i];
        const float net_13_2 = k_32 * y_N * (-1.0f);
        const float net_14_2 = k_35 * y_N2[i];
        const float net_16_3 = k_39 * y_HCN[i];
        const float net_20_3 = k_47 * y_HCN[i];
        const float net_10_4 = k_29 * y_CH4[i];
        const float net_15_3 = k_36 * y_N * (-1.0f);
        const float net_22_3 = k_51 * y_HCN[i];
        const float net_2_2 = k_12 * y_NH3_2 * (-2.0f);
        const float net_3_3 = k_14 * y_CH4[i] * (-1.0f);
        const float net_4_4 = k_16 * y_CO[i] * (-1.0f);
        const float net_7_3 = k_22 * y_HCN[i] * (-1.0f);
        const float net_8_3 = k_24 * y_H2O[i] * (-1.0f);
        const float net_9_3 = k_26 * y_NO[i] * (-1.0f);
        const float net_11_2 = rates_11_forward * (-1.0f);
        const float net_21_4 = k_49 * y_CO[i];
        const float net_22_4 = k_50 * y_CO[i] * y_CO[i] * (-1.0f);
        const float net_7_4 = k_23 * y_CH4[i];
        const float net_9_4 = k_27 * y_H2O[i];
        const float net_14_3 = k_35 * y_H2O[i];
        const float net_17_3 = k_41 * y_CH4[i];
        const float net_4_5 = k_17 * y_H2O[i];
        const float net_7_5 = k_22 * y_NH3_2 * (-1.0f);
        const float net_16_4 = k_39 * y_H2O[i];
        const float net_17_4 = k_40 * y_N * (-1.0f);
        const float net_18_3 = k_43 * y_CH4[i];
        const float net_20_4 = k_47 * y_H2O[i];
        const float net_22_5 = k_51 * y_CO2[i];
        const float net_6_5 = k_21 * y_H2O[i];
        const float net_18_4 = k_42 * y_N * (-1.0f);
        const float net_9_5 = k_26 * y_NH3_2 * (-1.0f);
        const float net_14_4 = k_34 * y_N * (-1.0f);
        const float net_15_4 = k_37 * y_CO[i];
        const float net_20_5 = k_46 * y_CH4[i] * (-1.0f);
        const float net_21_5 = k_48 * y_CH4[i] * (-1.0f);
        const float net_12_3 = k_30 * y_CH4[i] * (-1.0f);
        const float net_13_3 = k_32 * y_H2O[i] * (-1.0f);
        const float net_14_5 = k_34 * y_NO[i] * (-1.0f);
        const float net_15_5 = k_36 * y_CO2[i] * (-1.0f);
        const float net_16_5 = k_38 * y_CO[i] * (-1.0f);
        const float net_17_5 = k_40 * y_HCN[i] * (-1.0f);
        const float net_18_5 = k_42 * y_C2H2[i] * (-1.0f);
        const float net_19_2 = k_44 * y_N * (-2.0f);
        const float net_0_4 = tilt_power * backward_0 - power * net_0;
        const float net_1_4 = tilt_power_2 * backward_1 - power_2 * net_1;
        const float net_2_3 = tilt_power_3 * backward_2 - power_3 * net_2;
        const float net_3_4 = tilt_power_4 * backward_3 - power_4 * net_3;
        const float net_4_6 = tilt_power_5 * backward_4 - power_5 * net_4;
        const float net_5_3 = tilt_power_6 * backward_5 - power_6 * net_5;
        const float net_6_6 = tilt_power_7 * backward_6 - power_7 * net_6;
        const float net_7_6 = tilt_power_8 * backward_7 - power_8 * net_7;
        const float net_8_4 = tilt_power_9 * backward_8 - power_9 * net_8;
        const float net_9_6 = tilt_power_10 * backward_9 - power_10 * net_9;
        const float net_10_5 = tilt_power_11 * backward_10 - power_11 * net_10;
        const float net_11_3 = tilt_power_12 * backward_11 - power_12 * net_11;
        const float net_12_4 = tilt_power_13 * backward_12 - power_13 * net_12;
        const float net_13_4 = tilt_power_14 * backward_13 - power_14 * net_13;
        const float net_14_6 = tilt_power_15 * backward_14 - power_15 * net_14;
        const float net_15_6 = tilt_power_16 * backward_15 - power_16 * net_15;
        const float net_16_6 = tilt_power_17 * backward_16 - power_17 * net_16;
        const float net_17_6 = tilt_power_18 * backward_17 - power_18 * net_17;
        const float net_18_6 = tilt_power_19 * backward_18 - power_19 * net_18;
        const float net_19_3 = tilt_power_20 * backward_19 - power_20 * net_19;
        const float net_20_6 = tilt_power_21 * backward_20 - power_21 * net_20;
        const float net_21_6 = tilt_power_22 * backward_21 - power_22 * net_21;
        const float net_22_6 = tilt_power_23 * backward_22 - power_23 * net_22;
        const float slopes_CH4_N2 = net_7_2 + net_17_2;
        const float found_59 = 0.0f - net_20_2;
        const float slopes_CH4_NO = found_59 - net_21_2;
        const float found_60 = net_5_2 + net_6_2;
        const float slopes_CH4_C2H2 = found_60 - net_18_2;
        const float found_61 = net_3_2 - net_7_2;
        const float found_62 = found_61 + net_12_2;
        const float found_63 = found_62 - net_17_2;
        const float found_64 = found_63 + net_18_2;
        const float slopes_CH4_HCN = found_64 + net_20_2;
        const float found_65 = 0.0f - net_12_2;
        const float found_66 = found_65 - net_17_2;
        const float slopes_CH4_N = found_66 - net_18_2;
        const float found_67 = net_0_2 - net_6_2;
        const float found_68 = found_67 - net_10_2;
        const float slopes_CH4_CO = found_68 + net_21_2;
        const float found_69 = net_0_2 * changes_0;
        const float found_70 = found_69 + net_3_2 * changes_3;
        const float found_71 = found_70 + net_5_2 * changes_5;
        const float found_72 = found_71 + net_6_2 * changes_6;
        const float found_73 = found_72 + net_7_2 * changes_7;
        const float found_74 = found_73 + net_10_2 * changes_10;
        const float found_75 = found_74 + net_12_2 * changes_12;
        const float found_76 = found_75 + net_17_2 * changes_17;
        const float found_77 = found_76 + net_18_2 * changes_18;
        const float found_78 = found_77 + net_20_2 * changes_20;
        const float slopes_CH4_H = found_78 + net_21_2 * changes_21;
        const float found_79 = net_1_2 + net_10_3;
        const float found_80 = found_79 - net_15_2;
        const float slopes_CO_CO2 = found_80 + net_22_2;
        const float slopes_CO_NO = net_15_2 - net_21_3;
        const float found_81 = net_4_2 + net_16_2;
        const float slopes_CO_HCN = found_81 + net_22_2;
        const float found_82 = 0.0f - net_15_2;
        const float slopes_CO_N = found_82 - net_16_2;
        const float found_83 = k_9 - net_4_2;
        const float found_84 = found_83 - net_6_3;
        const float found_85 = found_84 - net_10_3;
        const float found_86 = found_85 - net_16_2;
        const float found_87 = found_86 + net_21_3;
        const float slopes_CO_CO = found_87 - net_22_2;
        const float found_88 = k_9 * changes_0;
        const float found_89 = found_88 + net_1_2 * changes_1;
        const float found_90 = found_89 + net_4_2 * changes_4;
        const float found_91 = found_90 + net_6_3 * changes_6;
        const float found_92 = found_91 + net_10_3 * changes_10;
        const float found_93 = found_92 + net_15_2 * changes_15;
        const float found_94 = found_93 + net_16_2 * changes_16;
        const float found_95 = found_94 + net_21_3 * changes_21;
        const float slopes_CO_H = found_95 + net_22_2 * changes_22;
        const float slopes_H2O_N2 = net_9_2 + net_14_2;
        const float found_96 = net_8_2 - net_9_2;
        const float found_97 = found_96 + net_13_2;
        const float found_98 = found_97 - net_14_2;
        const float slopes_H2O_NO = found_98 - net_20_3;
        const float found_99 = net_4_3 + net_16_3;
        const float slopes_H2O_HCN = found_99 + net_20_3;
        const float found_100 = 0.0f - net_13_2;
        const float found_101 = found_100 - net_14_2;
        const float slopes_H2O_N = found_101 - net_16_3;
        const float found_102 = net_0_3 - net_4_3;
        const float found_103 = found_102 - net_6_4;
        const float slopes_H2O_CO = found_103 - net_16_3;
        const float found_104 = net_0_3 * changes_0;
        const float found_105 = found_104 + net_1_3 * changes_1;
        const float found_106 = found_105 + net_4_3 * changes_4;
        const float found_107 = found_106 + net_6_4 * changes_6;
        const float found_108 = found_107 + net_8_2 * changes_8;
        const float found_109 = found_108 + net_9_2 * changes_9;
        const float found_110 = found_109 + net_13_2 * changes_13;
        const float found_111 = found_110 + net_14_2 * changes_14;
        const float found_112 = found_111 + net_16_3 * changes_16;
        const float slopes_H2O_H = found_112 + net_20_3 * changes_20;
        const float found_113 = k_11 + net_10_4;
        const float found_114 = found_113 - net_15_3;
        const float slopes_CO2_CO2 = found_114 + net_22_3;
        const float slopes_CO2_N = 0.0f - net_15_3;
        const float found_115 = 0.0f - net_10_4;
        const float slopes_CO2_CO = found_115 - net_22_3;
        const float found_116 = k_11 * changes_1;
        const float found_117 = found_116 + net_10_4 * changes_10;
        const float found_118 = found_117 + net_15_3 * changes_15;
        const float slopes_CO2_H = found_118 + net_22_3 * changes_22;
        const float found_119 = net_2_2 + net_7_3;
        const float slopes_NH3_N2 = found_119 + net_9_3;
        const float found_120 = net_8_3 - net_9_3;
        const float slopes_NH3_NO = found_120 - net_21_4;
        const float found_121 = net_3_3 + net_4_4;
        const float found_122 = found_121 - net_7_3;
        const float slopes_NH3_HCN = found_122 + net_22_4;
        const float found_123 = 0.0f - net_4_4;
        const float found_124 = found_123 + net_21_4;
        const float slopes_NH3_CO = found_124 - net_22_4;
        const float found_125 = net_2_2 * changes_2;
        const float found_126 = found_125 + net_3_3 * changes_3;
        const float found_127 = found_126 + net_4_4 * changes_4;
        const float found_128 = found_127 + net_7_3 * changes_7;
        const float found_129 = found_128 + net_8_3 * changes_8;
        const float found_130 = found_129 + net_9_3 * changes_9;
        const float found_131 = found_130 + net_11_2 * changes_11;
        const float found_132 = found_131 + net_21_4 * changes_21;
        const float slopes_NH3_H = found_132 + net_22_4 * changes_22;
        const float found_133 = k_13 + net_7_4;
        const float found_134 = found_133 + net_9_4;
        const float found_135 = found_134 + net_14_3;
        const float found_136 = found_135 + net_17_3;
        const float slopes_N2_N2 = found_136 + k_45;
        const float found_137 = 0.0f - net_9_4;
        const float a_NO_N2 = found_137 - net_14_3;
        const float found_138 = 0.0f - net_7_4;
        const float a_HCN_N2 = found_138 - net_17_3;
        const float found_139 = 0.0f - net_14_3;
        const float found_140 = found_139 - net_17_3;
        const float a_N_N2 = found_140 + k_45 * (-2.0f);
        const float found_141 = k_13 * changes_2;
        const float found_142 = found_141 + net_7_4 * changes_7;
        const float found_143 = found_142 + net_9_4 * changes_9;
        const float found_144 = found_143 + net_14_3 * changes_14;
        const float found_145 = found_144 + net_17_3 * changes_17;
        const float a_H_N2 = found_145 + k_45 * changes_19;
        const float slopes_HCN_N2 = net_7_5 + net_17_4;
        const float slopes_HCN_NO = 0.0f - net_20_4;
        const float slopes_HCN_C2H2 = 0.0f - net_18_3;
        const float found_146 = k_15 + net_4_5;
        const float found_147 = found_146 - net_7_5;
        const float found_148 = found_147 + k_31;
        const float found_149 = found_148 + net_16_4;
        const float found_150 = found_149 - net_17_4;
        const float found_151 = found_150 + net_18_3;
        const float found_152 = found_151 + net_20_4;
        const float slopes_HCN_HCN = found_152 + net_22_5;
        const float found_153 = 0.0f - k_31;
        const float found_154 = found_153 - net_16_4;
        const float found_155 = found_154 - net_17_4;
        const float slopes_HCN_N = found_155 - net_18_3;
        const float found_156 = 0.0f - net_4_5;
        const float found_157 = found_156 - net_16_4;
        const float slopes_HCN_CO = found_157 - net_22_5;
        const float found_158 = k_15 * changes_3;
        const float found_159 = found_158 + net_4_5 * changes_4;
        const float found_160 = found_159 + net_7_5 * changes_7;
        const float found_161 = found_160 + k_31 * changes_12;
        const float found_162 = found_161 + net_16_4 * changes_16;
        const float found_163 = found_162 + net_17_4 * changes_17;
        const float found_164 = found_163 + net_18_3 * changes_18;
        const float found_165 = found_164 + net_20_4 * changes_20;
        const float slopes_HCN_H = found_165 + net_22_5 * changes_22;
        const float found_166 = k_19 + net_6_5;
        const float slopes_C2H2_C2H2 = found_166 - net_18_4;
        const float slopes_C2H2_N = 0.0f - net_18_4;
        const float slopes_C2H2_CO = 0.0f - net_6_5;
        const float found_167 = k_19 * changes_5;
        const float found_168 = found_167 + net_6_5 * changes_6;
        const float slopes_C2H2_H = found_168 + net_18_4 * changes_18;
        const float a_CO2_NO = 0.0f - net_15_4;
        const float a_N2_NO = net_9_5 + net_14_4;
        const float found_169 = k_25 - net_9_5;
        const float found_170 = found_169 + k_33;
        const float found_171 = found_170 - net_14_4;
        const float found_172 = found_171 + net_15_4;
        const float found_173 = found_172 - net_20_5;
        const float slopes_NO_NO = found_173 - net_21_5;
        const float found_174 = 0.0f - k_33;
        const float found_175 = found_174 - net_14_4;
        const float a_N_NO = found_175 - net_15_4;
        const float found_176 = k_25 * changes_8;
        const float found_177 = found_176 + net_9_5 * changes_9;
        const float found_178 = found_177 + k_33 * changes_13;
        const float found_179 = found_178 + net_14_4 * changes_14;
        const float found_180 = found_179 + net_15_4 * changes_15;
        const float found_181 = found_180 + net_20_5 * changes_20;
        const float a_H_NO = found_181 + net_21_5 * changes_21;
        const float a_CO2_N = 0.0f - net_15_5;
        const float found_182 = net_14_5 + net_17_5;
        const float a_N2_N = found_182 + net_19_2;
        const float found_183 = net_13_3 - net_14_5;
        const float a_NO_N = found_183 + net_15_5;
        const float a_C2H2_N = 0.0f - net_18_5;
        const float found_184 = net_12_3 + net_16_5;
        const float found_185 = found_184 - net_17_5;
        const float a_HCN_N = found_185 + net_18_5;
        const float found_186 = rates_11_backward - net_12_3;
        const float found_187 = found_186 - net_13_3;
        const float found_188 = found_187 - net_14_5;
        const float found_189 = found_188 - net_15_5;
        const float found_190 = found_189 - net_16_5;
        const float found_191 = found_190 - net_17_5;
        const float found_192 = found_191 - net_18_5;
        const float slopes_N_N = found_192 + net_19_2 * (-2.0f);
        const float a_CO_N = 0.0f - net_16_5;
        const float found_193 = rates_11_backward * changes_11;
        const float found_194 = found_193 + net_12_3 * changes_12;
        const float found_195 = found_194 + net_13_3 * changes_13;
        const float found_196 = found_195 + net_14_5 * changes_14;
        const float found_197 = found_196 + net_15_5 * changes_15;
        const float found_198 = found_197 + net_16_5 * changes_16;
        const float found_199 = found_198 + net_17_5 * changes_17;
        const float found_200 = found_199 + net_18_5 * changes_18;
        const float a_H_N = found_200 + net_19_2 * changes_19;
        const float found_201 = net_1_4 + net_10_5;
        const float found_202 = found_201 - net_15_6;
        const float a_CO2_H = found_202 + net_22_6;
        const float found_203 = net_2_3 + net_7_6;
        const float found_204 = found_203 + net_9_6;
        const float found_205 = found_204 + net_14_6;
        const float found_206 = found_205 + net_17_6;
        const float a_N2_H = found_206 + net_19_3;
        const float found_207 = net_8_4 - net_9_6;
        const float found_208 = found_207 + net_13_4;
        const float found_209 = found_208 - net_14_6;
        const float found_210 = found_209 + net_15_6;
        const float found_211 = found_210 - net_20_6;
        const float a_NO_H = found_211 - net_21_6;
        const float found_212 = net_5_3 + net_6_6;
        const float a_C2H2_H = found_212 - net_18_6;
        const float found_213 = net_3_4 + net_4_6;
        const float found_214 = found_213 - net_7_6;
        const float found_215 = found_214 + net_12_4;
        const float found_216 = found_215 + net_16_6;
        const float found_217 = found_216 - net_17_6;
        const float found_218 = found_217 + net_18_6;
        const float found_219 = found_218 + net_20_6;
        const float a_HCN_H = found_219 + net_22_6;
        const float found_220 = net_11_3 - net_12_4;
        const float found_221 = found_220 - net_13_4;
        const float found_222 = found_221 - net_14_6;
        const float found_223 = found_222 - net_15_6;
        const float found_224 = found_223 - net_16_6;
        const float found_225 = found_224 - net_17_6;
        const float found_226 = found_225 - net_18_6;
        const float a_N_H = found_226 + net_19_3 * (-2.0f);
        const float found_227 = net_0_4 - net_4_6;
        const float found_228 = found_227 - net_6_6;
        const float found_229 = found_228 - net_10_5;
        const float found_230 = found_229 - net_16_6;
        const float found_231 = found_230 + net_21_6;
        const float a_CO_H = found_231 - net_22_6;
        const float found_232 = net_0_4 * changes_0;
        const float found_233 = found_232 + net_1_4 * changes_1;
        const float found_234 = found_233 + net_2_3 * changes_2;
        const float found_235 = found_234 + net_3_4 * changes_3;
        const float found_236 = found_235 + net_4_6 * changes_4;
        const float found_237 = found_236 + net_5_3 * changes_5;
        const float found_238 = found_237 + net_6_6 * changes_6;
        const float found_239 = found_238 + net_7_6 * changes_7;
        const float found_240 = found_239 + net_8_4 * changes_8;
        const float found_241 = found_240 + net_9_6 * changes_9;
        const float found_242 = found_241 + net_10_5 * changes_10;
        const float found_243 = found_242 + net_11_3 * changes_11;
        const float found_244 = found_243 + net_12_4 * changes_12;
        const float found_245 = found_244 + net_13_4 * changes_13;
        const float found_246 = found_245 + net_14_6 * changes_14;
        const float found_247 = found_246 + net_15_6 * changes_15;
        const float found_248 = found_247 + net_16_6 * changes_16;
        const float found_249 = found_248 + net_17_6 * changes_17;
        const float found_250 = found_249 + net_18_6 * changes_18;
        const float found_251 = found_250 + net_19_3 * changes_19;
        const float found_252 = found_251 + net_20_6 * changes_20;
        const float found_253 = found_252 + net_21_6 * changes_21;
        const float slopes_H_H = found_253 + net_22_6 * changes_22;
        const float net_0_5 = backward_0 * (-3.0f);
        const float net_1_5 = backward_1 * (-1.0f);
        const float net_2_4 = backward_2 * (-3.0f);
        const float net_3_5 = backward_3 * (-3.0f);
        const float net_5_4 = backward_5 * (-3.0f);
        const float net_8_5 = backward_8 * (-2.5f);
        const float net_9_7 = backward_9 * (-0.5f);
        const float net_10_6 = backward_10 * 2.0f;
        const float net_11_4 = backward_11 * (-1.5f);
        const float net_12_5 = backward_12 * (-1.5f);
        const float net_13_5 = backward_13 * (-1.0f);
        const float net_16_7 = backward_16 * 1.5f;
        const float net_17_7 = backward_17 * 1.5f;
        const float net_18_7 = backward_18 * 1.5f;
        const float net_20_7 = backward_20 * (-0.5f);
        const float net_21_7 = backward_21 * (-0.5f);
        const float net_22_7 = backward_22 * (-1.0f);
        const float found_254 = net_1_5 + net_10_6;
        const float slope = found_254 + net_22_7;
        const float found_255 = net_2_4 + net_9_7;
        const float found_256 = found_255 + backward_14;
        const float slope_2 = found_256 + net_17_7;
        const float found_257 = net_8_5 - net_9_7;
        const float found_258 = found_257 + net_13_5;
        const float found_259 = found_258 - backward_14;
        const float found_260 = found_259 - net_20_7;
        const float slope_3 = found_260 - net_21_7;
        const float slope_4 = net_5_4 - net_18_7;
        const float found_261 = net_3_5 + net_12_5;
        const float found_262 = found_261 + net_16_7;
        const float found_263 = found_262 - net_17_7;
        const float found_264 = found_263 + net_18_7;
        const float found_265 = found_264 + net_20_7;
        const float slope_5 = found_265 + net_22_7;
        const float found_266 = net_11_4 - net_12_5;
        const float found_267 = found_266 - net_13_5;
        const float found_268 = found_267 - backward_14;
        const float found_269 = found_268 - net_16_7;
        const float found_270 = found_269 - net_17_7;
        const float slope_6 = found_270 - net_18_7;
        const float found_271 = net_0_5 - net_10_6;
        const float found_272 = found_271 - net_16_7;
        const float found_273 = found_272 + net_21_7;
        const float slope_7 = found_273 - net_22_7;
        const float found_274 = net_0_5 * changes_0;
        const float found_275 = found_274 + net_1_5 * changes_1;
        const float found_276 = found_275 + net_2_4 * changes_2;
        const float found_277 = found_276 + net_3_5 * changes_3;
        const float found_278 = found_277 + net_5_4 * changes_5;
        const float found_279 = found_278 + net_8_5 * changes_8;
        const float found_280 = found_279 + net_9_7 * changes_9;
        const float found_281 = found_280 + net_10_6 * changes_10;
        const float found_282 = found_281 + net_11_4 * changes_11;
        const float found_283 = found_282 + net_12_5 * changes_12;
        const float found_284 = found_283 + net_13_5 * changes_13;
        const float found_285 = found_284 + backward_14 * changes_14;
        const float found_286 = found_285 + net_16_7 * changes_16;
        const float found_287 = found_286 + net_17_7 * changes_17;
        const float found_288 = found_287 + net_18_7 * changes_18;
        const float found_289 = found_288 + net_20_7 * changes_20;
        const float found_290 = found_289 + net_21_7 * changes_21;
        const float slope_8 = found_290 + net_22_7 * changes_22;
        const float a_CO2_CH4 = net_10_2 + slope * hydrogen_demand_CH4;
        const float a_CO2_H2O = net_1_3 + slope * hydrogen_demand_H2O;
        const float a_CO2_NH3 = net_22_4 + slope * hydrogen_demand_NH3;
        const float a_CO2_HCN = net_22_5 + slope * share;
        const float a_CO2_C2H2 = slope * hydrogen_demand_C2H2;
        const float a_N2_CH4 = slopes_CH4_N2 + slope_2 * hydrogen_demand_CH4;
        const float a_N2_H2O = slopes_H2O_N2 + slope_2 * hydrogen_demand_H2O;
        const float a_N2_NH3 = slopes_NH3_N2 + slope_2 * hydrogen_demand_NH3;
        const float a_N2_HCN = slopes_HCN_N2 + slope_2 * share;
        const float a_N2_C2H2 = slope_2 * hydrogen_demand_C2H2;
        const float a_NO_CH4 = slopes_CH4_NO + slope_3 * hydrogen_demand_CH4;
        const float a_NO_H2O = slopes_H2O_NO + slope_3 * hydrogen_demand_H2O;
        const float a_NO_NH3 = slopes_NH3_NO + slope_3 * hydrogen_demand_NH3;
        const float a_NO_HCN = slopes_HCN_NO + slope_3 * share;
        const float a_NO_C2H2 = slope_3 * hydrogen_demand_C2H2;
        const float a_C2H2_CH4 = slopes_CH4_C2H2 + slope_4 * hydrogen_demand_CH4;
        const float a_C2H2_H2O = net_6_4 + slope_4 * hydrogen_demand_H2O;
        const float a_C2H2_NH3 = slope_4 * hydrogen_demand_NH3;
        const float a_C2H2_HCN = slopes_HCN_C2H2 + slope_4 * share;
        const float slopes_C2H2_C2H2_2 = slopes_C2H2_C2H2 + slope_4 * hydrogen_demand_C2H2;
        const float a_HCN_CH4 = slopes_CH4_HCN + slope_5 * hydrogen_demand_CH4;
        const float a_HCN_H2O = slopes_H2O_HCN + slope_5 * hydrogen_demand_H2O;
        const float a_HCN_NH3 = slopes_NH3_HCN + slope_5 * hydrogen_demand_NH3;
        const float slopes_HCN_HCN_2 = slopes_HCN_HCN + slope_5 * share;
        const float a_HCN_C2H2 = net_18_4 + slope_5 * hydrogen_demand_C2H2;
        const float a_N_CH4 = slopes_CH4_N + slope_6 * hydrogen_demand_CH4;
        const float a_N_H2O = slopes_H2O_N + slope_6 * hydrogen_demand_H2O;
        const float a_N_NH3 = net_11_2 + slope_6 * hydrogen_demand_NH3;
        const float a_N_HCN = slopes_HCN_N + slope_6 * share;
        const float a_N_C2H2 = slopes_C2H2_N + slope_6 * hydrogen_demand_C2H2;
        const float a_CO_CH4 = slopes_CH4_CO + slope_7 * hydrogen_demand_CH4;
        const float a_CO_H2O = slopes_H2O_CO + slope_7 * hydrogen_demand_H2O;
        const float a_CO_NH3 = slopes_NH3_CO + slope_7 * hydrogen_demand_NH3;
        const float a_CO_HCN = slopes_HCN_CO + slope_7 * share;
        const float a_CO_C2H2 = slopes_C2H2_CO + slope_7 * hydrogen_demand_C2H2;
        const float a_H_CH4 = slopes_CH4_H + slope_8 * hydrogen_demand_CH4;
        const float a_H_H2O = slopes_H2O_H + slope_8 * hydrogen_demand_H2O;
        const float a_H_NH3 = slopes_NH3_H + slope_8 * hydrogen_demand_NH3;
        const float a_H_HCN = slopes_HCN_H + slope_8 * share;
        const float a_H_C2H2 = slopes_C2H2_H + slope_8 * hydrogen_demand_C2H2;
        const float a_H_H = slopes_H_H + capacity * (1.0f + restoring_3);
        const float a_CO2_CO2 = slopes_CO2_CO2 - slopes_CO_CO2;
        const float a_NO_CO2 = net_15_3 - slopes_CO_NO;
        const float a_C2H2_CO2 = 0.0f - net_6_3;
        const float a_HCN_CO2 = net_22_3 - slopes_CO_HCN;
        const float a_N_CO2 = slopes_CO2_N - slopes_CO_N;
        const float a_CO_CO2 = slopes_CO2_CO - slopes_CO_CO;
        const float a_H_CO2 = slopes_CO2_H - slopes_CO_H;
        const float a_CO2_CO2_2 = a_CO2_CO2 + 1.0f;
        const float a_N2_N2 = slopes_N2_N2 + 1.0f;
        const float a_NO_NO = slopes_NO_NO + 1.0f;
        const float a_C2H2_C2H2 = slopes_C2H2_C2H2_2 + 1.0f;
        const float a_HCN_HCN = slopes_HCN_HCN_2 + 1.0f;
        const float a_N_N = slopes_N_N + 1.0f;
        const float a_CO_CO = slopes_CO_CO + 1.0f;
        const float least_CO2 = rki_absolute_f32(a_CO2_CO2_2) * 1e-06f;
        const float least_N2 = rki_absolute_f32(a_N2_N2) * 1e-06f;
        const float least_NO = rki_absolute_f32(a_NO_NO) * 1e-06f;
        const float least_C2H2 = rki_absolute_f32(a_C2H2_C2H2) * 1e-06f;
        const float least_HCN = rki_absolute_f32(a_HCN_HCN) * 1e-06f;
        const float least_N = rki_absolute_f32(a_N_N) * 1e-06f;
        const float least_CO = rki_absolute_f32(a_CO_CO) * 1e-06f;
        const float least_H = rki_absolute_f32(a_H_H) * 1e-06f;
        const float a_CO2_CO2_3 = 1.0f / rki_max_f32(a_CO2_CO2_2, least_CO2);
        const float a_CO2_NO_2 = a_CO2_NO * a_CO2_CO2_3;
        const float a_NO_NO_2 = a_NO_NO - a_NO_CO2 * a_CO2_NO_2;
        const float a_C2H2_NO = 0.0f - a_C2H2_CO2 * a_CO2_NO_2;
        const float a_HCN_NO = net_20_5 - a_HCN_CO2 * a_CO2_NO_2;
        const float a_N_NO_2 = a_N_NO - a_N_CO2 * a_CO2_NO_2;
        const float a_CO_NO = net_21_5 - a_CO_CO2 * a_CO2_NO_2;
        const float a_H_NO_2 = a_H_NO - a_H_CO2 * a_CO2_NO_2;
        const float a_H2O_NO = 1.0f - a_CO2_NO_2;
        const float a_CO2_C2H2_2 = a_CO2_C2H2 * a_CO2_CO2_3;
        const float a_NO_C2H2_2 = a_NO_C2H2 - a_NO_CO2 * a_CO2_C2H2_2;
        const float a_C2H2_C2H2_2 = a_C2H2_C2H2 - a_C2H2_CO2 * a_CO2_C2H2_2;
        const float a_HCN_C2H2_2 = a_HCN_C2H2 - a_HCN_CO2 * a_CO2_C2H2_2;
        const float a_N_C2H2_2 = a_N_C2H2 - a_N_CO2 * a_CO2_C2H2_2;
        const float a_CO_C2H2_2 = a_CO_C2H2 - a_CO_CO2 * a_CO2_C2H2_2;
        const float a_H_C2H2_2 = a_H_C2H2 - a_H_CO2 * a_CO2_C2H2_2;
        const float a_H2O_C2H2 = 0.0f - a_CO2_C2H2_2;
        const float a_CO2_HCN_2 = a_CO2_HCN * a_CO2_CO2_3;
        const float a_NO_HCN_2 = a_NO_HCN - a_NO_CO2 * a_CO2_HCN_2;
        const float a_C2H2_HCN_2 = a_C2H2_HCN - a_C2H2_CO2 * a_CO2_HCN_2;
        const float a_HCN_HCN_2 = a_HCN_HCN - a_HCN_CO2 * a_CO2_HCN_2;
        const float a_N_HCN_2 = a_N_HCN - a_N_CO2 * a_CO2_HCN_2;
        const float a_CO_HCN_2 = a_CO_HCN - a_CO_CO2 * a_CO2_HCN_2;
        const float a_H_HCN_2 = a_H_HCN - a_H_CO2 * a_CO2_HCN_2;
        const float a_H2O_HCN = 0.0f - a_CO2_HCN_2;
        const float a_CO2_N_2 = a_CO2_N * a_CO2_CO2_3;
        const float a_NO_N_2 = a_NO_N - a_NO_CO2 * a_CO2_N_2;
        const float a_C2H2_N_2 = a_C2H2_N - a_C2H2_CO2 * a_CO2_N_2;
        const float a_HCN_N_2 = a_HCN_N - a_HCN_CO2 * a_CO2_N_2;
        const float a_N_N_2 = a_N_N - a_N_CO2 * a_CO2_N_2;
        const float a_CO_N_2 = a_CO_N - a_CO_CO2 * a_CO2_N_2;
        const float a_H_N_2 = a_H_N - a_H_CO2 * a_CO2_N_2;
        const float a_H2O_N = 0.0f - a_CO2_N_2;
        const float a_CO2_CO = slopes_CO_CO2 * a_CO2_CO2_3;
        const float a_NO_CO = slopes_CO_NO - a_NO_CO2 * a_CO2_CO;
        const float a_C2H2_CO = net_6_3 - a_C2H2_CO2 * a_CO2_CO;
        const float a_HCN_CO = slopes_CO_HCN - a_HCN_CO2 * a_CO2_CO;
        const float a_N_CO = slopes_CO_N - a_N_CO2 * a_CO2_CO;
        const float a_CO_CO_2 = a_CO_CO - a_CO_CO2 * a_CO2_CO;
        const float a_H_CO = slopes_CO_H - a_H_CO2 * a_CO2_CO;
        const float a_H2O_CO = 1.0f - a_CO2_CO;
        const float a_CO2_H_2 = a_CO2_H * a_CO2_CO2_3;
        const float a_NO_H_2 = a_NO_H - a_NO_CO2 * a_CO2_H_2;
        const float a_C2H2_H_2 = a_C2H2_H - a_C2H2_CO2 * a_CO2_H_2;
        const float a_HCN_H_2 = a_HCN_H - a_HCN_CO2 * a_CO2_H_2;
        const float a_N_H_2 = a_N_H - a_N_CO2 * a_CO2_H_2;
        const float a_CO_H_2 = a_CO_H - a_CO_CO2 * a_CO2_H_2;
        const float a_H_H_2 = a_H_H - a_H_CO2 * a_CO2_H_2;
        const float a_H2O_H = 0.0f - a_CO2_H_2;
        const float a_CO2_CH4_2 = a_CO2_CH4 * a_CO2_CO2_3;
        const float a_NO_CH4_2 = a_NO_CH4 - a_NO_CO2 * a_CO2_CH4_2;
        const float a_C2H2_CH4_2 = a_C2H2_CH4 - a_C2H2_CO2 * a_CO2_CH4_2;
        const float a_HCN_CH4_2 = a_HCN_CH4 - a_HCN_CO2 * a_CO2_CH4_2;
        const float a_N_CH4_2 = a_N_CH4 - a_N_CO2 * a_CO2_CH4_2;
        const float a_CO_CH4_2 = a_CO_CH4 - a_CO_CO2 * a_CO2_CH4_2;
        const float a_H_CH4_2 = a_H_CH4 - a_H_CO2 * a_CO2_CH4_2;
        const float a_H2O_CH4 = 0.0f - a_CO2_CH4_2;
        const float a_CO2_NH3_2 = a_CO2_NH3 * a_CO2_CO2_3;
        const float a_NO_NH3_2 = a_NO_NH3 - a_NO_CO2 * a_CO2_NH3_2;
        const float a_C2H2_NH3_2 = a_C2H2_NH3 - a_C2H2_CO2 * a_CO2_NH3_2;
        const float a_HCN_NH3_2 = a_HCN_NH3 - a_HCN_CO2 * a_CO2_NH3_2;
        const float a_N_NH3_2 = a_N_NH3 - a_N_CO2 * a_CO2_NH3_2;
        const float a_CO_NH3_2 = a_CO_NH3 - a_CO_CO2 * a_CO2_NH3_2;
        const float a_H_NH3_2 = a_H_NH3 - a_H_CO2 * a_CO2_NH3_2;
        const float a_H2O_NH3 = 0.0f - a_CO2_NH3_2;
        const float a_CO2_H2O_2 = a_CO2_H2O * a_CO2_CO2_3;
        const float a_NO_H2O_2 = a_NO_H2O - a_NO_CO2 * a_CO2_H2O_2;
        const float a_C2H2_H2O_2 = a_C2H2_H2O - a_C2H2_CO2 * a_CO2_H2O_2;
        const float a_HCN_H2O_2 = a_HCN_H2O - a_HCN_CO2 * a_CO2_H2O_2;
        const float a_N_H2O_2 = a_N_H2O - a_N_CO2 * a_CO2_H2O_2;
        const float a_CO_H2O_2 = a_CO_H2O - a_CO_CO2 * a_CO2_H2O_2;
        const float a_H_H2O_2 = a_H_H2O - a_H_CO2 * a_CO2_H2O_2;
        const float a_H2O_H2O = 1.0f - a_CO2_H2O_2;
        const float a_N2_N2_2 = 1.0f / rki_max_f32(a_N2_N2, least_N2);
        const float a_N2_NO_2 = a_N2_NO * a_N2_N2_2;
        const float a_NO_NO_3 = a_NO_NO_2 - a_NO_N2 * a_N2_NO_2;
        const float a_HCN_NO_2 = a_HCN_NO - a_HCN_N2 * a_N2_NO_2;
        const float a_N_NO_3 = a_N_NO_2 - a_N_N2 * a_N2_NO_2;
        const float a_H_NO_3 = a_H_NO_2 - a_H_N2 * a_N2_NO_2;
        const float a_NH3_NO = 1.0f - 2.0f * a_N2_NO_2;
        const float a_N2_C2H2_2 = a_N2_C2H2 * a_N2_N2_2;
        const float a_NO_C2H2_3 = a_NO_C2H2_2 - a_NO_N2 * a_N2_C2H2_2;
        const float a_HCN_C2H2_3 = a_HCN_C2H2_2 - a_HCN_N2 * a_N2_C2H2_2;
        const float a_N_C2H2_3 = a_N_C2H2_2 - a_N_N2 * a_N2_C2H2_2;
        const float a_H_C2H2_3 = a_H_C2H2_2 - a_H_N2 * a_N2_C2H2_2;
        const float a_NH3_C2H2 = 0.0f - 2.0f * a_N2_C2H2_2;
        const float a_N2_HCN_2 = a_N2_HCN * a_N2_N2_2;
        const float a_NO_HCN_3 = a_NO_HCN_2 - a_NO_N2 * a_N2_HCN_2;
        const float a_HCN_HCN_3 = a_HCN_HCN_2 - a_HCN_N2 * a_N2_HCN_2;
        const float a_N_HCN_3 = a_N_HCN_2 - a_N_N2 * a_N2_HCN_2;
        const float a_H_HCN_3 = a_H_HCN_2 - a_H_N2 * a_N2_HCN_2;
        const float a_NH3_HCN = 1.0f - 2.0f * a_N2_HCN_2;
        const float a_N2_N_2 = a_N2_N * a_N2_N2_2;
        const float a_NO_N_3 = a_NO_N_2 - a_NO_N2 * a_N2_N_2;
        const float a_HCN_N_3 = a_HCN_N_2 - a_HCN_N2 * a_N2_N_2;
        const float a_N_N_3 = a_N_N_2 - a_N_N2 * a_N2_N_2;
        const float a_H_N_3 = a_H_N_2 - a_H_N2 * a_N2_N_2;
        const float a_NH3_N = 1.0f - 2.0f * a_N2_N_2;
        const float a_N2_H_2 = a_N2_H * a_N2_N2_2;
        const float a_NO_H_3 = a_NO_H_2 - a_NO_N2 * a_N2_H_2;
        const float a_HCN_H_3 = a_HCN_H_2 - a_HCN_N2 * a_N2_H_2;
        const float a_N_H_3 = a_N_H_2 - a_N_N2 * a_N2_H_2;
        const float a_H_H_3 = a_H_H_2 - a_H_N2 * a_N2_H_2;
        const float a_NH3_H = 0.0f - 2.0f * a_N2_H_2;
        const float a_N2_CH4_2 = a_N2_CH4 * a_N2_N2_2;
        const float a_NO_CH4_3 = a_NO_CH4_2 - a_NO_N2 * a_N2_CH4_2;
        const float a_HCN_CH4_3 = a_HCN_CH4_2 - a_HCN_N2 * a_N2_CH4_2;
        const float a_N_CH4_3 = a_N_CH4_2 - a_N_N2 * a_N2_CH4_2;
        const float a_H_CH4_3 = a_H_CH4_2 - a_H_N2 * a_N2_CH4_2;
        const float a_NH3_CH4 = 0.0f - 2.0f * a_N2_CH4_2;
        const float a_N2_NH3_2 = a_N2_NH3 * a_N2_N2_2;
        const float a_NO_NH3_3 = a_NO_NH3_2 - a_NO_N2 * a_N2_NH3_2;
        const float a_HCN_NH3_3 = a_HCN_NH3_2 - a_HCN_N2 * a_N2_NH3_2;
        const float a_N_NH3_3 = a_N_NH3_2 - a_N_N2 * a_N2_NH3_2;
        const float a_H_NH3_3 = a_H_NH3_2 - a_H_N2 * a_N2_NH3_2;
        const float a_NH3_NH3 = 1.0f - 2.0f * a_N2_NH3_2;
        const float a_N2_H2O_2 = a_N2_H2O * a_N2_N2_2;
        const float a_NO_H2O_3 = a_NO_H2O_2 - a_NO_N2 * a_N2_H2O_2;
        const float a_HCN_H2O_3 = a_HCN_H2O_2 - a_HCN_N2 * a_N2_H2O_2;
        const float a_N_H2O_3 = a_N_H2O_2 - a_N_N2 * a_N2_H2O_2;
        const float a_H_H2O_3 = a_H_H2O_2 - a_H_N2 * a_N2_H2O_2;
        const float a_NH3_H2O = 0.0f - 2.0f * a_N2_H2O_2;
        const float a_NO_NO_4 = 1.0f / rki_max_f32(a_NO_NO_3, least_NO);
        const float a_NO_C2H2_4 = a_NO_C2H2_3 * a_NO_NO_4;
        const float a_C2H2_C2H2_3 = a_C2H2_C2H2_2 - a_C2H2_NO * a_NO_C2H2_4;
        const float a_HCN_C2H2_4 = a_HCN_C2H2_3 - a_HCN_NO_2 * a_NO_C2H2_4;
        const float a_N_C2H2_4 = a_N_C2H2_3 - a_N_NO_3 * a_NO_C2H2_4;
        const float a_CO_C2H2_3 = a_CO_C2H2_2 - a_CO_NO * a_NO_C2H2_4;
        const float a_H_C2H2_4 = a_H_C2H2_3 - a_H_NO_3 * a_NO_C2H2_4;
        const float a_NH3_C2H2_2 = a_NH3_C2H2 - a_NH3_NO * a_NO_C2H2_4;
        const float a_H2O_C2H2_2 = a_H2O_C2H2 - a_H2O_NO * a_NO_C2H2_4;
        const float a_NO_HCN_4 = a_NO_HCN_3 * a_NO_NO_4;
        const float a_C2H2_HCN_3 = a_C2H2_HCN_2 - a_C2H2_NO * a_NO_HCN_4;
        const float a_HCN_HCN_4 = a_HCN_HCN_3 - a_HCN_NO_2 * a_NO_HCN_4;
        const float a_N_HCN_4 = a_N_HCN_3 - a_N_NO_3 * a_NO_HCN_4;
        const float a_CO_HCN_3 = a_CO_HCN_2 - a_CO_NO * a_NO_HCN_4;
        const float a_H_HCN_4 = a_H_HCN_3 - a_H_NO_3 * a_NO_HCN_4;
        const float a_NH3_HCN_2 = a_NH3_HCN - a_NH3_NO * a_NO_HCN_4;
        const float a_H2O_HCN_2 = a_H2O_HCN - a_H2O_NO * a_NO_HCN_4;
        const float a_NO_N_4 = a_NO_N_3 * a_NO_NO_4;
        const float a_C2H2_N_3 = a_C2H2_N_2 - a_C2H2_NO * a_NO_N_4;
        const float a_HCN_N_4 = a_HCN_N_3 - a_HCN_NO_2 * a_NO_N_4;
        const float a_N_N_4 = a_N_N_3 - a_N_NO_3 * a_NO_N_4;
        const float a_CO_N_3 = a_CO_N_2 - a_CO_NO * a_NO_N_4;
        const float a_H_N_4 = a_H_N_3 - a_H_NO_3 * a_NO_N_4;
        const float a_NH3_N_2 = a_NH3_N - a_NH3_NO * a_NO_N_4;
        const float a_H2O_N_2 = a_H2O_N - a_H2O_NO * a_NO_N_4;
        const float a_NO_CO_2 = a_NO_CO * a_NO_NO_4;
        const float a_C2H2_CO_2 = a_C2H2_CO - a_C2H2_NO * a_NO_CO_2;
        const float a_HCN_CO_2 = a_HCN_CO - a_HCN_NO_2 * a_NO_CO_2;
        const float a_N_CO_2 = a_N_CO - a_N_NO_3 * a_NO_CO_2;
        const float a_CO_CO_3 = a_CO_CO_2 - a_CO_NO * a_NO_CO_2;
        const float a_H_CO_2 = a_H_CO - a_H_NO_3 * a_NO_CO_2;
        const float a_NH3_CO = 0.0f - a_NH3_NO * a_NO_CO_2;
        const float a_H2O_CO_2 = a_H2O_CO - a_H2O_NO * a_NO_CO_2;
        const float a_NO_H_4 = a_NO_H_3 * a_NO_NO_4;
        const float a_C2H2_H_3 = a_C2H2_H_2 - a_C2H2_NO * a_NO_H_4;
        const float a_HCN_H_4 = a_HCN_H_3 - a_HCN_NO_2 * a_NO_H_4;
        const float a_N_H_4 = a_N_H_3 - a_N_NO_3 * a_NO_H_4;
        const float a_CO_H_3 = a_CO_H_2 - a_CO_NO * a_NO_H_4;
        const float a_H_H_4 = a_H_H_3 - a_H_NO_3 * a_NO_H_4;
        const float a_NH3_H_2 = a_NH3_H - a_NH3_NO * a_NO_H_4;
        const float a_H2O_H_2 = a_H2O_H - a_H2O_NO * a_NO_H_4;
        const float a_NO_CH4_4 = a_NO_CH4_3 * a_NO_NO_4;
        const float a_C2H2_CH4_3 = a_C2H2_CH4_2 - a_C2H2_NO * a_NO_CH4_4;
        const float a_HCN_CH4_4 = a_HCN_CH4_3 - a_HCN_NO_2 * a_NO_CH4_4;
        const float a_N_CH4_4 = a_N_CH4_3 - a_N_NO_3 * a_NO_CH4_4;
        const float a_CO_CH4_3 = a_CO_CH4_2 - a_CO_NO * a_NO_CH4_4;
        const float a_H_CH4_4 = a_H_CH4_3 - a_H_NO_3 * a_NO_CH4_4;
        const float a_NH3_CH4_2 = a_NH3_CH4 - a_NH3_NO * a_NO_CH4_4;
        const float a_H2O_CH4_2 = a_H2O_CH4 - a_H2O_NO * a_NO_CH4_4;
        const float a_NO_NH3_4 = a_NO_NH3_3 * a_NO_NO_4;
        const float a_C2H2_NH3_3 = a_C2H2_NH3_2 - a_C2H2_NO * a_NO_NH3_4;
        const float a_HCN_NH3_4 = a_HCN_NH3_3 - a_HCN_NO_2 * a_NO_NH3_4;
        const float a_N_NH3_4 = a_N_NH3_3 - a_N_NO_3 * a_NO_NH3_4;
        const float a_CO_NH3_3 = a_CO_NH3_2 - a_CO_NO * a_NO_NH3_4;
        const float a_H_NH3_4 = a_H_NH3_3 - a_H_NO_3 * a_NO_NH3_4;
        const float a_NH3_NH3_2 = a_NH3_NH3 - a_NH3_NO * a_NO_NH3_4;
        const float a_H2O_NH3_2 = a_H2O_NH3 - a_H2O_NO * a_NO_NH3_4;
        const float a_NO_H2O_4 = a_NO_H2O_3 * a_NO_NO_4;
        const float a_C2H2_H2O_3 = a_C2H2_H2O_2 - a_C2H2_NO * a_NO_H2O_4;
        const float a_HCN_H2O_4 = a_HCN_H2O_3 - a_HCN_NO_2 * a_NO_H2O_4;
        const float a_N_H2O_4 = a_N_H2O_3 - a_N_NO_3 * a_NO_H2O_4;
        const float a_CO_H2O_3 = a_CO_H2O_2 - a_CO_NO * a_NO_H2O_4;
        const float a_H_H2O_4 = a_H_H2O_3 - a_H_NO_3 * a_NO_H2O_4;
        const float a_NH3_H2O_2 = a_NH3_H2O - a_NH3_NO * a_NO_H2O_4;
        const float a_H2O_H2O_2 = a_H2O_H2O - a_H2O_NO * a_NO_H2O_4;
        const float a_C2H2_C2H2_4 = 1.0f / rki_max_f32(a_C2H2_C2H2_3, least_C2H2);
        const float a_C2H2_HCN_4 = a_C2H2_HCN_3 * a_C2H2_C2H2_4;
        const float a_HCN_HCN_5 = a_HCN_HCN_4 - a_HCN_C2H2_4 * a_C2H2_HCN_4;
        const float a_N_HCN_5 = a_N_HCN_4 - a_N_C2H2_4 * a_C2H2_HCN_4;
        const float a_CO_HCN_4 = a_CO_HCN_3 - a_CO_C2H2_3 * a_C2H2_HCN_4;
        const float a_H_HCN_5 = a_H_HCN_4 - a_H_C2H2_4 * a_C2H2_HCN_4;
        const float a_CH4_HCN = 1.0f - 2.0f * a_C2H2_HCN_4;
        const float a_NH3_HCN_3 = a_NH3_HCN_2 - a_NH3_C2H2_2 * a_C2H2_HCN_4;
        const float a_H2O_HCN_3 = a_H2O_HCN_2 - a_H2O_C2H2_2 * a_C2H2_HCN_4;
        const float a_C2H2_N_4 = a_C2H2_N_3 * a_C2H2_C2H2_4;
        const float a_HCN_N_5 = a_HCN_N_4 - a_HCN_C2H2_4 * a_C2H2_N_4;
        const float a_N_N_5 = a_N_N_4 - a_N_C2H2_4 * a_C2H2_N_4;
        const float a_CO_N_4 = a_CO_N_3 - a_CO_C2H2_3 * a_C2H2_N_4;
        const float a_H_N_5 = a_H_N_4 - a_H_C2H2_4 * a_C2H2_N_4;
        const float a_CH4_N = 0.0f - 2.0f * a_C2H2_N_4;
        const float a_NH3_N_3 = a_NH3_N_2 - a_NH3_C2H2_2 * a_C2H2_N_4;
        const float a_H2O_N_3 = a_H2O_N_2 - a_H2O_C2H2_2 * a_C2H2_N_4;
        const float a_C2H2_CO_3 = a_C2H2_CO_2 * a_C2H2_C2H2_4;
        const float a_HCN_CO_3 = a_HCN_CO_2 - a_HCN_C2H2_4 * a_C2H2_CO_3;
        const float a_N_CO_3 = a_N_CO_2 - a_N_C2H2_4 * a_C2H2_CO_3;
        const float a_CO_CO_4 = a_CO_CO_3 - a_CO_C2H2_3 * a_C2H2_CO_3;
        const float a_H_CO_3 = a_H_CO_2 - a_H_C2H2_4 * a_C2H2_CO_3;
        const float a_CH4_CO = 1.0f - 2.0f * a_C2H2_CO_3;
        const float a_NH3_CO_2 = a_NH3_CO - a_NH3_C2H2_2 * a_C2H2_CO_3;
        const float a_H2O_CO_3 = a_H2O_CO_2 - a_H2O_C2H2_2 * a_C2H2_CO_3;
        const float a_C2H2_H_4 = a_C2H2_H_3 * a_C2H2_C2H2_4;
        const float a_HCN_H_5 = a_HCN_H_4 - a_HCN_C2H2_4 * a_C2H2_H_4;
        const float a_N_H_5 = a_N_H_4 - a_N_C2H2_4 * a_C2H2_H_4;
        const float a_CO_H_4 = a_CO_H_3 - a_CO_C2H2_3 * a_C2H2_H_4;
        const float a_H_H_5 = a_H_H_4 - a_H_C2H2_4 * a_C2H2_H_4;
        const float a_CH4_H = 0.0f - 2.0f * a_C2H2_H_4;
        const float a_NH3_H_3 = a_NH3_H_2 - a_NH3_C2H2_2 * a_C2H2_H_4;
        const float a_H2O_H_3 = a_H2O_H_2 - a_H2O_C2H2_2 * a_C2H2_H_4;
        const float a_C2H2_CH4_4 = a_C2H2_CH4_3 * a_C2H2_C2H2_4;
        const float a_HCN_CH4_5 = a_HCN_CH4_4 - a_HCN_C2H2_4 * a_C2H2_CH4_4;
        const float a_N_CH4_5 = a_N_CH4_4 - a_N_C2H2_4 * a_C2H2_CH4_4;
        const float a_CO_CH4_4 = a_CO_CH4_3 - a_CO_C2H2_3 * a_C2H2_CH4_4;
        const float a_H_CH4_5 = a_H_CH4_4 - a_H_C2H2_4 * a_C2H2_CH4_4;
        const float a_CH4_CH4 = 1.0f - 2.0f * a_C2H2_CH4_4;
        const float a_NH3_CH4_3 = a_NH3_CH4_2 - a_NH3_C2H2_2 * a_C2H2_CH4_4;
        const float a_H2O_CH4_3 = a_H2O_CH4_2 - a_H2O_C2H2_2 * a_C2H2_CH4_4;
        const float a_C2H2_NH3_4 = a_C2H2_NH3_3 * a_C2H2_C2H2_4;
        const float a_HCN_NH3_5 = a_HCN_NH3_4 - a_HCN_C2H2_4 * a_C2H2_NH3_4;
        const float a_N_NH3_5 = a_N_NH3_4 - a_N_C2H2_4 * a_C2H2_NH3_4;
        const float a_CO_NH3_4 = a_CO_NH3_3 - a_CO_C2H2_3 * a_C2H2_NH3_4;
        const float a_H_NH3_5 = a_H_NH3_4 - a_H_C2H2_4 * a_C2H2_NH3_4;
        const float a_CH4_NH3 = 0.0f - 2.0f * a_C2H2_NH3_4;
        const float a_NH3_NH3_3 = a_NH3_NH3_2 - a_NH3_C2H2_2 * a_C2H2_NH3_4;
        const float a_H2O_NH3_3 = a_H2O_NH3_2 - a_H2O_C2H2_2 * a_C2H2_NH3_4;
        const float a_C2H2_H2O_4 = a_C2H2_H2O_3 * a_C2H2_C2H2_4;
        const float a_HCN_H2O_5 = a_HCN_H2O_4 - a_HCN_C2H2_4 * a_C2H2_H2O_4;
        const float a_N_H2O_5 = a_N_H2O_4 - a_N_C2H2_4 * a_C2H2_H2O_4;
        const float a_CO_H2O_4 = a_CO_H2O_3 - a_CO_C2H2_3 * a_C2H2_H2O_4;
        const float a_H_H2O_5 = a_H_H2O_4 - a_H_C2H2_4 * a_C2H2_H2O_4;
        const float a_CH4_H2O = 0.0f - 2.0f * a_C2H2_H2O_4;
        const float a_NH3_H2O_3 = a_NH3_H2O_2 - a_NH3_C2H2_2 * a_C2H2_H2O_4;
        const float a_H2O_H2O_3 = a_H2O_H2O_2 - a_H2O_C2H2_2 * a_C2H2_H2O_4;
        const float a_HCN_HCN_6 = 1.0f / rki_max_f32(a_HCN_HCN_5, least_HCN);
        const float a_HCN_N_6 = a_HCN_N_5 * a_HCN_HCN_6;
        const float a_N_N_6 = a_N_N_5 - a_N_HCN_5 * a_HCN_N_6;
        const float a_CO_N_5 = a_CO_N_4 - a_CO_HCN_4 * a_HCN_N_6;
        const float a_H_N_6 = a_H_N_5 - a_H_HCN_5 * a_HCN_N_6;
        const float a_CH4_N_2 = a_CH4_N - a_CH4_HCN * a_HCN_N_6;
        const float a_NH3_N_4 = a_NH3_N_3 - a_NH3_HCN_3 * a_HCN_N_6;
        const float a_H2O_N_4 = a_H2O_N_3 - a_H2O_HCN_3 * a_HCN_N_6;
        const float a_HCN_CO_4 = a_HCN_CO_3 * a_HCN_HCN_6;
        const float a_N_CO_4 = a_N_CO_3 - a_N_HCN_5 * a_HCN_CO_4;
        const float a_CO_CO_5 = a_CO_CO_4 - a_CO_HCN_4 * a_HCN_CO_4;
        const float a_H_CO_4 = a_H_CO_3 - a_H_HCN_5 * a_HCN_CO_4;
        const float a_CH4_CO_2 = a_CH4_CO - a_CH4_HCN * a_HCN_CO_4;
        const float a_NH3_CO_3 = a_NH3_CO_2 - a_NH3_HCN_3 * a_HCN_CO_4;
        const float a_H2O_CO_4 = a_H2O_CO_3 - a_H2O_HCN_3 * a_HCN_CO_4;
        const float a_HCN_H_6 = a_HCN_H_5 * a_HCN_HCN_6;
        const float a_N_H_6 = a_N_H_5 - a_N_HCN_5 * a_HCN_H_6;
        const float a_CO_H_5 = a_CO_H_4 - a_CO_HCN_4 * a_HCN_H_6;
        const float a_H_H_6 = a_H_H_5 - a_H_HCN_5 * a_HCN_H_6;
        const float a_CH4_H_2 = a_CH4_H - a_CH4_HCN * a_HCN_H_6;
        const float a_NH3_H_4 = a_NH3_H_3 - a_NH3_HCN_3 * a_HCN_H_6;
        const float a_H2O_H_4 = a_H2O_H_3 - a_H2O_HCN_3 * a_HCN_H_6;
        const float a_HCN_CH4_6 = a_HCN_CH4_5 * a_HCN_HCN_6;
        const float a_N_CH4_6 = a_N_CH4_5 - a_N_HCN_5 * a_HCN_CH4_6;
        const float a_CO_CH4_5 = a_CO_CH4_4 - a_CO_HCN_4 * a_HCN_CH4_6;
        const float a_H_CH4_6 = a_H_CH4_5 - a_H_HCN_5 * a_HCN_CH4_6;
        const float a_CH4_CH4_2 = a_CH4_CH4 - a_CH4_HCN * a_HCN_CH4_6;
        const float a_NH3_CH4_4 = a_NH3_CH4_3 - a_NH3_HCN_3 * a_HCN_CH4_6;
        const float a_H2O_CH4_4 = a_H2O_CH4_3 - a_H2O_HCN_3 * a_HCN_CH4_6;
        const float a_HCN_NH3_6 = a_HCN_NH3_5 * a_HCN_HCN_6;
        const float a_N_NH3_6 = a_N_NH3_5 - a_N_HCN_5 * a_HCN_NH3_6;
        const float a_CO_NH3_5 = a_CO_NH3_4 - a_CO_HCN_4 * a_HCN_NH3_6;
        const float a_H_NH3_6 = a_H_NH3_5 - a_H_HCN_5 * a_HCN_NH3_6;
        const float a_CH4_NH3_2 = a_CH4_NH3 - a_CH4_HCN * a_HCN_NH3_6;
        const float a_NH3_NH3_4 = a_NH3_NH3_3 - a_NH3_HCN_3 * a_HCN_NH3_6;
        const float a_H2O_NH3_4 = a_H2O_NH3_3 - a_H2O_HCN_3 * a_HCN_NH3_6;
        const float a_HCN_H2O_6 = a_HCN_H2O_5 * a_HCN_HCN_6;
        const float a_N_H2O_6 = a_N_H2O_5 - a_N_HCN_5 * a_HCN_H2O_6;
        const float a_CO_H2O_5 = a_CO_H2O_4 - a_CO_HCN_4 * a_HCN_H2O_6;
        const float a_H_H2O_6 = a_H_H2O_5 - a_H_HCN_5 * a_HCN_H2O_6;
        const float a_CH4_H2O_2 = a_CH4_H2O - a_CH4_HCN * a_HCN_H2O_6;
        const float a_NH3_H2O_4 = a_NH3_H2O_3 - a_NH3_HCN_3 * a_HCN_H2O_6;
        const float a_H2O_H2O_4 = a_H2O_H2O_3 - a_H2O_HCN_3 * a_HCN_H2O_6;
        const float a_N_N_7 = 1.0f / rki_max_f32(a_N_N_6, least_N);
        const float a_N_CO_5 = a_N_CO_4 * a_N_N_7;
        const float a_CO_CO_6 = a_CO_CO_5 - a_CO_N_5 * a_N_CO_5;
        const float a_H_CO_5 = a_H_CO_4 - a_H_N_6 * a_N_CO_5;
        const float a_CH4_CO_3 = a_CH4_CO_2 - a_CH4_N_2 * a_N_CO_5;
        const float a_NH3_CO_4 = a_NH3_CO_3 - a_NH3_N_4 * a_N_CO_5;
        const float a_H2O_CO_5 = a_H2O_CO_4 - a_H2O_N_4 * a_N_CO_5;
        const float a_N_H_7 = a_N_H_6 * a_N_N_7;
        const float a_CO_H_6 = a_CO_H_5 - a_CO_N_5 * a_N_H_7;
        const float a_H_H_7 = a_H_H_6 - a_H_N_6 * a_N_H_7;
        const float a_CH4_H_3 = a_CH4_H_2 - a_CH4_N_2 * a_N_H_7;
        const float a_NH3_H_5 = a_NH3_H_4 - a_NH3_N_4 * a_N_H_7;
        const float a_H2O_H_5 = a_H2O_H_4 - a_H2O_N_4 * a_N_H_7;
        const float a_N_CH4_7 = a_N_CH4_6 * a_N_N_7;
        const float a_CO_CH4_6 = a_CO_CH4_5 - a_CO_N_5 * a_N_CH4_7;
        const float a_H_CH4_7 = a_H_CH4_6 - a_H_N_6 * a_N_CH4_7;
        const float a_CH4_CH4_3 = a_CH4_CH4_2 - a_CH4_N_2 * a_N_CH4_7;
        const float a_NH3_CH4_5 = a_NH3_CH4_4 - a_NH3_N_4 * a_N_CH4_7;
        const float a_H2O_CH4_5 = a_H2O_CH4_4 - a_H2O_N_4 * a_N_CH4_7;
        const float a_N_NH3_7 = a_N_NH3_6 * a_N_N_7;
        const float a_CO_NH3_6 = a_CO_NH3_5 - a_CO_N_5 * a_N_NH3_7;
        const float a_H_NH3_7 = a_H_NH3_6 - a_H_N_6 * a_N_NH3_7;
        const float a_CH4_NH3_3 = a_CH4_NH3_2 - a_CH4_N_2 * a_N_NH3_7;
        const float a_NH3_NH3_5 = a_NH3_NH3_4 - a_NH3_N_4 * a_N_NH3_7;
        const float a_H2O_NH3_5 = a_H2O_NH3_4 - a_H2O_N_4 * a_N_NH3_7;
        const float a_N_H2O_7 = a_N_H2O_6 * a_N_N_7;
        const float a_CO_H2O_6 = a_CO_H2O_5 - a_CO_N_5 * a_N_H2O_7;
        const float a_H_H2O_7 = a_H_H2O_6 - a_H_N_6 * a_N_H2O_7;
        const float a_CH4_H2O_3 = a_CH4_H2O_2 - a_CH4_N_2 * a_N_H2O_7;
        const float a_NH3_H2O_5 = a_NH3_H2O_4 - a_NH3_N_4 * a_N_H2O_7;
        const float a_H2O_H2O_5 = a_H2O_H2O_4 - a_H2O_N_4 * a_N_H2O_7;
        const float a_CO_CO_7 = 1.0f / rki_max_f32(a_CO_CO_6, least_CO);
        const float a_CO_H_7 = a_CO_H_6 * a_CO_CO_7;
        const float a_H_H_8 = a_H_H_7 - a_H_CO_5 * a_CO_H_7;
        const float a_CH4_H_4 = a_CH4_H_3 - a_CH4_CO_3 * a_CO_H_7;
        const float a_NH3_H_6 = a_NH3_H_5 - a_NH3_CO_4 * a_CO_H_7;
        const float a_H2O_H_6 = a_H2O_H_5 - a_H2O_CO_5 * a_CO_H_7;
        const float a_CO_CH4_7 = a_CO_CH4_6 * a_CO_CO_7;
        const float a_H_CH4_8 = a_H_CH4_7 - a_H_CO_5 * a_CO_CH4_7;
        const float a_CH4_CH4_4 = a_CH4_CH4_3 - a_CH4_CO_3 * a_CO_CH4_7;
        const float a_NH3_CH4_6 = a_NH3_CH4_5 - a_NH3_CO_4 * a_CO_CH4_7;
        const float a_H2O_CH4_6 = a_H2O_CH4_5 - a_H2O_CO_5 * a_CO_CH4_7;
        const float a_CO_NH3_7 = a_CO_NH3_6 * a_CO_CO_7;
        const float a_H_NH3_8 = a_H_NH3_7 - a_H_CO_5 * a_CO_NH3_7;
        const float a_CH4_NH3_4 = a_CH4_NH3_3 - a_CH4_CO_3 * a_CO_NH3_7;
        const float a_NH3_NH3_6 = a_NH3_NH3_5 - a_NH3_CO_4 * a_CO_NH3_7;
        const float a_H2O_NH3_6 = a_H2O_NH3_5 - a_H2O_CO_5 * a_CO_NH3_7;
        const float a_CO_H2O_7 = a_CO_H2O_6 * a_CO_CO_7;
        const float a_H_H2O_8 = a_H_H2O_7 - a_H_CO_5 * a_CO_H2O_7;
        const float a_CH4_H2O_4 = a_CH4_H2O_3 - a_CH4_CO_3 * a_CO_H2O_7;
        const float a_NH3_H2O_6 = a_NH3_H2O_5 - a_NH3_CO_4 * a_CO_H2O_7;
        const float a_H2O_H2O_6 = a_H2O_H2O_5 - a_H2O_CO_5 * a_CO_H2O_7;
        const float a_H_H_9 = 1.0f / rki_max_f32(a_H_H_8, least_H);
        const float a_H_CH4_9 = a_H_CH4_8 * a_H_H_9;
        const float a_CH4_CH4_5 = a_CH4_CH4_4 - a_CH4_H_4 * a_H_CH4_9;
        const float a_NH3_CH4_7 = a_NH3_CH4_6 - a_NH3_H_6 * a_H_CH4_9;
        const float a_H2O_CH4_7 = a_H2O_CH4_6 - a_H2O_H_6 * a_H_CH4_9;
        const float a_H_NH3_9 = a_H_NH3_8 * a_H_H_9;
        const float a_CH4_NH3_5 = a_CH4_NH3_4 - a_CH4_H_4 * a_H_NH3_9;
        const float a_NH3_NH3_7 = a_NH3_NH3_6 - a_NH3_H_6 * a_H_NH3_9;
        const float a_H2O_NH3_7 = a_H2O_NH3_6 - a_H2O_H_6 * a_H_NH3_9;
        const float a_H_H2O_9 = a_H_H2O_8 * a_H_H_9;
        const float a_CH4_H2O_5 = a_CH4_H2O_4 - a_CH4_H_4 * a_H_H2O_9;
        const float a_NH3_H2O_7 = a_NH3_H2O_6 - a_NH3_H_6 * a_H_H2O_9;
        const float a_H2O_H2O_7 = a_H2O_H2O_6 - a_H2O_H_6 * a_H_H2O_9;
        const float a_CH4_CH4_6 = 1.0f / rki_max_f32(a_CH4_CH4_5, 1e-06f);
        const float a_CH4_NH3_6 = a_CH4_NH3_5 * a_CH4_CH4_6;
        const float a_NH3_NH3_8 = a_NH3_NH3_7 - a_NH3_CH4_7 * a_CH4_NH3_6;
        const float a_H2O_NH3_8 = a_H2O_NH3_7 - a_H2O_CH4_7 * a_CH4_NH3_6;
        const float a_CH4_H2O_6 = a_CH4_H2O_5 * a_CH4_CH4_6;
        const float a_NH3_H2O_8 = a_NH3_H2O_7 - a_NH3_CH4_7 * a_CH4_H2O_6;
        const float a_H2O_H2O_8 = a_H2O_H2O_7 - a_H2O_CH4_7 * a_CH4_H2O_6;
        const float a_NH3_NH3_9 = 1.0f / rki_max_f32(a_NH3_NH3_8, 1e-06f);
        const float a_NH3_H2O_9 = a_NH3_H2O_8 * a_NH3_NH3_9;
        const float a_H2O_H2O_9 = a_H2O_H2O_8 - a_H2O_NH3_8 * a_NH3_H2O_9;
        const float a_H2O_H2O_10 = 1.0f / rki_max_f32(a_H2O_H2O_9, 1e-06f);
        const float ramp_CO2 = a_CO2_H * course_rise;
        const float ramp_N2 = a_N2_H * course_rise;
        const float ramp_NO = a_NO_H * course_rise;
        const float ramp_C2H2 = a_C2H2_H * course_rise;
        const float ramp_HCN = a_HCN_H * course_rise;
        const float ramp_N = a_N_H * course_rise;
        const float ramp_CO = a_CO_H * course_rise;
        const float ramp_H = slopes_H_H * course_rise;
        const float f_CO2 = source - ramp_CO2;
        const float f_N2 = source_2 - ramp_N2;
        const float f_NO = source_3 - ramp_NO;
        const float f_C2H2 = source_4 - ramp_C2H2;
        const float f_HCN = source_5 - ramp_HCN;
        const float f_N = source_6 - ramp_N;
        const float f_CO = source_7 - ramp_CO;
        const float f_H = source_8 - ramp_H;
        const float f_H_2 = f_H - course_included;
        const float side_CO2 = f_CO2 + ramp_CO2 * 1.8111715f;
        const float side_N2 = f_N2 + ramp_N2 * 1.8111715f;
        const float side_NO = f_NO + ramp_NO * 1.8111715f;
        const float side_C2H2 = f_C2H2 + ramp_C2H2 * 1.8111715f;
        const float side_HCN = f_HCN + ramp_HCN * 1.8111715f;
        const float side_N = f_N + ramp_N * 1.8111715f;
        const float side_CO = f_CO + ramp_CO * 1.8111715f;
        const float side_H = f_H_2 + ramp_H * 1.8111715f;
        const float found_CO2 = side_CO2 * a_CO2_CO2_3;
        const float found_N2 = side_N2 * a_N2_N2_2;
        const float rest = side_NO - a_NO_CO2 * found_CO2;
        const float rest_2 = rest - a_NO_N2 * found_N2;
        const float found_NO = rest_2 * a_NO_NO_4;
        const float rest_3 = side_C2H2 - a_C2H2_CO2 * found_CO2;
        const float rest_4 = rest_3 - a_C2H2_NO * found_NO;
        const float found_C2H2 = rest_4 * a_C2H2_C2H2_4;
        const float rest_5 = side_HCN - a_HCN_CO2 * found_CO2;
        const float rest_6 = rest_5 - a_HCN_N2 * found_N2;
        const float rest_7 = rest_6 - a_HCN_NO_2 * found_NO;
        const float rest_8 = rest_7 - a_HCN_C2H2_4 * found_C2H2;
        const float found_HCN = rest_8 * a_HCN_HCN_6;
        const float rest_9 = side_N - a_N_CO2 * found_CO2;
        const float rest_10 = rest_9 - a_N_N2 * found_N2;
        const float rest_11 = rest_10 - a_N_NO_3 * found_NO;
        const float rest_12 = rest_11 - a_N_C2H2_4 * found_C2H2;
        const float rest_13 = rest_12 - a_N_HCN_5 * found_HCN;
        const float found_N = rest_13 * a_N_N_7;
        const float rest_14 = side_CO - a_CO_CO2 * found_CO2;
        const float rest_15 = rest_14 - a_CO_NO * found_NO;
        const float rest_16 = rest_15 - a_CO_C2H2_3 * found_C2H2;
        const float rest_17 = rest_16 - a_CO_HCN_4 * found_HCN;
        const float rest_18 = rest_17 - a_CO_N_5 * found_N;
        const float found_CO = rest_18 * a_CO_CO_7;
        const float rest_19 = side_H - a_H_CO2 * found_CO2;
        const float rest_20 = rest_19 - a_H_N2 * found_N2;
        const float rest_21 = rest_20 - a_H_NO_3 * found_NO;
        const float rest_22 = rest_21 - a_H_C2H2_4 * found_C2H2;
        const float rest_23 = rest_22 - a_H_HCN_5 * found_HCN;
        const float rest_24 = rest_23 - a_H_N_6 * found_N;
        const float rest_25 = rest_24 - a_H_CO_5 * found_CO;
        const float found_H = rest_25 * a_H_H_9;
        const float rest_26 = 0.0f - 2.0f * found_C2H2;
        const float rest_27 = rest_26 - a_CH4_HCN * found_HCN;
        const float rest_28 = rest_27 - a_CH4_N_2 * found_N;
        const float rest_29 = rest_28 - a_CH4_CO_3 * found_CO;
        const float rest_30 = rest_29 - a_CH4_H_4 * found_H;
        const float found_CH4 = rest_30 * a_CH4_CH4_6;
        const float rest_31 = 0.0f - 2.0f * found_N2;
        const float rest_32 = rest_31 - a_NH3_NO * found_NO;
        const float rest_33 = rest_32 - a_NH3_C2H2_2 * found_C2H2;
        const float rest_34 = rest_33 - a_NH3_HCN_3 * found_HCN;
        const float rest_35 = rest_34 - a_NH3_N_4 * found_N;
        const float rest_36 = rest_35 - a_NH3_CO_4 * found_CO;
        const float rest_37 = rest_36 - a_NH3_H_6 * found_H;
        const float rest_38 = rest_37 - a_NH3_CH4_7 * found_CH4;
        const float found_NH3 = rest_38 * a_NH3_NH3_9;
        const float rest_39 = 0.0f - found_CO2;
        const float rest_40 = rest_39 - a_H2O_NO * found_NO;
        const float rest_41 = rest_40 - a_H2O_C2H2_2 * found_C2H2;
        const float rest_42 = rest_41 - a_H2O_HCN_3 * found_HCN;
        const float rest_43 = rest_42 - a_H2O_N_4 * found_N;
        const float rest_44 = rest_43 - a_H2O_CO_5 * found_CO;
        const float rest_45 = rest_44 - a_H2O_H_6 * found_H;
        const float rest_46 = rest_45 - a_H2O_CH4_7 * found_CH4;
        const float rest_47 = rest_46 - a_H2O_NH3_8 * found_NH3;
        const float found_H2O = rest_47 * a_H2O_H2O_10;
        const float found_NH3_2 = found_NH3 - a_NH3_H2O_9 * found_H2O;
        const float found_CH4_2 = found_CH4 - a_CH4_H2O_6 * found_H2O;
        const float found_CH4_3 = found_CH4_2 - a_CH4_NH3_6 * found_NH3_2;
        const float found_H_2 = found_H - a_H_H2O_9 * found_H2O;
        const float found_H_3 = found_H_2 - a_H_NH3_9 * found_NH3_2;
        const float found_H_4 = found_H_3 - a_H_CH4_9 * found_CH4_3;
        const float found_CO_2 = found_CO - a_CO_H2O_7 * found_H2O;
        const float found_CO_3 = found_CO_2 - a_CO_NH3_7 * found_NH3_2;
        const float found_CO_4 = found_CO_3 - a_CO_CH4_7 * found_CH4_3;
        const float found_CO_5 = found_CO_4 - a_CO_H_7 * found_H_4;
        const float found_N_2 = found_N - a_N_H2O_7 * found_H2O;
        const float found_N_3 = found_N_2 - a_N_NH3_7 * found_NH3_2;
        const float found_N_4 = found_N_3 - a_N_CH4_7 * found_CH4_3;
        const float found_N_5 = found_N_4 - a_N_H_7 * found_H_4;
        const float found_N_6 = found_N_5 - a_N_CO_5 * found_CO_5;
        const float found_HCN_2 = found_HCN - a_HCN_H2O_6 * found_H2O;
        const float found_HCN_3 = found_HCN_2 - a_HCN_NH3_6 * found_NH3_2;
        const float found_HCN_4 = found_HCN_3 - a_HCN_CH4_6 * found_CH4_3;
        const float found_HCN_5 = found_HCN_4 - a_HCN_H_6 * found_H_4;
        const float found_HCN_6 = found_HCN_5 - a_HCN_CO_4 * found_CO_5;
        const float found_HCN_7 = found_HCN_6 - a_HCN_N_6 * found_N_6;
        const float found_C2H2_2 = found_C2H2 - a_C2H2_H2O_4 * found_H2O;
        const float found_C2H2_3 = found_C2H2_2 - a_C2H2_NH3_4 * found_NH3_2;
        const float found_C2H2_4 = found_C2H2_3 - a_C2H2_CH4_4 * found_CH4_3;
        const float found_C2H2_5 = found_C2H2_4 - a_C2H2_H_4 * found_H_4;
        const float found_C2H2_6 = found_C2H2_5 - a_C2H2_CO_3 * found_CO_5;
        const float found_C2H2_7 = found_C2H2_6 - a_C2H2_N_4 * found_N_6;
        const float found_C2H2_8 = found_C2H2_7 - a_C2H2_HCN_4 * found_HCN_7;
        const float found_NO_2 = found_NO - a_NO_H2O_4 * found_H2O;
        const float found_NO_3 = found_NO_2 - a_NO_NH3_4 * found_NH3_2;
        const float found_NO_4 = found_NO_3 - a_NO_CH4_4 * found_CH4_3;
        const float found_NO_5 = found_NO_4 - a_NO_H_4 * found_H_4;
        const float found_NO_6 = found_NO_5 - a_NO_CO_2 * found_CO_5;
        const float found_NO_7 = found_NO_6 - a_NO_N_4 * found_N_6;
        const float found_NO_8 = found_NO_7 - a_NO_HCN_4 * found_HCN_7;
        const float found_NO_9 = found_NO_8 - a_NO_C2H2_4 * found_C2H2_8;
        const float found_N2_2 = found_N2 - a_N2_H2O_2 * found_H2O;
        const float found_N2_3 = found_N2_2 - a_N2_NH3_2 * found_NH3_2;
        const float found_N2_4 = found_N2_3 - a_N2_CH4_2 * found_CH4_3;
        const float found_N2_5 = found_N2_4 - a_N2_H_2 * found_H_4;
        const float found_N2_6 = found_N2_5 - a_N2_N_2 * found_N_6;
        const float found_N2_7 = found_N2_6 - a_N2_HCN_2 * found_HCN_7;
        const float found_N2_8 = found_N2_7 - a_N2_C2H2_2 * found_C2H2_8;
        const float counted_N2 = found_N2_8 - a_N2_NO_2 * found_NO_9;
        const float found_CO2_2 = found_CO2 - a_CO2_H2O_2 * found_H2O;
        const float found_CO2_3 = found_CO2_2 - a_CO2_NH3_2 * found_NH3_2;
        const float found_CO2_4 = found_CO2_3 - a_CO2_CH4_2 * found_CH4_3;
        const float found_CO2_5 = found_CO2_4 - a_CO2_H_2 * found_H_4;
        const float found_CO2_6 = found_CO2_5 - a_CO2_CO * found_CO_5;
        const float found_CO2_7 = found_CO2_6 - a_CO2_N_2 * found_N_6;
        const float found_CO2_8 = found_CO2_7 - a_CO2_HCN_2 * found_HCN_7;
        const float found_CO2_9 = found_CO2_8 - a_CO2_C2H2_2 * found_C2H2_8;
        const float counted_CO2 = found_CO2_9 - a_CO2_NO_2 * found_NO_9;
        const float counted_H = found_H_4 * capacity;
        const float side_CO2_2 = counted_CO2 * 2.5454545f + f_CO2;
        const float side_N2_2 = counted_N2 * 2.5454545f + f_N2;
        const float side_NO_2 = found_NO_9 * 2.5454545f + f_NO;
        const float side_C2H2_2 = found_C2H2_8 * 2.5454545f + f_C2H2;
        const float side_HCN_2 = found_HCN_7 * 2.5454545f + f_HCN;
        const float side_N_2 = found_N_6 * 2.5454545f + f_N;
        const float side_CO_2 = found_CO_5 * 2.5454545f + f_CO;
        const float side_H_2 = counted_H * 2.5454545f + f_H_2;
        const float found_CO2_10 = side_CO2_2 * a_CO2_CO2_3;
        const float found_N2_9 = side_N2_2 * a_N2_N2_2;
        const float rest_48 = side_NO_2 - a_NO_CO2 * found_CO2_10;
        const float rest_49 = rest_48 - a_NO_N2 * found_N2_9;
        const float found_NO_10 = rest_49 * a_NO_NO_4;
        const float rest_50 = side_C2H2_2 - a_C2H2_CO2 * found_CO2_10;
        const float rest_51 = rest_50 - a_C2H2_NO * found_NO_10;
        const float found_C2H2_9 = rest_51 * a_C2H2_C2H2_4;
        const float rest_52 = side_HCN_2 - a_HCN_CO2 * found_CO2_10;
        const float rest_53 = rest_52 - a_HCN_N2 * found_N2_9;
        const float rest_54 = rest_53 - a_HCN_NO_2 * found_NO_10;
        const float rest_55 = rest_54 - a_HCN_C2H2_4 * found_C2H2_9;
        const float found_HCN_8 = rest_55 * a_HCN_HCN_6;
        const float rest_56 = side_N_2 - a_N_CO2 * found_CO2_10;
        const float rest_57 = rest_56 - a_N_N2 * found_N2_9;
        const float rest_58 = rest_57 - a_N_NO_3 * found_NO_10;
        const float rest_59 = rest_58 - a_N_C2H2_4 * found_C2H2_9;
        const float rest_60 = rest_59 - a_N_HCN_5 * found_HCN_8;
        const float found_N_7 = rest_60 * a_N_N_7;
        const float rest_61 = side_CO_2 - a_CO_CO2 * found_CO2_10;
        const float rest_62 = rest_61 - a_CO_NO * found_NO_10;
        const float rest_63 = rest_62 - a_CO_C2H2_3 * found_C2H2_9;
        const float rest_64 = rest_63 - a_CO_HCN_4 * found_HCN_8;
        const float rest_65 = rest_64 - a_CO_N_5 * found_N_7;
        const float found_CO_6 = rest_65 * a_CO_CO_7;
        const float rest_66 = side_H_2 - a_H_CO2 * found_CO2_10;
        const float rest_67 = rest_66 - a_H_N2 * found_N2_9;
        const float rest_68 = rest_67 - a_H_NO_3 * found_NO_10;
        const float rest_69 = rest_68 - a_H_C2H2_4 * found_C2H2_9;
        const float rest_70 = rest_69 - a_H_HCN_5 * found_HCN_8;
        const float rest_71 = rest_70 - a_H_N_6 * found_N_7;
        const float rest_72 = rest_71 - a_H_CO_5 * found_CO_6;
        const float found_H_5 = rest_72 * a_H_H_9;
        const float rest_73 = 0.0f - 2.0f * found_C2H2_9;
        const float rest_74 = rest_73 - a_CH4_HCN * found_HCN_8;
        const float rest_75 = rest_74 - a_CH4_N_2 * found_N_7;
        const float rest_76 = rest_75 - a_CH4_CO_3 * found_CO_6;
        const float rest_77 = rest_76 - a_CH4_H_4 * found_H_5;
        const float found_CH4_4 = rest_77 * a_CH4_CH4_6;
        const float rest_78 = 0.0f - 2.0f * found_N2_9;
        const float rest_79 = rest_78 - a_NH3_NO * found_NO_10;
        const float rest_80 = rest_79 - a_NH3_C2H2_2 * found_C2H2_9;
        const float rest_81 = rest_80 - a_NH3_HCN_3 * found_HCN_8;
        const float rest_82 = rest_81 - a_NH3_N_4 * found_N_7;
        const float rest_83 = rest_82 - a_NH3_CO_4 * found_CO_6;
        const float rest_84 = rest_83 - a_NH3_H_6 * found_H_5;
        const float rest_85 = rest_84 - a_NH3_CH4_7 * found_CH4_4;
        const float found_NH3_3 = rest_85 * a_NH3_NH3_9;
        const float rest_86 = 0.0f - found_CO2_10;
        const float rest_87 = rest_86 - a_H2O_NO * found_NO_10;
        const float rest_88 = rest_87 - a_H2O_C2H2_2 * found_C2H2_9;
        const float rest_89 = rest_88 - a_H2O_HCN_3 * found_HCN_8;
        const float rest_90 = rest_89 - a_H2O_N_4 * found_N_7;
        const float rest_91 = rest_90 - a_H2O_CO_5 * found_CO_6;
        const float rest_92 = rest_91 - a_H2O_H_6 * found_H_5;
        const float rest_93 = rest_92 - a_H2O_CH4_7 * found_CH4_4;
        const float rest_94 = rest_93 - a_H2O_NH3_8 * found_NH3_3;
        const float found_H2O_2 = rest_94 * a_H2O_H2O_10;
        const float found_NH3_4 = found_NH3_3 - a_NH3_H2O_9 * found_H2O_2;
        const float found_CH4_5 = found_CH4_4 - a_CH4_H2O_6 * found_H2O_2;
        const float found_CH4_6 = found_CH4_5 - a_CH4_NH3_6 * found_NH3_4;
        const float found_H_6 = found_H_5 - a_H_H2O_9 * found_H2O_2;
        const float found_H_7 = found_H_6 - a_H_NH3_9 * found_NH3_4;
        const float found_H_8 = found_H_7 - a_H_CH4_9 * found_CH4_6;
        const float found_CO_7 = found_CO_6 - a_CO_H2O_7 * found_H2O_2;
        const float found_CO_8 = found_CO_7 - a_CO_NH3_7 * found_NH3_4;
        const float found_CO_9 = found_CO_8 - a_CO_CH4_7 * found_CH4_6;
        const float found_CO_10 = found_CO_9 - a_CO_H_7 * found_H_8;
        const float found_N_8 = found_N_7 - a_N_H2O_7 * found_H2O_2;
        const float found_N_9 = found_N_8 - a_N_NH3_7 * found_NH3_4;
        const float found_N_10 = found_N_9 - a_N_CH4_7 * found_CH4_6;
        const float found_N_11 = found_N_10 - a_N_H_7 * found_H_8;
        const float found_N_12 = found_N_11 - a_N_CO_5 * found_CO_10;
        const float found_HCN_9 = found_HCN_8 - a_HCN_H2O_6 * found_H2O_2;
        const float found_HCN_10 = found_HCN_9 - a_HCN_NH3_6 * found_NH3_4;
        const float found_HCN_11 = found_HCN_10 - a_HCN_CH4_6 * found_CH4_6;
        const float found_HCN_12 = found_HCN_11 - a_HCN_H_6 * found_H_8;
        const float found_HCN_13 = found_HCN_12 - a_HCN_CO_4 * found_CO_10;
        const float found_HCN_14 = found_HCN_13 - a_HCN_N_6 * found_N_12;
        const float found_C2H2_10 = found_C2H2_9 - a_C2H2_H2O_4 * found_H2O_2;
        const float found_C2H2_11 = found_C2H2_10 - a_C2H2_NH3_4 * found_NH3_4;
        const float found_C2H2_12 = found_C2H2_11 - a_C2H2_CH4_4 * found_CH4_6;
        const float found_C2H2_13 = found_C2H2_12 - a_C2H2_H_4 * found_H_8;
        const float found_C2H2_14 = found_C2H2_13 - a_C2H2_CO_3 * found_CO_10;
        const float found_C2H2_15 = found_C2H2_14 - a_C2H2_N_4 * found_N_12;
        const float found_C2H2_16 = found_C2H2_15 - a_C2H2_HCN_4 * found_HCN_14;
        const float found_NO_11 = found_NO_10 - a_NO_H2O_4 * found_H2O_2;
        const float found_NO_12 = found_NO_11 - a_NO_NH3_4 * found_NH3_4;
        const float found_NO_13 = found_NO_12 - a_NO_CH4_4 * found_CH4_6;
        const float found_NO_14 = found_NO_13 - a_NO_H_4 * found_H_8;
        const float found_NO_15 = found_NO_14 - a_NO_CO_2 * found_CO_10;
        const float found_NO_16 = found_NO_15 - a_NO_N_4 * found_N_12;
        const float found_NO_17 = found_NO_16 - a_NO_HCN_4 * found_HCN_14;
        const float found_NO_18 = found_NO_17 - a_NO_C2H2_4 * found_C2H2_16;
        const float found_N2_10 = found_N2_9 - a_N2_H2O_2 * found_H2O_2;
        const float found_N2_11 = found_N2_10 - a_N2_NH3_2 * found_NH3_4;
        const float found_N2_12 = found_N2_11 - a_N2_CH4_2 * found_CH4_6;
        const float found_N2_13 = found_N2_12 - a_N2_H_2 * found_H_8;
        const float found_N2_14 = found_N2_13 - a_N2_N_2 * found_N_12;
        const float found_N2_15 = found_N2_14 - a_N2_HCN_2 * found_HCN_14;
        const float found_N2_16 = found_N2_15 - a_N2_C2H2_2 * found_C2H2_16;
        const float counted_N2_2 = found_N2_16 - a_N2_NO_2 * found_NO_18;
        const float found_CO2_11 = found_CO2_10 - a_CO2_H2O_2 * found_H2O_2;
        const float found_CO2_12 = found_CO2_11 - a_CO2_NH3_2 * found_NH3_4;
        const float found_CO2_13 = found_CO2_12 - a_CO2_CH4_2 * found_CH4_6;
        const float found_CO2_14 = found_CO2_13 - a_CO2_H_2 * found_H_8;
        const float found_CO2_15 = found_CO2_14 - a_CO2_CO * found_CO_10;
        const float found_CO2_16 = found_CO2_15 - a_CO2_N_2 * found_N_12;
        const float found_CO2_17 = found_CO2_16 - a_CO2_HCN_2 * found_HCN_14;
        const float found_CO2_18 = found_CO2_17 - a_CO2_C2H2_2 * found_C2H2_16;
        const float counted_CO2_2 = found_CO2_18 - a_CO2_NO_2 * found_NO_18;
        const float counted_H_2 = found_H_8 * capacity;
        const float side_CO2_3 = counted_CO2_2 + f_CO2;
        const float side_N2_3 = counted_N2_2 + f_N2;
        const float side_NO_3 = found_NO_18 + f_NO;
        const float side_C2H2_3 = found_C2H2_16 + f_C2H2;
        const float side_HCN_3 = found_HCN_14 + f_HCN;
        const float side_N_3 = found_N_12 + f_N;
        const float side_CO_3 = found_CO_10 + f_CO;
        const float side_H_3 = counted_H_2 + f_H_2;
        const float found_CO2_19 = side_CO2_3 * a_CO2_CO2_3;
        const float found_N2_17 = side_N2_3 * a_N2_N2_2;
        const float rest_95 = side_NO_3 - a_NO_CO2 * found_CO2_19;
        const float rest_96 = rest_95 - a_NO_N2 * found_N2_17;
        const float found_NO_19 = rest_96 * a_NO_NO_4;
        const float rest_97 = side_C2H2_3 - a_C2H2_CO2 * found_CO2_19;
        const float rest_98 = rest_97 - a_C2H2_NO * found_NO_19;
        const float found_C2H2_17 = rest_98 * a_C2H2_C2H2_4;
        const float rest_99 = side_HCN_3 - a_HCN_CO2 * found_CO2_19;
        const float rest_100 = rest_99 - a_HCN_N2 * found_N2_17;
        const float rest_101 = rest_100 - a_HCN_NO_2 * found_NO_19;
        const float rest_102 = rest_101 - a_HCN_C2H2_4 * found_C2H2_17;
        const float found_HCN_15 = rest_102 * a_HCN_HCN_6;
        const float rest_103 = side_N_3 - a_N_CO2 * found_CO2_19;
        const float rest_104 = rest_103 - a_N_N2 * found_N2_17;
        const float rest_105 = rest_104 - a_N_NO_3 * found_NO_19;
        const float rest_106 = rest_105 - a_N_C2H2_4 * found_C2H2_17;
        const float rest_107 = rest_106 - a_N_HCN_5 * found_HCN_15;
        const float found_N_13 = rest_107 * a_N_N_7;
        const float rest_108 = side_CO_3 - a_CO_CO2 * found_CO2_19;
        const float rest_109 = rest_108 - a_CO_NO * found_NO_19;
        const float rest_110 = rest_109 - a_CO_C2H2_3 * found_C2H2_17;
        const float rest_111 = rest_110 - a_CO_HCN_4 * found_HCN_15;
        const float rest_112 = rest_111 - a_CO_N_5 * found_N_13;
        const float found_CO_11 = rest_112 * a_CO_CO_7;
        const float rest_113 = side_H_3 - a_H_CO2 * found_CO2_19;
        const float rest_114 = rest_113 - a_H_N2 * found_N2_17;
        const float rest_115 = rest_114 - a_H_NO_3 * found_NO_19;
        const float rest_116 = rest_115 - a_H_C2H2_4 * found_C2H2_17;
        const float rest_117 = rest_116 - a_H_HCN_5 * found_HCN_15;
        const float rest_118 = rest_117 - a_H_N_6 * found_N_13;
        const float rest_119 = rest_118 - a_H_CO_5 * found_CO_11;
        const float found_H_9 = rest_119 * a_H_H_9;
        const float rest_120 = 0.0f - 2.0f * found_C2H2_17;
        const float rest_121 = rest_120 - a_CH4_HCN * found_HCN_15;
        const float rest_122 = rest_121 - a_CH4_N_2 * found_N_13;
        const float rest_123 = rest_122 - a_CH4_CO_3 * found_CO_11;
        const float rest_124 = rest_123 - a_CH4_H_4 * found_H_9;
        const float found_CH4_7 = rest_124 * a_CH4_CH4_6;
        const float rest_125 = 0.0f - 2.0f * found_N2_17;
        const float rest_126 = rest_125 - a_NH3_NO * found_NO_19;
        const float rest_127 = rest_126 - a_NH3_C2H2_2 * found_C2H2_17;
        const float rest_128 = rest_127 - a_NH3_HCN_3 * found_HCN_15;
        const float rest_129 = rest_128 - a_NH3_N_4 * found_N_13;
        const float rest_130 = rest_129 - a_NH3_CO_4 * found_CO_11;
        const float rest_131 = rest_130 - a_NH3_H_6 * found_H_9;
        const float rest_132 = rest_131 - a_NH3_CH4_7 * found_CH4_7;
        const float found_NH3_5 = rest_132 * a_NH3_NH3_9;
        const float rest_133 = 0.0f - found_CO2_19;
        const float rest_134 = rest_133 - a_H2O_NO * found_NO_19;
        const float rest_135 = rest_134 - a_H2O_C2H2_2 * found_C2H2_17;
        const float rest_136 = rest_135 - a_H2O_HCN_3 * found_HCN_15;
        const float rest_137 = rest_136 - a_H2O_N_4 * found_N_13;
        const float rest_138 = rest_137 - a_H2O_CO_5 * found_CO_11;
        const float rest_139 = rest_138 - a_H2O_H_6 * found_H_9;
        const float rest_140 = rest_139 - a_H2O_CH4_7 * found_CH4_7;
        const float rest_141 = rest_140 - a_H2O_NH3_8 * found_NH3_5;
        const float found_H2O_3 = rest_141 * a_H2O_H2O_10;
        const float found_NH3_6 = found_NH3_5 - a_NH3_H2O_9 * found_H2O_3;
        const float found_CH4_8 = found_CH4_7 - a_CH4_H2O_6 * found_H2O_3;
        const float found_CH4_9 = found_CH4_8 - a_CH4_NH3_6 * found_NH3_6;
        const float found_H_10 = found_H_9 - a_H_H2O_9 * found_H2O_3;
        const float found_H_11 = found_H_10 - a_H_NH3_9 * found_NH3_6;
        const float found_H_12 = found_H_11 - a_H_CH4_9 * found_CH4_9;
        const float found_CO_12 = found_CO_11 - a_CO_H2O_7 * found_H2O_3;
        const float found_CO_13 = found_CO_12 - a_CO_NH3_7 * found_NH3_6;
        const float found_CO_14 = found_CO_13 - a_CO_CH4_7 * found_CH4_9;
        const float found_CO_15 = found_CO_14 - a_CO_H_7 * found_H_12;
        const float found_N_14 = found_N_13 - a_N_H2O_7 * found_H2O_3;
        const float found_N_15 = found_N_14 - a_N_NH3_7 * found_NH3_6;
        const float found_N_16 = found_N_15 - a_N_CH4_7 * found_CH4_9;
        const float found_N_17 = found_N_16 - a_N_H_7 * found_H_12;
        const float found_N_18 = found_N_17 - a_N_CO_5 * found_CO_15;
        const float found_HCN_16 = found_HCN_15 - a_HCN_H2O_6 * found_H2O_3;
        const float found_HCN_17 = found_HCN_16 - a_HCN_NH3_6 * found_NH3_6;
        const float found_HCN_18 = found_HCN_17 - a_HCN_CH4_6 * found_CH4_9;
        const float found_HCN_19 = found_HCN_18 - a_HCN_H_6 * found_H_12;
        const float found_HCN_20 = found_HCN_19 - a_HCN_CO_4 * found_CO_15;
        const float found_HCN_21 = found_HCN_20 - a_HCN_N_6 * found_N_18;
        const float found_C2H2_18 = found_C2H2_17 - a_C2H2_H2O_4 * found_H2O_3;
        const float found_C2H2_19 = found_C2H2_18 - a_C2H2_NH3_4 * found_NH3_6;
        const float found_C2H2_20 = found_C2H2_19 - a_C2H2_CH4_4 * found_CH4_9;
        const float found_C2H2_21 = found_C2H2_20 - a_C2H2_H_4 * found_H_12;
        const float found_C2H2_22 = found_C2H2_21 - a_C2H2_CO_3 * found_CO_15;
        const float found_C2H2_23 = found_C2H2_22 - a_C2H2_N_4 * found_N_18;
        const float found_C2H2_24 = found_C2H2_23 - a_C2H2_HCN_4 * found_HCN_21;
        const float found_NO_20 = found_NO_19 - a_NO_H2O_4 * found_H2O_3;
        const float found_NO_21 = found_NO_20 - a_NO_NH3_4 * found_NH3_6;
        const float found_NO_22 = found_NO_21 - a_NO_CH4_4 * found_CH4_9;
        const float found_NO_23 = found_NO_22 - a_NO_H_4 * found_H_12;
        const float found_NO_24 = found_NO_23 - a_NO_CO_2 * found_CO_15;
        const float found_NO_25 = found_NO_24 - a_NO_N_4 * found_N_18;
        const float found_NO_26 = found_NO_25 - a_NO_HCN_4 * found_HCN_21;
        const float found_NO_27 = found_NO_26 - a_NO_C2H2_4 * found_C2H2_24;
        const float found_N2_18 = found_N2_17 - a_N2_H2O_2 * found_H2O_3;
        const float found_N2_19 = found_N2_18 - a_N2_NH3_2 * found_NH3_6;
        const float found_N2_20 = found_N2_19 - a_N2_CH4_2 * found_CH4_9;
        const float found_N2_21 = found_N2_20 - a_N2_H_2 * found_H_12;
        const float found_N2_22 = found_N2_21 - a_N2_N_2 * found_N_18;
        const float found_N2_23 = found_N2_22 - a_N2_HCN_2 * found_HCN_21;
        const float found_N2_24 = found_N2_23 - a_N2_C2H2_2 * found_C2H2_24;
        const float third_N2 = found_N2_24 - a_N2_NO_2 * found_NO_27;
        const float found_CO2_20 = found_CO2_19 - a_CO2_H2O_2 * found_H2O_3;
        const float found_CO2_21 = found_CO2_20 - a_CO2_NH3_2 * found_NH3_6;
        const float found_CO2_22 = found_CO2_21 - a_CO2_CH4_2 * found_CH4_9;
        const float found_CO2_23 = found_CO2_22 - a_CO2_H_2 * found_H_12;
        const float found_CO2_24 = found_CO2_23 - a_CO2_CO * found_CO_15;
        const float found_CO2_25 = found_CO2_24 - a_CO2_N_2 * found_N_18;
        const float found_CO2_26 = found_CO2_25 - a_CO2_HCN_2 * found_HCN_21;
        const float found_CO2_27 = found_CO2_26 - a_CO2_C2H2_2 * found_C2H2_24;
        const float third_CO2 = found_CO2_27 - a_CO2_NO_2 * found_NO_27;
        const float gap_CO2 = third_CO2 - counted_CO2_2;
        const float gap_N2 = third_N2 - counted_N2_2;
        const float gap_NO = found_NO_27 - found_NO_18;
        const float gap_C2H2 = found_C2H2_24 - found_C2H2_16;
        const float gap_HCN = found_HCN_21 - found_HCN_14;
        const float gap_N = found_N_18 - found_N_12;
        const float gap_CO = found_CO_15 - found_CO_10;
        const float gap_H = found_H_12 - found_H_8;
        const float fourth_term_CO2 = ((counted_CO2_2 - counted_CO2) * 0.39285713f - gap_CO2) *
            0.39285713f;
        const float fourth_term_N2 = ((counted_N2_2 - counted_N2) * 0.39285713f - gap_N2) *
            0.39285713f;
        const float fourth_term_NO = ((found_NO_18 - found_NO_9) * 0.39285713f - gap_NO) *
            0.39285713f;
        const float fourth_term_C2H2 = ((found_C2H2_16 - found_C2H2_8) * 0.39285713f - gap_C2H2) *
            0.39285713f;
        const float fourth_term_HCN = ((found_HCN_14 - found_HCN_7) * 0.39285713f - gap_HCN) *
            0.39285713f;
        const float fourth_term_N = ((found_N_12 - found_N_6) * 0.39285713f - gap_N) * 0.39285713f;
        const float fourth_term_CO = ((found_CO_10 - found_CO_5) * 0.39285713f - gap_CO) *
            0.39285713f;
        const float fourth_term_H = ((found_H_8 - found_H_4) * 0.39285713f - gap_H) * 0.39285713f;
        const float change_CO = found_CO_15 - third_CO2;
        const float y_CH4_2 = y_CH4[i] + found_CH4_9;
        const float y_CO_2 = y_CO[i] + change_CO;
        const float y_H2O_2 = y_H2O[i] + found_H2O_3;
        const float y_CO2_2 = y_CO2[i] + third_CO2;
        const float y_NH3_3 = y_NH3_2 + found_NH3_6;
        const float y_N2_2 = y_N2[i] + third_N2;
        const float y_HCN_2 = y_HCN[i] + found_HCN_21;
        const float y_C2H2_2 = y_C2H2[i] + found_C2H2_24;
        const float y_NO_2 = y_NO[i] + found_NO_27;
        const float y_N_2 = y_N + found_N_18;
        const float rise = course_rise + found_H_12;
        const float t_11 = found_CH4_9 * hydrogen_demand_CH4 + found_H2O_3 * hydrogen_demand_H2O +
            found_NH3_6 * hydrogen_demand_NH3;
        const float depletion = t_11 + found_HCN_21 * share + found_C2H2_24 * hydrogen_demand_C2H2;
        const float onward_2 = power * rise;
        const float back = tilt_power * rise + onward_2 + depletion * (-3.0f);
        const float forward_25 = 1.0f + onward_2 * (1.0f + 0.5f * onward_2);
        const float backward = 1.0f + back * (1.0f + 0.5f * back);
        const float k_52 = k_8 * forward_25;
        const float k_53 = k_9 * backward;
        const float net_0_6 = k_52 * y_CH4_2 * y_H2O_2 - k_53 * y_CO_2;
        const float onward_3 = power_2 * rise;
        const float back_2 = tilt_power_2 * rise + onward_3 + depletion * (-1.0f);
        const float forward_26 = 1.0f + onward_3 * (1.0f + 0.5f * onward_3);
        const float backward_23 = 1.0f + back_2 * (1.0f + 0.5f * back_2);
        const float k_54 = k_10 * forward_26;
        const float k_55 = k_11 * backward_23;
        const float net_1_6 = k_54 * y_CO_2 * y_H2O_2 - k_55 * y_CO2_2;
        const float onward_4 = power_3 * rise;
        const float back_3 = tilt_power_3 * rise + onward_4 + depletion * (-3.0f);
        const float forward_27 = 1.0f + onward_4 * (1.0f + 0.5f * onward_4);
        const float backward_24 = 1.0f + back_3 * (1.0f + 0.5f * back_3);
        const float k_56 = k_12 * forward_27;
        const float k_57 = k_13 * backward_24;
        const float net_2_5 = k_56 * y_NH3_3 * y_NH3_3 - k_57 * y_N2_2;
        const float onward_5 = power_4 * rise;
        const float back_4 = tilt_power_4 * rise + onward_5 + depletion * (-3.0f);
        const float forward_28 = 1.0f + onward_5 * (1.0f + 0.5f * onward_5);
        const float backward_25 = 1.0f + back_4 * (1.0f + 0.5f * back_4);
        const float k_58 = k_14 * forward_28;
        const float k_59 = k_15 * backward_25;
        const float net_3_6 = k_58 * y_CH4_2 * y_NH3_3 - k_59 * y_HCN_2;
        const float onward_6 = power_5 * rise;
        const float back_5 = tilt_power_5 * rise + onward_6;
        const float forward_29 = 1.0f + onward_6 * (1.0f + 0.5f * onward_6);
        const float backward_26 = 1.0f + back_5 * (1.0f + 0.5f * back_5);
        const float k_60 = k_16 * forward_29;
        const float k_61 = k_17 * backward_26;
        const float net_4_7 = k_60 * y_CO_2 * y_NH3_3 - k_61 * y_HCN_2 * y_H2O_2;
        const float onward_7 = power_6 * rise;
        const float back_6 = tilt_power_6 * rise + onward_7 + depletion * (-3.0f);
        const float forward_30 = 1.0f + onward_7 * (1.0f + 0.5f * onward_7);
        const float backward_27 = 1.0f + back_6 * (1.0f + 0.5f * back_6);
        const float k_62 = k_18 * forward_30;
        const float k_63 = k_19 * backward_27;
        const float net_5_5 = k_62 * y_CH4_2 * y_CH4_2 - k_63 * y_C2H2_2;
        const float onward_8 = power_7 * rise;
        const float back_7 = tilt_power_7 * rise + onward_8;
        const float forward_31 = 1.0f + onward_8 * (1.0f + 0.5f * onward_8);
        const float backward_28 = 1.0f + back_7 * (1.0f + 0.5f * back_7);
        const float k_64 = k_20 * forward_31;
        const float k_65 = k_21 * backward_28;
        const float net_6_7 = k_64 * y_CH4_2 * y_CO_2 - k_65 * y_C2H2_2 * y_H2O_2;
        const float onward_9 = power_8 * rise;
        const float back_8 = tilt_power_8 * rise + onward_9;
        const float forward_32 = 1.0f + onward_9 * (1.0f + 0.5f * onward_9);
        const float backward_29 = 1.0f + back_8 * (1.0f + 0.5f * back_8);
        const float k_66 = k_22 * forward_32;
        const float k_67 = k_23 * backward_29;
        const float net_7_7 = k_66 * y_HCN_2 * y_NH3_3 - k_67 * y_N2_2 * y_CH4_2;
        const float onward_10 = power_9 * rise;
        const float back_9 = tilt_power_9 * rise + onward_10 + depletion * (-2.5f);
        const float forward_33 = 1.0f + onward_10 * (1.0f + 0.5f * onward_10);
        const float backward_30 = 1.0f + back_9 * (1.0f + 0.5f * back_9);
        const float k_68 = k_24 * forward_33;
        const float k_69 = k_25 * backward_30;
        const float net_8_6 = k_68 * y_NH3_3 * y_H2O_2 - k_69 * y_NO_2;
        const float onward_11 = power_10 * rise;
        const float back_10 = tilt_power_10 * rise + onward_11 + depletion * (-0.5f);
        const float forward_34 = 1.0f + onward_11 * (1.0f + 0.5f * onward_11);
        const float backward_31 = 1.0f + back_10 * (1.0f + 0.5f * back_10);
        const float k_70 = k_26 * forward_34;
        const float k_71 = k_27 * backward_31;
        const float net_9_8 = k_70 * y_NH3_3 * y_NO_2 - k_71 * y_N2_2 * y_H2O_2;
        const float onward_12 = power_11 * rise;
        const float back_11 = tilt_power_11 * rise + onward_12 + depletion * 2.0f;
        const float forward_35 = 1.0f + onward_12 * (1.0f + 0.5f * onward_12);
        const float backward_32 = 1.0f + back_11 * (1.0f + 0.5f * back_11);
        const float k_72 = k_28 * forward_35;
        const float k_73 = k_29 * backward_32;
        const float net_10_7 = k_72 * y_CO_2 * y_CO_2 - k_73 * y_CH4_2 * y_CO2_2;
        const float onward_13 = power_12 * rise;
        const float back_12 = tilt_power_12 * rise + onward_13 + depletion * (-1.5f);
        const float forward_36 = 1.0f + onward_13 * (1.0f + 0.5f * onward_13);
        const float backward_33 = 1.0f + back_12 * (1.0f + 0.5f * back_12);
        const float k_74 = rates_11_forward * forward_36;
        const float k_75 = rates_11_backward * backward_33;
        const float net_11_5 = k_74 * y_NH3_3 - k_75 * y_N_2;
        const float onward_14 = power_13 * rise;
        const float back_13 = tilt_power_13 * rise + onward_14 + depletion * (-1.5f);
        const float forward_37 = 1.0f + onward_14 * (1.0f + 0.5f * onward_14);
        const float backward_34 = 1.0f + back_13 * (1.0f + 0.5f * back_13);
        const float k_76 = k_30 * forward_37;
        const float k_77 = k_31 * backward_34;
        const float net_12_6 = k_76 * y_CH4_2 * y_N_2 - k_77 * y_HCN_2;
        const float onward_15 = power_14 * rise;
        const float back_14 = tilt_power_14 * rise + onward_15 + depletion * (-1.0f);
        const float forward_38 = 1.0f + onward_15 * (1.0f + 0.5f * onward_15);
        const float backward_35 = 1.0f + back_14 * (1.0f + 0.5f * back_14);
        const float k_78 = k_32 * forward_38;
        const float k_79 = k_33 * backward_35;
        const float net_13_6 = k_78 * y_H2O_2 * y_N_2 - k_79 * y_NO_2;
        const float onward_16 = power_15 * rise;
        const float back_15 = tilt_power_15 * rise + onward_16 + depletion;
        const float forward_39 = 1.0f + onward_16 * (1.0f + 0.5f * onward_16);
        const float backward_36 = 1.0f + back_15 * (1.0f + 0.5f * back_15);
        const float k_80 = k_34 * forward_39;
        const float k_81 = k_35 * backward_36;
        const float net_14_7 = k_80 * y_NO_2 * y_N_2 - k_81 * y_N2_2 * y_H2O_2;
        const float onward_17 = power_16 * rise;
        const float back_16 = tilt_power_16 * rise + onward_17;
        const float forward_40 = 1.0f + onward_17 * (1.0f + 0.5f * onward_17);
        const float backward_37 = 1.0f + back_16 * (1.0f + 0.5f * back_16);
        const float k_82 = k_36 * forward_40;
        const float k_83 = k_37 * backward_37;
        const float net_15_7 = k_82 * y_CO2_2 * y_N_2 - k_83 * y_CO_2 * y_NO_2;
        const float onward_18 = power_17 * rise;
        const float back_17 = tilt_power_17 * rise + onward_18 + depletion * 1.5f;
        const float forward_41 = 1.0f + onward_18 * (1.0f + 0.5f * onward_18);
        const float backward_38 = 1.0f + back_17 * (1.0f + 0.5f * back_17);
        const float k_84 = k_38 * forward_41;
        const float k_85 = k_39 * backward_38;
        const float net_16_8 = k_84 * y_CO_2 * y_N_2 - k_85 * y_HCN_2 * y_H2O_2;
        const float onward_19 = power_18 * rise;
        const float back_18 = tilt_power_18 * rise + onward_19 + depletion * 1.5f;
        const float forward_42 = 1.0f + onward_19 * (1.0f + 0.5f * onward_19);
        const float backward_39 = 1.0f + back_18 * (1.0f + 0.5f * back_18);
        const float k_86 = k_40 * forward_42;
        const float k_87 = k_41 * backward_39;
        const float net_17_8 = k_86 * y_HCN_2 * y_N_2 - k_87 * y_N2_2 * y_CH4_2;
        const float onward_20 = power_19 * rise;
        const float back_19 = tilt_power_19 * rise + onward_20 + depletion * 1.5f;
        const float forward_43 = 1.0f + onward_20 * (1.0f + 0.5f * onward_20);
        const float backward_40 = 1.0f + back_19 * (1.0f + 0.5f * back_19);
        const float k_88 = k_42 * forward_43;
        const float k_89 = k_43 * backward_40;
        const float net_18_8 = k_88 * y_C2H2_2 * y_N_2 - k_89 * y_HCN_2 * y_CH4_2;
        const float onward_21 = power_20 * rise;
        const float back_20 = tilt_power_20 * rise + onward_21;
        const float forward_44 = 1.0f + onward_21 * (1.0f + 0.5f * onward_21);
        const float backward_41 = 1.0f + back_20 * (1.0f + 0.5f * back_20);
        const float k_90 = k_44 * forward_44;
        const float k_91 = k_45 * backward_41;
        const float net_19_4 = k_90 * y_N_2 * y_N_2 - k_91 * y_N2_2;
        const float onward_22 = power_21 * rise;
        const float back_21 = tilt_power_21 * rise + onward_22 + depletion * (-0.5f);
        const float forward_45 = 1.0f + onward_22 * (1.0f + 0.5f * onward_22);
        const float backward_42 = 1.0f + back_21 * (1.0f + 0.5f * back_21);
        const float k_92 = k_46 * forward_45;
        const float k_93 = k_47 * backward_42;
        const float net_20_8 = k_92 * y_CH4_2 * y_NO_2 - k_93 * y_HCN_2 * y_H2O_2;
        const float onward_23 = power_22 * rise;
        const float back_22 = tilt_power_22 * rise + onward_23 + depletion * (-0.5f);
        const float forward_46 = 1.0f + onward_23 * (1.0f + 0.5f * onward_23);
        const float backward_43 = 1.0f + back_22 * (1.0f + 0.5f * back_22);
        const float k_94 = k_48 * forward_46;
        const float k_95 = k_49 * backward_43;
        const float net_21_8 = k_94 * y_CH4_2 * y_NO_2 - k_95 * y_CO_2 * y_NH3_3;
        const float onward_24 = power_23 * rise;
        const float back_23 = tilt_power_23 * rise + onward_24 + depletion * (-1.0f);
        const float forward_47 = 1.0f + onward_24 * (1.0f + 0.5f * onward_24);
        const float backward_44 = 1.0f + back_23 * (1.0f + 0.5f * back_23);
        const float k_96 = k_50 * forward_47;
        const float k_97 = k_51 * backward_44;
        const float net_22_8 = k_96 * y_CO_2 * y_CO_2 * y_NH3_3 - k_97 * y_HCN_2 * y_CO2_2;
        const float found_291 = net_1_6 + net_10_7;
        const float found_292 = found_291 - net_15_7;
        const float more_CO2 = found_292 + net_22_8;
        const float found_293 = net_2_5 + net_7_7;
        const float found_294 = found_293 + net_9_8;
        const float found_295 = found_294 + net_14_7;
        const float found_296 = found_295 + net_17_8;
        const float more_N2 = found_296 + net_19_4;
        const float found_297 = net_8_6 - net_9_8;
        const float found_298 = found_297 + net_13_6;
        const float found_299 = found_298 - net_14_7;
        const float found_300 = found_299 + net_15_7;
        const float found_301 = found_300 - net_20_8;
        const float more_NO = found_301 - net_21_8;
        const float found_302 = net_5_5 + net_6_7;
        const float more_C2H2 = found_302 - net_18_8;
        const float found_303 = net_3_6 + net_4_7;
        const float found_304 = found_303 - net_7_7;
        const float found_305 = found_304 + net_12_6;
        const float found_306 = found_305 + net_16_8;
        const float found_307 = found_306 - net_17_8;
        const float found_308 = found_307 + net_18_8;
        const float found_309 = found_308 + net_20_8;
        const float more_HCN = found_309 + net_22_8;
        const float found_310 = net_11_5 - net_12_6;
        const float found_311 = found_310 - net_13_6;
        const float found_312 = found_311 - net_14_7;
        const float found_313 = found_312 - net_15_7;
        const float found_314 = found_313 - net_16_8;
        const float found_315 = found_314 - net_17_8;
        const float found_316 = found_315 - net_18_8;
        const float more_N = found_316 + net_19_4 * (-2.0f);
        const float found_317 = net_0_6 - net_4_7;
        const float found_318 = found_317 - net_6_7;
        const float found_319 = found_318 - net_10_7;
        const float found_320 = found_319 - net_16_8;
        const float found_321 = found_320 + net_21_8;
        const float more_CO = found_321 - net_22_8;
        const float found_322 = net_0_6 * changes_0;
        const float found_323 = found_322 + net_1_6 * changes_1;
        const float found_324 = found_323 + net_2_5 * changes_2;
        const float found_325 = found_324 + net_3_6 * changes_3;
        const float found_326 = found_325 + net_4_7 * changes_4;
        const float found_327 = found_326 + net_5_5 * changes_5;
        const float found_328 = found_327 + net_6_7 * changes_6;
        const float found_329 = found_328 + net_7_7 * changes_7;
        const float found_330 = found_329 + net_8_6 * changes_8;
        const float found_331 = found_330 + net_9_8 * changes_9;
        const float found_332 = found_331 + net_10_7 * changes_10;
        const float found_333 = found_332 + net_11_5 * changes_11;
        const float found_334 = found_333 + net_12_6 * changes_12;
        const float found_335 = found_334 + net_13_6 * changes_13;
        const float found_336 = found_335 + net_14_7 * changes_14;
        const float found_337 = found_336 + net_15_7 * changes_15;
        const float found_338 = found_337 + net_16_8 * changes_16;
        const float found_339 = found_338 + net_17_8 * changes_17;
        const float found_340 = found_339 + net_18_8 * changes_18;
        const float found_341 = found_340 + net_19_4 * changes_19;
        const float found_342 = found_341 + net_20_8 * changes_20;
        const float found_343 = found_342 + net_21_8 * changes_21;
        const float found_H_13 = found_343 + net_22_8 * changes_22;
        const float more_H = found_H_13 - course_included - restoring_3 * capacity * found_H_12;
        const float counted_CO2_3 = fourth_term_CO2 * (-0.15f) - gap_CO2;
        const float counted_N2_3 = fourth_term_N2 * (-0.15f) - gap_N2;
        const float counted_NO = fourth_term_NO * (-0.15f) - gap_NO;
        const float counted_C2H2 = fourth_term_C2H2 * (-0.15f) - gap_C2H2;
        const float counted_HCN = fourth_term_HCN * (-0.15f) - gap_HCN;
        const float counted_N = fourth_term_N * (-0.15f) - gap_N;
        const float counted_CO = fourth_term_CO * (-0.15f) - gap_CO;
        const float change_H = fourth_term_H * (-0.15f) - gap_H;
        const float counted_H_3 = change_H * capacity;
        const float side_CO2_4 = counted_CO2_3 + more_CO2;
        const float side_N2_4 = counted_N2_3 + more_N2;
        const float side_NO_4 = counted_NO + more_NO;
        const float side_C2H2_4 = counted_C2H2 + more_C2H2;
        const float side_HCN_4 = counted_HCN + more_HCN;
        const float side_N_4 = counted_N + more_N;
        const float side_CO_4 = counted_CO + more_CO;
        const float side_H_4 = counted_H_3 + more_H;
        const float found_CO2_28 = side_CO2_4 * a_CO2_CO2_3;
        const float found_N2_25 = side_N2_4 * a_N2_N2_2;
        const float rest_142 = side_NO_4 - a_NO_CO2 * found_CO2_28;
        const float rest_143 = rest_142 - a_NO_N2 * found_N2_25;
        const float found_NO_28 = rest_143 * a_NO_NO_4;
        const float rest_144 = side_C2H2_4 - a_C2H2_CO2 * found_CO2_28;
        const float rest_145 = rest_144 - a_C2H2_NO * found_NO_28;
        const float found_C2H2_25 = rest_145 * a_C2H2_C2H2_4;
        const float rest_146 = side_HCN_4 - a_HCN_CO2 * found_CO2_28;
        const float rest_147 = rest_146 - a_HCN_N2 * found_N2_25;
        const float rest_148 = rest_147 - a_HCN_NO_2 * found_NO_28;
        const float rest_149 = rest_148 - a_HCN_C2H2_4 * found_C2H2_25;
        const float found_HCN_22 = rest_149 * a_HCN_HCN_6;
        const float rest_150 = side_N_4 - a_N_CO2 * found_CO2_28;
        const float rest_151 = rest_150 - a_N_N2 * found_N2_25;
        const float rest_152 = rest_151 - a_N_NO_3 * found_NO_28;
        const float rest_153 = rest_152 - a_N_C2H2_4 * found_C2H2_25;
        const float rest_154 = rest_153 - a_N_HCN_5 * found_HCN_22;
        const float found_N_19 = rest_154 * a_N_N_7;
        const float rest_155 = side_CO_4 - a_CO_CO2 * found_CO2_28;
        const float rest_156 = rest_155 - a_CO_NO * found_NO_28;
        const float rest_157 = rest_156 - a_CO_C2H2_3 * found_C2H2_25;
        const float rest_158 = rest_157 - a_CO_HCN_4 * found_HCN_22;
        const float rest_159 = rest_158 - a_CO_N_5 * found_N_19;
        const float found_CO_16 = rest_159 * a_CO_CO_7;
        const float rest_160 = side_H_4 - a_H_CO2 * found_CO2_28;
        const float rest_161 = rest_160 - a_H_N2 * found_N2_25;
        const float rest_162 = rest_161 - a_H_NO_3 * found_NO_28;
        const float rest_163 = rest_162 - a_H_C2H2_4 * found_C2H2_25;
        const float rest_164 = rest_163 - a_H_HCN_5 * found_HCN_22;
        const float rest_165 = rest_164 - a_H_N_6 * found_N_19;
        const float rest_166 = rest_165 - a_H_CO_5 * found_CO_16;
        const float found_H_14 = rest_166 * a_H_H_9;
        const float rest_167 = 0.0f - 2.0f * found_C2H2_25;
        const float rest_168 = rest_167 - a_CH4_HCN * found_HCN_22;
        const float rest_169 = rest_168 - a_CH4_N_2 * found_N_19;
        const float rest_170 = rest_169 - a_CH4_CO_3 * found_CO_16;
        const float rest_171 = rest_170 - a_CH4_H_4 * found_H_14;
        const float found_CH4_10 = rest_171 * a_CH4_CH4_6;
        const float rest_172 = 0.0f - 2.0f * found_N2_25;
        const float rest_173 = rest_172 - a_NH3_NO * found_NO_28;
        const float rest_174 = rest_173 - a_NH3_C2H2_2 * found_C2H2_25;
        const float rest_175 = rest_174 - a_NH3_HCN_3 * found_HCN_22;
        const float rest_176 = rest_175 - a_NH3_N_4 * found_N_19;
        const float rest_177 = rest_176 - a_NH3_CO_4 * found_CO_16;
        const float rest_178 = rest_177 - a_NH3_H_6 * found_H_14;
        const float rest_179 = rest_178 - a_NH3_CH4_7 * found_CH4_10;
        const float found_NH3_7 = rest_179 * a_NH3_NH3_9;
        const float rest_180 = 0.0f - found_CO2_28;
        const float rest_181 = rest_180 - a_H2O_NO * found_NO_28;
        const float rest_182 = rest_181 - a_H2O_C2H2_2 * found_C2H2_25;
        const float rest_183 = rest_182 - a_H2O_HCN_3 * found_HCN_22;
        const float rest_184 = rest_183 - a_H2O_N_4 * found_N_19;
        const float rest_185 = rest_184 - a_H2O_CO_5 * found_CO_16;
        const float rest_186 = rest_185 - a_H2O_H_6 * found_H_14;
        const float rest_187 = rest_186 - a_H2O_CH4_7 * found_CH4_10;
        const float rest_188 = rest_187 - a_H2O_NH3_8 * found_NH3_7;
        const float found_H2O_4 = rest_188 * a_H2O_H2O_10;
        const float found_NH3_8 = found_NH3_7 - a_NH3_H2O_9 * found_H2O_4;
        const float found_CH4_11 = found_CH4_10 - a_CH4_H2O_6 * found_H2O_4;
        const float found_CH4_12 = found_CH4_11 - a_CH4_NH3_6 * found_NH3_8;
        const float found_H_15 = found_H_14 - a_H_H2O_9 * found_H2O_4;
        const float found_H_16 = found_H_15 - a_H_NH3_9 * found_NH3_8;
        const float found_H_17 = found_H_16 - a_H_CH4_9 * found_CH4_12;
        const float found_CO_17 = found_CO_16 - a_CO_H2O_7 * found_H2O_4;
        const float found_CO_18 = found_CO_17 - a_CO_NH3_7 * found_NH3_8;
        const float found_CO_19 = found_CO_18 - a_CO_CH4_7 * found_CH4_12;
        const float found_CO_20 = found_CO_19 - a_CO_H_7 * found_H_17;
        const float found_N_20 = found_N_19 - a_N_H2O_7 * found_H2O_4;
        const float found_N_21 = found_N_20 - a_N_NH3_7 * found_NH3_8;
        const float found_N_22 = found_N_21 - a_N_CH4_7 * found_CH4_12;
        const float found_N_23 = found_N_22 - a_N_H_7 * found_H_17;
        const float found_N_24 = found_N_23 - a_N_CO_5 * found_CO_20;
        const float found_HCN_23 = found_HCN_22 - a_HCN_H2O_6 * found_H2O_4;
        const float found_HCN_24 = found_HCN_23 - a_HCN_NH3_6 * found_NH3_8;
        const float found_HCN_25 = found_HCN_24 - a_HCN_CH4_6 * found_CH4_12;
        const float found_HCN_26 = found_HCN_25 - a_HCN_H_6 * found_H_17;
        const float found_HCN_27 = found_HCN_26 - a_HCN_CO_4 * found_CO_20;
        const float found_HCN_28 = found_HCN_27 - a_HCN_N_6 * found_N_24;
        const float found_C2H2_26 = found_C2H2_25 - a_C2H2_H2O_4 * found_H2O_4;
        const float found_C2H2_27 = found_C2H2_26 - a_C2H2_NH3_4 * found_NH3_8;
        const float found_C2H2_28 = found_C2H2_27 - a_C2H2_CH4_4 * found_CH4_12;
        const float found_C2H2_29 = found_C2H2_28 - a_C2H2_H_4 * found_H_17;
        const float found_C2H2_30 = found_C2H2_29 - a_C2H2_CO_3 * found_CO_20;
        const float found_C2H2_31 = found_C2H2_30 - a_C2H2_N_4 * found_N_24;
        const float found_C2H2_32 = found_C2H2_31 - a_C2H2_HCN_4 * found_HCN_28;
        const float found_NO_29 = found_NO_28 - a_NO_H2O_4 * found_H2O_4;
        const float found_NO_30 = found_NO_29 - a_NO_NH3_4 * found_NH3_8;
        const float found_NO_31 = found_NO_30 - a_NO_CH4_4 * found_CH4_12;
        const float found_NO_32 = found_NO_31 - a_NO_H_4 * found_H_17;
        const float found_NO_33 = found_NO_32 - a_NO_CO_2 * found_CO_20;
        const float found_NO_34 = found_NO_33 - a_NO_N_4 * found_N_24;
        const float found_NO_35 = found_NO_34 - a_NO_HCN_4 * found_HCN_28;
        const float found_NO_36 = found_NO_35 - a_NO_C2H2_4 * found_C2H2_32;
        const float found_N2_26 = found_N2_25 - a_N2_H2O_2 * found_H2O_4;
        const float found_N2_27 = found_N2_26 - a_N2_NH3_2 * found_NH3_8;
        const float found_N2_28 = found_N2_27 - a_N2_CH4_2 * found_CH4_12;
        const float found_N2_29 = found_N2_28 - a_N2_H_2 * found_H_17;
        const float found_N2_30 = found_N2_29 - a_N2_N_2 * found_N_24;
        const float found_N2_31 = found_N2_30 - a_N2_HCN_2 * found_HCN_28;
        const float found_N2_32 = found_N2_31 - a_N2_C2H2_2 * found_C2H2_32;
        const float correction_N2 = found_N2_32 - a_N2_NO_2 * found_NO_36;
        const float found_CO2_29 = found_CO2_28 - a_CO2_H2O_2 * found_H2O_4;
        const float found_CO2_30 = found_CO2_29 - a_CO2_NH3_2 * found_NH3_8;
        const float found_CO2_31 = found_CO2_30 - a_CO2_CH4_2 * found_CH4_12;
        const float found_CO2_32 = found_CO2_31 - a_CO2_H_2 * found_H_17;
        const float found_CO2_33 = found_CO2_32 - a_CO2_CO * found_CO_20;
        const float found_CO2_34 = found_CO2_33 - a_CO2_N_2 * found_N_24;
        const float found_CO2_35 = found_CO2_34 - a_CO2_HCN_2 * found_HCN_28;
        const float found_CO2_36 = found_CO2_35 - a_CO2_C2H2_2 * found_C2H2_32;
        const float correction_CO2 = found_CO2_36 - a_CO2_NO_2 * found_NO_36;
        const float unknowns_CO2 = third_CO2 + correction_CO2;
        const float change_whole_N2 = third_N2 + correction_N2;
        const float change_whole_NO = found_NO_27 + found_NO_36;
        const float change_whole_C2H2 = found_C2H2_24 + found_C2H2_32;
        const float change_whole_HCN = found_HCN_21 + found_HCN_28;
        const float change_whole_N = found_N_18 + found_N_24;
        const float unknowns_CO = found_CO_15 + found_CO_20;
        const float change_whole_H = found_H_12 + found_H_17;
        const float change_whole_CH4 = found_CH4_9 + found_CH4_12;
        const float change_whole_NH3 = found_NH3_6 + found_NH3_8;
        const float change_whole_H2O = found_H2O_3 + found_H2O_4;
        const float side_CO2_5 = correction_CO2 - 0.25f * fourth_term_CO2;
        const float side_N2_5 = correction_N2 - 0.25f * fourth_term_N2;
        const float side_NO_5 = found_NO_36 - 0.25f * fourth_term_NO;
        const float side_C2H2_5 = found_C2H2_32 - 0.25f * fourth_term_C2H2;
        const float side_HCN_5 = found_HCN_28 - 0.25f * fourth_term_HCN;
        const float side_N_5 = found_N_24 - 0.25f * fourth_term_N;
        const float side_CO_5 = found_CO_20 - 0.25f * fourth_term_CO;
        const float change_H_2 = found_H_17 - 0.25f * fourth_term_H;
        const float side_H_5 = change_H_2 * capacity;
        const float found_CO2_37 = side_CO2_5 * a_CO2_CO2_3;
        const float found_N2_33 = side_N2_5 * a_N2_N2_2;
        const float rest_189 = side_NO_5 - a_NO_CO2 * found_CO2_37;
        const float rest_190 = rest_189 - a_NO_N2 * found_N2_33;
        const float found_NO_37 = rest_190 * a_NO_NO_4;
        const float rest_191 = side_C2H2_5 - a_C2H2_CO2 * found_CO2_37;
        const float rest_192 = rest_191 - a_C2H2_NO * found_NO_37;
        const float found_C2H2_33 = rest_192 * a_C2H2_C2H2_4;
        const float rest_193 = side_HCN_5 - a_HCN_CO2 * found_CO2_37;
        const float rest_194 = rest_193 - a_HCN_N2 * found_N2_33;
        const float rest_195 = rest_194 - a_HCN_NO_2 * found_NO_37;
        const float rest_196 = rest_195 - a_HCN_C2H2_4 * found_C2H2_33;
        const float found_HCN_29 = rest_196 * a_HCN_HCN_6;
        const float rest_197 = side_N_5 - a_N_CO2 * found_CO2_37;
        const float rest_198 = rest_197 - a_N_N2 * found_N2_33;
        const float rest_199 = rest_198 - a_N_NO_3 * found_NO_37;
        const float rest_200 = rest_199 - a_N_C2H2_4 * found_C2H2_33;
        const float rest_201 = rest_200 - a_N_HCN_5 * found_HCN_29;
        const float found_N_25 = rest_201 * a_N_N_7;
        const float rest_202 = side_CO_5 - a_CO_CO2 * found_CO2_37;
        const float rest_203 = rest_202 - a_CO_NO * found_NO_37;
        const float rest_204 = rest_203 - a_CO_C2H2_3 * found_C2H2_33;
        const float rest_205 = rest_204 - a_CO_HCN_4 * found_HCN_29;
        const float rest_206 = rest_205 - a_CO_N_5 * found_N_25;
        const float found_CO_21 = rest_206 * a_CO_CO_7;
        const float rest_207 = side_H_5 - a_H_CO2 * found_CO2_37;
        const float rest_208 = rest_207 - a_H_N2 * found_N2_33;
        const float rest_209 = rest_208 - a_H_NO_3 * found_NO_37;
        const float rest_210 = rest_209 - a_H_C2H2_4 * found_C2H2_33;
        const float rest_211 = rest_210 - a_H_HCN_5 * found_HCN_29;
        const float rest_212 = rest_211 - a_H_N_6 * found_N_25;
        const float rest_213 = rest_212 - a_H_CO_5 * found_CO_21;
        const float found_H_18 = rest_213 * a_H_H_9;
        const float rest_214 = 0.0f - 2.0f * found_C2H2_33;
        const float rest_215 = rest_214 - a_CH4_HCN * found_HCN_29;
        const float rest_216 = rest_215 - a_CH4_N_2 * found_N_25;
        const float rest_217 = rest_216 - a_CH4_CO_3 * found_CO_21;
        const float rest_218 = rest_217 - a_CH4_H_4 * found_H_18;
        const float found_CH4_13 = rest_218 * a_CH4_CH4_6;
        const float rest_219 = 0.0f - 2.0f * found_N2_33;
        const float rest_220 = rest_219 - a_NH3_NO * found_NO_37;
        const float rest_221 = rest_220 - a_NH3_C2H2_2 * found_C2H2_33;
        const float rest_222 = rest_221 - a_NH3_HCN_3 * found_HCN_29;
        const float rest_223 = rest_222 - a_NH3_N_4 * found_N_25;
        const float rest_224 = rest_223 - a_NH3_CO_4 * found_CO_21;
        const float rest_225 = rest_224 - a_NH3_H_6 * found_H_18;
        const float rest_226 = rest_225 - a_NH3_CH4_7 * found_CH4_13;
        const float found_NH3_9 = rest_226 * a_NH3_NH3_9;
        const float rest_227 = 0.0f - found_CO2_37;
        const float rest_228 = rest_227 - a_H2O_NO * found_NO_37;
        const float rest_229 = rest_228 - a_H2O_C2H2_2 * found_C2H2_33;
        const float rest_230 = rest_229 - a_H2O_HCN_3 * found_HCN_29;
        const float rest_231 = rest_230 - a_H2O_N_4 * found_N_25;
        const float rest_232 = rest_231 - a_H2O_CO_5 * found_CO_21;
        const float rest_233 = rest_232 - a_H2O_H_6 * found_H_18;
        const float rest_234 = rest_233 - a_H2O_CH4_7 * found_CH4_13;
        const float rest_235 = rest_234 - a_H2O_NH3_8 * found_NH3_9;
        const float found_H2O_5 = rest_235 * a_H2O_H2O_10;
        const float found_NH3_10 = found_NH3_9 - a_NH3_H2O_9 * found_H2O_5;
        const float found_CH4_14 = found_CH4_13 - a_CH4_H2O_6 * found_H2O_5;
        const float found_CH4_15 = found_CH4_14 - a_CH4_NH3_6 * found_NH3_10;
        const float found_H_19 = found_H_18 - a_H_H2O_9 * found_H2O_5;
        const float found_H_20 = found_H_19 - a_H_NH3_9 * found_NH3_10;
        const float found_H_21 = found_H_20 - a_H_CH4_9 * found_CH4_15;
        const float found_CO_22 = found_CO_21 - a_CO_H2O_7 * found_H2O_5;
        const float found_CO_23 = found_CO_22 - a_CO_NH3_7 * found_NH3_10;
        const float found_CO_24 = found_CO_23 - a_CO_CH4_7 * found_CH4_15;
        const float found_CO_25 = found_CO_24 - a_CO_H_7 * found_H_21;
        const float found_N_26 = found_N_25 - a_N_H2O_7 * found_H2O_5;
        const float found_N_27 = found_N_26 - a_N_NH3_7 * found_NH3_10;
        const float found_N_28 = found_N_27 - a_N_CH4_7 * found_CH4_15;
        const float found_N_29 = found_N_28 - a_N_H_7 * found_H_21;
        const float found_N_30 = found_N_29 - a_N_CO_5 * found_CO_25;
        const float found_HCN_30 = found_HCN_29 - a_HCN_H2O_6 * found_H2O_5;
        const float found_HCN_31 = found_HCN_30 - a_HCN_NH3_6 * found_NH3_10;
        const float found_HCN_32 = found_HCN_31 - a_HCN_CH4_6 * found_CH4_15;
        const float found_HCN_33 = found_HCN_32 - a_HCN_H_6 * found_H_21;
        const float found_HCN_34 = found_HCN_33 - a_HCN_CO_4 * found_CO_25;
        const float found_HCN_35 = found_HCN_34 - a_HCN_N_6 * found_N_30;
        const float found_C2H2_34 = found_C2H2_33 - a_C2H2_H2O_4 * found_H2O_5;
        const float found_C2H2_35 = found_C2H2_34 - a_C2H2_NH3_4 * found_NH3_10;
        const float found_C2H2_36 = found_C2H2_35 - a_C2H2_CH4_4 * found_CH4_15;
        const float found_C2H2_37 = found_C2H2_36 - a_C2H2_H_4 * found_H_21;
        const float found_C2H2_38 = found_C2H2_37 - a_C2H2_CO_3 * found_CO_25;
        const float found_C2H2_39 = found_C2H2_38 - a_C2H2_N_4 * found_N_30;
        const float found_C2H2_40 = found_C2H2_39 - a_C2H2_HCN_4 * found_HCN_35;
        const float found_NO_38 = found_NO_37 - a_NO_H2O_4 * found_H2O_5;
        const float found_NO_39 = found_NO_38 - a_NO_NH3_4 * found_NH3_10;
        const float found_NO_40 = found_NO_39 - a_NO_CH4_4 * found_CH4_15;
        const float found_NO_41 = found_NO_40 - a_NO_H_4 * found_H_21;
        const float found_NO_42 = found_NO_41 - a_NO_CO_2 * found_CO_25;
        const float found_NO_43 = found_NO_42 - a_NO_N_4 * found_N_30;
        const float found_NO_44 = found_NO_43 - a_NO_HCN_4 * found_HCN_35;
        const float found_NO_45 = found_NO_44 - a_NO_C2H2_4 * found_C2H2_40;
        const float found_N2_34 = found_N2_33 - a_N2_H2O_2 * found_H2O_5;
        const float found_N2_35 = found_N2_34 - a_N2_NH3_2 * found_NH3_10;
        const float found_N2_36 = found_N2_35 - a_N2_CH4_2 * found_CH4_15;
        const float found_N2_37 = found_N2_36 - a_N2_H_2 * found_H_21;
        const float found_N2_38 = found_N2_37 - a_N2_N_2 * found_N_30;
        const float found_N2_39 = found_N2_38 - a_N2_HCN_2 * found_HCN_35;
        const float found_N2_40 = found_N2_39 - a_N2_C2H2_2 * found_C2H2_40;
        const float change_lasting_N2 = found_N2_40 - a_N2_NO_2 * found_NO_45;
        const float found_CO2_38 = found_CO2_37 - a_CO2_H2O_2 * found_H2O_5;
        const float found_CO2_39 = found_CO2_38 - a_CO2_NH3_2 * found_NH3_10;
        const float found_CO2_40 = found_CO2_39 - a_CO2_CH4_2 * found_CH4_15;
        const float found_CO2_41 = found_CO2_40 - a_CO2_H_2 * found_H_21;
        const float found_CO2_42 = found_CO2_41 - a_CO2_CO * found_CO_25;
        const float found_CO2_43 = found_CO2_42 - a_CO2_N_2 * found_N_30;
        const float found_CO2_44 = found_CO2_43 - a_CO2_HCN_2 * found_HCN_35;
        const float found_CO2_45 = found_CO2_44 - a_CO2_C2H2_2 * found_C2H2_40;
        const float unknowns_CO2_2 = found_CO2_45 - a_CO2_NO_2 * found_NO_45;
        const float change_whole_CO = unknowns_CO - unknowns_CO2;
        const float change_correction_CO = found_CO_20 - correction_CO2;
        const float change_lasting_CO = found_CO_25 - unknowns_CO2_2;
        const float after = y_CH4[i] + change_whole_CH4;
        const float weight = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after));
        const float values_0_2 = rki_max_f32(rki_absolute_f32(found_CH4_12),
            -4.0f * after) * weight;
        const float overshoot = -after / (1e-09f + 0.1f * y_CH4[i]);
        const float values_0_3 = rki_max_f32(rki_absolute_f32(found_CH4_15) * weight, overshoot);
        const float values_0_4 = rki_min_f32(rki_absolute_f32(change_whole_CH4) * weight * 0.07f,
            1.0f);
        const float values_0_5 = rki_absolute_f32(change_whole_CH4 - found_CH4_12);
        const float after_2 = y_CO[i] + change_whole_CO;
        const float weight_2 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_2));
        const float values_1 = rki_max_f32(rki_absolute_f32(change_correction_CO),
            -4.0f * after_2) * weight_2;
        const float overshoot_2 = -after_2 / (1e-09f + 0.1f * y_CO[i]);
        const float values_1_2 = rki_max_f32(rki_absolute_f32(change_lasting_CO) * weight_2,
            overshoot_2);
        const float values_1_3 = rki_min_f32(rki_absolute_f32(change_whole_CO) * weight_2 * 0.07f,
            1.0f);
        const float values_1_4 = rki_absolute_f32(change_whole_CO - change_correction_CO);
        const float after_3 = y_H2O[i] + change_whole_H2O;
        const float weight_3 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_3));
        const float values_0_6 = rki_max_f32(rki_absolute_f32(found_H2O_4),
            -4.0f * after_3) * weight_3;
        const float overshoot_3 = -after_3 / (1e-09f + 0.1f * y_H2O[i]);
        const float values_0_7 = rki_max_f32(rki_absolute_f32(found_H2O_5) * weight_3, overshoot_3);
        const float values_0_8 = rki_min_f32(rki_absolute_f32(change_whole_H2O) * weight_3 * 0.07f,
            1.0f);
        const float values_0_9 = rki_absolute_f32(change_whole_H2O - found_H2O_4);
        const float after_4 = y_CO2[i] + unknowns_CO2;
        const float weight_4 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_4));
        const float values_1_5 = rki_max_f32(rki_absolute_f32(correction_CO2),
            -4.0f * after_4) * weight_4;
        const float overshoot_4 = -after_4 / (1e-09f + 0.1f * y_CO2[i]);
        const float values_1_6 = rki_max_f32(rki_absolute_f32(unknowns_CO2_2) * weight_4,
            overshoot_4);
        const float values_1_7 = rki_min_f32(rki_absolute_f32(unknowns_CO2) * weight_4 * 0.07f,
            1.0f);
        const float values_1_8 = rki_absolute_f32(unknowns_CO2 - correction_CO2);
        const float before = y_NH3_2 + y_N;
        const float whole = change_whole_NH3 + change_whole_N;
        const float correction = found_NH3_8 + found_N_24;
        const float slow = found_NH3_10 + found_N_30;
        const float after_5 = before + whole;
        const float weight_5 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_5));
        const float values_0_10 = rki_max_f32(rki_absolute_f32(correction),
            -4.0f * after_5) * weight_5;
        const float overshoot_5 = -after_5 / (1e-09f + 0.1f * before);
        const float values_0_11 = rki_max_f32(rki_absolute_f32(slow) * weight_5, overshoot_5);
        const float values_0_12 = rki_min_f32(rki_absolute_f32(whole) * weight_5 * 0.07f, 1.0f);
        const float values_0_13 = rki_absolute_f32(whole - correction);
        const float after_6 = y_N2[i] + change_whole_N2;
        const float weight_6 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_6));
        const float values_1_9 = rki_max_f32(rki_absolute_f32(correction_N2),
            -4.0f * after_6) * weight_6;
        const float overshoot_6 = -after_6 / (1e-09f + 0.1f * y_N2[i]);
        const float values_1_10 = rki_max_f32(rki_absolute_f32(change_lasting_N2) * weight_6,
            overshoot_6);
        const float values_1_11 = rki_min_f32(rki_absolute_f32(change_whole_N2) * weight_6 * 0.07f,
            1.0f);
        const float values_1_12 = rki_absolute_f32(change_whole_N2 - correction_N2);
        const float after_7 = y_HCN[i] + change_whole_HCN;
        const float weight_7 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_7));
        const float values_0_14 = rki_max_f32(rki_absolute_f32(found_HCN_28),
            -4.0f * after_7) * weight_7;
        const float overshoot_7 = -after_7 / (1e-09f + 0.1f * y_HCN[i]);
        const float values_0_15 = rki_max_f32(rki_absolute_f32(found_HCN_35) * weight_7,
            overshoot_7);
        const float values_0_16 = rki_min_f32(rki_absolute_f32(change_whole_HCN) * weight_7 *
            0.07f, 1.0f);
        const float values_0_17 = rki_absolute_f32(change_whole_HCN - found_HCN_28);
        const float after_8 = y_C2H2[i] + change_whole_C2H2;
        const float weight_8 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_8));
        const float values_0_18 = rki_max_f32(rki_absolute_f32(found_C2H2_32),
            -4.0f * after_8) * weight_8;
        const float overshoot_8 = -after_8 / (1e-09f + 0.1f * y_C2H2[i]);
        const float values_0_19 = rki_max_f32(rki_absolute_f32(found_C2H2_40) * weight_8,
            overshoot_8);
        const float values_0_20 = rki_min_f32(rki_absolute_f32(change_whole_C2H2) * weight_8 *
            0.07f, 1.0f);
        const float values_0_21 = rki_absolute_f32(change_whole_C2H2 - found_C2H2_32);
        const float after_9 = y_NO[i] + change_whole_NO;
        const float weight_9 = 1.0f / (1e-10f + 0.07f * rki_absolute_f32(after_9));
        const float values_1_13 = rki_max_f32(rki_absolute_f32(found_NO_36),
            -4.0f * after_9) * weight_9;
        const float overshoot_9 = -after_9 / (1e-09f + 0.1f * y_NO[i]);
        const float values_1_14 = rki_max_f32(rki_absolute_f32(found_NO_45) * weight_9,
            overshoot_9);
        const float values_1_15 = rki_min_f32(rki_absolute_f32(change_whole_NO) * weight_9 * 0.07f,
            1.0f);
        const float values_1_16 = rki_absolute_f32(change_whole_NO - found_NO_36);
        const float t_12 = rki_max_f32(rki_max_f32(values_0_5, values_1_4), rki_max_f32(values_0_9,
            values_1_8));
        const float t_13 = rki_max_f32(rki_max_f32(values_0_13, values_1_12),
            rki_max_f32(values_0_17, rki_max_f32(values_0_21, values_1_16)));
        const float t_14 = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3_2 + y_N2[i] +
            y_HCN[i] + y_C2H2[i];
        const float overdraft = rki_max_f32(t_12, t_13) / (t_14 + y_NO[i] + y_N + 1e-30f);
        const float t_15 = rki_max_f32(rki_max_f32(values_0_2, values_1), rki_max_f32(values_0_6,
            values_1_5));
        const float t_16 = rki_max_f32(rki_max_f32(values_0_10, values_1_9),
            rki_max_f32(values_0_14, rki_max_f32(values_0_18, values_1_13)));
        const float seen = rki_max_f32(t_15, t_16);
        const float t_17 = rki_max_f32(rki_max_f32(values_0_3, values_1_2), rki_max_f32(values_0_7,
            values_1_6));
        const float t_18 = rki_max_f32(rki_max_f32(values_0_11, values_1_10),
            rki_max_f32(values_0_15, rki_max_f32(values_0_19, values_1_14)));
        const float lasting = rki_max_f32(t_17, t_18);
        const float t_19 = rki_max_f32(rki_max_f32(values_0_4, values_1_3), rki_max_f32(values_0_8,
            values_1_7));
        const float t_20 = rki_max_f32(rki_max_f32(values_0_12, values_1_11),
            rki_max_f32(values_0_16, rki_max_f32(values_0_20, values_1_15)));
        const float relative_change = rki_max_f32(t_19, t_20);
        const float drift = change_whole_H * capacity / (capacity + 1e-13f);
        const float t_21 = change_whole_CH4 * hydrogen_demand_CH4 +
            change_whole_H2O * hydrogen_demand_H2O;
        const float t_22 = t_21 + change_whole_NH3 * hydrogen_demand_NH3 + change_whole_HCN * share;
        const float depletion_2 = t_22 + change_whole_C2H2 * hydrogen_demand_C2H2;
        const float values_0_22 = course_straying * relative_change;
        const float values_1_17 = 4.0f * drift * drift;
        const float values_0_23 = 4.0f * rki_absolute_f32(depletion_2);
        const float values_0_24 = 1.5f * lasting;
        const float share_3 = length[i] / rki_max_f32(left[i], 1e-30f);
        const float finality = rki_min_f32(rki_max_f32(4.0f * share_3 - 3.0f, 0.02f), 1.0f);
        const float values_1_18 = rki_min_f32(rki_max_f32(seen / 1.5f - 1.0f, finality),
            1.0f) * seen;
        const float error = rki_max_f32(rki_max_f32(values_0, rki_max_f32(values_0_22,
            values_1_17)), rki_max_f32(values_0_23, rki_max_f32(values_0_24, values_1_18)));
        const float earned = rki_min_f32(rki_max_f32(7.0f - 6.0f * error, 0.0f), 1.0f);
        const float least = state[2/*URGENCY*/][i] * left[i];
        const float forced = rki_min_f32(rki_max_f32(2.0f - length[i] / rki_max_f32(least, 1e-30f),
            0.0f), 1.0f);
        const float trust = rki_max_f32(earned, forced);
        trust_at[i] = trust;
        const int is_taken = (trust > 0.0f) & (error < 1e+30f);
        const float fading = rki_min_f32(left[i] * 50.0f, 1.0f) / rki_max_f32(overdraft, 1.0f);
        const float weights_0 = trust * fading;
        const float weights_1 = (earned - trust) * fading;
        const float moved_CO2 = rki_where_f32(is_taken, weights_0 * unknowns_CO2 +
            weights_1 * correction_CO2, 0.0f);
        moved_CO2_at[i] = moved_CO2;
        const float moved_N2 = rki_where_f32(is_taken, weights_0 * change_whole_N2 +
            weights_1 * correction_N2, 0.0f);
        moved_N2_at[i] = moved_N2;
        const float moved_NO = rki_where_f32(is_taken, weights_0 * change_whole_NO +
            weights_1 * found_NO_36, 0.0f);
        moved_NO_at[i] = moved_NO;
        const float moved_C2H2 = rki_where_f32(is_taken, weights_0 * change_whole_C2H2 +
            weights_1 * found_C2H2_32, 0.0f);
        moved_C2H2_at[i] = moved_C2H2;
        const float moved_HCN = rki_where_f32(is_taken, weights_0 * change_whole_HCN +
            weights_1 * found_HCN_28, 0.0f);
        moved_HCN_at[i] = moved_HCN;
        const float moved_N = rki_where_f32(is_taken, weights_0 * change_whole_N +
            weights_1 * found_N_24, 0.0f);
        moved_N_at[i] = moved_N;
        const float moved_CO = rki_where_f32(is_taken, weights_0 * change_whole_CO +
            weights_1 * change_correction_CO, 0.0f);
        moved_CO_at[i] = moved_CO;
        const float moved_H = rki_where_f32(is_taken, weights_0 * change_whole_H +
            weights_1 * found_H_17, 0.0f);
        moved_H_at[i] = moved_H;
        const float moved_CH4 = rki_where_f32(is_taken, weights_0 * change_whole_CH4 +
            weights_1 * found_CH4_12, 0.0f);
        moved_CH4_at[i] = moved_CH4;
        const float moved_NH3 = rki_where_f32(is_taken, weights_0 * change_whole_NH3 +
            weights_1 * found_NH3_8, 0.0f);
        moved_NH3_at[i] = moved_NH3;
        const float moved_H2O = rki_where_f32(is_taken, weights_0 * change_whole_H2O +
            weights_1 * found_H2O_4, 0.0f);
        moved_H2O_at[i] = moved_H2O;
        const float parent = rki_max_f32(y_NH3_2 + moved_NH3, 0.001f * y_NH3_2);
        const float stripped = rki_max_f32(y_N + moved_N, 0.001f * y_N);
        const float kept_0 = stripped / (parent + 1e-18f * stripped + 1e-37f);
        const float t_23 = rki_where_f32(is_taken, rki_min_f32(rki_max_f32(1.0f - earned *
            depletion_2, 0.1f), 10.0f), 1.0f);
        const float kept_1 = pool * t_23;
        state[4][i] = rki_where_f32(left[i] > 0.0f, kept_0, state[4][i]);
        state[5][i] = rki_where_f32(left[i] > 0.0f, kept_1, state[5][i]);
        state[6][i] = rki_where_f32(left[i] > 0.0f, hydrogen_balance, state[6][i]);
        state[7][i] = rki_where_f32(left[i] > 0.0f, hydrogen_other, state[7][i]);
        state[8][i] = rki_where_f32(left[i] > 0.0f, hydrogen_rate, state[8][i]);
        const float rest_236 = left[i] - trust * length[i];
        rest_at[i] = rest_236;
        const float floor = rki_min_f32(1.3f * state[2/*URGENCY*/][i], 1.0f);
        state[2/*URGENCY*/][i] = floor;
        state[3/*FORCED*/][i] = state[3/*FORCED*/][i] + (trust - earned) * left[i];
        const float longest = 8.0f * (1.0f - rest_236 + length[i] * trust);
        const float longest_2 = longest + rki_min_f32(length[i], given);
        state[0/*LEFT*/][i] = rest_236;
        const float wanted = 0.8f / rki_sqrt_f32(rki_min_f32(error, 1e+30f) + 1e-06f);
        const float t_24 = rki_where_f32(error < 1e+30f, rki_min_f32(rki_max_f32(wanted, 0.05f),
            8.0f), 0.05f);
        const float t_25 = rki_min_f32(rki_max_f32(rki_min_f32(length[i] * t_24, longest_2),
            floor * rest_236), rest_236);
        state[1/*NEXT*/][i] = t_25;
    }
}

RKI_STAGE void RKI_NAME(attempt_stage_3)(float *y_CH4, float *moved_CH4, float y[][RKI_LANES],
    float *y_CO, float *moved_CO, float *y_H2O, float *moved_H2O, float *y_CO2, float *moved_CO2,
    float *moved_NH3, float *moved_N, float *y_NH3, float *y_N2, float *moved_N2, float *y_HCN,
    float *moved_HCN, float *y_C2H2, float *moved_C2H2, float *y_NO, float *moved_NO, float *trust,
    float *seconds, float *hydrogen_balance, float *hydrogen_other, float *hydrogen_rate,
    float *narrow_H, float *pool, float *moved_H, float *left, float *totals, float *totals_2,
    float *totals_3, int *is_off_at, int *any_is_off, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float y_CH4_2 = rki_max_f32(y_CH4[i] * 0.001f, y_CH4[i] + moved_CH4[i]);
        y[0/*CH4*/][i] = y_CH4_2;
        const float y_CO_2 = rki_max_f32(y_CO[i] * 0.001f, y_CO[i] + moved_CO[i]);
        y[1/*CO*/][i] = y_CO_2;
        const float y_H2O_2 = rki_max_f32(y_H2O[i] * 0.001f, y_H2O[i] + moved_H2O[i]);
        y[2/*H2O*/][i] = y_H2O_2;
        const float y_CO2_2 = rki_max_f32(y_CO2[i] * 0.001f, y_CO2[i] + moved_CO2[i]);
        y[3/*CO2*/][i] = y_CO2_2;
        const float gain = moved_NH3[i] + moved_N[i];
        const float y_NH3_2 = rki_max_f32(y_NH3[i] * 0.001f, y_NH3[i] + gain);
        y[4/*NH3*/][i] = y_NH3_2;
        const float y_N2_2 = rki_max_f32(y_N2[i] * 0.001f, y_N2[i] + moved_N2[i]);
        y[5/*N2*/][i] = y_N2_2;
        const float y_HCN_2 = rki_max_f32(y_HCN[i] * 0.001f, y_HCN[i] + moved_HCN[i]);
        y[6/*HCN*/][i] = y_HCN_2;
        const float y_C2H2_2 = rki_max_f32(y_C2H2[i] * 0.001f, y_C2H2[i] + moved_C2H2[i]);
        y[7/*C2H2*/][i] = y_C2H2_2;
        const float y_NO_2 = rki_max_f32(y_NO[i] * 0.001f, y_NO[i] + moved_NO[i]);
        y[9/*NO*/][i] = y_NO_2;
        const float atoms = rki_hydrogen_after_f32(hydrogen_balance[i], hydrogen_other[i],
            hydrogen_rate[i], narrow_H[i], trust[i] * seconds[i]);
        const float t = atoms * rki_max_f32(0.0f, 1.0f - atoms / pool[i]) *
            rki_min_f32(rki_max_f32(moved_H[i], -0.9f), 9.0f);
        const float atoms_2 = atoms + t;
        y[8/*H*/][i] = rki_where_f32(trust[i] * left[i] > 0.0f, atoms_2, narrow_H[i]);
        const float t_2 = rki_absolute_f32(totals[i] - (y_CH4_2 + y_CO_2 + y_CO2_2 + y_HCN_2 +
            y_C2H2_2 * 2.0f));
        const float t_3 = rki_absolute_f32(totals_2[i] - (y_NH3_2 + y_N2_2 * 2.0f + y_HCN_2 +
            y_NO_2));
        const float t_4 = rki_max_f32(t_2 - 0.001f * rki_absolute_f32(totals[i]),
            t_3 - 0.001f * rki_absolute_f32(totals_2[i]));
        const float t_5 = rki_absolute_f32(totals_3[i] - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0f +
            y_NO_2));
        const int is_off = rki_max_f32(t_4, t_5 - 0.001f * rki_absolute_f32(totals_3[i])) > 0.0f;
        is_off_at[i] = is_off;
        found |= is_off;
    }
    *any_is_off = found;
}

RKI_STAGE void RKI_NAME(fitted_stage)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, int *is_off, int cells) {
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
        const float shares_0 = rki_min_f32(1.0f, totals[i] / (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0f + 1e-37f));
        const float shares_1 = rki_min_f32(1.0f, totals_2[i] / (y_NH3 + y_N2 * 2.0f + y_HCN +
            y_NO + 1e-37f));
        const float shares_2 = rki_min_f32(1.0f, totals_3[i] / (y_CO + y_H2O + y_CO2 * 2.0f +
            y_NO + 1e-37f));
        const float y_CH4_2 = y_CH4 * shares_0;
        const float y_CO_2 = y_CO * rki_min_f32(shares_0, shares_2);
        const float y_H2O_2 = y_H2O * shares_2;
        const float y_CO2_2 = y_CO2 * rki_min_f32(shares_0, shares_2);
        const float y_NH3_2 = y_NH3 * shares_1;
        const float y_N2_2 = y_N2 * shares_1;
        const float y_HCN_2 = y_HCN * rki_min_f32(shares_0, shares_1);
        const float y_C2H2_2 = y_C2H2 * shares_0;
        const float y_NO_2 = y_NO * rki_min_f32(shares_1, shares_2);
        const float left = totals[i] - (y_CH4_2 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2_2 * 2.0f);
        const float amount = rki_max_f32(y_CH4_2 + left, 0.0f);
        const float left_2 = totals_2[i] - (y_NH3_2 + y_N2_2 * 2.0f + y_HCN_2 + y_NO_2);
        const float amount_2 = rki_max_f32(y_NH3_2 + left_2, 0.0f);
        const float left_3 = totals_3[i] - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0f + y_NO_2);
        const float amount_3 = rki_max_f32(y_H2O_2 + left_3, 0.0f);
        y[0/*CH4*/][i] = rki_where_f32(is_off[i], amount, y_CH4);
        y[1/*CO*/][i] = rki_where_f32(is_off[i], y_CO_2, y_CO);
        y[2/*H2O*/][i] = rki_where_f32(is_off[i], amount_3, y_H2O);
        y[3/*CO2*/][i] = rki_where_f32(is_off[i], y_CO2_2, y_CO2);
        y[4/*NH3*/][i] = rki_where_f32(is_off[i], amount_2, y_NH3);
        y[5/*N2*/][i] = rki_where_f32(is_off[i], y_N2_2, y_N2);
        y[6/*HCN*/][i] = rki_where_f32(is_off[i], y_HCN_2, y_HCN);
        y[7/*C2H2*/][i] = rki_where_f32(is_off[i], y_C2H2_2, y_C2H2);
        y[9/*NO*/][i] = rki_where_f32(is_off[i], y_NO_2, y_NO);
    }
}

RKI_STAGE void RKI_NAME(step_stage_2)(float *rest, int *goes_on, int cells) {
    RKI_EACH_CELL {
        goes_on[i] = rki_where_i32(rest[i] > 0.0f, 1, 0);
    }
}

RKI_STAGE void RKI_NAME(powers_stage)(float y[][RKI_LANES], float *new_CH4_at, float *new_CO_at,
    float *new_H2O_at, float *new_CO2_at, float *new_NH3_at, float *new_N2_at, float *new_HCN_at,
    float *new_C2H2_at, float *new_NO_at, float *new_H_at, float *state, float *log_ratio_at,
    float given, rki_u32 given_2, float last, float *place, float *place_3, int a, int strides_2,
    int *offsets_a, int *offsets_b, int *offsets_c, float *weights_a, float *weights_b,
    float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const float new_CH4 = y[0/*CH4*/][i];
        new_CH4_at[i] = new_CH4;
        const float new_CO = y[1/*CO*/][i];
        new_CO_at[i] = new_CO;
        const float new_H2O = y[2/*H2O*/][i];
        new_H2O_at[i] = new_H2O;
        const float new_CO2 = y[3/*CO2*/][i];
        new_CO2_at[i] = new_CO2;
        const float new_NH3 = y[4/*NH3*/][i];
        new_NH3_at[i] = new_NH3;
        const float new_N2 = y[5/*N2*/][i];
        new_N2_at[i] = new_N2;
        const float new_HCN = y[6/*HCN*/][i];
        new_HCN_at[i] = new_HCN;
        const float new_C2H2 = y[7/*C2H2*/][i];
        new_C2H2_at[i] = new_C2H2;
        const float new_NO = y[9/*NO*/][i];
        new_NO_at[i] = new_NO;
        const float new_H = y[8/*H*/][i];
        new_H_at[i] = new_H;
        const float log_ratio = rki_log_ratio_f32(state[i], new_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32(log_ratio, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_2, last,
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

RKI_STAGE void RKI_NAME(step_stage_3)(float bath_powers[][RKI_LANES], float gas_nodes[][RKI_LANES],
    float *log_ratio, float *state, float *y_CH4, float *others_CH4, float unexchanged,
    float *new_CH4, float *y_NH3, float *others_NH3, float unexchanged_2, float *new_NH3,
    float *y_H2O, float *others_H2O, float unexchanged_3, float *new_H2O, float given, int given_2,
    float *y_C2H2, float *others_C2H2, float *new_C2H2, float y[][RKI_LANES], float *new_CO,
    float *new_CO2, float *new_N2, float *new_HCN, float *new_NO, float *new_H, float *bound_at,
    int *any_found_5, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float shift = bath_powers[0][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift, 60.0f));
        const float shift_2 = bath_powers[1][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_2, 60.0f));
        const float shift_3 = bath_powers[2][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_3, 60.0f));
        const float shift_4 = bath_powers[3][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_4, 60.0f));
        const float split_NH3 = split + state[i] * (1.0f + split);
        const float shift_5 = bath_powers[4][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float saturation = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_5,
            60.0f)) * (1.0f + split_C2H2);
        const float rate = rki_min_f32(saturation, 1000.0f);
        float parts_CH4_0, parts_CH4_1;
        rki_share_out_f32(new_CH4[i], split_CH4, (others_CH4[i] - y_CH4[i] * split_CH4) *
            unexchanged, &parts_CH4_0, &parts_CH4_1);
        float parts_NH3_0, parts_NH3_1;
        rki_share_out_f32(new_NH3[i], split_NH3, (others_NH3[i] - y_NH3[i] * split_NH3) *
            unexchanged_2, &parts_NH3_0, &parts_NH3_1);
        float parts_H2O_0, parts_H2O_1;
        rki_share_out_f32(new_H2O[i], split_H2O, (others_H2O[i] - y_H2O[i] * split_H2O) *
            unexchanged_3, &parts_H2O_0, &parts_H2O_1);
        const float unexchanged_4 = rki_where_f32(given_2, 0.0f, rki_fine_exp2_f32_2(given * rate));
        float parts_C2H2_0, parts_C2H2_1;
        rki_share_out_f32(new_C2H2[i], split_C2H2, (others_C2H2[i] - y_C2H2[i] * split_C2H2) *
            unexchanged_4, &parts_C2H2_0, &parts_C2H2_1);
        const float amount = parts_CH4_1 + 2.0f * parts_C2H2_1;
        y[0/*CH4*/][i] = parts_CH4_0;
        y[1/*CO*/][i] = new_CO[i];
        y[2/*H2O*/][i] = parts_H2O_0;
        y[3/*CO2*/][i] = new_CO2[i];
        y[4/*NH3*/][i] = parts_NH3_0;
        y[5/*N2*/][i] = new_N2[i];
        y[6/*HCN*/][i] = new_HCN[i];
        y[7/*C2H2*/][i] = parts_C2H2_0;
        y[9/*NO*/][i] = new_NO[i];
        y[8/*H*/][i] = new_H[i];
        y[10/*C*/][i] = amount;
        y[11/*N*/][i] = parts_NH3_1;
        y[12/*O*/][i] = parts_H2O_1;
        const float t = parts_CH4_0 * 4.0f + parts_H2O_0 * 2.0f + parts_NH3_0 * 3.0f + new_HCN[i];
        const float bound = t + parts_C2H2_0 * 2.0f;
        bound_at[i] = bound;
        found |= bound + new_H[i] > 1.0f;
    }
    *any_found_5 = found;
}

RKI_STAGE void RKI_NAME(keep_within_hydrogen_stage)(float *bound, float y[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const float t = rki_max_f32(0.0f, bound[i] - 1.0f) / rki_max_f32(bound[i] - y[6/*HCN*/][i],
            1e-30f);
        const float stripped = rki_min_f32(t, 1.0f);
        y[8/*H*/][i] = rki_min_f32(rki_max_f32(0.0f, 1.0f - bound[i]), y[8/*H*/][i]);
        const float t_2 = y[10/*C*/][i] + y[0/*CH4*/][i] * stripped;
        y[10/*C*/][i] = t_2;
        y[0/*CH4*/][i] = y[0/*CH4*/][i] - y[0/*CH4*/][i] * stripped;
        y[11/*N*/][i] = y[11/*N*/][i] + y[4/*NH3*/][i] * stripped;
        y[4/*NH3*/][i] = y[4/*NH3*/][i] - y[4/*NH3*/][i] * stripped;
        y[12/*O*/][i] = y[12/*O*/][i] + y[2/*H2O*/][i] * stripped;
        y[2/*H2O*/][i] = y[2/*H2O*/][i] - y[2/*H2O*/][i] * stripped;
        y[10/*C*/][i] = t_2 + y[7/*C2H2*/][i] * stripped * 2.0f;
        y[7/*C2H2*/][i] = y[7/*C2H2*/][i] - y[7/*C2H2*/][i] * stripped;
    }
}

RKI_STAGE void RKI_NAME(step_stage_4)(float *y_CH4, float given, int given_2, float *y_CO,
    float given_3, int given_4, float *y_H2O, float given_5, int given_6, float *y_CO2,
    float given_7, int given_8, float *y_NH3, float given_9, int given_10, float *y_N2,
    float given_11, int given_12, float *y_HCN, float given_13, int given_14, float *y_C2H2,
    float given_15, int given_16, float *new_NH3, float *new_NO, int given_17, RKI_ROWS(float, x),
    rki_job *job, float y[][RKI_LANES], float *y_H, float *totals, float *state, int given_18,
    int given_19, float *new_CH4, int given_20, int given_21, int given_22, float *new_H2O,
    int given_23, int given_24, float *new_C2H2, int given_25, int given_26, float *y_NO,
    float *y_C, float *others_NH3, float *others_H2O, float *density, float given_27,
    const float *constants32_data, RKI_ROWS(float, out), int cells) {
    int doubtful = 0;
    int inaccurate = 0;
    RKI_EACH_CELL {
        const int found = given_2 & (y_CH4[i] < given);
        const int found_2 = found | (given_4 & (y_CO[i] < given_3));
        const int found_3 = found_2 | (given_6 & (y_H2O[i] < given_5));
        const int found_4 = found_3 | (given_8 & (y_CO2[i] < given_7));
        const int found_5 = found_4 | (given_10 & (y_NH3[i] < given_9));
        const int found_6 = found_5 | (given_12 & (y_N2[i] < given_11));
        const int found_7 = found_6 | (given_14 & (y_HCN[i] < given_13));
        const int doubt = found_7 | (given_16 & (y_C2H2[i] < given_15));
        const int is_busy = new_NO[i] > 0.05f * new_NH3[i] + 1e-09f;
        const int doubt_2 = doubt | (given_17 & is_busy);
        const float t = rki_absolute_f32(x[0/*CH4*/][i]) + rki_absolute_f32(x[1/*CO*/][i]) +
            rki_absolute_f32(x[2/*H2O*/][i]);
        const float t_2 = t + rki_absolute_f32(x[3/*CO2*/][i]) + rki_absolute_f32(x[4/*NH3*/][i]) +
            rki_absolute_f32(x[5/*N2*/][i]);
        const float t_3 = t_2 + rki_absolute_f32(x[6/*HCN*/][i]) +
            rki_absolute_f32(x[7/*C2H2*/][i]);
        const float t_4 = t_3 + rki_absolute_f32(x[8/*H*/][i]) + rki_absolute_f32(x[9/*NO*/][i]) +
            rki_absolute_f32(x[10/*C*/][i]);
        const int t_5 = t_4 + rki_absolute_f32(x[11/*N*/][i]) +
            rki_absolute_f32(x[12/*O*/][i]) > 0.0f;
        doubtful += doubt_2 & t_5;
        const float after_CH4 = y[0/*CH4*/][i];
        const float after_C2H2 = y[7/*C2H2*/][i];
        const float old = y_CH4[i] + 5e-10f;
        const float new_2 = after_CH4 + 5e-10f;
        const float atoms = 0.03f * rki_max_f32(y_H[i], y[8/*H*/][i]);
        const int is_seen = after_CH4 > 2.5e-10f;
        const int is_rich = rki_max_f32(y_C2H2[i], after_C2H2) > 0.05f * totals[i];
        const int ch4_moved = is_seen & (rki_max_f32(old, new_2) > 4.0f * rki_min_f32(old, new_2));
        const int c2h2_fell = y_C2H2[i] > rki_max_f32(2.0f * after_C2H2, atoms);
        const int ch4_fell = is_seen & (y_CH4[i] > rki_max_f32(100.0f * new_2, atoms));
        const float least = rki_max_f32(0.005f * totals[i], atoms);
        const int c2h2_collapsed = y_C2H2[i] > rki_max_f32(100.0f * after_C2H2, least);
        const int is_off = (((is_rich & (ch4_moved | c2h2_fell)) | ch4_fell) | c2h2_collapsed) |
            (state[i] > 0.0f);
        inaccurate += is_off & given_18;
        const float new_CO = y[1/*CO*/][i];
        const float new_CO2 = y[3/*CO2*/][i];
        const float new_HCN = y[6/*HCN*/][i];
        const float new_H = y[8/*H*/][i];
        const float found_NO = y[9/*NO*/][i];
        const float new_CH4_2 = rki_where_f32(given_19, y[0/*CH4*/][i], new_CH4[i]);
        const float new_NH3_2 = rki_where_f32(given_20, y[4/*NH3*/][i], new_NH3[i]);
        const float new_N = rki_where_f32(given_21, y[11/*N*/][i], 0.0f);
        const float found_H2O = rki_where_f32(given_22, y[2/*H2O*/][i], new_H2O[i]);
        const float new_O = rki_where_f32(given_23, y[12/*O*/][i], 0.0f);
        const float new_C2H2_2 = rki_where_f32(given_24, y[7/*C2H2*/][i], new_C2H2[i]);
        const float new_C = rki_where_f32(given_25, y[10/*C*/][i], 0.0f);
        const float lost = rki_where_f32(given_26, 0.0f, found_NO);
        const float new_NO_2 = found_NO - lost;
        const float new_N2 = y[5/*N2*/][i] + 0.5f * lost;
        const float new_H2O_2 = found_H2O + lost;
        const float changes_CH4 = new_CH4_2 - y_CH4[i];
        const float changes_CO = new_CO - y_CO[i];
        const float changes_CO2 = new_CO2 - y_CO2[i];
        const float changes_NH3 = new_NH3_2 - y_NH3[i];
        const float changes_N2 = new_N2 - y_N2[i];
        const float changes_HCN = new_HCN - y_HCN[i];
        const float changes_H = new_H - y_H[i];
        const float changes_NO = new_NO_2 - y_NO[i];
        const float changes_C = new_C - y_C[i];
        const float changes_N = new_N - others_NH3[i];
        const float changes_O = new_O - others_H2O[i];
        const float t_6 = rki_growth_f32_2(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_H, changes_NO, changes_C, changes_N, changes_O);
        const float shrink = 1.0f / (1.0f + t_6 * density[i] * given_27);
        const float unit = density[i] * constants32_data[5];
        const float value = rki_updated_f32(x[0/*CH4*/][i], y_CH4[i], new_CH4_2, unit, shrink);
        out[0/*CH4*/][i] = value;
        const float unit_2 = density[i] * constants32_data[6];
        const float value_2 = rki_updated_f32(x[1/*CO*/][i], y_CO[i], new_CO, unit_2, shrink);
        out[1/*CO*/][i] = value_2;
        const float unit_3 = density[i] * constants32_data[7];
        const float value_3 = rki_updated_f32(x[2/*H2O*/][i], y_H2O[i], new_H2O_2, unit_3, shrink);
        out[2/*H2O*/][i] = value_3;
        const float unit_4 = density[i] * constants32_data[8];
        const float value_4 = rki_updated_f32(x[3/*CO2*/][i], y_CO2[i], new_CO2, unit_4, shrink);
        out[3/*CO2*/][i] = value_4;
        const float unit_5 = density[i] * constants32_data[9];
        const float value_5 = rki_updated_f32(x[4/*NH3*/][i], y_NH3[i], new_NH3_2, unit_5, shrink);
        out[4/*NH3*/][i] = value_5;
        const float unit_6 = density[i] * constants32_data[10];
        const float value_6 = rki_updated_f32(x[5/*N2*/][i], y_N2[i], new_N2, unit_6, shrink);
        out[5/*N2*/][i] = value_6;
        const float unit_7 = density[i] * constants32_data[11];
        const float value_7 = rki_updated_f32(x[6/*HCN*/][i], y_HCN[i], new_HCN, unit_7, shrink);
        out[6/*HCN*/][i] = value_7;
        const float unit_8 = density[i] * constants32_data[12];
        const float value_8 = rki_updated_f32(x[7/*C2H2*/][i], y_C2H2[i], new_C2H2_2, unit_8,
            shrink);
        out[7/*C2H2*/][i] = value_8;
        const float unit_9 = density[i] * constants32_data[13];
        const float value_9 = rki_updated_f32(x[8/*H*/][i], y_H[i], new_H, unit_9, shrink);
        out[8/*H*/][i] = value_9;
        const float unit_10 = density[i] * constants32_data[14];
        const float value_10 = rki_updated_f32(x[9/*NO*/][i], y_NO[i], new_NO_2, unit_10, shrink);
        out[9/*NO*/][i] = value_10;
        const float unit_11 = density[i] * constants32_data[15];
        const float value_11 = rki_updated_f32(x[10/*C*/][i], y_C[i], new_C, unit_11, shrink);
        out[10/*C*/][i] = value_11;
        const float unit_12 = density[i] * constants32_data[16];
        const float value_12 = rki_updated_f32(x[11/*N*/][i], others_NH3[i], new_N, unit_12,
            shrink);
        out[11/*N*/][i] = value_12;
        const float unit_13 = density[i] * constants32_data[17];
        const float value_13 = rki_updated_f32(x[12/*O*/][i], others_H2O[i], new_O, unit_13,
            shrink);
        out[12/*O*/][i] = value_13;
    }
    job->counts[RKI_DOUBTFUL] += doubtful;
    job->counts[RKI_INACCURATE] += inaccurate;
}

RKI_STAGE void RKI_NAME(in_air_stage_5)(const float *T, const float *P, int has_work,
    RKI_ROWS(float, out), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const int is_new = t & has_work;
        out[0][i] = rki_where_f32(is_new, out[0][i], kept[0][i]);
        out[1][i] = rki_where_f32(is_new, out[1][i], kept[1][i]);
        out[2][i] = rki_where_f32(is_new, out[2][i], kept[2][i]);
        out[3][i] = rki_where_f32(is_new, out[3][i], kept[3][i]);
        out[4][i] = rki_where_f32(is_new, out[4][i], kept[4][i]);
        out[5][i] = rki_where_f32(is_new, out[5][i], kept[5][i]);
        out[6][i] = rki_where_f32(is_new, out[6][i], kept[6][i]);
        out[7][i] = rki_where_f32(is_new, out[7][i], kept[7][i]);
        out[8][i] = rki_where_f32(is_new, out[8][i], kept[8][i]);
        out[9][i] = rki_where_f32(is_new, out[9][i], kept[9][i]);
        out[10][i] = rki_where_f32(is_new, out[10][i], kept[10][i]);
        out[11][i] = rki_where_f32(is_new, out[11][i], kept[11][i]);
        out[12][i] = rki_where_f32(is_new, out[12][i], kept[12][i]);
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_6)(const double *T, const double *P, float *air_a,
    float *air_b, int has_work, int *any_is_rare, RKI_ROWS(double, x), int *any_found, int cells) {
    int found = 0;
    int found_2 = 0;
    RKI_EACH_CELL {
        const float T_2 = (float)T[i];
        const float P_2 = (float)P[i];
        air_a[i] = T_2;
        air_b[i] = P_2;
        const int is_inside = (rki_view_f32(T_2) - 1128792065u < 41123839u) & (rki_view_f32(P_2) -
            981668464u < 334190776u);
        const int is_rare = !(is_inside & has_work);
        found |= is_rare;
        const rki_u64 t = (rki_view_f64(x[0/*CH4*/][i]) | rki_view_f64(x[1/*CO*/][i])) |
            rki_view_f64(x[2/*H2O*/][i]);
        const rki_u64 signs = ((t | rki_view_f64(x[3/*CO2*/][i])) | rki_view_f64(x[4/*NH3*/][i])) |
            rki_view_f64(x[5/*N2*/][i]);
        found_2 |= signs >= 9223372036854775808ull;
    }
    *any_is_rare = found;
    *any_found = found_2;
}

RKI_STAGE void RKI_NAME(count_negative_stage_4)(RKI_ROWS(double, x), rki_job *job, int cells) {
    int negative = 0;
    RKI_EACH_CELL {
        negative += x[0/*CH4*/][i] < 0.0;
        negative += x[1/*CO*/][i] < 0.0;
        negative += x[2/*H2O*/][i] < 0.0;
        negative += x[3/*CO2*/][i] < 0.0;
        negative += x[4/*NH3*/][i] < 0.0;
        negative += x[5/*N2*/][i] < 0.0;
    }
    job->counts[RKI_NEGATIVE] += negative;
}

RKI_STAGE void RKI_NAME(held_stage_4)(const double *T, const double *P, rki_job *job, float *air_a,
    float *air_b, int cells) {
    int clamped = 0;
    int invalid = 0;
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double value = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(T[i], 200.0),
            6000.0), 6000.0);
        const double value_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(P[i], 0.001),
            1000000000.0), 1000000000.0);
        const double old_T_3 = T[i];
        const double old_P_3 = P[i];
        const int is_outside = (old_T_3 < 200.0) | (old_T_3 > 6000.0);
        const int is_outside_2 = (is_outside | (old_P_3 < 0.001)) | (old_P_3 > 1000000000.0);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        air_a[i] = (float)value;
        air_b[i] = (float)value_2;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(in_air_stage_7)(RKI_ROWS(double, x), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = x[0][i];
        kept[1][i] = x[1][i];
        kept[2][i] = x[2][i];
        kept[3][i] = x[3][i];
        kept[4][i] = x[4][i];
        kept[5][i] = x[5][i];
    }
}

RKI_STAGE void RKI_NAME(fields_stage_2)(float nodes[][RKI_LANES], float *root_at, float *root_at_2,
    float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6, float *root_at_7,
    float *root_at_8, float *root_at_9, float *root_at_10, float *root_at_11, float *root_at_12,
    int cells) {
    RKI_EACH_CELL {
        const float stored_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]);
        const float stored_CO = rki_max_f32(nodes[9][i], nodes[13][i]);
        const float stored_H2O = rki_max_f32(nodes[10][i], nodes[14][i]);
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
        const float root_7 = rki_fourth_power_f32(stored_CH4);
        root_at_7[i] = root_7;
        const float root_8 = rki_fourth_power_f32(stored_CO);
        root_at_8[i] = root_8;
        const float root_9 = rki_fourth_power_f32(stored_H2O);
        root_at_9[i] = root_9;
        const float root_10 = rki_fourth_power_f32(nodes[11][i]);
        root_at_10[i] = root_10;
        const float root_11 = rki_fourth_power_f32(nodes[6][i]);
        root_at_11[i] = root_11;
        const float root_12 = rki_fourth_power_f32(nodes[7][i]);
        root_at_12[i] = root_12;
    }
}

RKI_STAGE void RKI_NAME(step_stage_5)(float *root, RKI_ROWS(double, x), float *root_2, double dt,
    RKI_ROWS(double, out), float *root_3, float *root_4, float *root_5, float *root_6,
    float *root_7, float *root_8, float *root_9, float *root_10, float *root_11, float *root_12,
    int given, int given_2, int cells) {
    RKI_EACH_CELL {
        const double tau = rki_fourth_power_f64((double)root[i]);
        const double value = rki_implicit_f64(x[1/*CO*/][i],
            rki_fourth_power_f64((double)root_2[i]), dt, tau);
        out[1/*CO*/][i] = value;
        const double tau_2 = rki_fourth_power_f64((double)root_3[i]);
        const double value_2 = rki_implicit_f64(x[2/*H2O*/][i],
            rki_fourth_power_f64((double)root_4[i]), dt, tau_2);
        out[2/*H2O*/][i] = value_2;
        const double tau_3 = rki_fourth_power_f64((double)root_5[i]);
        const double value_3 = rki_implicit_f64(x[0/*CH4*/][i],
            rki_fourth_power_f64((double)root_6[i]), dt, tau_3);
        out[0/*CH4*/][i] = value_3;
        const double tau_4 = rki_fourth_power_f64((double)root_7[i]);
        const double value_4 = rki_implicit_f64(x[4/*NH3*/][i],
            rki_fourth_power_f64((double)root_8[i]), dt, tau_4);
        out[4/*NH3*/][i] = value_4;
        const double tau_5 = rki_fourth_power_f64((double)root_9[i]);
        const double value_5 = rki_implicit_f64(x[5/*N2*/][i],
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
        const double value_6 = rki_implicit_f64(x[3/*CO2*/][i], rki_min_f64(1.0, target_3), dt,
            tau_6);
        out[3/*CO2*/][i] = value_6;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_8)(const double *T, const double *P, int has_work,
    RKI_ROWS(double, out), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) & (rki_view_f64(P[i]) -
            1ull < 9218868437227405311ull);
        const int is_new = t & has_work;
        out[0][i] = rki_where_f64(is_new, out[0][i], kept[0][i]);
        out[1][i] = rki_where_f64(is_new, out[1][i], kept[1][i]);
        out[2][i] = rki_where_f64(is_new, out[2][i], kept[2][i]);
        out[3][i] = rki_where_f64(is_new, out[3][i], kept[3][i]);
        out[4][i] = rki_where_f64(is_new, out[4][i], kept[4][i]);
        out[5][i] = rki_where_f64(is_new, out[5][i], kept[5][i]);
    }
}

RKI_STAGE void RKI_NAME(count_negative_stage_5)(const double *T, const double *P, float *air_a,
    float *air_b, int has_work, int *any_is_rare, RKI_ROWS(double, x), int *any_found, int cells) {
    int found = 0;
    int found_2 = 0;
    RKI_EACH_CELL {
        const float T_2 = (float)T[i];
        const float P_2 = (float)P[i];
        air_a[i] = T_2;
        air_b[i] = P_2;
        const int is_inside = (rki_view_f32(T_2) - 1128792065u < 41123839u) & (rki_view_f32(P_2) -
            981668464u < 334190776u);
        const int is_rare = !(is_inside & has_work);
        found |= is_rare;
        const rki_u64 t = (rki_view_f64(x[0/*CH4*/][i]) | rki_view_f64(x[1/*CO*/][i])) |
            rki_view_f64(x[2/*H2O*/][i]);
        const rki_u64 t_2 = ((t | rki_view_f64(x[3/*CO2*/][i])) | rki_view_f64(x[4/*NH3*/][i])) |
            rki_view_f64(x[5/*N2*/][i]);
        const rki_u64 t_3 = ((t_2 | rki_view_f64(x[6/*HCN*/][i])) | rki_view_f64(x[7/*C2H2*/][i]))
            | rki_view_f64(x[8/*H*/][i]);
        const rki_u64 t_4 = ((t_3 | rki_view_f64(x[9/*NO*/][i])) | rki_view_f64(x[10/*C*/][i])) |
            rki_view_f64(x[11/*N*/][i]);
        const rki_u64 signs = t_4 | rki_view_f64(x[12/*O*/][i]);
        found_2 |= signs >= 9223372036854775808ull;
    }
    *any_is_rare = found;
    *any_found = found_2;
}

RKI_STAGE void RKI_NAME(count_negative_stage_6)(RKI_ROWS(double, x), rki_job *job, int cells) {
    int negative = 0;
    RKI_EACH_CELL {
        negative += x[0/*CH4*/][i] < 0.0;
        negative += x[1/*CO*/][i] < 0.0;
        negative += x[2/*H2O*/][i] < 0.0;
        negative += x[3/*CO2*/][i] < 0.0;
        negative += x[4/*NH3*/][i] < 0.0;
        negative += x[5/*N2*/][i] < 0.0;
        negative += x[6/*HCN*/][i] < 0.0;
        negative += x[7/*C2H2*/][i] < 0.0;
        negative += x[8/*H*/][i] < 0.0;
        negative += x[9/*NO*/][i] < 0.0;
        negative += x[10/*C*/][i] < 0.0;
        negative += x[11/*N*/][i] < 0.0;
        negative += x[12/*O*/][i] < 0.0;
    }
    job->counts[RKI_NEGATIVE] += negative;
}

RKI_STAGE void RKI_NAME(in_air_stage_9)(RKI_ROWS(double, x), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = x[0][i];
        kept[1][i] = x[1][i];
        kept[2][i] = x[2][i];
        kept[3][i] = x[3][i];
        kept[4][i] = x[4][i];
        kept[5][i] = x[5][i];
        kept[6][i] = x[6][i];
        kept[7][i] = x[7][i];
        kept[8][i] = x[8][i];
        kept[9][i] = x[9][i];
        kept[10][i] = x[10][i];
        kept[11][i] = x[11][i];
        kept[12][i] = x[12][i];
    }
}

RKI_STAGE void RKI_NAME(amounts_stage_2)(RKI_ROWS(double, x), const double *constants_data,
    double given, double given_2, double given_3, int given_4, double given_5, double given_6,
    double given_7, int given_8, double given_9, double given_10, double given_11, int given_12,
    double given_13, double given_14, double given_15, int given_16, double given_17,
    double given_18, double given_19, int given_20, double given_21, double given_22,
    double given_23, int given_24, double given_25, double given_26, double given_27, int given_28,
    double given_29, double given_30, double given_31, int given_32, double given_33, int given_34,
    double *density_at, double *y_H_at, double *y_NO_at, double *y_C_at, double *others_NH3_at,
    double *others_H2O_at, double whole_CH4, double *y_CH4_at, double whole_CO, double *y_CO_at,
    double whole_H2O, double *y_H2O_at, double whole_CO2, double *y_CO2_at, double whole_NH3,
    double *y_NH3_at, double whole_N2, double *y_N2_at, double whole_HCN, double *y_HCN_at,
    double whole_C2H2, double *y_C2H2_at, float *log_ratio_at, float given_35, rki_u32 given_36,
    float last, float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = rki_max_f64(0.0, x[0/*CH4*/][i]) * constants_data[18];
        const double y_CO = rki_max_f64(0.0, x[1/*CO*/][i]) * constants_data[19];
        const double y_H2O = rki_max_f64(0.0, x[2/*H2O*/][i]) * constants_data[20];
        const double y_CO2 = rki_max_f64(0.0, x[3/*CO2*/][i]) * constants_data[21];
        const double y_NH3 = rki_max_f64(0.0, x[4/*NH3*/][i]) * constants_data[22];
        const double y_N2 = rki_max_f64(0.0, x[5/*N2*/][i]) * constants_data[23];
        const double y_HCN = rki_max_f64(0.0, x[6/*HCN*/][i]) * constants_data[24];
        const double y_C2H2 = rki_max_f64(0.0, x[7/*C2H2*/][i]) * constants_data[25];
        const double given_H = rki_max_f64(0.0, x[8/*H*/][i]) * constants_data[26];
        const double y_NO = rki_max_f64(0.0, x[9/*NO*/][i]) * constants_data[27];
        const double y_C = rki_max_f64(0.0, x[10/*C*/][i]) * constants_data[28];
        const double y_N = rki_max_f64(0.0, x[11/*N*/][i]) * constants_data[29];
        const double y_O = rki_max_f64(0.0, x[12/*O*/][i]) * constants_data[30];
        const double atoms_0 = y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0 + y_C;
        const double atoms_1 = y_NH3 + y_N2 * 2.0 + y_HCN + y_NO + y_N;
        const double atoms_2 = y_CO + y_H2O + y_CO2 * 2.0 + y_NO + y_O;
        const double amount = given * atoms_0 + given_2 * atoms_1 + given_3 * atoms_2;
        const double taken_CH4 = rki_where_f64(given_4, 0.0, amount);
        const double amount_2 = given_5 * atoms_0 + given_6 * atoms_1 + given_7 * atoms_2;
        const double taken_CO = rki_where_f64(given_8, 0.0, amount_2);
        const double amount_3 = given_9 * atoms_0 + given_10 * atoms_1 + given_11 * atoms_2;
        const double taken_H2O = rki_where_f64(given_12, 0.0, amount_3);
        const double amount_4 = given_13 * atoms_0 + given_14 * atoms_1 + given_15 * atoms_2;
        const double taken_CO2 = rki_where_f64(given_16, 0.0, amount_4);
        const double amount_5 = given_17 * atoms_0 + given_18 * atoms_1 + given_19 * atoms_2;
        const double taken_NH3 = rki_where_f64(given_20, 0.0, amount_5);
        const double amount_6 = given_21 * atoms_0 + given_22 * atoms_1 + given_23 * atoms_2;
        const double taken_N2 = rki_where_f64(given_24, 0.0, amount_6);
        const double amount_7 = given_25 * atoms_0 + given_26 * atoms_1 + given_27 * atoms_2;
        const double taken_HCN = rki_where_f64(given_28, 0.0, amount_7);
        const double amount_8 = given_29 * atoms_0 + given_30 * atoms_1 + given_31 * atoms_2;
        const double taken_C2H2 = rki_where_f64(given_32, 0.0, amount_8);
        const double t = rki_growth_f64_2(y_CH4, y_CO, y_CO2, y_NH3, y_N2, y_HCN, given_H, y_NO,
            y_C, y_N, y_O);
        const double room = 1.0 - t;
        const double t_2 = rki_growth_f64(taken_CH4, taken_CO, taken_CO2, taken_NH3, taken_N2,
            taken_HCN);
        const double room_2 = room + t_2;
        const double density = rki_where_f64(given_34, 1.0, rki_max_f64(room_2 * given_33, 0.01));
        density_at[i] = density;
        const double each = 1.0 / density;
        const double y_CH4_2 = y_CH4 * each;
        const double y_CO_2 = y_CO * each;
        const double y_H2O_2 = y_H2O * each;
        const double y_CO2_2 = y_CO2 * each;
        const double y_NH3_2 = y_NH3 * each;
        const double y_N2_2 = y_N2 * each;
        const double y_HCN_2 = y_HCN * each;
        const double y_C2H2_2 = y_C2H2 * each;
        const double y_H = given_H * each;
        y_H_at[i] = y_H;
        const double y_NO_2 = y_NO * each;
        y_NO_at[i] = y_NO_2;
        const double y_C_2 = y_C * each;
        y_C_at[i] = y_C_2;
        const double others_NH3 = y_N * each;
        others_NH3_at[i] = others_NH3;
        const double others_H2O = y_O * each;
        others_H2O_at[i] = others_H2O;
        const double y_CH4_3 = rki_max_f64(0.0, y_CH4_2 + whole_CH4 - taken_CH4 * each);
        y_CH4_at[i] = y_CH4_3;
        const double y_CO_3 = rki_max_f64(0.0, y_CO_2 + whole_CO - taken_CO * each);
        y_CO_at[i] = y_CO_3;
        const double y_H2O_3 = rki_max_f64(0.0, y_H2O_2 + whole_H2O - taken_H2O * each);
        y_H2O_at[i] = y_H2O_3;
        const double y_CO2_3 = rki_max_f64(0.0, y_CO2_2 + whole_CO2 - taken_CO2 * each);
        y_CO2_at[i] = y_CO2_3;
        const double y_NH3_3 = rki_max_f64(0.0, y_NH3_2 + whole_NH3 - taken_NH3 * each);
        y_NH3_at[i] = y_NH3_3;
        const double y_N2_3 = rki_max_f64(0.0, y_N2_2 + whole_N2 - taken_N2 * each);
        y_N2_at[i] = y_N2_3;
        const double y_HCN_3 = rki_max_f64(0.0, y_HCN_2 + whole_HCN - taken_HCN * each);
        y_HCN_at[i] = y_HCN_3;
        const double y_C2H2_3 = rki_max_f64(0.0, y_C2H2_2 + whole_C2H2 - taken_C2H2 * each);
        y_C2H2_at[i] = y_C2H2_3;
        const double t_3 = y_CH4_3 * 4.0 + y_H2O_3 * 2.0 + y_NH3_3 * 3.0 + y_HCN_3 + y_C2H2_3 * 2.0;
        const float log_ratio = rki_log_ratio_f64(rki_max_f64(1.0 - t_3, 1e-05), y_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32(log_ratio, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_35;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_36, last,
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

RKI_STAGE void RKI_NAME(begin_stage_2)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], float *log_ratio, float dt, float given, double *y_CH4,
    double *y_C2H2, double *y_C, double *others_CH4_at, double *others_C2H2_at, double *y_H2O,
    double *others_H2O, double *y_NH3, double *others_NH3, double *y_CO, double *y_CO2,
    double *y_HCN, double *totals_at, double *y_N2, double *y_NO, double *totals_at_2,
    double *totals_at_3, double y[][RKI_LANES], double *y_H, const float *constants32_data,
    float state[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const float shift = bath_powers[0][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift, 60.0f));
        const float shift_2 = bath_powers[1][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_NH3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_2, 60.0f));
        const float shift_3 = bath_powers[2][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_3, 60.0f));
        const float shift_4 = bath_powers[3][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_4, 60.0f));
        const float shift_5 = bath_powers[4][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float saturation = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_5,
            60.0f)) * (1.0f + split_C2H2);
        const float exchange_C2H2 = rki_min_f32(saturation, 1000.0f);
        const float memory = (dt + 1.0f / (exchange_C2H2 + 1e-12f)) / given;
        double others_CH4, atoms;
        rki_carbon_parts_f64(y_C[i], y_CH4[i] * (double)split_CH4,
            2.0 * y_C2H2[i] * (double)split_C2H2, memory, &others_CH4, &atoms);
        others_CH4_at[i] = others_CH4;
        const double others_C2H2 = 0.5 * atoms;
        others_C2H2_at[i] = others_C2H2;
        const double y_CH4_2 = y_CH4[i] + others_CH4;
        const double y_H2O_2 = y_H2O[i] + others_H2O[i];
        const double y_NH3_2 = y_NH3[i] + others_NH3[i];
        const double y_C2H2_2 = y_C2H2[i] + others_C2H2;
        const double totals_0 = y_CH4_2 + y_CO[i] + y_CO2[i] + y_HCN[i] + y_C2H2_2 * 2.0;
        totals_at[i] = totals_0;
        const double totals_1 = y_NH3_2 + y_N2[i] * 2.0 + y_HCN[i] + y_NO[i];
        totals_at_2[i] = totals_1;
        const double totals_2 = y_CO[i] + y_H2O_2 + y_CO2[i] * 2.0 + y_NO[i];
        totals_at_3[i] = totals_2;
        y[0/*CH4*/][i] = y_CH4_2;
        y[1/*CO*/][i] = y_CO[i];
        y[2/*H2O*/][i] = y_H2O_2;
        y[3/*CO2*/][i] = y_CO2[i];
        y[4/*NH3*/][i] = y_NH3_2;
        y[5/*N2*/][i] = y_N2[i];
        y[6/*HCN*/][i] = y_HCN[i];
        y[7/*C2H2*/][i] = y_C2H2_2;
        y[9/*NO*/][i] = y_NO[i];
        y[8/*H*/][i] = y_H[i];
        const float y_CH4_3 = (float)y_CH4_2;
        const float y_CO_2 = (float)y_CO[i];
        const float y_H2O_3 = (float)y_H2O_2;
        const float y_CO2_2 = (float)y_CO2[i];
        const float y_NH3_3 = (float)y_NH3_2;
        const float y_N2_2 = (float)y_N2[i];
        const float y_HCN_2 = (float)y_HCN[i];
        const float y_C2H2_3 = (float)y_C2H2_2;
        const float y_NO_2 = (float)y_NO[i];
        const float atoms_2 = (float)y_H[i];
        const float held_CH4 = 4.0f / (1.0f + split_CH4);
        const float held_H2O = 2.0f / (1.0f + split_H2O);
        const float held_NH3 = 3.0f / (1.0f + split_NH3);
        const float held_C2H2 = 2.0f / (1.0f + split_C2H2);
        const float bound = y_CH4_3 * held_CH4 + y_H2O_3 * held_H2O + y_NH3_3 * held_NH3 +
            y_HCN_2 + y_C2H2_3 * held_C2H2;
        const float pool = rki_max_f32(1.0f - bound, 1e-05f);
        const float t = y_CH4_3 + y_CO_2 + y_H2O_3 + y_CO2_2 + y_NH3_3 + y_N2_2 + y_HCN_2 +
            y_C2H2_3;
        const float particles = 0.5f * pool + constants32_data[4] + (t + y_NO_2);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
        const float shift_6 = bath_powers[5][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float found_0 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[21][i] + shift_6, 60.0f));
        const float shift_7 = bath_powers[6][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k = rki_rough_exp2_f32(rki_min_f32(gas_nodes[22][i] + shift_7, 60.0f));
        const float found_1 = k * y_CH4_3;
        const float shift_8 = bath_powers[7][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[23][i] + shift_8, 60.0f));
        const float found_2 = k_2 * y_CO_2;
        const float shift_9 = bath_powers[8][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[24][i] + shift_9, 60.0f));
        const float found_3 = k_3 * y_H2O_3;
        const float shift_10 = bath_powers[9][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[25][i] + shift_10, 60.0f));
        const float found_4 = k_4 * y_HCN_2;
        const float shift_11 = bath_powers[10][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_5 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[26][i] + shift_11, 60.0f));
        const float found_5 = k_5 * y_C2H2_3;
        const float shift_12 = bath_powers[11][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_6 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[27][i] + shift_12, 60.0f));
        const float found_6 = k_6 * y_CH4_3 * y_C2H2_3;
        const float k_7 = found_0 + found_1 + found_2 + found_3 + found_4 + found_5 + found_6;
        const float ratio = rki_fine_exp2_f32(gas_nodes[8/*H*/][i] - 0.5f * (self_log_pool -
            self_log_particles));
        const float balance = pool * ratio / (ratio + 2.0f);
        const float particles_2 = particles + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles_2);
        const float crowding = particles_2 / (particles + rki_min_f32(atoms_2, pool) * 0.5f);
        const float hydrogen_other = ratio * particles * pool / (2.0f * particles_2 * pull);
        const float hydrogen_rate = k_7 * pull * crowding * crowding;
        state[4][i] = 0.0f;
        state[5][i] = pool;
        state[6][i] = balance;
        state[7][i] = hydrogen_other;
        state[8][i] = hydrogen_rate;
        state[0/*LEFT*/][i] = 1.0f;
        state[1/*NEXT*/][i] = 1.0f;
        state[2/*URGENCY*/][i] = 8.808039e-30f;
        state[3/*FORCED*/][i] = 0.0f;
    }
}

RKI_STAGE void RKI_NAME(settle_stage_4)(float shifts[][RKI_LANES], float *self_held_CH4,
    float gas_nodes[][RKI_LANES], float *self_held_H2O, float *self_held_NH3,
    float *self_held_C2H2, double y[][RKI_LANES], float *response, double *totals,
    double *totals_2, double *totals_3, const double *constants_data, int cells) {
    RKI_EACH_CELL {
        const float self_log_pool = shifts[3][i];
        const float self_log_particles = shifts[4][i];
        const float shift = self_held_CH4[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t = rki_fine_exp2_f32(gas_nodes[0/*CH4*/][i] + self_log_particles + shift +
            shifts[0][i]);
        const double heavy_CH4 = (double)t;
        const float gain = shifts[0][i] + shifts[2][i];
        const double heavy_CO = (double)rki_fine_exp2_f32(gas_nodes[1/*CO*/][i] +
            self_log_particles + gain);
        const float shift_2 = self_held_H2O[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_2 = rki_fine_exp2_f32(gas_nodes[2/*H2O*/][i] + self_log_particles + shift_2 +
            shifts[2][i]);
        const double heavy_H2O = (double)t_2;
        const float gain_2 = shifts[0][i] + shifts[2][i] * 2.0f;
        const double heavy_CO2 = (double)rki_fine_exp2_f32(gas_nodes[3/*CO2*/][i] +
            self_log_particles + gain_2);
        const float shift_3 = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = rki_fine_exp2_f32(gas_nodes[4/*NH3*/][i] + self_log_particles + shift_3 +
            shifts[1][i]);
        const double heavy_NH3 = (double)t_3;
        const float gain_3 = shifts[1][i] * 2.0f;
        const double heavy_N2 = (double)rki_fine_exp2_f32(gas_nodes[5/*N2*/][i] +
            self_log_particles + gain_3);
        const float gain_4 = shifts[0][i] + shifts[1][i];
        const float shift_4 = 0.5f * (self_log_pool - self_log_particles);
        const float t_4 = rki_fine_exp2_f32(gas_nodes[6/*HCN*/][i] + self_log_particles + shift_4 +
            gain_4);
        const double heavy_HCN = (double)t_4;
        const float gain_5 = shifts[0][i] * 2.0f;
        const float shift_5 = self_held_C2H2[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_5 = rki_fine_exp2_f32(gas_nodes[7/*C2H2*/][i] + self_log_particles +
            shift_5 + gain_5);
        const double heavy_C2H2 = (double)t_5;
        const float gain_6 = shifts[1][i] + shifts[2][i];
        const double heavy_NO = (double)rki_fine_exp2_f32(gas_nodes[9/*NO*/][i] +
            self_log_particles + gain_6);
        const float t_6 = rki_fine_exp2_f32(gas_nodes[11/*N*/][i] + self_log_particles +
            shifts[1][i]);
        const double heavy_NH3_2 = heavy_NH3 + (double)t_6;
        y[0/*CH4*/][i] = heavy_CH4;
        y[1/*CO*/][i] = heavy_CO;
        y[2/*H2O*/][i] = heavy_H2O;
        y[3/*CO2*/][i] = heavy_CO2;
        y[4/*NH3*/][i] = heavy_NH3_2;
        y[5/*N2*/][i] = heavy_N2;
        y[6/*HCN*/][i] = heavy_HCN;
        y[7/*C2H2*/][i] = heavy_C2H2;
        y[9/*NO*/][i] = heavy_NO;
        const double pool = (double)rki_fine_exp2_f32(gas_nodes[10][i] + shifts[3][i]);
        const double atoms_CH4 = heavy_CH4 * (double)self_held_CH4[i];
        const double atoms_CO = heavy_CO * 0.0;
        const double atoms_H2O = heavy_H2O * (double)self_held_H2O[i];
        const double atoms_CO2 = heavy_CO2 * 0.0;
        const double atoms_NH3 = heavy_NH3_2 * (double)self_held_NH3[i];
        const double atoms_N2 = heavy_N2 * 0.0;
        const double atoms_C2H2 = heavy_C2H2 * (double)self_held_C2H2[i];
        const double atoms_NO = heavy_NO * 0.0;
        const double t_7 = atoms_CH4 + atoms_CO + atoms_H2O + atoms_CO2 + atoms_NH3 + atoms_N2 +
            heavy_HCN;
        const double bound = t_7 + atoms_C2H2 + atoms_NO;
        const double hydrogen_0 = atoms_CH4 + atoms_CO + atoms_CO2 + heavy_HCN + atoms_C2H2 * 2.0;
        const double hydrogen_1 = atoms_NH3 + atoms_N2 * 2.0 + heavy_HCN + atoms_NO;
        const double hydrogen_2 = atoms_CO + atoms_H2O + atoms_CO2 * 2.0 + atoms_NO;
        const double rows_0_0 = heavy_CH4 + heavy_CO + heavy_CO2 + heavy_HCN + heavy_C2H2 * 4.0;
        const double rows_0_2 = heavy_CO + heavy_CO2 * 2.0;
        const double rows_0_3 = (double)(0.5f * response[i]) * hydrogen_0;
        const double rows_0_4 = totals[i] - (heavy_CH4 + heavy_CO + heavy_CO2 + heavy_HCN +
            heavy_C2H2 * 2.0);
        const double rows_1_1 = heavy_NH3_2 + heavy_N2 * 4.0 + heavy_HCN + heavy_NO;
        const double rows_1_3 = (double)(0.5f * response[i]) * hydrogen_1;
        const double rows_1_4 = totals_2[i] - (heavy_NH3_2 + heavy_N2 * 2.0 + heavy_HCN + heavy_NO);
        const double rows_2_0 = heavy_CO + heavy_CO2 * 2.0;
        const double rows_2_2 = heavy_CO + heavy_H2O + heavy_CO2 * 4.0 + heavy_NO;
        const double rows_2_3 = (double)(0.5f * response[i]) * hydrogen_2;
        const double rows_2_4 = totals_3[i] - (heavy_CO + heavy_H2O + heavy_CO2 * 2.0 + heavy_NO);
        const double t_8 = atoms_CH4 * (double)self_held_CH4[i] +
            atoms_H2O * (double)self_held_H2O[i];
        const double t_9 = t_8 + atoms_NH3 * (double)self_held_NH3[i] + heavy_HCN +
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
        const double rows_0_1 = heavy_HCN * each;
        const double rows_0_2_2 = rows_0_2 * each;
        const double rows_0_3_2 = rows_0_3 * each;
        const double rows_0_4_2 = rows_0_4 * each;
        const double rows_1_1_3 = rows_1_1_2 - heavy_HCN * rows_0_1;
        const double rows_1_2 = heavy_NO - heavy_HCN * rows_0_2_2;
        const double rows_1_3_2 = rows_1_3 - heavy_HCN * rows_0_3_2;
        const double rows_1_4_2 = rows_1_4 - heavy_HCN * rows_0_4_2;
        const double rows_2_1 = heavy_NO - rows_2_0 * rows_0_1;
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
        const double t_12 = heavy_CH4 + heavy_CO + heavy_H2O + heavy_CO2 + heavy_NH3_2 + heavy_N2 +
            heavy_HCN;
        const double particles = 0.5 * pool + constants_data[4] + (t_12 + heavy_C2H2 + heavy_NO);
        shifts[4][i] = response[i] * (rki_log2_f32((float)particles) - gas_nodes[13][i]);
    }
}

RKI_STAGE void RKI_NAME(restore_stage_3)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, int *any_found_2, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        double amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f64(y[0/*CH4*/][i], y[1/*CO*/][i], y[2/*H2O*/][i], y[3/*CO2*/][i],
            y[4/*NH3*/][i], y[5/*N2*/][i], y[6/*HCN*/][i], y[7/*C2H2*/][i], y[9/*NO*/][i],
            totals[i], totals_2[i], totals_3[i], &amount, &amount_2, &amount_3, &amount_4,
            &amount_5, &amount_6, &amount_7, &amount_8, &amount_9);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        const double t = rki_absolute_f64(totals[i] - (amount + amount_2 + amount_4 + amount_7 +
            amount_8 * 2.0));
        const double t_2 = rki_absolute_f64(totals_2[i] - (amount_5 + amount_6 * 2.0 + amount_7 +
            amount_9));
        const double t_3 = rki_max_f64(t - 4e-15 * rki_absolute_f64(totals[i]),
            t_2 - 4e-15 * rki_absolute_f64(totals_2[i]));
        const double t_4 = rki_absolute_f64(totals_3[i] - (amount_2 + amount_3 + amount_4 * 2.0 +
            amount_9));
        found |= rki_max_f64(t_3, t_4 - 4e-15 * rki_absolute_f64(totals_3[i])) > 0.0;
    }
    *any_found_2 = found;
}

RKI_STAGE void RKI_NAME(restore_stage_4)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, int cells) {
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
        const double t = rki_absolute_f64(totals[i] - (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0));
        const double t_2 = rki_absolute_f64(totals_2[i] - (y_NH3 + y_N2 * 2.0 + y_HCN +
            y_NO)) - 4e-15 * rki_absolute_f64(totals_2[i]);
        const double t_3 = rki_absolute_f64(totals_3[i] - (y_CO + y_H2O + y_CO2 * 2.0 +
            y_NO)) - 4e-15 * rki_absolute_f64(totals_3[i]);
        const double t_4 = rki_max_f64(rki_max_f64(t - 4e-15 * rki_absolute_f64(totals[i]), t_2),
            t_3);
        const int is_off = t_4 > 0.0;
        double amount, amount_2, amount_3, amount_4, amount_5, amount_6, amount_7, amount_8,
            amount_9;
        rki_conserve_f64(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, y_HCN, y_C2H2, y_NO, totals[i],
            totals_2[i], totals_3[i], &amount, &amount_2, &amount_3, &amount_4, &amount_5,
            &amount_6, &amount_7, &amount_8, &amount_9);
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

RKI_STAGE void RKI_NAME(fit_stage_2)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, int cells) {
    RKI_EACH_CELL {
        const double y_CO = y[1/*CO*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_NO = y[9/*NO*/][i];
        const double t = totals[i] - (y[0/*CH4*/][i] + y_CO + y_CO2 + y_HCN +
            y[7/*C2H2*/][i] * 2.0);
        const double t_2 = rki_absolute_f64(totals_2[i] - (y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0 +
            y_HCN + y_NO));
        const double t_3 = rki_max_f64(rki_absolute_f64(t) - 4e-15 * rki_absolute_f64(totals[i]),
            t_2 - 4e-15 * rki_absolute_f64(totals_2[i]));
        const double t_4 = rki_absolute_f64(totals_3[i] - (y_CO + y[2/*H2O*/][i] + y_CO2 * 2.0 +
            y_NO));
        const int is_off = rki_max_f64(t_3, t_4 - 4e-15 * rki_absolute_f64(totals_3[i])) > 0.0;
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO_2 = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2_2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN_2 = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double y_NO_2 = y[9/*NO*/][i];
        const double shares_0 = rki_min_f64(1.0, totals[i] / (y_CH4 + y_CO_2 + y_CO2_2 + y_HCN_2 +
            y_C2H2 * 2.0 + 1e-37));
        const double shares_1 = rki_min_f64(1.0, totals_2[i] / (y_NH3 + y_N2 * 2.0 + y_HCN_2 +
            y_NO_2 + 1e-37));
        const double shares_2 = rki_min_f64(1.0, totals_3[i] / (y_CO_2 + y_H2O + y_CO2_2 * 2.0 +
            y_NO_2 + 1e-37));
        const double y_CH4_2 = y_CH4 * shares_0;
        const double y_CO_3 = y_CO_2 * rki_min_f64(shares_0, shares_2);
        const double y_H2O_2 = y_H2O * shares_2;
        const double y_CO2_3 = y_CO2_2 * rki_min_f64(shares_0, shares_2);
        const double y_NH3_2 = y_NH3 * shares_1;
        const double y_N2_2 = y_N2 * shares_1;
        const double y_HCN_3 = y_HCN_2 * rki_min_f64(shares_0, shares_1);
        const double y_C2H2_2 = y_C2H2 * shares_0;
        const double y_NO_3 = y_NO_2 * rki_min_f64(shares_1, shares_2);
        const double left = totals[i] - (y_CH4_2 + y_CO_3 + y_CO2_3 + y_HCN_3 + y_C2H2_2 * 2.0);
        const double amount = rki_max_f64(y_CH4_2 + left, 0.0);
        const double left_2 = totals_2[i] - (y_NH3_2 + y_N2_2 * 2.0 + y_HCN_3 + y_NO_3);
        const double amount_2 = rki_max_f64(y_NH3_2 + left_2, 0.0);
        const double left_3 = totals_3[i] - (y_CO_3 + y_H2O_2 + y_CO2_3 * 2.0 + y_NO_3);
        const double amount_3 = rki_max_f64(y_H2O_2 + left_3, 0.0);
        y[0/*CH4*/][i] = rki_where_f64(is_off, amount, y_CH4);
        y[1/*CO*/][i] = rki_where_f64(is_off, y_CO_3, y_CO_2);
        y[2/*H2O*/][i] = rki_where_f64(is_off, amount_3, y_H2O);
        y[3/*CO2*/][i] = rki_where_f64(is_off, y_CO2_3, y_CO2_2);
        y[4/*NH3*/][i] = rki_where_f64(is_off, amount_2, y_NH3);
        y[5/*N2*/][i] = rki_where_f64(is_off, y_N2_2, y_N2);
        y[6/*HCN*/][i] = rki_where_f64(is_off, y_HCN_3, y_HCN_2);
        y[7/*C2H2*/][i] = rki_where_f64(is_off, y_C2H2_2, y_C2H2);
        y[9/*NO*/][i] = rki_where_f64(is_off, y_NO_3, y_NO_2);
    }
}

RKI_STAGE void RKI_NAME(settle_stage_5)(double y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2,
    const double *constants_data, float gas_nodes[][RKI_LANES], float *state_a, float *state_b,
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
        y[8/*H*/][i] = balance;
        const float shift = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = gas_nodes[11/*N*/][i] + self_log_particles - (gas_nodes[4/*NH3*/][i] +
            self_log_particles + shift);
        state_a[i] = (float)pool;
        state_b[i] = rki_fine_exp2_f32(t_3);
    }
}

RKI_STAGE void RKI_NAME(resolve_any_burst_stage_2)(double *y, float *atoms_at, float *state_a,
    float *hydrogen_balance_at, float *state_b, float *hydrogen_other_at, float *state_c,
    float *hydrogen_rate_at, float *decay_at, float dt, int *any_found_3, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float atoms = (float)y[i];
        atoms_at[i] = atoms;
        const float old_state_a = state_a[i];
        hydrogen_balance_at[i] = old_state_a;
        const float old_state_b = state_b[i];
        hydrogen_other_at[i] = old_state_b;
        const float old_state_c = state_c[i];
        hydrogen_rate_at[i] = old_state_c;
        const float decay = old_state_c * (atoms + old_state_b);
        decay_at[i] = decay;
        const int is_steep = (atoms > 16.0f * old_state_a) & (decay * dt > 2.0f);
        found |= is_steep & (atoms > 1e-11f);
    }
    *any_found_3 = found;
}

RKI_STAGE void RKI_NAME(attempt_stage_4)(double y[][RKI_LANES], double *y_CH4_at, double *y_CO_at,
    double *y_H2O_at, double *y_CO2_at, double *y_NH3_at, double *y_N2_at, double *y_HCN_at,
    double *y_C2H2_at, double *y_NO_at, double *y_H_at, float *state_a, float *left_at,
    float *state_b, float *length_at, float given, float *seconds_at, float *y_CH4_at_2,
    float *y_CO_at_2, float *y_H2O_at_2, float *y_CO2_at_2, float *y_NH3_at_2, float *y_N2_at_2,
    float *y_HCN_at_2, float *y_C2H2_at_2, float *y_NO_at_2, float *narrow_H_at, int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        y_CH4_at[i] = y_CH4;
        const double y_CO = y[1/*CO*/][i];
        y_CO_at[i] = y_CO;
        const double y_H2O = y[2/*H2O*/][i];
        y_H2O_at[i] = y_H2O;
        const double y_CO2 = y[3/*CO2*/][i];
        y_CO2_at[i] = y_CO2;
        const double y_NH3 = y[4/*NH3*/][i];
        y_NH3_at[i] = y_NH3;
        const double y_N2 = y[5/*N2*/][i];
        y_N2_at[i] = y_N2;
        const double y_HCN = y[6/*HCN*/][i];
        y_HCN_at[i] = y_HCN;
        const double y_C2H2 = y[7/*C2H2*/][i];
        y_C2H2_at[i] = y_C2H2;
        const double y_NO = y[9/*NO*/][i];
        y_NO_at[i] = y_NO;
        const double y_H = y[8/*H*/][i];
        y_H_at[i] = y_H;
        const float old_state_a = state_a[i];
        left_at[i] = old_state_a;
        const float old_state_b = state_b[i];
        length_at[i] = old_state_b;
        const float seconds = old_state_b * given;
        seconds_at[i] = seconds;
        const float y_CH4_2 = (float)y_CH4;
        y_CH4_at_2[i] = y_CH4_2;
        const float y_CO_2 = (float)y_CO;
        y_CO_at_2[i] = y_CO_2;
        const float y_H2O_2 = (float)y_H2O;
        y_H2O_at_2[i] = y_H2O_2;
        const float y_CO2_2 = (float)y_CO2;
        y_CO2_at_2[i] = y_CO2_2;
        const float y_NH3_2 = (float)y_NH3;
        y_NH3_at_2[i] = y_NH3_2;
        const float y_N2_2 = (float)y_N2;
        y_N2_at_2[i] = y_N2_2;
        const float y_HCN_2 = (float)y_HCN;
        y_HCN_at_2[i] = y_HCN_2;
        const float y_C2H2_2 = (float)y_C2H2;
        y_C2H2_at_2[i] = y_C2H2_2;
        const float y_NO_2 = (float)y_NO;
        y_NO_at_2[i] = y_NO_2;
        const float narrow_H = (float)y_H;
        narrow_H_at[i] = narrow_H;
    }
}

RKI_STAGE void RKI_NAME(attempt_stage_5)(double *y_CH4, float *moved_CH4, double y[][RKI_LANES],
    double *y_CO, float *moved_CO, double *y_H2O, float *moved_H2O, double *y_CO2,
    float *moved_CO2, float *moved_NH3, float *moved_N, double *y_NH3, double *y_N2,
    float *moved_N2, double *y_HCN, float *moved_HCN, double *y_C2H2, float *moved_C2H2,
    double *y_NO, float *moved_NO, float *trust, float *seconds, float *hydrogen_balance,
    float *hydrogen_other, float *hydrogen_rate, double *y_H, float *pool, float *moved_H,
    float *left, double *totals, double *totals_2, double *totals_3, int *is_off_at,
    int *any_is_off, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double y_CH4_2 = rki_max_f64(y_CH4[i] * 0.001, y_CH4[i] + (double)moved_CH4[i]);
        y[0/*CH4*/][i] = y_CH4_2;
        const double y_CO_2 = rki_max_f64(y_CO[i] * 0.001, y_CO[i] + (double)moved_CO[i]);
        y[1/*CO*/][i] = y_CO_2;
        const double y_H2O_2 = rki_max_f64(y_H2O[i] * 0.001, y_H2O[i] + (double)moved_H2O[i]);
        y[2/*H2O*/][i] = y_H2O_2;
        const double y_CO2_2 = rki_max_f64(y_CO2[i] * 0.001, y_CO2[i] + (double)moved_CO2[i]);
        y[3/*CO2*/][i] = y_CO2_2;
        const float gain = moved_NH3[i] + moved_N[i];
        const double y_NH3_2 = rki_max_f64(y_NH3[i] * 0.001, y_NH3[i] + (double)gain);
        y[4/*NH3*/][i] = y_NH3_2;
        const double y_N2_2 = rki_max_f64(y_N2[i] * 0.001, y_N2[i] + (double)moved_N2[i]);
        y[5/*N2*/][i] = y_N2_2;
        const double y_HCN_2 = rki_max_f64(y_HCN[i] * 0.001, y_HCN[i] + (double)moved_HCN[i]);
        y[6/*HCN*/][i] = y_HCN_2;
        const double y_C2H2_2 = rki_max_f64(y_C2H2[i] * 0.001, y_C2H2[i] + (double)moved_C2H2[i]);
        y[7/*C2H2*/][i] = y_C2H2_2;
        const double y_NO_2 = rki_max_f64(y_NO[i] * 0.001, y_NO[i] + (double)moved_NO[i]);
        y[9/*NO*/][i] = y_NO_2;
        const double atoms = rki_hydrogen_after_f64(hydrogen_balance[i], hydrogen_other[i],
            hydrogen_rate[i], y_H[i], trust[i] * seconds[i]);
        const double t = atoms * rki_max_f64(0.0, 1.0 - atoms / (double)pool[i]) *
            (double)rki_min_f32(rki_max_f32(moved_H[i], -0.9f), 9.0f);
        const double atoms_2 = atoms + t;
        y[8/*H*/][i] = rki_where_f64(trust[i] * left[i] > 0.0f, atoms_2, y_H[i]);
        const double t_2 = rki_absolute_f64(totals[i] - (y_CH4_2 + y_CO_2 + y_CO2_2 + y_HCN_2 +
            y_C2H2_2 * 2.0));
        const double t_3 = rki_absolute_f64(totals_2[i] - (y_NH3_2 + y_N2_2 * 2.0 + y_HCN_2 +
            y_NO_2));
        const double t_4 = rki_max_f64(t_2 - 0.001 * rki_absolute_f64(totals[i]),
            t_3 - 0.001 * rki_absolute_f64(totals_2[i]));
        const double t_5 = rki_absolute_f64(totals_3[i] - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0 +
            y_NO_2));
        const int is_off = rki_max_f64(t_4, t_5 - 0.001 * rki_absolute_f64(totals_3[i])) > 0.0;
        is_off_at[i] = is_off;
        found |= is_off;
    }
    *any_is_off = found;
}

RKI_STAGE void RKI_NAME(fitted_stage_2)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, int *is_off, int cells) {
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
        const double shares_0 = rki_min_f64(1.0, totals[i] / (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0 + 1e-37));
        const double shares_1 = rki_min_f64(1.0, totals_2[i] / (y_NH3 + y_N2 * 2.0 + y_HCN + y_NO +
            1e-37));
        const double shares_2 = rki_min_f64(1.0, totals_3[i] / (y_CO + y_H2O + y_CO2 * 2.0 + y_NO +
            1e-37));
        const double y_CH4_2 = y_CH4 * shares_0;
        const double y_CO_2 = y_CO * rki_min_f64(shares_0, shares_2);
        const double y_H2O_2 = y_H2O * shares_2;
        const double y_CO2_2 = y_CO2 * rki_min_f64(shares_0, shares_2);
        const double y_NH3_2 = y_NH3 * shares_1;
        const double y_N2_2 = y_N2 * shares_1;
        const double y_HCN_2 = y_HCN * rki_min_f64(shares_0, shares_1);
        const double y_C2H2_2 = y_C2H2 * shares_0;
        const double y_NO_2 = y_NO * rki_min_f64(shares_1, shares_2);
        const double left = totals[i] - (y_CH4_2 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2_2 * 2.0);
        const double amount = rki_max_f64(y_CH4_2 + left, 0.0);
        const double left_2 = totals_2[i] - (y_NH3_2 + y_N2_2 * 2.0 + y_HCN_2 + y_NO_2);
        const double amount_2 = rki_max_f64(y_NH3_2 + left_2, 0.0);
        const double left_3 = totals_3[i] - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0 + y_NO_2);
        const double amount_3 = rki_max_f64(y_H2O_2 + left_3, 0.0);
        y[0/*CH4*/][i] = rki_where_f64(is_off[i], amount, y_CH4);
        y[1/*CO*/][i] = rki_where_f64(is_off[i], y_CO_2, y_CO);
        y[2/*H2O*/][i] = rki_where_f64(is_off[i], amount_3, y_H2O);
        y[3/*CO2*/][i] = rki_where_f64(is_off[i], y_CO2_2, y_CO2);
        y[4/*NH3*/][i] = rki_where_f64(is_off[i], amount_2, y_NH3);
        y[5/*N2*/][i] = rki_where_f64(is_off[i], y_N2_2, y_N2);
        y[6/*HCN*/][i] = rki_where_f64(is_off[i], y_HCN_2, y_HCN);
        y[7/*C2H2*/][i] = rki_where_f64(is_off[i], y_C2H2_2, y_C2H2);
        y[9/*NO*/][i] = rki_where_f64(is_off[i], y_NO_2, y_NO);
    }
}

RKI_STAGE void RKI_NAME(powers_stage_2)(double y[][RKI_LANES], double *new_CH4_at,
    double *new_CO_at, double *new_H2O_at, double *new_CO2_at, double *new_NH3_at,
    double *new_N2_at, double *new_HCN_at, double *new_C2H2_at, double *new_NO_at,
    double *new_H_at, float *state, float *log_ratio_at, float given, rki_u32 given_2, float last,
    float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    RKI_EACH_CELL {
        const double new_CH4 = y[0/*CH4*/][i];
        new_CH4_at[i] = new_CH4;
        const double new_CO = y[1/*CO*/][i];
        new_CO_at[i] = new_CO;
        const double new_H2O = y[2/*H2O*/][i];
        new_H2O_at[i] = new_H2O;
        const double new_CO2 = y[3/*CO2*/][i];
        new_CO2_at[i] = new_CO2;
        const double new_NH3 = y[4/*NH3*/][i];
        new_NH3_at[i] = new_NH3;
        const double new_N2 = y[5/*N2*/][i];
        new_N2_at[i] = new_N2;
        const double new_HCN = y[6/*HCN*/][i];
        new_HCN_at[i] = new_HCN;
        const double new_C2H2 = y[7/*C2H2*/][i];
        new_C2H2_at[i] = new_C2H2;
        const double new_NO = y[9/*NO*/][i];
        new_NO_at[i] = new_NO;
        const double new_H = y[8/*H*/][i];
        new_H_at[i] = new_H;
        const float log_ratio = rki_log_ratio_f32(state[i], (float)new_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32(log_ratio, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_2, last,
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

RKI_STAGE void RKI_NAME(step_stage_6)(float bath_powers[][RKI_LANES], float gas_nodes[][RKI_LANES],
    float *log_ratio, float *state, double *y_CH4, double *others_CH4, double given,
    double *new_CH4, double *y_NH3, double *others_NH3, double given_2, double *new_NH3,
    double *y_H2O, double *others_H2O, double given_3, double *new_H2O, float given_4, int given_5,
    double *y_C2H2, double *others_C2H2, double *new_C2H2, double y[][RKI_LANES], double *new_CO,
    double *new_CO2, double *new_N2, double *new_HCN, double *new_NO, double *new_H,
    double *bound_at, int *any_found_5, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float shift = bath_powers[0][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift, 60.0f));
        const float shift_2 = bath_powers[1][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_2, 60.0f));
        const float shift_3 = bath_powers[2][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_3, 60.0f));
        const float shift_4 = bath_powers[3][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_4, 60.0f));
        const float split_NH3 = split + state[i] * (1.0f + split);
        const float shift_5 = bath_powers[4][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float saturation = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_5,
            60.0f)) * (1.0f + split_C2H2);
        const float rate = rki_min_f32(saturation, 1000.0f);
        const double share = (double)split_CH4;
        double parts_CH4_0, parts_CH4_1;
        rki_share_out_f64(new_CH4[i], share, (others_CH4[i] - y_CH4[i] * share) * given,
            &parts_CH4_0, &parts_CH4_1);
        const double share_2 = (double)split_NH3;
        double parts_NH3_0, parts_NH3_1;
        rki_share_out_f64(new_NH3[i], share_2, (others_NH3[i] - y_NH3[i] * share_2) * given_2,
            &parts_NH3_0, &parts_NH3_1);
        const double share_3 = (double)split_H2O;
        double parts_H2O_0, parts_H2O_1;
        rki_share_out_f64(new_H2O[i], share_3, (others_H2O[i] - y_H2O[i] * share_3) * given_3,
            &parts_H2O_0, &parts_H2O_1);
        const double share_4 = (double)split_C2H2;
        const float unexchanged = rki_where_f32(given_5, 0.0f, rki_fine_exp2_f32_2(given_4 * rate));
        double parts_C2H2_0, parts_C2H2_1;
        rki_share_out_f64(new_C2H2[i], share_4, (others_C2H2[i] - y_C2H2[i] * share_4) *
            (double)unexchanged, &parts_C2H2_0, &parts_C2H2_1);
        const double amount = parts_CH4_1 + 2.0 * parts_C2H2_1;
        y[0/*CH4*/][i] = parts_CH4_0;
        y[1/*CO*/][i] = new_CO[i];
        y[2/*H2O*/][i] = parts_H2O_0;
        y[3/*CO2*/][i] = new_CO2[i];
        y[4/*NH3*/][i] = parts_NH3_0;
        y[5/*N2*/][i] = new_N2[i];
        y[6/*HCN*/][i] = new_HCN[i];
        y[7/*C2H2*/][i] = parts_C2H2_0;
        y[9/*NO*/][i] = new_NO[i];
        y[8/*H*/][i] = new_H[i];
        y[10/*C*/][i] = amount;
        y[11/*N*/][i] = parts_NH3_1;
        y[12/*O*/][i] = parts_H2O_1;
        const double bound = parts_CH4_0 * 4.0 + parts_H2O_0 * 2.0 + parts_NH3_0 * 3.0 +
            new_HCN[i] + parts_C2H2_0 * 2.0;
        bound_at[i] = bound;
        found |= bound + new_H[i] > 1.0;
    }
    *any_found_5 = found;
}

RKI_STAGE void RKI_NAME(keep_within_hydrogen_stage_2)(double *bound, double y[][RKI_LANES],
    int cells) {
    RKI_EACH_CELL {
        const double t = rki_max_f64(0.0, bound[i] - 1.0) / rki_max_f64(bound[i] - y[6/*HCN*/][i],
            1e-30);
        const double stripped = rki_min_f64(t, 1.0);
        y[8/*H*/][i] = rki_min_f64(rki_max_f64(0.0, 1.0 - bound[i]), y[8/*H*/][i]);
        const double t_2 = y[10/*C*/][i] + y[0/*CH4*/][i] * stripped;
        y[10/*C*/][i] = t_2;
        y[0/*CH4*/][i] = y[0/*CH4*/][i] - y[0/*CH4*/][i] * stripped;
        y[11/*N*/][i] = y[11/*N*/][i] + y[4/*NH3*/][i] * stripped;
        y[4/*NH3*/][i] = y[4/*NH3*/][i] - y[4/*NH3*/][i] * stripped;
        y[12/*O*/][i] = y[12/*O*/][i] + y[2/*H2O*/][i] * stripped;
        y[2/*H2O*/][i] = y[2/*H2O*/][i] - y[2/*H2O*/][i] * stripped;
        y[10/*C*/][i] = t_2 + y[7/*C2H2*/][i] * stripped * 2.0;
        y[7/*C2H2*/][i] = y[7/*C2H2*/][i] - y[7/*C2H2*/][i] * stripped;
    }
}

RKI_STAGE void RKI_NAME(step_stage_7)(double *y_CH4, double given, int given_2, double *y_CO,
    double given_3, int given_4, double *y_H2O, double given_5, int given_6, double *y_CO2,
    double given_7, int given_8, double *y_NH3, double given_9, int given_10, double *y_N2,
    double given_11, int given_12, double *y_HCN, double given_13, int given_14, double *y_C2H2,
    double given_15, int given_16, double *new_NH3, double *new_NO, int given_17, RKI_ROWS(double,
    x), rki_job *job, double y[][RKI_LANES], double *y_H, double *totals, float *state,
    int given_18, int given_19, double *new_CH4, int given_20, int given_21, int given_22,
    double *new_H2O, int given_23, int given_24, double *new_C2H2, int given_25, int given_26,
    double *y_NO, double *y_C, double *others_NH3, double *others_H2O, double *density,
    double given_27, const double *constants_data, RKI_ROWS(double, out), int cells) {
    int doubtful = 0;
    int inaccurate = 0;
    RKI_EACH_CELL {
        const int found = given_2 & (y_CH4[i] < given);
        const int found_2 = found | (given_4 & (y_CO[i] < given_3));
        const int found_3 = found_2 | (given_6 & (y_H2O[i] < given_5));
        const int found_4 = found_3 | (given_8 & (y_CO2[i] < given_7));
        const int found_5 = found_4 | (given_10 & (y_NH3[i] < given_9));
        const int found_6 = found_5 | (given_12 & (y_N2[i] < given_11));
        const int found_7 = found_6 | (given_14 & (y_HCN[i] < given_13));
        const int doubt = found_7 | (given_16 & (y_C2H2[i] < given_15));
        const int is_busy = new_NO[i] > 0.05 * new_NH3[i] + 1e-09;
        const int doubt_2 = doubt | (given_17 & is_busy);
        const double t = rki_absolute_f64(x[0/*CH4*/][i]) + rki_absolute_f64(x[1/*CO*/][i]) +
            rki_absolute_f64(x[2/*H2O*/][i]);
        const double t_2 = t + rki_absolute_f64(x[3/*CO2*/][i]) +
            rki_absolute_f64(x[4/*NH3*/][i]) + rki_absolute_f64(x[5/*N2*/][i]);
        const double t_3 = t_2 + rki_absolute_f64(x[6/*HCN*/][i]) +
            rki_absolute_f64(x[7/*C2H2*/][i]);
        const double t_4 = t_3 + rki_absolute_f64(x[8/*H*/][i]) + rki_absolute_f64(x[9/*NO*/][i]) +
            rki_absolute_f64(x[10/*C*/][i]);
        const int t_5 = t_4 + rki_absolute_f64(x[11/*N*/][i]) +
            rki_absolute_f64(x[12/*O*/][i]) > 0.0;
        doubtful += doubt_2 & t_5;
        const double after_CH4 = y[0/*CH4*/][i];
        const double after_C2H2 = y[7/*C2H2*/][i];
        const double old = y_CH4[i] + 5e-10;
        const double new_2 = after_CH4 + 5e-10;
        const double atoms = 0.03 * rki_max_f64(y_H[i], y[8/*H*/][i]);
        const int is_seen = after_CH4 > 2.5e-10;
        const int is_rich = rki_max_f64(y_C2H2[i], after_C2H2) > 0.05 * totals[i];
        const int ch4_moved = is_seen & (rki_max_f64(old, new_2) > 4.0 * rki_min_f64(old, new_2));
        const int c2h2_fell = y_C2H2[i] > rki_max_f64(2.0 * after_C2H2, atoms);
        const int ch4_fell = is_seen & (y_CH4[i] > rki_max_f64(100.0 * new_2, atoms));
        const double least = rki_max_f64(0.005 * totals[i], atoms);
        const int c2h2_collapsed = y_C2H2[i] > rki_max_f64(100.0 * after_C2H2, least);
        const int is_off = (((is_rich & (ch4_moved | c2h2_fell)) | ch4_fell) | c2h2_collapsed) |
            (state[i] > 0.0f);
        inaccurate += is_off & given_18;
        const double new_CO = y[1/*CO*/][i];
        const double new_CO2 = y[3/*CO2*/][i];
        const double new_HCN = y[6/*HCN*/][i];
        const double new_H = y[8/*H*/][i];
        const double found_NO = y[9/*NO*/][i];
        const double new_CH4_2 = rki_where_f64(given_19, y[0/*CH4*/][i], new_CH4[i]);
        const double new_NH3_2 = rki_where_f64(given_20, y[4/*NH3*/][i], new_NH3[i]);
        const double new_N = rki_where_f64(given_21, y[11/*N*/][i], 0.0);
        const double found_H2O = rki_where_f64(given_22, y[2/*H2O*/][i], new_H2O[i]);
        const double new_O = rki_where_f64(given_23, y[12/*O*/][i], 0.0);
        const double new_C2H2_2 = rki_where_f64(given_24, y[7/*C2H2*/][i], new_C2H2[i]);
        const double new_C = rki_where_f64(given_25, y[10/*C*/][i], 0.0);
        const double lost = rki_where_f64(given_26, 0.0, found_NO);
        const double new_NO_2 = found_NO - lost;
        const double new_N2 = y[5/*N2*/][i] + 0.5 * lost;
        const double new_H2O_2 = found_H2O + lost;
        const double changes_CH4 = new_CH4_2 - y_CH4[i];
        const double changes_CO = new_CO - y_CO[i];
        const double changes_CO2 = new_CO2 - y_CO2[i];
        const double changes_NH3 = new_NH3_2 - y_NH3[i];
        const double changes_N2 = new_N2 - y_N2[i];
        const double changes_HCN = new_HCN - y_HCN[i];
        const double changes_H = new_H - y_H[i];
        const double changes_NO = new_NO_2 - y_NO[i];
        const double changes_C = new_C - y_C[i];
        const double changes_N = new_N - others_NH3[i];
        const double changes_O = new_O - others_H2O[i];
        const double t_6 = rki_growth_f64_2(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_H, changes_NO, changes_C, changes_N, changes_O);
        const double shrink = 1.0 / (1.0 + t_6 * density[i] * given_27);
        const double unit = density[i] * constants_data[5];
        const double value = rki_updated_f64(x[0/*CH4*/][i], y_CH4[i], new_CH4_2, unit, shrink);
        out[0/*CH4*/][i] = value;
        const double unit_2 = density[i] * constants_data[6];
        const double value_2 = rki_updated_f64(x[1/*CO*/][i], y_CO[i], new_CO, unit_2, shrink);
        out[1/*CO*/][i] = value_2;
        const double unit_3 = density[i] * constants_data[7];
        const double value_3 = rki_updated_f64(x[2/*H2O*/][i], y_H2O[i], new_H2O_2, unit_3, shrink);
        out[2/*H2O*/][i] = value_3;
        const double unit_4 = density[i] * constants_data[8];
        const double value_4 = rki_updated_f64(x[3/*CO2*/][i], y_CO2[i], new_CO2, unit_4, shrink);
        out[3/*CO2*/][i] = value_4;
        const double unit_5 = density[i] * constants_data[9];
        const double value_5 = rki_updated_f64(x[4/*NH3*/][i], y_NH3[i], new_NH3_2, unit_5, shrink);
        out[4/*NH3*/][i] = value_5;
        const double unit_6 = density[i] * constants_data[10];
        const double value_6 = rki_updated_f64(x[5/*N2*/][i], y_N2[i], new_N2, unit_6, shrink);
        out[5/*N2*/][i] = value_6;
        const double unit_7 = density[i] * constants_data[11];
        const double value_7 = rki_updated_f64(x[6/*HCN*/][i], y_HCN[i], new_HCN, unit_7, shrink);
        out[6/*HCN*/][i] = value_7;
        const double unit_8 = density[i] * constants_data[12];
        const double value_8 = rki_updated_f64(x[7/*C2H2*/][i], y_C2H2[i], new_C2H2_2, unit_8,
            shrink);
        out[7/*C2H2*/][i] = value_8;
        const double unit_9 = density[i] * constants_data[13];
        const double value_9 = rki_updated_f64(x[8/*H*/][i], y_H[i], new_H, unit_9, shrink);
        out[8/*H*/][i] = value_9;
        const double unit_10 = density[i] * constants_data[14];
        const double value_10 = rki_updated_f64(x[9/*NO*/][i], y_NO[i], new_NO_2, unit_10, shrink);
        out[9/*NO*/][i] = value_10;
        const double unit_11 = density[i] * constants_data[15];
        const double value_11 = rki_updated_f64(x[10/*C*/][i], y_C[i], new_C, unit_11, shrink);
        out[10/*C*/][i] = value_11;
        const double unit_12 = density[i] * constants_data[16];
        const double value_12 = rki_updated_f64(x[11/*N*/][i], others_NH3[i], new_N, unit_12,
            shrink);
        out[11/*N*/][i] = value_12;
        const double unit_13 = density[i] * constants_data[17];
        const double value_13 = rki_updated_f64(x[12/*O*/][i], others_H2O[i], new_O, unit_13,
            shrink);
        out[12/*O*/][i] = value_13;
    }
    job->counts[RKI_DOUBTFUL] += doubtful;
    job->counts[RKI_INACCURATE] += inaccurate;
}

RKI_STAGE void RKI_NAME(in_air_stage_10)(const double *T, const double *P, int has_work,
    RKI_ROWS(double, out), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) & (rki_view_f64(P[i]) -
            1ull < 9218868437227405311ull);
        const int is_new = t & has_work;
        out[0][i] = rki_where_f64(is_new, out[0][i], kept[0][i]);
        out[1][i] = rki_where_f64(is_new, out[1][i], kept[1][i]);
        out[2][i] = rki_where_f64(is_new, out[2][i], kept[2][i]);
        out[3][i] = rki_where_f64(is_new, out[3][i], kept[3][i]);
        out[4][i] = rki_where_f64(is_new, out[4][i], kept[4][i]);
        out[5][i] = rki_where_f64(is_new, out[5][i], kept[5][i]);
        out[6][i] = rki_where_f64(is_new, out[6][i], kept[6][i]);
        out[7][i] = rki_where_f64(is_new, out[7][i], kept[7][i]);
        out[8][i] = rki_where_f64(is_new, out[8][i], kept[8][i]);
        out[9][i] = rki_where_f64(is_new, out[9][i], kept[9][i]);
        out[10][i] = rki_where_f64(is_new, out[10][i], kept[10][i]);
        out[11][i] = rki_where_f64(is_new, out[11][i], kept[11][i]);
        out[12][i] = rki_where_f64(is_new, out[12][i], kept[12][i]);
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_table_step_f32)(RKI_PARAMETERS(float, float, float)) {
    const float *const nodes_data = RKI_SECTION(float, 6);
    RKI_ALIGNED float air[2][RKI_LANES], kept[6][RKI_LANES], weights[3][RKI_LANES],
        nodes[16][RKI_LANES], root_2[RKI_LANES], root_3[RKI_LANES], root_4[RKI_LANES],
        root_5[RKI_LANES], root_6[RKI_LANES], root_7[RKI_LANES], root_8[RKI_LANES],
        root_9[RKI_LANES], root_10[RKI_LANES], root_11[RKI_LANES], root_12[RKI_LANES],
        root_13[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int has_work = dt > 0.0f;
    int any_is_rare;
    int any_found;
    RKI_NAME(in_air_stage)(T, P, air[0], air[1], has_work, &any_is_rare, x, &any_found, cells);
    if (any_found) {
        RKI_NAME(count_negative_stage)(x, job, cells);
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_3)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        RKI_NAME(in_air_stage_2)(x, kept, cells);
    }
    const int pressures = table->rki_sections[6].shape[0];
    const int temperatures = table->rki_sections[6].shape[1];
    const int strides_1 = 16 * temperatures;
    const int far_2 = 16 + strides_1;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, far_2, cells, job);
    const float v = rki_max_f32(dt, 1e-37f);
    const float v_2 = rki_sqrt_f32(v);
    const float v_3 = rki_sqrt_f32(v_2);
    const float v_4 = rki_sqrt_f32(v_3);
    const float root = rki_sqrt_f32(v_4);
    const float unit = rki_where_f32(dt >= 1e+30f, 0.0f, 1.0f / root);
    RKI_NAME(fields_stage)(nodes, unit, root_2, root_3, root_4, root_5, root_6, root_7, root_8,
        root_9, root_10, root_11, root_12, root_13, cells);
    RKI_NAME(step_stage)(root_9, x, root_3, out, root_10, root_4, root_8, root_2, root_12, root_6,
        root_13, root_7, root_11, root_5, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, cells);
    if (any_is_rare) {
        RKI_NAME(in_air_stage_3)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_step_f32)(RKI_PARAMETERS(float, float, float)) {
    const float *const constants32_data = RKI_SECTION(float, 1);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const gas_nodes_data = RKI_SECTION(float, 3);
    const float *const rate_nodes_data = RKI_SECTION(float, 4);
    const float *const bath_powers_data = RKI_SECTION(float, 5);
    const float *const rate_powers_data = RKI_SECTION(float, 6);
    const float *const closure_data = RKI_SECTION(float, 7);
    RKI_ALIGNED float air[2][RKI_LANES], kept[13][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES],
        place_0[RKI_LANES], place_1[RKI_LANES], weights[3][RKI_LANES], gas_nodes[28][RKI_LANES],
        density[RKI_LANES], y_H[RKI_LANES], y_NO[RKI_LANES], y_C[RKI_LANES], others_NH3[RKI_LANES],
        others_H2O[RKI_LANES], y_CH4[RKI_LANES], y_CO[RKI_LANES], y_H2O[RKI_LANES],
        y_CO2[RKI_LANES], y_NH3[RKI_LANES], y_N2[RKI_LANES], y_HCN[RKI_LANES], y_C2H2[RKI_LANES],
        log_ratio[RKI_LANES], weights_2[4][RKI_LANES], bath_powers[16][RKI_LANES],
        others_CH4[RKI_LANES], others_C2H2[RKI_LANES], totals_0[RKI_LANES], totals_1[RKI_LANES],
        totals_2[RKI_LANES], y[13][RKI_LANES], state[9][RKI_LANES], self_held_CH4[RKI_LANES],
        self_held_H2O[RKI_LANES], self_held_NH3[RKI_LANES], self_held_C2H2[RKI_LANES],
        response[RKI_LANES], shifts[5][RKI_LANES], atoms[RKI_LANES], hydrogen_balance[RKI_LANES],
        hydrogen_other[RKI_LANES], hydrogen_rate[RKI_LANES], decay[RKI_LANES], y_CH4_2[RKI_LANES],
        y_CO_2[RKI_LANES], y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES], y_NH3_2[RKI_LANES],
        y_N2_2[RKI_LANES], y_HCN_2[RKI_LANES], y_C2H2_2[RKI_LANES], y_NO_2[RKI_LANES],
        narrow_H[RKI_LANES], left[RKI_LANES], length[RKI_LANES], seconds[RKI_LANES],
        log_ratio_2[RKI_LANES], weights_3[3][RKI_LANES], rate_nodes[48][RKI_LANES],
        weights_0[RKI_LANES], weights_1[RKI_LANES], weights_2_2[RKI_LANES], weights_3_2[RKI_LANES],
        weights_4[4][RKI_LANES], bath_powers_2[16][RKI_LANES], weights_5[4][RKI_LANES],
        rate_powers[48][RKI_LANES], pool[RKI_LANES], hydrogen_balance_2[RKI_LANES],
        hydrogen_other_2[RKI_LANES], hydrogen_rate_2[RKI_LANES], trust[RKI_LANES],
        moved_CO2[RKI_LANES], moved_N2[RKI_LANES], moved_NO[RKI_LANES], moved_C2H2[RKI_LANES],
        moved_HCN[RKI_LANES], moved_N[RKI_LANES], moved_CO[RKI_LANES], moved_H[RKI_LANES],
        moved_CH4[RKI_LANES], moved_NH3[RKI_LANES], moved_H2O[RKI_LANES], rest[RKI_LANES],
        new_CH4[RKI_LANES], new_CO[RKI_LANES], new_H2O[RKI_LANES], new_CO2[RKI_LANES],
        new_NH3[RKI_LANES], new_N2[RKI_LANES], new_HCN[RKI_LANES], new_C2H2[RKI_LANES],
        new_NO[RKI_LANES], new_H[RKI_LANES], log_ratio_3[RKI_LANES], weights_6[4][RKI_LANES],
        bath_powers_3[16][RKI_LANES], bound[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES], offsets_3[2][RKI_LANES],
        offsets_0[RKI_LANES], offsets_1[RKI_LANES], offsets_2_2[RKI_LANES],
        offsets_4[3][RKI_LANES], offsets_5[3][RKI_LANES], is_off[RKI_LANES], goes_on[1][RKI_LANES],
        offsets_6[3][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30f;
    const int has_work = dt > 0.0f;
    int any_is_rare;
    int any_found;
    RKI_NAME(count_negative_stage_2)(T, P, air[0], air[1], has_work, &any_is_rare, x, &any_found,
        cells);
    if (any_found) {
        RKI_NAME(count_negative_stage_3)(x, job, cells);
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_3)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        RKI_NAME(in_air_stage_4)(x, kept, cells);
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
    const float dt_2 = rki_min_f32(dt, 1e+30f);
    const float t_2 = closure_data[0] * constants32_data[1] + closure_data[1] * constants32_data[2];
    const float amount = t_2 + closure_data[2] * constants32_data[3];
    const float whole_CH4 = rki_where_f32(table->rki_slot[0] >= 0, 0.0f, amount);
    const float t_3 = closure_data[3] * constants32_data[1] + closure_data[4] * constants32_data[2];
    const float amount_2 = t_3 + closure_data[5] * constants32_data[3];
    const float whole_CO = rki_where_f32(table->rki_slot[1] >= 0, 0.0f, amount_2);
    const float t_4 = closure_data[6] * constants32_data[1] + closure_data[7] * constants32_data[2];
    const float amount_3 = t_4 + closure_data[8] * constants32_data[3];
    const float whole_H2O = rki_where_f32(table->rki_slot[2] >= 0, 0.0f, amount_3);
    const float t_5 = closure_data[9] * constants32_data[1] + closure_data[10] *
        constants32_data[2];
    const float amount_4 = t_5 + closure_data[11] * constants32_data[3];
    const float whole_CO2 = rki_where_f32(table->rki_slot[3] >= 0, 0.0f, amount_4);
    const float t_6 = closure_data[12] * constants32_data[1] +
        closure_data[13] * constants32_data[2];
    const float amount_5 = t_6 + closure_data[14] * constants32_data[3];
    const float whole_NH3 = rki_where_f32(table->rki_slot[4] >= 0, 0.0f, amount_5);
    const float t_7 = closure_data[15] * constants32_data[1] +
        closure_data[16] * constants32_data[2];
    const float amount_6 = t_7 + closure_data[17] * constants32_data[3];
    const float whole_N2 = rki_where_f32(table->rki_slot[5] >= 0, 0.0f, amount_6);
    const float t_8 = closure_data[18] * constants32_data[1] +
        closure_data[19] * constants32_data[2];
    const float amount_7 = t_8 + closure_data[20] * constants32_data[3];
    const float whole_HCN = rki_where_f32(table->rki_slot[6] >= 0, 0.0f, amount_7);
    const float t_9 = closure_data[21] * constants32_data[1] +
        closure_data[22] * constants32_data[2];
    const float amount_8 = t_9 + closure_data[23] * constants32_data[3];
    const float whole_C2H2 = rki_where_f32(table->rki_slot[7] >= 0, 0.0f, amount_8);
    const float particles = 0.5f + constants32_data[4];
    const float t_10 = rki_growth_f32(whole_CH4, whole_CO, whole_CO2, whole_NH3, whole_N2,
        whole_HCN);
    const float particles_2 = particles + t_10;
    const int lengths_0 = table->rki_sections[5].shape[1];
    const float last = (float)(cube_data[0] - 1) * 0.999999f;
    const int a = 16 * lengths_0;
    const int strides_2 = a * cube_data[1];
    const int far_3 = 16 + a + strides_2;
    RKI_NAME(amounts_stage)(x, constants32_data, closure_data, table->rki_slot[0] >= 0,
        table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, table->rki_slot[3] >= 0,
        table->rki_slot[4] >= 0, table->rki_slot[5] >= 0, table->rki_slot[6] >= 0,
        table->rki_slot[7] >= 0, 1.0f / particles_2, constants32_data[0] > 0.0f, density, y_H,
        y_NO, y_C, others_NH3, others_H2O, whole_CH4, y_CH4, whole_CO, y_CO, whole_H2O, y_H2O,
        whole_CO2, y_CO2, whole_NH3, y_NH3, whole_N2, y_N2, whole_HCN, y_HCN, whole_C2H2, y_C2H2,
        log_ratio, (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, place_0,
        place_1, a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2], weights_2[0],
        weights_2[1], weights_2[2], weights_2[3], cells);
    RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_2, weights_2, bath_powers, far_3, cells,
        job);
    RKI_NAME(begin_stage)(bath_powers, gas_nodes, log_ratio, dt_2, dt_2 + 0.001f, y_CH4, y_C2H2,
        y_C, others_CH4, others_C2H2, y_H2O, others_H2O, y_NH3, others_NH3, y_CO, y_CO2, y_HCN,
        totals_0, y_N2, y_NO, totals_1, totals_2, y, y_H, constants32_data, state, cells);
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
        RKI_NAME(settle_stage_3)(y, self_held_CH4, self_held_H2O, self_held_NH3, self_held_C2H2,
            constants32_data, gas_nodes, state[5/*POOL*/], state[4/*ACTIVITY*/], cells);
    }
    if (!t) {
        int any_found_3;
        RKI_NAME(resolve_any_burst_stage)(y[8/*H*/], atoms, state[6/*BALANCE*/], hydrogen_balance,
            state[7/*OTHER*/], hydrogen_other, state[8/*RATE*/], hydrogen_rate, decay, dt_2,
            &any_found_3, cells);
        if (any_found_3) {
            const float dt_3 = dt_2 + 1e-30f;
            RKI_NAME(first_length_stage)(hydrogen_balance, hydrogen_other, hydrogen_rate, atoms,
                dt_2, decay, dt_3, state[1/*NEXT*/], cells);
        }
        RKI_ORDER(order, cells);
        RKI_ROLLED for (int turn_3 = 0; turn_3 < 256; turn_3++) {
            RKI_NAME(attempt_stage)(y, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2, y_N2_2, y_HCN_2,
                y_C2H2_2, y_NO_2, narrow_H, state[0/*LEFT*/], left, state[1/*NEXT*/], length, dt_2,
                seconds, cells);
            const int pressures_2 = table->rki_sections[4].shape[0];
            const int temperatures_2 = table->rki_sections[4].shape[1];
            const int strides_1_2 = 48 * temperatures_2;
            const int far_4 = 48 + strides_1_2;
            RKI_NAME(fields_at_stage_2)(state[6/*BALANCE*/], state[7/*OTHER*/], state[8/*RATE*/],
                state[5/*POOL*/], seconds, narrow_H, log_ratio_2, T_2, P_2, temperatures_2,
                pressures_2, strides_1_2, offsets_3[0], offsets_3[1], weights_3[0], weights_3[1],
                weights_3[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_3, weights_3, rate_nodes, far_4,
                cells, job);
            const int lengths_0_2 = table->rki_sections[5].shape[1];
            const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_2 = 16 * lengths_0_2;
            const int strides_2_2 = a_2 * cube_data[1];
            const int far_5 = 16 + a_2 + strides_2_2;
            RKI_NAME(interpolate_stage_2)(log_ratio_2, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_2), last_2, place_0, place_1, a_2, strides_2_2, offsets_0,
                offsets_1, offsets_2_2, weights_0, weights_1, weights_2_2, weights_3_2,
                offsets_4[0], offsets_4[1], offsets_4[2], weights_4[0], weights_4[1], weights_4[2],
                weights_4[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_4, weights_4, bath_powers_2,
                far_5, cells, job);
            RKI_NAME(interpolate_stage_3)(offsets_0, offsets_1, offsets_2_2, offsets_5[0],
                offsets_5[1], offsets_5[2], weights_0, weights_5[0], weights_1, weights_5[1],
                weights_2_2, weights_5[2], weights_3_2, weights_5[3], cells);
            RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_5, weights_5, rate_powers,
                far_5 * 3, cells, job);
            RKI_NAME(attempt_stage_2)(bath_powers_2, gas_nodes, log_ratio_2, y_CH4_2, y_H2O_2,
                y_NH3_2, y_HCN_2, y_C2H2_2, pool, constants32_data, y_CO_2, y_CO2_2, y_N2_2,
                y_NO_2, seconds, narrow_H, rate_powers, rate_nodes, hydrogen_balance_2,
                hydrogen_other_2, hydrogen_rate_2, left, length, state, trust, moved_CO2, moved_N2,
                moved_NO, moved_C2H2, moved_HCN, moved_N, moved_CO, moved_H, moved_CH4, moved_NH3,
                moved_H2O, rest, 1000.0f / rki_max_f32(dt_2, 1.0f), cells);
            int any_is_off;
            RKI_NAME(attempt_stage_3)(y_CH4_2, moved_CH4, y, y_CO_2, moved_CO, y_H2O_2, moved_H2O,
                y_CO2_2, moved_CO2, moved_NH3, moved_N, y_NH3_2, y_N2_2, moved_N2, y_HCN_2,
                moved_HCN, y_C2H2_2, moved_C2H2, y_NO_2, moved_NO, trust, seconds,
                hydrogen_balance_2, hydrogen_other_2, hydrogen_rate_2, narrow_H, pool, moved_H,
                left, totals_0, totals_1, totals_2, is_off, &any_is_off, cells);
            if (any_is_off) {
                RKI_NAME(fitted_stage)(y, totals_0, totals_1, totals_2, is_off, cells);
            }
            RKI_NAME(step_stage_2)(rest, goes_on[0], cells);
            if (!RKI_REGROUP(order, goes_on[0], cells)) break;
            RKI_SWAP(order, y[0], 13);
            RKI_SWAP(order, state[0], 9);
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
        RKI_SWAP(order, state[0], 9);
        RKI_SWAP(order, gas_nodes[0], 28);
        RKI_SWAP(order, T_2, 1);
        RKI_SWAP(order, P_2, 1);
        RKI_SWAP(order, place_0, 1);
        RKI_SWAP(order, place_1, 1);
        RKI_SWAP(order, totals_0, 1);
        RKI_SWAP(order, totals_1, 1);
        RKI_SWAP(order, totals_2, 1);
        int any_found_4;
        RKI_NAME(restore_stage)(y, totals_0, totals_1, totals_2, &any_found_4, cells);
        if (any_found_4) {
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
        new_C2H2, new_NO, new_H, state[5/*POOL*/], log_ratio_3,
        (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_3), last_3, place_0, place_1,
        a_3, strides_2_3, offsets_6[0], offsets_6[1], offsets_6[2], weights_6[0], weights_6[1],
        weights_6[2], weights_6[3], cells);
    RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_6, weights_6, bath_powers_3, far_6, cells,
        job);
    const float unexchanged = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2(dt_2 * (-1.442695f) *
        1000.0f));
    const float unexchanged_2 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2(dt_2 * (-1.442695f) *
        1000.0f));
    const float unexchanged_3 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2(dt_2 * (-1.442695f) *
        1000.0f));
    int any_found_5;
    RKI_NAME(step_stage_3)(bath_powers_3, gas_nodes, log_ratio_3, state[4/*ACTIVITY*/], y_CH4,
        others_CH4, unexchanged, new_CH4, y_NH3, others_NH3, unexchanged_2, new_NH3, y_H2O,
        others_H2O, unexchanged_3, new_H2O, dt_2 * (-1.442695f), t, y_C2H2, others_C2H2, new_C2H2,
        y, new_CO, new_CO2, new_N2, new_HCN, new_NO, new_H, bound, &any_found_5, cells);
    if (any_found_5) {
        RKI_NAME(keep_within_hydrogen_stage)(bound, y, cells);
    }
    const float t_11 = rki_absolute_f32(closure_data[0]) * constants32_data[1] +
        rki_absolute_f32(closure_data[1]) * constants32_data[2];
    const float t_12 = 0.01f * (t_11 + rki_absolute_f32(closure_data[2]) * constants32_data[3]);
    const float t_13 = rki_absolute_f32(closure_data[3]) * constants32_data[1] +
        rki_absolute_f32(closure_data[4]) * constants32_data[2];
    const float t_14 = 0.01f * (t_13 + rki_absolute_f32(closure_data[5]) * constants32_data[3]);
    const float t_15 = rki_absolute_f32(closure_data[6]) * constants32_data[1] +
        rki_absolute_f32(closure_data[7]) * constants32_data[2];
    const float t_16 = 0.01f * (t_15 + rki_absolute_f32(closure_data[8]) * constants32_data[3]);
    const float t_17 = rki_absolute_f32(closure_data[9]) * constants32_data[1] +
        rki_absolute_f32(closure_data[10]) * constants32_data[2];
    const float t_18 = 0.01f * (t_17 + rki_absolute_f32(closure_data[11]) * constants32_data[3]);
    const float t_19 = rki_absolute_f32(closure_data[12]) * constants32_data[1] +
        rki_absolute_f32(closure_data[13]) * constants32_data[2];
    const float t_20 = 0.01f * (t_19 + rki_absolute_f32(closure_data[14]) * constants32_data[3]);
    const float t_21 = rki_absolute_f32(closure_data[15]) * constants32_data[1] +
        rki_absolute_f32(closure_data[16]) * constants32_data[2];
    const float t_22 = 0.01f * (t_21 + rki_absolute_f32(closure_data[17]) * constants32_data[3]);
    const float t_23 = rki_absolute_f32(closure_data[18]) * constants32_data[1] +
        rki_absolute_f32(closure_data[19]) * constants32_data[2];
    const float t_24 = 0.01f * (t_23 + rki_absolute_f32(closure_data[20]) * constants32_data[3]);
    const float t_25 = rki_absolute_f32(closure_data[21]) * constants32_data[1] +
        rki_absolute_f32(closure_data[22]) * constants32_data[2];
    const float t_26 = 0.01f * (t_25 + rki_absolute_f32(closure_data[23]) * constants32_data[3]);
    RKI_NAME(step_stage_4)(y_CH4, t_12, !(table->rki_slot[0] >= 0), y_CO, t_14,
        !(table->rki_slot[1] >= 0), y_H2O, t_16, !(table->rki_slot[2] >= 0), y_CO2, t_18,
        !(table->rki_slot[3] >= 0), y_NH3, t_20, !(table->rki_slot[4] >= 0), y_N2, t_22,
        !(table->rki_slot[5] >= 0), y_HCN, t_24, !(table->rki_slot[6] >= 0), y_C2H2, t_26,
        !(table->rki_slot[7] >= 0), new_NH3, new_NO, !(table->rki_slot[9] >= 0), x, job, y, y_H,
        totals_0, state[3/*FORCED*/], !t, table->rki_slot[10] >= 0, new_CH4,
        table->rki_slot[11] >= 0, table->rki_slot[11] >= 0, table->rki_slot[12] >= 0, new_H2O,
        table->rki_slot[12] >= 0, table->rki_slot[10] >= 0, new_C2H2, table->rki_slot[10] >= 0,
        table->rki_slot[9] >= 0, y_NO, y_C, others_NH3, others_H2O, density,
        1.0f - constants32_data[0], constants32_data, out, cells);
    if (any_is_rare) {
        RKI_NAME(in_air_stage_5)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(step_f32)(RKI_PARAMETERS(float, float, float)) {
    if (rki_is(table, RK_TSAI2018, RK_TABLE))
        RKI_NAME(tsai2018_table_step_f32)(table, operation, x, out, T, P, dt, cells, job);
    if (rki_is(table, RK_COUPLED, RK_TABLE))
        RKI_NAME(coupled_table_step_f32)(table, operation, x, out, T, P, dt, cells, job);
}

RKI_KERNEL void RKI_NAME(tsai2018_table_step_f64)(RKI_PARAMETERS(double, double, double)) {
    const float *const nodes_data = RKI_SECTION(float, 6);
    RKI_ALIGNED float air[2][RKI_LANES], weights[3][RKI_LANES], nodes[16][RKI_LANES],
        root[RKI_LANES], root_2[RKI_LANES], root_3[RKI_LANES], root_4[RKI_LANES],
        root_5[RKI_LANES], root_6[RKI_LANES], root_7[RKI_LANES], root_8[RKI_LANES],
        root_9[RKI_LANES], root_10[RKI_LANES], root_11[RKI_LANES], root_12[RKI_LANES];
    RKI_ALIGNED double kept[6][RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int has_work = dt > 0.0;
    int any_is_rare;
    int any_found;
    RKI_NAME(in_air_stage_6)(T, P, air[0], air[1], has_work, &any_is_rare, x, &any_found, cells);
    if (any_found) {
        RKI_NAME(count_negative_stage_4)(x, job, cells);
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_4)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        RKI_NAME(in_air_stage_7)(x, kept, cells);
    }
    const int pressures = table->rki_sections[6].shape[0];
    const int temperatures = table->rki_sections[6].shape[1];
    const int strides_1 = 16 * temperatures;
    const int far_2 = 16 + strides_1;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, far_2, cells, job);
    const double dt_2 = rki_where_f64(dt >= 1e+30, 1e+200, dt);
    RKI_NAME(fields_stage_2)(nodes, root, root_2, root_3, root_4, root_5, root_6, root_7, root_8,
        root_9, root_10, root_11, root_12, cells);
    RKI_NAME(step_stage_5)(root_8, x, root_2, dt_2, out, root_9, root_3, root_7, root, root_11,
        root_5, root_12, root_6, root_10, root_4, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0,
        cells);
    if (any_is_rare) {
        RKI_NAME(in_air_stage_8)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_step_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const constants_data = RKI_SECTION(double, 0);
    const float *const constants32_data = RKI_SECTION(float, 1);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const gas_nodes_data = RKI_SECTION(float, 3);
    const float *const rate_nodes_data = RKI_SECTION(float, 4);
    const float *const bath_powers_data = RKI_SECTION(float, 5);
    const float *const rate_powers_data = RKI_SECTION(float, 6);
    const float *const closure_data = RKI_SECTION(float, 7);
    RKI_ALIGNED float air[2][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES], place_0[RKI_LANES],
        place_1[RKI_LANES], weights[3][RKI_LANES], gas_nodes[28][RKI_LANES], log_ratio[RKI_LANES],
        weights_2[4][RKI_LANES], bath_powers[16][RKI_LANES], state[9][RKI_LANES],
        self_held_CH4[RKI_LANES], self_held_H2O[RKI_LANES], self_held_NH3[RKI_LANES],
        self_held_C2H2[RKI_LANES], response[RKI_LANES], shifts[5][RKI_LANES], atoms[RKI_LANES],
        hydrogen_balance[RKI_LANES], hydrogen_other[RKI_LANES], hydrogen_rate[RKI_LANES],
        decay[RKI_LANES], left[RKI_LANES], length[RKI_LANES], seconds[RKI_LANES],
        y_CH4_3[RKI_LANES], y_CO_3[RKI_LANES], y_H2O_3[RKI_LANES], y_CO2_3[RKI_LANES],
        y_NH3_3[RKI_LANES], y_N2_3[RKI_LANES], y_HCN_3[RKI_LANES], y_C2H2_3[RKI_LANES],
        y_NO_3[RKI_LANES], narrow_H[RKI_LANES], log_ratio_2[RKI_LANES], weights_3[3][RKI_LANES],
        rate_nodes[48][RKI_LANES], weights_0[RKI_LANES], weights_1[RKI_LANES],
        weights_2_2[RKI_LANES], weights_3_2[RKI_LANES], weights_4[4][RKI_LANES],
        bath_powers_2[16][RKI_LANES], weights_5[4][RKI_LANES], rate_powers[48][RKI_LANES],
        pool[RKI_LANES], hydrogen_balance_2[RKI_LANES], hydrogen_other_2[RKI_LANES],
        hydrogen_rate_2[RKI_LANES], trust[RKI_LANES], moved_CO2[RKI_LANES], moved_N2[RKI_LANES],
        moved_NO[RKI_LANES], moved_C2H2[RKI_LANES], moved_HCN[RKI_LANES], moved_N[RKI_LANES],
        moved_CO[RKI_LANES], moved_H[RKI_LANES], moved_CH4[RKI_LANES], moved_NH3[RKI_LANES],
        moved_H2O[RKI_LANES], rest[RKI_LANES], log_ratio_3[RKI_LANES], weights_6[4][RKI_LANES],
        bath_powers_3[16][RKI_LANES];
    RKI_ALIGNED double kept[13][RKI_LANES], density[RKI_LANES], y_H[RKI_LANES], y_NO[RKI_LANES],
        y_C[RKI_LANES], others_NH3[RKI_LANES], others_H2O[RKI_LANES], y_CH4[RKI_LANES],
        y_CO[RKI_LANES], y_H2O[RKI_LANES], y_CO2[RKI_LANES], y_NH3[RKI_LANES], y_N2[RKI_LANES],
        y_HCN[RKI_LANES], y_C2H2[RKI_LANES], others_CH4[RKI_LANES], others_C2H2[RKI_LANES],
        totals_0[RKI_LANES], totals_1[RKI_LANES], totals_2[RKI_LANES], y[13][RKI_LANES],
        y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES], y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES],
        y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES], y_HCN_2[RKI_LANES], y_C2H2_2[RKI_LANES],
        y_NO_2[RKI_LANES], y_H_2[RKI_LANES], new_CH4[RKI_LANES], new_CO[RKI_LANES],
        new_H2O[RKI_LANES], new_CO2[RKI_LANES], new_NH3[RKI_LANES], new_N2[RKI_LANES],
        new_HCN[RKI_LANES], new_C2H2[RKI_LANES], new_NO[RKI_LANES], new_H[RKI_LANES],
        bound[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES], offsets_3[2][RKI_LANES],
        offsets_0[RKI_LANES], offsets_1[RKI_LANES], offsets_2_2[RKI_LANES],
        offsets_4[3][RKI_LANES], offsets_5[3][RKI_LANES], is_off[RKI_LANES], goes_on[1][RKI_LANES],
        offsets_6[3][RKI_LANES];
    RKI_ANY_UNUSED;
    const int t = dt >= 1e+30;
    const int has_work = dt > 0.0;
    int any_is_rare;
    int any_found;
    RKI_NAME(count_negative_stage_5)(T, P, air[0], air[1], has_work, &any_is_rare, x, &any_found,
        cells);
    if (any_found) {
        RKI_NAME(count_negative_stage_6)(x, job, cells);
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_4)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        RKI_NAME(in_air_stage_9)(x, kept, cells);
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
    const double dt_2 = rki_min_f64(dt, 1e+30);
    const float dt_3 = (float)dt_2;
    const double t_2 = (double)closure_data[0] * constants_data[1] +
        (double)closure_data[1] * constants_data[2];
    const double amount = t_2 + (double)closure_data[2] * constants_data[3];
    const double whole_CH4 = rki_where_f64(table->rki_slot[0] >= 0, 0.0, amount);
    const double t_3 = (double)closure_data[3] * constants_data[1] +
        (double)closure_data[4] * constants_data[2];
    const double amount_2 = t_3 + (double)closure_data[5] * constants_data[3];
    const double whole_CO = rki_where_f64(table->rki_slot[1] >= 0, 0.0, amount_2);
    const double t_4 = (double)closure_data[6] * constants_data[1] +
        (double)closure_data[7] * constants_data[2];
    const double amount_3 = t_4 + (double)closure_data[8] * constants_data[3];
    const double whole_H2O = rki_where_f64(table->rki_slot[2] >= 0, 0.0, amount_3);
    const double t_5 = (double)closure_data[9] * constants_data[1] +
        (double)closure_data[10] * constants_data[2];
    const double amount_4 = t_5 + (double)closure_data[11] * constants_data[3];
    const double whole_CO2 = rki_where_f64(table->rki_slot[3] >= 0, 0.0, amount_4);
    const double t_6 = (double)closure_data[12] * constants_data[1] +
        (double)closure_data[13] * constants_data[2];
    const double amount_5 = t_6 + (double)closure_data[14] * constants_data[3];
    const double whole_NH3 = rki_where_f64(table->rki_slot[4] >= 0, 0.0, amount_5);
    const double t_7 = (double)closure_data[15] * constants_data[1] +
        (double)closure_data[16] * constants_data[2];
    const double amount_6 = t_7 + (double)closure_data[17] * constants_data[3];
    const double whole_N2 = rki_where_f64(table->rki_slot[5] >= 0, 0.0, amount_6);
    const double t_8 = (double)closure_data[18] * constants_data[1] +
        (double)closure_data[19] * constants_data[2];
    const double amount_7 = t_8 + (double)closure_data[20] * constants_data[3];
    const double whole_HCN = rki_where_f64(table->rki_slot[6] >= 0, 0.0, amount_7);
    const double t_9 = (double)closure_data[21] * constants_data[1] +
        (double)closure_data[22] * constants_data[2];
    const double amount_8 = t_9 + (double)closure_data[23] * constants_data[3];
    const double whole_C2H2 = rki_where_f64(table->rki_slot[7] >= 0, 0.0, amount_8);
    const double particles = 0.5 + constants_data[4];
    const double t_10 = rki_growth_f64(whole_CH4, whole_CO, whole_CO2, whole_NH3, whole_N2,
        whole_HCN);
    const double particles_2 = particles + t_10;
    const int lengths_0 = table->rki_sections[5].shape[1];
    const float last = (float)(cube_data[0] - 1) * 0.999999f;
    const int a = 16 * lengths_0;
    const int strides_2 = a * cube_data[1];
    const int far_3 = 16 + a + strides_2;
    RKI_NAME(amounts_stage_2)(x, constants_data, (double)closure_data[0], (double)closure_data[1],
        (double)closure_data[2], table->rki_slot[0] >= 0, (double)closure_data[3],
        (double)closure_data[4], (double)closure_data[5], table->rki_slot[1] >= 0,
        (double)closure_data[6], (double)closure_data[7], (double)closure_data[8],
        table->rki_slot[2] >= 0, (double)closure_data[9], (double)closure_data[10],
        (double)closure_data[11], table->rki_slot[3] >= 0, (double)closure_data[12],
        (double)closure_data[13], (double)closure_data[14], table->rki_slot[4] >= 0,
        (double)closure_data[15], (double)closure_data[16], (double)closure_data[17],
        table->rki_slot[5] >= 0, (double)closure_data[18], (double)closure_data[19],
        (double)closure_data[20], table->rki_slot[6] >= 0, (double)closure_data[21],
        (double)closure_data[22], (double)closure_data[23], table->rki_slot[7] >= 0,
        1.0 / particles_2, constants_data[0] > 0.0, density, y_H, y_NO, y_C, others_NH3,
        others_H2O, whole_CH4, y_CH4, whole_CO, y_CO, whole_H2O, y_H2O, whole_CO2, y_CO2,
        whole_NH3, y_NH3, whole_N2, y_N2, whole_HCN, y_HCN, whole_C2H2, y_C2H2, log_ratio,
        (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, place_0, place_1, a,
        strides_2, offsets_2[0], offsets_2[1], offsets_2[2], weights_2[0], weights_2[1],
        weights_2[2], weights_2[3], cells);
    RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_2, weights_2, bath_powers, far_3, cells,
        job);
    RKI_NAME(begin_stage_2)(bath_powers, gas_nodes, log_ratio, dt_3, dt_3 + 0.001f, y_CH4, y_C2H2,
        y_C, others_CH4, others_C2H2, y_H2O, others_H2O, y_NH3, others_NH3, y_CO, y_CO2, y_HCN,
        totals_0, y_N2, y_NO, totals_1, totals_2, y, y_H, constants32_data, state, cells);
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
            RKI_NAME(fit_stage_2)(y, totals_0, totals_1, totals_2, cells);
        }
        RKI_NAME(settle_stage_5)(y, self_held_CH4, self_held_H2O, self_held_NH3, self_held_C2H2,
            constants_data, gas_nodes, state[5/*POOL*/], state[4/*ACTIVITY*/], cells);
    }
    if (!t) {
        const float dt_4 = (float)dt_2;
        int any_found_3;
        RKI_NAME(resolve_any_burst_stage_2)(y[8/*H*/], atoms, state[6/*BALANCE*/],
            hydrogen_balance, state[7/*OTHER*/], hydrogen_other, state[8/*RATE*/], hydrogen_rate,
            decay, dt_4, &any_found_3, cells);
        if (any_found_3) {
            const float dt_5 = dt_4 + 1e-30f;
            RKI_NAME(first_length_stage)(hydrogen_balance, hydrogen_other, hydrogen_rate, atoms,
                dt_4, decay, dt_5, state[1/*NEXT*/], cells);
        }
        RKI_ORDER(order, cells);
        RKI_ROLLED for (int turn_3 = 0; turn_3 < 256; turn_3++) {
            RKI_NAME(attempt_stage_4)(y, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2, y_N2_2,
                y_HCN_2, y_C2H2_2, y_NO_2, y_H_2, state[0/*LEFT*/], left, state[1/*NEXT*/], length,
                (float)dt_2, seconds, y_CH4_3, y_CO_3, y_H2O_3, y_CO2_3, y_NH3_3, y_N2_3, y_HCN_3,
                y_C2H2_3, y_NO_3, narrow_H, cells);
            const int pressures_2 = table->rki_sections[4].shape[0];
            const int temperatures_2 = table->rki_sections[4].shape[1];
            const int strides_1_2 = 48 * temperatures_2;
            const int far_4 = 48 + strides_1_2;
            RKI_NAME(fields_at_stage_2)(state[6/*BALANCE*/], state[7/*OTHER*/], state[8/*RATE*/],
                state[5/*POOL*/], seconds, narrow_H, log_ratio_2, T_2, P_2, temperatures_2,
                pressures_2, strides_1_2, offsets_3[0], offsets_3[1], weights_3[0], weights_3[1],
                weights_3[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_3, weights_3, rate_nodes, far_4,
                cells, job);
            const int lengths_0_2 = table->rki_sections[5].shape[1];
            const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_2 = 16 * lengths_0_2;
            const int strides_2_2 = a_2 * cube_data[1];
            const int far_5 = 16 + a_2 + strides_2_2;
            RKI_NAME(interpolate_stage_2)(log_ratio_2, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_2), last_2, place_0, place_1, a_2, strides_2_2, offsets_0,
                offsets_1, offsets_2_2, weights_0, weights_1, weights_2_2, weights_3_2,
                offsets_4[0], offsets_4[1], offsets_4[2], weights_4[0], weights_4[1], weights_4[2],
                weights_4[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_4, weights_4, bath_powers_2,
                far_5, cells, job);
            RKI_NAME(interpolate_stage_3)(offsets_0, offsets_1, offsets_2_2, offsets_5[0],
                offsets_5[1], offsets_5[2], weights_0, weights_5[0], weights_1, weights_5[1],
                weights_2_2, weights_5[2], weights_3_2, weights_5[3], cells);
            RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_5, weights_5, rate_powers,
                far_5 * 3, cells, job);
            RKI_NAME(attempt_stage_2)(bath_powers_2, gas_nodes, log_ratio_2, y_CH4_3, y_H2O_3,
                y_NH3_3, y_HCN_3, y_C2H2_3, pool, constants32_data, y_CO_3, y_CO2_3, y_N2_3,
                y_NO_3, seconds, narrow_H, rate_powers, rate_nodes, hydrogen_balance_2,
                hydrogen_other_2, hydrogen_rate_2, left, length, state, trust, moved_CO2, moved_N2,
                moved_NO, moved_C2H2, moved_HCN, moved_N, moved_CO, moved_H, moved_CH4, moved_NH3,
                moved_H2O, rest, 1000.0f / rki_max_f32((float)dt_2, 1.0f), cells);
            int any_is_off;
            RKI_NAME(attempt_stage_5)(y_CH4_2, moved_CH4, y, y_CO_2, moved_CO, y_H2O_2, moved_H2O,
                y_CO2_2, moved_CO2, moved_NH3, moved_N, y_NH3_2, y_N2_2, moved_N2, y_HCN_2,
                moved_HCN, y_C2H2_2, moved_C2H2, y_NO_2, moved_NO, trust, seconds,
                hydrogen_balance_2, hydrogen_other_2, hydrogen_rate_2, y_H_2, pool, moved_H, left,
                totals_0, totals_1, totals_2, is_off, &any_is_off, cells);
            if (any_is_off) {
                RKI_NAME(fitted_stage_2)(y, totals_0, totals_1, totals_2, is_off, cells);
            }
            RKI_NAME(step_stage_2)(rest, goes_on[0], cells);
            if (!RKI_REGROUP(order, goes_on[0], cells)) break;
            RKI_SWAP(order, y[0], 13);
            RKI_SWAP(order, state[0], 9);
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
        RKI_SWAP(order, state[0], 9);
        RKI_SWAP(order, gas_nodes[0], 28);
        RKI_SWAP(order, T_2, 1);
        RKI_SWAP(order, P_2, 1);
        RKI_SWAP(order, place_0, 1);
        RKI_SWAP(order, place_1, 1);
        RKI_SWAP(order, totals_0, 1);
        RKI_SWAP(order, totals_1, 1);
        RKI_SWAP(order, totals_2, 1);
        int any_found_4;
        RKI_NAME(restore_stage_3)(y, totals_0, totals_1, totals_2, &any_found_4, cells);
        if (any_found_4) {
            RKI_ROLLED for (int turn_4 = 0; turn_4 < 3; turn_4++) {
                RKI_NAME(restore_stage_4)(y, totals_0, totals_1, totals_2, cells);
            }
            RKI_NAME(fit_stage_2)(y, totals_0, totals_1, totals_2, cells);
        }
    }
    const int lengths_0_3 = table->rki_sections[5].shape[1];
    const float last_3 = (float)(cube_data[0] - 1) * 0.999999f;
    const int a_3 = 16 * lengths_0_3;
    const int strides_2_3 = a_3 * cube_data[1];
    const int far_6 = 16 + a_3 + strides_2_3;
    RKI_NAME(powers_stage_2)(y, new_CH4, new_CO, new_H2O, new_CO2, new_NH3, new_N2, new_HCN,
        new_C2H2, new_NO, new_H, state[5/*POOL*/], log_ratio_3,
        (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_3), last_3, place_0, place_1,
        a_3, strides_2_3, offsets_6[0], offsets_6[1], offsets_6[2], weights_6[0], weights_6[1],
        weights_6[2], weights_6[3], cells);
    RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_6, weights_6, bath_powers_3, far_6, cells,
        job);
    const float unexchanged = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2((float)dt_2 * (-1.442695f)
        * 1000.0f));
    const float unexchanged_2 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2((float)dt_2 *
        (-1.442695f) * 1000.0f));
    const float unexchanged_3 = rki_where_f32(t, 0.0f, rki_fine_exp2_f32_2((float)dt_2 *
        (-1.442695f) * 1000.0f));
    int any_found_5;
    RKI_NAME(step_stage_6)(bath_powers_3, gas_nodes, log_ratio_3, state[4/*ACTIVITY*/], y_CH4,
        others_CH4, (double)unexchanged, new_CH4, y_NH3, others_NH3, (double)unexchanged_2,
        new_NH3, y_H2O, others_H2O, (double)unexchanged_3, new_H2O, (float)dt_2 * (-1.442695f), t,
        y_C2H2, others_C2H2, new_C2H2, y, new_CO, new_CO2, new_N2, new_HCN, new_NO, new_H, bound,
        &any_found_5, cells);
    if (any_found_5) {
        RKI_NAME(keep_within_hydrogen_stage_2)(bound, y, cells);
    }
    const double t_11 = rki_absolute_f64((double)closure_data[0]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[1]) * constants_data[2];
    const double t_12 = 0.01 * (t_11 + rki_absolute_f64((double)closure_data[2]) *
        constants_data[3]);
    const double t_13 = rki_absolute_f64((double)closure_data[3]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[4]) * constants_data[2];
    const double t_14 = 0.01 * (t_13 + rki_absolute_f64((double)closure_data[5]) *
        constants_data[3]);
    const double t_15 = rki_absolute_f64((double)closure_data[6]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[7]) * constants_data[2];
    const double t_16 = 0.01 * (t_15 + rki_absolute_f64((double)closure_data[8]) *
        constants_data[3]);
    const double t_17 = rki_absolute_f64((double)closure_data[9]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[10]) * constants_data[2];
    const double t_18 = 0.01 * (t_17 + rki_absolute_f64((double)closure_data[11]) *
        constants_data[3]);
    const double t_19 = rki_absolute_f64((double)closure_data[12]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[13]) * constants_data[2];
    const double t_20 = 0.01 * (t_19 + rki_absolute_f64((double)closure_data[14]) *
        constants_data[3]);
    const double t_21 = rki_absolute_f64((double)closure_data[15]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[16]) * constants_data[2];
    const double t_22 = 0.01 * (t_21 + rki_absolute_f64((double)closure_data[17]) *
        constants_data[3]);
    const double t_23 = rki_absolute_f64((double)closure_data[18]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[19]) * constants_data[2];
    const double t_24 = 0.01 * (t_23 + rki_absolute_f64((double)closure_data[20]) *
        constants_data[3]);
    const double t_25 = rki_absolute_f64((double)closure_data[21]) * constants_data[1] +
        rki_absolute_f64((double)closure_data[22]) * constants_data[2];
    const double t_26 = 0.01 * (t_25 + rki_absolute_f64((double)closure_data[23]) *
        constants_data[3]);
    RKI_NAME(step_stage_7)(y_CH4, t_12, !(table->rki_slot[0] >= 0), y_CO, t_14,
        !(table->rki_slot[1] >= 0), y_H2O, t_16, !(table->rki_slot[2] >= 0), y_CO2, t_18,
        !(table->rki_slot[3] >= 0), y_NH3, t_20, !(table->rki_slot[4] >= 0), y_N2, t_22,
        !(table->rki_slot[5] >= 0), y_HCN, t_24, !(table->rki_slot[6] >= 0), y_C2H2, t_26,
        !(table->rki_slot[7] >= 0), new_NH3, new_NO, !(table->rki_slot[9] >= 0), x, job, y, y_H,
        totals_0, state[3/*FORCED*/], !t, table->rki_slot[10] >= 0, new_CH4,
        table->rki_slot[11] >= 0, table->rki_slot[11] >= 0, table->rki_slot[12] >= 0, new_H2O,
        table->rki_slot[12] >= 0, table->rki_slot[10] >= 0, new_C2H2, table->rki_slot[10] >= 0,
        table->rki_slot[9] >= 0, y_NO, y_C, others_NH3, others_H2O, density,
        1.0 - constants_data[0], constants_data, out, cells);
    if (any_is_rare) {
        RKI_NAME(in_air_stage_10)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(step_f64)(RKI_PARAMETERS(double, double, double)) {
    if (rki_is(table, RK_TSAI2018, RK_TABLE))
        RKI_NAME(tsai2018_table_step_f64)(table, operation, x, out, T, P, dt, cells, job);
    if (rki_is(table, RK_COUPLED, RK_TABLE))
        RKI_NAME(coupled_table_step_f64)(table, operation, x, out, T, P, dt, cells, job);
}
