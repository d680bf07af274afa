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
    ("plan", "counts", "space", "blanks", "cells", "rows"),
    ("transfers", "columns", "number", "kept"),
)
_LAUNCH = np.dtype([*((name, "i8") for name in _WIDE), ("dt", "f8"), *((n, "i4") for n in _NARROW)])
_SCHEDULE = np.dtype([("slots", "i8"), ("constants", "i8"), ("starts", "i4", (4,))])


class _Uploaded(NamedTuple):
    argument: np.ndarray
    threads: int
    rows: int
    arrays: tuple[Any, Any]  # which the argument points to


class _Route(NamedTuple):
    """One of the three kernels, and the shape of its launches."""

    kernel: Any
    blocks: int
    threads: int
    rows: int  # of a cell's workspace
    doubles: int  # of global memory, for each block
    shared: int = 0  # bytes
    arguments: tuple[Any, ...] = ()  # that only this kernel takes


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


@functools.cache
def _resident(cupy: Any, kernel: Any, threads: int, shared: int) -> int:
    """How many blocks a multiprocessor of the kernel's device holds."""
    most = cupy.cuda.driver.occupancyMaxActiveBlocksPerMultiprocessor
    return max(most(kernel.kernel.ptr, threads, shared), 1)


def _filling(cupy: Any, device: Any, work: Queue, kernel: Any, threads: int, shared: int) -> int:
    """As many blocks as the device runs at once, but no more than there are cells."""
    processors = device.attributes["MultiProcessorCount"]
    return min(math.prod(work.shape), processors * _resident(cupy, kernel, threads, shared))


def _for_light(cupy: Any, device: Any, work: Queue) -> _Route:
    kernel = _kernel(cupy, "rki_columns", device.id)
    blocks = _filling(cupy, device, work, kernel, LIGHT_THREADS, 8)
    return _Route(kernel, blocks, LIGHT_THREADS, work.rows, work.rows, shared=8)


def _for_teams(cupy: Any, device: Any, work: Queue, team: _Uploaded) -> _Route:
    most_shared = device.attributes["MaxSharedMemoryPerBlockOptin"]
    kernel = _kernel(cupy, "rki_teams", device.id, most_shared)
    shared = 8 * (team.rows + 1)
    blocks = _filling(cupy, device, work, kernel, team.threads, shared)
    return _Route(kernel, blocks, team.threads, team.rows, work.kept + 1, shared, (team.argument,))


def _for_threads(cupy: Any, device: Any, work: Queue) -> _Route:
    kernel = _kernel(cupy, "rki_threads", device.id)
    processors = device.attributes["MultiProcessorCount"]
    blocks = min(math.ceil(math.prod(work.shape) / BLOCK_THREADS), 2 * processors)
    return _Route(kernel, blocks, BLOCK_THREADS, work.rows, BLOCK_THREADS * (work.rows + 1))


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
        is_light = KERNELS[work.kernel].is_team
        if is_light:
            work = queue.for_team(self._setup, work, LIGHT_THREADS)
            route = _for_light(cupy, device, work)
        elif team := self._schedule(cupy, device, work.number):
            route = _for_teams(cupy, device, work, team)
        else:
            route = _for_threads(cupy, device, work)
        cells = math.prod(work.shape)
        blocks = max(min(route.blocks, GPU_BYTES // (8 * route.doubles)), 1)
        lines = list(_lines(cupy, work))
        plan = cupy.asarray(work._replace(transfers=lines).plan())
        counts = cupy.zeros(_UNFINISHED + 1, np.uint64)
        space = cupy.zeros(blocks * route.doubles, np.float64)
        addresses = [array.data.ptr for array in (plan, counts, space)]
        sizes = len(lines), plan.shape[1], work.number, work.kept

        def launch(stop: int, blanks: int = 0) -> None:
            given = np.array([(*addresses, blanks, stop, route.rows, work.dt, *sizes)], _LAUNCH)
            arguments = table, given, *route.arguments
            route.kernel((blocks,), (route.threads,), arguments, shared_mem=route.shared)

        if is_light:
            batch = blocks * LIGHT_TURNS
            for earlier in range(math.ceil(cells / batch)):
                launch(min((earlier + 1) * batch, cells), blanks=earlier * blocks)
            return counts
        before, unfinished = -1, 0
        while unfinished > before:
            launch(cells)
            before, unfinished = unfinished, int(counts[_UNFINISHED:].get()[0])
        return counts
