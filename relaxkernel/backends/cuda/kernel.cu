// One thread a cell. source.py puts the header and these definitions in front:
//   OPERATION, SCHEME, METHOD, CARRIED, SPECIES   what to do, as in the header
//   ENDLESS                                       whether a coupled step goes on for ever
//   REAL, SUFFIXED, T_REAL, P_REAL                precisions of the tracers, T and P
//   INDEX, AXES, STRIDE_SETS                      the loop nest
//   THREADS                                       in a block

#if SCHEME == 1 // RK_COUPLED
#define EACH_SPECIES RKI_IN_TURN
#else
#define EACH_SPECIES RKI_UNROLL
#endif

#if __CUDA_ARCH__ >= 700
#define IN_PLACE __grid_constant__
#else
#define IN_PLACE
#endif

enum { SCAN = -1 }; // an operation that only counts cells
enum { CLAMPED, NEGATIVE, INVALID, UNSOLVED };

// Addresses and strides are in bytes. The first axis is the fastest, so neighbouring threads
// touch neighbouring memory. Species are in the scheme's order.
struct Tracers {
    unsigned long long start[SPECIES];
    long long stride[STRIDE_SETS][AXES];
};

struct Arrays {
    long long cells, shape[AXES];
    unsigned long long air_start[2]; // of T and P; 0 for a lone number
    long long air_stride[2][AXES];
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

static __device__ __forceinline__ bool usable(float value) { return rki_usable_f32(value); }
static __device__ __forceinline__ bool usable(double value) { return rki_usable_f64(value); }

template <typename Value>
static __device__ __forceinline__ bool outside(Value value, Value low, Value high) {
    return value < low || value > high;
}

extern "C" __global__ void __launch_bounds__(THREADS, METHOD == RK_TABLE ? 1024 / THREADS : 1)
    relaxkernel(const rk_table table, const IN_PLACE Arrays arrays, const T_REAL lone_T,
                const P_REAL lone_P, const SUFFIXED(rki_interval) dt, unsigned long long *counts) {
    INDEX rest = (INDEX)blockIdx.x * THREADS + threadIdx.x;
    // The coupled scheme has no registers to spare, so it keeps what it can in shared memory.
    __shared__ long long places[SCHEME == RK_COUPLED ? THREADS : 1][AXES];
    long long place[AXES], *at = SCHEME == RK_COUPLED ? places[threadIdx.x] : place;
    if (rest >= (INDEX)arrays.cells) return;
    RKI_UNROLL
    for (int axis = 0; axis < AXES - 1; axis++) {
        at[axis] = rest % (INDEX)arrays.shape[axis];
        rest /= (INDEX)arrays.shape[axis];
    }
    at[AXES - 1] = rest;

    const unsigned long long *air = arrays.air_start;
    const T_REAL T = air[0] ? *element<T_REAL>(air[0], arrays.air_stride[0], at) : lone_T;
    const P_REAL P = air[1] ? *element<P_REAL>(air[1], arrays.air_stride[1], at) : lone_P;
    bool works = usable(T) && usable(P);
    if (!works)
        atomicAdd(counts + INVALID, 1ull);
    else if (outside<T_REAL>(T, RK_T_MIN, RK_T_MAX) || outside<P_REAL>(P, RK_P_MIN, RK_P_MAX))
        atomicAdd(counts + CLAMPED, 1ull);
    if (OPERATION == SCAN) return;
    // Never true. It lets the compiler drop a branch, with which the coupled step would spill.
    if (SCHEME == RK_COUPLED && (dt.log2 > 1000) != ENDLESS) return;

    const bool is_step = OPERATION < RKI_TENDENCIES;
    // With room for an operation's own needs. Rows of odd length keep threads in different banks.
    enum { ROW = OPERATION == RKI_TENDENCIES ? 2 * SPECIES + 1 : RKI_PLACES | 1 };
    __shared__ REAL shared[SCHEME == RK_COUPLED ? THREADS : 1][ROW];
    REAL own[SPECIES], *x = SCHEME == RK_COUPLED ? shared[threadIdx.x] : own;
    unsigned negative = 0;
    EACH_SPECIES
    for (int s = 0; s < SPECIES; s++) {
        const bool is_read = OPERATION <= RKI_TENDENCIES && (CARRIED >> s & 1);
        x[s] = is_read ? *tracer(is_step ? arrays.target : arrays.source, s, at) : 0;
        negative += x[s] < 0;
    }
    if (is_step && negative) atomicAdd(counts + NEGATIVE, (unsigned long long)negative);

    const Tracers &from = is_step ? arrays.target : arrays.source;
    __shared__ rki_site corners[SCHEME == RK_COUPLED ? THREADS : 1];
    rki_site *room = corners + (SCHEME == RK_COUPLED ? threadIdx.x : 0);
    const SUFFIXED(rki_origin) origin = {
        from.start, from.stride[0], at, AXES, STRIDE_SETS > 1 ? AXES : 0, room};
    if (works && METHOD == RK_TABLE) {
        SUFFIXED(rki_by_table)(&table, SCHEME, OPERATION, CARRIED, (float)T, (float)P, dt, x,
                               &origin);
    } else if (works && SUFFIXED(rki_by_direct)(&table, OPERATION, CARRIED, T, P, dt, x)) {
        atomicAdd(counts + UNSOLVED, 1ull);
        works = false;
    }

    if (is_step && !(works && dt.seconds > 0)) return;
    EACH_SPECIES
    for (int s = 0; s < SPECIES; s++)
        if (CARRIED >> s & 1)
            *tracer(arrays.target, s, at) = works ? x[s] : SUFFIXED(rki_blank)(OPERATION);
}
