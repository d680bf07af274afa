"""The elements in a field of tracers."""

import numpy as np

from relaxkernel.chemistry import Chemistry, scheme_of
from relaxkernel.physics.constants import ATOMIC_MASS
from relaxkernel.physics.grid import Floats
from relaxkernel.planet.grid import Grid
from relaxkernel.schemes.elements import Elements

MUCH = 0.05  # of an element; a species that holds more in some cell must be transported
_MOST_PASSES = 200


def elements_in(chemistry: Chemistry) -> tuple[Floats, Floats, Floats]:
    """Of a whole gas: the species' g/mol, their atoms (species, element), and the moles of each
    element in a gram."""
    formulae, ratios = list(chemistry.atoms.values()), {"H": 1.0, **chemistry.abundances}
    elements = sorted({element for formula in formulae for element in formula})
    atoms = np.array([[formula.get(e, 0) for e in elements] for formula in formulae], float)
    masses = 1e3 * np.array(list(chemistry.molar_masses.values()))
    totals = chemistry.equilibrium(1000.0, 1e5) / masses @ atoms
    return masses, atoms, totals * [ratios.get(element, 0) > 0 for element in elements]


def element_shares(chemistry: Chemistry, x: Floats) -> Floats:
    """The largest share of any of the gas's elements that each of these mass fractions holds."""
    masses, atoms, totals = elements_in(chemistry)
    return (x.T * (atoms[:, totals > 0] / totals[totals > 0]).max(axis=1) / masses).T


def element_masses(chemistry: Chemistry, grid: Grid, x: Floats) -> dict[str, float]:
    """kg of C, N, O and any S in the tracers, unless some of those are left out."""
    totals = dict.fromkeys((e for e in chemistry.abundances if e != "He"), 0.0)
    masses = (x * grid.mass).sum(axis=(1, 2, 3)).tolist()
    for name, mass in zip(chemistry.species, masses, strict=True):
        moles = mass / chemistry.molar_masses[name]
        for element in chemistry.atoms[name].keys() & totals:
            totals[element] += moles * chemistry.atoms[name][element] * ATOMIC_MASS[element] / 1e3
    is_whole = len(chemistry.species) == len(scheme_of(chemistry).names)
    return {element: total for element, total in totals.items() if total and is_whole}


def restored(y: Floats, atoms: Floats, totals: Floats) -> Floats:
    """The least relative change, in place, that gives amounts (species, cell) these totals.

    ``atoms`` are shaped (species, element), and ``totals`` (element,) or (cell, element).
    """
    elements = Elements({s: row for s, row in enumerate(atoms.tolist()) if any(row)}, {})
    wanted, off = np.broadcast_to(totals, (y.shape[1], atoms.shape[1])), np.arange(y.shape[1])
    for _ in range(_MOST_PASSES):
        off = off[(abs(y[:, off].T @ atoms - wanted[off]) > 1e-13 * wanted[off]).any(axis=1)]
        if not off.size:
            break
        for s, amount in elements.nearer(dict(enumerate(y[:, off])), list(wanted[off].T)).items():
            y[s, off] = amount
    return y
