"""Parts a caller's value into its numbers, its mask and its unit, without importing its library."""

import sys
from collections.abc import Callable, Mapping
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.physics import units

# For units that are only text: the factor from each to the SI unit.
_FACTORS: dict[str, Callable[[str], float | None]] = {
    "Pa": units.pascals_per,
    "m**2/s": units.square_metres_per_second,
    "m/s**2": units.metres_per_square_second,
    "m": units.metres_per,
    "s": units.seconds_per,
    "1/s": units.per_second,
    "kg/m**3": units.kilograms_per_cubic_metre,
    "": lambda text: (units.abundance_unit(text) or (None, None))[1],
}


class Parts(NamedTuple):
    numbers: Any  # in the value's own memory, if it has any
    mask: np.ndarray | None  # None unless something is masked
    unit: str  # empty if none is stated
    convert: Callable[[Any, str], Any] | None  # numbers into another unit


def _stated(value: Any) -> str:
    attributes = getattr(value, "attrs", None)
    if isinstance(attributes, Mapping):
        found = (text for key, text in attributes.items() if str(key).lower() in ("units", "unit"))
        unit = next(found, None)
    else:
        unit = getattr(value, "units", None) or getattr(value, "unit", None)
    return "" if unit is None else (unit.decode() if isinstance(unit, bytes) else str(unit)).strip()


def _from_text(text: str, numbers: Any, unit: str) -> Any:
    change = units.kelvin_offset(text) if unit == "K" else _FACTORS[unit](text)
    if change is None:
        raise ValueError(text)
    if change == (unit != "K"):
        return numbers
    numbers = numbers if hasattr(numbers, "dtype") else np.asarray(numbers)
    return numbers + change if unit == "K" else numbers * change


def _mask(value: Any) -> np.ndarray | None:
    mask = getattr(value, "mask", None)
    if isinstance(mask, np.ndarray | np.bool_) and mask.dtype == bool and mask.any():
        return np.broadcast_to(mask, value.shape)
    return None


def parts(value: Any) -> Parts:
    """Of a NumPy, xarray, netCDF4, h5py, astropy, pint or unyt value; else the value itself."""
    unit: Any = getattr(value, "unit", None)
    if hasattr(unit, "is_equivalent"):  # astropy
        scales = sys.modules["astropy.units"].temperature()
        return Parts(
            np.asarray(value), _mask(value), str(unit), lambda n, to: unit.to(to, n, scales)
        )
    if hasattr(value, "m_as"):  # pint
        return parts(value.magnitude)._replace(
            unit=str(value.units), convert=lambda n, to: type(value)(n, value.units).m_as(to)
        )
    if hasattr(value, "in_units"):  # unyt
        return Parts(
            np.asarray(value), None, str(value.units), lambda n, to: (n * value.units).to_value(to)
        )

    if hasattr(value, "to_index_variable") or hasattr(value, "to_dataset"):  # xarray
        inner = parts(value.data)
    elif hasattr(value, "set_auto_mask"):  # netCDF4, whose values are a copy
        inner = parts(value[...])._replace(numbers=value)
    else:
        numbers = np.asarray(value) if isinstance(value, np.ndarray) else value
        inner = Parts(numbers, _mask(value), "", None)
    if inner.convert or not (text := _stated(value)):
        return inner
    return inner._replace(unit=text, convert=lambda n, to: _from_text(text, n, to))


def _converted(given: Parts, numbers: Any, unit: str) -> Any:
    """None if the unit does not convert."""
    try:
        with np.errstate(over="ignore"):  # in a masked cell, or one that is then refused
            return given.convert(numbers, unit) if given.convert else numbers
    except Exception:  # each library has errors of its own
        return None


def in_unit(name: str, value: Any, unit: str) -> tuple[Any, np.ndarray | None]:
    """The numbers in ``unit``, which they are taken to have if they state none, and the mask."""
    if isinstance(value, list | tuple) and not all(isinstance(v, float | int) for v in value):
        items = [in_unit(name, item, unit) for item in value]
        masks = [np.zeros(np.shape(n), bool) if mask is None else mask for n, mask in items]
        return [numbers for numbers, _ in items], np.array(masks) if any(
            map(np.any, masks)
        ) else None
    given = parts(value)
    numbers = given.numbers
    if given.convert and not hasattr(numbers, "__add__"):  # a variable of a file
        numbers = np.asarray(numbers)
    if (numbers := _converted(given, numbers, unit)) is None:
        raise ValueError(
            f"{name} has the unit {given.unit or 'dimensionless'!r}; expected one that converts "
            f"to {unit.replace('**', '')}"
        )
    return numbers, given.mask


def as_fraction(name: str, value: Any, basis: str) -> Parts:
    """A tracer. Its numbers are used where they lie, so they cannot be converted.

    The basis "density" is that of a density times a mass fraction.
    """
    given = parts(value)
    if not given.convert:
        return given
    unit, wanted = ("kg/m**3", "kg/m3") if basis == "density" else ("", "a plain fraction")
    factor = _converted(given, np.ones(2), unit)
    if factor is None or not np.allclose(factor, 1, rtol=1e-12, atol=0):
        raise ValueError(
            f"{name} has the unit {given.unit!r}; expected {wanted}, since tracers are "
            "used in place and not converted"
        )
    stated_basis = (units.abundance_unit(given.unit) or (None,))[0]
    if stated_basis not in (None, basis):
        raise ValueError(
            f"{name} is by {stated_basis} ({given.unit}), but this chemistry is by {basis}"
        )
    return given
