/* The types and codes of the interface. generated/layout.h has the limits, schemes and integrators.
 */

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
    RK_NOT_CONVERGED,
    RK_NO_LIGHT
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
    int photolysis;               /* how many such reactions a kinetics table has */
    int has_light;                /* whether it was written with a star */
    int rki_slot[RK_MAX_SPECIES]; /* the host's index of each of the scheme's species, or -1 */
    int rki_rows;                 /* how many species the scheme has */
    unsigned rki_names, rki_name_bytes;
    rki_section rki_sections[RKI_MAX_SECTIONS];
} rk_table;

/* Up to three axes of cells. Strides count elements; a stride of 0 repeats T or P along an axis. */
typedef struct rk_grid {
    long long shape[3];
    long long x_stride[3];
    long long T_stride[3];
    long long P_stride[3];
    long long species_stride;
} rk_grid;

/* Of an array with a value for each reaction in each cell of a grid. */
typedef struct rk_strides {
    long long cell[3], item;
} rk_strides;

/* The cells that kinetics could not solve, and left as they were. Each listed one is
 * i0 + shape[0] * (i1 + shape[1] * i2). */
typedef struct rk_unsolved {
    long long count, cells[RK_LISTED];
} rk_unsolved;

typedef struct rk_report {
    long long clamped;  /* cells held at the edge of the range */
    long long negative; /* tracer values that were negative before a step */
    long long skipped;  /* cells whose T or P is not positive and finite */
} rk_report;

/* The operation of a step, or -1. */
RKI_CELL int rki_stepping(int integrator) {
    return integrator == RK_IMPLICIT || integrator == RK_EXPONENTIAL ? integrator : -1;
}
