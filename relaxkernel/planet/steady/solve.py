"""The solve on one planet: its grids, its progress and its end.

Under MPI, all ranks make the same calls and get the same results.
"""

import contextlib
import itertools
import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid, size_in_words
from relaxkernel.planet.output import limbs
from relaxkernel.planet.planet import Planet, with_shape
from relaxkernel.planet.result import SteadyState
from relaxkernel.planet.steady import grids, memory, tuning
from relaxkernel.planet.steady.band import Band, Communicator, band_of, from_the_first
from relaxkernel.planet.steady.continuation import Continuation
from relaxkernel.planet.steady.equations import Equations
from relaxkernel.planet.steady.newton import Roles
from relaxkernel.planet.steady.sources import sources_of
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.planet.transport.faces import by_column
from relaxkernel.starlight import Starlight

Callback = Callable[[SteadyState], object]


class Problem(NamedTuple):
    """All that a solve needs, but for the planet. None is the scheme's default."""

    chemistry: Chemistry
    light: Starlight | None
    tolerance: float | None
    iterations: int | None
    limb: str
    longest_rest: float = tuning.LONGEST_REST


class _Stage(NamedTuple):
    planet: Planet
    tolerance: float
    most_iterations: float = math.inf
    is_last: bool = False
    is_trial: bool = False  # only its limbs need settle


class _Outcome(NamedTuple):
    """Of a stage so far. Only the first rank has all of it, until the stage ends."""

    x: Floats | None
    is_settled: bool
    iterations: int
    correction: float
    is_linked: np.ndarray
    failure: str


class _NotNear(Exception):
    """A long first step was too bold."""


class _LimbWatch:
    """The limbs' means settle long before the worst cells do."""

    def __init__(self, grid: Grid, solver: Continuation) -> None:
        self._solver = solver
        shares = limbs.meridian_shares(grid)[:, solver.equations.band.rows]
        self._shares = by_column(shares).reshape(len(shares), -1).T
        self._means = self._found()

    def _found(self) -> Floats:
        equations = self._solver.equations
        floors = equations.sources.floors * tuning.MAJOR_FLOOR / tuning.FLOOR
        return equations.band.total(self._solver.y @ self._shares) + floors

    def have_settled(self) -> bool:
        """Since the last call."""
        before, self._means = self._means, self._found()
        change = abs(np.log(self._means / before)).max()
        return self._solver.are_most_steps_endless and bool(change < tuning.LIMBS_CHANGE)


class Solve:
    """``earlier`` is the state on a grid that this one refines, whose counts go on."""

    def __init__(
        self,
        problem: Problem,
        comm: Communicator = None,
        callback: Callback | None = None,
        earlier: SteadyState | None = None,
    ) -> None:
        self._problem = problem
        self._comm = comm
        self._callback = callback
        self._sources = sources_of(scheme_of(problem.chemistry))
        self._roles = Roles(self._sources, problem.longest_rest)
        self._tolerance = problem.tolerance or self._sources.tolerance
        self._iterations = earlier.iterations if earlier else 0
        self._last_iteration = self._iterations + (problem.iterations or self._sources.iterations)
        self._first_stage = earlier._stages[1] if earlier else 0
        self._reported: SteadyState | None = None  # the last that the callback was given
        self._shapes: list[grids.Shape] = []

    def run(self, planet: Planet, start: FirstGuess | None, is_final: bool = True) -> SteadyState:
        """If a finer grid may follow, it ends once the limbs settle, and is not converged."""
        if start:
            self._roles.link_as_before(start.linked)
        self._check_room(planet)
        cells = planet.T.size
        self._shapes = (
            [planet.grid.shape] if self._first_stage else grids.sequence(planet.grid.shape)
        )
        coarser = self._shapes[:-1]
        last = _Stage(
            planet, self._tolerance if is_final else self._near, math.inf, is_final, not is_final
        )
        first_step = tuning.FIRST_STEP_FROM_AFAR
        if start and start.cells >= cells:
            with contextlib.suppress(_NotNear):
                return self._solved(last, start, tuning.HORIZON, tuning.FAR)
        if start and (start.cells < cells or start.is_resumed):
            coarser = [shape for shape in coarser if math.prod(shape) >= start.cells]
            first_step = tuning.FIRST_STEP_FROM_A_COARSER_GRID
        if self._first_stage:
            first_step = tuning.FIRST_STEP_ON_A_REFINED_GRID

        for shape in coarser:
            # A grid on which the gas never settles still gives the next a good start.
            share = tuning.MOST_ON_A_COARSE_GRID * (self._last_iteration - self._iterations)
            stage = _Stage(with_shape(planet, shape), self._near, math.ceil(share))
            start = FirstGuess.of(self._solved(stage, start, first_step))
            first_step = tuning.FIRST_STEP_FROM_A_COARSER_GRID
        return self._solved(last, start, first_step)

    def roughly(self, planet: Planet, start: FirstGuess) -> SteadyState:
        """From the same state on another grid, and only well enough for the limbs' means.

        It does not raise if the gas never settles, but says so in ``converged``.
        """
        self._roles.link_as_before(start.linked)
        self._shapes = [planet.grid.shape]
        self._last_iteration = tuning.MOST_IN_A_TRIAL + 1
        stage = _Stage(planet, self._near, tuning.MOST_IN_A_TRIAL, is_last=True, is_trial=True)
        with contextlib.suppress(_NotNear):
            return self._solved(stage, start, tuning.FIRST_STEP_ON_A_TRIAL_GRID, tuning.ASTRAY)
        return self._solved(stage, start, tuning.FIRST_STEP_ON_A_REFINED_GRID)

    @property
    def _near(self) -> float:
        return max(self._tolerance, tuning.NEAR)

    def _check_room(self, planet: Planet) -> None:
        linked = len(self._roles.linked)
        needed = memory.needed_bytes(self._sources.scheme, planet.grid.shape, linked, self._comm)
        memory.check_room(planet.T.size, needed, self._comm)

    def _solved(
        self, stage: _Stage, start: FirstGuess | None, first_step: float, far: float = math.inf
    ) -> SteadyState:
        """Raises _NotNear if the first correction of the median cell is larger than ``far``."""
        self._check_room(stage.planet)
        self._reported = None
        with band_of(stage.planet.grid.shape[0], self._comm) as band:
            outcome = band and self._iterated(
                stage, self._solver(stage, band, start, first_step), far
            )
        if (outcome := from_the_first(self._comm, outcome)) is None:
            raise _NotNear
        self._iterations = outcome.iterations
        self._roles.is_linked = outcome.is_linked
        state = self._reported or self._state(stage, outcome)
        if outcome.failure:
            raise ConvergenceError(outcome.failure, state=state)
        return state

    def _solver(
        self, stage: _Stage, band: Band, start: FirstGuess | None, first_step: float
    ) -> Continuation:
        equations = Equations(self._sources, stage.planet, self._problem.light, band)
        y = equations.admissible(equations.equilibrium)
        if start:
            species = self._problem.chemistry.species
            x = start.on_grid(equations.planet.grid, species, equations.mass_fractions(y))
            y = equations.admissible(equations.amounts(x))
            if first_step < tuning.HORIZON:
                y = equations.reacted(y)
        return Continuation(equations, self._roles, y, first_step, stage.tolerance)

    def _iterated(self, stage: _Stage, solver: Continuation, far: float) -> _Outcome | None:
        last = self._iterations + stage.most_iterations
        watch = _LimbWatch(stage.planet.grid, solver) if stage.is_trial else None
        while True:
            solver.advance()
            if np.median(solver.sizes) > far:
                return None
            far = math.inf
            outcome = self._counted(stage, solver)
            if watch and watch.have_settled():
                outcome = outcome._replace(is_settled=True)
            if self._callback and outcome.x is not None:
                self._reported = self._state(stage, outcome)
                self._callback(self._reported)
            if outcome.is_settled or outcome.failure or self._iterations >= last:
                return outcome

    def _counted(self, stage: _Stage, solver: Continuation) -> _Outcome:
        self._iterations += 1
        equations = solver.equations
        has_failed = self._iterations >= self._last_iteration
        has_failed &= not (solver.has_converged and stage.is_last)
        return _Outcome(
            equations.band.gathered(equations.mass_fractions(solver.y)),
            solver.has_converged,
            self._iterations,
            solver.correction,
            self._roles.is_linked,
            self._failure(stage.planet.grid, solver) if has_failed else "",
        )

    def _state(self, stage: _Stage, outcome: _Outcome) -> SteadyState:
        chemistry, light, *_ = self._problem
        number = self._first_stage + self._shapes.index(stage.planet.grid.shape)
        return SteadyState(
            chemistry,
            stage.planet,
            light,
            outcome.x,  # type: ignore[arg-type]
            converged=outcome.is_settled and stage.is_last,
            iterations=outcome.iterations,
            correction=outcome.correction,
            tolerance=self._tolerance,
            linked=tuple(itertools.compress(chemistry.species, outcome.is_linked)),
            stages=(number, self._first_stage + len(self._shapes)),
            limb=self._problem.limb,
        )

    def _failure(self, grid: Grid, solver: Continuation) -> str:
        by_cell = solver.equations.band.joined(abs(solver.corrections).T)
        sizes = by_cell.reshape(-1, *solver.equations.shape[1:], len(solver.y))
        j, i, k, species = map(int, np.unravel_index(sizes.argmax(), sizes.shape))
        remark = " on a short step or a coarse grid" if solver.correction < self._tolerance else ""
        return (
            f"no steady state after {self._iterations} iterations: the correction is "
            f"{solver.correction:.2g}{remark}, "
            f"and the tolerance {self._tolerance:g}. It is largest for "
            f"{self._problem.chemistry.species[species]} at {grid.p[k, 0] / BAR:.2g} bar, latitude "
            f"{np.degrees(grid.lat[j, 0, 0]):.0f} and longitude {np.degrees(grid.lon[i]):.0f}, on "
            f"{size_in_words(grid)}"
        )
