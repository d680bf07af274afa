"""Sets a reduced table's steady state beside the whole network's, on a finer sketch."""

import time
from collections import deque
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from relaxkernel.chemistry import Chemistry, front_for
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.planet import Planet, SteadyState
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.equations import photolysis_rates
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.reduction.measure import Errors
from relaxkernel.reduction.sketch import Sketch, solved
from relaxkernel.reduction.whole import Choice, Whole
from relaxkernel.starlight import Starlight
from relaxkernel.tables.kinetics import Kinetics

_MOST_ITERATIONS = 120
_MOST_SOLVES = 3  # after the first
_STEP = 1800.0  # s, of the step that is timed
_STIRRED = 0.3  # before it, this share of each cell's tracers comes from the next longitude


class Check(NamedTuple):
    choice: Choice
    table: Kinetics
    state: SteadyState
    errors: Errors

    @property
    def error(self) -> float:
        return self.errors.error if self.state.converged else np.inf


def _solved(
    table: Kinetics, planet: Planet, start: SteadyState | FirstGuess, tick: Callable[[], None]
) -> tuple[SteadyState, set[str]]:
    """And if the gas did not settle, the species in place that was the most restless."""
    light = front_for(Starlight, table) if table.has_starlight else None
    last_two = deque[SteadyState](maxlen=2)

    def keep(state: SteadyState) -> None:
        last_two.append(state)
        tick()

    try:
        chemistry = front_for(Chemistry, table)
        return solved(chemistry, light, planet, start, keep, _MOST_ITERATIONS), set()
    except ConvergenceError as error:
        state = error.state
    before, after = (np.log(each.x + tuning.FLOOR) for each in last_two)
    changes = dict(zip(table.species, abs(after - before).max(axis=(1, 2, 3)), strict=True))
    in_place = [name for name in table.species if name not in (*state._moved, *table.implied)]
    return state, set(sorted(in_place, key=changes.__getitem__)[-1:])


def checked(
    whole: Whole,
    sketch: Sketch,
    choice: Choice,
    carriers: dict[str, str],
    start: SteadyState | FirstGuess,
    tick: Callable[[], None],
) -> Check:
    """With the very table that a host would get.

    A species that has no steady state where it stays becomes a tracer.
    """
    table = whole.table(choice, carriers)
    state, restless = _solved(table, sketch.planet, start, tick)
    for _ in range(_MOST_SOLVES):
        # Some may have been moved only on the way, so each solve starts with the table's own.
        if state.converged and state._moved == table.long_lived:
            break
        table = table.transporting({*table.long_lived, *restless})
        was_steady = state.converged
        state, restless = _solved(table, sketch.planet, state, tick)
        if was_steady and state.converged:
            break
    choice = choice._replace(tracers=np.isin(whole.names, state._moved))
    errors = sketch.errors(sketch.mixing_ratios(state.chemistry, state.x))
    return Check(choice, table.transporting(state._moved), state, errors)


def seconds_for_a_step(state: SteadyState) -> float:
    planet = state.planet
    rates = photolysis_rates(state.light, planet, state.x) if state.light else None
    x = state.x.copy()
    moved = np.isin(state.chemistry.species, state.chemistry.long_lived)
    x[moved] += _STIRRED * (np.roll(x[moved], 1, axis=-1) - x[moved])
    seconds = []
    for _ in range(2):  # the first may load a kernel
        began = time.perf_counter()
        state.chemistry.advance(x, planet.T, planet.grid.p, _STEP, check=False, photolysis=rates)
        seconds.append(time.perf_counter() - began)
    return min(seconds)
