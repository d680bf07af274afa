"""A run of time steps on its trial grids, which give the errors of its limbs."""

import warnings
from pathlib import Path

from tqdm import tqdm

from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Model, Planet
from relaxkernel.planet.grid_errors import trial_planets
from relaxkernel.planet.output import trial_states
from relaxkernel.planet.output.trial_states import TrialStates
from relaxkernel.planet.result import Result
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.report import AccuracyWarning


def repeat_on_trial_grids(
    model: Model, steps: int, run: str, saved: Path | None, ranks: Ranks, result: Result | None
) -> TrialStates | None:
    """Gives the first rank's ``result`` its trials, and returns their states there.

    They go on from those that were ``saved``, if these are of the same ``run``.
    """
    planets = trial_planets(model.planet)
    seconds = steps * model.dt
    shapes = [(1 + len(model.chemistry.species), *planet.grid.shape) for planet in planets]
    earlier = trial_states.read(saved, run, shapes) if saved else None
    earlier = ranks.broadcast(earlier if earlier and earlier.seconds <= seconds else None)
    done = round(earlier.seconds / model.dt) if earlier else 0
    starts = earlier.fields if earlier else [None] * len(planets)
    try:
        with warnings.catch_warnings(action="ignore"):  # the run itself has given them
            ends = [
                _stepped(model, planet, steps - done, start, ranks.rank > 0)
                for planet, start in zip(planets, starts, strict=True)
            ]
    except ConvergenceError as error:
        if ranks.size > 1:  # the others would wait for this rank
            raise
        warnings.warn(f"a trial grid failed: {error}", AccuracyWarning, stacklevel=1)
        return None
    if result is None:
        return None
    fields = [end for end in ends if end is not None]
    result._trials = [
        Result(result.chemistry, planet, None, end[1:])
        for planet, end in zip(planets, fields, strict=True)
    ]
    return TrialStates(run, seconds, fields)


def _stepped(
    model: Model, planet: Planet, steps: int, start: Floats | None, is_quiet: bool
) -> Floats | None:
    if not steps and start is not None:
        return start
    other, count = model._on_a_trial_grid(planet, steps, start)
    if other is None:
        return None
    shown = {"unit": " steps", "leave": False, "disable": is_quiet or None}
    for number in tqdm(range(count), "a trial grid", **shown):
        other.step(number)
    return other.fields()
