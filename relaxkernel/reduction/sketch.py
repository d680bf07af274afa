"""A sketch is a coarse copy of the planet, with the whole network's steady state on it."""

import functools
from collections.abc import Callable, Sequence

import numpy as np

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet, SteadyState
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.grid import LONGITUDE
from relaxkernel.planet.output.limbs import RAYS
from relaxkernel.planet.planet import with_axes, with_day_and_night_apart
from relaxkernel.planet.steady.refinement import finer_longitudes
from relaxkernel.planet.steady.solve import Callback, Problem, Solve
from relaxkernel.planet.steady.start import FirstGuess
from relaxkernel.reduction.measure import Errors, log_errors
from relaxkernel.reduction.whole import Whole
from relaxkernel.starlight import Starlight

# A host leaves a species in place however long it lasts. So here the solver does too, unless it
# lasts longer than this, and so has no steady state there.
LONGEST_REST = 1e11  # s
_NARROWER = 4.0  # the cells at the terminators, than the others


def solved(
    chemistry: Chemistry,
    light: Starlight | None,
    planet: Planet,
    start: SteadyState | FirstGuess | None,
    callback: Callback,
    iterations: int | None = None,
) -> SteadyState:
    """The steady state of a planet that has all its Kzz."""
    problem = Problem(chemistry, light, None, iterations, RAYS, LONGEST_REST)
    return Solve(problem, callback=callback).run(planet, FirstGuess.of(start) if start else None)


def _coarse_copies(planet: Planet, shape: Sequence[int]) -> list[Planet]:
    """The gas of a rare grid never settles, so there are some to fall back on."""
    nlat, nlev, nlon = map(min, shape, planet.grid.shape)
    shapes = dict.fromkeys((nlat, max(nlev - k, min(nlev, 8)), nlon) for k in range(3))
    return [_with_twilight(with_day_and_night_apart(planet, each), planet) for each in shapes]


def _with_twilight(coarse: Planet, planet: Planet) -> Planet:
    """Grazing light has a chemistry of its own, which no wide cell sees."""
    axes = *coarse.grid.axes[:LONGITUDE], finer_longitudes(coarse.grid, _NARROWER)
    return with_axes(planet, axes)


class Sketch:
    """``shape`` has the most latitudes, levels and longitudes, before the terminators get more."""

    def __init__(
        self,
        whole: Whole,
        planet: Planet,
        shape: Sequence[int],
        start: SteadyState | None,
        tick: Callable[[], None],
    ) -> None:
        self._observed = whole.observed
        for copy in _coarse_copies(planet, shape):
            try:
                self.state = solved(whole.chemistry, whole.light, copy, start, lambda _: tick())
                break
            except ConvergenceError as error:
                failure = error
        else:
            raise ConvergenceError(f"the whole network has {failure}", state=failure.state)
        self.planet = self.state.planet
        self._wanted = self.mixing_ratios(whole.chemistry, self.state.x)

    @functools.cached_property
    def flows(self) -> Floats:
        """The most that each reaction converts while the air of any cell is renewed."""
        gas = self.state._steady_gas()
        photolysis, renewal = gas.photolysis(gas.y), gas.renewal + 1 / LONGEST_REST
        parts = (
            gas.net_rates(gas.y, photolysis, cells) / renewal[cells] for cells in gas.batches()
        )
        return np.max([abs(part).max(axis=1) for part in parts], axis=0)

    def mixing_ratios(self, chemistry: Chemistry, x: Floats) -> Floats:
        """Of the observed species, from this chemistry's mass fractions."""
        amounts = Stoichiometry(scheme_of(chemistry)).amounts(x)
        return amounts[list(map(chemistry.species.index, self._observed))] / amounts.sum(axis=0)

    def errors(self, found: Floats, wanted: Floats | None = None) -> Errors:
        """Of such mixing ratios, against others or the whole network's."""
        logs = log_errors(found, self._wanted if wanted is None else wanted)
        return Errors(logs, np.ravel(self.planet.grid.p))
