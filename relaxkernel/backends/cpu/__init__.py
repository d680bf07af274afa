"""The CPU back end: Numba kernels on NumPy arrays."""

import functools
import math
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np

from relaxkernel._threads import split
from relaxkernel.backends.cpu import direct
from relaxkernel.backends.cpu.blocks import AXES, Integers, run_blocks
from relaxkernel.backends.cpu.kernels import Variant, kernel_address
from relaxkernel.backends.layout import (
    STEPS,
    Counts,
    Layout,
    Strides,
    Task,
    broadcast_strides,
    simplify,
    tracer_operands,
)
from relaxkernel.physics import coupled
from relaxkernel.tables.model import Model

# Fewer cells than this do not repay waking another thread.
_GRAIN = {"table": 16384, "direct": 256}


class _Operand(NamedTuple):
    array: int
    offset: int
    itemsize: int
    is_read: bool
    is_written: bool
    strides: Strides


def _plan(shape: Sequence[int], operands: Sequence[_Operand]) -> Integers:
    leader = 2 if len(operands) > 2 else 0
    lengths, strides = simplify(shape, [operand.strides for operand in operands], leader)
    rows = []
    for operand, steps in zip(operands, strides, strict=True):
        dense = [operand.itemsize * math.prod(lengths[:axis]) for axis in range(len(lengths))]
        rows.append([*operand[:-1], steps == dense, *steps])
    return np.array([*rows, [0] * AXES + lengths], dtype=np.int64)


@functools.lru_cache(maxsize=256)
def _launch(
    kind: tuple[str, str, tuple[int, ...]],
    operation: str,
    endless: bool,
    target: Layout,
    source: Layout | None,
    *air: tuple[tuple[int, ...], Strides, int],
) -> tuple[int, Integers, int, Integers, int]:
    """The kernel and its plan, those that look for bad cells, and the number of cells."""
    scheme, method, carried = kind
    shape, itemsize = target.shape, target.itemsize
    operands = [
        _Operand(index, 0, size, True, False, broadcast_strides(own_shape, steps, len(shape)))
        for index, (own_shape, steps, size) in enumerate(air)
    ]
    scan = kernel_address(None), _plan(shape, operands)
    layouts, packed = [target] if source is None else [target, source], [False, False]
    for group, (layout, places) in enumerate(zip(layouts, tracer_operands(layouts), strict=True)):
        packed[group] = layout.packed and itemsize * len(carried) >= 16
        count, size = (1, itemsize * len(carried)) if packed[group] else (len(carried), itemsize)
        access = group == 1 or operation in STEPS, group == 0
        operands += [_Operand(*places[i], size, *access, layout.strides[i]) for i in range(count)]
    kernel = kernel_address(
        Variant(
            operation, scheme, method, itemsize, carried, endless and scheme == "coupled", *packed
        )
    )
    return kernel, _plan(shape, operands), *scan, math.prod(shape)


class CpuBackend:
    def __init__(self, model: Model) -> None:
        self._model = model  # owns the memory that the description points to
        self._kind = model.scheme, model.method, model.carried
        self._grain = _GRAIN[model.method]
        self._prepare = 0
        description = [model.nodes.ctypes.data, *model.nodes.shape]
        if model.powers is not None:
            constants = coupled.constants(model.composition, model.basis)
            self._constants = constants, constants.astype(np.float32)
            description += [model.powers.ctypes.data, *model.powers.shape]
            description += [array.ctypes.data for array in self._constants]
        elif model.method == "direct" and model.coefficients:
            self._prepare = direct.compiled_prepare().address
            description = direct.describe(model.coefficients)
        self._description = np.array(description, dtype=np.int64)
        self._model_at = self._description.ctypes.data

    def run(self, task: Task, check: bool) -> Counts:
        """Do the task. With ``check``, tracers are not stepped if any cell is invalid."""
        operation, arrays, target, source, dt = task
        T, P = arrays[0], arrays[1]
        air = (T.shape, T.strides, T.itemsize), (P.shape, P.strides, P.itemsize)
        kernel, plan, scan, scan_plan, cells = _launch(
            self._kind, operation, dt == math.inf, target, source, *air
        )
        objects = np.fromiter(map(id, arrays), np.int64, len(arrays))
        sweep = _sweep if cells >= 2 * self._grain else run_blocks
        if check and operation in STEPS:
            counts = sweep(0, scan, 0, scan_plan, objects, dt, 0, cells)
            if counts[2]:
                return counts
        return sweep(self._prepare, kernel, self._model_at, plan, objects, dt, 0, cells)


def _sweep(prepare: int, *arguments: Any) -> Counts:
    """``run_blocks`` on all threads."""
    *common, _, cells = arguments
    work = functools.partial(run_blocks, prepare, *common)
    parts = split(work, cells, _GRAIN["direct" if prepare else "table"])
    return [sum(counts) for counts in zip(*parts, strict=True)]
