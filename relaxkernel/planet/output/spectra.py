"""A run's gas as codes for spectra take it, and the file that holds it in three dimensions."""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np
import xarray as xr

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.formulae import atoms_in
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid
from relaxkernel.planet.output import files

NAME = "atmosphere.nc"
EQUILIBRIUM = "equilibrium.nc"  # the same, for the gas in chemical equilibrium


class MixingRatios(NamedTuple):
    """Arrays are those of the grid, or of one profile."""

    temperature: Floats
    mu: Floats  # g/mol
    ratios: dict[str, Floats]  # by volume, of every species


def gas_of(chemistry: Chemistry, grid: Grid, T: Floats, x: Floats) -> MixingRatios:
    grams = 1e3 * chemistry.properties(x, T, grid.p).molar_mass
    return MixingRatios(T, grams, chemistry.composition(x, T, grid.p))


def misleading_names(chemistry: Chemistry) -> list[str]:
    """Codes for spectra read a name as a formula. They would take a reservoir for atoms, O_1 for
    an isotope, and the Y of C4H8Y for yttrium."""
    scheme = scheme_of(chemistry)
    return [
        name for name, atoms in chemistry.atoms.items() if "_" in name or atoms_in(name) != atoms
    ] + list(scheme.reservoirs)


def filled_up(ratios: Mapping[str, Floats], gap: Floats | float) -> dict[str, Floats]:
    """The most abundant gas of each cell takes up the gap, so that the ratios add up to 1."""
    main = np.argmax(list(ratios.values()), axis=0)
    return {name: ratio + gap * (main == k) for k, (name, ratio) in enumerate(ratios.items())}


def without(gas: MixingRatios, names: list[str]) -> MixingRatios:
    kept = {name: ratio for name, ratio in gas.ratios.items() if name not in names}
    return gas._replace(ratios=filled_up(kept, sum(gas.ratios[name] for name in names)))


def atmosphere(grid: Grid, gas: MixingRatios, about: Mapping[str, Any]) -> xr.Dataset:
    """PICASO's layout: noon is at longitude 0, pressure rises, and there are no other axes."""
    variables = {
        "temperature": files.described(files.AXES, gas.temperature, "air_temperature", "K"),
        "mu": (files.AXES, gas.mu, {"long_name": "mean molar mass", "units": "g/mol"}),
    }
    for name, ratio in gas.ratios.items():
        label = {"long_name": f"volume mixing ratio of {name}", "units": "v/v"}
        variables[name] = files.AXES, ratio, label
    places = files.coordinates(grid, "bar", grid.noon)
    data = xr.Dataset(variables, places, files.attributes(about, noon=0))
    return data.sortby("pressure").transpose("lon", "lat", "pressure")
