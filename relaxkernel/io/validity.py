"""The two rules of the NetCDF conventions for missing values that xarray leaves out."""

import warnings

import netCDF4
import numpy as np
import xarray as xr

from relaxkernel._support.text import number
from relaxkernel.physics.grid import Floats

_MANY = 0.1  # of the values; if a range masks more, the range itself is in doubt
_FEWEST_TO_JUDGE = 20


def _outside(values: Floats, limits: Floats, margin: float | Floats) -> np.ndarray:
    low, high = limits + np.array([-1, 1]) * margin
    return (values < low) | (values > high)


def _numbers(array: xr.DataArray, key: str) -> np.ndarray:
    given = array.attrs[key]
    words = given.replace(",", " ").split() if isinstance(given, str) else None
    numbers = np.ravel(given if words is None else [number(word) for word in words])
    if numbers.dtype.kind not in "fiu" or len(numbers) != (2 if key == "valid_range" else 1):
        raise ValueError(f"the {key} of {array.name!r} cannot be read: it is {given!r}")
    return numbers


def _span_the_type(limits: Floats, kind: np.dtype) -> bool:
    """As those of packed numbers do."""
    least, most = np.iinfo(kind).min, np.iinfo(kind).max
    is_wide = np.ptp(limits) > 0.9 * (most - least)
    return bool(is_wide and least <= limits[0] and limits[1] <= most)


def _outside_the_range(
    array: xr.DataArray, values: Floats, raw: Floats, kind: np.dtype
) -> np.ndarray:
    """A range should be in the packed numbers, and of their type. Many files have it unpacked."""
    attributes = array.attrs
    keys = "valid_range", "valid_min", "valid_max"
    given = {key: _numbers(array, key) for key in keys if key in attributes}
    if not given:
        return np.zeros(values.shape, bool)
    ends: np.ndarray = np.r_[given.get("valid_min", -np.inf), given.get("valid_max", np.inf)]
    limits = np.sort(given.get("valid_range", ends)).astype(float)
    step = abs(array.encoding.get("scale_factor", 1)) * (kind.kind in "iu")
    rounding = 1e-6 * np.nan_to_num(abs(limits), posinf=0)
    usual = _outside(raw, limits, 0.5 if kind.kind in "iu" else rounding)
    other = _outside(values, limits, step + rounding)
    is_real = any(numbers.dtype.kind == "f" for numbers in given.values())
    if kind.kind in "iu" and is_real and not _span_the_type(limits, kind):
        usual, other = other, usual
    # One value that recurs is a fill value, however many cells have it.
    is_doubtful = (
        usual.sum() >= _FEWEST_TO_JUDGE and usual.mean() > _MANY and np.ptp(values[usual]) > 0
    )
    if is_doubtful and not other.any():
        return other
    if is_doubtful:
        warnings.warn(
            f"many values of {array.name!r} lie outside its valid range, {limits[0]:g} to "
            f"{limits[1]:g}, and so count as missing. If they are good, remove that attribute",
            stacklevel=1,
        )
    return usual


def is_invalid(array: xr.DataArray, values: Floats) -> np.ndarray:
    """Which of these unpacked values of the array lie outside its range, or were never written."""
    stored = array.encoding
    kind = np.dtype(stored.get("dtype", array.dtype))
    raw = (values - stored.get("add_offset", 0)) / stored.get("scale_factor", 1)
    invalid = _outside_the_range(array, values, raw, kind)
    is_netcdf_type = kind.str[1:] in netCDF4.default_fillvals  # a dataset may hold others
    if "_FillValue" not in stored and kind.itemsize > 1 and is_netcdf_type:
        unwritten = float(netCDF4.default_fillvals[kind.str[1:]])
        invalid |= np.abs(raw - unwritten) <= (0.5 if kind.kind in "iu" else 1e-6 * unwritten)
    return invalid
