"""Sets a reduced table beside the whole network in three dimensions, as ``winds`` runs them."""

import math
from collections.abc import Callable, Collection, Sequence

import numpy as np

from relaxkernel.chemistry import Chemistry, front_for
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Planet
from relaxkernel.planet.stepping import Stepping, TimeStepper
from relaxkernel.reduction.measure import log_errors
from relaxkernel.starlight import Starlight
from relaxkernel.tables.scheme import Scheme

CHEMISTRY_STEP = 2400.0  # s


class TableRun(TimeStepper):
    """From equilibrium. The table has mass fractions, and its own starlight.

    A cell that kinetics cannot solve stays as it was, and so shows in the error.
    """

    def __init__(self, planet: Planet, table: Scheme, moved: Collection[str]) -> None:
        light = front_for(Starlight, table) if table.has_starlight else None
        stepping = Stepping(moved, chemistry_step=CHEMISTRY_STEP)
        super().__init__(front_for(Chemistry, table), planet, light, stepping)
        self.needs_check = False
        self._steps = 0

    def after(self, days: float, names: Sequence[str], tick: Callable[[], None]) -> Floats:
        """Mixing ratios (latitude, level, longitude, species), so many days from the start."""
        while self._steps < self.period * math.ceil(days * DAY / (self.period * self.dt)):
            self.step(self._steps)
            self._steps += 1
            tick()
        gas = self.chemistry.composition(self.x, self.T, self.P)
        return np.stack([gas[name] for name in names], axis=-1)


class Check:
    """The whole network's run, in which every species is transported."""

    def __init__(
        self,
        planet: Planet,
        whole: Scheme,
        observed: Sequence[str],
        days: float,
        tick: Callable[[], None],
    ) -> None:
        self.planet = planet
        self.observed = observed
        self.days = days
        self._tick = tick
        run = TableRun(planet, whole, whole.species)
        self._reference = run.after(days, observed, tick)
        self._seconds = run.seconds["chemistry"]
        self.drift = float(run.chemistry.repair(run.x).drift)  # of a cell's elements, at most

    def errors(self, table: Scheme) -> tuple[Floats, float]:
        """Their logarithms, and how many times as fast as the whole network's the step was."""
        run = TableRun(self.planet, table, table.long_lived)
        found = run.after(self.days, self.observed, self._tick)
        return log_errors(found, self._reference), self._seconds / run.seconds["chemistry"]
