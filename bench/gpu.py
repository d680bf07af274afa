"""The cheap steps on a GPU against a device copy of as many bytes, and then every kernel."""

import itertools
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import relaxkernel as rk
from bench.cpu import DT
from bench.measure import Effort, Row, air, best_seconds
from relaxkernel.backends.cuda import gpu_name
from relaxkernel.validation.kernel_cases import kernel_cases


def run(effort: Effort) -> Iterator[Row]:
    try:
        import cupy

        name = gpu_name(cupy, cupy.cuda.Device().id)
    except (ImportError, RuntimeError):
        print("  not measured: no CuPy or no GPU")
        return

    def ten_times(call: Callable[[], Any]) -> None:
        for _ in range(10):  # so that launches overlap, as in a model's loop
            call()
        cupy.cuda.get_current_stream().synchronize()

    for scheme, dtype, kind in itertools.product(
        ("tsai2018", "coupled"), ("float64", "float32"), ("smooth", "random")
    ):
        chemistry = rk.Chemistry(scheme=scheme)
        T, P = map(cupy.asarray, air(kind, effort.cells, dtype))
        x = chemistry.equilibrium(T[::-1], P)
        # A step reads T, P and x and writes x. So does a copy of x and one more field.
        source, target = (cupy.zeros((len(x) + 1, T.size), dtype) for _ in range(2))
        time = best_seconds(
            effort.rounds,
            step=partial(ten_times, partial(chemistry.step, x, T, P, DT, check=False)),
            copy=partial(ten_times, partial(cupy.copyto, target, source)),
        )
        case = f"{name}, {scheme} {dtype} {kind}"
        yield Row(f"{case}: step", time["step"] / 10 / T.size * 1e9, "ns/cell")
        yield Row(f"{case}: step / copy", time["step"] / time["copy"], "x")
    for each in kernel_cases():
        seconds = each.seconds_a_cell(cupy.asarray, cupy.cuda.get_current_stream().synchronize)
        yield Row(f"{name}, {each.name}", seconds * 1e9, "ns/cell")
