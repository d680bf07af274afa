"""The CPU back end: Numba kernels on NumPy arrays."""

import functools
import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel._support.threads import split
from relaxkernel.backends import layout, queue
from relaxkernel.backends.cpu.blocks import AXES, Integers, run_blocks
from relaxkernel.backends.cpu.kernels import compiled_kernel
from relaxkernel.backends.cpu.own_code import Compiled, OwnCode
from relaxkernel.backends.cpu.workers import run_queue
from relaxkernel.backends.layout import Counts, Form, Layout, Reader, Setup, Strides, Task
from relaxkernel.backends.trace import Variant
from relaxkernel.schemes.cell import FOREVER, IN_PLACE, Count, Operation, merged_counts
from relaxkernel.schemes.kernels import KERNELS
from relaxkernel.schemes.kinetics import KEPT
from relaxkernel.schemes.workspace import LANES

_CHEAP_GRAIN, _COSTLY_GRAIN = 16384, 256  # cells
_INVALID = int(Count.INVALID)  # an enum is slow to look up, beside one column's step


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


class _Sweep(NamedTuple):
    """A kernel, and how it is fed from arrays of one form."""

    kernel: int  # its address
    plan: Integers
    cells: int
    grain: int  # fewer cells than this do not repay waking another thread


@functools.lru_cache(maxsize=256)
def _air_operands(shape: tuple[int, ...], count: int, *air: Form) -> list[_Operand]:
    """T and P are the first of the ``count`` arrays, and any density is the last."""
    return [
        _Operand(
            index, 0, size, True, False, True, layout.broadcast_strides(lengths, steps, len(shape))
        )
        for index, (lengths, steps, size) in zip((0, 1, count - 1), air, strict=False)
    ]


@functools.lru_cache(maxsize=256)
def _scan(shape: tuple[int, ...], count: int, *air: Form) -> _Sweep:
    """Looks for bad cells."""
    sizes = [size for _, _, size in air]
    variant = Variant("scan", Operation.EQUILIBRIUM, (), (sizes[0], sizes[1], 8), False, *sizes[2:])
    plan = _plan(shape, _air_operands(shape, count, *air))
    return _Sweep(compiled_kernel(variant).address, plan, math.prod(shape), _CHEAP_GRAIN)


@functools.lru_cache(maxsize=256)
def _sweep(
    kernel: str,
    carried: tuple[int, ...],
    operation: Operation,
    is_endless: bool,
    target: Layout,
    source: Layout | None,
    arrays: int,
    *air: Form,
) -> _Sweep:
    shape, itemsize, sizes = target.shape, target.itemsize, [size for _, _, size in air]
    layouts, packed = [target] if source is None else [target, source], [False, False]
    tracers = []
    for group, places in enumerate(layout.tracer_operands(layouts)):
        packed[group] = layouts[group].packed and itemsize * len(places) >= 16
        count, size = (1, itemsize * len(places)) if packed[group] else (len(places), itemsize)
        access, strides = (group == 1 or operation in IN_PLACE, group == 0), layouts[group].strides
        tracers += [_Operand(*places[i], size, *access, False, strides[i]) for i in range(count)]
    variant = Variant(
        kernel, operation, carried, (sizes[0], sizes[1], itemsize), is_endless, *sizes[2:]
    )
    T, P, *density = _air_operands(shape, arrays, *air)
    return _Sweep(
        compiled_kernel(variant, tuple(packed)).address,
        _plan(shape, [T, P, *tracers, *density]),
        math.prod(shape),
        _CHEAP_GRAIN if KERNELS[kernel].reads_table else _COSTLY_GRAIN,
    )


class CpuBackend:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup  # owns the memory that the description points to
        self._has_workspace = KERNELS[setup.kernel].has_workspace
        rows = [[array.ctypes.data, *array.shape, 1, 1][:4] for array in setup.sections.values()]
        self._description = np.array(rows, dtype=np.int64)
        self._data = self._description.ctypes.data
        self._own_code: dict[int, OwnCode] = {}  # by program

    def run(self, task: Task, check: bool) -> tuple[Counts, Reader]:
        """Do the task. With ``check``, tracers are not changed if any cell is invalid.

        Returns what is counted so far, and the way to the final counts. Here they are the same.
        """
        operation, arrays, target, source, dt, _, density = task
        T, P = arrays[0], arrays[1]
        air: tuple[Form, ...] = (T.shape, T.strides, T.itemsize), (P.shape, P.strides, P.itemsize)
        if density is not None:
            air += ((density.shape, density.strides, density.itemsize),)
            arrays += (density,)
        # A kernel with a workspace never reads the density, so only the scan can find it bad.
        if check and (operation in IN_PLACE or density is not None):
            counts = self._run(_scan(target.shape, len(arrays), *air), arrays, dt)
            if counts[_INVALID]:
                return counts, lambda: counts
        if self._has_workspace:
            counts = self.work_through(queue.of_task(self._setup, task))()
        else:
            kernel, carried = self._setup[:2]
            sweep = _sweep(
                kernel, carried, operation, dt >= FOREVER, target, source, len(arrays), *air
            )
            counts = self._run(sweep, arrays, dt)
        return counts, lambda: counts

    def _run(self, sweep: _Sweep, arrays: tuple[np.ndarray, ...], dt: float) -> Counts:
        kernel, plan, cells, grain = sweep
        if cells < 2 * grain:
            return run_blocks(kernel, self._data, plan, id(arrays), dt, 0, cells)
        work = functools.partial(run_blocks, kernel, self._data, plan, id(arrays), dt)
        return merged_counts(split(work, cells, grain))

    def work_through(self, work: queue.Queue) -> Reader:
        address = 0
        if KERNELS[work.kernel].is_team:
            work = queue.for_team(self._setup, work, LANES)
        elif own := self._own(work):
            work = work._replace(rows=own.rows)
            address = own.code.address
        counts = run_queue(work, self._data, address)
        return lambda: counts

    def _own(self, work: queue.Queue) -> Compiled | None:
        if work.number not in self._own_code:
            sections = {**self._setup.sections, KEPT.name: self._setup.kept}
            self._own_code.setdefault(work.number, OwnCode(sections, work.number))
        return self._own_code[work.number].for_cells(math.prod(work.shape))
