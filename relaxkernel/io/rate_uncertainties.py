"""Reads a table of the factors by which rates are uncertain."""

import csv
import re
from pathlib import Path

from relaxkernel._support.text import number, read_lines

MAX_MEGABYTES = 1
_REMARK = re.compile(r"(^|\s)#.*")


def _cells(line: str) -> list[str]:
    """A comma is a decimal one, if something else parts the cells."""
    for delimiter in "\t;,":
        if delimiter in line.strip():
            cells = [cell.strip() for cell in next(csv.reader([line], delimiter=delimiter))]
            return [cell.replace(",", ".") for cell in cells if cell]
    return line.strip().rsplit(maxsplit=1)


def read_uncertainties(path: Path) -> dict[str, float]:
    """Each row is an equation, its factor, and any words. A first row may name the columns."""
    found: dict[str, float] = {}
    may_be_header = True
    for place, line in enumerate(read_lines(path, MAX_MEGABYTES), 1):
        try:
            cells = _cells(_REMARK.sub("", line))
        except csv.Error as error:
            raise ValueError(f"{path}, line {place}: {error}") from None
        if not cells or cells[0].startswith("#"):
            continue
        factors = [value for cell in cells if (value := number(cell)) is not None]
        words = [cell for cell in cells if number(cell) is None]
        factor = factors[0] if words and len(factors) == 1 else None
        has_values = re.search(r"[=>→⇌↔]|\d", line)
        if factor is None and (has_values or not may_be_header):
            raise ValueError(
                f"{path}, line {place}: expected an equation and its factor, such as "
                f"'SO + OH = SO2 + H, 3'; got {line[:80]!r}"
            )
        may_be_header = False
        if factor is not None:
            if words[0] in found:
                raise ValueError(f"{path}, line {place}: {words[0]!r} is named twice")
            found[words[0]] = factor
    if not found:
        raise ValueError(f"{path} holds no factors")
    return found
