"""The coupled step through a sudden change of T and P."""

from typing import NamedTuple

import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import print_header, print_row
from relaxkernel.io.references import floored_factor
from relaxkernel.networks import Kinetics
from relaxkernel.physics.grid import Floats
from relaxkernel.validation.parcels import COMPARED

DT, SHORT_STEPS = 1800.0, 400


class Jump(NamedTuple):
    """Gas in equilibrium is moved at once from one T and P to another, and held for a day."""

    metallicity: float
    c_to_o: float | None
    before: tuple[float, float]
    after: tuple[float, float]


JUMPS = [
    Jump(1, None, (1500, 1e6), (1000, 1e7)),
    Jump(1, 2, (1500, 1e6), (1000, 1e7)),
    Jump(100, None, (1500, 1e6), (1000, 1e7)),
    Jump(1000, None, (1500, 1e6), (1000, 1e7)),
    Jump(1, 2, (1500, 1e6), (2000, 1e4)),
    Jump(1000, None, (3000, 100), (1200, 100)),
]


def against_cantera(jump: Jump, dt: int) -> tuple[float, str]:
    """The worst factor in mixing ratio, and its species, with the built-in network."""
    gas, before, after = jump[:2], jump.before, jump.after
    chem, cantera = rk.Chemistry(*gas, "coupled"), Kinetics(*gas)
    x, exact = chem.equilibrium(*before), cantera.equilibrium(*before)
    cantera.step(exact, *after, 86400)
    for _ in range(86400 // dt):
        chem.step(x, *after, dt)
    pairs = ((x[chem.species.index(s)], exact[cantera.species.index(s)], s) for s in COMPARED)
    return max((float(floored_factor(ours, truth)), name) for ours, truth, name in pairs)


def random_jumps(chem: rk.Chemistry, count: int, seed: int = 0) -> tuple[Floats, Floats, Floats]:
    """Tracers in one equilibrium, and another T and P, from 500-3000 K and 10 to 1e8 Pa."""
    random = np.random.default_rng(seed)
    T, P = random.uniform(500, 3000, (2, count)), 10 ** random.uniform(1, 8, (2, count))
    return chem.equilibrium(T[0], P[0]), T[1], P[1]


def from_short_steps(chem: rk.Chemistry, x: Floats, T: Floats, P: Floats, dt: float = DT) -> Floats:
    """Each cell's worst factor between one step and many short ones."""
    one, many = chem.advance(x, T, P, dt), x.copy()
    for _ in range(SHORT_STEPS):
        chem.step(many, T, P, dt / SHORT_STEPS)
    rows = list(map(chem.species.index, COMPARED))
    return floored_factor(one[rows], many[rows]).max(axis=0)


@click.command()
@click.option("--count", default=10_000, show_default=True, help="Of the random jumps.")
def command(count: int) -> None:
    """The coupled step through sudden changes of T and P."""
    columns = "Gas", "Median", "99th", "Worst", "Off by over 2", "Of those, counted", "All counted"
    print_header(f"Random jumps: one step of {DT:g} s, against {SHORT_STEPS} short ones", columns)
    for metallicity, c_to_o in ((1, None), (10, None), (100, None), (1, 1.2), (1, 2)):
        chem = rk.Chemistry(metallicity, c_to_o, "coupled")
        x, T, P = random_jumps(chem, count)
        errors = from_short_steps(chem, x, T, P)
        is_off = errors > 2
        counted = chem.step(x[:, is_off], T[is_off], P[is_off], DT).inaccurate
        every = f"{chem.step(x, T, P, DT).inaccurate / count:.0%}"
        figures = np.percentile(errors, [50, 99, 100])
        print_row((metallicity, c_to_o), *figures, int(is_off.sum()), counted, every)
    print_header("Held for a day, against Cantera", [*Jump._fields, "1800 s", "18 s"])
    for jump in JUMPS:
        print_row(*jump, *("{1} {0:.2f}".format(*against_cantera(jump, dt)) for dt in (1800, 18)))
