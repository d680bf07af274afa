"""A host that transports only the long-lived species, beside one that transports them all.

The gas goes round a lit ring of eight columns by exact shifts, so nothing else differs.
"""

import re
import warnings
from collections.abc import Collection

import click
import numpy as np

from bench.accuracy import OBSERVED, print_header, print_row
from relaxkernel import Chemistry, Starlight, SubsetWarning
from relaxkernel.chemistry import front_for, scheme_of
from relaxkernel.physics.constants import AU
from relaxkernel.physics.grid import Floats
from relaxkernel.reduction.measure import log_errors

PRESSURES = np.geomspace(1e4, 1, 9)[:, None]
COS_ZENITH = np.cos(2 * np.pi * (np.arange(8) + 0.5) / 8)
STEP, STEPS_A_SHIFT = 1800, 6


def temperatures(mean: float) -> Floats:
    return mean * (1 + 0.1 * COS_ZENITH) + 0 * PRESSURES


def starlight(chemistry: Chemistry, mean: float) -> Starlight:
    """From the distance at which a planet is about so warm."""
    return Starlight(chemistry, "HD189733", distance=0.1 * AU * (500 / mean), layer_mean="exact")


def ring(
    chemistry: Chemistry, mean: float, moved: Collection[str], steps: int
) -> tuple[Floats, list[str]]:
    """The observed species at the end, and the species that the warnings named."""
    light, T = starlight(chemistry, mean), temperatures(mean)
    chemistry = front_for(Chemistry, scheme_of(chemistry).transporting(moved))
    rows = [chemistry.species.index(name) for name in moved]
    x = chemistry.equilibrium(T, PRESSURES)
    with warnings.catch_warnings(record=True, action="always") as caught:
        for step in range(steps):
            if step % STEPS_A_SHIFT == 0:
                x[rows] = np.roll(x[rows], 1, -1)
            chemistry.repair(x, restore_elements=True)
            rates = light.photolysis(x, T, PRESSURES, COS_ZENITH, 5.0)
            chemistry.step(x, T, PRESSURES, STEP, photolysis=rates)
    messages = (str(each.message) for each in caught or () if each.category is SubsetWarning)
    named = [name for text in messages for name in re.findall(r"\w+", text.split(" gathered")[0])]
    gas = chemistry.composition(x, T, PRESSURES)
    return np.stack([gas[name] for name in OBSERVED if name in gas], axis=-1), named


def worst(found: Floats, wanted: Floats) -> float:
    return float(np.exp(log_errors(found, wanted).max()))


def heeding(chemistry: Chemistry, mean: float, named: list[str], steps: int) -> tuple[Floats, int]:
    """With every species moved that a warning names, until none does; and how many then move."""
    moved = [*chemistry.long_lived]
    while True:
        moved += named
        found, named = ring(chemistry, mean, moved, steps)
        if not named:
            return found, len(moved)


@click.command()
@click.option("--network", default="vulcan-sncho", show_default=True)
@click.option("--metallicity", type=float, multiple=True, default=[1, 10, 100])
@click.option(
    "--temperature", type=float, multiple=True, default=[*range(400, 1000, 100), 1100, 1500]
)
@click.option("--days", type=float, default=10, show_default=True)
def command(
    network: str, metallicity: tuple[float, ...], temperature: tuple[float, ...], days: float
) -> None:
    """Each error is that of the worst observed species in the worst cell."""
    steps = round(days * 86400 / STEP)
    names = "Times solar", "K", "Tracers", "Error", "Warned", "Tracers then", "Error then"
    print_header("Only the long-lived species move; then, also those that were named", names)
    for metals in metallicity:
        chemistry = Chemistry(metals, scheme="kinetics", network=network, basis="mass")
        for mean in temperature:
            wanted, _ = ring(chemistry, mean, chemistry.species, steps)
            found, named = ring(chemistry, mean, chemistry.long_lived, steps)
            row = [f"{metals:g}", f"{mean:g}", len(chemistry.long_lived), worst(found, wanted)]
            if named:
                found, count = heeding(chemistry, mean, named, steps)
                print_row(*row, "yes", count, worst(found, wanted))
            else:
                print_row(*row, "no", "", "")
