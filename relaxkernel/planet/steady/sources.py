"""What each scheme supplies to the steady solver: its sources, and their Jacobian.

Amounts are those of ``Stoichiometry``, shaped (species, cell).
"""

from abc import ABC, abstractmethod
from typing import ClassVar, NamedTuple

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.steady import tuning
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.kinetics import SIZES
from relaxkernel.tables.scheme import Scheme


class Linearised(NamedTuple):
    """Per second. Each array has a row for each cell."""

    sources: Floats
    jacobians: Floats  # (cell, source, amount)
    # The part of each row of a Jacobian that all its entries share: more of anything dilutes the
    # rest. Without it, a network's Jacobian is sparse.
    dilution: Floats


class SourceTerms(ABC):
    """
    Attributes:
        order: the species, with those first whose elimination fills the Jacobian least.
        floors: the amounts below which each species' correction counts for little, as a column.
    """

    tolerance: ClassVar[float]  # these two are the defaults of a solve
    iterations: ClassVar[int]
    batch: ClassVar[int]  # the most cells in one call of ``linearised``

    def __init__(self, scheme: Scheme) -> None:
        self.scheme = scheme
        self.elements = Stoichiometry(scheme)
        self.order = np.arange(len(scheme.species))
        is_reservoir = np.isin(scheme.species, scheme.reservoirs)
        floors = np.where(is_reservoir, tuning.RESERVOIR_FLOOR, tuning.FLOOR)
        self.floors = self.elements.amounts(floors)[:, None]

    def equilibrium(self, T: Floats, P: Floats) -> Floats:
        tracers = np.empty((len(self.order), len(T)))
        self.scheme.run(Operation.EQUILIBRIUM, tracers, T, P)
        return self.elements.restored(self.elements.amounts(self.elements.from_tracers(tracers)))

    @abstractmethod
    def linearised(self, y: Floats, T: Floats, P: Floats, photolysis: Floats | None) -> Linearised:
        """The result is good until the next call."""


class WholeNetwork(SourceTerms):
    """Its table holds the Jacobian."""

    tolerance = 0.01
    iterations = 300
    batch = 512

    def __init__(self, scheme: Scheme) -> None:
        super().__init__(scheme)
        count = len(scheme.species)
        self._linearise = scheme.linearisation()
        self._rows = np.empty((self.batch, count + 1, count))  # fresh memory is slow to touch
        self._inert = scheme.species.index("He")

        any_light = np.ones((scheme.sections[SIZES.name][1], 1))
        any_gas = self.linearised(np.ones((count, 1)), np.array([1e3]), np.array([1e5]), any_light)
        acts = any_gas.jacobians[0] != any_gas.dilution[0, :, None]
        self.order = np.argsort(acts.sum(axis=0) * acts.sum(axis=1), kind="stable")  # Markowitz

    def linearised(self, y: Floats, T: Floats, P: Floats, photolysis: Floats | None) -> Linearised:
        rows = self._rows[: len(T)]
        self._linearise(y, T, P, photolysis, rows)
        molecules = y.sum(axis=0)[:, None]
        return Linearised(rows[:, 0] * molecules, rows[:, 1:], rows[:, 1:, self._inert].copy())


class ByDifferences(SourceTerms):
    """A cheap scheme has few tracers, so differences of its tendencies give their Jacobian.

    Two families share the coupled scheme's reservoir of carbon, and its tendencies have a sharp
    kink where one of them has it all. Newton's method would never settle there. So the families
    take ``SHARING_TIME`` to share themselves out, in place of a millisecond.
    """

    tolerance = 3e-4
    iterations = 500
    batch = 4096
    _NUDGE = 1e-7  # of an amount
    _NUDGE_OF_H = 1e-4  # it is an axis of the coupled scheme's table, which has single precision
    _TRACE = 1e-14  # an amount
    # In cold gas, the reservoir C hangs on traces of C2H2 that are far below the linear solve's
    # errors. Its true slope would magnify those errors, and a chord of this length does not.
    _NUDGE_OF_A_TRACE = 1e-17
    _FAST = 10.0  # s; even N2 is that quick only in deep gas of some 3000 K
    _INSTANT = 1e-3  # s
    _ABSENT = 1e-24  # an amount; a tracer that the network lacks has no true timescale

    def linearised(self, y: Floats, T: Floats, P: Floats, photolysis: Floats | None) -> Linearised:
        count = len(y)
        shares = np.where(np.isin(self.scheme.species, "H"), self._NUDGE_OF_H, self._NUDGE)
        # Downward, since nearly all hydrogen can be H, and there is then no room for more.
        nudges = np.where(y > self._TRACE, -shares[:, None] * y, self._NUDGE_OF_A_TRACE)
        trials = y[:, None] + np.eye(count, count + 1, 1)[..., None] * nudges[:, None]
        sources = self.elements.amounts(self._sources(self.elements.mass_fractions(trials), T, P))
        slopes = (sources[:, 1:] - sources[:, :1]) / nudges
        jacobians = np.ascontiguousarray(slopes.transpose(2, 0, 1))
        found = Linearised(sources[:, 0].T, jacobians, np.zeros((len(T), count)))
        self._simplify_the_fastest(found, y, T, P)
        return found

    def _simplify_the_fastest(self, found: Linearised, y: Floats, T: Floats, P: Floats) -> None:
        """Such gas is in equilibrium, and its differences would be mostly rounding."""
        balanced = self.equilibrium(T, P)
        timescales = self.scheme.run(Operation.TIMESCALES, np.empty(y.shape), T, P)
        is_fast = ((timescales < self._FAST) | (balanced < self._ABSENT)).all(axis=0)
        found.sources[is_fast] = (balanced - y).T[is_fast] / self._INSTANT
        found.jacobians[is_fast] = -np.eye(len(y)) / self._INSTANT

    def _sources(self, x: Floats, T: Floats, P: Floats) -> Floats:
        return self.scheme.run(
            Operation.TENDENCIES, x, T, P, np.empty_like(x), dt=tuning.SHARING_TIME
        )


def sources_of(scheme: Scheme) -> SourceTerms:
    """A cheap scheme's tracers must be mass fractions."""
    return WholeNetwork(scheme) if scheme.is_whole_network else ByDifferences(scheme)
