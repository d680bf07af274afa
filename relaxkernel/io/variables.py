"""Opens a NetCDF file, and reads its variables, or formulas of them, a window at a time."""

import re
import warnings
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any, NamedTuple

import netCDF4
import numpy as np
import scipy.io
import xarray as xr

from relaxkernel._support.options import option
from relaxkernel.io.validity import is_invalid
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

TEMPERATURE_NAMES = ("t", "temp", "temperature", "ta", "tair", "tk", "airtemperature", "tgas")
PRESSURE_NAMES = ("p", "pres", "press", "pressure", "plev", "pfull", "airpressure", "pgas", "pmid")
RECIPE = "relaxkernel_recipe"  # the attribute that marks a T or P of our own output


class Variable(NamedTuple):
    """A variable of the file, with what turns its values into SI units."""

    array: xr.DataArray
    scale: float = 1.0
    offset: float = 0.0
    recipe: str = ""  # how it is read, for the user
    by_flag: bool = False  # the file alone would not have led to it

    def read(self, window: Mapping[Any, slice]) -> Floats:
        """The part in ``window``, with that window's axes, and NaN where a value is missing."""
        part = self.array.variable.isel({d: s for d, s in window.items() if d in self.array.dims})
        values = part.load().set_dims(tuple(window)).values.astype(np.float64)
        missing = is_invalid(self.array, values)
        return np.where(missing, np.nan, values * self.scale + self.offset)

    @property
    def sources(self) -> tuple[xr.DataArray, ...]:
        return (self.array,)


class Derived(NamedTuple):
    """A formula of other fields, in SI units. It is evaluated only for the window that is read."""

    array: xr.DataArray  # lends its name, axes and coordinates, but not its values
    formula: Callable[..., Floats]
    terms: tuple["Field", ...]
    recipe: str = ""
    flags: tuple[str, ...] = ()  # of the constants in the formula

    def read(self, window: Mapping[Any, slice]) -> Floats:
        with np.errstate(over="ignore"):
            return np.asarray(self.formula(*(term.read(window) for term in self.terms)))

    @property
    def sources(self) -> tuple[xr.DataArray, ...]:
        return tuple(array for term in self.terms for array in term.sources)


class Positive(NamedTuple):
    """A field that refuses zeros and negative values, which a formula could hide."""

    field: "Field"
    unit: str = ""

    def read(self, window: Mapping[Any, slice]) -> Floats:
        values = self.field.read(window)
        bad = (values <= 0) | np.isinf(values)
        if not bad.any():
            return values
        index = np.unravel_index(bad.argmax(), bad.shape)
        where = {
            d: (part.start or 0) + i for (d, part), i in zip(window.items(), index, strict=True)
        }
        at = ", ".join(f"{dim}={where[dim]}" for dim in self.array.dims)
        value = f"{values[index]:g} {self.unit}".strip()
        if isinstance(self.field, Derived):
            advice = f"It comes from {self.field.recipe}"
        else:
            advice = "If it stands for a missing one, declare it as the variable's _FillValue"
        raise ValueError(
            f"{self.array.name}[{at}] is {value}; expected a positive, finite value. {advice}"
        )

    @property
    def array(self) -> xr.DataArray:
        return self.field.array

    @property
    def sources(self) -> tuple[xr.DataArray, ...]:
        return self.field.sources


Quantity = Variable | Derived
Field = Quantity | Positive


def open_netcdf(path: Path) -> xr.Dataset:
    try:
        _check_complete(path)
        return xr.open_dataset(
            path, engine="netcdf4", decode_times=False, decode_timedelta=False, cache=False
        )
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ValueError(f"{path} cannot be read as NetCDF: {reason}") from None


def unpacked(data: xr.Dataset) -> xr.Dataset:
    """A user's dataset, decoded if its attributes still hold fill values or packing."""
    keys = {"_FillValue", "missing_value", "scale_factor", "add_offset"}
    if not any(keys & variable.attrs.keys() for variable in data.variables.values()):
        return data
    return xr.decode_cf(data.copy(), decode_times=False, decode_timedelta=False)


def _check_complete(path: Path) -> None:
    """The NetCDF library reads zeros past the end of a classic file."""
    with path.open("rb") as file:
        signature = file.read(4)
    if signature == b"CDF\x05":
        with netCDF4.Dataset(path) as data:
            needed = sum(v.size * v.dtype.itemsize for v in data.variables.values())
        if path.stat().st_size < needed:
            raise ValueError("it is truncated")
    elif signature.startswith(b"CDF"):
        with warnings.catch_warnings(action="ignore"):
            try:
                scipy.io.netcdf_file(path, mmap=True).close()
                return
            except (ValueError, TypeError, IndexError, KeyError):
                pass
        raise ValueError("it is truncated or damaged")


def plain(name: object) -> str:
    return re.sub(r"[^a-z0-9]", "", str(name).lower())


def unit_of(array: xr.DataArray) -> str:
    found = (value for key, value in array.attrs.items() if key.lower() in ("units", "unit"))
    return str(next(found, "")).strip()


def named(data: xr.Dataset, name: str) -> xr.DataArray:
    if name not in data.variables:
        raise ValueError(f"the file has no variable {name!r}; it has {listing(data)}")
    if data[name].dtype.kind not in "fiu":
        raise ValueError(f"the variable {name!r} does not hold numbers")
    return data[name]


def listing(data: xr.Dataset) -> str:
    names = list(map(str, data.variables))
    return ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")


def numeric(data: xr.Dataset) -> list[xr.DataArray]:
    return [data[name] for name, variable in data.variables.items() if variable.dtype.kind in "fiu"]


def only(
    arrays: list[xr.DataArray], what: str, advice: str, *tests: Callable[[xr.DataArray], bool]
) -> xr.DataArray | None:
    """The variable with the most axes that passes the first test that any passes."""
    for test in tests:
        found = [array for array in arrays if test(array)]
        found = [array for array in found if array.ndim == max(other.ndim for other in found)]
        if len(found) > 1:
            names = " and ".join(repr(array.name) for array in found)
            raise ValueError(f"{names} could each be the {what}: {advice}")
        if found:
            return found[0]
    return None


def pressure_scale(name: str, stated: str, given: str | None) -> float:
    """Pascals per unit, from what the file states and what the user gave."""
    usual = "bar, mbar, Pa or dyn/cm2"
    scale = units.pascals_per(stated) if stated else None
    if given is None:
        if scale is None:
            problem = f"has the unknown unit {stated!r}" if stated else "states no unit"
            raise ValueError(
                f"the pressure {name!r} {problem}: give {option('pressure_unit')} ({usual})"
            )
        return scale
    chosen = units.pascals_per(given)
    if chosen is None:
        raise ValueError(f"{option('pressure_unit')} takes {usual}, got {given!r}")
    if scale not in (None, chosen):
        warnings.warn(f"the file gives {name!r} in {stated}; reading it in {given}", stacklevel=2)
    return chosen
