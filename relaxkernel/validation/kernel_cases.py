"""One call of every kernel, with its input, for checking and timing a back end."""

import functools
import time
import warnings
from collections.abc import Callable, Iterator
from functools import partial
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.networks import NetworkNotice
from relaxkernel.physics.constants import AU
from relaxkernel.planet.fluxes import on_faces, without_divergence
from relaxkernel.planet.grid import Grid
from relaxkernel.planet.transport.advection import INSIDE, Transport, cfl_limit, mixing_weights
from relaxkernel.planet.transport.devices import Cpu, Cuda, Device
from relaxkernel.planet.transport.ranks import Ranks
from relaxkernel.starlight import Starlight

DT, GRAVITY = 1e3, 10.0
# Back ends may round a cell's place in the table differently: see docs/compiled.md.
TOLERANCE = 5e-4
TIMED_VALUES = 8_000_000  # in the largest array of a timed call
# The C, N and O of the transported CH4, CO, CO2, H2O, NH3 and HCN.
_ATOMS = np.array([[1, 0, 0], [1, 0, 1], [1, 0, 2], [0, 0, 1], [0, 1, 0], [1, 1, 0]], float)


class Case(NamedTuple):
    """The arrays are the arguments of ``call``. Their last axis is that of the columns."""

    name: str
    operation: str
    table: Any  # the Chemistry or Starlight, if it has one
    call: Callable[..., Any]
    arrays: tuple[np.ndarray, ...]
    floor: Any = 1e-25  # differences are relative to a value plus this
    is_tiled: bool = True  # whether copies of the columns are added for timing

    @property
    def cells(self) -> int:
        first = self.arrays[0]
        return first.size if first.ndim == 2 else first[0].size

    def difference(self, run: Callable[["Case", list[np.ndarray]], np.ndarray]) -> float:
        """The worst of both precisions, from the CPU's result in float64."""
        expected = self.call(*self.arrays)
        found = [run(self, [a.astype(kind) for a in self.arrays]) for kind in ("f8", "f4")]
        return float(np.max(abs(np.array(found) - expected) / (abs(expected) + self.floor)))

    def seconds_a_cell(self, place: Callable[[np.ndarray], Any], wait: Callable[[], Any]) -> float:
        """The best of three calls in float64, after one that is not timed."""
        copies = max(TIMED_VALUES // max(a.size for a in self.arrays) * self.is_tiled, 1)
        arrays, times = [place(np.tile(a, copies)) for a in self.arrays], []
        for _ in range(4):
            began = time.perf_counter()
            self.call(*arrays)
            wait()
            times.append(time.perf_counter() - began)
        return min(times[1:]) / (copies * self.cells)


def _rounded(*arrays: np.ndarray) -> tuple[np.ndarray, ...]:
    """So that both precisions are given the same numbers."""
    return tuple(array.astype("f4").astype("f8") for array in arrays)


def _repaired(chemistry: Chemistry, x: Any, restore_elements: bool = False) -> Any:
    chemistry.repair(x := x.copy(), restore_elements=restore_elements)
    return x


def _in_the_dark(name: str, chemistry: Chemistry) -> Iterator[Case]:
    scheme, random = scheme_of(chemistry), np.random.default_rng(0)
    shape = (7, 5) if scheme.is_whole_network else (77, 13)
    T, P = _rounded(random.uniform(500, 3000, shape), 10 ** random.uniform(1, 8, shape))
    # After a shock, a scheme that subtracts takes many tries, and each magnifies the rounding.
    is_touchy = scheme.rounding_floor or scheme.is_whole_network
    (x,) = _rounded(chemistry.equilibrium(0.9 * T if is_touchy else T[::-1], P))
    floor = 1e-25 + scheme.rounding_floor * x[:3].sum(axis=0) + 1e-15 * scheme.is_whole_network

    def case(operation: str, *rest: Any) -> Case:
        return Case(f"{name} {operation}", operation, chemistry, *rest)

    yield case("step", partial(chemistry.advance, dt=DT), (x, T, P), floor)
    for integrator in scheme.arithmetic.integrators[1:]:
        step = partial(chemistry.advance, dt=DT, integrator=integrator)
        yield case(f"{integrator} step", step, (x, T, P), floor)
    yield case("equilibrium", chemistry.equilibrium, (T, P))
    # In cold gas a timescale overflows float32, and near equilibrium a tendency is all rounding.
    warm, cold = _rounded(T / 4 + 1500, chemistry.equilibrium(700 + 0 * T, 1e7))
    yield case("timescales", chemistry.timescales, (warm, P))
    fastest = abs(chemistry.tendencies(cold, warm, P)).max(axis=0)
    yield case("tendencies", chemistry.tendencies, (cold, warm, P), fastest)
    yield case("properties", lambda *given: chemistry.properties(*given).molar_mass, (x, T, P))
    undershot = x.copy()
    undershot[chemistry.species.index("NH3")] *= -0.01
    yield case("repair", partial(_repaired, chemistry), (undershot,), 1e-7)
    drifted = x.copy()
    drifted[chemistry.species.index("H2O")] *= 1.125
    restored = partial(_repaired, chemistry, restore_elements=True)
    yield case("restoring repair", restored, _rounded(drifted), 1e-7)
    yield case("composition", lambda *given: chemistry.composition(*given)["H2"], (x, T, P))


def _in_the_light() -> Iterator[Case]:
    with warnings.catch_warnings(action="ignore", category=NetworkNotice):
        chemistry = Chemistry(scheme="kinetics", transport="all", network="venot2020")
        light = Starlight(chemistry, "Sun", None, 0.05 * AU, 9e7)
    cosine = np.array([[1, 0.25, -0.125, -1]])  # noon, evening, twilight and midnight
    P = np.geomspace([1e6] * 4, 0.1, 12)
    T, P = _rounded(1200 + 200 * cosine + 0 * P, P)
    (x,) = _rounded(chemistry.equilibrium(T, P))
    photolysis = partial(light.photolysis, gravity=GRAVITY)
    (J,) = _rounded(photolysis(x, T, P, cosine))
    yield Case("starlight", "photolysis", light, photolysis, (x, T, P, cosine), 1e-15)

    def step(x: Any, T: Any, P: Any, J: Any) -> Any:
        return chemistry.advance(x, T, P, DT, photolysis=J)

    (x,) = _rounded(step(x, T, P, J))  # past the shock of dawn
    yield Case("kinetics lit step", "lit step", light, step, (x, T, P, J), 1e-15)


def _transport() -> Case:
    """A step of ``relaxkernel winds``, on random winds. That is always in float64."""
    grid = Grid.even((32, 32, 64), 1e7, 1, 9e7, GRAVITY)
    random = np.random.default_rng(0)
    u, v = random.normal(0, 1e3, (2, *grid.shape))
    fluxes = without_divergence(grid, *on_faces(grid, u, v))
    dt = 0.9 * cfl_limit(grid.mass, fluxes)
    swapped = random.uniform(0.5, 2, grid.shape) * grid.layer_mass / dt
    exchange = np.pad(swapped[:, 1:], [(0, 0), (1, 1), (0, 0)])
    weights = mixing_weights(grid.layer_mass[:, 0], exchange, dt)
    (start,) = _rounded(random.uniform(1, 2, (len(_ATOMS), *grid.shape)))

    @functools.cache
    def prepared(gpu: int | None) -> tuple[Device, Transport, Any]:
        device = Cpu() if gpu is None else Cuda(gpu)
        transport = Transport(start, grid.mass, fluxes, dt, Ranks(is_alone=True), device, _ATOMS)
        return device, transport, device.put(weights)

    def step(x: Any) -> Any:
        device, transport, mixing = prepared(None if isinstance(x, np.ndarray) else x.device.id)
        transport.state[INSIDE] = x.astype("f8")
        transport.advect(0)
        device.mix(transport.state, mixing)
        return transport.state[INSIDE].copy()

    return Case("transport of 6 tracers", "transport", None, step, (start,), is_tiled=False)


def kernel_cases() -> Iterator[Case]:
    yield from _in_the_dark("tsai2018", Chemistry(scheme="tsai2018"))
    yield from _in_the_dark("direct", Chemistry(scheme="tsai2018", method="direct"))
    yield from _in_the_dark("coupled", Chemistry(scheme="coupled"))
    yield from _in_the_dark("kinetics", Chemistry(scheme="kinetics", transport="all"))
    yield from _in_the_light()
    yield _transport()
