"""Pressure on sigma, hybrid and ln-pressure levels: by CF's formula_terms (its appendix D), or
by the names that models give their coefficients.

cf_xarray has the three formulas too. But it evaluates them on the whole grid at once, and knows
nothing of the terms' units, of interfaces or of files without formula_terms, which are the work."""

import re
import warnings
from collections.abc import Callable, Iterator
from typing import NamedTuple

import numpy as np
import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io import meanings, staggering
from relaxkernel.io.grid import FileGrid
from relaxkernel.io.hints import Hints
from relaxkernel.io.variables import (
    Derived,
    Field,
    Positive,
    Variable,
    numeric,
    only,
    plain,
    pressure_scale,
    unit_of,
)
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

_TERMS = {"a", "ap", "b", "ps", "p0", "sigma", "ptop", "lev"}  # heights have others, such as orog
_PRESSURE_TERMS = {"ap", "ps", "p0", "ptop"}
# CF takes an omitted term as zero.
_FORMS: dict[str, Callable[..., Floats]] = {
    "{ap} + {b} * {ps}": lambda ap, b, ps: ap + b * ps,
    "{a} * {p0} + {b} * {ps}": lambda a, p0, b, ps: a * p0 + b * ps,
    "{b} * {ps}": lambda b, ps: b * ps,
    "{sigma} * {ps}": lambda sigma, ps: sigma * ps,
    "{ptop} + {sigma} * ({ps} - {ptop})": lambda top, sigma, ps: top + sigma * (ps - top),
    "{p0} * exp(-{lev})": lambda p0, lev: p0 * np.exp(-lev),
}
# The coefficient of the surface pressure, and its partner. Those of mid-levels come first.
_HABITS = {
    "hybm": ("hyam",),  # CAM, ECHAM
    "bps": ("aps",),  # the LMD models
    "hybi": ("hyai",),
    "bk": ("pk", "ak"),  # FMS, Isca
    "bp": ("ap",),
}
_ALWAYS_IN_PASCALS = {"P0", "pk", "aps", "ap", "hyam", "hyai"}  # models may leave out their unit
_NATIVE_AXES = "pfull", "lev"


class Formula(NamedTuple):
    terms: dict[str, str]  # the variable for each of CF's terms; it may be absent from the file
    doubt: str = ""  # why the cells may not be on these levels


def formulas(grid: FileGrid) -> list[Formula]:
    """Those that the file states or implies for the cells' levels, the most direct first."""
    found = [*_stated(grid), *_habitual(grid)]
    return sorted(found, key=lambda formula: not _is_at_mid_levels(formula, grid))


def pressure(grid: FileGrid, hints: Hints) -> Derived | None:
    """By the first formula that the file has all the terms of. None if it has no formula."""
    errors = []
    for formula in formulas(grid):
        try:
            return _evaluated(formula, grid, hints)
        except ValueError as error:
            errors.append(error)
    if errors:
        raise errors[0]
    return None


def _is_at_mid_levels(formula: Formula, grid: FileGrid) -> bool:
    arrays = [grid.data[name] for name in formula.terms.values() if name in grid.data.variables]
    return all(grid.holds(grid.trimmed(array)) for array in arrays)


def _stated(grid: FileGrid) -> Iterator[Formula]:
    for array in numeric(grid.data):
        pairs = re.findall(r"(\w+)\s*:\s*([^\s,]+)", str(array.attrs.get("formula_terms", "")))
        terms = {term.lower(): name for term, name in pairs}
        is_height = re.search("height|sleve|ocean", meanings.standard_name(array))
        if terms and terms.keys() <= _TERMS and not is_height:
            yield from _if_ours(terms, array, grid)


def _habitual(grid: FileGrid) -> Iterator[Formula]:
    names = {str(name).lower(): str(name) for name in grid.data.variables}
    for b, partners in _HABITS.items():
        if b in names:
            a = next((names[name] for name in partners if name in names), partners[0])
            terms = {"b": names[b], "ps": _surface_pressure(grid)}
            is_fraction = a.lower().startswith("hya")
            terms |= {"a": a, "p0": names.get("p0", "P0")} if is_fraction else {"ap": a}
            yield from _if_ours(terms, grid.data[names[b]], grid)
    if grid.level in grid.data.variables:
        # Only the axis itself counts: the Unified Model's `sigma` is a coefficient of height.
        axis = grid.data[grid.level]
        text = meanings.description(axis)
        is_plain = not ("formula_terms" in axis.attrs or re.search("hybrid|height|altitude", text))
        if "sigma" in text and is_plain and not meanings.has_pressure_unit(axis):
            top = {"ptop": names["ptop"]} if "ptop" in names else {}
            yield Formula({"sigma": str(grid.level), "ps": _surface_pressure(grid), **top})


def _surface_pressure(grid: FileGrid) -> str:
    arrays = [array for array in numeric(grid.data) if grid.holds(grid.trimmed(array))]
    found = only(
        arrays,
        "surface pressure",
        "keep one of them in the file",
        lambda a: plain(a.name) == "ps",
        lambda a: meanings.standard_name(a) == "surface_air_pressure",
        lambda a: plain(a.name) in meanings.SURFACE_PRESSURE_NAMES,
        lambda a: plain(a.attrs.get("long_name")) == "surfacepressure",
    )
    return "ps" if found is None else str(found.name)


def _if_ours(terms: dict[str, str], array: xr.DataArray, grid: FileGrid) -> Iterator[Formula]:
    """The formula, if ``array`` is on the cells' levels. Files that were interpolated to pressure
    levels often keep the coefficients of the model's own."""
    level = grid.level
    is_on_levels = (
        level in array.dims if level is not None else grid.holds(array) or array.size == 2
    )
    if is_on_levels or _is_table(array, grid):
        yield Formula(terms)
    elif staggering.edge_order(array, grid) is not None:
        axis = grid.cells[level]
        is_nominal = meanings.is_called_nominal(axis) or meanings.is_called_terrain_following(axis)
        is_native = level in _NATIVE_AXES and not meanings.is_called_true_pressure(axis)
        has_twin = any(grid.data.sizes.get(d) == axis.size for d in _NATIVE_AXES if d != level)
        if is_nominal or is_native or not meanings.has_pressure_unit(axis):
            yield Formula(terms)
        elif not has_twin and not re.match("plev|pres", str(level)):
            yield Formula(
                terms,
                f"{level!r} may hold true pressures, or the nominal ones of the layers between "
                f"{array.name!r}. If the fields were interpolated to it, remove {array.name!r} "
                f"from the file. If not, set the long_name of {level!r} to 'nominal pressure'",
            )


def _is_table(array: xr.DataArray, grid: FileGrid) -> bool:
    """CDO keeps the coefficients of all the model's levels, and numbers the file's from 1."""
    if array.dims != ("nhym",) or grid.level not in grid.data.variables:
        return False
    axis = grid.data[grid.level]
    is_numbered = np.isin(axis.values, np.arange(array.size) + 1).all()
    return bool(is_numbered) and not meanings.has_pressure_unit(axis)


def _evaluated(formula: Formula, grid: FileGrid, hints: Hints) -> Derived:
    if formula.doubt:
        raise ValueError(formula.doubt)
    names, data = dict(formula.terms), grid.data
    if names.get("a") in data.variables and _is_pressure_already(data[names["a"]]):
        names["ap"] = names.pop("a")
    whose = f"the pressure on the levels of {grid.cells.name!r}"
    flags: tuple[str, ...] = ()
    if "a" in names and names.get("p0", "") not in data.variables and "p0" in names:
        flags = ("reference_pressure",)
        [pascals] = hints.constants(f"{whose} needs {names['p0']!r}, which the file lacks", *flags)
        names["p0"] = f"{pascals:g} Pa"
        data = data.assign({names["p0"]: ((), pascals, {"units": "Pa"})})
    if absent := [name for name in names.values() if name not in data.variables]:
        raise ValueError(f"{whose} needs {' and '.join(map(repr, absent))}: add that to the file")

    if {"a", "p0", "ps"} <= names.keys() and _is_too_large(names, data, hints):
        names["ap"] = names.pop("a")
    if "a" not in names and "lev" not in names:
        names.pop("p0", None)
    for text, function in _FORMS.items():
        roles = list(dict.fromkeys(re.findall(r"{(\w+)}", text)))
        if set(roles) == names.keys():
            scales = _scales({role: data[names[role]] for role in roles}, hints.pressure_unit)
            terms = [_term(role, Variable(data[names[role]], scales[role]), grid) for role in roles]
            recipe = text.format_map(names)
            if any(isinstance(term, Derived) for term in terms):
                recipe += ", as the mean of each layer's edges"
            return Derived(grid.cells.rename("air_pressure"), function, tuple(terms), recipe, flags)
    raise ValueError(
        f"{whose} has the formula_terms {', '.join(names)}, which fit no formula of CF: expected "
        "ap, b and ps; a, p0, b and ps; sigma, ps and ptop; or p0 and lev"
    )


def _is_pressure_already(a: xr.DataArray) -> bool:
    """ECHAM's hyam is. FV3's is a fraction, though labelled "1E-5 Pa"."""
    return meanings.has_pressure_unit(a) and bool((a.values > 1).any() or not a.values.any())


def _is_too_large(names: dict[str, str], data: xr.Dataset, hints: Hints) -> bool:
    """Whether the term a, as a fraction of p0, would put levels below the surface."""
    most = float(data[names["a"]].max())
    if not most > 1:
        return False
    pressures = {role: data[names[role]] for role in ("p0", "ps")}
    with warnings.catch_warnings(action="ignore"):  # the formula's own terms give them
        scales = _scales(pressures, hints.pressure_unit)
    p0, ps = (float(array.max()) * scales[role] for role, array in pressures.items())
    return most * p0 > 2 * ps


def _scales(arrays: dict[str, xr.DataArray], given: str | None) -> dict[str, float]:
    """Each term has its own unit. The user's serves those that state none."""
    scales, is_given_used = {}, False
    in_pascals = "ps" in arrays and units.pascals_per(unit_of(arrays["ps"])) == 1
    for role, array in arrays.items():
        name, unit = str(array.name), unit_of(array)
        if role not in _PRESSURE_TERMS:
            scales[role] = 1.0
            if meanings.has_pressure_unit(array):
                raise ValueError(f"{name!r} is in {unit!r}, but the term {role} has no unit")
        elif stated := units.pascals_per(unit):
            scales[role] = stated
        elif role in ("ap", "ptop") and not array.values.any():
            scales[role] = 1.0
        elif meanings.is_dimensionless(unit) or re.match("ln|log", name.lower()):
            raise ValueError(f"the term {role} must be a pressure, and {name!r} ({unit}) is none")
        elif not unit and not given and in_pascals and name in _ALWAYS_IN_PASCALS:
            warnings.warn(f"{name!r} states no unit; taking it as Pa", stacklevel=2)
            scales[role] = 1.0
        else:
            scales[role], is_given_used = pressure_scale(name, unit, given), True
    if given and not is_given_used:
        message = f"{option('pressure_unit')} was not used: each term states its unit"
        warnings.warn(message, stacklevel=2)
    return scales


def _term(role: str, variable: Variable, grid: FileGrid) -> Field:
    array = grid.trimmed(variable.array)
    variable = variable._replace(array=array)
    if role in ("b", "sigma"):
        values = variable.read(dict.fromkeys(array.dims, slice(None)))
        if (abs(values - 0.5) > 0.6).any():
            raise ValueError(f"{array.name!r} must run from 0 to 1, to be the term {role}")
    if grid.holds(array):
        return Positive(variable, "Pa") if role in ("ps", "p0") else variable
    if role not in ("ps", "p0", "ptop"):
        if _is_table(array, grid):
            numbers = grid.data[grid.level].values.astype(int)
            return staggering.picked(variable, "nhym", numbers - 1, grid.level)
        if mean := staggering.mean_of_edges(variable, grid):
            return mean
    raise ValueError(
        f"the pressure needs {array.name!r} {array.dims} on the grid of "
        f"{grid.cells.name!r} {grid.cells.dims}"
    )
