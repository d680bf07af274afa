"""photochem's YAML format, and the network that its package of data holds."""

import importlib
import itertools
import re
from collections import Counter
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.networks.description import (
    MOLECULAR_UNITS,
    Description,
    Entry,
    Light,
    NetworkError,
    Photolysis,
    counted,
    equation,
    some_of,
)
from relaxkernel.networks.thermo import nasa9_row
from relaxkernel.networks.yaml_document import Document
from relaxkernel.physics.constants import BAR, WITH_SULPHUR

NAME = "photochem"
PACKAGE = "photochem_clima_data"
HOW_TO_INSTALL = f"conda install -c conda-forge {PACKAGE}"
USUAL_NAMES = {"HS": "SH", "OCS": "COS"}
_ELEMENTS = {*WITH_SULPHUR, "He"}
_COEFFICIENTS = {"Shomate": 7, "NASA7": 7, "NASA9": 9}
_PARTNERS = ("efficiencies", "default-efficiency")
# The keys that each type of reaction needs, and those that it may have.
_KEYS = {
    "elementary": (("rate-constant",), ()),
    "three-body": (("rate-constant",), _PARTNERS),
    "falloff": (("low-P-rate-constant", "high-P-rate-constant"), ("Troe", "JPL", *_PARTNERS)),
    "pressure-dependent-Arrhenius": (("rate-constants",), ()),
    "photolysis": ((), ()),
}
_REMARKS = {"equation", "type", "units", "duplicate", "ref", "note", "citation", "citations"}
_UNUSED = {"atoms", "reaction-notes", "reverse-reactions"}  # the equations say as much
# JPL's broadening, 0.6 to the power 1 / (1 + log10(k0 M / k_inf)^2), is a case of SRI's.
_JPL = {"A": 0.6, "B": 0.0, "C": 0.0}
_UNITS = {**MOLECULAR_UNITS, "pressure": "dyn/cm^2"}


class Sides(NamedTuple):
    left: list[str]
    right: list[str]
    is_reversible: bool


def installed_data() -> Path | None:
    try:
        return Path(importlib.import_module(PACKAGE).DATA_DIR)
    except (ImportError, AttributeError):
        return None


def installed_file() -> Path:
    if (folder := installed_data()) is None:
        raise FileNotFoundError(
            f"the network {NAME} needs the package {PACKAGE}, which is not installed here: run "
            f"`{HOW_TO_INSTALL}`, or give the path of zahnle_earth.yaml in a copy of that package"
        )
    return folder / "reaction_mechanisms" / "zahnle_earth.yaml"


def is_its(document: Document) -> bool:
    return document.has("atoms") and not document.has("phases")


def sides_of(text: Any) -> Sides | None:
    """photochem passes over brackets, so that "(+ M)" is "+ M"."""
    parts = re.split(r"(<=>|=>)", re.sub(r"\(\s*\+", " + ", str(text)).replace(")", " "))
    if len(parts) != 3:
        return None
    left, right = ([name.strip() for name in re.split(r"\s\+\s", side)] for side in parts[::2])
    is_plain = all(len(name.split()) == 1 for name in left + right)
    return Sides(left, right, parts[1] == "<=>") if is_plain else None


def read(document: Document) -> Description:
    listed = document.entries("species")
    particles = document.entries("particles") if document.has("particles") else []
    for place, data in listed:
        if not isinstance(data.get("composition"), dict) or "name" not in data:
            raise NetworkError(f"{place}: a species needs a `name` and a `composition`")
    particles += [entry for entry in listed if entry.data.get("condensate") is True]
    gases = [entry for entry in listed if entry.data.get("condensate") is not True]
    kept = [entry for entry in gases if _elements(entry) <= _ELEMENTS]
    names = {entry.data["name"] for entry in kept}
    absent = {entry.data["name"] for entry in listed + particles} - names

    reactions, lit, skipped, strays = [], [], 0, []
    branches: Counter[str] = Counter()
    for entry in document.entries("reactions"):
        sides, kind = _checked(entry)
        strays += sorted(entry.data.keys() - _REMARKS - {*itertools.chain(*_KEYS[kind])})
        if absent & {*sides.left, *sides.right}:
            skipped += 1
        elif kind == "photolysis":
            [name] = (name for name in sides.left if name != "hv")
            branches[name] += 1
            lit.append((entry.place, Photolysis(name, tuple(sides.right), branches[name])))
        else:
            reactions.append(_reaction(entry, sides, kind, absent))

    light_left_out = counted(len(lit), "photolysis reaction")
    others = sorted({element for entry in gases for element in _elements(entry)} - _ELEMENTS)
    unread = [name for name in document.unread if name not in _UNUSED]
    phrases = {
        light_left_out: lit,
        f"{len(gases) - len(kept)} species of {some_of(others)}": others,
        counted(len(particles), "particle"): particles,
        f"{counted(skipped, 'reaction')} of those": skipped,
        f"the keys that mean nothing to their reactions ({some_of(strays)})": strays,
        f"unknown sections ({some_of(unread)})": unread,
    }
    left_out = [phrase for phrase, applies in phrases.items() if applies]
    light = Light("photochem", document.path.parent, lambda: lit, light_left_out)
    # Its fits stay as they are, so that every reverse rate is photochem's own.
    species = list(map(_species, kept))
    return Description(species, reactions, left_out, light, USUAL_NAMES, mends_fits=False)


def _elements(species: Entry) -> set[str]:
    return {element for element, count in species.data["composition"].items() if count}


def _species(entry: Entry) -> Entry:
    """With its fit in NASA-9 form, since Cantera takes only two ranges of the others."""
    place, name, thermo = entry.place, entry.data["name"], entry.data.get("thermo")
    if not isinstance(thermo, dict):
        raise NetworkError(f"{place}: no thermodynamics for {name}")
    model, ends, rows = (thermo.get(key) for key in ("model", "temperature-ranges", "data"))
    if model not in _COEFFICIENTS:
        raise NetworkError(f"{place}: the fit of {name} must be {' or '.join(_COEFFICIENTS)}")
    width = _COEFFICIENTS[model]
    if not (
        isinstance(rows, list)
        and rows
        and _are_numbers(ends, len(rows) + 1)
        and all(_are_numbers(row, width) for row in rows)
    ):
        raise NetworkError(
            f"{place}: the fit of {name} needs {width} numbers for each of its temperature ranges"
        )
    if (np.diff(np.array(ends)) <= 0).any():
        raise NetworkError(f"{place}: the temperature ranges of {name} do not rise")
    fit = {
        "model": "NASA9",
        "reference-pressure": BAR,
        "temperature-ranges": ends,
        "data": [nasa9_row(model, np.array(row)).tolist() for row in rows],
    }
    atoms = {element: entry.data["composition"][element] for element in sorted(_elements(entry))}
    return Entry(place, {"name": name, "composition": atoms, "thermo": fit})


def _are_numbers(values: Any, count: int) -> bool:
    is_list = isinstance(values, list) and len(values) == count
    return is_list and all(isinstance(value, float) for value in values)


def _checked(entry: Entry) -> tuple[Sides, str]:
    """A reaction's species and its type, which must suit each other."""
    place, text, kind = (
        entry.place,
        entry.data.get("equation"),
        entry.data.get("type", "elementary"),
    )
    if (sides := sides_of(text)) is None:
        raise NetworkError(f"{place}: expected an equation such as `A + B <=> C + D`, got {text!r}")
    if kind not in _KEYS:
        raise NetworkError(f"{place}: the type {kind!r} is not one of {', '.join(_KEYS)}")
    has_partner, is_lit = kind in ("three-body", "falloff"), kind == "photolysis"
    found = [side.count(word) for word in ("M", "hv") for side in sides[:2]]
    is_split = len(sides.left) == 2 and not sides.is_reversible
    if found != [has_partner, has_partner, is_lit, 0] or (is_lit and not is_split):
        raise NetworkError(f"{place}: {text} cannot be a reaction of the type {kind}")
    if lacking := [key for key in _KEYS[kind][0] if key not in entry.data]:
        raise NetworkError(f"{place}: {text} lacks `{lacking[0]}`")
    return sides, kind


def _reaction(entry: Entry, sides: Sides, kind: str, absent: set[str]) -> Entry:
    data = {key: entry.data[key] for key in itertools.chain(*_KEYS[kind]) if key in entry.data}
    for key in _KEYS[kind][0]:
        for terms in data[key] if key == "rate-constants" else [data[key]]:
            needed = ["A", "b", "Ea", *["P"] * (key == "rate-constants")]
            values = [terms.get(name) for name in needed] if isinstance(terms, dict) else None
            if not _are_numbers(values, len(needed)):
                raise NetworkError(f"{entry.place}: `{key}` needs the numbers {', '.join(needed)}")
    is_jpl = data.pop("JPL", False)
    if not isinstance(is_jpl, bool) or (is_jpl and "Troe" in data):
        raise NetworkError(f"{entry.place}: `JPL` must be true or false, and false with `Troe`")
    others = [data.get("default-efficiency", 1.0)]
    others += [value for key in ("efficiencies", "Troe") for value in data.get(key, {}).values()]
    if not _are_numbers(others, len(others)):
        raise NetworkError(f"{entry.place}: efficiencies and `Troe` must be numbers, unquoted")
    if is_jpl:
        data["SRI"] = _JPL
    if "efficiencies" in data:
        data["efficiencies"] = {s: e for s, e in data["efficiencies"].items() if s not in absent}
    left, right = ([name for name in side if name != "M"] for side in sides[:2])
    partner = {"three-body": " + M", "falloff": " (+M)"}.get(kind, "")
    data["equation"] = equation(left, right, sides.is_reversible, partner)
    if kind != "elementary":  # Cantera tells by itself whether one of those has a partner
        data["type"] = kind
    return Entry(entry.place, {**data, "units": _UNITS})
