"""Sparse L D U factors with no pivoting, in an order that is found once."""

import operator
from collections.abc import Sequence
from typing import Any

import numpy as np

from relaxkernel.schemes.kinetics import TILE, Instruction
from relaxkernel.schemes.kinetics.symbols import pairwise
from relaxkernel.schemes.kinetics.tape import Rows, Tape
from relaxkernel.schemes.numbers import Number, where

_DENSE = (
    0.8  # once this share of what is left is filled, whole blocks cost less than single entries
)


def ordered(pattern: Any, last: Sequence[int]) -> tuple[list[int], Any, int]:
    """Markowitz's order but for the ``last``; the pattern with its fill; where it turns dense."""
    filled, is_left, order = pattern.copy(), np.ones(len(pattern), bool), []
    is_free, (across, down) = is_left.copy(), (pattern.sum(axis=k) for k in (1, 0))
    is_free[list(last)] = False
    while (left := is_left.sum()) and (left % TILE or across[is_left].sum() < _DENSE * left**2):
        costs = np.where(is_free, (across - 1) * (down - 1), np.inf)
        k = int(costs.argmin()) if is_free.any() else next(k for k in last if is_left[k])
        order.append(k)
        is_left[k] = is_free[k] = False
        below, beside = (np.flatnonzero(line & is_left) for line in (filled[:, k], filled[k]))
        new = ~filled[np.ix_(below, beside)]
        filled[np.ix_(below, beside)] = True
        across[below] += new.sum(axis=1) - 1
        down[beside] += new.sum(axis=0) - 1
    filled[np.ix_(is_left, is_left)] = True
    rest = sorted(np.flatnonzero(is_free).tolist(), key=lambda k: across[k] * down[k])
    return [*order, *rest, *(k for k in last if is_left[k])], filled, len(order)


class Factors:
    """Takes the place of a matrix: its rows in the workspace, -1 where it has no entry."""

    def __init__(self, tape: Tape, matrix: Rows, order: Sequence[int], dense: int) -> None:
        self._tape, self._order = tape, list(order)
        self._matrix = a = matrix[np.ix_(order, order)]
        for k in range(len(a)):
            # In the dense part, what lies beyond this block's rows and columns can wait.
            edge = len(a) if k < dense else k + TILE - (k - dense) % TILE
            below, beside = (k + 1 + np.flatnonzero(line[k + 1 :] >= 0) for line in (a[:, k], a[k]))
            i, j = np.meshgrid(below, beside, indexing="ij")
            i, j = (index[(i < edge) | (j < edge)] for index in (i, j))
            tape.in_place(Instruction.DIVIDE, a[k, k], tape.row(1), a[k, k])
            tape.in_place(Instruction.MULTIPLY, a[below, k], a[below, k], a[k, k])
            tape.in_place(Instruction.SUBTRACT_PRODUCT, a[i, j], a[i, k], a[k, j])
            if k + 1 == edge < len(a):
                count = (len(a) - edge) // TILE + 1
                rest = a[edge - TILE :, edge - TILE :].reshape(count, TILE, count, TILE)
                blocks = rest.transpose(1, 3, 0, 2).reshape(TILE**2, count, count)
                parts = blocks[:, 1:, 1:], blocks[:, 1:, :1], blocks[:, :1, 1:]
                tape.in_place(Instruction.SUBTRACT_PRODUCTS, *parts[0], *parts[1], *parts[2])
        row, column = np.nonzero(np.triu(a >= 0, 1))
        tape.in_place(Instruction.MULTIPLY, a[row, column], a[row, column], a[row, row])

    def solve(self, side: Rows) -> None:
        """In place. It goes by columns, whose entries need not wait for each other."""
        a, b, change = self._matrix, side[self._order], self._tape.in_place
        j, i = np.nonzero(np.tril(a >= 0, -1).T)
        change(Instruction.SUBTRACT_PRODUCT, b[i], a[i, j], b[j])
        change(Instruction.MULTIPLY, b, b, a.diagonal())
        j, i = (index[::-1] for index in np.nonzero(np.triu(a >= 0, 1).T))
        change(Instruction.SUBTRACT_PRODUCT, b[i], a[i, j], b[j])

    def sign(self) -> Number:
        """That of the determinant."""
        signs = (where(pivot < 0, -1, 1) for pivot in self._tape.symbols(self._matrix.diagonal()))
        return pairwise(operator.mul, signs)
