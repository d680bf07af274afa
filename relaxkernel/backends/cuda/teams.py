"""Launches the kernels of include/relaxkernel/device.h, as relaxkernel_cuda.h does for C++."""

import functools
import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.backends import queue
from relaxkernel.backends.cuda import source
from relaxkernel.backends.layout import Setup
from relaxkernel.backends.queue import BLOCK_THREADS, GPU_BYTES, LIGHT_THREADS, LIGHT_TURNS, Queue
from relaxkernel.schemes import kinetics
from relaxkernel.schemes.cell import Count
from relaxkernel.schemes.kernels import KERNELS
from relaxkernel.schemes.kinetics import schedule

_UNFINISHED = len(Count) + queue.LISTED + 1
_WIDE, _NARROW = (
    ("plan", "counts", "space", "first", "cells", "rows"),
    ("transfers", "columns", "number", "kept"),
)
_LAUNCH = np.dtype([*((name, "i8") for name in _WIDE), ("dt", "f8"), *((n, "i4") for n in _NARROW)])
_SCHEDULE = np.dtype([("slots", "i8"), ("constants", "i8"), ("starts", "i4", (4,))])


class _Uploaded(NamedTuple):
    argument: np.ndarray
    threads: int
    rows: int
    arrays: tuple[Any, Any]  # which the argument points to


@functools.cache
def _kernel(cupy: Any, name: str, device: int, shared: int = 0) -> Any:
    kernel = cupy.RawKernel(source.queue_source(), name)
    if shared:  # more than 48 kB must be asked for, on each device
        kernel.max_dynamic_shared_size_bytes = shared
    return kernel


def _lines(cupy: Any, work: Queue) -> Iterator[queue.Transfer]:
    """A line is one thread's work, so a cell's values each get their own."""
    for transfer in work.transfers:
        transfer = transfer._replace(array=cupy.asarray(transfer.array))
        if KERNELS[work.kernel].is_team:
            yield transfer
            continue
        for k in range(transfer.length):
            offset = transfer.offset + k * transfer.step
            yield transfer._replace(offset=offset, row=transfer.row + k, length=1)


def resident_blocks(rows: int, shared_memory: int) -> int:
    """How many teams a multiprocessor with these bytes holds."""
    return max(min(shared_memory // (8 * (rows + 1) + queue.RESERVED_BYTES), queue.MOST_BLOCKS), 1)


class Teams:
    def __init__(self, setup: Setup) -> None:
        self._setup, self._schedules = setup, dict[tuple[int, int], _Uploaded | None]()

    def _schedule(self, cupy: Any, device: Any, program: int) -> _Uploaded | None:
        """None if the program has none, or shared memory cannot hold it."""
        if program in schedule.PROGRAMS and (device.id, program) not in self._schedules:
            sections, constants = (
                {**self._setup.sections, kinetics.KEPT.name: self._setup.kept},
                {0.0: 0},
            )
            found, uploaded = schedule.schedule_of(sections, program, constants), None
            if found and 8 * (found.rows + 1) <= device.attributes["MaxSharedMemoryPerBlockOptin"]:
                slots, numbers = map(
                    cupy.asarray, (np.concatenate(found.phases), np.array(list(constants)))
                )
                cupy.cuda.get_current_stream().synchronize()  # other streams may use them next
                starts = np.cumsum([0, *map(len, found.phases)])
                argument = np.array([(slots.data.ptr, numbers.data.ptr, starts)], _SCHEDULE)
                uploaded = _Uploaded(argument, found.threads, found.rows, (slots, numbers))
            self._schedules[device.id, program] = uploaded
        return self._schedules.get((device.id, program))

    def run(self, cupy: Any, device: Any, table: np.ndarray, work: Queue) -> Any:
        """Returns the counts, on the device. Kinetics waits to see if a launch was its last."""
        is_light, facts, cells = (
            KERNELS[work.kernel].is_team,
            device.attributes,
            math.prod(work.shape),
        )
        work = queue.for_team(self._setup, work, LIGHT_THREADS) if is_light else work
        lines, processors = list(_lines(cupy, work)), facts["MultiProcessorCount"]
        plan = cupy.asarray(work._replace(transfers=lines).plan())
        counts = cupy.zeros(_UNFINISHED + 1, np.uint64)
        team = None if is_light else self._schedule(cupy, device, work.number)
        rows, shared, more = team.rows if team else work.rows, 0, []
        if is_light:
            kernel, threads, each = _kernel(cupy, "rki_columns", device.id), LIGHT_THREADS, rows
            blocks = min(cells, processors * queue.MOST_BLOCKS)
        elif team:
            kernel = _kernel(cupy, "rki_teams", device.id, facts["MaxSharedMemoryPerBlockOptin"])
            threads, each, shared, more = (
                team.threads,
                work.kept + 1,
                8 * (rows + 1),
                [team.argument],
            )
            blocks = min(
                cells, processors * resident_blocks(rows, facts["MaxSharedMemoryPerMultiprocessor"])
            )
        else:
            kernel, threads = _kernel(cupy, "rki_threads", device.id), BLOCK_THREADS
            blocks, each = min(-(-cells // threads), 2 * processors), threads * (rows + 1)
        blocks = max(min(blocks, GPU_BYTES // (8 * each)), 1)
        space = cupy.zeros(blocks * each, np.float64)

        def launch(first: int, stop: int) -> None:
            arrays = (array.data.ptr for array in (plan, counts, space))
            given = (
                *arrays,
                first,
                stop,
                rows,
                work.dt,
                len(lines),
                plan.shape[1],
                work.number,
                work.kept,
            )
            kernel(
                (blocks,), (threads,), (table, np.array([given], _LAUNCH), *more), shared_mem=shared
            )

        if is_light:
            for first in range(0, cells, blocks * LIGHT_TURNS):
                launch(first, min(first + blocks * LIGHT_TURNS, cells))
            return counts
        before, unfinished = -1, 0
        while unfinished > before:
            launch(0, cells)
            before, unfinished = unfinished, int(counts[_UNFINISHED:].get()[0])
        return counts
