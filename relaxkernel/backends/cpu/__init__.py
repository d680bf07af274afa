"""The CPU back end: Numba kernels on NumPy arrays."""

import functools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel._threads import split
from relaxkernel.backends import layout
from relaxkernel.backends.cpu.blocks import AXES, Integers, run_blocks
from relaxkernel.backends.cpu.kernels import compiled_kernel
from relaxkernel.backends.cpu.queue import run_queue
from relaxkernel.backends.layout import Counts, Form, Layout, Setup, Strides, Task
from relaxkernel.backends.queue import Queue
from relaxkernel.backends.trace import Variant
from relaxkernel.schemes.cell import FOREVER, IN_PLACE, Count, Operation


class _Operand(NamedTuple):
    array: int
    offset: int
    itemsize: int
    is_read: bool
    is_written: bool
    is_air: bool
    strides: Strides


def _plan(shape: Sequence[int], operands: Sequence[_Operand]) -> Integers:
    leader = 2 if len(operands) > 2 else 0
    lengths, strides = layout.simplify(shape, [operand.strides for operand in operands], leader)
    rows = []
    for operand, steps in zip(operands, strides, strict=True):
        dense = [operand.itemsize * math.prod(lengths[:axis]) for axis in range(len(lengths))]
        rows.append([*operand[:-1], steps == dense, *steps])
    return np.array([*rows, [0] * AXES + lengths], dtype=np.int64).T.copy()


@functools.lru_cache(maxsize=256)
def _launch(
    kernel: str,
    carried: tuple[int, ...],
    operation: Operation,
    is_endless: bool,
    target: Layout,
    source: Layout | None,
    *air: Form,
) -> tuple[int, Integers, int, Integers]:
    """The kernel's address and its plan, and those that look for bad cells."""
    shape, itemsize = target.shape, target.itemsize
    fields = [
        _Operand(
            index, 0, size, True, False, True, layout.broadcast_strides(own, steps, len(shape))
        )
        for index, (own, steps, size) in zip((0, 1, -1), air, strict=False)
    ]
    sizes, density = (air[0][2], air[1][2], itemsize), air[2][2] if len(air) > 2 else 0
    scan = Variant("scan", Operation.EQUILIBRIUM, (), (*sizes[:2], 8), False, density)
    layouts, packed = [target] if source is None else [target, source], [False, False]
    tracers = []
    for group, places in enumerate(layout.tracer_operands(layouts)):
        packed[group] = layouts[group].packed and itemsize * len(places) >= 16
        count, size = (1, itemsize * len(places)) if packed[group] else (len(places), itemsize)
        access, strides = (group == 1 or operation in IN_PLACE, group == 0), layouts[group].strides
        tracers += [_Operand(*places[i], size, *access, False, strides[i]) for i in range(count)]
    own = Variant(kernel, operation, carried, sizes, is_endless, density)
    return (
        compiled_kernel(own, tuple(packed)).address,
        _plan(shape, [*fields[:2], *tracers, *fields[2:]]),
        compiled_kernel(scan).address,
        _plan(shape, fields),
    )


class CpuBackend:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup  # owns the memory that the description points to
        # Fewer cells than this do not repay waking another thread.
        self._grain = 16384 if setup.kernel.endswith("table") else 256
        rows = [[array.ctypes.data, *array.shape, 1, 1][:4] for array in setup.sections]
        self._description = np.array(rows, dtype=np.int64)
        self._data = self._description.ctypes.data

    def work_through(self, queue: Queue) -> Counts:
        return run_queue(queue, self._data)

    def run(self, task: Task, check: bool) -> Counts:
        """Do the task. With ``check``, tracers are not stepped if any cell is invalid."""
        operation, arrays, target, source, dt, _, density = task
        T, P, (name, carried, _) = arrays[0], arrays[1], self._setup
        air = [(T.shape, T.strides, T.itemsize), (P.shape, P.strides, P.itemsize)]
        if density is not None:
            air.append((density.shape, density.strides, density.itemsize))
            arrays = (*arrays, density)
        kernel, plan, scan, scan_plan = _launch(
            name, carried, operation, dt >= FOREVER, target, source, *air
        )
        objects, cells = (
            np.fromiter(map(id, arrays), np.int64, len(arrays)),
            math.prod(target.shape),
        )
        if check and operation in IN_PLACE:
            counts = _sweep(cells, 16384, scan, 0, scan_plan, objects, dt)
            if counts[Count.INVALID]:
                return counts
        return _sweep(cells, self._grain, kernel, self._data, plan, objects, dt)


def _sweep(cells: int, grain: int, *arguments: object) -> Counts:
    """``run_blocks`` on all threads."""
    if cells < 2 * grain:
        return run_blocks(*arguments, 0, cells)
    parts = split(functools.partial(run_blocks, *arguments), cells, grain)
    return [sum(counts) for counts in zip(*parts, strict=True)]
