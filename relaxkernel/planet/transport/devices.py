"""Where the state lives: in NumPy arrays, or in CuPy arrays on a GPU.

sweeps.py explains the arguments of ``across``, ``around`` and ``mix``.
"""

import contextlib
import math
from collections.abc import Callable
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.transport import sweeps

MOST_GPU_ELEMENTS = 8  # the equations of more would not fit in a thread's registers
_CUDA_TEXT = (Path(__file__).parent / "sweeps.cu").read_text()
_BLOCK = 128  # threads
_WARP = 32
_GRAIN = 50_000  # values of the state that are worth waking a thread of the CPU for


class Cpu(contextlib.nullcontext[None]):
    put = staticmethod(np.ascontiguousarray)
    get = staticmethod(np.ascontiguousarray)

    def wait(self) -> None:
        """Work on the CPU is done when its call returns."""

    def check_elements(self, elements: int) -> None:
        """The CPU can keep any number of elements."""

    @staticmethod
    def across(
        state: Floats, shares: Floats, along: int, aside: int, atoms: Floats, levers: Floats
    ) -> None:
        work = partial(sweeps.across, state, shares, along, aside, atoms, levers)
        _share_out(work, len(shares), state)

    @staticmethod
    def around(
        state: Floats, shares: Floats, first_parts: np.ndarray, atoms: Floats, levers: Floats
    ) -> None:
        _, rows, _, _ = _inner_shape(state)
        _share_out(partial(sweeps.around, state, shares, first_parts, atoms, levers), rows, state)

    @staticmethod
    def mix(state: Floats, weights: Floats) -> None:
        _, rows, _, _ = _inner_shape(state)
        _share_out(partial(sweeps.mix, state, weights), rows, state)


class Cuda:
    """Its GPU is the current one inside a ``with`` block."""

    def __init__(self, local_rank: int = 0) -> None:
        try:
            import cupy

            self._gpu = cupy.cuda.Device(local_rank % cupy.cuda.runtime.getDeviceCount())
        except ImportError:
            raise ValueError(
                "a run on the GPU needs CuPy: install the cuda12 or cuda13 extra"
            ) from None
        except RuntimeError as error:
            raise ValueError(f"no GPU was found: {error}") from None
        self._cupy = cupy
        self._kernels: dict[tuple[str, int], Any] = {}

    def __enter__(self) -> None:
        self._gpu.__enter__()

    def __exit__(self, *outcome: object) -> None:
        self._gpu.__exit__(*outcome)

    def put(self, array: np.ndarray) -> Any:
        return self._cupy.asarray(np.ascontiguousarray(array))

    def get(self, array: Any) -> np.ndarray:
        return array.get()

    def wait(self) -> None:
        self._cupy.cuda.get_current_stream().synchronize()

    def check_elements(self, elements: int) -> None:
        if elements > MOST_GPU_ELEMENTS:
            raise ValueError(
                f"advection on the GPU keeps at most {MOST_GPU_ELEMENTS} elements, but the tracers"
                f" hold {elements}: run on the CPU"
            )

    def across(
        self, state: Any, shares: Any, along: int, aside: int, atoms: Any, levers: Any
    ) -> None:
        sheets, _, faces, size = shares.shape
        elements = atoms.shape[1]
        blocks = math.ceil(sheets * faces * size / _BLOCK)
        crossing = self._cupy.empty_like(state)  # from CuPy's pool, so nothing waits
        arrays = state, crossing, shares, atoms
        numbers = _as_c_ints(along, aside, sheets, faces, *_inner_shape(state))
        self._kernel("cross_faces", elements)((blocks,), (_BLOCK,), (*arrays, levers, *numbers))
        self._kernel("advance_cells", elements)((blocks,), (_BLOCK,), (*arrays, *numbers))

    def around(self, state: Any, shares: Any, first_parts: Any, atoms: Any, levers: Any) -> None:
        rings = len(first_parts) - 1
        faces = shares.shape[2]
        elements = atoms.shape[1]
        threads = min(math.ceil(faces / _WARP) * _WARP, _BLOCK)
        crossing = self._cupy.empty_like(state)
        arrays = state, crossing, shares, first_parts, atoms, levers
        numbers = _as_c_ints(*_inner_shape(state))
        self._kernel("around", elements)((rings,), (threads,), (*arrays, *numbers))

    def mix(self, state: Any, weights: Any) -> None:
        fields, rows, levels, size = _inner_shape(state)
        blocks = math.ceil(fields * rows * size / _BLOCK)
        numbers = _as_c_ints(fields, rows, levels, size)
        self._kernel("mix")((blocks,), (_BLOCK,), (state, weights, *numbers))

    def _kernel(self, name: str, elements: int = 0) -> Any:
        if (name, elements) not in self._kernels:
            self._kernels[name, elements] = self._cupy.RawKernel(cuda_source(elements), name)
        return self._kernels[name, elements]


Device = Cpu | Cuda


def cuda_source(elements: int) -> str:
    """The kernels for tracers that hold this many elements."""
    return f"#define ELEMENTS {elements}\n{_CUDA_TEXT}"


def _inner_shape(state: Any) -> tuple[int, ...]:
    return len(state), *(length - 2 * sweeps.HALO for length in state.shape[1:])


def _as_c_ints(*numbers: int) -> list[np.int32]:
    return [np.int32(number) for number in numbers]


def _share_out(work: Callable[[int, int], None], sheets: int, state: Floats) -> None:
    split(work, sheets, grain=math.ceil(_GRAIN * sheets / max(state.size, 1)))
