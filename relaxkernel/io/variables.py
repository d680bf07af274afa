"""Opens a NetCDF file, and finds its temperature, pressure and tracers."""

import re
import warnings
from collections.abc import Callable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import netCDF4
import numpy as np
import scipy.io
import xarray as xr

from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

TEMPERATURE_NAMES = ("t", "temp", "temperature", "ta", "tair", "tk", "airtemperature", "tgas")
PRESSURE_NAMES = ("p", "pres", "press", "pressure", "plev", "pfull", "airpressure", "pgas", "pmid")
CF_SPECIES = {
    "CH4": "methane",
    "CO": "carbon_monoxide",
    "H2O": "water_vapor",
    "CO2": "carbon_dioxide",
    "NH3": "ammonia",
    "HCN": "hydrogen_cyanide",
    "C2H2": "ethyne",
}
CF_BASES = {"volume": "mole", "mass": "mass"}

_NOT_ITSELF = re.compile(
    r"potential|theta|pot[._ ]*temp|perturbation|anomaly|\u03b8", re.IGNORECASE
)


class Variable(NamedTuple):
    """A variable of the file, with what turns its values into SI units."""

    array: xr.DataArray
    scale: float = 1.0
    offset: float = 0.0

    def read(self, window: Mapping[Any, slice]) -> Floats:
        """The part in ``window``, with that window's axes, and NaN where a value is missing."""
        own = self.array.variable.isel({d: s for d, s in window.items() if d in self.array.dims})
        values = own.load().set_dims(tuple(window)).values.astype(np.float64)
        stored = self.array.encoding
        packing = stored.get("scale_factor", 1), stored.get("add_offset", 0)

        # xarray leaves out these two rules of the NetCDF conventions.
        attributes = self.array.attrs
        ends = attributes.get("valid_min", -np.inf), attributes.get("valid_max", np.inf)
        limits = np.asarray(attributes.get("valid_range", ends), dtype=float)
        kind = np.dtype(stored.get("dtype", self.array.dtype))
        margin = 0.5 if kind.kind in "iu" else 1e-6 * np.abs(limits)
        raw = (values - packing[1]) / packing[0]
        low, high = limits + np.array([-1, 1]) * margin
        missing = (raw < low) | (raw > high)
        if "_FillValue" not in stored and kind.itemsize > 1:
            unwritten = float(netCDF4.default_fillvals[kind.str[1:]])
            missing |= np.abs(raw - unwritten) <= (0.5 if kind.kind in "iu" else 1e-6 * unwritten)
        return np.where(missing, np.nan, values * self.scale + self.offset)


def open_netcdf(path: Path) -> xr.Dataset:
    try:
        _check_complete(path)
        return xr.open_dataset(
            path, engine="netcdf4", decode_times=False, decode_timedelta=False, cache=False
        )
    except (OSError, ValueError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ValueError(f"{path} cannot be read as NetCDF: {reason}") from None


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


def _description(array: xr.DataArray) -> str:
    keys = "standard_name", "long_name", "description", "title"
    return " ".join([str(array.name), *(str(array.attrs[k]) for k in keys if k in array.attrs)])


def _is_aloft(array: xr.DataArray) -> bool:
    return "surface" not in _description(array).lower()


def named(data: xr.Dataset, name: str) -> xr.DataArray:
    if name not in data.variables:
        raise ValueError(f"the file has no variable {name!r}; it has {_listing(data)}")
    return data[name]


def _listing(data: xr.Dataset) -> str:
    names = list(map(str, data.variables))
    return ", ".join(names[:30]) + (", ..." if len(names) > 30 else "")


def _only(
    data: xr.Dataset, what: str, flag: str, *tests: Callable[[xr.DataArray], bool]
) -> xr.DataArray | None:
    """The variable that passes the first test that any passes."""
    arrays = [data[name] for name in data.variables if data[name].dtype.kind in "fiu"]
    for test in tests:
        found = [array for array in arrays if test(array)]
        found = [array for array in found if array.ndim == max(other.ndim for other in found)]
        if len(found) > 1:
            names = " and ".join(repr(array.name) for array in found)
            raise ValueError(f"{names} could each be the {what}: choose with {flag}")
        if found:
            return found[0]
    return None


def find_temperature(data: xr.Dataset, name: str | None) -> Variable:
    def is_spelt_so(array: xr.DataArray) -> bool:
        in_degrees = not unit_of(array) or units.kelvin_offset(unit_of(array)) is not None
        is_time = array.name == "t" and array.name in data.dims
        return plain(array.name) in TEMPERATURE_NAMES and in_degrees and not is_time

    def is_true(array: xr.DataArray) -> bool:
        return not _NOT_ITSELF.search(_description(array))

    array = named(data, name) if name else _only(
        data,
        "temperature",
        "--temperature-var",
        lambda a: a.attrs.get("standard_name") == "air_temperature" and is_true(a),
        lambda a: is_spelt_so(a) and is_true(a) and _is_aloft(a),
        lambda a: plain(a.name) in TEMPERATURE_NAMES and is_true(a) and _is_aloft(a) and a.ndim > 1,
        lambda a: not is_true(a) and (is_spelt_so(a) or "theta" in plain(a.name)),
        lambda a: a.attrs.get("standard_name") == "air_potential_temperature",
    )  # fmt: skip
    if array is None:
        raise ValueError(f"no temperature among {_listing(data)}: name it with --temperature-var")
    if not is_true(array):
        raise ValueError(
            f"{array.name!r} is a potential temperature or a perturbation ({_description(array)}); "
            "chemistry needs the temperature itself: add it to the file, or use --temperature-var"
        )
    unit = unit_of(array) or "K"
    offset = units.kelvin_offset(unit)
    if offset is None:
        raise ValueError(f"{array.name!r} has the unit {unit!r}; expected K or degC")
    return Variable(array, offset=offset)


def find_pressure(
    data: xr.Dataset, temperature: xr.DataArray, name: str | None, unit: str | None
) -> Variable:
    def fits(array: xr.DataArray) -> bool:
        own, wanted = set(array.dims), set(temperature.dims)
        return (own <= wanted or own >= wanted) and not _NOT_ITSELF.search(_description(array))

    def is_level(array: xr.DataArray) -> bool:
        # A hybrid coordinate may be given in hPa, yet is only a nominal pressure.
        is_hybrid = "formula_terms" in array.attrs or "hybrid" in _description(array).lower()
        is_axis = array.name in temperature.dims and not is_hybrid
        return is_axis and units.pascals_per(unit_of(array)) is not None

    array = named(data, name) if name else _only(
        data,
        "pressure",
        "--pressure-var",
        lambda a: a.attrs.get("standard_name") == "air_pressure" and fits(a),
        lambda a: plain(a.name) in PRESSURE_NAMES and fits(a) and _is_aloft(a),
        is_level,
    )  # fmt: skip
    if array is None:
        raise ValueError(
            f"no pressure on the grid of {temperature.name!r} among {_listing(data)}: "
            "name it with --pressure-var"
        )
    if not fits(array):
        raise ValueError(
            f"{array.name!r} {array.dims} is not the full pressure on the grid of "
            f"{temperature.name!r} {temperature.dims}"
        )
    return Variable(array, pressure_scale(str(array.name), unit_of(array), unit))


def pressure_scale(name: str, stated: str, given: str | None) -> float:
    """Pascals per unit, from what the file states and what the user gave."""
    scale = units.pascals_per(stated) if stated else None
    if given is None:
        if scale is None:
            problem = f"has the unknown unit {stated!r}" if stated else "states no unit"
            raise ValueError(
                f"the pressure {name!r} {problem}: give --pressure-unit (bar, mbar, Pa or dyn/cm2)"
            )
        return scale
    chosen = units.pascals_per(given)
    if chosen is None:
        raise ValueError(f"--pressure-unit takes bar, mbar, Pa or dyn/cm2, got {given!r}")
    if scale not in (None, chosen):
        warnings.warn(f"the file gives {name!r} in {stated}; reading it in {given}", stacklevel=2)
    return chosen


def find_tracers(
    data: xr.Dataset, species: Sequence[str], names: Mapping[str, str], basis: str | None
) -> tuple[dict[str, Variable], str]:
    """The tracers that the file has, and whether they are by "volume" or by "mass"."""
    for unknown in names.keys() - set(species):
        raise ValueError(f"--tracer names {unknown!r}; expected one of {', '.join(species)}")
    tracers = {}
    for formula in species:
        array = named(data, names[formula]) if formula in names else _tracer(data, formula)
        if array is None:
            continue
        unit = units.abundance_unit(unit_of(array) or "1")
        if unit is None:
            raise ValueError(
                f"the tracer {array.name!r} has the unit {unit_of(array)!r}; "
                "expected a mixing ratio, such as mol/mol, ppmv or kg/kg"
            )
        text = _description(array).lower().replace("_", " ")
        own = unit[0] or (
            "mass" if re.search(r"mass (frac|mix)|mmr", text)
            else "volume" if re.search(r"mole frac|volume mix|vmr", text)
            else None
        )  # fmt: skip
        if own and basis and own != basis:
            raise ValueError(f"the tracer {array.name!r} is by {own}, but the basis is {basis}")
        basis = basis or own
        tracers[formula] = Variable(array, unit[1])
    return tracers, basis or "volume"


def _tracer(data: xr.Dataset, formula: str) -> xr.DataArray | None:
    is_letter = len(formula) == 1  # XC is a coordinate, QC cloud water and H a height
    affix = "(vmr|mmr|tracer)?" if is_letter else "(vmr|mmr|x|q|tracer)?"
    spelling = re.compile(f"{affix}{formula.lower()}{affix}")
    standard = {f"{b}_fraction_of_{CF_SPECIES.get(formula)}_in_air" for b in CF_BASES.values()}

    def is_spelt_so(array: xr.DataArray) -> bool:
        if is_letter and len(plain(array.name)) == 1:
            return array.name == formula and units.abundance_unit(unit_of(array) or "?") is not None
        is_buoyancy = re.search(r"s\W*-2|/s\W*2", unit_of(array))  # also called N2
        return bool(spelling.fullmatch(plain(array.name))) and not is_buoyancy

    return _only(
        data,
        f"{formula} tracer",
        f"--tracer {formula}=NAME",
        is_spelt_so,
        lambda a: a.attrs.get("standard_name") in standard,
    )
