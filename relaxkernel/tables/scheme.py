"""What every scheme is: how it is built, what it takes and what it can do.

A subclass is a scheme, and an instance is that scheme made ready for one gas. It holds all that a
back end needs, and all that a table file holds. Outside these classes, code asks a scheme what it
can do, never what it is called.
"""

import dataclasses
from abc import ABC, abstractmethod
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from pathlib import PurePath
from typing import Any, ClassVar, NamedTuple, Self

import numpy as np

from relaxkernel._support.files import PathLike
from relaxkernel._support.names import as_spelt
from relaxkernel.backends.cpu import CpuBackend
from relaxkernel.backends.layout import Setup, rows_task
from relaxkernel.networks.reaction_names import Reactions
from relaxkernel.physics.column_equations import ColumnEquations
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.grid import Floats
from relaxkernel.physics.thermo import paper_species
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.kernels import Arithmetic
from relaxkernel.schemes.mixture import PROPERTIES
from relaxkernel.tables.sections import Sections, StoredSections

METHODS = ("table", "direct")  # these two are in the order of their codes in table files
BASES = ("volume", "mass")
# From amounts shaped (species, cell), T, P and any photolysis rates, it fills its last argument.
# For each cell, that has a row of sources and then the rows of their Jacobian, per second.
Linearisation = Callable[[Floats, Floats, Floats, Floats | None, Floats], None]
# From the same, it gives each reaction's net rate, in mixing ratios per second.
ReactionRates = Callable[[Floats, Floats, Floats, Floats], Floats]


class Request(NamedTuple):
    """The arguments of ``Chemistry``."""

    metallicity: float
    c_to_o: float | None
    abundances: Mapping[str, float] | None
    network: PathLike | None
    method: str
    basis: str
    species: Iterable[str] | None
    tolerances: Mapping[str, Any]  # those that were given, by name
    rate_factors: Mapping[str, float] | None = None


class Origin(NamedTuple):
    """What a table was made from, in the user's words. Early table files do not say."""

    network: str = "unknown"
    star: str = "none"
    star_checksum: str = ""  # of its light at the planet
    star_read_as: str = ""  # its units and place, and the temperature that they imply
    star_placed: str = ""  # its distance and its radius, as far as they were given

    @property
    def starlight(self) -> str:
        read_as = f" ({self.star_read_as})" if self.star_read_as else ""
        return f"{self.star}{read_as}{', ' * bool(self.star_placed)}{self.star_placed}"

    @property
    def names(self) -> dict[str, str]:
        return {"network": self.network, "star": self.star}


@dataclasses.dataclass(frozen=True, eq=False)
class Scheme(ABC):
    method: str
    basis: str
    composition: Composition
    names: tuple[str, ...]  # of all the scheme's species
    carried: tuple[int, ...]  # those that the host carries, in its order
    sections: Sections
    fingerprint: str = ""  # of the network, if the scheme has one
    origin: Origin = Origin()  # noqa: RUF009

    name: ClassVar[str]
    arithmetic: ClassVar[Arithmetic]
    format_version: ClassVar[int]  # of the table files that it writes

    # What it takes.
    takes_network: ClassVar[bool] = True
    tolerance_names: ClassVar[tuple[str, ...]] = ()
    # What it can do.
    conserves_elements: ClassVar[bool] = True
    is_whole_network: ClassVar[bool] = False  # so that it has each reaction, photolysis too
    can_fail_in_a_cell: ClassVar[bool] = False  # though the cell's T and P are good
    # Back ends round differently. A scheme that subtracts knows a tracer that all but vanishes only
    # to this share of CH4, CO and H2O, times the usual tolerance.
    rounding_floor: ClassVar[float] = 0.0
    reservoirs: ClassVar[tuple[str, ...]] = ()  # tracers that count the atoms of several species
    caveat: ClassVar[str] = ""  # where it is unreliable, for a user who did not choose it

    @classmethod
    def build(cls, request: Request) -> Self:
        if request.method not in cls.arithmetic.kernels:
            raise ValueError(
                f"the {cls.name} scheme has one method, so it takes only method='table'; "
                "for exact rates use scheme='kinetics'"
            )
        for name in request.tolerances.keys() - cls.tolerance_names:
            raise ValueError(
                f"{name} has no meaning for the {cls.name} scheme; only kinetics has one"
            )
        if request.rate_factors and not cls.is_whole_network:
            raise ValueError(f"the {cls.name} scheme has no single rates to scale; kinetics has")
        if request.network is not None and not cls.takes_network:
            raise ValueError(f"scheme {cls.name!r} has its own rates, so it takes no network")
        return cls._build(request)

    @classmethod
    @abstractmethod
    def _build(cls, request: Request) -> Self: ...

    @abstractmethod
    def read(self, stored: StoredSections) -> Self:
        """With the sections of a table file, once they are checked: kernels index by them."""

    def to_store(self) -> dict[str, Any]:
        """The sections of its table file, besides those that every file has."""
        return {section.name: self.sections[section.name] for section in self.arithmetic.sections}

    @abstractmethod
    def by_mass(self) -> Self:
        """The same scheme and gas, for tracers that are mass fractions."""

    @classmethod
    def most_exact_method(cls) -> str:
        return list(cls.arithmetic.kernels)[-1]

    @property
    def species(self) -> tuple[str, ...]:
        return tuple(self.names[index] for index in self.carried)

    @property
    def long_lived(self) -> tuple[str, ...]:
        return self.species

    def transporting(self, species: Collection[str]) -> Self:
        """The same scheme, whose ``long_lived`` are these."""
        return self

    @property
    def resting_limits(self) -> Mapping[str, float]:
        """For each tracer that may stay in place, the most that it can be while that is safe."""
        return {}

    @property
    def may_be_abundant(self) -> tuple[str, ...]:
        return self.long_lived

    @property
    def is_reduced(self) -> bool:
        """Whether it was cut down for one planet. Its tracers must then be fractions of the gas."""
        return False

    @property
    def implied(self) -> tuple[str, ...]:
        """The molecules that the host does not carry, and that follow from the elements' totals."""
        return ()

    @property
    def gases(self) -> tuple[str, ...]:
        """The species of a composition."""
        return self.arithmetic.gases or self.names

    @property
    def atoms(self) -> dict[str, dict[str, float]]:
        return {name: dict(paper_species()[name].atoms) for name in self.species}

    @property
    def molar_masses(self) -> dict[str, float]:
        return {name: paper_species()[name].molar_mass for name in self.species}

    @property
    def has_starlight(self) -> bool:
        return any(section.name in self.sections for section in self.arithmetic.light_sections)

    @property
    def provenance(self) -> dict[str, Any]:
        """What every output says of the chemistry that made it."""
        gas = {f"{element}/H": ratio for element, ratio in self.composition.ratios().items()}
        star = {"star_read_as": self.origin.star_read_as, "star_placed": self.origin.star_placed}
        known = {key: text for key, text in star.items() if text}
        if factors := self.rate_factors:
            known["rate_factors"] = " and ".join(
                f"{name} times {n!r}" for name, n in factors.items()
            )
        return {"scheme": self.name, **self.origin.names, **known, **gas, **self.tolerances}

    @property
    def caption(self) -> str:
        """The same in a few words, for a figure."""
        gas = self.composition
        made_of = [
            f"{key} {PurePath(name).name}"
            for key, name in self.origin.names.items()
            if name != "none"
        ]
        made_of += ["scaled rates"] * bool(self.rate_factors)
        return ", ".join([self.name, *made_of, f"O/H = {gas.O:.3g}", f"C/O = {gas.C / gas.O:.3g}"])

    @property
    def checksums(self) -> dict[str, str]:
        """Of what it was made from, by content. They are the same on every machine."""
        return {"network": self.fingerprint, "starlight": self.origin.star_checksum}

    @property
    def setup(self) -> Setup:
        light = self.arithmetic.light_sections if self.has_starlight else ()
        forms = [*self.arithmetic.sections, *light]
        arrays = {section.name: self.sections[section.name] for section in forms}
        return Setup(self.arithmetic.kernels[self.method], self.carried, arrays)

    def rows(self, operation: Operation) -> int:
        """How many values an operation gives for each cell."""
        others = {Operation.COMPOSITION: self.gases, Operation.PROPERTIES: PROPERTIES}
        return len(others.get(operation, self.carried))

    def run(
        self, operation: Operation, x: Floats, T: Floats, P: Floats, out: Any = None, **more: Any
    ) -> Floats:
        """On the CPU, with no checks. Results go to ``out``, or else to ``x``, and are returned."""
        CpuBackend(self.setup).run(rows_task(operation, x, T, P, out)._replace(**more), check=False)
        return x if out is None else out

    def photolysis_count(self) -> int:
        """The number of photolysis reactions. Raises ValueError if there are none."""
        raise ValueError(f"the {self.name} scheme has no photolysis; scheme='kinetics' has")

    def with_starlight(
        self, star: str, read_as: str, placed: str, photons: Floats, radius: float, layer_mean: str
    ) -> Self:
        """``photons`` are those of ``io.stars.photons``. Needs ``photolysis_count``."""
        raise NotImplementedError

    @property
    def beam(self) -> tuple[float, str]:
        """The planet's radius, or 0 for a plane; and the layer mean. Needs ``has_starlight``."""
        raise NotImplementedError

    def with_beam(self, radius: float, layer_mean: str) -> Self:
        """The same star's light, on another planet or other layers. Needs ``has_starlight``."""
        raise NotImplementedError

    def with_light_for(self, reactions: Sequence[int]) -> Self:
        """For a ``Starlight`` alone, which gives only these of its rates, and sooner."""
        raise NotImplementedError

    @property
    def photolysis_reactions(self) -> Sequence[Sequence[str]]:
        """Each is a species and its products."""
        return ()

    @property
    def photolysis_equations(self) -> tuple[str, ...]:
        return tuple(f"{name} -> {' + '.join(made)}" for name, *made in self.photolysis_reactions)

    def check_restorable(self) -> None:  # noqa: B027
        """Raises ValueError if the tracers that are carried do not give a cell's elements."""

    @property
    def tolerances(self) -> dict[str, float]:
        """By their ``tolerance_names``."""
        return {}

    @property
    def rate_factors(self) -> dict[str, float]:
        """The user's, by the reactions' names."""
        return {}

    def doubts(self) -> str:
        """Why the kernel may count a cell as doubtful, and what to do about it."""
        return "the tracers that are carried do not give the rest"

    @property
    def has_fitted_range(self) -> bool:
        """Whether its thermodynamic data can run out within the range of T that we cover."""
        return False

    def past_fits(self, T: np.ndarray) -> Warning | None:
        """A notice, if they do at any of these temperatures."""
        return None

    def linearisation(self) -> Linearisation:
        """Needs ``is_whole_network``. Raises ValueError if there are too many species."""
        raise NotImplementedError

    def reaction_rates(self) -> ReactionRates:
        """Likewise, and if its table is too old to have them."""
        raise NotImplementedError

    @property
    def reactions(self) -> Reactions:
        """Needs ``reaction_rates``."""
        raise NotImplementedError

    def column_equations(
        self, T: Floats, P: Floats, start: Floats, photolysis: Callable[[Floats], Floats] | None
    ) -> ColumnEquations | None:
        """For Newton's method. None if each tracer only relaxes toward a target.

        ``start`` and what ``photolysis`` takes are the host's tracers, shaped (species, level).
        """
        return None

    def table_error(
        self, temperature: tuple[float, float], pressure: tuple[float, float], samples: int
    ) -> dict[str, float]:
        raise ValueError(
            f"table_error has no meaning for the {self.name} scheme: it has no direct method; "
            "`relaxkernel validate` checks it"
        )


def carried_indices(species: Iterable[str] | None, names: Sequence[str]) -> tuple[int, ...]:
    if species is None:
        return tuple(range(len(names)))
    if isinstance(species, str | set | frozenset) or not isinstance(species, Iterable):
        raise TypeError(f"species must be a list of names, in the host's order; got {species!r}")
    chosen = [as_spelt(name, names) for name in species]
    for name in chosen:
        if name not in names:
            raise ValueError(f"unknown species {name!r}; expected some of {', '.join(names)}")
        if chosen.count(name) > 1:
            raise ValueError(f"species lists {name!r} more than once")
    if not chosen:
        raise ValueError(f"species is empty; expected some of {', '.join(names)}")
    return tuple(names.index(name) for name in chosen)
