"""Text files with a wavelength and then values on each row."""

import re
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel._support.text import number
from relaxkernel._support.text_table import Note, TextTable, read_table
from relaxkernel.networks.description import NetworkError, notify
from relaxkernel.physics.grid import Floats

MAX_ROWS = 2_000_000
_FEWEST_TO_JUDGE = 8  # rows
_MOST_NOISE = 0.05  # the negative values' sum, over that of the rest


class Columns(NamedTuple):
    header: str  # all text but the rows
    wavelengths: Floats  # rising, in the file's unit
    values: Floats  # (column, row)


def read_columns(
    path: Path, choose: Callable[[TextTable], Sequence[int]] | None = None, has_noise: bool = False
) -> Columns:
    """Rows may come in any order. A wavelength that is repeated makes a step.

    ``choose`` picks the columns, with the wavelength first. ``has_noise`` lets values be negative.
    """
    try:
        table = _without_titles(read_table(path, MAX_ROWS, is_header=lambda _: False), path)
        width = max(max(len(cells) for _, cells in table.rows), 2)
        chosen = (choose(table) if choose else ()) or range(width)
        names = ["wavelength", *(f"value in column {k + 1}" for k in chosen[1:])]
        rows = np.transpose([table.column(*pair) for pair in zip(chosen, names, strict=True)])
    except OSError as error:
        raise NetworkError(f"cannot read {path}: {error.strerror}") from None
    except ValueError as error:
        raise NetworkError(str(error) if str(path) in str(error) else f"{path}, {error}") from None
    is_negative = (rows < 0).any(axis=1) & (not (has_noise and is_noisy(rows[:, 1])))
    for k in np.flatnonzero((rows[:, 0] <= 0) | is_negative)[:1]:
        raise NetworkError(
            f"{path}, line {table.rows[k][0]}: expected a positive wavelength and then no number "
            f"that is negative; got {' '.join(table.rows[k][1])[:60]!r}"
        )
    _check_first_column(path, rows)
    wavelengths, *values = in_order(rows).T
    header = "\n".join(note.text for note in sorted(table.notes))
    return Columns(header, wavelengths, np.array(values))


def _check_first_column(path: Path, rows: Floats) -> None:
    """Rows that were shuffled leave no column in order."""
    steps = np.diff(rows, axis=0)
    turns_back = (steps[:, 0] > 0).any() and (steps[:, 0] < 0).any()
    is_in_order = (steps > 0).all(axis=0) | (steps < 0).all(axis=0)
    if len(rows) >= _FEWEST_TO_JUDGE and turns_back and is_in_order.any():
        raise NetworkError(
            f"{path}: its wavelengths rise and fall, while another column runs one way. Are the "
            "columns swapped? Put the wavelengths first"
        )


def is_noisy(flux: Floats) -> bool:
    """Whether it has negative values, but no more than noise would give."""
    return bool(0 < -flux[flux < 0].sum() < _MOST_NOISE * flux[flux > 0].sum())


def in_order(rows: Floats) -> Floats:
    """With the first column strictly rising."""
    rows = rows[::-1] if rows[0, 0] > rows[-1, 0] else rows
    rows = rows[np.argsort(rows[:, 0], kind="stable")]
    rows[:, 0] *= 1 + 1e-12 * (np.arange(len(rows)) - np.searchsorted(rows[:, 0], rows[:, 0]))
    return rows


def _without_titles(table: TextTable, path: Path) -> TextTable:
    """A title such as "HD 189733" is half numbers, as a damaged first row is. So say which it was
    taken for."""
    while len(table.rows) > 1 and any(map(_is_word, table.rows[0][1][:2])):
        line, cells = table.rows.pop(0)
        table.notes.append(Note(line, " ".join(cells), False))
    for line, text, is_comment in table.notes:
        cells = max(table.split(text), text.split(), key=len)
        has_number = any(number(cell) is not None for cell in cells) or text.lstrip()[:1].isdigit()
        is_like_a_row = has_number and len(cells) <= table.width + 1
        if line == table.rows[0][0] - 1 and is_like_a_row and not is_comment:
            notify(f"{path}, line {line}: {text.strip()[:60]!r} is taken as a title, not as a row")
    return table


def _is_word(cell: str) -> bool:
    return bool(re.fullmatch(r"(?i)(?!nan|inf)[^\W\d]\D*", cell))
