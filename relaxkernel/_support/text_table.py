"""Splits a text file of numbers in columns into its rows and the text around them."""

import csv
import itertools
import re
import statistics
import warnings
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

from relaxkernel._support.text import number, read_lines

MAX_MEGABYTES = 64
MAX_NOTE_CHARACTERS = 200_000  # of all text that is not a row
BRACKETED = r"[(\[](?:[^()\[\]]|[(\[][^()\[\]]*[)\]])*[)\]]"
_MOST_LINES_ABOVE = 1000  # of numbers that are not rows
_NO_ERROR = r"(?!N/A|[A-Z/0]+[!?])"  # #REF! is a spreadsheet's error, not a comment
_COMMENT = re.compile(rf"\s*\"?(#+{_NO_ERROR}|!|%|//)")
_REMARK = re.compile(rf"(?<=\s)(?:#{_NO_ERROR}|!)")
_NUMBER = r"[-+]?\d+(?:\.\d*)?(?:[eE][-+]?\d+)?"
_PLAIN_ROW = re.compile(rf"\s*{_NUMBER}(?:(?:\s+{_NUMBER})+|(?:,\s*{_NUMBER})+)\s*")
_HOLE = re.compile(r"(?i)-?nan|-?inf|n/?a|null|none|not_\w+\.?|#.*|\*+")  # in a row, not a header


class Note(NamedTuple):
    line: int
    text: str
    is_comment: bool


class TextTable(NamedTuple):
    notes: list[Note]  # all text but the rows, wherever it stands
    rows: list[tuple[int, list[str]]]  # each row's line number and cells
    delimiter: str | None  # None is white space
    blanks: int = 0  # empty cells that end the first row

    @property
    def width(self) -> int:
        return len(self.rows[0][1])

    @property
    def has_long_first_row(self) -> bool:
        """HELIOS adds the planet's effective temperature to the first row alone."""
        rest = {len(cells) for _, cells in self.rows[1:]}
        return len(self.rows) > 2 and len(rest) == 1 and max(rest) < self.width

    @property
    def widths(self) -> tuple[int, ...]:
        """How many names a header may have."""
        usual = len(self.rows[self.has_long_first_row][1])
        return usual, *range(self.width, self.width + self.blanks + 1)

    def split(self, line: str) -> list[str]:
        return _cells(line, self.delimiter)

    def column(self, index: int, name: str) -> list[float]:
        values = []
        for line, cells in self.rows:
            if index >= len(cells):
                raise ValueError(f"line {line} has {len(cells)} values, and no {name}")
            if (value := _value(cells[index], self.delimiter)) is None:
                raise ValueError(f"line {line}: the {name} {cells[index][:30]!r} is not a number")
            values.append(value)
        # 1,000 could be a thousand, unless some comma in the file cannot separate thousands.
        with_comma = [cell for _, cells in self.rows for cell in cells if "," in cell]
        doubtful = [(line, cells[index]) for line, cells in self.rows if "," in cells[index]]
        if doubtful and all(re.fullmatch(r"[1-9]\d{0,2},\d{3}", cell) for cell in with_comma):
            line, cell = doubtful[0]
            raise ValueError(f"line {line}: the comma in {cell!r} is ambiguous; write it without")
        return values


class _Line(NamedTuple):
    note: Note
    cells: list[str]  # by the line's own delimiter
    numbers: int = 0  # among its first cells
    is_row: bool = False


def words(line: str) -> list[str]:
    """What white space and delimiters set apart. A unit in brackets stays with its name."""
    word = rf'"[^"]*"|{BRACKETED}|[^\s,;|(\[]+(?:\s*{BRACKETED}(?:[_/][^\s,;|(\[]*)?)*'
    return [cell.strip('"') for cell in re.findall(word, line)]


def _value(cell: str, delimiter: str | None) -> float | None:
    return number(cell if delimiter == "," else cell.replace(",", "."))


def _cells(line: str, delimiter: str | None) -> list[str]:
    try:
        cells = (
            line.split()
            if delimiter is None
            else next(csv.reader([line], delimiter=delimiter, skipinitialspace=True))
        )
    except csv.Error:
        return [line]
    cells = [cell.strip().strip("'\"") for cell in cells]
    while cells and not cells[-1]:
        cells.pop()
    return cells


def _delimiter(line: str) -> str | None:
    """Of a row of numbers. "1,5 2,5" has decimal commas, and "1,5" or "1.5, 2.5" does not."""
    for delimiter in ";|":
        if delimiter in line:
            return delimiter
    words = line.split()
    if line.lstrip().startswith('"') and "\t" in line:
        return "\t"
    if (
        "," in line
        and not re.search(r"\d *\t *[-+\d]", line)
        and not (
            len(words) > 1 and all(_value(w, None) is not None and w[-1] != "," for w in words)
        )
    ):
        return ","
    return "\t" if len(_cells(line, "\t")) > 1 and " " not in line.strip() else None


def _lines(path: Path, max_rows: int) -> list[_Line]:
    """Each comment, and each line's content apart from its comment."""
    lines, rows, characters = [], 0, 0
    for count, text in enumerate(read_lines(path, MAX_MEGABYTES), 1):
        if len(text) > MAX_NOTE_CHARACTERS:
            raise ValueError(f"line {count} exceeds the limit of {MAX_NOTE_CHARACTERS} characters")
        if _PLAIN_ROW.fullmatch(text) and rows <= max_rows:  # a short cut for nearly every line
            cells = text.replace(",", " ").split()
            lines.append(_Line(Note(count, text.rstrip(" "), False), cells, len(cells), True))
            rows += 1
            continue
        if not text.strip(' \t,;|"') or re.fullmatch(r"[-=+|:\s]{3,}", text):
            continue
        comment = _COMMENT.match(text)
        content, *remarks = _REMARK.split(text[comment.end() :] if comment else text, maxsplit=1)
        if comment:
            remarks.insert(0, content)
        else:
            delimiter = _delimiter(content)
            cells = _cells(content, delimiter)
            some = [cell for cell in cells if cell][:40]
            numbers = sum(
                _value(c, delimiter) is not None or bool(_HOLE.fullmatch(c)) for c in some
            )
            has_cells = len(some) > 1 or delimiter is not None or "\t" in content  # if empty ones
            is_row = has_cells and numbers > 0 and 2 * numbers >= len(some)
            lines.append(_Line(Note(count, content.rstrip(" "), False), cells, numbers, is_row))
            rows += is_row
            characters += 0 if is_row else len(content) + 10
        for remark in remarks:
            lines.append(_Line(Note(count, remark.strip(' \t,;"'), True), []))
            characters += len(remark) + 10
        if rows > max_rows + _MOST_LINES_ABOVE:
            raise ValueError(f"{path} has more than the limit of {max_rows} rows")
        if characters > MAX_NOTE_CHARACTERS:
            raise ValueError(
                f"{path} has more than the limit of {MAX_NOTE_CHARACTERS} characters "
                "outside its rows of numbers"
            )
    return lines


def _first_block(lines: list[_Line], is_header: Callable[[str], bool]) -> list[_Line]:
    """NEMESIS may go on with further gases, under a line that starts with "VMR"."""
    for k, (before, line) in enumerate(itertools.pairwise(lines), 1):
        note = line.note
        is_gases = not note.is_comment and note.text.lstrip().lower().startswith("vmr")
        if before.is_row and is_gases and not is_header(note.text):
            return lines[:k]
    return lines


def _first_row(lines: list[_Line], is_header: Callable[[str], bool]) -> int:
    """Numbers may stand above the table: a planet's gravity, or NEMESIS's list of gases."""
    rows = [k for k, line in enumerate(lines) if line.is_row]
    headers = [k for k in range(rows[-1]) if not lines[k].is_row and is_header(lines[k].note.text)]
    below = [k for k in rows if k > max(headers, default=-1)]
    width = statistics.mode(len(lines[k].cells) for k in reversed(below))
    alike = dict.fromkeys(k for k in rows if len(lines[k].cells) == width)
    if headers:
        # Rows above the last header are those of the table, unless they are few and have no header.
        above = [k for k in alike if k < headers[-1]]
        is_table = len(above) > 2 or any(k > headers[0] for k in above)
        start = max((k for k in headers if k < above[0]), default=-1) if is_table else headers[-1]
        return next(k for k in rows if k > start)
    if len(alike) < 3:
        return rows[0]
    first = next(
        k
        for k in rows
        if k in alike or (len(lines[k].cells) > width and _delimiter(lines[k].note.text))
    )
    if first != rows[0]:
        last = lines[rows[rows.index(first) - 1]]
        warnings.warn(
            f"taking the table to start on line {lines[first].note.line}, since line "
            f"{last.note.line} has {len(last.cells)} values and the rows have {width}",
            stacklevel=2,
        )
    return first


def read_table(path: Path, max_rows: int, is_header: Callable[[str], bool]) -> TextTable:
    lines = _lines(path, max_rows)
    if not any(line.is_row for line in lines):
        raise ValueError(f"{path} holds no rows of numbers")
    lines = _first_block(lines, is_header)
    first = _first_row(lines, is_header)
    text = lines[first].note.text
    delimiter = _delimiter(text)
    ending = text[len(text.rstrip(f'{delimiter or ""} "')) :]
    table = TextTable([], [], delimiter, ending.count(delimiter) if delimiter else 0)
    # Words may follow the table, but a line with a number in it is a row, if a damaged one.
    last = max(k for k, line in enumerate(lines) if line.numbers)
    for k, line in enumerate(lines):
        if first <= k <= last and not line.note.is_comment:
            table.rows.append((line.note.line, table.split(line.note.text)))
        elif not line.is_row or any(_value(cell, None) is None for cell in line.cells):
            table.notes.append(line.note)
    if len(table.rows) > max_rows:
        raise ValueError(f"{path} has more than the limit of {max_rows} rows")
    widths = table.widths
    for count, cells in table.rows:
        # Delimiters keep a value in its column though the last ones are left out.
        if len(cells) > max(widths) or not (table.delimiter or len(cells) in widths):
            raise ValueError(
                f"line {count} has {len(cells)} values, but the first row has {table.width}"
            )
    return table
