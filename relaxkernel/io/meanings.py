"""Tells what a variable holds, from its name, its description and its unit."""

import re

import xarray as xr

from relaxkernel.io.variables import PRESSURE_NAMES, TEMPERATURE_NAMES, plain, unit_of
from relaxkernel.physics import units

_LABELS = "standard_name", "long_name", "description", "title", "Variable"  # the last is THOR's
# Words that say where a variable lies, and not what it is.
_PLACES = re.compile(r"theta[ -]?(lev|point|grid)\w*|isobaric surface|surfaces")
_POTENTIAL = re.compile(r"(?<!geo)potential|theta|pot[. ]*temp|\u03b8")
_PART = re.compile(r"perturbation|\bpert\b|anomaly|deviation|tendency|increment|bas(e|ic).state")
_NO_TEMPERATURE = re.compile(
    r"virtual|equivalent|dew.?point|wet.?bulb|brightness|liquid|\btheta ?[vel]\b"
)
_NO_PRESSURE = re.compile(r"partial|vapou?r|saturation|thickness|difference|gradient")
_NO_PRESSURE_UNLESS_UNIT = re.compile(r"height|altitude|\b(ln|log)|sigma|level number")
_SURFACE = re.compile(
    r"surface|\bsfc\b|\bsurf\b|\bground\b|sea.level|tropopause|cloud.(top|base)|model.top|top of"
)
_NOMINAL = re.compile(r"approx|nominal|\bref\b|reference|pseudo")
_TERRAIN_FOLLOWING = re.compile(r"hybrid|sigma|\beta\b")

SURFACE_PRESSURE_NAMES = ("ps", "psfc", "psurf", "sp", "pstar", "prsurf", "surfacepressure")
_BOUNDARY_NAMES = (*SURFACE_PRESSURE_NAMES, "psl", "slp", "msl", "psdry", "lnsp", "ptop")
_COEFFICIENT_NAMES = ("hyam", "hybm", "hyai", "hybi", "pk", "ak", "bk", "ap", "bp", "aps", "bps")
_NOMINAL_NAMES = ("presnivs", "plm", "ple")  # of the LMD models and ROCKE-3D
_MODELS_PRESSURE_NAMES = ("presfull", "p3d", "pressureinwth")  # Isca, ROCKE-3D and LFRic
_THETA_NAMES = ("theta", "th", "teta", "pt", "tpot", "ptemp")


def _labels(array: xr.DataArray) -> list[str]:
    found = [array.name, *(array.attrs[key] for key in _LABELS if key in array.attrs)]
    return [_PLACES.sub("", str(label).lower().replace("_", " ")) for label in found]


def description(array: xr.DataArray) -> str:
    """In lower case, with spaces for underscores."""
    return " ".join(_labels(array))


def _subject(array: xr.DataArray) -> str:
    """The description without its remarks, as in "pressure = ap + b * surface pressure"."""
    return " ".join(re.split(r"[=(,;]", label)[0] for label in _labels(array))


def standard_name(array: xr.DataArray) -> str:
    return str(array.attrs.get("standard_name", "")).strip()


def is_dimensionless(unit: str) -> bool:
    spellings = "level", "layer", "sigmalevel", "nondimensional"
    return plain(unit) in spellings or units.abundance_unit(unit) == (None, 1.0)


def has_pressure_unit(array: xr.DataArray) -> bool:
    return units.pascals_per(unit_of(array)) is not None


def is_at_a_boundary(array: xr.DataArray) -> bool:
    return plain(array.name) in _BOUNDARY_NAMES or bool(_SURFACE.search(_subject(array)))


def is_part(array: xr.DataArray) -> bool:
    """A perturbation, a base state or a change, and not the whole quantity."""
    return bool(_PART.search(description(array)))


def is_spelt_as_temperature(array: xr.DataArray) -> bool:
    return plain(array.name).removesuffix("inwth") in TEMPERATURE_NAMES


def is_potential_temperature(array: xr.DataArray) -> bool:
    """Unlike a "temperature, from theta"."""
    text = " ".join(re.split(r"=|\bfrom\b", label)[0] for label in _labels(array))
    return plain(array.name) in _THETA_NAMES or bool(_POTENTIAL.search(text))


def is_spelt_as_theta(array: xr.DataArray) -> bool:
    return plain(array.name).removesuffix("inwth") in _THETA_NAMES


def why_no_temperature(array: xr.DataArray) -> str | None:
    """What the variable is instead, if neither the temperature nor the potential temperature."""
    kind = "potential temperature" if is_potential_temperature(array) else "temperature"
    if is_part(array):
        return f"a perturbation or another part of the {kind}"
    other = _NO_TEMPERATURE.search(_subject(array))
    if not other and is_potential_temperature(array):
        other = re.search(r"equilibrium|\bref(erence)? |background", _subject(array))
    if other:
        return f"another kind of {kind} ({other[0].strip()})"
    return None


def is_spelt_as_pressure(array: xr.DataArray) -> bool:
    return plain(array.name) in PRESSURE_NAMES + _MODELS_PRESSURE_NAMES


def is_exner(array: xr.DataArray) -> bool:
    return "exner" in description(array)


def is_density(array: xr.DataArray) -> bool:
    is_spelt_so = plain(array.name) in ("rho", "dens", "density", "airdensity")
    is_weighted = re.search(r"\*\s*r", description(array))  # the Unified Model's rho r^2
    is_whole = not (is_weighted or is_part(array) or is_at_a_boundary(array))
    return (is_spelt_so or standard_name(array) == "air_density") and is_whole


def why_no_pressure(array: xr.DataArray) -> str | None:
    """What the variable is instead, as far as it tells by itself."""
    unit = unit_of(array)
    if is_exner(array):
        return "an Exner function, which is no pressure"
    if is_at_a_boundary(array):
        return "a surface pressure or the like, which has no levels"
    if is_part(array):
        return "a perturbation or another part of the pressure"
    if plain(array.name) in _COEFFICIENT_NAMES:
        return "a coefficient of hybrid levels"
    other = _NO_PRESSURE.search(_subject(array))
    if not other and not has_pressure_unit(array) and not is_spelt_as_pressure(array):
        other = _NO_PRESSURE_UNLESS_UNIT.search(_subject(array))
    if other:
        return f"described as something other than the pressure ({other[0]})"
    meanings = units.kelvin_offset(unit), units.kilograms_per_cubic_metre(unit)
    if is_dimensionless(unit) or meanings != (None, None):
        return f"no pressure, for its unit is {unit!r}"
    return None


def is_called_nominal(array: xr.DataArray) -> bool:
    return plain(array.name) in _NOMINAL_NAMES or bool(_NOMINAL.search(_subject(array)))


def is_called_true_pressure(axis: xr.DataArray) -> bool:
    """As tools that interpolate to pressure levels label them."""
    return plain(axis.attrs.get("long_name")) in ("pressure", "pressurelevel", "pressurelevels")


def is_called_terrain_following(array: xr.DataArray) -> bool:
    return bool(_TERRAIN_FOLLOWING.search(description(array)))
