"""A network's reactions by their equations, as a user may type them."""

import math
import re
from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from numbers import Real
from typing import NamedTuple

import numpy as np

from relaxkernel._support.names import as_spelt
from relaxkernel.physics.grid import Floats

MOST_FACTOR = 1e12
USUAL_UNCERTAINTY = 2.0  # a factor on each rate
_ARROW = re.compile("<=>|<->|=>|->|→|⇌|↔|=")
_ONE_WAY = "=>", "->", "→"
_FALLING_OFF = re.compile(r"\(\+([^()]+)\)")
_COUNTED = re.compile(r"\d+(\.\d+)?")
_PHOTON = "hv", "hν", "hnu"  # noqa: RUF001
_NEAREST = 3  # reactions that a refusal offers
_LONGEST = 300  # characters

Side = tuple[tuple[str, float], ...]


class _Equation(NamedTuple):
    left: Side
    right: Side
    partner: str  # "M", "(+M)" or the like, or none
    has_photon: bool
    is_one_way: bool

    @property
    def sides(self) -> frozenset[Side]:
        return frozenset((self.left, self.right))

    @property
    def identity(self) -> tuple[object, ...]:
        """Reactions that share it are terms of one rate, and count as one."""
        return self.sides, self.partner, self.has_photon, self.is_one_way and self.left


def _term(word: str, species: Sequence[str]) -> tuple[str, float]:
    """Some names begin with a digit, so the shortest count that leaves a species is taken."""
    cuts = (cut for cut in range(len(word)) if not cut or _COUNTED.fullmatch(word[:cut]))
    for cut in cuts:
        if (name := as_spelt(word[cut:], species)) in species:
            return name, float(word[:cut] or 1)
    return word, 1.0


def _parsed(text: str, species: Sequence[str]) -> _Equation:
    arrows = _ARROW.findall(text)
    if len(arrows) != 1 or len(text) > _LONGEST:
        raise ValueError(f"{text[:80]!r} is no equation such as 'CO + OH = CO2 + H'")
    partner = ""
    has_photon = False
    sides = []
    for side in _ARROW.split(re.sub(r"\(\s*\+\s*", "(+", text)):
        if falling_off := _FALLING_OFF.search(side):
            partner = f"(+{falling_off[1].strip().upper()})"
        counts = defaultdict[str, float](float)
        for term in _FALLING_OFF.sub("", side).split("+"):
            *count, word = term.split() or [""]
            if word.lower() in _PHOTON:
                has_photon = True
            elif word.upper() == "M":
                partner = "M"
            elif len(count) == 1 and _COUNTED.fullmatch(count[0]):
                counts[as_spelt(word, species)] += float(count[0])
            else:
                name, number = _term("".join(term.split()), species)
                counts[name] += number
        sides.append(tuple(sorted(counts.items())))
    return _Equation(sides[0], sides[1], partner, has_photon, arrows[0] in _ONE_WAY)


class Reactions:
    """In the order of a table: the thermal ones, and then those of photolysis.

    Attributes:
        names: of each. Duplicates share one.
        changes: the molecules that each makes, shaped (reaction, species).
    """

    def __init__(
        self, species: Sequence[str], thermal: Sequence[str], photolysis: Sequence[Sequence[str]]
    ) -> None:
        self._species = species
        texts = [*thermal, *(f"{name} + hv -> {' + '.join(made)}" for name, *made in photolysis)]
        self._equations = [_parsed(text, species) for text in texts]
        first = dict[object, str]()
        pairs = zip(self._equations, texts, strict=True)
        self.names = [first.setdefault(equation.identity, text) for equation, text in pairs]
        self.changes = np.zeros((len(texts), len(species)))
        for row, equation in zip(self.changes, self._equations, strict=True):
            for side, sign in ((equation.left, -1), (equation.right, 1)):
                for name, count in side:
                    if name in species:  # a partner may be one that the network lacks
                        row[species.index(name)] += sign * count

    def _fitting(self, typed: _Equation) -> list[int]:
        """Those of the same species; and of these, any that are just as it was typed."""
        known = self._equations
        found = [k for k, equation in enumerate(known) if equation.sides == typed.sides]
        if typed.partner:
            found = [k for k in found if known[k].partner]
        if typed.has_photon:
            return [k for k in found if known[k].has_photon]
        if typed.is_one_way:
            found = [k for k in found if known[k].left == typed.left or not known[k].is_one_way]
        exact = [k for k in found if known[k].partner == typed.partner]
        thermal = [k for k in exact if not known[k].has_photon]
        return thermal or (exact if typed.is_one_way else []) or found

    def named(self, text: str) -> list[str]:
        """The one reaction that is meant; or two, which are each other's reverse."""
        if not isinstance(text, str):
            raise TypeError(f"a reaction is named by its equation, as text; got {text!r}")
        typed = _parsed(text, self._species)
        found = self._fitting(typed)
        names = list(dict.fromkeys(self.names[k] for k in found))
        if text in names:
            return [text]
        kinds = {(self._equations[k].partner, self._equations[k].has_photon) for k in found}
        if len(kinds) > 1:
            raise ValueError(f"{text!r} fits several reactions: name one of {_listed(names)}")
        if not names:
            nearest = _listed(self._nearest(typed))
            raise ValueError(f"the network has no reaction {text!r}; the nearest are {nearest}")
        return names

    def _nearest(self, typed: _Equation) -> list[str]:
        def molecules(equation: _Equation) -> Counter[str]:
            return Counter(name for name, _ in (*equation.left, *equation.right))

        def likeness(k: int) -> float:
            ours, theirs = molecules(self._equations[k]), molecules(typed)
            return (ours & theirs).total() / (ours | theirs).total()

        order = sorted(range(len(self.names)), key=likeness, reverse=True)
        return list(dict.fromkeys(self.names[k] for k in order))[:_NEAREST]

    def factors(self, given: Mapping[str, float], what: str, least: float = 0) -> dict[str, float]:
        """A user's factors, by the reactions' own names. ``what`` names them in a message."""
        if not isinstance(given, Mapping):
            raise TypeError(f"{what} must map equations to numbers, got {type(given).__name__}")
        found: dict[str, float] = {}
        for text, factor in given.items():
            is_number = isinstance(factor, Real) and not isinstance(factor, bool)
            if not (is_number and math.isfinite(factor) and least <= factor <= MOST_FACTOR):
                raise ValueError(
                    f"in {what}, that of {text!r} must be a number from {least:g} to "
                    f"{MOST_FACTOR:g}, got {factor!r}"
                )
            for name in self.named(text):
                if name in found:
                    raise ValueError(f"{name!r} is named twice in {what}")
                found[name] = float(factor)
        return found

    def directed(self, name: str, species: str, sign: int) -> str:
        """A reaction, written the way in which it makes the species, or for -1 destroys it."""
        if not name:
            return name
        count = self.changes[self.names.index(name), self._species.index(species)]
        sides = [side.strip() for side in _ARROW.split(name)]
        return " -> ".join(sides if count * sign > 0 else sides[::-1])

    def summed(self, values: Floats, among: np.ndarray | slice = slice(None)) -> dict[str, Floats]:
        """Values for these reactions, by name, with those of duplicates added up."""
        sums: dict[str, Floats] = {}
        for name, value in zip(np.array(self.names)[among].tolist(), values, strict=True):
            sums[name] = sums.get(name, 0) + value
        return sums


def _listed(names: Sequence[str]) -> str:
    return ", ".join(map(repr, names))
