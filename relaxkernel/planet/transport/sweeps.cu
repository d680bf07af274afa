// sweeps.py and balance.py for the GPU; their comments explain the method and the constants.
// ELEMENTS is defined before this text, so that a face's equations can stay in registers.
// Neighbouring threads take neighbouring longitudes.

constexpr int HALO = 2;
enum { COURANT, DRAINED, LOWER, UPPER, SHARES };

// The numbers of fields and of cells inside the halo.
struct Shape {
    int fields, rows, levels, size;

    __device__ int width() const { return size + 2 * HALO; }
    __device__ int plane() const { return (levels + 2 * HALO) * width(); }
    __device__ long long volume() const { return (long long)(rows + 2 * HALO) * plane(); }
    __device__ int place(int row, int level, int i) const {
        return (row + HALO) * plane() + (level + HALO) * width() + i + HALO;
    }
};

// Where a face and its cells lie in a field. A face has the place of the cell after it.
struct Face {
    int place, behind, upwind, ahead;
    double courant, drained;

    __device__ Face(int place, int two_before, int before, int after, int two_after, double courant,
                    double drained)
        : place(place),
          behind(courant > 0 ? two_before : two_after),
          upwind(courant > 0 ? before : after),
          ahead(courant > 0 ? after : before),
          courant(courant),
          drained(drained) {}
};

static __device__ double crossing_value(double behind, double upwind, double ahead,
                                        double courant) {
    const double left = upwind - behind;
    const double right = ahead - upwind;
    const double most = fmax(fmin(left, right), 0.0);
    const double least = fmin(fmax(left, right), 0.0);
    const double slope = fmin(fmax((left + right) / 4, 0.75 * least), 0.75 * most);
    return upwind + (1 - fabs(courant)) * slope;
}

// Only an array whose indices are known to the compiler can stay in registers.
#define EACH_ELEMENT(element) _Pragma("unroll") for (int element = 0; element < ELEMENTS; element++)

static __device__ bool is_carrier(const double *atoms, int field) {
    bool has_atoms = false;
    EACH_ELEMENT(element) { has_atoms |= atoms[field * ELEMENTS + element] != 0; }
    return has_atoms;
}

#if ELEMENTS > 0
constexpr double LEAST_FACTOR = 0.1;
constexpr double MOST_FACTOR = 3.0;
constexpr double STIFFENING = 1 + 1e-13;
constexpr double NOTHING = 1e-200;
constexpr double SPENDABLE = 0.9;
constexpr double MISMATCH = 1e-12;
constexpr double TRACE = 1e-150;

// The limited crossing value of each element's total.
static __device__ __forceinline__ void find_wanted(const double *state, const double *atoms,
                                                   Shape shape, Face face, double *wanted) {
    double behind[ELEMENTS] = {};
    double upwind[ELEMENTS] = {};
    double ahead[ELEMENTS] = {};
    for (int field = 0; field < shape.fields; field++) {
        if (!is_carrier(atoms, field)) continue;
        const double *q = state + field * shape.volume();
        EACH_ELEMENT(element) {
            const double count = atoms[field * ELEMENTS + element];
            behind[element] += count * q[face.behind];
            upwind[element] += count * q[face.upwind];
            ahead[element] += count * q[face.ahead];
        }
    }
    EACH_ELEMENT(element) {
        wanted[element] =
            crossing_value(behind[element], upwind[element], ahead[element], face.courant);
    }
}

// Replaces the atoms that are lacking by multipliers. Only the moments' upper half is used.
static __device__ __forceinline__ void solve(double (*moments)[ELEMENTS], double *lacking) {
    EACH_ELEMENT(pivot) moments[pivot][pivot] = moments[pivot][pivot] * STIFFENING + NOTHING;
    EACH_ELEMENT(pivot) {
        EACH_ELEMENT(row) {
            if (row <= pivot) continue;
            const double ratio = moments[pivot][row] / moments[pivot][pivot];
            lacking[row] -= ratio * lacking[pivot];
            EACH_ELEMENT(column) {
                if (column >= row) moments[row][column] -= ratio * moments[pivot][column];
            }
        }
    }
    EACH_ELEMENT(done) {
        const int row = ELEMENTS - 1 - done;
        EACH_ELEMENT(column) {
            if (column > row) lacking[row] -= moments[row][column] * lacking[column];
        }
        lacking[row] /= moments[row][row];
    }
}

// The amounts of neighbouring fields lie a volume apart.
static __device__ __forceinline__ void match_elements(double *amounts, const double *atoms,
                                                      const double *levers, Shape shape,
                                                      const double *wanted) {
    double moments[ELEMENTS][ELEMENTS] = {};
    double multipliers[ELEMENTS];
    EACH_ELEMENT(element) multipliers[element] = wanted[element];
    for (int field = 0; field < shape.fields; field++) {
        const double amount = amounts[field * shape.volume()];
        EACH_ELEMENT(row) {
            const double count = atoms[field * ELEMENTS + row];
            if (count == 0) continue;
            multipliers[row] -= count * amount;
            EACH_ELEMENT(column) {
                const double lever = levers[field * ELEMENTS + column];
                if (column >= row) moments[row][column] += count * lever * amount;
            }
        }
    }
    solve(moments, multipliers);
    for (int field = 0; field < shape.fields; field++) {
        if (!is_carrier(atoms, field)) continue;
        double factor = 1;
        EACH_ELEMENT(element) factor += levers[field * ELEMENTS + element] * multipliers[element];
        amounts[field * shape.volume()] *= fmin(fmax(factor, LEAST_FACTOR), MOST_FACTOR);
    }
}

static __device__ __forceinline__ void keep_elements(const double *state, double *crossing,
                                                     const double *atoms, const double *levers,
                                                     Shape shape, Face face) {
    const double *upwinds = state + face.upwind;
    double *values = crossing + face.place;
    double wanted[ELEMENTS];
    find_wanted(state, atoms, shape, face, wanted);
    match_elements(values, atoms, levers, shape, wanted);

    double kept = 1; // the weight of the matched values, in a blend with the upwind ones
    double found[ELEMENTS] = {};
    for (int field = 0; field < shape.fields; field++) {
        if (!is_carrier(atoms, field)) continue;
        const double upwind = upwinds[field * shape.volume()];
        const double value = values[field * shape.volume()];
        EACH_ELEMENT(element) found[element] += atoms[field * ELEMENTS + element] * value;
        const double excess = face.drained * (value - upwind);
        const double spare = fmax(SPENDABLE * (1 - face.drained) * upwind, 0.0);
        if (excess > spare) kept = fmin(kept, spare / excess);
    }
    EACH_ELEMENT(element) {
        const double total = wanted[element];
        const bool is_matched = fabs(found[element] - total) <= MISMATCH * total + TRACE;
        if (!is_matched) kept = 0;
    }
    if (kept == 1) return;

    for (int field = 0; field < shape.fields; field++) {
        if (!is_carrier(atoms, field)) continue;
        const double upwind = upwinds[field * shape.volume()];
        double &value = values[field * shape.volume()];
        value = upwind + (kept > 0 ? kept * (value - upwind) : 0);
    }
}
#endif

// Finds what crosses a face, for every field. `crossing` is shaped like the state.
static __device__ __forceinline__ void cross_face(const double *state, double *crossing,
                                                  const double *atoms, const double *levers,
                                                  Shape shape, Face face) {
    for (int field = 0; field < shape.fields; field++) {
        const double *q = state + field * shape.volume();
        crossing[field * shape.volume() + face.place] =
            crossing_value(q[face.behind], q[face.upwind], q[face.ahead], face.courant);
    }
#if ELEMENTS > 0
    keep_elements(state, crossing, atoms, levers, shape, face);
#endif
}

static __device__ void advance_cell(double *state, const double *crossing, const double *atoms,
                                    Shape shape, int place, int along, double lower, double upper) {
    for (int field = 0; field < shape.fields; field++) {
        const long long at = field * shape.volume() + place;
        const double q = state[at];
        const double next = q + (lower * (crossing[at] - q) - upper * (crossing[at + along] - q));
        state[at] = next < 0 && is_carrier(atoms, field) ? 0 : next;
    }
}

// The face of a thread in a sweep along latitude or level.
struct FaceInSheet {
    int sheet, number, i, faces, size;

    __device__ FaceInSheet(int thread, int faces, int size)
        : sheet(thread / size / faces),
          number(thread / size % faces),
          i(thread % size),
          faces(faces),
          size(size) {}

    __device__ int place(int along, int aside) const {
        return (sheet + HALO) * aside + (number + HALO) * along + i + HALO;
    }
    __device__ double share(const double *shares, int which) const {
        return shares[(((long long)sheet * SHARES + which) * faces + number) * size + i];
    }
};

// The first half of a sweep along latitude or level: one thread for each face.
extern "C" __global__ void cross_faces(const double *state, double *crossing, const double *shares,
                                       const double *atoms, const double *levers, int along,
                                       int aside, int sheets, int faces, int fields, int rows,
                                       int levels, int size) {
    const FaceInSheet mine(blockIdx.x * blockDim.x + threadIdx.x, faces, size);
    if (mine.sheet >= sheets) return;
    const int place = mine.place(along, aside);
    const Face face(place, place - 2 * along, place - along, place, place + along,
                    mine.share(shares, COURANT), mine.share(shares, DRAINED));
    cross_face(state, crossing, atoms, levers, {fields, rows, levels, size}, face);
}

// The second half: the same threads, each for the cell after its face.
extern "C" __global__ void advance_cells(double *state, const double *crossing,
                                         const double *shares, const double *atoms, int along,
                                         int aside, int sheets, int faces, int fields, int rows,
                                         int levels, int size) {
    const FaceInSheet mine(blockIdx.x * blockDim.x + threadIdx.x, faces, size);
    if (mine.sheet >= sheets || mine.number == faces - 1) return;
    advance_cell(state, crossing, atoms, {fields, rows, levels, size}, mine.place(along, aside),
                 along, mine.share(shares, LOWER), mine.share(shares, UPPER));
}

// A sweep along longitude. One block takes each ring, so that all its parts need one launch.
extern "C" __global__ void around(double *state, double *crossing, const double *shares,
                                  const int *first_parts, const double *atoms, const double *levers,
                                  int fields, int rows, int levels, int size) {
    const Shape shape = {fields, rows, levels, size};
    const int ring = blockIdx.x;
    const int corner = shape.place(ring / levels, ring % levels, 0);
    const int faces = size + 1;
    const auto cell = [=](int i) { return corner + (i + size) % size; };
    for (int part = first_parts[ring]; part < first_parts[ring + 1]; part++) {
        const double *share = shares + (long long)part * SHARES * faces;
        for (int i = threadIdx.x; i < faces; i += blockDim.x) {
            const Face face(corner + i, cell(i - 2), cell(i - 1), cell(i), cell(i + 1),
                            share[COURANT * faces + i], share[DRAINED * faces + i]);
            cross_face(state, crossing, atoms, levers, shape, face);
        }
        __syncthreads();
        for (int i = threadIdx.x; i < size; i += blockDim.x) {
            advance_cell(state, crossing, atoms, shape, corner + i, 1, share[LOWER * faces + i],
                         share[UPPER * faces + i]);
        }
        __syncthreads();
    }
}

// One thread for each column of each field.
extern "C" __global__ void mix(double *state, const double *weights, int fields, int rows,
                               int levels, int size) {
    const Shape shape = {fields, rows, levels, size};
    const int column = blockIdx.x * blockDim.x + threadIdx.x;
    const int i = column % size;
    const int row = column / size % rows;
    const int field = column / size / rows;
    if (field >= fields) return;
    const int up = shape.width();
    double *q = state + field * shape.volume() + shape.place(row, 0, i);
    const double *upward = weights + (long long)row * levels * size + i;
    const double *downward = upward + (long long)rows * levels * size;
    for (int k = 1; k < levels; k++) q[k * up] += upward[k * size] * (q[(k - 1) * up] - q[k * up]);
    for (int k = levels - 2; k >= 0; k--)
        q[k * up] += downward[k * size] * (q[(k + 1) * up] - q[k * up]);
}
