"""A steady state with the terms of its equations, as a planet and a column both give them."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._support.names import as_spelt
from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.steady.sources import WholeNetwork
from relaxkernel.starlight import Starlight
from relaxkernel.tables import FOR_STARLIGHT
from relaxkernel.tables.scheme import Scheme

NOT_SEEN = "the levels end too deep for a transit to see them"


def species_to_explain(scheme: Scheme, name: str) -> str:
    """As the network spells it. Raises ValueError if it can have no budget and no sensitivity."""
    if not scheme.is_whole_network:
        raise ValueError(
            f"the {scheme.name} scheme lacks the single reactions that a budget or a sensitivity "
            f"needs: use {FOR_STARLIGHT.name}"
        )
    scheme.reaction_rates()
    if (spelt := as_spelt(name, scheme.species)) not in scheme.species:
        raise ValueError(f"unknown species {name!r}; expected one of {', '.join(scheme.species)}")
    return spelt


class Sunlit(NamedTuple):
    """Columns in starlight. T is shaped (column, level), and P (level,)."""

    light: Starlight
    T: Floats
    P: Floats
    cos_zenith: Floats  # of each column
    gravity: float

    def among(self, reactions: np.ndarray, columns: np.ndarray) -> "Sunlit":
        light = front_for(Starlight, scheme_of(self.light).with_light_for(reactions.tolist()))
        return self._replace(light=light, T=self.T[columns], cos_zenith=self.cos_zenith[columns])

    def photolysis(self, tracers: Floats) -> Floats:
        """Both are shaped (species or reaction, column, level)."""
        sun = self.cos_zenith[:, None], self.gravity
        return self.light.photolysis(tracers, self.T, self.P, *sun, level_axis=1)


class SteadyGas(ABC):
    """Cells are numbered column by column, from the bottom up. Amounts are shaped (species, cell).

    Attributes:
        y: the amounts of the steady state.
        T, P, mass: of each cell. T and P are held to the range of the chemistry.
        inflows: those of ``SteadyTransport``.
        is_linked: for each species, as the solver has it.
        views: the names of the means that a transit sees. There are none if it sees no level.
        provenance: what made the state.
    """

    y: Floats
    T: Floats
    P: Floats
    mass: Floats
    inflows: Floats
    is_linked: np.ndarray
    views: Sequence[str]
    provenance: dict[str, Any]

    def __init__(self, scheme: Scheme, sunlit: Sunlit | None) -> None:
        self.sources = WholeNetwork(scheme)
        self.scheme = scheme
        self.sunlit = sunlit
        self.reactions = scheme.reactions
        self._rates = scheme.reaction_rates()

    @abstractmethod
    def advection(self, y: Floats) -> Floats:
        """What the winds bring in a second."""

    @abstractmethod
    def eddies(self, y: Floats) -> Floats:
        """Likewise."""

    def polish(self) -> None:  # noqa: B027
        """Brings the amounts nearer to the steady state, if the solver left room for that."""

    def transposed_antidiffusion(self, linked: np.ndarray) -> Callable[[Floats], Floats] | None:
        """That of ``transport.transposed``, for these species."""
        return None

    @abstractmethod
    def means(self, y: Floats, species: int) -> Floats:
        """Its mean mixing ratio in each view."""

    @abstractmethod
    def shares(self, ratio: Floats) -> Floats:
        """Shaped (view, cell): by how much each mean of this field rises with each cell's value."""

    @abstractmethod
    def labelled(self, values: Floats, *leading: str) -> xr.DataArray:
        """The last axis of the values is that of the cells, and the others have these names."""

    @property
    def renewal(self) -> Floats:
        return self.inflows.sum(axis=-1).ravel() / self.mass

    def tracers(self, y: Floats) -> Floats:
        """As the light takes them, shaped (species, column, level)."""
        elements = self.sources.elements
        tracers = elements.as_tracers(elements.mass_fractions(y))
        return tracers.reshape(len(y), -1, self.inflows.shape[2])

    def photolysis(self, y: Floats) -> Floats:
        """Shaped (reaction, cell)."""
        if self.sunlit is None:
            return np.zeros((len(self.scheme.photolysis_reactions), y.shape[1]))
        return self.sunlit.photolysis(self.tracers(y)).reshape(-1, y.shape[1])

    def batches(self) -> Iterator[slice]:
        size = self.sources.batch
        return (slice(first, first + size) for first in range(0, len(self.mass), size))

    def net_rates(self, y: Floats, photolysis: Floats, cells: slice) -> Floats:
        """Of each reaction in these cells, as amounts per second."""
        own = y[:, cells]
        return self._rates(own, self.T[cells], self.P[cells], photolysis[:, cells]) * own.sum(
            axis=0
        )
