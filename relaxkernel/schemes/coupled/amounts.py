"""Tracers as amounts per H atom, and the families into which they merge."""

from collections.abc import Mapping

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, RESERVOIRS, Tracer
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import rough_exp2
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, positive, total, where

Amounts = dict[int, Number]


@formula
def growth(y: Mapping[int, Number]) -> Number:
    """How many particles these amounts add to a gas of H2 and He."""
    return total(y[s] * (1 - ATOMS[s][0] / 2) for s in y if ATOMS[s][0] != 2)


def _given(cell: Cell, table: Table) -> Amounts:
    """A negative part of a tracer takes no part."""
    return {s: positive(cell.x[s]) * table.constants[coupled.INVERSE_WEIGHTS + s] for s in Tracer}


def hydrogen_density(cell: Cell, table: Table) -> Number:
    """H atoms per particle by volume; 1 by mass."""
    atoms = (1 - growth(_given(cell, table))) * (1 / (0.5 + table.constants[coupled.HELIUM]))
    return where(table.constants[coupled.BY_MASS] > 0, 1, maximum(atoms, 0.01))


def amounts(cell: Cell, table: Table, density: Number) -> Amounts:
    particles = 1 / density
    return {s: given * particles for s, given in _given(cell, table).items()}


def dilution(table: Table, changes: Amounts, density: Number) -> Number:
    """The share by which these changes of amounts swell the gas; 0 by mass."""
    return growth(changes) * density * (1 - table.constants[coupled.BY_MASS])


def merged(y: Amounts | Store) -> Amounts:
    """The heavy amounts, with each family's total in its parent's place."""
    return {s: y[s] + y[RESERVOIRS[s]] if s in RESERVOIRS else y[s] for s in HEAVY}


def splits(table: Table, powers: Store | None = None, excess: Number = 0) -> Amounts:
    """Reservoir over parent, for each family; by default at equilibrium."""
    found = {}
    for family, parent in enumerate(RESERVOIRS):
        shift = powers[coupled.SPLIT_POWERS + family] * excess if powers else 0
        found[parent] = rough_exp2(minimum(table.log(coupled.SPLITS + family) + shift, 100))
    return found


@formula
def share_out(family: Number, split: Number, lag: Number = 0) -> tuple[Number, Number]:
    """A family's parent and reservoir. `lag` is how far the reservoir exceeds split x parent.

    The lesser of the two is never found as what the greater leaves.
    """
    is_small = split < 1
    lesser = where(is_small, family * split + lag, family - lag) / (1 + split)
    held = minimum(family, positive(lesser))
    greater = family - held
    return where(is_small, greater, held), where(is_small, held, greater)
