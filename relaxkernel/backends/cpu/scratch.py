"""Loops and stack space for the code of a kernel."""

from typing import Any

from llvmlite import ir
from numba.core import cgutils

from relaxkernel.backends.cpu.blocks import BLOCK
from relaxkernel.backends.cpu.lanes import (
    F64,
    I32,
    I64,
    WIDTH,
    Lanes,
    advance,
    load,
    load_scalar,
    pointer,
)


class Scratch:
    """One value for each cell of a block."""

    def __init__(self, builder: ir.IRBuilder, kind: Any, cells: int = BLOCK) -> None:
        self.builder, self.kind = builder, kind
        self.start = cgutils.alloca_once(builder, kind, size=cells)
        self.start.align = 64

    def at(self, cell: Any) -> Any:
        return advance(self.builder, self.start, cell, 8 if self.kind == F64 else 4)

    def lanes(self, cell: Any, count: int = WIDTH) -> Lanes:
        return load(self.builder, self.at(cell), self.kind, count)

    def scalar(self, cell: Any) -> Any:
        return load_scalar(self.builder, self.at(cell), self.kind)


def entry(builder: ir.IRBuilder, row: Any, index: int) -> Any:
    return load_scalar(builder, advance(builder, row, index, 8), I64)


def count(flags: Lanes, job: Any, index: int) -> None:
    """Add the number of true lanes to an entry of the job."""
    builder = flags.builder
    minus_total = builder.sext(flags.to(I32).call("vector.reduce.add", returns=I32), I64)
    slot = pointer(builder, advance(builder, job, index, 8), I64)
    builder.store(builder.sub(builder.load(slot), minus_total), slot)


def groups(builder: ir.IRBuilder, cells: Any, size: int = WIDTH) -> Any:
    """A loop over the first cell of each group."""
    return cgutils.for_range_slice(builder, I64(0), cells, I64(size))
