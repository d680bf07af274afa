"""Finds the names and the rows of units among the lines above a table."""

import functools
import re
from collections.abc import Iterator
from typing import NamedTuple

from relaxkernel._support.text_table import BRACKETED, Note, TextTable, words
from relaxkernel.io.profiles.labels import LOG, quantity_named, read_unit
from relaxkernel.io.profiles.quantities import PRESSURE, TEMPERATURE, is_unit

_INTRODUCTION = re.compile(r"(?i)^\s*(columns?|cols|fields|variables|format)\s*[:=]")
_NUMBERED = re.compile(r"(?i)\s*(?:col(?:umn)?\.?\s*)?[(\[]?(\d{1,3})[\s)\]:.=-]+([a-z].*)")
_COLUMN_NUMBER = re.compile(r"(?<!\S)\(?(\d{1,3})[:)]")  # "1:P 2:T"
_SENTENCE = re.compile(
    r"(?i)(?<!\S)(and|vs\.?|versus|against|the|for|from|with|is|=|units?:?|profiles?)(?!\S)"
)
_MORE_OF_A_NAME = ("diffusion", "diffusivity", "coefficient", "coeff")
_OUR_NOTES = r'(profile|network|star|flux_at|\w+_unit): "|star_read_as: '


class Header(NamedTuple):
    names: list[str]  # a label for each column, or none
    unit_rows: list[list[str]]  # each with a cell for each name
    prose: list[str]  # all other text
    fits: bool = True  # if not, the names cannot be matched to columns


@functools.lru_cache(4096)
def _is_unit(cell: str) -> bool:
    return any(map(is_unit, read_unit(cell).units))


def _joined(cells: list[str]) -> list[str]:
    """Words put together into labels: "pressure in bar", "log10 P", "eddy diffusion m2/s"."""
    labels: list[str] = []
    for cell in cells:
        last = labels[-1] if labels else ""
        if last and (
            re.split(r"[ (\[]", cell.lower())[0] in ("in", "/", *_MORE_OF_A_NAME)
            or re.fullmatch(rf"(?i).* (in|/)|{LOG}", last)
            or re.fullmatch(r"s\^?-1|cm\^?-2", cell)
            or (_is_unit(cell) and quantity_named(last) and not re.search(r"[(\[]| in ", last))
        ):
            labels[-1] += f" {cell}"
        else:
            labels.append(cell)
    return labels


def _splits(line: str, table: TextTable) -> Iterator[list[str]]:
    """Ways to cut a line into cells. A header need not use the delimiter of the rows."""
    line = _INTRODUCTION.sub("", line).strip()
    numbers = [int(number) for number in _COLUMN_NUMBER.findall(line)]
    if len(numbers) > 1 and numbers == list(range(numbers[0], numbers[0] + len(numbers))):
        line = _COLUMN_NUMBER.sub("", line) if numbers[0] <= 1 else line
    if table.delimiter and table.delimiter in line:
        yield table.split(line)
    for gap in (r"\t+", r"[,;|](?![^(\[]{0,40}[)\]])", r"\s{2,}(?![\s(\[])"):
        cells = [cell.strip(" \t\"'") for cell in re.split(gap, line) if cell.strip()]
        if len(cells) > 1:
            yield cells
    listed = [cell.strip(" .") for cell in re.split(r",? and |,", line)]
    if " and " in line and all(quantity_named(c) and re.search(r" in |[(\[]", c) for c in listed):
        yield listed
    yield _joined(words(line))
    if " in " not in line and not any(len(word) > 1 and _is_unit(word) for word in words(line)):
        yield words(line)  # in "P T K", K may be potassium
    if gases := re.search(r"(?i)(?<=\))\s+vmr", line):  # NEMESIS: "temp (K)  VMR gas 1 ..."
        cells = words(line[: gases.start()])
        yield cells + ["VMR"] * (table.width - len(cells))


def _names_air(cells: list[str], *, both: bool = False) -> bool:
    if any(_SENTENCE.search(re.sub(BRACKETED, "", cell)) for cell in cells):
        return False
    named = [quantity_named(cell) for cell in cells]
    return (all if both else any)(quantity in named for quantity in (PRESSURE, TEMPERATURE))


def is_header(line: str) -> bool:
    return _names_air(_joined(words(_INTRODUCTION.sub("", line))), both=True)


def _legend(notes: list[Note], width: int) -> tuple[list[str], list[Note]]:
    """From lines such as "column 1: pressure (bar)"."""
    found = {note: m for note in notes if (m := _NUMBERED.fullmatch(note.text))}
    labels = {int(m[1]): m[2] for m in found.values()}
    first = 0 if 0 in labels else 1
    names = [labels.get(first + index, "") for index in range(width)]
    # Unless one is 0 or the last column, the numbers could start at either.
    is_sure = len(labels) == len(found) and (first == 0 or width in labels or 1 in labels)
    return (names, list(found)) if is_sure and _names_air(names, both=True) else ([], [])


def _names(table: TextTable, by_number: bool) -> tuple[list[str], list[Note], bool]:
    """The labels, the lines that they come from, and whether they match the columns."""
    above = [note for note in reversed(table.notes) if note.line < table.rows[0][0]]
    if (legend := _legend(above, table.width))[0]:
        return *legend, True
    splits = [(note, cells) for note in above for cells in _splits(note.text, table)]
    fitting = [(note, cells) for note, cells in splits if len(cells) in table.widths]
    # A line that names only one of the two may be a remark whose words are as many as the columns.
    both = any(_names_air(cells, both=True) for _, cells in splits)
    known = [(note, cells) for note, cells in fitting if _names_air(cells, both=both)]
    # The order of a phrase, "pressure in bar, temperature in K", may not be that of the columns.
    phrases = [(n, cells) for n, cells in known if n.is_comment and re.search(" (in|and) ", n.text)]
    for note, cells in known:
        if (note, cells) not in phrases:
            return cells, [note], True
    misfits = [
        (note, cells)
        for note, cells in splits
        if len(cells) not in table.widths and _names_air(cells, both=True)
    ]
    for note, cells in fitting:
        is_other = any(note == other for other, _ in misfits) or _is_unit_row(cells)
        if not note.is_comment and not is_other and not _SENTENCE.search(note.text):
            return cells, [note], True
    # A line of names that does not fit still outranks a phrase in a comment.
    headers = [(n, cells) for n, cells in misfits if not (n.is_comment and " in " in n.text)]
    headers = [(n, cells) for n, cells in headers if all(n != other for other, _ in phrases)]
    for note, cells in headers + phrases + misfits:
        return cells, [note], (note, cells) in phrases and not by_number
    return [], [], True


def _is_unit_row(cells: list[str]) -> bool:
    filled = [cell for cell in cells if read_unit(cell).units]
    if any(quantity_named(c) or _SENTENCE.search(c) or re.match("(?i)unit|in$", c) for c in filled):
        return False
    is_bracketed = all(re.fullmatch(BRACKETED, cell) for cell in cells)
    needed = 1 if is_bracketed else min(len(filled), 4)
    return bool(filled) and 2 * sum(map(_is_unit, filled)) >= needed


def _unit_row(note: Note, table: TextTable, width: int) -> tuple[list[str], str]:
    """A unit for each column, if the line holds that, and the remark that follows them."""
    if leading := re.match(rf"(?:[\s,;|]*{BRACKETED})+", note.text):
        cells, remark = re.findall(BRACKETED, leading[0]), note.text[leading.end() :]
        if len(cells) == width or not re.search(r"[(\[]", remark):
            return (
                (cells, remark) if len(cells) == width and _is_unit_row(cells) else ([], note.text)
            )
    rows = (c for c in _splits(note.text, table) if len(c) == width and _is_unit_row(c))
    return (cells, "") if (cells := next(rows, [])) else ([], note.text)


def read_header(table: TextTable, by_number: bool) -> Header:
    """``by_number`` says that the user has placed pressure and temperature."""
    names, used, fits = _names(table, by_number)
    header = Header(names, [], [], fits)
    for note in table.notes:
        # Our own output names files, whose names say nothing of its columns.
        is_label = note in used and (not note.is_comment or _names_air(names, both=True))
        if is_label or re.match(_OUR_NOTES, note.text):
            continue
        cells, rest = _unit_row(note, table, len(names) or table.width)
        if cells:
            header.unit_rows.append(cells)
        header.prose.append(rest)
    return header
