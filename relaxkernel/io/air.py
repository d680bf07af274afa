"""The way in to a GCM's output: the true temperature and pressure of its cells.

    with open_netcdf(path) as data:
        air = find_air(data, Hints(kappa=0.286, reference_pressure=1e5))
        T = air.temperature.read(dict.fromkeys(air.grid.cells.dims, slice(None)))

No field is read until a window of it is asked for. To find other fields, such as winds, look in
``air.grid.data``, and pass each through ``air.grid.checked``."""

import warnings
from typing import NamedTuple

import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io import gas, meanings, pressure, temperature
from relaxkernel.io.grid import FileGrid, is_map
from relaxkernel.io.hints import Hints
from relaxkernel.io.variables import Derived, Positive, Quantity, Variable, numeric


class Air(NamedTuple):
    grid: FileGrid
    temperature: Quantity  # K
    pressure: Quantity  # Pa


def find_air(data: xr.Dataset, hints: Hints) -> Air:
    """Raises ValueError, with advice, unless the file and the hints settle both."""
    with warnings.catch_warnings(record=True) as notices:  # a refusal needs none of them
        air = _find(data, hints)
    for notice in notices:
        warnings.warn(notice.message, stacklevel=2)
    return air


def _find(data: xr.Dataset, hints: Hints) -> Air:
    grid = FileGrid.of(data, temperature.source(data, hints), hints.level_axis)
    T: Quantity
    if temperature.is_itself(grid.cells):
        T = temperature.in_kelvin(grid.cells, data, hints)
        try:
            P = pressure.find(grid, hints)
        except pressure.NoPressure as error:
            P = _pressure_from_density(grid, T, hints, error)
    else:
        P = pressure.find(grid, hints)
        is_density = meanings.is_density(grid.cells)
        T = (temperature.from_density if is_density else temperature.from_potential)(grid, P, hints)
    air = Air(grid, grid.checked(T), grid.checked(P))

    if is_map(grid.cells) and FileGrid.of(grid.data, P.array).lacks_levels(grid.cells):
        raise ValueError(
            f"{grid.cells.name!r} {grid.cells.dims} has no levels, unlike {P.array.name!r} "
            f"{P.array.dims}: name the temperature of each cell with {option('temperature_var')}"
        )
    used = {name for field in (T, P) if isinstance(field, Derived) for name in field.flags}
    if unused := [option(name) for name in hints.given_constants() if name not in used]:
        warnings.warn(f"this file has no need of {' and '.join(unused)}", stacklevel=2)
    return air


def _pressure_from_density(
    grid: FileGrid, T: Variable, hints: Hints, failure: ValueError
) -> Derived:
    found = [
        array
        for array in numeric(grid.data)
        if meanings.is_density(array) and set(array.dims) == set(grid.cells.dims)
    ]
    if len(found) != 1:
        raise failure
    density = gas.density(found[0], is_file_in_si=False)
    reason = f"no pressure was found, so it must be derived from the density {found[0].name!r}"
    constant, recipe, flags = gas.gas_constant(grid, hints, reason)
    return Derived(
        grid.cells.rename("air_pressure"),
        lambda density, R, T: density * R * T,
        (Positive(density, "kg/m3"), constant, Positive(T, "K")),
        f"{density.recipe} * {recipe} * T",
        flags,
    )
