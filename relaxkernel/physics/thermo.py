"""NASA-9 thermodynamics (McBride, Zehe & Gordon 2002) for the paper's species."""

import functools
import json
from typing import NamedTuple

import numpy as np

from relaxkernel.physics.constants import ATOMIC_MASS, DATA, ELEMENTS
from relaxkernel.physics.grid import Floats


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


def molar_masses(atoms: Floats) -> Floats:
    """In g/mol."""
    return atoms @ np.array([ATOMIC_MASS[element] for element in ELEMENTS])
