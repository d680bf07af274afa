"""Text files with a wavelength and then values on each row."""

import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel._support.text import number, read_lines
from relaxkernel.networks.description import NetworkError
from relaxkernel.physics.grid import Floats

MAX_MEGABYTES = 64
_MOST_TEXT = 100_000  # characters outside the rows
_NUMERIC = re.compile(r"[-+]?[.,]?\d[-+.,\ded]*|[-+]?(nan|inf)", re.IGNORECASE)
_THOUSANDS = re.compile(r"[1-9]\d{0,2},\d{3}")


class Columns(NamedTuple):
    header: str  # the comments, and all text above the first row
    wavelengths: Floats  # rising, in the file's unit
    values: Floats  # (column, row)


def _cells(line: str) -> list[str]:
    """A comma is a decimal sign only where something else sets the cells apart."""
    line = line.replace('"', "").strip().rstrip(",; \t")
    if ";" in line:
        return [cell.strip() for cell in line.split(";")]
    words = line.split()
    if "," in line and (len(words) == 1 or "." in line or re.search(r",\s|\s,", line)):
        return [cell.strip() for cell in line.split(",")]
    return words


def read_columns(path: Path) -> Columns:
    """Rows may come in any order. A wavelength that is repeated makes a step."""
    try:
        lines = read_lines(path, MAX_MEGABYTES)
    except OSError as error:
        raise NetworkError(f"cannot read {path}: {error.strerror}") from None
    except ValueError as error:
        raise NetworkError(str(error)) from None
    notes, rows, commas = [], list[list[float]](), []
    for count, line in enumerate(lines, 1):
        content, _, comment = line.partition("#")
        cells, place = _cells(content), f"{path}, line {count}"
        # A title is text, but a row whose first cell alone is damaged is no title.
        if not cells or not (rows or any(_is_row(cells[k:]) for k in (0, 1))):
            notes += [line] if line.strip() else []
            continue
        notes += [comment] if comment else []
        commas += [(place, cell) for cell in cells if "," in cell]
        row = [value for cell in cells if (value := number(cell.replace(",", "."))) is not None]
        width = len(rows[0]) if rows else max(len(cells), 2)
        if not len(row) == len(cells) == width or row[0] <= 0 or min(row) < 0:
            raise NetworkError(
                f"{place}: expected {width} numbers, a positive wavelength and then none that is "
                f"negative; got {line.strip()[:60]!r}"
            )
        rows.append(row)
    if not rows:
        raise NetworkError(f"{path} holds no rows of numbers")
    if commas and all(_THOUSANDS.fullmatch(cell) for _, cell in commas):
        raise NetworkError(f"{commas[0][0]}: the comma in {commas[0][1]!r} is ambiguous")
    if len(header := "\n".join(notes)) > _MOST_TEXT:
        raise NetworkError(f"{path} has more than the limit of {_MOST_TEXT} characters of text")

    table = np.array(rows[::-1] if rows[0][0] > rows[-1][0] else rows)
    wavelengths, *values = table[np.argsort(table[:, 0], kind="stable")].T
    repeats = np.arange(len(table)) - np.searchsorted(wavelengths, wavelengths)
    return Columns(header, wavelengths * (1 + 1e-12 * repeats), np.array(values))


def _is_row(cells: list[str]) -> bool:
    return len(cells) > 1 and all(_NUMERIC.fullmatch(cell) for cell in cells[:2])
