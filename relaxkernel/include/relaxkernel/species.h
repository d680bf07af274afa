/* What a table says of its species. Indices count from 0. */

/* The scheme's own index of the host's tracer; -1 if there is none. */
static inline int rki_row_of(const rk_table *table, int index) {
    if (!table || !table->image || index < 0 || index >= table->species) return -1;
    int row = table->rki_rows ? 0 : index;
    while (table->rki_rows && table->rki_slot[row] != index) row++;
    return row;
}

/* One of the species of tsai2018 or coupled, whose tracers come first. */
typedef struct rki_gas {
    const char *name;
    double molar_mass;
    int atoms[4]; /* H, C, N and O */
} rki_gas;

static inline const rki_gas *rki_gas_of(const rk_table *table, int row) {
    static const rki_gas gases[][RK_MAX_SPECIES] = {RKI_GASES};
    return &gases[table->scheme][row];
}

/* The name of a species of the composition; null if there is none. */
static inline const char *rk_gas_name(const rk_table *table, int index) {
    if (!table || !table->image || index < 0 || index >= table->gases) return NULL;
    if (table->rki_rows) return rki_gas_of(table, index)->name;
    return (const char *)table->image + table->rki_names + table->rki_name_bytes * (unsigned)index;
}

/* The name of the host's tracer; null if there is none. */
static inline const char *rk_species_name(const rk_table *table, int index) {
    return rk_gas_name(table, rki_row_of(table, index));
}

/* An entry of a section with a row for each species of kinetics; 0 if there is none. */
static inline double rki_entry(const rk_table *table, const char *name, int row, int column) {
    const rki_form form = {name, 8, 1, {row + 1, column + 1, 1}, {4096, 256, 1}};
    const rki_section found = rki_find(table, form);
    const double *values = (const double *)(const void *)(table->image + found.offset);
    return found.offset ? values[row * found.shape[1] + column] : 0;
}

/* A tracer's molar mass, in kg/mol; 0 if there is no such tracer. */
static inline double rk_species_mass(const rk_table *table, int index) {
    const int row = rki_row_of(table, index);
    if (row < 0) return 0;
    return table->rki_rows ? rki_gas_of(table, row)->molar_mass
                           : rki_entry(table, "molar_masses", row, 0);
}

/* A tracer's atoms of an element, such as "C". */
static inline double rk_species_atoms(const rk_table *table, int index, const char *element) {
    const char *const usual[] = {"H", "C", "N", "O"};
    const int row = rki_row_of(table, index);
    if (row < 0 || !element) return 0;
    for (int e = 0; table->rki_rows && e < 4; e++)
        if (!strcmp(element, usual[e])) return rki_gas_of(table, row)->atoms[e];
    const rki_form form = {"elements", 1, 0, {1, RKI_NAME_BYTES, 1}, {256, RKI_NAME_BYTES, 1}};
    const rki_section names = rki_find(table, form);
    for (int e = 0; names.offset && e < names.shape[0]; e++)
        if (!strncmp((const char *)table->image + names.offset + RKI_NAME_BYTES * e, element,
                     RKI_NAME_BYTES))
            return rki_entry(table, "atoms", row, e);
    return 0;
}

/* Whether the host must transport this tracer. With kinetics, the others may stay in place. */
static inline int rk_is_long_lived(const rk_table *table, int index) {
    if (rki_row_of(table, index) < 0) return 0;
    return !rki_is_among(table, RKI_WITH_WORKSPACE) ||
           RKI_SECTION(int, RKI_KINETICS_LASTING)[index];
}

/* Whether `relaxkernel reduce` made the table, for one planet. */
static inline int rk_is_reduced(const rk_table *table) { return table && table->rki_is_reduced; }

/* For each tracer, the most that it can be while it may stay in place, or 0 if there is no limit.
 * It is null if the table has no such section. */
static inline const double *rki_limits(const rk_table *table) {
    const rki_form form = {"limits", 8, 1, {table->species, 1, 1}, {table->species, 1, 1}};
    const unsigned offset = rki_find(table, form).offset;
    return offset ? (const double *)(const void *)(table->image + offset) : NULL;
}

#ifndef RK_QUIET
static inline void rki_warn_of_gathering(const rk_table *table, int index) {
    static int said[4096]; /* a table has no more names */
    if (!rki_is_first_time(said + index)) return;
    fprintf(stderr,
            "relaxkernel: warning: %s gathered in some cells, but is not long-lived. A host that "
            "transports only the long-lived tracers may be far off. Write the table with "
            "`--transport all`, or list there each species that is named\n",
            rk_species_name(table, index));
}
#endif

/* A photolysis reaction, such as "H2O -> H + OH", in the order of the rates. It is null if there is
 * none, or if the table is from a release that did not store these. */
static inline const char *rk_reaction_name(const rk_table *table, int index) {
    if (!table || !table->image || index < 0 || index >= table->photolysis) return NULL;
    const rki_form form = {"reactions", 1, 0, {index + 1, RKI_NAME_BYTES, 1}, {1 << 16, 1024, 1}};
    const rki_section names = rki_find(table, form);
    const char *name = (const char *)table->image + names.offset + names.shape[1] * index;
    return names.offset && !name[names.shape[1] - 1] ? name : NULL;
}
