"""What no reaction changes."""

from collections.abc import Sequence

import numpy as np

from relaxkernel.physics.grid import Floats
from relaxkernel.schemes.kinetics.gas import Gas, Mechanism
from relaxkernel.schemes.kinetics.symbols import add_up, dot
from relaxkernel.schemes.numbers import Number, maximum, where

_MAIN = ("H2", "H2O", "CO", "N2", "H2S")  # the usual carriers of their elements


def invariants(mechanism: Mechanism) -> dict[int, Floats]:
    """For a carrier of each element, a sum of amounts that is constant and has no other carrier."""
    names, atoms = mechanism.species, mechanism.atoms
    reacting = sorted({s for reaction in mechanism.reactions for s in reaction.change})
    carriers: list[int] = []
    for s in sorted(reacting, key=lambda s: (names[s] not in _MAIN, abs(atoms[s]).sum(), names[s])):
        if np.linalg.matrix_rank(atoms[[*carriers, s]]) > len(carriers):
            carriers.append(s)
    sums = np.zeros((len(carriers), len(names)))
    sums[:, reacting] = np.linalg.lstsq(atoms[carriers].T, atoms[reacting].T, rcond=None)[0]
    return dict(zip(carriers, np.round(sums * 5040, 6) / 5040, strict=True))


def restored(gas: Gas, y: Sequence[Number], totals: Sequence[Number]) -> list[Number]:
    """The least relative change of y that gives these totals, which clipping has moved a little."""
    atoms = gas.mechanism.atoms
    shared = [e for e, own in enumerate(atoms.T) if np.count_nonzero(own) > 1 and own.min() >= 0]
    now, atoms = gas.totals(y), atoms[:, shared]
    rows = [
        # The extra on the diagonal is for gas in which two elements are only found together.
        [
            dot((a * b).tolist(), y) * (1 + 1e-13 * (i == j)) + 1e-300 * (i == j)
            for j, b in enumerate(atoms.T)
        ]
        + [totals[shared[i]] - now[shared[i]]]
        for i, a in enumerate(atoms.T)
    ]
    for k in range(len(rows)):
        scale = 1 / rows[k][k]
        rows[k] = [value * scale for value in rows[k]]
        for i in (*range(k), *range(k + 1, len(rows))):
            rows[i] = [a - rows[i][k] * b for a, b in zip(rows[i], rows[k], strict=True)]
    shifts = [row[-1] for row in rows]
    return [
        maximum(amount + amount * dot(own.tolist(), shifts), 0)
        for amount, own in zip(y, atoms, strict=True)
    ]


def possible(mechanism: Mechanism, totals: Sequence[Number]) -> list[Number]:
    """For each species, 0 if the gas lacks one of its elements, and otherwise 1."""
    lacking = [where(total > 0, 0, 1) for total in totals]
    is_counted = (mechanism.atoms > 0) & (mechanism.atoms.min(axis=0) >= 0)
    counts = (add_up(lacking[e] for e in np.flatnonzero(own)) for own in is_counted)
    return [where(count > 0.5, 0, 1) for count in counts]
