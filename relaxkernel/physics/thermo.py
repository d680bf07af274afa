"""NASA-9 thermodynamics (McBride, Zehe & Gordon 2002) for the paper's species."""

import functools
import json
from typing import NamedTuple

import numpy as np

from relaxkernel._jit import compiled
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


@compiled
def fill_gibbs(polynomials: Floats, T: float, log_T: float, offset: float, out: Floats) -> None:
    """G/RT + ``offset`` of every species."""
    inverse = 1 / T
    t0, t1, t2 = -0.5 * inverse * inverse, (log_T + 1) * inverse, 1 - log_T
    t3, t4, t5, t6 = -T / 2, -T * T / 6, -T * T * T / 12, -T * T * T * T / 20
    a = polynomials
    for s in range(a.shape[0]):
        k = 1 if a[s, 0] >= T else 10
        out[s] = (
            (a[s, k] * t0 + a[s, k + 1] * t1 + a[s, k + 2] * t2)
            + (a[s, k + 3] * t3 + a[s, k + 4] * t4 + a[s, k + 5] * t5)
            + (a[s, k + 6] * t6 + a[s, k + 7] * inverse - a[s, k + 8] + offset)
        )
