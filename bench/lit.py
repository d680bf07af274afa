"""What a core pays for lit chemistry, beside another commit: the step, the light and the repair."""

import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any

import numpy as np

from bench import day_and_night
from bench.measure import Effort, Row
from bench.sides import beside

_COLUMNS = 32
_COPIES = 8  # of them, side by side
_CELLS = _COPIES * _COLUMNS * day_and_night.LEVELS
_WARMING = 12  # calls, after which a table that gets code of its own has it
_NEGATIVE = 0.15  # the share of cells in which a real core's transport leaves a negative tracer


def _limited(chemistry: Any, x: np.ndarray) -> np.ndarray:
    """As a limiter leaves it, which treats each tracer by itself."""
    random = np.random.default_rng(0)
    x = x.copy()
    moved = np.isin(chemistry.species, chemistry.long_lived)
    x[moved] *= 1 + 0.01 * random.standard_normal(x[moved].shape)
    x[chemistry.species.index("CH4"), random.random(x.shape[1:]) < _NEGATIVE] *= -0.01
    return x


def _call(work: str, table: str | None, network: str | None) -> Callable[[], Any]:
    import relaxkernel as rk  # only now, when the process knows which

    warnings.simplefilter("ignore")
    if table:
        chemistry = rk.Chemistry.load(table)
    else:
        chemistry = rk.Chemistry(10, scheme="kinetics", network=network, basis="mass")
    if table or network:
        place = day_and_night.DISTANCE, day_and_night.RADIUS
        light = rk.Starlight(chemistry, "WASP39", None, *place, layer_mean="exact")
        states = day_and_night.in_the_light(chemistry, light, _COLUMNS)
        x, T, cosine, J = (np.tile(array, _COPIES) for array in (*states[:2], *states[3:]))
        P = states.P
    else:
        x, T, P = (
            np.tile(array, _COPIES // 2) for array in day_and_night.in_the_dark(chemistry)[:3]
        )
        J = None
    if work == "starlight":
        return partial(light.photolysis, x, T, P, cosine, day_and_night.GRAVITY)

    start = _limited(chemistry, x) if work == "repair" else x
    x = start.copy()

    def call() -> None:
        x[...] = start
        if work == "repair":
            chemistry.repair(x, restore_elements=not table)  # a reduced step restores them
        else:
            chemistry.step(x, T, P, day_and_night.DT, photolysis=J)

    for _ in range(_WARMING):
        call()
    return call


def run(effort: Effort) -> Iterator[Row]:
    if not effort.against:
        print("  not measured: give --against, with a commit")
        return
    network = effort.network or "venot2020"
    cases: list[tuple[str, tuple[str | None, ...], int | None]] = [
        ("a reduced table's step", ("step", effort.table, None), 2),
        ("a reduced table's starlight", ("starlight", effort.table, None), 3),
        ("a reduced table's repair", ("repair", effort.table, None), None),
    ]
    cases *= bool(effort.table)
    cases += [
        ("the built-in network's step, in the dark", ("step", None, None), None),
        ("a whole network's step", ("step", None, network), None),
        ("a whole network's starlight", ("starlight", None, network), None),
        ("restoring a whole network's elements", ("repair", None, network), 4),
    ]
    with beside(effort.against) as sides:
        for name, arguments, least in cases:
            sides.prepare(_call, *arguments)
            seconds, gain = sides.compared(1, effort.rounds)
            yield Row(name, seconds / _CELLS * 1e6, "us/cell")
            yield Row(f"{name}: then / now", gain, "x", at_least=least)
