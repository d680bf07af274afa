"""Errors against the reference columns and parcels, as ratios to He."""

import functools
from pathlib import Path

import click
import numpy as np

import relaxkernel as rk
from bench.accuracy import print_header, print_row
from relaxkernel.column import steady_state
from relaxkernel.io.references import COLUMNS, PARCELS, Reference, read_reference
from relaxkernel.networks import Kinetics
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled
from relaxkernel.validation.parcels import COMPARED, START


def along_parcel(model: rk.Chemistry | Kinetics, case: Reference, substeps: int = 1) -> Floats:
    """The tracers along a reference parcel's path, shaped (species, row)."""
    x = model.equilibrium(*START)
    history = [x.copy()]
    for T, bar in zip(case.data["temperature_K"][1:], case.data["pressure_bar"][1:], strict=True):
        for _ in range(substeps):
            model.step(x, T, bar * 1e5, 1800 / substeps)
        history.append(x.copy())
    return np.transpose(history)


def solved(model: rk.Chemistry, case: Reference) -> Floats:
    if "time_s" in case.data:
        return along_parcel(model, case)
    return steady_state(model, *case.atmosphere).x


@functools.cache
def _kinetics(network: Path | None, **abundances: float) -> rk.Chemistry:
    return rk.Chemistry(scheme="kinetics", network=network, abundances=abundances, rtol=1e-3)


@functools.cache
def _by_mass(scheme: str, network: Path | None, **abundances: float) -> rk.Chemistry:
    return rk.Chemistry(scheme=scheme, network=network, basis="mass", abundances=abundances)


def recomputed(case: Reference, network: Path | None = None) -> Reference:
    """The same case by our own kinetics."""
    kinetics = _kinetics(network, **case.abundances)
    x = dict(zip(kinetics.species, solved(kinetics, case), strict=True))
    return Reference(case.name, case.setup, case.data | x)


def errors(case: Reference, scheme: str, network: Path | None = None) -> tuple[float, float]:
    """The worst factor among the paper's tracers and HCN, and that of C2H2."""
    chem = _by_mass(scheme, network, **case.abundances)
    weights = coupled.mass_weights(Composition(**chem.abundances))
    rows = zip(chem.species[:8], solved(chem, case), weights, strict=False)
    found = [case.error(name, x / weight / chem.abundances["He"], True) for name, x, weight in rows]
    return max(found[:7]), found[-1]


@click.command()
@click.argument("more", nargs=-1, type=click.Path(exists=True, path_type=Path))
@click.option("--network", type=click.Path(exists=True, path_type=Path), required=True)
def command(more: tuple[Path, ...], network: Path) -> None:
    """The columns and parcels that we ship, and MORE, with the --network that made them."""
    columns = "kinetics", "tsai2018", "coupled", "Its C2H2", "coupled, built-in", "Its C2H2"
    print_header("The worst factor", ["Case", *columns])
    for path in [*sorted(COLUMNS.glob("*.csv")), *more, *sorted(PARCELS.glob("*.csv"))]:
        case = read_reference(path)
        ours = recomputed(case, network).data
        figures = (
            max(case.error(s, ours[s] / ours["He"], True) for s in COMPARED),
            errors(case, "tsai2018")[0],
            *errors(case, "coupled", network),
            *errors(recomputed(case), "coupled"),
        )
        print_row(case.name, *("-" if figure == 1 else figure for figure in figures))
