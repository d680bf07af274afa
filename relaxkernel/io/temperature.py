"""Finds the temperature of each cell, or derives it from a potential temperature or a density."""

import re
import warnings

import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io import gas, meanings
from relaxkernel.io.grid import FileGrid, is_map
from relaxkernel.io.hints import Hints
from relaxkernel.io.variables import (
    RECIPE,
    Derived,
    Positive,
    Quantity,
    Variable,
    listing,
    named,
    numeric,
    only,
    unit_of,
)
from relaxkernel.physics import units
from relaxkernel.physics.constants import BAR


def source(data: xr.Dataset, hints: Hints) -> xr.DataArray:
    """The temperature, or else the potential temperature, or else the density."""
    if hints.temperature:
        array = named(data, hints.temperature)
        if problem := meanings.why_no_temperature(array):
            raise ValueError(f"{array.name!r} is {problem}: {_way_out(data, hints)}")
        return array
    naming = option("temperature_var")
    arrays = numeric(data)
    whole = [array for array in arrays if not meanings.why_no_temperature(array)]
    true = [array for array in whole if not meanings.is_potential_temperature(array)]
    potential = [array for array in whole if _is_theta(array)]
    densities = [array for array in arrays if meanings.is_density(array)]
    if not all(map(is_map, potential + densities)):
        # The Unified Model calls the temperature at 1.5 m air_temperature too.
        true = [array for array in true if not is_map(array)]

    def is_spelt_so(array: xr.DataArray) -> bool:
        return meanings.is_spelt_as_temperature(array) and not meanings.is_at_a_boundary(array)

    searches = (
        (true, lambda a: RECIPE in a.attrs and meanings.standard_name(a) == "air_temperature"),
        (true, lambda a: meanings.standard_name(a) == "air_temperature"),
        (true, lambda a: is_spelt_so(a) and _is_in_degrees(a)),
        (true, lambda a: is_spelt_so(a) and a.ndim > 1),
        (potential, lambda a: meanings.standard_name(a) == "air_potential_temperature"),
        (potential, meanings.is_spelt_as_theta),
        (potential, lambda a: True),
        (densities, lambda a: True),
    )
    for candidates, test in searches:
        found = only(candidates, "temperature's source", f"choose with {naming}", test)
        if found is not None:
            return found
    problems = [
        f"; {array.name!r} is {problem}"
        for array in arrays
        if meanings.is_spelt_as_temperature(array) or _is_theta(array)
        if (problem := meanings.why_no_temperature(array))
    ]
    raise ValueError(
        f"no temperature among {listing(data)}{''.join(problems[:2])}. Add the temperature itself "
        f"to the file. If it is there under another name, give {naming}"
    )


def stored(data: xr.Dataset, hints: Hints) -> Variable:
    """The temperature, if nothing else is needed to read it."""
    array = source(data, hints)
    if meanings.is_density(array):
        hints.constants(_reason(array, "density"), "gas_constant")
    if meanings.is_potential_temperature(array):
        hints.constants(_reason(array, "potential temperature"), "kappa", "reference_pressure")
    return in_kelvin(array, data, hints)


def is_itself(array: xr.DataArray) -> bool:
    return not meanings.is_density(array) and not meanings.is_potential_temperature(array)


def in_kelvin(array: xr.DataArray, data: xr.Dataset, hints: Hints) -> Variable:
    stated, given = unit_of(array), hints.temperature_unit
    offset = units.kelvin_offset(given or stated or "K")
    if offset is None:
        raise ValueError(f"{array.name!r} has the unit {given or stated!r}; expected K or degC")
    if given and stated and units.kelvin_offset(stated) is None:
        raise ValueError(f"{array.name!r} has the unit {stated!r}; expected K or degC")
    if given and stated and units.kelvin_offset(stated) != offset:
        message = f"the file gives {array.name!r} in {stated}; reading it in {given}"
        warnings.warn(message, stacklevel=2)
    if (
        offset
        and not given
        and meanings.is_potential_temperature(array)
        and _is_mitgcm(array, data)
    ):
        raise ValueError(
            f"{array.name!r} is labelled {stated}, but MITgcm labels an atmosphere's kelvins so "
            f"too: say which it is, with {option('temperature_unit', 'K')} or "
            f"{option('temperature_unit', 'degC')}"
        )
    recipe = f"{array.name} ({given or stated or 'taken as K'})"
    return Variable(array, offset=offset, recipe=recipe, by_flag=bool(hints.temperature or given))


def from_potential(grid: FileGrid, pressure: Quantity, hints: Hints) -> Derived:
    theta = in_kelvin(grid.cells, grid.data, hints)
    shape = _widest(theta, pressure)
    exners = [
        array
        for array in numeric(grid.data)
        if gas.is_exner_function(array) and set(array.dims) == set(grid.cells.dims)
    ]
    if len(exners) == 1:
        terms = Positive(theta, "K"), Positive(Variable(exners[0]))
        return Derived(shape, lambda a, b: a * b, terms, f"{theta.recipe} * {exners[0].name}")
    flags = "kappa", "reference_pressure"
    kappa, reference = hints.constants(_reason(grid.cells, "potential temperature"), *flags)
    return Derived(
        shape,
        lambda theta, P: theta * (P / reference) ** kappa,
        (Positive(theta, "K"), Positive(pressure, "Pa")),
        f"{theta.recipe} * (P / {reference / BAR:g} bar)^{kappa:g}",
        flags,
    )


def from_density(grid: FileGrid, pressure: Quantity, hints: Hints) -> Derived:
    in_pascals = all(
        units.pascals_per(hints.pressure_unit or unit_of(array)) in (1, None)
        for array in pressure.sources
    )
    density = gas.density(grid.cells, in_pascals)
    constant, recipe, flags = gas.gas_constant(grid, hints, _reason(grid.cells, "density"))
    return Derived(
        _widest(density, pressure),
        lambda P, density, R: P / (density * R),
        (Positive(pressure, "Pa"), Positive(density, "kg/m3"), constant),
        f"P / ({density.recipe} * {recipe})",
        flags,
    )


def _reason(array: xr.DataArray, kind: str) -> str:
    return f"the temperature must be derived from the {kind} {array.name!r}"


def _way_out(data: xr.Dataset, hints: Hints) -> str:
    naming = option("temperature_var")
    try:
        found = source(data, hints._replace(temperature=None))
    except ValueError:
        return f"add the temperature itself to the file, and name that with {naming}"
    return f"leave out {naming}, to use {found.name!r}"


def _widest(*fields: Quantity) -> xr.DataArray:
    return max((field.array for field in fields), key=lambda a: a.ndim).rename("air_temperature")


def _is_in_degrees(array: xr.DataArray) -> bool:
    is_time = array.name == "t" and array.name in array.dims
    return not is_time and units.kelvin_offset(unit_of(array) or "K") is not None


def _is_theta(array: xr.DataArray) -> bool:
    """Unlike an angle called theta, a flux of it, or a potential of another kind."""
    is_spelt_so = meanings.is_spelt_as_temperature(array) or meanings.is_spelt_as_theta(array)
    is_described_so = re.search(r"pot\w*\W*temp", meanings.description(array))
    is_axis = array.name in array.dims and not unit_of(array)
    return (
        meanings.is_potential_temperature(array)
        and bool(is_spelt_so or is_described_so)
        and _is_in_degrees(array)
        and not (is_axis or meanings.is_at_a_boundary(array))
    )


def _is_mitgcm(array: xr.DataArray, data: xr.Dataset) -> bool:
    text = f"{data.attrs} {meanings.standard_name(array)}".lower()
    has_its_axis = any(re.fullmatch(r"Z|Zmd\d+", str(dim)) for dim in array.dims)
    return has_its_axis or "mitgcm" in text or "sea_water" in text
