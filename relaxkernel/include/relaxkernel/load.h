/* Reads a table file (docs/table-files.md), and trusts nothing in it until it is checked. */

enum { RKI_FORMAT_VERSION = 1, RKI_HEADER = 24, RKI_ENTRY = 32, RKI_NAME = 16, RKI_AXIS = 4096 };

static inline const char *rk_message(int status) {
    switch (status) {
    case RK_CLAMPED: return "T or P was held at the edge of the table";
    case RK_OK: return "no error";
    case RK_CANNOT_READ: return "the table file cannot be opened or read";
    case RK_NOT_A_TABLE:
        return "the file is not a relaxkernel table (or this machine is big-endian)";
    case RK_TRUNCATED: return "the table file is truncated";
    case RK_NEWER_FORMAT: return "the table file has a newer format: upgrade relaxkernel's header";
    case RK_DAMAGED: return "the table file is damaged: its checksum or its sizes are wrong";
    case RK_NO_MEMORY: return "there is not enough memory for the table";
    case RK_NOT_LOADED: return "no table is loaded";
    case RK_BAD_SHAPE: return "the arrays' shapes or strides do not fit each other or the table";
    case RK_BAD_DT: return "dt must be finite and not negative";
    case RK_BAD_OPTION: return "the integrator or the method is not one that this scheme has";
    case RK_BAD_CELL: return "T and P must be positive and finite in every cell";
    case RK_NOT_CONVERGED: return "equilibrium did not converge in some cell";
    default: return "unknown status";
    }
}

static inline uint32_t rki_word(const unsigned char *bytes) {
    uint32_t word;
    memcpy(&word, bytes, sizeof word);
    return word;
}

/* zlib's CRC-32. */
static inline uint32_t rki_checksum(const unsigned char *bytes, size_t size) {
    uint32_t remainders[256], crc = 0xffffffffu;
    for (uint32_t byte = 0; byte < 256; byte++) {
        remainders[byte] = byte;
        for (int bit = 0; bit < 8; bit++)
            remainders[byte] = remainders[byte] >> 1 ^ (remainders[byte] & 1 ? 0xedb88320u : 0);
    }
    for (size_t i = 0; i < size; i++) crc = remainders[(crc ^ bytes[i]) & 0xff] ^ crc >> 8;
    return ~crc;
}

/* The offset of a section, or 0 unless it lies within the file, is finite and has this shape.
 * A negative length in `shape` asks for at least that many, and is replaced by the one found. */
static inline unsigned rki_section(const rk_table *table, const char *name, unsigned itemsize,
                                   int is_real, int *shape) {
    const unsigned char *entry = table->image + RKI_HEADER;
    for (uint32_t left = rki_word(table->image + 20); left; left--, entry += RKI_ENTRY) {
        if (strncmp((const char *)entry, name, 12)) continue;
        const uint32_t offset = rki_word(entry + 12);
        unsigned long long bytes = itemsize;
        for (int axis = 0; axis < 3; axis++) {
            const uint32_t length = rki_word(entry + 20 + 4 * axis);
            if (length > RKI_AXIS) return 0;
            if (shape[axis] < 0 ? (int)length < -shape[axis] : (int)length != shape[axis]) return 0;
            shape[axis] = (int)length;
            bytes *= length;
        }
        if (rki_word(entry + 16) != itemsize || offset % 64 || offset + bytes > table->bytes)
            return 0;
        const uint32_t exponent = itemsize == 4 ? 0x7f800000u : 0x7ff00000u;
        for (unsigned long long end = itemsize; is_real && end <= bytes; end += itemsize)
            if ((rki_word(table->image + offset + end - 4) & exponent) == exponent) return 0;
        return offset;
    }
    return 0;
}

static inline int rki_read_coefficients(rk_table *t) {
    int gas[3] = {10, 1, 1}, thermo[3] = {-RKI_TSAI_SPECIES, 19, 1};
    int rates[3] = {RKI_RATES, 12, 1}, guess[3] = {-2, -2, 4};
    t->rki_gas = rki_section(t, "gas", 8, 1, gas);
    t->rki_thermo = rki_section(t, "thermo", 8, 1, thermo);
    t->rki_rates = rki_section(t, "rates", 8, 1, rates);
    t->rki_guess = rki_section(t, "guess", 8, 1, guess);
    int balance[3] = {4 + RKI_SUMS, thermo[0], 1};
    t->rki_balance = rki_section(t, "balance", 8, 1, balance);
    if (!(t->rki_gas && t->rki_thermo && t->rki_rates && t->rki_guess && t->rki_balance)) return 0;
    t->rki_gases = thermo[0];
    t->rki_guess_temperatures = guess[0];
    t->rki_guess_pressures = guess[1];
    for (int i = 0; i < RKI_RATES; i++) {
        const double *row = rki_doubles(t, t->rki_rates) + 12 * i;
        if (row[0] < 0 || row[0] >= thermo[0] || row[1] < -1 || row[1] >= thermo[0]) return 0;
    }
    return thermo[0] <= RKI_MAX_GASES;
}

static inline int rki_read_powers(rk_table *t) {
    int constants[3] = {RKI_CONSTANTS, 1, 1}, two[3] = {2, 1, 1}, powers[3] = {-2, -2, RKI_POWERS};
    const unsigned cube = rki_section(t, "cube", 4, 0, two);
    t->rki_constants_f64 = rki_section(t, "constants", 8, 1, constants);
    t->rki_constants_f32 = rki_section(t, "constants32", 4, 1, constants);
    t->rki_powers = rki_section(t, "powers", 4, 1, powers);
    if (!(cube && t->rki_constants_f64 && t->rki_constants_f32 && t->rki_powers)) return 0;
    const unsigned long long ratios = rki_word(t->image + cube),
                             pressures = rki_word(t->image + cube + 4);
    if (ratios < 2 || pressures < 2 || ratios * pressures != (unsigned long long)powers[0])
        return 0;
    t->rki_cube[0] = (int)ratios;
    t->rki_cube[1] = (int)pressures;
    t->rki_cube[2] = powers[1];
    return t->method == RK_TABLE && t->species == RKI_COUPLED_SPECIES;
}

static inline int rki_read_sections(rk_table *t) {
    const uint32_t sections = rki_word(t->image + 20);
    if (sections > 64 || RKI_HEADER + sections * RKI_ENTRY > t->bytes) return 0;
    int three[3] = {3, 1, 1};
    const unsigned setup = rki_section(t, "setup", 4, 0, three);
    if (!setup) return 0;
    const uint32_t scheme = rki_word(t->image + setup), method = rki_word(t->image + setup + 4);
    const uint32_t basis = rki_word(t->image + setup + 8);
    if (scheme > RK_COUPLED || method > RK_DIRECT || basis > RK_MASS) return 0;
    t->scheme = (int)scheme;
    t->method = (int)method;
    t->basis = (int)basis;

    int names[3] = {rki_species_of(t->scheme), RKI_NAME, 1}, count[3] = {-1, 1, 1};
    int nodes[3] = {-2, -2, rki_fields_of(t->scheme)};
    const unsigned carried = rki_section(t, "carried", 4, 0, count);
    t->rki_names = rki_section(t, "names", 1, 0, names);
    t->rki_nodes = rki_section(t, "nodes", 4, 1, nodes);
    if (!carried || !t->rki_names || !t->rki_nodes) return 0;
    t->species = count[0];
    t->rki_pressures = nodes[0];
    t->rki_temperatures = nodes[1];
    for (int s = 0; s < RK_MAX_SPECIES; s++) t->rki_slot[s] = -1;
    for (int i = 0; i < t->species; i++) {
        const uint32_t s = rki_word(t->image + carried + 4 * i);
        if (s >= (uint32_t)names[0] || t->rki_slot[s] >= 0) return 0;
        if (t->image[t->rki_names + RKI_NAME * s + RKI_NAME - 1]) return 0; /* an endless name */
        t->rki_slot[s] = i;
    }
    return t->scheme == RK_COUPLED ? rki_read_powers(t) : rki_read_coefficients(t);
}

static inline int rki_read_file(FILE *file, rk_table *table) {
    const unsigned char one[4] = {1, 0, 0, 0};
    unsigned char header[RKI_HEADER];
    const size_t got = fread(header, 1, sizeof header, file);
    if (ferror(file)) return RK_CANNOT_READ;
    if (memcmp(header, "RELAXKRN", got < 8 ? got : 8) || rki_word(one) != 1) return RK_NOT_A_TABLE;
    if (got < sizeof header) return RK_TRUNCATED;
    const uint32_t version = rki_word(header + 8), size = rki_word(header + 16);
    if (version > RKI_FORMAT_VERSION) return RK_NEWER_FORMAT;
    const long actual = fseek(file, 0, SEEK_END) ? -1 : ftell(file);
    if (actual < 0 || fseek(file, 0, SEEK_SET)) return RK_CANNOT_READ;
    if ((unsigned long)actual < size) return RK_TRUNCATED;
    if (!version || (unsigned long)actual != size || size > 1u << 28) return RK_DAMAGED;

    unsigned char *image = (unsigned char *)malloc((size_t)size + 63);
    if (!image) return RK_NO_MEMORY;
    table->rki_allocation = image;
    table->image = image += (64 - (uintptr_t)image % 64) % 64;
    table->bytes = size;
    if (fread(image, 1, size, file) != size) return RK_CANNOT_READ;
    if (rki_checksum(image + 16, size - 16) != rki_word(header + 12)) return RK_DAMAGED;
    return rki_read_sections(table) ? RK_OK : RK_DAMAGED;
}

/* Safe on a table that failed to load or is already freed. */
static inline void rk_free(rk_table *table) {
    if (!table) return;
    free(table->rki_allocation);
    memset(table, 0, sizeof *table);
}

/* Loads what `relaxkernel table` or Chemistry.save wrote. This is the only allocation. */
static inline int rk_load(rk_table *table, const char *path) {
    if (!table) return RK_NOT_LOADED;
    memset(table, 0, sizeof *table);
    FILE *file = path ? fopen(path, "rb") : NULL;
    if (!file) return RK_CANNOT_READ;
    const int status = rki_read_file(file, table);
    fclose(file);
    if (status) rk_free(table);
    return status;
}

/* The name of the host's tracer `index`, counted from 0; null if there is none. */
static inline const char *rk_species_name(const rk_table *table, int index) {
    for (int s = 0; table && table->image && index >= 0 && s < RK_MAX_SPECIES; s++)
        if (table->rki_slot[s] == index)
            return (const char *)table->image + table->rki_names + RKI_NAME * s;
    return NULL;
}
