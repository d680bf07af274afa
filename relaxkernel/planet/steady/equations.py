"""The steady equations on one grid: transport + chemistry = 0."""

import numpy as np

from relaxkernel.chemistry import Chemistry, front_for, scheme_of
from relaxkernel.physics.grid import P_MAX, P_MIN, T_MAX, T_MIN, Floats
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.planet import Planet, in_latitudes
from relaxkernel.planet.steady import tuning
from relaxkernel.planet.steady.band import Band
from relaxkernel.planet.steady.sources import SourceTerms
from relaxkernel.planet.transport.balance import find_multipliers
from relaxkernel.planet.transport.eddies import eddy_exchange
from relaxkernel.planet.transport.faces import REACH, SteadyTransport, by_column
from relaxkernel.schemes.cell import Operation
from relaxkernel.starlight import Starlight

_TRACE = 1e-60  # no amount is quite 0, so that any can be scaled
_CARRIERS_WEIGHT = 1e6  # beside that of other species, in making up an element


def photolysis_rates(light: Starlight, planet: Planet, x: Floats) -> Floats:
    """Beneath these mass fractions, on the planet's grid."""
    grid = planet.grid
    tracers = Stoichiometry(scheme_of(light)).as_tracers(x)
    return light.photolysis(tracers, planet.T, grid.p, grid.cos_zenith, grid.gravity, level_axis=1)


class Equations:
    """Amounts are shaped (species, cell), with the cells in the order of ``SteadyTransport``.

    The cells are those of one band of latitudes.

    Attributes:
        planet: the part of the planet that lies in the band.
        inflows: those of ``SteadyTransport``.
        shape: the numbers of latitudes, longitudes and levels.
        mass, T, P: of each cell. T and P are held to the range of the chemistry.
        renewal: the share of each cell's air that is replaced in a second.
        equilibrium: the amounts in chemical equilibrium.
    """

    def __init__(
        self, sources: SourceTerms, whole: Planet, light: Starlight | None, band: Band
    ) -> None:
        self.sources = sources
        self.band = band
        self.planet = planet = in_latitudes(whole, band.rows)
        grid = planet.grid
        exchange = eddy_exchange(planet, front_for(Chemistry, sources.scheme))
        self.transport = SteadyTransport(whole.grid, whole.fluxes, exchange, band.rows)
        self.inflows = self.transport.inflows
        self.shape = self.inflows.shape[:3]
        self.mass = by_column(grid.mass).ravel()
        self.renewal = self.inflows.sum(axis=-1).ravel() / self.mass
        self.T = by_column(planet.T).ravel().clip(T_MIN, T_MAX)
        self.P = np.resize(grid.p, self.T.shape).clip(P_MIN, P_MAX)
        self.equilibrium = sources.equilibrium(self.T, self.P)
        self._light = light

    def amounts(self, x: Floats) -> Floats:
        """From mass fractions on the planet's grid."""
        return self.sources.elements.amounts(by_column(x).reshape(len(x), -1))

    def mass_fractions(self, y: Floats) -> Floats:
        """The way back from ``amounts``."""
        return by_column(self.sources.elements.mass_fractions(y).reshape(len(y), *self.shape))

    def photolysis(self, y: Floats) -> Floats | None:
        """The rates (reaction, cell) beneath this gas, or None in the dark."""
        if self._light is None:
            return None
        rates = photolysis_rates(self._light, self.planet, self.mass_fractions(y))
        return by_column(rates).reshape(len(rates), -1)

    def reacted(self, y: Floats, cells: np.ndarray | slice = slice(None)) -> Floats:
        """These cells, after a step of the scheme itself, with no transport.

        Fast species then balance the rest, so that a linearisation holds.
        """
        elements = self.sources.elements
        rates = self.photolysis(y)
        tracers = elements.as_tracers(elements.mass_fractions(y[:, cells]))
        self.sources.scheme.run(
            Operation.IMPLICIT,
            tracers,
            self.T[cells],
            self.P[cells],
            dt=tuning.REACTION_TIME,
            photolysis=None if rates is None else rates[:, cells],
        )
        return self.admissible(elements.amounts(elements.from_tracers(tracers)))

    def admissible(self, y: Floats) -> Floats:
        """With the gas's own elements, and with some of each species that can form."""
        elements = self.sources.elements
        return elements.restored((y.clip(0) + _TRACE) * elements.can_form[:, None])

    def antidiffusion(self, y: Floats, atoms: Floats) -> Floats:
        return self.transport.antidiffusion(self._widened(y), atoms)

    def _widened(self, y: Floats) -> Floats:
        by_row = y.reshape(len(y), self.shape[0], -1)
        return self.band.widened(by_row, REACH, axis=1).reshape(len(y), -1)

    def besides_chemistry(self, y: Floats, is_moving: np.ndarray) -> Floats:
        """The rest of the residual, per second. Only a reduced table has species that stay."""
        gains = self.transport.gains(self._widened(y), self.sources.elements.conserved)
        gains /= self.mass
        gains += (self.equilibrium - y) / tuning.HORIZON
        if not is_moving.all():
            self._pass_to_carriers(gains, y, is_moving)
        return gains

    def _pass_to_carriers(self, gains: Floats, y: Floats, is_moving: np.ndarray) -> None:
        """As a reduced table's step does, its carriers make up the atoms that stayed behind.

        An element with no carrier is made up by all its species that move.
        """
        scheme = self.sources.scheme
        atoms = self.sources.elements.atoms
        multipliers = atoms[~is_moving].T @ gains[~is_moving]
        gains[~is_moving] = 0
        is_carrier = np.isin(scheme.species, scheme.implied)
        weights = y * np.where(is_carrier, _CARRIERS_WEIGHT, is_moving)[:, None]
        find_multipliers(weights, atoms, atoms, multipliers)
        gains += weights * (atoms @ multipliers)
