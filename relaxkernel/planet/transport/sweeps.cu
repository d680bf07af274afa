// sweeps.py for the GPU. `rows`, `levels` and `size` count cells inside the halo.

#define HALO 2

static __device__ double slope(double below, double centre, double above) {
    const double left = centre - below, right = above - centre;
    const double most = fmax(fmin(left, right), 0.0), least = fmin(fmax(left, right), 0.0);
    return fmin(fmax((left + right) / 4, 0.75 * least), 0.75 * most);
}

static __device__ long long offset(int field, int j, int k, int i, int rows, int levels, int size) {
    const long long row = (long long)field * (rows + 2 * HALO) + j + HALO;
    return (row * (levels + 2 * HALO) + k + HALO) * (size + 2 * HALO) + i + HALO;
}

// A thread walks along a line of cells, from the last of the halo.
struct Walk {
    double *q, cell_slope, entering;
    int along;

    __device__ Walk(double *start, int along)
        : q(start),
          cell_slope(slope(start[-along], *start, start[along])),
          entering(*start),
          along(along) {}

    __device__ void pass(double courant, double lower, double upper) {
        const double next = q[along], following = slope(*q, next, q[2 * along]);
        const double leaving =
            courant > 0 ? *q + (1 - courant) * cell_slope : next - (1 + courant) * following;
        *q += lower * (entering - *q) - upper * (leaving - *q);
        q += along, cell_slope = following, entering = leaving;
    }
};

extern "C" __global__ void across(double *state, const double *shares, int along, int aside,
                                  int lines, int faces, int fields, int rows, int levels,
                                  int size) {
    const int thread = blockIdx.x * blockDim.x + threadIdx.x;
    const int i = thread % size, line = thread / size % lines, field = thread / size / lines;
    if (field >= fields) return;
    Walk walk(state + offset(field, 0, 0, i, rows, levels, size) + line * aside - along, along);
    const double *share = shares + 3ll * line * faces * size + i;
    for (int face = 0; face < faces; face++, share += 3 * size)
        walk.pass(share[0], share[size], share[2 * size]);
}

extern "C" __global__ void around(double *state, const double *flux, const double *mass,
                                  const int *parts, int fields, int rows, int levels, int size) {
    const int thread = blockIdx.x * blockDim.x + threadIdx.x;
    const int ring = thread % (rows * levels), field = thread / (rows * levels);
    if (field >= fields) return;
    double *q = state + offset(field, ring / levels, ring % levels, 0, rows, levels, size);
    const double *moved = flux + ring * (size + 1ll), *start = mass + (long long)ring * size;
    const auto air = [=](int i, int done) { return start[i] + done * (moved[i] - moved[i + 1]); };
    for (int done = 0; done < parts[ring]; done++) {
        q[-2] = q[size - 2], q[-1] = q[size - 1], q[size] = q[0], q[size + 1] = q[1];
        Walk walk(q - 1, 1);
        for (int i = -1; i < size; i++) {
            const double upper = moved[i + 1], each = i < 0 ? 0 : 1 / air(i, done + 1);
            const double courant = upper / air((i + size + (upper <= 0)) % size, done);
            walk.pass(courant, i < 0 ? 0 : moved[i] * each, upper * each);
        }
    }
}

// One thread for each column of each field.
extern "C" __global__ void mix(double *state, const double *weights, int fields, int rows,
                               int levels, int size) {
    const int column = blockIdx.x * blockDim.x + threadIdx.x, up = size + 2 * HALO;
    const int i = column % size, j = column / size % rows, field = column / size / rows;
    if (field >= fields) return;
    double *q = state + offset(field, j, 0, i, rows, levels, size);
    const double *upward = weights + (long long)j * levels * size + i;
    const double *downward = upward + (long long)rows * levels * size;
    for (int k = 1; k < levels; k++) q[k * up] += upward[k * size] * (q[(k - 1) * up] - q[k * up]);
    for (int k = levels - 2; k >= 0; k--)
        q[k * up] += downward[k * size] * (q[(k + 1) * up] - q[k * up]);
}
