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
from gcm_stub.planet import Floats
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
    )


def make_light(config: Config, chemistry: rk.Chemistry) -> rk.Starlight | None:
    if not config.star:
        return None
    radius = config.star_radius and config.star_radius * SOLAR_RADIUS
    distance = (config.distance or DISTANCES[config.planet]) * AU
    return rk.Starlight(chemistry, config.star, radius, distance, config.radius, layer_mean="exact")


def initial_fields(config: Config, chemistry: rk.Chemistry) -> Floats:
    """Temperature, then the tracers: both in equilibrium."""
    grid = planet.Grid(config)
    T = planet.radiative_temperature(config, grid)
    return np.concatenate([T[None], chemistry.equilibrium(T, grid.p)])


class Model:
    def __init__(
        self, config: Config, chemistry: rk.Chemistry, fields: Floats, ranks: Ranks, device: Device
    ) -> None:
        self.chemistry = None if config.scheme == "none" else chemistry
        self.ranks, self.device = ranks, device
        self.seconds: dict[str, float] = defaultdict(float)

        grid, gas_constant = planet.Grid(config), planet.specific_gas_constant(chemistry.abundances)
        winds = planet.winds(config, grid, gas_constant)
        self.dt = float(min(config.cfl * cfl_limit(grid.mass, winds), LONGEST_STEP))
        moved = chemistry.species if config.transport == "all" else chemistry.long_lived
        self.moves = np.array([True, *(name in moved for name in chemistry.species)])
        self.transport = Transport(fields[self.moves], grid.mass, winds, self.dt, ranks, device)
        rows = ranks.rows(config.nlat)
        self.resting = device.put(fields[~self.moves, rows])
        self.names = [*moved, *(name for name in chemistry.species if name not in moved)]
        self.light, self.gravity = make_light(config, chemistry), config.gravity
        self.cos_zenith = device.put(grid.cos_zenith[rows])

        exchange = planet.eddy_exchange(config, grid, gas_constant)
        cooling_time = planet.radiative_time(config, grid)[:, 0]
        self.factors = device.put(
            column_factors(grid.layer_mass[:, 0], exchange, cooling_time, self.dt)
        )
        self.radiative = device.put(planet.radiative_temperature(config, grid)[rows])
        self.pressure = device.put(grid.p)

    def step(self, number: int) -> None:
        with self.timing("advection"):
            self.transport.advect(number)
        with self.timing("mixing and radiation"):
            self.device.columns(self.transport.state, self.radiative, self.factors)
        if not self.chemistry:
            return
        # Views of the interior and a pressure profile: nothing is copied.
        fields, P, J = self.transport.state[INSIDE], self.pressure, None
        T, x = fields[0], fields[1:]
        if len(self.resting):
            x = dict(zip(self.names, [*x, *self.resting], strict=True))
        if self.light:
            with self.timing("starlight"):
                J = self.light.photolysis(x, T, P, self.cos_zenith, self.gravity, level_axis=1)
        with self.timing("chemistry"):
            # Monotone transport keeps T positive. So only kinetics, which may find a cell that it
            # cannot solve, needs the check, which makes a GPU wait.
            check = self.chemistry.scheme == "kinetics"
            self.chemistry.step(x, T, P, self.dt, check=check, photolysis=J)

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
