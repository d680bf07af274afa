/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

/* schemes.lookup.places: A cell's positions along axes with these numbers of nodes. T and P are
   within range. */
RKI_FORMULA void rki_places_f32(float T, float P, int temperatures, int pressures, float *out_0,
    float *out_1) {
    const float scale = (float)(temperatures - 1) * 0.20394683f;
    const rki_u32 biased = rki_view_f32(T) >> 23u;
    const float inverse = rki_view_u32((254u - biased) << 23u);
    const float exponent = (float)((int)biased - 134);
    const float mantissa = T * inverse;
    const float bow = mantissa * (scale * (-0.33333334f)) + scale * 2.0f;
    const float scale_2 = (float)(pressures - 1) * 0.02508128f;
    const rki_u32 biased_2 = rki_view_f32(P) >> 23u;
    const float inverse_2 = rki_view_u32((254u - biased_2) << 23u);
    const float exponent_2 = (float)((int)biased_2 - 117);
    const float mantissa_2 = P * inverse_2;
    const float bow_2 = mantissa_2 * (scale_2 * (-0.33333334f)) + scale_2 * 2.0f;
    *out_0 = exponent * scale + (mantissa * bow + scale * (-2.311198f));
    *out_1 = exponent_2 * scale_2 + (mantissa_2 * bow_2 + scale_2 * (-1.6984746f));
}

/* schemes.lookup.simplex: The nodes around a place, as offsets,
   and their weights: one for each axis and one more. */
RKI_FORMULA void rki_simplex_f32(float place_0, float place_1, int stride_1, int *offsets_0,
    int *offsets_1, float *weights_0, float *weights_1, float *weights_2) {
    const float corner_0 = rki_trunc_f32(place_0);
    const float corner_1 = rki_trunc_f32(place_1);
    const float fraction_0 = place_0 - corner_0;
    const float fraction_1 = place_1 - corner_1;
    const float step_1 = (float)stride_1;
    const float node = corner_0 * 16.0f + corner_1 * step_1;
    const float fraction_0_2 = rki_max_f32(fraction_0, fraction_1);
    const float fraction_1_2 = rki_min_f32(fraction_1, fraction_0);
    const float step_0 = rki_where_f32(fraction_0 > fraction_1, 16.0f, step_1);
    const float node_2 = node + step_0;
    *offsets_0 = (int)node;
    *offsets_1 = (int)node_2;
    *weights_0 = 1.0f - fraction_0_2;
    *weights_1 = fraction_0_2 - fraction_1_2;
    *weights_2 = fraction_1_2;
}

/* schemes.tsai2018.relaxation.fourth_power */
RKI_FORMULA float rki_fourth_power_f32(float value) {
    const float square = value * value;
    return square * square;
}

/* schemes.tsai2018.relaxation.implicit: x + (target - x) dt / (tau + dt) */
RKI_FORMULA float rki_implicit_f32(float x, float target, float tau) {
    const int is_slow = 1.0f < tau;
    const float share = rki_where_f32(is_slow, -1.0f, tau) / (1.0f + tau);
    return rki_where_f32(is_slow, x, target) + share * (x - target);
}

/* schemes.lookup.simplex: The nodes around a place, as offsets,
   and their weights: one for each axis and one more. */
RKI_FORMULA void rki_simplex_f32_2(float place_0, float place_1, int stride_1, int *offsets_0,
    int *offsets_1, float *weights_0, float *weights_1, float *weights_2) {
    const float corner_0 = rki_trunc_f32(place_0);
    const float corner_1 = rki_trunc_f32(place_1);
    const float fraction_0 = place_0 - corner_0;
    const float fraction_1 = place_1 - corner_1;
    const float step_1 = (float)stride_1;
    const float node = corner_0 * 28.0f + corner_1 * step_1;
    const float fraction_0_2 = rki_max_f32(fraction_0, fraction_1);
    const float fraction_1_2 = rki_min_f32(fraction_1, fraction_0);
    const float step_0 = rki_where_f32(fraction_0 > fraction_1, 28.0f, step_1);
    const float node_2 = node + step_0;
    *offsets_0 = (int)node;
    *offsets_1 = (int)node_2;
    *weights_0 = 1.0f - fraction_0_2;
    *weights_1 = fraction_0_2 - fraction_1_2;
    *weights_2 = fraction_1_2;
}

/* schemes.coupled.amounts.growth: How many particles these amounts add to a gas of H2 and He. */
RKI_FORMULA float rki_growth_f32(float y_CH4, float y_CO, float y_CO2, float y_NH3, float y_N2,
    float y_HCN) {
    return y_CH4 * (-1.0f) + y_CO + y_CO2 + y_NH3 * (-0.5f) + y_N2 + y_HCN * 0.5f;
}

/* schemes.coupled.amounts.growth: How many particles these amounts add to a gas of H2 and He. */
RKI_FORMULA float rki_growth_f32_2(float y_CH4, float y_CO, float y_CO2, float y_NH3, float y_N2,
    float y_HCN, float y_H, float y_NO, float y_C, float y_N, float y_O) {
    const float t = y_CH4 * (-1.0f) + y_CO + y_CO2 + y_NH3 * (-0.5f) + y_N2 + y_HCN * 0.5f +
        y_H * 0.5f;
    return t + y_NO + y_C + y_N + y_O;
}

/* schemes.elementary.log2: Of a positive, normal value, by the series of artanh. */
RKI_FORMULA float rki_log2_f32(float x) {
    const rki_u32 biased = rki_view_f32(x) >> 23u;
    const float inverse = rki_view_u32((254u - biased) << 23u);
    const float exponent = (float)((int)biased - 127);
    const float mantissa = x * inverse;
    const int is_high = mantissa > 1.4142135f;
    const float centre = rki_where_f32(is_high, 2.0f, 1.0f);
    const float t = (mantissa - centre) / (mantissa + centre);
    const float t_2 = t * t;
    const float series = ((0.41219857f * t_2 + 0.57707804f) * t_2 + 0.9617967f) * t_2 + 2.88539f;
    return t * series + (exponent + (centre - 1.0f));
}

/* schemes.coupled.hydrogen.log_ratio: log2(H / H2). */
RKI_FORMULA float rki_log_ratio_f32(float pool, float atoms) {
    const float t = rki_max_f32(2.0f * atoms / rki_max_f32(pool - atoms, 1e-20f), 7.888609e-31f);
    return rki_log2_f32(rki_min_f32(t, 1024.0f));
}

/* schemes.lookup.simplex: The nodes around a place, as offsets,
   and their weights: one for each axis and one more. */
RKI_FORMULA void rki_simplex_f32_3(float place_0, float place_1, float place_2, int stride_1,
    int stride_2, int *offsets_0, int *offsets_1, int *offsets_2, float *weights_0,
    float *weights_1, float *weights_2, float *weights_3) {
    const float corner_0 = rki_trunc_f32(place_0);
    const float corner_1 = rki_trunc_f32(place_1);
    const float corner_2 = rki_trunc_f32(place_2);
    const float fraction_0 = place_0 - corner_0;
    const float fraction_1 = place_1 - corner_1;
    const float fraction_2 = place_2 - corner_2;
    const float step_1 = (float)stride_1;
    const float step_2 = (float)stride_2;
    const float node = corner_0 * 16.0f + corner_1 * step_1 + corner_2 * step_2;
    const float fraction_0_2 = rki_max_f32(fraction_0, fraction_1);
    const float fraction_1_2 = rki_min_f32(fraction_1, fraction_0);
    const float step_0 = rki_where_f32(fraction_0 > fraction_1, 16.0f, step_1);
    const float step_1_2 = rki_where_f32(fraction_0 > fraction_1, step_1, 16.0f);
    const float fraction_1_3 = rki_max_f32(fraction_1_2, fraction_2);
    const float fraction_2_2 = rki_min_f32(fraction_2, fraction_1_2);
    const float step_1_3 = rki_where_f32(fraction_1_2 > fraction_2, step_1_2, step_2);
    const float fraction_0_3 = rki_max_f32(fraction_0_2, fraction_1_3);
    const float fraction_1_4 = rki_min_f32(fraction_1_3, fraction_0_2);
    const float step_0_2 = rki_where_f32(fraction_0_2 > fraction_1_3, step_0, step_1_3);
    const float step_1_4 = rki_where_f32(fraction_0_2 > fraction_1_3, step_1_3, step_0);
    const float node_2 = node + step_0_2;
    const float node_3 = node_2 + step_1_4;
    *offsets_0 = (int)node;
    *offsets_1 = (int)node_2;
    *offsets_2 = (int)node_3;
    *weights_0 = 1.0f - fraction_0_3;
    *weights_1 = fraction_0_3 - fraction_1_4;
    *weights_2 = fraction_1_4 - fraction_2_2;
    *weights_3 = fraction_2_2;
}

/* schemes.coupled.amounts.excess_of: log2 of H / H2 over its balanced value; exactly 0 within
   rounding of that. */
RKI_FORMULA float rki_excess_of_f32(float actual, float balanced) {
    const float gap = actual - rki_min_f32(rki_max_f32(balanced, -100.0f), 10.0f);
    return gap - rki_min_f32(rki_max_f32(gap, -6.1035156e-05f), 6.1035156e-05f);
}

/* schemes.elementary.rough_exp2: To 1e-4. */
RKI_FORMULA float rki_rough_exp2_f32(float x) {
    const float held = rki_min_f32(rki_max_f32(x, -127.0f), 127.0f);
    const float whole = rki_rint_f32(held);
    const float scale = rki_view_u32(rki_view_f32(whole + 1.2583039e+07f) << 23u);
    const float fraction = held - whole;
    const float t = ((0.05500893f * fraction + 0.24221095f) * fraction + 0.6932829f) * fraction;
    return scale * (t + 1.0f);
}

/* schemes.coupled.amounts.carbon_parts: The atoms in the reservoir C that belong to CH4 and to
   C2H2, given what is due to each. */
RKI_FORMULA void rki_carbon_parts_f32(float reservoir, float radicals, float saturated,
    float memory, float *out_0, float *out_1) {
    const float ratio = rki_min_f32(saturated / (radicals + 1e-20f), 1e+09f);
    const float odds = ratio * (1.0f + 3.0f * ratio) * memory;
    const float each = 1.0f / (1.0f + odds);
    const float parts_0 = reservoir - saturated + odds * radicals;
    const float parts_1 = saturated + odds * (reservoir - radicals);
    const float first = rki_min_f32(rki_max_f32(0.0f, parts_0 * each), reservoir);
    const float second = rki_min_f32(rki_max_f32(0.0f, parts_1 * each), reservoir);
    const int is_less = first < second;
    *out_0 = rki_where_f32(is_less, first, reservoir - second);
    *out_1 = rki_where_f32(is_less, reservoir - first, second);
}

/* schemes.elementary.fine_exp2: To 1e-7. */
RKI_FORMULA float rki_fine_exp2_f32(float x) {
    const float held = rki_min_f32(rki_max_f32(x, -127.0f), 127.0f);
    const float whole = rki_rint_f32(held);
    const float scale = rki_view_u32(rki_view_f32(whole + 1.2583039e+07f) << 23u);
    const float fraction = held - whole;
    const float t = ((0.0013264728f * fraction + 0.009671513f) * fraction +
        0.055507336f) * fraction;
    return scale * (((t + 0.24022242f) * fraction + 0.693147f) * fraction + 1.0f);
}

/* schemes.coupled.elements.conserve: The least relative change that gives these totals; or a step
   toward them, if it is large. */
RKI_FORMULA void rki_conserve_f32(float y_CH4, float y_CO, float y_H2O, float y_CO2, float y_NH3,
    float y_N2, float y_HCN, float y_C2H2, float y_NO, float totals_0, float totals_1,
    float totals_2, float *out_CH4, float *out_CO, float *out_H2O, float *out_CO2, float *out_NH3,
    float *out_N2, float *out_HCN, float *out_C2H2, float *out_NO) {
    const float rows_0_0 = y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 4.0f;
    const float rows_0_2 = y_CO + y_CO2 * 2.0f;
    const float rows_0_3 = totals_0 - (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0f);
    const float rows_1_1 = y_NH3 + y_N2 * 4.0f + y_HCN + y_NO;
    const float rows_1_3 = totals_1 - (y_NH3 + y_N2 * 2.0f + y_HCN + y_NO);
    const float rows_2_0 = y_CO + y_CO2 * 2.0f;
    const float rows_2_2 = y_CO + y_H2O + y_CO2 * 4.0f + y_NO;
    const float rows_2_3 = totals_2 - (y_CO + y_H2O + y_CO2 * 2.0f + y_NO);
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
    *out_CH4 = y_CH4 + y_CH4 * shifts_0;
    *out_CO = y_CO + y_CO * (shifts_0 + shifts_2);
    *out_H2O = y_H2O + y_H2O * shifts_2;
    *out_CO2 = y_CO2 + y_CO2 * (shifts_0 + shifts_2 * 2.0f);
    *out_NH3 = y_NH3 + y_NH3 * shifts_1;
    *out_N2 = y_N2 + y_N2 * (shifts_1 * 2.0f);
    *out_HCN = y_HCN + y_HCN * (shifts_0 + shifts_1);
    *out_C2H2 = y_C2H2 + y_C2H2 * (shifts_0 * 2.0f);
    *out_NO = y_NO + y_NO * (shifts_1 + shifts_2);
}

/* schemes.coupled.hydrogen.hydrogen_after: The exact solution, with a cubic for its exponential. */
RKI_FORMULA float rki_hydrogen_after_f32(float h_balance, float h_other, float h_rate, float start,
    float seconds) {
    const float exposure = rki_min_f32(h_rate * seconds, 1e+28f);
    const float z = rki_min_f32(exposure * (h_balance + h_other), 1000.0f);
    const float first = rki_min_f32(exposure * (start + h_other), 1e+30f);
    const float weight = first * (1.0f + z * (0.5f + z * 0.16666667f));
    const int is_slow = weight < 1.0f;
    const float share = rki_where_f32(is_slow, -weight, 1.0f) / (1.0f + weight);
    return rki_where_f32(is_slow, start, h_balance) + share * (start - h_balance);
}

/* schemes.elementary.rough_exp2: To 1e-4. */
RKI_FORMULA float rki_rough_exp2_f32_2(float x) {
    const float held = rki_max_f32(x, -127.0f);
    const float whole = rki_rint_f32(held);
    const float scale = rki_view_u32(rki_view_f32(whole + 1.2583039e+07f) << 23u);
    const float fraction = held - whole;
    const float t = ((0.05500893f * fraction + 0.24221095f) * fraction + 0.6932829f) * fraction;
    return scale * (t + 1.0f);
}

/* schemes.lookup.simplex: The nodes around a place, as offsets,
   and their weights: one for each axis and one more. */
RKI_FORMULA void rki_simplex_f32_4(float place_0, float place_1, int stride_1, int *offsets_0,
    int *offsets_1, float *weights_0, float *weights_1, float *weights_2) {
    const float corner_0 = rki_trunc_f32(place_0);
    const float corner_1 = rki_trunc_f32(place_1);
    const float fraction_0 = place_0 - corner_0;
    const float fraction_1 = place_1 - corner_1;
    const float step_1 = (float)stride_1;
    const float node = corner_0 * 48.0f + corner_1 * step_1;
    const float fraction_0_2 = rki_max_f32(fraction_0, fraction_1);
    const float fraction_1_2 = rki_min_f32(fraction_1, fraction_0);
    const float step_0 = rki_where_f32(fraction_0 > fraction_1, 48.0f, step_1);
    const float node_2 = node + step_0;
    *offsets_0 = (int)node;
    *offsets_1 = (int)node_2;
    *weights_0 = 1.0f - fraction_0_2;
    *weights_1 = fraction_0_2 - fraction_1_2;
    *weights_2 = fraction_1_2;
}

/* schemes.coupled.reactions.coefficients: tilt is log2 of backward over forward. */
RKI_FORMULA void rki_coefficients_f32(float log_forward, float tilt, float *out_0, float *out_1) {
    const float held = rki_min_f32(log_forward, 60.0f - rki_max_f32(tilt, 0.0f));
    *out_0 = rki_rough_exp2_f32_2(held);
    *out_1 = rki_rough_exp2_f32_2(held + tilt);
}

/* schemes.coupled.hydrogen.fed: With gain - loss H added to dH/dt. */
RKI_FORMULA void rki_fed_f32(float h_balance, float h_other, float h_rate, float gain, float loss,
    float *balance, float *other, float *rate) {
    const float each = 1.0f / (h_rate + 1e-20f);
    const float gap = h_other - h_balance + rki_min_f32(loss * each, 1e+15f);
    const float source = rki_min_f32(gain * each, 1e+30f);
    const float unit = rki_absolute_f32(gap) + h_balance + h_other + rki_min_f32(source,
        1.0f) + 1e-15f;
    const float scale = 1.0f / unit;
    const float slant = gap * scale;
    const float product = h_balance * scale * (h_other * scale) + source * scale * scale;
    const float t = rki_absolute_f32(slant) + rki_sqrt_f32(slant * slant + 4.0f * product + 1e-30f);
    const float larger = 0.5f * t;
    const float larger_2 = unit * larger;
    const float lesser = unit * product / larger;
    *balance = rki_where_f32(gap > 0.0f, lesser, larger_2);
    *other = rki_where_f32(gap > 0.0f, larger_2, lesser);
    *rate = h_rate + 1e-20f;
}

/* schemes.elementary.fine_exp2: To 1e-7. */
RKI_FORMULA float rki_fine_exp2_f32_2(float x) {
    const float held = rki_max_f32(x, -127.0f);
    const float whole = rki_rint_f32(held);
    const float scale = rki_view_u32(rki_view_f32(whole + 1.2583039e+07f) << 23u);
    const float fraction = held - whole;
    const float t = ((0.0013264728f * fraction + 0.009671513f) * fraction +
        0.055507336f) * fraction;
    return scale * (((t + 0.24022242f) * fraction + 0.693147f) * fraction + 1.0f);
}

/* schemes.coupled.amounts.share_out: A family's parent and other members. lag is how far those
   exceed split x parent. */
RKI_FORMULA void rki_share_out_f32(float family, float split, float lag, float *out_0,
    float *out_1) {
    const int is_small = split < 1.0f;
    const float lesser = rki_where_f32(is_small, family * split + lag,
        family - lag) / (1.0f + split);
    const float held = rki_min_f32(family, rki_max_f32(0.0f, lesser));
    const float greater = family - held;
    *out_0 = rki_where_f32(is_small, greater, held);
    *out_1 = rki_where_f32(is_small, held, greater);
}

/* schemes.coupled.step.updated: A tracer whose amount went from old to new. A negative part of it
   is given back. */
RKI_FORMULA float rki_updated_f32(float x, float old, float new_2, float unit, float shrink) {
    const float start = rki_max_f32(0.0f, x);
    const int is_quiet = new_2 + new_2 > old;
    const float value = rki_where_f32(is_quiet, new_2 - old, new_2) * unit +
        rki_where_f32(is_quiet, start, 0.0f);
    return value * shrink + (x - start);
}

/* schemes.tsai2018.relaxation.fourth_power */
RKI_FORMULA double rki_fourth_power_f64(double value) {
    const double square = value * value;
    return square * square;
}

/* schemes.tsai2018.relaxation.implicit: x + (target - x) dt / (tau + dt) */
RKI_FORMULA double rki_implicit_f64(double x, double target, double dt, double tau) {
    const int is_slow = dt < tau;
    const double share = rki_where_f64(is_slow, -dt, tau) / (dt + tau);
    return rki_where_f64(is_slow, x, target) + share * (x - target);
}

/* schemes.coupled.amounts.growth: How many particles these amounts add to a gas of H2 and He. */
RKI_FORMULA double rki_growth_f64(double y_CH4, double y_CO, double y_CO2, double y_NH3,
    double y_N2, double y_HCN) {
    return y_CH4 * (-1.0) + y_CO + y_CO2 + y_NH3 * (-0.5) + y_N2 + y_HCN * 0.5;
}

/* schemes.coupled.amounts.growth: How many particles these amounts add to a gas of H2 and He. */
RKI_FORMULA double rki_growth_f64_2(double y_CH4, double y_CO, double y_CO2, double y_NH3,
    double y_N2, double y_HCN, double y_H, double y_NO, double y_C, double y_N, double y_O) {
    const double t = y_CH4 * (-1.0) + y_CO + y_CO2 + y_NH3 * (-0.5) + y_N2 + y_HCN * 0.5 +
        y_H * 0.5;
    return t + y_NO + y_C + y_N + y_O;
}

/* schemes.coupled.hydrogen.log_ratio: log2(H / H2). */
RKI_FORMULA float rki_log_ratio_f64(double pool, double atoms) {
    const double t = rki_max_f64(2.0 * atoms / rki_max_f64(pool - atoms, 1e-20),
        7.888609052210118e-31);
    return rki_log2_f32((float)rki_min_f64(t, 1024.0));
}

/* schemes.coupled.amounts.carbon_parts: The atoms in the reservoir C that belong to CH4 and to
   C2H2, given what is due to each. */
RKI_FORMULA void rki_carbon_parts_f64(double reservoir, double radicals, double saturated,
    float memory, double *out_0, double *out_1) {
    const double ratio = rki_min_f64(saturated / (radicals + 1e-20), 1000000000.0);
    const double odds = ratio * (1.0 + 3.0 * ratio) * (double)memory;
    const double each = 1.0 / (1.0 + odds);
    const double parts_0 = reservoir - saturated + odds * radicals;
    const double parts_1 = saturated + odds * (reservoir - radicals);
    const double first = rki_min_f64(rki_max_f64(0.0, parts_0 * each), reservoir);
    const double second = rki_min_f64(rki_max_f64(0.0, parts_1 * each), reservoir);
    const int is_less = first < second;
    *out_0 = rki_where_f64(is_less, first, reservoir - second);
    *out_1 = rki_where_f64(is_less, reservoir - first, second);
}

/* schemes.coupled.elements.conserve: The least relative change that gives these totals; or a step
   toward them, if it is large. */
RKI_FORMULA void rki_conserve_f64(double y_CH4, double y_CO, double y_H2O, double y_CO2,
    double y_NH3, double y_N2, double y_HCN, double y_C2H2, double y_NO, double totals_0,
    double totals_1, double totals_2, double *out_CH4, double *out_CO, double *out_H2O,
    double *out_CO2, double *out_NH3, double *out_N2, double *out_HCN, double *out_C2H2,
    double *out_NO) {
    const double rows_0_0 = y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 4.0;
    const double rows_0_2 = y_CO + y_CO2 * 2.0;
    const double rows_0_3 = totals_0 - (y_CH4 + y_CO + y_CO2 + y_HCN + y_C2H2 * 2.0);
    const double rows_1_1 = y_NH3 + y_N2 * 4.0 + y_HCN + y_NO;
    const double rows_1_3 = totals_1 - (y_NH3 + y_N2 * 2.0 + y_HCN + y_NO);
    const double rows_2_0 = y_CO + y_CO2 * 2.0;
    const double rows_2_2 = y_CO + y_H2O + y_CO2 * 4.0 + y_NO;
    const double rows_2_3 = totals_2 - (y_CO + y_H2O + y_CO2 * 2.0 + y_NO);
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
    *out_CH4 = y_CH4 + y_CH4 * shifts_0;
    *out_CO = y_CO + y_CO * (shifts_0 + shifts_2);
    *out_H2O = y_H2O + y_H2O * shifts_2;
    *out_CO2 = y_CO2 + y_CO2 * (shifts_0 + shifts_2 * 2.0);
    *out_NH3 = y_NH3 + y_NH3 * shifts_1;
    *out_N2 = y_N2 + y_N2 * (shifts_1 * 2.0);
    *out_HCN = y_HCN + y_HCN * (shifts_0 + shifts_1);
    *out_C2H2 = y_C2H2 + y_C2H2 * (shifts_0 * 2.0);
    *out_NO = y_NO + y_NO * (shifts_1 + shifts_2);
}

/* schemes.coupled.hydrogen.hydrogen_after: The exact solution, with a cubic for its exponential. */
RKI_FORMULA double rki_hydrogen_after_f64(float h_balance, float h_other, float h_rate,
    double start, float seconds) {
    const float exposure = rki_min_f32(h_rate * seconds, 1e+28f);
    const float z = rki_min_f32(exposure * (h_balance + h_other), 1000.0f);
    const double first = rki_min_f64((double)exposure * (start + (double)h_other), 1e+30);
    const double weight = first * (double)(1.0f + z * (0.5f + z * 0.16666667f));
    const int is_slow = weight < 1.0;
    const double share = rki_where_f64(is_slow, -weight, 1.0) / (1.0 + weight);
    const double t = rki_where_f64(is_slow, start, (double)h_balance) +
        share * (start - (double)h_balance);
    return t;
}

/* schemes.coupled.amounts.share_out: A family's parent and other members. lag is how far those
   exceed split x parent. */
RKI_FORMULA void rki_share_out_f64(double family, double split, double lag, double *out_0,
    double *out_1) {
    const int is_small = split < 1.0;
    const double lesser = rki_where_f64(is_small, family * split + lag,
        family - lag) / (1.0 + split);
    const double held = rki_min_f64(family, rki_max_f64(0.0, lesser));
    const double greater = family - held;
    *out_0 = rki_where_f64(is_small, greater, held);
    *out_1 = rki_where_f64(is_small, held, greater);
}

/* schemes.coupled.step.updated: A tracer whose amount went from old to new. A negative part of it
   is given back. */
RKI_FORMULA double rki_updated_f64(double x, double old, double new_2, double unit, double shrink) {
    const double start = rki_max_f64(0.0, x);
    const int is_quiet = new_2 + new_2 > old;
    const double value = rki_where_f64(is_quiet, new_2 - old,
        new_2) * unit + rki_where_f64(is_quiet, start, 0.0);
    return value * shrink + (x - start);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32(float T, float log_T, float inverse) {
    const float t = ((1.7559348e-16f * T + -6.0786085e-12f) * T + 6.557111e-08f) * T +
        -0.00077798817f;
    const float powers = t * T;
    const float t_2 = (15794.149f + 664.3165f * (log_T + 1.0f) - 10078.331f * inverse) * inverse;
    return t_2 + (0.20126648f * (1.0f - log_T) - powers - 3.803369f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_2(float T, float log_T, float inverse) {
    const float t = ((1.1341793e-14f * T + -1.5332145e-11f) * T + 1.3954237e-07f) * T +
        -0.00225382f;
    const float powers = t * T;
    const float t_2 = (24977.37f + -1053.504f * (log_T + 1.0f) - 39909.938f * inverse) * inverse;
    return t_2 + (4.2549787f * (1.0f - log_T) - powers - -23.175737f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_3(float T, float log_T, float inverse) {
    const float t = ((-6.393278e-17f * T + 2.27377e-12f) * T + -4.19809e-08f) * T + 0.00040795986f;
    const float powers = t * T;
    const float t_2 = (25152.746f + -2497.971f * (log_T + 1.0f) - 590338.4f * inverse) * inverse;
    return t_2 + (-1.0157479f * (1.0f - log_T) - powers - 9.921685f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_4(float T, float log_T, float inverse) {
    const float t = ((-1.4153219e-13f * T + 8.265659e-10f) * T + -2.4277774e-06f) * T +
        0.006665113f;
    const float powers = t * T;
    const float t_2 = (-5008.4053f + 2467.982f * (log_T + 1.0f) - -82817.11f * inverse) * inverse;
    return t_2 + (-9.897058f * (1.0f - log_T) - powers - 67.61765f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_5(float T, float log_T, float inverse) {
    const float t = ((-6.560286e-16f * T + 1.8491245e-11f) * T + -2.510492e-07f) * T +
        0.0028412552f;
    const float powers = t * T;
    const float t_2 = (-84934.72f + 16347.305f * (log_T + 1.0f) - -1.9004826e+06f * inverse) *
        inverse;
    return t_2 + (-15.052909f * (1.0f - log_T) - powers - 154.03928f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_6(float T, float log_T, float inverse) {
    const float t = ((1.3913806e-12f * T + -8.663301e-09f) * T + 2.6480655e-05f) * T + -0.06459098f;
    const float powers = t * T;
    const float t_2 = (49132.465f + -7684.5225f * (log_T + 1.0f) - 215017.78f * inverse) * inverse;
    return t_2 + (55.56295f * (1.0f - log_T) - powers - -273.23776f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_7(float T, float log_T, float inverse) {
    const float t = ((-1.3011941e-16f * T + 3.5693254e-12f) * T + -4.4981583e-08f) * T +
        0.0004517419f;
    const float powers = t * T;
    const float t_2 = (-32900.59f + -603.61395f * (log_T + 1.0f) - 202226.61f * inverse) * inverse;
    return t_2 + (-1.4607713f * (1.0f - log_T) - powers - -0.94236207f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_8(float T, float log_T, float inverse) {
    const float t = ((1.214783e-13f * T + -7.230669e-10f) * T + 2.1082644e-06f) * T + -0.004579527f;
    const float powers = t * T;
    const float t_2 = (-34815.79f + -577.74066f * (log_T + 1.0f) - 14709.441f * inverse) * inverse;
    return t_2 + (2.3189173f * (1.0f - log_T) - powers - -21.311869f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_9(float T, float log_T, float inverse) {
    const float t = ((-1.0545306e-16f * T + 5.3520144e-12f) * T + -9.9498834e-08f) * T +
        0.0011075165f;
    const float powers = t * T;
    const float t_2 = (-52960.152f + 744.1911f * (log_T + 1.0f) - -189590.1f * inverse) * inverse;
    return t_2 + (-2.824969f * (1.0f - log_T) - powers - 5.9670763f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_10(float T, float log_T, float inverse) {
    const float t = ((-1.3577328e-13f * T + 9.201868e-10f) * T + -3.114464e-06f) * T + 0.008686291f;
    const float powers = t * T;
    const float t_2 = (-53916.688f + 1273.9445f * (log_T + 1.0f) - -41746.086f * inverse) * inverse;
    return t_2 + (-8.982829f * (1.0f - log_T) - powers - 40.08801f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_11(float T, float log_T, float inverse) {
    const float t = ((-1.073286e-16f * T + 5.3303664e-12f) * T + -9.9358864e-08f) * T +
        0.0010588535f;
    const float powers = t * T;
    const float t_2 = (-76617.164f + -1220.0524f * (log_T + 1.0f) - 153111.25f * inverse) * inverse;
    return t_2 + (-2.3752978f * (1.0f - log_T) - powers - -7.3684425f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_12(float T, float log_T, float inverse) {
    const float t = ((-3.2796416e-13f * T + 1.9634954e-09f) * T + -5.7150423e-06f) * T +
        0.013637931f;
    const float powers = t * T;
    const float t_2 = (-92514.05f + 1753.991f * (log_T + 1.0f) - -52160.082f * inverse) * inverse;
    return t_2 + (-13.343697f * (1.0f - log_T) - powers - 56.662865f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_13(float T, float log_T, float inverse) {
    const float t = ((3.861356e-17f * T + -2.8549808e-12f) * T + 6.619172e-08f) * T +
        -0.00091673934f;
    const float powers = t * T;
    const float t_2 = (-97222.57f + -780.6562f * (log_T + 1.0f) - 84162.555f * inverse) * inverse;
    return t_2 + (2.3082018f * (1.0f - log_T) - powers - -17.642435f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_14(float T, float log_T, float inverse) {
    const float t = ((5.574324e-13f * T + -3.3476593e-09f) * T + 9.480392e-06f) * T + -0.020257803f;
    const float powers = t * T;
    const float t_2 = (-90553.24f + -2406.0625f * (log_T + 1.0f) - 68170.08f * inverse) * inverse;
    return t_2 + (15.152296f * (1.0f - log_T) - powers - -86.975914f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_15(float T, float log_T, float inverse) {
    const float t = ((2.3142306e-16f * T + -5.980224e-12f) * T + 5.952123e-08f) * T +
        -0.00043183923f;
    const float powers = t * T;
    const float t_2 = (-72939.0f + -1460.7307f * (log_T + 1.0f) - 147942.02f * inverse) * inverse;
    return t_2 + (0.96846145f * (1.0f - log_T) - powers - -18.464233f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_16(float T, float log_T, float inverse) {
    const float t = ((9.0879175e-14f * T + -5.7862853e-10f) * T + 1.6646852e-06f) * T +
        -0.003076877f;
    const float powers = t * T;
    const float t_2 = (-80429.12f + -275.4438f * (log_T + 1.0f) - 7972.23f * inverse) * inverse;
    return t_2 + (0.78103065f * (1.0f - log_T) - powers - -13.812252f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_17(float T, float log_T, float inverse) {
    const float t = ((4.112657e-17f * T + -2.714011e-12f) * T + 5.524759e-08f) * T +
        -0.00050603895f;
    const float powers = t * T;
    const float t_2 = (-23678.586f + 3663.545f * (log_T + 1.0f) - -486813.1f * inverse) * inverse;
    return t_2 + (-1.4019389f * (1.0f - log_T) - powers - 33.072914f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_18(float T, float log_T, float inverse) {
    const float t = ((7.029588e-13f * T + -4.073139e-09f) * T + 1.1124669e-05f) * T + -0.023214318f;
    const float powers = t * T;
    const float t_2 = (4902.8833f + -1473.6339f * (log_T + 1.0f) - 25689.996f * inverse) * inverse;
    return t_2 + (16.497015f * (1.0f - log_T) - powers - -70.21794f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_19(float T, float log_T, float inverse) {
    const float t = ((1.4787856e-16f * T + -8.813759e-12f) * T + 1.5898273e-07f) * T +
        -0.001508716f;
    const float powers = t * T;
    const float t_2 = (-34470.47f + 6280.9785f * (log_T + 1.0f) - -849396.6f * inverse) * inverse;
    return t_2 + (-1.2897391f * (1.0f - log_T) - powers - 57.40385f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_20(float T, float log_T, float inverse) {
    const float t = ((1.3640194e-12f * T + -7.852771e-09f) * T + 2.1250018e-05f) * T +
        -0.043937046f;
    const float powers = t * T;
    const float t_2 = (15780.36f + -2772.4487f * (log_T + 1.0f) - 51416.65f * inverse) * inverse;
    return t_2 + (31.122562f * (1.0f - log_T) - powers - -128.50499f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_21(float T, float log_T, float inverse) {
    const float t = ((-2.6377908e-16f * T + 1.04050804e-11f) * T + -1.7313657e-07f) * T +
        0.0018841962f;
    const float powers = t * T;
    const float t_2 = (-100848.94f + 6123.752f * (log_T + 1.0f) - -998257.94f * inverse) * inverse;
    return t_2 + (-6.945978f * (1.0f - log_T) - powers - 46.36117f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_22(float T, float log_T, float inverse) {
    const float t = ((2.31543e-13f * T + -1.2705236e-09f) * T + 3.2012606e-06f) * T + -0.005901526f;
    const float powers = t * T;
    const float t_2 = (-59313.6f + -579.0296f * (log_T + 1.0f) - 12873.86f * inverse) * inverse;
    return t_2 + (3.7946103f * (1.0f - log_T) - powers - -24.110899f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_23(float T, float log_T, float inverse) {
    const float t = ((-5.1609606e-16f * T + 1.5462714e-11f) * T + -2.077169e-07f) * T +
        0.0020013798f;
    const float powers = t * T;
    const float t_2 = (-76869.55f + 7103.617f * (log_T + 1.0f) - -906290.0f * inverse) * inverse;
    return t_2 + (-7.666799f * (1.0f - log_T) - powers - 62.693153f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_24(float T, float log_T, float inverse) {
    const float t = ((4.3583962e-13f * T + -2.5649016e-09f) * T + 7.320998e-06f) * T +
        -0.016785057f;
    const float powers = t * T;
    const float t_2 = (-23445.943f + -2116.8174f * (log_T + 1.0f) - 59884.465f * inverse) * inverse;
    return t_2 + (14.2591305f * (1.0f - log_T) - powers - -73.893654f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_25(float T, float log_T, float inverse) {
    const float t = ((-1.7895592e-16f * T + 4.119025e-12f) * T + -5.3800886e-08f) * T +
        0.0009703528f;
    const float powers = t * T;
    const float t_2 = (-107287.336f + 9760.291f * (log_T + 1.0f) - -1.4440258e+06f * inverse) *
        inverse;
    return t_2 + (-7.311452f * (1.0f - log_T) - powers - 73.06654f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_26(float T, float log_T, float inverse) {
    const float t = ((1.0078228e-12f * T + -5.7159917e-09f) * T + 1.5323798e-05f) * T +
        -0.03191865f;
    const float powers = t * T;
    const float t_2 = (-31685.7f + -3147.7856f * (log_T + 1.0f) - 74837.87f * inverse) * inverse;
    return t_2 + (24.552599f * (1.0f - log_T) - powers - -120.9461f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_27(float T, float log_T, float inverse) {
    const float t = ((-2.9377006e-16f * T + 7.0355063e-12f) * T + -8.561489e-08f) * T +
        0.0012346772f;
    const float powers = t * T;
    const float t_2 = (-72267.375f + 11125.558f * (log_T + 1.0f) - -1.3935158e+06f * inverse) *
        inverse;
    return t_2 + (-8.898949f * (1.0f - log_T) - powers - 97.80593f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_28(float T, float log_T, float inverse) {
    const float t = ((1.1406264e-12f * T + -6.7373356e-09f) * T + 1.9257963e-05f) * T +
        -0.043841965f;
    const float powers = t * T;
    const float t_2 = (18224.006f + -4875.48f * (log_T + 1.0f) - 133514.23f * inverse) * inverse;
    return t_2 + (36.253895f * (1.0f - log_T) - powers - -175.17744f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_29(float T, float log_T, float inverse) {
    const float t = ((-1.2104202e-17f * T + -9.155987e-13f) * T + 3.16946e-09f) * T +
        0.00077127386f;
    const float powers = t * T;
    const float t_2 = (-154691.38f + 15711.855f * (log_T + 1.0f) - -2.6447538e+06f * inverse) *
        inverse;
    return t_2 + (-10.938674f * (1.0f - log_T) - powers - 112.98818f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_30(float T, float log_T, float inverse) {
    const float t = ((1.1486076e-12f * T + -6.715309e-09f) * T + 1.860166e-05f) * T + -0.04041596f;
    const float powers = t * T;
    const float t_2 = (-32027.31f + -4661.496f * (log_T + 1.0f) - 142294.1f * inverse) * inverse;
    return t_2 + (32.24443f * (1.0f - log_T) - powers - -155.20297f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_31(float T, float log_T, float inverse) {
    const float t = ((-3.343041e-16f * T + 6.817799e-12f) * T + -7.028258e-08f) * T + 0.0012377946f;
    const float powers = t * T;
    const float t_2 = (-63611.004f + 16354.195f * (log_T + 1.0f) - -1.6674794e+06f * inverse) *
        inverse;
    return t_2 + (-13.296333f * (1.0f - log_T) - powers - 168.10968f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_32(float T, float log_T, float inverse) {
    const float t = ((2.590036e-12f * T + -1.5753228e-08f) * T + 4.6362977e-05f) * T + -0.1066471f;
    const float powers = t * T;
    const float t_2 = (82122.5f + -10811.743f * (log_T + 1.0f) - 280051.38f * inverse) * inverse;
    return t_2 + (84.45791f * (1.0f - log_T) - powers - -405.81277f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_33(float T, float log_T, float inverse) {
    const float t = ((-2.0100313e-16f * T + 8.390829e-13f) * T + 9.4133505e-08f) * T +
        -0.002357409f;
    const float powers = t * T;
    const float t_2 = (7628.278f + -9420.099f * (log_T + 1.0f) - 1.8103102e+06f * inverse) *
        inverse;
    return t_2 + (10.808141f * (1.0f - log_T) - powers - -70.48661f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_34(float T, float log_T, float inverse) {
    const float t = ((4.4360595e-13f * T + -2.7406042e-09f) * T + 8.127786e-06f) * T +
        -0.018796066f;
    const float powers = t * T;
    const float t_2 = (-42181.836f + -2482.1343f * (log_T + 1.0f) - 73762.12f * inverse) * inverse;
    return t_2 + (16.039856f * (1.0f - log_T) - powers - -83.901505f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_35(float T, float log_T, float inverse) {
    const float t = ((-1.1703342e-16f * T + 4.7421e-12f) * T + -8.026933e-08f) * T + 0.00079230533f;
    const float powers = t * T;
    const float t_2 = (-43670.11f + -2027.7382f * (log_T + 1.0f) - 392495.0f * inverse) * inverse;
    return t_2 + (-1.0527564f * (1.0f - log_T) - powers - -7.511976f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_36(float T, float log_T, float inverse) {
    const float t = ((-4.2068782e-13f * T + 2.3871627e-09f) * T + -6.356701e-06f) * T +
        0.013217245f;
    const float powers = t * T;
    const float t_2 = (-64149.46f + 1488.7485f * (log_T + 1.0f) - -41673.56f * inverse) * inverse;
    return t_2 + (-11.069826f * (1.0f - log_T) - powers - 51.318398f);
}

/* schemes.elementary.split_exp2: 2^x = scale (1 + rest), to full precision even where x is tiny. */
RKI_FORMULA void rki_split_exp2_f32(float x, float *out_0, float *out_1) {
    const float held = rki_min_f32(rki_max_f32(x, -127.0f), 127.0f);
    const float whole = rki_rint_f32(held);
    const float fraction = held - whole;
    const float t = ((0.0001540353f * fraction + 0.0013333558f) * fraction +
        0.009618129f) * fraction;
    const float t_2 = (((t + 0.05550411f) * fraction + 0.2402265f) * fraction +
        0.6931472f) * fraction;
    *out_0 = rki_view_u32(rki_view_f32(whole + 1.2583039e+07f) << 23u);
    *out_1 = t_2;
}

/* schemes.tsai2018.relaxation.exponential: x + (target - x) (1 - exp(-dt / tau)) */
RKI_FORMULA float rki_exponential_f32(float x, float target, float tau) {
    float scale, rest;
    rki_split_exp2_f32(-1.442695f / rki_max_f32(tau, 1e-04f), &scale, &rest);
    const int is_slow = scale > 0.75f;
    const float share = rki_where_f32(is_slow, rest, scale * rest + scale);
    return rki_where_f32(is_slow, x, target) + share * (x - target);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_37(float T, float log_T, float inverse) {
    const float t = ((-2.6023883e-16f * T + 7.1386508e-12f) * T + -8.9963166e-08f) * T +
        0.0009034838f;
    const float powers = t * T;
    const float t_2 = (-65801.18f + -1207.2279f * (log_T + 1.0f) - 404453.22f * inverse) * inverse;
    return t_2 + (-2.9215426f * (1.0f - log_T) - powers - -1.8847241f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_38(float T, float log_T, float inverse) {
    const float t = ((2.429566e-13f * T + -1.4461338e-09f) * T + 4.216529e-06f) * T + -0.009159054f;
    const float powers = t * T;
    const float t_2 = (-69631.58f + -1155.4813f * (log_T + 1.0f) - 29418.883f * inverse) * inverse;
    return t_2 + (4.6378345f * (1.0f - log_T) - powers - -42.623737f);
}

/* schemes.elementary.log2: Of a positive, normal value, by the series of artanh. */
RKI_FORMULA double rki_log2_f64(double x) {
    const rki_u64 biased = rki_view_f64(x) >> 52ull;
    const double inverse = rki_view_u64((2046ull - biased) << 52ull);
    const double exponent = (double)((int)biased - 1023);
    const double mantissa = x * inverse;
    const int is_high = mantissa > 1.4142135623730951;
    const double centre = rki_where_f64(is_high, 2.0, 1.0);
    const double t = (mantissa - centre) / (mantissa + centre);
    const double t_2 = t * t;
    const double t_3 = (0.15186263588304877 * t_2 + 0.16972882833987804) * t_2 +
        0.19235933878519512;
    const double t_4 = ((t_3 * t_2 + 0.22195308321368667) * t_2 + 0.2623081892525388) * t_2 +
        0.3205988979753252;
    const double t_5 = ((t_4 * t_2 + 0.4121985831111324) * t_2 + 0.5770780163555853) * t_2 +
        0.9617966939259756;
    const double series = t_5 * t_2 + 2.8853900817779268;
    return t * series + (exponent + (centre - 1.0));
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64(double a_0, double a_1, double a_2, double a_3, double a_4,
    double a_5, double a_6, double a_7, double a_8, double T, double log_T, double inverse) {
    const double t = (a_6 * 0.05 * T + a_5 * 0.08333333333333333) * T + a_4 * 0.16666666666666666;
    const double powers = (t * T + a_3 * 0.5) * T;
    const double t_2 = (a_7 + a_1 * (log_T + 1.0) - a_0 * 0.5 * inverse) * inverse +
        (a_2 * (1.0 - log_T) - powers - a_8);
    return t_2;
}

/* schemes.lookup.simplex: The nodes around a place, as offsets,
   and their weights: one for each axis and one more. */
RKI_FORMULA void rki_simplex_f64(double place_0, double place_1, int stride_1, int *offsets_0,
    int *offsets_1, double *weights_0, double *weights_1, double *weights_2) {
    const double corner_0 = rki_trunc_f64(place_0);
    const double corner_1 = rki_trunc_f64(place_1);
    const double fraction_0 = place_0 - corner_0;
    const double fraction_1 = place_1 - corner_1;
    const double step_1 = (double)stride_1;
    const double node = corner_0 * 4.0 + corner_1 * step_1;
    const double fraction_0_2 = rki_max_f64(fraction_0, fraction_1);
    const double fraction_1_2 = rki_min_f64(fraction_1, fraction_0);
    const double step_0 = rki_where_f64(fraction_0 > fraction_1, 4.0, step_1);
    const double node_2 = node + step_0;
    *offsets_0 = (int)node;
    *offsets_1 = (int)node_2;
    *weights_0 = 1.0 - fraction_0_2;
    *weights_1 = fraction_0_2 - fraction_1_2;
    *weights_2 = fraction_1_2;
}

/* schemes.elementary.split_exp2: 2^x = scale (1 + rest), to full precision even where x is tiny. */
RKI_FORMULA void rki_split_exp2_f64(double x, double *out_0, double *out_1) {
    const double held = rki_min_f64(rki_max_f64(x, -1023.0), 1023.0);
    const double whole = rki_rint_f64(held);
    const double fraction = held - whole;
    const double t = (2.5678435993488196e-11 * fraction + 4.44553827187081e-10) * fraction +
        7.054911620801121e-09;
    const double t_2 = (t * fraction + 1.0178086009239696e-07) * fraction + 1.3215486790144305e-06;
    const double t_3 = (t_2 * fraction + 1.5252733804059838e-05) * fraction +
        0.00015403530393381606;
    const double t_4 = (t_3 * fraction + 0.0013333558146428441) * fraction + 0.009618129107628477;
    const double t_5 = ((t_4 * fraction + 0.055504108664821576) * fraction +
        0.2402265069591007) * fraction;
    *out_0 = rki_view_u64(rki_view_f64(whole + 6755399441056767.0) << 52ull);
    *out_1 = (t_5 + 0.6931471805599453) * fraction;
}

/* schemes.elementary.exp2 */
RKI_FORMULA double rki_exp2_f64(double x) {
    double scale, rest;
    rki_split_exp2_f64(x, &scale, &rest);
    return scale * rest + scale;
}

/* schemes.equilibrium.eliminate: Solves a linear system, whose last column is its right side,
   with partial pivoting. */
RKI_FORMULA void rki_eliminate_f64(double system_0_0, double system_0_1, double system_0_2,
    double system_0_3, double system_0_4, double system_1_0, double system_1_1, double system_1_2,
    double system_1_3, double system_1_4, double system_2_0, double system_2_1, double system_2_2,
    double system_2_3, double system_2_4, double system_3_0, double system_3_1, double system_3_2,
    double system_3_3, double system_3_4, double *out_0, double *out_1, double *out_2,
    double *out_3) {
    const int swap = rki_absolute_f64(system_1_0) > rki_absolute_f64(system_0_0);
    const double rows_0_0 = rki_where_f64(swap, system_1_0, system_0_0);
    const double rows_0_1 = rki_where_f64(swap, system_1_1, system_0_1);
    const double rows_0_2 = rki_where_f64(swap, system_1_2, system_0_2);
    const double rows_0_3 = rki_where_f64(swap, system_1_3, system_0_3);
    const double rows_0_4 = rki_where_f64(swap, system_1_4, system_0_4);
    const double rows_1_0 = rki_where_f64(swap, system_0_0, system_1_0);
    const double rows_1_1 = rki_where_f64(swap, system_0_1, system_1_1);
    const double rows_1_2 = rki_where_f64(swap, system_0_2, system_1_2);
    const double rows_1_3 = rki_where_f64(swap, system_0_3, system_1_3);
    const double rows_1_4 = rki_where_f64(swap, system_0_4, system_1_4);
    const int swap_2 = rki_absolute_f64(system_2_0) > rki_absolute_f64(rows_0_0);
    const double rows_0_0_2 = rki_where_f64(swap_2, system_2_0, rows_0_0);
    const double rows_0_1_2 = rki_where_f64(swap_2, system_2_1, rows_0_1);
    const double rows_0_2_2 = rki_where_f64(swap_2, system_2_2, rows_0_2);
    const double rows_0_3_2 = rki_where_f64(swap_2, system_2_3, rows_0_3);
    const double rows_0_4_2 = rki_where_f64(swap_2, system_2_4, rows_0_4);
    const double rows_2_0 = rki_where_f64(swap_2, rows_0_0, system_2_0);
    const double rows_2_1 = rki_where_f64(swap_2, rows_0_1, system_2_1);
    const double rows_2_2 = rki_where_f64(swap_2, rows_0_2, system_2_2);
    const double rows_2_3 = rki_where_f64(swap_2, rows_0_3, system_2_3);
    const double rows_2_4 = rki_where_f64(swap_2, rows_0_4, system_2_4);
    const int swap_3 = rki_absolute_f64(system_3_0) > rki_absolute_f64(rows_0_0_2);
    const double rows_0_0_3 = rki_where_f64(swap_3, system_3_0, rows_0_0_2);
    const double rows_0_1_3 = rki_where_f64(swap_3, system_3_1, rows_0_1_2);
    const double rows_0_2_3 = rki_where_f64(swap_3, system_3_2, rows_0_2_2);
    const double rows_0_3_3 = rki_where_f64(swap_3, system_3_3, rows_0_3_2);
    const double rows_0_4_3 = rki_where_f64(swap_3, system_3_4, rows_0_4_2);
    const double rows_3_0 = rki_where_f64(swap_3, rows_0_0_2, system_3_0);
    const double rows_3_1 = rki_where_f64(swap_3, rows_0_1_2, system_3_1);
    const double rows_3_2 = rki_where_f64(swap_3, rows_0_2_2, system_3_2);
    const double rows_3_3 = rki_where_f64(swap_3, rows_0_3_2, system_3_3);
    const double rows_3_4 = rki_where_f64(swap_3, rows_0_4_2, system_3_4);
    const double scale = 1.0 / rows_0_0_3;
    const double rows_0_1_4 = rows_0_1_3 * scale;
    const double rows_0_2_4 = rows_0_2_3 * scale;
    const double rows_0_3_4 = rows_0_3_3 * scale;
    const double rows_0_4_4 = rows_0_4_3 * scale;
    const double rows_1_1_2 = rows_1_1 - rows_1_0 * rows_0_1_4;
    const double rows_1_2_2 = rows_1_2 - rows_1_0 * rows_0_2_4;
    const double rows_1_3_2 = rows_1_3 - rows_1_0 * rows_0_3_4;
    const double rows_1_4_2 = rows_1_4 - rows_1_0 * rows_0_4_4;
    const double rows_2_1_2 = rows_2_1 - rows_2_0 * rows_0_1_4;
    const double rows_2_2_2 = rows_2_2 - rows_2_0 * rows_0_2_4;
    const double rows_2_3_2 = rows_2_3 - rows_2_0 * rows_0_3_4;
    const double rows_2_4_2 = rows_2_4 - rows_2_0 * rows_0_4_4;
    const double rows_3_1_2 = rows_3_1 - rows_3_0 * rows_0_1_4;
    const double rows_3_2_2 = rows_3_2 - rows_3_0 * rows_0_2_4;
    const double rows_3_3_2 = rows_3_3 - rows_3_0 * rows_0_3_4;
    const double rows_3_4_2 = rows_3_4 - rows_3_0 * rows_0_4_4;
    const int swap_4 = rki_absolute_f64(rows_2_1_2) > rki_absolute_f64(rows_1_1_2);
    const double rows_1_1_3 = rki_where_f64(swap_4, rows_2_1_2, rows_1_1_2);
    const double rows_1_2_3 = rki_where_f64(swap_4, rows_2_2_2, rows_1_2_2);
    const double rows_1_3_3 = rki_where_f64(swap_4, rows_2_3_2, rows_1_3_2);
    const double rows_1_4_3 = rki_where_f64(swap_4, rows_2_4_2, rows_1_4_2);
    const double rows_2_1_3 = rki_where_f64(swap_4, rows_1_1_2, rows_2_1_2);
    const double rows_2_2_3 = rki_where_f64(swap_4, rows_1_2_2, rows_2_2_2);
    const double rows_2_3_3 = rki_where_f64(swap_4, rows_1_3_2, rows_2_3_2);
    const double rows_2_4_3 = rki_where_f64(swap_4, rows_1_4_2, rows_2_4_2);
    const int swap_5 = rki_absolute_f64(rows_3_1_2) > rki_absolute_f64(rows_1_1_3);
    const double rows_1_1_4 = rki_where_f64(swap_5, rows_3_1_2, rows_1_1_3);
    const double rows_1_2_4 = rki_where_f64(swap_5, rows_3_2_2, rows_1_2_3);
    const double rows_1_3_4 = rki_where_f64(swap_5, rows_3_3_2, rows_1_3_3);
    const double rows_1_4_4 = rki_where_f64(swap_5, rows_3_4_2, rows_1_4_3);
    const double rows_3_1_3 = rki_where_f64(swap_5, rows_1_1_3, rows_3_1_2);
    const double rows_3_2_3 = rki_where_f64(swap_5, rows_1_2_3, rows_3_2_2);
    const double rows_3_3_3 = rki_where_f64(swap_5, rows_1_3_3, rows_3_3_2);
    const double rows_3_4_3 = rki_where_f64(swap_5, rows_1_4_3, rows_3_4_2);
    const double scale_2 = 1.0 / rows_1_1_4;
    const double rows_1_2_5 = rows_1_2_4 * scale_2;
    const double rows_1_3_5 = rows_1_3_4 * scale_2;
    const double rows_1_4_5 = rows_1_4_4 * scale_2;
    const double rows_0_2_5 = rows_0_2_4 - rows_0_1_4 * rows_1_2_5;
    const double rows_0_3_5 = rows_0_3_4 - rows_0_1_4 * rows_1_3_5;
    const double rows_0_4_5 = rows_0_4_4 - rows_0_1_4 * rows_1_4_5;
    const double rows_2_2_4 = rows_2_2_3 - rows_2_1_3 * rows_1_2_5;
    const double rows_2_3_4 = rows_2_3_3 - rows_2_1_3 * rows_1_3_5;
    const double rows_2_4_4 = rows_2_4_3 - rows_2_1_3 * rows_1_4_5;
    const double rows_3_2_4 = rows_3_2_3 - rows_3_1_3 * rows_1_2_5;
    const double rows_3_3_4 = rows_3_3_3 - rows_3_1_3 * rows_1_3_5;
    const double rows_3_4_4 = rows_3_4_3 - rows_3_1_3 * rows_1_4_5;
    const int swap_6 = rki_absolute_f64(rows_3_2_4) > rki_absolute_f64(rows_2_2_4);
    const double rows_2_2_5 = rki_where_f64(swap_6, rows_3_2_4, rows_2_2_4);
    const double rows_2_3_5 = rki_where_f64(swap_6, rows_3_3_4, rows_2_3_4);
    const double rows_2_4_5 = rki_where_f64(swap_6, rows_3_4_4, rows_2_4_4);
    const double rows_3_2_5 = rki_where_f64(swap_6, rows_2_2_4, rows_3_2_4);
    const double rows_3_3_5 = rki_where_f64(swap_6, rows_2_3_4, rows_3_3_4);
    const double rows_3_4_5 = rki_where_f64(swap_6, rows_2_4_4, rows_3_4_4);
    const double scale_3 = 1.0 / rows_2_2_5;
    const double rows_2_3_6 = rows_2_3_5 * scale_3;
    const double rows_2_4_6 = rows_2_4_5 * scale_3;
    const double rows_0_3_6 = rows_0_3_5 - rows_0_2_5 * rows_2_3_6;
    const double rows_0_4_6 = rows_0_4_5 - rows_0_2_5 * rows_2_4_6;
    const double rows_1_3_6 = rows_1_3_5 - rows_1_2_5 * rows_2_3_6;
    const double rows_1_4_6 = rows_1_4_5 - rows_1_2_5 * rows_2_4_6;
    const double rows_3_3_6 = rows_3_3_5 - rows_3_2_5 * rows_2_3_6;
    const double rows_3_4_6 = rows_3_4_5 - rows_3_2_5 * rows_2_4_6;
    const double scale_4 = 1.0 / rows_3_3_6;
    const double rows_3_4_7 = rows_3_4_6 * scale_4;
    *out_0 = rows_0_4_6 - rows_0_3_6 * rows_3_4_7;
    *out_1 = rows_1_4_6 - rows_1_3_6 * rows_3_4_7;
    *out_2 = rows_2_4_6 - rows_2_3_6 * rows_3_4_7;
    *out_3 = rows_3_4_7;
}

/* schemes.tsai2018.timescales.add: ln(e^a + e^b). */
RKI_FORMULA double rki_add_f64(double a, double b) {
    const double x = -rki_absolute_f64(a - b);
    const double x_2 = 1.0 + rki_exp2_f64(x * 1.4426950408889634);
    return rki_max_f64(a, b) + rki_log2_f64(x_2) * 0.6931471805599453;
}

/* schemes.tsai2018.timescales.appendix: The timescales, from densities and rates. Of two for one
   tracer, the larger counts. */
RKI_FORMULA void rki_appendix_f64(double n_CH4, double n_CO, double n_H2O, double n_CO2,
    double n_NH3, double n_N2, double r_R1, double r_R2, double r_R3, double r_R4, double r_R5,
    double r_R6, double r_R8, double r_R9, double r_R10, double r_R11, double r_R12, double r_R13,
    double r_R14, double r_R15, double r_H, double r_CO2, int is_carbon_rich, double *out_CH4_0,
    double *out_CH4_1, double *out_CO_0, double *out_CO_1, double *out_H2O_0, double *out_H2O_1,
    double *out_CO2_0, double *out_NH3_0, double *out_N2_0) {
    const double hydrogen = 1.0986122886681098 - r_H;
    const double oxygen_rich = rki_max_f64(rki_min_f64(r_R2, r_R3), r_R4);
    const double parallel = rki_where_f64(is_carbon_rich, rki_max_f64(r_R8, r_R10), oxygen_rich);
    const double parallel_2 = rki_add_f64(rki_add_f64(r_R1, r_R9), parallel);
    const double carbon_0 = rki_add_f64(parallel_2, rki_where_f64(is_carbon_rich, r_R2, r_R5));
    const double carbon_1 = rki_add_f64(parallel_2, rki_where_f64(is_carbon_rich, r_R3, r_R6));
    const double limits_0 = n_CH4 - carbon_0;
    const double limits_1 = n_CH4 - carbon_1;
    const double t = rki_where_f64(is_carbon_rich, limits_0, rki_add_f64(limits_0,
        hydrogen + n_CO));
    const double t_2 = rki_where_f64(is_carbon_rich, limits_1, rki_add_f64(limits_1,
        hydrogen + n_CO));
    const double limits_0_2 = n_CO - carbon_0;
    const double limits_1_2 = n_CO - carbon_1;
    const double t_3 = rki_where_f64(is_carbon_rich, limits_0_2, rki_add_f64(limits_0_2,
        hydrogen + n_CO));
    const double t_4 = rki_where_f64(is_carbon_rich, limits_1_2, rki_add_f64(limits_1_2,
        hydrogen + n_CO));
    const double limits_0_3 = n_H2O - carbon_0;
    const double limits_1_3 = n_H2O - carbon_1;
    const double t_5 = rki_where_f64(is_carbon_rich, limits_0_3, rki_add_f64(limits_0_3,
        hydrogen + n_CO));
    const double t_6 = rki_where_f64(is_carbon_rich, limits_1_3, rki_add_f64(limits_1_3,
        hydrogen + n_CO));
    const double nitrogen = rki_add_f64(rki_max_f64(r_R11, r_R12), r_R13);
    const double nitrogen_2 = rki_add_f64(nitrogen, rki_add_f64(r_R14, r_R15));
    *out_CH4_0 = t;
    *out_CH4_1 = t_2;
    *out_CO_0 = t_3;
    *out_CO_1 = t_4;
    *out_H2O_0 = t_5;
    *out_H2O_1 = t_6;
    *out_CO2_0 = n_CO2 - r_CO2;
    *out_NH3_0 = rki_add_f64(n_NH3 - nitrogen_2, hydrogen + n_N2) - 0.6931471805599453;
    *out_N2_0 = rki_add_f64(n_N2 - nitrogen_2, hydrogen + n_N2);
}

/* schemes.lookup.simplex: The nodes around a place, as offsets,
   and their weights: one for each axis and one more. */
RKI_FORMULA void rki_simplex_f32_5(float place_0, float place_1, float place_2, int stride_1,
    int stride_2, int *offsets_0, int *offsets_1, int *offsets_2, float *weights_0,
    float *weights_1, float *weights_2, float *weights_3) {
    const float corner_0 = rki_trunc_f32(place_0);
    const float corner_1 = rki_trunc_f32(place_1);
    const float corner_2 = rki_trunc_f32(place_2);
    const float fraction_0 = place_0 - corner_0;
    const float fraction_1 = place_1 - corner_1;
    const float fraction_2 = place_2 - corner_2;
    const float step_1 = (float)stride_1;
    const float step_2 = (float)stride_2;
    const float node = corner_0 * 48.0f + corner_1 * step_1 + corner_2 * step_2;
    const float fraction_0_2 = rki_max_f32(fraction_0, fraction_1);
    const float fraction_1_2 = rki_min_f32(fraction_1, fraction_0);
    const float step_0 = rki_where_f32(fraction_0 > fraction_1, 48.0f, step_1);
    const float step_1_2 = rki_where_f32(fraction_0 > fraction_1, step_1, 48.0f);
    const float fraction_1_3 = rki_max_f32(fraction_1_2, fraction_2);
    const float fraction_2_2 = rki_min_f32(fraction_2, fraction_1_2);
    const float step_1_3 = rki_where_f32(fraction_1_2 > fraction_2, step_1_2, step_2);
    const float fraction_0_3 = rki_max_f32(fraction_0_2, fraction_1_3);
    const float fraction_1_4 = rki_min_f32(fraction_1_3, fraction_0_2);
    const float step_0_2 = rki_where_f32(fraction_0_2 > fraction_1_3, step_0, step_1_3);
    const float step_1_4 = rki_where_f32(fraction_0_2 > fraction_1_3, step_1_3, step_0);
    const float node_2 = node + step_0_2;
    const float node_3 = node_2 + step_1_4;
    *offsets_0 = (int)node;
    *offsets_1 = (int)node_2;
    *offsets_2 = (int)node_3;
    *weights_0 = 1.0f - fraction_0_3;
    *weights_1 = fraction_0_3 - fraction_1_4;
    *weights_2 = fraction_1_4 - fraction_2_2;
    *weights_3 = fraction_2_2;
}

/* schemes.coupled.reactions.coefficients: tilt is log2 of backward over forward. */
RKI_FORMULA void rki_coefficients_f32_2(float log_forward, float tilt, float *out_0, float *out_1) {
    const float held = rki_min_f32(log_forward, 60.0f - rki_max_f32(tilt, 0.0f));
    *out_0 = rki_fine_exp2_f32_2(held);
    *out_1 = rki_fine_exp2_f32_2(held + tilt);
}

/* schemes.coupled.amounts.growth: How many particles these amounts add to a gas of H2 and He. */
RKI_FORMULA float rki_growth_f32_3(float y_CH4, float y_CO, float y_CO2, float y_NH3, float y_N2,
    float y_HCN, float y_NO, float y_H, float y_C, float y_N, float y_O) {
    const float t = y_CH4 * (-1.0f) + y_CO + y_CO2 + y_NH3 * (-0.5f) + y_N2 + y_HCN * 0.5f + y_NO;
    return t + y_H * 0.5f + y_C + y_N + y_O;
}

/* schemes.coupled.amounts.share_out: A family's parent and other members. lag is how far those
   exceed split x parent. */
RKI_FORMULA void rki_share_out_f32_2(float family, float split, float *out_0, float *out_1) {
    const int is_small = split < 1.0f;
    const float lesser = rki_where_f32(is_small, family * split, family) / (1.0f + split);
    const float held = rki_min_f32(family, rki_max_f32(0.0f, lesser));
    const float greater = family - held;
    *out_0 = rki_where_f32(is_small, greater, held);
    *out_1 = rki_where_f32(is_small, held, greater);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_39(float T, float log_T, float inverse) {
    const float t = ((7.227419e-16f * T + -2.0598462e-11f) * T + 2.8675134e-07f) * T +
        -0.003506642f;
    const float powers = t * T;
    const float t_2 = (73746.58f + -10095.372f * (log_T + 1.0f) - 870998.5f * inverse) * inverse;
    return t_2 + (15.589465f * (1.0f - log_T) - powers - -112.62128f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_40(float T, float log_T, float inverse) {
    const float t = ((-9.476289e-13f * T + 5.558877e-09f) * T + -1.6102364e-05f) * T + 0.03732274f;
    const float powers = t * T;
    const float t_2 = (-4329.878f + 4202.639f * (log_T + 1.0f) - -109472.484f * inverse) * inverse;
    return t_2 + (-28.058352f * (1.0f - log_T) - powers - 152.13713f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_41(float T, float log_T, float inverse) {
    const float t = ((1.0077579e-15f * T + -2.858159e-11f) * T + 3.572013e-07f) * T +
        -0.0033367027f;
    const float powers = t * T;
    const float t_2 = (69731.73f + -7357.12f * (log_T + 1.0f) - 649778.8f * inverse) * inverse;
    return t_2 + (11.556803f * (1.0f - log_T) - powers - -79.27267f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_42(float T, float log_T, float inverse) {
    const float t = ((-5.8791703e-13f * T + 3.4324068e-09f) * T + -9.8728415e-06f) * T +
        0.022867234f;
    const float powers = t * T;
    const float t_2 = (12648.404f + 2996.855f * (log_T + 1.0f) - -81331.12f * inverse) * inverse;
    return t_2 + (-18.115934f * (1.0f - log_T) - powers - 102.70513f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_43(float T, float log_T, float inverse) {
    const float t = ((1.2824387e-16f * T + -3.5909732e-12f) * T + 4.5121553e-08f) * T +
        -0.0005004048f;
    const float powers = t * T;
    const float t_2 = (9243.579f + -1360.6295f * (log_T + 1.0f) - 140474.73f * inverse) * inverse;
    return t_2 + (1.9104426f * (1.0f - log_T) - powers - -12.393157f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA float rki_gibbs_f32_44(float T, float log_T, float inverse) {
    const float t = ((-3.1366918e-13f * T + 1.7663755e-09f) * T + -4.708843e-06f) * T +
        0.009531167f;
    const float powers = t * T;
    const float t_2 = (-3781.5732f + 1057.7871f * (log_T + 1.0f) - -25123.438f * inverse) * inverse;
    return t_2 + (-6.6797853f * (1.0f - log_T) - powers - 37.886723f);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_2(double T, double log_T, double inverse) {
    const double t = (1.755934710744654e-16 * T + -6.078608487733171e-12) * T +
        6.557111119356176e-08;
    const double powers = (t * T + -0.0007779881583942521) * T;
    const double t_2 = 15794.149154810304 + 664.3165476457998 * (log_T +
        1.0) - 10078.33068635891 * inverse;
    const double t_3 = t_2 * inverse + (0.20126647545085952 * (1.0 - log_T) - powers -
        3.8033690880345645);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_3(double T, double log_T, double inverse) {
    const double t = (1.1341792797381403e-14 * T + -1.5332145367378063e-11) * T +
        1.3954237192240958e-07;
    const double powers = (t * T + -0.002253820045459873) * T;
    const double t_2 = 24977.369972152286 + -1053.504072987927 * (log_T +
        1.0) - 39909.93900119829 * inverse;
    const double t_3 = t_2 * inverse + (4.254978566914815 * (1.0 - log_T) - powers -
        -23.17573792484137);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_4(double T, double log_T, double inverse) {
    const double t = (-6.393278057367437e-17 * T + 2.273769978972546e-12) * T +
        -4.198089928966166e-08;
    const double powers = (t * T + 0.0004079598703287876) * T;
    const double t_2 = 25152.746494497504 + -2497.970882030095 * (log_T +
        1.0) - 590338.3877569016 * inverse;
    const double t_3 = t_2 * inverse + (-1.015747855211985 * (1.0 - log_T) - powers -
        9.921685006991448);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_5(double T, double log_T, double inverse) {
    const double t = (-1.415321842263713e-13 * T + 8.265659204882022e-10) * T +
        -2.427777450056005e-06;
    const double powers = (t * T + 0.006665113011450039) * T;
    const double t_2 = -5008.4052021903335 + 2467.98192516352 * (log_T +
        1.0) - -82817.10995870596 * inverse;
    const double t_3 = t_2 * inverse + (-9.897057391848854 * (1.0 - log_T) - powers -
        67.61765119225879);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_6(double T, double log_T, double inverse) {
    const double t = (-6.560286230013372e-16 * T + 1.849124523665991e-11) * T +
        -2.5104919353889533e-07;
    const double powers = (t * T + 0.0028412552546330096) * T;
    const double t_2 = -84934.72017363066 + 16347.304443836012 * (log_T +
        1.0) - -1900482.563365307 * inverse;
    const double t_3 = t_2 * inverse + (-15.052908670235368 * (1.0 - log_T) - powers -
        154.03927254922456);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_7(double T, double log_T, double inverse) {
    const double t = (1.3913805711088705e-12 * T + -8.66330146768496e-09) * T +
        2.6480655027463213e-05;
    const double powers = (t * T + -0.06459098369819896) * T;
    const double t_2 = 49132.4631999347 + -7684.522565174524 * (log_T +
        1.0) - 215017.77878487768 * inverse;
    const double t_3 = t_2 * inverse + (55.56295074141077 * (1.0 - log_T) - powers -
        -273.2377766681555);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_8(double T, double log_T, double inverse) {
    const double t = (-1.3011941198134174e-16 * T + 3.569325363262734e-12) * T +
        -4.4981581475999715e-08;
    const double powers = (t * T + 0.0004517418744894111) * T;
    const double t_2 = -32900.590833504466 + -603.61394129932 * (log_T +
        1.0) - 202226.61263011146 * inverse;
    const double t_3 = t_2 * inverse + (-1.4607713619812284 * (1.0 - log_T) - powers -
        -0.9423620636707036);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_9(double T, double log_T, double inverse) {
    const double t = (1.2147829438183503e-13 * T + -7.230668943380665e-10) * T +
        2.1082644556857614e-06;
    const double powers = (t * T + -0.004579526876147308) * T;
    const double t_2 = -34815.78855735237 + -577.7406490732557 * (log_T +
        1.0) - 14709.441675523396 * inverse;
    const double t_3 = t_2 * inverse + (2.318917323881391 * (1.0 - log_T) - powers -
        -21.31186821688652);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_10(double T, double log_T, double inverse) {
    const double t = (-1.0545305997054202e-16 * T + 5.352014350694126e-12) * T +
        -9.949883360647795e-08;
    const double powers = (t * T + 0.0011075164085351272) * T;
    const double t_2 = -52960.151010562025 + 744.1910830298605 * (log_T +
        1.0) - -189590.09779689193 * inverse;
    const double t_3 = t_2 * inverse + (-2.8249690699429406 * (1.0 - log_T) - powers -
        5.9670764889482255);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_11(double T, double log_T, double inverse) {
    const double t = (-1.3577327880634874e-13 * T + 9.201868033540568e-10) * T +
        -3.114464026128963e-06;
    const double powers = (t * T + 0.008686290729244765) * T;
    const double t_2 = -53916.687127414414 + 1273.944505821492 * (log_T +
        1.0) - -41746.08725469311 * inverse;
    const double t_3 = t_2 * inverse + (-8.98282898008776 * (1.0 - log_T) - powers -
        40.08801010710728);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_12(double T, double log_T, double inverse) {
    const double t = (-1.0732859495280913e-16 * T + 5.3303664398980204e-12) * T +
        -9.935886153024212e-08;
    const double powers = (t * T + 0.0010588534875192019) * T;
    const double t_2 = -76617.16239990844 + -1220.0524054888856 * (log_T +
        1.0) - 153111.25454519782 * inverse;
    const double t_3 = t_2 * inverse + (-2.3752978706051486 * (1.0 - log_T) - powers -
        -7.368442589457084);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_13(double T, double log_T, double inverse) {
    const double t = (-3.279641711322522e-13 * T + 1.9634953799670896e-09) * T +
        -5.71504229154702e-06;
    const double powers = (t * T + 0.013637931200071398) * T;
    const double t_2 = -92514.04886794345 + 1753.9910157578088 * (log_T +
        1.0) - -52160.08311653696 * inverse;
    const double t_3 = t_2 * inverse + (-13.343696770905508 * (1.0 - log_T) - powers -
        56.662863922019994);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_14(double T, double log_T, double inverse) {
    const double t = (3.861355979025774e-17 * T + -2.854980789796139e-12) * T +
        6.619171625705273e-08;
    const double powers = (t * T + -0.0009167393351967127) * T;
    const double t_2 = -97222.56971392522 + -780.6561829521906 * (log_T +
        1.0) - 84162.55628836795 * inverse;
    const double t_3 = t_2 * inverse + (2.308201764172991 * (1.0 - log_T) - powers -
        -17.642435978923263);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_15(double T, double log_T, double inverse) {
    const double t = (5.574324109164208e-13 * T + -3.347659360894551e-09) * T +
        9.480391896857314e-06;
    const double powers = (t * T + -0.020257802936645777) * T;
    const double t_2 = -90553.23872816614 + -2406.062443284753 * (log_T +
        1.0) - 68170.07495915728 * inverse;
    const double t_3 = t_2 * inverse + (15.152295706541782 * (1.0 - log_T) - powers -
        -86.97591726377397);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_16(double T, double log_T, double inverse) {
    const double t = (2.3142305515895736e-16 * T + -5.980224164514962e-12) * T +
        5.952123177986243e-08;
    const double powers = (t * T + -0.00043183922541269464) * T;
    const double t_2 = -72938.99858924355 + -1460.7307291967495 * (log_T +
        1.0) - 147942.02079443005 * inverse;
    const double t_3 = t_2 * inverse + (0.9684614492086867 * (1.0 - log_T) - powers -
        -18.464233859627097);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_17(double T, double log_T, double inverse) {
    const double t = (9.087917687858535e-14 * T + -5.786285300081092e-10) * T +
        1.6646851585467518e-06;
    const double powers = (t * T + -0.0030768769783887993) * T;
    const double t_2 = -80429.11566337771 + -275.4437965768923 * (log_T +
        1.0) - 7972.229993110536 * inverse;
    const double t_3 = t_2 * inverse + (0.7810306312761242 * (1.0 - log_T) - powers -
        -13.812252324630238);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_18(double T, double log_T, double inverse) {
    const double t = (4.1126570805599046e-17 * T + -2.714011123001277e-12) * T +
        5.524758903883065e-08;
    const double powers = (t * T + -0.000506038929880153) * T;
    const double t_2 = -23678.585824645903 + 3663.5449623391896 * (log_T +
        1.0) - -486813.0921017543 * inverse;
    const double t_3 = t_2 * inverse + (-1.4019389665770428 * (1.0 - log_T) - powers -
        33.07291222476152);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_19(double T, double log_T, double inverse) {
    const double t = (7.029588113326546e-13 * T + -4.073139352673408e-09) * T +
        1.1124669144972637e-05;
    const double powers = (t * T + -0.023214318627107815) * T;
    const double t_2 = 4902.88347960191 + -1473.63389702436 * (log_T +
        1.0) - 25689.996939921195 * inverse;
    const double t_3 = t_2 * inverse + (16.497014144618717 * (1.0 - log_T) - powers -
        -70.21794372831725);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_20(double T, double log_T, double inverse) {
    const double t = (1.478785556296948e-16 * T + -8.81375915246664e-12) * T +
        1.5898273090328625e-07;
    const double powers = (t * T + -0.001508716017289721) * T;
    const double t_2 = -34470.46908377875 + 6280.978640759957 * (log_T +
        1.0) - -849396.6231304356 * inverse;
    const double t_3 = t_2 * inverse + (-1.2897391190105036 * (1.0 - log_T) - powers -
        57.40384952710474);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_21(double T, double log_T, double inverse) {
    const double t = (1.364019322167947e-12 * T + -7.852771061098757e-09) * T +
        2.1250018785958972e-05;
    const double powers = (t * T + -0.04393704549212428) * T;
    const double t_2 = 15780.359989582392 + -2772.4488242851694 * (log_T +
        1.0) - 51416.648959329956 * inverse;
    const double t_3 = t_2 * inverse + (31.12256320017499 * (1.0 - log_T) - powers -
        -128.5049943477289);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_22(double T, double log_T, double inverse) {
    const double t = (-2.6377908924378535e-16 * T + 1.0405080443507525e-11) * T +
        -1.7313656313904308e-07;
    const double powers = (t * T + 0.0018841962221428257) * T;
    const double t_2 = -100848.94100489611 + 6123.752134533726 * (log_T +
        1.0) - -998257.9647673529 * inverse;
    const double t_3 = t_2 * inverse + (-6.945978111186476 * (1.0 - log_T) - powers -
        46.36117318480656);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_23(double T, double log_T, double inverse) {
    const double t = (2.3154301270525056e-13 * T + -1.2705236285535243e-09) * T +
        3.201260673633752e-06;
    const double powers = (t * T + -0.005901526270647842) * T;
    const double t_2 = -59313.60276368379 + -579.029596969254 * (log_T +
        1.0) - 12873.860585123268 * inverse;
    const double t_3 = t_2 * inverse + (3.7946102483966317 * (1.0 - log_T) - powers -
        -24.110898511480947);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_24(double T, double log_T, double inverse) {
    const double t = (-5.160960440768358e-16 * T + 1.5462715204667484e-11) * T +
        -2.077168981995376e-07;
    const double powers = (t * T + 0.002001379842415772) * T;
    const double t_2 = -76869.54604930695 + 7103.617179142768 * (log_T +
        1.0) - -906290.0140378948 * inverse;
    const double t_3 = t_2 * inverse + (-7.666798981577058 * (1.0 - log_T) - powers -
        62.69315342362824);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_25(double T, double log_T, double inverse) {
    const double t = (4.3583961039984847e-13 * T + -2.5649016120892664e-09) * T +
        7.320998127315435e-06;
    const double powers = (t * T + -0.0167850581720628) * T;
    const double t_2 = -23445.942460404374 + -2116.817430916617 * (log_T +
        1.0) - 59884.465019345495 * inverse;
    const double t_3 = t_2 * inverse + (14.259130371150995 * (1.0 - log_T) - powers -
        -73.89365122804597);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_26(double T, double log_T, double inverse) {
    const double t = (-1.7895592181417293e-16 * T + 4.1190249068414375e-12) * T +
        -5.380088644358971e-08;
    const double powers = (t * T + 0.0009703527747983559) * T;
    const double t_2 = -107287.33833112464 + 9760.290932056843 * (log_T +
        1.0) - -1444025.7827946795 * inverse;
    const double t_3 = t_2 * inverse + (-7.311452095795854 * (1.0 - log_T) - powers -
        73.06654115088044);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_27(double T, double log_T, double inverse) {
    const double t = (1.0078227874138858e-12 * T + -5.715991841683644e-09) * T +
        1.5323798635983066e-05;
    const double powers = (t * T + -0.0319186489038696) * T;
    const double t_2 = -31685.699756086062 + -3147.785612627627 * (log_T +
        1.0) - 74837.8637104098 * inverse;
    const double t_3 = t_2 * inverse + (24.552598920263783 * (1.0 - log_T) - powers -
        -120.94609879142378);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_28(double T, double log_T, double inverse) {
    const double t = (-2.9377005729938175e-16 * T + 7.035506131940362e-12) * T +
        -8.561489550515616e-08;
    const double powers = (t * T + 0.0012346771667002213) * T;
    const double t_2 = -72267.37866629455 + 11125.5573134847 * (log_T +
        1.0) - -1393515.753710067 * inverse;
    const double t_3 = t_2 * inverse + (-8.898948885598982 * (1.0 - log_T) - powers -
        97.80592983547021);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_29(double T, double log_T, double inverse) {
    const double t = (1.140626491564622e-12 * T + -6.737335407939568e-09) * T +
        1.925796200918915e-05;
    const double powers = (t * T + -0.04384196409476974) * T;
    const double t_2 = 18224.005069595107 + -4875.479792285958 * (log_T +
        1.0) - 133514.23410571954 * inverse;
    const double t_3 = t_2 * inverse + (36.25389506280586 * (1.0 - log_T) - powers -
        -175.17743924444764);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_30(double T, double log_T, double inverse) {
    const double t = (-1.2104201943405909e-17 * T + -9.155986796637405e-13) * T +
        3.1694599813927983e-09;
    const double powers = (t * T + 0.0007712738361975722) * T;
    const double t_2 = -154691.37965241564 + 15711.855358341385 * (log_T +
        1.0) - -2644753.8216473483 * inverse;
    const double t_3 = t_2 * inverse + (-10.938674040158306 * (1.0 - log_T) - powers -
        112.98818480980158);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_31(double T, double log_T, double inverse) {
    const double t = (1.1486075725747635e-12 * T + -6.7153092525598885e-09) * T +
        1.860166081117734e-05;
    const double powers = (t * T + -0.040415959955098245) * T;
    const double t_2 = -32027.309956835532 + -4661.496029154756 * (log_T +
        1.0) - 142294.10003561305 * inverse;
    const double t_3 = t_2 * inverse + (32.24443130670298 * (1.0 - log_T) - powers -
        -155.2029728420663);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_32(double T, double log_T, double inverse) {
    const double t = (-3.343040979591202e-16 * T + 6.817798786758497e-12) * T +
        -7.028258119818878e-08;
    const double powers = (t * T + 0.0012377946438545747) * T;
    const double t_2 = -63611.00410504636 + 16354.19554450549 * (log_T +
        1.0) - -1667479.3412075955 * inverse;
    const double t_3 = t_2 * inverse + (-13.296333117238937 * (1.0 - log_T) - powers -
        168.10967403757996);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_33(double T, double log_T, double inverse) {
    const double t = (2.59003610077404e-12 * T + -1.5753228618553594e-08) * T +
        4.6362978207176625e-05;
    const double powers = (t * T + -0.10664709559993227) * T;
    const double t_2 = 82122.49860702873 + -10811.74320257065 * (log_T +
        1.0) - 280051.37004695967 * inverse;
    const double t_3 = t_2 * inverse + (84.45790879032097 * (1.0 - log_T) - powers -
        -405.81278283894494);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_34(double T, double log_T, double inverse) {
    const double t = (-2.0100313239022225e-16 * T + 8.390829009987353e-13) * T +
        9.413350394879158e-08;
    const double powers = (t * T + -0.002357409051537914) * T;
    const double t_2 = 7628.277686607025 + -9420.098479265629 * (log_T +
        1.0) - 1810310.2583297319 * inverse;
    const double t_3 = t_2 * inverse + (10.808140787859848 * (1.0 - log_T) - powers -
        -70.48661241690596);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_35(double T, double log_T, double inverse) {
    const double t = (4.436059482729266e-13 * T + -2.7406042756057646e-09) * T +
        8.12778536147097e-06;
    const double powers = (t * T + -0.018796065168980754) * T;
    const double t_2 = -42181.83755487613 + -2482.1342161561424 * (log_T +
        1.0) - 73762.11390804079 * inverse;
    const double t_3 = t_2 * inverse + (16.039855169025657 * (1.0 - log_T) - powers -
        -83.9015036143114);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_36(double T, double log_T, double inverse) {
    const double t = (-1.1703341977740958e-16 * T + 4.742099939382786e-12) * T +
        -8.026933021649683e-08;
    const double powers = (t * T + 0.0007923053204318776) * T;
    const double t_2 = -43670.11052479089 + -2027.7381787293393 * (log_T +
        1.0) - 392495.015243695 * inverse;
    const double t_3 = t_2 * inverse + (-1.0527564599058374 * (1.0 - log_T) - powers -
        -7.511975713143208);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_37(double T, double log_T, double inverse) {
    const double t = (-4.206878171089694e-13 * T + 2.3871626145787e-09) * T +
        -6.356701012052392e-06;
    const double powers = (t * T + 0.013217245274083154) * T;
    const double t_2 = -64149.46259476928 + 1488.7485439475959 * (log_T +
        1.0) - -41673.55758291491 * inverse;
    const double t_3 = t_2 * inverse + (-11.069826325776155 * (1.0 - log_T) - powers -
        51.318396695005674);
    return t_3;
}

/* schemes.elementary.fine_exp2: To 1e-7. */
RKI_FORMULA double rki_fine_exp2_f64(double x) {
    const double held = rki_min_f64(rki_max_f64(x, -1023.0), 1023.0);
    const double whole = rki_rint_f64(held);
    const double scale = rki_view_u64(rki_view_f64(whole + 6755399441056767.0) << 52ull);
    const double fraction = held - whole;
    const double t = ((0.0013264729 * fraction + 0.0096715126) * fraction +
        0.0555073374) * fraction;
    const double t_2 = scale * (((t + 0.2402224209) * fraction + 0.6931469776) * fraction + 1.0);
    return t_2;
}

/* schemes.tsai2018.relaxation.exponential: x + (target - x) (1 - exp(-dt / tau)) */
RKI_FORMULA double rki_exponential_f64(double x, double target, double dt, double tau) {
    double scale, rest;
    rki_split_exp2_f64(dt * (-1.4426950408889634) / rki_max_f64(tau, dt * 0.0001), &scale, &rest);
    const int is_slow = scale > 0.75;
    const double share = rki_where_f64(is_slow, rest, scale * rest + scale);
    return rki_where_f64(is_slow, x, target) + share * (x - target);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_38(double T, double log_T, double inverse) {
    const double t = (-2.602388239626835e-16 * T + 7.138650726525468e-12) * T +
        -8.996316295199943e-08;
    const double powers = (t * T + 0.0009034837489788222) * T;
    const double t_2 = -65801.18166700893 + -1207.22788259864 * (log_T +
        1.0) - 404453.2252602229 * inverse;
    const double t_3 = t_2 * inverse + (-2.9215427239624567 * (1.0 - log_T) - powers -
        -1.8847241273414073);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_39(double T, double log_T, double inverse) {
    const double t = (2.4295658876367005e-13 * T + -1.446133788676133e-09) * T +
        4.216528911371523e-06;
    const double powers = (t * T + -0.009159053752294616) * T;
    const double t_2 = -69631.57711470473 + -1155.4812981465113 * (log_T +
        1.0) - 29418.883351046792 * inverse;
    const double t_3 = t_2 * inverse + (4.637834647762782 * (1.0 - log_T) - powers -
        -42.62373643377304);
    return t_3;
}

/* schemes.coupled.hydrogen.log_ratio: log2(H / H2). */
RKI_FORMULA double rki_log_ratio_f64_2(double pool, double atoms) {
    const double t = rki_max_f64(2.0 * atoms / rki_max_f64(pool - atoms, 1e-20),
        7.888609052210118e-31);
    return rki_log2_f64(rki_min_f64(t, 1024.0));
}

/* schemes.coupled.amounts.excess_of: log2 of H / H2 over its balanced value; exactly 0 within
   rounding of that. */
RKI_FORMULA double rki_excess_of_f64(double actual, double balanced) {
    const double gap = actual - rki_min_f64(rki_max_f64(balanced, -100.0), 10.0);
    return gap - rki_min_f64(rki_max_f64(gap, -6.103515625e-05), 6.103515625e-05);
}

/* schemes.elementary.rough_exp2: To 1e-4. */
RKI_FORMULA double rki_rough_exp2_f64(double x) {
    const double held = rki_min_f64(rki_max_f64(x, -1023.0), 1023.0);
    const double whole = rki_rint_f64(held);
    const double scale = rki_view_u64(rki_view_f64(whole + 6755399441056767.0) << 52ull);
    const double fraction = held - whole;
    const double t = ((0.05500893 * fraction + 0.24221096) * fraction + 0.69328293) * fraction;
    return scale * (t + 1.0);
}

/* schemes.coupled.amounts.carbon_parts: The atoms in the reservoir C that belong to CH4 and to
   C2H2, given what is due to each. */
RKI_FORMULA void rki_carbon_parts_f64_2(double reservoir, double radicals, double saturated,
    double memory, double *out_0, double *out_1) {
    const double ratio = rki_min_f64(saturated / (radicals + 1e-20), 1000000000.0);
    const double odds = ratio * (1.0 + 3.0 * ratio) * memory;
    const double each = 1.0 / (1.0 + odds);
    const double parts_0 = reservoir - saturated + odds * radicals;
    const double parts_1 = saturated + odds * (reservoir - radicals);
    const double first = rki_min_f64(rki_max_f64(0.0, parts_0 * each), reservoir);
    const double second = rki_min_f64(rki_max_f64(0.0, parts_1 * each), reservoir);
    const int is_less = first < second;
    *out_0 = rki_where_f64(is_less, first, reservoir - second);
    *out_1 = rki_where_f64(is_less, reservoir - first, second);
}

/* schemes.elementary.fine_exp2: To 1e-7. */
RKI_FORMULA double rki_fine_exp2_f64_2(double x) {
    const double held = rki_max_f64(x, -1023.0);
    const double whole = rki_rint_f64(held);
    const double scale = rki_view_u64(rki_view_f64(whole + 6755399441056767.0) << 52ull);
    const double fraction = held - whole;
    const double t = ((0.0013264729 * fraction + 0.0096715126) * fraction +
        0.0555073374) * fraction;
    const double t_2 = scale * (((t + 0.2402224209) * fraction + 0.6931469776) * fraction + 1.0);
    return t_2;
}

/* schemes.coupled.reactions.coefficients: tilt is log2 of backward over forward. */
RKI_FORMULA void rki_coefficients_f64(double log_forward, double tilt, double *out_0,
    double *out_1) {
    const double held = rki_min_f64(log_forward, 60.0 - rki_max_f64(tilt, 0.0));
    *out_0 = rki_fine_exp2_f64_2(held);
    *out_1 = rki_fine_exp2_f64_2(held + tilt);
}

/* schemes.coupled.amounts.growth: How many particles these amounts add to a gas of H2 and He. */
RKI_FORMULA double rki_growth_f64_3(double y_CH4, double y_CO, double y_CO2, double y_NH3,
    double y_N2, double y_HCN, double y_NO, double y_H, double y_C, double y_N, double y_O) {
    const double t = y_CH4 * (-1.0) + y_CO + y_CO2 + y_NH3 * (-0.5) + y_N2 + y_HCN * 0.5 + y_NO;
    return t + y_H * 0.5 + y_C + y_N + y_O;
}

/* schemes.coupled.amounts.share_out: A family's parent and other members. lag is how far those
   exceed split x parent. */
RKI_FORMULA void rki_share_out_f64_2(double family, double split, double *out_0, double *out_1) {
    const int is_small = split < 1.0;
    const double lesser = rki_where_f64(is_small, family * split, family) / (1.0 + split);
    const double held = rki_min_f64(family, rki_max_f64(0.0, lesser));
    const double greater = family - held;
    *out_0 = rki_where_f64(is_small, greater, held);
    *out_1 = rki_where_f64(is_small, held, greater);
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_40(double T, double log_T, double inverse) {
    const double t = (7.227418530336647e-16 * T + -2.0598463011524704e-11) * T +
        2.86751356190208e-07;
    const double powers = (t * T + -0.0035066421253651674) * T;
    const double t_2 = 73746.5814528827 + -10095.37167253893 * (log_T +
        1.0) - 870998.4721081003 * inverse;
    const double t_3 = t_2 * inverse + (15.589464735715659 * (1.0 - log_T) - powers -
        -112.62127962338137);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_41(double T, double log_T, double inverse) {
    const double t = (-9.476289637937063e-13 * T + 5.558876730059215e-09) * T +
        -1.610236347938912e-05;
    const double powers = (t * T + 0.03732274178656589) * T;
    const double t_2 = -4329.878125704117 + 4202.639296220973 * (log_T +
        1.0) - -109472.48417313247 * inverse;
    const double t_3 = t_2 * inverse + (-28.05835132790825 * (1.0 - log_T) - powers -
        152.13712663133322);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_42(double T, double log_T, double inverse) {
    const double t = (1.0077579231984766e-15 * T + -2.8581590095707918e-11) * T +
        3.572012929313994e-07;
    const double powers = (t * T + -0.003336702816807289) * T;
    const double t_2 = 69731.72912707235 + -7357.1200257408755 * (log_T +
        1.0) - 649778.8095721018 * inverse;
    const double t_3 = t_2 * inverse + (11.556803154748206 * (1.0 - log_T) - powers -
        -79.27266315591393);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_43(double T, double log_T, double inverse) {
    const double t = (-5.879170222849332e-13 * T + 3.4324068707572897e-09) * T +
        -9.872841880140206e-06;
    const double powers = (t * T + 0.02286723494596862) * T;
    const double t_2 = 12648.403911731382 + 2996.854932486236 * (log_T +
        1.0) - -81331.11837728175 * inverse;
    const double t_3 = t_2 * inverse + (-18.115934387637655 * (1.0 - log_T) - powers -
        102.70513533718876);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_44(double T, double log_T, double inverse) {
    const double t = (1.2824387699907464e-16 * T + -3.5909732740588396e-12) * T +
        4.512155355223556e-08;
    const double powers = (t * T + -0.0005004047955053364) * T;
    const double t_2 = 9243.57944415803 + -1360.629547219426 * (log_T +
        1.0) - 140474.73971197824 * inverse;
    const double t_3 = t_2 * inverse + (1.9104425613190203 * (1.0 - log_T) - powers -
        -12.393157014734603);
    return t_3;
}

/* schemes.equilibrium.gibbs: G/RT from the nine coefficients of a NASA-9 polynomial. inverse is 1
   / T. */
RKI_FORMULA double rki_gibbs_f64_45(double T, double log_T, double inverse) {
    const double t = (-3.136691867077385e-13 * T + 1.7663754709510992e-09) * T +
        -4.708842721103819e-06;
    const double powers = (t * T + 0.009531167346973941) * T;
    const double t_2 = -3781.573183176667 + 1057.7871590095729 * (log_T +
        1.0) - -25123.437537367245 * inverse;
    const double t_3 = t_2 * inverse + (-6.679785114699138 * (1.0 - log_T) - powers -
        37.88672203179923);
    return t_3;
}

/* schemes.light.fading: exp(-depth), and its mean from 0 to that depth. */
RKI_FORMULA void rki_fading_f64(double depth, double *out_0, double *out_1) {
    double scale, rest;
    rki_split_exp2_f64(depth * (-1.4426950408889634), &scale, &rest);
    const double left = scale * rest + scale;
    *out_0 = left;
    *out_1 = rki_where_f64(scale > 0.75, -rest, 1.0 - left) / depth;
}
