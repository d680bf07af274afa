"""The tracers and table layout of the scheme of Tsai et al. 2018 (ApJ 862, 31).

All of this is part of the table file format.
"""

from enum import IntEnum

from relaxkernel.schemes.cell import AXIS, Section

Tracer = IntEnum("Tracer", "CH4 CO H2O CO2 NH3 N2", start=0)  # also their rows in thermo.json
CH4, CO, H2O, CO2, NH3, N2 = Tracer
SPECIES = tuple(Tracer.__members__)
OTHERS = ("OH", "O", "C", "N", "HCN", "C2H2")  # that can hold much of an element
GAS_NAMES = (*SPECIES, "H2", "He", "H", *OTHERS)  # the rows of a composition

# A cell's fields are six equilibrium abundances, then the timescales. In CO2's place stands
# CO2 / (CO H2O), which serves the pseudo-equilibrium too.
# The paper's min() puts a sharp crease in the CH4, CO and H2O timescales, which interpolation
# would round off by 10%. So each has a twin for its crease's other side, and the larger counts.
TAU: dict[int, tuple[int, ...]] = {
    NH3: (6,),
    N2: (7,),
    CH4: (8, 12),
    CO: (9, 13),
    H2O: (10, 14),
    CO2: (11,),
}
FIELDS = 16  # the last repeats CO2's timescale

# Each is held as its 16th root. That interpolates almost as well as a logarithm and fits in
# float32, and four multiplications undo it, at half the cost of an exponential.
SQUARINGS = 4

# The paper's reactions, in the order of tsai2018_rates.toml.
Rate = IntEnum("Rate", "R1 R2 R3 R4 R5 R6 R8 R9 R10 R11 R12 R13 R14 R15 H CO2", start=0)
GASES = range(len(SPECIES), 41)
# Places in `gas`: two flags, ln(cm-3 at 1 Pa and 1 K), ln(1 bar), and each tracer's ln(mass ratio).
IS_CARBON_RICH, BY_MASS, LOG_DENSITY, LOG_BAR, LOG_MASSES = range(5)

NODES = Section("nodes", "f4", (AXIS, AXIS, FIELDS))  # (P, T, field)
# The rest is what the direct method reads.
GAS = Section("gas", "f8", (LOG_MASSES + len(SPECIES),))
BALANCE = Section("balance", "f8", (10, GASES))  # see schemes.equilibrium.balance_matrix
THERMO = Section("thermo", "f8", (GASES, 19))  # see physics.thermo.Thermo
# Two reactants, the number of terms, then ln A, b and E of k0, k_inf and a second term of k0.
RATES = Section("rates", "f8", (len(Rate), 12))
GUESS = Section("guess", "f8", (AXIS, AXIS, 4))  # (ln T, ln P, element): where Newton starts
ABUNDANCES = Section("abundances", "f8", (4,))  # C, N, O and He per H atom
SECTIONS = (GAS, BALANCE, THERMO, RATES, GUESS, ABUNDANCES, NODES)
