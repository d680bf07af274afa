"""Everything that a back end needs, and that a table file holds."""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from relaxkernel.physics import coupled, tsai2018
from relaxkernel.physics.composition import Composition

# In the order of their codes in table files.
SCHEME_SPECIES = {"tsai2018": tsai2018.SPECIES, "coupled": coupled.SPECIES}
SCHEMES = tuple(SCHEME_SPECIES)
METHODS = ("table", "direct")
BASES = ("volume", "mass")

MAX_SPECIES = 16

Nodes = NDArray[np.float32]

# A tsai2018 table holds 16th roots. They interpolate almost as well as logarithms and fit in
# float32, and four multiplications undo them, at half the cost of an exponential.
SQUARINGS = 4
_LARGEST_LOG = 500  # so that the fourth root is still a float32


def to_roots(logs: NDArray[np.float64]) -> NDArray[np.float64]:
    """What a table stores for these base-2 logarithms."""
    return np.exp2(np.clip(logs, -_LARGEST_LOG, _LARGEST_LOG) / 2**SQUARINGS)


@dataclass(frozen=True, eq=False)
class Model:
    scheme: str
    method: str
    basis: str
    composition: Composition
    carried: tuple[int, ...]  # the scheme's species that the host carries, in its order
    nodes: Nodes  # (P, T, fields); empty for the direct method
    coefficients: tsai2018.Coefficients | None = None  # tsai2018 only
    powers: Nodes | None = None  # coupled only: (H / H2, P, T, fields)
    network: str = ""  # coupled only: a fingerprint of the network

    @property
    def names(self) -> tuple[str, ...]:
        return SCHEME_SPECIES[self.scheme]

    @property
    def species(self) -> tuple[str, ...]:
        return tuple(self.names[index] for index in self.carried)


def empty_nodes(shape: tuple[int, ...]) -> Nodes:
    """Aligned so that no node straddles a cache line."""
    size = int(np.prod(shape))
    raw = np.empty(size + 16, dtype=np.float32)
    return raw[-raw.ctypes.data % 64 // 4 :][:size].reshape(shape)
