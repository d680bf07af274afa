"""What may be wrong with a steady state, though the solver found it."""

import math
import warnings

from relaxkernel._support.stack import callers_level
from relaxkernel.chemistry import moving, scheme_of
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.result import SteadyState
from relaxkernel.planet.result_checks import warn_of_the_gas
from relaxkernel.planet.steady.equations import photolysis_rates
from relaxkernel.report import AccuracyWarning
from relaxkernel.starlight import Starlight
from relaxkernel.tables import FOR_THE_DARK

_MOST_DRIFT = 0.2  # of the planet's elements, with a scheme that does not conserve them
_AN_INSTANT = 1e-3  # s
_OTHER_RADIUS = 0.02  # relative


def check_beam(light: Starlight | None, planet: Planet) -> None:
    if light is None:
        return
    radius, layer_mean = scheme_of(light).beam
    if layer_mean != "exact" or not math.isclose(radius, planet.grid.radius, rel_tol=_OTHER_RADIUS):
        warnings.warn(
            "the beam of this light is not that of the planet, so the limbs may be far off: make "
            f"it with planet_radius={planet.grid.radius:g} and layer_mean='exact'",
            AccuracyWarning,
            stacklevel=callers_level(),
        )


def check_elements(state: SteadyState) -> None:
    for element, drift in state.drift.items():
        if not abs(drift) <= _MOST_DRIFT:
            state.converged = False
            raise ConvergenceError(
                f"the tracers settled, but with {1 + drift:.3g} times the planet's {element}, so "
                "that is no steady state of its gas. Check the temperatures, or use the "
                f"{FOR_THE_DARK.name} scheme",
                state=state,
            )


def warn_of_doubts(state: SteadyState) -> None:
    _give_the_warnings_of_a_step(state)
    warn_of_the_gas(state, math.inf)


def _give_the_warnings_of_a_step(state: SteadyState) -> None:
    """Those of gas that lies outside the range of the scheme, of its data or of its table."""
    planet = state.planet
    scheme = scheme_of(state.chemistry)
    rates = None
    if state.light and (scheme.is_reduced or scheme.has_starlight):
        rates = photolysis_rates(state.light, planet, state.x)
    tracers = Stoichiometry(scheme).as_tracers(state.x)
    air = planet.T, planet.grid.p
    chemistry = moving(state.chemistry, scheme.species)
    chemistry.advance(tracers, *air, _AN_INSTANT, check=False, photolysis=rates)
