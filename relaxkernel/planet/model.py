"""The time step: transport, starlight and chemistry."""

import contextlib
import itertools
import time
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import Any

import numpy as np

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Planet
from relaxkernel.planet.settings import Settings
from relaxkernel.planet.transport.advection import INSIDE, Transport, cfl_limit, mixing_weights
from relaxkernel.planet.transport.devices import Cpu, Device
from relaxkernel.planet.transport.eddies import eddy_exchange
from relaxkernel.planet.transport.ranks import Ranks

LONGEST_STEP = 3600.0  # s; bounds the error of splitting when the winds are slack


def initial_fields(chemistry: Chemistry, planet: Planet) -> Floats:
    """Temperature, then the tracers in equilibrium."""
    return np.concatenate([planet.T[None], chemistry.equilibrium(planet.T, planet.grid.p)])


class Model:
    """Tracers on a planet's flow. Under MPI, each rank's model holds its own latitudes.

    Args:
        settings, chemistry, planet: the settings, and what they made.
        fields: the temperature and then the tracers, on the whole grid. None is equilibrium.
        ranks, device: where it runs, which ``run_host`` sets. None is one process on the CPU.

    Attributes:
        x, T, P, cos_zenith: the state on the device, with the tracers in a dict by name.
        chemistry, light: the ``Chemistry``, and the ``Starlight`` or None.
        dt: the seconds in a step.
        period: the number of steps between calls of the chemistry.
        seconds: the wall time that each part has taken, by name.
    """

    def __init__(
        self,
        settings: Settings,
        chemistry: Chemistry,
        planet: Planet,
        fields: Floats | None = None,
        ranks: Ranks | None = None,
        device: Device | None = None,
    ) -> None:
        self.settings, self.chemistry, self.planet = settings, chemistry, planet
        self._ranks, self._device = ranks or Ranks(), device or Cpu()
        self.seconds: dict[str, float] = defaultdict(float)
        grid, self.light = planet.grid, settings.make_light(chemistry)
        self._rows = self._ranks.rows(grid.shape[0])
        self.cos_zenith, self.P = self.on_device(grid.cos_zenith), self._device.put(grid.p)
        mean = np.average(planet.T, axis=(0, 2), weights=grid.mass)[:, None]
        self._mixing_T = np.broadcast_to(mean, grid.shape) if self.carries_heat else planet.T
        self._begin(
            initial_fields(chemistry, planet) if fields is None else fields,
            chemistry.species if settings.transport == "all" else chemistry.long_lived,
            float(min(settings.cfl * cfl_limit(grid.mass, planet.fluxes), LONGEST_STEP)),
        )
        # Monotone transport keeps T positive. So only a scheme that may find a cell that it cannot
        # solve needs the check, which makes a GPU wait.
        self.needs_check = scheme_of(chemistry).can_fail_in_a_cell

    @property
    def carries_heat(self) -> bool:
        """Whether the flow carries the temperature too. Here it does not: T is held."""
        return False

    def _begin(self, fields: Floats, moved: Collection[str], dt: float) -> None:
        grid, species = self.planet.grid, self.chemistry.species
        self.dt, self.period = dt, max(round(self.settings.chemistry_step / dt), 1)
        self._moves = np.array([self.carries_heat, *(s in moved for s in species)])
        self._transport = Transport(
            fields[self._moves], grid.mass, self.planet.fluxes, dt, self._ranks, self._device
        )
        self._resting = self._device.put(fields[~self._moves, self._rows])
        # Views of the interior: nothing is copied.
        moving, resting = iter(self._transport.state[INSIDE]), iter(self._resting)
        self.T, *tracers = (next(moving if moves else resting) for moves in self._moves)
        self.x = dict(zip(species, tracers, strict=True))
        self.mix_as_at(self._mixing_T)

    def mix_as_at(self, T: Floats) -> None:
        """Set the temperatures, on the whole grid, whose densities eddy diffusion goes by.

        They are the planet's at first, or each level's mean if the flow carries heat.
        """
        planet, kzz = self.planet._replace(T=T), self.settings.kzz * 1e-4
        self._mixing_T, self.exchange = T, eddy_exchange(planet, kzz, self.chemistry)
        weights = mixing_weights(planet.grid.layer_mass[:, 0], self.exchange[self._rows], self.dt)
        self._mixing_weights, self._mixes = self._device.put(weights), self.exchange.any()

    def on_device(self, values: Floats) -> Floats:
        """Return this rank's latitudes of an array, on the device."""
        return self._device.put(values[self._rows])

    def step(self, number: int) -> None:
        """Take one step. ``number`` counts the steps before it."""
        self.move(number)
        if self.settings.reacts and (number + 1) % self.period == 0:
            self._react()

    def move(self, number: int) -> None:
        """Advect the fields for one step, and mix the tracers vertically."""
        with self.timing("advection"):
            self._transport.advect(number)
        if self._mixes:
            with self.timing("mixing and radiation"):
                tracers = self._transport.state[int(self.carries_heat) :]
                self._device.mix(tracers, self._mixing_weights)

    def _react(self) -> None:
        x, T, P, J = self.x, self.T, self.P, photolysis_in(self, self.x)
        with self.timing("chemistry"):
            dt = self.period * self.dt
            self.chemistry.step(x, T, P, dt, check=self.needs_check, photolysis=J)

    def fields(self) -> Floats | None:
        """Return a copy of the whole state on rank 0, and None on the others."""
        moving = self._device.get(self._transport.state[INSIDE])
        fields = np.empty((len(self._moves), *moving.shape[1:]))
        fields[self._moves], fields[~self._moves] = moving, self._device.get(self._resting)
        return self._ranks.gather(fields)

    @contextlib.contextmanager
    def timing(self, part: str) -> Iterator[None]:
        """Add the wall time of a block to ``seconds[part]``."""
        start = time.perf_counter()
        yield
        self._device.wait()  # only for the sake of the timings
        self.seconds[part] += time.perf_counter() - start


def moved_species(model: Model) -> tuple[str, ...]:
    return tuple(itertools.compress(model.x, model._moves[1:]))


def rearrange(
    model: Model, moved: Collection[str], dt: float, fields: Floats | None = None
) -> None:
    """For the rest of the package: the model goes on with other species moving, or another step.

    Under MPI, it must be given the whole ``fields``.
    """
    fields = model.fields() if fields is None else fields
    assert fields is not None
    model._begin(fields, moved, dt)


def moving_tracers(model: Model) -> Floats:
    """For the rest of the package: a view of those tracers that ``Model.move`` changes."""
    return model._transport.state[INSIDE][int(model.carries_heat) :]


def photolysis_in(model: Model, x: Any) -> Floats | None:
    """The photolysis rates in the gas of the tracers ``x``, or None in the dark."""
    if not model.light:
        return None
    with model.timing("starlight"):
        gravity = model.planet.grid.gravity
        return model.light.photolysis(x, model.T, model.P, model.cos_zenith, gravity, level_axis=1)
