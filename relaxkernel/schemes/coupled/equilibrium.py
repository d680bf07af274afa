"""The coupled scheme's equilibrium, and how fast each tracer returns to it."""

from collections.abc import Iterator, Sequence

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, NH3, REACTIONS, RESERVOIRS, H, N, Tracer
from relaxkernel.schemes.coupled.amounts import Amounts, growth, share_out, splits, unmerged
from relaxkernel.schemes.coupled.elements import ELEMENTS, moment, restore
from relaxkernel.schemes.coupled.hydrogen import (
    Supply,
    held_by,
    hydrogen_of,
    recombination,
    supply_of,
)
from relaxkernel.schemes.coupled.subset import as_carried, totals_of
from relaxkernel.schemes.coupled.table import Table
from relaxkernel.schemes.elementary import LN2, fine_exp2, log2
from relaxkernel.schemes.elements import solved
from relaxkernel.schemes.numbers import Number, by_precision, maximum, total, where

Results = Iterator[tuple[int, Number]]


def balanced_activity(table: Table, supply: Supply) -> Number:
    """N over NH3, the two parts of that family."""
    return fine_exp2(supply.log_amount(table, N) - supply.log_amount(table, NH3))


def whole_split(split: Number, activity: Number) -> Number:
    """That of the family of NH3, from that of the part which is closer to NH3."""
    return split + activity * (1 + split)


def _splits(table: Table) -> Amounts:
    split = splits(table)
    activity = fine_exp2(table.logs[N] - table.logs[NH3])
    return split | {NH3: whole_split(split[NH3], activity)}


def settle(cell: Cell, table: Table, y: Store, totals: Sequence[Number], passes: int) -> Supply:
    """The merged amounts of the equilibrium that has these atoms.

    Interpolation misses them slightly, so Newton's method shifts the potentials of C, N, O and H2.
    That leaves every reaction in balance.
    """
    held, response = held_by(_splits(table)), table.logs[coupled.RESPONSE]
    shifts = cell.store("shifts", 5, cell.single)  # the last two are those of Supply
    for k in range(5):
        shifts[k] = 0
    for _ in cell.each(passes):
        supply = Supply(held, 0, 0, 0, shifts[3], shifts[4])
        heavy = {}
        for s in (*HEAVY, N):
            gain = total(shifts[e] * n for e, n in enumerate(ATOMS[s][1:]) if n)
            heavy[s] = fine_exp2(supply.log_amount(table, s) + gain).astype(cell.real)
        heavy[NH3] += heavy.pop(N)
        for s in HEAVY:
            y[s] = heavy[s]
        pool = fine_exp2(table.logs[coupled.POOL] + shifts[3]).astype(cell.real)
        atoms = {s: heavy[s] * held.get(s, 0) for s in HEAVY}
        bound, hydrogen = total(atoms.values()), [moment(atoms, e) for e in ELEMENTS]
        rows = [
            [
                *(moment(heavy, i, j) for j in ELEMENTS),
                0.5 * response * hydrogen[i],
                n - moment(heavy, i),
            ]
            for i, n in enumerate(totals)
        ]
        spread = pool + 0.5 * total(atoms[s] * n for s, n in held.items())
        rows.append([*(n * response for n in hydrogen), spread, (1 - bound - pool) * response])
        for k, shift in enumerate(solved(rows, 1)):
            shifts[k] += shift.astype(cell.single) * (1 / LN2)
        particles = 0.5 * pool + table.constants[coupled.HELIUM] + total(heavy.values())
        shifts[4] = response * (log2(particles.astype(cell.single)) - table.logs[coupled.PARTICLES])
    restore(cell, y, totals)
    supply = supply_of(table, {s: y[s] for s in HEAVY}, held)
    y[H] = hydrogen_of(table, supply, supply.pool, 0).balance
    return supply


def _balanced(cell: Cell, table: Table) -> tuple[Amounts, Supply]:
    y = cell.store("y", len(Tracer), cell.real)
    for s in HEAVY:
        y[s] = 0
    supply = settle(cell, table, y, totals_of(cell), 5)
    return {s: y[s] for s in (*HEAVY, H)}, supply


def equilibrium(cell: Cell, table: Table) -> Results:
    (y, supply), split, constants = _balanced(cell, table), splits(table), table.constants
    split[NH3] = whole_split(split[NH3], balanced_activity(table, supply))
    parts = {s: share_out(y[s], ratio.astype(cell.real)) for s, ratio in split.items()}
    y = as_carried(cell, unmerged(y, parts), y)
    particles = 0.5 + constants[coupled.HELIUM] + growth(y)
    density = where(constants[coupled.BY_MASS] > 0, 1, 1 / particles)
    return ((s, y[s] * density * constants[coupled.WEIGHTS + s]) for s in Tracer)


def timescales(cell: Cell, table: Table) -> Results:
    """How fast a tracer returns to equilibrium by itself; a reservoir has its family's."""
    lift = 16  # bits; without them, float32 would flush the terms of the slowest rates to zero
    (y, supply), logs = _balanced(cell, table), table.rates()
    hydrogen = hydrogen_of(table, supply, y[H], recombination(table, y))
    rates: Amounts = {H: hydrogen.rate * (hydrogen.balance + hydrogen.other) * 2.0**lift}
    sizes = {s: table.logs[s] for s in HEAVY}
    sizes[NH3] = maximum(sizes[NH3], table.logs[N])
    sizes[NH3] += log2(1 + fine_exp2(-abs(table.logs[NH3] - table.logs[N])))
    for index, (used, made) in enumerate(REACTIONS):
        flow = logs[2 * index] + total(table.logs[s] for s in used)
        changes = [(NH3 if s == N else s, n) for side, n in ((used, -1), (made, 1)) for s in side]
        for s in HEAVY:
            if change := sum(n for changed, n in changes if changed == s):
                turnover = fine_exp2((flow - sizes[s]).astype(cell.real) + lift)
                rates[s] = rates.get(s, 0) + turnover * change**2
    rates |= {reservoir: rates[parent] for parent, reservoir in RESERVOIRS.items()}
    slowest = by_precision(rates[H], 2.0**-126, 1e-300) * 2.0**lift
    return ((s, 2.0**lift / maximum(rates[s], slowest)) for s in Tracer)
