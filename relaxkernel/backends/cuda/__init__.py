"""The CUDA back end: one fused CuPy RawKernel for each operation, generated as the C header is."""

import dataclasses
import functools
import math
import threading
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.backends import layout
from relaxkernel.backends.cuda import loans, source
from relaxkernel.backends.cuda.source import THREADS, Nest
from relaxkernel.backends.cuda.tallies import Tallies, Tally
from relaxkernel.backends.cuda.teams import Teams
from relaxkernel.backends.layout import NOTHING, Counts, Form, Layout, Reader, Setup, Task
from relaxkernel.backends.queue import LISTED, Queue, of_task
from relaxkernel.backends.trace import Trace, Variant, counted_by
from relaxkernel.schemes.cell import FOREVER, IN_PLACE, Count, Operation
from relaxkernel.schemes.kernels import KERNELS

# What captured launches point at. CuPy cannot say when a graph is dropped, so it stays for good.
_in_graphs: list[Any] = []
_BLOCK = (THREADS,)
_MOST_STREAMS = 32  # whose tallies are kept
_STREAM_OF_THREAD = 2  # CUDA's handle for a default stream that each thread has to itself
# The places of a launch's addresses in its list of them. The first is zero, for words with none.
_TALLY, _AIR, _FIRST_TRACERS = 1, (2, 3, 4), 5


def import_cupy() -> Any:
    try:
        import cupy
    except ImportError as error:
        raise ImportError(
            "arrays on a GPU need CuPy: install relaxkernel with its cuda12 or cuda13 extra"
        ) from error
    return cupy


def gpu_name(cupy: Any, device: int) -> str:
    return cupy.cuda.runtime.getDeviceProperties(device)["name"].decode()


@functools.cache
def _kernel(cupy: Any, variant: Variant, nest: Nest) -> Any:
    return cupy.RawKernel(source.kernel_source(variant, nest), source.KERNEL_NAME)


@functools.cache
def _may_warn(variant: Variant) -> bool:
    """Whether the kernel can find more amiss than a scan of T and P does."""
    return not counted_by(Trace(variant).record()) <= {Count.CLAMPED, Count.INVALID, Count.NEGATIVE}


@functools.lru_cache(maxsize=256)
def _no_tracers(target: Layout) -> Layout:
    """One tracer's layout still says in which order to walk through the cells."""
    return dataclasses.replace(target, places=target.places[:1], strides=target.strides[:1])


def _without_tracers(task: Task) -> Task:
    return task._replace(operation=Operation.IMPLICIT, target=_no_tracers(task.target), source=None)


class _Resident(NamedTuple):
    """What a device holds for good."""

    table: np.ndarray  # an rk_table
    image: Any  # which it points to
    for_graphs: Tallies  # nothing may be allocated while a stream captures


class _Plan(NamedTuple):
    """A launch, but for the addresses of its arrays."""

    variant: Variant
    kernel: Any
    grid: tuple[int]
    offsets: np.ndarray  # the words of ``Arrays``
    owners: np.ndarray  # for each word, the array whose address it lacks
    struct: np.dtype
    no_air: tuple[Any, ...]  # the lone T, P and density, if all are arrays
    real: Any


class CudaBackend:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._has_workspace = KERNELS[setup.kernel].has_workspace
        self._residents: dict[int, _Resident] = {}  # by device
        self._tallies: dict[tuple[int, int], Tallies] = {}  # by device and stream
        self._lock, self._teams = threading.Lock(), Teams(setup)

    def run(self, task: Task, check: bool) -> tuple[Counts, Reader]:
        """Launch the task. Returns what is counted so far, and the way to the final counts.

        With ``check``, a launch of its own looks for invalid cells before tracers are changed, and
        the call waits for every count that could lead to an error or a warning.
        """
        cupy = import_cupy()
        with task.arrays[2].device as device:
            stream = cupy.cuda.get_current_stream()
            is_capturing = loans.is_capturing(stream)
            resident = self._residents.get(device.id)
            if is_capturing and (check or not resident):
                raise RuntimeError(
                    "to capture a CUDA graph, pass check=False, and make one call beforehand "
                    "so that the table is on the device"
                )
            resident = resident or self._upload(cupy, device.id, stream)
            if is_capturing:
                tallies = resident.for_graphs
            else:
                tallies = self._tallies_of(cupy, device.id, stream)

            scanned = None
            if check and (task.operation in IN_PLACE or task.density is not None):
                scan = _without_tracers(task)
                scanned = _launch(_plan_of(cupy, "scan", (), scan), scan, resident, tallies).read()
                if scanned[Count.INVALID]:
                    return scanned, lambda: scanned
            if self._has_workspace:
                read = self.work_through(of_task(self._setup, task))
            else:
                plan = _plan_of(cupy, self._setup.kernel, self._setup.carried, task)
                read = _launch(plan, task, resident, tallies).read
                if scanned and not _may_warn(plan.variant):
                    return scanned, read
            return read() if check else NOTHING, read

    def _tallies_of(self, cupy: Any, device: int, stream: Any) -> Tallies:
        key = device, stream.ptr if stream.ptr != _STREAM_OF_THREAD else -threading.get_ident()
        if not (tallies := self._tallies.get(key)):
            tallies = Tallies(cupy, stream)
            self._tallies = dict([*self._tallies.items(), (key, tallies)][-_MOST_STREAMS:])
        return tallies

    def work_through(self, queue: Queue) -> Reader:
        cupy = import_cupy()
        with queue.transfers[-1].array.device as device:
            stream = cupy.cuda.get_current_stream()
            if loans.is_capturing(stream):
                raise RuntimeError(
                    "the kinetics scheme and Starlight cannot be captured in a graph"
                )
            table = self._upload(cupy, device.id, stream).table
            counts = self._teams.run(cupy, device, table, queue)

        def read() -> Counts:
            with counts.device:
                found = counts.get(stream=stream).tolist()[: len(Count) + LISTED]
            return [*found[: len(Count)], *sorted(found[len(Count) :][: found[Count.UNSOLVED]])]

        return read

    def _upload(self, cupy: Any, device: int, stream: Any) -> _Resident:
        with self._lock:
            if device not in self._residents:
                table, image = np.zeros(1, source.TABLE_STRUCT), bytearray()
                for row, array in zip(
                    table["sections"][0], self._setup.sections.values(), strict=False
                ):
                    row[:] = [len(image), *array.shape, 1, 1][:4]
                    image += array.tobytes() + bytes(-array.nbytes % 64)
                uploaded = cupy.asarray(np.frombuffer(image, np.uint8))
                for_graphs = Tallies(cupy, None)
                stream.synchronize()  # other streams may use them next
                table["image"] = uploaded.data.ptr
                self._residents[device] = _Resident(table, uploaded, for_graphs)
            return self._residents[device]


def _launch(plan: _Plan, task: Task, resident: _Resident, tallies: Tallies) -> Tally:
    """RawKernel checks nothing: each argument has exactly its type in kernel.cu."""
    tally = tallies.take()
    if tallies is resident.for_graphs:
        tally.clear()  # at each replay
        _in_graphs.append((tally, resident, task.air))
    air = task.arrays[0], task.arrays[1], task.density
    starts, lone = [0, tally.address], plan.no_air
    for place, array in enumerate(air):
        if type(array) is np.ndarray:
            lone = (*lone[:place], array[()], *lone[place + 1 :])
        starts.append(0 if array is None or type(array) is np.ndarray else array.data.ptr)
    for array in task.arrays[2:]:
        starts.append(array.data.ptr)
    words = np.array(starts, np.int64).take(plan.owners)
    words += plan.offsets
    arguments = resident.table, np.frombuffer(words, plan.struct), *lone, plan.real(task.dt)
    plan.kernel(plan.grid, _BLOCK, arguments)
    return tally


def _plan_of(cupy: Any, kernel: str, carried: tuple[int, ...], task: Task) -> _Plan:
    forms = [(array.shape, array.strides, array.itemsize) for array in task.air]
    is_endless = task.dt >= FOREVER
    return _plan(
        cupy, kernel, carried, task.operation, is_endless, task.target, task.source, *forms
    )


@functools.lru_cache(maxsize=256)
def _plan(
    cupy: Any,
    kernel: str,
    carried: tuple[int, ...],
    operation: Operation,
    is_endless: bool,
    target: Layout,
    origin: Layout | None,
    *air: Form,
) -> _Plan:
    layouts = [target] if origin is None else [target, origin]
    operands = [
        layout.broadcast_strides(lengths, steps, len(target.shape)) for lengths, steps, _ in air
    ]
    operands += [strides for tracers in layouts for strides in tracers.strides]
    lengths, strides = layout.simplify(target.shape, operands, len(air))
    sizes = air[0][2], air[1][2], target.itemsize
    density = air[2][2] if len(air) > 2 else 0
    variant = Variant(kernel, operation, tuple(sorted(carried)), sizes, is_endless, density)
    strides_differ = any(len(set(tracers.strides)) > 1 for tracers in layouts)
    nest = Nest(len(lengths), strides_differ, math.prod(lengths) >= 2**31)

    arrays, owners = (np.zeros(1, source.arrays_struct(variant, nest)) for _ in range(2))
    arrays["cells"], arrays["shape"] = math.prod(lengths), lengths
    arrays["air_stride"][0, : len(air)] = strides[: len(air)]
    owners["counts"], owners["air_start"] = _TALLY, _AIR
    tracer_strides = iter(strides[len(air) :])
    rows = {"target": variant._replace(carried=carried).results, "source": carried}
    for name, places in zip(rows, layout.tracer_operands(layouts), strict=False):
        for species, (array, offset) in zip(rows[name], places, strict=False):
            owners[name]["start"][0, species] = _FIRST_TRACERS + array - 2  # after T and P
            arrays[name]["start"][0, species] = offset
            arrays[name]["stride"][0, species * strides_differ] = next(tracer_strides)
    *no_air, real = (np.dtype(f"f{size}").type for size in (*sizes[:2], density or 4, sizes[2]))
    return _Plan(
        variant,
        _kernel(cupy, variant, nest),
        (math.ceil(math.prod(lengths) / THREADS),),
        arrays.view(np.int64),
        owners.view(np.int64),
        arrays.dtype,
        tuple(kind(1) for kind in no_air),
        real,
    )
