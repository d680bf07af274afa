"""Assembles and compiles the kernel for one operation, precision and set of species."""

import functools
import math
import operator
import re
from collections.abc import Sequence
from typing import Any, NamedTuple

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from relaxkernel._jit import c_function
from relaxkernel.backends.cpu import blocks, coupled, relaxation
from relaxkernel.backends.cpu.air import Air
from relaxkernel.backends.cpu.fields import Block, CoupledFields, DirectFields, TableFields
from relaxkernel.backends.cpu.lanes import F64, I32, I64, REAL, WIDTH, spread, where
from relaxkernel.backends.cpu.memory import KERNEL_SIGNATURE
from relaxkernel.backends.cpu.scratch import Scratch, count, groups
from relaxkernel.backends.cpu.tracers import Packed, Planar
from relaxkernel.backends.layout import STEPS


class Variant(NamedTuple):
    operation: str
    scheme: str
    method: str
    itemsize: int
    carried: tuple[int, ...]  # the scheme's index of each tracer
    endless: bool  # a coupled step of FOREVER
    target_packed: bool
    source_packed: bool


_SCHEMES: dict[tuple[str, str], tuple[Any, Any]] = {
    ("tsai2018", "table"): (relaxation, TableFields),
    ("tsai2018", "direct"): (relaxation, DirectFields),
    ("coupled", "table"): (coupled, CoupledFields),
}


def _emit(builder: ir.IRBuilder, variant: Variant, arguments: Sequence[Any]) -> None:
    job, operands, cells, dt = arguments
    operation, _, method, itemsize, carried, endless, *packed = variant
    layouts = [Packed if is_packed else Planar for is_packed in packed]
    target = source = layouts[0](builder, operands, 2, carried, itemsize)
    if operation == "tendencies":
        source = layouts[1](builder, operands, target.end, carried, itemsize)

    air = Air(builder, job, operands, cells)
    scheme, origin = _SCHEMES[variant.scheme, method]
    block = Block(builder, job, air, cells, REAL[itemsize], dt)
    fields = origin(block)
    staged = (
        coupled.Step(block, fields, target, endless)
        if scheme is coupled and operation in STEPS
        else None
    )
    # Cells that must keep, or take, a fixed value are rare: they are put right afterwards.
    is_still = builder.fcmp_ordered("==", dt, F64(0)) if operation in STEPS else cgutils.false_bit
    has_fixed = builder.or_(air.has_invalid, is_still)
    fixed = {species: Scratch(builder, REAL[itemsize], WIDTH) for species in carried}

    with groups(builder, cells) as (cell, _):
        if not staged:
            fields.move_to(cell)
        air.look_ahead(cell, itemsize)
        target.open(cell, read=operation in STEPS)
        if operation in STEPS:
            _count_negative(builder, job, target)
            results = (
                staged.finish(target, cell) if staged else scheme.step(operation, fields, target)
            )
        elif operation == "tendencies":
            source.open(cell, read=True)
            results = scheme.tendencies(fields, source)
        else:
            results = getattr(scheme, operation)(fields, carried)

        with builder.if_then(has_fixed, likely=False):
            blank = spread(builder, REAL[itemsize](0 if operation == "tendencies" else math.nan))
            for species, scratch in fixed.items():
                (target[species] if operation in STEPS else blank).store(scratch.at(0))
        for species, new in results:
            target.store(species, new)
            target.look_ahead(species)
        with builder.if_then(has_fixed, likely=False):
            keep = air.usable(cell) & ~spread(builder, is_still)
            for species, scratch in fixed.items():
                target.store(species, where(keep, target[species], scratch.lanes(0)))
        target.close()


def _count_negative(builder: ir.IRBuilder, job: Any, x: Planar) -> None:
    bits = (value.bits(I32 if x.size == 4 else I64) for value in x.values())
    signs = functools.reduce(operator.or_, bits).any()
    with builder.if_then(builder.icmp_signed("<", signs, signs.type(0)), likely=False):
        for value in x.values():
            count(value < 0, job, blocks.NEGATIVE)


_VARIANTS: dict[str, Variant | None] = {}


@intrinsic(prefer_literal=True)
def _body(context: Any, name: Any, job: Any, operands: Any, cells: Any, dt: Any) -> Any:
    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> None:
        variant = _VARIANTS[name.literal_value]
        if variant is None:
            Air(builder, *arguments[1:4])
        else:
            _emit(builder, variant, arguments[1:])

    return types.void(name, *KERNEL_SIGNATURE.args), generate


@functools.cache
def _compile(variant: Variant | None) -> Any:
    name = "".join(c if c.isalnum() else "_" for c in "_".join(map(str, variant or ["scan"])))
    name = re.sub("_+", "_", name)
    _VARIANTS[name] = variant

    def kernel(job: int, operands: int, cells: int, dt: float) -> None:
        _body(name, job, operands, cells, dt)

    return c_function(KERNEL_SIGNATURE, kernel, f"_{name}")


def kernel_address(variant: Variant | None) -> int:
    """The compiled kernel. That of ``None`` only counts cells with a bad T or P."""
    return _compile(variant).address
