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

double rki_fortran_mass(const rk_table *table, int index) { return rk_species_mass(table, index); }

double rki_fortran_atoms(const rk_table *table, int index, const char *element) {
    return rk_species_atoms(table, index, element);
}

void rki_fortran_message(int status, char *text, int size) {
    snprintf(text, (size_t)size, "%s", rk_message(status));
}

void rki_fortran_name(const rk_table *table, int index, int kind, char *text, int size) {
    const char *name = (kind == 2 ? rk_reaction_name : kind ? rk_gas_name : rk_species_name)(table, index);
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

int rki_fortran_light(const rk_table *table, int bytes, const rk_grid *grid, int axis,
                      const void *state, const void *cos_zenith, const long long *zenith_stride,
                      double gravity, void *J, const rk_strides *J_strides) {
    if (bytes == 4)
        return rk_photolysis_f32(table, grid, axis, (const rk_state_f32 *)state,
                                 (const float *)cos_zenith, zenith_stride, (float)gravity,
                                 (float *)J, J_strides);
    return rk_photolysis_f64(table, grid, axis, (const rk_state_f64 *)state,
                             (const double *)cos_zenith, zenith_stride, gravity, (double *)J,
                             J_strides);
}
