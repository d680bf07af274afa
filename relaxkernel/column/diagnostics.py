"""A column's steady state, for its budgets and sensitivities."""

import numpy as np
import xarray as xr

from relaxkernel.chemistry import scheme_of
from relaxkernel.column.set_up import SetUp
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.physics.mixing import mixing
from relaxkernel.planet.diagnostics.steady_gas import SteadyGas, Sunlit
from relaxkernel.planet.grid import midpoints
from relaxkernel.planet.output.limbs import transit_weights_between
from relaxkernel.planet.provenance import lit_scheme
from relaxkernel.planet.transport.faces import ABOVE, BELOW, SIDES

VIEW = "column"


class ColumnsGas(SteadyGas):
    def __init__(self, set_up: SetUp) -> None:
        chemistry, atmosphere, light, cos_zenith, tracers, self._order = set_up
        T, P, _, gravity = atmosphere
        sunlit = Sunlit(light, T[None], P, np.array([cos_zenith]), gravity) if light else None
        super().__init__(scheme_of(chemistry), sunlit)
        elements = self.sources.elements
        self.y = elements.amounts(elements.from_tracers(tracers))
        self.T = T.clip(T_MIN, T_MAX)
        self.P = P.clip(P_MIN, P_MAX)
        self._pressure = P
        self._mixing = mixing(atmosphere, 1 / self.y.sum(axis=0), by_mass=True)
        self.mass = self._mixing.content
        self.inflows = np.zeros((1, 1, len(T), len(SIDES)))
        self.inflows[0, 0, 1:, BELOW] = self.inflows[0, 0, :-1, ABOVE] = self._mixing.exchange
        self.is_linked = elements.can_form
        edges = np.exp(midpoints(np.pad(np.log(P), 1, "reflect", reflect_type="odd")))
        self._weights = transit_weights_between(edges)
        self.views = [] if self._weights is None else [VIEW]
        self.provenance = lit_scheme(chemistry, light).provenance

    def advection(self, y: Floats) -> Floats:
        return np.zeros_like(y)

    def eddies(self, y: Floats) -> Floats:
        return self._mixing.tendency(y.T).T

    def means(self, y: Floats, species: int) -> Floats:
        return np.array([self._weights]) @ (y[species] / y.sum(axis=0))

    def shares(self, ratio: Floats) -> Floats:
        return np.array([self._weights])

    def labelled(self, values: Floats, *leading: str) -> xr.DataArray:
        pressure = "pressure", self._pressure[self._order], {"units": "Pa"}
        return xr.DataArray(
            values[..., self._order], {"pressure": pressure}, (*leading, "pressure")
        )
