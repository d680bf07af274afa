"""The loop that feeds a kernel blocks of cells from arrays of any layout.

A kernel wants each operand contiguous. Where an array already is, the kernel works on it in
place. Otherwise the block passes through a buffer that stays in the first-level cache.
"""

import numpy as np
from numba import carray
from numpy.typing import NDArray

from relaxkernel._jit import compiled, inlined
from relaxkernel.backends.cpu.lanes import WIDTH
from relaxkernel.backends.cpu.memory import (
    FLUSH_TO_ZERO,
    as_pointer,
    call_kernel,
    copy_bytes,
    stack_space,
    swap_flush_mode,
)
from relaxkernel.tables.model import MAX_SPECIES

Integers = NDArray[np.int64]

BLOCK = 256  # cells

# A job is a row of integers that a kernel reads, and in which it keeps its counts.
MODEL, T_SIZE, P_SIZE, FIELDS_AT, CLAMPED, NEGATIVE, INVALID, UNSOLVED = range(8)

# A plan has a row for each operand (T, P, then tracers), and a last row with the axes' lengths.
ARRAY, OFFSET, ITEMSIZE, IS_READ, IS_WRITTEN, IS_CONTIGUOUS, AXES = range(7)

_OBJECT_HEADER = object.__basicsize__
_OPERANDS = 2 + 2 * MAX_SPECIES
_BUFFER_BYTES = _OPERANDS * (BLOCK * 8 + 64)
_FIELD_BYTES = BLOCK * 16 * 8
_RUNS = 32  # in a block
_RUN_BYTES = _RUNS * 8 * (1 + 64)  # NumPy allows 64 axes
_ROW_BYTES = 8 * 64  # a job, or an entry for each operand


@inlined
def _copy_run(target: int, to_step: int, source: int, step: int, count: int, size: int) -> None:
    if to_step == size and step == size:
        copy_bytes(target, source, count * size)
    elif size == 8 and step == 0 and to_step == 8:
        wide = as_pointer(source, np.int64)[0]
        for i in range(count):
            as_pointer(target, np.int64)[i] = wide
    elif size == 4 and step == 0 and to_step == 4:
        narrow = as_pointer(source, np.int32)[0]
        for i in range(count):
            as_pointer(target, np.int32)[i] = narrow
    elif size == 8:
        for i in range(count):
            copy_bytes(target + i * to_step, source + i * step, 8)
    elif size == 4:
        for i in range(count):
            copy_bytes(target + i * to_step, source + i * step, 4)
    else:
        for i in range(count):
            copy_bytes(target + i * to_step, source + i * step, size)


@inlined
def _start(plan: Integers, operand: int, objects: Integers) -> int:
    # As NumPy's PyArray_DATA does. Asking from Python would be a third of a column's whole step.
    data = as_pointer(objects[plan[operand, ARRAY]] + _OBJECT_HEADER, np.int64)[0]
    return data + plan[operand, OFFSET]


@inlined
def _list_runs(plan: Integers, first: int, cells: int, runs: Integers) -> int:
    """Cut a block into runs along the fastest axis: a length, then an index along each axis."""
    axes = plan.shape[1] - AXES
    for axis in range(axes):
        first, runs[0, 1 + axis] = divmod(first, plan[-1, AXES + axis])
    count = 0
    while True:
        runs[count, 0] = min(plan[-1, AXES] - runs[count, 1], cells)
        cells -= runs[count, 0]
        count += 1
        if cells == 0 or count == len(runs):
            return count
        runs[count, 1], carry = 0, 1
        for axis in range(1, axes):
            index = runs[count - 1, 1 + axis] + carry
            carry = 1 if index == plan[-1, AXES + axis] else 0
            runs[count, 1 + axis] = 0 if carry else index


@inlined
def _offset(plan: Integers, operand: int, runs: Integers, run: int) -> int:
    offset = 0
    for axis in range(plan.shape[1] - AXES):
        offset += runs[run, 1 + axis] * plan[operand, AXES + axis]
    return offset


@inlined
def _transfer(
    plan: Integers,
    operand: int,
    address: int,
    buffer: int,
    runs: Integers,
    count: int,
    inward: bool,
) -> None:
    """Copy a block between an array and its buffer."""
    size, step = plan[operand, ITEMSIZE], plan[operand, AXES]
    for run in range(count):
        at = address + _offset(plan, operand, runs, run)
        if inward:
            _copy_run(buffer, size, at, step, runs[run, 0], size)
        else:
            _copy_run(at, step, buffer, size, runs[run, 0], size)
        buffer += runs[run, 0] * size


@compiled
def run_blocks(
    prepare: int,
    kernel: int,
    model: int,
    plan: Integers,
    objects: Integers,
    dt: float,
    start: int,
    stop: int,
) -> tuple[int, int, int, int]:
    """Run ``prepare`` (unless 0) and ``kernel`` on cells ``start`` to ``stop``; return counts.

    ``objects`` are the ids of NumPy arrays, which the caller keeps alive.
    """
    job_at, places_at = stack_space(_ROW_BYTES), stack_space(_ROW_BYTES)
    job, places = as_pointer(job_at, np.int64), as_pointer(places_at, np.int64)
    buffered = as_pointer(stack_space(_ROW_BYTES), np.int64)
    buffers = stack_space(_BUFFER_BYTES)
    job[MODEL], job[T_SIZE], job[P_SIZE] = model, plan[0, ITEMSIZE], plan[1, ITEMSIZE]
    job[FIELDS_AT] = stack_space(_FIELD_BYTES)
    job[CLAMPED] = job[NEGATIVE] = job[INVALID] = job[UNSOLVED] = 0
    operands = len(plan) - 1
    runs = carray(as_pointer(stack_space(_RUN_BYTES), np.int64), (_RUNS, 1 + plan.shape[1] - AXES))

    mode = swap_flush_mode(FLUSH_TO_ZERO)
    first = start
    while first < stop:
        count = _list_runs(plan, first, min(BLOCK, stop - first), runs)
        cells = 0
        for run in range(count):
            cells += runs[run, 0]
        if cells > WIDTH:
            excess = cells % WIDTH  # a ragged end is left for the next block
            cells -= excess
            while excess >= runs[count - 1, 0]:
                count -= 1
                excess -= runs[count, 0]
            runs[count - 1, 0] -= excess
        padding = -cells % WIDTH
        free = buffers
        for k in range(operands):
            size, address = plan[k, ITEMSIZE], _start(plan, k, objects)
            buffered[k] = 0
            if plan[k, IS_CONTIGUOUS] and not padding:
                places[k] = address + first * size
            elif plan[k, AXES] == size and count == 1 and not padding:
                places[k] = address + _offset(plan, k, runs, 0)
            else:
                places[k], buffered[k] = free, 1
                free += BLOCK * size + 64
                if plan[k, IS_READ]:
                    _transfer(plan, k, address, places[k], runs, count, True)
                for word in range(cells * size // 4, (cells + padding) * size // 4):
                    as_pointer(places[k], np.int32)[word] = 0

        if prepare:
            call_kernel(prepare, job_at, places_at, cells + padding, dt)
        call_kernel(kernel, job_at, places_at, cells + padding, dt)
        job[INVALID] -= padding  # those cells are at 0 K

        for k in range(operands):
            if buffered[k] and plan[k, IS_WRITTEN]:
                address = _start(plan, k, objects)
                _transfer(plan, k, address, places[k], runs, count, False)
        first += cells
    swap_flush_mode(mode)
    return job[CLAMPED], job[NEGATIVE], job[INVALID], job[UNSOLVED]
