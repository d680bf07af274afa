"""The time step: transport, starlight and chemistry."""

import contextlib
import itertools
import math
import time
from collections import defaultdict
from collections.abc import Collection, Iterator
from typing import NamedTuple

import numpy as np

from relaxkernel.chemistry import Chemistry, moving, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.elements import Stoichiometry
from relaxkernel.planet.planet import Kzz, Planet, with_kzz
from relaxkernel.planet.room import check_free
from relaxkernel.planet.transport.advection import INSIDE, Transport, cfl_limit, mixing_weights
from relaxkernel.planet.transport.devices import Cpu, Device
from relaxkernel.planet.transport.eddies import eddy_exchange
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.starlight import Starlight
from relaxkernel.tables.scheme import Scheme

LONGEST_STEP = 3600.0  # s; bounds the error of splitting when the winds are slack
_FIELDS = 9  # copies of the tracers that a run holds at its peak, as it writes its files


def check_room_to_step(scheme: Scheme, cells: int) -> None:
    values = _FIELDS * (len(scheme.species) + 4) + len(scheme.photolysis_reactions)
    check_free("stepping in time", 8 * values * cells)


class Stepping(NamedTuple):
    moved: Collection[str]  # the species that are transported
    kzz: Kzz = 0.0  # beside the planet's own
    cfl: float = 0.9  # the step, as a share of the CFL limit
    chemistry_step: float = 0.0  # s between calls of the chemistry; 0 is every step
    reacts: bool = True
    longest: float = LONGEST_STEP  # s


def _step_on(planet: Planet, stepping: Stepping) -> float:
    return float(min(stepping.cfl * cfl_limit(planet.grid.mass, planet.fluxes), stepping.longest))


class TimeStepper:
    """``Model`` describes it. The tracers must be mass fractions."""

    def __init__(
        self,
        chemistry: Chemistry,
        planet: Planet,
        light: Starlight | None,
        stepping: Stepping,
        fields: Floats | None = None,
        ranks: Ranks | None = None,
        device: Device | None = None,
    ) -> None:
        grid = planet.grid
        self.chemistry = chemistry
        self.planet = planet
        self.light = light
        self.seconds: dict[str, float] = defaultdict(float)
        self.dt = _step_on(planet, stepping)
        self.period = max(round(stepping.chemistry_step / self.dt), 1)
        # Monotone transport keeps T positive. So only a scheme that may find a cell that it cannot
        # solve needs the check, which makes a GPU wait.
        self.needs_check = scheme_of(chemistry).can_fail_in_a_cell

        self._stepping = stepping
        self._ranks = ranks or Ranks(is_alone=True)
        self._device = device or Cpu()
        self._rows = self._ranks.rows(grid.shape[0])
        self.cos_zenith = self.on_device(grid.cos_zenith)
        self.P = self._device.put(grid.p)
        self._load(stepping.moved, fields)
        if self.carries_heat:
            level_means = np.average(planet.T, axis=(0, 2), weights=grid.mass)
            self.mix_as_at(np.broadcast_to(level_means[:, None], grid.shape))
        else:
            self.mix_as_at(planet.T)

    @property
    def carries_heat(self) -> bool:
        """Whether the flow carries the temperature too. Here it does not: T is held."""
        return False

    @property
    def moved(self) -> tuple[str, ...]:
        """The species that are transported."""
        return tuple(itertools.compress(self.chemistry.species, self._moves[1:]))

    def _load(self, moved: Collection[str], fields: Floats | None) -> None:
        """Puts the whole grid's fields on the device. None is equilibrium."""
        planet = self.planet
        if not self.chemistry.is_reduced:  # so that its steps watch just the species that rest
            self.chemistry = moving(self.chemistry, moved)
        species = self.chemistry.species
        if fields is None:
            tracers = self.chemistry.equilibrium(planet.T, planet.grid.p)
            fields = np.concatenate([planet.T[None], tracers])
        self._moves = np.array([self.carries_heat, *(name in moved for name in species)])
        self._transport = Transport(
            fields[self._moves],
            planet.grid.mass,
            planet.fluxes,
            self.dt,
            self._ranks,
            self._device,
            self._atoms_of_moving_fields(),
        )
        self._resting = self._device.put(fields[~self._moves, self._rows])
        # Views of the interior: nothing is copied.
        carried = iter(self._transport.state[INSIDE])
        resting = iter(self._resting)
        self.T, *views = (next(carried if moves else resting) for moves in self._moves)
        self.x = dict(zip(species, views, strict=True))

    def _atoms_of_moving_fields(self) -> Floats | None:
        scheme = scheme_of(self.chemistry)
        if scheme.is_reduced and not self._moves[1:].all():  # its step resets the elements
            return None
        elements = Stoichiometry(scheme)
        in_tracers = elements.conserved / elements.molar_masses[:, None]
        return np.pad(in_tracers, [(1, 0), (0, 0)])[self._moves]  # T comes first

    def mix_as_at(self, T: Floats) -> None:
        """Set the temperatures, on the whole grid, whose densities eddy diffusion goes by.

        They are the planet's at first, or each level's mean if the flow carries heat.
        """
        planet = with_kzz(self.planet._replace(T=T), self._stepping.kzz)
        self.exchange = eddy_exchange(planet, self.chemistry)
        weights = mixing_weights(planet.grid.layer_mass[:, 0], self.exchange[self._rows], self.dt)
        self._mixing_weights = self._device.put(weights)
        self._mixes = self.exchange.any()

    def on_device(self, values: Floats) -> Floats:
        """Return this rank's latitudes of an array, on the device."""
        return self._device.put(values[self._rows])

    def step(self, number: int) -> None:
        """Take one step. ``number`` counts the steps before it."""
        self.move(number)
        if self._stepping.reacts and (number + 1) % self.period == 0:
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
        gas = self.x, self.T, self.P
        rates = None
        if self.light:
            with self.timing("starlight"):
                gravity = self.planet.grid.gravity
                rates = self.light.photolysis(*gas, self.cos_zenith, gravity, level_axis=1)
        with self.timing("chemistry"):
            dt = self.period * self.dt
            self.chemistry.step(*gas, dt, check=self.needs_check, photolysis=rates)

    def fields(self) -> Floats | None:
        """Return a copy of the whole state on rank 0, and None on the others."""
        carried = self._device.get(self._transport.state[INSIDE])
        fields = np.empty((len(self._moves), *carried.shape[1:]))
        fields[self._moves] = carried
        fields[~self._moves] = self._device.get(self._resting)
        return self._ranks.gather(fields)

    def _on_a_trial_grid(
        self, planet: Planet, steps: int, fields: Floats | None
    ) -> tuple["TimeStepper | None", int]:
        """Its stepper, unless this rank has no part in it; and its steps for so many of ours.

        They are as long as it allows. Steps of chemistry that span several are twice as long too.
        """
        seconds = steps * self.dt
        stepping = self._stepping._replace(moved=self.moved, longest=2 * LONGEST_STEP)
        longest = _step_on(planet, stepping)
        if self.period > 1:
            reactions = math.ceil(steps / self.period / 2)
            stepping = stepping._replace(chemistry_step=seconds / reactions)
            count = reactions * math.ceil(stepping.chemistry_step / longest)
        else:
            count = 2 * math.ceil(seconds / longest / 2)
        ranks = self._ranks
        if not ranks.can_split(planet.grid.shape[0]):
            if ranks.rank:
                return None, 0
            ranks = Ranks(is_alone=True)
        stepping = stepping._replace(longest=seconds / count)
        given = self.chemistry, planet, self.light, stepping, fields, ranks, self._device
        return TimeStepper(*given), count

    @contextlib.contextmanager
    def timing(self, part: str) -> Iterator[None]:
        """Add the wall time of a block to ``seconds[part]``."""
        start = time.perf_counter()
        yield
        self._device.wait()  # only for the sake of the timings
        self.seconds[part] += time.perf_counter() - start
