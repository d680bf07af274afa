"""The fields of a group of cells, as each scheme and method asks for them."""

import math
from abc import ABC, abstractmethod
from typing import Any, NamedTuple

from llvmlite import ir

from relaxkernel.backends.cpu import blocks
from relaxkernel.backends.cpu.air import Air
from relaxkernel.backends.cpu.elementary import exp2, fine_exp2
from relaxkernel.backends.cpu.lanes import (
    F32,
    F64,
    Lanes,
    advance,
    call,
    load_scalar,
    maximum,
    minimum,
    spread,
)
from relaxkernel.backends.cpu.lookup import Columns, Table, parts_at
from relaxkernel.backends.cpu.scratch import entry, groups
from relaxkernel.physics import coupled, tsai2018
from relaxkernel.tables.model import SQUARINGS


class Block(NamedTuple):
    """What a kernel knows of its block of cells."""

    builder: ir.IRBuilder
    job: Any
    air: Air
    cells: Any
    kind: Any  # of the tracers
    dt: Any

    def located(self, size: int) -> Table:
        """The table over T and P, with every cell of the block found in it."""
        table = Table(self.builder, entry(self.builder, self.job, blocks.MODEL), 0, 2, size)
        with groups(self.builder, self.cells) as (cell, _):
            table.locate(table.places(self.air, cell), cell)
        return table


class Fields(ABC):
    """Those of the paper's scheme."""

    def __init__(self, block: Block) -> None:
        self.block, self.kind = block, block.kind

    @abstractmethod
    def move_to(self, first: Any) -> None:
        """Fetch the fields of the group of cells that starts at ``first``."""

    @abstractmethod
    def value(self, index: int) -> Lanes:
        """In float32, 0 or infinity if out of range."""

    @abstractmethod
    def _in_steps(self, index: int) -> Lanes:
        """A timescale over dt, in float32."""

    def step_and_time(self, index: int) -> tuple[Lanes, Lanes]:
        """dt and a timescale in a common unit, such that their ratio survives in float32."""
        if self.kind == F64:
            return spread(self.block.builder, self.block.dt), self.value(index)
        ratio = self._in_steps(index)
        return ratio.like(1), ratio


class DirectFields(Fields):
    """From the float64 logarithms that the direct method has left in the job's buffer."""

    def __init__(self, block: Block) -> None:
        super().__init__(block)
        self._logs = Columns(block.builder, tsai2018.FIELDS, F64, twinned=True)

    def move_to(self, first: Any) -> None:
        builder, size = self.block.builder, tsai2018.FIELDS
        start = entry(builder, self.block.job, blocks.FIELDS_AT)
        self._logs.fill(
            lambda cell: parts_at(builder, advance(builder, start, cell, 8 * size), F64, size),
            first,
        )

    def value(self, index: int) -> Lanes:
        return exp2(self._logs[index]).to(self.kind)

    def _in_steps(self, index: int) -> Lanes:
        return (exp2(self._logs[index]) / spread(self.block.builder, self.block.dt)).to(F32)


class TableFields(Fields):
    """From the table's 16th roots."""

    def __init__(self, block: Block) -> None:
        super().__init__(block)
        builder, root = block.builder, block.dt
        self._table = block.located(tsai2018.FIELDS)
        self._roots = Columns(builder, tsai2018.FIELDS, F32, twinned=True)
        for _ in range(SQUARINGS):
            root = call(builder, "llvm.sqrt.f64", F64, [root])
        self._per_step = spread(builder, builder.fptrunc(builder.fdiv(F64(1), root), F32))

    def move_to(self, first: Any) -> None:
        self._roots.fill(self._table.row, first)

    def value(self, index: int) -> Lanes:
        # Half of the squarings fit in float32, where they cost half as much.
        return _square(_square(self._roots[index], SQUARINGS // 2).to(self.kind), SQUARINGS // 2)

    def _in_steps(self, index: int) -> Lanes:
        return _square(self._roots[index] * self._per_step, SQUARINGS)


class CoupledFields:
    """Those of ``physics.coupled``."""

    def __init__(self, block: Block) -> None:
        builder, self._block = block.builder, block
        model = entry(builder, block.job, blocks.MODEL)
        self._table, self._logs = (
            block.located(coupled.FIELDS),
            Columns(builder, coupled.FIELDS, F32),
        )
        self._cube = Table(builder, model, 4, 3, coupled.POWERS)
        self._powers = Columns(builder, coupled.POWERS, F32)
        self._constants = entry(builder, model, 9 if block.kind == F64 else 10)
        self._first: Any = None
        self.kind = block.kind

        dt = spread(builder, block.dt)
        self.dt = minimum(dt, 1e30 if block.kind == F32 else 1e200).to(block.kind)
        log_dt = spread(builder, call(builder, "llvm.log2.f64", F64, [block.dt]))
        self.log_dt = minimum(maximum(log_dt, -2000), 2000).to(F32)
        self.unexchanged = exp2(dt * (-math.log2(math.e) / coupled.EXCHANGE_TIME)).to(block.kind)

    def move_to(self, first: Any) -> None:
        self._first = first
        self._logs.fill(self._table.row, first)

    def move_to_ratio(self, log_ratio: Lanes) -> None:
        """Fetch the group's powers at this log2(H / H2)."""
        (low, high), cube = coupled.LOG_RATIO_AXIS, self._cube
        place = (minimum(maximum(log_ratio, low), high) - low) * ((1 - 1e-6) / (high - low))
        places = [*cube.places(self._block.air, self._first), place * (cube.lengths[2] - 1)]
        cube.locate(places, self._first)
        self._powers.fill(cube.row, self._first)

    def log(self, index: int) -> Lanes:
        """In float32. Those of the heavy amounts lie on a grid, so that their sums are exact."""
        log, rounder = self._logs[index], 1.5 * 2**9
        return log + rounder - rounder if index in coupled.HEAVY else log

    def value(self, index: int) -> Lanes:
        return fine_exp2(self.log(index).to(self.kind))

    def power(self, index: int) -> Lanes:
        return self._powers[index]

    def constant(self, index: int) -> Lanes:
        builder, kind = self._block.builder, self._block.kind
        at = advance(builder, self._constants, index, 8 if kind == F64 else 4)
        return spread(builder, load_scalar(builder, at, kind))


def _square(value: Lanes, times: int) -> Lanes:
    for _ in range(times):
        value = value * value
    return value
