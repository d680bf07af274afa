/* Reads a table file (docs/table-files.md), and trusts nothing in it until it is checked. */

enum { RKI_FORMAT_VERSION = 3, RKI_HEADER = 24, RKI_ENTRY = 32, RKI_NAME_BYTES = 16 };

static inline const char *rk_message(int status) {
    switch (status) {
    case RK_INACCURATE: return "the step missed its own error test: take shorter ones";
    case RK_DOUBTFUL:
        return "a species found by subtraction is scarce, NO is dropped but not idle, or the gas "
               "is outside a reduced table's range";
    case RK_CLAMPED: return "T or P was held at the edge of the table";
    case RK_OK: return "no error";
    case RK_CANNOT_READ: return "the table file cannot be opened or read";
    case RK_NOT_A_TABLE:
        return "the file is not a relaxkernel table (or this machine is big-endian)";
    case RK_TRUNCATED: return "the table file is truncated";
    case RK_NEWER_FORMAT: return "the table file has a newer format: upgrade relaxkernel's header";
    case RK_DAMAGED: return "the table file is damaged: its checksum or its sizes are wrong";
    case RK_NO_MEMORY: return "there is not enough memory for the table or a workspace";
    case RK_NOT_LOADED: return "no table is loaded";
    case RK_BAD_SHAPE: return "the arrays' shapes or strides do not fit each other or the table";
    case RK_BAD_DT: return "dt must be finite and not negative, and below 1e30 s with photolysis";
    case RK_BAD_OPTION:
        return "this table lacks the integrator or the method, is not of RK_SCHEME, takes no "
               "density, or cannot restore the elements: rk_refusal says which";
    case RK_BAD_CELL:
        return "T, P and any density must be positive and finite; light also needs ordered levels";
    case RK_NOT_CONVERGED: return "equilibrium or kinetics could not be solved in some cell";
    case RK_NO_LIGHT: return "the table has no photolysis, or was written without a star";
    case RK_UNREPAIRED:
        return "the cell has no negative tracer now, but its atoms could not be kept";
    case RK_CUDA_ERROR: return "a call of CUDA failed: the device's `error` says why";
    case RK_OTHER_TABLE:
        return "this program holds the code of another table of kinetics: run `relaxkernel export` "
               "again, with this --table or with none";
    default: return "unknown status";
    }
}

/* Why a call with these options would give RK_BAD_OPTION; null if it would not. */
static inline const char *rk_refusal(const rk_table *table, int integrator, int has_density,
                                     int restores_elements) {
    if (!table || !table->image) return NULL;
    switch (rki_fault_of(table, rki_stepping(integrator))) {
    case RKI_NO_INTEGRATOR: return "the table's scheme lacks this integrator";
    case RKI_NO_METHOD: return "the table's scheme lacks this method";
    case RKI_OTHER_SCHEME: return "the table is not of the RK_SCHEME that was compiled";
    default: break;
    }
    if (has_density && table->rki_is_reduced)
        return "a reduced table takes no density: divide the transported tracers by it";
    if (has_density && !rki_takes_density(table))
        return "the table is by volume, so it takes no density: write it with --basis mass";
    if (!restores_elements || rki_can_restore(table)) return NULL;
    return table->rki_rows ? "restoring the elements needs all six tracers of tsai2018"
                           : "this table is too old to restore the elements: write it again";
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

/* What a section must be like, and what a scheme's file must hold. */
typedef struct rki_form {
    const char *name;
    unsigned itemsize;
    int is_real, least[3], most[3];
} rki_form;

typedef struct rki_scheme_form {
    int species, gases, sections;
    int (*agrees)(const rk_table *);
    rki_form forms[RKI_MAX_SECTIONS];
} rki_scheme_form;

/* Its offset is 0 unless it lies within the file, is finite and has this form. */
static inline rki_section rki_find(const rk_table *table, rki_form form) {
    const unsigned char *entry = table->image + RKI_HEADER;
    rki_section found = {0, {0, 0, 0}};
    uint32_t left = rki_word(table->image + 20);
    for (; left && strncmp((const char *)entry, form.name, 12); left--) entry += RKI_ENTRY;
    if (!left || rki_word(entry + 16) != form.itemsize) return found;
    const uint32_t offset = rki_word(entry + 12);
    unsigned long long bytes = form.itemsize;
    for (int axis = 0; axis < 3; axis++) {
        const uint32_t length = rki_word(entry + 20 + 4 * axis);
        if (length < (uint32_t)form.least[axis] || length > (uint32_t)form.most[axis]) return found;
        found.shape[axis] = (int)length;
        bytes *= length;
    }
    if (offset % 64 || offset + bytes > table->bytes) return found;
    const uint32_t exponent = form.itemsize == 4 ? 0x7f800000u : 0x7ff00000u;
    for (unsigned long long end = form.itemsize; form.is_real && end <= bytes; end += form.itemsize)
        if ((rki_word(table->image + offset + end - 4) & exponent) == exponent) return found;
    found.offset = offset;
    return found;
}

/* Every row that a program names lies within its workspace. */
static inline int rki_programs_fit(const rk_table *table) {
    const rki_section *sections = table->rki_sections;
    const int widths[] = {RKI_OPERANDS}, kinds = (int)(sizeof widths / sizeof *widths);
    const int *code = RKI_SECTION(int, RKI_KINETICS_CODE), n = table->species;
    if (table->method != RK_TABLE || sections[RKI_KINETICS_LASTING].shape[0] != n) return 0;
    if (table->photolysis < 0 || table->photolysis > 4096) return 0;
    for (int p = 0; p <= RKI_RATES; p++) {
        const int *program = RKI_SECTION(int, RKI_KINETICS_PROGRAMS) + RKI_PROGRAM_WORDS * p;
        const int rows = program[RKI_ROWS_COLUMN];
        const int results = p == RKI_PROPERTIES ? RK_PROPERTIES : n * (p <= RKI_REPAIR);
        if (p <= RKI_REPAIR && program[RKI_ROWS_COLUMN - 1] != results) return 0;
        if (rows < RKI_FIRST + table->photolysis + n + results || rows > 1 << 24) return 0;
        const int kept = RKI_HAS_EXTRA(RKI_KEPT) ? RKI_EXTRA(int, RKI_KEPT)[p] : rows;
        if (kept < RKI_FIRST + table->photolysis + n + results || kept > rows) return 0;
        for (int phase = 0; phase < RKI_PHASES; phase++)
            if (program[phase] >= program[phase + 1]) return 0;
        if (program[0] < 0 || program[RKI_PHASES] > sections[RKI_KINETICS_RUNS].shape[0]) return 0;
        for (int r = program[0]; r < program[RKI_PHASES]; r++) {
            const int *run = RKI_SECTION(int, RKI_KINETICS_RUNS) + 4 * r;
            if (run[0] < 0 || run[0] >= kinds || run[1] < 1 || run[2] < 0 || run[3] < 0) return 0;
            const long long end = run[2] + (long long)run[1] * widths[run[0]];
            const long long numbers = run[3] + (long long)run[1] * RKI_NUMBERS_EACH;
            if (end > sections[RKI_KINETICS_CODE].shape[0]) return 0;
            if (run[0] == RKI_LINEAR && numbers > sections[RKI_KINETICS_NUMBERS].shape[0]) return 0;
            for (long long k = run[2]; k < end; k++)
                if (code[k] < 0 || code[k] / RKI_QUEUE_LANES >= rows) return 0;
        }
    }
    return 1;
}

static inline int rki_light_fits(const rk_table *table) {
    const rki_section *sections = table->rki_sections;
    const int *plan = RKI_SECTION(int, RKI_KINETICS_PLAN), bands = plan[2];
    const int absorbers = sections[RKI_KINETICS_ABSORBERS].shape[0];
    for (int a = 0; a < absorbers; a++)
        if ((unsigned)RKI_SECTION(int, RKI_KINETICS_ABSORBERS)[a] >= (unsigned)table->species)
            return 0;
    return plan[0] == table->species && plan[1] == table->photolysis && plan[1] > 0 &&
           sections[RKI_KINETICS_MOLECULES].shape[0] == plan[0] && bands % RKI_CHUNK == 0 &&
           absorbers % RKI_BATCH == 0 && sections[RKI_KINETICS_SCATTERING].shape[0] == bands &&
           sections[RKI_KINETICS_EXTINCTION].shape[0] == bands &&
           sections[RKI_KINETICS_EXTINCTION].shape[1] == absorbers &&
           sections[RKI_KINETICS_UNSHIELDED].shape[0] == plan[1] &&
           sections[RKI_KINETICS_UNSHIELDED].shape[1] == bands;
}

/* Likewise for the schedules of teams, whose slots name rows and constants. */
static inline int rki_teams_fit(const rk_table *table) {
    const rki_section *extras = table->rki_sections + RKI_MAX_SECTIONS;
    for (int k = 0; k < RKI_EXTRAS; k++)
        if (!extras[k].offset) return !RKI_HAS_EXTRA(RKI_TEAMS);
    for (int p = 0; p <= RKI_RATES; p++) {
        const int *team = RKI_EXTRA(int, RKI_TEAMS) + RKI_TEAM_WORDS * p,
                  rows = team[RKI_TEAM_ROWS];
        if (!team[RKI_THREADS]) continue;
        if (team[RKI_THREADS] < 0 || team[RKI_THREADS] > RKI_MOST_THREADS || team[0] ||
            team[RKI_FIRST_SLOT] < 0 || rows < RKI_EXTRA(int, RKI_KEPT)[p] || rows >> RKI_NAME_BITS)
            return 0;
        for (int phase = 0; phase < RKI_PHASES; phase++)
            if (team[phase] > team[phase + 1] || team[phase + 1] % RKI_AHEAD) return 0;
        const long long end =
            team[RKI_FIRST_SLOT] + (long long)team[RKI_PHASES] * team[RKI_THREADS];
        if (end > extras[RKI_SLOTS].shape[0]) return 0;
        for (long long k = team[RKI_FIRST_SLOT]; k < end; k++) {
            const rki_u64 slot = RKI_EXTRA(rki_u64, RKI_SLOTS)[k];
            const int last = rki_takes_constant(slot) ? extras[RKI_CONSTANTS].shape[0] : rows;
            for (int name = 0; name < 4; name++)
                if (rki_name_in(slot, name) >= (name < 3 ? rows : last)) return 0;
        }
    }
    return 1;
}

/* Kernels index one section by what they find in another, so each scheme checks that they agree. */

static inline int rki_kinetics_agrees(const rk_table *table) {
    return rki_programs_fit(table) && rki_teams_fit(table) &&
           (!table->has_light || rki_light_fits(table));
}

static inline int rki_coupled_agrees(const rk_table *table) {
    const rki_section *sections = table->rki_sections;
    const int *cube = RKI_SECTION(int, RKI_COUPLED_CUBE);
    return table->method == RK_TABLE && cube[0] > 1 && cube[1] > 1 &&
           (long long)cube[0] * cube[1] == sections[RKI_COUPLED_RATE_POWERS].shape[0] &&
           !memcmp(sections[RKI_COUPLED_BATH_POWERS].shape, sections[RKI_COUPLED_RATE_POWERS].shape,
                   2 * sizeof(int));
}

static inline int rki_tsai2018_agrees(const rk_table *table) {
    const rki_section *sections = table->rki_sections;
    const int gases = sections[RKI_TSAI2018_THERMO].shape[0],
              *rates = sections[RKI_TSAI2018_RATES].shape;
    for (int i = 0; i < rates[0]; i++) {
        const double *row = RKI_SECTION(double, RKI_TSAI2018_RATES) + rates[1] * i;
        if (row[0] < 0 || row[0] >= gases || row[1] < -1 || row[1] >= gases) return 0;
    }
    return sections[RKI_TSAI2018_BALANCE].shape[1] == gases;
}

/* Room for an image, whose sections must be aligned. */
static inline unsigned char *rki_allocate(size_t bytes, void **allocation) {
    unsigned char *start = (unsigned char *)(*allocation = calloc(bytes + 63, 1));
    return start ? start + (64 - (uintptr_t)start % 64) % 64 : NULL;
}

/* Appends four sections of today's coupled tables to one of format 1. Returns a status. */
static inline int rki_upgrade(rk_table *t, const rki_form *forms) {
    const rki_form sources[4] = {RKI_OLD_FORMS};
    const struct {
        int section, to, from;
        float weight;
    } terms[] = {RKI_OLD_TERMS};
    rki_section old[4], *sections = t->rki_sections + RKI_COUPLED_GAS_NODES;
    unsigned long long bytes = t->bytes;
    for (int k = 0; k < 4; k++) {
        sections[k] = old[k] = rki_find(t, sources[k]);
        if (!old[k].offset) return RK_DAMAGED;
        sections[k].offset = (unsigned)(bytes = (bytes + 63) / 64 * 64);
        sections[k].shape[2] = forms[RKI_COUPLED_GAS_NODES + k].least[2];
        bytes +=
            4ull * (unsigned)(sections[k].shape[0] * sections[k].shape[1] * sections[k].shape[2]);
    }
    void *allocation;
    unsigned char *image = rki_allocate((size_t)bytes, &allocation);
    if (!image) return RK_NO_MEMORY;
    memcpy(image, t->image, t->bytes);
    free(t->rki_allocation);
    t->rki_allocation = allocation, t->image = image, t->bytes = (unsigned)bytes;
    for (size_t n = 0; n < sizeof terms / sizeof *terms; n++) {
        const rki_section a = old[terms[n].section], b = sections[terms[n].section];
        const float *from = (const float *)(const void *)(image + a.offset);
        float *to = (float *)(void *)(image + b.offset);
        for (int node = 0; node < a.shape[0] * a.shape[1];
             node++, from += a.shape[2], to += b.shape[2])
            to[terms[n].to] += terms[n].weight * (terms[n].from < 0 ? 1 : from[terms[n].from]);
    }
    return RK_OK;
}

/* `status` says why it fails, if not for damage. */
static inline int rki_read_sections(rk_table *t, int *status) {
    const rki_scheme_form schemes[RKI_SCHEMES] = {RKI_FORMS};
    const uint32_t sections = rki_word(t->image + 20);
    if (sections > 64 || RKI_HEADER + sections * RKI_ENTRY > t->bytes) return 0;
    const rki_form three = {"setup", 4, 0, {3, 1, 1}, {3, 1, 1}};
    const unsigned setup = rki_find(t, three).offset;
    if (!setup) return 0;
    const uint32_t scheme = rki_word(t->image + setup), method = rki_word(t->image + setup + 4);
    const uint32_t basis = rki_word(t->image + setup + 8);
    if (scheme >= RKI_SCHEMES || method > RK_DIRECT || basis > RK_MASS) return 0;
    t->scheme = (int)scheme;
    t->method = (int)method;
    t->basis = (int)basis;

    const int rows = t->rki_rows = schemes[scheme].species; /* 0 if they are a network's */
    const rki_form labels = {"names", 1, 0, {1, RKI_NAME_BYTES, 1}, {4096, 256, 1}};
    const rki_section names = rki_find(t, labels);
    const rki_form indices = {
        "carried", 4, 0, {rows ? 1 : names.shape[0], 1, 1}, {names.shape[0], 1, 1}};
    const rki_section carried = rki_find(t, indices);
    if (!carried.offset || !names.offset || (rows && rows != names.shape[0])) return 0;
    t->rki_names = names.offset, t->rki_name_bytes = (unsigned)names.shape[1];
    t->species = carried.shape[0];
    t->gases = rows ? schemes[scheme].gases : t->species;
    for (int s = 0; s < RK_MAX_SPECIES; s++) t->rki_slot[s] = -1;
    for (int i = 0; i < t->species; i++) {
        const uint32_t s = rki_word(t->image + carried.offset + 4 * i);
        if (rows ? s >= (uint32_t)rows || t->rki_slot[s] >= 0 : s != (uint32_t)i) return 0;
        if (t->image[t->rki_names + t->rki_name_bytes * (s + 1) - 1])
            return 0; /* an endless name */
        if (rows) t->rki_slot[s] = i;
    }
    t->has_light = !rows && rki_find(t, schemes[scheme].forms[RKI_KINETICS_PLAN]).offset;
    int count = t->has_light ? RKI_MAX_SECTIONS : schemes[scheme].sections;
    if (scheme == RK_COUPLED && rki_word(t->image + 8) == 1) {
        if (t->species != rows || (*status = rki_upgrade(t, schemes[scheme].forms)) != RK_OK)
            return 0;
        count = RKI_COUPLED_GAS_NODES;
    }
    for (int k = 0; k < count; k++) {
        t->rki_sections[k] = rki_find(t, schemes[scheme].forms[k]);
        if (!t->rki_sections[k].offset) return 0;
    }
    if (!rows) {
        const unsigned char *sizes = t->image + t->rki_sections[RKI_KINETICS_SIZES].offset;
        if (rki_word(sizes) != (uint32_t)t->species) return 0;
        t->photolysis = (int)rki_word(sizes + 4);
        const rki_form extras[RKI_EXTRAS] = {RKI_EXTRA_FORMS};
        for (int k = 0; k < RKI_EXTRAS; k++)
            t->rki_sections[RKI_MAX_SECTIONS + k] = rki_find(t, extras[k]);
    }
    const rki_form restores = {"restores", 4, 0, {1, 1, 1}, {1, 1, 1}},
                   reduced = {"reduced", 4, 0, {1, 1, 1}, {1, 1, 1}};
    t->rki_restores =
        rows ? scheme != RK_TSAI2018 || t->species == rows : !!rki_find(t, restores).offset;
    t->rki_is_reduced = !!rki_find(t, reduced).offset;
    return schemes[scheme].agrees(t);
}

/* Whether the table is that whose code was exported, if any was. */
static inline int rki_fits_own_code(const rk_table *table) {
#ifdef RKI_OWN_ROWS
    const struct {
        int section;
        unsigned bytes, checksum;
    } lists[] = {RKI_OWN_LISTS};
    for (size_t k = 0; table->scheme == RK_KINETICS && k < sizeof lists / sizeof *lists; k++) {
        const unsigned offset = table->rki_sections[lists[k].section].offset;
        if (!offset || lists[k].bytes > table->bytes - offset) return 0;
        if (rki_checksum(table->image + offset, lists[k].bytes) != lists[k].checksum) return 0;
    }
#endif
    return (void)table, 1;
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

    unsigned char *image = rki_allocate(size, &table->rki_allocation);
    if (!image) return RK_NO_MEMORY;
    table->image = image;
    table->bytes = size;
    if (fread(image, 1, size, file) != size) return RK_CANNOT_READ;
    if (rki_checksum(image + 16, size - 16) != rki_word(header + 12)) return RK_DAMAGED;
    int status = RK_OK;
    if (!rki_read_sections(table, &status)) return status ? status : RK_DAMAGED;
    return rki_fits_own_code(table) ? RK_OK : RK_OTHER_TABLE;
}

/* Safe on a table that failed to load or is already freed. */
static inline void rk_free(rk_table *table) {
    if (!table) return;
    free(table->rki_allocation);
    memset(table, 0, sizeof *table);
}

/* Loads what `relaxkernel table` or Chemistry.save wrote. */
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
