"""HITRAN's text files of collision-induced absorption.

exo_k's reader silently drops all but the first band of a file, and refuses a blank line.
"""

import itertools
import re
from pathlib import Path
from typing import NamedTuple

import numpy as np

from relaxkernel._support.text import read_lines
from relaxkernel.physics.grid import Floats

MAX_MEGABYTES = 256
_M5_IN_CM5 = 1e-10
# The pair; the first and last wavenumbers; how many there are; the temperature. Some files name
# the spin mixture of H2, as in "eq-H2 -- eq-H2".
_GAS = r"(?:(?:eq|n)-)?([A-Z]\w*)"
_HEADER = re.compile(rf"\s*{_GAS}\s*-+\s*{_GAS}\s+\S+\s+\S+\s+(\d+)\s+(\S+)")


class Absorption(NamedTuple):
    gases: tuple[str, str]
    wavenumbers: Floats  # per cm
    T: Floats
    values: Floats  # m5 for each pair, shaped (T, wavenumber)


def read(path: Path) -> Absorption:
    lines = (line for line in read_lines(path, MAX_MEGABYTES) if line.strip())
    pairs, blocks = set(), dict[float, Floats]()
    for line in lines:
        if not (header := _HEADER.match(line)):
            raise ValueError(f"{line.strip()[:40]!r} stands where a header should")
        count, T = int(header[3]), float(header[4])
        rows = list(itertools.islice(lines, count))
        if not 0 < len(rows) == count:
            raise ValueError(f"it has {len(rows)} of its {count} rows at {T:g} K")
        block = np.loadtxt(rows, usecols=(0, 1), ndmin=2)
        first = next(iter(blocks.values()), block)
        if T in blocks or not np.array_equal(block[:, 0], first[:, 0]):
            raise ValueError("it holds several bands, each with its own wavenumbers: keep one")
        pairs.add((header[1], header[2]))
        blocks[T] = block
    if len(pairs) != 1:
        raise ValueError(f"it must be of one pair of gases, not {len(pairs)}")
    kelvins = sorted(blocks)
    values = _M5_IN_CM5 * np.array([blocks[T][:, 1] for T in kelvins])
    return Absorption(pairs.pop(), blocks[kelvins[0]][:, 0], np.array(kelvins), values)
