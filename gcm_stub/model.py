"""The time step. Chemistry takes three lines: build it, start from equilibrium, and step."""

import contextlib
import time
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

import relaxkernel as rk
from gcm_stub import planet
from gcm_stub.config import DISTANCES, Config
from gcm_stub.devices import Device
from gcm_stub.planet import Floats, World
from gcm_stub.ranks import Ranks
from gcm_stub.transport import INSIDE, Transport, cfl_limit, column_factors
from relaxkernel.physics.constants import AU, SOLAR_RADIUS

LONGEST_STEP = 3600.0  # s; bounds the error of splitting when the winds are slack


def make_chemistry(config: Config) -> rk.Chemistry:
    # Transport conserves mass, so the tracers are mass fractions.
    scheme = "tsai2018" if config.scheme == "none" else config.scheme
    return rk.Chemistry(
        config.metallicity,
        config.c_to_o,
        scheme,
        config.network,
        basis="mass",
        abundances=config.abundances,
        species=config.tracers,
    )


def make_light(config: Config, chemistry: rk.Chemistry) -> rk.Starlight | None:
    if not config.star:
        return None
    radius = config.star_radius and config.star_radius * SOLAR_RADIUS
    distance = (config.distance or DISTANCES[config.planet]) * AU
    return rk.Starlight(chemistry, config.star, radius, distance, config.radius, layer_mean="exact")


def make_world(config: Config, chemistry: rk.Chemistry) -> World:
    if config.winds:
        from gcm_stub.winds import read_world

        return read_world(config)
    grid, gas_constant = planet.Grid(config), planet.specific_gas_constant(chemistry.abundances)
    return World(
        grid, planet.winds(config, grid, gas_constant), planet.radiative_temperature(config, grid)
    )


def initial_fields(config: Config, chemistry: rk.Chemistry, world: World | None = None) -> Floats:
    """Temperature, then the tracers: both in equilibrium."""
    grid, _, T, *_ = world or make_world(config, chemistry)
    return np.concatenate([T[None], chemistry.equilibrium(T, grid.p)])


class Model:
    """Temperature is carried by the flow, unless it is a file's or ``is_held``."""

    def __init__(
        self,
        config: Config,
        chemistry: rk.Chemistry,
        fields: Floats,
        ranks: Ranks,
        device: Device,
        world: World | None = None,
        is_held: bool = False,
    ) -> None:
        self.chemistry = None if config.scheme == "none" else chemistry
        self.ranks, self.device = ranks, device
        self.seconds: dict[str, float] = defaultdict(float)

        self.world = grid, winds, radiative, *_ = world or make_world(config, chemistry)
        self.dt = float(min(config.cfl * cfl_limit(grid.mass, winds), LONGEST_STEP))
        self.period = max(round(config.chemistry_step / self.dt), 1)  # steps between chemistry
        moved = chemistry.species if config.transport == "all" else chemistry.long_lived
        is_held = is_held or bool(config.winds)
        self.moves = np.array([not is_held, *(name in moved for name in chemistry.species)])
        self.transport = Transport(fields[self.moves], grid.mass, winds, self.dt, ranks, device)
        rows = ranks.rows(grid.shape[0])
        self.resting = device.put(fields[~self.moves, rows])
        self.light, self.gravity = make_light(config, chemistry), config.gravity
        self.cos_zenith, self.pressure = device.put(grid.cos_zenith[rows]), device.put(grid.p)

        gas_constant = planet.specific_gas_constant(chemistry.abundances)
        self.exchange = planet.eddy_exchange(config, self.world, gas_constant)
        cooling_time = planet.radiative_time(config, grid)[:, 0]
        self.factors = device.put(
            column_factors(grid.layer_mass[:, 0], self.exchange, cooling_time, self.dt)
        )
        self.radiative = device.put(radiative[slice(0) if is_held else rows])

        # Views of the interior: nothing is copied.
        moving, resting = iter(self.transport.state[INSIDE]), iter(self.resting)
        self.T, *tracers = (next(moving if moves else resting) for moves in self.moves)
        self.x = dict(zip(chemistry.species, tracers, strict=True))

    def step(self, number: int) -> None:
        with self.timing("advection"):
            self.transport.advect(number)
        if len(self.radiative) or self.exchange.any():
            with self.timing("mixing and radiation"):
                self.device.columns(self.transport.state, self.radiative, self.factors)
        if not self.chemistry or (number + 1) % self.period:
            return
        x, T, P, J = self.x, self.T, self.pressure, None
        if self.light:
            with self.timing("starlight"):
                J = self.light.photolysis(x, T, P, self.cos_zenith, self.gravity, level_axis=1)
        with self.timing("chemistry"):
            # Monotone transport keeps T positive. So only kinetics, which may find a cell that it
            # cannot solve, needs the check, which makes a GPU wait.
            check = self.chemistry.scheme == "kinetics"
            self.chemistry.step(x, T, P, self.period * self.dt, check=check, photolysis=J)

    def fields(self) -> Floats | None:
        """On rank 0, a copy of the whole state."""
        moving = self.device.get(self.transport.state[INSIDE])
        fields = np.empty((len(self.moves), *moving.shape[1:]))
        fields[self.moves], fields[~self.moves] = moving, self.device.get(self.resting)
        return self.ranks.gather(fields)

    @contextlib.contextmanager
    def timing(self, part: str) -> Iterator[None]:
        start = time.perf_counter()
        yield
        self.device.wait()  # only for the sake of the timings
        self.seconds[part] += time.perf_counter() - start
