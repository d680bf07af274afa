"""Brings amounts to given totals of their elements, and so repairs negative tracers."""

import functools
import itertools
import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import NamedTuple

from relaxkernel.schemes.numbers import (
    Number,
    by_precision,
    maximum,
    minimum,
    positive,
    total,
    where,
)

Amounts = dict[int, Number]
MOST_DRIFT = 1e3  # that is reported
REPAIR_PASSES = 8  # of ``conserve``, each of which can take 30% of an element


def solved(rows: list[list[Number]], largest: float) -> list[Number]:
    """Of equations in second moments, shortened if any unknown would exceed ``largest``."""
    stiffening = 1 + by_precision(rows[0][0], 1e-6, 1e-14)  # at C/O = 1 they are all but singular
    for k, row in enumerate(rows):
        row[k] = row[k] * stiffening + by_precision(row[k], 1e-24, 1e-30)
    for k in range(len(rows)):
        each = 1 / rows[k][k]
        rows[k] = [value * each for value in rows[k]]
        for i in (*range(k), *range(k + 1, len(rows))):
            rows[i] = [a - rows[i][k] * b for a, b in zip(rows[i], rows[k], strict=True)]
    scale = largest / functools.reduce(maximum, (abs(row[-1]) for row in rows), largest)
    return [row[-1] * scale for row in rows]


class Elements(NamedTuple):
    atoms: Mapping[int, Sequence[float]]  # of each species that counts
    # For each element, the species that takes what is left of it. Hydrogen, which the others'
    # homes may hold, comes last.
    homes: Mapping[int, int]
    add: Callable[[Iterable[Number]], Number] = total

    def moment(self, y: Mapping[int, Number], *elements: int) -> Number:
        """The atoms of one element; or a second moment, for two."""
        counts = {s: math.prod(formula[e] for e in elements) for s, formula in self.atoms.items()}
        return self.add(y[s] * count for s, count in counts.items() if count)

    def totals(self, y: Mapping[int, Number]) -> list[Number]:
        return [self.moment(y, e) for e in range(len(next(iter(self.atoms.values()))))]

    def conserve(self, y: Amounts, totals: Sequence[Number]) -> Amounts:
        """The least relative change that gives these totals; or a step toward them."""
        every = range(len(totals))
        rows = [
            [*(self.moment(y, i, j) for j in every), totals[i] - self.moment(y, i)] for i in every
        ]
        shifts = solved(rows, 0.3)
        return {
            s: y[s]
            + y[s] * self.add(shift * n for shift, n in zip(shifts, formula, strict=True) if n)
            for s, formula in self.atoms.items()
        }

    def miss(self, y: Amounts, totals: Sequence[Number], share: float = 0) -> Number:
        """Positive if an element is off by more than this share, or by more than rounding."""
        share = share or by_precision(totals[0], 1e-6, 4e-15)
        gaps = (abs(n - self.moment(y, e)) - share * abs(n) for e, n in enumerate(totals))
        return functools.reduce(maximum, gaps)

    def fitted(self, y: Amounts, totals: Sequence[Number]) -> Amounts:
        """The amounts shrink to fit the totals, and the homes take what is left."""
        shares = [minimum(1, n / (self.moment(y, e) + 1e-37)) for e, n in enumerate(totals)]
        found = {
            s: y[s] * functools.reduce(minimum, itertools.compress(shares, formula))
            for s, formula in self.atoms.items()
        }
        for e, home in self.homes.items():
            left = (totals[e] - self.moment(found, e)) * (1 / self.atoms[home][e])
            found[home] = maximum(found[home] + left, 0)
        return found

    def nearer(self, y: Amounts, totals: Sequence[Number]) -> Amounts:
        """One pass of a repair. The totals may be negative."""
        return {s: positive(n) for s, n in self.conserve(y, list(map(positive, totals))).items()}

    def repaired(self, y: Amounts, totals: Sequence[Number]) -> tuple[Amounts, Number]:
        """The end of a repair; and a number that is not negative if it fails."""
        wanted = list(map(positive, totals))
        is_off, fitted = self.miss(y, wanted) > 0, self.fitted(y, wanted)
        found = {s: where(is_off, fitted[s], y[s]) for s in fitted}
        return found, self.miss(found, totals, by_precision(totals[0], 1e-5, 1e-12)) - 1e-37


def drift_of(totals: Sequence[Number], wanted: Sequence[Number], size: Number) -> Number:
    """The largest share by which an element is off. A cell with no gas, or a NaN, has none."""
    shares = (abs(n / (goal + 1e-37) - 1) for n, goal in zip(totals, wanted, strict=True))
    largest = minimum(functools.reduce(maximum, shares), MOST_DRIFT)
    return where(abs(size) < 1e30, where(abs(size) > 0, largest, 0), 0)


def lowest_of(lowest_tracer: Number, drift_to_undo: Number) -> Number:
    """Negative if a cell needs a repair. Drift within rounding is left, to keep the cell's bits."""
    return minimum(by_precision(drift_to_undo, 2e-6, 1e-13) - drift_to_undo, lowest_tracer)


def mended(given: Number, new: Number, lowest: Number, size: Number) -> Number:
    """A tracer after a repair, from ``lowest_of`` its cell and the sum of all its tracers."""
    return where(lowest < 0, where(abs(size) < 1e30, new, positive(given)), given)
