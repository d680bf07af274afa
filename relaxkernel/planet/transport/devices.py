"""Where the state lives: in NumPy arrays, or in CuPy arrays on a GPU."""

from pathlib import Path
from typing import Any

import numpy as np

from relaxkernel.planet.transport import sweeps

CUDA_SOURCE = (Path(__file__).parent / "sweeps.cu").read_text()
_THREADS = 256


class Cpu:
    put = get = staticmethod(np.ascontiguousarray)
    across, around = staticmethod(sweeps.across), staticmethod(sweeps.around)
    mix = staticmethod(sweeps.mix)

    def wait(self) -> None:
        """Work on the CPU is done when its call returns."""


class Cuda:
    def __init__(self, local_rank: int = 0) -> None:
        try:
            import cupy

            cupy.cuda.Device(local_rank % cupy.cuda.runtime.getDeviceCount()).use()
        except ImportError:
            raise ValueError(
                "--device cuda needs CuPy: install the cuda12 or cuda13 extra"
            ) from None
        except RuntimeError as error:
            raise ValueError(f"--device cuda found no GPU: {error}") from None
        self._cupy = cupy
        self._across, self._around, self._mix = (
            cupy.RawKernel(CUDA_SOURCE, name) for name in ("across", "around", "mix")
        )

    def put(self, array: np.ndarray) -> Any:
        return self._cupy.asarray(np.ascontiguousarray(array))

    def get(self, array: Any) -> np.ndarray:
        return array.get()

    def wait(self) -> None:
        self._cupy.cuda.get_current_stream().synchronize()

    def across(self, state: Any, shares: Any, along: int, aside: int) -> None:
        lines, faces, _, size = shares.shape
        numbers = along, aside, lines, faces, *_sizes(state)
        _launch(self._across, len(state) * lines * size, (state, shares), numbers)

    def around(self, state: Any, flux: Any, mass: Any, parts: Any) -> None:
        _launch(self._around, len(state) * parts.size, (state, flux, mass, parts), _sizes(state))

    def mix(self, state: Any, weights: Any) -> None:
        fields, rows, _, size = sizes = _sizes(state)
        _launch(self._mix, fields * rows * size, (state, weights), sizes)


Device = Cpu | Cuda


def _sizes(state: Any) -> tuple[int, ...]:
    return len(state), *(length - 2 * sweeps.HALO for length in state.shape[1:])


def _launch(kernel: Any, threads: int, arrays: tuple[Any, ...], numbers: tuple[int, ...]) -> None:
    kernel((-(-threads // _THREADS),), (_THREADS,), (*arrays, *map(np.int32, numbers)))
