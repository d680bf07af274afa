"""The CUDA back end: one fused CuPy RawKernel for each operation, generated as the C header is."""

import dataclasses
import functools
import math
import threading
from typing import Any

import numpy as np

from relaxkernel.backends import layout
from relaxkernel.backends.cuda import loans, source
from relaxkernel.backends.cuda.source import THREADS, Nest
from relaxkernel.backends.cuda.teams import Teams
from relaxkernel.backends.layout import NOTHING, Counts, Form, Layout, Reader, Setup, Task
from relaxkernel.backends.queue import LISTED, Queue, of_task
from relaxkernel.backends.trace import Trace, Variant, counted_by
from relaxkernel.schemes.cell import FOREVER, IN_PLACE, Count, Operation
from relaxkernel.schemes.kernels import KERNELS

# What captured launches point at. CuPy cannot say when a graph is dropped, so it stays for good.
_in_graphs: list[Any] = []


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


class CudaBackend:
    def __init__(self, setup: Setup) -> None:
        self._setup = setup
        self._tables: dict[int, tuple[np.ndarray, Any]] = {}  # by device: rk_table, and its image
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
            if is_capturing and (check or device.id not in self._tables):
                raise RuntimeError(
                    "to capture a CUDA graph, pass check=False, and make one call beforehand "
                    "so that the table is on the device"
                )
            table, cells = self._table(cupy, device.id, stream), math.prod(task.target.shape)

            def launch(kernel: str, carried: tuple[int, ...], task: Task) -> tuple[Variant, Reader]:
                variant, nest, arguments = _arguments(kernel, carried, task)
                counts = cupy.zeros(len(Count), np.uint64)
                if is_capturing:
                    _in_graphs.append((counts, table, task.air))
                grid = (-(-cells // THREADS),)
                _kernel(cupy, variant, nest)(grid, (THREADS,), (table[0], *arguments, counts))
                return variant, functools.partial(_read, counts, None if is_capturing else stream)

            scanned = None
            if check and (task.operation in IN_PLACE or task.density is not None):
                scanned = launch("scan", (), _without_tracers(task))[1]()
                if scanned[Count.INVALID]:
                    return scanned, lambda: scanned
            if KERNELS[self._setup.kernel].has_workspace:
                read = self.work_through(of_task(self._setup, task))
            else:
                variant, read = launch(self._setup.kernel, self._setup.carried, task)
                if scanned and not _may_warn(variant):
                    return scanned, read
            return read() if check else NOTHING, read

    def work_through(self, queue: Queue) -> Reader:
        cupy = import_cupy()
        with queue.transfers[-1].array.device as device:
            stream = cupy.cuda.get_current_stream()
            if loans.is_capturing(stream):
                raise RuntimeError(
                    "the kinetics scheme and Starlight cannot be captured in a graph"
                )
            counts = self._teams.run(cupy, device, self._table(cupy, device.id, stream)[0], queue)

        def read() -> Counts:
            found = _read(counts, stream)[: len(Count) + LISTED]
            return [*found[: len(Count)], *sorted(found[len(Count) :][: found[Count.UNSOLVED]])]

        return read

    def _table(self, cupy: Any, device: int, stream: Any) -> tuple[np.ndarray, Any]:
        with self._lock:
            if device not in self._tables:
                table, image = np.zeros(1, source.TABLE_STRUCT), bytearray()
                for row, array in zip(
                    table["sections"][0], self._setup.sections.values(), strict=False
                ):
                    row[:] = [len(image), *array.shape, 1, 1][:4]
                    image += array.tobytes() + bytes(-array.nbytes % 64)
                uploaded = cupy.asarray(np.frombuffer(image, np.uint8))
                stream.synchronize()  # other streams may use it next
                table["image"] = uploaded.data.ptr
                self._tables[device] = table, uploaded
            return self._tables[device]


def _arguments(kernel: str, carried: tuple[int, ...], task: Task) -> tuple[Variant, Nest, Any]:
    """RawKernel checks nothing: each argument has exactly its type in kernel.cu."""
    air = task.air
    forms = ((array.shape, array.strides, array.itemsize) for array in air)
    variant, nest, offsets, owners = _plan(
        kernel, carried, task.operation, task.dt >= FOREVER, task.target, task.source, *forms
    )
    starts = [
        0 if isinstance(array, np.ndarray) else array.data.ptr for array in (*task.arrays, air[-1])
    ]
    arrays = offsets.copy()
    arrays.view(np.int64)[:] += np.array([*starts, 0], np.int64)[owners]
    lone = [array[()] if isinstance(array, np.ndarray) else array.dtype.type(0) for array in air]
    dt = np.dtype(f"f{task.target.itemsize}").type(task.dt)
    return variant, nest, (arrays, *[*lone, np.float32(1)][:3], dt)


@functools.lru_cache(maxsize=256)
def _plan(
    kernel: str,
    carried: tuple[int, ...],
    operation: Operation,
    is_endless: bool,
    target: Layout,
    origin: Layout | None,
    *air: Form,
) -> tuple[Variant, Nest, np.ndarray, np.ndarray]:
    """The kernel; its ``Arrays`` but for addresses; and which array's address each word lacks."""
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
    owners.view(np.int64)[:] = -1
    arrays["cells"], arrays["shape"] = math.prod(lengths), lengths
    arrays["air_stride"][0, : len(air)], owners["air_start"] = strides[: len(air)], (0, 1, -2)
    tracer_strides = iter(strides[len(air) :])
    rows = {"target": variant._replace(carried=carried).results, "source": carried}
    for name, places in zip(rows, layout.tracer_operands(layouts), strict=False):
        for species, place in zip(rows[name], places, strict=False):
            owners[name]["start"][0, species], arrays[name]["start"][0, species] = place
            arrays[name]["stride"][0, species * strides_differ] = next(tracer_strides)
    return variant, nest, arrays, owners.view(np.int64)


def _read(counts: Any, stream: Any) -> Counts:
    with counts.device as device:
        if stream is None:  # a graph may be replayed on any stream
            device.synchronize()
        return counts.get(stream=stream).tolist()
