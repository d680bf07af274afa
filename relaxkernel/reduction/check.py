"""Sets a reduced table beside the whole network in three dimensions, as ``winds`` runs them."""

import dataclasses
import math
from collections.abc import Callable, Sequence

import numpy as np

from relaxkernel.chemistry import Chemistry, front_for
from relaxkernel.physics.constants import DAY
from relaxkernel.physics.grid import Floats
from relaxkernel.planet import Model, Planet, Settings
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.reduction.measure import log_errors
from relaxkernel.tables.scheme import Scheme

CHEMISTRY_STEP = 2400.0  # s


class Run(Model):
    """From equilibrium. The table has mass fractions, and its own starlight.

    A cell that kinetics cannot solve stays as it was, and so shows in the error.
    """

    def __init__(self, settings: Settings, planet: Planet, table: Scheme, transport: str) -> None:
        own = dataclasses.replace(
            settings, star=None, chemistry_step=CHEMISTRY_STEP, transport=transport
        )
        super().__init__(own, front_for(Chemistry, table), planet, ranks=Ranks(is_alone=True))
        self.needs_check, self._steps = False, 0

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
        settings: Settings,
        planet: Planet,
        whole: Scheme,
        observed: Sequence[str],
        days: float,
        tick: Callable[[], None],
    ) -> None:
        self._settings, self.planet, self.observed, self.days = settings, planet, observed, days
        run, self._tick = Run(settings, planet, whole, "all"), tick
        self._reference, self._seconds = run.after(days, observed, tick), run.seconds["chemistry"]
        self.drift = float(run.chemistry.repair(run.x).drift)  # of a cell's elements, at most

    def errors(self, table: Scheme) -> tuple[Floats, float]:
        """Their logarithms, and how many times as fast as the whole network's the step was."""
        run = Run(self._settings, self.planet, table, "long_lived")
        found = run.after(self.days, self.observed, self._tick)
        return log_errors(found, self._reference), self._seconds / run.seconds["chemistry"]
