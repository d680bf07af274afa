"""The coupled scheme's tracers, net reactions and table layout. docs/coupled.md derives it.

Amounts are molecules per H atom of the gas, which is an amount per unit mass. All of this but the
sweep is part of the table file format.
"""

from enum import IntEnum

import numpy as np

from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import ELEMENTS
from relaxkernel.physics.formulae import atoms_in
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.thermo import molar_masses
from relaxkernel.schemes.cell import AXIS, Section

Tracer = IntEnum("Tracer", "CH4 CO H2O CO2 NH3 N2 HCN C2H2 H NO C N O", start=0)
CH4, CO, H2O, CO2, NH3, N2, HCN, C2H2, H, NO, C, N, O = Tracer  # noqa: E741
SPECIES = tuple(Tracer.__members__)
ATOMS = tuple(tuple((atoms_in(name) or {}).get(e, 0) for e in ELEMENTS) for name in SPECIES)

Sides = tuple[tuple[int, ...], tuple[int, ...]]


def _sides(equation: str) -> Sides:
    left, right = (tuple(Tracer[s] for s in side.split(" + ")) for side in equation.split(" = "))
    return left, right


# Species with one heavy atom swap hydrogen so fast that each such family reacts as one. Its
# parent and its reservoir (C holds CH3, CH2, CH and C) share the total.
RESERVOIRS: dict[int, int] = {CH4: C, NH3: N, H2O: O}
HEAVY: tuple[int, ...] = tuple(s for s in Tracer if s != H and s not in RESERVOIRS.values())
EXCHANGE_TIME = 1e-3  # s; stands for "at once", and keeps tendencies finite

# Hydrogen is implied. A parent stands for its family.
_EQUATIONS = (
    "CH4 + H2O = CO",
    "CO + H2O = CO2",
    "NH3 + NH3 = N2",
    "CH4 + NH3 = HCN",
    "CO + NH3 = HCN + H2O",
    "CH4 + CH4 = C2H2",
    "CH4 + CO = C2H2 + H2O",
    "HCN + NH3 = N2 + CH4",
    "NH3 + H2O = NO",
    "NH3 + NO = N2 + H2O",
    "CO + CO = CH4 + CO2",
)
REACTIONS = tuple(map(_sides, _EQUATIONS))
# In hot carbon-rich gas this runs through a trace of CH4, too small to pass a long step's flux
# from one reaction to the next. The short cut carries that flux, and fades as the step shrinks.
SHORT_CUT = _sides("HCN + HCN = C2H2 + N2")
# The last reaction and the short cut are sums of others, whose balance they follow.
SUMS = {10: {1: 1, 0: -1}, 11: {7: 1, 3: -1, 5: 1}}

# The reactions of a step, in turn; one that recurs shares the time equally. Those that carry
# intermediates come before and after those that feed them. See docs/coupled.md for its choice.
SWEEP = (11, 0, 3, 7, 2, 5, 4, 8, 9, 8, 2, 4, 9, 2, 3, 6, 10, 0, 1, 4)

CATALYSTS = (CH4, CO, H2O, HCN, C2H2)  # of H + H = H2

# Fields over (P, T), as base-2 logarithms at equilibrium. The first are the amounts of the
# species of the same index, or of its family; but in H's place stands H / H2.
SPLITS = len(HEAVY) + 1  # reservoir / parent, for each family
RECOMBINATION = SPLITS + len(RESERVOIRS)  # by itself, then for each catalyst
FORWARD = RECOMBINATION + 1 + len(CATALYSTS)  # each reaction's coefficient, then the short cut's
TURNOVER = FORWARD + len(REACTIONS) + 1  # how often a second the CH4 family is replaced
FIELDS = TURNOVER + 1

# Fields over (H / H2, P, T): powers of H / H2 over its equilibrium value. For each reaction,
# that of the forward coefficient and (but for a sum) that of backward over forward; then those
# of the splits.
SPLIT_POWERS = 2 * len(REACTIONS) - 1
POWERS = SPLIT_POWERS + len(RESERVOIRS)
LOG_RATIO_AXIS = (-34.0, 14.0)  # log2(H / H2); beyond it the powers stay as they are
LOG_RATIO_LIMITS = (-100.0, 14.0)  # beyond these, H / H2 itself counts as constant

# Places in the constants: a flag for the mass basis, then the composition's C, N, O and He,
# then each tracer's value per unit amount (1 by volume), and its inverse.
BY_MASS, TOTALS, HELIUM, WEIGHTS = 0, 1, 4, 5
INVERSE_WEIGHTS = WEIGHTS + len(SPECIES)

CONSTANTS = Section("constants", "f8", (INVERSE_WEIGHTS + len(SPECIES),))
CONSTANTS32 = CONSTANTS._replace(name="constants32", dtype="f4")
# A section has three axes, so those of H / H2 and P are merged. The cube has their lengths.
CUBE = Section("cube", "i4", (2,))
POWER_NODES = Section("powers", "f4", (AXIS, AXIS, POWERS))
NODES = Section("nodes", "f4", (AXIS, AXIS, FIELDS))
SECTIONS = (CONSTANTS, CONSTANTS32, CUBE, POWER_NODES, NODES)


def mass_weights(composition: Composition) -> Floats:
    """Each tracer's mass fraction per unit amount."""
    return molar_masses(np.array(ATOMS, dtype=float)) / composition.mass_per_hydrogen


def constants(composition: Composition, basis: str) -> Floats:
    weights = mass_weights(composition) if basis == "mass" else np.ones(len(SPECIES))
    return np.array([basis == "mass", *composition[:4], *weights, *(1 / weights)])
