"""The kernels on a GPU: beside a device copy, beside one thread of the CPU, and in small calls."""

import itertools
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any
from unittest import mock

import numpy as np

import relaxkernel as rk
from bench import day_and_night
from bench.cpu import DT
from bench.measure import Effort, Row, air, best_seconds, threads
from relaxkernel.backends import cuda
from relaxkernel.networks import NetworkNotice

_CALLS = 10  # in a timing, so that launches overlap, as in a model's loop
_SMALL_CALLS = 1000
_CELLS_OF_KINETICS = 1 / 20  # of --cells


def _in_a_loop(cupy: Any, call: Callable[[], Any], calls: int = _CALLS) -> Callable[[], None]:
    def loop() -> None:
        for _ in range(calls):
            call()
        cupy.cuda.get_current_stream().synchronize()

    return loop


def cheap_steps(cupy: Any, effort: Effort) -> Iterator[Row]:
    for scheme, dtype, kind in itertools.product(
        ("tsai2018", "coupled"), ("float64", "float32"), ("smooth", "random", "all clamped")
    ):
        chemistry = rk.Chemistry(scheme=scheme)
        T, P = air(kind, effort.cells, dtype)
        T, P = cupy.asarray(T / 20 if kind == "all clamped" else T), cupy.asarray(P)
        x = chemistry.equilibrium(T[::-1], P, check=False)
        # A step reads T, P and x and writes x. So does a copy of x and one more field.
        source, target = (cupy.zeros((len(x) + 1, T.size), dtype) for _ in range(2))
        time = best_seconds(
            effort.rounds,
            step=_in_a_loop(cupy, partial(chemistry.step, x, T, P, DT, check=False)),
            copy=_in_a_loop(cupy, partial(cupy.copyto, target, source)),
        )
        case = f"{scheme} {dtype} {kind}"
        yield Row(f"{case}: step", time["step"] / _CALLS / T.size * 1e9, "ns/cell")
        yield Row(f"{case}: step / copy", time["step"] / time["copy"], "x")


def small_calls(cupy: Any, effort: Effort) -> Iterator[Row]:
    calls = min(_SMALL_CALLS, effort.cells // 100)
    for scheme in ("tsai2018", "coupled"):
        chemistry = rk.Chemistry(scheme=scheme)
        T, P = map(cupy.asarray, air("smooth", 128))
        step = partial(chemistry.step, chemistry.equilibrium(T, P), T, P, DT)
        unchecked = _in_a_loop(cupy, partial(step, check=False), calls)
        time = best_seconds(effort.rounds, whole=unchecked, checked=_in_a_loop(cupy, step, calls))
        cuda._plan.cache_clear()  # each holds its kernel
        with mock.patch.object(cuda, "_kernel", lambda *_: lambda *_: None):
            python = best_seconds(effort.rounds, call=unchecked)["call"]
        cuda._plan.cache_clear()
        yield Row(f"{scheme}: Python in a call", python / calls * 1e6, "us", at_most=15)
        yield Row(f"{scheme}: a call on 128 cells", time["whole"] / calls * 1e6, "us")
        yield Row(f"{scheme}: the same, with check=True", time["checked"] / calls * 1e6, "us")


def _beside_the_cpu(
    cupy: Any, effort: Effort, name: str, call: Callable[..., Any], *arrays: np.ndarray
) -> Iterator[Row]:
    """The arrays' last axis is repeated, until they fill the GPU. The second is T."""
    cells = arrays[1].size
    copies = max(round(effort.cells * _CELLS_OF_KINETICS / cells), 1)
    tiled = [cupy.asarray(np.tile(array, copies)) for array in arrays]
    with threads(1):
        time = best_seconds(
            min(effort.rounds, 3),
            cpu=partial(call, *arrays),
            gpu=_in_a_loop(cupy, partial(call, *tiled), calls=1),
        )
    yield Row(name, time["gpu"] / copies / cells * 1e9, "ns/cell")
    yield Row(f"{name}: threads of the CPU that it equals", time["cpu"] * copies / time["gpu"], "x")


def day_to_night(cupy: Any, effort: Effort) -> Iterator[Row]:
    dt = day_and_night.DT
    coupled = rk.Chemistry(scheme="coupled")
    states = day_and_night.in_the_dark(coupled)[:3]
    yield from _beside_the_cpu(cupy, effort, "coupled", partial(coupled.advance, dt=dt), *states)

    with warnings.catch_warnings(action="ignore", category=NetworkNotice):
        chemistry = rk.Chemistry(scheme="kinetics", network=effort.network or "venot2020")
        light = rk.Starlight(chemistry, "Sun", None, day_and_night.DISTANCE, day_and_night.RADIUS)
    x, T, P, cosine, J = day_and_night.in_the_light(chemistry, light)

    def step(x: Any, T: Any, P: Any, J: Any) -> Any:
        return chemistry.advance(x, T, P, dt, photolysis=J)

    name = f"{len(x)} species"
    photolysis = partial(light.photolysis, gravity=day_and_night.GRAVITY)
    P = np.broadcast_to(P, T.shape)
    yield from _beside_the_cpu(cupy, effort, f"{name}, lit step", step, x, T, P, J)
    yield from _beside_the_cpu(cupy, effort, f"{name}, starlight", photolysis, x, T, P, cosine)


def name() -> str | None:
    """Of the current GPU, if CuPy finds one."""
    try:
        import cupy

        return cuda.gpu_name(cupy, cupy.cuda.Device().id)
    except (ImportError, RuntimeError):
        return None


def run(effort: Effort) -> Iterator[Row]:
    if name() is None:
        print("  not measured: no CuPy or no GPU")
        return
    import cupy

    for part in (cheap_steps, small_calls, day_to_night):
        yield from part(cupy, effort)
