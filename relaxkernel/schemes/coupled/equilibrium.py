"""The coupled scheme's equilibrium, and how fast each tracer returns to it."""

import functools
import math
from collections.abc import Iterator, Mapping, Sequence

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, REACTIONS, RESERVOIRS, H, Tracer
from relaxkernel.schemes.coupled.amounts import Amounts, growth, merged, share_out, splits
from relaxkernel.schemes.coupled.hydrogen import balanced_hydrogen, hydrogen_of
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import fine_exp2
from relaxkernel.schemes.numbers import (
    Number,
    by_precision,
    clip,
    formula,
    maximum,
    minimum,
    total,
    where,
)

Results = Iterator[tuple[int, Number]]
_ELEMENTS = range(3)  # C, N and O


def _moment(y: Mapping[int, Number], *elements: int) -> Number:
    """The atoms of one element in the heavy amounts; or a second moment, for two."""
    counts = {s: math.prod(ATOMS[s][1 + e] for e in elements) for s in HEAVY}
    return total(y[s] * count for s, count in counts.items() if count)


@formula
def conserve(y: Amounts, totals: Sequence[Number]) -> Amounts:
    """One Newton step on the potentials of C, N and O, toward these totals.

    Interpolation misses them slightly. Shifting potentials leaves every reaction in balance.
    """
    stiffening = 1 + by_precision(totals[0], 1e-5, 1e-12)  # at C/O = 1 it is all but singular
    rows = [
        [_moment(y, i, j) * (stiffening if i == j else 1) for j in _ELEMENTS] for i in _ELEMENTS
    ]
    rows = [[*row, totals[e] - _moment(y, e)] for e, row in enumerate(rows)]
    for k in _ELEMENTS:
        rows[k] = [value / rows[k][k] for value in rows[k]]
        for i in (*range(k), *range(k + 1, 3)):
            rows[i] = [a - rows[i][k] * b for a, b in zip(rows[i], rows[k], strict=True)]
    factor = [1 + clip(row[3], -0.3, 0.3) for row in rows]
    return {
        s: math.prod((factor[e] for e in _ELEMENTS for _ in range(ATOMS[s][1 + e])), start=y[s])
        for s in HEAVY
    }


def _tabulate(cell: Cell, table: Table, y: Store, totals: Sequence[Number], passes: int) -> None:
    for s in HEAVY:
        y[s] = table.value(s)
    for _ in cell.each(passes):
        for s, amount in conserve({s: y[s] for s in HEAVY}, totals).items():
            y[s] = amount


def _unmerge(table: Table, y: Store) -> None:
    """Share out the families, and set H, as they are at equilibrium."""
    for parent, split in splits(table).items():
        y[parent], y[RESERVOIRS[parent]] = share_out(y[parent], split.astype(y[parent].dtype))
    y[H] = balanced_hydrogen({s: y[s] for s in HEAVY}, table.value(H))[1]


def settle(cell: Cell, table: Table, y: Store) -> None:
    """Go to equilibrium with the cell's own atoms. Any that are left over go to the families.

    An endless step starts here, since reactions in turn pass atoms only slowly through a trace.
    """
    totals = [_moment(merged(y), e) for e in _ELEMENTS]
    _tabulate(cell, table, y, totals, 4)
    held = [_moment({s: y[s] for s in HEAVY}, e) for e in _ELEMENTS]
    fit = functools.reduce(minimum, (a / b for a, b in zip(totals, held, strict=True)))
    for s in HEAVY:
        y[s] *= fit
    for parent, atoms, own in zip(RESERVOIRS, totals, held, strict=True):
        rest = atoms - own * fit
        y[parent] += where(rest > atoms * by_precision(fit, 1e-6, 4e-15), rest, 0)
    _unmerge(table, y)


def _balanced(cell: Cell, table: Table) -> Amounts:
    y = cell.store("y", len(Tracer), cell.real)
    _tabulate(cell, table, y, [table.constants[coupled.TOTALS + e] for e in _ELEMENTS], 3)
    _unmerge(table, y)
    return {s: y[s] for s in Tracer}


def equilibrium(cell: Cell, table: Table) -> Results:
    y, constants = _balanced(cell, table), table.constants
    particles = 0.5 + constants[coupled.HELIUM] + growth(y)
    density = where(constants[coupled.BY_MASS] > 0, 1, 1 / particles)
    return ((s, y[s] * density * constants[coupled.WEIGHTS + s]) for s in Tracer)


def timescales(cell: Cell, table: Table) -> Results:
    """How fast a tracer returns to equilibrium by itself; a reservoir has its family's."""
    hydrogen = hydrogen_of(table, _balanced(cell, table))
    rates: Amounts = {H: hydrogen.rate * (hydrogen.balance + hydrogen.other)}
    for index, (consumed, made) in enumerate(REACTIONS):
        flow = table.log(coupled.FORWARD + index) + total(map(table.log, consumed))
        for s in dict.fromkeys(consumed + made):
            own = fine_exp2((flow - table.log(s)).astype(cell.real))
            rates[s] = rates.get(s, 0) + own * (consumed + made).count(s) ** 2
    rates |= {reservoir: rates[parent] for parent, reservoir in RESERVOIRS.items()}
    slowest = by_precision(rates[H], 2.0**-126, 1e-300)
    return ((s, 1 / maximum(rates[s], slowest)) for s in Tracer)
