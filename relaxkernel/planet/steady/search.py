"""Solves a planet with its trial grids, and finer planets until the limbs' errors are small."""

import math
import warnings
from functools import partial

from threadpoolctl import threadpool_limits

from relaxkernel._support.stack import callers_level
from relaxkernel.chemistry import scheme_of
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import grid_errors
from relaxkernel.planet.grid import Axis, size_in_words
from relaxkernel.planet.planet import (
    Kzz,
    Planet,
    check_mixed_below,
    finest,
    with_axes,
    with_kzz,
)
from relaxkernel.planet.result import Refinement, Result, SteadyState
from relaxkernel.planet.room import free_on_each_rank
from relaxkernel.planet.steady import checks, memory, refinement, tuning
from relaxkernel.planet.steady.band import Communicator, from_the_first
from relaxkernel.planet.steady.solve import Callback, Problem, Solve
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.report import AccuracyWarning


def _trials(problem: Problem, comm: Communicator, state: Result) -> list[SteadyState]:
    start = FirstGuess.of(state)
    with threadpool_limits(1, "blas"):
        planets = grid_errors.trial_planets(state.planet)
        return [Solve(problem, comm).roughly(planet, start) for planet in planets]


class Search:
    """Under MPI, its methods are collective."""

    def __init__(
        self, problem: Problem, kzz: Kzz, comm: Communicator, callback: Callback | None
    ) -> None:
        self._problem = problem
        self._kzz = kzz
        self._comm = comm
        self._callback = callback

    def solved(
        self,
        planet: Planet,
        start: FirstGuess | None,
        coarser: SteadyState | None = None,
        is_final: bool = True,
    ) -> SteadyState:
        mixed = with_kzz(planet, self._kzz)
        check_mixed_below(mixed)
        solve = Solve(self._problem, self._comm, self._callback, coarser)
        state = solve.run(mixed, start, is_final)
        checks.check_elements(state)
        state._trial_seconds = coarser._trial_seconds if coarser else 0.0
        if self._comm is None:
            state._run_trials = partial(_trials, self._problem, None)
        else:  # now, since only one rank may ask for the errors later
            state._find_trials(partial(_trials, self._problem, self._comm))
        return state

    def refined(
        self, planet: Planet, start: FirstGuess | None, wanted: float, observed: list[str]
    ) -> SteadyState:
        """Each grid is solved only until its limbs settle, and the last one is then finished."""
        state = self.solved(planet, start, is_final=False)
        coarser = []
        while True:
            is_met = self._largest_error(state, observed) <= wanted
            axes, ending = None, Refinement.MET
            if not is_met:
                axes, ending = self._finer_axes(state, planet, wanted, observed)
            if axes is None and state.converged:
                return self._ended(state, wanted, observed, ending)
            try:
                if axes is None:
                    state = self._finished(state)
                else:
                    coarser.append(state)
                    planet = with_axes(planet, axes)
                    state = self.solved(planet, FirstGuess.of(state), state, is_final=False)
            except ConvergenceError as error:
                if not coarser or error.state is None:  # which other ranks may not have met
                    raise
                return self._ended(
                    self._finished(coarser[-1]), wanted, observed, Refinement.NO_STEADY_STATE
                )

    def _finer_axes(
        self, state: SteadyState, planet: Planet, wanted: float, observed: list[str]
    ) -> tuple[list[Axis] | None, str]:
        """And the reason, should there be none."""
        errors = self._errors(state, observed)
        means, ratios = state._means(observed), state._gas(state.x).ratios
        are_aloft = refinement.are_made_aloft(planet.grid, [ratios[s] for s in observed], means)
        is_aloft_first = are_aloft[means >= tuning.FLOOR][errors.sum(axis=0) > wanted].all()
        grids = planet.grid, finest(planet).grid

        def within(free: float) -> list[Axis] | None:
            fits = partial(self._fits, state, free)
            return refinement.finer_axes(*grids, errors, wanted, fits, is_aloft_first)

        axes = within(free_on_each_rank(self._comm))
        ending = Refinement.NO_MEMORY if within(math.inf) else Refinement.AT_THE_LIMIT
        return from_the_first(self._comm, (axes, ending))

    def _finished(self, near: SteadyState) -> SteadyState:
        state = Solve(self._problem, self._comm, self._callback, near).run(
            near.planet, FirstGuess.of(near)
        )
        checks.check_elements(state)
        state._trials = near._trials
        state._trial_seconds = near._trial_seconds
        return state

    def _errors(self, state: SteadyState, observed: list[str]) -> Floats:
        """Of the means that count, shaped (axis, mean). One rank's, lest the others' differ."""
        by_axis = state._errors_by_axis(observed)[:, state._means(observed) >= tuning.FLOOR]
        return from_the_first(self._comm, by_axis)

    def _largest_error(self, state: SteadyState, observed: list[str]) -> float:
        return float(grid_errors.combined(self._errors(state, observed)).max(initial=0))

    def _ended(
        self, state: SteadyState, wanted: float, observed: list[str], ending: str
    ) -> SteadyState:
        reached = self._largest_error(state, observed)
        state.refinement = Refinement(wanted, reached, ending)
        if reached > wanted:
            warnings.warn(
                f"the refinement stopped at {size_in_words(state.planet.grid)}, because {ending}: "
                f"the limbs' errors are up to {reached:.1%}, and not {wanted:.1%}",
                AccuracyWarning,
                stacklevel=callers_level(),
            )
        return state

    def _fits(self, state: SteadyState, free: float, shape: tuple[int, ...]) -> bool:
        scheme = scheme_of(self._problem.chemistry)
        return memory.would_fit(scheme, shape, len(state._linked), free, self._comm)
