"""Splits a text file of numbers in columns into its comments, header and rows."""

import csv
import re
from pathlib import Path
from typing import NamedTuple

from relaxkernel._text import number, read_lines

MAX_MEGABYTES = 64
_COMMENT = re.compile(
    r"\s*\"?(#+(?!N/A|[A-Z/0]+[!?])|!|%|//)"
)  # but #REF! is a spreadsheet's error
_HOLES = ("nan", "-nan", "inf", "-inf", "na", "n/a", "null", "none")  # in a row, not a header
_BRACKETED = r"[(\[][^()\[\]]*[)\]]"


class TextTable(NamedTuple):
    preamble: list[tuple[str, bool]]  # each line above the numbers, and whether it is a comment
    rows: list[tuple[int, list[str]]]  # each row's line number and cells
    delimiter: str | None  # None is white space

    def split(self, line: str) -> list[str]:
        """The cells of a line of the preamble. A unit in brackets stays with its name."""
        if self.delimiter and self.delimiter in line:
            return _cells(line, self.delimiter)
        word = rf'"[^"]*"|{_BRACKETED}|[^\s,(\[]+(?:\s*{_BRACKETED})?'
        return [cell.strip('"') for cell in re.findall(word, line)]

    def value(self, cell: str) -> float | None:
        return _value(cell, self.delimiter)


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
    if "," in line and not (
        len(words) > 1 and all(_value(w, None) is not None and w[-1] != "," for w in words)
    ):
        return ","
    return "\t" if len(_cells(line, "\t")) > 1 and " " not in line.strip() else None


def read_table(path: Path, max_rows: int) -> TextTable:
    table = TextTable([], [], None)
    for count, line in enumerate(read_lines(path, MAX_MEGABYTES), 1):
        if not line.strip(' \t,;|"'):
            continue
        if comment := _COMMENT.match(line):
            if not table.rows:
                table.preamble.append((line[comment.end() :].strip(' \t,;"'), True))
            continue
        content = re.split(r"(?<=\s)#(?!N/A|[A-Z/0]+[!?])", line)[0]
        if not table.rows:
            delimiter = _delimiter(content)
            cells = [cell for cell in _cells(content, delimiter) if cell]
            numbers = sum(
                _value(c, delimiter) is not None or c.lower() in _HOLES or c[0] == "#"
                for c in cells
            )
            if len(table.preamble) > 10_000:
                break
            if len(cells) < 2 or 2 * numbers < len(cells):
                table.preamble.append((content.rstrip(), False))
                continue
            table = table._replace(delimiter=delimiter)
        table.rows.append((count, _cells(content, table.delimiter)))
        if len(table.rows) > max_rows:
            raise ValueError(f"{path} has more than the limit of {max_rows} rows")
    if not table.rows:
        raise ValueError(f"{path} holds no rows of numbers")
    return table
