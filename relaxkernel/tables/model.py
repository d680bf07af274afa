"""Everything that a back end needs, and that a table file holds."""

import dataclasses
import functools
import json
from collections.abc import Mapping
from typing import Any, Self

import numpy as np
from numpy.typing import NDArray

from relaxkernel.backends.layout import Setup
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.thermo import paper_species
from relaxkernel.schemes import coupled, light, tsai2018
from relaxkernel.schemes.coupled.subset import closure
from relaxkernel.schemes.kernels import SCHEMES as _SCHEMES

# In the order of their codes in table files.
SCHEMES = tuple(_SCHEMES)
SCHEME_SPECIES = {"tsai2018": tsai2018.SPECIES, "coupled": coupled.SPECIES}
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
    own_names: tuple[str, ...] = ()  # if the species are the network's

    @property
    def names(self) -> tuple[str, ...]:
        return self.own_names or SCHEME_SPECIES[self.scheme]

    @property
    def reactions(self) -> int:
        """Those of photolysis."""
        return int(self.sections["sizes"][1]) if "sizes" in self.sections else 0

    @functools.cached_property
    def facts(self) -> dict[str, Any]:
        """What Python, but no kernel, needs to know of a kinetics network."""
        return json.loads(self.sections["facts"].tobytes())

    @property
    def species(self) -> tuple[str, ...]:
        return tuple(self.names[index] for index in self.carried)

    @functools.cached_property
    def left_out(self) -> list[str]:
        """The coupled scheme's molecules that the host does not carry."""
        absent = (self.names[s] for s in coupled.HEAVY if s not in self.carried)
        return list(absent) if self.scheme == "coupled" else []

    @property
    def gases(self) -> tuple[str, ...]:
        """The species of a composition."""
        return self.own_names or _SCHEMES[self.scheme].GAS_NAMES

    @property
    def atoms(self) -> dict[str, dict[str, float]]:
        if not self.own_names:
            return {name: dict(paper_species()[name].atoms) for name in self.species}
        return {
            name: {
                e: int(n) if n == int(n) else n
                for e, n in zip(self.facts["elements"], own, strict=True)
                if n
            }
            for name, own in zip(self.names, self.facts["atoms"], strict=True)
        }

    @property
    def molar_masses(self) -> dict[str, float]:
        if self.own_names:
            return dict(zip(self.names, self.facts["molar_masses"], strict=True))
        return {name: paper_species()[name].molar_mass for name in self.species}

    @property
    def setup(self) -> Setup:
        forms = _SCHEMES[self.scheme].SECTIONS + light.SECTIONS * ("plan" in self.sections)
        arrays = (self.sections[section.name] for section in forms)
        return Setup(f"{self.scheme}_{self.method}", self.carried, tuple(arrays))

    def with_tracers(self, basis: str, carried: tuple[int, ...]) -> Self:
        """For the coupled scheme, whose tables depend on neither."""
        constants = coupled.constants(self.composition, basis)
        own: Sections = {"constants": constants, "constants32": constants.astype(np.float32)}
        own = {**own, "closure": np.array(closure(carried), np.float32)}
        return dataclasses.replace(
            self, basis=basis, carried=carried, sections={**self.sections, **own}
        )


def empty_nodes(shape: tuple[int, ...]) -> Nodes:
    """Aligned so that no node straddles a cache line."""
    size = int(np.prod(shape))
    raw = np.empty(size + 16, dtype=np.float32)
    return raw[-raw.ctypes.data % 64 // 4 :][:size].reshape(shape)
