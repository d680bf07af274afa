"""Small dense matrices, for compiled loops. Their species' scales differ by many decades, and
without exchanges of rows those scales cancel."""

from relaxkernel._support.kernel_cache import inlined
from relaxkernel.physics.grid import Floats


@inlined
def subtract(row: Floats, factor: float, other: Floats) -> None:
    for t in range(len(row)):
        row[t] -= factor * other[t]


@inlined
def invert(a: Floats) -> None:
    """In place, by Gauss-Jordan."""
    for p in range(len(a)):
        row, each = a[p], 1 / a[p, p]
        row[p] = 1
        for t in range(len(a)):
            row[t] *= each
        for s in range(len(a)):
            if s != p:
                factor, a[s, p] = a[s, p], 0
                subtract(a[s], factor, row)
