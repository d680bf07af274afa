"""Finds or derives the pressure of each cell, and refuses whatever only looks like it."""

import warnings

import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io import gas, levels, meanings, staggering
from relaxkernel.io.grid import FileGrid, is_profile
from relaxkernel.io.hints import Hints, worded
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
    plain,
    pressure_scale,
    unit_of,
)
from relaxkernel.physics import units
from relaxkernel.physics.constants import BAR


class NoPressure(ValueError):
    """The file has nothing that the pressure could be read or derived from."""


def find(grid: FileGrid, hints: Hints) -> Quantity:
    if hints.pressure is None:
        return _search(grid, hints)
    array = named(grid.data, hints.pressure)
    if gas.is_exner_function(array) and hints.pressure_unit is None:
        found: Quantity | None = _from_exner(array, grid, hints)
    elif problem := _objection(array, grid):
        raise ValueError(f"{array.name!r} is {problem}. {_way_out(grid, hints)}")
    else:
        found = _on_grid(_stored(array, hints), grid)
    if found is None:
        raise ValueError(f"{_off_grid(array, grid)}. {_way_out(grid, hints)}")
    return found


def _way_out(grid: FileGrid, hints: Hints) -> str:
    """Advice on a variable that was named in vain. It is tried before it is given."""
    failure = None
    for unit in dict.fromkeys([None, hints.pressure_unit]):
        needless = option("pressure_var")
        if unit != hints.pressure_unit:
            needless += f" and {option('pressure_unit')}"
        try:
            with warnings.catch_warnings(action="ignore"):
                found = _search(grid, hints._replace(pressure=None, pressure_unit=unit))
            return f"Leave out {needless}, to use {found.recipe}"
        except NoPressure:
            return "Add the pressure of each cell to the file"
        except ValueError as error:
            failure = failure or f"Leave out {needless}; then {error}"
    return str(failure)


def _search(grid: FileGrid, hints: Hints) -> Quantity:
    choose = f"choose with {option('pressure_var')}"
    arrays = numeric(grid.data)
    alike = [array for array in arrays if _looks_like_pressure(array, grid)]
    usable = [array for array in alike if not _objection(array, grid)]
    tests = (
        lambda a: RECIPE in a.attrs,
        lambda a: meanings.standard_name(a) == "air_pressure",
        meanings.is_spelt_as_pressure,
        lambda a: True,
    )
    here = [array for array in usable if _fits(array, grid)]
    if (array := only(here, "pressure", choose, *tests)) is not None:
        return _stored(array, hints)
    if found := _base_and_perturbation(grid, hints):
        return found

    exners = [array for array in arrays if gas.is_exner_function(array)]
    exner = only(exners, "Exner function", choose, lambda a: _is_in_each_cell(a, grid))
    if found := levels.pressure(grid, hints):
        return found
    if exner is not None and (found := _from_exner(exner, grid, hints)):
        return found

    def is_staggered(array: xr.DataArray) -> bool:
        return staggering.on_levels(Variable(array), grid) is not None

    array = only(list(filter(is_staggered, usable)), "pressure", choose, *tests)
    if array is not None and (found := staggering.on_levels(_stored(array, hints), grid)):
        return found
    exner = only(exners, "Exner function", choose, is_staggered)
    if exner is not None and (found := _from_exner(exner, grid, hints)):
        return found

    problems = [
        f"{a.name!r} is {why}" if (why := _objection(a, grid)) else _off_grid(a, grid)
        for a in alike[:3]
    ]
    problems += [_off_grid(array, grid) for array in exners[:1]]
    advice = "Add the pressure of each cell to the file"
    if _follows_the_surface(grid):
        advice += ", or the levels' coefficients (pk and bk, say) and the surface pressure"
    if "Z" in grid.cells.coords:
        both = option("pressure_var", "Z"), option("pressure_unit", "Pa")
        advice += (
            ". If it is from MITgcm in pressure coordinates, whose Z holds Pa whatever its "
            f"label, give {worded(' ', ', ').join(both)}"
        )
    raise NoPressure(
        f"no pressure on the grid of {grid.cells.name!r} among {listing(grid.data)}"
        f"{''.join('; ' + problem for problem in problems)}. {advice}. "
        f"If it is there under another name, give {option('pressure_var')}"
    )


def _looks_like_pressure(array: xr.DataArray, grid: FileGrid) -> bool:
    is_axis = array.name in grid.cells.dims and meanings.has_pressure_unit(array)
    is_named_so = meanings.standard_name(array) == "air_pressure"
    return is_axis or is_named_so or meanings.is_spelt_as_pressure(array)


def _fits(array: xr.DataArray, grid: FileGrid) -> bool:
    return grid.holds(array) or set(array.dims) >= set(grid.cells.dims)


def _is_in_each_cell(array: xr.DataArray, grid: FileGrid) -> bool:
    return grid.holds(array) and not grid.lacks_levels(array)


def _off_grid(array: xr.DataArray, grid: FileGrid) -> str:
    return (
        f"{array.name!r} {array.dims} is not on the grid of {grid.cells.name!r} {grid.cells.dims}"
    )


def _objection(array: xr.DataArray, grid: FileGrid) -> str | None:
    """Why this is not the pressure of the cells, whatever the flags say."""
    if RECIPE in array.attrs and meanings.standard_name(array) == "air_pressure":
        return None
    if problem := meanings.why_no_pressure(array):
        return problem
    if grid.holds(array) and grid.lacks_levels(array):
        problem = f"the same on every level of {grid.cells.name!r}, like a surface pressure"
        if grid.level is None:
            way = f"{worded('`apply` takes it as', 'give it as')} {option('level_axis')}"
            problem += f" (if one of its axes does hold levels, {way})"
        return problem
    if is_profile(array):
        is_shared = array.name in array.coords or not is_profile(grid.cells)
        is_of_model_levels = meanings.is_called_terrain_following(array) or _follows_the_surface(
            grid
        )
        if meanings.is_called_nominal(array) or (is_shared and is_of_model_levels):
            return "only a nominal pressure, the same in every column"
    return None


def _follows_the_surface(grid: FileGrid) -> bool:
    """Whether the pressure of a level depends on that at the surface."""
    if any("ps" in formula.terms for formula in levels.formulas(grid)):
        return True
    if grid.level not in grid.data.variables:
        return False
    axis = grid.data[grid.level]
    is_fms = grid.level == "pfull" and {"phalf", "ps"} <= set(grid.data.variables)
    if is_fms and not meanings.is_called_true_pressure(axis):
        return True
    is_called_so = meanings.is_called_nominal(axis) or meanings.is_called_terrain_following(axis)
    return is_called_so and meanings.has_pressure_unit(axis)


def _stored(array: xr.DataArray, hints: Hints) -> Variable:
    name, stated, given = str(array.name), unit_of(array), hints.pressure_unit
    if units.metres_per(stated) and given is None:
        raise ValueError(
            f"{name!r} is in {stated}, a unit of length. Only if it holds pressures under a "
            f"wrong label, as MITgcm's Z does, give their unit with {option('pressure_unit')}"
        )
    if stated and given and not meanings.has_pressure_unit(array):
        warnings.warn(f"the file gives {name!r} in {stated}; reading it in {given}", stacklevel=2)
    return Variable(
        array,
        pressure_scale(name, stated, given),
        recipe=f"{name} ({given or stated})",
        by_flag=bool(hints.pressure or given or hints.level_axis is not None),
    )


def _on_grid(variable: Variable, grid: FileGrid) -> Quantity | None:
    return variable if _fits(variable.array, grid) else staggering.on_levels(variable, grid)


def _base_and_perturbation(grid: FileGrid, hints: Hints) -> Derived | None:
    """WRF's P and PB."""
    parts = [a for a in numeric(grid.data) if plain(a.name) in ("p", "pb") and meanings.is_part(a)]
    if len(parts) != 2 or not all(_is_in_each_cell(array, grid) for array in parts):
        return None
    terms = tuple(_stored(array, hints) for array in parts)
    recipe = " + ".join(term.recipe for term in terms)
    return Derived(grid.cells.rename("air_pressure"), lambda a, b: a + b, terms, recipe)


def _from_exner(array: xr.DataArray, grid: FileGrid, hints: Hints) -> Derived | None:
    stored = Variable(array, recipe=str(array.name))
    exner = stored if _is_in_each_cell(array, grid) else staggering.on_levels(stored, grid)
    if exner is None:
        return None
    flags = "kappa", "reference_pressure"
    reason = f"the pressure must be derived from the Exner function {array.name!r}"
    kappa, reference = hints.constants(reason, *flags)
    recipe = f"{reference / BAR:g} bar * {array.name}^(1/{kappa:g})"
    return Derived(
        grid.cells.rename("air_pressure"),
        lambda exner: reference * exner ** (1 / kappa),
        (Positive(exner),),
        recipe + exner.recipe.removeprefix(stored.recipe),
        flags,
    )
