"""Tracers as amounts per H atom, and the families into which they merge."""

from collections.abc import Mapping

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell
from relaxkernel.schemes.coupled import ATOMS, C2H2, CH4, FAMILIES, HEAVY, RESERVOIRS, C, H, Tracer
from relaxkernel.schemes.coupled.subset import whole_and_taken
from relaxkernel.schemes.coupled.table import Lookup, Table
from relaxkernel.schemes.elementary import rough_exp2
from relaxkernel.schemes.elements import Amounts
from relaxkernel.schemes.numbers import (
    Number,
    clip,
    formula,
    maximum,
    minimum,
    positive,
    total,
    where,
)


@formula
def growth(y: Mapping[int, Number]) -> Number:
    """How many particles these amounts add to a gas of H2 and He."""
    return total(y[s] * (1 - ATOMS[s][0] / 2) for s in y if ATOMS[s][0] != 2)


def amounts(cell: Cell, is_signed: bool = False) -> tuple[Number, Amounts]:
    """H atoms per particle by volume, or 1 by mass; and the amounts of all 13, carried or not.

    Unless ``is_signed``, a negative part takes no part.
    """
    constants, part = coupled.constants_of(cell), (lambda value: value) if is_signed else positive
    given: Amounts = {s: part(cell.x[s]) * constants[coupled.INVERSE_WEIGHTS + s] for s in Tracer}
    whole, taken = whole_and_taken(cell, given)
    room, particles = 1 - growth(given), 0.5 + constants[coupled.HELIUM]
    if any(ATOMS[s][0] != 2 for s in whole):
        room, particles = room + growth(taken), particles + growth(whole)
    density = where(constants[coupled.BY_MASS] > 0, 1, maximum(room * (1 / particles), 0.01))
    each = 1 / density
    y: Amounts = {s: amount * each for s, amount in given.items()}
    return density, y | {s: part(y[s] + whole[s] - taken[s] * each) for s in whole}


def dilution(table: Table, changes: Amounts, density: Number) -> Number:
    """The share by which these changes of amounts swell the gas; 0 by mass."""
    return growth(changes) * density * (1 - table.constants[coupled.BY_MASS])


def splits(table: Table, powers: Lookup | None = None, log_ratio: Number = 0) -> Amounts:
    """Each family's other members over its parent, at this log2(H / H2) or at equilibrium."""
    return {
        parent: bath_value(table, powers, coupled.SPLITS + family, log_ratio)
        for family, parent in enumerate(FAMILIES)
    }


def bath_value(table: Table, powers: Lookup | None, field: int, log_ratio: Number) -> Number:
    shift = powers[field] * excess_of(log_ratio, table.logs[H]) if powers else 0
    return rough_exp2(minimum(table.logs[coupled.BATH + field] + shift, 60))


@formula
def excess_of(actual: Number, balanced: Number) -> Number:
    """log2 of H / H2 over its balanced value; exactly 0 within rounding of that."""
    gap = actual - clip(balanced, *coupled.LOG_RATIO_LIMITS)
    return gap - clip(gap, -(2.0**-14), 2.0**-14)


def exchange_rates(table: Table, bath: Lookup, log_ratio: Number, split: Amounts) -> Amounts:
    """How fast each family takes up its split."""
    saturation = bath_value(table, bath, coupled.SATURATION, log_ratio) * (1 + split[C2H2])
    rates: Amounts = dict.fromkeys(FAMILIES, 1 / coupled.EXCHANGE_TIME)
    return rates | {C2H2: minimum(saturation, rates[C2H2])}


@formula
def carbon_parts(
    reservoir: Number, radicals: Number, saturated: Number, memory: Number
) -> tuple[Number, Number]:
    """The atoms in the reservoir C that belong to CH4 and to C2H2, given what is due to each.

    Any more or less than that is shared by their sizes, with a lead for the larger, and by how much
    longer the ``memory`` of C2H4 is than that of the radicals.
    """
    ratio = minimum(saturated / (radicals + 1e-20), 1e9)
    odds = ratio * (1 + 3 * ratio) * memory
    each = 1 / (1 + odds)
    parts = reservoir - saturated + odds * radicals, saturated + odds * (reservoir - radicals)
    first, second = (minimum(positive(part * each), reservoir) for part in parts)
    is_less = first < second  # the lesser is never found as what the greater leaves
    return where(is_less, first, reservoir - second), where(is_less, reservoir - first, second)


def merged(y: Amounts, split: Amounts, exchange: Amounts, dt: Number) -> tuple[Amounts, Amounts]:
    """The heavy amounts, with each family's total in its parent's place; and the other members."""
    memory = (dt + 1 / (exchange[C2H2] + 1e-12)) / (dt + coupled.EXCHANGE_TIME)
    radicals, atoms = carbon_parts(y[C], y[CH4] * split[CH4], 2 * y[C2H2] * split[C2H2], memory)
    others = {parent: y[reservoir] for parent, reservoir in RESERVOIRS.items()}
    others |= {CH4: radicals, C2H2: 0.5 * atoms}
    return {s: y[s] + others[s] if s in others else y[s] for s in HEAVY}, others


def unmerged(y: Amounts, parts: Mapping[int, tuple[Number, Number]]) -> Amounts:
    """The way back, from each family's parent and other members."""
    found = {**y, **{parent: alone for parent, (alone, _) in parts.items()}}
    found |= {reservoir: parts[parent][1] for parent, reservoir in RESERVOIRS.items()}
    return found | {C: found[C] + 2 * parts[C2H2][1]}


@formula
def share_out(family: Number, split: Number, lag: Number = 0) -> tuple[Number, Number]:
    """A family's parent and other members. `lag` is how far those exceed split x parent.

    The lesser of the two is never found as what the greater leaves.
    """
    is_small = split < 1
    lesser = where(is_small, family * split + lag, family - lag) / (1 + split)
    held = minimum(family, positive(lesser))
    greater = family - held
    return where(is_small, greater, held), where(is_small, held, greater)
