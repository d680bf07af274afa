"""The time step. Chemistry takes three lines: build it, start from equilibrium, and step."""

import contextlib
import time
from collections import defaultdict
from collections.abc import Iterator

import numpy as np

import relaxkernel as rk
from gcm_stub import planet
from gcm_stub.config import Config
from gcm_stub.devices import Device
from gcm_stub.planet import Floats
from gcm_stub.ranks import Ranks
from gcm_stub.transport import INSIDE, Transport, cfl_limit, column_factors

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
        self.transport = Transport(fields, grid.mass, winds, self.dt, ranks, device)

        exchange = planet.eddy_exchange(config, grid, gas_constant)
        cooling_time = planet.radiative_time(config, grid)[:, 0]
        self.factors = device.put(
            column_factors(grid.layer_mass[:, 0], exchange, cooling_time, self.dt)
        )
        self.radiative = device.put(
            planet.radiative_temperature(config, grid)[ranks.rows(config.nlat)]
        )
        self.pressure = device.put(grid.p)

    def step(self, number: int) -> None:
        with self.timing("advection"):
            self.transport.advect(number)
        with self.timing("mixing and radiation"):
            self.device.columns(self.transport.state, self.radiative, self.factors)
        if self.chemistry:
            with self.timing("chemistry"):
                # Views of the interior and a pressure profile: nothing is copied. Monotone
                # transport keeps T positive, so the check, which makes a GPU wait, is not needed.
                fields = self.transport.state[INSIDE]
                self.chemistry.step(fields[1:], fields[0], self.pressure, self.dt, check=False)

    def fields(self) -> Floats | None:
        """On rank 0, a copy of the whole state."""
        return self.ranks.gather(self.device.get(self.transport.state[INSIDE]))

    @contextlib.contextmanager
    def timing(self, part: str) -> Iterator[None]:
        start = time.perf_counter()
        yield
        self.device.wait()  # only for the sake of the timings
        self.seconds[part] += time.perf_counter() - start
