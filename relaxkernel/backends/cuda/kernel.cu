// One thread a cell. source.py fills in the generated headers, and puts these definitions in front:
//   OPERATION, GIVEN              what to do, and which of the arrays has its tracers
//   SPECIES, READ, WRITTEN        the rows, and a bit for each that is read or written
//   REAL, T_REAL, P_REAL          precisions of the tracers, T and P
//   DENSITY, DENSITY_REAL         the argument of a kernel that takes a density, and its precision
//   INDEX, AXES, STRIDE_SETS      the loop nest
//   THREADS                       in a block

#include "prelude.cuh"

#define RKI_NAME(name) rki_##name
#define RKI_LANES 1
#include "relaxkernel/lanes.h"

// Addresses and strides are in bytes. The first axis is the fastest, so neighbouring threads
// touch neighbouring memory. Species are in the scheme's order.
struct Tracers {
    unsigned long long start[SPECIES];
    long long stride[STRIDE_SETS][AXES];
};

struct Arrays {
    long long cells, shape[AXES];
    unsigned long long *counts;
    unsigned long long air_start[3]; // of T, P and the density; 0 for a lone number
    long long air_stride[3][AXES];
    Tracers target, source;
};

template <typename Value>
static __device__ __forceinline__ Value *element(unsigned long long start, const long long *stride,
                                                 const long long *at) {
    RKI_UNROLL
    for (int axis = 0; axis < AXES; axis++) start += at[axis] * stride[axis];
    return (Value *)start;
}

static __device__ __forceinline__ REAL *tracer(const Tracers &x, int s, const long long *at) {
    return element<REAL>(x.start[s], x.stride[STRIDE_SETS > 1 ? s : 0], at);
}

extern "C" __global__ void __launch_bounds__(THREADS)
    relaxkernel(const rk_table table, const Arrays arrays, const T_REAL lone_T, const P_REAL lone_P,
                const DENSITY_REAL lone_density, const REAL dt) {
    INDEX rest = (INDEX)blockIdx.x * THREADS + threadIdx.x;
    if (rest >= (INDEX)arrays.cells) return;
    long long at[AXES];
    RKI_UNROLL
    for (int axis = 0; axis < AXES - 1; axis++) {
        at[axis] = rest % (INDEX)arrays.shape[axis];
        rest /= (INDEX)arrays.shape[axis];
    }
    at[AXES - 1] = rest;

    const unsigned long long *air = arrays.air_start;
    const T_REAL T = air[0] ? *element<T_REAL>(air[0], arrays.air_stride[0], at) : lone_T;
    const P_REAL P = air[1] ? *element<P_REAL>(air[1], arrays.air_stride[1], at) : lone_P;
    [[maybe_unused]] const DENSITY_REAL density =
        air[2] ? *element<DENSITY_REAL>(air[2], arrays.air_stride[2], at) : lone_density;
    REAL x[SPECIES][1];
    RKI_UNROLL
    for (int s = 0; s < SPECIES; s++)
        x[s][0] = READ >> s & 1 ? *tracer(arrays.GIVEN, s, at) : 0;

    rki_job job = {};
    rki_scheme(DENSITY &table, OPERATION, x, x, &T, &P, dt, 1, &job);

    RKI_UNROLL
    for (int s = 0; s < SPECIES; s++)
        if (WRITTEN >> s & 1) *tracer(arrays.target, s, at) = x[s][0];
    rki_report(job, arrays.counts);
}
