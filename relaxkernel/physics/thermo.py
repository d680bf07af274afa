"""NASA-9 thermodynamics (McBride, Zehe & Gordon 2002) for the paper's species."""

import functools
import json
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import ATOMIC_MASS, DATA, ELEMENTS
from relaxkernel.physics.grid import Floats

Fit = tuple[Floats, Floats]  # where NASA-9 pieces join, and their coefficients
_HELIUM = (0, 0, 2.5, 0, 0, 0, 0, -745.375, 0.928723974)


class Species(NamedTuple):
    atoms: dict[str, int]
    molar_mass: float  # kg/mol
    fit: Fit


class Thermo(NamedTuple):
    names: tuple[str, ...]
    atoms: Floats  # (species, 4)
    polynomials: Floats  # (species, 19): the switching temperature, nine below it, nine above


@functools.cache
def paper_thermo() -> Thermo:
    entries = json.loads((DATA / "thermo.json").read_text())
    atoms = [[entry["atoms"].get(e, 0) for e in ELEMENTS] for entry in entries.values()]
    rows = [[entry["switch_K"], *entry["below"], *entry["above"]] for entry in entries.values()]
    return Thermo(tuple(entries), np.array(atoms, dtype=float), np.array(rows))


@functools.cache
def paper_species() -> dict[str, Species]:
    """The same by name, with helium."""
    found = {"He": Species({"He": 1}, ATOMIC_MASS["He"] / 1e3, (np.array([]), np.array([_HELIUM])))}
    for name, counts, row in zip(*paper_thermo(), strict=True):
        atoms = {element: int(n) for element, n in zip(ELEMENTS, counts, strict=True) if n}
        fit = row[:1], row[1:].reshape(2, -1)
        found[name] = Species(atoms, float(molar_masses(counts)) / 1e3, fit)
    return found


def molar_masses(atoms: Floats) -> Floats:
    """In g/mol."""
    return atoms @ np.array([ATOMIC_MASS[element] for element in ELEMENTS])
