"""The fields of a group of cells, from the table or from the direct method.

The table holds 16th roots and the direct method gives logarithms. A scheme asks for the values
themselves, in the tracers' precision.
"""

import math
from abc import ABC, abstractmethod
from typing import Any

from llvmlite import ir

from relaxkernel.backends.cpu import blocks
from relaxkernel.backends.cpu.air import RANGES, Air
from relaxkernel.backends.cpu.elementary import exp2
from relaxkernel.backends.cpu.lanes import (
    F32,
    F64,
    I32,
    I64,
    ROW,
    WIDTH,
    Lanes,
    advance,
    call,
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
from relaxkernel.tables.model import SQUARINGS


class Fields(ABC):
    """``twinned`` says that the last four fields are twins of the four before them."""

    def __init__(
        self, builder: ir.IRBuilder, size: int, twinned: bool, kind: Any, dt: Any, stored: Any
    ) -> None:
        self.builder, self.size, self.twinned, self.kind = builder, size, twinned, kind
        self._stored = [Scratch(builder, stored, WIDTH) for _ in range(size - 4 * twinned)]
        self._dt = dt

    @abstractmethod
    def _rows(self, first: Any) -> list[list[Lanes]]:
        """For each of eight cells, its fields in vectors of eight."""

    @abstractmethod
    def value(self, index: int) -> Lanes:
        """In float32, 0 or infinity if out of range."""

    @abstractmethod
    def _in_steps(self, index: int) -> Lanes:
        """A timescale over dt, in float32."""

    def move_to(self, first: Any) -> None:
        """Fetch the fields of the group of cells that starts at ``first``."""
        with groups(self.builder, I64(WIDTH), ROW) as (lane, _):
            parts = list(zip(*self._rows(self.builder.add(first, lane)), strict=True))
            quads = [halves(part, half) for part in parts for half in range(2)]
            if self.twinned:
                quads[-2:] = [[maximum(a, b) for a, b in zip(*quads[-2:], strict=True)]]
            fields = (column for quad in quads for column in columns(quad))
            for field, scratch in zip(fields, self._stored, strict=True):
                field.store(scratch.at(lane))

    def step_and_time(self, index: int) -> tuple[Lanes, Lanes]:
        """dt and a timescale in a common unit, such that their ratio survives in float32."""
        if self.kind == F64:
            return spread(self.builder, self._dt), self.value(index)
        ratio = self._in_steps(index)
        return ratio.like(1), ratio


class DirectFields(Fields):
    """The float64 fields that the direct method has left in the job's buffer."""

    def __init__(
        self, builder: ir.IRBuilder, job: Any, size: int, twinned: bool, kind: Any, dt: Any
    ) -> None:
        super().__init__(builder, size, twinned, kind, dt, F64)
        self._start = entry(builder, job, blocks.FIELDS_AT)

    def _rows(self, first: Any) -> list[list[Lanes]]:
        builder = self.builder
        group = advance(builder, self._start, first, 8 * self.size)
        return [
            _parts(builder, advance(builder, group, cell, 8 * self.size), F64, self.size)
            for cell in range(ROW)
        ]

    def value(self, index: int) -> Lanes:
        return exp2(self._stored[index].lanes(0)).to(self.kind)

    def _in_steps(self, index: int) -> Lanes:
        return (exp2(self._stored[index].lanes(0)) / spread(self.builder, self._dt)).to(F32)


class TableFields(Fields):
    """Linear interpolation on triangles: three nodes a cell, each node's fields as vectors.

    The diagonals run from cold and thin to hot and dense, as the chemistry's transitions do.
    """

    def __init__(
        self, builder: ir.IRBuilder, job: Any, size: int, twinned: bool, kind: Any, dt: Any
    ) -> None:
        super().__init__(builder, size, twinned, kind, dt, F32)
        model = entry(builder, job, blocks.MODEL)
        self._nodes, pressures, temperatures = (entry(builder, model, index) for index in range(3))
        self._lengths = temperatures, pressures
        self._far_nodes = advance(builder, self._nodes, builder.add(temperatures, I64(1)), 4 * size)
        self._offsets = [Scratch(builder, I32) for _ in range(2)]
        self._weights = [Scratch(builder, F32) for _ in range(3)]
        root = dt
        for _ in range(SQUARINGS):
            root = call(builder, "llvm.sqrt.f64", F64, [root])
        self._per_step = builder.fptrunc(builder.fdiv(F64(1), root), F32)

    def locate(self, air: Air, cells: Any) -> None:
        """Find the triangle and the weights of every cell of the block."""
        builder, node = self.builder, 4 * self.size
        lengths = [spread(builder, builder.trunc(n, I32)).to(F32) for n in self._lengths]
        with groups(builder, cells) as (cell, _):
            places = [
                _place(held.lanes(cell), length, *span)
                for held, length, span in zip(air.held, lengths, RANGES, strict=True)
            ]
            i, j = (place.new(place.call("trunc")) for place in places)
            u, v = places[0] - i, places[1] - j
            near = (j * (lengths[0] * node) + i * node).to(I32)
            side = near + where(v > u, (lengths[0] * node).to(I32), node)
            most, least = maximum(u, v), minimum(v, u)
            values = near, side, 1 - most, most - least, least
            for value, scratch in zip(values, self._offsets + self._weights, strict=True):
                value.store(scratch.at(cell))

    def _corners(self, cell: Any) -> list[Any]:
        builder = self.builder
        near, side = (builder.zext(scratch.scalar(cell), I64) for scratch in self._offsets)
        bases = (self._nodes, near), (self._nodes, side), (self._far_nodes, near)
        return [advance(builder, *base) for base in bases]

    def _rows(self, first: Any) -> list[list[Lanes]]:
        builder, rows = self.builder, []
        for lane in range(ROW):
            cell = builder.add(first, I64(lane))
            a, b, c = (spread(builder, weight.scalar(cell), ROW) for weight in self._weights)
            nodes = [_parts(builder, corner, F32, self.size) for corner in self._corners(cell)]
            rows.append([a * p + b * q + c * r for p, q, r in zip(*nodes, strict=True)])
        return rows

    def value(self, index: int) -> Lanes:
        # Half of the squarings fit in float32, where they cost half as much.
        half = _square(self._stored[index].lanes(0), SQUARINGS // 2)
        return _square(half.to(self.kind), SQUARINGS // 2)

    def _in_steps(self, index: int) -> Lanes:
        return _square(
            self._stored[index].lanes(0) * spread(self.builder, self._per_step), SQUARINGS
        )


def _square(value: Lanes, times: int) -> Lanes:
    for _ in range(times):
        value = value * value
    return value


def _place(value: Lanes, nodes: Lanes, low: float, high: float) -> Lanes:
    """The position along an axis: ``grid.octaves`` from the bits, and always short of the end."""
    scale = (nodes - 1) * ((1 - 1e-6) / (octaves(high) - octaves(low)))
    origin = math.floor(math.log2(low))
    bits, unit = value.bits(I32), 2.0**-23
    linear, m = (bits - ((origin + 127) << 23)).to(F32), (bits & 0x7FFFFF).to(F32)
    bow = m * (scale * (-unit * unit / 3)) + scale * (unit / 3)
    return linear * (scale * unit) + (m * bow + scale * (origin - octaves(low)))


def _parts(builder: ir.IRBuilder, address: Any, kind: Any, size: int) -> list[Lanes]:
    itemsize = 4 if kind == F32 else 8
    return [
        load(builder, advance(builder, address, k, itemsize), kind, ROW)
        for k in range(0, size, ROW)
    ]
