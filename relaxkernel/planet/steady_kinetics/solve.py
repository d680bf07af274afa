"""A whole solve: its grids, its progress, its end, and the memory that it takes."""

import dataclasses
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from threadpoolctl import threadpool_limits
from tqdm import tqdm

from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import steady
from relaxkernel.planet.fluxes import coarsened
from relaxkernel.planet.model import Model, moved_species, rearrange
from relaxkernel.planet.settings import Settings
from relaxkernel.planet.steady_kinetics import grids, iteration, leap
from relaxkernel.planet.steady_kinetics.iteration import Iteration
from relaxkernel.planet.transport.ranks import Ranks

_NEAR = 0.1  # the correction at which a stage gives the next its start
# With no wind, nothing sets the time step. These make the error of splitting negligible.
_STEPS_IN_STILL_GAS = (300.0, 30.0)  # s
_FIELDS = 14  # whole copies of the tracers that are held at once, besides the histories
_LIKELY_TO_LAST = 10  # species, beyond the long-lived ones
_ADVICE = "Go on with --resume; or try some --kzz, a smaller --cfl, or another grid"


class Progress(NamedTuple):
    """How far a solve has come. It can go on from this, and from the fields of that stage."""

    stage: int
    iterations: int


# Of a stage's model, its fields, the progress, and whether the solve is about to give up.
Saver = Callable[[Model, Floats, Progress, bool], None]


def needed_bytes(cells: int, chemistry: Chemistry, moving: int) -> int:
    """At the peak, beyond what the process had before, if so many species are transported."""
    species = len(chemistry.species)
    linked = min(moving + len(scheme_of(chemistry).implied), species)
    blocks = 2 * 8 * linked**2  # with their coarser grids, and the copies that make those
    responses = 4 * (species - linked) * (linked + 3)
    fields = 8 * ((_FIELDS + iteration.HISTORY) * species + iteration.HISTORY * linked)
    cycles = 8 * (2 * leap.CYCLES_KEPT + _FIELDS) * linked
    return cells * (blocks + responses + fields + cycles) + 3 * 8 * leap.CHUNK * species**2


def foreseen_bytes(cells: int, settings: Settings, chemistry: Chemistry) -> int:
    """The same, before it is known which species will turn out to need transport."""
    more = 0 if scheme_of(chemistry).is_reduced else _LIKELY_TO_LAST
    moved = chemistry.species if settings.transport == "all" else chemistry.long_lived
    return needed_bytes(cells, chemistry, len(moved) + more)


def _stages(model: Model) -> list[tuple[grids.Shape, float]]:
    """Each has a grid and a time step. Coarse grids take the short step of the finest."""
    shape = model.planet.grid.shape
    shorter = _STEPS_IN_STILL_GAS if iteration.is_still(model) else ()
    stages = [(coarse, model.dt) for coarse in grids.sequence(shape)]
    return stages + [(shape, dt) for dt in shorter]


def _on_grid(model: Model, shape: grids.Shape) -> Model:
    if shape == model.planet.grid.shape:
        return model
    with_light = front_for(Chemistry, scheme_of(model.light or model.chemistry))
    settings, planet = dataclasses.replace(model.settings, star=None), model.planet
    planet = coarsened(planet._replace(T=np.array(model.T)), shape)
    return Model(settings, with_light, planet, ranks=Ranks(is_alone=True))


def steady_state(
    model: Model, resumed: tuple[Floats, Progress] | None = None, save: Saver | None = None
) -> tuple[steady.Steady, Progress]:
    """From the model's present tracers, or from what ``save`` was given after some iteration.

    The model is left with the tracers and the time step that the solve ended with.
    """
    with (
        threadpool_limits(1, "blas"),  # its threads would spin on the cores that ours need
        tqdm(desc="steady state", unit=" iterations", disable=None) as bar,
    ):
        return _solve(model, resumed, save, bar)


def _solve(
    model: Model, resumed: tuple[Floats, Progress] | None, save: Saver | None, bar: tqdm
) -> tuple[steady.Steady, Progress]:
    settings, stages, grid = model.settings, _stages(model), model.planet.grid
    fields, progress = resumed or (model.fields(), Progress(0, 0))
    assert fields is not None
    shapes = dict(enumerate(shape for shape, _ in stages))
    if resumed and shapes.get(progress.stage) != fields.shape[1:]:
        raise ValueError(
            "the restart is from a solve with other stages: start afresh with --overwrite"
        )
    x, moved = fields[1:], moved_species(model)
    last_allowed = progress.iterations + settings.iterations
    for number in range(progress.stage, len(stages)):
        (shape, dt), is_last = stages[number], number == len(stages) - 1
        steady.check_memory(needed_bytes(math.prod(shape), model.chemistry, len(moved)))
        stage = _on_grid(model, shape)
        rearrange(stage, moved, dt)
        x = x if x.shape[1:] == shape else grids.interpolated(x, grid, stage.planet.grid)
        solver = Iteration(stage, x, iteration.FROM_NEARBY if number else iteration.FROM_AFAR)
        # A state on the way may hold a cell that cannot be stepped. The last one may not.
        grid, stage.needs_check = stage.planet.grid, False
        tolerance = settings.tolerance if is_last else max(settings.tolerance, _NEAR)
        while not solver.correction < tolerance and (is_last or not solver.has_stalled):
            corrected = moved
            solver.advance()
            progress, moved = Progress(number, progress.iterations + 1), moved_species(stage)
            _show(bar, progress, len(stages), solver)
            is_found = is_last and solver.correction < tolerance
            is_failing = progress.iterations == last_allowed and not is_found
            if save:
                save(stage, np.concatenate([stage.T[None], solver.x]), progress, is_failing)
            if is_failing:
                size = iteration.measure(solver.sizes)
                raise steady.failure(stage, corrected, solver.sizes, size, last_allowed, _ADVICE)
        x = solver.x
    model.needs_check = True
    fields = np.concatenate([model.T[None], solver.settled().after])
    return steady.Steady(fields, progress.iterations, solver.correction), progress


def _show(bar: tqdm, progress: Progress, stages: int, solver: Iteration) -> None:
    rows, levels, size = solver.model.planet.grid.shape
    state = (
        f"stage {progress.stage + 1} of {stages}, {size} x {rows} x {levels} cells, "
        f"correction {iteration.measure(solver.sizes):.1e}"
    )
    bar.set_postfix_str(state, refresh=False)
    bar.update()
    if bar.disable:  # a log gets lines
        print(f"iteration {progress.iterations}: {state}", flush=True)
