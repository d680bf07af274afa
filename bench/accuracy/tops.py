"""How much a lit column depends on the pressure at which it ends."""

import itertools
from pathlib import Path
from typing import NamedTuple

import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import OBSERVED, OBSERVED_FLOOR, print_header, print_row
from relaxkernel.column import Column, steady_state
from relaxkernel.io.references import Reference, floored_factor, read_reference
from relaxkernel.physics.constants import AU, BAR, SOLAR_RADIUS

TOPS = (1e-8, 3e-8, 1e-7, 3e-7, 1e-6, 3e-6, 1e-5)  # bar
MARGIN = 10**0.5  # columns are compared from this factor below the deeper top


class LitCase(NamedTuple):
    reference: Reference
    chemistry: rk.Chemistry
    light: rk.Starlight

    def solved(self, top: float = 0) -> Column:
        """With its top at this pressure in bar, or as the file has it."""
        T, P, kzz, gravity = self.reference.atmosphere
        if top:  # the levels go on upward, with the last T and Kzz
            P = np.append(P, P[-1] * (P[-1] / P[-2]) ** np.arange(1, 100))
            P = P[0.95 * top * BAR < P]
            T, kzz = (np.pad(values, (0, 100), "edge")[: len(P)] for values in (T, kzz))
        cosine = np.cos(np.radians(float(self.reference.setup["zenith_degrees"])))
        return steady_state(self.chemistry, T, P, kzz, gravity, light=self.light, cos_zenith=cosine)


def lit_case(path: Path, vulcan: Path) -> LitCase:
    """``vulcan`` is the folder with the network and the stars that the file's header names."""
    reference = read_reference(path)
    setup = reference.setup
    ratios = {key[:-2]: float(value) for key, value in setup.items() if key.endswith("/H")}
    chem = rk.Chemistry(scheme="kinetics", network=vulcan / setup["network"], abundances=ratios)
    lengths = float(setup["star_radius_sun"]) * SOLAR_RADIUS, float(setup["distance_au"]) * AU
    star = vulcan / "stellar_flux" / setup["star"]
    return LitCase(reference, chem, rk.Starlight(chem, star, *lengths))


def difference(high: Column, low: Column, margin: float = MARGIN) -> tuple[float, str, float]:
    """The worst factor between two columns, with its species and its pressure in bar."""
    least = 0.999 * margin * low.pressure.min()
    ours, theirs = (column.x[:, column.pressure > least] for column in (high, low))
    errors = floored_factor(ours, theirs, OBSERVED_FLOOR)
    errors[~np.isin(low.species, OBSERVED)] = 1
    s, level = np.unravel_index(errors.argmax(), errors.shape)
    return float(errors.max()), low.species[s], low.pressure[low.pressure > least][level] / BAR


@click.command()
@click.argument("columns", nargs=-1, required=True, type=click.Path(exists=True, path_type=Path))
@click.option("--vulcan", type=click.Path(exists=True, path_type=Path), required=True)
def command(columns: tuple[Path, ...], vulcan: Path) -> None:
    """VULCAN's lit COLUMNS, cut off at several tops."""
    names = "Tops of 1e-8 to 1e-5 bar", "A top of 1e-4 bar", "The same, from 1 mbar down"
    print_header("The worst factor between two tops", ["Column", *names])
    for path in columns:
        case = lit_case(path, vulcan)
        solved, deep = [case.solved(top) for top in TOPS], case.solved(1e-4)
        worst = max(itertools.starmap(difference, itertools.combinations(solved, 2)))
        found = worst, difference(solved[0], deep), difference(solved[0], deep, 10)
        print_row(path.stem, *("{1}, {0:.3g} at {2:.1g} bar".format(*each) for each in found))
