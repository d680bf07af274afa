"""Finds cells in a table, and interpolates their fields."""

import itertools
import math
from collections.abc import Callable
from typing import Any

from llvmlite import ir

from relaxkernel.backends.cpu.air import RANGES, Air
from relaxkernel.backends.cpu.lanes import (
    F32,
    I32,
    I64,
    ROW,
    WIDTH,
    Lanes,
    advance,
    columns,
    halves,
    load,
    maximum,
    minimum,
    spread,
    where,
)
from relaxkernel.backends.cpu.scratch import Scratch, entry, groups
from relaxkernel.physics.grid import octaves


class Columns:
    """Fields of a group of cells, turned from a row for each cell into lanes for each field."""

    def __init__(self, builder: ir.IRBuilder, size: int, kind: Any, twinned: bool = False) -> None:
        """``twinned`` says that the last four fields are twins of the four before them."""
        self._builder, self._twinned = builder, twinned
        self._stored = [Scratch(builder, kind, WIDTH) for _ in range(size - 4 * twinned)]

    def fill(self, row_of: Callable[[Any], list[Lanes]], first: Any) -> None:
        builder = self._builder
        with groups(builder, I64(WIDTH), ROW) as (lane, _):
            start = builder.add(first, lane)
            rows = [row_of(builder.add(start, I64(cell))) for cell in range(ROW)]
            quads = [halves(part, half) for part in zip(*rows, strict=True) for half in range(2)]
            if self._twinned:
                quads[-2:] = [[maximum(a, b) for a, b in zip(*quads[-2:], strict=True)]]
            fields = (column for quad in quads for column in columns(quad))
            for field, scratch in zip(fields, self._stored, strict=True):
                field.store(scratch.at(lane))

    def __getitem__(self, index: int) -> Lanes:
        return self._stored[index].lanes(0)


class Table:
    """Linear interpolation on simplices: a node for each axis and one more, not all the corners.

    A node's fields are contiguous, so they interpolate as vectors. The diagonals run from cold
    and thin to hot and dense, as the chemistry's transitions do.
    """

    def __init__(self, builder: ir.IRBuilder, model: Any, first: int, axes: int, size: int) -> None:
        self._builder, self._size = builder, size
        self._nodes, *shape = (entry(builder, model, first + index) for index in range(axes + 1))
        self.lengths = [spread(builder, builder.trunc(n, I32)).to(F32) for n in reversed(shape)]
        step = far = I64(1)
        for length in shape[:0:-1]:
            step = builder.mul(step, length)
            far = builder.add(far, step)
        self._far_nodes = advance(builder, self._nodes, far, 4 * size)
        self._offsets = [Scratch(builder, I32) for _ in range(axes)]
        self._weights = [Scratch(builder, F32) for _ in range(axes + 1)]

    def places(self, air: Air, cell: Any) -> list[Lanes]:
        """The positions along the axes of T and P."""
        axes = zip(air.held, self.lengths, RANGES, strict=False)
        return [_place(held.lanes(cell), length, *span) for held, length, span in axes]

    def locate(self, places: list[Lanes], cell: Any) -> None:
        """Go from the near corner to the far one, along the axes in order of their fractions."""
        corner = [place.new(place.call("trunc")) for place in places]
        u, v, *third = (place - index for place, index in zip(places, corner, strict=True))
        steps = [u.like(4 * self._size)]
        for length in self.lengths[:-1]:
            steps.append(steps[-1] * length)
        near = corner[0] * steps[0] + corner[1] * steps[1]
        whole = [step.to(I32) for step in steps]
        first, fractions = where(v > u, whole[1], whole[0]), [maximum(u, v), minimum(v, u)]
        offsets = [near.to(I32), near.to(I32) + first]
        if third:
            (w,), (most, least) = third, fractions
            base = offsets[0] + corner[2].to(I32) * whole[2]
            second = where(w > least, first + whole[2], whole[0] + whole[1])
            offsets = [base, base + where(w > most, whole[2], first), base + second]
            fractions = [maximum(most, w), maximum(least, minimum(most, w)), minimum(least, w)]
        weights = [
            1 - fractions[0],
            *(a - b for a, b in itertools.pairwise(fractions)),
            fractions[-1],
        ]
        for value, scratch in zip(offsets + weights, self._offsets + self._weights, strict=True):
            value.store(scratch.at(cell))

    def row(self, cell: Any) -> list[Lanes]:
        builder = self._builder
        offsets = [builder.zext(scratch.scalar(cell), I64) for scratch in self._offsets]
        corners = [advance(builder, self._nodes, offset) for offset in offsets]
        corners.append(advance(builder, self._far_nodes, offsets[0]))
        weights = [spread(builder, weight.scalar(cell), ROW) for weight in self._weights]
        row = []
        for nodes in zip(*(parts_at(builder, c, F32, self._size) for c in corners), strict=True):
            terms = [weight * node for weight, node in zip(weights, nodes, strict=True)]
            row.append(sum(terms[1:], terms[0]))
        return row


def _place(value: Lanes, nodes: Lanes, low: float, high: float) -> Lanes:
    """The position along an axis: ``grid.octaves`` from the bits, and always short of the end."""
    scale = (nodes - 1) * ((1 - 1e-6) / (octaves(high) - octaves(low)))
    origin = math.floor(math.log2(low))
    bits, unit = value.bits(I32), 2.0**-23
    linear, m = (bits - ((origin + 127) << 23)).to(F32), (bits & 0x7FFFFF).to(F32)
    bow = m * (scale * (-unit * unit / 3)) + scale * (unit / 3)
    return linear * (scale * unit) + (m * bow + scale * (origin - octaves(low)))


def parts_at(builder: ir.IRBuilder, address: Any, kind: Any, size: int) -> list[Lanes]:
    itemsize = 4 if kind == F32 else 8
    return [
        load(builder, advance(builder, address, k, itemsize), kind, ROW)
        for k in range(0, size, ROW)
    ]
