/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(mend_stage)(RKI_ROWS(float, x), float units_CH4, float units_CO,
    float *y_CO_at, float units_H2O, float units_CO2, float *y_CO2_at, float units_NH3,
    float units_N2, float *y_N2_at, int given, float *y_CH4_at, int given_2, float *y_NH3_at,
    int given_3, float *y_H2O_at, float given_4, int by_mass, float *totals_at, float *totals_at_2,
    float *totals_at_3, float given_5, int is_whole, float *if_cool_at, float given_6,
    float *if_cool_at_2, float given_7, float *if_cool_at_3, float *wanted_a, float *wanted_b,
    float *wanted_c, float *misfit_at, int *is_off_at, int *any_is_off, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const float y_CH4 = x[0/*CH4*/][i] / units_CH4;
        const float y_CO = x[1/*CO*/][i] / units_CO;
        y_CO_at[i] = y_CO;
        const float y_H2O = x[2/*H2O*/][i] / units_H2O;
        const float y_CO2 = x[3/*CO2*/][i] / units_CO2;
        y_CO2_at[i] = y_CO2;
        const float y_NH3 = x[4/*NH3*/][i] / units_NH3;
        const float y_N2 = x[5/*N2*/][i] / units_N2;
        y_N2_at[i] = y_N2;
        const float y_CH4_2 = rki_where_f32(given, y_CH4, 1.0f);
        y_CH4_at[i] = y_CH4_2;
        const float y_NH3_2 = rki_where_f32(given_2, y_NH3, 1.0f);
        y_NH3_at[i] = y_NH3_2;
        const float y_H2O_2 = rki_where_f32(given_3, y_H2O, 1.0f);
        y_H2O_at[i] = y_H2O_2;
        const float t = y_CH4_2 * (-1.0f) + y_CO + y_H2O_2 * 0.0f + y_CO2 + y_NH3_2 * (-0.5f) +
            y_N2;
        const float room = 1.0f - t;
        const float density = rki_where_f32(by_mass, 1.0f, room / given_4);
        const float totals_0 = y_CH4_2 + y_CO + y_CO2;
        totals_at[i] = totals_0;
        const float totals_1 = y_NH3_2 + y_N2 * 2.0f;
        totals_at_2[i] = totals_1;
        const float totals_2 = y_CO + y_H2O_2 + y_CO2 * 2.0f;
        totals_at_3[i] = totals_2;
        const float if_cool_0 = rki_where_f32(is_whole, density * given_5, totals_0);
        if_cool_at[i] = if_cool_0;
        const float if_cool_1 = rki_where_f32(is_whole, density * given_6, totals_1);
        if_cool_at_2[i] = if_cool_1;
        const float if_cool_2 = rki_where_f32(is_whole, density * given_7, totals_2);
        if_cool_at_3[i] = if_cool_2;
        wanted_a[i] = if_cool_0;
        wanted_b[i] = if_cool_1;
        wanted_c[i] = if_cool_2;
        const float t_2 = rki_log2_f32(rki_max_f32(totals_0, 1e-37f)) -
            rki_log2_f32(rki_max_f32(if_cool_0, 1e-37f));
        const float t_3 = rki_log2_f32(rki_max_f32(totals_1, 1e-37f)) -
            rki_log2_f32(rki_max_f32(if_cool_1, 1e-37f));
        const float t_4 = rki_log2_f32(rki_max_f32(totals_2, 1e-37f)) -
            rki_log2_f32(rki_max_f32(if_cool_2, 1e-37f));
        const float misfit = rki_max_f32(rki_max_f32(rki_absolute_f32(t_2), rki_absolute_f32(t_3)),
            rki_absolute_f32(t_4));
        misfit_at[i] = misfit;
        const int is_off = misfit > 0.002f;
        is_off_at[i] = is_off;
        found |= is_off;
    }
    *any_is_off = found;
}

RKI_STAGE void RKI_NAME(implied_by_stage)(float *y_CH4, float *y_CO, float *y_H2O, float *y_CO2,
    float *y_NH3, float *y_N2, float helium, int given, float ratios_0, float ratios_1,
    float ratios_2, float *totals, float *totals_2, float *totals_3, float *misfit, int *is_off,
    float *if_cool, float *wanted_a, float *if_cool_2, float *wanted_b, float *if_cool_3,
    float *wanted_c, int cells) {
    RKI_EACH_CELL {
        const float logs_CH4 = rki_log2_f32(rki_max_f32(y_CH4[i], 1e-37f));
        const float logs_CO = rki_log2_f32(rki_max_f32(y_CO[i], 1e-37f));
        const float logs_H2O = rki_log2_f32(rki_max_f32(y_H2O[i], 1e-37f));
        const float logs_CO2 = rki_log2_f32(rki_max_f32(y_CO2[i], 1e-37f));
        const float logs_NH3 = rki_log2_f32(rki_max_f32(y_NH3[i], 1e-37f));
        const float logs_N2 = rki_log2_f32(rki_max_f32(y_N2[i], 1e-37f));
        const float wanted = logs_CH4 + logs_H2O + logs_CO * (-1.0f) + logs_NH3 * (-2.0f) + logs_N2;
        const float T = 0.0f * wanted + 2000.0f;
        const float square = T * T * 4e-08f;
        const float log_T = rki_log2_f32(T) * 0.6931472f;
        const float found = rki_gibbs_f32(T, log_T, 1.0f / T);
        const float gap = wanted - rki_where_f32(T < 1000.0f, rki_gibbs_f32_2(T, log_T, 1.0f / T),
            found);
        const float inverse = 1.0f / T + gap * 4.9510512e-05f * (1.0f + square * square);
        const float T_2 = 1.0f / rki_min_f32(rki_max_f32(inverse, 0.00016666666f), 0.005f);
        const float square_2 = T_2 * T_2 * 4e-08f;
        const float log_T_2 = rki_log2_f32(T_2) * 0.6931472f;
        const float found_2 = rki_gibbs_f32(T_2, log_T_2, 1.0f / T_2);
        const float t = rki_where_f32(T_2 < 1000.0f, rki_gibbs_f32_2(T_2, log_T_2, 1.0f / T_2),
            found_2);
        const float gap_2 = wanted - t;
        const float inverse_2 = 1.0f / T_2 + gap_2 * 4.9510512e-05f * (1.0f + square_2 * square_2);
        const float T_3 = 1.0f / rki_min_f32(rki_max_f32(inverse_2, 0.00016666666f), 0.005f);
        const float square_3 = T_3 * T_3 * 4e-08f;
        const float log_T_3 = rki_log2_f32(T_3) * 0.6931472f;
        const float found_3 = rki_gibbs_f32(T_3, log_T_3, 1.0f / T_3);
        const float t_2 = rki_where_f32(T_3 < 1000.0f, rki_gibbs_f32_2(T_3, log_T_3, 1.0f / T_3),
            found_3);
        const float gap_3 = wanted - t_2;
        const float inverse_3 = 1.0f / T_3 + gap_3 * 4.9510512e-05f * (1.0f + square_3 * square_3);
        const float T_4 = 1.0f / rki_min_f32(rki_max_f32(inverse_3, 0.00016666666f), 0.005f);
        const float square_4 = T_4 * T_4 * 4e-08f;
        const float log_T_4 = rki_log2_f32(T_4) * 0.6931472f;
        const float found_4 = rki_gibbs_f32(T_4, log_T_4, 1.0f / T_4);
        const float t_3 = rki_where_f32(T_4 < 1000.0f, rki_gibbs_f32_2(T_4, log_T_4, 1.0f / T_4),
            found_4);
        const float gap_4 = wanted - t_3;
        const float inverse_4 = 1.0f / T_4 + gap_4 * 4.9510512e-05f * (1.0f + square_4 * square_4);
        const float x = 1.0f / rki_min_f32(rki_max_f32(inverse_4, 0.00016666666f), 0.005f);
        const float log_T_5 = rki_log2_f32(x) * 0.6931472f;
        const float found_5 = rki_gibbs_f32_3(x, log_T_5, 1.0f / x);
        const float t_4 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_4(x, log_T_5, 1.0f / x),
            found_5);
        const float shift = logs_CO2 + logs_CO * (-1.0f) + logs_H2O * (-1.0f) - t_4;
        const float found_6 = rki_gibbs_f32_5(x, log_T_5, 1.0f / x);
        const float t_5 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_6(x, log_T_5, 1.0f / x),
            found_6);
        const float bars = 0.5f * (shift + (logs_NH3 * 2.0f + logs_N2 * (-1.0f)) - t_5);
        const float relative_CH4 = logs_CH4 + shift;
        const float logs_CO_2 = logs_CO + shift;
        const float relative_H2O = logs_H2O + shift;
        const float relative_CO2 = logs_CO2 + shift;
        const float relative_NH3 = logs_NH3 + shift;
        const float logs_N2_2 = logs_N2 + shift;
        const float found_7 = rki_gibbs_f32_7(x, log_T_5, 1.0f / x);
        const float t_6 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_8(x, log_T_5, 1.0f / x),
            found_7);
        const float relative_H = t_6 - bars * 0.5f;
        const float found_8 = rki_gibbs_f32_9(x, log_T_5, 1.0f / x);
        const float t_7 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_10(x, log_T_5, 1.0f / x),
            found_8);
        const float constant = t_7 - bars * 0.5f;
        const float relative_OH = constant + relative_H2O;
        const float found_9 = rki_gibbs_f32_11(x, log_T_5, 1.0f / x);
        const float t_8 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_12(x, log_T_5, 1.0f / x),
            found_9);
        const float constant_2 = t_8 - bars;
        const float relative_O = constant_2 + relative_H2O;
        const float found_10 = rki_gibbs_f32_13(x, log_T_5, 1.0f / x);
        const float t_9 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_14(x, log_T_5, 1.0f / x),
            found_10);
        const float constant_3 = t_9 - bars * 0.0f;
        const float relative_C = constant_3 + (logs_CO_2 + relative_H2O * (-1.0f));
        const float found_11 = rki_gibbs_f32_15(x, log_T_5, 1.0f / x);
        const float t_10 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_16(x, log_T_5, 1.0f / x),
            found_11);
        const float constant_4 = t_10 - bars * 0.5f;
        const float relative_N = constant_4 + logs_N2_2 * 0.5f;
        const float found_12 = rki_gibbs_f32_17(x, log_T_5, 1.0f / x);
        const float t_11 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_18(x, log_T_5, 1.0f / x),
            found_12);
        const float constant_5 = t_11 - bars * (-1.0f);
        const float relative_HCN = constant_5 + (logs_CO_2 + relative_H2O * (-1.0f) +
            logs_N2_2 * 0.5f);
        const float found_13 = rki_gibbs_f32_19(x, log_T_5, 1.0f / x);
        const float t_12 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_20(x, log_T_5, 1.0f / x),
            found_13);
        const float constant_6 = t_12 - bars * (-2.0f);
        const float relative_C2H2 = constant_6 + (logs_CO_2 * 2.0f + relative_H2O * (-2.0f));
        const float found_14 = rki_gibbs_f32_21(x, log_T_5, 1.0f / x);
        const float t_13 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_22(x, log_T_5, 1.0f / x),
            found_14);
        const float constant_7 = t_13 - bars * 0.0f;
        const float relative_NH = constant_7 + logs_N2_2 * 0.5f;
        const float found_15 = rki_gibbs_f32_23(x, log_T_5, 1.0f / x);
        const float t_14 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_24(x, log_T_5, 1.0f / x),
            found_15);
        const float constant_8 = t_14 - bars * (-0.5f);
        const float relative_NH2 = constant_8 + logs_N2_2 * 0.5f;
        const float found_16 = rki_gibbs_f32_25(x, log_T_5, 1.0f / x);
        const float t_15 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_26(x, log_T_5, 1.0f / x),
            found_16);
        const float constant_9 = t_15 - bars * (-1.0f);
        const float relative_CH2 = constant_9 + (logs_CO_2 + relative_H2O * (-1.0f));
        const float found_17 = rki_gibbs_f32_27(x, log_T_5, 1.0f / x);
        const float t_16 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_28(x, log_T_5, 1.0f / x),
            found_17);
        const float constant_10 = t_16 - bars * (-1.5f);
        const float relative_CH3 = constant_10 + (logs_CO_2 + relative_H2O * (-1.0f));
        const float found_18 = rki_gibbs_f32_29(x, log_T_5, 1.0f / x);
        const float t_17 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_30(x, log_T_5, 1.0f / x),
            found_18);
        const float constant_11 = t_17 - bars * (-1.5f);
        const float relative_C2H = constant_11 + (logs_CO_2 * 2.0f + relative_H2O * (-2.0f));
        const float found_19 = rki_gibbs_f32_31(x, log_T_5, 1.0f / x);
        const float t_18 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_32(x, log_T_5, 1.0f / x),
            found_19);
        const float constant_12 = t_18 - bars * (-3.0f);
        const float relative_C2H4 = constant_12 + (logs_CO_2 * 2.0f + relative_H2O * (-2.0f));
        const float found_20 = rki_gibbs_f32_33(x, log_T_5, 1.0f / x);
        const float t_19 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_34(x, log_T_5, 1.0f / x),
            found_20);
        const float constant_13 = t_19 - bars * (-0.5f);
        const float relative_CN = constant_13 + (logs_CO_2 + relative_H2O * (-1.0f) +
            logs_N2_2 * 0.5f);
        const float found_21 = rki_gibbs_f32_35(x, log_T_5, 1.0f / x);
        const float t_20 = rki_where_f32(x < 1000.0f, rki_gibbs_f32_36(x, log_T_5, 1.0f / x),
            found_21);
        const float constant_14 = t_20 - bars * 0.5f;
        const float relative_NO = constant_14 + (relative_H2O + logs_N2_2 * 0.5f);
        const float names_CH4 = rki_fine_exp2_f32(rki_min_f32(relative_CH4, 40.0f));
        const float gas_CO = rki_fine_exp2_f32(rki_min_f32(logs_CO_2, 40.0f));
        const float names_H2O = rki_fine_exp2_f32(rki_min_f32(relative_H2O, 40.0f));
        const float gas_CO2 = rki_fine_exp2_f32(rki_min_f32(relative_CO2, 40.0f));
        const float names_NH3 = rki_fine_exp2_f32(rki_min_f32(relative_NH3, 40.0f));
        const float gas_N2 = rki_fine_exp2_f32(rki_min_f32(logs_N2_2, 40.0f));
        const float names_H = rki_fine_exp2_f32(rki_min_f32(relative_H, 40.0f));
        const float names_OH = rki_fine_exp2_f32(rki_min_f32(relative_OH, 40.0f));
        const float gas_O = rki_fine_exp2_f32(rki_min_f32(relative_O, 40.0f));
        const float gas_C = rki_fine_exp2_f32(rki_min_f32(relative_C, 40.0f));
        const float gas_N = rki_fine_exp2_f32(rki_min_f32(relative_N, 40.0f));
        const float names_HCN = rki_fine_exp2_f32(rki_min_f32(relative_HCN, 40.0f));
        const float names_C2H2 = rki_fine_exp2_f32(rki_min_f32(relative_C2H2, 40.0f));
        const float names_NH = rki_fine_exp2_f32(rki_min_f32(relative_NH, 40.0f));
        const float names_NH2 = rki_fine_exp2_f32(rki_min_f32(relative_NH2, 40.0f));
        const float names_CH2 = rki_fine_exp2_f32(rki_min_f32(relative_CH2, 40.0f));
        const float names_CH3 = rki_fine_exp2_f32(rki_min_f32(relative_CH3, 40.0f));
        const float names_C2H = rki_fine_exp2_f32(rki_min_f32(relative_C2H, 40.0f));
        const float names_C2H4 = rki_fine_exp2_f32(rki_min_f32(relative_C2H4, 40.0f));
        const float gas_CN = rki_fine_exp2_f32(rki_min_f32(relative_CN, 40.0f));
        const float gas_NO = rki_fine_exp2_f32(rki_min_f32(relative_NO, 40.0f));
        const float t_21 = names_CH4 * 4.0f + names_H2O * 2.0f + names_NH3 * 3.0f + names_H +
            names_OH;
        const float t_22 = t_21 + names_HCN + names_C2H2 * 2.0f + names_NH + names_NH2 * 2.0f +
            names_CH2 * 2.0f;
        const float hydrogen = 2.0f + (t_22 + names_CH3 * 3.0f + names_C2H + names_C2H4 * 4.0f +
            1e-37f);
        const float t_23 = names_CH4 + gas_CO + names_H2O + gas_CO2 + names_NH3 + gas_N2 +
            names_H + names_OH;
        const float t_24 = t_23 + gas_O + gas_C + gas_N + names_HCN + names_C2H2 + names_NH +
            names_NH2;
        const float t_25 = 1.0f + (t_24 + names_CH2 + names_CH3 + names_C2H + names_C2H4 + gas_CN +
            gas_NO);
        const float particles = t_25 + helium * hydrogen;
        const float t_26 = names_CH4 + gas_CO + gas_CO2 + gas_C + names_HCN + names_C2H2 * 2.0f +
            names_CH2;
        const float t_27 = t_26 + names_CH3 + names_C2H * 2.0f + names_C2H4 * 2.0f + gas_CN +
            1e-37f;
        const float hot_shares_0 = (names_CH4 + gas_CO + gas_CO2 + 1e-37f) / t_27;
        const float t_28 = names_NH3 + gas_N2 * 2.0f + gas_N + names_HCN + names_NH + names_NH2 +
            gas_CN;
        const float hot_shares_1 = (names_NH3 + gas_N2 * 2.0f + 1e-37f) / (t_28 + gas_NO + 1e-37f);
        const float t_29 = gas_CO + names_H2O + gas_CO2 * 2.0f + names_OH + gas_O + gas_NO + 1e-37f;
        const float hot_shares_2 = (gas_CO + names_H2O + gas_CO2 * 2.0f + 1e-37f) / t_29;
        const int hot_is_too_hot = (rki_absolute_f32(y_CH4[i]) < 1e-34f) &
            (rki_absolute_f32(y_NH3[i]) < 1e-12f);
        const float hot_hydrogen = hydrogen / particles;
        const float density = rki_where_f32(given, 1.0f, hot_hydrogen);
        const float wanted_0 = density * ratios_0 * hot_shares_0;
        const float wanted_1 = density * ratios_1 * hot_shares_1;
        const float wanted_2 = density * ratios_2 * hot_shares_2;
        const float t_30 = rki_log2_f32(rki_max_f32(totals[i],
            1e-37f)) - rki_log2_f32(rki_max_f32(wanted_0, 1e-37f));
        const float t_31 = rki_log2_f32(rki_max_f32(totals_2[i],
            1e-37f)) - rki_log2_f32(rki_max_f32(wanted_1, 1e-37f));
        const float t_32 = rki_log2_f32(rki_max_f32(totals_3[i],
            1e-37f)) - rki_log2_f32(rki_max_f32(wanted_2, 1e-37f));
        const float t_33 = rki_max_f32(rki_max_f32(rki_absolute_f32(t_30), rki_absolute_f32(t_31)),
            rki_absolute_f32(t_32));
        const int is_hot = is_off[i] & (hot_is_too_hot | (t_33 < 0.5f * misfit[i]));
        wanted_a[i] = rki_where_f32(is_hot, totals[i], if_cool[i]);
        wanted_b[i] = rki_where_f32(is_hot, totals_2[i], if_cool_2[i]);
        wanted_c[i] = rki_where_f32(is_hot, totals_3[i], if_cool_3[i]);
    }
}

RKI_STAGE void RKI_NAME(repair_stage)(float *wanted_a, float *wanted_b, float *wanted_c,
    RKI_ROWS(float, x), float *given_CH4_at, float *given_CO_at, float *given_H2O_at,
    float *given_CO2_at, float *given_NH3_at, float *given_N2_at, float *y_CH4, float *y_CO,
    float *y_H2O, float *y_CO2, float *y_NH3, float *y_N2, float *size_at, const float *T,
    const float *P, rki_job *job, int is_restoring, float *totals_at, float *totals_at_2,
    float *totals_at_3, float *lowest_at, float y[][RKI_LANES], RKI_ROWS(float, out),
    int *is_needed_at, int *any_is_needed, int cells) {
    int clamped = 0;
    int invalid = 0;
    int drift_2 = 0;
    int negative = 0;
    int found = 0;
    RKI_EACH_CELL {
        const float old_wanted_a = wanted_a[i];
        const float old_wanted_b = wanted_b[i];
        const float old_wanted_c = wanted_c[i];
        const float given_CH4 = x[0/*CH4*/][i];
        given_CH4_at[i] = given_CH4;
        const float given_CO = x[1/*CO*/][i];
        given_CO_at[i] = given_CO;
        const float given_H2O = x[2/*H2O*/][i];
        given_H2O_at[i] = given_H2O;
        const float given_CO2 = x[3/*CO2*/][i];
        given_CO2_at[i] = given_CO2;
        const float given_NH3 = x[4/*NH3*/][i];
        given_NH3_at[i] = given_NH3;
        const float given_N2 = x[5/*N2*/][i];
        given_N2_at[i] = given_N2;
        const float t = rki_min_f32(rki_min_f32(rki_min_f32(y_CH4[i], y_CO[i]), y_H2O[i]),
            y_CO2[i]);
        const float lowest_tracer = rki_min_f32(rki_min_f32(t, y_NH3[i]), y_N2[i]);
        const float size = given_CH4 + given_CO + given_H2O + given_CO2 + given_NH3 + given_N2;
        size_at[i] = size;
        const float totals_0 = y_CH4[i] + y_CO[i] + y_CO2[i];
        const float totals_1 = y_NH3[i] + y_N2[i] * 2.0f;
        const float totals_2 = y_CO[i] + y_H2O[i] + y_CO2[i] * 2.0f;
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float old_T_2 = T[i];
        const float old_P_2 = P[i];
        const int is_outside = (old_T_2 < 200.0f) | (old_T_2 > 6000.0f);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001f)) | (old_P_2 > 1e+09f);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        const float t_2 = rki_max_f32(rki_absolute_f32(totals_0 / (old_wanted_a + 1e-37f) - 1.0f),
            rki_absolute_f32(totals_1 / (old_wanted_b + 1e-37f) - 1.0f));
        const float t_3 = rki_max_f32(t_2, rki_absolute_f32(totals_2 / (old_wanted_c +
            1e-37f) - 1.0f));
        const float largest = rki_min_f32(t_3, 1000.0f);
        const float t_4 = rki_where_f32(rki_absolute_f32(size) < 1e+30f,
            rki_where_f32(rki_absolute_f32(size) > 0.0f, largest, 0.0f), 0.0f);
        const float drift = rki_where_f32(is_usable, t_4, 0.0f);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1e+06f + 0.5f));
        const float lowest = rki_where_f32(is_restoring, rki_min_f32(2e-06f - drift,
            lowest_tracer), lowest_tracer);
        const float totals_0_2 = rki_where_f32(is_restoring, old_wanted_a, totals_0);
        totals_at[i] = totals_0_2;
        const float totals_1_2 = rki_where_f32(is_restoring, old_wanted_b, totals_1);
        totals_at_2[i] = totals_1_2;
        const float totals_2_2 = rki_where_f32(is_restoring, old_wanted_c, totals_2);
        totals_at_3[i] = totals_2_2;
        const float lowest_2 = rki_where_f32(is_usable, lowest, 0.0f);
        lowest_at[i] = lowest_2;
        y[0/*CH4*/][i] = rki_max_f32(0.0f, y_CH4[i]);
        out[0/*CH4*/][i] = given_CH4;
        negative += given_CH4 < 0.0f;
        y[1/*CO*/][i] = rki_max_f32(0.0f, y_CO[i]);
        out[1/*CO*/][i] = given_CO;
        negative += given_CO < 0.0f;
        y[2/*H2O*/][i] = rki_max_f32(0.0f, y_H2O[i]);
        out[2/*H2O*/][i] = given_H2O;
        negative += given_H2O < 0.0f;
        y[3/*CO2*/][i] = rki_max_f32(0.0f, y_CO2[i]);
        out[3/*CO2*/][i] = given_CO2;
        negative += given_CO2 < 0.0f;
        y[4/*NH3*/][i] = rki_max_f32(0.0f, y_NH3[i]);
        out[4/*NH3*/][i] = given_NH3;
        negative += given_NH3 < 0.0f;
        y[5/*N2*/][i] = rki_max_f32(0.0f, y_N2[i]);
        out[5/*N2*/][i] = given_N2;
        negative += given_N2 < 0.0f;
        const int is_needed = lowest_2 < 0.0f;
        is_needed_at[i] = is_needed;
        found |= is_needed;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
    job->counts[RKI_NEGATIVE] += negative;
    *any_is_needed = found;
}

RKI_STAGE void RKI_NAME(conserve_stage)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, int cells) {
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float totals_0 = rki_max_f32(0.0f, totals[i]);
        const float totals_1 = rki_max_f32(0.0f, totals_2[i]);
        const float totals_2_2 = rki_max_f32(0.0f, totals_3[i]);
        const float rows_0_0 = y_CH4 + y_CO + y_CO2;
        const float rows_0_2 = y_CO + y_CO2 * 2.0f;
        const float rows_0_3 = totals_0 - (y_CH4 + y_CO + y_CO2);
        const float rows_1_1 = y_NH3 + y_N2 * 4.0f;
        const float rows_1_3 = totals_1 - (y_NH3 + y_N2 * 2.0f);
        const float rows_2_0 = y_CO + y_CO2 * 2.0f;
        const float rows_2_2 = y_CO + y_H2O + y_CO2 * 4.0f;
        const float rows_2_3 = totals_2_2 - (y_CO + y_H2O + y_CO2 * 2.0f);
        const float rows_0_0_2 = rows_0_0 * 1.000001f + 1e-24f;
        const float rows_1_1_2 = rows_1_1 * 1.000001f + 1e-24f;
        const float rows_2_2_2 = rows_2_2 * 1.000001f + 1e-24f;
        const float each = 1.0f / rows_0_0_2;
        const float rows_0_1 = 0.0f * each;
        const float rows_0_2_2 = rows_0_2 * each;
        const float rows_0_3_2 = rows_0_3 * each;
        const float rows_1_1_3 = rows_1_1_2 - 0.0f * rows_0_1;
        const float rows_1_2 = 0.0f - 0.0f * rows_0_2_2;
        const float rows_1_3_2 = rows_1_3 - 0.0f * rows_0_3_2;
        const float rows_2_1 = 0.0f - rows_2_0 * rows_0_1;
        const float rows_2_2_3 = rows_2_2_2 - rows_2_0 * rows_0_2_2;
        const float rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_2;
        const float each_2 = 1.0f / rows_1_1_3;
        const float rows_1_2_2 = rows_1_2 * each_2;
        const float rows_1_3_3 = rows_1_3_2 * each_2;
        const float rows_0_2_3 = rows_0_2_2 - rows_0_1 * rows_1_2_2;
        const float rows_0_3_3 = rows_0_3_2 - rows_0_1 * rows_1_3_3;
        const float rows_2_2_4 = rows_2_2_3 - rows_2_1 * rows_1_2_2;
        const float rows_2_3_3 = rows_2_3_2 - rows_2_1 * rows_1_3_3;
        const float each_3 = 1.0f / rows_2_2_4;
        const float rows_2_3_4 = rows_2_3_3 * each_3;
        const float rows_0_3_4 = rows_0_3_3 - rows_0_2_3 * rows_2_3_4;
        const float rows_1_3_4 = rows_1_3_3 - rows_1_2_2 * rows_2_3_4;
        const float t = rki_max_f32(rki_max_f32(0.3f, rki_absolute_f32(rows_0_3_4)),
            rki_absolute_f32(rows_1_3_4));
        const float scale = 0.3f / rki_max_f32(t, rki_absolute_f32(rows_2_3_4));
        const float shifts_0 = rows_0_3_4 * scale;
        const float shifts_1 = rows_1_3_4 * scale;
        const float shifts_2 = rows_2_3_4 * scale;
        const float n = y_CH4 + y_CH4 * shifts_0;
        const float n_2 = y_CO + y_CO * (shifts_0 + shifts_2);
        const float n_3 = y_H2O + y_H2O * shifts_2;
        const float n_4 = y_CO2 + y_CO2 * (shifts_0 + shifts_2 * 2.0f);
        const float n_5 = y_NH3 + y_NH3 * shifts_1;
        const float n_6 = y_N2 + y_N2 * (shifts_1 * 2.0f);
        const float amount = rki_max_f32(0.0f, n);
        const float amount_2 = rki_max_f32(0.0f, n_2);
        const float amount_3 = rki_max_f32(0.0f, n_3);
        const float amount_4 = rki_max_f32(0.0f, n_4);
        const float amount_5 = rki_max_f32(0.0f, n_5);
        const float amount_6 = rki_max_f32(0.0f, n_6);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
    }
}

RKI_STAGE void RKI_NAME(repaired_stage)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, float *size, int *is_needed, rki_job *job, float units_CH4, float units_CO,
    float units_H2O, float units_CO2, float units_NH3, float units_N2, float *lowest,
    float *given_CH4, RKI_ROWS(float, out), float *given_CO, float *given_H2O, float *given_CO2,
    float *given_NH3, float *given_N2, int cells) {
    int unrepaired = 0;
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float totals_0 = rki_max_f32(0.0f, totals[i]);
        const float totals_1 = rki_max_f32(0.0f, totals_2[i]);
        const float totals_2_2 = rki_max_f32(0.0f, totals_3[i]);
        const float t = rki_absolute_f32(totals_0 - (y_CH4 + y_CO +
            y_CO2)) - 1e-06f * rki_absolute_f32(totals_0);
        const float t_2 = rki_absolute_f32(totals_1 - (y_NH3 +
            y_N2 * 2.0f)) - 1e-06f * rki_absolute_f32(totals_1);
        const float t_3 = rki_absolute_f32(totals_2_2 - (y_CO + y_H2O +
            y_CO2 * 2.0f)) - 1e-06f * rki_absolute_f32(totals_2_2);
        const int is_off = rki_max_f32(rki_max_f32(t, t_2), t_3) > 0.0f;
        const float shares_0 = rki_min_f32(1.0f, totals_0 / (y_CH4 + y_CO + y_CO2 + 1e-37f));
        const float shares_1 = rki_min_f32(1.0f, totals_1 / (y_NH3 + y_N2 * 2.0f + 1e-37f));
        const float shares_2 = rki_min_f32(1.0f, totals_2_2 / (y_CO + y_H2O + y_CO2 * 2.0f +
            1e-37f));
        const float y_CH4_2 = y_CH4 * shares_0;
        const float y_CO_2 = y_CO * rki_min_f32(shares_0, shares_2);
        const float y_H2O_2 = y_H2O * shares_2;
        const float y_CO2_2 = y_CO2 * rki_min_f32(shares_0, shares_2);
        const float y_NH3_2 = y_NH3 * shares_1;
        const float y_N2_2 = y_N2 * shares_1;
        const float left = totals_0 - (y_CH4_2 + y_CO_2 + y_CO2_2);
        const float fitted_CH4 = rki_max_f32(y_CH4_2 + left, 0.0f);
        const float left_2 = totals_1 - (y_NH3_2 + y_N2_2 * 2.0f);
        const float fitted_NH3 = rki_max_f32(y_NH3_2 + left_2, 0.0f);
        const float left_3 = totals_2_2 - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0f);
        const float fitted_H2O = rki_max_f32(y_H2O_2 + left_3, 0.0f);
        const float y_CH4_3 = rki_where_f32(is_off, fitted_CH4, y_CH4);
        const float y_CO_3 = rki_where_f32(is_off, y_CO_2, y_CO);
        const float y_H2O_3 = rki_where_f32(is_off, fitted_H2O, y_H2O);
        const float y_CO2_3 = rki_where_f32(is_off, y_CO2_2, y_CO2);
        const float y_NH3_3 = rki_where_f32(is_off, fitted_NH3, y_NH3);
        const float y_N2_3 = rki_where_f32(is_off, y_N2_2, y_N2);
        const float t_4 = rki_absolute_f32(totals[i] - (y_CH4_3 + y_CO_3 +
            y_CO2_3)) - 1e-05f * rki_absolute_f32(totals[i]);
        const float t_5 = rki_absolute_f32(totals_2[i] - (y_NH3_3 +
            y_N2_3 * 2.0f)) - 1e-05f * rki_absolute_f32(totals_2[i]);
        const float t_6 = rki_absolute_f32(totals_3[i] - (y_CO_3 + y_H2O_3 +
            y_CO2_3 * 2.0f)) - 1e-05f * rki_absolute_f32(totals_3[i]);
        const float failure = rki_max_f32(rki_max_f32(t_4, t_5), t_6) - 1e-37f;
        const int t_7 = is_needed[i] & (!((failure < 0.0f) & (rki_absolute_f32(size[i]) < 1e+30f)));
        unrepaired += t_7;
        const float new_2 = y_CH4_3 * units_CH4;
        const float new_3 = y_CO_3 * units_CO;
        const float new_4 = y_H2O_3 * units_H2O;
        const float new_5 = y_CO2_3 * units_CO2;
        const float new_6 = y_NH3_3 * units_NH3;
        const float new_7 = y_N2_3 * units_N2;
        const float t_8 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_2,
            rki_max_f32(0.0f, given_CH4[i]));
        out[0/*CH4*/][i] = rki_where_f32(lowest[i] < 0.0f, t_8, given_CH4[i]);
        const float t_9 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_3,
            rki_max_f32(0.0f, given_CO[i]));
        out[1/*CO*/][i] = rki_where_f32(lowest[i] < 0.0f, t_9, given_CO[i]);
        const float t_10 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_4,
            rki_max_f32(0.0f, given_H2O[i]));
        out[2/*H2O*/][i] = rki_where_f32(lowest[i] < 0.0f, t_10, given_H2O[i]);
        const float t_11 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_5,
            rki_max_f32(0.0f, given_CO2[i]));
        out[3/*CO2*/][i] = rki_where_f32(lowest[i] < 0.0f, t_11, given_CO2[i]);
        const float t_12 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_6,
            rki_max_f32(0.0f, given_NH3[i]));
        out[4/*NH3*/][i] = rki_where_f32(lowest[i] < 0.0f, t_12, given_NH3[i]);
        const float t_13 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_7,
            rki_max_f32(0.0f, given_N2[i]));
        out[5/*N2*/][i] = rki_where_f32(lowest[i] < 0.0f, t_13, given_N2[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
}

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

RKI_STAGE void RKI_NAME(in_air_stage_11)(RKI_ROWS(float, x), int is_step, float blank,
    float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = rki_where_f32(is_step, x[0][i], blank);
        kept[1][i] = rki_where_f32(is_step, x[1][i], blank);
        kept[2][i] = rki_where_f32(is_step, x[2][i], blank);
        kept[3][i] = rki_where_f32(is_step, x[3][i], blank);
        kept[4][i] = rki_where_f32(is_step, x[4][i], blank);
        kept[5][i] = rki_where_f32(is_step, x[5][i], blank);
        kept[6][i] = blank;
        kept[7][i] = blank;
        kept[8][i] = blank;
        kept[9][i] = blank;
        kept[10][i] = blank;
        kept[11][i] = blank;
        kept[12][i] = blank;
        kept[13][i] = blank;
        kept[14][i] = blank;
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
        const float stored_CH4 = rki_min_f32(tau_CH4, 245.14644f);
        const float stored_CO = rki_min_f32(tau_CO, 245.14644f);
        const float stored_H2O = rki_min_f32(tau_H2O, 245.14644f);
        const float stored_CO2 = rki_min_f32(nodes[11][i], 245.14644f);
        const float stored_NH3 = rki_min_f32(nodes[6][i], 245.14644f);
        const float stored_N2 = rki_min_f32(nodes[7][i], 245.14644f);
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
        const float stored_CH4 = rki_min_f32(tau_CH4, 245.14644f);
        const float stored_CO = rki_min_f32(tau_CO, 245.14644f);
        const float stored_H2O = rki_min_f32(tau_H2O, 245.14644f);
        const float stored_CO2 = rki_min_f32(nodes[11][i], 245.14644f);
        const float stored_NH3 = rki_min_f32(nodes[6][i], 245.14644f);
        const float stored_N2 = rki_min_f32(nodes[7][i], 245.14644f);
        const float root = rki_fourth_power_f32(stored_CH4);
        root_at[i] = root;
        const float root_2 = rki_fourth_power_f32(stored_CO);
        root_at_2[i] = root_2;
        const float root_3 = rki_fourth_power_f32(stored_H2O);
        root_at_3[i] = root_3;
        const float root_4 = rki_fourth_power_f32(stored_CO2);
        root_at_4[i] = root_4;
        const float root_5 = rki_fourth_power_f32(stored_NH3);
        root_at_5[i] = root_5;
        const float root_6 = rki_fourth_power_f32(stored_N2);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_12)(float *root, RKI_ROWS(float, out), float *root_2,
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

RKI_STAGE void RKI_NAME(in_air_stage_13)(const float *T, const float *P, float *x_at, float *P_at,
    float nodes[][RKI_LANES], float *root_at, float *root_at_2, float *root_at_3, float *root_at_4,
    float *root_at_5, float *root_at_6, int cells) {
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float x = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(T[i], 200.0f), 6000.0f),
            6000.0f);
        x_at[i] = x;
        const float P_2 = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(P[i], 0.001f), 1e+09f),
            1e+09f);
        P_at[i] = P_2;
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

RKI_STAGE void RKI_NAME(describe_stage)(float *root, float units_CH4, float *y_CH4_at,
    float *root_2, float units_CO, float *y_CO_at, float *root_3, float units_H2O, float *y_H2O_at,
    float *root_4, float units_CO2, float *y_CO2_at, float *root_5, float units_NH3,
    float *y_NH3_at, float *root_6, float units_N2, float *y_N2_at, float *nodes_a, float given,
    float *logs_CO_at, float *nodes_b, float given_2, float *logs_H2O_at, float *nodes_c,
    float given_3, float *logs_N2_at, float *x_7, float *P, float *root_at, float *constants_OH_at,
    float *constants_O_at, float *constants_C_at, float *constants_N_at, float *constants_HCN_at,
    float *constants_C2H2_at, float others[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const float x = rki_fourth_power_f32(root[i]);
        const float y_CH4 = x / units_CH4;
        y_CH4_at[i] = y_CH4;
        const float x_2 = rki_fourth_power_f32(root_2[i]);
        const float y_CO = x_2 / units_CO;
        y_CO_at[i] = y_CO;
        const float x_3 = rki_fourth_power_f32(root_3[i]);
        const float y_H2O = x_3 / units_H2O;
        y_H2O_at[i] = y_H2O;
        const float target = rki_fourth_power_f32(root_4[i]);
        const float amount = rki_fourth_power_f32(root_2[i]);
        const float target_2 = target * amount;
        const float amount_2 = rki_fourth_power_f32(root_3[i]);
        const float target_3 = target_2 * amount_2;
        const float x_4 = rki_min_f32(1.0f, target_3);
        const float y_CO2 = x_4 / units_CO2;
        y_CO2_at[i] = y_CO2;
        const float x_5 = rki_fourth_power_f32(root_5[i]);
        const float y_NH3 = x_5 / units_NH3;
        y_NH3_at[i] = y_NH3;
        const float x_6 = rki_fourth_power_f32(root_6[i]);
        const float y_N2 = x_6 / units_N2;
        y_N2_at[i] = y_N2;
        const float logs_CO = 16.0f * rki_log2_f32(nodes_a[i]) - given;
        logs_CO_at[i] = logs_CO;
        const float logs_H2O = 16.0f * rki_log2_f32(nodes_b[i]) - given_2;
        logs_H2O_at[i] = logs_H2O;
        const float logs_N2 = 16.0f * rki_log2_f32(nodes_c[i]) - given_3;
        logs_N2_at[i] = logs_N2;
        const float log_T = rki_log2_f32(x_7[i]) * 0.6931472f;
        const float log_bars = rki_log2_f32(P[i]) - 16.60964f;
        const float found = rki_gibbs_f32_37(x_7[i], log_T, 1.0f / x_7[i]);
        const float t = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_38(x_7[i], log_T,
            1.0f / x_7[i]), found);
        const float root_7 = rki_fine_exp2_f32(0.5f * (t - log_bars));
        root_at[i] = root_7;
        const float found_2 = rki_gibbs_f32_9(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_2 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_10(x_7[i], log_T,
            1.0f / x_7[i]), found_2);
        const float constants_OH = t_2 - log_bars * 0.5f;
        constants_OH_at[i] = constants_OH;
        const float found_3 = rki_gibbs_f32_11(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_3 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_12(x_7[i], log_T,
            1.0f / x_7[i]), found_3);
        const float constants_O = t_3 - log_bars;
        constants_O_at[i] = constants_O;
        const float found_4 = rki_gibbs_f32_13(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_4 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_14(x_7[i], log_T,
            1.0f / x_7[i]), found_4);
        const float constants_C = t_4 - log_bars * 0.0f;
        constants_C_at[i] = constants_C;
        const float found_5 = rki_gibbs_f32_15(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_5 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_16(x_7[i], log_T,
            1.0f / x_7[i]), found_5);
        const float constants_N = t_5 - log_bars * 0.5f;
        constants_N_at[i] = constants_N;
        const float found_6 = rki_gibbs_f32_17(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_6 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_18(x_7[i], log_T,
            1.0f / x_7[i]), found_6);
        const float constants_HCN = t_6 - log_bars * (-1.0f);
        constants_HCN_at[i] = constants_HCN;
        const float found_7 = rki_gibbs_f32_19(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_7 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_20(x_7[i], log_T,
            1.0f / x_7[i]), found_7);
        const float constants_C2H2 = t_7 - log_bars * (-2.0f);
        constants_C2H2_at[i] = constants_C2H2;
        others[0][i] = 0.0f;
        others[1][i] = 0.0f;
        others[2][i] = 0.0f;
        others[3][i] = 0.0f;
        others[4][i] = 0.0f;
        others[5][i] = 0.0f;
    }
}

RKI_STAGE void RKI_NAME(describe_stage_2)(float others[][RKI_LANES], float *y_CH4, float *y_CO,
    float *y_H2O, float *y_CO2, float *y_NH3, float *y_N2, float given, float by_mass,
    float helium, float given_2, float *root, int by_mass_2, float *logs_CO, float *logs_H2O,
    float *logs_N2, float *constants_OH, float *constants_O, float *constants_C,
    float *constants_N, float *constants_HCN, float *constants_C2H2, int cells) {
    RKI_EACH_CELL {
        const float others_OH = others[0][i];
        const float others_O = others[1][i];
        const float others_C = others[2][i];
        const float others_N = others[3][i];
        const float others_HCN = others[4][i];
        const float others_C2H2 = others[5][i];
        const float count = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i];
        const float t = y_CH4[i] * 4.0f + y_CO[i] * 0.0f + y_H2O[i] * 2.0f + y_CO2[i] * 0.0f +
            y_NH3[i] * 3.0f;
        const float bound = t + y_N2[i] * 0.0f;
        const float t_2 = others_OH + others_O * 0.0f + others_C * 0.0f + others_N * 0.0f +
            others_HCN;
        const float held = given * bound + (t_2 + others_C2H2 * 2.0f);
        const float each = 1.0f / rki_max_f32(1.0f - by_mass * bound, 1e-05f);
        const float company = (helium + by_mass * count) * each;
        const float t_3 = 1.0f - given_2 * count - (others_OH + others_O + others_C + others_N +
            others_HCN + others_C2H2);
        const float room = t_3 - company * held;
        const float room_2 = rki_max_f32(room, 1e-06f);
        const float slope = (1.0f + company) * root[i];
        const float t_4 = slope + rki_sqrt_f32(slope * slope + 4.0f * (1.0f +
            2.0f * company) * room_2);
        const float half = 2.0f * room_2 / t_4;
        const float molecular_molecules = half * half;
        const float molecular_density = (half * (2.0f * half + root[i]) + held) * each;
        const float shift = rki_where_f32(by_mass_2, rki_log2_f32(molecular_density), 0.0f);
        const float sources_CO = logs_CO[i] + shift;
        const float sources_H2O = logs_H2O[i] + shift;
        const float sources_N2 = logs_N2[i] + shift;
        const float sources_H2 = rki_log2_f32(molecular_molecules);
        const float power = sources_H2O + sources_H2 * (-0.5f);
        others[0][i] = rki_fine_exp2_f32(rki_min_f32(constants_OH[i] + power, -1.0f));
        const float power_2 = sources_H2O + sources_H2 * (-1.0f);
        others[1][i] = rki_fine_exp2_f32(rki_min_f32(constants_O[i] + power_2, -1.0f));
        const float power_3 = sources_CO + sources_H2O * (-1.0f) + sources_H2;
        others[2][i] = rki_fine_exp2_f32(rki_min_f32(constants_C[i] + power_3, -1.0f));
        const float power_4 = sources_N2 * 0.5f;
        others[3][i] = rki_fine_exp2_f32(rki_min_f32(constants_N[i] + power_4, -1.0f));
        const float power_5 = sources_CO + sources_H2O * (-1.0f) + sources_N2 * 0.5f +
            sources_H2 * 1.5f;
        others[4][i] = rki_fine_exp2_f32(rki_min_f32(constants_HCN[i] + power_5, -1.0f));
        const float power_6 = sources_CO * 2.0f + sources_H2O * (-2.0f) + sources_H2 * 3.0f;
        others[5][i] = rki_fine_exp2_f32(rki_min_f32(constants_C2H2[i] + power_6, -1.0f));
    }
}

RKI_STAGE void RKI_NAME(describe_stage_3)(float others[][RKI_LANES], float *others_OH_at,
    float *others_O_at, float *others_C_at, float *others_N_at, float *others_HCN_at,
    float *others_C2H2_at, RKI_ROWS(float, x), float units_CH4, int given, float *y_CH4,
    float units_CO, int given_2, float *y_CO, float units_H2O, int given_3, float *y_H2O,
    float units_CO2, int given_4, float *y_CO2, float units_NH3, int given_5, float *y_NH3,
    float units_N2, int given_6, float *y_N2, float given_7, float by_mass, float helium,
    float given_8, float *root, float *gas_H2_at, float *gas_H_at, int by_mass_2,
    float *gas_CH4_at, float *gas_CO_at, float *gas_H2O_at, float *gas_CO2_at, float *gas_NH3_at,
    float *gas_N2_at, float given_9, float *gas_He_at, int cells) {
    RKI_EACH_CELL {
        const float others_OH = others[0][i];
        others_OH_at[i] = others_OH;
        const float others_O = others[1][i];
        others_O_at[i] = others_O;
        const float others_C = others[2][i];
        others_C_at[i] = others_C;
        const float others_N = others[3][i];
        others_N_at[i] = others_N;
        const float others_HCN = others[4][i];
        others_HCN_at[i] = others_HCN;
        const float others_C2H2 = others[5][i];
        others_C2H2_at[i] = others_C2H2;
        const float y_CH4_2 = rki_where_f32(given, rki_max_f32(0.0f, x[0/*CH4*/][i]) / units_CH4,
            y_CH4[i]);
        const float y_CO_2 = rki_where_f32(given_2, rki_max_f32(0.0f, x[1/*CO*/][i]) / units_CO,
            y_CO[i]);
        const float y_H2O_2 = rki_where_f32(given_3, rki_max_f32(0.0f, x[2/*H2O*/][i]) / units_H2O,
            y_H2O[i]);
        const float y_CO2_2 = rki_where_f32(given_4, rki_max_f32(0.0f, x[3/*CO2*/][i]) / units_CO2,
            y_CO2[i]);
        const float y_NH3_2 = rki_where_f32(given_5, rki_max_f32(0.0f, x[4/*NH3*/][i]) / units_NH3,
            y_NH3[i]);
        const float y_N2_2 = rki_where_f32(given_6, rki_max_f32(0.0f, x[5/*N2*/][i]) / units_N2,
            y_N2[i]);
        const float count = y_CH4_2 + y_CO_2 + y_H2O_2 + y_CO2_2 + y_NH3_2 + y_N2_2;
        const float t = y_CH4_2 * 4.0f + y_CO_2 * 0.0f + y_H2O_2 * 2.0f + y_CO2_2 * 0.0f +
            y_NH3_2 * 3.0f;
        const float bound = t + y_N2_2 * 0.0f;
        const float t_2 = others_OH + others_O * 0.0f + others_C * 0.0f + others_N * 0.0f +
            others_HCN;
        const float held = given_7 * bound + (t_2 + others_C2H2 * 2.0f);
        const float each = 1.0f / rki_max_f32(1.0f - by_mass * bound, 1e-05f);
        const float company = (helium + by_mass * count) * each;
        const float t_3 = 1.0f - given_8 * count - (others_OH + others_O + others_C + others_N +
            others_HCN + others_C2H2);
        const float room = t_3 - company * held;
        const float room_2 = rki_max_f32(room, 1e-06f);
        const float slope = (1.0f + company) * root[i];
        const float t_4 = slope + rki_sqrt_f32(slope * slope + 4.0f * (1.0f +
            2.0f * company) * room_2);
        const float half = 2.0f * room_2 / t_4;
        const float gas_H2 = half * half;
        gas_H2_at[i] = gas_H2;
        const float gas_H = half * root[i];
        gas_H_at[i] = gas_H;
        const float molecular_density = (half * (2.0f * half + root[i]) + held) * each;
        const float gas_CH4 = y_CH4_2 * rki_where_f32(by_mass_2, molecular_density, 1.0f);
        gas_CH4_at[i] = gas_CH4;
        const float gas_CO = y_CO_2 * rki_where_f32(by_mass_2, molecular_density, 1.0f);
        gas_CO_at[i] = gas_CO;
        const float gas_H2O = y_H2O_2 * rki_where_f32(by_mass_2, molecular_density, 1.0f);
        gas_H2O_at[i] = gas_H2O;
        const float gas_CO2 = y_CO2_2 * rki_where_f32(by_mass_2, molecular_density, 1.0f);
        gas_CO2_at[i] = gas_CO2;
        const float gas_NH3 = y_NH3_2 * rki_where_f32(by_mass_2, molecular_density, 1.0f);
        gas_NH3_at[i] = gas_NH3;
        const float gas_N2 = y_N2_2 * rki_where_f32(by_mass_2, molecular_density, 1.0f);
        gas_N2_at[i] = gas_N2;
        const float gas_He = molecular_density * given_9;
        gas_He_at[i] = gas_He;
    }
}

RKI_STAGE void RKI_NAME(describe_stage_4)(float *gas_CH4, float *gas_CO, float *gas_H2O,
    float *gas_CO2, float *gas_NH3, float *gas_N2, float *gas_H2, float *gas_He, float *gas_H,
    float *others_OH, float *others_O, float *others_C, float *others_N, float *others_HCN,
    float *others_C2H2, RKI_ROWS(float, out), int cells) {
    RKI_EACH_CELL {
        const float t = gas_CH4[i] + gas_CO[i] + gas_H2O[i] + gas_CO2[i] + gas_NH3[i] + gas_N2[i];
        const float t_2 = t + gas_H2[i] + gas_He[i] + gas_H[i] + others_OH[i] + others_O[i] +
            others_C[i];
        const float each = 1.0f / (t_2 + others_N[i] + others_HCN[i] + others_C2H2[i]);
        out[0][i] = gas_CH4[i] * each;
        out[1][i] = gas_CO[i] * each;
        out[2][i] = gas_H2O[i] * each;
        out[3][i] = gas_CO2[i] * each;
        out[4][i] = gas_NH3[i] * each;
        out[5][i] = gas_N2[i] * each;
        out[6][i] = gas_H2[i] * each;
        out[7][i] = gas_He[i] * each;
        out[8][i] = gas_H[i] * each;
        out[9][i] = others_OH[i] * each;
        out[10][i] = others_O[i] * each;
        out[11][i] = others_C[i] * each;
        out[12][i] = others_N[i] * each;
        out[13][i] = others_HCN[i] * each;
        out[14][i] = others_C2H2[i] * each;
    }
}

RKI_STAGE void RKI_NAME(value_stage)(float *x, float *gas_CH4, float *gas_CO, float *gas_H2O,
    float *gas_CO2, float *gas_NH3, float *gas_N2, float *gas_H2, float *gas_He, float *gas_H,
    float *others_OH, float *others_O, float *others_C, float *others_N, float *others_HCN,
    float *others_C2H2, float *out_a, float *out_b, float *out_c, int cells) {
    RKI_EACH_CELL {
        const float terms_1 = rki_log2_f32(x[i]) * 0.6931472f;
        const float t = gas_CH4[i] * 0.016043f + gas_CO[i] * 0.02801f + gas_H2O[i] * 0.018015f +
            gas_CO2[i] * 0.044009f;
        const float t_2 = t + gas_NH3[i] * 0.017031f + gas_N2[i] * 0.028014f +
            gas_H2[i] * 0.002016f;
        const float t_3 = t_2 + gas_He[i] * 0.004002602f + gas_H[i] * 0.001008f +
            others_OH[i] * 0.017007f;
        const float t_4 = t_3 + others_O[i] * 0.015999f + others_C[i] * 0.012011f +
            others_N[i] * 0.014007f;
        const float mass = t_4 + others_HCN[i] * 0.027026f + others_C2H2[i] * 0.026038f;
        const float inverse = 1.0f / x[i];
        const float t_5 = gas_CH4[i] + gas_CO[i] + gas_H2O[i] + gas_CO2[i] + gas_NH3[i] + gas_N2[i];
        const float t_6 = t_5 + gas_H2[i] + gas_He[i] + gas_H[i] + others_OH[i] + others_O[i] +
            others_C[i];
        const float value = mass / (t_6 + others_N[i] + others_HCN[i] + others_C2H2[i]);
        const float terms_0 = inverse * inverse;
        const float square = x[i] * x[i];
        const float terms_5 = square * x[i];
        const float terms_6 = square * square;
        const float square_2 = x[i] * x[i];
        const float powers_2 = square_2 * x[i];
        const float fourth = square_2 * square_2;
        const float powers_4 = fourth * x[i];
        const float terms_0_2 = -inverse;
        const float terms_3 = square_2 * 0.5f;
        const float terms_4 = powers_2 * 0.33333334f;
        const float terms_5_2 = fourth * 0.25f;
        const float terms_6_2 = powers_4 * 0.2f;
        const float t_7 = terms_0 * 3.7300428e+06f + inverse * (-13835.015f) + 20.491072f +
            x[i] * (-0.0019619747f);
        const float found = t_7 + square * 4.727313e-07f + terms_5 * (-3.7288148e-11f) +
            terms_6 * 1.6237372e-15f;
        const float t_8 = terms_0 * (-176685.1f) + inverse * 2786.181f + -12.025779f +
            x[i] * 0.039176192f;
        const float t_9 = t_8 + square * (-3.6190544e-05f) + terms_5 * 2.026853e-08f +
            terms_6 * (-4.9767057e-12f);
        const float t_10 = terms_0 * 461919.72f + inverse * (-1944.7048f) + 5.916714f +
            x[i] * (-0.0005664283f);
        const float found_2 = t_10 + square * 1.3988145e-07f + terms_5 * (-1.7876804e-11f) +
            terms_6 * 9.620936e-16f;
        const float t_11 = terms_0 * 14890.453f + inverse * (-292.2286f) + 5.7245274f +
            x[i] * (-0.0081762355f);
        const float t_12 = t_11 + square * 1.4569035e-05f + terms_5 * (-1.0877463e-08f) +
            terms_6 * 3.0279418e-12f;
        const float t_13 = gas_CH4[i] * rki_where_f32(x[i] < 1000.0f, t_9,
            found) + gas_CO[i] * rki_where_f32(x[i] < 1000.0f, t_12, found_2);
        const float t_14 = terms_0 * 1.0349721e+06f + inverse * (-2412.6985f) + 4.646111f +
            x[i] * 0.0022919984f;
        const float found_3 = t_14 + square * (-6.83683e-07f) + terms_5 * 9.4264686e-11f +
            terms_6 * (-4.8223805e-15f);
        const float t_15 = terms_0 * (-39479.61f) + inverse * 575.5731f + 0.93178266f +
            x[i] * 0.007222713f;
        const float t_16 = t_15 + square * (-7.342557e-06f) + terms_5 * 4.9550435e-09f +
            terms_6 * (-1.3369333e-12f);
        const float t_17 = terms_0 * 117696.24f + inverse * (-1788.7915f) + 8.291523f +
            x[i] * (-9.223157e-05f);
        const float found_4 = t_17 + square * 4.863677e-09f + terms_5 * (-1.8910533e-12f) +
            terms_6 * 6.3300366e-16f;
        const float t_18 = terms_0 * 49436.504f + inverse * (-626.4116f) + 5.3017254f +
            x[i] * 0.0025038137f;
        const float t_19 = t_18 + square * (-2.1273087e-07f) + terms_5 * (-7.6899886e-10f) +
            terms_6 * 2.8496777e-13f;
        const float t_20 = t_13 + gas_H2O[i] * rki_where_f32(x[i] < 1000.0f, t_16,
            found_3) + gas_CO2[i] * rki_where_f32(x[i] < 1000.0f, t_19, found_4);
        const float t_21 = terms_0 * 2.4523895e+06f + inverse * (-8040.894f) + 12.713462f +
            x[i] * (-0.00039801866f);
        const float found_5 = t_21 + square * 3.5525026e-08f + terms_5 * 2.5309236e-12f +
            terms_6 * (-3.3227006e-16f);
        const float t_22 = terms_0 * (-76812.26f) + inverse * 1270.9515f + -3.8932292f +
            x[i] * 0.021459885f;
        const float t_23 = t_22 + square * (-2.1837666e-05f) + terms_5 * 1.3173857e-08f +
            terms_6 * (-3.332322e-12f);
        const float t_24 = terms_0 * 587712.4f + inverse * (-2239.249f) + 6.0669494f +
            x[i] * (-0.0006139685f);
        const float found_6 = t_24 + square * 1.4918066e-07f + terms_5 * (-1.9231054e-11f) +
            terms_6 * 1.0619544e-15f;
        const float t_25 = terms_0 * 22103.715f + inverse * (-381.8462f) + 6.0827384f +
            x[i] * (-0.008530915f);
        const float t_26 = t_25 + square * 1.3846462e-05f + terms_5 * (-9.6257935e-09f) +
            terms_6 * 2.5197058e-12f;
        const float t_27 = t_20 + gas_NH3[i] * rki_where_f32(x[i] < 1000.0f, t_23,
            found_5) + gas_N2[i] * rki_where_f32(x[i] < 1000.0f, t_26, found_6);
        const float t_28 = terms_0 * 560812.8f + inverse * (-837.15045f) + 2.9753644f +
            x[i] * 0.0012522491f;
        const float found_7 = t_28 + square * (-3.7407162e-07f) + terms_5 * 5.9366255e-11f +
            terms_6 * (-3.606994e-15f);
        const float t_29 = terms_0 * 40783.23f + inverse * (-800.9186f) + 8.214702f +
            x[i] * (-0.012697144f);
        const float t_30 = t_29 + square * 1.7536051e-05f + terms_5 * (-1.2028603e-08f) +
            terms_6 * 3.3680936e-12f;
        const float t_31 = t_27 + gas_H2[i] * rki_where_f32(x[i] < 1000.0f, t_30,
            found_7) + gas_He[i] * 2.5f;
        const float t_32 = terms_0 * 60.787743f + inverse * (-0.18193544f) + 2.5002117f +
            x[i] * (-1.2265129e-07f);
        const float found_8 = t_32 + square * 3.732876e-11f + terms_5 * (-5.6877445e-15f) +
            terms_6 * 3.4102103e-19f;
        const float t_33 = terms_0 * 1.0173934e+06f + inverse * (-2509.9573f) + 5.116548f +
            x[i] * 0.00013053f;
        const float found_9 = t_33 + square * (-8.284322e-08f) + terms_5 * 2.0064759e-11f +
            terms_6 * (-1.5569936e-15f);
        const float t_34 = terms_0 * (-1998.859f) + inverse * 93.00136f + 3.0508542f +
            x[i] * 0.0015295293f;
        const float t_35 = t_34 + square * (-3.157891e-06f) + terms_5 * 3.3154461e-09f +
            terms_6 * (-1.1387627e-12f);
        const float t_36 = t_31 + gas_H[i] * rki_where_f32(x[i] < 1000.0f, 2.5f,
            found_8) + others_OH[i] * rki_where_f32(x[i] < 1000.0f, t_35, found_9);
        const float t_37 = terms_0 * 261902.03f + inverse * (-729.8722f) + 3.3171773f +
            x[i] * (-0.00042813344f);
        const float found_10 = t_37 + square * 1.0361046e-07f + terms_5 * (-9.438304e-12f) +
            terms_6 * 2.7250384e-16f;
        const float t_38 = terms_0 * (-7953.6113f) + inverse * 160.71777f + 1.9662265f +
            x[i] * 0.0010136703f;
        const float t_39 = t_38 + square * (-1.1104154e-06f) + terms_5 * 6.5175076e-10f +
            terms_6 * (-1.5847793e-13f);
        const float t_40 = terms_0 * (-128913.65f) + inverse * 171.95285f + 2.6460445f +
            x[i] * (-0.0003353069f);
        const float found_11 = t_40 + square * 1.7420928e-07f + terms_5 * (-2.9028177e-11f) +
            terms_6 * 1.6421824e-15f;
        const float t_41 = terms_0 * 649.5032f + inverse * (-0.9649011f) + 2.5046754f +
            x[i] * (-1.281448e-05f);
        const float t_42 = t_41 + square * 1.9801336e-08f + terms_5 * (-1.606144e-11f) +
            terms_6 * 5.3144833e-15f;
        const float t_43 = t_36 + others_O[i] * rki_where_f32(x[i] < 1000.0f, t_39,
            found_10) + others_C[i] * rki_where_f32(x[i] < 1000.0f, t_42, found_11);
        const float t_44 = terms_0 * 88765.016f + inverse * (-107.12315f) + 2.3621883f +
            x[i] * 0.000291672f;
        const float found_12 = t_44 + square * (-1.7295152e-07f) + terms_5 * 4.012658e-11f +
            terms_6 * (-2.6772276e-15f);
        const float t_45 = terms_0 * 1.2368892e+06f + inverse * (-4446.7324f) + 9.738874f +
            x[i] * (-0.00058551825f);
        const float found_13 = t_45 + square * 1.0727914e-07f + terms_5 * (-1.0133132e-11f) +
            terms_6 * 3.348248e-16f;
        const float t_46 = terms_0 * 90982.87f + inverse * (-1238.6575f) + 8.721308f +
            x[i] * (-0.006528243f);
        const float t_47 = t_46 + square * 8.872701e-06f + terms_5 * (-4.8088866e-09f) +
            terms_6 * 9.317898e-13f;
        const float t_48 = t_43 + others_N[i] * rki_where_f32(x[i] < 1000.0f, 2.5f,
            found_12) + others_HCN[i] * rki_where_f32(x[i] < 1000.0f, t_47, found_13);
        const float t_49 = terms_0 * 1.7138474e+06f + inverse * (-5929.1064f) + 12.3612795f +
            x[i] * 0.0001314187f;
        const float found_14 = t_49 + square * (-1.3627644e-07f) + terms_5 * 2.7126558e-11f +
            terms_6 * (-1.3020662e-15f);
        const float t_50 = terms_0 * 159811.2f + inverse * (-2216.644f) + 12.657078f +
            x[i] * (-0.007979651f);
        const float t_51 = t_50 + square * 8.054993e-06f + terms_5 * (-2.4333078e-09f) +
            terms_6 * (-7.529233e-14f);
        const float t_52 = (t_48 + others_C2H2[i] * rki_where_f32(x[i] < 1000.0f, t_51,
            found_14)) * 8.314463f;
        const float value_2 = t_52 / mass;
        const float t_53 = terms_0_2 * 3.7300428e+06f + terms_1 * (-13835.015f) + x[i] * 20.491072f;
        const float t_54 = t_53 + terms_3 * (-0.0019619747f) + terms_4 * 4.727313e-07f +
            terms_5_2 * (-3.7288148e-11f);
        const float found_15 = t_54 + terms_6_2 * 1.6237372e-15f + 75320.67f;
        const float t_55 = terms_0_2 * (-176685.1f) + terms_1 * 2786.181f + x[i] * (-12.025779f) +
            terms_3 * 0.039176192f;
        const float t_56 = t_55 + terms_4 * (-3.6190544e-05f) + terms_5_2 * 2.026853e-08f +
            terms_6_2 * (-4.9767057e-12f);
        const float t_57 = gas_CH4[i] * rki_where_f32(x[i] < 1000.0f, t_56 + -23313.145f, found_15);
        const float t_58 = terms_0_2 * 461919.72f + terms_1 * (-1944.7048f) + x[i] * 5.916714f +
            terms_3 * (-0.0005664283f);
        const float t_59 = t_58 + terms_4 * 1.3988145e-07f + terms_5_2 * (-1.7876804e-11f) +
            terms_6_2 * 9.620936e-16f;
        const float found_16 = t_59 + -2466.261f;
        const float t_60 = terms_0_2 * 14890.453f + terms_1 * (-292.2286f) + x[i] * 5.7245274f +
            terms_3 * (-0.0081762355f);
        const float t_61 = t_60 + terms_4 * 1.4569035e-05f + terms_5_2 * (-1.0877463e-08f) +
            terms_6_2 * 3.0279418e-12f;
        const float t_62 = t_57 + gas_CO[i] * rki_where_f32(x[i] < 1000.0f, t_61 + -13031.318f,
            found_16);
        const float t_63 = terms_0_2 * 1.0349721e+06f + terms_1 * (-2412.6985f) +
            x[i] * 4.646111f + terms_3 * 0.0022919984f;
        const float t_64 = t_63 + terms_4 * (-6.83683e-07f) + terms_5_2 * 9.4264686e-11f +
            terms_6_2 * (-4.8223805e-15f);
        const float found_17 = t_64 + -13842.865f;
        const float t_65 = terms_0_2 * (-39479.61f) + terms_1 * 575.5731f + x[i] * 0.93178266f +
            terms_3 * 0.007222713f;
        const float t_66 = t_65 + terms_4 * (-7.342557e-06f) + terms_5_2 * 4.9550435e-09f +
            terms_6_2 * (-1.3369333e-12f);
        const float t_67 = gas_H2O[i] * rki_where_f32(x[i] < 1000.0f, t_66 + -33039.742f, found_17);
        const float t_68 = terms_0_2 * 117696.24f + terms_1 * (-1788.7915f) + x[i] * 8.291523f +
            terms_3 * (-9.223157e-05f);
        const float t_69 = t_68 + terms_4 * 4.863677e-09f + terms_5_2 * (-1.8910533e-12f) +
            terms_6_2 * 6.3300366e-16f;
        const float found_18 = t_69 + -39083.508f;
        const float t_70 = terms_0_2 * 49436.504f + terms_1 * (-626.4116f) + x[i] * 5.3017254f +
            terms_3 * 0.0025038137f;
        const float t_71 = t_70 + terms_4 * (-2.1273087e-07f) + terms_5_2 * (-7.6899886e-10f) +
            terms_6_2 * 2.8496777e-13f;
        const float t_72 = gas_CO2[i] * rki_where_f32(x[i] < 1000.0f, t_71 + -45281.984f, found_18);
        const float t_73 = terms_0_2 * 2.4523895e+06f + terms_1 * (-8040.894f) +
            x[i] * 12.713462f + terms_3 * (-0.00039801866f);
        const float t_74 = t_73 + terms_4 * 3.5525026e-08f + terms_5_2 * 2.5309236e-12f +
            terms_6_2 * (-3.3227006e-16f);
        const float found_19 = t_74 + 43861.918f;
        const float t_75 = terms_0_2 * (-76812.26f) + terms_1 * 1270.9515f + x[i] * (-3.8932292f) +
            terms_3 * 0.021459885f;
        const float t_76 = t_75 + terms_4 * (-2.1837666e-05f) + terms_5_2 * 1.3173857e-08f +
            terms_6_2 * (-3.332322e-12f);
        const float t_77 = gas_NH3[i] * rki_where_f32(x[i] < 1000.0f, t_76 + -12648.864f, found_19);
        const float t_78 = terms_0_2 * 587712.4f + terms_1 * (-2239.249f) + x[i] * 6.0669494f +
            terms_3 * (-0.0006139685f);
        const float t_79 = t_78 + terms_4 * 1.4918066e-07f + terms_5_2 * (-1.9231054e-11f) +
            terms_6_2 * 1.0619544e-15f;
        const float found_20 = t_79 + 12832.1045f;
        const float t_80 = terms_0_2 * 22103.715f + terms_1 * (-381.8462f) + x[i] * 6.0827384f +
            terms_3 * (-0.008530915f);
        const float t_81 = t_80 + terms_4 * 1.3846462e-05f + terms_5_2 * (-9.6257935e-09f) +
            terms_6_2 * 2.5197058e-12f;
        const float t_82 = t_62 + t_67 + t_72 + t_77 + gas_N2[i] * rki_where_f32(x[i] < 1000.0f,
            t_81 + 710.84607f, found_20);
        const float t_83 = terms_0_2 * 560812.8f + terms_1 * (-837.15045f) + x[i] * 2.9753644f +
            terms_3 * 0.0012522491f;
        const float t_84 = t_83 + terms_4 * (-3.7407162e-07f) + terms_5_2 * 5.9366255e-11f +
            terms_6_2 * (-3.606994e-15f);
        const float found_21 = t_84 + 5339.824f;
        const float t_85 = terms_0_2 * 40783.23f + terms_1 * (-800.9186f) + x[i] * 8.214702f +
            terms_3 * (-0.012697144f);
        const float t_86 = t_85 + terms_4 * 1.7536051e-05f + terms_5_2 * (-1.2028603e-08f) +
            terms_6_2 * 3.3680936e-12f;
        const float t_87 = t_82 + gas_H2[i] * rki_where_f32(x[i] < 1000.0f, t_86 + 2682.4846f,
            found_21);
        const float t_88 = terms_0_2 * 60.787743f + terms_1 * (-0.18193544f) + x[i] * 2.5002117f +
            terms_3 * (-1.2265129e-07f);
        const float t_89 = t_88 + terms_4 * 3.732876e-11f + terms_5_2 * (-5.6877445e-15f) +
            terms_6_2 * 3.4102103e-19f;
        const float found_22 = t_89 + 25474.863f;
        const float t_90 = gas_H[i] * rki_where_f32(x[i] < 1000.0f, x[i] * 2.5f + 25473.709f,
            found_22);
        const float t_91 = terms_0_2 * 1.0173934e+06f + terms_1 * (-2509.9573f) +
            x[i] * 5.116548f + terms_3 * 0.00013053f;
        const float t_92 = t_91 + terms_4 * (-8.284322e-08f) + terms_5_2 * 2.0064759e-11f +
            terms_6_2 * (-1.5569936e-15f);
        const float found_23 = t_92 + 20196.402f;
        const float t_93 = terms_0_2 * (-1998.859f) + terms_1 * 93.00136f + x[i] * 3.0508542f +
            terms_3 * 0.0015295293f;
        const float t_94 = t_93 + terms_4 * (-3.157891e-06f) + terms_5_2 * 3.3154461e-09f +
            terms_6_2 * (-1.1387627e-12f);
        const float t_95 = others_OH[i] * rki_where_f32(x[i] < 1000.0f, t_94 + 2991.2144f,
            found_23);
        const float t_96 = terms_0_2 * 261902.03f + terms_1 * (-729.8722f) + x[i] * 3.3171773f +
            terms_3 * (-0.00042813344f);
        const float t_97 = t_96 + terms_4 * 1.0361046e-07f + terms_5_2 * (-9.438304e-12f) +
            terms_6_2 * 2.7250384e-16f;
        const float found_24 = t_97 + 33924.28f;
        const float t_98 = terms_0_2 * (-7953.6113f) + terms_1 * 160.71777f + x[i] * 1.9662265f +
            terms_3 * 0.0010136703f;
        const float t_99 = t_98 + terms_4 * (-1.1104154e-06f) + terms_5_2 * 6.5175076e-10f +
            terms_6_2 * (-1.5847793e-13f);
        const float t_100 = others_O[i] * rki_where_f32(x[i] < 1000.0f, t_99 + 28403.625f,
            found_24);
        const float t_101 = terms_0_2 * (-128913.65f) + terms_1 * 171.95285f + x[i] * 2.6460445f +
            terms_3 * (-0.0003353069f);
        const float t_102 = t_101 + terms_4 * 1.7420928e-07f + terms_5_2 * (-2.9028177e-11f) +
            terms_6_2 * 1.6421824e-15f;
        const float found_25 = t_102 + 84105.98f;
        const float t_103 = terms_0_2 * 649.5032f + terms_1 * (-0.9649011f) + x[i] * 2.5046754f +
            terms_3 * (-1.281448e-05f);
        const float t_104 = t_103 + terms_4 * 1.9801336e-08f + terms_5_2 * (-1.606144e-11f) +
            terms_6_2 * 5.3144833e-15f;
        const float t_105 = others_C[i] * rki_where_f32(x[i] < 1000.0f, t_104 + 85457.63f,
            found_25);
        const float t_106 = t_87 + gas_He[i] * (x[i] * 2.5f + -745.375f) + t_90 + t_95 + t_100 +
            t_105;
        const float t_107 = terms_0_2 * 88765.016f + terms_1 * (-107.12315f) + x[i] * 2.3621883f +
            terms_3 * 0.000291672f;
        const float t_108 = t_107 + terms_4 * (-1.7295152e-07f) + terms_5_2 * 4.012658e-11f +
            terms_6_2 * (-2.6772276e-15f);
        const float found_26 = t_108 + 56973.51f;
        const float t_109 = others_N[i] * rki_where_f32(x[i] < 1000.0f, x[i] * 2.5f + 56104.637f,
            found_26);
        const float t_110 = terms_0_2 * 1.2368892e+06f + terms_1 * (-4446.7324f) +
            x[i] * 9.738874f + terms_3 * (-0.00058551825f);
        const float t_111 = t_110 + terms_4 * 1.0727914e-07f + terms_5_2 * (-1.0133132e-11f) +
            terms_6_2 * 3.348248e-16f;
        const float found_27 = t_111 + 42215.137f;
        const float t_112 = terms_0_2 * 90982.87f + terms_1 * (-1238.6575f) + x[i] * 8.721308f +
            terms_3 * (-0.006528243f);
        const float t_113 = t_112 + terms_4 * 8.872701e-06f + terms_5_2 * (-4.8088866e-09f) +
            terms_6_2 * 9.317898e-13f;
        const float t_114 = others_HCN[i] * rki_where_f32(x[i] < 1000.0f, t_113 + 20989.154f,
            found_27);
        const float t_115 = terms_0_2 * 1.7138474e+06f + terms_1 * (-5929.1064f) +
            x[i] * 12.3612795f;
        const float t_116 = t_115 + terms_3 * 0.0001314187f + terms_4 * (-1.3627644e-07f) +
            terms_5_2 * 2.7126558e-11f;
        const float found_28 = t_116 + terms_6_2 * (-1.3020662e-15f) + 62665.79f;
        const float t_117 = terms_0_2 * 159811.2f + terms_1 * (-2216.644f) + x[i] * 12.657078f +
            terms_3 * (-0.007979651f);
        const float t_118 = t_117 + terms_4 * 8.054993e-06f + terms_5_2 * (-2.4333078e-09f) +
            terms_6_2 * (-7.529233e-14f);
        const float t_119 = others_C2H2[i] * rki_where_f32(x[i] < 1000.0f, t_118 + 37126.19f,
            found_28);
        const float value_3 = (t_106 + t_109 + t_114 + t_119) * 8.314463f / mass;
        out_a[i] = value;
        out_b[i] = value_2;
        out_c[i] = value_3;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_14)(const float *T, const float *P, int has_work,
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
        out[13][i] = rki_where_f32(is_new, out[13][i], kept[13][i]);
        out[14][i] = rki_where_f32(is_new, out[14][i], kept[14][i]);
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
        const float value = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(T[i], 200.0f),
            6000.0f), 6000.0f);
        const float value_2 = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(P[i], 0.001f),
            1e+09f), 1e+09f);
        const float old_T_3 = T[i];
        const float old_P_3 = P[i];
        const int is_outside = (old_T_3 < 200.0f) | (old_T_3 > 6000.0f);
        const int is_outside_2 = (is_outside | (old_P_3 < 0.001f)) | (old_P_3 > 1e+09f);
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

RKI_STAGE void RKI_NAME(newton_step_stage)(double sums[][RKI_LANES], double *size_at,
    double *potentials_a, double *potentials_at, double *potentials_b, double *potentials_at_2,
    double *potentials_c, double *potentials_at_3, double *potentials_d, double *potentials_at_4,
    int *any_is_far, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double terms_4 = sums[4][i];
        const double terms_0 = sums[5][i];
        const double terms_1 = sums[6][i];
        const double terms_2 = sums[7][i];
        const double terms_3 = sums[8][i];
        const double terms_4_2 = sums[9][i];
        const double terms_4_3 = sums[14][i];
        const double terms_4_4 = sums[19][i];
        const double terms_4_5 = sums[24][i];
        const double terms_4_6 = sums[29][i];
        const double inverse = 1.0 / terms_4;
        const double inverse_2 = 1.0 / terms_4_3;
        const double a = sums[10][i] * inverse_2;
        const double a_2 = sums[11][i] * inverse_2;
        const double a_3 = sums[12][i] * inverse_2;
        const double a_4 = sums[13][i] * inverse_2;
        const double a_5 = rki_log2_f64(terms_4_3) * 0.6931471805599453;
        const double inverse_3 = 1.0 / terms_4_2;
        const double b = terms_0 * inverse_3;
        const double b_2 = terms_1 * inverse_3;
        const double b_3 = terms_2 * inverse_3;
        const double b_4 = terms_3 * inverse_3;
        const double b_5 = rki_log2_f64(terms_4_2) * 0.6931471805599453;
        const double inverse_4 = 1.0 / terms_4_4;
        const double a_6 = sums[15][i] * inverse_4;
        const double a_7 = sums[16][i] * inverse_4;
        const double a_8 = sums[17][i] * inverse_4;
        const double a_9 = sums[18][i] * inverse_4;
        const double a_10 = rki_log2_f64(terms_4_4) * 0.6931471805599453;
        const double inverse_5 = 1.0 / terms_4_2;
        const double b_6 = terms_0 * inverse_5;
        const double b_7 = terms_1 * inverse_5;
        const double b_8 = terms_2 * inverse_5;
        const double b_9 = terms_3 * inverse_5;
        const double b_10 = rki_log2_f64(terms_4_2) * 0.6931471805599453;
        const double inverse_6 = 1.0 / terms_4_5;
        const double a_11 = sums[20][i] * inverse_6;
        const double a_12 = sums[21][i] * inverse_6;
        const double a_13 = sums[22][i] * inverse_6;
        const double a_14 = sums[23][i] * inverse_6;
        const double a_15 = rki_log2_f64(terms_4_5) * 0.6931471805599453;
        const double inverse_7 = 1.0 / terms_4_6;
        const double b_11 = sums[25][i] * inverse_7;
        const double b_12 = sums[26][i] * inverse_7;
        const double b_13 = sums[27][i] * inverse_7;
        const double b_14 = sums[28][i] * inverse_7;
        const double b_15 = rki_log2_f64(terms_4_6) * 0.6931471805599453;
        double step_0, step_1, step_2, step_3;
        rki_eliminate_f64(sums[0][i] * inverse, sums[1][i] * inverse, sums[2][i] * inverse,
            sums[3][i] * inverse, rki_log2_f64(terms_4) * 0.6931471805599453, a - b, a_2 - b_2,
            a_3 - b_3, a_4 - b_4, a_5 - b_5, a_6 - b_6, a_7 - b_7, a_8 - b_8, a_9 - b_9,
            a_10 - b_10, a_11 - b_11, a_12 - b_12, a_13 - b_13, a_14 - b_14, a_15 - b_15, &step_0,
            &step_1, &step_2, &step_3);
        const double t = rki_absolute_f64(step_0) + rki_absolute_f64(step_1) +
            rki_absolute_f64(step_2);
        const double size = t + rki_absolute_f64(step_3);
        size_at[i] = size;
        const double damping = 2.0 / rki_max_f64(size, 2.0);
        const double step_0_2 = damping * step_0;
        const double step_1_2 = damping * step_1;
        const double step_2_2 = damping * step_2;
        const double step_3_2 = damping * step_3;
        const double potentials_0 = potentials_a[i] - step_0_2;
        potentials_at[i] = potentials_0;
        const double potentials_1 = potentials_b[i] - step_1_2;
        potentials_at_2[i] = potentials_1;
        const double potentials_2 = potentials_c[i] - step_2_2;
        potentials_at_3[i] = potentials_2;
        const double potentials_3 = potentials_d[i] - step_3_2;
        potentials_at_4[i] = potentials_3;
        const int is_far = size > 1e-05;
        found |= is_far;
        potentials_a[i] = rki_where_f64(is_far, potentials_0, potentials_a[i]);
        potentials_b[i] = rki_where_f64(is_far, potentials_1, potentials_b[i]);
        potentials_c[i] = rki_where_f64(is_far, potentials_2, potentials_c[i]);
        potentials_d[i] = rki_where_f64(is_far, potentials_3, potentials_d[i]);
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

RKI_STAGE void RKI_NAME(in_air_stage_15)(int *is_solved, rki_job *job, int *is_rare,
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
        const double stored_CH4 = rki_min_f64(tau_CH4, 181.01933598375618);
        const double stored_CO = rki_min_f64(tau_CO, 181.01933598375618);
        const double stored_H2O = rki_min_f64(tau_H2O, 181.01933598375618);
        const double stored_CO2 = rki_min_f64(tau_CO2, 181.01933598375618);
        const double stored_NH3 = rki_min_f64(tau_NH3, 181.01933598375618);
        const double stored_N2 = rki_min_f64(tau_N2, 181.01933598375618);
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
        const double root_7 = rki_fourth_power_f64(stored_CH4);
        root_at_7[i] = root_7;
        const double root_8 = rki_fourth_power_f64(stored_CO);
        root_at_8[i] = root_8;
        const double root_9 = rki_fourth_power_f64(stored_H2O);
        root_at_9[i] = root_9;
        const double root_10 = rki_fourth_power_f64(stored_CO2);
        root_at_10[i] = root_10;
        const double root_11 = rki_fourth_power_f64(stored_NH3);
        root_at_11[i] = root_11;
        const double root_12 = rki_fourth_power_f64(stored_N2);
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
        const double stored_CH4 = rki_min_f64(tau_CH4, 245.14643985883487);
        const double stored_CO = rki_min_f64(tau_CO, 245.14643985883487);
        const double stored_H2O = rki_min_f64(tau_H2O, 245.14643985883487);
        const double stored_CO2 = rki_min_f64(roots[11][i], 245.14643985883487);
        const double stored_NH3 = rki_min_f64(roots[6][i], 245.14643985883487);
        const double stored_N2 = rki_min_f64(roots[7][i], 245.14643985883487);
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
        const double root_7 = rki_fourth_power_f64(stored_CH4);
        root_at_7[i] = root_7;
        const double root_8 = rki_fourth_power_f64(stored_CO);
        root_at_8[i] = root_8;
        const double root_9 = rki_fourth_power_f64(stored_H2O);
        root_at_9[i] = root_9;
        const double root_10 = rki_fourth_power_f64(stored_CO2);
        root_at_10[i] = root_10;
        const double root_11 = rki_fourth_power_f64(stored_NH3);
        root_at_11[i] = root_11;
        const double root_12 = rki_fourth_power_f64(stored_N2);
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

RKI_STAGE void RKI_NAME(value_stage_2)(double *root, RKI_ROWS(float, out), double *root_2,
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
        const double stored_CH4 = rki_min_f64(tau_CH4, 245.14643985883487);
        const double stored_CO = rki_min_f64(tau_CO, 245.14643985883487);
        const double stored_H2O = rki_min_f64(tau_H2O, 245.14643985883487);
        const double stored_CO2 = rki_min_f64(roots[11][i], 245.14643985883487);
        const double stored_NH3 = rki_min_f64(roots[6][i], 245.14643985883487);
        const double stored_N2 = rki_min_f64(roots[7][i], 245.14643985883487);
        const double root = rki_fourth_power_f64(stored_CH4);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(stored_CO);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(stored_H2O);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(stored_CO2);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(stored_NH3);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(stored_N2);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(value_stage_3)(double *root, RKI_ROWS(float, out), double *root_2,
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

RKI_STAGE void RKI_NAME(in_air_stage_16)(const float *T, const float *P, float *x_at, float *P_at,
    double roots[][RKI_LANES], double *root_at, double *root_at_2, double *root_at_3,
    double *root_at_4, double *root_at_5, double *root_at_6, int cells) {
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float x = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(T[i], 200.0f), 6000.0f),
            6000.0f);
        x_at[i] = x;
        const float P_2 = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(P[i], 0.001f), 1e+09f),
            1e+09f);
        P_at[i] = P_2;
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

RKI_STAGE void RKI_NAME(describe_stage_5)(double *root, float units_CH4, float *y_CH4_at,
    double *root_2, float units_CO, float *y_CO_at, double *root_3, float units_H2O,
    float *y_H2O_at, double *root_4, float units_CO2, float *y_CO2_at, double *root_5,
    float units_NH3, float *y_NH3_at, double *root_6, float units_N2, float *y_N2_at,
    double *roots_a, float given, float *logs_CO_at, double *roots_b, float given_2,
    float *logs_H2O_at, double *roots_c, float given_3, float *logs_N2_at, float *x_7, float *P,
    float *root_at, float *constants_OH_at, float *constants_O_at, float *constants_C_at,
    float *constants_N_at, float *constants_HCN_at, float *constants_C2H2_at,
    float others[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const float x = rki_fourth_power_f32((float)root[i]);
        const float y_CH4 = x / units_CH4;
        y_CH4_at[i] = y_CH4;
        const float x_2 = rki_fourth_power_f32((float)root_2[i]);
        const float y_CO = x_2 / units_CO;
        y_CO_at[i] = y_CO;
        const float x_3 = rki_fourth_power_f32((float)root_3[i]);
        const float y_H2O = x_3 / units_H2O;
        y_H2O_at[i] = y_H2O;
        const float target = rki_fourth_power_f32((float)root_4[i]);
        const float amount = rki_fourth_power_f32((float)root_2[i]);
        const float target_2 = target * amount;
        const float amount_2 = rki_fourth_power_f32((float)root_3[i]);
        const float target_3 = target_2 * amount_2;
        const float x_4 = rki_min_f32(1.0f, target_3);
        const float y_CO2 = x_4 / units_CO2;
        y_CO2_at[i] = y_CO2;
        const float x_5 = rki_fourth_power_f32((float)root_5[i]);
        const float y_NH3 = x_5 / units_NH3;
        y_NH3_at[i] = y_NH3;
        const float x_6 = rki_fourth_power_f32((float)root_6[i]);
        const float y_N2 = x_6 / units_N2;
        y_N2_at[i] = y_N2;
        const float logs_CO = 16.0f * rki_log2_f32((float)roots_a[i]) - given;
        logs_CO_at[i] = logs_CO;
        const float logs_H2O = 16.0f * rki_log2_f32((float)roots_b[i]) - given_2;
        logs_H2O_at[i] = logs_H2O;
        const float logs_N2 = 16.0f * rki_log2_f32((float)roots_c[i]) - given_3;
        logs_N2_at[i] = logs_N2;
        const float log_T = rki_log2_f32(x_7[i]) * 0.6931472f;
        const float log_bars = rki_log2_f32(P[i]) - 16.60964f;
        const float found = rki_gibbs_f32_37(x_7[i], log_T, 1.0f / x_7[i]);
        const float t = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_38(x_7[i], log_T,
            1.0f / x_7[i]), found);
        const float root_7 = rki_fine_exp2_f32(0.5f * (t - log_bars));
        root_at[i] = root_7;
        const float found_2 = rki_gibbs_f32_9(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_2 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_10(x_7[i], log_T,
            1.0f / x_7[i]), found_2);
        const float constants_OH = t_2 - log_bars * 0.5f;
        constants_OH_at[i] = constants_OH;
        const float found_3 = rki_gibbs_f32_11(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_3 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_12(x_7[i], log_T,
            1.0f / x_7[i]), found_3);
        const float constants_O = t_3 - log_bars;
        constants_O_at[i] = constants_O;
        const float found_4 = rki_gibbs_f32_13(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_4 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_14(x_7[i], log_T,
            1.0f / x_7[i]), found_4);
        const float constants_C = t_4 - log_bars * 0.0f;
        constants_C_at[i] = constants_C;
        const float found_5 = rki_gibbs_f32_15(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_5 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_16(x_7[i], log_T,
            1.0f / x_7[i]), found_5);
        const float constants_N = t_5 - log_bars * 0.5f;
        constants_N_at[i] = constants_N;
        const float found_6 = rki_gibbs_f32_17(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_6 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_18(x_7[i], log_T,
            1.0f / x_7[i]), found_6);
        const float constants_HCN = t_6 - log_bars * (-1.0f);
        constants_HCN_at[i] = constants_HCN;
        const float found_7 = rki_gibbs_f32_19(x_7[i], log_T, 1.0f / x_7[i]);
        const float t_7 = rki_where_f32(x_7[i] < 1000.0f, rki_gibbs_f32_20(x_7[i], log_T,
            1.0f / x_7[i]), found_7);
        const float constants_C2H2 = t_7 - log_bars * (-2.0f);
        constants_C2H2_at[i] = constants_C2H2;
        others[0][i] = 0.0f;
        others[1][i] = 0.0f;
        others[2][i] = 0.0f;
        others[3][i] = 0.0f;
        others[4][i] = 0.0f;
        others[5][i] = 0.0f;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_17)(const float *T, const float *P, int *is_solved,
    int has_work, RKI_ROWS(float, out), float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const int is_new = (t & is_solved[i]) & has_work;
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
        out[13][i] = rki_where_f32(is_new, out[13][i], kept[13][i]);
        out[14][i] = rki_where_f32(is_new, out[14][i], kept[14][i]);
    }
}

RKI_STAGE void RKI_NAME(mend_stage_2)(RKI_ROWS(float, x), const float *constants32_data,
    const float *closure_data, int given, int given_2, int given_3, int given_4, int given_5,
    int given_6, int given_7, int given_8, float given_9, int given_10, float *density_at,
    float whole_CH4, float whole_CO, float whole_H2O, float whole_CO2, float whole_NH3,
    float whole_N2, float whole_HCN, float whole_C2H2, float *given_CH4_at, float *given_CO_at,
    float *given_H2O_at, float *given_CO2_at, float *given_NH3_at, float *given_N2_at,
    float *given_HCN_at, float *given_C2H2_at, float *given_H_at, float *given_NO_at,
    float *given_C_at, float *given_N_at, float *given_O_at, float *size_at, const float *T,
    const float *P, rki_job *job, float given_11, float given_12, float given_13, int is_restoring,
    float *totals_at, float *totals_at_2, float *totals_at_3, float *lowest_at,
    float y[][RKI_LANES], RKI_ROWS(float, out), int *is_needed_at, int *any_is_needed, int cells) {
    int clamped = 0;
    int invalid = 0;
    int drift_2 = 0;
    int negative = 0;
    int found = 0;
    RKI_EACH_CELL {
        const float y_CH4 = x[0/*CH4*/][i] * constants32_data[18];
        const float y_CO = x[1/*CO*/][i] * constants32_data[19];
        const float y_H2O = x[2/*H2O*/][i] * constants32_data[20];
        const float y_CO2 = x[3/*CO2*/][i] * constants32_data[21];
        const float y_NH3 = x[4/*NH3*/][i] * constants32_data[22];
        const float y_N2 = x[5/*N2*/][i] * constants32_data[23];
        const float y_HCN = x[6/*HCN*/][i] * constants32_data[24];
        const float y_C2H2 = x[7/*C2H2*/][i] * constants32_data[25];
        const float given_H = x[8/*H*/][i] * constants32_data[26];
        const float y_NO = x[9/*NO*/][i] * constants32_data[27];
        const float y_C = x[10/*C*/][i] * constants32_data[28];
        const float y_N = x[11/*N*/][i] * constants32_data[29];
        const float y_O = x[12/*O*/][i] * constants32_data[30];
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
        const float amounts_H = given_H * each;
        const float amounts_NO = y_NO * each;
        const float amounts_C = y_C * each;
        const float amounts_N = y_N * each;
        const float amounts_O = y_O * each;
        const float amounts_CH4 = y_CH4_2 + whole_CH4 - taken_CH4 * each;
        const float amounts_CO = y_CO_2 + whole_CO - taken_CO * each;
        const float amounts_H2O = y_H2O_2 + whole_H2O - taken_H2O * each;
        const float amounts_CO2 = y_CO2_2 + whole_CO2 - taken_CO2 * each;
        const float amounts_NH3 = y_NH3_2 + whole_NH3 - taken_NH3 * each;
        const float amounts_N2 = y_N2_2 + whole_N2 - taken_N2 * each;
        const float amounts_HCN = y_HCN_2 + whole_HCN - taken_HCN * each;
        const float amounts_C2H2 = y_C2H2_2 + whole_C2H2 - taken_C2H2 * each;
        const float given_CH4 = x[0/*CH4*/][i];
        given_CH4_at[i] = given_CH4;
        const float given_CO = x[1/*CO*/][i];
        given_CO_at[i] = given_CO;
        const float given_H2O = x[2/*H2O*/][i];
        given_H2O_at[i] = given_H2O;
        const float given_CO2 = x[3/*CO2*/][i];
        given_CO2_at[i] = given_CO2;
        const float given_NH3 = x[4/*NH3*/][i];
        given_NH3_at[i] = given_NH3;
        const float given_N2 = x[5/*N2*/][i];
        given_N2_at[i] = given_N2;
        const float given_HCN = x[6/*HCN*/][i];
        given_HCN_at[i] = given_HCN;
        const float given_C2H2 = x[7/*C2H2*/][i];
        given_C2H2_at[i] = given_C2H2;
        const float given_H_2 = x[8/*H*/][i];
        given_H_at[i] = given_H_2;
        const float given_NO = x[9/*NO*/][i];
        given_NO_at[i] = given_NO;
        const float given_C = x[10/*C*/][i];
        given_C_at[i] = given_C;
        const float given_N = x[11/*N*/][i];
        given_N_at[i] = given_N;
        const float given_O = x[12/*O*/][i];
        given_O_at[i] = given_O;
        const float t_3 = rki_min_f32(rki_min_f32(rki_min_f32(amounts_CH4, amounts_CO),
            amounts_H2O), amounts_CO2);
        const float t_4 = rki_min_f32(rki_min_f32(rki_min_f32(t_3, amounts_NH3), amounts_N2),
            amounts_HCN);
        const float t_5 = rki_min_f32(rki_min_f32(rki_min_f32(t_4, amounts_C2H2), amounts_H),
            amounts_NO);
        const float lowest_tracer = rki_min_f32(rki_min_f32(rki_min_f32(t_5, amounts_C),
            amounts_N), amounts_O);
        const float t_6 = given_CH4 + given_CO + given_H2O + given_CO2 + given_NH3 + given_N2 +
            given_HCN;
        const float size = t_6 + given_C2H2 + given_H_2 + given_NO + given_C + given_N + given_O;
        size_at[i] = size;
        const float t_7 = amounts_CH4 + amounts_CO + amounts_CO2 + amounts_HCN +
            amounts_C2H2 * 2.0f;
        const float totals_0 = t_7 + amounts_C;
        const float totals_1 = amounts_NH3 + amounts_N2 * 2.0f + amounts_HCN + amounts_NO +
            amounts_N;
        const float totals_2 = amounts_CO + amounts_H2O + amounts_CO2 * 2.0f + amounts_NO +
            amounts_O;
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float old_T_2 = T[i];
        const float old_P_2 = P[i];
        const int is_outside = (old_T_2 < 200.0f) | (old_T_2 > 6000.0f);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001f)) | (old_P_2 > 1e+09f);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        const float t_8 = rki_max_f32(rki_absolute_f32(totals_0 / given_11 - 1.0f),
            rki_absolute_f32(totals_1 / given_12 - 1.0f));
        const float largest = rki_min_f32(rki_max_f32(t_8, rki_absolute_f32(totals_2 / given_13 -
            1.0f)), 1000.0f);
        const float t_9 = rki_where_f32(rki_absolute_f32(size) < 1e+30f,
            rki_where_f32(rki_absolute_f32(size) > 0.0f, largest, 0.0f), 0.0f);
        const float drift = rki_where_f32(is_usable, t_9, 0.0f);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1e+06f + 0.5f));
        const float lowest = rki_where_f32(is_restoring, rki_min_f32(2e-06f - drift,
            lowest_tracer), lowest_tracer);
        const float totals_0_2 = rki_where_f32(is_restoring, constants32_data[1], totals_0);
        totals_at[i] = totals_0_2;
        const float totals_1_2 = rki_where_f32(is_restoring, constants32_data[2], totals_1);
        totals_at_2[i] = totals_1_2;
        const float totals_2_2 = rki_where_f32(is_restoring, constants32_data[3], totals_2);
        totals_at_3[i] = totals_2_2;
        const float lowest_2 = rki_where_f32(is_usable, lowest, 0.0f);
        lowest_at[i] = lowest_2;
        y[0/*CH4*/][i] = rki_max_f32(0.0f, amounts_CH4);
        out[0/*CH4*/][i] = given_CH4;
        negative += given_CH4 < 0.0f;
        y[1/*CO*/][i] = rki_max_f32(0.0f, amounts_CO);
        out[1/*CO*/][i] = given_CO;
        negative += given_CO < 0.0f;
        y[2/*H2O*/][i] = rki_max_f32(0.0f, amounts_H2O);
        out[2/*H2O*/][i] = given_H2O;
        negative += given_H2O < 0.0f;
        y[3/*CO2*/][i] = rki_max_f32(0.0f, amounts_CO2);
        out[3/*CO2*/][i] = given_CO2;
        negative += given_CO2 < 0.0f;
        y[4/*NH3*/][i] = rki_max_f32(0.0f, amounts_NH3);
        out[4/*NH3*/][i] = given_NH3;
        negative += given_NH3 < 0.0f;
        y[5/*N2*/][i] = rki_max_f32(0.0f, amounts_N2);
        out[5/*N2*/][i] = given_N2;
        negative += given_N2 < 0.0f;
        y[6/*HCN*/][i] = rki_max_f32(0.0f, amounts_HCN);
        out[6/*HCN*/][i] = given_HCN;
        negative += given_HCN < 0.0f;
        y[7/*C2H2*/][i] = rki_max_f32(0.0f, amounts_C2H2);
        out[7/*C2H2*/][i] = given_C2H2;
        negative += given_C2H2 < 0.0f;
        y[8/*H*/][i] = rki_max_f32(0.0f, amounts_H);
        out[8/*H*/][i] = given_H_2;
        negative += given_H_2 < 0.0f;
        y[9/*NO*/][i] = rki_max_f32(0.0f, amounts_NO);
        out[9/*NO*/][i] = given_NO;
        negative += given_NO < 0.0f;
        y[10/*C*/][i] = rki_max_f32(0.0f, amounts_C);
        out[10/*C*/][i] = given_C;
        negative += given_C < 0.0f;
        y[11/*N*/][i] = rki_max_f32(0.0f, amounts_N);
        out[11/*N*/][i] = given_N;
        negative += given_N < 0.0f;
        y[12/*O*/][i] = rki_max_f32(0.0f, amounts_O);
        out[12/*O*/][i] = given_O;
        negative += given_O < 0.0f;
        const int is_needed = lowest_2 < 0.0f;
        is_needed_at[i] = is_needed;
        found |= is_needed;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
    job->counts[RKI_NEGATIVE] += negative;
    *any_is_needed = found;
}

RKI_STAGE void RKI_NAME(conserve_stage_2)(float y[][RKI_LANES], float *totals, float *totals_2,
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
        const float y_C = y[10/*C*/][i];
        const float y_N = y[11/*N*/][i];
        const float y_O = y[12/*O*/][i];
        const float totals_0 = rki_max_f32(0.0f, totals[i]);
        const float totals_1 = rki_max_f32(0.0f, totals_2[i]);
        const float totals_2_2 = rki_max_f32(0.0f, totals_3[i]);
        const float rows_0_0 = y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 4.0f + y_C;
        const float rows_0_2 = y_CO + y_CO2 * 2.0f;
        const float rows_0_3 = totals_0 - (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0f + y_C);
        const float rows_1_1 = y_NH3 + y_N2 * 4.0f + y_HCN + y_NO + y_N;
        const float rows_1_3 = totals_1 - (y_NH3 + y_N2 * 2.0f + y_HCN + y_NO + y_N);
        const float rows_2_0 = y_CO + y_CO2 * 2.0f;
        const float rows_2_2 = y_CO + y_H2O + y_CO2 * 4.0f + y_NO + y_O;
        const float rows_2_3 = totals_2_2 - (y_CO + y_H2O + y_CO2 * 2.0f + y_NO + y_O);
        const float rows_0_0_2 = rows_0_0 * 1.000001f + 1e-24f;
        const float rows_1_1_2 = rows_1_1 * 1.000001f + 1e-24f;
        const float rows_2_2_2 = rows_2_2 * 1.000001f + 1e-24f;
        const float each = 1.0f / rows_0_0_2;
        const float rows_0_1 = y_HCN * each;
        const float rows_0_2_2 = rows_0_2 * each;
        const float rows_0_3_2 = rows_0_3 * each;
        const float rows_1_1_3 = rows_1_1_2 - y_HCN * rows_0_1;
        const float rows_1_2 = y_NO - y_HCN * rows_0_2_2;
        const float rows_1_3_2 = rows_1_3 - y_HCN * rows_0_3_2;
        const float rows_2_1 = y_NO - rows_2_0 * rows_0_1;
        const float rows_2_2_3 = rows_2_2_2 - rows_2_0 * rows_0_2_2;
        const float rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_2;
        const float each_2 = 1.0f / rows_1_1_3;
        const float rows_1_2_2 = rows_1_2 * each_2;
        const float rows_1_3_3 = rows_1_3_2 * each_2;
        const float rows_0_2_3 = rows_0_2_2 - rows_0_1 * rows_1_2_2;
        const float rows_0_3_3 = rows_0_3_2 - rows_0_1 * rows_1_3_3;
        const float rows_2_2_4 = rows_2_2_3 - rows_2_1 * rows_1_2_2;
        const float rows_2_3_3 = rows_2_3_2 - rows_2_1 * rows_1_3_3;
        const float each_3 = 1.0f / rows_2_2_4;
        const float rows_2_3_4 = rows_2_3_3 * each_3;
        const float rows_0_3_4 = rows_0_3_3 - rows_0_2_3 * rows_2_3_4;
        const float rows_1_3_4 = rows_1_3_3 - rows_1_2_2 * rows_2_3_4;
        const float t = rki_max_f32(rki_max_f32(0.3f, rki_absolute_f32(rows_0_3_4)),
            rki_absolute_f32(rows_1_3_4));
        const float scale = 0.3f / rki_max_f32(t, rki_absolute_f32(rows_2_3_4));
        const float shifts_0 = rows_0_3_4 * scale;
        const float shifts_1 = rows_1_3_4 * scale;
        const float shifts_2 = rows_2_3_4 * scale;
        const float n = y_CH4 + y_CH4 * shifts_0;
        const float n_2 = y_CO + y_CO * (shifts_0 + shifts_2);
        const float n_3 = y_H2O + y_H2O * shifts_2;
        const float n_4 = y_CO2 + y_CO2 * (shifts_0 + shifts_2 * 2.0f);
        const float n_5 = y_NH3 + y_NH3 * shifts_1;
        const float n_6 = y_N2 + y_N2 * (shifts_1 * 2.0f);
        const float n_7 = y_HCN + y_HCN * (shifts_0 + shifts_1);
        const float n_8 = y_C2H2 + y_C2H2 * (shifts_0 * 2.0f);
        const float n_9 = y_NO + y_NO * (shifts_1 + shifts_2);
        const float n_10 = y_C + y_C * shifts_0;
        const float n_11 = y_N + y_N * shifts_1;
        const float n_12 = y_O + y_O * shifts_2;
        const float amount = rki_max_f32(0.0f, n);
        const float amount_2 = rki_max_f32(0.0f, n_2);
        const float amount_3 = rki_max_f32(0.0f, n_3);
        const float amount_4 = rki_max_f32(0.0f, n_4);
        const float amount_5 = rki_max_f32(0.0f, n_5);
        const float amount_6 = rki_max_f32(0.0f, n_6);
        const float amount_7 = rki_max_f32(0.0f, n_7);
        const float amount_8 = rki_max_f32(0.0f, n_8);
        const float amount_9 = rki_max_f32(0.0f, n_9);
        const float amount_10 = rki_max_f32(0.0f, n_10);
        const float amount_11 = rki_max_f32(0.0f, n_11);
        const float amount_12 = rki_max_f32(0.0f, n_12);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        y[10/*C*/][i] = amount_10;
        y[11/*N*/][i] = amount_11;
        y[12/*O*/][i] = amount_12;
    }
}

RKI_STAGE void RKI_NAME(repair_stage_2)(float y[][RKI_LANES], float *totals, float *totals_2,
    float *totals_3, float *size, int *is_needed, rki_job *job, float given, int given_2,
    float *density, const float *constants32_data, float *lowest, float *given_CH4, RKI_ROWS(float,
    out), float *given_CO, float *given_H2O, float *given_CO2, float *given_NH3, float *given_N2,
    float *given_HCN, float *given_C2H2, float *given_H, float *given_NO, float *given_C,
    float *given_N, float *given_O, int cells) {
    int unrepaired = 0;
    RKI_EACH_CELL {
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float new_H = y[8/*H*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float y_C = y[10/*C*/][i];
        const float y_N = y[11/*N*/][i];
        const float y_O = y[12/*O*/][i];
        const float totals_0 = rki_max_f32(0.0f, totals[i]);
        const float totals_1 = rki_max_f32(0.0f, totals_2[i]);
        const float totals_2_2 = rki_max_f32(0.0f, totals_3[i]);
        const float t = rki_absolute_f32(totals_0 - (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0f +
            y_C));
        const float t_2 = rki_absolute_f32(totals_1 - (y_NH3 + y_N2 * 2.0f + y_HCN + y_NO +
            y_N)) - 1e-06f * rki_absolute_f32(totals_1);
        const float t_3 = rki_absolute_f32(totals_2_2 - (y_CO + y_H2O + y_CO2 * 2.0f + y_NO + y_O));
        const float t_4 = rki_max_f32(rki_max_f32(t - 1e-06f * rki_absolute_f32(totals_0), t_2),
            t_3 - 1e-06f * rki_absolute_f32(totals_2_2));
        const int is_off = t_4 > 0.0f;
        const float t_5 = totals_0 / (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0f + y_C + 1e-37f);
        const float shares_0 = rki_min_f32(1.0f, t_5);
        const float shares_1 = rki_min_f32(1.0f, totals_1 / (y_NH3 + y_N2 * 2.0f + y_HCN + y_NO +
            y_N + 1e-37f));
        const float shares_2 = rki_min_f32(1.0f, totals_2_2 / (y_CO + y_H2O + y_CO2 * 2.0f + y_NO +
            y_O + 1e-37f));
        const float y_CH4_2 = y_CH4 * shares_0;
        const float y_CO_2 = y_CO * rki_min_f32(shares_0, shares_2);
        const float y_H2O_2 = y_H2O * shares_2;
        const float y_CO2_2 = y_CO2 * rki_min_f32(shares_0, shares_2);
        const float y_NH3_2 = y_NH3 * shares_1;
        const float y_N2_2 = y_N2 * shares_1;
        const float y_HCN_2 = y_HCN * rki_min_f32(shares_0, shares_1);
        const float y_C2H2_2 = y_C2H2 * shares_0;
        const float y_NO_2 = y_NO * rki_min_f32(shares_1, shares_2);
        const float y_C_2 = y_C * shares_0;
        const float y_N_2 = y_N * shares_1;
        const float y_O_2 = y_O * shares_2;
        const float left = totals_0 - (y_CH4_2 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2_2 * 2.0f +
            y_C_2);
        const float fitted_CH4 = rki_max_f32(y_CH4_2 + left, 0.0f);
        const float left_2 = totals_1 - (y_NH3_2 + y_N2_2 * 2.0f + y_HCN_2 + y_NO_2 + y_N_2);
        const float fitted_NH3 = rki_max_f32(y_NH3_2 + left_2, 0.0f);
        const float left_3 = totals_2_2 - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0f + y_NO_2 + y_O_2);
        const float fitted_H2O = rki_max_f32(y_H2O_2 + left_3, 0.0f);
        const float y_CH4_3 = rki_where_f32(is_off, fitted_CH4, y_CH4);
        const float y_CO_3 = rki_where_f32(is_off, y_CO_2, y_CO);
        const float y_H2O_3 = rki_where_f32(is_off, fitted_H2O, y_H2O);
        const float y_CO2_3 = rki_where_f32(is_off, y_CO2_2, y_CO2);
        const float y_NH3_3 = rki_where_f32(is_off, fitted_NH3, y_NH3);
        const float y_N2_3 = rki_where_f32(is_off, y_N2_2, y_N2);
        const float y_HCN_3 = rki_where_f32(is_off, y_HCN_2, y_HCN);
        const float y_C2H2_3 = rki_where_f32(is_off, y_C2H2_2, y_C2H2);
        const float y_NO_3 = rki_where_f32(is_off, y_NO_2, y_NO);
        const float y_C_3 = rki_where_f32(is_off, y_C_2, y_C);
        const float y_N_3 = rki_where_f32(is_off, y_N_2, y_N);
        const float y_O_3 = rki_where_f32(is_off, y_O_2, y_O);
        const float t_6 = totals[i] - (y_CH4_3 + y_CO_3 + y_CO2_3 + y_HCN_3 + y_C2H2_3 * 2.0f +
            y_C_3);
        const float t_7 = rki_absolute_f32(totals_2[i] - (y_NH3_3 + y_N2_3 * 2.0f + y_HCN_3 +
            y_NO_3 + y_N_3));
        const float t_8 = rki_max_f32(rki_absolute_f32(t_6) - 1e-05f * rki_absolute_f32(totals[i]),
            t_7 - 1e-05f * rki_absolute_f32(totals_2[i]));
        const float t_9 = rki_absolute_f32(totals_3[i] - (y_CO_3 + y_H2O_3 + y_CO2_3 * 2.0f +
            y_NO_3 + y_O_3));
        const float failure = rki_max_f32(t_8, t_9 - 1e-05f * rki_absolute_f32(totals_3[i])) -
            1e-37f;
        const int t_10 = is_needed[i] & (!((failure < 0.0f) & (rki_absolute_f32(size[i]) <
            1e+30f)));
        unrepaired += t_10;
        const float t_11 = rki_growth_f32_2(y_CH4_3, y_CO_3, y_CO2_3, y_NH3_3, y_N2_3, y_HCN_3,
            new_H, y_NO_3, y_C_3, y_N_3, y_O_3);
        const float diluted = 1.0f / (given + t_11);
        const float unit = rki_where_f32(given_2, density[i], diluted);
        const float new_2 = y_CH4_3 * unit * constants32_data[5];
        const float new_3 = y_CO_3 * unit * constants32_data[6];
        const float new_4 = y_H2O_3 * unit * constants32_data[7];
        const float new_5 = y_CO2_3 * unit * constants32_data[8];
        const float new_6 = y_NH3_3 * unit * constants32_data[9];
        const float new_7 = y_N2_3 * unit * constants32_data[10];
        const float new_8 = y_HCN_3 * unit * constants32_data[11];
        const float new_9 = y_C2H2_3 * unit * constants32_data[12];
        const float new_10 = new_H * unit * constants32_data[13];
        const float new_11 = y_NO_3 * unit * constants32_data[14];
        const float new_12 = y_C_3 * unit * constants32_data[15];
        const float new_13 = y_N_3 * unit * constants32_data[16];
        const float new_14 = y_O_3 * unit * constants32_data[17];
        const float t_12 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_2,
            rki_max_f32(0.0f, given_CH4[i]));
        out[0/*CH4*/][i] = rki_where_f32(lowest[i] < 0.0f, t_12, given_CH4[i]);
        const float t_13 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_3,
            rki_max_f32(0.0f, given_CO[i]));
        out[1/*CO*/][i] = rki_where_f32(lowest[i] < 0.0f, t_13, given_CO[i]);
        const float t_14 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_4,
            rki_max_f32(0.0f, given_H2O[i]));
        out[2/*H2O*/][i] = rki_where_f32(lowest[i] < 0.0f, t_14, given_H2O[i]);
        const float t_15 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_5,
            rki_max_f32(0.0f, given_CO2[i]));
        out[3/*CO2*/][i] = rki_where_f32(lowest[i] < 0.0f, t_15, given_CO2[i]);
        const float t_16 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_6,
            rki_max_f32(0.0f, given_NH3[i]));
        out[4/*NH3*/][i] = rki_where_f32(lowest[i] < 0.0f, t_16, given_NH3[i]);
        const float t_17 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_7,
            rki_max_f32(0.0f, given_N2[i]));
        out[5/*N2*/][i] = rki_where_f32(lowest[i] < 0.0f, t_17, given_N2[i]);
        const float t_18 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_8,
            rki_max_f32(0.0f, given_HCN[i]));
        out[6/*HCN*/][i] = rki_where_f32(lowest[i] < 0.0f, t_18, given_HCN[i]);
        const float t_19 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_9,
            rki_max_f32(0.0f, given_C2H2[i]));
        out[7/*C2H2*/][i] = rki_where_f32(lowest[i] < 0.0f, t_19, given_C2H2[i]);
        const float t_20 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_10,
            rki_max_f32(0.0f, given_H[i]));
        out[8/*H*/][i] = rki_where_f32(lowest[i] < 0.0f, t_20, given_H[i]);
        const float t_21 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_11,
            rki_max_f32(0.0f, given_NO[i]));
        out[9/*NO*/][i] = rki_where_f32(lowest[i] < 0.0f, t_21, given_NO[i]);
        const float t_22 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_12,
            rki_max_f32(0.0f, given_C[i]));
        out[10/*C*/][i] = rki_where_f32(lowest[i] < 0.0f, t_22, given_C[i]);
        const float t_23 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_13,
            rki_max_f32(0.0f, given_N[i]));
        out[11/*N*/][i] = rki_where_f32(lowest[i] < 0.0f, t_23, given_N[i]);
        const float t_24 = rki_where_f32(rki_absolute_f32(size[i]) < 1e+30f, new_14,
            rki_max_f32(0.0f, given_O[i]));
        out[12/*O*/][i] = rki_where_f32(lowest[i] < 0.0f, t_24, given_O[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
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

RKI_STAGE void RKI_NAME(in_air_stage_18)(RKI_ROWS(float, x), int is_step, float blank,
    float kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = rki_where_f32(is_step, x[0][i], blank);
        kept[1][i] = rki_where_f32(is_step, x[1][i], blank);
        kept[2][i] = rki_where_f32(is_step, x[2][i], blank);
        kept[3][i] = rki_where_f32(is_step, x[3][i], blank);
        kept[4][i] = rki_where_f32(is_step, x[4][i], blank);
        kept[5][i] = rki_where_f32(is_step, x[5][i], blank);
        kept[6][i] = rki_where_f32(is_step, x[6][i], blank);
        kept[7][i] = rki_where_f32(is_step, x[7][i], blank);
        kept[8][i] = rki_where_f32(is_step, x[8][i], blank);
        kept[9][i] = rki_where_f32(is_step, x[9][i], blank);
        kept[10][i] = rki_where_f32(is_step, x[10][i], blank);
        kept[11][i] = rki_where_f32(is_step, x[11][i], blank);
        kept[12][i] = rki_where_f32(is_step, x[12][i], blank);
        kept[13][i] = blank;
        kept[14][i] = blank;
    }
}

RKI_STAGE void RKI_NAME(tendencies_stage_3)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], float *log_ratio, float *split_CH4_at, float *split_NH3_at,
    float *split_H2O_at, float *split_C2H2_at, float dt, float given, float *y_CH4, float *y_C2H2,
    float *y_C, float *others_CH4_at, float *others_C2H2_at, float *y_CH4_at, float *y_H2O,
    float *others_H2O, float *y_H2O_at, float *y_NH3, float *others_NH3, float *y_NH3_at,
    float *y_C2H2_at, float given_2, int given_3, float *y_CO, float given_4, int given_5,
    float given_6, int given_7, float *y_CO2, float given_8, int given_9, float given_10,
    int given_11, float *y_N2, float given_12, int given_13, float *y_HCN, float given_14,
    int given_15, float given_16, int given_17, RKI_ROWS(float, x), rki_job *job,
    float *held_CH4_at, float *held_H2O_at, float *held_NH3_at, float *held_C2H2_at,
    float *bound_at, const float *constants32_data, float *y_NO, float *self_log_pool_at,
    float *self_log_particles_at, float *balance_at, float *y_H, float *hydrogen_other_at,
    float *hydrogen_rate_at, float given_18, rki_u32 given_19, float last, float *place,
    float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    int doubtful = 0;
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
        y_CH4_at[i] = y_CH4_2;
        const float y_H2O_2 = y_H2O[i] + others_H2O[i];
        y_H2O_at[i] = y_H2O_2;
        const float y_NH3_2 = y_NH3[i] + others_NH3[i];
        y_NH3_at[i] = y_NH3_2;
        const float y_C2H2_2 = y_C2H2[i] + others_C2H2;
        y_C2H2_at[i] = y_C2H2_2;
        const int found = given_3 & (y_CH4[i] < given_2);
        const int found_2 = found | (given_5 & (y_CO[i] < given_4));
        const int found_3 = found_2 | (given_7 & (y_H2O[i] < given_6));
        const int found_4 = found_3 | (given_9 & (y_CO2[i] < given_8));
        const int found_5 = found_4 | (given_11 & (y_NH3[i] < given_10));
        const int found_6 = found_5 | (given_13 & (y_N2[i] < given_12));
        const int found_7 = found_6 | (given_15 & (y_HCN[i] < given_14));
        const int doubt = found_7 | (given_17 & (y_C2H2[i] < given_16));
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
        doubtful += doubt & t_5;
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
        const float t_6 = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const float particles = 0.5f * pool + constants32_data[4] + (t_6 + y_NO[i]);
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
        const float found_2_2 = k_2 * y_CO[i];
        const float shift_9 = bath_powers[8][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_3 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[24][i] + shift_9, 60.0f));
        const float found_3_2 = k_3 * y_H2O_2;
        const float shift_10 = bath_powers[9][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[25][i] + shift_10, 60.0f));
        const float found_4_2 = k_4 * y_HCN[i];
        const float shift_11 = bath_powers[10][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_5 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[26][i] + shift_11, 60.0f));
        const float found_5_2 = k_5 * y_C2H2_2;
        const float shift_12 = bath_powers[11][i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float k_6 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[27][i] + shift_12, 60.0f));
        const float found_6_2 = k_6 * y_CH4_2 * y_C2H2_2;
        const float k_7 = found_0 + found_1 + found_2_2 + found_3_2 + found_4_2 + found_5_2 +
            found_6_2;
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
        const float along = (value - -34.0f) * given_18;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_19, last,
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
    job->counts[RKI_DOUBTFUL] += doubtful;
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
    float *split_C2H2, float *y_CH4_2, float *split_CH4, float *others_CH4, float slowed,
    float *y_NH3_3, float *others_NH3, float slowed_2, float *y_H2O_2, float *split_H2O,
    float *others_H2O, float slowed_3, float dt, float *y_C2H2_2, float *others_C2H2, int given,
    int given_2, int given_3, int given_4, int given_5, int given_6, int given_7, int given_8,
    float *density, float given_9, const float *constants32_data, RKI_ROWS(float, x),
    RKI_ROWS(float, out), int cells) {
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
        const float families_N2 = found_47 + net_19;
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
        const float families_NO = found_60 - net_21;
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
        const float saturation = rki_rough_exp2_f32(rki_min_f32(gas_nodes[20][i] + shift_6,
            60.0f)) * (1.0f + split_C2H2[i]);
        const float rate = rki_min_f32(saturation, 1000.0f);
        const float exchange = (y_CH4_2[i] * split_CH4[i] - others_CH4[i]) * slowed;
        const float share_2 = 1.0f / (1.0f + split_CH4[i]);
        const float found_CH4 = (rates_CH4 - exchange) * share_2;
        const float parts_CH4_1 = (rates_CH4 * split_CH4[i] + exchange) * share_2;
        const float exchange_2 = (y_NH3_3[i] * split_NH3_2 - others_NH3[i]) * slowed_2;
        const float share_3 = 1.0f / (1.0f + split_NH3_2);
        const float found_NH3 = (rates_NH3 - exchange_2) * share_3;
        const float found_N = (rates_NH3 * split_NH3_2 + exchange_2) * share_3;
        const float exchange_3 = (y_H2O_2[i] * split_H2O[i] - others_H2O[i]) * slowed_3;
        const float share_4 = 1.0f / (1.0f + split_H2O[i]);
        const float found_H2O = (rates_H2O - exchange_3) * share_4;
        const float found_O = (rates_H2O * split_H2O[i] + exchange_3) * share_4;
        const float slowed_4 = rate / (1.0f + rate * dt);
        const float exchange_4 = (y_C2H2_2[i] * split_C2H2[i] - others_C2H2[i]) * slowed_4;
        const float share_5 = 1.0f / (1.0f + split_C2H2[i]);
        const float found_C2H2 = (rates_C2H2 - exchange_4) * share_5;
        const float parts_C2H2_1 = (rates_C2H2 * split_C2H2[i] + exchange_4) * share_5;
        const float found_C = parts_CH4_1 + 2.0f * parts_C2H2_1;
        const float changes_CH4 = rki_where_f32(given, found_CH4, rates_CH4);
        const float changes_NH3 = rki_where_f32(given_2, found_NH3, rates_NH3);
        const float changes_N = rki_where_f32(given_3, found_N, 0.0f);
        const float found_H2O_2 = rki_where_f32(given_4, found_H2O, rates_H2O);
        const float changes_O = rki_where_f32(given_5, found_O, 0.0f);
        const float rates_C2H2_2 = rki_where_f32(given_6, found_C2H2, rates_C2H2);
        const float changes_C = rki_where_f32(given_7, found_C, 0.0f);
        const float lost = rki_where_f32(given_8, 0.0f, families_NO);
        const float changes_NO = families_NO - lost;
        const float changes_N2 = families_N2 + 0.5f * lost;
        const float rates_H2O_2 = found_H2O_2 + lost;
        const float t_6 = rki_growth_f32_3(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_NO, changes_H, changes_C, changes_N, changes_O);
        const float swelling = t_6 * density[i] * given_9;
        const float unit = density[i] * constants32_data[5];
        const float value = changes_CH4 * unit - rki_max_f32(0.0f, x[0/*CH4*/][i]) * swelling;
        const float unit_2 = density[i] * constants32_data[6];
        const float value_2 = changes_CO * unit_2 - rki_max_f32(0.0f, x[1/*CO*/][i]) * swelling;
        const float unit_3 = density[i] * constants32_data[7];
        const float value_3 = rates_H2O_2 * unit_3 - rki_max_f32(0.0f, x[2/*H2O*/][i]) * swelling;
        const float unit_4 = density[i] * constants32_data[8];
        const float value_4 = changes_CO2 * unit_4 - rki_max_f32(0.0f, x[3/*CO2*/][i]) * swelling;
        const float unit_5 = density[i] * constants32_data[9];
        const float value_5 = changes_NH3 * unit_5 - rki_max_f32(0.0f, x[4/*NH3*/][i]) * swelling;
        const float unit_6 = density[i] * constants32_data[10];
        const float value_6 = changes_N2 * unit_6 - rki_max_f32(0.0f, x[5/*N2*/][i]) * swelling;
        const float unit_7 = density[i] * constants32_data[11];
        const float value_7 = changes_HCN * unit_7 - rki_max_f32(0.0f, x[6/*HCN*/][i]) * swelling;
        const float unit_8 = density[i] * constants32_data[12];
        const float value_8 = rates_C2H2_2 * unit_8 - rki_max_f32(0.0f, x[7/*C2H2*/][i]) * swelling;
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
        const float rows_0_4 = constants32_data[1] - (heavy_CH4 + heavy_CO + heavy_CO2 +
            heavy_HCN + heavy_C2H2 * 2.0f);
        const float rows_1_1 = heavy_NH3_2 + heavy_N2 * 4.0f + heavy_HCN + heavy_NO;
        const float rows_1_3 = 0.5f * response[i] * hydrogen_1;
        const float rows_1_4 = constants32_data[2] - (heavy_NH3_2 + heavy_N2 * 2.0f + heavy_HCN +
            heavy_NO);
        const float rows_2_0 = heavy_CO + heavy_CO2 * 2.0f;
        const float rows_2_2 = heavy_CO + heavy_H2O + heavy_CO2 * 4.0f + heavy_NO;
        const float rows_2_3 = 0.5f * response[i] * hydrogen_2;
        const float rows_2_4 = constants32_data[3] - (heavy_CO + heavy_H2O + heavy_CO2 * 2.0f +
            heavy_NO);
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

RKI_STAGE void RKI_NAME(restore_stage_5)(float y[][RKI_LANES], const float *constants32_data,
    float given, float given_2, float given_3, int *any_found_6, int cells) {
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
        const float t_2 = constants32_data[2] - (amount_5 + amount_6 * 2.0f + amount_7 + amount_9);
        const float t_3 = rki_max_f32(rki_absolute_f32(t) - given, rki_absolute_f32(t_2) - given_2);
        const float t_4 = constants32_data[3] - (amount_2 + amount_3 + amount_4 * 2.0f + amount_9);
        found |= rki_max_f32(t_3, rki_absolute_f32(t_4) - given_3) > 0.0f;
    }
    *any_found_6 = found;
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
        const float t_2 = rki_absolute_f32(constants32_data[2] - (y_NH3 + y_N2 * 2.0f + y_HCN +
            y_NO));
        const float t_3 = rki_absolute_f32(constants32_data[3] - (y_CO + y_H2O + y_CO2 * 2.0f +
            y_NO));
        const int is_off = rki_max_f32(rki_max_f32(t - given, t_2 - given_2), t_3 - given_3) > 0.0f;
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

RKI_STAGE void RKI_NAME(fit_stage_3)(float y[][RKI_LANES], const float *constants32_data,
    float given, float given_2, float given_3, int cells) {
    RKI_EACH_CELL {
        const float y_CO = y[1/*CO*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_HCN = y[6/*HCN*/][i];
        const float y_NO = y[9/*NO*/][i];
        const float t = constants32_data[1] - (y[0/*CH4*/][i] + y_CO + y_CO2 + y_HCN +
            y[7/*C2H2*/][i] * 2.0f);
        const float t_2 = constants32_data[2] - (y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0f + y_HCN +
            y_NO);
        const float t_3 = rki_max_f32(rki_absolute_f32(t) - given, rki_absolute_f32(t_2) - given_2);
        const float t_4 = rki_absolute_f32(constants32_data[3] - (y_CO + y[2/*H2O*/][i] +
            y_CO2 * 2.0f + y_NO));
        const int is_off = rki_max_f32(t_3, t_4 - given_3) > 0.0f;
        const float y_CH4 = y[0/*CH4*/][i];
        const float y_CO_2 = y[1/*CO*/][i];
        const float y_H2O = y[2/*H2O*/][i];
        const float y_CO2_2 = y[3/*CO2*/][i];
        const float y_NH3 = y[4/*NH3*/][i];
        const float y_N2 = y[5/*N2*/][i];
        const float y_HCN_2 = y[6/*HCN*/][i];
        const float y_C2H2 = y[7/*C2H2*/][i];
        const float y_NO_2 = y[9/*NO*/][i];
        const float t_5 = constants32_data[1] / (y_CH4 + y_CO_2 + y_CO2_2 + y_HCN_2 +
            y_C2H2 * 2.0f + 1e-37f);
        const float shares_0 = rki_min_f32(1.0f, t_5);
        const float shares_1 = rki_min_f32(1.0f, constants32_data[2] / (y_NH3 + y_N2 * 2.0f +
            y_HCN_2 + y_NO_2 + 1e-37f));
        const float t_6 = constants32_data[3] / (y_CO_2 + y_H2O + y_CO2_2 * 2.0f + y_NO_2 + 1e-37f);
        const float shares_2 = rki_min_f32(1.0f, t_6);
        const float y_CH4_2 = y_CH4 * shares_0;
        const float y_CO_3 = y_CO_2 * rki_min_f32(shares_0, shares_2);
        const float y_H2O_2 = y_H2O * shares_2;
        const float y_CO2_3 = y_CO2_2 * rki_min_f32(shares_0, shares_2);
        const float y_NH3_2 = y_NH3 * shares_1;
        const float y_N2_2 = y_N2 * shares_1;
        const float y_HCN_3 = y_HCN_2 * rki_min_f32(shares_0, shares_1);
        const float y_C2H2_2 = y_C2H2 * shares_0;
        const float y_NO_3 = y_NO_2 * rki_min_f32(shares_1, shares_2);
        const float left = constants32_data[1] - (y_CH4_2 + y_CO_3 + y_CO2_3 + y_HCN_3 +
            y_C2H2_2 * 2.0f);
        const float amount = rki_max_f32(y_CH4_2 + left, 0.0f);
        const float left_2 = constants32_data[2] - (y_NH3_2 + y_N2_2 * 2.0f + y_HCN_3 + y_NO_3);
        const float amount_2 = rki_max_f32(y_NH3_2 + left_2, 0.0f);
        const float left_3 = constants32_data[3] - (y_CO_3 + y_H2O_2 + y_CO2_3 * 2.0f + y_NO_3);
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

RKI_STAGE void RKI_NAME(equilibrium_stage)(float y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2,
    const float *constants32_data, float gas_nodes[][RKI_LANES], int given, int given_2,
    int given_3, int given_4, int given_5, int given_6, int given_7, int given_8, float given_9,
    int given_10, RKI_ROWS(float, out), int cells) {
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
        const float y_CH4_2 = y[0/*CH4*/][i];
        const float y_CO = y[1/*CO*/][i];
        const float y_H2O_2 = y[2/*H2O*/][i];
        const float y_CO2 = y[3/*CO2*/][i];
        const float y_NH3_2 = y[4/*NH3*/][i];
        const float y_HCN_2 = y[6/*HCN*/][i];
        const float y_C2H2_2 = y[7/*C2H2*/][i];
        const float families_NO = y[9/*NO*/][i];
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i], 60.0f));
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i], 60.0f));
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i], 60.0f));
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i], 60.0f));
        const float shift = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = gas_nodes[11/*N*/][i] + self_log_particles - (gas_nodes[4/*NH3*/][i] +
            self_log_particles + shift);
        const float activity = rki_fine_exp2_f32(t_3);
        const float split_NH3 = split + activity * (1.0f + split);
        float found_CH4, parts_CH4_1;
        rki_share_out_f32_2(y_CH4_2, split_CH4, &found_CH4, &parts_CH4_1);
        float found_NH3, found_N;
        rki_share_out_f32_2(y_NH3_2, split_NH3, &found_NH3, &found_N);
        float found_H2O, found_O;
        rki_share_out_f32_2(y_H2O_2, split_H2O, &found_H2O, &found_O);
        float found_C2H2, parts_C2H2_1;
        rki_share_out_f32_2(y_C2H2_2, split_C2H2, &found_C2H2, &parts_C2H2_1);
        const float found_C = parts_CH4_1 + 2.0f * parts_C2H2_1;
        const float y_CH4_3 = rki_where_f32(given, found_CH4, y_CH4_2);
        const float y_NH3_3 = rki_where_f32(given_2, found_NH3, y_NH3_2);
        const float y_N = rki_where_f32(given_3, found_N, 0.0f);
        const float found_H2O_2 = rki_where_f32(given_4, found_H2O, y_H2O_2);
        const float y_O = rki_where_f32(given_5, found_O, 0.0f);
        const float y_C2H2_3 = rki_where_f32(given_6, found_C2H2, y_C2H2_2);
        const float y_C = rki_where_f32(given_7, found_C, 0.0f);
        const float lost = rki_where_f32(given_8, 0.0f, families_NO);
        const float y_NO = families_NO - lost;
        const float y_N2 = y[5/*N2*/][i] + 0.5f * lost;
        const float y_H2O_3 = found_H2O_2 + lost;
        const float t_4 = rki_growth_f32_3(y_CH4_3, y_CO, y_CO2, y_NH3_3, y_N2, y_HCN_2, y_NO,
            balance, y_C, y_N, y_O);
        const float particles_2 = given_9 + t_4;
        const float density = rki_where_f32(given_10, 1.0f, 1.0f / particles_2);
        const float value = y_CH4_3 * density * constants32_data[5];
        out[0/*CH4*/][i] = value;
        const float value_2 = y_CO * density * constants32_data[6];
        out[1/*CO*/][i] = value_2;
        const float value_3 = y_H2O_3 * density * constants32_data[7];
        out[2/*H2O*/][i] = value_3;
        const float value_4 = y_CO2 * density * constants32_data[8];
        out[3/*CO2*/][i] = value_4;
        const float value_5 = y_NH3_3 * density * constants32_data[9];
        out[4/*NH3*/][i] = value_5;
        const float value_6 = y_N2 * density * constants32_data[10];
        out[5/*N2*/][i] = value_6;
        const float value_7 = y_HCN_2 * density * constants32_data[11];
        out[6/*HCN*/][i] = value_7;
        const float value_8 = y_C2H2_3 * density * constants32_data[12];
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
        const float rates_H = hydrogen_rate * (balance + hydrogen_other) * 65536.0f;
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
        const float rates_CH4 = rki_fine_exp2_f32(flow - sizes_CH4 + 16.0f);
        const float rates_CO = rki_fine_exp2_f32(flow - sizes_CO + 16.0f);
        const float rates_H2O = rki_fine_exp2_f32(flow - sizes_H2O + 16.0f);
        const float flow_2 = rate_nodes[2][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[2/*H2O*/][i]);
        const float turnover = rki_fine_exp2_f32(flow_2 - sizes_CO + 16.0f);
        const float rates_CO_2 = rates_CO + turnover;
        const float turnover_2 = rki_fine_exp2_f32(flow_2 - sizes_H2O + 16.0f);
        const float rates_H2O_2 = rates_H2O + turnover_2;
        const float rates_CO2 = rki_fine_exp2_f32(flow_2 - sizes_CO2 + 16.0f);
        const float flow_3 = rate_nodes[4][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[4/*NH3*/][i]);
        const float turnover_3 = rki_fine_exp2_f32(flow_3 - sizes_NH3_2 + 16.0f);
        const float rates_NH3 = turnover_3 * 4.0f;
        const float rates_N2 = rki_fine_exp2_f32(flow_3 - sizes_N2 + 16.0f);
        const float flow_4 = rate_nodes[6][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[4/*NH3*/][i]);
        const float turnover_4 = rki_fine_exp2_f32(flow_4 - sizes_CH4 + 16.0f);
        const float rates_CH4_2 = rates_CH4 + turnover_4;
        const float turnover_5 = rki_fine_exp2_f32(flow_4 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_2 = rates_NH3 + turnover_5;
        const float rates_HCN = rki_fine_exp2_f32(flow_4 - sizes_HCN + 16.0f);
        const float flow_5 = rate_nodes[8][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[4/*NH3*/][i]);
        const float turnover_6 = rki_fine_exp2_f32(flow_5 - sizes_CO + 16.0f);
        const float rates_CO_3 = rates_CO_2 + turnover_6;
        const float turnover_7 = rki_fine_exp2_f32(flow_5 - sizes_H2O + 16.0f);
        const float rates_H2O_3 = rates_H2O_2 + turnover_7;
        const float turnover_8 = rki_fine_exp2_f32(flow_5 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_3 = rates_NH3_2 + turnover_8;
        const float turnover_9 = rki_fine_exp2_f32(flow_5 - sizes_HCN + 16.0f);
        const float rates_HCN_2 = rates_HCN + turnover_9;
        const float flow_6 = rate_nodes[10][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[0/*CH4*/][i]);
        const float turnover_10 = rki_fine_exp2_f32(flow_6 - sizes_CH4 + 16.0f);
        const float rates_CH4_3 = rates_CH4_2 + turnover_10 * 4.0f;
        const float rates_C2H2 = rki_fine_exp2_f32(flow_6 - sizes_C2H2 + 16.0f);
        const float flow_7 = rate_nodes[12][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[1/*CO*/][i]);
        const float turnover_11 = rki_fine_exp2_f32(flow_7 - sizes_CH4 + 16.0f);
        const float rates_CH4_4 = rates_CH4_3 + turnover_11;
        const float turnover_12 = rki_fine_exp2_f32(flow_7 - sizes_CO + 16.0f);
        const float rates_CO_4 = rates_CO_3 + turnover_12;
        const float turnover_13 = rki_fine_exp2_f32(flow_7 - sizes_H2O + 16.0f);
        const float rates_H2O_4 = rates_H2O_3 + turnover_13;
        const float turnover_14 = rki_fine_exp2_f32(flow_7 - sizes_C2H2 + 16.0f);
        const float rates_C2H2_2 = rates_C2H2 + turnover_14;
        const float flow_8 = rate_nodes[14][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[4/*NH3*/][i]);
        const float turnover_15 = rki_fine_exp2_f32(flow_8 - sizes_CH4 + 16.0f);
        const float rates_CH4_5 = rates_CH4_4 + turnover_15;
        const float turnover_16 = rki_fine_exp2_f32(flow_8 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_4 = rates_NH3_3 + turnover_16;
        const float turnover_17 = rki_fine_exp2_f32(flow_8 - sizes_N2 + 16.0f);
        const float rates_N2_2 = rates_N2 + turnover_17;
        const float turnover_18 = rki_fine_exp2_f32(flow_8 - sizes_HCN + 16.0f);
        const float rates_HCN_3 = rates_HCN_2 + turnover_18;
        const float flow_9 = rate_nodes[16][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[2/*H2O*/][i]);
        const float turnover_19 = rki_fine_exp2_f32(flow_9 - sizes_H2O + 16.0f);
        const float rates_H2O_5 = rates_H2O_4 + turnover_19;
        const float turnover_20 = rki_fine_exp2_f32(flow_9 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_5 = rates_NH3_4 + turnover_20;
        const float rates_NO = rki_fine_exp2_f32(flow_9 - sizes_NO + 16.0f);
        const float flow_10 = rate_nodes[18][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[9/*NO*/][i]);
        const float turnover_21 = rki_fine_exp2_f32(flow_10 - sizes_H2O + 16.0f);
        const float rates_H2O_6 = rates_H2O_5 + turnover_21;
        const float turnover_22 = rki_fine_exp2_f32(flow_10 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_6 = rates_NH3_5 + turnover_22;
        const float turnover_23 = rki_fine_exp2_f32(flow_10 - sizes_N2 + 16.0f);
        const float rates_N2_3 = rates_N2_2 + turnover_23;
        const float turnover_24 = rki_fine_exp2_f32(flow_10 - sizes_NO + 16.0f);
        const float rates_NO_2 = rates_NO + turnover_24;
        const float flow_11 = rate_nodes[20][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i]);
        const float turnover_25 = rki_fine_exp2_f32(flow_11 - sizes_CH4 + 16.0f);
        const float rates_CH4_6 = rates_CH4_5 + turnover_25;
        const float turnover_26 = rki_fine_exp2_f32(flow_11 - sizes_CO + 16.0f);
        const float rates_CO_5 = rates_CO_4 + turnover_26 * 4.0f;
        const float turnover_27 = rki_fine_exp2_f32(flow_11 - sizes_CO2 + 16.0f);
        const float rates_CO2_2 = rates_CO2 + turnover_27;
        const float flow_12 = rate_nodes[24][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_28 = rki_fine_exp2_f32(flow_12 - sizes_CH4 + 16.0f);
        const float rates_CH4_7 = rates_CH4_6 + turnover_28;
        const float turnover_29 = rki_fine_exp2_f32(flow_12 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_7 = rates_NH3_6 + turnover_29;
        const float turnover_30 = rki_fine_exp2_f32(flow_12 - sizes_HCN + 16.0f);
        const float rates_HCN_4 = rates_HCN_3 + turnover_30;
        const float flow_13 = rate_nodes[26][i] + (gas_nodes[2/*H2O*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_31 = rki_fine_exp2_f32(flow_13 - sizes_H2O + 16.0f);
        const float rates_H2O_7 = rates_H2O_6 + turnover_31;
        const float turnover_32 = rki_fine_exp2_f32(flow_13 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_8 = rates_NH3_7 + turnover_32;
        const float turnover_33 = rki_fine_exp2_f32(flow_13 - sizes_NO + 16.0f);
        const float rates_NO_3 = rates_NO_2 + turnover_33;
        const float flow_14 = rate_nodes[28][i] + (gas_nodes[9/*NO*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_34 = rki_fine_exp2_f32(flow_14 - sizes_H2O + 16.0f);
        const float rates_H2O_8 = rates_H2O_7 + turnover_34;
        const float turnover_35 = rki_fine_exp2_f32(flow_14 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_9 = rates_NH3_8 + turnover_35;
        const float turnover_36 = rki_fine_exp2_f32(flow_14 - sizes_N2 + 16.0f);
        const float rates_N2_4 = rates_N2_3 + turnover_36;
        const float turnover_37 = rki_fine_exp2_f32(flow_14 - sizes_NO + 16.0f);
        const float rates_NO_4 = rates_NO_3 + turnover_37;
        const float flow_15 = rate_nodes[30][i] + (gas_nodes[3/*CO2*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_38 = rki_fine_exp2_f32(flow_15 - sizes_CO + 16.0f);
        const float rates_CO_6 = rates_CO_5 + turnover_38;
        const float turnover_39 = rki_fine_exp2_f32(flow_15 - sizes_CO2 + 16.0f);
        const float rates_CO2_3 = rates_CO2_2 + turnover_39;
        const float turnover_40 = rki_fine_exp2_f32(flow_15 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_10 = rates_NH3_9 + turnover_40;
        const float turnover_41 = rki_fine_exp2_f32(flow_15 - sizes_NO + 16.0f);
        const float rates_NO_5 = rates_NO_4 + turnover_41;
        const float flow_16 = rate_nodes[32][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_42 = rki_fine_exp2_f32(flow_16 - sizes_CO + 16.0f);
        const float rates_CO_7 = rates_CO_6 + turnover_42;
        const float turnover_43 = rki_fine_exp2_f32(flow_16 - sizes_H2O + 16.0f);
        const float rates_H2O_9 = rates_H2O_8 + turnover_43;
        const float turnover_44 = rki_fine_exp2_f32(flow_16 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_11 = rates_NH3_10 + turnover_44;
        const float turnover_45 = rki_fine_exp2_f32(flow_16 - sizes_HCN + 16.0f);
        const float rates_HCN_5 = rates_HCN_4 + turnover_45;
        const float flow_17 = rate_nodes[34][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_46 = rki_fine_exp2_f32(flow_17 - sizes_CH4 + 16.0f);
        const float rates_CH4_8 = rates_CH4_7 + turnover_46;
        const float turnover_47 = rki_fine_exp2_f32(flow_17 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_12 = rates_NH3_11 + turnover_47;
        const float turnover_48 = rki_fine_exp2_f32(flow_17 - sizes_N2 + 16.0f);
        const float rates_N2_5 = rates_N2_4 + turnover_48;
        const float turnover_49 = rki_fine_exp2_f32(flow_17 - sizes_HCN + 16.0f);
        const float rates_HCN_6 = rates_HCN_5 + turnover_49;
        const float flow_18 = rate_nodes[36][i] + (gas_nodes[7/*C2H2*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_50 = rki_fine_exp2_f32(flow_18 - sizes_CH4 + 16.0f);
        const float rates_CH4_9 = rates_CH4_8 + turnover_50;
        const float turnover_51 = rki_fine_exp2_f32(flow_18 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_13 = rates_NH3_12 + turnover_51;
        const float turnover_52 = rki_fine_exp2_f32(flow_18 - sizes_HCN + 16.0f);
        const float rates_HCN_7 = rates_HCN_6 + turnover_52;
        const float turnover_53 = rki_fine_exp2_f32(flow_18 - sizes_C2H2 + 16.0f);
        const float rates_C2H2_3 = rates_C2H2_2 + turnover_53;
        const float flow_19 = rate_nodes[38][i] + (gas_nodes[11/*N*/][i] + gas_nodes[11/*N*/][i]);
        const float turnover_54 = rki_fine_exp2_f32(flow_19 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_14 = rates_NH3_13 + turnover_54 * 4.0f;
        const float turnover_55 = rki_fine_exp2_f32(flow_19 - sizes_N2 + 16.0f);
        const float rates_N2_6 = rates_N2_5 + turnover_55;
        const float flow_20 = rate_nodes[40][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const float turnover_56 = rki_fine_exp2_f32(flow_20 - sizes_CH4 + 16.0f);
        const float rates_CH4_10 = rates_CH4_9 + turnover_56;
        const float turnover_57 = rki_fine_exp2_f32(flow_20 - sizes_H2O + 16.0f);
        const float rates_H2O_10 = rates_H2O_9 + turnover_57;
        const float turnover_58 = rki_fine_exp2_f32(flow_20 - sizes_HCN + 16.0f);
        const float rates_HCN_8 = rates_HCN_7 + turnover_58;
        const float turnover_59 = rki_fine_exp2_f32(flow_20 - sizes_NO + 16.0f);
        const float rates_NO_6 = rates_NO_5 + turnover_59;
        const float flow_21 = rate_nodes[42][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const float turnover_60 = rki_fine_exp2_f32(flow_21 - sizes_CH4 + 16.0f);
        const float rates_CH4_11 = rates_CH4_10 + turnover_60;
        const float turnover_61 = rki_fine_exp2_f32(flow_21 - sizes_CO + 16.0f);
        const float rates_CO_8 = rates_CO_7 + turnover_61;
        const float turnover_62 = rki_fine_exp2_f32(flow_21 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_15 = rates_NH3_14 + turnover_62;
        const float turnover_63 = rki_fine_exp2_f32(flow_21 - sizes_NO + 16.0f);
        const float rates_NO_7 = rates_NO_6 + turnover_63;
        const float flow_22 = rate_nodes[44][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i] +
            gas_nodes[4/*NH3*/][i]);
        const float turnover_64 = rki_fine_exp2_f32(flow_22 - sizes_CO + 16.0f);
        const float rates_CO_9 = rates_CO_8 + turnover_64 * 4.0f;
        const float turnover_65 = rki_fine_exp2_f32(flow_22 - sizes_CO2 + 16.0f);
        const float rates_CO2_4 = rates_CO2_3 + turnover_65;
        const float turnover_66 = rki_fine_exp2_f32(flow_22 - sizes_NH3_2 + 16.0f);
        const float rates_NH3_16 = rates_NH3_15 + turnover_66;
        const float turnover_67 = rki_fine_exp2_f32(flow_22 - sizes_HCN + 16.0f);
        const float rates_HCN_9 = rates_HCN_8 + turnover_67;
        const float value = 65536.0f / rki_max_f32(rates_CH4_11, 7.70372e-34f);
        out[0/*CH4*/][i] = value;
        const float value_2 = 65536.0f / rki_max_f32(rates_CO_9, 7.70372e-34f);
        out[1/*CO*/][i] = value_2;
        const float value_3 = 65536.0f / rki_max_f32(rates_H2O_10, 7.70372e-34f);
        out[2/*H2O*/][i] = value_3;
        const float value_4 = 65536.0f / rki_max_f32(rates_CO2_4, 7.70372e-34f);
        out[3/*CO2*/][i] = value_4;
        const float value_5 = 65536.0f / rki_max_f32(rates_NH3_16, 7.70372e-34f);
        out[4/*NH3*/][i] = value_5;
        const float value_6 = 65536.0f / rki_max_f32(rates_N2_6, 7.70372e-34f);
        out[5/*N2*/][i] = value_6;
        const float value_7 = 65536.0f / rki_max_f32(rates_HCN_9, 7.70372e-34f);
        out[6/*HCN*/][i] = value_7;
        const float value_8 = 65536.0f / rki_max_f32(rates_C2H2_3, 7.70372e-34f);
        out[7/*C2H2*/][i] = value_8;
        const float value_9 = 65536.0f / rki_max_f32(rates_H, 7.70372e-34f);
        out[8/*H*/][i] = value_9;
        const float value_10 = 65536.0f / rki_max_f32(rates_NO_7, 7.70372e-34f);
        out[9/*NO*/][i] = value_10;
        const float value_11 = 65536.0f / rki_max_f32(rates_CH4_11, 7.70372e-34f);
        out[10/*C*/][i] = value_11;
        const float value_12 = 65536.0f / rki_max_f32(rates_NH3_16, 7.70372e-34f);
        out[11/*N*/][i] = value_12;
        const float value_13 = 65536.0f / rki_max_f32(rates_H2O_10, 7.70372e-34f);
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(amounts_stage_3)(const float *T, const float *P, float *x_at,
    RKI_ROWS(float, x_2), const float *constants32_data, const float *closure_data, int given,
    int given_2, int given_3, int given_4, int given_5, int given_6, int given_7, int given_8,
    float given_9, int given_10, float *y_H_at, float *y_NO_at, float *y_C_at,
    float *others_NH3_at, float *others_H2O_at, float whole_CH4, float *y_CH4_at, float whole_CO,
    float *y_CO_at, float whole_H2O, float *y_H2O_at, float whole_CO2, float *y_CO2_at,
    float whole_NH3, float *y_NH3_at, float whole_N2, float *y_N2_at, float whole_HCN,
    float *y_HCN_at, float whole_C2H2, float *y_C2H2_at, float *log_ratio_at, float given_11,
    rki_u32 given_12, float last, float *place, float *place_3, int a, int strides_2,
    int *offsets_a, int *offsets_b, int *offsets_c, float *weights_a, float *weights_b,
    float *weights_c, float *weights_d, int cells) {
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f32(T[i]) - 1u < 2139095039u) & (rki_view_f32(P[i]) - 1u <
            2139095039u);
        const float x = rki_where_f32(is_usable, rki_min_f32(rki_max_f32(T[i], 200.0f), 6000.0f),
            6000.0f);
        x_at[i] = x;
        const float y_CH4 = rki_max_f32(0.0f, x_2[0/*CH4*/][i]) * constants32_data[18];
        const float y_CO = rki_max_f32(0.0f, x_2[1/*CO*/][i]) * constants32_data[19];
        const float y_H2O = rki_max_f32(0.0f, x_2[2/*H2O*/][i]) * constants32_data[20];
        const float y_CO2 = rki_max_f32(0.0f, x_2[3/*CO2*/][i]) * constants32_data[21];
        const float y_NH3 = rki_max_f32(0.0f, x_2[4/*NH3*/][i]) * constants32_data[22];
        const float y_N2 = rki_max_f32(0.0f, x_2[5/*N2*/][i]) * constants32_data[23];
        const float y_HCN = rki_max_f32(0.0f, x_2[6/*HCN*/][i]) * constants32_data[24];
        const float y_C2H2 = rki_max_f32(0.0f, x_2[7/*C2H2*/][i]) * constants32_data[25];
        const float given_H = rki_max_f32(0.0f, x_2[8/*H*/][i]) * constants32_data[26];
        const float y_NO = rki_max_f32(0.0f, x_2[9/*NO*/][i]) * constants32_data[27];
        const float y_C = rki_max_f32(0.0f, x_2[10/*C*/][i]) * constants32_data[28];
        const float y_N = rki_max_f32(0.0f, x_2[11/*N*/][i]) * constants32_data[29];
        const float y_O = rki_max_f32(0.0f, x_2[12/*O*/][i]) * constants32_data[30];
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

RKI_STAGE void RKI_NAME(describe_stage_6)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], float *log_ratio, float *y_CH4, float *y_C2H2, float *y_C,
    float *others_CH4_at, float *others_C2H2_at, float *y_CH4_at, float *y_H2O, float *others_H2O,
    float *y_H2O_at, float *y_NH3, float *others_NH3, float *y_NH3_at, float *y_C2H2_at,
    float given, int given_2, float *y_CO, float given_3, int given_4, float given_5, int given_6,
    float *y_CO2, float given_7, int given_8, float given_9, int given_10, float *y_N2,
    float given_11, int given_12, float *y_HCN, float given_13, int given_14, float given_15,
    int given_16, RKI_ROWS(float, x), rki_job *job, float *held_CH4_at, float *held_H2O_at,
    float *held_NH3_at, float *held_C2H2_at, float *bound_at, const float *constants32_data,
    float *y_NO, float *self_log_pool_at, float *self_log_particles_at, float *y_H,
    float *log_ratio_at, float given_17, rki_u32 given_18, float last, float *place,
    float *place_3, int a, int strides_2, int *offsets_at, int *offsets_at_2, int *offsets_at_3,
    float *weights_at, float *weights_at_2, float *weights_at_3, float *weights_at_4,
    int *offsets_a, int *offsets_b, int *offsets_c, float *weights_a, float *weights_b,
    float *weights_c, float *weights_d, int cells) {
    int doubtful = 0;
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
        const float memory = 1.0f / (exchange_C2H2 + 1e-12f) / 0.001f;
        float others_CH4, atoms;
        rki_carbon_parts_f32(y_C[i], y_CH4[i] * split_CH4, 2.0f * y_C2H2[i] * split_C2H2, memory,
            &others_CH4, &atoms);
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
        const int found = given_2 & (y_CH4[i] < given);
        const int found_2 = found | (given_4 & (y_CO[i] < given_3));
        const int found_3 = found_2 | (given_6 & (y_H2O[i] < given_5));
        const int found_4 = found_3 | (given_8 & (y_CO2[i] < given_7));
        const int found_5 = found_4 | (given_10 & (y_NH3[i] < given_9));
        const int found_6 = found_5 | (given_12 & (y_N2[i] < given_11));
        const int found_7 = found_6 | (given_14 & (y_HCN[i] < given_13));
        const int doubt = found_7 | (given_16 & (y_C2H2[i] < given_15));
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
        doubtful += doubt & t_5;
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
        const float t_6 = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const float particles = 0.5f * pool + constants32_data[4] + (t_6 + y_NO[i]);
        const float self_log_pool = gas_nodes[15][i] * (rki_log2_f32(pool) - gas_nodes[10][i]);
        self_log_pool_at[i] = self_log_pool;
        const float self_log_particles = gas_nodes[15][i] * (rki_log2_f32(particles) -
            gas_nodes[13][i]);
        self_log_particles_at[i] = self_log_particles;
        const float log_ratio_2 = rki_log_ratio_f32(pool, y_H[i]);
        log_ratio_at[i] = log_ratio_2;
        const float value = rki_min_f32(rki_max_f32(log_ratio_2, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_17;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_18, last,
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
    job->counts[RKI_DOUBTFUL] += doubtful;
}

RKI_STAGE void RKI_NAME(describe_stage_7)(float gas_nodes[][RKI_LANES], float *self_log_pool,
    float *self_log_particles, float *bound, float *held_CH4, float *held_H2O, float *held_NH3,
    float *held_C2H2, float *log_ratio, float rate_powers[][RKI_LANES],
    float rate_nodes[][RKI_LANES], float *bath_powers_a, float *bath_powers_b,
    float *bath_powers_c, float *bath_powers_d, float *y_CH4, float *y_HCN, float *y_H2O,
    float *y_NO, float *y_N2, float *y_CO2, float *y_CO, float *y_C2H2, float *y_NH3, int given,
    float *y_CH4_2, float *y_CH4_at, int given_2, float *others_CH4, int given_3, float *y_NH3_2,
    float *y_NH3_at, int given_4, float *others_NH3, float *gas_N_at, int given_5, float *y_H2O_2,
    float *y_H2O_at, int given_6, float *others_H2O, float *gas_O_at, int given_7, float *y_C2H2_2,
    float *y_C2H2_at, int given_8, float *others_C2H2, float *parts_C2H2_at, float *gas_C_at,
    float *y_H, float *gas_H2_at, int cells) {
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
        const float forward = rate_nodes[22][i] + rate_nodes[23][i] * t_3;
        float rates_11_forward, rates_11_backward;
        rki_coefficients_f32_2(forward + rate_powers[22][i] * excess,
            used - made_7 + rate_powers[23][i] * excess, &rates_11_forward, &rates_11_backward);
        const float forward_2 = rate_nodes[24][i] + rate_nodes[25][i] * t_3;
        const float used_2 = t_4 + made_7;
        float k, k_2;
        rki_coefficients_f32_2(forward_2 + rate_powers[24][i] * excess,
            used_2 - made_4 + rate_powers[25][i] * excess, &k, &k_2);
        const float forward_3 = rate_nodes[26][i] + rate_nodes[27][i] * t_3;
        const float used_3 = t_5 + made_7;
        float k_3, k_4;
        rki_coefficients_f32_2(forward_3 + rate_powers[26][i] * excess,
            used_3 - made_6 + rate_powers[27][i] * excess, &k_3, &k_4);
        const float forward_4 = rate_nodes[28][i] + rate_nodes[29][i] * t_3;
        const float used_4 = made_6 + made_7;
        const float made_8 = made_3 + t_5;
        float k_5, k_6;
        rki_coefficients_f32_2(forward_4 + rate_powers[28][i] * excess,
            used_4 - made_8 + rate_powers[29][i] * excess, &k_5, &k_6);
        const float forward_5 = rate_nodes[30][i] + rate_nodes[31][i] * t_3;
        const float used_5 = made_2 + made_7;
        const float made_9 = made + made_6;
        float k_7, k_8;
        rki_coefficients_f32_2(forward_5 + rate_powers[30][i] * excess,
            used_5 - made_9 + rate_powers[31][i] * excess, &k_7, &k_8);
        const float forward_6 = rate_nodes[32][i] + rate_nodes[33][i] * t_3;
        const float used_6 = made + made_7;
        const float made_10 = made_4 + t_5;
        float k_9, k_10;
        rki_coefficients_f32_2(forward_6 + rate_powers[32][i] * excess,
            used_6 - made_10 + rate_powers[33][i] * excess, &k_9, &k_10);
        const float forward_7 = rate_nodes[34][i] + rate_nodes[35][i] * t_3;
        const float used_7 = made_4 + made_7;
        const float made_11 = made_3 + t_4;
        float k_11, k_12;
        rki_coefficients_f32_2(forward_7 + rate_powers[34][i] * excess,
            used_7 - made_11 + rate_powers[35][i] * excess, &k_11, &k_12);
        const float forward_8 = rate_nodes[36][i] + rate_nodes[37][i] * t_3;
        const float used_8 = made_5 + made_7;
        const float made_12 = made_4 + t_4;
        float k_13, k_14;
        rki_coefficients_f32_2(forward_8 + rate_powers[36][i] * excess,
            used_8 - made_12 + rate_powers[37][i] * excess, &k_13, &k_14);
        const float shift_6 = bath_powers_a[i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i] + shift_6, 60.0f));
        const float shift_7 = bath_powers_b[i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i] + shift_7, 60.0f));
        const float shift_8 = bath_powers_c[i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i] + shift_8, 60.0f));
        const float shift_9 = bath_powers_d[i] * rki_excess_of_f32(log_ratio[i],
            gas_nodes[8/*H*/][i]);
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i] + shift_9, 60.0f));
        const float lost_0 = k * y_CH4[i];
        const float made_0 = k_2 * y_HCN[i];
        const float lost_1 = k_3 * y_H2O[i];
        const float made_1 = k_4 * y_NO[i];
        const float lost_2 = k_5 * y_NO[i];
        const float made_2_2 = k_6 * y_N2[i] * y_H2O[i];
        const float lost_3 = k_7 * y_CO2[i];
        const float made_3_2 = k_8 * y_CO[i] * y_NO[i];
        const float lost_4 = k_9 * y_CO[i];
        const float made_4_2 = k_10 * y_HCN[i] * y_H2O[i];
        const float lost_5 = k_11 * y_HCN[i];
        const float made_5_2 = k_12 * y_N2[i] * y_CH4[i];
        const float lost_6 = k_13 * y_C2H2[i];
        const float made_6_2 = k_14 * y_HCN[i] * y_CH4[i];
        const float share = (rates_11_backward + 1e-15f) / (rates_11_forward + rates_11_backward +
            1e-15f);
        const float loss = rates_11_backward + 1e-15f + share * (lost_0 + lost_1 + lost_2 +
            lost_3 + lost_4 + lost_5 + lost_6);
        const float gain = share * (made_0 + made_1 + made_2_2 + made_3_2 + made_4_2 + made_5_2 +
            made_6_2);
        const float each = 1.0f / (rates_11_forward + loss);
        const float parts_0 = (loss * y_NH3[i] - gain) * each;
        const float parts_1 = (rates_11_forward * y_NH3[i] + gain) * each;
        const float parent = rki_min_f32(rki_max_f32(parts_0, 0.0f), y_NH3[i]);
        const float stripped = rki_min_f32(rki_max_f32(parts_1, 0.0f), y_NH3[i]);
        const float activity = stripped / (parent + 1e-18f * stripped + 1e-37f);
        const float split_NH3 = split + activity * (1.0f + split);
        float pair_1, pair_1_2;
        rki_share_out_f32_2(y_CH4[i], split_CH4, &pair_1, &pair_1_2);
        const float y_CH4_3 = rki_where_f32(given, y_CH4_2[i], pair_1);
        y_CH4_at[i] = y_CH4_3;
        const float parts_CH4_1 = rki_where_f32(given_2, others_CH4[i], pair_1_2);
        float pair_1_3, pair_1_4;
        rki_share_out_f32_2(y_NH3[i], split_NH3, &pair_1_3, &pair_1_4);
        const float y_NH3_3 = rki_where_f32(given_3, y_NH3_2[i], pair_1_3);
        y_NH3_at[i] = y_NH3_3;
        const float gas_N = rki_where_f32(given_4, others_NH3[i], pair_1_4);
        gas_N_at[i] = gas_N;
        float pair_1_5, pair_1_6;
        rki_share_out_f32_2(y_H2O[i], split_H2O, &pair_1_5, &pair_1_6);
        const float y_H2O_3 = rki_where_f32(given_5, y_H2O_2[i], pair_1_5);
        y_H2O_at[i] = y_H2O_3;
        const float gas_O = rki_where_f32(given_6, others_H2O[i], pair_1_6);
        gas_O_at[i] = gas_O;
        float pair_1_7, pair_1_8;
        rki_share_out_f32_2(y_C2H2[i], split_C2H2, &pair_1_7, &pair_1_8);
        const float y_C2H2_3 = rki_where_f32(given_7, y_C2H2_2[i], pair_1_7);
        y_C2H2_at[i] = y_C2H2_3;
        const float parts_C2H2_1 = rki_where_f32(given_8, others_C2H2[i], pair_1_8);
        parts_C2H2_at[i] = parts_C2H2_1;
        const float gas_C = parts_CH4_1 + 2.0f * parts_C2H2_1;
        gas_C_at[i] = gas_C;
        const float t_6 = y_CH4_3 * 4.0f + y_H2O_3 * 2.0f + y_NH3_3 * 3.0f + y_HCN[i] +
            y_C2H2_3 * 2.0f;
        const float gas_H2 = 0.5f * rki_max_f32(0.0f, 1.0f - t_6 - y_H[i]);
        gas_H2_at[i] = gas_H2;
    }
}

RKI_STAGE void RKI_NAME(describe_stage_8)(float *y_CH4, float *y_CO, float *y_H2O, float *y_CO2,
    float *y_NH3, float *y_N2, float *y_HCN, float *y_C2H2, float *y_H, float *y_NO, float *gas_C,
    float *gas_N, float *gas_O, float *gas_H2, const float *constants32_data, RKI_ROWS(float, out),
    int cells) {
    RKI_EACH_CELL {
        const float t = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i] + y_HCN[i];
        const float t_2 = t + y_C2H2[i] + y_H[i] + y_NO[i] + gas_C[i] + gas_N[i] + gas_O[i] +
            gas_H2[i];
        const float each = 1.0f / (t_2 + constants32_data[4]);
        out[0][i] = y_CH4[i] * each;
        out[1][i] = y_CO[i] * each;
        out[2][i] = y_H2O[i] * each;
        out[3][i] = y_CO2[i] * each;
        out[4][i] = y_NH3[i] * each;
        out[5][i] = y_N2[i] * each;
        out[6][i] = y_HCN[i] * each;
        out[7][i] = y_C2H2[i] * each;
        out[8][i] = y_H[i] * each;
        out[9][i] = y_NO[i] * each;
        out[10][i] = gas_C[i] * each;
        out[11][i] = gas_N[i] * each;
        out[12][i] = gas_O[i] * each;
        out[13][i] = gas_H2[i] * each;
        out[14][i] = constants32_data[4] * each;
    }
}

RKI_STAGE void RKI_NAME(value_stage_4)(float *parts_C2H2, float *gas_C, float *x, float *log_ratio,
    float *gas_N, float *gas_O, float *gas_H2, float *y_CH4, float *y_CO, float *y_H2O,
    float *y_CO2, float *y_NH3, float *y_N2, float *y_HCN, float *y_C2H2, float *y_H, float *y_NO,
    float given, const float *constants32_data, float given_2, float *out_a, float *out_b,
    float *out_c, int cells) {
    RKI_EACH_CELL {
        const float found_C = rki_max_f32(0.0f, gas_C[i] - 2.0f * parts_C2H2[i]);
        const float taken = 2.0f * parts_C2H2[i];
        const float log_T = rki_log2_f32(x[i]) * 0.6931472f;
        const float found = rki_gibbs_f32_39(x[i], log_T, 1.0f / x[i]);
        const float stripping = rki_where_f32(x[i] < 1000.0f, rki_gibbs_f32_40(x[i], log_T,
            1.0f / x[i]), found);
        const float odds = rki_fine_exp2_f32(rki_min_f32(stripping + 3.0f * log_ratio[i], 60.0f));
        const float found_CH3 = found_C / (1.0f + odds);
        const float amounts_10 = found_CH3 * odds;
        const float taken_2 = taken + 1.5f * found_CH3;
        const float found_2 = rki_gibbs_f32_41(x[i], log_T, 1.0f / x[i]);
        const float stripping_2 = rki_where_f32(x[i] < 1000.0f, rki_gibbs_f32_42(x[i], log_T,
            1.0f / x[i]), found_2);
        const float odds_2 = rki_fine_exp2_f32(rki_min_f32(stripping_2 + 2.0f * log_ratio[i],
            60.0f));
        const float found_NH2 = gas_N[i] / (1.0f + odds_2);
        const float amounts_11 = found_NH2 * odds_2;
        const float taken_3 = taken_2 + found_NH2;
        const float found_3 = rki_gibbs_f32_43(x[i], log_T, 1.0f / x[i]);
        const float stripping_3 = rki_where_f32(x[i] < 1000.0f, rki_gibbs_f32_44(x[i], log_T,
            1.0f / x[i]), found_3);
        const float odds_3 = rki_fine_exp2_f32(rki_min_f32(stripping_3 + log_ratio[i], 60.0f));
        const float found_OH = gas_O[i] / (1.0f + odds_3);
        const float amounts_12 = found_OH * odds_3;
        const float taken_4 = taken_3 + 0.5f * found_OH;
        const float amounts_13 = rki_max_f32(0.0f, gas_H2[i] - taken_4);
        const float terms_1 = rki_log2_f32(x[i]) * 0.6931472f;
        const float t = y_CH4[i] * 0.016043f + y_CO[i] * 0.02801f + y_H2O[i] * 0.018015f +
            y_CO2[i] * 0.044009f;
        const float t_2 = t + y_NH3[i] * 0.017031f + y_N2[i] * 0.028014f + y_HCN[i] * 0.027026f +
            y_C2H2[i] * 0.026038f;
        const float t_3 = t_2 + y_H[i] * 0.001008f + y_NO[i] * 0.030006f + amounts_10 * 0.012011f +
            amounts_11 * 0.014007f;
        const float t_4 = t_3 + amounts_12 * 0.015999f + amounts_13 * 0.002016f + given +
            parts_C2H2[i] * 0.028054f;
        const float mass = t_4 + found_CH3 * 0.015035f + found_NH2 * 0.016023f +
            found_OH * 0.017007f;
        const float inverse = 1.0f / x[i];
        const float t_5 = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i] + y_HCN[i];
        const float t_6 = t_5 + y_C2H2[i] + y_H[i] + y_NO[i] + amounts_10 + amounts_11 + amounts_12;
        const float t_7 = t_6 + amounts_13 + constants32_data[4] + parts_C2H2[i] + found_CH3 +
            found_NH2;
        const float value = mass / (t_7 + found_OH);
        const float terms_0 = inverse * inverse;
        const float square = x[i] * x[i];
        const float terms_5 = square * x[i];
        const float terms_6 = square * square;
        const float square_2 = x[i] * x[i];
        const float powers_2 = square_2 * x[i];
        const float fourth = square_2 * square_2;
        const float powers_4 = fourth * x[i];
        const float terms_0_2 = -inverse;
        const float terms_3 = square_2 * 0.5f;
        const float terms_4 = powers_2 * 0.33333334f;
        const float terms_5_2 = fourth * 0.25f;
        const float terms_6_2 = powers_4 * 0.2f;
        const float t_8 = terms_0 * 3.7300428e+06f + inverse * (-13835.015f) + 20.491072f +
            x[i] * (-0.0019619747f);
        const float found_4 = t_8 + square * 4.727313e-07f + terms_5 * (-3.7288148e-11f) +
            terms_6 * 1.6237372e-15f;
        const float t_9 = terms_0 * (-176685.1f) + inverse * 2786.181f + -12.025779f +
            x[i] * 0.039176192f;
        const float t_10 = t_9 + square * (-3.6190544e-05f) + terms_5 * 2.026853e-08f +
            terms_6 * (-4.9767057e-12f);
        const float t_11 = terms_0 * 461919.72f + inverse * (-1944.7048f) + 5.916714f +
            x[i] * (-0.0005664283f);
        const float found_5 = t_11 + square * 1.3988145e-07f + terms_5 * (-1.7876804e-11f) +
            terms_6 * 9.620936e-16f;
        const float t_12 = terms_0 * 14890.453f + inverse * (-292.2286f) + 5.7245274f +
            x[i] * (-0.0081762355f);
        const float t_13 = t_12 + square * 1.4569035e-05f + terms_5 * (-1.0877463e-08f) +
            terms_6 * 3.0279418e-12f;
        const float t_14 = y_CH4[i] * rki_where_f32(x[i] < 1000.0f, t_10,
            found_4) + y_CO[i] * rki_where_f32(x[i] < 1000.0f, t_13, found_5);
        const float t_15 = terms_0 * 1.0349721e+06f + inverse * (-2412.6985f) + 4.646111f +
            x[i] * 0.0022919984f;
        const float found_6 = t_15 + square * (-6.83683e-07f) + terms_5 * 9.4264686e-11f +
            terms_6 * (-4.8223805e-15f);
        const float t_16 = terms_0 * (-39479.61f) + inverse * 575.5731f + 0.93178266f +
            x[i] * 0.007222713f;
        const float t_17 = t_16 + square * (-7.342557e-06f) + terms_5 * 4.9550435e-09f +
            terms_6 * (-1.3369333e-12f);
        const float t_18 = terms_0 * 117696.24f + inverse * (-1788.7915f) + 8.291523f +
            x[i] * (-9.223157e-05f);
        const float found_7 = t_18 + square * 4.863677e-09f + terms_5 * (-1.8910533e-12f) +
            terms_6 * 6.3300366e-16f;
        const float t_19 = terms_0 * 49436.504f + inverse * (-626.4116f) + 5.3017254f +
            x[i] * 0.0025038137f;
        const float t_20 = t_19 + square * (-2.1273087e-07f) + terms_5 * (-7.6899886e-10f) +
            terms_6 * 2.8496777e-13f;
        const float t_21 = t_14 + y_H2O[i] * rki_where_f32(x[i] < 1000.0f, t_17,
            found_6) + y_CO2[i] * rki_where_f32(x[i] < 1000.0f, t_20, found_7);
        const float t_22 = terms_0 * 2.4523895e+06f + inverse * (-8040.894f) + 12.713462f +
            x[i] * (-0.00039801866f);
        const float found_8 = t_22 + square * 3.5525026e-08f + terms_5 * 2.5309236e-12f +
            terms_6 * (-3.3227006e-16f);
        const float t_23 = terms_0 * (-76812.26f) + inverse * 1270.9515f + -3.8932292f +
            x[i] * 0.021459885f;
        const float t_24 = t_23 + square * (-2.1837666e-05f) + terms_5 * 1.3173857e-08f +
            terms_6 * (-3.332322e-12f);
        const float t_25 = terms_0 * 587712.4f + inverse * (-2239.249f) + 6.0669494f +
            x[i] * (-0.0006139685f);
        const float found_9 = t_25 + square * 1.4918066e-07f + terms_5 * (-1.9231054e-11f) +
            terms_6 * 1.0619544e-15f;
        const float t_26 = terms_0 * 22103.715f + inverse * (-381.8462f) + 6.0827384f +
            x[i] * (-0.008530915f);
        const float t_27 = t_26 + square * 1.3846462e-05f + terms_5 * (-9.6257935e-09f) +
            terms_6 * 2.5197058e-12f;
        const float t_28 = t_21 + y_NH3[i] * rki_where_f32(x[i] < 1000.0f, t_24,
            found_8) + y_N2[i] * rki_where_f32(x[i] < 1000.0f, t_27, found_9);
        const float t_29 = terms_0 * 1.2368892e+06f + inverse * (-4446.7324f) + 9.738874f +
            x[i] * (-0.00058551825f);
        const float found_10 = t_29 + square * 1.0727914e-07f + terms_5 * (-1.0133132e-11f) +
            terms_6 * 3.348248e-16f;
        const float t_30 = terms_0 * 90982.87f + inverse * (-1238.6575f) + 8.721308f +
            x[i] * (-0.006528243f);
        const float t_31 = t_30 + square * 8.872701e-06f + terms_5 * (-4.8088866e-09f) +
            terms_6 * 9.317898e-13f;
        const float t_32 = terms_0 * 1.7138474e+06f + inverse * (-5929.1064f) + 12.3612795f +
            x[i] * 0.0001314187f;
        const float found_11 = t_32 + square * (-1.3627644e-07f) + terms_5 * 2.7126558e-11f +
            terms_6 * (-1.3020662e-15f);
        const float t_33 = terms_0 * 159811.2f + inverse * (-2216.644f) + 12.657078f +
            x[i] * (-0.007979651f);
        const float t_34 = t_33 + square * 8.054993e-06f + terms_5 * (-2.4333078e-09f) +
            terms_6 * (-7.529233e-14f);
        const float t_35 = t_28 + y_HCN[i] * rki_where_f32(x[i] < 1000.0f, t_31,
            found_10) + y_C2H2[i] * rki_where_f32(x[i] < 1000.0f, t_34, found_11);
        const float t_36 = terms_0 * 60.787743f + inverse * (-0.18193544f) + 2.5002117f +
            x[i] * (-1.2265129e-07f);
        const float found_12 = t_36 + square * 3.732876e-11f + terms_5 * (-5.6877445e-15f) +
            terms_6 * 3.4102103e-19f;
        const float t_37 = terms_0 * 223901.88f + inverse * (-1289.6516f) + 5.433936f +
            x[i] * (-0.00036560348f);
        const float found_13 = t_37 + square * 9.8809664e-08f + terms_5 * (-1.4160769e-11f) +
            terms_6 * 9.380185e-16f;
        const float t_38 = terms_0 * (-11439.165f) + inverse * 153.64676f + 3.4314687f +
            x[i] * (-0.0026685924f);
        const float t_39 = t_38 + square * 8.481399e-06f + terms_5 * (-7.685111e-09f) +
            terms_6 * 2.3867976e-12f;
        const float t_40 = t_35 + y_H[i] * rki_where_f32(x[i] < 1000.0f, 2.5f,
            found_12) + y_NO[i] * rki_where_f32(x[i] < 1000.0f, t_39, found_13);
        const float t_41 = terms_0 * (-128913.65f) + inverse * 171.95285f + 2.6460445f +
            x[i] * (-0.0003353069f);
        const float found_14 = t_41 + square * 1.7420928e-07f + terms_5 * (-2.9028177e-11f) +
            terms_6 * 1.6421824e-15f;
        const float t_42 = terms_0 * 649.5032f + inverse * (-0.9649011f) + 2.5046754f +
            x[i] * (-1.281448e-05f);
        const float t_43 = t_42 + square * 1.9801336e-08f + terms_5 * (-1.606144e-11f) +
            terms_6 * 5.3144833e-15f;
        const float t_44 = terms_0 * 88765.016f + inverse * (-107.12315f) + 2.3621883f +
            x[i] * 0.000291672f;
        const float found_15 = t_44 + square * (-1.7295152e-07f) + terms_5 * 4.012658e-11f +
            terms_6 * (-2.6772276e-15f);
        const float t_45 = t_40 + amounts_10 * rki_where_f32(x[i] < 1000.0f, t_43,
            found_14) + amounts_11 * rki_where_f32(x[i] < 1000.0f, 2.5f, found_15);
        const float t_46 = terms_0 * 261902.03f + inverse * (-729.8722f) + 3.3171773f +
            x[i] * (-0.00042813344f);
        const float found_16 = t_46 + square * 1.0361046e-07f + terms_5 * (-9.438304e-12f) +
            terms_6 * 2.7250384e-16f;
        const float t_47 = terms_0 * (-7953.6113f) + inverse * 160.71777f + 1.9662265f +
            x[i] * 0.0010136703f;
        const float t_48 = t_47 + square * (-1.1104154e-06f) + terms_5 * 6.5175076e-10f +
            terms_6 * (-1.5847793e-13f);
        const float t_49 = terms_0 * 560812.8f + inverse * (-837.15045f) + 2.9753644f +
            x[i] * 0.0012522491f;
        const float found_17 = t_49 + square * (-3.7407162e-07f) + terms_5 * 5.9366255e-11f +
            terms_6 * (-3.606994e-15f);
        const float t_50 = terms_0 * 40783.23f + inverse * (-800.9186f) + 8.214702f +
            x[i] * (-0.012697144f);
        const float t_51 = t_50 + square * 1.7536051e-05f + terms_5 * (-1.2028603e-08f) +
            terms_6 * 3.3680936e-12f;
        const float t_52 = t_45 + amounts_12 * rki_where_f32(x[i] < 1000.0f, t_48,
            found_16) + amounts_13 * rki_where_f32(x[i] < 1000.0f, t_51, found_17);
        const float t_53 = terms_0 * 3.4087638e+06f + inverse * (-13748.4795f) + 23.658981f +
            x[i] * (-0.0024238045f);
        const float found_18 = t_53 + square * 4.4313956e-07f + terms_5 * (-4.3526835e-11f) +
            terms_6 * 1.7754106e-15f;
        const float t_54 = terms_0 * (-116360.586f) + inverse * 2554.8516f + -16.097464f +
            x[i] * 0.06625779f;
        const float t_55 = t_54 + square * (-7.885082e-05f) + terms_5 * 5.1252247e-08f +
            terms_6 * (-1.37034e-11f);
        const float t_56 = t_52 + given_2 + parts_C2H2[i] * rki_where_f32(x[i] < 1000.0f, t_55,
            found_18);
        const float t_57 = terms_0 * 2.7608028e+06f + inverse * (-9336.531f) + 14.877296f +
            x[i] * (-0.0014394298f);
        const float found_19 = t_57 + square * 2.444478e-07f + terms_5 * (-2.2245558e-11f) +
            terms_6 * 8.395066e-16f;
        const float t_58 = terms_0 * (-28761.889f) + inverse * 509.32687f + 0.2002144f +
            x[i] * 0.013636058f;
        const float t_59 = t_58 + square * (-1.4339894e-05f) + terms_5 * 1.0135567e-08f +
            terms_6 * (-3.0273319e-12f);
        const float t_60 = terms_0 * 2.1110538e+06f + inverse * (-6880.6274f) + 11.323059f +
            x[i] * (-0.0018292367f);
        const float found_20 = t_60 + square * 5.64389e-07f + terms_5 * (-7.8864526e-11f) +
            terms_6 * 4.0785937e-15f;
        const float t_61 = terms_0 * (-31182.406f) + inverse * 475.42435f + 1.3723952f +
            x[i] * 0.00630643f;
        const float t_62 = t_61 + square * (-5.9878935e-06f) + terms_5 * 4.4927524e-09f +
            terms_6 * (-1.4140735e-12f);
        const float t_63 = t_56 + found_CH3 * rki_where_f32(x[i] < 1000.0f, t_59,
            found_19) + found_NH2 * rki_where_f32(x[i] < 1000.0f, t_62, found_20);
        const float t_64 = terms_0 * 1.0173934e+06f + inverse * (-2509.9573f) + 5.116548f +
            x[i] * 0.00013053f;
        const float found_21 = t_64 + square * (-8.284322e-08f) + terms_5 * 2.0064759e-11f +
            terms_6 * (-1.5569936e-15f);
        const float t_65 = terms_0 * (-1998.859f) + inverse * 93.00136f + 3.0508542f +
            x[i] * 0.0015295293f;
        const float t_66 = t_65 + square * (-3.157891e-06f) + terms_5 * 3.3154461e-09f +
            terms_6 * (-1.1387627e-12f);
        const float t_67 = (t_63 + found_OH * rki_where_f32(x[i] < 1000.0f, t_66,
            found_21)) * 8.314463f;
        const float value_2 = t_67 / mass;
        const float t_68 = terms_0_2 * 3.7300428e+06f + terms_1 * (-13835.015f) + x[i] * 20.491072f;
        const float t_69 = t_68 + terms_3 * (-0.0019619747f) + terms_4 * 4.727313e-07f +
            terms_5_2 * (-3.7288148e-11f);
        const float found_22 = t_69 + terms_6_2 * 1.6237372e-15f + 75320.67f;
        const float t_70 = terms_0_2 * (-176685.1f) + terms_1 * 2786.181f + x[i] * (-12.025779f) +
            terms_3 * 0.039176192f;
        const float t_71 = t_70 + terms_4 * (-3.6190544e-05f) + terms_5_2 * 2.026853e-08f +
            terms_6_2 * (-4.9767057e-12f);
        const float t_72 = terms_0_2 * 461919.72f + terms_1 * (-1944.7048f) + x[i] * 5.916714f +
            terms_3 * (-0.0005664283f);
        const float t_73 = t_72 + terms_4 * 1.3988145e-07f + terms_5_2 * (-1.7876804e-11f) +
            terms_6_2 * 9.620936e-16f;
        const float found_23 = t_73 + -2466.261f;
        const float t_74 = terms_0_2 * 14890.453f + terms_1 * (-292.2286f) + x[i] * 5.7245274f +
            terms_3 * (-0.0081762355f);
        const float t_75 = t_74 + terms_4 * 1.4569035e-05f + terms_5_2 * (-1.0877463e-08f) +
            terms_6_2 * 3.0279418e-12f;
        const float t_76 = y_CH4[i] * rki_where_f32(x[i] < 1000.0f, t_71 + -23313.145f,
            found_22) + y_CO[i] * rki_where_f32(x[i] < 1000.0f, t_75 + -13031.318f, found_23);
        const float t_77 = terms_0_2 * 1.0349721e+06f + terms_1 * (-2412.6985f) +
            x[i] * 4.646111f + terms_3 * 0.0022919984f;
        const float t_78 = t_77 + terms_4 * (-6.83683e-07f) + terms_5_2 * 9.4264686e-11f +
            terms_6_2 * (-4.8223805e-15f);
        const float found_24 = t_78 + -13842.865f;
        const float t_79 = terms_0_2 * (-39479.61f) + terms_1 * 575.5731f + x[i] * 0.93178266f +
            terms_3 * 0.007222713f;
        const float t_80 = t_79 + terms_4 * (-7.342557e-06f) + terms_5_2 * 4.9550435e-09f +
            terms_6_2 * (-1.3369333e-12f);
        const float t_81 = t_76 + y_H2O[i] * rki_where_f32(x[i] < 1000.0f, t_80 + -33039.742f,
            found_24);
        const float t_82 = terms_0_2 * 117696.24f + terms_1 * (-1788.7915f) + x[i] * 8.291523f +
            terms_3 * (-9.223157e-05f);
        const float t_83 = t_82 + terms_4 * 4.863677e-09f + terms_5_2 * (-1.8910533e-12f) +
            terms_6_2 * 6.3300366e-16f;
        const float found_25 = t_83 + -39083.508f;
        const float t_84 = terms_0_2 * 49436.504f + terms_1 * (-626.4116f) + x[i] * 5.3017254f +
            terms_3 * 0.0025038137f;
        const float t_85 = t_84 + terms_4 * (-2.1273087e-07f) + terms_5_2 * (-7.6899886e-10f) +
            terms_6_2 * 2.8496777e-13f;
        const float t_86 = t_81 + y_CO2[i] * rki_where_f32(x[i] < 1000.0f, t_85 + -45281.984f,
            found_25);
        const float t_87 = terms_0_2 * 2.4523895e+06f + terms_1 * (-8040.894f) +
            x[i] * 12.713462f + terms_3 * (-0.00039801866f);
        const float t_88 = t_87 + terms_4 * 3.5525026e-08f + terms_5_2 * 2.5309236e-12f +
            terms_6_2 * (-3.3227006e-16f);
        const float found_26 = t_88 + 43861.918f;
        const float t_89 = terms_0_2 * (-76812.26f) + terms_1 * 1270.9515f + x[i] * (-3.8932292f) +
            terms_3 * 0.021459885f;
        const float t_90 = t_89 + terms_4 * (-2.1837666e-05f) + terms_5_2 * 1.3173857e-08f +
            terms_6_2 * (-3.332322e-12f);
        const float t_91 = t_86 + y_NH3[i] * rki_where_f32(x[i] < 1000.0f, t_90 + -12648.864f,
            found_26);
        const float t_92 = terms_0_2 * 587712.4f + terms_1 * (-2239.249f) + x[i] * 6.0669494f +
            terms_3 * (-0.0006139685f);
        const float t_93 = t_92 + terms_4 * 1.4918066e-07f + terms_5_2 * (-1.9231054e-11f) +
            terms_6_2 * 1.0619544e-15f;
        const float found_27 = t_93 + 12832.1045f;
        const float t_94 = terms_0_2 * 22103.715f + terms_1 * (-381.8462f) + x[i] * 6.0827384f +
            terms_3 * (-0.008530915f);
        const float t_95 = t_94 + terms_4 * 1.3846462e-05f + terms_5_2 * (-9.6257935e-09f) +
            terms_6_2 * 2.5197058e-12f;
        const float t_96 = t_91 + y_N2[i] * rki_where_f32(x[i] < 1000.0f, t_95 + 710.84607f,
            found_27);
        const float t_97 = terms_0_2 * 1.2368892e+06f + terms_1 * (-4446.7324f) +
            x[i] * 9.738874f + terms_3 * (-0.00058551825f);
        const float t_98 = t_97 + terms_4 * 1.0727914e-07f + terms_5_2 * (-1.0133132e-11f) +
            terms_6_2 * 3.348248e-16f;
        const float found_28 = t_98 + 42215.137f;
        const float t_99 = terms_0_2 * 90982.87f + terms_1 * (-1238.6575f) + x[i] * 8.721308f +
            terms_3 * (-0.006528243f);
        const float t_100 = t_99 + terms_4 * 8.872701e-06f + terms_5_2 * (-4.8088866e-09f) +
            terms_6_2 * 9.317898e-13f;
        const float t_101 = t_96 + y_HCN[i] * rki_where_f32(x[i] < 1000.0f, t_100 + 20989.154f,
            found_28);
        const float t_102 = terms_0_2 * 1.7138474e+06f + terms_1 * (-5929.1064f) +
            x[i] * 12.3612795f;
        const float t_103 = t_102 + terms_3 * 0.0001314187f + terms_4 * (-1.3627644e-07f) +
            terms_5_2 * 2.7126558e-11f;
        const float found_29 = t_103 + terms_6_2 * (-1.3020662e-15f) + 62665.79f;
        const float t_104 = terms_0_2 * 159811.2f + terms_1 * (-2216.644f) + x[i] * 12.657078f +
            terms_3 * (-0.007979651f);
        const float t_105 = t_104 + terms_4 * 8.054993e-06f + terms_5_2 * (-2.4333078e-09f) +
            terms_6_2 * (-7.529233e-14f);
        const float t_106 = t_101 + y_C2H2[i] * rki_where_f32(x[i] < 1000.0f, t_105 + 37126.19f,
            found_29);
        const float t_107 = terms_0_2 * 60.787743f + terms_1 * (-0.18193544f) + x[i] * 2.5002117f +
            terms_3 * (-1.2265129e-07f);
        const float t_108 = t_107 + terms_4 * 3.732876e-11f + terms_5_2 * (-5.6877445e-15f) +
            terms_6_2 * 3.4102103e-19f;
        const float found_30 = t_108 + 25474.863f;
        const float t_109 = y_H[i] * rki_where_f32(x[i] < 1000.0f, x[i] * 2.5f + 25473.709f,
            found_30);
        const float t_110 = terms_0_2 * 223901.88f + terms_1 * (-1289.6516f) + x[i] * 5.433936f +
            terms_3 * (-0.00036560348f);
        const float t_111 = t_110 + terms_4 * 9.8809664e-08f + terms_5_2 * (-1.4160769e-11f) +
            terms_6_2 * 9.380185e-16f;
        const float found_31 = t_111 + 17503.176f;
        const float t_112 = terms_0_2 * (-11439.165f) + terms_1 * 153.64676f + x[i] * 3.4314687f +
            terms_3 * (-0.0026685924f);
        const float t_113 = t_112 + terms_4 * 8.481399e-06f + terms_5_2 * (-7.685111e-09f) +
            terms_6_2 * 2.3867976e-12f;
        const float t_114 = t_106 + t_109 + y_NO[i] * rki_where_f32(x[i] < 1000.0f,
            t_113 + 9098.215f, found_31);
        const float t_115 = terms_0_2 * (-128913.65f) + terms_1 * 171.95285f + x[i] * 2.6460445f +
            terms_3 * (-0.0003353069f);
        const float t_116 = t_115 + terms_4 * 1.7420928e-07f + terms_5_2 * (-2.9028177e-11f) +
            terms_6_2 * 1.6421824e-15f;
        const float found_32 = t_116 + 84105.98f;
        const float t_117 = terms_0_2 * 649.5032f + terms_1 * (-0.9649011f) + x[i] * 2.5046754f +
            terms_3 * (-1.281448e-05f);
        const float t_118 = t_117 + terms_4 * 1.9801336e-08f + terms_5_2 * (-1.606144e-11f) +
            terms_6_2 * 5.3144833e-15f;
        const float t_119 = t_114 + amounts_10 * rki_where_f32(x[i] < 1000.0f, t_118 + 85457.63f,
            found_32);
        const float t_120 = terms_0_2 * 88765.016f + terms_1 * (-107.12315f) + x[i] * 2.3621883f +
            terms_3 * 0.000291672f;
        const float t_121 = t_120 + terms_4 * (-1.7295152e-07f) + terms_5_2 * 4.012658e-11f +
            terms_6_2 * (-2.6772276e-15f);
        const float found_33 = t_121 + 56973.51f;
        const float t_122 = amounts_11 * rki_where_f32(x[i] < 1000.0f, x[i] * 2.5f + 56104.637f,
            found_33);
        const float t_123 = terms_0_2 * 261902.03f + terms_1 * (-729.8722f) + x[i] * 3.3171773f +
            terms_3 * (-0.00042813344f);
        const float t_124 = t_123 + terms_4 * 1.0361046e-07f + terms_5_2 * (-9.438304e-12f) +
            terms_6_2 * 2.7250384e-16f;
        const float found_34 = t_124 + 33924.28f;
        const float t_125 = terms_0_2 * (-7953.6113f) + terms_1 * 160.71777f + x[i] * 1.9662265f +
            terms_3 * 0.0010136703f;
        const float t_126 = t_125 + terms_4 * (-1.1104154e-06f) + terms_5_2 * 6.5175076e-10f +
            terms_6_2 * (-1.5847793e-13f);
        const float t_127 = amounts_12 * rki_where_f32(x[i] < 1000.0f, t_126 + 28403.625f,
            found_34);
        const float t_128 = terms_0_2 * 560812.8f + terms_1 * (-837.15045f) + x[i] * 2.9753644f +
            terms_3 * 0.0012522491f;
        const float t_129 = t_128 + terms_4 * (-3.7407162e-07f) + terms_5_2 * 5.9366255e-11f +
            terms_6_2 * (-3.606994e-15f);
        const float found_35 = t_129 + 5339.824f;
        const float t_130 = terms_0_2 * 40783.23f + terms_1 * (-800.9186f) + x[i] * 8.214702f +
            terms_3 * (-0.012697144f);
        const float t_131 = t_130 + terms_4 * 1.7536051e-05f + terms_5_2 * (-1.2028603e-08f) +
            terms_6_2 * 3.3680936e-12f;
        const float t_132 = amounts_13 * rki_where_f32(x[i] < 1000.0f, t_131 + 2682.4846f,
            found_35);
        const float t_133 = t_119 + t_122 + t_127 + t_132 + constants32_data[4] * (x[i] * 2.5f +
            -745.375f);
        const float t_134 = terms_0_2 * 3.4087638e+06f + terms_1 * (-13748.4795f) +
            x[i] * 23.658981f;
        const float t_135 = t_134 + terms_3 * (-0.0024238045f) + terms_4 * 4.4313956e-07f +
            terms_5_2 * (-4.3526835e-11f);
        const float found_36 = t_135 + terms_6_2 * 1.7754106e-15f + 88204.3f;
        const float t_136 = terms_0_2 * (-116360.586f) + terms_1 * 2554.8516f +
            x[i] * (-16.097464f);
        const float t_137 = t_136 + terms_3 * 0.06625779f + terms_4 * (-7.885082e-05f) +
            terms_5_2 * 5.1252247e-08f;
        const float t_138 = rki_where_f32(x[i] < 1000.0f, t_137 + terms_6_2 * (-1.37034e-11f) +
            -6176.191f, found_36);
        const float t_139 = terms_0_2 * 2.7608028e+06f + terms_1 * (-9336.531f) +
            x[i] * 14.877296f + terms_3 * (-0.0014394298f);
        const float t_140 = t_139 + terms_4 * 2.444478e-07f + terms_5_2 * (-2.2245558e-11f) +
            terms_6_2 * 8.395066e-16f;
        const float found_37 = t_140 + 74818.09f;
        const float t_141 = terms_0_2 * (-28761.889f) + terms_1 * 509.32687f + x[i] * 0.2002144f +
            terms_3 * 0.013636058f;
        const float t_142 = t_141 + terms_4 * (-1.4339894e-05f) + terms_5_2 * 1.0135567e-08f +
            terms_6_2 * (-3.0273319e-12f);
        const float t_143 = t_133 + parts_C2H2[i] * t_138 + found_CH3 * rki_where_f32(x[i] <
            1000.0f, t_142 + 14082.718f, found_37);
        const float t_144 = terms_0_2 * 2.1110538e+06f + terms_1 * (-6880.6274f) +
            x[i] * 11.323059f;
        const float t_145 = t_144 + terms_3 * (-0.0018292367f) + terms_4 * 5.64389e-07f +
            terms_5_2 * (-7.8864526e-11f);
        const float found_38 = t_145 + terms_6_2 * 4.0785937e-15f + 65037.785f;
        const float t_146 = terms_0_2 * (-31182.406f) + terms_1 * 475.42435f + x[i] * 1.3723952f +
            terms_3 * 0.00630643f;
        const float t_147 = t_146 + terms_4 * (-5.9878935e-06f) + terms_5_2 * 4.4927524e-09f +
            terms_6_2 * (-1.4140735e-12f);
        const float t_148 = t_143 + found_NH2 * rki_where_f32(x[i] < 1000.0f, t_147 + 19289.396f,
            found_38);
        const float t_149 = terms_0_2 * 1.0173934e+06f + terms_1 * (-2509.9573f) +
            x[i] * 5.116548f + terms_3 * 0.00013053f;
        const float t_150 = t_149 + terms_4 * (-8.284322e-08f) + terms_5_2 * 2.0064759e-11f +
            terms_6_2 * (-1.5569936e-15f);
        const float found_39 = t_150 + 20196.402f;
        const float t_151 = terms_0_2 * (-1998.859f) + terms_1 * 93.00136f + x[i] * 3.0508542f +
            terms_3 * 0.0015295293f;
        const float t_152 = t_151 + terms_4 * (-3.157891e-06f) + terms_5_2 * 3.3154461e-09f +
            terms_6_2 * (-1.1387627e-12f);
        const float t_153 = t_148 + found_OH * rki_where_f32(x[i] < 1000.0f, t_152 + 2991.2144f,
            found_39);
        const float value_3 = t_153 * 8.314463f / mass;
        out_a[i] = value;
        out_b[i] = value_2;
        out_c[i] = value_3;
    }
}

RKI_STAGE void RKI_NAME(mend_stage_3)(RKI_ROWS(double, x), double units_CH4, double units_CO,
    double *y_CO_at, double units_H2O, double units_CO2, double *y_CO2_at, double units_NH3,
    double units_N2, double *y_N2_at, int given, double *y_CH4_at, int given_2, double *y_NH3_at,
    int given_3, double *y_H2O_at, double given_4, int by_mass, double *totals_at,
    double *totals_at_2, double *totals_at_3, const double *abundances_data, int is_whole,
    double *if_cool_at, double *if_cool_at_2, double *if_cool_at_3, double *wanted_a,
    double *wanted_b, double *wanted_c, double *misfit_at, int *is_off_at, int *any_is_off,
    int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double y_CH4 = x[0/*CH4*/][i] / units_CH4;
        const double y_CO = x[1/*CO*/][i] / units_CO;
        y_CO_at[i] = y_CO;
        const double y_H2O = x[2/*H2O*/][i] / units_H2O;
        const double y_CO2 = x[3/*CO2*/][i] / units_CO2;
        y_CO2_at[i] = y_CO2;
        const double y_NH3 = x[4/*NH3*/][i] / units_NH3;
        const double y_N2 = x[5/*N2*/][i] / units_N2;
        y_N2_at[i] = y_N2;
        const double y_CH4_2 = rki_where_f64(given, y_CH4, 1.0);
        y_CH4_at[i] = y_CH4_2;
        const double y_NH3_2 = rki_where_f64(given_2, y_NH3, 1.0);
        y_NH3_at[i] = y_NH3_2;
        const double y_H2O_2 = rki_where_f64(given_3, y_H2O, 1.0);
        y_H2O_at[i] = y_H2O_2;
        const double t = y_CH4_2 * (-1.0) + y_CO + y_H2O_2 * 0.0 + y_CO2 + y_NH3_2 * (-0.5) + y_N2;
        const double room = 1.0 - t;
        const double density = rki_where_f64(by_mass, 1.0, room / given_4);
        const double totals_0 = y_CH4_2 + y_CO + y_CO2;
        totals_at[i] = totals_0;
        const double totals_1 = y_NH3_2 + y_N2 * 2.0;
        totals_at_2[i] = totals_1;
        const double totals_2 = y_CO + y_H2O_2 + y_CO2 * 2.0;
        totals_at_3[i] = totals_2;
        const double if_cool_0 = rki_where_f64(is_whole, density * abundances_data[0], totals_0);
        if_cool_at[i] = if_cool_0;
        const double if_cool_1 = rki_where_f64(is_whole, density * abundances_data[1], totals_1);
        if_cool_at_2[i] = if_cool_1;
        const double if_cool_2 = rki_where_f64(is_whole, density * abundances_data[2], totals_2);
        if_cool_at_3[i] = if_cool_2;
        wanted_a[i] = if_cool_0;
        wanted_b[i] = if_cool_1;
        wanted_c[i] = if_cool_2;
        const double t_2 = rki_log2_f64(rki_max_f64(totals_0,
            1e-37)) - rki_log2_f64(rki_max_f64(if_cool_0, 1e-37));
        const double t_3 = rki_log2_f64(rki_max_f64(totals_1,
            1e-37)) - rki_log2_f64(rki_max_f64(if_cool_1, 1e-37));
        const double t_4 = rki_log2_f64(rki_max_f64(totals_2,
            1e-37)) - rki_log2_f64(rki_max_f64(if_cool_2, 1e-37));
        const double misfit = rki_max_f64(rki_max_f64(rki_absolute_f64(t_2),
            rki_absolute_f64(t_3)), rki_absolute_f64(t_4));
        misfit_at[i] = misfit;
        const int is_off = misfit > 0.002;
        is_off_at[i] = is_off;
        found |= is_off;
    }
    *any_is_off = found;
}

RKI_STAGE void RKI_NAME(implied_by_stage_2)(double *y_CH4, double *y_CO, double *y_H2O,
    double *y_CO2, double *y_NH3, double *y_N2, const double *abundances_data, int given,
    double *totals, double *totals_2, double *totals_3, double *misfit, int *is_off,
    double *if_cool, double *wanted_a, double *if_cool_2, double *wanted_b, double *if_cool_3,
    double *wanted_c, int cells) {
    RKI_EACH_CELL {
        const double logs_CH4 = rki_log2_f64(rki_max_f64(y_CH4[i], 1e-300));
        const double logs_CO = rki_log2_f64(rki_max_f64(y_CO[i], 1e-300));
        const double logs_H2O = rki_log2_f64(rki_max_f64(y_H2O[i], 1e-300));
        const double logs_CO2 = rki_log2_f64(rki_max_f64(y_CO2[i], 1e-300));
        const double logs_NH3 = rki_log2_f64(rki_max_f64(y_NH3[i], 1e-300));
        const double logs_N2 = rki_log2_f64(rki_max_f64(y_N2[i], 1e-300));
        const double wanted = logs_CH4 + logs_H2O + logs_CO * (-1.0) + logs_NH3 * (-2.0) + logs_N2;
        const double T = 0.0 * wanted + 2000.0;
        const double square = T * T * 4e-08;
        const double log_T = rki_log2_f64(T) * 0.6931471805599453;
        const double found = rki_gibbs_f64_2(T, log_T, 1.0 / T);
        const double gap = wanted - rki_where_f64(T < 1000.0, rki_gibbs_f64_3(T, log_T, 1.0 / T),
            found);
        const double inverse = 1.0 / T + gap * 4.951051289713895e-05 * (1.0 + square * square);
        const double T_2 = 1.0 / rki_min_f64(rki_max_f64(inverse, 0.00016666666666666666), 0.005);
        const double square_2 = T_2 * T_2 * 4e-08;
        const double log_T_2 = rki_log2_f64(T_2) * 0.6931471805599453;
        const double found_2 = rki_gibbs_f64_2(T_2, log_T_2, 1.0 / T_2);
        const double t = rki_where_f64(T_2 < 1000.0, rki_gibbs_f64_3(T_2, log_T_2, 1.0 / T_2),
            found_2);
        const double gap_2 = wanted - t;
        const double inverse_2 = 1.0 / T_2 + gap_2 * 4.951051289713895e-05 * (1.0 +
            square_2 * square_2);
        const double T_3 = 1.0 / rki_min_f64(rki_max_f64(inverse_2, 0.00016666666666666666), 0.005);
        const double square_3 = T_3 * T_3 * 4e-08;
        const double log_T_3 = rki_log2_f64(T_3) * 0.6931471805599453;
        const double found_3 = rki_gibbs_f64_2(T_3, log_T_3, 1.0 / T_3);
        const double t_2 = rki_where_f64(T_3 < 1000.0, rki_gibbs_f64_3(T_3, log_T_3, 1.0 / T_3),
            found_3);
        const double gap_3 = wanted - t_2;
        const double inverse_3 = 1.0 / T_3 + gap_3 * 4.951051289713895e-05 * (1.0 +
            square_3 * square_3);
        const double T_4 = 1.0 / rki_min_f64(rki_max_f64(inverse_3, 0.00016666666666666666), 0.005);
        const double square_4 = T_4 * T_4 * 4e-08;
        const double log_T_4 = rki_log2_f64(T_4) * 0.6931471805599453;
        const double found_4 = rki_gibbs_f64_2(T_4, log_T_4, 1.0 / T_4);
        const double t_3 = rki_where_f64(T_4 < 1000.0, rki_gibbs_f64_3(T_4, log_T_4, 1.0 / T_4),
            found_4);
        const double gap_4 = wanted - t_3;
        const double inverse_4 = 1.0 / T_4 + gap_4 * 4.951051289713895e-05 * (1.0 +
            square_4 * square_4);
        const double x = 1.0 / rki_min_f64(rki_max_f64(inverse_4, 0.00016666666666666666), 0.005);
        const double log_T_5 = rki_log2_f64(x) * 0.6931471805599453;
        const double found_5 = rki_gibbs_f64_4(x, log_T_5, 1.0 / x);
        const double t_4 = rki_where_f64(x < 1000.0, rki_gibbs_f64_5(x, log_T_5, 1.0 / x), found_5);
        const double shift = logs_CO2 + logs_CO * (-1.0) + logs_H2O * (-1.0) - t_4;
        const double found_6 = rki_gibbs_f64_6(x, log_T_5, 1.0 / x);
        const double t_5 = rki_where_f64(x < 1000.0, rki_gibbs_f64_7(x, log_T_5, 1.0 / x), found_6);
        const double bars = 0.5 * (shift + (logs_NH3 * 2.0 + logs_N2 * (-1.0)) - t_5);
        const double relative_CH4 = logs_CH4 + shift;
        const double logs_CO_2 = logs_CO + shift;
        const double relative_H2O = logs_H2O + shift;
        const double relative_CO2 = logs_CO2 + shift;
        const double relative_NH3 = logs_NH3 + shift;
        const double logs_N2_2 = logs_N2 + shift;
        const double found_7 = rki_gibbs_f64_8(x, log_T_5, 1.0 / x);
        const double t_6 = rki_where_f64(x < 1000.0, rki_gibbs_f64_9(x, log_T_5, 1.0 / x), found_7);
        const double relative_H = t_6 - bars * 0.5;
        const double found_8 = rki_gibbs_f64_10(x, log_T_5, 1.0 / x);
        const double t_7 = rki_where_f64(x < 1000.0, rki_gibbs_f64_11(x, log_T_5, 1.0 / x),
            found_8);
        const double constant = t_7 - bars * 0.5;
        const double relative_OH = constant + relative_H2O;
        const double found_9 = rki_gibbs_f64_12(x, log_T_5, 1.0 / x);
        const double t_8 = rki_where_f64(x < 1000.0, rki_gibbs_f64_13(x, log_T_5, 1.0 / x),
            found_9);
        const double constant_2 = t_8 - bars;
        const double relative_O = constant_2 + relative_H2O;
        const double found_10 = rki_gibbs_f64_14(x, log_T_5, 1.0 / x);
        const double t_9 = rki_where_f64(x < 1000.0, rki_gibbs_f64_15(x, log_T_5, 1.0 / x),
            found_10);
        const double constant_3 = t_9 - bars * 0.0;
        const double relative_C = constant_3 + (logs_CO_2 + relative_H2O * (-1.0));
        const double found_11 = rki_gibbs_f64_16(x, log_T_5, 1.0 / x);
        const double t_10 = rki_where_f64(x < 1000.0, rki_gibbs_f64_17(x, log_T_5, 1.0 / x),
            found_11);
        const double constant_4 = t_10 - bars * 0.5;
        const double relative_N = constant_4 + logs_N2_2 * 0.5;
        const double found_12 = rki_gibbs_f64_18(x, log_T_5, 1.0 / x);
        const double t_11 = rki_where_f64(x < 1000.0, rki_gibbs_f64_19(x, log_T_5, 1.0 / x),
            found_12);
        const double constant_5 = t_11 - bars * (-1.0);
        const double relative_HCN = constant_5 + (logs_CO_2 + relative_H2O * (-1.0) +
            logs_N2_2 * 0.5);
        const double found_13 = rki_gibbs_f64_20(x, log_T_5, 1.0 / x);
        const double t_12 = rki_where_f64(x < 1000.0, rki_gibbs_f64_21(x, log_T_5, 1.0 / x),
            found_13);
        const double constant_6 = t_12 - bars * (-2.0);
        const double relative_C2H2 = constant_6 + (logs_CO_2 * 2.0 + relative_H2O * (-2.0));
        const double found_14 = rki_gibbs_f64_22(x, log_T_5, 1.0 / x);
        const double t_13 = rki_where_f64(x < 1000.0, rki_gibbs_f64_23(x, log_T_5, 1.0 / x),
            found_14);
        const double constant_7 = t_13 - bars * 0.0;
        const double relative_NH = constant_7 + logs_N2_2 * 0.5;
        const double found_15 = rki_gibbs_f64_24(x, log_T_5, 1.0 / x);
        const double t_14 = rki_where_f64(x < 1000.0, rki_gibbs_f64_25(x, log_T_5, 1.0 / x),
            found_15);
        const double constant_8 = t_14 - bars * (-0.5);
        const double relative_NH2 = constant_8 + logs_N2_2 * 0.5;
        const double found_16 = rki_gibbs_f64_26(x, log_T_5, 1.0 / x);
        const double t_15 = rki_where_f64(x < 1000.0, rki_gibbs_f64_27(x, log_T_5, 1.0 / x),
            found_16);
        const double constant_9 = t_15 - bars * (-1.0);
        const double relative_CH2 = constant_9 + (logs_CO_2 + relative_H2O * (-1.0));
        const double found_17 = rki_gibbs_f64_28(x, log_T_5, 1.0 / x);
        const double t_16 = rki_where_f64(x < 1000.0, rki_gibbs_f64_29(x, log_T_5, 1.0 / x),
            found_17);
        const double constant_10 = t_16 - bars * (-1.5);
        const double relative_CH3 = constant_10 + (logs_CO_2 + relative_H2O * (-1.0));
        const double found_18 = rki_gibbs_f64_30(x, log_T_5, 1.0 / x);
        const double t_17 = rki_where_f64(x < 1000.0, rki_gibbs_f64_31(x, log_T_5, 1.0 / x),
            found_18);
        const double constant_11 = t_17 - bars * (-1.5);
        const double relative_C2H = constant_11 + (logs_CO_2 * 2.0 + relative_H2O * (-2.0));
        const double found_19 = rki_gibbs_f64_32(x, log_T_5, 1.0 / x);
        const double t_18 = rki_where_f64(x < 1000.0, rki_gibbs_f64_33(x, log_T_5, 1.0 / x),
            found_19);
        const double constant_12 = t_18 - bars * (-3.0);
        const double relative_C2H4 = constant_12 + (logs_CO_2 * 2.0 + relative_H2O * (-2.0));
        const double found_20 = rki_gibbs_f64_34(x, log_T_5, 1.0 / x);
        const double t_19 = rki_where_f64(x < 1000.0, rki_gibbs_f64_35(x, log_T_5, 1.0 / x),
            found_20);
        const double constant_13 = t_19 - bars * (-0.5);
        const double relative_CN = constant_13 + (logs_CO_2 + relative_H2O * (-1.0) +
            logs_N2_2 * 0.5);
        const double found_21 = rki_gibbs_f64_36(x, log_T_5, 1.0 / x);
        const double t_20 = rki_where_f64(x < 1000.0, rki_gibbs_f64_37(x, log_T_5, 1.0 / x),
            found_21);
        const double constant_14 = t_20 - bars * 0.5;
        const double relative_NO = constant_14 + (relative_H2O + logs_N2_2 * 0.5);
        const double names_CH4 = rki_fine_exp2_f64(rki_min_f64(relative_CH4, 40.0));
        const double gas_CO = rki_fine_exp2_f64(rki_min_f64(logs_CO_2, 40.0));
        const double names_H2O = rki_fine_exp2_f64(rki_min_f64(relative_H2O, 40.0));
        const double gas_CO2 = rki_fine_exp2_f64(rki_min_f64(relative_CO2, 40.0));
        const double names_NH3 = rki_fine_exp2_f64(rki_min_f64(relative_NH3, 40.0));
        const double gas_N2 = rki_fine_exp2_f64(rki_min_f64(logs_N2_2, 40.0));
        const double names_H = rki_fine_exp2_f64(rki_min_f64(relative_H, 40.0));
        const double names_OH = rki_fine_exp2_f64(rki_min_f64(relative_OH, 40.0));
        const double gas_O = rki_fine_exp2_f64(rki_min_f64(relative_O, 40.0));
        const double gas_C = rki_fine_exp2_f64(rki_min_f64(relative_C, 40.0));
        const double gas_N = rki_fine_exp2_f64(rki_min_f64(relative_N, 40.0));
        const double names_HCN = rki_fine_exp2_f64(rki_min_f64(relative_HCN, 40.0));
        const double names_C2H2 = rki_fine_exp2_f64(rki_min_f64(relative_C2H2, 40.0));
        const double names_NH = rki_fine_exp2_f64(rki_min_f64(relative_NH, 40.0));
        const double names_NH2 = rki_fine_exp2_f64(rki_min_f64(relative_NH2, 40.0));
        const double names_CH2 = rki_fine_exp2_f64(rki_min_f64(relative_CH2, 40.0));
        const double names_CH3 = rki_fine_exp2_f64(rki_min_f64(relative_CH3, 40.0));
        const double names_C2H = rki_fine_exp2_f64(rki_min_f64(relative_C2H, 40.0));
        const double names_C2H4 = rki_fine_exp2_f64(rki_min_f64(relative_C2H4, 40.0));
        const double gas_CN = rki_fine_exp2_f64(rki_min_f64(relative_CN, 40.0));
        const double gas_NO = rki_fine_exp2_f64(rki_min_f64(relative_NO, 40.0));
        const double t_21 = names_CH4 * 4.0 + names_H2O * 2.0 + names_NH3 * 3.0 + names_H +
            names_OH;
        const double t_22 = t_21 + names_HCN + names_C2H2 * 2.0 + names_NH + names_NH2 * 2.0 +
            names_CH2 * 2.0;
        const double hydrogen = 2.0 + (t_22 + names_CH3 * 3.0 + names_C2H + names_C2H4 * 4.0 +
            1e-300);
        const double t_23 = names_CH4 + gas_CO + names_H2O + gas_CO2 + names_NH3 + gas_N2 +
            names_H + names_OH;
        const double t_24 = t_23 + gas_O + gas_C + gas_N + names_HCN + names_C2H2 + names_NH +
            names_NH2;
        const double t_25 = 1.0 + (t_24 + names_CH2 + names_CH3 + names_C2H + names_C2H4 + gas_CN +
            gas_NO);
        const double particles = t_25 + abundances_data[3] * hydrogen;
        const double t_26 = names_CH4 + gas_CO + gas_CO2 + gas_C + names_HCN + names_C2H2 * 2.0 +
            names_CH2;
        const double hot_shares_0 = (names_CH4 + gas_CO + gas_CO2 + 1e-300) / (t_26 + names_CH3 +
            names_C2H * 2.0 + names_C2H4 * 2.0 + gas_CN + 1e-300);
        const double t_27 = names_NH3 + gas_N2 * 2.0 + gas_N + names_HCN + names_NH + names_NH2 +
            gas_CN;
        const double hot_shares_1 = (names_NH3 + gas_N2 * 2.0 + 1e-300) / (t_27 + gas_NO + 1e-300);
        const double hot_shares_2 = (gas_CO + names_H2O + gas_CO2 * 2.0 + 1e-300) / (gas_CO +
            names_H2O + gas_CO2 * 2.0 + names_OH + gas_O + gas_NO + 1e-300);
        const int hot_is_too_hot = (rki_absolute_f64(y_CH4[i]) < 1e-297) &
            (rki_absolute_f64(y_NH3[i]) < 1e-12);
        const double hot_hydrogen = hydrogen / particles;
        const double density = rki_where_f64(given, 1.0, hot_hydrogen);
        const double wanted_0 = density * abundances_data[0] * hot_shares_0;
        const double wanted_1 = density * abundances_data[1] * hot_shares_1;
        const double wanted_2 = density * abundances_data[2] * hot_shares_2;
        const double t_28 = rki_log2_f64(rki_max_f64(totals[i],
            1e-37)) - rki_log2_f64(rki_max_f64(wanted_0, 1e-37));
        const double t_29 = rki_log2_f64(rki_max_f64(totals_2[i],
            1e-37)) - rki_log2_f64(rki_max_f64(wanted_1, 1e-37));
        const double t_30 = rki_log2_f64(rki_max_f64(totals_3[i],
            1e-37)) - rki_log2_f64(rki_max_f64(wanted_2, 1e-37));
        const double t_31 = rki_max_f64(rki_max_f64(rki_absolute_f64(t_28),
            rki_absolute_f64(t_29)), rki_absolute_f64(t_30));
        const int is_hot = is_off[i] & (hot_is_too_hot | (t_31 < 0.5 * misfit[i]));
        wanted_a[i] = rki_where_f64(is_hot, totals[i], if_cool[i]);
        wanted_b[i] = rki_where_f64(is_hot, totals_2[i], if_cool_2[i]);
        wanted_c[i] = rki_where_f64(is_hot, totals_3[i], if_cool_3[i]);
    }
}

RKI_STAGE void RKI_NAME(repair_stage_3)(double *wanted_a, double *wanted_b, double *wanted_c,
    RKI_ROWS(double, x), double *given_CH4_at, double *given_CO_at, double *given_H2O_at,
    double *given_CO2_at, double *given_NH3_at, double *given_N2_at, double *y_CH4, double *y_CO,
    double *y_H2O, double *y_CO2, double *y_NH3, double *y_N2, double *size_at, const double *T,
    const double *P, rki_job *job, int is_restoring, double *totals_at, double *totals_at_2,
    double *totals_at_3, double *lowest_at, double y[][RKI_LANES], RKI_ROWS(double, out),
    int *is_needed_at, int *any_is_needed, int cells) {
    int clamped = 0;
    int invalid = 0;
    int drift_2 = 0;
    int negative = 0;
    int found = 0;
    RKI_EACH_CELL {
        const double old_wanted_a = wanted_a[i];
        const double old_wanted_b = wanted_b[i];
        const double old_wanted_c = wanted_c[i];
        const double given_CH4 = x[0/*CH4*/][i];
        given_CH4_at[i] = given_CH4;
        const double given_CO = x[1/*CO*/][i];
        given_CO_at[i] = given_CO;
        const double given_H2O = x[2/*H2O*/][i];
        given_H2O_at[i] = given_H2O;
        const double given_CO2 = x[3/*CO2*/][i];
        given_CO2_at[i] = given_CO2;
        const double given_NH3 = x[4/*NH3*/][i];
        given_NH3_at[i] = given_NH3;
        const double given_N2 = x[5/*N2*/][i];
        given_N2_at[i] = given_N2;
        const double t = rki_min_f64(rki_min_f64(rki_min_f64(y_CH4[i], y_CO[i]), y_H2O[i]),
            y_CO2[i]);
        const double lowest_tracer = rki_min_f64(rki_min_f64(t, y_NH3[i]), y_N2[i]);
        const double size = given_CH4 + given_CO + given_H2O + given_CO2 + given_NH3 + given_N2;
        size_at[i] = size;
        const double totals_0 = y_CH4[i] + y_CO[i] + y_CO2[i];
        const double totals_1 = y_NH3[i] + y_N2[i] * 2.0;
        const double totals_2 = y_CO[i] + y_H2O[i] + y_CO2[i] * 2.0;
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double old_T_2 = T[i];
        const double old_P_2 = P[i];
        const int is_outside = (old_T_2 < 200.0) | (old_T_2 > 6000.0);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001)) | (old_P_2 > 1000000000.0);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        const double t_2 = rki_max_f64(rki_absolute_f64(totals_0 / (old_wanted_a + 1e-37) - 1.0),
            rki_absolute_f64(totals_1 / (old_wanted_b + 1e-37) - 1.0));
        const double t_3 = rki_max_f64(t_2, rki_absolute_f64(totals_2 / (old_wanted_c +
            1e-37) - 1.0));
        const double largest = rki_min_f64(t_3, 1000.0);
        const double t_4 = rki_where_f64(rki_absolute_f64(size) < 1e+30,
            rki_where_f64(rki_absolute_f64(size) > 0.0, largest, 0.0), 0.0);
        const double drift = rki_where_f64(is_usable, t_4, 0.0);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1000000.0 + 0.5));
        const double lowest = rki_where_f64(is_restoring, rki_min_f64(1e-13 - drift,
            lowest_tracer), lowest_tracer);
        const double totals_0_2 = rki_where_f64(is_restoring, old_wanted_a, totals_0);
        totals_at[i] = totals_0_2;
        const double totals_1_2 = rki_where_f64(is_restoring, old_wanted_b, totals_1);
        totals_at_2[i] = totals_1_2;
        const double totals_2_2 = rki_where_f64(is_restoring, old_wanted_c, totals_2);
        totals_at_3[i] = totals_2_2;
        const double lowest_2 = rki_where_f64(is_usable, lowest, 0.0);
        lowest_at[i] = lowest_2;
        y[0/*CH4*/][i] = rki_max_f64(0.0, y_CH4[i]);
        out[0/*CH4*/][i] = given_CH4;
        negative += given_CH4 < 0.0;
        y[1/*CO*/][i] = rki_max_f64(0.0, y_CO[i]);
        out[1/*CO*/][i] = given_CO;
        negative += given_CO < 0.0;
        y[2/*H2O*/][i] = rki_max_f64(0.0, y_H2O[i]);
        out[2/*H2O*/][i] = given_H2O;
        negative += given_H2O < 0.0;
        y[3/*CO2*/][i] = rki_max_f64(0.0, y_CO2[i]);
        out[3/*CO2*/][i] = given_CO2;
        negative += given_CO2 < 0.0;
        y[4/*NH3*/][i] = rki_max_f64(0.0, y_NH3[i]);
        out[4/*NH3*/][i] = given_NH3;
        negative += given_NH3 < 0.0;
        y[5/*N2*/][i] = rki_max_f64(0.0, y_N2[i]);
        out[5/*N2*/][i] = given_N2;
        negative += given_N2 < 0.0;
        const int is_needed = lowest_2 < 0.0;
        is_needed_at[i] = is_needed;
        found |= is_needed;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
    job->counts[RKI_NEGATIVE] += negative;
    *any_is_needed = found;
}

RKI_STAGE void RKI_NAME(conserve_stage_3)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, int cells) {
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double totals_0 = rki_max_f64(0.0, totals[i]);
        const double totals_1 = rki_max_f64(0.0, totals_2[i]);
        const double totals_2_2 = rki_max_f64(0.0, totals_3[i]);
        const double rows_0_0 = y_CH4 + y_CO + y_CO2;
        const double rows_0_2 = y_CO + y_CO2 * 2.0;
        const double rows_0_3 = totals_0 - (y_CH4 + y_CO + y_CO2);
        const double rows_1_1 = y_NH3 + y_N2 * 4.0;
        const double rows_1_3 = totals_1 - (y_NH3 + y_N2 * 2.0);
        const double rows_2_0 = y_CO + y_CO2 * 2.0;
        const double rows_2_2 = y_CO + y_H2O + y_CO2 * 4.0;
        const double rows_2_3 = totals_2_2 - (y_CO + y_H2O + y_CO2 * 2.0);
        const double rows_0_0_2 = rows_0_0 * 1.00000000000001 + 1e-30;
        const double rows_1_1_2 = rows_1_1 * 1.00000000000001 + 1e-30;
        const double rows_2_2_2 = rows_2_2 * 1.00000000000001 + 1e-30;
        const double each = 1.0 / rows_0_0_2;
        const double rows_0_1 = 0.0 * each;
        const double rows_0_2_2 = rows_0_2 * each;
        const double rows_0_3_2 = rows_0_3 * each;
        const double rows_1_1_3 = rows_1_1_2 - 0.0 * rows_0_1;
        const double rows_1_2 = 0.0 - 0.0 * rows_0_2_2;
        const double rows_1_3_2 = rows_1_3 - 0.0 * rows_0_3_2;
        const double rows_2_1 = 0.0 - rows_2_0 * rows_0_1;
        const double rows_2_2_3 = rows_2_2_2 - rows_2_0 * rows_0_2_2;
        const double rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_2;
        const double each_2 = 1.0 / rows_1_1_3;
        const double rows_1_2_2 = rows_1_2 * each_2;
        const double rows_1_3_3 = rows_1_3_2 * each_2;
        const double rows_0_2_3 = rows_0_2_2 - rows_0_1 * rows_1_2_2;
        const double rows_0_3_3 = rows_0_3_2 - rows_0_1 * rows_1_3_3;
        const double rows_2_2_4 = rows_2_2_3 - rows_2_1 * rows_1_2_2;
        const double rows_2_3_3 = rows_2_3_2 - rows_2_1 * rows_1_3_3;
        const double each_3 = 1.0 / rows_2_2_4;
        const double rows_2_3_4 = rows_2_3_3 * each_3;
        const double rows_0_3_4 = rows_0_3_3 - rows_0_2_3 * rows_2_3_4;
        const double rows_1_3_4 = rows_1_3_3 - rows_1_2_2 * rows_2_3_4;
        const double t = rki_max_f64(rki_max_f64(0.3, rki_absolute_f64(rows_0_3_4)),
            rki_absolute_f64(rows_1_3_4));
        const double scale = 0.3 / rki_max_f64(t, rki_absolute_f64(rows_2_3_4));
        const double shifts_0 = rows_0_3_4 * scale;
        const double shifts_1 = rows_1_3_4 * scale;
        const double shifts_2 = rows_2_3_4 * scale;
        const double n = y_CH4 + y_CH4 * shifts_0;
        const double n_2 = y_CO + y_CO * (shifts_0 + shifts_2);
        const double n_3 = y_H2O + y_H2O * shifts_2;
        const double n_4 = y_CO2 + y_CO2 * (shifts_0 + shifts_2 * 2.0);
        const double n_5 = y_NH3 + y_NH3 * shifts_1;
        const double n_6 = y_N2 + y_N2 * (shifts_1 * 2.0);
        const double amount = rki_max_f64(0.0, n);
        const double amount_2 = rki_max_f64(0.0, n_2);
        const double amount_3 = rki_max_f64(0.0, n_3);
        const double amount_4 = rki_max_f64(0.0, n_4);
        const double amount_5 = rki_max_f64(0.0, n_5);
        const double amount_6 = rki_max_f64(0.0, n_6);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
    }
}

RKI_STAGE void RKI_NAME(repaired_stage_2)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, double *size, int *is_needed, rki_job *job, double units_CH4,
    double units_CO, double units_H2O, double units_CO2, double units_NH3, double units_N2,
    double *lowest, double *given_CH4, RKI_ROWS(double, out), double *given_CO, double *given_H2O,
    double *given_CO2, double *given_NH3, double *given_N2, int cells) {
    int unrepaired = 0;
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double totals_0 = rki_max_f64(0.0, totals[i]);
        const double totals_1 = rki_max_f64(0.0, totals_2[i]);
        const double totals_2_2 = rki_max_f64(0.0, totals_3[i]);
        const double t = rki_absolute_f64(totals_0 - (y_CH4 + y_CO +
            y_CO2)) - 4e-15 * rki_absolute_f64(totals_0);
        const double t_2 = rki_absolute_f64(totals_1 - (y_NH3 +
            y_N2 * 2.0)) - 4e-15 * rki_absolute_f64(totals_1);
        const double t_3 = rki_absolute_f64(totals_2_2 - (y_CO + y_H2O +
            y_CO2 * 2.0)) - 4e-15 * rki_absolute_f64(totals_2_2);
        const int is_off = rki_max_f64(rki_max_f64(t, t_2), t_3) > 0.0;
        const double shares_0 = rki_min_f64(1.0, totals_0 / (y_CH4 + y_CO + y_CO2 + 1e-37));
        const double shares_1 = rki_min_f64(1.0, totals_1 / (y_NH3 + y_N2 * 2.0 + 1e-37));
        const double shares_2 = rki_min_f64(1.0, totals_2_2 / (y_CO + y_H2O + y_CO2 * 2.0 + 1e-37));
        const double y_CH4_2 = y_CH4 * shares_0;
        const double y_CO_2 = y_CO * rki_min_f64(shares_0, shares_2);
        const double y_H2O_2 = y_H2O * shares_2;
        const double y_CO2_2 = y_CO2 * rki_min_f64(shares_0, shares_2);
        const double y_NH3_2 = y_NH3 * shares_1;
        const double y_N2_2 = y_N2 * shares_1;
        const double left = totals_0 - (y_CH4_2 + y_CO_2 + y_CO2_2);
        const double fitted_CH4 = rki_max_f64(y_CH4_2 + left, 0.0);
        const double left_2 = totals_1 - (y_NH3_2 + y_N2_2 * 2.0);
        const double fitted_NH3 = rki_max_f64(y_NH3_2 + left_2, 0.0);
        const double left_3 = totals_2_2 - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0);
        const double fitted_H2O = rki_max_f64(y_H2O_2 + left_3, 0.0);
        const double y_CH4_3 = rki_where_f64(is_off, fitted_CH4, y_CH4);
        const double y_CO_3 = rki_where_f64(is_off, y_CO_2, y_CO);
        const double y_H2O_3 = rki_where_f64(is_off, fitted_H2O, y_H2O);
        const double y_CO2_3 = rki_where_f64(is_off, y_CO2_2, y_CO2);
        const double y_NH3_3 = rki_where_f64(is_off, fitted_NH3, y_NH3);
        const double y_N2_3 = rki_where_f64(is_off, y_N2_2, y_N2);
        const double t_4 = rki_absolute_f64(totals[i] - (y_CH4_3 + y_CO_3 +
            y_CO2_3)) - 1e-12 * rki_absolute_f64(totals[i]);
        const double t_5 = rki_absolute_f64(totals_2[i] - (y_NH3_3 +
            y_N2_3 * 2.0)) - 1e-12 * rki_absolute_f64(totals_2[i]);
        const double t_6 = rki_absolute_f64(totals_3[i] - (y_CO_3 + y_H2O_3 +
            y_CO2_3 * 2.0)) - 1e-12 * rki_absolute_f64(totals_3[i]);
        const double failure = rki_max_f64(rki_max_f64(t_4, t_5), t_6) - 1e-37;
        const int t_7 = is_needed[i] & (!((failure < 0.0) & (rki_absolute_f64(size[i]) < 1e+30)));
        unrepaired += t_7;
        const double new_2 = y_CH4_3 * units_CH4;
        const double new_3 = y_CO_3 * units_CO;
        const double new_4 = y_H2O_3 * units_H2O;
        const double new_5 = y_CO2_3 * units_CO2;
        const double new_6 = y_NH3_3 * units_NH3;
        const double new_7 = y_N2_3 * units_N2;
        const double t_8 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_2, rki_max_f64(0.0,
            given_CH4[i]));
        out[0/*CH4*/][i] = rki_where_f64(lowest[i] < 0.0, t_8, given_CH4[i]);
        const double t_9 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_3, rki_max_f64(0.0,
            given_CO[i]));
        out[1/*CO*/][i] = rki_where_f64(lowest[i] < 0.0, t_9, given_CO[i]);
        const double t_10 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_4,
            rki_max_f64(0.0, given_H2O[i]));
        out[2/*H2O*/][i] = rki_where_f64(lowest[i] < 0.0, t_10, given_H2O[i]);
        const double t_11 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_5,
            rki_max_f64(0.0, given_CO2[i]));
        out[3/*CO2*/][i] = rki_where_f64(lowest[i] < 0.0, t_11, given_CO2[i]);
        const double t_12 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_6,
            rki_max_f64(0.0, given_NH3[i]));
        out[4/*NH3*/][i] = rki_where_f64(lowest[i] < 0.0, t_12, given_NH3[i]);
        const double t_13 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_7,
            rki_max_f64(0.0, given_N2[i]));
        out[5/*N2*/][i] = rki_where_f64(lowest[i] < 0.0, t_13, given_N2[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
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

RKI_STAGE void RKI_NAME(in_air_stage_19)(RKI_ROWS(double, x), int is_step, double blank,
    double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = rki_where_f64(is_step, x[0][i], blank);
        kept[1][i] = rki_where_f64(is_step, x[1][i], blank);
        kept[2][i] = rki_where_f64(is_step, x[2][i], blank);
        kept[3][i] = rki_where_f64(is_step, x[3][i], blank);
        kept[4][i] = rki_where_f64(is_step, x[4][i], blank);
        kept[5][i] = rki_where_f64(is_step, x[5][i], blank);
        kept[6][i] = blank;
        kept[7][i] = blank;
        kept[8][i] = blank;
        kept[9][i] = blank;
        kept[10][i] = blank;
        kept[11][i] = blank;
        kept[12][i] = blank;
        kept[13][i] = blank;
        kept[14][i] = blank;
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

RKI_STAGE void RKI_NAME(value_stage_5)(float *root, RKI_ROWS(double, out), float *root_2,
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
        const float stored_CH4 = rki_max_f32(nodes[8][i], nodes[12][i]);
        const float stored_CO = rki_max_f32(nodes[9][i], nodes[13][i]);
        const float stored_H2O = rki_max_f32(nodes[10][i], nodes[14][i]);
        const float root = rki_fourth_power_f32(stored_CH4);
        root_at[i] = root;
        const float root_2 = rki_fourth_power_f32(stored_CO);
        root_at_2[i] = root_2;
        const float root_3 = rki_fourth_power_f32(stored_H2O);
        root_at_3[i] = root_3;
        const float root_4 = rki_fourth_power_f32(nodes[11][i]);
        root_at_4[i] = root_4;
        const float root_5 = rki_fourth_power_f32(nodes[6][i]);
        root_at_5[i] = root_5;
        const float root_6 = rki_fourth_power_f32(nodes[7][i]);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(value_stage_6)(float *root, RKI_ROWS(double, out), float *root_2,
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

RKI_STAGE void RKI_NAME(in_air_stage_20)(const double *T, const double *P, double *x_at,
    double *P_at, float nodes[][RKI_LANES], float *root_at, float *root_at_2, float *root_at_3,
    float *root_at_4, float *root_at_5, float *root_at_6, int cells) {
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double x = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(T[i], 200.0), 6000.0),
            6000.0);
        x_at[i] = x;
        const double P_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(P[i], 0.001),
            1000000000.0), 1000000000.0);
        P_at[i] = P_2;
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

RKI_STAGE void RKI_NAME(describe_stage_9)(float *root, double units_CH4, double *y_CH4_at,
    float *root_2, double units_CO, double *y_CO_at, float *root_3, double units_H2O,
    double *y_H2O_at, float *root_4, double units_CO2, double *y_CO2_at, float *root_5,
    double units_NH3, double *y_NH3_at, float *root_6, double units_N2, double *y_N2_at,
    float *nodes_a, double given, double *logs_CO_at, float *nodes_b, double given_2,
    double *logs_H2O_at, float *nodes_c, double given_3, double *logs_N2_at, double *x_7,
    double *P, double *root_at, double *constants_OH_at, double *constants_O_at,
    double *constants_C_at, double *constants_N_at, double *constants_HCN_at,
    double *constants_C2H2_at, double others[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const double x = rki_fourth_power_f64((double)root[i]);
        const double y_CH4 = x / units_CH4;
        y_CH4_at[i] = y_CH4;
        const double x_2 = rki_fourth_power_f64((double)root_2[i]);
        const double y_CO = x_2 / units_CO;
        y_CO_at[i] = y_CO;
        const double x_3 = rki_fourth_power_f64((double)root_3[i]);
        const double y_H2O = x_3 / units_H2O;
        y_H2O_at[i] = y_H2O;
        const double target = rki_fourth_power_f64((double)root_4[i]);
        const double amount = rki_fourth_power_f64((double)root_2[i]);
        const double target_2 = target * amount;
        const double amount_2 = rki_fourth_power_f64((double)root_3[i]);
        const double target_3 = target_2 * amount_2;
        const double x_4 = rki_min_f64(1.0, target_3);
        const double y_CO2 = x_4 / units_CO2;
        y_CO2_at[i] = y_CO2;
        const double x_5 = rki_fourth_power_f64((double)root_5[i]);
        const double y_NH3 = x_5 / units_NH3;
        y_NH3_at[i] = y_NH3;
        const double x_6 = rki_fourth_power_f64((double)root_6[i]);
        const double y_N2 = x_6 / units_N2;
        y_N2_at[i] = y_N2;
        const double logs_CO = 16.0 * rki_log2_f64((double)nodes_a[i]) - given;
        logs_CO_at[i] = logs_CO;
        const double logs_H2O = 16.0 * rki_log2_f64((double)nodes_b[i]) - given_2;
        logs_H2O_at[i] = logs_H2O;
        const double logs_N2 = 16.0 * rki_log2_f64((double)nodes_c[i]) - given_3;
        logs_N2_at[i] = logs_N2;
        const double log_T = rki_log2_f64(x_7[i]) * 0.6931471805599453;
        const double log_bars = rki_log2_f64(P[i]) - 16.609640474436812;
        const double found = rki_gibbs_f64_38(x_7[i], log_T, 1.0 / x_7[i]);
        const double t = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_39(x_7[i], log_T,
            1.0 / x_7[i]), found);
        const double root_7 = rki_fine_exp2_f64(0.5 * (t - log_bars));
        root_at[i] = root_7;
        const double found_2 = rki_gibbs_f64_10(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_2 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_11(x_7[i], log_T,
            1.0 / x_7[i]), found_2);
        const double constants_OH = t_2 - log_bars * 0.5;
        constants_OH_at[i] = constants_OH;
        const double found_3 = rki_gibbs_f64_12(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_3 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_13(x_7[i], log_T,
            1.0 / x_7[i]), found_3);
        const double constants_O = t_3 - log_bars;
        constants_O_at[i] = constants_O;
        const double found_4 = rki_gibbs_f64_14(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_4 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_15(x_7[i], log_T,
            1.0 / x_7[i]), found_4);
        const double constants_C = t_4 - log_bars * 0.0;
        constants_C_at[i] = constants_C;
        const double found_5 = rki_gibbs_f64_16(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_5 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_17(x_7[i], log_T,
            1.0 / x_7[i]), found_5);
        const double constants_N = t_5 - log_bars * 0.5;
        constants_N_at[i] = constants_N;
        const double found_6 = rki_gibbs_f64_18(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_6 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_19(x_7[i], log_T,
            1.0 / x_7[i]), found_6);
        const double constants_HCN = t_6 - log_bars * (-1.0);
        constants_HCN_at[i] = constants_HCN;
        const double found_7 = rki_gibbs_f64_20(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_7 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_21(x_7[i], log_T,
            1.0 / x_7[i]), found_7);
        const double constants_C2H2 = t_7 - log_bars * (-2.0);
        constants_C2H2_at[i] = constants_C2H2;
        others[0][i] = 0.0;
        others[1][i] = 0.0;
        others[2][i] = 0.0;
        others[3][i] = 0.0;
        others[4][i] = 0.0;
        others[5][i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(describe_stage_10)(double others[][RKI_LANES], double *y_CH4, double *y_CO,
    double *y_H2O, double *y_CO2, double *y_NH3, double *y_N2, double given,
    const double *gas_data, const double *abundances_data, double given_2, double *root,
    int by_mass, double *logs_CO, double *logs_H2O, double *logs_N2, double *constants_OH,
    double *constants_O, double *constants_C, double *constants_N, double *constants_HCN,
    double *constants_C2H2, int cells) {
    RKI_EACH_CELL {
        const double others_OH = others[0][i];
        const double others_O = others[1][i];
        const double others_C = others[2][i];
        const double others_N = others[3][i];
        const double others_HCN = others[4][i];
        const double others_C2H2 = others[5][i];
        const double count = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i];
        const double t = y_CH4[i] * 4.0 + y_CO[i] * 0.0 + y_H2O[i] * 2.0 + y_CO2[i] * 0.0 +
            y_NH3[i] * 3.0;
        const double bound = t + y_N2[i] * 0.0;
        const double t_2 = others_OH + others_O * 0.0 + others_C * 0.0 + others_N * 0.0 +
            others_HCN;
        const double held = given * bound + (t_2 + others_C2H2 * 2.0);
        const double each = 1.0 / rki_max_f64(1.0 - gas_data[1] * bound, 1e-05);
        const double company = (abundances_data[3] + gas_data[1] * count) * each;
        const double t_3 = 1.0 - given_2 * count - (others_OH + others_O + others_C + others_N +
            others_HCN + others_C2H2);
        const double room = t_3 - company * held;
        const double room_2 = rki_max_f64(room, 1e-06);
        const double slope = (1.0 + company) * root[i];
        const double t_4 = slope + rki_sqrt_f64(slope * slope + 4.0 * (1.0 +
            2.0 * company) * room_2);
        const double half = 2.0 * room_2 / t_4;
        const double molecular_molecules = half * half;
        const double molecular_density = (half * (2.0 * half + root[i]) + held) * each;
        const double shift = rki_where_f64(by_mass, rki_log2_f64(molecular_density), 0.0);
        const double sources_CO = logs_CO[i] + shift;
        const double sources_H2O = logs_H2O[i] + shift;
        const double sources_N2 = logs_N2[i] + shift;
        const double sources_H2 = rki_log2_f64(molecular_molecules);
        const double power = sources_H2O + sources_H2 * (-0.5);
        others[0][i] = rki_fine_exp2_f64(rki_min_f64(constants_OH[i] + power, -1.0));
        const double power_2 = sources_H2O + sources_H2 * (-1.0);
        others[1][i] = rki_fine_exp2_f64(rki_min_f64(constants_O[i] + power_2, -1.0));
        const double power_3 = sources_CO + sources_H2O * (-1.0) + sources_H2;
        others[2][i] = rki_fine_exp2_f64(rki_min_f64(constants_C[i] + power_3, -1.0));
        const double power_4 = sources_N2 * 0.5;
        others[3][i] = rki_fine_exp2_f64(rki_min_f64(constants_N[i] + power_4, -1.0));
        const double power_5 = sources_CO + sources_H2O * (-1.0) + sources_N2 * 0.5 +
            sources_H2 * 1.5;
        others[4][i] = rki_fine_exp2_f64(rki_min_f64(constants_HCN[i] + power_5, -1.0));
        const double power_6 = sources_CO * 2.0 + sources_H2O * (-2.0) + sources_H2 * 3.0;
        others[5][i] = rki_fine_exp2_f64(rki_min_f64(constants_C2H2[i] + power_6, -1.0));
    }
}

RKI_STAGE void RKI_NAME(describe_stage_11)(double others[][RKI_LANES], double *others_OH_at,
    double *others_O_at, double *others_C_at, double *others_N_at, double *others_HCN_at,
    double *others_C2H2_at, RKI_ROWS(double, x), double units_CH4, int given, double *y_CH4,
    double units_CO, int given_2, double *y_CO, double units_H2O, int given_3, double *y_H2O,
    double units_CO2, int given_4, double *y_CO2, double units_NH3, int given_5, double *y_NH3,
    double units_N2, int given_6, double *y_N2, double given_7, const double *gas_data,
    const double *abundances_data, double given_8, double *root, double *gas_H2_at,
    double *gas_H_at, int by_mass, double *gas_CH4_at, double *gas_CO_at, double *gas_H2O_at,
    double *gas_CO2_at, double *gas_NH3_at, double *gas_N2_at, double *gas_He_at, int cells) {
    RKI_EACH_CELL {
        const double others_OH = others[0][i];
        others_OH_at[i] = others_OH;
        const double others_O = others[1][i];
        others_O_at[i] = others_O;
        const double others_C = others[2][i];
        others_C_at[i] = others_C;
        const double others_N = others[3][i];
        others_N_at[i] = others_N;
        const double others_HCN = others[4][i];
        others_HCN_at[i] = others_HCN;
        const double others_C2H2 = others[5][i];
        others_C2H2_at[i] = others_C2H2;
        const double y_CH4_2 = rki_where_f64(given, rki_max_f64(0.0, x[0/*CH4*/][i]) / units_CH4,
            y_CH4[i]);
        const double y_CO_2 = rki_where_f64(given_2, rki_max_f64(0.0, x[1/*CO*/][i]) / units_CO,
            y_CO[i]);
        const double y_H2O_2 = rki_where_f64(given_3, rki_max_f64(0.0, x[2/*H2O*/][i]) / units_H2O,
            y_H2O[i]);
        const double y_CO2_2 = rki_where_f64(given_4, rki_max_f64(0.0, x[3/*CO2*/][i]) / units_CO2,
            y_CO2[i]);
        const double y_NH3_2 = rki_where_f64(given_5, rki_max_f64(0.0, x[4/*NH3*/][i]) / units_NH3,
            y_NH3[i]);
        const double y_N2_2 = rki_where_f64(given_6, rki_max_f64(0.0, x[5/*N2*/][i]) / units_N2,
            y_N2[i]);
        const double count = y_CH4_2 + y_CO_2 + y_H2O_2 + y_CO2_2 + y_NH3_2 + y_N2_2;
        const double t = y_CH4_2 * 4.0 + y_CO_2 * 0.0 + y_H2O_2 * 2.0 + y_CO2_2 * 0.0 +
            y_NH3_2 * 3.0;
        const double bound = t + y_N2_2 * 0.0;
        const double t_2 = others_OH + others_O * 0.0 + others_C * 0.0 + others_N * 0.0 +
            others_HCN;
        const double held = given_7 * bound + (t_2 + others_C2H2 * 2.0);
        const double each = 1.0 / rki_max_f64(1.0 - gas_data[1] * bound, 1e-05);
        const double company = (abundances_data[3] + gas_data[1] * count) * each;
        const double t_3 = 1.0 - given_8 * count - (others_OH + others_O + others_C + others_N +
            others_HCN + others_C2H2);
        const double room = t_3 - company * held;
        const double room_2 = rki_max_f64(room, 1e-06);
        const double slope = (1.0 + company) * root[i];
        const double t_4 = slope + rki_sqrt_f64(slope * slope + 4.0 * (1.0 +
            2.0 * company) * room_2);
        const double half = 2.0 * room_2 / t_4;
        const double gas_H2 = half * half;
        gas_H2_at[i] = gas_H2;
        const double gas_H = half * root[i];
        gas_H_at[i] = gas_H;
        const double molecular_density = (half * (2.0 * half + root[i]) + held) * each;
        const double gas_CH4 = y_CH4_2 * rki_where_f64(by_mass, molecular_density, 1.0);
        gas_CH4_at[i] = gas_CH4;
        const double gas_CO = y_CO_2 * rki_where_f64(by_mass, molecular_density, 1.0);
        gas_CO_at[i] = gas_CO;
        const double gas_H2O = y_H2O_2 * rki_where_f64(by_mass, molecular_density, 1.0);
        gas_H2O_at[i] = gas_H2O;
        const double gas_CO2 = y_CO2_2 * rki_where_f64(by_mass, molecular_density, 1.0);
        gas_CO2_at[i] = gas_CO2;
        const double gas_NH3 = y_NH3_2 * rki_where_f64(by_mass, molecular_density, 1.0);
        gas_NH3_at[i] = gas_NH3;
        const double gas_N2 = y_N2_2 * rki_where_f64(by_mass, molecular_density, 1.0);
        gas_N2_at[i] = gas_N2;
        const double gas_He = molecular_density * abundances_data[3];
        gas_He_at[i] = gas_He;
    }
}

RKI_STAGE void RKI_NAME(describe_stage_12)(double *gas_CH4, double *gas_CO, double *gas_H2O,
    double *gas_CO2, double *gas_NH3, double *gas_N2, double *gas_H2, double *gas_He,
    double *gas_H, double *others_OH, double *others_O, double *others_C, double *others_N,
    double *others_HCN, double *others_C2H2, RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double t = gas_CH4[i] + gas_CO[i] + gas_H2O[i] + gas_CO2[i] + gas_NH3[i] + gas_N2[i];
        const double t_2 = t + gas_H2[i] + gas_He[i] + gas_H[i] + others_OH[i] + others_O[i] +
            others_C[i];
        const double each = 1.0 / (t_2 + others_N[i] + others_HCN[i] + others_C2H2[i]);
        out[0][i] = gas_CH4[i] * each;
        out[1][i] = gas_CO[i] * each;
        out[2][i] = gas_H2O[i] * each;
        out[3][i] = gas_CO2[i] * each;
        out[4][i] = gas_NH3[i] * each;
        out[5][i] = gas_N2[i] * each;
        out[6][i] = gas_H2[i] * each;
        out[7][i] = gas_He[i] * each;
        out[8][i] = gas_H[i] * each;
        out[9][i] = others_OH[i] * each;
        out[10][i] = others_O[i] * each;
        out[11][i] = others_C[i] * each;
        out[12][i] = others_N[i] * each;
        out[13][i] = others_HCN[i] * each;
        out[14][i] = others_C2H2[i] * each;
    }
}

RKI_STAGE void RKI_NAME(value_stage_7)(double *x, double *gas_CH4, double *gas_CO, double *gas_H2O,
    double *gas_CO2, double *gas_NH3, double *gas_N2, double *gas_H2, double *gas_He,
    double *gas_H, double *others_OH, double *others_O, double *others_C, double *others_N,
    double *others_HCN, double *others_C2H2, double *out_a, double *out_b, double *out_c,
    int cells) {
    RKI_EACH_CELL {
        const double terms_1 = rki_log2_f64(x[i]) * 0.6931471805599453;
        const double t = gas_CH4[i] * 0.016042999999999998 + gas_CO[i] * 0.028009999999999997 +
            gas_H2O[i] * 0.018015;
        const double t_2 = t + gas_CO2[i] * 0.044009 + gas_NH3[i] * 0.017030999999999998 +
            gas_N2[i] * 0.028014;
        const double t_3 = t_2 + gas_H2[i] * 0.002016 + gas_He[i] * 0.004002602 +
            gas_H[i] * 0.001008;
        const double t_4 = t_3 + others_OH[i] * 0.017007 + others_O[i] * 0.015999 +
            others_C[i] * 0.012010999999999999;
        const double mass = t_4 + others_N[i] * 0.014007 + others_HCN[i] * 0.027025999999999998 +
            others_C2H2[i] * 0.026037999999999995;
        const double inverse = 1.0 / x[i];
        const double t_5 = gas_CH4[i] + gas_CO[i] + gas_H2O[i] + gas_CO2[i] + gas_NH3[i] +
            gas_N2[i];
        const double t_6 = t_5 + gas_H2[i] + gas_He[i] + gas_H[i] + others_OH[i] + others_O[i] +
            others_C[i];
        const double value = mass / (t_6 + others_N[i] + others_HCN[i] + others_C2H2[i]);
        const double terms_0 = inverse * inverse;
        const double square = x[i] * x[i];
        const double terms_5 = square * x[i];
        const double terms_6 = square * square;
        const double square_2 = x[i] * x[i];
        const double powers_2 = square_2 * x[i];
        const double fourth = square_2 * square_2;
        const double powers_4 = fourth * x[i];
        const double terms_0_2 = -inverse;
        const double terms_3 = square_2 * 0.5;
        const double terms_4 = powers_2 * 0.3333333333333333;
        const double terms_5_2 = fourth * 0.25;
        const double terms_6_2 = powers_4 * 0.2;
        const double t_7 = terms_0 * 3730042.76 + inverse * (-13835.01485) + 20.49107091 +
            x[i] * (-0.001961974759);
        const double found = t_7 + square * 4.72731304e-07 + terms_5 * (-3.72881469e-11) +
            terms_6 * 1.623737207e-15;
        const double t_8 = terms_0 * (-176685.0998) + inverse * 2786.18102 + -12.0257785 +
            x[i] * 0.0391761929;
        const double t_9 = t_8 + square * (-3.61905443e-05) + terms_5 * 2.026853043e-08 +
            terms_6 * (-4.97670549e-12);
        const double t_10 = terms_0 * 461919.725 + inverse * (-1944.704863) + 5.91671418 +
            x[i] * (-0.000566428283);
        const double found_2 = t_10 + square * 1.39881454e-07 + terms_5 * (-1.787680361e-11) +
            terms_6 * 9.62093557e-16;
        const double t_11 = terms_0 * 14890.45326 + inverse * (-292.2285939) + 5.72452717 +
            x[i] * (-0.00817623503);
        const double t_12 = t_11 + square * 1.456903469e-05 + terms_5 * (-1.087746302e-08) +
            terms_6 * 3.027941827e-12;
        const double t_13 = gas_CH4[i] * rki_where_f64(x[i] < 1000.0, t_9,
            found) + gas_CO[i] * rki_where_f64(x[i] < 1000.0, t_12, found_2);
        const double t_14 = terms_0 * 1034972.096 + inverse * (-2412.698562) + 4.64611078 +
            x[i] * 0.002291998307;
        const double found_3 = t_14 + square * (-6.83683048e-07) + terms_5 * 9.42646893e-11 +
            terms_6 * (-4.82238053e-15);
        const double t_15 = terms_0 * (-39479.6083) + inverse * 575.573102 + 0.931782653 +
            x[i] * 0.00722271286;
        const double t_16 = t_15 + square * (-7.34255737e-06) + terms_5 * 4.95504349e-09 +
            terms_6 * (-1.336933246e-12);
        const double t_17 = terms_0 * 117696.2419 + inverse * (-1788.791477) + 8.29152319 +
            x[i] * (-9.22315678e-05);
        const double found_4 = t_17 + square * 4.86367688e-09 + terms_5 * (-1.891053312e-12) +
            terms_6 * 6.33003659e-16;
        const double t_18 = terms_0 * 49436.5054 + inverse * (-626.411601) + 5.30172524 +
            x[i] * 0.002503813816;
        const double t_19 = t_18 + square * (-2.127308728e-07) + terms_5 * (-7.68998878e-10) +
            terms_6 * 2.849677801e-13;
        const double t_20 = t_13 + gas_H2O[i] * rki_where_f64(x[i] < 1000.0, t_16,
            found_3) + gas_CO2[i] * rki_where_f64(x[i] < 1000.0, t_19, found_4);
        const double t_21 = terms_0 * 2452389.535 + inverse * (-8040.89424) + 12.71346201 +
            x[i] * (-0.000398018658);
        const double found_5 = t_21 + square * 3.55250275e-08 + terms_5 * 2.53092357e-12 +
            terms_6 * (-3.32270053e-16);
        const double t_22 = terms_0 * (-76812.2615) + inverse * 1270.951578 + -3.89322913 +
            x[i] * 0.02145988418;
        const double t_23 = t_22 + square * (-2.183766703e-05) + terms_5 * 1.317385706e-08 +
            terms_6 * (-3.33232206e-12);
        const double t_24 = terms_0 * 587712.406 + inverse * (-2239.249073) + 6.06694922 +
            x[i] * (-0.00061396855);
        const double found_6 = t_24 + square * 1.491806679e-07 + terms_5 * (-1.923105485e-11) +
            terms_6 * 1.061954386e-15;
        const double t_25 = terms_0 * 22103.71497 + inverse * (-381.846182) + 6.08273836 +
            x[i] * (-0.00853091441);
        const double t_26 = t_25 + square * 1.384646189e-05 + terms_5 * (-9.62579362e-09) +
            terms_6 * 2.519705809e-12;
        const double t_27 = t_20 + gas_NH3[i] * rki_where_f64(x[i] < 1000.0, t_23,
            found_5) + gas_N2[i] * rki_where_f64(x[i] < 1000.0, t_26, found_6);
        const double t_28 = terms_0 * 560812.801 + inverse * (-837.150474) + 2.975364532 +
            x[i] * 0.001252249124;
        const double found_7 = t_28 + square * (-3.74071619e-07) + terms_5 * 5.9366252e-11 +
            terms_6 * (-3.6069941e-15);
        const double t_29 = terms_0 * 40783.2321 + inverse * (-800.918604) + 8.21470201 +
            x[i] * (-0.01269714457);
        const double t_30 = t_29 + square * 1.753605076e-05 + terms_5 * (-1.20286027e-08) +
            terms_6 * 3.36809349e-12;
        const double t_31 = t_27 + gas_H2[i] * rki_where_f64(x[i] < 1000.0, t_30,
            found_7) + gas_He[i] * 2.5;
        const double t_32 = terms_0 * 60.7877425 + inverse * (-0.1819354417) + 2.500211817 +
            x[i] * (-1.226512864e-07);
        const double found_8 = t_32 + square * 3.73287633e-11 + terms_5 * (-5.68774456e-15) +
            terms_6 * 3.410210197e-19;
        const double t_33 = terms_0 * 1017393.379 + inverse * (-2509.957276) + 5.11654786 +
            x[i] * 0.000130529993;
        const double found_9 = t_33 + square * (-8.28432226e-08) + terms_5 * 2.006475941e-11 +
            terms_6 * (-1.556993656e-15);
        const double t_34 = terms_0 * (-1998.85899) + inverse * 93.0013616 + 3.050854229 +
            x[i] * 0.001529529288;
        const double t_35 = t_34 + square * (-3.157890998e-06) + terms_5 * 3.31544618e-09 +
            terms_6 * (-1.138762683e-12);
        const double t_36 = t_31 + gas_H[i] * rki_where_f64(x[i] < 1000.0, 2.5,
            found_8) + others_OH[i] * rki_where_f64(x[i] < 1000.0, t_35, found_9);
        const double t_37 = terms_0 * 261902.0262 + inverse * (-729.872203) + 3.31717727 +
            x[i] * (-0.000428133436);
        const double found_10 = t_37 + square * 1.036104594e-07 + terms_5 * (-9.43830433e-12) +
            terms_6 * 2.725038297e-16;
        const double t_38 = terms_0 * (-7953.6113) + inverse * 160.7177787 + 1.966226438 +
            x[i] * 0.00101367031;
        const double t_39 = t_38 + square * (-1.110415423e-06) + terms_5 * 6.5175075e-10 +
            terms_6 * (-1.584779251e-13);
        const double t_40 = terms_0 * (-128913.6472) + inverse * 171.9528572 + 2.646044387 +
            x[i] * (-0.000335306895);
        const double found_11 = t_40 + square * 1.74209274e-07 + terms_5 * (-2.902817829e-11) +
            terms_6 * 1.642182385e-15;
        const double t_41 = terms_0 * 649.503147 + inverse * (-0.964901086) + 2.504675479 +
            x[i] * (-1.281448025e-05);
        const double t_42 = t_41 + square * 1.980133654e-08 + terms_5 * (-1.606144025e-11) +
            terms_6 * 5.314483411e-15;
        const double t_43 = t_36 + others_O[i] * rki_where_f64(x[i] < 1000.0, t_39,
            found_10) + others_C[i] * rki_where_f64(x[i] < 1000.0, t_42, found_11);
        const double t_44 = terms_0 * 88765.0138 + inverse * (-107.12315) + 2.362188287 +
            x[i] * 0.0002916720081;
        const double found_12 = t_44 + square * (-1.7295151e-07) + terms_5 * 4.01265788e-11 +
            terms_6 * (-2.677227571e-15);
        const double t_45 = terms_0 * 1236889.278 + inverse * (-4446.73241) + 9.73887485 +
            x[i] * (-0.000585518264);
        const double found_13 = t_45 + square * 1.07279144e-07 + terms_5 * (-1.013313244e-11) +
            terms_6 * 3.34824798e-16;
        const double t_46 = terms_0 * 90982.8693 + inverse * (-1238.657512) + 8.72130787 +
            x[i] * (-0.00652824294);
        const double t_47 = t_46 + square * 8.87270083e-06 + terms_5 * (-4.80888667e-09) +
            terms_6 * 9.3178985e-13;
        const double t_48 = t_43 + others_N[i] * rki_where_f64(x[i] < 1000.0, 2.5,
            found_12) + others_HCN[i] * rki_where_f64(x[i] < 1000.0, t_47, found_13);
        const double t_49 = terms_0 * 1713847.41 + inverse * (-5929.10666) + 12.36127943 +
            x[i] * 0.0001314186993;
        const double found_14 = t_49 + square * (-1.362764431e-07) + terms_5 * 2.712655786e-11 +
            terms_6 * (-1.302066204e-15);
        const double t_50 = terms_0 * 159811.2089 + inverse * (-2216.644118) + 12.65707813 +
            x[i] * (-0.00797965108);
        const double t_51 = t_50 + square * 8.05499275e-06 + terms_5 * (-2.433307673e-09) +
            terms_6 * (-7.52923318e-14);
        const double t_52 = (t_48 + others_C2H2[i] * rki_where_f64(x[i] < 1000.0, t_51,
            found_14)) * 8.31446261815324;
        const double value_2 = t_52 / mass;
        const double t_53 = terms_0_2 * 3730042.76 + terms_1 * (-13835.01485) +
            x[i] * 20.49107091 + terms_3 * (-0.001961974759);
        const double t_54 = t_53 + terms_4 * 4.72731304e-07 + terms_5_2 * (-3.72881469e-11) +
            terms_6_2 * 1.623737207e-15;
        const double found_15 = t_54 + 75320.6691;
        const double t_55 = terms_0_2 * (-176685.0998) + terms_1 * 2786.18102 +
            x[i] * (-12.0257785);
        const double t_56 = t_55 + terms_3 * 0.0391761929 + terms_4 * (-3.61905443e-05) +
            terms_5_2 * 2.026853043e-08;
        const double t_57 = rki_where_f64(x[i] < 1000.0, t_56 + terms_6_2 * (-4.97670549e-12) +
            -23313.1436, found_15);
        const double t_58 = terms_0_2 * 461919.725 + terms_1 * (-1944.704863) + x[i] * 5.91671418 +
            terms_3 * (-0.000566428283);
        const double t_59 = t_58 + terms_4 * 1.39881454e-07 + terms_5_2 * (-1.787680361e-11) +
            terms_6_2 * 9.62093557e-16;
        const double found_16 = t_59 + -2466.261084;
        const double t_60 = terms_0_2 * 14890.45326 + terms_1 * (-292.2285939) +
            x[i] * 5.72452717 + terms_3 * (-0.00817623503);
        const double t_61 = t_60 + terms_4 * 1.456903469e-05 + terms_5_2 * (-1.087746302e-08) +
            terms_6_2 * 3.027941827e-12;
        const double t_62 = gas_CH4[i] * t_57 + gas_CO[i] * rki_where_f64(x[i] < 1000.0,
            t_61 + -13031.31878, found_16);
        const double t_63 = terms_0_2 * 1034972.096 + terms_1 * (-2412.698562) +
            x[i] * 4.64611078 + terms_3 * 0.002291998307;
        const double t_64 = t_63 + terms_4 * (-6.83683048e-07) + terms_5_2 * 9.42646893e-11 +
            terms_6_2 * (-4.82238053e-15);
        const double found_17 = t_64 + -13842.86509;
        const double t_65 = terms_0_2 * (-39479.6083) + terms_1 * 575.573102 + x[i] * 0.931782653 +
            terms_3 * 0.00722271286;
        const double t_66 = t_65 + terms_4 * (-7.34255737e-06) + terms_5_2 * 4.95504349e-09 +
            terms_6_2 * (-1.336933246e-12);
        const double t_67 = t_62 + gas_H2O[i] * rki_where_f64(x[i] < 1000.0, t_66 + -33039.7431,
            found_17);
        const double t_68 = terms_0_2 * 117696.2419 + terms_1 * (-1788.791477) +
            x[i] * 8.29152319 + terms_3 * (-9.22315678e-05);
        const double t_69 = t_68 + terms_4 * 4.86367688e-09 + terms_5_2 * (-1.891053312e-12) +
            terms_6_2 * 6.33003659e-16;
        const double found_18 = t_69 + -39083.5059;
        const double t_70 = terms_0_2 * 49436.5054 + terms_1 * (-626.411601) + x[i] * 5.30172524 +
            terms_3 * 0.002503813816;
        const double t_71 = t_70 + terms_4 * (-2.127308728e-07) + terms_5_2 * (-7.68998878e-10) +
            terms_6_2 * 2.849677801e-13;
        const double t_72 = t_67 + gas_CO2[i] * rki_where_f64(x[i] < 1000.0, t_71 + -45281.9846,
            found_18);
        const double t_73 = terms_0_2 * 2452389.535 + terms_1 * (-8040.89424) +
            x[i] * 12.71346201 + terms_3 * (-0.000398018658);
        const double t_74 = t_73 + terms_4 * 3.55250275e-08 + terms_5_2 * 2.53092357e-12 +
            terms_6_2 * (-3.32270053e-16);
        const double found_19 = t_74 + 43861.9196;
        const double t_75 = terms_0_2 * (-76812.2615) + terms_1 * 1270.951578 +
            x[i] * (-3.89322913);
        const double t_76 = t_75 + terms_3 * 0.02145988418 + terms_4 * (-2.183766703e-05) +
            terms_5_2 * 1.317385706e-08;
        const double t_77 = rki_where_f64(x[i] < 1000.0, t_76 + terms_6_2 * (-3.33232206e-12) +
            -12648.86413, found_19);
        const double t_78 = terms_0_2 * 587712.406 + terms_1 * (-2239.249073) + x[i] * 6.06694922 +
            terms_3 * (-0.00061396855);
        const double t_79 = t_78 + terms_4 * 1.491806679e-07 + terms_5_2 * (-1.923105485e-11) +
            terms_6_2 * 1.061954386e-15;
        const double found_20 = t_79 + 12832.10415;
        const double t_80 = terms_0_2 * 22103.71497 + terms_1 * (-381.846182) + x[i] * 6.08273836 +
            terms_3 * (-0.00853091441);
        const double t_81 = t_80 + terms_4 * 1.384646189e-05 + terms_5_2 * (-9.62579362e-09) +
            terms_6_2 * 2.519705809e-12;
        const double t_82 = t_72 + gas_NH3[i] * t_77 + gas_N2[i] * rki_where_f64(x[i] < 1000.0,
            t_81 + 710.846086, found_20);
        const double t_83 = terms_0_2 * 560812.801 + terms_1 * (-837.150474) + x[i] * 2.975364532 +
            terms_3 * 0.001252249124;
        const double t_84 = t_83 + terms_4 * (-3.74071619e-07) + terms_5_2 * 5.9366252e-11 +
            terms_6_2 * (-3.6069941e-15);
        const double found_21 = t_84 + 5339.82441;
        const double t_85 = terms_0_2 * 40783.2321 + terms_1 * (-800.918604) + x[i] * 8.21470201 +
            terms_3 * (-0.01269714457);
        const double t_86 = t_85 + terms_4 * 1.753605076e-05 + terms_5_2 * (-1.20286027e-08) +
            terms_6_2 * 3.36809349e-12;
        const double t_87 = t_82 + gas_H2[i] * rki_where_f64(x[i] < 1000.0, t_86 + 2682.484665,
            found_21);
        const double t_88 = terms_0_2 * 60.7877425 + terms_1 * (-0.1819354417) +
            x[i] * 2.500211817 + terms_3 * (-1.226512864e-07);
        const double t_89 = t_88 + terms_4 * 3.73287633e-11 + terms_5_2 * (-5.68774456e-15) +
            terms_6_2 * 3.410210197e-19;
        const double found_22 = t_89 + 25474.86398;
        const double t_90 = gas_H[i] * rki_where_f64(x[i] < 1000.0, x[i] * 2.5 + 25473.70801,
            found_22);
        const double t_91 = terms_0_2 * 1017393.379 + terms_1 * (-2509.957276) +
            x[i] * 5.11654786 + terms_3 * 0.000130529993;
        const double t_92 = t_91 + terms_4 * (-8.28432226e-08) + terms_5_2 * 2.006475941e-11 +
            terms_6_2 * (-1.556993656e-15);
        const double found_23 = t_92 + 20196.40206;
        const double t_93 = terms_0_2 * (-1998.85899) + terms_1 * 93.0013616 + x[i] * 3.050854229 +
            terms_3 * 0.001529529288;
        const double t_94 = t_93 + terms_4 * (-3.157890998e-06) + terms_5_2 * 3.31544618e-09 +
            terms_6_2 * (-1.138762683e-12);
        const double t_95 = others_OH[i] * rki_where_f64(x[i] < 1000.0, t_94 + 2991.214235,
            found_23);
        const double t_96 = terms_0_2 * 261902.0262 + terms_1 * (-729.872203) + x[i] * 3.31717727 +
            terms_3 * (-0.000428133436);
        const double t_97 = t_96 + terms_4 * 1.036104594e-07 + terms_5_2 * (-9.43830433e-12) +
            terms_6_2 * 2.725038297e-16;
        const double found_24 = t_97 + 33924.2806;
        const double t_98 = terms_0_2 * (-7953.6113) + terms_1 * 160.7177787 + x[i] * 1.966226438 +
            terms_3 * 0.00101367031;
        const double t_99 = t_98 + terms_4 * (-1.110415423e-06) + terms_5_2 * 6.5175075e-10 +
            terms_6_2 * (-1.584779251e-13);
        const double t_100 = others_O[i] * rki_where_f64(x[i] < 1000.0, t_99 + 28403.62437,
            found_24);
        const double t_101 = terms_0_2 * (-128913.6472) + terms_1 * 171.9528572 +
            x[i] * 2.646044387 + terms_3 * (-0.000335306895);
        const double t_102 = t_101 + terms_4 * 1.74209274e-07 + terms_5_2 * (-2.902817829e-11) +
            terms_6_2 * 1.642182385e-15;
        const double found_25 = t_102 + 84105.9785;
        const double t_103 = terms_0_2 * 649.503147 + terms_1 * (-0.964901086) +
            x[i] * 2.504675479 + terms_3 * (-1.281448025e-05);
        const double t_104 = t_103 + terms_4 * 1.980133654e-08 + terms_5_2 * (-1.606144025e-11) +
            terms_6_2 * 5.314483411e-15;
        const double t_105 = others_C[i] * rki_where_f64(x[i] < 1000.0, t_104 + 85457.6311,
            found_25);
        const double t_106 = t_87 + gas_He[i] * (x[i] * 2.5 + -745.375) + t_90 + t_95 + t_100 +
            t_105;
        const double t_107 = terms_0_2 * 88765.0138 + terms_1 * (-107.12315) + x[i] * 2.362188287 +
            terms_3 * 0.0002916720081;
        const double t_108 = t_107 + terms_4 * (-1.7295151e-07) + terms_5_2 * 4.01265788e-11 +
            terms_6_2 * (-2.677227571e-15);
        const double found_26 = t_108 + 56973.5133;
        const double t_109 = others_N[i] * rki_where_f64(x[i] < 1000.0, x[i] * 2.5 + 56104.6378,
            found_26);
        const double t_110 = terms_0_2 * 1236889.278 + terms_1 * (-4446.73241) +
            x[i] * 9.73887485 + terms_3 * (-0.000585518264);
        const double t_111 = t_110 + terms_4 * 1.07279144e-07 + terms_5_2 * (-1.013313244e-11) +
            terms_6_2 * 3.34824798e-16;
        const double found_27 = t_111 + 42215.1377;
        const double t_112 = terms_0_2 * 90982.8693 + terms_1 * (-1238.657512) +
            x[i] * 8.72130787 + terms_3 * (-0.00652824294);
        const double t_113 = t_112 + terms_4 * 8.87270083e-06 + terms_5_2 * (-4.80888667e-09) +
            terms_6_2 * 9.3178985e-13;
        const double t_114 = others_HCN[i] * rki_where_f64(x[i] < 1000.0, t_113 + 20989.1545,
            found_27);
        const double t_115 = terms_0_2 * 1713847.41 + terms_1 * (-5929.10666) +
            x[i] * 12.36127943 + terms_3 * 0.0001314186993;
        const double t_116 = t_115 + terms_4 * (-1.362764431e-07) + terms_5_2 * 2.712655786e-11 +
            terms_6_2 * (-1.302066204e-15);
        const double found_28 = t_116 + 62665.7897;
        const double t_117 = terms_0_2 * 159811.2089 + terms_1 * (-2216.644118) +
            x[i] * 12.65707813 + terms_3 * (-0.00797965108);
        const double t_118 = t_117 + terms_4 * 8.05499275e-06 + terms_5_2 * (-2.433307673e-09) +
            terms_6_2 * (-7.52923318e-14);
        const double t_119 = others_C2H2[i] * rki_where_f64(x[i] < 1000.0, t_118 + 37126.1906,
            found_28);
        const double value_3 = (t_106 + t_109 + t_114 + t_119) * 8.31446261815324 / mass;
        out_a[i] = value;
        out_b[i] = value_2;
        out_c[i] = value_3;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_21)(const double *T, const double *P, int has_work,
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
        out[13][i] = rki_where_f64(is_new, out[13][i], kept[13][i]);
        out[14][i] = rki_where_f64(is_new, out[14][i], kept[14][i]);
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
        const double t = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(T[i], 200.0), 6000.0),
            6000.0);
        const double t_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(P[i], 0.001),
            1000000000.0), 1000000000.0);
        const double old_T_3 = T[i];
        const double old_P_3 = P[i];
        const int is_outside = (old_T_3 < 200.0) | (old_T_3 > 6000.0);
        const int is_outside_2 = (is_outside | (old_P_3 < 0.001)) | (old_P_3 > 1000000000.0);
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
        const double stored_CH4 = rki_max_f64(roots[8][i], roots[12][i]);
        const double stored_CO = rki_max_f64(roots[9][i], roots[13][i]);
        const double stored_H2O = rki_max_f64(roots[10][i], roots[14][i]);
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
        const double root_7 = rki_fourth_power_f64(stored_CH4);
        root_at_7[i] = root_7;
        const double root_8 = rki_fourth_power_f64(stored_CO);
        root_at_8[i] = root_8;
        const double root_9 = rki_fourth_power_f64(stored_H2O);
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
        const double stored_CH4 = rki_max_f64(roots[8][i], roots[12][i]);
        const double stored_CO = rki_max_f64(roots[9][i], roots[13][i]);
        const double stored_H2O = rki_max_f64(roots[10][i], roots[14][i]);
        const double root = rki_fourth_power_f64(stored_CH4);
        root_at[i] = root;
        const double root_2 = rki_fourth_power_f64(stored_CO);
        root_at_2[i] = root_2;
        const double root_3 = rki_fourth_power_f64(stored_H2O);
        root_at_3[i] = root_3;
        const double root_4 = rki_fourth_power_f64(roots[11][i]);
        root_at_4[i] = root_4;
        const double root_5 = rki_fourth_power_f64(roots[6][i]);
        root_at_5[i] = root_5;
        const double root_6 = rki_fourth_power_f64(roots[7][i]);
        root_at_6[i] = root_6;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_22)(double *root, RKI_ROWS(double, out), double *root_2,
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

RKI_STAGE void RKI_NAME(in_air_stage_23)(const double *T, const double *P, double *x_at,
    double *P_at, double roots[][RKI_LANES], double *root_at, double *root_at_2, double *root_at_3,
    double *root_at_4, double *root_at_5, double *root_at_6, int cells) {
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double x = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(T[i], 200.0), 6000.0),
            6000.0);
        x_at[i] = x;
        const double P_2 = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(P[i], 0.001),
            1000000000.0), 1000000000.0);
        P_at[i] = P_2;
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

RKI_STAGE void RKI_NAME(describe_stage_13)(double *root, double units_CH4, double *y_CH4_at,
    double *root_2, double units_CO, double *y_CO_at, double *root_3, double units_H2O,
    double *y_H2O_at, double *root_4, double units_CO2, double *y_CO2_at, double *root_5,
    double units_NH3, double *y_NH3_at, double *root_6, double units_N2, double *y_N2_at,
    double *roots_a, double given, double *logs_CO_at, double *roots_b, double given_2,
    double *logs_H2O_at, double *roots_c, double given_3, double *logs_N2_at, double *x_7,
    double *P, double *root_at, double *constants_OH_at, double *constants_O_at,
    double *constants_C_at, double *constants_N_at, double *constants_HCN_at,
    double *constants_C2H2_at, double others[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const double x = rki_fourth_power_f64(root[i]);
        const double y_CH4 = x / units_CH4;
        y_CH4_at[i] = y_CH4;
        const double x_2 = rki_fourth_power_f64(root_2[i]);
        const double y_CO = x_2 / units_CO;
        y_CO_at[i] = y_CO;
        const double x_3 = rki_fourth_power_f64(root_3[i]);
        const double y_H2O = x_3 / units_H2O;
        y_H2O_at[i] = y_H2O;
        const double target = rki_fourth_power_f64(root_4[i]);
        const double amount = rki_fourth_power_f64(root_2[i]);
        const double target_2 = target * amount;
        const double amount_2 = rki_fourth_power_f64(root_3[i]);
        const double target_3 = target_2 * amount_2;
        const double x_4 = rki_min_f64(1.0, target_3);
        const double y_CO2 = x_4 / units_CO2;
        y_CO2_at[i] = y_CO2;
        const double x_5 = rki_fourth_power_f64(root_5[i]);
        const double y_NH3 = x_5 / units_NH3;
        y_NH3_at[i] = y_NH3;
        const double x_6 = rki_fourth_power_f64(root_6[i]);
        const double y_N2 = x_6 / units_N2;
        y_N2_at[i] = y_N2;
        const double logs_CO = 16.0 * rki_log2_f64(roots_a[i]) - given;
        logs_CO_at[i] = logs_CO;
        const double logs_H2O = 16.0 * rki_log2_f64(roots_b[i]) - given_2;
        logs_H2O_at[i] = logs_H2O;
        const double logs_N2 = 16.0 * rki_log2_f64(roots_c[i]) - given_3;
        logs_N2_at[i] = logs_N2;
        const double log_T = rki_log2_f64(x_7[i]) * 0.6931471805599453;
        const double log_bars = rki_log2_f64(P[i]) - 16.609640474436812;
        const double found = rki_gibbs_f64_38(x_7[i], log_T, 1.0 / x_7[i]);
        const double t = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_39(x_7[i], log_T,
            1.0 / x_7[i]), found);
        const double root_7 = rki_fine_exp2_f64(0.5 * (t - log_bars));
        root_at[i] = root_7;
        const double found_2 = rki_gibbs_f64_10(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_2 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_11(x_7[i], log_T,
            1.0 / x_7[i]), found_2);
        const double constants_OH = t_2 - log_bars * 0.5;
        constants_OH_at[i] = constants_OH;
        const double found_3 = rki_gibbs_f64_12(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_3 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_13(x_7[i], log_T,
            1.0 / x_7[i]), found_3);
        const double constants_O = t_3 - log_bars;
        constants_O_at[i] = constants_O;
        const double found_4 = rki_gibbs_f64_14(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_4 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_15(x_7[i], log_T,
            1.0 / x_7[i]), found_4);
        const double constants_C = t_4 - log_bars * 0.0;
        constants_C_at[i] = constants_C;
        const double found_5 = rki_gibbs_f64_16(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_5 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_17(x_7[i], log_T,
            1.0 / x_7[i]), found_5);
        const double constants_N = t_5 - log_bars * 0.5;
        constants_N_at[i] = constants_N;
        const double found_6 = rki_gibbs_f64_18(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_6 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_19(x_7[i], log_T,
            1.0 / x_7[i]), found_6);
        const double constants_HCN = t_6 - log_bars * (-1.0);
        constants_HCN_at[i] = constants_HCN;
        const double found_7 = rki_gibbs_f64_20(x_7[i], log_T, 1.0 / x_7[i]);
        const double t_7 = rki_where_f64(x_7[i] < 1000.0, rki_gibbs_f64_21(x_7[i], log_T,
            1.0 / x_7[i]), found_7);
        const double constants_C2H2 = t_7 - log_bars * (-2.0);
        constants_C2H2_at[i] = constants_C2H2;
        others[0][i] = 0.0;
        others[1][i] = 0.0;
        others[2][i] = 0.0;
        others[3][i] = 0.0;
        others[4][i] = 0.0;
        others[5][i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(in_air_stage_24)(const double *T, const double *P, int *is_solved,
    int has_work, RKI_ROWS(double, out), double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const int t = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) & (rki_view_f64(P[i]) -
            1ull < 9218868437227405311ull);
        const int is_new = (t & is_solved[i]) & has_work;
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
        out[13][i] = rki_where_f64(is_new, out[13][i], kept[13][i]);
        out[14][i] = rki_where_f64(is_new, out[14][i], kept[14][i]);
    }
}

RKI_STAGE void RKI_NAME(mend_stage_4)(RKI_ROWS(double, x), const double *constants_data,
    double given, double given_2, double given_3, int given_4, double given_5, double given_6,
    double given_7, int given_8, double given_9, double given_10, double given_11, int given_12,
    double given_13, double given_14, double given_15, int given_16, double given_17,
    double given_18, double given_19, int given_20, double given_21, double given_22,
    double given_23, int given_24, double given_25, double given_26, double given_27, int given_28,
    double given_29, double given_30, double given_31, int given_32, double given_33, int given_34,
    double *density_at, double whole_CH4, double whole_CO, double whole_H2O, double whole_CO2,
    double whole_NH3, double whole_N2, double whole_HCN, double whole_C2H2, double *given_CH4_at,
    double *given_CO_at, double *given_H2O_at, double *given_CO2_at, double *given_NH3_at,
    double *given_N2_at, double *given_HCN_at, double *given_C2H2_at, double *given_H_at,
    double *given_NO_at, double *given_C_at, double *given_N_at, double *given_O_at,
    double *size_at, const double *T, const double *P, rki_job *job, double given_35,
    double given_36, double given_37, int is_restoring, double *totals_at, double *totals_at_2,
    double *totals_at_3, double *lowest_at, double y[][RKI_LANES], RKI_ROWS(double, out),
    int *is_needed_at, int *any_is_needed, int cells) {
    int clamped = 0;
    int invalid = 0;
    int drift_2 = 0;
    int negative = 0;
    int found = 0;
    RKI_EACH_CELL {
        const double y_CH4 = x[0/*CH4*/][i] * constants_data[18];
        const double y_CO = x[1/*CO*/][i] * constants_data[19];
        const double y_H2O = x[2/*H2O*/][i] * constants_data[20];
        const double y_CO2 = x[3/*CO2*/][i] * constants_data[21];
        const double y_NH3 = x[4/*NH3*/][i] * constants_data[22];
        const double y_N2 = x[5/*N2*/][i] * constants_data[23];
        const double y_HCN = x[6/*HCN*/][i] * constants_data[24];
        const double y_C2H2 = x[7/*C2H2*/][i] * constants_data[25];
        const double given_H = x[8/*H*/][i] * constants_data[26];
        const double y_NO = x[9/*NO*/][i] * constants_data[27];
        const double y_C = x[10/*C*/][i] * constants_data[28];
        const double y_N = x[11/*N*/][i] * constants_data[29];
        const double y_O = x[12/*O*/][i] * constants_data[30];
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
        const double amounts_H = given_H * each;
        const double amounts_NO = y_NO * each;
        const double amounts_C = y_C * each;
        const double amounts_N = y_N * each;
        const double amounts_O = y_O * each;
        const double amounts_CH4 = y_CH4_2 + whole_CH4 - taken_CH4 * each;
        const double amounts_CO = y_CO_2 + whole_CO - taken_CO * each;
        const double amounts_H2O = y_H2O_2 + whole_H2O - taken_H2O * each;
        const double amounts_CO2 = y_CO2_2 + whole_CO2 - taken_CO2 * each;
        const double amounts_NH3 = y_NH3_2 + whole_NH3 - taken_NH3 * each;
        const double amounts_N2 = y_N2_2 + whole_N2 - taken_N2 * each;
        const double amounts_HCN = y_HCN_2 + whole_HCN - taken_HCN * each;
        const double amounts_C2H2 = y_C2H2_2 + whole_C2H2 - taken_C2H2 * each;
        const double given_CH4 = x[0/*CH4*/][i];
        given_CH4_at[i] = given_CH4;
        const double given_CO = x[1/*CO*/][i];
        given_CO_at[i] = given_CO;
        const double given_H2O = x[2/*H2O*/][i];
        given_H2O_at[i] = given_H2O;
        const double given_CO2 = x[3/*CO2*/][i];
        given_CO2_at[i] = given_CO2;
        const double given_NH3 = x[4/*NH3*/][i];
        given_NH3_at[i] = given_NH3;
        const double given_N2 = x[5/*N2*/][i];
        given_N2_at[i] = given_N2;
        const double given_HCN = x[6/*HCN*/][i];
        given_HCN_at[i] = given_HCN;
        const double given_C2H2 = x[7/*C2H2*/][i];
        given_C2H2_at[i] = given_C2H2;
        const double given_H_2 = x[8/*H*/][i];
        given_H_at[i] = given_H_2;
        const double given_NO = x[9/*NO*/][i];
        given_NO_at[i] = given_NO;
        const double given_C = x[10/*C*/][i];
        given_C_at[i] = given_C;
        const double given_N = x[11/*N*/][i];
        given_N_at[i] = given_N;
        const double given_O = x[12/*O*/][i];
        given_O_at[i] = given_O;
        const double t_3 = rki_min_f64(rki_min_f64(rki_min_f64(amounts_CH4, amounts_CO),
            amounts_H2O), amounts_CO2);
        const double t_4 = rki_min_f64(rki_min_f64(rki_min_f64(t_3, amounts_NH3), amounts_N2),
            amounts_HCN);
        const double t_5 = rki_min_f64(rki_min_f64(rki_min_f64(t_4, amounts_C2H2), amounts_H),
            amounts_NO);
        const double lowest_tracer = rki_min_f64(rki_min_f64(rki_min_f64(t_5, amounts_C),
            amounts_N), amounts_O);
        const double t_6 = given_CH4 + given_CO + given_H2O + given_CO2 + given_NH3 + given_N2 +
            given_HCN;
        const double size = t_6 + given_C2H2 + given_H_2 + given_NO + given_C + given_N + given_O;
        size_at[i] = size;
        const double t_7 = amounts_CH4 + amounts_CO + amounts_CO2 + amounts_HCN +
            amounts_C2H2 * 2.0;
        const double totals_0 = t_7 + amounts_C;
        const double totals_1 = amounts_NH3 + amounts_N2 * 2.0 + amounts_HCN + amounts_NO +
            amounts_N;
        const double totals_2 = amounts_CO + amounts_H2O + amounts_CO2 * 2.0 + amounts_NO +
            amounts_O;
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double old_T_2 = T[i];
        const double old_P_2 = P[i];
        const int is_outside = (old_T_2 < 200.0) | (old_T_2 > 6000.0);
        const int is_outside_2 = (is_outside | (old_P_2 < 0.001)) | (old_P_2 > 1000000000.0);
        clamped += is_usable & is_outside_2;
        invalid += !is_usable;
        const double t_8 = rki_max_f64(rki_absolute_f64(totals_0 / given_35 - 1.0),
            rki_absolute_f64(totals_1 / given_36 - 1.0));
        const double largest = rki_min_f64(rki_max_f64(t_8, rki_absolute_f64(totals_2 / given_37 -
            1.0)), 1000.0);
        const double t_9 = rki_where_f64(rki_absolute_f64(size) < 1e+30,
            rki_where_f64(rki_absolute_f64(size) > 0.0, largest, 0.0), 0.0);
        const double drift = rki_where_f64(is_usable, t_9, 0.0);
        drift_2 = rki_max_i32(drift_2, (int)(drift * 1000000.0 + 0.5));
        const double lowest = rki_where_f64(is_restoring, rki_min_f64(1e-13 - drift,
            lowest_tracer), lowest_tracer);
        const double totals_0_2 = rki_where_f64(is_restoring, constants_data[1], totals_0);
        totals_at[i] = totals_0_2;
        const double totals_1_2 = rki_where_f64(is_restoring, constants_data[2], totals_1);
        totals_at_2[i] = totals_1_2;
        const double totals_2_2 = rki_where_f64(is_restoring, constants_data[3], totals_2);
        totals_at_3[i] = totals_2_2;
        const double lowest_2 = rki_where_f64(is_usable, lowest, 0.0);
        lowest_at[i] = lowest_2;
        y[0/*CH4*/][i] = rki_max_f64(0.0, amounts_CH4);
        out[0/*CH4*/][i] = given_CH4;
        negative += given_CH4 < 0.0;
        y[1/*CO*/][i] = rki_max_f64(0.0, amounts_CO);
        out[1/*CO*/][i] = given_CO;
        negative += given_CO < 0.0;
        y[2/*H2O*/][i] = rki_max_f64(0.0, amounts_H2O);
        out[2/*H2O*/][i] = given_H2O;
        negative += given_H2O < 0.0;
        y[3/*CO2*/][i] = rki_max_f64(0.0, amounts_CO2);
        out[3/*CO2*/][i] = given_CO2;
        negative += given_CO2 < 0.0;
        y[4/*NH3*/][i] = rki_max_f64(0.0, amounts_NH3);
        out[4/*NH3*/][i] = given_NH3;
        negative += given_NH3 < 0.0;
        y[5/*N2*/][i] = rki_max_f64(0.0, amounts_N2);
        out[5/*N2*/][i] = given_N2;
        negative += given_N2 < 0.0;
        y[6/*HCN*/][i] = rki_max_f64(0.0, amounts_HCN);
        out[6/*HCN*/][i] = given_HCN;
        negative += given_HCN < 0.0;
        y[7/*C2H2*/][i] = rki_max_f64(0.0, amounts_C2H2);
        out[7/*C2H2*/][i] = given_C2H2;
        negative += given_C2H2 < 0.0;
        y[8/*H*/][i] = rki_max_f64(0.0, amounts_H);
        out[8/*H*/][i] = given_H_2;
        negative += given_H_2 < 0.0;
        y[9/*NO*/][i] = rki_max_f64(0.0, amounts_NO);
        out[9/*NO*/][i] = given_NO;
        negative += given_NO < 0.0;
        y[10/*C*/][i] = rki_max_f64(0.0, amounts_C);
        out[10/*C*/][i] = given_C;
        negative += given_C < 0.0;
        y[11/*N*/][i] = rki_max_f64(0.0, amounts_N);
        out[11/*N*/][i] = given_N;
        negative += given_N < 0.0;
        y[12/*O*/][i] = rki_max_f64(0.0, amounts_O);
        out[12/*O*/][i] = given_O;
        negative += given_O < 0.0;
        const int is_needed = lowest_2 < 0.0;
        is_needed_at[i] = is_needed;
        found |= is_needed;
    }
    job->counts[RKI_CLAMPED] += clamped;
    job->counts[RKI_INVALID] += invalid;
    if (drift_2 > job->counts[RKI_DRIFT]) job->counts[RKI_DRIFT] = drift_2;
    job->counts[RKI_NEGATIVE] += negative;
    *any_is_needed = found;
}

RKI_STAGE void RKI_NAME(conserve_stage_4)(double y[][RKI_LANES], double *totals, double *totals_2,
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
        const double y_C = y[10/*C*/][i];
        const double y_N = y[11/*N*/][i];
        const double y_O = y[12/*O*/][i];
        const double totals_0 = rki_max_f64(0.0, totals[i]);
        const double totals_1 = rki_max_f64(0.0, totals_2[i]);
        const double totals_2_2 = rki_max_f64(0.0, totals_3[i]);
        const double rows_0_0 = y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 4.0 + y_C;
        const double rows_0_2 = y_CO + y_CO2 * 2.0;
        const double rows_0_3 = totals_0 - (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0 + y_C);
        const double rows_1_1 = y_NH3 + y_N2 * 4.0 + y_HCN + y_NO + y_N;
        const double rows_1_3 = totals_1 - (y_NH3 + y_N2 * 2.0 + y_HCN + y_NO + y_N);
        const double rows_2_0 = y_CO + y_CO2 * 2.0;
        const double rows_2_2 = y_CO + y_H2O + y_CO2 * 4.0 + y_NO + y_O;
        const double rows_2_3 = totals_2_2 - (y_CO + y_H2O + y_CO2 * 2.0 + y_NO + y_O);
        const double rows_0_0_2 = rows_0_0 * 1.00000000000001 + 1e-30;
        const double rows_1_1_2 = rows_1_1 * 1.00000000000001 + 1e-30;
        const double rows_2_2_2 = rows_2_2 * 1.00000000000001 + 1e-30;
        const double each = 1.0 / rows_0_0_2;
        const double rows_0_1 = y_HCN * each;
        const double rows_0_2_2 = rows_0_2 * each;
        const double rows_0_3_2 = rows_0_3 * each;
        const double rows_1_1_3 = rows_1_1_2 - y_HCN * rows_0_1;
        const double rows_1_2 = y_NO - y_HCN * rows_0_2_2;
        const double rows_1_3_2 = rows_1_3 - y_HCN * rows_0_3_2;
        const double rows_2_1 = y_NO - rows_2_0 * rows_0_1;
        const double rows_2_2_3 = rows_2_2_2 - rows_2_0 * rows_0_2_2;
        const double rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_2;
        const double each_2 = 1.0 / rows_1_1_3;
        const double rows_1_2_2 = rows_1_2 * each_2;
        const double rows_1_3_3 = rows_1_3_2 * each_2;
        const double rows_0_2_3 = rows_0_2_2 - rows_0_1 * rows_1_2_2;
        const double rows_0_3_3 = rows_0_3_2 - rows_0_1 * rows_1_3_3;
        const double rows_2_2_4 = rows_2_2_3 - rows_2_1 * rows_1_2_2;
        const double rows_2_3_3 = rows_2_3_2 - rows_2_1 * rows_1_3_3;
        const double each_3 = 1.0 / rows_2_2_4;
        const double rows_2_3_4 = rows_2_3_3 * each_3;
        const double rows_0_3_4 = rows_0_3_3 - rows_0_2_3 * rows_2_3_4;
        const double rows_1_3_4 = rows_1_3_3 - rows_1_2_2 * rows_2_3_4;
        const double t = rki_max_f64(rki_max_f64(0.3, rki_absolute_f64(rows_0_3_4)),
            rki_absolute_f64(rows_1_3_4));
        const double scale = 0.3 / rki_max_f64(t, rki_absolute_f64(rows_2_3_4));
        const double shifts_0 = rows_0_3_4 * scale;
        const double shifts_1 = rows_1_3_4 * scale;
        const double shifts_2 = rows_2_3_4 * scale;
        const double n = y_CH4 + y_CH4 * shifts_0;
        const double n_2 = y_CO + y_CO * (shifts_0 + shifts_2);
        const double n_3 = y_H2O + y_H2O * shifts_2;
        const double n_4 = y_CO2 + y_CO2 * (shifts_0 + shifts_2 * 2.0);
        const double n_5 = y_NH3 + y_NH3 * shifts_1;
        const double n_6 = y_N2 + y_N2 * (shifts_1 * 2.0);
        const double n_7 = y_HCN + y_HCN * (shifts_0 + shifts_1);
        const double n_8 = y_C2H2 + y_C2H2 * (shifts_0 * 2.0);
        const double n_9 = y_NO + y_NO * (shifts_1 + shifts_2);
        const double n_10 = y_C + y_C * shifts_0;
        const double n_11 = y_N + y_N * shifts_1;
        const double n_12 = y_O + y_O * shifts_2;
        const double amount = rki_max_f64(0.0, n);
        const double amount_2 = rki_max_f64(0.0, n_2);
        const double amount_3 = rki_max_f64(0.0, n_3);
        const double amount_4 = rki_max_f64(0.0, n_4);
        const double amount_5 = rki_max_f64(0.0, n_5);
        const double amount_6 = rki_max_f64(0.0, n_6);
        const double amount_7 = rki_max_f64(0.0, n_7);
        const double amount_8 = rki_max_f64(0.0, n_8);
        const double amount_9 = rki_max_f64(0.0, n_9);
        const double amount_10 = rki_max_f64(0.0, n_10);
        const double amount_11 = rki_max_f64(0.0, n_11);
        const double amount_12 = rki_max_f64(0.0, n_12);
        y[0/*CH4*/][i] = amount;
        y[1/*CO*/][i] = amount_2;
        y[2/*H2O*/][i] = amount_3;
        y[3/*CO2*/][i] = amount_4;
        y[4/*NH3*/][i] = amount_5;
        y[5/*N2*/][i] = amount_6;
        y[6/*HCN*/][i] = amount_7;
        y[7/*C2H2*/][i] = amount_8;
        y[9/*NO*/][i] = amount_9;
        y[10/*C*/][i] = amount_10;
        y[11/*N*/][i] = amount_11;
        y[12/*O*/][i] = amount_12;
    }
}

RKI_STAGE void RKI_NAME(repair_stage_4)(double y[][RKI_LANES], double *totals, double *totals_2,
    double *totals_3, double *size, int *is_needed, rki_job *job, double given, int given_2,
    double *density, const double *constants_data, double *lowest, double *given_CH4,
    RKI_ROWS(double, out), double *given_CO, double *given_H2O, double *given_CO2,
    double *given_NH3, double *given_N2, double *given_HCN, double *given_C2H2, double *given_H,
    double *given_NO, double *given_C, double *given_N, double *given_O, int cells) {
    int unrepaired = 0;
    RKI_EACH_CELL {
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double new_H = y[8/*H*/][i];
        const double y_NO = y[9/*NO*/][i];
        const double y_C = y[10/*C*/][i];
        const double y_N = y[11/*N*/][i];
        const double y_O = y[12/*O*/][i];
        const double totals_0 = rki_max_f64(0.0, totals[i]);
        const double totals_1 = rki_max_f64(0.0, totals_2[i]);
        const double totals_2_2 = rki_max_f64(0.0, totals_3[i]);
        const double t = rki_absolute_f64(totals_0 - (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0 +
            y_C));
        const double t_2 = rki_absolute_f64(totals_1 - (y_NH3 + y_N2 * 2.0 + y_HCN + y_NO +
            y_N)) - 4e-15 * rki_absolute_f64(totals_1);
        const double t_3 = rki_absolute_f64(totals_2_2 - (y_CO + y_H2O + y_CO2 * 2.0 + y_NO + y_O));
        const double t_4 = rki_max_f64(rki_max_f64(t - 4e-15 * rki_absolute_f64(totals_0), t_2),
            t_3 - 4e-15 * rki_absolute_f64(totals_2_2));
        const int is_off = t_4 > 0.0;
        const double shares_0 = rki_min_f64(1.0, totals_0 / (y_CH4 + y_CO + y_CO2 + y_HCN +
            y_C2H2 * 2.0 + y_C + 1e-37));
        const double shares_1 = rki_min_f64(1.0, totals_1 / (y_NH3 + y_N2 * 2.0 + y_HCN + y_NO +
            y_N + 1e-37));
        const double shares_2 = rki_min_f64(1.0, totals_2_2 / (y_CO + y_H2O + y_CO2 * 2.0 + y_NO +
            y_O + 1e-37));
        const double y_CH4_2 = y_CH4 * shares_0;
        const double y_CO_2 = y_CO * rki_min_f64(shares_0, shares_2);
        const double y_H2O_2 = y_H2O * shares_2;
        const double y_CO2_2 = y_CO2 * rki_min_f64(shares_0, shares_2);
        const double y_NH3_2 = y_NH3 * shares_1;
        const double y_N2_2 = y_N2 * shares_1;
        const double y_HCN_2 = y_HCN * rki_min_f64(shares_0, shares_1);
        const double y_C2H2_2 = y_C2H2 * shares_0;
        const double y_NO_2 = y_NO * rki_min_f64(shares_1, shares_2);
        const double y_C_2 = y_C * shares_0;
        const double y_N_2 = y_N * shares_1;
        const double y_O_2 = y_O * shares_2;
        const double left = totals_0 - (y_CH4_2 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2_2 * 2.0 +
            y_C_2);
        const double fitted_CH4 = rki_max_f64(y_CH4_2 + left, 0.0);
        const double left_2 = totals_1 - (y_NH3_2 + y_N2_2 * 2.0 + y_HCN_2 + y_NO_2 + y_N_2);
        const double fitted_NH3 = rki_max_f64(y_NH3_2 + left_2, 0.0);
        const double left_3 = totals_2_2 - (y_CO_2 + y_H2O_2 + y_CO2_2 * 2.0 + y_NO_2 + y_O_2);
        const double fitted_H2O = rki_max_f64(y_H2O_2 + left_3, 0.0);
        const double y_CH4_3 = rki_where_f64(is_off, fitted_CH4, y_CH4);
        const double y_CO_3 = rki_where_f64(is_off, y_CO_2, y_CO);
        const double y_H2O_3 = rki_where_f64(is_off, fitted_H2O, y_H2O);
        const double y_CO2_3 = rki_where_f64(is_off, y_CO2_2, y_CO2);
        const double y_NH3_3 = rki_where_f64(is_off, fitted_NH3, y_NH3);
        const double y_N2_3 = rki_where_f64(is_off, y_N2_2, y_N2);
        const double y_HCN_3 = rki_where_f64(is_off, y_HCN_2, y_HCN);
        const double y_C2H2_3 = rki_where_f64(is_off, y_C2H2_2, y_C2H2);
        const double y_NO_3 = rki_where_f64(is_off, y_NO_2, y_NO);
        const double y_C_3 = rki_where_f64(is_off, y_C_2, y_C);
        const double y_N_3 = rki_where_f64(is_off, y_N_2, y_N);
        const double y_O_3 = rki_where_f64(is_off, y_O_2, y_O);
        const double t_5 = totals[i] - (y_CH4_3 + y_CO_3 + y_CO2_3 + y_HCN_3 + y_C2H2_3 * 2.0 +
            y_C_3);
        const double t_6 = rki_absolute_f64(totals_2[i] - (y_NH3_3 + y_N2_3 * 2.0 + y_HCN_3 +
            y_NO_3 + y_N_3));
        const double t_7 = rki_max_f64(rki_absolute_f64(t_5) - 1e-12 * rki_absolute_f64(totals[i]),
            t_6 - 1e-12 * rki_absolute_f64(totals_2[i]));
        const double t_8 = rki_absolute_f64(totals_3[i] - (y_CO_3 + y_H2O_3 + y_CO2_3 * 2.0 +
            y_NO_3 + y_O_3));
        const double failure = rki_max_f64(t_7, t_8 - 1e-12 * rki_absolute_f64(totals_3[i])) -
            1e-37;
        const int t_9 = is_needed[i] & (!((failure < 0.0) & (rki_absolute_f64(size[i]) < 1e+30)));
        unrepaired += t_9;
        const double t_10 = rki_growth_f64_2(y_CH4_3, y_CO_3, y_CO2_3, y_NH3_3, y_N2_3, y_HCN_3,
            new_H, y_NO_3, y_C_3, y_N_3, y_O_3);
        const double diluted = 1.0 / (given + t_10);
        const double unit = rki_where_f64(given_2, density[i], diluted);
        const double new_2 = y_CH4_3 * unit * constants_data[5];
        const double new_3 = y_CO_3 * unit * constants_data[6];
        const double new_4 = y_H2O_3 * unit * constants_data[7];
        const double new_5 = y_CO2_3 * unit * constants_data[8];
        const double new_6 = y_NH3_3 * unit * constants_data[9];
        const double new_7 = y_N2_3 * unit * constants_data[10];
        const double new_8 = y_HCN_3 * unit * constants_data[11];
        const double new_9 = y_C2H2_3 * unit * constants_data[12];
        const double new_10 = new_H * unit * constants_data[13];
        const double new_11 = y_NO_3 * unit * constants_data[14];
        const double new_12 = y_C_3 * unit * constants_data[15];
        const double new_13 = y_N_3 * unit * constants_data[16];
        const double new_14 = y_O_3 * unit * constants_data[17];
        const double t_11 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_2,
            rki_max_f64(0.0, given_CH4[i]));
        out[0/*CH4*/][i] = rki_where_f64(lowest[i] < 0.0, t_11, given_CH4[i]);
        const double t_12 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_3,
            rki_max_f64(0.0, given_CO[i]));
        out[1/*CO*/][i] = rki_where_f64(lowest[i] < 0.0, t_12, given_CO[i]);
        const double t_13 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_4,
            rki_max_f64(0.0, given_H2O[i]));
        out[2/*H2O*/][i] = rki_where_f64(lowest[i] < 0.0, t_13, given_H2O[i]);
        const double t_14 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_5,
            rki_max_f64(0.0, given_CO2[i]));
        out[3/*CO2*/][i] = rki_where_f64(lowest[i] < 0.0, t_14, given_CO2[i]);
        const double t_15 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_6,
            rki_max_f64(0.0, given_NH3[i]));
        out[4/*NH3*/][i] = rki_where_f64(lowest[i] < 0.0, t_15, given_NH3[i]);
        const double t_16 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_7,
            rki_max_f64(0.0, given_N2[i]));
        out[5/*N2*/][i] = rki_where_f64(lowest[i] < 0.0, t_16, given_N2[i]);
        const double t_17 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_8,
            rki_max_f64(0.0, given_HCN[i]));
        out[6/*HCN*/][i] = rki_where_f64(lowest[i] < 0.0, t_17, given_HCN[i]);
        const double t_18 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_9,
            rki_max_f64(0.0, given_C2H2[i]));
        out[7/*C2H2*/][i] = rki_where_f64(lowest[i] < 0.0, t_18, given_C2H2[i]);
        const double t_19 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_10,
            rki_max_f64(0.0, given_H[i]));
        out[8/*H*/][i] = rki_where_f64(lowest[i] < 0.0, t_19, given_H[i]);
        const double t_20 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_11,
            rki_max_f64(0.0, given_NO[i]));
        out[9/*NO*/][i] = rki_where_f64(lowest[i] < 0.0, t_20, given_NO[i]);
        const double t_21 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_12,
            rki_max_f64(0.0, given_C[i]));
        out[10/*C*/][i] = rki_where_f64(lowest[i] < 0.0, t_21, given_C[i]);
        const double t_22 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_13,
            rki_max_f64(0.0, given_N[i]));
        out[11/*N*/][i] = rki_where_f64(lowest[i] < 0.0, t_22, given_N[i]);
        const double t_23 = rki_where_f64(rki_absolute_f64(size[i]) < 1e+30, new_14,
            rki_max_f64(0.0, given_O[i]));
        out[12/*O*/][i] = rki_where_f64(lowest[i] < 0.0, t_23, given_O[i]);
    }
    job->counts[RKI_UNREPAIRED] += unrepaired;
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

RKI_STAGE void RKI_NAME(in_air_stage_25)(RKI_ROWS(double, x), int is_step, double blank,
    double kept[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        kept[0][i] = rki_where_f64(is_step, x[0][i], blank);
        kept[1][i] = rki_where_f64(is_step, x[1][i], blank);
        kept[2][i] = rki_where_f64(is_step, x[2][i], blank);
        kept[3][i] = rki_where_f64(is_step, x[3][i], blank);
        kept[4][i] = rki_where_f64(is_step, x[4][i], blank);
        kept[5][i] = rki_where_f64(is_step, x[5][i], blank);
        kept[6][i] = rki_where_f64(is_step, x[6][i], blank);
        kept[7][i] = rki_where_f64(is_step, x[7][i], blank);
        kept[8][i] = rki_where_f64(is_step, x[8][i], blank);
        kept[9][i] = rki_where_f64(is_step, x[9][i], blank);
        kept[10][i] = rki_where_f64(is_step, x[10][i], blank);
        kept[11][i] = rki_where_f64(is_step, x[11][i], blank);
        kept[12][i] = rki_where_f64(is_step, x[12][i], blank);
        kept[13][i] = blank;
        kept[14][i] = blank;
    }
}

RKI_STAGE void RKI_NAME(amounts_stage_4)(RKI_ROWS(double, x), const double *constants_data,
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
    double whole_C2H2, double *y_C2H2_at, double *log_ratio_at, float given_35, rki_u32 given_36,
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
        const double log_ratio = rki_log_ratio_f64_2(rki_max_f64(1.0 - t_3, 1e-05), y_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32((float)log_ratio, -34.0f), 14.0f);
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

RKI_STAGE void RKI_NAME(tendencies_stage_7)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], double *log_ratio, double *split_CH4_at, double *split_NH3_at,
    double *split_H2O_at, double *split_C2H2_at, double dt, double given, double *y_CH4,
    double *y_C2H2, double *y_C, double *others_CH4_at, double *others_C2H2_at, double *y_CH4_at,
    double *y_H2O, double *others_H2O, double *y_H2O_at, double *y_NH3, double *others_NH3,
    double *y_NH3_at, double *y_C2H2_at, double given_2, int given_3, double *y_CO, double given_4,
    int given_5, double given_6, int given_7, double *y_CO2, double given_8, int given_9,
    double given_10, int given_11, double *y_N2, double given_12, int given_13, double *y_HCN,
    double given_14, int given_15, double given_16, int given_17, RKI_ROWS(double, x),
    rki_job *job, double *held_CH4_at, double *held_H2O_at, double *held_NH3_at,
    double *held_C2H2_at, double *bound_at, const double *constants_data, double *y_NO,
    double *self_log_pool_at, double *self_log_particles_at, double *balance_at, double *y_H,
    double *hydrogen_other_at, double *hydrogen_rate_at, float given_18, rki_u32 given_19,
    float last, float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    int doubtful = 0;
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
        const double saturation = t * (1.0 + split_C2H2);
        const double exchange_C2H2 = rki_min_f64(saturation, 1000.0);
        const double memory = (dt + 1.0 / (exchange_C2H2 + 1e-12)) / given;
        double others_CH4, atoms;
        rki_carbon_parts_f64_2(y_C[i], y_CH4[i] * split_CH4, 2.0 * y_C2H2[i] * split_C2H2, memory,
            &others_CH4, &atoms);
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
        const int found = given_3 & (y_CH4[i] < given_2);
        const int found_2 = found | (given_5 & (y_CO[i] < given_4));
        const int found_3 = found_2 | (given_7 & (y_H2O[i] < given_6));
        const int found_4 = found_3 | (given_9 & (y_CO2[i] < given_8));
        const int found_5 = found_4 | (given_11 & (y_NH3[i] < given_10));
        const int found_6 = found_5 | (given_13 & (y_N2[i] < given_12));
        const int found_7 = found_6 | (given_15 & (y_HCN[i] < given_14));
        const int doubt = found_7 | (given_17 & (y_C2H2[i] < given_16));
        const double t_2 = rki_absolute_f64(x[0/*CH4*/][i]) + rki_absolute_f64(x[1/*CO*/][i]) +
            rki_absolute_f64(x[2/*H2O*/][i]);
        const double t_3 = t_2 + rki_absolute_f64(x[3/*CO2*/][i]) +
            rki_absolute_f64(x[4/*NH3*/][i]);
        const double t_4 = t_3 + rki_absolute_f64(x[5/*N2*/][i]) + rki_absolute_f64(x[6/*HCN*/][i]);
        const double t_5 = t_4 + rki_absolute_f64(x[7/*C2H2*/][i]) + rki_absolute_f64(x[8/*H*/][i]);
        const double t_6 = t_5 + rki_absolute_f64(x[9/*NO*/][i]) +
            rki_absolute_f64(x[10/*C*/][i]) + rki_absolute_f64(x[11/*N*/][i]);
        doubtful += doubt & (t_6 + rki_absolute_f64(x[12/*O*/][i]) > 0.0);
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
        const double t_7 = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const double particles = 0.5 * pool + constants_data[4] + (t_7 + y_NO[i]);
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
        const double found_2_2 = k_2 * y_CO[i];
        const double shift_9 = (double)bath_powers[8][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_3 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[24][i] + shift_9,
            60.0));
        const double found_3_2 = k_3 * y_H2O_2;
        const double shift_10 = (double)bath_powers[9][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_4 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[25][i] + shift_10,
            60.0));
        const double found_4_2 = k_4 * y_HCN[i];
        const double shift_11 = (double)bath_powers[10][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_5 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[26][i] + shift_11,
            60.0));
        const double found_5_2 = k_5 * y_C2H2_2;
        const double shift_12 = (double)bath_powers[11][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double k_6 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[27][i] + shift_12,
            60.0));
        const double found_6_2 = k_6 * y_CH4_2 * y_C2H2_2;
        const double k_7 = found_0 + found_1 + found_2_2 + found_3_2 + found_4_2 + found_5_2 +
            found_6_2;
        const double t_8 = (double)gas_nodes[8/*H*/][i] - 0.5 * (self_log_pool -
            self_log_particles);
        const double ratio = rki_fine_exp2_f64(t_8);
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
        const float along = (value - -34.0f) * given_18;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_19, last,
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
    job->counts[RKI_DOUBTFUL] += doubtful;
}

RKI_STAGE void RKI_NAME(tendencies_stage_8)(float gas_nodes[][RKI_LANES], double *self_log_pool,
    double *self_log_particles, double *bound, double *held_CH4, double *held_H2O,
    double *held_NH3, double *held_C2H2, double *log_ratio, float rate_powers[][RKI_LANES],
    float rate_nodes[][RKI_LANES], double *y_CH4, double *y_HCN, double *y_H2O, double *y_NO,
    double *y_N2, double *y_CO2, double *y_CO, double *y_C2H2, double *y_NH3, double *balance,
    double *y_H, double *hydrogen_rate, double *hydrogen_other, double *split_NH3,
    float *bath_powers, double *split_C2H2, double *y_CH4_2, double *split_CH4, double *others_CH4,
    double slowed, double *y_NH3_3, double *others_NH3, double slowed_2, double *y_H2O_2,
    double *split_H2O, double *others_H2O, double slowed_3, double dt, double *y_C2H2_2,
    double *others_C2H2, int given, int given_2, int given_3, int given_4, int given_5,
    int given_6, int given_7, int given_8, double *density, double given_9,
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
        const double families_N2 = found_47 + net_19;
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
        const double families_NO = found_60 - net_21;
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
        const double saturation = t_6 * (1.0 + split_C2H2[i]);
        const double rate = rki_min_f64(saturation, 1000.0);
        const double exchange = (y_CH4_2[i] * split_CH4[i] - others_CH4[i]) * slowed;
        const double share_2 = 1.0 / (1.0 + split_CH4[i]);
        const double found_CH4 = (rates_CH4 - exchange) * share_2;
        const double parts_CH4_1 = (rates_CH4 * split_CH4[i] + exchange) * share_2;
        const double exchange_2 = (y_NH3_3[i] * split_NH3_2 - others_NH3[i]) * slowed_2;
        const double share_3 = 1.0 / (1.0 + split_NH3_2);
        const double found_NH3 = (rates_NH3 - exchange_2) * share_3;
        const double found_N = (rates_NH3 * split_NH3_2 + exchange_2) * share_3;
        const double exchange_3 = (y_H2O_2[i] * split_H2O[i] - others_H2O[i]) * slowed_3;
        const double share_4 = 1.0 / (1.0 + split_H2O[i]);
        const double found_H2O = (rates_H2O - exchange_3) * share_4;
        const double found_O = (rates_H2O * split_H2O[i] + exchange_3) * share_4;
        const double slowed_4 = rate / (1.0 + rate * dt);
        const double exchange_4 = (y_C2H2_2[i] * split_C2H2[i] - others_C2H2[i]) * slowed_4;
        const double share_5 = 1.0 / (1.0 + split_C2H2[i]);
        const double found_C2H2 = (rates_C2H2 - exchange_4) * share_5;
        const double parts_C2H2_1 = (rates_C2H2 * split_C2H2[i] + exchange_4) * share_5;
        const double found_C = parts_CH4_1 + 2.0 * parts_C2H2_1;
        const double changes_CH4 = rki_where_f64(given, found_CH4, rates_CH4);
        const double changes_NH3 = rki_where_f64(given_2, found_NH3, rates_NH3);
        const double changes_N = rki_where_f64(given_3, found_N, 0.0);
        const double found_H2O_2 = rki_where_f64(given_4, found_H2O, rates_H2O);
        const double changes_O = rki_where_f64(given_5, found_O, 0.0);
        const double rates_C2H2_2 = rki_where_f64(given_6, found_C2H2, rates_C2H2);
        const double changes_C = rki_where_f64(given_7, found_C, 0.0);
        const double lost = rki_where_f64(given_8, 0.0, families_NO);
        const double changes_NO = families_NO - lost;
        const double changes_N2 = families_N2 + 0.5 * lost;
        const double rates_H2O_2 = found_H2O_2 + lost;
        const double t_7 = rki_growth_f64_3(changes_CH4, changes_CO, changes_CO2, changes_NH3,
            changes_N2, changes_HCN, changes_NO, changes_H, changes_C, changes_N, changes_O);
        const double swelling = t_7 * density[i] * given_9;
        const double unit = density[i] * constants_data[5];
        const double value = changes_CH4 * unit - rki_max_f64(0.0, x[0/*CH4*/][i]) * swelling;
        const double unit_2 = density[i] * constants_data[6];
        const double value_2 = changes_CO * unit_2 - rki_max_f64(0.0, x[1/*CO*/][i]) * swelling;
        const double unit_3 = density[i] * constants_data[7];
        const double value_3 = rates_H2O_2 * unit_3 - rki_max_f64(0.0, x[2/*H2O*/][i]) * swelling;
        const double unit_4 = density[i] * constants_data[8];
        const double value_4 = changes_CO2 * unit_4 - rki_max_f64(0.0, x[3/*CO2*/][i]) * swelling;
        const double unit_5 = density[i] * constants_data[9];
        const double value_5 = changes_NH3 * unit_5 - rki_max_f64(0.0, x[4/*NH3*/][i]) * swelling;
        const double unit_6 = density[i] * constants_data[10];
        const double value_6 = changes_N2 * unit_6 - rki_max_f64(0.0, x[5/*N2*/][i]) * swelling;
        const double unit_7 = density[i] * constants_data[11];
        const double value_7 = changes_HCN * unit_7 - rki_max_f64(0.0, x[6/*HCN*/][i]) * swelling;
        const double unit_8 = density[i] * constants_data[12];
        const double value_8 = rates_C2H2_2 * unit_8 - rki_max_f64(0.0, x[7/*C2H2*/][i]) * swelling;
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
        const double rows_0_4 = constants_data[1] - (heavy_CH4 + heavy_CO + heavy_CO2 + heavy_HCN +
            heavy_C2H2 * 2.0);
        const double rows_1_1 = heavy_NH3_2 + heavy_N2 * 4.0 + heavy_HCN + heavy_NO;
        const double rows_1_3 = (double)(0.5f * response[i]) * hydrogen_1;
        const double rows_1_4 = constants_data[2] - (heavy_NH3_2 + heavy_N2 * 2.0 + heavy_HCN +
            heavy_NO);
        const double rows_2_0 = heavy_CO + heavy_CO2 * 2.0;
        const double rows_2_2 = heavy_CO + heavy_H2O + heavy_CO2 * 4.0 + heavy_NO;
        const double rows_2_3 = (double)(0.5f * response[i]) * hydrogen_2;
        const double rows_2_4 = constants_data[3] - (heavy_CO + heavy_H2O + heavy_CO2 * 2.0 +
            heavy_NO);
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

RKI_STAGE void RKI_NAME(restore_stage_7)(double y[][RKI_LANES], const double *constants_data,
    double given, double given_2, double given_3, int *any_found_6, int cells) {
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
        const double t_2 = rki_absolute_f64(constants_data[2] - (amount_5 + amount_6 * 2.0 +
            amount_7 + amount_9));
        const double t_3 = rki_absolute_f64(constants_data[3] - (amount_2 + amount_3 +
            amount_4 * 2.0 + amount_9));
        const double t_4 = rki_max_f64(rki_max_f64(rki_absolute_f64(t) - given, t_2 - given_2),
            t_3 - given_3);
        found |= t_4 > 0.0;
    }
    *any_found_6 = found;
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
        const double t_2 = rki_absolute_f64(constants_data[2] - (y_NH3 + y_N2 * 2.0 + y_HCN +
            y_NO));
        const double t_3 = rki_absolute_f64(constants_data[3] - (y_CO + y_H2O + y_CO2 * 2.0 +
            y_NO));
        const int is_off = rki_max_f64(rki_max_f64(t - given, t_2 - given_2), t_3 - given_3) > 0.0;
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

RKI_STAGE void RKI_NAME(fit_stage_4)(double y[][RKI_LANES], const double *constants_data,
    double given, double given_2, double given_3, int cells) {
    RKI_EACH_CELL {
        const double y_CO = y[1/*CO*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_HCN = y[6/*HCN*/][i];
        const double y_NO = y[9/*NO*/][i];
        const double t = constants_data[1] - (y[0/*CH4*/][i] + y_CO + y_CO2 + y_HCN +
            y[7/*C2H2*/][i] * 2.0);
        const double t_2 = constants_data[2] - (y[4/*NH3*/][i] + y[5/*N2*/][i] * 2.0 + y_HCN +
            y_NO);
        const double t_3 = rki_max_f64(rki_absolute_f64(t) - given,
            rki_absolute_f64(t_2) - given_2);
        const double t_4 = rki_absolute_f64(constants_data[3] - (y_CO + y[2/*H2O*/][i] +
            y_CO2 * 2.0 + y_NO));
        const int is_off = rki_max_f64(t_3, t_4 - given_3) > 0.0;
        const double y_CH4 = y[0/*CH4*/][i];
        const double y_CO_2 = y[1/*CO*/][i];
        const double y_H2O = y[2/*H2O*/][i];
        const double y_CO2_2 = y[3/*CO2*/][i];
        const double y_NH3 = y[4/*NH3*/][i];
        const double y_N2 = y[5/*N2*/][i];
        const double y_HCN_2 = y[6/*HCN*/][i];
        const double y_C2H2 = y[7/*C2H2*/][i];
        const double y_NO_2 = y[9/*NO*/][i];
        const double t_5 = constants_data[1] / (y_CH4 + y_CO_2 + y_CO2_2 + y_HCN_2 + y_C2H2 * 2.0 +
            1e-37);
        const double shares_0 = rki_min_f64(1.0, t_5);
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
        const double left = constants_data[1] - (y_CH4_2 + y_CO_3 + y_CO2_3 + y_HCN_3 +
            y_C2H2_2 * 2.0);
        const double amount = rki_max_f64(y_CH4_2 + left, 0.0);
        const double left_2 = constants_data[2] - (y_NH3_2 + y_N2_2 * 2.0 + y_HCN_3 + y_NO_3);
        const double amount_2 = rki_max_f64(y_NH3_2 + left_2, 0.0);
        const double left_3 = constants_data[3] - (y_CO_3 + y_H2O_2 + y_CO2_3 * 2.0 + y_NO_3);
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

RKI_STAGE void RKI_NAME(equilibrium_stage_2)(double y[][RKI_LANES], float *self_held_CH4,
    float *self_held_H2O, float *self_held_NH3, float *self_held_C2H2,
    const double *constants_data, float gas_nodes[][RKI_LANES], int given, int given_2,
    int given_3, int given_4, int given_5, int given_6, int given_7, int given_8, double given_9,
    int given_10, RKI_ROWS(double, out), int cells) {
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
        const double y_CH4_2 = y[0/*CH4*/][i];
        const double y_CO = y[1/*CO*/][i];
        const double y_H2O_2 = y[2/*H2O*/][i];
        const double y_CO2 = y[3/*CO2*/][i];
        const double y_NH3_2 = y[4/*NH3*/][i];
        const double y_HCN_2 = y[6/*HCN*/][i];
        const double y_C2H2_2 = y[7/*C2H2*/][i];
        const double families_NO = y[9/*NO*/][i];
        const float split_CH4 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[16][i], 60.0f));
        const float split = rki_rough_exp2_f32(rki_min_f32(gas_nodes[17][i], 60.0f));
        const float split_H2O = rki_rough_exp2_f32(rki_min_f32(gas_nodes[18][i], 60.0f));
        const float split_C2H2 = rki_rough_exp2_f32(rki_min_f32(gas_nodes[19][i], 60.0f));
        const float shift = self_held_NH3[i] * (0.5f * (self_log_pool - self_log_particles));
        const float t_3 = gas_nodes[11/*N*/][i] + self_log_particles - (gas_nodes[4/*NH3*/][i] +
            self_log_particles + shift);
        const float activity = rki_fine_exp2_f32(t_3);
        const float split_NH3 = split + activity * (1.0f + split);
        double found_CH4, parts_CH4_1;
        rki_share_out_f64_2(y_CH4_2, (double)split_CH4, &found_CH4, &parts_CH4_1);
        double found_NH3, found_N;
        rki_share_out_f64_2(y_NH3_2, (double)split_NH3, &found_NH3, &found_N);
        double found_H2O, found_O;
        rki_share_out_f64_2(y_H2O_2, (double)split_H2O, &found_H2O, &found_O);
        double found_C2H2, parts_C2H2_1;
        rki_share_out_f64_2(y_C2H2_2, (double)split_C2H2, &found_C2H2, &parts_C2H2_1);
        const double found_C = parts_CH4_1 + 2.0 * parts_C2H2_1;
        const double y_CH4_3 = rki_where_f64(given, found_CH4, y_CH4_2);
        const double y_NH3_3 = rki_where_f64(given_2, found_NH3, y_NH3_2);
        const double y_N = rki_where_f64(given_3, found_N, 0.0);
        const double found_H2O_2 = rki_where_f64(given_4, found_H2O, y_H2O_2);
        const double y_O = rki_where_f64(given_5, found_O, 0.0);
        const double y_C2H2_3 = rki_where_f64(given_6, found_C2H2, y_C2H2_2);
        const double y_C = rki_where_f64(given_7, found_C, 0.0);
        const double lost = rki_where_f64(given_8, 0.0, families_NO);
        const double y_NO = families_NO - lost;
        const double y_N2 = y[5/*N2*/][i] + 0.5 * lost;
        const double y_H2O_3 = found_H2O_2 + lost;
        const double t_4 = rki_growth_f64_3(y_CH4_3, y_CO, y_CO2, y_NH3_3, y_N2, y_HCN_2, y_NO,
            balance, y_C, y_N, y_O);
        const double particles_2 = given_9 + t_4;
        const double density = rki_where_f64(given_10, 1.0, 1.0 / particles_2);
        const double value = y_CH4_3 * density * constants_data[5];
        out[0/*CH4*/][i] = value;
        const double value_2 = y_CO * density * constants_data[6];
        out[1/*CO*/][i] = value_2;
        const double value_3 = y_H2O_3 * density * constants_data[7];
        out[2/*H2O*/][i] = value_3;
        const double value_4 = y_CO2 * density * constants_data[8];
        out[3/*CO2*/][i] = value_4;
        const double value_5 = y_NH3_3 * density * constants_data[9];
        out[4/*NH3*/][i] = value_5;
        const double value_6 = y_N2 * density * constants_data[10];
        out[5/*N2*/][i] = value_6;
        const double value_7 = y_HCN_2 * density * constants_data[11];
        out[6/*HCN*/][i] = value_7;
        const double value_8 = y_C2H2_3 * density * constants_data[12];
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
        const double rates_H = hydrogen_rate * (balance + hydrogen_other) * 65536.0;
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
        const double rates_CH4 = rki_fine_exp2_f64((double)(flow - sizes_CH4) + 16.0);
        const double rates_CO = rki_fine_exp2_f64((double)(flow - sizes_CO) + 16.0);
        const double rates_H2O = rki_fine_exp2_f64((double)(flow - sizes_H2O) + 16.0);
        const float flow_2 = rate_nodes[2][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[2/*H2O*/][i]);
        const double turnover = rki_fine_exp2_f64((double)(flow_2 - sizes_CO) + 16.0);
        const double rates_CO_2 = rates_CO + turnover;
        const double turnover_2 = rki_fine_exp2_f64((double)(flow_2 - sizes_H2O) + 16.0);
        const double rates_H2O_2 = rates_H2O + turnover_2;
        const double rates_CO2 = rki_fine_exp2_f64((double)(flow_2 - sizes_CO2) + 16.0);
        const float flow_3 = rate_nodes[4][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[4/*NH3*/][i]);
        const double turnover_3 = rki_fine_exp2_f64((double)(flow_3 - sizes_NH3_2) + 16.0);
        const double rates_NH3 = turnover_3 * 4.0;
        const double rates_N2 = rki_fine_exp2_f64((double)(flow_3 - sizes_N2) + 16.0);
        const float flow_4 = rate_nodes[6][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[4/*NH3*/][i]);
        const double turnover_4 = rki_fine_exp2_f64((double)(flow_4 - sizes_CH4) + 16.0);
        const double rates_CH4_2 = rates_CH4 + turnover_4;
        const double turnover_5 = rki_fine_exp2_f64((double)(flow_4 - sizes_NH3_2) + 16.0);
        const double rates_NH3_2 = rates_NH3 + turnover_5;
        const double rates_HCN = rki_fine_exp2_f64((double)(flow_4 - sizes_HCN) + 16.0);
        const float flow_5 = rate_nodes[8][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[4/*NH3*/][i]);
        const double turnover_6 = rki_fine_exp2_f64((double)(flow_5 - sizes_CO) + 16.0);
        const double rates_CO_3 = rates_CO_2 + turnover_6;
        const double turnover_7 = rki_fine_exp2_f64((double)(flow_5 - sizes_H2O) + 16.0);
        const double rates_H2O_3 = rates_H2O_2 + turnover_7;
        const double turnover_8 = rki_fine_exp2_f64((double)(flow_5 - sizes_NH3_2) + 16.0);
        const double rates_NH3_3 = rates_NH3_2 + turnover_8;
        const double turnover_9 = rki_fine_exp2_f64((double)(flow_5 - sizes_HCN) + 16.0);
        const double rates_HCN_2 = rates_HCN + turnover_9;
        const float flow_6 = rate_nodes[10][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[0/*CH4*/][i]);
        const double turnover_10 = rki_fine_exp2_f64((double)(flow_6 - sizes_CH4) + 16.0);
        const double rates_CH4_3 = rates_CH4_2 + turnover_10 * 4.0;
        const double rates_C2H2 = rki_fine_exp2_f64((double)(flow_6 - sizes_C2H2) + 16.0);
        const float flow_7 = rate_nodes[12][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[1/*CO*/][i]);
        const double turnover_11 = rki_fine_exp2_f64((double)(flow_7 - sizes_CH4) + 16.0);
        const double rates_CH4_4 = rates_CH4_3 + turnover_11;
        const double turnover_12 = rki_fine_exp2_f64((double)(flow_7 - sizes_CO) + 16.0);
        const double rates_CO_4 = rates_CO_3 + turnover_12;
        const double turnover_13 = rki_fine_exp2_f64((double)(flow_7 - sizes_H2O) + 16.0);
        const double rates_H2O_4 = rates_H2O_3 + turnover_13;
        const double turnover_14 = rki_fine_exp2_f64((double)(flow_7 - sizes_C2H2) + 16.0);
        const double rates_C2H2_2 = rates_C2H2 + turnover_14;
        const float flow_8 = rate_nodes[14][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[4/*NH3*/][i]);
        const double turnover_15 = rki_fine_exp2_f64((double)(flow_8 - sizes_CH4) + 16.0);
        const double rates_CH4_5 = rates_CH4_4 + turnover_15;
        const double turnover_16 = rki_fine_exp2_f64((double)(flow_8 - sizes_NH3_2) + 16.0);
        const double rates_NH3_4 = rates_NH3_3 + turnover_16;
        const double turnover_17 = rki_fine_exp2_f64((double)(flow_8 - sizes_N2) + 16.0);
        const double rates_N2_2 = rates_N2 + turnover_17;
        const double turnover_18 = rki_fine_exp2_f64((double)(flow_8 - sizes_HCN) + 16.0);
        const double rates_HCN_3 = rates_HCN_2 + turnover_18;
        const float flow_9 = rate_nodes[16][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[2/*H2O*/][i]);
        const double turnover_19 = rki_fine_exp2_f64((double)(flow_9 - sizes_H2O) + 16.0);
        const double rates_H2O_5 = rates_H2O_4 + turnover_19;
        const double turnover_20 = rki_fine_exp2_f64((double)(flow_9 - sizes_NH3_2) + 16.0);
        const double rates_NH3_5 = rates_NH3_4 + turnover_20;
        const double rates_NO = rki_fine_exp2_f64((double)(flow_9 - sizes_NO) + 16.0);
        const float flow_10 = rate_nodes[18][i] + (gas_nodes[4/*NH3*/][i] + gas_nodes[9/*NO*/][i]);
        const double turnover_21 = rki_fine_exp2_f64((double)(flow_10 - sizes_H2O) + 16.0);
        const double rates_H2O_6 = rates_H2O_5 + turnover_21;
        const double turnover_22 = rki_fine_exp2_f64((double)(flow_10 - sizes_NH3_2) + 16.0);
        const double rates_NH3_6 = rates_NH3_5 + turnover_22;
        const double turnover_23 = rki_fine_exp2_f64((double)(flow_10 - sizes_N2) + 16.0);
        const double rates_N2_3 = rates_N2_2 + turnover_23;
        const double turnover_24 = rki_fine_exp2_f64((double)(flow_10 - sizes_NO) + 16.0);
        const double rates_NO_2 = rates_NO + turnover_24;
        const float flow_11 = rate_nodes[20][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i]);
        const double turnover_25 = rki_fine_exp2_f64((double)(flow_11 - sizes_CH4) + 16.0);
        const double rates_CH4_6 = rates_CH4_5 + turnover_25;
        const double turnover_26 = rki_fine_exp2_f64((double)(flow_11 - sizes_CO) + 16.0);
        const double rates_CO_5 = rates_CO_4 + turnover_26 * 4.0;
        const double turnover_27 = rki_fine_exp2_f64((double)(flow_11 - sizes_CO2) + 16.0);
        const double rates_CO2_2 = rates_CO2 + turnover_27;
        const float flow_12 = rate_nodes[24][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_28 = rki_fine_exp2_f64((double)(flow_12 - sizes_CH4) + 16.0);
        const double rates_CH4_7 = rates_CH4_6 + turnover_28;
        const double turnover_29 = rki_fine_exp2_f64((double)(flow_12 - sizes_NH3_2) + 16.0);
        const double rates_NH3_7 = rates_NH3_6 + turnover_29;
        const double turnover_30 = rki_fine_exp2_f64((double)(flow_12 - sizes_HCN) + 16.0);
        const double rates_HCN_4 = rates_HCN_3 + turnover_30;
        const float flow_13 = rate_nodes[26][i] + (gas_nodes[2/*H2O*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_31 = rki_fine_exp2_f64((double)(flow_13 - sizes_H2O) + 16.0);
        const double rates_H2O_7 = rates_H2O_6 + turnover_31;
        const double turnover_32 = rki_fine_exp2_f64((double)(flow_13 - sizes_NH3_2) + 16.0);
        const double rates_NH3_8 = rates_NH3_7 + turnover_32;
        const double turnover_33 = rki_fine_exp2_f64((double)(flow_13 - sizes_NO) + 16.0);
        const double rates_NO_3 = rates_NO_2 + turnover_33;
        const float flow_14 = rate_nodes[28][i] + (gas_nodes[9/*NO*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_34 = rki_fine_exp2_f64((double)(flow_14 - sizes_H2O) + 16.0);
        const double rates_H2O_8 = rates_H2O_7 + turnover_34;
        const double turnover_35 = rki_fine_exp2_f64((double)(flow_14 - sizes_NH3_2) + 16.0);
        const double rates_NH3_9 = rates_NH3_8 + turnover_35;
        const double turnover_36 = rki_fine_exp2_f64((double)(flow_14 - sizes_N2) + 16.0);
        const double rates_N2_4 = rates_N2_3 + turnover_36;
        const double turnover_37 = rki_fine_exp2_f64((double)(flow_14 - sizes_NO) + 16.0);
        const double rates_NO_4 = rates_NO_3 + turnover_37;
        const float flow_15 = rate_nodes[30][i] + (gas_nodes[3/*CO2*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_38 = rki_fine_exp2_f64((double)(flow_15 - sizes_CO) + 16.0);
        const double rates_CO_6 = rates_CO_5 + turnover_38;
        const double turnover_39 = rki_fine_exp2_f64((double)(flow_15 - sizes_CO2) + 16.0);
        const double rates_CO2_3 = rates_CO2_2 + turnover_39;
        const double turnover_40 = rki_fine_exp2_f64((double)(flow_15 - sizes_NH3_2) + 16.0);
        const double rates_NH3_10 = rates_NH3_9 + turnover_40;
        const double turnover_41 = rki_fine_exp2_f64((double)(flow_15 - sizes_NO) + 16.0);
        const double rates_NO_5 = rates_NO_4 + turnover_41;
        const float flow_16 = rate_nodes[32][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_42 = rki_fine_exp2_f64((double)(flow_16 - sizes_CO) + 16.0);
        const double rates_CO_7 = rates_CO_6 + turnover_42;
        const double turnover_43 = rki_fine_exp2_f64((double)(flow_16 - sizes_H2O) + 16.0);
        const double rates_H2O_9 = rates_H2O_8 + turnover_43;
        const double turnover_44 = rki_fine_exp2_f64((double)(flow_16 - sizes_NH3_2) + 16.0);
        const double rates_NH3_11 = rates_NH3_10 + turnover_44;
        const double turnover_45 = rki_fine_exp2_f64((double)(flow_16 - sizes_HCN) + 16.0);
        const double rates_HCN_5 = rates_HCN_4 + turnover_45;
        const float flow_17 = rate_nodes[34][i] + (gas_nodes[6/*HCN*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_46 = rki_fine_exp2_f64((double)(flow_17 - sizes_CH4) + 16.0);
        const double rates_CH4_8 = rates_CH4_7 + turnover_46;
        const double turnover_47 = rki_fine_exp2_f64((double)(flow_17 - sizes_NH3_2) + 16.0);
        const double rates_NH3_12 = rates_NH3_11 + turnover_47;
        const double turnover_48 = rki_fine_exp2_f64((double)(flow_17 - sizes_N2) + 16.0);
        const double rates_N2_5 = rates_N2_4 + turnover_48;
        const double turnover_49 = rki_fine_exp2_f64((double)(flow_17 - sizes_HCN) + 16.0);
        const double rates_HCN_6 = rates_HCN_5 + turnover_49;
        const float flow_18 = rate_nodes[36][i] + (gas_nodes[7/*C2H2*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_50 = rki_fine_exp2_f64((double)(flow_18 - sizes_CH4) + 16.0);
        const double rates_CH4_9 = rates_CH4_8 + turnover_50;
        const double turnover_51 = rki_fine_exp2_f64((double)(flow_18 - sizes_NH3_2) + 16.0);
        const double rates_NH3_13 = rates_NH3_12 + turnover_51;
        const double turnover_52 = rki_fine_exp2_f64((double)(flow_18 - sizes_HCN) + 16.0);
        const double rates_HCN_7 = rates_HCN_6 + turnover_52;
        const double turnover_53 = rki_fine_exp2_f64((double)(flow_18 - sizes_C2H2) + 16.0);
        const double rates_C2H2_3 = rates_C2H2_2 + turnover_53;
        const float flow_19 = rate_nodes[38][i] + (gas_nodes[11/*N*/][i] + gas_nodes[11/*N*/][i]);
        const double turnover_54 = rki_fine_exp2_f64((double)(flow_19 - sizes_NH3_2) + 16.0);
        const double rates_NH3_14 = rates_NH3_13 + turnover_54 * 4.0;
        const double turnover_55 = rki_fine_exp2_f64((double)(flow_19 - sizes_N2) + 16.0);
        const double rates_N2_6 = rates_N2_5 + turnover_55;
        const float flow_20 = rate_nodes[40][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const double turnover_56 = rki_fine_exp2_f64((double)(flow_20 - sizes_CH4) + 16.0);
        const double rates_CH4_10 = rates_CH4_9 + turnover_56;
        const double turnover_57 = rki_fine_exp2_f64((double)(flow_20 - sizes_H2O) + 16.0);
        const double rates_H2O_10 = rates_H2O_9 + turnover_57;
        const double turnover_58 = rki_fine_exp2_f64((double)(flow_20 - sizes_HCN) + 16.0);
        const double rates_HCN_8 = rates_HCN_7 + turnover_58;
        const double turnover_59 = rki_fine_exp2_f64((double)(flow_20 - sizes_NO) + 16.0);
        const double rates_NO_6 = rates_NO_5 + turnover_59;
        const float flow_21 = rate_nodes[42][i] + (gas_nodes[0/*CH4*/][i] + gas_nodes[9/*NO*/][i]);
        const double turnover_60 = rki_fine_exp2_f64((double)(flow_21 - sizes_CH4) + 16.0);
        const double rates_CH4_11 = rates_CH4_10 + turnover_60;
        const double turnover_61 = rki_fine_exp2_f64((double)(flow_21 - sizes_CO) + 16.0);
        const double rates_CO_8 = rates_CO_7 + turnover_61;
        const double turnover_62 = rki_fine_exp2_f64((double)(flow_21 - sizes_NH3_2) + 16.0);
        const double rates_NH3_15 = rates_NH3_14 + turnover_62;
        const double turnover_63 = rki_fine_exp2_f64((double)(flow_21 - sizes_NO) + 16.0);
        const double rates_NO_7 = rates_NO_6 + turnover_63;
        const float flow_22 = rate_nodes[44][i] + (gas_nodes[1/*CO*/][i] + gas_nodes[1/*CO*/][i] +
            gas_nodes[4/*NH3*/][i]);
        const double turnover_64 = rki_fine_exp2_f64((double)(flow_22 - sizes_CO) + 16.0);
        const double rates_CO_9 = rates_CO_8 + turnover_64 * 4.0;
        const double turnover_65 = rki_fine_exp2_f64((double)(flow_22 - sizes_CO2) + 16.0);
        const double rates_CO2_4 = rates_CO2_3 + turnover_65;
        const double turnover_66 = rki_fine_exp2_f64((double)(flow_22 - sizes_NH3_2) + 16.0);
        const double rates_NH3_16 = rates_NH3_15 + turnover_66;
        const double turnover_67 = rki_fine_exp2_f64((double)(flow_22 - sizes_HCN) + 16.0);
        const double rates_HCN_9 = rates_HCN_8 + turnover_67;
        const double value = 65536.0 / rki_max_f64(rates_CH4_11, 6.5536e-296);
        out[0/*CH4*/][i] = value;
        const double value_2 = 65536.0 / rki_max_f64(rates_CO_9, 6.5536e-296);
        out[1/*CO*/][i] = value_2;
        const double value_3 = 65536.0 / rki_max_f64(rates_H2O_10, 6.5536e-296);
        out[2/*H2O*/][i] = value_3;
        const double value_4 = 65536.0 / rki_max_f64(rates_CO2_4, 6.5536e-296);
        out[3/*CO2*/][i] = value_4;
        const double value_5 = 65536.0 / rki_max_f64(rates_NH3_16, 6.5536e-296);
        out[4/*NH3*/][i] = value_5;
        const double value_6 = 65536.0 / rki_max_f64(rates_N2_6, 6.5536e-296);
        out[5/*N2*/][i] = value_6;
        const double value_7 = 65536.0 / rki_max_f64(rates_HCN_9, 6.5536e-296);
        out[6/*HCN*/][i] = value_7;
        const double value_8 = 65536.0 / rki_max_f64(rates_C2H2_3, 6.5536e-296);
        out[7/*C2H2*/][i] = value_8;
        const double value_9 = 65536.0 / rki_max_f64(rates_H, 6.5536e-296);
        out[8/*H*/][i] = value_9;
        const double value_10 = 65536.0 / rki_max_f64(rates_NO_7, 6.5536e-296);
        out[9/*NO*/][i] = value_10;
        const double value_11 = 65536.0 / rki_max_f64(rates_CH4_11, 6.5536e-296);
        out[10/*C*/][i] = value_11;
        const double value_12 = 65536.0 / rki_max_f64(rates_NH3_16, 6.5536e-296);
        out[11/*N*/][i] = value_12;
        const double value_13 = 65536.0 / rki_max_f64(rates_H2O_10, 6.5536e-296);
        out[12/*O*/][i] = value_13;
    }
}

RKI_STAGE void RKI_NAME(amounts_stage_5)(const double *T, const double *P, double *x_at,
    RKI_ROWS(double, x_2), const double *constants_data, double given, double given_2,
    double given_3, int given_4, double given_5, double given_6, double given_7, int given_8,
    double given_9, double given_10, double given_11, int given_12, double given_13,
    double given_14, double given_15, int given_16, double given_17, double given_18,
    double given_19, int given_20, double given_21, double given_22, double given_23, int given_24,
    double given_25, double given_26, double given_27, int given_28, double given_29,
    double given_30, double given_31, int given_32, double given_33, int given_34, double *y_H_at,
    double *y_NO_at, double *y_C_at, double *others_NH3_at, double *others_H2O_at,
    double whole_CH4, double *y_CH4_at, double whole_CO, double *y_CO_at, double whole_H2O,
    double *y_H2O_at, double whole_CO2, double *y_CO2_at, double whole_NH3, double *y_NH3_at,
    double whole_N2, double *y_N2_at, double whole_HCN, double *y_HCN_at, double whole_C2H2,
    double *y_C2H2_at, double *log_ratio_at, float given_35, rki_u32 given_36, float last,
    float *place, float *place_3, int a, int strides_2, int *offsets_a, int *offsets_b,
    int *offsets_c, float *weights_a, float *weights_b, float *weights_c, float *weights_d,
    int cells) {
    RKI_EACH_CELL {
        const int is_usable = (rki_view_f64(T[i]) - 1ull < 9218868437227405311ull) &
            (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const double x = rki_where_f64(is_usable, rki_min_f64(rki_max_f64(T[i], 200.0), 6000.0),
            6000.0);
        x_at[i] = x;
        const double y_CH4 = rki_max_f64(0.0, x_2[0/*CH4*/][i]) * constants_data[18];
        const double y_CO = rki_max_f64(0.0, x_2[1/*CO*/][i]) * constants_data[19];
        const double y_H2O = rki_max_f64(0.0, x_2[2/*H2O*/][i]) * constants_data[20];
        const double y_CO2 = rki_max_f64(0.0, x_2[3/*CO2*/][i]) * constants_data[21];
        const double y_NH3 = rki_max_f64(0.0, x_2[4/*NH3*/][i]) * constants_data[22];
        const double y_N2 = rki_max_f64(0.0, x_2[5/*N2*/][i]) * constants_data[23];
        const double y_HCN = rki_max_f64(0.0, x_2[6/*HCN*/][i]) * constants_data[24];
        const double y_C2H2 = rki_max_f64(0.0, x_2[7/*C2H2*/][i]) * constants_data[25];
        const double given_H = rki_max_f64(0.0, x_2[8/*H*/][i]) * constants_data[26];
        const double y_NO = rki_max_f64(0.0, x_2[9/*NO*/][i]) * constants_data[27];
        const double y_C = rki_max_f64(0.0, x_2[10/*C*/][i]) * constants_data[28];
        const double y_N = rki_max_f64(0.0, x_2[11/*N*/][i]) * constants_data[29];
        const double y_O = rki_max_f64(0.0, x_2[12/*O*/][i]) * constants_data[30];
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
        const double log_ratio = rki_log_ratio_f64_2(rki_max_f64(1.0 - t_3, 1e-05), y_H);
        log_ratio_at[i] = log_ratio;
        const float value = rki_min_f32(rki_max_f32((float)log_ratio, -34.0f), 14.0f);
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

RKI_STAGE void RKI_NAME(describe_stage_14)(float bath_powers[][RKI_LANES],
    float gas_nodes[][RKI_LANES], double *log_ratio, double *y_CH4, double *y_C2H2, double *y_C,
    double *others_CH4_at, double *others_C2H2_at, double *y_CH4_at, double *y_H2O,
    double *others_H2O, double *y_H2O_at, double *y_NH3, double *others_NH3, double *y_NH3_at,
    double *y_C2H2_at, double given, int given_2, double *y_CO, double given_3, int given_4,
    double given_5, int given_6, double *y_CO2, double given_7, int given_8, double given_9,
    int given_10, double *y_N2, double given_11, int given_12, double *y_HCN, double given_13,
    int given_14, double given_15, int given_16, RKI_ROWS(double, x), rki_job *job,
    double *held_CH4_at, double *held_H2O_at, double *held_NH3_at, double *held_C2H2_at,
    double *bound_at, const double *constants_data, double *y_NO, double *self_log_pool_at,
    double *self_log_particles_at, double *y_H, double *log_ratio_at, float given_17,
    rki_u32 given_18, float last, float *place, float *place_3, int a, int strides_2,
    int *offsets_at, int *offsets_at_2, int *offsets_at_3, float *weights_at, float *weights_at_2,
    float *weights_at_3, float *weights_at_4, int *offsets_a, int *offsets_b, int *offsets_c,
    float *weights_a, float *weights_b, float *weights_c, float *weights_d, int cells) {
    int doubtful = 0;
    RKI_EACH_CELL {
        const double shift = (double)bath_powers[0][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_CH4 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[16][i] + shift,
            60.0));
        const double shift_2 = (double)bath_powers[1][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_NH3 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[17][i] + shift_2,
            60.0));
        const double shift_3 = (double)bath_powers[2][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_H2O = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[18][i] + shift_3,
            60.0));
        const double shift_4 = (double)bath_powers[3][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_C2H2 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[19][i] +
            shift_4, 60.0));
        const double shift_5 = (double)bath_powers[4][i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double t = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[20][i] + shift_5, 60.0));
        const double saturation = t * (1.0 + split_C2H2);
        const double exchange_C2H2 = rki_min_f64(saturation, 1000.0);
        const double memory = 1.0 / (exchange_C2H2 + 1e-12) / 0.001;
        double others_CH4, atoms;
        rki_carbon_parts_f64_2(y_C[i], y_CH4[i] * split_CH4, 2.0 * y_C2H2[i] * split_C2H2, memory,
            &others_CH4, &atoms);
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
        const int found = given_2 & (y_CH4[i] < given);
        const int found_2 = found | (given_4 & (y_CO[i] < given_3));
        const int found_3 = found_2 | (given_6 & (y_H2O[i] < given_5));
        const int found_4 = found_3 | (given_8 & (y_CO2[i] < given_7));
        const int found_5 = found_4 | (given_10 & (y_NH3[i] < given_9));
        const int found_6 = found_5 | (given_12 & (y_N2[i] < given_11));
        const int found_7 = found_6 | (given_14 & (y_HCN[i] < given_13));
        const int doubt = found_7 | (given_16 & (y_C2H2[i] < given_15));
        const double t_2 = rki_absolute_f64(x[0/*CH4*/][i]) + rki_absolute_f64(x[1/*CO*/][i]) +
            rki_absolute_f64(x[2/*H2O*/][i]);
        const double t_3 = t_2 + rki_absolute_f64(x[3/*CO2*/][i]) +
            rki_absolute_f64(x[4/*NH3*/][i]);
        const double t_4 = t_3 + rki_absolute_f64(x[5/*N2*/][i]) + rki_absolute_f64(x[6/*HCN*/][i]);
        const double t_5 = t_4 + rki_absolute_f64(x[7/*C2H2*/][i]) + rki_absolute_f64(x[8/*H*/][i]);
        const double t_6 = t_5 + rki_absolute_f64(x[9/*NO*/][i]) +
            rki_absolute_f64(x[10/*C*/][i]) + rki_absolute_f64(x[11/*N*/][i]);
        doubtful += doubt & (t_6 + rki_absolute_f64(x[12/*O*/][i]) > 0.0);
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
        const double t_7 = y_CH4_2 + y_CO[i] + y_H2O_2 + y_CO2[i] + y_NH3_2 + y_N2[i] + y_HCN[i] +
            y_C2H2_2;
        const double particles = 0.5 * pool + constants_data[4] + (t_7 + y_NO[i]);
        const double self_log_pool = (double)gas_nodes[15][i] * (rki_log2_f64(pool) -
            (double)gas_nodes[10][i]);
        self_log_pool_at[i] = self_log_pool;
        const double self_log_particles = (double)gas_nodes[15][i] * (rki_log2_f64(particles) -
            (double)gas_nodes[13][i]);
        self_log_particles_at[i] = self_log_particles;
        const double log_ratio_2 = rki_log_ratio_f64_2(pool, y_H[i]);
        log_ratio_at[i] = log_ratio_2;
        const float value = rki_min_f32(rki_max_f32((float)log_ratio_2, -34.0f), 14.0f);
        const float along = (value - -34.0f) * given_17;
        const float place_2 = rki_where_f32(rki_view_f32(rki_absolute_f32(along)) > given_18, last,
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
    job->counts[RKI_DOUBTFUL] += doubtful;
}

RKI_STAGE void RKI_NAME(describe_stage_15)(float gas_nodes[][RKI_LANES], double *self_log_pool,
    double *self_log_particles, double *bound, double *held_CH4, double *held_H2O,
    double *held_NH3, double *held_C2H2, double *log_ratio, float rate_powers[][RKI_LANES],
    float rate_nodes[][RKI_LANES], float *bath_powers_a, float *bath_powers_b,
    float *bath_powers_c, float *bath_powers_d, double *y_CH4, double *y_HCN, double *y_H2O,
    double *y_NO, double *y_N2, double *y_CO2, double *y_CO, double *y_C2H2, double *y_NH3,
    int given, double *y_CH4_2, double *y_CH4_at, int given_2, double *others_CH4, int given_3,
    double *y_NH3_2, double *y_NH3_at, int given_4, double *others_NH3, double *gas_N_at,
    int given_5, double *y_H2O_2, double *y_H2O_at, int given_6, double *others_H2O,
    double *gas_O_at, int given_7, double *y_C2H2_2, double *y_C2H2_at, int given_8,
    double *others_C2H2, double *parts_C2H2_at, double *gas_C_at, double *y_H, double *gas_H2_at,
    int cells) {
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
        const double power = (double)rate_powers[22][i];
        const double tilt_power = (double)rate_powers[23][i];
        const double forward = (double)rate_nodes[22][i] + (double)rate_nodes[23][i] * t_3;
        double rates_11_forward, rates_11_backward;
        rki_coefficients_f64(forward + power * excess, used - made_7 + tilt_power * excess,
            &rates_11_forward, &rates_11_backward);
        const double power_2 = (double)rate_powers[24][i];
        const double tilt_power_2 = (double)rate_powers[25][i];
        const double forward_2 = (double)rate_nodes[24][i] + (double)rate_nodes[25][i] * t_3;
        const double used_2 = t_4 + made_7;
        double k, k_2;
        rki_coefficients_f64(forward_2 + power_2 * excess, used_2 - made_4 + tilt_power_2 * excess,
            &k, &k_2);
        const double power_3 = (double)rate_powers[26][i];
        const double tilt_power_3 = (double)rate_powers[27][i];
        const double forward_3 = (double)rate_nodes[26][i] + (double)rate_nodes[27][i] * t_3;
        const double used_3 = t_5 + made_7;
        double k_3, k_4;
        rki_coefficients_f64(forward_3 + power_3 * excess, used_3 - made_6 + tilt_power_3 * excess,
            &k_3, &k_4);
        const double power_4 = (double)rate_powers[28][i];
        const double tilt_power_4 = (double)rate_powers[29][i];
        const double forward_4 = (double)rate_nodes[28][i] + (double)rate_nodes[29][i] * t_3;
        const double used_4 = made_6 + made_7;
        const double made_8 = made_3 + t_5;
        double k_5, k_6;
        rki_coefficients_f64(forward_4 + power_4 * excess, used_4 - made_8 + tilt_power_4 * excess,
            &k_5, &k_6);
        const double power_5 = (double)rate_powers[30][i];
        const double tilt_power_5 = (double)rate_powers[31][i];
        const double forward_5 = (double)rate_nodes[30][i] + (double)rate_nodes[31][i] * t_3;
        const double used_5 = made_2 + made_7;
        const double made_9 = made + made_6;
        double k_7, k_8;
        rki_coefficients_f64(forward_5 + power_5 * excess, used_5 - made_9 + tilt_power_5 * excess,
            &k_7, &k_8);
        const double power_6 = (double)rate_powers[32][i];
        const double tilt_power_6 = (double)rate_powers[33][i];
        const double forward_6 = (double)rate_nodes[32][i] + (double)rate_nodes[33][i] * t_3;
        const double used_6 = made + made_7;
        const double made_10 = made_4 + t_5;
        double k_9, k_10;
        rki_coefficients_f64(forward_6 + power_6 * excess, used_6 - made_10 +
            tilt_power_6 * excess, &k_9, &k_10);
        const double power_7 = (double)rate_powers[34][i];
        const double tilt_power_7 = (double)rate_powers[35][i];
        const double forward_7 = (double)rate_nodes[34][i] + (double)rate_nodes[35][i] * t_3;
        const double used_7 = made_4 + made_7;
        const double made_11 = made_3 + t_4;
        double k_11, k_12;
        rki_coefficients_f64(forward_7 + power_7 * excess, used_7 - made_11 +
            tilt_power_7 * excess, &k_11, &k_12);
        const double power_8 = (double)rate_powers[36][i];
        const double tilt_power_8 = (double)rate_powers[37][i];
        const double forward_8 = (double)rate_nodes[36][i] + (double)rate_nodes[37][i] * t_3;
        const double used_8 = made_5 + made_7;
        const double made_12 = made_4 + t_4;
        double k_13, k_14;
        rki_coefficients_f64(forward_8 + power_8 * excess, used_8 - made_12 +
            tilt_power_8 * excess, &k_13, &k_14);
        const double shift_6 = (double)bath_powers_a[i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_CH4 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[16][i] + shift_6,
            60.0));
        const double shift_7 = (double)bath_powers_b[i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[17][i] + shift_7,
            60.0));
        const double shift_8 = (double)bath_powers_c[i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_H2O = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[18][i] + shift_8,
            60.0));
        const double shift_9 = (double)bath_powers_d[i] * rki_excess_of_f64(log_ratio[i],
            (double)gas_nodes[8/*H*/][i]);
        const double split_C2H2 = rki_rough_exp2_f64(rki_min_f64((double)gas_nodes[19][i] +
            shift_9, 60.0));
        const double lost_0 = k * y_CH4[i];
        const double made_0 = k_2 * y_HCN[i];
        const double lost_1 = k_3 * y_H2O[i];
        const double made_1 = k_4 * y_NO[i];
        const double lost_2 = k_5 * y_NO[i];
        const double made_2_2 = k_6 * y_N2[i] * y_H2O[i];
        const double lost_3 = k_7 * y_CO2[i];
        const double made_3_2 = k_8 * y_CO[i] * y_NO[i];
        const double lost_4 = k_9 * y_CO[i];
        const double made_4_2 = k_10 * y_HCN[i] * y_H2O[i];
        const double lost_5 = k_11 * y_HCN[i];
        const double made_5_2 = k_12 * y_N2[i] * y_CH4[i];
        const double lost_6 = k_13 * y_C2H2[i];
        const double made_6_2 = k_14 * y_HCN[i] * y_CH4[i];
        const double share = (rates_11_backward + 1e-15) / (rates_11_forward + rates_11_backward +
            1e-15);
        const double loss = rates_11_backward + 1e-15 + share * (lost_0 + lost_1 + lost_2 +
            lost_3 + lost_4 + lost_5 + lost_6);
        const double gain = share * (made_0 + made_1 + made_2_2 + made_3_2 + made_4_2 + made_5_2 +
            made_6_2);
        const double each = 1.0 / (rates_11_forward + loss);
        const double parts_0 = (loss * y_NH3[i] - gain) * each;
        const double parts_1 = (rates_11_forward * y_NH3[i] + gain) * each;
        const double parent = rki_min_f64(rki_max_f64(parts_0, 0.0), y_NH3[i]);
        const double stripped = rki_min_f64(rki_max_f64(parts_1, 0.0), y_NH3[i]);
        const double activity = stripped / (parent + 1e-18 * stripped + 1e-37);
        const double split_NH3 = split + activity * (1.0 + split);
        double pair_1, pair_1_2;
        rki_share_out_f64_2(y_CH4[i], split_CH4, &pair_1, &pair_1_2);
        const double y_CH4_3 = rki_where_f64(given, y_CH4_2[i], pair_1);
        y_CH4_at[i] = y_CH4_3;
        const double parts_CH4_1 = rki_where_f64(given_2, others_CH4[i], pair_1_2);
        double pair_1_3, pair_1_4;
        rki_share_out_f64_2(y_NH3[i], split_NH3, &pair_1_3, &pair_1_4);
        const double y_NH3_3 = rki_where_f64(given_3, y_NH3_2[i], pair_1_3);
        y_NH3_at[i] = y_NH3_3;
        const double gas_N = rki_where_f64(given_4, others_NH3[i], pair_1_4);
        gas_N_at[i] = gas_N;
        double pair_1_5, pair_1_6;
        rki_share_out_f64_2(y_H2O[i], split_H2O, &pair_1_5, &pair_1_6);
        const double y_H2O_3 = rki_where_f64(given_5, y_H2O_2[i], pair_1_5);
        y_H2O_at[i] = y_H2O_3;
        const double gas_O = rki_where_f64(given_6, others_H2O[i], pair_1_6);
        gas_O_at[i] = gas_O;
        double pair_1_7, pair_1_8;
        rki_share_out_f64_2(y_C2H2[i], split_C2H2, &pair_1_7, &pair_1_8);
        const double y_C2H2_3 = rki_where_f64(given_7, y_C2H2_2[i], pair_1_7);
        y_C2H2_at[i] = y_C2H2_3;
        const double parts_C2H2_1 = rki_where_f64(given_8, others_C2H2[i], pair_1_8);
        parts_C2H2_at[i] = parts_C2H2_1;
        const double gas_C = parts_CH4_1 + 2.0 * parts_C2H2_1;
        gas_C_at[i] = gas_C;
        const double t_6 = y_CH4_3 * 4.0 + y_H2O_3 * 2.0 + y_NH3_3 * 3.0 + y_HCN[i] +
            y_C2H2_3 * 2.0;
        const double gas_H2 = 0.5 * rki_max_f64(0.0, 1.0 - t_6 - y_H[i]);
        gas_H2_at[i] = gas_H2;
    }
}

RKI_STAGE void RKI_NAME(describe_stage_16)(double *y_CH4, double *y_CO, double *y_H2O,
    double *y_CO2, double *y_NH3, double *y_N2, double *y_HCN, double *y_C2H2, double *y_H,
    double *y_NO, double *gas_C, double *gas_N, double *gas_O, double *gas_H2,
    const double *constants_data, RKI_ROWS(double, out), int cells) {
    RKI_EACH_CELL {
        const double t = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i] + y_HCN[i];
        const double t_2 = t + y_C2H2[i] + y_H[i] + y_NO[i] + gas_C[i] + gas_N[i] + gas_O[i] +
            gas_H2[i];
        const double each = 1.0 / (t_2 + constants_data[4]);
        out[0][i] = y_CH4[i] * each;
        out[1][i] = y_CO[i] * each;
        out[2][i] = y_H2O[i] * each;
        out[3][i] = y_CO2[i] * each;
        out[4][i] = y_NH3[i] * each;
        out[5][i] = y_N2[i] * each;
        out[6][i] = y_HCN[i] * each;
        out[7][i] = y_C2H2[i] * each;
        out[8][i] = y_H[i] * each;
        out[9][i] = y_NO[i] * each;
        out[10][i] = gas_C[i] * each;
        out[11][i] = gas_N[i] * each;
        out[12][i] = gas_O[i] * each;
        out[13][i] = gas_H2[i] * each;
        out[14][i] = constants_data[4] * each;
    }
}

RKI_STAGE void RKI_NAME(value_stage_8)(double *parts_C2H2, double *gas_C, double *x,
    double *log_ratio, double *gas_N, double *gas_O, double *gas_H2, double *y_CH4, double *y_CO,
    double *y_H2O, double *y_CO2, double *y_NH3, double *y_N2, double *y_HCN, double *y_C2H2,
    double *y_H, double *y_NO, double given, const double *constants_data, double given_2,
    double *out_a, double *out_b, double *out_c, int cells) {
    RKI_EACH_CELL {
        const double found_C = rki_max_f64(0.0, gas_C[i] - 2.0 * parts_C2H2[i]);
        const double taken = 2.0 * parts_C2H2[i];
        const double log_T = rki_log2_f64(x[i]) * 0.6931471805599453;
        const double found = rki_gibbs_f64_40(x[i], log_T, 1.0 / x[i]);
        const double stripping = rki_where_f64(x[i] < 1000.0, rki_gibbs_f64_41(x[i], log_T,
            1.0 / x[i]), found);
        const double odds = rki_fine_exp2_f64(rki_min_f64(stripping + 3.0 * log_ratio[i], 60.0));
        const double found_CH3 = found_C / (1.0 + odds);
        const double amounts_10 = found_CH3 * odds;
        const double taken_2 = taken + 1.5 * found_CH3;
        const double found_2 = rki_gibbs_f64_42(x[i], log_T, 1.0 / x[i]);
        const double stripping_2 = rki_where_f64(x[i] < 1000.0, rki_gibbs_f64_43(x[i], log_T,
            1.0 / x[i]), found_2);
        const double odds_2 = rki_fine_exp2_f64(rki_min_f64(stripping_2 + 2.0 * log_ratio[i],
            60.0));
        const double found_NH2 = gas_N[i] / (1.0 + odds_2);
        const double amounts_11 = found_NH2 * odds_2;
        const double taken_3 = taken_2 + found_NH2;
        const double found_3 = rki_gibbs_f64_44(x[i], log_T, 1.0 / x[i]);
        const double stripping_3 = rki_where_f64(x[i] < 1000.0, rki_gibbs_f64_45(x[i], log_T,
            1.0 / x[i]), found_3);
        const double odds_3 = rki_fine_exp2_f64(rki_min_f64(stripping_3 + log_ratio[i], 60.0));
        const double found_OH = gas_O[i] / (1.0 + odds_3);
        const double amounts_12 = found_OH * odds_3;
        const double taken_4 = taken_3 + 0.5 * found_OH;
        const double amounts_13 = rki_max_f64(0.0, gas_H2[i] - taken_4);
        const double terms_1 = rki_log2_f64(x[i]) * 0.6931471805599453;
        const double t = y_CH4[i] * 0.016042999999999998 + y_CO[i] * 0.028009999999999997 +
            y_H2O[i] * 0.018015;
        const double t_2 = t + y_CO2[i] * 0.044009 + y_NH3[i] * 0.017030999999999998 +
            y_N2[i] * 0.028014;
        const double t_3 = t_2 + y_HCN[i] * 0.027025999999999998 + y_C2H2[i] * 0.026037999999999995;
        const double t_4 = t_3 + y_H[i] * 0.001008 + y_NO[i] * 0.030006 +
            amounts_10 * 0.012010999999999999;
        const double t_5 = t_4 + amounts_11 * 0.014007 + amounts_12 * 0.015999 +
            amounts_13 * 0.002016;
        const double t_6 = t_5 + given + parts_C2H2[i] * 0.028054 + found_CH3 * 0.015035 +
            found_NH2 * 0.016023;
        const double mass = t_6 + found_OH * 0.017007;
        const double inverse = 1.0 / x[i];
        const double t_7 = y_CH4[i] + y_CO[i] + y_H2O[i] + y_CO2[i] + y_NH3[i] + y_N2[i] + y_HCN[i];
        const double t_8 = t_7 + y_C2H2[i] + y_H[i] + y_NO[i] + amounts_10 + amounts_11 +
            amounts_12;
        const double t_9 = t_8 + amounts_13 + constants_data[4] + parts_C2H2[i] + found_CH3 +
            found_NH2;
        const double value = mass / (t_9 + found_OH);
        const double terms_0 = inverse * inverse;
        const double square = x[i] * x[i];
        const double terms_5 = square * x[i];
        const double terms_6 = square * square;
        const double square_2 = x[i] * x[i];
        const double powers_2 = square_2 * x[i];
        const double fourth = square_2 * square_2;
        const double powers_4 = fourth * x[i];
        const double terms_0_2 = -inverse;
        const double terms_3 = square_2 * 0.5;
        const double terms_4 = powers_2 * 0.3333333333333333;
        const double terms_5_2 = fourth * 0.25;
        const double terms_6_2 = powers_4 * 0.2;
        const double t_10 = terms_0 * 3730042.76 + inverse * (-13835.01485) + 20.49107091 +
            x[i] * (-0.001961974759);
        const double found_4 = t_10 + square * 4.72731304e-07 + terms_5 * (-3.72881469e-11) +
            terms_6 * 1.623737207e-15;
        const double t_11 = terms_0 * (-176685.0998) + inverse * 2786.18102 + -12.0257785 +
            x[i] * 0.0391761929;
        const double t_12 = t_11 + square * (-3.61905443e-05) + terms_5 * 2.026853043e-08 +
            terms_6 * (-4.97670549e-12);
        const double t_13 = terms_0 * 461919.725 + inverse * (-1944.704863) + 5.91671418 +
            x[i] * (-0.000566428283);
        const double found_5 = t_13 + square * 1.39881454e-07 + terms_5 * (-1.787680361e-11) +
            terms_6 * 9.62093557e-16;
        const double t_14 = terms_0 * 14890.45326 + inverse * (-292.2285939) + 5.72452717 +
            x[i] * (-0.00817623503);
        const double t_15 = t_14 + square * 1.456903469e-05 + terms_5 * (-1.087746302e-08) +
            terms_6 * 3.027941827e-12;
        const double t_16 = y_CH4[i] * rki_where_f64(x[i] < 1000.0, t_12,
            found_4) + y_CO[i] * rki_where_f64(x[i] < 1000.0, t_15, found_5);
        const double t_17 = terms_0 * 1034972.096 + inverse * (-2412.698562) + 4.64611078 +
            x[i] * 0.002291998307;
        const double found_6 = t_17 + square * (-6.83683048e-07) + terms_5 * 9.42646893e-11 +
            terms_6 * (-4.82238053e-15);
        const double t_18 = terms_0 * (-39479.6083) + inverse * 575.573102 + 0.931782653 +
            x[i] * 0.00722271286;
        const double t_19 = t_18 + square * (-7.34255737e-06) + terms_5 * 4.95504349e-09 +
            terms_6 * (-1.336933246e-12);
        const double t_20 = terms_0 * 117696.2419 + inverse * (-1788.791477) + 8.29152319 +
            x[i] * (-9.22315678e-05);
        const double found_7 = t_20 + square * 4.86367688e-09 + terms_5 * (-1.891053312e-12) +
            terms_6 * 6.33003659e-16;
        const double t_21 = terms_0 * 49436.5054 + inverse * (-626.411601) + 5.30172524 +
            x[i] * 0.002503813816;
        const double t_22 = t_21 + square * (-2.127308728e-07) + terms_5 * (-7.68998878e-10) +
            terms_6 * 2.849677801e-13;
        const double t_23 = t_16 + y_H2O[i] * rki_where_f64(x[i] < 1000.0, t_19,
            found_6) + y_CO2[i] * rki_where_f64(x[i] < 1000.0, t_22, found_7);
        const double t_24 = terms_0 * 2452389.535 + inverse * (-8040.89424) + 12.71346201 +
            x[i] * (-0.000398018658);
        const double found_8 = t_24 + square * 3.55250275e-08 + terms_5 * 2.53092357e-12 +
            terms_6 * (-3.32270053e-16);
        const double t_25 = terms_0 * (-76812.2615) + inverse * 1270.951578 + -3.89322913 +
            x[i] * 0.02145988418;
        const double t_26 = t_25 + square * (-2.183766703e-05) + terms_5 * 1.317385706e-08 +
            terms_6 * (-3.33232206e-12);
        const double t_27 = terms_0 * 587712.406 + inverse * (-2239.249073) + 6.06694922 +
            x[i] * (-0.00061396855);
        const double found_9 = t_27 + square * 1.491806679e-07 + terms_5 * (-1.923105485e-11) +
            terms_6 * 1.061954386e-15;
        const double t_28 = terms_0 * 22103.71497 + inverse * (-381.846182) + 6.08273836 +
            x[i] * (-0.00853091441);
        const double t_29 = t_28 + square * 1.384646189e-05 + terms_5 * (-9.62579362e-09) +
            terms_6 * 2.519705809e-12;
        const double t_30 = t_23 + y_NH3[i] * rki_where_f64(x[i] < 1000.0, t_26,
            found_8) + y_N2[i] * rki_where_f64(x[i] < 1000.0, t_29, found_9);
        const double t_31 = terms_0 * 1236889.278 + inverse * (-4446.73241) + 9.73887485 +
            x[i] * (-0.000585518264);
        const double found_10 = t_31 + square * 1.07279144e-07 + terms_5 * (-1.013313244e-11) +
            terms_6 * 3.34824798e-16;
        const double t_32 = terms_0 * 90982.8693 + inverse * (-1238.657512) + 8.72130787 +
            x[i] * (-0.00652824294);
        const double t_33 = t_32 + square * 8.87270083e-06 + terms_5 * (-4.80888667e-09) +
            terms_6 * 9.3178985e-13;
        const double t_34 = terms_0 * 1713847.41 + inverse * (-5929.10666) + 12.36127943 +
            x[i] * 0.0001314186993;
        const double found_11 = t_34 + square * (-1.362764431e-07) + terms_5 * 2.712655786e-11 +
            terms_6 * (-1.302066204e-15);
        const double t_35 = terms_0 * 159811.2089 + inverse * (-2216.644118) + 12.65707813 +
            x[i] * (-0.00797965108);
        const double t_36 = t_35 + square * 8.05499275e-06 + terms_5 * (-2.433307673e-09) +
            terms_6 * (-7.52923318e-14);
        const double t_37 = t_30 + y_HCN[i] * rki_where_f64(x[i] < 1000.0, t_33,
            found_10) + y_C2H2[i] * rki_where_f64(x[i] < 1000.0, t_36, found_11);
        const double t_38 = terms_0 * 60.7877425 + inverse * (-0.1819354417) + 2.500211817 +
            x[i] * (-1.226512864e-07);
        const double found_12 = t_38 + square * 3.73287633e-11 + terms_5 * (-5.68774456e-15) +
            terms_6 * 3.410210197e-19;
        const double t_39 = terms_0 * 223901.8716 + inverse * (-1289.651623) + 5.43393603 +
            x[i] * (-0.00036560349);
        const double found_13 = t_39 + square * 9.88096645e-08 + terms_5 * (-1.416076856e-11) +
            terms_6 * 9.38018462e-16;
        const double t_40 = terms_0 * (-11439.16503) + inverse * 153.6467592 + 3.43146873 +
            x[i] * (-0.002668592368);
        const double t_41 = t_40 + square * 8.48139912e-06 + terms_5 * (-7.68511105e-09) +
            terms_6 * 2.386797655e-12;
        const double t_42 = t_37 + y_H[i] * rki_where_f64(x[i] < 1000.0, 2.5,
            found_12) + y_NO[i] * rki_where_f64(x[i] < 1000.0, t_41, found_13);
        const double t_43 = terms_0 * (-128913.6472) + inverse * 171.9528572 + 2.646044387 +
            x[i] * (-0.000335306895);
        const double found_14 = t_43 + square * 1.74209274e-07 + terms_5 * (-2.902817829e-11) +
            terms_6 * 1.642182385e-15;
        const double t_44 = terms_0 * 649.503147 + inverse * (-0.964901086) + 2.504675479 +
            x[i] * (-1.281448025e-05);
        const double t_45 = t_44 + square * 1.980133654e-08 + terms_5 * (-1.606144025e-11) +
            terms_6 * 5.314483411e-15;
        const double t_46 = terms_0 * 88765.0138 + inverse * (-107.12315) + 2.362188287 +
            x[i] * 0.0002916720081;
        const double found_15 = t_46 + square * (-1.7295151e-07) + terms_5 * 4.01265788e-11 +
            terms_6 * (-2.677227571e-15);
        const double t_47 = t_42 + amounts_10 * rki_where_f64(x[i] < 1000.0, t_45,
            found_14) + amounts_11 * rki_where_f64(x[i] < 1000.0, 2.5, found_15);
        const double t_48 = terms_0 * 261902.0262 + inverse * (-729.872203) + 3.31717727 +
            x[i] * (-0.000428133436);
        const double found_16 = t_48 + square * 1.036104594e-07 + terms_5 * (-9.43830433e-12) +
            terms_6 * 2.725038297e-16;
        const double t_49 = terms_0 * (-7953.6113) + inverse * 160.7177787 + 1.966226438 +
            x[i] * 0.00101367031;
        const double t_50 = t_49 + square * (-1.110415423e-06) + terms_5 * 6.5175075e-10 +
            terms_6 * (-1.584779251e-13);
        const double t_51 = terms_0 * 560812.801 + inverse * (-837.150474) + 2.975364532 +
            x[i] * 0.001252249124;
        const double found_17 = t_51 + square * (-3.74071619e-07) + terms_5 * 5.9366252e-11 +
            terms_6 * (-3.6069941e-15);
        const double t_52 = terms_0 * 40783.2321 + inverse * (-800.918604) + 8.21470201 +
            x[i] * (-0.01269714457);
        const double t_53 = t_52 + square * 1.753605076e-05 + terms_5 * (-1.20286027e-08) +
            terms_6 * 3.36809349e-12;
        const double t_54 = t_47 + amounts_12 * rki_where_f64(x[i] < 1000.0, t_50,
            found_16) + amounts_13 * rki_where_f64(x[i] < 1000.0, t_53, found_17);
        const double t_55 = terms_0 * 3408763.67 + inverse * (-13748.47903) + 23.65898074 +
            x[i] * (-0.002423804419);
        const double found_18 = t_55 + square * 4.43139566e-07 + terms_5 * (-4.35268339e-11) +
            terms_6 * 1.775410633e-15;
        const double t_56 = terms_0 * (-116360.5836) + inverse * 2554.85151 + -16.09746428 +
            x[i] * 0.0662577932;
        const double t_57 = t_56 + square * (-7.88508186e-05) + terms_5 * 5.12522482e-08 +
            terms_6 * (-1.370340031e-11);
        const double t_58 = t_54 + given_2 + parts_C2H2[i] * rki_where_f64(x[i] < 1000.0, t_57,
            found_18);
        const double t_59 = terms_0 * 2760802.663 + inverse * (-9336.53117) + 14.87729606 +
            x[i] * (-0.001439429774);
        const double found_19 = t_59 + square * 2.444477951e-07 + terms_5 * (-2.224555778e-11) +
            terms_6 * 8.39506576e-16;
        const double t_60 = terms_0 * (-28761.88806) + inverse * 509.326866 + 0.2002143949 +
            x[i] * 0.01363605829;
        const double t_61 = t_60 + square * (-1.433989346e-05) + terms_5 * 1.013556725e-08 +
            terms_6 * (-3.027331936e-12);
        const double t_62 = terms_0 * 2111053.74 + inverse * (-6880.62723) + 11.32305924 +
            x[i] * (-0.001829236741);
        const double found_20 = t_62 + square * 5.64389009e-07 + terms_5 * (-7.88645248e-11) +
            terms_6 * 4.07859345e-15;
        const double t_63 = terms_0 * (-31182.40659) + inverse * 475.424339 + 1.372395176 +
            x[i] * 0.00630642972;
        const double t_64 = t_63 + square * (-5.98789356e-06) + terms_5 * 4.49275234e-09 +
            terms_6 * (-1.414073548e-12);
        const double t_65 = t_58 + found_CH3 * rki_where_f64(x[i] < 1000.0, t_61,
            found_19) + found_NH2 * rki_where_f64(x[i] < 1000.0, t_64, found_20);
        const double t_66 = terms_0 * 1017393.379 + inverse * (-2509.957276) + 5.11654786 +
            x[i] * 0.000130529993;
        const double found_21 = t_66 + square * (-8.28432226e-08) + terms_5 * 2.006475941e-11 +
            terms_6 * (-1.556993656e-15);
        const double t_67 = terms_0 * (-1998.85899) + inverse * 93.0013616 + 3.050854229 +
            x[i] * 0.001529529288;
        const double t_68 = t_67 + square * (-3.157890998e-06) + terms_5 * 3.31544618e-09 +
            terms_6 * (-1.138762683e-12);
        const double t_69 = (t_65 + found_OH * rki_where_f64(x[i] < 1000.0, t_68,
            found_21)) * 8.31446261815324;
        const double value_2 = t_69 / mass;
        const double t_70 = terms_0_2 * 3730042.76 + terms_1 * (-13835.01485) +
            x[i] * 20.49107091 + terms_3 * (-0.001961974759);
        const double t_71 = t_70 + terms_4 * 4.72731304e-07 + terms_5_2 * (-3.72881469e-11) +
            terms_6_2 * 1.623737207e-15;
        const double found_22 = t_71 + 75320.6691;
        const double t_72 = terms_0_2 * (-176685.0998) + terms_1 * 2786.18102 +
            x[i] * (-12.0257785);
        const double t_73 = t_72 + terms_3 * 0.0391761929 + terms_4 * (-3.61905443e-05) +
            terms_5_2 * 2.026853043e-08;
        const double t_74 = rki_where_f64(x[i] < 1000.0, t_73 + terms_6_2 * (-4.97670549e-12) +
            -23313.1436, found_22);
        const double t_75 = terms_0_2 * 461919.725 + terms_1 * (-1944.704863) + x[i] * 5.91671418 +
            terms_3 * (-0.000566428283);
        const double t_76 = t_75 + terms_4 * 1.39881454e-07 + terms_5_2 * (-1.787680361e-11) +
            terms_6_2 * 9.62093557e-16;
        const double found_23 = t_76 + -2466.261084;
        const double t_77 = terms_0_2 * 14890.45326 + terms_1 * (-292.2285939) +
            x[i] * 5.72452717 + terms_3 * (-0.00817623503);
        const double t_78 = t_77 + terms_4 * 1.456903469e-05 + terms_5_2 * (-1.087746302e-08) +
            terms_6_2 * 3.027941827e-12;
        const double t_79 = y_CH4[i] * t_74 + y_CO[i] * rki_where_f64(x[i] < 1000.0,
            t_78 + -13031.31878, found_23);
        const double t_80 = terms_0_2 * 1034972.096 + terms_1 * (-2412.698562) +
            x[i] * 4.64611078 + terms_3 * 0.002291998307;
        const double t_81 = t_80 + terms_4 * (-6.83683048e-07) + terms_5_2 * 9.42646893e-11 +
            terms_6_2 * (-4.82238053e-15);
        const double found_24 = t_81 + -13842.86509;
        const double t_82 = terms_0_2 * (-39479.6083) + terms_1 * 575.573102 + x[i] * 0.931782653 +
            terms_3 * 0.00722271286;
        const double t_83 = t_82 + terms_4 * (-7.34255737e-06) + terms_5_2 * 4.95504349e-09 +
            terms_6_2 * (-1.336933246e-12);
        const double t_84 = t_79 + y_H2O[i] * rki_where_f64(x[i] < 1000.0, t_83 + -33039.7431,
            found_24);
        const double t_85 = terms_0_2 * 117696.2419 + terms_1 * (-1788.791477) +
            x[i] * 8.29152319 + terms_3 * (-9.22315678e-05);
        const double t_86 = t_85 + terms_4 * 4.86367688e-09 + terms_5_2 * (-1.891053312e-12) +
            terms_6_2 * 6.33003659e-16;
        const double found_25 = t_86 + -39083.5059;
        const double t_87 = terms_0_2 * 49436.5054 + terms_1 * (-626.411601) + x[i] * 5.30172524 +
            terms_3 * 0.002503813816;
        const double t_88 = t_87 + terms_4 * (-2.127308728e-07) + terms_5_2 * (-7.68998878e-10) +
            terms_6_2 * 2.849677801e-13;
        const double t_89 = t_84 + y_CO2[i] * rki_where_f64(x[i] < 1000.0, t_88 + -45281.9846,
            found_25);
        const double t_90 = terms_0_2 * 2452389.535 + terms_1 * (-8040.89424) +
            x[i] * 12.71346201 + terms_3 * (-0.000398018658);
        const double t_91 = t_90 + terms_4 * 3.55250275e-08 + terms_5_2 * 2.53092357e-12 +
            terms_6_2 * (-3.32270053e-16);
        const double found_26 = t_91 + 43861.9196;
        const double t_92 = terms_0_2 * (-76812.2615) + terms_1 * 1270.951578 +
            x[i] * (-3.89322913);
        const double t_93 = t_92 + terms_3 * 0.02145988418 + terms_4 * (-2.183766703e-05) +
            terms_5_2 * 1.317385706e-08;
        const double t_94 = rki_where_f64(x[i] < 1000.0, t_93 + terms_6_2 * (-3.33232206e-12) +
            -12648.86413, found_26);
        const double t_95 = terms_0_2 * 587712.406 + terms_1 * (-2239.249073) + x[i] * 6.06694922 +
            terms_3 * (-0.00061396855);
        const double t_96 = t_95 + terms_4 * 1.491806679e-07 + terms_5_2 * (-1.923105485e-11) +
            terms_6_2 * 1.061954386e-15;
        const double found_27 = t_96 + 12832.10415;
        const double t_97 = terms_0_2 * 22103.71497 + terms_1 * (-381.846182) + x[i] * 6.08273836 +
            terms_3 * (-0.00853091441);
        const double t_98 = t_97 + terms_4 * 1.384646189e-05 + terms_5_2 * (-9.62579362e-09) +
            terms_6_2 * 2.519705809e-12;
        const double t_99 = t_89 + y_NH3[i] * t_94 + y_N2[i] * rki_where_f64(x[i] < 1000.0,
            t_98 + 710.846086, found_27);
        const double t_100 = terms_0_2 * 1236889.278 + terms_1 * (-4446.73241) +
            x[i] * 9.73887485 + terms_3 * (-0.000585518264);
        const double t_101 = t_100 + terms_4 * 1.07279144e-07 + terms_5_2 * (-1.013313244e-11) +
            terms_6_2 * 3.34824798e-16;
        const double found_28 = t_101 + 42215.1377;
        const double t_102 = terms_0_2 * 90982.8693 + terms_1 * (-1238.657512) +
            x[i] * 8.72130787 + terms_3 * (-0.00652824294);
        const double t_103 = t_102 + terms_4 * 8.87270083e-06 + terms_5_2 * (-4.80888667e-09) +
            terms_6_2 * 9.3178985e-13;
        const double t_104 = t_99 + y_HCN[i] * rki_where_f64(x[i] < 1000.0, t_103 + 20989.1545,
            found_28);
        const double t_105 = terms_0_2 * 1713847.41 + terms_1 * (-5929.10666) +
            x[i] * 12.36127943 + terms_3 * 0.0001314186993;
        const double t_106 = t_105 + terms_4 * (-1.362764431e-07) + terms_5_2 * 2.712655786e-11 +
            terms_6_2 * (-1.302066204e-15);
        const double found_29 = t_106 + 62665.7897;
        const double t_107 = terms_0_2 * 159811.2089 + terms_1 * (-2216.644118) +
            x[i] * 12.65707813 + terms_3 * (-0.00797965108);
        const double t_108 = t_107 + terms_4 * 8.05499275e-06 + terms_5_2 * (-2.433307673e-09) +
            terms_6_2 * (-7.52923318e-14);
        const double t_109 = t_104 + y_C2H2[i] * rki_where_f64(x[i] < 1000.0, t_108 + 37126.1906,
            found_29);
        const double t_110 = terms_0_2 * 60.7877425 + terms_1 * (-0.1819354417) +
            x[i] * 2.500211817 + terms_3 * (-1.226512864e-07);
        const double t_111 = t_110 + terms_4 * 3.73287633e-11 + terms_5_2 * (-5.68774456e-15) +
            terms_6_2 * 3.410210197e-19;
        const double found_30 = t_111 + 25474.86398;
        const double t_112 = y_H[i] * rki_where_f64(x[i] < 1000.0, x[i] * 2.5 + 25473.70801,
            found_30);
        const double t_113 = terms_0_2 * 223901.8716 + terms_1 * (-1289.651623) +
            x[i] * 5.43393603 + terms_3 * (-0.00036560349);
        const double t_114 = t_113 + terms_4 * 9.88096645e-08 + terms_5_2 * (-1.416076856e-11) +
            terms_6_2 * 9.38018462e-16;
        const double found_31 = t_114 + 17503.17656;
        const double t_115 = terms_0_2 * (-11439.16503) + terms_1 * 153.6467592 +
            x[i] * 3.43146873 + terms_3 * (-0.002668592368);
        const double t_116 = t_115 + terms_4 * 8.48139912e-06 + terms_5_2 * (-7.68511105e-09) +
            terms_6_2 * 2.386797655e-12;
        const double t_117 = t_109 + t_112 + y_NO[i] * rki_where_f64(x[i] < 1000.0,
            t_116 + 9098.21441, found_31);
        const double t_118 = terms_0_2 * (-128913.6472) + terms_1 * 171.9528572 +
            x[i] * 2.646044387 + terms_3 * (-0.000335306895);
        const double t_119 = t_118 + terms_4 * 1.74209274e-07 + terms_5_2 * (-2.902817829e-11) +
            terms_6_2 * 1.642182385e-15;
        const double found_32 = t_119 + 84105.9785;
        const double t_120 = terms_0_2 * 649.503147 + terms_1 * (-0.964901086) +
            x[i] * 2.504675479 + terms_3 * (-1.281448025e-05);
        const double t_121 = t_120 + terms_4 * 1.980133654e-08 + terms_5_2 * (-1.606144025e-11) +
            terms_6_2 * 5.314483411e-15;
        const double t_122 = t_117 + amounts_10 * rki_where_f64(x[i] < 1000.0, t_121 + 85457.6311,
            found_32);
        const double t_123 = terms_0_2 * 88765.0138 + terms_1 * (-107.12315) + x[i] * 2.362188287 +
            terms_3 * 0.0002916720081;
        const double t_124 = t_123 + terms_4 * (-1.7295151e-07) + terms_5_2 * 4.01265788e-11 +
            terms_6_2 * (-2.677227571e-15);
        const double found_33 = t_124 + 56973.5133;
        const double t_125 = amounts_11 * rki_where_f64(x[i] < 1000.0, x[i] * 2.5 + 56104.6378,
            found_33);
        const double t_126 = terms_0_2 * 261902.0262 + terms_1 * (-729.872203) +
            x[i] * 3.31717727 + terms_3 * (-0.000428133436);
        const double t_127 = t_126 + terms_4 * 1.036104594e-07 + terms_5_2 * (-9.43830433e-12) +
            terms_6_2 * 2.725038297e-16;
        const double found_34 = t_127 + 33924.2806;
        const double t_128 = terms_0_2 * (-7953.6113) + terms_1 * 160.7177787 +
            x[i] * 1.966226438 + terms_3 * 0.00101367031;
        const double t_129 = t_128 + terms_4 * (-1.110415423e-06) + terms_5_2 * 6.5175075e-10 +
            terms_6_2 * (-1.584779251e-13);
        const double t_130 = amounts_12 * rki_where_f64(x[i] < 1000.0, t_129 + 28403.62437,
            found_34);
        const double t_131 = terms_0_2 * 560812.801 + terms_1 * (-837.150474) +
            x[i] * 2.975364532 + terms_3 * 0.001252249124;
        const double t_132 = t_131 + terms_4 * (-3.74071619e-07) + terms_5_2 * 5.9366252e-11 +
            terms_6_2 * (-3.6069941e-15);
        const double found_35 = t_132 + 5339.82441;
        const double t_133 = terms_0_2 * 40783.2321 + terms_1 * (-800.918604) + x[i] * 8.21470201 +
            terms_3 * (-0.01269714457);
        const double t_134 = t_133 + terms_4 * 1.753605076e-05 + terms_5_2 * (-1.20286027e-08) +
            terms_6_2 * 3.36809349e-12;
        const double t_135 = amounts_13 * rki_where_f64(x[i] < 1000.0, t_134 + 2682.484665,
            found_35);
        const double t_136 = t_122 + t_125 + t_130 + t_135 + constants_data[4] * (x[i] * 2.5 +
            -745.375);
        const double t_137 = terms_0_2 * 3408763.67 + terms_1 * (-13748.47903) +
            x[i] * 23.65898074 + terms_3 * (-0.002423804419);
        const double t_138 = t_137 + terms_4 * 4.43139566e-07 + terms_5_2 * (-4.35268339e-11) +
            terms_6_2 * 1.775410633e-15;
        const double found_36 = t_138 + 88204.2938;
        const double t_139 = terms_0_2 * (-116360.5836) + terms_1 * 2554.85151 +
            x[i] * (-16.09746428);
        const double t_140 = t_139 + terms_3 * 0.0662577932 + terms_4 * (-7.88508186e-05) +
            terms_5_2 * 5.12522482e-08;
        const double t_141 = rki_where_f64(x[i] < 1000.0, t_140 + terms_6_2 * (-1.370340031e-11) +
            -6176.19107, found_36);
        const double t_142 = terms_0_2 * 2760802.663 + terms_1 * (-9336.53117) +
            x[i] * 14.87729606 + terms_3 * (-0.001439429774);
        const double t_143 = t_142 + terms_4 * 2.444477951e-07 + terms_5_2 * (-2.224555778e-11) +
            terms_6_2 * 8.39506576e-16;
        const double found_37 = t_143 + 74818.0948;
        const double t_144 = terms_0_2 * (-28761.88806) + terms_1 * 509.326866 +
            x[i] * 0.2002143949 + terms_3 * 0.01363605829;
        const double t_145 = t_144 + terms_4 * (-1.433989346e-05) + terms_5_2 * 1.013556725e-08 +
            terms_6_2 * (-3.027331936e-12);
        const double t_146 = t_136 + parts_C2H2[i] * t_141 + found_CH3 * rki_where_f64(x[i] <
            1000.0, t_145 + 14082.71825, found_37);
        const double t_147 = terms_0_2 * 2111053.74 + terms_1 * (-6880.62723) +
            x[i] * 11.32305924 + terms_3 * (-0.001829236741);
        const double t_148 = t_147 + terms_4 * 5.64389009e-07 + terms_5_2 * (-7.88645248e-11) +
            terms_6_2 * 4.07859345e-15;
        const double found_38 = t_148 + 65037.7856;
        const double t_149 = terms_0_2 * (-31182.40659) + terms_1 * 475.424339 +
            x[i] * 1.372395176 + terms_3 * 0.00630642972;
        const double t_150 = t_149 + terms_4 * (-5.98789356e-06) + terms_5_2 * 4.49275234e-09 +
            terms_6_2 * (-1.414073548e-12);
        const double t_151 = t_146 + found_NH2 * rki_where_f64(x[i] < 1000.0, t_150 + 19289.39662,
            found_38);
        const double t_152 = terms_0_2 * 1017393.379 + terms_1 * (-2509.957276) +
            x[i] * 5.11654786 + terms_3 * 0.000130529993;
        const double t_153 = t_152 + terms_4 * (-8.28432226e-08) + terms_5_2 * 2.006475941e-11 +
            terms_6_2 * (-1.556993656e-15);
        const double found_39 = t_153 + 20196.40206;
        const double t_154 = terms_0_2 * (-1998.85899) + terms_1 * 93.0013616 +
            x[i] * 3.050854229 + terms_3 * 0.001529529288;
        const double t_155 = t_154 + terms_4 * (-3.157890998e-06) + terms_5_2 * 3.31544618e-09 +
            terms_6_2 * (-1.138762683e-12);
        const double t_156 = t_151 + found_OH * rki_where_f64(x[i] < 1000.0, t_155 + 2991.214235,
            found_39);
        const double value_3 = t_156 * 8.31446261815324 / mass;
        out_a[i] = value;
        out_b[i] = value_2;
        out_c[i] = value_3;
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_table_any_f32)(RKI_PARAMETERS(float, float, float)) {
    const double *const gas_data = RKI_SECTION(double, 0);
    const double *const abundances_data = RKI_SECTION(double, 5);
    const float *const nodes_data = RKI_SECTION(float, 6);
    RKI_ALIGNED float y_CO[RKI_LANES], y_CO2[RKI_LANES], y_N2[RKI_LANES], y_CH4[RKI_LANES],
        y_NH3[RKI_LANES], y_H2O[RKI_LANES], totals_0[RKI_LANES], totals_1[RKI_LANES],
        totals_2[RKI_LANES], if_cool_0[RKI_LANES], if_cool_1[RKI_LANES], if_cool_2[RKI_LANES],
        wanted[3][RKI_LANES], misfit[RKI_LANES], given_CH4[RKI_LANES], given_CO[RKI_LANES],
        given_H2O[RKI_LANES], given_CO2[RKI_LANES], given_NH3[RKI_LANES], given_N2[RKI_LANES],
        size[RKI_LANES], totals_0_2[RKI_LANES], totals_1_2[RKI_LANES], totals_2_2[RKI_LANES],
        lowest[RKI_LANES], y[6][RKI_LANES], air[2][RKI_LANES], kept[15][RKI_LANES],
        weights[3][RKI_LANES], nodes[16][RKI_LANES], root_2[RKI_LANES], root_3[RKI_LANES],
        root_4[RKI_LANES], root_5[RKI_LANES], root_6[RKI_LANES], root_7[RKI_LANES],
        root_8[RKI_LANES], root_9[RKI_LANES], root_10[RKI_LANES], root_11[RKI_LANES],
        root_12[RKI_LANES], root_13[RKI_LANES], root_15[RKI_LANES], root_16[RKI_LANES],
        root_17[RKI_LANES], root_18[RKI_LANES], root_19[RKI_LANES], root_20[RKI_LANES],
        root_21[RKI_LANES], root_22[RKI_LANES], root_23[RKI_LANES], root_24[RKI_LANES],
        root_25[RKI_LANES], root_26[RKI_LANES], root_27[RKI_LANES], root_28[RKI_LANES],
        root_29[RKI_LANES], root_30[RKI_LANES], root_31[RKI_LANES], root_32[RKI_LANES],
        root_33[RKI_LANES], root_34[RKI_LANES], root_35[RKI_LANES], root_36[RKI_LANES],
        root_37[RKI_LANES], root_38[RKI_LANES], root_39[RKI_LANES], root_40[RKI_LANES],
        root_41[RKI_LANES], root_42[RKI_LANES], root_43[RKI_LANES], root_44[RKI_LANES],
        root_45[RKI_LANES], root_46[RKI_LANES], root_47[RKI_LANES], root_48[RKI_LANES],
        root_49[RKI_LANES], root_50[RKI_LANES], x_2[RKI_LANES], P_2[RKI_LANES], root_51[RKI_LANES],
        root_52[RKI_LANES], root_53[RKI_LANES], root_54[RKI_LANES], root_55[RKI_LANES],
        root_56[RKI_LANES], y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES], y_H2O_2[RKI_LANES],
        y_CO2_2[RKI_LANES], y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES], logs_CO[RKI_LANES],
        logs_H2O[RKI_LANES], logs_N2[RKI_LANES], root_57[RKI_LANES], constants_OH[RKI_LANES],
        constants_O[RKI_LANES], constants_C[RKI_LANES], constants_N[RKI_LANES],
        constants_HCN[RKI_LANES], constants_C2H2[RKI_LANES], others[6][RKI_LANES],
        others_OH[RKI_LANES], others_O[RKI_LANES], others_C[RKI_LANES], others_N[RKI_LANES],
        others_HCN[RKI_LANES], others_C2H2[RKI_LANES], gas_H2[RKI_LANES], gas_H[RKI_LANES],
        gas_CH4[RKI_LANES], gas_CO[RKI_LANES], gas_H2O[RKI_LANES], gas_CO2[RKI_LANES],
        gas_NH3[RKI_LANES], gas_N2[RKI_LANES], gas_He[RKI_LANES];
    RKI_ALIGNED int is_off[RKI_LANES], is_needed[RKI_LANES], offsets[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int is_restoring = dt >= 1e+30f;
    if (operation == 7/*REPAIR*/) {
        const int by_mass = gas_data[1] > 0.0;
        const double t = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
            15.999 * abundances_data[2];
        const double each = 1000.0 / (1.008 + (t + 4.002602 * abundances_data[3]));
        const double masses_CH4 = each * 0.016042999999999998;
        const double masses_CO = each * 0.028009999999999997;
        const double masses_H2O = each * 0.018015;
        const double masses_CO2 = each * 0.044009;
        const double masses_NH3 = each * 0.017030999999999998;
        const double masses_N2 = each * 0.028014;
        const float units_CH4 = (float)rki_where_f64(by_mass, masses_CH4, 1.0);
        const float units_CO = (float)rki_where_f64(by_mass, masses_CO, 1.0);
        const float units_H2O = (float)rki_where_f64(by_mass, masses_H2O, 1.0);
        const float units_CO2 = (float)rki_where_f64(by_mass, masses_CO2, 1.0);
        const float units_NH3 = (float)rki_where_f64(by_mass, masses_NH3, 1.0);
        const float units_N2 = (float)rki_where_f64(by_mass, masses_N2, 1.0);
        const int by_mass_2 = gas_data[1] > 0.0;
        const int is_whole = table->rki_slot[0] >= 0;
        const int is_whole_2 = is_whole & (table->rki_slot[1] >= 0);
        const int is_whole_3 = is_whole_2 & (table->rki_slot[2] >= 0);
        const int is_whole_4 = is_whole_3 & (table->rki_slot[3] >= 0);
        const int is_whole_5 = is_whole_4 & (table->rki_slot[4] >= 0);
        const int is_whole_6 = is_whole_5 & (table->rki_slot[5] >= 0);
        int any_is_off;
        RKI_NAME(mend_stage)(x, units_CH4, units_CO, y_CO, units_H2O, units_CO2, y_CO2, units_NH3,
            units_N2, y_N2, table->rki_slot[0] >= 0, y_CH4, table->rki_slot[4] >= 0, y_NH3,
            table->rki_slot[2] >= 0, y_H2O, (float)(0.5 + abundances_data[3]), by_mass_2, totals_0,
            totals_1, totals_2, (float)abundances_data[0], is_whole_6, if_cool_0,
            (float)abundances_data[1], if_cool_1, (float)abundances_data[2], if_cool_2, wanted[0],
            wanted[1], wanted[2], misfit, is_off, &any_is_off, cells);
        if (any_is_off) {
            const float ratios_0 = (float)abundances_data[0];
            const float ratios_1 = (float)abundances_data[1];
            const float ratios_2 = (float)abundances_data[2];
            const float helium = (float)abundances_data[3];
            RKI_NAME(implied_by_stage)(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, helium,
                gas_data[1] > 0.0, ratios_0, ratios_1, ratios_2, totals_0, totals_1, totals_2,
                misfit, is_off, if_cool_0, wanted[0], if_cool_1, wanted[1], if_cool_2, wanted[2],
                cells);
        }
        int any_is_needed;
        RKI_NAME(repair_stage)(wanted[0], wanted[1], wanted[2], x, given_CH4, given_CO, given_H2O,
            given_CO2, given_NH3, given_N2, y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, size, T, P,
            job, is_restoring, totals_0_2, totals_1_2, totals_2_2, lowest, y, out, is_needed,
            &any_is_needed, cells);
        if (any_is_needed) {
            RKI_ROLLED for (int turn = 0; turn < 8; turn++) {
                RKI_NAME(conserve_stage)(y, totals_0_2, totals_1_2, totals_2_2, cells);
            }
            RKI_NAME(repaired_stage)(y, totals_0_2, totals_1_2, totals_2_2, size, is_needed, job,
                units_CH4, units_CO, units_H2O, units_CO2, units_NH3, units_N2, lowest, given_CH4,
                out, given_CO, given_H2O, given_CO2, given_NH3, given_N2, cells);
        }
    }
    if (operation < 7/*REPAIR*/) {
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
            RKI_NAME(in_air_stage_11)(x, is_step, blank, kept, cells);
        }
        const int pressures = table->rki_sections[6].shape[0];
        const int temperatures = table->rki_sections[6].shape[1];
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
            const float unit = rki_where_f32(is_restoring, 0.0f, 1.0f / root);
            RKI_NAME(fields_stage)(nodes, unit, root_2, root_3, root_4, root_5, root_6, root_7,
                root_8, root_9, root_10, root_11, root_12, root_13, cells);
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
            const float unit_2 = rki_where_f32(is_restoring, 0.0f, 1.0f / root_14);
            RKI_NAME(fields_stage)(nodes, unit_2, root_15, root_16, root_17, root_18, root_19,
                root_20, root_21, root_22, root_23, root_24, root_25, root_26, cells);
            RKI_NAME(step_stage_8)(root_22, x, root_16, out, root_23, root_17, root_21, root_15,
                root_25, root_19, root_26, root_20, root_24, root_18, table->rki_slot[1] >= 0,
                table->rki_slot[2] >= 0, cells);
        }
        if (operation == 2/*TENDENCIES*/) {
            RKI_NAME(fields_stage_3)(nodes, root_27, root_28, root_29, root_30, root_31, root_32,
                root_33, root_34, root_35, root_36, root_37, root_38, cells);
            RKI_NAME(tendencies_stage)(root_27, x, root_33, root_28, root_34, root_29, root_35,
                root_30, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_36, root_31,
                root_37, root_32, root_38, out, cells);
        }
        if (operation == 3/*EQUILIBRIUM*/) {
            RKI_NAME(fields_stage_4)(nodes, root_39, root_40, root_41, root_42, root_43, root_44,
                cells);
            RKI_NAME(target_stage)(root_39, out, root_40, root_41, root_42, root_43, root_44,
                cells);
        }
        if (operation == 4/*TIMESCALES*/) {
            RKI_NAME(fields_stage_5)(nodes, root_45, root_46, root_47, root_48, root_49, root_50,
                cells);
            RKI_NAME(in_air_stage_12)(root_45, out, root_46, root_47, root_48, root_49, root_50,
                cells);
        }
        if (operation >= 5/*COMPOSITION*/) {
            const int by_mass_3 = gas_data[1] > 0.0;
            const int by_mass_4 = gas_data[1] > 0.0;
            const double t_2 = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
                15.999 * abundances_data[2];
            const double each_2 = 1000.0 / (1.008 + (t_2 + 4.002602 * abundances_data[3]));
            const double masses_CH4_2 = each_2 * 0.016042999999999998;
            const double masses_CO_2 = each_2 * 0.028009999999999997;
            const double masses_H2O_2 = each_2 * 0.018015;
            const double masses_CO2_2 = each_2 * 0.044009;
            const double masses_NH3_2 = each_2 * 0.017030999999999998;
            const double masses_N2_2 = each_2 * 0.028014;
            const float units_CH4_2 = (float)rki_where_f64(by_mass_4, masses_CH4_2, 1.0);
            const float units_CO_2 = (float)rki_where_f64(by_mass_4, masses_CO_2, 1.0);
            const float units_H2O_2 = (float)rki_where_f64(by_mass_4, masses_H2O_2, 1.0);
            const float units_CO2_2 = (float)rki_where_f64(by_mass_4, masses_CO2_2, 1.0);
            const float units_NH3_2 = (float)rki_where_f64(by_mass_4, masses_NH3_2, 1.0);
            const float units_N2_2 = (float)rki_where_f64(by_mass_4, masses_N2_2, 1.0);
            RKI_NAME(in_air_stage_13)(T, P, x_2, P_2, nodes, root_51, root_52, root_53, root_54,
                root_55, root_56, cells);
            RKI_NAME(describe_stage)(root_51, units_CH4_2, y_CH4_2, root_52, units_CO_2, y_CO_2,
                root_53, units_H2O_2, y_H2O_2, root_54, units_CO2_2, y_CO2_2, root_55, units_NH3_2,
                y_NH3_2, root_56, units_N2_2, y_N2_2, nodes[1/*CO*/], rki_log2_f32(units_CO_2),
                logs_CO, nodes[2/*H2O*/], rki_log2_f32(units_H2O_2), logs_H2O, nodes[5/*N2*/],
                rki_log2_f32(units_N2_2), logs_N2, x_2, P_2, root_57, constants_OH, constants_O,
                constants_C, constants_N, constants_HCN, constants_C2H2, others, cells);
            RKI_ROLLED for (int turn_2 = 0; turn_2 < 4; turn_2++) {
                const float by_mass_5 = (float)gas_data[1];
                const float helium_2 = (float)abundances_data[3];
                RKI_NAME(describe_stage_2)(others, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2,
                    y_N2_2, 1.0f - by_mass_5, by_mass_5, helium_2, 1.0f - by_mass_5, root_57,
                    by_mass_3, logs_CO, logs_H2O, logs_N2, constants_OH, constants_O, constants_C,
                    constants_N, constants_HCN, constants_C2H2, cells);
            }
            const float by_mass_6 = (float)gas_data[1];
            const float helium_3 = (float)abundances_data[3];
            RKI_NAME(describe_stage_3)(others, others_OH, others_O, others_C, others_N, others_HCN,
                others_C2H2, x, units_CH4_2, table->rki_slot[0] >= 0, y_CH4_2, units_CO_2,
                table->rki_slot[1] >= 0, y_CO_2, units_H2O_2, table->rki_slot[2] >= 0, y_H2O_2,
                units_CO2_2, table->rki_slot[3] >= 0, y_CO2_2, units_NH3_2,
                table->rki_slot[4] >= 0, y_NH3_2, units_N2_2, table->rki_slot[5] >= 0, y_N2_2,
                1.0f - by_mass_6, by_mass_6, helium_3, 1.0f - by_mass_6, root_57, gas_H2, gas_H,
                by_mass_3, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                (float)abundances_data[3], gas_He, cells);
            if (operation == 5/*COMPOSITION*/) {
                RKI_NAME(describe_stage_4)(gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out, cells);
            }
            if (operation == 6/*PROPERTIES*/) {
                RKI_NAME(value_stage)(x_2, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out[0], out[1], out[2], cells);
            }
        }
        if (any_is_rare) {
            RKI_NAME(in_air_stage_14)(T, P, has_work, out, kept, cells);
        }
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_direct_any_f32)(RKI_PARAMETERS(float, float, float)) {
    const double *const gas_data = RKI_SECTION(double, 0);
    const double *const balance_data = RKI_SECTION(double, 1);
    const double *const thermo_data = RKI_SECTION(double, 2);
    const double *const rates_data = RKI_SECTION(double, 3);
    const double *const guess_data = RKI_SECTION(double, 4);
    const double *const abundances_data = RKI_SECTION(double, 5);
    RKI_ALIGNED float y_CO[RKI_LANES], y_CO2[RKI_LANES], y_N2[RKI_LANES], y_CH4[RKI_LANES],
        y_NH3[RKI_LANES], y_H2O[RKI_LANES], totals_0[RKI_LANES], totals_1[RKI_LANES],
        totals_2[RKI_LANES], if_cool_0[RKI_LANES], if_cool_1[RKI_LANES], if_cool_2[RKI_LANES],
        wanted[3][RKI_LANES], misfit[RKI_LANES], given_CH4[RKI_LANES], given_CO[RKI_LANES],
        given_H2O[RKI_LANES], given_CO2[RKI_LANES], given_NH3[RKI_LANES], given_N2[RKI_LANES],
        size[RKI_LANES], totals_0_2[RKI_LANES], totals_1_2[RKI_LANES], totals_2_2[RKI_LANES],
        lowest[RKI_LANES], y[6][RKI_LANES], kept[15][RKI_LANES], x_3[RKI_LANES], P_2[RKI_LANES],
        y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES], y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES],
        y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES], logs_CO[RKI_LANES], logs_H2O[RKI_LANES],
        logs_N2[RKI_LANES], root_57[RKI_LANES], constants_OH[RKI_LANES], constants_O[RKI_LANES],
        constants_C[RKI_LANES], constants_N[RKI_LANES], constants_HCN[RKI_LANES],
        constants_C2H2[RKI_LANES], others[6][RKI_LANES], others_OH[RKI_LANES], others_O[RKI_LANES],
        others_C[RKI_LANES], others_N[RKI_LANES], others_HCN[RKI_LANES], others_C2H2[RKI_LANES],
        gas_H2[RKI_LANES], gas_H[RKI_LANES], gas_CH4[RKI_LANES], gas_CO[RKI_LANES],
        gas_H2O[RKI_LANES], gas_CO2[RKI_LANES], gas_NH3[RKI_LANES], gas_N2[RKI_LANES],
        gas_He[RKI_LANES];
    RKI_ALIGNED int is_off[RKI_LANES], is_needed[RKI_LANES], is_rare[RKI_LANES],
        offsets[2][RKI_LANES], is_solved[RKI_LANES];
    RKI_ALIGNED double air[2][RKI_LANES], x_2[RKI_LANES], log_T[RKI_LANES], log_P[RKI_LANES],
        inverse[RKI_LANES], n[40][RKI_LANES], weights[3][RKI_LANES], guess[4][RKI_LANES],
        potentials[4][RKI_LANES], sums[30][RKI_LANES], size_2[RKI_LANES], potentials_0[RKI_LANES],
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
        root_47[RKI_LANES], root_48[RKI_LANES], root_49[RKI_LANES], root_50[RKI_LANES],
        root_51[RKI_LANES], root_52[RKI_LANES], root_53[RKI_LANES], root_54[RKI_LANES],
        root_55[RKI_LANES], root_56[RKI_LANES];
    RKI_ANY_UNUSED;
    const int is_restoring = dt >= 1e+30f;
    if (operation == 7/*REPAIR*/) {
        const int by_mass = gas_data[1] > 0.0;
        const double t = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
            15.999 * abundances_data[2];
        const double each = 1000.0 / (1.008 + (t + 4.002602 * abundances_data[3]));
        const double masses_CH4 = each * 0.016042999999999998;
        const double masses_CO = each * 0.028009999999999997;
        const double masses_H2O = each * 0.018015;
        const double masses_CO2 = each * 0.044009;
        const double masses_NH3 = each * 0.017030999999999998;
        const double masses_N2 = each * 0.028014;
        const float units_CH4 = (float)rki_where_f64(by_mass, masses_CH4, 1.0);
        const float units_CO = (float)rki_where_f64(by_mass, masses_CO, 1.0);
        const float units_H2O = (float)rki_where_f64(by_mass, masses_H2O, 1.0);
        const float units_CO2 = (float)rki_where_f64(by_mass, masses_CO2, 1.0);
        const float units_NH3 = (float)rki_where_f64(by_mass, masses_NH3, 1.0);
        const float units_N2 = (float)rki_where_f64(by_mass, masses_N2, 1.0);
        const int by_mass_2 = gas_data[1] > 0.0;
        const int is_whole = table->rki_slot[0] >= 0;
        const int is_whole_2 = is_whole & (table->rki_slot[1] >= 0);
        const int is_whole_3 = is_whole_2 & (table->rki_slot[2] >= 0);
        const int is_whole_4 = is_whole_3 & (table->rki_slot[3] >= 0);
        const int is_whole_5 = is_whole_4 & (table->rki_slot[4] >= 0);
        const int is_whole_6 = is_whole_5 & (table->rki_slot[5] >= 0);
        int any_is_off;
        RKI_NAME(mend_stage)(x, units_CH4, units_CO, y_CO, units_H2O, units_CO2, y_CO2, units_NH3,
            units_N2, y_N2, table->rki_slot[0] >= 0, y_CH4, table->rki_slot[4] >= 0, y_NH3,
            table->rki_slot[2] >= 0, y_H2O, (float)(0.5 + abundances_data[3]), by_mass_2, totals_0,
            totals_1, totals_2, (float)abundances_data[0], is_whole_6, if_cool_0,
            (float)abundances_data[1], if_cool_1, (float)abundances_data[2], if_cool_2, wanted[0],
            wanted[1], wanted[2], misfit, is_off, &any_is_off, cells);
        if (any_is_off) {
            const float ratios_0 = (float)abundances_data[0];
            const float ratios_1 = (float)abundances_data[1];
            const float ratios_2 = (float)abundances_data[2];
            const float helium = (float)abundances_data[3];
            RKI_NAME(implied_by_stage)(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, helium,
                gas_data[1] > 0.0, ratios_0, ratios_1, ratios_2, totals_0, totals_1, totals_2,
                misfit, is_off, if_cool_0, wanted[0], if_cool_1, wanted[1], if_cool_2, wanted[2],
                cells);
        }
        int any_is_needed;
        RKI_NAME(repair_stage)(wanted[0], wanted[1], wanted[2], x, given_CH4, given_CO, given_H2O,
            given_CO2, given_NH3, given_N2, y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, size, T, P,
            job, is_restoring, totals_0_2, totals_1_2, totals_2_2, lowest, y, out, is_needed,
            &any_is_needed, cells);
        if (any_is_needed) {
            RKI_ROLLED for (int turn = 0; turn < 8; turn++) {
                RKI_NAME(conserve_stage)(y, totals_0_2, totals_1_2, totals_2_2, cells);
            }
            RKI_NAME(repaired_stage)(y, totals_0_2, totals_1_2, totals_2_2, size, is_needed, job,
                units_CH4, units_CO, units_H2O, units_CO2, units_NH3, units_N2, lowest, given_CH4,
                out, given_CO, given_H2O, given_CO2, given_NH3, given_N2, cells);
        }
    }
    if (operation < 7/*REPAIR*/) {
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
            RKI_NAME(roots_stage_2)(row_1, row_2, row_3, row_4, row_5, row_6, row_7, row_8, row_9,
                x_2, log_T, inverse, row_10, row_11, row_12, row_13, row_14, row_15, row_16,
                row_17, row_18, row_0, log_P, gas_data, n[s], cells);
        }
        const int nodes = table->rki_sections[4].shape[0];
        const int nodes_2 = table->rki_sections[4].shape[1];
        const int strides_1 = 4 * nodes_2;
        const int far_2 = 4 + strides_1;
        RKI_NAME(interpolate_stage_4)(log_P, (double)(nodes_2 - 1) * 0.036191170634064164, log_T,
            (double)(nodes - 1) * 0.29401380978110225, strides_1, offsets[0], offsets[1],
            weights[0], weights[1], weights[2], cells);
        RKI_NAME(blend_f64)(guess_data, 3, 4, offsets, weights, guess, far_2, cells, job);
        RKI_NAME(roots_stage_3)(guess[0], guess[1], guess[2], guess[3], potentials[0],
            potentials[1], potentials[2], potentials[3], cells);
        RKI_ROLLED for (int turn_2 = 0; turn_2 < 400; turn_2++) {
            RKI_NAME(solve_stage)(sums, cells);
            RKI_ROLLED for (int gas = 0; gas < t_2; gas++) {
                RKI_NAME(solve_stage_2)(potentials[0], potentials[1], potentials[2], potentials[3],
                    n[gas], balance_data[gas], balance_data[t_2 + gas],
                    balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                    balance_data[4 * t_2 + gas], sums, balance_data[gas], balance_data[t_2 + gas],
                    balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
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
            RKI_NAME(newton_step_stage)(sums, size_2, potentials[0], potentials_0, potentials[1],
                potentials_1, potentials[2], potentials_2, potentials[3], potentials_3,
                &any_is_far, cells);
            if (!any_is_far) break;
        }
        RKI_NAME(roots_stage_4)(size_2, is_solved, gas_data, log_P, log_T, M, hydrogen[0], cells);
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
        const int by_mass_3 = gas_data[1] > 0.0;
        const int is_carbon_rich = gas_data[0] > 0.0;
        RKI_NAME(roots_stage_6)(hydrogen[0], n, M, gas_data, by_mass_3, roots, r, is_carbon_rich,
            cells);
        RKI_ROLLED for (int field = 0; field < 16; field++) {
            RKI_NAME(roots_stage_7)(roots[field], cells);
        }
        int any_is_rare_2;
        RKI_NAME(in_air_stage_15)(is_solved, job, is_rare, &any_is_rare_2, cells);
        if (any_is_rare_2) {
            const float blank = rki_where_f32(operation == 2/*TENDENCIES*/, 0.0f,
                (float)rki_view_u32(0x7fc00000u));
            RKI_NAME(in_air_stage_11)(x, is_step, blank, kept, cells);
        }
        if (operation == 0/*IMPLICIT*/) {
            const float v = rki_max_f32(dt, 1e-37f);
            const float v_2 = rki_sqrt_f32(v);
            const float v_3 = rki_sqrt_f32(v_2);
            const float v_4 = rki_sqrt_f32(v_3);
            const float root = rki_sqrt_f32(v_4);
            const float unit = rki_where_f32(is_restoring, 0.0f, 1.0f / root);
            RKI_NAME(fields_stage_6)(roots, (double)unit, (double)unit, (double)unit, (double)unit,
                (double)unit, (double)unit, root_2, root_3, root_4, root_5, root_6, root_7, root_8,
                root_9, root_10, root_11, root_12, root_13, cells);
            RKI_NAME(step_stage_9)(root_9, x, root_3, out, root_10, root_4, root_8, root_2,
                root_12, root_6, root_13, root_7, root_11, root_5, table->rki_slot[1] >= 0,
                table->rki_slot[2] >= 0, cells);
        }
        if (operation == 1/*EXPONENTIAL*/) {
            const float v_5 = rki_max_f32(dt, 1e-37f);
            const float v_6 = rki_sqrt_f32(v_5);
            const float v_7 = rki_sqrt_f32(v_6);
            const float v_8 = rki_sqrt_f32(v_7);
            const float root_14 = rki_sqrt_f32(v_8);
            const float unit_2 = rki_where_f32(is_restoring, 0.0f, 1.0f / root_14);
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
                root_30, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_36, root_31,
                root_37, root_32, root_38, out, cells);
        }
        if (operation == 3/*EQUILIBRIUM*/) {
            RKI_NAME(fields_stage_8)(roots, root_39, root_40, root_41, root_42, root_43, root_44,
                cells);
            RKI_NAME(value_stage_2)(root_39, out, root_40, root_41, root_42, root_43, root_44,
                cells);
        }
        if (operation == 4/*TIMESCALES*/) {
            RKI_NAME(fields_stage_9)(roots, root_45, root_46, root_47, root_48, root_49, root_50,
                cells);
            RKI_NAME(value_stage_3)(root_45, out, root_46, root_47, root_48, root_49, root_50,
                cells);
        }
        if (operation >= 5/*COMPOSITION*/) {
            const int by_mass_4 = gas_data[1] > 0.0;
            const int by_mass_5 = gas_data[1] > 0.0;
            const double t_4 = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
                15.999 * abundances_data[2];
            const double each_2 = 1000.0 / (1.008 + (t_4 + 4.002602 * abundances_data[3]));
            const double masses_CH4_2 = each_2 * 0.016042999999999998;
            const double masses_CO_2 = each_2 * 0.028009999999999997;
            const double masses_H2O_2 = each_2 * 0.018015;
            const double masses_CO2_2 = each_2 * 0.044009;
            const double masses_NH3_2 = each_2 * 0.017030999999999998;
            const double masses_N2_2 = each_2 * 0.028014;
            const float units_CH4_2 = (float)rki_where_f64(by_mass_5, masses_CH4_2, 1.0);
            const float units_CO_2 = (float)rki_where_f64(by_mass_5, masses_CO_2, 1.0);
            const float units_H2O_2 = (float)rki_where_f64(by_mass_5, masses_H2O_2, 1.0);
            const float units_CO2_2 = (float)rki_where_f64(by_mass_5, masses_CO2_2, 1.0);
            const float units_NH3_2 = (float)rki_where_f64(by_mass_5, masses_NH3_2, 1.0);
            const float units_N2_2 = (float)rki_where_f64(by_mass_5, masses_N2_2, 1.0);
            RKI_NAME(in_air_stage_16)(T, P, x_3, P_2, roots, root_51, root_52, root_53, root_54,
                root_55, root_56, cells);
            RKI_NAME(describe_stage_5)(root_51, units_CH4_2, y_CH4_2, root_52, units_CO_2, y_CO_2,
                root_53, units_H2O_2, y_H2O_2, root_54, units_CO2_2, y_CO2_2, root_55, units_NH3_2,
                y_NH3_2, root_56, units_N2_2, y_N2_2, roots[1/*CO*/], rki_log2_f32(units_CO_2),
                logs_CO, roots[2/*H2O*/], rki_log2_f32(units_H2O_2), logs_H2O, roots[5/*N2*/],
                rki_log2_f32(units_N2_2), logs_N2, x_3, P_2, root_57, constants_OH, constants_O,
                constants_C, constants_N, constants_HCN, constants_C2H2, others, cells);
            RKI_ROLLED for (int turn_3 = 0; turn_3 < 4; turn_3++) {
                const float by_mass_6 = (float)gas_data[1];
                const float helium_2 = (float)abundances_data[3];
                RKI_NAME(describe_stage_2)(others, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2,
                    y_N2_2, 1.0f - by_mass_6, by_mass_6, helium_2, 1.0f - by_mass_6, root_57,
                    by_mass_4, logs_CO, logs_H2O, logs_N2, constants_OH, constants_O, constants_C,
                    constants_N, constants_HCN, constants_C2H2, cells);
            }
            const float by_mass_7 = (float)gas_data[1];
            const float helium_3 = (float)abundances_data[3];
            RKI_NAME(describe_stage_3)(others, others_OH, others_O, others_C, others_N, others_HCN,
                others_C2H2, x, units_CH4_2, table->rki_slot[0] >= 0, y_CH4_2, units_CO_2,
                table->rki_slot[1] >= 0, y_CO_2, units_H2O_2, table->rki_slot[2] >= 0, y_H2O_2,
                units_CO2_2, table->rki_slot[3] >= 0, y_CO2_2, units_NH3_2,
                table->rki_slot[4] >= 0, y_NH3_2, units_N2_2, table->rki_slot[5] >= 0, y_N2_2,
                1.0f - by_mass_7, by_mass_7, helium_3, 1.0f - by_mass_7, root_57, gas_H2, gas_H,
                by_mass_4, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                (float)abundances_data[3], gas_He, cells);
            if (operation == 5/*COMPOSITION*/) {
                RKI_NAME(describe_stage_4)(gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out, cells);
            }
            if (operation == 6/*PROPERTIES*/) {
                RKI_NAME(value_stage)(x_3, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out[0], out[1], out[2], cells);
            }
        }
        if (any_is_rare_2) {
            RKI_NAME(in_air_stage_17)(T, P, is_solved, has_work, out, kept, cells);
        }
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_any_f32)(RKI_PARAMETERS(float, float, float)) {
    const float *const constants32_data = RKI_SECTION(float, 1);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const gas_nodes_data = RKI_SECTION(float, 3);
    const float *const rate_nodes_data = RKI_SECTION(float, 4);
    const float *const bath_powers_data = RKI_SECTION(float, 5);
    const float *const rate_powers_data = RKI_SECTION(float, 6);
    const float *const closure_data = RKI_SECTION(float, 7);
    RKI_ALIGNED float density[RKI_LANES], given_CH4[RKI_LANES], given_CO[RKI_LANES],
        given_H2O[RKI_LANES], given_CO2[RKI_LANES], given_NH3[RKI_LANES], given_N2[RKI_LANES],
        given_HCN[RKI_LANES], given_C2H2[RKI_LANES], given_H[RKI_LANES], given_NO[RKI_LANES],
        given_C[RKI_LANES], given_N[RKI_LANES], given_O[RKI_LANES], size[RKI_LANES],
        totals_0[RKI_LANES], totals_1[RKI_LANES], totals_2[RKI_LANES], lowest[RKI_LANES],
        y[13][RKI_LANES], air[2][RKI_LANES], kept[15][RKI_LANES], T_2[RKI_LANES], P_2[RKI_LANES],
        place_0[RKI_LANES], place_1[RKI_LANES], weights[3][RKI_LANES], gas_nodes[28][RKI_LANES],
        density_2[RKI_LANES], y_H[RKI_LANES], y_NO[RKI_LANES], y_C[RKI_LANES],
        others_NH3[RKI_LANES], others_H2O[RKI_LANES], y_CH4[RKI_LANES], y_CO[RKI_LANES],
        y_H2O[RKI_LANES], y_CO2[RKI_LANES], y_NH3[RKI_LANES], y_N2[RKI_LANES], y_HCN[RKI_LANES],
        y_C2H2[RKI_LANES], log_ratio[RKI_LANES], weights_2[4][RKI_LANES],
        bath_powers[16][RKI_LANES], others_CH4[RKI_LANES], others_C2H2[RKI_LANES],
        totals_0_2[RKI_LANES], totals_1_2[RKI_LANES], totals_2_2[RKI_LANES], y_2[13][RKI_LANES],
        state[9][RKI_LANES], self_held_CH4[RKI_LANES], self_held_H2O[RKI_LANES],
        self_held_NH3[RKI_LANES], self_held_C2H2[RKI_LANES], response[RKI_LANES],
        shifts[5][RKI_LANES], atoms[RKI_LANES], hydrogen_balance[RKI_LANES],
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
        bath_powers_3[16][RKI_LANES], bound[RKI_LANES], density_3[RKI_LANES], y_H_2[RKI_LANES],
        y_NO_3[RKI_LANES], y_C_2[RKI_LANES], others_NH3_2[RKI_LANES], others_H2O_2[RKI_LANES],
        y_CH4_3[RKI_LANES], y_CO_3[RKI_LANES], y_H2O_3[RKI_LANES], y_CO2_3[RKI_LANES],
        y_NH3_3[RKI_LANES], y_N2_3[RKI_LANES], y_HCN_3[RKI_LANES], y_C2H2_3[RKI_LANES],
        log_ratio_4[RKI_LANES], weights_7[4][RKI_LANES], bath_powers_4[16][RKI_LANES],
        split_CH4[RKI_LANES], split_NH3[RKI_LANES], split_H2O[RKI_LANES], split_C2H2[RKI_LANES],
        others_CH4_2[RKI_LANES], others_C2H2_2[RKI_LANES], y_CH4_4[RKI_LANES], y_H2O_4[RKI_LANES],
        y_NH3_4[RKI_LANES], y_C2H2_4[RKI_LANES], held_CH4[RKI_LANES], held_H2O[RKI_LANES],
        held_NH3[RKI_LANES], held_C2H2[RKI_LANES], bound_2[RKI_LANES], self_log_pool[RKI_LANES],
        self_log_particles[RKI_LANES], balance[RKI_LANES], hydrogen_other_3[RKI_LANES],
        hydrogen_rate_3[RKI_LANES], weights_8[4][RKI_LANES], rate_powers_2[48][RKI_LANES],
        weights_9[3][RKI_LANES], rate_nodes_2[48][RKI_LANES], y_3[13][RKI_LANES],
        self_held_CH4_2[RKI_LANES], self_held_H2O_2[RKI_LANES], self_held_NH3_2[RKI_LANES],
        self_held_C2H2_2[RKI_LANES], response_2[RKI_LANES], shifts_2[5][RKI_LANES],
        y_4[13][RKI_LANES], self_held_CH4_3[RKI_LANES], self_held_H2O_3[RKI_LANES],
        self_held_NH3_3[RKI_LANES], self_held_C2H2_3[RKI_LANES], response_3[RKI_LANES],
        shifts_3[5][RKI_LANES], pool_2[RKI_LANES], particles_7[RKI_LANES],
        self_log_pool_2[RKI_LANES], self_log_particles_2[RKI_LANES], balance_2[RKI_LANES],
        y_CH4_5[RKI_LANES], y_CO_4[RKI_LANES], y_H2O_5[RKI_LANES], y_HCN_4[RKI_LANES],
        y_C2H2_5[RKI_LANES], weights_10[3][RKI_LANES], rate_nodes_3[48][RKI_LANES], x_2[RKI_LANES],
        y_H_3[RKI_LANES], y_NO_4[RKI_LANES], y_C_3[RKI_LANES], others_NH3_3[RKI_LANES],
        others_H2O_3[RKI_LANES], y_CH4_6[RKI_LANES], y_CO_5[RKI_LANES], y_H2O_6[RKI_LANES],
        y_CO2_4[RKI_LANES], y_NH3_5[RKI_LANES], y_N2_4[RKI_LANES], y_HCN_5[RKI_LANES],
        y_C2H2_6[RKI_LANES], log_ratio_5[RKI_LANES], weights_11[4][RKI_LANES],
        bath_powers_5[16][RKI_LANES], others_CH4_3[RKI_LANES], others_C2H2_3[RKI_LANES],
        y_CH4_7[RKI_LANES], y_H2O_7[RKI_LANES], y_NH3_6[RKI_LANES], y_C2H2_7[RKI_LANES],
        held_CH4_2[RKI_LANES], held_H2O_2[RKI_LANES], held_NH3_2[RKI_LANES],
        held_C2H2_2[RKI_LANES], bound_3[RKI_LANES], self_log_pool_3[RKI_LANES],
        self_log_particles_3[RKI_LANES], log_ratio_6[RKI_LANES], weights_0_2[RKI_LANES],
        weights_1_2[RKI_LANES], weights_2_3[RKI_LANES], weights_3_3[RKI_LANES],
        weights_12[4][RKI_LANES], bath_powers_6[16][RKI_LANES], weights_13[4][RKI_LANES],
        rate_powers_3[48][RKI_LANES], weights_14[3][RKI_LANES], rate_nodes_4[48][RKI_LANES],
        y_CH4_8[RKI_LANES], y_NH3_7[RKI_LANES], gas_N[RKI_LANES], y_H2O_8[RKI_LANES],
        gas_O[RKI_LANES], y_C2H2_8[RKI_LANES], parts_C2H2_1[RKI_LANES], gas_C[RKI_LANES],
        gas_H2[RKI_LANES];
    RKI_ALIGNED int is_needed[RKI_LANES], offsets[2][RKI_LANES], offsets_2[3][RKI_LANES],
        offsets_3[2][RKI_LANES], offsets_0[RKI_LANES], offsets_1[RKI_LANES],
        offsets_2_2[RKI_LANES], offsets_4[3][RKI_LANES], offsets_5[3][RKI_LANES],
        is_off[RKI_LANES], goes_on[1][RKI_LANES], offsets_6[3][RKI_LANES], offsets_7[3][RKI_LANES],
        offsets_8[3][RKI_LANES], offsets_9[2][RKI_LANES], offsets_10[2][RKI_LANES],
        offsets_11[3][RKI_LANES], offsets_0_2[RKI_LANES], offsets_1_2[RKI_LANES],
        offsets_2_3[RKI_LANES], offsets_12[3][RKI_LANES], offsets_13[3][RKI_LANES],
        offsets_14[2][RKI_LANES];
    RKI_ANY_UNUSED;
    const int is_restoring = dt >= 1e+30f;
    if (operation == 7/*REPAIR*/) {
        const float t = closure_data[0] * constants32_data[1] +
            closure_data[1] * constants32_data[2];
        const float amount = t + closure_data[2] * constants32_data[3];
        const float whole_CH4 = rki_where_f32(table->rki_slot[0] >= 0, 0.0f, amount);
        const float t_2 = closure_data[3] * constants32_data[1] +
            closure_data[4] * constants32_data[2];
        const float amount_2 = t_2 + closure_data[5] * constants32_data[3];
        const float whole_CO = rki_where_f32(table->rki_slot[1] >= 0, 0.0f, amount_2);
        const float t_3 = closure_data[6] * constants32_data[1] +
            closure_data[7] * constants32_data[2];
        const float amount_3 = t_3 + closure_data[8] * constants32_data[3];
        const float whole_H2O = rki_where_f32(table->rki_slot[2] >= 0, 0.0f, amount_3);
        const float t_4 = closure_data[9] * constants32_data[1] +
            closure_data[10] * constants32_data[2];
        const float amount_4 = t_4 + closure_data[11] * constants32_data[3];
        const float whole_CO2 = rki_where_f32(table->rki_slot[3] >= 0, 0.0f, amount_4);
        const float t_5 = closure_data[12] * constants32_data[1] +
            closure_data[13] * constants32_data[2];
        const float amount_5 = t_5 + closure_data[14] * constants32_data[3];
        const float whole_NH3 = rki_where_f32(table->rki_slot[4] >= 0, 0.0f, amount_5);
        const float t_6 = closure_data[15] * constants32_data[1] +
            closure_data[16] * constants32_data[2];
        const float amount_6 = t_6 + closure_data[17] * constants32_data[3];
        const float whole_N2 = rki_where_f32(table->rki_slot[5] >= 0, 0.0f, amount_6);
        const float t_7 = closure_data[18] * constants32_data[1] +
            closure_data[19] * constants32_data[2];
        const float amount_7 = t_7 + closure_data[20] * constants32_data[3];
        const float whole_HCN = rki_where_f32(table->rki_slot[6] >= 0, 0.0f, amount_7);
        const float t_8 = closure_data[21] * constants32_data[1] +
            closure_data[22] * constants32_data[2];
        const float amount_8 = t_8 + closure_data[23] * constants32_data[3];
        const float whole_C2H2 = rki_where_f32(table->rki_slot[7] >= 0, 0.0f, amount_8);
        const float particles = 0.5f + constants32_data[4];
        const float t_9 = rki_growth_f32(whole_CH4, whole_CO, whole_CO2, whole_NH3, whole_N2,
            whole_HCN);
        const float particles_2 = particles + t_9;
        const int is_whole = table->rki_slot[0] >= 0;
        const int is_whole_2 = is_whole & (table->rki_slot[1] >= 0);
        const int is_whole_3 = is_whole_2 & (table->rki_slot[2] >= 0);
        const int is_whole_4 = is_whole_3 & (table->rki_slot[3] >= 0);
        const int is_whole_5 = is_whole_4 & (table->rki_slot[4] >= 0);
        const int is_whole_6 = is_whole_5 & (table->rki_slot[5] >= 0);
        const int is_whole_7 = is_whole_6 & (table->rki_slot[6] >= 0);
        const int is_whole_8 = is_whole_7 & (table->rki_slot[7] >= 0);
        const int is_whole_9 = is_whole_8 & (table->rki_slot[8] >= 0);
        const int is_whole_10 = is_whole_9 & (table->rki_slot[9] >= 0);
        const int is_whole_11 = is_whole_10 & (table->rki_slot[10] >= 0);
        const int is_whole_12 = is_whole_11 & (table->rki_slot[11] >= 0);
        const int is_whole_13 = is_whole_12 & (table->rki_slot[12] >= 0);
        int any_is_needed;
        RKI_NAME(mend_stage_2)(x, constants32_data, closure_data, table->rki_slot[0] >= 0,
            table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, table->rki_slot[3] >= 0,
            table->rki_slot[4] >= 0, table->rki_slot[5] >= 0, table->rki_slot[6] >= 0,
            table->rki_slot[7] >= 0, 1.0f / particles_2, constants32_data[0] > 0.0f, density,
            whole_CH4, whole_CO, whole_H2O, whole_CO2, whole_NH3, whole_N2, whole_HCN, whole_C2H2,
            given_CH4, given_CO, given_H2O, given_CO2, given_NH3, given_N2, given_HCN, given_C2H2,
            given_H, given_NO, given_C, given_N, given_O, size, T, P, job,
            constants32_data[1] + 1e-37f, constants32_data[2] + 1e-37f,
            constants32_data[3] + 1e-37f, is_restoring, totals_0, totals_1, totals_2, lowest, y,
            out, is_needed, &any_is_needed, cells);
        if (any_is_needed) {
            RKI_ROLLED for (int turn = 0; turn < 8; turn++) {
                RKI_NAME(conserve_stage_2)(y, totals_0, totals_1, totals_2, cells);
            }
            const int is_as_before = is_whole_13 & (!is_restoring);
            RKI_NAME(repair_stage_2)(y, totals_0, totals_1, totals_2, size, is_needed, job,
                0.5f + constants32_data[4], is_as_before | (constants32_data[0] > 0.0f), density,
                constants32_data, lowest, given_CH4, out, given_CO, given_H2O, given_CO2,
                given_NH3, given_N2, given_HCN, given_C2H2, given_H, given_NO, given_C, given_N,
                given_O, cells);
        }
    }
    if (operation < 7/*REPAIR*/) {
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
            RKI_NAME(in_air_stage_18)(x, is_step, blank, kept, cells);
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
            const float t_10 = closure_data[0] * constants32_data[1] +
                closure_data[1] * constants32_data[2];
            const float amount_9 = t_10 + closure_data[2] * constants32_data[3];
            const float whole_CH4_2 = rki_where_f32(table->rki_slot[0] >= 0, 0.0f, amount_9);
            const float t_11 = closure_data[3] * constants32_data[1] +
                closure_data[4] * constants32_data[2];
            const float amount_10 = t_11 + closure_data[5] * constants32_data[3];
            const float whole_CO_2 = rki_where_f32(table->rki_slot[1] >= 0, 0.0f, amount_10);
            const float t_12 = closure_data[6] * constants32_data[1] +
                closure_data[7] * constants32_data[2];
            const float amount_11 = t_12 + closure_data[8] * constants32_data[3];
            const float whole_H2O_2 = rki_where_f32(table->rki_slot[2] >= 0, 0.0f, amount_11);
            const float t_13 = closure_data[9] * constants32_data[1] +
                closure_data[10] * constants32_data[2];
            const float amount_12 = t_13 + closure_data[11] * constants32_data[3];
            const float whole_CO2_2 = rki_where_f32(table->rki_slot[3] >= 0, 0.0f, amount_12);
            const float t_14 = closure_data[12] * constants32_data[1] +
                closure_data[13] * constants32_data[2];
            const float amount_13 = t_14 + closure_data[14] * constants32_data[3];
            const float whole_NH3_2 = rki_where_f32(table->rki_slot[4] >= 0, 0.0f, amount_13);
            const float t_15 = closure_data[15] * constants32_data[1] +
                closure_data[16] * constants32_data[2];
            const float amount_14 = t_15 + closure_data[17] * constants32_data[3];
            const float whole_N2_2 = rki_where_f32(table->rki_slot[5] >= 0, 0.0f, amount_14);
            const float t_16 = closure_data[18] * constants32_data[1] +
                closure_data[19] * constants32_data[2];
            const float amount_15 = t_16 + closure_data[20] * constants32_data[3];
            const float whole_HCN_2 = rki_where_f32(table->rki_slot[6] >= 0, 0.0f, amount_15);
            const float t_17 = closure_data[21] * constants32_data[1] +
                closure_data[22] * constants32_data[2];
            const float amount_16 = t_17 + closure_data[23] * constants32_data[3];
            const float whole_C2H2_2 = rki_where_f32(table->rki_slot[7] >= 0, 0.0f, amount_16);
            const float particles_3 = 0.5f + constants32_data[4];
            const float t_18 = rki_growth_f32(whole_CH4_2, whole_CO_2, whole_CO2_2, whole_NH3_2,
                whole_N2_2, whole_HCN_2);
            const float particles_4 = particles_3 + t_18;
            const int lengths_0 = table->rki_sections[5].shape[1];
            const float last = (float)(cube_data[0] - 1) * 0.999999f;
            const int a = 16 * lengths_0;
            const int strides_2 = a * cube_data[1];
            const int far_3 = 16 + a + strides_2;
            RKI_NAME(amounts_stage)(x, constants32_data, closure_data, table->rki_slot[0] >= 0,
                table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, table->rki_slot[3] >= 0,
                table->rki_slot[4] >= 0, table->rki_slot[5] >= 0, table->rki_slot[6] >= 0,
                table->rki_slot[7] >= 0, 1.0f / particles_4, constants32_data[0] > 0.0f, density_2,
                y_H, y_NO, y_C, others_NH3, others_H2O, whole_CH4_2, y_CH4, whole_CO_2, y_CO,
                whole_H2O_2, y_H2O, whole_CO2_2, y_CO2, whole_NH3_2, y_NH3, whole_N2_2, y_N2,
                whole_HCN_2, y_HCN, whole_C2H2_2, y_C2H2, log_ratio,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, place_0,
                place_1, a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2], weights_2[0],
                weights_2[1], weights_2[2], weights_2[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_2, weights_2, bath_powers, far_3,
                cells, job);
            RKI_NAME(begin_stage)(bath_powers, gas_nodes, log_ratio, dt_2, dt_2 + 0.001f, y_CH4,
                y_C2H2, y_C, others_CH4, others_C2H2, y_H2O, others_H2O, y_NH3, others_NH3, y_CO,
                y_CO2, y_HCN, totals_0_2, y_N2, y_NO, totals_1_2, totals_2_2, y_2, y_H,
                constants32_data, state, cells);
            if (is_restoring) {
                RKI_NAME(settle_stage)(gas_nodes, self_held_CH4, self_held_H2O, self_held_NH3,
                    self_held_C2H2, response, shifts, cells);
                RKI_ROLLED for (int turn_2 = 0; turn_2 < 12; turn_2++) {
                    RKI_NAME(settle_stage_2)(shifts, self_held_CH4, gas_nodes, self_held_H2O,
                        self_held_NH3, self_held_C2H2, y_2, response, totals_0_2, totals_1_2,
                        totals_2_2, constants32_data, cells);
                }
                int any_found_2;
                RKI_NAME(restore_stage)(y_2, totals_0_2, totals_1_2, totals_2_2, &any_found_2,
                    cells);
                if (any_found_2) {
                    RKI_ROLLED for (int turn_3 = 0; turn_3 < 3; turn_3++) {
                        RKI_NAME(restore_stage_2)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                    }
                    RKI_NAME(fit_stage)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                }
                RKI_NAME(settle_stage_3)(y_2, self_held_CH4, self_held_H2O, self_held_NH3,
                    self_held_C2H2, constants32_data, gas_nodes, state[5/*POOL*/],
                    state[4/*ACTIVITY*/], cells);
            }
            if (!is_restoring) {
                int any_found_3;
                RKI_NAME(resolve_any_burst_stage)(y_2[8/*H*/], atoms, state[6/*BALANCE*/],
                    hydrogen_balance, state[7/*OTHER*/], hydrogen_other, state[8/*RATE*/],
                    hydrogen_rate, decay, dt_2, &any_found_3, cells);
                if (any_found_3) {
                    const float dt_3 = dt_2 + 1e-30f;
                    RKI_NAME(first_length_stage)(hydrogen_balance, hydrogen_other, hydrogen_rate,
                        atoms, dt_2, decay, dt_3, state[1/*NEXT*/], cells);
                }
                RKI_ORDER(order, cells);
                RKI_ROLLED for (int turn_4 = 0; turn_4 < 256; turn_4++) {
                    RKI_NAME(attempt_stage)(y_2, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2,
                        y_N2_2, y_HCN_2, y_C2H2_2, y_NO_2, narrow_H, state[0/*LEFT*/], left,
                        state[1/*NEXT*/], length, dt_2, seconds, cells);
                    const int pressures_2 = table->rki_sections[4].shape[0];
                    const int temperatures_2 = table->rki_sections[4].shape[1];
                    const int strides_1_2 = 48 * temperatures_2;
                    const int far_4 = 48 + strides_1_2;
                    RKI_NAME(fields_at_stage_2)(state[6/*BALANCE*/], state[7/*OTHER*/],
                        state[8/*RATE*/], state[5/*POOL*/], seconds, narrow_H, log_ratio_2, T_2,
                        P_2, temperatures_2, pressures_2, strides_1_2, offsets_3[0], offsets_3[1],
                        weights_3[0], weights_3[1], weights_3[2], cells);
                    RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_3, weights_3, rate_nodes,
                        far_4, cells, job);
                    const int lengths_0_2 = table->rki_sections[5].shape[1];
                    const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
                    const int a_2 = 16 * lengths_0_2;
                    const int strides_2_2 = a_2 * cube_data[1];
                    const int far_5 = 16 + a_2 + strides_2_2;
                    RKI_NAME(interpolate_stage_2)(log_ratio_2,
                        (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_2), last_2,
                        place_0, place_1, a_2, strides_2_2, offsets_0, offsets_1, offsets_2_2,
                        weights_0, weights_1, weights_2_2, weights_3_2, offsets_4[0], offsets_4[1],
                        offsets_4[2], weights_4[0], weights_4[1], weights_4[2], weights_4[3],
                        cells);
                    RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_4, weights_4,
                        bath_powers_2, far_5, cells, job);
                    RKI_NAME(interpolate_stage_3)(offsets_0, offsets_1, offsets_2_2, offsets_5[0],
                        offsets_5[1], offsets_5[2], weights_0, weights_5[0], weights_1,
                        weights_5[1], weights_2_2, weights_5[2], weights_3_2, weights_5[3], cells);
                    RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_5, weights_5, rate_powers,
                        far_5 * 3, cells, job);
                    RKI_NAME(attempt_stage_2)(bath_powers_2, gas_nodes, log_ratio_2, y_CH4_2,
                        y_H2O_2, y_NH3_2, y_HCN_2, y_C2H2_2, pool, constants32_data, y_CO_2,
                        y_CO2_2, y_N2_2, y_NO_2, seconds, narrow_H, rate_powers, rate_nodes,
                        hydrogen_balance_2, hydrogen_other_2, hydrogen_rate_2, left, length, state,
                        trust, moved_CO2, moved_N2, moved_NO, moved_C2H2, moved_HCN, moved_N,
                        moved_CO, moved_H, moved_CH4, moved_NH3, moved_H2O, rest,
                        1000.0f / rki_max_f32(dt_2, 1.0f), cells);
                    int any_is_off;
                    RKI_NAME(attempt_stage_3)(y_CH4_2, moved_CH4, y_2, y_CO_2, moved_CO, y_H2O_2,
                        moved_H2O, y_CO2_2, moved_CO2, moved_NH3, moved_N, y_NH3_2, y_N2_2,
                        moved_N2, y_HCN_2, moved_HCN, y_C2H2_2, moved_C2H2, y_NO_2, moved_NO,
                        trust, seconds, hydrogen_balance_2, hydrogen_other_2, hydrogen_rate_2,
                        narrow_H, pool, moved_H, left, totals_0_2, totals_1_2, totals_2_2, is_off,
                        &any_is_off, cells);
                    if (any_is_off) {
                        RKI_NAME(fitted_stage)(y_2, totals_0_2, totals_1_2, totals_2_2, is_off,
                            cells);
                    }
                    RKI_NAME(step_stage_2)(rest, goes_on[0], cells);
                    if (!RKI_REGROUP(order, goes_on[0], cells)) break;
                    RKI_SWAP(order, y_2[0], 13);
                    RKI_SWAP(order, state[0], 9);
                    RKI_SWAP(order, gas_nodes[0], 28);
                    RKI_SWAP(order, T_2, 1);
                    RKI_SWAP(order, P_2, 1);
                    RKI_SWAP(order, place_0, 1);
                    RKI_SWAP(order, place_1, 1);
                    RKI_SWAP(order, totals_0_2, 1);
                    RKI_SWAP(order, totals_1_2, 1);
                    RKI_SWAP(order, totals_2_2, 1);
                }
                RKI_UNGROUP(order, cells);
                RKI_SWAP(order, y_2[0], 13);
                RKI_SWAP(order, state[0], 9);
                RKI_SWAP(order, gas_nodes[0], 28);
                RKI_SWAP(order, T_2, 1);
                RKI_SWAP(order, P_2, 1);
                RKI_SWAP(order, place_0, 1);
                RKI_SWAP(order, place_1, 1);
                RKI_SWAP(order, totals_0_2, 1);
                RKI_SWAP(order, totals_1_2, 1);
                RKI_SWAP(order, totals_2_2, 1);
                int any_found_4;
                RKI_NAME(restore_stage)(y_2, totals_0_2, totals_1_2, totals_2_2, &any_found_4,
                    cells);
                if (any_found_4) {
                    RKI_ROLLED for (int turn_5 = 0; turn_5 < 3; turn_5++) {
                        RKI_NAME(restore_stage_2)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                    }
                    RKI_NAME(fit_stage)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                }
            }
            const int lengths_0_3 = table->rki_sections[5].shape[1];
            const float last_3 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_3 = 16 * lengths_0_3;
            const int strides_2_3 = a_3 * cube_data[1];
            const int far_6 = 16 + a_3 + strides_2_3;
            RKI_NAME(powers_stage)(y_2, new_CH4, new_CO, new_H2O, new_CO2, new_NH3, new_N2,
                new_HCN, new_C2H2, new_NO, new_H, state[5/*POOL*/], log_ratio_3,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_3), last_3, place_0,
                place_1, a_3, strides_2_3, offsets_6[0], offsets_6[1], offsets_6[2], weights_6[0],
                weights_6[1], weights_6[2], weights_6[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_6, weights_6, bath_powers_3,
                far_6, cells, job);
            const float unexchanged = rki_where_f32(is_restoring, 0.0f,
                rki_fine_exp2_f32_2(dt_2 * (-1.442695f) * 1000.0f));
            const float unexchanged_2 = rki_where_f32(is_restoring, 0.0f,
                rki_fine_exp2_f32_2(dt_2 * (-1.442695f) * 1000.0f));
            const float unexchanged_3 = rki_where_f32(is_restoring, 0.0f,
                rki_fine_exp2_f32_2(dt_2 * (-1.442695f) * 1000.0f));
            int any_found_5;
            RKI_NAME(step_stage_3)(bath_powers_3, gas_nodes, log_ratio_3, state[4/*ACTIVITY*/],
                y_CH4, others_CH4, unexchanged, new_CH4, y_NH3, others_NH3, unexchanged_2, new_NH3,
                y_H2O, others_H2O, unexchanged_3, new_H2O, dt_2 * (-1.442695f), is_restoring,
                y_C2H2, others_C2H2, new_C2H2, y_2, new_CO, new_CO2, new_N2, new_HCN, new_NO,
                new_H, bound, &any_found_5, cells);
            if (any_found_5) {
                RKI_NAME(keep_within_hydrogen_stage)(bound, y_2, cells);
            }
            const float t_19 = rki_absolute_f32(closure_data[0]) * constants32_data[1] +
                rki_absolute_f32(closure_data[1]) * constants32_data[2];
            const float t_20 = 0.01f * (t_19 + rki_absolute_f32(closure_data[2]) *
                constants32_data[3]);
            const float t_21 = rki_absolute_f32(closure_data[3]) * constants32_data[1] +
                rki_absolute_f32(closure_data[4]) * constants32_data[2];
            const float t_22 = 0.01f * (t_21 + rki_absolute_f32(closure_data[5]) *
                constants32_data[3]);
            const float t_23 = rki_absolute_f32(closure_data[6]) * constants32_data[1] +
                rki_absolute_f32(closure_data[7]) * constants32_data[2];
            const float t_24 = 0.01f * (t_23 + rki_absolute_f32(closure_data[8]) *
                constants32_data[3]);
            const float t_25 = rki_absolute_f32(closure_data[9]) * constants32_data[1] +
                rki_absolute_f32(closure_data[10]) * constants32_data[2];
            const float t_26 = 0.01f * (t_25 + rki_absolute_f32(closure_data[11]) *
                constants32_data[3]);
            const float t_27 = rki_absolute_f32(closure_data[12]) * constants32_data[1] +
                rki_absolute_f32(closure_data[13]) * constants32_data[2];
            const float t_28 = 0.01f * (t_27 + rki_absolute_f32(closure_data[14]) *
                constants32_data[3]);
            const float t_29 = rki_absolute_f32(closure_data[15]) * constants32_data[1] +
                rki_absolute_f32(closure_data[16]) * constants32_data[2];
            const float t_30 = 0.01f * (t_29 + rki_absolute_f32(closure_data[17]) *
                constants32_data[3]);
            const float t_31 = rki_absolute_f32(closure_data[18]) * constants32_data[1] +
                rki_absolute_f32(closure_data[19]) * constants32_data[2];
            const float t_32 = 0.01f * (t_31 + rki_absolute_f32(closure_data[20]) *
                constants32_data[3]);
            const float t_33 = rki_absolute_f32(closure_data[21]) * constants32_data[1] +
                rki_absolute_f32(closure_data[22]) * constants32_data[2];
            const float t_34 = 0.01f * (t_33 + rki_absolute_f32(closure_data[23]) *
                constants32_data[3]);
            RKI_NAME(step_stage_4)(y_CH4, t_20, !(table->rki_slot[0] >= 0), y_CO, t_22,
                !(table->rki_slot[1] >= 0), y_H2O, t_24, !(table->rki_slot[2] >= 0), y_CO2, t_26,
                !(table->rki_slot[3] >= 0), y_NH3, t_28, !(table->rki_slot[4] >= 0), y_N2, t_30,
                !(table->rki_slot[5] >= 0), y_HCN, t_32, !(table->rki_slot[6] >= 0), y_C2H2, t_34,
                !(table->rki_slot[7] >= 0), new_NH3, new_NO, !(table->rki_slot[9] >= 0), x, job,
                y_2, y_H, totals_0_2, state[3/*FORCED*/], !is_restoring, table->rki_slot[10] >= 0,
                new_CH4, table->rki_slot[11] >= 0, table->rki_slot[11] >= 0,
                table->rki_slot[12] >= 0, new_H2O, table->rki_slot[12] >= 0,
                table->rki_slot[10] >= 0, new_C2H2, table->rki_slot[10] >= 0,
                table->rki_slot[9] >= 0, y_NO, y_C, others_NH3, others_H2O, density_2,
                1.0f - constants32_data[0], constants32_data, out, cells);
        }
        if (operation == 2/*TENDENCIES*/) {
            const float t_35 = closure_data[0] * constants32_data[1] +
                closure_data[1] * constants32_data[2];
            const float amount_17 = t_35 + closure_data[2] * constants32_data[3];
            const float whole_CH4_3 = rki_where_f32(table->rki_slot[0] >= 0, 0.0f, amount_17);
            const float t_36 = closure_data[3] * constants32_data[1] +
                closure_data[4] * constants32_data[2];
            const float amount_18 = t_36 + closure_data[5] * constants32_data[3];
            const float whole_CO_3 = rki_where_f32(table->rki_slot[1] >= 0, 0.0f, amount_18);
            const float t_37 = closure_data[6] * constants32_data[1] +
                closure_data[7] * constants32_data[2];
            const float amount_19 = t_37 + closure_data[8] * constants32_data[3];
            const float whole_H2O_3 = rki_where_f32(table->rki_slot[2] >= 0, 0.0f, amount_19);
            const float t_38 = closure_data[9] * constants32_data[1] +
                closure_data[10] * constants32_data[2];
            const float amount_20 = t_38 + closure_data[11] * constants32_data[3];
            const float whole_CO2_3 = rki_where_f32(table->rki_slot[3] >= 0, 0.0f, amount_20);
            const float t_39 = closure_data[12] * constants32_data[1] +
                closure_data[13] * constants32_data[2];
            const float amount_21 = t_39 + closure_data[14] * constants32_data[3];
            const float whole_NH3_3 = rki_where_f32(table->rki_slot[4] >= 0, 0.0f, amount_21);
            const float t_40 = closure_data[15] * constants32_data[1] +
                closure_data[16] * constants32_data[2];
            const float amount_22 = t_40 + closure_data[17] * constants32_data[3];
            const float whole_N2_3 = rki_where_f32(table->rki_slot[5] >= 0, 0.0f, amount_22);
            const float t_41 = closure_data[18] * constants32_data[1] +
                closure_data[19] * constants32_data[2];
            const float amount_23 = t_41 + closure_data[20] * constants32_data[3];
            const float whole_HCN_3 = rki_where_f32(table->rki_slot[6] >= 0, 0.0f, amount_23);
            const float t_42 = closure_data[21] * constants32_data[1] +
                closure_data[22] * constants32_data[2];
            const float amount_24 = t_42 + closure_data[23] * constants32_data[3];
            const float whole_C2H2_3 = rki_where_f32(table->rki_slot[7] >= 0, 0.0f, amount_24);
            const float particles_5 = 0.5f + constants32_data[4];
            const float t_43 = rki_growth_f32(whole_CH4_3, whole_CO_3, whole_CO2_3, whole_NH3_3,
                whole_N2_3, whole_HCN_3);
            const float particles_6 = particles_5 + t_43;
            const int lengths_0_4 = table->rki_sections[5].shape[1];
            const float last_4 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_4 = 16 * lengths_0_4;
            const int strides_2_4 = a_4 * cube_data[1];
            const int far_7 = 16 + a_4 + strides_2_4;
            RKI_NAME(amounts_stage)(x, constants32_data, closure_data, table->rki_slot[0] >= 0,
                table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, table->rki_slot[3] >= 0,
                table->rki_slot[4] >= 0, table->rki_slot[5] >= 0, table->rki_slot[6] >= 0,
                table->rki_slot[7] >= 0, 1.0f / particles_6, constants32_data[0] > 0.0f, density_3,
                y_H_2, y_NO_3, y_C_2, others_NH3_2, others_H2O_2, whole_CH4_3, y_CH4_3, whole_CO_3,
                y_CO_3, whole_H2O_3, y_H2O_3, whole_CO2_3, y_CO2_3, whole_NH3_3, y_NH3_3,
                whole_N2_3, y_N2_3, whole_HCN_3, y_HCN_3, whole_C2H2_3, y_C2H2_3, log_ratio_4,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_4), last_4, place_0,
                place_1, a_4, strides_2_4, offsets_7[0], offsets_7[1], offsets_7[2], weights_7[0],
                weights_7[1], weights_7[2], weights_7[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_7, weights_7, bath_powers_4,
                far_7, cells, job);
            const float t_44 = rki_absolute_f32(closure_data[0]) * constants32_data[1] +
                rki_absolute_f32(closure_data[1]) * constants32_data[2];
            const float t_45 = 0.01f * (t_44 + rki_absolute_f32(closure_data[2]) *
                constants32_data[3]);
            const float t_46 = rki_absolute_f32(closure_data[3]) * constants32_data[1] +
                rki_absolute_f32(closure_data[4]) * constants32_data[2];
            const float t_47 = 0.01f * (t_46 + rki_absolute_f32(closure_data[5]) *
                constants32_data[3]);
            const float t_48 = rki_absolute_f32(closure_data[6]) * constants32_data[1] +
                rki_absolute_f32(closure_data[7]) * constants32_data[2];
            const float t_49 = 0.01f * (t_48 + rki_absolute_f32(closure_data[8]) *
                constants32_data[3]);
            const float t_50 = rki_absolute_f32(closure_data[9]) * constants32_data[1] +
                rki_absolute_f32(closure_data[10]) * constants32_data[2];
            const float t_51 = 0.01f * (t_50 + rki_absolute_f32(closure_data[11]) *
                constants32_data[3]);
            const float t_52 = rki_absolute_f32(closure_data[12]) * constants32_data[1] +
                rki_absolute_f32(closure_data[13]) * constants32_data[2];
            const float t_53 = 0.01f * (t_52 + rki_absolute_f32(closure_data[14]) *
                constants32_data[3]);
            const float t_54 = rki_absolute_f32(closure_data[15]) * constants32_data[1] +
                rki_absolute_f32(closure_data[16]) * constants32_data[2];
            const float t_55 = 0.01f * (t_54 + rki_absolute_f32(closure_data[17]) *
                constants32_data[3]);
            const float t_56 = rki_absolute_f32(closure_data[18]) * constants32_data[1] +
                rki_absolute_f32(closure_data[19]) * constants32_data[2];
            const float t_57 = 0.01f * (t_56 + rki_absolute_f32(closure_data[20]) *
                constants32_data[3]);
            const float t_58 = rki_absolute_f32(closure_data[21]) * constants32_data[1] +
                rki_absolute_f32(closure_data[22]) * constants32_data[2];
            const float t_59 = 0.01f * (t_58 + rki_absolute_f32(closure_data[23]) *
                constants32_data[3]);
            const int lengths_0_5 = table->rki_sections[5].shape[1];
            const float last_5 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_5 = 48 * lengths_0_5;
            const int strides_2_5 = a_5 * cube_data[1];
            const int far_8 = 48 + a_5 + strides_2_5;
            RKI_NAME(tendencies_stage_3)(bath_powers_4, gas_nodes, log_ratio_4, split_CH4,
                split_NH3, split_H2O, split_C2H2, dt, dt + 0.001f, y_CH4_3, y_C2H2_3, y_C_2,
                others_CH4_2, others_C2H2_2, y_CH4_4, y_H2O_3, others_H2O_2, y_H2O_4, y_NH3_3,
                others_NH3_2, y_NH3_4, y_C2H2_4, t_45, !(table->rki_slot[0] >= 0), y_CO_3, t_47,
                !(table->rki_slot[1] >= 0), t_49, !(table->rki_slot[2] >= 0), y_CO2_3, t_51,
                !(table->rki_slot[3] >= 0), t_53, !(table->rki_slot[4] >= 0), y_N2_3, t_55,
                !(table->rki_slot[5] >= 0), y_HCN_3, t_57, !(table->rki_slot[6] >= 0), t_59,
                !(table->rki_slot[7] >= 0), x, job, held_CH4, held_H2O, held_NH3, held_C2H2,
                bound_2, constants32_data, y_NO_3, self_log_pool, self_log_particles, balance,
                y_H_2, hydrogen_other_3, hydrogen_rate_3, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_5), last_5, place_0, place_1, a_5, strides_2_5, offsets_8[0],
                offsets_8[1], offsets_8[2], weights_8[0], weights_8[1], weights_8[2], weights_8[3],
                cells);
            RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_8, weights_8, rate_powers_2,
                far_8, cells, job);
            const int pressures_3 = table->rki_sections[4].shape[0];
            const int temperatures_3 = table->rki_sections[4].shape[1];
            const int strides_1_3 = 48 * temperatures_3;
            const int far_9 = 48 + strides_1_3;
            RKI_NAME(interpolate_stage_5)(T_2, P_2, temperatures_3, pressures_3, strides_1_3,
                offsets_9[0], offsets_9[1], weights_9[0], weights_9[1], weights_9[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_9, weights_9, rate_nodes_2, far_9,
                cells, job);
            const float slowed = 1000.0f / (1.0f + 1000.0f * dt);
            const float slowed_2 = 1000.0f / (1.0f + 1000.0f * dt);
            const float slowed_3 = 1000.0f / (1.0f + 1000.0f * dt);
            RKI_NAME(tendencies_stage_4)(gas_nodes, self_log_pool, self_log_particles, bound_2,
                held_CH4, held_H2O, held_NH3, held_C2H2, log_ratio_4, rate_powers_2, rate_nodes_2,
                y_CH4_4, y_HCN_3, y_H2O_4, y_NO_3, y_N2_3, y_CO2_3, y_CO_3, y_C2H2_4, y_NH3_4,
                balance, y_H_2, hydrogen_rate_3, hydrogen_other_3, split_NH3, bath_powers_4[4],
                split_C2H2, y_CH4_3, split_CH4, others_CH4_2, slowed, y_NH3_3, others_NH3_2,
                slowed_2, y_H2O_3, split_H2O, others_H2O_2, slowed_3, dt, y_C2H2_3, others_C2H2_2,
                table->rki_slot[10] >= 0, table->rki_slot[11] >= 0, table->rki_slot[11] >= 0,
                table->rki_slot[12] >= 0, table->rki_slot[12] >= 0, table->rki_slot[10] >= 0,
                table->rki_slot[10] >= 0, table->rki_slot[9] >= 0, density_3,
                1.0f - constants32_data[0], constants32_data, x, out, cells);
        }
        if (operation == 3/*EQUILIBRIUM*/) {
            RKI_NAME(settle_stage_6)(y_3, gas_nodes, self_held_CH4_2, self_held_H2O_2,
                self_held_NH3_2, self_held_C2H2_2, response_2, shifts_2, cells);
            RKI_ROLLED for (int turn_6 = 0; turn_6 < 5; turn_6++) {
                RKI_NAME(settle_stage_7)(shifts_2, self_held_CH4_2, gas_nodes, self_held_H2O_2,
                    self_held_NH3_2, self_held_C2H2_2, y_3, response_2, constants32_data, cells);
            }
            int any_found_6;
            RKI_NAME(restore_stage_5)(y_3, constants32_data, 1e-06f *
                rki_absolute_f32(constants32_data[1]), 1e-06f *
                rki_absolute_f32(constants32_data[2]), 1e-06f *
                rki_absolute_f32(constants32_data[3]), &any_found_6, cells);
            if (any_found_6) {
                RKI_ROLLED for (int turn_7 = 0; turn_7 < 3; turn_7++) {
                    RKI_NAME(restore_stage_6)(y_3, constants32_data,
                        1e-06f * rki_absolute_f32(constants32_data[1]),
                        1e-06f * rki_absolute_f32(constants32_data[2]),
                        1e-06f * rki_absolute_f32(constants32_data[3]), cells);
                }
                RKI_NAME(fit_stage_3)(y_3, constants32_data, 1e-06f *
                    rki_absolute_f32(constants32_data[1]), 1e-06f *
                    rki_absolute_f32(constants32_data[2]), 1e-06f *
                    rki_absolute_f32(constants32_data[3]), cells);
            }
            RKI_NAME(equilibrium_stage)(y_3, self_held_CH4_2, self_held_H2O_2, self_held_NH3_2,
                self_held_C2H2_2, constants32_data, gas_nodes, table->rki_slot[10] >= 0,
                table->rki_slot[11] >= 0, table->rki_slot[11] >= 0, table->rki_slot[12] >= 0,
                table->rki_slot[12] >= 0, table->rki_slot[10] >= 0, table->rki_slot[10] >= 0,
                table->rki_slot[9] >= 0, 0.5f + constants32_data[4], constants32_data[0] > 0.0f,
                out, cells);
        }
        if (operation == 4/*TIMESCALES*/) {
            RKI_NAME(settle_stage_6)(y_4, gas_nodes, self_held_CH4_3, self_held_H2O_3,
                self_held_NH3_3, self_held_C2H2_3, response_3, shifts_3, cells);
            RKI_ROLLED for (int turn_8 = 0; turn_8 < 5; turn_8++) {
                RKI_NAME(settle_stage_7)(shifts_3, self_held_CH4_3, gas_nodes, self_held_H2O_3,
                    self_held_NH3_3, self_held_C2H2_3, y_4, response_3, constants32_data, cells);
            }
            int any_found_7;
            RKI_NAME(restore_stage_5)(y_4, constants32_data, 1e-06f *
                rki_absolute_f32(constants32_data[1]), 1e-06f *
                rki_absolute_f32(constants32_data[2]), 1e-06f *
                rki_absolute_f32(constants32_data[3]), &any_found_7, cells);
            if (any_found_7) {
                RKI_ROLLED for (int turn_9 = 0; turn_9 < 3; turn_9++) {
                    RKI_NAME(restore_stage_6)(y_4, constants32_data,
                        1e-06f * rki_absolute_f32(constants32_data[1]),
                        1e-06f * rki_absolute_f32(constants32_data[2]),
                        1e-06f * rki_absolute_f32(constants32_data[3]), cells);
                }
                RKI_NAME(fit_stage_3)(y_4, constants32_data, 1e-06f *
                    rki_absolute_f32(constants32_data[1]), 1e-06f *
                    rki_absolute_f32(constants32_data[2]), 1e-06f *
                    rki_absolute_f32(constants32_data[3]), cells);
            }
            const int pressures_4 = table->rki_sections[4].shape[0];
            const int temperatures_4 = table->rki_sections[4].shape[1];
            const int strides_1_4 = 48 * temperatures_4;
            const int far_10 = 48 + strides_1_4;
            RKI_NAME(settle_stage_8)(y_4, self_held_CH4_3, self_held_H2O_3, self_held_NH3_3,
                self_held_C2H2_3, pool_2, constants32_data, particles_7, gas_nodes[15],
                gas_nodes[10], self_log_pool_2, gas_nodes[13], self_log_particles_2,
                gas_nodes[8/*H*/], balance_2, y_CH4_5, y_CO_4, y_H2O_5, y_HCN_4, y_C2H2_5, T_2,
                P_2, temperatures_4, pressures_4, strides_1_4, offsets_10[0], offsets_10[1],
                weights_10[0], weights_10[1], weights_10[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_10, weights_10, rate_nodes_3,
                far_10, cells, job);
            RKI_NAME(timescales_stage)(gas_nodes, y_CH4_5, y_CO_4, y_H2O_5, y_HCN_4, y_C2H2_5,
                self_log_pool_2, self_log_particles_2, pool_2, particles_7, balance_2,
                rate_nodes_3, out, cells);
        }
        if (operation >= 5/*COMPOSITION*/) {
            const float t_60 = closure_data[0] * constants32_data[1] +
                closure_data[1] * constants32_data[2];
            const float amount_25 = t_60 + closure_data[2] * constants32_data[3];
            const float whole_CH4_4 = rki_where_f32(table->rki_slot[0] >= 0, 0.0f, amount_25);
            const float t_61 = closure_data[3] * constants32_data[1] +
                closure_data[4] * constants32_data[2];
            const float amount_26 = t_61 + closure_data[5] * constants32_data[3];
            const float whole_CO_4 = rki_where_f32(table->rki_slot[1] >= 0, 0.0f, amount_26);
            const float t_62 = closure_data[6] * constants32_data[1] +
                closure_data[7] * constants32_data[2];
            const float amount_27 = t_62 + closure_data[8] * constants32_data[3];
            const float whole_H2O_4 = rki_where_f32(table->rki_slot[2] >= 0, 0.0f, amount_27);
            const float t_63 = closure_data[9] * constants32_data[1] +
                closure_data[10] * constants32_data[2];
            const float amount_28 = t_63 + closure_data[11] * constants32_data[3];
            const float whole_CO2_4 = rki_where_f32(table->rki_slot[3] >= 0, 0.0f, amount_28);
            const float t_64 = closure_data[12] * constants32_data[1] +
                closure_data[13] * constants32_data[2];
            const float amount_29 = t_64 + closure_data[14] * constants32_data[3];
            const float whole_NH3_4 = rki_where_f32(table->rki_slot[4] >= 0, 0.0f, amount_29);
            const float t_65 = closure_data[15] * constants32_data[1] +
                closure_data[16] * constants32_data[2];
            const float amount_30 = t_65 + closure_data[17] * constants32_data[3];
            const float whole_N2_4 = rki_where_f32(table->rki_slot[5] >= 0, 0.0f, amount_30);
            const float t_66 = closure_data[18] * constants32_data[1] +
                closure_data[19] * constants32_data[2];
            const float amount_31 = t_66 + closure_data[20] * constants32_data[3];
            const float whole_HCN_4 = rki_where_f32(table->rki_slot[6] >= 0, 0.0f, amount_31);
            const float t_67 = closure_data[21] * constants32_data[1] +
                closure_data[22] * constants32_data[2];
            const float amount_32 = t_67 + closure_data[23] * constants32_data[3];
            const float whole_C2H2_4 = rki_where_f32(table->rki_slot[7] >= 0, 0.0f, amount_32);
            const float particles_8 = 0.5f + constants32_data[4];
            const float t_68 = rki_growth_f32(whole_CH4_4, whole_CO_4, whole_CO2_4, whole_NH3_4,
                whole_N2_4, whole_HCN_4);
            const float particles_9 = particles_8 + t_68;
            const int lengths_0_6 = table->rki_sections[5].shape[1];
            const float last_6 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_6 = 16 * lengths_0_6;
            const int strides_2_6 = a_6 * cube_data[1];
            const int far_11 = 16 + a_6 + strides_2_6;
            RKI_NAME(amounts_stage_3)(T, P, x_2, x, constants32_data, closure_data,
                table->rki_slot[0] >= 0, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0,
                table->rki_slot[3] >= 0, table->rki_slot[4] >= 0, table->rki_slot[5] >= 0,
                table->rki_slot[6] >= 0, table->rki_slot[7] >= 0, 1.0f / particles_9,
                constants32_data[0] > 0.0f, y_H_3, y_NO_4, y_C_3, others_NH3_3, others_H2O_3,
                whole_CH4_4, y_CH4_6, whole_CO_4, y_CO_5, whole_H2O_4, y_H2O_6, whole_CO2_4,
                y_CO2_4, whole_NH3_4, y_NH3_5, whole_N2_4, y_N2_4, whole_HCN_4, y_HCN_5,
                whole_C2H2_4, y_C2H2_6, log_ratio_5, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_6), last_6, place_0, place_1, a_6, strides_2_6, offsets_11[0],
                offsets_11[1], offsets_11[2], weights_11[0], weights_11[1], weights_11[2],
                weights_11[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_11, weights_11, bath_powers_5,
                far_11, cells, job);
            const float t_69 = rki_absolute_f32(closure_data[0]) * constants32_data[1] +
                rki_absolute_f32(closure_data[1]) * constants32_data[2];
            const float t_70 = 0.01f * (t_69 + rki_absolute_f32(closure_data[2]) *
                constants32_data[3]);
            const float t_71 = rki_absolute_f32(closure_data[3]) * constants32_data[1] +
                rki_absolute_f32(closure_data[4]) * constants32_data[2];
            const float t_72 = 0.01f * (t_71 + rki_absolute_f32(closure_data[5]) *
                constants32_data[3]);
            const float t_73 = rki_absolute_f32(closure_data[6]) * constants32_data[1] +
                rki_absolute_f32(closure_data[7]) * constants32_data[2];
            const float t_74 = 0.01f * (t_73 + rki_absolute_f32(closure_data[8]) *
                constants32_data[3]);
            const float t_75 = rki_absolute_f32(closure_data[9]) * constants32_data[1] +
                rki_absolute_f32(closure_data[10]) * constants32_data[2];
            const float t_76 = 0.01f * (t_75 + rki_absolute_f32(closure_data[11]) *
                constants32_data[3]);
            const float t_77 = rki_absolute_f32(closure_data[12]) * constants32_data[1] +
                rki_absolute_f32(closure_data[13]) * constants32_data[2];
            const float t_78 = 0.01f * (t_77 + rki_absolute_f32(closure_data[14]) *
                constants32_data[3]);
            const float t_79 = rki_absolute_f32(closure_data[15]) * constants32_data[1] +
                rki_absolute_f32(closure_data[16]) * constants32_data[2];
            const float t_80 = 0.01f * (t_79 + rki_absolute_f32(closure_data[17]) *
                constants32_data[3]);
            const float t_81 = rki_absolute_f32(closure_data[18]) * constants32_data[1] +
                rki_absolute_f32(closure_data[19]) * constants32_data[2];
            const float t_82 = 0.01f * (t_81 + rki_absolute_f32(closure_data[20]) *
                constants32_data[3]);
            const float t_83 = rki_absolute_f32(closure_data[21]) * constants32_data[1] +
                rki_absolute_f32(closure_data[22]) * constants32_data[2];
            const float t_84 = 0.01f * (t_83 + rki_absolute_f32(closure_data[23]) *
                constants32_data[3]);
            const int lengths_0_7 = table->rki_sections[5].shape[1];
            const float last_7 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_7 = 16 * lengths_0_7;
            const int strides_2_7 = a_7 * cube_data[1];
            const int far_12 = 16 + a_7 + strides_2_7;
            RKI_NAME(describe_stage_6)(bath_powers_5, gas_nodes, log_ratio_5, y_CH4_6, y_C2H2_6,
                y_C_3, others_CH4_3, others_C2H2_3, y_CH4_7, y_H2O_6, others_H2O_3, y_H2O_7,
                y_NH3_5, others_NH3_3, y_NH3_6, y_C2H2_7, t_70, !(table->rki_slot[0] >= 0), y_CO_5,
                t_72, !(table->rki_slot[1] >= 0), t_74, !(table->rki_slot[2] >= 0), y_CO2_4, t_76,
                !(table->rki_slot[3] >= 0), t_78, !(table->rki_slot[4] >= 0), y_N2_4, t_80,
                !(table->rki_slot[5] >= 0), y_HCN_5, t_82, !(table->rki_slot[6] >= 0), t_84,
                !(table->rki_slot[7] >= 0), x, job, held_CH4_2, held_H2O_2, held_NH3_2,
                held_C2H2_2, bound_3, constants32_data, y_NO_4, self_log_pool_3,
                self_log_particles_3, y_H_3, log_ratio_6, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_7), last_7, place_0, place_1, a_7, strides_2_7, offsets_0_2,
                offsets_1_2, offsets_2_3, weights_0_2, weights_1_2, weights_2_3, weights_3_3,
                offsets_12[0], offsets_12[1], offsets_12[2], weights_12[0], weights_12[1],
                weights_12[2], weights_12[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_12, weights_12, bath_powers_6,
                far_12, cells, job);
            RKI_NAME(interpolate_stage_3)(offsets_0_2, offsets_1_2, offsets_2_3, offsets_13[0],
                offsets_13[1], offsets_13[2], weights_0_2, weights_13[0], weights_1_2,
                weights_13[1], weights_2_3, weights_13[2], weights_3_3, weights_13[3], cells);
            RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_13, weights_13, rate_powers_3,
                far_12 * 3, cells, job);
            const int pressures_5 = table->rki_sections[4].shape[0];
            const int temperatures_5 = table->rki_sections[4].shape[1];
            const int strides_1_5 = 48 * temperatures_5;
            const int far_13 = 48 + strides_1_5;
            RKI_NAME(interpolate_stage_5)(T_2, P_2, temperatures_5, pressures_5, strides_1_5,
                offsets_14[0], offsets_14[1], weights_14[0], weights_14[1], weights_14[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_14, weights_14, rate_nodes_4,
                far_13, cells, job);
            RKI_NAME(describe_stage_7)(gas_nodes, self_log_pool_3, self_log_particles_3, bound_3,
                held_CH4_2, held_H2O_2, held_NH3_2, held_C2H2_2, log_ratio_6, rate_powers_3,
                rate_nodes_4, bath_powers_6[0], bath_powers_6[1], bath_powers_6[2],
                bath_powers_6[3], y_CH4_7, y_HCN_5, y_H2O_7, y_NO_4, y_N2_4, y_CO2_4, y_CO_5,
                y_C2H2_7, y_NH3_6, table->rki_slot[10] >= 0, y_CH4_6, y_CH4_8,
                table->rki_slot[10] >= 0, others_CH4_3, table->rki_slot[11] >= 0, y_NH3_5, y_NH3_7,
                table->rki_slot[11] >= 0, others_NH3_3, gas_N, table->rki_slot[12] >= 0, y_H2O_6,
                y_H2O_8, table->rki_slot[12] >= 0, others_H2O_3, gas_O, table->rki_slot[10] >= 0,
                y_C2H2_6, y_C2H2_8, table->rki_slot[10] >= 0, others_C2H2_3, parts_C2H2_1, gas_C,
                y_H_3, gas_H2, cells);
            if (operation == 5/*COMPOSITION*/) {
                RKI_NAME(describe_stage_8)(y_CH4_8, y_CO_5, y_H2O_8, y_CO2_4, y_NH3_7, y_N2_4,
                    y_HCN_5, y_C2H2_8, y_H_3, y_NO_4, gas_C, gas_N, gas_O, gas_H2,
                    constants32_data, out, cells);
            }
            if (operation == 6/*PROPERTIES*/) {
                RKI_NAME(value_stage_4)(parts_C2H2_1, gas_C, x_2, log_ratio_6, gas_N, gas_O,
                    gas_H2, y_CH4_8, y_CO_5, y_H2O_8, y_CO2_4, y_NH3_7, y_N2_4, y_HCN_5, y_C2H2_8,
                    y_H_3, y_NO_4, constants32_data[4] * 0.004002602f, constants32_data,
                    constants32_data[4] * 2.5f, out[0], out[1], out[2], cells);
            }
        }
        if (any_is_rare) {
            RKI_NAME(in_air_stage_14)(T, P, has_work, out, kept, cells);
        }
    }
}

RKI_KERNEL void RKI_NAME(any_f32)(RKI_PARAMETERS(float, float, float)) {
    if (rki_is(table, RK_TSAI2018, RK_TABLE))
        RKI_NAME(tsai2018_table_any_f32)(table, operation, x, out, T, P, dt, cells, job);
    if (rki_is(table, RK_TSAI2018, RK_DIRECT))
        RKI_NAME(tsai2018_direct_any_f32)(table, operation, x, out, T, P, dt, cells, job);
    if (rki_is(table, RK_COUPLED, RK_TABLE))
        RKI_NAME(coupled_table_any_f32)(table, operation, x, out, T, P, dt, cells, job);
}

RKI_KERNEL void RKI_NAME(tsai2018_table_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const gas_data = RKI_SECTION(double, 0);
    const double *const abundances_data = RKI_SECTION(double, 5);
    const float *const nodes_data = RKI_SECTION(float, 6);
    RKI_ALIGNED double y_CO[RKI_LANES], y_CO2[RKI_LANES], y_N2[RKI_LANES], y_CH4[RKI_LANES],
        y_NH3[RKI_LANES], y_H2O[RKI_LANES], totals_0[RKI_LANES], totals_1[RKI_LANES],
        totals_2[RKI_LANES], if_cool_0[RKI_LANES], if_cool_1[RKI_LANES], if_cool_2[RKI_LANES],
        wanted[3][RKI_LANES], misfit[RKI_LANES], given_CH4[RKI_LANES], given_CO[RKI_LANES],
        given_H2O[RKI_LANES], given_CO2[RKI_LANES], given_NH3[RKI_LANES], given_N2[RKI_LANES],
        size[RKI_LANES], totals_0_2[RKI_LANES], totals_1_2[RKI_LANES], totals_2_2[RKI_LANES],
        lowest[RKI_LANES], y[6][RKI_LANES], kept[15][RKI_LANES], x_2[RKI_LANES], P_2[RKI_LANES],
        y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES], y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES],
        y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES], logs_CO[RKI_LANES], logs_H2O[RKI_LANES],
        logs_N2[RKI_LANES], root_55[RKI_LANES], constants_OH[RKI_LANES], constants_O[RKI_LANES],
        constants_C[RKI_LANES], constants_N[RKI_LANES], constants_HCN[RKI_LANES],
        constants_C2H2[RKI_LANES], others[6][RKI_LANES], others_OH[RKI_LANES], others_O[RKI_LANES],
        others_C[RKI_LANES], others_N[RKI_LANES], others_HCN[RKI_LANES], others_C2H2[RKI_LANES],
        gas_H2[RKI_LANES], gas_H[RKI_LANES], gas_CH4[RKI_LANES], gas_CO[RKI_LANES],
        gas_H2O[RKI_LANES], gas_CO2[RKI_LANES], gas_NH3[RKI_LANES], gas_N2[RKI_LANES],
        gas_He[RKI_LANES];
    RKI_ALIGNED int is_off[RKI_LANES], is_needed[RKI_LANES], offsets[2][RKI_LANES];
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
        root_45[RKI_LANES], root_46[RKI_LANES], root_47[RKI_LANES], root_48[RKI_LANES],
        root_49[RKI_LANES], root_50[RKI_LANES], root_51[RKI_LANES], root_52[RKI_LANES],
        root_53[RKI_LANES], root_54[RKI_LANES];
    RKI_ANY_UNUSED;
    const int is_restoring = dt >= 1e+30;
    if (operation == 7/*REPAIR*/) {
        const int by_mass = gas_data[1] > 0.0;
        const double t = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
            15.999 * abundances_data[2];
        const double each = 1000.0 / (1.008 + (t + 4.002602 * abundances_data[3]));
        const double masses_CH4 = each * 0.016042999999999998;
        const double masses_CO = each * 0.028009999999999997;
        const double masses_H2O = each * 0.018015;
        const double masses_CO2 = each * 0.044009;
        const double masses_NH3 = each * 0.017030999999999998;
        const double masses_N2 = each * 0.028014;
        const double units_CH4 = rki_where_f64(by_mass, masses_CH4, 1.0);
        const double units_CO = rki_where_f64(by_mass, masses_CO, 1.0);
        const double units_H2O = rki_where_f64(by_mass, masses_H2O, 1.0);
        const double units_CO2 = rki_where_f64(by_mass, masses_CO2, 1.0);
        const double units_NH3 = rki_where_f64(by_mass, masses_NH3, 1.0);
        const double units_N2 = rki_where_f64(by_mass, masses_N2, 1.0);
        const int by_mass_2 = gas_data[1] > 0.0;
        const int is_whole = table->rki_slot[0] >= 0;
        const int is_whole_2 = is_whole & (table->rki_slot[1] >= 0);
        const int is_whole_3 = is_whole_2 & (table->rki_slot[2] >= 0);
        const int is_whole_4 = is_whole_3 & (table->rki_slot[3] >= 0);
        const int is_whole_5 = is_whole_4 & (table->rki_slot[4] >= 0);
        const int is_whole_6 = is_whole_5 & (table->rki_slot[5] >= 0);
        int any_is_off;
        RKI_NAME(mend_stage_3)(x, units_CH4, units_CO, y_CO, units_H2O, units_CO2, y_CO2,
            units_NH3, units_N2, y_N2, table->rki_slot[0] >= 0, y_CH4, table->rki_slot[4] >= 0,
            y_NH3, table->rki_slot[2] >= 0, y_H2O, 0.5 + abundances_data[3], by_mass_2, totals_0,
            totals_1, totals_2, abundances_data, is_whole_6, if_cool_0, if_cool_1, if_cool_2,
            wanted[0], wanted[1], wanted[2], misfit, is_off, &any_is_off, cells);
        if (any_is_off) {
            RKI_NAME(implied_by_stage_2)(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, abundances_data,
                gas_data[1] > 0.0, totals_0, totals_1, totals_2, misfit, is_off, if_cool_0,
                wanted[0], if_cool_1, wanted[1], if_cool_2, wanted[2], cells);
        }
        int any_is_needed;
        RKI_NAME(repair_stage_3)(wanted[0], wanted[1], wanted[2], x, given_CH4, given_CO,
            given_H2O, given_CO2, given_NH3, given_N2, y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2,
            size, T, P, job, is_restoring, totals_0_2, totals_1_2, totals_2_2, lowest, y, out,
            is_needed, &any_is_needed, cells);
        if (any_is_needed) {
            RKI_ROLLED for (int turn = 0; turn < 8; turn++) {
                RKI_NAME(conserve_stage_3)(y, totals_0_2, totals_1_2, totals_2_2, cells);
            }
            RKI_NAME(repaired_stage_2)(y, totals_0_2, totals_1_2, totals_2_2, size, is_needed, job,
                units_CH4, units_CO, units_H2O, units_CO2, units_NH3, units_N2, lowest, given_CH4,
                out, given_CO, given_H2O, given_CO2, given_NH3, given_N2, cells);
        }
    }
    if (operation < 7/*REPAIR*/) {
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
            RKI_NAME(in_air_stage_19)(x, is_step, blank, kept, cells);
        }
        const int pressures = table->rki_sections[6].shape[0];
        const int temperatures = table->rki_sections[6].shape[1];
        const int strides_1 = 16 * temperatures;
        const int far_2 = 16 + strides_1;
        RKI_NAME(interpolate_stage)(air[0], air[1], temperatures, pressures, strides_1, offsets[0],
            offsets[1], weights[0], weights[1], weights[2], cells);
        RKI_NAME(blend_f32)(nodes_data, 3, 16, offsets, weights, nodes, far_2, cells, job);
        if (operation == 0/*IMPLICIT*/) {
            const double dt_2 = rki_where_f64(is_restoring, 1e+200, dt);
            RKI_NAME(fields_stage_2)(nodes, root, root_2, root_3, root_4, root_5, root_6, root_7,
                root_8, root_9, root_10, root_11, root_12, cells);
            RKI_NAME(step_stage_5)(root_8, x, root_2, dt_2, out, root_9, root_3, root_7, root,
                root_11, root_5, root_12, root_6, root_10, root_4, table->rki_slot[1] >= 0,
                table->rki_slot[2] >= 0, cells);
        }
        if (operation == 1/*EXPONENTIAL*/) {
            const double dt_3 = rki_where_f64(is_restoring, 1e+200, dt);
            RKI_NAME(fields_stage_2)(nodes, root_13, root_14, root_15, root_16, root_17, root_18,
                root_19, root_20, root_21, root_22, root_23, root_24, cells);
            RKI_NAME(step_stage_11)(root_20, x, root_14, dt_3, out, root_21, root_15, root_19,
                root_13, root_23, root_17, root_24, root_18, root_22, root_16,
                table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, cells);
        }
        if (operation == 2/*TENDENCIES*/) {
            RKI_NAME(fields_stage_2)(nodes, root_25, root_26, root_27, root_28, root_29, root_30,
                root_31, root_32, root_33, root_34, root_35, root_36, cells);
            RKI_NAME(tendencies_stage_5)(root_25, x, root_31, root_26, root_32, root_27, root_33,
                root_28, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_34, root_29,
                root_35, root_30, root_36, out, cells);
        }
        if (operation == 3/*EQUILIBRIUM*/) {
            RKI_NAME(fields_stage_4)(nodes, root_37, root_38, root_39, root_40, root_41, root_42,
                cells);
            RKI_NAME(value_stage_5)(root_37, out, root_38, root_39, root_40, root_41, root_42,
                cells);
        }
        if (operation == 4/*TIMESCALES*/) {
            RKI_NAME(fields_stage_10)(nodes, root_43, root_44, root_45, root_46, root_47, root_48,
                cells);
            RKI_NAME(value_stage_6)(root_43, out, root_44, root_45, root_46, root_47, root_48,
                cells);
        }
        if (operation >= 5/*COMPOSITION*/) {
            const int by_mass_3 = gas_data[1] > 0.0;
            const int by_mass_4 = gas_data[1] > 0.0;
            const double t_2 = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
                15.999 * abundances_data[2];
            const double each_2 = 1000.0 / (1.008 + (t_2 + 4.002602 * abundances_data[3]));
            const double masses_CH4_2 = each_2 * 0.016042999999999998;
            const double masses_CO_2 = each_2 * 0.028009999999999997;
            const double masses_H2O_2 = each_2 * 0.018015;
            const double masses_CO2_2 = each_2 * 0.044009;
            const double masses_NH3_2 = each_2 * 0.017030999999999998;
            const double masses_N2_2 = each_2 * 0.028014;
            const double units_CH4_2 = rki_where_f64(by_mass_4, masses_CH4_2, 1.0);
            const double units_CO_2 = rki_where_f64(by_mass_4, masses_CO_2, 1.0);
            const double units_H2O_2 = rki_where_f64(by_mass_4, masses_H2O_2, 1.0);
            const double units_CO2_2 = rki_where_f64(by_mass_4, masses_CO2_2, 1.0);
            const double units_NH3_2 = rki_where_f64(by_mass_4, masses_NH3_2, 1.0);
            const double units_N2_2 = rki_where_f64(by_mass_4, masses_N2_2, 1.0);
            RKI_NAME(in_air_stage_20)(T, P, x_2, P_2, nodes, root_49, root_50, root_51, root_52,
                root_53, root_54, cells);
            RKI_NAME(describe_stage_9)(root_49, units_CH4_2, y_CH4_2, root_50, units_CO_2, y_CO_2,
                root_51, units_H2O_2, y_H2O_2, root_52, units_CO2_2, y_CO2_2, root_53, units_NH3_2,
                y_NH3_2, root_54, units_N2_2, y_N2_2, nodes[1/*CO*/], rki_log2_f64(units_CO_2),
                logs_CO, nodes[2/*H2O*/], rki_log2_f64(units_H2O_2), logs_H2O, nodes[5/*N2*/],
                rki_log2_f64(units_N2_2), logs_N2, x_2, P_2, root_55, constants_OH, constants_O,
                constants_C, constants_N, constants_HCN, constants_C2H2, others, cells);
            RKI_ROLLED for (int turn_2 = 0; turn_2 < 4; turn_2++) {
                RKI_NAME(describe_stage_10)(others, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2,
                    y_N2_2, 1.0 - gas_data[1], gas_data, abundances_data, 1.0 - gas_data[1],
                    root_55, by_mass_3, logs_CO, logs_H2O, logs_N2, constants_OH, constants_O,
                    constants_C, constants_N, constants_HCN, constants_C2H2, cells);
            }
            RKI_NAME(describe_stage_11)(others, others_OH, others_O, others_C, others_N,
                others_HCN, others_C2H2, x, units_CH4_2, table->rki_slot[0] >= 0, y_CH4_2,
                units_CO_2, table->rki_slot[1] >= 0, y_CO_2, units_H2O_2, table->rki_slot[2] >= 0,
                y_H2O_2, units_CO2_2, table->rki_slot[3] >= 0, y_CO2_2, units_NH3_2,
                table->rki_slot[4] >= 0, y_NH3_2, units_N2_2, table->rki_slot[5] >= 0, y_N2_2,
                1.0 - gas_data[1], gas_data, abundances_data, 1.0 - gas_data[1], root_55, gas_H2,
                gas_H, by_mass_3, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2, gas_He,
                cells);
            if (operation == 5/*COMPOSITION*/) {
                RKI_NAME(describe_stage_12)(gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out, cells);
            }
            if (operation == 6/*PROPERTIES*/) {
                RKI_NAME(value_stage_7)(x_2, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out[0], out[1], out[2], cells);
            }
        }
        if (any_is_rare) {
            RKI_NAME(in_air_stage_21)(T, P, has_work, out, kept, cells);
        }
    }
}

RKI_KERNEL void RKI_NAME(tsai2018_direct_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const gas_data = RKI_SECTION(double, 0);
    const double *const balance_data = RKI_SECTION(double, 1);
    const double *const thermo_data = RKI_SECTION(double, 2);
    const double *const rates_data = RKI_SECTION(double, 3);
    const double *const guess_data = RKI_SECTION(double, 4);
    const double *const abundances_data = RKI_SECTION(double, 5);
    RKI_ALIGNED double y_CO[RKI_LANES], y_CO2[RKI_LANES], y_N2[RKI_LANES], y_CH4[RKI_LANES],
        y_NH3[RKI_LANES], y_H2O[RKI_LANES], totals_0[RKI_LANES], totals_1[RKI_LANES],
        totals_2[RKI_LANES], if_cool_0[RKI_LANES], if_cool_1[RKI_LANES], if_cool_2[RKI_LANES],
        wanted[3][RKI_LANES], misfit[RKI_LANES], given_CH4[RKI_LANES], given_CO[RKI_LANES],
        given_H2O[RKI_LANES], given_CO2[RKI_LANES], given_NH3[RKI_LANES], given_N2[RKI_LANES],
        size[RKI_LANES], totals_0_2[RKI_LANES], totals_1_2[RKI_LANES], totals_2_2[RKI_LANES],
        lowest[RKI_LANES], y[6][RKI_LANES], air[2][RKI_LANES], x_2[RKI_LANES], log_T[RKI_LANES],
        log_P[RKI_LANES], inverse[RKI_LANES], n[40][RKI_LANES], weights[3][RKI_LANES],
        guess[4][RKI_LANES], potentials[4][RKI_LANES], sums[30][RKI_LANES], size_2[RKI_LANES],
        potentials_0[RKI_LANES], potentials_1[RKI_LANES], potentials_2[RKI_LANES],
        potentials_3[RKI_LANES], M[RKI_LANES], hydrogen[1][RKI_LANES], log_x[RKI_LANES],
        r[16][RKI_LANES], roots[16][RKI_LANES], kept[15][RKI_LANES], root[RKI_LANES],
        root_2[RKI_LANES], root_3[RKI_LANES], root_4[RKI_LANES], root_5[RKI_LANES],
        root_6[RKI_LANES], root_7[RKI_LANES], root_8[RKI_LANES], root_9[RKI_LANES],
        root_10[RKI_LANES], root_11[RKI_LANES], root_12[RKI_LANES], root_13[RKI_LANES],
        root_14[RKI_LANES], root_15[RKI_LANES], root_16[RKI_LANES], root_17[RKI_LANES],
        root_18[RKI_LANES], root_19[RKI_LANES], root_20[RKI_LANES], root_21[RKI_LANES],
        root_22[RKI_LANES], root_23[RKI_LANES], root_24[RKI_LANES], root_25[RKI_LANES],
        root_26[RKI_LANES], root_27[RKI_LANES], root_28[RKI_LANES], root_29[RKI_LANES],
        root_30[RKI_LANES], root_31[RKI_LANES], root_32[RKI_LANES], root_33[RKI_LANES],
        root_34[RKI_LANES], root_35[RKI_LANES], root_36[RKI_LANES], root_37[RKI_LANES],
        root_38[RKI_LANES], root_39[RKI_LANES], root_40[RKI_LANES], root_41[RKI_LANES],
        root_42[RKI_LANES], root_43[RKI_LANES], root_44[RKI_LANES], root_45[RKI_LANES],
        root_46[RKI_LANES], root_47[RKI_LANES], root_48[RKI_LANES], x_3[RKI_LANES], P_2[RKI_LANES],
        root_49[RKI_LANES], root_50[RKI_LANES], root_51[RKI_LANES], root_52[RKI_LANES],
        root_53[RKI_LANES], root_54[RKI_LANES], y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES],
        y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES], y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES],
        logs_CO[RKI_LANES], logs_H2O[RKI_LANES], logs_N2[RKI_LANES], root_55[RKI_LANES],
        constants_OH[RKI_LANES], constants_O[RKI_LANES], constants_C[RKI_LANES],
        constants_N[RKI_LANES], constants_HCN[RKI_LANES], constants_C2H2[RKI_LANES],
        others[6][RKI_LANES], others_OH[RKI_LANES], others_O[RKI_LANES], others_C[RKI_LANES],
        others_N[RKI_LANES], others_HCN[RKI_LANES], others_C2H2[RKI_LANES], gas_H2[RKI_LANES],
        gas_H[RKI_LANES], gas_CH4[RKI_LANES], gas_CO[RKI_LANES], gas_H2O[RKI_LANES],
        gas_CO2[RKI_LANES], gas_NH3[RKI_LANES], gas_N2[RKI_LANES], gas_He[RKI_LANES];
    RKI_ALIGNED int is_off[RKI_LANES], is_needed[RKI_LANES], is_rare[RKI_LANES],
        offsets[2][RKI_LANES], is_solved[RKI_LANES];
    RKI_ANY_UNUSED;
    const int is_restoring = dt >= 1e+30;
    if (operation == 7/*REPAIR*/) {
        const int by_mass = gas_data[1] > 0.0;
        const double t = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
            15.999 * abundances_data[2];
        const double each = 1000.0 / (1.008 + (t + 4.002602 * abundances_data[3]));
        const double masses_CH4 = each * 0.016042999999999998;
        const double masses_CO = each * 0.028009999999999997;
        const double masses_H2O = each * 0.018015;
        const double masses_CO2 = each * 0.044009;
        const double masses_NH3 = each * 0.017030999999999998;
        const double masses_N2 = each * 0.028014;
        const double units_CH4 = rki_where_f64(by_mass, masses_CH4, 1.0);
        const double units_CO = rki_where_f64(by_mass, masses_CO, 1.0);
        const double units_H2O = rki_where_f64(by_mass, masses_H2O, 1.0);
        const double units_CO2 = rki_where_f64(by_mass, masses_CO2, 1.0);
        const double units_NH3 = rki_where_f64(by_mass, masses_NH3, 1.0);
        const double units_N2 = rki_where_f64(by_mass, masses_N2, 1.0);
        const int by_mass_2 = gas_data[1] > 0.0;
        const int is_whole = table->rki_slot[0] >= 0;
        const int is_whole_2 = is_whole & (table->rki_slot[1] >= 0);
        const int is_whole_3 = is_whole_2 & (table->rki_slot[2] >= 0);
        const int is_whole_4 = is_whole_3 & (table->rki_slot[3] >= 0);
        const int is_whole_5 = is_whole_4 & (table->rki_slot[4] >= 0);
        const int is_whole_6 = is_whole_5 & (table->rki_slot[5] >= 0);
        int any_is_off;
        RKI_NAME(mend_stage_3)(x, units_CH4, units_CO, y_CO, units_H2O, units_CO2, y_CO2,
            units_NH3, units_N2, y_N2, table->rki_slot[0] >= 0, y_CH4, table->rki_slot[4] >= 0,
            y_NH3, table->rki_slot[2] >= 0, y_H2O, 0.5 + abundances_data[3], by_mass_2, totals_0,
            totals_1, totals_2, abundances_data, is_whole_6, if_cool_0, if_cool_1, if_cool_2,
            wanted[0], wanted[1], wanted[2], misfit, is_off, &any_is_off, cells);
        if (any_is_off) {
            RKI_NAME(implied_by_stage_2)(y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2, abundances_data,
                gas_data[1] > 0.0, totals_0, totals_1, totals_2, misfit, is_off, if_cool_0,
                wanted[0], if_cool_1, wanted[1], if_cool_2, wanted[2], cells);
        }
        int any_is_needed;
        RKI_NAME(repair_stage_3)(wanted[0], wanted[1], wanted[2], x, given_CH4, given_CO,
            given_H2O, given_CO2, given_NH3, given_N2, y_CH4, y_CO, y_H2O, y_CO2, y_NH3, y_N2,
            size, T, P, job, is_restoring, totals_0_2, totals_1_2, totals_2_2, lowest, y, out,
            is_needed, &any_is_needed, cells);
        if (any_is_needed) {
            RKI_ROLLED for (int turn = 0; turn < 8; turn++) {
                RKI_NAME(conserve_stage_3)(y, totals_0_2, totals_1_2, totals_2_2, cells);
            }
            RKI_NAME(repaired_stage_2)(y, totals_0_2, totals_1_2, totals_2_2, size, is_needed, job,
                units_CH4, units_CO, units_H2O, units_CO2, units_NH3, units_N2, lowest, given_CH4,
                out, given_CO, given_H2O, given_CO2, given_NH3, given_N2, cells);
        }
    }
    if (operation < 7/*REPAIR*/) {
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
            RKI_NAME(roots_stage_2)(row_1, row_2, row_3, row_4, row_5, row_6, row_7, row_8, row_9,
                x_2, log_T, inverse, row_10, row_11, row_12, row_13, row_14, row_15, row_16,
                row_17, row_18, row_0, log_P, gas_data, n[s], cells);
        }
        const int nodes = table->rki_sections[4].shape[0];
        const int nodes_2 = table->rki_sections[4].shape[1];
        const int strides_1 = 4 * nodes_2;
        const int far_2 = 4 + strides_1;
        RKI_NAME(interpolate_stage_4)(log_P, (double)(nodes_2 - 1) * 0.036191170634064164, log_T,
            (double)(nodes - 1) * 0.29401380978110225, strides_1, offsets[0], offsets[1],
            weights[0], weights[1], weights[2], cells);
        RKI_NAME(blend_f64)(guess_data, 3, 4, offsets, weights, guess, far_2, cells, job);
        RKI_NAME(roots_stage_3)(guess[0], guess[1], guess[2], guess[3], potentials[0],
            potentials[1], potentials[2], potentials[3], cells);
        RKI_ROLLED for (int turn_2 = 0; turn_2 < 400; turn_2++) {
            RKI_NAME(solve_stage)(sums, cells);
            RKI_ROLLED for (int gas = 0; gas < t_2; gas++) {
                RKI_NAME(solve_stage_2)(potentials[0], potentials[1], potentials[2], potentials[3],
                    n[gas], balance_data[gas], balance_data[t_2 + gas],
                    balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
                    balance_data[4 * t_2 + gas], sums, balance_data[gas], balance_data[t_2 + gas],
                    balance_data[2 * t_2 + gas], balance_data[3 * t_2 + gas],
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
            RKI_NAME(newton_step_stage)(sums, size_2, potentials[0], potentials_0, potentials[1],
                potentials_1, potentials[2], potentials_2, potentials[3], potentials_3,
                &any_is_far, cells);
            if (!any_is_far) break;
        }
        RKI_NAME(roots_stage_4)(size_2, is_solved, gas_data, log_P, log_T, M, hydrogen[0], cells);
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
        const int by_mass_3 = gas_data[1] > 0.0;
        const int is_carbon_rich = gas_data[0] > 0.0;
        RKI_NAME(roots_stage_6)(hydrogen[0], n, M, gas_data, by_mass_3, roots, r, is_carbon_rich,
            cells);
        RKI_ROLLED for (int field = 0; field < 16; field++) {
            RKI_NAME(roots_stage_7)(roots[field], cells);
        }
        int any_is_rare_2;
        RKI_NAME(in_air_stage_15)(is_solved, job, is_rare, &any_is_rare_2, cells);
        if (any_is_rare_2) {
            const double blank = rki_where_f64(operation == 2/*TENDENCIES*/, 0.0,
                (double)rki_view_u32(0x7fc00000u));
            RKI_NAME(in_air_stage_19)(x, is_step, blank, kept, cells);
        }
        if (operation == 0/*IMPLICIT*/) {
            const double dt_2 = rki_where_f64(is_restoring, 1e+200, dt);
            RKI_NAME(fields_stage_11)(roots, root, root_2, root_3, root_4, root_5, root_6, root_7,
                root_8, root_9, root_10, root_11, root_12, cells);
            RKI_NAME(step_stage_12)(root_8, x, root_2, dt_2, out, root_9, root_3, root_7, root,
                root_11, root_5, root_12, root_6, root_10, root_4, table->rki_slot[1] >= 0,
                table->rki_slot[2] >= 0, cells);
        }
        if (operation == 1/*EXPONENTIAL*/) {
            const double dt_3 = rki_where_f64(is_restoring, 1e+200, dt);
            RKI_NAME(fields_stage_11)(roots, root_13, root_14, root_15, root_16, root_17, root_18,
                root_19, root_20, root_21, root_22, root_23, root_24, cells);
            RKI_NAME(step_stage_13)(root_20, x, root_14, dt_3, out, root_21, root_15, root_19,
                root_13, root_23, root_17, root_24, root_18, root_22, root_16,
                table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, cells);
        }
        if (operation == 2/*TENDENCIES*/) {
            RKI_NAME(fields_stage_11)(roots, root_25, root_26, root_27, root_28, root_29, root_30,
                root_31, root_32, root_33, root_34, root_35, root_36, cells);
            RKI_NAME(tendencies_stage_6)(root_25, x, root_31, root_26, root_32, root_27, root_33,
                root_28, table->rki_slot[1] >= 0, table->rki_slot[2] >= 0, root_34, root_29,
                root_35, root_30, root_36, out, cells);
        }
        if (operation == 3/*EQUILIBRIUM*/) {
            RKI_NAME(fields_stage_8)(roots, root_37, root_38, root_39, root_40, root_41, root_42,
                cells);
            RKI_NAME(target_stage_2)(root_37, out, root_38, root_39, root_40, root_41, root_42,
                cells);
        }
        if (operation == 4/*TIMESCALES*/) {
            RKI_NAME(fields_stage_12)(roots, root_43, root_44, root_45, root_46, root_47, root_48,
                cells);
            RKI_NAME(in_air_stage_22)(root_43, out, root_44, root_45, root_46, root_47, root_48,
                cells);
        }
        if (operation >= 5/*COMPOSITION*/) {
            const int by_mass_4 = gas_data[1] > 0.0;
            const int by_mass_5 = gas_data[1] > 0.0;
            const double t_4 = 12.011 * abundances_data[0] + 14.007 * abundances_data[1] +
                15.999 * abundances_data[2];
            const double each_2 = 1000.0 / (1.008 + (t_4 + 4.002602 * abundances_data[3]));
            const double masses_CH4_2 = each_2 * 0.016042999999999998;
            const double masses_CO_2 = each_2 * 0.028009999999999997;
            const double masses_H2O_2 = each_2 * 0.018015;
            const double masses_CO2_2 = each_2 * 0.044009;
            const double masses_NH3_2 = each_2 * 0.017030999999999998;
            const double masses_N2_2 = each_2 * 0.028014;
            const double units_CH4_2 = rki_where_f64(by_mass_5, masses_CH4_2, 1.0);
            const double units_CO_2 = rki_where_f64(by_mass_5, masses_CO_2, 1.0);
            const double units_H2O_2 = rki_where_f64(by_mass_5, masses_H2O_2, 1.0);
            const double units_CO2_2 = rki_where_f64(by_mass_5, masses_CO2_2, 1.0);
            const double units_NH3_2 = rki_where_f64(by_mass_5, masses_NH3_2, 1.0);
            const double units_N2_2 = rki_where_f64(by_mass_5, masses_N2_2, 1.0);
            RKI_NAME(in_air_stage_23)(T, P, x_3, P_2, roots, root_49, root_50, root_51, root_52,
                root_53, root_54, cells);
            RKI_NAME(describe_stage_13)(root_49, units_CH4_2, y_CH4_2, root_50, units_CO_2, y_CO_2,
                root_51, units_H2O_2, y_H2O_2, root_52, units_CO2_2, y_CO2_2, root_53, units_NH3_2,
                y_NH3_2, root_54, units_N2_2, y_N2_2, roots[1/*CO*/], rki_log2_f64(units_CO_2),
                logs_CO, roots[2/*H2O*/], rki_log2_f64(units_H2O_2), logs_H2O, roots[5/*N2*/],
                rki_log2_f64(units_N2_2), logs_N2, x_3, P_2, root_55, constants_OH, constants_O,
                constants_C, constants_N, constants_HCN, constants_C2H2, others, cells);
            RKI_ROLLED for (int turn_3 = 0; turn_3 < 4; turn_3++) {
                RKI_NAME(describe_stage_10)(others, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2,
                    y_N2_2, 1.0 - gas_data[1], gas_data, abundances_data, 1.0 - gas_data[1],
                    root_55, by_mass_4, logs_CO, logs_H2O, logs_N2, constants_OH, constants_O,
                    constants_C, constants_N, constants_HCN, constants_C2H2, cells);
            }
            RKI_NAME(describe_stage_11)(others, others_OH, others_O, others_C, others_N,
                others_HCN, others_C2H2, x, units_CH4_2, table->rki_slot[0] >= 0, y_CH4_2,
                units_CO_2, table->rki_slot[1] >= 0, y_CO_2, units_H2O_2, table->rki_slot[2] >= 0,
                y_H2O_2, units_CO2_2, table->rki_slot[3] >= 0, y_CO2_2, units_NH3_2,
                table->rki_slot[4] >= 0, y_NH3_2, units_N2_2, table->rki_slot[5] >= 0, y_N2_2,
                1.0 - gas_data[1], gas_data, abundances_data, 1.0 - gas_data[1], root_55, gas_H2,
                gas_H, by_mass_4, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2, gas_He,
                cells);
            if (operation == 5/*COMPOSITION*/) {
                RKI_NAME(describe_stage_12)(gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out, cells);
            }
            if (operation == 6/*PROPERTIES*/) {
                RKI_NAME(value_stage_7)(x_3, gas_CH4, gas_CO, gas_H2O, gas_CO2, gas_NH3, gas_N2,
                    gas_H2, gas_He, gas_H, others_OH, others_O, others_C, others_N, others_HCN,
                    others_C2H2, out[0], out[1], out[2], cells);
            }
        }
        if (any_is_rare_2) {
            RKI_NAME(in_air_stage_24)(T, P, is_solved, has_work, out, kept, cells);
        }
    }
}

RKI_KERNEL void RKI_NAME(coupled_table_any_f64)(RKI_PARAMETERS(double, double, double)) {
    const double *const constants_data = RKI_SECTION(double, 0);
    const float *const constants32_data = RKI_SECTION(float, 1);
    const int *const cube_data = RKI_SECTION(int, 2);
    const float *const gas_nodes_data = RKI_SECTION(float, 3);
    const float *const rate_nodes_data = RKI_SECTION(float, 4);
    const float *const bath_powers_data = RKI_SECTION(float, 5);
    const float *const rate_powers_data = RKI_SECTION(float, 6);
    const float *const closure_data = RKI_SECTION(float, 7);
    RKI_ALIGNED double density[RKI_LANES], given_CH4[RKI_LANES], given_CO[RKI_LANES],
        given_H2O[RKI_LANES], given_CO2[RKI_LANES], given_NH3[RKI_LANES], given_N2[RKI_LANES],
        given_HCN[RKI_LANES], given_C2H2[RKI_LANES], given_H[RKI_LANES], given_NO[RKI_LANES],
        given_C[RKI_LANES], given_N[RKI_LANES], given_O[RKI_LANES], size[RKI_LANES],
        totals_0[RKI_LANES], totals_1[RKI_LANES], totals_2[RKI_LANES], lowest[RKI_LANES],
        y[13][RKI_LANES], kept[15][RKI_LANES], density_2[RKI_LANES], y_H[RKI_LANES],
        y_NO[RKI_LANES], y_C[RKI_LANES], others_NH3[RKI_LANES], others_H2O[RKI_LANES],
        y_CH4[RKI_LANES], y_CO[RKI_LANES], y_H2O[RKI_LANES], y_CO2[RKI_LANES], y_NH3[RKI_LANES],
        y_N2[RKI_LANES], y_HCN[RKI_LANES], y_C2H2[RKI_LANES], others_CH4[RKI_LANES],
        others_C2H2[RKI_LANES], totals_0_2[RKI_LANES], totals_1_2[RKI_LANES],
        totals_2_2[RKI_LANES], y_2[13][RKI_LANES], y_CH4_2[RKI_LANES], y_CO_2[RKI_LANES],
        y_H2O_2[RKI_LANES], y_CO2_2[RKI_LANES], y_NH3_2[RKI_LANES], y_N2_2[RKI_LANES],
        y_HCN_2[RKI_LANES], y_C2H2_2[RKI_LANES], y_NO_2[RKI_LANES], y_H_2[RKI_LANES],
        new_CH4[RKI_LANES], new_CO[RKI_LANES], new_H2O[RKI_LANES], new_CO2[RKI_LANES],
        new_NH3[RKI_LANES], new_N2[RKI_LANES], new_HCN[RKI_LANES], new_C2H2[RKI_LANES],
        new_NO[RKI_LANES], new_H[RKI_LANES], bound[RKI_LANES], density_3[RKI_LANES],
        y_H_3[RKI_LANES], y_NO_4[RKI_LANES], y_C_2[RKI_LANES], others_NH3_2[RKI_LANES],
        others_H2O_2[RKI_LANES], y_CH4_4[RKI_LANES], y_CO_4[RKI_LANES], y_H2O_4[RKI_LANES],
        y_CO2_4[RKI_LANES], y_NH3_4[RKI_LANES], y_N2_4[RKI_LANES], y_HCN_4[RKI_LANES],
        y_C2H2_4[RKI_LANES], log_ratio_4[RKI_LANES], split_CH4[RKI_LANES], split_NH3[RKI_LANES],
        split_H2O[RKI_LANES], split_C2H2[RKI_LANES], others_CH4_2[RKI_LANES],
        others_C2H2_2[RKI_LANES], y_CH4_5[RKI_LANES], y_H2O_5[RKI_LANES], y_NH3_5[RKI_LANES],
        y_C2H2_5[RKI_LANES], held_CH4[RKI_LANES], held_H2O[RKI_LANES], held_NH3[RKI_LANES],
        held_C2H2[RKI_LANES], bound_2[RKI_LANES], self_log_pool[RKI_LANES],
        self_log_particles[RKI_LANES], balance[RKI_LANES], hydrogen_other_3[RKI_LANES],
        hydrogen_rate_3[RKI_LANES], y_3[13][RKI_LANES], y_4[13][RKI_LANES], pool_2[RKI_LANES],
        particles_7[RKI_LANES], balance_2[RKI_LANES], y_CH4_6[RKI_LANES], y_CO_5[RKI_LANES],
        y_H2O_6[RKI_LANES], y_HCN_5[RKI_LANES], y_C2H2_6[RKI_LANES], x_2[RKI_LANES],
        y_H_4[RKI_LANES], y_NO_5[RKI_LANES], y_C_3[RKI_LANES], others_NH3_3[RKI_LANES],
        others_H2O_3[RKI_LANES], y_CH4_7[RKI_LANES], y_CO_6[RKI_LANES], y_H2O_7[RKI_LANES],
        y_CO2_5[RKI_LANES], y_NH3_6[RKI_LANES], y_N2_5[RKI_LANES], y_HCN_6[RKI_LANES],
        y_C2H2_7[RKI_LANES], log_ratio_5[RKI_LANES], others_CH4_3[RKI_LANES],
        others_C2H2_3[RKI_LANES], y_CH4_8[RKI_LANES], y_H2O_8[RKI_LANES], y_NH3_7[RKI_LANES],
        y_C2H2_8[RKI_LANES], held_CH4_2[RKI_LANES], held_H2O_2[RKI_LANES], held_NH3_2[RKI_LANES],
        held_C2H2_2[RKI_LANES], bound_3[RKI_LANES], self_log_pool_3[RKI_LANES],
        self_log_particles_3[RKI_LANES], log_ratio_6[RKI_LANES], y_CH4_9[RKI_LANES],
        y_NH3_8[RKI_LANES], gas_N[RKI_LANES], y_H2O_9[RKI_LANES], gas_O[RKI_LANES],
        y_C2H2_9[RKI_LANES], parts_C2H2_1[RKI_LANES], gas_C[RKI_LANES], gas_H2[RKI_LANES];
    RKI_ALIGNED int is_needed[RKI_LANES], offsets[2][RKI_LANES], offsets_2[3][RKI_LANES],
        offsets_3[2][RKI_LANES], offsets_0[RKI_LANES], offsets_1[RKI_LANES],
        offsets_2_2[RKI_LANES], offsets_4[3][RKI_LANES], offsets_5[3][RKI_LANES],
        is_off[RKI_LANES], goes_on[1][RKI_LANES], offsets_6[3][RKI_LANES], offsets_7[3][RKI_LANES],
        offsets_8[3][RKI_LANES], offsets_9[2][RKI_LANES], offsets_10[2][RKI_LANES],
        offsets_11[3][RKI_LANES], offsets_0_2[RKI_LANES], offsets_1_2[RKI_LANES],
        offsets_2_3[RKI_LANES], offsets_12[3][RKI_LANES], offsets_13[3][RKI_LANES],
        offsets_14[2][RKI_LANES];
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
        bath_powers_3[16][RKI_LANES], weights_7[4][RKI_LANES], bath_powers_4[16][RKI_LANES],
        weights_8[4][RKI_LANES], rate_powers_2[48][RKI_LANES], weights_9[3][RKI_LANES],
        rate_nodes_2[48][RKI_LANES], self_held_CH4_2[RKI_LANES], self_held_H2O_2[RKI_LANES],
        self_held_NH3_2[RKI_LANES], self_held_C2H2_2[RKI_LANES], response_2[RKI_LANES],
        shifts_2[5][RKI_LANES], self_held_CH4_3[RKI_LANES], self_held_H2O_3[RKI_LANES],
        self_held_NH3_3[RKI_LANES], self_held_C2H2_3[RKI_LANES], response_3[RKI_LANES],
        shifts_3[5][RKI_LANES], self_log_pool_2[RKI_LANES], self_log_particles_2[RKI_LANES],
        weights_10[3][RKI_LANES], rate_nodes_3[48][RKI_LANES], weights_11[4][RKI_LANES],
        bath_powers_5[16][RKI_LANES], weights_0_2[RKI_LANES], weights_1_2[RKI_LANES],
        weights_2_3[RKI_LANES], weights_3_3[RKI_LANES], weights_12[4][RKI_LANES],
        bath_powers_6[16][RKI_LANES], weights_13[4][RKI_LANES], rate_powers_3[48][RKI_LANES],
        weights_14[3][RKI_LANES], rate_nodes_4[48][RKI_LANES];
    RKI_ANY_UNUSED;
    const int is_restoring = dt >= 1e+30;
    if (operation == 7/*REPAIR*/) {
        const double t = (double)closure_data[0] * constants_data[1] +
            (double)closure_data[1] * constants_data[2];
        const double amount = t + (double)closure_data[2] * constants_data[3];
        const double whole_CH4 = rki_where_f64(table->rki_slot[0] >= 0, 0.0, amount);
        const double t_2 = (double)closure_data[3] * constants_data[1] +
            (double)closure_data[4] * constants_data[2];
        const double amount_2 = t_2 + (double)closure_data[5] * constants_data[3];
        const double whole_CO = rki_where_f64(table->rki_slot[1] >= 0, 0.0, amount_2);
        const double t_3 = (double)closure_data[6] * constants_data[1] +
            (double)closure_data[7] * constants_data[2];
        const double amount_3 = t_3 + (double)closure_data[8] * constants_data[3];
        const double whole_H2O = rki_where_f64(table->rki_slot[2] >= 0, 0.0, amount_3);
        const double t_4 = (double)closure_data[9] * constants_data[1] +
            (double)closure_data[10] * constants_data[2];
        const double amount_4 = t_4 + (double)closure_data[11] * constants_data[3];
        const double whole_CO2 = rki_where_f64(table->rki_slot[3] >= 0, 0.0, amount_4);
        const double t_5 = (double)closure_data[12] * constants_data[1] +
            (double)closure_data[13] * constants_data[2];
        const double amount_5 = t_5 + (double)closure_data[14] * constants_data[3];
        const double whole_NH3 = rki_where_f64(table->rki_slot[4] >= 0, 0.0, amount_5);
        const double t_6 = (double)closure_data[15] * constants_data[1] +
            (double)closure_data[16] * constants_data[2];
        const double amount_6 = t_6 + (double)closure_data[17] * constants_data[3];
        const double whole_N2 = rki_where_f64(table->rki_slot[5] >= 0, 0.0, amount_6);
        const double t_7 = (double)closure_data[18] * constants_data[1] +
            (double)closure_data[19] * constants_data[2];
        const double amount_7 = t_7 + (double)closure_data[20] * constants_data[3];
        const double whole_HCN = rki_where_f64(table->rki_slot[6] >= 0, 0.0, amount_7);
        const double t_8 = (double)closure_data[21] * constants_data[1] +
            (double)closure_data[22] * constants_data[2];
        const double amount_8 = t_8 + (double)closure_data[23] * constants_data[3];
        const double whole_C2H2 = rki_where_f64(table->rki_slot[7] >= 0, 0.0, amount_8);
        const double particles = 0.5 + constants_data[4];
        const double t_9 = rki_growth_f64(whole_CH4, whole_CO, whole_CO2, whole_NH3, whole_N2,
            whole_HCN);
        const double particles_2 = particles + t_9;
        const int is_whole = table->rki_slot[0] >= 0;
        const int is_whole_2 = is_whole & (table->rki_slot[1] >= 0);
        const int is_whole_3 = is_whole_2 & (table->rki_slot[2] >= 0);
        const int is_whole_4 = is_whole_3 & (table->rki_slot[3] >= 0);
        const int is_whole_5 = is_whole_4 & (table->rki_slot[4] >= 0);
        const int is_whole_6 = is_whole_5 & (table->rki_slot[5] >= 0);
        const int is_whole_7 = is_whole_6 & (table->rki_slot[6] >= 0);
        const int is_whole_8 = is_whole_7 & (table->rki_slot[7] >= 0);
        const int is_whole_9 = is_whole_8 & (table->rki_slot[8] >= 0);
        const int is_whole_10 = is_whole_9 & (table->rki_slot[9] >= 0);
        const int is_whole_11 = is_whole_10 & (table->rki_slot[10] >= 0);
        const int is_whole_12 = is_whole_11 & (table->rki_slot[11] >= 0);
        const int is_whole_13 = is_whole_12 & (table->rki_slot[12] >= 0);
        int any_is_needed;
        RKI_NAME(mend_stage_4)(x, constants_data, (double)closure_data[0], (double)closure_data[1],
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
            1.0 / particles_2, constants_data[0] > 0.0, density, whole_CH4, whole_CO, whole_H2O,
            whole_CO2, whole_NH3, whole_N2, whole_HCN, whole_C2H2, given_CH4, given_CO, given_H2O,
            given_CO2, given_NH3, given_N2, given_HCN, given_C2H2, given_H, given_NO, given_C,
            given_N, given_O, size, T, P, job, constants_data[1] + 1e-37,
            constants_data[2] + 1e-37, constants_data[3] + 1e-37, is_restoring, totals_0, totals_1,
            totals_2, lowest, y, out, is_needed, &any_is_needed, cells);
        if (any_is_needed) {
            RKI_ROLLED for (int turn = 0; turn < 8; turn++) {
                RKI_NAME(conserve_stage_4)(y, totals_0, totals_1, totals_2, cells);
            }
            const int is_as_before = is_whole_13 & (!is_restoring);
            RKI_NAME(repair_stage_4)(y, totals_0, totals_1, totals_2, size, is_needed, job,
                0.5 + constants_data[4], is_as_before | (constants_data[0] > 0.0), density,
                constants_data, lowest, given_CH4, out, given_CO, given_H2O, given_CO2, given_NH3,
                given_N2, given_HCN, given_C2H2, given_H, given_NO, given_C, given_N, given_O,
                cells);
        }
    }
    if (operation < 7/*REPAIR*/) {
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
            RKI_NAME(in_air_stage_25)(x, is_step, blank, kept, cells);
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
            const double t_10 = (double)closure_data[0] * constants_data[1] +
                (double)closure_data[1] * constants_data[2];
            const double amount_9 = t_10 + (double)closure_data[2] * constants_data[3];
            const double whole_CH4_2 = rki_where_f64(table->rki_slot[0] >= 0, 0.0, amount_9);
            const double t_11 = (double)closure_data[3] * constants_data[1] +
                (double)closure_data[4] * constants_data[2];
            const double amount_10 = t_11 + (double)closure_data[5] * constants_data[3];
            const double whole_CO_2 = rki_where_f64(table->rki_slot[1] >= 0, 0.0, amount_10);
            const double t_12 = (double)closure_data[6] * constants_data[1] +
                (double)closure_data[7] * constants_data[2];
            const double amount_11 = t_12 + (double)closure_data[8] * constants_data[3];
            const double whole_H2O_2 = rki_where_f64(table->rki_slot[2] >= 0, 0.0, amount_11);
            const double t_13 = (double)closure_data[9] * constants_data[1] +
                (double)closure_data[10] * constants_data[2];
            const double amount_12 = t_13 + (double)closure_data[11] * constants_data[3];
            const double whole_CO2_2 = rki_where_f64(table->rki_slot[3] >= 0, 0.0, amount_12);
            const double t_14 = (double)closure_data[12] * constants_data[1] +
                (double)closure_data[13] * constants_data[2];
            const double amount_13 = t_14 + (double)closure_data[14] * constants_data[3];
            const double whole_NH3_2 = rki_where_f64(table->rki_slot[4] >= 0, 0.0, amount_13);
            const double t_15 = (double)closure_data[15] * constants_data[1] +
                (double)closure_data[16] * constants_data[2];
            const double amount_14 = t_15 + (double)closure_data[17] * constants_data[3];
            const double whole_N2_2 = rki_where_f64(table->rki_slot[5] >= 0, 0.0, amount_14);
            const double t_16 = (double)closure_data[18] * constants_data[1] +
                (double)closure_data[19] * constants_data[2];
            const double amount_15 = t_16 + (double)closure_data[20] * constants_data[3];
            const double whole_HCN_2 = rki_where_f64(table->rki_slot[6] >= 0, 0.0, amount_15);
            const double t_17 = (double)closure_data[21] * constants_data[1] +
                (double)closure_data[22] * constants_data[2];
            const double amount_16 = t_17 + (double)closure_data[23] * constants_data[3];
            const double whole_C2H2_2 = rki_where_f64(table->rki_slot[7] >= 0, 0.0, amount_16);
            const double particles_3 = 0.5 + constants_data[4];
            const double t_18 = rki_growth_f64(whole_CH4_2, whole_CO_2, whole_CO2_2, whole_NH3_2,
                whole_N2_2, whole_HCN_2);
            const double particles_4 = particles_3 + t_18;
            const int lengths_0 = table->rki_sections[5].shape[1];
            const float last = (float)(cube_data[0] - 1) * 0.999999f;
            const int a = 16 * lengths_0;
            const int strides_2 = a * cube_data[1];
            const int far_3 = 16 + a + strides_2;
            RKI_NAME(amounts_stage_2)(x, constants_data, (double)closure_data[0],
                (double)closure_data[1], (double)closure_data[2], table->rki_slot[0] >= 0,
                (double)closure_data[3], (double)closure_data[4], (double)closure_data[5],
                table->rki_slot[1] >= 0, (double)closure_data[6], (double)closure_data[7],
                (double)closure_data[8], table->rki_slot[2] >= 0, (double)closure_data[9],
                (double)closure_data[10], (double)closure_data[11], table->rki_slot[3] >= 0,
                (double)closure_data[12], (double)closure_data[13], (double)closure_data[14],
                table->rki_slot[4] >= 0, (double)closure_data[15], (double)closure_data[16],
                (double)closure_data[17], table->rki_slot[5] >= 0, (double)closure_data[18],
                (double)closure_data[19], (double)closure_data[20], table->rki_slot[6] >= 0,
                (double)closure_data[21], (double)closure_data[22], (double)closure_data[23],
                table->rki_slot[7] >= 0, 1.0 / particles_4, constants_data[0] > 0.0, density_2,
                y_H, y_NO, y_C, others_NH3, others_H2O, whole_CH4_2, y_CH4, whole_CO_2, y_CO,
                whole_H2O_2, y_H2O, whole_CO2_2, y_CO2, whole_NH3_2, y_NH3, whole_N2_2, y_N2,
                whole_HCN_2, y_HCN, whole_C2H2_2, y_C2H2, log_ratio,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last), last, place_0,
                place_1, a, strides_2, offsets_2[0], offsets_2[1], offsets_2[2], weights_2[0],
                weights_2[1], weights_2[2], weights_2[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_2, weights_2, bath_powers, far_3,
                cells, job);
            RKI_NAME(begin_stage_2)(bath_powers, gas_nodes, log_ratio, dt_3, dt_3 + 0.001f, y_CH4,
                y_C2H2, y_C, others_CH4, others_C2H2, y_H2O, others_H2O, y_NH3, others_NH3, y_CO,
                y_CO2, y_HCN, totals_0_2, y_N2, y_NO, totals_1_2, totals_2_2, y_2, y_H,
                constants32_data, state, cells);
            if (is_restoring) {
                RKI_NAME(settle_stage)(gas_nodes, self_held_CH4, self_held_H2O, self_held_NH3,
                    self_held_C2H2, response, shifts, cells);
                RKI_ROLLED for (int turn_2 = 0; turn_2 < 12; turn_2++) {
                    RKI_NAME(settle_stage_4)(shifts, self_held_CH4, gas_nodes, self_held_H2O,
                        self_held_NH3, self_held_C2H2, y_2, response, totals_0_2, totals_1_2,
                        totals_2_2, constants_data, cells);
                }
                int any_found_2;
                RKI_NAME(restore_stage_3)(y_2, totals_0_2, totals_1_2, totals_2_2, &any_found_2,
                    cells);
                if (any_found_2) {
                    RKI_ROLLED for (int turn_3 = 0; turn_3 < 3; turn_3++) {
                        RKI_NAME(restore_stage_4)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                    }
                    RKI_NAME(fit_stage_2)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                }
                RKI_NAME(settle_stage_5)(y_2, self_held_CH4, self_held_H2O, self_held_NH3,
                    self_held_C2H2, constants_data, gas_nodes, state[5/*POOL*/],
                    state[4/*ACTIVITY*/], cells);
            }
            if (!is_restoring) {
                const float dt_4 = (float)dt_2;
                int any_found_3;
                RKI_NAME(resolve_any_burst_stage_2)(y_2[8/*H*/], atoms, state[6/*BALANCE*/],
                    hydrogen_balance, state[7/*OTHER*/], hydrogen_other, state[8/*RATE*/],
                    hydrogen_rate, decay, dt_4, &any_found_3, cells);
                if (any_found_3) {
                    const float dt_5 = dt_4 + 1e-30f;
                    RKI_NAME(first_length_stage)(hydrogen_balance, hydrogen_other, hydrogen_rate,
                        atoms, dt_4, decay, dt_5, state[1/*NEXT*/], cells);
                }
                RKI_ORDER(order, cells);
                RKI_ROLLED for (int turn_4 = 0; turn_4 < 256; turn_4++) {
                    RKI_NAME(attempt_stage_4)(y_2, y_CH4_2, y_CO_2, y_H2O_2, y_CO2_2, y_NH3_2,
                        y_N2_2, y_HCN_2, y_C2H2_2, y_NO_2, y_H_2, state[0/*LEFT*/], left,
                        state[1/*NEXT*/], length, (float)dt_2, seconds, y_CH4_3, y_CO_3, y_H2O_3,
                        y_CO2_3, y_NH3_3, y_N2_3, y_HCN_3, y_C2H2_3, y_NO_3, narrow_H, cells);
                    const int pressures_2 = table->rki_sections[4].shape[0];
                    const int temperatures_2 = table->rki_sections[4].shape[1];
                    const int strides_1_2 = 48 * temperatures_2;
                    const int far_4 = 48 + strides_1_2;
                    RKI_NAME(fields_at_stage_2)(state[6/*BALANCE*/], state[7/*OTHER*/],
                        state[8/*RATE*/], state[5/*POOL*/], seconds, narrow_H, log_ratio_2, T_2,
                        P_2, temperatures_2, pressures_2, strides_1_2, offsets_3[0], offsets_3[1],
                        weights_3[0], weights_3[1], weights_3[2], cells);
                    RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_3, weights_3, rate_nodes,
                        far_4, cells, job);
                    const int lengths_0_2 = table->rki_sections[5].shape[1];
                    const float last_2 = (float)(cube_data[0] - 1) * 0.999999f;
                    const int a_2 = 16 * lengths_0_2;
                    const int strides_2_2 = a_2 * cube_data[1];
                    const int far_5 = 16 + a_2 + strides_2_2;
                    RKI_NAME(interpolate_stage_2)(log_ratio_2,
                        (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_2), last_2,
                        place_0, place_1, a_2, strides_2_2, offsets_0, offsets_1, offsets_2_2,
                        weights_0, weights_1, weights_2_2, weights_3_2, offsets_4[0], offsets_4[1],
                        offsets_4[2], weights_4[0], weights_4[1], weights_4[2], weights_4[3],
                        cells);
                    RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_4, weights_4,
                        bath_powers_2, far_5, cells, job);
                    RKI_NAME(interpolate_stage_3)(offsets_0, offsets_1, offsets_2_2, offsets_5[0],
                        offsets_5[1], offsets_5[2], weights_0, weights_5[0], weights_1,
                        weights_5[1], weights_2_2, weights_5[2], weights_3_2, weights_5[3], cells);
                    RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_5, weights_5, rate_powers,
                        far_5 * 3, cells, job);
                    RKI_NAME(attempt_stage_2)(bath_powers_2, gas_nodes, log_ratio_2, y_CH4_3,
                        y_H2O_3, y_NH3_3, y_HCN_3, y_C2H2_3, pool, constants32_data, y_CO_3,
                        y_CO2_3, y_N2_3, y_NO_3, seconds, narrow_H, rate_powers, rate_nodes,
                        hydrogen_balance_2, hydrogen_other_2, hydrogen_rate_2, left, length, state,
                        trust, moved_CO2, moved_N2, moved_NO, moved_C2H2, moved_HCN, moved_N,
                        moved_CO, moved_H, moved_CH4, moved_NH3, moved_H2O, rest,
                        1000.0f / rki_max_f32((float)dt_2, 1.0f), cells);
                    int any_is_off;
                    RKI_NAME(attempt_stage_5)(y_CH4_2, moved_CH4, y_2, y_CO_2, moved_CO, y_H2O_2,
                        moved_H2O, y_CO2_2, moved_CO2, moved_NH3, moved_N, y_NH3_2, y_N2_2,
                        moved_N2, y_HCN_2, moved_HCN, y_C2H2_2, moved_C2H2, y_NO_2, moved_NO,
                        trust, seconds, hydrogen_balance_2, hydrogen_other_2, hydrogen_rate_2,
                        y_H_2, pool, moved_H, left, totals_0_2, totals_1_2, totals_2_2, is_off,
                        &any_is_off, cells);
                    if (any_is_off) {
                        RKI_NAME(fitted_stage_2)(y_2, totals_0_2, totals_1_2, totals_2_2, is_off,
                            cells);
                    }
                    RKI_NAME(step_stage_2)(rest, goes_on[0], cells);
                    if (!RKI_REGROUP(order, goes_on[0], cells)) break;
                    RKI_SWAP(order, y_2[0], 13);
                    RKI_SWAP(order, state[0], 9);
                    RKI_SWAP(order, gas_nodes[0], 28);
                    RKI_SWAP(order, T_2, 1);
                    RKI_SWAP(order, P_2, 1);
                    RKI_SWAP(order, place_0, 1);
                    RKI_SWAP(order, place_1, 1);
                    RKI_SWAP(order, totals_0_2, 1);
                    RKI_SWAP(order, totals_1_2, 1);
                    RKI_SWAP(order, totals_2_2, 1);
                }
                RKI_UNGROUP(order, cells);
                RKI_SWAP(order, y_2[0], 13);
                RKI_SWAP(order, state[0], 9);
                RKI_SWAP(order, gas_nodes[0], 28);
                RKI_SWAP(order, T_2, 1);
                RKI_SWAP(order, P_2, 1);
                RKI_SWAP(order, place_0, 1);
                RKI_SWAP(order, place_1, 1);
                RKI_SWAP(order, totals_0_2, 1);
                RKI_SWAP(order, totals_1_2, 1);
                RKI_SWAP(order, totals_2_2, 1);
                int any_found_4;
                RKI_NAME(restore_stage_3)(y_2, totals_0_2, totals_1_2, totals_2_2, &any_found_4,
                    cells);
                if (any_found_4) {
                    RKI_ROLLED for (int turn_5 = 0; turn_5 < 3; turn_5++) {
                        RKI_NAME(restore_stage_4)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                    }
                    RKI_NAME(fit_stage_2)(y_2, totals_0_2, totals_1_2, totals_2_2, cells);
                }
            }
            const int lengths_0_3 = table->rki_sections[5].shape[1];
            const float last_3 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_3 = 16 * lengths_0_3;
            const int strides_2_3 = a_3 * cube_data[1];
            const int far_6 = 16 + a_3 + strides_2_3;
            RKI_NAME(powers_stage_2)(y_2, new_CH4, new_CO, new_H2O, new_CO2, new_NH3, new_N2,
                new_HCN, new_C2H2, new_NO, new_H, state[5/*POOL*/], log_ratio_3,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_3), last_3, place_0,
                place_1, a_3, strides_2_3, offsets_6[0], offsets_6[1], offsets_6[2], weights_6[0],
                weights_6[1], weights_6[2], weights_6[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_6, weights_6, bath_powers_3,
                far_6, cells, job);
            const float unexchanged = rki_where_f32(is_restoring, 0.0f,
                rki_fine_exp2_f32_2((float)dt_2 * (-1.442695f) * 1000.0f));
            const float unexchanged_2 = rki_where_f32(is_restoring, 0.0f,
                rki_fine_exp2_f32_2((float)dt_2 * (-1.442695f) * 1000.0f));
            const float unexchanged_3 = rki_where_f32(is_restoring, 0.0f,
                rki_fine_exp2_f32_2((float)dt_2 * (-1.442695f) * 1000.0f));
            int any_found_5;
            RKI_NAME(step_stage_6)(bath_powers_3, gas_nodes, log_ratio_3, state[4/*ACTIVITY*/],
                y_CH4, others_CH4, (double)unexchanged, new_CH4, y_NH3, others_NH3,
                (double)unexchanged_2, new_NH3, y_H2O, others_H2O, (double)unexchanged_3, new_H2O,
                (float)dt_2 * (-1.442695f), is_restoring, y_C2H2, others_C2H2, new_C2H2, y_2,
                new_CO, new_CO2, new_N2, new_HCN, new_NO, new_H, bound, &any_found_5, cells);
            if (any_found_5) {
                RKI_NAME(keep_within_hydrogen_stage_2)(bound, y_2, cells);
            }
            const double t_19 = rki_absolute_f64((double)closure_data[0]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[1]) * constants_data[2];
            const double t_20 = 0.01 * (t_19 + rki_absolute_f64((double)closure_data[2]) *
                constants_data[3]);
            const double t_21 = rki_absolute_f64((double)closure_data[3]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[4]) * constants_data[2];
            const double t_22 = 0.01 * (t_21 + rki_absolute_f64((double)closure_data[5]) *
                constants_data[3]);
            const double t_23 = rki_absolute_f64((double)closure_data[6]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[7]) * constants_data[2];
            const double t_24 = 0.01 * (t_23 + rki_absolute_f64((double)closure_data[8]) *
                constants_data[3]);
            const double t_25 = rki_absolute_f64((double)closure_data[9]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[10]) * constants_data[2];
            const double t_26 = 0.01 * (t_25 + rki_absolute_f64((double)closure_data[11]) *
                constants_data[3]);
            const double t_27 = rki_absolute_f64((double)closure_data[12]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[13]) * constants_data[2];
            const double t_28 = 0.01 * (t_27 + rki_absolute_f64((double)closure_data[14]) *
                constants_data[3]);
            const double t_29 = rki_absolute_f64((double)closure_data[15]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[16]) * constants_data[2];
            const double t_30 = 0.01 * (t_29 + rki_absolute_f64((double)closure_data[17]) *
                constants_data[3]);
            const double t_31 = rki_absolute_f64((double)closure_data[18]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[19]) * constants_data[2];
            const double t_32 = 0.01 * (t_31 + rki_absolute_f64((double)closure_data[20]) *
                constants_data[3]);
            const double t_33 = rki_absolute_f64((double)closure_data[21]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[22]) * constants_data[2];
            const double t_34 = 0.01 * (t_33 + rki_absolute_f64((double)closure_data[23]) *
                constants_data[3]);
            RKI_NAME(step_stage_7)(y_CH4, t_20, !(table->rki_slot[0] >= 0), y_CO, t_22,
                !(table->rki_slot[1] >= 0), y_H2O, t_24, !(table->rki_slot[2] >= 0), y_CO2, t_26,
                !(table->rki_slot[3] >= 0), y_NH3, t_28, !(table->rki_slot[4] >= 0), y_N2, t_30,
                !(table->rki_slot[5] >= 0), y_HCN, t_32, !(table->rki_slot[6] >= 0), y_C2H2, t_34,
                !(table->rki_slot[7] >= 0), new_NH3, new_NO, !(table->rki_slot[9] >= 0), x, job,
                y_2, y_H, totals_0_2, state[3/*FORCED*/], !is_restoring, table->rki_slot[10] >= 0,
                new_CH4, table->rki_slot[11] >= 0, table->rki_slot[11] >= 0,
                table->rki_slot[12] >= 0, new_H2O, table->rki_slot[12] >= 0,
                table->rki_slot[10] >= 0, new_C2H2, table->rki_slot[10] >= 0,
                table->rki_slot[9] >= 0, y_NO, y_C, others_NH3, others_H2O, density_2,
                1.0 - constants_data[0], constants_data, out, cells);
        }
        if (operation == 2/*TENDENCIES*/) {
            const double t_35 = (double)closure_data[0] * constants_data[1] +
                (double)closure_data[1] * constants_data[2];
            const double amount_17 = t_35 + (double)closure_data[2] * constants_data[3];
            const double whole_CH4_3 = rki_where_f64(table->rki_slot[0] >= 0, 0.0, amount_17);
            const double t_36 = (double)closure_data[3] * constants_data[1] +
                (double)closure_data[4] * constants_data[2];
            const double amount_18 = t_36 + (double)closure_data[5] * constants_data[3];
            const double whole_CO_3 = rki_where_f64(table->rki_slot[1] >= 0, 0.0, amount_18);
            const double t_37 = (double)closure_data[6] * constants_data[1] +
                (double)closure_data[7] * constants_data[2];
            const double amount_19 = t_37 + (double)closure_data[8] * constants_data[3];
            const double whole_H2O_3 = rki_where_f64(table->rki_slot[2] >= 0, 0.0, amount_19);
            const double t_38 = (double)closure_data[9] * constants_data[1] +
                (double)closure_data[10] * constants_data[2];
            const double amount_20 = t_38 + (double)closure_data[11] * constants_data[3];
            const double whole_CO2_3 = rki_where_f64(table->rki_slot[3] >= 0, 0.0, amount_20);
            const double t_39 = (double)closure_data[12] * constants_data[1] +
                (double)closure_data[13] * constants_data[2];
            const double amount_21 = t_39 + (double)closure_data[14] * constants_data[3];
            const double whole_NH3_3 = rki_where_f64(table->rki_slot[4] >= 0, 0.0, amount_21);
            const double t_40 = (double)closure_data[15] * constants_data[1] +
                (double)closure_data[16] * constants_data[2];
            const double amount_22 = t_40 + (double)closure_data[17] * constants_data[3];
            const double whole_N2_3 = rki_where_f64(table->rki_slot[5] >= 0, 0.0, amount_22);
            const double t_41 = (double)closure_data[18] * constants_data[1] +
                (double)closure_data[19] * constants_data[2];
            const double amount_23 = t_41 + (double)closure_data[20] * constants_data[3];
            const double whole_HCN_3 = rki_where_f64(table->rki_slot[6] >= 0, 0.0, amount_23);
            const double t_42 = (double)closure_data[21] * constants_data[1] +
                (double)closure_data[22] * constants_data[2];
            const double amount_24 = t_42 + (double)closure_data[23] * constants_data[3];
            const double whole_C2H2_3 = rki_where_f64(table->rki_slot[7] >= 0, 0.0, amount_24);
            const double particles_5 = 0.5 + constants_data[4];
            const double t_43 = rki_growth_f64(whole_CH4_3, whole_CO_3, whole_CO2_3, whole_NH3_3,
                whole_N2_3, whole_HCN_3);
            const double particles_6 = particles_5 + t_43;
            const int lengths_0_4 = table->rki_sections[5].shape[1];
            const float last_4 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_4 = 16 * lengths_0_4;
            const int strides_2_4 = a_4 * cube_data[1];
            const int far_7 = 16 + a_4 + strides_2_4;
            RKI_NAME(amounts_stage_4)(x, constants_data, (double)closure_data[0],
                (double)closure_data[1], (double)closure_data[2], table->rki_slot[0] >= 0,
                (double)closure_data[3], (double)closure_data[4], (double)closure_data[5],
                table->rki_slot[1] >= 0, (double)closure_data[6], (double)closure_data[7],
                (double)closure_data[8], table->rki_slot[2] >= 0, (double)closure_data[9],
                (double)closure_data[10], (double)closure_data[11], table->rki_slot[3] >= 0,
                (double)closure_data[12], (double)closure_data[13], (double)closure_data[14],
                table->rki_slot[4] >= 0, (double)closure_data[15], (double)closure_data[16],
                (double)closure_data[17], table->rki_slot[5] >= 0, (double)closure_data[18],
                (double)closure_data[19], (double)closure_data[20], table->rki_slot[6] >= 0,
                (double)closure_data[21], (double)closure_data[22], (double)closure_data[23],
                table->rki_slot[7] >= 0, 1.0 / particles_6, constants_data[0] > 0.0, density_3,
                y_H_3, y_NO_4, y_C_2, others_NH3_2, others_H2O_2, whole_CH4_3, y_CH4_4, whole_CO_3,
                y_CO_4, whole_H2O_3, y_H2O_4, whole_CO2_3, y_CO2_4, whole_NH3_3, y_NH3_4,
                whole_N2_3, y_N2_4, whole_HCN_3, y_HCN_4, whole_C2H2_3, y_C2H2_4, log_ratio_4,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_4), last_4, place_0,
                place_1, a_4, strides_2_4, offsets_7[0], offsets_7[1], offsets_7[2], weights_7[0],
                weights_7[1], weights_7[2], weights_7[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_7, weights_7, bath_powers_4,
                far_7, cells, job);
            const double t_44 = rki_absolute_f64((double)closure_data[0]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[1]) * constants_data[2];
            const double t_45 = 0.01 * (t_44 + rki_absolute_f64((double)closure_data[2]) *
                constants_data[3]);
            const double t_46 = rki_absolute_f64((double)closure_data[3]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[4]) * constants_data[2];
            const double t_47 = 0.01 * (t_46 + rki_absolute_f64((double)closure_data[5]) *
                constants_data[3]);
            const double t_48 = rki_absolute_f64((double)closure_data[6]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[7]) * constants_data[2];
            const double t_49 = 0.01 * (t_48 + rki_absolute_f64((double)closure_data[8]) *
                constants_data[3]);
            const double t_50 = rki_absolute_f64((double)closure_data[9]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[10]) * constants_data[2];
            const double t_51 = 0.01 * (t_50 + rki_absolute_f64((double)closure_data[11]) *
                constants_data[3]);
            const double t_52 = rki_absolute_f64((double)closure_data[12]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[13]) * constants_data[2];
            const double t_53 = 0.01 * (t_52 + rki_absolute_f64((double)closure_data[14]) *
                constants_data[3]);
            const double t_54 = rki_absolute_f64((double)closure_data[15]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[16]) * constants_data[2];
            const double t_55 = 0.01 * (t_54 + rki_absolute_f64((double)closure_data[17]) *
                constants_data[3]);
            const double t_56 = rki_absolute_f64((double)closure_data[18]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[19]) * constants_data[2];
            const double t_57 = 0.01 * (t_56 + rki_absolute_f64((double)closure_data[20]) *
                constants_data[3]);
            const double t_58 = rki_absolute_f64((double)closure_data[21]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[22]) * constants_data[2];
            const double t_59 = 0.01 * (t_58 + rki_absolute_f64((double)closure_data[23]) *
                constants_data[3]);
            const int lengths_0_5 = table->rki_sections[5].shape[1];
            const float last_5 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_5 = 48 * lengths_0_5;
            const int strides_2_5 = a_5 * cube_data[1];
            const int far_8 = 48 + a_5 + strides_2_5;
            RKI_NAME(tendencies_stage_7)(bath_powers_4, gas_nodes, log_ratio_4, split_CH4,
                split_NH3, split_H2O, split_C2H2, dt, dt + 0.001, y_CH4_4, y_C2H2_4, y_C_2,
                others_CH4_2, others_C2H2_2, y_CH4_5, y_H2O_4, others_H2O_2, y_H2O_5, y_NH3_4,
                others_NH3_2, y_NH3_5, y_C2H2_5, t_45, !(table->rki_slot[0] >= 0), y_CO_4, t_47,
                !(table->rki_slot[1] >= 0), t_49, !(table->rki_slot[2] >= 0), y_CO2_4, t_51,
                !(table->rki_slot[3] >= 0), t_53, !(table->rki_slot[4] >= 0), y_N2_4, t_55,
                !(table->rki_slot[5] >= 0), y_HCN_4, t_57, !(table->rki_slot[6] >= 0), t_59,
                !(table->rki_slot[7] >= 0), x, job, held_CH4, held_H2O, held_NH3, held_C2H2,
                bound_2, constants_data, y_NO_4, self_log_pool, self_log_particles, balance, y_H_3,
                hydrogen_other_3, hydrogen_rate_3, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_5), last_5, place_0, place_1, a_5, strides_2_5, offsets_8[0],
                offsets_8[1], offsets_8[2], weights_8[0], weights_8[1], weights_8[2], weights_8[3],
                cells);
            RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_8, weights_8, rate_powers_2,
                far_8, cells, job);
            const int pressures_3 = table->rki_sections[4].shape[0];
            const int temperatures_3 = table->rki_sections[4].shape[1];
            const int strides_1_3 = 48 * temperatures_3;
            const int far_9 = 48 + strides_1_3;
            RKI_NAME(interpolate_stage_5)(T_2, P_2, temperatures_3, pressures_3, strides_1_3,
                offsets_9[0], offsets_9[1], weights_9[0], weights_9[1], weights_9[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_9, weights_9, rate_nodes_2, far_9,
                cells, job);
            const double slowed = 1000.0 / (1.0 + 1000.0 * dt);
            const double slowed_2 = 1000.0 / (1.0 + 1000.0 * dt);
            const double slowed_3 = 1000.0 / (1.0 + 1000.0 * dt);
            RKI_NAME(tendencies_stage_8)(gas_nodes, self_log_pool, self_log_particles, bound_2,
                held_CH4, held_H2O, held_NH3, held_C2H2, log_ratio_4, rate_powers_2, rate_nodes_2,
                y_CH4_5, y_HCN_4, y_H2O_5, y_NO_4, y_N2_4, y_CO2_4, y_CO_4, y_C2H2_5, y_NH3_5,
                balance, y_H_3, hydrogen_rate_3, hydrogen_other_3, split_NH3, bath_powers_4[4],
                split_C2H2, y_CH4_4, split_CH4, others_CH4_2, slowed, y_NH3_4, others_NH3_2,
                slowed_2, y_H2O_4, split_H2O, others_H2O_2, slowed_3, dt, y_C2H2_4, others_C2H2_2,
                table->rki_slot[10] >= 0, table->rki_slot[11] >= 0, table->rki_slot[11] >= 0,
                table->rki_slot[12] >= 0, table->rki_slot[12] >= 0, table->rki_slot[10] >= 0,
                table->rki_slot[10] >= 0, table->rki_slot[9] >= 0, density_3,
                1.0 - constants_data[0], constants_data, x, out, cells);
        }
        if (operation == 3/*EQUILIBRIUM*/) {
            RKI_NAME(settle_stage_9)(y_3, gas_nodes, self_held_CH4_2, self_held_H2O_2,
                self_held_NH3_2, self_held_C2H2_2, response_2, shifts_2, cells);
            RKI_ROLLED for (int turn_6 = 0; turn_6 < 5; turn_6++) {
                RKI_NAME(settle_stage_10)(shifts_2, self_held_CH4_2, gas_nodes, self_held_H2O_2,
                    self_held_NH3_2, self_held_C2H2_2, y_3, response_2, constants_data, cells);
            }
            int any_found_6;
            RKI_NAME(restore_stage_7)(y_3, constants_data, 4e-15 *
                rki_absolute_f64(constants_data[1]), 4e-15 * rki_absolute_f64(constants_data[2]),
                4e-15 * rki_absolute_f64(constants_data[3]), &any_found_6, cells);
            if (any_found_6) {
                RKI_ROLLED for (int turn_7 = 0; turn_7 < 3; turn_7++) {
                    RKI_NAME(restore_stage_8)(y_3, constants_data,
                        4e-15 * rki_absolute_f64(constants_data[1]),
                        4e-15 * rki_absolute_f64(constants_data[2]),
                        4e-15 * rki_absolute_f64(constants_data[3]), cells);
                }
                RKI_NAME(fit_stage_4)(y_3, constants_data, 4e-15 *
                    rki_absolute_f64(constants_data[1]), 4e-15 *
                    rki_absolute_f64(constants_data[2]), 4e-15 *
                    rki_absolute_f64(constants_data[3]), cells);
            }
            RKI_NAME(equilibrium_stage_2)(y_3, self_held_CH4_2, self_held_H2O_2, self_held_NH3_2,
                self_held_C2H2_2, constants_data, gas_nodes, table->rki_slot[10] >= 0,
                table->rki_slot[11] >= 0, table->rki_slot[11] >= 0, table->rki_slot[12] >= 0,
                table->rki_slot[12] >= 0, table->rki_slot[10] >= 0, table->rki_slot[10] >= 0,
                table->rki_slot[9] >= 0, 0.5 + constants_data[4], constants_data[0] > 0.0, out,
                cells);
        }
        if (operation == 4/*TIMESCALES*/) {
            RKI_NAME(settle_stage_9)(y_4, gas_nodes, self_held_CH4_3, self_held_H2O_3,
                self_held_NH3_3, self_held_C2H2_3, response_3, shifts_3, cells);
            RKI_ROLLED for (int turn_8 = 0; turn_8 < 5; turn_8++) {
                RKI_NAME(settle_stage_10)(shifts_3, self_held_CH4_3, gas_nodes, self_held_H2O_3,
                    self_held_NH3_3, self_held_C2H2_3, y_4, response_3, constants_data, cells);
            }
            int any_found_7;
            RKI_NAME(restore_stage_7)(y_4, constants_data, 4e-15 *
                rki_absolute_f64(constants_data[1]), 4e-15 * rki_absolute_f64(constants_data[2]),
                4e-15 * rki_absolute_f64(constants_data[3]), &any_found_7, cells);
            if (any_found_7) {
                RKI_ROLLED for (int turn_9 = 0; turn_9 < 3; turn_9++) {
                    RKI_NAME(restore_stage_8)(y_4, constants_data,
                        4e-15 * rki_absolute_f64(constants_data[1]),
                        4e-15 * rki_absolute_f64(constants_data[2]),
                        4e-15 * rki_absolute_f64(constants_data[3]), cells);
                }
                RKI_NAME(fit_stage_4)(y_4, constants_data, 4e-15 *
                    rki_absolute_f64(constants_data[1]), 4e-15 *
                    rki_absolute_f64(constants_data[2]), 4e-15 *
                    rki_absolute_f64(constants_data[3]), cells);
            }
            const int pressures_4 = table->rki_sections[4].shape[0];
            const int temperatures_4 = table->rki_sections[4].shape[1];
            const int strides_1_4 = 48 * temperatures_4;
            const int far_10 = 48 + strides_1_4;
            RKI_NAME(settle_stage_11)(y_4, self_held_CH4_3, self_held_H2O_3, self_held_NH3_3,
                self_held_C2H2_3, pool_2, constants_data, particles_7, gas_nodes[15],
                gas_nodes[10], self_log_pool_2, gas_nodes[13], self_log_particles_2,
                gas_nodes[8/*H*/], balance_2, y_CH4_6, y_CO_5, y_H2O_6, y_HCN_5, y_C2H2_6, T_2,
                P_2, temperatures_4, pressures_4, strides_1_4, offsets_10[0], offsets_10[1],
                weights_10[0], weights_10[1], weights_10[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_10, weights_10, rate_nodes_3,
                far_10, cells, job);
            RKI_NAME(timescales_stage_2)(gas_nodes, y_CH4_6, y_CO_5, y_H2O_6, y_HCN_5, y_C2H2_6,
                self_log_pool_2, self_log_particles_2, pool_2, particles_7, balance_2,
                rate_nodes_3, out, cells);
        }
        if (operation >= 5/*COMPOSITION*/) {
            const double t_60 = (double)closure_data[0] * constants_data[1] +
                (double)closure_data[1] * constants_data[2];
            const double amount_25 = t_60 + (double)closure_data[2] * constants_data[3];
            const double whole_CH4_4 = rki_where_f64(table->rki_slot[0] >= 0, 0.0, amount_25);
            const double t_61 = (double)closure_data[3] * constants_data[1] +
                (double)closure_data[4] * constants_data[2];
            const double amount_26 = t_61 + (double)closure_data[5] * constants_data[3];
            const double whole_CO_4 = rki_where_f64(table->rki_slot[1] >= 0, 0.0, amount_26);
            const double t_62 = (double)closure_data[6] * constants_data[1] +
                (double)closure_data[7] * constants_data[2];
            const double amount_27 = t_62 + (double)closure_data[8] * constants_data[3];
            const double whole_H2O_4 = rki_where_f64(table->rki_slot[2] >= 0, 0.0, amount_27);
            const double t_63 = (double)closure_data[9] * constants_data[1] +
                (double)closure_data[10] * constants_data[2];
            const double amount_28 = t_63 + (double)closure_data[11] * constants_data[3];
            const double whole_CO2_4 = rki_where_f64(table->rki_slot[3] >= 0, 0.0, amount_28);
            const double t_64 = (double)closure_data[12] * constants_data[1] +
                (double)closure_data[13] * constants_data[2];
            const double amount_29 = t_64 + (double)closure_data[14] * constants_data[3];
            const double whole_NH3_4 = rki_where_f64(table->rki_slot[4] >= 0, 0.0, amount_29);
            const double t_65 = (double)closure_data[15] * constants_data[1] +
                (double)closure_data[16] * constants_data[2];
            const double amount_30 = t_65 + (double)closure_data[17] * constants_data[3];
            const double whole_N2_4 = rki_where_f64(table->rki_slot[5] >= 0, 0.0, amount_30);
            const double t_66 = (double)closure_data[18] * constants_data[1] +
                (double)closure_data[19] * constants_data[2];
            const double amount_31 = t_66 + (double)closure_data[20] * constants_data[3];
            const double whole_HCN_4 = rki_where_f64(table->rki_slot[6] >= 0, 0.0, amount_31);
            const double t_67 = (double)closure_data[21] * constants_data[1] +
                (double)closure_data[22] * constants_data[2];
            const double amount_32 = t_67 + (double)closure_data[23] * constants_data[3];
            const double whole_C2H2_4 = rki_where_f64(table->rki_slot[7] >= 0, 0.0, amount_32);
            const double particles_8 = 0.5 + constants_data[4];
            const double t_68 = rki_growth_f64(whole_CH4_4, whole_CO_4, whole_CO2_4, whole_NH3_4,
                whole_N2_4, whole_HCN_4);
            const double particles_9 = particles_8 + t_68;
            const int lengths_0_6 = table->rki_sections[5].shape[1];
            const float last_6 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_6 = 16 * lengths_0_6;
            const int strides_2_6 = a_6 * cube_data[1];
            const int far_11 = 16 + a_6 + strides_2_6;
            RKI_NAME(amounts_stage_5)(T, P, x_2, x, constants_data, (double)closure_data[0],
                (double)closure_data[1], (double)closure_data[2], table->rki_slot[0] >= 0,
                (double)closure_data[3], (double)closure_data[4], (double)closure_data[5],
                table->rki_slot[1] >= 0, (double)closure_data[6], (double)closure_data[7],
                (double)closure_data[8], table->rki_slot[2] >= 0, (double)closure_data[9],
                (double)closure_data[10], (double)closure_data[11], table->rki_slot[3] >= 0,
                (double)closure_data[12], (double)closure_data[13], (double)closure_data[14],
                table->rki_slot[4] >= 0, (double)closure_data[15], (double)closure_data[16],
                (double)closure_data[17], table->rki_slot[5] >= 0, (double)closure_data[18],
                (double)closure_data[19], (double)closure_data[20], table->rki_slot[6] >= 0,
                (double)closure_data[21], (double)closure_data[22], (double)closure_data[23],
                table->rki_slot[7] >= 0, 1.0 / particles_9, constants_data[0] > 0.0, y_H_4, y_NO_5,
                y_C_3, others_NH3_3, others_H2O_3, whole_CH4_4, y_CH4_7, whole_CO_4, y_CO_6,
                whole_H2O_4, y_H2O_7, whole_CO2_4, y_CO2_5, whole_NH3_4, y_NH3_6, whole_N2_4,
                y_N2_5, whole_HCN_4, y_HCN_6, whole_C2H2_4, y_C2H2_7, log_ratio_5,
                (float)(cube_data[0] - 1) * 0.020833312f, rki_view_f32(last_6), last_6, place_0,
                place_1, a_6, strides_2_6, offsets_11[0], offsets_11[1], offsets_11[2],
                weights_11[0], weights_11[1], weights_11[2], weights_11[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_11, weights_11, bath_powers_5,
                far_11, cells, job);
            const double t_69 = rki_absolute_f64((double)closure_data[0]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[1]) * constants_data[2];
            const double t_70 = 0.01 * (t_69 + rki_absolute_f64((double)closure_data[2]) *
                constants_data[3]);
            const double t_71 = rki_absolute_f64((double)closure_data[3]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[4]) * constants_data[2];
            const double t_72 = 0.01 * (t_71 + rki_absolute_f64((double)closure_data[5]) *
                constants_data[3]);
            const double t_73 = rki_absolute_f64((double)closure_data[6]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[7]) * constants_data[2];
            const double t_74 = 0.01 * (t_73 + rki_absolute_f64((double)closure_data[8]) *
                constants_data[3]);
            const double t_75 = rki_absolute_f64((double)closure_data[9]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[10]) * constants_data[2];
            const double t_76 = 0.01 * (t_75 + rki_absolute_f64((double)closure_data[11]) *
                constants_data[3]);
            const double t_77 = rki_absolute_f64((double)closure_data[12]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[13]) * constants_data[2];
            const double t_78 = 0.01 * (t_77 + rki_absolute_f64((double)closure_data[14]) *
                constants_data[3]);
            const double t_79 = rki_absolute_f64((double)closure_data[15]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[16]) * constants_data[2];
            const double t_80 = 0.01 * (t_79 + rki_absolute_f64((double)closure_data[17]) *
                constants_data[3]);
            const double t_81 = rki_absolute_f64((double)closure_data[18]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[19]) * constants_data[2];
            const double t_82 = 0.01 * (t_81 + rki_absolute_f64((double)closure_data[20]) *
                constants_data[3]);
            const double t_83 = rki_absolute_f64((double)closure_data[21]) * constants_data[1] +
                rki_absolute_f64((double)closure_data[22]) * constants_data[2];
            const double t_84 = 0.01 * (t_83 + rki_absolute_f64((double)closure_data[23]) *
                constants_data[3]);
            const int lengths_0_7 = table->rki_sections[5].shape[1];
            const float last_7 = (float)(cube_data[0] - 1) * 0.999999f;
            const int a_7 = 16 * lengths_0_7;
            const int strides_2_7 = a_7 * cube_data[1];
            const int far_12 = 16 + a_7 + strides_2_7;
            RKI_NAME(describe_stage_14)(bath_powers_5, gas_nodes, log_ratio_5, y_CH4_7, y_C2H2_7,
                y_C_3, others_CH4_3, others_C2H2_3, y_CH4_8, y_H2O_7, others_H2O_3, y_H2O_8,
                y_NH3_6, others_NH3_3, y_NH3_7, y_C2H2_8, t_70, !(table->rki_slot[0] >= 0), y_CO_6,
                t_72, !(table->rki_slot[1] >= 0), t_74, !(table->rki_slot[2] >= 0), y_CO2_5, t_76,
                !(table->rki_slot[3] >= 0), t_78, !(table->rki_slot[4] >= 0), y_N2_5, t_80,
                !(table->rki_slot[5] >= 0), y_HCN_6, t_82, !(table->rki_slot[6] >= 0), t_84,
                !(table->rki_slot[7] >= 0), x, job, held_CH4_2, held_H2O_2, held_NH3_2,
                held_C2H2_2, bound_3, constants_data, y_NO_5, self_log_pool_3,
                self_log_particles_3, y_H_4, log_ratio_6, (float)(cube_data[0] - 1) * 0.020833312f,
                rki_view_f32(last_7), last_7, place_0, place_1, a_7, strides_2_7, offsets_0_2,
                offsets_1_2, offsets_2_3, weights_0_2, weights_1_2, weights_2_3, weights_3_3,
                offsets_12[0], offsets_12[1], offsets_12[2], weights_12[0], weights_12[1],
                weights_12[2], weights_12[3], cells);
            RKI_NAME(blend_f32)(bath_powers_data, 4, 16, offsets_12, weights_12, bath_powers_6,
                far_12, cells, job);
            RKI_NAME(interpolate_stage_3)(offsets_0_2, offsets_1_2, offsets_2_3, offsets_13[0],
                offsets_13[1], offsets_13[2], weights_0_2, weights_13[0], weights_1_2,
                weights_13[1], weights_2_3, weights_13[2], weights_3_3, weights_13[3], cells);
            RKI_NAME(blend_f32)(rate_powers_data, 4, 48, offsets_13, weights_13, rate_powers_3,
                far_12 * 3, cells, job);
            const int pressures_5 = table->rki_sections[4].shape[0];
            const int temperatures_5 = table->rki_sections[4].shape[1];
            const int strides_1_5 = 48 * temperatures_5;
            const int far_13 = 48 + strides_1_5;
            RKI_NAME(interpolate_stage_5)(T_2, P_2, temperatures_5, pressures_5, strides_1_5,
                offsets_14[0], offsets_14[1], weights_14[0], weights_14[1], weights_14[2], cells);
            RKI_NAME(blend_f32)(rate_nodes_data, 3, 48, offsets_14, weights_14, rate_nodes_4,
                far_13, cells, job);
            RKI_NAME(describe_stage_15)(gas_nodes, self_log_pool_3, self_log_particles_3, bound_3,
                held_CH4_2, held_H2O_2, held_NH3_2, held_C2H2_2, log_ratio_6, rate_powers_3,
                rate_nodes_4, bath_powers_6[0], bath_powers_6[1], bath_powers_6[2],
                bath_powers_6[3], y_CH4_8, y_HCN_6, y_H2O_8, y_NO_5, y_N2_5, y_CO2_5, y_CO_6,
                y_C2H2_8, y_NH3_7, table->rki_slot[10] >= 0, y_CH4_7, y_CH4_9,
                table->rki_slot[10] >= 0, others_CH4_3, table->rki_slot[11] >= 0, y_NH3_6, y_NH3_8,
                table->rki_slot[11] >= 0, others_NH3_3, gas_N, table->rki_slot[12] >= 0, y_H2O_7,
                y_H2O_9, table->rki_slot[12] >= 0, others_H2O_3, gas_O, table->rki_slot[10] >= 0,
                y_C2H2_7, y_C2H2_9, table->rki_slot[10] >= 0, others_C2H2_3, parts_C2H2_1, gas_C,
                y_H_4, gas_H2, cells);
            if (operation == 5/*COMPOSITION*/) {
                RKI_NAME(describe_stage_16)(y_CH4_9, y_CO_6, y_H2O_9, y_CO2_5, y_NH3_8, y_N2_5,
                    y_HCN_6, y_C2H2_9, y_H_4, y_NO_5, gas_C, gas_N, gas_O, gas_H2, constants_data,
                    out, cells);
            }
            if (operation == 6/*PROPERTIES*/) {
                RKI_NAME(value_stage_8)(parts_C2H2_1, gas_C, x_2, log_ratio_6, gas_N, gas_O,
                    gas_H2, y_CH4_9, y_CO_6, y_H2O_9, y_CO2_5, y_NH3_8, y_N2_5, y_HCN_6, y_C2H2_9,
                    y_H_4, y_NO_5, constants_data[4] * 0.004002602, constants_data,
                    constants_data[4] * 2.5, out[0], out[1], out[2], cells);
            }
        }
        if (any_is_rare) {
            RKI_NAME(in_air_stage_21)(T, P, has_work, out, kept, cells);
        }
    }
}

RKI_KERNEL void RKI_NAME(any_f64)(RKI_PARAMETERS(double, double, double)) {
    if (rki_is(table, RK_TSAI2018, RK_TABLE))
        RKI_NAME(tsai2018_table_any_f64)(table, operation, x, out, T, P, dt, cells, job);
    if (rki_is(table, RK_TSAI2018, RK_DIRECT))
        RKI_NAME(tsai2018_direct_any_f64)(table, operation, x, out, T, P, dt, cells, job);
    if (rki_is(table, RK_COUPLED, RK_TABLE))
        RKI_NAME(coupled_table_any_f64)(table, operation, x, out, T, P, dt, cells, job);
}
