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

void rki_fortran_describe(const rk_table *table, int facts[4]) {
    facts[0] = table->species;
    facts[1] = table->scheme;
    facts[2] = table->basis;
    facts[3] = table->photolysis;
}

int rki_fortran_is_long_lived(const rk_table *table, int index) {
    return rk_is_long_lived(table, index);
}

void rki_fortran_message(int status, char *text, int size) {
    snprintf(text, (size_t)size, "%s", rk_message(status));
}

void rki_fortran_name(const rk_table *table, int index, char *text, int size) {
    const char *name = rk_species_name(table, index);
    snprintf(text, (size_t)size, "%s", name ? name : "");
}

int rki_fortran_run(const rk_table *table, int operation, int bytes, const rk_grid *grid, void *x,
                    const void *T, const void *P, double dt, int check, rk_report *report,
                    const void *J, const rk_strides *J_strides, rk_unsolved *unsolved) {
    if (bytes == 4)
        return rki_run_f32(table, operation, grid, (float *)x, (float *)x, (const float *)T,
                           (const float *)P, (float)dt, check, report, (const float *)J, J_strides,
                           unsolved);
    return rki_run_f64(table, operation, grid, (double *)x, (double *)x, (const double *)T,
                       (const double *)P, dt, check, report, (const double *)J, J_strides,
                       unsolved);
}

int rki_fortran_light(const rk_table *table, int bytes, const rk_grid *grid, int axis,
                      const void *x, const void *T, const void *P, const void *cos_zenith,
                      const long long *zenith_stride, double gravity, void *J,
                      const rk_strides *J_strides) {
    if (bytes == 4)
        return rk_photolysis_f32(table, grid, axis, (const float *)x, (const float *)T,
                                 (const float *)P, (const float *)cos_zenith, zenith_stride,
                                 (float)gravity, (float *)J, J_strides);
    return rk_photolysis_f64(table, grid, axis, (const double *)x, (const double *)T,
                             (const double *)P, (const double *)cos_zenith, zenith_stride, gravity,
                             (double *)J, J_strides);
}
