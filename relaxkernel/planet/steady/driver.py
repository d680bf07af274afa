"""A whole solve: its arguments, its grids, its progress and its end."""

import itertools
import math
from collections.abc import Callable
from numbers import Integral, Real
from typing import Any

import numpy as np
import xarray as xr
from threadpoolctl import threadpool_limits

from relaxkernel._support.files import PathLike
from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.planet.grid import size_in_words
from relaxkernel.planet.planet import Planet, check_fields, with_kzz, with_shape
from relaxkernel.planet.result import Result, SteadyState
from relaxkernel.planet.steady import checks, grids, memory, tuning
from relaxkernel.planet.steady.continuation import Continuation
from relaxkernel.planet.steady.equations import Equations
from relaxkernel.planet.steady.newton import Roles
from relaxkernel.planet.steady.sources import sources_of
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.starlight import Starlight
from relaxkernel.tables.scheme import Scheme

Callback = Callable[[SteadyState], object]


def steady_state(
    chemistry: Chemistry,
    planet: Planet,
    *,
    light: Starlight | None = None,
    kzz: float | Callable[[float], float] = 0.0,
    start: Result | xr.Dataset | PathLike | None = None,
    callback: Callback | None = None,
    tolerance: float | None = None,
    iterations: int | None = None,
) -> SteadyState:
    """Return the state in which a planet's winds and eddies balance its chemistry.

    Args:
        chemistry: any scheme, in either basis.
        planet: the winds and the temperature, which stay as they are.
        light: a ``Starlight`` of this network, or None for darkness.
        kzz: the eddy diffusivity in m2/s, as a number or as a function of the pressure in Pa.
        start: an earlier result, its dataset or its folder. Its grid, its gas and its scheme may be
            others. None starts from chemical equilibrium, on coarser grids.
        callback: it is given the ``SteadyState`` so far after each iteration.
        tolerance: the correction at which the solve ends. None is 0.01 for kinetics, and 3e-4 for
            the other schemes.
        iterations: the most that it may take. None is 300 for kinetics, and otherwise 500.

    Raises:
        ConvergenceError: if no steady state is found. Its ``state`` is the last ``SteadyState``,
            from which another call can start.
    """
    _check_arguments(chemistry, planet, light, tolerance, iterations)
    if not scheme_of(chemistry).is_whole_network:
        chemistry = front_for(Chemistry, scheme_of(chemistry).by_mass())
    checks.check_beam(light, planet)
    earlier = None if start is None else FirstGuess.of(start)
    solve = _Solve(chemistry, with_kzz(planet, kzz), light, callback, tolerance, iterations)
    with threadpool_limits(1, "blas"):  # its threads would spin on the cores that ours need
        state = solve.run(earlier)
    checks.check_elements(state)
    checks.warn_of_doubts(state)
    return state


def check_scheme(scheme: Scheme) -> None:
    """Raises ValueError if the solver cannot take it."""
    if scheme.is_whole_network:
        scheme.linearisation()
    elif len(scheme.implied) in (1, 2):  # nothing would keep the other elements
        raise ValueError(
            "for a steady state, species must leave out a carrier of each element, or none"
        )


def _check_arguments(
    chemistry: Any, planet: Any, light: Any, tolerance: Any, iterations: Any
) -> None:
    if not isinstance(chemistry, Chemistry) or not isinstance(planet, Planet):
        kinds = " and ".join(type(value).__name__ for value in (chemistry, planet))
        raise TypeError(f"steady_state needs a Chemistry and a Planet, got {kinds}")
    check_fields(planet)
    check_scheme(scheme_of(chemistry))
    if light is not None:
        if not isinstance(light, Starlight):
            raise TypeError(f"light must be a Starlight or None, got {type(light).__name__}")
        scheme = scheme_of(chemistry)
        scheme.photolysis_count()
        same_species = scheme_of(light).species == scheme.species
        if not same_species or light.reactions != scheme.photolysis_equations:
            raise ValueError("light is of another network: make it with Starlight(chemistry, ...)")
    if tolerance is not None and not (isinstance(tolerance, Real) and 0 < float(tolerance) < 1):
        raise ValueError(f"tolerance must be a number between 0 and 1, got {tolerance!r}")
    if iterations is not None and not (isinstance(iterations, Integral) and int(iterations) > 0):
        raise ValueError(f"iterations must be a positive whole number, got {iterations!r}")


class _Solve:
    def __init__(
        self,
        chemistry: Chemistry,
        planet: Planet,
        light: Starlight | None,
        callback: Callback | None,
        tolerance: float | None,
        iterations: int | None,
    ) -> None:
        self._chemistry = chemistry
        self._planet = planet
        self._light = light
        self._callback = callback
        self._sources = sources_of(scheme_of(chemistry))
        self._tolerance = tolerance or self._sources.tolerance
        self._most_iterations = iterations or self._sources.iterations
        self._iterations = 0
        self._roles = Roles(self._sources)

    def run(self, start: FirstGuess | None) -> SteadyState:
        cells = self._planet.T.size
        if start:
            self._roles.link_as_before(start.linked)
        memory.check_room(cells, self._needed_bytes(cells))
        *coarser, _ = grids.sequence(self._planet.grid.shape)
        first_step = tuning.FIRST_STEP_FROM_AFAR
        if start and start.cells >= cells and (state := self._from_nearby(start)):
            return state
        if start and (start.cells < cells or start.is_resumed):
            coarser = [shape for shape in coarser if math.prod(shape) >= start.cells]
            first_step = tuning.FIRST_STEP_FROM_A_COARSER_GRID

        for shape in coarser:
            solver = self._solver(with_shape(self._planet, shape), start, first_step)
            # A grid on which the gas never settles still gives the next a good start.
            share = tuning.MOST_ON_A_COARSE_GRID * (self._most_iterations - self._iterations)
            start = FirstGuess.of(self._iterated(solver, math.ceil(share)))
            first_step = tuning.FIRST_STEP_FROM_A_COARSER_GRID
        return self._iterated(self._solver(self._planet, start, first_step))

    def _from_nearby(self, start: FirstGuess) -> SteadyState | None:
        """By Newton's method at once. None if its first step shows that the start is not near."""
        solver = self._solver(self._planet, start, tuning.HORIZON)
        solver.advance()
        median = np.median(abs(solver.corrections).max(axis=0))
        if median > tuning.FAR or solver.correction == np.inf:
            return None
        state = self._counted(solver)
        return state if state.converged else self._iterated(solver)

    def _needed_bytes(self, cells: int) -> int:
        return memory.needed_bytes(self._sources.scheme, cells, len(self._roles.linked))

    def _solver(self, planet: Planet, start: FirstGuess | None, first_step: float) -> Continuation:
        memory.check_room(planet.T.size, self._needed_bytes(planet.T.size))
        equations = Equations(self._sources, planet, self._light)
        y = equations.admissible(equations.equilibrium)
        if start:
            x = start.on_grid(planet.grid, self._chemistry.species, equations.mass_fractions(y))
            y = equations.admissible(equations.amounts(x))
            if first_step < tuning.HORIZON:
                y = equations.reacted(y)
        tolerance = self._tolerance if planet is self._planet else max(self._tolerance, tuning.NEAR)
        return Continuation(equations, self._roles, y, first_step, tolerance)

    def _iterated(self, solver: Continuation, most: float = math.inf) -> SteadyState:
        last = self._iterations + most
        while True:
            solver.advance()
            state = self._counted(solver)
            if solver.has_converged or self._iterations >= last:
                return state

    def _counted(self, solver: Continuation) -> SteadyState:
        """The state after an iteration, which the callback is told of."""
        self._iterations += 1
        planet = solver.equations.planet
        state = SteadyState(
            self._chemistry,
            planet,
            self._light,
            solver.equations.mass_fractions(solver.y),
            converged=solver.has_converged and planet is self._planet,
            iterations=self._iterations,
            correction=solver.correction,
            tolerance=self._tolerance,
            linked=tuple(itertools.compress(self._chemistry.species, self._roles.is_linked)),
        )
        if self._callback:
            self._callback(state)
        if self._iterations >= self._most_iterations and not state.converged:
            raise ConvergenceError(self._failure(solver), state=state)
        return state

    def _failure(self, solver: Continuation) -> str:
        grid = solver.equations.planet.grid
        sizes = abs(solver.corrections).reshape(-1, *solver.equations.shape)
        species, j, i, k = map(int, np.unravel_index(sizes.argmax(), sizes.shape))
        remark = " on a short step or a coarse grid" if solver.correction < self._tolerance else ""
        return (
            f"no steady state after {self._iterations} iterations: the correction is "
            f"{solver.correction:.2g}{remark}, "
            f"and the tolerance {self._tolerance:g}. It is largest for "
            f"{self._chemistry.species[species]} at {grid.p[k, 0] / BAR:.2g} bar, latitude "
            f"{np.degrees(grid.lat[j, 0, 0]):.0f} and longitude {np.degrees(grid.lon[i]):.0f}, on "
            f"{size_in_words(grid)}"
        )
