/* Generated from relaxkernel/schemes by `python -m tools.generate`. Do not edit. */

#define RK_T_MIN 200.0
#define RK_T_MAX 6000.0
#define RK_P_MIN 0.001
#define RK_P_MAX 1000000000.0
#define RK_FOREVER 1e+30
#define RK_MAX_SPECIES 16

/* The operations. */
enum { RK_IMPLICIT, RK_EXPONENTIAL, RKI_TENDENCIES, RKI_EQUILIBRIUM, RKI_TIMESCALES };

/* The schemes. */
enum { RK_TSAI2018, RK_COUPLED, RKI_SCHEMES };

/* What a kernel counts. */
enum { RKI_CLAMPED, RKI_NEGATIVE, RKI_INVALID, RKI_UNSOLVED, RKI_COUNTS };

/* For each scheme: its number of species, and the sections of its table files. */
enum { RKI_MAX_SECTIONS = 6 };
enum {
    RKI_TSAI2018_GAS,
    RKI_TSAI2018_BALANCE,
    RKI_TSAI2018_THERMO,
    RKI_TSAI2018_RATES,
    RKI_TSAI2018_GUESS,
    RKI_TSAI2018_NODES
};
enum {
    RKI_COUPLED_CONSTANTS,
    RKI_COUPLED_CONSTANTS32,
    RKI_COUPLED_CUBE,
    RKI_COUPLED_POWERS,
    RKI_COUPLED_NODES
};
#define RKI_FORMS \
    {6, 6, \
     {{"gas", 8, 1, {10, 1, 1}, {10, 1, 1}}, \
      {"balance", 8, 1, {10, 6, 1}, {10, 40, 1}}, \
      {"thermo", 8, 1, {6, 19, 1}, {40, 19, 1}}, \
      {"rates", 8, 1, {16, 12, 1}, {16, 12, 1}}, \
      {"guess", 8, 1, {2, 2, 4}, {4096, 4096, 4}}, \
      {"nodes", 4, 1, {2, 2, 16}, {4096, 4096, 16}}}}, \
    {13, 5, \
     {{"constants", 8, 1, {31, 1, 1}, {31, 1, 1}}, \
      {"constants32", 4, 1, {31, 1, 1}, {31, 1, 1}}, \
      {"cube", 4, 0, {2, 1, 1}, {2, 1, 1}}, \
      {"powers", 4, 1, {2, 2, 24}, {4096, 4096, 24}}, \
      {"nodes", 4, 1, {2, 2, 32}, {4096, 4096, 32}}}}
