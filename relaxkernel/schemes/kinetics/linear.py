"""Sparse L U factors with no pivoting, in an order that is found once.

This is Crout's form, in which each entry is one sum. U has a unit diagonal, and that of L is kept
as its inverse.
"""

import itertools
import operator
from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.schemes.kinetics import BLOCKS, Instruction, sums
from relaxkernel.schemes.kinetics.symbols import pairwise
from relaxkernel.schemes.kinetics.tape import Tape
from relaxkernel.schemes.numbers import Number, where

_MOST_FOR_LEAST_FILL = 200  # unknowns; for more, counting the fill of every choice takes too long
_SOLVING_SIZE = 4


class Entry(NamedTuple):
    """A start, less some products."""

    start: Number
    products: sums.Products


def ordered(pattern: Any, last: Sequence[int]) -> tuple[list[int], Any]:
    """Each pivot but the ``last`` is that which fills least; and the pattern with its fill."""
    filled, left, order = pattern.copy(), np.arange(len(pattern)), list[int]()
    while len(left):
        rest = filled[np.ix_(left, left)] & ~np.eye(len(left), dtype=bool)
        costs = (rest.sum(axis=0) * rest.sum(axis=1)).astype(float)  # Markowitz's
        if len(left) <= _MOST_FOR_LEAST_FILL:
            entries, holes = rest.astype(float), ~filled[np.ix_(left, left)]
            costs = 0.05 * costs + ((entries.T @ holes) * entries).sum(axis=1)
        costs[np.isin(left, last)] = np.inf
        k = (
            int(left[costs.argmin()])
            if costs.min() < np.inf
            else next(k for k in last if k in left)
        )
        order.append(k)
        left = left[left != k]
        filled[np.ix_(left[filled[left, k]], left[filled[k, left]])] = True
    return order, filled


class Factors:
    def __init__(
        self, tape: Tape, matrix: Mapping[tuple[int, int], Entry], last: Sequence[int]
    ) -> None:
        size = 1 + max(i for i, _ in matrix)
        pattern = np.zeros((size, size), bool)
        pattern[tuple(np.transpose(list(matrix)))] = True
        self._tape, (self._order, filled) = tape, ordered(pattern, last)
        self._has = np.pad(filled[np.ix_(self._order, self._order)], (0, size % 2))
        place = {unknown: k for k, unknown in enumerate(self._order)}
        self._given = {(place[i], place[j]): entry for (i, j), entry in matrix.items()}
        self._rows: dict[tuple[int, int], int] = {}  # of the factors, in the workspace
        for first in range(0, size, 2):
            later = range(first + 2, size, 2)
            for corner in (
                (first, first),
                *((i, first) for i in later),
                *((first, j) for j in later),
            ):
                self._block(*corner)

    def _block(self, top: int, left: int) -> None:
        """A 2 x 2 block. The terms that its entries share are the cheapest, so they go apart."""
        tape, has, rows, done = self._tape, self._has, self._rows, min(top, left)
        places = list(itertools.product((top, top + 1), (left, left + 1)))
        present = [place for place in places if has[place]]
        terms = {
            (i, j): np.flatnonzero(has[i, : min(i, j)] & has[: min(i, j), j]) for i, j in present
        }
        sharing = has[top : top + 2, :done].sum(axis=0) * has[:done, left : left + 2].sum(axis=1)
        shared = np.flatnonzero(sharing == 4).tolist()
        sizes = sums.pieces(len(shared), BLOCKS) if len(shared) > 1 else []
        spare = sum(sizes) - len(shared)  # which terms that two entries share can fill
        shared = (
            sorted(shared + np.flatnonzero(sharing == 2)[::-1][:spare].tolist()) if sizes else []
        )

        def products(i: int, j: int, chosen: Any) -> list[tuple[int, int]]:
            return [(rows[i, k], rows[k, j]) for k in chosen]

        starts, waiting = dict.fromkeys(places, tape.row(0)), {}
        for i, j in present:
            start, given = self._given.get((i, j), (0, []))
            own = [k for k in terms[i, j].tolist() if k < done and k not in shared]
            starts[i, j], waiting[i, j] = (
                tape.row(start),
                sums.rows_of(tape, given) + products(i, j, own),
            )
        if sizes:
            starts |= {
                place: sums.dot_rows(tape, starts[place], waiting[place]) for place in present
            }
            waiting = {place: [] for place in present}
            zero = tape.row(0)
            lines = [zero] * 4 * (sum(sizes) - len(shared))
            for k in shared:
                sides = (top, k), (top + 1, k), (k, left), (k, left + 1)
                lines += [rows.get(place, zero) for place in sides]
            for size in sizes:
                first = tape.record(BLOCKS[size], (*starts.values(), *lines[: 4 * size]), targets=4)
                starts, lines = dict(zip(places, itertools.count(first))), lines[4 * size :]
        for i, j in present:
            pairs = waiting[i, j] + products(i, j, terms[i, j][terms[i, j] >= done])
            rows[i, j] = sums.dot_rows(tape, starts[i, j], pairs, rows[i, i] if i < j else None)
            if i == j:
                rows[i, j] = tape.record(Instruction.DIVIDE, (tape.row(1), rows[i, j]))

    def solve(self, side: Sequence[Number]) -> list[Number]:
        tape, rows, size = self._tape, self._rows, len(self._order)
        b = [tape.row(side[unknown]) for unknown in self._order]
        for i in range(size):
            pairs = [(rows[i, j], b[j]) for j in range(i) if self._has[i, j]]
            b[i] = sums.dot_rows(tape, b[i], pairs, rows[i, i], _SOLVING_SIZE)
        for i in reversed(range(size)):
            pairs = [(rows[i, j], b[j]) for j in range(size - 1, i, -1) if self._has[i, j]]
            b[i] = sums.dot_rows(tape, b[i], pairs, None, _SOLVING_SIZE)
        return list(tape.symbols(b[k] for k in np.argsort(self._order)))

    def sign(self) -> Number:
        """That of the determinant."""
        pivots = self._tape.symbols(self._rows[k, k] for k in range(len(self._order)))
        return pairwise(operator.mul, (where(pivot < 0, -1, 1) for pivot in pivots))
