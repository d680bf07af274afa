"""The coupled scheme: a network reduced to net reactions among 13 tracers."""

import dataclasses
import itertools
import warnings
from collections.abc import Callable, Sequence
from pathlib import Path
from typing import Any, Self

import numpy as np

from relaxkernel._support.fingerprint import code_fingerprint, digest
from relaxkernel._support.stack import callers_level
from relaxkernel._version import __version__
from relaxkernel.networks.description import NetworkNotice
from relaxkernel.physics.column_equations import ColumnEquations, Sources
from relaxkernel.physics.composition import make_composition
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled, kernels
from relaxkernel.schemes.cell import Operation
from relaxkernel.schemes.coupled import format_1
from relaxkernel.schemes.coupled.subset import CARRIERS, SCARCE, closure
from relaxkernel.tables.scheme import Origin, Request, Scheme, carried_indices
from relaxkernel.tables.sections import FINGERPRINT, StoredSections, require

_EVERY = tuple(range(len(coupled.SPECIES)))
# The code on which the nodes depend. The network counts through its own fingerprint.
_BUILDER = (
    "physics/*.py",
    *(f"networks/{name}.py" for name in ("bath", "markov", "network", "potentials", "reduction")),
    *("networks/solution.py", "networks/species.py", "networks/states.py", "networks/thermo.py"),
    *("schemes/coupled/__init__.py", "schemes/coupled/hydrogen.py"),
    *("schemes/equilibrium.py", "schemes/lookup.py", "tables/coupled_nodes.py"),
)
_PRESENT = -40  # log2 of an amount; a tracer that the network lacks stays far below it
# H / H2 is looked up in float32, which leaves a column a little noise, most in the reservoirs.
_COLUMN_TOLERANCE, _COLUMN_FLOOR = 2e-4, np.where(np.array(_EVERY) < coupled.C, 1e-14, 1e-9)


class Coupled(Scheme):
    name = "coupled"
    arithmetic = kernels.COUPLED
    format_version = 2
    rounding_floor = 1e-3
    reservoirs = tuple(coupled.SPECIES[s] for s in coupled.RESERVOIRS.values())

    @classmethod
    def _build(cls, request: Request) -> Self:
        composition = make_composition(request.metallicity, request.c_to_o, request.abundances)
        carried = carried_indices(request.species, coupled.SPECIES)
        _check_determined(carried)

        from relaxkernel._support import user_cache
        from relaxkernel.networks.network import Network  # these load Cantera
        from relaxkernel.networks.reduction import Reduction
        from relaxkernel.tables import coupled_nodes
        from relaxkernel.tables.file import read_table, write_table

        network = Network(request.network)
        reduction = Reduction(network, composition)
        one_way = sum(not reaction.reversible for reaction in network.gas.reactions())
        if one_way and not network.is_built_in:
            warnings.warn(
                f"{network.name} has {one_way} irreversible reactions. The coupled scheme makes "
                "them reversible, so it can differ from that network's full kinetics",
                NetworkNotice,
                stacklevel=callers_level(),
            )

        def build() -> Any:
            nodes, names = coupled_nodes.build_tables(reduction), coupled.SPECIES
            whole = cls("table", "volume", composition, names, _EVERY, nodes, network.fingerprint)
            return whole.with_tracers("volume", _EVERY)

        code = code_fingerprint(*_BUILDER)
        key = digest(network.fingerprint, tuple(composition), code, __version__)

        def read(path: Path) -> Any:
            return read_table(path, [cls])

        cached = user_cache.fetch(f"{key}.rkt", read, write_table, build, "the table")
        found = cached.with_tracers(request.basis, carried)
        return dataclasses.replace(found, origin=Origin(network.label))

    def with_tracers(self, basis: str, carried: tuple[int, ...]) -> Self:
        """The nodes depend on neither."""
        constants = coupled.constants(self.composition, basis)
        sections = {
            **self.sections,
            coupled.CONSTANTS.name: constants,
            coupled.CONSTANTS32.name: constants.astype(np.float32),
            coupled.CLOSURE.name: np.array(closure(carried), np.float32),
        }
        return dataclasses.replace(self, basis=basis, carried=carried, sections=sections)

    def by_mass(self) -> Self:
        return self.with_tracers("mass", self.carried)

    def read(self, stored: StoredSections) -> Self:
        require(closure(self.carried) is not None, "its set-up is impossible")
        sections: dict[str, Any] = {}
        if format_1.NODES in stored:
            sections = format_1.upgraded(stored.take_all([format_1.NODES, format_1.POWERS]))
            sections[coupled.CLOSURE.name] = np.zeros((len(_EVERY), 3), np.float32)
        sections |= stored.take_all(s for s in coupled.SECTIONS if s.name not in sections)
        cube = sections[coupled.CUBE.name].tolist()
        bath, rates = (sections[s.name].shape for s in (coupled.BATH_POWERS, coupled.RATE_POWERS))
        fits = min(cube) > 1 and bath[:2] == rates[:2] and bath[0] == cube[0] * cube[1]
        require(fits, "its axes do not fit")
        return dataclasses.replace(self, sections=sections, fingerprint=stored.text(FINGERPRINT))

    @property
    def implied(self) -> tuple[str, ...]:
        return tuple(self.names[s] for s in CARRIERS if s not in self.carried)

    def doubts(self) -> str:
        causes = []
        if self.implied:
            causes.append(
                f"{' or '.join(self.implied)}, found by subtraction, is so scarce (under "
                f"{SCARCE:.0%} of the atoms) that it may be noise: leave out the most abundant "
                "carriers instead, which are CO, H2O and N2 in hot gas, and CH4, H2O and NH3 in "
                "cool gas"
            )
        has_no = self.sections[coupled.GAS.name][..., coupled.NO].max() > _PRESENT
        if has_no and coupled.NO not in self.carried:
            causes.append("NO is not idle, which spoils NH3: carry it too")
        return ". Or else ".join(causes)

    def column_equations(
        self, T: Floats, P: Floats, start: Floats, photolysis: Callable[[Floats], Floats] | None
    ) -> ColumnEquations:
        """The Jacobian is made of differences of tendencies."""
        if len(self.carried) < len(_EVERY):
            raise ValueError("a column has nothing to gain from fewer tracers: leave out species=")
        by_mass, gas, count = self.with_tracers("mass", _EVERY), self.composition, len(_EVERY)
        weights, atoms = coupled.mass_weights(gas), np.array(coupled.ATOMS, dtype=float)

        def particles(y: Floats) -> Floats:
            return 0.5 + gas.He + y @ (1 - atoms[:, 0] / 2)

        def sources(y: Floats) -> Sources:
            nudges = 1e-6 * (y + 1e-20)
            room = np.maximum(1 - y @ atoms[:, 0], 1e-4)  # the hydrogen that is still in H2
            nudges[:, coupled.H] = -1e-3 * np.minimum(y[:, coupled.H], room) - 1e-300
            trials = y[:, None] + np.eye(count + 1, count, -1) * nudges[:, None]
            x = np.ascontiguousarray((trials * weights).T)
            rates = by_mass.run(Operation.TENDENCIES, x, T, P, np.empty_like(x)).T / weights
            jacobian = (rates[:, 1:] - rates[:, :1]).transpose(0, 2, 1) / nudges[:, None]
            return Sources(rates[:, 0], jacobian, gas.mass_per_hydrogen / particles(y))

        def tracers(y: Floats) -> Floats:
            x = y * weights if self.basis == "mass" else y / particles(y)[:, None]
            return x.T[list(self.carried)]

        balanced = by_mass.run(Operation.EQUILIBRIUM, np.empty((count, len(T))), T, P).T / weights
        totals = np.array([gas.C, gas.N, gas.O])
        return ColumnEquations(
            balanced, sources, atoms[:, 1:], totals, tracers, _COLUMN_TOLERANCE, _COLUMN_FLOOR
        )


def _check_determined(carried: Sequence[int]) -> None:
    if closure(carried) is not None:
        return
    absent = [s for s in (*CARRIERS, coupled.H) if s not in carried]
    trials = (more for n in range(len(absent)) for more in itertools.combinations(absent, n + 1))
    cures = [more for more in trials if closure([*carried, *more]) is not None]
    in_hot_gas = {coupled.CO, coupled.H2O, coupled.N2}  # these are the best to leave out
    cure = min(cures, key=lambda more: (len(more), len(in_hot_gas & {*more})))
    raise ValueError(
        f"species lacks {', '.join(coupled.SPECIES[s] for s in absent)}, which the others do not "
        f"determine: add {', '.join(coupled.SPECIES[s] for s in cure)}, say. The coupled scheme "
        "can do without C, N, O and NO, and without one carrier of each of carbon, nitrogen and "
        "oxygen, which follow from the totals"
    )
