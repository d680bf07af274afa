"""Reads a block's temperatures and pressures, in either precision, and sorts out the bad ones."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np
from llvmlite import ir
from numba.core import cgutils

from relaxkernel.backends.cpu import blocks
from relaxkernel.backends.cpu.lanes import (
    F32,
    I32,
    I64,
    REAL,
    ROW,
    WIDTH,
    Lanes,
    advance,
    load,
    maximum,
    minimum,
    prefetch,
    spread,
)
from relaxkernel.backends.cpu.scratch import Scratch, count, entry, groups
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN

RANGES = ((T_MIN, T_MAX), (P_MIN, P_MAX))


def _bits(value: float) -> int:
    return int(np.float32(value).view(np.int32))


class Air:
    def __init__(self, builder: ir.IRBuilder, job: Any, operands: Any, cells: Any) -> None:
        self._builder, self._job, self._operands, self._cells = builder, job, operands, cells
        self.held = Scratch(builder, F32), Scratch(builder, F32)  # T and P, within their ranges
        self._usable = Scratch(builder, I32)
        before = entry(builder, job, blocks.INVALID)
        with builder.if_then(self._hold(), likely=False):
            self._classify()
        self.has_invalid = builder.icmp_signed("!=", entry(builder, job, blocks.INVALID), before)

    def usable(self, cell: Any) -> Lanes:
        """Only known if the block ``has_invalid`` cells."""
        return self._usable.lanes(cell) < 0

    def look_ahead(self, cell: Any, itemsize: int) -> None:
        """Start fetching this group of the next block, if that follows in memory."""
        builder = self._builder
        for axis in range(2):
            size = entry(builder, self._job, blocks.T_SIZE + axis)
            ahead = builder.mul(builder.add(cell, self._cells), size)
            start = advance(builder, entry(builder, self._operands, axis), ahead)
            for line in range(0, WIDTH * itemsize, 64):
                prefetch(builder, advance(builder, start, line))

    def _values(self, axis: int) -> Iterator[tuple[Any, Lanes]]:
        """Writes a loop over T or P for each precision, with the caller's code as its body."""
        builder = self._builder
        start = entry(builder, self._operands, axis)
        is_single = builder.icmp_signed(
            "==", entry(builder, self._job, blocks.T_SIZE + axis), I64(4)
        )
        with builder.if_else(is_single) as branches:
            for branch, (size, kind) in zip(branches, REAL.items(), strict=True):
                with branch, groups(builder, self._cells, ROW) as (cell, _):
                    yield cell, load(builder, advance(builder, start, cell, size), kind, ROW)

    def _hold(self) -> Any:
        """Fill ``held``, and say whether any value reached an edge or is not a number."""
        builder = self._builder
        inside = cgutils.alloca_once_value(builder, cgutils.true_bit)
        for axis, (low, high) in enumerate(RANGES):
            # As unsigned offsets from the lower edge, all values out of range are the largest.
            lowest, width = _bits(low) + 1, _bits(high) - _bits(low) - 1
            farthest = Scratch(builder, I32, ROW)
            spread(builder, I32(0), ROW).store(farthest.at(0))
            for cell, value in self._values(axis):
                minimum(maximum(value.to(F32), low), high).store(self.held[axis].at(cell))
                offset = value.to(F32).bits(I32) - lowest
                offset.new(offset.call("umax", farthest.lanes(0, ROW))).store(farthest.at(0))
            largest = farthest.lanes(0, ROW).call("vector.reduce.umax", returns=I32)
            within = builder.icmp_unsigned("<", largest, I32(width))
            builder.store(builder.and_(builder.load(inside), within), inside)
        return builder.not_(builder.load(inside))

    def _classify(self) -> None:
        builder = self._builder
        states = Scratch(builder, I32), Scratch(builder, I32)  # -1 outside, -2 or -3 unusable
        for axis, (low, high) in enumerate(RANGES):
            for cell, value in self._values(axis):
                unusable = (~((value > 0) & (value < math.inf))).to(I32)
                outside = ((value < low) | (value > high)).to(I32)
                (outside + unusable + unusable).store(states[axis].at(cell))
        with groups(builder, self._cells, ROW) as (cell, _):
            worst = minimum(states[0].lanes(cell, ROW), states[1].lanes(cell, ROW))
            usable = worst > -2
            usable.to(I32).store(self._usable.at(cell))
            count(usable & (worst < 0), self._job, blocks.CLAMPED)
            count(~usable, self._job, blocks.INVALID)
