"""Takes apart a column's label, such as ``temp.[K]``, ``kzz_cm2_s`` or ``log10(P/bar)``."""

import functools
import re
from typing import NamedTuple

from relaxkernel.io.profiles.quantities import QUANTITIES, Quantity, is_unit
from relaxkernel.io.variables import plain
from relaxkernel.physics.units import typed

LOG = (
    r"natural log(?:arithm)?|(?:base.10|decimal|common) log(?:arithm)?"
    r"|log(?:arithm)?(?: ?\(?base.10\)?| ?10|2| ?e(?![a-z]))?|lg|ln|dex"
)
_LONGEST_NAME = 60
_PLACEHOLDERS = ("-", "--", "?", "none", "n/a", "unknown")


class Label(NamedTuple):
    is_named: bool  # as the quantity
    units: list[str]
    log: str  # "log10", "log2", "ln", "log" where the base is not told, or empty


def tidy(text: str) -> str:
    """Without LaTeX, underscores and runs of spaces."""
    text = typed(re.sub(r"\^?\{?\\circ\}?", "deg", text).replace("\\mu", "u"))
    text = re.sub(r"\\(?:math\w\w|text|rm)|\\[,;! ]|[_~]", " ", text)
    text = " ".join(re.sub(r"[${}\\]", "", text).split())
    return re.sub(r"(?i)(k zz|\bk z)\b", "Kzz", text)


def kind_of_log(word: str) -> str:
    kinds = {"10|decimal|common|lg|dex": "log10", "2": "log2", "natural|ln|e$": "ln"}
    return next((kind for sign, kind in kinds.items() if re.search(sign, word.lower())), "log")


def _without_log(text: str) -> tuple[str, str]:
    glued = r"(?=log|l[gn](?:[ptk]|edd))"  # logP
    found = re.search(rf"(?i)(?<![a-z])({LOG})(?![a-z])( of)?", text) or re.match(
        rf"(?i){glued}({LOG})", text
    )
    if not found:
        return text, ""
    return f"{text[: found.start()]} {text[found.end() :]}", kind_of_log(found[1])


def _bare(unit: str) -> str:
    """Without brackets, and empty where it only holds a place."""
    unit = " ".join(re.sub(r"[()\[\]]", " ", unit).split()).lstrip("/ ").removeprefix("in ")
    return "" if unit.lower() in _PLACEHOLDERS else unit


def _units_in(text: str) -> list[str]:
    """Of "(bar)" or "(dayside) [bar]". Text that holds no known unit is an unknown unit."""
    whole = _bare(text)
    if not whole:
        return []
    groups = [group.strip() for group in re.split(r"[()\[\]]", text)]
    is_remarked = not is_unit(whole) and not any(
        re.search(r"\d", group) for group in groups if not is_unit(group)
    )
    return (is_remarked and list(filter(is_unit, groups))) or [whole]


def read_unit(text: str) -> Label:
    """Of text that is known to be a unit."""
    text, log = _without_log(tidy(text))
    return Label(False, [_bare(text)] if _bare(text) else [], log)


def read_label(text: str, quantity: Quantity) -> Label:
    text, log = _without_log(tidy(text))
    name, *rest = re.split(r"(?=[()\[\]])", text.lstrip(" (["), maxsplit=1)
    name, units = name.strip()[:_LONGEST_NAME], _units_in("".join(rest))
    if plain(name) in quantity.spellings:
        return Label(True, units, log)
    for cut in range(len(name) - 1, 0, -1):
        if plain(name[:cut]) in quantity.spellings:
            unit = re.sub(r"(?i)^[ /,-]*(in )?", "", name[cut:])
            is_apart = not name[cut - 1 : cut + 1].isalpha()
            if quantity.meaning_of(unit) is not None or (
                is_apart and re.fullmatch(f"(?i){quantity.units}", unit)
            ):
                return Label(True, [unit, *units], log)
    # Any other name may still end in a unit, or hide a scale.
    power = r"(?:1e|10\^)[-+]?\d.*"
    ending = re.search(rf"(?i)(?<=[ /*])(?:{power}|{quantity.units}|cgs)$", name)
    return Label(False, [ending[0], *units] if ending else units, log)


@functools.lru_cache(4096)
def quantity_named(text: str) -> Quantity | None:
    return next((q for q in QUANTITIES if read_label(text, q).is_named), None)
