"""What no reaction changes."""

from collections.abc import Sequence

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.elements import Elements
from relaxkernel.schemes.kinetics.gas import Mechanism
from relaxkernel.schemes.kinetics.symbols import add_up
from relaxkernel.schemes.numbers import Number, where

_MAIN = ("H2", "H2O", "CO", "N2", "H2S")  # the usual carriers of their elements
_HOMES = ("H2", "CH4", "NH3", "H2O", "H2S")


def invariants(mechanism: Mechanism) -> dict[int, Floats]:
    """For a carrier of each element, a sum of amounts that is constant and has no other carrier."""
    reacting = sorted({s for reaction in mechanism.reactions for s in reaction.change})
    return invariants_among(mechanism.species, mechanism.atoms, reacting, reacting)


def invariants_among(
    names: Sequence[str], atoms: Floats, reacting: list[int], candidates: list[int]
) -> dict[int, Floats]:
    """The same, with carriers from among the candidates. ``atoms`` are (species, element)."""
    carriers: list[int] = []
    for s in sorted(
        candidates, key=lambda s: (names[s] not in _MAIN, abs(atoms[s]).sum(), names[s])
    ):
        if np.linalg.matrix_rank(atoms[[*carriers, s]]) > len(carriers):
            carriers.append(s)
    sums = np.zeros((len(carriers), len(names)))
    sums[:, reacting] = np.linalg.lstsq(atoms[carriers].T, atoms[reacting].T, rcond=None)[0]
    return dict(zip(carriers, np.round(sums * 5040, 6) / 5040, strict=True))


def _counted(mechanism: Mechanism) -> list[int]:
    """The elements, without charge, which may be negative."""
    return [e for e, counts in enumerate(mechanism.atoms.T) if counts.min() >= 0 and counts.any()]


def counted_elements(mechanism: Mechanism) -> list[str]:
    return [mechanism.elements[e] for e in _counted(mechanism)]


def elements_of(mechanism: Mechanism) -> Elements:
    names, atoms = counted_elements(mechanism), mechanism.atoms[:, _counted(mechanism)]
    homes = {}
    for e in sorted(range(len(names)), key=lambda e: names[e] == "H"):
        foreign = atoms[:, [k for k, name in enumerate(names) if k != e and name != "H"]]
        hydrides = np.flatnonzero((atoms[:, e] > 0) & ~foreign.any(axis=1)).tolist()
        if hydrides:
            homes[e] = min(hydrides, key=lambda s: mechanism.species[s] not in _HOMES)
    return Elements(
        {s: formula.tolist() for s, formula in enumerate(atoms) if formula.any()}, homes, add_up
    )


def restored(mechanism: Mechanism, y: Sequence[Number], totals: Sequence[Number]) -> list[Number]:
    """With these totals, which clipping has moved a little."""
    elements, amounts = elements_of(mechanism), dict(enumerate(y))
    return list(
        (amounts | elements.nearer(amounts, [totals[e] for e in _counted(mechanism)])).values()
    )


def possible(mechanism: Mechanism, totals: Sequence[Number]) -> list[Number]:
    """For each species, 0 if the gas lacks one of its elements, and otherwise 1."""
    lacking = [where(total > 0, 0, 1) for total in totals]
    is_counted = (mechanism.atoms > 0) & (mechanism.atoms.min(axis=0) >= 0)
    counts = (add_up(lacking[e] for e in np.flatnonzero(has_element)) for has_element in is_counted)
    return [where(count > 0.5, 0, 1) for count in counts]
