"""Feeds cells to the lanes of a workspace, each as a lane comes free."""

import functools
import math
from typing import Any

import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel._support.threads import split
from relaxkernel.backends.cpu.blocks import COUNTS, DATA, Integers
from relaxkernel.backends.cpu.kernels import compiled_kernel
from relaxkernel.backends.cpu.memory import (
    as_pointer,
    call_kernel,
    enter_kernel_mode,
    set_float_mode,
)
from relaxkernel.backends.layout import Counts
from relaxkernel.backends.queue import (
    ADDRESS,
    AXES,
    COUNT,
    IS_RESULT,
    ITEMSIZE,
    LISTED,
    ROW,
    STEP,
    Queue,
    variant_of,
)
from relaxkernel.schemes.cell import Count, merged_counts
from relaxkernel.schemes.workspace import LANES, REFILL, Phase, Row, Status

_UNSOLVED, _LIST = COUNTS + Count.UNSOLVED, COUNTS + len(Count)
_PHASES = len(Phase)


@inlined
def _exchange(plan: Integers, cell: int, at: Integers, lane: Any, is_result: int) -> int:
    """Copy a cell's inputs to a lane, or its results from it. Returns its flat index."""
    for axis in range(AXES, plan.shape[1]):
        cell, at[axis] = divmod(cell, plan[-1, axis])
    address = 0
    for k in range(len(plan) - 1):
        address = plan[k, ADDRESS]
        for axis in range(AXES, plan.shape[1]):
            address += at[axis] * plan[k, axis]
        for item in range(plan[k, COUNT] * (plan[k, IS_RESULT] == is_result)):
            place, row = address + item * plan[k, STEP], (plan[k, ROW] + item) * LANES
            wide, narrow = as_pointer(place, np.float64), as_pointer(place, np.float32)
            if not is_result:
                lane[row] = wide[0] if plan[k, ITEMSIZE] == 8 else narrow[0]
            elif plan[k, ITEMSIZE] == 8:
                wide[0] = lane[row]
            else:
                narrow[0] = lane[row]
    return address


@compiled("backends/cpu/*.py", "backends/queue.py", "schemes/cell.py", "schemes/workspace.py")
def _work(
    kernel: int,
    number: int,
    plan: Integers,
    dt: float,
    job: Integers,
    w: int,
    at: Integers,
    start: int,
    stop: int,
) -> None:
    """``at`` has room for a cell's place, and then for the cell in each lane."""
    held, status, address = at[plan.shape[1] :], as_pointer(w, np.float64), job.ctypes.data
    for lane in range(LANES):
        held[lane], status[lane] = -1, Status.SKIPPED.value
    mode = enter_kernel_mode()
    while True:
        running = 0
        for lane in range(LANES):
            running += status[lane] == Status.RUNNING.value
        if running and (start == stop or running > LANES - REFILL):
            call_kernel(kernel, address, w, number * _PHASES + Phase.TRY.value, dt)
            continue
        if held.max() >= 0:
            call_kernel(kernel, address, w, number * _PHASES + Phase.FINISH.value, dt)
        is_last = start == stop
        for lane in range(LANES):
            if status[lane] == Status.RUNNING.value:
                continue
            lane_rows = as_pointer(w + 8 * lane, np.float64)
            if held[lane] >= 0:
                index, held[lane] = _exchange(plan, held[lane], at, lane_rows, 1), -1
                if status[lane] == Status.FAILED.value:
                    job[_LIST + min(job[_UNSOLVED], LISTED)] = index
                    job[_UNSOLVED] += 1
            if start < stop:
                _exchange(plan, start, at, lane_rows, 0)
                lane_rows[Row.DT.value * LANES], status[lane] = dt, Status.NEW.value
                held[lane], start = start, start + 1
        if is_last:
            break
        call_kernel(kernel, address, w, number * _PHASES + Phase.BEGIN.value, dt)
    set_float_mode(mode)


def _piece(queue: Queue, kernel: int, plan: Integers, data: int, start: int, stop: int) -> Counts:
    job, space = np.zeros(_LIST + LISTED + 1, np.int64), np.zeros((queue.rows + 1) * LANES)
    job[DATA], w = data, space.ctypes.data + -space.ctypes.data % 64
    at = np.zeros(plan.shape[1] + LANES, np.int64)
    _work(kernel, queue.number, plan, queue.dt, job, w, at, start, stop)
    return job[COUNTS : _LIST + min(job[_UNSOLVED], LISTED)].tolist()


def run_queue(queue: Queue, data: int) -> Counts:
    """The counts, and then the flat indices of cells that failed."""
    kernel = compiled_kernel(variant_of(queue.kernel)).address
    work = functools.partial(_piece, queue, kernel, queue.plan(), data)
    parts = split(work, math.prod(queue.shape), 8 * LANES)
    failed = sorted(index for part in parts for index in part[len(Count) :])
    return [*merged_counts(parts), *failed[:LISTED]]
