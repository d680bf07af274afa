"""VULCAN's text format, with its thermodynamics in a folder NASA9 beside the file."""

import re
import tomllib
from collections import Counter
from pathlib import Path
from typing import Any

from relaxkernel._support.text import number, read_lines
from relaxkernel.networks.description import (
    MAX_MEGABYTES,
    MOLECULAR_UNITS,
    Description,
    Entry,
    Light,
    NetworkError,
    Photolysis,
    arrhenius,
    check_size,
    counted,
    equation,
    some_of,
)
from relaxkernel.physics.constants import BAR, DATA
from relaxkernel.physics.formulae import atoms_in

# The comments that start a section. The first that matches counts.
_SECTIONS = {
    "3-body reactions without": "low pressure",
    "3-body": "falloff",
    "special": "special",
    "condensation": "condensation",
    "radiative": "radiative",
    "photo": "photolysis",
    "ionis": "ionisation",
    "ioniz": "ionisation",
    "re_end": "trailing",  # VULCAN reads no further
}
_SKIPPED = ("condensation", "photolysis", "ionisation", "trailing")
_LINE = re.compile(r"\d*\s*\[([^\[\]]*?)->([^\[\]]*)\](.*)")
_TERM = re.compile(r"(?:([1-9])\*)?(\w+)", re.ASCII)


def read(path: Path) -> Description:
    lines = read_lines(path, MAX_MEGABYTES)
    check_size(path, 0, sum("->" in line for line in lines))
    section, reversible = "two-body", True
    first_use: dict[str, str] = {}
    reactions, skipped, limits_unused = [], Counter[str](), []
    lit: list[tuple[str, str]] = []
    for count, line in enumerate(map(str.strip, lines), 1):
        place = f"{path}, line {count}"
        if line.startswith("#"):
            comment = line.lstrip("# \t").lower()
            if section == "trailing":
                continue
            if first_use:  # before any reaction, comments are prose
                section = next((s for k, s in _SECTIONS.items() if comment.startswith(k)), section)
                reversible &= not comment.startswith("reverse stops")
            elif comment.startswith("3-body"):
                section = "low pressure" if "without" in comment else "falloff"
        elif section in _SKIPPED and "->" in line:
            skipped[section] += 1
            if section == "photolysis":
                lit.append((place, line))
        elif line and section != "trailing":
            left, right, words = _parts(line, place)
            first_use |= {s: place for s in left + right if s != "M" and s not in first_use}
            if sorted(left) != sorted(right):  # He -> He only declares a species
                data = _reaction(left, right, words, section, reversible, place)
                reactions.append(Entry(place, {"units": MOLECULAR_UNITS, **data}))
                used = 0 if section == "special" else 6 if section == "falloff" else 3
                if sum(number(word) is not None for word in words[used : used + 3]) == 3:
                    limits_unused.append(count)
    check_size(path, len(first_use), 0)

    fits = {name: _fit(name, place, path.parent / "NASA9") for name, place in first_use.items()}
    species = [_species(name, place, fits[name]) for name, place in first_use.items()]
    phrases = {kind: counted(total, f"{kind} reaction") for kind, total in skipped.items()}
    left_out = list(phrases.values())
    if limits_unused:
        lines_named = f"line{'s' * (len(limits_unused) > 1)} {some_of(limits_unused)}"
        left_out.append(f"rate coefficients that their section has no place for ({lines_named})")
    if longer := [name for name, numbers in fits.items() if len(numbers) >= 30]:
        left_out.append(f"the third thermodynamic fit of {some_of(longer)}, as VULCAN does")
    light = Light(
        "vulcan",
        path.parent,
        lambda: ((place, _photolysis(line, place)) for place, line in lit),
        phrases.get("photolysis", ""),
    )
    return Description(species, reactions, left_out, light)


def _parts(line: str, place: str) -> tuple[list[str], list[str], list[str]]:
    """The reactants, the products, and the words after them."""
    match = _LINE.fullmatch(line)
    if not match:
        raise NetworkError(f"{place}: expected `id [ A + B -> C + D ] numbers`: {line[:60]!r}")
    return _side(match[1], place), _side(match[2], place), match[3].split()


def _photolysis(line: str, place: str) -> Photolysis:
    left, right, words = _parts(line.partition("#")[0], place)
    if len(words) < 2 or left != words[:1] or not re.fullmatch("[0-9]{1,3}", words[1]):
        raise NetworkError(
            f"{place}: expected `id [ A -> B + C ] A branch`, with the same A twice and a whole "
            f"number for the branch: {' '.join(line.split())[:60]!r}"
        )
    return Photolysis(left[0], tuple(right), int(words[1]))


def _side(text: str, place: str) -> list[str]:
    names = []
    for term in text.split("+"):
        match = _TERM.fullmatch(term.strip())
        if not match:
            raise NetworkError(f"{place}: {term.strip()!r} is not the name of a neutral species")
        names += [match[2]] * int(match[1] or 1)
    return names


def _reaction(
    left: list[str], right: list[str], words: list[str], section: str, reversible: bool, place: str
) -> dict[str, Any]:
    has_partner = "M" in left
    left, right = ([name for name in side if name != "M"] for side in (left, right))
    if section == "special":
        if (sorted(left), right) != (["CH3", "OH"], ["CH3OH"]):
            raise NetworkError(f"{place}: the only special case known is OH + CH3 + M -> CH3OH + M")
        rate = tomllib.loads((DATA / "vulcan_special_rate.toml").read_text())
        numbers, extra = [*rate["k"][0], *rate["k_inf"]], {"second-low-P-term": rate["k"][1]}
    else:
        needed, extra = 6 if section == "falloff" else 3, {}
        numbers = [number(word) for word in words[:needed]]
        if len(numbers) < needed or None in numbers:
            raise NetworkError(
                f"{place}: a reaction in the {section} section needs {needed} numbers, "
                f"got {' '.join(words[:needed])!r}"
            )
    if len(numbers) == 3:
        partner = " + M" if has_partner else ""
        return {
            "equation": equation(left, right, reversible, partner),
            "rate-constant": arrhenius(numbers),
        }
    if not has_partner:
        raise NetworkError(f"{place}: a reaction with a high-pressure limit needs M as a reactant")
    return {
        "equation": equation(left, right, reversible, " (+M)"),
        "type": "falloff",
        "low-P-rate-constant": arrhenius(numbers[:3]),
        "high-P-rate-constant": arrhenius(numbers[3:]),
        **extra,
    }


def _fit(name: str, place: str, folder: Path) -> list[float]:
    path = folder / f"{name}.txt"
    if atoms_in(name) is None:
        raise NetworkError(f"{place}: cannot tell the atoms of {name!r} from its name")
    if not path.is_file():
        raise NetworkError(f"{place}: no thermodynamics for {name}: there is no {path}")
    words = [word for line in read_lines(path, 1) for word in line.partition("#")[0].split()]
    numbers = [number(word) for word in words]
    if len(numbers) < 20 or None in numbers[:20]:
        raise NetworkError(f"{path}: expected 20 numbers, ten for each side of 1000 K")
    return [value for value in numbers if value is not None]


def _species(name: str, place: str, numbers: list[float]) -> Entry:
    thermo = {
        "model": "NASA9",
        "reference-pressure": BAR,
        "temperature-ranges": [200.0, 1000.0, 6000.0],  # the files state none
        "data": [numbers[start : start + 7] + numbers[start + 8 : start + 10] for start in (0, 10)],
    }
    return Entry(place, {"name": name, "composition": atoms_in(name), "thermo": thermo})
