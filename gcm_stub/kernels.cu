// kernels.py for the GPU. `rows`, `levels` and `size` count cells inside the halo.

#define HALO 2

static __device__ double slope(double below, double centre, double above) {
    const double left = centre - below, right = above - centre, central = (left + right) / 2;
    const double steepest = left > 0 ? 2 * fmin(left, right) : 2 * fmax(left, right);
    return left * right > 0 ? (fabs(central) < fabs(steepest) ? central : steepest) : 0;
}

static __device__ double crossing(double a, double b, double c, double d, double courant) {
    return courant > 0 ? b + (1 - courant) / 2 * slope(a, b, c)
                       : c - (1 + courant) / 2 * slope(b, c, d);
}

static __device__ long long offset(int field, int j, int k, int i, int rows, int levels, int size) {
    const long long row = (long long)field * (rows + 2 * HALO) + j + HALO;
    return (row * (levels + 2 * HALO) + k + HALO) * (size + 2 * HALO) + i + HALO;
}

// One thread a cell.
extern "C" __global__ void sweep(const double *state, double *result, const double *shares,
                                 int stride, int fields, int rows, int levels, int size) {
    const int cell = blockIdx.x * blockDim.x + threadIdx.x, line = cell / size, i = cell % size;
    if (line >= rows * levels) return;
    const double *share = shares + 4ll * line * size + i;
    for (int field = 0; field < fields; field++) {
        const long long at = offset(field, line / levels, line % levels, i, rows, levels, size);
        const double *old = state + at;
        const double a = old[-2 * stride], b = old[-stride], q = *old, c = old[stride],
                     d = old[2 * stride];
        const double entering = crossing(a, b, q, c, share[0]) - q;
        const double leaving = crossing(b, q, c, d, share[size]) - q;
        result[at] = q + (share[2 * size] * entering - share[3 * size] * leaving);
    }
}

// One thread for each column of each field.
extern "C" __global__ void columns(double *state, const double *radiative, const double *factors,
                                   int fields, int rows, int levels, int size) {
    const int column = blockIdx.x * blockDim.x + threadIdx.x, up = size + 2 * HALO;
    const int i = column % size, j = column / size % rows, field = column / size / rows;
    if (field >= fields) return;
    double *q = state + offset(field, j, 0, i, rows, levels, size);
    if (field == 0) {
        for (int k = 0; k < levels; k++)
            q[k * up] += factors[k] * (radiative[(j * levels + k) * size + i] - q[k * up]);
        return;
    }
    for (int k = 1; k < levels; k++)
        q[k * up] += factors[levels + k] * (q[(k - 1) * up] - q[k * up]);
    for (int k = levels - 2; k >= 0; k--)
        q[k * up] += factors[2 * levels + k] * (q[(k + 1) * up] - q[k * up]);
}
