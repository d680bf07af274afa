"""The CUDA back end: one fused CuPy RawKernel for each operation, built from the C header."""

import functools
import math
import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from relaxkernel.backends.cuda import loans, source
from relaxkernel.backends.cuda.source import SCAN, THREADS, Variant
from relaxkernel.backends.layout import (
    STEPS,
    Counts,
    Layout,
    Strides,
    Task,
    broadcast_strides,
    simplify,
    tracer_operands,
)
from relaxkernel.tables.file import section_offsets, setup_codes, to_bytes
from relaxkernel.tables.model import Model

Reader = Callable[[], Counts]  # waits for a launch, and returns its counts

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


@functools.cache
def _kernel(cupy: Any, variant: Variant) -> Any:
    return cupy.RawKernel(source.kernel_source(variant), source.KERNEL_NAME)


class CudaBackend:
    def __init__(self, model: Model) -> None:
        self._model = model
        self._tables: dict[int, tuple[np.ndarray, Any]] = {}  # by device: rk_table, and its image
        self._lock = threading.Lock()

    def run(self, task: Task, check: bool) -> tuple[Reader, Reader]:
        """Launch the task. Returns readers for the launch that checks cells, and for the task's.

        With ``check``, a step waits for a launch of its own to find any invalid cell first.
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
            table = self._table(cupy, device.id, stream)
            variant, arguments, cells = self._arguments(task)

            def launch(variant: Variant) -> Reader:
                counts = cupy.zeros(4, np.uint64)
                if is_capturing:
                    _in_graphs.append((counts, self._tables[device.id], task.arrays[:2]))
                grid = (-(-cells // THREADS),)
                _kernel(cupy, variant)(grid, (THREADS,), (table, *arguments, counts))
                return functools.partial(_read, counts, None if is_capturing else stream)

            if not (check and task.operation in STEPS):
                return (launch(variant),) * 2
            found = launch(variant._replace(operation=SCAN))()
            return lambda: found, (lambda: found) if found[2] else launch(variant)

    def _table(self, cupy: Any, device: int, stream: Any) -> np.ndarray:
        with self._lock:
            if device not in self._tables:
                model, image = self._model, to_bytes(self._model)
                uploaded = cupy.asarray(np.frombuffer(image, np.uint8))
                stream.synchronize()  # other streams may use it next
                offsets, table = section_offsets(image), np.zeros(1, source.TABLE_STRUCT)
                table["image"], table["bytes"] = uploaded.data.ptr, len(image)
                table["species"], table["setup"] = len(model.carried), setup_codes(model)
                table["slot"] = -1
                table["slot"][0, model.carried] = range(len(model.carried))
                table["sections"] = [offsets.get(name, 0) for name in source.SECTIONS]
                table["nodes_shape"] = model.nodes.shape[:2]
                if model.coefficients:
                    table["gases"] = len(model.coefficients.thermo)
                    table["guess_shape"] = model.coefficients.guess.shape[:2]
                if model.powers is not None:
                    table["powers_shape"] = model.powers.shape[:3]
                self._tables[device] = table, uploaded
            return self._tables[device][0]

    def _arguments(self, task: Task) -> tuple[Variant, tuple[Any, ...], int]:
        """RawKernel checks nothing: each argument has exactly its type in kernel.cu."""
        model, air = self._model, task.arrays[:2]
        forms = ((array.shape, array.strides, array.itemsize) for array in air)
        kind = model.scheme, model.method, model.carried
        variant, offsets, owners = _plan(kind, task.operation, task.target, task.source, *forms)
        starts = [0 if isinstance(array, np.ndarray) else array.data.ptr for array in task.arrays]
        arrays = offsets.copy()
        arrays.view(np.int64)[:] += np.array([*starts, 0], np.int64)[owners]

        lone = [
            array[()] if isinstance(array, np.ndarray) else array.dtype.type(0) for array in air
        ]
        interval = source.interval(task.dt, task.target.itemsize)
        if model.scheme == "coupled" and task.dt == math.inf:
            variant = variant._replace(is_endless=True)
        return variant, (arrays, *lone, interval), math.prod(task.target.shape)


@functools.lru_cache(maxsize=256)
def _plan(
    kind: tuple[str, str, tuple[int, ...]],
    operation: str,
    target: Layout,
    origin: Layout | None,
    *air: tuple[tuple[int, ...], Strides, int],
) -> tuple[Variant, np.ndarray, np.ndarray]:
    """The kernel; its ``Arrays`` but for addresses; and which array's address each word lacks."""
    scheme, method, carried = kind
    layouts = [target] if origin is None else [target, origin]
    operands = [broadcast_strides(shape, steps, len(target.shape)) for shape, steps, _ in air]
    lengths, strides = simplify(target.shape, operands + [s for x in layouts for s in x.strides], 2)
    variant = Variant(
        operation,
        scheme,
        method,
        frozenset(carried),
        (air[0][2], air[1][2], target.itemsize),
        len(lengths),
        strides_differ=any(len(set(layout.strides)) > 1 for layout in layouts),
        is_huge=math.prod(lengths) >= 2**31,
    )

    arrays, owners = (np.zeros(1, source.arrays_struct(variant)) for _ in range(2))
    owners.view(np.int64)[:] = -1
    arrays["cells"], arrays["shape"] = math.prod(lengths), lengths
    arrays["air_stride"], owners["air_start"] = strides[:2], (0, 1)
    own_strides = iter(strides[2:])
    for name, places in zip(("target", "source"), tracer_operands(layouts), strict=False):
        for species, place in zip(carried, places, strict=True):
            owners[name]["start"][0, species], arrays[name]["start"][0, species] = place
            arrays[name]["stride"][0, species * variant.strides_differ] = next(own_strides)
    return variant, arrays, owners.view(np.int64)


def _read(counts: Any, stream: Any) -> Counts:
    with counts.device as device:
        if stream is None:  # a graph may be replayed on any stream
            device.synchronize()
        return counts.get(stream=stream).tolist()
