"""A profile in a NetCDF or HDF5 file."""

import re
from collections.abc import Iterator
from pathlib import Path

import netCDF4
import numpy as np
import xarray as xr

from relaxkernel._support.options import as_flags
from relaxkernel.io import pressure, temperature, variables
from relaxkernel.io.grid import FileGrid
from relaxkernel.io.hints import Hints
from relaxkernel.io.profiles.labels import quantity_named, read_label, read_unit
from relaxkernel.io.profiles.quantities import (
    KZZ,
    PRESSURE,
    TEMPERATURE,
    Choices,
    Profile,
    Quantity,
)
from relaxkernel.io.profiles.statements import in_label, in_prose, in_si
from relaxkernel.physics.grid import MAX_LEVELS, Floats

_EDGE_PRESSURE = re.compile(r"p(res|ress|ressure)?(l|i|lev|levels?|half|int|interfaces?|edges?)")


def _groups(group: netCDF4.Dataset) -> Iterator[netCDF4.Dataset]:
    yield group
    for child in group.groups.values():
        yield from _groups(child)


def _group(path: Path, choices: Choices) -> tuple[str, Choices]:
    """The group that holds the profile, as Exo-REM's outputs/layers does, and names within it."""
    parts = [name.rpartition("/") if name else ("", "", None) for name in choices[:3]]
    if chosen := {f"/{group.strip('/')}" for group, slash, _ in parts if slash}:
        if len(chosen) > 1:
            raise ValueError(f"the variables must lie in one group, not {' and '.join(chosen)}")
        P, T, kzz = (name for *_, name in parts)
        choices = choices._replace(pressure=P, temperature=T, kzz=kzz)
    with netCDF4.Dataset(path) as root:
        held = {
            group.path: {quantity_named(n): n for n, v in group.variables.items() if v.size > 1}
            for group in _groups(root)
        }
    for group in chosen:
        if group not in held:
            raise ValueError(f"the file has no group {group}")
        return group, choices
    found = [group for group, names in held.items() if {PRESSURE, TEMPERATURE} <= names.keys()]
    if not found or "/" in found:
        return "/", choices
    found = [group for group in found if KZZ in held[group]] or found
    if len(found) > 1:
        raise ValueError(
            f"{' and '.join(found)} each hold a profile: choose with "
            f"--temperature-column {found[0]}/{held[found[0]][TEMPERATURE]} or the like"
        )
    return found[0], choices


def _check_size(*arrays: xr.DataArray, most: int = MAX_LEVELS) -> None:
    sizes = {dim: n for array in arrays for dim, n in array.sizes.items()}
    if sum(n > 1 for n in sizes.values()) > 1 or max(sizes.values(), default=1) > most:
        raise ValueError(f"expected one column of at most {MAX_LEVELS} levels, found {sizes}")


def _axis(array: xr.DataArray) -> object:
    return next((dim for dim, n in array.sizes.items() if n > 1), None)


def _converted(
    data: xr.Dataset, array: xr.DataArray, quantity: Quantity, given: str | None
) -> Floats:
    """In SI units, by the variable's name, its attributes and those of the file."""
    _check_size(array, most=MAX_LEVELS + 1)
    name = str(array.name)
    statements = in_label(read_label(name, quantity))
    for key, text in array.attrs.items():
        if "unit" in key.lower():
            statements += in_label(read_unit(str(text)))
        elif isinstance(text, str):
            statements += in_prose(text, quantity, [name], is_dedicated=True)
    # The file's attributes may speak of other variables, so they only fill a gap.
    if not any(statement.unit and not statement.weight for statement in statements):
        for key, text in data.attrs.items():
            for line in str(text).splitlines() if isinstance(text, str) else []:
                line = f"{key}: {line}" if "unit" in key.lower() else line
                statements += in_prose(line, quantity, [name])
    values = variables.Variable(array).read(dict.fromkeys(array.dims, slice(None)))
    return in_si(values, quantity, name, statements, given)


def _candidates(data: xr.Dataset, quantity: Quantity, choice: str | None) -> list[xr.DataArray]:
    if choice:
        return [variables.named(data, choice)]
    labels = {
        n: read_label(str(n), quantity) for n in data.variables if data[n].dtype.kind in "fiu"
    }
    found = [
        n for n, label in labels.items() if label.is_named and (n != "t" or n not in data.dims)
    ]
    found = [n for n in found if data[n].size > 1] or (found if quantity is KZZ else [])
    if {"H", "He"} <= labels.keys():  # among species, P is phosphorus
        found = [n for n in found if n != "P"] or found
    return [data[n] for n in [n for n in found if not labels[n].log] or found]


def _with_converted(
    data: xr.Dataset, found: list[xr.DataArray], quantity: Quantity, given: str | None
) -> tuple[xr.Dataset, str | None]:
    """If just one variable was found, the file with that in SI units, and its name."""
    if len(found) != 1:
        return data, None
    [array] = found
    kept = {key: text for key, text in array.attrs.items() if not re.search("(?i)unit|valid", key)}
    converted = array.dims, _converted(data, array, quantity, given), {**kept, "units": quantity.si}
    return data.assign({array.name: converted}), str(array.name)


def _air(data: xr.Dataset, choices: Choices) -> tuple[xr.DataArray, Floats, Floats]:
    """The pressure's variable, T and P.

    The rules for gridded files decide what is a true temperature or pressure. They know fewer
    names and ways to state a unit, so they are shown the likely variables already converted.
    """
    found = _candidates(data, TEMPERATURE, choices.temperature)
    data, name = _with_converted(data, found, TEMPERATURE, None)
    is_usual = variables.plain(name) in variables.TEMPERATURE_NAMES
    hints = Hints(temperature=choices.temperature if is_usual else name, takes_constants=False)
    T = temperature.stored(data, hints)
    _check_size(T.array)

    found = _candidates(data, PRESSURE, choices.pressure)
    found = [array for array in found if choices.pressure or _axis(array) == _axis(T.array)]
    data, name = _with_converted(data, found, PRESSURE, choices.pressure_unit)
    is_usual = variables.plain(name) in variables.PRESSURE_NAMES
    unit = None if name else choices.pressure_unit
    hints = hints._replace(pressure=choices.pressure if is_usual else name, pressure_unit=unit)
    grid = FileGrid.of(data, T.array)
    P = grid.checked(pressure.find(grid, hints))
    _check_size(T.array, P.array)
    if _axis(P.array) is None:
        raise ValueError(f"expected one column, but the pressure {P.array.name!r} has one value")
    window = dict.fromkeys({**T.array.sizes, **P.array.sizes}, slice(None))
    kelvins, pascals = np.broadcast_arrays(T.read(window), P.read(window))
    return P.array, kelvins.ravel(), pascals.ravel()


def _pressure_alone(data: xr.Dataset) -> tuple[xr.DataArray, Floats]:
    found = _candidates(data, PRESSURE, None)
    if len(found) != 1:
        raise ValueError(f"expected one variable that is a pressure, found {len(found)}")
    return found[0], _converted(data, found[0], PRESSURE, None).ravel()


def _from_edges(
    data: xr.Dataset, array: xr.DataArray, kzz: Floats, P: Floats, given: str | None
) -> Floats:
    """Kzz on an axis of its own, brought to the levels as a power of pressure."""
    beside = [data[n] for n in data.variables if _axis(data[n]) == _axis(array) and n != array.name]
    found = [
        other
        for other in beside
        if quantity_named(str(other.name)) is PRESSURE
        or _EDGE_PRESSURE.fullmatch(variables.plain(other.name))
    ] or [other for other in beside if PRESSURE.meaning_of(variables.unit_of(other))]
    subject = f"{array.name!r} has {len(kzz)} values for {len(P)} levels"
    if not found and len(kzz) == len(P) + 1:
        return np.sqrt(kzz[1:] * kzz[:-1])
    if len(found) != 1:
        raise ValueError(f"{subject}, on an axis with no one pressure: give --kzz")
    edges = _converted(data, found[0], PRESSURE, given).ravel()
    steps = np.diff(edges)
    if not ((edges >= 0).all() and ((steps > 0).all() or (steps < 0).all())):
        raise ValueError(f"{subject}, and {found[0].name!r} does not rise or fall throughout")
    # Edges between the levels leave out only the top and the bottom.
    if max((edges.min() > P * (1 + 1e-6)).sum(), (edges.max() < P * (1 - 1e-6)).sum()) > 1:
        raise ValueError(f"{subject}, and {found[0].name!r} does not span them: give --kzz")
    order = [k for k in np.argsort(edges) if edges[k] > 0]
    return np.exp(np.interp(np.log(P), np.log(edges[order]), np.log(kzz[order])))


def _kzz(data: xr.Dataset, levels: xr.DataArray, P: Floats, choices: Choices) -> Floats | None:
    found = _candidates(data, KZZ, choices.kzz)
    found = [array for array in found if _axis(array) == _axis(levels)] or found
    if len(found) > 1:
        names = " and ".join(repr(array.name) for array in found)
        raise ValueError(f"{names} could each be the kzz: choose with --kzz-column")
    if not found:
        return None
    kzz = _converted(data, found[0], KZZ, choices.kzz_unit).ravel()
    if not (kzz > 0).all():
        index = (~(kzz > 0)).argmax()
        raise ValueError(f"{found[0].name}[{index}] is not a positive number; --kzz replaces it")
    if _axis(found[0]) in (None, _axis(levels)):
        return np.broadcast_to(kzz, P.shape).copy()
    if not (P > 0).all():
        raise ValueError(f"the pressure {levels.name!r} must be positive at every level")
    return _from_edges(data, found[0], kzz, P, choices.pressure_unit)


def read_netcdf(path: Path, choices: Choices) -> Profile:
    with variables.open_netcdf(path) as root:
        group, choices = _group(path, choices)
        attributes = root.attrs
    with xr.open_dataset(
        path, engine="netcdf4", group=group, decode_times=False, decode_timedelta=False
    ) as data:
        data.attrs = {**attributes, **data.attrs}
        if not choices.wants_temperature and not _candidates(data, TEMPERATURE, None):
            levels, P = _pressure_alone(data)
            return Profile(np.empty(0), P, _kzz(data, levels, P, choices))
        try:
            with as_flags():  # as all of this reader's messages are
                levels, T, P = _air(data, choices)
        except ValueError as error:
            raise ValueError(re.sub(r"(--\w+)-var\b", r"\1-column", str(error))) from None
        return Profile(T, P, _kzz(data, levels, P, choices) if choices.wants_kzz else None)
