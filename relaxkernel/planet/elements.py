"""The elements in a field of tracers."""

import numpy as np

from relaxkernel._support.threads import split
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.transport.balance import levers_of, match_elements
from relaxkernel.tables.scheme import Scheme

_MOST_PASSES = 200
_ROUNDING = 1e-13
_BATCH = 1024  # cells


def _along_species(values: Floats, x: Floats) -> Floats:
    return values.reshape(-1, *[1] * (x.ndim - 1))


class Stoichiometry:
    """The atoms in a scheme's tracers, and those that its gas has.

    An amount is in moles for each gram of gas. The first axis of a field is that of the species.

    Attributes:
        molar_masses: of the species, in g/mol.
        can_form: whether the gas has all the elements of each species.
        names: of the elements that the gas has, and that the tracers account for.
        atoms: shaped (species, element).
        totals: the gas's own amount of each element.
        conserved: the atoms again, or no columns if the scheme's reactions do not conserve them.
    """

    def __init__(self, scheme: Scheme) -> None:
        formulae = list(scheme.atoms.values())
        ratios = {"H": 1.0, **scheme.composition.ratios()}
        self._is_by_mass = scheme.basis == "mass"
        self.molar_masses = 1e3 * np.array(list(scheme.molar_masses.values()))
        self.can_form = np.array([all(ratios.get(e) for e in formula) for formula in formulae])
        self.names = [e for e in _accounted_for(scheme) if ratios.get(e)]
        counts = [[formula.get(element, 0) for element in self.names] for formula in formulae]
        self.atoms = np.array(counts, float)
        self.conserved = self.atoms if scheme.conserves_elements else np.empty((len(formulae), 0))

        per_hydrogen = np.array([ratios[element] for element in self.names])
        grams_per_hydrogen = scheme.composition.mass_per_hydrogen
        if scheme.is_whole_network:  # which has atomic masses of its own, and may lack an element
            known = self.atoms[self.can_form], self.molar_masses[self.can_form]
            grams_per_hydrogen = per_hydrogen @ np.linalg.lstsq(*known)[0]
        self.totals = per_hydrogen / grams_per_hydrogen

    def amounts(self, mass_fractions: Floats) -> Floats:
        return mass_fractions / _along_species(self.molar_masses, mass_fractions)

    def mass_fractions(self, amounts: Floats) -> Floats:
        return amounts * _along_species(self.molar_masses, amounts)

    def as_tracers(self, mass_fractions: Floats) -> Floats:
        """In the scheme's basis. If that is by volume, its tracers must be the whole gas."""
        return mass_fractions if self._is_by_mass else _shares(self.amounts(mass_fractions))

    def from_tracers(self, tracers: Floats) -> Floats:
        """The way back from ``as_tracers``."""
        return tracers if self._is_by_mass else _shares(self.mass_fractions(tracers))

    def held(self, mass_fractions: Floats) -> Floats:
        """Each element in each cell, over the gas's own. The first axis is that of ``names``."""
        return np.tensordot((self.atoms / self.totals).T, self.amounts(mass_fractions), 1)

    def restored(self, amounts: Floats) -> Floats:
        """Amounts (species, cell) with the gas's own elements, if the scheme conserves them."""
        if not self.conserved.size:
            return amounts
        levers = levers_of(self.atoms)
        found = np.empty(amounts.shape)

        def restore(start: int, stop: int) -> None:
            for first in range(start, stop, _BATCH):
                cells = slice(first, min(first + _BATCH, stop))
                part = amounts[:, cells].copy()
                totals = np.repeat(self.totals[:, None], part.shape[1], axis=1)
                for _ in range(_MOST_PASSES):
                    match_elements(part, self.atoms, levers, totals)
                    if (abs(self.atoms.T @ part - totals) <= _ROUNDING * totals).all():
                        break
                found[:, cells] = part

        split(restore, amounts.shape[1], _BATCH)
        return found


def _shares(values: Floats) -> Floats:
    return values / values.sum(axis=0)


def _accounted_for(scheme: Scheme) -> list[str]:
    elements = sorted({element for formula in scheme.atoms.values() for element in formula})
    if scheme.is_whole_network:
        return elements
    is_complete = len(scheme.species) == len(scheme.names)
    if is_complete or (scheme.conserves_elements and not scheme.implied):
        return [element for element in elements if element != "H"]  # H2 is no tracer
    return []
