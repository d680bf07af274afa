"""Finds a cell in a table, and interpolates its fields. docs/table-files.md has the axes."""

import itertools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.schemes.cell import Cell, Section, Store
from relaxkernel.schemes.elementary import binade
from relaxkernel.schemes.numbers import Number, formula, maximum, minimum, total, where

_SHORT = 1 - 1e-6  # of the last node, whatever the rounding


def _octaves(exponent: Number, mantissa: Number, scale: Number = 1, start: float = 0) -> Number:
    """e + (m - 1)(5 - m) / 3 for 2^e m: a smooth stand-in for log2 that needs no logarithm."""
    bow = mantissa * (scale * (-1 / 3)) + scale * 2
    return exponent * scale + (mantissa * bow + scale * (-5 / 3 - start))


def _ends(low: float, high: float) -> tuple[int, float, float]:
    """The exponent of ``low``, and the octaves of both ends counted from that."""
    origin = math.floor(math.log2(low))
    start, end = (float(_octaves(*binade(np.float64(v), origin))) for v in (low, high))
    return origin, start, end


def _axis(low: float, high: float, count: int) -> np.ndarray:
    origin, start, end = _ends(low, high)
    whole, part = np.divmod(np.linspace(start, end, count), 1)
    return np.clip(2 ** (origin + whole) * (3 - np.sqrt(4 - 3 * part)), low, high)


def grid_axes(shape: Sequence[int]) -> tuple[np.ndarray, np.ndarray]:
    """Temperatures and pressures of a table's nodes."""
    return _axis(T_MIN, T_MAX, shape[0]), _axis(P_MIN, P_MAX, shape[1])


def _place(value: Number, nodes: Number, low: float, high: float) -> Number:
    origin, start, end = _ends(low, high)
    scale = (nodes - 1).astype(value.dtype) * (_SHORT / (end - start))
    return _octaves(*binade(value, origin), scale, start)


@formula
def places(T: Number, P: Number, temperatures: Number, pressures: Number) -> tuple[Number, Number]:
    """A cell's positions along axes with these numbers of nodes. T and P are within range."""
    return _place(T, temperatures, T_MIN, T_MAX), _place(P, pressures, P_MIN, P_MAX)


def even_place(value: Number, nodes: Number, low: float, high: float) -> Number:
    """The position along an axis whose nodes are evenly spaced."""
    return (value - low) * ((nodes - 1).astype(value.dtype) * (_SHORT / (high - low)))


class Simplex(NamedTuple):
    offsets: list[Number]  # but for the far corner
    weights: list[Number]


@formula
def simplex(place: Sequence[Number], stride: Sequence[Number]) -> Simplex:
    """The nodes around a place, as offsets, and their weights: one for each axis and one more.

    They lead from the near corner to the far one, along the axes in order of their fractions. So
    the diagonals run from cold and thin to hot and dense, as the chemistry's transitions do.
    """
    corner = [np.trunc(value) for value in place]
    fraction = [value - index for value, index in zip(place, corner, strict=True)]
    step = [length.astype(place[0].dtype) for length in stride]
    near = total(index * length for index, length in zip(corner, step, strict=True))
    for last in range(1, len(place)):
        for j in range(last, 0, -1):
            (a, b), (p, q) = fraction[j - 1 : j + 1], step[j - 1 : j + 1]
            fraction[j - 1 : j + 1] = maximum(a, b), minimum(b, a)
            step[j - 1 : j + 1] = where(a > b, p, q), where(a > b, q, p)
    offset = [node.astype(np.int32) for node in itertools.accumulate([near, *step[:-1]])]
    weight = [a - b for a, b in itertools.pairwise([1, *fraction, 0])]
    return Simplex(offset, weight)


def interpolate(
    cell: Cell, sections: Sequence[Section], place: Sequence[Number], lengths: Sequence[Number]
) -> list[Store]:
    """The fields at a place, of sections with the same axes. Those are given fastest first, and the
    last needs no length."""
    widths = [cell.data(section).shape[-1] for section in sections]
    unit = np.int32(math.gcd(*widths))
    strides = list(itertools.accumulate(lengths, lambda a, b: a * b, initial=unit))
    (offsets, weights), far = simplex(place, strides), total(strides)
    return [
        cell.blend(section, [offset * times for offset in offsets], weights, far * times)
        for section, times in zip(sections, (int(width // unit) for width in widths), strict=True)
    ]


def fields_at(section: Section, cell: Cell, T: Number, P: Number) -> Store:
    """From a section shaped (P, T, field)."""
    pressures, temperatures, _ = cell.data(section).shape
    return interpolate(cell, [section], places(T, P, temperatures, pressures), [temperatures])[0]
