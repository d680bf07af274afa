"""Repair of negative tracers, for the schemes whose cells fit in registers."""

import functools
from collections.abc import Callable, Mapping, Sequence

from relaxkernel.schemes import guard
from relaxkernel.schemes.cell import Cell, Count
from relaxkernel.schemes.elements import REPAIR_PASSES, Amounts, Elements, mended
from relaxkernel.schemes.numbers import Number, minimum, positive, total, where


def repair(
    cell: Cell,
    tracers: Sequence[int],
    elements: Elements,
    amounts: Mapping[int, Number],
    to_tracers: Callable[[Amounts], Amounts],
) -> None:
    """``amounts`` are those of all tracers, with their signs."""
    given = {s: cell.x[s] for s in tracers}
    lowest, size = functools.reduce(minimum, amounts.values()), total(given.values())
    lowest = where(guard.held(cell)[2], lowest, 0)
    y, totals = cell.store("y", len(tracers), cell.real), elements.totals(amounts)
    for s in tracers:
        y[s], cell.out[s] = positive(amounts[s]), given[s]
        cell.tally(Count.NEGATIVE, given[s] < 0)
    for _ in cell.only_if(is_needed := lowest < 0):
        for _ in cell.each(REPAIR_PASSES):
            for s, amount in elements.nearer({s: y[s] for s in tracers}, totals).items():
                y[s] = amount
        found, failure = elements.repaired(approached := {s: y[s] for s in tracers}, totals)
        cell.tally(Count.UNREPAIRED, is_needed & ~((failure < 0) & (abs(size) < 1e30)))
        for s, value in to_tracers(approached | found).items():
            cell.out[s] = mended(given[s], value, lowest, size)
