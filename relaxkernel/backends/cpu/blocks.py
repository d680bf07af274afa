"""The loop that feeds a kernel blocks of cells from arrays of any layout.

A kernel wants each operand contiguous. Where an array already is, the kernel works on it in
place. Otherwise the block passes through a buffer that stays in the first-level cache.
"""

from typing import Any

import numpy as np
from numpy.typing import NDArray

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel.backends.cpu.memory import (
    as_pointer,
    call_kernel,
    copy_bytes,
    enter_kernel_mode,
    set_float_mode,
    stack_space,
)
from relaxkernel.schemes.cell import MOST_ROWS, Count

Integers = NDArray[np.int64]

WIDTH = 16  # a kernel takes a multiple of this many cells
_BLOCK = 256

# A job is a row of integers: where the sections are described, then the counts. A section has its
# address and three lengths.
DATA, COUNTS, SECTION_WORDS = 0, 1, 4

# A plan has a column for each operand (T, P, tracers, any density). Its rows are these, and then
# the stride along each axis, fastest first. A last column has the axes' lengths.
ARRAY, OFFSET, ITEMSIZE, IS_READ, IS_WRITTEN, IS_AIR, IS_CONTIGUOUS, AXES = range(8)

_JOB_WORDS = COUNTS + len(Count)
_JOB_BYTES = 8 * _JOB_WORDS
_OBJECT_HEADER = object.__basicsize__
_TUPLE_ITEMS = tuple.__basicsize__
_OPERANDS = 3 + 2 * MOST_ROWS
_BUFFER_BYTES = _OPERANDS * (_BLOCK * 8 + 64)
_RUNS = 64  # in a block
_RUN_WORDS = 1 + _OPERANDS  # a run of cells along the fastest axis: its addresses, then its length
_RUN_BYTES = (_RUNS + 1) * _RUN_WORDS * 8
_ROW_BYTES = 8 * _OPERANDS


@inlined
def _copy_items(target: int, to_step: int, source: int, step: int, count: int, size: int) -> None:
    while count > 1:  # two a pass, which also keeps LLVM from unrolling what is often so short
        copy_bytes(target, source, size)
        copy_bytes(target + to_step, source + step, size)
        target, source, count = target + 2 * to_step, source + 2 * step, count - 2
    if count:
        copy_bytes(target, source, size)


@inlined
def _copy_run(target: int, to_step: int, source: int, step: int, count: int, size: int) -> None:
    if count >= WIDTH and to_step == size and step == size:
        copy_bytes(target, source, count * size)
    elif count >= WIDTH and size == 8 and step == 0:
        wide = as_pointer(source, np.int64)[0]
        for i in range(count):
            as_pointer(target, np.int64)[i] = wide
    elif count >= WIDTH and size == 4 and step == 0:
        narrow = as_pointer(source, np.int32)[0]
        for i in range(count):
            as_pointer(target, np.int32)[i] = narrow
    elif size == 8:
        _copy_items(target, to_step, source, step, count, 8)
    elif size == 4:
        _copy_items(target, to_step, source, step, count, 4)
    else:
        _copy_items(target, to_step, source, step, count, size)


@inlined
def _pad(buffer: int, size: int, cells: int, padding: int, is_air: bool) -> None:
    """With cells that no count will notice."""
    for word in range(cells * size // 4, (cells + padding) * size // 4):
        as_pointer(buffer, np.float32)[word] = 1000 if is_air else 0
    for cell in range(cells, cells + padding if is_air and size == 8 else 0):
        as_pointer(buffer, np.float64)[cell] = 1000


@inlined
def _locate(plan: Integers, starts: Any, cell: int, addresses: Any) -> int:
    """Fill in a cell's addresses, and return how many cells are left in its row."""
    operands, left = plan.shape[1] - 1, 0
    for k in range(operands):
        addresses[k] = starts[k]
    for axis in range(AXES, len(plan)):
        cell, index = divmod(cell, plan[axis, operands])
        left = left or plan[axis, operands] - index
        for k in range(operands):
            addresses[k] += index * plan[axis, k]
    return left


@compiled("backends/cpu/memory.py", "backends/cpu/lanes.py", "schemes/cell.py")
def run_blocks(
    kernel: int, data: int, plan: Integers, arrays: int, dt: float, start: int, stop: int
) -> tuple[int, ...]:
    """Run ``kernel`` on cells ``start`` to ``stop``, and return the counts.

    ``arrays`` is the id of a tuple of NumPy arrays, which the caller keeps alive. A block is a list
    of runs. A long row, as between halos, is a block by itself, and its ragged end waits for
    others.
    """
    operands, job_at, places_at = (
        plan.shape[1] - 1,
        stack_space(_JOB_BYTES),
        stack_space(_ROW_BYTES),
    )
    job, places = as_pointer(job_at, np.int64), as_pointer(places_at, np.int64)
    job[DATA] = data
    for k in range(COUNTS, _JOB_WORDS):
        job[k] = 0
    buffers, runs = stack_space(_BUFFER_BYTES), as_pointer(stack_space(_RUN_BYTES), np.int64)
    starts = as_pointer(stack_space(_ROW_BYTES), np.int64)
    here = as_pointer(stack_space(_ROW_BYTES), np.int64)
    is_dense, objects = True, as_pointer(arrays + _TUPLE_ITEMS, np.int64)
    for k in range(operands):
        # As NumPy's PyArray_DATA does. Asking from Python would be a third of a column's step.
        starts[k] = (
            as_pointer(objects[plan[ARRAY, k]] + _OBJECT_HEADER, np.int64)[0] + plan[OFFSET, k]
        )
        is_dense &= plan[AXES, k] == plan[ITEMSIZE, k]
    has_gaps = not plan[IS_CONTIGUOUS, min(2, operands - 1)]
    by_rows = len(plan) == AXES + 1 or (has_gaps and plan[AXES, operands] >= 2 * WIDTH)

    mode = enter_kernel_mode()
    first, left, waiting, held = start, 0, 0, 0
    while first < stop or held:
        low, high, cells = 0, waiting, held
        if first < stop and waiting < _RUNS and held < _BLOCK:
            left = left or min(_locate(plan, starts, first, here), stop - first)
            is_alone = by_rows and left >= WIDTH
            cells = min(left, _BLOCK - held * (not is_alone))
            cells = (left if is_dense else cells) & -WIDTH if is_alone else cells
            for k in range(operands):
                runs[waiting * _RUN_WORDS + k] = places[k] = here[k]
                here[k] += cells * plan[AXES, k]
            runs[waiting * _RUN_WORDS + _OPERANDS] = cells
            first, left, low, high = first + cells, left - cells, waiting, waiting + 1
            if not is_alone:
                waiting, held = high, held + cells
                continue
            if is_dense:
                call_kernel(kernel, job_at, places_at, cells, dt)
                continue
        else:
            waiting = held = 0

        padding, free = -cells % WIDTH, buffers
        for k in range(operands):
            size, step = plan[ITEMSIZE, k], plan[AXES, k]
            is_whole = step == size if high == low + 1 else plan[IS_CONTIGUOUS, k] and not by_rows
            places[k] = at = runs[low * _RUN_WORDS + k] if is_whole and not padding else free
            if at == free:
                for run in range(low, high if plan[IS_READ, k] else low):
                    length = runs[run * _RUN_WORDS + _OPERANDS]
                    _copy_run(at, size, runs[run * _RUN_WORDS + k], step, length, size)
                    at += length * size
                _pad(free, size, cells, padding, plan[IS_AIR, k] > 0)
                free += _BLOCK * size + 64
        call_kernel(kernel, job_at, places_at, cells + padding, dt)
        for k in range(operands):
            size, step, at = plan[ITEMSIZE, k], plan[AXES, k], places[k]
            for run in range(low, high if plan[IS_WRITTEN, k] and buffers <= at < free else low):
                length = runs[run * _RUN_WORDS + _OPERANDS]
                _copy_run(runs[run * _RUN_WORDS + k], step, at, size, length, size)
                at += length * size
    set_float_mode(mode)
    return job[1], job[2], job[3], job[4], job[5], job[6], job[7], job[8]
