"""Reads a text file, however an editor or a spreadsheet saved it."""

import codecs
import math
import re
from pathlib import Path

_MARKS = {
    codecs.BOM_UTF32_LE: "utf-32",
    codecs.BOM_UTF32_BE: "utf-32",
    codecs.BOM_UTF16_LE: "utf-16",
    codecs.BOM_UTF16_BE: "utf-16",
}
# Degree, micro and squared. After an ASCII byte, these cannot be UTF-8.
_SIGN_IN_UNIT = re.compile(rb"(?<![\x80-\xff])(?:[\xb0\xba](?= ?[CFK])|\xb5(?=bar)|(?<=m)\xb2)")
_BEFORE_A_FORMULA = re.compile(r'[,;](?= *[-=+@"])')
_NUMBER = re.compile(r"[-+]?(\d+\.?\d*|\.\d+)([ed][-+]?\d+)?", re.IGNORECASE | re.ASCII)


def read_lines(path: Path, megabytes: int) -> list[str]:
    """The lines, numbered as an editor numbers them. Names and numbers are ASCII, so bytes of an
    unknown code page become a replacement character: harmless in a comment, refused elsewhere.
    Only the signs in units, which the Windows code pages agree on, are kept."""
    with path.open("rb") as file:
        raw = file.read((megabytes << 20) + 1)
    if len(raw) > megabytes << 20:
        raise ValueError(f"{path} is larger than the limit of {megabytes} MiB")
    encoding = next((name for mark, name in _MARKS.items() if raw.startswith(mark)), "utf-8-sig")
    if encoding == "utf-8-sig" and b"\0" in raw[:2] and raw.count(0) > len(raw) / 3:
        encoding = "utf-16-le" if raw[0] else "utf-16-be"
    if encoding == "utf-8-sig" and not raw.isascii():
        raw = _SIGN_IN_UNIT.sub(lambda sign: sign[0].decode("latin-1").encode(), raw)
    text = raw.decode(encoding, errors="replace").rstrip("\x1a")
    if "\0" in text:
        raise ValueError(f"{path} is not a text file")
    plain = {0xA0: " ", 0x202F: " ", 0x2212: "-", 0xFEFF: None, 0x200B: None}
    return re.split(r"\r*\n|\r", text.translate(plain))


def number(word: str) -> float | None:
    """A finite number as C or Fortran prints it, or None."""
    if not _NUMBER.fullmatch(word):
        return None
    value = float(word.lower().replace("d", "e"))
    return value if math.isfinite(value) else None


def one_line(value: object) -> str:
    """For a comment of a CSV file. A user's text can start no new line, and in a spreadsheet no
    formula and no quoted cell. Only what would do so is escaped."""
    text = "".join(c if c.isprintable() else _escaped(c) for c in str(value))
    return _BEFORE_A_FORMULA.sub(lambda separator: _escaped(separator[0]), text)


def as_text(cell: str) -> str:
    """For a cell of a CSV file, so that it stays text in a spreadsheet."""
    return f"'{cell}" if cell.startswith(tuple("=+-@")) else cell


def _escaped(character: str) -> str:
    return f"\\u{ord(character):04x}"
