"""What the readers return: species and reactions in Cantera's terms, with where each came from."""

from collections.abc import Collection, Sequence
from typing import Any, NamedTuple

from relaxkernel._text import number

MAX_MEGABYTES = 8  # of each file
MAX_SPECIES = 1000
MAX_REACTIONS = 20_000

# Those of VULCAN and FRECKLL.
MOLECULAR_UNITS = {"length": "cm", "quantity": "molec", "activation-energy": "K"}


class NetworkError(ValueError):
    """A network cannot be read. The message names the file and the line."""


class NetworkNotice(UserWarning):
    """Part of a network was left out or changed."""


class Entry(NamedTuple):
    """A species or a reaction, as in a Cantera YAML file."""

    place: str
    data: dict[str, Any]


class Description(NamedTuple):
    species: list[Entry]
    reactions: list[Entry]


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


def check_size(path: object, species: int, reactions: int) -> None:
    if species > MAX_SPECIES or reactions > MAX_REACTIONS:
        raise NetworkError(
            f"{path} is past the limit of {MAX_SPECIES} species and {MAX_REACTIONS} reactions"
        )
