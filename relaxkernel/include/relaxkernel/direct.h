/* The direct method of tsai2018: equilibrium and the paper's appendix in one cell.
 *
 * It mirrors physics/equilibrium.py and physics/tsai2018.py, and reads their coefficients from
 * the table file. It works in float64 for either precision: its logarithms reach 500, where
 * float32 keeps only four digits of the result. Rates and densities are natural logarithms.
 */

enum { RKI_MAX_GASES = 40, RKI_SUMS = 6, RKI_ITERATIONS = 400 };
enum {
    RKI_R1,
    RKI_R2,
    RKI_R3,
    RKI_R4,
    RKI_R5,
    RKI_R6,
    RKI_R8,
    RKI_R9,
    RKI_R10,
    RKI_R11,
    RKI_R12,
    RKI_R13,
    RKI_R14,
    RKI_R15,
    RKI_RH,
    RKI_RCO2,
    RKI_RATES
};

#if defined(__CUDACC__)
#define RKI_DIRECT static __host__ __device__ inline
#else
#define RKI_DIRECT static inline
#endif

RKI_CELL const double *rki_doubles(const rk_table *table, unsigned offset) {
    return (const double *)(const void *)(table->image + offset);
}

/* ln(e^a + e^b) */
RKI_DIRECT double rki_add(double a, double b) { return fmax(a, b) + log1p(exp(-fabs(a - b))); }

RKI_DIRECT double rki_gibbs(const double *thermo, double T, double log_T) {
    const double *a = thermo + (T <= thermo[0] ? 1 : 10);
    const double powers = T * (a[3] / 2 + T * (a[4] / 6 + T * (a[5] / 12 + T * a[6] / 20)));
    return (a[7] + a[1] * (log_T + 1) - a[0] / (2 * T)) / T + a[2] * (1 - log_T) - powers - a[8];
}

RKI_DIRECT void rki_guess(const rk_table *table, double T, double P, double *potentials) {
    const int rows = table->rki_guess_temperatures, columns = table->rki_guess_pressures;
    const double u = log(T / RK_T_MIN) * ((rows - 1) / log(RK_T_MAX / RK_T_MIN));
    const double v = log(P / RK_P_MIN) * ((columns - 1) / log(RK_P_MAX / RK_P_MIN));
    const int i = (int)fmin(u, rows - 2.0), j = (int)fmin(v, columns - 2.0);
    const double *cold = rki_doubles(table, table->rki_guess) + 4 * (i * columns + j);
    const double *hot = cold + 4 * columns;
    for (int e = 0; e < 4; e++) {
        const double below = cold[e] + (v - j) * (cold[e + 4] - cold[e]);
        const double above = hot[e] + (v - j) * (hot[e + 4] - hot[e]);
        potentials[e] = below + (u - i) * (above - below);
    }
}

RKI_DIRECT double rki_atoms_times(const rk_table *table, int gas, const double *potentials) {
    const double *atoms = rki_doubles(table, table->rki_balance) + gas;
    double total = 0;
    for (int e = 0; e < 4; e++) total += atoms[e * table->rki_gases] * potentials[e];
    return total;
}

/* Gauss-Jordan elimination; the last column becomes the solution. */
RKI_DIRECT void rki_eliminate(double system[4][5]) {
    for (int column = 0; column < 4; column++) {
        int pivot = column;
        for (int row = column + 1; row < 4; row++)
            if (fabs(system[row][column]) > fabs(system[pivot][column])) pivot = row;
        const double scale = 1 / system[pivot][column];
        for (int k = 0; k < 5; k++) {
            const double value = system[pivot][k];
            system[pivot][k] = system[column][k];
            system[column][k] = value * scale;
        }
        for (int row = 0; row < 4; row++) {
            const double factor = row == column ? 0 : system[row][column];
            for (int k = 0; k < 5; k++) system[row][k] -= factor * system[column][k];
        }
    }
}

RKI_DIRECT int rki_equilibrate(const rk_table *table, const double *energy, double *potentials) {
    const int gases = table->rki_gases;
    const double *balance = rki_doubles(table, table->rki_balance);
    for (int iteration = 0; iteration < RKI_ITERATIONS; iteration++) {
        double sums[RKI_SUMS][5] = {{0}}, system[4][5], size = 0;
        for (int gas = 0; gas < gases; gas++) {
            const double x = exp(rki_atoms_times(table, gas, potentials) - energy[gas]);
            for (int k = 0; k < RKI_SUMS; k++) {
                const double share = balance[(4 + k) * gases + gas] * x;
                for (int e = 0; e < 4; e++) sums[k][e] += share * balance[e * gases + gas];
                sums[k][4] += share;
            }
        }
        /* All particles make 1; then C against H, N against H, and O against C. */
        for (int row = 0; row < 4; row++) {
            const double *above = sums[row ? row + 1 : 0], *below = sums[row == 3 ? 5 : 1];
            for (int e = 0; e < 4; e++)
                system[row][e] = above[e] / above[4] - (row ? below[e] / below[4] : 0);
            system[row][4] = log(row ? above[4] / below[4] : above[4]);
        }
        rki_eliminate(system);
        for (int e = 0; e < 4; e++) size += fabs(system[e][4]);
        if (!(size < 1e300)) break;
        for (int e = 0; e < 4; e++) potentials[e] -= system[e][4] * (2 / fmax(size, 2.0));
        if (size < 1e-5) return 1;
    }
    return 0;
}

RKI_DIRECT double rki_rate(const double *row, const double *n, double M, double T, double log_T) {
    double k = row[3] + row[4] * log_T - row[5] / T;
    if (row[2] > 2) k = rki_add(k, row[9] + row[10] * log_T - row[11] / T);
    if (row[2] > 1) k = -rki_add(-k - M, -(row[6] + row[7] * log_T - row[8] / T));
    return k + n[(int)row[0]] + (row[1] >= 0 ? n[(int)row[1]] : 0);
}

RKI_DIRECT void rki_appendix(const double *n, const double *r, int carbon_rich, double *logs) {
    const double hydrogen = log(3.0) - r[RKI_RH];
    const double parallel = rki_add(
        rki_add(r[RKI_R1], r[RKI_R9]),
        carbon_rich ? fmax(r[RKI_R8], r[RKI_R10]) : fmax(fmin(r[RKI_R2], r[RKI_R3]), r[RKI_R4]));
    for (int side = 0; side < 2; side++) {
        const double carbon = rki_add(parallel, r[(carbon_rich ? RKI_R2 : RKI_R5) + side]);
        for (int s = RKI_CH4; s <= RKI_H2O; s++)
            logs[RKI_TAU(s) + side * RKI_TWIN] =
                carbon_rich ? n[s] - carbon : rki_add(n[s] - carbon, hydrogen + n[RKI_CO]);
        logs[RKI_TAU(RKI_CO2) + side * RKI_TWIN] = n[RKI_CO2] - r[RKI_RCO2];
    }
    const double nitrogen =
        rki_add(rki_add(fmax(r[RKI_R11], r[RKI_R12]), r[RKI_R13]), rki_add(r[RKI_R14], r[RKI_R15]));
    logs[RKI_TAU(RKI_NH3)] = rki_add(n[RKI_NH3] - nitrogen, hydrogen + n[RKI_N2]) - log(2.0);
    logs[RKI_TAU(RKI_N2)] = rki_add(n[RKI_N2] - nitrogen, hydrogen + n[RKI_N2]);
}

/* The natural logarithms of a cell's fields. Returns whether equilibrium converged. */
RKI_DIRECT int rki_direct(const rk_table *table, double T, double P, double *logs) {
    const double *gas = rki_doubles(table, table->rki_gas);
    const int gases = table->rki_gases;
    double n[RKI_MAX_GASES] = {0}, r[RKI_RATES], potentials[4];
    T = fmin(fmax(T, RK_T_MIN), RK_T_MAX);
    P = fmin(fmax(P, RK_P_MIN), RK_P_MAX);
    const double log_T = log(T), log_P = log(P), M = gas[2] + log_P - log_T;

    for (int g = 0; g < gases; g++)
        n[g] = rki_gibbs(rki_doubles(table, table->rki_thermo) + 19 * g, T, log_T) + log_P - gas[3];
    rki_guess(table, T, P, potentials);
    if (!rki_equilibrate(table, n, potentials)) return 0;
    for (int g = 0; g < gases; g++) n[g] = rki_atoms_times(table, g, potentials) - n[g] + M;
    for (int i = 0; i < RKI_RATES; i++)
        r[i] = rki_rate(rki_doubles(table, table->rki_rates) + 12 * i, n, M, T, log_T);
    rki_appendix(n, r, gas[0] != 0, logs);

    double hydrogen_atoms = 0;
    for (int g = 0; gas[1] != 0 && g < gases; g++)
        hydrogen_atoms += rki_doubles(table, table->rki_balance)[g] * exp(n[g] - M);
    for (int s = 0; s < RKI_TSAI_SPECIES; s++)
        logs[s] = n[s] - M + (gas[1] != 0 ? gas[4 + s] - log(hydrogen_atoms) : 0);
    logs[RKI_CO2] -= logs[RKI_CO] + logs[RKI_H2O];
    return 1;
}
