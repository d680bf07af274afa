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

RKI_STAGE void RKI_NAME(guarded_stage)(const float *T, const float *P, float *air_a, float *air_b,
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
        const float old_T_2 = T[i];
        const float old_P_2 = P[i];
        const float t = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(old_T_2, 200.0f),
            6000.0f), 6000.0f);
        const int is_outside = (old_T_2 < 200.0f) | (old_T_2 > 6000.0f);
        const float t_2 = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(old_P_2, 0.001f),
            1e+09f), 1e+09f);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001f)) | (old_P_2 > 1e+09f);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        air_a[i] = t;
        air_b[i] = t_2;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(guarded_stage_2)(RKI_ROWS(float, x), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = x[0/*CH4*/][i];
        kept[1/*CO*/][i] = x[1/*CO*/][i];
        kept[2/*H2O*/][i] = x[2/*H2O*/][i];
        kept[3/*CO2*/][i] = x[3/*CO2*/][i];
        kept[4/*NH3*/][i] = x[4/*NH3*/][i];
        kept[5/*N2*/][i] = x[5/*N2*/][i];
    }
}

RKI_STAGE void RKI_NAME(interpolate_stage)(float *air_a, float *air_b, int temperatures,
    int pressures, int strides_1, int *offsets_a, int *offsets_b, float *weights_a,
    float *weights_b, float *weights_c, int cells) {
    RKI_EACH_CELL {
        float place_0, place_1;
        rki_places_f32(air_a[i], air_b[i], temperatures, pressures, &place_0, &place_1);
        int offset, offset_2;
        float weight, weight_2, weight_3;
        rki_simplex_f32(place_0, place_1, strides_1, &offset, &offset_2, &weight, &weight_2,
            &weight_3);
        offsets_a[i] = offset;
        offsets_b[i] = offset_2;
        weights_a[i] = weight;
        weights_b[i] = weight_2;
        weights_c[i] = weight_3;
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
        const float tau_CH4_2 = rki_min_f32(tau_CH4, 181.01933f);
        const float tau_CO_2 = rki_min_f32(tau_CO, 181.01933f);
        const float tau_H2O_2 = rki_min_f32(tau_H2O, 181.01933f);
        const float tau_CO2_2 = rki_min_f32(tau_CO2, 181.01933f);
        const float tau_NH3_2 = rki_min_f32(tau_NH3, 181.01933f);
        const float tau_N2_2 = rki_min_f32(tau_N2, 181.01933f);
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
        const float root_10 = rki_fourth_power_f32(tau_CO2_2);
        root_at_10[i] = root_10;
        const float root_11 = rki_fourth_power_f32(tau_NH3_2);
        root_at_11[i] = root_11;
        const float root_12 = rki_fourth_power_f32(tau_N2_2);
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

RKI_STAGE void RKI_NAME(guarded_stage_3)(const float *T, const float *P, int has_work,
    RKI_ROWS(float, out), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const int is_new = t & has_work;
        out[0/*CH4*/][i] = rki_where_f32(is_new, out[0/*CH4*/][i], kept[0/*CH4*/][i]);
        out[1/*CO*/][i] = rki_where_f32(is_new, out[1/*CO*/][i], kept[1/*CO*/][i]);
        out[2/*H2O*/][i] = rki_where_f32(is_new, out[2/*H2O*/][i], kept[2/*H2O*/][i]);
        out[3/*CO2*/][i] = rki_where_f32(is_new, out[3/*CO2*/][i], kept[3/*CO2*/][i]);
        out[4/*NH3*/][i] = rki_where_f32(is_new, out[4/*NH3*/][i], kept[4/*NH3*/][i]);
        out[5/*N2*/][i] = rki_where_f32(is_new, out[5/*N2*/][i], kept[5/*N2*/][i]);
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

RKI_STAGE void RKI_NAME(guarded_stage_4)(RKI_ROWS(float, x), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = x[0/*CH4*/][i];
        kept[1/*CO*/][i] = x[1/*CO*/][i];
        kept[2/*H2O*/][i] = x[2/*H2O*/][i];
        kept[3/*CO2*/][i] = x[3/*CO2*/][i];
        kept[4/*NH3*/][i] = x[4/*NH3*/][i];
        kept[5/*N2*/][i] = x[5/*N2*/][i];
        kept[6/*HCN*/][i] = x[6/*HCN*/][i];
        kept[7/*C2H2*/][i] = x[7/*C2H2*/][i];
        kept[8/*H*/][i] = x[8/*H*/][i];
        kept[9/*NO*/][i] = x[9/*NO*/][i];
        kept[10/*C*/][i] = x[10/*C*/][i];
        kept[11/*N*/][i] = x[11/*N*/][i];
        kept[12/*O*/][i] = x[12/*O*/][i];
    }
}

RKI_STAGE void RKI_NAME(interpolate_stage_2)(float *air_a, float *T_at, float *air_b, float *P_at,
    int temperatures, int pressures, int strides_1, int *offsets_a, int *offsets_b,
    float *weights_a, float *weights_b, float *weights_c, int cells) {
    RKI_EACH_CELL {
        const float old_air_a = air_a[i];
        T_at[i] = old_air_a;
        const float old_air_b = air_b[i];
        P_at[i] = old_air_b;
        float place_0, place_1;
        rki_places_f32(old_air_a, old_air_b, temperatures, pressures, &place_0, &place_1);
        int offset, offset_2;
        float weight, weight_2, weight_3;
        rki_simplex_f32_2(place_0, place_1, strides_1, &offset, &offset_2, &weight, &weight_2,
            &weight_3);
        offsets_a[i] = offset;
        offsets_b[i] = offset_2;
        weights_a[i] = weight;
        weights_b[i] = weight_2;
        weights_c[i] = weight_3;
    }
}

RKI_STAGE void RKI_NAME(given_stage)(RKI_ROWS(float, x), const float *constants32_data,
    float given, int given_2, float *density_at, float y[][RKI_LANES], int cells) {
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
        const float amount = given_3 * particles;
        const float amount_2 = given_4 * particles;
        const float amount_3 = given_5 * particles;
        const float amount_4 = given_6 * particles;
        const float amount_5 = given_7 * particles;
        const float amount_6 = given_8 * particles;
        const float amount_7 = given_9 * particles;
        const float amount_8 = given_10 * particles;
        const float amount_9 = given_11 * particles;
        const float amount_10 = given_12 * particles;
        const float amount_11 = given_13 * particles;
        const float amount_12 = given_14 * particles;
        const float amount_13 = given_15 * particles;
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[8/*H*/][i] = amount_9;
        y[9/*NO*/][i] = amount_10;
        y[10/*C*/][i] = amount_11;
        y[11/*N*/][i] = amount_12;
        y[12/*O*/][i] = amount_13;
    }
}

RKI_STAGE void RKI_NAME(settle_stage)(float y[][RKI_LANES], float *totals_at, float *totals_at_2,
    float *totals_at_3, float nodes[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i] + y[10/*C*/][i];
        const float totals_0 = y_CH4 + y[1/*CO*/][i] + y[3/*CO2*/][i] + y[6/*HCN*/][i] +
            y[7/*C2H2*/][i] * 2.0f;
        totals_at[i] = totals_0;
        const float y_NH3 = y[4/*NH3*/][i] + y[11/*N*/][i];
        const float totals_1 = y_NH3 + y[5/*N2*/][i] * 2.0f + y[6/*HCN*/][i] + y[9/*NO*/][i];
        totals_at_2[i] = totals_1;
        const float y_H2O = y[2/*H2O*/][i] + y[12/*O*/][i];
        const float totals_2 = y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] * 2.0f + y[9/*NO*/][i];
        totals_at_3[i] = totals_2;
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

RKI_STAGE void RKI_NAME(tabulate_stage)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, int cells) {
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
    }
}

RKI_STAGE void RKI_NAME(settle_stage_2)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, float *nodes_a, float *nodes_b, float *nodes_c, float *nodes_d, int cells) {
    RKI_EACH_CELL {
        const float held_0 = y[0/*CH4*/][i] + y[1/*CO*/][i] + y[3/*CO2*/][i] + y[6/*HCN*/][i] +
            y[7/*C2H2*/][i] * 2.0f;
        const float held_1 = y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0f + y[6/*HCN*/][i] + y[9/*NO*/][i];
        const float held_2 = y[1/*CO*/][i] + y[2/*H2O*/][i] + y[3/*CO2*/][i] * 2.0f + y[9/*NO*/][i];
        const float fit = rki_min_f32(rki_min_f32(totals[i] / held_0, totals_2[i] / held_1),
            totals_3[i] / held_2);
        const float t = y[0/*CH4*/][i] * fit;
        y[0/*CH4*/][i] = t;
        y[1/*CO*/][i] = y[1/*CO*/][i] * fit;
        const float t_2 = y[2/*H2O*/][i] * fit;
        y[2/*H2O*/][i] = t_2;
        y[3/*CO2*/][i] = y[3/*CO2*/][i] * fit;
        const float t_3 = y[4/*NH3*/][i] * fit;
        y[4/*NH3*/][i] = t_3;
        y[5/*N2*/][i] = y[5/*N2*/][i] * fit;
        const float t_4 = y[6/*HCN*/][i] * fit;
        y[6/*HCN*/][i] = t_4;
        const float t_5 = y[7/*C2H2*/][i] * fit;
        y[7/*C2H2*/][i] = t_5;
        y[9/*NO*/][i] = y[9/*NO*/][i] * fit;
        const float rest = totals[i] - held_0 * fit;
        const float t_6 = t + rki_where_f32(rest > totals[i] * 1e-06f, rest, 0.0f);
        y[0/*CH4*/][i] = t_6;
        const float rest_2 = totals_2[i] - held_1 * fit;
        const float t_7 = t_3 + rki_where_f32(rest_2 > totals_2[i] * 1e-06f, rest_2, 0.0f);
        y[4/*NH3*/][i] = t_7;
        const float rest_3 = totals_3[i] - held_2 * fit;
        const float t_8 = t_2 + rki_where_f32(rest_3 > totals_3[i] * 1e-06f, rest_3, 0.0f);
        y[2/*H2O*/][i] = t_8;
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes_a[i], 100.0f));
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes_b[i], 100.0f));
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes_c[i], 100.0f));
        float y_2, y_3;
        rki_share_out_f32(t_6, split, &y_2, &y_3);
        y[0/*CH4*/][i] = y_2;
        y[10/*C*/][i] = y_3;
        float y_4, y_5;
        rki_share_out_f32(t_7, split_2, &y_4, &y_5);
        y[4/*NH3*/][i] = y_4;
        y[11/*N*/][i] = y_5;
        float y_6, y_7;
        rki_share_out_f32(t_8, split_3, &y_6, &y_7);
        y[2/*H2O*/][i] = y_6;
        y[12/*O*/][i] = y_7;
        float unused, y_8;
        rki_balanced_hydrogen_f32(y_2, y_6, y_4, t_4, t_5, rki_fine_exp2_f32(nodes_d[i]), &unused,
            &y_8);
        y[8/*H*/][i] = y_8;
    }
}

RKI_STAGE void RKI_NAME(step_stage_2)(float nodes[][RKI_LANES], float y[][RKI_LANES],
    const float *constants32_data, float dt, float given, float *excess_at, float *excess_at_2,
    float given_2, rki_u32 given_3, float last, float *T, float *P, int temperatures,
    const int *cube_data, int a, int strides_2, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const float ratio = rki_fine_exp2_f32(nodes[8/*H*/][i]);
        const float families_CH4 = y[0/*CH4*/][i] + y[10/*C*/][i];
        const float families_H2O = y[2/*H2O*/][i] + y[12/*O*/][i];
        float pool, balance;
        rki_balanced_hydrogen_f32(y[0/*CH4*/][i], y[2/*H2O*/][i], y[4/*NH3*/][i], y[6/*HCN*/][i],
            y[7/*C2H2*/][i], ratio, &pool, &balance);
        const float rest = pool * 0.5f + constants32_data[4];
        const float particles = rest + balance * 0.5f;
        const float pull = 1.0f + ratio * balance / (4.0f * particles);
        const float crowding = particles / (rest + rki_min_f32(y[8/*H*/][i], pool) * 0.5f);
        const float own = rki_rough_exp2_f32(nodes[13][i]);
        const float catalysed_0 = rki_rough_exp2_f32(nodes[14][i]);
        const float catalysed_1 = rki_rough_exp2_f32(nodes[15][i]);
        const float catalysed_2 = rki_rough_exp2_f32(nodes[16][i]);
        const float catalysed_3 = rki_rough_exp2_f32(nodes[17][i]);
        const float catalysed_4 = rki_rough_exp2_f32(nodes[18][i]);
        const float t = catalysed_0 * families_CH4 + catalysed_1 * y[1/*CO*/][i] +
            catalysed_2 * families_H2O;
        const float recombination = own + (t + catalysed_3 * y[6/*HCN*/][i] +
            catalysed_4 * y[7/*C2H2*/][i]);
        const float hydrogen_other = ratio * rest * pool / (2.0f * particles * pull);
        const float hydrogen_rate = recombination * pull * crowding * crowding;
        const float start = y[8/*H*/][i];
        const float t_2 = rki_hydrogen_after_f32(balance, hydrogen_other, hydrogen_rate, start, dt);
        y[8/*H*/][i] = t_2;
        const float t_3 = rki_hydrogen_after_f32(balance, hydrogen_other, hydrogen_rate, start,
            given);
        const float halfway = rki_log_ratio_f32(pool, t_3);
        const float excess = rki_excess_of_f32(rki_log_ratio_f32(pool, t_2), nodes[8/*H*/][i]);
        excess_at[i] = excess;
        const float amount = y[0/*CH4*/][i] + y[10/*C*/][i];
        const float amount_2 = y[2/*H2O*/][i] + y[12/*O*/][i];
        const float amount_3 = y[4/*NH3*/][i] + y[11/*N*/][i];
        const float amount_4 = y[1/*CO*/][i];
        const float amount_5 = y[3/*CO2*/][i];
        const float amount_6 = y[5/*N2*/][i];
        const float amount_7 = y[6/*HCN*/][i];
        const float amount_8 = y[7/*C2H2*/][i];
        const float amount_9 = y[9/*NO*/][i];
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_4;
        y[2/*H2O*/][i] = amount_2;
        y[3/*CO2*/][i] = amount_5;
        y[4/*NH3*/][i] = amount_3;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        const float excess_2 = rki_excess_of_f32(halfway, nodes[8/*H*/][i]);
        excess_at_2[i] = excess_2;
        const float value = rki_min_f32(rki_max_f32(halfway, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_2;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_3, last,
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

RKI_STAGE void RKI_NAME(log_coefficients_stage)(float powers[][RKI_LANES], float *excess,
    float nodes[][RKI_LANES], float *split_CH4_at, float *split_NH3_at, float *split_H2O_at,
    float *excess_2, float *tilt_at, float log_time, float *logs_at, float *tilt_at_2,
    float log_dt, float *logs_at_2, float *tilt_at_3, float log_time_2, float *logs_at_3,
    float *tilt_at_4, float log_time_3, float *logs_at_4, float *tilt_at_5, float log_time_4,
    float *logs_at_5, float *tilt_at_6, float *logs_at_6, float *tilt_at_7, float *logs_at_7,
    float *tilt_at_8, float *logs_at_8, float *tilt_at_9, float log_time_5, float *logs_at_9,
    float *tilt_at_10, float log_time_6, float *logs_at_10, float *tilt_at_11, float *logs_at_11,
    float *tilt_at_12, float *logs_at_12, int cells) {
    RKI_EACH_CELL {
        const float shift = powers[21][i] * excess[i];
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(nodes[10][i] + shift, 100.0f));
        split_CH4_at[i] = split_CH4;
        const float shift_2 = powers[22][i] * excess[i];
        const float split_NH3 = rki_rough_exp2_f32(rki_min_f32(nodes[11][i] + shift_2, 100.0f));
        split_NH3_at[i] = split_NH3;
        const float shift_3 = powers[23][i] * excess[i];
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(nodes[12][i] + shift_3, 100.0f));
        split_H2O_at[i] = split_H2O;
        const float consumed = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made = nodes[1/*CO*/][i] + 768.0f - 768.0f;
        const float forward = nodes[19][i] + powers[0][i] * excess_2[i];
        const float tilt = consumed - made + powers[1][i] * excess_2[i];
        tilt_at[i] = tilt;
        const float logs_0_0 = forward + rki_max_f32(tilt, 0.0f) + log_time;
        logs_at[i] = logs_0_0;
        const float consumed_2 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made_2 = nodes[3/*CO2*/][i] + 768.0f - 768.0f;
        const float forward_2 = nodes[20][i] + powers[2][i] * excess_2[i];
        const float tilt_2 = consumed_2 - made_2 + powers[3][i] * excess_2[i];
        tilt_at_2[i] = tilt_2;
        const float logs_1_0 = forward_2 + rki_max_f32(tilt_2, 0.0f) + log_dt;
        logs_at_2[i] = logs_1_0;
        const float consumed_3 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_3 = nodes[5/*N2*/][i] + 768.0f - 768.0f;
        const float forward_3 = nodes[21][i] + powers[4][i] * excess_2[i];
        const float tilt_3 = consumed_3 - made_3 + powers[5][i] * excess_2[i];
        tilt_at_3[i] = tilt_3;
        const float logs_2_0 = forward_3 + rki_max_f32(tilt_3, 0.0f) + log_time_2;
        logs_at_3[i] = logs_2_0;
        const float consumed_4 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_4 = nodes[6/*HCN*/][i] + 768.0f - 768.0f;
        const float forward_4 = nodes[22][i] + powers[6][i] * excess_2[i];
        const float tilt_4 = consumed_4 - made_4 + powers[7][i] * excess_2[i];
        tilt_at_4[i] = tilt_4;
        const float logs_3_0 = forward_4 + rki_max_f32(tilt_4, 0.0f) + log_time_3;
        logs_at_4[i] = logs_3_0;
        const float consumed_5 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_5 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float forward_5 = nodes[23][i] + powers[8][i] * excess_2[i];
        const float tilt_5 = consumed_5 - made_5 + powers[9][i] * excess_2[i];
        tilt_at_5[i] = tilt_5;
        const float logs_4_0 = forward_5 + rki_max_f32(tilt_5, 0.0f) + log_time_4;
        logs_at_5[i] = logs_4_0;
        const float consumed_6 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float made_6 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f;
        const float forward_6 = nodes[24][i] + powers[10][i] * excess_2[i];
        const float tilt_6 = consumed_6 - made_6 + powers[11][i] * excess_2[i];
        tilt_at_6[i] = tilt_6;
        const float logs_5_0 = forward_6 + rki_max_f32(tilt_6, 0.0f) + log_dt;
        logs_at_6[i] = logs_5_0;
        const float consumed_7 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float made_7 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float forward_7 = nodes[25][i] + powers[12][i] * excess_2[i];
        const float tilt_7 = consumed_7 - made_7 + powers[13][i] * excess_2[i];
        tilt_at_7[i] = tilt_7;
        const float logs_6_0 = forward_7 + rki_max_f32(tilt_7, 0.0f) + log_dt;
        logs_at_7[i] = logs_6_0;
        const float consumed_8 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[4/*NH3*/][i] +
            768.0f - 768.0f);
        const float made_8 = nodes[5/*N2*/][i] + 768.0f - 768.0f + (nodes[0/*CH4*/][i] +
            768.0f - 768.0f);
        const float forward_8 = nodes[26][i] + powers[14][i] * excess_2[i];
        const float tilt_8 = consumed_8 - made_8 + powers[15][i] * excess_2[i];
        tilt_at_8[i] = tilt_8;
        const float logs_7_0 = forward_8 + rki_max_f32(tilt_8, 0.0f) + log_dt;
        logs_at_8[i] = logs_7_0;
        const float consumed_9 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float made_9 = nodes[9/*NO*/][i] + 768.0f - 768.0f;
        const float forward_9 = nodes[27][i] + powers[16][i] * excess_2[i];
        const float tilt_9 = consumed_9 - made_9 + powers[17][i] * excess_2[i];
        tilt_at_9[i] = tilt_9;
        const float logs_8_0 = forward_9 + rki_max_f32(tilt_9, 0.0f) + log_time_5;
        logs_at_9[i] = logs_8_0;
        const float consumed_10 = nodes[4/*NH3*/][i] + 768.0f - 768.0f + (nodes[9/*NO*/][i] +
            768.0f - 768.0f);
        const float made_10 = nodes[5/*N2*/][i] + 768.0f - 768.0f + (nodes[2/*H2O*/][i] +
            768.0f - 768.0f);
        const float forward_10 = nodes[28][i] + powers[18][i] * excess_2[i];
        const float tilt_10 = consumed_10 - made_10 + powers[19][i] * excess_2[i];
        tilt_at_10[i] = tilt_10;
        const float logs_9_0 = forward_10 + rki_max_f32(tilt_10, 0.0f) + log_time_6;
        logs_at_10[i] = logs_9_0;
        const float consumed_11 = nodes[1/*CO*/][i] + 768.0f - 768.0f + (nodes[1/*CO*/][i] +
            768.0f - 768.0f);
        const float made_11 = nodes[0/*CH4*/][i] + 768.0f - 768.0f + (nodes[3/*CO2*/][i] +
            768.0f - 768.0f);
        const float forward_11 = nodes[29][i] + powers[20][i] * excess_2[i];
        const float tilt_11 = consumed_11 - made_11 + (powers[3][i] +
            powers[1][i] * (-1.0f)) * excess_2[i];
        tilt_at_11[i] = tilt_11;
        const float logs_10_0 = forward_11 + rki_max_f32(tilt_11, 0.0f) + log_dt;
        logs_at_11[i] = logs_10_0;
        const float log_time_7 = log_dt + rki_min_f32(nodes[31][i] + log_dt, 0.0f);
        const float consumed_12 = nodes[6/*HCN*/][i] + 768.0f - 768.0f + (nodes[6/*HCN*/][i] +
            768.0f - 768.0f);
        const float made_12 = nodes[7/*C2H2*/][i] + 768.0f - 768.0f + (nodes[5/*N2*/][i] +
            768.0f - 768.0f);
        const float tilt_12 = consumed_12 - made_12 + (powers[15][i] + powers[7][i] * (-1.0f) +
            powers[11][i]) * excess_2[i];
        tilt_at_12[i] = tilt_12;
        const float logs_11_0 = nodes[30][i] + rki_max_f32(tilt_12, 0.0f) + log_time_7;
        logs_at_12[i] = logs_11_0;
    }
}

RKI_STAGE void RKI_NAME(step_stage_3)(float *logs, float *tilt, float *k_forward_at,
    float *k_backward_at, float *k_pace_at, int cells) {
    RKI_EACH_CELL {
        float k_forward, k_backward, k_pace;
        rki_scale_f32(logs[i], tilt[i], &k_forward, &k_backward, &k_pace);
        k_forward_at[i] = k_forward;
        k_backward_at[i] = k_backward;
        k_pace_at[i] = k_pace;
    }
}

RKI_STAGE void RKI_NAME(react_stage)(float *y_a, float *y_b, float *y_c, float *k_forward,
    float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const float old_y_a = y_a[i];
        const float old_y_b = y_b[i];
        const float old_y_c = y_c[i];
        const float moved = rki_extent_f32(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b, old_y_c);
        y_a[i] = old_y_a + moved * (-2.0f);
        y_b[i] = old_y_b + moved;
        y_c[i] = old_y_c + moved;
    }
}

RKI_STAGE void RKI_NAME(react_stage_2)(float *y_a, float *y_b, float *y_c, float *k_forward,
    float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const float old_y_a = y_a[i];
        const float old_y_b = y_b[i];
        const float old_y_c = y_c[i];
        const float moved = rki_extent_f32_2(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b, old_y_c);
        y_a[i] = old_y_a + moved * (-1.0f);
        y_b[i] = old_y_b + moved * (-1.0f);
        y_c[i] = old_y_c + moved;
    }
}

RKI_STAGE void RKI_NAME(react_stage_3)(float *y_a, float *y_b, float *y_c, float *y_d,
    float *k_forward, float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const float old_y_a = y_a[i];
        const float old_y_b = y_b[i];
        const float old_y_c = y_c[i];
        const float old_y_d = y_d[i];
        const float moved = rki_extent_f32_3(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b, old_y_c, old_y_d);
        y_a[i] = old_y_a + moved * (-1.0f);
        y_b[i] = old_y_b + moved * (-1.0f);
        y_c[i] = old_y_c + moved;
        y_d[i] = old_y_d + moved;
    }
}

RKI_STAGE void RKI_NAME(react_stage_4)(float *y_a, float *y_b, float *k_forward, float *k_backward,
    float *k_pace, int cells) {
    RKI_EACH_CELL {
        const float old_y_a = y_a[i];
        const float old_y_b = y_b[i];
        const float moved = rki_extent_f32_4(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b);
        y_a[i] = old_y_a + moved * (-2.0f);
        y_b[i] = old_y_b + moved;
    }
}

RKI_STAGE void RKI_NAME(step_stage_4)(float *density, RKI_ROWS(float, x),
    const float *constants32_data, float y[][RKI_LANES], float *split_CH4, float unexchanged,
    float *split_NH3, float *split_H2O, float given_14, RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float particles = 1.0f / density[i];
        const float given = rki_max_f32(0.0f, x[0/*CH4*/][i]) * constants32_data[18];
        const float given_2 = rki_max_f32(0.0f, x[1/*CO*/][i]) * constants32_data[19];
        const float given_3 = rki_max_f32(0.0f, x[2/*H2O*/][i]) * constants32_data[20];
        const float given_4 = rki_max_f32(0.0f, x[3/*CO2*/][i]) * constants32_data[21];
        const float given_5 = rki_max_f32(0.0f, x[4/*NH3*/][i]) * constants32_data[22];
        const float given_6 = rki_max_f32(0.0f, x[5/*N2*/][i]) * constants32_data[23];
        const float given_7 = rki_max_f32(0.0f, x[6/*HCN*/][i]) * constants32_data[24];
        const float given_8 = rki_max_f32(0.0f, x[7/*C2H2*/][i]) * constants32_data[25];
        const float given_9 = rki_max_f32(0.0f, x[8/*H*/][i]) * constants32_data[26];
        const float given_10 = rki_max_f32(0.0f, x[9/*NO*/][i]) * constants32_data[27];
        const float given_11 = rki_max_f32(0.0f, x[10/*C*/][i]) * constants32_data[28];
        const float given_12 = rki_max_f32(0.0f, x[11/*N*/][i]) * constants32_data[29];
        const float given_13 = rki_max_f32(0.0f, x[12/*O*/][i]) * constants32_data[30];
        const float old_CH4 = given * particles;
        const float old_CO = given_2 * particles;
        const float old_H2O = given_3 * particles;
        const float old_CO2 = given_4 * particles;
        const float old_NH3 = given_5 * particles;
        const float old_N2 = given_6 * particles;
        const float old_HCN = given_7 * particles;
        const float old_C2H2 = given_8 * particles;
        const float old_H = given_9 * particles;
        const float old_NO = given_10 * particles;
        const float old_C = given_11 * particles;
        const float old_N = given_12 * particles;
        const float old_O = given_13 * particles;
        const float new_CO = y[1/*CO*/][i];
        const float new_CO2 = y[3/*CO2*/][i];
        const float new_N2 = y[5/*N2*/][i];
        const float new_HCN = y[6/*HCN*/][i];
        const float new_H = y[8/*H*/][i];
        const float new_NO = y[9/*NO*/][i];
        const float lag = (old_C - old_CH4 * split_CH4[i]) * unexchanged;
        float new_CH4, new_C;
        rki_share_out_f32_2(y[0/*CH4*/][i], split_CH4[i], lag, &new_CH4, &new_C);
        const float lag_2 = (old_N - old_NH3 * split_NH3[i]) * unexchanged;
        float new_NH3, new_N;
        rki_share_out_f32_2(y[4/*NH3*/][i], split_NH3[i], lag_2, &new_NH3, &new_N);
        const float lag_3 = (old_O - old_H2O * split_H2O[i]) * unexchanged;
        float new_H2O, new_O;
        rki_share_out_f32_2(y[2/*H2O*/][i], split_H2O[i], lag_3, &new_H2O, &new_O);
        const float changes_CH4 = new_CH4 - old_CH4;
        const float changes_CO = new_CO - old_CO;
        const float changes_CO2 = new_CO2 - old_CO2;
        const float changes_NH3 = new_NH3 - old_NH3;
        const float changes_N2 = new_N2 - old_N2;
        const float changes_HCN = new_HCN - old_HCN;
        const float changes_H = new_H - old_H;
        const float changes_NO = new_NO - old_NO;
        const float changes_C = new_C - old_C;
        const float changes_N = new_N - old_N;
        const float changes_O = new_O - old_O;
        const float t = rki_growth_f32(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_H, changes_NO, changes_C, changes_N, changes_O);
        const float shrink = 1.0f / (1.0f + t * density[i] * given_14);
        const float unit = density[i] * constants32_data[5];
        const float value = rki_updated_f32(x[0/*CH4*/][i], old_CH4, new_CH4, unit, shrink);
        const float new_C2H2 = y[7/*C2H2*/][i];
        out[0/*CH4*/][i] = value;
        const float unit_2 = density[i] * constants32_data[6];
        const float value_2 = rki_updated_f32(x[1/*CO*/][i], old_CO, new_CO, unit_2, shrink);
        out[1/*CO*/][i] = value_2;
        const float unit_3 = density[i] * constants32_data[7];
        const float value_3 = rki_updated_f32(x[2/*H2O*/][i], old_H2O, new_H2O, unit_3, shrink);
        out[2/*H2O*/][i] = value_3;
        const float unit_4 = density[i] * constants32_data[8];
        const float value_4 = rki_updated_f32(x[3/*CO2*/][i], old_CO2, new_CO2, unit_4, shrink);
        out[3/*CO2*/][i] = value_4;
        const float unit_5 = density[i] * constants32_data[9];
        const float value_5 = rki_updated_f32(x[4/*NH3*/][i], old_NH3, new_NH3, unit_5, shrink);
        out[4/*NH3*/][i] = value_5;
        const float unit_6 = density[i] * constants32_data[10];
        const float value_6 = rki_updated_f32(x[5/*N2*/][i], old_N2, new_N2, unit_6, shrink);
        out[5/*N2*/][i] = value_6;
        const float unit_7 = density[i] * constants32_data[11];
        const float value_7 = rki_updated_f32(x[6/*HCN*/][i], old_HCN, new_HCN, unit_7, shrink);
        out[6/*HCN*/][i] = value_7;
        const float unit_8 = density[i] * constants32_data[12];
        const float value_8 = rki_updated_f32(x[7/*C2H2*/][i], old_C2H2, new_C2H2, unit_8, shrink);
        out[7/*C2H2*/][i] = value_8;
        const float unit_9 = density[i] * constants32_data[13];
        const float value_9 = rki_updated_f32(x[8/*H*/][i], old_H, new_H, unit_9, shrink);
        out[8/*H*/][i] = value_9;
        const float unit_10 = density[i] * constants32_data[14];
        const float value_10 = rki_updated_f32(x[9/*NO*/][i], old_NO, new_NO, unit_10, shrink);
        out[9/*NO*/][i] = value_10;
        const float unit_11 = density[i] * constants32_data[15];
        const float value_11 = rki_updated_f32(x[10/*C*/][i], old_C, new_C, unit_11, shrink);
        out[10/*C*/][i] = value_11;
        const float unit_12 = density[i] * constants32_data[16];
        const float value_12 = rki_updated_f32(x[11/*N*/][i], old_N, new_N, unit_12, shrink);
        out[11/*N*/][i] = value_12;
        const float unit_13 = density[i] * constants32_data[17];
        const float value_13 = rki_updated_f32(x[12/*O*/][i], old_O, new_O, unit_13, shrink);
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_5)(const float *T, const float *P, int has_work,
    RKI_ROWS(float, out), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const int is_new = t & has_work;
        out[0/*CH4*/][i] = rki_where_f32(is_new, out[0/*CH4*/][i], kept[0/*CH4*/][i]);
        out[1/*CO*/][i] = rki_where_f32(is_new, out[1/*CO*/][i], kept[1/*CO*/][i]);
        out[2/*H2O*/][i] = rki_where_f32(is_new, out[2/*H2O*/][i], kept[2/*H2O*/][i]);
        out[3/*CO2*/][i] = rki_where_f32(is_new, out[3/*CO2*/][i], kept[3/*CO2*/][i]);
        out[4/*NH3*/][i] = rki_where_f32(is_new, out[4/*NH3*/][i], kept[4/*NH3*/][i]);
        out[5/*N2*/][i] = rki_where_f32(is_new, out[5/*N2*/][i], kept[5/*N2*/][i]);
        out[6/*HCN*/][i] = rki_where_f32(is_new, out[6/*HCN*/][i], kept[6/*HCN*/][i]);
        out[7/*C2H2*/][i] = rki_where_f32(is_new, out[7/*C2H2*/][i], kept[7/*C2H2*/][i]);
        out[8/*H*/][i] = rki_where_f32(is_new, out[8/*H*/][i], kept[8/*H*/][i]);
        out[9/*NO*/][i] = rki_where_f32(is_new, out[9/*NO*/][i], kept[9/*NO*/][i]);
        out[10/*C*/][i] = rki_where_f32(is_new, out[10/*C*/][i], kept[10/*C*/][i]);
        out[11/*N*/][i] = rki_where_f32(is_new, out[11/*N*/][i], kept[11/*N*/][i]);
        out[12/*O*/][i] = rki_where_f32(is_new, out[12/*O*/][i], kept[12/*O*/][i]);
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_6)(const double *T, const double *P, float *air_a,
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
        const double old_T_2 = T[i];
        const double old_P_2 = P[i];
        const double value = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(old_T_2, 200.0),
            6000.0), 6000.0);
        const int is_outside = (old_T_2 < 200.0) | (old_T_2 > 6000.0);
        const double value_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(old_P_2, 0.001),
            1000000000.0), 1000000000.0);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001)) | (old_P_2 > 1000000000.0);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        air_a[i] = (float)value;
        air_b[i] = (float)value_2;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
}

RKI_STAGE void RKI_NAME(guarded_stage_7)(RKI_ROWS(double, x), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = x[0/*CH4*/][i];
        kept[1/*CO*/][i] = x[1/*CO*/][i];
        kept[2/*H2O*/][i] = x[2/*H2O*/][i];
        kept[3/*CO2*/][i] = x[3/*CO2*/][i];
        kept[4/*NH3*/][i] = x[4/*NH3*/][i];
        kept[5/*N2*/][i] = x[5/*N2*/][i];
    }
}

RKI_STAGE void RKI_NAME(fields_stage_2)(float nodes[][RKI_LANES], float *root_at, float *root_at_2,
    float *root_at_3, float *root_at_4, float *root_at_5, float *root_at_6, float *root_at_7,
    float *root_at_8, float *root_at_9, float *root_at_10, float *root_at_11, float *root_at_12,
    int cells) {
    RKI_EACH_CELL {
        const float tau_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]);
        const float tau_CO = rki_max_f32(nodes[9][i], nodes[13][i]);
        const float tau_H2O = rki_max_f32(nodes[10][i], nodes[14][i]);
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
        const float root_7 = rki_fourth_power_f32(tau_CH4);
        root_at_7[i] = root_7;
        const float root_8 = rki_fourth_power_f32(tau_CO);
        root_at_8[i] = root_8;
        const float root_9 = rki_fourth_power_f32(tau_H2O);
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

RKI_STAGE void RKI_NAME(guarded_stage_8)(const double *T, const double *P, int has_work,
    RKI_ROWS(double, out), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) & (rki_view_f64(P[i]) -
            1ull < 9218868437227405311ull);
        const int is_new = t & has_work;
        out[0/*CH4*/][i] = rki_where_f64(is_new, out[0/*CH4*/][i], kept[0/*CH4*/][i]);
        out[1/*CO*/][i] = rki_where_f64(is_new, out[1/*CO*/][i], kept[1/*CO*/][i]);
        out[2/*H2O*/][i] = rki_where_f64(is_new, out[2/*H2O*/][i], kept[2/*H2O*/][i]);
        out[3/*CO2*/][i] = rki_where_f64(is_new, out[3/*CO2*/][i], kept[3/*CO2*/][i]);
        out[4/*NH3*/][i] = rki_where_f64(is_new, out[4/*NH3*/][i], kept[4/*NH3*/][i]);
        out[5/*N2*/][i] = rki_where_f64(is_new, out[5/*N2*/][i], kept[5/*N2*/][i]);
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

RKI_STAGE void RKI_NAME(guarded_stage_9)(RKI_ROWS(double, x), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0/*CH4*/][i] = x[0/*CH4*/][i];
        kept[1/*CO*/][i] = x[1/*CO*/][i];
        kept[2/*H2O*/][i] = x[2/*H2O*/][i];
        kept[3/*CO2*/][i] = x[3/*CO2*/][i];
        kept[4/*NH3*/][i] = x[4/*NH3*/][i];
        kept[5/*N2*/][i] = x[5/*N2*/][i];
        kept[6/*HCN*/][i] = x[6/*HCN*/][i];
        kept[7/*C2H2*/][i] = x[7/*C2H2*/][i];
        kept[8/*H*/][i] = x[8/*H*/][i];
        kept[9/*NO*/][i] = x[9/*NO*/][i];
        kept[10/*C*/][i] = x[10/*C*/][i];
        kept[11/*N*/][i] = x[11/*N*/][i];
        kept[12/*O*/][i] = x[12/*O*/][i];
    }
}

RKI_STAGE void RKI_NAME(given_stage_2)(RKI_ROWS(double, x), const double *constants_data,
    double given, int given_2, double *density_at, double y[][RKI_LANES], int cells) {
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
        const double amount = given_3 * particles;
        const double amount_2 = given_4 * particles;
        const double amount_3 = given_5 * particles;
        const double amount_4 = given_6 * particles;
        const double amount_5 = given_7 * particles;
        const double amount_6 = given_8 * particles;
        const double amount_7 = given_9 * particles;
        const double amount_8 = given_10 * particles;
        const double amount_9 = given_11 * particles;
        const double amount_10 = given_12 * particles;
        const double amount_11 = given_13 * particles;
        const double amount_12 = given_14 * particles;
        const double amount_13 = given_15 * particles;
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[8/*H*/][i] = amount_9;
        y[9/*NO*/][i] = amount_10;
        y[10/*C*/][i] = amount_11;
        y[11/*N*/][i] = amount_12;
        y[12/*O*/][i] = amount_13;
    }
}

RKI_STAGE void RKI_NAME(tabulate_stage_2)(double y[][RKI_LANES], double *totals_at,
    double *totals_at_2, double *totals_at_3, float nodes[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i] + y[10/*C*/][i];
        const double totals_0 = y_CH4 + y[1/*CO*/][i] + y[3/*CO2*/][i] + y[6/*HCN*/][i] +
            y[7/*C2H2*/][i] * 2.0;
        totals_at[i] = totals_0;
        const double y_NH3 = y[4/*NH3*/][i] + y[11/*N*/][i];
        const double totals_1 = y_NH3 + y[5/*N2*/][i] * 2.0 + y[6/*HCN*/][i] + y[9/*NO*/][i];
        totals_at_2[i] = totals_1;
        const double y_H2O = y[2/*H2O*/][i] + y[12/*O*/][i];
        const double totals_2 = y[1/*CO*/][i] + y_H2O + y[3/*CO2*/][i] * 2.0 + y[9/*NO*/][i];
        totals_at_3[i] = totals_2;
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

RKI_STAGE void RKI_NAME(tabulate_stage_3)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, int cells) {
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
    }
}

RKI_STAGE void RKI_NAME(settle_stage_3)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, float *nodes_a, float *nodes_b, float *nodes_c, float *nodes_d, int cells) {
    RKI_EACH_CELL {
        const double held_0 = y[0/*CH4*/][i] + y[1/*CO*/][i] + y[3/*CO2*/][i] + y[6/*HCN*/][i] +
            y[7/*C2H2*/][i] * 2.0;
        const double held_1 = y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0 + y[6/*HCN*/][i] + y[9/*NO*/][i];
        const double held_2 = y[1/*CO*/][i] + y[2/*H2O*/][i] + y[3/*CO2*/][i] * 2.0 + y[9/*NO*/][i];
        const double fit = rki_min_f64(rki_min_f64(totals[i] / held_0, totals_2[i] / held_1),
            totals_3[i] / held_2);
        const double t = y[0/*CH4*/][i] * fit;
        y[0/*CH4*/][i] = t;
        y[1/*CO*/][i] = y[1/*CO*/][i] * fit;
        const double t_2 = y[2/*H2O*/][i] * fit;
        y[2/*H2O*/][i] = t_2;
        y[3/*CO2*/][i] = y[3/*CO2*/][i] * fit;
        const double t_3 = y[4/*NH3*/][i] * fit;
        y[4/*NH3*/][i] = t_3;
        y[5/*N2*/][i] = y[5/*N2*/][i] * fit;
        const double t_4 = y[6/*HCN*/][i] * fit;
        y[6/*HCN*/][i] = t_4;
        const double t_5 = y[7/*C2H2*/][i] * fit;
        y[7/*C2H2*/][i] = t_5;
        y[9/*NO*/][i] = y[9/*NO*/][i] * fit;
        const double rest = totals[i] - held_0 * fit;
        const double t_6 = t + rki_where_f64(rest > totals[i] * 4e-15, rest, 0.0);
        y[0/*CH4*/][i] = t_6;
        const double rest_2 = totals_2[i] - held_1 * fit;
        const double t_7 = t_3 + rki_where_f64(rest_2 > totals_2[i] * 4e-15, rest_2, 0.0);
        y[4/*NH3*/][i] = t_7;
        const double rest_3 = totals_3[i] - held_2 * fit;
        const double t_8 = t_2 + rki_where_f64(rest_3 > totals_3[i] * 4e-15, rest_3, 0.0);
        y[2/*H2O*/][i] = t_8;
        const float split = rki_rough_exp2_f32(rki_min_f32(nodes_a[i], 100.0f));
        const float split_2 = rki_rough_exp2_f32(rki_min_f32(nodes_b[i], 100.0f));
        const float split_3 = rki_rough_exp2_f32(rki_min_f32(nodes_c[i], 100.0f));
        double y_2, y_3;
        rki_share_out_f64(t_6, (double)split, &y_2, &y_3);
        y[0/*CH4*/][i] = y_2;
        y[10/*C*/][i] = y_3;
        double y_4, y_5;
        rki_share_out_f64(t_7, (double)split_2, &y_4, &y_5);
        y[4/*NH3*/][i] = y_4;
        y[11/*N*/][i] = y_5;
        double y_6, y_7;
        rki_share_out_f64(t_8, (double)split_3, &y_6, &y_7);
        y[2/*H2O*/][i] = y_6;
        y[12/*O*/][i] = y_7;
        double unused, y_8;
        rki_balanced_hydrogen_f64(y_2, y_6, y_4, t_4, t_5, rki_fine_exp2_f64((double)nodes_d[i]),
            &unused, &y_8);
        y[8/*H*/][i] = y_8;
    }
}

RKI_STAGE void RKI_NAME(step_stage_6)(float nodes[][RKI_LANES], double y[][RKI_LANES],
    const double *constants_data, double dt, double given, float *excess_at, float *excess_at_2,
    float given_2, rki_u32 given_3, float last, float *T, float *P, int temperatures,
    const int *cube_data, int a, int strides_2, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const double ratio = rki_fine_exp2_f64((double)nodes[8/*H*/][i]);
        const double families_CH4 = y[0/*CH4*/][i] + y[10/*C*/][i];
        const double families_H2O = y[2/*H2O*/][i] + y[12/*O*/][i];
        double pool, balance;
        rki_balanced_hydrogen_f64(y[0/*CH4*/][i], y[2/*H2O*/][i], y[4/*NH3*/][i], y[6/*HCN*/][i],
            y[7/*C2H2*/][i], ratio, &pool, &balance);
        const double rest = pool * 0.5 + constants_data[4];
        const double particles = rest + balance * 0.5;
        const double pull = 1.0 + ratio * balance / (4.0 * particles);
        const double crowding = particles / (rest + rki_min_f64(y[8/*H*/][i], pool) * 0.5);
        const float own = rki_rough_exp2_f32(nodes[13][i]);
        const float catalysed_0 = rki_rough_exp2_f32(nodes[14][i]);
        const float catalysed_1 = rki_rough_exp2_f32(nodes[15][i]);
        const float catalysed_2 = rki_rough_exp2_f32(nodes[16][i]);
        const float catalysed_3 = rki_rough_exp2_f32(nodes[17][i]);
        const float catalysed_4 = rki_rough_exp2_f32(nodes[18][i]);
        const float t = catalysed_0 * (float)families_CH4 + catalysed_1 * (float)y[1/*CO*/][i] +
            catalysed_2 * (float)families_H2O;
        const float t_2 = t + catalysed_3 * (float)y[6/*HCN*/][i] +
            catalysed_4 * (float)y[7/*C2H2*/][i];
        const float recombination = own + t_2;
        const double hydrogen_other = ratio * rest * pool / (2.0 * particles * pull);
        const double hydrogen_rate = (double)recombination * pull * crowding * crowding;
        const double start = y[8/*H*/][i];
        const double t_3 = rki_hydrogen_after_f64(balance, hydrogen_other, hydrogen_rate, start,
            dt);
        y[8/*H*/][i] = t_3;
        const double t_4 = rki_hydrogen_after_f64(balance, hydrogen_other, hydrogen_rate, start,
            given);
        const float halfway = rki_log_ratio_f64(pool, t_4);
        const float excess = rki_excess_of_f32(rki_log_ratio_f64(pool, t_3), nodes[8/*H*/][i]);
        excess_at[i] = excess;
        const double amount = y[0/*CH4*/][i] + y[10/*C*/][i];
        const double amount_2 = y[2/*H2O*/][i] + y[12/*O*/][i];
        const double amount_3 = y[4/*NH3*/][i] + y[11/*N*/][i];
        const double amount_4 = y[1/*CO*/][i];
        const double amount_5 = y[3/*CO2*/][i];
        const double amount_6 = y[5/*N2*/][i];
        const double amount_7 = y[6/*HCN*/][i];
        const double amount_8 = y[7/*C2H2*/][i];
        const double amount_9 = y[9/*NO*/][i];
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_4;
        y[2/*H2O*/][i] = amount_2;
        y[3/*CO2*/][i] = amount_5;
        y[4/*NH3*/][i] = amount_3;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        const float excess_2 = rki_excess_of_f32(halfway, nodes[8/*H*/][i]);
        excess_at_2[i] = excess_2;
        const float value = rki_min_f32(rki_max_f32(halfway, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_2;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_3, last,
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

RKI_STAGE void RKI_NAME(react_stage_5)(double *y_a, double *y_b, double *y_c, float *k_forward,
    float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const double old_y_a = y_a[i];
        const double old_y_b = y_b[i];
        const double old_y_c = y_c[i];
        const double moved = rki_extent_f64(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b, old_y_c);
        y_a[i] = old_y_a + moved * (-2.0);
        y_b[i] = old_y_b + moved;
        y_c[i] = old_y_c + moved;
    }
}

RKI_STAGE void RKI_NAME(react_stage_6)(double *y_a, double *y_b, double *y_c, float *k_forward,
    float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const double old_y_a = y_a[i];
        const double old_y_b = y_b[i];
        const double old_y_c = y_c[i];
        const double moved = rki_extent_f64_2(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b, old_y_c);
        y_a[i] = old_y_a + moved * (-1.0);
        y_b[i] = old_y_b + moved * (-1.0);
        y_c[i] = old_y_c + moved;
    }
}

RKI_STAGE void RKI_NAME(react_stage_7)(double *y_a, double *y_b, double *y_c, double *y_d,
    float *k_forward, float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const double old_y_a = y_a[i];
        const double old_y_b = y_b[i];
        const double old_y_c = y_c[i];
        const double old_y_d = y_d[i];
        const double moved = rki_extent_f64_3(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b, old_y_c, old_y_d);
        y_a[i] = old_y_a + moved * (-1.0);
        y_b[i] = old_y_b + moved * (-1.0);
        y_c[i] = old_y_c + moved;
        y_d[i] = old_y_d + moved;
    }
}

RKI_STAGE void RKI_NAME(react_stage_8)(double *y_a, double *y_b, float *k_forward,
    float *k_backward, float *k_pace, int cells) {
    RKI_EACH_CELL {
        const double old_y_a = y_a[i];
        const double old_y_b = y_b[i];
        const double moved = rki_extent_f64_4(k_forward[i], k_backward[i], k_pace[i], old_y_a,
            old_y_b);
        y_a[i] = old_y_a + moved * (-2.0);
        y_b[i] = old_y_b + moved;
    }
}

RKI_STAGE void RKI_NAME(step_stage_7)(double *density, RKI_ROWS(double, x),
    const double *constants_data, double y[][RKI_LANES], float *split_CH4, double unexchanged,
    float *split_NH3, float *split_H2O, double given_14, RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double particles = 1.0 / density[i];
        const double given = rki_max_f64(0.0, x[0/*CH4*/][i]) * constants_data[18];
        const double given_2 = rki_max_f64(0.0, x[1/*CO*/][i]) * constants_data[19];
        const double given_3 = rki_max_f64(0.0, x[2/*H2O*/][i]) * constants_data[20];
        const double given_4 = rki_max_f64(0.0, x[3/*CO2*/][i]) * constants_data[21];
        const double given_5 = rki_max_f64(0.0, x[4/*NH3*/][i]) * constants_data[22];
        const double given_6 = rki_max_f64(0.0, x[5/*N2*/][i]) * constants_data[23];
        const double given_7 = rki_max_f64(0.0, x[6/*HCN*/][i]) * constants_data[24];
        const double given_8 = rki_max_f64(0.0, x[7/*C2H2*/][i]) * constants_data[25];
        const double given_9 = rki_max_f64(0.0, x[8/*H*/][i]) * constants_data[26];
        const double given_10 = rki_max_f64(0.0, x[9/*NO*/][i]) * constants_data[27];
        const double given_11 = rki_max_f64(0.0, x[10/*C*/][i]) * constants_data[28];
        const double given_12 = rki_max_f64(0.0, x[11/*N*/][i]) * constants_data[29];
        const double given_13 = rki_max_f64(0.0, x[12/*O*/][i]) * constants_data[30];
        const double old_CH4 = given * particles;
        const double old_CO = given_2 * particles;
        const double old_H2O = given_3 * particles;
        const double old_CO2 = given_4 * particles;
        const double old_NH3 = given_5 * particles;
        const double old_N2 = given_6 * particles;
        const double old_HCN = given_7 * particles;
        const double old_C2H2 = given_8 * particles;
        const double old_H = given_9 * particles;
        const double old_NO = given_10 * particles;
        const double old_C = given_11 * particles;
        const double old_N = given_12 * particles;
        const double old_O = given_13 * particles;
        const double new_CO = y[1/*CO*/][i];
        const double new_CO2 = y[3/*CO2*/][i];
        const double new_N2 = y[5/*N2*/][i];
        const double new_HCN = y[6/*HCN*/][i];
        const double new_H = y[8/*H*/][i];
        const double new_NO = y[9/*NO*/][i];
        const double ratio = (double)split_CH4[i];
        const double lag = (old_C - old_CH4 * ratio) * unexchanged;
        double new_CH4, new_C;
        rki_share_out_f64_2(y[0/*CH4*/][i], ratio, lag, &new_CH4, &new_C);
        const double ratio_2 = (double)split_NH3[i];
        const double lag_2 = (old_N - old_NH3 * ratio_2) * unexchanged;
        double new_NH3, new_N;
        rki_share_out_f64_2(y[4/*NH3*/][i], ratio_2, lag_2, &new_NH3, &new_N);
        const double ratio_3 = (double)split_H2O[i];
        const double lag_3 = (old_O - old_H2O * ratio_3) * unexchanged;
        double new_H2O, new_O;
        rki_share_out_f64_2(y[2/*H2O*/][i], ratio_3, lag_3, &new_H2O, &new_O);
        const double changes_CH4 = new_CH4 - old_CH4;
        const double changes_CO = new_CO - old_CO;
        const double changes_CO2 = new_CO2 - old_CO2;
        const double changes_NH3 = new_NH3 - old_NH3;
        const double changes_N2 = new_N2 - old_N2;
        const double changes_HCN = new_HCN - old_HCN;
        const double changes_H = new_H - old_H;
        const double changes_NO = new_NO - old_NO;
        const double changes_C = new_C - old_C;
        const double changes_N = new_N - old_N;
        const double changes_O = new_O - old_O;
        const double t = rki_growth_f64(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_H, changes_NO, changes_C, changes_N, changes_O);
        const double shrink = 1.0 / (1.0 + t * density[i] * given_14);
        const double unit = density[i] * constants_data[5];
        const double value = rki_updated_f64(x[0/*CH4*/][i], old_CH4, new_CH4, unit, shrink);
        const double new_C2H2 = y[7/*C2H2*/][i];
        out[0/*CH4*/][i] = value;
        const double unit_2 = density[i] * constants_data[6];
        const double value_2 = rki_updated_f64(x[1/*CO*/][i], old_CO, new_CO, unit_2, shrink);
        out[1/*CO*/][i] = value_2;
        const double unit_3 = density[i] * constants_data[7];
        const double value_3 = rki_updated_f64(x[2/*H2O*/][i], old_H2O, new_H2O, unit_3, shrink);
        out[2/*H2O*/][i] = value_3;
        const double unit_4 = density[i] * constants_data[8];
        const double value_4 = rki_updated_f64(x[3/*CO2*/][i], old_CO2, new_CO2, unit_4, shrink);
        out[3/*CO2*/][i] = value_4;
        const double unit_5 = density[i] * constants_data[9];
        const double value_5 = rki_updated_f64(x[4/*NH3*/][i], old_NH3, new_NH3, unit_5, shrink);
        out[4/*NH3*/][i] = value_5;
        const double unit_6 = density[i] * constants_data[10];
        const double value_6 = rki_updated_f64(x[5/*N2*/][i], old_N2, new_N2, unit_6, shrink);
        out[5/*N2*/][i] = value_6;
        const double unit_7 = density[i] * constants_data[11];
        const double value_7 = rki_updated_f64(x[6/*HCN*/][i], old_HCN, new_HCN, unit_7, shrink);
        out[6/*HCN*/][i] = value_7;
        const double unit_8 = density[i] * constants_data[12];
        const double value_8 = rki_updated_f64(x[7/*C2H2*/][i], old_C2H2, new_C2H2, unit_8, shrink);
        out[7/*C2H2*/][i] = value_8;
        const double unit_9 = density[i] * constants_data[13];
        const double value_9 = rki_updated_f64(x[8/*H*/][i], old_H, new_H, unit_9, shrink);
        out[8/*H*/][i] = value_9;
        const double unit_10 = density[i] * constants_data[14];
        const double value_10 = rki_updated_f64(x[9/*NO*/][i], old_NO, new_NO, unit_10, shrink);
        out[9/*NO*/][i] = value_10;
        const double unit_11 = density[i] * constants_data[15];
        const double value_11 = rki_updated_f64(x[10/*C*/][i], old_C, new_C, unit_11, shrink);
        out[10/*C*/][i] = value_11;
        const double unit_12 = density[i] * constants_data[16];
        const double value_12 = rki_updated_f64(x[11/*N*/][i], old_N, new_N, unit_12, shrink);
        out[11/*N*/][i] = value_12;
        const double unit_13 = density[i] * constants_data[17];
        const double value_13 = rki_updated_f64(x[12/*O*/][i], old_O, new_O, unit_13, shrink);
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(guarded_stage_10)(const double *T, const double *P, int has_work,
    RKI_ROWS(double, out), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) & (rki_view_f64(P[i]) -
            1ull < 9218868437227405311ull);
        const int is_new = t & has_work;
        out[0/*CH4*/][i] = rki_where_f64(is_new, out[0/*CH4*/][i], kept[0/*CH4*/][i]);
        out[1/*CO*/][i] = rki_where_f64(is_new, out[1/*CO*/][i], kept[1/*CO*/][i]);
        out[2/*H2O*/][i] = rki_where_f64(is_new, out[2/*H2O*/][i], kept[2/*H2O*/][i]);
        out[3/*CO2*/][i] = rki_where_f64(is_new, out[3/*CO2*/][i], kept[3/*CO2*/][i]);
        out[4/*NH3*/][i] = rki_where_f64(is_new, out[4/*NH3*/][i], kept[4/*NH3*/][i]);
        out[5/*N2*/][i] = rki_where_f64(is_new, out[5/*N2*/][i], kept[5/*N2*/][i]);
        out[6/*HCN*/][i] = rki_where_f64(is_new, out[6/*HCN*/][i], kept[6/*HCN*/][i]);
        out[7/*C2H2*/][i] = rki_where_f64(is_new, out[7/*C2H2*/][i], kept[7/*C2H2*/][i]);
        out[8/*H*/][i] = rki_where_f64(is_new, out[8/*H*/][i], kept[8/*H*/][i]);
        out[9/*NO*/][i] = rki_where_f64(is_new, out[9/*NO*/][i], kept[9/*NO*/][i]);
        out[10/*C*/][i] = rki_where_f64(is_new, out[10/*C*/][i], kept[10/*C*/][i]);
        out[11/*N*/][i] = rki_where_f64(is_new, out[11/*N*/][i], kept[11/*N*/][i]);
        out[12/*O*/][i] = rki_where_f64(is_new, out[12/*O*/][i], kept[12/*O*/][i]);
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_table_step_f32)(RKI_PARAMETERS(float, float, float)) {
    const float *const nodes_data = RKI_SECTION(float, 5);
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
    RKI_NAME(guarded_stage)(T, P, air[0], air[1], has_work, &any_is_rare, x, &any_found, cells);
    if (any_found) {
        RKI_NAME(count_negative_stage)(x, job, cells);
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_3)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        RKI_NAME(guarded_stage_2)(x, kept, cells);
    }
    const int pressures = table->rki_sections[5].shape[0];
    const int temperatures = table->rki_sections[5].shape[1];
    const int strides_1 = 16 * temperatures;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, 16 + strides_1, cells, job);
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
        RKI_NAME(guarded_stage_3)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_step_f32)(RKI_PARAMETERS(float, float, float)) {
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
        k_forward_12[RKI_LANES], k_backward_12[RKI_LANES], k_pace_12[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES];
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
        RKI_NAME(guarded_stage_4)(x, kept, cells);
    }
    const int pressures = table->rki_sections[4].shape[0];
    const int temperatures = table->rki_sections[4].shape[1];
    const int strides_1 = 32 * temperatures;
    RKI_NAME(interpolate_stage_2)(air[0], T_2, air[1], P_2, temperatures, pressures, strides_1,
        offsets[0], offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 32, offsets, weights, nodes, 32 + strides_1, cells, job);
    const float dt_2 = rki_where_f32(t, 1e+30f, dt);
    const float log_dt = rki_where_f32(t, 2000.0f, rki_log2_f32(rki_max_f32(dt, 1e-37f)));
    RKI_NAME(given_stage)(x, constants32_data, 1.0f / (0.5f + constants32_data[4]),
        constants32_data[0] > 0.0f, density, y, cells);
    if (t) {
        RKI_NAME(settle_stage)(y, totals_0, totals_1, totals_2, nodes, cells);
        RKI_ROLLED for (int turn = 0; turn < 4; turn++) {
            RKI_NAME(tabulate_stage)(y, totals_0, totals_1, totals_2, cells);
        }
        RKI_NAME(settle_stage_2)(y, totals_0, totals_1, totals_2, nodes[10], nodes[11], nodes[12],
            nodes[8/*H*/], cells);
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
        excess_2, tilt, log_time, logs_0_0, tilt_2, log_dt, logs_1_0, tilt_3, log_time_2, logs_2_0,
        tilt_4, log_time_3, logs_3_0, tilt_5, log_time_4, logs_4_0, tilt_6, logs_5_0, tilt_7,
        logs_6_0, tilt_8, logs_7_0, tilt_9, log_time_5, logs_8_0, tilt_10, log_time_6, logs_9_0,
        tilt_11, logs_10_0, tilt_12, logs_11_0, cells);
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
    RKI_NAME(react_stage_2)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward, k_pace,
        cells);
    RKI_NAME(react_stage_2)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
        k_pace_4, cells);
    RKI_NAME(react_stage_3)(y[6/*HCN*/], y[4/*NH3*/], y[5/*N2*/], y[0/*CH4*/], k_forward_8,
        k_backward_8, k_pace_8, cells);
    RKI_NAME(react_stage_4)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3, cells);
    RKI_NAME(react_stage_4)(y[0/*CH4*/], y[7/*C2H2*/], k_forward_6, k_backward_6, k_pace_6, cells);
    RKI_NAME(react_stage_3)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
        k_backward_5, k_pace_5, cells);
    RKI_NAME(react_stage_2)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
        k_pace_9, cells);
    RKI_NAME(react_stage_3)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
        k_backward_10, k_pace_10, cells);
    RKI_NAME(react_stage_2)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
        k_pace_9, cells);
    RKI_NAME(react_stage_4)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3, cells);
    RKI_NAME(react_stage_3)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
        k_backward_5, k_pace_5, cells);
    RKI_NAME(react_stage_3)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
        k_backward_10, k_pace_10, cells);
    RKI_NAME(react_stage_4)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3, cells);
    RKI_NAME(react_stage_2)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
        k_pace_4, cells);
    RKI_NAME(react_stage_3)(y[0/*CH4*/], y[1/*CO*/], y[7/*C2H2*/], y[2/*H2O*/], k_forward_7,
        k_backward_7, k_pace_7, cells);
    RKI_NAME(react_stage)(y[1/*CO*/], y[0/*CH4*/], y[3/*CO2*/], k_forward_11, k_backward_11,
        k_pace_11, cells);
    RKI_NAME(react_stage_2)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward, k_pace,
        cells);
    RKI_NAME(react_stage_2)(y[1/*CO*/], y[2/*H2O*/], y[3/*CO2*/], k_forward_2, k_backward_2,
        k_pace_2, cells);
    RKI_NAME(react_stage_3)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
        k_backward_5, k_pace_5, cells);
    const float unexchanged = rki_exp2_f32(dt_2 * (-1442.6951f));
    RKI_NAME(step_stage_4)(density, x, constants32_data, y, split_CH4, unexchanged, split_NH3,
        split_H2O, 1.0f - constants32_data[0], out, cells);
    if (any_is_rare) {
        RKI_NAME(guarded_stage_5)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(step_f32)(RKI_PARAMETERS(float, float, float)) {
    if (table->scheme == RK_TSAI2018 && table->method == RK_TABLE)
        RKI_NAME(tsai2018_table_step_f32)(table, operation, x, out, T, P, dt, cells, job);
    if (table->scheme == RK_COUPLED && table->method == RK_TABLE)
        RKI_NAME(coupled_table_step_f32)(table, operation, x, out, T, P, dt, cells, job);
}

RKI_KERNEL void RKI_NAME(tsai2018_table_step_f64)(RKI_PARAMETERS(double, double, double)) {
    const float *const nodes_data = RKI_SECTION(float, 5);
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
    RKI_NAME(guarded_stage_6)(T, P, air[0], air[1], has_work, &any_is_rare, x, &any_found, cells);
    if (any_found) {
        RKI_NAME(count_negative_stage_4)(x, job, cells);
    }
    if (any_is_rare) {
        RKI_NAME(held_stage_4)(T, P, job, air[0], air[1], cells);
    }
    if (any_is_rare) {
        RKI_NAME(guarded_stage_7)(x, kept, cells);
    }
    const int pressures = table->rki_sections[5].shape[0];
    const int temperatures = table->rki_sections[5].shape[1];
    const int strides_1 = 16 * temperatures;
    RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
        offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, 16 + strides_1, cells, job);
    const double dt_2 = rki_where_f64(dt >= 1e+30, 1e+200, dt);
    RKI_NAME(fields_stage_2)(nodes, root, root_2, root_3, root_4, root_5, root_6, root_7, root_8,
        root_9, root_10, root_11, root_12, cells);
    RKI_NAME(step_stage_5)(root_8, x, root_2, dt_2, out, root_9, root_3, root_7, root, root_11,
        root_5, root_12, root_6, root_10, root_4, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0,
        cells);
    if (any_is_rare) {
        RKI_NAME(guarded_stage_8)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_step_f64)(RKI_PARAMETERS(double, double, double)) {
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
        k_backward_12[RKI_LANES], k_pace_12[RKI_LANES];
    RKI_ALIGNED double kept[13][RKI_LANES], density[RKI_LANES], y[13][RKI_LANES],
        totals_0[RKI_LANES], totals_1[RKI_LANES], totals_2[RKI_LANES];
    RKI_ALIGNED int offsets[2][RKI_LANES], offsets_2[3][RKI_LANES];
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
        RKI_NAME(guarded_stage_9)(x, kept, cells);
    }
    const int pressures = table->rki_sections[4].shape[0];
    const int temperatures = table->rki_sections[4].shape[1];
    const int strides_1 = 32 * temperatures;
    RKI_NAME(interpolate_stage_2)(air[0], T_2, air[1], P_2, temperatures, pressures, strides_1,
        offsets[0], offsets[1], weights[0], weights[1], weights[2], cells);
    RKI_NAME(blend_f32)(nodes_data, 3, 32, offsets, weights, nodes, 32 + strides_1, cells, job);
    const double dt_2 = rki_where_f64(t, 1e+200, dt);
    const float log_dt = rki_where_f32(t, 2000.0f, rki_log2_f32(rki_max_f32((float)dt, 1e-37f)));
    RKI_NAME(given_stage_2)(x, constants_data, 1.0 / (0.5 + constants_data[4]),
        constants_data[0] > 0.0, density, y, cells);
    if (t) {
        RKI_NAME(tabulate_stage_2)(y, totals_0, totals_1, totals_2, nodes, cells);
        RKI_ROLLED for (int turn = 0; turn < 4; turn++) {
            RKI_NAME(tabulate_stage_3)(y, totals_0, totals_1, totals_2, cells);
        }
        RKI_NAME(settle_stage_3)(y, totals_0, totals_1, totals_2, nodes[10], nodes[11], nodes[12],
            nodes[8/*H*/], cells);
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
        excess_2, tilt, log_time, logs_0_0, tilt_2, log_dt, logs_1_0, tilt_3, log_time_2, logs_2_0,
        tilt_4, log_time_3, logs_3_0, tilt_5, log_time_4, logs_4_0, tilt_6, logs_5_0, tilt_7,
        logs_6_0, tilt_8, logs_7_0, tilt_9, log_time_5, logs_8_0, tilt_10, log_time_6, logs_9_0,
        tilt_11, logs_10_0, tilt_12, logs_11_0, cells);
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
    RKI_NAME(react_stage_6)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward, k_pace,
        cells);
    RKI_NAME(react_stage_6)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
        k_pace_4, cells);
    RKI_NAME(react_stage_7)(y[6/*HCN*/], y[4/*NH3*/], y[5/*N2*/], y[0/*CH4*/], k_forward_8,
        k_backward_8, k_pace_8, cells);
    RKI_NAME(react_stage_8)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3, cells);
    RKI_NAME(react_stage_8)(y[0/*CH4*/], y[7/*C2H2*/], k_forward_6, k_backward_6, k_pace_6, cells);
    RKI_NAME(react_stage_7)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
        k_backward_5, k_pace_5, cells);
    RKI_NAME(react_stage_6)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
        k_pace_9, cells);
    RKI_NAME(react_stage_7)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
        k_backward_10, k_pace_10, cells);
    RKI_NAME(react_stage_6)(y[4/*NH3*/], y[2/*H2O*/], y[9/*NO*/], k_forward_9, k_backward_9,
        k_pace_9, cells);
    RKI_NAME(react_stage_8)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3, cells);
    RKI_NAME(react_stage_7)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
        k_backward_5, k_pace_5, cells);
    RKI_NAME(react_stage_7)(y[4/*NH3*/], y[9/*NO*/], y[5/*N2*/], y[2/*H2O*/], k_forward_10,
        k_backward_10, k_pace_10, cells);
    RKI_NAME(react_stage_8)(y[4/*NH3*/], y[5/*N2*/], k_forward_3, k_backward_3, k_pace_3, cells);
    RKI_NAME(react_stage_6)(y[0/*CH4*/], y[4/*NH3*/], y[6/*HCN*/], k_forward_4, k_backward_4,
        k_pace_4, cells);
    RKI_NAME(react_stage_7)(y[0/*CH4*/], y[1/*CO*/], y[7/*C2H2*/], y[2/*H2O*/], k_forward_7,
        k_backward_7, k_pace_7, cells);
    RKI_NAME(react_stage_5)(y[1/*CO*/], y[0/*CH4*/], y[3/*CO2*/], k_forward_11, k_backward_11,
        k_pace_11, cells);
    RKI_NAME(react_stage_6)(y[0/*CH4*/], y[2/*H2O*/], y[1/*CO*/], k_forward, k_backward, k_pace,
        cells);
    RKI_NAME(react_stage_6)(y[1/*CO*/], y[2/*H2O*/], y[3/*CO2*/], k_forward_2, k_backward_2,
        k_pace_2, cells);
    RKI_NAME(react_stage_7)(y[1/*CO*/], y[4/*NH3*/], y[6/*HCN*/], y[2/*H2O*/], k_forward_5,
        k_backward_5, k_pace_5, cells);
    const double unexchanged = rki_exp2_f64(dt_2 * (-1442.6950408889634));
    RKI_NAME(step_stage_7)(density, x, constants_data, y, split_CH4, unexchanged, split_NH3,
        split_H2O, 1.0 - constants_data[0], out, cells);
    if (any_is_rare) {
        RKI_NAME(guarded_stage_10)(T, P, has_work, out, kept, cells);
    }
}

RKI_KERNEL void RKI_NAME(step_f64)(RKI_PARAMETERS(double, double, double)) {
    if (table->scheme == RK_TSAI2018 && table->method == RK_TABLE)
        RKI_NAME(tsai2018_table_step_f64)(table, operation, x, out, T, P, dt, cells, job);
    if (table->scheme == RK_COUPLED && table->method == RK_TABLE)
        RKI_NAME(coupled_table_step_f64)(table, operation, x, out, T, P, dt, cells, job);
}
