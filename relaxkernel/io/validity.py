"""The two rules of the NetCDF conventions for missing values that xarray leaves out."""

import warnings

import netCDF4
import numpy as np
import xarray as xr

from relaxkernel.physics.grid import Floats

_MANY = 0.1  # of the values; if a range masks more, the range itself is in doubt
_FEWEST_TO_JUDGE = 20


def _outside(values: Floats, limits: Floats, margin: float | Floats) -> np.ndarray:
    low, high = limits + np.array([-1, 1]) * margin
    return (values < low) | (values > high)


def _outside_the_range(
    array: xr.DataArray, values: Floats, raw: Floats, kind: np.dtype
) -> np.ndarray:
    """A range should be in the packed numbers, and of their type. Many files have it unpacked."""
    attributes = array.attrs
    given = [attributes[k] for k in ("valid_range", "valid_min", "valid_max") if k in attributes]
    if not given:
        return np.zeros(values.shape, bool)
    ends = attributes.get("valid_min", -np.inf), attributes.get("valid_max", np.inf)
    limits = np.sort(np.asarray(attributes.get("valid_range", ends), dtype=float).ravel())
    step = abs(array.encoding.get("scale_factor", 1)) * (kind.kind in "iu")
    rounding = 1e-6 * np.nan_to_num(abs(limits), posinf=0)
    usual = _outside(raw, limits, 0.5 if kind.kind in "iu" else rounding)
    other = _outside(values, limits, step + rounding)
    if kind.kind in "iu" and np.asarray(given[0]).dtype.kind == "f":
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
