"""The host loop to copy. ``Config.make_chemistry`` has built the chemistry, and the tracers start
from ``chemistry.equilibrium``."""

import dataclasses
import math
from typing import Any

import numpy as np
from tqdm import tqdm

import relaxkernel as rk
from gcm_stub import flow
from gcm_stub.config import Config
from relaxkernel.planet import Model, Planet

_MOST_STEPS = 200_000


class ToyModel(Model):
    settings: Config

    def step(self, number: int) -> None:
        x, T, P = self.x, self.T, self.P
        self.move(number)  # the dynamics, which in a real host also finds the winds
        if self.carries_heat:
            with self.timing("mixing and radiation"):
                T *= self._heat_kept
                T += self._heat_gained
        if not self.settings.reacts or (number + 1) % self.period:
            return
        J = None
        if self.light:
            with self.timing("starlight"):
                J = self.light.photolysis(x, T, P, self.cos_zenith, self.settings.gravity, 1)
        with self.timing("chemistry"):
            dt = self.period * self.dt
            self.chemistry.step(x, T, P, dt, check=self.needs_check, photolysis=J)

    @property
    def carries_heat(self) -> bool:
        return not (self.settings.winds or self.settings.steady)

    def __init__(self, config: Config, chemistry: rk.Chemistry, planet: Planet, *more: Any) -> None:
        super().__init__(config, chemistry, planet, *more)
        if self.carries_heat:  # Newtonian cooling toward the planet's radiative temperature
            kept = np.exp(-self.dt / flow.radiative_time(config, planet.grid))
            self._heat_kept = self.on_device(np.broadcast_to(kept, (len(planet.T), *kept.shape)))
            self._heat_gained = self.on_device((1 - kept) * planet.T)
        elif not config.winds:
            self.T[...] = self._settled_temperature()

    def _settled_temperature(self) -> flow.Floats:
        """A preset's forgets its start in the radiative time, whatever the tracers do."""
        config = dataclasses.replace(self.settings, scheme="none", steady=False)
        slowest = flow.radiative_time(config, self.planet.grid).max()
        if (steps := math.ceil(10 * slowest / self.dt)) > _MOST_STEPS:
            raise ValueError("radiative_time is too long for the temperature to become steady")
        model = ToyModel(config, self.chemistry, self.planet)
        for number in tqdm(range(steps), "temperature", unit=" steps", leave=False, disable=None):
            model.step(number)
        return model.T
