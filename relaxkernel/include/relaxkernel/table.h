/* The types and codes of the interface. */

#ifndef __CUDACC_RTC__ /* NVRTC has no standard headers, and needs none */
#include <math.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#endif

#if defined(__CUDACC__)
#define RKI_CELL static __host__ __device__ __forceinline__
#elif defined(__GNUC__)
#define RKI_CELL static inline __attribute__((always_inline))
#else
#define RKI_CELL static inline
#endif

/* Loops over species must unroll, so that each species stays in a register. */
#if defined(__CUDA_ARCH__) || defined(__clang__)
#define RKI_UNROLL _Pragma("unroll")
#elif defined(__GNUC__) && __GNUC__ >= 8 && !defined(__CUDACC__)
#define RKI_UNROLL _Pragma("GCC unroll 32")
#else
#define RKI_UNROLL
#endif

/* A GPU has too few registers for the coupled scheme's work to overlap. */
#if defined(__CUDA_ARCH__)
#define RKI_IN_TURN _Pragma("unroll 1")
#define RKI_FENCE() asm volatile("" ::: "memory") /* no load moves above it */
#else
#define RKI_FENCE() ((void)0)
#define RKI_IN_TURN RKI_UNROLL
#endif

#define RK_MAX_SPECIES 16
#define RK_T_MIN 200.0
#define RK_T_MAX 6000.0
#define RK_P_MIN 1e-3
#define RK_P_MAX 1e9
#define RK_FOREVER 1e30 /* a step this long gives equilibrium */

enum { RK_IMPLICIT, RK_EXPONENTIAL };
enum { RKI_TENDENCIES = 2, RKI_EQUILIBRIUM, RKI_TIMESCALES }; /* the other operations */
enum { RK_TSAI2018, RK_COUPLED };
enum { RK_TABLE, RK_DIRECT };
enum { RK_VOLUME, RK_MASS };

/* Errors are positive. rk_message says what each means. */
enum {
    RK_CLAMPED = -1, /* no error: a single cell was held at the edge of the range */
    RK_OK,
    RK_CANNOT_READ,
    RK_NOT_A_TABLE,
    RK_TRUNCATED,
    RK_NEWER_FORMAT,
    RK_DAMAGED,
    RK_NO_MEMORY,
    RK_NOT_LOADED,
    RK_BAD_SHAPE,
    RK_BAD_DT,
    RK_BAD_OPTION,
    RK_BAD_CELL,
    RK_NOT_CONVERGED
};

/* A loaded table file. Pass it to a CUDA kernel by value, after copying the `bytes` bytes at
 * `image` to the device and pointing the copy's `image` there. */
typedef struct rk_table {
    const unsigned char *image;
    void *rki_allocation;
    unsigned bytes;
    int species; /* how many tracers the host carries */
    int scheme;
    int method; /* a tsai2018 table serves both methods, so a host may set this */
    int basis;
    int rki_slot[RK_MAX_SPECIES]; /* the host's index of each of the scheme's species, or -1 */
    /* Sections, as offsets into the image, and their lengths. */
    unsigned rki_nodes, rki_gas, rki_balance, rki_thermo, rki_rates, rki_guess, rki_names;
    unsigned rki_powers, rki_constants_f64, rki_constants_f32;
    int rki_pressures, rki_temperatures, rki_gases, rki_guess_temperatures, rki_guess_pressures;
    int rki_cube[3]; /* the powers' lengths along H / H2, P and T */
} rk_table;

/* Up to three axes of cells. Strides count elements; a stride of 0 repeats T or P along an axis. */
typedef struct rk_grid {
    long long shape[3];
    long long x_stride[3];
    long long T_stride[3];
    long long P_stride[3];
    long long species_stride;
} rk_grid;

typedef struct rk_report {
    long long clamped;  /* cells held at the edge of the range */
    long long negative; /* tracer values that were negative before a step */
    long long skipped;  /* cells whose T or P is not positive and finite */
} rk_report;

/* The species of tsai2018, and the places of its fields: see docs/table-files.md. */
enum { RKI_CH4, RKI_CO, RKI_H2O, RKI_CO2, RKI_NH3, RKI_N2, RKI_TSAI_SPECIES };
enum { RKI_TSAI_FIELDS = 16, RKI_TWIN = 4, RKI_COUPLED_SPECIES = 13, RKI_MAX_FIELDS = 32 };
#define RKI_TAU(species) ((species) < RKI_NH3 ? (species) + 8 : (species) + 2)

RKI_CELL int rki_species_of(int scheme) {
    return scheme == RK_COUPLED ? (int)RKI_COUPLED_SPECIES : (int)RKI_TSAI_SPECIES;
}

RKI_CELL int rki_fields_of(int scheme) {
    return scheme == RK_COUPLED ? RKI_MAX_FIELDS : RKI_TSAI_FIELDS;
}

/* A bit for each of the scheme's species that the host carries. */
RKI_CELL unsigned rki_carried(const rk_table *table) {
    unsigned mask = 0;
    RKI_UNROLL
    for (int s = 0; s < RK_MAX_SPECIES; s++) mask |= (table->rki_slot[s] >= 0 ? 1u : 0u) << s;
    return mask;
}

RKI_CELL int rki_check_call(const rk_table *table, int operation) {
    if (!table || !table->image) return RK_NOT_LOADED;
    if (operation < 0 || (table->method != RK_TABLE && table->method != RK_DIRECT))
        return RK_BAD_OPTION;
    if (table->scheme == RK_COUPLED && (table->method == RK_DIRECT || operation == RK_EXPONENTIAL))
        return RK_BAD_OPTION;
    return RK_OK;
}

/* The operation of a step, or -1. */
RKI_CELL int rki_stepping(int integrator) {
    return integrator == RK_IMPLICIT || integrator == RK_EXPONENTIAL ? integrator : -1;
}
