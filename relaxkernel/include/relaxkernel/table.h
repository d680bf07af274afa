/* The types and codes of the interface. generated/layout.h has the limits, schemes and integrators.
 */

enum { RK_TABLE, RK_DIRECT };
enum { RK_VOLUME, RK_MASS };

/* Errors are positive. rk_message says what each means. */
enum {
    RK_INACCURATE = -3, /* these three are no errors: the cell is one that rk_outcome would count */
    RK_DOUBTFUL,
    RK_CLAMPED,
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
    RK_NO_LIGHT,
    RK_UNREPAIRED,
    RK_CUDA_ERROR,
    RK_OTHER_TABLE
};

/* Sections that kinetics tables of format 2 lack. Their offsets are then 0. */
enum { RKI_KEPT, RKI_TEAMS, RKI_SLOTS, RKI_CONSTANTS, RKI_EXTRAS };

/* A loaded table file. Pass it to a CUDA kernel by value, after copying the `bytes` bytes at
 * `image` to the device and pointing the copy's `image` there. */
typedef struct rk_table {
    const unsigned char *image;
    void *rki_allocation;
    unsigned bytes;
    int species; /* how many tracers the host carries */
    int gases;   /* how many species a composition has */
    int scheme;
    int method; /* a tsai2018 table serves both methods, so a host may set this */
    int basis;
    int photolysis;               /* how many such reactions a kinetics table has */
    int has_light;                /* whether it was written with a star */
    int rki_restores;             /* whether its repair can restore the elements */
    int rki_is_reduced;           /* whether `relaxkernel reduce` wrote it */
    int rki_slot[RK_MAX_SPECIES]; /* the host's index of each of the scheme's species, or -1 */
    int rki_rows;                 /* how many species the scheme has */
    unsigned rki_names, rki_name_bytes;
    rki_section rki_sections[RKI_MAX_SECTIONS + RKI_EXTRAS];
} rk_table;

#define RKI_EXTRA(type, which) RKI_SECTION(type, RKI_MAX_SECTIONS + which)
#define RKI_HAS_EXTRA(which) (table->rki_sections[RKI_MAX_SECTIONS + which].offset != 0)

/* Up to three axes of cells. Strides count elements; a stride of 0 repeats T or P along an axis. */
typedef struct rk_grid {
    long long shape[3];
    long long x_stride[3];
    long long T_stride[3];
    long long P_stride[3];
    long long species_stride;
} rk_grid;

/* Of an array with several values, or items, in each cell of a grid. */
typedef struct rk_strides {
    long long cell[3], item;
} rk_strides;

/* The host's arrays. Members that it leaves at zero are not used. */
#define RKI_STATE(name, real)                                                                  \
    typedef struct name {                                                                      \
        real *x;              /* one array, with the grid's species_stride; or else */         \
        real *const *species; /* an array for each tracer, all with the grid's x_stride */     \
        const real *T, *P;                                                                     \
        const real *density;               /* if the tracers are that times a mass fraction */ \
        const real *photolysis;            /* for kinetics */                                  \
        const rk_strides *density_strides; /* null for those of T */                           \
        const rk_strides *photolysis_strides;                                                  \
    } name
RKI_STATE(rk_state_f32, float);
RKI_STATE(rk_state_f64, double);

typedef struct rk_report {
    long long clamped;  /* cells held at the edge of the range */
    long long negative; /* tracer values that were negative before a step */
    long long skipped;  /* cells whose T, P or density is not positive and finite */
} rk_report;

typedef struct rk_outcome {
    long long clamped, negative, skipped; /* as in rk_report */
    long long unsolved;   /* cells that kinetics could not solve, and left as they were */
    long long doubtful;   /* cells with too few tracers, or outside a reduced table's range */
    long long unrepaired; /* cells whose atoms a repair could not keep */
    /* A cell is named by i0 + shape[0] * (i1 + shape[1] * i2). */
    long long unsolved_cells[RK_LISTED]; /* the first `unsolved` entries hold such names */
    long long inaccurate;                /* cells whose coupled step missed its own error test */
    long long bad_cell;                  /* after RK_BAD_CELL, the first such cell */
    double drift; /* before a repair, the largest share by which a cell's C, N, O or S was off */
} rk_outcome;

/* A host may define RK_SCHEME, as RK_TSAI2018 say, and for that scheme RK_METHOD. The functions for
 * one cell then hold no other scheme's code, which on a GPU saves most of their registers. */
#ifdef RK_SCHEME
#ifndef RK_METHOD
#define RK_METHOD RK_TABLE
#endif
#define RKI_SCHEME(table) ((void)(table), (int)(RK_SCHEME))
#define RKI_METHOD(table) ((void)(table), (int)(RK_METHOD))
#else
#define RKI_SCHEME(table) (table)->scheme
#define RKI_METHOD(table) (table)->method
#endif

RKI_CELL int rki_is(const rk_table *table, int scheme, int method) {
    return RKI_SCHEME(table) == scheme && RKI_METHOD(table) == method;
}

/* Whether the table's scheme is among these, such as RKI_WITH_WORKSPACE. */
RKI_CELL int rki_is_among(const rk_table *table, int schemes) {
    return schemes >> RKI_SCHEME(table) & 1;
}

RKI_CELL long long rki_offset(const long long *at, const long long *stride) {
    return at[0] * stride[0] + at[1] * stride[1] + at[2] * stride[2];
}

enum { RKI_NO_INTEGRATOR = 1, RKI_NO_METHOD, RKI_OTHER_SCHEME };

/* Why the table cannot do an operation; 0 if it can. */
RKI_CELL int rki_fault_of(const rk_table *table, int operation) {
    if (operation < 0) return RKI_NO_INTEGRATOR;
    if (operation == RK_EXPONENTIAL && !rki_is_among(table, RKI_WITH_EXPONENTIAL))
        return RKI_NO_INTEGRATOR;
    if (table->method != RK_TABLE &&
        !(table->method == RK_DIRECT && rki_is_among(table, RKI_WITH_DIRECT_METHOD)))
        return RKI_NO_METHOD;
    return rki_is(table, table->scheme, table->method) ? 0 : RKI_OTHER_SCHEME; /* see RK_SCHEME */
}

RKI_CELL int rki_takes_density(const rk_table *table) {
    return table->basis == RK_MASS && !table->rki_is_reduced;
}

RKI_CELL int rki_can_restore(const rk_table *table) {
    return table->rki_restores || table->rki_is_reduced;
}

RKI_CELL int rki_reads_tracers(int operation) {
    return operation != RKI_EQUILIBRIUM && operation != RKI_TIMESCALES;
}

/* The items of a result that is not a set of tracers; or else 0. */
RKI_CELL int rki_described(const rk_table *table, int operation) {
    return operation == RKI_COMPOSITION ? table->gases
                                        : RK_PROPERTIES * (operation == RKI_PROPERTIES);
}

/* The operation of a step, or -1. */
RKI_CELL int rki_stepping(int integrator) {
    return integrator == RK_IMPLICIT || integrator == RK_EXPONENTIAL ? integrator : -1;
}
