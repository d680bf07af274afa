"""The whole gas that the coupled scheme's tracers stand for, and their repair."""

import numpy as np

from relaxkernel.physics.thermo import paper_species
from relaxkernel.schemes import coupled, mixture, repair
from relaxkernel.schemes.cell import Cell
from relaxkernel.schemes.coupled import C2H2, FAMILIES, NH3, SPECIES, H, N, Tracer
from relaxkernel.schemes.coupled.amounts import (
    Amounts,
    amounts,
    growth,
    share_out,
    splits,
    unmerged,
)
from relaxkernel.schemes.coupled.equilibrium import whole_split
from relaxkernel.schemes.coupled.hydrogen import bound_in, held_by, log_ratio, supply_of
from relaxkernel.schemes.coupled.reactions import Coefficients, activity, with_atoms
from relaxkernel.schemes.coupled.step import start_of
from relaxkernel.schemes.coupled.subset import EVERY, count_doubts, is_scarce, totals_of
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import fine_exp2, log
from relaxkernel.schemes.numbers import Number, minimum, positive, where

_HYDRIDES = {"C": "CH3", "N": "NH2", "O": "OH"}  # what each reservoir is, when it is not atoms


def _in_detail(gas: mixture.Gas, saturated: Number, ratio: Number, T: Number) -> mixture.Gas:
    """With each reservoir shared between atoms and a hydride, at this log2(H / H2)."""
    found = {**gas, "C2H4": saturated, "C": positive(gas["C"] - 2 * saturated)}
    taken, log_T = 2 * saturated, log(T)
    for atom, hydride in _HYDRIDES.items():
        n = paper_species()[hydride].atoms["H"]
        stripping = mixture.log2_constant({hydride: -1, "H": -n, atom: 1, "H2": n}, T, log_T)
        odds = fine_exp2(minimum(stripping + n * ratio, 60))
        found[hydride] = found[atom] / (1 + odds)
        found[atom], taken = found[hydride] * odds, taken + 0.5 * n * found[hydride]
    return found | {"H2": positive(gas["H2"] - taken)}


def describe(cell: Cell, table: Table, T: Number, P: Number) -> None:
    table = table.widened()
    _, y, _, _, split, families, others = start_of(cell, table, 0)
    count_doubts(cell, is_scarce(cell, y))
    # A reservoir that rides with its parent has its steady share of the family.
    supply = supply_of(table, families, held_by(split))
    ratio = log_ratio(supply.pool, y[H], cell.real)
    bath, powers = table.powers(ratio, coupled.BATH_POWERS, coupled.RATE_POWERS)
    rates = Coefficients(table, supply, table.rates(), powers).at(ratio, is_rough=False)
    split, reactants, parts = splits(table, bath, ratio), with_atoms(families, rates), {}
    split[NH3] = whole_split(split[NH3], activity(reactants[NH3], reactants[N]))
    for parent, reservoir in FAMILIES.items():
        pairs = zip(
            (y[parent], others[parent]), share_out(families[parent], split[parent]), strict=True
        )
        carried, rest = (where(cell.carries(reservoir), *pair) for pair in pairs)
        parts[parent] = carried, rest

    y = unmerged(y, parts)
    gas = {name: y[s] for s, name in enumerate(SPECIES)}
    gas |= {"H2": 0.5 * positive(1 - bound_in(y) - y[H]), "He": table.constants[coupled.HELIUM]}
    mixture.describe(cell, gas, T, lambda: _in_detail(gas, parts[C2H2][1], ratio, T))


def mend(cell: Cell) -> None:
    constants, (density, y) = coupled.constants_of(cell), amounts(cell, is_signed=True)
    is_whole = True
    for s in Tracer:
        is_whole = is_whole & cell.carries(s)

    def to_tracers(new: Amounts) -> Amounts:
        # By volume, tracers that others follow from must be diluted as those will be. So must
        # all, once their elements have changed.
        diluted = 1 / (0.5 + constants[coupled.HELIUM] + growth(new))
        is_as_before = is_whole & np.invert(cell.is_endless)
        unit = where(is_as_before | (constants[coupled.BY_MASS] > 0), density, diluted)
        return {s: new[s] * unit * constants[coupled.WEIGHTS + s] for s in Tracer}

    repair.repair(cell, list(Tracer), EVERY, y, totals_of(cell), to_tracers)
