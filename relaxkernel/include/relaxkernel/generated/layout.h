/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

#define RK_T_MIN 200.0
#define RK_T_MAX 6000.0
#define RK_P_MIN 0.001
#define RK_P_MAX 1000000000.0
#define RK_FOREVER 1e+30
#define RK_MAX_SPECIES 16
#define RK_LISTED 100
#define RK_MAX_LEVELS 1000
#define RKI_DRIFT_UNIT 1e-06
#define RKI_RESTORING 1e+30
#define RKI_QUEUE_LANES 8
#define RKI_SIDING 32
#define RKI_BUSY 6

/* The operations. */
enum { RK_IMPLICIT, RK_EXPONENTIAL, RKI_TENDENCIES, RKI_EQUILIBRIUM, RKI_TIMESCALES,
    RKI_COMPOSITION, RKI_PROPERTIES, RKI_REPAIR };

/* The schemes. */
enum { RK_TSAI2018, RK_COUPLED, RK_KINETICS, RKI_SCHEMES };

/* The schemes that have each feature, as bits. */
enum { RKI_WITH_DIRECT_METHOD = 1, RKI_WITH_EXPONENTIAL = 1, RKI_WITH_WORKSPACE = 4 };

/* What a kernel counts. */
enum { RKI_CLAMPED, RKI_NEGATIVE, RKI_INVALID, RKI_UNSOLVED, RKI_DOUBTFUL, RKI_UNREPAIRED,
    RKI_INACCURATE, RKI_DRIFT, RKI_COUNTS };

/* The kernels with a workspace. */
enum { RKI_KERNEL_KINETICS, RKI_KERNEL_LIGHT };

/* The columns of a plan of transfers. */
enum { RKI_PLAN_ADDRESS, RKI_PLAN_ITEMSIZE, RKI_PLAN_ROW, RKI_PLAN_COUNT, RKI_PLAN_STEP,
    RKI_PLAN_IS_RESULT, RKI_PLAN_AXES };

/* The operators of a team. */
enum { RKI_OP_IDLE, RKI_OP_ADD, RKI_OP_SUBTRACT, RKI_OP_SCALE, RKI_OP_CONSTANT, RKI_OP_DIVIDE,
    RKI_OP_LESS, RKI_OP_CHOOSE, RKI_OP_LESSER, RKI_OP_GREATER, RKI_OP_ABSOLUTE, RKI_OP_EXP2,
    RKI_OP_LOG2 };

/* The layout of a team's schedule. */
enum { RKI_TEAM_WORDS = 7, RKI_THREADS = 4, RKI_TEAM_ROWS = 5, RKI_FIRST_SLOT = 6,
    RKI_NAME_BITS = 14, RKI_AHEAD = 4, RKI_MOST_THREADS = 128 };

/* The rows of a workspace. */
enum { RKI_STATUS, RKI_TRIES, RKI_VERDICT, RKI_T, RKI_P, RKI_DT, RKI_FIRST };

/* The states of a lane. */
enum { RKI_NEW = -1, RKI_RUNNING = 0, RKI_SOLVED = 1, RKI_SKIPPED = 2, RKI_FAILED = 3 };

/* The phases of such a kernel. */
enum { RKI_BEGIN, RKI_TRY, RKI_FINISH, RKI_PHASES };

/* The programs of kinetics. */
enum { RKI_ENDLESS = 1, RKI_RATES = 9 };

/* The items of a cell's properties. */
enum { RK_MOLAR_MASS, RK_HEAT_CAPACITY, RK_ENTHALPY, RK_PROPERTIES };

/* The columns of the programs. */
enum { RKI_ROWS_COLUMN = 5, RKI_PROGRAM_WORDS = 6 };

/* The shapes of light. */
enum { RKI_CHUNK = 16, RKI_BATCH = 4, RKI_WIDTH_UNIT = 1024 };

/* The shapes of a GPU's launches. */
enum { RKI_LIGHT_THREADS = 64, RKI_LIGHT_TURNS = 16, RKI_BLOCK_THREADS = 128 };

/* The instruction with constants. */
enum { RKI_LINEAR = 2, RKI_NUMBERS_EACH = 3 };

/* For each scheme: its numbers of species, and the sections of its table files. */
enum { RKI_MAX_SECTIONS = 13 };
#define RKI_EXTRA_FORMS \
    {"kept", 4, 0, {10, 1, 1}, {10, 1, 1}}, \
    {"teams", 4, 0, {10, 7, 1}, {10, 7, 1}}, \
    {"slots", 8, 0, {1, 1, 1}, {67108863, 1, 1}}, \
    {"team_numbers", 8, 1, {1, 1, 1}, {67108863, 1, 1}}
#define RKI_LIGHT_ROWS(levels, species, reactions, absorbers, width) \
    ((((((((((((levels + 6) + levels) + (levels * species)) + ((levels * reactions) + 8)) + \
    ((((levels + 8) / 8) * 8) * absorbers)) + ((((levels + 8) / 8) * 8) * 1)) + ((((levels + 8) \
    / 8) * 8) * 1)) + ((((levels + 8) / 8) * 8) * (levels + 4))) + ((((levels + 8) / 8) * 8) * \
    reactions)) + (width * (absorbers + 2))) + (width * 1)) + (width * ((levels + 4) * 6)))
#define RKI_OPERANDS 3, 3, 3, 6, 7, 5, 2, 3, 2, 2, 48, 4, 6, 10, 18, 5, 11, 16, 24, 40, 10, 4

/* Coupled tables of format 1: each new section, its source, and its fields' terms. */
#define RKI_OLD_FORMS \
    {"nodes", 4, 1, {2, 2, 32}, {4096, 4096, 32}}, \
    {"nodes", 4, 1, {2, 2, 32}, {4096, 4096, 32}}, \
    {"powers", 4, 1, {2, 2, 24}, {4096, 4096, 24}}, \
    {"powers", 4, 1, {2, 2, 24}, {4096, 4096, 24}}
#define RKI_OLD_TERMS \
    {0, 0, 0, 1}, {0, 1, 1, 1}, {0, 2, 2, 1}, {0, 3, 3, 1}, \
    {0, 4, 4, 1}, {0, 5, 5, 1}, {0, 6, 6, 1}, {0, 7, 7, 1}, \
    {0, 8, 8, 1}, {0, 9, 9, 1}, {0, 11, -1, -250}, {0, 16, 10, 1}, \
    {0, 17, 11, 1}, {0, 18, 12, 1}, {0, 19, -1, -600}, {0, 20, -1, 10}, \
    {0, 21, 13, 1}, {0, 22, 14, 1}, {0, 23, 15, 1}, {0, 24, 16, 1}, \
    {0, 25, 17, 1}, {0, 26, 18, 1}, {0, 27, -1, -600}, \
    {1, 0, 19, 1}, {1, 2, 20, 1}, {1, 4, 21, 1}, {1, 6, 22, 1}, \
    {1, 8, 23, 1}, {1, 10, 24, 1}, {1, 12, 25, 1}, {1, 14, 26, 1}, \
    {1, 16, 27, 1}, {1, 18, 28, 1}, {1, 20, 29, 1}, {1, 22, -1, -6000}, \
    {1, 24, -1, -6000}, {1, 26, -1, -6000}, {1, 28, -1, -6000}, {1, 30, -1, -6000}, \
    {1, 32, -1, -6000}, {1, 34, -1, -6000}, {1, 36, -1, -6000}, {1, 38, -1, -6000}, \
    {1, 40, -1, -6000}, {1, 42, -1, -6000}, {1, 44, -1, -6000}, \
    {2, 0, 21, 1}, {2, 1, 22, 1}, {2, 2, 23, 1}, \
    {3, 0, 0, 1}, {3, 1, 1, 1}, {3, 2, 2, 1}, {3, 3, 3, 1}, \
    {3, 4, 4, 1}, {3, 5, 5, 1}, {3, 6, 6, 1}, {3, 7, 7, 1}, \
    {3, 8, 8, 1}, {3, 9, 9, 1}, {3, 10, 10, 1}, {3, 11, 11, 1}, \
    {3, 12, 12, 1}, {3, 13, 13, 1}, {3, 14, 14, 1}, {3, 15, 15, 1}, \
    {3, 16, 16, 1}, {3, 17, 17, 1}, {3, 18, 18, 1}, {3, 19, 19, 1}, \
    {3, 20, 20, 1}, {3, 21, 3, 1}, {3, 21, 1, -1}
enum {
    RKI_TSAI2018_GAS,
    RKI_TSAI2018_BALANCE,
    RKI_TSAI2018_THERMO,
    RKI_TSAI2018_RATES,
    RKI_TSAI2018_GUESS,
    RKI_TSAI2018_ABUNDANCES,
    RKI_TSAI2018_NODES
};
enum {
    RKI_COUPLED_CONSTANTS,
    RKI_COUPLED_CONSTANTS32,
    RKI_COUPLED_CUBE,
    RKI_COUPLED_GAS_NODES,
    RKI_COUPLED_RATE_NODES,
    RKI_COUPLED_BATH_POWERS,
    RKI_COUPLED_RATE_POWERS,
    RKI_COUPLED_CLOSURE
};
enum {
    RKI_KINETICS_SIZES,
    RKI_KINETICS_PROGRAMS,
    RKI_KINETICS_RUNS,
    RKI_KINETICS_CODE,
    RKI_KINETICS_NUMBERS,
    RKI_KINETICS_LASTING,
    RKI_KINETICS_PLAN,
    RKI_KINETICS_ABSORBERS,
    RKI_KINETICS_MOLECULES,
    RKI_KINETICS_BEAM,
    RKI_KINETICS_EXTINCTION,
    RKI_KINETICS_SCATTERING,
    RKI_KINETICS_UNSHIELDED
};
#define RKI_GASES \
    {{"CH4", 0.016043, {4, 1, 0, 0}}, \
     {"CO", 0.02801, {0, 1, 0, 1}}, \
     {"H2O", 0.018015, {2, 0, 0, 1}}, \
     {"CO2", 0.044009, {0, 1, 0, 2}}, \
     {"NH3", 0.017031, {3, 0, 1, 0}}, \
     {"N2", 0.028014, {0, 0, 2, 0}}, \
     {"H2", 0.002016, {2, 0, 0, 0}}, \
     {"He", 0.004002602, {0, 0, 0, 0}}, \
     {"H", 0.001008, {1, 0, 0, 0}}, \
     {"OH", 0.017007, {1, 0, 0, 1}}, \
     {"O", 0.015999, {0, 0, 0, 1}}, \
     {"C", 0.012011, {0, 1, 0, 0}}, \
     {"N", 0.014007, {0, 0, 1, 0}}, \
     {"HCN", 0.027026, {1, 1, 1, 0}}, \
     {"C2H2", 0.026038, {2, 2, 0, 0}}}, \
    {{"CH4", 0.016043, {4, 1, 0, 0}}, \
     {"CO", 0.02801, {0, 1, 0, 1}}, \
     {"H2O", 0.018015, {2, 0, 0, 1}}, \
     {"CO2", 0.044009, {0, 1, 0, 2}}, \
     {"NH3", 0.017031, {3, 0, 1, 0}}, \
     {"N2", 0.028014, {0, 0, 2, 0}}, \
     {"HCN", 0.027026, {1, 1, 1, 0}}, \
     {"C2H2", 0.026038, {2, 2, 0, 0}}, \
     {"H", 0.001008, {1, 0, 0, 0}}, \
     {"NO", 0.030006, {0, 0, 1, 1}}, \
     {"C", 0.012011, {0, 1, 0, 0}}, \
     {"N", 0.014007, {0, 0, 1, 0}}, \
     {"O", 0.015999, {0, 0, 0, 1}}, \
     {"H2", 0.002016, {2, 0, 0, 0}}, \
     {"He", 0.004002602, {0, 0, 0, 0}}}, \
    {{"", 0, {0}}}
#define RKI_FORMS \
    {6, 15, 7, rki_tsai2018_agrees, \
     {{"gas", 8, 1, {10, 1, 1}, {10, 1, 1}}, \
      {"balance", 8, 1, {10, 6, 1}, {10, 40, 1}}, \
      {"thermo", 8, 1, {6, 19, 1}, {40, 19, 1}}, \
      {"rates", 8, 1, {16, 12, 1}, {16, 12, 1}}, \
      {"guess", 8, 1, {2, 2, 4}, {4096, 4096, 4}}, \
      {"abundances", 8, 1, {4, 1, 1}, {4, 1, 1}}, \
      {"nodes", 4, 1, {2, 2, 16}, {4096, 4096, 16}}}}, \
    {13, 15, 8, rki_coupled_agrees, \
     {{"constants", 8, 1, {31, 1, 1}, {31, 1, 1}}, \
      {"constants32", 4, 1, {31, 1, 1}, {31, 1, 1}}, \
      {"cube", 4, 0, {2, 1, 1}, {2, 1, 1}}, \
      {"gas_nodes", 4, 1, {2, 2, 28}, {4096, 4096, 28}}, \
      {"rate_nodes", 4, 1, {2, 2, 48}, {4096, 4096, 48}}, \
      {"bath_powers", 4, 1, {2, 2, 16}, {4096, 4096, 16}}, \
      {"rate_powers", 4, 1, {2, 2, 48}, {4096, 4096, 48}}, \
      {"closure", 4, 1, {13, 3, 1}, {13, 3, 1}}}}, \
    {0, 0, 6, rki_kinetics_agrees, \
     {{"sizes", 4, 0, {2, 1, 1}, {2, 1, 1}}, \
      {"programs", 4, 0, {10, 6, 1}, {10, 6, 1}}, \
      {"runs", 4, 0, {1, 4, 1}, {67108863, 4, 1}}, \
      {"code", 4, 0, {1, 1, 1}, {67108863, 1, 1}}, \
      {"numbers", 8, 1, {1, 1, 1}, {67108863, 1, 1}}, \
      {"lasting", 4, 0, {1, 1, 1}, {2001, 1, 1}}, \
      {"plan", 4, 0, {3, 1, 1}, {6, 1, 1}}, \
      {"absorbers", 4, 0, {1, 1, 1}, {4096, 1, 1}}, \
      {"molecules", 8, 1, {1, 2, 1}, {4096, 2, 1}}, \
      {"beam", 8, 1, {2, 1, 1}, {2, 1, 1}}, \
      {"extinction", 8, 1, {1, 1, 1}, {4096, 4096, 1}}, \
      {"scattering", 8, 1, {1, 2, 1}, {4096, 2, 1}}, \
      {"unshielded", 8, 1, {1, 1, 1}, {4096, 4096, 1}}}}
