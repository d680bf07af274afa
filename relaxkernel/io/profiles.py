"""Reads a profile of temperature, pressure and perhaps Kzz, from text or NetCDF."""

import re
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.column.steady import MAX_LEVELS
from relaxkernel.io import variables
from relaxkernel.io.text_table import TextTable, read_table
from relaxkernel.io.variables import plain
from relaxkernel.physics import units
from relaxkernel.physics.grid import Floats

_KZZ_NAMES = ("kzz", "kz", "eddy", "edd", "keddy", "eddydiffusion", "eddydiffusivity")


class Profile(NamedTuple):
    """In SI units, in the file's order."""

    T: Floats
    P: Floats
    kzz: Floats | None


class Choices(NamedTuple):
    """What the user's flags say. A column is a name, or a number from 1."""

    pressure: str | None = None
    temperature: str | None = None
    kzz: str | None = None
    pressure_unit: str | None = None
    wants_kzz: bool = True


class _Quantity(NamedTuple):
    name: str
    spellings: tuple[str, ...]
    meaning_of: Callable[[str], float | None]  # of a unit


_PRESSURE = _Quantity("pressure", variables.PRESSURE_NAMES, units.pascals_per)
_TEMPERATURE = _Quantity("temperature", variables.TEMPERATURE_NAMES, units.kelvin_offset)
_KZZ = _Quantity("kzz", _KZZ_NAMES, units.square_metres_per_second)


def read_profile(path: Path, choices: Choices | None = None) -> Profile:
    with path.open("rb") as file:
        is_netcdf = file.read(4) in (b"CDF\x01", b"CDF\x02", b"CDF\x05", b"\x89HDF")
    try:
        return (_read_netcdf if is_netcdf else _read_text)(path, choices or Choices())
    except ValueError as error:
        raise (error if str(path) in str(error) else ValueError(f"{path}: {error}")) from None


def _kzz_scale(unit: str) -> float:
    if not unit:
        warnings.warn("the file gives no unit for Kzz; taking it as cm2/s", stacklevel=2)
    scale = units.square_metres_per_second(unit or "cm2/s")
    if scale is None:
        raise ValueError(f"Kzz has the unit {unit!r}; expected cm2/s or m2/s")
    return scale


def _read_netcdf(path: Path, choices: Choices) -> Profile:
    with variables.open_netcdf(path) as data:
        try:
            found = [variables.find_temperature(data, choices.temperature)]
            found.append(
                variables.find_pressure(
                    data, found[0].array, choices.pressure, choices.pressure_unit
                )
            )
        except ValueError as error:
            raise ValueError(str(error).replace("-var", "-column")) from None
        name = choices.kzz or next((str(n) for n in data.variables if plain(n) in _KZZ_NAMES), None)
        if name and choices.wants_kzz:
            array = variables.named(data, name)
            found.append(variables.Variable(array, _kzz_scale(variables.unit_of(array))))
        sizes = {dim: n for variable in found for dim, n in variable.array.sizes.items()}
        if sum(n > 1 for n in sizes.values()) != 1 or max(sizes.values()) > MAX_LEVELS:
            raise ValueError(f"expected one column of at most {MAX_LEVELS} levels, found {sizes}")
        window = dict.fromkeys(sizes, slice(None))
        T, P, *kzz = (
            array.ravel() for array in np.broadcast_arrays(*(v.read(window) for v in found))
        )
    return Profile(T, P, kzz[0] if kzz else None)


def _name_and_unit(cell: str, quantity: _Quantity) -> str | None:
    """If a header's cell names the quantity, its unit there, which may be empty."""
    if bracketed := re.fullmatch(r"(.*?)[(\[](.*)[)\]]", cell):
        return bracketed[2].strip() if plain(bracketed[1]) in quantity.spellings else None
    if plain(cell) in quantity.spellings:
        return ""
    for cut in range(len(cell) - 1, 0, -1):
        unit = re.sub(r"^[\s_/,-]*(in[\s_])?", "", cell[cut:].lower())
        unit = re.sub(r"[ _-](per[ _-])?(?=s$|cm2$)", "/", unit)  # cm2_s, dyn cm2
        if plain(cell[:cut]) in quantity.spellings and quantity.meaning_of(unit) is not None:
            return unit
    return None


def _header(table: TextTable) -> list[str]:
    """The last line above the numbers that has a name for each column, one of them known."""
    width = len(table.rows[0][1])
    lines = [table.split(line) for line, _ in reversed(table.preamble)]
    for cells in lines:
        known = (
            _name_and_unit(cell, q) is not None for cell in cells for q in (_PRESSURE, _TEMPERATURE)
        )
        if len(cells) == width and any(known):
            return cells
    for cells, (line, is_comment) in zip(lines, reversed(table.preamble), strict=True):
        if not is_comment and len(cells) == width:
            return cells
        if not is_comment and any(_name_and_unit(cell, _PRESSURE) is not None for cell in cells):
            if len(cells) == 2 * width and all(_is_unit(cell) for cell in cells[1::2]):
                return [
                    f"{name} ({unit})" for name, unit in zip(cells[::2], cells[1::2], strict=True)
                ]
            raise ValueError(
                f"the header {line[:60]!r} has {len(cells)} names, "
                f"but line {table.rows[0][0]} has {width} values"
            )
    return []


def _is_unit(text: str) -> bool:
    return any(
        quantity.meaning_of(text) is not None for quantity in (_PRESSURE, _TEMPERATURE, _KZZ)
    )


def _column(
    table: TextTable, header: list[str], quantity: _Quantity, choice: str | None
) -> int | None:
    flag, width = f"--{quantity.name}-column", len(table.rows[0][1])
    if choice is None:
        found = [i for i, cell in enumerate(header) if _name_and_unit(cell, quantity) is not None]
        if len(found) > 1:
            names = " and ".join(repr(header[i]) for i in found)
            raise ValueError(f"{names} could each be the {quantity.name}: choose with {flag}")
        if not found and quantity is not _KZZ:
            seen = f"among {', '.join(header[:12])}" if header else "for lack of a header"
            raise ValueError(
                f"found no {quantity.name} {seen}: give {flag}, a name or a number from 1"
            )
        return found[0] if found else None
    if choice.isdecimal() and 1 <= int(choice) <= width:
        return int(choice) - 1
    for index, cell in enumerate(header):
        if choice in (cell, re.split(r"\s*[(\[]", cell)[0]):
            return index
    raise ValueError(
        f"{flag} {choice} is neither a name in the header nor a number from 1 to {width}"
    )


def _unit(table: TextTable, header: list[str], index: int, quantity: _Quantity) -> str:
    """From the column's name; else a row of units; else a comment. Empty if it is not stated."""
    if header:
        bracketed = re.search(r"[(\[](.*)[)\]]", header[index])
        if own := bracketed[1] if bracketed else _name_and_unit(header[index], quantity):
            return own
    stated, names = [], "|".join(quantity.spellings)
    for line, _ in table.preamble:
        text = line.partition("#")[0]
        cells = [cell.strip("()[] ") for cell in table.split(text)]
        if not re.sub(r"\([^()]*\)|[\s,;]", "", text):  # nothing but units in brackets
            stated += cells
        if len(cells) == len(table.rows[0][1]) and 2 * sum(map(_is_unit, cells)) >= min(
            len(cells), 4
        ):
            if quantity.meaning_of(cells[index]) is None and (
                quantity is _KZZ or _is_unit(cells[index])
            ):
                continue
            return cells[index]
        # "pressure in bar", "P [bar]" or "units: bar, K", but not "P = 10 bar".
        link = r"(?:is |given |in |units?(?: of)?|[:=(\[,\s])*"
        phrase = rf"\b(?:{names})s?\b{link}([^\s,;)\]]+)"
        stated += re.findall(phrase, line, re.IGNORECASE)
        if listed := re.match(r"\s*units?\s*[:=](.*)", line, re.IGNORECASE):
            stated += [
                word for word in re.split(r"[\s,;]+", listed[1]) if len(word) > 1 or word == "K"
            ]
    known = {quantity.meaning_of(unit): unit for unit in (word.rstrip(".") for word in stated)}
    known.pop(None, None)
    if len(known) > 1 and quantity is not _PRESSURE:
        raise ValueError(f"the comments give the {quantity.name} in {' and '.join(known.values())}")
    return " or ".join(known.values())


def _values(table: TextTable, index: int, quantity: _Quantity) -> Floats:
    width, values = len(table.rows[0][1]), []
    for line, cells in table.rows:
        if len(cells) != width and (
            not table.delimiter or index >= len(cells) or len(cells) > width
        ):
            raise ValueError(f"line {line} has {len(cells)} values, but the first row has {width}")
        values.append(table.value(cells[index]))
        if values[-1] is None:
            raise ValueError(
                f"line {line}: the {quantity.name} {cells[index][:30]!r} is not a number"
            )
    # 1,000 could be a thousand, unless some comma in the file cannot be a separator of thousands.
    with_comma = [cell for _, cells in table.rows for cell in cells if "," in cell]
    own = [(line, cells[index]) for line, cells in table.rows if "," in cells[index]]
    if own and (all(re.fullmatch(r"[1-9]\d{0,2},\d{3}", cell) for cell in with_comma)):
        raise ValueError(
            f"line {own[0][0]}: the comma in {own[0][1]!r} is ambiguous; write it without"
        )
    return np.array(values)


def _read_text(path: Path, choices: Choices) -> Profile:
    table = read_table(path, MAX_LEVELS)
    header = _header(table)
    wanted = [(_PRESSURE, choices.pressure), (_TEMPERATURE, choices.temperature)]
    found: dict[str, Any] = {}
    for quantity, choice in wanted + [(_KZZ, choices.kzz)] * choices.wants_kzz:
        index = _column(table, header, quantity, choice)
        if index is None:
            continue
        if index in (other[0] for other in found.values()):
            raise ValueError(f"column {index + 1} cannot be the {quantity.name} as well")
        found[quantity.name] = (
            index,
            _values(table, index, quantity),
            _unit(table, header, index, quantity),
        )

    index, values, unit = found["pressure"]
    P = values * variables.pressure_scale(
        header[index] if header else f"column {index + 1}", unit, choices.pressure_unit
    )
    _, values, unit = found["temperature"]
    if (offset := units.kelvin_offset(unit or "K")) is None:
        raise ValueError(f"the temperature has the unit {unit!r}; expected K or degC")
    kzz = found["kzz"][1] * _kzz_scale(found["kzz"][2]) if "kzz" in found else None

    profile = Profile(values + offset, P, kzz)
    for name, column in zip(("temperature", "pressure", "kzz"), profile, strict=True):
        if column is not None and (column <= 0).any():
            raise ValueError(
                f"line {table.rows[(column <= 0).argmax()][0]}: the {name} must be positive"
            )
    if (turns := np.diff(P) * (P[-1] - P[0]) <= 0).any():
        line = table.rows[turns.argmax() + 1][0]
        raise ValueError(
            f"line {line}: the pressure repeats or turns back; it must rise or fall throughout"
        )
    return profile
