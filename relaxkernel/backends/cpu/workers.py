"""Feeds cells to the lanes of a workspace, each as a lane comes free."""

import functools
import math

import numpy as np

from relaxkernel._support.kernel_cache import compiled, inlined
from relaxkernel._support.threads import split
from relaxkernel.backends.cpu.blocks import COUNTS, DATA, Integers
from relaxkernel.backends.cpu.kernels import compiled_kernel
from relaxkernel.backends.cpu.memory import (
    as_pointer,
    call_kernel,
    copy_bytes,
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
    joined,
    variant_of,
)
from relaxkernel.schemes.cell import Count, merged_counts
from relaxkernel.schemes.kernels import KERNELS
from relaxkernel.schemes.workspace import BUSY, LANES, SIDING, Phase, Row, Status

_UNSOLVED, _LIST = COUNTS + Count.UNSOLVED, COUNTS + len(Count)
_PHASES = len(Phase)
_ALL_LANES = (1 << LANES) - 1
_SOURCES = "backends/cpu/*.py", "backends/queue.py", "schemes/cell.py", "schemes/workspace.py"


@inlined
def _locate(plan: Integers, cell: int, places: Integers, lane: int) -> None:
    """Fills a lane's column of ``places``: its address in each transfer, and its flat index."""
    for k in range(len(plan) - 1):
        places[k, lane] = plan[k, ADDRESS]
    for axis in range(AXES, plan.shape[1]):
        cell, along = divmod(cell, plan[-1, axis])
        for k in range(len(plan) - 1):
            places[k, lane] += along * plan[k, axis]


@inlined
def _copy(place: int, slot: int, is_wide: bool, is_result: int) -> None:
    """One value, between a host's array and the workspace."""
    wide, narrow = as_pointer(place, np.float64), as_pointer(place, np.float32)
    ours = as_pointer(slot, np.float64)
    if not is_result:
        ours[0] = wide[0] if is_wide else narrow[0]
    elif is_wide:
        wide[0] = ours[0]
    else:
        narrow[0] = ours[0]


@inlined
def _exchange(plan: Integers, places: Integers, chosen: int, w: int, is_result: int) -> None:
    """Copies the inputs of the lanes whose bits are ``chosen``, or their results."""
    lanes = places.shape[1]
    for k in range(len(plan) - 2):
        if plan[k, IS_RESULT] != is_result:
            continue
        first, step, count = w + 8 * lanes * plan[k, ROW], plan[k, STEP], plan[k, COUNT]
        is_wide = plan[k, ITEMSIZE] == 8
        is_vector = is_wide and chosen == _ALL_LANES
        for lane in range(lanes):
            is_vector &= places[k, lane] == places[k, 0] + 8 * lane
        if is_vector:
            place = places[k, 0]
            for row in range(count):
                theirs, ours = place + row * step, first + row * 8 * LANES
                copy_bytes(theirs if is_result else ours, ours if is_result else theirs, 8 * LANES)
            continue
        for lane in range(lanes):
            if chosen >> lane & 1:
                place = places[k, lane]
                for row in range(count):
                    _copy(place + row * step, first + 8 * (row * lanes + lane), is_wide, is_result)


@inlined
def _move(to: int, to_pitch: int, source: int, pitch: int, rows: int) -> None:
    target, values = as_pointer(to, np.float64), as_pointer(source, np.float64)
    for row in range(rows):
        target[row * to_pitch] = values[row * pitch]


@inlined
def _list_if_failed(job: Integers, status: float, index: int) -> None:
    if status == Status.FAILED.value:
        job[_LIST + min(job[_UNSOLVED], LISTED)] = index
        job[_UNSOLVED] += 1


@inlined
def _call(kernels: Integers, job: int, w: int, operation: int, dt: float) -> None:
    for k in range(len(kernels)):
        call_kernel(kernels[k], job, w, operation, dt)


@compiled(*_SOURCES)
def _work(
    kernels: Integers,
    number: int,
    plan: Integers,
    dt: float,
    job: Integers,
    w: int,
    siding: int,
    kept: int,
    places: Integers,
    held: Integers,
    start: int,
    stop: int,
) -> None:
    """``schemes.workspace`` has the order of work. ``held`` has room for the cell in each lane, and
    then for each that waits in the siding."""
    waiting = held[LANES:]
    status, address, first = as_pointer(w, np.float64), job.ctypes.data, number * _PHASES
    held[:LANES], waits, is_catching_up = -1, 0, False
    mode = enter_kernel_mode()
    while True:
        running = 0
        for lane in range(LANES):
            running += held[lane] >= 0
        is_catching_up = waits + running >= (LANES if is_catching_up else SIDING - LANES)
        is_catching_up |= start == stop
        if is_catching_up and not (running or waits):
            break
        new = 0
        for lane in range(LANES):
            lane_rows = w + 8 * lane
            if is_catching_up and held[lane] < 0 and waits:
                waits -= 1
                held[lane] = waiting[waits]
                _locate(plan, held[lane], places, lane)
                _move(lane_rows, LANES, siding + 8 * kept * waits, 1, kept)
            elif not is_catching_up and (held[lane] < 0 or start + lane < stop):
                if held[lane] >= 0:
                    _move(siding + 8 * kept * waits, 1, lane_rows, LANES, kept)
                    waiting[waits], waits = held[lane], waits + 1
                held[lane] = start + lane if start + lane < stop else -1
                if held[lane] >= 0:
                    _locate(plan, held[lane], places, lane)
                    new |= 1 << lane
                    status[Row.DT.value * LANES + lane], status[lane] = dt, Status.NEW.value
            if held[lane] < 0:
                status[lane] = Status.SKIPPED.value
        if not is_catching_up:
            start = min(start + LANES, stop)
            _exchange(plan, places, new, w, 0)
            _call(kernels, address, w, first + Phase.BEGIN.value, dt)

        is_over, has_tried = False, False
        while True:
            running = 0
            for lane in range(LANES):
                running += status[lane] == Status.RUNNING.value
                is_over |= held[lane] >= 0 and status[lane] != Status.RUNNING.value
            if not running or (has_tried and running < BUSY and (is_over or not is_catching_up)):
                break
            _call(kernels, address, w, first + Phase.TRY.value, dt)
            has_tried = True
        if is_over:
            _call(kernels, address, w, first + Phase.FINISH.value, dt)
        ended = 0
        for lane in range(LANES):
            if held[lane] >= 0 and status[lane] != Status.RUNNING.value:
                ended |= 1 << lane
                held[lane] = -1
                _list_if_failed(job, status[lane], places[-1, lane])
        _exchange(plan, places, ended, w, 1)
    set_float_mode(mode)


@compiled(*_SOURCES)
def _work_as_team(
    kernel: int,
    number: int,
    plan: Integers,
    job: Integers,
    w: int,
    places: Integers,
    start: int,
    stop: int,
) -> None:
    memory, mode = as_pointer(w, np.float64), enter_kernel_mode()
    for item in range(start, stop):
        _locate(plan, item, places, 0)
        _exchange(plan, places, 1, w, 0)
        call_kernel(kernel, job.ctypes.data, w, number, 0.0)
        _exchange(plan, places, 1, w, 1)
        _list_if_failed(job, memory[Row.STATUS.value], places[-1, 0])
    set_float_mode(mode)


def _piece(
    queue: Queue, kernels: Integers, plan: Integers, data: int, start: int, stop: int
) -> Counts:
    is_team = KERNELS[queue.kernel].is_team
    job = np.zeros(_LIST + LISTED + 1, np.int64)
    lanes = 1 if is_team else LANES
    space = np.zeros(queue.rows * lanes + 2 * LANES)
    job[DATA], w = data, space.ctypes.data + -space.ctypes.data % 64 + 8 * LANES
    places = np.zeros((len(plan) - 1, lanes), np.int64)
    if is_team:
        _work_as_team(kernels[0], queue.number, plan, job, w, places, start, stop)
    else:
        siding, held = np.empty(SIDING * queue.kept), np.zeros(LANES + SIDING, np.int64)
        room = w, siding.ctypes.data, queue.kept, places, held
        _work(kernels, queue.number, plan, queue.dt, job, *room, start, stop)
    return job[COUNTS : _LIST + min(job[_UNSOLVED], LISTED)].tolist()


def run_queue(queue: Queue, data: int, own_code: int = 0) -> Counts:
    """The counts, and then the flat indices of cells that failed.

    ``own_code`` is the address of any that does the instructions of this program.
    """

    def address(kernel: str) -> int:
        return compiled_kernel(variant_of(kernel)).address

    in_turn = (
        [address("admit"), own_code, address("judge")] if own_code else [address(queue.kernel)]
    )
    kernels = np.array(in_turn, np.int64)
    plan = queue._replace(transfers=joined(queue.transfers)).plan()
    work = functools.partial(_piece, queue, kernels, plan, data)
    parts = split(work, math.prod(queue.shape), 4 if KERNELS[queue.kernel].is_team else 8 * LANES)
    failed = sorted(index for part in parts for index in part[len(Count) :])
    return [*merged_counts(parts), *failed[:LISTED]]
