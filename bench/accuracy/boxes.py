"""The kinetics scheme against Cantera, in closed boxes of random gas, lit and dark."""

import itertools
from collections import Counter
from collections.abc import Iterator
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import cantera
import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import OBSERVED, print_header, print_row
from relaxkernel.io.references import floored_factor
from relaxkernel.networks.network import Network
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats

GASES = ((0.1, None), (1, None), (10, None), (300, None), (1, 2), (30, 1), (100, 2))
COMPARED = (*OBSERVED, "S2", "COS", "C2H2")
STEPPING = ((60, 1800.0), (1, 1e7))  # how many steps, and how long
_LEVELS = np.geomspace(1e-2, 1e7, 28)  # Pa


class Boxes(NamedTuple):
    T: Floats
    P: Floats
    start: Floats  # (species, box)
    photolysis: Floats  # (reaction, box)

    def only(self, chosen: np.ndarray) -> "Boxes":
        return Boxes(*(values[..., chosen] for values in self))


def random_boxes(chem: rk.Chemistry, count: int, seed: int = 0) -> Boxes:
    """At 300-3000 K. Each is a level of a column of quenched gas, and two in three are lit."""
    random, boxes = np.random.default_rng(seed), np.arange(count)
    T, level = 300 * 10 ** random.random(count), random.integers(len(_LEVELS), size=count)
    is_quenched = random.random(count) < 0.75
    origin = random.uniform(700, 2000, count), 10 ** random.uniform(5, 7, count)
    start = chem.equilibrium(*np.where(is_quenched, origin, (T, _LEVELS[level])))
    columns = np.broadcast_to(start[:, None], (len(start), len(_LEVELS), count))
    J = rk.Starlight(chem, "Sun", None, 0.05 * AU).photolysis(columns, T, _LEVELS[:, None], 0.5, 10)
    dimming = 10 ** random.uniform(-3, 0.5, count) * (random.random(count) < 2 / 3)
    return Boxes(T, _LEVELS[level], start, J[:, level, boxes] * dimming)


def stepped(chem: rk.Chemistry, boxes: Boxes, steps: int, dt: float) -> Floats:
    """NaN for a box that could not be solved."""
    x = boxes.start.copy()
    for _ in range(steps):
        report = chem.step(x, boxes.T, boxes.P, dt, photolysis=boxes.photolysis, check=False)
        x[:, [box for (box,) in report.unsolved_cells]] = np.nan
    return x


def by_cantera(network: Network, boxes: Boxes, rtol: float, atol: float) -> Iterator[Floats]:
    """For each box, its mixing ratios after each ``STEPPING``; NaN if Cantera fails."""
    light = [
        cantera.Reaction({name: 1}, dict(Counter(products)), cantera.ArrheniusRate(1, 0, 0))
        for name, products, _ in network.photolysis
    ]
    for reaction in light:
        reaction.reversible = False
    dark = network.gas.reactions()
    gas = cantera.Solution(
        thermo="ideal-gas", kinetics="gas", species=network.gas.species(), reactions=dark + light
    )
    for T, P, x, J in zip(boxes.T, boxes.P, boxes.start.T, boxes.photolysis.T, strict=True):
        network.set_state(T, P, x)  # which limits each rate to that of collisions
        for k, factor in enumerate([*map(network.gas.multiplier, range(len(dark))), *J]):
            gas.set_multiplier(factor, k)
        gas.TPX = T, P, x
        reactor = cantera.IdealGasConstPressureReactor(gas, energy="off", clone=False)
        integrator = cantera.ReactorNet([reactor])
        integrator.rtol, integrator.atol = rtol, atol
        found = np.full((len(STEPPING), len(x)), np.nan)
        try:
            for row, (steps, dt) in zip(found, STEPPING, strict=True):
                integrator.advance(steps * dt)
                row[:] = gas.X
        except cantera.CanteraError:
            pass
        yield found


def errors(chem: rk.Chemistry, ours: Floats, truth: Floats) -> Floats:
    rows = [chem.species.index(name) for name in COMPARED if name in chem.species]
    return floored_factor(ours[rows], truth[rows]).max(axis=0)


def _one_gas(network: Path, count: int, atol: float | None, seed: int) -> list[object]:
    metallicity, c_to_o = GASES[seed]
    chem = rk.Chemistry(metallicity, c_to_o, "kinetics", network, atol=atol)
    boxes = random_boxes(chem, count, seed)
    truths = np.transpose(
        list(by_cantera(Network(network, lit=True), boxes, 1e-6, 1e-30)), (1, 2, 0)
    )
    cells: list[object] = [GASES[seed]]
    for stepping, truth in zip(STEPPING, truths, strict=True):
        is_known = np.isfinite(truth).all(axis=0)
        found = errors(chem, stepped(chem, boxes, *stepping), truth)[is_known]
        counts = is_known, np.isnan(found), found > 1.3
        cells += [*(int(flags.sum()) for flags in counts), float(np.nanmax(found))]
    return cells


@click.command()
@click.option("--network", type=click.Path(path_type=Path), required=True, help="With photolysis.")
@click.option("--count", default=60, show_default=True, help="Boxes for each gas.")
@click.option("--atol", type=float, help="The scheme's.")
def command(network: Path, count: int, atol: float | None) -> None:
    """Closed boxes of random gas, lit and dark."""
    names = itertools.product(
        STEPPING, ("solved by Cantera", "unsolved", "off by over 1.3", "worst")
    )
    print_header("Boxes", ["Gas", *(f"{n} x {dt:g} s: {name}" for (n, dt), name in names)])
    with ProcessPoolExecutor() as pool:
        for row in pool.map(partial(_one_gas, network, count, atol), range(len(GASES))):
            print_row(*row)
