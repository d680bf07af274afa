"""The input rules of docs/python.md, for every scheme and back end.

Cells that need them are rare, so they are found cheaply and dealt with in branches. The tests are
on a number's bits, and so hold even in a host that is built for fast maths.
"""

import functools
import math
import operator
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.schemes.cell import Cell, Count, Operation, Store
from relaxkernel.schemes.numbers import Number, bits, clip, where

_RANGES = (T_MIN, T_MAX), (P_MIN, P_MAX)
Operations = Mapping[Operation, Callable[[Cell, Any], Iterable[tuple[int, Number]]]]


class Formulas(NamedTuple):
    tracers: Sequence[int]
    operations: Operations
    describe: Callable[[Cell, Any, Number, Number], None]  # given the fields, T and P
    mend: Callable[[Cell], None]


def is_between(value: Number, low: float, high: float) -> Number:
    """Strictly; and never for a NaN."""
    first, last = (int(bits(value.dtype.type(end))) for end in (low, high))
    return bits(value) - (first + 1) < last - first - 1


def _is_usable(cell: Cell) -> Number:
    return is_between(cell.T, 0, math.inf) & is_between(cell.P, 0, math.inf)


def _read_air(cell: Cell, dtype: Any) -> tuple[Store, Number]:
    """T and P in this precision, and whether they lie inside the range."""
    air = cell.store("air", 2, dtype)
    T, P = air[0], air[1] = cell.T.astype(dtype), cell.P.astype(dtype)
    return air, is_between(T, *_RANGES[0]) & is_between(P, *_RANGES[1])


def _within_range(cell: Cell, is_usable: Number) -> list[Number]:
    pairs = zip((cell.T, cell.P), _RANGES, strict=True)
    return [where(is_usable, clip(given, low, high), high) for given, (low, high) in pairs]


def held(cell: Cell, is_counted: Number = True) -> tuple[Number, Number, Number]:
    """T and P within range, and whether they were usable. Counts the cells that were outside."""
    is_usable, is_outside = _is_usable(cell), False
    air = _within_range(cell, is_usable)
    for given, (low, high) in zip((cell.T, cell.P), _RANGES, strict=True):
        is_outside = is_outside | (given < low) | (given > high)
    cell.tally(Count.CLAMPED, is_usable & is_outside & is_counted)
    cell.tally(Count.INVALID, ~is_usable & is_counted)
    return air[0], air[1], is_usable


def _hold(cell: Cell, air: Store, dtype: Any) -> None:
    air[0], air[1] = (value.astype(dtype) for value in held(cell)[:2])


def _count_negative(cell: Cell, tracers: Sequence[int]) -> None:
    signs = functools.reduce(operator.or_, (bits(cell.x[s]) for s in tracers))
    for _ in cell.only_if(signs >= 1 << (8 * cell.real.itemsize - 1)):
        for s in tracers:
            cell.tally(Count.NEGATIVE, cell.x[s] < 0)


def scan(cell: Cell) -> None:
    """Only counts the cells that are clamped or invalid."""
    air, is_inside = _read_air(cell, cell.single)
    for _ in cell.only_if(~is_inside):
        _hold(cell, air, cell.single)


def guarded(
    cell: Cell,
    formulas: Formulas,
    look_up: Callable[[Cell, Number, Number], Any] | None = None,
    solve: Callable[[Cell, Number, Number], tuple[Any, Number]] | None = None,
) -> None:
    """Run an operation on what ``look_up`` gives for T and P; or ``solve``, which may fail."""
    for _ in cell.only_if(cell.operation == Operation.REPAIR):
        formulas.mend(cell)
    for _ in cell.only_if(cell.operation < Operation.REPAIR):
        _in_air(cell, formulas, look_up, solve)


def _in_air(cell: Cell, formulas: Formulas, look_up: Any, solve: Any) -> None:
    tracers, rows = formulas.tracers, range(cell.out.size)
    dtype = np.float64 if solve else cell.single
    air, is_inside = _read_air(cell, dtype)
    is_step = cell.operation < Operation.TENDENCIES
    has_work = (cell.operation >= Operation.TENDENCIES) | (cell.dt > 0)
    is_rare, is_solved = ~(is_inside & has_work), True
    for _ in cell.only_if(is_step):
        _count_negative(cell, tracers)
    for _ in cell.only_if(is_rare):
        _hold(cell, air, dtype)

    if solve:
        fields, is_solved = solve(cell, air[0], air[1])
        cell.tally(Count.UNSOLVED, ~is_solved)
        is_rare = is_rare | ~is_solved
    kept = cell.store("kept", len(rows), cell.real)  # for cells that cannot be worked on
    for _ in cell.only_if(is_rare):
        blank = where(cell.operation == Operation.TENDENCIES, 0, cell.real.type(np.nan))
        for s in rows:
            kept[s] = where(is_step, cell.x[s], blank) if s in tracers else blank
    if look_up:
        fields = look_up(cell, air[0], air[1])

    for code, operation in formulas.operations.items():
        for _ in cell.only_if(cell.operation == code):
            results = operation(cell, fields)
            # Tendencies may take the place of the tracers, which they all need.
            for s, value in list(results) if code == Operation.TENDENCIES else results:
                cell.out[s] = value
    for _ in cell.only_if(cell.operation >= Operation.COMPOSITION):
        T, P = (value.astype(cell.real) for value in _within_range(cell, _is_usable(cell)))
        formulas.describe(cell, fields, T, P)

    for _ in cell.only_if(is_rare):
        is_new = _is_usable(cell) & is_solved & has_work
        for s in rows:
            cell.out[s] = where(is_new, cell.out[s], kept[s])
