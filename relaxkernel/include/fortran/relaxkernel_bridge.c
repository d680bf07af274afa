/* Gives the Fortran module symbols to link against, since the header's functions are inline. */
#include "../relaxkernel.h"

int rki_fortran_load(rk_table **table, const char *path) {
    *table = (rk_table *)malloc(sizeof **table);
    const int status = *table ? rk_load(*table, path) : RK_NO_MEMORY;
    if (status) {
        free(*table);
        *table = NULL;
    }
    return status;
}

void rki_fortran_free(rk_table *table) {
    rk_free(table);
    free(table);
}

void rki_fortran_describe(const rk_table *table, int facts[5]) {
    facts[0] = table->species;
    facts[1] = table->scheme;
    facts[2] = table->basis;
    facts[3] = table->photolysis;
    facts[4] = table->gases;
}

int rki_fortran_is_long_lived(const rk_table *table, int index) {
    return rk_is_long_lived(table, index);
}

int rki_fortran_is_reduced(const rk_table *table) { return rk_is_reduced(table); }

void rki_fortran_refusal(const rk_table *table, int integrator, int has_density, int restores,
                         char *text, int size) {
    const char *reason = rk_refusal(table, integrator, has_density, restores);
    snprintf(text, (size_t)size, "%s", reason ? reason : rk_message(RK_BAD_OPTION));
}

double rki_fortran_mass(const rk_table *table, int index) { return rk_species_mass(table, index); }

double rki_fortran_atoms(const rk_table *table, int index, const char *element) {
    return rk_species_atoms(table, index, element);
}

void rki_fortran_message(int status, char *text, int size) {
    snprintf(text, (size_t)size, "%s", rk_message(status));
}

void rki_fortran_name(const rk_table *table, int index, int kind, char *text, int size) {
    const char *name = kind == 2 ? rk_reaction_name(table, index)
                       : kind    ? rk_gas_name(table, index)
                                 : rk_species_name(table, index);
    snprintf(text, (size_t)size, "%s", name ? name : "");
}

int rki_fortran_run(const rk_table *table, int operation, int bytes, const rk_grid *grid,
                    const void *state, void *out, const rk_strides *strides, double dt, int check,
                    rk_outcome *outcome) {
    const rk_state_f32 *narrow = (const rk_state_f32 *)state;
    const rk_state_f64 *wide = (const rk_state_f64 *)state;
    if (operation == RKI_REPAIR)
        return bytes == 4 ? rki_repair_f32(table, grid, narrow, (float)dt, outcome)
                          : rki_repair_f64(table, grid, wide, dt, outcome);
    if (bytes == 4)
        return rki_run_f32(table, operation, grid, narrow, (float *)out, strides, (float)dt, check,
                           outcome);
    return rki_run_f64(table, operation, grid, wide, (double *)out, strides, dt, check, outcome);
}

/* A step of a cheap scheme, on one column. `places` has the addresses of x's first value, of its
 * next cell's and its next species', and then of T's and P's first and next cells. */
int rki_fortran_step_column(const rk_table *table, int operation, int bytes, int cells,
                            char *const places[7], double dt, int check, rk_report *report,
                            rk_outcome *outcome) {
#define RKI_STRIDE(next, first) \
    (bytes == 4 ? (places[next] - places[first]) / 4 : (places[next] - places[first]) / 8)
    rk_grid grid;
    rk_state_f64 wide;
    rk_state_f32 narrow;
    rk_outcome own;
    for (int a = 1; a < 3; a++)
        grid.shape[a] = 1, grid.x_stride[a] = grid.T_stride[a] = grid.P_stride[a] = 0;
    grid.shape[0] = cells, grid.x_stride[0] = RKI_STRIDE(1, 0);
    grid.species_stride = RKI_STRIDE(2, 0);
    grid.T_stride[0] = RKI_STRIDE(4, 3), grid.P_stride[0] = RKI_STRIDE(6, 5);
#undef RKI_STRIDE
    const void *const x = places[0], *const T = places[3], *const P = places[5];
    int status;
    if (report && !outcome) outcome = &own;
    if (bytes == 4) {
        narrow = rki_state_of_f32((const float *)x, (const float *)T, (const float *)P);
        status = rki_run_f32(table, operation, &grid, &narrow, 0, 0, (float)dt, check, outcome);
    } else {
        wide = rki_state_of_f64((const double *)x, (const double *)T, (const double *)P);
        status = rki_run_f64(table, operation, &grid, &wide, 0, 0, dt, check, outcome);
    }
    if (report) memcpy(report, outcome, sizeof *report);
    return status;
}

int rki_fortran_light(const rk_table *table, int bytes, const rk_grid *grid, int axis,
                      const void *state, const void *cos_zenith, const long long *zenith_stride,
                      double gravity, void *J, const rk_strides *J_strides, rk_outcome *outcome) {
    if (bytes == 4)
        return rk_photolysis_state_f32(table, grid, axis, (const rk_state_f32 *)state,
                                       (const float *)cos_zenith, zenith_stride, (float)gravity,
                                       (float *)J, J_strides, outcome);
    return rk_photolysis_state_f64(table, grid, axis, (const rk_state_f64 *)state,
                                   (const double *)cos_zenith, zenith_stride, gravity, (double *)J,
                                   J_strides, outcome);
}
