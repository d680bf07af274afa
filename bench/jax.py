"""JAX on the CPU against the Numba kernel. Both may use every core."""

import importlib.util
import itertools
from collections.abc import Iterator
from functools import partial
from time import perf_counter
from typing import Any

import relaxkernel as rk
from bench.cpu import DT
from bench.measure import Effort, Row, air, best_seconds


def _finished(function: Any, *arguments: Any) -> None:
    function(*arguments).block_until_ready()


def run(effort: Effort) -> Iterator[Row]:
    if not importlib.util.find_spec("jax"):
        print("  not measured: no JAX")
        return
    import jax

    with jax.enable_x64(), jax.default_device(jax.devices("cpu")[0]):
        for scheme, dtype in itertools.product(("tsai2018", "coupled"), ("float64", "float32")):
            chemistry, (T, P) = (
                rk.Chemistry(scheme=scheme),
                air("smooth", effort.cells // 10, dtype),
            )
            x = chemistry.equilibrium(T[::-1], P)
            chemistry.step(x, T, P, DT)  # so that both back ends get gas that has settled
            given, began = list(map(jax.numpy.asarray, (x, T, P))), perf_counter()
            compiled = jax.jit(partial(chemistry.advance, dt=DT)).lower(*given).compile()
            yield Row(f"{scheme} {dtype}: compiling", perf_counter() - began, "s")
            in_jax = partial(_finished, compiled, *given)
            time = best_seconds(
                effort.rounds, jax=in_jax, numba=partial(chemistry.advance, x, T, P, DT)
            )
            yield Row(f"{scheme} {dtype}: JAX / Numba", time["jax"] / time["numba"], "x")

    chemistry, (T, P) = rk.Chemistry(scheme="coupled"), air("smooth", 1000, "float32")
    gradient = jax.grad(lambda x, T: chemistry.advance(x, T, P, DT)[0].sum(), (0, 1))
    x, began = chemistry.equilibrium(T, P), perf_counter()
    jax.jit(gradient).lower(x, T).compile()
    yield Row("coupled float32: compiling its gradient", perf_counter() - began, "s")
