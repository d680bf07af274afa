"""Coupled tables of format 1, in today's layout. The C loader follows the same recipes.

They hold 11 of the net reactions. The others, and all that they lack, are given no effect.
"""

from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from relaxkernel.schemes import coupled
from relaxkernel.schemes.cell import AXIS, Section
from relaxkernel.schemes.coupled import BATH, NEVER, RECOMBINATION, SATURATION

NODES = Section("nodes", "f4", (AXIS, AXIS, 32))
POWERS = Section("powers", "f4", (AXIS, AXIS, 24))
_REACTIONS = 11


class Term(NamedTuple):
    """Part of a new field: an old one times a weight, or for the field -1 the weight alone."""

    new: int
    old: int
    weight: float = 1.0


def _copies(new: int, old: int, count: int, step: int = 1) -> list[Term]:
    return [Term(new + step * k, old + k) for k in range(count)]


RECIPES: dict[Section, tuple[Section, list[Term]]] = {
    coupled.GAS: (
        NODES,
        [
            *_copies(0, 0, 10),
            Term(coupled.N, -1, coupled.SCARCEST),
            *_copies(BATH, 10, 3),
            Term(BATH + 3, -1, NEVER),
            Term(BATH + SATURATION, -1, 10),
            *_copies(BATH + RECOMBINATION, 13, 6),
            Term(BATH + RECOMBINATION + 6, -1, NEVER),
        ],
    ),
    coupled.RATES: (
        NODES,
        _copies(0, 19, _REACTIONS, 2)
        + [Term(2 * k, -1, 10 * NEVER) for k in range(_REACTIONS, len(coupled.REACTIONS))],
    ),
    coupled.BATH_POWERS: (POWERS, _copies(0, 21, 3)),
    # The last reaction is the second less the first.
    coupled.RATE_POWERS: (POWERS, [*_copies(0, 0, 21), Term(21, 3), Term(21, 1, -1)]),
}


def upgraded(old: Mapping[str, Any]) -> dict[str, Any]:
    found = {}
    for section, (source, terms) in RECIPES.items():
        values = old[source.name]
        found[section.name] = new = np.zeros((*values.shape[:2], section.fields), np.float32)
        for term in terms:
            new[..., term.new] += term.weight * (values[..., term.old] if term.old >= 0 else 1)
    return found
