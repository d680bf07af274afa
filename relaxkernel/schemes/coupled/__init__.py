"""The coupled scheme's tracers, net reactions and table layout. docs/coupled.md derives it.

Amounts are molecules per H atom of the gas, which is an amount per unit mass. All of this is part
of the table file format.
"""

from enum import IntEnum

import numpy as np

from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import ELEMENTS
from relaxkernel.physics.formulae import atoms_in
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.thermo import molar_masses
from relaxkernel.schemes.cell import AXIS, Cell, Data, Section

Tracer = IntEnum("Tracer", "CH4 CO H2O CO2 NH3 N2 HCN C2H2 H NO C N O", start=0)
CH4, CO, H2O, CO2, NH3, N2, HCN, C2H2, H, NO, C, N, O = Tracer  # noqa: E741
SPECIES = tuple(Tracer.__members__)
GAS_NAMES = (*SPECIES, "H2", "He")  # the rows of a composition
ATOMS = tuple(tuple((atoms_in(name) or {}).get(e, 0) for e in ELEMENTS) for name in SPECIES)

Sides = tuple[tuple[int, ...], tuple[int, ...]]


def _sides(equation: str) -> Sides:
    left, right = (tuple(Tracer[s] for s in side.split(" + ")) for side in equation.split(" = "))
    return left, right


# Species that differ only in hydrogen are a family, and react as one. Its parent is a tracer, and a
# reservoir holds the heavy atoms of the rest: C those of CH3 and C2H4, among others.
RESERVOIRS: dict[int, int] = {CH4: C, NH3: N, H2O: O}  # of the families with one heavy atom
FAMILIES: dict[int, int] = {**RESERVOIRS, C2H2: C}
HEAVY: tuple[int, ...] = tuple(s for s in Tracer if s != H and s not in RESERVOIRS.values())
EXCHANGE_TIME = 1e-3  # s; stands for "at once", and keeps tendencies finite

# Hydrogen is implied, and a parent stands for its family. But NH3 can give N atoms more slowly than
# they are used, so its family has two parts: here N is the part that is closer to the atom.
REACTANTS: tuple[int, ...] = (*HEAVY, N)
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
    "NH3 = N",
    "CH4 + N = HCN",
    "H2O + N = NO",
    "NO + N = N2 + H2O",
    "CO2 + N = CO + NO",
    "CO + N = HCN + H2O",
    "HCN + N = N2 + CH4",
    "C2H2 + N = HCN + CH4",
    "N + N = N2",
    "CH4 + NO = HCN + H2O",
    "CH4 + NO = CO + NH3",
    "CO + CO + NH3 = HCN + CO2",
)
REACTIONS = tuple(map(_sides, _EQUATIONS))
STRIPPING = _EQUATIONS.index("NH3 = N")
CATALYSTS = ((), (CH4,), (CO,), (H2O,), (HCN,), (C2H2,), (CH4, C2H2))  # of H + H = H2

# The gas at equilibrium, over (P, T), as base-2 logarithms. A reactant's amount has its index, and
# H / H2 has that of H. For the next three, see `hydrogen.Supply`.
POOL, BOUND, PARTICLES = 10, 12, 13
QUENCHED = 14  # BOUND in gas that has come from a hotter place
RESPONSE = 15  # no logarithm: 1, or 0 if the rates do not follow the supply of hydrogen
BATH = 16  # where those fields start that have a power of H / H2; they are counted from here
SPLITS = 0  # for each family, the other members over the parent
SATURATION = SPLITS + len(FAMILIES)  # how often a second C2H4 is replaced
RECOMBINATION = SATURATION + 1  # for each catalyst
BATH_FIELDS = RECOMBINATION + len(CATALYSTS)

LOG_RATIO_AXIS = (-34.0, 14.0)  # log2(H / H2); beyond it the powers stay as they are
LOG_RATIO_LIMITS = (-100.0, 10.0)  # beyond these, H / H2 itself counts as constant
NEVER = -600.0  # the logarithm of a rate that is zero
SCARCEST = -250.0  # that of any amount

# Places in the constants: a flag for the mass basis, then the composition's C, N, O and He,
# then each tracer's value per unit amount (1 by volume), and its inverse.
BY_MASS, TOTALS, HELIUM, WEIGHTS = 0, 1, 4, 5
INVERSE_WEIGHTS = WEIGHTS + len(SPECIES)

CONSTANTS = Section("constants", "f8", (INVERSE_WEIGHTS + len(SPECIES),))
CONSTANTS32 = CONSTANTS._replace(name="constants32", dtype="f4")
GAS = Section("gas_nodes", "f4", (AXIS, AXIS, BATH + BATH_FIELDS))
# For each reaction: its forward coefficient at equilibrium, and that in quenched gas over it.
RATES = Section("rate_nodes", "f4", (AXIS, AXIS, 48))
# Powers of H / H2 over its balanced value, over (H / H2, P, T). A section has three axes, so the
# first two are merged, and the cube has their lengths.
CUBE = Section("cube", "i4", (2,))
BATH_POWERS = Section("bath_powers", "f4", (AXIS, AXIS, 16))
# For each reaction: that of the forward coefficient, and that of backward over forward.
# By detailed balance the second is about the H atoms that the reaction frees. For the one that uses
# most H, the next field has their true number.
COUPLING, FREED = _EQUATIONS.index("CH4 + CH4 = C2H2"), 2 * len(REACTIONS)
RATE_POWERS = Section("rate_powers", "f4", (AXIS, AXIS, 48))
CLOSURE = Section("closure", "f4", (len(SPECIES), 3))  # see `subset`; unread if all are carried
SECTIONS = (CONSTANTS, CONSTANTS32, CUBE, GAS, RATES, BATH_POWERS, RATE_POWERS, CLOSURE)


def constants_of(cell: Cell, dtype: np.dtype | None = None) -> Data:
    """By default, in the precision of the tracers."""
    is_single = (cell.real if dtype is None else dtype) == np.float32
    return cell.data(CONSTANTS32 if is_single else CONSTANTS)


def mass_weights(composition: Composition) -> Floats:
    """Each tracer's mass fraction per unit amount."""
    return molar_masses(np.array(ATOMS, dtype=float)) / composition.mass_per_hydrogen


def constants(composition: Composition, basis: str) -> Floats:
    weights = mass_weights(composition) if basis == "mass" else np.ones(len(SPECIES))
    return np.array([basis == "mass", *composition[:4], *weights, *(1 / weights)])
