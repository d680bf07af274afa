"""Finds the Exner function and the density, which tie a gas's temperature to its pressure."""

import warnings

import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io import meanings
from relaxkernel.io.grid import FileGrid
from relaxkernel.io.hints import Hints
from relaxkernel.io.variables import Field, Positive, Variable, numeric, unit_of
from relaxkernel.physics import units


def is_exner_function(array: xr.DataArray) -> bool:
    """The plain (P / P0) ** kappa. Some models multiply it by the heat capacity."""
    is_plain = not unit_of(array) or meanings.is_dimensionless(unit_of(array))
    is_whole = not meanings.is_part(array) and not meanings.is_at_a_boundary(array)
    return meanings.is_exner(array) and is_plain and is_whole


def density(array: xr.DataArray, is_file_in_si: bool) -> Variable:
    unit = unit_of(array)
    scale = units.kilograms_per_cubic_metre(unit) if unit or not is_file_in_si else 1.0
    if scale is None:
        problem = f"has the unit {unit!r}" if unit else "states no unit"
        raise ValueError(f"the density {array.name!r} {problem}: expected kg/m3 or g/cm3")
    return Variable(array, scale, recipe=f"{array.name} ({unit or 'taken as kg/m3'})")


def gas_constant(grid: FileGrid, hints: Hints, reason: str) -> tuple[Field, str, tuple[str, ...]]:
    """The field, its recipe and the flags used. THOR writes one for each cell, as Rd."""
    stored = [
        array
        for array in numeric(grid.data)
        if array.name == "Rd"
        and grid.holds(array)
        and units.is_joules_per_kilogram_kelvin(unit_of(array))
    ]
    if stored and hints.gas_constant is None:
        return Positive(Variable(stored[0]), "J/kg/K"), "Rd (J/kg/K)", ()
    (value,) = hints.constants(reason, "gas_constant")
    if stored:
        warnings.warn(f"using {option('gas_constant')} in place of the file's 'Rd'", stacklevel=2)
    return Variable(xr.DataArray(value)), f"{value:g} J/kg/K", ("gas_constant",)
