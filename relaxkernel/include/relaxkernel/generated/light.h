/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

RKI_STAGE void RKI_NAME(weigh_stage)(int first, int given, int given_2, int given_3, double *x,
    int given_4, double *value_at, int given_5, double *P_at, int given_6, int given_7, int rows_P,
    int given_8, int given_9, double *top_at, int given_10, double *bottom_at, double *sums_a,
    double *sums_b, int cells) {
    RKI_EACH_CELL {
        const int layer = first + i;
        const int held = rki_min_i32(rki_max_i32(layer, 0), given);
        const int layer_2 = rki_where_i32(given_3, given_2 - held, held);
        const double value = x[given_4 + i];
        value_at[i] = value;
        const double P = x[given_5 + i];
        P_at[i] = P;
        const int layer_3 = layer_2 + -1;
        const int held_2 = rki_min_i32(rki_max_i32(layer_3, 0), given_6);
        const double above = x[rows_P + rki_where_i32(given_3, given_7 - held_2, held_2)] / P;
        const int layer_4 = layer_2 + 1;
        const int held_3 = rki_min_i32(rki_max_i32(layer_4, 0), given_8);
        const double below = x[rows_P + rki_where_i32(given_3, given_9 - held_3, held_3)] / P;
        const double top = rki_sqrt_f64(rki_where_f64(layer_2 > 0, above, 1.0 / below));
        top_at[i] = top;
        const double bottom = rki_sqrt_f64(rki_where_f64(layer_2 < given_10, below, 1.0 / above));
        bottom_at[i] = bottom;
        sums_a[i] = 0.0;
        sums_b[i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_2)(double *x, int given, double given_2, double *sums_a,
    double *sums_b, double given_3, int cells) {
    RKI_EACH_CELL {
        const double amount = rki_max_f64(0.0, x[given + i]) * given_2;
        const double t = sums_b[i] + amount * given_3;
        sums_a[i] = sums_a[i] + amount;
        sums_b[i] = t;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_3)(double *top, double *bottom, double *sums_a, double *value,
    double *P, int given, double value_2, double *sums_b, double *x_2, int given_2,
    double *each_at, int cells) {
    RKI_EACH_CELL {
        const int is_good = (top[i] < 1.0) & (bottom[i] > 1.0);
        const int is_good_2 = is_good & (rki_view_f64(value[i]) - 1ull < 9218868437227405311ull);
        const int is_good_3 = is_good_2 & (rki_view_f64(P[i]) - 1ull < 9218868437227405311ull);
        const int is_good_4 = is_good_3 & (rki_view_f64(sums_a[i]) - 1ull < 9218868437227405311ull);
        const int is_good_5 = is_good_4 & given;
        const double weight = sums_a[i] * value_2;
        const double x = bottom[i] / top[i];
        const double thickness = 8.31446261815324 * value[i] * sums_b[i] / weight *
            (rki_log2_f64(x) * 0.6931471805599453);
        x_2[given_2 + i] = rki_where_f64(is_good_5, thickness, (double)rki_view_u32(0x7fc00000u));
        const double each = 6.02214076e+23 * P[i] * (bottom[i] - top[i]) / weight;
        each_at[i] = each;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_4)(double *x, int given, double given_2, double *each,
    int given_3, int cells) {
    RKI_EACH_CELL {
        const double amount = rki_max_f64(0.0, x[given + i]) * given_2;
        x[given_3 + i] = amount * each[i];
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_5)(double *x, int given, int cells) {
    RKI_EACH_CELL {
        x[given + i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_6)(const double *beam_data, double *sums, int cells) {
    RKI_EACH_CELL {
        sums[i] = beam_data[0];
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_7)(double *sums, int first, int layer, double given,
    int cells) {
    RKI_EACH_CELL {
        sums[i] = sums[i] + rki_where_f64(layer < first + i, 0.0, given);
    }
}

RKI_STAGE void RKI_NAME(weigh_stage_8)(double *sums, double *x, int given, int cells) {
    RKI_EACH_CELL {
        x[given + i] = sums[i];
    }
}

RKI_STAGE void RKI_NAME(aim_stage)(int first, int *edge_at, double *x, int given, double given_2,
    double *nearest_at, double given_3, int given_4, int *is_shaded_at, int cells) {
    RKI_EACH_CELL {
        const int edge = first + i;
        edge_at[i] = edge;
        const double edge_radius = x[given + i];
        const double nearest = edge_radius * edge_radius * given_2;
        nearest_at[i] = nearest;
        const int is_shaded = given_4 & (nearest < given_3);
        is_shaded_at[i] = is_shaded;
    }
}

RKI_STAGE void RKI_NAME(aim_stage_2)(double given, double *nearest, double given_2, int layer,
    int *edge, double given_3, double given_4, int *is_shaded, double *x, int given_5, int cells) {
    RKI_EACH_CELL {
        const double far_2 = rki_sqrt_f64(rki_max_f64(given - nearest[i], 0.0));
        const double near_2 = rki_sqrt_f64(rki_max_f64(given_2 - nearest[i], 0.0));
        const double crossings = rki_where_f64(layer < edge[i], 1.0, given_3);
        const double path = rki_where_f64(is_shaded[i], 1e+100,
            crossings * (far_2 - near_2) / given_4);
        x[given_5 + i] = path;
    }
}

RKI_STAGE void RKI_NAME(aim_stage_3)(double *x, int given, int given_2, int given_3, int given_4,
    int cells) {
    RKI_EACH_CELL {
        x[given + i] = 0.0;
        x[given_2 + i] = 0.0;
        x[given_3 + i] = 0.0;
        x[given_4 + i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(depths_stage)(int given, int given_2, int *index_at, int cells) {
    RKI_EACH_CELL {
        const int index_2 = rki_min_i32(given + i, given_2);
        index_at[i] = index_2;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_2)(int *index_2, int given, int a,
    const double *extinction_data, double *x, int given_2, int cells) {
    RKI_EACH_CELL {
        x[given_2 + i] = extinction_data[index_2[i] * given + a];
    }
}

RKI_STAGE void RKI_NAME(depths_stage_3)(int *index_2, const double *scattering_data, double *x,
    int given, int given_2, double *depths, int cells) {
    RKI_EACH_CELL {
        x[given + i] = scattering_data[index_2[i] * 2];
        x[given_2 + i] = scattering_data[index_2[i] * 2 + 1];
        depths[i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_4)(double *x, int given, int given_2, int cells) {
    RKI_EACH_CELL {
        x[given + i] = 0.0;
        x[given_2 + i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_5)(double *depths, int cells) {
    RKI_EACH_CELL {
        depths[i] = 1e-30;
    }
}

RKI_STAGE void RKI_NAME(depths_stage_6)(double *depths, double *x, int given, double given_2,
    int given_3, double given_4, int given_5, double given_6, int given_7, double given_8,
    int cells) {
    RKI_EACH_CELL {
        const double t = x[given + i] * given_2 + x[given_3 + i] * given_4 + x[given_5 +
            i] * given_6;
        depths[i] = depths[i] + (t + x[given_7 + i] * given_8);
    }
}

RKI_STAGE void RKI_NAME(depths_stage_7)(double *depths_a, double *depths_b, double *x, int given,
    double given_2, int given_3, double given_4, int given_5, int given_6, double given_7,
    int given_8, int *any_found, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double old_depths_a = depths_a[i];
        const double old_depths_b = depths_b[i];
        const double scattered = x[given + i] * given_2 + x[given_3 + i] * given_4;
        x[given_5 + i] = rki_where_f64(old_depths_b < 40.0, old_depths_a, 0.0);
        x[given_6 + i] = scattered;
        x[given_8 + i] = given_7;
        const double t = rki_sqrt_f64(rki_max_f64(old_depths_a * (old_depths_a - scattered), 0.0));
        const double passed = old_depths_b + t;
        depths_b[i] = passed;
        found |= passed < 40.0;
    }
    *any_found = found;
}

RKI_STAGE void RKI_NAME(slant_stage)(double given, double *slant, int cells) {
    RKI_EACH_CELL {
        slant[i] = given;
    }
}

RKI_STAGE void RKI_NAME(slant_stage_2)(double *slant, int cells) {
    RKI_EACH_CELL {
        slant[i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(slant_stage_3)(double *x, int given, int given_2, int given_3, int given_4,
    double *slant, double paths_0, double paths_1, double paths_2, double paths_3, int cells) {
    RKI_EACH_CELL {
        const double t = paths_0 * x[given + i] + paths_1 * x[given_2 + i] + paths_2 * x[given_3 +
            i];
        slant[i] = slant[i] + (t + paths_3 * x[given_4 + i]);
    }
}

RKI_STAGE void RKI_NAME(scatter_stage)(double *slant, double edge[][RKI_LANES], int cells) {
    RKI_EACH_CELL {
        const double old_slant = slant[i];
        double value, unused;
        rki_fading_f64(old_slant + 1e-30, &value, &unused);
        edge[0][i] = 0.0;
        edge[1][i] = old_slant;
        edge[2][i] = value;
        edge[3][i] = 0.0;
        edge[4][i] = 0.0;
    }
}

RKI_STAGE void RKI_NAME(scatter_stage_2)(double *edge, double *x, int given, double given_2,
    double *slant, int cells) {
    RKI_EACH_CELL {
        const double above = edge[i] + x[given + i];
        edge[i] = above;
        slant[i] = above * given_2;
    }
}

RKI_STAGE void RKI_NAME(scatter_stage_3)(double *slant, double *edge_a, double *edge_b,
    double *edge_c, double *edge_d, double *x, int given, int given_2, int given_3, double given_4,
    int given_5, int given_6, int given_7, int given_8, int cells) {
    RKI_EACH_CELL {
        const double old_slant = slant[i];
        const double old_edge_b = edge_b[i];
        const double old_edge_c = edge_c[i];
        const double old_edge_d = edge_d[i];
        const int is_lit = x[given + i] > 0.0;
        const double depth = rki_where_f64(is_lit, x[given_3 + i], 1.0);
        const double slant_2 = rki_min_f64(rki_max_f64(old_slant - edge_a[i], 0.001 * depth),
            700.0 + 1000000.0 * depth);
        const double thinness = 1.0 / depth;
        const double albedo = rki_min_f64(x[given_2 + i] * thinness, 0.99999999);
        const double k = 2.0 * rki_sqrt_f64(1.0 - albedo);
        const double slant_3 = rki_where_f64(rki_absolute_f64(slant_2 * thinness - k) < 1e-06 * k,
            k * depth * 1.000002, slant_2);
        double left, mean;
        rki_fading_f64(slant_3, &left, &mean);
        double e, e_mean;
        rki_fading_f64(k * depth, &e, &e_mean);
        const double bottom = old_edge_b * left;
        const double secant = slant_3 * thinness;
        const double forced = 0.5 * albedo / (k * k - secant * secant);
        const double falling = forced * (2.0 + secant);
        const double rising = forced * (2.0 - secant);
        const double thick = albedo / (2.0 - albedo + k);
        const double bounce = 1.0 / (1.0 - thick * thick * e * e);
        const double R = thick * (1.0 - e * e) * bounce;
        const double T = e * (1.0 - thick * thick) * bounce;
        const double sent_up = rising * (old_edge_b - T * bottom) - R * falling * old_edge_b;
        const double sent_down = falling * (bottom - T * old_edge_b) - R * rising * bottom;
        const double again = 1.0 / (1.0 - R * old_edge_c);
        const double passed = T * again;
        const double risen = (sent_up + R * old_edge_d) * again;
        const double shape = 2.0 * e_mean / (1.0 + e);
        const double beam = rki_min_f64(0.5 * (old_edge_b + bottom), given_4 * old_edge_b * mean);
        const double echo_below = R + T * old_edge_c * passed;
        const double down_below = sent_down + T * (old_edge_d + old_edge_c * risen);
        const double t = 4.0 * forced * (2.0 * old_edge_b * mean - shape * (old_edge_b + bottom));
        const double light = beam + t;
        const double found_3 = light + shape * (old_edge_d + down_below + risen * (1.0 +
            old_edge_c));
        const double found_2 = shape * (passed * (1.0 + old_edge_c) + 1.0 + echo_below);
        x[given_5 + i] = rki_where_f64(is_lit, risen, 0.0);
        x[given_6 + i] = rki_where_f64(is_lit, passed, 0.0);
        x[given_7 + i] = rki_where_f64(is_lit, found_2, 0.0);
        x[given_8 + i] = rki_where_f64(is_lit, found_3, 0.0);
        edge_a[i] = old_slant;
        edge_b[i] = bottom;
        edge_c[i] = echo_below;
        edge_d[i] = down_below;
    }
}

RKI_STAGE void RKI_NAME(scatter_stage_4)(double *x, int light, int shape, double *edge, int rising,
    int passed, int cells) {
    RKI_EACH_CELL {
        x[light + i] = rki_max_f64(x[light + i] + x[shape + i] * edge[i], 0.0);
        edge[i] = x[rising + i] + x[passed + i] * edge[i];
    }
}

RKI_STAGE void RKI_NAME(turned_stage)(int first, int given, int given_2, int given_3, int *edge_at,
    int cells) {
    RKI_EACH_CELL {
        const int layer = first + i;
        const int held = rki_min_i32(rki_max_i32(layer, 0), given);
        const int edge = rki_where_i32(given_3, given_2 - held, held);
        edge_at[i] = edge;
    }
}

RKI_STAGE void RKI_NAME(field_stage)(int *edge, int width, int given, int band, double *x,
    double *light_at, int band_2, double *light_at_2, int band_3, double *light_at_3, int band_4,
    double *light_at_4, int band_5, double *light_at_5, int band_6, double *light_at_6, int band_7,
    double *light_at_7, int band_8, double *light_at_8, int *any_found_2, int cells) {
    int found = 0;
    RKI_EACH_CELL {
        const double light_0 = x[given + (edge[i] * 6 + 5) * width + band];
        light_at[i] = light_0;
        const double light_1 = x[given + (edge[i] * 6 + 5) * width + band_2];
        light_at_2[i] = light_1;
        const double light_2 = x[given + (edge[i] * 6 + 5) * width + band_3];
        light_at_3[i] = light_2;
        const double light_3 = x[given + (edge[i] * 6 + 5) * width + band_4];
        light_at_4[i] = light_3;
        const double light_4 = x[given + (edge[i] * 6 + 5) * width + band_5];
        light_at_5[i] = light_4;
        const double light_5 = x[given + (edge[i] * 6 + 5) * width + band_6];
        light_at_6[i] = light_5;
        const double light_6 = x[given + (edge[i] * 6 + 5) * width + band_7];
        light_at_7[i] = light_6;
        const double light_7 = x[given + (edge[i] * 6 + 5) * width + band_8];
        light_at_8[i] = light_7;
        const double t = light_0 + light_1 + light_2 + light_3 + light_4 + light_5 + light_6 +
            light_7;
        found |= t > 0.0;
    }
    *any_found_2 = found;
}

RKI_STAGE void RKI_NAME(add_rates_stage)(double rates_0, double *light, double rates_1,
    double *light_2, double rates_2, double *light_3, double rates_3, double *light_4,
    double rates_4, double *light_5, double rates_5, double *light_6, double rates_6,
    double *light_7, double rates_7, double *light_8, double *x, int given, int cells) {
    RKI_EACH_CELL {
        const double t = rates_0 * light[i] + rates_1 * light_2[i] + rates_2 * light_3[i] +
            rates_3 * light_4[i];
        const double rate = t + rates_4 * light_5[i] + rates_5 * light_6[i] +
            rates_6 * light_7[i] + rates_7 * light_8[i];
        x[given + i] = x[given + i] + rate;
    }
}

RKI_STAGE void RKI_NAME(kernel_stage)(double *x, int given, int is_good, int given_2, int cells) {
    RKI_EACH_CELL {
        x[given_2 + i] = rki_where_f64(is_good, x[given + i], (double)rki_view_u32(0x7fc00000u));
    }
}

RKI_STAGE void RKI_NAME(kernel_stage_2)(int first, int is_good, int is_low, rki_job *job,
    double given, double *x, int cells) {
    int doubtful = 0;
    RKI_EACH_CELL {
        doubtful += ((first + i < 1) & is_good) & is_low;
        x[0/*STATUS*/ + i] = given;
    }
    job->counts[RKI_DOUBTFUL] += doubtful;
}

RKI_KERNEL void RKI_NAME(light)(const rk_table *table, int operation, double *x, rki_job *job) {
    const int cells = RKI_LANES;
    const int *const plan_data = RKI_SECTION(int, 6);
    const int *const absorbers_data = RKI_SECTION(int, 7);
    const double *const molecules_data = RKI_SECTION(double, 8);
    const double *const beam_data = RKI_SECTION(double, 9);
    const double *const extinction_data = RKI_SECTION(double, 10);
    const double *const scattering_data = RKI_SECTION(double, 11);
    const double *const unshielded_data = RKI_SECTION(double, 12);
    RKI_ALIGNED double value_2[RKI_LANES], P_2[RKI_LANES], top[RKI_LANES], bottom[RKI_LANES],
        sums[2][RKI_LANES], each[RKI_LANES], nearest[RKI_LANES], depths[2][RKI_LANES],
        slant[1][RKI_LANES], edge_3[5][RKI_LANES], slant_2[1][RKI_LANES], light_0[RKI_LANES],
        light_1[RKI_LANES], light_2[RKI_LANES], light_3[RKI_LANES], light_4[RKI_LANES],
        light_5[RKI_LANES], light_6[RKI_LANES], light_7[RKI_LANES];
    RKI_ALIGNED int edge[RKI_LANES], is_shaded[RKI_LANES], index_2[RKI_LANES], edge_10[RKI_LANES];
    const int width = operation / 1024;
    const int levels = operation - width * 1024;
    const int absorbers = table->rki_sections[7].shape[0];
    const int t = (levels + 8) / 8 * 8;
    const int sizes_2 = levels * plan_data[0];
    const int sizes_3 = levels * plan_data[1] + 8;
    const int n = levels + 4;
    const int sizes_4 = (levels + 8) / 8 * 8 * absorbers;
    const int sizes_5 = (levels + 8) / 8 * 8;
    const int sizes_6 = (levels + 8) / 8 * 8;
    const int sizes_7 = (levels + 8) / 8 * 8 * n;
    const int sizes_8 = (levels + 8) / 8 * 8 * plan_data[1];
    const int n_2 = absorbers + 2;
    const int sizes_9 = width * n_2;
    const int rows_P = 6 + levels;
    const int rows_x = 6 + levels + levels;
    const int rows_J = 6 + levels + levels + sizes_2;
    const int rows_molecules = 6 + levels + levels + sizes_2 + sizes_3;
    const int rows_thickness = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4;
    const int rows_radii = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5;
    const int rows_paths = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5 + sizes_6;
    const int rows_rates = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5 + sizes_6 +
        sizes_7;
    const int t_2 = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5 + sizes_6 + sizes_7;
    const int rows_sections = t_2 + sizes_8;
    const int t_3 = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5 + sizes_6 + sizes_7;
    const int rows_reached = t_3 + sizes_8 + sizes_9;
    const int t_4 = 6 + levels + levels + sizes_2 + sizes_3 + sizes_4 + sizes_5 + sizes_6 + sizes_7;
    const int t_5 = t_4 + sizes_8 + sizes_9 + width;
    const double cosine = x[3/*T*/];
    const double value = x[4/*P*/];
    const int t_6 = x[rows_P] > x[rows_P + 1];
    RKI_ACROSS(first, levels) {
        RKI_NAME(weigh_stage)(first, levels - 1, levels - 1, t_6, x, 6 + first, value_2,
            rows_P + first, P_2, levels - 1, levels - 1, rows_P, levels - 1, levels - 1, top,
            levels - 1, bottom, sums[0], sums[1], cells);
        RKI_ROLLED for (int s = 0; s < plan_data[0]; s++) {
            RKI_NAME(weigh_stage_2)(x, rows_x + s * levels + first, molecules_data[s * 2], sums[0],
                sums[1], molecules_data[s * 2 + 1], cells);
        }
        RKI_NAME(weigh_stage_3)(top, bottom, sums[1], value_2, P_2,
            rki_view_f64(value) - 1ull < 9218868437227405311ull, value, sums[0], x,
            rows_thickness + first, each, cells);
        RKI_ROLLED for (int a = 0; a < absorbers; a++) {
            const int s_2 = absorbers_data[a];
            RKI_NAME(weigh_stage_4)(x, rows_x + s_2 * levels + first, molecules_data[s_2 * 2],
                each, rows_molecules + a * t + first, cells);
        }
        RKI_ROLLED for (int reaction = 0; reaction < plan_data[1]; reaction++) {
            RKI_NAME(weigh_stage_5)(x, rows_rates + reaction * t + first, cells);
        }
    }
    RKI_BARRIER;
    RKI_ACROSS(first_2, levels + 1) {
        RKI_NAME(weigh_stage_6)(beam_data, sums[0], cells);
        RKI_ROLLED for (int height = 0; height < levels; height++) {
            const int layer = levels - 1 - height;
            const int held = rki_min_i32(rki_max_i32(layer, 0), levels - 1);
            const int level = rki_where_i32(t_6, levels - 1 - held, held);
            RKI_NAME(weigh_stage_7)(sums[0], first_2, layer, x[rows_thickness + level], cells);
        }
        RKI_NAME(weigh_stage_8)(sums[0], x, rows_radii + first_2, cells);
    }
    RKI_BARRIER;
    const double value_3 = x[rows_radii];
    const double value_4 = rki_absolute_f64(cosine) + 1.0;
    const int is_good = (rki_view_f64(value_3) - 1ull < 9218868437227405311ull) &
        (rki_view_f64(value_4) - 1ull < 4611686020679187717ull);
    const int held_2 = rki_min_i32(0, levels - 1);
    const int is_low = x[rows_P + rki_where_i32(t_6, levels - 1 - held_2, held_2)] > 3.0;
    const int t_7 = value_3 * value_3 * (1.0 - cosine * cosine) > beam_data[0] * beam_data[0];
    const int is_twilight = t_7 & (beam_data[0] > 0.0);
    if (is_good & ((cosine > 0.0) | is_twilight)) {
        if (beam_data[0] > 0.0) {
            RKI_ACROSS(first_3, levels + 1) {
                RKI_NAME(aim_stage)(first_3, edge, x, rows_radii + first_3, 1.0 - cosine * cosine,
                    nearest, beam_data[0] * beam_data[0], cosine < 0.0, is_shaded, cells);
                RKI_ROLLED for (int layer_2 = 0; layer_2 < levels; layer_2++) {
                    const double outer = x[rows_radii + layer_2];
                    const double inner = x[rows_radii + layer_2 + 1];
                    RKI_NAME(aim_stage_2)(outer * outer, nearest, inner * inner, layer_2, edge,
                        rki_where_f64(cosine < 0.0, 2.0, 0.0), outer - inner, is_shaded, x,
                        rows_paths + layer_2 * t + first_3, cells);
                }
                RKI_NAME(aim_stage_3)(x, rows_paths + levels * t + first_3,
                    rows_paths + (levels + 1) * t + first_3, rows_paths + (levels + 2) * t +
                    first_3, rows_paths + (levels + 3) * t + first_3, cells);
            }
            RKI_BARRIER;
        }
        RKI_ROLLED for (int turn = 0; turn < (plan_data[2] + width - 1) / width; turn++) {
            RKI_ACROSS(band, width) {
                const int group = turn * width;
                RKI_NAME(depths_stage)(group + band, plan_data[2] - 1, index_2, cells);
                RKI_ROLLED for (int a_2 = 0; a_2 < absorbers; a_2++) {
                    RKI_NAME(depths_stage_2)(index_2, table->rki_sections[10].shape[1], a_2,
                        extinction_data, x, rows_sections + a_2 * width + band, cells);
                }
                const int absorber = absorbers + 1;
                RKI_NAME(depths_stage_3)(index_2, scattering_data, x,
                    rows_sections + absorbers * width + band,
                    rows_sections + absorber * width + band, depths[1], cells);
                RKI_ROLLED for (int edge_2 = 0; edge_2 < levels + 4; edge_2++) {
                    RKI_NAME(depths_stage_4)(x, t_5 + edge_2 * 6 * width + band,
                        t_5 + (edge_2 * 6 + 5) * width + band, cells);
                }
                RKI_ROLLED for (int layer_3 = 0; layer_3 < levels; layer_3++) {
                    const int held_3 = rki_min_i32(rki_max_i32(layer_3, 0), levels - 1);
                    const int level_2 = rki_where_i32(t_6, levels - 1 - held_3, held_3);
                    RKI_NAME(depths_stage_5)(depths[0], cells);
                    RKI_ROLLED for (int batch = 0; batch < absorbers / 4; batch++) {
                        const int absorber_2 = batch * 4;
                        const int absorber_3 = batch * 4 + 1;
                        const int absorber_4 = batch * 4 + 2;
                        const int absorber_5 = batch * 4 + 3;
                        RKI_NAME(depths_stage_6)(depths[0], x,
                            rows_sections + absorber_2 * width + band,
                            x[rows_molecules + absorber_2 * t + level_2],
                            rows_sections + absorber_3 * width + band,
                            x[rows_molecules + absorber_3 * t + level_2],
                            rows_sections + absorber_4 * width + band,
                            x[rows_molecules + absorber_4 * t + level_2],
                            rows_sections + absorber_5 * width + band,
                            x[rows_molecules + absorber_5 * t + level_2], cells);
                    }
                    const int absorber_6 = absorbers + 1;
                    int any_found;
                    RKI_NAME(depths_stage_7)(depths[0], depths[1], x,
                        rows_sections + absorbers * width + band,
                        x[rows_molecules + 0 * t + level_2], rows_sections + absorber_6 * width +
                        band, x[rows_molecules + t + level_2], t_5 + layer_3 * 6 * width + band,
                        t_5 + (layer_3 * 6 + 1) * width + band, (double)(layer_3 + 1),
                        rows_reached + band, &any_found, cells);
                    if (!any_found) break;
                }
                const int reached = (int)x[rows_reached + band];
                RKI_NAME(slant_stage)(0.0 * rki_where_f64(cosine > 0.0, 1.0 / cosine, 1e+100),
                    slant[0], cells);
                if (beam_data[0] > 0.0) {
                    RKI_NAME(slant_stage_2)(slant[0], cells);
                    RKI_ROLLED for (int batch_2 = 0; batch_2 < rki_where_i32(cosine < 0.0,
                        reached - 1, 0) / 4 + 1; batch_2++) {
                        const int layers_0 = batch_2 * 4;
                        const int layers_1 = batch_2 * 4 + 1;
                        const int layers_2 = batch_2 * 4 + 2;
                        const int layers_3 = batch_2 * 4 + 3;
                        const double paths_0 = x[rows_paths + layers_0 * t];
                        const double paths_1 = x[rows_paths + layers_1 * t];
                        const double paths_2 = x[rows_paths + layers_2 * t];
                        const double paths_3 = x[rows_paths + layers_3 * t];
                        RKI_NAME(slant_stage_3)(x, t_5 + layers_0 * 6 * width + band,
                            t_5 + layers_1 * 6 * width + band, t_5 + layers_2 * 6 * width + band,
                            t_5 + layers_3 * 6 * width + band, slant[0], paths_0, paths_1, paths_2,
                            paths_3, cells);
                    }
                }
                RKI_NAME(scatter_stage)(slant[0], edge_3, cells);
                RKI_ROLLED for (int edge_4 = 0; edge_4 < reached; edge_4++) {
                    const int edge_5 = edge_4 + 1;
                    RKI_NAME(scatter_stage_2)(edge_3[0], x, t_5 + edge_4 * 6 * width + band,
                        rki_where_f64(cosine > 0.0, 1.0 / cosine, 1e+100), slant_2[0], cells);
                    if (beam_data[0] > 0.0) {
                        const int t_8 = rki_where_i32(cosine < 0.0, reached - 1,
                            rki_max_i32(edge_5 - 1, 0)) / 4;
                        RKI_NAME(slant_stage_2)(slant_2[0], cells);
                        RKI_ROLLED for (int batch_3 = 0; batch_3 < t_8 + 1; batch_3++) {
                            const int layers_0_2 = batch_3 * 4;
                            const int layers_1_2 = batch_3 * 4 + 1;
                            const int layers_2_2 = batch_3 * 4 + 2;
                            const int layers_3_2 = batch_3 * 4 + 3;
                            const double paths_0_2 = x[rows_paths + layers_0_2 * t + edge_5];
                            const double paths_1_2 = x[rows_paths + layers_1_2 * t + edge_5];
                            const double paths_2_2 = x[rows_paths + layers_2_2 * t + edge_5];
                            const double paths_3_2 = x[rows_paths + layers_3_2 * t + edge_5];
                            RKI_NAME(slant_stage_3)(x, t_5 + layers_0_2 * 6 * width + band,
                                t_5 + layers_1_2 * 6 * width + band,
                                t_5 + layers_2_2 * 6 * width + band,
                                t_5 + layers_3_2 * 6 * width + band, slant_2[0], paths_0_2,
                                paths_1_2, paths_2_2, paths_3_2, cells);
                        }
                    }
                    RKI_NAME(scatter_stage_3)(slant_2[0], edge_3[1], edge_3[2], edge_3[3],
                        edge_3[4], x, t_5 + edge_4 * 6 * width + band,
                        t_5 + (edge_4 * 6 + 1) * width + band, t_5 + edge_4 * 6 * width + band,
                        rki_where_f64(edge_4 > 0, beam_data[1], 1.0),
                        t_5 + (edge_4 * 6 + 2) * width + band,
                        t_5 + (edge_4 * 6 + 3) * width + band,
                        t_5 + (edge_4 * 6 + 4) * width + band,
                        t_5 + (edge_4 * 6 + 5) * width + band, cells);
                }
                RKI_NAME(slant_stage_2)(edge_3[0], cells);
                RKI_ROLLED for (int height_2 = 0; height_2 < reached; height_2++) {
                    const int edge_6 = reached - 1 - height_2;
                    const int rising = t_5 + (edge_6 * 6 + 2) * width + band;
                    const int edge_7 = reached - 1 - height_2;
                    const int passed = t_5 + (edge_7 * 6 + 3) * width + band;
                    const int edge_8 = reached - 1 - height_2;
                    const int shape = t_5 + (edge_8 * 6 + 4) * width + band;
                    const int edge_9 = reached - 1 - height_2;
                    const int light = t_5 + (edge_9 * 6 + 5) * width + band;
                    RKI_NAME(scatter_stage_4)(x, light, shape, edge_3[0], rising, passed, cells);
                }
            }
            RKI_BARRIER;
            const int group_2 = turn * width;
            const int t_9 = table->rki_sections[12].shape[1];
            RKI_ACROSS(first_4, levels) {
                RKI_NAME(turned_stage)(first_4, levels - 1, levels - 1, t_6, edge_10, cells);
                RKI_ROLLED for (int batch_4 = 0; batch_4 < rki_min_i32(width,
                    plan_data[2] - group_2) / 8; batch_4++) {
                    const int band_2 = batch_4 * 8;
                    const int band_3 = batch_4 * 8 + 1;
                    const int band_4 = batch_4 * 8 + 2;
                    const int band_5 = batch_4 * 8 + 3;
                    const int band_6 = batch_4 * 8 + 4;
                    const int band_7 = batch_4 * 8 + 5;
                    const int band_8 = batch_4 * 8 + 6;
                    const int band_9 = batch_4 * 8 + 7;
                    int any_found_2;
                    RKI_NAME(field_stage)(edge_10, width, t_5, band_2, x, light_0, band_3, light_1,
                        band_4, light_2, band_5, light_3, band_6, light_4, band_7, light_5, band_8,
                        light_6, band_9, light_7, &any_found_2, cells);
                    if (any_found_2) {
                        RKI_ROLLED for (int reaction_2 = 0; reaction_2 < plan_data[1];
                            reaction_2++) {
                            const double rates_0 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_2)];
                            const double rates_1 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_3)];
                            const double rates_2 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_4)];
                            const double rates_3 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_5)];
                            const double rates_4 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_6)];
                            const double rates_5 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_7)];
                            const double rates_6 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_8)];
                            const double rates_7 = unshielded_data[reaction_2 * t_9 + (group_2 +
                                band_9)];
                            if (rates_0 >= 0.0) {
                                const int t_10 = rows_rates + reaction_2 * t + first_4;
                                RKI_NAME(add_rates_stage)(rates_0, light_0, rates_1, light_1,
                                    rates_2, light_2, rates_3, light_3, rates_4, light_4, rates_5,
                                    light_5, rates_6, light_6, rates_7, light_7, x, t_10, cells);
                            }
                        }
                    }
                }
            }
            RKI_BARRIER;
        }
    }
    RKI_ROLLED for (int reaction_3 = 0; reaction_3 < plan_data[1]; reaction_3++) {
        RKI_ACROSS(first_5, levels) {
            RKI_NAME(kernel_stage)(x, rows_rates + reaction_3 * t + first_5, is_good,
                rows_J + reaction_3 * levels + first_5, cells);
        }
        RKI_BARRIER;
    }
    RKI_ACROSS(first_6, 1) {
        RKI_NAME(kernel_stage_2)(first_6, is_good, is_low, job, rki_where_f64(is_good, 1/*SOLVED*/,
            3.0), x, cells);
    }
    RKI_BARRIER;
}
