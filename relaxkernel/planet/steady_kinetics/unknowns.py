"""The species of a steady solve: which of them link cells, and what atoms they hold."""

from collections.abc import Collection

import numpy as np

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.elements import elements_in
from relaxkernel.schemes.kinetics.elements import invariants_among


class Unknowns:
    """A species is linked if it is transported, or follows from those that are. Others rest.

    Attributes:
        masses, atoms, totals: each species' molar mass and atoms, and the gas's own elements in a
            unit mass. Only the elements that the gas has are counted.
        moving, linked, resting: indices of species. The elements' carriers end the linked ones.
        order: the resting species, and then the linked ones.
        sums: for each carrier, a sum of amounts that no reaction changes, in that order.
    """

    def __init__(self, chemistry: Chemistry, moved: Collection[str]) -> None:
        names, implied = chemistry.species, scheme_of(chemistry).implied
        self.masses, atoms, totals = elements_in(chemistry)
        self.atoms, self.totals = atoms[:, totals > 0], totals[totals > 0]

        self.moving = np.flatnonzero([name in moved for name in names])
        self._implied = [names.index(name) for name in implied]
        linked = sorted({*self.moving.tolist(), *self._implied})
        sums = invariants_among(names, atoms, list(range(len(names))), linked)
        self.linked = np.array([s for s in linked if s not in sums] + list(sums))
        self.resting = np.setdiff1d(range(len(names)), linked)
        self.order = np.concatenate([self.resting, self.linked])
        self.sums = np.ascontiguousarray(np.array(list(sums.values()))[:, self.order])

    def resetting(self, y: Floats) -> Floats:
        """How a change of the linked amounts (cell, species) is left, once the elements are reset.

        A reduced table's carriers make up their elements, and any other element is scaled.
        """
        atoms, scaled = self.atoms[self.linked], list[int]()
        ways = np.equal.outer(self.linked, self._implied).astype(float)
        for e in reversed(range(atoms.shape[1])):
            tried = np.column_stack([atoms.T @ ways, np.eye(atoms.shape[1])[:, [*scaled, e]]])
            scaled += [e] * int(np.linalg.matrix_rank(tried) == tried.shape[1])
        scalings = (y[:, :, None] + 1e-40) * atoms[:, scaled]
        ways = np.concatenate([np.broadcast_to(ways, (len(y), *ways.shape)), scalings], axis=2)
        return np.eye(len(atoms)) - ways @ np.linalg.solve(atoms.T @ ways, atoms.T)
