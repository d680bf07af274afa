"""Sorts a network's species into the coupled scheme's tracers, their families and the rest."""

from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from relaxkernel.networks.description import NetworkError
from relaxkernel.networks.network import Network
from relaxkernel.physics.composition import Composition
from relaxkernel.physics.constants import BAR
from relaxkernel.physics.grid import Floats
from relaxkernel.schemes import coupled

REQUIRED = ("H", "H2", "CH4", "CO", "H2O", "NH3", "N2")


class Conditions(NamedTuple):
    """A gas at a set of temperatures and pressures: the last axis of each array."""

    coefficients: Floats  # (direction, reaction, :), for mixing ratios and seconds
    amounts: Floats  # (tracer, :), with a family's total in its parent's place, but for C2H2
    ratio: Floats  # H / H2
    pool: Floats  # the share of hydrogen that is in H and H2


class Edge(NamedTuple):
    """One direction of a reaction."""

    place: tuple[int, int]  # of its coefficient
    reactants: tuple[int, ...]
    heavy_in: tuple[int, ...]
    heavy_out: tuple[int, ...]
    radicals: int  # H atoms freed, once every abstraction has run its course


class Reduction:
    def __init__(self, network: Network, composition: Composition) -> None:
        self.network, self.composition = network, composition
        names = network.species
        if network.lacks:
            elements = {"H": "hydrogen", "C": "carbon", "N": "nitrogen", "O": "oxygen"}
            advice = "" if "H" in network.lacks else "; full kinetics and pathways work without"
            raise NetworkError(
                f"the coupled scheme needs {' and '.join(elements[e] for e in network.lacks)} "
                f"({', '.join(name for name in REQUIRED if name not in names)}), which "
                f"{network.name} lacks{advice}"
            )
        if lacking := [name for name in REQUIRED if name not in names]:
            raise NetworkError(
                f"the coupled scheme needs {', '.join(lacking)}, which {network.name} lacks"
            )
        network.note_no_sulphur("the coupled scheme")
        self.atom, self.molecule = names.index("H"), names.index("H2")
        self.skeletons = [tuple(atoms[1:].astype(int).tolist()) for atoms in network.atoms]

        # Which tracer each species counts toward. The other heavy species are intermediates.
        self.parents = {
            t: names.index(coupled.SPECIES[t]) for t in coupled.HEAVY if coupled.SPECIES[t] in names
        }
        self.tracer_of = {species: tracer for tracer, species in self.parents.items()}
        families = {coupled.ATOMS[parent][1:]: parent for parent in coupled.RESERVOIRS}
        self.groups: dict[tuple[int, ...], list[int]] = defaultdict(list)
        for species in np.flatnonzero(network.is_reactive).tolist():
            skeleton = self.skeletons[species]
            if skeleton in families:
                self.tracer_of[species] = families[skeleton]
            elif any(skeleton) and species not in self.tracer_of:
                self.groups[skeleton].append(species)

        # The member of NH3's family with the least hydrogen stands for the reactant N.
        family = [s for s, tracer in self.tracer_of.items() if tracer == coupled.NH3]
        self.stripped = min(family, key=lambda s: (network.atoms[s, 0], len(names[s])))
        self.ethylene = names.index("C2H4") if "C2H4" in names else None

        self.edges: list[Edge] = []
        present = network.is_reactive | (np.arange(len(names)) == network.helium)
        for reaction, counts in enumerate(zip(*(side.T for side in network.sides), strict=True)):
            if np.any(np.mod(counts, 1)):
                raise NetworkError(
                    f"the coupled scheme needs whole molecules: {network.equations[reaction]}"
                )
            if not np.any(counts, axis=0)[~present].any():
                sides = [
                    tuple(np.repeat(range(len(names)), side.astype(int)).tolist())
                    for side in counts
                ]
                self.edges += [self._edge((d, reaction), sides[d], sides[1 - d]) for d in range(2)]

    def _edge(
        self, place: tuple[int, int], reactants: tuple[int, ...], products: Sequence[int]
    ) -> Edge:
        heavy = [tuple(s for s in side if any(self.skeletons[s])) for side in (reactants, products)]
        before, after = (
            side.count(self.atom) - int(sum(self.network.atoms[s, 0] for s in heavy_part))
            for side, heavy_part in zip((reactants, products), heavy, strict=True)
        )
        return Edge(place, reactants, heavy[0], heavy[1], after - before)

    def equilibrium(self, T: Floats, P: Floats) -> Floats:
        """Mixing ratios shaped (T, P, species), among the species that the tracers stand for.

        Intermediates hold none of it, so that the tracers hold every atom.
        """
        others = self.atom, self.molecule, *([] if self.ethylene is None else [self.ethylene])
        among = np.isin(range(len(self.skeletons)), [*self.tracer_of, *others])
        return self.network.equilibrium(self.composition, T, P, among)

    def conditions(self, T: Floats, P: Floats, x: Floats) -> Conditions:
        """For temperatures and pressures that pair off, and their equilibrium (:, species)."""
        network, some = self.network, np.maximum(x, 1e-30)
        rates = np.array([network.one_way_rates(*state) for state in zip(T, P, some, strict=True)])
        forward = np.log(np.maximum(rates, 1e-300)) - np.log(some) @ network.sides[0]
        gibbs = {t: network.gibbs(t) for t in set(T.tolist())}
        energy = np.array([gibbs[t] for t in T.tolist()]) + np.log(P / BAR)[:, None]
        # Every reaction is taken as reversible, or there would be no equilibrium to return to.
        logs = np.array([forward.T, forward.T + network.stoichiometry @ energy.T])
        logs[:, ~(rates > 0).T] = -np.inf
        logs -= np.maximum(logs.max(axis=0) - 200, 0)  # a fit far outside its range can explode

        return Conditions(np.ascontiguousarray(np.exp(logs)), *self.gas(x))

    def gas(self, x: Floats) -> tuple[Floats, Floats, Floats]:
        """The last three of ``Conditions``."""
        y = x.T / (x @ self.network.atoms[:, 0])
        amounts = np.zeros((len(coupled.SPECIES), len(x)))
        for species, tracer in self.tracer_of.items():
            amounts[tracer] += y[species]
        atom, molecule = y[self.atom], y[self.molecule]
        return amounts, atom / molecule, atom + 2 * molecule
