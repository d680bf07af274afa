"""Brings merged amounts to given totals of C, N and O."""

import functools
import itertools
import math
from collections.abc import Mapping, Sequence

from relaxkernel.schemes.cell import Cell, Store
from relaxkernel.schemes.coupled import ATOMS, HEAVY, RESERVOIRS
from relaxkernel.schemes.coupled.amounts import Amounts
from relaxkernel.schemes.numbers import (
    Number,
    by_precision,
    formula,
    maximum,
    minimum,
    total,
    where,
)

ELEMENTS = range(3)  # C, N and O


def moment(y: Mapping[int, Number], *elements: int) -> Number:
    """The atoms of one element in the heavy amounts; or a second moment, for two."""
    counts = {s: math.prod(ATOMS[s][1 + e] for e in elements) for s in HEAVY}
    return total(y[s] * count for s, count in counts.items() if count)


def solved(rows: list[list[Number]], largest: float) -> list[Number]:
    """Of equations in second moments, shortened if any unknown would exceed ``largest``."""
    stiffening = 1 + by_precision(rows[0][0], 1e-6, 1e-14)  # at C/O = 1 they are all but singular
    for k, row in enumerate(rows):
        row[k] = row[k] * stiffening + 1e-30
    for k in range(len(rows)):
        each = 1 / rows[k][k]
        rows[k] = [value * each for value in rows[k]]
        for i in (*range(k), *range(k + 1, len(rows))):
            rows[i] = [a - rows[i][k] * b for a, b in zip(rows[i], rows[k], strict=True)]
    scale = largest / functools.reduce(maximum, (abs(row[-1]) for row in rows), largest)
    return [row[-1] * scale for row in rows]


@formula
def conserve(y: Amounts, totals: Sequence[Number]) -> Amounts:
    """The least relative change that gives these totals; or a step toward them, if it is large."""
    rows = [[*(moment(y, i, j) for j in ELEMENTS), totals[i] - moment(y, i)] for i in ELEMENTS]
    shifts = solved(rows, 0.3)
    return {
        s: y[s]
        + y[s] * total(shift * n for shift, n in zip(shifts, ATOMS[s][1:], strict=True) if n)
        for s in HEAVY
    }


def misses(y: Amounts, totals: Sequence[Number], share: float = 0) -> Number:
    """By more than this share of an element, or by more than rounding."""
    share = share or by_precision(totals[0], 1e-6, 4e-15)
    flags = (abs(atoms - moment(y, e)) > share * atoms for e, atoms in enumerate(totals))
    return functools.reduce(lambda a, b: a | b, flags)


def fit(y: Store, totals: Sequence[Number], is_off: Number) -> None:
    """The amounts shrink to fit the totals, and the families take what is left."""
    own, fitted = {s: y[s] for s in HEAVY}, {}
    shares = [minimum(1, totals[e] / (moment(own, e) + 1e-37)) for e in ELEMENTS]
    for s in HEAVY:
        fitted[s] = own[s] * functools.reduce(minimum, itertools.compress(shares, ATOMS[s][1:]))
    for e, parent in enumerate(RESERVOIRS):
        fitted[parent] += maximum(totals[e] - moment(fitted, e), 0)
    for s in HEAVY:
        y[s] = where(is_off, fitted[s], own[s])


def restore(cell: Cell, y: Store, totals: Sequence[Number]) -> None:
    for s, amount in conserve({s: y[s] for s in HEAVY}, totals).items():
        y[s] = amount
    for _ in cell.only_if(misses({s: y[s] for s in HEAVY}, totals)):
        for _ in cell.each(3):
            own = {s: y[s] for s in HEAVY}
            is_off = misses(own, totals)
            for s, amount in conserve(own, totals).items():
                y[s] = where(is_off, amount, own[s])
        fit(y, totals, misses({s: y[s] for s in HEAVY}, totals))
