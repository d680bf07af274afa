"""Gathers what a file says about a quantity's unit, and converts its values accordingly."""

import re
import warnings
from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

import numpy as np

from relaxkernel.io.profiles.labels import LOG, Label, kind_of_log, read_unit, tidy
from relaxkernel.io.profiles.quantities import (
    FACTOR,
    KZZ,
    QUANTITIES,
    SYSTEM,
    TEMPERATURE,
    Quantity,
    is_unit,
)
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.plausible import LARGEST_LOGARITHM

_BASES = {"log10": 10.0, "log": 10.0, "log2": 2.0, "ln": np.e}
_REACH = 120  # characters between a name and its unit


def _word(pattern: str) -> re.Pattern[str]:
    return re.compile(rf"(?<![a-z])(?:{pattern})(?![a-z0-9])", re.IGNORECASE)


_ANY_NAME = _word("|".join(q.words for q in QUANTITIES))
_ANY_UNIT = _word(rf"(?:{FACTOR} ?)?(?:{'|'.join(q.units for q in QUANTITIES)}|{SYSTEM})")
_LINKS = _word(
    f"{LOG}|is|are|in|as|of|and|the|all|everything|here|below|given|expressed|measured|stored|units?"
    "|values?|quantities|data|columns?|coeff?(?:icients?)?|levels?|layers?|grid|profiles?"
    "|z|height|altitude|[ck]?m"
)
_ANOTHER = re.compile(
    r"(?i)\b(surface|reference|effective|internal|intrinsic|equilibrium|irradiation|stellar|star"
    r"|brightness|potential|partial|vapou?r|saturation|cloud|base|top|bottom|quench|molecular) $"
)
_NEXT_WORD = re.compile(
    r"(?i)(?:(?P<label> units? ?[:=]| in units of)| in | ?[(\[:]) ?"
    r"(?P<word>(?!atmosphere\b)[a-z][^\s,;)\]]*?)\.?(?=[\s,;)\]]|$)"
)
_ABOUT_CARBON = re.compile(r"(?i)abundan|rich|deplet|element|metal|solar|C/[OH]")
_ABOUT_THE_GRID = re.compile(r"(?i)spac|uniform|even|equal|interpol|step|linear|plot")


class Weight(IntEnum):
    STATED = 0  # of this quantity
    GENERAL = 1  # of the whole file: "cgs units"
    MENTIONED = 2  # perhaps of something else; never used, but it forbids a default that differs
    VALUE = 3  # the same, after a number: "from 10 bar"


class Statement(NamedTuple):
    unit: str
    log: str = ""
    weight: Weight = Weight.STATED
    is_prose: bool = False


def in_label(label: Label) -> list[Statement]:
    return [Statement(unit, label.log) for unit in label.units or [""]]


def _only_links(text: str) -> bool:
    return not re.search(r"[a-z0-9]", _LINKS.sub("", _ANY_UNIT.sub("", text)), re.IGNORECASE)


def _after_name(before: str, names: re.Pattern[str]) -> str | None:
    """What follows the quantity's last name in ``before``, if that leads on to a unit."""
    found = [m for m in names.finditer(before) if not _ANOTHER.search(before[: m.start()])]
    between = before[found[-1].end() :] if found else None
    return between if between is not None and _only_links(_ANY_NAME.sub("", between)) else None


def _weight(unit: re.Match[str], names: re.Pattern[str], is_dedicated: bool) -> Weight | None:
    """None where a letter is unlikely to be a unit at all."""
    before = unit.string[max(unit.start() - _REACH, 0) : unit.start()]
    after = unit.string[unit.end() : unit.end() + _REACH]
    is_letter = re.fullmatch("[KCF]|[mk]K|k?eV", unit["unit"])
    is_system = re.fullmatch(SYSTEM, unit["unit"], re.IGNORECASE)
    follows_in = re.search(r"(?i)\b(in|units?( of| are| is|:)?)[ (\[]+$", before)
    is_set_off = follows_in or re.search(r"[(\[:] ?$", before)
    opens_line = unit.start() <= _REACH and _only_links(before)
    between = _after_name(before, names)
    if unit["factor"] and not (follows_in or (opens_line and re.search(r"[(\[]$", before))):
        if between is not None and before.endswith(("[", "(")):
            # "Kzz (1e9 cm2/s)" may be a value or a unit.
            return Weight.STATED if before.endswith("[") else Weight.MENTIONED
        return None if is_letter else Weight.VALUE

    if between is not None:
        has_name, has_unit = _ANY_NAME.search(between), _ANY_UNIT.search(between)
        is_listed = has_unit and not is_system  # "P and T in bar and K"
        next_word = re.split(r"(?i)[^a-z]", after.lstrip())[0]  # "T-P atm file" has no unit
        is_adjacent = not (has_name or "and" in between) and _only_links(
            _ANY_NAME.sub("", next_word)
        )
        if is_listed or (not has_unit and (is_set_off or is_adjacent)):
            return Weight.STATED
    elif opens_line:
        if is_system:
            return Weight.GENERAL
        is_in_row = _ANY_UNIT.search(before) or _ANY_UNIT.match(after.lstrip(" ,;|"))
        if is_set_off or is_in_row or not after:
            return Weight.STATED
    if is_dedicated and is_set_off:
        return Weight.STATED
    if is_letter:
        is_near = names.search(before) or names.search(after) or "column" in before.lower()
        is_initial = re.match(r"\. ?[A-Z]", after)
        if not is_near or is_initial or _ABOUT_CARBON.search(before + after):
            return None
    return Weight.MENTIONED


def _is_about(log: re.Match[str], names: re.Pattern[str], units: re.Pattern[str]) -> bool:
    """Whether the word for a logarithm describes the quantity's values."""
    before = log.string[max(log.start() - _REACH, 0) : log.start()]
    after = log.string[log.end() : log.end() + _REACH]
    subject = re.sub(r"(?i)^([ (\[]|of |the )*", "", after)
    if name := names.match(subject):
        # Not a setting or a formula: "log Kzz = 9".
        rest = subject[name.end() :]
        return "=" not in before and not re.match(r"""[ )\]]*(["']? ?[:=] ?)?[-+"\d]""", rest)
    if after.startswith(" of ") and _after_name(subject.split(",")[0], names) is not None:
        return True  # "log10 of P and Kzz"
    between = _after_name(before, names)
    if between is None and not (log.start() <= _REACH and _only_links(before)):
        return False
    if units.match(subject):
        return True
    is_others = between and _ANY_NAME.search(between) and " are " not in between
    return not is_others and bool(re.match(r"(?i)[ )\]]*($|[,;.]|values|units)", after))


def in_prose(
    line: str, quantity: Quantity, aliases: Sequence[str] = (), *, is_dedicated: bool = False
) -> Iterator[Statement]:
    """``aliases`` are other names of the column. Dedicated text describes it and nothing else."""
    text = tidy(line)
    names = _word("|".join([quantity.words, *(re.escape(tidy(a)) for a in aliases if tidy(a))]))
    # An unreadable character before a unit may be its prefix.
    units = _word(
        rf"(?<![\d.])(?P<factor>{FACTOR} ?[*x]? ?)?(?P<unit>\ufffd?(?:{quantity.units})|{SYSTEM})"
    )
    for unit in units.finditer(text):
        if (weight := _weight(unit, names, is_dedicated)) is not None:
            scaling = rf"(?i)[ )\],]*(x|\*|/|times|(divided|multiplied|scaled) by) ?{FACTOR}"
            scaled = re.compile(scaling).match(text, unit.end())
            whole = unit["unit"] if weight is Weight.VALUE else unit[0]
            yield Statement(whole + (scaled[0] if scaled else ""), weight=weight)
    # Spellings that the pattern lacks: those that we can convert, and any that is called a unit.
    for name in names.finditer(text):
        found = _NEXT_WORD.match(text, name.end())
        if found and not units.match(text, found.start("word")):
            is_known = quantity.meaning_of(found["word"]) is not None
            if is_known or (found["label"] and not _only_links(found["word"])):
                yield Statement(found["word"])
    if not _ABOUT_THE_GRID.search(text):
        for log in re.finditer(rf"(?i)(?<![a-z])(?:{LOG})", text):
            if _is_about(log, names, units):
                yield Statement("", kind_of_log(log[0]), is_prose=True)


def _unit(quantity: Quantity, name: str, statements: Sequence[Statement], given: str | None) -> str:
    """``given`` is the user's flag, which settles what the file leaves unclear."""
    weight = min((s.weight for s in statements if s.unit), default=Weight.VALUE)
    found = [s.unit for s in statements if s.unit and s.weight == weight]
    meanings = {quantity.meaning_of(unit): unit for unit in found}
    subject, listed = f"the {quantity.name} {name!r}", " and ".join(meanings.values())[:80]
    unknown = meanings.get(None, "")[:40] if weight <= Weight.GENERAL else ""
    if is_unit(unknown) or unknown == "1":
        raise ValueError(f"{name!r} has the unit {unknown!r}, so it is not the {quantity.name}")
    if given:
        if weight < Weight.VALUE and meanings.keys() != {quantity.meaning_of(given)}:
            message = f"the file gives {name!r} in {listed}; reading it in {given}"
            warnings.warn(message, stacklevel=2)
        return given

    advice = f"give --{quantity.name}-unit ({quantity.expected})"
    if quantity is TEMPERATURE:
        advice = "state one unit for it, K or degC"
    if unknown:
        raise ValueError(f"{subject} has the unknown unit {unknown!r}: {advice}")
    if weight <= Weight.GENERAL:
        if len(meanings) > 1:
            raise ValueError(f"the file gives {subject} in both {listed}: {advice}")
        return found[0]
    if quantity.default is None:
        raise ValueError(f"{subject} states no unit: {advice}")
    for unit in (s.unit for s in statements if s.unit):
        if quantity.meaning_of(unit) != quantity.meaning_of(quantity.default):
            raise ValueError(f"{subject} states no unit, but the file mentions {unit}: {advice}")
    if quantity is KZZ and not found:
        warnings.warn("the file gives no unit for Kzz; taking it as cm2/s", stacklevel=2)
    return quantity.default


def _logarithm(quantity: Quantity, name: str, statements: Sequence[Statement]) -> str:
    logs = {s.log for s in statements if s.log}
    told = sorted(logs - {"log"})
    if len(told) > 1:
        raise ValueError(f"the file gives the {quantity.name} as both {' and '.join(told)}")
    if logs and not told:
        warnings.warn(f"{name!r} is a logarithm of no stated base; taking it as 10", stacklevel=2)
    elif logs and all(s.is_prose for s in statements if s.log):
        warnings.warn(f"reading {name!r} as {told[0]} values, as a comment says", stacklevel=2)
    return next(iter(told or logs), "")


def _flag(quantity: Quantity, given: str) -> tuple[str, str]:
    _, units, log = read_unit(given)
    if len(units) != 1 or quantity.meaning_of(units[0]) is None:
        raise ValueError(f"--{quantity.name}-unit takes {quantity.expected}, got {given!r}")
    return units[0], log


def in_si(
    values: Floats,
    quantity: Quantity,
    name: str,
    statements: Sequence[Statement],
    given: str | None,
) -> Floats:
    given, log = (None, "") if given is None else _flag(quantity, given)
    if log := log or _logarithm(quantity, name, statements):
        statements = [s for s in statements if s.unit != "1"]  # as a logarithm is
        if (np.abs(values) * np.log10(_BASES[log]) > LARGEST_LOGARITHM).any():
            raise ValueError(
                f"the {quantity.name} {name!r} is said to be a logarithm, "
                f"but reaches {np.nanmax(np.abs(values)):g}"
            )
        values = _BASES[log] ** values
    unit = _unit(quantity, name, statements, given)
    meaning = quantity.meaning_of(unit) or 0.0
    is_small = ((values > 0) & (values <= LARGEST_LOGARITHM)).all()
    if quantity is KZZ and is_small and not log and not unit[0].isdigit():
        warnings.warn(
            f"Kzz is at most {values.max():g} {unit}, which looks like a logarithm; "
            f"if it is one, give --kzz-unit 'log10({unit})'",
            stacklevel=2,
        )
    return values + meaning if quantity is TEMPERATURE else values * meaning
