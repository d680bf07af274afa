"""The linear algebra of one cell, for compiled loops."""

import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel.physics.grid import Floats

_PANEL = 4  # columns that are eliminated together, so that each row is read a quarter as often
VECTOR = 16  # numbers that a compiled loop takes at once; it takes any that are left over singly


@inlined
def padded_matrix(rows: int, columns: int) -> Floats:
    """Of zeros, with enough more columns that a loop along a row has none left over."""
    return np.zeros((rows, -(-columns // VECTOR) * VECTOR))


@inlined
def _swap(a: Floats, b: Floats) -> None:
    for t in range(len(a)):
        a[t], b[t] = b[t], a[t]


@inlined
def _eliminate_panel(a: Floats, first: int, panel: Floats, origins: np.ndarray) -> float:
    """Gauss-Jordan on a few columns, which ``panel`` holds as rows. Returns their pivots' sign."""
    count = len(a)
    sign = 1.0
    for c in range(min(_PANEL, count - first)):
        p = first + c
        column = panel[c]
        best = p
        for s in range(p + 1, count):
            if abs(column[s]) > abs(column[best]):
                best = s
        origins[p] = best
        if best != p:
            _swap(a[p], a[best])
            for other in range(_PANEL):
                panel[other, p], panel[other, best] = panel[other, best], panel[other, p]
            sign = -sign
        sign *= np.sign(column[p])
        each = 1 / column[p]
        for s in range(len(column)):
            column[s] *= -each
        column[p] = each
        for other in range(_PANEL):
            if other != c:
                factor = panel[other, p]
                panel[other, p] = 0
                for s in range(len(column)):
                    panel[other, s] += factor * column[s]
    return sign


@compiled(may_reorder=True)
def invert(a: Floats) -> float:
    """In place, with exchanges of rows. Returns the sign of the determinant.

    Columns of zeros beyond the square are allowed.
    """
    count, columns = a.shape
    panel = np.zeros((_PANEL, columns))
    top = np.empty((_PANEL, columns))
    origins = np.empty(count, np.int64)
    sign = 1.0
    for first in range(0, count, _PANEL):
        width = min(_PANEL, count - first)
        for c in range(_PANEL):
            for s in range(count):
                panel[c, s] = a[s, first + c] if c < width else 0.0
        sign *= _eliminate_panel(a, first, panel, origins)
        top[:] = 0
        for c in range(width):
            _swap(top[c], a[first + c])
        for s in range(count):
            f0, f1, f2, f3 = panel[0, s], panel[1, s], panel[2, s], panel[3, s]
            for t in range(columns):
                a[s, t] += f0 * top[0, t] + f1 * top[1, t] + f2 * top[2, t] + f3 * top[3, t]
            for c in range(width):
                a[s, first + c] = panel[c, s]
    for p in range(count - 1, -1, -1):
        if origins[p] != p:
            for s in range(count):
                a[s, p], a[s, origins[p]] = a[s, origins[p]], a[s, p]
    return sign


@compiled()
def find_components(amounts: Floats, atoms: Floats, sums: Floats, components: np.ndarray) -> None:
    """The most abundant species of which all others can be made, one for each element.

    Each gets a row of ``sums``: a sum of amounts that no reaction changes, in which it has the
    weight 1 and the other components have none. ``atoms`` (species, element) must have full rank.
    """
    count, elements = atoms.shape
    for e in range(elements):
        for s in range(count):
            sums[e, s] = atoms[s, e]
    for found in range(elements):
        most = -np.inf
        row = found
        best = 0
        for e in range(found, elements):
            for s in range(count):
                if abs(sums[e, s]) > 1e-9 and amounts[s] > most:
                    most = amounts[s]
                    row = e
                    best = s
        components[found] = best
        _swap(sums[found], sums[row])
        weight = sums[found, best]
        for s in range(count):
            sums[found, s] /= weight
        for e in range(elements):
            weight = sums[e, best] if e != found else 0.0
            for s in range(count):
                sums[e, s] -= weight * sums[found, s]


@compiled(may_reorder=True)
def invert_keeping_elements(
    block: Floats, amounts: Floats, sums: Floats, components: np.ndarray, inverse: Floats
) -> float:
    """The inverse of a block, among changes that keep the elements. Returns the determinant's sign.

    Rates can lie thirty decades apart, and rounding would lose the elements among them. So each of
    the ``sums`` takes the place of its component's equation. ``amounts`` must be positive.
    """
    count = len(block)
    scales = np.empty(count)
    work = padded_matrix(count, count)
    for s in range(count):
        for t in range(count):
            work[s, t] = block[s, t]
    for e in range(len(sums)):
        for t in range(count):
            work[components[e], t] = sums[e, t]
    for s in range(count):  # so that pivots are compared by the terms that they stand for
        size = 0.0
        for t in range(count):
            size += abs(work[s, t]) * amounts[t]
        scales[s] = 1 / size
        for t in range(work.shape[1]):
            work[s, t] *= scales[s]
    sign = invert(work)
    for e in range(len(sums)):
        scales[components[e]] = 0
    for s in range(count):
        for t in range(count):
            inverse[s, t] = work[s, t] * scales[t]
    return sign
