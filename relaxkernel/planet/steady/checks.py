"""What may be wrong with a steady state, though the solver found it."""

import math
import warnings

import numpy as np

from relaxkernel._support.stack import callers_level
from relaxkernel.chemistry import Chemistry, moving, scheme_of
from relaxkernel.column.bottom import bottom_fault
from relaxkernel.column.steady import ColumnWarning
from relaxkernel.physics.equilibrium import ConvergenceError
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.grid import specific_gas_constant
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.result import SteadyState, warn_of_condensation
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
    _check_bottom(state)
    warn_of_condensation(state)


def _mixing_time(state: SteadyState) -> float:
    """Across a scale height, by the eddies and the winds just above the bottom level."""
    planet, grid = state.planet, state.planet.grid
    T = np.average(planet.T[:, 0], weights=grid.mass[:, 0])
    height = specific_gas_constant(state.chemistry.abundances) * T / grid.gravity
    by_eddies = 0 if planet.kzz is None else planet.kzz[1] / height**2
    in_a_height = grid.area.sum() * grid.p_edges[1, 0] / grid.gravity  # kg
    by_winds = 0.5 * abs(planet.fluxes.up[:, 1]).sum() / in_a_height
    return 1 / (by_eddies + by_winds + 1e-300)


def _check_bottom(state: SteadyState) -> None:
    planet, grid = state.planet, state.planet.grid
    found, balanced = (
        np.average(x[:, :, 0], (1, 2), grid.mass[:, 0]) + 1e-300
        for x in (state.x, state._equilibrium(planet.T))
    )
    gaps = dict(zip(state.chemistry.species, abs(np.log(found / balanced)), strict=True))
    gas = scheme_of(state.chemistry).composition._replace(S=0).ratios()
    hottest = np.clip(planet.T[:, 0].max(), T_MIN, T_MAX), np.clip(grid.p[0, 0], P_MIN, P_MAX)
    tau = Chemistry(method="direct", abundances=gas).timescales(*hottest)
    if fault := bottom_fault(gaps, tau, _mixing_time(state)):
        warnings.warn(f"the bottom of the model {fault}", ColumnWarning, stacklevel=callers_level())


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
