"""The loop that feeds a kernel blocks of cells from arrays of any layout.

A kernel wants each operand contiguous. Where an array already is, the kernel works on it in
place. Otherwise the block passes through a buffer that stays in the first-level cache.
"""

import numpy as np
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
_ROW_BYTES = 8 * 64  # a job, or an entry for each operand or axis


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
def _offset(plan: Integers, operand: int, cell: int) -> int:
    offset = 0
    for axis in range(AXES, plan.shape[1] - 1):
        outer = cell // plan[-1, axis]
        offset += (cell - outer * plan[-1, axis]) * plan[operand, axis]
        cell = outer
    return offset + cell * plan[operand, -1]


@compiled
def _transfer(
    plan: Integers, operand: int, address: int, buffer: int, first: int, cells: int, inward: bool
) -> None:
    """Copy a block between an array and its buffer, one run along the fastest axis at a time."""
    size, step, run = plan[operand, ITEMSIZE], plan[operand, AXES], plan[-1, AXES]
    done, skip = 0, first % run
    while done < cells:
        count = min(run - skip, cells - done)
        source, source_step = address + _offset(plan, operand, first + done), step
        target, target_step = buffer + done * size, size
        if not inward:
            source, source_step, target, target_step = target, size, source, step
        _copy_run(target, target_step, source, source_step, count, size)
        done, skip = done + count, 0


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
    operands, run = len(plan) - 1, plan[-1, AXES]

    mode = swap_flush_mode(FLUSH_TO_ZERO)
    first = start
    while first < stop:
        cells = min(BLOCK, stop - first)
        if cells > WIDTH:
            cells -= cells % WIDTH  # leaves a ragged end to a block of its own
        padding = -cells % WIDTH
        free = buffers
        for k in range(operands):
            size, address = plan[k, ITEMSIZE], _start(plan, k, objects)
            buffered[k] = 0
            if plan[k, IS_CONTIGUOUS] and not padding:
                places[k] = address + first * size
            elif plan[k, AXES] == size and first % run + cells <= run and not padding:
                places[k] = address + _offset(plan, k, first)
            else:
                places[k], buffered[k] = free, 1
                free += BLOCK * size + 64
                if plan[k, IS_READ]:
                    _transfer(plan, k, address, places[k], first, cells, True)
                for word in range(cells * size // 4, (cells + padding) * size // 4):
                    as_pointer(places[k], np.int32)[word] = 0

        if prepare:
            call_kernel(prepare, job_at, places_at, cells + padding, dt)
        call_kernel(kernel, job_at, places_at, cells + padding, dt)
        job[INVALID] -= padding  # those cells are at 0 K

        for k in range(operands):
            if buffered[k] and plan[k, IS_WRITTEN]:
                address = _start(plan, k, objects)
                _transfer(plan, k, address, places[k], first, cells, False)
        first += cells
    swap_flush_mode(mode)
    return job[CLAMPED], job[NEGATIVE], job[INVALID], job[UNSOLVED]
