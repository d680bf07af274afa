"""A planet's steady state, for its budgets and sensitivities."""

from collections.abc import Callable, Collection, Mapping
from typing import Any

import numpy as np
import xarray as xr

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.diagnostics.steady_gas import SteadyGas, Sunlit
from relaxkernel.planet.grid import Fluxes
from relaxkernel.planet.output import files, limbs
from relaxkernel.planet.output.spectra import MixingRatios
from relaxkernel.planet.planet import Planet
from relaxkernel.planet.steady import memory, tuning
from relaxkernel.planet.steady.band import Band
from relaxkernel.planet.steady.continuation import Continuation
from relaxkernel.planet.steady.equations import Equations
from relaxkernel.planet.steady.newton import Roles
from relaxkernel.planet.transport.eddies import eddy_exchange
from relaxkernel.planet.transport.faces import SteadyTransport, by_column
from relaxkernel.planet.transport.transposed import transposed_antidiffusion
from relaxkernel.starlight import Starlight

_NUDGE = 1e-6  # of a cell's mixing ratio, and of that share of its level's largest
_POLISHED = 1e-4  # a correction
_MOST_POLISHING = 8  # iterations


class PlanetsGas(SteadyGas):
    """``x`` has the mass fractions, and ``correction`` is their last."""

    def __init__(
        self,
        chemistry: Chemistry,
        planet: Planet,
        light: Starlight | None,
        x: Floats,
        correction: float,
        linked: Collection[str],
        limb: str,
        provenance: Mapping[str, Any],
    ) -> None:
        grid = planet.grid
        scheme = scheme_of(chemistry)
        memory.check_room(planet.T.size, memory.needed_bytes(scheme, grid.shape, len(linked)))
        T = by_column(planet.T).reshape(-1, grid.shape[1])
        cosines = np.broadcast_to(grid.cos_zenith, grid.shape)[:, 0].ravel()
        sunlit = Sunlit(light, T, grid.p[:, 0], cosines, grid.gravity) if light else None
        super().__init__(scheme, sunlit)

        self._planet = planet
        self._limb = limb
        self._correction = correction
        self._equations = equations = Equations(self.sources, planet, light, Band(grid.shape[0]))
        still = Fluxes(*(0 * flux for flux in planet.fluxes))
        self._eddies = SteadyTransport(grid, still, eddy_exchange(planet, chemistry))
        self.y = equations.amounts(x)
        self.T = equations.T
        self.P = equations.P
        self.mass = equations.mass
        self.inflows = equations.inflows
        self.is_linked = np.isin(scheme.species, list(linked))
        self._is_moving = self.is_linked | (not scheme.is_reduced)
        self.views = [] if limbs.transit_weights(grid) is None else list(limbs.LIMBS)
        self.provenance = dict(provenance)

    def eddies(self, y: Floats) -> Floats:
        gains = self._eddies.gains(y, self.sources.elements.conserved)
        return gains * self._is_moving[:, None] / self.mass

    def advection(self, y: Floats) -> Floats:
        equations = self._equations
        settling = (equations.equilibrium - y) * self._is_moving[:, None] / tuning.HORIZON
        return equations.besides_chemistry(y, self._is_moving) - settling - self.eddies(y)

    def polish(self) -> None:
        roles = Roles(self.sources)
        roles.is_linked = self.is_linked.copy()
        solver = Continuation(self._equations, roles, self.y.copy(), tuning.HORIZON, _POLISHED)
        for _ in range(_MOST_POLISHING):
            if self._correction < _POLISHED:
                break
            solver.advance()
            if solver.correction < self._correction:
                self.y, self._correction = solver.y.copy(), solver.correction

    def transposed_antidiffusion(self, linked: np.ndarray) -> Callable[[Floats], Floats]:
        atoms = self.sources.elements.conserved[linked]
        return transposed_antidiffusion(self._equations.transport, self.y[linked], atoms)

    def _on_grid(self, values: Floats) -> Floats:
        return by_column(values.reshape(*values.shape[:-1], *self._equations.shape))

    def _limbs(self, y: Floats) -> list[Any]:
        gas = MixingRatios(self._planet.T, self._on_grid(1 / y.sum(axis=0)), {})
        return list(limbs.limbs_of(self._planet.grid, gas, self._limb).values())

    def means(self, y: Floats, species: int) -> Floats:
        field = self._on_grid(y[species] / y.sum(axis=0))
        profiles = np.array([limb.profile(field) for limb in self._limbs(y)])
        return profiles @ limbs.transit_weights(self._planet.grid)

    def shares(self, ratio: Floats) -> Floats:
        field = self._on_grid(ratio)
        weights = np.reshape(limbs.transit_weights(self._planet.grid), (-1, 1))  # type: ignore[arg-type]
        slopes = [_slopes(limb.profile, field) * weights for limb in self._limbs(self.y)]
        return by_column(np.array(slopes)).reshape(len(slopes), -1)

    def labelled(self, values: Floats, *leading: str) -> xr.DataArray:
        coordinates = xr.Dataset(coords=files.coordinates(self._planet.grid)).coords
        field = xr.DataArray(self._on_grid(values), coordinates, (*leading, *files.AXES))
        return field.transpose(*leading, "pressure", "lat", "lon")


def _slopes(profile: Callable[[Floats], Floats], field: Floats) -> Floats:
    """Of each level of a profile, by each cell of that level.

    A limb sees few of the columns. So they are nudged in groups, and one that matters is split.
    """
    rows, _, size = field.shape
    nudges = _NUDGE * (field + _NUDGE * field.max(axis=(0, 2), keepdims=True)) + 1e-300
    before = profile(field)
    slopes = np.zeros_like(field)
    groups = [np.arange(rows * size)]
    while groups:
        group = groups.pop()
        j, i = np.divmod(group, size)
        step = np.zeros_like(field)
        step[j, :, i] = nudges[j, :, i]
        after = profile(field + step)
        if (abs(after - before) <= _NUDGE**2 * before).all():
            continue
        if len(group) > 1:
            groups += np.array_split(group, min(len(group), 4))
        else:  # to both sides, since the limiter has a kink where the gas is even
            slopes[j, :, i] = (after - profile(field - step)) / (2 * nudges[j, :, i])
    return slopes
