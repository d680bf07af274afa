"""Everything that a back end needs, and that a table file holds."""

import dataclasses
from collections.abc import Mapping
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from relaxkernel.backends.layout import Setup
from relaxkernel.physics.composition import Composition
from relaxkernel.schemes import coupled
from relaxkernel.schemes.kernels import SCHEMES as _SCHEMES

# In the order of their codes in table files.
SCHEME_SPECIES = {name: scheme.SPECIES for name, scheme in _SCHEMES.items()}
SCHEMES = tuple(SCHEME_SPECIES)
METHODS = ("table", "direct")
BASES = ("volume", "mass")

Nodes = NDArray[np.float32]
Sections = Mapping[str, NDArray[Any]]


@dataclasses.dataclass(frozen=True, eq=False)
class Model:
    scheme: str
    method: str
    basis: str
    composition: Composition
    carried: tuple[int, ...]  # the scheme's species that the host carries, in its order
    sections: Sections  # those of the scheme; the direct method's nodes may be empty
    network: str = ""  # a fingerprint of the network, if the scheme has one

    @property
    def names(self) -> tuple[str, ...]:
        return SCHEME_SPECIES[self.scheme]

    @property
    def species(self) -> tuple[str, ...]:
        return tuple(self.names[index] for index in self.carried)

    @property
    def setup(self) -> Setup:
        arrays = (self.sections[section.name] for section in _SCHEMES[self.scheme].SECTIONS)
        return Setup(f"{self.scheme}_{self.method}", self.carried, tuple(arrays))

    def with_tracers(self, basis: str, carried: tuple[int, ...]) -> Self:
        """For the coupled scheme, whose tables depend on neither."""
        constants = coupled.constants(self.composition, basis)
        own: Sections = {"constants": constants, "constants32": constants.astype(np.float32)}
        return dataclasses.replace(
            self, basis=basis, carried=carried, sections={**self.sections, **own}
        )


def empty_nodes(shape: tuple[int, ...]) -> Nodes:
    """Aligned so that no node straddles a cache line."""
    size = int(np.prod(shape))
    raw = np.empty(size + 16, dtype=np.float32)
    return raw[-raw.ctypes.data % 64 // 4 :][:size].reshape(shape)
