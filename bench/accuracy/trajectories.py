"""Errors against Cantera, on closed parcels that ride a GCM's winds."""

from collections.abc import Sequence
from concurrent.futures import ProcessPoolExecutor
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click
import numpy as np
import xarray as xr

import relaxkernel as rk
from bench.accuracy import print_header, print_row
from relaxkernel._support.files import replacing
from relaxkernel.io.hints import Hints
from relaxkernel.io.winds import read_winds
from relaxkernel.networks import Kinetics
from relaxkernel.physics.grid import Floats
from relaxkernel.validation.parcels import COMPARED, START, factors, history, paths

DT, STEPS, PARCELS = 1800.0, 96, 60
HOTTEST = 3500.0  # K; a parcel that gets hotter is left out
SIX = ("CH4", "CO2", "NH3", "HCN", "C2H2", "H")


class Recipe(NamedTuple):
    warming: float  # the factor on the GCM's temperatures
    metallicity: float = 1.0
    c_to_o: float | None = None
    is_built_in: bool = False


RECIPES = {
    "hot_builtin": Recipe(1, is_built_in=True),
    "warm": Recipe(0.75),
    "hot_10x": Recipe(1, 10),
    "hot_co1.2": Recipe(1, c_to_o=1.2),
    "cool_100x": Recipe(0.6, 100),
    "cool_1000x": Recipe(0.6, 1000),
}


class Ensemble(NamedTuple):
    """Row k of ``truth`` is the state after a step at row k of T and P."""

    metallicity: float
    c_to_o: float | None
    network: Path | None
    T: Floats  # (step, parcel)
    P: Floats
    truth: dict[str, Floats]

    def chemistry(self, scheme: str, species: Sequence[str] | None = None) -> rk.Chemistry:
        network = None if scheme == "tsai2018" else self.network
        return rk.Chemistry(self.metallicity, self.c_to_o, scheme, network, species=species)

    def history(self, chemistry: rk.Chemistry) -> dict[str, Floats]:
        return history(chemistry, zip(self.T, self.P, strict=True), DT)

    def errors(self, scheme: str, species: Sequence[str] = COMPARED) -> Floats:
        """Each sample's worst factor from Cantera."""
        found = factors(self.history(self.chemistry(scheme)), self.truth, species)
        return np.max(list(found.values()), axis=0)

    def subset_errors(self, species: Sequence[str]) -> tuple[Floats, float]:
        """Each sample's worst factor from all 13 tracers, and the share that was doubtful."""
        gases = []
        for subset in (None, species):
            chemistry = self.chemistry("coupled", subset)
            x = np.array(list(self.history(chemistry).values()))
            gases.append(chemistry.composition(x, self.T, self.P))
        errors = np.max(list(factors(gases[0], gases[1], COMPARED).values()), axis=0)
        return errors, chemistry.step(x, self.T, self.P, DT).doubtful / self.T.size

    def inaccurate(self) -> float:
        """The share of the coupled steps that are counted so, after the spin-up."""
        chemistry, first = self.chemistry("coupled"), len(self.T) // 4
        x = np.array(list(self.history(chemistry).values()))[:, first - 1 : -1]
        return chemistry.step(x, self.T[first:], self.P[first:], DT).inaccurate / x[0].size

    def with_cantera(self) -> "Ensemble":
        cantera = Kinetics(self.metallicity, self.c_to_o, self.network, rtol=1e-5)
        states = [cantera.equilibrium(*START)[:, None] + 0 * self.T[0]]
        for T, P in zip(self.T, self.P, strict=True):
            states.append(states[-1].copy())
            cantera.step(states[-1], T, P, DT)
        every = dict(zip(cantera.species, np.swapaxes(states[1:], 0, 1), strict=True))
        return self._replace(truth={name: every[name] for name in (*COMPARED, "C2H2")})


def read_ensemble(path: Path, network: Path | None) -> Ensemble:
    data = xr.load_dataset(path)
    fields = {str(name): values.values.astype(float) for name, values in data.items()}
    T, P = fields.pop("temperature"), fields.pop("pressure")
    if data.network == "built-in":
        network = None
    elif not network or network.name != Path(data.network).name:
        raise click.UsageError(f"{path} was solved with the network {data.network}")
    return Ensemble(data.metallicity, data.attrs.get("c_to_o"), network, T, P, fields)


def make_ensemble(winds: Path, radius: float, network: Path, path: Path) -> None:
    recipe, gas = RECIPES[path.stem], RECIPES[path.stem]._asdict()
    T, P = paths(read_winds(winds, Hints()), radius, PARCELS, STEPS, DT)
    is_kept = recipe.warming * T.max(axis=0) < HOTTEST
    T, P, source = (
        recipe.warming * T[:, is_kept],
        P[:, is_kept],
        None if gas.pop("is_built_in") else network,
    )
    truth = Ensemble(recipe.metallicity, recipe.c_to_o, source, T, P, {}).with_cantera().truth
    fields = {"temperature": T, "pressure": P, **truth}
    about = {key: value for key, value in gas.items() if value is not None}
    about |= {"network": source.name if source else "built-in", "format_version": 1}
    data = xr.Dataset({name: (("step", "parcel"), a) for name, a in fields.items()}, attrs=about)
    with replacing(path) as scratch:
        data.to_netcdf(scratch)


@click.command()
@click.argument("folder", type=click.Path(file_okay=False, path_type=Path))
@click.option("--winds", type=click.Path(exists=True, path_type=Path), help="A GCM's output.")
@click.option("--radius", type=float, default=9.866e7, show_default=True, metavar="M")
@click.option("--network", type=click.Path(exists=True, path_type=Path), required=True)
def command(folder: Path, winds: Path | None, radius: float, network: Path) -> None:
    """Parcels on a GCM's winds. Ensembles that FOLDER lacks are first solved with Cantera."""
    files = {name: folder / f"{name}.nc" for name in RECIPES}
    if lacking := [path for path in files.values() if not path.exists()]:
        if not winds:
            raise click.UsageError(f"there is no {lacking[0]}: give --winds to make it")
        folder.mkdir(parents=True, exist_ok=True)
        with ProcessPoolExecutor() as pool:
            list(pool.map(partial(make_ensemble, winds, radius, network), lacking))
    ensembles = {name: read_ensemble(path, network) for name, path in files.items()}

    columns = "Ensemble", "Within 10%", "99th percentile", "Worst", "Worst from 0.1 bar down"
    for scheme, species in [
        ("kinetics", COMPARED), ("coupled", COMPARED), ("tsai2018", COMPARED), ("coupled", ["C2H2"])
    ]:  # fmt: skip
        print_header(f"{scheme}: {', '.join(species)}", columns)
        for name, ensemble in ensembles.items():
            errors = ensemble.errors(scheme, species)
            deep = errors[ensemble.P[-len(errors) :] >= 1e4]
            figures = np.percentile(errors, 99), errors.max(), deep.max()
            print_row(name, f"{(errors < 1.1).mean():.1%}", *figures)
    print_header("Steps that the coupled scheme counts as inaccurate", ["Ensemble", "Share"])
    for name, ensemble in ensembles.items():
        print_row(name, f"{ensemble.inaccurate():.2%}")
    for subset in (SIX, (*SIX, "NO")):
        print_header(
            f"{', '.join(subset)}, against all 13", [columns[0], *columns[2:4], "Doubtful"]
        )
        for name, ensemble in ensembles.items():
            errors, doubtful = ensemble.subset_errors(subset)
            print_row(name, np.percentile(errors, 99), errors.max(), f"{doubtful:.0%}")
