"""What the readers return: species and reactions in Cantera's terms, with where each came from."""

import warnings
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import numpy as np

from relaxkernel._support.stack import callers_level
from relaxkernel._support.text import number
from relaxkernel.physics.grid import Floats

MAX_MEGABYTES = 8  # of each file
MAX_SPECIES = 2000
MAX_REACTIONS = 20_000

# Those of VULCAN, FRECKLL and photochem.
MOLECULAR_UNITS = {"length": "cm", "quantity": "molec", "activation-energy": "K"}


class NetworkError(ValueError):
    """A network cannot be read. The message names the file and the line."""


class NetworkNotice(UserWarning):
    """Part of a network was left out or changed, or it is used where its data run out."""


class Entry(NamedTuple):
    """A species or a reaction, as in a Cantera YAML file."""

    place: str
    data: dict[str, Any]


class Photolysis(NamedTuple):
    species: str
    products: tuple[str, ...]
    branch: int  # as the species' files of yields number it, from 1


class Light(NamedTuple):
    """A network's photolysis. It is read on demand, so that a fault there harms no other use."""

    layout: str  # of the cross sections: "vulcan", "freckll", "photochem", "built-in" or "stored"
    path: Path  # the folder from which they are sought, or their one file
    reactions: Callable[[], Iterable[tuple[str, Photolysis]]]  # each after its place
    left_out: str = ""  # its item in the description's list
    absorbers: Sequence[str] = ()  # species that absorb, even if no reaction photolyses them


class Description(NamedTuple):
    species: list[Entry]
    reactions: list[Entry]
    left_out: Sequence[str] = ()  # each completes "left out ..."
    light: Light | None = None
    usual_names: Mapping[str, str] = {}  # of species that only this format spells otherwise
    mends_fits: bool = True  # if False, an impossible fit is named, but used as it is


def notify(message: str) -> None:
    warnings.warn(message, NetworkNotice, stacklevel=callers_level())


def some_of(names: Iterable[object], most: int = 5) -> str:
    """A list that stays short however long it is."""
    words = list(dict.fromkeys(map(str, names)))
    if len(words) > most + 1:
        return f"{', '.join(words[:most])} and {len(words) - most} more"
    return ", ".join(words)


def past_fits(network: str, fitted: Mapping[str, Sequence[float]], T: Floats) -> str | None:
    """A notice, if a temperature lies past a species' fit."""
    names, (low, high) = np.array(list(fitted)), np.reshape(list(fitted.values()), (-1, 2)).T
    coldest, hottest = np.min(T, initial=np.inf), np.max(T, initial=0)
    past = np.maximum(low - coldest, hottest - high)
    if not (past > 0).any():
        return None
    worst = np.argsort(-past, kind="stable")[: np.sum(past > 0)]
    return (
        f"{coldest if coldest < low[worst[0]] else hottest:g} K is past the range of "
        f"{network}'s thermodynamic fits for {some_of(names[worst])}; all hold from "
        f"{low.max():g} to {high.min():g} K. Past its range, a species keeps a constant "
        "heat capacity. This is said once"
    )


def counted(count: int, noun: str) -> str:
    return f"{count} {noun}{'s' * (count != 1)}"


def arrhenius(numbers: Sequence[float]) -> dict[str, float]:
    """A T^b exp(-Ea / T)."""
    return dict(zip(("A", "b", "Ea"), numbers, strict=False))


def equation(left: Sequence[str], right: Sequence[str], reversible: bool, partner: str = "") -> str:
    arrow = "<=>" if reversible else "=>"
    return f"{' + '.join(left)}{partner} {arrow} {' + '.join(right)}{partner}"


def undeclared(reaction: dict[str, Any], names: Collection[str]) -> list[str]:
    """The species that a reaction uses and ``names`` lacks."""
    words = [*str(reaction.get("equation")).replace("(+", " ").split(), *reaction.get("orders", ())]
    used = (word if word in names else word.removesuffix(")") for word in words)
    syntax = ("+", "M", "<=>", "=>", "=")
    return [
        word for word in used if word not in names and word not in syntax and number(word) is None
    ]


def drop_undeclared_partners(reactions: Iterable[Entry], names: Collection[str]) -> list[str]:
    """Remove the efficiencies of species that ``names`` lacks, and say so for ``left_out``."""
    dropped = []
    for _, data in reactions:
        if isinstance(partners := data.get("efficiencies"), dict):
            dropped += [name for name in partners if name not in names]
            data["efficiencies"] = {s: e for s, e in partners.items() if s in names}
        if isinstance(colliders := data.get("colliders"), list):
            absent = [c["name"] for c in colliders if c["name"] not in names and c["name"] != "M"]
            dropped += absent
            data["colliders"] = [c for c in colliders if c["name"] not in absent]
    return [f"the efficiencies of undeclared species ({some_of(dropped)})"] if dropped else []


def check_size(path: object, species: int, reactions: int) -> None:
    if species > MAX_SPECIES or reactions > MAX_REACTIONS:
        raise NetworkError(
            f"{path} is past the limit of {MAX_SPECIES} species and {MAX_REACTIONS} reactions"
        )
