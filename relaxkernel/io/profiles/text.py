"""A profile in a text file."""

import re
import warnings
from pathlib import Path

import numpy as np

from relaxkernel._support.text_table import TextTable, read_table
from relaxkernel.io.profiles.header import Header, is_header, read_header
from relaxkernel.io.profiles.labels import quantity_named, read_label, read_unit
from relaxkernel.io.profiles.quantities import (
    KZZ,
    PRESSURE,
    TEMPERATURE,
    Choices,
    Profile,
    Quantity,
    is_unit,
)
from relaxkernel.io.profiles.statements import Statement, Weight, in_label, in_prose, in_si
from relaxkernel.physics.grid import MAX_LEVELS, Floats


def _named(names: list[str], quantity: Quantity) -> list[int]:
    found = [i for i, name in enumerate(names) if read_label(name, quantity).is_named]
    if {"H", "He"} <= set(names):  # among species, P is phosphorus
        found = [i for i in found if names[i] not in ("P", "Ta", "Pa")] or found
    return [i for i in found if not read_label(names[i], quantity).log] or found


def _column(table: TextTable, header: Header, quantity: Quantity, choice: str | None) -> int | None:
    flag, names = f"--{quantity.name}-column", header.names
    if choice and choice.isdecimal() and 1 <= int(choice) <= table.width:
        return int(choice) - 1
    if not header.fits and (choice or quantity is not KZZ or _named(names, KZZ)):
        raise ValueError(
            f"the header {' '.join(names)[:60]!r} has {len(names)} names, but line "
            f"{table.rows[0][0]} has {table.width} values: give {flag}, a number from 1"
        )
    if choice is None:
        found = _named(names, quantity)
        if len(found) > 1:
            listed = " and ".join(repr(names[i]) for i in found)
            raise ValueError(f"{listed} could each be the {quantity.name}: choose with {flag}")
        if not found and quantity is not KZZ:
            seen = f"among {', '.join(names[:12])}" if names else "for lack of a header"
            raise ValueError(
                f"found no {quantity.name} {seen}: give {flag}, a name or a number from 1"
            )
        return found[0] if found else None
    for index, name in enumerate(names):
        if choice in (name, re.split(r"\s*[(\[]", name)[0]):
            return index
    raise ValueError(
        f"{flag} {choice} is neither a name in the header nor a number from 1 to {table.width}"
    )


def _with_unnamed_columns(table: TextTable, header: Header) -> Header:
    """Exo-REM names only its first columns. That is believed if no other place fits the names."""
    spare, found = (
        table.width - len(header.names),
        [_named(header.names, q) for q in (PRESSURE, TEMPERATURE)],
    )
    if header.fits or spare < 1 or [len(places) for places in found] != [1, 1]:
        return header

    def is_air(shift: int) -> bool:
        try:
            P, T = (np.array(table.column(places[0] + shift, "value")) for places in found)
        except ValueError:
            return False
        is_ordered = (np.diff(P) * (P[-1] - P[0]) > 0).all() and 0 < 10 * P.min() <= P.max()
        return bool(is_ordered and T.min() > 20 and T.max() < min(2e4, 30 * T.min()))

    if not is_air(0) or any(map(is_air, range(1, spare + 1))) or _named(header.names, KZZ):
        return header
    warnings.warn(
        f"the header has {len(header.names)} names and the rows have {table.width} values, so the "
        "last columns are taken to have no names",
        stacklevel=2,
    )
    return header._replace(names=header.names + [""] * spare, fits=True)


def _statements(header: Header, index: int, quantity: Quantity) -> list[Statement]:
    """Whatever the file says of the unit of this column."""
    names, prose, aliases = header.names, [*header.prose], [f"column {index + 1}"]
    statements, matching = [], [index]
    if not header.fits:
        # The numbers say nothing of the names, so every name that may be this column's counts.
        matching = _named(names, quantity)
        prose += [name for name in names if not quantity_named(name)]
    for place in matching if names else []:
        statements += in_label(read_label(names[place] if place < len(names) else "", quantity))
        aliases += [re.split(r"\s*[(\[]", name)[0] for name in names[place : place + 1]]
    for row in header.unit_rows:
        cells = [read_unit(row[place]) for place in matching if place < len(row)]
        units = [unit for cell in cells for unit in cell.units]
        if cells and not any(is_unit(u) and quantity.meaning_of(u) is None for u in units):
            statements += [statement for cell in cells for statement in in_label(cell)]
        else:  # in another order than the columns
            prose.append(" ".join(row))

    found = [statement for line in prose for statement in in_prose(line, quantity, aliases)]
    labels = [read_label(name, quantity) for name in names]
    if not any(labels[place].is_named for place in matching if place < len(labels)):
        # The header puts the quantity elsewhere, so it may be out of step with the columns.
        units = [unit for label in labels if label.is_named for unit in label.units]
        found += [Statement(unit, weight=Weight.MENTIONED) for unit in units]
    if {bool(label.log) for label in labels if label.is_named} == {True, False}:
        found = [s for s in found if not s.log]  # they speak of the column that is a logarithm
    return statements + found


def _check_rows(profile: Profile, table: TextTable) -> None:
    lines, P = [line for line, _ in table.rows], profile.P
    for name, column in zip(("temperature", "pressure", "kzz"), profile, strict=True):
        if column is not None and (column <= 0).any():
            advice = {
                "pressure": "; if it is a logarithm, give --pressure-unit 'log10(bar)' or the like",
                "kzz": "; --kzz replaces it",
            }.get(name, "")
            raise ValueError(
                f"line {lines[(column <= 0).argmax()]}: the {name} must be positive{advice}"
            )
    if (turns := np.diff(P) * (P[-1] - P[0]) <= 0).any():
        raise ValueError(
            f"line {lines[turns.argmax() + 1]}: the pressure repeats or turns back; "
            "it must rise or fall throughout"
        )
    # A longer first row's extra values are taken to be its last. A jump shows that they are not.
    is_smooth = len(profile.T) > 1 and 0.5 < profile.T[0] / profile.T[1] < 2
    if table.has_long_first_row and not is_smooth:
        raise ValueError(f"line {lines[0]} has more values than the rest, and does not match them")


def read_text(path: Path, choices: Choices) -> Profile:
    table = read_table(path, MAX_LEVELS, is_header)
    header = read_header(table, all((c or "").isdecimal() for c in choices[:2]))
    header = header if any(choices[:3]) else _with_unnamed_columns(table, header)
    wanted = [(PRESSURE, choices.pressure, choices.pressure_unit)]
    wanted += [(TEMPERATURE, choices.temperature, None)] * choices.wants_temperature
    wanted += [(KZZ, choices.kzz, choices.kzz_unit)] * choices.wants_kzz
    places: dict[Quantity, int] = {}
    for quantity, choice, _ in wanted:
        index = _column(table, header, quantity, choice)
        if index is not None:
            if index in places.values():
                raise ValueError(f"column {index + 1} cannot be the {quantity.name} as well")
            places[quantity] = index

    raw = {quantity: table.column(index, quantity.name) for quantity, index in places.items()}
    found: dict[Quantity, Floats] = {}
    for quantity, _, given in wanted:
        if (index := places.get(quantity)) is not None:
            is_labelled = header.fits and index < len(header.names)
            name = header.names[index][:60] if is_labelled else f"column {index + 1}"
            statements = _statements(header, index, quantity)
            found[quantity] = in_si(np.array(raw[quantity]), quantity, name, statements, given)
    profile = Profile(found.get(TEMPERATURE, np.empty(0)), found[PRESSURE], found.get(KZZ))
    _check_rows(profile, table)
    return profile
