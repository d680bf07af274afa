"""Repair of negative tracers and drifting elements, for schemes whose cells fit in registers."""

import functools
from collections.abc import Callable, Mapping, Sequence

import numpy as np

from relaxkernel.schemes import guard
from relaxkernel.schemes.cell import DRIFT_UNIT, Cell, Count
from relaxkernel.schemes.elements import (
    REPAIR_PASSES,
    Amounts,
    Elements,
    drift_of,
    lowest_of,
    mended,
)
from relaxkernel.schemes.numbers import Number, minimum, positive, total, where


def repair(
    cell: Cell,
    tracers: Sequence[int],
    elements: Elements,
    amounts: Mapping[int, Number],
    wanted: Sequence[Number],
    to_tracers: Callable[[Amounts], Amounts],
) -> None:
    """``amounts`` are all the tracers', with their signs. ``wanted`` are the gas's own totals."""
    given = {s: cell.x[s] for s in tracers}
    lowest, size = functools.reduce(minimum, amounts.values()), total(given.values())
    y, totals = cell.store("y", len(tracers), cell.real), elements.totals(amounts)
    is_usable = guard.held(cell)[2]
    drift = where(is_usable, drift_of(totals, wanted, size), 0)
    cell.tally(Count.DRIFT, (drift * (1 / DRIFT_UNIT) + 0.5).astype(np.int32))
    if (is_restoring := cell.is_endless) is not False:  # see RESTORING
        lowest = where(is_restoring, lowest_of(lowest, drift), lowest)
        totals = [where(is_restoring, *pair) for pair in zip(wanted, totals, strict=True)]
    lowest = where(is_usable, lowest, 0)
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
